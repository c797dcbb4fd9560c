import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findRepositoryRoot,
  isPlaceholder
} from "./chunk-C2NXLBKZ.js";
import {
  compareNames,
  groupBy,
  isoTime
} from "./chunk-MFOROIMQ.js";
import {
  ancestry,
  entriesOf,
  isFile,
  isFolder,
  modifiedAt,
  readBytes,
  realPath
} from "./chunk-NO2VF5RI.js";
import {
  replaceInvisible
} from "./chunk-3HZFXYQQ.js";

// src/manager/inventory.ts
import path4 from "node:path";

// src/claude/discovery/search.ts
import path from "node:path";
var NEVER_SEARCHED = ["node_modules", ".git"];
function leadsToFolder(entry, parent) {
  return entry.isDirectory() || entry.isSymbolicLink() && isFolder(path.join(parent, entry.name));
}
function searchFolders(root, limits, visit, enters = leadsToFolder) {
  const queue = [{ folder: root, depth: 0 }];
  const seen = /* @__PURE__ */ new Set([realPath(root)]);
  for (const { folder, depth } of queue) {
    const entries = entriesOf(folder);
    if (!visit(folder, entries) || depth === limits.depth || queue.length >= limits.folders) continue;
    const children = entries.filter((entry) => !NEVER_SEARCHED.includes(entry.name) && enters(entry, folder));
    for (const entry of children.sort((a, b) => compareNames(a.name, b.name)).slice(0, limits.folders - queue.length)) {
      const child = path.join(folder, entry.name);
      const identity = entry.isSymbolicLink() ? realPath(child) : child;
      if (!seen.has(identity)) queue.push({ folder: child, depth: depth + 1 });
      seen.add(identity);
    }
  }
}
function isSkillFileName(name) {
  return name.toLowerCase() === "skill.md";
}
function findSkillFiles(root) {
  const files = [];
  searchFolders(root, { depth: 4, folders: 5e3 }, (folder, entries) => {
    const skillFile = entries.find((entry) => isSkillFileName(entry.name));
    if (skillFile) files.push(path.join(folder, skillFile.name));
    return !skillFile;
  });
  return files;
}
function findMarkdownFiles(root, ending) {
  const files = [];
  searchFolders(root, { depth: 16, folders: 5e3 }, (folder, entries) => {
    const names = entries.filter((entry) => ending.test(entry.name) && !leadsToFolder(entry, folder)).map(({ name }) => name);
    files.push(...names.map((name) => path.join(folder, name)));
    return true;
  });
  return files.sort(compareNames);
}

// src/manager/commits.ts
import { createHash } from "node:crypto";
import path3 from "node:path";

// src/claude/release.ts
var MEASURED_RELEASE = "2.1.353";
var MAX_LOCAL_SKILL_BYTES = 1e6;
var MAX_COMMAND_OR_PLUGIN_BYTES = 1048576;
var MAX_ALIAS_LENGTH = 256;
var MAX_IMPORT_HOPS = 4;
var DEFAULT_DESCRIPTION_CAP = 1536;
var DEFAULT_BUDGET_FRACTION = 0.01;
var USAGE_HALF_LIFE_DAYS = 7;
var USAGE_DECAY_FLOOR = 0.1;
var DEFAULT_MODEL = "claude-opus-5-5";
var MODEL_ALIASES = {
  opus: { id: DEFAULT_MODEL, variable: "ANTHROPIC_DEFAULT_OPUS_MODEL" },
  best: { id: DEFAULT_MODEL, variable: "ANTHROPIC_DEFAULT_OPUS_MODEL" },
  sonnet: { id: "claude-sonnet-5-5", variable: "ANTHROPIC_DEFAULT_SONNET_MODEL" },
  opusplan: { id: "claude-sonnet-5-5", variable: "ANTHROPIC_DEFAULT_SONNET_MODEL" },
  haiku: { id: "claude-haiku-5-5", variable: "ANTHROPIC_DEFAULT_HAIKU_MODEL" },
  fable: { id: "claude-fable-5-2", variable: "ANTHROPIC_DEFAULT_FABLE_MODEL" }
};
var RETIRED_MODELS = /^claude-opus-4-(0|1|20250514|1-20250805)$/;
var OLDER_MODELS = /claude-(3-|(opus|sonnet|haiku)-4(?!-[7-9](?!\d)))/;
var CURRENT_MODELS = /claude-(opus-4-[78]|(opus|sonnet|fable)-5|haiku-5-5)/;
var WINDOW_TOKENS = { small: 2e5, large: 1e6 };
var CHARACTERS_PER_TOKEN = { older: 4, current: 3 };
var BUNDLED_SKILLS = [
  { id: "dataviz", width: 1447 },
  { id: "update-config", width: 707 },
  { id: "keybindings-help", width: 248 },
  { id: "code-review", width: 1075 },
  { id: "simplify", width: 188 },
  { id: "fewer-permission-prompts", width: 191 },
  { id: "loop", width: 344 },
  { id: "claude-api", width: 1184, lineBreaks: [104, 817] },
  { id: "workflow-authoring", width: 252 },
  { id: "run", width: 368 },
  { id: "plugin-authoring", width: 275 },
  { id: "init", width: 67, competes: true },
  { id: "security-review", width: 90, competes: true }
];
var AUTHORING_SKILL = { id: "plugin-authoring", plugin: "cc-plugin-plugin-authoring@builtin" };
var words = (text) => text.trim().split(/\s+/);
var REMOVABLE_NAMES = words(`
  batch claude-api code-review dataviz debug deep-research fewer-permission-prompts keybindings-help loop run
  run-skill-generator simplify update-config verify workflow-authoring`);
var WORKFLOW_NAMES = words("deep-research workflow-authoring");
var BUILT_IN_COMMANDS = words(`
  __remote-workflow add-dir agents auto-mode-setup autocompact background branch btw bug cd clear color compact
  config context copy diff doctor effort exit export fast feedback focus fork goal heapdump help hooks ide init
  insights keybindings list-agents login logout mcp memory mobile model output-style passes permissions plan plugin
  powerup radio recap release-notes reload-plugins reload-skills rename resume rewind sandbox scroll-speed
  security-review setup-bedrock setup-vertex skills status statusline stickers subtask tasks team-onboarding
  terminal-setup theme tui usage workflow-launch-exec workflows`);
var HOOK_EVENTS = words(`
  ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded MessageDisplay
  Notification PermissionDenied PermissionRequest PostCompact PostModelSwitch PostToolBatch PostToolUse
  PostToolUseFailure PreCompact PreModelSwitch PreToolUse SessionEnd SessionStart Setup Stop StopFailure SubagentStart
  SubagentStop TaskCompleted TaskCreated TeammateIdle UserPromptExpansion UserPromptSubmit WorktreeCreate WorktreeRemove`);
var SPEC_FIELDS = words("name description license compatibility metadata allowed-tools");
var SKILL_FIELDS = [
  ...SPEC_FIELDS,
  ...words(`
    agent argument-hint arguments background context disable-model-invocation disallowed-tools effort hooks model paths
    shell user-invocable when_to_use`)
];
var MANIFEST_FIELDS = words(`
  $schema agents author binaries channels commands defaultEnabled dependencies description displayName documentationUrl
  engines experimental homepage hooks icon keywords license lspServers mcpServers metadata monitors name outputStyles
  privacyPolicyUrl repository settings skills supportUrl termsOfServiceUrl themes types userConfig version workflows`);
var OFFICIAL_MARKETPLACES = words(`
  agent-skills anthropic-agent-skills anthropic-marketplace anthropic-plugins claude-code-marketplace claude-code-plugins
  claude-community claude-for-financial-services claude-for-legal claude-plugins-community claude-plugins-official
  financial-services-plugins first-party-plugins healthcare knowledge-work-plugins life-sciences`);

// src/system/git.ts
import { spawn } from "node:child_process";
import path2 from "node:path";
var TIMEOUT_MS = 1e4;
var NO_SIDE_EFFECTS = [
  "--no-pager",
  "--no-optional-locks",
  "-c",
  "core.fsmonitor=false",
  "-c",
  "log.showSignature=false"
];
var OFFLINE = { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1", GIT_TERMINAL_PROMPT: "0" };
var POINTS_AT_ANOTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;
function findGit(env, platform) {
  const folders = (env.PATH ?? env.Path ?? "").split(path2.delimiter).filter((folder) => path2.isAbsolute(folder));
  return folders.map((folder) => path2.join(folder, platform === "win32" ? "git.exe" : "git")).find(isFile);
}
function gitEnvironment(env) {
  const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
  return { ...Object.fromEntries(inherited), LC_ALL: "C" };
}
function queryGit({ program, repository, args, input, env }, onField) {
  const child = spawn(program, [...NO_SIDE_EFFECTS, "--literal-pathspecs", ...args], {
    cwd: repository,
    env: { ...gitEnvironment(env), ...OFFLINE },
    timeout: TIMEOUT_MS,
    windowsHide: true
  });
  let unfinished = "";
  let complaint = "";
  let hasEnough = false;
  child.stdin.on("error", () => {
  }).end(input);
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaint ||= text;
  });
  child.stdout.setEncoding("utf8").on("data", (text) => {
    const fields = (unfinished + text).split("\0");
    unfinished = fields.pop() ?? "";
    hasEnough ||= !fields.every(onField);
    if (hasEnough) child.kill();
  });
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on(
      "close",
      (code) => resolve(hasEnough || code === 0 ? void 0 : complaint.split("\n")[0] || "git took too long")
    );
  });
}

// src/manager/commits.ts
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
    const file = path3.join(repository, field);
    for (const part of ancestry(file)) if (extents.has(part) && !newest.has(part)) newest.set(part, commit);
    const blob = change.split(" ").at(-2) ?? "";
    const isDeleted = /^0*$/.test(blob);
    if (awaited.delete(file) && !isDeleted) blobs.set(file, blob);
    change = void 0;
    return awaited.size > 0;
  }
  const folders = items.map(
    ({ extent }) => (extent === repository ? "" : path3.relative(repository, path3.dirname(extent))) || "."
  );
  const pathspecs = [...new Set(folders)].filter((folder) => !/[\r\n]/.test(folder)).map((folder) => folder.replaceAll(path3.sep, "/"));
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
  const byRepository = groupBy(items, ({ file }) => findRepositoryRoot(path3.dirname(file)));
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
function filterSkills(skills, { words: words2, sources, statuses, plugins }) {
  const fold = (text) => text.normalize().toLowerCase();
  const hasWords = ({ id, alias, plugin, file }) => {
    const text = fold([id, alias, plugin?.id, file?.description ?? file?.firstBodyLine, file?.whenToUse].join("\n"));
    return words2.every((word) => text.includes(fold(word)));
  };
  return skills.filter(
    (skill) => (sources?.includes(skill.source) ?? true) && (statuses?.includes(skill.status) ?? true) && (plugins?.some((plugin) => plugin === skill.plugin) ?? true) && (words2.length === 0 || hasWords(skill))
  );
}
function installedAt(plugin) {
  return Date.parse(plugin?.record?.lastUpdated ?? plugin?.record?.installedAt ?? "") || void 0;
}
function trackedPart(skill) {
  if (!skill.file || skill.plugin?.record) return void 0;
  const file = realPath(skill.path);
  return { file, extent: isSkillFileName(path4.basename(file)) ? path4.dirname(file) : file };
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
function referenceTo({ id, source, path: path5 }) {
  return { id, source, path: path5 };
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
    skills: skills.map(({ id, kind, status, path: path5, reason }) => ({ id, kind, status, path: path5, reason })),
    ...parts
  };
}

export {
  MEASURED_RELEASE,
  MAX_LOCAL_SKILL_BYTES,
  MAX_COMMAND_OR_PLUGIN_BYTES,
  MAX_ALIAS_LENGTH,
  MAX_IMPORT_HOPS,
  DEFAULT_DESCRIPTION_CAP,
  DEFAULT_BUDGET_FRACTION,
  USAGE_HALF_LIFE_DAYS,
  USAGE_DECAY_FLOOR,
  DEFAULT_MODEL,
  MODEL_ALIASES,
  RETIRED_MODELS,
  OLDER_MODELS,
  CURRENT_MODELS,
  WINDOW_TOKENS,
  CHARACTERS_PER_TOKEN,
  BUNDLED_SKILLS,
  AUTHORING_SKILL,
  REMOVABLE_NAMES,
  WORKFLOW_NAMES,
  BUILT_IN_COMMANDS,
  HOOK_EVENTS,
  SKILL_FIELDS,
  MANIFEST_FIELDS,
  OFFICIAL_MARKETPLACES,
  leadsToFolder,
  searchFolders,
  isSkillFileName,
  findSkillFiles,
  findMarkdownFiles,
  findGit,
  gitEnvironment,
  filterSkills,
  installedAt,
  toRows,
  jsonDocument,
  jsonText,
  skillJson,
  pluginJson,
  skillExplanationJson,
  pluginExplanationJson
};
