import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isTaken
} from "./chunk-EIHYGKVF.js";
import {
  SWAP_PREFIX,
  settleSwap
} from "./chunk-6WIA7JUH.js";
import {
  restorePlugin
} from "./chunk-7FGN632P.js";
import {
  exclusively
} from "./chunk-BM3K2JBZ.js";
import "./chunk-VZD6VFVW.js";
import "./chunk-66VLB63C.js";
import {
  discardFolder,
  keptVersions
} from "./chunk-VVLG5TM5.js";
import {
  isInUse,
  isTemporaryName,
  orphanedAt
} from "./chunk-KCM6N6ZH.js";
import {
  openManaged,
  openSnapshots,
  propose,
  skillsInStore
} from "./chunk-FIKXNO3F.js";
import {
  say,
  size
} from "./chunk-77XVGQHV.js";
import {
  editRegistry,
  isReadInPlace,
  isSameInstall,
  readInstalls,
  registryBackups,
  requireWritableRegistry
} from "./chunk-UA37YA3L.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import {
  FAULT_KINDS
} from "./chunk-3BVZPAW2.js";
import "./chunk-ZEYRKJDP.js";
import {
  removeTree,
  sizeOf
} from "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-CRF54WPI.js";
import "./chunk-B5GX4AZA.js";
import {
  page,
  wrap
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
import {
  cachePath,
  registryPath
} from "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import {
  projectFolders
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asObject,
  asString,
  own,
  readJson
} from "./chunk-R3EWG3YX.js";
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
import {
  sumOf
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  entryExists,
  exists,
  inspect,
  isFolder,
  isInside,
  modifiedAt,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/repair/apply.ts
function removeRecords(faults, folders) {
  return editRegistry(folders, (records) => {
    for (const { install, path: path2 } of faults) {
      if (!install || entryExists(path2)) continue;
      const { id, record } = install;
      const kept = (own(records, id) ?? []).filter(
        (other) => !isSameInstall(other, record) || other.installPath !== record.installPath
      );
      if (kept.length > 0) records[id] = kept;
      else delete records[id];
    }
  });
}
async function mend({ kind, action, path: path2, install, copy }, folders, now) {
  if (action === "settle-rollback") settleSwap(path2);
  if (action === "restore-folder" && install && copy) await restorePlugin(install, copy, folders, now);
  if (action !== "remove" || !entryExists(path2)) return;
  if (isTaken(path2, readInstalls(folders))) throw new StepError("in-use", "It is in use, so it was left.");
  (kind === "leftover" ? removeTree : discardFolder)(path2);
}
async function applyRepairs(faults, folders, now) {
  const failures = /* @__PURE__ */ new Map();
  const noting = (failed) => (error) => {
    if (!(error instanceof InputError || error instanceof StepError)) throw error;
    for (const fault of failed) failures.set(fault, error.message);
  };
  const ofRecords = faults.filter(({ action }) => action === "remove-record");
  if (ofRecords.length > 0) await removeRecords(ofRecords, folders).catch(noting(ofRecords));
  for (const fault of faults) await mend(fault, folders, now).catch(noting([fault]));
  return failures;
}

// src/manager/repair/find.ts
import path from "node:path";
var INSTALL_MS = 10 * 6e4;
function inside(folder) {
  return entriesOf(folder).map(({ name }) => path.join(folder, name)).sort();
}
function foldersIn(folder) {
  return entriesOf(folder).flatMap((entry) => entry.isDirectory() && !isTemporaryName(entry.name) ? path.join(folder, entry.name) : []).sort();
}
function recordFault(install, { setup }, snapshots, folders) {
  const { id, record, version, folder } = install;
  const isMissing = (target) => {
    const found = inspect(target);
    return !found.ok && found.code === "missing";
  };
  if (record.projectPath !== void 0 && isMissing(record.projectPath))
    return [
      {
        kind: "project-gone",
        path: record.projectPath,
        action: "remove-record",
        install,
        message: `${id} is installed for a project that is gone.`
      }
    ];
  if (!isMissing(folder) || isReadInPlace(id, setup)) return [];
  const copy = keptVersions(install, snapshots, folders).findLast((kept) => kept.version === version);
  const again = commandFor(`claude plugin install --scope ${record.scope}`, id);
  const message = `${id} ${version} is recorded, but its folder is gone.${copy ? "" : ` To have it again afterwards: ${again}`}`;
  return [
    {
      kind: "record-without-folder",
      path: folder,
      action: copy ? "restore-folder" : "remove-record",
      install,
      copy,
      message
    }
  ];
}
function unrecordedFolder(folder, { plugins }, { pluginsRoot }, now) {
  const name = path.relative(path.join(pluginsRoot, "cache"), folder).replace(/^(.+)[\\/](.+)[\\/](.+)$/, "$2@$1 $3");
  const isOld = orphanedAt(folder) !== void 0;
  const adopter = plugins.find(
    ({ id, records }) => records.length === 0 && path.dirname(cachePath(pluginsRoot, id, "any")) === path.dirname(folder)
  );
  const mayBeInstalling = !isOld && exists(path.join(folder, "package.json")) && now - (modifiedAt(folder) ?? 0) < INSTALL_MS;
  const spared = [
    isInUse(folder) && "A running session uses it.",
    adopter && `It is enabled, so sessions may load it all the same. To record it: ${commandFor("claude plugin install", adopter.id)}`,
    !exists(registryPath(pluginsRoot)) && "The registry itself is missing, so it may be all that is left of an install.",
    mayBeInstalling && "Its install may still be running."
  ].find(Boolean);
  const what = isOld ? `${name} is an old version, which Claude Code deletes 14 days after its last use.` : `${name} is in the cache, and no install uses it.`;
  return {
    kind: isOld ? "old-cache" : "folder-without-record",
    path: folder,
    message: spared ? `${what} ${spared}` : what,
    action: spared ? "none" : "remove",
    bytes: sizeOf(folder)
  };
}
function leftovers({ pluginsRoot }, isUsed, now) {
  const [cache, marketplaces] = [path.join(pluginsRoot, "cache"), path.join(pluginsRoot, "marketplaces")];
  const parents = [pluginsRoot, cache, marketplaces, ...foldersIn(cache).flatMap(foldersIn)];
  const isSpareClone = (target) => path.dirname(target) === marketplaces && target.endsWith(".bak") && isFolder(target.slice(0, -".bak".length));
  return parents.flatMap(inside).filter((target) => (isTemporaryName(path.basename(target)) || isSpareClone(target)) && !isUsed(target)).map((target) => {
    const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(path.basename(target))?.[1] ?? modifiedAt(target));
    const isFresh = Math.abs(now - startedAt) < INSTALL_MS;
    const message = isFresh ? "It is under 10 minutes old, so its install may still be running." : "An interrupted install left it.";
    return { kind: "leftover", path: target, message, action: isFresh ? "none" : "remove", bytes: sizeOf(target) };
  });
}
function cutShortRollbacks({ setup: { locations } }, snapshots) {
  const parents = [
    path.join(locations.config, "skills"),
    ...projectFolders(locations, "skills"),
    ...skillsInStore(snapshots).map((skill) => path.dirname(skill.path))
  ];
  return [...new Set(parents.map(realPath))].flatMap(inside).filter((target) => path.basename(target).startsWith(SWAP_PREFIX)).map((target) => ({
    kind: "leftover",
    path: target,
    action: "settle-rollback",
    message: "An interrupted rollback of a skill left it."
  }));
}
function findFaults(library, snapshots, folders, isWanted, now) {
  const installs = readInstalls(folders);
  const ofRecords = installs.flatMap((install) => recordFault(install, library, snapshots, folders)).filter(({ kind }) => isWanted(kind));
  const known = readJson(path.join(folders.pluginsRoot, "known_marketplaces.json"));
  const clones = Object.values(asObject(known.ok && known.value)).flatMap(
    (item) => asString(asObject(item).installLocation) ?? []
  );
  const staying = installs.filter((install) => !ofRecords.some((fault) => fault.install === install));
  const used = [
    ...staying.map(({ folder }) => folder),
    ...ofRecords.flatMap(({ copy }) => copy?.folder ?? []),
    ...clones
  ].map(realPath);
  const isUsed = (target) => {
    const real = realPath(target);
    return used.some((folder) => isInside(folder, real) || isInside(real, folder));
  };
  const unrecorded = foldersIn(path.join(folders.pluginsRoot, "cache")).flatMap(foldersIn).flatMap(foldersIn).filter((folder) => !isUsed(folder));
  return [
    ...ofRecords,
    ...unrecorded.map((folder) => unrecordedFolder(folder, library, folders, now)),
    ...leftovers(folders, isUsed, now),
    ...cutShortRollbacks(library, snapshots)
  ].filter(({ kind }) => isWanted(kind));
}

// src/report/updates/repair.ts
var HEADINGS = {
  "record-without-folder": "Records without a folder",
  "project-gone": "Records for projects that are gone",
  "folder-without-record": "Folders without a record",
  leftover: "Leftovers",
  "old-cache": "Old caches"
};
var ACTIONS = {
  "restore-folder": "Restore it from upskill's copy",
  "remove-record": "Remove the record",
  remove: "Delete it",
  "settle-rollback": "Put the skill back if it is missing, and delete the rest",
  none: "Left as it is"
};
function faultJson({ kind, path: path2, message, action, bytes, install }) {
  return { kind, path: path2, plugin: install?.id ?? null, message, action, bytes: bytes ?? null };
}
function freedBy(faults) {
  return sumOf(faults, ({ action, bytes = 0 }) => action === "remove" ? bytes : 0);
}
function renderFaults(faults, screen) {
  const { bold, cyan, dim } = screen.colors;
  if (faults.length === 0)
    return page(say("Nothing needs repair: the records and the cache agree, and nothing is left over.", screen));
  const sections = FAULT_KINDS.map((kind) => {
    const members = faults.filter((fault) => fault.kind === kind);
    const bytes = sumOf(members, (fault) => fault.bytes ?? 0);
    const lines = members.flatMap(({ message, path: path2, action, bytes: own2 }) => [
      ...say(message, screen, "  "),
      ...wrap(dim(prose(path2, screen)), screen, "    "),
      ...wrap(
        (action === "none" ? dim : cyan)(ACTIONS[action] + (own2 === void 0 ? "" : ` (${size(own2)})`)),
        screen,
        "    "
      )
    ]);
    return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${size(bytes)}` : "")), ...lines] : [];
  });
  const losesVersions = faults.some(({ kind, action }) => kind === "old-cache" && action === "remove");
  const warning = "Once an old cache is deleted, you can roll back to that version only if upskill has kept a copy. --only picks other kinds.";
  return page(...sections, losesVersions ? say(warning, screen) : []);
}

// src/cli/repair.ts
async function repair(options, context) {
  const { library, folders } = openManaged(context);
  const isWanted = (kind) => options.only?.includes(kind) ?? true;
  const faults = findFaults(library, openSnapshots(folders, context), folders, isWanted, context.now());
  const mendable = faults.filter(({ action }) => action !== "none");
  const editsRegistry = mendable.some(({ install }) => install);
  if (editsRegistry) requireWritableRegistry(folders.pluginsRoot);
  let failures;
  const isRepaired = (fault) => fault.action !== "none" && failures?.has(fault) === false;
  async function apply() {
    failures = await exclusively(folders, context.now(), () => applyRepairs(mendable, folders, context.now()));
    const repaired = faults.filter(isRepaired);
    const freed = freedBy(repaired);
    return [
      ...[...failures].map(([{ path: path2 }, message]) => `Not repaired: ${path2}: ${message}`),
      `Made ${count(repaired.length, "repair")}${freed > 0 ? `, and freed ${size(freed)}` : ""}.`,
      ...repaired.some(({ install }) => install) ? [`The registry as it was is in ${registryBackups(folders.config)}.`] : []
    ].join("\n");
  }
  const json = () => ({
    faults: faults.map((fault) => ({
      ...faultJson(fault),
      repaired: isRepaired(fault),
      error: failures?.get(fault) ?? null
    }))
  });
  const step = mendable.length > 0 ? { question: `Make ${count(mendable.length, "repair")}?`, apply } : void 0;
  await propose({ text: renderFaults(faults, screenFor(context, context.stdout)), json, step }, options, context);
  return failures?.size ? EXIT.failed : EXIT.done;
}
export {
  repair
};
