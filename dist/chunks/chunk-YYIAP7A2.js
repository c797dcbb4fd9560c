import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  requireBranch,
  requireIdentity
} from "./chunk-3HRV3NF4.js";
import {
  refuseSecrets,
  secretsInFiles
} from "./chunk-OGSFCFFK.js";
import {
  Repository,
  publishedFiles,
  repositoryOf
} from "./chunk-KFMHKIDM.js";
import {
  cataloguePath
} from "./chunk-NCZD4K7Y.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  exists
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/init.ts
import path from "node:path";
var DEFAULT_BRANCH = "main";
async function isCommitted(repository, project, unit) {
  const [{ file }] = versionPlaces(project, unit);
  if (await repository.textAt("HEAD", file) === void 0) return false;
  const catalogue = unit.entry && await repository.textAt("HEAD", cataloguePath(project.root));
  return !unit.entry || (catalogue?.includes(JSON.stringify(unit.name)) ?? false);
}
async function planInit(project, units, scanner, context) {
  const { root } = project;
  const existing = await repositoryOf(project, context);
  const repository = existing ?? new Repository(root, context);
  const hasCommits = existing !== void 0 && await existing.commitOf("HEAD") !== void 0;
  const fresh = [];
  for (const unit of units) if (!hasCommits || !await isCommitted(repository, project, unit)) fresh.push(unit);
  const base = { root, warnings: [], fields: { repository: repository.root } };
  if (hasCommits && fresh.length === 0)
    return {
      ...base,
      title: "",
      steps: [],
      outcome: `${repository.root} is a git repository already.`,
      async apply() {
      }
    };
  const branch = existing ? await requireBranch(existing) : await repository.config("init.defaultBranch") || DEFAULT_BRANCH;
  await requireIdentity(repository);
  const shared = [cataloguePath(root), path.join(root, ".gitignore")].filter(exists);
  const targets = hasCommits ? [...fresh.map((unit) => unit.root), ...shared] : [root];
  const files = hasCommits ? (await repository.uncommitted(targets)).map((name) => path.join(repository.root, name)) : await publishedFiles(root, existing, context);
  refuseSecrets(secretsInFiles(files.filter(exists), scanner), root);
  const [ignored] = fresh.map((unit) => versionPlaces(project, unit)[0].file).filter((file) => !files.includes(file));
  if (ignored && await repository.textAt("HEAD", ignored) === void 0)
    throw new InputError(
      "not-published",
      `git ignores ${ignored}. To see which rule does it, run git check-ignore -v on it.`
    );
  const message = `Add ${fresh.length === 1 ? `the ${fresh[0]?.name} plugin` : count(fresh.length, "plugin")}`;
  const outer = existing ? void 0 : findRepositoryRoot(root);
  const creation = existing ? [] : [{ action: "init", target: root, detail: `on the branch ${branch}` }];
  const nested = `It lies inside the repository ${outer}, which tracks none of it. It gets a repository of its own.`;
  return {
    ...base,
    title: hasCommits ? `Commit the new plugin to ${repository.root}` : `Put ${root} under git`,
    steps: [...creation, { action: "commit", target: message, detail: count(files.length, "file") }],
    warnings: outer ? [{ code: "nested-repository", message: nested }] : [],
    fields: { ...base.fields, branch, files },
    outcome: `Committed ${count(files.length, "file")} on ${branch}.`,
    async apply() {
      if (!existing) await repository.run(["init", "--quiet", `--initial-branch=${branch}`]);
      await repository.commit(targets, message);
    }
  };
}

export {
  isCommitted,
  planInit
};
