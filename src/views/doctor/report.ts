// One skill's or plugin's report, in a terminal.

import path from 'node:path';
import type { Capability, Finding, Quote, Report, Unread } from '../../doctor/finding.js';
import { groupBy } from '../../system/collections.js';
import { isInside } from '../../system/files.js';
import { count, nameSome } from '../../system/text.js';
import { splitOffCommand } from '../commands.js';
import { type Fact, facts, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { foldedLines, isFolded } from './folded.js';
import { gradesOf, painted } from './words.js';

const MAX_LISTED = 12;

const CAPABILITY_LABELS: [Capability['kind'], string][] = [
  ['host', 'Contacts'],
  ['secret', 'Reads'],
  ['hook', 'Hooks'],
  ['server', 'Starts'],
  ['command', 'Runs unasked'],
  ['tool', 'Pre-approves'],
];

/** Relative to the report's own folder, where it lies there. */
function shortPath(file: string, { kind, path: own }: Report, screen: Screen): string {
  const folder = kind === 'plugin' || kind === 'marketplace' ? own : path.dirname(own);
  return isInside(file, folder) ? printable(path.relative(folder, file) || path.basename(file)) : prose(file, screen);
}

function ruleName(rule: string, pattern: string | null): string {
  return pattern ? `${rule} (${pattern})` : rule;
}

function leadSections(report: Report, screen: Screen): string[][] {
  const { dim, cyan } = screen.colors;
  const shown = report.leads.slice(0, MAX_LISTED);
  const rest = report.leads.length - shown.length;
  return [
    shown.length > 0 ? wrap('Leads are for you to weigh. They change no verdict.', screen, '  ') : [],
    ...shown.map(({ rule, pattern, file, line, message, evidence, context }) => [
      ...wrap(
        `${cyan('LEAD')}  ${ruleName(rule, pattern)}  ${dim(`${shortPath(file, report, screen)}:${line}`)}`,
        screen,
        '  ',
      ),
      ...wrap(prose(message, screen), screen, '    '),
      ...wrap(printable(evidence), screen, `    ${dim('>')} `),
      ...(context === evidence ? [] : wrap(dim(printable(context)), screen, `    ${dim('Around it:')} `)),
    ]),
    rest > 0 ? wrap(`and ${count(rest, 'more lead')}; --json has all`, screen, '  ') : [],
  ];
}

function findingLines(finding: Finding, report: Report, screen: Screen): string[] {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats, pattern, trace } = finding;
  const place = ({ file, line }: Quote): string => `${shortPath(file, report, screen)}:${line}`;
  const quote = (text: string): string[] => (text ? wrap(printable(text), screen, `    ${dim('>')} `) : []);
  const { words, command } = splitOffCommand(fix) ?? { words: fix };
  const alsoIn = (finding.alsoIn ?? []).map(
    (copy) => `${printable(copy.report)} (${shortPath(copy.file, report, screen)})`,
  );
  const advice = words.replace(/(^| )Run:$/, '');
  return [
    ...wrap(
      `${painted(severity, screen)}  ${ruleName(rule, pattern)}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ''))}`,
      screen,
      '  ',
    ),
    ...wrap(prose(message, screen), screen, '    '),
    ...quote(evidence),
    ...(trace.length > 1 ? trace : []).flatMap((step, index) =>
      wrap(`${dim(place(step))} ${printable(step.evidence)}`, screen, `    ${dim(index === 0 ? 'from' : '  to')} `),
    ),
    ...(against ? [...wrap(dim(`against ${place(against)}`), screen, '    '), ...quote(against.evidence)] : []),
    ...(alsoIn.length > 0 ? wrap(dim(`Also in ${nameSome(alsoIn)}.`), screen, '    ') : []),
    ...(advice ? wrap(prose(advice, screen), screen, `    ${cyan('Fix:')} `) : []),
    ...(command ? wrap(prose(command, screen), screen, `    ${cyan('Run:')} `) : []),
  ];
}

function some(values: string[]): string[] {
  const rest = values.length - MAX_LISTED;
  return rest > 0 ? [...values.slice(0, MAX_LISTED), `and ${rest} more; --json has all`] : values;
}

function unreadLines(report: Report, screen: Screen): string[] {
  const byReason = [...groupBy(report.unread, ({ reason }) => reason).values()];
  const line = ([first, ...others]: [Unread, ...Unread[]]): string =>
    `${shortPath(first.file, report, screen)} ${prose(first.reason, screen)}${others.length > 0 ? `, like ${count(others.length, 'other')}` : ''}`;
  return some(byReason.toSorted((a, b) => Number(b[0].canRun) - Number(a[0].canRun)).map(line));
}

function guardianFacts(report: Report, screen: Screen): Fact[] {
  const rows = CAPABILITY_LABELS.map(([kind, label]): Fact => {
    const values = report.capabilities
      .filter((capability) => capability.kind === kind)
      .map(({ value }) => printable(value));
    return [
      label,
      ['host', 'secret', 'tool'].includes(kind) && values.length > 0
        ? [nameSome(values, 2 * MAX_LISTED)]
        : some(values),
    ];
  });
  const none: Fact = [
    'Capabilities',
    [report.capabilities.length === 0 && 'none found: no host, secret, hook or unprompted command'],
  ];
  return [none, ...rows, ['Not read', report.unread.length > 0 ? unreadLines(report, screen) : ['nothing']]];
}

export function reportSections(report: Report, screen: Screen): string[][] {
  const { bold, dim } = screen.colors;
  const { id, kind, verdict, findings, leads, ignored, strengths } = report;
  const grades = gradesOf(report).map(
    (grade) =>
      painted(grade, screen) +
      (grade === 'green' ? ` (${leads.length > 0 ? `with ${count(leads.length, 'lead')}` : 'nothing found'})` : ''),
  );
  const title = `${bold(printable(id))}${kind === 'skill' ? '' : ` (${kind})`}: ${grades.join(', ')}`;
  const rows: Fact[] = [
    [
      'Shares',
      [
        ...new Set(
          report.sharedFindings?.map(({ rule, reportedIn }) => `${rule}, shown under ${printable(reportedIn)}`),
        ),
      ],
    ],
    ['Done well', [strengths.length > 0 && verdict !== 'red-flag' && strengths.join('; ')]],
    ...(verdict ? guardianFacts(report, screen) : []),
    [
      'Ignored',
      [ignored.length > 0 && `${[...new Set(ignored.map(({ rule }) => rule))].join(', ')}, by your ignore list`],
    ],
  ];
  return [
    [...wrap(title, screen), ...wrap(dim(prose(report.path, screen)), screen, '  ')],
    ...findings.filter((finding) => !isFolded(finding)).map((finding) => findingLines(finding, report, screen)),
    foldedLines(findings, screen),
    ...leadSections(report, screen),
    facts(
      rows.filter(([, values]) => values.some(Boolean)),
      screen,
    ),
  ];
}
