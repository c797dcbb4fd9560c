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
  PLANNERS: () => import_chunk_YHNYF2PC.PLANNERS,
  bump: () => import_chunk_YHNYF2PC.bump,
  github: () => import_chunk_YHNYF2PC.github,
  init: () => import_chunk_YHNYF2PC.init,
  release: () => import_chunk_YHNYF2PC.release,
  scaffold: () => import_chunk_YHNYF2PC.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YHNYF2PC = require("./chunk-YHNYF2PC.js");
var import_chunk_FUSYX6G2 = require("./chunk-FUSYX6G2.js");
var import_chunk_YALZXWCL = require("./chunk-YALZXWCL.js");
var import_chunk_QWOYAT4I = require("./chunk-QWOYAT4I.js");
var import_chunk_BJMHGNQV = require("./chunk-BJMHGNQV.js");
var import_chunk_7T6MQUT7 = require("./chunk-7T6MQUT7.js");
var import_chunk_WWGL27A4 = require("./chunk-WWGL27A4.js");
var import_chunk_WTCVZHUW = require("./chunk-WTCVZHUW.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_XL6AKK6H = require("./chunk-XL6AKK6H.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_3AJM3VLB = require("./chunk-3AJM3VLB.js");
var import_chunk_K4Z4DSKB = require("./chunk-K4Z4DSKB.js");
var import_chunk_ZPYEQBHV = require("./chunk-ZPYEQBHV.js");
var import_chunk_KEIVMDM4 = require("./chunk-KEIVMDM4.js");
var import_chunk_TGO3F3V4 = require("./chunk-TGO3F3V4.js");
var import_chunk_O3JDJYUB = require("./chunk-O3JDJYUB.js");
var import_chunk_PCNBEEUV = require("./chunk-PCNBEEUV.js");
var import_chunk_RNOFYMDT = require("./chunk-RNOFYMDT.js");
var import_chunk_QNSHQAN2 = require("./chunk-QNSHQAN2.js");
var import_chunk_NNHDG2FJ = require("./chunk-NNHDG2FJ.js");
var import_chunk_X6ERCF4I = require("./chunk-X6ERCF4I.js");
var import_chunk_SFK7532E = require("./chunk-SFK7532E.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_HQM7IOLQ = require("./chunk-HQM7IOLQ.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_QYYCVHXG = require("./chunk-QYYCVHXG.js");
var import_chunk_NWBAV6ME = require("./chunk-NWBAV6ME.js");
var import_chunk_BIB5H62R = require("./chunk-BIB5H62R.js");
var import_chunk_SOH6V55D = require("./chunk-SOH6V55D.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
