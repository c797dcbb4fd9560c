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
var import_chunk_CBCZ2IPY = require("./chunk-CBCZ2IPY.js");
var import_chunk_CWKMOL57 = require("./chunk-CWKMOL57.js");
var import_chunk_FOORBFB3 = require("./chunk-FOORBFB3.js");
var import_chunk_NC6XIYGK = require("./chunk-NC6XIYGK.js");
var import_chunk_HXYV2XV7 = require("./chunk-HXYV2XV7.js");
var import_chunk_ML3JDPDO = require("./chunk-ML3JDPDO.js");
var import_chunk_W37LVNJR = require("./chunk-W37LVNJR.js");
var import_chunk_54MFIILA = require("./chunk-54MFIILA.js");
var import_chunk_JYIGCOQS = require("./chunk-JYIGCOQS.js");
var import_chunk_DAYSWFGV = require("./chunk-DAYSWFGV.js");
var import_chunk_M734E5BA = require("./chunk-M734E5BA.js");
var import_chunk_MNANM4RS = require("./chunk-MNANM4RS.js");
var import_chunk_HSU56CQD = require("./chunk-HSU56CQD.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_6XOFQVGE = require("./chunk-6XOFQVGE.js");
var import_chunk_XQKMUO6F = require("./chunk-XQKMUO6F.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_4VJ3YXLC = require("./chunk-4VJ3YXLC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_KRDDEKN4.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_NC6XIYGK.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_NC6XIYGK.highest)((0, import_chunk_NC6XIYGK.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_DAYSWFGV.versionPlaces)(project, unit);
  const from = (0, import_chunk_MNANM4RS.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_NC6XIYGK.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_HXYV2XV7.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_HXYV2XV7.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_HXYV2XV7.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_CBCZ2IPY.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_NC6XIYGK.nextVersion)(current ? (0, import_chunk_NC6XIYGK.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_NC6XIYGK.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_5XTSWG67.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_NC6XIYGK.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_NC6XIYGK.openingNotes)(version) : (0, import_chunk_NC6XIYGK.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_MNANM4RS.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_MNANM4RS.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_M734E5BA.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_ML3JDPDO.findRemote)(repository, (0, import_chunk_W37LVNJR.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_M734E5BA.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_NC6XIYGK.checkRequest)(request);
  const repository = await (0, import_chunk_MNANM4RS.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_M734E5BA.requireBranch)(repository));
  const files = (0, import_chunk_VOJOXUF5.groupBy)([...(0, import_chunk_DAYSWFGV.versionPlaces)(project, unit), ...(0, import_chunk_DAYSWFGV.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_MNANM4RS.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_NC6XIYGK.notesPlace)(project, unit);
  let notes = (0, import_chunk_NC6XIYGK.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_NC6XIYGK.withSection)((0, import_chunk_5XTSWG67.exists)(notesFile) ? (0, import_chunk_MNANM4RS.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_NC6XIYGK.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_5XTSWG67.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_MNANM4RS.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_HXYV2XV7.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_5XTSWG67.exists)(file) || (0, import_chunk_MNANM4RS.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_M734E5BA.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_5XTSWG67.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_VOJOXUF5.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_CBCZ2IPY.reasonsFor)(changes);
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
    apply: (0, import_chunk_CWKMOL57.prepareCommit)(repository, due, message)
  };
}
