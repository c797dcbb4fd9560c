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
  exitCancelled: () => exitCancelled,
  heedSignals: () => heedSignals,
  interruptible: () => interruptible,
  stopWatchingSignals: () => stopWatchingSignals,
  watchSignals: () => watchSignals
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var EXIT_CODES = { SIGHUP: 129, SIGINT: import_chunk_EMXUAEY6.EXIT.interrupted, SIGTERM: 143 };
var ECHO_MS = 1e3;
var CLEAR_LINE_AND_SHOW_CURSOR = "\r\x1B[K\x1B[?25h";
var firstSignalAt;
function exitCancelled(exitCode = import_chunk_EMXUAEY6.EXIT.interrupted) {
  const lead = process.stderr.isTTY && process.env.TERM !== "dumb" ? CLEAR_LINE_AND_SHOW_CURSOR : "";
  process.stderr.write(`${lead}upskill: ${(0, import_chunk_EMXUAEY6.cancelled)().message}
`);
  process.exit(exitCode);
}
function onSignal(signal) {
  const stop = () => exitCancelled(EXIT_CODES[signal]);
  firstSignalAt ??= Date.now();
  if (Date.now() - firstSignalAt > ECHO_MS) stop();
  (0, import_chunk_D6NZT77M.abortWhenSafe)(stop);
}
function watchSignals() {
  process.on("SIGXFSZ", () => {
  });
  for (const signal of Object.keys(EXIT_CODES)) process.on(signal, onSignal);
}
function stopWatchingSignals() {
  for (const signal of Object.keys(EXIT_CODES)) process.off(signal, onSignal);
}
function heedSignals() {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
function releaseOtherSignals() {
  const signals = ["SIGHUP", "SIGTERM"].filter((signal) => process.listeners(signal).includes(onSignal));
  const held = signals.flatMap(
    (signal) => process.rawListeners(signal).map((listener) => ({ signal, listener }))
  );
  for (const signal of signals) process.removeAllListeners(signal);
  return () => {
    for (const { signal, listener } of held) process.on(signal, listener);
  };
}
async function interruptible(work) {
  const { runInThisContext } = await Promise.resolve().then(() => __toESM(require("node:vm")));
  await heedSignals();
  const restore = (0, import_chunk_D6NZT77M.hasCleanups)() ? void 0 : releaseOtherSignals();
  const key = /* @__PURE__ */ Symbol.for("upskill.work");
  Reflect.set(globalThis, key, work);
  try {
    return runInThisContext("globalThis[Symbol.for('upskill.work')]()", { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw (0, import_chunk_EMXUAEY6.errorCode)(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? (0, import_chunk_EMXUAEY6.cancelled)() : error;
  } finally {
    Reflect.deleteProperty(globalThis, key);
    restore?.();
    await heedSignals();
  }
}
