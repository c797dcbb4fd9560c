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
var import_chunk_6G33B6NU = require("./chunk-6G33B6NU.js");
var import_chunk_NZQTJLKN = require("./chunk-NZQTJLKN.js");
var import_chunk_XC4XWARY = require("./chunk-XC4XWARY.js");
var import_chunk_P2GOK4FI = require("./chunk-P2GOK4FI.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_RCCPZ4GD = require("./chunk-RCCPZ4GD.js");
var import_chunk_EBLQ63N3 = require("./chunk-EBLQ63N3.js");
var import_chunk_SPCRRJSC = require("./chunk-SPCRRJSC.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_DSDPUBKM = require("./chunk-DSDPUBKM.js");
var import_chunk_AKG7VHRP = require("./chunk-AKG7VHRP.js");
var import_chunk_SOZ5E2B5 = require("./chunk-SOZ5E2B5.js");
var import_chunk_MD6W66ZB = require("./chunk-MD6W66ZB.js");
var import_chunk_F4MCRIKZ = require("./chunk-F4MCRIKZ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_VAZX3HLA = require("./chunk-VAZX3HLA.js");
var import_chunk_2QT3AJ36 = require("./chunk-2QT3AJ36.js");
var import_chunk_IOPXSEZG = require("./chunk-IOPXSEZG.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_FFPWU3HH = require("./chunk-FFPWU3HH.js");
var import_chunk_I4EXNZZZ = require("./chunk-I4EXNZZZ.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_V3MVL7GA = require("./chunk-V3MVL7GA.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_NZQTJLKN.ignoreTest)((0, import_chunk_NZQTJLKN.readIgnoreList)((0, import_chunk_NZQTJLKN.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_F4MCRIKZ.loadTokenCounter)((0, import_chunk_F4MCRIKZ.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_6G33B6NU.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_XC4XWARY.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_RCCPZ4GD.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
