// Plugins and marketplaces that are not installed, read as Claude Code would read them.
import path from 'node:path';
import { pluginCommands } from '../../claude/plugins/commands.js';
import {
  checkEntry,
  folderInMarketplace,
  type Marketplace,
  openMarketplace,
} from '../../claude/plugins/marketplace.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { openManifest } from '../../claude/plugins/resolve.js';
import { pluginSkills } from '../../claude/plugins/skills.js';
import { remoteOfSource } from '../../claude/plugins/sources.js';
import { withoutLogin } from '../../git/run.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { asObject, asString, isObject, type JsonObject } from '../../system/json.js';
import type { Unread } from '../finding.js';
import { hasOwnFile, type Listing, type Owner, pluginSubject, type Subject, skillSubject } from '../subject.js';
import { folderInOrigin, type Origin } from './origin.js';

export function subjectsOfPlugin(
  root: string | undefined,
  owner: Owner,
  listing?: Listing,
  fallbackName?: string,
): Subject[] {
  const checked = listing && checkEntry(listing.entry);
  const entry = checked?.ok ? checked.value : {};
  const listedName = asString(listing?.entry.name);
  const name = listedName ?? fallbackName ?? path.basename(root ?? '');
  const { manifest, fault } = openManifest(name, { root }, entry);
  const prefix = manifest?.name ?? name;
  const catalogue = listing?.marketplace.catalogue;
  const isInMarketplace = root !== undefined && listing !== undefined && isInside(root, listing.marketplace.location);
  const plugin: Plugin = {
    id: catalogue?.ok ? `${name}@${catalogue.value.name}` : prefix,
    prefix,
    root,
    linkBoundary: isInMarketplace ? listing.marketplace.location : undefined,
    path: root ?? listing?.marketplace.catalogueFile ?? '',
    manifest,
    entry,
    records: [],
    fault,
  };
  const skills = [...pluginCommands(plugin, []), ...pluginSkills(plugin, [])]
    .filter(hasOwnFile)
    .map((found) => skillSubject(found, owner));
  return [...skills, pluginSubject(plugin, skills, owner, listing)];
}

/** Where an entry's files are, when they are not in its marketplace. */
export function elsewhere({ name, source }: JsonObject, file: string): Unread {
  const remote = remoteOfSource(source);
  const { source: kind, package: npmName, url } = asObject(source);
  const place = withoutLogin(remote?.url ?? asString(npmName ?? url) ?? `a source of the kind "${asString(kind)}"`);
  return { file, reason: `takes ${asString(name)} from ${place}`, canRun: true };
}

function isFolderIn(folder: string, { location }: Marketplace): boolean {
  return isFolder(folder) && isInside(realPath(folder), realPath(location));
}

/** A source that is a link out of the marketplace is not entered. */
export function ownFolderOf(marketplace: Marketplace, source: unknown, origin?: Origin): string | undefined {
  const folder = folderInOrigin(source, origin) ?? folderInMarketplace(marketplace, source);
  return folder && isFolderIn(folder, marketplace) ? folder : undefined;
}

export function subjectsOfMarketplace(folder: string, owner: Owner, origin?: Origin): Subject[] {
  const marketplace = openMarketplace({ source: 'directory' }, folder);
  const { catalogue, catalogueFile } = marketplace;
  const plugins: Subject[] = [];
  const absent: Unread[] = [];
  for (const entry of catalogue.ok ? [...catalogue.value.entries.values()].reverse() : []) {
    const root = ownFolderOf(marketplace, entry.source, origin);
    if (root || !isObject(entry.source)) plugins.push(...subjectsOfPlugin(root, owner, { entry, marketplace }));
    else absent.push(elsewhere(entry, catalogueFile));
  }
  const id = catalogue.ok ? catalogue.value.name : path.basename(folder);
  return [...plugins, { kind: 'marketplace', id, path: folder, owner, marketplace, absent }];
}
