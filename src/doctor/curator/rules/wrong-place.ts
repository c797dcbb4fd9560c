import path from 'node:path';
import { excerpt } from '../../../system/text.js';
import { misplacementOf } from '../misplacement.js';
import { repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MOVABLE = ['flat-file', 'category-folder', 'wrong-folder', 'inside-claude-plugin', 'other-agent-folder'];
const OTHER_PLACES = [
  'above-repository',
  'config-dir-moved',
  'command-not-declared',
  'root-skill-hidden',
  'beside-skill-file',
  'archive',
  'link-in-plugin',
  'link-leaves-plugin',
];

export const wrongPlace: CuratorRule = {
  id: 'wrong-place',
  group: 'loading',
  severity: 'critical',
  summary: 'The skill lies where Claude Code does not look',
  why: 'A skill loads only from `skills/<name>/SKILL.md`: not as a flat file, in an archive, under a category folder or inside `.claude-plugin/`. A `skill.md` directly in `commands/` hides all the commands beside it. One cause is reported once.',
  spares:
    "A data file beside the skills. A twin of a skill that loads, and a folder that is shelved or left out of a manifest's list, are LOW. It is MEDIUM where it may be meant, as in another agent's folder.",
  fix: 'Move it to skills/<name>/SKILL.md.',
  inPlace(parsed) {
    const { verdict, path: file, plugin, kind, id } = parsed.subject;
    if (!verdict || ![...MOVABLE, ...OTHER_PLACES].includes(verdict.code)) return [];
    const { severity, cause } = misplacementOf(parsed.subject);
    const mayBeMeant = severity === 'medium' || severity === 'low';
    if (verdict.code === 'beside-skill-file' && severity === 'critical' && cause) {
      const evidence = path.join(path.basename(path.dirname(cause)), path.basename(cause));
      const message = `${evidence} makes its whole folder one ${kind}, so ${excerpt(id)} does not load.`;
      return [{ file: cause, cause, evidence, message, fix: 'Rename that file, or move it into a folder of its own.' }];
    }
    const fix = MOVABLE.includes(verdict.code) && !(plugin && mayBeMeant) ? repairOr(parsed, verdict.fix) : verdict.fix;
    return [
      {
        message: verdict.message,
        evidence: path.join(path.basename(path.dirname(file)), path.basename(file)),
        fix,
        severity,
        cause,
      },
    ];
  },
};
