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
var import_chunk_CKMMIQ2Q = require("./chunk-CKMMIQ2Q.js");
var import_chunk_CX4EBXL7 = require("./chunk-CX4EBXL7.js");
var import_chunk_H4NVKX47 = require("./chunk-H4NVKX47.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_7LHIJ4AT = require("./chunk-7LHIJ4AT.js");
var import_chunk_ZVNWAUSL = require("./chunk-ZVNWAUSL.js");
var import_chunk_BHMX6D5Z = require("./chunk-BHMX6D5Z.js");
var import_chunk_L6VKBGZG = require("./chunk-L6VKBGZG.js");
var import_chunk_XRTOZEND = require("./chunk-XRTOZEND.js");
var import_chunk_YRFGKDYG = require("./chunk-YRFGKDYG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ETG5RE7A = require("./chunk-ETG5RE7A.js");
var import_chunk_LXB2567T = require("./chunk-LXB2567T.js");
var import_chunk_O2JS7CUZ = require("./chunk-O2JS7CUZ.js");
var import_chunk_2PSF7DQA = require("./chunk-2PSF7DQA.js");
var import_chunk_IEJOPYC5 = require("./chunk-IEJOPYC5.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_J6LMLC37 = require("./chunk-J6LMLC37.js");
var import_chunk_LPXC3UUD = require("./chunk-LPXC3UUD.js");
var import_chunk_XP65WXDP = require("./chunk-XP65WXDP.js");
var import_chunk_IEV4VOYI = require("./chunk-IEV4VOYI.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_4MLWNUHN = require("./chunk-4MLWNUHN.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_FSXUNW2E = require("./chunk-FSXUNW2E.js");
var import_chunk_STMZ5ESK = require("./chunk-STMZ5ESK.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_BYNPLTPH = require("./chunk-BYNPLTPH.js");
var import_chunk_EWAJBYVC = require("./chunk-EWAJBYVC.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_BRZWZFLJ = require("./chunk-BRZWZFLJ.js");
var import_chunk_TAPYXORZ = require("./chunk-TAPYXORZ.js");
var import_chunk_45CUEJUX = require("./chunk-45CUEJUX.js");
var import_chunk_7NNC53DF = require("./chunk-7NNC53DF.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_JZOJHGYS = require("./chunk-JZOJHGYS.js");
var import_chunk_6ENO36PR = require("./chunk-6ENO36PR.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_4NRGP22G = require("./chunk-4NRGP22G.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_S77LVBGP.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_U52PRHGX.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_U52PRHGX.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_S77LVBGP.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_U52PRHGX.Repository(folder, repository.context);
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
  const before = (0, import_chunk_NQNAUEYA.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_NQNAUEYA.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_NQNAUEYA.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_JT2CHCWP.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_JT2CHCWP.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_JT2CHCWP.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_U52PRHGX.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_JT2CHCWP.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_U52PRHGX.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_JT2CHCWP.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_JT2CHCWP.exists)(main) ? [(0, import_chunk_NQNAUEYA.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_BHMX6D5Z.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_BHMX6D5Z.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_JT2CHCWP.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_JT2CHCWP.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_YRFGKDYG.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_4MLWNUHN.requireBranch)(repository);
  await (0, import_chunk_4MLWNUHN.requireIdentity)(repository);
  const published = await (0, import_chunk_U52PRHGX.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_JT2CHCWP.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_IEV4VOYI.refuseSecrets)((0, import_chunk_IEV4VOYI.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_LXB2567T.serverOf)(context.env);
  const remote = await (0, import_chunk_ETG5RE7A.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_XRTOZEND.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_XRTOZEND.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_ETG5RE7A.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_JT2CHCWP.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_ETG5RE7A.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_H4NVKX47.bytesOf)(file);
  const stated = (0, import_chunk_YRFGKDYG.fullVersion)((0, import_chunk_NQNAUEYA.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_YRFGKDYG.fullVersion)((0, import_chunk_NQNAUEYA.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_GI6BZ53G.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? (0, import_chunk_YRFGKDYG.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_YRFGKDYG.highest)((0, import_chunk_YRFGKDYG.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_YRFGKDYG.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_7LHIJ4AT.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_ETG5RE7A.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_L6VKBGZG.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_YRFGKDYG.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_NQNAUEYA.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_BHMX6D5Z.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_XRTOZEND.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_ETG5RE7A.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_H4NVKX47.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_JT2CHCWP.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_ZVNWAUSL.secretScanner)(options, context) };
  return (0, import_chunk_CKMMIQ2Q.runPlan)(await planPullRequest(place, request, context), options, context);
}
