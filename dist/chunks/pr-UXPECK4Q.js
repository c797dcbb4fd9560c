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
var import_chunk_2KSVJC3G = require("./chunk-2KSVJC3G.js");
var import_chunk_4V6IATZ6 = require("./chunk-4V6IATZ6.js");
var import_chunk_B335OHN7 = require("./chunk-B335OHN7.js");
var import_chunk_DACQ7MVK = require("./chunk-DACQ7MVK.js");
var import_chunk_M7XSRSCX = require("./chunk-M7XSRSCX.js");
var import_chunk_GBDPZ5ZN = require("./chunk-GBDPZ5ZN.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_G4T7YGDZ = require("./chunk-G4T7YGDZ.js");
var import_chunk_XDR6L36L = require("./chunk-XDR6L36L.js");
var import_chunk_M7TQ62SN = require("./chunk-M7TQ62SN.js");
var import_chunk_HHTMFGVD = require("./chunk-HHTMFGVD.js");
var import_chunk_OLBLIPQ4 = require("./chunk-OLBLIPQ4.js");
var import_chunk_J3AWME3Z = require("./chunk-J3AWME3Z.js");
var import_chunk_2XJNE2UB = require("./chunk-2XJNE2UB.js");
var import_chunk_PB26DTJP = require("./chunk-PB26DTJP.js");
var import_chunk_42MAXYDB = require("./chunk-42MAXYDB.js");
var import_chunk_CQ5BYAK6 = require("./chunk-CQ5BYAK6.js");
var import_chunk_PBB3EYTW = require("./chunk-PBB3EYTW.js");
var import_chunk_WM54VZSB = require("./chunk-WM54VZSB.js");
var import_chunk_LYBHYJ4Q = require("./chunk-LYBHYJ4Q.js");
var import_chunk_6HREPOYO = require("./chunk-6HREPOYO.js");
var import_chunk_NZZPORJ3 = require("./chunk-NZZPORJ3.js");
var import_chunk_2MJXTST6 = require("./chunk-2MJXTST6.js");
var import_chunk_3NGKBFRD = require("./chunk-3NGKBFRD.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_FOSV74XB = require("./chunk-FOSV74XB.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_MHHJ47RF = require("./chunk-MHHJ47RF.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_5DZE3R4G = require("./chunk-5DZE3R4G.js");
var import_chunk_JMFST7ZH = require("./chunk-JMFST7ZH.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_RY5CITT6 = require("./chunk-RY5CITT6.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_UTDLIESG = require("./chunk-UTDLIESG.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_PREV6LXL.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_CQ5BYAK6.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_CQ5BYAK6.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_PREV6LXL.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_CQ5BYAK6.Repository(folder, repository.context);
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
  const before = (0, import_chunk_HDCC4PQI.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_7JX3VTC6.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_HDCC4PQI.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_HDCC4PQI.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_DECI4LYU.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_DECI4LYU.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_DECI4LYU.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_CQ5BYAK6.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_DECI4LYU.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_CQ5BYAK6.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_DECI4LYU.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_DECI4LYU.exists)(main) ? [(0, import_chunk_HDCC4PQI.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_B335OHN7.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_B335OHN7.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_DECI4LYU.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_DECI4LYU.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_OLBLIPQ4.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_2XJNE2UB.requireBranch)(repository);
  await (0, import_chunk_2XJNE2UB.requireIdentity)(repository);
  const published = await (0, import_chunk_CQ5BYAK6.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_DECI4LYU.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_PB26DTJP.refuseSecrets)((0, import_chunk_PB26DTJP.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_HHTMFGVD.serverOf)(context.env);
  const remote = await (0, import_chunk_M7TQ62SN.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_DACQ7MVK.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_DACQ7MVK.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_M7TQ62SN.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_DECI4LYU.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_M7TQ62SN.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_GBDPZ5ZN.bytesOf)(file);
  const stated = (0, import_chunk_OLBLIPQ4.fullVersion)((0, import_chunk_HDCC4PQI.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_OLBLIPQ4.fullVersion)((0, import_chunk_HDCC4PQI.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_J3AWME3Z.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? (0, import_chunk_OLBLIPQ4.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_OLBLIPQ4.highest)((0, import_chunk_OLBLIPQ4.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_OLBLIPQ4.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_G4T7YGDZ.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_M7TQ62SN.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_XDR6L36L.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_OLBLIPQ4.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_HDCC4PQI.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_B335OHN7.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_DACQ7MVK.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_M7TQ62SN.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_GBDPZ5ZN.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_DECI4LYU.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_M7XSRSCX.secretScanner)(options, context) };
  return (0, import_chunk_2KSVJC3G.runPlan)(await planPullRequest(place, request, context), options, context);
}
