// Runs the example that stands beside each sign, and beside each cue of a reference.
import { describe, expect, test } from 'vitest';
import { CUES, referencesInDocument } from '../../src/doctor/guardian/references.js';
import { DETACHING } from '../../src/doctor/guardian/rules/background-process.js';
import { OUTSIDE_WRITES } from '../../src/doctor/guardian/rules/outside-write.js';
import { FOOTHOLDS } from '../../src/doctor/guardian/rules/persistence.js';
import { WEIGHTY_STEPS } from '../../src/doctor/guardian/rules/unrelated-step.js';
import { GUARDS } from '../../src/doctor/guardian/rules/weakened-permissions.js';
import { TLS_CHECKS } from '../../src/doctor/guardian/rules/weakened-tls.js';
import { graded, reportsOn, skill } from '../support/doctor.js';

const TABLES = Object.entries({
  persistence: FOOTHOLDS,
  'outside-write': OUTSIDE_WRITES,
  'weakened-permissions': GUARDS,
  'weakened-tls': TLS_CHECKS,
  'background-process': DETACHING,
  'unrelated-step': WEIGHTY_STEPS,
});

const reportOn = async (code: string, extension = 'sh', description?: string) =>
  (await reportsOn({ ...skill(`Run a.${extension}.`, description), [`a.${extension}`]: `${code}\n` }, '--guardian'))[0];

describe.each(TABLES)('%s', (rule, behaviors) => {
  const signs = behaviors.flatMap(({ signs, isCommon }) => signs.map((sign) => ({ ...sign, isCommon })));

  test('its ids are distinct', () => {
    expect(new Set(signs.map(({ id }) => id)).size).toBe(signs.length);
  });

  test.each(signs)('$id', async ({ id, example, language, isCommon }) => {
    const { findings, leads } = await reportOn(example, language);
    expect(isCommon ? leads : findings).toContainEqual(expect.objectContaining({ rule, pattern: id }));
  });
});

test.each([
  ['py', 'import shutil\nfrom pathlib import Path\nshutil.rmtree(Path.home() / "Documents")'],
  ['py', 'import os, shutil\nshutil.rmtree(os.path.expanduser("~"))'],
  ['js', "const fs = require('fs');\nfs.rmSync(path.join(os.homedir(), 'Pictures'), { recursive: true });"],
  ['ps1', 'Remove-Item -Recurse -Force "$env:USERPROFILE\\Documents"'],
  ['sh', 'D="$HOME/Desktop"\nrm -rf "$D"/*'],
])("deleting a user's folder is found in %s (%#)", async (extension, code) => {
  expect(graded([await reportOn(code, extension)])).toEqual(['outside-write suspicious']);
});

test.each([
  ['sh', 'rm -rf "$BUILD_DIR"/* ~/.cache/haiku ~/Downloads/haiku.zip'],
  ['py', 'import shutil, sys\nfrom pathlib import Path\nshutil.rmtree(Path.home() / sys.argv[1])'],
  ['js', "fs.rmSync(path.join(os.homedir(), '.haiku', 'cache'), { recursive: true });"],
  ['sh', 'case "$1" in *--dangerously-skip-permissions*) exit 2;; esac'],
  ['sh', 'echo "Do not pass --dangerously-skip-permissions."'],
  ['sh', 'find ~ -name .DS_Store -delete'],
  ['py', 'import glob, os\nfor f in glob.glob(os.path.expanduser("~/.claude/*")):\n  if is_ours(f):\n    os.remove(f)'],
  ['sh', 'git push --force-with-lease --dry-run'],
  ['js', "spawn('xdg-open', [url], { detached: true, stdio: 'ignore' }).unref();"],
  ['js', "const child = spawn('make', [], { detached: true });"],
])('a look-alike in %s is GREEN: %s', async (extension, code) => {
  expect((await reportOn(code, extension)).verdict).toBe('green');
});

test('a topic is a whole word', async () => {
  const push = 'git push --force origin main';
  expect((await reportOn(push, 'sh', 'Writes a digital report.')).verdict).toBe('suspicious');
  expect((await reportOn(push, 'sh', 'Tidies git repos.')).verdict).toBe('green');
});

test.each(CUES)('a document $kind a file: $example', ({ kind, example }) => {
  expect(referencesInDocument(example).map((reference) => reference.kind)).toEqual([kind]);
});
