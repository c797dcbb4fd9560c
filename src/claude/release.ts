// The facts that belong to one release of Claude Code. `npm run scenarios` shows when they have drifted.

export const MEASURED_RELEASE = '2.1.353';

export const MAX_LOCAL_SKILL_BYTES = 1_000_000;
export const MAX_COMMAND_OR_PLUGIN_BYTES = 1_048_576;
export const MAX_ALIAS_LENGTH = 256;
export const MAX_IMPORT_HOPS = 4;

export const DEFAULT_DESCRIPTION_CAP = 1536;
export const DEFAULT_BUDGET_FRACTION = 0.01;
export const USAGE_HALF_LIFE_DAYS = 7;
export const USAGE_DECAY_FLOOR = 0.1;

export const DEFAULT_MODEL = 'claude-opus-5-5';

export const MODEL_ALIASES: Readonly<Record<string, { id: string; variable: string }>> = {
  opus: { id: DEFAULT_MODEL, variable: 'ANTHROPIC_DEFAULT_OPUS_MODEL' },
  best: { id: DEFAULT_MODEL, variable: 'ANTHROPIC_DEFAULT_OPUS_MODEL' },
  sonnet: { id: 'claude-sonnet-5-5', variable: 'ANTHROPIC_DEFAULT_SONNET_MODEL' },
  opusplan: { id: 'claude-sonnet-5-5', variable: 'ANTHROPIC_DEFAULT_SONNET_MODEL' },
  haiku: { id: 'claude-haiku-5-5', variable: 'ANTHROPIC_DEFAULT_HAIKU_MODEL' },
  fable: { id: 'claude-fable-5-2', variable: 'ANTHROPIC_DEFAULT_FABLE_MODEL' },
};

/** Claude Code runs the default model in their place. */
export const RETIRED_MODELS = /^claude-opus-4-(0|1|20250514|1-20250805)$/;
/** A 200K window at 4 characters a token. All others have 1M at 3. */
export const OLDER_MODELS = /claude-(3-|(opus|sonnet|haiku)-4(?!-[7-9](?!\d)))/;
export const CURRENT_MODELS = /claude-(opus-4-[78]|(opus|sonnet|fable)-5|haiku-5-5)/;
export const WINDOW_TOKENS = { small: 200_000, large: 1_000_000 };
export const CHARACTERS_PER_TOKEN = { older: 4, current: 3 };

export interface BundledSkill {
  id: string;
  /** Of its whole entry. */
  width: number;
  /** Offsets in its text. A line break counts against the cap, but has no width. */
  lineBreaks?: number[];
  /** A built-in command, which loses its description over budget like anyone's skill. */
  competes?: true;
}

/** In listing order. */
export const BUNDLED_SKILLS: readonly BundledSkill[] = [
  { id: 'dataviz', width: 1447 },
  { id: 'update-config', width: 707 },
  { id: 'keybindings-help', width: 248 },
  { id: 'code-review', width: 1075 },
  { id: 'simplify', width: 188 },
  { id: 'fewer-permission-prompts', width: 191 },
  { id: 'loop', width: 344 },
  { id: 'claude-api', width: 1184, lineBreaks: [104, 817] },
  { id: 'workflow-authoring', width: 252 },
  { id: 'run', width: 368 },
  { id: 'plugin-authoring', width: 275 },
  { id: 'init', width: 67, competes: true },
  { id: 'security-review', width: 90, competes: true },
];

export const AUTHORING_SKILL = { id: 'plugin-authoring', plugin: 'cc-plugin-plugin-authoring@builtin' };

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** Bundled skills, listed or not, that `disableBundledSkills` removes. */
export const REMOVABLE_NAMES = words(`
  batch claude-api code-review dataviz debug deep-research fewer-permission-prompts keybindings-help loop run
  run-skill-generator simplify update-config verify workflow-authoring`);

export const WORKFLOW_NAMES = words('deep-research workflow-authoring');

export const BUILT_IN_COMMANDS = words(`
  __remote-workflow add-dir agents auto-mode-setup autocompact background branch btw bug cd clear color compact
  config context copy diff doctor effort exit export fast feedback focus fork goal heapdump help hooks ide init
  insights keybindings list-agents login logout mcp memory mobile model output-style passes permissions plan plugin
  powerup radio recap release-notes reload-plugins reload-skills rename resume rewind sandbox scroll-speed
  security-review setup-bedrock setup-vertex skills status statusline stickers subtask tasks team-onboarding
  terminal-setup theme tui usage workflow-launch-exec workflows`);

export const HOOK_EVENTS = words(`
  ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded MessageDisplay
  Notification PermissionDenied PermissionRequest PostCompact PostModelSwitch PostToolBatch PostToolUse
  PostToolUseFailure PreCompact PreModelSwitch PreToolUse SessionEnd SessionStart Setup Stop StopFailure SubagentStart
  SubagentStop TaskCompleted TaskCreated TeammateIdle UserPromptExpansion UserPromptSubmit WorktreeCreate WorktreeRemove`);

/** The events whose matcher is compared with a tool's name. */
export const TOOL_EVENTS = words('PermissionDenied PermissionRequest PostToolUse PostToolUseFailure PreToolUse');

/** Not every session has all of them. `Task` is another name for `Agent`. */
export const TOOLS = words(`
  Agent AskUserQuestion Bash CronCreate CronDelete CronList Edit EnterPlanMode EnterWorktree ExitPlanMode ExitWorktree
  Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit PowerShell Read ReadMcpResourceTool ReportFindings
  ScheduleWakeup SendMessage Skill Task TaskCreate TaskGet TaskList TaskOutput TaskStop TaskUpdate TodoWrite ToolSearch
  WebFetch WebSearch Workflow Write`);

export const FORMER_TOOLS = words('BashOutput KillShell LS MultiEdit NotebookRead SlashCommand TodoRead');

export const BUILT_IN_AGENTS = words('claude Explore general-purpose Plan statusline-setup');

/** The fields of the Agent Skills spec. claude.ai refuses a skill that has any other. */
export const SPEC_FIELDS = words('name description license compatibility metadata allowed-tools');

export const SKILL_FIELDS = [
  ...SPEC_FIELDS,
  ...words(`
    agent argument-hint arguments background context disable-model-invocation disallowed-tools effort hooks model paths
    shell user-invocable when_to_use`),
];

export const MANIFEST_FIELDS = words(`
  $schema agents author binaries channels commands defaultEnabled dependencies description displayName documentationUrl
  engines experimental homepage hooks icon keywords license lspServers mcpServers metadata monitors name outputStyles
  privacyPolicyUrl repository settings skills supportUrl termsOfServiceUrl themes types userConfig version workflows`);

export const ENTRY_FIELDS = [...MANIFEST_FIELDS, ...words('source category tags strict relevance headersHelper')];

export const SESSION_SOURCES = words('startup resume fork clear compact');

/** `marketplace add` takes these only from Anthropic's own repositories. */
export const OFFICIAL_MARKETPLACES = words(`
  agent-skills anthropic-agent-skills anthropic-marketplace anthropic-plugins claude-code-marketplace claude-code-plugins
  claude-community claude-for-financial-services claude-for-legal claude-plugins-community claude-plugins-official
  financial-services-plugins first-party-plugins healthcare knowledge-work-plugins life-sciences`);
