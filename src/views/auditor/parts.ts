// The pieces that the auditor's terminal views are made of.

import path from 'node:path';
import type { Context } from '../../system/context.js';
import { isInside } from '../../system/files.js';
import { type Cell, table, wrap } from '../layout.js';
import { printable, prose, type Screen, screenFor } from '../terminal.js';
import { widthOf } from '../width.js';
import { number } from '../words.js';

export interface View extends Screen {
  cwd: string;
  /** Cut no list short. */
  showsAll: boolean;
}

export function viewFor(context: Context, showsAll = false): View {
  return { ...screenFor(context, context.stdout), cwd: context.cwd, showsAll };
}

export function shortPath(file: string, { cwd, home }: Pick<View, 'cwd' | 'home'>): string {
  const isInHome = isInside(file, home) && isInside(home, cwd);
  if (isInside(file, cwd) && !isInHome) return path.relative(cwd, file);
  return isInside(file, home) ? path.join('~', path.relative(home, file)) : file;
}

export function limitOf(most: number, { showsAll }: View): number {
  return showsAll ? Number.POSITIVE_INFINITY : most;
}

export function paragraph(text: string, view: Screen, lead = ''): string[] {
  return wrap(prose(text, view), view, lead);
}

/** Never wrapped, so that it can be pasted. */
export function commandLine(command: string, view: Screen, lead = ''): string {
  return lead + view.colors.cyan(printable(command));
}

export function andMore(rest: number, view: View): string[] {
  return rest > 0 ? [view.colors.dim(`… and ${number(rest)} more`)] : [];
}

/** The lines of the first items, and a count of the rest. */
export function firstFew<T>(items: T[], most: number, view: View, linesOf: (shown: T[]) => string[]): string[] {
  const shown = items.slice(0, limitOf(most, view));
  return [...linesOf(shown), ...andMore(items.length - shown.length, view)];
}

/** A table with a name first and figures, aligned to the right, after it. */
export function figures(header: string[], rows: string[][], view: Screen): string[] {
  const all = [header, ...rows].map((row) => row.map(printable));
  const widths = header.map((_, column) => all.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0));
  const cells = all.map((row, index) =>
    row.map(
      (text, column): Cell => ({
        text: column === 0 ? text : text.padStart(widths[column] ?? 0),
        paint: index === 0 ? view.colors.bold : undefined,
      }),
    ),
  );
  return table(cells, view);
}
