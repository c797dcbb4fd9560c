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
var import_chunk_WECEAOZO = require("./chunk-WECEAOZO.js");
var import_chunk_7NMUYN45 = require("./chunk-7NMUYN45.js");
var import_chunk_XSAAJVYB = require("./chunk-XSAAJVYB.js");
var import_chunk_KIXRXSQ6 = require("./chunk-KIXRXSQ6.js");
var import_chunk_W7JU7GGX = require("./chunk-W7JU7GGX.js");
var import_chunk_W4JE5UDF = require("./chunk-W4JE5UDF.js");
var import_chunk_TTHNLH3T = require("./chunk-TTHNLH3T.js");
var import_chunk_TO6TA2PW = require("./chunk-TO6TA2PW.js");
var import_chunk_Q45IB5JO = require("./chunk-Q45IB5JO.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_XPWX5RX3 = require("./chunk-XPWX5RX3.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_MZB7UMRG.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_KIXRXSQ6.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_KIXRXSQ6.highest)((0, import_chunk_KIXRXSQ6.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_RO3WBNEO.versionPlaces)(project, unit);
  const from = (0, import_chunk_EKVH55VE.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_KIXRXSQ6.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_W7JU7GGX.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_W7JU7GGX.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_W7JU7GGX.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_WECEAOZO.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_KIXRXSQ6.nextVersion)(current ? (0, import_chunk_KIXRXSQ6.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_KIXRXSQ6.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_ORCQ7OLQ.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_KIXRXSQ6.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_KIXRXSQ6.openingNotes)(version) : (0, import_chunk_KIXRXSQ6.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_EKVH55VE.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_EKVH55VE.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_XPWX5RX3.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_W4JE5UDF.findRemote)(repository, (0, import_chunk_TTHNLH3T.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_XPWX5RX3.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_KIXRXSQ6.checkRequest)(request);
  const repository = await (0, import_chunk_EKVH55VE.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_XPWX5RX3.requireBranch)(repository));
  const files = (0, import_chunk_NINLXZZB.groupBy)([...(0, import_chunk_RO3WBNEO.versionPlaces)(project, unit), ...(0, import_chunk_RO3WBNEO.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_EKVH55VE.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_KIXRXSQ6.notesPlace)(project, unit);
  let notes = (0, import_chunk_KIXRXSQ6.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_KIXRXSQ6.withSection)((0, import_chunk_ORCQ7OLQ.exists)(notesFile) ? (0, import_chunk_EKVH55VE.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_KIXRXSQ6.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_ORCQ7OLQ.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_EKVH55VE.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_W7JU7GGX.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_ORCQ7OLQ.exists)(file) || (0, import_chunk_EKVH55VE.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_XPWX5RX3.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_ORCQ7OLQ.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_NINLXZZB.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_WECEAOZO.reasonsFor)(changes);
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
    apply: (0, import_chunk_7NMUYN45.prepareCommit)(repository, due, message)
  };
}
