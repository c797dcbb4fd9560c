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
var import_chunk_6YMGAT7I = require("./chunk-6YMGAT7I.js");
var import_chunk_ZFJN4KZ2 = require("./chunk-ZFJN4KZ2.js");
var import_chunk_P63SXU35 = require("./chunk-P63SXU35.js");
var import_chunk_FXEIWXBD = require("./chunk-FXEIWXBD.js");
var import_chunk_LTR7UPEZ = require("./chunk-LTR7UPEZ.js");
var import_chunk_NSMYQA2C = require("./chunk-NSMYQA2C.js");
var import_chunk_26WC27J3 = require("./chunk-26WC27J3.js");
var import_chunk_DG3GOLAC = require("./chunk-DG3GOLAC.js");
var import_chunk_EP5NGZUP = require("./chunk-EP5NGZUP.js");
var import_chunk_LYBHYJ4Q = require("./chunk-LYBHYJ4Q.js");
var import_chunk_6HREPOYO = require("./chunk-6HREPOYO.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_ZSOH642P = require("./chunk-ZSOH642P.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_FOSV74XB = require("./chunk-FOSV74XB.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_FXEIWXBD.openManaged)(context);
  const checks = await (0, import_chunk_6YMGAT7I.withRemotes)(options, context, (remotes) => (0, import_chunk_6YMGAT7I.runChecks)(names, options, managed, remotes));
  (0, import_chunk_6YMGAT7I.remember)(checks, managed, context);
  const { state } = (0, import_chunk_HDCC4PQI.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_HDCC4PQI.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_HDCC4PQI.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_6YMGAT7I.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_6YMGAT7I.skillCheckJson),
      problems
    }) : (0, import_chunk_6YMGAT7I.renderOutdated)(view, (0, import_chunk_HDCC4PQI.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_DECI4LYU.EXIT.failed : import_chunk_DECI4LYU.EXIT.done;
}
