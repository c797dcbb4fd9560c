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
var import_chunk_F3XUVI7H = require("./chunk-F3XUVI7H.js");
var import_chunk_QVRKE742 = require("./chunk-QVRKE742.js");
var import_chunk_JCKOX4HD = require("./chunk-JCKOX4HD.js");
var import_chunk_V7LDQUPH = require("./chunk-V7LDQUPH.js");
var import_chunk_4M3N3UFE = require("./chunk-4M3N3UFE.js");
var import_chunk_NQ5KVQ57 = require("./chunk-NQ5KVQ57.js");
var import_chunk_IWEEPGHO = require("./chunk-IWEEPGHO.js");
var import_chunk_2UXHMEAG = require("./chunk-2UXHMEAG.js");
var import_chunk_3SVDLDXQ = require("./chunk-3SVDLDXQ.js");
var import_chunk_GUJNC4MK = require("./chunk-GUJNC4MK.js");
var import_chunk_6G33B6NU = require("./chunk-6G33B6NU.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_P2GOK4FI = require("./chunk-P2GOK4FI.js");
var import_chunk_B45OVBFD = require("./chunk-B45OVBFD.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_LXZ3QVZP = require("./chunk-LXZ3QVZP.js");
var import_chunk_SOZ5E2B5 = require("./chunk-SOZ5E2B5.js");
var import_chunk_LG4KVAJD = require("./chunk-LG4KVAJD.js");
var import_chunk_MD6W66ZB = require("./chunk-MD6W66ZB.js");
var import_chunk_JN3S4EMJ = require("./chunk-JN3S4EMJ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_GUJNC4MK.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_SOZ5E2B5.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_NQ5KVQ57.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_G6AQYHBE.page)((0, import_chunk_GUJNC4MK.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_G6AQYHBE.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_GUJNC4MK.shortVersion)(install.version)} \u2192 ${(0, import_chunk_GUJNC4MK.shortVersion)(target.version)}` : `back to ${(0, import_chunk_IWEEPGHO.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_IWEEPGHO.idOf)(target)}, ${(0, import_chunk_G6AQYHBE.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_G6AQYHBE.wrap)(`${screen.colors.bold((0, import_chunk_G6AQYHBE.prose)(install ? (0, import_chunk_GUJNC4MK.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_G6AQYHBE.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_GUJNC4MK.changeNames)((0, import_chunk_SOZ5E2B5.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_NQ5KVQ57.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_6G33B6NU.isReadInPlace)(id, library.setup))
    throw new import_chunk_657ZTTER.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_IWEEPGHO.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_QVRKE742.earlierVersion)(install, versions) : (0, import_chunk_IWEEPGHO.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_6G33B6NU.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_657ZTTER.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_657ZTTER.isFolder)(folder)) (0, import_chunk_IWEEPGHO.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_QVRKE742.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_657ZTTER.isFolder)(folder) ? (0, import_chunk_2UXHMEAG.authored)((0, import_chunk_2UXHMEAG.installedTree)(folder)) : import_chunk_SOZ5E2B5.NO_FILES,
    after: (0, import_chunk_2UXHMEAG.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_6G33B6NU.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_657ZTTER.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_3SVDLDXQ.isRepository)(skill))
    throw new import_chunk_657ZTTER.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_LXZ3QVZP.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_3SVDLDXQ.skillVersions)(skill, snapshots, store), (0, import_chunk_3SVDLDXQ.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_SOZ5E2B5.digestOf)((0, import_chunk_3SVDLDXQ.treeAfter)(version, before).files) === (0, import_chunk_SOZ5E2B5.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_IWEEPGHO.stepBack)(versions, isPresent) : (0, import_chunk_IWEEPGHO.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_IWEEPGHO.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_G6AQYHBE.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_3SVDLDXQ.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_3SVDLDXQ.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_F3XUVI7H.restoreSkill)(skill, present, (0, import_chunk_3SVDLDXQ.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_3SVDLDXQ.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_G6AQYHBE.commandFor)("upskill rollback", id)} ${(0, import_chunk_IWEEPGHO.idOf)({ digest: (0, import_chunk_SOZ5E2B5.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_G6AQYHBE.isPinned)((0, import_chunk_G6AQYHBE.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_G6AQYHBE.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_3SVDLDXQ.openManaged)(context);
  const snapshots = (0, import_chunk_3SVDLDXQ.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_3SVDLDXQ.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_3SVDLDXQ.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_SOZ5E2B5.digestOf)(before.files) !== (0, import_chunk_SOZ5E2B5.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_JCKOX4HD.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_G6AQYHBE.screenFor)(context, context.stdout));
  await (0, import_chunk_3SVDLDXQ.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
