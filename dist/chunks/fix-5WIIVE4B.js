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
var import_chunk_BHN3FVBN = require("./chunk-BHN3FVBN.js");
var import_chunk_HZGEC3BP = require("./chunk-HZGEC3BP.js");
var import_chunk_QDSUXOFU = require("./chunk-QDSUXOFU.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_X4EHLFAS = require("./chunk-X4EHLFAS.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_GXKFWBUE = require("./chunk-GXKFWBUE.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_fs2 = __toESM(require("node:fs"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_fs3 = __toESM(require("node:fs"));
var import_node_path4 = __toESM(require("node:path"));
function prune(from, to) {
  for (const folder of (0, import_chunk_EMXUAEY6.ancestry)(import_node_path2.default.dirname(from))) {
    if ((0, import_chunk_EMXUAEY6.isInside)(to, folder) && folder !== to) return;
    if (!(0, import_chunk_EMXUAEY6.entryExists)(folder) || import_node_fs.default.lstatSync(folder).isSymbolicLink() || (0, import_chunk_EMXUAEY6.entriesOf)(folder).length > 0) return;
    import_node_fs.default.rmdirSync(folder);
  }
}
function move(from, to) {
  const isNested = (0, import_chunk_EMXUAEY6.isInside)(from, to) || (0, import_chunk_EMXUAEY6.isInside)(to, from);
  const outer = from.length < to.length ? from : to;
  const waiting = isNested ? `${outer}.moving` : from;
  if (isNested) {
    import_node_fs.default.renameSync(from, waiting);
    prune(from, to);
  } else if ((0, import_chunk_EMXUAEY6.entryExists)(to) && from.toLowerCase() !== to.toLowerCase())
    throw new import_chunk_EMXUAEY6.StepError("changed-meanwhile", `${to} exists, so ${from} was not moved.`);
  import_node_fs.default.mkdirSync(import_node_path2.default.dirname(to), { recursive: true });
  import_node_fs.default.renameSync(waiting, to);
  if (!isNested) prune(from, to);
}
function link(target, at) {
  import_node_fs.default.mkdirSync(import_node_path2.default.dirname(at), { recursive: true });
  const relative = import_node_path2.default.relative(
    (0, import_chunk_EMXUAEY6.realPath)(import_node_path2.default.dirname(at)),
    import_node_path2.default.join((0, import_chunk_EMXUAEY6.realPath)(import_node_path2.default.dirname(target)), import_node_path2.default.basename(target))
  );
  import_node_fs.default.symlinkSync(relative, at, (0, import_chunk_EMXUAEY6.isFolder)(target) ? "junction" : "file");
}
function unlink(target, at) {
  import_node_fs.default.unlinkSync(at);
  prune(at, target);
}
function refuseIfStale(change) {
  const now = change.action === "edit" ? (0, import_chunk_EMXUAEY6.readBytes)(change.path, import_chunk_6CK5EVVY.MAX_FILE_BYTES) : void 0;
  if (change.action === "edit" && !(now?.ok && now.value.equals(change.before)))
    throw new import_chunk_EMXUAEY6.StepError(
      "changed-meanwhile",
      `${change.path} has changed since it was read, so it was left alone. Run upskill fix again.`
    );
}
function applyRepair({ kind, subject, summary, change }, { store, reason, now, details }) {
  refuseIfStale(change);
  const { action, path: target } = change;
  const outcome = change.action === "edit" ? { sha256: (0, import_chunk_QOT3TZSO.sha256)(change.after) } : { to: change.to };
  const files = (0, import_chunk_EMXUAEY6.isFile)(target) ? [target] : [];
  (0, import_chunk_YFJNKFFO.takeSnapshot)(
    store,
    {
      reason,
      root: import_node_path2.default.dirname(target),
      files,
      details: { ...details, kind, subject, summary, action, path: target, ...outcome }
    },
    now
  );
  if (change.action === "edit") (0, import_chunk_RCKGSLN3.writeAtomically)(target, change.after);
  else (0, import_chunk_EMXUAEY6.changing)(change.to, () => ({ move, link, unlink })[change.action](target, change.to));
}
var MAX_LINKS = 100;
function isSameEntry(a, b) {
  return a.toLowerCase() === b.toLowerCase() && import_node_fs2.default.lstatSync(a).ino === import_node_fs2.default.lstatSync(b).ino;
}
function holdsOnly(outer, inner) {
  const between = (0, import_chunk_EMXUAEY6.ancestry)(import_node_path3.default.dirname(inner)).filter((folder) => (0, import_chunk_EMXUAEY6.isInside)(folder, outer));
  return (0, import_chunk_EMXUAEY6.isInside)(inner, outer) && between.every((folder) => (0, import_chunk_EMXUAEY6.entriesOf)(folder).length === 1 && !import_node_fs2.default.lstatSync(folder).isSymbolicLink());
}
function whyTaken(from, to) {
  const others = (0, import_chunk_EMXUAEY6.entriesOf)(to).flatMap(({ name }) => (0, import_chunk_EMXUAEY6.isInside)(from, import_node_path3.default.join(to, name)) ? [] : name);
  return (0, import_chunk_EMXUAEY6.isInside)(from, to) && others.length > 0 ? `${from} cannot take the place of ${to}, which also holds ${(0, import_chunk_S2DFL2IU.nameSome)(others.sort())}. Move that away, and run fix again.` : `${to} exists already. Rename one of the two.`;
}
function moving(subject, kind, from, to, mustStay = false) {
  if ((0, import_chunk_EMXUAEY6.entryExists)(to) && !isSameEntry(from, to) && !holdsOnly(to, from)) return { subject, reason: whyTaken(from, to) };
  const isRename = import_node_path3.default.dirname(from) === import_node_path3.default.dirname(to);
  const leadsOut = import_node_fs2.default.lstatSync(from).isSymbolicLink() || (0, import_chunk_EMXUAEY6.isFolder)(from) && (0, import_chunk_CMNK5SLK.walk)(from, from).links.length > 0;
  const links = mustStay || leadsOut && !isRename;
  if (links && (0, import_chunk_EMXUAEY6.entryExists)(to)) return { subject, reason: `${from} has links that a move would break.` };
  const summary = links ? "Link it into place, since a move would break what uses it now" : isRename ? `Rename it to ${import_node_path3.default.basename(to)}` : "Move it to where Claude Code looks";
  return { kind, subject, summary, change: { action: links ? "link" : "move", path: from, to } };
}
function rightPlace({ folder = "", plugin, verdict }, { setup: { locations } }) {
  if (plugin?.root) return import_node_path3.default.join(plugin.root, "skills");
  const isRead = (candidate) => candidate === locations.config || import_node_path3.default.basename(candidate) === ".claude";
  const claudeFolder = (0, import_chunk_EMXUAEY6.ancestry)(folder).find(isRead);
  if (verdict?.code === "category-folder" || verdict?.code === "wrong-folder")
    return claudeFolder && import_node_path3.default.join(claudeFolder, "skills");
  const project = locations.walk.find((candidate) => (0, import_chunk_EMXUAEY6.isInside)(folder, candidate));
  return import_node_path3.default.join(project ? import_node_path3.default.join(project, ".claude") : locations.config, "skills");
}
function flatFileName(file) {
  if (!(0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path3.default.basename(file))) return import_node_path3.default.parse(file).name;
  const read = (0, import_chunk_S2DFL2IU.readSkillFile)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES);
  const name = read.ok ? read.value.name : void 0;
  return name && /^[\p{L}\d][\p{L}\d._-]{0,100}$/u.test(name) && !(0, import_chunk_S2DFL2IU.malformedName)(name) ? name : void 0;
}
function withLinksNoted(planned, file) {
  const targets = ((0, import_chunk_EMXUAEY6.readText)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES) ?? "").match(/(?<=\]\()\w[\w./-]{0,200}(?=[#)])/g) ?? [];
  const left = [...new Set(targets)].slice(0, MAX_LINKS).filter((name) => (0, import_chunk_EMXUAEY6.entryExists)(import_node_path3.default.join(import_node_path3.default.dirname(file), name)));
  return "change" in planned && left.length > 0 ? { ...planned, summary: `${planned.summary}; then move what it links to beside it: ${(0, import_chunk_S2DFL2IU.nameSome)(left)}` } : planned;
}
function* skillMoves(subject, library, isNamed) {
  const { id, kind, path: file, folder, verdict, plugin } = subject;
  const code = verdict?.code ?? "";
  if (code === "flat-file") {
    const name = flatFileName(file);
    yield name ? withLinksNoted(moving(id, "flat-file", file, import_node_path3.default.join(import_node_path3.default.dirname(file), name, import_chunk_S2DFL2IU.SKILL_FILE)), file) : { subject: id, reason: `${file} has no name field to call its folder by.` };
    return;
  }
  const isListed = plugin?.manifest?.skills !== void 0 || plugin?.entry?.skills !== void 0;
  const isMisplaced = ["wrong-folder", "inside-claude-plugin"].includes(code) || code === "category-folder" && !isListed || code === "other-agent-folder" && isNamed;
  if (code === "wrong-file-name" || isMisplaced && import_node_path3.default.basename(file) !== import_chunk_S2DFL2IU.SKILL_FILE)
    yield moving(
      id,
      "file-name",
      file,
      kind === "command" ? file.replace(/\.md$/i, ".md") : import_node_path3.default.join(import_node_path3.default.dirname(file), import_chunk_S2DFL2IU.SKILL_FILE)
    );
  const place = isMisplaced && folder ? rightPlace(subject, library) : void 0;
  if (!place || !folder) return;
  const clone = (0, import_chunk_EMXUAEY6.findRepositoryRoot)((0, import_chunk_EMXUAEY6.realPath)(folder));
  const isPartOfClone = clone !== void 0 && clone !== (0, import_chunk_EMXUAEY6.realPath)(folder) && !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(place), clone) && !(0, import_chunk_EMXUAEY6.isInside)(place, clone);
  const isReachedByLink = import_node_path3.default.relative(place, folder) !== import_node_path3.default.relative((0, import_chunk_EMXUAEY6.realPath)(place), (0, import_chunk_EMXUAEY6.realPath)(folder));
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
  const rival = isInstalled ? library.skills.find((skill) => skill.id === subject.id && (0, import_chunk_EMXUAEY6.isLoaded)(skill)) : void 0;
  return rival ? [
    {
      subject: subject.id,
      reason: `${rival.path} has the same name, and one would hide the other. Rename one of the two.`
    }
  ] : moves;
}
function movesOfPlugin({ id, plugin }) {
  return (0, import_chunk_XEFBFLMA.misplacedParts)(plugin).filter(({ to }) => import_node_path3.default.basename(to) !== "skills").flatMap(
    ({ from, to }) => (0, import_chunk_EMXUAEY6.isFolder)(from) && (0, import_chunk_EMXUAEY6.isFolder)(to) ? (0, import_chunk_EMXUAEY6.entriesOf)(from).map(({ name }) => [import_node_path3.default.join(from, name), import_node_path3.default.join(to, name)]) : [[from, to]]
  ).map(([from, to]) => moving(id, "folder", from, to));
}
function* repairsOf(subject, library, isNamed) {
  if (subject.kind === "plugin") for (const move2 of movesOfPlugin(subject)) yield move2;
  if (!(0, import_chunk_PGD5BLWC.isSkill)(subject)) return;
  const read = (0, import_chunk_EJ4S237J.readMainFile)(subject);
  if (!read.ok) return;
  const moves = movesOfSkill(subject, library, isNamed);
  let before = read.value;
  for (const edit of subject.verdict?.code === "archive" ? [] : import_chunk_XEFBFLMA.EDITS) {
    const after = (0, import_chunk_XEFBFLMA.edited)(edit, before);
    const { kind, summary } = edit;
    if (after && (yield { kind, subject: subject.id, summary, change: { action: "edit", path: subject.path, before, after } }))
      before = after;
  }
  for (const move2 of moves) yield move2;
}
var recordSchema = (0, import_chunk_S2DFL2IU.objectWith)({
  run: (0, import_chunk_S2DFL2IU.string)(),
  kind: (0, import_chunk_S2DFL2IU.picklist)(import_chunk_EMXUAEY6.REPAIR_KINDS),
  subject: (0, import_chunk_S2DFL2IU.string)(),
  summary: (0, import_chunk_S2DFL2IU.string)(),
  action: (0, import_chunk_S2DFL2IU.picklist)(["edit", "move", "link"]),
  path: (0, import_chunk_S2DFL2IU.string)(),
  to: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.string)(), ""),
  sha256: (0, import_chunk_S2DFL2IU.optional)((0, import_chunk_S2DFL2IU.string)())
});
var Preview = class {
  moves = [];
  contents = /* @__PURE__ */ new Map();
  /** Where that which will be at `target` is now. */
  present(target) {
    return this.moves.reduceRight(
      (at, move2) => (0, import_chunk_EMXUAEY6.isInside)(at, move2.to) ? import_node_path4.default.join(move2.path, import_node_path4.default.relative(move2.to, at)) : at,
      target
    );
  }
  content(file) {
    const read = (0, import_chunk_EMXUAEY6.readBytes)(this.present(file), import_chunk_6CK5EVVY.MAX_FILE_BYTES);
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
    return new import_chunk_EMXUAEY6.InputError("changed-since", `${target} ${what} since it was fixed, so nothing was undone.${kept}`);
  };
  const [isAtOld, isAtNew] = [from, to].map((target) => target !== "" && (0, import_chunk_EMXUAEY6.entryExists)(preview.present(target)));
  if (action === "link")
    return isAtNew && import_node_fs3.default.lstatSync(preview.present(to)).isSymbolicLink() ? { action: "unlink", path: from, to } : void 0;
  if (action === "move") {
    const isNested = (0, import_chunk_EMXUAEY6.isInside)(from, to);
    if (isAtOld && (!isAtNew || isNested)) return void 0;
    if (!isAtNew || isAtOld && from.toLowerCase() !== to.toLowerCase())
      throw conflict(isAtNew ? from : to, isAtNew ? "has been made again" : "has gone");
    return { action: "move", path: to, to: from };
  }
  const now = preview.content(from);
  if (!stored || now && (0, import_chunk_QOT3TZSO.sha256)(now) === stored.sha256) return void 0;
  if (!now || (0, import_chunk_QOT3TZSO.sha256)(now) !== written) throw conflict(preview.present(from), now ? "has been edited" : "has gone");
  return { action: "edit", path: from, before: now, after: (0, import_chunk_YFJNKFFO.storedContent)(store, stored) };
}
function planUndo(store, snapshots, concerns) {
  const undone = new Set(snapshots.filter(({ reason }) => reason === "undo-fix").map(({ details }) => details.undoes));
  const standing = snapshots.filter(({ reason, id }) => reason === "fix" && !undone.has(id)).flatMap((snapshot) => {
    const record = (0, import_chunk_S2DFL2IU.conform)(recordSchema, snapshot.details);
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
    return (0, import_chunk_S2DFL2IU.wrap)(
      color(change.action === "edit" ? (0, import_chunk_S2DFL2IU.printable)(line.slice(1)) : (0, import_chunk_S2DFL2IU.prose)(line.slice(1), screen)),
      screen,
      `  ${color(line.charAt(0))} `
    );
  };
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(`${bold((0, import_chunk_S2DFL2IU.printable)(subject))}: ${(0, import_chunk_S2DFL2IU.printable)(summary)} (${kind})`, screen),
    ...change.action === "edit" ? (0, import_chunk_S2DFL2IU.wrap)(dim((0, import_chunk_S2DFL2IU.prose)(change.path, screen)), screen, "  ") : [],
    ...lines.slice(0, MAX_DIFF_LINES).flatMap(paint),
    ...lines.length > MAX_DIFF_LINES ? [`  and ${lines.length - MAX_DIFF_LINES} more lines; --json has all`] : []
  ];
}
function skippedLines(skipped, screen) {
  return skipped.flatMap(({ subject, reason }) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(`${subject} was left alone. ${reason}`, screen), screen));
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
    output?.write(`${(0, import_chunk_S2DFL2IU.page)(repairLines(repair2, (0, import_chunk_S2DFL2IU.screenFor)(this.context, output)))}
`);
    const entry = { repair: repair2, applied: false };
    this.offered.push(entry);
    return entry;
  }
  finish(closing) {
    const screen = (0, import_chunk_S2DFL2IU.screenFor)(this.context, this.context.stdout);
    this.context.stdout.write(
      this.options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)(this.json) : (0, import_chunk_S2DFL2IU.page)(skippedLines(this.skipped, screen), (0, import_chunk_S2DFL2IU.wrap)(closing, screen))
    );
    return this.hasFailed ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
  }
};
function storeOf(context) {
  return (0, import_chunk_YFJNKFFO.snapshotStore)((0, import_chunk_EMXUAEY6.locate)(context, context.env).config);
}
async function fixableSubjects(targets, library, outcome, context) {
  const { subjects } = await (0, import_chunk_BHN3FVBN.resolveTargets)(targets, (0, import_chunk_GXKFWBUE.resolverFor)(library, context));
  const obstacles = subjects.map((subject) => ({ subject, reason: (0, import_chunk_GXKFWBUE.whyNotFixable)(subject, library.setup.locations) }));
  const fixable = obstacles.filter(({ reason }) => !reason).map(({ subject }) => subject);
  const refused = targets.length === 0 ? [] : obstacles.flatMap(({ subject, reason }) => reason ? { subject: subject.id, reason } : []);
  if (refused[0] && fixable.length === 0)
    throw new import_chunk_EMXUAEY6.InputError("not-yours", `${refused[0].subject} was left alone. ${refused[0].reason}`);
  outcome.skipped.push(...refused);
  return fixable;
}
async function repair(targets, options, context) {
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context);
  const outcome = new Outcome(options, context);
  const isPreview = options.dryRun || !options.yes && !context.confirm;
  const details = { run: (0, import_chunk_S2DFL2IU.randomUUID)() };
  async function offer(planned) {
    if (!("change" in planned)) outcome.skipped.push(planned);
    if (!("change" in planned) || options.only && !options.only.includes(planned.kind)) return false;
    const entry = outcome.show(planned);
    if (isPreview || !await (0, import_chunk_BBPCULOD.isApproved)("Apply this change?", options, context)) return Boolean(isPreview);
    try {
      applyRepair(planned, { store: storeOf(context), reason: "fix", now: context.now(), details });
      entry.applied = true;
    } catch (error) {
      if (!(error instanceof import_chunk_EMXUAEY6.StepError)) throw error;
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
  if (isPreview) await (0, import_chunk_BBPCULOD.isApproved)("", options, context, outcome.json);
  if (isPreview) return outcome.finish(`${(0, import_chunk_S2DFL2IU.count)(offered, "repair")} planned. Nothing was changed.`);
  return outcome.finish(
    applied === 0 ? "Nothing was changed." : `Applied ${applied} of ${(0, import_chunk_S2DFL2IU.count)(offered, "repair")}. To take back: upskill fix --undo`
  );
}
async function undo(targets, options, context) {
  if (options.only) throw new import_chunk_EMXUAEY6.InputError("usage", "--undo takes back a whole run, so it has no use for --only.");
  const store = storeOf(context);
  const { snapshots, skipped } = (0, import_chunk_YFJNKFFO.readSnapshots)(store);
  for (const problem of skipped)
    context.stderr.write(`upskill: ${(0, import_chunk_S2DFL2IU.prose)(`${problem} It was passed over.`, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stderr))}
`);
  const folders = targets.map((target) => import_node_path.default.resolve(context.cwd, (0, import_chunk_EMXUAEY6.expandHome)(target, context.home)));
  const undos = planUndo(
    store,
    snapshots,
    (made) => targets.length === 0 || targets.includes(made.subject) || folders.some((folder) => (0, import_chunk_EMXUAEY6.isInside)(made.path, folder) || (0, import_chunk_EMXUAEY6.isInside)(made.to, folder))
  );
  const outcome = new Outcome(options, context);
  if (undos.length === 0) return outcome.finish("There is no fix to undo.");
  const entries = undos.map((planned) => ({ planned, entry: outcome.show(planned) }));
  if (!await (0, import_chunk_BBPCULOD.isApproved)(`Undo ${(0, import_chunk_S2DFL2IU.count)(undos.length, "repair")}?`, options, context, outcome.json))
    return outcome.finish("Nothing was changed.");
  for (const { planned, entry } of entries) {
    applyRepair(planned, { store, reason: "undo-fix", now: context.now(), details: { undoes: planned.undoes } });
    entry.applied = true;
  }
  return outcome.finish(`Undid ${(0, import_chunk_S2DFL2IU.count)(undos.length, "repair")}.`);
}
function fix(targets, options, context) {
  return (options.undo ? undo : repair)(targets, options, context);
}
