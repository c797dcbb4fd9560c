// How much it matters that a file lies where Claude Code does not look: it may be a skill, a twin or plain data.
import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { isSkillFileName } from '../../claude/discovery/search.js';
import { declaredPaths } from '../../claude/plugins/containment.js';
import { decodeText } from '../../skill/encoding.js';
import { ancestry, entriesOf, exists, isInside } from '../../system/files.js';
import { readMainFile } from '../contents/main-file.js';
import type { Hit, Severity } from '../finding.js';
import type { SkillSubject } from '../subject.js';
import { isMeantAsPlugin } from './other-agents.js';
import { isShelf } from './unshipped.js';

const MAX_HEAD_BYTES = 8000;
const NOT_FOR_USE = /^_|template|^examples$|fixtures/i;
const SKILL_FIELD = /^\W{0,4}(?:name|description)\W{0,2}:/im;

function hasSkillFields(subject: SkillSubject): boolean {
  const bytes = readMainFile(subject);
  return bytes.ok && SKILL_FIELD.test(decodeText(bytes.value.subarray(0, MAX_HEAD_BYTES)).split('\n', 12).join('\n'));
}

/** The nearest `skills` folder above it. */
function skillsFolderOf({ path: file }: SkillSubject): string | undefined {
  return ancestry(path.dirname(file)).find((folder) => path.basename(folder) === 'skills');
}

function holdsSkill(folder: string | undefined, name: string): boolean {
  return folder !== undefined && exists(path.join(folder, name, SKILL_FILE));
}

/** It lies where Claude Code would look, or is what the user asked about. */
function isAimedAtClaude(subject: SkillSubject): boolean {
  const { plugin, top, path: file } = subject;
  if (plugin) return isMeantAsPlugin(plugin);
  if (top === undefined || path.dirname(file) === top || file.split(path.sep).includes('.claude')) return true;
  return path.dirname(path.dirname(file)) === top || skillsFolderOf(subject) === path.join(top, 'skills');
}

/** Markdown with none of a skill's fields, which the skills beside it may read. */
export function isDataFile(subject: SkillSubject): boolean {
  const { verdict, kind, plugin, path: file } = subject;
  if (kind !== 'skill' || !['flat-file', 'wrong-file-name'].includes(verdict?.code ?? '')) return false;
  if (hasSkillFields(subject)) return false;
  if (isSkillFileName(path.basename(file))) return !isAimedAtClaude(subject);
  const skills = skillsFolderOf(subject) ?? path.dirname(file);
  const isShipped = plugin !== undefined || subject.top !== undefined;
  return isShipped && entriesOf(skills).some(({ name }) => holdsSkill(skills, name));
}

/** The same skill loads from its proper place. */
function hasTwin(subject: SkillSubject): boolean {
  const { verdict, plugin, path: file } = subject;
  const name = verdict?.code === 'flat-file' || verdict?.code === 'archive' ? path.parse(file).name : undefined;
  const own = path.basename(path.dirname(file));
  if (name) return holdsSkill(path.dirname(file), name);
  if (verdict?.code === 'inside-claude-plugin') return holdsSkill(path.join(plugin?.root ?? '', 'skills'), own);
  // In a clone's own `skills` folder, it is not its own twin.
  const isNested = path.dirname(path.dirname(file)) !== skillsFolderOf(subject);
  return verdict?.code === 'category-folder' && isNested && holdsSkill(skillsFolderOf(subject), own);
}

/** Whether the skills of a category folder are left out on purpose. */
function categorySeverity(subject: SkillSubject, category: string): Severity {
  const { plugin } = subject;
  const name = path.basename(category);
  if (isShelf(name) || NOT_FOR_USE.test(name)) return 'low';
  const listed = [plugin?.manifest?.skills, plugin?.entry?.skills].filter((list) => list !== undefined);
  const paths = listed.flatMap((list) => declaredPaths(plugin?.root ?? '', list));
  const skills = path.dirname(category);
  if (paths.some((declared) => isInside(declared, category))) return 'medium';
  return paths.some((declared) => declared !== skills && isInside(declared, skills)) ? 'low' : 'critical';
}

function categoryOf(subject: SkillSubject): string {
  const skills = skillsFolderOf(subject);
  const folders = ancestry(path.dirname(subject.path));
  return folders.find((folder) => path.dirname(folder) === skills) ?? path.dirname(path.dirname(subject.path));
}

/** The SKILL.md that makes the folder above a file one skill or command. */
function hidingFileOf(subject: SkillSubject): string | undefined {
  const folder = (subject.kind === 'skill' && skillsFolderOf(subject)) || path.dirname(subject.path);
  const name = entriesOf(folder).find((entry) => isSkillFileName(entry.name))?.name;
  return name && path.join(folder, name);
}

type Rating = Pick<Hit, 'severity' | 'cause'>;

/** `commands/skill.md` hides commands. A `SKILL.md` in a folder of its own hides only its reference files. */
function ratingOfHidden(subject: SkillSubject): Rating {
  const cause = hidingFileOf(subject);
  const isAtTop = cause !== undefined && ['commands', 'skills'].includes(path.basename(path.dirname(cause)));
  const isLost = isAtTop && (subject.kind === 'command' || path.basename(subject.path) === SKILL_FILE);
  return { cause, severity: isLost ? 'critical' : hasSkillFields(subject) ? 'medium' : 'low' };
}

function ratingOfPlace(subject: SkillSubject): Rating {
  const { verdict, plugin, path: file } = subject;
  switch (verdict?.code) {
    case 'beside-skill-file':
      return ratingOfHidden(subject);
    case 'category-folder': {
      const category = categoryOf(subject);
      const severity = categorySeverity(subject, category);
      return { severity, cause: severity === 'critical' ? path.dirname(category) : category };
    }
    case 'inside-claude-plugin':
      return { severity: 'critical', cause: skillsFolderOf(subject) };
    case 'command-not-declared':
      return { severity: 'medium', cause: plugin?.root && path.join(plugin.root, 'commands') };
    case 'archive':
      return { severity: /\.skill$/i.test(file) ? 'critical' : 'medium' };
    case 'flat-file':
      if (NOT_FOR_USE.test(path.basename(file))) return { severity: 'low' };
      return { severity: hasSkillFields(subject) ? 'critical' : 'high' };
    case 'other-agent-folder':
    case 'above-repository':
    case 'config-dir-moved':
    case 'root-skill-hidden':
      return { severity: 'medium' };
    default:
      return { severity: 'critical' };
  }
}

/** For a subject whose place or name keeps Claude Code from loading it. */
export function misplacementOf(subject: SkillSubject): Rating {
  if (hasTwin(subject)) return { severity: 'low' };
  const rating = ratingOfPlace(subject);
  const isGrave = rating.severity === 'critical' || rating.severity === 'high';
  return isGrave && !isAimedAtClaude(subject) ? { ...rating, severity: 'medium' } : rating;
}
