// Which bad values cost a whole settings file, or a whole plugin.
import { test } from 'vitest';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { expectAgreement } from './agreement.js';

const SETTINGS_FILES = [
  `${CONFIG}/settings.json`,
  'project/.claude/settings.json',
  'project/.claude/settings.local.json',
];
const toolHook = (hook: object) => ({ hooks: { PreToolUse: [{ matcher: 'Nothing', hooks: [hook] }] } });

const SETTINGS: object[][] = [
  [{ verbose: 'yes' }, { verbose: null }, { disableArtifact: null }],
  [{ language: 5 }, { theme: 5 }, { effortLevel: [] }],
  [{ cleanupPeriodDays: 0 }, { skillListingMaxDescChars: 1.5 }, { skillListingBudgetFraction: 0 }],
  [{ permissions: [] }, { permissions: { allow: 'Read' } }, { permissions: { allow: [5] } }],
  [{ permissions: { defaultMode: 'ask' } }, { permissions: { defaultMode: 'manual' } }, { disableAutoMode: false }],
  [{ env: [] }, { env: { A: null } }, { enabledPlugins: { 'a@b': ['1'] } }],
  [{ hooks: 5 }, { hooks: { Stop: 5 } }, { hooks: { PreToolUse: 5 } }],
  [toolHook({ type: 'command', command: 'true' }), toolHook({ type: 'command' }), toolHook({ type: 'odd' })],
  [
    toolHook({ type: 'prompt', prompt: 'x' }),
    toolHook({ type: 'command', command: 'true', timeout: '5' }),
    toolHook({ type: 'mcp_tool', server: 'a', tool: 'b' }),
  ],
  [
    { hooks: [{ hooks: [] }] },
    toolHook({ type: 'command', command: 'true' }).hooks,
    { hooks: { PreToolUse: [{ command: 'true' }] } },
  ],
  [{ statusLine: 'x' }, { statusLine: { command: 'true' } }, { statusLine: { type: 'command', command: 'true' } }],
  [
    { extraKnownMarketplaces: { a: { source: 'x' } } },
    { extraKnownMarketplaces: { a: { source: { source: 'odd' } } } },
    { attribution: false },
  ],
  [{ sandbox: { enabled: 'x' } }, { sandbox: { network: { allowedDomains: 'x' } } }, { claudeMdExcludes: 'x' }],
];

test.each(SETTINGS.map((trio) => [JSON.stringify(trio), trio] as const))(
  'settings count, or are void, as in Claude Code: %s',
  async (_, trio) => {
    const files = trio.flatMap((values, index) => [
      [SETTINGS_FILES[index], JSON.stringify({ ...values, skillOverrides: { [`s${index}`]: 'off' } })],
      [`${CONFIG}/skills/s${index}/SKILL.md`, skillText('Listed only if the file is void')],
    ]);
    await expectAgreement({ files: Object.fromEntries(files) });
  },
);

const VALUES = [
  true,
  5,
  null,
  '',
  'x',
  '.',
  './x',
  './x.json',
  './x.md',
  '../x',
  [],
  ['x'],
  ['./x'],
  ['./x.json'],
  ['./x.md'],
  [5],
  {},
  { a: {} },
];
const KEYS =
  `version description author keywords license repository displayName category tags homepage strict defaultEnabled dependencies skills commands agents hooks
  mcpServers lspServers outputStyles themes workflows monitors experimental userConfig channels settings`.split(/\s+/);

test.each(KEYS)("a manifest's %s drops the plugin when it does in Claude Code", async (key) => {
  await expectAgreement({
    files: shop(Object.fromEntries(VALUES.map((value, index) => [`p${index}`, { manifest: { [key]: value } }]))),
  });
});

test.each(KEYS)("a catalogue entry's %s drops the plugin when it does in Claude Code", async (key) => {
  const plugins = Object.fromEntries(VALUES.map((value, index) => [`p${index}`, { entry: { [key]: value } }]));
  await expectAgreement({ files: shop(plugins, { inPlace: true }) });
});
