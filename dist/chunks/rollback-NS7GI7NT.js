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
var import_chunk_Y6GOEJXA = require("./chunk-Y6GOEJXA.js");
var import_chunk_TNMUGB5P = require("./chunk-TNMUGB5P.js");
var import_chunk_YG54PTHR = require("./chunk-YG54PTHR.js");
var import_chunk_6U226C7Z = require("./chunk-6U226C7Z.js");
var import_chunk_PG7GG7IO = require("./chunk-PG7GG7IO.js");
var import_chunk_6HSZKAGY = require("./chunk-6HSZKAGY.js");
var import_chunk_2U4YMM4K = require("./chunk-2U4YMM4K.js");
var import_chunk_IN3DYELL = require("./chunk-IN3DYELL.js");
var import_chunk_HOZKWKIH = require("./chunk-HOZKWKIH.js");
var import_chunk_LD27SL4H = require("./chunk-LD27SL4H.js");
var import_chunk_PAA6OLAR = require("./chunk-PAA6OLAR.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_UIKBBNJ6 = require("./chunk-UIKBBNJ6.js");
var import_chunk_AESDNIU3 = require("./chunk-AESDNIU3.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_R5N3JT3F = require("./chunk-R5N3JT3F.js");
var import_chunk_5UEHHDTE = require("./chunk-5UEHHDTE.js");
var import_chunk_N2FESEDI = require("./chunk-N2FESEDI.js");
var import_chunk_SW3K7Z6E = require("./chunk-SW3K7Z6E.js");
var import_chunk_MCB452QG = require("./chunk-MCB452QG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_LD27SL4H.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_5UEHHDTE.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_6HSZKAGY.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_RTWEV2HO.page)((0, import_chunk_LD27SL4H.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_RTWEV2HO.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_LD27SL4H.shortVersion)(install.version)} \u2192 ${(0, import_chunk_LD27SL4H.shortVersion)(target.version)}` : `back to ${(0, import_chunk_2U4YMM4K.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_2U4YMM4K.idOf)(target)}, ${(0, import_chunk_RTWEV2HO.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_RTWEV2HO.wrap)(`${screen.colors.bold((0, import_chunk_RTWEV2HO.prose)(install ? (0, import_chunk_LD27SL4H.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_RTWEV2HO.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_LD27SL4H.changeNames)((0, import_chunk_5UEHHDTE.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_6HSZKAGY.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_PAA6OLAR.isReadInPlace)(id, library.setup))
    throw new import_chunk_7KIVZ55G.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_2U4YMM4K.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_TNMUGB5P.earlierVersion)(install, versions) : (0, import_chunk_2U4YMM4K.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_PAA6OLAR.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_7KIVZ55G.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_7KIVZ55G.isFolder)(folder)) (0, import_chunk_2U4YMM4K.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_TNMUGB5P.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_7KIVZ55G.isFolder)(folder) ? (0, import_chunk_IN3DYELL.authored)((0, import_chunk_IN3DYELL.installedTree)(folder)) : import_chunk_5UEHHDTE.NO_FILES,
    after: (0, import_chunk_IN3DYELL.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_PAA6OLAR.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_7KIVZ55G.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_HOZKWKIH.isRepository)(skill))
    throw new import_chunk_7KIVZ55G.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_R5N3JT3F.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_HOZKWKIH.skillVersions)(skill, snapshots, store), (0, import_chunk_HOZKWKIH.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_5UEHHDTE.digestOf)((0, import_chunk_HOZKWKIH.treeAfter)(version, before).files) === (0, import_chunk_5UEHHDTE.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_2U4YMM4K.stepBack)(versions, isPresent) : (0, import_chunk_2U4YMM4K.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_2U4YMM4K.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_RTWEV2HO.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_HOZKWKIH.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_HOZKWKIH.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_Y6GOEJXA.restoreSkill)(skill, present, (0, import_chunk_HOZKWKIH.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_HOZKWKIH.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_RTWEV2HO.commandFor)("upskill rollback", id)} ${(0, import_chunk_2U4YMM4K.idOf)({ digest: (0, import_chunk_5UEHHDTE.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_RTWEV2HO.isPinned)((0, import_chunk_RTWEV2HO.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_RTWEV2HO.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_HOZKWKIH.openManaged)(context);
  const snapshots = (0, import_chunk_HOZKWKIH.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_HOZKWKIH.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_HOZKWKIH.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_5UEHHDTE.digestOf)(before.files) !== (0, import_chunk_5UEHHDTE.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_YG54PTHR.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_RTWEV2HO.screenFor)(context, context.stdout));
  await (0, import_chunk_HOZKWKIH.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
