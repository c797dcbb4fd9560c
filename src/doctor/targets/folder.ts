// The skills, plugins and marketplaces in a folder of any shape.
import type { Dirent } from 'node:fs';
import path from 'node:path';
import { scanCommandsFolder } from '../../claude/discovery/commands-folder.js';
import { folderWithoutSkillFile, looseFile } from '../../claude/discovery/layout.js';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { skillsIn } from '../../claude/discovery/local.js';
import { isSkillFileName, searchFolders } from '../../claude/discovery/search.js';
import { hasManifest } from '../../claude/plugins/manifest.js';
import type { Found } from '../../claude/skill.js';
import { decodeText } from '../../skill/encoding.js';
import { uniqueBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { entryExists, exists, isInside, readBytes, realPath } from '../../system/files.js';
import { count } from '../../system/text.js';
import { MAX_DEPTH, MAX_FILE_BYTES, MAX_FOLDERS_A_TARGET } from '../limits.js';
import { isSkill, type Owner, type SkillSubject, type Subject, skillSubject } from '../subject.js';
import type { Origin } from './origin.js';
import { subjectsOfMarketplace, subjectsOfPlugin } from './plugin.js';

type Place = Pick<Found, 'id' | 'kind' | 'path' | 'verdict'>;

export interface FolderTarget {
  folder: string;
  owner: Owner;
  /** For a repository or an archive, whose temporary folder has no telling name. */
  name?: string;
  origin?: Origin;
}

const PLUGIN_SIGNS = [
  'hooks/hooks.json',
  '.claude-plugin/skills',
  '.claude-plugin/commands',
  '.claude-plugin/hooks.json',
];

/** A page of a documentation site has a description too, with a title in place of a name. */
function isSkillFrontmatter(start: string): boolean {
  const fields = /^\s*---([\s\S]*?)(?:[\r\n]---|$)/.exec(start)?.[1] ?? '';
  return /^name:/m.test(fields) || (/^description:/m.test(fields) && !/^title:/m.test(fields));
}

function readsLikeSkill(file: string): boolean {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  return bytes.ok && isSkillFrontmatter(decodeText(bytes.value.subarray(0, 8000)));
}

function placesIn(folder: string, entries: Dirent[], isTop: boolean): Place[] {
  const [name, parent] = [path.basename(folder), path.basename(path.dirname(folder))];
  const skill = ({ name: id, path: file, verdict }: { name: string } & Omit<Place, 'id' | 'kind'>): Place => ({
    id,
    kind: 'skill',
    path: file,
    verdict,
  });
  if (parent === '.claude' && name === 'skills') return skillsIn(folder, { source: 'project' }, []);
  if (name === 'commands' && (parent === '.claude' || isTop))
    return scanCommandsFolder(folder, false, []).map((slot) => ({ ...skill(slot), kind: 'command' }));
  if (entries.some((entry) => entry.name === SKILL_FILE)) return [skill({ name, path: path.join(folder, SKILL_FILE) })];
  const misnamed =
    isTop || parent === 'skills' || entries.some((entry) => isSkillFileName(entry.name))
      ? folderWithoutSkillFile(folder)
      : [];
  const meant = misnamed.filter(
    ({ verdict, path: file }) =>
      verdict.code === 'wrong-file-name' && (isSkillFileName(path.basename(file)) || readsLikeSkill(file)),
  );
  if (meant.length > 0 || (name !== 'skills' && !isTop)) return meant.map(skill);
  const flat = entries.flatMap((entry) => (entry.isFile() ? looseFile(path.join(folder, entry.name)) : []));
  return flat
    .filter((slot) => readsLikeSkill(slot.path))
    .map((slot) => skill({ ...slot, verdict: name === 'skills' ? slot.verdict : undefined }));
}

/** A plugin's report leaves out whatever has a report of its own. */
function withoutOverlap(subjects: Subject[]): Subject[] {
  const places = subjects.map((subject) => (isSkill(subject) ? (subject.folder ?? subject.path) : subject.path));
  const distinct = [...new Set(places)];
  return subjects.map((subject) =>
    subject.kind === 'plugin'
      ? {
          ...subject,
          covered: [
            ...subject.covered,
            ...distinct.filter((place) => place !== subject.path && isInside(place, subject.path)),
          ],
        }
      : subject,
  );
}

export function subjectsInFolder({ folder: top, owner, name, origin }: FolderTarget): Subject[] {
  const packaged: Subject[] = [];
  const loose: SkillSubject[] = [];
  const pluginRoots = new Set<string>();
  const realTop = realPath(top);
  const tooDeep: string[] = [];
  let visited = 0;

  function addPackaged(subjects: Subject[]): void {
    for (const subject of subjects) {
      packaged.push(subject);
      if (subject.kind === 'plugin') pluginRoots.add(subject.path);
    }
  }

  function visit(folder: string, entries: Dirent[]): boolean {
    visited++;
    if (
      entries.some((entry) => entry.isDirectory()) &&
      folder.slice(top.length + 1).split(path.sep).length >= MAX_DEPTH
    )
      tooDeep.push(folder);
    const has = (entryName: string): boolean => entries.some((entry) => entry.name === entryName);
    if (has('.claude-plugin') && entryExists(path.join(folder, '.claude-plugin', 'marketplace.json')))
      addPackaged(subjectsOfMarketplace(folder, owner, origin));
    const mayBePlugin =
      has('.claude-plugin') ||
      (has('hooks') && (folder === top || has('skills')) && !has(SKILL_FILE) && path.basename(folder) !== '.claude');
    const isPlugin =
      mayBePlugin && (hasManifest(folder) || PLUGIN_SIGNS.some((sign) => exists(path.join(folder, sign))));
    if (isPlugin && !pluginRoots.has(folder))
      addPackaged(subjectsOfPlugin(folder, owner, undefined, folder === top ? name : undefined));
    for (const place of placesIn(folder, entries, folder === top && !isPlugin)) {
      // A broken link in another agent's folder is nothing to Claude Code.
      if (!exists(place.path) && /(^|[\\/])\.(?!claude[\\/])/.test(path.relative(top, place.path))) continue;
      const isUnnamed =
        name !== undefined && path.dirname(place.path) === top && isSkillFileName(path.basename(place.path));
      loose.push({
        ...skillSubject(isUnnamed ? { ...place, id: name } : place, owner, top),
        isFolderUnnamed: isUnnamed,
      });
    }
    // A skill's folder that is a link out is reported, and not entered.
    for (const entry of entries.filter((candidate) => candidate.isSymbolicLink())) {
      const file = path.join(folder, entry.name, SKILL_FILE);
      if (exists(file) && !isInside(realPath(file), realTop))
        loose.push(skillSubject({ id: entry.name, kind: 'skill', path: file }, owner, top));
    }
    return true;
  }

  searchFolders(top, { depth: MAX_DEPTH, folders: MAX_FOLDERS_A_TARGET }, visit, (entry) => entry.isDirectory());
  if (visited >= MAX_FOLDERS_A_TARGET)
    throw new InputError(
      'too-large',
      `${top} has over ${count(MAX_FOLDERS_A_TARGET, 'folder')}. Name the folder that holds the skills.`,
    );
  // Within a skill or plugin, its own report names what was not read.
  const homes = [...pluginRoots, ...loose.flatMap(({ folder }) => folder ?? [])];
  if (tooDeep.some((folder) => !homes.some((home) => isInside(folder, home))))
    throw new InputError(
      'too-large',
      `${name ?? top} is over ${MAX_DEPTH} folders deep. Name the folder that holds the skills.`,
    );
  const keyOf = (subject: Subject): string =>
    isSkill(subject) ? realPath(subject.path) : `${subject.kind} ${subject.id} ${subject.path}`;
  return withoutOverlap(uniqueBy([...packaged, ...loose], keyOf)).map((subject) => ({ ...subject, top }));
}

/** One Markdown file, with its folder if it is a skill's main file. */
export function subjectOfFile(file: string, owner: Owner): SkillSubject {
  const [folder, { name }] = [path.dirname(file), path.parse(file)];
  const isMain = path.basename(file) === SKILL_FILE;
  const nearMisses = isMain
    ? []
    : path.basename(folder) === 'skills'
      ? looseFile(file)
      : isSkillFileName(path.basename(file))
        ? folderWithoutSkillFile(folder)
        : [];
  const nearMiss = nearMisses.find((slot) => slot.path === file);
  const kind = !isMain && !nearMiss && folder.split(path.sep).includes('commands') ? 'command' : 'skill';
  return skillSubject(
    { id: nearMiss?.name ?? (isMain ? path.basename(folder) : name), kind, path: file, verdict: nearMiss?.verdict },
    owner,
    folder,
  );
}
