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
var import_chunk_PWLSBWZR = require("./chunk-PWLSBWZR.js");
var import_chunk_3HV2AXR7 = require("./chunk-3HV2AXR7.js");
var import_chunk_MUAN3E23 = require("./chunk-MUAN3E23.js");
var import_chunk_IFEP4CGG = require("./chunk-IFEP4CGG.js");
var import_chunk_RZ6COYAI = require("./chunk-RZ6COYAI.js");
var import_chunk_LRPW4EUH = require("./chunk-LRPW4EUH.js");
var import_chunk_3UOGZF3B = require("./chunk-3UOGZF3B.js");
var import_chunk_HZIXDHRF = require("./chunk-HZIXDHRF.js");
var import_chunk_BUCV4ACL = require("./chunk-BUCV4ACL.js");
var import_chunk_ZB63H72R = require("./chunk-ZB63H72R.js");
var import_chunk_E4ZM6HTY = require("./chunk-E4ZM6HTY.js");
var import_chunk_I7CSGYEZ = require("./chunk-I7CSGYEZ.js");
var import_chunk_XBFKV6U7 = require("./chunk-XBFKV6U7.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_EIC6E7OY = require("./chunk-EIC6E7OY.js");
var import_chunk_6SODSFAC = require("./chunk-6SODSFAC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_ZDALYUW4 = require("./chunk-ZDALYUW4.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_JJWBKPT2.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_IFEP4CGG.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_IFEP4CGG.highest)((0, import_chunk_IFEP4CGG.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_ZB63H72R.versionPlaces)(project, unit);
  const from = (0, import_chunk_I7CSGYEZ.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_IFEP4CGG.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_RZ6COYAI.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_RZ6COYAI.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_RZ6COYAI.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_PWLSBWZR.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_IFEP4CGG.nextVersion)(current ? (0, import_chunk_IFEP4CGG.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_IFEP4CGG.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_VKQLNBDN.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_IFEP4CGG.FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_IFEP4CGG.openingNotes)(version) : (0, import_chunk_IFEP4CGG.draftNotes)(changes) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_I7CSGYEZ.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_I7CSGYEZ.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_E4ZM6HTY.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_LRPW4EUH.findRemote)(repository, (0, import_chunk_3UOGZF3B.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_E4ZM6HTY.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_IFEP4CGG.checkRequest)(request);
  const repository = await (0, import_chunk_I7CSGYEZ.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_E4ZM6HTY.requireBranch)(repository));
  const files = (0, import_chunk_5RVXRVMS.groupBy)([...(0, import_chunk_ZB63H72R.versionPlaces)(project, unit), ...(0, import_chunk_ZB63H72R.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_I7CSGYEZ.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_IFEP4CGG.notesPlace)(project, unit);
  let notes = (0, import_chunk_IFEP4CGG.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_IFEP4CGG.withSection)((0, import_chunk_VKQLNBDN.exists)(notesFile) ? (0, import_chunk_I7CSGYEZ.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_IFEP4CGG.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_VKQLNBDN.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_I7CSGYEZ.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_RZ6COYAI.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_VKQLNBDN.exists)(file) || (0, import_chunk_I7CSGYEZ.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_E4ZM6HTY.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_VKQLNBDN.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_5RVXRVMS.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = (0, import_chunk_PWLSBWZR.reasonsFor)(changes);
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
    apply: (0, import_chunk_3HV2AXR7.prepareCommit)(repository, due, message)
  };
}
