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
var import_chunk_Z6B35FHP = require("./chunk-Z6B35FHP.js");
var import_chunk_Z4JEATAL = require("./chunk-Z4JEATAL.js");
var import_chunk_URFNXHOH = require("./chunk-URFNXHOH.js");
var import_chunk_6XZN7ILC = require("./chunk-6XZN7ILC.js");
var import_chunk_GLLZ2BEK = require("./chunk-GLLZ2BEK.js");
var import_chunk_AMQ3DQOX = require("./chunk-AMQ3DQOX.js");
var import_chunk_WPIZD2WJ = require("./chunk-WPIZD2WJ.js");
var import_chunk_TRSFND7M = require("./chunk-TRSFND7M.js");
var import_chunk_4HJYI7US = require("./chunk-4HJYI7US.js");
var import_chunk_3YBZSUXQ = require("./chunk-3YBZSUXQ.js");
var import_chunk_KTXFIJEM = require("./chunk-KTXFIJEM.js");
var import_chunk_4LOCDF3R = require("./chunk-4LOCDF3R.js");
var import_chunk_L4ZDZ2S7 = require("./chunk-L4ZDZ2S7.js");
var import_chunk_EZQPGWIP = require("./chunk-EZQPGWIP.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_BFS7ZUYY = require("./chunk-BFS7ZUYY.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_XHSF5OGP = require("./chunk-XHSF5OGP.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_I6S3KECK.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_6XZN7ILC.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_6XZN7ILC.highest)((0, import_chunk_6XZN7ILC.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_3YBZSUXQ.versionPlaces)(project, unit);
  const from = (0, import_chunk_4LOCDF3R.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_6XZN7ILC.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_GLLZ2BEK.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_GLLZ2BEK.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_GLLZ2BEK.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_Z6B35FHP.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_6XZN7ILC.nextVersion)(current ? (0, import_chunk_6XZN7ILC.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_6XZN7ILC.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_DBTADEZL.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_6XZN7ILC.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_6XZN7ILC.openingNotes)(version) : (0, import_chunk_6XZN7ILC.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_4LOCDF3R.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_4LOCDF3R.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_KTXFIJEM.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_AMQ3DQOX.findRemote)(repository, (0, import_chunk_WPIZD2WJ.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_KTXFIJEM.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_6XZN7ILC.checkRequest)(request);
  const repository = await (0, import_chunk_4LOCDF3R.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_KTXFIJEM.requireBranch)(repository));
  const files = (0, import_chunk_BXUVTD3N.groupBy)([...(0, import_chunk_3YBZSUXQ.versionPlaces)(project, unit), ...(0, import_chunk_3YBZSUXQ.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_4LOCDF3R.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_6XZN7ILC.notesPlace)(project, unit);
  let notes = (0, import_chunk_6XZN7ILC.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_6XZN7ILC.withSection)((0, import_chunk_DBTADEZL.exists)(notesFile) ? (0, import_chunk_4LOCDF3R.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_6XZN7ILC.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_DBTADEZL.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_4LOCDF3R.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_GLLZ2BEK.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_DBTADEZL.exists)(file) || (0, import_chunk_4LOCDF3R.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_KTXFIJEM.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_DBTADEZL.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_BXUVTD3N.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_Z6B35FHP.reasonsFor)(changes);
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
    apply: (0, import_chunk_Z4JEATAL.prepareCommit)(repository, due, message)
  };
}
