// trim's promises and audit --observed, against the real Claude Code.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listingWidth } from '../../src/claude/listing/width.js';
import { BUNDLED_SKILLS, MEASURED_RELEASE } from '../../src/claude/release.js';
import { loadTokenCounter } from '../../src/skill/tokens.js';
import { CROWDED, numbered, SMALL_WINDOW, sessionStartHooks, skillsIn, usageOf } from '../support/crowded.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import type { Scenario } from '../support/scenario.js';
import { type Tree, writeTree } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';
import { runSession, type Session } from './claude-code.js';

const ownEntries = ({ listing }: Session) =>
  listing.filter(([id]) => !BUNDLED_SKILLS.some((skill) => skill.id === id)).map(([, entry]) => entry);

const MIXED: Tree = {
  ...shop({
    idle: { files: skillsIn('skills', numbered('idle', 6)) },
    team: { files: skillsIn('skills', numbered('team', 6)), enabled: null },
    used: { files: skillsIn('skills', ['plan']) },
  }),
  ...skillsIn(`${CONFIG}/skills`, numbered('mine', 5)),
  ...skillsIn('project/.claude/skills', numbered('ours', 5)),
  ...usageOf(['used:plan', 'mine-04', 'ours-04']),
  'project/.git/HEAD': 'ref: refs/heads/main\n',
  'project/.claude/settings.json': '{"enabledPlugins":{"team@shop":true}}',
};

test.each<[string, Tree, Scenario, string[]]>([
  ['overrides', CROWDED, SMALL_WINDOW, []],
  ['plugins and skills of both scopes', MIXED, SMALL_WINDOW, ['--all']],
  ['a trim from a subfolder', MIXED, { ...SMALL_WINDOW, cwd: 'project/packages/app' }, ['--all']],
  ['a larger fraction', MIXED, SMALL_WINDOW, ['--raise-budget']],
  ['a budget that the shell sets', MIXED, { env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: '7000' } }, ['--raise-budget']],
])(
  'Claude Code sends the listing that trim promised, and the old one after undo: %s',
  async (_, files, scenario, flags) => {
    const place = placeWith(files, scenario);
    const before = await runSession(place);
    const plan = await upskillJson(place, ['trim', '--yes', ...flags]);
    const after = await runSession(place);
    expect(plan.restored).not.toEqual([]);
    expect(ownEntries(after)).toEqual(plan.listing);
    expect(listingWidth(after.listing.map(([, entry]) => entry).join(' '))).toBe(plan.after.used);
    const hidden = plan.changes.filter((change) => change.after === 'user-invocable-only').map(({ key }) => key[1]);
    expect(after.commands).toEqual(expect.arrayContaining(hidden));
    await upskillJson(place, ['trim', '--undo', '--yes']);
    expect((await runSession(place)).listing).toEqual(before.listing);
  },
);

const echoJson = (output: object) => `echo '${JSON.stringify(output)}'`;
const addsContext = (additionalContext: string) =>
  echoJson({ hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } });
const hooked = (...commands: string[]) => ({
  files: { 'hooks/hooks.json': JSON.stringify(sessionStartHooks(...commands)) },
});

test('--observed counts what hooks gave the model, and nothing else that they printed', async () => {
  const [plain, added] = ['Plain words for the model.', 'Context that a hook adds. '.repeat(20).trim()];
  const place = placeWith(
    shop({
      plain: hooked(`echo ${plain}`),
      adding: hooked(addsContext(added)),
      quiet: hooked(echoJson({ systemMessage: 'Only for the user' }), 'echo Failed; exit 1'),
      flooding: hooked('seq 1 9000'),
    }),
  );
  const { context } = await runSession(place, { prompt: 'A private question' });
  const [preview] = /<persisted-output>.*<\/persisted-output>/s.exec(context) ?? [];
  for (const text of [plain, added]) expect(context).toContain(text);

  const { body } = await loadTokenCounter('claude-4.7');
  const audit = await upskillJson(place, ['audit', '--observed']);
  const expected = { 'flooding@shop': body(preview), 'adding@shop': body(added), 'plain@shop': body(plain) };
  expect(Object.fromEntries(audit.observed.hooks.map(({ plugins, tokens }) => [plugins.join(), tokens]))).toEqual(
    expected,
  );
  expect(audit.plugins.map(({ tokens }) => tokens.always)).toEqual([...Object.values(expected), 0]);
  expect(audit.totals.always).toBe(body(preview) + body(added) + body(plain));
  expect(audit.observed).toMatchObject({ matches: true, claudeCode: MEASURED_RELEASE });
  expect(JSON.stringify(audit)).not.toContain('private question');
});

test('--observed reads the newest session of this folder, and names each difference', async () => {
  const own = `${CONFIG}/skills`;
  const place = placeWith({ ...skillsIn(own, [...numbered('s', 8), 'gone', 'a: b']), 'a_b/x': '' }, { cwd: 'a-b' });
  const observed = async (...flags: string[]) => (await upskillJson(place, ['audit', '--observed', ...flags])).observed;
  await runSession(place);
  expect(await observed()).toMatchObject({ matches: true, differences: [], changedSince: [] });

  await runSession(place, { flags: ['--model', 'claude-sonnet-4-5'] });
  // This folder's transcripts lie among the first one's.
  await runSession({ ...place, cwd: path.join(place.root, 'a_b') });
  expect(new Set((await observed()).differences.map(({ kind }) => kind))).toEqual(new Set(['description-lost']));
  expect((await observed('--model', 'claude-sonnet-4-5')).matches).toBe(true);

  await runSession(place);
  fs.rmSync(path.join(place.root, own, 'gone'), { recursive: true });
  writeTree(place.root, { ...skillsIn(own, ['new']), [`${own}/s-00/SKILL.md`]: skillText('Reworded') });
  const { differences, changedSince } = await observed();
  expect(differences.map(({ id, kind }) => `${id} ${kind}`)).toEqual([
    'gone not-predicted',
    'new not-sent',
    's-00 text',
  ]);
  expect(changedSince).toEqual(['skills']);
});

test('--observed finds a long path, passes over damage, and tells of another release', async () => {
  const place = placeWith(skillsIn(`${CONFIG}/skills`, ['a', 'b'], 5), { cwd: `café/${'x'.repeat(200)}` });
  await runSession(place);
  const { transcript } = (await upskillJson(place, ['audit', '--observed'])).observed;
  const recorded = fs.readFileSync(transcript, 'utf8');
  const newer = recorded
    .replaceAll(MEASURED_RELEASE, '9.0.0')
    .replaceAll('- init: ', '- init: Longer. ')
    .replace(/(- a: .{5})\\n(- b: .{5})/, '$2\\n$1');
  fs.writeFileSync(transcript, `{"attachment":{"type":"skill_listing","cont\n\0\0\n${newer}`);
  fs.writeFileSync(path.join(path.dirname(transcript), 'just-started.jsonl'), '');
  const text = unwrapped((await upskill(place, ['audit', '--observed'])).stdout);
  expect(text).toContain("Claude Code's own skills took 6,456 characters, not 6,448.");
  expect(text).toContain(`on Claude Code 9.0.0 was sent another listing`);
  expect(text).toContain('Sent in another order, starting at: b.');
  expect(text).toContain('another release may list skills differently');
});

test('with --observed, disabling a plugin saves what its hook adds too', async () => {
  const skill = `${skillText('Use when asked to set up.')}\nRun \`npm install\`.\n`;
  const place = placeWith({
    ...shop({ loud: { files: { ...hooked('seq 1 200').files, 'skills/setup/SKILL.md': skill } } }),
    'project/CLAUDE.md': 'Always use pnpm.',
  });
  await runSession(place);
  const { actions, plugins, totals } = await upskillJson(place, ['audit', '--observed']);
  expect(totals.hooks).toBeGreaterThan(200);
  expect(actions[0]).toMatchObject({ command: 'upskill trim --drop loud@shop', saves: plugins[0].tokens.always });
});
