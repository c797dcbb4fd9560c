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
  fix: () => fix
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_BMZBEV4Q = require("./chunk-BMZBEV4Q.js");
var import_chunk_GFQRZCGC = require("./chunk-GFQRZCGC.js");
var import_chunk_YNDYDPQC = require("./chunk-YNDYDPQC.js");
var import_chunk_PULOHWPM = require("./chunk-PULOHWPM.js");
var import_chunk_HHBM7MML = require("./chunk-HHBM7MML.js");
var import_chunk_4ITFDGSL = require("./chunk-4ITFDGSL.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_223GM66C = require("./chunk-223GM66C.js");
var import_chunk_6SH3BN46 = require("./chunk-6SH3BN46.js");
var import_chunk_7R7Z4PYO = require("./chunk-7R7Z4PYO.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_H7YOM4YF = require("./chunk-H7YOM4YF.js");
var import_chunk_6VDSWB3W = require("./chunk-6VDSWB3W.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_WKQ4J5BC = require("./chunk-WKQ4J5BC.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_5M3JVIOG = require("./chunk-5M3JVIOG.js");
var import_chunk_CTZ5SJSM = require("./chunk-CTZ5SJSM.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_buffer = require("node:buffer");
var import_node_fs2 = __toESM(require("node:fs"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_fs3 = __toESM(require("node:fs"));
var import_node_path4 = __toESM(require("node:path"));
function prune(from, to) {
  for (const folder of (0, import_chunk_UNNHQ764.ancestry)(import_node_path2.default.dirname(from))) {
    if ((0, import_chunk_UNNHQ764.isInside)(to, folder) && folder !== to) return;
    if (!(0, import_chunk_UNNHQ764.entryExists)(folder) || import_node_fs.default.lstatSync(folder).isSymbolicLink() || (0, import_chunk_UNNHQ764.entriesOf)(folder).length > 0) return;
    import_node_fs.default.rmdirSync(folder);
  }
}
function move(from, to) {
  const isNested = (0, import_chunk_UNNHQ764.isInside)(from, to) || (0, import_chunk_UNNHQ764.isInside)(to, from);
  const outer = from.length < to.length ? from : to;
  const waiting = isNested ? `${outer}.moving` : from;
  if (isNested) {
    import_node_fs.default.renameSync(from, waiting);
    prune(from, to);
  } else if ((0, import_chunk_UNNHQ764.entryExists)(to) && from.toLowerCase() !== to.toLowerCase())
    throw new import_chunk_UNNHQ764.StepError("changed-meanwhile", `${to} exists, so ${from} was not moved.`);
  import_node_fs.default.mkdirSync(import_node_path2.default.dirname(to), { recursive: true });
  import_node_fs.default.renameSync(waiting, to);
  if (!isNested) prune(from, to);
}
function link(target, at) {
  import_node_fs.default.mkdirSync(import_node_path2.default.dirname(at), { recursive: true });
  const relative = import_node_path2.default.relative(
    (0, import_chunk_UNNHQ764.realPath)(import_node_path2.default.dirname(at)),
    import_node_path2.default.join((0, import_chunk_UNNHQ764.realPath)(import_node_path2.default.dirname(target)), import_node_path2.default.basename(target))
  );
  import_node_fs.default.symlinkSync(relative, at, (0, import_chunk_UNNHQ764.isFolder)(target) ? "junction" : "file");
}
function unlink(target, at) {
  import_node_fs.default.unlinkSync(at);
  prune(at, target);
}
function refuseIfStale(change) {
  const now = change.action === "edit" ? (0, import_chunk_UNNHQ764.readBytes)(change.path, import_chunk_6CK5EVVY.MAX_FILE_BYTES) : void 0;
  if (change.action === "edit" && !(now?.ok && now.value.equals(change.before)))
    throw new import_chunk_UNNHQ764.StepError(
      "changed-meanwhile",
      `${change.path} has changed since it was read, so it was left alone. Run upskill fix again.`
    );
}
function applyRepair({ kind, subject, summary, change }, { store, reason, now, details }) {
  refuseIfStale(change);
  const { action, path: target } = change;
  const outcome = change.action === "edit" ? { sha256: (0, import_chunk_O7CA766R.sha256)(change.after) } : { to: change.to };
  const files = (0, import_chunk_UNNHQ764.isFile)(target) ? [target] : [];
  (0, import_chunk_7R7Z4PYO.takeSnapshot)(
    store,
    {
      reason,
      root: import_node_path2.default.dirname(target),
      files,
      details: { ...details, kind, subject, summary, action, path: target, ...outcome }
    },
    now
  );
  if (change.action === "edit") (0, import_chunk_DWBZDDBY.writeAtomically)(target, change.after);
  else (0, import_chunk_UNNHQ764.changing)(change.to, () => ({ move, link, unlink })[change.action](target, change.to));
}
var TEXT_KEYS = ["description", "when_to_use"];
var FIELD = /^([\w-]+:[ \t]+)(\S.*?)(?<![ \t])([ \t]*\r?\n?)$/s;
var BLANK_OR_COMMENT = /^(?:#|[ \t]*\r?\n)/;
var NESTED_VALUE = /^([ \t]*(?:- +)?(?:[\w-]+: +)?)(\S.*?)(?<![ \t])([ \t]*\r?)$/;
function quoted(value) {
  return JSON.stringify(value).replace(/(?<=-)-(?=-)/g, "\\x2d");
}
function withoutOuterQuotes(text) {
  const [, mark, inner = ""] = /^(["'])(.*)\1$/s.exec(text) ?? [];
  const first = mark ? inner.indexOf(mark) : -1;
  const closesPhrase = first > 0 && /^\S.(?![\p{L}\d])/u.test(inner.slice(first - 1)) && inner[first - 1] !== "\\";
  if (!mark || closesPhrase) return text;
  return mark === '"' ? inner.replaceAll('\\"', '"') : inner.replaceAll("''", "'");
}
function repairNested(line) {
  const untabbed = line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
  const [, lead = "", value = "", end = ""] = NESTED_VALUE.exec(untabbed) ?? [];
  if (lead.trim() === "" || (0, import_chunk_FAV5MW26.parseYaml)(untabbed.trim()).ok && !value.includes("---")) return untabbed;
  return lead + quoted(withoutOuterQuotes(value)) + end;
}
function repairField(field) {
  const lines = field.split(/(?<=\n)/);
  const kept = Math.max(
    lines.findLastIndex((line) => !BLANK_OR_COMMENT.test(line)),
    0
  ) + 1;
  const [entry, trailer] = [lines.slice(0, kept).join(""), lines.slice(kept).join("")];
  const key = /^[\w-]+(?=:)/.exec(entry)?.[0] ?? "";
  const parsed = (0, import_chunk_FAV5MW26.parseYaml)(entry);
  const read = parsed.ok ? (0, import_chunk_FAV5MW26.asObject)(parsed.value)[key] : void 0;
  const isText = TEXT_KEYS.includes(key);
  const folded = isText && !/^\S+\s+- /.test(entry) ? entry.replace(/^([\w-]+:)[ \t]*\r?\n[ \t]+/, "$1 ") : entry;
  const [, lead, value = "", end = ""] = FIELD.exec(folded) ?? [];
  if (lead === void 0)
    return parsed.ok && !entry.includes("---") ? field : entry.split("\n").map(repairNested).join("\n") + trailer;
  const written = value.replace(/\s+/g, (space) => space.includes("\n") ? " " : space);
  const isDelimited = /^["'|>]/.test(value);
  const isMisread = isText && !isDelimited && (typeof read === "object" || /^[&!#]|\s#/.test(value));
  if (parsed.ok && !isMisread && !value.includes("---")) return field;
  if (!parsed.ok && /^[|>]/.test(value)) return field.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  return lead + quoted(isDelimited && typeof read === "string" ? read : withoutOuterQuotes(written)) + end + trailer;
}
function withQuoting(text) {
  const [whole, opening = "", source = ""] = /^((?:\uFEFF|\xef\xbb\xbf)?---[ \t]*\r?\n)(.{0,70000}?\n)(?=---[ \t]*(?:\r?\n|$))/s.exec(text) ?? [];
  if (!whole) return text;
  const fields = source.split(/(?<=\n)(?=[\w-]+:)/);
  return opening + fields.map(repairField).join("") + text.slice(whole.length);
}
function onText(change) {
  return (bytes) => {
    const encoding = (0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1";
    return Buffer.from(change(bytes.toString(encoding)), encoding);
  };
}
function onFrontmatter(change) {
  return onText(
    (text) => text.replace(/^(\uFEFF?---[ \t]*\r?\n)(.{0,70000}?)(?=\n---)/s, (_, opening, source) => opening + change(source))
  );
}
function toUtf8(bytes) {
  const text = (0, import_chunk_T3OJJSGS.decodeText)(bytes);
  const isWestern = (0, import_node_buffer.isUtf8)(bytes) || !/[\x80-\xff]{4}|(?:[\x80-\xff][^\s]){4}/.test(
    bytes.toString("latin1").replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, "")
  );
  const isLossless = (0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16") ? !/[\uFFFD\0]/.test(text) : isWestern;
  return isLossless ? Buffer.from(text) : bytes;
}
function respelt(source) {
  const present = new Set(source.match(/^[\w-]+(?=:)/gm));
  return source.replace(/^[\w-]+(?=:)/gm, (key) => {
    const meant = (0, import_chunk_FAV5MW26.intendedField)(key);
    if (meant === void 0 || present.has(meant)) return key;
    present.add(meant);
    return meant;
  });
}
var EDITS = [
  { kind: "encoding", summary: "Save it as UTF-8", cures: ["utf-16", "not-utf-8"], edit: toUtf8 },
  {
    kind: "encoding",
    summary: "End its lines with LF",
    cures: ["bare-cr"],
    edit: onText((text) => text.replace(/\r(?!\n)/g, "\n"))
  },
  {
    kind: "frontmatter",
    summary: "Make --- its whole first line",
    cures: ["frontmatter-misplaced"],
    edit: onText((text) => text.replace(/^(\uFEFF?)\s{0,200}[-–—]{1,6}(?:yaml)?[^\S\r\n]*(?=\r?\n)/, "$1---"))
  },
  {
    kind: "frontmatter",
    summary: "Close the frontmatter",
    cures: ["frontmatter-unclosed"],
    edit: onText(
      (text) => text.replace(/^\uFEFF?---[ \t]*(\r?\n)(?:(?:[\w-]+:|[ \t]+\S)[^\n]*\n){1,200}(?=\r?\n|#)/, "$&---$1")
    )
  },
  {
    kind: "frontmatter",
    summary: "Make its no-break spaces plain ones",
    cures: ["frontmatter-invalid"],
    edit: onFrontmatter(
      (source) => source.replace(/(?<=^\s{0,40}(?:[\w-]{1,60}:)?)[\u00a0\u2000-\u200a\u202f\u3000]/gm, " ")
    )
  },
  {
    kind: "quoting",
    summary: "Quote the values that YAML misreads",
    cures: [
      "frontmatter-invalid",
      "frontmatter-cut",
      "cut-by-comment",
      "prefix-swallowed",
      "description-not-text",
      "repaired"
    ],
    edit: onText(withQuoting)
  },
  {
    kind: "frontmatter",
    summary: "Spell its fields as Claude Code does",
    cures: ["field-misspelt"],
    edit: onFrontmatter(respelt)
  }
];
function stateOf(bytes) {
  const frontmatter = (0, import_chunk_FAV5MW26.parseFrontmatter)(bytes.toString("utf8"));
  const faults = (0, import_chunk_FAV5MW26.findLosses)(bytes, frontmatter).map(({ code }) => code);
  return {
    faults: frontmatter.state === "repaired" ? [...faults, "repaired"] : faults,
    keys: Object.keys(frontmatter.fields)
  };
}
function edited({ cures, edit }, bytes) {
  const before = stateOf(bytes);
  if (!before.faults.some((fault) => cures.includes(fault))) return void 0;
  const result = edit(bytes);
  const after = stateOf(result);
  const isCured = !after.faults.some((fault) => cures.includes(fault));
  const keepsFields = before.keys.every(
    (key) => after.keys.includes(key) || after.keys.includes((0, import_chunk_FAV5MW26.intendedField)(key) ?? key)
  );
  return isCured && keepsFields ? result : void 0;
}
function isSameEntry(a, b) {
  return a.toLowerCase() === b.toLowerCase() && import_node_fs2.default.lstatSync(a).ino === import_node_fs2.default.lstatSync(b).ino;
}
function holdsOnly(outer, inner) {
  const between = (0, import_chunk_UNNHQ764.ancestry)(import_node_path3.default.dirname(inner)).filter((folder) => (0, import_chunk_UNNHQ764.isInside)(folder, outer));
  return (0, import_chunk_UNNHQ764.isInside)(inner, outer) && between.every((folder) => (0, import_chunk_UNNHQ764.entriesOf)(folder).length === 1 && !import_node_fs2.default.lstatSync(folder).isSymbolicLink());
}
function whyTaken(from, to) {
  const others = (0, import_chunk_UNNHQ764.entriesOf)(to).flatMap(({ name }) => (0, import_chunk_UNNHQ764.isInside)(from, import_node_path3.default.join(to, name)) ? [] : name);
  return (0, import_chunk_UNNHQ764.isInside)(from, to) && others.length > 0 ? `${from} cannot take the place of ${to}, which also holds ${(0, import_chunk_FAV5MW26.nameSome)(others.sort())}. Move that away, and run fix again.` : `${to} exists already. Rename one of the two.`;
}
function moving(subject, kind, from, to, mustStay = false) {
  if ((0, import_chunk_UNNHQ764.entryExists)(to) && !isSameEntry(from, to) && !holdsOnly(to, from)) return { subject, reason: whyTaken(from, to) };
  const isRename = import_node_path3.default.dirname(from) === import_node_path3.default.dirname(to);
  const leadsOut = import_node_fs2.default.lstatSync(from).isSymbolicLink() || (0, import_chunk_UNNHQ764.isFolder)(from) && (0, import_chunk_WKQ4J5BC.walk)(from, from).links.length > 0;
  const links = mustStay || leadsOut && !isRename;
  if (links && (0, import_chunk_UNNHQ764.entryExists)(to)) return { subject, reason: `${from} has links that a move would break.` };
  const summary = links ? "Link it into place, since a move would break what uses it now" : isRename ? `Rename it to ${import_node_path3.default.basename(to)}` : "Move it to where Claude Code looks";
  return { kind, subject, summary, change: { action: links ? "link" : "move", path: from, to } };
}
function rightPlace({ folder = "", plugin, verdict }, { setup: { locations } }) {
  if (plugin?.root) return import_node_path3.default.join(plugin.root, "skills");
  const isRead = (candidate) => candidate === locations.config || import_node_path3.default.basename(candidate) === ".claude";
  const claudeFolder = (0, import_chunk_UNNHQ764.ancestry)(folder).find(isRead);
  if (verdict?.code === "category-folder" || verdict?.code === "wrong-folder")
    return claudeFolder && import_node_path3.default.join(claudeFolder, "skills");
  const project = locations.walk.find((candidate) => (0, import_chunk_UNNHQ764.isInside)(folder, candidate));
  return import_node_path3.default.join(project ? import_node_path3.default.join(project, ".claude") : locations.config, "skills");
}
function flatFileName(file) {
  if (!(0, import_chunk_FAV5MW26.isSkillFileName)(import_node_path3.default.basename(file))) return import_node_path3.default.parse(file).name;
  const read = (0, import_chunk_FAV5MW26.readSkillFile)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES);
  const name = read.ok ? read.value.name : void 0;
  return name && /^[\p{L}\d][\p{L}\d._-]{0,100}$/u.test(name) && !(0, import_chunk_FAV5MW26.malformedName)(name) ? name : void 0;
}
function* skillMoves(subject, library, isNamed) {
  const { id, kind, path: file, folder, verdict, plugin } = subject;
  const code = verdict?.code ?? "";
  if (code === "flat-file") {
    const name = flatFileName(file);
    yield name ? moving(id, "flat-file", file, import_node_path3.default.join(import_node_path3.default.dirname(file), name, import_chunk_FAV5MW26.SKILL_FILE)) : { subject: id, reason: `${file} has no name field to call its folder by.` };
    return;
  }
  const isListed = plugin?.manifest?.skills !== void 0 || plugin?.entry?.skills !== void 0;
  const isMisplaced = ["wrong-folder", "inside-claude-plugin"].includes(code) || code === "category-folder" && !isListed || code === "other-agent-folder" && isNamed;
  if (code === "wrong-file-name" || isMisplaced && import_node_path3.default.basename(file) !== import_chunk_FAV5MW26.SKILL_FILE)
    yield moving(
      id,
      "file-name",
      file,
      kind === "command" ? file.replace(/\.md$/i, ".md") : import_node_path3.default.join(import_node_path3.default.dirname(file), import_chunk_FAV5MW26.SKILL_FILE)
    );
  const place = isMisplaced && folder ? rightPlace(subject, library) : void 0;
  if (!place || !folder) return;
  const clone = (0, import_chunk_UNNHQ764.findRepositoryRoot)((0, import_chunk_UNNHQ764.realPath)(folder));
  const isPartOfClone = clone !== void 0 && clone !== (0, import_chunk_UNNHQ764.realPath)(folder) && !(0, import_chunk_UNNHQ764.isInside)((0, import_chunk_UNNHQ764.realPath)(place), clone) && !(0, import_chunk_UNNHQ764.isInside)(place, clone);
  const isReachedByLink = import_node_path3.default.relative(place, folder) !== import_node_path3.default.relative((0, import_chunk_UNNHQ764.realPath)(place), (0, import_chunk_UNNHQ764.realPath)(folder));
  yield moving(
    id,
    "folder",
    folder,
    import_node_path3.default.join(place, import_node_path3.default.basename(folder)),
    code === "other-agent-folder" || isPartOfClone || isReachedByLink
  );
}
function movesOfSkill(subject, library, isNamed) {
  const moves = [...skillMoves(subject, library, isNamed)];
  const isInstalled = subject.within === void 0 && moves.some((move2) => "change" in move2);
  const rival = isInstalled ? library.skills.find((skill) => skill.id === subject.id && (0, import_chunk_UNNHQ764.isLoaded)(skill)) : void 0;
  return rival ? [
    {
      subject: subject.id,
      reason: `${rival.path} has the same name, and one would hide the other. Rename one of the two.`
    }
  ] : moves;
}
function movesOfPlugin({ id, plugin }) {
  return (0, import_chunk_223GM66C.misplacedParts)(plugin).filter(({ to }) => import_node_path3.default.basename(to) !== "skills").flatMap(
    ({ from, to }) => (0, import_chunk_UNNHQ764.isFolder)(from) && (0, import_chunk_UNNHQ764.isFolder)(to) ? (0, import_chunk_UNNHQ764.entriesOf)(from).map(({ name }) => [import_node_path3.default.join(from, name), import_node_path3.default.join(to, name)]) : [[from, to]]
  ).map(([from, to]) => moving(id, "folder", from, to));
}
function* repairsOf(subject, library, isNamed) {
  if (subject.kind === "plugin") for (const move2 of movesOfPlugin(subject)) yield move2;
  if (!(0, import_chunk_CTZ5SJSM.isSkill)(subject)) return;
  const read = (0, import_chunk_5M3JVIOG.readMainFile)(subject);
  if (!read.ok) return;
  const moves = movesOfSkill(subject, library, isNamed);
  let before = read.value;
  for (const edit of subject.verdict?.code === "archive" ? [] : EDITS) {
    const after = edited(edit, before);
    const { kind, summary } = edit;
    if (after && (yield { kind, subject: subject.id, summary, change: { action: "edit", path: subject.path, before, after } }))
      before = after;
  }
  for (const move2 of moves) yield move2;
}
var recordSchema = (0, import_chunk_FAV5MW26.objectWith)({
  run: (0, import_chunk_FAV5MW26.string)(),
  kind: (0, import_chunk_FAV5MW26.picklist)(import_chunk_UNNHQ764.REPAIR_KINDS),
  subject: (0, import_chunk_FAV5MW26.string)(),
  summary: (0, import_chunk_FAV5MW26.string)(),
  action: (0, import_chunk_FAV5MW26.picklist)(["edit", "move", "link"]),
  path: (0, import_chunk_FAV5MW26.string)(),
  to: (0, import_chunk_FAV5MW26.optional)((0, import_chunk_FAV5MW26.string)(), ""),
  sha256: (0, import_chunk_FAV5MW26.optional)((0, import_chunk_FAV5MW26.string)())
});
var Preview = class {
  moves = [];
  contents = /* @__PURE__ */ new Map();
  /** Where that which will be at `target` is now. */
  present(target) {
    return this.moves.reduceRight(
      (at, move2) => (0, import_chunk_UNNHQ764.isInside)(at, move2.to) ? import_node_path4.default.join(move2.path, import_node_path4.default.relative(move2.to, at)) : at,
      target
    );
  }
  content(file) {
    const read = (0, import_chunk_UNNHQ764.readBytes)(this.present(file), import_chunk_6CK5EVVY.MAX_FILE_BYTES);
    return this.contents.get(file) ?? (read.ok ? read.value : void 0);
  }
  note(change) {
    if (change.action === "edit") this.contents.set(change.path, change.after);
    else if (change.action === "move") this.moves.push(change);
  }
};
function inverseOf({ action, path: from, to, sha256: written, snapshot }, store, preview) {
  const [stored] = snapshot.files;
  const conflict = (target, what) => {
    const kept = stored ? ` The original is kept as ${import_node_path4.default.join(store, "objects", stored.sha256)}.` : "";
    return new import_chunk_UNNHQ764.InputError("changed-since", `${target} ${what} since it was fixed, so nothing was undone.${kept}`);
  };
  const [isAtOld, isAtNew] = [from, to].map((target) => target !== "" && (0, import_chunk_UNNHQ764.entryExists)(preview.present(target)));
  if (action === "link")
    return isAtNew && import_node_fs3.default.lstatSync(preview.present(to)).isSymbolicLink() ? { action: "unlink", path: from, to } : void 0;
  if (action === "move") {
    const isNested = (0, import_chunk_UNNHQ764.isInside)(from, to);
    if (isAtOld && (!isAtNew || isNested)) return void 0;
    if (!isAtNew || isAtOld && from.toLowerCase() !== to.toLowerCase())
      throw conflict(isAtNew ? from : to, isAtNew ? "has been made again" : "has gone");
    return { action: "move", path: to, to: from };
  }
  const now = preview.content(from);
  if (!stored || now && (0, import_chunk_O7CA766R.sha256)(now) === stored.sha256) return void 0;
  if (!now || (0, import_chunk_O7CA766R.sha256)(now) !== written) throw conflict(preview.present(from), now ? "has been edited" : "has gone");
  return { action: "edit", path: from, before: now, after: (0, import_chunk_7R7Z4PYO.storedContent)(store, stored) };
}
function planUndo(store, snapshots, concerns) {
  const undone = new Set(snapshots.filter(({ reason }) => reason === "undo-fix").map(({ details }) => details.undoes));
  const standing = snapshots.filter(({ reason, id }) => reason === "fix" && !undone.has(id)).flatMap((snapshot) => {
    const record = (0, import_chunk_FAV5MW26.conform)(recordSchema, snapshot.details);
    return record.ok && concerns(record.value) ? [{ ...record.value, snapshot }] : [];
  }).reverse();
  for (const run of new Set(standing.map((made) => made.run))) {
    const preview = new Preview();
    const undos = standing.filter((made) => made.run === run).flatMap((made) => {
      const change = inverseOf(made, store, preview);
      if (change) preview.note(change);
      return change ? [
        {
          kind: made.kind,
          subject: made.subject,
          summary: `Undo "${made.summary}"`,
          change,
          undoes: made.snapshot.id
        }
      ] : [];
    });
    if (undos.length > 0) return undos;
  }
  return [];
}
var MAX_DIFF_LINES = 60;
var MAX_EDIT_LENGTH = 2e3;
function diffLines({ before, after }) {
  const [from, to] = [(0, import_chunk_T3OJJSGS.encodingOf)(before), (0, import_chunk_T3OJJSGS.encodingOf)(after)];
  if (from.startsWith("utf-16") || to.startsWith("utf-16"))
    return [`-(saved as ${from.toUpperCase()})`, `+(saved as ${to.toUpperCase()}; the text is the same)`];
  if ((0, import_chunk_T3OJJSGS.decodeText)(before).replace(/\r(?!\n)/g, "\n") === (0, import_chunk_T3OJJSGS.decodeText)(after).replace(/\r(?!\n)/g, "\n") && from === to)
    return [before, after].map(
      (bytes, side) => `${"-+"[side]}(lines end in ${/\r(?!\n)/.test((0, import_chunk_T3OJJSGS.decodeText)(bytes)) ? "CR" : "LF"})`
    );
  const patch = (0, import_chunk_GYLVXOI6.structuredPatch)("", "", before.toString(), after.toString(), "", "", {
    context: 1,
    maxEditLength: MAX_EDIT_LENGTH
  });
  const hunks = patch?.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines
  ]);
  return hunks?.map((line) => line.replace(/\r$/, "")) ?? [
    `-(saved as ${from})`,
    `+(saved as ${to}; too many lines change to show)`
  ];
}
function changeLines(change) {
  if (change.action === "edit") return diffLines(change);
  if (change.action === "move") return [`-${change.path}`, `+${change.to}`];
  return [`${change.action === "link" ? "+" : "-"}${change.to} -> ${change.path}`];
}
function repairLines({ subject, kind, summary, change }, screen) {
  const { bold, dim, green, red } = screen.colors;
  const lines = changeLines(change);
  const paint = (line) => {
    const color = line.startsWith("+") ? green : line.startsWith("-") ? red : dim;
    if (line.startsWith("@@")) return [`  ${dim(line)}`];
    return (0, import_chunk_FAV5MW26.wrap)(
      color(change.action === "edit" ? (0, import_chunk_FAV5MW26.printable)(line.slice(1)) : (0, import_chunk_FAV5MW26.prose)(line.slice(1), screen)),
      screen,
      `  ${color(line.charAt(0))} `
    );
  };
  return [
    ...(0, import_chunk_FAV5MW26.wrap)(`${bold((0, import_chunk_FAV5MW26.printable)(subject))}: ${(0, import_chunk_FAV5MW26.printable)(summary)} (${kind})`, screen),
    ...change.action === "edit" ? (0, import_chunk_FAV5MW26.wrap)(dim((0, import_chunk_FAV5MW26.prose)(change.path, screen)), screen, "  ") : [],
    ...lines.slice(0, MAX_DIFF_LINES).flatMap(paint),
    ...lines.length > MAX_DIFF_LINES ? [`  and ${lines.length - MAX_DIFF_LINES} more lines; --json has all`] : []
  ];
}
function skippedLines(skipped, screen) {
  return skipped.flatMap(({ subject, reason }) => (0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(`${subject} was left alone. ${reason}`, screen), screen));
}
function repairJson({ subject, kind, summary, change }, applied) {
  const to = change.action === "edit" ? null : change.to;
  return {
    id: subject,
    kind,
    summary,
    action: change.action,
    path: change.path,
    to,
    diff: changeLines(change).join("\n"),
    applied
  };
}
var Outcome = class {
  offered = [];
  skipped = [];
  hasFailed = false;
  options;
  context;
  constructor(options, context) {
    this.options = options;
    this.context = context;
  }
  get json() {
    return {
      repairs: this.offered.map(({ repair: repair2, applied }) => repairJson(repair2, applied)),
      skipped: this.skipped.map(({ subject, reason }) => ({ id: subject, reason }))
    };
  }
  show(repair2) {
    const { json, yes, dryRun } = this.options;
    const output = !json ? this.context.stdout : this.context.confirm && !yes && !dryRun ? this.context.stderr : void 0;
    output?.write(`${(0, import_chunk_FAV5MW26.page)(repairLines(repair2, (0, import_chunk_FAV5MW26.screenFor)(this.context, output)))}
`);
    const entry = { repair: repair2, applied: false };
    this.offered.push(entry);
    return entry;
  }
  finish(closing) {
    const screen = (0, import_chunk_FAV5MW26.screenFor)(this.context, this.context.stdout);
    this.context.stdout.write(
      this.options.json ? (0, import_chunk_FAV5MW26.jsonDocument)(this.json) : (0, import_chunk_FAV5MW26.page)(skippedLines(this.skipped, screen), (0, import_chunk_FAV5MW26.wrap)(closing, screen))
    );
    return this.hasFailed ? import_chunk_UNNHQ764.EXIT.failed : import_chunk_UNNHQ764.EXIT.done;
  }
};
function storeOf(context) {
  return (0, import_chunk_7R7Z4PYO.snapshotStore)((0, import_chunk_UNNHQ764.locate)(context, context.env).config);
}
async function fixableSubjects(targets, library, outcome, context) {
  const { subjects } = await (0, import_chunk_BMZBEV4Q.resolveTargets)(targets, (0, import_chunk_6SH3BN46.resolverFor)(library, context));
  const obstacles = subjects.map((subject) => ({ subject, reason: (0, import_chunk_6SH3BN46.whyNotFixable)(subject, library.setup.locations) }));
  const fixable = obstacles.filter(({ reason }) => !reason).map(({ subject }) => subject);
  const refused = targets.length === 0 ? [] : obstacles.flatMap(({ subject, reason }) => reason ? { subject: subject.id, reason } : []);
  if (refused[0] && fixable.length === 0)
    throw new import_chunk_UNNHQ764.InputError("not-yours", `${refused[0].subject} was left alone. ${refused[0].reason}`);
  outcome.skipped.push(...refused);
  return fixable;
}
async function repair(targets, options, context) {
  const library = (0, import_chunk_FAV5MW26.readLibrary)(context);
  const outcome = new Outcome(options, context);
  const isPreview = options.dryRun || !options.yes && !context.confirm;
  const details = { run: (0, import_chunk_FAV5MW26.randomUUID)() };
  async function offer(planned) {
    if (!("change" in planned)) outcome.skipped.push(planned);
    if (!("change" in planned) || options.only && !options.only.includes(planned.kind)) return false;
    const entry = outcome.show(planned);
    if (isPreview || !await (0, import_chunk_IUTNCQ4O.isApproved)("Apply this change?", options, context)) return Boolean(isPreview);
    try {
      applyRepair(planned, { store: storeOf(context), reason: "fix", now: context.now(), details });
      entry.applied = true;
    } catch (error) {
      if (!(error instanceof import_chunk_UNNHQ764.StepError)) throw error;
      outcome.skipped.push({ subject: planned.subject, reason: error.message });
      outcome.hasFailed = true;
    }
    return entry.applied;
  }
  for (const subject of await fixableSubjects(targets, library, outcome, context)) {
    const repairs = repairsOf(subject, library, targets.length > 0);
    for (let next = repairs.next(); !next.done; ) next = repairs.next(await offer(next.value));
  }
  const { length: offered } = outcome.offered;
  const applied = outcome.offered.filter((entry) => entry.applied).length;
  if (offered === 0) return outcome.finish("Nothing that fix can repair. For the rest, run: upskill doctor");
  if (isPreview) await (0, import_chunk_IUTNCQ4O.isApproved)("", options, context, outcome.json);
  if (isPreview) return outcome.finish(`${(0, import_chunk_FAV5MW26.count)(offered, "repair")} planned. Nothing was changed.`);
  return outcome.finish(
    applied === 0 ? "Nothing was changed." : `Applied ${applied} of ${(0, import_chunk_FAV5MW26.count)(offered, "repair")}. To take back: upskill fix --undo`
  );
}
async function undo(targets, options, context) {
  if (options.only) throw new import_chunk_UNNHQ764.InputError("usage", "--undo takes back a whole run, so it has no use for --only.");
  const store = storeOf(context);
  const { snapshots, skipped } = (0, import_chunk_7R7Z4PYO.readSnapshots)(store);
  for (const problem of skipped)
    context.stderr.write(`upskill: ${(0, import_chunk_FAV5MW26.prose)(`${problem} It was passed over.`, (0, import_chunk_FAV5MW26.screenFor)(context, context.stderr))}
`);
  const folders = targets.map((target) => import_node_path.default.resolve(context.cwd, (0, import_chunk_UNNHQ764.expandHome)(target, context.home)));
  const undos = planUndo(
    store,
    snapshots,
    (made) => targets.length === 0 || targets.includes(made.subject) || folders.some((folder) => (0, import_chunk_UNNHQ764.isInside)(made.path, folder) || (0, import_chunk_UNNHQ764.isInside)(made.to, folder))
  );
  const outcome = new Outcome(options, context);
  if (undos.length === 0) return outcome.finish("There is no fix to undo.");
  const entries = undos.map((planned) => ({ planned, entry: outcome.show(planned) }));
  if (!await (0, import_chunk_IUTNCQ4O.isApproved)(`Undo ${(0, import_chunk_FAV5MW26.count)(undos.length, "repair")}?`, options, context, outcome.json))
    return outcome.finish("Nothing was changed.");
  for (const { planned, entry } of entries) {
    applyRepair(planned, { store, reason: "undo-fix", now: context.now(), details: { undoes: planned.undoes } });
    entry.applied = true;
  }
  return outcome.finish(`Undid ${(0, import_chunk_FAV5MW26.count)(undos.length, "repair")}.`);
}
function fix(targets, options, context) {
  return (options.undo ? undo : repair)(targets, options, context);
}
