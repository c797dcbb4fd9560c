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
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var OF_ONE_VERSION = ["gitCommitSha", "resolvedVersion", "entryDeclarations"];
function earlierVersion({ id, version, folder }, versions) {
  const digest = (0, import_chunk_EMXUAEY6.isFolder)(folder) ? (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(folder))) : void 0;
  const isPresent = (copy) => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === "before-rollback");
  const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)
  );
  const earlier = replaced ?? (0, import_chunk_YPQIQIJY.stepBack)(
    versions.filter((copy) => !(0, import_chunk_KCGMNUO5.isLower)(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
    isPresent
  );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill snapshot", id)}`;
  throw (0, import_chunk_YPQIQIJY.nothingEarlier)(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart
  );
}
function putInPlace(id, copy, { pluginsRoot }) {
  const wanted = (0, import_chunk_QOT3TZSO.digestOf)(copy.tree.files);
  const holdsIt = (folder2) => (0, import_chunk_EMXUAEY6.isFolder)(folder2) && (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.installedTree)(folder2).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = (0, import_chunk_S2DFL2IU.cachePath)(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; (0, import_chunk_EMXUAEY6.entryExists)(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${(0, import_chunk_YPQIQIJY.idOf)(copy)}${tries || ""}`;
  }
  const staging = (0, import_chunk_YPQIQIJY.temporaryBeside)(folder);
  try {
    (0, import_chunk_QOT3TZSO.writeTree)(copy.tree, staging);
    (0, import_chunk_EMXUAEY6.changing)(folder, () => import_node_fs.default.renameSync(staging, folder));
  } finally {
    (0, import_chunk_QOT3TZSO.removeTree)(staging);
  }
  return folder;
}
async function restorePlugin({ id, record }, copy, folders, now) {
  const folder = putInPlace(id, copy, folders);
  (0, import_chunk_QOT3TZSO.removeTree)(import_node_path.default.join(folder, import_chunk_XJ4LZD37.ORPHAN_MARK));
  await (0, import_chunk_QMR2UZEG.editRegistry)(folders, (records) => {
    const present = (0, import_chunk_S2DFL2IU.own)(records, id)?.find((other) => (0, import_chunk_QMR2UZEG.isSameInstall)(other, record));
    if (!present) throw new import_chunk_EMXUAEY6.StepError("changed-meanwhile", `${id} was uninstalled meanwhile, so it was not restored.`);
    const earlier = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}
