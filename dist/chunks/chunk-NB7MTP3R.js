import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  hookGroupsSchema
} from "./chunk-Q2HKCPL2.js";
import {
  array,
  boolean,
  check,
  conform,
  custom,
  fileProblem,
  gtValue,
  integer,
  lazy,
  literal,
  maxValue,
  minValue,
  nullable,
  nullish,
  number,
  objectWith,
  optional,
  optionalKeys,
  picklist,
  pipe,
  recordOf,
  string,
  union,
  unknown
} from "./chunk-VHA6SCDL.js";
import {
  asObject,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  realPath
} from "./chunk-VAZ7VPTL.js";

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

export {
  settingsSchema,
  settingsFiles,
  readSettings,
  setting,
  onlyScopes,
  switchedOffByMode,
  blockedByPolicy,
  overridden,
  waitingForPaths,
  MODEL_INVOCATION_DISABLED,
  NO_DESCRIPTION,
  skillToolDenied,
  callsDenied,
  NOT_USER_INVOCABLE,
  NAME_HAS_SPACE,
  unreachable,
  shadowedBy,
  commandRunsAnother,
  sameFileAs,
  largerBudget,
  overBudget
};
