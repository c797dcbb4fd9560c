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
var import_chunk_FOOREBHM = require("./chunk-FOOREBHM.js");
var import_chunk_4QXPCBY2 = require("./chunk-4QXPCBY2.js");
var import_chunk_J3KQLUGC = require("./chunk-J3KQLUGC.js");
var import_chunk_25CKHZWH = require("./chunk-25CKHZWH.js");
var import_chunk_X5IAUF5Q = require("./chunk-X5IAUF5Q.js");
var import_chunk_4MOWCMDH = require("./chunk-4MOWCMDH.js");
var import_chunk_QJFMRBSF = require("./chunk-QJFMRBSF.js");
var import_chunk_ZJMOIIZT = require("./chunk-ZJMOIIZT.js");
var import_chunk_WGRS25E6 = require("./chunk-WGRS25E6.js");
var import_chunk_AXKP7CMR = require("./chunk-AXKP7CMR.js");
var import_chunk_JH3TY6CH = require("./chunk-JH3TY6CH.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_S5Y7JM4V = require("./chunk-S5Y7JM4V.js");
var import_chunk_V4JD7BJR = require("./chunk-V4JD7BJR.js");
var import_chunk_JD5MTZJW = require("./chunk-JD5MTZJW.js");
var import_chunk_MXLTT263 = require("./chunk-MXLTT263.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_INTBCMHS = require("./chunk-INTBCMHS.js");
var import_chunk_2SO24EQR = require("./chunk-2SO24EQR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_AXKP7CMR.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_V4JD7BJR.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_X5IAUF5Q.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_SQQNO45D.page)((0, import_chunk_AXKP7CMR.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_SQQNO45D.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_AXKP7CMR.shortVersion)(install.version)} \u2192 ${(0, import_chunk_AXKP7CMR.shortVersion)(target.version)}` : `back to ${(0, import_chunk_QJFMRBSF.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_QJFMRBSF.idOf)(target)}, ${(0, import_chunk_SQQNO45D.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_SQQNO45D.wrap)(`${screen.colors.bold((0, import_chunk_SQQNO45D.prose)(install ? (0, import_chunk_AXKP7CMR.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_SQQNO45D.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_AXKP7CMR.changeNames)((0, import_chunk_V4JD7BJR.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_X5IAUF5Q.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_JH3TY6CH.isReadInPlace)(id, library.setup))
    throw new import_chunk_NBSYMFQJ.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_QJFMRBSF.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_4QXPCBY2.earlierVersion)(install, versions) : (0, import_chunk_QJFMRBSF.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_JH3TY6CH.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_NBSYMFQJ.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_NBSYMFQJ.isFolder)(folder)) (0, import_chunk_QJFMRBSF.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_4QXPCBY2.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_NBSYMFQJ.isFolder)(folder) ? (0, import_chunk_ZJMOIIZT.authored)((0, import_chunk_ZJMOIIZT.installedTree)(folder)) : import_chunk_V4JD7BJR.NO_FILES,
    after: (0, import_chunk_ZJMOIIZT.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_JH3TY6CH.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_NBSYMFQJ.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_WGRS25E6.isRepository)(skill))
    throw new import_chunk_NBSYMFQJ.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_S5Y7JM4V.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_WGRS25E6.skillVersions)(skill, snapshots, store), (0, import_chunk_WGRS25E6.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_V4JD7BJR.digestOf)((0, import_chunk_WGRS25E6.treeAfter)(version, before).files) === (0, import_chunk_V4JD7BJR.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_QJFMRBSF.stepBack)(versions, isPresent) : (0, import_chunk_QJFMRBSF.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_QJFMRBSF.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_SQQNO45D.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_WGRS25E6.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_WGRS25E6.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_FOOREBHM.restoreSkill)(skill, present, (0, import_chunk_WGRS25E6.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_WGRS25E6.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_SQQNO45D.commandFor)("upskill rollback", id)} ${(0, import_chunk_QJFMRBSF.idOf)({ digest: (0, import_chunk_V4JD7BJR.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_SQQNO45D.isPinned)((0, import_chunk_SQQNO45D.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_SQQNO45D.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_WGRS25E6.openManaged)(context);
  const snapshots = (0, import_chunk_WGRS25E6.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_WGRS25E6.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_WGRS25E6.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_V4JD7BJR.digestOf)(before.files) !== (0, import_chunk_V4JD7BJR.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_4MOWCMDH.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_SQQNO45D.screenFor)(context, context.stdout));
  await (0, import_chunk_WGRS25E6.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
