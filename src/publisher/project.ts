// The plugins that a folder belongs to or holds, as they lie on disk.

import path from 'node:path';
import { pluginCommands } from '../claude/plugins/commands.js';
import { hasManifest, manifestPath, readManifest } from '../claude/plugins/manifest.js';
import { checkEntry, folderInMarketplace, type Marketplace, openMarketplace } from '../claude/plugins/marketplace.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import { pluginSkills } from '../claude/plugins/skills.js';
import type { Found } from '../claude/skill.js';
import { findRepositoryRoot } from '../git/roots.js';
import { InputError } from '../system/errors.js';
import { ancestry, entryExists, isFolder, isInside, realPath } from '../system/files.js';
import { asArray, asObject, asString, type JsonObject, readJson } from '../system/json.js';
import { shellCommand } from '../system/shell-command.js';
import { nameSome } from '../system/text.js';

/** The keys by which an entry says what its plugin is made of. */
export const ENTRY_COMPONENTS = [
  'strict',
  'skills',
  'commands',
  'agents',
  'hooks',
  'mcpServers',
  'lspServers',
  'outputStyles',
];

/** One plugin, which is what gets a version and a release. */
export interface Unit {
  name: string;
  root: string;
  /** Unchecked. Absent if there is no plugin.json, and empty if it cannot be read. */
  manifest?: JsonObject;
  /** Its entry in the marketplace, unchecked, and the place of that in `plugins`. */
  entry?: JsonObject;
  entryIndex?: number;
  /** As Claude Code takes it: from plugin.json, or else from the entry. */
  version?: string;
}

export interface Project {
  /** The marketplace's folder if there is one, or else the plugin's. */
  root: string;
  marketplace?: Marketplace;
  units: Unit[];
}

export function cataloguePath(root: string): string {
  return path.join(root, '.claude-plugin', 'marketplace.json');
}

function objectIn(file: string): JsonObject {
  const json = readJson(file);
  return json.ok ? asObject(json.value) : {};
}

function unitAt(root: string, entry?: JsonObject, entryIndex?: number): Unit {
  const manifest = hasManifest(root) ? objectIn(manifestPath(root)) : undefined;
  // People install it, and Claude Code looks for its tags, by the entry's name.
  const name = asString(entry?.name) ?? asString(manifest?.name) ?? path.basename(root);
  return { name, root, manifest, entry, entryIndex, version: asString(manifest?.version) || asString(entry?.version) };
}

/** An entry may point at its own repository by address, which makes it the root plugin's entry all the same. */
function listedUnits(marketplace: Marketplace): Unit[] {
  const rootName = objectIn(manifestPath(marketplace.location)).name;
  return asArray(objectIn(marketplace.catalogueFile).plugins)
    .map(asObject)
    .flatMap((entry, index) => {
      const isRoot = rootName !== undefined && entry.name === rootName;
      const root = folderInMarketplace(marketplace, entry.source) ?? (isRoot ? marketplace.location : undefined);
      return root && isFolder(root) ? unitAt(root, entry, index) : [];
    });
}

/** The project whose root is exactly this folder. `unlisted` are plugins that its marketplace may lack. */
export function projectAt(root: string, unlisted: string[] = [root]): Project {
  const marketplace = entryExists(cataloguePath(root)) ? openMarketplace({ source: 'directory' }, root) : undefined;
  const listed = marketplace ? listedUnits(marketplace) : [];
  const others = [...new Set(unlisted)].filter(
    (folder) => hasManifest(folder) && !listed.some((unit) => unit.root === folder),
  );
  return { root, marketplace, units: [...others.map((folder) => unitAt(folder)), ...listed] };
}

/** Looks upward, but never out of the repository, and never at the home folder or above it. */
export function findProject(folder: string, home: string): Project | undefined {
  const top = findRepositoryRoot(folder);
  const upward = ancestry(folder).filter(
    (candidate) => candidate === folder || ((!top || isInside(candidate, top)) && !isInside(realPath(home), candidate)),
  );
  const pluginRoot = upward.find(hasManifest);
  const roots = upward.filter((candidate) => entryExists(cataloguePath(candidate)));
  const projects = roots.map((root) =>
    projectAt(root, pluginRoot && isInside(pluginRoot, root) ? [root, pluginRoot] : [root]),
  );
  // A plugin may carry a marketplace of its own inside a larger one. The larger is the one that people add.
  const listing = projects.findLast(({ units }) => units.some(({ root, entry }) => entry && root === pluginRoot));
  return listing ?? projects[0] ?? (pluginRoot ? projectAt(pluginRoot) : undefined);
}

export function requireProject(folder: string, home: string): Project {
  const project = findProject(folder, home);
  if (project) return project;
  throw new InputError(
    'not-a-plugin',
    `${folder} is not in a plugin: it has no .claude-plugin/plugin.json. To make one: ${shellCommand('upskill publish scaffold')}`,
  );
}

/** The root of the innermost plugin that a folder is in. */
export function pluginAround({ units }: Project, folder: string): string | undefined {
  return ancestry(folder).find((above) => units.some((unit) => unit.root === above));
}

/** The plugin that is named, or the one that the folder is in, or else all. */
export function chooseUnits(project: Project, folder: string, name?: string): Unit[] {
  const { root, units } = project;
  if (name !== undefined) {
    const named = units.find((unit) => unit.name === name);
    if (named) return [named];
    const names = units.map((unit) => unit.name);
    throw new InputError('not-found', `No plugin here is named "${name}". It has: ${nameSome(names, 8) || 'none'}.`, {
      suggestions: names,
    });
  }
  const nearest = pluginAround(project, folder);
  return nearest && nearest !== root ? units.filter((unit) => unit.root === nearest) : units;
}

/** A manifest that cannot be read would be taken for an empty one, so nothing may act on it. */
export function requireReadable({ marketplace, root }: Project, units: Unit[]): void {
  const reads = [
    ...(marketplace ? [[cataloguePath(root), marketplace.catalogue] as const] : []),
    ...units.map((unit) => [manifestPath(unit.root), readManifest(unit.root)] as const),
  ];
  for (const [file, read] of reads)
    if (!read.ok) throw new InputError('invalid-manifest', `${file} ${read.detail}. Mend it first.`);
}

export function chooseUnit(project: Project, folder: string, name?: string): Unit {
  requireReadable(project, []);
  const units = chooseUnits(project, folder, name);
  const [unit] = units;
  if (!unit) throw new InputError('not-a-plugin', `The marketplace in ${project.root} holds no plugin of its own.`);
  if (units.length > 1) {
    const names = units.map((candidate) => candidate.name);
    throw new InputError(
      'ambiguous',
      `There are several plugins here: ${nameSome(names, 8)}. Name one with --plugin.`,
      {
        suggestions: names,
      },
    );
  }
  requireReadable(project, units);
  return unit;
}

/** Its skills and commands, as Claude Code would find them once it is installed. Those with a verdict do not load. */
export function skillsOf({ name, root, entry }: Pick<Unit, 'name' | 'root' | 'entry'>, boundary = root): Found[] {
  const [read, checked] = [readManifest(root), checkEntry(entry ?? {})];
  const manifest = read.ok ? read.value : undefined;
  const plugin: Plugin = {
    id: name,
    prefix: manifest?.name ?? name,
    root,
    linkBoundary: boundary,
    path: root,
    manifest,
    entry: checked.ok ? checked.value : {},
    records: [],
  };
  return [...pluginSkills(plugin, []), ...pluginCommands(plugin, [])];
}

export function declared({ manifest, entry }: Unit, key: string): unknown {
  return manifest?.[key] ?? entry?.[key];
}

/** With forward slashes, as git and the manifests write paths. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
}
