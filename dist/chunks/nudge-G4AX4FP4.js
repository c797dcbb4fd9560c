'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  nudge: () => nudge
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function installedVersions(registry) {
  const versionsIn = (records) => (0, import_chunk_S2DFL2IU.asArray)(records).map((record) => (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_S2DFL2IU.asObject)(record).version) ?? "unknown");
  const all = Object.entries((0, import_chunk_S2DFL2IU.asObject)((0, import_chunk_S2DFL2IU.asObject)(registry).plugins)).map(
    ([id, records]) => [id, versionsIn(records)]
  );
  return new Map(all.filter(([, versions]) => versions.length > 0));
}
function waitingUpdates(state, installed) {
  const plugins = installed ? [...installed].map(([id, versions]) => [(0, import_chunk_S2DFL2IU.stateKey)(id), versions]) : Object.entries(state.installedPlugins).map(
    ([key, { installedVersion }]) => [key, [String(installedVersion)]]
  );
  return new Map(
    plugins.flatMap(([key, versions]) => {
      const update = versions.map((version) => (0, import_chunk_S2DFL2IU.knownUpdate)(state, key, version)).find((known) => known?.state === "outdated");
      return update && !update.pinned ? [[key, update.latest ?? "unknown"]] : [];
    })
  );
}
function renderNudge(status, screen) {
  const {
    enabled,
    intervalSessions,
    sessionsUntilNextNudge: left,
    lastUpdateCheck,
    updatesWaiting,
    hookLoaded
  } = status;
  const checkedAt = Date.parse(lastUpdateCheck ?? "");
  const every = intervalSessions === 1 ? "session" : (0, import_chunk_S2DFL2IU.count)(intervalSessions, "session");
  return (0, import_chunk_S2DFL2IU.page)([
    enabled ? "The nudge is on." : "The nudge is off. To switch it on: upskill nudge on",
    ...(0, import_chunk_S2DFL2IU.facts)(
      [
        ["Checks", [enabled && `every ${every}; the next is in ${(0, import_chunk_S2DFL2IU.count)(left, "session")}`]],
        ["Last check", [checkedAt ? (0, import_chunk_S2DFL2IU.ago)(checkedAt, screen.now) : "never"]],
        ["Waiting", [updatesWaiting > 0 && `${(0, import_chunk_S2DFL2IU.count)(updatesWaiting, "update")}. To review: upskill update`]],
        ["Contacts", [enabled && "the remotes that your plugins and skills come from, and nothing else"]],
        [
          "Hook",
          [
            enabled && !hookLoaded && "It does not run, since upskill is not installed and enabled as a Claude Code plugin."
          ]
        ]
      ],
      screen
    )
  ]);
}
var MAX_INTERVAL = 1e4;
function statusOf(state, { library, folders }) {
  const registry = (0, import_chunk_S2DFL2IU.readRegistry)(folders.pluginsRoot);
  const installed = registry.ok ? installedVersions({ plugins: Object.fromEntries(registry.value) }) : void 0;
  return {
    enabled: state.nudgeConfig.enabled,
    intervalSessions: state.nudgeConfig.intervalSessions,
    sessionsUntilNextNudge: Math.max(state.sessionsUntilNextNudge, 1),
    lastUpdateCheck: (0, import_chunk_S2DFL2IU.asString)(state.lastUpdateCheck) ?? null,
    updatesWaiting: waitingUpdates(state, installed).size,
    hookLoaded: library.plugins.some(({ id, verdict }) => !verdict && (0, import_chunk_S2DFL2IU.splitPluginId)(id).name === "upskill")
  };
}
function intervalFrom(action, sessions) {
  if (action !== "every" && sessions === void 0) return void 0;
  const interval = /^\d+$/.test(sessions ?? "") ? Number(sessions) : 0;
  if (action === "every" && interval >= 1 && interval <= MAX_INTERVAL) return interval;
  throw new import_chunk_EMXUAEY6.InputError(
    "usage",
    'Give "every" a whole number of sessions, from 1 to 10,000, as in: upskill nudge every 5'
  );
}
async function nudge(action, sessions, options, context) {
  const interval = intervalFrom(action, sessions);
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  const opened = (0, import_chunk_S2DFL2IU.readState)(managed.folders.config);
  let status = statusOf(opened.state, managed);
  if (action === "status") {
    (0, import_chunk_LMTEUF24.warn)(opened.fault && `${opened.fault} Defaults are shown in place of what could not be read.`, context);
    context.stdout.write(options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ nudge: status }) : renderNudge(status, screen));
    return;
  }
  const enabled = action !== "off";
  function apply() {
    const { state, notice } = (0, import_chunk_S2DFL2IU.updateState)(managed.folders.config, (changed) => {
      if (enabled && !changed.nudgeConfig.enabled) delete changed.nudged.plugins;
      changed.nudgeConfig.enabled = enabled;
      if (interval === void 0) return;
      changed.nudgeConfig.intervalSessions = interval;
      changed.sessionsUntilNextNudge = interval;
    });
    (0, import_chunk_LMTEUF24.warn)(notice, context);
    status = statusOf(state, managed);
    return enabled && !status.hookLoaded ? "Saved. It takes effect once upskill is installed and enabled as a Claude Code plugin." : "Saved.";
  }
  const every = interval ?? status.intervalSessions;
  const plan = enabled ? `Check for updates every ${every === 1 ? "session" : (0, import_chunk_S2DFL2IU.count)(every, "session")}, in the background. A check contacts the remotes of your plugins and skills.` : "Switch the nudge off: no background checks, and no notices.";
  await (0, import_chunk_LMTEUF24.propose)(
    { text: (0, import_chunk_S2DFL2IU.page)((0, import_chunk_TE7SLXKE.say)(plan, screen)), json: () => ({ nudge: status }), step: { question: "Go ahead?", apply } },
    options,
    context
  );
}
