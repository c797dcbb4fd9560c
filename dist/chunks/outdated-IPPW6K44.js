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
var import_chunk_NXERMBEN = require("./chunk-NXERMBEN.js");
var import_chunk_ATOBBYNC = require("./chunk-ATOBBYNC.js");
var import_chunk_NUXAY3FL = require("./chunk-NUXAY3FL.js");
var import_chunk_JMTS55CS = require("./chunk-JMTS55CS.js");
var import_chunk_2NLAUXAX = require("./chunk-2NLAUXAX.js");
var import_chunk_3TPUA7MC = require("./chunk-3TPUA7MC.js");
var import_chunk_SLCWNLJU = require("./chunk-SLCWNLJU.js");
var import_chunk_IEUGAC7V = require("./chunk-IEUGAC7V.js");
var import_chunk_ISX34TYE = require("./chunk-ISX34TYE.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_Z3HMBAUH = require("./chunk-Z3HMBAUH.js");
var import_chunk_3YFSFKXK = require("./chunk-3YFSFKXK.js");
var import_chunk_QPV7QPME = require("./chunk-QPV7QPME.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_GHMWS757 = require("./chunk-GHMWS757.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_2NLAUXAX.openManaged)(context);
  const checks = await (0, import_chunk_NXERMBEN.withRemotes)(options, context, (remotes) => (0, import_chunk_NXERMBEN.runChecks)(names, options, managed, remotes));
  (0, import_chunk_NXERMBEN.remember)(checks, managed, context);
  const { state } = (0, import_chunk_IXMATSFF.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_IXMATSFF.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_IXMATSFF.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_NXERMBEN.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_NXERMBEN.skillCheckJson),
      problems
    }) : (0, import_chunk_NXERMBEN.renderOutdated)(view, (0, import_chunk_IXMATSFF.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_H7EDMKE7.EXIT.failed : import_chunk_H7EDMKE7.EXIT.done;
}
