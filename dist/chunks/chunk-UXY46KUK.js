import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  readSettings
} from "./chunk-NB7MTP3R.js";
import {
  fileProblem,
  isTrue
} from "./chunk-VHA6SCDL.js";
import {
  locate
} from "./chunk-EJ46V6DQ.js";
import {
  asObject,
  own,
  readJson
} from "./chunk-R3EWG3YX.js";

// src/claude/settings/environment.ts
var CLOSED_TO_PROJECTS = [
  "CLAUDE_CODE_SAFE_MODE",
  "CLAUDE_CODE_SIMPLE",
  "CLAUDE_CONFIG_DIR",
  "CLAUDE_CODE_PLUGIN_CACHE_DIR"
];
function sessionEnvironment(shell, userStateEnv, { layers }) {
  const env = { ...shell };
  const overlays = [{ scope: "user", values: { env: userStateEnv } }, ...layers];
  for (const { scope, values } of overlays) {
    const isProject = scope === "project" || scope === "local";
    for (const [name, value] of Object.entries(values.env ?? {})) {
      if (typeof value !== "object" && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
    }
  }
  return env;
}

// src/claude/user-state.ts
function readUsage(records) {
  const usage = /* @__PURE__ */ new Map();
  for (const [id, record] of Object.entries(asObject(records))) {
    const { usageCount, lastUsedAt } = asObject(record);
    const count = typeof usageCount === "object" ? 0 : Number(usageCount);
    const isDate = typeof lastUsedAt === "number" && !Number.isNaN(new Date(lastUsedAt).getTime());
    if (count > 0 && isDate) usage.set(id, { count, lastUsedAt });
  }
  return usage;
}
function readUserState({ userStateFile, cwd, mainCheckout }, problems) {
  const read = readJson(userStateFile, { emptyIsObject: true });
  if (!read.ok && read.code !== "missing") {
    const effect = "Claude Code may refuse to start, and upskill cannot tell which skills you use.";
    problems.push(fileProblem("user-state-unreadable", userStateFile, read, effect));
  }
  const state = asObject(read.ok ? read.value : void 0);
  const project = asObject(own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/")));
  return {
    env: asObject(state.env),
    isTrusted: project.hasTrustDialogAccepted === true,
    skillUsage: readUsage(state.skillUsage),
    pluginUsage: readUsage(state.pluginUsage)
  };
}

// src/claude/setup.ts
function readSetup(context, { model, addedFolders = [], proposed } = {}) {
  const atStart = locate(context, context.env);
  const settings = readSettings(atStart, addedFolders, proposed);
  const problems = settings.voided.map(({ problem }) => problem);
  const userState = readUserState(atStart, problems);
  const env = sessionEnvironment(context.env, userState.env, settings);
  return { locations: locate(context, env), settings, userState, env, model, addedFolders, problems };
}
function isSwitchedOn({ env }, variable) {
  return isTrue(env[variable]);
}
var SIMPLE_MODE = "CLAUDE_CODE_SIMPLE";
function disablingMode(setup) {
  return [SIMPLE_MODE, "CLAUDE_CODE_SAFE_MODE"].find((variable) => isSwitchedOn(setup, variable));
}

export {
  readSetup,
  isSwitchedOn,
  SIMPLE_MODE,
  disablingMode
};
