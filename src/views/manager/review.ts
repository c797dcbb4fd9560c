// The review of one update.

import { authored } from '../../claude/plugins/cache.js';
import type { Severity } from '../../doctor/finding.js';
import type { Update } from '../../manager/updates/plan.js';
import type { Alert, Lead, Review } from '../../manager/updates/review.js';
import type { JsonObject } from '../../system/json.js';
import { count, excerpt, nameSome } from '../../system/text.js';
import type { Tree } from '../../system/tree.js';
import { painted } from '../doctor/words.js';
import { type Fact, facts, say, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { number } from '../words.js';
import { diffLines, paintedDiff } from './diff.js';
import { changeNames, installName, versionStep } from './words.js';

const MOST_NOTE_LINES = 15;
const MAX_NOTE_LENGTH = 140;
const MOST_LISTED = 12;

const CAPABILITY_LABELS = [
  ['hook', 'New hooks'],
  ['server', 'New servers'],
  ['host', 'New hosts'],
  ['tool', 'Pre-approves'],
  ['command', 'Runs unasked'],
  ['secret', 'Reads'],
] as const;

function sides({ before, after }: Review): [Tree, Tree] {
  return [authored(before), authored(after)];
}

export function reviewJson(review: Review, withDiff: boolean): JsonObject {
  const { before: _before, after: _after, ...plain } = review;
  return { ...plain, ...(withDiff && { diff: diffLines(...sides(review)).join('\n') }) };
}

function firstOf(lines: string[], most: number): string[] {
  return lines.length > most
    ? [...lines.slice(0, most), `and ${count(lines.length - most, 'more line')}; --json has all`]
    : lines;
}

function costLine({ before, after }: Review['tokens']): string {
  if (before === after) return `no change (about ${count(after, 'token')} a session)`;
  return `${after > before ? '+' : '-'}${count(Math.abs(after - before), 'token')} a session (about ${number(before)} → ${number(after)})`;
}

function quoteLines(label: string, { rule, file, line, message, evidence }: Alert | Lead, screen: Screen): string[] {
  const { dim } = screen.colors;
  return [
    ...wrap(`${label}  ${rule}  ${dim(`${printable(file)}:${line}`)}`, screen, '  '),
    ...say(message, screen, '    '),
    ...(evidence ? wrap(printable(evidence), screen, `    ${dim('>')} `) : []),
  ];
}

export function reviewSections({ check, review, outcome }: Update, withDiff: boolean, screen: Screen): string[][] {
  if (!review) return [];
  const { bold, dim, red, yellow } = screen.colors;
  const { notes, skills, tokens, capabilities, findings, leads, unread, files, fault, reusedCopy } = review;
  const names = (ids: string[]): string | false => ids.length > 0 && printable(nameSome(ids, MOST_LISTED));
  // The author's words are marked as a quotation, so that they cannot pass for a line of the review.
  const noteLines = (notes?.text.split('\n') ?? []).filter((line) => line.trim() !== '');
  const quoted = firstOf(
    noteLines.map((line) => excerpt(line.replaceAll('\t', ' '), MAX_NOTE_LENGTH)),
    MOST_NOTE_LINES,
  ).flatMap((line) => wrap(printable(line), screen, `    ${dim('>')} `));
  const rows: Fact[] = [
    ['Skills added', [names(skills.added)]],
    ['Skills removed', [names(skills.removed)]],
    [
      'Also installs',
      review.dependencies.map(({ id, version, obstacle }) =>
        yellow(
          prose(obstacle ? `${id}, NOT reviewed. ${obstacle}` : `${id} ${version}, reviewed here with it`, screen),
        ),
      ),
    ],
    ['Session cost', [costLine(tokens)]],
    ['Files', [changeNames(files)]],
    ['Capabilities', [capabilities.length === 0 && 'none new']],
    ...CAPABILITY_LABELS.map(([kind, label]): Fact => {
      const values = capabilities
        .filter((capability) => capability.kind === kind)
        .map(({ value }) => yellow(printable(value)));
      return [label, firstOf(values, MOST_LISTED)];
    }),
    ['Guardian', [findings.length === 0 ? 'no new finding' : count(findings.length, 'new finding')]],
    ['Leads', [leads.length > 0 && `${count(leads.length, 'new passage')} to read and weigh yourself`]],
    [
      'Not read',
      firstOf(
        unread.map(({ file, reason }) => prose(`${file} ${reason}`, screen)),
        MOST_LISTED,
      ),
    ],
    ['Would not load', [fault && red(prose(fault, screen))]],
    [
      'Taken from',
      [
        reusedCopy &&
          prose(
            `${reusedCopy}, which is in use and differs from the remote. Claude Code reuses it, so it is what was reviewed.`,
            screen,
          ),
      ],
    ],
    ['Notes', [notes ? `from ${printable(notes.file)}` : 'none found']],
  ];
  const title = `${bold(prose(installName(check.install), screen))}: ${versionStep(check)}${outcome === 'held' ? `, ${red('held back')}` : ''}`;
  const gravestFirst = findings.toSorted(
    (a, b) => Number(b.severity === 'red-flag') - Number(a.severity === 'red-flag'),
  );
  return [
    [...wrap(title, screen), ...facts(rows, screen), ...quoted],
    ...gravestFirst.map((finding) => quoteLines(painted(finding.severity as Severity, screen), finding, screen)),
    ...leads.slice(0, MOST_LISTED).map((lead) => quoteLines('LEAD', { ...lead, evidence: lead.context }, screen)),
    leads.length > MOST_LISTED
      ? say(`and ${count(leads.length - MOST_LISTED, 'more lead')}; --json has all`, screen, '  ')
      : [],
    withDiff ? paintedDiff(...sides(review), screen) : [],
  ];
}
