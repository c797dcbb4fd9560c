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
  isCommitted: () => import_chunk_SJUQX6ZS.isCommitted,
  planInit: () => import_chunk_SJUQX6ZS.planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SJUQX6ZS = require("./chunk-SJUQX6ZS.js");
var import_chunk_FQN3S2BM = require("./chunk-FQN3S2BM.js");
var import_chunk_42IN6VFN = require("./chunk-42IN6VFN.js");
var import_chunk_KYFXTIM5 = require("./chunk-KYFXTIM5.js");
var import_chunk_CZSK4XW2 = require("./chunk-CZSK4XW2.js");
var import_chunk_RX7N2LRC = require("./chunk-RX7N2LRC.js");
var import_chunk_ROEKTKVX = require("./chunk-ROEKTKVX.js");
var import_chunk_GPCM5VED = require("./chunk-GPCM5VED.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
