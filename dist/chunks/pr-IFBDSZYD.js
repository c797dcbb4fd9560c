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
var import_chunk_7T6MQUT7 = require("./chunk-7T6MQUT7.js");
var import_chunk_WWGL27A4 = require("./chunk-WWGL27A4.js");
var import_chunk_WTCVZHUW = require("./chunk-WTCVZHUW.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_XL6AKK6H = require("./chunk-XL6AKK6H.js");
var import_chunk_34O4SACN = require("./chunk-34O4SACN.js");
var import_chunk_KL2PBWHU = require("./chunk-KL2PBWHU.js");
var import_chunk_3AJM3VLB = require("./chunk-3AJM3VLB.js");
var import_chunk_TZHFQ44M = require("./chunk-TZHFQ44M.js");
var import_chunk_K4Z4DSKB = require("./chunk-K4Z4DSKB.js");
var import_chunk_ZPYEQBHV = require("./chunk-ZPYEQBHV.js");
var import_chunk_KEIVMDM4 = require("./chunk-KEIVMDM4.js");
var import_chunk_TGO3F3V4 = require("./chunk-TGO3F3V4.js");
var import_chunk_INSCJV6H = require("./chunk-INSCJV6H.js");
var import_chunk_GDFPZR6Z = require("./chunk-GDFPZR6Z.js");
var import_chunk_QUQ76XAL = require("./chunk-QUQ76XAL.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_5ICBYTCM = require("./chunk-5ICBYTCM.js");
var import_chunk_DNXFY5TS = require("./chunk-DNXFY5TS.js");
var import_chunk_BRI73AQN = require("./chunk-BRI73AQN.js");
var import_chunk_PCNBEEUV = require("./chunk-PCNBEEUV.js");
var import_chunk_RNOFYMDT = require("./chunk-RNOFYMDT.js");
var import_chunk_QNSHQAN2 = require("./chunk-QNSHQAN2.js");
var import_chunk_NNHDG2FJ = require("./chunk-NNHDG2FJ.js");
var import_chunk_X6ERCF4I = require("./chunk-X6ERCF4I.js");
var import_chunk_SFK7532E = require("./chunk-SFK7532E.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_FF32SMZB = require("./chunk-FF32SMZB.js");
var import_chunk_HQM7IOLQ = require("./chunk-HQM7IOLQ.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_EBGK7SFH = require("./chunk-EBGK7SFH.js");
var import_chunk_ACDKFWZK = require("./chunk-ACDKFWZK.js");
var import_chunk_QYYCVHXG = require("./chunk-QYYCVHXG.js");
var import_chunk_NWBAV6ME = require("./chunk-NWBAV6ME.js");
var import_chunk_BIB5H62R = require("./chunk-BIB5H62R.js");
var import_chunk_DQRJ3JAH = require("./chunk-DQRJ3JAH.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_SOH6V55D = require("./chunk-SOH6V55D.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ODUWZBKH = require("./chunk-ODUWZBKH.js");
var import_chunk_ORPFUOVE = require("./chunk-ORPFUOVE.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_VBNVS655 = require("./chunk-VBNVS655.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_SFK7532E.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_NNHDG2FJ.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_NNHDG2FJ.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_SFK7532E.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_NNHDG2FJ.Repository(folder, repository.context);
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
  const before = (0, import_chunk_MVV5KARQ.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_7JX3VTC6.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_MVV5KARQ.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_MVV5KARQ.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_QTTRDUU2.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_QTTRDUU2.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_QTTRDUU2.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_NNHDG2FJ.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_QTTRDUU2.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_NNHDG2FJ.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_QTTRDUU2.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_QTTRDUU2.exists)(main) ? [(0, import_chunk_MVV5KARQ.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_KL2PBWHU.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_KL2PBWHU.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_QTTRDUU2.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_QTTRDUU2.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_K4Z4DSKB.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_QNSHQAN2.requireBranch)(repository);
  await (0, import_chunk_QNSHQAN2.requireIdentity)(repository);
  const published = await (0, import_chunk_NNHDG2FJ.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_QTTRDUU2.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_PCNBEEUV.refuseSecrets)((0, import_chunk_PCNBEEUV.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_TGO3F3V4.serverOf)(context.env);
  const remote = await (0, import_chunk_KEIVMDM4.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_TZHFQ44M.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_TZHFQ44M.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_KEIVMDM4.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_QTTRDUU2.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_KEIVMDM4.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_WTCVZHUW.bytesOf)(file);
  const stated = (0, import_chunk_K4Z4DSKB.fullVersion)((0, import_chunk_MVV5KARQ.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_K4Z4DSKB.fullVersion)((0, import_chunk_MVV5KARQ.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_ZPYEQBHV.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? (0, import_chunk_K4Z4DSKB.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_K4Z4DSKB.highest)((0, import_chunk_K4Z4DSKB.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_K4Z4DSKB.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_XL6AKK6H.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_KEIVMDM4.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_3AJM3VLB.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_K4Z4DSKB.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_MVV5KARQ.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_KL2PBWHU.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_TZHFQ44M.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_KEIVMDM4.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_WTCVZHUW.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_QTTRDUU2.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_34O4SACN.secretScanner)(options, context) };
  return (0, import_chunk_7T6MQUT7.runPlan)(await planPullRequest(place, request, context), options, context);
}
