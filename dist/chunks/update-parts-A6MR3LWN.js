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
var import_chunk_3GYXL7WT = require("./chunk-3GYXL7WT.js");
var import_chunk_ALYKOJKO = require("./chunk-ALYKOJKO.js");
var import_chunk_MLYREVWM = require("./chunk-MLYREVWM.js");
var import_chunk_C36ZTUZB = require("./chunk-C36ZTUZB.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_LGUZ6MJA = require("./chunk-LGUZ6MJA.js");
var import_chunk_MDZUOICC = require("./chunk-MDZUOICC.js");
var import_chunk_5OLS52W5 = require("./chunk-5OLS52W5.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_D5JAEVIG = require("./chunk-D5JAEVIG.js");
var import_chunk_KN6NPNMH = require("./chunk-KN6NPNMH.js");
var import_chunk_V35T43FL = require("./chunk-V35T43FL.js");
var import_chunk_XQKMUO6F = require("./chunk-XQKMUO6F.js");
var import_chunk_7MKT7XIW = require("./chunk-7MKT7XIW.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_RKPBCLVB = require("./chunk-RKPBCLVB.js");
var import_chunk_VHGETPZT = require("./chunk-VHGETPZT.js");
var import_chunk_4IKT5HPT = require("./chunk-4IKT5HPT.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_KBBJ3UBE = require("./chunk-KBBJ3UBE.js");
var import_chunk_V3VBM66Z = require("./chunk-V3VBM66Z.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_PGIG3PVP = require("./chunk-PGIG3PVP.js");
var import_chunk_4VJ3YXLC = require("./chunk-4VJ3YXLC.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_ALYKOJKO.ignoreTest)((0, import_chunk_ALYKOJKO.readIgnoreList)((0, import_chunk_ALYKOJKO.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_7MKT7XIW.loadTokenCounter)((0, import_chunk_7MKT7XIW.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_3GYXL7WT.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_MLYREVWM.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_LGUZ6MJA.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
