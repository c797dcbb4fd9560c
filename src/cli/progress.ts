import type { Context } from '../system/context.js';
import { printable } from '../views/terminal.js';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  /** `isSlow` shows it at once, rather than only if the work drags on. */
  show(text: string, isSlow?: boolean): void;
  clear(): void;
}

/** One line on stderr, in a terminal only. */
export function progressIn({ stderr, env, now }: Context): Progress {
  const isShown = stderr.isTTY === true && env.TERM !== 'dumb';
  let nextAt = now() + QUIET_MS;
  let isDirty = false;
  return {
    show(text, isSlow = false) {
      if (!isShown || (!isSlow && now() < nextAt)) return;
      stderr.write(CLEAR_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
      nextAt = now() + REDRAW_MS;
      isDirty = true;
    },
    clear() {
      if (isDirty) stderr.write(CLEAR_LINE);
      isDirty = false;
    },
  };
}
