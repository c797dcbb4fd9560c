import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isFile
} from "./chunk-VAZ7VPTL.js";

// src/system/git.ts
import { spawn } from "node:child_process";
import path from "node:path";
var TIMEOUT_MS = 1e4;
var NO_SIDE_EFFECTS = [
  "--no-pager",
  "--no-optional-locks",
  "-c",
  "core.fsmonitor=false",
  "-c",
  "log.showSignature=false"
];
var OFFLINE = { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1", GIT_TERMINAL_PROMPT: "0" };
var POINTS_AT_ANOTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;
function findGit(env, platform) {
  const folders = (env.PATH ?? env.Path ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.join(folder, platform === "win32" ? "git.exe" : "git")).find(isFile);
}
function gitEnvironment(env) {
  const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
  return { ...Object.fromEntries(inherited), LC_ALL: "C" };
}
function queryGit({ program, repository, args, input, env }, onField) {
  const child = spawn(program, [...NO_SIDE_EFFECTS, "--literal-pathspecs", ...args], {
    cwd: repository,
    env: { ...gitEnvironment(env), ...OFFLINE },
    timeout: TIMEOUT_MS,
    windowsHide: true
  });
  let unfinished = "";
  let complaint = "";
  let hasEnough = false;
  child.stdin.on("error", () => {
  }).end(input);
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaint ||= text;
  });
  child.stdout.setEncoding("utf8").on("data", (text) => {
    const fields = (unfinished + text).split("\0");
    unfinished = fields.pop() ?? "";
    hasEnough ||= !fields.every(onField);
    if (hasEnough) child.kill();
  });
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on(
      "close",
      (code) => resolve(hasEnough || code === 0 ? void 0 : complaint.split("\n")[0] || "git took too long")
    );
  });
}

export {
  findGit,
  gitEnvironment,
  queryGit
};
