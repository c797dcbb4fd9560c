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
var import_chunk_PH3YRVQL = require("./chunk-PH3YRVQL.js");
var import_chunk_WRATKRVU = require("./chunk-WRATKRVU.js");
var import_chunk_UYKVJJ7U = require("./chunk-UYKVJJ7U.js");
var import_chunk_UTXKDAYZ = require("./chunk-UTXKDAYZ.js");
var import_chunk_KLMBKKCS = require("./chunk-KLMBKKCS.js");
var import_chunk_EM46GOYI = require("./chunk-EM46GOYI.js");
var import_chunk_CZCMQKN7 = require("./chunk-CZCMQKN7.js");
var import_chunk_WOKXYHNU = require("./chunk-WOKXYHNU.js");
var import_chunk_Q45IB5JO = require("./chunk-Q45IB5JO.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_CWR4QJBV = require("./chunk-CWR4QJBV.js");
var import_chunk_Q53ZH62G = require("./chunk-Q53ZH62G.js");
var import_chunk_YVXJBYBH = require("./chunk-YVXJBYBH.js");
var import_chunk_CU7J5HST = require("./chunk-CU7J5HST.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_YG3DCWDR = require("./chunk-YG3DCWDR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_KLMBKKCS.openManaged)(context);
  const checks = await (0, import_chunk_PH3YRVQL.withRemotes)(options, context, (remotes) => (0, import_chunk_PH3YRVQL.runChecks)(names, options, managed, remotes));
  (0, import_chunk_PH3YRVQL.remember)(checks, managed, context);
  const { state } = (0, import_chunk_NINLXZZB.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_NINLXZZB.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_NINLXZZB.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_PH3YRVQL.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_PH3YRVQL.skillCheckJson),
      problems
    }) : (0, import_chunk_PH3YRVQL.renderOutdated)(view, (0, import_chunk_NINLXZZB.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_ORCQ7OLQ.EXIT.failed : import_chunk_ORCQ7OLQ.EXIT.done;
}
