import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pluginAgents,
  readAgents
} from "./chunk-CRF54WPI.js";
import {
  ago,
  number
} from "./chunk-BEYJAMPZ.js";
import {
  loadTokenCounter,
  tokenFamilyOf
} from "./chunk-YKXML3OZ.js";
import {
  namesSkill,
  readInstructions
} from "./chunk-5QBYHHHP.js";
import {
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  enforceDependencies
} from "./chunk-TJTDJQPZ.js";
import {
  pluginSwitch
} from "./chunk-WUODKI54.js";
import {
  listingWidth,
  overrideOf,
  writeListing
} from "./chunk-YDGTM2NF.js";
import {
  setting,
  settingsFiles
} from "./chunk-NB7MTP3R.js";
import {
  pluginHooks,
  pluginServers
} from "./chunk-TGESBHEZ.js";
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  isLoaded
} from "./chunk-W6BW6BZ3.js";
import {
  asObject,
  own
} from "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor,
  stringWidth
} from "./chunk-JJ6WXTKI.js";
import {
  MEASURED_RELEASE
} from "./chunk-4U2GZ5TU.js";
import {
  groupBy,
  sumOf
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  isFolder,
  isInside
} from "./chunk-VAZ7VPTL.js";

// src/auditor/session.ts
function remembering(count2) {
  const known = /* @__PURE__ */ new Map();
  return (text) => {
    const tokens = known.get(text) ?? count2(text);
    known.set(text, tokens);
    return tokens;
  };
}
async function readSession(library, now) {
  const family = tokenFamilyOf(library.listing.model);
  const { entry, body } = await loadTokenCounter(family);
  const plugins = library.plugins.filter(({ verdict }) => !verdict);
  const owners = new Map(plugins.flatMap((plugin) => pluginAgents(plugin).map(({ id }) => [id, plugin])));
  return {
    library,
    skills: library.skills.filter((skill) => isLoaded(skill) || skill.status === "conditional"),
    plugins,
    agents: readAgents(library).map((agent) => ({ ...agent, plugin: owners.get(agent.id) })),
    instructions: readInstructions(library.setup),
    family,
    counter: { entry: remembering(entry), body: remembering(body) },
    now
  };
}
function hasLostDescription({ reason }) {
  return reason?.code === "over-budget";
}
function tokensPerSession({ skills, agents, instructions, counter }) {
  return sumOf([...skills, ...agents], ({ entry }) => counter.entry(entry ?? "")) + sumOf(instructions, ({ text }) => counter.body(text.trim()));
}

// src/report/audit/parts.ts
import path from "node:path";
function viewFor(context, showsAll = false) {
  return { ...screenFor(context, context.stdout), cwd: context.cwd, showsAll };
}
function shortPath(file, { cwd, home }) {
  const isInHome = isInside(file, home) && isInside(home, cwd);
  if (isInside(file, cwd) && !isInHome) return path.relative(cwd, file);
  return isInside(file, home) ? path.join("~", path.relative(home, file)) : file;
}
function limitOf(most, { showsAll }) {
  return showsAll ? Number.POSITIVE_INFINITY : most;
}
function paragraph(text, view, lead = "") {
  return wrap(prose(text, view), view, lead);
}
function commandLine(command, view, lead = "") {
  return lead + view.colors.cyan(printable(command));
}
function andMore(rest, view) {
  return rest > 0 ? [view.colors.dim(`\u2026 and ${number(rest)} more`)] : [];
}
function firstFew(items, most, view, linesOf) {
  const shown = items.slice(0, limitOf(most, view));
  return [...linesOf(shown), ...andMore(items.length - shown.length, view)];
}
function figures(header, rows, view) {
  const all = [header, ...rows].map((row) => row.map(printable));
  const widths = header.map(
    (_, column) => all.reduce((most, row) => Math.max(most, stringWidth(row[column] ?? "")), 0)
  );
  const cells = all.map(
    (row, index) => row.map(
      (text, column) => ({
        text: column === 0 ? text : text.padStart(widths[column] ?? 0),
        paint: index === 0 ? view.colors.bold : void 0
      })
    )
  );
  return table(cells, view);
}

// src/report/audit/words.ts
var HEALTH_WORDS = {
  healthy: "HEALTHY",
  "needs-attention": "NEEDS ATTENTION",
  critical: "CRITICAL"
};
var BORDERLINE_WORDS = "Borderline: these may overlap, and do not count against the health.";
var KIND_NOUNS = {
  conflict: "conflict",
  overlap: "overlap",
  duplicate: "duplicate",
  cycle: "cycle",
  budget: "lost description",
  dominant: "dominant skill"
};
var DIFFERENCE_WORDS = {
  "not-predicted": "Sent, but not predicted",
  "not-sent": "Predicted, but not sent",
  "description-lost": "Sent as a name, but predicted in full",
  "description-kept": "Sent in full, but predicted as a name",
  text: "Sent with other text",
  order: "Sent in another order, starting at"
};
function percent(share) {
  return share > 0 && share < 0.01 ? "<1%" : `${Math.round(share * 100)}%`;
}
function pluginNamer({ plugins }) {
  const byName = groupBy(plugins, ({ id }) => splitPluginId(id).name);
  const names = new Map([...byName].flatMap(([name, [{ id }, rival]]) => rival ? [] : [[id, name]]));
  return (id) => names.get(id) ?? id;
}
function lastUse({ lastUsedAt }, now) {
  return lastUsedAt ? ago(Date.parse(lastUsedAt), now) : "never";
}
function findingGroups(findings) {
  const groups = groupBy(findings, ({ kind, severity }) => `${kind} ${severity}`);
  return [...groups.values()].map((group) => ({ noun: KIND_NOUNS[group[0].kind], findings: group }));
}
function healthReason({ findings, listing }) {
  const parts = findingGroups(findings).map(({ noun, findings: [{ kind, severity }, ...rest] }) => {
    const amount = count(kind === "budget" ? listing.lostDescriptions : rest.length + 1, noun);
    if (kind !== "conflict") return amount;
    return `${amount} ${severity === "critical" ? "with CLAUDE.md" : "between skills"}`;
  });
  return parts.length === 0 ? "No check found anything." : `${parts.join(", ")}.`;
}
function cleanChecks({ clean }) {
  return clean.length === 0 ? void 0 : `Clean: ${clean.map((kind) => `no ${KIND_NOUNS[kind]}s`).join(", ")}.`;
}
function effectWords(saves, restores) {
  const tokens = `about ${count(Math.abs(saves), "token")}`;
  const price = saves === 0 ? "saves no tokens" : saves > 0 ? `saves ${tokens} a session` : `costs ${tokens} more a session`;
  return restores > 0 ? `${price}, and brings back ${count(restores, "description")}` : price;
}
function budgetWords({ listing: { used, wanted, budget, bundled, model } }) {
  if (wanted === 0) return "Not used, as Claude is sent no list of skills.";
  const fill = budget > 0 ? `${Math.floor(used / budget * 100)}% full, ` : "";
  return `${fill}${number(used)} of ${number(budget)} characters on ${model}. Claude Code's own skills take ${number(bundled)}.`;
}
function sessionParts({ sources, agents, instructions, totals, observed }) {
  const agentsRow = (noun, rows) => rows.length > 0 ? [{ label: count(rows.length, noun), always: sumOf(rows, ({ tokens }) => tokens.always) }] : [];
  const [fromPlugins, own2] = [agents.filter(({ plugin }) => plugin), agents.filter(({ plugin }) => !plugin)];
  return [
    ...sources.map(({ id, skills, tokens }) => ({ label: count(skills, `${id} skill`), ...tokens })),
    ...agentsRow("plugin agent", fromPlugins),
    ...agentsRow("other agent", own2),
    ...observed ? [{ label: "SessionStart hooks", always: totals.hooks ?? 0 }] : [],
    ...instructions.map(({ path: path3, tokens }) => ({ label: path3, isFile: true, ...tokens }))
  ];
}
function unmeasuredWords(audit, most) {
  const { unmeasured, observed } = audit;
  const ofKind = (kind) => unmeasured.filter((item) => item.kind === kind);
  const atStart = ofKind("hooks").filter(({ names }) => names.includes("SessionStart"));
  const owners = [.../* @__PURE__ */ new Set([...atStart, ...ofKind("hooks")])].map(({ owner }) => owner).map(pluginNamer(audit));
  const servers = [...new Set(ofKind("mcp").flatMap(({ names }) => names))];
  return [
    ...owners.length > 0 ? [`${observed ? "Later hooks" : "Hooks"} of ${nameSome(owners, most)}.`] : [],
    ...servers.length > 0 ? [`${count(servers.length, "MCP server")}: ${nameSome(servers, most)}.`] : [],
    ...atStart.length > 0 && !observed ? ["To count what SessionStart hooks add, pass --observed."] : []
  ];
}
function hookOwner({ plugins, command }, audit) {
  return plugins.map(pluginNamer(audit)).join(" or ") || (command ?? "an unknown hook");
}
function likelyCause({ changedSince, claudeCode }) {
  const causes = [
    ...changedSince.length > 0 ? [`Your ${changedSince.join(" and ")} changed after it started.`] : [],
    "If it ran with another model or with --add-dir, pass the same here.",
    ...claudeCode === MEASURED_RELEASE ? [] : [`upskill is measured on Claude Code ${MEASURED_RELEASE}, and another release may list skills differently.`]
  ];
  return `${causes.join(" ")} If a new session differs too, trust what was sent.`;
}
function observedWords(observed, now, most) {
  const { startedAt, claudeCode, differences, bundled, matches } = observed;
  const when = startedAt ? ` that started ${ago(Date.parse(startedAt), now)}` : "";
  const session = `The session${when}${claudeCode ? ` on Claude Code ${claudeCode}` : ""}`;
  if (matches) return [`${session} was sent the listing that upskill predicts.`];
  const byKind = [...groupBy(differences, ({ kind }) => kind)].map(([kind, group]) => {
    const ids = group.map(({ id }) => id);
    return `${DIFFERENCE_WORDS[kind]}: ${nameSome(ids, most)}.`;
  });
  const own2 = `Claude Code's own skills took ${count(bundled.sent, "character")}, not ${number(bundled.predicted)}.`;
  return [
    `${session} was sent another listing than upskill predicts.`,
    ...byKind,
    ...bundled.sent === bundled.predicted ? [] : [own2],
    likelyCause(observed)
  ];
}

// src/auditor/commands.ts
function withOption(command, option, value) {
  return `${command} ${commandFor(option, value).replace(`${option} -- `, `${option} `)}`;
}
function upskillCommand(name, { library: { setup } }) {
  const withModel = setup.model ? withOption(`upskill ${name}`, "--model", setup.model) : `upskill ${name}`;
  return setup.addedFolders.reduce((command, folder) => withOption(command, "--add-dir", folder), withModel);
}

// src/auditor/trim/cuts.ts
var BUDGET_VARIABLE = "SLASH_COMMAND_TOOL_CHAR_BUDGET";
function fileAbove(scope, { locations }) {
  if (scope === "managed") return void 0;
  const wanted = scope === "project" || scope === "local" ? "local" : "user";
  return settingsFiles(locations, []).findLast((candidate) => candidate.scope === wanted)?.file;
}
function editAbove(scope, setup, key, value) {
  const file = fileAbove(scope, setup);
  return file === void 0 ? void 0 : { file, key, value };
}
function editForCut(cut, setup) {
  if ("plugin" in cut) {
    const { id: id2, switchKey = id2, root = "" } = cut.plugin;
    const home = isInside(root, setup.locations.config) ? "user" : "project";
    const scope2 = pluginSwitch(setup.settings, switchKey)?.scope ?? home;
    return editAbove(scope2, setup, ["enabledPlugins", switchKey], false);
  }
  const { id, source } = cut.skill;
  const setIn = overrideOf(setup, id)?.scope;
  const scope = source === "managed" ? source : source === "project" && setIn !== "managed" ? source : setIn;
  return editAbove(scope, setup, ["skillOverrides", id], cut.override);
}
function editForRaise(raise, setup) {
  if ("fraction" in raise) {
    const scope2 = setting(setup.settings, (values) => values.skillListingBudgetFraction)?.scope;
    return editAbove(scope2, setup, ["skillListingBudgetFraction"], raise.fraction);
  }
  const scope = setting(setup.settings, (values) => own(values.env, BUDGET_VARIABLE))?.scope;
  return editAbove(scope, setup, ["env", BUDGET_VARIABLE], String(raise.characters));
}
function idOfCut(cut) {
  return "plugin" in cut ? cut.plugin.id : cut.skill.id;
}

// src/auditor/trim/forecast.ts
function withRaise(setup, raise) {
  if (!raise) return setup;
  if ("characters" in raise) return { ...setup, env: { ...setup.env, [BUDGET_VARIABLE]: String(raise.characters) } };
  const layer = { scope: "local", file: "", values: { skillListingBudgetFraction: raise.fraction } };
  return { ...setup, settings: { ...setup.settings, layers: [...setup.settings.layers, layer] } };
}
function forecast(session, cuts, raise) {
  const disabled = new Set(cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []));
  const overrides = new Map(cuts.flatMap((cut) => "skill" in cut ? [[cut.skill, cut.override]] : []));
  const skills = session.skills.flatMap((skill) => {
    const override = overrides.get(skill);
    if (override === "name-only") return { ...skill, status: override, reason: null, losses: [] };
    if (override || skill.plugin && disabled.has(skill.plugin)) return [];
    return { ...skill, ...hasLostDescription(skill) && { status: "listed", reason: null }, losses: [] };
  });
  const listing = writeListing(skills, withRaise(session.library.setup, raise), session.now);
  return {
    ...session,
    library: { ...session.library, listing },
    skills,
    agents: session.agents.filter(({ plugin }) => !plugin || !disabled.has(plugin))
  };
}
function effectOf(before, after) {
  const wereCut = new Set(before.skills.filter(hasLostDescription).map(({ id }) => id));
  return {
    saves: tokensPerSession(before) - tokensPerSession(after),
    restored: after.skills.filter(({ id, status }) => status === "listed" && wereCut.has(id)).map(({ id }) => id)
  };
}

// src/auditor/trim/use.ts
import path2 from "node:path";
function skillsInUse({ skills, instructions }) {
  const lines = instructions.flatMap(({ text }) => text.split("\n"));
  const isNamed = (name) => name !== void 0 && lines.some((line) => namesSkill(line, name));
  return new Set(skills.filter(({ usage, id, alias }) => usage || isNamed(id) || isNamed(alias)));
}
function hasUsageRecords({ library }) {
  return library.setup.userState.skillUsage.size > 0;
}
function dependentsOf(removed, { plugins }) {
  const rest = plugins.filter((plugin) => !removed.includes(plugin)).map((plugin) => ({ ...plugin }));
  enforceDependencies(rest);
  return rest.filter(({ verdict }) => verdict);
}
function hasOtherParts({ root = "", manifest, entry }) {
  const declarations = [manifest, entry, asObject(manifest).experimental].map(asObject);
  return ["bin", "output-styles", "monitors", "themes"].some((name) => isFolder(path2.join(root, name))) || declarations.some(({ outputStyles, monitors, themes }) => outputStyles ?? monitors ?? themes);
}
function otherUseOf(plugin, session) {
  if (pluginHooks(plugin, []).length > 0) return "hooks";
  if (pluginServers(plugin, []).length > 0) return "servers";
  if (session.agents.some((agent) => agent.plugin === plugin)) return "agents";
  if (hasOtherParts(plugin)) return "other-parts";
  if (dependentsOf([plugin], session).length > 0) return "dependency";
  return session.library.setup.userState.pluginUsage.has(plugin.id) ? "recorded-use" : void 0;
}

// src/auditor/trim/choose.ts
var FRACTION_STEPS = 1e3;
var CHARACTERS_A_STEP = 100;
function leastThat(low, high, passes) {
  if (low >= high) return high;
  const middle = Math.floor((low + high) / 2);
  return passes(middle) ? leastThat(low, middle, passes) : leastThat(middle + 1, high, passes);
}
function fewest(largestFirst, isEnough) {
  const needed = leastThat(1, largestFirst.length, (size) => isEnough(largestFirst.slice(0, size)));
  const certain = largestFirst.slice(0, Math.max(needed - 1, 0));
  const smallestFirst = largestFirst.slice(certain.length).reverse();
  const withLast = (index) => [...certain, ...smallestFirst.slice(index, index + 1)];
  return withLast(leastThat(0, smallestFirst.length - 1, (index) => isEnough(withLast(index))));
}
function smallestRaise({ library }, isEnough) {
  const { wholeWindow, wanted } = library.listing;
  const steps = wholeWindow === void 0 ? Math.ceil(wanted / CHARACTERS_A_STEP) : FRACTION_STEPS;
  const raiseAt = (step) => wholeWindow === void 0 ? { characters: step * CHARACTERS_A_STEP } : { fraction: step / FRACTION_STEPS };
  const raise = raiseAt(leastThat(1, steps, (step) => isEnough(raiseAt(step))));
  return isEnough(raise) && editForRaise(raise, library.setup) ? raise : void 0;
}
function gentlestCut(skill) {
  return { skill, override: skill.invocable ? "user-invocable-only" : "name-only" };
}
function widthFreed(cut, listed, namesOnly) {
  const members = "skill" in cut ? [cut.skill] : listed.filter(({ plugin }) => plugin === cut.plugin);
  return sumOf(members, (skill) => {
    const name = listingWidth(`- ${skill.id}${skill.alias ? ` (${skill.alias})` : ""}`) + 1;
    const isDescribed = !namesOnly && (skill.status === "listed" || hasLostDescription(skill));
    const whole = isDescribed ? listingWidth(skill.fullEntry ?? "") + 1 : name;
    return "skill" in cut && cut.override === "name-only" ? whole - name : whole;
  });
}
function unusedParts(session, inUse, dropped, namesOnly) {
  const { setup } = session.library;
  const listed = session.skills.filter(({ entry }) => entry !== null);
  const settled = /* @__PURE__ */ new Set([
    ...[...inUse].map((skill) => skill.plugin ?? skill),
    ...dropped.map((cut) => "skill" in cut ? cut.skill : cut.plugin)
  ]);
  const plugins = session.plugins.filter((plugin) => !settled.has(plugin) && listed.some((skill) => skill.plugin === plugin)).map((plugin) => ({ plugin, reason: editForCut({ plugin }, setup) ? otherUseOf(plugin, session) : "managed" }));
  const cuts = [
    ...listed.filter((skill) => !skill.plugin && !settled.has(skill)).map(gentlestCut),
    ...plugins.flatMap(({ plugin, reason }) => reason ? [] : { plugin })
  ];
  return {
    largestFirst: cuts.map((cut) => ({ cut, width: widthFreed(cut, listed, namesOnly) })).filter(({ cut, width }) => width > 0 && editForCut(cut, setup)).sort((a, b) => b.width - a.width).map(({ cut }) => cut),
    spared: plugins.flatMap(({ plugin, reason }) => reason ? { id: plugin.id, reason } : [])
  };
}
function chooseTrim(session, { all, raiseBudget, keep = [], drop = [] }) {
  if (drop.length > 0 && !all && !raiseBudget) return { goal: "none", cuts: drop, spared: [] };
  const mayCut = !raiseBudget && (all || keep.length > 0 || hasUsageRecords(session));
  const goal = all || !mayCut ? "all" : "used";
  const inUse = /* @__PURE__ */ new Set([...skillsInUse(session), ...keep]);
  const usedIds = new Set([...inUse].map(({ id }) => id));
  const isMet = (cuts2, raise2) => !forecast(session, [...drop, ...cuts2], raise2).skills.some(
    (skill) => hasLostDescription(skill) && (goal === "all" || usedIds.has(skill.id))
  );
  if (isMet([])) return { goal, cuts: drop, spared: [] };
  const namesOnly = goal === "used" && [...inUse].every((skill) => skill.usage || skill.entry === null);
  const { largestFirst = [], spared = [] } = mayCut ? unusedParts(session, inUse, drop, namesOnly) : {};
  const cuts = fewest(largestFirst, isMet);
  if (isMet(cuts)) return { goal, cuts: [...drop, ...cuts], spared: [] };
  const allowed = all ? largestFirst : [];
  const raise = smallestRaise(session, (candidate) => isMet(allowed, candidate));
  const needed = isMet([], raise) ? [] : fewest(allowed, (some) => isMet(some, raise));
  return { goal, cuts: [...drop, ...needed], raise, spared };
}

export {
  withOption,
  upskillCommand,
  readSession,
  hasLostDescription,
  tokensPerSession,
  editForCut,
  editForRaise,
  idOfCut,
  forecast,
  effectOf,
  skillsInUse,
  hasUsageRecords,
  dependentsOf,
  otherUseOf,
  chooseTrim,
  viewFor,
  shortPath,
  limitOf,
  paragraph,
  commandLine,
  andMore,
  firstFew,
  figures,
  HEALTH_WORDS,
  BORDERLINE_WORDS,
  percent,
  pluginNamer,
  lastUse,
  findingGroups,
  healthReason,
  cleanChecks,
  effectWords,
  budgetWords,
  sessionParts,
  unmeasuredWords,
  hookOwner,
  observedWords
};
