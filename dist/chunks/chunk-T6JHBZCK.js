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
  GITHUB_SHORTHAND: () => GITHUB_SHORTHAND,
  gitUrl: () => gitUrl,
  remoteOfSource: () => remoteOfSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var GITHUB_SHORTHAND = /^\w[\w-]{0,38}\/[\w.-]{1,100}$/;
function gitUrl(address) {
  return GITHUB_SHORTHAND.test(address) ? `https://github.com/${address.replace(/\.git$/, "")}.git` : address;
}
function remoteOfSource(source) {
  const { source: kind, repo, url, ref, sha, path: subfolder } = (0, import_chunk_S2DFL2IU.asObject)(source);
  const address = (0, import_chunk_S2DFL2IU.asString)(kind === "github" ? repo : kind === "url" || kind === "git-subdir" ? url : void 0);
  if (!address) return void 0;
  const folder = kind === "git-subdir" ? (0, import_chunk_S2DFL2IU.asString)(subfolder)?.replace(/^\.\/|\/$/g, "") : void 0;
  return {
    url: gitUrl(address),
    ref: (0, import_chunk_S2DFL2IU.asString)(sha) ?? (0, import_chunk_S2DFL2IU.asString)(ref),
    subfolder: folder === "." ? void 0 : folder || void 0
  };
}
