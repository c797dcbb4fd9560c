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
var import_chunk_ZMOGY3QJ = require("./chunk-ZMOGY3QJ.js");
var import_chunk_GA5ADNKW = require("./chunk-GA5ADNKW.js");
var import_chunk_VLUWDCA4 = require("./chunk-VLUWDCA4.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_5YE5RKK2 = require("./chunk-5YE5RKK2.js");
var import_chunk_AW6DK5X7 = require("./chunk-AW6DK5X7.js");
var import_chunk_EVAH7RN5 = require("./chunk-EVAH7RN5.js");
var import_chunk_P3XVE4IF = require("./chunk-P3XVE4IF.js");
var import_chunk_VCWL2ELN = require("./chunk-VCWL2ELN.js");
var import_chunk_QTV2QPQM = require("./chunk-QTV2QPQM.js");
var import_chunk_3T4YRGGL = require("./chunk-3T4YRGGL.js");
var import_chunk_DLGOJWH4 = require("./chunk-DLGOJWH4.js");
var import_chunk_QC2RATII = require("./chunk-QC2RATII.js");
var import_chunk_L5A2ILFZ = require("./chunk-L5A2ILFZ.js");
var import_chunk_M2CSD2CW = require("./chunk-M2CSD2CW.js");
var import_chunk_S7XOAXZK = require("./chunk-S7XOAXZK.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_OWKAUNWH = require("./chunk-OWKAUNWH.js");
var import_chunk_LVBBHWLD = require("./chunk-LVBBHWLD.js");
var import_chunk_ISX34TYE = require("./chunk-ISX34TYE.js");
var import_chunk_NHZFTG5Z = require("./chunk-NHZFTG5Z.js");
var import_chunk_O5KH6BWT = require("./chunk-O5KH6BWT.js");
var import_chunk_6VS4XOLZ = require("./chunk-6VS4XOLZ.js");
var import_chunk_RCODFXSR = require("./chunk-RCODFXSR.js");
var import_chunk_7ADN6GF6 = require("./chunk-7ADN6GF6.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_ECWTJU76 = require("./chunk-ECWTJU76.js");
var import_chunk_ABQFQZJ6 = require("./chunk-ABQFQZJ6.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_Z7SFOROQ = require("./chunk-Z7SFOROQ.js");
var import_chunk_WVCHLD2C = require("./chunk-WVCHLD2C.js");
var import_chunk_KJKQRJOF = require("./chunk-KJKQRJOF.js");
var import_chunk_QPV7QPME = require("./chunk-QPV7QPME.js");
var import_chunk_FGKDWGTX = require("./chunk-FGKDWGTX.js");
var import_chunk_GHMWS757 = require("./chunk-GHMWS757.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_U5NPUJM7 = require("./chunk-U5NPUJM7.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZIVXS6CG = require("./chunk-ZIVXS6CG.js");
var import_chunk_LJQPT67C = require("./chunk-LJQPT67C.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_UNSMKCJY = require("./chunk-UNSMKCJY.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_NW75GTQ6 = require("./chunk-NW75GTQ6.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
async function treeWith(repository, parent, target, file, content) {
  const scratch = new import_chunk_DBU2FJXX.Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: import_node_path2.default.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", (0, import_chunk_RCODFXSR.literal)(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", (0, import_chunk_RCODFXSR.literal)(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
function commitTree(repository, parent, tree, message) {
  return (0, import_chunk_D6NZT77M.unbroken)(async () => {
    const scratch = new import_chunk_DBU2FJXX.Scratch(repository.context);
    const folder = scratch.folder();
    try {
      await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
      const worktree = new import_chunk_RCODFXSR.Repository(folder, repository.context);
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
  const before = (0, import_chunk_IXMATSFF.parseFrontmatter)(bytes.toString());
  if (opening && !(0, import_chunk_T3OJJSGS.encodingOf)(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = (0, import_chunk_IXMATSFF.parseFrontmatter)(edited.toString());
    const expected = { ...before.fields, metadata: { ...(0, import_chunk_IXMATSFF.asObject)(before.fields.metadata), version } };
    if (before.state !== "invalid" && (0, import_node_util.isDeepStrictEqual)(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new import_chunk_H7EDMKE7.InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}
function teamSkill(place, context) {
  const file = (0, import_chunk_H7EDMKE7.realPath)(place.file);
  const target = place.folder ? import_node_path.default.dirname(file) : file;
  const root = (0, import_chunk_H7EDMKE7.findRepositoryRoot)(import_node_path.default.dirname(file));
  if (root && !place.plugin)
    return { repository: new import_chunk_RCODFXSR.Repository(root, context), name: import_node_path.default.basename(target, ".md"), file, target };
  throw new import_chunk_H7EDMKE7.InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = (0, import_chunk_RCODFXSR.literal)(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new import_chunk_H7EDMKE7.InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = import_node_path.default.dirname(file);
  const skillIn = (folder) => {
    const main = import_node_path.default.join(folder, import_node_path.default.basename(file));
    return (0, import_chunk_H7EDMKE7.exists)(main) ? [(0, import_chunk_IXMATSFF.load)({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return (0, import_chunk_EVAH7RN5.withFolderAt)(
    repository,
    tip,
    root,
    (old) => (0, import_chunk_EVAH7RN5.changesBetween)({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new import_chunk_H7EDMKE7.InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new import_chunk_H7EDMKE7.InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  (0, import_chunk_QTV2QPQM.checkRequest)(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await (0, import_chunk_6VS4XOLZ.requireBranch)(repository);
  await (0, import_chunk_6VS4XOLZ.requireIdentity)(repository);
  const published = await (0, import_chunk_RCODFXSR.publishedFiles)(target, repository, context);
  if (!published.includes(file))
    throw new import_chunk_H7EDMKE7.InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  (0, import_chunk_NHZFTG5Z.refuseSecrets)((0, import_chunk_NHZFTG5Z.secretsInFiles)(published, request.scanner), repository.root);
  const server = (0, import_chunk_QC2RATII.serverOf)(context.env);
  const remote = await (0, import_chunk_DLGOJWH4.requireRemote)(repository, server);
  const { slug } = remote;
  const github = slug && await (0, import_chunk_VCWL2ELN.signIn)(server, context, request.isDryRun);
  if (github) await (0, import_chunk_VCWL2ELN.requireHosted)(github, remote, slug);
  const { defaultBranch, commits } = await (0, import_chunk_DLGOJWH4.listRefs)(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new import_chunk_H7EDMKE7.InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await (0, import_chunk_DLGOJWH4.fetchObjects)(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = (0, import_chunk_VLUWDCA4.bytesOf)(file);
  const stated = (0, import_chunk_QTV2QPQM.fullVersion)((0, import_chunk_IXMATSFF.parseFrontmatter)(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = (0, import_chunk_QTV2QPQM.fullVersion)((0, import_chunk_IXMATSFF.parseFrontmatter)(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await (0, import_chunk_3T4YRGGL.changedFiles)(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? (0, import_chunk_QTV2QPQM.nextVersion)(from, request.bump, suggested) : from ? (0, import_chunk_QTV2QPQM.highest)((0, import_chunk_QTV2QPQM.nextVersion)(from, suggested), stated) : stated ?? (0, import_chunk_QTV2QPQM.nextVersion)(from, suggested);
  const branch = request.branch ?? `skill/${(0, import_chunk_5YE5RKK2.kebabCase)(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await (0, import_chunk_DLGOJWH4.fetchObjects)(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = (0, import_chunk_P3XVE4IF.oneLine)(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = (0, import_chunk_QTV2QPQM.draftNotes)(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${(0, import_chunk_IXMATSFF.count)(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = (0, import_chunk_EVAH7RN5.reasonsFor)(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [import_chunk_VCWL2ELN.NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await (0, import_chunk_DLGOJWH4.push)(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}
async function pr(queries, options, context) {
  const [place, ...others] = (0, import_chunk_VLUWDCA4.findSkills)(queries, context, "project");
  if (!place || others.length > 0) throw new import_chunk_H7EDMKE7.InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: (0, import_chunk_AW6DK5X7.secretScanner)(options, context) };
  return (0, import_chunk_ZMOGY3QJ.runPlan)(await planPullRequest(place, request, context), options, context);
}
