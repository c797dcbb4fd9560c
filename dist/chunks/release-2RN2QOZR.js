import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  notesFor
} from "./chunk-HRI6NY2B.js";
import {
  changedSince,
  isVersion,
  pendingKey,
  tagsFor
} from "./chunk-CM3QKZV3.js";
import "./chunk-GMMU3CL6.js";
import {
  NO_TOKEN,
  requireHosted,
  signIn
} from "./chunk-UDMGANWC.js";
import {
  listRefs,
  push,
  requireRemote
} from "./chunk-CVYGO6XW.js";
import {
  requireBranch,
  requireClean,
  requireIdentity,
  requireNotBehind
} from "./chunk-3HRV3NF4.js";
import {
  requireRepository
} from "./chunk-KFMHKIDM.js";
import "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import "./chunk-RY7Y2O7C.js";
import {
  require_semver
} from "./chunk-NHWU2VTO.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  excerpt
} from "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/publisher/release.ts
var import_semver = __toESM(require_semver(), 1);
var MAX_PAGE_LENGTH = 125e3;
function tagExists({ name, remote }, commit) {
  const cure = remote ? "" : `, or if it is a mistake: git tag -d ${name}`;
  return new InputError(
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
  if (isOurs && (isResumed || (await changedSince(repository, project, unit, commit)).length === 0)) return commit;
  throw tagExists(published, commit);
}
function branchWarnings({ defaultBranch, commits }, branch) {
  if (defaultBranch === branch || !defaultBranch && commits.size === 0) return [];
  const message = defaultBranch ? `Installs and updates follow ${defaultBranch}, not tags. Nobody gets this until ${branch} is merged into it.` : `The remote has no default branch, and installs follow that. Make ${branch} its default.`;
  return [{ code: "not-default-branch", message }];
}
async function planRelease(project, unit, request, context) {
  const { name, version } = unit;
  const server = serverOf(context.env);
  const repository = await requireRepository(project, context);
  const branch = await requireBranch(repository);
  await requireClean(repository, project.root);
  const warnings = await request.check();
  if (!isVersion(version)) throw new InputError("no-version", `${name} has no version. Run: upskill publish bump`);
  const names = tagsFor(repository, project, unit, version);
  for (const tag of names)
    if (await repository.ask(["check-ref-format", `refs/tags/${tag}`]) === void 0)
      throw new InputError("bad-name", `git does not take ${tag} as a tag. Rename the plugin.`);
  const remote = await requireRemote(repository, server);
  const { slug } = remote;
  const hasPage = slug !== void 0 && request.wantsPage;
  const github = slug && await signIn(server, context, true);
  if (hasPage && !github && !request.isDryRun)
    throw new InputError(NO_TOKEN.code, `${NO_TOKEN.message}. To push without a release page, add --no-page.`);
  if (hasPage && github) await requireHosted(github, remote, slug);
  const refs = await listRefs(repository, remote.name, github);
  const tip = refs.commits.get(`refs/heads/${branch}`);
  const tags = [];
  for (const tag of names)
    tags.push({
      name: tag,
      local: await repository.commitOf(`refs/tags/${tag}`),
      remote: refs.commits.get(`refs/tags/${tag}`)
    });
  const isResumed = await repository.config(pendingKey(unit)) === version;
  const isOut = tags.some((tag) => tag.remote);
  if (!isOut) await requireNotBehind(repository, `${remote.name}/${branch}`, tip);
  const commit = await commitToRelease(repository, project, unit, tags, isResumed);
  const toPush = tags.filter((tag) => !tag.remote);
  const toMake = toPush.filter((tag) => tag.local !== commit);
  if (toMake.length > 0) await requireIdentity(repository);
  const pushesBranch = !isOut || tip !== void 0 && tip !== commit && await repository.isAncestor(tip, commit);
  const page = hasPage ? await github?.findRelease(slug, names) : void 0;
  const title = names.length > 1 ? names[0] : `${name} ${version}`;
  const notes = notesFor(project, unit, version) ?? "";
  const pushed = [...pushesBranch ? [branch] : [], ...toPush.map((tag) => tag.name)];
  const steps = [
    ...toMake.map((tag) => ({ action: "tag", target: tag.name, detail: `at ${commit.slice(0, 7)}` })),
    pushed.length > 0 && { action: "push", target: pushed.join(", "), detail: `to ${remote.url}, all or nothing` },
    hasPage && !page && { action: "create-release", target: title, detail: `on ${server.web.host}, with these notes` }
  ];
  const noPage = `${slug ? "As asked," : `${remote.name} is not on GitHub, so`} no release page`;
  const isDone = steps.every((step) => step === false);
  if (isDone && isResumed && !request.isDryRun) await repository.run(["config", "--unset", pendingKey(unit)]);
  return {
    title: `Release ${name} ${version}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: [
      ...warnings,
      ...branchWarnings(refs, branch),
      ...hasPage && !github ? [NO_TOKEN] : [],
      ...page?.isDraft ? [{ code: "draft-release", message: "Its release page is a draft. Publish it on GitHub." }] : []
    ],
    notes,
    fields: { plugin: name, version, tags: names, commit, branch, remote: remote.name, releasePage: hasPage },
    outcome: `${name} ${version} is released${isDone ? " already" : ""}.${hasPage ? "" : ` ${noPage} was made.`}`,
    url: page?.url,
    async apply() {
      await repository.run(["config", pendingKey(unit), version]);
      for (const tag of toMake) {
        const flags = ["--annotate", "--file=-", "--cleanup=whitespace", ...tag.local ? ["--force"] : []];
        await repository.run(["tag", ...flags, "--", tag.name, commit], { input: `${name} ${version}

${notes}` });
      }
      const refspecs = [
        ...pushesBranch ? [`${commit}:refs/heads/${branch}`] : [],
        ...toPush.map((tag) => `refs/tags/${tag.name}:refs/tags/${tag.name}`)
      ];
      if (refspecs.length > 0) await push(repository, remote.name, refspecs, { login: github });
      const fields = {
        tag_name: names[0],
        name: title,
        body: excerpt(notes, MAX_PAGE_LENGTH),
        prerelease: import_semver.default.prerelease(version) !== null
      };
      const url = hasPage && !page ? await github?.createRelease(slug, fields) : page?.url;
      await repository.run(["config", "--unset", pendingKey(unit)]);
      return url;
    }
  };
}
export {
  planRelease
};
