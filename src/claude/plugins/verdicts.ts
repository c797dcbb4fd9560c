// Why a plugin does not load.

import type { Failure } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import { nameSome } from '../../system/text.js';
import type { Scope } from '../settings/layers.js';
import { ignored, type Problem, type Verdict } from '../status.js';
import type { InstallRecord } from './registry.js';

const off = (code: string, message: string, fix: string): Verdict => ({ status: 'off', code, message, fix });
const run = (command: string, name: string, lead = 'Run'): string =>
  `${lead}: ${commandFor(`claude plugin ${command}`, name)}`;

const inScope = (command: string, scope: Scope): string =>
  scope === 'project' || scope === 'local' ? `${command} --scope ${scope}` : command;

export function causedBy({ code, message, fix }: Problem): Verdict {
  return ignored(code, message, fix);
}

export function disabled(id: string, file: string, scope: Scope): Verdict {
  const fix = scope === 'managed' ? 'Ask the administrator of this machine.' : run(inScope('enable', scope), id);
  return off('plugin-disabled', `The plugin ${id} is disabled in ${file}.`, fix);
}

export function notEnabled(id: string): Verdict {
  return off('plugin-disabled', `The plugin ${id} is installed, but no settings file enables it.`, run('enable', id));
}

export function enabledInVoidedFile(id: string, { code, message, fix }: Problem): Verdict {
  return off(code, `The plugin ${id} is enabled only in a file that does not count. ${message}`, fix);
}

export function enabledAtRepositoryRoot(id: string, root: string): Verdict {
  const message = `The plugin ${id} is installed for the project at ${root}, whose shared settings Claude Code does not read from here.`;
  return off(
    'project-settings-not-read',
    message,
    run('install --scope local', id, 'Start Claude Code in that folder, or run'),
  );
}

export function otherProject(id: string, records: InstallRecord[]): Verdict {
  const projects = [...new Set(records.flatMap(({ projectPath }) => projectPath ?? []))];
  const message = `The plugin ${id} is installed only for another project: ${nameSome(projects)}.`;
  return off('other-project', message, run('install', id));
}

export function untrustedProject(id: string): Verdict {
  const message = `The plugin ${id} is in a project that you have not yet trusted.`;
  return off('untrusted-project', message, 'Start Claude Code here and accept the trust dialog.');
}

export function notInWorkingFolder(id: string, project: string): Verdict {
  const message = `The plugin ${id} loads only in a session that starts in ${project}.`;
  return off('plugin-above-working-folder', message, 'Start Claude Code there.');
}

export function nameTaken(id: string, winnerId: string, winnerPath: string): Verdict {
  const message = `The plugin ${id} gives way to ${winnerId} at ${winnerPath}, which has the same name.`;
  return { status: 'shadowed', code: 'plugin-name-taken', message, fix: 'Rename or remove one of the two.' };
}

export function unknownMarketplace(name: string): Verdict {
  const message = `Claude Code does not know the marketplace "${name}".`;
  return ignored(
    'unknown-marketplace',
    message,
    'Add it with: claude plugin marketplace add <owner/repo, URL or folder>',
  );
}

export function unreadableCatalogue(name: string, file: string, { detail }: Failure): Problem {
  const message = `${file} ${detail}. No plugin from the marketplace ${name} loads.`;
  return { code: 'marketplace-unreadable', path: file, message, fix: run('marketplace update', name) };
}

export function declaredDifferently(name: string, file: string): Verdict {
  const message = `${file} gives the marketplace ${name} another source than the one it was added from.`;
  return ignored(
    'marketplace-source-differs',
    message,
    'Add the marketplace again from that source, or undo the edit to extraKnownMarketplaces.',
  );
}

export function delisted(id: string): Verdict {
  return ignored(
    'plugin-delisted',
    `The plugin ${id} is not in its marketplace's catalogue.`,
    run('uninstall', id, 'Look for its new name in /plugin, or run'),
  );
}

export function notInstalled(id: string): Verdict {
  return ignored('plugin-not-installed', `The plugin ${id} is enabled, but not installed.`, run('install', id));
}

export function staleInstallPath(id: string, { installPath, scope }: InstallRecord): Verdict {
  const message = `The plugin ${id} is recorded at ${installPath}, which does not exist.`;
  return ignored('stale-install-path', message, run(inScope('install', scope), id));
}

export function missingSource(id: string, catalogueFile: string): Verdict {
  const message = `The source of ${id} in ${catalogueFile} does not lead to a folder inside the marketplace.`;
  return ignored(
    'plugin-source-missing',
    message,
    'Make the source the path of its folder, starting with ./ and without "..".',
  );
}

export function invalidHooks(id: string, file: string, detail: string): Verdict {
  return ignored(
    'invalid-hooks',
    `${file} ${detail}. Since that could be a guard, Claude Code drops the whole plugin ${id}.`,
    'Correct that file. If the plugin is not yours, update it or tell its author.',
  );
}

export function invalidManifest(id: string, file: string, { detail }: Failure): Verdict {
  const message = `${file} ${detail}. Claude Code drops the whole plugin ${id}.`;
  return ignored(
    'invalid-manifest',
    message,
    'Correct that file. If the plugin is not yours, update it or tell its author.',
  );
}

export function conflictingManifests(id: string): Verdict {
  const message = `The plugin ${id} has a plugin.json, yet its marketplace entry has "strict": false and lists components.`;
  return ignored(
    'conflicting-manifests',
    message,
    'Its author must remove "strict": false, or the components, from the entry.',
  );
}

export function missingDependency(id: string, dependency: string, isPresent: boolean): Verdict {
  const message = `The plugin ${id} depends on ${dependency}, which is not ${isPresent ? 'loaded' : 'installed'}.`;
  return off(
    'dependency-missing',
    message,
    isPresent ? `Run: ${commandFor('upskill why', dependency)}` : run('install', dependency),
  );
}

export function dependencyVersion(id: string, dependency: string, range: string, version: string | undefined): Verdict {
  const message = `The plugin ${id} needs ${dependency} ${range}, and the installed version is ${version ?? 'not stated'}.`;
  return off('dependency-version', message, run('update', dependency));
}
