// This repository as a Claude Code plugin.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG, skillText } from '../support/plugins.js';
import { publishCheckout, standInForGitHub } from '../support/release.js';
import { placeWith, REPOSITORY, upskillJson } from '../support/upskill.js';
import { runClaude, runSession } from './claude-code.js';
import { blocksOf, type ModelRequest } from './stand-in-api.js';

async function installed() {
  const place = placeWith({ [`${CONFIG}/skills/deploy/skill.md`]: skillText('Deploys') });
  publishCheckout(place, standInForGitHub(place, 'example/upskill'));
  expect(await runClaude(place, ['plugin', 'marketplace', 'add', 'example/upskill'])).toMatchObject({ code: 0 });
  expect(await runClaude(place, ['plugin', 'install', 'upskill@upskill'])).toMatchObject({ code: 0 });
  return place;
}

/** Types a skill's command, and has the model run a command that it picks from the skill's text. */
async function runSkill(place, name: string, choose: (commands: string[]) => string | undefined) {
  const resultIn = (request?: ModelRequest) => request && blocksOf(request).find(({ type }) => type === 'tool_result');
  const session = await runSession(place, {
    prompt: `/upskill:${name}`,
    flags: ['--permission-mode', 'default'],
    script(request) {
      if (resultIn(request)) return undefined;
      const commands = blocksOf(request).flatMap(({ text }) => text?.match(/node "\/.*upskill\.js" .*/g) ?? []);
      return { name: 'Bash', input: { command: choose(commands) } };
    },
  });
  return { denials: session.permissionDenials, output: JSON.stringify(resultIn(session.requests.at(-1))?.content) };
}

test.each(['marketplace.json', 'plugin.json'])('%s passes validate --strict', async (name) => {
  const place = placeWith({});
  const clone = path.join(place.root, 'clone');
  publishCheckout(place, clone);
  const { code, stdout } = await runClaude(place, [
    'plugin',
    'validate',
    '--strict',
    '--json',
    path.join(clone, '.claude-plugin', name),
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, manifest: { errors: [], warnings: [] } });
  expect(code).toBe(0);
});

test('it installs from a git clone with no packages, and upskill sees it as Claude Code does', async () => {
  const place = await installed();
  const { skills, plugins } = await upskillJson(place, ['list', '--plugin', 'upskill']);
  const { version } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
  expect(skills).toMatchObject(
    ['auditor', 'doctor', 'manager', 'publisher'].map((name) => ({
      id: `upskill:${name}`,
      status: 'listed',
      version,
      losses: [],
    })),
  );
  expect((await runSession(place)).listing).toEqual(expect.arrayContaining(skills.map(({ id, entry }) => [id, entry])));
  expect(fs.existsSync(path.join(plugins[0].path, 'node_modules'))).toBe(false);
});

test("the manager's commands run with no prompt, and no other does", async () => {
  const place = await installed();
  expect(await runSkill(place, 'manager', ([list]) => list)).toEqual({
    denials: [],
    output: expect.stringContaining('upskill:manager'),
  });
  expect(
    await runSkill(place, 'manager', ([list]) => `${list} --status ignored --model 'claude-opus-4-6[1m]'`),
  ).toEqual({
    denials: [],
    output: expect.stringContaining('40,000'),
  });
  expect(await runSkill(place, 'manager', ([, why]) => why?.replace("'name'", "'deploy'"))).toEqual({
    denials: [],
    output: expect.stringContaining('Rename the file to SKILL.md.'),
  });
  const other = await runSkill(place, 'manager', ([list]) => list?.replace(/list$/, 'update'));
  expect(other.denials).toMatchObject([{ tool_name: 'Bash' }]);
});

test.each([
  ['doctor', "doctor 'deploy'", 'wrong-file-name', "fix 'deploy' --yes"],
  ['auditor', 'audit', 'Token inventory', 'trim --yes'],
  ['publisher', "publish status 'deploy'", 'raw', 'publish release --yes'],
])(
  'the %s skill runs %s with no prompt, and must ask before it changes anything',
  async (name, reads, shown, changes) => {
    const place = await installed();
    const run = (args: string) => runSkill(place, name, ([first]) => first?.replace(/(?<=upskill\.js" ).*/, args));
    expect(await run(reads)).toEqual({ denials: [], output: expect.stringContaining(shown) });
    expect((await run(changes)).denials).toMatchObject([{ tool_name: 'Bash' }]);
  },
);
