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
  dirtyTree: () => dirtyTree,
  requireBranch: () => requireBranch,
  requireClean: () => requireClean,
  requireIdentity: () => requireIdentity,
  requireNotBehind: () => requireNotBehind
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var UNFINISHED = {
  MERGE_HEAD: "merge",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert"
};
async function requireBranch(repository) {
  const gitFolder = await repository.run(["rev-parse", "--absolute-git-dir"]);
  const [, operation] = Object.entries(UNFINISHED).find(([sign]) => (0, import_chunk_EMXUAEY6.exists)(import_node_path.default.join(gitFolder, sign))) ?? [];
  if (operation) throw new import_chunk_EMXUAEY6.InputError("unfinished-merge", `A ${operation} is under way. Finish or abort it first.`);
  const branch = await repository.branch();
  if (branch) return branch;
  throw new import_chunk_EMXUAEY6.InputError("detached-head", "HEAD is detached, so there is no branch to work on. Run: git switch <branch>");
}
async function requireIdentity(repository) {
  for (const role of ["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"]) {
    if (await repository.ask(["-c", "user.useConfigOnly=true", "var", role])) continue;
    throw new import_chunk_EMXUAEY6.InputError(
      "no-identity",
      'git does not know who you are. Run: git config --global user.name "Your Name" && git config --global user.email you@example.com'
    );
  }
}
function dirtyTree(files) {
  return new import_chunk_EMXUAEY6.InputError(
    "dirty-tree",
    `There are uncommitted changes: ${(0, import_chunk_S2DFL2IU.nameSome)(files, 5)}. Commit or stash them first.`,
    {
      files
    }
  );
}
async function requireClean(repository, folder) {
  const files = await repository.uncommitted([folder]);
  if (files.length > 0) throw dirtyTree(files);
}
async function requireNotBehind(repository, remoteBranch, tip) {
  if (tip === void 0 || await repository.isAncestor(tip, "HEAD")) return;
  throw new import_chunk_EMXUAEY6.InputError(
    "behind-remote",
    `${remoteBranch} has commits that you do not have. Run git pull, then this again.`
  );
}
