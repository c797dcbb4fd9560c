import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  modifiedAt,
  readText
} from "./chunk-VAZ7VPTL.js";
import {
  StepError,
  errorCode
} from "./chunk-PUMYWO7G.js";

// src/system/processes.ts
import { kill, pid } from "node:process";
var OWN_PID = pid;
function isRunning(id) {
  if (!Number.isSafeInteger(id) || id <= 0) return false;
  try {
    return kill(id, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

// src/system/lock.ts
import fs from "node:fs";
import path from "node:path";
var GRACE_MS = 1e3;
var MAX_PAUSE_MS = 15;
function tryToCreate(file) {
  try {
    fs.writeFileSync(file, String(OWN_PID), { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    if (errorCode(error) !== "ENOENT") throw error;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return false;
  }
}
function holderOf(file) {
  return Number(readText(file, 64));
}
function removeIfAbandoned(file, longestHoldMs) {
  const since = modifiedAt(file);
  if (since === void 0) return;
  const age = Math.abs(Date.now() - since);
  const isAbandoned = age > longestHoldMs || age > GRACE_MS && !isRunning(holderOf(file));
  if (isAbandoned && modifiedAt(file) === since) fs.rmSync(file, { force: true, recursive: true });
}
function takeLock(file, { waitMs, longestHoldMs }) {
  const deadline = Date.now() + waitMs;
  changing(file, () => {
    while (!tryToCreate(file)) {
      if (Date.now() > deadline)
        throw new StepError("locked", `Another run of upskill holds ${file}. Try again when it has finished.`);
      removeIfAbandoned(file, longestHoldMs);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * MAX_PAUSE_MS);
    }
  });
  return () => {
    if (holderOf(file) === OWN_PID) changing(file, () => fs.unlinkSync(file));
  };
}

export {
  isRunning,
  takeLock
};
