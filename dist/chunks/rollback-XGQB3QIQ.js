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
var import_chunk_OHSLLK7L = require("./chunk-OHSLLK7L.js");
var import_chunk_AI2JTMHE = require("./chunk-AI2JTMHE.js");
var import_chunk_PWMOLIQR = require("./chunk-PWMOLIQR.js");
var import_chunk_QADP746W = require("./chunk-QADP746W.js");
var import_chunk_2P2FEQXM = require("./chunk-2P2FEQXM.js");
var import_chunk_TGZKNVLN = require("./chunk-TGZKNVLN.js");
var import_chunk_TA5YFZZ5 = require("./chunk-TA5YFZZ5.js");
var import_chunk_TESNSK4P = require("./chunk-TESNSK4P.js");
var import_chunk_SAG4DZNR = require("./chunk-SAG4DZNR.js");
var import_chunk_VAUUMBGT = require("./chunk-VAUUMBGT.js");
var import_chunk_R2U6AOLQ = require("./chunk-R2U6AOLQ.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_PULOHWPM = require("./chunk-PULOHWPM.js");
var import_chunk_4ITFDGSL = require("./chunk-4ITFDGSL.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_7R7Z4PYO = require("./chunk-7R7Z4PYO.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_VAUUMBGT.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_O7CA766R.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_TGZKNVLN.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_FAV5MW26.page)((0, import_chunk_VAUUMBGT.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_FAV5MW26.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_VAUUMBGT.shortVersion)(install.version)} \u2192 ${(0, import_chunk_VAUUMBGT.shortVersion)(target.version)}` : `back to ${(0, import_chunk_TA5YFZZ5.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_TA5YFZZ5.idOf)(target)}, ${(0, import_chunk_FAV5MW26.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_FAV5MW26.wrap)(`${screen.colors.bold((0, import_chunk_FAV5MW26.prose)(install ? (0, import_chunk_VAUUMBGT.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_FAV5MW26.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_VAUUMBGT.changeNames)((0, import_chunk_O7CA766R.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_TGZKNVLN.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_R2U6AOLQ.isReadInPlace)(id, library.setup))
    throw new import_chunk_UNNHQ764.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_TA5YFZZ5.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_AI2JTMHE.earlierVersion)(install, versions) : (0, import_chunk_TA5YFZZ5.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_R2U6AOLQ.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_UNNHQ764.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_UNNHQ764.isFolder)(folder)) (0, import_chunk_TA5YFZZ5.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_AI2JTMHE.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_UNNHQ764.isFolder)(folder) ? (0, import_chunk_TESNSK4P.authored)((0, import_chunk_TESNSK4P.installedTree)(folder)) : import_chunk_O7CA766R.NO_FILES,
    after: (0, import_chunk_TESNSK4P.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_R2U6AOLQ.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_UNNHQ764.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_SAG4DZNR.isRepository)(skill))
    throw new import_chunk_UNNHQ764.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_7R7Z4PYO.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_SAG4DZNR.skillVersions)(skill, snapshots, store), (0, import_chunk_SAG4DZNR.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_O7CA766R.digestOf)((0, import_chunk_SAG4DZNR.treeAfter)(version, before).files) === (0, import_chunk_O7CA766R.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_TA5YFZZ5.stepBack)(versions, isPresent) : (0, import_chunk_TA5YFZZ5.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_TA5YFZZ5.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_FAV5MW26.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_SAG4DZNR.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_SAG4DZNR.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_OHSLLK7L.restoreSkill)(skill, present, (0, import_chunk_SAG4DZNR.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_SAG4DZNR.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_FAV5MW26.commandFor)("upskill rollback", id)} ${(0, import_chunk_TA5YFZZ5.idOf)({ digest: (0, import_chunk_O7CA766R.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_FAV5MW26.isPinned)((0, import_chunk_FAV5MW26.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_FAV5MW26.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_SAG4DZNR.openManaged)(context);
  const snapshots = (0, import_chunk_SAG4DZNR.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_SAG4DZNR.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_SAG4DZNR.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_O7CA766R.digestOf)(before.files) !== (0, import_chunk_O7CA766R.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_PWMOLIQR.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout));
  await (0, import_chunk_SAG4DZNR.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
