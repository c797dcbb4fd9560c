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
var import_chunk_T3T5NIQU = require("./chunk-T3T5NIQU.js");
var import_chunk_JPKZM2CC = require("./chunk-JPKZM2CC.js");
var import_chunk_GZVO6IE4 = require("./chunk-GZVO6IE4.js");
var import_chunk_ATOBBYNC = require("./chunk-ATOBBYNC.js");
var import_chunk_NUXAY3FL = require("./chunk-NUXAY3FL.js");
var import_chunk_356Y3VHJ = require("./chunk-356Y3VHJ.js");
var import_chunk_E7UKGVSQ = require("./chunk-E7UKGVSQ.js");
var import_chunk_JMTS55CS = require("./chunk-JMTS55CS.js");
var import_chunk_2NLAUXAX = require("./chunk-2NLAUXAX.js");
var import_chunk_3TPUA7MC = require("./chunk-3TPUA7MC.js");
var import_chunk_SLCWNLJU = require("./chunk-SLCWNLJU.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_IEUGAC7V = require("./chunk-IEUGAC7V.js");
var import_chunk_ISX34TYE = require("./chunk-ISX34TYE.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_Z3HMBAUH = require("./chunk-Z3HMBAUH.js");
var import_chunk_3YFSFKXK = require("./chunk-3YFSFKXK.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_GHMWS757 = require("./chunk-GHMWS757.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_3TPUA7MC.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_3YFSFKXK.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_356Y3VHJ.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_IXMATSFF.page)((0, import_chunk_3TPUA7MC.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_IXMATSFF.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_3TPUA7MC.shortVersion)(install.version)} \u2192 ${(0, import_chunk_3TPUA7MC.shortVersion)(target.version)}` : `back to ${(0, import_chunk_E7UKGVSQ.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_E7UKGVSQ.idOf)(target)}, ${(0, import_chunk_IXMATSFF.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_IXMATSFF.wrap)(`${screen.colors.bold((0, import_chunk_IXMATSFF.prose)(install ? (0, import_chunk_3TPUA7MC.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_IXMATSFF.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_3TPUA7MC.changeNames)((0, import_chunk_3YFSFKXK.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_356Y3VHJ.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_SLCWNLJU.isReadInPlace)(id, library.setup))
    throw new import_chunk_H7EDMKE7.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_E7UKGVSQ.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_JPKZM2CC.earlierVersion)(install, versions) : (0, import_chunk_E7UKGVSQ.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_SLCWNLJU.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_H7EDMKE7.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_H7EDMKE7.isFolder)(folder)) (0, import_chunk_E7UKGVSQ.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_JPKZM2CC.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_H7EDMKE7.isFolder)(folder) ? (0, import_chunk_JMTS55CS.authored)((0, import_chunk_JMTS55CS.installedTree)(folder)) : import_chunk_3YFSFKXK.NO_FILES,
    after: (0, import_chunk_JMTS55CS.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_SLCWNLJU.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_H7EDMKE7.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_2NLAUXAX.isRepository)(skill))
    throw new import_chunk_H7EDMKE7.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_Z3HMBAUH.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_2NLAUXAX.skillVersions)(skill, snapshots, store), (0, import_chunk_2NLAUXAX.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_3YFSFKXK.digestOf)((0, import_chunk_2NLAUXAX.treeAfter)(version, before).files) === (0, import_chunk_3YFSFKXK.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_E7UKGVSQ.stepBack)(versions, isPresent) : (0, import_chunk_E7UKGVSQ.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_E7UKGVSQ.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_IXMATSFF.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_2NLAUXAX.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_2NLAUXAX.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_T3T5NIQU.restoreSkill)(skill, present, (0, import_chunk_2NLAUXAX.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_2NLAUXAX.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_IXMATSFF.commandFor)("upskill rollback", id)} ${(0, import_chunk_E7UKGVSQ.idOf)({ digest: (0, import_chunk_3YFSFKXK.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_IXMATSFF.isPinned)((0, import_chunk_IXMATSFF.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_IXMATSFF.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_2NLAUXAX.openManaged)(context);
  const snapshots = (0, import_chunk_2NLAUXAX.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_2NLAUXAX.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_2NLAUXAX.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_3YFSFKXK.digestOf)(before.files) !== (0, import_chunk_3YFSFKXK.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_GZVO6IE4.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_IXMATSFF.screenFor)(context, context.stdout));
  await (0, import_chunk_2NLAUXAX.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
