import type { Problem } from '../../claude/status.js';
import type { PluginCheck } from '../../manager/updates/check.js';
import type { Checks } from '../../manager/updates/remember.js';
import type { SkillCheck } from '../../manager/updates/skill-check.js';
import { UPDATE_STATES, type UpdateState } from '../../manager/updates/states.js';
import { groupBy } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { shellCommand } from '../../system/shell-command.js';
import { count, nameSome } from '../../system/text.js';
import { type Cell, page, say, table, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { header, installJson, installName, nextLine, sharedCauses, shortVersion } from './words.js';

/** Past this many rows, those that are current are only counted. */
const MOST_ROWS = 20;

export interface OutdatedView extends Checks {
  problems: Problem[];
  showsAll: boolean;
  isPinned(id: string): boolean;
}

export function pluginCheckJson(check: PluginCheck, pinned: boolean): JsonObject {
  const { install, installed, latest, state, isDowngrade = false, reason = null } = check;
  return { ...installJson(install), installed, latest, pinned, state, downgrade: isDowngrade, reason };
}

export function skillCheckJson({
  id,
  folder,
  source,
  installed,
  latest,
  state,
  command,
  reason,
}: SkillCheck): JsonObject {
  return { id, path: folder, source, installed, latest, state, command, reason: reason ?? null };
}

function inWords(state: UpdateState): string {
  return state === 'changed-without-bump' ? 'changed, no bump' : state;
}

function stateCell(state: UpdateState, text: string, { colors }: Screen): Cell {
  return {
    text,
    paint:
      state === 'current'
        ? colors.green
        : state === 'unreachable'
          ? colors.red
          : state === 'unknown'
            ? colors.dim
            : colors.yellow,
  };
}

/** The commands that update skills, each once. */
export function skillCommands(skills: SkillCheck[], screen: Screen): string[] {
  const byCommand = groupBy(
    skills.filter(({ state }) => state === 'outdated'),
    ({ command }) => command ?? '',
  );
  return [...byCommand].flatMap(([command, named]) => [
    ...say(`To update ${nameSome(named.map(({ id }) => id))}, which upskill does not do for you:`, screen),
    `  ${screen.colors.cyan(printable(command))}`,
  ]);
}

function tally(checks: { state: UpdateState }[], noun: string): string[] {
  const byState = groupBy(checks, ({ state }) => state);
  const parts = UPDATE_STATES.flatMap((state) =>
    byState.has(state) ? `${byState.get(state)?.length} ${state.replace('-without-', ' without a ')}` : [],
  );
  return checks.length > 0 ? [`${count(checks.length, noun)}: ${parts.join(', ')}.`] : [];
}

export function renderOutdated(
  { plugins, skills, problems, showsAll, isPinned }: OutdatedView,
  screen: Screen,
): string {
  const problemLines = problems.flatMap(({ message }) => say(message, screen));
  if (plugins.length + skills.length === 0)
    return page(
      say('There is nothing to check: no plugin is installed, and no skill comes from git or npx skills.', screen),
      problemLines,
    );
  const isShown = ({ state }: { state: UpdateState }): boolean =>
    showsAll || state !== 'current' || plugins.length + skills.length <= MOST_ROWS;
  const versions = ({ installed, latest }: PluginCheck | SkillCheck): Cell[] =>
    [installed, latest].map((version) => ({ text: shortVersion(version) }));
  const pluginRows = plugins.filter(isShown).map((check): Cell[] => {
    const { install, state, isDowngrade } = check;
    const text = (isDowngrade ? 'downgrade' : inWords(state)) + (isPinned(install.id) ? ', pinned' : '');
    return [{ text: prose(installName(install), screen) }, ...versions(check), stateCell(state, text, screen)];
  });
  const skillRows = skills
    .filter(isShown)
    .map((check): Cell[] => [
      { text: printable(check.id) },
      ...versions(check),
      stateCell(check.state, check.state, screen),
    ]);
  const tableOf = (noun: string, rows: Cell[][]): string[] =>
    rows.length > 0 ? table([header([noun, 'INSTALLED', 'LATEST', 'STATE'], screen), ...rows], screen) : [];
  const hidden = plugins.length + skills.length - pluginRows.length - skillRows.length;
  const summary = [
    ...tally(plugins, 'plugin'),
    ...tally(skills, 'skill'),
    ...(hidden > 0 ? ['--all lists the current ones too.'] : []),
  ];
  const causes = [
    ...plugins
      .filter(isShown)
      .map(({ install, reason }): [string, string | undefined] => [install.id, reason?.message]),
    ...skills.map(({ id, reason }): [string, string | undefined] => [id, reason?.message]),
  ];
  const canUpdate = plugins.some(({ state, install }) => state === 'outdated' && !isPinned(install.id));
  return page(
    tableOf('PLUGIN', pluginRows),
    tableOf('SKILL', skillRows),
    summary.flatMap((line) => wrap(line, screen)),
    sharedCauses(causes, screen),
    problemLines,
    skillCommands(skills, screen),
    canUpdate ? nextLine(shellCommand('upskill update'), screen) : [],
  );
}
