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
var import_chunk_TPHHZAHH = require("./chunk-TPHHZAHH.js");
var import_chunk_FMGQ24ZI = require("./chunk-FMGQ24ZI.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_CL6GD4BW = require("./chunk-CL6GD4BW.js");
var import_chunk_E2DUAXHF = require("./chunk-E2DUAXHF.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_PJ4BVK3B = require("./chunk-PJ4BVK3B.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_SUAIUBTR.require_semver)(), 1);
var MAX_PAGE_LENGTH = 125e3;
function tagExists({ name, remote }, commit) {
  const cure = remote ? "" : `, or if it is a mistake: git tag -d ${name}`;
  return new import_chunk_UNNHQ764.InputError(
    "tag-exists",
    `The tag ${name} exists${remote ? " on the remote" : ""}, at another commit (${commit.slice(0, 7)}). Run upskill publish bump${cure}`
  );
}
async function commitToRelease(repository, project, unit, tags, isResumed) {
  const head = await repository.run(["rev-parse", "HEAD"]);
  const published = tags.find(({ remote }) => remote);
  const commit = published?.remote ?? head;
  for (const tag of tags) {
    const other = [tag.remote, isResumed && !tag.remote ? void 0 : tag.local].find((at) => at && at !== commit);
    if (other) throw tagExists(tag, other);
  }
  if (!published || commit === head) return commit;
  const isOurs = await repository.isAncestor(commit, head);
  if (isOurs && (isResumed || (await (0, import_chunk_RRPXFKUR.changedSince)(repository, project, unit, commit)).length === 0)) return commit;
  throw tagExists(published, commit);
}
function branchWarnings({ defaultBranch, commits }, branch) {
  if (defaultBranch === branch || !defaultBranch && commits.size === 0) return [];
  const message = defaultBranch ? `Installs and updates follow ${defaultBranch}, not tags. Nobody gets this until ${branch} is merged into it.` : `The remote has no default branch, and installs follow that. Make ${branch} its default.`;
  return [{ code: "not-default-branch", message }];
}
async function planRelease(project, unit, request, context) {
  const { name, version } = unit;
  const server = (0, import_chunk_E2DUAXHF.serverOf)(context.env);
  const repository = await (0, import_chunk_O6TXTFYX.requireRepository)(project, context);
  const branch = await (0, import_chunk_PJ4BVK3B.requireBranch)(repository);
  await (0, import_chunk_PJ4BVK3B.requireClean)(repository, project.root);
  const warnings = await request.check();
  if (!(0, import_chunk_RRPXFKUR.isVersion)(version)) throw new import_chunk_UNNHQ764.InputError("no-version", `${name} has no version. Run: upskill publish bump`);
  const names = (0, import_chunk_RRPXFKUR.tagsFor)(repository, project, unit, version);
  for (const tag of names)
    if (await repository.ask(["check-ref-format", `refs/tags/${tag}`]) === void 0)
      throw new import_chunk_UNNHQ764.InputError("bad-name", `git does not take ${tag} as a tag. Rename the plugin.`);
  const remote = await (0, import_chunk_CL6GD4BW.requireRemote)(repository, server);
  const { slug } = remote;
  const hasPage = slug !== void 0 && request.wantsPage;
  const github = slug && await (0, import_chunk_TPHHZAHH.signIn)(server, context, true);
  if (hasPage && !github && !request.isDryRun)
    throw new import_chunk_UNNHQ764.InputError(import_chunk_TPHHZAHH.NO_TOKEN.code, `${import_chunk_TPHHZAHH.NO_TOKEN.message}. To push without a release page, add --no-page.`);
  if (hasPage && github) await (0, import_chunk_TPHHZAHH.requireHosted)(github, remote, slug);
  const refs = await (0, import_chunk_CL6GD4BW.listRefs)(repository, remote.name, github);
  const tip = refs.commits.get(`refs/heads/${branch}`);
  const tags = [];
  for (const tag of names)
    tags.push({
      name: tag,
      local: await repository.commitOf(`refs/tags/${tag}`),
      remote: refs.commits.get(`refs/tags/${tag}`)
    });
  const isResumed = await repository.config((0, import_chunk_RRPXFKUR.pendingKey)(unit)) === version;
  const isOut = tags.some((tag) => tag.remote);
  if (!isOut) await (0, import_chunk_PJ4BVK3B.requireNotBehind)(repository, `${remote.name}/${branch}`, tip);
  const commit = await commitToRelease(repository, project, unit, tags, isResumed);
  const toPush = tags.filter((tag) => !tag.remote);
  const toMake = toPush.filter((tag) => tag.local !== commit);
  if (toMake.length > 0) await (0, import_chunk_PJ4BVK3B.requireIdentity)(repository);
  const pushesBranch = !isOut || tip !== void 0 && tip !== commit && await repository.isAncestor(tip, commit);
  const page = hasPage ? await github?.findRelease(slug, names) : void 0;
  const title = names.length > 1 ? names[0] : `${name} ${version}`;
  const notes = (0, import_chunk_FMGQ24ZI.notesFor)(project, unit, version) ?? "";
  const pushed = [...pushesBranch ? [branch] : [], ...toPush.map((tag) => tag.name)];
  const steps = [
    ...toMake.map((tag) => ({ action: "tag", target: tag.name, detail: `at ${commit.slice(0, 7)}` })),
    pushed.length > 0 && { action: "push", target: pushed.join(", "), detail: `to ${remote.url}, all or nothing` },
    hasPage && !page && { action: "create-release", target: title, detail: `on ${server.web.host}, with these notes` }
  ];
  const noPage = `${slug ? "As asked," : `${remote.name} is not on GitHub, so`} no release page`;
  const isDone = steps.every((step) => step === false);
  if (isDone && isResumed && !request.isDryRun) await repository.run(["config", "--unset", (0, import_chunk_RRPXFKUR.pendingKey)(unit)]);
  return {
    title: `Release ${name} ${version}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: [
      ...warnings,
      ...branchWarnings(refs, branch),
      ...hasPage && !github ? [import_chunk_TPHHZAHH.NO_TOKEN] : [],
      ...page?.isDraft ? [{ code: "draft-release", message: "Its release page is a draft. Publish it on GitHub." }] : []
    ],
    notes,
    fields: { plugin: name, version, tags: names, commit, branch, remote: remote.name, releasePage: hasPage },
    outcome: `${name} ${version} is released${isDone ? " already" : ""}.${hasPage ? "" : ` ${noPage} was made.`}`,
    url: page?.url,
    async apply() {
      await repository.run(["config", (0, import_chunk_RRPXFKUR.pendingKey)(unit), version]);
      for (const tag of toMake) {
        const flags = ["--annotate", "--file=-", "--cleanup=whitespace", ...tag.local ? ["--force"] : []];
        await repository.run(["tag", ...flags, "--", tag.name, commit], { input: `${name} ${version}

${notes}` });
      }
      const refspecs = [
        ...pushesBranch ? [`${commit}:refs/heads/${branch}`] : [],
        ...toPush.map((tag) => `refs/tags/${tag.name}:refs/tags/${tag.name}`)
      ];
      if (refspecs.length > 0) await (0, import_chunk_CL6GD4BW.push)(repository, remote.name, refspecs, { login: github });
      const fields = {
        tag_name: names[0],
        name: title,
        body: (0, import_chunk_FAV5MW26.excerpt)(notes, MAX_PAGE_LENGTH),
        prerelease: import_semver.default.prerelease(version) !== null
      };
      const url = hasPage && !page ? await github?.createRelease(slug, fields) : page?.url;
      await repository.run(["config", "--unset", (0, import_chunk_RRPXFKUR.pendingKey)(unit)]);
      return url;
    }
  };
}
