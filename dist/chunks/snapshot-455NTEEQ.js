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
var import_chunk_RLRP3EAS = require("./chunk-RLRP3EAS.js");
var import_chunk_SI34VG3J = require("./chunk-SI34VG3J.js");
var import_chunk_TPKSBYFI = require("./chunk-TPKSBYFI.js");
var import_chunk_PLWTLXUY = require("./chunk-PLWTLXUY.js");
var import_chunk_4WBDO3TE = require("./chunk-4WBDO3TE.js");
var import_chunk_QEDUB2O5 = require("./chunk-QEDUB2O5.js");
var import_chunk_XYV6JMP6 = require("./chunk-XYV6JMP6.js");
var import_chunk_ADMSWLU6 = require("./chunk-ADMSWLU6.js");
var import_chunk_6WT5IIWZ = require("./chunk-6WT5IIWZ.js");
var import_chunk_6SODSFAC = require("./chunk-6SODSFAC.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_TPKSBYFI.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_ADMSWLU6.digestOf)(files), changes: (0, import_chunk_ADMSWLU6.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_PLWTLXUY.isRepository)(skill))
    throw new import_chunk_VKQLNBDN.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_XYV6JMP6.snapshotStore)(folders.config), (0, import_chunk_PLWTLXUY.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_VKQLNBDN.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_PLWTLXUY.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_PLWTLXUY.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_TPKSBYFI.authoredFiles)((0, import_chunk_TPKSBYFI.installedTree)(install.folder));
  const take = () => void (0, import_chunk_SI34VG3J.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_4WBDO3TE.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_SI34VG3J.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_PLWTLXUY.localSkill)(skill), file: (0, import_chunk_VKQLNBDN.realPath)(skill.path) }));
  const commits = await (0, import_chunk_5RVXRVMS.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_PLWTLXUY.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_PLWTLXUY.openManaged)(context);
  const snapshots = (0, import_chunk_PLWTLXUY.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_PLWTLXUY.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_VKQLNBDN.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_PLWTLXUY.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_5RVXRVMS.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_5RVXRVMS.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_5RVXRVMS.prose)(label, screen), (0, import_chunk_SI34VG3J.idOf)({ digest: sha256 }), (0, import_chunk_4WBDO3TE.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_5RVXRVMS.page)(
    rows.length > 0 ? (0, import_chunk_5RVXRVMS.table)([(0, import_chunk_4WBDO3TE.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_4WBDO3TE.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_4WBDO3TE.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_5RVXRVMS.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_RLRP3EAS.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_5RVXRVMS.count)(fresh.length, "snapshot")}. The newest ${import_chunk_SI34VG3J.RETENTION.newest} of each stay, and others for ${import_chunk_SI34VG3J.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_PLWTLXUY.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_VKQLNBDN.EXIT.failed : import_chunk_VKQLNBDN.EXIT.done;
}
