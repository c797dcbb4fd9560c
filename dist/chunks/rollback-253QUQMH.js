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
var import_chunk_X42IV7JV = require("./chunk-X42IV7JV.js");
var import_chunk_4XPMRTNL = require("./chunk-4XPMRTNL.js");
var import_chunk_5HMYIRQ3 = require("./chunk-5HMYIRQ3.js");
var import_chunk_JLJD4NYP = require("./chunk-JLJD4NYP.js");
var import_chunk_BH2ITVT5 = require("./chunk-BH2ITVT5.js");
var import_chunk_WWJIILEQ = require("./chunk-WWJIILEQ.js");
var import_chunk_Z2IZ3KEL = require("./chunk-Z2IZ3KEL.js");
var import_chunk_W42VJCM6 = require("./chunk-W42VJCM6.js");
var import_chunk_4CJRYBTB = require("./chunk-4CJRYBTB.js");
var import_chunk_WQF4RRE7 = require("./chunk-WQF4RRE7.js");
var import_chunk_GYNZSQNW = require("./chunk-GYNZSQNW.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_2WEHXMMT = require("./chunk-2WEHXMMT.js");
var import_chunk_HRWYTGRY = require("./chunk-HRWYTGRY.js");
var import_chunk_XAKPUFWF = require("./chunk-XAKPUFWF.js");
var import_chunk_V567W4WI = require("./chunk-V567W4WI.js");
var import_chunk_JSNVPXBN = require("./chunk-JSNVPXBN.js");
var import_chunk_IPCYIMGM = require("./chunk-IPCYIMGM.js");
var import_chunk_DPICSN64 = require("./chunk-DPICSN64.js");
var import_chunk_LX5EH3JS = require("./chunk-LX5EH3JS.js");
var import_chunk_NKYHMLZ4 = require("./chunk-NKYHMLZ4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_WQF4RRE7.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_HRWYTGRY.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_BH2ITVT5.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_BNAKASA5.page)((0, import_chunk_WQF4RRE7.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_BNAKASA5.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_WQF4RRE7.shortVersion)(install.version)} \u2192 ${(0, import_chunk_WQF4RRE7.shortVersion)(target.version)}` : `back to ${(0, import_chunk_Z2IZ3KEL.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_Z2IZ3KEL.idOf)(target)}, ${(0, import_chunk_BNAKASA5.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_BNAKASA5.wrap)(`${screen.colors.bold((0, import_chunk_BNAKASA5.prose)(install ? (0, import_chunk_WQF4RRE7.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_BNAKASA5.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_WQF4RRE7.changeNames)((0, import_chunk_HRWYTGRY.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_BH2ITVT5.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_GYNZSQNW.isReadInPlace)(id, library.setup))
    throw new import_chunk_TB4SZHLY.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_Z2IZ3KEL.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_4XPMRTNL.earlierVersion)(install, versions) : (0, import_chunk_Z2IZ3KEL.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_GYNZSQNW.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_TB4SZHLY.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_TB4SZHLY.isFolder)(folder)) (0, import_chunk_Z2IZ3KEL.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_4XPMRTNL.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_TB4SZHLY.isFolder)(folder) ? (0, import_chunk_W42VJCM6.authored)((0, import_chunk_W42VJCM6.installedTree)(folder)) : import_chunk_HRWYTGRY.NO_FILES,
    after: (0, import_chunk_W42VJCM6.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_GYNZSQNW.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_TB4SZHLY.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_4CJRYBTB.isRepository)(skill))
    throw new import_chunk_TB4SZHLY.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_2WEHXMMT.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_4CJRYBTB.skillVersions)(skill, snapshots, store), (0, import_chunk_4CJRYBTB.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_HRWYTGRY.digestOf)((0, import_chunk_4CJRYBTB.treeAfter)(version, before).files) === (0, import_chunk_HRWYTGRY.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_Z2IZ3KEL.stepBack)(versions, isPresent) : (0, import_chunk_Z2IZ3KEL.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_Z2IZ3KEL.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_BNAKASA5.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_4CJRYBTB.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_4CJRYBTB.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_X42IV7JV.restoreSkill)(skill, present, (0, import_chunk_4CJRYBTB.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_4CJRYBTB.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_BNAKASA5.commandFor)("upskill rollback", id)} ${(0, import_chunk_Z2IZ3KEL.idOf)({ digest: (0, import_chunk_HRWYTGRY.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_BNAKASA5.isPinned)((0, import_chunk_BNAKASA5.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_BNAKASA5.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_4CJRYBTB.openManaged)(context);
  const snapshots = (0, import_chunk_4CJRYBTB.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_4CJRYBTB.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_4CJRYBTB.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_HRWYTGRY.digestOf)(before.files) !== (0, import_chunk_HRWYTGRY.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_WWJIILEQ.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_BNAKASA5.screenFor)(context, context.stdout));
  await (0, import_chunk_4CJRYBTB.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
