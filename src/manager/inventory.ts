import path from 'node:path';
import { isSkillFileName } from '../claude/discovery/search.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import { isPlaceholder, type Skill, type Source } from '../claude/skill.js';
import type { Problem, Status } from '../claude/status.js';
import type { Context } from '../system/context.js';
import { modifiedAt, realPath } from '../system/files.js';
import { differsFromCommit, type LastCommit, lastCommits, type Tracked } from './commits.js';

/** A skill with its version and age. */
export interface Row extends Skill {
  version: string | null;
  versionSource: 'plugin' | 'metadata' | 'commit' | null;
  updatedAt: number | null;
}

export interface Filter {
  words: string[];
  sources?: Source[];
  statuses?: Status[];
  plugins?: Plugin[];
}

export function filterSkills(skills: Skill[], { words, sources, statuses, plugins }: Filter): Skill[] {
  const fold = (text: string): string => text.normalize().toLowerCase();
  const hasWords = ({ id, alias, plugin, file }: Skill): boolean => {
    const text = fold([id, alias, plugin?.id, file?.description ?? file?.firstBodyLine, file?.whenToUse].join('\n'));
    return words.every((word) => text.includes(fold(word)));
  };
  return skills.filter(
    (skill) =>
      (sources?.includes(skill.source) ?? true) &&
      (statuses?.includes(skill.status) ?? true) &&
      (plugins?.some((plugin) => plugin === skill.plugin) ?? true) &&
      (words.length === 0 || hasWords(skill)),
  );
}

/** When Claude Code last installed it, for a plugin that is a copy in the cache. */
export function installedAt(plugin: Plugin | undefined): number | undefined {
  return Date.parse(plugin?.record?.lastUpdated ?? plugin?.record?.installedAt ?? '') || undefined;
}

/** The folder that is updated as one: a plugin's, or a skill's own. */
export function skillFolder(skill: Skill): string {
  return realPath(skill.plugin?.root ?? path.dirname(skill.path));
}

function trackedPart(skill: Skill): Tracked | undefined {
  if (!skill.file || skill.plugin?.record) return undefined;
  const file = skill.realPath;
  return { file, extent: isSkillFileName(path.basename(file)) ? path.dirname(file) : file };
}

/** A checkout resets modification times, so they count only for a file that is untracked or edited. */
function changedAt(skill: Skill, commit: LastCommit | undefined): number | undefined {
  if (isPlaceholder(skill)) return undefined;
  const modified = skill.modifiedAt ?? modifiedAt(skill.path);
  if (!commit) return modified;
  return modified !== undefined && modified > commit.time && differsFromCommit(skill.path, commit)
    ? modified
    : commit.time;
}

function toRow(skill: Skill, commit: LastCommit | undefined): Row {
  const versions = [
    ['plugin', skill.plugin?.version],
    ['metadata', skill.file?.version],
    ['commit', commit?.sha ?? skill.plugin?.record?.gitCommitSha?.slice(0, 7)],
  ] as const;
  const [versionSource = null, version = null] = versions.find(([, candidate]) => candidate) ?? [];
  const updatedAt = installedAt(skill.plugin) ?? changedAt(skill, commit) ?? null;
  return Object.assign({}, skill, { version, versionSource, updatedAt });
}

export async function toRows(skills: Skill[], context: Context, problems: Problem[]): Promise<Row[]> {
  const parts = skills.map(trackedPart);
  const commits = await lastCommits(
    parts.filter((part) => part !== undefined),
    context,
    problems,
  );
  return skills.map((skill, index) => toRow(skill, commits.get(parts[index]?.file ?? '')));
}
