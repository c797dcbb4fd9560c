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
var import_chunk_JWXBJCCQ = require("./chunk-JWXBJCCQ.js");
var import_chunk_OW3YPECN = require("./chunk-OW3YPECN.js");
var import_chunk_4S6G66RQ = require("./chunk-4S6G66RQ.js");
var import_chunk_FFD3CMKT = require("./chunk-FFD3CMKT.js");
var import_chunk_LYWE7YYR = require("./chunk-LYWE7YYR.js");
var import_chunk_7BJPGZSM = require("./chunk-7BJPGZSM.js");
var import_chunk_3TX3GPLR = require("./chunk-3TX3GPLR.js");
var import_chunk_K6CU37CU = require("./chunk-K6CU37CU.js");
var import_chunk_2N3REAFX = require("./chunk-2N3REAFX.js");
var import_chunk_W4Y7TK6Y = require("./chunk-W4Y7TK6Y.js");
var import_chunk_7M5RJNRD = require("./chunk-7M5RJNRD.js");
var import_chunk_ZUSUFZXN = require("./chunk-ZUSUFZXN.js");
var import_chunk_7VTY2ZNS = require("./chunk-7VTY2ZNS.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_E3UA3NPP = require("./chunk-E3UA3NPP.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_JC7J6VBM = require("./chunk-JC7J6VBM.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_G3TACRZP.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_FFD3CMKT.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_FFD3CMKT.highest)((0, import_chunk_FFD3CMKT.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_W4Y7TK6Y.versionPlaces)(project, unit);
  const from = (0, import_chunk_ZUSUFZXN.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_FFD3CMKT.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_LYWE7YYR.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_LYWE7YYR.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_LYWE7YYR.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_JWXBJCCQ.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_FFD3CMKT.nextVersion)(current ? (0, import_chunk_FFD3CMKT.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_FFD3CMKT.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_6ESACSHP.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_FFD3CMKT.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_FFD3CMKT.openingNotes)(version) : (0, import_chunk_FFD3CMKT.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_ZUSUFZXN.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_ZUSUFZXN.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_7M5RJNRD.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_7BJPGZSM.findRemote)(repository, (0, import_chunk_3TX3GPLR.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_7M5RJNRD.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_FFD3CMKT.checkRequest)(request);
  const repository = await (0, import_chunk_ZUSUFZXN.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_7M5RJNRD.requireBranch)(repository));
  const files = (0, import_chunk_GS5XFENW.groupBy)([...(0, import_chunk_W4Y7TK6Y.versionPlaces)(project, unit), ...(0, import_chunk_W4Y7TK6Y.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_ZUSUFZXN.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_FFD3CMKT.notesPlace)(project, unit);
  let notes = (0, import_chunk_FFD3CMKT.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_FFD3CMKT.withSection)((0, import_chunk_6ESACSHP.exists)(notesFile) ? (0, import_chunk_ZUSUFZXN.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_FFD3CMKT.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_6ESACSHP.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_ZUSUFZXN.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_LYWE7YYR.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_6ESACSHP.exists)(file) || (0, import_chunk_ZUSUFZXN.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_7M5RJNRD.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_6ESACSHP.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_GS5XFENW.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_JWXBJCCQ.reasonsFor)(changes);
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
    apply: (0, import_chunk_OW3YPECN.prepareCommit)(repository, due, message)
  };
}
