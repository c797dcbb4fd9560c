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
var import_chunk_ETOUBR5T = require("./chunk-ETOUBR5T.js");
var import_chunk_VJQ33EOY = require("./chunk-VJQ33EOY.js");
var import_chunk_OPBZIEDE = require("./chunk-OPBZIEDE.js");
var import_chunk_CIH4LF6P = require("./chunk-CIH4LF6P.js");
var import_chunk_JZRRKY2D = require("./chunk-JZRRKY2D.js");
var import_chunk_QV3YEYH5 = require("./chunk-QV3YEYH5.js");
var import_chunk_L5D5XE7H = require("./chunk-L5D5XE7H.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ZDZ5BIQ5 = require("./chunk-ZDZ5BIQ5.js");
var import_chunk_XP65WXDP = require("./chunk-XP65WXDP.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_NJAU56O3 = require("./chunk-NJAU56O3.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_BRZWZFLJ = require("./chunk-BRZWZFLJ.js");
var import_chunk_TAPYXORZ = require("./chunk-TAPYXORZ.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_JZRRKY2D.openManaged)(context);
  const checks = await (0, import_chunk_ETOUBR5T.withRemotes)(options, context, (remotes) => (0, import_chunk_ETOUBR5T.runChecks)(names, options, managed, remotes));
  (0, import_chunk_ETOUBR5T.remember)(checks, managed, context);
  const { state } = (0, import_chunk_NQNAUEYA.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_NQNAUEYA.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_NQNAUEYA.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_ETOUBR5T.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_ETOUBR5T.skillCheckJson),
      problems
    }) : (0, import_chunk_ETOUBR5T.renderOutdated)(view, (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_JT2CHCWP.EXIT.failed : import_chunk_JT2CHCWP.EXIT.done;
}
