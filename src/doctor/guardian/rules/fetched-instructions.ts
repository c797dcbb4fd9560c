import { isLocal } from '../../../code/hosts.js';
import type { GuardianRule } from '../rule.js';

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
      !/ -(?:\w*[do]|-data\S*|X POST)\b| -\w*O [^-]/.test(command) &&
      !/\| *(?:tar|unzip|gunzip)\b/.test(source) &&
      `With no prompt, it hands Claude whatever ${hosts.join(', ')} returns.`
    );
  },
};
