import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findGit,
  gitEnvironment
} from "./chunk-AEDSPLKS.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/system/git-run.ts
import { spawn } from "node:child_process";
import os from "node:os";
var DEFAULT_TIMEOUT_MS = 3e5;
var NO_HOOKS = [
  "-c",
  `core.hooksPath=${os.devNull}`,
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
function runGit(args, { cwd, input = "", timeoutMs = DEFAULT_TIMEOUT_MS, isOwn = false, extraEnv }, { env, platform, confirm }) {
  const program = findGit(env, platform);
  if (!program) throw new InputError("git-missing", "This needs git, and there is none on the PATH. Install git.");
  const child = spawn(program, isOwn ? args : [...NO_HOOKS, ...args], {
    cwd,
    env: {
      ...!isOwn && { GIT_SSH_COMMAND: "ssh -o BatchMode=yes", GIT_ALLOW_PROTOCOL: "file:git:http:https:ssh" },
      ...gitEnvironment(env),
      ...!(isOwn && confirm) && { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never" },
      ...extraEnv
    },
    timeout: timeoutMs,
    windowsHide: true
  });
  const chunks = [];
  let errors = "";
  child.stdin.on("error", () => {
  }).end(input);
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  child.stderr.setEncoding("utf8").on("data", (text) => {
    errors = (errors + text).slice(0, 1e4);
  });
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ ok: false, complaint: error.message }));
    child.on("exit", (_, signal) => {
      if (!signal) return;
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      resolve({ ok: false, complaint: "it took too long" });
    });
    child.on("close", (code) => {
      const complaint = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.trim().split("\n")[0] ?? "";
      resolve(
        code === 0 ? { ok: true, output: Buffer.concat(chunks) } : { ok: false, complaint: withoutLogin(complaint), stderr: withoutLogin(errors) }
      );
    });
  });
}

export {
  withoutLogin,
  runGit
};
