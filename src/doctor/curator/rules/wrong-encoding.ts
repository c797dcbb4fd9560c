import { lossHits, repairOr } from '../patient.js';
import type { CuratorRule } from '../rule.js';

export const wrongEncoding: CuratorRule = {
  id: 'wrong-encoding',
  group: 'loading',
  severity: 'critical',
  summary: 'The file is not UTF-8 with ordinary line ends',
  why: 'Claude Code reads every file as UTF-8. UTF-16 and bare carriage returns lose the whole frontmatter. Windows-1252 garbles only the accented letters, and is MEDIUM.',
  spares: 'A byte-order mark and CRLF, which both work.',
  fix: 'Save it as UTF-8.',
  inSkill: (patient) =>
    lossHits(patient, 'utf-16', 'bare-cr', 'not-utf-8').map((hit) => ({
      ...hit,
      fix: repairOr(patient, hit.fix ?? ''),
      severity: hit.code === 'not-utf-8' ? 'medium' : 'critical',
    })),
};
