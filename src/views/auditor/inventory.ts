import type { Audit } from '../../auditor/audit.js';
import { type Cost, shareOf } from '../../auditor/cost/inventory.js';
import { sumOf } from '../../system/collections.js';
import { count } from '../../system/text.js';
import { facts } from '../layout.js';
import { prose } from '../terminal.js';
import { number } from '../words.js';
import { figures, firstFew, limitOf, paragraph, shortPath, type View } from './parts.js';
import {
  budgetWords,
  hookOwner,
  lastUse,
  observedWords,
  percent,
  pluginNamer,
  type SessionPart,
  sessionParts,
  unmeasuredWords,
} from './words.js';

const MAX_ROWS = 8;
const MAX_FILES = 5;
const MAX_NAMES = 3;
const [NARROW, WIDE] = [60, 100];
const LEAST_NEEDED = ['SHARE', 'ON DEMAND', 'LAST USE'];

function fitted(header: string[], rows: string[][], view: View, leftOut: string[] = []): string[] {
  const dropped = view.width < NARROW ? LEAST_NEEDED : leftOut;
  const kept = (cells: string[]): string[] => cells.filter((_, column) => !dropped.includes(header[column] ?? ''));
  return figures(kept(header), rows.map(kept), view);
}

function partsTable(audit: Audit, view: View): string[] {
  const parts = sessionParts(audit);
  const files = parts.filter(({ isFile }) => isFile).sort((a, b) => b.always - a.always);
  const rest = files.slice(limitOf(MAX_FILES, view));
  const summed = { label: count(rest.length, 'more instruction file'), always: sumOf(rest, ({ always }) => always) };
  const rows: SessionPart[] = [
    ...parts.filter((part) => !rest.includes(part)),
    ...(rest.length > 0 ? [summed] : []),
    { label: 'Total', ...audit.totals },
  ];
  return fitted(
    ['', 'ALWAYS', 'SHARE', 'ON INVOKE', 'ON DEMAND'],
    rows.map(({ label, isFile, always, onInvoke, onDemand }) => [
      isFile ? shortPath(label, view) : label,
      number(always),
      percent(shareOf(always, audit.totals.always)),
      ...[onInvoke, onDemand].map((tokens) => (tokens === undefined ? '' : number(tokens))),
    ]),
    view,
  );
}

function costTable(title: string, rows: Cost[], view: View): string[] {
  if (rows.length === 0) return [];
  const header = [title, 'ALWAYS', 'SHARE', 'ON INVOKE', 'ON DEMAND', 'USES', 'LAST USE'];
  const cellsOf = (row: Cost): string[] => [
    row.id,
    number(row.tokens.always),
    percent(row.share),
    number(row.tokens.onInvoke),
    number(row.tokens.onDemand),
    number(row.useCount),
    lastUse(row, view.now),
  ];
  const leftOut = view.showsAll || view.width >= WIDE ? [] : ['ON DEMAND'];
  return firstFew(rows, MAX_ROWS, view, (shown) => fitted(header, shown.map(cellsOf), view, leftOut));
}

function pluginRows(audit: Audit): Cost[] {
  const nameOf = pluginNamer(audit);
  return audit.plugins
    .filter(({ tokens, skills }) => tokens.always > 0 || skills > 0)
    .map((row) => ({ ...row, id: nameOf(row.id) }));
}

function plainTable(title: string, rows: [name: string, tokens: number][], view: View): string[] {
  const cells = rows.toSorted((a, b) => b[1] - a[1]).map(([name, tokens]) => [name, number(tokens)]);
  return rows.length === 0 ? [] : firstFew(cells, MAX_ROWS, view, (shown) => figures([title, 'ALWAYS'], shown, view));
}

export function inventorySections(audit: Audit, view: View): string[][] {
  const { observed, totals } = audit;
  const most = limitOf(MAX_NAMES, view);
  const asProse = (lines: string[]): string[] => lines.map((line) => prose(line, view));
  const hooks = (observed?.hooks ?? []).map((hook): [string, number] => [hookOwner(hook, audit), hook.tokens]);
  const agents = audit.agents.map(({ id, tokens }): [string, number] => [id, tokens.always]);
  const legend = 'Always: in every session. On invoke: the body. On demand: reference files.';
  return [
    [
      ...paragraph(`Your setup adds about ${count(totals.always, 'token')} to every session.`, view),
      ...paragraph(`All counts are estimates. ${legend}`, view).map(view.colors.dim),
    ],
    partsTable(audit, view),
    costTable('PLUGIN', pluginRows(audit), view),
    costTable('SKILL', audit.skills, view),
    plainTable('AGENT', view.showsAll ? agents : [], view),
    plainTable('SESSIONSTART HOOK', hooks, view),
    facts(
      [
        ['Listing budget', asProse([budgetWords(audit)])],
        ['Not measured', asProse(unmeasuredWords(audit, most))],
        ['Observed', asProse(observed ? observedWords(observed, view.now, most) : [])],
      ],
      view,
    ),
  ];
}
