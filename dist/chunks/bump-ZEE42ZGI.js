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
var import_chunk_NOMBJQXO = require("./chunk-NOMBJQXO.js");
var import_chunk_X2FIWVT3 = require("./chunk-X2FIWVT3.js");
var import_chunk_GWZWATWS = require("./chunk-GWZWATWS.js");
var import_chunk_GCKULMXT = require("./chunk-GCKULMXT.js");
var import_chunk_65PKIBGO = require("./chunk-65PKIBGO.js");
var import_chunk_3LK5NKFS = require("./chunk-3LK5NKFS.js");
var import_chunk_7VOXTUGS = require("./chunk-7VOXTUGS.js");
var import_chunk_PZ6LV46U = require("./chunk-PZ6LV46U.js");
var import_chunk_AESDNIU3 = require("./chunk-AESDNIU3.js");
var import_chunk_574TVXEM = require("./chunk-574TVXEM.js");
var import_chunk_BG4HHOKV = require("./chunk-BG4HHOKV.js");
var import_chunk_O6JIWKCE = require("./chunk-O6JIWKCE.js");
var import_chunk_SHEAQGZ4 = require("./chunk-SHEAQGZ4.js");
var import_chunk_S6NXROYV = require("./chunk-S6NXROYV.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_PCFUHMXK = require("./chunk-PCFUHMXK.js");
var import_chunk_SW3K7Z6E = require("./chunk-SW3K7Z6E.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_PFXZ5FGZ = require("./chunk-PFXZ5FGZ.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_IJR4F3PL.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_GCKULMXT.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_GCKULMXT.highest)((0, import_chunk_GCKULMXT.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_574TVXEM.versionPlaces)(project, unit);
  const from = (0, import_chunk_O6JIWKCE.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_GCKULMXT.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_65PKIBGO.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_65PKIBGO.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_65PKIBGO.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_NOMBJQXO.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_GCKULMXT.nextVersion)(current ? (0, import_chunk_GCKULMXT.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_GCKULMXT.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_7KIVZ55G.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_GCKULMXT.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_GCKULMXT.openingNotes)(version) : (0, import_chunk_GCKULMXT.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_O6JIWKCE.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_O6JIWKCE.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_BG4HHOKV.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_3LK5NKFS.findRemote)(repository, (0, import_chunk_7VOXTUGS.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_BG4HHOKV.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_GCKULMXT.checkRequest)(request);
  const repository = await (0, import_chunk_O6JIWKCE.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_BG4HHOKV.requireBranch)(repository));
  const files = (0, import_chunk_RTWEV2HO.groupBy)([...(0, import_chunk_574TVXEM.versionPlaces)(project, unit), ...(0, import_chunk_574TVXEM.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_O6JIWKCE.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_GCKULMXT.notesPlace)(project, unit);
  let notes = (0, import_chunk_GCKULMXT.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_GCKULMXT.withSection)((0, import_chunk_7KIVZ55G.exists)(notesFile) ? (0, import_chunk_O6JIWKCE.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_GCKULMXT.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_7KIVZ55G.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_O6JIWKCE.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_65PKIBGO.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_7KIVZ55G.exists)(file) || (0, import_chunk_O6JIWKCE.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_BG4HHOKV.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_7KIVZ55G.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_RTWEV2HO.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_NOMBJQXO.reasonsFor)(changes);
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
    apply: (0, import_chunk_X2FIWVT3.prepareCommit)(repository, due, message)
  };
}
