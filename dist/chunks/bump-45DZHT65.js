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
var import_chunk_XXWDQNAT = require("./chunk-XXWDQNAT.js");
var import_chunk_MO5ZWBPQ = require("./chunk-MO5ZWBPQ.js");
var import_chunk_HYDK6UQX = require("./chunk-HYDK6UQX.js");
var import_chunk_FMGQ24ZI = require("./chunk-FMGQ24ZI.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_CL6GD4BW = require("./chunk-CL6GD4BW.js");
var import_chunk_E2DUAXHF = require("./chunk-E2DUAXHF.js");
var import_chunk_HHBM7MML = require("./chunk-HHBM7MML.js");
var import_chunk_4ITFDGSL = require("./chunk-4ITFDGSL.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_PJ4BVK3B = require("./chunk-PJ4BVK3B.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_TV6VQF4Y = require("./chunk-TV6VQF4Y.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_SUAIUBTR.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_FMGQ24ZI.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_FMGQ24ZI.highest)((0, import_chunk_FMGQ24ZI.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_SAFVGB5C.versionPlaces)(project, unit);
  const from = (0, import_chunk_O6TXTFYX.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_FMGQ24ZI.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_RRPXFKUR.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_RRPXFKUR.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_RRPXFKUR.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_XXWDQNAT.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_FMGQ24ZI.nextVersion)(current ? (0, import_chunk_FMGQ24ZI.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_FMGQ24ZI.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_UNNHQ764.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_FMGQ24ZI.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_FMGQ24ZI.openingNotes)(version) : (0, import_chunk_FMGQ24ZI.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_O6TXTFYX.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_O6TXTFYX.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_PJ4BVK3B.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_CL6GD4BW.findRemote)(repository, (0, import_chunk_E2DUAXHF.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_PJ4BVK3B.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_FMGQ24ZI.checkRequest)(request);
  const repository = await (0, import_chunk_O6TXTFYX.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_PJ4BVK3B.requireBranch)(repository));
  const files = (0, import_chunk_FAV5MW26.groupBy)([...(0, import_chunk_SAFVGB5C.versionPlaces)(project, unit), ...(0, import_chunk_SAFVGB5C.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_O6TXTFYX.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_FMGQ24ZI.notesPlace)(project, unit);
  let notes = (0, import_chunk_FMGQ24ZI.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_FMGQ24ZI.withSection)((0, import_chunk_UNNHQ764.exists)(notesFile) ? (0, import_chunk_O6TXTFYX.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_FMGQ24ZI.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_UNNHQ764.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_O6TXTFYX.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_RRPXFKUR.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_UNNHQ764.exists)(file) || (0, import_chunk_O6TXTFYX.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_PJ4BVK3B.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_UNNHQ764.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_FAV5MW26.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_XXWDQNAT.reasonsFor)(changes);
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
    apply: (0, import_chunk_MO5ZWBPQ.prepareCommit)(repository, due, message)
  };
}
