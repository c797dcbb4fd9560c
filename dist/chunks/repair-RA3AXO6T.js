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
var import_chunk_SBHTSUIR = require("./chunk-SBHTSUIR.js");
var import_chunk_7E26YSR7 = require("./chunk-7E26YSR7.js");
var import_chunk_SJAEVZQ7 = require("./chunk-SJAEVZQ7.js");
var import_chunk_T6ZBESKY = require("./chunk-T6ZBESKY.js");
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
function removeRecords(faults, folders) {
  return (0, import_chunk_QMR2UZEG.editRegistry)(folders, (records) => {
    for (const { install, path: path2 } of faults) {
      if (!install || (0, import_chunk_EMXUAEY6.entryExists)(path2)) continue;
      const { id, record } = install;
      const kept = ((0, import_chunk_S2DFL2IU.own)(records, id) ?? []).filter(
        (other) => !(0, import_chunk_QMR2UZEG.isSameInstall)(other, record) || other.installPath !== record.installPath
      );
      if (kept.length > 0) records[id] = kept;
      else delete records[id];
    }
  });
}
async function mend({ kind, action, path: path2, install, copy }, folders, now) {
  if (action === "settle-rollback") (0, import_chunk_7E26YSR7.settleSwap)(path2);
  if (action === "restore-folder" && install && copy) await (0, import_chunk_SJAEVZQ7.restorePlugin)(install, copy, folders, now);
  if (action !== "remove" || !(0, import_chunk_EMXUAEY6.entryExists)(path2)) return;
  if ((0, import_chunk_SBHTSUIR.isTaken)(path2, (0, import_chunk_QMR2UZEG.readInstalls)(folders))) throw new import_chunk_EMXUAEY6.StepError("in-use", "It is in use, so it was left.");
  (kind === "leftover" ? import_chunk_QOT3TZSO.removeTree : import_chunk_YPQIQIJY.discardFolder)(path2);
}
async function applyRepairs(faults, folders, now) {
  const failures = /* @__PURE__ */ new Map();
  const noting = (failed) => (error) => {
    if (!(error instanceof import_chunk_EMXUAEY6.InputError || error instanceof import_chunk_EMXUAEY6.StepError)) throw error;
    for (const fault of failed) failures.set(fault, error.message);
  };
  const ofRecords = faults.filter(({ action }) => action === "remove-record");
  if (ofRecords.length > 0) await removeRecords(ofRecords, folders).catch(noting(ofRecords));
  for (const fault of faults) await mend(fault, folders, now).catch(noting([fault]));
  return failures;
}
var INSTALL_MS = 10 * 6e4;
function inside(folder) {
  return (0, import_chunk_EMXUAEY6.entriesOf)(folder).map(({ name }) => import_node_path.default.join(folder, name)).sort();
}
function foldersIn(folder) {
  return (0, import_chunk_EMXUAEY6.entriesOf)(folder).flatMap((entry) => entry.isDirectory() && !(0, import_chunk_XJ4LZD37.isTemporaryName)(entry.name) ? import_node_path.default.join(folder, entry.name) : []).sort();
}
function recordFault(install, { setup }, snapshots, folders) {
  const { id, record, version, folder } = install;
  const isMissing = (target) => {
    const found = (0, import_chunk_EMXUAEY6.inspect)(target);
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
  if (!isMissing(folder) || (0, import_chunk_QMR2UZEG.isReadInPlace)(id, setup)) return [];
  const copy = (0, import_chunk_YPQIQIJY.keptVersions)(install, snapshots, folders).findLast((kept) => kept.version === version);
  const again = (0, import_chunk_S2DFL2IU.commandFor)(`claude plugin install --scope ${record.scope}`, id);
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
  const isOld = (0, import_chunk_XJ4LZD37.orphanedAt)(folder) !== void 0;
  const adopter = plugins.find(
    ({ id, records }) => records.length === 0 && import_node_path.default.dirname((0, import_chunk_S2DFL2IU.cachePath)(pluginsRoot, id, "any")) === import_node_path.default.dirname(folder)
  );
  const mayBeInstalling = !isOld && (0, import_chunk_EMXUAEY6.exists)(import_node_path.default.join(folder, "package.json")) && now - ((0, import_chunk_EMXUAEY6.modifiedAt)(folder) ?? 0) < INSTALL_MS;
  const spared = [
    (0, import_chunk_XJ4LZD37.isInUse)(folder) && "A running session uses it.",
    adopter && `It is enabled, so sessions may load it all the same. To record it: ${(0, import_chunk_S2DFL2IU.commandFor)("claude plugin install", adopter.id)}`,
    !(0, import_chunk_EMXUAEY6.exists)((0, import_chunk_S2DFL2IU.registryPath)(pluginsRoot)) && "The registry itself is missing, so it may be all that is left of an install.",
    mayBeInstalling && "Its install may still be running."
  ].find(Boolean);
  const what = isOld ? `${name} is an old version, which Claude Code deletes 14 days after its last use.` : `${name} is in the cache, and no install uses it.`;
  return {
    kind: isOld ? "old-cache" : "folder-without-record",
    path: folder,
    message: spared ? `${what} ${spared}` : what,
    action: spared ? "none" : "remove",
    bytes: (0, import_chunk_QOT3TZSO.sizeOf)(folder)
  };
}
function leftovers({ pluginsRoot }, isUsed, now) {
  const [cache, marketplaces] = [import_node_path.default.join(pluginsRoot, "cache"), import_node_path.default.join(pluginsRoot, "marketplaces")];
  const parents = [pluginsRoot, cache, marketplaces, ...foldersIn(cache).flatMap(foldersIn)];
  const isSpareClone = (target) => import_node_path.default.dirname(target) === marketplaces && target.endsWith(".bak") && (0, import_chunk_EMXUAEY6.isFolder)(target.slice(0, -".bak".length));
  return parents.flatMap(inside).filter((target) => ((0, import_chunk_XJ4LZD37.isTemporaryName)(import_node_path.default.basename(target)) || isSpareClone(target)) && !isUsed(target)).map((target) => {
    const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(import_node_path.default.basename(target))?.[1] ?? (0, import_chunk_EMXUAEY6.modifiedAt)(target));
    const isFresh = Math.abs(now - startedAt) < INSTALL_MS;
    const message = isFresh ? "It is under 10 minutes old, so its install may still be running." : "An interrupted install left it.";
    return { kind: "leftover", path: target, message, action: isFresh ? "none" : "remove", bytes: (0, import_chunk_QOT3TZSO.sizeOf)(target) };
  });
}
function cutShortRollbacks({ setup: { locations } }, snapshots) {
  const parents = [
    import_node_path.default.join(locations.config, "skills"),
    ...(0, import_chunk_EMXUAEY6.projectFolders)(locations, "skills"),
    ...(0, import_chunk_LMTEUF24.skillsInStore)(snapshots).map((skill) => import_node_path.default.dirname(skill.path))
  ];
  return [...new Set(parents.map(import_chunk_EMXUAEY6.realPath))].flatMap(inside).filter((target) => import_node_path.default.basename(target).startsWith(import_chunk_7E26YSR7.SWAP_PREFIX)).map((target) => ({
    kind: "leftover",
    path: target,
    action: "settle-rollback",
    message: "An interrupted rollback of a skill left it."
  }));
}
function findFaults(library, snapshots, folders, isWanted, now) {
  const installs = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
  const ofRecords = installs.flatMap((install) => recordFault(install, library, snapshots, folders)).filter(({ kind }) => isWanted(kind));
  const known = (0, import_chunk_S2DFL2IU.readJson)(import_node_path.default.join(folders.pluginsRoot, "known_marketplaces.json"));
  const clones = Object.values((0, import_chunk_S2DFL2IU.asObject)(known.ok && known.value)).flatMap(
    (item) => (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_S2DFL2IU.asObject)(item).installLocation) ?? []
  );
  const staying = installs.filter((install) => !ofRecords.some((fault) => fault.install === install));
  const used = [
    ...staying.map(({ folder }) => folder),
    ...ofRecords.flatMap(({ copy }) => copy?.folder ?? []),
    ...clones
  ].map(import_chunk_EMXUAEY6.realPath);
  const isUsed = (target) => {
    const real = (0, import_chunk_EMXUAEY6.realPath)(target);
    return used.some((folder) => (0, import_chunk_EMXUAEY6.isInside)(folder, real) || (0, import_chunk_EMXUAEY6.isInside)(real, folder));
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
  return (0, import_chunk_S2DFL2IU.sumOf)(faults, ({ action, bytes = 0 }) => action === "remove" ? bytes : 0);
}
function renderFaults(faults, screen) {
  const { bold, cyan, dim } = screen.colors;
  if (faults.length === 0)
    return (0, import_chunk_S2DFL2IU.page)((0, import_chunk_TE7SLXKE.say)("Nothing needs repair: the records and the cache agree, and nothing is left over.", screen));
  const sections = import_chunk_EMXUAEY6.FAULT_KINDS.map((kind) => {
    const members = faults.filter((fault) => fault.kind === kind);
    const bytes = (0, import_chunk_S2DFL2IU.sumOf)(members, (fault) => fault.bytes ?? 0);
    const lines = members.flatMap(({ message, path: path2, action, bytes: own2 }) => [
      ...(0, import_chunk_TE7SLXKE.say)(message, screen, "  "),
      ...(0, import_chunk_S2DFL2IU.wrap)(dim((0, import_chunk_S2DFL2IU.prose)(path2, screen)), screen, "    "),
      ...(0, import_chunk_S2DFL2IU.wrap)(
        (action === "none" ? dim : cyan)(ACTIONS[action] + (own2 === void 0 ? "" : ` (${(0, import_chunk_TE7SLXKE.size)(own2)})`)),
        screen,
        "    "
      )
    ]);
    return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${(0, import_chunk_TE7SLXKE.size)(bytes)}` : "")), ...lines] : [];
  });
  const losesVersions = faults.some(({ kind, action }) => kind === "old-cache" && action === "remove");
  const warning = "Once an old cache is deleted, you can roll back to that version only if upskill has kept a copy. --only picks other kinds.";
  return (0, import_chunk_S2DFL2IU.page)(...sections, losesVersions ? (0, import_chunk_TE7SLXKE.say)(warning, screen) : []);
}
async function repair(options, context) {
  const { library, folders } = (0, import_chunk_LMTEUF24.openManaged)(context);
  const isWanted = (kind) => options.only?.includes(kind) ?? true;
  const faults = findFaults(library, (0, import_chunk_LMTEUF24.openSnapshots)(folders, context), folders, isWanted, context.now());
  const mendable = faults.filter(({ action }) => action !== "none");
  const editsRegistry = mendable.some(({ install }) => install);
  if (editsRegistry) (0, import_chunk_QMR2UZEG.requireWritableRegistry)(folders.pluginsRoot);
  let failures;
  const isRepaired = (fault) => fault.action !== "none" && failures?.has(fault) === false;
  async function apply() {
    failures = await (0, import_chunk_T6ZBESKY.exclusively)(folders, context.now(), () => applyRepairs(mendable, folders, context.now()));
    const repaired = faults.filter(isRepaired);
    const freed = freedBy(repaired);
    return [
      ...[...failures].map(([{ path: path2 }, message]) => `Not repaired: ${path2}: ${message}`),
      `Made ${(0, import_chunk_S2DFL2IU.count)(repaired.length, "repair")}${freed > 0 ? `, and freed ${(0, import_chunk_TE7SLXKE.size)(freed)}` : ""}.`,
      ...repaired.some(({ install }) => install) ? [`The registry as it was is in ${(0, import_chunk_QMR2UZEG.registryBackups)(folders.config)}.`] : []
    ].join("\n");
  }
  const json = () => ({
    faults: faults.map((fault) => ({
      ...faultJson(fault),
      repaired: isRepaired(fault),
      error: failures?.get(fault) ?? null
    }))
  });
  const step = mendable.length > 0 ? { question: `Make ${(0, import_chunk_S2DFL2IU.count)(mendable.length, "repair")}?`, apply } : void 0;
  await (0, import_chunk_LMTEUF24.propose)({ text: renderFaults(faults, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout)), json, step }, options, context);
  return failures?.size ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
}
