import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runGit,
  withoutLogin
} from "./chunk-NDTHFLBU.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  InputError,
  errorCode
} from "./chunk-PUMYWO7G.js";

// src/system/checkout.ts
import path2 from "node:path";

// src/system/unpack.ts
import fs from "node:fs";
import path from "node:path";
var CLASHES = ["EEXIST", "ENOTDIR", "EISDIR"];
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
    const target = path.join(this.root, ...parts);
    changing(target, () => {
      try {
        fs.mkdirSync(path.dirname(target), { recursive: true });
        write(target);
      } catch (error) {
        if (CLASHES.includes(errorCode(error) ?? "")) throw this.refuse(`it has two entries for ${name}`);
        throw errorCode(error) === "ENAMETOOLONG" ? this.refuse("the name of an entry is too long") : error;
      }
    });
  }
  add(file) {
    const write = (target) => fs.writeFileSync(target, file.content, { flag: "wx", mode: file.isExecutable ? 448 : 384 });
    this.create(file.name, write);
    if (file.isLink) this.links.push(file);
  }
  finish() {
    for (const { name, content } of this.links) {
      const leadsTo = content.toString();
      if (leadsTo === "" || leadsTo.includes("\0")) throw this.refuse(`its link ${name} has no usable target`);
      this.create(name, (target) => {
        fs.rmSync(target);
        fs.symlinkSync(leadsTo, target);
      });
    }
  }
};

// src/system/checkout.ts
var MAX_BYTES = 1024 * 1024 * 1024;
var MAX_ENTRIES = 2e5;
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
  const refuse = (cause) => new InputError("fetch-failed", `${withoutLogin(url)} cannot be fetched: ${cause.replace(/\.$/, "")}.`);
  if (url.startsWith("-") || /^\w+::/.test(url)) throw refuse("that is not the address of a repository");
  if (!/^[\w@][\w@./+-]*$/.test(ref)) throw refuse(`"${ref}" is not a branch, tag or commit`);
  const [cwd, folder] = [scratch.folder(), scratch.folder()];
  const git = async (args, input) => {
    const result = await runGit(["--git-dir=.", "--literal-pathspecs", ...args], { cwd, input }, context);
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
  if (entries.length > MAX_ENTRIES) throw refuse(`it has over ${count(MAX_ENTRIES, "file")}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) throw refuse("its files come to over 1 GB");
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
  return { folder, commit, submodules: entries.filter(isSubmodule).map(({ name }) => path2.join(folder, name)) };
}

export {
  Unpacker,
  fetchCheckout
};
