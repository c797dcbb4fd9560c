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
  outdated: () => outdated
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KH3XGO45 = require("./chunk-KH3XGO45.js");
var import_chunk_6U226C7Z = require("./chunk-6U226C7Z.js");
var import_chunk_PG7GG7IO = require("./chunk-PG7GG7IO.js");
var import_chunk_IN3DYELL = require("./chunk-IN3DYELL.js");
var import_chunk_HOZKWKIH = require("./chunk-HOZKWKIH.js");
var import_chunk_LD27SL4H = require("./chunk-LD27SL4H.js");
var import_chunk_PAA6OLAR = require("./chunk-PAA6OLAR.js");
var import_chunk_UIKBBNJ6 = require("./chunk-UIKBBNJ6.js");
var import_chunk_AESDNIU3 = require("./chunk-AESDNIU3.js");
var import_chunk_S6NXROYV = require("./chunk-S6NXROYV.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_R5N3JT3F = require("./chunk-R5N3JT3F.js");
var import_chunk_5UEHHDTE = require("./chunk-5UEHHDTE.js");
var import_chunk_WGDER37J = require("./chunk-WGDER37J.js");
var import_chunk_N2FESEDI = require("./chunk-N2FESEDI.js");
var import_chunk_SW3K7Z6E = require("./chunk-SW3K7Z6E.js");
var import_chunk_MCB452QG = require("./chunk-MCB452QG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_HOZKWKIH.openManaged)(context);
  const checks = await (0, import_chunk_KH3XGO45.withRemotes)(options, context, (remotes) => (0, import_chunk_KH3XGO45.runChecks)(names, options, managed, remotes));
  (0, import_chunk_KH3XGO45.remember)(checks, managed, context);
  const { state } = (0, import_chunk_RTWEV2HO.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_RTWEV2HO.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_RTWEV2HO.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_KH3XGO45.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_KH3XGO45.skillCheckJson),
      problems
    }) : (0, import_chunk_KH3XGO45.renderOutdated)(view, (0, import_chunk_RTWEV2HO.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_7KIVZ55G.EXIT.failed : import_chunk_7KIVZ55G.EXIT.done;
}
