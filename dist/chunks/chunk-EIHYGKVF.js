import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isLower
} from "./chunk-VZD6VFVW.js";
import {
  authoredFiles,
  installedTree,
  isInUse
} from "./chunk-KCM6N6ZH.js";
import {
  decodeText
} from "./chunk-5C5JMLRE.js";
import {
  changesBetween,
  digestOf,
  writeTree
} from "./chunk-SCNHZIKQ.js";
import {
  pluginAgents
} from "./chunk-CRF54WPI.js";
import {
  pluginCommands,
  pluginSkills
} from "./chunk-PS4NGPFR.js";
import {
  resolvePrecedence,
  writeListing
} from "./chunk-YDGTM2NF.js";
import {
  cachePath
} from "./chunk-LUCWZTMP.js";
import {
  asObject
} from "./chunk-R3EWG3YX.js";
import {
  groupBy,
  sumOf,
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  entriesOf,
  isFolder,
  isInside,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/manager/updates/review.ts
import path2 from "node:path";

// src/manager/updates/release-notes.ts
import path from "node:path";
var NAME = /^(docs\/)?(release[-_]?notes|releases|change[-_]?log|changes|history|news)(\.(md|markdown|txt|rst))?$/i;
var MAX_BYTES = 4 * 1024 * 1024;
var VERSION = /(?<![\d.])v?(\d{1,6}\.\d{1,6}(?:\.\d{1,6})?(?:-[a-z][\w.]{0,30})?)/i;
function linesOf(bytes) {
  return decodeText(bytes.subarray(0, MAX_BYTES)).split(/\r\n?|\n/);
}
function sectionsBetween(lines, from, to) {
  let open;
  let isInFence = false;
  return lines.filter((line, index) => {
    if (/^\s*(```|~~~)/.test(line)) isInFence = !isInFence;
    const underline = /^(=|-)\1{2,}\s*$/.exec(lines[index + 1] ?? "")?.[1];
    const level = isInFence ? void 0 : /^(#{1,6})\s/.exec(line)?.[1]?.length ?? (underline && line.trim() ? "=-".indexOf(underline) + 1 : void 0);
    const version = level ? VERSION.exec(line)?.[1] : void 0;
    const isRelease = version && (!open || (level ?? 0) <= open.level || /^#*\s*\[?v?\d/i.test(line));
    if (level && version && isRelease) open = { level, isWanted: isLower(from, version) && !isLower(to, version) };
    else if (level && open && level < open.level && /^#{1,2}\s/.test(line)) open = void 0;
    return open?.isWanted;
  });
}
function addedLines(before, after) {
  const old = new Set(before.map((line) => line.trim()));
  const isNew = (line) => !old.has(line.trim());
  const first = after.findIndex(isNew);
  return first < 0 ? [] : after.slice(first, after.findLastIndex(isNew) + 1);
}
function releaseNotes(installed, from, { tree, repository, version, isDeclared }) {
  const found = (file, lines) => {
    const text = lines.join("\n").trim();
    return text ? [{ file, text }] : [];
  };
  const between = (lines) => isDeclared ? sectionsBetween(lines, from, version) : [];
  const own = tree.files.filter((file) => NAME.test(file.path) && file.link === void 0);
  const inPlugin = own.flatMap((file) => {
    const lines = linesOf(tree.content(file));
    const old = installed.files.find((other) => other.path === file.path && other.link === void 0);
    const sections = between(lines);
    return found(
      file.path,
      sections.length > 0 ? sections : addedLines(old ? linesOf(installed.content(old)) : [], lines)
    );
  });
  const atRoot = (own.length === 0 && repository ? entriesOf(repository) : []).flatMap((entry) => {
    const bytes = entry.isFile() && NAME.test(entry.name) ? readBytes(path.join(repository ?? "", entry.name), MAX_BYTES) : void 0;
    return bytes?.ok ? found(`${entry.name} of its repository`, between(linesOf(bytes.value))) : [];
  });
  return [...inPlugin, ...atRoot][0] ?? null;
}

// src/manager/updates/review.ts
function sessionShare(plugin, { setup, counter, now }) {
  const found = [...pluginCommands(plugin, []), ...pluginSkills(plugin, [])];
  const skills = resolvePrecedence(found, setup).filter(({ status }) => status !== "ignored" && status !== "shadowed");
  writeListing(skills, setup, now);
  const entries = [
    ...skills.flatMap(({ fullEntry }) => fullEntry ?? []),
    ...pluginAgents(plugin).map(({ entry }) => entry)
  ];
  return { ids: skills.map(({ id }) => id), tokens: Math.round(sumOf(entries, counter.entry)) };
}
function inspectCopy(folder, entry, { marketplace }, reviewer, lead = "") {
  const root = realPath(folder);
  const { plugin, findings, capabilities, unread } = reviewer.inspect(root, entry, marketplace);
  const relative = (item) => ({
    ...item,
    file: lead + (isInside(item.file, root) ? path2.relative(root, item.file).split(path2.sep).join("/") || "." : "marketplace.json")
  });
  return {
    plugin,
    findings: findings.map(relative),
    capabilities: capabilities.map(relative),
    unread: unread.map(relative)
  };
}
function added(before, after, keyOf) {
  const known = new Set(before.map(keyOf));
  return uniqueBy(after, keyOf).filter((item) => !known.has(keyOf(item)));
}
function newFindings(before, after) {
  const kindOf = ({ rule, severity, file }) => [rule, severity, file].join("\0");
  const amountOf = (alike = []) => sumOf(alike, ({ repeats = 0 }) => 1 + repeats);
  const old = groupBy(before, kindOf);
  return [...groupBy(after, kindOf)].flatMap(([kind, alike]) => {
    const fresh = added(old.get(kind) ?? [], alike, ({ evidence }) => evidence);
    return fresh.length === 0 && amountOf(alike) > amountOf(old.get(kind)) ? alike.slice(-1) : fresh;
  });
}
function isTaken(folder, installs) {
  return isInUse(folder) || installs.some((install) => realPath(install.folder) === realPath(folder));
}
function reusedCopy({ id }, { version, tree }, { setup, installs }) {
  const folder = cachePath(setup.locations.pluginsRoot, id, version);
  if (version === "unknown" || !isFolder(folder) || !isTaken(folder, installs)) return void 0;
  return digestOf(authoredFiles(installedTree(folder))) === digestOf(authoredFiles(tree)) ? void 0 : folder;
}
function inspectOffer(tree, offer, reviewer, lead = "") {
  const staged = reviewer.scratch.folder();
  writeTree(tree, staged);
  return inspectCopy(staged, offer.entry, offer, reviewer, lead);
}
function reviewUpdate(install, offer, needed, reviewer) {
  const reused = reusedCopy(install, offer, reviewer);
  const [before, after] = [installedTree(install.folder), reused ? installedTree(reused) : offer.tree];
  const { name, description, source } = offer.entry;
  const oldEntry = { name, description, source, ...asObject(install.record.entryDeclarations) };
  const old = inspectCopy(install.folder, oldEntry, offer, reviewer);
  const own = inspectOffer(after, offer, reviewer);
  const fresh = [
    own,
    ...needed.flatMap(
      (other) => other.offer ? inspectOffer(other.offer.tree, other.offer, reviewer, `${other.id}/`) : []
    )
  ];
  const oldShare = sessionShare(old.plugin, reviewer);
  const shares = fresh.map(({ plugin }) => sessionShare(plugin, reviewer));
  const ids = shares.flatMap((share) => share.ids);
  const all = (key) => fresh.flatMap((inspection) => inspection[key]);
  return {
    notes: releaseNotes(before, install.version, offer),
    skills: { added: added(oldShare.ids, ids, String), removed: added(ids, oldShare.ids, String) },
    dependencies: needed.map(({ id, offer: theirs, obstacle = null }) => ({
      id,
      version: theirs?.version ?? null,
      sha256: theirs ? digestOf(authoredFiles(theirs.tree)) : null,
      obstacle
    })),
    tokens: { before: oldShare.tokens, after: sumOf(shares, ({ tokens }) => tokens) },
    capabilities: added(old.capabilities, all("capabilities"), ({ kind, value }) => `${kind} ${value}`),
    findings: newFindings(old.findings, all("findings")),
    unread: added(old.unread, all("unread"), ({ file, reason }) => file + reason).filter(({ canRun }) => canRun),
    files: changesBetween(authoredFiles(before), authoredFiles(after)),
    fault: own.plugin.fault?.message.replaceAll(`${own.plugin.root}${path2.sep}`, "") ?? null,
    reusedCopy: reused ?? null,
    before,
    after
  };
}

export {
  isTaken,
  reviewUpdate
};
