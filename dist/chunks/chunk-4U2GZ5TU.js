import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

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
  OFFICIAL_MARKETPLACES
};
