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
  planBump: () => planBump
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EVAH7RN5 = require("./chunk-EVAH7RN5.js");
var import_chunk_3FUHUVTN = require("./chunk-3FUHUVTN.js");
var import_chunk_P3XVE4IF = require("./chunk-P3XVE4IF.js");
var import_chunk_QTV2QPQM = require("./chunk-QTV2QPQM.js");
var import_chunk_3T4YRGGL = require("./chunk-3T4YRGGL.js");
var import_chunk_DLGOJWH4 = require("./chunk-DLGOJWH4.js");
var import_chunk_QC2RATII = require("./chunk-QC2RATII.js");
var import_chunk_LVBBHWLD = require("./chunk-LVBBHWLD.js");
var import_chunk_ISX34TYE = require("./chunk-ISX34TYE.js");
var import_chunk_O5KH6BWT = require("./chunk-O5KH6BWT.js");
var import_chunk_6VS4XOLZ = require("./chunk-6VS4XOLZ.js");
var import_chunk_RCODFXSR = require("./chunk-RCODFXSR.js");
var import_chunk_7ADN6GF6 = require("./chunk-7ADN6GF6.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_KJKQRJOF = require("./chunk-KJKQRJOF.js");
var import_chunk_GHMWS757 = require("./chunk-GHMWS757.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_UNSMKCJY = require("./chunk-UNSMKCJY.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_L67ERGJT.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_QTV2QPQM.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_QTV2QPQM.highest)((0, import_chunk_QTV2QPQM.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_O5KH6BWT.versionPlaces)(project, unit);
  const from = (0, import_chunk_RCODFXSR.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_QTV2QPQM.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_3T4YRGGL.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_3T4YRGGL.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_3T4YRGGL.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_EVAH7RN5.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_QTV2QPQM.nextVersion)(current ? (0, import_chunk_QTV2QPQM.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_QTV2QPQM.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_H7EDMKE7.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_QTV2QPQM.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_QTV2QPQM.openingNotes)(version) : (0, import_chunk_QTV2QPQM.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_RCODFXSR.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_RCODFXSR.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_6VS4XOLZ.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_DLGOJWH4.findRemote)(repository, (0, import_chunk_QC2RATII.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_6VS4XOLZ.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_QTV2QPQM.checkRequest)(request);
  const repository = await (0, import_chunk_RCODFXSR.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_6VS4XOLZ.requireBranch)(repository));
  const files = (0, import_chunk_IXMATSFF.groupBy)([...(0, import_chunk_O5KH6BWT.versionPlaces)(project, unit), ...(0, import_chunk_O5KH6BWT.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_RCODFXSR.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_QTV2QPQM.notesPlace)(project, unit);
  let notes = (0, import_chunk_QTV2QPQM.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_QTV2QPQM.withSection)((0, import_chunk_H7EDMKE7.exists)(notesFile) ? (0, import_chunk_RCODFXSR.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_QTV2QPQM.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_H7EDMKE7.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_RCODFXSR.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_3T4YRGGL.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_H7EDMKE7.exists)(file) || (0, import_chunk_RCODFXSR.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_6VS4XOLZ.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_H7EDMKE7.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_IXMATSFF.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_EVAH7RN5.reasonsFor)(changes);
  const why = suggested ? ` The changes ${sinceText} call for a ${suggested} release:` : "";
  return {
    title: version === from ? `${unit.name} stays at ${version}.${why}` : `Bump ${unit.name} from ${from ?? "no version"} to ${version}.${why}`,
    root: project.root,
    steps: due.length > 0 ? [...steps, { action: "commit", target: message, detail: "only these files" }] : [],
    warnings,
    reasons,
    notes,
    fields: {
      plugin: unit.name,
      from: from ?? null,
      version,
      suggested: suggested ?? null,
      reasons,
      lastRelease: last?.version ?? null
    },
    outcome: due.length > 0 ? `${unit.name} is at ${version}. To change the notes, edit ${repository.nameOf(notesFile)} and commit it.` : last?.version === version ? `Nothing in ${unit.name} has changed ${sinceText}.` : `${unit.name} is at ${version}, which is not released yet.`,
    apply: (0, import_chunk_3FUHUVTN.prepareCommit)(repository, due, message)
  };
}
