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
  Unpacker: () => Unpacker,
  fetchCheckout: () => fetchCheckout
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var CLASHES = ["EEXIST", "ENOTDIR", "EISDIR"];
function isSpecialOnWindows(name) {
  return /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*]|[. ]$/i.test(name);
}
var Unpacker = class {
  root;
  refuse;
  links = [];
  constructor(root, refuse) {
    this.root = root;
    this.refuse = refuse;
  }
  create(name, write) {
    const parts = name.split(/[\\/]/).filter((part) => part !== "." && part !== "");
    if (/^([\\/]|[a-z]:)/i.test(name) || name.includes("\0") || parts.includes("..") || parts.length === 0)
      throw this.refuse(`its entry ${name} leads out of its folder`);
    if (import_node_path2.default.sep !== "/" && parts.some(isSpecialOnWindows)) throw this.refuse(`Windows cannot hold its entry ${name}`);
    const target = import_node_path2.default.join(this.root, ...parts);
    (0, import_chunk_EMXUAEY6.changing)(target, () => {
      try {
        import_node_fs.default.mkdirSync(import_node_path2.default.dirname(target), { recursive: true });
        write(target);
      } catch (error) {
        if (CLASHES.includes((0, import_chunk_EMXUAEY6.errorCode)(error) ?? "")) throw this.refuse(`it has two entries for ${name}`);
        throw (0, import_chunk_EMXUAEY6.errorCode)(error) === "ENAMETOOLONG" ? this.refuse("the name of an entry is too long") : error;
      }
    });
  }
  add(file) {
    const write = (target) => import_node_fs.default.writeFileSync(target, file.content, { flag: "wx", mode: file.isExecutable ? 448 : 384 });
    this.create(file.name, write);
    if (file.isLink) this.links.push(file);
  }
  finish() {
    for (const { name, content } of this.links) {
      const leadsTo = content.toString();
      if (leadsTo === "" || leadsTo.includes("\0")) throw this.refuse(`its link ${name} has no usable target`);
      this.create(name, (target) => {
        import_node_fs.default.rmSync(target);
        try {
          import_node_fs.default.symlinkSync(leadsTo, target);
        } catch (error) {
          if (import_node_path2.default.sep === "/" || (0, import_chunk_EMXUAEY6.errorCode)(error) !== "EPERM") throw error;
          import_node_fs.default.writeFileSync(target, content, { flag: "wx" });
        }
      });
    }
  }
};
var BATCH_BYTES = 32 * 1024 * 1024;
function parseTree(listing) {
  return listing.toString().split("\0").flatMap((record) => {
    const [, mode, hash = "", size, name = ""] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(record) ?? [];
    return mode ? { mode, hash, size: Number(size) || 0, name } : [];
  });
}
function inBatches(entries) {
  const batches = [];
  let room = 0;
  for (const entry of entries) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_BYTES;
    }
    batches.at(-1)?.push(entry);
    room -= entry.size;
  }
  return batches;
}
async function fetchCheckout({ url, ref = "HEAD", subfolder }, scratch, context) {
  const refuse = (cause) => new import_chunk_EMXUAEY6.InputError("fetch-failed", `${(0, import_chunk_4CZ7RTMU.withoutLogin)(url)} cannot be fetched: ${cause.replace(/\.$/, "")}.`);
  if (url.startsWith("-") || /^\w+::/.test(url)) throw refuse("that is not the address of a repository");
  if (!/^[\w@][\w@./+-]*$/.test(ref)) throw refuse(`"${ref}" is not a branch, tag or commit`);
  const [cwd, folder] = [scratch.folder(), scratch.folder()];
  const git = async (args, input) => {
    const result = await (0, import_chunk_4CZ7RTMU.runGit)(
      ["--git-dir=.", "--literal-pathspecs", ...args],
      { cwd, input, outputLimit: args[0] === "ls-tree" ? import_chunk_3L24UING.LISTING_LIMIT : void 0 },
      context
    );
    if (result.ok) return result.output;
    throw refuse(
      /could not read (Username|Password)/.test(result.complaint) ? "it does not exist, or needs a login that git does not have" : result.complaint
    );
  };
  await git(["init", "--quiet", "--bare", "--template="]);
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];
  const shallow = await git([...fetch, "--depth=1", "--", url, ref]).then(
    () => true,
    // A server gives a commit by its full hash at best, so a short one is looked for in the whole history.
    (error) => /^[\da-f]{7,40}$/.test(ref) ? git([...fetch, "--", url, "+refs/heads/*:refs/heads/*"]).then(() => false) : Promise.reject(error)
  );
  const commit = (await git(["rev-parse", "--verify", `${shallow ? "FETCH_HEAD" : ref}^{commit}`])).toString().trim();
  const entries = parseTree(
    await git(["ls-tree", "-r", "-z", "--long", commit, ...subfolder ? ["--", subfolder] : []])
  );
  if (subfolder && entries.length === 0) throw refuse(`it has nothing at ${subfolder}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > import_chunk_3L24UING.MAX_REMOTE_BYTES) throw refuse(import_chunk_3L24UING.TOO_MANY_BYTES);
  const isSubmodule = ({ mode }) => mode === "160000";
  const unpacker = new Unpacker(folder, refuse);
  for (const batch of inBatches(entries.filter((entry) => !isSubmodule(entry)))) {
    const blobs = await git(["cat-file", "--batch"], batch.map(({ hash }) => `${hash}
`).join(""));
    let at = 0;
    for (const { name, mode, size } of batch) {
      const start = blobs.indexOf("\n", at) + 1;
      unpacker.add({
        name,
        content: blobs.subarray(start, start + size),
        isLink: mode === "120000",
        isExecutable: mode === "100755"
      });
      at = start + size + 1;
    }
  }
  unpacker.finish();
  return { folder, commit, submodules: entries.filter(isSubmodule).map(({ name }) => import_node_path.default.join(folder, name)) };
}
