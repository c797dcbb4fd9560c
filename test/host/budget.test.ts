import { test } from 'vitest';
import { CONFIG, skillText } from '../support/plugins.js';
import type { Scenario } from '../support/scenario.js';
import { expectAgreement } from './agreement.js';

// Over every budget here, with descriptions of many sizes to fill the last few columns.
const LADDER = Object.fromEntries(
  Array.from({ length: 90 }, (_, index) => [
    `${CONFIG}/skills/s${100 + index}/SKILL.md`,
    skillText('x'.repeat(index < 70 ? 600 : 360 - index * 4)),
  ]),
);
const CUSTOM_WINDOW = { CLAUDE_CODE_MAX_CONTEXT_TOKENS: '400000' };
const settings = (values: object) => ({ [`${CONFIG}/settings.json`]: JSON.stringify(values) });

const CASES: Scenario[] = [
  ...`fable opusplan sonnet[1m] claude-opus-4-1 claude-opus-4-5 claude-opus-4-6[1m] claude-opus-4-7 claude-sonnet-4-20250514
      claude-3-5-haiku-20241022 us.anthropic.claude-sonnet-4-5-20250929-v1:0 Claude-Sonnet-4-5 some-other-model`
    .split(/\s+/)
    .map((model) => ({ model })),
  ...['some-other-model', 'some-other-model[1m]', 'claude-haiku-5', 'opus', 'claude-sonnet-4-5'].map((model) => ({
    model,
    env: CUSTOM_WINDOW,
  })),
  ...['9,000', '9e3', '9000x', '0', '-5'].map((value) => ({ env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: value } })),
  { env: { ...CUSTOM_WINDOW, DISABLE_COMPACT: '1' } },
  { model: 'claude-sonnet-4-5[1m]', env: { CLAUDE_CODE_DISABLE_1M_CONTEXT: 'true' } },
  { model: 'sonnet', env: { ANTHROPIC_DEFAULT_SONNET_MODEL: 'claude-sonnet-4-5' } },
  { env: { ANTHROPIC_DEFAULT_OPUS_MODEL: 'claude-opus-4-6' } },
  { env: { ANTHROPIC_DEFAULT_MODEL: 'claude-opus-4-6' } },
  { env: { ANTHROPIC_MODEL: 'claude-opus-4-6' }, files: settings({ model: 'opus' }) },
  { env: { CLAUDE_CODE_DISABLE_CRON: '1', CLAUDE_CODE_DISABLE_WORKFLOWS: '1' } },
  { env: { CLAUDE_CODE_SIMPLE: '1' } },
  { files: settings({ enableWorkflows: false, enabledPlugins: { 'cc-plugin-plugin-authoring@builtin': false } }) },
  { files: settings({ permissions: { deny: ['Sk*'] } }) },
  ...[1, 105, 106, 818, 819].map((cap) => ({ files: settings({ skillListingMaxDescChars: cap }) })),
  { files: { 'home/.claude.json': JSON.stringify({ env: { SLASH_COMMAND_TOOL_CHAR_BUDGET: 9000 } }) } },
  {
    files: {
      'project/.claude/settings.json': JSON.stringify({
        env: { CLAUDE_CODE_SAFE_MODE: '1', CLAUDE_CODE_DISABLE_BUNDLED_SKILLS: '1' },
      }),
    },
  },
];

test.each(CASES.map((scenario) => [JSON.stringify(scenario), scenario] as const))(
  'the budget is as Claude Code has it with %s',
  async (_, scenario) => {
    await expectAgreement({ ...scenario, files: { ...LADDER, ...scenario.files } });
  },
);

test('the size limits are exact', async () => {
  const sized = (bytes: number) => skillText('D').padEnd(bytes, 'x');
  const withFrontmatter = (length: number) => `---\n${'description: D\nx: '.padEnd(length - 1, 'y')}\n---\n`;
  const files = {
    [`${CONFIG}/skills/fits/SKILL.md`]: sized(1_000_000),
    [`${CONFIG}/skills/over/SKILL.md`]: sized(1_000_001),
    [`${CONFIG}/commands/command-fits.md`]: sized(1_048_576),
    [`${CONFIG}/commands/command-over.md`]: sized(1_048_577),
    [`${CONFIG}/skills/head-fits/SKILL.md`]: withFrontmatter(65_536),
    [`${CONFIG}/skills/head-over/SKILL.md`]: withFrontmatter(65_537),
  };
  await expectAgreement({ files });
});
