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
  earlierVersion: () => earlierVersion,
  restorePlugin: () => restorePlugin
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VJQ33EOY = require("./chunk-VJQ33EOY.js");
var import_chunk_QDSEWEFD = require("./chunk-QDSEWEFD.js");
var import_chunk_CIH4LF6P = require("./chunk-CIH4LF6P.js");
var import_chunk_L5D5XE7H = require("./chunk-L5D5XE7H.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var OF_ONE_VERSION = ["gitCommitSha", "resolvedVersion", "entryDeclarations"];
function earlierVersion({ id, version, folder }, versions) {
  const digest = (0, import_chunk_JT2CHCWP.isFolder)(folder) ? (0, import_chunk_DTWA6PYP.digestOf)((0, import_chunk_CIH4LF6P.authoredFiles)((0, import_chunk_CIH4LF6P.installedTree)(folder))) : void 0;
  const isPresent = (copy) => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === "before-rollback");
  const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)
  );
  const earlier = replaced ?? (0, import_chunk_QDSEWEFD.stepBack)(
    versions.filter((copy) => !(0, import_chunk_VJQ33EOY.isLower)(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
    isPresent
  );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill snapshot", id)}`;
  throw (0, import_chunk_QDSEWEFD.nothingEarlier)(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart
  );
}
function putInPlace(id, copy, { pluginsRoot }) {
  const wanted = (0, import_chunk_DTWA6PYP.digestOf)(copy.tree.files);
  const holdsIt = (folder2) => (0, import_chunk_JT2CHCWP.isFolder)(folder2) && (0, import_chunk_DTWA6PYP.digestOf)((0, import_chunk_CIH4LF6P.installedTree)(folder2).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = (0, import_chunk_NQNAUEYA.cachePath)(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; (0, import_chunk_JT2CHCWP.entryExists)(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${(0, import_chunk_QDSEWEFD.idOf)(copy)}${tries || ""}`;
  }
  const staging = (0, import_chunk_QDSEWEFD.temporaryBeside)(folder);
  try {
    (0, import_chunk_DTWA6PYP.writeTree)(copy.tree, staging);
    (0, import_chunk_JT2CHCWP.changing)(folder, () => import_node_fs.default.renameSync(staging, folder));
  } finally {
    (0, import_chunk_DTWA6PYP.removeTree)(staging);
  }
  return folder;
}
async function restorePlugin({ id, record }, copy, folders, now) {
  const folder = putInPlace(id, copy, folders);
  (0, import_chunk_DTWA6PYP.removeTree)(import_node_path.default.join(folder, import_chunk_CIH4LF6P.ORPHAN_MARK));
  await (0, import_chunk_L5D5XE7H.editRegistry)(folders, (records) => {
    const present = (0, import_chunk_NQNAUEYA.own)(records, id)?.find((other) => (0, import_chunk_L5D5XE7H.isSameInstall)(other, record));
    if (!present) throw new import_chunk_JT2CHCWP.StepError("changed-meanwhile", `${id} was uninstalled meanwhile, so it was not restored.`);
    const earlier = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}
