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
  FIRST_VERSION: () => FIRST_VERSION,
  NOTES_FILE: () => NOTES_FILE,
  checkRequest: () => checkRequest,
  draftNotes: () => draftNotes,
  fullVersion: () => fullVersion,
  highest: () => highest,
  nextVersion: () => nextVersion,
  notesFilesIn: () => notesFilesIn,
  notesFor: () => notesFor,
  notesPlace: () => notesPlace,
  openingNotes: () => openingNotes,
  sectionOf: () => sectionOf,
  withSection: () => withSection
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
var FIRST_VERSION = "1.0.0";
var STEPS = ["major", "minor", "patch", "prerelease"];
function fullVersion(text) {
  return (0, import_chunk_3QRMIFDT.isVersion)(text) ? text : import_semver.default.coerce(text, { includePrerelease: true, loose: true })?.version;
}
function checkRequest(request) {
  if (request === void 0 || STEPS.some((step) => step === request) || (0, import_chunk_3QRMIFDT.isVersion)(request.replace(/^v/, ""))) return;
  throw new import_chunk_EMXUAEY6.InputError(
    "usage",
    `"${request}" is not a level or a version. Give ${STEPS.join(", ")}, or one like 1.2.0.`
  );
}
function nextVersion(current, request, suggested = "patch") {
  const step = STEPS.find((candidate) => candidate === request);
  if (!step) {
    const version = request.replace(/^v/, "");
    if (current && import_semver.default.lt(version, current))
      throw new import_chunk_EMXUAEY6.InputError(
        "version-too-low",
        `${version} is lower than ${current}, and users would be moved back to it.`
      );
    return version;
  }
  if (!current) return step === "prerelease" ? `${FIRST_VERSION}-rc.0` : FIRST_VERSION;
  const isFirstPrerelease = step === "prerelease" && !import_semver.default.prerelease(current);
  return (isFirstPrerelease ? import_semver.default.inc(current, `pre${suggested}`, "rc") : import_semver.default.inc(current, step)) ?? current;
}
function highest(first, ...others) {
  return others.reduce((best, one) => one && import_semver.default.gt(one, best) ? one : best, first);
}
var MAX_BYTES = 16 * 1024 * 1024;
var NAMES = [/^release[-_]?notes\.md$/i, /^changelog\.md$/i, /^(changes|history)\.md$/i];
var SECTIONS = ["Added", "Changed", "Fixed", "Removed"];
var VERSION = /(?<![\d.])\d+\.\d+\.\d+(?:-[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?(?:\+[\dA-Za-z.-]+)?/;
var UNRELEASED = /^\W*unreleased\b/i;
var NOTES_FILE = "RELEASE-NOTES.md";
function notesFilesIn(folder) {
  const names = (0, import_chunk_EMXUAEY6.entriesOf)(folder).map(({ name }) => name);
  return NAMES.flatMap((shape) => names.filter((name) => shape.test(name))).map((name) => import_node_path.default.join(folder, name));
}
function candidates(project, unit) {
  const folders = /* @__PURE__ */ new Set([unit.root, ...project.units.length === 1 ? [project.root] : []]);
  const [first = import_node_path.default.join(unit.root, NOTES_FILE), ...others] = [...folders].flatMap(notesFilesIn);
  const prefix = (0, import_chunk_GHAUBBLW.sharesRoot)(project, unit) ? `${unit.name} ` : "";
  return [{ file: first, prefix }, ...others.map((file) => ({ file, prefix }))];
}
function notesPlace(project, unit) {
  return candidates(project, unit)[0];
}
function headingsIn(text) {
  const tokens = new import_chunk_UCOK2ECW.MarkdownItCallable({ html: true }).parse(text.replace(/^\uFEFF/, ""), {});
  return tokens.flatMap(
    ({ type, tag, map, level }, index) => type === "heading_open" && map && level === 0 ? { title: tokens[index + 1]?.content ?? "", level: Number(tag.slice(1)), start: map[0], end: map[1] } : []
  );
}
function versionIn({ title, level, start }) {
  return level === 1 && start === 0 && /^change ?log/i.test(title) ? void 0 : VERSION.exec(title)?.[0];
}
var linesOf = (text) => text.split(/(?<=\n|\r(?!\n))/);
function bodyUnder(heading, headings, text) {
  const next = headings.find(
    (other) => other.start > heading.start && (other.level <= heading.level || versionIn(other) && (other.level <= 2 || /^\W*v?\d/.test(other.title)))
  );
  return linesOf(text).slice(heading.end, next?.start).join("").replace(/\r\n?/g, "\n").trim();
}
function headingFor(headings, version, prefix) {
  return headings.find((heading) => versionIn(heading) === version && heading.title.startsWith(prefix));
}
function sectionOf(text, version, prefix) {
  const headings = headingsIn(text);
  const heading = headingFor(headings, version, prefix);
  const body = heading && bodyUnder(heading, headings, text);
  return body?.replace(/<!--(?:(?!<!--).)*?-->|^#.*|^\[[^\]]*\]:.*/gm, "").trim() ? body : void 0;
}
function notesFor(project, unit, version) {
  return candidates(project, unit).map(({ file, prefix }) => {
    const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_BYTES);
    return bytes.ok ? sectionOf((0, import_chunk_T3OJJSGS.decodeText)(bytes.value), version, prefix) : void 0;
  }).find(Boolean);
}
function openingNotes(version) {
  return version === FIRST_VERSION ? "The first release." : "The changes in this version were not recorded.";
}
function draftNotes(changes) {
  const sections = SECTIONS.flatMap((section) => {
    const items = changes.filter((change) => change.section === section).map(({ text }) => `- ${text}`);
    return items.length > 0 ? `### ${section}

${items.join("\n")}` : [];
  });
  return sections.join("\n\n") || "### Changed\n\n- Only the version number.";
}
function titleLike(model, prefix, version, date) {
  const [, open = "", close = "", rest = ""] = /^(\[?v?)\d[\w.+-]*(\]?)(.*)$/.exec(model?.title ?? "") ?? [];
  if (!model || prefix || rest.startsWith("(h")) return `${prefix}${version} - ${date}`;
  const dated = /^\s*[-–—(]\s*\d{4}-\d\d-\d\d\)?/.exec(rest)?.[0].replace(/\d{4}-\d\d-\d\d/, date);
  return `${open}${version}${close}${dated ?? ` - ${date}`}`;
}
function withSection(existing, { version, prefix, draft, now }) {
  const text = existing?.trim() ? existing : "# Release notes\n";
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const headings = headingsIn(text);
  const lines = linesOf(text.replace(/^\uFEFF/, ""));
  const inserted = (at, block) => {
    const [before, after] = [lines.slice(0, at).join(""), lines.slice(at).join("")];
    const ending = before === "" || /[\r\n]$/.test(before) ? "" : newline;
    const gap = (neighbour) => neighbour?.trim() ? newline : "";
    const added = gap(lines[at - 1]) + `${block}
`.replaceAll("\n", newline) + gap(lines[at]);
    return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + before + ending + added + after;
  };
  const empty = headingFor(headings, version, prefix);
  if (empty) return inserted(empty.end, draft);
  const newest = headings.find(versionIn);
  const unreleased = prefix ? void 0 : headings.find(({ title }) => UNRELEASED.test(title));
  const hashes = "#".repeat(Math.min((unreleased ?? newest)?.level ?? 2, 2));
  const heading = `${hashes} ${titleLike(newest, prefix, version, new Date(now).toISOString().slice(0, 10))}`;
  if (unreleased && bodyUnder(unreleased, headings, text).replace(/^#.*/gm, "").trim())
    return inserted(unreleased.end, heading);
  return inserted(newest?.start ?? lines.length, `${heading}

${draft}`);
}
