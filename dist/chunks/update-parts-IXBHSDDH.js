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
var import_chunk_R2U6AOLQ = require("./chunk-R2U6AOLQ.js");
var import_chunk_W3ZERQFX = require("./chunk-W3ZERQFX.js");
var import_chunk_YNDYDPQC = require("./chunk-YNDYDPQC.js");
var import_chunk_PULOHWPM = require("./chunk-PULOHWPM.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_TJHUH4OL = require("./chunk-TJHUH4OL.js");
var import_chunk_T2UMGVWE = require("./chunk-T2UMGVWE.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_223GM66C = require("./chunk-223GM66C.js");
var import_chunk_4TE54XBZ = require("./chunk-4TE54XBZ.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_H7YOM4YF = require("./chunk-H7YOM4YF.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_YQNHOLDU = require("./chunk-YQNHOLDU.js");
var import_chunk_53NCBCK4 = require("./chunk-53NCBCK4.js");
var import_chunk_WKQ4J5BC = require("./chunk-WKQ4J5BC.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_5M3JVIOG = require("./chunk-5M3JVIOG.js");
var import_chunk_CTZ5SJSM = require("./chunk-CTZ5SJSM.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_TV6VQF4Y = require("./chunk-TV6VQF4Y.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_W3ZERQFX.ignoreTest)((0, import_chunk_W3ZERQFX.readIgnoreList)((0, import_chunk_W3ZERQFX.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_H7YOM4YF.loadTokenCounter)((0, import_chunk_H7YOM4YF.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_R2U6AOLQ.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_YNDYDPQC.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_TJHUH4OL.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
