// What one report is about.
import path from 'node:path';
import { isSkillFileName } from '../claude/discovery/search.js';
import { manifestPath } from '../claude/plugins/manifest.js';
import type { Marketplace } from '../claude/plugins/marketplace.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import type { Found } from '../claude/skill.js';
import type { Verdict } from '../claude/status.js';
import type { JsonObject } from '../system/json.js';
import type { Unread } from './finding.js';

/** Whose it is, which decides who examines it by default. */
export type Owner = 'user' | 'stranger' | 'unknown';

interface Common {
  id: string;
  path: string;
  owner: Owner;
  /** What it has that is not on this disk, such as a submodule. */
  absent?: Unread[];
  /** The folder that was searched, if it was found in one. */
  top?: string;
}

export interface SkillSubject extends Common {
  kind: 'skill' | 'command';
  /** Its own files. A flat file has none. */
  folder?: string;
  /** Its folder is a repository's or an archive's root, whose name says nothing. */
  isFolderUnnamed?: boolean;
  plugin?: Plugin;
  /** Why Claude Code does not load it as it lies. */
  verdict?: Verdict;
  /** Where its main file must lie, links resolved. A skill that the user has installed may lead anywhere. */
  within?: string;
}

/** A plugin's entry as its marketplace has it, unchecked. */
export interface Listing {
  entry: JsonObject;
  marketplace: Marketplace;
}

export interface PluginSubject extends Common {
  kind: 'plugin';
  plugin: Plugin;
  listing?: Listing;
  /** The files and folders that have reports of their own. */
  covered: string[];
}

export interface MarketplaceSubject extends Common {
  kind: 'marketplace';
  marketplace: Marketplace;
}

export type Subject = SkillSubject | PluginSubject | MarketplaceSubject;

export function isSkill(subject: Subject): subject is SkillSubject {
  return subject.kind === 'skill' || subject.kind === 'command';
}

type Place = Pick<Found, 'id' | 'kind' | 'path' | 'plugin' | 'verdict'>;

function folderOf({ kind, path: file, verdict }: Place): string | undefined {
  if (verdict?.code === 'flat-file') return undefined;
  const isMainFile = isSkillFileName(path.basename(file)) || (kind === 'skill' && verdict?.code === 'wrong-file-name');
  return isMainFile ? path.dirname(file) : undefined;
}

export function skillSubject(found: Place, owner: Owner, within?: string): SkillSubject {
  const { id, kind, path: file, plugin, verdict } = found;
  return {
    id,
    kind,
    path: file,
    folder: folderOf(found),
    plugin,
    verdict,
    owner,
    within: plugin ? boundaryOf({ path: file, plugin }) : within,
  };
}

/** How far a skill's links and references are followed. */
export function boundaryOf({ plugin, folder, path: file }: Pick<SkillSubject, 'plugin' | 'folder' | 'path'>): string {
  return plugin?.linkBoundary ?? plugin?.root ?? folder ?? file;
}

/** A command that is written inside a manifest is examined with its plugin. */
export function hasOwnFile({ path: file, plugin }: Place): boolean {
  return !plugin || (plugin.root !== undefined && file !== manifestPath(plugin.root));
}

export function pluginSubject(plugin: Plugin, skills: SkillSubject[], owner: Owner, listing?: Listing): PluginSubject {
  const covered = skills.map((skill) => (skill.folder && skill.folder !== plugin.root ? skill.folder : skill.path));
  return { kind: 'plugin', id: plugin.id, path: plugin.root ?? plugin.path, owner, plugin, listing, covered };
}
