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
var import_chunk_OX3MB2VW = require("./chunk-OX3MB2VW.js");
var import_chunk_FDSUAPFF = require("./chunk-FDSUAPFF.js");
var import_chunk_JXOX7YHY = require("./chunk-JXOX7YHY.js");
var import_chunk_S5U6Z3ZN = require("./chunk-S5U6Z3ZN.js");
var import_chunk_S3GU4FGX = require("./chunk-S3GU4FGX.js");
var import_chunk_2VCZHZC4 = require("./chunk-2VCZHZC4.js");
var import_chunk_3GYXL7WT = require("./chunk-3GYXL7WT.js");
var import_chunk_C36ZTUZB = require("./chunk-C36ZTUZB.js");
var import_chunk_JYIGCOQS = require("./chunk-JYIGCOQS.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_Y44I7BKQ = require("./chunk-Y44I7BKQ.js");
var import_chunk_V35T43FL = require("./chunk-V35T43FL.js");
var import_chunk_FQTCZK3D = require("./chunk-FQTCZK3D.js");
var import_chunk_YF7S3MI2 = require("./chunk-YF7S3MI2.js");
var import_chunk_XQKMUO6F = require("./chunk-XQKMUO6F.js");
var import_chunk_YKHF63PC = require("./chunk-YKHF63PC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_S3GU4FGX.openManaged)(context);
  const checks = await (0, import_chunk_OX3MB2VW.withRemotes)(options, context, (remotes) => (0, import_chunk_OX3MB2VW.runChecks)(names, options, managed, remotes));
  (0, import_chunk_OX3MB2VW.remember)(checks, managed, context);
  const { state } = (0, import_chunk_VOJOXUF5.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_VOJOXUF5.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_VOJOXUF5.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_OX3MB2VW.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_OX3MB2VW.skillCheckJson),
      problems
    }) : (0, import_chunk_OX3MB2VW.renderOutdated)(view, (0, import_chunk_VOJOXUF5.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_5XTSWG67.EXIT.failed : import_chunk_5XTSWG67.EXIT.done;
}
