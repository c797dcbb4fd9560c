import { planPluginRollbacks } from '../../manager/history/plugin-rollback.js';
import { planSkillRollback } from '../../manager/history/skill-rollback.js';
import { idOf, type Rollback } from '../../manager/history/version.js';
import { isPinned } from '../../manager/known-updates.js';
import type { Context } from '../../system/context.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { readState } from '../../system/state.js';
import { renderRollbacks, rollbackJson } from '../../views/manager/rollback.js';
import { screenFor } from '../../views/terminal.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import {
  findManaged,
  type InstallFlags,
  installFlags,
  type Managed,
  openManaged,
  openSnapshots,
  withinFlags,
} from './managed.js';

export interface RollbackOptions extends GlobalOptions, ApprovalFlags, InstallFlags {
  diff?: boolean;
}

function closingLines(
  { id, install, path, warnings, wayBack }: Rollback,
  typed: string,
  flags: string[],
  { folders }: Managed,
): string[] {
  // The name of a skill that lies elsewhere, or that was given by its path, may mean another one.
  const name = !install && (warnings.length > 0 || typed !== id) ? path : id;
  const back = wayBack
    ? [
        `To return to what was there: ${commandFor(shellCommand('upskill rollback', ...flags), name)} ${idOf({ digest: wayBack })}`,
      ]
    : [];
  if (!install) return ['Rolled back.', ...back];
  const pin = isPinned(readState(folders.config).state, id)
    ? []
    : [`To keep upskill update off it: ${commandFor('upskill pin', id)}`];
  const done =
    "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...back];
}

export function rollback(
  name: string,
  wanted: string | undefined,
  options: RollbackOptions,
  context: Context,
): Promise<void> {
  return withRun(options, context, async (run) => {
    const managed = openManaged(context);
    const { folders, library } = managed;
    const snapshots = openSnapshots(folders, context);
    const { installs, skill } = findManaged(name, managed, snapshots, context);
    const planned = skill
      ? planSkillRollback(skill, wanted, snapshots, folders, library.setup.locations)
      : planPluginRollbacks(withinFlags(installs, options, context), {
          wanted,
          snapshots,
          folders,
          setup: library.setup,
          now: context.now(),
        });
    const details = { rollbacks: planned.map((one) => rollbackJson(one, options.diff === true)) };
    const applied = await run.propose({
      text: renderRollbacks(planned, options.diff === true, screenFor(context, context.stdout)),
      question: 'Roll back?',
      plan: [planned.flatMap(({ steps }) => steps)],
      details,
    });
    const [first] = planned;
    conclude(
      run,
      { applied, ...details },
      !first ? [] : applied ? closingLines(first, name, installFlags(options, context), managed) : [NOTHING_CHANGED],
    );
  });
}
