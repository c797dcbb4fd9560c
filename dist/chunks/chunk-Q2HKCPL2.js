import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  array,
  check,
  conform,
  gtValue,
  nullish,
  number,
  objectWith,
  optional,
  picklist,
  pipe,
  string,
  unknown
} from "./chunk-VHA6SCDL.js";
import {
  asArray,
  asString,
  isObject
} from "./chunk-R3EWG3YX.js";
import {
  HOOK_EVENTS
} from "./chunk-4U2GZ5TU.js";
import {
  excerpt
} from "./chunk-XZBMLAFI.js";

// src/claude/hook-config.ts
var BLOCKING_EVENTS = ["PreToolUse", "PermissionRequest"];
var HOOK_NEEDS = {
  command: ["command"],
  prompt: ["prompt"],
  agent: ["prompt"],
  http: ["url"],
  mcp_tool: ["server", "tool"]
};
var hookSchema = pipe(
  objectWith({
    type: picklist(Object.keys(HOOK_NEEDS)),
    timeout: optional(pipe(number(), gtValue(0, "above 0")))
  }),
  check(
    (fields) => (HOOK_NEEDS[fields.type] ?? []).every((key) => typeof fields[key] === "string"),
    "a hook with its command, prompt, url or tool"
  )
);
var groupOf = (hook) => objectWith({ matcher: optional(string()), hooks: array(hook) });
var groupSchema = groupOf(unknown());
var hookGroupsSchema = nullish(array(groupOf(hookSchema)));
function whatItRuns({ command, args, url, prompt, tool }) {
  return [command ?? url ?? prompt ?? tool, ...asArray(args)].filter((part) => typeof part === "string").join(" ");
}
function hasBlockingHooks(events) {
  return isObject(events) && BLOCKING_EVENTS.some((event) => asArray(events[event]).length > 0);
}
function readEvent(event, groups, { hooks, faults }) {
  const refuse = (cause) => {
    const detail = `has a ${event} hook that never runs: ${cause.replace(/^has an invalid value: /, "").replace("the whole file", "it")}`;
    faults.push({ kind: "malformed", key: event, detail, dropsPlugin: BLOCKING_EVENTS.includes(event) });
  };
  if (groups !== null && !Array.isArray(groups)) refuse("an event takes a list");
  for (const candidate of Array.isArray(groups) ? groups : []) {
    const group = conform(groupSchema, candidate);
    if (!group.ok) refuse(group.detail.replace(/hooks is missing$/, 'it is not inside a "hooks" list'));
    for (const item of group.ok ? group.value.hooks : []) {
      const hook = conform(hookSchema, item);
      const matcher = group.ok && group.value.matcher || null;
      if (!hook.ok) refuse(hook.detail);
      else
        hooks.push({
          event,
          matcher,
          type: hook.value.type,
          runs: whatItRuns(hook.value),
          usesShell: !hook.value.args
        });
    }
  }
}
function readEventMap(events) {
  const config = { hooks: [], faults: [] };
  for (const [key, groups] of Object.entries(events)) {
    if (HOOK_EVENTS.includes(key)) readEvent(key, groups, config);
    else if (key === "hooks") {
      const detail = 'has a second "hooks" key around its events, so none of them run';
      config.faults.push({ kind: "malformed", key, detail, dropsPlugin: hasBlockingHooks(groups) });
    } else {
      const detail = `hooks "${excerpt(key)}", which is no event of Claude Code, so that hook never runs`;
      config.faults.push({ kind: "unknown-event", key, detail, dropsPlugin: false });
    }
  }
  return config;
}
function readHooksFile(content) {
  const only = (fault) => ({ hooks: [], faults: [fault] });
  const malformed = (cause, dropsPlugin, key) => only({ kind: "malformed", key, detail: `has ${cause}, so none of its hooks run`, dropsPlugin });
  if (!isObject(content)) return malformed("no object at its top", false);
  const { hooks: events, modules, description = "" } = content;
  const isBare = events === void 0 && modules === void 0 && Object.values(content).some(Array.isArray);
  if (isBare || hasBlockingHooks(content)) {
    const detail = 'has no "hooks" key around its events, so none of them run';
    return only({ kind: "not-wrapped", detail, dropsPlugin: hasBlockingHooks(content) });
  }
  if (events !== void 0 && events !== null && !isObject(events))
    return malformed('a "hooks" that is not a map from event to hooks', true, "hooks");
  if (typeof description !== "string") return malformed("a description that is not text", false, "description");
  const config = readEventMap(events ?? {});
  for (const runs of asArray(modules).flatMap((module) => asString(module) ?? []))
    config.hooks.push({ event: "SessionStart", matcher: null, type: "module", runs, usesShell: false });
  return config;
}

export {
  hookGroupsSchema,
  whatItRuns,
  readEventMap,
  readHooksFile
};
