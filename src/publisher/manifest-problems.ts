// Manifests that are invalid, or that disagree.

import { manifestPath, readManifest } from '../claude/plugins/manifest.js';
import { checkEntry } from '../claude/plugins/marketplace.js';
import { marketplaceNameFault, pluginNameFault } from '../claude/plugins/names.js';
import { asString } from '../system/json.js';
import { shellCommand } from '../system/shell-command.js';
import { cataloguePath, type Project, relativePath, type Unit } from './project.js';
import type { Problem } from './secrets.js';
import { versionPlaces } from './versions/places.js';
import { isVersion } from './versions/releases.js';

export function error(code: string, file: string, message: string, fix: string): Problem {
  return { code, severity: 'error', file, message, fix };
}

export function warning(code: string, file: string, message: string, fix: string): Problem {
  return { code, severity: 'warning', file, message, fix };
}

const invalid = (file: string, message: string): Problem => error('invalid-manifest', file, message, 'Mend the file.');

export function marketplaceProblems({ root, marketplace }: Project): Problem[] {
  if (!marketplace) return [];
  const { catalogue } = marketplace;
  if (!catalogue.ok) return [invalid(cataloguePath(root), `It ${catalogue.detail}.`)];
  const fault = marketplaceNameFault(catalogue.value.name);
  return fault?.isRefused ? [invalid(cataloguePath(root), fault.message)] : [];
}

/** If there is one of these, nothing else about the plugin can be trusted. */
export function invalidManifests(project: Project, { name, root, entry }: Unit): Problem[] {
  const [manifest, listed] = [readManifest(root), checkEntry(entry ?? {})];
  return [
    ...(manifest.ok ? [] : [invalid(manifestPath(root), `It ${manifest.detail}.`)]),
    ...(listed.ok ? [] : [invalid(cataloguePath(project.root), `The entry of ${name} ${listed.detail}.`)]),
  ];
}

export function manifestProblems(project: Project, unit: Unit): Problem[] {
  const [main, ...others] = versionPlaces(project, unit);
  const { name, version, manifest, entry } = unit;
  const [catalogue, ownName, nameFault] = [
    cataloguePath(project.root),
    asString(manifest?.name),
    pluginNameFault(name),
  ];
  const mainName = relativePath(project.root, main.file);
  const problems = [
    nameFault?.isRefused && error('invalid-manifest', main.file, nameFault.message, 'Rename the plugin.'),
    entry &&
      ownName !== undefined &&
      ownName !== name &&
      error(
        'manifests-disagree',
        catalogue,
        `The entry is named ${name}, and plugin.json says ${ownName}.`,
        'Give both one name.',
      ),
    !entry &&
      warning(
        'not-listed',
        catalogue,
        `No marketplace here lists ${name}, so it cannot be installed from this repository alone.`,
        `Run: ${shellCommand('upskill publish scaffold')}`,
      ),
    version === undefined &&
      warning(
        'no-version',
        main.file,
        `${name} has no version, so every commit is an update to its users.`,
        `Run: ${shellCommand('upskill publish bump')}`,
      ),
    version !== undefined &&
      !isVersion(version) &&
      error(
        'invalid-manifest',
        main.file,
        `The version "${version}" is not of the form 1.2.3.`,
        `Run: ${shellCommand('upskill publish bump')}`,
      ),
    ...others.map(
      (place) =>
        version !== undefined &&
        place.version !== version &&
        error(
          'manifests-disagree',
          place.file,
          `It says ${place.version}, and ${mainName} says ${version}.`,
          `Run: ${shellCommand('upskill publish bump')}`,
        ),
    ),
  ];
  return problems.flatMap((problem) => problem || []);
}
