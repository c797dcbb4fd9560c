// The SessionStart hook of this repository, installed as a plugin in the real Claude Code.
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readState } from '../../src/system/state.js';
import { marketWithTool, release } from '../support/market.js';
import { CONFIG } from '../support/plugins.js';
import { publishCheckout } from '../support/release.js';
import { runClaude, runSession } from './claude-code.js';
import { startInTerminal } from './terminal-session.js';

test('the nudge reaches the user and not the model, and a scripted session does not count', async () => {
  const market = await marketWithTool();
  const { place } = market;
  publishCheckout(place, market.at('remotes/example/upskill.git'));
  await market.claude(['marketplace', 'add', 'example/upskill']);
  expect(await runClaude(place, ['plugin', 'install', 'upskill@upskill'])).toMatchObject({ code: 0 });
  market.publish(release('tool', '1.1.0'));

  await runSession(place);
  expect(fs.existsSync(market.at(`${CONFIG}/upskill-state.json`))).toBe(false);

  await market.run('nudge', 'every', '1', '--yes');
  const first = await startInTerminal(place);
  expect(first.screen).not.toContain('[upskill]');
  await vi.waitFor(() => expect(readState(market.at(CONFIG)).state.lastUpdateCheck).toBeDefined(), 30_000);

  await market.run('nudge', 'every', '10', '--yes');
  const second = await startInTerminal(place);
  expect(second.screen.replace(/\s/g, '')).toContain(
    '[upskill] 1 update available. Ask /upskill:manager to review it.'.replace(/\s/g, ''),
  );
  expect(second.sent).toContain('upskill:manager');
  expect(second.sent).not.toMatch(/\[upskill\]|update available/);
});
