import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  exclusively
} from "./chunk-BM3K2JBZ.js";
import {
  RETENTION,
  idOf,
  keepPlugin,
  keptVersions
} from "./chunk-VVLG5TM5.js";
import {
  authoredFiles,
  installedTree
} from "./chunk-KCM6N6ZH.js";
import {
  findManaged,
  isRepository,
  keepSkill,
  localSkill,
  openManaged,
  openSnapshots,
  presentTree,
  propose,
  skillVersions,
  warn
} from "./chunk-FIKXNO3F.js";
import {
  changeTally,
  header,
  installName,
  say
} from "./chunk-77XVGQHV.js";
import "./chunk-UA37YA3L.js";
import "./chunk-RFGOKIHS.js";
import {
  snapshotStore
} from "./chunk-ZEYRKJDP.js";
import {
  changesBetween,
  digestOf
} from "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import {
  page,
  table
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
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
import {
  lastCommits
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/snapshot.ts
function against(files, versions) {
  const last = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update");
  const lastFiles = last?.version === void 0 ? last?.tree.files ?? [] : authoredFiles(last.tree);
  return { sha256: digestOf(files), changes: changesBetween(lastFiles, files) };
}
function skillShot(skill, snapshots, { folders }, context) {
  if (isRepository(skill))
    throw new InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [snapshotStore(folders.config), presentTree(skill)];
  if (tree.files.length === 0) throw new InputError("not-found", `${skill.path} has no files to keep.`);
  const take = () => void keepSkill(skill, tree, "snapshot", store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, skillVersions(skill, snapshots, store))
  };
}
function pluginShot(install, snapshots, { folders }, context) {
  const files = authoredFiles(installedTree(install.folder));
  const take = () => void keepPlugin(install, "snapshot", folders, context.now());
  return {
    id: install.id,
    label: installName(install),
    path: install.folder,
    take,
    ...against(files, keptVersions(install, snapshots, folders))
  };
}
async function untrackedSkills({ library }, context) {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file);
  const places = own.map((skill) => ({ skill: localSkill(skill), file: realPath(skill.path) }));
  const commits = await lastCommits(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    []
  );
  return places.flatMap(({ skill, file }) => commits.has(file) || isRepository(skill) ? [] : skill);
}
async function snapshot(names, options, context) {
  const managed = openManaged(context);
  const snapshots = openSnapshots(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = findManaged(name, managed, snapshots, context);
    return skill ? skillShot(skill, snapshots, managed, context) : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      warn(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = uniqueBy([...named, ...unnamed], ({ path, label }) => names.length > 0 ? path + label : path);
  const fresh = shots.filter(({ changes }) => changes.length > 0);
  const screen = screenFor(context, context.stdout);
  const rows = fresh.map(
    ({ label, sha256, changes }) => [prose(label, screen), idOf({ digest: sha256 }), changeTally(changes)].map((text2) => ({ text: text2 }))
  );
  const same = shots.length - fresh.length;
  const text = page(
    rows.length > 0 ? table([header(["NAME", "ID", "FILES"], screen), ...rows], screen) : [],
    same > 0 ? say(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0 ? say("There is nothing to keep: you have no skill of your own that git does not track.", screen) : []
  );
  const step = {
    question: `Keep ${count(fresh.length, "snapshot")}?`,
    apply: () => exclusively(managed.folders, context.now(), () => {
      for (const { take } of fresh) take();
      return `Kept ${count(fresh.length, "snapshot")}. The newest ${RETENTION.newest} of each stay, and others for ${RETENTION.days} days.
To see them: upskill history`;
    })
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped
  });
  await propose({ text, json, step: fresh.length > 0 ? step : void 0 }, options, context);
  return skipped.length > 0 ? EXIT.failed : EXIT.done;
}
export {
  snapshot
};
