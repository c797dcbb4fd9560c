// Records in the registry whose project or folder is missing.
import { checkStep } from '../../changes/file-plans.js';
import { restoreSteps } from '../../changes/plugin-plans.js';
import type { Snapshot } from '../../changes/snapshots.js';
import { type Folders, type Install, isReadInPlace } from '../../claude/plugins/installs.js';
import type { Setup } from '../../claude/setup.js';
import { inspect } from '../../system/files.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { keptVersions } from '../history/plugin-copies.js';
import type { Fault } from './fault.js';
import { doubtFinder, isFromElsewhere, isSharedWithAnotherMachine } from './projects.js';

export interface RepairRequest {
  setup: Setup;
  installs: Install[];
  snapshots: Snapshot[];
  folders: Folders;
  /** Projects that the user says are gone for good. */
  goneProjects: string[];
  now: number;
}

function isMissing(target: string): boolean {
  const found = inspect(target);
  return !found.ok && found.code === 'missing';
}

function missingProject(install: Install, project: string, doubt: string | undefined): Fault {
  const fault = { kind: 'project-gone', path: project, install } as const;
  if (!doubt) {
    const message = `${install.id} is installed for a project that is gone.`;
    return { ...fault, message, action: 'remove-record', steps: [checkStep(project, undefined)] };
  }
  const message = `${install.id} is installed for a project that cannot be seen from here. ${doubt} If it is gone for good: ${shellCommand('upskill repair --gone', project)}`;
  return { ...fault, message, action: 'none', steps: [] };
}

function missingFolder(install: Install, request: RepairRequest, filled: Map<string, string>): Fault {
  const { setup, installs, snapshots, folders, now } = request;
  const { id, record, version, folder } = install;
  const fault = { kind: 'record-without-folder', path: folder, install } as const;
  if (isFromElsewhere(install, folders.pluginsRoot) && isSharedWithAnotherMachine(setup, installs)) {
    const remove = commandFor(`claude plugin uninstall --scope ${record.scope}`, id);
    const message = `${id} ${version} was recorded under another home, which may still have its folder. To remove it all the same: ${remove}`;
    return { ...fault, message, action: 'none', steps: [] };
  }
  const copy = keptVersions(install, snapshots, folders).findLast((kept) => kept.version === version);
  const message = `${id} ${version} is recorded, but its folder is gone.`;
  if (copy)
    return { ...fault, message, action: 'restore-folder', steps: restoreSteps(install, copy, folders, now, filled) };
  const again = commandFor(`claude plugin install --scope ${record.scope}`, id);
  const steps = [checkStep(folder, undefined)];
  return { ...fault, message: `${message} To have it again afterwards: ${again}`, action: 'remove-record', steps };
}

export function recordFaults(request: RepairRequest): Fault[] {
  const { setup, installs, goneProjects } = request;
  const doubtAbout = doubtFinder(setup, installs);
  const filled = new Map<string, string>();
  return installs.flatMap((install) => {
    const project = install.record.projectPath;
    if (project !== undefined && isMissing(project))
      return missingProject(
        install,
        project,
        goneProjects.includes(project) ? undefined : doubtAbout(install, project),
      );
    return isMissing(install.folder) && !isReadInPlace(install.id, setup)
      ? missingFolder(install, request, filled)
      : [];
  });
}
