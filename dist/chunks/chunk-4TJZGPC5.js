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
  isEnvFile: () => isEnvFile,
  refuseSecrets: () => refuseSecrets,
  secretsInFiles: () => secretsInFiles,
  secretsToPush: () => secretsToPush
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var MAX_SCANNED_BYTES = 8 * 1024 * 1024;
var BLOBS_A_BATCH = 200;
function isEnvFile(file) {
  const name = import_node_path.default.basename(file);
  return /^\.env(\..+)?$|\.env$/i.test(name) && !/example|sample|template|\.dist$|\.defaults?$|\.schema$/i.test(name);
}
function problemsIn(file, bytes, scanner) {
  if (isEnvFile(file) && !scanner.ignores(file)) {
    const fix = "Add it to .gitignore, and if git tracks it, run git rm --cached on it.";
    return [{ code: "env-file", severity: "error", file, message: "A .env file would be published.", fix }];
  }
  const text = bytes ? (0, import_chunk_T3OJJSGS.decodeText)(bytes) : "";
  const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
  return scanner.keysIn(file, text).map(({ kind, index, isCertain }) => ({
    code: "secret",
    severity: isCertain ? "error" : "warning",
    file,
    line: lineAt(index),
    message: `This ${isCertain ? "is" : "looks like"} ${kind}.`,
    fix: "Revoke it, and read it from an environment variable instead."
  }));
}
function secretsInFiles(files, scanner) {
  return files.filter((file) => import_node_fs.default.lstatSync(file).isFile()).flatMap((file) => {
    const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_SCANNED_BYTES);
    const problems = problemsIn(file, bytes.ok ? bytes.value : void 0, scanner);
    if (bytes.ok || problems.length > 0) return problems;
    const message = `It was not searched for keys, since it ${bytes.detail}.`;
    return [{ code: "not-searched", severity: "warning", file, message, fix: "Make sure that it holds none." }];
  });
}
async function secretsInHistory(repository, pushed, scanner) {
  const filter = `--filter=blob:limit=${MAX_SCANNED_BYTES}`;
  const listed = await repository.run([
    "rev-list",
    "--objects",
    filter,
    "--ignore-missing",
    "HEAD",
    "--not",
    ...pushed
  ]);
  const objects = [...listed.matchAll(/^(\w+) (.+)$/gm)].map(([, hash = "", name = ""]) => ({ hash, name }));
  const problems = [];
  for (let start = 0; start < objects.length; start += BLOBS_A_BATCH) {
    const batch = objects.slice(start, start + BLOBS_A_BATCH);
    const input = batch.map(({ hash }) => `${hash}
`).join("");
    const output = await repository.bytes(["cat-file", "--batch"], { input });
    let at = 0;
    for (const { name } of batch) {
      const body = output.indexOf("\n", at) + 1;
      const [, type, size] = output.toString("latin1", at, body - 1).split(" ");
      at = size === void 0 ? body : body + Number(size) + 1;
      if (type === "blob")
        problems.push(...problemsIn(import_node_path.default.join(repository.root, name), output.subarray(body, at - 1), scanner));
    }
  }
  return (0, import_chunk_S2DFL2IU.uniqueBy)(
    problems.filter(({ severity }) => severity === "error"),
    ({ file }) => file
  ).map(({ code, severity, file }) => ({
    code: "secret-in-history",
    severity,
    file,
    message: `A commit that is not pushed yet has ${code === "env-file" ? "this .env file" : "a key in this file"}.`,
    fix: "Deleting it in a later commit is not enough. Take it out of that commit, with git rebase or git filter-repo."
  }));
}
async function secretsToPush(repository, files, scanner, pushed = ["--remotes"]) {
  const present = secretsInFiles(files, scanner);
  const reported = new Set(present.filter(({ severity }) => severity === "error").map(({ file }) => file));
  const past = await secretsInHistory(repository, pushed, scanner);
  return [...present, ...past.filter(({ file }) => !reported.has(file))];
}
function refuseSecrets(problems, root) {
  const errors = problems.filter(({ severity }) => severity === "error");
  const [first, ...others] = errors.map(({ file, line }) => (0, import_chunk_XFVWG23Z.relativePath)(root, file) + (line ? `:${line}` : ""));
  if (!errors[0]) return;
  const { code, message, fix } = errors[0];
  const also = others.length > 0 ? ` See also ${(0, import_chunk_S2DFL2IU.nameSome)(others)}.` : "";
  throw new import_chunk_EMXUAEY6.StepError(code, `Nothing was changed. ${first}: ${message} ${fix}${also}`);
}
