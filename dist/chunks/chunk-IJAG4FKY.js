import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changedSince
} from "./chunk-CM3QKZV3.js";
import {
  followingPlaces,
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  code,
  gist,
  plain
} from "./chunk-XM5BNE7D.js";
import {
  literal
} from "./chunk-KFMHKIDM.js";
import {
  projectAt,
  relativePath,
  skillsOf
} from "./chunk-NCZD4K7Y.js";
import {
  Scratch
} from "./chunk-RY7Y2O7C.js";
import {
  fetchCheckout
} from "./chunk-7XI5METJ.js";
import {
  toolNames
} from "./chunk-B5GX4AZA.js";
import {
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entryExists,
  isFolder,
  isInside,
  readText
} from "./chunk-VAZ7VPTL.js";

// src/publisher/versions/changes.ts
import path from "node:path";
var MAX_BYTES = 4 * 1024 * 1024;
var LIKENESS_OF_A_RENAME = 0.6;
var RUNS = /(^|\/)(scripts|bin)\/|\.(sh|bash|py|[cm]?[jt]s|rb|ps1)$/;
var PART_FOLDERS = { agents: "agent", "output-styles": "output style", bin: "program" };
var LEVELS = ["major", "minor", "patch"];
var change = (level, section, text) => ({ level, section, text });
var label = ({ id }) => code(`/${id}`);
function read({ path: file, inlineText }) {
  return parseFrontmatter((inlineText ?? readText(file, MAX_BYTES) ?? "").replaceAll("\r\n", "\n"));
}
function placeOf({ path: file }) {
  return isSkillFileName(path.basename(file)) ? path.dirname(file) : file;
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
  return [change(isExtended ? "minor" : "major", "Changed", `${name} now takes ${now ? code(now) : "no arguments"}.`)];
}
function invocationChanges(old, now) {
  const [name, before, after] = [label(now), read(old).fields, read(now).fields];
  const ability = (was, is, what) => was === is ? [] : [change(is ? "minor" : "major", "Changed", `${name} can ${is ? "now" : "no longer"} be ${what}.`)];
  const aliasOf = ({ file, id }) => file?.name ?? id.slice(id.lastIndexOf(":") + 1);
  const [oldPaths, newPaths] = [old.file?.paths ?? [], now.file?.paths ?? []];
  const isNarrower = newPaths.length > 0 && (oldPaths.length === 0 || oldPaths.some((glob) => !newPaths.includes(glob)));
  const tools = toolNames(after["allowed-tools"]).filter((tool) => !toolNames(before["allowed-tools"]).includes(tool));
  const [oldNames, newNames] = [toolNames(before.arguments), toolNames(after.arguments)];
  const differs = (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return [
    ...ability(old.file?.userInvocable, now.file?.userInvocable, "typed as a command"),
    ...ability(old.file?.modelInvocable, now.file?.modelInvocable, "invoked by Claude"),
    ...aliasOf(old) === aliasOf(now) ? [] : [change("major", "Changed", `${name} is now named ${code(aliasOf(now))}.`)],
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
        `${name} now applies to ${nameSome(newPaths.map(code)) || "all files"}.`
      )
    ],
    ...tools.length > 0 ? [change("minor", "Added", `${name} may now use ${nameSome(tools.map(code))} unasked.`)] : [],
    ...["hooks", "context", "agent"].filter(differs).map((key) => change("minor", "Changed", `${name} has a new ${code(key)} setting.`))
  ];
}
function skillChanges(old, now, files) {
  const place = placeOf(now);
  const scripts = files.map((file) => relativePath(place, file)).filter((name) => RUNS.test(name) && !entryExists(path.join(placeOf(old), name)));
  const changes = [
    ...invocationChanges(old, now),
    ...scripts.length > 0 ? [change("minor", "Added", `${label(now)} has new scripts: ${nameSome(scripts.map(code))}.`)] : []
  ];
  const [before, after] = [read(old), read(now)];
  const others = files.filter((file) => file !== now.path).map((file) => relativePath(place, file));
  const parts = [
    ...before.fields.description === after.fields.description ? [] : ["description"],
    ...before.body === after.body ? [] : ["instructions"],
    ...others.filter((name) => !scripts.includes(name)).map(code)
  ];
  if (files.length === 0 || parts.length === 0 && changes.length > 0) return changes;
  const text = `${label(now)}: updated ${nameSome(parts, 4) || "frontmatter"}.`;
  return [...changes, { ...change("patch", "Changed", text), paths: [place] }];
}
function partsOf({ root, declarations = {} }, files) {
  const keysIn = (file, key) => {
    const json = readJson(path.join(root, file));
    const whole = json.ok ? asObject(json.value) : {};
    const inline = asObject(declarations[key]);
    return [...Object.keys(asObject(whole[key] ?? whole)), ...Object.keys(asObject(inline[key] ?? inline))];
  };
  const filesIn = (folder, noun) => files.filter((name) => name.startsWith(`${folder}/`) && entryExists(path.join(root, name))).map((name) => `The ${code(path.basename(name, ".md"))} ${noun}`);
  return [
    ...Object.entries(PART_FOLDERS).flatMap(([folder, noun]) => filesIn(folder, noun)),
    ...keysIn("hooks/hooks.json", "hooks").map((event) => `The ${code(event)} hook`),
    ...keysIn(".mcp.json", "mcpServers").map((name) => `The ${code(name)} MCP server`),
    ...keysIn(".lsp.json", "lspServers").map((name) => `The ${code(name)} language server`)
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
          files.filter((file) => isInside(file, placeOf(kept)))
        )
      );
    else if (renamed) changes.push(change("major", "Changed", `${label(skill)} is renamed to ${label(renamed)}.`));
    else changes.push(change("major", "Removed", `${label(skill)} is removed.`));
  }
  for (const skill of added) {
    const about = skill.file?.description ? `: ${plain(gist(skill.file.description))}` : ".";
    changes.push(change("minor", "Added", `${label(skill)} is new${about}`));
  }
  const places = [
    ...after.map(placeOf),
    ...before.map((skill) => path.join(now.root, path.relative(old.root, placeOf(skill))))
  ];
  const rest = files.filter((file) => !places.some((place) => isInside(file, place)));
  const names = rest.map((file) => relativePath(now.root, file));
  const [had, has] = [new Set(partsOf(old, names)), new Set(partsOf(now, names))];
  for (const part of had) if (!has.has(part)) changes.push(change("major", "Removed", `${part} is removed.`));
  for (const part of has) if (!had.has(part)) changes.push(change("minor", "Added", `${part} is new.`));
  const updated = names.filter(
    (name) => !Object.hasOwn(PART_FOLDERS, name.split("/")[0] ?? "") || [old, now].every(({ root }) => entryExists(path.join(root, name)))
  );
  const paths = updated.map((name) => path.join(now.root, name));
  if (paths.length > 0)
    changes.push({ ...change("patch", "Changed", `Updated ${nameSome(updated.map(code), 4)}.`), paths });
  return changes.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}
function reasonsFor(changes) {
  return changes.filter(({ level }) => level === changes[0]?.level).map(({ text }) => text.replace(/\\(.)|`/g, "$1"));
}

// src/publisher/versions/history.ts
import path2 from "node:path";
var MAX_BYTES2 = 64 * 1024 * 1024;
var MAX_PATHS = 200;
var FIX = /^(?:(?:bug|hot)?fix(?:\([^)]*\))?!?:\s*|(?=fix(?:e[sd])? ))/i;
async function withFolderAt(repository, commit, folder, use) {
  const scratch = new Scratch(repository.context);
  const subfolder = repository.nameOf(folder);
  try {
    if (!await repository.ask(["rev-parse", "--verify", "--quiet", `${commit}:${subfolder}`]))
      return use(path2.join(scratch.folder(), subfolder));
    const remote = { url: repository.root, ref: commit, subfolder: subfolder || void 0 };
    return use(path2.join((await fetchCheckout(remote, scratch, repository.context)).folder, subfolder));
  } finally {
    scratch.remove();
  }
}
function stateOf(project, unit) {
  return { root: unit.root, skills: skillsOf(unit, project.root), declarations: { ...unit.entry, ...unit.manifest } };
}
async function withFixes(repository, commit, changes) {
  const subjectsFor = async (paths) => {
    const scope = paths.slice(0, MAX_PATHS).map((file) => literal(repository.nameOf(file)));
    const log = ["log", "-z", "--reverse", "--no-merges", "--no-show-signature", "--format=%s", `${commit}..HEAD`];
    return repository.fields([...log, "--", ...scope]);
  };
  const kept = [];
  const fixes = /* @__PURE__ */ new Set();
  for (const change2 of changes) {
    const subjects = change2.paths ? await subjectsFor(change2.paths) : [];
    const own = subjects.filter((subject) => FIX.test(subject));
    for (const subject of own) fixes.add(plain(subject.replace(FIX, "").replace(/^./, (first) => first.toUpperCase())));
    if (own.length === 0 || own.length < subjects.length) kept.push(change2);
  }
  return [...kept, ...[...fixes].map((text) => ({ level: "patch", section: "Fixed", text }))];
}
function withoutVersions(file) {
  return readText(file, MAX_BYTES2)?.replace(/"version"\s*:\s*"[^"]*"|\r/g, "");
}
async function changesSince(repository, project, unit, commit) {
  const files = await changedSince(repository, project, unit, commit);
  const changes = await withFolderAt(repository, commit, project.root, (oldRoot) => {
    const then = (file) => path2.join(oldRoot, path2.relative(project.root, file));
    const old = projectAt(oldRoot, [then(unit.root)]);
    const oldUnit = old.units.find(({ name }) => name === unit.name) ?? old.units.find(({ root }) => root === then(unit.root));
    const before = oldUnit ? stateOf(old, oldUnit) : {
      root: then(unit.root),
      skills: isFolder(then(unit.root)) ? skillsOf({ ...unit, root: then(unit.root) }) : []
    };
    const stating = [...versionPlaces(project, unit), ...followingPlaces(project, unit)].map(({ file }) => file);
    const isOnlyBumped = (file) => stating.includes(file) && withoutVersions(file) === withoutVersions(then(file));
    return changesBetween(
      before,
      stateOf(project, unit),
      files.filter((file) => !isOnlyBumped(file))
    );
  });
  return withFixes(repository, commit, changes);
}

export {
  changesBetween,
  reasonsFor,
  withFolderAt,
  changesSince
};
