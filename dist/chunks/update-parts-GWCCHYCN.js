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
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_QDSUXOFU = require("./chunk-QDSUXOFU.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_BXB4I4X5 = require("./chunk-BXB4I4X5.js");
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_4FOQLJXY = require("./chunk-4FOQLJXY.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_2ZJK4W3C.ignoreTest)((0, import_chunk_2ZJK4W3C.readIgnoreList)((0, import_chunk_2ZJK4W3C.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_MAFWCUIR.loadTokenCounter)((0, import_chunk_MAFWCUIR.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_QMR2UZEG.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_QDSUXOFU.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_BXB4I4X5.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
