// The differences between two copies, as a unified diff.
import { structuredPatch } from 'diff';
import { decodeText } from '../../skill/encoding.js';
import { changesBetween, type Tree, type TreeFile } from '../../system/tree.js';
import { printable, type Screen } from '../terminal.js';

const MAX_TEXT_BYTES = 2 * 1024 * 1024;
const MAX_EDIT_LENGTH = 4000;

function textOf(tree: Tree, file: TreeFile | undefined): string | undefined {
  if (!file) return '';
  if (file.link !== undefined && !file.linked) return `(a link to ${file.link})\n`;
  const bytes = tree.content(file);
  const text = bytes.length > MAX_TEXT_BYTES ? undefined : decodeText(bytes);
  return text?.includes('\0') ? undefined : text;
}

function hunkLines(before: string | undefined, after: string | undefined): string[] {
  if (before === undefined || after === undefined) return ['(binary, or over 2 MB)'];
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_EDIT_LENGTH });
  const marked = (mark: string, text: string): string[] =>
    text
      ? text
          .replace(/\n$/, '')
          .split('\n')
          .map((line) => mark + line)
      : [];
  // Too different to align, so it is shown as replaced whole.
  if (!patch) return ['@@ the whole file @@', ...marked('-', before), ...marked('+', after)];
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}

/** Raw lines. */
export function diffLines(before: Tree, after: Tree): string[] {
  const [old, now] = [before, after].map(({ files }) => new Map(files.map((file) => [file.path, file])));
  return changesBetween(before.files, after.files).flatMap(({ path }) => {
    const [was, is] = [old?.get(path), now?.get(path)];
    const hunks = hunkLines(textOf(before, was), textOf(after, is));
    const runs = (file: TreeFile | undefined): boolean =>
      file !== undefined && file.link === undefined && (file.mode & 0o100) > 0;
    return [
      `--- ${was ? `a/${path}` : '/dev/null'}`,
      `+++ ${is ? `b/${path}` : '/dev/null'}`,
      ...(is && runs(is) !== runs(was) ? [runs(is) ? '(now executable)' : '(no longer executable)'] : []),
      ...(hunks.length === 0 && was && is && was.sha256 !== is.sha256 ? ['(only its encoding differs)'] : hunks),
    ];
  });
}

/** Not wrapped, so that a line stays a line. */
export function paintedDiff(before: Tree, after: Tree, { colors }: Screen): string[] {
  return diffLines(before, after).map((line) => {
    const paint = /^(---|\+\+\+) /.test(line)
      ? colors.bold
      : ({ '+': colors.green, '-': colors.red, ' ': String }[line.charAt(0)] ?? colors.dim);
    return paint(line.replace(/\r$/, '').split('\t').map(printable).join('\t'));
  });
}
