// What is wrong or left over in Claude Code's plugins folder, and the changes that mend it.

import path from 'node:path';
import type { Change } from '../../changes/plan.js';
import { registryStep } from '../../changes/steps/registry.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { relocate } from '../../claude/plugins/registry.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-checks.js';
import { groupBy } from '../../system/collections.js';
import { isInside, realPath } from '../../system/files.js';
import { asObject, asString, readJson } from '../../system/json.js';
import { cutShortRollbacks, leftovers, unrecordedFolders } from './cache-folders.js';
import type { Fault } from './fault.js';
import type { FaultKind } from './kinds.js';
import { type RepairRequest, recordFaults } from './records.js';

export function findFaults(request: RepairRequest, plugins: Plugin[], isWanted: (kind: FaultKind) => boolean): Fault[] {
  const { installs, folders } = request;
  const ofRecords = recordFaults(request).filter(({ kind }) => isWanted(kind));
  const known = readJson(path.join(folders.pluginsRoot, 'known_marketplaces.json'));
  const clones = Object.values(asObject(known.ok && known.value)).flatMap(
    (item) => asString(asObject(item).installLocation) ?? [],
  );
  const leaving = new Set(ofRecords.map(({ action, install }) => action === 'remove-record' && install));
  const used = [
    ...installs.flatMap((install) => (leaving.has(install) ? [] : install.folder)),
    ...ofRecords
      .flatMap(({ steps }) => steps.flatMap((step) => (step.type === 'registry' ? step.edits : [])))
      .flatMap(({ after }) => after?.installPath ?? []),
    ...clones.map((clone) => relocate(clone, folders.pluginsRoot)),
  ].map(realPath);
  const isUsed = (target: string): boolean => {
    const real = realPath(target);
    return used.some((folder) => isInside(folder, real) || isInside(real, folder));
  };
  return [
    ...ofRecords,
    ...unrecordedFolders(request, plugins, isUsed, isWanted),
    ...(isWanted('leftover') ? [...leftovers(request, isUsed), ...cutShortRollbacks(request)] : []),
  ];
}

/** Each change, with the faults that it mends. */
export function planRepairs(faults: Fault[], { folders: { pluginsRoot } }: RepairRequest): Map<Change, Fault[]> {
  const plan = new Map<Change, Fault[]>();
  const withAction = (action: Fault['action']): Fault[] => faults.filter((fault) => fault.action === action);
  const [removals, restores] = [withAction('remove-record'), withAction('restore-folder')];
  if (removals.length + restores.length > 0) requireWritableRegistry(pluginsRoot);
  // In one write, so that one backup holds the registry as it was.
  const edits = removals.flatMap(({ install }) => (install ? { id: install.id, before: install.record } : []));
  if (edits.length > 0)
    plan.set([...removals.flatMap(({ steps }) => steps), registryStep(pluginsRoot, edits)], removals);
  // Installs may share a folder, which only the first of them restores.
  for (const alike of groupBy(restores, (fault) => fault.path).values())
    plan.set(
      alike.flatMap(({ steps }) => steps),
      alike,
    );
  for (const fault of [...withAction('remove'), ...withAction('settle-rollback')]) plan.set(fault.steps, [fault]);
  return plan;
}
