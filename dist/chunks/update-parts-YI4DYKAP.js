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
var import_chunk_L5D5XE7H = require("./chunk-L5D5XE7H.js");
var import_chunk_2PSF7DQA = require("./chunk-2PSF7DQA.js");
var import_chunk_HFYFIOCM = require("./chunk-HFYFIOCM.js");
var import_chunk_ZDZ5BIQ5 = require("./chunk-ZDZ5BIQ5.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_NCC4DP7Z = require("./chunk-NCC4DP7Z.js");
var import_chunk_FSXUNW2E = require("./chunk-FSXUNW2E.js");
var import_chunk_STMZ5ESK = require("./chunk-STMZ5ESK.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_BYNPLTPH = require("./chunk-BYNPLTPH.js");
var import_chunk_EWAJBYVC = require("./chunk-EWAJBYVC.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_7NNC53DF = require("./chunk-7NNC53DF.js");
var import_chunk_4AAUHZKN = require("./chunk-4AAUHZKN.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_EYA3BZO4 = require("./chunk-EYA3BZO4.js");
var import_chunk_JZOJHGYS = require("./chunk-JZOJHGYS.js");
var import_chunk_6ENO36PR = require("./chunk-6ENO36PR.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_VE2HFZB3 = require("./chunk-VE2HFZB3.js");
var import_chunk_2DZ73B5A = require("./chunk-2DZ73B5A.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_4NRGP22G = require("./chunk-4NRGP22G.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_2PSF7DQA.ignoreTest)((0, import_chunk_2PSF7DQA.readIgnoreList)((0, import_chunk_2PSF7DQA.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_4AAUHZKN.loadTokenCounter)((0, import_chunk_4AAUHZKN.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_L5D5XE7H.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_HFYFIOCM.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_NCC4DP7Z.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
