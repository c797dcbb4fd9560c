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
  isCommitted: () => isCommitted,
  planInit: () => planInit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var DEFAULT_BRANCH = "main";
async function isCommitted(repository, project, unit) {
  const [{ file }] = (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit);
  if (await repository.textAt("HEAD", file) === void 0) return false;
  const catalogue = unit.entry && await repository.textAt("HEAD", (0, import_chunk_XFVWG23Z.cataloguePath)(project.root));
  return !unit.entry || (catalogue?.includes(JSON.stringify(unit.name)) ?? false);
}
async function planInit(project, units, scanner, context) {
  const { root } = project;
  const existing = await (0, import_chunk_4CIELPUT.repositoryOf)(project, context);
  const repository = existing ?? new import_chunk_4CIELPUT.Repository(root, context);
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
  const branch = existing ? await (0, import_chunk_XQEFNRWW.requireBranch)(existing) : await repository.config("init.defaultBranch") || DEFAULT_BRANCH;
  await (0, import_chunk_XQEFNRWW.requireIdentity)(repository);
  const shared = [(0, import_chunk_XFVWG23Z.cataloguePath)(root), import_node_path.default.join(root, ".gitignore")].filter(import_chunk_EMXUAEY6.exists);
  const targets = hasCommits ? [...fresh.map((unit) => unit.root), ...shared] : [root];
  const files = hasCommits ? (await repository.uncommitted(targets)).map((name) => import_node_path.default.join(repository.root, name)) : await (0, import_chunk_4CIELPUT.publishedFiles)(root, existing, context);
  (0, import_chunk_4TJZGPC5.refuseSecrets)((0, import_chunk_4TJZGPC5.secretsInFiles)(files.filter(import_chunk_EMXUAEY6.exists), scanner), root);
  const [ignored] = fresh.map((unit) => (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit)[0].file).filter((file) => !files.includes(file));
  if (ignored && await repository.textAt("HEAD", ignored) === void 0)
    throw new import_chunk_EMXUAEY6.InputError(
      "not-published",
      `git ignores ${ignored}. To see which rule does it, run git check-ignore -v on it.`
    );
  const message = `Add ${fresh.length === 1 ? `the ${fresh[0]?.name} plugin` : (0, import_chunk_S2DFL2IU.count)(fresh.length, "plugin")}`;
  const outer = existing ? void 0 : (0, import_chunk_EMXUAEY6.findRepositoryRoot)(root);
  const creation = existing ? [] : [{ action: "init", target: root, detail: `on the branch ${branch}` }];
  const nested = `It lies inside the repository ${outer}, which tracks none of it. It gets a repository of its own.`;
  return {
    ...base,
    title: hasCommits ? `Commit the new plugin to ${repository.root}` : `Put ${root} under git`,
    steps: [...creation, { action: "commit", target: message, detail: (0, import_chunk_S2DFL2IU.count)(files.length, "file") }],
    warnings: outer ? [{ code: "nested-repository", message: nested }] : [],
    fields: { ...base.fields, branch, files },
    outcome: `Committed ${(0, import_chunk_S2DFL2IU.count)(files.length, "file")} on ${branch}.`,
    async apply() {
      if (!existing) await repository.run(["init", "--quiet", `--initial-branch=${branch}`]);
      await repository.commit(targets, message);
    }
  };
}
