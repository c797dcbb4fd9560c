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
var import_chunk_VAFV7QTL = require("./chunk-VAFV7QTL.js");
var import_chunk_7OLQ2C6J = require("./chunk-7OLQ2C6J.js");
var import_chunk_AGE6DPDV = require("./chunk-AGE6DPDV.js");
var import_chunk_6WIBQCD4 = require("./chunk-6WIBQCD4.js");
var import_chunk_E4AZRP5D = require("./chunk-E4AZRP5D.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var OF_ONE_VERSION = ["gitCommitSha", "resolvedVersion", "entryDeclarations"];
function earlierVersion({ id, version, folder }, versions) {
  const digest = (0, import_chunk_DBTADEZL.isFolder)(folder) ? (0, import_chunk_E4AZRP5D.digestOf)((0, import_chunk_AGE6DPDV.authoredFiles)((0, import_chunk_AGE6DPDV.installedTree)(folder))) : void 0;
  const isPresent = (copy) => copy.digest === digest && copy.version === version;
  const left = versions.findLast(({ reason }) => reason === "before-rollback");
  const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
  const replaced = versions.findLast(
    (copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)
  );
  const earlier = replaced ?? (0, import_chunk_7OLQ2C6J.stepBack)(
    versions.filter((copy) => !(0, import_chunk_VAFV7QTL.isLower)(version, copy.version) && (isPresent(copy) || !wasLeft(copy))),
    isPresent
  );
  if (earlier) return earlier;
  const howToStart = `upskill keeps one at each update, and when you run: ${(0, import_chunk_BXUVTD3N.commandFor)("upskill snapshot", id)}`;
  throw (0, import_chunk_7OLQ2C6J.nothingEarlier)(
    id,
    versions.some((copy) => !isPresent(copy)),
    howToStart
  );
}
function putInPlace(id, copy, { pluginsRoot }) {
  const wanted = (0, import_chunk_E4AZRP5D.digestOf)(copy.tree.files);
  const holdsIt = (folder2) => (0, import_chunk_DBTADEZL.isFolder)(folder2) && (0, import_chunk_E4AZRP5D.digestOf)((0, import_chunk_AGE6DPDV.installedTree)(folder2).files) === wanted;
  if (holdsIt(copy.folder)) return copy.folder;
  const usual = (0, import_chunk_BXUVTD3N.cachePath)(pluginsRoot, id, copy.version);
  let folder = usual;
  for (let tries = 0; (0, import_chunk_DBTADEZL.entryExists)(folder); tries++) {
    if (holdsIt(folder)) return folder;
    folder = `${usual}-restored-${(0, import_chunk_7OLQ2C6J.idOf)(copy)}${tries || ""}`;
  }
  const staging = (0, import_chunk_7OLQ2C6J.temporaryBeside)(folder);
  try {
    (0, import_chunk_E4AZRP5D.writeTree)(copy.tree, staging);
    (0, import_chunk_DBTADEZL.changing)(folder, () => import_node_fs.default.renameSync(staging, folder));
  } finally {
    (0, import_chunk_E4AZRP5D.removeTree)(staging);
  }
  return folder;
}
async function restorePlugin({ id, record }, copy, folders, now) {
  const folder = putInPlace(id, copy, folders);
  (0, import_chunk_E4AZRP5D.removeTree)(import_node_path.default.join(folder, import_chunk_AGE6DPDV.ORPHAN_MARK));
  await (0, import_chunk_6WIBQCD4.editRegistry)(folders, (records) => {
    const present = (0, import_chunk_BXUVTD3N.own)(records, id)?.find((other) => (0, import_chunk_6WIBQCD4.isSameInstall)(other, record));
    if (!present) throw new import_chunk_DBTADEZL.StepError("changed-meanwhile", `${id} was uninstalled meanwhile, so it was not restored.`);
    const earlier = copy.record ?? { entryDeclarations: present.entryDeclarations };
    for (const key of OF_ONE_VERSION) Object.assign(present, { [key]: earlier[key] });
    Object.assign(present, { installPath: folder, version: copy.version, lastUpdated: new Date(now).toISOString() });
  });
  return folder;
}
