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
var import_chunk_M4CZC2Q6 = require("./chunk-M4CZC2Q6.js");
var import_chunk_5NN7FS55 = require("./chunk-5NN7FS55.js");
var import_chunk_46IW27KC = require("./chunk-46IW27KC.js");
var import_chunk_WXOMVRWF = require("./chunk-WXOMVRWF.js");
var import_chunk_VAUV6UJU = require("./chunk-VAUV6UJU.js");
var import_chunk_OCZZ5V5Q = require("./chunk-OCZZ5V5Q.js");
var import_chunk_PYZKHCYH = require("./chunk-PYZKHCYH.js");
var import_chunk_FQN3S2BM = require("./chunk-FQN3S2BM.js");
var import_chunk_KYFXTIM5 = require("./chunk-KYFXTIM5.js");
var import_chunk_CZSK4XW2 = require("./chunk-CZSK4XW2.js");
var import_chunk_RX7N2LRC = require("./chunk-RX7N2LRC.js");
var import_chunk_ROEKTKVX = require("./chunk-ROEKTKVX.js");
var import_chunk_WBWKHJHW = require("./chunk-WBWKHJHW.js");
var import_chunk_GPCM5VED = require("./chunk-GPCM5VED.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_INTBCMHS = require("./chunk-INTBCMHS.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_QT4JYCVM = require("./chunk-QT4JYCVM.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_4FWKMD6B.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_OCZZ5V5Q.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_OCZZ5V5Q.highest)((0, import_chunk_OCZZ5V5Q.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_KYFXTIM5.versionPlaces)(project, unit);
  const from = (0, import_chunk_CZSK4XW2.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_OCZZ5V5Q.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_PYZKHCYH.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_PYZKHCYH.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_PYZKHCYH.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_M4CZC2Q6.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_OCZZ5V5Q.nextVersion)(current ? (0, import_chunk_OCZZ5V5Q.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_OCZZ5V5Q.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_NBSYMFQJ.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_OCZZ5V5Q.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_OCZZ5V5Q.openingNotes)(version) : (0, import_chunk_OCZZ5V5Q.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_CZSK4XW2.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_CZSK4XW2.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_FQN3S2BM.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_WXOMVRWF.findRemote)(repository, (0, import_chunk_VAUV6UJU.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_FQN3S2BM.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_OCZZ5V5Q.checkRequest)(request);
  const repository = await (0, import_chunk_CZSK4XW2.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_FQN3S2BM.requireBranch)(repository));
  const files = (0, import_chunk_SQQNO45D.groupBy)([...(0, import_chunk_KYFXTIM5.versionPlaces)(project, unit), ...(0, import_chunk_KYFXTIM5.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_CZSK4XW2.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_OCZZ5V5Q.notesPlace)(project, unit);
  let notes = (0, import_chunk_OCZZ5V5Q.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_OCZZ5V5Q.withSection)((0, import_chunk_NBSYMFQJ.exists)(notesFile) ? (0, import_chunk_CZSK4XW2.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_OCZZ5V5Q.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_NBSYMFQJ.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_CZSK4XW2.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_PYZKHCYH.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_NBSYMFQJ.exists)(file) || (0, import_chunk_CZSK4XW2.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_FQN3S2BM.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_NBSYMFQJ.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_SQQNO45D.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_M4CZC2Q6.reasonsFor)(changes);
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
    apply: (0, import_chunk_5NN7FS55.prepareCommit)(repository, due, message)
  };
}
