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
var import_chunk_BHMX6D5Z = require("./chunk-BHMX6D5Z.js");
var import_chunk_5BWZESDA = require("./chunk-5BWZESDA.js");
var import_chunk_L6VKBGZG = require("./chunk-L6VKBGZG.js");
var import_chunk_YRFGKDYG = require("./chunk-YRFGKDYG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ETG5RE7A = require("./chunk-ETG5RE7A.js");
var import_chunk_LXB2567T = require("./chunk-LXB2567T.js");
var import_chunk_LPXC3UUD = require("./chunk-LPXC3UUD.js");
var import_chunk_XP65WXDP = require("./chunk-XP65WXDP.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_4MLWNUHN = require("./chunk-4MLWNUHN.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_4NRGP22G = require("./chunk-4NRGP22G.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_CIV2P3GJ.require_semver)(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? import_chunk_YRFGKDYG.FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return (0, import_chunk_YRFGKDYG.highest)((0, import_chunk_YRFGKDYG.nextVersion)(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = (0, import_chunk_4Y3FCKP7.versionPlaces)(project, unit);
  const from = (0, import_chunk_U52PRHGX.textAt)(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = (0, import_chunk_YRFGKDYG.fullVersion)(from ?? (main.version ? void 0 : unit.version));
  const releases = await (0, import_chunk_GI6BZ53G.releasesOf)(repository, project, unit);
  const last = await (0, import_chunk_GI6BZ53G.lastRelease)(repository, releases);
  const since = last?.commit ?? await (0, import_chunk_GI6BZ53G.commitOfVersion)(repository, project, { ...unit, version: from });
  const changes = since ? await (0, import_chunk_BHMX6D5Z.changesSince)(repository, project, unit, since) : [];
  const version = request ? (0, import_chunk_YRFGKDYG.nextVersion)(current ? (0, import_chunk_YRFGKDYG.highest)(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, (0, import_chunk_YRFGKDYG.fullVersion)(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new import_chunk_JT2CHCWP.InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? import_chunk_YRFGKDYG.FIRST_VERSION);
  const finals = releases.filter((release) => !import_semver.default.prerelease(release.version));
  const lastFinal = import_semver.default.prerelease(version) ? last : await (0, import_chunk_GI6BZ53G.lastRelease)(repository, finals);
  const noted = lastFinal && lastFinal !== last ? await (0, import_chunk_BHMX6D5Z.changesSince)(repository, project, unit, lastFinal.commit) : changes;
  return { from, version, last, changes, draft: isOpening ? (0, import_chunk_YRFGKDYG.openingNotes)(version) : (0, import_chunk_YRFGKDYG.draftNotes)(noted) };
}
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => (0, import_chunk_U52PRHGX.withKey)(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", (0, import_chunk_U52PRHGX.editableText)(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw (0, import_chunk_4MLWNUHN.dirtyTree)(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await (0, import_chunk_ETG5RE7A.findRemote)(repository, (0, import_chunk_LXB2567T.serverOf)(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await (0, import_chunk_4MLWNUHN.requireNotBehind)(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  (0, import_chunk_YRFGKDYG.checkRequest)(request);
  const repository = await (0, import_chunk_U52PRHGX.requireRepository)(project, context);
  await requireUpToDate(repository, await (0, import_chunk_4MLWNUHN.requireBranch)(repository));
  const files = (0, import_chunk_NQNAUEYA.groupBy)([...(0, import_chunk_4Y3FCKP7.versionPlaces)(project, unit), ...(0, import_chunk_4Y3FCKP7.followingPlaces)(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion((0, import_chunk_U52PRHGX.editableText)(file), places, version)
  }));
  const { file: notesFile, prefix } = (0, import_chunk_YRFGKDYG.notesPlace)(project, unit);
  let notes = (0, import_chunk_YRFGKDYG.notesFor)(project, unit, version);
  if (notes === void 0) {
    const text = (0, import_chunk_YRFGKDYG.withSection)((0, import_chunk_JT2CHCWP.exists)(notesFile) ? (0, import_chunk_U52PRHGX.editableText)(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = (0, import_chunk_YRFGKDYG.sectionOf)(text, version, prefix);
  } else if ((0, import_chunk_JT2CHCWP.exists)(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: (0, import_chunk_U52PRHGX.editableText)(notesFile) });
  }
  const dirty = await repository.uncommitted([...(0, import_chunk_GI6BZ53G.foldersOf)(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !(0, import_chunk_JT2CHCWP.exists)(file) || (0, import_chunk_U52PRHGX.editableText)(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await (0, import_chunk_4MLWNUHN.requireIdentity)(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: (0, import_chunk_JT2CHCWP.exists)(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${(0, import_chunk_NQNAUEYA.nameSome)(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const toFinal = version.includes("-") ? ` To make it final: upskill publish bump ${version.split("-")[0]}` : "";
  const reasons = (0, import_chunk_BHMX6D5Z.reasonsFor)(changes);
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
    apply: (0, import_chunk_5BWZESDA.prepareCommit)(repository, due, message)
  };
}
