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
var import_chunk_H7RBMXMW = require("./chunk-H7RBMXMW.js");
var import_chunk_N3FSGKWL = require("./chunk-N3FSGKWL.js");
var import_chunk_T4BUBGNQ = require("./chunk-T4BUBGNQ.js");
var import_chunk_TPKSBYFI = require("./chunk-TPKSBYFI.js");
var import_chunk_PLWTLXUY = require("./chunk-PLWTLXUY.js");
var import_chunk_4WBDO3TE = require("./chunk-4WBDO3TE.js");
var import_chunk_QEDUB2O5 = require("./chunk-QEDUB2O5.js");
var import_chunk_TUCGMJGO = require("./chunk-TUCGMJGO.js");
var import_chunk_BUCV4ACL = require("./chunk-BUCV4ACL.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_XYV6JMP6 = require("./chunk-XYV6JMP6.js");
var import_chunk_ADMSWLU6 = require("./chunk-ADMSWLU6.js");
var import_chunk_ABNGBHXG = require("./chunk-ABNGBHXG.js");
var import_chunk_6WT5IIWZ = require("./chunk-6WT5IIWZ.js");
var import_chunk_6SODSFAC = require("./chunk-6SODSFAC.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_PLWTLXUY.openManaged)(context);
  const checks = await (0, import_chunk_H7RBMXMW.withRemotes)(options, context, (remotes) => (0, import_chunk_H7RBMXMW.runChecks)(names, options, managed, remotes));
  (0, import_chunk_H7RBMXMW.remember)(checks, managed, context);
  const { state } = (0, import_chunk_5RVXRVMS.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_5RVXRVMS.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_5RVXRVMS.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_H7RBMXMW.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_H7RBMXMW.skillCheckJson),
      problems
    }) : (0, import_chunk_H7RBMXMW.renderOutdated)(view, (0, import_chunk_5RVXRVMS.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_VKQLNBDN.EXIT.failed : import_chunk_VKQLNBDN.EXIT.done;
}
