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
var import_chunk_EBYUDWG5 = require("./chunk-EBYUDWG5.js");
var import_chunk_RYOVZBCX = require("./chunk-RYOVZBCX.js");
var import_chunk_UXOV7BT2 = require("./chunk-UXOV7BT2.js");
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var OF_ONE_VERSION = ["gitCommitSha", "resolvedVersion", "entryDeclarations"];
function earlierVersion({ id, version, folder }, versions) {
  const digest = (0, import_chunk_6ESACSHP.isFolder)(folder) ? (0, import_chunk_DQ3QBZLZ.digestOf)((0, import_chunk_UXOV7BT2.authoredFiles)((0, import_chunk_UXOV7BT2.installedTree)(folder))) : void 0;
  const isPresent = (copy) => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === "before-rollback");
  const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)
  );
  const earlier = replaced ?? (0, import_chunk_RYOVZBCX.stepBack)(
    versions.filter((copy) => !(0, import_chunk_EBYUDWG5.isLower)(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
    isPresent
  );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${(0, import_chunk_GS5XFENW.commandFor)("upskill snapshot", id)}`;
  throw (0, import_chunk_RYOVZBCX.nothingEarlier)(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart
  );
}
function putInPlace(id, copy, { pluginsRoot }) {
  const wanted = (0, import_chunk_DQ3QBZLZ.digestOf)(copy.tree.files);
  const holdsIt = (folder2) => (0, import_chunk_6ESACSHP.isFolder)(folder2) && (0, import_chunk_DQ3QBZLZ.digestOf)((0, import_chunk_UXOV7BT2.installedTree)(folder2).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = (0, import_chunk_GS5XFENW.cachePath)(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; (0, import_chunk_6ESACSHP.entryExists)(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${(0, import_chunk_RYOVZBCX.idOf)(copy)}${tries || ""}`;
  }
  const staging = (0, import_chunk_RYOVZBCX.temporaryBeside)(folder);
  try {
    (0, import_chunk_DQ3QBZLZ.writeTree)(copy.tree, staging);
    (0, import_chunk_6ESACSHP.changing)(folder, () => import_node_fs.default.renameSync(staging, folder));
  } finally {
    (0, import_chunk_DQ3QBZLZ.removeTree)(staging);
  }
  return folder;
}
async function restorePlugin({ id, record }, copy, folders, now) {
  const folder = putInPlace(id, copy, folders);
  (0, import_chunk_DQ3QBZLZ.removeTree)(import_node_path.default.join(folder, import_chunk_UXOV7BT2.ORPHAN_MARK));
  await (0, import_chunk_VTL54EXW.editRegistry)(folders, (records) => {
    const present = (0, import_chunk_GS5XFENW.own)(records, id)?.find((other) => (0, import_chunk_VTL54EXW.isSameInstall)(other, record));
    if (!present) throw new import_chunk_6ESACSHP.StepError("changed-meanwhile", `${id} was uninstalled meanwhile, so it was not restored.`);
    const earlier = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}
