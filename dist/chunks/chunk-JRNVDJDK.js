import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  asObject,
  asString
} from "./chunk-R3EWG3YX.js";

// src/claude/plugins/sources.ts
var GITHUB_SHORTHAND = /^\w[\w-]{0,38}\/[\w.-]{1,100}$/;
function gitUrl(address) {
  return GITHUB_SHORTHAND.test(address) ? `https://github.com/${address.replace(/\.git$/, "")}.git` : address;
}
function remoteOfSource(source) {
  const { source: kind, repo, url, ref, sha, path: subfolder } = asObject(source);
  const address = asString(kind === "github" ? repo : kind === "url" || kind === "git-subdir" ? url : void 0);
  if (!address) return void 0;
  const folder = kind === "git-subdir" ? asString(subfolder)?.replace(/^\.\/|\/$/g, "") : void 0;
  return {
    url: gitUrl(address),
    ref: asString(sha) ?? asString(ref),
    subfolder: folder === "." ? void 0 : folder || void 0
  };
}

export {
  GITHUB_SHORTHAND,
  gitUrl,
  remoteOfSource
};
