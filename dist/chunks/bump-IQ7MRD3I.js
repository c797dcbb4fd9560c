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
var import_chunk_G253BX3X = require("./chunk-G253BX3X.js");
var import_chunk_NKA552BK = require("./chunk-NKA552BK.js");
var import_chunk_BZIVPTWP = require("./chunk-BZIVPTWP.js");
var import_chunk_Y34TMVTF = require("./chunk-Y34TMVTF.js");
var import_chunk_WFPOQUUY = require("./chunk-WFPOQUUY.js");
var import_chunk_NUKGTNUX = require("./chunk-NUKGTNUX.js");
var import_chunk_JH255I7V = require("./chunk-JH255I7V.js");
var import_chunk_3EA32WOA = require("./chunk-3EA32WOA.js");
var import_chunk_B45OVBFD = require("./chunk-B45OVBFD.js");
var import_chunk_RQPLRVOC = require("./chunk-RQPLRVOC.js");
var import_chunk_LOSPOUIW = require("./chunk-LOSPOUIW.js");
var import_chunk_ZBOR2RRQ = require("./chunk-ZBOR2RRQ.js");
var import_chunk_HMGTEDGR = require("./chunk-HMGTEDGR.js");
var import_chunk_DGJ2J6AW = require("./chunk-DGJ2J6AW.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_IUCIYGL4 = require("./chunk-IUCIYGL4.js");
var import_chunk_MD6W66ZB = require("./chunk-MD6W66ZB.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_V3MVL7GA = require("./chunk-V3MVL7GA.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_DI3Q7J5Q.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_Y34TMVTF.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_Y34TMVTF.highest)((0, import_chunk_Y34TMVTF.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_RQPLRVOC.versionPlaces)(project, unit);
  const from = (0, import_chunk_ZBOR2RRQ.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_Y34TMVTF.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_WFPOQUUY.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_WFPOQUUY.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_WFPOQUUY.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_G253BX3X.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_Y34TMVTF.nextVersion)(current ? (0, import_chunk_Y34TMVTF.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_Y34TMVTF.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_657ZTTER.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_Y34TMVTF.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_Y34TMVTF.openingNotes)(version) : (0, import_chunk_Y34TMVTF.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_ZBOR2RRQ.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_ZBOR2RRQ.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_LOSPOUIW.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_NUKGTNUX.findRemote)(repository, (0, import_chunk_JH255I7V.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_LOSPOUIW.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_Y34TMVTF.checkRequest)(request);
  const repository = await (0, import_chunk_ZBOR2RRQ.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_LOSPOUIW.requireBranch)(repository));
  const files = (0, import_chunk_G6AQYHBE.groupBy)([...(0, import_chunk_RQPLRVOC.versionPlaces)(project, unit), ...(0, import_chunk_RQPLRVOC.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_ZBOR2RRQ.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_Y34TMVTF.notesPlace)(project, unit);
  let notes = (0, import_chunk_Y34TMVTF.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_Y34TMVTF.withSection)((0, import_chunk_657ZTTER.exists)(notesFile) ? (0, import_chunk_ZBOR2RRQ.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_Y34TMVTF.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_657ZTTER.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_ZBOR2RRQ.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_WFPOQUUY.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_657ZTTER.exists)(file) || (0, import_chunk_ZBOR2RRQ.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_LOSPOUIW.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_657ZTTER.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_G6AQYHBE.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_G253BX3X.reasonsFor)(changes);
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
    apply: (0, import_chunk_NKA552BK.prepareCommit)(repository, due, message)
  };
}
