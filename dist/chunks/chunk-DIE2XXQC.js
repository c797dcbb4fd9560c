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
  audit: () => audit,
  runAudit: () => runAudit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BXZKPLEQ = require("./chunk-BXZKPLEQ.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_v8 = __toESM(require("node:v8"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_node_readline = __toESM(require("node:readline"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
var MAX_SLUG_LENGTH = 200;
var MAX_TRANSCRIPTS_TRIED = 20;
var WANTED_RECORD = /"type":\s*"(skill_listing|hook_success|hook_additional_context)"/;
function transcriptsOf({ config, cwd }) {
  const projects = import_node_path.default.join(config, "projects");
  const slug = cwd.replace(/[^a-zA-Z0-9]/g, "-");
  const isOurs = (name) => name === slug || slug.length > MAX_SLUG_LENGTH && name.startsWith(`${slug.slice(0, MAX_SLUG_LENGTH)}-`);
  return (0, import_chunk_EMXUAEY6.entriesOf)(projects).filter(({ name }) => isOurs(name)).map(({ name }) => import_node_path.default.join(projects, name)).flatMap((folder) => (0, import_chunk_EMXUAEY6.entriesOf)(folder).map(({ name }) => import_node_path.default.join(folder, name))).filter((file) => file.endsWith(".jsonl") && (0, import_chunk_EMXUAEY6.isFile)(file)).map((file) => ({ file, time: (0, import_chunk_EMXUAEY6.modifiedAt)(file) ?? 0 })).sort((a, b) => b.time - a.time).map(({ file }) => file);
}
function objectIn(json) {
  try {
    return (0, import_chunk_S2DFL2IU.asObject)(JSON.parse(json ?? ""));
  } catch {
    return {};
  }
}
function texts(value) {
  return (0, import_chunk_S2DFL2IU.asArray)(value).flatMap((item) => (0, import_chunk_S2DFL2IU.asString)(item) || []);
}
function splitListing({ content, names }) {
  const longestFirst = texts(names).sort((a, b) => b.length - a.length);
  const entries = [];
  for (const line of (0, import_chunk_S2DFL2IU.asString)(content)?.split("\n") ?? []) {
    const isNamed = (name) => line.startsWith(name, 2) && /^(: | \(|$)/.test(line.slice(2 + name.length));
    const id = line.startsWith("- ") && (longestFirst.find(isNamed) ?? /^- (.+?)(?: \(\S+\))?(?:: |$)/.exec(line)?.[1]);
    const last = entries.at(-1);
    if (id) entries.push({ id, entry: line });
    else if (last) last.entry += `
${line}`;
  }
  return entries;
}
function hookOutputsIn(attachments) {
  const atStart = attachments.filter(({ hookEvent }) => hookEvent === "SessionStart");
  const runs = atStart.filter(({ type }) => type === "hook_success");
  const added = atStart.flatMap(({ type, content }) => type === "hook_additional_context" ? texts(content) : []);
  const adders = runs.filter(({ stdout }) => (0, import_chunk_S2DFL2IU.asObject)(objectIn((0, import_chunk_S2DFL2IU.asString)(stdout)).hookSpecificOutput).additionalContext);
  return [
    ...runs.flatMap(({ command, content }) => texts(content).map((text) => ({ command: (0, import_chunk_S2DFL2IU.asString)(command), text }))),
    ...added.map((text, index) => ({
      command: adders.length === added.length ? (0, import_chunk_S2DFL2IU.asString)(adders[index]?.command) : void 0,
      text
    }))
  ];
}
async function readStart(file, cwd) {
  const input = import_node_fs.default.createReadStream(file);
  const attachments = [];
  try {
    for await (const line of import_node_readline.default.createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
      const record = WANTED_RECORD.test(line) ? objectIn(line) : {};
      if (record.type !== "attachment" || record.isSidechain) continue;
      const attachment = (0, import_chunk_S2DFL2IU.asObject)(record.attachment);
      attachments.push(attachment);
      if (attachment.type !== "skill_listing" || attachment.isInitial === false) continue;
      if (((0, import_chunk_S2DFL2IU.asString)(record.cwd) ?? cwd) !== cwd) return void 0;
      return {
        path: file,
        startedAt: Date.parse((0, import_chunk_S2DFL2IU.asString)(record.timestamp) ?? "") || void 0,
        release: (0, import_chunk_S2DFL2IU.asString)(record.version),
        listing: splitListing(attachment),
        hookOutputs: hookOutputsIn(attachments)
      };
    }
  } catch (error) {
    if ((0, import_chunk_EMXUAEY6.errorCode)(error) === void 0) throw error;
  } finally {
    input.destroy();
  }
  return void 0;
}
async function readNewestSession(locations) {
  for (const file of transcriptsOf(locations).slice(0, MAX_TRANSCRIPTS_TRIED)) {
    const session = await readStart(file, locations.cwd);
    if (session) return session;
  }
  return void 0;
}
var PRIORITY = ["budget", "conflict", "cycle", "duplicate", "dominant", "overlap"];
var MAX_ACTIONS_OF_A_KIND = 20;
var MANY_SKILLS = 3;
var MAX_BYSTANDERS = 4;
var MAX_UNUSED_PLUGINS = 3;
var MIN_UNUSED_TOKENS = 200;
var ADVICE = {
  conflict: (names) => `Make ${names} agree`,
  cycle: (names) => `Break the loop between ${names}`,
  duplicate: (names) => `Choose between ${names}`,
  dominant: (names) => `Shorten ${names}`,
  overlap: (names) => `Tell ${names} apart in their descriptions`
};
function outcomeOf(command, { saves, restored }) {
  return { command, saves, restores: restored.length };
}
function dropping(cut, session) {
  const command = (0, import_chunk_BXZKPLEQ.withOption)((0, import_chunk_BXZKPLEQ.upskillCommand)("trim", session), "--drop", (0, import_chunk_BXZKPLEQ.idOfCut)(cut));
  const outcome = outcomeOf(command, (0, import_chunk_BXZKPLEQ.forecastEffect)(session, [cut]));
  return { ...outcome, saves: outcome.saves + ("plugin" in cut && session.hookTokens?.(cut.plugin.id) || 0) };
}
function budgetActions(session) {
  const options = [
    [(0, import_chunk_BXZKPLEQ.upskillCommand)("trim", session), {}, "Bring back the descriptions of the skills that you use"],
    [(0, import_chunk_BXZKPLEQ.upskillCommand)("trim --all", session), { all: true }, "Bring back every description"]
  ];
  for (const [command, request, aim] of options) {
    const { cuts, raise, goal } = (0, import_chunk_BXZKPLEQ.chooseTrim)(session, request);
    const plugins = cuts.filter((cut) => "plugin" in cut).length;
    const steps = [
      plugins > 0 && `disable ${(0, import_chunk_S2DFL2IU.count)(plugins, "unused plugin")}`,
      cuts.length > plugins && `hide ${(0, import_chunk_S2DFL2IU.count)(cuts.length - plugins, "unused skill")} from Claude`,
      raise && "raise the listing budget"
    ].filter(Boolean);
    if (steps.length === 0) continue;
    const message = `${goal === "all" ? "Bring back every description" : aim}: ${steps.join(", and ")}.`;
    return [{ kind: "budget", message, ...outcomeOf(command, (0, import_chunk_BXZKPLEQ.forecastEffect)(session, cuts, raise)) }];
  }
  return [];
}
function cheapestCut(parties, session, inUse, kind) {
  return parties.map((skill) => {
    const { plugin } = skill;
    const cut = plugin ? { plugin } : { skill, override: "off" };
    return { cut, goes: plugin ? session.skills.filter((other) => other.plugin === plugin) : [skill] };
  }).filter(({ goes }) => !goes.some((skill) => inUse.has(skill))).filter(({ goes }) => parties.length === 1 || !parties.every((skill) => goes.includes(skill))).filter(
    ({ goes }) => kind !== "overlap" || goes.filter((skill) => !parties.includes(skill)).length <= MAX_BYSTANDERS
  ).sort((a, b) => a.goes.length - b.goes.length).find(({ cut }) => canGo(cut, session))?.cut;
}
function canGo(cut, session) {
  const isNeeded = "plugin" in cut && (0, import_chunk_BXZKPLEQ.dependentsOf)([cut.plugin], session).length > 0;
  return !isNeeded && (0, import_chunk_BXZKPLEQ.editForCut)(cut, session.library.setup) !== void 0;
}
function partsOf(plugin, session) {
  const skills = session.skills.filter((skill) => skill.plugin === plugin).length;
  const agents = session.agents.filter((agent) => agent.plugin === plugin).length;
  const other = (0, import_chunk_BXZKPLEQ.otherUseOf)(plugin, session);
  const runs = other === "hooks" || other === "servers" ? [other] : [];
  return [(0, import_chunk_S2DFL2IU.count)(skills, "skill"), ...agents > 0 ? [(0, import_chunk_S2DFL2IU.count)(agents, "agent")] : [], ...runs].join(", ");
}
function authorsNote(parties) {
  const owners = parties.flatMap(({ plugin }) => plugin?.record ? plugin.id : []);
  if (owners.length < parties.length) return "";
  return ` An update undoes your edits to a plugin, so tell the author of ${(0, import_chunk_S2DFL2IU.nameSome)([...new Set(owners)])}.`;
}
function findingActions({ kind, between }, session, inUse) {
  if (kind === "budget") return budgetActions(session);
  const ids = new Set(between);
  const parties = session.skills.filter(({ id }) => ids.has(id));
  const names = between.length === 2 ? between.join(" and ") : (0, import_chunk_S2DFL2IU.nameSome)(between);
  const cut = cheapestCut(parties, session, inUse, kind);
  if (!cut) {
    const command = (0, import_chunk_S2DFL2IU.commandFor)((0, import_chunk_BXZKPLEQ.upskillCommand)("why", session), parties[0]?.id ?? "");
    return [{ kind, message: `${ADVICE[kind](names)}.${authorsNote(parties)}`, command, saves: 0, restores: 0 }];
  }
  const removal = "plugin" in cut ? `disable ${cut.plugin.id} (${partsOf(cut.plugin, session)})` : `switch off ${cut.skill.id}`;
  const isChoice = kind === "duplicate" || kind === "overlap" && parties.every(({ plugin }) => plugin);
  const link = between.length > 2 ? ". As a first step," : isChoice ? ":" : ", or";
  const message = `${ADVICE[isChoice ? "duplicate" : kind](names)}${link} ${removal}.`;
  return [{ kind, message, ...dropping(cut, session) }];
}
function unusedActions(session, inventory, inUse) {
  const usedPlugins = new Set([...inUse].map(({ plugin }) => plugin));
  return inventory.plugins.filter(({ tokens, skills }) => (0, import_chunk_BXZKPLEQ.hasUsageRecords)(session) && skills > 0 && tokens.always >= MIN_UNUSED_TOKENS).flatMap(({ id }) => session.plugins.filter((plugin) => plugin.id === id && !usedPlugins.has(plugin))).filter((plugin) => canGo({ plugin }, session)).slice(0, MAX_UNUSED_PLUGINS).map((plugin) => {
    const caveat = (0, import_chunk_BXZKPLEQ.otherUseOf)(plugin, session) ? " Check first that you do not need its other parts." : "";
    const message = `Disable ${plugin.id} (${partsOf(plugin, session)}): you have used none of its skills.${caveat}`;
    return { kind: "unused", message, ...dropping({ plugin }, session) };
  });
}
function merged(actions) {
  const groups = (0, import_chunk_S2DFL2IU.groupBy)(actions, (action) => action.command.includes(" --drop ") ? action.command : action);
  return [...groups.values()].map(([first, ...rest]) => {
    const others = rest.filter(({ kind }) => kind !== "unused").length;
    return others === 0 ? first : { ...first, message: `${first.message} That bears on ${(0, import_chunk_S2DFL2IU.count)(others, "more finding")}.` };
  });
}
function criticalActions(findings, session, inUse) {
  return [...(0, import_chunk_S2DFL2IU.groupBy)(findings, import_chunk_EMXUAEY6.ruleOf).values()].slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((group) => {
    const ids = [...new Set(group.flatMap(({ between }) => between.slice(1)))];
    if (ids.length < MANY_SKILLS) return group.flatMap((finding) => findingActions(finding, session, inUse));
    const rule = (0, import_chunk_S2DFL2IU.excerpt)(group[0].evidence[0]?.quote ?? "");
    const message = `Say in CLAUDE.md whether "${rule}" outranks a skill's own steps, or change the ${(0, import_chunk_S2DFL2IU.count)(ids.length, "skill")} that go against it: ${(0, import_chunk_S2DFL2IU.nameSome)(ids)}.`;
    return [{ kind: "conflict", message, command: (0, import_chunk_BXZKPLEQ.upskillCommand)("audit --all", session), saves: 0, restores: 0 }];
  });
}
function recommendActions(findings, session, inventory) {
  const inUse = (0, import_chunk_BXZKPLEQ.skillsInUse)(session);
  const critical = findings.filter(({ severity }) => severity === "critical");
  const others = PRIORITY.flatMap(
    (kind) => findings.filter((finding) => finding.kind === kind && finding.severity !== "critical").slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((finding) => findingActions(finding, session, inUse))
  );
  const actions = [
    ...criticalActions(critical, session, inUse),
    ...others,
    ...unusedActions(session, inventory, inUse)
  ];
  return merged((0, import_chunk_S2DFL2IU.uniqueBy)(actions, ({ message }) => message));
}
var MAX_COMMAND_LENGTH = 200;
function differenceOf({ id, entry: predicted }, sent) {
  if (sent === predicted) return [];
  if (sent === void 0 || predicted === null) return { id, kind: "not-sent", predicted, sent: null };
  const isLost = predicted.startsWith(`${sent}: `);
  const kind = isLost ? "description-lost" : sent.startsWith(`${predicted}: `) ? "description-kept" : "text";
  return { id, kind, predicted, sent };
}
function misplaced(predicted, sent) {
  const shared = new Map(predicted.filter(({ id: id2 }) => sent.has(id2)).map(({ id: id2, entry }) => [id2, entry]));
  const expected = [...shared.keys()];
  const id = [...sent.keys()].filter((other) => shared.has(other)).find((other, index) => other !== expected[index]);
  return id === void 0 ? [] : [{ id, kind: "order", predicted: shared.get(id) ?? null, sent: sent.get(id) ?? null }];
}
function changesSince(start, { skills, library: { setup } }) {
  const isNewer = (file) => ((0, import_chunk_EMXUAEY6.modifiedAt)(file) ?? 0) > start;
  return [
    ...setup.settings.layers.some(({ file }) => isNewer(file)) ? ["settings"] : [],
    ...skills.some(({ path: path4 }) => isNewer(path4)) ? ["skills"] : [],
    ...skills.some(({ usage }) => usage && usage.lastUsedAt > start) ? ["usage"] : []
  ];
}
function pricedHooks({ hookOutputs }, { plugins, counter }) {
  const declared = plugins.flatMap(
    (plugin) => (0, import_chunk_S2DFL2IU.pluginHooks)(plugin, []).flatMap(({ event, runs }) => event === "SessionStart" ? { id: plugin.id, runs } : [])
  );
  return hookOutputs.map(({ command, text }) => ({
    command: command === void 0 ? null : (0, import_chunk_S2DFL2IU.excerpt)(command, MAX_COMMAND_LENGTH),
    plugins: [...new Set(declared.flatMap(({ id, runs }) => runs === command ? id : []))],
    tokens: counter.body(text)
  })).sort((a, b) => b.tokens - a.tokens);
}
function compareWithSession(recorded, session) {
  const predicted = session.skills.filter(({ entry }) => entry !== null);
  const predictedIds = new Set(predicted.map(({ id }) => id));
  const sent = new Map(recorded.listing.map(({ id, entry }) => [id, entry]));
  const others = recorded.listing.filter(({ id }) => !predictedIds.has(id));
  const isBundled = ({ id }) => import_chunk_S2DFL2IU.BUNDLED_SKILLS.some((skill) => skill.id === id);
  const differences = [
    ...others.filter((other) => !isBundled(other)).map(({ id, entry }) => ({ id, kind: "not-predicted", predicted: null, sent: entry })),
    ...predicted.flatMap((skill) => differenceOf(skill, sent.get(skill.id))),
    ...misplaced(predicted, sent)
  ];
  const bundled = {
    predicted: session.library.listing.bundled,
    sent: Math.max((0, import_chunk_S2DFL2IU.sumOf)(others.filter(isBundled), ({ entry }) => (0, import_chunk_S2DFL2IU.listingWidth)(entry) + 1) - 1, 0)
  };
  return {
    transcript: recorded.path,
    startedAt: (0, import_chunk_S2DFL2IU.isoTime)(recorded.startedAt),
    claudeCode: recorded.release ?? null,
    hooks: pricedHooks(recorded, session),
    differences,
    bundled,
    matches: differences.length === 0 && bundled.predicted === bundled.sent,
    changedSince: recorded.startedAt ? changesSince(recorded.startedAt, session) : []
  };
}
function hookTokensOf(pluginId, hooks = []) {
  return (0, import_chunk_S2DFL2IU.sumOf)(hooks, ({ plugins, tokens }) => plugins.join() === pluginId ? tokens : 0);
}
var DOCUMENT = /\.(md|mdx|markdown|txt|rst)$/i;
var ABOUT_THE_FOLDER = /^(readme|licen[cs]e|notice|changelog|contributing)\b/i;
var LIMITS = { depth: 6, folders: 200 };
var MAX_FILES = 500;
var MAX_KEPT_LENGTH = 8 * 1024 * 1024;
var SAMPLES = 12;
var SAMPLE_LENGTH = 500;
function documentsOf(skillFile) {
  const root = import_node_path2.default.dirname(skillFile);
  const files = [];
  const visit = (folder, entries) => {
    const isAnotherSkill = folder !== root && entries.some(({ name }) => (0, import_chunk_S2DFL2IU.isSkillFileName)(name));
    const names = isAnotherSkill ? [] : entries.map(({ name }) => name);
    const documents = names.filter((name) => DOCUMENT.test(name) && !ABOUT_THE_FOLDER.test(name));
    files.push(...documents.slice(0, MAX_FILES).map((name) => import_node_path2.default.join(folder, name)));
    return !isAnotherSkill;
  };
  (0, import_chunk_S2DFL2IU.searchFolders)(root, LIMITS, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
  return files.filter((file) => file !== skillFile).sort().slice(0, MAX_FILES);
}
function sampledTokens(text, count2) {
  if (text.length <= SAMPLES * SAMPLE_LENGTH) return count2(text);
  const starts = Array.from({ length: SAMPLES }, (_, index) => Math.floor(index * text.length / SAMPLES));
  const sampled = (0, import_chunk_S2DFL2IU.sumOf)(starts, (start) => count2(text.slice(start, start + SAMPLE_LENGTH)));
  return Math.round(sampled * text.length / (SAMPLES * SAMPLE_LENGTH));
}
function referenceCost({ kind, path: file }, count2) {
  const files = kind === "skill" ? documentsOf(file) : [];
  const kept = [];
  let [read, length, keptLength] = [0, 0, 0];
  for (const name of files) {
    const text = (0, import_chunk_EMXUAEY6.readText)(name, import_chunk_S2DFL2IU.MAX_COMMAND_OR_PLUGIN_BYTES);
    if (text === void 0) continue;
    read++;
    length += text.length;
    if (keptLength > MAX_KEPT_LENGTH) continue;
    kept.push(text);
    keptLength += text.length;
  }
  return { files: read, tokens: Math.round(sampledTokens(kept.join("\n"), count2) * (length / keptLength || 1)) };
}
function fileTextOf({ inlineText, path: path4 }) {
  return inlineText ?? (0, import_chunk_EMXUAEY6.readText)(path4, import_chunk_S2DFL2IU.MAX_COMMAND_OR_PLUGIN_BYTES) ?? "";
}
function shareOf(tokens, total) {
  return total === 0 ? 0 : Number((tokens / total).toFixed(4));
}
function fileTokensOf(skill, { counter, cache, family }) {
  const { kind, path: path4, inlineText } = skill;
  const key = `files ${family} ${kind} ${path4}
${inlineText ?? ""}`;
  return (0, import_chunk_BXZKPLEQ.cached)(cache, key, () => ({
    onInvoke: counter.bodyOnce((0, import_chunk_ZNUDO5QB.bodyOf)(fileTextOf(skill)).trim()),
    references: referenceCost(skill, counter.bodyOnce)
  }));
}
function skillCost(skill, session, total) {
  const always = session.counter.entry(skill.entry ?? "");
  const { onInvoke, references } = fileTokensOf(skill, session);
  return {
    id: skill.id,
    kind: skill.kind,
    source: skill.source,
    plugin: skill.plugin?.id ?? null,
    path: skill.path,
    status: skill.status,
    lostDescription: (0, import_chunk_BXZKPLEQ.hasLostDescription)(skill),
    tokens: { always, onInvoke, onDemand: references.tokens },
    referenceFiles: references.files,
    share: shareOf(always, total),
    useCount: skill.usage?.count ?? 0,
    lastUsedAt: (0, import_chunk_S2DFL2IU.isoTime)(skill.usage?.lastUsedAt)
  };
}
var alwaysIn = (rows) => (0, import_chunk_S2DFL2IU.sumOf)(rows, ({ tokens }) => tokens.always);
function groupCost(id, members, total, besides = 0) {
  const always = alwaysIn(members) + besides;
  const lastUses = members.flatMap(({ lastUsedAt }) => lastUsedAt ?? []);
  return {
    id,
    skills: members.length,
    lostDescriptions: members.filter(({ lostDescription }) => lostDescription).length,
    tokens: {
      always,
      onInvoke: (0, import_chunk_S2DFL2IU.sumOf)(members, ({ tokens }) => tokens.onInvoke),
      onDemand: (0, import_chunk_S2DFL2IU.sumOf)(members, ({ tokens }) => tokens.onDemand)
    },
    share: shareOf(always, total),
    useCount: (0, import_chunk_S2DFL2IU.sumOf)(members, ({ useCount }) => useCount),
    lastUsedAt: lastUses.sort().at(-1) ?? null
  };
}
function costliestFirst(rows) {
  return rows.sort(
    (a, b) => b.tokens.always - a.tokens.always || b.tokens.onInvoke - a.tokens.onInvoke || (0, import_chunk_S2DFL2IU.compareNames)(a.id, b.id)
  );
}
function takeInventory(session, hooks, onProgress) {
  const { counter } = session;
  const hookTokens = (0, import_chunk_S2DFL2IU.sumOf)(hooks ?? [], ({ tokens }) => tokens);
  const total = (0, import_chunk_BXZKPLEQ.tokensPerSession)(session) + hookTokens;
  const priced = (path4, always) => ({
    path: path4,
    tokens: { always },
    share: shareOf(always, total)
  });
  const skills = costliestFirst(
    session.skills.map((skill, index) => {
      onProgress?.("Counting tokens", index, session.skills.length);
      return skillCost(skill, session, total);
    })
  );
  const byPlugin = (0, import_chunk_S2DFL2IU.groupBy)(skills, ({ plugin }) => plugin);
  const agents = session.agents.map(({ id, plugin, path: path4, entry }) => ({
    id,
    plugin: plugin?.id ?? null,
    ...priced(path4, counter.entry(entry))
  }));
  const instructions = session.instructions.map(({ path: path4, scope, text }) => ({
    scope,
    ...priced(path4, counter.body(text.trim()))
  }));
  const plugins = session.plugins.map(({ id }) => {
    const ownAgents = agents.filter(({ plugin }) => plugin === id);
    const ownHooks = hookTokensOf(id, hooks);
    const members = byPlugin.get(id) ?? [];
    return { ...groupCost(id, members, total, alwaysIn(ownAgents) + ownHooks), agents: ownAgents.length };
  });
  const fromSource = (source) => skills.filter((skill) => skill.source === source);
  return {
    totals: {
      ...groupCost("", skills, total).tokens,
      always: total,
      skills: alwaysIn(skills),
      agents: alwaysIn(agents),
      instructions: alwaysIn(instructions),
      hooks: hooks ? hookTokens : null
    },
    skills,
    plugins: costliestFirst(plugins),
    sources: import_chunk_EMXUAEY6.SOURCES.map((source) => groupCost(source, fromSource(source), total)).filter((group) => group.skills > 0),
    agents,
    instructions
  };
}
function factsOf(skill) {
  const { id, alias, path: path4, plugin, file, status } = skill;
  return {
    id,
    alias,
    path: path4,
    plugin: plugin?.id,
    description: [file?.description ?? file?.firstBodyLine, file?.whenToUse].filter(Boolean).join(" - "),
    summary: skill.inlineText === void 0 && skill.kind === "skill" ? file?.description ?? "" : void 0,
    modelInvocable: status !== "manual" && file?.modelInvocable === true
  };
}
function subjectOf(skill) {
  return {
    ...factsOf(skill),
    get text() {
      return fileTextOf(skill);
    }
  };
}
function isDescribed(skill) {
  return skill.status !== "name-only" || (0, import_chunk_BXZKPLEQ.hasLostDescription)(skill);
}
async function check(session, { onProgress, runBusy = async (work) => work() }) {
  const { skills, instructions, cache, library } = session;
  const documents = instructions.map(({ path: path4, text }) => ({ id: import_chunk_EMXUAEY6.INSTRUCTIONS_ID, path: path4, text }));
  const given = skills.map((skill) => [factsOf(skill), isDescribed(skill), skill.inlineText]);
  const digest = (0, import_chunk_S2DFL2IU.digestOf)(JSON.stringify([given, documents]));
  const key = `collisions ${library.setup.locations.cwd}`;
  const known = cache.recall(key);
  if (known?.digest === digest) return known.checked;
  const { runChecks } = await Promise.resolve().then(() => __toESM(require("./checks-LKS4WOA5.js")));
  const subjects = skills.map(subjectOf);
  const described = skills.flatMap((skill, index) => isDescribed(skill) ? subjects[index] ?? [] : []);
  const work = () => ({ digest, checked: runChecks(subjects, described, documents, onProgress) });
  return (await runBusy(() => cache.workOut(key, work))).checked;
}
function rulesFirst(findings) {
  const byRule = [...(0, import_chunk_S2DFL2IU.groupBy)(findings, import_chunk_EMXUAEY6.ruleOf).values()];
  return [...byRule.map(([first]) => first), ...byRule.flatMap(([, ...repeats]) => repeats)];
}
async function findCollisions(session, aids = {}) {
  const { withInstructions, amongSkills, borderline } = await check(session, aids);
  const used = new Set(session.skills.flatMap(({ id, usage }) => usage ? id : []));
  const isUsed = ({ between }) => Number(between.some((id) => used.has(id)));
  const usedFirst = (items) => items.toSorted((a, b) => isUsed(b) - isUsed(a));
  return {
    findings: [...rulesFirst(usedFirst(withInstructions)), ...amongSkills.flatMap(usedFirst)],
    borderline: usedFirst(borderline)
  };
}
var DOMINANT_SHARE = 0.4;
var TIMES_THE_MEDIAN = 3;
var MEASURES = [
  { key: "always", least: 250, what: "in every session", of: "all your skills take in the listing" },
  { key: "onInvoke", least: 1e4, what: "when it is invoked", of: "the bodies of all your skills take" }
];
function budgetFindings(skills, { wanted, limit, model }) {
  const lost = skills.filter(({ lostDescription }) => lostDescription);
  if (lost.length === 0) return [];
  const used = lost.filter(({ useCount }) => useCount > 0).length;
  const message = [
    `${(0, import_chunk_S2DFL2IU.count)(lost.length, "skill")} lost ${lost.length === 1 ? "its" : "their"} description, so Claude sees only the name.`,
    `The listing needs ${(0, import_chunk_S2DFL2IU.count)(wanted, "character")}, and ${model} allows ${limit.toLocaleString("en")}.`,
    ...used > 0 ? [`You use ${lost.length === 1 ? "it" : `${used.toLocaleString("en")} of them`}.`] : []
  ].join(" ");
  return [{ kind: "budget", severity: "needs-attention", between: lost.map(({ id }) => id), message, evidence: [] }];
}
function dominantFindings(skills) {
  return MEASURES.flatMap(({ key, least, what, of }) => {
    const paying = skills.filter(({ tokens }) => tokens[key] > 0).sort((a, b) => b.tokens[key] - a.tokens[key]);
    const [largest, ...others] = paying;
    const median = others[Math.floor(others.length / 2)];
    if (!largest || !median) return [];
    const cost = largest.tokens[key];
    const share = cost / (0, import_chunk_S2DFL2IU.sumOf)(paying, ({ tokens }) => tokens[key]);
    if (cost < least || share < DOMINANT_SHARE || cost < median.tokens[key] * TIMES_THE_MEDIAN) return [];
    const message = `${largest.id} takes about ${(0, import_chunk_S2DFL2IU.count)(cost, "token")} ${what}: ${Math.floor(share * 100)}% of what ${of}.`;
    return { kind: "dominant", severity: "needs-attention", between: [largest.id], message, evidence: [] };
  });
}
function contentOf(file) {
  const read = (0, import_chunk_S2DFL2IU.readJson)(file);
  return (0, import_chunk_S2DFL2IU.asObject)(read.ok ? read.value : void 0);
}
function hooksIn({ plugins, library: { setup } }) {
  if ((0, import_chunk_S2DFL2IU.setting)(setup.settings, (values) => (0, import_chunk_S2DFL2IU.asObject)(values).disableAllHooks)?.value === true) return [];
  return [
    ...setup.settings.layers.map(({ file, values }) => ({
      owner: file,
      names: Object.entries((0, import_chunk_S2DFL2IU.asObject)((0, import_chunk_S2DFL2IU.asObject)(values).hooks)).flatMap(
        ([event, groups]) => (0, import_chunk_S2DFL2IU.asArray)(groups).length > 0 ? event : []
      )
    })),
    ...plugins.map((plugin) => ({ owner: plugin.id, names: (0, import_chunk_S2DFL2IU.pluginHooks)(plugin, []).map(({ event }) => event) }))
  ];
}
function serversIn({ plugins, library: { setup } }) {
  const { userStateFile, cwd, mainCheckout } = setup.locations;
  const namesIn = (config) => Object.keys((0, import_chunk_S2DFL2IU.asObject)((0, import_chunk_S2DFL2IU.asObject)(config).mcpServers));
  const state = contentOf(userStateFile);
  const projectFile = import_node_path3.default.join(cwd, ".mcp.json");
  const here = (0, import_chunk_S2DFL2IU.own)((0, import_chunk_S2DFL2IU.asObject)(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/"));
  return [
    { owner: userStateFile, names: [state, here].flatMap(namesIn) },
    { owner: projectFile, names: namesIn(contentOf(projectFile)) },
    ...plugins.map((plugin) => ({
      owner: plugin.id,
      names: (0, import_chunk_S2DFL2IU.pluginServers)(plugin, []).flatMap(({ kind, name }) => kind === "mcp" ? name : [])
    }))
  ];
}
function findUnmeasured(session, isObserved) {
  if ((0, import_chunk_S2DFL2IU.disablingMode)(session.library.setup)) return [];
  const hooks = hooksIn(session).map(({ owner, names }) => {
    const events = names.filter((event) => !isObserved || event !== "SessionStart");
    return { kind: "hooks", owner, names: [...new Set(events)] };
  });
  const servers = serversIn(session).map((found) => ({ kind: "mcp", ...found }));
  return [...hooks, ...servers].filter(({ names }) => names.length > 0);
}
function cutShort({ path: path4, text }) {
  const message = `Only the first ${(0, import_chunk_S2DFL2IU.count)(import_chunk_ZNUDO5QB.MAX_COMPARED_LENGTH, "character")} of ${path4} were searched for conflicts.`;
  const fix = "Shorten it: every session pays for all of it.";
  return text.length > import_chunk_ZNUDO5QB.MAX_COMPARED_LENGTH ? [{ code: "instructions-too-long", path: path4, message, fix }] : [];
}
function misreadFiles({ instructions, skills }) {
  const unreadable = skills.filter(({ file }) => file?.losses.some(({ code }) => code === "utf-16"));
  return [
    ...[...instructions, ...unreadable].flatMap(({ path: path4 }) => (0, import_chunk_S2DFL2IU.encodingProblems)(path4)),
    ...instructions.flatMap(cutShort)
  ];
}
function noTranscript({ setup: { locations } }) {
  return {
    code: "no-transcript",
    path: locations.cwd,
    message: `No session in ${locations.cwd} has recorded a skill listing, so nothing was observed.`,
    fix: "Start Claude Code in that folder, send one message, and run this again."
  };
}
async function auditLibrary(library, now, isObserving = false, aids = {}) {
  const session = (0, import_chunk_BXZKPLEQ.openSession)(library, now, aids.cache);
  const { runBusy = async (work) => work(), onProgress } = aids;
  const { loadingIfNeeded } = session.counter;
  const recorded = isObserving ? await readNewestSession(library.setup.locations) : void 0;
  const observed = recorded && await loadingIfNeeded(() => compareWithSession(recorded, session));
  const inventory = await loadingIfNeeded(() => runBusy(() => takeInventory(session, observed?.hooks, onProgress)));
  session.hookTokens = (id) => hookTokensOf(id, observed?.hooks);
  const collisions = await findCollisions(session, aids);
  const findings = [
    ...collisions.findings,
    ...budgetFindings(inventory.skills, library.listing),
    ...dominantFindings(inventory.skills)
  ];
  const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
  return {
    claudeCode: import_chunk_S2DFL2IU.MEASURED_RELEASE,
    health: (0, import_chunk_EMXUAEY6.healthOf)(findings),
    estimatedFor: session.family,
    listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
    ...inventory,
    unmeasured: findUnmeasured(session, observed !== void 0),
    observed: observed ?? null,
    findings,
    borderline: collisions.borderline,
    clean: import_chunk_EMXUAEY6.FINDING_KINDS.filter((kind) => !findings.some((finding) => finding.kind === kind)),
    actions: await loadingIfNeeded(() => recommendActions(findings, session, inventory)),
    problems: [
      ...library.problems,
      ...misreadFiles(session),
      ...isObserving && !recorded ? [noTranscript(library)] : []
    ]
  };
}
var MAX_FINDINGS_OF_A_KIND = 2;
var MAX_CRITICAL_FINDINGS = 3;
var MAX_BORDERLINE_PAIRS = 3;
var MAX_QUOTES = 3;
var MAX_QUOTE_LENGTH = 150;
var MAX_BRIEF_QUOTE_LENGTH = 110;
var MAX_LOST_NAMES = 5;
function evidenceLines({ file, line, quote }, view) {
  const place = (0, import_chunk_BXZKPLEQ.shortPath)(file, view) + (line === null ? "" : `:${line}`);
  const quoted = (0, import_chunk_S2DFL2IU.excerpt)(quote.replace(/\s+/g, " "), (0, import_chunk_BXZKPLEQ.limitOf)(MAX_QUOTE_LENGTH, view));
  return [
    ...(0, import_chunk_BXZKPLEQ.paragraph)(place, view, "  ").map(view.colors.dim),
    ...quote ? (0, import_chunk_BXZKPLEQ.paragraph)(`"${quoted}"`, view, "    ") : []
  ];
}
function briefLines({ id, quote }, view) {
  return quote ? (0, import_chunk_BXZKPLEQ.paragraph)(`${id}: "${(0, import_chunk_S2DFL2IU.excerpt)(quote.replace(/\s+/g, " "), MAX_BRIEF_QUOTE_LENGTH)}"`, view, "- ") : [];
}
function lostNames({ skills }, view) {
  const lost = skills.filter(({ lostDescription }) => lostDescription);
  const ids = lost.sort((a, b) => b.useCount - a.useCount || a.id.localeCompare(b.id, "en")).map(({ id }) => id);
  return (0, import_chunk_BXZKPLEQ.paragraph)((0, import_chunk_S2DFL2IU.nameSome)(ids, (0, import_chunk_BXZKPLEQ.limitOf)(MAX_LOST_NAMES, view)), view, "  ");
}
function findingLines({ kind, severity, message, evidence }, audit2, view) {
  const { red, yellow } = view.colors;
  const linesOf = view.showsAll || kind === "conflict" || kind === "cycle" ? evidenceLines : briefLines;
  const label = kind.toUpperCase();
  const [first = "", ...rest] = (0, import_chunk_BXZKPLEQ.paragraph)(`${label}  ${message}`, view);
  return [
    first.replace(label, (severity === "critical" ? red : yellow)(label)),
    ...rest,
    ...kind === "budget" ? lostNames(audit2, view) : [],
    ...evidence.slice(0, (0, import_chunk_BXZKPLEQ.limitOf)(MAX_QUOTES, view)).flatMap((item) => linesOf(item, view))
  ];
}
function borderlineLines({ borderline }, view) {
  if (borderline.length === 0) return [];
  const pairs = (0, import_chunk_BXZKPLEQ.firstFew)(
    borderline,
    MAX_BORDERLINE_PAIRS,
    view,
    (shown) => shown.flatMap(({ between, evidence }) => [
      ...(0, import_chunk_BXZKPLEQ.paragraph)(between.join(" and "), view, "- "),
      ...view.showsAll ? evidence.flatMap((item) => evidenceLines(item, view)) : []
    ])
  );
  return [...(0, import_chunk_BXZKPLEQ.paragraph)(import_chunk_BXZKPLEQ.BORDERLINE_WORDS, view), ...pairs];
}
function findingSections(audit2, view) {
  const groups = (0, import_chunk_BXZKPLEQ.findingGroups)(audit2.findings).map(({ findings }) => {
    const most = findings[0].severity === "critical" ? MAX_CRITICAL_FINDINGS : MAX_FINDINGS_OF_A_KIND;
    return (0, import_chunk_BXZKPLEQ.firstFew)(
      findings,
      most,
      view,
      (shown) => shown.flatMap((finding, index) => [...index > 0 ? [""] : [], ...findingLines(finding, audit2, view)])
    );
  });
  const clean = (0, import_chunk_BXZKPLEQ.cleanChecks)(audit2);
  return [...groups, borderlineLines(audit2, view), clean ? (0, import_chunk_BXZKPLEQ.paragraph)(clean, view).map(view.colors.green) : []];
}
var MAX_ROWS = 8;
var MAX_FILES2 = 5;
var MAX_NAMES = 3;
var [NARROW, WIDE] = [60, 100];
var LEAST_NEEDED = ["SHARE", "ON DEMAND", "LAST USE"];
function fitted(header, rows, view, leftOut = []) {
  const dropped = view.width < NARROW ? LEAST_NEEDED : leftOut;
  const kept = (cells) => cells.filter((_, column) => !dropped.includes(header[column] ?? ""));
  return (0, import_chunk_BXZKPLEQ.figures)(kept(header), rows.map(kept), view);
}
function partsTable(audit2, view) {
  const parts = (0, import_chunk_BXZKPLEQ.sessionParts)(audit2);
  const files = parts.filter(({ isFile: isFile2 }) => isFile2).sort((a, b) => b.always - a.always);
  const rest = files.slice((0, import_chunk_BXZKPLEQ.limitOf)(MAX_FILES2, view));
  const summed = { label: (0, import_chunk_S2DFL2IU.count)(rest.length, "more instruction file"), always: (0, import_chunk_S2DFL2IU.sumOf)(rest, ({ always }) => always) };
  const rows = [
    ...parts.filter((part) => !rest.includes(part)),
    ...rest.length > 0 ? [summed] : [],
    { label: "Total", ...audit2.totals }
  ];
  return fitted(
    ["", "ALWAYS", "SHARE", "ON INVOKE", "ON DEMAND"],
    rows.map(({ label, isFile: isFile2, always, onInvoke, onDemand }) => [
      isFile2 ? (0, import_chunk_BXZKPLEQ.shortPath)(label, view) : label,
      (0, import_chunk_S2DFL2IU.number2)(always),
      (0, import_chunk_BXZKPLEQ.percent)(shareOf(always, audit2.totals.always)),
      ...[onInvoke, onDemand].map((tokens) => tokens === void 0 ? "" : (0, import_chunk_S2DFL2IU.number2)(tokens))
    ]),
    view
  );
}
function costTable(title, rows, view) {
  if (rows.length === 0) return [];
  const header = [title, "ALWAYS", "SHARE", "ON INVOKE", "ON DEMAND", "USES", "LAST USE"];
  const cellsOf = (row) => [
    row.id,
    (0, import_chunk_S2DFL2IU.number2)(row.tokens.always),
    (0, import_chunk_BXZKPLEQ.percent)(row.share),
    (0, import_chunk_S2DFL2IU.number2)(row.tokens.onInvoke),
    (0, import_chunk_S2DFL2IU.number2)(row.tokens.onDemand),
    (0, import_chunk_S2DFL2IU.number2)(row.useCount),
    (0, import_chunk_BXZKPLEQ.lastUse)(row, view.now)
  ];
  const leftOut = view.showsAll || view.width >= WIDE ? [] : ["ON DEMAND"];
  return (0, import_chunk_BXZKPLEQ.firstFew)(rows, MAX_ROWS, view, (shown) => fitted(header, shown.map(cellsOf), view, leftOut));
}
function pluginRows(audit2) {
  const nameOf = (0, import_chunk_BXZKPLEQ.pluginNamer)(audit2);
  return audit2.plugins.filter(({ tokens, skills }) => tokens.always > 0 || skills > 0).map((row) => ({ ...row, id: nameOf(row.id) }));
}
function plainTable(title, rows, view) {
  const cells = rows.toSorted((a, b) => b[1] - a[1]).map(([name, tokens]) => [name, (0, import_chunk_S2DFL2IU.number2)(tokens)]);
  return rows.length === 0 ? [] : (0, import_chunk_BXZKPLEQ.firstFew)(cells, MAX_ROWS, view, (shown) => (0, import_chunk_BXZKPLEQ.figures)([title, "ALWAYS"], shown, view));
}
function inventorySections(audit2, view) {
  const { observed, totals } = audit2;
  const most = (0, import_chunk_BXZKPLEQ.limitOf)(MAX_NAMES, view);
  const asProse = (lines) => lines.map((line) => (0, import_chunk_S2DFL2IU.prose)(line, view));
  const hooks = (observed?.hooks ?? []).map((hook) => [(0, import_chunk_BXZKPLEQ.hookOwner)(hook, audit2), hook.tokens]);
  const agents = audit2.agents.map(({ id, tokens }) => [id, tokens.always]);
  const legend = "Always: in every session. On invoke: the body. On demand: reference files.";
  return [
    [
      ...(0, import_chunk_BXZKPLEQ.paragraph)(`Your setup adds about ${(0, import_chunk_S2DFL2IU.count)(totals.always, "token")} to every session.`, view),
      ...(0, import_chunk_BXZKPLEQ.paragraph)(`All counts are estimates. ${legend}`, view).map(view.colors.dim)
    ],
    partsTable(audit2, view),
    costTable("PLUGIN", pluginRows(audit2), view),
    costTable("SKILL", audit2.skills, view),
    plainTable("AGENT", view.showsAll ? agents : [], view),
    plainTable("SESSIONSTART HOOK", hooks, view),
    (0, import_chunk_S2DFL2IU.facts)(
      [
        ["Listing budget", asProse([(0, import_chunk_BXZKPLEQ.budgetWords)(audit2)])],
        ["Not measured", asProse((0, import_chunk_BXZKPLEQ.unmeasuredWords)(audit2, most))],
        ["Observed", asProse(observed ? (0, import_chunk_BXZKPLEQ.observedWords)(observed, view.now, most) : [])]
      ],
      view
    )
  ];
}
var MAX_ACTIONS = 6;
var MAX_OF_A_KIND = 2;
function actionLines(action, index, view) {
  const { message, command } = action;
  const effect = (0, import_chunk_BXZKPLEQ.actionEffectWords)(action);
  const lead = `${index + 1}. `;
  const indent = " ".repeat(lead.length);
  return [
    ...(0, import_chunk_BXZKPLEQ.paragraph)(message, view, lead),
    (0, import_chunk_BXZKPLEQ.commandLine)(command, view, indent),
    ...effect ? (0, import_chunk_BXZKPLEQ.paragraph)(effect, view, indent).map(view.colors.dim) : []
  ];
}
function actionSection(actions, view) {
  const ofEachKind = [...(0, import_chunk_S2DFL2IU.groupBy)(actions, ({ kind }) => kind).values()].flatMap(
    (group) => group.slice(0, MAX_OF_A_KIND)
  );
  const shown = view.showsAll || actions.length <= MAX_ACTIONS ? actions : ofEachKind;
  const lines = shown.flatMap((action, index) => actionLines(action, index, view));
  return [...lines, ...(0, import_chunk_BXZKPLEQ.andMore)(actions.length - shown.length, view)];
}
function renderAudit(audit2, view) {
  const { bold, green, yellow, red } = view.colors;
  const paint = { healthy: green, "needs-attention": yellow, critical: red }[audit2.health];
  const isEmpty = audit2.skills.length === 0 && audit2.totals.always === 0 && audit2.unmeasured.length === 0;
  const nothing = "No skills, agents or CLAUDE.md files load here. To see where they go, or why not: upskill list";
  const inventory = isEmpty && !audit2.observed ? [(0, import_chunk_BXZKPLEQ.paragraph)(nothing, view)] : inventorySections(audit2, view);
  const sections = [
    [bold("1. Token inventory")],
    ...inventory,
    [bold("2. Cross-skill analysis")],
    ...findingSections(audit2, view),
    [bold(`3. Health: ${paint(import_chunk_BXZKPLEQ.HEALTH_WORDS[audit2.health])}`), ...(0, import_chunk_BXZKPLEQ.paragraph)((0, import_chunk_BXZKPLEQ.healthReason)(audit2), view)],
    actionSection(audit2.actions, view),
    (0, import_chunk_S2DFL2IU.causeSection)("Problems", audit2.problems, view)
  ];
  const next = (0, import_chunk_S2DFL2IU.facts)(
    [
      ["upskill audit --all", [!view.showsAll && "every row and finding"]],
      ["upskill report", ["all this as a page to sort and filter"]],
      ["upskill doctor", ["the quality and safety of each skill"]]
    ],
    view
  );
  return (0, import_chunk_S2DFL2IU.page)(...sections, audit2.skills.length > 0 ? [bold("Next"), ...next] : []);
}
function keepHeapSmall() {
  import_node_v8.default.setFlagsFromString("--heap-growing-percent=25");
  import_node_v8.default.setFlagsFromString("--no-allocation-site-pretenuring");
}
async function runAudit(flags, context) {
  keepHeapSmall();
  const progress = (0, import_chunk_QSZAS4ZZ.progressIn)(context);
  const cache = new import_chunk_S2DFL2IU.ResultCache((0, import_chunk_EMXUAEY6.locate)(context, context.env).config, "audit", context);
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context, (0, import_chunk_EMXUAEY6.sessionOptions)(flags, context));
  try {
    const result = await auditLibrary(library, context.now(), flags.observed, {
      cache,
      runBusy: import_chunk_HRORCLLU.interruptible,
      onProgress: (step, done, total) => progress.show(`${step}: ${done} of ${total} skills`)
    });
    cache.save();
    return result;
  } finally {
    progress.clear();
  }
}
function failedChecks({ health, totals }, { failOn, maxTokens }) {
  const isUnhealthy = failOn !== void 0 && import_chunk_EMXUAEY6.HEALTH_LEVELS.indexOf(health) >= import_chunk_EMXUAEY6.HEALTH_LEVELS.indexOf(failOn);
  const isCostly = maxTokens !== void 0 && totals.always > maxTokens;
  const cost = `Every session takes about ${(0, import_chunk_S2DFL2IU.count)(totals.always, "token")}, which is over --max-tokens ${maxTokens}.`;
  return [
    ...isUnhealthy ? [{ code: "fail-on", message: `The health is ${health}, which fails --fail-on ${failOn}.` }] : [],
    ...isCostly ? [{ code: "max-tokens", message: cost }] : []
  ];
}
async function audit(options, context) {
  const result = await runAudit(options, context);
  const failed = failedChecks(result, options);
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ ...result, failed }) : renderAudit(result, (0, import_chunk_BXZKPLEQ.viewFor)(context, options.all))
  );
  for (const { message } of failed) context.stderr.write(`upskill: ${message}
`);
  return failed.length > 0 ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
}
