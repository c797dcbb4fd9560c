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
var import_chunk_HN4LZJZM = require("./chunk-HN4LZJZM.js");
var import_chunk_QWPJBMVN = require("./chunk-QWPJBMVN.js");
var import_chunk_Q7QAK5RI = require("./chunk-Q7QAK5RI.js");
var import_chunk_VAFV7QTL = require("./chunk-VAFV7QTL.js");
var import_chunk_PLXSXRLV = require("./chunk-PLXSXRLV.js");
var import_chunk_3KL57W2A = require("./chunk-3KL57W2A.js");
var import_chunk_7OLQ2C6J = require("./chunk-7OLQ2C6J.js");
var import_chunk_AGE6DPDV = require("./chunk-AGE6DPDV.js");
var import_chunk_H3BK2Z5W = require("./chunk-H3BK2Z5W.js");
var import_chunk_DMQ3KDPD = require("./chunk-DMQ3KDPD.js");
var import_chunk_6WIBQCD4 = require("./chunk-6WIBQCD4.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_WG6TDMH2 = require("./chunk-WG6TDMH2.js");
var import_chunk_4HJYI7US = require("./chunk-4HJYI7US.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_OLHTQ776 = require("./chunk-OLHTQ776.js");
var import_chunk_E4AZRP5D = require("./chunk-E4AZRP5D.js");
var import_chunk_IUTIW637 = require("./chunk-IUTIW637.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_D4SYQJHT = require("./chunk-D4SYQJHT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? (0, import_chunk_DMQ3KDPD.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: (0, import_chunk_E4AZRP5D.changesBetween)(before.files, after.files),
    ...withDiff && { diff: (0, import_chunk_3KL57W2A.diffLines)(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return (0, import_chunk_BXUVTD3N.page)((0, import_chunk_DMQ3KDPD.say)("That is what you have now, so there is nothing to do.", screen));
  return (0, import_chunk_BXUVTD3N.page)(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${(0, import_chunk_DMQ3KDPD.shortVersion)(install.version)} \u2192 ${(0, import_chunk_DMQ3KDPD.shortVersion)(target.version)}` : `back to ${(0, import_chunk_7OLQ2C6J.idOf)(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${(0, import_chunk_7OLQ2C6J.idOf)(target)}, ${(0, import_chunk_BXUVTD3N.ago)(target.takenAt, screen.now)}`;
      return [
        [
          ...(0, import_chunk_BXUVTD3N.wrap)(`${screen.colors.bold((0, import_chunk_BXUVTD3N.prose)(install ? (0, import_chunk_DMQ3KDPD.installName)(install) : id, screen))}: ${step}`, screen),
          ...(0, import_chunk_BXUVTD3N.facts)(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [(0, import_chunk_DMQ3KDPD.changeNames)((0, import_chunk_E4AZRP5D.changesBetween)(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? (0, import_chunk_3KL57W2A.paintedDiff)(before, after, screen) : []
      ];
    })
  );
}
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if ((0, import_chunk_6WIBQCD4.isReadInPlace)(id, library.setup))
    throw new import_chunk_DBTADEZL.InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = (0, import_chunk_7OLQ2C6J.pluginVersions)(install, snapshots, folders);
  const target = wanted === void 0 ? (0, import_chunk_QWPJBMVN.earlierVersion)(install, versions) : (0, import_chunk_7OLQ2C6J.versionNamed)(wanted, versions, id);
  async function apply() {
    const now = (0, import_chunk_6WIBQCD4.reread)(install, folders);
    if (now?.folder !== folder)
      throw new import_chunk_DBTADEZL.StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if ((0, import_chunk_DBTADEZL.isFolder)(folder)) (0, import_chunk_7OLQ2C6J.keepPlugin)(now, "before-rollback", folders, context.now());
    await (0, import_chunk_QWPJBMVN.restorePlugin)(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: (0, import_chunk_DBTADEZL.isFolder)(folder) ? (0, import_chunk_AGE6DPDV.authored)((0, import_chunk_AGE6DPDV.installedTree)(folder)) : import_chunk_E4AZRP5D.NO_FILES,
    after: (0, import_chunk_AGE6DPDV.authored)(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  (0, import_chunk_6WIBQCD4.requireWritableRegistry)(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof import_chunk_DBTADEZL.InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if ((0, import_chunk_H3BK2Z5W.isRepository)(skill))
    throw new import_chunk_DBTADEZL.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = (0, import_chunk_OLHTQ776.snapshotStore)(managed.folders.config);
  const [versions, before] = [(0, import_chunk_H3BK2Z5W.skillVersions)(skill, snapshots, store), (0, import_chunk_H3BK2Z5W.presentTree)(skill)];
  const isPresent = (version) => (0, import_chunk_E4AZRP5D.digestOf)((0, import_chunk_H3BK2Z5W.treeAfter)(version, before).files) === (0, import_chunk_E4AZRP5D.digestOf)(before.files);
  const target = wanted === void 0 ? (0, import_chunk_7OLQ2C6J.stepBack)(versions, isPresent) : (0, import_chunk_7OLQ2C6J.versionNamed)(wanted, versions, id);
  if (!target)
    throw (0, import_chunk_7OLQ2C6J.nothingEarlier)(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${(0, import_chunk_BXUVTD3N.commandFor)("upskill snapshot", id)}`
    );
  function apply() {
    const present = (0, import_chunk_H3BK2Z5W.presentTree)(skill);
    if (present.files.length > 0) (0, import_chunk_H3BK2Z5W.keepSkill)(skill, present, "before-rollback", store, context.now());
    (0, import_chunk_HN4LZJZM.restoreSkill)(skill, present, (0, import_chunk_H3BK2Z5W.treeAfter)(target, present));
  }
  return { id, target, before, after: (0, import_chunk_H3BK2Z5W.treeAfter)(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${(0, import_chunk_BXUVTD3N.commandFor)("upskill rollback", id)} ${(0, import_chunk_7OLQ2C6J.idOf)({ digest: (0, import_chunk_E4AZRP5D.digestOf)(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = (0, import_chunk_BXUVTD3N.isPinned)((0, import_chunk_BXUVTD3N.readState)(folders.config).state, id) ? [] : [`To keep upskill update off it: ${(0, import_chunk_BXUVTD3N.commandFor)("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = (0, import_chunk_H3BK2Z5W.openManaged)(context);
  const snapshots = (0, import_chunk_H3BK2Z5W.openSnapshots)(managed.folders, context);
  const { installs, skill } = (0, import_chunk_H3BK2Z5W.findManaged)(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps((0, import_chunk_H3BK2Z5W.withinFlags)(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || (0, import_chunk_E4AZRP5D.digestOf)(before.files) !== (0, import_chunk_E4AZRP5D.digestOf)(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => (0, import_chunk_Q7QAK5RI.exclusively)(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, (0, import_chunk_BXUVTD3N.screenFor)(context, context.stdout));
  await (0, import_chunk_H3BK2Z5W.propose)({ text, json: () => ({ rollbacks }), step }, options, context);
}
