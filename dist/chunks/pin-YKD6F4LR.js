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
  pin: () => pin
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
var LIMIT_OF_A_PIN = "upskill update and the nudge now pass over it. A pin binds only upskill: Claude Code's own update, and its auto-update, can still move the plugin.";
function pluginNamed(name, state, { library, folders }) {
  const all = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
  const [install] = (0, import_chunk_LMTEUF24.installsNamed)(name, all);
  if (install) return { id: install.id, version: install.version };
  const pinnedIds = Object.keys(state.pinnedPlugins).map((key) => key.replace(/^([^/]*)\/(.*)$/s, "$2@$1"));
  const id = pinnedIds.find((pinned) => (0, import_chunk_QMR2UZEG.isNamed)({ id: pinned }, name));
  if (id) return { id, version: null };
  throw (0, import_chunk_LMTEUF24.noSuchPlugin)(name, all, library);
}
async function pin(verb, names, options, context) {
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const { config } = managed.folders;
  let { state } = (0, import_chunk_S2DFL2IU.readState)(config);
  const plugins = (0, import_chunk_S2DFL2IU.uniqueBy)(
    names.map((name) => pluginNamed(name, state, managed)),
    ({ id }) => id
  );
  const isPinning = verb === "pin";
  const changing = plugins.filter(({ id }) => (0, import_chunk_S2DFL2IU.isPinned)(state, id) !== isPinning);
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  const lines = plugins.flatMap((plugin) => {
    const { id, version } = plugin;
    if (changing.includes(plugin)) return (0, import_chunk_TE7SLXKE.say)(isPinning ? `Pin ${id} at ${version}.` : `Unpin ${id}.`, screen);
    return (0, import_chunk_TE7SLXKE.say)(`${id} is ${isPinning ? "already" : "not"} pinned.`, screen);
  });
  function apply() {
    const updated = (0, import_chunk_S2DFL2IU.updateState)(config, ({ pinnedPlugins }) => {
      for (const { id, version } of changing) {
        if (isPinning) pinnedPlugins[(0, import_chunk_S2DFL2IU.stateKey)(id)] = { version, pinnedAt: new Date(context.now()).toISOString() };
        else delete pinnedPlugins[(0, import_chunk_S2DFL2IU.stateKey)(id)];
      }
    });
    state = updated.state;
    (0, import_chunk_LMTEUF24.warn)(updated.notice, context);
    return isPinning ? `Pinned. ${LIMIT_OF_A_PIN}` : "Unpinned. To review what is new: upskill update";
  }
  const json = () => ({ plugins: plugins.map((plugin) => ({ ...plugin, pinned: (0, import_chunk_S2DFL2IU.isPinned)(state, plugin.id) })) });
  await (0, import_chunk_LMTEUF24.propose)(
    { text: (0, import_chunk_S2DFL2IU.page)(lines), json, step: changing.length > 0 ? { question: "Go ahead?", apply } : void 0 },
    options,
    context
  );
}
