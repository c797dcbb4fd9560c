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
var import_chunk_7E26YSR7 = require("./chunk-7E26YSR7.js");
var import_chunk_SJAEVZQ7 = require("./chunk-SJAEVZQ7.js");
var import_chunk_T6ZBESKY = require("./chunk-T6ZBESKY.js");
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_QWNCCV2Q = require("./chunk-QWNCCV2Q.js");
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_TE7SLXKE.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_QOT3TZSO.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_QWNCCV2Q.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_S2DFL2IU.page)((0, import_chunk_TE7SLXKE.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_S2DFL2IU.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_TE7SLXKE.shortVersion)(install.version)} \u2192 ${(0, import_chunk_TE7SLXKE.shortVersion)(target.version)}` : `back to ${(0, import_chunk_YPQIQIJY.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_YPQIQIJY.idOf)(target)}, ${(0, import_chunk_S2DFL2IU.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_S2DFL2IU.wrap)(`${screen.colors.bold((0, import_chunk_S2DFL2IU.prose)(install ? (0, import_chunk_TE7SLXKE.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_S2DFL2IU.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_TE7SLXKE.changeNames)((0, import_chunk_QOT3TZSO.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_QWNCCV2Q.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_QMR2UZEG.isReadInPlace)(id, library.setup))
    throw new import_chunk_EMXUAEY6.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_YPQIQIJY.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_SJAEVZQ7.earlierVersion)(install, versions) : (0, import_chunk_YPQIQIJY.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_QMR2UZEG.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_EMXUAEY6.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_EMXUAEY6.isFolder)(folder)) (0, import_chunk_YPQIQIJY.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_SJAEVZQ7.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_EMXUAEY6.isFolder)(folder) ? (0, import_chunk_XJ4LZD37.authored)((0, import_chunk_XJ4LZD37.installedTree)(folder)) : import_chunk_QOT3TZSO.NO_FILES,
    after: (0, import_chunk_XJ4LZD37.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_QMR2UZEG.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_EMXUAEY6.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_LMTEUF24.isRepository)(skill))
    throw new import_chunk_EMXUAEY6.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_YFJNKFFO.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_LMTEUF24.skillVersions)(skill, snapshots, store), (0, import_chunk_LMTEUF24.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_LMTEUF24.treeAfter)(version, before).files) === (0, import_chunk_QOT3TZSO.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_YPQIQIJY.stepBack)(versions, isPresent) : (0, import_chunk_YPQIQIJY.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_YPQIQIJY.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_LMTEUF24.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_LMTEUF24.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_7E26YSR7.restoreSkill)(skill, present, (0, import_chunk_LMTEUF24.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_LMTEUF24.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill rollback", id)} ${(0, import_chunk_YPQIQIJY.idOf)({ digest: (0, import_chunk_QOT3TZSO.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_S2DFL2IU.isPinned)((0, import_chunk_S2DFL2IU.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const snapshots = (0, import_chunk_LMTEUF24.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_LMTEUF24.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_LMTEUF24.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_QOT3TZSO.digestOf)(before.files) !== (0, import_chunk_QOT3TZSO.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_T6ZBESKY.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout));
  await (0, import_chunk_LMTEUF24.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
