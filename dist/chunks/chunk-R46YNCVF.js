'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  NO_TOKEN: () => NO_TOKEN,
  requireHosted: () => requireHosted,
  signIn: () => signIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var NO_TOKEN = {
  code: "no-token",
  message: "This needs a GitHub token. Set GH_TOKEN or GITHUB_TOKEN, or run: gh auth login"
};
async function signIn(server, context, isOptional = false) {
  const token = await (0, import_chunk_NSPZWASQ.findToken)(server, context);
  if (token) return new (await Promise.resolve().then(() => __toESM(require("./github-JRXS6GDQ.js")))).GitHub(server, token, context);
  if (isOptional) return void 0;
  throw new import_chunk_EMXUAEY6.InputError(NO_TOKEN.code, NO_TOKEN.message);
}
async function requireHosted(github, { url }, slug) {
  const hosted = await github.findRepository(slug);
  if (!hosted)
    throw new import_chunk_EMXUAEY6.StepError(
      "github-not-found",
      `GitHub answered 404: ${(0, import_chunk_NSPZWASQ.slugText)(slug)} does not exist, or the token from ${github.token.origin} cannot see it.`
    );
  if (hosted.isArchived) throw new import_chunk_EMXUAEY6.InputError("archived", `${(0, import_chunk_NSPZWASQ.slugText)(slug)} is archived. Unarchive it first.`);
  const host = (0, import_chunk_NSPZWASQ.splitAddress)(url)?.host;
  const known = [github.server.web.href, hosted.url, hosted.cloneUrl, hosted.sshUrl ?? ""];
  if (host && !known.some((address) => (0, import_chunk_NSPZWASQ.splitAddress)(address)?.host === host))
    throw new import_chunk_EMXUAEY6.InputError("wrong-server", `The remote is on ${host}, but GITHUB_API_URL names ${github.server.apiUrl}.`);
}
