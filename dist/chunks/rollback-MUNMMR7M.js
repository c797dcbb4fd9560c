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
var import_chunk_LW65BYY4 = require("./chunk-LW65BYY4.js");
var import_chunk_HKFJDUL5 = require("./chunk-HKFJDUL5.js");
var import_chunk_2C2VUEMP = require("./chunk-2C2VUEMP.js");
var import_chunk_TPWGRNRW = require("./chunk-TPWGRNRW.js");
var import_chunk_NE7KF2RX = require("./chunk-NE7KF2RX.js");
var import_chunk_UPJ6GRIA = require("./chunk-UPJ6GRIA.js");
var import_chunk_2WRQVHNU = require("./chunk-2WRQVHNU.js");
var import_chunk_DJXSK3I5 = require("./chunk-DJXSK3I5.js");
var import_chunk_FLLYHP4R = require("./chunk-FLLYHP4R.js");
var import_chunk_3OICRYPA = require("./chunk-3OICRYPA.js");
var import_chunk_45EEJUFG = require("./chunk-45EEJUFG.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_5ESUQGD5 = require("./chunk-5ESUQGD5.js");
var import_chunk_BRI73AQN = require("./chunk-BRI73AQN.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_76XUQEHP = require("./chunk-76XUQEHP.js");
var import_chunk_SFKUQMP3 = require("./chunk-SFKUQMP3.js");
var import_chunk_BIB5H62R = require("./chunk-BIB5H62R.js");
var import_chunk_DQRJ3JAH = require("./chunk-DQRJ3JAH.js");
var import_chunk_SOH6V55D = require("./chunk-SOH6V55D.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_3OICRYPA.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_SFKUQMP3.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_UPJ6GRIA.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_MVV5KARQ.page)((0, import_chunk_3OICRYPA.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_MVV5KARQ.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_3OICRYPA.shortVersion)(install.version)} \u2192 ${(0, import_chunk_3OICRYPA.shortVersion)(target.version)}` : `back to ${(0, import_chunk_2WRQVHNU.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_2WRQVHNU.idOf)(target)}, ${(0, import_chunk_MVV5KARQ.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_MVV5KARQ.wrap)(`${screen.colors.bold((0, import_chunk_MVV5KARQ.prose)(install ? (0, import_chunk_3OICRYPA.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_MVV5KARQ.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_3OICRYPA.changeNames)((0, import_chunk_SFKUQMP3.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_UPJ6GRIA.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_45EEJUFG.isReadInPlace)(id, library.setup))
    throw new import_chunk_QTTRDUU2.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_2WRQVHNU.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_HKFJDUL5.earlierVersion)(install, versions) : (0, import_chunk_2WRQVHNU.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_45EEJUFG.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_QTTRDUU2.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_QTTRDUU2.isFolder)(folder)) (0, import_chunk_2WRQVHNU.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_HKFJDUL5.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_QTTRDUU2.isFolder)(folder) ? (0, import_chunk_DJXSK3I5.authored)((0, import_chunk_DJXSK3I5.installedTree)(folder)) : import_chunk_SFKUQMP3.NO_FILES,
    after: (0, import_chunk_DJXSK3I5.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_45EEJUFG.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_QTTRDUU2.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_FLLYHP4R.isRepository)(skill))
    throw new import_chunk_QTTRDUU2.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_76XUQEHP.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_FLLYHP4R.skillVersions)(skill, snapshots, store), (0, import_chunk_FLLYHP4R.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_SFKUQMP3.digestOf)((0, import_chunk_FLLYHP4R.treeAfter)(version, before).files) === (0, import_chunk_SFKUQMP3.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_2WRQVHNU.stepBack)(versions, isPresent) : (0, import_chunk_2WRQVHNU.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_2WRQVHNU.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_MVV5KARQ.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_FLLYHP4R.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_FLLYHP4R.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_LW65BYY4.restoreSkill)(skill, present, (0, import_chunk_FLLYHP4R.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_FLLYHP4R.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_MVV5KARQ.commandFor)("upskill rollback", id)} ${(0, import_chunk_2WRQVHNU.idOf)({ digest: (0, import_chunk_SFKUQMP3.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_MVV5KARQ.isPinned)((0, import_chunk_MVV5KARQ.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_MVV5KARQ.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_FLLYHP4R.openManaged)(context);
  const snapshots = (0, import_chunk_FLLYHP4R.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_FLLYHP4R.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_FLLYHP4R.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_SFKUQMP3.digestOf)(before.files) !== (0, import_chunk_SFKUQMP3.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_2C2VUEMP.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_MVV5KARQ.screenFor)(context, context.stdout));
  await (0, import_chunk_FLLYHP4R.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
