import * as v from 'valibot';
import { objectWith, optionalKeys, recordOf } from '../../system/schema.js';
import { hookGroupsSchema } from '../hook-config.js';

// Only rules measured to void a whole settings file. Claude Code forgives a bad value under any other key.

const strings = v.array(v.string());
const list = v.array(v.unknown());
const anyObject = objectWith({});
const positiveInteger = v.pipe(v.number(), v.integer('a whole number'), v.minValue(1, 'at least 1'));
const oneOf = (...options: string[]): v.GenericSchema => v.optional(v.picklist(options));
const commandSetting = objectWith({ type: v.literal('command'), command: v.string(), padding: v.optional(v.number()) });

// A broken hook that could block a tool voids the file. Under other events it is only skipped.
const blockingHooks = v.lazy((value) =>
  typeof value === 'object' && value !== null && (!Array.isArray(value) || value.some((item) => item?.hooks))
    ? objectWith({ PreToolUse: hookGroupsSchema, PermissionRequest: hookGroupsSchema })
    : v.unknown(),
);

const sandbox = objectWith({
  ...optionalKeys(
    `enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands enableWeakerNestedSandbox
     enableWeakerNetworkIsolation allowAppleEvents`,
    v.boolean(),
  ),
  excludedCommands: v.optional(strings),
  ignoreViolations: v.optional(recordOf(strings)),
  ripgrep: v.optional(objectWith({ command: v.string() })),
  credentials: v.optional(anyObject),
  filesystem: v.optional(
    objectWith({
      ...optionalKeys('allowWrite denyWrite denyRead allowRead', strings),
      ...optionalKeys('allowManagedReadPathsOnly disabled', v.boolean()),
    }),
  ),
  network: v.optional(
    objectWith({
      ...optionalKeys('allowUnixSockets allowMachLookup allowedDomains deniedDomains', strings),
      ...optionalKeys('allowAllUnixSockets allowLocalBinding strictAllowlist allowManagedDomainsOnly', v.boolean()),
      ...optionalKeys('httpProxyPort socksProxyPort', v.number()),
    }),
  ),
});

/** Keys that have nothing to do with skills, except that a bad value takes the file with it. */
const bystanders: v.ObjectEntries = {
  ...optionalKeys(
    `$schema advisorModel agent apiKeyHelper autoMemoryDirectory awsAuthRefresh awsCredentialExport claudeMd
     gcpAuthRefresh language minimumVersion otelHeadersHelper outputStyle plansDirectory pluginTrustMessage
     processWrapper prUrlTemplate requiredMaximumVersion requiredMinimumVersion`,
    v.string(),
  ),
  ...optionalKeys(
    `agentPushNotifEnabled allowAllClaudeAiMcps alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled
     autoScrollEnabled awaySummaryEnabled axScreenReader disableAllHooks emojiCompletionEnabled fastMode
     includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled prefersReducedMotion promptSuggestionEnabled
     respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
     spinnerTipsEnabled switchModelsOnFlag syntaxHighlightingDisabled terminalProgressBarEnabled
     terminalTitleFromRename verbose voiceEnabled wheelScrollAccelerationEnabled workflowKeywordTriggerEnabled
     wslInheritsWindowsSettings`,
    v.boolean(),
  ),
  ...optionalKeys(
    `allowManagedHooksOnly allowManagedMcpServersOnly allowManagedPermissionRulesOnly channelsEnabled disableAgentView
     disableArtifact disableClaudeAiConnectors disableCommandPluginSources disableRemoteControl disableSideloadFlags
     disableSkillShellExecution enableAllProjectMcpServers enableArtifact enforceAvailableModels
     fastModePerSessionOptIn fileCheckpointingEnabled isolatePeerMachines remoteControlAtStartup
     skipAutoPermissionPrompt skipDangerousModePermissionPrompt skipWebFetchPreflight syncClaudeAiSkills
     useAutoModeDuringPlan`,
    v.nullable(v.boolean()),
  ),
  ...optionalKeys(
    'availableModels companyAnnouncements fallbackModel httpHookAllowedEnvVars pluginSuggestionMarketplaces',
    strings,
  ),
  ...optionalKeys(
    'allowedHttpHookUrls disabledMcpjsonServers enabledMcpjsonServers forceLoginOrgUUID',
    v.union([v.string(), strings], 'text or a list of text'),
  ),
  ...optionalKeys('allowedChannelPlugins sshConfigs', v.array(anyObject)),
  ...optionalKeys('statusLine fileSuggestion', commandSetting),
  attribution: v.optional(
    v.union(
      [v.boolean(), objectWith(optionalKeys('commit pr', v.string()))],
      'true, false, or an object whose commit and pr are text',
    ),
  ),
  autoMode: v.optional(objectWith({ allow: v.optional(strings), classifyAllShell: v.optional(v.boolean()) })),
  autoUpdatesChannel: oneOf('stable', 'latest', 'rc'),
  cleanupPeriodDays: v.optional(positiveInteger),
  defaultShell: oneOf('bash', 'powershell'),
  disableAutoMode: v.nullish(v.literal('disable')),
  feedbackSurveyRate: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  hooks: v.optional(blockingHooks),
  modelOverrides: v.optional(recordOf(v.string())),
  parentSettingsBehavior: oneOf('first-wins', 'merge'),
  pluginConfigs: v.optional(recordOf(anyObject)),
  PreToolUse: v.optional(v.custom((value) => !Array.isArray(value) || value.length === 0, 'inside "hooks"')),
  sandbox: v.optional(sandbox),
  spinnerVerbs: v.optional(objectWith({ mode: v.picklist(['append', 'replace']), verbs: strings })),
  tui: oneOf('default', 'fullscreen'),
  voice: v.optional(objectWith({ enabled: v.optional(v.boolean()) })),
  workflowSizeGuideline: oneOf('unrestricted', 'small', 'medium', 'large'),
  worktree: v.optional(
    objectWith({ ...optionalKeys('symlinkDirectories sparsePaths', strings), baseRef: oneOf('fresh', 'head') }),
  ),
};

const MARKETPLACE_KINDS = [
  'github',
  'git',
  'url',
  'npm',
  'file',
  'directory',
  'settings',
  'hostPattern',
  'pathPattern',
  'skills-dir',
];

// A declaration of the wrong shape is skipped; only a source of an unknown kind voids the file.
const declaredMarketplaces = v.pipe(
  v.unknown(),
  v.check(
    (declared) =>
      Object.values(declared ?? {}).every((item) => {
        const kind: unknown = item?.source?.source;
        return typeof kind !== 'string' || MARKETPLACE_KINDS.includes(kind);
      }),
    'marketplaces whose source is github, git, url, npm, file or directory',
  ),
);

const skillKeys = {
  model: v.optional(v.string()),
  env: v.optional(anyObject),
  skillOverrides: v.optional(recordOf(v.picklist(['on', 'name-only', 'user-invocable-only', 'off']))),
  skillListingMaxDescChars: v.optional(positiveInteger),
  skillListingBudgetFraction: v.optional(v.pipe(v.number(), v.gtValue(0, 'above 0'), v.maxValue(1, 'at most 1'))),
  disableBundledSkills: v.nullish(v.boolean()),
  disableWorkflows: v.nullish(v.boolean()),
  enableWorkflows: v.nullish(v.boolean()),
  enabledPlugins: v.optional(recordOf(v.union([v.boolean(), strings], 'true or false'))),
  extraKnownMarketplaces: v.optional(declaredMarketplaces),
  strictKnownMarketplaces: v.nullish(v.array(anyObject)),
  blockedMarketplaces: v.nullish(v.array(anyObject)),
  strictPluginOnlyCustomization: v.optional(v.unknown()),
  claudeMdExcludes: v.optional(strings),
  permissions: v.optional(
    objectWith({
      allow: v.optional(list),
      ask: v.optional(list),
      deny: v.optional(list),
      additionalDirectories: v.optional(strings),
      defaultMode: oneOf('default', 'manual', 'acceptEdits', 'plan', 'auto', 'dontAsk', 'bypassPermissions'),
      disableBypassPermissionsMode: oneOf('disable'),
      disableAutoMode: oneOf('disable'),
    }),
  ),
};

export type SettingsValues = Partial<v.InferOutput<v.ObjectSchema<typeof skillKeys, undefined>>>;

export const settingsSchema = objectWith({ ...bystanders, ...skillKeys }) as v.GenericSchema<unknown, SettingsValues>;
