// Plugins that come from a marketplace.
import { isFolder, type Read } from '../../system/files.js';
import { asObject, asString, isObject, type JsonObject, own } from '../../system/json.js';
import { isThisProject } from '../locations.js';
import { fileProblem } from '../problems.js';
import { onlyScopes } from '../settings/layers.js';
import type { Setup } from '../setup.js';
import type { Verdict } from '../types.js';
import { manifestPath, readManifest } from './manifest.js';
import { checkEntry, type Entry, folderInMarketplace, type Marketplace } from './marketplace.js';
import { type MarketplaceLookup, marketplaceFinder } from './marketplaces.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from './plugin.js';
import { cachePath, type InstallRecord, readRegistry, registryPath, relocate, splitPluginId } from './registry.js';
import { lostWithVoidedFile, pluginSwitch, switchedIds } from './switches.js';
import * as verdicts from './verdicts.js';

const NOT_MARKETPLACES = [SKILLS_DIR_MARKETPLACE, 'builtin', 'inline', 'synced', ''];
const COMPONENT_KEYS = ['commands', 'agents', 'skills', 'hooks', 'outputStyles', 'themes'] as const;

/** All that the settings, the registry and the marketplace say of one id. */
interface Facts extends MarketplaceLookup {
  id: string;
  /** Its key in `enabledPlugins`, which is the old id if the marketplace has renamed it. */
  switchKey: string;
  records: InstallRecord[];
  listed?: JsonObject;
}

/** The files that a session would use. With a verdict, they only name what is lost. */
interface Copy {
  root?: string;
  record?: InstallRecord;
  path?: string;
  verdict?: Verdict;
}

function appliesHere({ scope, projectPath }: InstallRecord, { locations }: Setup): boolean {
  return (
    scope === 'user' || scope === 'managed' || (projectPath !== undefined && isThisProject(projectPath, locations))
  );
}

function copyInMarketplace(facts: Facts, { catalogueFile: path }: Marketplace, entry: Read<Entry>): Copy {
  const { id } = facts;
  const folder = upstreamFolder(facts);
  if (!folder) return { path, verdict: verdicts.missingSource(id, path) };
  return entry.ok ? { root: folder } : { root: folder, path, verdict: verdicts.invalidManifest(id, path, entry) };
}

function upstreamFolder({ marketplace, listed }: Facts): string | undefined {
  const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
  return folder && isFolder(folder) ? folder : undefined;
}

function offeredVersion(facts: Facts): string | undefined {
  const upstream = upstreamFolder(facts);
  const manifest = upstream ? readManifest(upstream) : undefined;
  return (manifest?.ok ? manifest.value?.version : undefined) ?? asString(facts.listed?.version);
}

/** With no record at all, Claude Code adopts a cached copy of the catalogue's version for a plugin the user enabled. */
function unrecordedCopy(facts: Facts, setup: Setup): string | undefined {
  const { id } = facts;
  if (pluginSwitch(onlyScopes(setup.settings, 'user', 'managed'), id)?.value !== true) return undefined;
  const folder = cachePath(setup.locations.pluginsRoot, id, offeredVersion(facts) ?? 'unknown');
  return isFolder(folder) ? folder : undefined;
}

function copyInCache(facts: Facts, setup: Setup): Copy {
  const { id, records } = facts;
  const onDisk = (candidates: InstallRecord[]): Copy | undefined =>
    candidates
      .map((record) => ({ record, root: relocate(record.installPath, setup.locations.pluginsRoot) }))
      .find(({ root }) => isFolder(root));
  const fitting = records.filter((record) => appliesHere(record, setup));
  const installed = onDisk(fitting);
  if (installed) return installed;

  const upstream = upstreamFolder(facts);
  const [record] = fitting;
  if (record)
    return {
      root: upstream,
      record,
      path: record.installPath,
      verdict: verdicts.staleInstallPath(id, record.installPath),
    };
  if (records.length > 0) {
    const projects = records.flatMap(({ projectPath }) => projectPath ?? []);
    return { root: upstream, ...onDisk(records), verdict: verdicts.otherProject(id, [...new Set(projects)]) };
  }
  const adopted = unrecordedCopy(facts, setup);
  return adopted ? { root: adopted } : { root: upstream, verdict: verdicts.notInstalled(id) };
}

function switchVerdict({ id, switchKey, records }: Facts, setup: Setup): Verdict | undefined {
  const switched = pluginSwitch(setup.settings, switchKey);
  if (switched) return switched.value === true ? undefined : verdicts.disabled(id, switched.file, switched.scope);
  const fitting = records.filter((record) => appliesHere(record, setup));
  const lost = lostWithVoidedFile(
    setup.settings,
    switchKey,
    fitting.map(({ scope }) => scope),
  );
  if (lost) return lost;
  if (fitting.length === 0)
    return verdicts.otherProject(id, [...new Set(records.flatMap(({ projectPath }) => projectPath ?? []))]);
  const elsewhere = fitting.find(
    ({ scope, projectPath }) => scope === 'project' && projectPath !== setup.locations.cwd,
  )?.projectPath;
  return elsewhere ? verdicts.enabledAtRepositoryRoot(id, elsewhere) : verdicts.notEnabled(id);
}

/** What the entry declared at install counts, not what it says now. An invalid entry declares nothing. */
function entryInForce(listed: Read<Entry>, record: InstallRecord | undefined): Entry {
  const current = listed.ok ? listed.value : {};
  if (!isObject(record?.entryDeclarations)) return current;
  const recorded = checkEntry(record.entryDeclarations);
  const { version, description } = current;
  return {
    version,
    description,
    ...(recorded.ok ? recorded.value : {}),
    source: record.entryDeclarations.relativeSource,
  };
}

function resolve(facts: Facts, registryDamage: Verdict | undefined, setup: Setup): Plugin {
  const { id, switchKey, records, marketplace, listed } = facts;
  const listedEntry = checkEntry(listed ?? {});
  const isInPlace = marketplace?.isReadInPlace && typeof listed?.source === 'string';
  const copy = isInPlace ? copyInMarketplace(facts, marketplace, listedEntry) : copyInCache(facts, setup);
  const entry = entryInForce(listedEntry, copy.record);
  const read = copy.root ? readManifest(copy.root) : undefined;
  const manifest = read?.ok ? read.value : undefined;
  const invalid = copy.root && read?.ok === false ? { file: manifestPath(copy.root), read } : undefined;
  const conflicts = manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== undefined);
  const fault =
    facts.verdict ??
    (listed ? undefined : verdicts.delisted(id)) ??
    (isInPlace ? undefined : registryDamage) ??
    copy.verdict ??
    (invalid && verdicts.invalidManifest(id, invalid.file, invalid.read)) ??
    (conflicts ? verdicts.conflictingManifests(id) : undefined);
  const recordedVersion = copy.record?.version === 'unknown' ? undefined : copy.record?.version;
  const [firstVersion, secondVersion] =
    copy.verdict && copy.record ? [recordedVersion] : [manifest?.version, recordedVersion];
  return {
    id,
    prefix: manifest?.name ?? splitPluginId(id).name,
    root: copy.root,
    linkBoundary: isInPlace ? marketplace.location : undefined,
    path:
      copy.path ??
      invalid?.file ??
      copy.root ??
      pluginSwitch(setup.settings, switchKey)?.file ??
      registryPath(setup.locations.pluginsRoot),
    manifest,
    entry,
    version: firstVersion || secondVersion || entry.version || undefined,
    offeredVersion: offeredVersion(facts),
    record: copy.record,
    records,
    switchedIn: pluginSwitch(setup.settings, switchKey)?.file,
    fault,
    verdict: switchVerdict(facts, setup) ?? fault,
  };
}

function currentId(id: string, { marketplace }: MarketplaceLookup): string {
  if (!marketplace?.catalogue.ok) return id;
  const { entries, renames } = marketplace.catalogue.value;
  const passed = new Set<string>();
  let name: string | undefined = splitPluginId(id).name;
  while (name !== undefined && !entries.has(name) && !passed.has(name)) {
    passed.add(name);
    name = asString(own(renames, name));
  }
  return name !== undefined && entries.has(name) ? `${name}@${marketplace.name}` : id;
}

/** Every plugin that is enabled or installed, in loading order. */
export function findInstalledPlugins(setup: Setup): Plugin[] {
  const { settings, locations, problems } = setup;
  const registry = readRegistry(locations.pluginsRoot);
  const damage = registry.ok
    ? undefined
    : fileProblem('registry-unreadable', registryPath(locations.pluginsRoot), registry, 'No installed plugin loads.');
  if (damage) problems.push(damage);
  const recordsById = registry.ok ? registry.value : new Map<string, InstallRecord[]>();
  const findMarketplace = marketplaceFinder(setup);
  const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));

  const plugins = new Map<string, Plugin>();
  for (const switchKey of new Set([...switchedIds(settings), ...recordsById.keys(), ...inVoidedFiles])) {
    const marketplaceName = splitPluginId(switchKey).marketplace;
    if (NOT_MARKETPLACES.includes(marketplaceName)) continue;
    const lookup = findMarketplace(marketplaceName);
    const id = currentId(switchKey, lookup);
    if (plugins.has(id)) continue;
    const catalogue = lookup.marketplace?.catalogue;
    const listed = catalogue?.ok ? catalogue.value.entries.get(splitPluginId(id).name) : undefined;
    const records = recordsById.get(id) ?? recordsById.get(switchKey) ?? [];
    // A `false` left behind for something that is gone is not a plugin.
    const isTrace =
      records.length === 0 &&
      pluginSwitch(settings, switchKey)?.value !== true &&
      !(listed && (lookup.marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey)));
    if (!isTrace)
      plugins.set(
        id,
        resolve({ ...lookup, id, switchKey, records, listed }, damage && verdicts.causedBy(damage), setup),
      );
  }
  return [...plugins.values()];
}
