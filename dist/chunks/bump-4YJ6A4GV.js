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
var import_chunk_JP377XZX = require("./chunk-JP377XZX.js");
var import_chunk_PV4OH4UE = require("./chunk-PV4OH4UE.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_X4EHLFAS = require("./chunk-X4EHLFAS.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_ZQNZWZ5M.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_ZQNZWZ5M.highest)((0, import_chunk_ZQNZWZ5M.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit);
  const from = (0, import_chunk_4CIELPUT.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_ZQNZWZ5M.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_3QRMIFDT.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_3QRMIFDT.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_3QRMIFDT.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_JP377XZX.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_ZQNZWZ5M.nextVersion)(current ? (0, import_chunk_ZQNZWZ5M.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_ZQNZWZ5M.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_EMXUAEY6.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_ZQNZWZ5M.FIRST_VERSION);
  const finals = releases.filter((release) => !import_semver.default.prerelease(release.version));
  const lastFinal = import_semver.default.prerelease(version) ? last : await (0, import_chunk_3QRMIFDT.lastRelease)(repository, finals);
  const noted = lastFinal && lastFinal !== last ? await (0, import_chunk_JP377XZX.changesSince)(repository, project, unit, lastFinal.commit) : changes;
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_ZQNZWZ5M.openingNotes)(version) : (0, import_chunk_ZQNZWZ5M.draftNotes)(noted) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_4CIELPUT.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_4CIELPUT.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_XQEFNRWW.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_UDUHJ6OS.findRemote)(repository, (0, import_chunk_NSPZWASQ.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_XQEFNRWW.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_ZQNZWZ5M.checkRequest)(request);
  const repository = await (0, import_chunk_4CIELPUT.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_XQEFNRWW.requireBranch)(repository));
  const files = (0, import_chunk_S2DFL2IU.groupBy)([...(0, import_chunk_GHAUBBLW.versionPlaces)(project, unit), ...(0, import_chunk_GHAUBBLW.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_4CIELPUT.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_ZQNZWZ5M.notesPlace)(project, unit);
  let notes = (0, import_chunk_ZQNZWZ5M.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_ZQNZWZ5M.withSection)((0, import_chunk_EMXUAEY6.exists)(notesFile) ? (0, import_chunk_4CIELPUT.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_ZQNZWZ5M.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_EMXUAEY6.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_4CIELPUT.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_3QRMIFDT.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_EMXUAEY6.exists)(file) || (0, import_chunk_4CIELPUT.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_XQEFNRWW.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_EMXUAEY6.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_S2DFL2IU.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const toFinal = version.includes("-") ? ` To make it final: upskill publish bump ${version.split("-")[0]}` : "";
  const reasons = (0, import_chunk_JP377XZX.reasonsFor)(changes);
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
    outcome: due.length > 0 ? `${unit.name} is at ${version}. To change the notes, edit ${repository.nameOf(notesFile)} and commit it.` : last?.version === version ? `Nothing in ${unit.name} has changed ${sinceText}.${toFinal}` : `${unit.name} is at ${version}, which is not released yet.`,
    apply: (0, import_chunk_PV4OH4UE.prepareCommit)(repository, due, message)
  };
}
