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
  why: () => why
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var MAX_CONSUMERS = 5;
var MAX_MENTIONS = 5;
function largestConsumers(skills) {
  const listed = skills.filter(({ entry }) => entry !== null);
  return [...(0, import_chunk_S2DFL2IU.groupBy)(listed, ({ id, plugin }) => plugin?.id ?? id)].map(([name, members]) => ({
    name,
    width: members.reduce((sum, { entry }) => sum + (0, import_chunk_S2DFL2IU.listingWidth)(entry ?? "") + 1, 0)
  })).sort((a, b) => b.width - a.width).slice(0, MAX_CONSUMERS);
}
function mentionsOf({ id, alias }, instructions) {
  const mentions = instructions.flatMap(
    ({ path: file, text }) => text.split("\n").flatMap(
      (line, index) => (0, import_chunk_Y5NBXSIJ.namesSkill)(line, id) || alias && (0, import_chunk_Y5NBXSIJ.namesSkill)(line, alias) ? { path: file, line: index + 1, text: (0, import_chunk_S2DFL2IU.excerpt)(line.trim(), 200) } : []
    )
  );
  return mentions.slice(0, MAX_MENTIONS);
}
function explainSkill(row, { skills, listing, setup }, instructions) {
  const needs = (0, import_chunk_S2DFL2IU.listingWidth)(row.fullEntry ?? "") - (0, import_chunk_S2DFL2IU.listingWidth)(row.entry ?? "");
  const isOverBudget = row.reason?.code === "over-budget";
  return {
    row,
    shadows: skills.filter(({ shadowedBy }) => shadowedBy?.path === row.path && shadowedBy.id === row.id),
    budget: isOverBudget ? { needs, free: Math.max(listing.limit - listing.used, 0), takenBy: largestConsumers(skills) } : void 0,
    replacesBuiltIn: (0, import_chunk_EMXUAEY6.isLoaded)(row) && (0, import_chunk_S2DFL2IU.builtInNames)(setup).has(row.id),
    mentions: mentionsOf(row, instructions)
  };
}
function explainPlugin(plugin, { skills, setup }) {
  const problems = [];
  return {
    plugin,
    skills: plugin.root ? skills.filter((skill) => skill.plugin === plugin) : [],
    agents: (0, import_chunk_HTNL7UHA.pluginAgents)(plugin),
    hooks: (0, import_chunk_S2DFL2IU.pluginHooks)(plugin, problems),
    servers: (0, import_chunk_S2DFL2IU.pluginServers)(plugin, problems),
    usage: setup.userState.pluginUsage.get(plugin.id),
    problems
  };
}
function skillsOutsideLibrary(target, { setup }) {
  const { config, cwd } = setup.locations;
  const verdict = (0, import_chunk_EMXUAEY6.ignored)(
    "outside-skill-folders",
    "It is not in a place that Claude Code reads from here.",
    `Put it, as <name>/SKILL.md, in ${import_node_path.default.join(config, "skills")} or ${import_node_path.default.join(cwd, ".claude", "skills")}.`
  );
  const files = (0, import_chunk_EMXUAEY6.isFolder)(target) ? (0, import_chunk_S2DFL2IU.findSkillFiles)(target) : [target].filter((file) => /\.md$/i.test(file));
  const found = files.map((file) => {
    const id = (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(file)) ? import_node_path.default.basename(import_node_path.default.dirname(file)) : import_node_path.default.parse(file).name;
    return (0, import_chunk_S2DFL2IU.load)({ id, kind: "skill", source: "local", path: file, verdict });
  });
  return (0, import_chunk_S2DFL2IU.resolvePrecedence)(found, setup);
}
var HEADLINES = {
  listed: "Claude sees its name and description",
  "name-only": "Claude sees only its name",
  manual: "you can run it, but Claude does not know of it",
  conditional: "not loaded until it is needed",
  off: "not loaded",
  shadowed: "not loaded, as another takes its place",
  ignored: "not loaded"
};
var VERSION_SOURCES = { plugin: "of its plugin", metadata: "from metadata.version", commit: "its last commit" };
var WHEN_NOTHING_IS_WRONG = "Nothing stops it. Claude picks a skill by that line alone, so if it is passed over, put the words of your requests into its description.";
function lastUsed(usage, { now }) {
  return usage ? `${(0, import_chunk_S2DFL2IU.ago)(usage.lastUsedAt, now)} (${(0, import_chunk_S2DFL2IU.count)(usage.count, "use")} in all projects)` : "never";
}
function origin({ source, kind, plugin }) {
  if (plugin) return `a ${kind} of the plugin ${plugin.id}`;
  return `a ${source} ${kind}${source === "managed" ? " (by Claude Code's docs; not measured)" : ""}`;
}
function versionLine({ version, versionSource, updatedAt }, { now }) {
  const name = version && versionSource ? `${(0, import_chunk_S2DFL2IU.excerpt)(version)} (${VERSION_SOURCES[versionSource]})` : "(untracked)";
  return updatedAt === null ? name : `${name}, updated ${(0, import_chunk_S2DFL2IU.ago)(updatedAt, now)}`;
}
function budgetLines({ budget }, { listing }) {
  if (!budget) return [];
  return [
    `Its description needs ${(0, import_chunk_S2DFL2IU.count)(budget.needs, "character")}, and ${(0, import_chunk_S2DFL2IU.number2)(budget.free)} of ${(0, import_chunk_S2DFL2IU.number2)(listing.limit)} are left on ${listing.model}. The most go to:`,
    ...[{ name: "Claude Code's own skills", width: listing.bundled }, ...budget.takenBy].sort((a, b) => b.width - a.width).map(({ name, width }) => `${(0, import_chunk_S2DFL2IU.number2)(width).padStart(6)}  ${name}`)
  ];
}
function parsingLines({ file, losses }) {
  if (!file) return [];
  const notes = losses.map(({ line, message }) => line ? `Line ${line}: ${message}` : message);
  if (file.frontmatter === "repaired")
    notes.push("Its frontmatter is not valid YAML. Claude Code repairs it, but other tools may not.");
  if (!file.description)
    notes.push("Claude Code finds no description in it, and takes the first line of its body for one.");
  return notes.length > 0 ? notes : ["Nothing was lost."];
}
function fixes({ reason, losses, status, file, plugin }) {
  const addDescription = file && !file.description && losses.length === 0 && !plugin ? ["Add a description that says when to use it."] : [];
  const all = [.../* @__PURE__ */ new Set([...reason ? [reason.fix] : [], ...losses.map(({ fix }) => fix), ...addDescription])];
  if (plugin?.record && losses.length > 0) all.push("An update overwrites this file, so tell the plugin's author too.");
  return all.length === 0 && status === "listed" ? [WHEN_NOTHING_IS_WRONG] : all;
}
function renderSkill(explanation, library, screen) {
  const { row, shadows, replacesBuiltIn, mentions } = explanation;
  const { id, alias, status, reason, entry, fullEntry } = row;
  const say = (lines) => lines.filter((line) => line !== void 0).map((line) => (0, import_chunk_S2DFL2IU.prose)(line, screen));
  const other = (skill) => `${skill.id}, ${origin(skill)} at ${skill.path}`;
  const typed = row.invocable ? [id, alias].filter(Boolean).map((name) => `/${name}`).join(" or ") : "it cannot be typed";
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(
      `${screen.colors.bold((0, import_chunk_S2DFL2IU.printable)(id))} is ${(0, import_chunk_S2DFL2IU.statusColor)(status, screen)(status)}: ${HEADLINES[status]}.`,
      screen
    ),
    "",
    ...(0, import_chunk_S2DFL2IU.facts)(
      [
        ["Cause", say([reason?.message])],
        ["From", say([origin(row), row.path])],
        ["Version", say([versionLine(row, screen)])],
        ["Claude sees", [entry === null ? "nothing" : (0, import_chunk_S2DFL2IU.printable)(entry)]],
        ["In full", [fullEntry !== void 0 && fullEntry !== entry && (0, import_chunk_S2DFL2IU.printable)(fullEntry)]],
        ["Command", [(0, import_chunk_S2DFL2IU.printable)(typed)]],
        ["Shadows", say([...shadows.map(other), replacesBuiltIn ? `Claude Code's own /${id}` : void 0])],
        ["Budget", say(budgetLines(explanation, library))],
        ["Parsing", say(parsingLines(row))],
        ["Named in", say(mentions.map(({ path: path2, line, text }) => `${path2}:${line}: ${text}`))],
        ["Last used", [lastUsed(row.usage, screen)]],
        ["Fix", say(fixes(row))],
        ["Run", [(0, import_chunk_S2DFL2IU.isRepairable)(row) && (0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.commandFor)("upskill fix", id))]]
      ],
      screen
    )
  ];
}
var MAX_COMMAND_LENGTH = 300;
function versionLines(plugin, { now }) {
  const { version, offeredVersion } = plugin;
  const time = (0, import_chunk_S2DFL2IU.installedAt)(plugin);
  const own = `${version ?? "not stated"}${time ? `, updated ${(0, import_chunk_S2DFL2IU.ago)(time, now)}` : ""}`;
  return offeredVersion && offeredVersion !== version ? [own, `${offeredVersion} in your copy of its marketplace`] : [own];
}
function scopeLine(record, plugin) {
  const where = record.projectPath ? ` for ${record.projectPath}` : "";
  return `${record.scope}${where}: ${record.version ?? "no version"}${record === plugin.record && !plugin.verdict ? " (in use)" : ""}`;
}
function renderPlugin({ plugin, skills, agents, hooks, servers, usage, problems }, screen) {
  const { colors } = screen;
  const { verdict } = plugin;
  const orNone = (lines) => lines.length > 0 ? lines : [plugin.root ? "none" : "unknown"];
  const rows = [
    ["Cause", [verdict?.message]],
    ["From", [plugin.root]],
    ["Version", versionLines(plugin, screen)],
    ["Scopes", plugin.records.map((record) => scopeLine(record, plugin))],
    ["Enabled in", [verdict ? void 0 : plugin.switchedIn]],
    ["Skills", orNone(skills.map(({ id, status }) => status === verdict?.status ? id : `${id} (${status})`))],
    ["Agents", orNone(agents.map(({ id }) => id))],
    [
      "Hooks",
      orNone(
        hooks.map(
          ({ event, matcher, runs }) => `${event}${matcher ? ` [${matcher}]` : ""}: ${(0, import_chunk_S2DFL2IU.excerpt)(runs, MAX_COMMAND_LENGTH)}`
        )
      )
    ],
    [
      "Servers",
      orNone(
        servers.map(({ kind, name, runs }) => `${name} (${kind.toUpperCase()}): ${(0, import_chunk_S2DFL2IU.excerpt)(runs, MAX_COMMAND_LENGTH)}`)
      )
    ],
    ["Problems", problems.map(({ message }) => message)],
    ["Last used", [lastUsed(usage, screen)]],
    ["Fix", [verdict?.fix, ...problems.map(({ fix }) => fix)]]
  ];
  const state = verdict ? colors.red("not loaded") : colors.green("loaded");
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(`The plugin ${colors.bold((0, import_chunk_S2DFL2IU.printable)(plugin.id))} is ${state}.`, screen),
    "",
    ...(0, import_chunk_S2DFL2IU.facts)(
      rows.map(([label, values]) => [label, values.map((value) => value && (0, import_chunk_S2DFL2IU.prose)(value, screen))]),
      screen
    )
  ];
}
var MAX_EXPLAINED = 6;
function tooMany(skills, screen) {
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(`${(0, import_chunk_S2DFL2IU.count)(skills.length, "skill")} match. Give upskill why one of:`, screen),
    ...skills.flatMap(({ row }) => (0, import_chunk_S2DFL2IU.wrap)(`${(0, import_chunk_S2DFL2IU.printable)(row.id)} (${row.status})`, screen, "  "))
  ];
}
function renderWhy({ library, skills, plugins, problems }, screen) {
  const isAmbiguous = new Set(skills.map(({ row }) => row.id)).size > MAX_EXPLAINED;
  const causes = [...skills.map(({ row }) => row.reason), ...plugins.map(({ plugin }) => plugin.verdict)];
  return (0, import_chunk_S2DFL2IU.page)(
    ...isAmbiguous ? [tooMany(skills, screen)] : skills.map((skill) => renderSkill(skill, library, screen)),
    ...plugins.map((plugin) => renderPlugin(plugin, screen)),
    (0, import_chunk_S2DFL2IU.causeSection)("Problems that may bear on this", (0, import_chunk_S2DFL2IU.untold)(problems, causes), screen)
  );
}
function findOrRefuse(query, library) {
  if (query.trim() === "") throw new import_chunk_EMXUAEY6.InputError("usage", "The name is empty. Run: upskill why <skill or plugin>");
  const matches = (0, import_chunk_S2DFL2IU.lookUp)(query, library);
  if (matches.skills.length + matches.plugins.length > 0) return matches;
  const target = (0, import_chunk_S2DFL2IU.existingPath)(query, library);
  const outside = target ? skillsOutsideLibrary(target, library) : [];
  if (outside.length > 0) return { skills: outside, plugins: [] };
  if ((0, import_chunk_S2DFL2IU.builtInNames)(library.setup).has(query.replace(/^\//, ""))) {
    throw new import_chunk_EMXUAEY6.InputError(
      "built-in",
      `${query} is part of Claude Code, and none of your skills has that name. See yours: upskill list`
    );
  }
  throw (0, import_chunk_EMXUAEY6.notFound)("skill or plugin", query, (0, import_chunk_S2DFL2IU.suggestNames)(query, library));
}
async function why(query, options, context) {
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context, (0, import_chunk_EMXUAEY6.sessionOptions)(options, context));
  const matches = findOrRefuse(query, library);
  const pluginFaults = new Set(library.plugins.map(({ verdict }) => verdict?.message));
  const problems = library.problems.filter(({ message }) => !pluginFaults.has(message));
  const rows = await (0, import_chunk_S2DFL2IU.toRows)(matches.skills, context, problems);
  const instructions = (0, import_chunk_Y5NBXSIJ.readInstructions)(library.setup);
  const skills = rows.map((row) => explainSkill(row, library, instructions));
  const plugins = matches.plugins.map((plugin) => explainPlugin(plugin, library));
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({
      query,
      skills: skills.map(import_chunk_S2DFL2IU.skillExplanationJson),
      plugins: plugins.map(import_chunk_S2DFL2IU.pluginExplanationJson),
      problems
    }) : renderWhy({ library, skills, plugins, problems }, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout))
  );
}
