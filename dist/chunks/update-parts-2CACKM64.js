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
var import_chunk_45EEJUFG = require("./chunk-45EEJUFG.js");
var import_chunk_GDFPZR6Z = require("./chunk-GDFPZR6Z.js");
var import_chunk_F5CUDNU4 = require("./chunk-F5CUDNU4.js");
var import_chunk_5ESUQGD5 = require("./chunk-5ESUQGD5.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_QZ7IC4T7 = require("./chunk-QZ7IC4T7.js");
var import_chunk_FF32SMZB = require("./chunk-FF32SMZB.js");
var import_chunk_HQM7IOLQ = require("./chunk-HQM7IOLQ.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_EBGK7SFH = require("./chunk-EBGK7SFH.js");
var import_chunk_ACDKFWZK = require("./chunk-ACDKFWZK.js");
var import_chunk_SFKUQMP3 = require("./chunk-SFKUQMP3.js");
var import_chunk_DQRJ3JAH = require("./chunk-DQRJ3JAH.js");
var import_chunk_EYQGUUL6 = require("./chunk-EYQGUUL6.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZQNE7MDS = require("./chunk-ZQNE7MDS.js");
var import_chunk_ODUWZBKH = require("./chunk-ODUWZBKH.js");
var import_chunk_ORPFUOVE = require("./chunk-ORPFUOVE.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_VP7QLXQC = require("./chunk-VP7QLXQC.js");
var import_chunk_XYFZ4RSI = require("./chunk-XYFZ4RSI.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_VBNVS655 = require("./chunk-VBNVS655.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_GDFPZR6Z.ignoreTest)((0, import_chunk_GDFPZR6Z.readIgnoreList)((0, import_chunk_GDFPZR6Z.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_EYQGUUL6.loadTokenCounter)((0, import_chunk_EYQGUUL6.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_45EEJUFG.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_F5CUDNU4.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_QZ7IC4T7.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
