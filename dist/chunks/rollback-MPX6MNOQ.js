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
var import_chunk_2IRGROOM = require("./chunk-2IRGROOM.js");
var import_chunk_66UJHKG6 = require("./chunk-66UJHKG6.js");
var import_chunk_77JFGGSP = require("./chunk-77JFGGSP.js");
var import_chunk_FDSUAPFF = require("./chunk-FDSUAPFF.js");
var import_chunk_JXOX7YHY = require("./chunk-JXOX7YHY.js");
var import_chunk_V47C6OPX = require("./chunk-V47C6OPX.js");
var import_chunk_UTU4ZBZQ = require("./chunk-UTU4ZBZQ.js");
var import_chunk_S5U6Z3ZN = require("./chunk-S5U6Z3ZN.js");
var import_chunk_S3GU4FGX = require("./chunk-S3GU4FGX.js");
var import_chunk_2VCZHZC4 = require("./chunk-2VCZHZC4.js");
var import_chunk_3GYXL7WT = require("./chunk-3GYXL7WT.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_C36ZTUZB = require("./chunk-C36ZTUZB.js");
var import_chunk_JYIGCOQS = require("./chunk-JYIGCOQS.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_Y44I7BKQ = require("./chunk-Y44I7BKQ.js");
var import_chunk_V35T43FL = require("./chunk-V35T43FL.js");
var import_chunk_YF7S3MI2 = require("./chunk-YF7S3MI2.js");
var import_chunk_XQKMUO6F = require("./chunk-XQKMUO6F.js");
var import_chunk_YKHF63PC = require("./chunk-YKHF63PC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_2VCZHZC4.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_V35T43FL.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_V47C6OPX.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_VOJOXUF5.page)((0, import_chunk_2VCZHZC4.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_VOJOXUF5.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_2VCZHZC4.shortVersion)(install.version)} \u2192 ${(0, import_chunk_2VCZHZC4.shortVersion)(target.version)}` : `back to ${(0, import_chunk_UTU4ZBZQ.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_UTU4ZBZQ.idOf)(target)}, ${(0, import_chunk_VOJOXUF5.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_VOJOXUF5.wrap)(`${screen.colors.bold((0, import_chunk_VOJOXUF5.prose)(install ? (0, import_chunk_2VCZHZC4.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_VOJOXUF5.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_2VCZHZC4.changeNames)((0, import_chunk_V35T43FL.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_V47C6OPX.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_3GYXL7WT.isReadInPlace)(id, library.setup))
    throw new import_chunk_5XTSWG67.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_UTU4ZBZQ.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_66UJHKG6.earlierVersion)(install, versions) : (0, import_chunk_UTU4ZBZQ.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_3GYXL7WT.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_5XTSWG67.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_5XTSWG67.isFolder)(folder)) (0, import_chunk_UTU4ZBZQ.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_66UJHKG6.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_5XTSWG67.isFolder)(folder) ? (0, import_chunk_S5U6Z3ZN.authored)((0, import_chunk_S5U6Z3ZN.installedTree)(folder)) : import_chunk_V35T43FL.NO_FILES,
    after: (0, import_chunk_S5U6Z3ZN.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_3GYXL7WT.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_5XTSWG67.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_S3GU4FGX.isRepository)(skill))
    throw new import_chunk_5XTSWG67.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_Y44I7BKQ.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_S3GU4FGX.skillVersions)(skill, snapshots, store), (0, import_chunk_S3GU4FGX.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_V35T43FL.digestOf)((0, import_chunk_S3GU4FGX.treeAfter)(version, before).files) === (0, import_chunk_V35T43FL.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_UTU4ZBZQ.stepBack)(versions, isPresent) : (0, import_chunk_UTU4ZBZQ.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_UTU4ZBZQ.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_VOJOXUF5.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_S3GU4FGX.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_S3GU4FGX.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_2IRGROOM.restoreSkill)(skill, present, (0, import_chunk_S3GU4FGX.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_S3GU4FGX.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_VOJOXUF5.commandFor)("upskill rollback", id)} ${(0, import_chunk_UTU4ZBZQ.idOf)({ digest: (0, import_chunk_V35T43FL.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_VOJOXUF5.isPinned)((0, import_chunk_VOJOXUF5.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_VOJOXUF5.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_S3GU4FGX.openManaged)(context);
  const snapshots = (0, import_chunk_S3GU4FGX.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_S3GU4FGX.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_S3GU4FGX.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_V35T43FL.digestOf)(before.files) !== (0, import_chunk_V35T43FL.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_77JFGGSP.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_VOJOXUF5.screenFor)(context, context.stdout));
  await (0, import_chunk_S3GU4FGX.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
