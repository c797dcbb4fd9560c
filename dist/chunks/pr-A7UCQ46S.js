import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changesBetween,
  reasonsFor,
  withFolderAt
} from "./chunk-IJAG4FKY.js";
import {
  runPlan
} from "./chunk-N4RMMXOK.js";
import "./chunk-XJIAW4IY.js";
import {
  checkRequest,
  draftNotes,
  fullVersion,
  highest,
  nextVersion
} from "./chunk-HRI6NY2B.js";
import {
  bytesOf,
  findSkills
} from "./chunk-FHMXWELA.js";
import {
  kebabCase
} from "./chunk-E6TNBXTT.js";
import {
  changedFiles
} from "./chunk-CM3QKZV3.js";
import "./chunk-YS7ZBBTQ.js";
import "./chunk-GMMU3CL6.js";
import {
  secretScanner
} from "./chunk-BQ7MJWYE.js";
import {
  NO_TOKEN,
  requireHosted,
  signIn
} from "./chunk-UDMGANWC.js";
import {
  oneLine
} from "./chunk-XM5BNE7D.js";
import {
  fetchObjects,
  listRefs,
  push,
  requireRemote
} from "./chunk-CVYGO6XW.js";
import {
  requireBranch,
  requireIdentity
} from "./chunk-3HRV3NF4.js";
import {
  refuseSecrets,
  secretsInFiles
} from "./chunk-OGSFCFFK.js";
import {
  Repository,
  literal,
  publishedFiles
} from "./chunk-KFMHKIDM.js";
import "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import "./chunk-YF36WVIO.js";
import "./chunk-Q65KY3AY.js";
import "./chunk-DTRJVMNI.js";
import {
  Scratch
} from "./chunk-RY7Y2O7C.js";
import "./chunk-YVS7UC4G.js";
import "./chunk-PJVP632G.js";
import "./chunk-W2MXJLXI.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-7XI5METJ.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-VMOVJXM4.js";
import {
  encodingOf
} from "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-IC7QGKAO.js";
import "./chunk-4OAJDZHZ.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import {
  load
} from "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import {
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  asObject
} from "./chunk-R3EWG3YX.js";
import "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import {
  exists,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/publisher/pull-request.ts
import path2 from "node:path";

// src/publisher/git/side-commit.ts
import path from "node:path";
async function treeWith(repository, parent, target, file, content) {
  const scratch = new Scratch(repository.context);
  try {
    const call = { extraEnv: { GIT_INDEX_FILE: path.join(scratch.folder(), "index") } };
    const name = repository.nameOf(file);
    await repository.run(["read-tree", parent], call);
    await repository.run(["add", "--all", "--", literal(repository.nameOf(target))], call);
    const blob = await repository.run(["hash-object", "-w", "--stdin", `--path=${name}`], { input: content });
    const [mode = "100644"] = /^100755/.exec(await repository.run(["ls-files", "--stage", "--", literal(name)], call)) ?? [];
    await repository.run(["update-index", "--add", "--cacheinfo", `${mode},${blob},${name}`], call);
    return await repository.run(["write-tree"], call);
  } finally {
    scratch.remove();
  }
}
async function commitTree(repository, parent, tree, message) {
  const scratch = new Scratch(repository.context);
  const folder = scratch.folder();
  try {
    await repository.run(["worktree", "add", "--quiet", "--detach", "--no-checkout", folder, parent]);
    const worktree = new Repository(folder, repository.context);
    await worktree.run(["read-tree", "--reset", "-u", tree]);
    await worktree.run(["commit", "--quiet", "--file=-"], { input: message });
    return await worktree.run(["rev-parse", "HEAD"]);
  } finally {
    await repository.attempt(["worktree", "remove", "--force", folder]);
    scratch.remove();
  }
}

// src/publisher/versions/skill-version.ts
import { isDeepStrictEqual } from "node:util";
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
  const before = parseFrontmatter(bytes.toString());
  if (opening && !encodingOf(bytes).startsWith("utf-16")) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      "latin1"
    );
    const after = parseFrontmatter(edited.toString());
    const expected = { ...before.fields, metadata: { ...asObject(before.fields.metadata), version } };
    if (before.state !== "invalid" && isDeepStrictEqual(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new InputError(
    "bad-frontmatter",
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`
  );
}

// src/publisher/pull-request.ts
function teamSkill(place, context) {
  const file = realPath(place.file);
  const target = place.folder ? path2.dirname(file) : file;
  const root = findRepositoryRoot(path2.dirname(file));
  if (root && !place.plugin)
    return { repository: new Repository(root, context), name: path2.basename(target, ".md"), file, target };
  throw new InputError(
    "not-a-project-skill",
    `${target} is not in a repository of yours. To publish it by itself: upskill publish scaffold`
  );
}
async function requireSkillUpToDate({ repository, name, target }, tip, base) {
  const fork = await repository.ask(["merge-base", "HEAD", tip]);
  const scope = literal(repository.nameOf(target));
  if (fork && await repository.run(["diff", "--name-only", fork, tip, "--", scope]) === "") return;
  throw new InputError(
    "behind-remote",
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`
  );
}
async function changesTo({ repository, name, file, target }, tip, files) {
  const root = path2.dirname(file);
  const skillIn = (folder) => {
    const main = path2.join(folder, path2.basename(file));
    return exists(main) ? [load({ id: name, kind: target === file ? "command" : "skill", source: "project", path: main })] : [];
  };
  return withFolderAt(
    repository,
    tip,
    root,
    (old) => changesBetween({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files)
  );
}
async function requireBranchName(repository, branch, taken) {
  if (taken.includes(branch))
    throw new InputError("usage", `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith("-") || await repository.ask(["check-ref-format", `refs/heads/${branch}`]) === void 0)
    throw new InputError("usage", `git does not take "${branch}" as the name of a branch.`);
}
async function planPullRequest(place, request, context) {
  checkRequest(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await requireBranch(repository);
  await requireIdentity(repository);
  const published = await publishedFiles(target, repository, context);
  if (!published.includes(file))
    throw new InputError("not-published", `git ignores ${file}. Take it out of .gitignore first.`);
  refuseSecrets(secretsInFiles(published, request.scanner), repository.root);
  const server = serverOf(context.env);
  const remote = await requireRemote(repository, server);
  const { slug } = remote;
  const github = slug && await signIn(server, context, request.isDryRun);
  if (github) await requireHosted(github, remote, slug);
  const { defaultBranch, commits } = await listRefs(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new InputError("not-found", `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await fetchObjects(repository, remote.name, [`refs/heads/${base}`], github);
  const bytes = bytesOf(file);
  const stated = fullVersion(parseFrontmatter(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = fullVersion(parseFrontmatter(oldText ?? "").version);
  const baseTree = await repository.run(["rev-parse", `${tip}^{tree}`]);
  const files = await changedFiles(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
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
  const version = request.bump ? nextVersion(from, request.bump, suggested) : from ? highest(nextVersion(from, suggested), stated) : stated ?? nextVersion(from, suggested);
  const branch = request.branch ?? `skill/${kebabCase(name) || "update"}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await fetchObjects(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(["rev-parse", `${earlier}^{tree}`]) : baseTree);
  const open = slug && await github?.findPullRequest(slug, branch);
  const title = oneLine(
    request.title ?? `${oldText === void 0 ? "Add" : "Update"} the ${name} skill (${version})`,
    250
  );
  const notes = draftNotes(changes);
  const steps = [
    needsCommit && {
      action: "commit",
      target: title,
      detail: `${count(files.length, "file")} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`
    },
    needsCommit && { action: "push", target: branch, detail: `to ${remote.url}` },
    slug !== void 0 && !open && { action: "open-pull-request", target: title, detail: `into ${base}` }
  ];
  const reasons = reasonsFor(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : "."}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? "" : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    async apply() {
      if (needsCommit) {
        const commit = await commitTree(repository, parent, tree, title);
        await push(repository, remote.name, [`${commit}:refs/heads/${branch}`], { login: github });
        await repository.attempt(["fetch", "--quiet", "--no-write-fetch-head", ".", `${commit}:refs/heads/${branch}`]);
      }
      return open ?? (slug && github?.createPullRequest(slug, { title, body: notes, head: branch, base }));
    }
  };
}

// src/cli/publish/pr.ts
async function pr(queries, options, context) {
  const [place, ...others] = findSkills(queries, context, "project");
  if (!place || others.length > 0) throw new InputError("ambiguous", `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: secretScanner(options, context) };
  return runPlan(await planPullRequest(place, request, context), options, context);
}
export {
  pr
};
