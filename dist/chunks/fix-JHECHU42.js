import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  structuredPatch
} from "./chunk-3X56OFSV.js";
import {
  resolveTargets
} from "./chunk-LNBPJCQD.js";
import "./chunk-7XI5METJ.js";
import "./chunk-3AAN7DP2.js";
import "./chunk-USQGBBN7.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import {
  resolverFor,
  whyNotFixable
} from "./chunk-Q7B2LTZU.js";
import {
  readMainFile
} from "./chunk-JEY3KXZG.js";
import {
  isSkill
} from "./chunk-BYPYJU35.js";
import {
  misplacedParts,
  walk
} from "./chunk-VMOVJXM4.js";
import {
  decodeText,
  encodingOf
} from "./chunk-5C5JMLRE.js";
import {
  MAX_FILE_BYTES
} from "./chunk-DZB6L5IK.js";
import {
  REPAIR_KINDS
} from "./chunk-UPYGQ66C.js";
import {
  readSnapshots,
  snapshotStore,
  storedContent,
  takeSnapshot
} from "./chunk-ZEYRKJDP.js";
import {
  sha256
} from "./chunk-SCNHZIKQ.js";
import {
  isApproved
} from "./chunk-T7I2NVRB.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-YKXML3OZ.js";
import "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import {
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import {
  SKILL_FILE,
  readSkillFile
} from "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import {
  findLosses,
  intendedField,
  malformedName
} from "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import {
  conform,
  objectWith,
  optional,
  picklist,
  string
} from "./chunk-VHA6SCDL.js";
import {
  isLoaded
} from "./chunk-W6BW6BZ3.js";
import {
  expandHome,
  locate
} from "./chunk-EJ46V6DQ.js";
import {
  parseFrontmatter,
  parseYaml
} from "./chunk-PG7KKXOM.js";
import {
  asObject
} from "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  ancestry,
  entriesOf,
  entryExists,
  isFile,
  isFolder,
  isInside,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/fix.ts
import { randomUUID } from "node:crypto";
import path4 from "node:path";

// src/doctor/fix/apply.ts
import fs from "node:fs";
import path from "node:path";
function prune(from, to) {
  for (const folder of ancestry(path.dirname(from))) {
    if (isInside(to, folder) && folder !== to) return;
    if (!entryExists(folder) || fs.lstatSync(folder).isSymbolicLink() || entriesOf(folder).length > 0) return;
    fs.rmdirSync(folder);
  }
}
function move(from, to) {
  const isNested = isInside(from, to) || isInside(to, from);
  const outer = from.length < to.length ? from : to;
  const waiting = isNested ? `${outer}.moving` : from;
  if (isNested) {
    fs.renameSync(from, waiting);
    prune(from, to);
  } else if (entryExists(to) && from.toLowerCase() !== to.toLowerCase())
    throw new StepError("changed-meanwhile", `${to} exists, so ${from} was not moved.`);
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.renameSync(waiting, to);
  if (!isNested) prune(from, to);
}
function link(target, at) {
  fs.mkdirSync(path.dirname(at), { recursive: true });
  const relative = path.relative(
    realPath(path.dirname(at)),
    path.join(realPath(path.dirname(target)), path.basename(target))
  );
  fs.symlinkSync(relative, at, isFolder(target) ? "junction" : "file");
}
function unlink(target, at) {
  fs.unlinkSync(at);
  prune(at, target);
}
function refuseIfStale(change) {
  const now = change.action === "edit" ? readBytes(change.path, MAX_FILE_BYTES) : void 0;
  if (change.action === "edit" && !(now?.ok && now.value.equals(change.before)))
    throw new StepError(
      "changed-meanwhile",
      `${change.path} has changed since it was read, so it was left alone. Run upskill fix again.`
    );
}
function applyRepair({ kind, subject, summary, change }, { store, reason, now, details }) {
  refuseIfStale(change);
  const { action, path: target } = change;
  const outcome = change.action === "edit" ? { sha256: sha256(change.after) } : { to: change.to };
  const files = isFile(target) ? [target] : [];
  takeSnapshot(
    store,
    {
      reason,
      root: path.dirname(target),
      files,
      details: { ...details, kind, subject, summary, action, path: target, ...outcome }
    },
    now
  );
  if (change.action === "edit") writeAtomically(target, change.after);
  else changing(change.to, () => ({ move, link, unlink })[change.action](target, change.to));
}

// src/doctor/fix/edits.ts
import { isUtf8 } from "node:buffer";

// src/doctor/fix/quoting.ts
var TEXT_KEYS = ["description", "when_to_use"];
var FIELD = /^([\w-]+:[ \t]+)(\S.*?)([ \t]*\r?\n?)$/s;
var NESTED_VALUE = /^([ \t]*(?:- +)?(?:[\w-]+: +)?)(\S.*?)([ \t]*\r?)$/;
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
  if (lead.trim() === "" || parseYaml(untabbed.trim()).ok && !value.includes("---")) return untabbed;
  return lead + quoted(withoutOuterQuotes(value)) + end;
}
function repairField(field) {
  const [, entry = field, trailer = ""] = /^(.*?\n)((?:[ \t]*\r?\n|#[^\n]*\n)*)$/s.exec(field) ?? [];
  const key = /^[\w-]+(?=:)/.exec(entry)?.[0] ?? "";
  const parsed = parseYaml(entry);
  const read = parsed.ok ? asObject(parsed.value)[key] : void 0;
  const isText = TEXT_KEYS.includes(key);
  const folded = isText && !/^\S+\s+- /.test(entry) ? entry.replace(/^([\w-]+:)[ \t]*\r?\n[ \t]+/, "$1 ") : entry;
  const [, lead, value = "", end = ""] = FIELD.exec(folded) ?? [];
  if (lead === void 0)
    return parsed.ok && !entry.includes("---") ? field : entry.split("\n").map(repairNested).join("\n") + trailer;
  const written = value.replace(/\s*\n\s*/g, " ");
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

// src/doctor/fix/edits.ts
function onText(change) {
  return (bytes) => {
    const encoding = isUtf8(bytes) ? "utf8" : "latin1";
    return Buffer.from(change(bytes.toString(encoding)), encoding);
  };
}
function onFrontmatter(change) {
  return onText(
    (text) => text.replace(/^(\uFEFF?---[ \t]*\r?\n)(.{0,70000}?)(?=\n---)/s, (_, opening, source) => opening + change(source))
  );
}
function toUtf8(bytes) {
  const text = decodeText(bytes);
  const isWestern = isUtf8(bytes) || !/[\x80-\xff]{4}|(?:[\x80-\xff][^\s]){4}/.test(
    bytes.toString("latin1").replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, "")
  );
  const isLossless = encodingOf(bytes).startsWith("utf-16") ? !/[\uFFFD\0]/.test(text) : isWestern;
  return isLossless ? Buffer.from(text) : bytes;
}
function respelt(source) {
  const present = new Set(source.match(/^[\w-]+(?=:)/gm));
  return source.replace(/^[\w-]+(?=:)/gm, (key) => {
    const meant = intendedField(key);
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
  const frontmatter = parseFrontmatter(bytes.toString("utf8"));
  const faults = findLosses(bytes, frontmatter).map(({ code }) => code);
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
    (key) => after.keys.includes(key) || after.keys.includes(intendedField(key) ?? key)
  );
  return isCured && keepsFields ? result : void 0;
}

// src/doctor/fix/moves.ts
import fs2 from "node:fs";
import path2 from "node:path";
function isSameEntry(a, b) {
  return a.toLowerCase() === b.toLowerCase() && fs2.lstatSync(a).ino === fs2.lstatSync(b).ino;
}
function holdsOnly(outer, inner) {
  const between = ancestry(path2.dirname(inner)).filter((folder) => isInside(folder, outer));
  return isInside(inner, outer) && between.every((folder) => entriesOf(folder).length === 1 && !fs2.lstatSync(folder).isSymbolicLink());
}
function moving(subject, kind, from, to, mustStay = false) {
  if (entryExists(to) && !isSameEntry(from, to) && !holdsOnly(to, from))
    return { subject, reason: `${to} exists already. Rename one of the two.` };
  const isRename = path2.dirname(from) === path2.dirname(to);
  const leadsOut = fs2.lstatSync(from).isSymbolicLink() || isFolder(from) && walk(from, from).links.length > 0;
  const links = mustStay || leadsOut && !isRename;
  if (links && entryExists(to)) return { subject, reason: `${from} has links that a move would break.` };
  const summary = links ? "Link it into place, since a move would break what uses it now" : isRename ? `Rename it to ${path2.basename(to)}` : "Move it to where Claude Code looks";
  return { kind, subject, summary, change: { action: links ? "link" : "move", path: from, to } };
}
function rightPlace({ folder = "", plugin, verdict }, { setup: { locations } }) {
  if (plugin?.root) return path2.join(plugin.root, "skills");
  const isRead = (candidate) => candidate === locations.config || path2.basename(candidate) === ".claude";
  const claudeFolder = ancestry(folder).find(isRead);
  if (verdict?.code === "category-folder" || verdict?.code === "wrong-folder")
    return claudeFolder && path2.join(claudeFolder, "skills");
  const project = locations.walk.find((candidate) => isInside(folder, candidate));
  return path2.join(project ? path2.join(project, ".claude") : locations.config, "skills");
}
function flatFileName(file) {
  if (!isSkillFileName(path2.basename(file))) return path2.parse(file).name;
  const read = readSkillFile(file, MAX_FILE_BYTES);
  const name = read.ok ? read.value.name : void 0;
  return name && /^[\p{L}\d][\p{L}\d._-]{0,100}$/u.test(name) && !malformedName(name) ? name : void 0;
}
function* skillMoves(subject, library, isNamed) {
  const { id, kind, path: file, folder, verdict, plugin } = subject;
  const code = verdict?.code ?? "";
  if (code === "flat-file") {
    const name = flatFileName(file);
    yield name ? moving(id, "flat-file", file, path2.join(path2.dirname(file), name, SKILL_FILE)) : { subject: id, reason: `${file} has no name field to call its folder by.` };
    return;
  }
  const isListed = plugin?.manifest?.skills !== void 0 || plugin?.entry?.skills !== void 0;
  const isMisplaced = ["wrong-folder", "inside-claude-plugin"].includes(code) || code === "category-folder" && !isListed || code === "other-agent-folder" && isNamed;
  if (code === "wrong-file-name" || isMisplaced && path2.basename(file) !== SKILL_FILE)
    yield moving(
      id,
      "file-name",
      file,
      kind === "command" ? file.replace(/\.md$/i, ".md") : path2.join(path2.dirname(file), SKILL_FILE)
    );
  const place = isMisplaced && folder ? rightPlace(subject, library) : void 0;
  if (!place || !folder) return;
  const clone = findRepositoryRoot(realPath(folder));
  const isPartOfClone = clone !== void 0 && clone !== realPath(folder) && !isInside(realPath(place), clone) && !isInside(place, clone);
  const isReachedByLink = path2.relative(place, folder) !== path2.relative(realPath(place), realPath(folder));
  yield moving(
    id,
    "folder",
    folder,
    path2.join(place, path2.basename(folder)),
    code === "other-agent-folder" || isPartOfClone || isReachedByLink
  );
}
function movesOfSkill(subject, library, isNamed) {
  const moves = [...skillMoves(subject, library, isNamed)];
  const isInstalled = subject.within === void 0 && moves.some((move2) => "change" in move2);
  const rival = isInstalled ? library.skills.find((skill) => skill.id === subject.id && isLoaded(skill)) : void 0;
  return rival ? [
    {
      subject: subject.id,
      reason: `${rival.path} has the same name, and one would hide the other. Rename one of the two.`
    }
  ] : moves;
}
function movesOfPlugin({ id, plugin }) {
  return misplacedParts(plugin).filter(({ to }) => path2.basename(to) !== "skills").flatMap(
    ({ from, to }) => isFolder(from) && isFolder(to) ? entriesOf(from).map(({ name }) => [path2.join(from, name), path2.join(to, name)]) : [[from, to]]
  ).map(([from, to]) => moving(id, "folder", from, to));
}

// src/doctor/fix/plan.ts
function* repairsOf(subject, library, isNamed) {
  if (subject.kind === "plugin") for (const move2 of movesOfPlugin(subject)) yield move2;
  if (!isSkill(subject)) return;
  const read = readMainFile(subject);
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

// src/doctor/fix/undo.ts
import fs3 from "node:fs";
import path3 from "node:path";
var recordSchema = objectWith({
  run: string(),
  kind: picklist(REPAIR_KINDS),
  subject: string(),
  summary: string(),
  action: picklist(["edit", "move", "link"]),
  path: string(),
  to: optional(string(), ""),
  sha256: optional(string())
});
var Preview = class {
  moves = [];
  contents = /* @__PURE__ */ new Map();
  /** Where that which will be at `target` is now. */
  present(target) {
    return this.moves.reduceRight(
      (at, move2) => isInside(at, move2.to) ? path3.join(move2.path, path3.relative(move2.to, at)) : at,
      target
    );
  }
  content(file) {
    const read = readBytes(this.present(file), MAX_FILE_BYTES);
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
    const kept = stored ? ` The original is kept as ${path3.join(store, "objects", stored.sha256)}.` : "";
    return new InputError("changed-since", `${target} ${what} since it was fixed, so nothing was undone.${kept}`);
  };
  const [isAtOld, isAtNew] = [from, to].map((target) => target !== "" && entryExists(preview.present(target)));
  if (action === "link")
    return isAtNew && fs3.lstatSync(preview.present(to)).isSymbolicLink() ? { action: "unlink", path: from, to } : void 0;
  if (action === "move") {
    const isNested = isInside(from, to);
    if (isAtOld && (!isAtNew || isNested)) return void 0;
    if (!isAtNew || isAtOld && from.toLowerCase() !== to.toLowerCase())
      throw conflict(isAtNew ? from : to, isAtNew ? "has been made again" : "has gone");
    return { action: "move", path: to, to: from };
  }
  const now = preview.content(from);
  if (!stored || now && sha256(now) === stored.sha256) return void 0;
  if (!now || sha256(now) !== written) throw conflict(preview.present(from), now ? "has been edited" : "has gone");
  return { action: "edit", path: from, before: now, after: storedContent(store, stored) };
}
function planUndo(store, snapshots, concerns) {
  const undone = new Set(snapshots.filter(({ reason }) => reason === "undo-fix").map(({ details }) => details.undoes));
  const standing = snapshots.filter(({ reason, id }) => reason === "fix" && !undone.has(id)).flatMap((snapshot) => {
    const record = conform(recordSchema, snapshot.details);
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

// src/report/fix.ts
var MAX_DIFF_LINES = 60;
var MAX_EDIT_LENGTH = 2e3;
function diffLines({ before, after }) {
  const [from, to] = [encodingOf(before), encodingOf(after)];
  if (from.startsWith("utf-16") || to.startsWith("utf-16"))
    return [`-(saved as ${from.toUpperCase()})`, `+(saved as ${to.toUpperCase()}; the text is the same)`];
  if (decodeText(before).replace(/\r(?!\n)/g, "\n") === decodeText(after).replace(/\r(?!\n)/g, "\n") && from === to)
    return [before, after].map(
      (bytes, side) => `${"-+"[side]}(lines end in ${/\r(?!\n)/.test(decodeText(bytes)) ? "CR" : "LF"})`
    );
  const patch = structuredPatch("", "", before.toString(), after.toString(), "", "", {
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
    return wrap(
      color(change.action === "edit" ? printable(line.slice(1)) : prose(line.slice(1), screen)),
      screen,
      `  ${color(line.charAt(0))} `
    );
  };
  return [
    ...wrap(`${bold(printable(subject))}: ${printable(summary)} (${kind})`, screen),
    ...change.action === "edit" ? wrap(dim(prose(change.path, screen)), screen, "  ") : [],
    ...lines.slice(0, MAX_DIFF_LINES).flatMap(paint),
    ...lines.length > MAX_DIFF_LINES ? [`  and ${lines.length - MAX_DIFF_LINES} more lines; --json has all`] : []
  ];
}
function skippedLines(skipped, screen) {
  return skipped.flatMap(({ subject, reason }) => wrap(prose(`${subject} was left alone. ${reason}`, screen), screen));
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

// src/cli/fix.ts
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
    output?.write(`${page(repairLines(repair2, screenFor(this.context, output)))}
`);
    const entry = { repair: repair2, applied: false };
    this.offered.push(entry);
    return entry;
  }
  finish(closing) {
    const screen = screenFor(this.context, this.context.stdout);
    this.context.stdout.write(
      this.options.json ? jsonDocument(this.json) : page(skippedLines(this.skipped, screen), wrap(closing, screen))
    );
    return this.hasFailed ? EXIT.failed : EXIT.done;
  }
};
function storeOf(context) {
  return snapshotStore(locate(context, context.env).config);
}
async function fixableSubjects(targets, library, outcome, context) {
  const { subjects } = await resolveTargets(targets, resolverFor(library, context));
  const obstacles = subjects.map((subject) => ({ subject, reason: whyNotFixable(subject, library.setup.locations) }));
  const fixable = obstacles.filter(({ reason }) => !reason).map(({ subject }) => subject);
  const refused = targets.length === 0 ? [] : obstacles.flatMap(({ subject, reason }) => reason ? { subject: subject.id, reason } : []);
  if (refused[0] && fixable.length === 0)
    throw new InputError("not-yours", `${refused[0].subject} was left alone. ${refused[0].reason}`);
  outcome.skipped.push(...refused);
  return fixable;
}
async function repair(targets, options, context) {
  const library = readLibrary(context);
  const outcome = new Outcome(options, context);
  const isPreview = options.dryRun || !options.yes && !context.confirm;
  const details = { run: randomUUID() };
  async function offer(planned) {
    if (!("change" in planned)) outcome.skipped.push(planned);
    if (!("change" in planned) || options.only && !options.only.includes(planned.kind)) return false;
    const entry = outcome.show(planned);
    if (isPreview || !await isApproved("Apply this change?", options, context)) return Boolean(isPreview);
    try {
      applyRepair(planned, { store: storeOf(context), reason: "fix", now: context.now(), details });
      entry.applied = true;
    } catch (error) {
      if (!(error instanceof StepError)) throw error;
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
  if (isPreview) await isApproved("", options, context, outcome.json);
  if (isPreview) return outcome.finish(`${count(offered, "repair")} planned. Nothing was changed.`);
  return outcome.finish(
    applied === 0 ? "Nothing was changed." : `Applied ${applied} of ${count(offered, "repair")}. To take back: upskill fix --undo`
  );
}
async function undo(targets, options, context) {
  if (options.only) throw new InputError("usage", "--undo takes back a whole run, so it has no use for --only.");
  const store = storeOf(context);
  const { snapshots, skipped } = readSnapshots(store);
  for (const problem of skipped)
    context.stderr.write(`upskill: ${prose(`${problem} It was passed over.`, screenFor(context, context.stderr))}
`);
  const folders = targets.map((target) => path4.resolve(context.cwd, expandHome(target, context.home)));
  const undos = planUndo(
    store,
    snapshots,
    (made) => targets.length === 0 || targets.includes(made.subject) || folders.some((folder) => isInside(made.path, folder) || isInside(made.to, folder))
  );
  const outcome = new Outcome(options, context);
  if (undos.length === 0) return outcome.finish("There is no fix to undo.");
  const entries = undos.map((planned) => ({ planned, entry: outcome.show(planned) }));
  if (!await isApproved(`Undo ${count(undos.length, "repair")}?`, options, context, outcome.json))
    return outcome.finish("Nothing was changed.");
  for (const { planned, entry } of entries) {
    applyRepair(planned, { store, reason: "undo-fix", now: context.now(), details: { undoes: planned.undoes } });
    entry.applied = true;
  }
  return outcome.finish(`Undid ${count(undos.length, "repair")}.`);
}
function fix(targets, options, context) {
  return (options.undo ? undo : repair)(targets, options, context);
}
export {
  fix
};
