import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  FINDING_KINDS,
  HEALTH_LEVELS,
  INSTRUCTIONS_ID,
  healthOf,
  ruleOf
} from "./chunk-GEMYJPQV.js";
import {
  conflictFinder
} from "./chunk-FYI4RBSX.js";
import {
  HEALTH_WORDS,
  andMore,
  budgetWords,
  chooseTrim,
  cleanChecks,
  commandLine,
  dependentsOf,
  editForCut,
  effectOf,
  effectWords,
  figures,
  findingGroups,
  firstFew,
  forecast,
  hasLostDescription,
  hasUsageRecords,
  healthReason,
  hookOwner,
  idOfCut,
  lastUse,
  limitOf,
  observedWords,
  otherUseOf,
  paragraph,
  percent,
  pluginNamer,
  readSession,
  sessionParts,
  shortPath,
  skillsInUse,
  tokensPerSession,
  unmeasuredWords,
  viewFor
} from "./chunk-ABXC5OM6.js";
import {
  causeSection,
  number
} from "./chunk-E4KXJ7HZ.js";
import {
  disablingMode,
  listingWidth,
  readLibrary,
  setting
} from "./chunk-YE4QFUBK.js";
import {
  facts,
  page,
  pluginHooks,
  pluginServers
} from "./chunk-NSG6EQR5.js";
import {
  sessionOptions
} from "./chunk-NG6ACDRP.js";
import {
  EXIT
} from "./chunk-ZDRO23OJ.js";
import {
  asArray,
  asObject,
  asString,
  own,
  parseFrontmatter,
  readJson
} from "./chunk-B4XDZTD3.js";
import {
  prose
} from "./chunk-AT5IOVC2.js";
import {
  BUNDLED_SKILLS,
  MAX_COMMAND_OR_PLUGIN_BYTES,
  MEASURED_RELEASE,
  isSkillFileName,
  jsonDocument,
  searchFolders
} from "./chunk-HPT3OC6K.js";
import {
  SOURCES
} from "./chunk-C2NXLBKZ.js";
import {
  commandFor,
  compareNames,
  count,
  excerpt,
  groupBy,
  isoTime,
  nameSome,
  sumOf,
  uniqueBy
} from "./chunk-MFOROIMQ.js";
import {
  entriesOf,
  isFile,
  modifiedAt,
  readText
} from "./chunk-NO2VF5RI.js";
import {
  errorCode
} from "./chunk-RJIC6IVF.js";

// src/claude/transcript.ts
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
var MAX_SLUG_LENGTH = 200;
var MAX_TRANSCRIPTS_TRIED = 20;
var WANTED_RECORD = /"type":\s*"(skill_listing|hook_success|hook_additional_context)"/;
function transcriptsOf({ config, cwd }) {
  const projects = path.join(config, "projects");
  const slug = cwd.replace(/[^a-zA-Z0-9]/g, "-");
  const isOurs = (name) => name === slug || slug.length > MAX_SLUG_LENGTH && name.startsWith(`${slug.slice(0, MAX_SLUG_LENGTH)}-`);
  return entriesOf(projects).filter(({ name }) => isOurs(name)).map(({ name }) => path.join(projects, name)).flatMap((folder) => entriesOf(folder).map(({ name }) => path.join(folder, name))).filter((file) => file.endsWith(".jsonl") && isFile(file)).map((file) => ({ file, time: modifiedAt(file) ?? 0 })).sort((a, b) => b.time - a.time).map(({ file }) => file);
}
function objectIn(json) {
  try {
    return asObject(JSON.parse(json ?? ""));
  } catch {
    return {};
  }
}
function texts(value) {
  return asArray(value).flatMap((item) => asString(item) || []);
}
function splitListing({ content, names }) {
  const ids = texts(names);
  const entries = [];
  for (const line of asString(content)?.split("\n") ?? []) {
    const expected = ids[entries.length];
    const id = ids.length > 0 ? expected : /^- (.+?)(?: \(\S+\))?(?:: |$)/.exec(line)?.[1];
    const last = entries.at(-1);
    if (id !== void 0 && line.startsWith(`- ${id}`)) entries.push({ id, entry: line });
    else if (last) last.entry += `
${line}`;
  }
  return entries;
}
function hookOutputsIn(attachments) {
  const atStart = attachments.filter(({ hookEvent }) => hookEvent === "SessionStart");
  const runs = atStart.filter(({ type }) => type === "hook_success");
  const added = atStart.flatMap(({ type, content }) => type === "hook_additional_context" ? texts(content) : []);
  const adders = runs.filter(({ stdout }) => asObject(objectIn(asString(stdout)).hookSpecificOutput).additionalContext);
  return [
    ...runs.flatMap(({ command, content }) => texts(content).map((text) => ({ command: asString(command), text }))),
    ...added.map((text, index) => ({
      command: adders.length === added.length ? asString(adders[index]?.command) : void 0,
      text
    }))
  ];
}
async function readStart(file, cwd) {
  const input = fs.createReadStream(file);
  const attachments = [];
  try {
    for await (const line of readline.createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
      const record = WANTED_RECORD.test(line) ? objectIn(line) : {};
      if (record.type !== "attachment" || record.isSidechain) continue;
      const attachment = asObject(record.attachment);
      attachments.push(attachment);
      if (attachment.type !== "skill_listing" || attachment.isInitial === false) continue;
      if ((asString(record.cwd) ?? cwd) !== cwd) return void 0;
      return {
        path: file,
        startedAt: Date.parse(asString(record.timestamp) ?? "") || void 0,
        release: asString(record.version),
        listing: splitListing(attachment),
        hookOutputs: hookOutputsIn(attachments)
      };
    }
  } catch (error) {
    if (errorCode(error) === void 0) throw error;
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

// src/auditor/actions.ts
var PRIORITY = ["budget", "conflict", "cycle", "duplicate", "dominant", "overlap"];
var DROP = "upskill trim --drop";
var MAX_ACTIONS_OF_A_KIND = 20;
var MANY_SKILLS = 3;
var MAX_UNUSED_PLUGINS = 3;
var MIN_UNUSED_TOKENS = 200;
var ADVICE = {
  conflict: (names) => `Make ${names} agree`,
  cycle: (names) => `Break the loop between ${names}`,
  duplicate: (names) => `Keep one of ${names}`,
  dominant: (names) => `Shorten ${names}`,
  overlap: (names) => `Tell ${names} apart in their descriptions`
};
function outcomeOf(command, session, after) {
  const { saves, restored } = effectOf(session, after);
  return { command, saves, restores: restored.length };
}
function dropping(cut, session) {
  const command = commandFor(DROP, idOfCut(cut)).replace(`${DROP} -- `, `${DROP} `);
  return outcomeOf(command, session, forecast(session, [cut]));
}
function budgetActions(session) {
  const options = [
    ["upskill trim", {}, "Bring back the descriptions of the skills that you use"],
    ["upskill trim --all", { all: true }, "Bring back every description"]
  ];
  for (const [command, request, aim] of options) {
    const { cuts, raise, goal } = chooseTrim(session, request);
    const plugins = cuts.filter((cut) => "plugin" in cut).length;
    const steps = [
      plugins > 0 && `disable ${count(plugins, "unused plugin")}`,
      cuts.length > plugins && `hide ${count(cuts.length - plugins, "unused skill")} from Claude`,
      raise && "raise the listing budget"
    ].filter(Boolean);
    if (steps.length === 0) continue;
    const message = `${goal === "all" ? "Bring back every description" : aim}: ${steps.join(", and ")}.`;
    return [{ kind: "budget", message, ...outcomeOf(command, session, forecast(session, cuts, raise)) }];
  }
  return [];
}
function cheapestCut(parties, session, inUse) {
  return parties.map((skill) => {
    const { plugin } = skill;
    const cut = plugin ? { plugin } : { skill, override: "off" };
    return { cut, goes: plugin ? session.skills.filter((other) => other.plugin === plugin) : [skill] };
  }).filter(({ goes }) => !goes.some((skill) => inUse.has(skill))).filter(({ goes }) => parties.length === 1 || !parties.every((skill) => goes.includes(skill))).sort((a, b) => a.goes.length - b.goes.length).find(({ cut }) => canGo(cut, session));
}
function canGo(cut, session) {
  const isNeeded = "plugin" in cut && dependentsOf([cut.plugin], session).length > 0;
  return !isNeeded && editForCut(cut, session.library.setup) !== void 0;
}
function partsOf(plugin, session) {
  const skills = session.skills.filter((skill) => skill.plugin === plugin).length;
  const agents = session.agents.filter((agent) => agent.plugin === plugin).length;
  const other = otherUseOf(plugin, session);
  const runs = other === "hooks" || other === "servers" ? [other] : [];
  return [count(skills, "skill"), ...agents > 0 ? [count(agents, "agent")] : [], ...runs].join(", ");
}
function findingActions({ kind, between }, session, inUse) {
  const parties = session.skills.filter(({ id }) => between.includes(id));
  const [first] = parties;
  if (kind === "budget" || !first) return kind === "budget" ? budgetActions(session) : [];
  const advice = ADVICE[kind](between.length === 2 ? between.join(" and ") : nameSome(between));
  const { cut } = cheapestCut(parties, session, inUse) ?? {};
  if (!cut)
    return [{ kind, message: `${advice}.`, command: commandFor("upskill why", first.id), saves: 0, restores: 0 }];
  const removal = "plugin" in cut ? `disable ${cut.plugin.id} (${partsOf(cut.plugin, session)})` : `switch off ${cut.skill.id}`;
  return [{ kind, message: `${advice}${kind === "duplicate" ? ":" : ", or"} ${removal}.`, ...dropping(cut, session) }];
}
function unusedActions(session, inventory, inUse) {
  const usedPlugins = new Set([...inUse].map(({ plugin }) => plugin));
  return inventory.plugins.filter(({ tokens, skills }) => hasUsageRecords(session) && skills > 0 && tokens.always >= MIN_UNUSED_TOKENS).flatMap(({ id }) => session.plugins.filter((plugin) => plugin.id === id && !usedPlugins.has(plugin))).filter((plugin) => canGo({ plugin }, session)).slice(0, MAX_UNUSED_PLUGINS).map((plugin) => {
    const caveat = otherUseOf(plugin, session) ? " Check first that you do not need its other parts." : "";
    const message = `Disable ${plugin.id} (${partsOf(plugin, session)}): you have used none of its skills.${caveat}`;
    return { kind: "unused", message, ...dropping({ plugin }, session) };
  });
}
function merged(actions) {
  const groups = groupBy(actions, (action) => action.command.startsWith(DROP) ? action.command : action);
  return [...groups.values()].map(([first, ...rest]) => {
    const others = rest.filter(({ kind }) => kind !== "unused").length;
    return others === 0 ? first : { ...first, message: `${first.message} That bears on ${count(others, "more finding")}.` };
  });
}
function criticalActions(findings, session, inUse) {
  return [...groupBy(findings, ruleOf).values()].slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((group) => {
    const ids = [...new Set(group.flatMap(({ between }) => between.slice(1)))];
    if (ids.length < MANY_SKILLS) return group.flatMap((finding) => findingActions(finding, session, inUse));
    const rule = excerpt(group[0].evidence[0]?.quote ?? "");
    const message = `Say in CLAUDE.md whether "${rule}" outranks a skill's own steps, or change the ${count(ids.length, "skill")} that go against it: ${nameSome(ids)}.`;
    return [{ kind: "conflict", message, command: "upskill audit --all", saves: 0, restores: 0 }];
  });
}
function recommendActions(findings, session, inventory) {
  const inUse = skillsInUse(session);
  const critical = findings.filter(({ severity }) => severity === "critical");
  const others = PRIORITY.flatMap(
    (kind) => findings.filter((finding) => finding.kind === kind && finding.severity !== "critical").slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((finding) => findingActions(finding, session, inUse))
  );
  const actions = [
    ...criticalActions(critical, session, inUse),
    ...others,
    ...unusedActions(session, inventory, inUse)
  ];
  return merged(uniqueBy(actions, ({ message }) => message));
}

// src/auditor/cost/references.ts
import path2 from "node:path";
var DOCUMENT = /\.(md|mdx|markdown|txt|rst)$/i;
var ABOUT_THE_FOLDER = /^(readme|licen[cs]e|notice|changelog|contributing)\b/i;
var LIMITS = { depth: 6, folders: 200 };
var MAX_FILES = 500;
var SAMPLES = 12;
var SAMPLE_LENGTH = 500;
function documentsOf(skillFile) {
  const root = path2.dirname(skillFile);
  const files = [];
  const visit = (folder, entries) => {
    const isAnotherSkill = folder !== root && entries.some(({ name }) => isSkillFileName(name));
    const names = isAnotherSkill ? [] : entries.map(({ name }) => name);
    const documents = names.filter((name) => DOCUMENT.test(name) && !ABOUT_THE_FOLDER.test(name));
    files.push(...documents.slice(0, MAX_FILES).map((name) => path2.join(folder, name)));
    return !isAnotherSkill;
  };
  searchFolders(root, LIMITS, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
  return files.filter((file) => file !== skillFile).sort().slice(0, MAX_FILES);
}
function sampledTokens(text, counter) {
  if (text.length <= SAMPLES * SAMPLE_LENGTH) return counter.body(text);
  const starts = Array.from({ length: SAMPLES }, (_, index) => Math.floor(index * text.length / SAMPLES));
  const sampled = sumOf(starts, (start) => counter.body(text.slice(start, start + SAMPLE_LENGTH)));
  return Math.round(sampled * text.length / (SAMPLES * SAMPLE_LENGTH));
}
function referenceCost({ kind, path: file }, counter) {
  const files = kind === "skill" ? documentsOf(file) : [];
  const texts2 = files.flatMap((name) => readText(name, MAX_COMMAND_OR_PLUGIN_BYTES) ?? []);
  return { files: texts2.length, tokens: sampledTokens(texts2.join("\n"), counter) };
}

// src/auditor/cost/inventory.ts
function fileTextOf({ inlineText, path: path4 }) {
  return inlineText ?? readText(path4, MAX_COMMAND_OR_PLUGIN_BYTES) ?? "";
}
function shareOf(tokens, total) {
  return total === 0 ? 0 : Number((tokens / total).toFixed(4));
}
function skillCost(skill, { counter }, total) {
  const always = counter.entry(skill.entry ?? "");
  const onInvoke = counter.body(parseFrontmatter(fileTextOf(skill)).body.trim());
  const references = referenceCost(skill, counter);
  return {
    id: skill.id,
    kind: skill.kind,
    source: skill.source,
    plugin: skill.plugin?.id ?? null,
    path: skill.path,
    status: skill.status,
    lostDescription: hasLostDescription(skill),
    tokens: { always, onInvoke, onDemand: references.tokens },
    referenceFiles: references.files,
    share: shareOf(always, total),
    useCount: skill.usage?.count ?? 0,
    lastUsedAt: isoTime(skill.usage?.lastUsedAt)
  };
}
var alwaysIn = (rows) => sumOf(rows, ({ tokens }) => tokens.always);
function groupCost(id, members, total, besides = 0) {
  const always = alwaysIn(members) + besides;
  const lastUses = members.flatMap(({ lastUsedAt }) => lastUsedAt ?? []);
  return {
    id,
    skills: members.length,
    lostDescriptions: members.filter(({ lostDescription }) => lostDescription).length,
    tokens: {
      always,
      onInvoke: sumOf(members, ({ tokens }) => tokens.onInvoke),
      onDemand: sumOf(members, ({ tokens }) => tokens.onDemand)
    },
    share: shareOf(always, total),
    useCount: sumOf(members, ({ useCount }) => useCount),
    lastUsedAt: lastUses.sort().at(-1) ?? null
  };
}
function costliestFirst(rows) {
  return rows.sort(
    (a, b) => b.tokens.always - a.tokens.always || b.tokens.onInvoke - a.tokens.onInvoke || compareNames(a.id, b.id)
  );
}
function takeInventory(session, hooks) {
  const { counter } = session;
  const hookTokens = sumOf(hooks ?? [], ({ tokens }) => tokens);
  const total = tokensPerSession(session) + hookTokens;
  const priced = (path4, always) => ({
    path: path4,
    tokens: { always },
    share: shareOf(always, total)
  });
  const skills = costliestFirst(session.skills.map((skill) => skillCost(skill, session, total)));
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
    const ownHooks = sumOf(hooks ?? [], ({ plugins: owners, tokens }) => owners.join() === id ? tokens : 0);
    const members = skills.filter(({ plugin }) => plugin === id);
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
    sources: SOURCES.map((source) => groupCost(source, fromSource(source), total)).filter((group) => group.skills > 0),
    agents,
    instructions
  };
}

// src/auditor/collisions.ts
function subjectOf(skill) {
  const { id, alias, path: path4, plugin, file, status } = skill;
  return {
    id,
    alias,
    path: path4,
    plugin: plugin?.id,
    text: fileTextOf(skill),
    description: [file?.description ?? file?.firstBodyLine, file?.whenToUse].filter(Boolean).join(" - "),
    modelInvocable: status !== "manual" && file?.modelInvocable === true
  };
}
function conflictFinding({ message, sides }, severity) {
  return { kind: "conflict", severity, between: sides.map(({ id }) => id), message, evidence: sides };
}
function findCollisions({ skills, instructions }) {
  const subjects = skills.map(subjectOf);
  const againstInstructions = conflictFinder(
    instructions.map(({ path: path4, text }) => ({ id: INSTRUCTIONS_ID, path: path4, text }))
  );
  return [
    ...subjects.flatMap((subject) => againstInstructions(subject)).map((found) => conflictFinding(found, "critical"))
  ];
}

// src/auditor/cost/findings.ts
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
    `${count(lost.length, "skill")} lost ${lost.length === 1 ? "its" : "their"} description, so Claude sees only the name.`,
    `The listing needs ${count(wanted, "character")}, and ${model} allows ${limit.toLocaleString("en")}.`,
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
    const share = cost / sumOf(paying, ({ tokens }) => tokens[key]);
    if (cost < least || share < DOMINANT_SHARE || cost < median.tokens[key] * TIMES_THE_MEDIAN) return [];
    const message = `${largest.id} takes about ${count(cost, "token")} ${what}: ${Math.floor(share * 100)}% of what ${of}.`;
    return { kind: "dominant", severity: "needs-attention", between: [largest.id], message, evidence: [] };
  });
}

// src/auditor/cost/observed.ts
var MAX_COMMAND_LENGTH = 200;
function differenceOf({ id, entry: predicted }, sent) {
  if (sent === predicted) return [];
  if (sent === void 0 || predicted === null) return { id, kind: "not-sent", predicted, sent: null };
  const isLost = predicted.startsWith(`${sent}: `);
  const kind = isLost ? "description-lost" : sent.startsWith(`${predicted}: `) ? "description-kept" : "text";
  return { id, kind, predicted, sent };
}
function changesSince(start, { skills, library: { setup } }) {
  const isNewer = (file) => (modifiedAt(file) ?? 0) > start;
  return [
    ...setup.settings.layers.some(({ file }) => isNewer(file)) ? ["settings"] : [],
    ...skills.some(({ path: path4 }) => isNewer(path4)) ? ["skills"] : [],
    ...skills.some(({ usage }) => usage && usage.lastUsedAt > start) ? ["usage"] : []
  ];
}
function pricedHooks({ hookOutputs }, { plugins, counter }) {
  const declared = plugins.flatMap(
    (plugin) => pluginHooks(plugin, []).flatMap(({ event, runs }) => event === "SessionStart" ? { id: plugin.id, runs } : [])
  );
  return hookOutputs.map(({ command, text }) => ({
    command: command === void 0 ? null : excerpt(command, MAX_COMMAND_LENGTH),
    plugins: [...new Set(declared.flatMap(({ id, runs }) => runs === command ? id : []))],
    tokens: counter.body(text)
  })).sort((a, b) => b.tokens - a.tokens);
}
function compareWithSession(recorded, session) {
  const predicted = session.skills.filter(({ entry }) => entry !== null);
  const predictedIds = new Set(predicted.map(({ id }) => id));
  const sent = new Map(recorded.listing.map(({ id, entry }) => [id, entry]));
  const others = recorded.listing.filter(({ id }) => !predictedIds.has(id));
  const isBundled = ({ id }) => BUNDLED_SKILLS.some((skill) => skill.id === id);
  const differences = [
    ...others.filter((other) => !isBundled(other)).map(({ id, entry }) => ({ id, kind: "not-predicted", predicted: null, sent: entry })),
    ...predicted.flatMap((skill) => differenceOf(skill, sent.get(skill.id)))
  ];
  const bundled = {
    predicted: session.library.listing.bundled,
    sent: Math.max(sumOf(others.filter(isBundled), ({ entry }) => listingWidth(entry) + 1) - 1, 0)
  };
  return {
    transcript: recorded.path,
    startedAt: isoTime(recorded.startedAt),
    claudeCode: recorded.release ?? null,
    hooks: pricedHooks(recorded, session),
    differences,
    bundled,
    matches: differences.length === 0 && bundled.predicted === bundled.sent,
    changedSince: recorded.startedAt ? changesSince(recorded.startedAt, session) : []
  };
}

// src/auditor/cost/unmeasured.ts
import path3 from "node:path";
function contentOf(file) {
  const read = readJson(file);
  return asObject(read.ok ? read.value : void 0);
}
function hooksIn({ plugins, library: { setup } }) {
  if (setting(setup.settings, (values) => asObject(values).disableAllHooks)?.value === true) return [];
  return [
    ...setup.settings.layers.map(({ file, values }) => ({
      owner: file,
      names: Object.entries(asObject(asObject(values).hooks)).flatMap(
        ([event, groups]) => asArray(groups).length > 0 ? event : []
      )
    })),
    ...plugins.map((plugin) => ({ owner: plugin.id, names: pluginHooks(plugin, []).map(({ event }) => event) }))
  ];
}
function serversIn({ plugins, library: { setup } }) {
  const { userStateFile, cwd, mainCheckout } = setup.locations;
  const namesIn = (config) => Object.keys(asObject(asObject(config).mcpServers));
  const state = contentOf(userStateFile);
  const projectFile = path3.join(cwd, ".mcp.json");
  const here = own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/"));
  return [
    { owner: userStateFile, names: [state, here].flatMap(namesIn) },
    { owner: projectFile, names: namesIn(contentOf(projectFile)) },
    ...plugins.map((plugin) => ({
      owner: plugin.id,
      names: pluginServers(plugin, []).flatMap(({ kind, name }) => kind === "mcp" ? name : [])
    }))
  ];
}
function findUnmeasured(session, isObserved) {
  if (disablingMode(session.library.setup)) return [];
  const hooks = hooksIn(session).map(({ owner, names }) => {
    const events = names.filter((event) => !isObserved || event !== "SessionStart");
    return { kind: "hooks", owner, names: [...new Set(events)] };
  });
  const servers = serversIn(session).map((found) => ({ kind: "mcp", ...found }));
  return [...hooks, ...servers].filter(({ names }) => names.length > 0);
}

// src/auditor/audit.ts
function noTranscript({ setup: { locations } }) {
  return {
    code: "no-transcript",
    path: locations.cwd,
    message: `No session in ${locations.cwd} has recorded a skill listing, so nothing was observed.`,
    fix: "Start Claude Code in that folder, send one message, and run this again."
  };
}
async function auditLibrary(library, now, isObserving = false) {
  const session = await readSession(library, now);
  const recorded = isObserving ? await readNewestSession(library.setup.locations) : void 0;
  const observed = recorded && compareWithSession(recorded, session);
  const inventory = takeInventory(session, observed?.hooks);
  const findings = [
    ...findCollisions(session),
    ...budgetFindings(inventory.skills, library.listing),
    ...dominantFindings(inventory.skills)
  ];
  const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
  return {
    claudeCode: MEASURED_RELEASE,
    health: healthOf(findings),
    estimatedFor: session.family,
    listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
    ...inventory,
    unmeasured: findUnmeasured(session, observed !== void 0),
    observed: observed ?? null,
    findings,
    clean: FINDING_KINDS.filter((kind) => !findings.some((finding) => finding.kind === kind)),
    actions: recommendActions(findings, session, inventory),
    problems: [...library.problems, ...isObserving && !recorded ? [noTranscript(library)] : []]
  };
}

// src/report/audit/findings.ts
var MAX_FINDINGS_OF_A_KIND = 2;
var MAX_CRITICAL_FINDINGS = 3;
var MAX_QUOTES = 3;
var MAX_QUOTE_LENGTH = 150;
var MAX_LOST_NAMES = 8;
function evidenceLines({ file, line, quote }, view) {
  const place = shortPath(file, view) + (line === null ? "" : `:${line}`);
  const quoted = excerpt(quote.replace(/\s+/g, " "), limitOf(MAX_QUOTE_LENGTH, view));
  return [
    ...paragraph(place, view, "  ").map(view.colors.dim),
    ...quote ? paragraph(`"${quoted}"`, view, "    ") : []
  ];
}
function lostNames({ skills }, view) {
  const lost = skills.filter(({ lostDescription }) => lostDescription);
  const ids = lost.sort((a, b) => b.useCount - a.useCount || a.id.localeCompare(b.id, "en")).map(({ id }) => id);
  return paragraph(nameSome(ids, limitOf(MAX_LOST_NAMES, view)), view, "  ");
}
function findingLines({ kind, severity, message, evidence }, audit2, view) {
  const { red, yellow } = view.colors;
  const label = kind.toUpperCase();
  const [first = "", ...rest] = paragraph(`${label}  ${message}`, view);
  return [
    first.replace(label, (severity === "critical" ? red : yellow)(label)),
    ...rest,
    ...kind === "budget" ? lostNames(audit2, view) : [],
    ...evidence.slice(0, limitOf(MAX_QUOTES, view)).flatMap((item) => evidenceLines(item, view))
  ];
}
function findingSections(audit2, view) {
  const groups = findingGroups(audit2.findings).map(({ findings }) => {
    const most = findings[0].severity === "critical" ? MAX_CRITICAL_FINDINGS : MAX_FINDINGS_OF_A_KIND;
    return firstFew(
      findings,
      most,
      view,
      (shown) => shown.flatMap((finding, index) => [...index > 0 ? [""] : [], ...findingLines(finding, audit2, view)])
    );
  });
  const clean = cleanChecks(audit2);
  return [...groups, clean ? paragraph(clean, view).map(view.colors.green) : []];
}

// src/report/audit/inventory.ts
var MAX_ROWS = 8;
var MAX_FILES2 = 5;
var MAX_NAMES = 3;
var ROOM_FOR_ON_DEMAND = 100;
function partsTable(audit2, view) {
  const parts = sessionParts(audit2);
  const files = parts.filter(({ isFile: isFile2 }) => isFile2).sort((a, b) => b.always - a.always);
  const rest = files.slice(limitOf(MAX_FILES2, view));
  const summed = { label: count(rest.length, "more instruction file"), always: sumOf(rest, ({ always }) => always) };
  const rows = [
    ...parts.filter((part) => !rest.includes(part)),
    ...rest.length > 0 ? [summed] : [],
    { label: "Total", ...audit2.totals }
  ];
  return figures(
    ["", "ALWAYS", "SHARE", "ON INVOKE", "ON DEMAND"],
    rows.map(({ label, isFile: isFile2, always, onInvoke, onDemand }) => [
      isFile2 ? shortPath(label, view) : label,
      number(always),
      percent(shareOf(always, audit2.totals.always)),
      ...[onInvoke, onDemand].map((tokens) => tokens === void 0 ? "" : number(tokens))
    ]),
    view
  );
}
function costTable(title, rows, view) {
  if (rows.length === 0) return [];
  const isWide = view.showsAll || view.width >= ROOM_FOR_ON_DEMAND;
  const header = [title, "ALWAYS", "SHARE", "ON INVOKE", ...isWide ? ["ON DEMAND"] : [], "USES", "LAST USE"];
  const cellsOf = (row) => [
    row.id,
    number(row.tokens.always),
    percent(row.share),
    number(row.tokens.onInvoke),
    ...isWide ? [number(row.tokens.onDemand)] : [],
    number(row.useCount),
    lastUse(row, view.now)
  ];
  return firstFew(rows, MAX_ROWS, view, (shown) => figures(header, shown.map(cellsOf), view));
}
function pluginRows(audit2) {
  const nameOf = pluginNamer(audit2);
  return audit2.plugins.filter(({ tokens, skills }) => tokens.always > 0 || skills > 0).map((row) => ({ ...row, id: nameOf(row.id) }));
}
function plainTable(title, rows, view) {
  const cells = rows.toSorted((a, b) => b[1] - a[1]).map(([name, tokens]) => [name, number(tokens)]);
  return rows.length === 0 ? [] : firstFew(cells, MAX_ROWS, view, (shown) => figures([title, "ALWAYS"], shown, view));
}
function inventorySections(audit2, view) {
  const { observed, totals } = audit2;
  const most = limitOf(MAX_NAMES, view);
  const asProse = (lines) => lines.map((line) => prose(line, view));
  const hooks = (observed?.hooks ?? []).map((hook) => [hookOwner(hook, audit2), hook.tokens]);
  const agents = audit2.agents.map(({ id, tokens }) => [id, tokens.always]);
  const legend = "Always: in every session. On invoke: the body. On demand: reference files.";
  return [
    [
      ...paragraph(`Every session starts with about ${count(totals.always, "token")} of your own.`, view),
      ...paragraph(`All counts are estimates. ${legend}`, view).map(view.colors.dim)
    ],
    partsTable(audit2, view),
    costTable("PLUGIN", pluginRows(audit2), view),
    costTable("SKILL", audit2.skills, view),
    plainTable("AGENT", view.showsAll ? agents : [], view),
    plainTable("SESSIONSTART HOOK", hooks, view),
    facts(
      [
        ["Listing budget", asProse([budgetWords(audit2)])],
        ["Not measured", asProse(unmeasuredWords(audit2, most))],
        ["Observed", asProse(observed ? observedWords(observed, view.now, most) : [])]
      ],
      view
    )
  ];
}

// src/report/audit/audit.ts
var MAX_ACTIONS = 6;
var MAX_OF_A_KIND = 2;
function actionLines({ message, command, saves, restores }, index, view) {
  const lead = `${index + 1}. `;
  const indent = " ".repeat(lead.length);
  return [
    ...paragraph(message, view, lead),
    commandLine(command, view, indent),
    ...paragraph(effectWords(saves, restores), view, indent).map(view.colors.dim)
  ];
}
function actionSection(actions, view) {
  const ofEachKind = [...groupBy(actions, ({ kind }) => kind).values()].flatMap(
    (group) => group.slice(0, MAX_OF_A_KIND)
  );
  const shown = view.showsAll || actions.length <= MAX_ACTIONS ? actions : ofEachKind;
  const lines = shown.flatMap((action, index) => actionLines(action, index, view));
  return [...lines, ...andMore(actions.length - shown.length, view)];
}
function renderAudit(audit2, view) {
  const { bold, green, yellow, red } = view.colors;
  const paint = { healthy: green, "needs-attention": yellow, critical: red }[audit2.health];
  const isEmpty = audit2.skills.length === 0 && audit2.totals.always === 0 && audit2.unmeasured.length === 0;
  const nothing = "No skills, agents or CLAUDE.md files load here. To see where they go, or why not: upskill list";
  const inventory = isEmpty && !audit2.observed ? [paragraph(nothing, view)] : inventorySections(audit2, view);
  const sections = [
    [bold("1. Token inventory")],
    ...inventory,
    [bold("2. Cross-skill analysis")],
    ...findingSections(audit2, view),
    [bold(`3. Health: ${paint(HEALTH_WORDS[audit2.health])}`), ...paragraph(healthReason(audit2), view)],
    actionSection(audit2.actions, view),
    causeSection("Problems", audit2.problems, view)
  ];
  const isCutShort = sections.flat().some((line) => /\b\d+ more\b/.test(line)) && !view.showsAll;
  const next = facts(
    [
      ["upskill audit --all", [isCutShort && "every row and finding"]],
      ["upskill report", ["all this as a page to sort and filter"]],
      ["upskill doctor", ["the quality and safety of each skill"]]
    ],
    view
  );
  return page(...sections, audit2.skills.length > 0 ? [bold("Next"), ...next] : []);
}

// src/cli/audit.ts
function runAudit(flags, context) {
  return auditLibrary(readLibrary(context, sessionOptions(flags, context)), context.now(), flags.observed);
}
function failedChecks({ health, totals }, { failOn, maxTokens }) {
  const isUnhealthy = failOn !== void 0 && HEALTH_LEVELS.indexOf(health) >= HEALTH_LEVELS.indexOf(failOn);
  const isCostly = maxTokens !== void 0 && totals.always > maxTokens;
  const cost = `Every session takes about ${count(totals.always, "token")}, which is over --max-tokens ${maxTokens}.`;
  return [
    ...isUnhealthy ? [{ code: "fail-on", message: `The health is ${health}, which fails --fail-on ${failOn}.` }] : [],
    ...isCostly ? [{ code: "max-tokens", message: cost }] : []
  ];
}
async function audit(options, context) {
  const result = await runAudit(options, context);
  const failed = failedChecks(result, options);
  context.stdout.write(
    options.json ? jsonDocument({ ...result, failed }) : renderAudit(result, viewFor(context, options.all))
  );
  for (const { message } of failed) context.stderr.write(`upskill: ${message}
`);
  return failed.length > 0 ? EXIT.failed : EXIT.done;
}

export {
  runAudit,
  audit
};
