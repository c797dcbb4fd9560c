// The bundle in a real pseudo-terminal, which the system's `script` provides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import type { Place } from './scenario.js';
import { BUNDLE } from './upskill.js';

export const KEYS = { enter: '\r', down: '\u001b[B', interrupt: '\u0003' };

/** Types each answer once its question is on the screen. */
export async function inTerminal(place: Place, args: string[], answers: [question: string, keys: string][]) {
  const words = [process.execPath, BUNDLE, ...args].map((word) => `'${word}'`);
  const command = `stty cols 100 rows 40; exec ${words.join(' ')}`;
  const scriptArgs =
    process.platform === 'linux' ? ['-qec', command, '/dev/null'] : ['-q', '/dev/null', 'sh', '-c', command];
  const child = spawn('script', scriptArgs, { cwd: place.cwd, env: { ...place.env, TERM: 'xterm-256color' } });
  onTestFinished(() => void child.kill());
  const unasked = [...answers];
  let raw = '';
  let readUpTo = 0;
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    raw += text;
    const [question = '', keys] = unasked[0] ?? [];
    // A question is drawn again once it is answered. These marks start an open one, and a complaint.
    const fresh = stripVTControlCharacters(raw.slice(readUpTo));
    if (keys === undefined || !['◆', '└'].some((mark) => fresh.includes(`${mark}  ${question}`))) return;
    readUpTo = raw.length;
    unasked.shift();
    child.stdin.write(keys);
  });
  const [code] = await once(child, 'close');
  return {
    code,
    unasked,
    screen: stripVTControlCharacters(raw),
    showsCursor: raw.lastIndexOf('\u001b[?25h') > raw.lastIndexOf('\u001b[?25l'),
  };
}
