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
var import_chunk_5I3KO2II = require("./chunk-5I3KO2II.js");
var import_chunk_EBYUDWG5 = require("./chunk-EBYUDWG5.js");
var import_chunk_LMWT5BMN = require("./chunk-LMWT5BMN.js");
var import_chunk_UXOV7BT2 = require("./chunk-UXOV7BT2.js");
var import_chunk_ATUO2HIL = require("./chunk-ATUO2HIL.js");
var import_chunk_62CEMQFV = require("./chunk-62CEMQFV.js");
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_QRVNVHL4 = require("./chunk-QRVNVHL4.js");
var import_chunk_2N3REAFX = require("./chunk-2N3REAFX.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_IRLHJGJC = require("./chunk-IRLHJGJC.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_JPXLH7SO = require("./chunk-JPXLH7SO.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_ATUO2HIL.openManaged)(context);
  const checks = await (0, import_chunk_5I3KO2II.withRemotes)(options, context, (remotes) => (0, import_chunk_5I3KO2II.runChecks)(names, options, managed, remotes));
  (0, import_chunk_5I3KO2II.remember)(checks, managed, context);
  const { state } = (0, import_chunk_GS5XFENW.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_GS5XFENW.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_GS5XFENW.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_5I3KO2II.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_5I3KO2II.skillCheckJson),
      problems
    }) : (0, import_chunk_5I3KO2II.renderOutdated)(view, (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_6ESACSHP.EXIT.failed : import_chunk_6ESACSHP.EXIT.done;
}
