// Whether one plugin from a marketplace loads.
import { isObject } from '../../system/json.js';
import type { Setup } from '../setup.js';
import type { Verdict } from '../status.js';
import { type Copy, type Facts, findCopy, offeredVersion, recordsForHere } from './copy.js';
import { type Manifest, manifestPath, readManifest } from './manifest.js';
import { checkEntry, type Entry } from './marketplace.js';
import type { Plugin } from './plugin.js';
import { registryPath, splitPluginId } from './registry.js';
import { hooksVerdict } from './runtime.js';
import { lostWithVoidedFile, pluginSwitch } from './switches.js';
import * as verdicts from './verdicts.js';

const COMPONENT_KEYS = ['commands', 'agents', 'skills', 'hooks', 'outputStyles', 'themes'] as const;

function switchVerdict(facts: Facts, setup: Setup): Verdict | undefined {
  const { id, switchKey, records } = facts;
  const switched = pluginSwitch(setup.settings, switchKey);
  if (switched) return switched.value === true ? undefined : verdicts.disabled(id, switched.file, switched.scope);
  const fitting = recordsForHere(facts, setup);
  const lost = lostWithVoidedFile(setup.settings, switchKey, fitting);
  if (lost) return lost;
  if (fitting.length === 0) return verdicts.otherProject(id, records);
  const shared = fitting.find(({ scope, projectPath }) => scope === 'project' && projectPath !== setup.locations.cwd);
  return shared?.projectPath ? verdicts.enabledAtRepositoryRoot(id, shared.projectPath) : verdicts.notEnabled(id);
}

/** What the entry declared at install counts, not what it says now. An invalid entry declares nothing. */
function entryInForce({ listed }: Facts, { record }: Copy): Entry {
  const recorded = record?.entryDeclarations;
  const entry = checkEntry(isObject(recorded) ? { ...recorded, source: recorded.relativeSource } : listed);
  return entry.ok ? entry.value : {};
}

export function openManifest(
  id: string,
  { root }: Copy,
  entry: Entry,
): Pick<Copy, 'fault' | 'faultPath'> & { manifest?: Manifest } {
  if (!root) return {};
  const read = readManifest(root);
  const faultPath = manifestPath(root);
  if (!read.ok) return { fault: verdicts.invalidManifest(id, faultPath, read), faultPath };
  const manifest = read.value;
  const conflicts = manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== undefined);
  if (conflicts) return { manifest, fault: verdicts.conflictingManifests(id), faultPath };
  return { manifest, ...hooksVerdict(id, { root, manifest }) };
}

/** The manifest beside a faulty copy may be the marketplace's, so the record's version goes first then. */
function versionOf({ record, fault }: Copy, manifest: Manifest | undefined, facts: Facts): string | undefined {
  if (!record) return manifest?.version || offeredVersion(facts);
  const recorded = record.version === 'unknown' ? undefined : record.version;
  return (fault ? recorded : manifest?.version) || recorded || undefined;
}

export function resolvePlugin(facts: Facts, setup: Setup): Plugin {
  const { id, switchKey, records, listed, marketplaceFault } = facts;
  const copy = findCopy(facts, setup);
  const entry = entryInForce(facts, copy);
  const { manifest, ...opened } = openManifest(id, copy, entry);
  const fault = marketplaceFault ?? (listed ? undefined : verdicts.delisted(id)) ?? copy.fault ?? opened.fault;
  const switchedIn = pluginSwitch(setup.settings, switchKey)?.file;
  return {
    id,
    prefix: manifest?.name ?? splitPluginId(id).name,
    root: copy.root,
    linkBoundary: copy.linkBoundary,
    path: copy.faultPath ?? opened.faultPath ?? copy.root ?? switchedIn ?? registryPath(setup.locations.pluginsRoot),
    manifest,
    entry,
    version: versionOf(copy, manifest, facts),
    // It takes a second manifest, which few views need.
    get offeredVersion() {
      return offeredVersion(facts);
    },
    record: copy.record,
    records,
    switchedIn,
    switchKey,
    fault,
    verdict: switchVerdict(facts, setup) ?? fault,
  };
}
