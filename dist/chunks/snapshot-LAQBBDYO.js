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
var import_chunk_ADMRQZLU = require("./chunk-ADMRQZLU.js");
var import_chunk_QDSEWEFD = require("./chunk-QDSEWEFD.js");
var import_chunk_CIH4LF6P = require("./chunk-CIH4LF6P.js");
var import_chunk_JZRRKY2D = require("./chunk-JZRRKY2D.js");
var import_chunk_QV3YEYH5 = require("./chunk-QV3YEYH5.js");
var import_chunk_L5D5XE7H = require("./chunk-L5D5XE7H.js");
var import_chunk_NJAU56O3 = require("./chunk-NJAU56O3.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_TAPYXORZ = require("./chunk-TAPYXORZ.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_CIH4LF6P.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_DTWA6PYP.digestOf)(files), changes: (0, import_chunk_DTWA6PYP.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_JZRRKY2D.isRepository)(skill))
    throw new import_chunk_JT2CHCWP.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_NJAU56O3.snapshotStore)(folders.config), (0, import_chunk_JZRRKY2D.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_JT2CHCWP.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_JZRRKY2D.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_JZRRKY2D.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_CIH4LF6P.authoredFiles)((0, import_chunk_CIH4LF6P.installedTree)(install.folder));
  const take = () => void (0, import_chunk_QDSEWEFD.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_QV3YEYH5.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_QDSEWEFD.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_JZRRKY2D.localSkill)(skill), file: (0, import_chunk_JT2CHCWP.realPath)(skill.path) }));
  const commits = await (0, import_chunk_NQNAUEYA.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_JZRRKY2D.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_JZRRKY2D.openManaged)(context);
  const snapshots = (0, import_chunk_JZRRKY2D.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_JZRRKY2D.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_JT2CHCWP.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_JZRRKY2D.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_NQNAUEYA.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_NQNAUEYA.prose)(label, screen), (0, import_chunk_QDSEWEFD.idOf)({ digest: sha256 }), (0, import_chunk_QV3YEYH5.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_NQNAUEYA.page)(
    rows.length > 0 ? (0, import_chunk_NQNAUEYA.table)([(0, import_chunk_QV3YEYH5.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_QV3YEYH5.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_QV3YEYH5.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_NQNAUEYA.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_ADMRQZLU.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_NQNAUEYA.count)(fresh.length, "snapshot")}. The newest ${import_chunk_QDSEWEFD.RETENTION.newest} of each stay, and others for ${import_chunk_QDSEWEFD.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_JZRRKY2D.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_JT2CHCWP.EXIT.failed : import_chunk_JT2CHCWP.EXIT.done;
}
