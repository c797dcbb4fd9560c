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
var import_chunk_WEPOQL6P = require("./chunk-WEPOQL6P.js");
var import_chunk_FLXIH6CD = require("./chunk-FLXIH6CD.js");
var import_chunk_SGYKSD5W = require("./chunk-SGYKSD5W.js");
var import_chunk_ZFJN4KZ2 = require("./chunk-ZFJN4KZ2.js");
var import_chunk_MO4NSCZE = require("./chunk-MO4NSCZE.js");
var import_chunk_K6OQPBJS = require("./chunk-K6OQPBJS.js");
var import_chunk_P63SXU35 = require("./chunk-P63SXU35.js");
var import_chunk_FXEIWXBD = require("./chunk-FXEIWXBD.js");
var import_chunk_LTR7UPEZ = require("./chunk-LTR7UPEZ.js");
var import_chunk_NSMYQA2C = require("./chunk-NSMYQA2C.js");
var import_chunk_26WC27J3 = require("./chunk-26WC27J3.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_DG3GOLAC = require("./chunk-DG3GOLAC.js");
var import_chunk_EP5NGZUP = require("./chunk-EP5NGZUP.js");
var import_chunk_LYBHYJ4Q = require("./chunk-LYBHYJ4Q.js");
var import_chunk_ZSOH642P = require("./chunk-ZSOH642P.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_FOSV74XB = require("./chunk-FOSV74XB.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_LTR7UPEZ.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_EP5NGZUP.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_WEPOQL6P.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_HDCC4PQI.page)((0, import_chunk_LTR7UPEZ.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_HDCC4PQI.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_LTR7UPEZ.shortVersion)(install.version)} \u2192 ${(0, import_chunk_LTR7UPEZ.shortVersion)(target.version)}` : `back to ${(0, import_chunk_K6OQPBJS.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_K6OQPBJS.idOf)(target)}, ${(0, import_chunk_HDCC4PQI.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_HDCC4PQI.wrap)(`${screen.colors.bold((0, import_chunk_HDCC4PQI.prose)(install ? (0, import_chunk_LTR7UPEZ.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_HDCC4PQI.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_LTR7UPEZ.changeNames)((0, import_chunk_EP5NGZUP.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_WEPOQL6P.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_NSMYQA2C.isReadInPlace)(id, library.setup))
    throw new import_chunk_DECI4LYU.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_K6OQPBJS.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_SGYKSD5W.earlierVersion)(install, versions) : (0, import_chunk_K6OQPBJS.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_NSMYQA2C.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_DECI4LYU.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_DECI4LYU.isFolder)(folder)) (0, import_chunk_K6OQPBJS.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_SGYKSD5W.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_DECI4LYU.isFolder)(folder) ? (0, import_chunk_P63SXU35.authored)((0, import_chunk_P63SXU35.installedTree)(folder)) : import_chunk_EP5NGZUP.NO_FILES,
    after: (0, import_chunk_P63SXU35.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_NSMYQA2C.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_DECI4LYU.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_FXEIWXBD.isRepository)(skill))
    throw new import_chunk_DECI4LYU.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_DG3GOLAC.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_FXEIWXBD.skillVersions)(skill, snapshots, store), (0, import_chunk_FXEIWXBD.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_EP5NGZUP.digestOf)((0, import_chunk_FXEIWXBD.treeAfter)(version, before).files) === (0, import_chunk_EP5NGZUP.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_K6OQPBJS.stepBack)(versions, isPresent) : (0, import_chunk_K6OQPBJS.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_K6OQPBJS.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_HDCC4PQI.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_FXEIWXBD.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_FXEIWXBD.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_FLXIH6CD.restoreSkill)(skill, present, (0, import_chunk_FXEIWXBD.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_FXEIWXBD.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_HDCC4PQI.commandFor)("upskill rollback", id)} ${(0, import_chunk_K6OQPBJS.idOf)({ digest: (0, import_chunk_EP5NGZUP.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_HDCC4PQI.isPinned)((0, import_chunk_HDCC4PQI.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_HDCC4PQI.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_FXEIWXBD.openManaged)(context);
  const snapshots = (0, import_chunk_FXEIWXBD.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_FXEIWXBD.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_FXEIWXBD.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_EP5NGZUP.digestOf)(before.files) !== (0, import_chunk_EP5NGZUP.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_MO4NSCZE.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_HDCC4PQI.screenFor)(context, context.stdout));
  await (0, import_chunk_FXEIWXBD.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
