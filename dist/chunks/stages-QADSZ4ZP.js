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
  PLANNERS: () => import_chunk_O5CAKUMX.PLANNERS,
  bump: () => import_chunk_O5CAKUMX.bump,
  github: () => import_chunk_O5CAKUMX.github,
  init: () => import_chunk_O5CAKUMX.init,
  release: () => import_chunk_O5CAKUMX.release,
  scaffold: () => import_chunk_O5CAKUMX.scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O5CAKUMX = require("./chunk-O5CAKUMX.js");
var import_chunk_QNZQOURX = require("./chunk-QNZQOURX.js");
var import_chunk_2KSVJC3G = require("./chunk-2KSVJC3G.js");
var import_chunk_4V6IATZ6 = require("./chunk-4V6IATZ6.js");
var import_chunk_OULWED5M = require("./chunk-OULWED5M.js");
var import_chunk_FLONV4G6 = require("./chunk-FLONV4G6.js");
var import_chunk_GBDPZ5ZN = require("./chunk-GBDPZ5ZN.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_W5JYGTVP = require("./chunk-W5JYGTVP.js");
var import_chunk_G4T7YGDZ = require("./chunk-G4T7YGDZ.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_XDR6L36L = require("./chunk-XDR6L36L.js");
var import_chunk_M7TQ62SN = require("./chunk-M7TQ62SN.js");
var import_chunk_HHTMFGVD = require("./chunk-HHTMFGVD.js");
var import_chunk_OLBLIPQ4 = require("./chunk-OLBLIPQ4.js");
var import_chunk_J3AWME3Z = require("./chunk-J3AWME3Z.js");
var import_chunk_NZNL6Z2Z = require("./chunk-NZNL6Z2Z.js");
var import_chunk_2XJNE2UB = require("./chunk-2XJNE2UB.js");
var import_chunk_PB26DTJP = require("./chunk-PB26DTJP.js");
var import_chunk_42MAXYDB = require("./chunk-42MAXYDB.js");
var import_chunk_CQ5BYAK6 = require("./chunk-CQ5BYAK6.js");
var import_chunk_PBB3EYTW = require("./chunk-PBB3EYTW.js");
var import_chunk_WM54VZSB = require("./chunk-WM54VZSB.js");
var import_chunk_LYBHYJ4Q = require("./chunk-LYBHYJ4Q.js");
var import_chunk_6HREPOYO = require("./chunk-6HREPOYO.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
