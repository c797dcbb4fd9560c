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
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_S4SVXVBE = require("./chunk-S4SVXVBE.js");
var import_chunk_Q3I2XS67 = require("./chunk-Q3I2XS67.js");
var import_chunk_QRVNVHL4 = require("./chunk-QRVNVHL4.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_MBD6ZDXP = require("./chunk-MBD6ZDXP.js");
var import_chunk_WKOXVXSU = require("./chunk-WKOXVXSU.js");
var import_chunk_QHV7AJ4T = require("./chunk-QHV7AJ4T.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_6OV7WP5S = require("./chunk-6OV7WP5S.js");
var import_chunk_FG5GCYZT = require("./chunk-FG5GCYZT.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_CD3PIYCJ = require("./chunk-CD3PIYCJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_QSE6U4XP = require("./chunk-QSE6U4XP.js");
var import_chunk_47GD7UBM = require("./chunk-47GD7UBM.js");
var import_chunk_SXJADGLF = require("./chunk-SXJADGLF.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_WIJC7Y2B = require("./chunk-WIJC7Y2B.js");
var import_chunk_B7MELDVO = require("./chunk-B7MELDVO.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_JC7J6VBM = require("./chunk-JC7J6VBM.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_S4SVXVBE.ignoreTest)((0, import_chunk_S4SVXVBE.readIgnoreList)((0, import_chunk_S4SVXVBE.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_CD3PIYCJ.loadTokenCounter)((0, import_chunk_CD3PIYCJ.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_VTL54EXW.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_Q3I2XS67.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_MBD6ZDXP.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
