import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  takeLock
} from "./chunk-RFGOKIHS.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  isObject,
  readJsonPlainly
} from "./chunk-R3EWG3YX.js";
import {
  inspect,
  readText,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/system/state.ts
import fs from "node:fs";
import path from "node:path";

// src/system/state-format.ts
var STATE_VERSION = 1;
var DEFAULT_INTERVAL = 10;
var SWITCHES = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true]),
  ...["false", "off", "no", "0"].map((word) => [word, false])
]);
var asSwitch = (value) => SWITCHES.get(String(value).trim().toLowerCase());
var asSection = (value) => isObject(value) ? value : void 0;
function wholeNumberFrom(least) {
  return (value) => {
    const amount = /^\s*-?\d{1,9}(\.0+)?\s*$/.test(String(value)) ? Number(value) : Number.NaN;
    return amount >= least ? amount : void 0;
  };
}
function completeState(file) {
  const faults = [];
  function settle(holder, key, read, fallback) {
    const given = holder[key] ?? void 0;
    const value = given === void 0 ? void 0 : read(given);
    if (given !== void 0 && value === void 0) faults.push(key);
    holder[key] = value ?? fallback;
    return value ?? fallback;
  }
  const version = String(STATE_VERSION);
  settle(
    file,
    "version",
    (value) => Number.parseFloat(String(value)) <= STATE_VERSION ? version : void 0,
    version
  );
  const nudge = settle(file, "nudgeConfig", asSection, {});
  const interval = settle(nudge, "intervalSessions", wholeNumberFrom(1), DEFAULT_INTERVAL);
  settle(nudge, "enabled", asSwitch, true);
  settle(file, "sessionsUntilNextNudge", wholeNumberFrom(Number.NEGATIVE_INFINITY), interval);
  settle(settle(file, "watermark", asSection, {}), "enabled", asSwitch, false);
  settle(file, "nudged", asSection, {});
  for (const name of ["installedPlugins", "installedSkills", "pinnedPlugins"]) {
    const section = settle(file, name, asSection, {});
    for (const key of Object.keys(section)) settle(section, key, asSection, {});
  }
  return { state: file, faults };
}

// src/system/state.ts
var LONGEST_HOLD_MS = 1e4;
var MAX_SALVAGE_BYTES = 256 * 1024;
function salvage(file) {
  const without = (text, extra) => text.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${extra}`, "g"), "$1");
  try {
    const bare = without(readText(file, MAX_SALVAGE_BYTES) ?? "", String.raw`//.*|/\*[^]*?\*/`);
    return JSON.parse(without(bare, String.raw`,(?=\s*[}\]])`).trim());
  } catch {
    return void 0;
  }
}
function readState(configFolder) {
  const file = path.join(configFolder, "upskill-state.json");
  const without = (condition, detail) => ({
    file,
    state: completeState({}).state,
    condition,
    fault: detail && `${file} ${detail}.`
  });
  const json = readJsonPlainly(file, { marks: "utf8-or-utf16" });
  if (!json.ok && json.code === "missing") return without("missing");
  if (!json.ok && json.code !== "invalid-json") return without("unreadable", json.detail);
  const value = json.ok ? json.value : salvage(file);
  if (!json.ok && !isObject(value)) return without("damaged", json.detail);
  if (!isObject(value)) return without("damaged", "does not hold a JSON object");
  if (Number.parseFloat(String(value.version)) > STATE_VERSION)
    return without("newer", "was written by a newer upskill");
  const { state, faults } = completeState(value);
  if (!json.ok) return { file, state, condition: "damaged", fault: `${file} ${json.detail}.` };
  if (faults.length === 0) return { file, state, condition: "sound" };
  return { file, state, condition: "damaged", fault: `${file} has an invalid value for ${faults.join(", ")}.` };
}
function replace(file, text, flush) {
  const target = realPath(file);
  const old = inspect(target);
  if (old.ok && old.value.size === Buffer.byteLength(text) && fs.readFileSync(target, "utf8") === text) return;
  fs.writeFileSync(`${target}.tmp`, text, { flush, mode: old.ok ? old.value.mode & 511 : 438 });
  fs.renameSync(`${target}.tmp`, target);
}
function updateState(configFolder, change, { isHurried = false } = {}) {
  const patience = { waitMs: isHurried ? 2500 : LONGEST_HOLD_MS + 2e3, longestHoldMs: LONGEST_HOLD_MS };
  const release = takeLock(path.join(configFolder, "upskill-state.lock"), patience);
  try {
    const { file, state, condition, fault } = readState(configFolder);
    if (condition === "newer") throw new InputError("state-newer", `${fault} It was left alone. Update upskill.`);
    if (condition === "unreadable") throw new InputError("state-unreadable", `${fault} It was left alone.`);
    const result = change(state);
    const aside = condition === "damaged" ? `${file}.damaged-${Date.now()}` : void 0;
    changing(file, () => {
      if (aside) fs.copyFileSync(file, aside, fs.constants.COPYFILE_EXCL);
      replace(file, `${JSON.stringify(state, null, 2)}
`, !isHurried);
    });
    return {
      result,
      state,
      notice: aside && `${fault} It is kept as ${aside}, and defaults stand for what could not be read.`
    };
  } finally {
    release();
  }
}

export {
  readState,
  updateState
};
