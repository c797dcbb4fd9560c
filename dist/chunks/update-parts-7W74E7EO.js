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
var import_chunk_32IV7ZGP = require("./chunk-32IV7ZGP.js");
var import_chunk_UCT7VVJF = require("./chunk-UCT7VVJF.js");
var import_chunk_WZH5HEKZ = require("./chunk-WZH5HEKZ.js");
var import_chunk_U4PPF5GU = require("./chunk-U4PPF5GU.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_MVQSBFSY = require("./chunk-MVQSBFSY.js");
var import_chunk_SJLO3YIS = require("./chunk-SJLO3YIS.js");
var import_chunk_NSVPXNFD = require("./chunk-NSVPXNFD.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_5FSKJ5AM = require("./chunk-5FSKJ5AM.js");
var import_chunk_ACDKFWZK = require("./chunk-ACDKFWZK.js");
var import_chunk_4BPCS5MI = require("./chunk-4BPCS5MI.js");
var import_chunk_OFBJGFBN = require("./chunk-OFBJGFBN.js");
var import_chunk_FON4CHU7 = require("./chunk-FON4CHU7.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_F5LVG3FG = require("./chunk-F5LVG3FG.js");
var import_chunk_TM2KNCBK = require("./chunk-TM2KNCBK.js");
var import_chunk_YZZMU52W = require("./chunk-YZZMU52W.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_PVRVUQY7 = require("./chunk-PVRVUQY7.js");
var import_chunk_FMSCVCDB = require("./chunk-FMSCVCDB.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_X5HD3ZWZ = require("./chunk-X5HD3ZWZ.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_UCT7VVJF.ignoreTest)((0, import_chunk_UCT7VVJF.readIgnoreList)((0, import_chunk_UCT7VVJF.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_FON4CHU7.loadTokenCounter)((0, import_chunk_FON4CHU7.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_32IV7ZGP.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_WZH5HEKZ.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_MVQSBFSY.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
