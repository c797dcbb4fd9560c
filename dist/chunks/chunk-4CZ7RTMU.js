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
  runGit: () => runGit,
  withoutLogin: () => withoutLogin
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_os = __toESM(require("node:os"));
(0, import_chunk_EMXUAEY6.init_node_child_process)();
var DEFAULT_TIMEOUT_MS = 3e5;
var SIGNAL_GRACE_MS = 500;
var NO_HOOKS = [
  "-c",
  `core.hooksPath=${import_node_os.default.devNull}`,
  "-c",
  "core.fsmonitor=false",
  "-c",
  "gc.auto=0",
  "-c",
  "maintenance.auto=false"
];
function withoutLogin(text) {
  return text.replace(/(?<=:\/\/)(?!git@)[^\s/@]{1,500}@/g, "");
}
function runGit(args, { cwd, input = "", timeoutMs = DEFAULT_TIMEOUT_MS, outputLimit, isOwn = false, extraEnv }, { env, platform, confirm }) {
  const program = (0, import_chunk_S2DFL2IU.findGit)(env, platform);
  if (!program) throw new import_chunk_EMXUAEY6.InputError("git-missing", "This needs git, and there is none on the PATH. Install git.");
  const child = (0, import_chunk_EMXUAEY6.spawn)(program, isOwn ? args : [...NO_HOOKS, ...args], {
    cwd,
    env: {
      ...!isOwn && { GIT_SSH_COMMAND: "ssh -o BatchMode=yes", GIT_ALLOW_PROTOCOL: "file:git:http:https:ssh" },
      ...(0, import_chunk_S2DFL2IU.gitEnvironment)(env),
      ...!(isOwn && confirm) && { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never" },
      ...extraEnv
    },
    timeout: timeoutMs,
    windowsHide: true
  });
  (0, import_chunk_D6NZT77M.killOnAbort)(child);
  const chunks = [];
  let errors = "";
  child.stdin.on("error", () => {
  }).end(input);
  let [bytes, records] = [0, 0];
  const isOver = () => outputLimit !== void 0 && (bytes > outputLimit.bytes || records > outputLimit.records);
  child.stdout.on("data", (chunk) => {
    bytes += chunk.length;
    if (outputLimit) records += chunk.toString("latin1").split("\0").length - 1;
    if (isOver()) child.kill();
    else chunks.push(chunk);
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    errors = (errors + text).slice(0, 1e4);
  });
  return new Promise((settle) => {
    const resolve = (result) => settle(outputLimit && isOver() ? { ok: false, complaint: outputLimit.complaint } : result);
    child.on("error", (error) => resolve({ ok: false, complaint: error.message }));
    child.on("exit", (_, signal) => {
      if (!signal) return;
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      const complaint = child.killed ? "it took too long" : `git was stopped by ${signal}`;
      setTimeout(() => resolve({ ok: false, complaint }), child.killed ? 0 : SIGNAL_GRACE_MS);
    });
    child.on("close", (code, signal) => {
      if (signal) return;
      const complaint = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.trim().split("\n")[0] ?? "";
      resolve(
        code === 0 ? { ok: true, output: Buffer.concat(chunks) } : { ok: false, complaint: withoutLogin(complaint), stderr: withoutLogin(errors) }
      );
    });
  });
}
