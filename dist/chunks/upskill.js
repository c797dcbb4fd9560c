#!/usr/bin/env node
'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_os = __toESM(require("node:os"));
function fail(message, exitCode) {
  process.stderr.write(`upskill: ${message}
`);
  process.exit(exitCode);
}
async function confirm(question) {
  const { askInTerminal } = await Promise.resolve().then(() => __toESM(require("./prompt-IF4OJQNB.js")));
  return askInTerminal(question);
}
function processContext() {
  try {
    return {
      home: import_node_os.default.homedir(),
      cwd: (0, import_chunk_EMXUAEY6.realPath)(process.cwd()),
      env: process.env,
      platform: process.platform,
      managedFolder: (0, import_chunk_EMXUAEY6.defaultManagedFolder)(process.platform),
      build: true ? `${"a383440d8267ee7d"} ${process.version}` : void 0,
      now: Date.now,
      stdout: process.stdout,
      stderr: process.stderr,
      confirm: process.stderr.isTTY && process.stdin.isTTY ? confirm : void 0
    };
  } catch (error) {
    return fail(
      `The working folder or the home folder is gone (${(0, import_chunk_EMXUAEY6.errorCode)(error)}). Change to one that exists.`,
      import_chunk_EMXUAEY6.EXIT.wrongUse
    );
  }
}
process.stdout.on("error", (error) => {
  if ((0, import_chunk_EMXUAEY6.errorCode)(error) === "EPIPE") return;
  (0, import_chunk_D6NZT77M.abortWhenSafe)(() => fail(`The output cannot be written: ${(0, import_chunk_EMXUAEY6.errorMessage)(error)}`, import_chunk_EMXUAEY6.EXIT.failed));
});
process.stderr.on("error", () => {
});
process.on("exit", () => {
  for (const error of (0, import_chunk_D6NZT77M.runCleanups)()) process.stderr.write(`upskill: ${(0, import_chunk_EMXUAEY6.errorMessage)(error)}
`);
});
(0, import_chunk_HRORCLLU.watchSignals)();
var [args, context] = [process.argv.slice(2), processContext()];
process.once("uncaughtException", async (error) => process.exit(await (0, import_chunk_EMXUAEY6.reportFailure)(error, args, context)));
var unanswered = () => (0, import_chunk_HRORCLLU.exitCancelled)();
process.once("beforeExit", unanswered);
(0, import_chunk_EMXUAEY6.main)(args, context).then((exitCode) => {
  process.off("beforeExit", unanswered);
  process.exitCode = exitCode;
});
