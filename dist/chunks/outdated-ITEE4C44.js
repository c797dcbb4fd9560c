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
var import_chunk_IWWG3ZXB = require("./chunk-IWWG3ZXB.js");
var import_chunk_QADP746W = require("./chunk-QADP746W.js");
var import_chunk_2P2FEQXM = require("./chunk-2P2FEQXM.js");
var import_chunk_TESNSK4P = require("./chunk-TESNSK4P.js");
var import_chunk_SAG4DZNR = require("./chunk-SAG4DZNR.js");
var import_chunk_VAUUMBGT = require("./chunk-VAUUMBGT.js");
var import_chunk_R2U6AOLQ = require("./chunk-R2U6AOLQ.js");
var import_chunk_PULOHWPM = require("./chunk-PULOHWPM.js");
var import_chunk_4ITFDGSL = require("./chunk-4ITFDGSL.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_7R7Z4PYO = require("./chunk-7R7Z4PYO.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_5DUZOQ3D = require("./chunk-5DUZOQ3D.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_SAG4DZNR.openManaged)(context);
  const checks = await (0, import_chunk_IWWG3ZXB.withRemotes)(options, context, (remotes) => (0, import_chunk_IWWG3ZXB.runChecks)(names, options, managed, remotes));
  (0, import_chunk_IWWG3ZXB.remember)(checks, managed, context);
  const { state } = (0, import_chunk_FAV5MW26.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_FAV5MW26.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_FAV5MW26.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_IWWG3ZXB.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_IWWG3ZXB.skillCheckJson),
      problems
    }) : (0, import_chunk_IWWG3ZXB.renderOutdated)(view, (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_UNNHQ764.EXIT.failed : import_chunk_UNNHQ764.EXIT.done;
}
