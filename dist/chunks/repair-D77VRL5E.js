'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  repair: () => repair
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GNLRJWPQ = require("./chunk-GNLRJWPQ.js");
var import_chunk_UWLJWJBR = require("./chunk-UWLJWJBR.js");
var import_chunk_QXZKWEI3 = require("./chunk-QXZKWEI3.js");
var import_chunk_Y52ICOXZ = require("./chunk-Y52ICOXZ.js");
var import_chunk_WRATKRVU = require("./chunk-WRATKRVU.js");
var import_chunk_UYKVJJ7U = require("./chunk-UYKVJJ7U.js");
var import_chunk_43KYEHTR = require("./chunk-43KYEHTR.js");
var import_chunk_UTXKDAYZ = require("./chunk-UTXKDAYZ.js");
var import_chunk_KLMBKKCS = require("./chunk-KLMBKKCS.js");
var import_chunk_EM46GOYI = require("./chunk-EM46GOYI.js");
var import_chunk_CZCMQKN7 = require("./chunk-CZCMQKN7.js");
var import_chunk_WOKXYHNU = require("./chunk-WOKXYHNU.js");
var import_chunk_Q45IB5JO = require("./chunk-Q45IB5JO.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_CWR4QJBV = require("./chunk-CWR4QJBV.js");
var import_chunk_Q53ZH62G = require("./chunk-Q53ZH62G.js");
var import_chunk_CU7J5HST = require("./chunk-CU7J5HST.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_GOFUSHMX = require("./chunk-GOFUSHMX.js");
var import_chunk_YG3DCWDR = require("./chunk-YG3DCWDR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
function removeRecords(faults, folders) {
  return (0, import_chunk_CZCMQKN7.editRegistry)(folders, (records) => {
    for (const { install, path: path2 } of faults) {
      if (!install || (0, import_chunk_ORCQ7OLQ.entryExists)(path2)) continue;
      const { id, record } = install;
      const kept = ((0, import_chunk_NINLXZZB.own)(records, id) ?? []).filter(
        (other) => !(0, import_chunk_CZCMQKN7.isSameInstall)(other, record) || other.installPath !== record.installPath
      );
      if (kept.length > 0) records[id] = kept;
      else delete records[id];
    }
  });
}
async function mend({ kind, action, path: path2, install, copy }, folders, now) {
  if (action === "settle-rollback") (0, import_chunk_UWLJWJBR.settleSwap)(path2);
  if (action === "restore-folder" && install && copy) await (0, import_chunk_QXZKWEI3.restorePlugin)(install, copy, folders, now);
  if (action !== "remove" || !(0, import_chunk_ORCQ7OLQ.entryExists)(path2)) return;
  if ((0, import_chunk_GNLRJWPQ.isTaken)(path2, (0, import_chunk_CZCMQKN7.readInstalls)(folders))) throw new import_chunk_ORCQ7OLQ.StepError("in-use", "It is in use, so it was left.");
  (kind === "leftover" ? import_chunk_Q53ZH62G.removeTree : import_chunk_43KYEHTR.discardFolder)(path2);
}
async function applyRepairs(faults, folders, now) {
  const failures = /* @__PURE__ */ new Map();
  const noting = (failed) => (error) => {
    if (!(error instanceof import_chunk_ORCQ7OLQ.InputError || error instanceof import_chunk_ORCQ7OLQ.StepError)) throw error;
    for (const fault of failed) failures.set(fault, error.message);
  };
  const ofRecords = faults.filter(({ action }) => action === "remove-record");
  if (ofRecords.length > 0) await removeRecords(ofRecords, folders).catch(noting(ofRecords));
  for (const fault of faults) await mend(fault, folders, now).catch(noting([fault]));
  return failures;
}
var INSTALL_MS = 10 * 6e4;
function inside(folder) {
  return (0, import_chunk_ORCQ7OLQ.entriesOf)(folder).map(({ name }) => import_node_path.default.join(folder, name)).sort();
}
function foldersIn(folder) {
  return (0, import_chunk_ORCQ7OLQ.entriesOf)(folder).flatMap((entry) => entry.isDirectory() && !(0, import_chunk_UTXKDAYZ.isTemporaryName)(entry.name) ? import_node_path.default.join(folder, entry.name) : []).sort();
}
function recordFault(install, { setup }, snapshots, folders) {
  const { id, record, version, folder } = install;
  const isMissing = (target) => {
    const found = (0, import_chunk_ORCQ7OLQ.inspect)(target);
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
  if (!isMissing(folder) || (0, import_chunk_CZCMQKN7.isReadInPlace)(id, setup)) return [];
  const copy = (0, import_chunk_43KYEHTR.keptVersions)(install, snapshots, folders).findLast((kept) => kept.version === version);
  const again = (0, import_chunk_NINLXZZB.commandFor)(`claude plugin install --scope ${record.scope}`, id);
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
  const name = import_node_path.default.relative(import_node_path.default.join(pluginsRoot, "cache"), folder).replace(/^(.+)[\\/](.+)[\\/](.+)$/, "$2@$1 $3");
  const isOld = (0, import_chunk_UTXKDAYZ.orphanedAt)(folder) !== void 0;
  const adopter = plugins.find(
    ({ id, records }) => records.length === 0 && import_node_path.default.dirname((0, import_chunk_NINLXZZB.cachePath)(pluginsRoot, id, "any")) === import_node_path.default.dirname(folder)
  );
  const mayBeInstalling = !isOld && (0, import_chunk_ORCQ7OLQ.exists)(import_node_path.default.join(folder, "package.json")) && now - ((0, import_chunk_ORCQ7OLQ.modifiedAt)(folder) ?? 0) < INSTALL_MS;
  const spared = [
    (0, import_chunk_UTXKDAYZ.isInUse)(folder) && "A running session uses it.",
    adopter && `It is enabled, so sessions may load it all the same. To record it: ${(0, import_chunk_NINLXZZB.commandFor)("claude plugin install", adopter.id)}`,
    !(0, import_chunk_ORCQ7OLQ.exists)((0, import_chunk_NINLXZZB.registryPath)(pluginsRoot)) && "The registry itself is missing, so it may be all that is left of an install.",
    mayBeInstalling && "Its install may still be running."
  ].find(Boolean);
  const what = isOld ? `${name} is an old version, which Claude Code deletes 14 days after its last use.` : `${name} is in the cache, and no install uses it.`;
  return {
    kind: isOld ? "old-cache" : "folder-without-record",
    path: folder,
    message: spared ? `${what} ${spared}` : what,
    action: spared ? "none" : "remove",
    bytes: (0, import_chunk_Q53ZH62G.sizeOf)(folder)
  };
}
function leftovers({ pluginsRoot }, isUsed, now) {
  const [cache, marketplaces] = [import_node_path.default.join(pluginsRoot, "cache"), import_node_path.default.join(pluginsRoot, "marketplaces")];
  const parents = [pluginsRoot, cache, marketplaces, ...foldersIn(cache).flatMap(foldersIn)];
  const isSpareClone = (target) => import_node_path.default.dirname(target) === marketplaces && target.endsWith(".bak") && (0, import_chunk_ORCQ7OLQ.isFolder)(target.slice(0, -".bak".length));
  return parents.flatMap(inside).filter((target) => ((0, import_chunk_UTXKDAYZ.isTemporaryName)(import_node_path.default.basename(target)) || isSpareClone(target)) && !isUsed(target)).map((target) => {
    const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(import_node_path.default.basename(target))?.[1] ?? (0, import_chunk_ORCQ7OLQ.modifiedAt)(target));
    const isFresh = Math.abs(now - startedAt) < INSTALL_MS;
    const message = isFresh ? "It is under 10 minutes old, so its install may still be running." : "An interrupted install left it.";
    return { kind: "leftover", path: target, message, action: isFresh ? "none" : "remove", bytes: (0, import_chunk_Q53ZH62G.sizeOf)(target) };
  });
}
function cutShortRollbacks({ setup: { locations } }, snapshots) {
  const parents = [
    import_node_path.default.join(locations.config, "skills"),
    ...(0, import_chunk_ORCQ7OLQ.projectFolders)(locations, "skills"),
    ...(0, import_chunk_KLMBKKCS.skillsInStore)(snapshots).map((skill) => import_node_path.default.dirname(skill.path))
  ];
  return [...new Set(parents.map(import_chunk_ORCQ7OLQ.realPath))].flatMap(inside).filter((target) => import_node_path.default.basename(target).startsWith(import_chunk_UWLJWJBR.SWAP_PREFIX)).map((target) => ({
    kind: "leftover",
    path: target,
    action: "settle-rollback",
    message: "An interrupted rollback of a skill left it."
  }));
}
function findFaults(library, snapshots, folders, isWanted, now) {
  const installs = (0, import_chunk_CZCMQKN7.readInstalls)(folders);
  const ofRecords = installs.flatMap((install) => recordFault(install, library, snapshots, folders)).filter(({ kind }) => isWanted(kind));
  const known = (0, import_chunk_NINLXZZB.readJson)(import_node_path.default.join(folders.pluginsRoot, "known_marketplaces.json"));
  const clones = Object.values((0, import_chunk_NINLXZZB.asObject)(known.ok && known.value)).flatMap(
    (item) => (0, import_chunk_NINLXZZB.asString)((0, import_chunk_NINLXZZB.asObject)(item).installLocation) ?? []
  );
  const staying = installs.filter((install) => !ofRecords.some((fault) => fault.install === install));
  const used = [
    ...staying.map(({ folder }) => folder),
    ...ofRecords.flatMap(({ copy }) => copy?.folder ?? []),
    ...clones
  ].map(import_chunk_ORCQ7OLQ.realPath);
  const isUsed = (target) => {
    const real = (0, import_chunk_ORCQ7OLQ.realPath)(target);
    return used.some((folder) => (0, import_chunk_ORCQ7OLQ.isInside)(folder, real) || (0, import_chunk_ORCQ7OLQ.isInside)(real, folder));
  };
  const unrecorded = foldersIn(import_node_path.default.join(folders.pluginsRoot, "cache")).flatMap(foldersIn).flatMap(foldersIn).filter((folder) => !isUsed(folder));
  return [
    ...ofRecords,
    ...unrecorded.map((folder) => unrecordedFolder(folder, library, folders, now)),
    ...leftovers(folders, isUsed, now),
    ...cutShortRollbacks(library, snapshots)
  ].filter(({ kind }) => isWanted(kind));
}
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
  return (0, import_chunk_NINLXZZB.sumOf)(faults, ({ action, bytes = 0 }) => action === "remove" ? bytes : 0);
}
function renderFaults(faults, screen) {
  const { bold, cyan, dim } = screen.colors;
  if (faults.length === 0)
    return (0, import_chunk_NINLXZZB.page)((0, import_chunk_EM46GOYI.say)("Nothing needs repair: the records and the cache agree, and nothing is left over.", screen));
  const sections = import_chunk_ORCQ7OLQ.FAULT_KINDS.map((kind) => {
    const members = faults.filter((fault) => fault.kind === kind);
    const bytes = (0, import_chunk_NINLXZZB.sumOf)(members, (fault) => fault.bytes ?? 0);
    const lines = members.flatMap(({ message, path: path2, action, bytes: own2 }) => [
      ...(0, import_chunk_EM46GOYI.say)(message, screen, "  "),
      ...(0, import_chunk_NINLXZZB.wrap)(dim((0, import_chunk_NINLXZZB.prose)(path2, screen)), screen, "    "),
      ...(0, import_chunk_NINLXZZB.wrap)(
        (action === "none" ? dim : cyan)(ACTIONS[action] + (own2 === void 0 ? "" : ` (${(0, import_chunk_EM46GOYI.size)(own2)})`)),
        screen,
        "    "
      )
    ]);
    return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${(0, import_chunk_EM46GOYI.size)(bytes)}` : "")), ...lines] : [];
  });
  const losesVersions = faults.some(({ kind, action }) => kind === "old-cache" && action === "remove");
  const warning = "Once an old cache is deleted, you can roll back to that version only if upskill has kept a copy. --only picks other kinds.";
  return (0, import_chunk_NINLXZZB.page)(...sections, losesVersions ? (0, import_chunk_EM46GOYI.say)(warning, screen) : []);
}
async function repair(options, context) {
  const { library, folders } = (0, import_chunk_KLMBKKCS.openManaged)(context);
  const isWanted = (kind) => options.only?.includes(kind) ?? true;
  const faults = findFaults(library, (0, import_chunk_KLMBKKCS.openSnapshots)(folders, context), folders, isWanted, context.now());
  const mendable = faults.filter(({ action }) => action !== "none");
  const editsRegistry = mendable.some(({ install }) => install);
  if (editsRegistry) (0, import_chunk_CZCMQKN7.requireWritableRegistry)(folders.pluginsRoot);
  let failures;
  const isRepaired = (fault) => fault.action !== "none" && failures?.has(fault) === false;
  async function apply() {
    failures = await (0, import_chunk_Y52ICOXZ.exclusively)(folders, context.now(), () => applyRepairs(mendable, folders, context.now()));
    const repaired = faults.filter(isRepaired);
    const freed = freedBy(repaired);
    return [
      ...[...failures].map(([{ path: path2 }, message]) => `Not repaired: ${path2}: ${message}`),
      `Made ${(0, import_chunk_NINLXZZB.count)(repaired.length, "repair")}${freed > 0 ? `, and freed ${(0, import_chunk_EM46GOYI.size)(freed)}` : ""}.`,
      ...repaired.some(({ install }) => install) ? [`The registry as it was is in ${(0, import_chunk_CZCMQKN7.registryBackups)(folders.config)}.`] : []
    ].join("\n");
  }
  const json = () => ({
    faults: faults.map((fault) => ({
      ...faultJson(fault),
      repaired: isRepaired(fault),
      error: failures?.get(fault) ?? null
    }))
  });
  const step = mendable.length > 0 ? { question: `Make ${(0, import_chunk_NINLXZZB.count)(mendable.length, "repair")}?`, apply } : void 0;
  await (0, import_chunk_KLMBKKCS.propose)({ text: renderFaults(faults, (0, import_chunk_NINLXZZB.screenFor)(context, context.stdout)), json, step }, options, context);
  return failures?.size ? import_chunk_ORCQ7OLQ.EXIT.failed : import_chunk_ORCQ7OLQ.EXIT.done;
}
