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
var import_chunk_ACC3UTEA = require("./chunk-ACC3UTEA.js");
var import_chunk_TPWGRNRW = require("./chunk-TPWGRNRW.js");
var import_chunk_NE7KF2RX = require("./chunk-NE7KF2RX.js");
var import_chunk_DJXSK3I5 = require("./chunk-DJXSK3I5.js");
var import_chunk_FLLYHP4R = require("./chunk-FLLYHP4R.js");
var import_chunk_3OICRYPA = require("./chunk-3OICRYPA.js");
var import_chunk_45EEJUFG = require("./chunk-45EEJUFG.js");
var import_chunk_5ESUQGD5 = require("./chunk-5ESUQGD5.js");
var import_chunk_BRI73AQN = require("./chunk-BRI73AQN.js");
var import_chunk_SFK7532E = require("./chunk-SFK7532E.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_76XUQEHP = require("./chunk-76XUQEHP.js");
var import_chunk_SFKUQMP3 = require("./chunk-SFKUQMP3.js");
var import_chunk_NWBAV6ME = require("./chunk-NWBAV6ME.js");
var import_chunk_BIB5H62R = require("./chunk-BIB5H62R.js");
var import_chunk_DQRJ3JAH = require("./chunk-DQRJ3JAH.js");
var import_chunk_SOH6V55D = require("./chunk-SOH6V55D.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function outdated(names, options, context) {
  const managed = (0, import_chunk_FLLYHP4R.openManaged)(context);
  const checks = await (0, import_chunk_ACC3UTEA.withRemotes)(options, context, (remotes) => (0, import_chunk_ACC3UTEA.runChecks)(names, options, managed, remotes));
  (0, import_chunk_ACC3UTEA.remember)(checks, managed, context);
  const { state } = (0, import_chunk_MVV5KARQ.readState)(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id) => (0, import_chunk_MVV5KARQ.isPinned)(state, id)
  };
  context.stdout.write(
    options.json ? (0, import_chunk_MVV5KARQ.jsonDocument)({
      plugins: plugins.map((check) => (0, import_chunk_ACC3UTEA.pluginCheckJson)(check, view.isPinned(check.install.id))),
      skills: skills.map(import_chunk_ACC3UTEA.skillCheckJson),
      problems
    }) : (0, import_chunk_ACC3UTEA.renderOutdated)(view, (0, import_chunk_MVV5KARQ.screenFor)(context, context.stdout))
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? import_chunk_QTTRDUU2.EXIT.failed : import_chunk_QTTRDUU2.EXIT.done;
}
