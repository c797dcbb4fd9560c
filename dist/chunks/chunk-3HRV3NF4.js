import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  exists
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/git/readiness.ts
import path from "node:path";
var UNFINISHED = {
  MERGE_HEAD: "merge",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert"
};
async function requireBranch(repository) {
  const gitFolder = await repository.run(["rev-parse", "--absolute-git-dir"]);
  const [, operation] = Object.entries(UNFINISHED).find(([sign]) => exists(path.join(gitFolder, sign))) ?? [];
  if (operation) throw new InputError("unfinished-merge", `A ${operation} is under way. Finish or abort it first.`);
  const branch = await repository.branch();
  if (branch) return branch;
  throw new InputError("detached-head", "HEAD is detached, so there is no branch to work on. Run: git switch <branch>");
}
async function requireIdentity(repository) {
  for (const role of ["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"]) {
    if (await repository.ask(["-c", "user.useConfigOnly=true", "var", role])) continue;
    throw new InputError(
      "no-identity",
      'git does not know who you are. Run: git config --global user.name "Your Name" && git config --global user.email you@example.com'
    );
  }
}
function dirtyTree(files) {
  return new InputError(
    "dirty-tree",
    `There are uncommitted changes: ${nameSome(files, 5)}. Commit or stash them first.`,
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
  throw new InputError(
    "behind-remote",
    `${remoteBranch} has commits that you do not have. Run git pull, then this again.`
  );
}

export {
  requireBranch,
  requireIdentity,
  dirtyTree,
  requireClean,
  requireNotBehind
};
