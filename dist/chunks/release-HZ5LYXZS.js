'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  planRelease: () => planRelease
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_R46YNCVF = require("./chunk-R46YNCVF.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
var MAX_PAGE_LENGTH = 125e3;
function tagExists({ name, remote }, commit, { version = "" }) {
  const request = version.includes("-") ? "prerelease" : "patch";
  const cure = remote ? "" : `, or if it is a mistake: git tag -d ${name}`;
  return new import_chunk_EMXUAEY6.InputError(
    "tag-exists",
    `The tag ${name} exists${remote ? " on the remote" : ""}, at another commit (${commit.slice(0, 7)}). Run upskill publish bump ${request}${cure}`
  );
}
async function commitToRelease(repository, project, unit, tags, isResumed) {
  const head = await repository.run(["rev-parse", "HEAD"]);
  const published = tags.find(({ remote }) => remote);
  const commit = published?.remote ?? head;
  for (const tag of tags) {
    const other = [tag.remote, isResumed && !tag.remote ? void 0 : tag.local].find((at) => at && at !== commit);
    if (other) throw tagExists(tag, other, unit);
  }
  if (!published || commit === head) return commit;
  const isOurs = await repository.isAncestor(commit, head);
  if (isOurs && (isResumed || (await (0, import_chunk_3QRMIFDT.changedSince)(repository, project, unit, commit)).length === 0)) return commit;
  throw tagExists(published, commit, unit);
}
function branchWarnings({ defaultBranch, commits }, branch) {
  if (defaultBranch === branch || !defaultBranch && commits.size === 0) return [];
  const message = defaultBranch ? `Installs and updates follow ${defaultBranch}, not tags. Nobody gets this until ${branch} is merged into it.` : `The remote has no default branch, and installs follow that. Make ${branch} its default.`;
  return [{ code: "not-default-branch", message }];
}
async function planRelease(project, unit, request, context) {
  const { name, version } = unit;
  const server = (0, import_chunk_NSPZWASQ.serverOf)(context.env);
  const repository = await (0, import_chunk_4CIELPUT.requireRepository)(project, context);
  const branch = await (0, import_chunk_XQEFNRWW.requireBranch)(repository);
  await (0, import_chunk_XQEFNRWW.requireClean)(repository, project.root);
  const warnings = await request.check();
  if (!(0, import_chunk_3QRMIFDT.isVersion)(version)) throw new import_chunk_EMXUAEY6.InputError("no-version", `${name} has no version. Run: upskill publish bump`);
  const names = (0, import_chunk_3QRMIFDT.tagsFor)(repository, project, unit, version);
  for (const tag of names)
    if (await repository.ask(["check-ref-format", `refs/tags/${tag}`]) === void 0)
      throw new import_chunk_EMXUAEY6.InputError("bad-name", `git does not take ${tag} as a tag. Rename the plugin.`);
  const remote = await (0, import_chunk_UDUHJ6OS.requireRemote)(repository, server);
  const { slug } = remote;
  const hasPage = slug !== void 0 && request.wantsPage;
  const github = slug && await (0, import_chunk_R46YNCVF.signIn)(server, context, true);
  if (hasPage && !github && !request.isDryRun)
    throw new import_chunk_EMXUAEY6.InputError(import_chunk_R46YNCVF.NO_TOKEN.code, `${import_chunk_R46YNCVF.NO_TOKEN.message}. To push without a release page, add --no-page.`);
  if (hasPage && github) await (0, import_chunk_R46YNCVF.requireHosted)(github, remote, slug);
  const refs = await (0, import_chunk_UDUHJ6OS.listRefs)(repository, remote.name, github);
  const tip = refs.commits.get(`refs/heads/${branch}`);
  const tags = [];
  for (const tag of names)
    tags.push({
      name: tag,
      local: await repository.commitOf(`refs/tags/${tag}`),
      remote: refs.commits.get(`refs/tags/${tag}`)
    });
  const isResumed = await repository.config((0, import_chunk_3QRMIFDT.pendingKey)(unit)) === version;
  const isOut = tags.some((tag) => tag.remote);
  if (!isOut) await (0, import_chunk_XQEFNRWW.requireNotBehind)(repository, `${remote.name}/${branch}`, tip);
  const commit = await commitToRelease(repository, project, unit, tags, isResumed);
  const toPush = tags.filter((tag) => !tag.remote);
  const toMake = toPush.filter((tag) => tag.local !== commit);
  if (toMake.length > 0) await (0, import_chunk_XQEFNRWW.requireIdentity)(repository);
  const pushesBranch = !isOut || tip !== void 0 && tip !== commit && await repository.isAncestor(tip, commit);
  const page = hasPage ? await github?.findRelease(slug, names) : void 0;
  const title = names.length > 1 ? names[0] : `${name} ${version}`;
  const notes = (0, import_chunk_ZQNZWZ5M.notesFor)(project, unit, version) ?? "";
  const pushed = [...pushesBranch ? [branch] : [], ...toPush.map((tag) => tag.name)];
  const steps = [
    ...toMake.map((tag) => ({ action: "tag", target: tag.name, detail: `at ${commit.slice(0, 7)}` })),
    pushed.length > 0 && { action: "push", target: pushed.join(", "), detail: `to ${remote.url}, all or nothing` },
    hasPage && !page && { action: "create-release", target: title, detail: `on ${server.web.host}, with these notes` }
  ];
  const noPage = `${slug ? "As asked," : `${remote.name} is not on GitHub, so`} no release page`;
  const isDone = steps.every((step) => step === false);
  if (isDone && isResumed && !request.isDryRun) await repository.run(["config", "--unset", (0, import_chunk_3QRMIFDT.pendingKey)(unit)]);
  return {
    title: `Release ${name} ${version}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: [
      ...warnings,
      ...branchWarnings(refs, branch),
      ...hasPage && !github ? [import_chunk_R46YNCVF.NO_TOKEN] : [],
      ...page?.isDraft ? [{ code: "draft-release", message: "Its release page is a draft. Publish it on GitHub." }] : []
    ],
    notes,
    fields: { plugin: name, version, tags: names, commit, branch, remote: remote.name, releasePage: hasPage },
    outcome: `${name} ${version} is released${isDone ? " already" : ""}.${hasPage ? "" : ` ${noPage} was made.`}`,
    url: page?.url,
    async apply() {
      await repository.run(["config", (0, import_chunk_3QRMIFDT.pendingKey)(unit), version]);
      for (const tag of toMake) {
        const flags = ["--annotate", "--file=-", "--cleanup=whitespace", ...tag.local ? ["--force"] : []];
        await repository.run(["tag", ...flags, "--", tag.name, commit], { input: `${name} ${version}

${notes}` });
      }
      const refspecs = [
        ...pushesBranch ? [`${commit}:refs/heads/${branch}`] : [],
        ...toPush.map((tag) => `refs/tags/${tag.name}:refs/tags/${tag.name}`)
      ];
      if (refspecs.length > 0) await (0, import_chunk_UDUHJ6OS.push)(repository, remote.name, refspecs, { login: github });
      const fields = {
        tag_name: names[0],
        name: title,
        body: (0, import_chunk_S2DFL2IU.excerpt)(notes, MAX_PAGE_LENGTH),
        prerelease: import_semver.default.prerelease(version) !== null
      };
      const url = hasPage && !page ? await github?.createRelease(slug, fields) : page?.url;
      await repository.run(["config", "--unset", (0, import_chunk_3QRMIFDT.pendingKey)(unit)]);
      return url;
    }
  };
}
