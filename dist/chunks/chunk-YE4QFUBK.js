import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  array,
  boolean,
  cachePath,
  capDescription,
  causedBy,
  check,
  checkEntry,
  cleanDescription,
  conflictingManifests,
  conform,
  cureFor,
  custom,
  declaredDifferently,
  declaredPaths,
  delisted,
  dependencyVersion,
  disabled,
  enabledAtRepositoryRoot,
  enabledInVoidedFile,
  fileProblem,
  findLosses,
  firstBodyLine,
  folderInMarketplace,
  gtValue,
  hasManifest,
  hookGroupsSchema,
  hooksVerdict,
  inPlugin,
  integer,
  invalidManifest,
  isSameSource,
  isTrue,
  lazy,
  listOrReport,
  literal,
  malformedName,
  manifestPath,
  maxValue,
  minValue,
  missingDependency,
  missingSource,
  nameTaken,
  notEnabled,
  notInWorkingFolder,
  notInstalled,
  nullable,
  nullish,
  number,
  objectWith,
  openMarketplace,
  optional,
  optionalKeys,
  otherProject,
  picklist,
  pipe,
  readFields,
  readManifest,
  readRegistry,
  recordOf,
  registryPath,
  relocate,
  require_coerce,
  require_satisfies,
  require_valid,
  reservedFolder,
  reservedName,
  splitPluginId,
  staleInstallPath,
  string,
  union,
  unknown,
  unknownMarketplace,
  unreadableCatalogue,
  untrustedProject
} from "./chunk-NSG6EQR5.js";
import {
  expandHome,
  ignored,
  isThisProject,
  locate,
  projectFolders
} from "./chunk-ZDRO23OJ.js";
import {
  MAX_FRONTMATTER_LENGTH,
  asArray,
  asObject,
  asString,
  isObject,
  own,
  parseFrontmatter,
  readJson
} from "./chunk-B4XDZTD3.js";
import {
  eastAsianWidth
} from "./chunk-AT5IOVC2.js";
import {
  AUTHORING_SKILL,
  BUILT_IN_COMMANDS,
  BUNDLED_SKILLS,
  CHARACTERS_PER_TOKEN,
  CURRENT_MODELS,
  DEFAULT_BUDGET_FRACTION,
  DEFAULT_DESCRIPTION_CAP,
  DEFAULT_MODEL,
  MAX_ALIAS_LENGTH,
  MAX_COMMAND_OR_PLUGIN_BYTES,
  MAX_LOCAL_SKILL_BYTES,
  MODEL_ALIASES,
  OLDER_MODELS,
  REMOVABLE_NAMES,
  RETIRED_MODELS,
  USAGE_DECAY_FLOOR,
  USAGE_HALF_LIFE_DAYS,
  WINDOW_TOKENS,
  WORKFLOW_NAMES,
  findSkillFiles,
  isSkillFileName,
  leadsToFolder,
  searchFolders
} from "./chunk-HPT3OC6K.js";
import {
  commandFor,
  compareNames,
  count,
  excerpt,
  groupBy,
  nameSome,
  uniqueBy
} from "./chunk-MFOROIMQ.js";
import {
  entriesOf,
  exists,
  inspect,
  isFile,
  isFolder,
  isInside,
  readBytes,
  realPath
} from "./chunk-NO2VF5RI.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/claude/settings/layers.ts
import path from "node:path";

// src/claude/settings/schema.ts
var strings = array(string());
var list = array(unknown());
var anyObject = objectWith({});
var positiveInteger = pipe(number(), integer("a whole number"), minValue(1, "at least 1"));
var oneOf = (...options) => optional(picklist(options));
var commandSetting = objectWith({ type: literal("command"), command: string(), padding: optional(number()) });
var blockingHooks = lazy(
  (value) => typeof value === "object" && value !== null && (!Array.isArray(value) || value.some((item) => item?.hooks)) ? objectWith({ PreToolUse: hookGroupsSchema, PermissionRequest: hookGroupsSchema }) : unknown()
);
var sandbox = objectWith({
  ...optionalKeys(
    `enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands enableWeakerNestedSandbox
     enableWeakerNetworkIsolation allowAppleEvents`,
    boolean()
  ),
  excludedCommands: optional(strings),
  ignoreViolations: optional(recordOf(strings)),
  ripgrep: optional(objectWith({ command: string() })),
  credentials: optional(anyObject),
  filesystem: optional(
    objectWith({
      ...optionalKeys("allowWrite denyWrite denyRead allowRead", strings),
      ...optionalKeys("allowManagedReadPathsOnly disabled", boolean())
    })
  ),
  network: optional(
    objectWith({
      ...optionalKeys("allowUnixSockets allowMachLookup allowedDomains deniedDomains", strings),
      ...optionalKeys("allowAllUnixSockets allowLocalBinding strictAllowlist allowManagedDomainsOnly", boolean()),
      ...optionalKeys("httpProxyPort socksProxyPort", number())
    })
  )
});
var bystanders = {
  ...optionalKeys(
    `$schema advisorModel agent apiKeyHelper autoMemoryDirectory awsAuthRefresh awsCredentialExport claudeMd
     gcpAuthRefresh language minimumVersion otelHeadersHelper outputStyle plansDirectory pluginTrustMessage
     processWrapper prUrlTemplate requiredMaximumVersion requiredMinimumVersion`,
    string()
  ),
  ...optionalKeys(
    `agentPushNotifEnabled allowAllClaudeAiMcps alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled
     autoScrollEnabled awaySummaryEnabled axScreenReader disableAllHooks emojiCompletionEnabled fastMode
     includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled prefersReducedMotion promptSuggestionEnabled
     respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
     spinnerTipsEnabled switchModelsOnFlag syntaxHighlightingDisabled terminalProgressBarEnabled
     terminalTitleFromRename verbose voiceEnabled wheelScrollAccelerationEnabled workflowKeywordTriggerEnabled
     wslInheritsWindowsSettings`,
    boolean()
  ),
  ...optionalKeys(
    `allowManagedHooksOnly allowManagedMcpServersOnly allowManagedPermissionRulesOnly channelsEnabled disableAgentView
     disableArtifact disableClaudeAiConnectors disableCommandPluginSources disableRemoteControl disableSideloadFlags
     disableSkillShellExecution enableAllProjectMcpServers enableArtifact enforceAvailableModels
     fastModePerSessionOptIn fileCheckpointingEnabled isolatePeerMachines remoteControlAtStartup
     skipAutoPermissionPrompt skipDangerousModePermissionPrompt skipWebFetchPreflight syncClaudeAiSkills
     useAutoModeDuringPlan`,
    nullable(boolean())
  ),
  ...optionalKeys(
    "availableModels companyAnnouncements fallbackModel httpHookAllowedEnvVars pluginSuggestionMarketplaces",
    strings
  ),
  ...optionalKeys(
    "allowedHttpHookUrls disabledMcpjsonServers enabledMcpjsonServers forceLoginOrgUUID",
    union([string(), strings], "text or a list of text")
  ),
  ...optionalKeys("allowedChannelPlugins sshConfigs", array(anyObject)),
  ...optionalKeys("statusLine fileSuggestion", commandSetting),
  attribution: optional(
    union(
      [boolean(), objectWith(optionalKeys("commit pr", string()))],
      "true, false, or an object whose commit and pr are text"
    )
  ),
  autoMode: optional(objectWith({ allow: optional(strings), classifyAllShell: optional(boolean()) })),
  autoUpdatesChannel: oneOf("stable", "latest", "rc"),
  cleanupPeriodDays: optional(positiveInteger),
  defaultShell: oneOf("bash", "powershell"),
  disableAutoMode: nullish(literal("disable")),
  feedbackSurveyRate: optional(pipe(number(), minValue(0), maxValue(1))),
  hooks: optional(blockingHooks),
  modelOverrides: optional(recordOf(string())),
  parentSettingsBehavior: oneOf("first-wins", "merge"),
  pluginConfigs: optional(recordOf(anyObject)),
  PreToolUse: optional(custom((value) => !Array.isArray(value) || value.length === 0, 'inside "hooks"')),
  sandbox: optional(sandbox),
  spinnerVerbs: optional(objectWith({ mode: picklist(["append", "replace"]), verbs: strings })),
  tui: oneOf("default", "fullscreen"),
  voice: optional(objectWith({ enabled: optional(boolean()) })),
  workflowSizeGuideline: oneOf("unrestricted", "small", "medium", "large"),
  worktree: optional(
    objectWith({ ...optionalKeys("symlinkDirectories sparsePaths", strings), baseRef: oneOf("fresh", "head") })
  )
};
var MARKETPLACE_KINDS = [
  "github",
  "git",
  "url",
  "npm",
  "file",
  "directory",
  "settings",
  "hostPattern",
  "pathPattern",
  "skills-dir"
];
var declaredMarketplaces = pipe(
  unknown(),
  check(
    (declared) => Object.values(declared ?? {}).every((item) => {
      const kind = item?.source?.source;
      return typeof kind !== "string" || MARKETPLACE_KINDS.includes(kind);
    }),
    "marketplaces whose source is github, git, url, npm, file or directory"
  )
);
var skillKeys = {
  model: optional(string()),
  env: optional(anyObject),
  skillOverrides: optional(recordOf(picklist(["on", "name-only", "user-invocable-only", "off"]))),
  skillListingMaxDescChars: optional(positiveInteger),
  skillListingBudgetFraction: optional(pipe(number(), gtValue(0, "above 0"), maxValue(1, "at most 1"))),
  disableBundledSkills: nullish(boolean()),
  disableWorkflows: nullish(boolean()),
  enableWorkflows: nullish(boolean()),
  enabledPlugins: optional(recordOf(union([boolean(), strings], "true or false"))),
  extraKnownMarketplaces: optional(declaredMarketplaces),
  strictKnownMarketplaces: nullish(array(anyObject)),
  blockedMarketplaces: nullish(array(anyObject)),
  strictPluginOnlyCustomization: optional(unknown()),
  claudeMdExcludes: optional(strings),
  permissions: optional(
    objectWith({
      allow: optional(list),
      ask: optional(list),
      deny: optional(list),
      additionalDirectories: optional(strings),
      defaultMode: oneOf("default", "manual", "acceptEdits", "plan", "auto", "dontAsk", "bypassPermissions"),
      disableBypassPermissionsMode: oneOf("disable"),
      disableAutoMode: oneOf("disable")
    })
  )
};
var settingsSchema = objectWith({ ...bystanders, ...skillKeys });

// src/claude/settings/layers.ts
function managedFiles(folder) {
  const dropIns = path.join(folder, "managed-settings.d");
  const names = entriesOf(dropIns).map(({ name }) => name).filter((name) => /^[^.].*\.json$/.test(name));
  return [path.join(folder, "managed-settings.json"), ...names.sort().map((name) => path.join(dropIns, name))];
}
function settingsFiles(locations, addedFolders) {
  const { config, cwd, home, mainCheckout, managed } = locations;
  const shared = (folder) => path.join(folder, ".claude", "settings.json");
  const local = (folder) => path.join(folder, ".claude", "settings.local.json");
  const user = path.join(config, "settings.json");
  const repository = mainCheckout && mainCheckout !== cwd && mainCheckout !== realPath(home) ? [mainCheckout] : [];
  const filesByScope = [
    ["added", addedFolders.flatMap((folder) => [shared(folder), local(folder)])],
    ["user", [user]],
    ["project", realPath(shared(cwd)) === realPath(user) ? [] : [shared(cwd)]],
    ["local", [cwd, ...repository].map(local)],
    ["managed", managedFiles(managed)]
  ];
  return filesByScope.flatMap(([scope, files]) => files.map((file) => ({ scope, file })));
}
function keysThatCount(scope, content) {
  if (scope === "added") return { enabledPlugins: asObject(content).enabledPlugins };
  if (scope !== "managed") return content;
  return Object.fromEntries(
    Object.entries(asObject(content)).filter(([key, value]) => conform(settingsSchema, { [key]: value }).ok)
  );
}
function readSettings(locations, addedFolders, proposed) {
  const settings = { layers: [], voided: [] };
  for (const { scope, file } of settingsFiles(locations, addedFolders)) {
    const json = proposed?.has(file) ? { ok: true, value: proposed.get(file) } : readJson(file, { marks: "utf8-or-utf16", emptyIsObject: true });
    const read = json.ok ? conform(settingsSchema, keysThatCount(scope, json.value)) : json;
    if (read.ok) settings.layers.push({ scope, file, values: read.value });
    else if (read.code !== "missing") {
      const problem = fileProblem("settings-voided", file, read, "Claude Code ignores the whole file.");
      settings.voided.push({ scope, problem, content: json.ok ? asObject(json.value) : void 0 });
    }
  }
  return settings;
}
function setting({ layers }, pick) {
  for (const { scope, file, values } of layers.toReversed()) {
    const value = pick(values);
    if (value !== void 0 && value !== null) return { value, scope, file };
  }
  return void 0;
}
function onlyScopes(settings, ...scopes) {
  return { ...settings, layers: settings.layers.filter(({ scope }) => scopes.includes(scope)) };
}

// src/claude/settings/environment.ts
var CLOSED_TO_PROJECTS = [
  "CLAUDE_CODE_SAFE_MODE",
  "CLAUDE_CODE_SIMPLE",
  "CLAUDE_CONFIG_DIR",
  "CLAUDE_CODE_PLUGIN_CACHE_DIR"
];
function sessionEnvironment(shell, userStateEnv, { layers }) {
  const env = { ...shell };
  const overlays = [{ scope: "user", values: { env: userStateEnv } }, ...layers];
  for (const { scope, values } of overlays) {
    const isProject = scope === "project" || scope === "local";
    for (const [name, value] of Object.entries(values.env ?? {})) {
      if (typeof value !== "object" && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
    }
  }
  return env;
}

// src/claude/user-state.ts
function readUsage(records) {
  const usage = /* @__PURE__ */ new Map();
  for (const [id, record] of Object.entries(asObject(records))) {
    const { usageCount, lastUsedAt } = asObject(record);
    const count2 = typeof usageCount === "object" ? 0 : Number(usageCount);
    const isDate = typeof lastUsedAt === "number" && !Number.isNaN(new Date(lastUsedAt).getTime());
    if (count2 > 0 && isDate) usage.set(id, { count: count2, lastUsedAt });
  }
  return usage;
}
function readUserState({ userStateFile, cwd, mainCheckout }, problems) {
  const read = readJson(userStateFile, { emptyIsObject: true });
  if (!read.ok && read.code !== "missing") {
    const effect = "Claude Code may refuse to start, and upskill cannot tell which skills you use.";
    problems.push(fileProblem("user-state-unreadable", userStateFile, read, effect));
  }
  const state = asObject(read.ok ? read.value : void 0);
  const project = asObject(own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/")));
  return {
    env: asObject(state.env),
    isTrusted: project.hasTrustDialogAccepted === true,
    skillUsage: readUsage(state.skillUsage),
    pluginUsage: readUsage(state.pluginUsage)
  };
}

// src/claude/setup.ts
function readSetup(context, { model, addedFolders = [], proposed } = {}) {
  const atStart = locate(context, context.env);
  const settings = readSettings(atStart, addedFolders, proposed);
  const problems = settings.voided.map(({ problem }) => problem);
  const userState = readUserState(atStart, problems);
  const env = sessionEnvironment(context.env, userState.env, settings);
  return { locations: locate(context, env), settings, userState, env, model, addedFolders, problems };
}
function isSwitchedOn({ env }, variable) {
  return isTrue(env[variable]);
}
var SIMPLE_MODE = "CLAUDE_CODE_SIMPLE";
function disablingMode(setup) {
  return [SIMPLE_MODE, "CLAUDE_CODE_SAFE_MODE"].find((variable) => isSwitchedOn(setup, variable));
}

// src/claude/bundled.ts
function bundledAreDisabled(setup) {
  return isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_BUNDLED_SKILLS") || setting(setup.settings, (values) => values.disableBundledSkills)?.value === true;
}
function builtInNames(setup) {
  const { settings } = setup;
  const workflowsAreOff = isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_WORKFLOWS") || setting(settings, (values) => values.disableWorkflows)?.value === true || setting(settings, (values) => values.enableWorkflows)?.value === false;
  const removed = [
    ...bundledAreDisabled(setup) ? REMOVABLE_NAMES : [],
    ...workflowsAreOff ? WORKFLOW_NAMES : [],
    ...isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_CRON") ? ["loop"] : [],
    ...setting(settings, (values) => own(values.enabledPlugins, AUTHORING_SKILL.plugin))?.value === false ? [AUTHORING_SKILL.id] : []
  ];
  return new Set(
    [...BUILT_IN_COMMANDS, ...REMOVABLE_NAMES, AUTHORING_SKILL.id].filter((name) => !removed.includes(name))
  );
}
function listableBundledSkills(setup) {
  const names = builtInNames(setup);
  const hidesCommands = bundledAreDisabled(setup);
  return BUNDLED_SKILLS.filter(({ id, competes }) => names.has(id) && !(competes && hidesCommands));
}
function cappedWidth({ id, width, lineBreaks = [] }, cap) {
  const prefix = `- ${id}: `.length;
  if (width - prefix + lineBreaks.length <= cap) return width;
  return prefix + cap - lineBreaks.filter((offset) => offset < cap - 1).length;
}

// src/claude/discovery/elsewhere.ts
import path6 from "node:path";

// src/claude/discovery/linked.ts
var CURED_BY_A_LINK = /* @__PURE__ */ new Set([
  "above-repository",
  "below-working-folder",
  "category-folder",
  "config-dir-moved",
  "flat-file",
  "inside-claude-plugin",
  "other-agent-folder",
  "wrong-file-name",
  "wrong-folder"
]);
function withoutLinkedNearMisses(found) {
  const isMisplaced = ({ verdict }) => verdict !== void 0 && CURED_BY_A_LINK.has(verdict.code);
  if (!found.some(isMisplaced)) return found;
  const shown = new Set(found.filter((item) => !isMisplaced(item)).map((item) => realPath(item.path)));
  return found.filter((item) => {
    if (!isMisplaced(item)) return true;
    const file = realPath(item.path);
    const isNew = !shown.has(file);
    shown.add(file);
    return isNew;
  });
}

// src/skill/skill-file.ts
function parseSkillFile(bytes) {
  const frontmatter = parseFrontmatter(bytes.toString("utf8"));
  if (frontmatter.state === "too-large") {
    const limit = MAX_FRONTMATTER_LENGTH.toLocaleString("en");
    const detail = frontmatter.source.length > MAX_FRONTMATTER_LENGTH ? `has frontmatter of over ${limit} characters` : "has frontmatter whose YAML aliases expand too far";
    return { ok: false, code: "too-large", detail };
  }
  let fields;
  try {
    fields = readFields(frontmatter.fields);
  } catch {
    return { ok: false, code: "invalid-value", detail: "has a name or when_to_use that cannot be read as text" };
  }
  return {
    ok: true,
    value: {
      ...fields,
      frontmatter: frontmatter.state,
      firstBodyLine: firstBodyLine(frontmatter.body),
      version: frontmatter.version,
      losses: findLosses(bytes, frontmatter)
    }
  };
}
function readSkillFile(file, maxBytes) {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}

// src/claude/discovery/load.ts
var SKILL_FILE = "SKILL.md";
function unreadable(file, failure) {
  return { status: "ignored", code: failure.code, message: `${file} ${failure.detail}.`, fix: cureFor(failure) };
}
function maxBytesOf({ kind, plugin }) {
  return kind === "skill" && !plugin ? MAX_LOCAL_SKILL_BYTES : MAX_COMMAND_OR_PLUGIN_BYTES;
}
function load(found) {
  const read = readSkillFile(found.path, maxBytesOf(found));
  return read.ok ? { ...found, file: read.value } : { ...found, verdict: found.verdict ?? unreadable(found.path, read) };
}
function ruleOut(found, verdict) {
  return verdict ? found.map((item) => ({ ...item, verdict: item.verdict ?? verdict })) : found;
}

// src/claude/discovery/local.ts
import path5 from "node:path";

// src/claude/verdicts.ts
function switchedOffByMode(variable) {
  return {
    status: "off",
    code: "skills-disabled",
    message: `${variable} is set, so Claude Code does not load it.`,
    fix: `Unset ${variable} in your shell, and under "env" in your settings.`
  };
}
function blockedByPolicy(key, file) {
  return {
    status: "off",
    code: "blocked-by-policy",
    message: `${key} in ${file} forbids it (by Claude Code's docs; not measured).`,
    fix: "Ask the administrator of this machine."
  };
}
var OVERRIDE_EFFECTS = {
  off: { status: "off", effect: "so it does not load" },
  "user-invocable-only": { status: "manual", effect: "so Claude is not told of it" },
  "name-only": { status: "name-only", effect: "so Claude sees only its name" }
};
function overridden(value, file) {
  const { status, effect } = OVERRIDE_EFFECTS[value];
  return {
    status,
    code: `override-${value}`,
    message: `skillOverrides in ${file} sets it to "${value}", ${effect}.`,
    fix: 'Set it to "on" there, or remove its line.'
  };
}
function waitingForPaths(paths) {
  return {
    status: "conditional",
    code: "paths",
    message: `It loads only after Claude reads a file that matches ${nameSome(paths, 5)}.`,
    fix: "To have it in every session, remove paths from its frontmatter."
  };
}
var MODEL_INVOCATION_DISABLED = {
  status: "manual",
  code: "model-invocation-disabled",
  message: "It has disable-model-invocation, so Claude is not told of it. It runs only when you type it.",
  fix: "Type it as a command, or remove that line from its frontmatter."
};
var NO_DESCRIPTION = {
  status: "manual",
  code: "no-description",
  message: "Claude Code finds no description in it, and does not list a plugin skill that has none.",
  fix: "Type it as a command, and ask its author to add a description."
};
function skillToolDenied({ rule, file }) {
  return {
    status: "manual",
    code: "skill-tool-denied",
    message: `permissions.deny in ${file} has "${rule}", so Claude is told of no skills at all.`,
    fix: "Remove that rule."
  };
}
function callsDenied({ rule, file }) {
  return {
    status: "listed",
    code: "calls-denied",
    message: `Claude sees it, but permissions.deny in ${file} has "${rule}", so each call is refused.`,
    fix: "Remove that rule."
  };
}
var NOT_USER_INVOCABLE = {
  status: "listed",
  code: "not-user-invocable",
  message: "Its user-invocable is not true, so only Claude can run it.",
  fix: "To type it as a command, remove that line from its frontmatter."
};
var NAME_HAS_SPACE = {
  status: "listed",
  code: "name-has-space",
  message: "Its name has a space, so it cannot be typed as a command.",
  fix: "Rename it without the space."
};
function unreachable(hidden, untypable) {
  const notListed = hidden.code === MODEL_INVOCATION_DISABLED.code ? "It has disable-model-invocation, so Claude is not told of it." : hidden.message;
  const notTyped = untypable.code === NOT_USER_INVOCABLE.code ? "Its user-invocable is not true, so you cannot type it." : untypable.message;
  return {
    status: "off",
    code: "unreachable",
    message: `Nobody can run it. ${notListed} ${notTyped}`,
    fix: untypable.fix
  };
}
function shadowedBy(winner) {
  return {
    status: "shadowed",
    code: "shadowed",
    message: `The ${winner.source} ${winner.kind} at ${winner.path} has the same name and comes first.`,
    fix: "Rename or remove one of the two."
  };
}
function commandRunsAnother(winner) {
  return {
    status: "listed",
    code: "command-shadowed",
    message: `Claude is shown this description, but the name belongs to the ${winner.source} ${winner.kind} at ${winner.path}.`,
    fix: "Rename or remove one of the two."
  };
}
function sameFileAs(first) {
  return {
    status: "shadowed",
    code: "same-file",
    message: `The same file already loads as ${first.id}, from ${first.path}, and a file loads only once.`,
    fix: "Use that name, or remove the link that you do not need."
  };
}
function largerBudget({ wholeWindow }, wanted) {
  if (wholeWindow === void 0) return `raise SLASH_COMMAND_TOOL_CHAR_BUDGET to ${wanted}`;
  const fraction = Math.floor(wanted / wholeWindow * 1e3 + 1) / 1e3;
  return fraction > 1 ? "use a model with a larger window" : `set "skillListingBudgetFraction": ${fraction} in your settings`;
}
function overBudget(budget, wanted) {
  return {
    status: "name-only",
    code: "over-budget",
    message: "The listing is over its budget, so Claude sees only the name and has little reason to pick it.",
    fix: `Switch off skills or plugins that you do not use, or ${largerBudget(budget, wanted)}. The most used skills keep their descriptions first.`
  };
}

// src/claude/settings/policy.ts
function pluginOnlyPolicy(settings) {
  const lock = setting(onlyScopes(settings, "managed"), (values) => values.strictPluginOnlyCustomization);
  const locksSkills = lock && (lock.value === true || asArray(lock.value).includes("skills"));
  return locksSkills ? blockedByPolicy("strictPluginOnlyCustomization", lock.file) : void 0;
}
function isPattern(rule) {
  return rule.source === "hostPattern" || rule.source === "pathPattern" || asString(rule.repo)?.endsWith("/*") === true;
}
function marketplacePolicy(settings, source) {
  const managed = onlyScopes(settings, "managed");
  const blocked = setting(managed, (values) => values.blockedMarketplaces);
  if (blocked?.value.some((rule) => !isPattern(rule) && isSameSource({ ...source, ...rule }, source))) {
    return blockedByPolicy("blockedMarketplaces", blocked.file);
  }
  const allowed = setting(managed, (values) => values.strictKnownMarketplaces);
  const isAllowed = !allowed || allowed.value.some((rule) => isPattern(rule) || isSameSource(rule, source));
  return isAllowed ? void 0 : blockedByPolicy("strictKnownMarketplaces", allowed.file);
}

// src/claude/discovery/commands-folder.ts
import path2 from "node:path";
var MAX_DEPTH = 64;
var UPPER_CASE_EXTENSION = ignored(
  "wrong-file-name",
  "Claude Code reads a command only if its file ends in a lower-case .md.",
  "Rename the file."
);
var LINK_IN_PLUGIN = ignored(
  "link-in-plugin",
  "Claude Code does not follow links among a plugin's commands.",
  "Replace the link with a copy."
);
function hiddenBy(skillFile) {
  const message = `${skillFile} makes its folder one command, which hides the other files there.`;
  return ignored("beside-skill-file", message, "If it is meant as a command, move it out of that folder.");
}
function inPluginOrder(slots) {
  const byPath = slots.toSorted(
    (a, b) => Number(Boolean(a.verdict)) - Number(Boolean(b.verdict)) || compareNames(a.path, b.path)
  );
  return [...groupBy(byPath, (slot) => path2.dirname(slot.path)).values()].flat();
}
function scanCommandsFolder(root, isPlugin, problems) {
  const visited = /* @__PURE__ */ new Set();
  function scan(folder, parts) {
    const identity = realPath(folder);
    if (visited.has(identity) || parts.length > MAX_DEPTH) return [];
    visited.add(identity);
    const entries = listOrReport(folder, problems);
    const isMarkdown = (name) => (isPlugin ? name.toLowerCase() : name).endsWith(".md");
    const skillFiles = entries.filter(
      (entry) => isSkillFileName(entry.name) && isMarkdown(entry.name) && !entry.isDirectory()
    );
    const skillFile = skillFiles.map(({ name }) => name).sort()[0];
    return entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink())).flatMap((entry) => {
      const location = path2.join(folder, entry.name);
      const slot = { name: [...parts, entry.name.replace(/\.md$/, "")].join(":"), path: location };
      const isFolder2 = leadsToFolder(entry, folder);
      if (entry.isSymbolicLink()) {
        const target = inspect(location);
        if (!target.ok) return [{ ...slot, verdict: unreadable(location, target) }];
        if (isPlugin) return isFolder2 || isMarkdown(entry.name) ? [{ ...slot, verdict: LINK_IN_PLUGIN }] : [];
      }
      if (isFolder2)
        return entry.name === "node_modules" || isPlugin && skillFile ? [] : scan(location, [...parts, entry.name]);
      if (entry.name === skillFile) return [{ name: parts.join(":") || path2.basename(folder), path: location }];
      if (!isMarkdown(entry.name))
        return /\.md$/i.test(entry.name) ? [{ ...slot, verdict: UPPER_CASE_EXTENSION }] : [];
      return [skillFile ? { ...slot, verdict: hiddenBy(path2.join(folder, skillFile)) } : slot];
    });
  }
  const slots = scan(root, []);
  return isPlugin ? inPluginOrder(slots) : slots.sort((a, b) => a.path < b.path ? -1 : 1);
}

// src/claude/discovery/skills-folder.ts
import path4 from "node:path";

// src/claude/discovery/layout.ts
import path3 from "node:path";
var NOT_MEANT_AS_SKILLS = /^(readme|claude|agents|changelog|contributing|licen[cs]e|notice|index)([._-][\w-]{2,5})?\.md$/i;
function looseFile(file) {
  const { dir, base, name, ext } = path3.parse(file);
  if (/^\.(skill|zip)$/i.test(ext)) {
    const fix = `Unpack it, so that there is a ${path3.join(dir, name, SKILL_FILE)}.`;
    return [{ name, path: file, verdict: ignored("archive", "Claude Code does not unpack archives.", fix) }];
  }
  if (ext.toLowerCase() !== ".md" || base.startsWith(".") || NOT_MEANT_AS_SKILLS.test(base)) return [];
  const folder = isSkillFileName(base) ? "<name>" : name;
  const message = "It is a flat file, and Claude Code loads only folders that hold a SKILL.md.";
  return [
    { name, path: file, verdict: ignored("flat-file", message, `Move it to ${path3.join(dir, folder, SKILL_FILE)}.`) }
  ];
}
function misnamedFile(folder) {
  const names = entriesOf(folder).map(({ name }) => name);
  const namesake = `${path3.basename(folder)}.md`.toLowerCase();
  return names.find(isSkillFileName) ?? names.find(
    (name) => /^skills?(\.(md|markdown|mdx|txt)){0,2}$/i.test(name.trim()) && isFile(path3.join(folder, name))
  ) ?? names.find((name) => name.toLowerCase() === namesake);
}
function folderWithoutSkillFile(folder) {
  const name = path3.basename(folder);
  const misnamed = misnamedFile(folder);
  if (misnamed) {
    const message = `Its file is ${misnamed}, and Claude Code reads only SKILL.md.`;
    return [
      {
        name,
        path: path3.join(folder, misnamed),
        verdict: ignored("wrong-file-name", message, "Rename the file to SKILL.md.")
      }
    ];
  }
  if (name.startsWith(".") || name === "node_modules") return [];
  const skillsFolder = path3.dirname(folder);
  const tooDeep = ignored(
    "category-folder",
    `It is nested in ${folder}, and Claude Code looks only one folder deep.`,
    `Move or link its folder directly into ${skillsFolder}.`
  );
  return findSkillFiles(folder).map((file) => ({
    name: path3.basename(path3.dirname(file)),
    path: file,
    verdict: tooDeep
  }));
}

// src/claude/discovery/skills-folder.ts
function slotsAt(entry, parent, isPlugin) {
  const { name } = entry;
  const location = path4.join(parent, name);
  if (!entry.isDirectory()) {
    const target = inspect(location);
    if (!target.ok) return [{ name, path: location, verdict: unreadable(location, target) }];
    if (!target.value.isDirectory()) return looseFile(location);
  }
  const file = path4.join(location, SKILL_FILE);
  const found = inspect(file);
  if (found.ok || found.code !== "missing") return [{ name, path: file }];
  return isPlugin(location) ? [] : folderWithoutSkillFile(location);
}
function scanSkillsFolder(folder, problems, isPlugin = () => false) {
  return listOrReport(folder, problems).flatMap((entry) => slotsAt(entry, folder, isPlugin));
}

// src/claude/discovery/local.ts
function localRoots({ locations, addedFolders }, name) {
  const roots = [
    { folder: path5.join(locations.managed, ".claude", name), origin: { source: "managed" } },
    { folder: path5.join(locations.config, name), origin: { source: "local" } },
    ...projectFolders(locations, name).map((folder) => ({ folder, origin: { source: "project" } })),
    ...addedFolders.map(
      (addedFolder) => ({
        folder: path5.join(addedFolder, ".claude", name),
        origin: { source: "project", addedFolder }
      })
    )
  ];
  return uniqueBy(roots, ({ folder }) => realPath(folder));
}
var byId = (a, b) => compareNames(a.id, b.id);
function skillsIn(folder, origin, problems) {
  const isNotSkills = (location) => hasManifest(location) || reservedFolder(path5.basename(location)) !== void 0;
  return scanSkillsFolder(folder, problems, isNotSkills).map(({ name, path: file, verdict }) => {
    const refusal = verdict ?? malformedName(name) ?? reservedFolder(name) ?? reservedName(name);
    const found = load({ ...origin, id: name, kind: "skill", path: file, verdict: refusal });
    return { ...found, verdict: found.verdict ?? reservedName(found.file?.name ?? "") };
  }).sort(byId);
}
function commandsIn(folder, origin, problems) {
  return scanCommandsFolder(folder, false, problems).map(
    ({ name, path: file, verdict }) => load({
      ...origin,
      id: name,
      kind: "command",
      path: file,
      verdict: verdict ?? malformedName(name) ?? reservedName(name)
    })
  );
}
function scopeToAddedFolder(found) {
  const { id, file, addedFolder = "" } = found;
  const scope = path5.basename(addedFolder);
  const hint = `(scoped to ${scope}/ \u2014 use this instead of the unscoped "${id}" skill when the files being changed are under ${scope}/)`;
  const description = `${file?.description ?? file?.firstBodyLine} ${hint}`;
  return { ...found, id: `${scope}:${id}`, file: file && { ...file, name: void 0, description } };
}
function findLocal(setup) {
  const policy = pluginOnlyPolicy(setup.settings);
  const noManagedSkills = "CLAUDE_CODE_DISABLE_POLICY_SKILLS";
  const barred = (source, name) => {
    if (source !== "managed") return policy;
    return name === "skills" && isSwitchedOn(setup, noManagedSkills) ? switchedOffByMode(noManagedSkills) : void 0;
  };
  const gather = (name, read) => localRoots(setup, name).flatMap(
    ({ folder, origin }) => ruleOut(read(folder, origin, setup.problems), barred(origin.source, name))
  );
  const skills = gather("skills", skillsIn);
  const ownIds = new Set(skills.filter((skill) => !skill.addedFolder && !skill.verdict).map(({ id }) => id));
  const clashes = (skill) => skill.addedFolder !== void 0 && !skill.verdict && ownIds.has(skill.id);
  return {
    beforePlugins: [...skills.filter((skill) => !clashes(skill)), ...gather("commands", commandsIn).sort(byId)],
    afterPlugins: skills.filter(clashes).map(scopeToAddedFolder)
  };
}

// src/claude/discovery/elsewhere.ts
var OTHER_AGENTS_FOLDERS = `
  .agents .agent .augment .cline .codex .codeium/windsurf .config/agents .config/amp .config/goose .config/opencode
  .continue .copilot .cursor .factory .gemini .gemini/antigravity .github .goose .junie .kilocode .kiro .opencode
  .openhands .pi .pi/agent .qwen .roo .trae .windsurf`.trim().split(/\s+/);
var MISSPELT_FOLDERS = ["skill", "Skills"];
function straysBeside(base, claudeFolder, source) {
  const fix = `Move or link its folder into ${path6.join(claudeFolder, "skills")}.`;
  const stray = (folder, code) => ({
    folder,
    source,
    verdict: ignored(code, `It is in ${folder}, which Claude Code does not read.`, fix)
  });
  return [
    ...OTHER_AGENTS_FOLDERS.map((name) => stray(path6.join(base, name, "skills"), "other-agent-folder")),
    ...MISSPELT_FOLDERS.map((name) => stray(path6.join(claudeFolder, name), "wrong-folder")),
    stray(path6.join(base, ".claude-plugin", "skills"), "inside-claude-plugin")
  ];
}
function strayFolders({ locations }) {
  const { home, config, walk, repositoryRoot } = locations;
  const movedAway = ignored(
    "config-dir-moved",
    `CLAUDE_CONFIG_DIR makes Claude Code read ${config} in place of ${path6.join(home, ".claude")}.`,
    `Move or link its folder into ${path6.join(config, "skills")}.`
  );
  const aboveRepository = ignored(
    "above-repository",
    `It is above the repository at ${repositoryRoot}, where Claude Code stops looking.`,
    `Move or link its folder into the repository's .claude/skills, or into ${path6.join(config, "skills")}.`
  );
  const skillsOf = (folder) => path6.join(folder, ".claude", "skills");
  const unread2 = [
    { folder: skillsOf(home), source: "local", verdict: movedAway },
    ...locations.aboveRepository.map(
      (folder) => ({ folder: skillsOf(folder), source: "project", verdict: aboveRepository })
    )
  ];
  return [
    ...straysBeside(home, config, "local"),
    ...walk.flatMap((folder) => straysBeside(folder, path6.join(folder, ".claude"), "project")),
    ...unread2.filter(({ folder }) => realPath(folder) !== realPath(path6.join(config, "skills")))
  ];
}
function belowWorkingFolder({ locations: { cwd, home } }) {
  if (isInside(realPath(home), cwd)) return [];
  const found = [];
  const visit = (folder, entries) => {
    if (folder === cwd || !entries.some(({ name }) => name === ".claude")) return true;
    const verdict = {
      status: "conditional",
      code: "below-working-folder",
      message: `It loads only after Claude reads a file in ${folder}.`,
      fix: `Start Claude Code there, or move its folder into ${path6.join(cwd, ".claude", "skills")}.`
    };
    found.push(...ruleOut(skillsIn(path6.join(folder, ".claude", "skills"), { source: "project" }, []), verdict));
    return true;
  };
  searchFolders(cwd, { depth: 4, folders: 1e3 }, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
  return found;
}
function withNearMissesElsewhere(found, setup) {
  const strays = new Set(
    strayFolders(setup).flatMap(
      ({ folder, source, verdict }) => findSkillFiles(folder).map(
        (file) => ({ id: path6.basename(path6.dirname(file)), kind: "skill", source, path: file, verdict })
      )
    )
  );
  const all = withoutLinkedNearMisses([...found, ...belowWorkingFolder(setup), ...strays]);
  return all.map((item) => strays.has(item) ? load(item) : item);
}

// src/claude/listing/listing.ts
import { basename } from "node:path";

// src/claude/aliases.ts
var ALIAS_CHARACTERS = /^[\p{L}\p{M}\p{N}_.:-]+$/u;
function wantedAlias({ id, file, kind, plugin }) {
  const name = file?.name;
  if (name === void 0) return void 0;
  if (!plugin) return kind === "skill" ? name : void 0;
  const namespace = id.slice(0, id.lastIndexOf(":") + 1);
  return name.startsWith(namespace) ? name : namespace + name;
}
function objectionTo(alias, isTaken, builtIn) {
  if (!ALIAS_CHARACTERS.test(alias)) return "may hold only letters, digits and _ . : -";
  if (alias.length > MAX_ALIAS_LENGTH) return `is over ${MAX_ALIAS_LENGTH} characters`;
  if (builtIn.has(alias)) return "is a built-in command";
  return isTaken ? "is taken by another skill" : void 0;
}
function assignAliases(skills, builtIn) {
  const idByName = new Map(skills.map(({ id }) => [id, id]));
  for (const skill of skills) {
    const alias = wantedAlias(skill);
    if (alias === void 0 || alias === skill.id) continue;
    const objection = objectionTo(alias, (idByName.get(alias) ?? skill.id) !== skill.id, builtIn);
    if (objection) {
      skill.losses.push({
        code: "name-ignored",
        message: `Its name "${excerpt(skill.file?.name ?? alias)}" ${objection}, so it goes by ${skill.id} alone.`,
        fix: "Make the name equal to that of its folder or file."
      });
    } else {
      if (!skill.id.endsWith(`:${alias}`)) skill.alias = alias;
      idByName.set(alias, skill.id);
    }
  }
}

// src/claude/settings/permissions.ts
function matchesWildcards(pattern, text) {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === void 0) return pattern === text;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(last);
}
function findDenyRule({ layers }, matches) {
  for (const { file, values } of layers) {
    const rule = values.permissions?.deny?.find((item) => typeof item === "string" && matches(item));
    if (typeof rule === "string") return { rule, file };
  }
  return void 0;
}
function skillToolDenial(settings) {
  return findDenyRule(settings, (rule) => rule === "Skill(*)" || matchesWildcards(rule, "Skill"));
}
function skillDenial(settings, id) {
  return findDenyRule(settings, (rule) => [`Skill(${id})`, `Skill(${id} *)`, `Skill(${id}:*)`].includes(rule));
}

// src/claude/precedence.ts
function overrideOf({ settings }, id) {
  return setting(settings, (values) => own(values.skillOverrides, id));
}
function applyVerdict(skill, { status, ...reason }, rival) {
  skill.status = status;
  skill.reason = reason;
  if (rival) skill.shadowedBy = rival;
}
function toSkill({ verdict, ...found }, { userState }) {
  const skill = {
    ...found,
    status: "listed",
    reason: null,
    entry: null,
    invocable: false,
    usage: userState.skillUsage.get(found.id),
    losses: [...found.file?.losses ?? []]
  };
  if (verdict) applyVerdict(skill, verdict);
  return skill;
}
var isUndecided = (skill) => skill.reason === null;
function dropRepeatedFiles(skills) {
  const firstByFile = /* @__PURE__ */ new Map();
  for (const skill of skills) {
    if (skill.plugin && skill.kind === "command") continue;
    const file = realPath(skill.path);
    const first = firstByFile.get(file);
    if (first) applyVerdict(skill, sameFileAs(first), first);
    else firstByFile.set(file, skill);
  }
}
function holdBackConditional(skills) {
  for (const skill of skills) {
    const honoursPaths = skill.kind === "skill" && skill.source !== "plugin";
    if (honoursPaths && skill.file?.paths.length) applyVerdict(skill, waitingForPaths(skill.file.paths));
  }
}
function hiddenFromModel({ file, source }, toolDenial) {
  if (!file?.modelInvocable) return MODEL_INVOCATION_DISABLED;
  if (source === "plugin" && !file.description && !file.whenToUse) return NO_DESCRIPTION;
  return toolDenial && skillToolDenied(toolDenial);
}
function hiddenFromUser({ id, file }) {
  if (!file?.userInvocable) return NOT_USER_INVOCABLE;
  return /\s/.test(id) ? NAME_HAS_SPACE : void 0;
}
function settleIds(skills, setup) {
  const toolDenial = skillToolDenial(setup.settings);
  const commandOwners = /* @__PURE__ */ new Map();
  const listedIds = /* @__PURE__ */ new Set();
  for (const skill of skills) {
    const owner = commandOwners.get(skill.id);
    if (!owner) commandOwners.set(skill.id, skill);
    const override = skill.source === "plugin" ? void 0 : overrideOf(setup, skill.id);
    const overridden2 = override && override.value !== "on" ? overridden(override.value, override.file) : void 0;
    if (overridden2?.status === "off") {
      applyVerdict(skill, overridden2);
      continue;
    }
    const unlisted = hiddenFromModel(skill, toolDenial) ?? (overridden2?.status === "manual" ? overridden2 : void 0);
    const untypable = hiddenFromUser(skill);
    skill.invocable = !owner && !untypable;
    if (owner && (unlisted || listedIds.has(skill.id))) applyVerdict(skill, shadowedBy(owner), owner);
    else if (unlisted) applyVerdict(skill, untypable ? unreachable(unlisted, untypable) : unlisted);
    else {
      listedIds.add(skill.id);
      const denial = skillDenial(setup.settings, skill.id);
      const caveat = overridden2 ?? (owner && commandRunsAnother(owner)) ?? (denial && callsDenied(denial)) ?? untypable;
      if (caveat) applyVerdict(skill, caveat, owner);
    }
  }
}
function noteIdleOverride(skill, setup) {
  const { id, alias, plugin } = skill;
  const idleKeys = [...plugin ? [id] : [], ...alias ? [alias] : []];
  const override = idleKeys.map((key) => overrideOf(setup, key)).find((found) => found && found.value !== "on");
  if (!override) return;
  skill.losses.push({
    code: "override-ignored",
    message: `skillOverrides in ${override.file} has no effect on ${plugin ? "plugin skills" : "an alias"}.`,
    fix: plugin ? `Only a whole plugin can be switched off: ${commandFor("claude plugin disable", plugin.id)}` : `Use the id ${id} as the key.`
  });
}
function resolvePrecedence(found, setup) {
  const skills = found.map((item) => toSkill(item, setup));
  dropRepeatedFiles(skills.filter(isUndecided));
  holdBackConditional(skills.filter(isUndecided));
  const contenders = skills.filter(isUndecided);
  assignAliases(contenders, builtInNames(setup));
  settleIds(contenders, setup);
  for (const skill of contenders) noteIdleOverride(skill, setup);
  return skills;
}

// src/claude/listing/budget.ts
var LARGE_WINDOW_SUFFIX = /\[1m\]$/i;
function resolveModel({ model, env, settings }) {
  const chosen = (model || env.ANTHROPIC_MODEL || setting(settings, (values) => values.model)?.value || "default").trim();
  const [suffix = ""] = LARGE_WINDOW_SUFFIX.exec(chosen) ?? [];
  const name = chosen.slice(0, chosen.length - suffix.length);
  if (name.toLowerCase() === "default") {
    const opus = env.ANTHROPIC_DEFAULT_OPUS_MODEL;
    return env.ANTHROPIC_DEFAULT_MODEL || (opus ? `${opus.replace(LARGE_WINDOW_SUFFIX, "")}[1m]` : DEFAULT_MODEL);
  }
  const alias = own(MODEL_ALIASES, name.toLowerCase());
  if (alias) return (env[alias.variable] || alias.id) + suffix;
  return RETIRED_MODELS.test(name) ? DEFAULT_MODEL : chosen;
}
function numberIn(text) {
  return Number(text?.replace(/(?<=\d)[,_](?=\d{3})/g, "")) || void 0;
}
function windowCharacters(model, setup) {
  const isOlder = OLDER_MODELS.test(model.toLowerCase());
  const isKnown = isOlder || CURRENT_MODELS.test(model.toLowerCase());
  const allowsLarge = !isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_1M_CONTEXT");
  const asksForLarge = allowsLarge && LARGE_WINDOW_SUFFIX.test(model);
  const takesCustom = isSwitchedOn(setup, "DISABLE_COMPACT") || !isKnown && !asksForLarge;
  const custom2 = takesCustom ? numberIn(setup.env.CLAUDE_CODE_MAX_CONTEXT_TOKENS) : void 0;
  const standard = asksForLarge || allowsLarge && !isOlder ? WINDOW_TOKENS.large : WINDOW_TOKENS.small;
  return (custom2 && custom2 > 0 ? custom2 : standard) * (isOlder ? CHARACTERS_PER_TOKEN.older : CHARACTERS_PER_TOKEN.current);
}
function listingBudget(setup) {
  const model = resolveModel(setup);
  const fixed = numberIn(setup.env.SLASH_COMMAND_TOOL_CHAR_BUDGET);
  if (fixed !== void 0) return { model, limit: fixed };
  const fraction = setting(setup.settings, (values) => values.skillListingBudgetFraction)?.value ?? DEFAULT_BUDGET_FRACTION;
  const wholeWindow = windowCharacters(model, setup);
  return { model, limit: Math.max(1, Math.floor(wholeWindow * fraction)), wholeWindow };
}

// src/claude/listing/fit.ts
var DAY_MS = 864e5;
function usageScore(usage, now) {
  if (!usage) return 0;
  const days = (now - usage.lastUsedAt) / DAY_MS;
  return usage.count * Math.max(0.5 ** (days / USAGE_HALF_LIFE_DAYS), USAGE_DECAY_FLOOR);
}
function fitToBudget(claims, limit) {
  const separators = Math.max(claims.length - 1, 0);
  const wanted = claims.reduce((sum, claim) => sum + claim.fullWidth, separators);
  const shortened = /* @__PURE__ */ new Set();
  if (wanted <= limit) return { shortened, used: wanted, wanted };
  let used = claims.reduce((sum, claim) => sum + claim.shortWidth, separators);
  for (const claim of claims.toSorted((a, b) => b.score - a.score)) {
    const extra = claim.fullWidth - claim.shortWidth;
    if (extra === 0 || used + extra <= limit) used += extra;
    else shortened.add(claim);
  }
  return { shortened, used, wanted };
}

// src/claude/listing/width.ts
var PRINTABLE_ASCII = /[ -~]+/g;
var NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff\ud7b0-\ud7ff]/u;
var WIDE_ALONE = /[\p{Regional_Indicator}\p{Emoji_Modifier_Base}]/u;
var JOINS_EMOJI = /[\u200d\ufe0f\u20e3\p{Regional_Indicator}\p{Emoji_Modifier}\u{e007f}]/u;
var emojiSequence;
function characterWidth(character) {
  if (NO_WIDTH.test(character)) return 0;
  return WIDE_ALONE.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0);
}
function listingWidth(text) {
  let flat = text;
  if (JOINS_EMOJI.test(text)) {
    emojiSequence ??= new RegExp("\\p{RGI_Emoji}|[\\d#*]\\u20e3", "gv");
    flat = text.replace(emojiSequence, "  ");
  }
  const others = flat.replace(PRINTABLE_ASCII, "");
  let width = flat.length - others.length;
  for (const character of others) width += characterWidth(character);
  return width;
}

// src/claude/listing/listing.ts
function nameOf({ id, alias }) {
  return alias ? `- ${id} (${alias})` : `- ${id}`;
}
function placeholderFor({ kind, source, path: path12 }) {
  if (source === "plugin") return isSkillFileName(basename(path12)) ? "Plugin skill" : "Plugin command";
  return kind === "skill" ? "Skill" : "Custom command";
}
function descriptionCap({ settings }) {
  return setting(settings, (values) => values.skillListingMaxDescChars)?.value ?? DEFAULT_DESCRIPTION_CAP;
}
function describe(skill, cap) {
  const { file, source, losses } = skill;
  const description = file?.description ?? file?.firstBodyLine ?? placeholderFor(skill);
  const text = cleanDescription(file?.whenToUse ? `${description} - ${file.whenToUse}` : description);
  if (text.length > cap) {
    losses.push({
      code: "description-capped",
      message: `Its description is cut at ${count(cap, "character")}, and the last ${count(text.length - cap + 1, "character")} never reach Claude.`,
      fix: source === "plugin" ? "Raise skillListingMaxDescChars in your settings." : "Shorten it, and put the words that should trigger it first."
    });
  }
  return capDescription(text, cap);
}
function bundledEntries(setup, takenIds, cap, now) {
  return listableBundledSkills(setup).flatMap((bundled) => {
    const override = overrideOf(setup, bundled.id)?.value;
    if (takenIds.has(bundled.id) || override === "off" || override === "user-invocable-only") return [];
    const nameWidth = `- ${bundled.id}`.length;
    const fullWidth = override === "name-only" ? nameWidth : cappedWidth(bundled, cap);
    const score = usageScore(setup.userState.skillUsage.get(bundled.id), now);
    return [{ fullWidth, shortWidth: bundled.competes ? nameWidth : fullWidth, score }];
  });
}
function ownEntry(skill, cap, now) {
  const isNameOnly = skill.status === "name-only";
  skill.fullEntry = `${nameOf(skill)}: ${describe(skill, cap)}`;
  skill.entry = isNameOnly ? `- ${skill.id}` : skill.fullEntry;
  const fullWidth = listingWidth(skill.entry);
  return {
    skill,
    fullWidth,
    shortWidth: isNameOnly ? fullWidth : listingWidth(nameOf(skill)),
    score: usageScore(skill.usage, now)
  };
}
function writeListing(skills, setup, now) {
  const budget = listingBudget(setup);
  const cap = descriptionCap(setup);
  const listed = skills.filter(({ status }) => status === "listed" || status === "name-only");
  const bundled = bundledEntries(setup, new Set(listed.map(({ id }) => id)), cap, now);
  const { shortened, used, wanted } = fitToBudget(
    [...listed.map((skill) => ownEntry(skill, cap, now)), ...bundled],
    budget.limit
  );
  const verdict = overBudget(budget, wanted);
  const cut = [...shortened].flatMap(({ skill }) => skill ?? []);
  for (const skill of cut) {
    skill.entry = nameOf(skill);
    applyVerdict(skill, verdict);
  }
  const bundledWidth = bundled.reduce(
    (sum, entry) => sum + (shortened.has(entry) ? entry.shortWidth : entry.fullWidth) + 1,
    0
  );
  return { ...budget, used, wanted, bundled: Math.max(bundledWidth - 1, 0), lostDescriptions: cut.length };
}

// src/claude/plugins/advice.ts
import path7 from "node:path";
function adviseOnPluginFault(found, { config }) {
  const { verdict, plugin } = found;
  if (!verdict || !plugin) return found;
  if (verdict.code !== "category-folder") {
    const fix2 = `Tell the author of ${plugin.id}, since an update undoes your edits. In the plugin's source: ${verdict.fix.replace(`${plugin.root}${path7.sep}`, "")}`;
    return plugin.record ? { ...found, verdict: { ...verdict, fix: fix2 } } : found;
  }
  const message = `It is in a nested folder, which the plugin ${plugin.id} does not declare.`;
  const fix = plugin.record ? `Its author may have left it out on purpose. To use it, copy its folder into ${path7.join(config, "skills")}.` : 'Add its folder to "skills" in plugin.json.';
  return { ...found, verdict: { ...verdict, message, fix } };
}

// src/claude/plugins/commands.ts
import path8 from "node:path";
var NOT_DECLARED = ignored(
  "command-not-declared",
  '"commands" in plugin.json replaces the commands/ folder, and does not name it.',
  'Add "./commands" to "commands" in plugin.json.'
);
function isMap(declared) {
  return isObject(declared);
}
function unread(slot, plugin) {
  return inPlugin(plugin, "command", `${plugin.prefix}:${slot.name}`, slot);
}
function describedAs(found, description) {
  return description && found.file ? { ...found, file: { ...found.file, description } } : found;
}
function commandsAt(target, plugin, problems) {
  if (isFolder(target)) return scanCommandsFolder(target, true, problems).map((slot) => load(unread(slot, plugin)));
  return isFile(target) && target.endsWith(".md") ? [load(unread({ name: path8.basename(target, ".md"), path: target }, plugin))] : [];
}
function fileCommands(declared, root, plugin, problems) {
  if (!isMap(declared)) return declaredPaths(root, declared).flatMap((target) => commandsAt(target, plugin, problems));
  return Object.entries(declared).flatMap(
    ([name, { source, description }]) => declaredPaths(root, source).flatMap(
      (target) => isFolder(target) ? commandsAt(target, plugin, problems) : describedAs(load(unread({ name, path: target }, plugin)), description)
    )
  );
}
function inlineCommands(declared, root, plugin) {
  return Object.entries(isMap(declared) ? declared : {}).flatMap(([name, { content, description }]) => {
    if (!content) return [];
    const found = unread({ name, path: manifestPath(root) }, plugin);
    const read = parseSkillFile(Buffer.from(content));
    return read.ok ? describedAs({ ...found, file: read.value, inlineText: content }, description) : { ...found, verdict: unreadable(found.path, read) };
  });
}
function pluginCommands(plugin, problems) {
  const { root, manifest, entry } = plugin;
  if (!root) return [];
  const read = (declared) => fileCommands(declared, root, plugin, problems);
  const replaced = manifest?.commands ? ruleOut(read("./commands"), NOT_DECLARED) : [];
  const fromFiles = [...read(manifest?.commands ?? "./commands"), ...read(entry?.commands), ...replaced];
  return [...uniqueBy(fromFiles, (found) => found.path), ...inlineCommands(manifest?.commands, root, plugin)];
}

// src/claude/plugins/dependencies.ts
var import_coerce = __toESM(require_coerce(), 1);
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid = __toESM(require_valid(), 1);

// src/claude/plugins/plugin.ts
var SKILLS_DIR_MARKETPLACE = "skills-dir";

// src/claude/plugins/dependencies.ts
function unmetDependency(plugin, plugins) {
  const ownMarketplace = splitPluginId(plugin.id).marketplace;
  for (const dependency of (plugin.manifest ?? plugin.entry)?.dependencies ?? []) {
    const {
      name,
      marketplace,
      version: range
    } = typeof dependency === "string" ? { ...splitPluginId(dependency.replace(/@\^[^@]*$/, "")), version: void 0 } : dependency;
    const from = marketplace || (ownMarketplace === SKILLS_DIR_MARKETPLACE ? void 0 : ownMarketplace);
    const id = from ? `${name}@${from}` : name;
    const candidates = plugins.filter((other) => (from ? other.id : splitPluginId(other.id).name) === id);
    const provider = candidates.find((other) => !other.verdict);
    if (!provider) return missingDependency(plugin.id, id, candidates.length > 0);
    const version = provider.record?.resolvedVersion ?? provider.manifest?.version;
    const comparable = (0, import_valid.default)(version) ?? (0, import_coerce.default)(version);
    if (range && !(comparable && (0, import_satisfies.default)(comparable, range)))
      return dependencyVersion(plugin.id, id, range, version);
  }
  return void 0;
}
function enforceDependencies(plugins) {
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const plugin of plugins.filter(({ verdict }) => !verdict)) {
      plugin.verdict = unmetDependency(plugin, plugins);
      if (plugin.verdict) hasChanged = true;
    }
  }
}

// src/claude/plugins/marketplaces.ts
import path9 from "node:path";
function marketplaceFinder({ locations, settings, problems }) {
  const file = path9.join(locations.pluginsRoot, "known_marketplaces.json");
  const known = readJson(file, { marks: "none" });
  const damage = known.ok || known.code === "missing" ? void 0 : fileProblem("marketplaces-unreadable", file, known, "No plugin from a marketplace loads.");
  if (damage) problems.push(damage);
  function open2(name) {
    if (damage) return { verdict: causedBy(damage) };
    const record = asObject(own(asObject(known.ok ? known.value : void 0), name));
    const declared = setting(onlyScopes(settings, "user", "managed"), (values) => {
      const { source: source2 } = asObject(own(asObject(values.extraKnownMarketplaces), name));
      return isObject(source2) ? source2 : void 0;
    });
    const recordedAt = asString(record.installLocation);
    const declaredAt = declared?.value.source === "directory" ? asString(declared.value.path) : void 0;
    const location = recordedAt ? relocate(recordedAt, locations.pluginsRoot) : declaredAt && path9.resolve(locations.cwd, expandHome(declaredAt, locations.home));
    if (!location) return { verdict: unknownMarketplace(name) };
    const marketplace = openMarketplace(recordedAt ? asObject(record.source) : asObject(declared?.value), location);
    const { catalogue, catalogueFile, source, isReadInPlace } = marketplace;
    if (!catalogue.ok) {
      const problem = unreadableCatalogue(name, catalogueFile, catalogue);
      problems.push(problem);
      return { marketplace, verdict: causedBy(problem) };
    }
    if (declared && !isReadInPlace && !isSameSource(declared.value, source)) {
      return { marketplace, verdict: declaredDifferently(name, declared.file) };
    }
    return { marketplace, verdict: marketplacePolicy(settings, source) };
  }
  const opened = /* @__PURE__ */ new Map();
  return (name) => {
    const lookup = opened.get(name) ?? open2(name);
    opened.set(name, lookup);
    return lookup;
  };
}

// src/claude/plugins/switches.ts
function pluginSwitch(settings, id) {
  return setting(settings, (values) => own(values.enabledPlugins, id));
}
function switchedIds({ layers }) {
  return [...new Set(layers.flatMap(({ values }) => Object.keys(values.enabledPlugins ?? {})))];
}
function lostWithVoidedFile({ voided }, id, records) {
  const file = voided.find(
    ({ content, scope }) => content ? own(asObject(content.enabledPlugins), id) !== void 0 : records.some((record) => record.scope === scope)
  );
  return file && enabledInVoidedFile(id, file.problem);
}

// src/claude/plugins/copy.ts
function recordsForHere({ records }, { locations }) {
  return records.filter(
    ({ scope, projectPath }) => scope === "user" || scope === "managed" || projectPath !== void 0 && isThisProject(projectPath, locations)
  );
}
function upstreamFolder({ marketplace, listed }) {
  const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
  return folder && isFolder(folder) ? folder : void 0;
}
function offeredVersion(facts) {
  const upstream = upstreamFolder(facts);
  const manifest = upstream ? readManifest(upstream) : void 0;
  return (manifest?.ok ? manifest.value?.version : void 0) ?? asString(facts.listed?.version);
}
function copyInMarketplace(facts, { catalogueFile, location }) {
  const root = upstreamFolder(facts);
  if (!root) return { fault: missingSource(facts.id, catalogueFile), faultPath: catalogueFile };
  const entry = checkEntry(facts.listed);
  if (entry.ok) return { root, linkBoundary: location };
  return { root, fault: invalidManifest(facts.id, catalogueFile, entry), faultPath: catalogueFile };
}
function unrecordedCopy(facts, { settings, locations }) {
  const root = cachePath(locations.pluginsRoot, facts.id, offeredVersion(facts) ?? "unknown");
  const isAdopted = isFolder(root) && pluginSwitch(onlyScopes(settings, "user", "managed"), facts.id)?.value === true;
  return isAdopted ? { root } : { root: upstreamFolder(facts), fault: notInstalled(facts.id) };
}
function copyInCache(facts, setup) {
  const { id, records } = facts;
  if (records.length === 0) return unrecordedCopy(facts, setup);
  const firstOnDisk = (candidates) => candidates.map((record2) => ({ record: record2, root: relocate(record2.installPath, setup.locations.pluginsRoot) })).find(({ root }) => isFolder(root));
  const fitting = recordsForHere(facts, setup);
  const [record] = fitting;
  if (!record)
    return { root: upstreamFolder(facts), ...firstOnDisk(records), fault: otherProject(id, records) };
  const installed = firstOnDisk(fitting);
  if (installed) return installed;
  return {
    root: upstreamFolder(facts),
    record,
    fault: staleInstallPath(id, record),
    faultPath: record.installPath
  };
}
function findCopy(facts, setup) {
  const { marketplace, listed, registryFault } = facts;
  if (marketplace?.isReadInPlace && typeof listed?.source === "string") return copyInMarketplace(facts, marketplace);
  const copy = copyInCache(facts, setup);
  return { ...copy, fault: registryFault ?? copy.fault };
}

// src/claude/plugins/resolve.ts
var COMPONENT_KEYS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];
function switchVerdict(facts, setup) {
  const { id, switchKey, records } = facts;
  const switched = pluginSwitch(setup.settings, switchKey);
  if (switched) return switched.value === true ? void 0 : disabled(id, switched.file, switched.scope);
  const fitting = recordsForHere(facts, setup);
  const lost = lostWithVoidedFile(setup.settings, switchKey, fitting);
  if (lost) return lost;
  if (fitting.length === 0) return otherProject(id, records);
  const shared = fitting.find(({ scope, projectPath }) => scope === "project" && projectPath !== setup.locations.cwd);
  return shared?.projectPath ? enabledAtRepositoryRoot(id, shared.projectPath) : notEnabled(id);
}
function entryInForce({ listed }, { record }) {
  const recorded = record?.entryDeclarations;
  const entry = checkEntry(isObject(recorded) ? { ...recorded, source: recorded.relativeSource } : listed);
  return entry.ok ? entry.value : {};
}
function openManifest(id, { root }, entry) {
  if (!root) return {};
  const read = readManifest(root);
  const faultPath = manifestPath(root);
  if (!read.ok) return { fault: invalidManifest(id, faultPath, read), faultPath };
  const manifest = read.value;
  const conflicts = manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== void 0);
  if (conflicts) return { manifest, fault: conflictingManifests(id), faultPath };
  return { manifest, ...hooksVerdict(id, { root, manifest }) };
}
function versionOf({ record, fault }, manifest, offered) {
  if (!record) return manifest?.version || offered;
  const recorded = record.version === "unknown" ? void 0 : record.version;
  return (fault ? recorded : manifest?.version) || recorded || void 0;
}
function resolvePlugin(facts, setup) {
  const { id, switchKey, records, listed, marketplaceFault } = facts;
  const copy = findCopy(facts, setup);
  const entry = entryInForce(facts, copy);
  const { manifest, ...opened } = openManifest(id, copy, entry);
  const fault = marketplaceFault ?? (listed ? void 0 : delisted(id)) ?? copy.fault ?? opened.fault;
  const switchedIn = pluginSwitch(setup.settings, switchKey)?.file;
  const offered = offeredVersion(facts);
  return {
    id,
    prefix: manifest?.name ?? splitPluginId(id).name,
    root: copy.root,
    linkBoundary: copy.linkBoundary,
    path: copy.faultPath ?? opened.faultPath ?? copy.root ?? switchedIn ?? registryPath(setup.locations.pluginsRoot),
    manifest,
    entry,
    version: versionOf(copy, manifest, offered),
    offeredVersion: offered,
    record: copy.record,
    records,
    switchedIn,
    switchKey,
    fault,
    verdict: switchVerdict(facts, setup) ?? fault
  };
}

// src/claude/plugins/installed.ts
var NOT_MARKETPLACES = [SKILLS_DIR_MARKETPLACE, "builtin", "inline", "synced", ""];
function currentName(oldName, { entries, renames }) {
  const passed = /* @__PURE__ */ new Set();
  let name = oldName;
  while (name !== void 0 && !passed.has(name)) {
    if (entries.has(name)) return name;
    passed.add(name);
    name = asString(own(renames, name));
  }
  return void 0;
}
function openRegistry({ locations, problems }) {
  const registry = readRegistry(locations.pluginsRoot);
  if (registry.ok) return { recordsById: registry.value };
  const problem = fileProblem(
    "registry-unreadable",
    registryPath(locations.pluginsRoot),
    registry,
    "No installed plugin loads."
  );
  problems.push(problem);
  return { recordsById: /* @__PURE__ */ new Map(), registryFault: causedBy(problem) };
}
function findInstalledPlugins(setup) {
  const { settings } = setup;
  const { recordsById, registryFault } = openRegistry(setup);
  const findMarketplace = marketplaceFinder(setup);
  const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));
  function gatherFacts(switchKey) {
    const { name: oldName, marketplace: marketplaceName } = splitPluginId(switchKey);
    const { marketplace, verdict: marketplaceFault } = findMarketplace(marketplaceName);
    const catalogue = marketplace?.catalogue.ok ? marketplace.catalogue.value : void 0;
    const name = (catalogue && currentName(oldName, catalogue)) ?? oldName;
    const id = `${name}@${marketplaceName}`;
    const records = recordsById.get(id) ?? recordsById.get(switchKey) ?? [];
    return {
      id,
      switchKey,
      records,
      marketplace,
      marketplaceFault,
      registryFault,
      listed: catalogue?.entries.get(name)
    };
  }
  const isReal = ({ switchKey, records, listed, marketplace }) => records.length > 0 || pluginSwitch(settings, switchKey)?.value === true || listed !== void 0 && (marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey));
  const mentioned = [.../* @__PURE__ */ new Set([...switchedIds(settings), ...recordsById.keys(), ...inVoidedFiles])];
  const facts = mentioned.filter((key) => !NOT_MARKETPLACES.includes(splitPluginId(key).marketplace)).map(gatherFacts);
  return uniqueBy(facts.filter(isReal), ({ id }) => id).map((item) => resolvePlugin(item, setup));
}

// src/claude/plugins/skills.ts
import path10 from "node:path";
var INSIDE_MANIFEST_FOLDER = ignored(
  "inside-claude-plugin",
  "It is inside .claude-plugin/, where Claude Code reads only the manifest.",
  "Move skills/ up to the plugin's root."
);
var ROOT_SKILL_HIDDEN = ignored(
  "root-skill-hidden",
  "A SKILL.md at a plugin's root loads only if the plugin has no other place for skills.",
  'Add "./" to "skills" in plugin.json.'
);
function hiddenBy2(skillFile) {
  const message = `${skillFile} makes its whole folder one skill, which hides the skills beside it.`;
  return ignored("beside-skill-file", message, "Move that file into a folder of its own.");
}
function skillPlaces(root, { manifest, entry }) {
  const standard = path10.join(root, "skills");
  const fromEntry = declaredPaths(root, entry?.skills).filter(isFolder);
  const sharesRoot = entry?.source === "./" || entry?.source === ".";
  if (sharesRoot && fromEntry.length > 0) return fromEntry.includes(root) ? [standard, ...fromEntry] : fromEntry;
  const declared = manifest ?? entry;
  const isOneSkill = !exists(standard) && declared?.skills === void 0 && exists(path10.join(root, SKILL_FILE));
  return [isOneSkill ? root : standard, ...declaredPaths(root, manifest?.skills), ...fromEntry].filter(isFolder);
}
function idFor(name, { prefix }) {
  return `${prefix}:${name.replace(/[^\w-]/g, "-")}`;
}
function toFound(slot, plugin) {
  return load(inPlugin(plugin, "skill", idFor(slot.name, plugin), slot));
}
function directSkill(folder, plugin, verdict) {
  const found = toFound({ name: path10.basename(folder), path: path10.join(folder, SKILL_FILE), verdict }, plugin);
  const name = found.file?.nameIsText ? found.file.name?.trim() : void 0;
  const prefix = `${plugin.prefix}:`;
  return name ? { ...found, id: idFor(name.startsWith(prefix) ? name.slice(prefix.length) : name, plugin) } : found;
}
function skillsAt(place, root, plugin, problems) {
  const skillFile = path10.join(place, SKILL_FILE);
  const isOneSkill = exists(skillFile);
  if (isOneSkill && place !== path10.join(root, "skills")) return [directSkill(place, plugin)];
  const slots = scanSkillsFolder(place, problems).filter(
    (slot) => slot.path !== skillFile && !(place === root && slot.verdict)
  );
  const found = slots.map((slot) => toFound(isOneSkill ? { ...slot, verdict: hiddenBy2(skillFile) } : slot, plugin)).sort((a, b) => compareNames(a.id, b.id));
  return isOneSkill ? [directSkill(place, plugin), ...found] : found;
}
function nearMisses(root, plugin) {
  const misfiled = findSkillFiles(path10.join(root, ".claude-plugin", "skills")).map(
    (file) => toFound({ name: path10.basename(path10.dirname(file)), path: file, verdict: INSIDE_MANIFEST_FOLDER }, plugin)
  );
  const mayHideRoot = asArray(plugin.entry?.skills).length === 0 && exists(path10.join(root, SKILL_FILE));
  return mayHideRoot ? [...misfiled, directSkill(root, plugin, ROOT_SKILL_HIDDEN)] : misfiled;
}
function pluginSkills(plugin, problems) {
  const { root } = plugin;
  if (!root) return [];
  const inPlaces = [...new Set(skillPlaces(root, plugin))].flatMap((place) => skillsAt(place, root, plugin, problems));
  const loadable = new Set(inPlaces.filter(({ verdict }) => !verdict).map((found) => found.path));
  const plainSkill = splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && path10.join(root, SKILL_FILE);
  const kept = [...inPlaces, ...nearMisses(root, plugin)].filter(
    (found) => found.path !== plainSkill && !(found.verdict && loadable.has(found.path))
  );
  return uniqueBy(kept, (found) => found.path);
}

// src/claude/plugins/skills-dir.ts
import path11 from "node:path";
function placeVerdict(id, skillsFolder, source, { locations, userState }) {
  if (source === "local") return void 0;
  const project = path11.dirname(path11.dirname(skillsFolder));
  if (project !== locations.cwd) return notInWorkingFolder(id, project);
  return userState.isTrusted ? void 0 : untrustedProject(id);
}
function open(root, source, setup) {
  const { settings } = setup;
  const read = readManifest(root);
  const manifest = read.ok ? read.value : void 0;
  const prefix = manifest?.name ?? path11.basename(root);
  const id = `${prefix}@${SKILLS_DIR_MARKETPLACE}`;
  const switched = pluginSwitch(settings, id);
  const isOn = switched ? switched.value === true : manifest?.defaultEnabled !== false;
  const unseen = (read.ok ? void 0 : invalidManifest(id, manifestPath(root), read)) ?? hooksVerdict(id, { root, manifest })?.fault ?? reservedFolder(path11.basename(root)) ?? pluginOnlyPolicy(settings) ?? marketplacePolicy(settings, { source: SKILLS_DIR_MARKETPLACE }) ?? placeVerdict(id, path11.dirname(root), source, setup);
  const disabled2 = isOn ? void 0 : disabled(id, switched?.file ?? manifestPath(root), switched?.scope ?? "user");
  const plugin = {
    id,
    prefix,
    root,
    path: read.ok ? root : manifestPath(root),
    manifest,
    version: manifest?.version,
    records: [],
    switchedIn: switched?.file,
    verdict: unseen ?? disabled2
  };
  return { plugin, claimsName: !unseen };
}
function dropRootSkills(found, plugins, { settings }) {
  const dropped = /* @__PURE__ */ new Map();
  for (const { id, root } of plugins) {
    const switched = pluginSwitch(settings, id);
    if (root && switched?.value === false)
      dropped.set(path11.join(root, SKILL_FILE), disabled(id, switched.file, switched.scope));
  }
  return found.map((item) => ({ ...item, verdict: item.verdict ?? dropped.get(item.path) }));
}
function findSkillsDirPlugins(setup, installed) {
  const holdsName = ({ switchedIn, fault }) => switchedIn !== void 0 && !fault;
  const nameOwners = new Map(installed.filter(holdsName).map((plugin) => [plugin.prefix, plugin]));
  const plugins = [];
  for (const { folder, origin } of localRoots(setup, "skills")) {
    if (origin.source === "managed" || origin.addedFolder) continue;
    for (const { name } of entriesOf(folder)) {
      const root = path11.join(folder, name);
      if (name.startsWith(".") || !hasManifest(root)) continue;
      const { plugin, claimsName } = open(root, origin.source, setup);
      const owner = nameOwners.get(plugin.prefix);
      if (claimsName && owner) plugin.verdict = nameTaken(plugin.id, owner.id, owner.path);
      else if (claimsName) nameOwners.set(plugin.prefix, plugin);
      plugins.push(plugin);
    }
  }
  return plugins;
}

// src/claude/library.ts
function placeholderFor2(plugin) {
  return plugin.root ? [] : [{ id: plugin.prefix, kind: "skill", source: "plugin", plugin, path: plugin.path }];
}
function findInPlugins(plugins, { problems, locations }) {
  const gather = (read) => plugins.flatMap(
    (plugin) => ruleOut(
      read(plugin, problems).map((found) => adviseOnPluginFault(found, locations)),
      plugin.verdict
    )
  );
  return [...gather(pluginCommands), ...gather(pluginSkills), ...gather(placeholderFor2)];
}
function pluginProblems(plugins) {
  return plugins.flatMap(
    ({ verdict, path: path12 }) => verdict?.status === "ignored" ? { code: verdict.code, path: path12, message: verdict.message, fix: verdict.fix } : []
  );
}
function readLibrary(context, options) {
  const setup = readSetup(context, options);
  const mode = disablingMode(setup);
  const switchedOff = mode ? switchedOffByMode(mode) : void 0;
  const installed = findInstalledPlugins(setup);
  const inSkillsFolders = findSkillsDirPlugins(setup, installed);
  const plugins = [...installed, ...inSkillsFolders];
  enforceDependencies(plugins);
  for (const plugin of plugins) plugin.verdict ??= switchedOff;
  const local = findLocal(setup);
  const found = [
    ...dropRootSkills(local.beforePlugins, inSkillsFolders, setup),
    ...findInPlugins(plugins, setup),
    ...local.afterPlugins
  ];
  const all = withNearMissesElsewhere(ruleOut(found, switchedOff), setup);
  const skills = resolvePrecedence(all, setup);
  const listing = writeListing(skills, setup, context.now());
  const isSent = mode !== SIMPLE_MODE && !skillToolDenial(setup.settings);
  return {
    setup,
    skills,
    plugins,
    listing: isSent ? listing : { ...listing, used: 0, wanted: 0, bundled: 0 },
    problems: uniqueBy([...setup.problems, ...pluginProblems(plugins)], ({ message }) => message)
  };
}

export {
  listingWidth,
  settingsSchema,
  settingsFiles,
  setting,
  disablingMode,
  pluginSwitch,
  builtInNames,
  largerBudget,
  overrideOf,
  resolvePrecedence,
  descriptionCap,
  writeListing,
  SKILLS_DIR_MARKETPLACE,
  enforceDependencies,
  parseSkillFile,
  readSkillFile,
  SKILL_FILE,
  maxBytesOf,
  load,
  scanCommandsFolder,
  looseFile,
  folderWithoutSkillFile,
  skillsIn,
  pluginCommands,
  marketplaceFinder,
  openManifest,
  pluginSkills,
  readLibrary
};
