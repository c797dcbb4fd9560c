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
  Repository: () => Repository,
  editableText: () => editableText,
  gitWords: () => gitWords,
  jsonFile: () => jsonFile,
  literal: () => literal,
  publishedFiles: () => publishedFiles,
  repositoryOf: () => repositoryOf,
  requireRepository: () => requireRepository,
  textAt: () => textAt,
  withEntry: () => withEntry,
  withKey: () => withKey
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_buffer = require("node:buffer");
function gitWords({ stderr, complaint }) {
  const lines = (stderr ?? "").split("\n").filter((line) => !/^(hint:|To |\s*$)/.test(line));
  const words = lines.map(
    (line) => line.replace(/^(fatal|error|remote): |\.\s*$/g, "").replace(/\s+/g, " ").trim()
  );
  return (0, import_chunk_S2DFL2IU.excerpt)(words.filter(Boolean).join("; ") || complaint || "it gave no reason", 600);
}
function literal(name) {
  return `:(literal)${name || "."}`;
}
var Repository = class {
  root;
  context;
  constructor(root, context) {
    this.root = root;
    this.context = context;
  }
  attempt(args, call = {}) {
    return (0, import_chunk_4CZ7RTMU.runGit)(["--no-optional-locks", ...args], { ...call, cwd: this.root, isOwn: true }, this.context);
  }
  async bytes(args, call) {
    const result = await this.attempt(args, call);
    if (result.ok) return result.output;
    const command = args.find((arg) => !arg.startsWith("-"));
    throw new import_chunk_EMXUAEY6.StepError("git-failed", `git ${command} failed in ${this.root}: ${gitWords(result)}.`);
  }
  async run(args, call) {
    return (await this.bytes(args, call)).toString().trimEnd();
  }
  /** For a question to which git says "no" by failing. */
  async ask(args) {
    const result = await this.attempt(args);
    return result.ok ? result.output.toString().trimEnd() : void 0;
  }
  /** The fields of a command that is run with `-z`. */
  async fields(args, call) {
    return (await this.bytes(args, call)).toString().split("\0").filter(Boolean);
  }
  nameOf(file) {
    return (0, import_chunk_XFVWG23Z.relativePath)(this.root, file);
  }
  commitOf(ref) {
    return this.ask(["rev-parse", "--quiet", "--verify", "--end-of-options", `${ref}^{commit}`]);
  }
  async branch() {
    return (await this.ask(["symbolic-ref", "--quiet", "HEAD"]))?.replace(/^refs\/heads\//, "");
  }
  config(key) {
    return this.ask(["config", "--get", key]);
  }
  async isAncestor(commit, of) {
    return await this.ask(["merge-base", "--is-ancestor", commit, of]) !== void 0;
  }
  textAt(commit, file) {
    return this.ask(["cat-file", "blob", `${commit}:${this.nameOf(file)}`]);
  }
  /** Changed, staged and untracked files in or below the targets. */
  async uncommitted(targets = [this.root]) {
    const args = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all", "--"];
    const records = await this.fields([...args, ...targets.map((target) => literal(this.nameOf(target)))]);
    return records.map((record) => record.slice(3));
  }
  /** Commits these paths and no others, whatever else is staged. */
  async commit(targets, message) {
    const names = targets.map((target) => literal(this.nameOf(target)));
    await this.run(["add", "--all", "--", ...names]);
    await this.run(["commit", "--quiet", "--only", "--file=-", "--", ...names], { input: message });
  }
};
async function repositoryOf({ root }, context) {
  const top = (0, import_chunk_EMXUAEY6.findRepositoryRoot)(root);
  if (!top) return void 0;
  const repository = new Repository(top, context);
  const tracked = await repository.fields(["ls-files", "-z", "--", literal(repository.nameOf(root))]);
  return top === root || tracked.length > 0 ? repository : void 0;
}
async function requireRepository(project, context) {
  const repository = await repositoryOf(project, context);
  if (repository && await repository.commitOf("HEAD")) return repository;
  throw new import_chunk_EMXUAEY6.InputError("not-tracked", `${project.root} has no commit yet. Run: upskill publish init`);
}
async function publishedFiles(folder, repository, context) {
  const scratch = new import_chunk_PFHWHIR5.Scratch(context);
  try {
    const git = repository ?? new Repository(folder, context);
    const extraEnv = repository ? {} : { GIT_DIR: scratch.folder(), GIT_WORK_TREE: folder };
    if (!repository) await git.run(["init", "--quiet", "--template="], { extraEnv });
    const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", literal(git.nameOf(folder))];
    const names = new Set(await git.fields(args, { extraEnv }));
    return [...names].map((name) => import_node_path.default.join(git.root, name)).filter(import_chunk_EMXUAEY6.entryExists);
  } finally {
    scratch.remove();
  }
}
var MAX_BYTES = 64 * 1024 * 1024;
function editableText(file) {
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_BYTES);
  if (bytes.ok && (0, import_node_buffer.isUtf8)(bytes.value) && !bytes.value.includes(0)) return bytes.value.toString();
  throw new import_chunk_EMXUAEY6.InputError("unreadable", `${file} ${bytes.ok ? "is not saved as UTF-8. Save it so" : bytes.detail}.`);
}
function nodeAt(text, location) {
  const root = (0, import_chunk_S2DFL2IU.parseTree)(text.replace(/^\uFEFF/, " "));
  return root && (0, import_chunk_S2DFL2IU.findNodeAtLocation)(root, location);
}
function textAt(text, location) {
  const node = nodeAt(text, location);
  return node?.type === "string" ? node.value : void 0;
}
function withKey(text, parent, key, value) {
  const object = nodeAt(text, parent);
  if (object?.type !== "object") return text;
  const end = object.offset + object.length;
  return text.slice(0, object.offset) + (0, import_chunk_OUI52JEB.withJsonValue)(text.slice(object.offset, end), [key], value) + text.slice(end);
}
function withEntry(text, entry) {
  const list = nodeAt(text, ["plugins"]);
  if (!list) return text;
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const indent = /\n([ \t]+)"/.exec(text)?.[1] ?? "  ";
  const last = list.children?.at(-1);
  const lead = last ? /\s*$/.exec(text.slice(list.offset, last.offset))?.[0] ?? "" : newline + indent.repeat(2);
  const margin = lead.slice(lead.lastIndexOf("\n") + 1);
  const json = lead.includes("\n") ? JSON.stringify(entry, null, indent).replaceAll("\n", newline + margin) : JSON.stringify(entry);
  if (!last)
    return `${text.slice(0, list.offset)}[${lead}${json}${newline}${indent}]${text.slice(list.offset + list.length)}`;
  const end = last.offset + last.length;
  return `${text.slice(0, end)},${lead}${json}${text.slice(end)}`;
}
function jsonFile(value) {
  return `${JSON.stringify(value, null, 2)}
`;
}
