// The part of a plugin's changelog that is new to the installed version.
import path from 'node:path';
import { decodeText } from '../../skill/encoding.js';
import { entriesOf, readBytes } from '../../system/files.js';
import type { Tree } from '../../system/tree.js';
import { isLower } from './check.js';
import type { Offer } from './offer.js';

const NAME = /^(docs\/)?(release[-_]?notes|releases|change[-_]?log|changes|history|news)(\.(md|markdown|txt|rst))?$/i;
const MAX_BYTES = 4 * 1024 * 1024;
const VERSION = /(?<![\d.])v?(\d{1,6}\.\d{1,6}(?:\.\d{1,6})?(?:-[a-z][\w.]{0,30})?)/i;

export interface ReleaseNotes {
  file: string;
  text: string;
}

function linesOf(bytes: Buffer): string[] {
  return decodeText(bytes.subarray(0, MAX_BYTES)).split(/\r\n?|\n/);
}

/** The sections whose headings name a version after `from`, up to `to`. The file may run in either order. */
function sectionsBetween(lines: string[], from: string, to: string): string[] {
  let open: { level: number; isWanted: boolean } | undefined;
  let isInFence = false;
  return lines.filter((line, index) => {
    if (/^\s*(```|~~~)/.test(line)) isInFence = !isInFence;
    const underline = /^(=|-)\1{2,}\s*$/.exec(lines[index + 1] ?? '')?.[1];
    const level = isInFence
      ? undefined
      : (/^(#{1,6})\s/.exec(line)?.[1]?.length ?? (underline && line.trim() ? '=-'.indexOf(underline) + 1 : undefined));
    const version = level ? VERSION.exec(line)?.[1] : undefined;
    // A patch release often has a smaller heading than a minor one, but a heading that only mentions a version is no release.
    const isRelease = version && (!open || (level ?? 0) <= open.level || /^#*\s*\[?v?\d/i.test(line));
    if (level && version && isRelease) open = { level, isWanted: isLower(from, version) && !isLower(to, version) };
    else if (level && open && level < open.level && /^#{1,2}\s/.test(line)) open = undefined;
    return open?.isWanted;
  });
}

/** For a changelog without versions: the stretch between the start and the end that the two have in common. */
function addedLines(before: string[], after: string[]): string[] {
  const old = new Set(before.map((line) => line.trim()));
  const isNew = (line: string): boolean => !old.has(line.trim());
  const first = after.findIndex(isNew);
  return first < 0 ? [] : after.slice(first, after.findLastIndex(isNew) + 1);
}

export function releaseNotes(
  installed: Tree,
  from: string,
  { tree, repository, version, isDeclared }: Offer,
): ReleaseNotes | null {
  const found = (file: string, lines: string[]): ReleaseNotes[] => {
    const text = lines.join('\n').trim();
    return text ? [{ file, text }] : [];
  };
  const between = (lines: string[]): string[] => (isDeclared ? sectionsBetween(lines, from, version) : []);
  const own = tree.files.filter((file) => NAME.test(file.path) && file.link === undefined);
  const inPlugin = own.flatMap((file) => {
    const lines = linesOf(tree.content(file));
    const old = installed.files.find((other) => other.path === file.path && other.link === undefined);
    const sections = between(lines);
    return found(
      file.path,
      sections.length > 0 ? sections : addedLines(old ? linesOf(installed.content(old)) : [], lines),
    );
  });
  const atRoot = (own.length === 0 && repository ? entriesOf(repository) : []).flatMap((entry) => {
    const bytes =
      entry.isFile() && NAME.test(entry.name)
        ? readBytes(path.join(repository ?? '', entry.name), MAX_BYTES)
        : undefined;
    return bytes?.ok ? found(`${entry.name} of its repository`, between(linesOf(bytes.value))) : [];
  });
  return [...inPlugin, ...atRoot][0] ?? null;
}
