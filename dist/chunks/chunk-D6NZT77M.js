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
  abortWhenSafe: () => abortWhenSafe,
  hasCleanups: () => hasCleanups,
  killOnAbort: () => killOnAbort,
  onAbort: () => onAbort,
  runCleanups: () => runCleanups,
  unbroken: () => unbroken
});
module.exports = __toCommonJS(stdin_exports);
var cleanups = /* @__PURE__ */ new Set();
var unbrokenSteps = 0;
var waitingAbort;
function onAbort(cleanup) {
  cleanups.add(cleanup);
  return () => void cleanups.delete(cleanup);
}
function hasCleanups() {
  return cleanups.size > 0;
}
function killOnAbort(child) {
  const withdraw = onAbort(() => void child.kill());
  child.once("exit", withdraw).once("error", withdraw);
}
function runCleanups() {
  const due = [...cleanups].reverse();
  cleanups.clear();
  return due.flatMap((cleanup) => {
    try {
      cleanup();
      return [];
    } catch (error) {
      return [error];
    }
  });
}
async function unbroken(step) {
  unbrokenSteps++;
  try {
    return await step();
  } finally {
    if (--unbrokenSteps === 0) waitingAbort?.();
  }
}
function abortWhenSafe(abort) {
  if (unbrokenSteps === 0) abort();
  else waitingAbort ??= abort;
}
