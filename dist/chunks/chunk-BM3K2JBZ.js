import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pruneSnapshots
} from "./chunk-VVLG5TM5.js";
import {
  takeLock
} from "./chunk-RFGOKIHS.js";
import {
  snapshotStore
} from "./chunk-ZEYRKJDP.js";

// src/manager/history/exclusively.ts
import path from "node:path";
var PATIENCE = { waitMs: 5e3, longestHoldMs: 6 * 36e5 };
async function exclusively({ config }, now, change) {
  const release = takeLock(path.join(config, "upskill", "changes.lock"), PATIENCE);
  try {
    const result = await change();
    pruneSnapshots(snapshotStore(config), now);
    return result;
  } finally {
    release();
  }
}

export {
  exclusively
};
