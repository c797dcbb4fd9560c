import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  existingPath,
  lookUp,
  suggestNames
} from "./chunk-OJNXVQY6.js";
import {
  pluginAgents
} from "./chunk-CRF54WPI.js";
import {
  causeSection,
  untold
} from "./chunk-2UGJUJ4I.js";
import {
  ago,
  number,
  statusColor
} from "./chunk-BEYJAMPZ.js";
import "./chunk-B5GX4AZA.js";
import {
  namesSkill,
  readInstructions
} from "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import {
  facts,
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  sessionOptions
} from "./chunk-2BETQPYH.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import {
  load
} from "./chunk-DHVF66TW.js";
import {
  builtInNames,
  listingWidth,
  resolvePrecedence
} from "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import {
  pluginHooks,
  pluginServers
} from "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import {
  ignored,
  isLoaded
} from "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  installedAt,
  jsonDocument,
  pluginExplanationJson,
  skillExplanationJson,
  toRows
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import {
  findSkillFiles,
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  count,
  excerpt
} from "./chunk-XZBMLAFI.js";
import {
  isFolder
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/explain.ts
import path from "node:path";
var MAX_CONSUMERS = 5;
var MAX_MENTIONS = 5;
function largestConsumers(skills) {
  const listed = skills.filter(({ entry }) => entry !== null);
  return [...groupBy(listed, ({ id, plugin }) => plugin?.id ?? id)].map(([name, members]) => ({
    name,
    width: members.reduce((sum, { entry }) => sum + listingWidth(entry ?? "") + 1, 0)
  })).sort((a, b) => b.width - a.width).slice(0, MAX_CONSUMERS);
}
function mentionsOf({ id, alias }, instructions) {
  const mentions = instructions.flatMap(
    ({ path: file, text }) => text.split("\n").flatMap(
      (line, index) => namesSkill(line, id) || alias && namesSkill(line, alias) ? { path: file, line: index + 1, text: excerpt(line.trim(), 200) } : []
    )
  );
  return mentions.slice(0, MAX_MENTIONS);
}
function explainSkill(row, { skills, listing, setup }, instructions) {
  const needs = listingWidth(row.fullEntry ?? "") - listingWidth(row.entry ?? "");
  const isOverBudget = row.reason?.code === "over-budget";
  return {
    row,
    shadows: skills.filter(({ shadowedBy }) => shadowedBy?.path === row.path && shadowedBy.id === row.id),
    budget: isOverBudget ? { needs, free: Math.max(listing.limit - listing.used, 0), takenBy: largestConsumers(skills) } : void 0,
    replacesBuiltIn: isLoaded(row) && builtInNames(setup).has(row.id),
    mentions: mentionsOf(row, instructions)
  };
}
function explainPlugin(plugin, { skills, setup }) {
  const problems = [];
  return {
    plugin,
    skills: plugin.root ? skills.filter((skill) => skill.plugin === plugin) : [],
    agents: pluginAgents(plugin),
    hooks: pluginHooks(plugin, problems),
    servers: pluginServers(plugin, problems),
    usage: setup.userState.pluginUsage.get(plugin.id),
    problems
  };
}
function skillsOutsideLibrary(target, { setup }) {
  const { config, cwd } = setup.locations;
  const verdict = ignored(
    "outside-skill-folders",
    "It is not in a place that Claude Code reads from here.",
    `Put it, as <name>/SKILL.md, in ${path.join(config, "skills")} or ${path.join(cwd, ".claude", "skills")}.`
  );
  const files = isFolder(target) ? findSkillFiles(target) : [target].filter((file) => /\.md$/i.test(file));
  const found = files.map((file) => {
    const id = isSkillFileName(path.basename(file)) ? path.basename(path.dirname(file)) : path.parse(file).name;
    return load({ id, kind: "skill", source: "local", path: file, verdict });
  });
  return resolvePrecedence(found, setup);
}

// src/report/why-skill.ts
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
  return usage ? `${ago(usage.lastUsedAt, now)} (${count(usage.count, "use")} in all projects)` : "never";
}
function origin({ source, kind, plugin }) {
  if (plugin) return `a ${kind} of the plugin ${plugin.id}`;
  return `a ${source} ${kind}${source === "managed" ? " (by Claude Code's docs; not measured)" : ""}`;
}
function versionLine({ version, versionSource, updatedAt }, { now }) {
  const name = version && versionSource ? `${excerpt(version)} (${VERSION_SOURCES[versionSource]})` : "(untracked)";
  return updatedAt === null ? name : `${name}, updated ${ago(updatedAt, now)}`;
}
function budgetLines({ budget }, { listing }) {
  if (!budget) return [];
  return [
    `Its description needs ${count(budget.needs, "character")}, and ${number(budget.free)} of ${number(listing.limit)} are left on ${listing.model}. The most go to:`,
    ...[{ name: "Claude Code's own skills", width: listing.bundled }, ...budget.takenBy].sort((a, b) => b.width - a.width).map(({ name, width }) => `${number(width).padStart(6)}  ${name}`)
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
  const say = (lines) => lines.filter((line) => line !== void 0).map((line) => prose(line, screen));
  const other = (skill) => `${skill.id}, ${origin(skill)} at ${skill.path}`;
  const typed = row.invocable ? [id, alias].filter(Boolean).map((name) => `/${name}`).join(" or ") : "it cannot be typed";
  return [
    ...wrap(
      `${screen.colors.bold(printable(id))} is ${statusColor(status, screen)(status)}: ${HEADLINES[status]}.`,
      screen
    ),
    "",
    ...facts(
      [
        ["Cause", say([reason?.message])],
        ["From", say([origin(row), row.path])],
        ["Version", say([versionLine(row, screen)])],
        ["Claude sees", [entry === null ? "nothing" : printable(entry)]],
        ["In full", [fullEntry !== void 0 && fullEntry !== entry && printable(fullEntry)]],
        ["Command", [printable(typed)]],
        ["Shadows", say([...shadows.map(other), replacesBuiltIn ? `Claude Code's own /${id}` : void 0])],
        ["Budget", say(budgetLines(explanation, library))],
        ["Parsing", say(parsingLines(row))],
        ["Named in", say(mentions.map(({ path: path2, line, text }) => `${path2}:${line}: ${text}`))],
        ["Last used", [lastUsed(row.usage, screen)]],
        ["Fix", say(fixes(row))]
      ],
      screen
    )
  ];
}

// src/report/why-plugin.ts
var MAX_COMMAND_LENGTH = 300;
function versionLines(plugin, { now }) {
  const { version, offeredVersion } = plugin;
  const time = installedAt(plugin);
  const own = `${version ?? "not stated"}${time ? `, updated ${ago(time, now)}` : ""}`;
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
          ({ event, matcher, runs }) => `${event}${matcher ? ` [${matcher}]` : ""}: ${excerpt(runs, MAX_COMMAND_LENGTH)}`
        )
      )
    ],
    [
      "Servers",
      orNone(
        servers.map(({ kind, name, runs }) => `${name} (${kind.toUpperCase()}): ${excerpt(runs, MAX_COMMAND_LENGTH)}`)
      )
    ],
    ["Problems", problems.map(({ message }) => message)],
    ["Last used", [lastUsed(usage, screen)]],
    ["Fix", [verdict?.fix, ...problems.map(({ fix }) => fix)]]
  ];
  const state = verdict ? colors.red("not loaded") : colors.green("loaded");
  return [
    ...wrap(`The plugin ${colors.bold(printable(plugin.id))} is ${state}.`, screen),
    "",
    ...facts(
      rows.map(([label, values]) => [label, values.map((value) => value && prose(value, screen))]),
      screen
    )
  ];
}

// src/report/why.ts
var MAX_EXPLAINED = 6;
function tooMany(skills, screen) {
  return [
    ...wrap(`${count(skills.length, "skill")} match. Give upskill why one of:`, screen),
    ...skills.flatMap(({ row }) => wrap(`${printable(row.id)} (${row.status})`, screen, "  "))
  ];
}
function renderWhy({ library, skills, plugins, problems }, screen) {
  const isAmbiguous = new Set(skills.map(({ row }) => row.id)).size > MAX_EXPLAINED;
  const causes = [...skills.map(({ row }) => row.reason), ...plugins.map(({ plugin }) => plugin.verdict)];
  return page(
    ...isAmbiguous ? [tooMany(skills, screen)] : skills.map((skill) => renderSkill(skill, library, screen)),
    ...plugins.map((plugin) => renderPlugin(plugin, screen)),
    causeSection("Problems that may bear on this", untold(problems, causes), screen)
  );
}

// src/cli/why.ts
function findOrRefuse(query, library) {
  if (query.trim() === "") throw new InputError("usage", "The name is empty. Run: upskill why <skill or plugin>");
  const matches = lookUp(query, library);
  if (matches.skills.length + matches.plugins.length > 0) return matches;
  const target = existingPath(query, library);
  const outside = target ? skillsOutsideLibrary(target, library) : [];
  if (outside.length > 0) return { skills: outside, plugins: [] };
  if (builtInNames(library.setup).has(query.replace(/^\//, ""))) {
    throw new InputError(
      "built-in",
      `${query} is part of Claude Code, and none of your skills has that name. See yours: upskill list`
    );
  }
  throw notFound("skill or plugin", query, suggestNames(query, library));
}
async function why(query, options, context) {
  const library = readLibrary(context, sessionOptions(options, context));
  const matches = findOrRefuse(query, library);
  const pluginFaults = new Set(library.plugins.map(({ verdict }) => verdict?.message));
  const problems = library.problems.filter(({ message }) => !pluginFaults.has(message));
  const rows = await toRows(matches.skills, context, problems);
  const instructions = readInstructions(library.setup);
  const skills = rows.map((row) => explainSkill(row, library, instructions));
  const plugins = matches.plugins.map((plugin) => explainPlugin(plugin, library));
  context.stdout.write(
    options.json ? jsonDocument({
      query,
      skills: skills.map(skillExplanationJson),
      plugins: plugins.map(pluginExplanationJson),
      problems
    }) : renderWhy({ library, skills, plugins, problems }, screenFor(context, context.stdout))
  );
}
export {
  why
};
