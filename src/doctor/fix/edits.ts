// The repairs to a file's content. Each leaves every other byte as it is.
import { isUtf8 } from 'node:buffer';
import { isSurelyWindows1252 } from '../../skill/code-page.js';
import { decodeText, encodingOf } from '../../skill/encoding.js';
import { parseFrontmatter } from '../../skill/frontmatter.js';
import { findLosses, intendedField } from '../../skill/losses.js';
import { withoutStrayIndents, withQuoting } from './quoting.js';
import type { RepairKind } from './repair.js';

interface Edit {
  kind: RepairKind;
  summary: string;
  /** The losses that it cures; `repaired` stands for YAML that only Claude Code forgives. */
  cures: string[];
  edit(bytes: Buffer): Buffer;
}

/** Bytes that are not UTF-8 pass through Latin-1 unchanged. */
function onText(change: (text: string) => string): Edit['edit'] {
  return (bytes) => {
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    return Buffer.from(change(bytes.toString(encoding)), encoding);
  };
}

function onFrontmatter(change: (source: string) => string): Edit['edit'] {
  return onText((text) =>
    text.replace(/^(\uFEFF?---[ \t]*\r?\n)(.{0,70000}?)(?=\n---)/s, (_, opening, source) => opening + change(source)),
  );
}

/** In a code page that is not known, even a quote or a backslash may be half of a character. */
export function isInUnknownCodePage(bytes: Buffer): boolean {
  return encodingOf(bytes) === 'windows-1252' && !isSurelyWindows1252(bytes);
}

function toUtf8(bytes: Buffer): Buffer {
  const text = decodeText(bytes);
  return encodingOf(bytes).startsWith('utf-16') && /[\uFFFD\0]/.test(text) ? bytes : Buffer.from(text);
}

/** An editor that made a dash of the first `---` has done so to the second too. */
function withPlainFences(text: string): string {
  return text
    .replace(/^(\uFEFF?)\s{0,200}[-–—]{1,6}(?:yaml)?[^\S\r\n]*(?=\r?\n)/, '$1---')
    .replace(/^(\uFEFF?---\r?\n(?:(?:\S+:|[ \t]+\S)[^\n]*\n){1,200})-?[–—]-?(?=\r?\n)/, '$1---');
}

function respelt(source: string): string {
  const present = new Set(source.match(/^[\w-]+(?=:)/gm));
  return source.replace(/^[\w\u2010-\u2015-]+(?=:)/gm, (key) => {
    const meant = intendedField(key);
    if (meant === undefined || present.has(meant)) return key;
    present.add(meant);
    return meant;
  });
}

export const EDITS: readonly Edit[] = [
  { kind: 'encoding', summary: 'Save it as UTF-8', cures: ['utf-16', 'not-utf-8'], edit: toUtf8 },
  {
    kind: 'encoding',
    summary: 'End its lines with LF',
    cures: ['bare-cr'],
    edit: onText((text) => text.replace(/\r(?!\n)/g, '\n')),
  },
  {
    kind: 'frontmatter',
    summary: 'Make --- its whole first line',
    cures: ['frontmatter-misplaced'],
    edit: onText(withPlainFences),
  },
  {
    kind: 'frontmatter',
    summary: 'Close the frontmatter',
    cures: ['frontmatter-unclosed'],
    edit: onText((text) =>
      text.replace(/^\uFEFF?---[ \t]*(\r?\n)(?:(?:[\w-]+:|[ \t]+\S)[^\n]*\n){1,200}(?=\r?\n|#)/, '$&---$1'),
    ),
  },
  {
    kind: 'frontmatter',
    summary: 'Make its no-break spaces plain ones',
    cures: ['frontmatter-invalid'],
    edit: onFrontmatter((source) =>
      source.replace(/(?<=^\s{0,40}(?:[\w-]{1,60}:)?)[\u00a0\u2000-\u200a\u202f\u3000]/gm, ' '),
    ),
  },
  {
    kind: 'frontmatter',
    summary: 'Move an indented field to the start of its line',
    cures: ['frontmatter-invalid', 'repaired'],
    edit: onFrontmatter(withoutStrayIndents),
  },
  {
    kind: 'quoting',
    summary: 'Quote the values that YAML misreads',
    cures: [
      'frontmatter-invalid',
      'frontmatter-cut',
      'cut-by-comment',
      'prefix-swallowed',
      'description-not-text',
      'repaired',
    ],
    edit: onText(withQuoting),
  },
  {
    kind: 'frontmatter',
    summary: 'Spell its fields as Claude Code does',
    cures: ['field-misspelt'],
    edit: onFrontmatter(respelt),
  },
];

function stateOf(bytes: Buffer): { faults: string[]; keys: string[] } {
  const frontmatter = parseFrontmatter(bytes.toString('utf8'));
  const faults = findLosses(bytes, frontmatter).map(({ code }) => code);
  return {
    faults: frontmatter.state === 'repaired' ? [...faults, 'repaired'] : faults,
    keys: Object.keys(frontmatter.fields),
  };
}

/** The edited bytes, if the file has a fault of this kind, the edit cures it, and no field that loaded is lost. */
export function edited({ cures, edit }: Edit, bytes: Buffer): Buffer | undefined {
  const before = stateOf(bytes);
  if (!before.faults.some((fault) => cures.includes(fault)) || isInUnknownCodePage(bytes)) return undefined;
  const result = edit(bytes);
  const after = stateOf(result);
  const isCured = !after.faults.some((fault) => cures.includes(fault));
  const keepsFields = before.keys.every(
    (key) => after.keys.includes(key) || after.keys.includes(intendedField(key) ?? key),
  );
  return isCured && keepsFields ? result : undefined;
}
