// Which folder a session reads a marketplace's plugin from.
import { isFolder } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';
import { isThisProject } from '../locations.js';
import { onlyScopes } from '../settings/layers.js';
import type { Setup } from '../setup.js';
import type { Verdict } from '../status.js';
import { readManifest } from './manifest.js';
import { checkEntry, folderInMarketplace, type Marketplace } from './marketplace.js';
import { cachePath, type InstallRecord, relocate } from './registry.js';
import { pluginSwitch } from './switches.js';
import * as verdicts from './verdicts.js';

/** All that the settings, the registry and the marketplace say of one id. */
export interface Facts {
  id: string;
  /** Its key in `enabledPlugins`, which is the old id if the marketplace has renamed it. */
  switchKey: string;
  records: InstallRecord[];
  marketplace?: Marketplace;
  marketplaceFault?: Verdict;
  registryFault?: Verdict;
  /** Its entry in the catalogue. */
  listed?: JsonObject;
}

/** With a fault, the files serve only to name the skills that are lost. */
export interface Copy {
  root?: string;
  linkBoundary?: string;
  record?: InstallRecord;
  fault?: Verdict;
  faultPath?: string;
}

export function recordsForHere({ records }: Facts, { locations }: Setup): InstallRecord[] {
  return records.filter(
    ({ scope, projectPath }) =>
      scope === 'user' || scope === 'managed' || (projectPath !== undefined && isThisProject(projectPath, locations)),
  );
}

function upstreamFolder({ marketplace, listed }: Facts): string | undefined {
  const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
  return folder && isFolder(folder) ? folder : undefined;
}

export function offeredVersion(facts: Facts): string | undefined {
  const upstream = upstreamFolder(facts);
  const manifest = upstream ? readManifest(upstream) : undefined;
  return (manifest?.ok ? manifest.value?.version : undefined) ?? asString(facts.listed?.version);
}

function copyInMarketplace(facts: Facts, { catalogueFile, location }: Marketplace): Copy {
  const root = upstreamFolder(facts);
  if (!root) return { fault: verdicts.missingSource(facts.id, catalogueFile), faultPath: catalogueFile };
  const entry = checkEntry(facts.listed);
  if (entry.ok) return { root, linkBoundary: location };
  return { root, fault: verdicts.invalidManifest(facts.id, catalogueFile, entry), faultPath: catalogueFile };
}

/** With no record at all, Claude Code adopts a cached copy of the catalogue's version for a plugin the user enabled. */
function unrecordedCopy(facts: Facts, { settings, locations }: Setup): Copy {
  const root = cachePath(locations.pluginsRoot, facts.id, offeredVersion(facts) ?? 'unknown');
  const isAdopted = isFolder(root) && pluginSwitch(onlyScopes(settings, 'user', 'managed'), facts.id)?.value === true;
  return isAdopted ? { root } : { root: upstreamFolder(facts), fault: verdicts.notInstalled(facts.id) };
}

function copyInCache(facts: Facts, setup: Setup): Copy {
  const { id, records } = facts;
  if (records.length === 0) return unrecordedCopy(facts, setup);
  const firstOnDisk = (candidates: InstallRecord[]): Copy | undefined =>
    candidates
      .map((record) => ({ record, root: relocate(record.installPath, setup.locations.pluginsRoot) }))
      .find(({ root }) => isFolder(root));
  const fitting = recordsForHere(facts, setup);
  const [record] = fitting;
  if (!record)
    return { root: upstreamFolder(facts), ...firstOnDisk(records), fault: verdicts.otherProject(id, records) };
  const installed = firstOnDisk(fitting);
  if (installed) return installed;
  return {
    root: upstreamFolder(facts),
    record,
    fault: verdicts.staleInstallPath(id, record),
    faultPath: record.installPath,
  };
}

export function findCopy(facts: Facts, setup: Setup): Copy {
  const { marketplace, listed, registryFault } = facts;
  if (marketplace?.isReadInPlace && typeof listed?.source === 'string') return copyInMarketplace(facts, marketplace);
  const copy = copyInCache(facts, setup);
  return { ...copy, fault: registryFault ?? copy.fault };
}
