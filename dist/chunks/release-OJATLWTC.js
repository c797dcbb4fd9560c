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
var import_chunk_XRTOZEND = require("./chunk-XRTOZEND.js");
var import_chunk_YRFGKDYG = require("./chunk-YRFGKDYG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ETG5RE7A = require("./chunk-ETG5RE7A.js");
var import_chunk_LXB2567T = require("./chunk-LXB2567T.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_4MLWNUHN = require("./chunk-4MLWNUHN.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_CIV2P3GJ.require_semver)(), 1);
var MAX_PAGE_LENGTH = 125e3;
function tagExists({ name, remote }, commit, { version = "" }) {
  const request = version.includes("-") ? "prerelease" : "patch";
  const cure = remote ? "" : `, or if it is a mistake: git tag -d ${name}`;
  return new import_chunk_JT2CHCWP.InputError(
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
  if (isOurs && (isResumed || (await (0, import_chunk_GI6BZ53G.changedSince)(repository, project, unit, commit)).length === 0)) return commit;
  throw tagExists(published, commit, unit);
}
function branchWarnings({ defaultBranch, commits }, branch) {
  if (defaultBranch === branch || !defaultBranch && commits.size === 0) return [];
  const message = defaultBranch ? `Installs and updates follow ${defaultBranch}, not tags. Nobody gets this until ${branch} is merged into it.` : `The remote has no default branch, and installs follow that. Make ${branch} its default.`;
  return [{ code: "not-default-branch", message }];
}
async function planRelease(project, unit, request, context) {
  const { name, version } = unit;
  const server = (0, import_chunk_LXB2567T.serverOf)(context.env);
  const repository = await (0, import_chunk_U52PRHGX.requireRepository)(project, context);
  const branch = await (0, import_chunk_4MLWNUHN.requireBranch)(repository);
  await (0, import_chunk_4MLWNUHN.requireClean)(repository, project.root);
  const warnings = await request.check();
  if (!(0, import_chunk_GI6BZ53G.isVersion)(version)) throw new import_chunk_JT2CHCWP.InputError("no-version", `${name} has no version. Run: upskill publish bump`);
  const names = (0, import_chunk_GI6BZ53G.tagsFor)(repository, project, unit, version);
  for (const tag of names)
    if (await repository.ask(["check-ref-format", `refs/tags/${tag}`]) === void 0)
      throw new import_chunk_JT2CHCWP.InputError("bad-name", `git does not take ${tag} as a tag. Rename the plugin.`);
  const remote = await (0, import_chunk_ETG5RE7A.requireRemote)(repository, server);
  const { slug } = remote;
  const hasPage = slug !== void 0 && request.wantsPage;
  const github = slug && await (0, import_chunk_XRTOZEND.signIn)(server, context, true);
  if (hasPage && !github && !request.isDryRun)
    throw new import_chunk_JT2CHCWP.InputError(import_chunk_XRTOZEND.NO_TOKEN.code, `${import_chunk_XRTOZEND.NO_TOKEN.message}. To push without a release page, add --no-page.`);
  if (hasPage && github) await (0, import_chunk_XRTOZEND.requireHosted)(github, remote, slug);
  const refs = await (0, import_chunk_ETG5RE7A.listRefs)(repository, remote.name, github);
  const tip = refs.commits.get(`refs/heads/${branch}`);
  const tags = [];
  for (const tag of names)
    tags.push({
      name: tag,
      local: await repository.commitOf(`refs/tags/${tag}`),
      remote: refs.commits.get(`refs/tags/${tag}`)
    });
  const isResumed = await repository.config((0, import_chunk_GI6BZ53G.pendingKey)(unit)) === version;
  const isOut = tags.some((tag) => tag.remote);
  if (!isOut) await (0, import_chunk_4MLWNUHN.requireNotBehind)(repository, `${remote.name}/${branch}`, tip);
  const commit = await commitToRelease(repository, project, unit, tags, isResumed);
  const toPush = tags.filter((tag) => !tag.remote);
  const toMake = toPush.filter((tag) => tag.local !== commit);
  if (toMake.length > 0) await (0, import_chunk_4MLWNUHN.requireIdentity)(repository);
  const pushesBranch = !isOut || tip !== void 0 && tip !== commit && await repository.isAncestor(tip, commit);
  const page = hasPage ? await github?.findRelease(slug, names) : void 0;
  const title = names.length > 1 ? names[0] : `${name} ${version}`;
  const notes = (0, import_chunk_YRFGKDYG.notesFor)(project, unit, version) ?? "";
  const pushed = [...pushesBranch ? [branch] : [], ...toPush.map((tag) => tag.name)];
  const steps = [
    ...toMake.map((tag) => ({ action: "tag", target: tag.name, detail: `at ${commit.slice(0, 7)}` })),
    pushed.length > 0 && { action: "push", target: pushed.join(", "), detail: `to ${remote.url}, all or nothing` },
    hasPage && !page && { action: "create-release", target: title, detail: `on ${server.web.host}, with these notes` }
  ];
  const noPage = `${slug ? "As asked," : `${remote.name} is not on GitHub, so`} no release page`;
  const isDone = steps.every((step) => step === false);
  if (isDone && isResumed && !request.isDryRun) await repository.run(["config", "--unset", (0, import_chunk_GI6BZ53G.pendingKey)(unit)]);
  return {
    title: `Release ${name} ${version}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: [
      ...warnings,
      ...branchWarnings(refs, branch),
      ...hasPage && !github ? [import_chunk_XRTOZEND.NO_TOKEN] : [],
      ...page?.isDraft ? [{ code: "draft-release", message: "Its release page is a draft. Publish it on GitHub." }] : []
    ],
    notes,
    fields: { plugin: name, version, tags: names, commit, branch, remote: remote.name, releasePage: hasPage },
    outcome: `${name} ${version} is released${isDone ? " already" : ""}.${hasPage ? "" : ` ${noPage} was made.`}`,
    url: page?.url,
    async apply() {
      await repository.run(["config", (0, import_chunk_GI6BZ53G.pendingKey)(unit), version]);
      for (const tag of toMake) {
        const flags = ["--annotate", "--file=-", "--cleanup=whitespace", ...tag.local ? ["--force"] : []];
        await repository.run(["tag", ...flags, "--", tag.name, commit], { input: `${name} ${version}

${notes}` });
      }
      const refspecs = [
        ...pushesBranch ? [`${commit}:refs/heads/${branch}`] : [],
        ...toPush.map((tag) => `refs/tags/${tag.name}:refs/tags/${tag.name}`)
      ];
      if (refspecs.length > 0) await (0, import_chunk_ETG5RE7A.push)(repository, remote.name, refspecs, { login: github });
      const fields = {
        tag_name: names[0],
        name: title,
        body: (0, import_chunk_NQNAUEYA.excerpt)(notes, MAX_PAGE_LENGTH),
        prerelease: import_semver.default.prerelease(version) !== null
      };
      const url = hasPage && !page ? await github?.createRelease(slug, fields) : page?.url;
      await repository.run(["config", "--unset", (0, import_chunk_GI6BZ53G.pendingKey)(unit)]);
      return url;
    }
  };
}
