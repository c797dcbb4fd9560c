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
var import_chunk_ZWMH5BPF = require("./chunk-ZWMH5BPF.js");
var import_chunk_W6LWSEAM = require("./chunk-W6LWSEAM.js");
var import_chunk_E7BCOBTD = require("./chunk-E7BCOBTD.js");
var import_chunk_5YQ4PL33 = require("./chunk-5YQ4PL33.js");
var import_chunk_TFKFK7SV = require("./chunk-TFKFK7SV.js");
var import_chunk_G3AKRKE3 = require("./chunk-G3AKRKE3.js");
var import_chunk_YYFWOQHI = require("./chunk-YYFWOQHI.js");
var import_chunk_D6CPONB2 = require("./chunk-D6CPONB2.js");
var import_chunk_VQSN7EAY = require("./chunk-VQSN7EAY.js");
var import_chunk_ODZO64DD = require("./chunk-ODZO64DD.js");
var import_chunk_32IV7ZGP = require("./chunk-32IV7ZGP.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_U4PPF5GU = require("./chunk-U4PPF5GU.js");
var import_chunk_LHUVSWKY = require("./chunk-LHUVSWKY.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_E5LAZ5DN = require("./chunk-E5LAZ5DN.js");
var import_chunk_4BPCS5MI = require("./chunk-4BPCS5MI.js");
var import_chunk_RCD2O327 = require("./chunk-RCD2O327.js");
var import_chunk_OFBJGFBN = require("./chunk-OFBJGFBN.js");
var import_chunk_GSC66NQG = require("./chunk-GSC66NQG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_ODZO64DD.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_4BPCS5MI.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_G3AKRKE3.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_TRSBODAH.page)((0, import_chunk_ODZO64DD.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_TRSBODAH.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_ODZO64DD.shortVersion)(install.version)} \u2192 ${(0, import_chunk_ODZO64DD.shortVersion)(target.version)}` : `back to ${(0, import_chunk_YYFWOQHI.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_YYFWOQHI.idOf)(target)}, ${(0, import_chunk_TRSBODAH.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_TRSBODAH.wrap)(`${screen.colors.bold((0, import_chunk_TRSBODAH.prose)(install ? (0, import_chunk_ODZO64DD.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_TRSBODAH.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_ODZO64DD.changeNames)((0, import_chunk_4BPCS5MI.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_G3AKRKE3.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_32IV7ZGP.isReadInPlace)(id, library.setup))
    throw new import_chunk_ABBRZUSI.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_YYFWOQHI.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_W6LWSEAM.earlierVersion)(install, versions) : (0, import_chunk_YYFWOQHI.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_32IV7ZGP.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_ABBRZUSI.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_ABBRZUSI.isFolder)(folder)) (0, import_chunk_YYFWOQHI.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_W6LWSEAM.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_ABBRZUSI.isFolder)(folder) ? (0, import_chunk_D6CPONB2.authored)((0, import_chunk_D6CPONB2.installedTree)(folder)) : import_chunk_4BPCS5MI.NO_FILES,
    after: (0, import_chunk_D6CPONB2.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_32IV7ZGP.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_ABBRZUSI.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_VQSN7EAY.isRepository)(skill))
    throw new import_chunk_ABBRZUSI.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_E5LAZ5DN.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_VQSN7EAY.skillVersions)(skill, snapshots, store), (0, import_chunk_VQSN7EAY.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_4BPCS5MI.digestOf)((0, import_chunk_VQSN7EAY.treeAfter)(version, before).files) === (0, import_chunk_4BPCS5MI.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_YYFWOQHI.stepBack)(versions, isPresent) : (0, import_chunk_YYFWOQHI.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_YYFWOQHI.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_TRSBODAH.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_VQSN7EAY.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_VQSN7EAY.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_ZWMH5BPF.restoreSkill)(skill, present, (0, import_chunk_VQSN7EAY.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_VQSN7EAY.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_TRSBODAH.commandFor)("upskill rollback", id)} ${(0, import_chunk_YYFWOQHI.idOf)({ digest: (0, import_chunk_4BPCS5MI.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_TRSBODAH.isPinned)((0, import_chunk_TRSBODAH.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_TRSBODAH.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_VQSN7EAY.openManaged)(context);
  const snapshots = (0, import_chunk_VQSN7EAY.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_VQSN7EAY.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_VQSN7EAY.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_4BPCS5MI.digestOf)(before.files) !== (0, import_chunk_4BPCS5MI.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_E7BCOBTD.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_TRSBODAH.screenFor)(context, context.stdout));
  await (0, import_chunk_VQSN7EAY.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
