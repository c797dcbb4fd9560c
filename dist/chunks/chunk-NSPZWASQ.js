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
  GITHUB_COM: () => GITHUB_COM,
  findToken: () => findToken,
  parseSlug: () => parseSlug,
  serverOf: () => serverOf,
  slugOfAddress: () => slugOfAddress,
  slugText: () => slugText,
  splitAddress: () => splitAddress
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
(0, import_chunk_EMXUAEY6.init_node_child_process)();
var GITHUB_COM = "github.com";
var LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
var GH_TIMEOUT_MS = 15e3;
function serverOf({ GITHUB_API_URL: given }) {
  const address = given?.trim() || `https://api.${GITHUB_COM}`;
  const api = URL.canParse(address) ? new URL(address) : void 0;
  const isEncrypted = api?.protocol === "https:" || api?.protocol === "http:" && LOOPBACK.includes(api.hostname);
  if (!api || !isEncrypted || api.username || api.password)
    throw new import_chunk_EMXUAEY6.InputError(
      "bad-api-url",
      "GITHUB_API_URL must be an https address with no login in it, such as https://github.example.com/api/v3."
    );
  const web = new URL(api.origin);
  if (api.pathname === "/") web.hostname = api.hostname.replace(/^api\./, "");
  return { apiUrl: api.origin + api.pathname.replace(/\/+$/, ""), web };
}
function parseSlug(text) {
  const [, owner, repo] = /^\/?([a-z\d][\w-]{0,38})\/([\w.-]{1,100}?)(?:\.git)?\/?$/i.exec(text) ?? [];
  return owner && repo && !/^\.+$/.test(repo) ? { owner, repo } : void 0;
}
function slugText({ owner, repo }) {
  return `${owner}/${repo}`;
}
function splitAddress(address) {
  const url = address.includes("://") ? address : address.replace(/^([^/:]{2,}):\/?/, "ssh://$1/");
  if (!URL.canParse(url) || !url.includes("://")) return void 0;
  const { hostname, pathname, protocol } = new URL(url);
  const isAlias = protocol === "ssh:" && /^github(\.com)?([-_]\w+)?$/i.test(hostname);
  const host = isAlias ? GITHUB_COM : hostname.toLowerCase().replace(/^(www|ssh)\.(?=github\.com$)/, "");
  return host ? { host, pathname } : void 0;
}
function slugOfAddress(address, { web }) {
  const parts = splitAddress(address);
  return parts && [GITHUB_COM, web.hostname].includes(parts.host) ? parseSlug(parts.pathname) : void 0;
}
function askGh({ web }, { env, platform, home }) {
  const program = (env.PATH ?? env.Path ?? "").split(import_node_path.default.delimiter).filter((folder) => import_node_path.default.isAbsolute(folder)).map((folder) => import_node_path.default.join(folder, platform === "win32" ? "gh.exe" : "gh")).find(import_chunk_EMXUAEY6.isFile);
  return new Promise((resolve) => {
    if (!program) return resolve(void 0);
    const options = { env, cwd: home, timeout: GH_TIMEOUT_MS, windowsHide: true };
    (0, import_chunk_EMXUAEY6.execFile)(
      program,
      ["auth", "token", "--hostname", web.host],
      options,
      (error, stdout) => resolve(error ? void 0 : stdout)
    );
  });
}
async function findToken(server, context) {
  const variable = ["GH_TOKEN", "GITHUB_TOKEN"].find((name) => context.env[name]?.trim());
  const value = (variable ? context.env[variable] : await askGh(server, context))?.trim();
  const origin = variable ?? "gh auth token";
  if (value && /[^!-~]/.test(value))
    throw new import_chunk_EMXUAEY6.InputError("bad-token", `The token from ${origin} has a space or another stray character in it.`);
  return value ? { value, origin } : void 0;
}
