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
var import_chunk_5UMDZU2M = require("./chunk-5UMDZU2M.js");
var import_chunk_KLGGHU5S = require("./chunk-KLGGHU5S.js");
var import_chunk_YKGJBUHM = require("./chunk-YKGJBUHM.js");
var import_chunk_2KV4YNTU = require("./chunk-2KV4YNTU.js");
var import_chunk_EBYUDWG5 = require("./chunk-EBYUDWG5.js");
var import_chunk_LMWT5BMN = require("./chunk-LMWT5BMN.js");
var import_chunk_RYOVZBCX = require("./chunk-RYOVZBCX.js");
var import_chunk_UXOV7BT2 = require("./chunk-UXOV7BT2.js");
var import_chunk_ATUO2HIL = require("./chunk-ATUO2HIL.js");
var import_chunk_62CEMQFV = require("./chunk-62CEMQFV.js");
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_QRVNVHL4 = require("./chunk-QRVNVHL4.js");
var import_chunk_2N3REAFX = require("./chunk-2N3REAFX.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_IRLHJGJC = require("./chunk-IRLHJGJC.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_UKT2APKO = require("./chunk-UKT2APKO.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_JC7J6VBM = require("./chunk-JC7J6VBM.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
function removeRecords(faults, folders) {
  return (0, import_chunk_VTL54EXW.editRegistry)(folders, (records) => {
    for (const { install, path: path2 } of faults) {
      if (!install || (0, import_chunk_6ESACSHP.entryExists)(path2)) continue;
      const { id, record } = install;
      const kept = ((0, import_chunk_GS5XFENW.own)(records, id) ?? []).filter(
        (other) => !(0, import_chunk_VTL54EXW.isSameInstall)(other, record) || other.installPath !== record.installPath
      );
      if (kept.length > 0) records[id] = kept;
      else delete records[id];
    }
  });
}
async function mend({ kind, action, path: path2, install, copy }, folders, now) {
  if (action === "settle-rollback") (0, import_chunk_KLGGHU5S.settleSwap)(path2);
  if (action === "restore-folder" && install && copy) await (0, import_chunk_YKGJBUHM.restorePlugin)(install, copy, folders, now);
  if (action !== "remove" || !(0, import_chunk_6ESACSHP.entryExists)(path2)) return;
  if ((0, import_chunk_5UMDZU2M.isTaken)(path2, (0, import_chunk_VTL54EXW.readInstalls)(folders))) throw new import_chunk_6ESACSHP.StepError("in-use", "It is in use, so it was left.");
  (kind === "leftover" ? import_chunk_DQ3QBZLZ.removeTree : import_chunk_RYOVZBCX.discardFolder)(path2);
}
async function applyRepairs(faults, folders, now) {
  const failures = /* @__PURE__ */ new Map();
  const noting = (failed) => (error) => {
    if (!(error instanceof import_chunk_6ESACSHP.InputError || error instanceof import_chunk_6ESACSHP.StepError)) throw error;
    for (const fault of failed) failures.set(fault, error.message);
  };
  const ofRecords = faults.filter(({ action }) => action === "remove-record");
  if (ofRecords.length > 0) await removeRecords(ofRecords, folders).catch(noting(ofRecords));
  for (const fault of faults) await mend(fault, folders, now).catch(noting([fault]));
  return failures;
}
var INSTALL_MS = 10 * 6e4;
function inside(folder) {
  return (0, import_chunk_6ESACSHP.entriesOf)(folder).map(({ name }) => import_node_path.default.join(folder, name)).sort();
}
function foldersIn(folder) {
  return (0, import_chunk_6ESACSHP.entriesOf)(folder).flatMap((entry) => entry.isDirectory() && !(0, import_chunk_UXOV7BT2.isTemporaryName)(entry.name) ? import_node_path.default.join(folder, entry.name) : []).sort();
}
function recordFault(install, { setup }, snapshots, folders) {
  const { id, record, version, folder } = install;
  const isMissing = (target) => {
    const found = (0, import_chunk_6ESACSHP.inspect)(target);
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
  if (!isMissing(folder) || (0, import_chunk_VTL54EXW.isReadInPlace)(id, setup)) return [];
  const copy = (0, import_chunk_RYOVZBCX.keptVersions)(install, snapshots, folders).findLast((kept) => kept.version === version);
  const again = (0, import_chunk_GS5XFENW.commandFor)(`claude plugin install --scope ${record.scope}`, id);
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
  const isOld = (0, import_chunk_UXOV7BT2.orphanedAt)(folder) !== void 0;
  const adopter = plugins.find(
    ({ id, records }) => records.length === 0 && import_node_path.default.dirname((0, import_chunk_GS5XFENW.cachePath)(pluginsRoot, id, "any")) === import_node_path.default.dirname(folder)
  );
  const mayBeInstalling = !isOld && (0, import_chunk_6ESACSHP.exists)(import_node_path.default.join(folder, "package.json")) && now - ((0, import_chunk_6ESACSHP.modifiedAt)(folder) ?? 0) < INSTALL_MS;
  const spared = [
    (0, import_chunk_UXOV7BT2.isInUse)(folder) && "A running session uses it.",
    adopter && `It is enabled, so sessions may load it all the same. To record it: ${(0, import_chunk_GS5XFENW.commandFor)("claude plugin install", adopter.id)}`,
    !(0, import_chunk_6ESACSHP.exists)((0, import_chunk_GS5XFENW.registryPath)(pluginsRoot)) && "The registry itself is missing, so it may be all that is left of an install.",
    mayBeInstalling && "Its install may still be running."
  ].find(Boolean);
  const what = isOld ? `${name} is an old version, which Claude Code deletes 14 days after its last use.` : `${name} is in the cache, and no install uses it.`;
  return {
    kind: isOld ? "old-cache" : "folder-without-record",
    path: folder,
    message: spared ? `${what} ${spared}` : what,
    action: spared ? "none" : "remove",
    bytes: (0, import_chunk_DQ3QBZLZ.sizeOf)(folder)
  };
}
function leftovers({ pluginsRoot }, isUsed, now) {
  const [cache, marketplaces] = [import_node_path.default.join(pluginsRoot, "cache"), import_node_path.default.join(pluginsRoot, "marketplaces")];
  const parents = [pluginsRoot, cache, marketplaces, ...foldersIn(cache).flatMap(foldersIn)];
  const isSpareClone = (target) => import_node_path.default.dirname(target) === marketplaces && target.endsWith(".bak") && (0, import_chunk_6ESACSHP.isFolder)(target.slice(0, -".bak".length));
  return parents.flatMap(inside).filter((target) => ((0, import_chunk_UXOV7BT2.isTemporaryName)(import_node_path.default.basename(target)) || isSpareClone(target)) && !isUsed(target)).map((target) => {
    const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(import_node_path.default.basename(target))?.[1] ?? (0, import_chunk_6ESACSHP.modifiedAt)(target));
    const isFresh = Math.abs(now - startedAt) < INSTALL_MS;
    const message = isFresh ? "It is under 10 minutes old, so its install may still be running." : "An interrupted install left it.";
    return { kind: "leftover", path: target, message, action: isFresh ? "none" : "remove", bytes: (0, import_chunk_DQ3QBZLZ.sizeOf)(target) };
  });
}
function cutShortRollbacks({ setup: { locations } }, snapshots) {
  const parents = [
    import_node_path.default.join(locations.config, "skills"),
    ...(0, import_chunk_6ESACSHP.projectFolders)(locations, "skills"),
    ...(0, import_chunk_ATUO2HIL.skillsInStore)(snapshots).map((skill) => import_node_path.default.dirname(skill.path))
  ];
  return [...new Set(parents.map(import_chunk_6ESACSHP.realPath))].flatMap(inside).filter((target) => import_node_path.default.basename(target).startsWith(import_chunk_KLGGHU5S.SWAP_PREFIX)).map((target) => ({
    kind: "leftover",
    path: target,
    action: "settle-rollback",
    message: "An interrupted rollback of a skill left it."
  }));
}
function findFaults(library, snapshots, folders, isWanted, now) {
  const installs = (0, import_chunk_VTL54EXW.readInstalls)(folders);
  const ofRecords = installs.flatMap((install) => recordFault(install, library, snapshots, folders)).filter(({ kind }) => isWanted(kind));
  const known = (0, import_chunk_GS5XFENW.readJson)(import_node_path.default.join(folders.pluginsRoot, "known_marketplaces.json"));
  const clones = Object.values((0, import_chunk_GS5XFENW.asObject)(known.ok && known.value)).flatMap(
    (item) => (0, import_chunk_GS5XFENW.asString)((0, import_chunk_GS5XFENW.asObject)(item).installLocation) ?? []
  );
  const staying = installs.filter((install) => !ofRecords.some((fault) => fault.install === install));
  const used = [
    ...staying.map(({ folder }) => folder),
    ...ofRecords.flatMap(({ copy }) => copy?.folder ?? []),
    ...clones
  ].map(import_chunk_6ESACSHP.realPath);
  const isUsed = (target) => {
    const real = (0, import_chunk_6ESACSHP.realPath)(target);
    return used.some((folder) => (0, import_chunk_6ESACSHP.isInside)(folder, real) || (0, import_chunk_6ESACSHP.isInside)(real, folder));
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
  return (0, import_chunk_GS5XFENW.sumOf)(faults, ({ action, bytes = 0 }) => action === "remove" ? bytes : 0);
}
function renderFaults(faults, screen) {
  const { bold, cyan, dim } = screen.colors;
  if (faults.length === 0)
    return (0, import_chunk_GS5XFENW.page)((0, import_chunk_62CEMQFV.say)("Nothing needs repair: the records and the cache agree, and nothing is left over.", screen));
  const sections = import_chunk_6ESACSHP.FAULT_KINDS.map((kind) => {
    const members = faults.filter((fault) => fault.kind === kind);
    const bytes = (0, import_chunk_GS5XFENW.sumOf)(members, (fault) => fault.bytes ?? 0);
    const lines = members.flatMap(({ message, path: path2, action, bytes: own2 }) => [
      ...(0, import_chunk_62CEMQFV.say)(message, screen, "  "),
      ...(0, import_chunk_GS5XFENW.wrap)(dim((0, import_chunk_GS5XFENW.prose)(path2, screen)), screen, "    "),
      ...(0, import_chunk_GS5XFENW.wrap)(
        (action === "none" ? dim : cyan)(ACTIONS[action] + (own2 === void 0 ? "" : ` (${(0, import_chunk_62CEMQFV.size)(own2)})`)),
        screen,
        "    "
      )
    ]);
    return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${(0, import_chunk_62CEMQFV.size)(bytes)}` : "")), ...lines] : [];
  });
  const losesVersions = faults.some(({ kind, action }) => kind === "old-cache" && action === "remove");
  const warning = "Once an old cache is deleted, you can roll back to that version only if upskill has kept a copy. --only picks other kinds.";
  return (0, import_chunk_GS5XFENW.page)(...sections, losesVersions ? (0, import_chunk_62CEMQFV.say)(warning, screen) : []);
}
async function repair(options, context) {
  const { library, folders } = (0, import_chunk_ATUO2HIL.openManaged)(context);
  const isWanted = (kind) => options.only?.includes(kind) ?? true;
  const faults = findFaults(library, (0, import_chunk_ATUO2HIL.openSnapshots)(folders, context), folders, isWanted, context.now());
  const mendable = faults.filter(({ action }) => action !== "none");
  const editsRegistry = mendable.some(({ install }) => install);
  if (editsRegistry) (0, import_chunk_VTL54EXW.requireWritableRegistry)(folders.pluginsRoot);
  let failures;
  const isRepaired = (fault) => fault.action !== "none" && failures?.has(fault) === false;
  async function apply() {
    failures = await (0, import_chunk_2KV4YNTU.exclusively)(folders, context.now(), () => applyRepairs(mendable, folders, context.now()));
    const repaired = faults.filter(isRepaired);
    const freed = freedBy(repaired);
    return [
      ...[...failures].map(([{ path: path2 }, message]) => `Not repaired: ${path2}: ${message}`),
      `Made ${(0, import_chunk_GS5XFENW.count)(repaired.length, "repair")}${freed > 0 ? `, and freed ${(0, import_chunk_62CEMQFV.size)(freed)}` : ""}.`,
      ...repaired.some(({ install }) => install) ? [`The registry as it was is in ${(0, import_chunk_VTL54EXW.registryBackups)(folders.config)}.`] : []
    ].join("\n");
  }
  const json = () => ({
    faults: faults.map((fault) => ({
      ...faultJson(fault),
      repaired: isRepaired(fault),
      error: failures?.get(fault) ?? null
    }))
  });
  const step = mendable.length > 0 ? { question: `Make ${(0, import_chunk_GS5XFENW.count)(mendable.length, "repair")}?`, apply } : void 0;
  await (0, import_chunk_ATUO2HIL.propose)({ text: renderFaults(faults, (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout)), json, step }, options, context);
  return failures?.size ? import_chunk_6ESACSHP.EXIT.failed : import_chunk_6ESACSHP.EXIT.done;
}
