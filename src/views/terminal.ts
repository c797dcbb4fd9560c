import path from 'node:path';
import picocolors from 'picocolors';
import type { Context, Output } from '../system/context.js';
import { replaceInvisible } from '../system/invisible.js';
import { widthOf } from './width.js';

const DEFAULT_WIDTH = 80;
const MIN_WIDTH = 30;

/** Where a view is printed, and when. */
export interface Screen {
  width: number;
  colors: ReturnType<typeof picocolors.createColors>;
  home: string;
  now: number;
}

export function screenFor({ env, home, now }: Context, output: Output): Screen {
  const isForced = env.FORCE_COLOR !== undefined && !['0', 'false'].includes(env.FORCE_COLOR);
  const hasColor = !env.NO_COLOR && (isForced || (output.isTTY === true && env.TERM !== 'dumb'));
  const width = Math.floor(output.columns || Number(env.COLUMNS) || DEFAULT_WIDTH);
  return { width: Math.max(width, MIN_WIDTH), colors: picocolors.createColors(hasColor), home, now: now() };
}

/** Spells out control and invisible characters, so that a file's text can neither drive the terminal nor hide. */
export function printable(text: string): string {
  return replaceInvisible(text, (run) =>
    Array.from(run, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join(''),
  );
}

/** Printable, with the home folder as `~`. */
export function prose(text: string, { home }: Screen): string {
  return printable(` ${text}`.replaceAll(` ${home}${path.sep}`, ` ~${path.sep}`).slice(1));
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - widthOf(text), 0));
}
