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
var import_chunk_6WIBQCD4 = require("./chunk-6WIBQCD4.js");
var import_chunk_364RUJ4W = require("./chunk-364RUJ4W.js");
var import_chunk_XOQAP3AG = require("./chunk-XOQAP3AG.js");
var import_chunk_WG6TDMH2 = require("./chunk-WG6TDMH2.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_NZWN3KS4 = require("./chunk-NZWN3KS4.js");
var import_chunk_VQGGYYES = require("./chunk-VQGGYYES.js");
var import_chunk_YR5KLDCP = require("./chunk-YR5KLDCP.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_RVKMEGIT = require("./chunk-RVKMEGIT.js");
var import_chunk_VJFMTJJH = require("./chunk-VJFMTJJH.js");
var import_chunk_E4AZRP5D = require("./chunk-E4AZRP5D.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_47FDEJCV = require("./chunk-47FDEJCV.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_D4WXYGSL = require("./chunk-D4WXYGSL.js");
var import_chunk_DIKGBGEU = require("./chunk-DIKGBGEU.js");
var import_chunk_R7NCXAIP = require("./chunk-R7NCXAIP.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_4JDVGE5H = require("./chunk-4JDVGE5H.js");
var import_chunk_VPWZ5Z4L = require("./chunk-VPWZ5Z4L.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XHSF5OGP = require("./chunk-XHSF5OGP.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_NW75GTQ6 = require("./chunk-NW75GTQ6.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_364RUJ4W.ignoreTest)((0, import_chunk_364RUJ4W.readIgnoreList)((0, import_chunk_364RUJ4W.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_47FDEJCV.loadTokenCounter)((0, import_chunk_47FDEJCV.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_6WIBQCD4.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_XOQAP3AG.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_NZWN3KS4.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
