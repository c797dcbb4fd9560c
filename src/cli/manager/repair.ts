import { registryBackups, requireWritableRegistry } from '../../claude/plugins/registry-edit.js';
import { exclusively } from '../../manager/history/exclusively.js';
import { applyRepairs } from '../../manager/repair/apply.js';
import { type Fault, findFaults } from '../../manager/repair/find.js';
import type { FaultKind } from '../../manager/repair/kinds.js';
import type { Context } from '../../system/context.js';
import { count } from '../../system/text.js';
import { faultJson, freedBy, renderFaults } from '../../views/manager/repair.js';
import { size } from '../../views/manager/words.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { propose } from '../proposal.js';
import { openManaged, openSnapshots } from './managed.js';

export interface RepairOptions extends GlobalOptions, ApprovalFlags {
  only?: FaultKind[];
}

export async function repair(options: RepairOptions, context: Context): Promise<number> {
  const { library, folders } = openManaged(context);
  const isWanted = (kind: FaultKind): boolean => options.only?.includes(kind) ?? true;
  const faults = findFaults(library, openSnapshots(folders, context), folders, isWanted, context.now());
  const mendable = faults.filter(({ action }) => action !== 'none');
  const editsRegistry = mendable.some(({ install }) => install);
  if (editsRegistry) requireWritableRegistry(folders.pluginsRoot);
  let failures: Map<Fault, string> | undefined;
  const isRepaired = (fault: Fault): boolean => fault.action !== 'none' && failures?.has(fault) === false;

  async function apply(): Promise<string> {
    failures = await exclusively(folders, context.now(), () => applyRepairs(mendable, folders, context.now()));
    const repaired = faults.filter(isRepaired);
    const freed = freedBy(repaired);
    return [
      ...[...failures].map(([{ path }, message]) => `Not repaired: ${path}: ${message}`),
      `Made ${count(repaired.length, 'repair')}${freed > 0 ? `, and freed ${size(freed)}` : ''}.`,
      ...(repaired.some(({ install }) => install)
        ? [`The registry as it was is in ${registryBackups(folders.config)}.`]
        : []),
    ].join('\n');
  }

  const json = () => ({
    faults: faults.map((fault) => ({
      ...faultJson(fault),
      repaired: isRepaired(fault),
      error: failures?.get(fault) ?? null,
    })),
  });
  const step = mendable.length > 0 ? { question: `Make ${count(mendable.length, 'repair')}?`, apply } : undefined;
  await propose({ text: renderFaults(faults, screenFor(context, context.stdout)), json, step }, options, context);
  return failures?.size ? EXIT.failed : EXIT.done;
}
