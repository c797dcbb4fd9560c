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
var import_chunk_HNNKILOV = require("./chunk-HNNKILOV.js");
var import_chunk_V7LDQUPH = require("./chunk-V7LDQUPH.js");
var import_chunk_4M3N3UFE = require("./chunk-4M3N3UFE.js");
var import_chunk_2UXHMEAG = require("./chunk-2UXHMEAG.js");
var import_chunk_3SVDLDXQ = require("./chunk-3SVDLDXQ.js");
var import_chunk_GUJNC4MK = require("./chunk-GUJNC4MK.js");
var import_chunk_6G33B6NU = require("./chunk-6G33B6NU.js");
var import_chunk_P2GOK4FI = require("./chunk-P2GOK4FI.js");
var import_chunk_B45OVBFD = require("./chunk-B45OVBFD.js");
var import_chunk_DGJ2J6AW = require("./chunk-DGJ2J6AW.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_LXZ3QVZP = require("./chunk-LXZ3QVZP.js");
var import_chunk_SOZ5E2B5 = require("./chunk-SOZ5E2B5.js");
var import_chunk_MWF3D3HU = require("./chunk-MWF3D3HU.js");
var import_chunk_LG4KVAJD = require("./chunk-LG4KVAJD.js");
var import_chunk_MD6W66ZB = require("./chunk-MD6W66ZB.js");
var import_chunk_JN3S4EMJ = require("./chunk-JN3S4EMJ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_3SVDLDXQ.openManaged)(context);
  const checks = await (0, import_chunk_HNNKILOV.withRemotes)(options, context, (remotes) => (0, import_chunk_HNNKILOV.runChecks)(names, options, managed, remotes));
  (0, import_chunk_HNNKILOV.remember)(checks, managed, context);
  const { state } = (0, import_chunk_G6AQYHBE.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_G6AQYHBE.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_G6AQYHBE.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_HNNKILOV.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_HNNKILOV.skillCheckJson),
      problems
    }) : (0, import_chunk_HNNKILOV.renderOutdated)(view, (0, import_chunk_G6AQYHBE.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_657ZTTER.EXIT.failed : import_chunk_657ZTTER.EXIT.done;
}
