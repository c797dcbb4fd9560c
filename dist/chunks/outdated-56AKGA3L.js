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
var import_chunk_Y2FQ7AVQ = require("./chunk-Y2FQ7AVQ.js");
var import_chunk_5HMYIRQ3 = require("./chunk-5HMYIRQ3.js");
var import_chunk_JLJD4NYP = require("./chunk-JLJD4NYP.js");
var import_chunk_W42VJCM6 = require("./chunk-W42VJCM6.js");
var import_chunk_4CJRYBTB = require("./chunk-4CJRYBTB.js");
var import_chunk_WQF4RRE7 = require("./chunk-WQF4RRE7.js");
var import_chunk_GYNZSQNW = require("./chunk-GYNZSQNW.js");
var import_chunk_2WEHXMMT = require("./chunk-2WEHXMMT.js");
var import_chunk_HRWYTGRY = require("./chunk-HRWYTGRY.js");
var import_chunk_XAKPUFWF = require("./chunk-XAKPUFWF.js");
var import_chunk_OURE2DLO = require("./chunk-OURE2DLO.js");
var import_chunk_V567W4WI = require("./chunk-V567W4WI.js");
var import_chunk_JSNVPXBN = require("./chunk-JSNVPXBN.js");
var import_chunk_OW6RBHSF = require("./chunk-OW6RBHSF.js");
var import_chunk_IPCYIMGM = require("./chunk-IPCYIMGM.js");
var import_chunk_DPICSN64 = require("./chunk-DPICSN64.js");
var import_chunk_LX5EH3JS = require("./chunk-LX5EH3JS.js");
var import_chunk_NKYHMLZ4 = require("./chunk-NKYHMLZ4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_4CJRYBTB.openManaged)(context);
  const checks = await (0, import_chunk_Y2FQ7AVQ.withRemotes)(options, context, (remotes) => (0, import_chunk_Y2FQ7AVQ.runChecks)(names, options, managed, remotes));
  (0, import_chunk_Y2FQ7AVQ.remember)(checks, managed, context);
  const { state } = (0, import_chunk_BNAKASA5.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_BNAKASA5.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_BNAKASA5.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_Y2FQ7AVQ.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_Y2FQ7AVQ.skillCheckJson),
      problems
    }) : (0, import_chunk_Y2FQ7AVQ.renderOutdated)(view, (0, import_chunk_BNAKASA5.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_TB4SZHLY.EXIT.failed : import_chunk_TB4SZHLY.EXIT.done;
}
