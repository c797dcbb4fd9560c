// Release notes: one file, with a section for each version.
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { decodeText } from '../../skill/encoding.js';
import { entriesOf, readBytes } from '../../system/files.js';
import type { Project, Unit } from '../project.js';
import type { Change } from './changes.js';
import { FIRST_VERSION } from './next-version.js';
import { sharesRoot } from './places.js';

const MAX_BYTES = 16 * 1024 * 1024;
const NAMES = [/^release[-_]?notes\.md$/i, /^changelog\.md$/i, /^(changes|history)\.md$/i];
const SECTIONS = ['Added', 'Changed', 'Fixed', 'Removed'] as const;
const VERSION = /(?<![\d.])\d+\.\d+\.\d+(?:-[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?(?:\+[\dA-Za-z.-]+)?/;
const UNRELEASED = /^\W*unreleased\b/i;

export const NOTES_FILE = 'RELEASE-NOTES.md';

interface Heading {
  title: string;
  level: number;
  /** The lines that it takes up, counted from 0. */
  start: number;
  end: number;
}

export interface NotesPlace {
  file: string;
  /** Plugins that share a folder share the file, so each heading names its plugin. */
  prefix: string;
}

export function notesFilesIn(folder: string): string[] {
  const names = entriesOf(folder).map(({ name }) => name);
  return NAMES.flatMap((shape) => names.filter((name) => shape.test(name))).map((name) => path.join(folder, name));
}

function candidates(project: Project, unit: Unit): [NotesPlace, ...NotesPlace[]] {
  const folders = new Set([unit.root, ...(project.units.length === 1 ? [project.root] : [])]);
  const [first = path.join(unit.root, NOTES_FILE), ...others] = [...folders].flatMap(notesFilesIn);
  const prefix = sharesRoot(project, unit) ? `${unit.name} ` : '';
  return [{ file: first, prefix }, ...others.map((file) => ({ file, prefix }))];
}

/** The file that the plugin keeps its notes in, or would. */
export function notesPlace(project: Project, unit: Unit): NotesPlace {
  return candidates(project, unit)[0];
}

function headingsIn(text: string): Heading[] {
  const tokens = new MarkdownIt({ html: true }).parse(text.replace(/^\uFEFF/, ''), {});
  return tokens.flatMap(({ type, tag, map, level }, index) =>
    type === 'heading_open' && map && level === 0
      ? { title: tokens[index + 1]?.content ?? '', level: Number(tag.slice(1)), start: map[0], end: map[1] }
      : [],
  );
}

/** A title such as "Changelog (SemVer 2.0.0)" is not a version's. */
function versionIn({ title, level, start }: Heading): string | undefined {
  return level === 1 && start === 0 && /^change ?log/i.test(title) ? undefined : VERSION.exec(title)?.[0];
}

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

/** What stands under a heading, up to the next of its rank or the next version. */
function bodyUnder(heading: Heading, headings: Heading[], text: string): string {
  const next = headings.find(
    (other) =>
      other.start > heading.start &&
      (other.level <= heading.level || (versionIn(other) && (other.level <= 2 || /^\W*v?\d/.test(other.title)))),
  );
  return linesOf(text).slice(heading.end, next?.start).join('').replace(/\r\n?/g, '\n').trim();
}

function headingFor(headings: Heading[], version: string, prefix: string): Heading | undefined {
  return headings.find((heading) => versionIn(heading) === version && heading.title.startsWith(prefix));
}

export function sectionOf(text: string, version: string, prefix: string): string | undefined {
  const headings = headingsIn(text);
  const heading = headingFor(headings, version, prefix);
  const body = heading && bodyUnder(heading, headings, text);
  return body?.replace(/<!--(?:(?!<!--).)*?-->|^#.*|^\[[^\]]*\]:.*/gm, '').trim() ? body : undefined;
}

/** The notes for a version, if any of the plugin's files says something under it. */
export function notesFor(project: Project, unit: Unit, version: string): string | undefined {
  return candidates(project, unit)
    .map(({ file, prefix }) => {
      const bytes = readBytes(file, MAX_BYTES);
      return bytes.ok ? sectionOf(decodeText(bytes.value), version, prefix) : undefined;
    })
    .find(Boolean);
}

/** For a version with nothing earlier to compare it with. */
export function openingNotes(version: string): string {
  return version === FIRST_VERSION ? 'The first release.' : 'The changes in this version were not recorded.';
}

export function draftNotes(changes: Change[]): string {
  const sections = SECTIONS.flatMap((section) => {
    const items = changes.filter((change) => change.section === section).map(({ text }) => `- ${text}`);
    return items.length > 0 ? `### ${section}\n\n${items.join('\n')}` : [];
  });
  return sections.join('\n\n') || '### Changed\n\n- Only the version number.';
}

/** In the style of the newest heading, if it is one of the usual ones. */
function titleLike(model: Heading | undefined, prefix: string, version: string, date: string): string {
  const [, open = '', close = '', rest = ''] = /^(\[?v?)\d[\w.+-]*(\]?)(.*)$/.exec(model?.title ?? '') ?? [];
  if (!model || prefix || rest.startsWith('(h')) return `${prefix}${version} - ${date}`;
  const dated = /^\s*[-–—(]\s*\d{4}-\d\d-\d\d\)?/.exec(rest)?.[0].replace(/\d{4}-\d\d-\d\d/, date);
  return `${open}${version}${close}${dated ?? ` - ${date}`}`;
}

/** Adds a version above the others. What the author has written under "Unreleased" is used in place of the draft. */
export function withSection(
  existing: string | undefined,
  { version, prefix, draft, now }: { version: string; prefix: string; draft: string; now: number },
): string {
  const text = existing?.trim() ? existing : '# Release notes\n';
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const headings = headingsIn(text);
  const lines = linesOf(text.replace(/^\uFEFF/, ''));
  const inserted = (at: number, block: string): string => {
    const [before, after] = [lines.slice(0, at).join(''), lines.slice(at).join('')];
    const ending = before === '' || /[\r\n]$/.test(before) ? '' : newline;
    const gap = (neighbour: string | undefined): string => (neighbour?.trim() ? newline : '');
    const added = gap(lines[at - 1]) + `${block}\n`.replaceAll('\n', newline) + gap(lines[at]);
    return (text.startsWith('\uFEFF') ? '\uFEFF' : '') + before + ending + added + after;
  };
  const empty = headingFor(headings, version, prefix);
  if (empty) return inserted(empty.end, draft);
  const newest = headings.find(versionIn);
  const unreleased = prefix ? undefined : headings.find(({ title }) => UNRELEASED.test(title));
  const hashes = '#'.repeat(Math.min((unreleased ?? newest)?.level ?? 2, 2));
  const heading = `${hashes} ${titleLike(newest, prefix, version, new Date(now).toISOString().slice(0, 10))}`;
  if (unreleased && bodyUnder(unreleased, headings, text).replace(/^#.*/gm, '').trim())
    return inserted(unreleased.end, heading);
  return inserted(newest?.start ?? lines.length, `${heading}\n\n${draft}`);
}
