// Every place that states a plugin's version.
import path from 'node:path';
import { manifestPath } from '../../claude/plugins/manifest.js';
import { entriesOf, readText } from '../../system/files.js';
import { type JsonPath, textAt } from '../json-files.js';
import { cataloguePath, type Project, type Unit } from '../project.js';

const MAX_BYTES = 64 * 1024 * 1024;
const PLACEHOLDER_VERSION = /^0\.0\.0(-|$)/;

export interface VersionPlace {
  file: string;
  /** The object that has the `version` key. */
  parent: JsonPath;
  version?: string;
}

function placeAt(file: string, parent: JsonPath = []): VersionPlace {
  return { file, parent, version: textAt(readText(file, MAX_BYTES) ?? '', [...parent, 'version']) };
}

export function sharesRoot({ units }: Project, unit: Unit): boolean {
  return units.some((other) => other.name !== unit.name && other.root === unit.root);
}

/** The places that must agree. The first is the one that Claude Code reads, and may state nothing yet. */
export function versionPlaces(project: Project, unit: Unit): [VersionPlace, ...VersionPlace[]] {
  const { root, manifest, entryIndex } = unit;
  const entry = entryIndex === undefined ? undefined : placeAt(cataloguePath(project.root), ['plugins', entryIndex]);
  const first = manifest || !entry ? placeAt(manifestPath(root)) : entry;
  const others = [entry, sharesRoot(project, unit) ? undefined : placeAt(path.join(root, 'package.json'))];
  const stated = others.flatMap((place) =>
    place?.version && place !== first && (place === entry || !PLACEHOLDER_VERSION.test(place.version)) ? place : [],
  );
  return [first, ...stated];
}

/** Lockfiles, other agents' manifests and the marketplace's own version. Each moves along only if it is in step. */
export function followingPlaces(project: Project, unit: Unit): VersionPlace[] {
  if (sharesRoot(project, unit)) return [];
  const inRoot = (...names: string[]): string => path.join(unit.root, ...names);
  const agents = entriesOf(unit.root).filter(({ name }) => /^\.(?!claude-)[\w-]+-plugin$/.test(name));
  const catalogue = cataloguePath(project.root);
  const places = [
    ...['package-lock.json', 'npm-shrinkwrap.json'].flatMap((name) => [
      placeAt(inRoot(name)),
      placeAt(inRoot(name), ['packages', '']),
    ]),
    ...agents
      .map(({ name }) => name)
      .sort()
      .map((name) => placeAt(inRoot(name, 'plugin.json'))),
    ...['plugin.json', 'gemini-extension.json'].map((name) => placeAt(inRoot(name))),
    ...(project.units.length === 1 ? [placeAt(catalogue), placeAt(catalogue, ['metadata'])] : []),
  ];
  const inStep = versionPlaces(project, unit).map(({ version }) => version);
  return places.filter(({ version }) => version !== undefined && inStep.includes(version));
}
