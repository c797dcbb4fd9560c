// What is timed, against what, and the ratio that it should stay under.
import path from 'node:path';
import type { Command } from './measure.js';
import { claudeContext, openskills, skillCheck, skillScanner } from './peers.js';

export interface Stage {
  dist: string;
  peers: string;
  api: string;
  skills: string;
}

export interface Row {
  /** It reads no skills, so it is timed once, and not for each library. */
  isStartUp?: boolean;
  /** A first run comes before a second, whose cache it fills. */
  ours(stage: Stage): (Command & { target: number })[];
  peer(stage: Stage): Command;
}

export const BARE_NODE: Command = { label: 'node -e 0', args: ['-e', '0'] };

function upskill({ dist }: Stage, line: string, target: number): Command & { target: number } {
  return { label: line, args: [path.join(dist, 'upskill.js'), ...line.split(' ')], target };
}

function firstAndSecond(stage: Stage, line: string, first: number, second: number): (Command & { target: number })[] {
  return [
    { ...upskill(stage, line, first), label: `${line}, first run`, isFirstRun: true },
    { ...upskill(stage, line, second), label: `${line}, second run` },
  ];
}

export const ROWS: Record<string, Row> = {
  version: { isStartUp: true, ours: (stage) => [upskill(stage, '--version', 1.5)], peer: () => BARE_NODE },
  hook: {
    isStartUp: true,
    ours: ({ dist }) => [{ label: 'the hook', args: [path.join(dist, 'session-start.js')], target: 1.25 }],
    peer: () => BARE_NODE,
  },
  list: { ours: (stage) => firstAndSecond(stage, 'list', 0.6, 0.6), peer: ({ peers }) => openskills(peers) },
  audit: { ours: (stage) => firstAndSecond(stage, 'audit', 6, 1), peer: ({ api }) => claudeContext(api) },
  curator: {
    ours: (stage) => firstAndSecond(stage, 'doctor --curator', 1, 1),
    peer: ({ peers, skills }) => skillCheck(peers, skills),
  },
  guardian: {
    ours: (stage) => [{ ...upskill(stage, 'doctor --guardian', 0.2), isFirstRun: true }],
    peer: ({ peers, skills }) => skillScanner(peers, skills),
  },
};
