// Times whole processes, in turns, so that a busy moment falls on all of them alike.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { emptyCache, type Home } from './home.js';

export interface Command {
  label: string;
  /** Node, unless given. */
  program?: string;
  args: string[];
  env?: Record<string, string>;
  /** Those that mean that it did its work; 0 unless given. */
  exitCodes?: number[];
  /** upskill's cache is removed before each run. */
  isFirstRun?: boolean;
}

export interface Timing {
  medianMs: number;
  runs: number;
  /** Known only for Node programs. */
  peakMb?: number;
}

export interface Effort {
  runs: number;
  /** No new round starts after this long. */
  seconds: number;
}

async function timeOnce(command: Command, home: Home, nodeFlags: string[] = []): Promise<number> {
  const { label, program = process.execPath, args, env, exitCodes = [0] } = command;
  if (command.isFirstRun) emptyCache(home);
  const start = performance.now();
  const child = spawn(program, [...nodeFlags, ...args], {
    cwd: home.cwd,
    env: { ...home.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let complaint = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => {
    complaint += text;
  });
  const [code, signal] = await once(child, 'close');
  const elapsed = performance.now() - start;
  if (!exitCodes.includes(code)) throw new Error(`${label} ended with ${code ?? signal}. ${complaint.slice(0, 500)}`);
  return elapsed;
}

/** Fills the caches, and has Node report its peak memory as it exits. */
async function warmUp(command: Command, home: Home): Promise<{ ms: number; peakMb?: number }> {
  if (command.program) return { ms: await timeOnce(command, home) };
  const [probe, result] = [path.join(home.cwd, '..', 'probe.cjs'), path.join(home.cwd, '..', 'peak')];
  const report = `require('node:fs').writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  fs.writeFileSync(probe, `process.on('exit', () => ${report});`);
  const ms = await timeOnce(command, home, ['--require', probe]);
  return { ms, peakMb: Number(fs.readFileSync(result, 'utf8')) / 1024 };
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

/** The warm-up round counts only when it alone used up the time. */
export async function measure(commands: Command[], home: Home, effort: Effort): Promise<Map<Command, Timing>> {
  const deadline = performance.now() + effort.seconds * 1000;
  const trials = [];
  for (const command of commands) trials.push({ command, first: await warmUp(command, home), times: [] as number[] });
  for (let round = 0; round < effort.runs && performance.now() < deadline; round++) {
    for (const { command, times } of trials) times.push(await timeOnce(command, home));
  }
  return new Map(
    trials.map(({ command, first, times }) => [
      command,
      { medianMs: times.length > 0 ? median(times) : first.ms, runs: times.length || 1, peakMb: first.peakMb },
    ]),
  );
}
