import type { Run } from '../../changes/run.js';
import { installKey, readInstalls, reread } from '../../claude/plugins/installs.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-checks.js';
import { requireClaude } from '../../claude/run.js';
import { isPinned } from '../../manager/known-updates.js';
import { failedUpdate, Updater, updateChange } from '../../manager/updates/apply.js';
import type { PluginCheck } from '../../manager/updates/check.js';
import { isReady, planUpdate, type ReadyUpdate, type Update, type Wishes } from '../../manager/updates/plan.js';
import type { Reviewer } from '../../manager/updates/review.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { readState } from '../../system/state.js';
import { count } from '../../system/text.js';
import { page } from '../../views/layout.js';
import { skillCheckJson } from '../../views/manager/outdated.js';
import { reviewSections } from '../../views/manager/review.js';
import { renderSummary, updateJson } from '../../views/manager/update.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags } from '../options.js';
import { printJson, withRun } from '../proposal.js';
import { warn } from '../warning.js';
import { type CheckOptions, remember, runChecks, withRemotes } from './checking.js';
import { installFlags, installsNamed, type Managed, noSuchPlugin, openManaged } from './managed.js';

export interface UpdateOptions extends CheckOptions, ApprovalFlags {
  diff?: boolean;
  /** Bare, it covers the plugins that are named as arguments. */
  allowRisk?: string[] | true;
}

function readWishes(names: string[], { allowRisk = [] }: UpdateOptions, { library, folders }: Managed): Wishes {
  if (allowRisk === true && names.length === 0)
    throw new InputError(
      'usage',
      `--allow-risk needs the name of a plugin: ${shellCommand('upskill update <plugin> --allow-risk')}`,
    );
  const all = readInstalls(folders);
  const risky = (allowRisk === true ? names : allowRisk.flatMap((given) => given.split(','))).map((name) => {
    const [install] = installsNamed(name, all);
    if (!install) throw noSuchPlugin(name, all, library);
    return install.id;
  });
  const { state, condition, fault } = readState(folders.config);
  if (condition === 'newer' || condition === 'unreadable')
    throw new InputError(`state-${condition}`, `${fault} It holds your pins, so nothing was updated.`);
  return { isPinned: (id) => isPinned(state, id), allowsRisk: (id) => risky.includes(id) };
}

function checksAfter(updates: Update[], { folders }: Managed): PluginCheck[] {
  return updates.flatMap(({ check, outcome }): PluginCheck[] => {
    const install = outcome === 'updated' ? reread(check.install, folders) : undefined;
    return install ? [{ install, installed: install.version, latest: install.version, state: 'current' }] : [check];
  });
}

async function reviewAndApply(names: string[], options: UpdateOptions, run: Run): Promise<number> {
  const { context } = run;
  const managed = openManaged(context);
  const wishes = readWishes(names, options, managed);
  const [screen, withDiff] = [screenFor(context, context.stdout), options.diff === true];
  return withRemotes(options, context, async (remotes, progress) => {
    const { plugins, skills, problems } = await runChecks(names, options, managed, remotes);
    progress.clear();
    remember({ plugins, skills }, managed, context);
    for (const { message } of problems) warn(message, context);

    let reviewer: Promise<Reviewer> | undefined;
    const loadReviewer = (): Promise<Reviewer> => {
      reviewer ??= import('./update-parts.js').then(({ reviewerFor }) =>
        reviewerFor(managed, remotes.scratch, context.now()),
      );
      return reviewer;
    };
    const updates: Update[] = [];
    for (const check of plugins) {
      if (check.state === 'outdated') progress.show(`Reviewing ${check.install.id}`, true);
      updates.push(await planUpdate(check, wishes, loadReviewer));
    }
    progress.clear();
    const reviews = updates.flatMap((planned) => reviewSections(planned, withDiff, screen));

    // Made before anything is applied, since an update may replace the files that a diff is read from.
    const entries = updates.map((planned) =>
      options.json ? updateJson(planned, wishes.isPinned(planned.check.install.id), withDiff) : {},
    );
    const json = () => ({
      plugins: updates.map(({ outcome, reason = null }, index) => ({ ...entries[index], outcome, reason })),
      skills: skills.map(skillCheckJson),
      problems,
    });
    const ready = new Map(updates.filter(isReady).map((planned) => [installKey(planned.check.install), planned]));
    const changes = new Map([...ready.values()].map((planned) => [updateChange(planned, managed.folders), planned]));
    if (ready.size > 0 && !options.dryRun) {
      requireClaude(context);
      // A registry that could not be written could not be restored either.
      requireWritableRegistry(managed.folders.pluginsRoot);
    }
    const others = updates.some(({ outcome }) => outcome === 'held') ? ', and not what is held back' : '';
    const updater = new Updater();
    const applied = await run.propose({
      text: reviews.length > 0 ? `${page(...reviews)}\n` : '',
      question: `Apply ${count(ready.size, 'update')}${others}?`,
      plan: [...changes.keys()],
      details: json(),
      async perform(key, transaction) {
        const planned = ready.get(key) as ReadyUpdate;
        if (isPinned(readState(managed.folders.config).state, planned.check.install.id))
          throw new StepError('changed-meanwhile', 'It was pinned during the review.');
        progress.show(
          `Updating ${[...ready.keys()].indexOf(key) + 1} of ${ready.size}: ${planned.check.install.id}`,
          true,
        );
        updates[updates.indexOf(planned)] = await updater.apply(planned, transaction);
      },
      onFailure(change, error) {
        const planned = changes.get(change) as ReadyUpdate;
        updates[updates.findIndex(({ check }) => check === planned.check)] = failedUpdate(planned, error);
      },
    });
    progress.clear();
    if (applied) remember({ plugins: checksAfter(updates, managed), skills }, managed, context);
    if (options.json) printJson(run, { applied, ...json() });
    else context.stdout.write(renderSummary(updates, skills, installFlags(options, context), screen));
    return updates.some(({ outcome }) => ['held', 'restored', 'failed'].includes(outcome)) ? EXIT.failed : EXIT.done;
  });
}

export function update(names: string[], options: UpdateOptions, context: Context): Promise<number> {
  return withRun(options, context, (run) => reviewAndApply(names, options, run));
}
