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
var import_chunk_SKOVYTK5 = require("./chunk-SKOVYTK5.js");
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const checks = await (0, import_chunk_SKOVYTK5.withRemotes)(options, context, (remotes) => (0, import_chunk_SKOVYTK5.runChecks)(names, options, managed, remotes));
  (0, import_chunk_SKOVYTK5.remember)(checks, managed, context);
  const { state } = (0, import_chunk_S2DFL2IU.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_S2DFL2IU.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_SKOVYTK5.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_SKOVYTK5.skillCheckJson),
      problems
    }) : (0, import_chunk_SKOVYTK5.renderOutdated)(view, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
}
