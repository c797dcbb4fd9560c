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
var import_chunk_UWLJWJBR = require("./chunk-UWLJWJBR.js");
var import_chunk_QXZKWEI3 = require("./chunk-QXZKWEI3.js");
var import_chunk_Y52ICOXZ = require("./chunk-Y52ICOXZ.js");
var import_chunk_WRATKRVU = require("./chunk-WRATKRVU.js");
var import_chunk_UYKVJJ7U = require("./chunk-UYKVJJ7U.js");
var import_chunk_6OPH7BOT = require("./chunk-6OPH7BOT.js");
var import_chunk_43KYEHTR = require("./chunk-43KYEHTR.js");
var import_chunk_UTXKDAYZ = require("./chunk-UTXKDAYZ.js");
var import_chunk_KLMBKKCS = require("./chunk-KLMBKKCS.js");
var import_chunk_EM46GOYI = require("./chunk-EM46GOYI.js");
var import_chunk_CZCMQKN7 = require("./chunk-CZCMQKN7.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_WOKXYHNU = require("./chunk-WOKXYHNU.js");
var import_chunk_Q45IB5JO = require("./chunk-Q45IB5JO.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_CWR4QJBV = require("./chunk-CWR4QJBV.js");
var import_chunk_Q53ZH62G = require("./chunk-Q53ZH62G.js");
var import_chunk_CU7J5HST = require("./chunk-CU7J5HST.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_YG3DCWDR = require("./chunk-YG3DCWDR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_EM46GOYI.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_Q53ZH62G.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_6OPH7BOT.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_NINLXZZB.page)((0, import_chunk_EM46GOYI.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_NINLXZZB.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_EM46GOYI.shortVersion)(install.version)} \u2192 ${(0, import_chunk_EM46GOYI.shortVersion)(target.version)}` : `back to ${(0, import_chunk_43KYEHTR.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_43KYEHTR.idOf)(target)}, ${(0, import_chunk_NINLXZZB.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_NINLXZZB.wrap)(`${screen.colors.bold((0, import_chunk_NINLXZZB.prose)(install ? (0, import_chunk_EM46GOYI.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_NINLXZZB.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_EM46GOYI.changeNames)((0, import_chunk_Q53ZH62G.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_6OPH7BOT.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_CZCMQKN7.isReadInPlace)(id, library.setup))
    throw new import_chunk_ORCQ7OLQ.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_43KYEHTR.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_QXZKWEI3.earlierVersion)(install, versions) : (0, import_chunk_43KYEHTR.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_CZCMQKN7.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_ORCQ7OLQ.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_ORCQ7OLQ.isFolder)(folder)) (0, import_chunk_43KYEHTR.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_QXZKWEI3.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_ORCQ7OLQ.isFolder)(folder) ? (0, import_chunk_UTXKDAYZ.authored)((0, import_chunk_UTXKDAYZ.installedTree)(folder)) : import_chunk_Q53ZH62G.NO_FILES,
    after: (0, import_chunk_UTXKDAYZ.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_CZCMQKN7.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_ORCQ7OLQ.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_KLMBKKCS.isRepository)(skill))
    throw new import_chunk_ORCQ7OLQ.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_CWR4QJBV.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_KLMBKKCS.skillVersions)(skill, snapshots, store), (0, import_chunk_KLMBKKCS.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_Q53ZH62G.digestOf)((0, import_chunk_KLMBKKCS.treeAfter)(version, before).files) === (0, import_chunk_Q53ZH62G.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_43KYEHTR.stepBack)(versions, isPresent) : (0, import_chunk_43KYEHTR.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_43KYEHTR.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_NINLXZZB.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_KLMBKKCS.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_KLMBKKCS.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_UWLJWJBR.restoreSkill)(skill, present, (0, import_chunk_KLMBKKCS.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_KLMBKKCS.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_NINLXZZB.commandFor)("upskill rollback", id)} ${(0, import_chunk_43KYEHTR.idOf)({ digest: (0, import_chunk_Q53ZH62G.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_NINLXZZB.isPinned)((0, import_chunk_NINLXZZB.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_NINLXZZB.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_KLMBKKCS.openManaged)(context);
  const snapshots = (0, import_chunk_KLMBKKCS.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_KLMBKKCS.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_KLMBKKCS.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_Q53ZH62G.digestOf)(before.files) !== (0, import_chunk_Q53ZH62G.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_Y52ICOXZ.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_NINLXZZB.screenFor)(context, context.stdout));
  await (0, import_chunk_KLMBKKCS.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
