import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  InputError,
  StepError,
  errorCode,
  errorMessage
} from "./chunk-PUMYWO7G.js";

// src/system/changing.ts
var CAUSES = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up"
};
function changing(target, action) {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === void 0 || error instanceof InputError || error instanceof StepError) throw error;
    throw new StepError("write-failed", `${target} cannot be written: ${CAUSES[code] ?? errorMessage(error)}.`);
  }
}

export {
  changing
};
