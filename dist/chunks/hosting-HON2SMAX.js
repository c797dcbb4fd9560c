import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  prepareCommit
} from "./chunk-BJ2N6ITV.js";
import {
  installAddress,
  withAddress
} from "./chunk-G5QMRRLU.js";
import {
  NO_TOKEN,
  signIn
} from "./chunk-UDMGANWC.js";
import "./chunk-RIGC4IYW.js";
import {
  oneLine
} from "./chunk-XM5BNE7D.js";
import {
  findRemote,
  listRefs,
  push,
  remoteNamed,
  slugKey
} from "./chunk-CVYGO6XW.js";
import {
  requireBranch,
  requireClean,
  requireIdentity,
  requireNotBehind
} from "./chunk-3HRV3NF4.js";
import {
  refuseSecrets,
  secretsToPush
} from "./chunk-OGSFCFFK.js";
import {
  editableText,
  publishedFiles,
  requireRepository
} from "./chunk-KFMHKIDM.js";
import {
  declared
} from "./chunk-NCZD4K7Y.js";
import {
  parseSlug,
  serverOf,
  slugOfAddress,
  slugText,
  splitAddress
} from "./chunk-BLJTNCXU.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-PG7KKXOM.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import {
  readText
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/publisher/hosting.ts
import path from "node:path";
var MAX_README_BYTES = 1024 * 1024;
var MAX_DESCRIPTION_LENGTH = 350;
function readSlug(given, server) {
  return splitAddress(given) ? slugOfAddress(given, server) : parseSlug(given.trim());
}
function requireSlug(given, server) {
  const slug = readSlug(given, server);
  if (slug) return slug;
  throw new InputError("usage", `"${given}" is not a repository on ${server.web.host}. Give --repo as owner/name.`);
}
function requireSameRepository(remote, slug) {
  if (!remote || remote.slug && slugText(remote.slug).toLowerCase() === slugText(slug).toLowerCase()) return;
  throw new InputError(
    "remote-exists",
    `The remote ${remote.name} is ${remote.url}, not ${slugText(slug)}. To keep it and add another, give --remote a new name.`
  );
}
function requireVisibility({ isPrivate }, name, wanted, isKnown) {
  const actual = isPrivate ? "private" : "public";
  if (wanted ? wanted === actual : isPrivate || isKnown) return;
  throw new InputError(
    "visibility-differs",
    `${name} exists and is ${actual}. To push to it as it is, give --${actual}. upskill never changes who can see a repository.`
  );
}
function readmeEdits({ root, units }, address) {
  const files = [.../* @__PURE__ */ new Set([root, ...units.map((unit) => unit.root)])].map((folder) => path.join(folder, "README.md"));
  return files.flatMap((file) => {
    const text = readText(file, MAX_README_BYTES) ?? "";
    return withAddress(text, address) === text ? [] : { file, text: withAddress(editableText(file), address) };
  });
}
async function planHosting(project, request, context) {
  const server = serverOf(context.env);
  const given = request.repo === void 0 ? void 0 : requireSlug(request.repo, server);
  if (request.remote !== void 0 && !/^\w[\w.-]*$/.test(request.remote))
    throw new InputError("usage", `"${request.remote}" will not do as the name of a remote.`);
  const repository = await requireRepository(project, context);
  if (repository.root !== project.root)
    throw new InputError(
      "not-repository-root",
      `This would publish all of ${repository.root}, of which the plugin is only a part. Scaffold it into a folder of its own.`
    );
  const branch = await requireBranch(repository);
  await requireClean(repository, project.root);
  const remote = request.remote ? await remoteNamed(repository, request.remote, server) : await findRemote(repository, server);
  const github = await signIn(server, context, request.isDryRun);
  const slug = given ?? remote?.slug ?? requireSlug(await request.askRepo(async () => github?.login()), server);
  const name = slugText(slug);
  const found = await github?.findRepository(slug);
  if (!found || ![found.cloneUrl, found.sshUrl].includes(remote?.url ?? "")) requireSameRepository(remote, slug);
  if (found?.isArchived) throw new InputError("archived", `${name} is archived. Unarchive it first.`);
  const visibility = request.visibility ?? (found && (found.isPrivate || remote) ? void 0 : await request.askVisibility());
  if (found) requireVisibility(found, name, visibility, remote !== void 0);
  const isOwn = !found && (await github?.login())?.toLowerCase() === slug.owner.toLowerCase();
  const addressIn = (hosted) => request.usesSsh ? hosted.sshUrl : hosted.cloneUrl;
  const refs = found && await listRefs(repository, remote?.name ?? addressIn(found), github);
  const tip = refs?.commits.get(`refs/heads/${branch}`);
  if (!remote && refs && refs.commits.size > 0 && !(tip && await repository.isAncestor(tip, "HEAD")))
    throw new InputError(
      "repository-not-empty",
      `${name} exists, and has commits that are not yours. Choose another name, or clone it and scaffold into the clone.`
    );
  await requireNotBehind(repository, `${name} ${branch}`, tip);
  const files = await publishedFiles(project.root, repository, context);
  refuseSecrets(await secretsToPush(repository, files, request.scanner, tip ? [tip] : []), project.root);
  const expectedUrl = `${server.web.origin}/${name}.git`;
  const edits = readmeEdits(project, installAddress(found?.cloneUrl ?? expectedUrl, slug));
  if (edits.length > 0) await requireIdentity(repository);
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
  const about = unit && others.length === 0 ? asString(declared(unit, "description")) : void 0;
  return {
    title: `Publish ${project.root} as ${name} on ${server.web.host}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: github ? [] : [NO_TOKEN],
    fields: { repository: name, private: isPrivate, remote: remoteName, branch },
    outcome: `${name} has ${branch}, and is ${isPrivate ? "private" : "public"}.`,
    url: found?.url,
    async apply() {
      if (!github) throw new InputError(NO_TOKEN.code, NO_TOKEN.message);
      const description = about && oneLine(about, MAX_DESCRIPTION_LENGTH);
      const hosted = found ?? await github.createRepository(slug, { isPrivate, isOwn, description });
      const address = remote?.url ?? addressIn(hosted);
      if (!slugOfAddress(address, server)) await repository.run(["config", slugKey(address), name]);
      if (!remote) await repository.run(["remote", "add", "--", remoteName, address]);
      const final = readmeEdits(project, installAddress(hosted.cloneUrl, slug) ?? installAddress(expectedUrl, slug));
      if (final.length > 0) await prepareCommit(repository, final, message)();
      await push(repository, remoteName, [`refs/heads/${branch}:refs/heads/${branch}`], {
        login: github,
        follows: true
      });
      return hosted.url;
    }
  };
}
export {
  planHosting,
  readSlug
};
