// The text around a lead, as its author wrote it.
import type { Lead } from '../finding.js';

const LINES_AROUND = 4;
const CHARACTERS_AROUND = 180;

function around(lines: string[], { line, evidence }: Lead): string {
  const flat = (from: number, to: number): string => lines.slice(Math.max(from, 0), to).join(' ').replace(/\s+/g, ' ');
  const [before, onward] = [flat(line - 1 - LINES_AROUND, line - 1), flat(line - 1, line + LINES_AROUND)];
  const text = `${before} ${onward}`;
  // Decoded or joined evidence is not in the file as it is quoted.
  const start = before.length + 1 + Math.max(onward.indexOf(evidence.trim().slice(0, 30)), 0);
  const [from, to] = [
    Math.max(start - CHARACTERS_AROUND, 0),
    start + Math.min(evidence.length, CHARACTERS_AROUND) + CHARACTERS_AROUND,
  ];
  const cut = text.slice(from, to);
  return cut
    .replace(from > 0 ? /^\S{0,40}/ : /^/, from > 0 ? '…' : '')
    .replace(to < text.length ? /\S{0,40}$/ : /$/, to < text.length ? '…' : '')
    .trim();
}

export function withContext(leads: Lead[], texts: { file: string; text: string }[]): Lead[] {
  const files = new Set(leads.map(({ file }) => file));
  const linesOf = new Map(
    texts.filter(({ file }) => files.has(file)).map(({ file, text }) => [file, text.split('\n')]),
  );
  return leads.map((lead) => {
    const lines = linesOf.get(lead.file);
    return { ...lead, context: lines ? around(lines, lead) : lead.context || lead.evidence };
  });
}
