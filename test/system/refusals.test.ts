// Writes that the system refuses.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { isSpecialOnWindows } from '../../src/system/unpack.js';
import { CONFIG, skillText } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { BUNDLE, placeWith } from '../support/upskill.js';

// A limit of no bytes a file stands for a full disk, and needs no privilege: a file can be made, but not filled.
test.each(['nudge off', 'snapshot', 'trim --drop a', 'fix', 'report', 'publish pack a'])(
  'with no room to write, %s names the cause, and leaves every file as it was',
  async (command) => {
    const place = placeWith({ [`${CONFIG}/skills/a/SKILL.md`]: skillText('A # b'), [`${CONFIG}/settings.json`]: '{}' });
    const files = (): string[][] =>
      fs
        .readdirSync(place.root, { recursive: true, encoding: 'utf8' })
        .filter((name) => fs.statSync(`${place.root}/${name}`).isFile())
        .map((name) => [name, fs.readFileSync(`${place.root}/${name}`, 'utf8')]);
    const before = files();
    const script = `ulimit -f 0; exec node "${BUNDLE}" --json ${command} --yes`;
    const { code, stdout, stderr } = await runProgram('/bin/sh', ['-c', script], place);
    expect({ code, stdout }).toEqual({
      code: 1,
      stdout: expect.stringContaining('cannot be written: the file is larger'),
    });
    expect(stderr).toMatch(/^(upskill: .*\n)?$/);
    expect(files()).toEqual(before);
  },
);

test('names that Windows would not read back are known', () => {
  const special = ['nul', 'CON.sh', 'com1.md', 'a.md:hidden', 'a.sh.', 'a '];
  expect([...special, 'console.sh', 'null.md', '.env', 'a b.md'].filter(isSpecialOnWindows)).toEqual(special);
});
