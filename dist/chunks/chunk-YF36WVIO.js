import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  printable
} from "./chunk-JJ6WXTKI.js";

// src/cli/progress.ts
var QUIET_MS = 500;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function progressIn({ stderr, env, now }) {
  const isShown = stderr.isTTY === true && env.TERM !== "dumb";
  let nextAt = now() + QUIET_MS;
  let isDirty = false;
  return {
    show(text, isSlow = false) {
      if (!isShown || !isSlow && now() < nextAt) return;
      stderr.write(CLEAR_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
      nextAt = now() + REDRAW_MS;
      isDirty = true;
    },
    clear() {
      if (isDirty) stderr.write(CLEAR_LINE);
      isDirty = false;
    }
  };
}

export {
  progressIn
};
