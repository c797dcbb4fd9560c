import { RETENTION } from '../../changes/retention.js';
import {
  type PlannedSnapshot,
  planPluginSnapshot,
  planSkillSnapshot,
  untrackedSkills,
} from '../../manager/history/snapshot.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { count } from '../../system/text.js';
import { renderSnapshots, snapshotJson } from '../../views/manager/snapshot.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import { warn } from '../warning.js';
import { findManaged, openManaged, openSnapshots } from './managed.js';

type Skipped = { id: string; message: string };

/** With no names, one skill that cannot be read does not stop the others. */
async function plannedFor(names: string[], skipped: Skipped[], context: Context): Promise<PlannedSnapshot[]> {
  const managed = openManaged(context);
  const { folders, library } = managed;
  const snapshots = openSnapshots(folders, context);
  if (names.length > 0)
    return names.flatMap((name) => {
      const { installs, skill } = findManaged(name, managed, snapshots, context);
      return skill
        ? planSkillSnapshot(skill, snapshots, folders)
        : installs.map((install) => planPluginSnapshot(install, snapshots, folders));
    });
  return (await untrackedSkills(library, context)).flatMap((skill) => {
    try {
      return planSkillSnapshot(skill, snapshots, folders);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      warn(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
}

export function snapshot(names: string[], options: GlobalOptions & ApprovalFlags, context: Context): Promise<number> {
  return withRun(options, context, async (run) => {
    const skipped: Skipped[] = [];
    const planned = uniqueBy(await plannedFor(names, skipped, context), ({ path, install }) =>
      JSON.stringify([path, install?.record]),
    );
    const fresh = planned.filter(({ steps }) => steps.length > 0);
    const [details, amount] = [{ snapshots: planned.map(snapshotJson), skipped }, count(fresh.length, 'snapshot')];
    const applied = await run.propose({
      text:
        planned.length === 0 && skipped.length > 0 ? '' : renderSnapshots(planned, screenFor(context, context.stdout)),
      question: `Keep ${amount}?`,
      plan: [fresh.flatMap(({ steps }) => steps)],
      details,
      staleError: (message) => new InputError('snapshot-failed', message),
    });
    const kept = `Kept ${amount}. The newest ${RETENTION.newest} of each stay, and others for ${RETENTION.days} days.`;
    const closing = applied ? [kept, `To see them: ${shellCommand('upskill history')}`] : [NOTHING_CHANGED];
    conclude(run, { applied, ...details }, fresh.length > 0 ? closing : []);
    return skipped.length > 0 ? EXIT.failed : EXIT.done;
  });
}
