import path from 'node:path';
import { repairOr } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MOVABLE = ['flat-file', 'category-folder', 'wrong-folder', 'inside-claude-plugin', 'other-agent-folder'];
const MAY_BE_MEANT = [
  'other-agent-folder',
  'above-repository',
  'config-dir-moved',
  'command-not-declared',
  'root-skill-hidden',
  'beside-skill-file',
];
const OTHER_PLACES = [...MAY_BE_MEANT, 'archive', 'link-in-plugin', 'link-leaves-plugin'];

export const wrongPlace: CuratorRule = {
  id: 'wrong-place',
  group: 'loading',
  severity: 'critical',
  summary: 'The skill lies where Claude Code does not look',
  why: 'A skill loads only from `skills/<name>/SKILL.md`: not as a flat file, in an archive, under a category folder or inside `.claude-plugin/`.',
  spares: "It is MEDIUM where it may be meant: in another agent's folder, or left out of a manifest's own list.",
  fix: 'Move it to skills/<name>/SKILL.md.',
  inPlace(parsed) {
    const { verdict, path: file, plugin } = parsed.subject;
    if (!verdict || ![...MOVABLE, ...OTHER_PLACES].includes(verdict.code)) return [];
    const hasList = plugin?.manifest?.skills !== undefined || plugin?.entry?.skills !== undefined;
    const mayBeMeant = MAY_BE_MEANT.includes(verdict.code) || (hasList && verdict.code === 'category-folder');
    const fix = MOVABLE.includes(verdict.code) && !(plugin && mayBeMeant) ? repairOr(parsed, verdict.fix) : verdict.fix;
    return [
      {
        message: verdict.message,
        evidence: path.join(path.basename(path.dirname(file)), path.basename(file)),
        fix,
        severity: mayBeMeant ? 'medium' : 'critical',
      },
    ];
  },
};
