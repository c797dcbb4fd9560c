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
  changesBetween: () => changesBetween,
  changesSince: () => changesSince,
  reasonsFor: () => reasonsFor,
  withFolderAt: () => withFolderAt
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_X4EHLFAS = require("./chunk-X4EHLFAS.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var MAX_BYTES = 4 * 1024 * 1024;
var LIKENESS_OF_A_RENAME = 0.6;
var RUNS = /(^|\/)(scripts|bin)\/|\.(sh|bash|py|[cm]?[jt]s|rb|ps1)$/;
var PART_FOLDERS = { agents: "agent", "output-styles": "output style", bin: "program" };
var LEVELS = ["major", "minor", "patch"];
var change = (level, section, text) => ({ level, section, text });
var label = ({ id }) => (0, import_chunk_YEA4ZS3K.code)(`/${id}`);
function read({ path: file, inlineText }) {
  return (0, import_chunk_S2DFL2IU.parseFrontmatter)((inlineText ?? (0, import_chunk_EMXUAEY6.readText)(file, MAX_BYTES) ?? "").replaceAll("\r\n", "\n"));
}
function placeOf({ path: file }) {
  return (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) ? import_node_path.default.dirname(file) : file;
}
function isRenamed(old, now) {
  const [before = [], after = []] = [old, now].map(
    (skill) => read(skill).body.split("\n").filter((line) => line.trim())
  );
  const kept = new Set(after);
  return before.filter((line) => kept.has(line)).length > LIKENESS_OF_A_RENAME * Math.max(before.length, after.length);
}
function argumentChanges(name, before, after) {
  const [old = "", now = ""] = [before, after].map(
    (hint) => Array.isArray(hint) ? `[${hint.join(" ")}]` : String(hint ?? "")
  );
  if (old === now) return [];
  const isExtended = old === "" || now.startsWith(old) && /^(\s*\[[^\]]*\])*$/.test(now.slice(old.length));
  return [change(isExtended ? "minor" : "major", "Changed", `${name} now takes ${now ? (0, import_chunk_YEA4ZS3K.code)(now) : "no arguments"}.`)];
}
function invocationChanges(old, now) {
  const [name, before, after] = [label(now), read(old).fields, read(now).fields];
  const ability = (was, is, what) => was === is ? [] : [change(is ? "minor" : "major", "Changed", `${name} can ${is ? "now" : "no longer"} be ${what}.`)];
  const aliasOf = ({ file, id }) => file?.name ?? id.slice(id.lastIndexOf(":") + 1);
  const [oldPaths, newPaths] = [old.file?.paths ?? [], now.file?.paths ?? []];
  const isNarrower = newPaths.length > 0 && (oldPaths.length === 0 || oldPaths.some((glob) => !newPaths.includes(glob)));
  const tools = (0, import_chunk_RX75TZM2.toolNames)(after["allowed-tools"]).filter((tool) => !(0, import_chunk_RX75TZM2.toolNames)(before["allowed-tools"]).includes(tool));
  const [oldNames, newNames] = [(0, import_chunk_RX75TZM2.toolNames)(before.arguments), (0, import_chunk_RX75TZM2.toolNames)(after.arguments)];
  const differs = (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return [
    ...ability(old.file?.userInvocable, now.file?.userInvocable, "typed as a command"),
    ...ability(old.file?.modelInvocable, now.file?.modelInvocable, "invoked by Claude"),
    ...aliasOf(old) === aliasOf(now) ? [] : [change("major", "Changed", `${name} is now named ${(0, import_chunk_YEA4ZS3K.code)(aliasOf(now))}.`)],
    ...argumentChanges(name, before["argument-hint"], after["argument-hint"]),
    ...oldNames.join() === newNames.join() ? [] : [
      change(
        oldNames.every((one, at) => newNames[at] === one) ? "minor" : "major",
        "Changed",
        `${name} has other named arguments.`
      )
    ],
    ...oldPaths.join() === newPaths.join() ? [] : [
      change(
        isNarrower ? "major" : "minor",
        "Changed",
        `${name} now applies to ${(0, import_chunk_S2DFL2IU.nameSome)(newPaths.map(import_chunk_YEA4ZS3K.code)) || "all files"}.`
      )
    ],
    ...tools.length > 0 ? [change("minor", "Added", `${name} may now use ${(0, import_chunk_S2DFL2IU.nameSome)(tools.map(import_chunk_YEA4ZS3K.code))} unasked.`)] : [],
    ...["hooks", "context", "agent"].filter(differs).map((key) => change("minor", "Changed", `${name} has a new ${(0, import_chunk_YEA4ZS3K.code)(key)} setting.`))
  ];
}
function skillChanges(old, now, files) {
  const place = placeOf(now);
  const scripts = files.map((file) => (0, import_chunk_XFVWG23Z.relativePath)(place, file)).filter((name) => RUNS.test(name) && !(0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(placeOf(old), name)));
  const changes = [
    ...invocationChanges(old, now),
    ...scripts.length > 0 ? [change("minor", "Added", `${label(now)} has new scripts: ${(0, import_chunk_S2DFL2IU.nameSome)(scripts.map(import_chunk_YEA4ZS3K.code))}.`)] : []
  ];
  const [before, after] = [read(old), read(now)];
  const others = files.filter((file) => file !== now.path).map((file) => (0, import_chunk_XFVWG23Z.relativePath)(place, file));
  const parts = [
    ...before.fields.description === after.fields.description ? [] : ["description"],
    ...before.body === after.body ? [] : ["instructions"],
    ...others.filter((name) => !scripts.includes(name)).map(import_chunk_YEA4ZS3K.code)
  ];
  if (files.length === 0 || parts.length === 0 && changes.length > 0) return changes;
  const text = `${label(now)}: updated ${(0, import_chunk_S2DFL2IU.nameSome)(parts, 4) || "frontmatter"}.`;
  return [...changes, { ...change("patch", "Changed", text), paths: [place] }];
}
function partsOf({ root, declarations = {} }, files) {
  const keysIn = (file, key) => {
    const json = (0, import_chunk_S2DFL2IU.readJson)(import_node_path.default.join(root, file));
    const whole = json.ok ? (0, import_chunk_S2DFL2IU.asObject)(json.value) : {};
    const inline = (0, import_chunk_S2DFL2IU.asObject)(declarations[key]);
    return [...Object.keys((0, import_chunk_S2DFL2IU.asObject)(whole[key] ?? whole)), ...Object.keys((0, import_chunk_S2DFL2IU.asObject)(inline[key] ?? inline))];
  };
  const filesIn = (folder, noun) => files.filter((name) => name.startsWith(`${folder}/`) && (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(root, name))).map((name) => `The ${(0, import_chunk_YEA4ZS3K.code)(import_node_path.default.basename(name, ".md"))} ${noun}`);
  return [
    ...Object.entries(PART_FOLDERS).flatMap(([folder, noun]) => filesIn(folder, noun)),
    ...keysIn("hooks/hooks.json", "hooks").map((event) => `The ${(0, import_chunk_YEA4ZS3K.code)(event)} hook`),
    ...keysIn(".mcp.json", "mcpServers").map((name) => `The ${(0, import_chunk_YEA4ZS3K.code)(name)} MCP server`),
    ...keysIn(".lsp.json", "lspServers").map((name) => `The ${(0, import_chunk_YEA4ZS3K.code)(name)} language server`)
  ];
}
function changesBetween(old, now, files) {
  const [before = [], after = []] = [old, now].map(({ skills }) => skills.filter(({ verdict }) => !verdict));
  const added = after.filter(({ id }) => !before.some((skill) => skill.id === id));
  const changes = [];
  for (const skill of before) {
    const kept = after.find(({ id }) => id === skill.id);
    const at = kept ? -1 : added.findIndex((candidate) => isRenamed(skill, candidate));
    const [renamed] = at < 0 ? [] : added.splice(at, 1);
    if (kept)
      changes.push(
        ...skillChanges(
          skill,
          kept,
          files.filter((file) => (0, import_chunk_EMXUAEY6.isInside)(file, placeOf(kept)))
        )
      );
    else if (renamed) changes.push(change("major", "Changed", `${label(skill)} is renamed to ${label(renamed)}.`));
    else changes.push(change("major", "Removed", `${label(skill)} is removed.`));
  }
  for (const skill of added) {
    const about = skill.file?.description ? `: ${(0, import_chunk_YEA4ZS3K.plain)((0, import_chunk_YEA4ZS3K.gist)(skill.file.description))}` : ".";
    changes.push(change("minor", "Added", `${label(skill)} is new${about}`));
  }
  const places = [
    ...after.map(placeOf),
    ...before.map((skill) => import_node_path.default.join(now.root, import_node_path.default.relative(old.root, placeOf(skill))))
  ];
  const rest = files.filter((file) => !places.some((place) => (0, import_chunk_EMXUAEY6.isInside)(file, place)));
  const names = rest.map((file) => (0, import_chunk_XFVWG23Z.relativePath)(now.root, file));
  const [had, has] = [new Set(partsOf(old, names)), new Set(partsOf(now, names))];
  for (const part of had) if (!has.has(part)) changes.push(change("major", "Removed", `${part} is removed.`));
  for (const part of has) if (!had.has(part)) changes.push(change("minor", "Added", `${part} is new.`));
  const updated = names.filter(
    (name) => !Object.hasOwn(PART_FOLDERS, name.split("/")[0] ?? "") || [old, now].every(({ root }) => (0, import_chunk_EMXUAEY6.entryExists)(import_node_path.default.join(root, name)))
  );
  const paths = updated.map((name) => import_node_path.default.join(now.root, name));
  if (paths.length > 0)
    changes.push({ ...change("patch", "Changed", `Updated ${(0, import_chunk_S2DFL2IU.nameSome)(updated.map(import_chunk_YEA4ZS3K.code), 4)}.`), paths });
  return changes.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}
function reasonsFor(changes) {
  return changes.filter(({ level }) => level === changes[0]?.level).map(({ text }) => text.replace(/\\(.)|`/g, "$1"));
}
var MAX_BYTES2 = 64 * 1024 * 1024;
var MAX_PATHS = 200;
var FIX = /^(?:(?:bug|hot)?fix(?:\([^)]*\))?!?:\s*|(?=fix(?:e[sd])? ))/i;
async function withFolderAt(repository, commit, folder, use) {
  const scratch = new import_chunk_PFHWHIR5.Scratch(repository.context);
  const subfolder = repository.nameOf(folder);
  try {
    if (!await repository.ask(["rev-parse", "--verify", "--quiet", `${commit}:${subfolder}`]))
      return use(import_node_path2.default.join(scratch.folder(), subfolder));
    const remote = { url: repository.root, ref: commit, subfolder: subfolder || void 0 };
    return use(import_node_path2.default.join((await (0, import_chunk_X4EHLFAS.fetchCheckout)(remote, scratch, repository.context)).folder, subfolder));
  } finally {
    scratch.remove();
  }
}
function stateOf(project, unit) {
  return { root: unit.root, skills: (0, import_chunk_XFVWG23Z.skillsOf)(unit, project.root), declarations: { ...unit.entry, ...unit.manifest } };
}
async function withFixes(repository, commit, changes) {
  const subjectsFor = async (paths) => {
    const scope = paths.slice(0, MAX_PATHS).map((file) => (0, import_chunk_4CIELPUT.literal)(repository.nameOf(file)));
    const log = ["log", "-z", "--reverse", "--no-merges", "--no-show-signature", "--format=%s", `${commit}..HEAD`];
    return repository.fields([...log, "--", ...scope]);
  };
  const kept = [];
  const fixes = /* @__PURE__ */ new Set();
  for (const change2 of changes) {
    const subjects = change2.paths ? await subjectsFor(change2.paths) : [];
    const own = subjects.filter((subject) => FIX.test(subject));
    for (const subject of own) fixes.add((0, import_chunk_YEA4ZS3K.plain)(subject.replace(FIX, "").replace(/^./, (first) => first.toUpperCase())));
    if (own.length === 0 || own.length < subjects.length) kept.push(change2);
  }
  return [...kept, ...[...fixes].map((text) => ({ level: "patch", section: "Fixed", text }))];
}
function withoutVersions(file) {
  return (0, import_chunk_EMXUAEY6.readText)(file, MAX_BYTES2)?.replace(/"version"\s*:\s*"[^"]*"|\r/g, "");
}
async function changesSince(repository, project, unit, commit) {
  const files = await (0, import_chunk_3QRMIFDT.changedSince)(repository, project, unit, commit);
  const changes = await withFolderAt(repository, commit, project.root, (oldRoot) => {
    const then = (file) => import_node_path2.default.join(oldRoot, import_node_path2.default.relative(project.root, file));
    const old = (0, import_chunk_XFVWG23Z.projectAt)(oldRoot, [then(unit.root)]);
    const oldUnit = old.units.find(({ name }) => name === unit.name) ?? old.units.find(({ root }) => root === then(unit.root));
    const before = oldUnit ? stateOf(old, oldUnit) : {
      root: then(unit.root),
      skills: (0, import_chunk_EMXUAEY6.isFolder)(then(unit.root)) ? (0, import_chunk_XFVWG23Z.skillsOf)({ ...unit, root: then(unit.root) }) : []
    };
    const stating = [...(0, import_chunk_GHAUBBLW.versionPlaces)(project, unit), ...(0, import_chunk_GHAUBBLW.followingPlaces)(project, unit)].map(({ file }) => file);
    const isOnlyBumped = (file) => stating.includes(file) && withoutVersions(file) === withoutVersions(then(file));
    return changesBetween(
      before,
      stateOf(project, unit),
      files.filter((file) => !isOnlyBumped(file))
    );
  });
  return withFixes(repository, commit, changes);
}
