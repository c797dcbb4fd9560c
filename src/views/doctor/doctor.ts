// The doctor's whole page: a summary first when there is much, and always a count and a next step.

import { type Report, SEVERITIES } from '../../doctor/finding.js';
import { groupBy } from '../../system/collections.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { count, nameSome } from '../../system/text.js';
import { splitOffCommand } from '../commands.js';
import { page, table, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';
import { reportSections } from './report.js';
import { gradeColor, gradeName, gradesOf, isClean, painted, tally, worstFirst } from './words.js';

const MAX_WITHOUT_SUMMARY = 3;
const MAX_ROWS = 30;
const MAX_IN_FULL = 8;

export interface DoctorView {
  reports: Report[];
  /** Every report in full, however many there are. */
  showsAll: boolean;
  /** The repositories that were fetched, with their commits. */
  fetched: string[];
  /** Plugins of which only a skill was examined. */
  unexaminedPlugins: string[];
}

function examined(reports: Report[]): string {
  return [...groupBy(reports, ({ kind }) => kind)].map(([kind, alike]) => count(alike.length, kind)).join(', ');
}

function summary(reports: Report[], troubled: Report[], screen: Screen): string[][] {
  const verdicts = tally(
    reports.map(({ verdict }) => verdict),
    ['red-flag', 'suspicious', 'green'],
    screen,
  );
  const healths = tally(
    reports.map(({ health }) => health),
    ['critical', 'needs-attention', 'healthy'],
    screen,
  );
  const rows = troubled.slice(0, MAX_ROWS).map((report) => {
    const [grade = 'healthy'] = gradesOf(report);
    const findings = [...report.findings, ...(report.sharedFindings ?? [])];
    const rules = [...new Set(findings.filter(({ severity }) => severity !== 'low').map(({ rule }) => rule))];
    return [
      { text: printable(report.id) },
      { text: gradeName(grade), paint: gradeColor(grade, screen) },
      { text: rules.length > 1 ? `${rules[0]} +${rules.length - 1}` : (rules[0] ?? '') },
    ];
  });
  const rest = troubled.length - rows.length;
  return [
    [
      ...wrap(screen.colors.bold(`Examined ${examined(reports)}.`), screen),
      ...(verdicts ? wrap(verdicts, screen, '  Guardian  ') : []),
      ...(healths ? wrap(healths, screen, '  Curator   ') : []),
    ],
    [...table(rows, screen), ...(rest > 0 ? [`and ${rest.toLocaleString('en')} more`] : [])],
  ];
}

/** With most reports left out, this keeps in view what runs with no prompt. */
function unprompted(unshown: Report[], screen: Screen): string[] {
  const ids = unshown
    .filter(({ capabilities }) =>
      capabilities.some(({ kind }) => kind === 'hook' || kind === 'server' || kind === 'command'),
    )
    .map(({ id }) => id);
  return ids.length > 0
    ? wrap(`These also run hooks, servers or commands with no prompt: ${printable(nameSome(ids, 6))}.`, screen)
    : [];
}

function nextStep(ordered: Report[], { unexaminedPlugins }: DoctorView): string {
  const [worst] = ordered;
  const first = worst?.findings[0];
  const whose = ordered.length > 1 && worst ? ` of ${worst.id}` : '';
  if (first && worst && !isClean(worst)) {
    const command = splitOffCommand(first.fix)?.command;
    if (first.severity === 'red-flag')
      return `do not install or use ${worst.id} until you have read its red flags. See: ${commandFor('upskill explain', first.rule)}`;
    if (first.severity === 'suspicious')
      return `read the evidence${whose}, and decide whether it needs that power. See: ${commandFor('upskill explain', first.rule)}`;
    return command ?? `correct ${first.rule}${whose}, and run upskill doctor again.`;
  }
  if (ordered.some(({ leads }) => leads.length > 0))
    return 'read each lead in its place, and decide whether it is harmless.';
  if (unexaminedPlugins[0])
    return `its plugin may bring hooks and servers too. Run: ${commandFor('upskill doctor', unexaminedPlugins[0])}`;
  if (ordered.some(({ verdict }) => !verdict)) return 'nothing needs correcting. To check safety too, add --guardian.';
  return 'check that the capabilities are ones that you would grant.';
}

function closing(ordered: Report[], view: DoctorView, screen: Screen): string[] {
  const findings = ordered.flatMap((report) => report.findings);
  const ignored = ordered.reduce((sum, report) => sum + report.ignored.length, 0);
  const leads = ordered.reduce((sum, report) => sum + report.leads.length, 0);
  const counted =
    findings.length > 0
      ? `${count(findings.length, 'finding')}: ${tally(
          findings.map(({ severity }) => severity),
          SEVERITIES,
          screen,
        )}.`
      : 'No findings.';
  const grades = new Set(ordered.flatMap(gradesOf));
  const health = (['critical', 'needs-attention', 'healthy'] as const).find((grade) => grades.has(grade));
  const verdict = (['red-flag', 'suspicious', 'green'] as const).find((grade) => grades.has(grade));
  const overall = [health && `Health: ${painted(health, screen)}.`, verdict && `Verdict: ${painted(verdict, screen)}.`];
  return [
    ...view.fetched.flatMap((source) => wrap(printable(`Read ${source}.`), screen)),
    ...wrap(
      [counted, leads > 0 && `${count(leads, 'lead')}.`, ignored > 0 && `${ignored} ignored.`, ...overall]
        .filter(Boolean)
        .join(' '),
      screen,
    ),
    ...(verdict === 'green' ? wrap('GREEN means that nothing was found. Patterns can miss things.', screen) : []),
    ...wrap(prose(nextStep(ordered, view), screen), screen, `${screen.colors.cyan('Next:')} `),
  ];
}

export function renderDoctor(view: DoctorView, screen: Screen): string {
  const { reports, showsAll } = view;
  if (reports.length === 0)
    return page(
      wrap(`No skills are installed. To vet one first, run: ${shellCommand('upskill doctor owner/repo')}`, screen),
    );
  const ordered = reports.toSorted(worstFirst);
  const isMany = reports.length > MAX_WITHOUT_SUMMARY;
  const troubled = ordered.filter((report) => !isClean(report));
  const plugins = ordered.filter((report) => report.kind === 'plugin');
  // One plugin's hooks and servers are what its reader most wants to see.
  const withLeads = ordered.filter(
    (report) => isClean(report) && report.leads.some(({ pattern }) => pattern !== 'resembles-harm'),
  );
  const worthShowing = [
    ...new Set([
      ...troubled.slice(0, MAX_IN_FULL),
      ...withLeads.slice(0, MAX_IN_FULL),
      ...(plugins.length === 1 ? plugins : []),
    ]),
  ];
  const shown =
    isMany && !showsAll
      ? worthShowing.map((report) => ({
          ...report,
          findings: report.findings.filter(({ severity }) => severity !== 'low'),
        }))
      : ordered;
  const unshown = isMany && !showsAll ? ordered.filter((report) => !worthShowing.includes(report)) : [];
  const others = unshown.length > 0 ? `${count(unshown.length, 'report')} and all ` : '';
  const leftOut = `${others}LOW findings are not shown. Name one skill, or add --all.`;
  return page(
    ...(isMany ? summary(reports, troubled, screen) : []),
    ...shown.flatMap((report) => reportSections(report, screen)),
    isMany && !showsAll ? [...wrap(leftOut, screen), ...unprompted(unshown, screen)] : [],
    closing(ordered, view, screen),
  );
}
