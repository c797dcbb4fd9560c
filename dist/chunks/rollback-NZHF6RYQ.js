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
var import_chunk_FX235VLZ = require("./chunk-FX235VLZ.js");
var import_chunk_CNXT7HHD = require("./chunk-CNXT7HHD.js");
var import_chunk_ADMRQZLU = require("./chunk-ADMRQZLU.js");
var import_chunk_VJQ33EOY = require("./chunk-VJQ33EOY.js");
var import_chunk_OPBZIEDE = require("./chunk-OPBZIEDE.js");
var import_chunk_4VXK7WAL = require("./chunk-4VXK7WAL.js");
var import_chunk_QDSEWEFD = require("./chunk-QDSEWEFD.js");
var import_chunk_CIH4LF6P = require("./chunk-CIH4LF6P.js");
var import_chunk_JZRRKY2D = require("./chunk-JZRRKY2D.js");
var import_chunk_QV3YEYH5 = require("./chunk-QV3YEYH5.js");
var import_chunk_L5D5XE7H = require("./chunk-L5D5XE7H.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_ZDZ5BIQ5 = require("./chunk-ZDZ5BIQ5.js");
var import_chunk_XP65WXDP = require("./chunk-XP65WXDP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_NJAU56O3 = require("./chunk-NJAU56O3.js");
var import_chunk_DTWA6PYP = require("./chunk-DTWA6PYP.js");
var import_chunk_TAPYXORZ = require("./chunk-TAPYXORZ.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_QV3YEYH5.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_DTWA6PYP.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_4VXK7WAL.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_NQNAUEYA.page)((0, import_chunk_QV3YEYH5.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_NQNAUEYA.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_QV3YEYH5.shortVersion)(install.version)} \u2192 ${(0, import_chunk_QV3YEYH5.shortVersion)(target.version)}` : `back to ${(0, import_chunk_QDSEWEFD.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_QDSEWEFD.idOf)(target)}, ${(0, import_chunk_NQNAUEYA.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_NQNAUEYA.wrap)(`${screen.colors.bold((0, import_chunk_NQNAUEYA.prose)(install ? (0, import_chunk_QV3YEYH5.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_NQNAUEYA.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_QV3YEYH5.changeNames)((0, import_chunk_DTWA6PYP.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_4VXK7WAL.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_L5D5XE7H.isReadInPlace)(id, library.setup))
    throw new import_chunk_JT2CHCWP.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_QDSEWEFD.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_CNXT7HHD.earlierVersion)(install, versions) : (0, import_chunk_QDSEWEFD.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_L5D5XE7H.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_JT2CHCWP.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_JT2CHCWP.isFolder)(folder)) (0, import_chunk_QDSEWEFD.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_CNXT7HHD.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_JT2CHCWP.isFolder)(folder) ? (0, import_chunk_CIH4LF6P.authored)((0, import_chunk_CIH4LF6P.installedTree)(folder)) : import_chunk_DTWA6PYP.NO_FILES,
    after: (0, import_chunk_CIH4LF6P.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_L5D5XE7H.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_JT2CHCWP.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_JZRRKY2D.isRepository)(skill))
    throw new import_chunk_JT2CHCWP.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_NJAU56O3.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_JZRRKY2D.skillVersions)(skill, snapshots, store), (0, import_chunk_JZRRKY2D.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_DTWA6PYP.digestOf)((0, import_chunk_JZRRKY2D.treeAfter)(version, before).files) === (0, import_chunk_DTWA6PYP.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_QDSEWEFD.stepBack)(versions, isPresent) : (0, import_chunk_QDSEWEFD.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_QDSEWEFD.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_JZRRKY2D.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_JZRRKY2D.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_FX235VLZ.restoreSkill)(skill, present, (0, import_chunk_JZRRKY2D.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_JZRRKY2D.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill rollback", id)} ${(0, import_chunk_QDSEWEFD.idOf)({ digest: (0, import_chunk_DTWA6PYP.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_NQNAUEYA.isPinned)((0, import_chunk_NQNAUEYA.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_JZRRKY2D.openManaged)(context);
  const snapshots = (0, import_chunk_JZRRKY2D.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_JZRRKY2D.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_JZRRKY2D.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_DTWA6PYP.digestOf)(before.files) !== (0, import_chunk_DTWA6PYP.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_ADMRQZLU.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout));
  await (0, import_chunk_JZRRKY2D.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
