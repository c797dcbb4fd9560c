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
  BORDERLINE_WORDS: () => BORDERLINE_WORDS,
  HEALTH_WORDS: () => HEALTH_WORDS,
  actionEffectWords: () => actionEffectWords,
  andMore: () => andMore,
  budgetWords: () => budgetWords,
  cached: () => cached,
  chooseTrim: () => chooseTrim,
  cleanChecks: () => cleanChecks,
  commandLine: () => commandLine,
  dependentsOf: () => dependentsOf,
  editForCut: () => editForCut,
  editForRaise: () => editForRaise,
  effectOf: () => effectOf,
  effectWords: () => effectWords,
  figures: () => figures,
  findingGroups: () => findingGroups,
  firstFew: () => firstFew,
  forecastEffect: () => forecastEffect,
  hasLostDescription: () => hasLostDescription,
  hasUsageRecords: () => hasUsageRecords,
  healthReason: () => healthReason,
  hookOwner: () => hookOwner,
  idOfCut: () => idOfCut,
  lastUse: () => lastUse,
  limitOf: () => limitOf,
  observedWords: () => observedWords,
  openSession: () => openSession,
  otherUseOf: () => otherUseOf,
  paragraph: () => paragraph,
  percent: () => percent,
  pluginNamer: () => pluginNamer,
  readSession: () => readSession,
  sessionParts: () => sessionParts,
  shortPath: () => shortPath,
  skillsInUse: () => skillsInUse,
  tokensPerSession: () => tokensPerSession,
  unmeasuredWords: () => unmeasuredWords,
  upskillCommand: () => upskillCommand,
  viewFor: () => viewFor,
  withOption: () => withOption
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var NO_CACHE = { recall: () => void 0, workOut: (_, work) => work() };
function cached(cache, key, work) {
  return cache.recall(key) ?? cache.workOut(key, work);
}
var MAX_TEXT_AS_KEY = 80;
var NotLoaded = class extends Error {
};
function sessionCounter(family, cache) {
  let loaded;
  function count2(kind, text) {
    if (!loaded) throw new NotLoaded("The tokenizer is not loaded.");
    return loaded[kind](text);
  }
  function remembering(kind) {
    const known = /* @__PURE__ */ new Map();
    return (text) => {
      let tokens = known.get(text);
      if (tokens === void 0) {
        const key = `${kind} ${family} ${text.length > MAX_TEXT_AS_KEY ? `#${(0, import_chunk_S2DFL2IU.digestOf)(text)}` : `"${text}`}`;
        tokens = cached(cache, key, () => count2(kind, text));
        known.set(text, tokens);
      }
      return tokens;
    };
  }
  async function load() {
    loaded ??= await (0, import_chunk_MAFWCUIR.loadTokenCounter)(family);
  }
  return {
    entry: remembering("entry"),
    body: remembering("body"),
    bodyOnce: (text) => count2("body", text),
    load,
    async loadingIfNeeded(work) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await load();
        return work();
      }
    }
  };
}
function openSession(library, now, cache = NO_CACHE) {
  const family = (0, import_chunk_MAFWCUIR.tokenFamilyOf)(library.listing.model);
  const plugins = library.plugins.filter(({ verdict }) => !verdict);
  const owners = new Map(plugins.flatMap((plugin) => (0, import_chunk_HTNL7UHA.pluginAgents)(plugin).map(({ id }) => [id, plugin])));
  return {
    library,
    skills: library.skills.filter((skill) => (0, import_chunk_EMXUAEY6.isLoaded)(skill) || skill.status === "conditional"),
    plugins,
    agents: (0, import_chunk_HTNL7UHA.readAgents)(library).map((agent) => ({ ...agent, plugin: owners.get(agent.id) })),
    instructions: (0, import_chunk_Y5NBXSIJ.readInstructions)(library.setup),
    family,
    counter: sessionCounter(family, cache),
    cache,
    now
  };
}
async function readSession(library, now) {
  const session = openSession(library, now);
  await session.counter.load();
  return session;
}
function hasLostDescription({ reason }) {
  return reason?.code === "over-budget";
}
function tokensPerSession({ skills, agents, instructions, counter }) {
  return (0, import_chunk_S2DFL2IU.sumOf)([...skills, ...agents], ({ entry }) => counter.entry(entry ?? "")) + (0, import_chunk_S2DFL2IU.sumOf)(instructions, ({ text }) => counter.body(text.trim()));
}
function viewFor(context, showsAll = false) {
  return { ...(0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout), cwd: context.cwd, showsAll };
}
function shortPath(file, { cwd, home }) {
  const isInHome = (0, import_chunk_EMXUAEY6.isInside)(file, home) && (0, import_chunk_EMXUAEY6.isInside)(home, cwd);
  if ((0, import_chunk_EMXUAEY6.isInside)(file, cwd) && !isInHome) return import_node_path.default.relative(cwd, file);
  return (0, import_chunk_EMXUAEY6.isInside)(file, home) ? import_node_path.default.join("~", import_node_path.default.relative(home, file)) : file;
}
function limitOf(most, { showsAll }) {
  return showsAll ? Number.POSITIVE_INFINITY : most;
}
function paragraph(text, view, lead = "") {
  return (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(text, view), view, lead);
}
function commandLine(command, view, lead = "") {
  return lead + view.colors.cyan((0, import_chunk_S2DFL2IU.printable)(command));
}
function andMore(rest, view) {
  return rest > 0 ? [view.colors.dim(`\u2026 and ${(0, import_chunk_S2DFL2IU.number2)(rest)} more`)] : [];
}
function firstFew(items, most, view, linesOf) {
  const shown = items.slice(0, limitOf(most, view));
  return [...linesOf(shown), ...andMore(items.length - shown.length, view)];
}
function figures(header, rows, view) {
  const all = [header, ...rows].map((row) => row.map(import_chunk_S2DFL2IU.printable));
  const widths = header.map(
    (_, column) => all.reduce((most, row) => Math.max(most, (0, import_chunk_S2DFL2IU.string_width_default)(row[column] ?? "")), 0)
  );
  const cells = all.map(
    (row, index) => row.map(
      (text, column) => ({
        text: column === 0 ? text : text.padStart(widths[column] ?? 0),
        paint: index === 0 ? view.colors.bold : void 0
      })
    )
  );
  return (0, import_chunk_S2DFL2IU.table)(cells, view);
}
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
  const byName = (0, import_chunk_S2DFL2IU.groupBy)(plugins, ({ id }) => (0, import_chunk_S2DFL2IU.splitPluginId)(id).name);
  const names = new Map([...byName].flatMap(([name, [{ id }, rival]]) => rival ? [] : [[id, name]]));
  return (id) => names.get(id) ?? id;
}
function lastUse({ lastUsedAt }, now) {
  return lastUsedAt ? (0, import_chunk_S2DFL2IU.ago)(Date.parse(lastUsedAt), now) : "never";
}
function findingGroups(findings) {
  const groups = (0, import_chunk_S2DFL2IU.groupBy)(findings, ({ kind, severity }) => `${kind} ${severity}`);
  return [...groups.values()].map((group) => ({ noun: KIND_NOUNS[group[0].kind], findings: group }));
}
function healthReason({ findings, listing }) {
  const parts = findingGroups(findings).map(({ noun, findings: [{ kind, severity }, ...rest] }) => {
    const amount = (0, import_chunk_S2DFL2IU.count)(kind === "budget" ? listing.lostDescriptions : rest.length + 1, noun);
    if (kind !== "conflict") return amount;
    return `${amount} ${severity === "critical" ? "with CLAUDE.md" : "between skills"}`;
  });
  return parts.length === 0 ? "No check found anything." : `${parts.join(", ")}.`;
}
function cleanChecks({ clean }) {
  return clean.length === 0 ? void 0 : `Clean: ${clean.map((kind) => `no ${KIND_NOUNS[kind]}s`).join(", ")}.`;
}
function effectWords(saves, restores) {
  const tokens = `about ${(0, import_chunk_S2DFL2IU.count)(Math.abs(saves), "token")}`;
  const price = saves === 0 ? "saves no tokens" : saves > 0 ? `saves ${tokens} a session` : `costs ${tokens} more a session`;
  return restores > 0 ? `${price}, and brings back ${(0, import_chunk_S2DFL2IU.count)(restores, "description")}` : price;
}
function actionEffectWords({ kind, saves, restores }) {
  if (saves > 0) return effectWords(saves, restores);
  if (kind === "budget")
    return `brings back ${(0, import_chunk_S2DFL2IU.count)(restores, "description")}, at a price of about ${(0, import_chunk_S2DFL2IU.count)(Math.abs(saves), "token")} a session`;
  return restores > 0 ? `frees room for ${(0, import_chunk_S2DFL2IU.count)(restores, "lost description")}` : void 0;
}
function budgetWords({ listing: { used, wanted, budget, bundled, model } }) {
  if (wanted === 0) return "Not used, as Claude is sent no list of skills.";
  const fill = budget > 0 ? `${Math.floor(used / budget * 100)}% full, ` : "";
  return `${fill}${(0, import_chunk_S2DFL2IU.number2)(used)} of ${(0, import_chunk_S2DFL2IU.number2)(budget)} characters on ${model}. Claude Code's own skills take ${(0, import_chunk_S2DFL2IU.number2)(bundled)}.`;
}
function sessionParts({ sources, agents, instructions, totals, observed }) {
  const agentsRow = (noun, rows) => rows.length > 0 ? [{ label: (0, import_chunk_S2DFL2IU.count)(rows.length, noun), always: (0, import_chunk_S2DFL2IU.sumOf)(rows, ({ tokens }) => tokens.always) }] : [];
  const [fromPlugins, own2] = [agents.filter(({ plugin }) => plugin), agents.filter(({ plugin }) => !plugin)];
  return [
    ...sources.map(({ id, skills, tokens }) => ({ label: (0, import_chunk_S2DFL2IU.count)(skills, `${id} skill`), ...tokens })),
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
    ...owners.length > 0 ? [`${observed ? "Later hooks" : "Hooks"} of ${(0, import_chunk_S2DFL2IU.nameSome)(owners, most)}.`] : [],
    ...servers.length > 0 ? [`${(0, import_chunk_S2DFL2IU.count)(servers.length, "MCP server")}: ${(0, import_chunk_S2DFL2IU.nameSome)(servers, most)}.`] : [],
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
    ...claudeCode === import_chunk_S2DFL2IU.MEASURED_RELEASE ? [] : [`upskill is measured on Claude Code ${import_chunk_S2DFL2IU.MEASURED_RELEASE}, and another release may list skills differently.`]
  ];
  return `${causes.join(" ")} If a new session differs too, trust what was sent.`;
}
function observedWords(observed, now, most) {
  const { startedAt, claudeCode, differences, bundled, matches } = observed;
  const when = startedAt ? ` that started ${(0, import_chunk_S2DFL2IU.ago)(Date.parse(startedAt), now)}` : "";
  const session = `The session${when}${claudeCode ? ` on Claude Code ${claudeCode}` : ""}`;
  if (matches) return [`${session} was sent the listing that upskill predicts.`];
  const byKind = [...(0, import_chunk_S2DFL2IU.groupBy)(differences, ({ kind }) => kind)].map(([kind, group]) => {
    const ids = group.map(({ id }) => id);
    return `${DIFFERENCE_WORDS[kind]}: ${(0, import_chunk_S2DFL2IU.nameSome)(ids, most)}.`;
  });
  const own2 = `Claude Code's own skills took ${(0, import_chunk_S2DFL2IU.count)(bundled.sent, "character")}, not ${(0, import_chunk_S2DFL2IU.number2)(bundled.predicted)}.`;
  return [
    `${session} was sent another listing than upskill predicts.`,
    ...byKind,
    ...bundled.sent === bundled.predicted ? [] : [own2],
    likelyCause(observed)
  ];
}
function withOption(command, option, value) {
  return `${command} ${(0, import_chunk_S2DFL2IU.commandFor)(option, value).replace(`${option} -- `, `${option} `)}`;
}
function upskillCommand(name, { library: { setup } }) {
  const withModel = setup.model ? withOption(`upskill ${name}`, "--model", setup.model) : `upskill ${name}`;
  return setup.addedFolders.reduce((command, folder) => withOption(command, "--add-dir", folder), withModel);
}
var BUDGET_VARIABLE = "SLASH_COMMAND_TOOL_CHAR_BUDGET";
function fileAbove(scope, { locations }) {
  if (scope === "managed") return void 0;
  const wanted = scope === "project" || scope === "local" ? "local" : "user";
  return (0, import_chunk_S2DFL2IU.settingsFiles)(locations, []).findLast((candidate) => candidate.scope === wanted)?.file;
}
function editAbove(scope, setup, key, value) {
  const file = fileAbove(scope, setup);
  return file === void 0 ? void 0 : { file, key, value };
}
function editForCut(cut, setup) {
  if ("plugin" in cut) {
    const { id: id2, switchKey = id2, root = "" } = cut.plugin;
    const home = (0, import_chunk_EMXUAEY6.isInside)(root, setup.locations.config) ? "user" : "project";
    const scope2 = (0, import_chunk_S2DFL2IU.pluginSwitch)(setup.settings, switchKey)?.scope ?? home;
    return editAbove(scope2, setup, ["enabledPlugins", switchKey], false);
  }
  const { id, source } = cut.skill;
  const setIn = (0, import_chunk_S2DFL2IU.overrideOf)(setup, id)?.scope;
  const scope = source === "managed" ? source : source === "project" && setIn !== "managed" ? source : setIn;
  return editAbove(scope, setup, ["skillOverrides", id], cut.override);
}
function editForRaise(raise, setup) {
  if ("fraction" in raise) {
    const scope2 = (0, import_chunk_S2DFL2IU.setting)(setup.settings, (values) => values.skillListingBudgetFraction)?.scope;
    return editAbove(scope2, setup, ["skillListingBudgetFraction"], raise.fraction);
  }
  const scope = (0, import_chunk_S2DFL2IU.setting)(setup.settings, (values) => (0, import_chunk_S2DFL2IU.own)(values.env, BUDGET_VARIABLE))?.scope;
  return editAbove(scope, setup, ["env", BUDGET_VARIABLE], String(raise.characters));
}
function idOfCut(cut) {
  return "plugin" in cut ? cut.plugin.id : cut.skill.id;
}
function placeOf(skill, isNameOnly, now) {
  const short = isNameOnly ? `- ${skill.id}` : (0, import_chunk_S2DFL2IU.nameOf)(skill);
  const full = isNameOnly ? short : skill.fullEntry ?? short;
  return {
    skill,
    full,
    short,
    fullWidth: (0, import_chunk_S2DFL2IU.listingWidth)(full),
    shortWidth: (0, import_chunk_S2DFL2IU.listingWidth)(short),
    score: (0, import_chunk_S2DFL2IU.usageScore)(skill.usage, now)
  };
}
var knownPlaces = /* @__PURE__ */ new WeakMap();
function placesIn(session) {
  const places = knownPlaces.get(session) ?? session.skills.filter(({ status }) => status === "listed" || status === "name-only").map((skill) => placeOf(skill, skill.status === "name-only" && !hasLostDescription(skill), session.now));
  knownPlaces.set(session, places);
  return places;
}
function withRaise(setup, raise) {
  if (!raise) return setup;
  if ("characters" in raise) return { ...setup, env: { ...setup.env, [BUDGET_VARIABLE]: String(raise.characters) } };
  const layer = { scope: "local", file: "", values: { skillListingBudgetFraction: raise.fraction } };
  return { ...setup, settings: { ...setup.settings, layers: [...setup.settings.layers, layer] } };
}
function refit(session, cuts, raise) {
  const disabled = new Set(cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []));
  const overrides = new Map(cuts.flatMap((cut) => "skill" in cut ? [[cut.skill, cut.override]] : []));
  const places = [];
  const gone = [];
  for (const place of placesIn(session)) {
    const override = overrides.get(place.skill);
    if (override === "name-only") places.push(placeOf(place.skill, true, session.now));
    else if (override || disabled.has(place.skill.plugin)) gone.push(place.skill);
    else places.push(place);
  }
  const setup = withRaise(session.library.setup, raise);
  const takenIds = new Set(places.map(({ skill }) => skill.id));
  const bundled = (0, import_chunk_S2DFL2IU.bundledEntries)(setup, takenIds, (0, import_chunk_S2DFL2IU.descriptionCap)(setup), session.now);
  const { shortened } = (0, import_chunk_S2DFL2IU.fitToBudget)([...places, ...bundled], (0, import_chunk_S2DFL2IU.listingBudget)(setup).limit);
  return { places, shortened, gone, disabled };
}
function forecastLost(session, cuts, raise) {
  const { places, shortened } = refit(session, cuts, raise);
  return places.filter((place) => shortened.has(place)).map(({ skill }) => skill);
}
function forecastEffect(session, cuts, raise) {
  const { places, shortened, gone, disabled } = refit(session, cuts, raise);
  const { entry: tokensOf } = session.counter;
  const before = (skill) => tokensOf(skill.entry ?? "");
  const effect = {
    saves: (0, import_chunk_S2DFL2IU.sumOf)([...gone, ...session.agents.filter(({ plugin }) => disabled.has(plugin))], before),
    restored: []
  };
  for (const place of places) {
    const { skill, full, short } = place;
    const entry = shortened.has(place) ? short : full;
    if (entry === skill.entry) continue;
    effect.saves += before(skill) - tokensOf(entry);
    if (hasLostDescription(skill) && full !== short) effect.restored.push(skill.id);
  }
  return effect;
}
function effectOf(before, after) {
  const wereCut = new Set(before.skills.filter(hasLostDescription).map(({ id }) => id));
  return {
    saves: tokensPerSession(before) - tokensPerSession(after),
    restored: after.skills.filter(({ id, status }) => status === "listed" && wereCut.has(id)).map(({ id }) => id)
  };
}
function skillsInUse({ skills, instructions }) {
  const lines = instructions.flatMap(({ text }) => text.split("\n"));
  const isNamed = (name) => name !== void 0 && lines.some((line) => (0, import_chunk_Y5NBXSIJ.namesSkill)(line, name));
  return new Set(skills.filter(({ usage, id, alias }) => usage || isNamed(id) || isNamed(alias)));
}
function hasUsageRecords({ library }) {
  return library.setup.userState.skillUsage.size > 0;
}
function dependentsOf(removed, { plugins }) {
  const rest = plugins.filter((plugin) => !removed.includes(plugin)).map((plugin) => ({ ...plugin }));
  (0, import_chunk_S2DFL2IU.enforceDependencies)(rest);
  return rest.filter(({ verdict }) => verdict);
}
function hasOtherParts({ root = "", manifest, entry }) {
  const declarations = [manifest, entry, (0, import_chunk_S2DFL2IU.asObject)(manifest).experimental].map(import_chunk_S2DFL2IU.asObject);
  return ["bin", "output-styles", "monitors", "themes"].some((name) => (0, import_chunk_EMXUAEY6.isFolder)(import_node_path2.default.join(root, name))) || declarations.some(({ outputStyles, monitors, themes }) => outputStyles ?? monitors ?? themes);
}
function otherUseOf(plugin, session) {
  if ((0, import_chunk_S2DFL2IU.pluginHooks)(plugin, []).length > 0) return "hooks";
  if ((0, import_chunk_S2DFL2IU.pluginServers)(plugin, []).length > 0) return "servers";
  if (session.agents.some((agent) => agent.plugin === plugin)) return "agents";
  if (hasOtherParts(plugin)) return "other-parts";
  if (dependentsOf([plugin], session).length > 0) return "dependency";
  return session.library.setup.userState.pluginUsage.has(plugin.id) ? "recorded-use" : void 0;
}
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
  return (0, import_chunk_S2DFL2IU.sumOf)(members, (skill) => {
    const name = (0, import_chunk_S2DFL2IU.listingWidth)(`- ${skill.id}${skill.alias ? ` (${skill.alias})` : ""}`) + 1;
    const isDescribed = !namesOnly && (skill.status === "listed" || hasLostDescription(skill));
    const whole = isDescribed ? (0, import_chunk_S2DFL2IU.listingWidth)(skill.fullEntry ?? "") + 1 : name;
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
  const isMet = (cuts2, raise2) => !forecastLost(session, [...drop, ...cuts2], raise2).some(({ id }) => goal === "all" || usedIds.has(id));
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
