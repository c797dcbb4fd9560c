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
var import_chunk_Q7QAK5RI = require("./chunk-Q7QAK5RI.js");
var import_chunk_7OLQ2C6J = require("./chunk-7OLQ2C6J.js");
var import_chunk_AGE6DPDV = require("./chunk-AGE6DPDV.js");
var import_chunk_H3BK2Z5W = require("./chunk-H3BK2Z5W.js");
var import_chunk_DMQ3KDPD = require("./chunk-DMQ3KDPD.js");
var import_chunk_6WIBQCD4 = require("./chunk-6WIBQCD4.js");
var import_chunk_OLHTQ776 = require("./chunk-OLHTQ776.js");
var import_chunk_E4AZRP5D = require("./chunk-E4AZRP5D.js");
var import_chunk_IUTIW637 = require("./chunk-IUTIW637.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_D4SYQJHT = require("./chunk-D4SYQJHT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : (0, import_chunk_AGE6DPDV.authoredFiles)(last.tree);
  return { sha256: (0, import_chunk_E4AZRP5D.digestOf)(files), changes: (0, import_chunk_E4AZRP5D.changesBetween)(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if ((0, import_chunk_H3BK2Z5W.isRepository)(skill))
    throw new import_chunk_DBTADEZL.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [(0, import_chunk_OLHTQ776.snapshotStore)(folders.config), (0, import_chunk_H3BK2Z5W.presentTree)(skill)];
  if (tree.files.length === 0) throw new import_chunk_DBTADEZL.InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void (0, import_chunk_H3BK2Z5W.keepSkill)(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, (0, import_chunk_H3BK2Z5W.skillVersions)(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = (0, import_chunk_AGE6DPDV.authoredFiles)((0, import_chunk_AGE6DPDV.installedTree)(install.folder));
  const take = () => void (0, import_chunk_7OLQ2C6J.keepPlugin)(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: (0, import_chunk_DMQ3KDPD.installName)(install),
    path: install.folder,
    take,
    ...against(files, (0, import_chunk_7OLQ2C6J.keptVersions)(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: (0, import_chunk_H3BK2Z5W.localSkill)(skill), file: (0, import_chunk_DBTADEZL.realPath)(skill.path) }));
  const commits = await (0, import_chunk_BXUVTD3N.lastCommits)(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || (0, import_chunk_H3BK2Z5W.isRepository)(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = (0, import_chunk_H3BK2Z5W.openManaged)(context);
  const snapshots = (0, import_chunk_H3BK2Z5W.openSnapshots)(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = (0, import_chunk_H3BK2Z5W.findManaged)(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof import_chunk_DBTADEZL.InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      (0, import_chunk_H3BK2Z5W.warn)(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = (0, import_chunk_BXUVTD3N.uniqueBy)([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = (0, import_chunk_BXUVTD3N.screenFor)(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [(0, import_chunk_BXUVTD3N.prose)(label, screen), (0, import_chunk_7OLQ2C6J.idOf)({ digest: sha256 }), (0, import_chunk_DMQ3KDPD.changeTally)(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = (0, import_chunk_BXUVTD3N.page)(
    rows.length > 0 ? (0, import_chunk_BXUVTD3N.table)([(0, import_chunk_DMQ3KDPD.header)(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? (0, import_chunk_DMQ3KDPD.say)(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? (0, import_chunk_DMQ3KDPD.say)("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${(0, import_chunk_BXUVTD3N.count)(fresh.length, "snapshot")}?`,
    apply: () => (0, import_chunk_Q7QAK5RI.exclusively)(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${(0, import_chunk_BXUVTD3N.count)(fresh.length, "snapshot")}. The newest ${import_chunk_7OLQ2C6J.RETENTION.newest} of each stay, and others for ${import_chunk_7OLQ2C6J.RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await (0, import_chunk_H3BK2Z5W.propose)({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? import_chunk_DBTADEZL.EXIT.failed : import_chunk_DBTADEZL.EXIT.done;
}
