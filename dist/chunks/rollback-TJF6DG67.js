import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  restoreSkill
} from "./chunk-6WIA7JUH.js";
import {
  earlierVersion,
  restorePlugin
} from "./chunk-7FGN632P.js";
import {
  exclusively
} from "./chunk-BM3K2JBZ.js";
import "./chunk-VZD6VFVW.js";
import "./chunk-66VLB63C.js";
import {
  diffLines,
  paintedDiff
} from "./chunk-R7XV2U43.js";
import {
  idOf,
  keepPlugin,
  nothingEarlier,
  pluginVersions,
  stepBack,
  versionNamed
} from "./chunk-VVLG5TM5.js";
import {
  authored,
  installedTree
} from "./chunk-KCM6N6ZH.js";
import {
  findManaged,
  isRepository,
  keepSkill,
  openManaged,
  openSnapshots,
  presentTree,
  propose,
  skillVersions,
  treeAfter,
  withinFlags
} from "./chunk-FIKXNO3F.js";
import {
  changeNames,
  installJson,
  installName,
  say,
  shortVersion
} from "./chunk-77XVGQHV.js";
import {
  isReadInPlace,
  requireWritableRegistry,
  reread
} from "./chunk-UA37YA3L.js";
import {
  isPinned
} from "./chunk-CLL6QUUV.js";
import {
  readState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-3X56OFSV.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-AO5SJSGI.js";
import {
  snapshotStore
} from "./chunk-ZEYRKJDP.js";
import {
  NO_FILES,
  changesBetween,
  digestOf
} from "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import {
  ago
} from "./chunk-BEYJAMPZ.js";
import {
  facts,
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  commandFor
} from "./chunk-XZBMLAFI.js";
import {
  isFolder
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/report/updates/rollback.ts
function returnJson({ id, install, target, before, after }, withDiff) {
  return {
    ...install ? installJson(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: changesBetween(before.files, after.files),
    ...withDiff && { diff: diffLines(before, after).join("\n") }
  };
}
function renderReturns(returns, withDiff, screen) {
  if (returns.length === 0) return page(say("That is what you have now, so there is nothing to do.", screen));
  return page(
    ...returns.flatMap(({ id, install, target, before, after }) => {
      const step = install ? `${shortVersion(install.version)} \u2192 ${shortVersion(target.version)}` : `back to ${idOf(target)}`;
      const isCached = target.reason === "cache";
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${idOf(target)}, ${ago(target.takenAt, screen.now)}`;
      return [
        [
          ...wrap(`${screen.colors.bold(prose(install ? installName(install) : id, screen))}: ${step}`, screen),
          ...facts(
            [
              [
                "From",
                [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]
              ],
              ["Files", [changeNames(changesBetween(before.files, after.files), 8)]],
              ["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
            ],
            screen
          )
        ],
        withDiff ? paintedDiff(before, after, screen) : []
      ];
    })
  );
}

// src/cli/rollback.ts
function pluginStep(install, { wanted, managed: { library, folders }, snapshots, context }) {
  const { id, folder } = install;
  if (isReadInPlace(id, library.setup))
    throw new InputError(
      "read-in-place",
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`
    );
  const versions = pluginVersions(install, snapshots, folders);
  const target = wanted === void 0 ? earlierVersion(install, versions) : versionNamed(wanted, versions, id);
  async function apply() {
    const now = reread(install, folders);
    if (now?.folder !== folder)
      throw new StepError("changed-meanwhile", `Something else has changed ${id} meanwhile. Run the command again.`);
    if (isFolder(folder)) keepPlugin(now, "before-rollback", folders, context.now());
    await restorePlugin(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: isFolder(folder) ? authored(installedTree(folder)) : NO_FILES,
    after: authored(target.tree),
    apply
  };
}
function pluginSteps(installs, request) {
  requireWritableRegistry(request.managed.folders.pluginsRoot);
  const refusals = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}
function skillStep(skill, { wanted, managed, snapshots, context }) {
  const { id } = skill;
  if (isRepository(skill))
    throw new InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
  const store = snapshotStore(managed.folders.config);
  const [versions, before] = [skillVersions(skill, snapshots, store), presentTree(skill)];
  const isPresent = (version) => digestOf(treeAfter(version, before).files) === digestOf(before.files);
  const target = wanted === void 0 ? stepBack(versions, isPresent) : versionNamed(wanted, versions, id);
  if (!target)
    throw nothingEarlier(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${commandFor("upskill snapshot", id)}`
    );
  function apply() {
    const present = presentTree(skill);
    if (present.files.length > 0) keepSkill(skill, present, "before-rollback", store, context.now());
    restoreSkill(skill, present, treeAfter(target, present));
  }
  return { id, target, before, after: treeAfter(target, before), apply };
}
function closingWords([{ id, install, before }], { folders }) {
  const wayBack = before.files.length > 0 ? [
    `To return to what was there: ${commandFor("upskill rollback", id)} ${idOf({ digest: digestOf(before.files) })}`
  ] : [];
  if (!install) return ["Rolled back.", ...wayBack].join("\n");
  const pin = isPinned(readState(folders.config).state, id) ? [] : [`To keep upskill update off it: ${commandFor("upskill pin", id)}`];
  const done = "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join("\n");
}
async function rollback(name, wanted, options, context) {
  const managed = openManaged(context);
  const snapshots = openSnapshots(managed.folders, context);
  const { installs, skill } = findManaged(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps(withinFlags(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) => install?.version !== target.version || digestOf(before.files) !== digestOf(after.files)
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step2) => returnJson(step2, options.diff === true));
  const step = first && {
    question: "Roll back?",
    apply: () => exclusively(managed.folders, context.now(), async () => {
      for (const { apply } of steps) await apply();
      return closingWords([first, ...others], managed);
    })
  };
  const text = renderReturns(steps, options.diff === true, screenFor(context, context.stdout));
  await propose({ text, json: () => ({ rollbacks }), step }, options, context);
}
export {
  rollback
};
