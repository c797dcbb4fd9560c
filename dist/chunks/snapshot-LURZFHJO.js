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
  snapshot: () => snapshot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GZVO6IE4 = require("./chunk-GZVO6IE4.js");
var import_chunk_E7UKGVSQ = require("./chunk-E7UKGVSQ.js");
var import_chunk_JMTS55CS = require("./chunk-JMTS55CS.js");
var import_chunk_2NLAUXAX = require("./chunk-2NLAUXAX.js");
var import_chunk_3TPUA7MC = require("./chunk-3TPUA7MC.js");
var import_chunk_SLCWNLJU = require("./chunk-SLCWNLJU.js");
var import_chunk_Z3HMBAUH = require("./chunk-Z3HMBAUH.js");
var import_chunk_3YFSFKXK = require("./chunk-3YFSFKXK.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_GHMWS757 = require("./chunk-GHMWS757.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_JMTS55CS.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_3YFSFKXK.digestOf)(files), changes: (0, import_chunk_3YFSFKXK.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_2NLAUXAX.isRepository)(skill))
    throw new import_chunk_H7EDMKE7.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_Z3HMBAUH.snapshotStore)(folders.config), (0, import_chunk_2NLAUXAX.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_H7EDMKE7.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_2NLAUXAX.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_2NLAUXAX.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_JMTS55CS.authoredFiles)((0, import_chunk_JMTS55CS.installedTree)(install.folder));
  const take = () => void (0, import_chunk_E7UKGVSQ.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_3TPUA7MC.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_E7UKGVSQ.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_2NLAUXAX.localSkill)(skill), file: (0, import_chunk_H7EDMKE7.realPath)(skill.path) }));
  const commits = await (0, import_chunk_IXMATSFF.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_2NLAUXAX.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_2NLAUXAX.openManaged)(context);
  const snapshots = (0, import_chunk_2NLAUXAX.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_2NLAUXAX.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_H7EDMKE7.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_2NLAUXAX.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_IXMATSFF.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_IXMATSFF.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_IXMATSFF.prose)(label, screen), (0, import_chunk_E7UKGVSQ.idOf)({ digest: sha256 }), (0, import_chunk_3TPUA7MC.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_IXMATSFF.page)(
    rows.length > 0 ? (0, import_chunk_IXMATSFF.table)([(0, import_chunk_3TPUA7MC.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_3TPUA7MC.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_3TPUA7MC.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_IXMATSFF.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_GZVO6IE4.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_IXMATSFF.count)(fresh.length, "snapshot")}. The newest ${import_chunk_E7UKGVSQ.RETENTION.newest} of each stay, and others for ${import_chunk_E7UKGVSQ.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_2NLAUXAX.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_H7EDMKE7.EXIT.failed : import_chunk_H7EDMKE7.EXIT.done;
}
