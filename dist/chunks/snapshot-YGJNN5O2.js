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
var import_chunk_77JFGGSP = require("./chunk-77JFGGSP.js");
var import_chunk_UTU4ZBZQ = require("./chunk-UTU4ZBZQ.js");
var import_chunk_S5U6Z3ZN = require("./chunk-S5U6Z3ZN.js");
var import_chunk_S3GU4FGX = require("./chunk-S3GU4FGX.js");
var import_chunk_2VCZHZC4 = require("./chunk-2VCZHZC4.js");
var import_chunk_3GYXL7WT = require("./chunk-3GYXL7WT.js");
var import_chunk_Y44I7BKQ = require("./chunk-Y44I7BKQ.js");
var import_chunk_V35T43FL = require("./chunk-V35T43FL.js");
var import_chunk_YF7S3MI2 = require("./chunk-YF7S3MI2.js");
var import_chunk_XQKMUO6F = require("./chunk-XQKMUO6F.js");
var import_chunk_YKHF63PC = require("./chunk-YKHF63PC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_S5U6Z3ZN.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_V35T43FL.digestOf)(files), changes: (0, import_chunk_V35T43FL.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_S3GU4FGX.isRepository)(skill))
    throw new import_chunk_5XTSWG67.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_Y44I7BKQ.snapshotStore)(folders.config), (0, import_chunk_S3GU4FGX.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_5XTSWG67.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_S3GU4FGX.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_S3GU4FGX.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_S5U6Z3ZN.authoredFiles)((0, import_chunk_S5U6Z3ZN.installedTree)(install.folder));
  const take = () => void (0, import_chunk_UTU4ZBZQ.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_2VCZHZC4.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_UTU4ZBZQ.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_S3GU4FGX.localSkill)(skill), file: (0, import_chunk_5XTSWG67.realPath)(skill.path) }));
  const commits = await (0, import_chunk_VOJOXUF5.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_S3GU4FGX.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_S3GU4FGX.openManaged)(context);
  const snapshots = (0, import_chunk_S3GU4FGX.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_S3GU4FGX.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_5XTSWG67.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_S3GU4FGX.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_VOJOXUF5.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_VOJOXUF5.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_VOJOXUF5.prose)(label, screen), (0, import_chunk_UTU4ZBZQ.idOf)({ digest: sha256 }), (0, import_chunk_2VCZHZC4.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_VOJOXUF5.page)(
    rows.length > 0 ? (0, import_chunk_VOJOXUF5.table)([(0, import_chunk_2VCZHZC4.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_2VCZHZC4.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_2VCZHZC4.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_VOJOXUF5.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_77JFGGSP.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_VOJOXUF5.count)(fresh.length, "snapshot")}. The newest ${import_chunk_UTU4ZBZQ.RETENTION.newest} of each stay, and others for ${import_chunk_UTU4ZBZQ.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_S3GU4FGX.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_5XTSWG67.EXIT.failed : import_chunk_5XTSWG67.EXIT.done;
}
