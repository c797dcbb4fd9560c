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
  planHosting: () => planHosting,
  readSlug: () => readSlug
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7ULCWG5F = require("./chunk-7ULCWG5F.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_PV4OH4UE = require("./chunk-PV4OH4UE.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_R46YNCVF = require("./chunk-R46YNCVF.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var MAX_README_BYTES = 1024 * 1024;
var MAX_DESCRIPTION_LENGTH = 350;
function readSlug(given, server) {
  return (0, import_chunk_NSPZWASQ.splitAddress)(given) ? (0, import_chunk_NSPZWASQ.slugOfAddress)(given, server) : (0, import_chunk_NSPZWASQ.parseSlug)(given.trim());
}
function requireSlug(given, server) {
  const slug = readSlug(given, server);
  if (slug) return slug;
  throw new import_chunk_EMXUAEY6.InputError("usage", `"${given}" is not a repository on ${server.web.host}. Give --repo as owner/name.`);
}
function requireSameRepository(remote, slug) {
  if (!remote || remote.slug && (0, import_chunk_NSPZWASQ.slugText)(remote.slug).toLowerCase() === (0, import_chunk_NSPZWASQ.slugText)(slug).toLowerCase()) return;
  throw new import_chunk_EMXUAEY6.InputError(
    "remote-exists",
    `The remote ${remote.name} is ${remote.url}, not ${(0, import_chunk_NSPZWASQ.slugText)(slug)}. To keep it and add another, give --remote a new name.`
  );
}
function requireVisibility({ isPrivate }, name, wanted, isKnown) {
  const actual = isPrivate ? "private" : "public";
  if (wanted ? wanted === actual : isPrivate || isKnown) return;
  throw new import_chunk_EMXUAEY6.InputError(
    "visibility-differs",
    `${name} exists and is ${actual}. To push to it as it is, give --${actual}. upskill never changes who can see a repository.`
  );
}
function readmeEdits({ root, units }, address) {
  const files = [.../* @__PURE__ */ new Set([root, ...units.map((unit) => unit.root)])].map((folder) => import_node_path.default.join(folder, "README.md"));
  return files.flatMap((file) => {
    const text = (0, import_chunk_EMXUAEY6.readText)(file, MAX_README_BYTES) ?? "";
    return (0, import_chunk_7ULCWG5F.withAddress)(text, address) === text ? [] : { file, text: (0, import_chunk_7ULCWG5F.withAddress)((0, import_chunk_4CIELPUT.editableText)(file), address) };
  });
}
async function planHosting(project, request, context) {
  const server = (0, import_chunk_NSPZWASQ.serverOf)(context.env);
  const given = request.repo === void 0 ? void 0 : requireSlug(request.repo, server);
  if (request.remote !== void 0 && !/^\w[\w.-]*$/.test(request.remote))
    throw new import_chunk_EMXUAEY6.InputError("usage", `"${request.remote}" will not do as the name of a remote.`);
  const repository = await (0, import_chunk_4CIELPUT.requireRepository)(project, context);
  if (repository.root !== project.root)
    throw new import_chunk_EMXUAEY6.InputError(
      "not-repository-root",
      `This would publish all of ${repository.root}, of which the plugin is only a part. Scaffold it into a folder of its own.`
    );
  const branch = await (0, import_chunk_XQEFNRWW.requireBranch)(repository);
  await (0, import_chunk_XQEFNRWW.requireClean)(repository, project.root);
  const remote = request.remote ? await (0, import_chunk_UDUHJ6OS.remoteNamed)(repository, request.remote, server) : await (0, import_chunk_UDUHJ6OS.findRemote)(repository, server);
  const github = await (0, import_chunk_R46YNCVF.signIn)(server, context, request.isDryRun);
  const slug = given ?? remote?.slug ?? requireSlug(await request.askRepo(async () => github?.login()), server);
  const name = (0, import_chunk_NSPZWASQ.slugText)(slug);
  const found = await github?.findRepository(slug);
  if (!found || ![found.cloneUrl, found.sshUrl].includes(remote?.url ?? "")) requireSameRepository(remote, slug);
  if (found?.isArchived) throw new import_chunk_EMXUAEY6.InputError("archived", `${name} is archived. Unarchive it first.`);
  const visibility = request.visibility ?? (found && (found.isPrivate || remote) ? void 0 : await request.askVisibility());
  if (found) requireVisibility(found, name, visibility, remote !== void 0);
  const isOwn = !found && (await github?.login())?.toLowerCase() === slug.owner.toLowerCase();
  const addressIn = (hosted) => request.usesSsh ? hosted.sshUrl : hosted.cloneUrl;
  const refs = found && await (0, import_chunk_UDUHJ6OS.listRefs)(repository, remote?.name ?? addressIn(found), github);
  const tip = refs?.commits.get(`refs/heads/${branch}`);
  if (!remote && refs && refs.commits.size > 0 && !(tip && await repository.isAncestor(tip, "HEAD")))
    throw new import_chunk_EMXUAEY6.InputError(
      "repository-not-empty",
      `${name} exists, and has commits that are not yours. Choose another name, or clone it and scaffold into the clone.`
    );
  await (0, import_chunk_XQEFNRWW.requireNotBehind)(repository, `${name} ${branch}`, tip);
  const files = await (0, import_chunk_4CIELPUT.publishedFiles)(project.root, repository, context);
  (0, import_chunk_4TJZGPC5.refuseSecrets)(await (0, import_chunk_4TJZGPC5.secretsToPush)(repository, files, request.scanner, tip ? [tip] : []), project.root);
  const expectedUrl = `${server.web.origin}/${name}.git`;
  const edits = readmeEdits(project, (0, import_chunk_7ULCWG5F.installAddress)(found?.cloneUrl ?? expectedUrl, slug));
  if (edits.length > 0) await (0, import_chunk_XQEFNRWW.requireIdentity)(repository);
  const message = `Install from ${name}`;
  const remoteName = remote?.name ?? request.remote ?? "origin";
  const isTracked = await repository.config(`branch.${branch}.remote`) === remoteName;
  const isPushed = isTracked && remote?.slug !== void 0 && edits.length === 0 && tip === await repository.commitOf("HEAD");
  const isPrivate = found?.isPrivate ?? visibility !== "public";
  const audience = isPrivate ? "private" : "PUBLIC: anyone can read it";
  const steps = [
    !found && { action: "create-repository", target: name, detail: audience },
    !remote && {
      action: "add-remote",
      target: remoteName,
      detail: request.usesSsh ? "over ssh" : found?.cloneUrl ?? expectedUrl
    },
    ...edits.map(({ file }) => ({ action: "edit", target: file, detail: "the install command" })),
    edits.length > 0 && { action: "commit", target: message },
    !isPushed && { action: "push", target: branch, detail: `to ${name}${found ? `, which is ${audience}` : ""}` }
  ];
  const [unit, ...others] = project.units;
  const about = unit && others.length === 0 ? (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_XFVWG23Z.declared)(unit, "description")) : void 0;
  return {
    title: `Publish ${project.root} as ${name} on ${server.web.host}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: github ? [] : [import_chunk_R46YNCVF.NO_TOKEN],
    fields: { repository: name, private: isPrivate, remote: remoteName, branch },
    outcome: `${name} has ${branch}, and is ${isPrivate ? "private" : "public"}.`,
    url: found?.url,
    async apply() {
      if (!github) throw new import_chunk_EMXUAEY6.InputError(import_chunk_R46YNCVF.NO_TOKEN.code, import_chunk_R46YNCVF.NO_TOKEN.message);
      const description = about && (0, import_chunk_YEA4ZS3K.oneLine)(about, MAX_DESCRIPTION_LENGTH);
      const hosted = found ?? await github.createRepository(slug, { isPrivate, isOwn, description });
      const address = remote?.url ?? addressIn(hosted);
      if (!(0, import_chunk_NSPZWASQ.slugOfAddress)(address, server)) await repository.run(["config", (0, import_chunk_UDUHJ6OS.slugKey)(address), name]);
      if (!remote) await repository.run(["remote", "add", "--", remoteName, address]);
      const final = readmeEdits(project, (0, import_chunk_7ULCWG5F.installAddress)(hosted.cloneUrl, slug) ?? (0, import_chunk_7ULCWG5F.installAddress)(expectedUrl, slug));
      if (final.length > 0) await (0, import_chunk_PV4OH4UE.prepareCommit)(repository, final, message)();
      await (0, import_chunk_UDUHJ6OS.push)(repository, remoteName, [`refs/heads/${branch}:refs/heads/${branch}`], {
        login: github,
        follows: true
      });
      return hosted.url;
    }
  };
}
