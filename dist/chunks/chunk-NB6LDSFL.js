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
  requireClaude: () => requireClaude,
  runClaude: () => runClaude
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XEG2A3MO = require("./chunk-XEG2A3MO.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_cross_spawn = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_XEG2A3MO.require_cross_spawn)(), 1);
var DEFAULT_TIMEOUT_MS = 3e5;
var MAX_OUTPUT_LENGTH = 32 * 1024 * 1024;
function findClaude({ env, home, platform }) {
  const running = env.CLAUDE_CODE_EXECPATH ?? "";
  const isProgram = import_node_path.default.isAbsolute(running) && !/^(node|bun)(\.exe)?$/i.test(import_node_path.default.basename(running));
  const names = platform === "win32" ? ["claude.exe", "claude.cmd"] : ["claude"];
  const folders = [
    ...(env.PATH ?? env.Path ?? "").split(import_node_path.default.delimiter).filter((folder) => import_node_path.default.isAbsolute(folder)),
    import_node_path.default.join(home, ".local", "bin"),
    import_node_path.default.join(home, ".claude", "local")
  ];
  const installed = folders.flatMap((folder) => names.map((name) => import_node_path.default.join(folder, name)));
  return [...isProgram ? [running] : [], ...installed].find(import_chunk_EMXUAEY6.isFile);
}
function requireClaude(context) {
  const program = findClaude(context);
  if (program) return program;
  throw new import_chunk_EMXUAEY6.InputError(
    "claude-missing",
    "This needs Claude Code, and there is no claude on the PATH. Install it, or set CLAUDE_CODE_EXECPATH to it."
  );
}
function parsedObject(text) {
  try {
    const value = JSON.parse(text);
    return (0, import_chunk_S2DFL2IU.isObject)(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
function resultOf(code, stdout, stderr, mishap) {
  const json = parsedObject(stdout) ?? parsedObject(stdout.trimEnd().split("\n").at(-1) ?? "");
  const said = typeof json?.message === "string" ? json.message : stderr.trim().split("\n")[0];
  const complaint = code === 0 ? void 0 : (0, import_chunk_4CZ7RTMU.withoutLogin)(mishap ?? (said || `claude exited with ${code}`));
  return { code, stdout, stderr, json, complaint };
}
function runClaude(args, { cwd, env, timeoutMs = DEFAULT_TIMEOUT_MS }, context) {
  const child = (0, import_cross_spawn.default)(requireClaude(context), args, {
    cwd,
    env: { ...context.env, GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true
  });
  (0, import_chunk_D6NZT77M.killOnAbort)(child);
  const written = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream]?.setEncoding("utf8").on("data", (text) => {
      if (written[stream].length < MAX_OUTPUT_LENGTH) written[stream] += text;
    });
  }
  return new Promise((resolve) => {
    const timer = setTimeout(() => child.kill("SIGKILL"), timeoutMs);
    const finish = (code, mishap) => {
      clearTimeout(timer);
      for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
      resolve(resultOf(code, written.stdout, written.stderr, mishap));
    };
    child.on("error", (error) => finish(null, `claude cannot be started: ${error.message}`));
    child.on(
      "exit",
      (_, signal) => signal && finish(null, child.killed ? "claude took too long" : "claude was stopped")
    );
    child.on("close", (code) => finish(code));
  });
}
