import path from 'node:path';
import { garblingOf } from '../../../system/garbling.js';
import type { Hit } from '../../finding.js';
import { lossHits, repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

/** A manifest in UTF-16 is no JSON at all, which another rule reports. */
function strayBytesIn(file: string): Hit[] {
  const garbling = garblingOf(file);
  if (!garbling || garbling.isUtf16) return [];
  const message = 'It is not saved as UTF-8, so its accented letters are garbled.';
  return [{ file, line: garbling.line, message, evidence: path.basename(file), severity: 'medium' }];
}

export const wrongEncoding: CuratorRule = {
  id: 'wrong-encoding',
  group: 'loading',
  severity: 'critical',
  summary: 'The file is not UTF-8 with ordinary line ends',
  why: 'Claude Code reads every file as UTF-8. UTF-16 and bare carriage returns lose the whole frontmatter. Windows-1252 garbles only the accented letters, and is MEDIUM.',
  spares: 'A byte-order mark and CRLF, which both work.',
  fix: 'Save it as UTF-8.',
  inSkill: (parsed) =>
    lossHits(parsed, 'utf-16', 'bare-cr', 'not-utf-8').map((hit) => ({
      ...hit,
      fix: repairOr(parsed, hit.fix ?? ''),
      severity: hit.code === 'not-utf-8' ? 'medium' : 'critical',
    })),
  inPlugin: ({ manifestFile }) => strayBytesIn(manifestFile),
  inMarketplace: ({ marketplace }) => strayBytesIn(marketplace.catalogueFile),
};
