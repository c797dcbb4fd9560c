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
  subjectOfFile: () => subjectOfFile,
  subjectsInFolder: () => subjectsInFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QDSUXOFU = require("./chunk-QDSUXOFU.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var PLUGIN_SIGNS = [
  "hooks/hooks.json",
  ".claude-plugin/skills",
  ".claude-plugin/commands",
  ".claude-plugin/hooks.json"
];
function isSkillFrontmatter(start) {
  const fields = /^\s*---([\s\S]*?)(?:[\r\n]---|$)/.exec(start)?.[1] ?? "";
  return /^name:/m.test(fields) || /^description:/m.test(fields) && !/^title:/m.test(fields);
}
function readsLikeSkill(file) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES);
  return bytes.ok && isSkillFrontmatter((0, import_chunk_T3OJJSGS.decodeText)(bytes.value.subarray(0, 8e3)));
}
function placesIn(folder, entries, isTop) {
  const [name, parent] = [import_node_path.default.basename(folder), import_node_path.default.basename(import_node_path.default.dirname(folder))];
  const skill = ({ name: id, path: file, verdict }) => ({
    id,
    kind: "skill",
    path: file,
    verdict
  });
  if (parent === ".claude" && name === "skills") return (0, import_chunk_S2DFL2IU.skillsIn)(folder, { source: "project" }, []);
  if (name === "commands" && (parent === ".claude" || isTop))
    return (0, import_chunk_S2DFL2IU.scanCommandsFolder)(folder, false, []).map((slot) => ({ ...skill(slot), kind: "command" }));
  if (entries.some((entry) => entry.name === import_chunk_S2DFL2IU.SKILL_FILE)) return [skill({ name, path: import_node_path.default.join(folder, import_chunk_S2DFL2IU.SKILL_FILE) })];
  const misnamed = isTop || parent === "skills" || entries.some((entry) => (0, import_chunk_S2DFL2IU.isSkillFileName)(entry.name)) ? (0, import_chunk_S2DFL2IU.folderWithoutSkillFile)(folder) : [];
  const meant = misnamed.filter(
    ({ verdict, path: file }) => verdict.code === "wrong-file-name" && ((0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) || readsLikeSkill(file))
  );
  if (meant.length > 0 || name !== "skills" && !isTop) return meant.map(skill);
  const flat = entries.flatMap((entry) => entry.isFile() ? (0, import_chunk_S2DFL2IU.looseFile)(import_node_path.default.join(folder, entry.name)) : []);
  return flat.filter((slot) => readsLikeSkill(slot.path)).map((slot) => skill({ ...slot, verdict: name === "skills" ? slot.verdict : void 0 }));
}
function withoutOverlap(subjects) {
  const places = subjects.map((subject) => (0, import_chunk_PGD5BLWC.isSkill)(subject) ? subject.folder ?? subject.path : subject.path);
  const distinct = [...new Set(places)];
  return subjects.map(
    (subject) => subject.kind === "plugin" ? {
      ...subject,
      covered: [
        ...subject.covered,
        ...distinct.filter((place) => place !== subject.path && (0, import_chunk_EMXUAEY6.isInside)(place, subject.path))
      ]
    } : subject
  );
}
function subjectsInFolder({ folder: top, owner, name }) {
  const packaged = [];
  const loose = [];
  const pluginRoots = /* @__PURE__ */ new Set();
  const realTop = (0, import_chunk_EMXUAEY6.realPath)(top);
  const tooDeep = [];
  let visited = 0;
  function addPackaged(subjects) {
    for (const subject of subjects) {
      packaged.push(subject);
      if (subject.kind === "plugin") pluginRoots.add(subject.path);
    }
  }
  function visit(folder, entries) {
    visited++;
    if (entries.some((entry) => entry.isDirectory()) && folder.slice(top.length + 1).split(import_node_path.default.sep).length >= import_chunk_6CK5EVVY.MAX_DEPTH)
      tooDeep.push(folder);
    const has = (entryName) => entries.some((entry) => entry.name === entryName);
    if (has(".claude-plugin") && (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(folder, ".claude-plugin", "marketplace.json")))
      addPackaged((0, import_chunk_QDSUXOFU.subjectsOfMarketplace)(folder, owner));
    const mayBePlugin = has(".claude-plugin") || has("hooks") && (folder === top || has("skills")) && !has(import_chunk_S2DFL2IU.SKILL_FILE) && import_node_path.default.basename(folder) !== ".claude";
    const isPlugin = mayBePlugin && ((0, import_chunk_S2DFL2IU.hasManifest)(folder) || PLUGIN_SIGNS.some((sign) => (0, import_chunk_EMXUAEY6.exists)(import_node_path.default.join(folder, sign))));
    if (isPlugin && !pluginRoots.has(folder))
      addPackaged((0, import_chunk_QDSUXOFU.subjectsOfPlugin)(folder, owner, void 0, folder === top ? name : void 0));
    for (const place of placesIn(folder, entries, folder === top && !isPlugin)) {
      if (!(0, import_chunk_EMXUAEY6.exists)(place.path) && /(^|[\\/])\.(?!claude[\\/])/.test(import_node_path.default.relative(top, place.path))) continue;
      const isUnnamed = name !== void 0 && import_node_path.default.dirname(place.path) === top && (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(place.path));
      loose.push({
        ...(0, import_chunk_PGD5BLWC.skillSubject)(isUnnamed ? { ...place, id: name } : place, owner, top),
        isFolderUnnamed: isUnnamed
      });
    }
    for (const entry of entries.filter((candidate) => candidate.isSymbolicLink())) {
      const file = import_node_path.default.join(folder, entry.name, import_chunk_S2DFL2IU.SKILL_FILE);
      if ((0, import_chunk_EMXUAEY6.exists)(file) && !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(file), realTop))
        loose.push((0, import_chunk_PGD5BLWC.skillSubject)({ id: entry.name, kind: "skill", path: file }, owner, top));
    }
    return true;
  }
  (0, import_chunk_S2DFL2IU.searchFolders)(top, { depth: import_chunk_6CK5EVVY.MAX_DEPTH, folders: import_chunk_6CK5EVVY.MAX_FOLDERS_A_TARGET }, visit, (entry) => entry.isDirectory());
  if (visited >= import_chunk_6CK5EVVY.MAX_FOLDERS_A_TARGET)
    throw new import_chunk_EMXUAEY6.InputError(
      "too-large",
      `${top} has over ${(0, import_chunk_S2DFL2IU.count)(import_chunk_6CK5EVVY.MAX_FOLDERS_A_TARGET, "folder")}. Name the folder that holds the skills.`
    );
  const homes = [...pluginRoots, ...loose.flatMap(({ folder }) => folder ?? [])];
  if (tooDeep.some((folder) => !homes.some((home) => (0, import_chunk_EMXUAEY6.isInside)(folder, home))))
    throw new import_chunk_EMXUAEY6.InputError(
      "too-large",
      `${name ?? top} is over ${import_chunk_6CK5EVVY.MAX_DEPTH} folders deep. Name the folder that holds the skills.`
    );
  const keyOf = (subject) => (0, import_chunk_PGD5BLWC.isSkill)(subject) ? (0, import_chunk_EMXUAEY6.realPath)(subject.path) : `${subject.kind} ${subject.id} ${subject.path}`;
  return withoutOverlap((0, import_chunk_S2DFL2IU.uniqueBy)([...packaged, ...loose], keyOf));
}
function subjectOfFile(file, owner) {
  const [folder, { name }] = [import_node_path.default.dirname(file), import_node_path.default.parse(file)];
  const isMain = import_node_path.default.basename(file) === import_chunk_S2DFL2IU.SKILL_FILE;
  const nearMisses = isMain ? [] : import_node_path.default.basename(folder) === "skills" ? (0, import_chunk_S2DFL2IU.looseFile)(file) : (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) ? (0, import_chunk_S2DFL2IU.folderWithoutSkillFile)(folder) : [];
  const nearMiss = nearMisses.find((slot) => slot.path === file);
  const kind = !isMain && !nearMiss && folder.split(import_node_path.default.sep).includes("commands") ? "command" : "skill";
  return (0, import_chunk_PGD5BLWC.skillSubject)(
    { id: nearMiss?.name ?? (isMain ? import_node_path.default.basename(folder) : name), kind, path: file, verdict: nearMiss?.verdict },
    owner,
    folder
  );
}
