// Skills that `npx skills` installed. Its lock files hold a hash of each skill's folder, as it was upstream.

import { createHash } from 'node:crypto';
import path from 'node:path';
import { gitUrl } from '../../claude/plugins/sources.js';
import type { Setup } from '../../claude/setup.js';
import type { Problem } from '../../claude/status.js';
import type { Fetcher } from '../../git/fetcher.js';
import { InputError } from '../../system/errors.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { asObject, asString, type JsonObject, readJson } from '../../system/json.js';
import { commandFor, commandsInTurn } from '../../system/shell-command.js';
import { readTree } from '../../system/tree.js';
import type { SkillCheck, SkillPlace } from './skill-check.js';

export interface LockedSkill extends SkillPlace {
  entry: JsonObject;
  lockFile: string;
  command: string;
}

const NOT_REPOSITORIES = ['local', 'node_modules', 'well-known'];

export function lockedSkills({ locations, env }: Setup, problems: Problem[]): LockedSkill[] {
  const { home, config, walk, cwd } = locations;
  const stateFolder = env.XDG_STATE_HOME ? path.join(env.XDG_STATE_HOME, 'skills') : path.join(home, '.agents');
  const locks = [
    {
      lockFile: path.join(stateFolder, '.skill-lock.json'),
      base: home,
      claude: config,
      update: 'npx skills update -g',
      folder: undefined,
    },
    ...walk.map((base) => ({
      lockFile: path.join(base, 'skills-lock.json'),
      base,
      claude: path.join(base, '.claude'),
      update: 'npx skills update -p',
      folder: base === cwd ? undefined : base,
    })),
  ];
  return locks.flatMap(({ lockFile, base, claude, update, folder: from }) => {
    const json = readJson(lockFile, { marks: 'utf8-or-utf16' });
    if (!json.ok && json.code !== 'missing') {
      const message = `${lockFile} ${json.detail}. The skills in it were not checked.`;
      problems.push({ code: 'skill-lock-unreadable', path: lockFile, message, fix: 'Correct the file.' });
    }
    return Object.entries(asObject(asObject(json.ok && json.value).skills)).flatMap(([name, entry]) => {
      const id = name
        .toLowerCase()
        .replace(/[^a-z\d._]+/g, '-')
        .replace(/^[.-]+/, '')
        .replace(/[.-]$/, '');
      const folder = [claude, path.join(base, '.agents')]
        .map((parent) => path.join(parent, 'skills', id))
        .find(isFolder);
      const command = from
        ? commandsInTurn(commandFor('cd', from), commandFor(update, name))
        : commandFor(update, name);
      return id && folder ? { id, folder: realPath(folder), entry: asObject(entry), lockFile, command } : [];
    });
  });
}

/** The hash of `npx skills`: each file's name and content, in the order of their names. */
function folderHash(folder: string): string {
  const tree = readTree(folder, { skips: (name) => /(^|\/)(\.git|node_modules)$/.test(name), link: () => 'drop' });
  const hash = createHash('sha256');
  for (const file of tree.files.toSorted((a, b) => a.path.localeCompare(b.path)))
    hash.update(file.path).update(tree.content(file));
  return hash.digest('hex');
}

export function recordedHash({ entry }: LockedSkill): string | undefined {
  return asString(entry.skillFolderHash) || asString(entry.computedHash) || undefined;
}

export async function checkLocked(skill: LockedSkill, fetcher: Fetcher): Promise<Pick<SkillCheck, 'state' | 'latest'>> {
  const { sourceUrl, source, sourceType, skillPath, ref } = skill.entry;
  const [address, recorded] = [asString(sourceUrl) || asString(source), recordedHash(skill)];
  if (NOT_REPOSITORIES.includes(String(sourceType)))
    throw new InputError('source-not-checked', `It does not come from a repository, but from a ${sourceType} source.`);
  if (!address || !recorded || typeof skillPath !== 'string')
    throw new InputError(
      'lock-incomplete',
      `${skill.lockFile} does not say which files it was made from. Add it again with npx skills.`,
    );
  const name = path.posix.normalize(skillPath.replaceAll('\\', '/')).replace(/(^|\/)skill\.md$/i, '');
  const clone = await fetcher.clone({ url: gitUrl(address), ref: asString(ref) || undefined, subfolder: name || '.' });
  const treeId = name.startsWith('..') ? undefined : await clone.idAt(clone.commit, name);
  if (!treeId) throw new InputError('source-missing', `Its repository no longer has ${skillPath}.`);
  const current = { state: 'current', latest: recorded.slice(0, 7) } as const;
  // For a skill at a repository's root, GitHub's answer names the commit.
  if (recorded === treeId || recorded === clone.commit) return current;
  const root = await clone.checkOut(name);
  const folder = realPath(path.join(root, name));
  if (!isInside(folder, root)) throw new InputError('source-missing', `Its repository no longer has ${skillPath}.`);
  const hash = folderHash(folder);
  if (hash === recorded || hash === folderHash(skill.folder)) return current;
  return { state: 'outdated', latest: (recorded.length === treeId.length ? treeId : hash).slice(0, 7) };
}
