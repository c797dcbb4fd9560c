// plugin.json and marketplace.json: written if they are missing, and otherwise only added to.
import { manifestPath } from '../../claude/plugins/manifest.js';
import { InputError } from '../../system/errors.js';
import { asArray, type JsonObject } from '../../system/json.js';
import type { Edit } from '../edits.js';
import { editableText, jsonFile, withEntry, withKey } from '../json-files.js';
import { cataloguePath, declared, relativePath } from '../project.js';
import { FIRST_VERSION } from '../versions/next-version.js';
import { marketplaceNameFor } from './names.js';
import type { Site } from './site.js';

export interface ManifestFacts {
  name: string;
  description: string;
  author: { name: string; email?: string };
  license?: string;
  hasWatermark: boolean;
}

export interface Addition extends Edit {
  /** What is added to a file that exists. */
  added?: string;
}

function pluginManifest({ root, unit }: Site, { hasWatermark, ...facts }: ManifestFacts): Addition[] {
  // An entry that lists its own components stands in for a manifest, and would clash with one.
  const listsComponents = unit?.entry?.strict === false || asArray(unit?.entry?.skills).length > 0;
  if (unit && !unit.manifest && listsComponents) return [];
  const file = manifestPath(root);
  const { name, description, author, license } = facts;
  const metadata = hasWatermark ? { 'maintained-with': 'upskill' } : undefined;
  const version = (unit && declared(unit, 'version')) ?? FIRST_VERSION;
  const wanted: JsonObject = { name, version, description, author, license, metadata };
  if (!unit?.manifest) return [{ file, text: jsonFile(wanted) }];
  const gaps = Object.keys(wanted).filter((key) => wanted[key] !== undefined && unit.manifest?.[key] === undefined);
  const original = editableText(file);
  const text = gaps.reduce((edited, key) => withKey(edited, [], key, wanted[key]), original);
  return gaps.length > 0 ? [{ file, original, text, added: gaps.join(', ') }] : [];
}

export function marketplaceNameAt({ project }: Site, pluginName: string): string {
  const catalogue = project.marketplace?.catalogue;
  return catalogue?.ok ? catalogue.value.name : marketplaceNameFor(pluginName);
}

/** The entry states no version, so that there is one place less to keep in step. */
function marketplaceManifest(site: Site, { name, description, author }: ManifestFacts): Addition[] {
  const { root, project, unit } = site;
  if (unit?.entry) return [];
  const file = cataloguePath(project.root);
  const entry = { name, source: `./${relativePath(project.root, root)}`, description };
  const catalogue = project.marketplace?.catalogue;
  if (!catalogue?.ok)
    return [
      { file, text: jsonFile({ name: marketplaceNameAt(site, name), description, owner: author, plugins: [entry] }) },
    ];
  if (catalogue.value.entries.has(name))
    throw new InputError('name-taken', `${file} lists another plugin as ${name}. Give this one another --name.`);
  const original = editableText(file);
  return [{ file, original, text: withEntry(original, entry), added: `an entry for ${name}` }];
}

export function manifestsFor(site: Site, facts: ManifestFacts): Addition[] {
  return [...pluginManifest(site, facts), ...marketplaceManifest(site, facts)];
}
