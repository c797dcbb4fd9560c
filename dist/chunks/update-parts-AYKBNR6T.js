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
var import_chunk_PAA6OLAR = require("./chunk-PAA6OLAR.js");
var import_chunk_ITOSBVWC = require("./chunk-ITOSBVWC.js");
var import_chunk_ZHU47LMO = require("./chunk-ZHU47LMO.js");
var import_chunk_UIKBBNJ6 = require("./chunk-UIKBBNJ6.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_BKL4SNXP = require("./chunk-BKL4SNXP.js");
var import_chunk_ND47BSOU = require("./chunk-ND47BSOU.js");
var import_chunk_DJYQNQUZ = require("./chunk-DJYQNQUZ.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_TKV62C2M = require("./chunk-TKV62C2M.js");
var import_chunk_4BTZ2U3Q = require("./chunk-4BTZ2U3Q.js");
var import_chunk_5UEHHDTE = require("./chunk-5UEHHDTE.js");
var import_chunk_SW3K7Z6E = require("./chunk-SW3K7Z6E.js");
var import_chunk_3UZLMR6O = require("./chunk-3UZLMR6O.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_HHX3JQ7E = require("./chunk-HHX3JQ7E.js");
var import_chunk_AM6E473U = require("./chunk-AM6E473U.js");
var import_chunk_H2K5G777 = require("./chunk-H2K5G777.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_4GFLN73T = require("./chunk-4GFLN73T.js");
var import_chunk_G26PPEMH = require("./chunk-G26PPEMH.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_PFXZ5FGZ = require("./chunk-PFXZ5FGZ.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
async function reviewerFor({ library, folders }, scratch, now) {
  const isIgnored = (0, import_chunk_ITOSBVWC.ignoreTest)((0, import_chunk_ITOSBVWC.readIgnoreList)((0, import_chunk_ITOSBVWC.ignoreListPath)(folders.config), false));
  return {
    counter: await (0, import_chunk_3UZLMR6O.loadTokenCounter)((0, import_chunk_3UZLMR6O.tokenFamilyOf)(library.listing.model)),
    setup: library.setup,
    installs: (0, import_chunk_PAA6OLAR.readInstalls)(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = (0, import_chunk_ZHU47LMO.subjectsOfPlugin)(root, "stranger", { entry, marketplace });
      const reports = subjects.map((subject) => (0, import_chunk_BKL4SNXP.examine)(subject, ["guardian"], { isIgnored }));
      return {
        plugin: subjects.find(({ kind }) => kind === "plugin").plugin,
        findings: reports.flatMap(({ findings }) => findings),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread)
      };
    }
  };
}
