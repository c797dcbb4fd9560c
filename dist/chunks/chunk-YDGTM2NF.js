import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isSwitchedOn
} from "./chunk-UXY46KUK.js";
import {
  MODEL_INVOCATION_DISABLED,
  NAME_HAS_SPACE,
  NOT_USER_INVOCABLE,
  NO_DESCRIPTION,
  callsDenied,
  commandRunsAnother,
  overBudget,
  overridden,
  sameFileAs,
  setting,
  shadowedBy,
  skillToolDenied,
  unreachable,
  waitingForPaths
} from "./chunk-NB7MTP3R.js";
import {
  capDescription,
  cleanDescription
} from "./chunk-M27XTRBH.js";
import {
  own
} from "./chunk-R3EWG3YX.js";
import {
  eastAsianWidth
} from "./chunk-OJTQVL4B.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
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
  MODEL_ALIASES,
  OLDER_MODELS,
  REMOVABLE_NAMES,
  RETIRED_MODELS,
  USAGE_DECAY_FLOOR,
  USAGE_HALF_LIFE_DAYS,
  WINDOW_TOKENS,
  WORKFLOW_NAMES
} from "./chunk-4U2GZ5TU.js";
import {
  commandFor,
  count,
  excerpt
} from "./chunk-XZBMLAFI.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";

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

// src/claude/listing/listing.ts
import { basename } from "node:path";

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
  const custom = takesCustom ? numberIn(setup.env.CLAUDE_CODE_MAX_CONTEXT_TOKENS) : void 0;
  const standard = asksForLarge || allowsLarge && !isOlder ? WINDOW_TOKENS.large : WINDOW_TOKENS.small;
  return (custom && custom > 0 ? custom : standard) * (isOlder ? CHARACTERS_PER_TOKEN.older : CHARACTERS_PER_TOKEN.current);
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
function placeholderFor({ kind, source, path }) {
  if (source === "plugin") return isSkillFileName(basename(path)) ? "Plugin skill" : "Plugin command";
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

export {
  listingWidth,
  builtInNames,
  skillToolDenial,
  overrideOf,
  resolvePrecedence,
  descriptionCap,
  writeListing
};
