import path from 'node:path';
import type { Library } from '../../claude/library.js';
import { SOURCES } from '../../claude/skill.js';
import { isLoaded, type Problem, type Reason, STATUSES, type Status } from '../../claude/status.js';
import { largerBudget } from '../../claude/verdicts.js';
import type { Row } from '../../manager/inventory.js';
import type { KnownUpdate } from '../../manager/known-updates.js';
import { groupBy } from '../../system/collections.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { compareNames, count, excerpt } from '../../system/text.js';
import { causeSection, groupCauses, MAX_CAUSES, untold } from '../causes.js';
import { type Cell, page, table, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { ago, number, statusColor } from '../words.js';
import { badge, badgeNote } from './badge.js';
import { isRepairable } from './repairable.js';

const MAX_VERSION_LENGTH = 12;

export interface ListView {
  library: Library;
  rows: Row[];
  problems: Problem[];
  isFiltered: boolean;
  updateOf(row: Row): KnownUpdate | undefined;
}

function skillTable({ rows, updateOf }: ListView, screen: Screen): string[] {
  const badges = new Map(rows.map((row) => [row, badge(updateOf(row), screen)]));
  const hasBadges = [...badges.values()].some(({ text }) => text !== '');
  const header = ['SKILL', 'SOURCE', 'VERSION', 'UPDATED', 'STATUS', ...(hasBadges ? ['UPDATE'] : [])].map((text) => ({
    text,
    paint: screen.colors.bold,
  }));
  // Plugins come first, so that in a long table the user's own skills are the ones left on screen.
  const sorted = rows.toSorted(
    (a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source) || compareNames(a.id, b.id),
  );
  const cells = sorted.map(({ id, source, version, updatedAt, status }): Cell[] => [
    { text: printable(id) },
    { text: source },
    version
      ? { text: excerpt(printable(version), MAX_VERSION_LENGTH) }
      : { text: '(untracked)', paint: screen.colors.dim },
    { text: updatedAt === null ? '-' : ago(updatedAt, screen.now) },
    { text: status, paint: statusColor(status, screen) },
  ]);
  if (hasBadges) for (const [index, row] of sorted.entries()) cells[index]?.push(badges.get(row) ?? { text: '' });
  return table([header, ...cells], screen);
}

function tally({ rows, library, isFiltered }: ListView): string {
  const byStatus = groupBy(rows, ({ status }) => status);
  const parts = STATUSES.filter((status) => byStatus.has(status)).map(
    (status) => `${number(byStatus.get(status)?.length ?? 0)} ${status}`,
  );
  const total = count(library.skills.length, 'skill');
  return `${isFiltered ? `${number(rows.length)} of ${total}` : total}: ${parts.join(', ')}.`;
}

function budgetLines({ library: { listing }, isFiltered }: ListView, screen: Screen): string[] {
  const { used, wanted, limit, bundled, model } = listing;
  if (wanted === 0) return wrap('Listing budget: not used, as Claude is sent no list of skills.', screen);
  const percent = limit > 0 ? `${Math.floor((used / limit) * 100)}% full, ` : '';
  const fill = `Listing budget: ${percent}${number(used)} of ${number(limit)} characters on ${printable(model)}.`;
  const lost = listing.lostDescriptions;
  const outcome =
    lost === 0
      ? 'No skill lost its description.'
      : screen.colors.yellow(
          `${isFiltered ? 'In all, ' : ''}${count(lost, 'skill')} lost ${lost === 1 ? 'its' : 'their'} description, so Claude sees only the name.`,
        );
  const remedy = `All would take ${number(wanted)}. Switch off what you do not use, or ${largerBudget(listing, wanted)}.`;
  return [
    ...wrap(`${fill} Claude Code's own skills take ${number(bundled)}.`, screen),
    ...wrap(lost === 0 ? outcome : `${outcome} ${remedy}`, screen),
  ];
}

const WORST_FIRST: Status[] = ['ignored', 'shadowed', 'off', 'conditional'];

function notLoaded(rows: Row[]): Row[] {
  const ownFirst = rows.toSorted((a, b) => Number(a.source === 'plugin') - Number(b.source === 'plugin'));
  return WORST_FIRST.flatMap((status) => ownFirst.filter((row) => row.status === status));
}

/** An ignored `name` is common and changes nothing that Claude sees, so only `why` tells of it. */
function misread(rows: Row[]): [string, Reason][] {
  return rows
    .filter(isLoaded)
    .flatMap(({ id, losses }) =>
      losses.filter(({ code }) => code !== 'name-ignored').map((loss): [string, Reason] => [id, loss]),
    );
}

function nextStep(rows: Row[], screen: Screen): string[] {
  const [missing] = notLoaded(rows);
  const example = missing?.id ?? misread(rows)[0]?.[0] ?? rows.find(({ status }) => status === 'name-only')?.id;
  const verb = rows.some((row) => row.id === example && isRepairable(row)) ? 'upskill fix' : 'upskill why';
  const command = example === undefined ? shellCommand('upskill why <skill or plugin>') : commandFor(verb, example);
  return wrap(`Next: ${screen.colors.cyan(printable(command))}`, screen);
}

function whereSkillsGo({ setup: { locations } }: Library, screen: Screen): string[] {
  const skillIn = (folder: string): string => prose(path.join(folder, 'skills', '<name>', 'SKILL.md'), screen);
  return [
    'No skills found. They go in:',
    ...wrap(`${skillIn(locations.config)}, for all your projects`, screen, '  '),
    ...wrap(`${skillIn('.claude')}, for this project`, screen, '  '),
    ...wrap('a plugin: type /plugin in Claude Code to browse them', screen, '  '),
  ];
}

export function renderList(view: ListView, screen: Screen): string {
  const { library, rows, problems, isFiltered } = view;
  const missing = groupCauses(
    notLoaded(rows).flatMap(({ id, reason }): [string, Reason][] => (reason ? [[id, reason]] : [])),
  );
  const otherProblems = untold(problems, missing.slice(0, isFiltered ? undefined : MAX_CAUSES));
  const problemSection = causeSection('Problems', otherProblems, screen);
  if (library.skills.length === 0) return page(whereSkillsGo(library, screen), problemSection);
  if (rows.length === 0)
    return page(
      wrap(
        `None of your ${count(library.skills.length, 'skill')} match. See all: ${shellCommand('upskill list')}`,
        screen,
      ),
      problemSection,
    );

  const seeAll = (statuses: string): string | undefined =>
    isFiltered ? undefined : shellCommand('upskill list --status', statuses);
  const unmeasured = rows.some(({ source }) => source === 'managed')
    ? wrap("Managed skills follow Claude Code's docs; they are not measured.", screen)
    : [];
  return page(
    skillTable(view, screen),
    [
      ...wrap(tally(view), screen),
      ...budgetLines(view, screen),
      ...unmeasured,
      ...badgeNote(rows.map(view.updateOf), screen),
    ],
    causeSection('Not loaded', missing, screen, seeAll(WORST_FIRST.join())),
    causeSection('Loaded, but not as written', groupCauses(misread(rows)), screen, seeAll('listed,name-only,manual')),
    problemSection,
    nextStep(rows, screen),
  );
}
