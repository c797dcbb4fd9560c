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
var import_chunk_CZCMQKN7 = require("./chunk-CZCMQKN7.js");
var import_chunk_ZIXUT3ZL = require("./chunk-ZIXUT3ZL.js");
var import_chunk_LHHIKFO6 = require("./chunk-LHHIKFO6.js");
var import_chunk_WOKXYHNU = require("./chunk-WOKXYHNU.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_S2GGLIVK = require("./chunk-S2GGLIVK.js");
var import_chunk_M2XEXGRK = require("./chunk-M2XEXGRK.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_Y6IMTYTL = require("./chunk-Y6IMTYTL.js");
var import_chunk_QNJRZBJE = require("./chunk-QNJRZBJE.js");
var import_chunk_Q53ZH62G = require("./chunk-Q53ZH62G.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_PKKE42MH = require("./chunk-PKKE42MH.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_GASAJJEZ = require("./chunk-GASAJJEZ.js");
var import_chunk_3EVA2IEQ = require("./chunk-3EVA2IEQ.js");
var import_chunk_EIWQSNU4 = require("./chunk-EIWQSNU4.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_HOIJRGMW = require("./chunk-HOIJRGMW.js");
var import_chunk_OVKNO7RV = require("./chunk-OVKNO7RV.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_PGIG3PVP = require("./chunk-PGIG3PVP.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_ZIXUT3ZL.ignoreTest)((0, import_chunk_ZIXUT3ZL.readIgnoreList)((0, import_chunk_ZIXUT3ZL.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_PKKE42MH.loadTokenCounter)((0, import_chunk_PKKE42MH.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_CZCMQKN7.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_LHHIKFO6.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_S2GGLIVK.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
