import { readInstalls, reread } from '../../claude/plugins/installs.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-edit.js';
import { requireClaude } from '../../claude/run.js';
import { exclusively } from '../../manager/history/exclusively.js';
import { isPinned } from '../../manager/known-updates.js';
import { Updater } from '../../manager/updates/apply.js';
import type { PluginCheck } from '../../manager/updates/check.js';
import { isReady, planUpdate, type Update, type Wishes } from '../../manager/updates/plan.js';
import type { Reviewer } from '../../manager/updates/review.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { readState } from '../../system/state.js';
import { count } from '../../system/text.js';
import { jsonDocument } from '../../views/json.js';
import { page } from '../../views/layout.js';
import { skillCheckJson } from '../../views/manager/outdated.js';
import { reviewSections } from '../../views/manager/review.js';
import { renderSummary, updateJson } from '../../views/manager/update.js';
import { screenFor } from '../../views/terminal.js';
import { isApproved } from '../approval.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags } from '../options.js';
import type { Progress } from '../progress.js';
import { showPlan, warn } from '../proposal.js';
import { type CheckOptions, remember, runChecks, withRemotes } from './checking.js';
import { installsNamed, type Managed, noSuchPlugin, openManaged } from './managed.js';

export interface UpdateOptions extends CheckOptions, ApprovalFlags {
  diff?: boolean;
  /** Bare, it covers the plugins that are named as arguments. */
  allowRisk?: string[] | true;
}

function readWishes(names: string[], { allowRisk = [] }: UpdateOptions, { library, folders }: Managed): Wishes {
  if (allowRisk === true && names.length === 0)
    throw new InputError('usage', '--allow-risk needs the name of a plugin: upskill update <plugin> --allow-risk');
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

async function applyAll(
  planned: Update[],
  { folders }: Managed,
  progress: Progress,
  context: Context,
): Promise<Update[]> {
  // A registry that could not be written could not be restored either.
  requireWritableRegistry(folders.pluginsRoot);
  const updater = new Updater(folders, context);
  const ready = planned.filter(isReady);
  return exclusively(folders, context.now(), async () => {
    const done: Update[] = [];
    for (const update of planned) {
      if (isReady(update))
        progress.show(`Updating ${ready.indexOf(update) + 1} of ${ready.length}: ${update.check.install.id}`, true);
      done.push(isReady(update) ? await updater.apply(update) : update);
    }
    progress.clear();
    return done;
  });
}

function checksAfter(updates: Update[], { folders }: Managed): PluginCheck[] {
  return updates.flatMap(({ check, outcome }): PluginCheck[] => {
    const install = outcome === 'updated' ? reread(check.install, folders) : undefined;
    return install ? [{ install, installed: install.version, latest: install.version, state: 'current' }] : [check];
  });
}

export async function update(names: string[], options: UpdateOptions, context: Context): Promise<number> {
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
    let updates: Update[] = [];
    for (const check of plugins) {
      if (check.state === 'outdated') progress.show(`Reviewing ${check.install.id}`, true);
      updates.push(await planUpdate(check, wishes, loadReviewer));
    }
    progress.clear();
    const reviews = updates.flatMap((planned) => reviewSections(planned, withDiff, screen));
    if (reviews.length > 0) showPlan(`${page(...reviews)}\n`, options, context);

    // Made before anything is applied, since an update may replace the files that a diff is read from.
    const entries = updates.map((planned) =>
      options.json ? updateJson(planned, wishes.isPinned(planned.check.install.id), withDiff) : {},
    );
    const json = () => ({
      plugins: updates.map(({ outcome, reason = null }, index) => ({ ...entries[index], outcome, reason })),
      skills: skills.map(skillCheckJson),
      problems,
    });
    const ready = updates.filter(isReady).length;
    if (ready > 0 && !options.dryRun) requireClaude(context);
    const others = updates.some(({ outcome }) => outcome === 'held') ? ', and not what is held back' : '';
    const applied =
      ready > 0 && (await isApproved(`Apply ${count(ready, 'update')}${others}?`, options, context, json()));
    if (applied) {
      updates = await applyAll(updates, managed, progress, context);
      remember({ plugins: checksAfter(updates, managed), skills }, managed, context);
    }
    context.stdout.write(options.json ? jsonDocument({ applied, ...json() }) : renderSummary(updates, skills, screen));
    return updates.some(({ outcome }) => ['held', 'restored', 'failed'].includes(outcome)) ? EXIT.failed : EXIT.done;
  });
}
