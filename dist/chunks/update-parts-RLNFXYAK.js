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
  reviewerFor: () => reviewerFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NSMYQA2C = require("./chunk-NSMYQA2C.js");
var import_chunk_EP5NGZUP = require("./chunk-EP5NGZUP.js");
var import_chunk_2MJXTST6 = require("./chunk-2MJXTST6.js");
var import_chunk_GUPAEKHX = require("./chunk-GUPAEKHX.js");
var import_chunk_6SPUCG53 = require("./chunk-6SPUCG53.js");
var import_chunk_YTDZGELY = require("./chunk-YTDZGELY.js");
var import_chunk_ZSOH642P = require("./chunk-ZSOH642P.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_FW7M474M = require("./chunk-FW7M474M.js");
var import_chunk_FOSV74XB = require("./chunk-FOSV74XB.js");
var import_chunk_K3EVT3GH = require("./chunk-K3EVT3GH.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_JMFST7ZH = require("./chunk-JMFST7ZH.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_RY5CITT6 = require("./chunk-RY5CITT6.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_UTDLIESG = require("./chunk-UTDLIESG.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_2MJXTST6.ignoreTest)((0, import_chunk_2MJXTST6.readIgnoreList)((0, import_chunk_2MJXTST6.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_K3EVT3GH.loadTokenCounter)((0, import_chunk_K3EVT3GH.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_NSMYQA2C.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_YTDZGELY.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_GUPAEKHX.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
