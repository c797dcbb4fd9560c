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
var import_chunk_PWMOLIQR = require("./chunk-PWMOLIQR.js");
var import_chunk_TA5YFZZ5 = require("./chunk-TA5YFZZ5.js");
var import_chunk_TESNSK4P = require("./chunk-TESNSK4P.js");
var import_chunk_SAG4DZNR = require("./chunk-SAG4DZNR.js");
var import_chunk_VAUUMBGT = require("./chunk-VAUUMBGT.js");
var import_chunk_R2U6AOLQ = require("./chunk-R2U6AOLQ.js");
var import_chunk_7R7Z4PYO = require("./chunk-7R7Z4PYO.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_TESNSK4P.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_O7CA766R.digestOf)(files), changes: (0, import_chunk_O7CA766R.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_SAG4DZNR.isRepository)(skill))
    throw new import_chunk_UNNHQ764.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_7R7Z4PYO.snapshotStore)(folders.config), (0, import_chunk_SAG4DZNR.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_UNNHQ764.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_SAG4DZNR.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_SAG4DZNR.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_TESNSK4P.authoredFiles)((0, import_chunk_TESNSK4P.installedTree)(install.folder));
  const take = () => void (0, import_chunk_TA5YFZZ5.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_VAUUMBGT.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_TA5YFZZ5.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_SAG4DZNR.localSkill)(skill), file: (0, import_chunk_UNNHQ764.realPath)(skill.path) }));
  const commits = await (0, import_chunk_FAV5MW26.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_SAG4DZNR.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_SAG4DZNR.openManaged)(context);
  const snapshots = (0, import_chunk_SAG4DZNR.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_SAG4DZNR.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_UNNHQ764.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_SAG4DZNR.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_FAV5MW26.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_FAV5MW26.prose)(label, screen), (0, import_chunk_TA5YFZZ5.idOf)({ digest: sha256 }), (0, import_chunk_VAUUMBGT.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_FAV5MW26.page)(
    rows.length > 0 ? (0, import_chunk_FAV5MW26.table)([(0, import_chunk_VAUUMBGT.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_VAUUMBGT.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_VAUUMBGT.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_FAV5MW26.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_PWMOLIQR.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_FAV5MW26.count)(fresh.length, "snapshot")}. The newest ${import_chunk_TA5YFZZ5.RETENTION.newest} of each stay, and others for ${import_chunk_TA5YFZZ5.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_SAG4DZNR.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_UNNHQ764.EXIT.failed : import_chunk_UNNHQ764.EXIT.done;
}
