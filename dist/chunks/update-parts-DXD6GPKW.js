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
var import_chunk_JH3TY6CH = require("./chunk-JH3TY6CH.js");
var import_chunk_V4JD7BJR = require("./chunk-V4JD7BJR.js");
var import_chunk_22CINJQF = require("./chunk-22CINJQF.js");
var import_chunk_JFN66744 = require("./chunk-JFN66744.js");
var import_chunk_MXLTT263 = require("./chunk-MXLTT263.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_ER5LHVAD = require("./chunk-ER5LHVAD.js");
var import_chunk_IFUTNX5J = require("./chunk-IFUTNX5J.js");
var import_chunk_NRYL7QCM = require("./chunk-NRYL7QCM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_TXMN6IQ7 = require("./chunk-TXMN6IQ7.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_INTBCMHS = require("./chunk-INTBCMHS.js");
var import_chunk_IQ56DIAR = require("./chunk-IQ56DIAR.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_B2F6RQTP = require("./chunk-B2F6RQTP.js");
var import_chunk_JBG3AB4F = require("./chunk-JBG3AB4F.js");
var import_chunk_Y4AD2ATH = require("./chunk-Y4AD2ATH.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_QI66QCHM = require("./chunk-QI66QCHM.js");
var import_chunk_NOQ7S7CF = require("./chunk-NOQ7S7CF.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_QT4JYCVM = require("./chunk-QT4JYCVM.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_22CINJQF.ignoreTest)((0, import_chunk_22CINJQF.readIgnoreList)((0, import_chunk_22CINJQF.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_IQ56DIAR.loadTokenCounter)((0, import_chunk_IQ56DIAR.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_JH3TY6CH.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_JFN66744.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_ER5LHVAD.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
