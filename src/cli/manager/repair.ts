import path from 'node:path';
import { RETENTION } from '../../changes/retention.js';
import { registryBackups } from '../../changes/steps/registry.js';
import { expandHome } from '../../claude/locations.js';
import { type Install, readInstalls } from '../../claude/plugins/installs.js';
import type { Fault } from '../../manager/repair/fault.js';
import type { FaultKind } from '../../manager/repair/kinds.js';
import { findFaults, planRepairs } from '../../manager/repair/plan.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { count } from '../../system/text.js';
import { faultJson, renderFaults } from '../../views/manager/repair.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import { openManaged, openSnapshots } from './managed.js';

export interface RepairOptions extends GlobalOptions, ApprovalFlags {
  only?: FaultKind[];
  gone?: string[];
}

/** As the registry has it, which may be another system's path. */
function recordedProject(given: string, installs: Install[], { cwd, home }: Context): string {
  const spellings = [given, path.resolve(cwd, expandHome(given, home))];
  const project = spellings.find((one) => installs.some(({ record }) => record.projectPath === one));
  if (project) return project;
  throw new InputError('not-found', `No plugin is installed for ${given}. Give --gone a path that repair lists.`, {
    suggestions: [],
  });
}

function closingLines(repaired: Fault[], failures: Map<Fault, string>, config: string): string[] {
  const hasDeleted = repaired.some(({ action }) => action === 'remove');
  return [
    ...[...failures].map(([fault, message]) => `Not repaired: ${fault.path}: ${message}`),
    `Made ${count(repaired.length, 'repair')}.`,
    ...(repaired.some(({ install }) => install) ? [`The registry as it was is in ${registryBackups(config)}.`] : []),
    ...(hasDeleted
      ? [
          `A copy of what was deleted is kept for ${RETENTION.days} days. To put one back: ${shellCommand('upskill rollback <path>')}`,
        ]
      : []),
  ];
}

export function repair(options: RepairOptions, context: Context): Promise<number> {
  return withRun(options, context, async (run) => {
    const { library, folders } = openManaged(context);
    const installs = readInstalls(folders);
    const request = {
      setup: library.setup,
      installs,
      snapshots: openSnapshots(folders, context),
      folders,
      goneProjects: (options.gone ?? []).map((given) => recordedProject(given, installs, context)),
      now: context.now(),
    };
    const faults = findFaults(request, library.plugins, (kind) => options.only?.includes(kind) ?? true);
    const plan = planRepairs(faults, request);
    const mendable = faults.filter(({ action }) => action !== 'none');
    const failures = new Map<Fault, string>();
    const json = (repaired: Fault[]) => ({
      faults: faults.map((fault) => ({
        ...faultJson(fault),
        repaired: repaired.includes(fault),
        error: failures.get(fault) ?? null,
      })),
    });
    const applied = await run.propose({
      text: renderFaults(faults, screenFor(context, context.stdout)),
      question: `Make ${count(mendable.length, 'repair')}?`,
      plan: [...plan.keys()],
      details: json([]),
      onFailure(change, { message }) {
        for (const fault of plan.get(change) ?? []) failures.set(fault, message);
      },
    });
    const repaired = applied ? mendable.filter((fault) => !failures.has(fault)) : [];
    const closing = applied ? closingLines(repaired, failures, folders.config) : [NOTHING_CHANGED];
    conclude(run, { applied, ...json(repaired) }, mendable.length > 0 ? closing : []);
    return failures.size > 0 ? EXIT.failed : EXIT.done;
  });
}
