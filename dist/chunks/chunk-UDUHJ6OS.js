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
  fetchObjects: () => fetchObjects,
  findRemote: () => findRemote,
  listRefs: () => listRefs,
  push: () => push,
  remoteNamed: () => remoteNamed,
  requireRemote: () => requireRemote,
  slugKey: () => slugKey
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var LOGIN_REFUSED = /authentication failed|could not read (username|password)|permission.* denied|error: 40[13]/i;
var NOT_FOUND = /repository.* not found|does not appear to be a git repository|error: 404/i;
var TOKEN_HELPER = '!f() { test "$1" = get && echo username=x-access-token && echo "password=$UPSKILL_TOKEN"; }; f';
function slugKey(url) {
  return `upskill.${url}.repository`;
}
async function remoteNamed(repository, name, server) {
  const written = await repository.config(`remote.${name}.url`);
  if (!written) return void 0;
  const rewritten = await repository.ask(["remote", "get-url", "--", name]) ?? written;
  const slug = (0, import_chunk_NSPZWASQ.slugOfAddress)(written, server) ?? (0, import_chunk_NSPZWASQ.slugOfAddress)(rewritten, server) ?? (0, import_chunk_NSPZWASQ.parseSlug)(await repository.config(slugKey(written)) ?? "");
  return { name, url: (0, import_chunk_4CZ7RTMU.withoutLogin)(written), slug };
}
async function findRemote(repository, server) {
  const names = (await repository.run(["remote"])).split("\n").filter(Boolean);
  const followed = await repository.config(`branch.${await repository.branch()}.remote`);
  const name = [followed, "origin", ...names.length === 1 ? names : []].find((one) => one && names.includes(one));
  return name ? remoteNamed(repository, name, server) : void 0;
}
async function requireRemote(repository, server) {
  const remote = await findRemote(repository, server);
  if (remote) return remote;
  throw new import_chunk_EMXUAEY6.InputError("no-remote", "The repository has no remote. Run: upskill publish github --repo owner/name");
}
async function reach(repository, args, login) {
  if (!login) return repository.attempt(args);
  const key = `credential.${login.server.web.origin}.helper`;
  const result = await repository.attempt(["-c", `${key}=`, "-c", `${key}=${TOKEN_HELPER}`, ...args], {
    extraEnv: { UPSKILL_TOKEN: login.token.value }
  });
  if (result.ok) return result;
  const stderr = result.stderr?.replaceAll(login.token.value, "\u2026") ?? "";
  return LOGIN_REFUSED.test(stderr) || NOT_FOUND.test(stderr) ? repository.attempt(args) : { ...result, stderr };
}
function failure(doing, result, isPush = false) {
  const words = (0, import_chunk_4CIELPUT.gitWords)(result);
  const [code, advice] = /\[rejected\].*(fetch first|non-fast-forward)/.test(words) ? ["push-rejected", "The remote has new commits: run git pull."] : LOGIN_REFUSED.test(words) ? ["remote-refused", "Check your login, and that you may write there."] : NOT_FOUND.test(words) ? ["remote-not-found", "Check the address, and that your login can see it."] : isPush && /rejected\]|failed to push some refs/.test(words) && !/hung up|RPC failed/.test(words) ? ["push-rejected", "A hook or a rule of the remote refused it."] : ["remote-unreachable", "Check the connection."];
  return new import_chunk_EMXUAEY6.StepError(code, `Could not ${doing}: ${words}. ${advice} The same command resumes from here.`);
}
async function listRefs(repository, remote, login) {
  const patterns = ["HEAD", "refs/heads/*", "refs/tags/*"];
  const result = await reach(repository, ["ls-remote", "--symref", "--", remote, ...patterns], login);
  if (!result.ok) throw failure(`read ${(0, import_chunk_4CZ7RTMU.withoutLogin)(remote)}`, result);
  const text = result.output.toString();
  const refs = [...text.matchAll(/^([\da-f]+)\t(refs\/\S+?)(?:\^\{\})?$/gm)];
  return {
    defaultBranch: /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(text)?.[1],
    commits: new Map(refs.map(([, commit = "", ref = ""]) => [ref, commit]))
  };
}
async function fetchObjects(repository, remote, refs, login) {
  const flags = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--refmap="];
  const result = await reach(repository, ["fetch", ...flags, "--", remote, ...refs], login);
  if (!result.ok) throw failure(`fetch from ${remote}`, result);
}
async function push(repository, remote, refspecs, { login, follows = false }) {
  const flags = [
    "--no-follow-tags",
    ...refspecs.length > 1 ? ["--atomic"] : [],
    ...follows ? ["--set-upstream"] : []
  ];
  const result = await reach(repository, ["push", ...flags, "--", remote, ...refspecs], login);
  if (!result.ok) throw failure(`push to ${remote}`, result, true);
}
