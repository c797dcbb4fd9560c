import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findGit,
  queryGit
} from "./chunk-AEDSPLKS.js";
import {
  isPlaceholder
} from "./chunk-HZ6AO5QP.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import {
  MAX_COMMAND_OR_PLUGIN_BYTES
} from "./chunk-4U2GZ5TU.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  isoTime
} from "./chunk-XZBMLAFI.js";
import {
  ancestry,
  modifiedAt,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  replaceInvisible
} from "./chunk-3HZFXYQQ.js";

// src/manager/inventory.ts
import path2 from "node:path";

// src/manager/commits.ts
import { createHash } from "node:crypto";
import path from "node:path";
var PARALLEL_QUERIES = 8;
var LOG = [
  "log",
  "--format=%h %ct",
  "--abbrev=7",
  "--raw",
  "-c",
  "--root",
  "-z",
  "--no-renames",
  "--no-color",
  "--no-follow",
  "--ignore-missing",
  "--stdin"
];
async function lastCommitsIn(repository, items, program, { env }, problems) {
  const extents = new Set(items.map(({ extent }) => extent));
  const awaited = new Set(items.map(({ file }) => file));
  const newest = /* @__PURE__ */ new Map();
  const blobs = /* @__PURE__ */ new Map();
  let commit = { sha: "", time: 0 };
  let change;
  function onField(field) {
    if (change === void 0) {
      const text = field.trim();
      const [sha = "", seconds] = text.split(" ");
      if (text.startsWith(":")) change = text;
      else if (text) commit = { sha, time: Number(seconds) * 1e3 };
      return true;
    }
    const file = path.join(repository, field);
    for (const part of ancestry(file)) if (extents.has(part) && !newest.has(part)) newest.set(part, commit);
    const blob = change.split(" ").at(-2) ?? "";
    const isDeleted = /^0*$/.test(blob);
    if (awaited.delete(file) && !isDeleted) blobs.set(file, blob);
    change = void 0;
    return awaited.size > 0;
  }
  const folders = items.map(
    ({ extent }) => (extent === repository ? "" : path.relative(repository, path.dirname(extent))) || "."
  );
  const pathspecs = [...new Set(folders)].filter((folder) => !/[\r\n]/.test(folder)).map((folder) => folder.replaceAll(path.sep, "/"));
  const complaint = await queryGit(
    { program, repository, args: LOG, input: ["HEAD", "--", ...pathspecs, ""].join("\n"), env },
    onField
  );
  if (complaint && !/not a git repository|does not have any commits/.test(complaint)) {
    const message = `The history of ${repository} cannot be read (${complaint}), so its skills may show as untracked.`;
    problems.push({
      code: "history-unreadable",
      path: repository,
      message,
      fix: "Run git log there to see what is wrong."
    });
  }
  return items.flatMap(({ file, extent }) => {
    const [last, blob] = [newest.get(extent), blobs.get(file)];
    return last && blob ? [[file, { ...last, blob }]] : [];
  });
}
async function lastCommits(items, context, problems) {
  const byRepository = groupBy(items, ({ file }) => findRepositoryRoot(path.dirname(file)));
  const queue = [...byRepository].flatMap(([repository, members]) => repository ? { repository, members } : []);
  const commits = /* @__PURE__ */ new Map();
  const [first] = queue;
  if (!first) return commits;
  const program = findGit(context.env, context.platform);
  if (!program) {
    const message = "git is not on the PATH, so skills in repositories show as untracked.";
    problems.push({ code: "git-missing", path: first.repository, message, fix: "Install git." });
    return commits;
  }
  const work = async () => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      for (const [file, commit] of await lastCommitsIn(next.repository, next.members, program, context, problems))
        commits.set(file, commit);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_QUERIES }, work));
  return commits;
}
function differsFromCommit(file, { blob }) {
  const read = readBytes(file, MAX_COMMAND_OR_PLUGIN_BYTES);
  if (!read.ok) return false;
  const withUnixLineEnds = Buffer.from(read.value.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  const isCommitted = (content) => ["sha1", "sha256"].some(
    (hash) => createHash(hash).update(`blob ${content.length}\0`).update(content).digest("hex").startsWith(blob)
  );
  return !isCommitted(read.value) && !isCommitted(withUnixLineEnds);
}

// src/manager/inventory.ts
function filterSkills(skills, { words, sources, statuses, plugins }) {
  const fold = (text) => text.normalize().toLowerCase();
  const hasWords = ({ id, alias, plugin, file }) => {
    const text = fold([id, alias, plugin?.id, file?.description ?? file?.firstBodyLine, file?.whenToUse].join("\n"));
    return words.every((word) => text.includes(fold(word)));
  };
  return skills.filter(
    (skill) => (sources?.includes(skill.source) ?? true) && (statuses?.includes(skill.status) ?? true) && (plugins?.some((plugin) => plugin === skill.plugin) ?? true) && (words.length === 0 || hasWords(skill))
  );
}
function installedAt(plugin) {
  return Date.parse(plugin?.record?.lastUpdated ?? plugin?.record?.installedAt ?? "") || void 0;
}
function skillFolder(skill) {
  return realPath(skill.plugin?.root ?? path2.dirname(skill.path));
}
function trackedPart(skill) {
  if (!skill.file || skill.plugin?.record) return void 0;
  const file = realPath(skill.path);
  return { file, extent: isSkillFileName(path2.basename(file)) ? path2.dirname(file) : file };
}
function changedAt(skill, commit) {
  if (isPlaceholder(skill)) return void 0;
  const modified = modifiedAt(skill.path);
  if (!commit) return modified;
  return modified !== void 0 && modified > commit.time && differsFromCommit(skill.path, commit) ? modified : commit.time;
}
function toRow(skill, commit) {
  const versions = [
    ["plugin", skill.plugin?.version],
    ["metadata", skill.file?.version],
    ["commit", commit?.sha ?? skill.plugin?.record?.gitCommitSha?.slice(0, 7)]
  ];
  const [versionSource = null, version = null] = versions.find(([, candidate]) => candidate) ?? [];
  return { ...skill, version, versionSource, updatedAt: installedAt(skill.plugin) ?? changedAt(skill, commit) ?? null };
}
async function toRows(skills, context, problems) {
  const parts = skills.map(trackedPart);
  const commits = await lastCommits(
    parts.filter((part) => part !== void 0),
    context,
    problems
  );
  return skills.map((skill, index) => toRow(skill, commits.get(parts[index]?.file ?? "")));
}

// src/report/json.ts
var SCHEMA_VERSION = 1;
function jsonDocument(fields) {
  return jsonText({ schemaVersion: SCHEMA_VERSION, ...fields });
}
function jsonText(value) {
  const escapeUnits = (run) => run.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(/[^\n -~][^\n"]*/g, (stretch) => replaceInvisible(stretch, escapeUnits))}
`;
}
function reasonJson(reason) {
  return reason ? { code: reason.code, message: reason.message, fix: reason.fix } : null;
}
function referenceTo({ id, source, path: path3 }) {
  return { id, source, path: path3 };
}
function skillJson(row) {
  return {
    id: row.id,
    alias: row.alias ?? null,
    kind: row.kind,
    source: row.source,
    plugin: row.plugin?.id ?? null,
    path: row.path,
    version: row.version,
    versionSource: row.versionSource,
    updatedAt: isoTime(row.updatedAt),
    status: row.status,
    entry: row.entry,
    invocable: row.invocable,
    reason: reasonJson(row.reason),
    shadowedBy: row.shadowedBy ? referenceTo(row.shadowedBy) : null,
    losses: row.losses.map(({ code, line = null, message, fix }) => ({ code, line, message, fix })),
    useCount: row.usage?.count ?? 0,
    lastUsedAt: isoTime(row.usage?.lastUsedAt),
    measured: row.source !== "managed" && row.reason?.code !== "blocked-by-policy"
  };
}
function pluginJson(plugin) {
  return {
    id: plugin.id,
    loaded: !plugin.verdict,
    version: plugin.version ?? null,
    updatedAt: isoTime(installedAt(plugin)),
    path: plugin.root ?? null,
    reason: reasonJson(plugin.verdict),
    installs: plugin.records.map((record) => ({
      scope: record.scope,
      projectPath: record.projectPath ?? null,
      version: record.version ?? null,
      installPath: record.installPath,
      inUse: record === plugin.record && !plugin.verdict
    }))
  };
}
function skillExplanationJson({
  row,
  shadows,
  replacesBuiltIn,
  budget,
  mentions
}) {
  return {
    ...skillJson(row),
    fullEntry: row.fullEntry ?? null,
    frontmatter: row.file?.frontmatter ?? null,
    shadows: shadows.map(referenceTo),
    replacesBuiltIn,
    budget: budget ?? null,
    mentions
  };
}
function pluginExplanationJson({ plugin, skills, usage, ...parts }) {
  return {
    ...pluginJson(plugin),
    marketplaceVersion: plugin.offeredVersion ?? null,
    useCount: usage?.count ?? 0,
    lastUsedAt: isoTime(usage?.lastUsedAt),
    skills: skills.map(({ id, kind, status, path: path3, reason }) => ({ id, kind, status, path: path3, reason })),
    ...parts
  };
}

export {
  lastCommits,
  filterSkills,
  installedAt,
  skillFolder,
  toRows,
  jsonDocument,
  jsonText,
  skillJson,
  pluginJson,
  skillExplanationJson,
  pluginExplanationJson
};
