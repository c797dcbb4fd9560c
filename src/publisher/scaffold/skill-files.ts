// The files that belong to one skill, for copying or packing.
import type fs from 'node:fs';
import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { isSkillFileName } from '../../claude/discovery/search.js';
import { decodeText } from '../../skill/encoding.js';
import { type Frontmatter, parseFrontmatter } from '../../skill/frontmatter.js';
import { InputError } from '../../system/errors.js';
import { entriesOf, inspect, isInside, listFolder, readBytes, realPath } from '../../system/files.js';
import { nameSome } from '../../system/text.js';
import type { Warning } from '../plan.js';
import { isEnvFile } from '../secrets.js';
import { isKebabCase, kebabCase } from './names.js';

const MAX_FILES = 10_000;
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const CLUTTER = /^(\.git|\.DS_Store|Thumbs\.db|__pycache__|node_modules|\.venv|\.in_use|\.orphaned_at|.*\.pyc)$/;
// What working on a skill, and publishing it, leave in its folder.
const NOT_THE_SKILLS = /^(\.claude|\.claude-plugin|.*\.skill)$/;

/** Where a skill is: its main file, whatever that is called, and its folder unless it is a flat file. */
export interface SkillPlace {
  file: string;
  folder?: string;
  /** The installed plugin that it is part of. */
  plugin?: string;
}

export interface SkillCopy extends SkillPlace {
  /** The name of its folder in the copy. */
  name: string;
  frontmatter: Frontmatter;
  files: { from: string; name: string; mode: number }[];
  warnings: Warning[];
}

export function bytesOf(file: string): Buffer {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw new InputError('unreadable', `${file} ${bytes.detail}.`);
}

export function placeOfFile(file: string): SkillPlace {
  return { file, folder: isSkillFileName(path.basename(file)) ? path.dirname(file) : undefined };
}

/**
 * A SKILL.md that is named as a file brings its folder only if that is evidently the skill's.
 * Otherwise one in ~/Downloads would bring all the downloads.
 */
export function placeOfNamedFile(file: string, home: string): SkillPlace {
  const { folder } = placeOfFile(file);
  if (!folder || path.basename(path.dirname(folder)) === 'skills') return { file, folder };
  const { name } = parseFrontmatter(decodeText(bytesOf(file))).fields;
  const isOwn =
    typeof name === 'string'
      ? kebabCase(name) === kebabCase(path.basename(folder))
      : !isInside(home, path.dirname(folder));
  return { file, folder: isOwn ? folder : undefined };
}

function alone({ file }: SkillPlace): Pick<SkillCopy, 'files' | 'warnings'> {
  const hasNeighbours = isSkillFileName(path.basename(file)) && entriesOf(path.dirname(file)).length > 1;
  const message = `Only ${file} itself is taken. To take the files beside it, name its folder.`;
  return {
    files: [{ from: file, name: SKILL_FILE, mode: 0o644 }],
    warnings: hasNeighbours ? [{ code: 'left-out', message }] : [],
  };
}

const modeOf = ({ mode }: fs.Stats): number => (mode & 0o100 ? 0o755 : 0o644);

/** A link is copied as what it leads to, unless that is outside the skill and so may be private. */
function filesIn(top: string, main: string): Pick<SkillCopy, 'files' | 'warnings'> {
  const files: SkillCopy['files'] = [];
  const left: string[] = [];
  const queue = [{ folder: top, prefix: '', above: [realPath(top)] }];
  for (const { folder, prefix, above } of queue) {
    const listed = listFolder(folder);
    if (!listed.ok) throw new InputError('unreadable', `${folder} ${listed.detail}.`);
    for (const entry of listed.value) {
      if (CLUTTER.test(entry.name) || (folder === top && NOT_THE_SKILLS.test(entry.name))) continue;
      const [from, name] = [path.join(folder, entry.name), prefix + entry.name];
      const [stats, real] = [inspect(from), realPath(from)];
      const isOwn = from === main || (isInside(real, realPath(top)) && !above.includes(real));
      if (!stats.ok && entry.name.includes('\ufffd')) left.push(`${name} (its name is not UTF-8)`);
      else if (!stats.ok || !isOwn) left.push(`${name} (a link that leads out of it, or nowhere)`);
      else if (stats.value.isDirectory()) queue.push({ folder: from, prefix: `${name}/`, above: [...above, real] });
      else if (!stats.value.isFile()) left.push(`${name} (not a file)`);
      else if (isEnvFile(from) || isEnvFile(real)) left.push(`${name} (may hold secrets)`);
      else files.push({ from, name: from === main ? SKILL_FILE : name, mode: modeOf(stats.value) });
    }
    if (files.length + queue.length > MAX_FILES)
      throw new InputError('too-large', `${top} has over ${MAX_FILES.toLocaleString('en')} files. Is it one skill?`);
  }
  const message = `Left out of ${path.basename(top)}: ${nameSome(left.sort(), 6)}.`;
  return {
    files: files.sort((a, b) => (a.name < b.name ? -1 : 1)),
    warnings: left.length > 0 ? [{ code: 'left-out', message }] : [],
  };
}

/** A folder keeps its name, which is the command that people type. A plugin turns other characters into hyphens. */
function folderName({ file, folder }: SkillPlace, { fields }: Frontmatter): string {
  const stated = typeof fields.name === 'string' && isKebabCase(fields.name) ? fields.name : undefined;
  const own =
    isSkillFileName(path.basename(file)) || folder ? path.basename(path.dirname(file)) : path.parse(file).name;
  const name = folder && /^[a-z][\w-]*$/i.test(own) ? own : (stated ?? kebabCase(own));
  if (name) return name;
  throw new InputError(
    'bad-name',
    `${folder ?? file} needs a name of a-z, 0-9 and hyphens. Rename it, or give it a "name".`,
  );
}

export function frontmatterAsWritten(text: string): Frontmatter {
  return parseFrontmatter(text.replace(/\r\n?/g, '\n'));
}

export function readSkill(place: SkillPlace): SkillCopy {
  const text = decodeText(bytesOf(place.file));
  if (text.trim() === '')
    throw new InputError('empty-skill', `${place.file} is empty. upskill publishes skills, and does not write them.`);
  const frontmatter = frontmatterAsWritten(text);
  const contents = place.folder ? filesIn(place.folder, place.file) : alone(place);
  return { ...place, name: folderName(place, frontmatter), frontmatter, ...contents };
}
