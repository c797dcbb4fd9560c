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
  guardInParallel: () => guardInParallel
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4FOQLJXY = require("./chunk-4FOQLJXY.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_os = __toESM(require("node:os"));
var import_node_worker_threads = require("node:worker_threads");
var ROLE = "guardian";
var MAX_WORKERS = 3;
var SUBJECTS_A_WORKER = 40;
var YOUNG_HEAP_MB = 32;
function ask(worker, subject) {
  return new Promise((resolve, reject) => {
    worker.once("error", reject).once("message", (guarded) => {
      worker.off("error", reject);
      resolve(guarded);
    });
    worker.postMessage(subject);
  });
}
async function guardInParallel(subjects, onDone) {
  const found = /* @__PURE__ */ new Map();
  const size = Math.min(import_node_os.default.availableParallelism(), MAX_WORKERS, Math.floor(subjects.length / SUBJECTS_A_WORKER));
  const waiting = subjects.values();
  async function work() {
    const worker = new import_node_worker_threads.Worker(__filename, {
      workerData: ROLE,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB }
    });
    try {
      for (const subject of waiting) {
        found.set(subject, await ask(worker, subject));
        onDone(found.size, subject);
      }
    } finally {
      await worker.terminate();
    }
  }
  if (size > 1) await Promise.allSettled(Array.from({ length: size }, work));
  return found;
}
if (!import_node_worker_threads.isMainThread && import_node_worker_threads.workerData === ROLE)
  import_node_worker_threads.parentPort?.on("message", (subject) => import_node_worker_threads.parentPort?.postMessage((0, import_chunk_4FOQLJXY.guard)(subject)));
