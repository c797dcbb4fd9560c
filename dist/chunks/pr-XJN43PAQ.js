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
var import_chunk_IRD2TF3A = require("./chunk-IRD2TF3A.js");
var import_chunk_TFHZRXUH = require("./chunk-TFHZRXUH.js");
var import_chunk_IIMLTE7G = require("./chunk-IIMLTE7G.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_JB67ZJES = require("./chunk-JB67ZJES.js");
var import_chunk_JP377XZX = require("./chunk-JP377XZX.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_R46YNCVF = require("./chunk-R46YNCVF.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_EQGBMTEN = require("./chunk-EQGBMTEN.js");
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_56XP2OOK = require("./chunk-56XP2OOK.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_BX52GNWD = require("./chunk-BX52GNWD.js");
var import_chunk_X4EHLFAS = require("./chunk-X4EHLFAS.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XQEFNRWW = require("./chunk-XQEFNRWW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_PFHWHIR5.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_4CIELPUT.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_4CIELPUT.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_PFHWHIR5.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_4CIELPUT.Repository(folder, repository.context);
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
  const before = (0, import_chunk_S2DFL2IU.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_S2DFL2IU.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_S2DFL2IU.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_EMXUAEY6.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_EMXUAEY6.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_EMXUAEY6.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_4CIELPUT.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_EMXUAEY6.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_4CIELPUT.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_EMXUAEY6.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_EMXUAEY6.exists)(main) ? [(0, import_chunk_S2DFL2IU.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_JP377XZX.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_JP377XZX.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_EMXUAEY6.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_EMXUAEY6.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_ZQNZWZ5M.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_XQEFNRWW.requireBranch)(repository);
  await (0, import_chunk_XQEFNRWW.requireIdentity)(repository);
  const published = await (0, import_chunk_4CIELPUT.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_EMXUAEY6.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_4TJZGPC5.refuseSecrets)((0, import_chunk_4TJZGPC5.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_NSPZWASQ.serverOf)(context.env);
  const remote = await (0, import_chunk_UDUHJ6OS.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_R46YNCVF.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_R46YNCVF.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_UDUHJ6OS.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_EMXUAEY6.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_UDUHJ6OS.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_IIMLTE7G.bytesOf)(file);
  const stated = (0, import_chunk_ZQNZWZ5M.fullVersion)((0, import_chunk_S2DFL2IU.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_ZQNZWZ5M.fullVersion)((0, import_chunk_S2DFL2IU.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_3QRMIFDT.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? (0, import_chunk_ZQNZWZ5M.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_ZQNZWZ5M.highest)((0, import_chunk_ZQNZWZ5M.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_ZQNZWZ5M.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_GF4IW6MM.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_UDUHJ6OS.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_YEA4ZS3K.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_ZQNZWZ5M.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_S2DFL2IU.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_JP377XZX.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_R46YNCVF.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_UDUHJ6OS.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_IIMLTE7G.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_EMXUAEY6.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_JB67ZJES.secretScanner)(options, context) };
  return (0, import_chunk_IRD2TF3A.runPlan)(await planPullRequest(place, request, context), options, context);
}
