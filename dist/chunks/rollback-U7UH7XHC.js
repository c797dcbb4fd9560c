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
  rollback: () => rollback
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7DE3B76Y = require("./chunk-7DE3B76Y.js");
var import_chunk_A5ZRJBRD = require("./chunk-A5ZRJBRD.js");
var import_chunk_RLRP3EAS = require("./chunk-RLRP3EAS.js");
var import_chunk_N3FSGKWL = require("./chunk-N3FSGKWL.js");
var import_chunk_T4BUBGNQ = require("./chunk-T4BUBGNQ.js");
var import_chunk_A6CVPEHY = require("./chunk-A6CVPEHY.js");
var import_chunk_SI34VG3J = require("./chunk-SI34VG3J.js");
var import_chunk_TPKSBYFI = require("./chunk-TPKSBYFI.js");
var import_chunk_PLWTLXUY = require("./chunk-PLWTLXUY.js");
var import_chunk_4WBDO3TE = require("./chunk-4WBDO3TE.js");
var import_chunk_QEDUB2O5 = require("./chunk-QEDUB2O5.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_TUCGMJGO = require("./chunk-TUCGMJGO.js");
var import_chunk_BUCV4ACL = require("./chunk-BUCV4ACL.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_XYV6JMP6 = require("./chunk-XYV6JMP6.js");
var import_chunk_ADMSWLU6 = require("./chunk-ADMSWLU6.js");
var import_chunk_6WT5IIWZ = require("./chunk-6WT5IIWZ.js");
var import_chunk_6SODSFAC = require("./chunk-6SODSFAC.js");
var import_chunk_5LEZM2IW = require("./chunk-5LEZM2IW.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_4WBDO3TE.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_ADMSWLU6.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_A6CVPEHY.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_5RVXRVMS.page)((0, import_chunk_4WBDO3TE.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_5RVXRVMS.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_4WBDO3TE.shortVersion)(install.version)} \u2192 ${(0, import_chunk_4WBDO3TE.shortVersion)(target.version)}` : `back to ${(0, import_chunk_SI34VG3J.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_SI34VG3J.idOf)(target)}, ${(0, import_chunk_5RVXRVMS.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_5RVXRVMS.wrap)(`${screen.colors.bold((0, import_chunk_5RVXRVMS.prose)(install ? (0, import_chunk_4WBDO3TE.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_5RVXRVMS.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_4WBDO3TE.changeNames)((0, import_chunk_ADMSWLU6.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_A6CVPEHY.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_QEDUB2O5.isReadInPlace)(id, library.setup))
    throw new import_chunk_VKQLNBDN.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_SI34VG3J.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_A5ZRJBRD.earlierVersion)(install, versions) : (0, import_chunk_SI34VG3J.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_QEDUB2O5.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_VKQLNBDN.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_VKQLNBDN.isFolder)(folder)) (0, import_chunk_SI34VG3J.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_A5ZRJBRD.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_VKQLNBDN.isFolder)(folder) ? (0, import_chunk_TPKSBYFI.authored)((0, import_chunk_TPKSBYFI.installedTree)(folder)) : import_chunk_ADMSWLU6.NO_FILES,
    after: (0, import_chunk_TPKSBYFI.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_QEDUB2O5.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_VKQLNBDN.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_PLWTLXUY.isRepository)(skill))
    throw new import_chunk_VKQLNBDN.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_XYV6JMP6.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_PLWTLXUY.skillVersions)(skill, snapshots, store), (0, import_chunk_PLWTLXUY.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_ADMSWLU6.digestOf)((0, import_chunk_PLWTLXUY.treeAfter)(version, before).files) === (0, import_chunk_ADMSWLU6.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_SI34VG3J.stepBack)(versions, isPresent) : (0, import_chunk_SI34VG3J.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_SI34VG3J.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_5RVXRVMS.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_PLWTLXUY.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_PLWTLXUY.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_7DE3B76Y.restoreSkill)(skill, present, (0, import_chunk_PLWTLXUY.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_PLWTLXUY.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_5RVXRVMS.commandFor)("upskill rollback", id)} ${(0, import_chunk_SI34VG3J.idOf)({ digest: (0, import_chunk_ADMSWLU6.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_5RVXRVMS.isPinned)((0, import_chunk_5RVXRVMS.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_5RVXRVMS.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_PLWTLXUY.openManaged)(context);
  const snapshots = (0, import_chunk_PLWTLXUY.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_PLWTLXUY.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_PLWTLXUY.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_ADMSWLU6.digestOf)(before.files) !== (0, import_chunk_ADMSWLU6.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_RLRP3EAS.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_5RVXRVMS.screenFor)(context, context.stdout));
  await (0, import_chunk_PLWTLXUY.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
