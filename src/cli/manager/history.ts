import { type Install, readInstalls } from '../../claude/plugins/installs.js';
import { type History, pluginHistory, skillHistory } from '../../manager/history/history.js';
import { hasHistory } from '../../manager/history/plugin-copies.js';
import { skillsInStore } from '../../manager/history/skill-copies.js';
import { idOf, versionNamed } from '../../manager/history/version.js';
import { isPinned } from '../../manager/known-updates.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { readState } from '../../system/state.js';
import { changesBetween, type FileChange, type Tree } from '../../system/tree.js';
import { jsonDocument } from '../../views/json.js';
import { page, say } from '../../views/layout.js';
import { diffLines, paintedDiff } from '../../views/manager/diff.js';
import { historyFooter, historyJson, historySections, renderOverview } from '../../views/manager/history.js';
import { changeNames } from '../../views/manager/words.js';
import { screenFor } from '../../views/terminal.js';
import type { GlobalOptions } from '../options.js';
import { warn } from '../warning.js';
import { findManaged, type InstallFlags, openManaged, openSnapshots, withinFlags } from './managed.js';

export interface HistoryOptions extends GlobalOptions, InstallFlags {
  diff?: boolean;
}

interface Comparison {
  id: string;
  tree: Tree;
  files: FileChange[];
}

/** With the named version, or else the newest that differs from what is there. */
function compare({ id, entries, present }: History, wanted: string | undefined): Comparison | undefined {
  const named =
    wanted === undefined ? undefined : versionNamed(wanted, entries.map(({ version }) => version).reverse(), id);
  const entry = entries.find(({ version, isPresent }) => (named ? version === named : !isPresent));
  return entry && { id: idOf(entry.version), tree: entry.tree, files: changesBetween(entry.tree.files, present.files) };
}

export async function history(
  name: string | undefined,
  wanted: string | undefined,
  options: HistoryOptions,
  context: Context,
): Promise<void> {
  if (name === undefined && options.diff)
    throw new InputError('usage', `--diff needs a name: ${shellCommand('upskill history <name> --diff')}`);
  const managed = openManaged(context);
  const { folders } = managed;
  const snapshots = openSnapshots(folders, context);
  const { state } = readState(folders.config);
  const found = name === undefined ? undefined : findManaged(name, managed, snapshots, context);
  const isOfNote = (install: Install): boolean =>
    isPinned(state, install.id) || hasHistory(install, snapshots, folders);
  const installs = withinFlags(found?.installs ?? readInstalls(folders), options, context).filter(
    (install) => found || isOfNote(install),
  );
  const skills = found ? (found.skill ? [found.skill] : []) : uniqueBy(skillsInStore(snapshots), ({ path }) => path);
  const histories = [
    ...installs.map((install) => pluginHistory(install, isPinned(state, install.id), snapshots, folders)),
    ...skills.flatMap((skill) => {
      try {
        return skillHistory(skill, snapshots, folders);
      } catch (error) {
        // In the overview, one skill that cannot be read does not hide the others.
        if (found || !(error instanceof InputError)) throw error;
        warn(`${skill.id} was skipped: ${error.message}`, context);
        return [];
      }
    }),
  ];
  const comparisonOf = (item: History): Comparison | undefined =>
    wanted !== undefined || options.diff ? compare(item, wanted) : undefined;

  if (options.json) {
    const described = histories.map((item) => {
      const { id, files, tree } = comparisonOf(item) ?? {};
      const diff = tree && options.diff ? diffLines(tree, item.present).join('\n') : undefined;
      return { ...historyJson(item), comparison: tree ? { id, files, diff } : null };
    });
    context.stdout.write(jsonDocument({ histories: described }));
    return;
  }
  const screen = screenFor(context, context.stdout);
  const sections = histories.flatMap((item) => {
    const comparison = comparisonOf(item);
    if (!comparison) return historySections(item, screen);
    const { id, files, tree } = comparison;
    return [
      ...historySections(item, screen),
      say(`Since ${id}, ${changeNames(files, 50)}`, screen),
      options.diff ? paintedDiff(tree, item.present, screen) : [],
    ];
  });
  const hasCopies = histories.some(({ entries }) => entries.length > 0);
  const footer = !hasCopies
    ? say('There is no earlier copy of it.', screen)
    : options.diff
      ? []
      : historyFooter(histories, screen);
  context.stdout.write(found ? page(...sections, footer) : renderOverview(histories, screen));
}
