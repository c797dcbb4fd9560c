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
var import_chunk_YN4IGXBM = require("./chunk-YN4IGXBM.js");
var import_chunk_5YQ4PL33 = require("./chunk-5YQ4PL33.js");
var import_chunk_TFKFK7SV = require("./chunk-TFKFK7SV.js");
var import_chunk_D6CPONB2 = require("./chunk-D6CPONB2.js");
var import_chunk_VQSN7EAY = require("./chunk-VQSN7EAY.js");
var import_chunk_ODZO64DD = require("./chunk-ODZO64DD.js");
var import_chunk_32IV7ZGP = require("./chunk-32IV7ZGP.js");
var import_chunk_U4PPF5GU = require("./chunk-U4PPF5GU.js");
var import_chunk_LHUVSWKY = require("./chunk-LHUVSWKY.js");
var import_chunk_HEAZISVQ = require("./chunk-HEAZISVQ.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_E5LAZ5DN = require("./chunk-E5LAZ5DN.js");
var import_chunk_4BPCS5MI = require("./chunk-4BPCS5MI.js");
var import_chunk_R7IRXGVW = require("./chunk-R7IRXGVW.js");
var import_chunk_RCD2O327 = require("./chunk-RCD2O327.js");
var import_chunk_OFBJGFBN = require("./chunk-OFBJGFBN.js");
var import_chunk_GSC66NQG = require("./chunk-GSC66NQG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_VQSN7EAY.openManaged)(context);
  const checks = await (0, import_chunk_YN4IGXBM.withRemotes)(options, context, (remotes) => (0, import_chunk_YN4IGXBM.runChecks)(names, options, managed, remotes));
  (0, import_chunk_YN4IGXBM.remember)(checks, managed, context);
  const { state } = (0, import_chunk_TRSBODAH.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_TRSBODAH.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_TRSBODAH.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_YN4IGXBM.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_YN4IGXBM.skillCheckJson),
      problems
    }) : (0, import_chunk_YN4IGXBM.renderOutdated)(view, (0, import_chunk_TRSBODAH.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_ABBRZUSI.EXIT.failed : import_chunk_ABBRZUSI.EXIT.done;
}
