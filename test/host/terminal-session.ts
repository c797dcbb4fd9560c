// An interactive session of the real Claude Code, in a terminal that `script` provides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { vi } from 'vitest';
import type { Place } from '../support/scenario.js';
import { offlineEnvironment, pinnedClaude } from './claude-code.js';
import { startStandInApi } from './stand-in-api.js';

const KEY = 'placeholder';

/** Answers the questions of a first start. */
function settleIn({ home, cwd }: Place): void {
  const file = path.join(home, '.claude.json');
  const earlier = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
  const answers = {
    hasCompletedOnboarding: true,
    customApiKeyResponses: { approved: [KEY], rejected: [] },
    projects: { [cwd]: { hasTrustDialogAccepted: true } },
  };
  fs.writeFileSync(file, JSON.stringify({ ...earlier, ...answers }));
}

/** Starts with one prompt, and ends at the answer. Gives what the user saw, and all that the model was sent. */
export async function startInTerminal(place: Place): Promise<{ screen: string; sent: string }> {
  settleIn(place);
  const api = await startStandInApi();
  const env = {
    ...offlineEnvironment(place),
    TERM: 'xterm',
    CLAUDE: pinnedClaude(),
    ANTHROPIC_BASE_URL: api.url,
    ANTHROPIC_API_KEY: KEY,
  };
  const command = 'stty cols 160 rows 50; exec "$CLAUDE" --permission-mode default hi';
  const args = process.platform === 'darwin' ? ['-q', '/dev/null', 'sh', '-c', command] : ['-qc', command, '/dev/null'];
  const child = spawn('script', args, { cwd: place.cwd, env });
  const closed = once(child, 'close');
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
  });
  try {
    await vi.waitFor(() => {
      const screen = stripVTControlCharacters(output);
      if (api.requests.length === 0 || !/[●⏺]\s*ok/.test(screen))
        throw new Error(`No answer on the screen:\n${screen}`);
    }, 45_000);
    return { screen: stripVTControlCharacters(output), sent: JSON.stringify(api.requests) };
  } finally {
    child.kill();
    await closed;
    api.close();
  }
}
