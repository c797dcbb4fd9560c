import type { Audit } from '../../auditor/audit.js';
import type { Evidence, Finding } from '../../auditor/finding.js';
import { excerpt, nameSome } from '../../system/text.js';
import { firstFew, limitOf, paragraph, shortPath, type View } from './parts.js';
import { BORDERLINE_WORDS, cleanChecks, findingGroups } from './words.js';

const MAX_FINDINGS_OF_A_KIND = 2;
const MAX_CRITICAL_FINDINGS = 3;
const MAX_BORDERLINE_PAIRS = 3;
const MAX_QUOTES = 3;
const MAX_QUOTE_LENGTH = 150;
const MAX_BRIEF_QUOTE_LENGTH = 110;
const MAX_LOST_NAMES = 5;

function evidenceLines({ file, line, quote }: Evidence, view: View): string[] {
  const place = shortPath(file, view) + (line === null ? '' : `:${line}`);
  const quoted = excerpt(quote.replace(/\s+/g, ' '), limitOf(MAX_QUOTE_LENGTH, view));
  return [
    ...paragraph(place, view, '  ').map(view.colors.dim),
    ...(quote ? paragraph(`"${quoted}"`, view, '    ') : []),
  ];
}

/** A description is known by its skill, and needs no path. */
function briefLines({ id, quote }: Evidence, view: View): string[] {
  return quote ? paragraph(`${id}: "${excerpt(quote.replace(/\s+/g, ' '), MAX_BRIEF_QUOTE_LENGTH)}"`, view, '- ') : [];
}

/** Those in use are named first. */
function lostNames({ skills }: Audit, view: View): string[] {
  const lost = skills.filter(({ lostDescription }) => lostDescription);
  const ids = lost.sort((a, b) => b.useCount - a.useCount || a.id.localeCompare(b.id, 'en')).map(({ id }) => id);
  return paragraph(nameSome(ids, limitOf(MAX_LOST_NAMES, view)), view, '  ');
}

function findingLines({ kind, severity, message, evidence }: Finding, audit: Audit, view: View): string[] {
  const { red, yellow } = view.colors;
  const linesOf = view.showsAll || kind === 'conflict' || kind === 'cycle' ? evidenceLines : briefLines;
  const label = kind.toUpperCase();
  const [first = '', ...rest] = paragraph(`${label}  ${message}`, view);
  return [
    first.replace(label, (severity === 'critical' ? red : yellow)(label)),
    ...rest,
    ...(kind === 'budget' ? lostNames(audit, view) : []),
    ...evidence.slice(0, limitOf(MAX_QUOTES, view)).flatMap((item) => linesOf(item, view)),
  ];
}

function borderlineLines({ borderline }: Audit, view: View): string[] {
  if (borderline.length === 0) return [];
  const pairs = firstFew(borderline, MAX_BORDERLINE_PAIRS, view, (shown) =>
    shown.flatMap(({ between, evidence }) => [
      ...paragraph(between.join(' and '), view, '- '),
      ...(view.showsAll ? evidence.flatMap((item) => evidenceLines(item, view)) : []),
    ]),
  );
  return [...paragraph(BORDERLINE_WORDS, view), ...pairs];
}

export function findingSections(audit: Audit, view: View): string[][] {
  const groups = findingGroups(audit.findings).map(({ findings }) => {
    const most = findings[0].severity === 'critical' ? MAX_CRITICAL_FINDINGS : MAX_FINDINGS_OF_A_KIND;
    return firstFew(findings, most, view, (shown) =>
      shown.flatMap((finding, index) => [...(index > 0 ? [''] : []), ...findingLines(finding, audit, view)]),
    );
  });
  const clean = cleanChecks(audit);
  return [...groups, borderlineLines(audit, view), clean ? paragraph(clean, view).map(view.colors.green) : []];
}
