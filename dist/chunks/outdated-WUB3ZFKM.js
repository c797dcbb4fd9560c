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
var import_chunk_Q6TG4LTC = require("./chunk-Q6TG4LTC.js");
var import_chunk_J3KQLUGC = require("./chunk-J3KQLUGC.js");
var import_chunk_25CKHZWH = require("./chunk-25CKHZWH.js");
var import_chunk_ZJMOIIZT = require("./chunk-ZJMOIIZT.js");
var import_chunk_WGRS25E6 = require("./chunk-WGRS25E6.js");
var import_chunk_AXKP7CMR = require("./chunk-AXKP7CMR.js");
var import_chunk_JH3TY6CH = require("./chunk-JH3TY6CH.js");
var import_chunk_S5Y7JM4V = require("./chunk-S5Y7JM4V.js");
var import_chunk_V4JD7BJR = require("./chunk-V4JD7BJR.js");
var import_chunk_JD5MTZJW = require("./chunk-JD5MTZJW.js");
var import_chunk_C6P2PB7S = require("./chunk-C6P2PB7S.js");
var import_chunk_MXLTT263 = require("./chunk-MXLTT263.js");
var import_chunk_GPCM5VED = require("./chunk-GPCM5VED.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_INTBCMHS = require("./chunk-INTBCMHS.js");
var import_chunk_2SO24EQR = require("./chunk-2SO24EQR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_WGRS25E6.openManaged)(context);
  const checks = await (0, import_chunk_Q6TG4LTC.withRemotes)(options, context, (remotes) => (0, import_chunk_Q6TG4LTC.runChecks)(names, options, managed, remotes));
  (0, import_chunk_Q6TG4LTC.remember)(checks, managed, context);
  const { state } = (0, import_chunk_SQQNO45D.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_SQQNO45D.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_SQQNO45D.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_Q6TG4LTC.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_Q6TG4LTC.skillCheckJson),
      problems
    }) : (0, import_chunk_Q6TG4LTC.renderOutdated)(view, (0, import_chunk_SQQNO45D.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_NBSYMFQJ.EXIT.failed : import_chunk_NBSYMFQJ.EXIT.done;
}
