// Which hooks of a plugin run, and which mistakes cost the whole plugin.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readLibrary } from '../../src/claude/library.js';
import { pluginHooks } from '../../src/claude/plugins/runtime.js';
import { HOOK_EVENTS, MANIFEST_FIELDS } from '../../src/claude/release.js';
import { contextFor } from '../support/context.js';
import { CONFIG, shop, skillText, under } from '../support/plugins.js';
import { placeWith } from '../support/upskill.js';
import { runClaude, runSession } from './claude-code.js';

const touch = (name = 'NAME', extra = {}) => ({ type: 'command', command: `touch {{root}}/ran/${name}`, ...extra });
const START = { SessionStart: [{ hooks: [touch()] }] };
const idle = { type: 'command', command: 'true' };
const beside = (events: object) => JSON.stringify({ hooks: { ...events, ...START } });

const HOOK_FILES = {
  sound: beside({}),
  'extra-keys': JSON.stringify({
    version: 1,
    hooks: { SessionStart: [{ note: 1, hooks: [touch('NAME', { x: 1 })] }] },
  }),
  'unknown-event': beside({ PreCommit: [{ hooks: [idle] }] }),
  'lower-case': JSON.stringify({ hooks: { sessionStart: START.SessionStart } }),
  flat: JSON.stringify({ hooks: { SessionStart: [touch()] } }),
  'no-list': JSON.stringify({ hooks: { SessionStart: { hooks: [touch()] } } }),
  'bad-sibling': JSON.stringify({ hooks: { SessionStart: [{ hooks: [touch('NAME-x', { timeout: '5' }), touch()] }] } }),
  'flat-post': beside({ PostToolUse: [idle] }),
  'flat-pre': beside({ PreToolUse: [idle] }),
  'flat-permission': beside({ PermissionRequest: [idle] }),
  'untyped-pre': beside({ PreToolUse: [{ hooks: [{ command: 'true' }] }] }),
  'null-pre': beside({ PreToolUse: null }),
  'matcher-pre': beside({ PreToolUse: [{ matcher: 5, hooks: [idle] }] }),
  bare: JSON.stringify(START),
  'bare-pre': JSON.stringify({ PreToolUse: [{ hooks: [idle] }], hooks: START }),
  list: JSON.stringify({ hooks: [] }),
  'top-list': JSON.stringify([touch()]),
  'bad-json': '{"hooks": {},}',
  bom: `\uFEFF${beside({})}`,
  'numbered-description': JSON.stringify({ description: 5, hooks: START }),
};
const INLINE = {
  inline: START,
  'inline-wrapped': { hooks: START },
  'inline-flat-pre': { PreToolUse: [idle], ...START },
  'inline-wrapped-pre': { hooks: { PreToolUse: [{ hooks: [idle] }] } },
};

test('the hooks that run and the plugins that load are those of Claude Code', async () => {
  const skill = { 'skills/s/SKILL.md': skillText('S') };
  const withFile = (name: string, text: string) => ({ ...skill, 'hooks/hooks.json': text.replaceAll('NAME', name) });
  const place = placeWith({
    ran: { dir: true },
    ...shop({
      ...Object.fromEntries(Object.entries(HOOK_FILES).map(([name, text]) => [name, { files: withFile(name, text) }])),
      ...Object.fromEntries(
        Object.entries(INLINE).map(([name, hooks]) => [
          name,
          { files: skill, manifest: JSON.stringify({ name, hooks }).replaceAll('NAME', name) },
        ]),
      ),
    }),
    ...under(`${CONFIG}/skills/loose`, {
      ...withFile('loose', HOOK_FILES['flat-pre']),
      '.claude-plugin/plugin.json': '{"name": "loose"}',
    }),
  });
  const { skills, plugins } = readLibrary(contextFor(place));
  const predicted = plugins
    .filter(({ verdict }) => !verdict)
    .flatMap((plugin) => pluginHooks(plugin, []))
    .flatMap(({ runs }) => /ran\/(.*)/.exec(runs)?.[1] ?? []);
  const { listing } = await runSession(place);

  expect(predicted.sort()).toEqual(fs.readdirSync(path.join(place.root, 'ran')).sort());
  const listed = skills.filter(({ entry }) => entry).map(({ id }) => id);
  expect(listed).toEqual(listing.map(([id]) => id).filter((id) => id.endsWith(':s')));
  expect(skills.find(({ id }) => id === 'flat-pre:s')?.reason?.code).toBe('invalid-hooks');
});

test('Claude Code knows each of our events and manifest fields, and not an invented one', async () => {
  const events = [...HOOK_EVENTS, 'Invented'].map((event) => [event, [{ hooks: [idle] }]]);
  const fields = [...MANIFEST_FIELDS, 'invented'].map((field) => [field, 'x']);
  const place = placeWith({
    'project/.claude-plugin/plugin.json': JSON.stringify(Object.fromEntries(fields)),
    'project/hooks/hooks.json': JSON.stringify({ hooks: Object.fromEntries(events) }),
  });
  const { stdout } = await runClaude(place, ['plugin', 'validate', '.']);
  expect(stdout.match(/(?<=hooks\.)\w+(?=: unknown hook event)|(?<=Unknown field ')\w+/g)).toEqual([
    'invented',
    'Invented',
  ]);
});
