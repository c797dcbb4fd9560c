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
  pr: () => pr
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UIJQ4XB3 = require("./chunk-UIJQ4XB3.js");
var import_chunk_SAJGU244 = require("./chunk-SAJGU244.js");
var import_chunk_LSHMOA5N = require("./chunk-LSHMOA5N.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_NRJRR462 = require("./chunk-NRJRR462.js");
var import_chunk_M3XAASTV = require("./chunk-M3XAASTV.js");
var import_chunk_Z6B35FHP = require("./chunk-Z6B35FHP.js");
var import_chunk_URFNXHOH = require("./chunk-URFNXHOH.js");
var import_chunk_3CWBEZ23 = require("./chunk-3CWBEZ23.js");
var import_chunk_6XZN7ILC = require("./chunk-6XZN7ILC.js");
var import_chunk_GLLZ2BEK = require("./chunk-GLLZ2BEK.js");
var import_chunk_AMQ3DQOX = require("./chunk-AMQ3DQOX.js");
var import_chunk_WPIZD2WJ = require("./chunk-WPIZD2WJ.js");
var import_chunk_K6SS7HQX = require("./chunk-K6SS7HQX.js");
var import_chunk_364RUJ4W = require("./chunk-364RUJ4W.js");
var import_chunk_H7QXPI3O = require("./chunk-H7QXPI3O.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_3HH436TO = require("./chunk-3HH436TO.js");
var import_chunk_TRSFND7M = require("./chunk-TRSFND7M.js");
var import_chunk_4HJYI7US = require("./chunk-4HJYI7US.js");
var import_chunk_SF5SOBCE = require("./chunk-SF5SOBCE.js");
var import_chunk_3YBZSUXQ = require("./chunk-3YBZSUXQ.js");
var import_chunk_KTXFIJEM = require("./chunk-KTXFIJEM.js");
var import_chunk_4LOCDF3R = require("./chunk-4LOCDF3R.js");
var import_chunk_L4ZDZ2S7 = require("./chunk-L4ZDZ2S7.js");
var import_chunk_EZQPGWIP = require("./chunk-EZQPGWIP.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_VQGGYYES = require("./chunk-VQGGYYES.js");
var import_chunk_YR5KLDCP = require("./chunk-YR5KLDCP.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_RVKMEGIT = require("./chunk-RVKMEGIT.js");
var import_chunk_VJFMTJJH = require("./chunk-VJFMTJJH.js");
var import_chunk_BFS7ZUYY = require("./chunk-BFS7ZUYY.js");
var import_chunk_E557YZFA = require("./chunk-E557YZFA.js");
var import_chunk_IUTIW637 = require("./chunk-IUTIW637.js");
var import_chunk_RCSN7W6L = require("./chunk-RCSN7W6L.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_D4SYQJHT = require("./chunk-D4SYQJHT.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_DIKGBGEU = require("./chunk-DIKGBGEU.js");
var import_chunk_R7NCXAIP = require("./chunk-R7NCXAIP.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XHSF5OGP = require("./chunk-XHSF5OGP.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_NW75GTQ6 = require("./chunk-NW75GTQ6.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_EZQPGWIP.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_4LOCDF3R.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_4LOCDF3R.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_EZQPGWIP.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_4LOCDF3R.Repository(folder, repository.context);
      await worktree.run(["read-tree", "--reset", "-u", tree]);
      await worktree.run(["commit", "--quiet", "--file=-"], { input: message });
      return await worktree.run(["rev-parse", "HEAD"]);
    } finally {
      await repository.attempt(["worktree", "remove", "--force", folder]);
      scratch.remove();
    }
  });
}
var VALUE = String.raw`(?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s,}#]*)`;
function editedSource(source, version, newline) {
  const replaced = (text, key) => {
    const found = new RegExp(`(${key}["']?version["']?[ \\t]*:)[ \\t]*(${VALUE})`, "m").exec(text);
    if (!found) return void 0;
    const quote = /^["']/.exec(found[2] ?? "")?.[0] ?? "";
    return `${text.slice(0, found.index)}${found[1]} ${quote}${version}${quote}${text.slice(found.index + found[0].length)}`;
  };
  const metadata = /^(["']?metadata["']?[ \t]*:.*\r?\n)((?:(?:[ \t#].*)?\r?\n)*)/m.exec(source);
  if (!metadata) return `${source}metadata:${newline}  version: "${version}"${newline}`;
  const [whole, opening = "", children = ""] = metadata;
  const indent = /^[ \t]+(?=[^\s#])/m.exec(children)?.[0] ?? "  ";
  const edited = /^[^:]*:\s*\{/.test(whole) ? replaced(whole, "[{,]\\s*") ?? whole.replace(/\{(\s*\})?/, (_, empty) => `{ version: "${version}"${empty ? " }" : ","}`) : opening + (replaced(children, `^${indent}`) ?? `${indent}version: "${version}"${newline}${children}`);
  return source.slice(0, metadata.index) + edited + source.slice(metadata.index + whole.length);
}
function withSkillVersion(bytes, version, file) {
  const text = bytes.toString("latin1");
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const [, opening, source = ""] = /^((?:\xef\xbb\xbf)?---[ \t]*\r?\n)(.*?)^---/ms.exec(text) ?? [];
  const before = (0, import_chunk_BXUVTD3N.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_BXUVTD3N.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_BXUVTD3N.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_DBTADEZL.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_DBTADEZL.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_DBTADEZL.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_4LOCDF3R.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_DBTADEZL.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_4LOCDF3R.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_DBTADEZL.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_DBTADEZL.exists)(main) ? [(0, import_chunk_BXUVTD3N.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_Z6B35FHP.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_Z6B35FHP.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_DBTADEZL.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_DBTADEZL.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_6XZN7ILC.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_KTXFIJEM.requireBranch)(repository);
  await (0, import_chunk_KTXFIJEM.requireIdentity)(repository);
  const published = await (0, import_chunk_4LOCDF3R.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_DBTADEZL.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_SF5SOBCE.refuseSecrets)((0, import_chunk_SF5SOBCE.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_WPIZD2WJ.serverOf)(context.env);
  const remote = await (0, import_chunk_AMQ3DQOX.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_3CWBEZ23.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_3CWBEZ23.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_AMQ3DQOX.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_DBTADEZL.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_AMQ3DQOX.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_LSHMOA5N.bytesOf)(file);
  const stated = (0, import_chunk_6XZN7ILC.fullVersion)((0, import_chunk_BXUVTD3N.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_6XZN7ILC.fullVersion)((0, import_chunk_BXUVTD3N.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_GLLZ2BEK.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
  if (files.length === 0)
    return {
      title: "",
      root: repository.root,
      steps: [],
      warnings: [],
      fields: { skill: name, base },
      outcome: `${name} is the same as on ${base}.`,
      async apply() {
      }
    };
  await requireSkillUpToDate(skill, tip, base);
  const changes = await changesTo(skill, tip, files);
  const suggested = changes[0]?.level ?? "patch";
  const version = request.bump ? (0, import_chunk_6XZN7ILC.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_6XZN7ILC.highest)((0, import_chunk_6XZN7ILC.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_6XZN7ILC.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_NRJRR462.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_AMQ3DQOX.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_URFNXHOH.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_6XZN7ILC.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_BXUVTD3N.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_Z6B35FHP.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_3CWBEZ23.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_AMQ3DQOX.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_LSHMOA5N.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_DBTADEZL.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_M3XAASTV.secretScanner)(options, context) };
  return (0, import_chunk_UIJQ4XB3.runPlan)(await planPullRequest(place, request, context), options, context);
}
