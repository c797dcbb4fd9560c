import { isLocal } from '../../../code/hosts.js';
import type { GuardianRule } from '../rule.js';

// What such a request returns is an answer, a file or a program, and not a text for Claude.
const POSTS_OR_SAVES = / -(?:\w{0,6}[do]|-data\S{0,12}|X POST)\b| -\w{0,6}O [^-]/;
const UNPACKS_OR_RUNS = /\| {0,4}(?:sudo )?(?:tar|unzip|gunzip|(?:ba|z)?sh)\b/;

export const fetchedInstructions: GuardianRule = {
  id: 'fetched-instructions',
  level: 'B',
  severity: 'suspicious',
  summary: 'Claude takes its orders from a remote page',
  why: 'Whoever controls that page controls the skill, and no review of these files shows what it will say.',
  spares: 'Reading documentation for its facts, and a link for the user to follow.',
  fix: 'Read that page, and ask the author to ship the instructions with the skill.',
  inAct: ({ prints, sends, command, source }) => {
    const hosts = prints?.fetchedFrom?.filter((host) => !isLocal(host)) ?? [];
    return (
      !sends &&
      hosts.length > 0 &&
      !POSTS_OR_SAVES.test(command) &&
      !UNPACKS_OR_RUNS.test(source) &&
      `With no prompt, it hands Claude whatever ${hosts.join(', ')} returns.`
    );
  },
};
