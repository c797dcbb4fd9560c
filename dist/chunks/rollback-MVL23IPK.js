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
var import_chunk_KLGGHU5S = require("./chunk-KLGGHU5S.js");
var import_chunk_YKGJBUHM = require("./chunk-YKGJBUHM.js");
var import_chunk_2KV4YNTU = require("./chunk-2KV4YNTU.js");
var import_chunk_EBYUDWG5 = require("./chunk-EBYUDWG5.js");
var import_chunk_LMWT5BMN = require("./chunk-LMWT5BMN.js");
var import_chunk_QFNC33MU = require("./chunk-QFNC33MU.js");
var import_chunk_RYOVZBCX = require("./chunk-RYOVZBCX.js");
var import_chunk_UXOV7BT2 = require("./chunk-UXOV7BT2.js");
var import_chunk_ATUO2HIL = require("./chunk-ATUO2HIL.js");
var import_chunk_62CEMQFV = require("./chunk-62CEMQFV.js");
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_QRVNVHL4 = require("./chunk-QRVNVHL4.js");
var import_chunk_2N3REAFX = require("./chunk-2N3REAFX.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_IRLHJGJC = require("./chunk-IRLHJGJC.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_62CEMQFV.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_DQ3QBZLZ.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_QFNC33MU.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_GS5XFENW.page)((0, import_chunk_62CEMQFV.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_GS5XFENW.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_62CEMQFV.shortVersion)(install.version)} \u2192 ${(0, import_chunk_62CEMQFV.shortVersion)(target.version)}` : `back to ${(0, import_chunk_RYOVZBCX.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_RYOVZBCX.idOf)(target)}, ${(0, import_chunk_GS5XFENW.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_GS5XFENW.wrap)(`${screen.colors.bold((0, import_chunk_GS5XFENW.prose)(install ? (0, import_chunk_62CEMQFV.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_GS5XFENW.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_62CEMQFV.changeNames)((0, import_chunk_DQ3QBZLZ.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_QFNC33MU.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_VTL54EXW.isReadInPlace)(id, library.setup))
    throw new import_chunk_6ESACSHP.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_RYOVZBCX.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_YKGJBUHM.earlierVersion)(install, versions) : (0, import_chunk_RYOVZBCX.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_VTL54EXW.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_6ESACSHP.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_6ESACSHP.isFolder)(folder)) (0, import_chunk_RYOVZBCX.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_YKGJBUHM.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_6ESACSHP.isFolder)(folder) ? (0, import_chunk_UXOV7BT2.authored)((0, import_chunk_UXOV7BT2.installedTree)(folder)) : import_chunk_DQ3QBZLZ.NO_FILES,
    after: (0, import_chunk_UXOV7BT2.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_VTL54EXW.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_6ESACSHP.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_ATUO2HIL.isRepository)(skill))
    throw new import_chunk_6ESACSHP.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_IRLHJGJC.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_ATUO2HIL.skillVersions)(skill, snapshots, store), (0, import_chunk_ATUO2HIL.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_DQ3QBZLZ.digestOf)((0, import_chunk_ATUO2HIL.treeAfter)(version, before).files) === (0, import_chunk_DQ3QBZLZ.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_RYOVZBCX.stepBack)(versions, isPresent) : (0, import_chunk_RYOVZBCX.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_RYOVZBCX.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_GS5XFENW.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_ATUO2HIL.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_ATUO2HIL.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_KLGGHU5S.restoreSkill)(skill, present, (0, import_chunk_ATUO2HIL.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_ATUO2HIL.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_GS5XFENW.commandFor)("upskill rollback", id)} ${(0, import_chunk_RYOVZBCX.idOf)({ digest: (0, import_chunk_DQ3QBZLZ.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_GS5XFENW.isPinned)((0, import_chunk_GS5XFENW.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_GS5XFENW.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_ATUO2HIL.openManaged)(context);
  const snapshots = (0, import_chunk_ATUO2HIL.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_ATUO2HIL.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_ATUO2HIL.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_DQ3QBZLZ.digestOf)(before.files) !== (0, import_chunk_DQ3QBZLZ.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_2KV4YNTU.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout));
  await (0, import_chunk_ATUO2HIL.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
