// The plugins that come from marketplaces.
import { uniqueBy } from '../../system/collections.js';
import { asObject, asString, own } from '../../system/json.js';
import { fileProblem } from '../problems.js';
import type { Setup } from '../setup.js';
import type { Verdict } from '../status.js';
import type { Facts } from './copy.js';
import type { Catalogue } from './marketplace.js';
import { marketplaceFinder } from './marketplaces.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from './plugin.js';
import { type InstallRecord, readRegistry, registryPath, splitPluginId } from './registry.js';
import { resolvePlugin } from './resolve.js';
import { pluginSwitch, switchedIds } from './switches.js';
import * as verdicts from './verdicts.js';

const NOT_MARKETPLACES = [SKILLS_DIR_MARKETPLACE, 'builtin', 'inline', 'synced', ''];

function currentName(oldName: string, { entries, renames }: Catalogue): string | undefined {
  const passed = new Set<string>();
  let name: string | undefined = oldName;
  while (name !== undefined && !passed.has(name)) {
    if (entries.has(name)) return name;
    passed.add(name);
    name = asString(own(renames, name));
  }
  return undefined;
}

function openRegistry({ locations, problems }: Setup): {
  recordsById: Map<string, InstallRecord[]>;
  registryFault?: Verdict;
} {
  const registry = readRegistry(locations.pluginsRoot);
  if (registry.ok) return { recordsById: registry.value };
  const problem = fileProblem(
    'registry-unreadable',
    registryPath(locations.pluginsRoot),
    registry,
    'No installed plugin loads.',
  );
  problems.push(problem);
  return { recordsById: new Map(), registryFault: verdicts.causedBy(problem) };
}

/** Every plugin that is enabled or installed, in loading order. */
export function findInstalledPlugins(setup: Setup): Plugin[] {
  const { settings } = setup;
  const { recordsById, registryFault } = openRegistry(setup);
  const findMarketplace = marketplaceFinder(setup);
  const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));

  function gatherFacts(switchKey: string): Facts {
    const { name: oldName, marketplace: marketplaceName } = splitPluginId(switchKey);
    const { marketplace, verdict: marketplaceFault } = findMarketplace(marketplaceName);
    const catalogue = marketplace?.catalogue.ok ? marketplace.catalogue.value : undefined;
    const name = (catalogue && currentName(oldName, catalogue)) ?? oldName;
    const id = `${name}@${marketplaceName}`;
    const records = recordsById.get(id) ?? recordsById.get(switchKey) ?? [];
    return {
      id,
      switchKey,
      records,
      marketplace,
      marketplaceFault,
      registryFault,
      listed: catalogue?.entries.get(name),
    };
  }

  // A `false` that is left behind for something long gone is not a plugin.
  const isReal = ({ switchKey, records, listed, marketplace }: Facts): boolean =>
    records.length > 0 ||
    pluginSwitch(settings, switchKey)?.value === true ||
    (listed !== undefined && (marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey)));

  const mentioned = [...new Set([...switchedIds(settings), ...recordsById.keys(), ...inVoidedFiles])];
  const facts = mentioned.filter((key) => !NOT_MARKETPLACES.includes(splitPluginId(key).marketplace)).map(gatherFacts);
  return uniqueBy(facts.filter(isReal), ({ id }) => id).map((item) => resolvePlugin(item, setup));
}
