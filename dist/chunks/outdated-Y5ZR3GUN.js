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
var import_chunk_DNYRJCF6 = require("./chunk-DNYRJCF6.js");
var import_chunk_VAFV7QTL = require("./chunk-VAFV7QTL.js");
var import_chunk_PLXSXRLV = require("./chunk-PLXSXRLV.js");
var import_chunk_AGE6DPDV = require("./chunk-AGE6DPDV.js");
var import_chunk_H3BK2Z5W = require("./chunk-H3BK2Z5W.js");
var import_chunk_DMQ3KDPD = require("./chunk-DMQ3KDPD.js");
var import_chunk_6WIBQCD4 = require("./chunk-6WIBQCD4.js");
var import_chunk_WG6TDMH2 = require("./chunk-WG6TDMH2.js");
var import_chunk_4HJYI7US = require("./chunk-4HJYI7US.js");
var import_chunk_EZQPGWIP = require("./chunk-EZQPGWIP.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_OLHTQ776 = require("./chunk-OLHTQ776.js");
var import_chunk_E4AZRP5D = require("./chunk-E4AZRP5D.js");
var import_chunk_E557YZFA = require("./chunk-E557YZFA.js");
var import_chunk_IUTIW637 = require("./chunk-IUTIW637.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_D4SYQJHT = require("./chunk-D4SYQJHT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_H3BK2Z5W.openManaged)(context);
  const checks = await (0, import_chunk_DNYRJCF6.withRemotes)(options, context, (remotes) => (0, import_chunk_DNYRJCF6.runChecks)(names, options, managed, remotes));
  (0, import_chunk_DNYRJCF6.remember)(checks, managed, context);
  const { state } = (0, import_chunk_BXUVTD3N.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_BXUVTD3N.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_BXUVTD3N.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_DNYRJCF6.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_DNYRJCF6.skillCheckJson),
      problems
    }) : (0, import_chunk_DNYRJCF6.renderOutdated)(view, (0, import_chunk_BXUVTD3N.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_DBTADEZL.EXIT.failed : import_chunk_DBTADEZL.EXIT.done;
}
