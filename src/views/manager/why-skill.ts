import type { Library } from '../../claude/library.js';
import type { Skill, Usage } from '../../claude/skill.js';
import type { Status } from '../../claude/status.js';
import type { SkillExplanation } from '../../manager/explain.js';
import type { Row } from '../../manager/inventory.js';
import { commandFor } from '../../system/shell-command.js';
import { count, excerpt } from '../../system/text.js';
import { facts, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { ago, number, statusColor } from '../words.js';
import { isRepairable } from './repairable.js';

const HEADLINES: Record<Status, string> = {
  listed: 'Claude sees its name and description',
  'name-only': 'Claude sees only its name',
  manual: 'you can run it, but Claude does not know of it',
  conditional: 'not loaded until it is needed',
  off: 'not loaded',
  shadowed: 'not loaded, as another takes its place',
  ignored: 'not loaded',
};

const VERSION_SOURCES = { plugin: 'of its plugin', metadata: 'from metadata.version', commit: 'its last commit' };

const WHEN_NOTHING_IS_WRONG =
  'Nothing stops it. Claude picks a skill by that line alone, so if it is passed over, put the words of your requests into its description.';

export function lastUsed(usage: Usage | undefined, { now }: Screen): string {
  return usage ? `${ago(usage.lastUsedAt, now)} (${count(usage.count, 'use')} in all projects)` : 'never';
}

function origin({ source, kind, plugin }: Skill): string {
  if (plugin) return `a ${kind} of the plugin ${plugin.id}`;
  return `a ${source} ${kind}${source === 'managed' ? " (by Claude Code's docs; not measured)" : ''}`;
}

function versionLine({ version, versionSource, updatedAt }: Row, { now }: Screen): string {
  const name = version && versionSource ? `${excerpt(version)} (${VERSION_SOURCES[versionSource]})` : '(untracked)';
  return updatedAt === null ? name : `${name}, updated ${ago(updatedAt, now)}`;
}

function budgetLines({ budget }: SkillExplanation, { listing }: Library): string[] {
  if (!budget) return [];
  return [
    `Its description needs ${count(budget.needs, 'character')}, and ${number(budget.free)} of ${number(listing.limit)} are left on ${listing.model}. The most go to:`,
    ...[{ name: "Claude Code's own skills", width: listing.bundled }, ...budget.takenBy]
      .sort((a, b) => b.width - a.width)
      .map(({ name, width }) => `${number(width).padStart(6)}  ${name}`),
  ];
}

function parsingLines({ file, losses }: Row): string[] {
  if (!file) return [];
  const notes = losses.map(({ line, message }) => (line ? `Line ${line}: ${message}` : message));
  if (file.frontmatter === 'repaired')
    notes.push('Its frontmatter is not valid YAML. Claude Code repairs it, but other tools may not.');
  if (!file.description)
    notes.push('Claude Code finds no description in it, and takes the first line of its body for one.');
  return notes.length > 0 ? notes : ['Nothing was lost.'];
}

function fixes({ reason, losses, status, file, plugin }: Row): string[] {
  const addDescription =
    file && !file.description && losses.length === 0 && !plugin ? ['Add a description that says when to use it.'] : [];
  const all = [...new Set([...(reason ? [reason.fix] : []), ...losses.map(({ fix }) => fix), ...addDescription])];
  if (plugin?.record && losses.length > 0) all.push("An update overwrites this file, so tell the plugin's author too.");
  return all.length === 0 && status === 'listed' ? [WHEN_NOTHING_IS_WRONG] : all;
}

export function renderSkill(explanation: SkillExplanation, library: Library, screen: Screen): string[] {
  const { row, shadows, replacesBuiltIn, mentions } = explanation;
  const { id, alias, status, reason, entry, fullEntry } = row;
  const say = (lines: (string | undefined)[]): string[] =>
    lines.filter((line) => line !== undefined).map((line) => prose(line, screen));
  const other = (skill: Skill): string => `${skill.id}, ${origin(skill)} at ${skill.path}`;
  const typed = row.invocable
    ? [id, alias]
        .filter(Boolean)
        .map((name) => `/${name}`)
        .join(' or ')
    : 'it cannot be typed';
  return [
    ...wrap(
      `${screen.colors.bold(printable(id))} is ${statusColor(status, screen)(status)}: ${HEADLINES[status]}.`,
      screen,
    ),
    '',
    ...facts(
      [
        ['Cause', say([reason?.message])],
        ['From', say([origin(row), row.path])],
        ['Version', say([versionLine(row, screen)])],
        ['Claude sees', [entry === null ? 'nothing' : printable(entry)]],
        ['In full', [fullEntry !== undefined && fullEntry !== entry && printable(fullEntry)]],
        ['Command', [printable(typed)]],
        ['Shadows', say([...shadows.map(other), replacesBuiltIn ? `Claude Code's own /${id}` : undefined])],
        ['Budget', say(budgetLines(explanation, library))],
        ['Parsing', say(parsingLines(row))],
        ['Named in', say(mentions.map(({ path, line, text }) => `${path}:${line}: ${text}`))],
        ['Last used', [lastUsed(row.usage, screen)]],
        ['Fix', say(fixes(row))],
        ['Run', [isRepairable(row) && printable(commandFor('upskill fix', id))]],
      ],
      screen,
    ),
  ];
}
