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
  jsonDocument: () => import_chunk_FAV5MW26.jsonDocument,
  jsonText: () => import_chunk_FAV5MW26.jsonText,
  pluginExplanationJson: () => import_chunk_FAV5MW26.pluginExplanationJson,
  pluginJson: () => import_chunk_FAV5MW26.pluginJson,
  skillExplanationJson: () => import_chunk_FAV5MW26.skillExplanationJson,
  skillJson: () => import_chunk_FAV5MW26.skillJson
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
