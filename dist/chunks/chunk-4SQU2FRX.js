import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  require_cross_spawn
} from "./chunk-6YSLU2JJ.js";
import {
  withoutLogin
} from "./chunk-NDTHFLBU.js";
import {
  isObject
} from "./chunk-R3EWG3YX.js";
import {
  isFile
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/claude/run.ts
var import_cross_spawn = __toESM(require_cross_spawn(), 1);
import path from "node:path";
var DEFAULT_TIMEOUT_MS = 3e5;
var MAX_OUTPUT_LENGTH = 32 * 1024 * 1024;
function findClaude({ env, home, platform }) {
  const running = env.CLAUDE_CODE_EXECPATH ?? "";
  const isProgram = path.isAbsolute(running) && !/^(node|bun)(\.exe)?$/i.test(path.basename(running));
  const names = platform === "win32" ? ["claude.exe", "claude.cmd"] : ["claude"];
  const folders = [
    ...(env.PATH ?? env.Path ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder)),
    path.join(home, ".local", "bin"),
    path.join(home, ".claude", "local")
  ];
  const installed = folders.flatMap((folder) => names.map((name) => path.join(folder, name)));
  return [...isProgram ? [running] : [], ...installed].find(isFile);
}
function requireClaude(context) {
  const program = findClaude(context);
  if (program) return program;
  throw new InputError(
    "claude-missing",
    "This needs Claude Code, and there is no claude on the PATH. Install it, or set CLAUDE_CODE_EXECPATH to it."
  );
}
function parsedObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
function resultOf(code, stdout, stderr, mishap) {
  const json = parsedObject(stdout) ?? parsedObject(stdout.trimEnd().split("\n").at(-1) ?? "");
  const said = typeof json?.message === "string" ? json.message : stderr.trim().split("\n")[0];
  const complaint = code === 0 ? void 0 : withoutLogin(mishap ?? (said || `claude exited with ${code}`));
  return { code, stdout, stderr, json, complaint };
}
function runClaude(args, { cwd, env, timeoutMs = DEFAULT_TIMEOUT_MS }, context) {
  const child = (0, import_cross_spawn.default)(requireClaude(context), args, {
    cwd,
    env: { ...context.env, GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true
  });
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

export {
  requireClaude,
  runClaude
};
