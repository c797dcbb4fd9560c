import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isFile
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/system/github-server.ts
import { execFile } from "node:child_process";
import path from "node:path";
var GITHUB_COM = "github.com";
var LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
var GH_TIMEOUT_MS = 15e3;
function serverOf({ GITHUB_API_URL: given }) {
  const address = given?.trim() || `https://api.${GITHUB_COM}`;
  const api = URL.canParse(address) ? new URL(address) : void 0;
  const isEncrypted = api?.protocol === "https:" || api?.protocol === "http:" && LOOPBACK.includes(api.hostname);
  if (!api || !isEncrypted || api.username || api.password)
    throw new InputError(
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
  const program = (env.PATH ?? env.Path ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder)).map((folder) => path.join(folder, platform === "win32" ? "gh.exe" : "gh")).find(isFile);
  return new Promise((resolve) => {
    if (!program) return resolve(void 0);
    const options = { env, cwd: home, timeout: GH_TIMEOUT_MS, windowsHide: true };
    execFile(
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
    throw new InputError("bad-token", `The token from ${origin} has a space or another stray character in it.`);
  return value ? { value, origin } : void 0;
}

export {
  GITHUB_COM,
  serverOf,
  parseSlug,
  slugText,
  splitAddress,
  slugOfAddress,
  findToken
};
