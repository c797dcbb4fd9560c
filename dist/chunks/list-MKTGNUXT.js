import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  nearNames,
  pluginCandidates,
  pluginNames
} from "./chunk-TOZ47FMY.js";
import {
  MAX_CAUSES,
  ago,
  causeSection,
  groupCauses,
  number,
  statusColor,
  untold
} from "./chunk-E4KXJ7HZ.js";
import {
  largerBudget,
  readLibrary
} from "./chunk-YE4QFUBK.js";
import {
  page,
  table,
  wrap
} from "./chunk-NSG6EQR5.js";
import {
  sessionOptions
} from "./chunk-NG6ACDRP.js";
import {
  STATUSES,
  isLoaded,
  notFound
} from "./chunk-ZDRO23OJ.js";
import "./chunk-B4XDZTD3.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-AT5IOVC2.js";
import {
  MEASURED_RELEASE,
  filterSkills,
  jsonDocument,
  pluginJson,
  skillJson,
  toRows
} from "./chunk-HPT3OC6K.js";
import {
  SOURCES
} from "./chunk-C2NXLBKZ.js";
import {
  commandFor,
  compareNames,
  count,
  excerpt,
  groupBy
} from "./chunk-MFOROIMQ.js";
import "./chunk-NO2VF5RI.js";
import "./chunk-RJIC6IVF.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/report/list.ts
import path from "node:path";
var MAX_VERSION_LENGTH = 12;
function skillTable(rows, screen) {
  const header = ["SKILL", "SOURCE", "VERSION", "UPDATED", "STATUS"].map((text) => ({
    text,
    paint: screen.colors.bold
  }));
  const sorted = rows.toSorted(
    (a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source) || compareNames(a.id, b.id)
  );
  const cells = sorted.map(({ id, source, version, updatedAt, status }) => [
    { text: printable(id) },
    { text: source },
    version ? { text: excerpt(printable(version), MAX_VERSION_LENGTH) } : { text: "(untracked)", paint: screen.colors.dim },
    { text: updatedAt === null ? "-" : ago(updatedAt, screen.now) },
    { text: status, paint: statusColor(status, screen) }
  ]);
  return table([header, ...cells], screen);
}
function tally({ rows, library, isFiltered }) {
  const byStatus = groupBy(rows, ({ status }) => status);
  const parts = STATUSES.filter((status) => byStatus.has(status)).map(
    (status) => `${number(byStatus.get(status)?.length ?? 0)} ${status}`
  );
  const total = count(library.skills.length, "skill");
  return `${isFiltered ? `${number(rows.length)} of ${total}` : total}: ${parts.join(", ")}.`;
}
function budgetLines({ library: { listing }, isFiltered }, screen) {
  const { used, wanted, limit, bundled, model } = listing;
  if (wanted === 0) return wrap("Listing budget: not used, as Claude is sent no list of skills.", screen);
  const percent = limit > 0 ? `${Math.floor(used / limit * 100)}% full, ` : "";
  const fill = `Listing budget: ${percent}${number(used)} of ${number(limit)} characters on ${printable(model)}.`;
  const lost = listing.lostDescriptions;
  const outcome = lost === 0 ? "No skill lost its description." : screen.colors.yellow(
    `${isFiltered ? "In all, " : ""}${count(lost, "skill")} lost ${lost === 1 ? "its" : "their"} description, so Claude sees only the name.`
  );
  const remedy = `All would take ${number(wanted)}. Switch off what you do not use, or ${largerBudget(listing, wanted)}.`;
  return [
    ...wrap(`${fill} Claude Code's own skills take ${number(bundled)}.`, screen),
    ...wrap(lost === 0 ? outcome : `${outcome} ${remedy}`, screen)
  ];
}
var WORST_FIRST = ["ignored", "shadowed", "off", "conditional"];
function notLoaded(rows) {
  const ownFirst = rows.toSorted((a, b) => Number(a.source === "plugin") - Number(b.source === "plugin"));
  return WORST_FIRST.flatMap((status) => ownFirst.filter((row) => row.status === status));
}
function misread(rows) {
  return rows.filter(isLoaded).flatMap(
    ({ id, losses }) => losses.filter(({ code }) => code !== "name-ignored").map((loss) => [id, loss])
  );
}
function nextStep(rows, screen) {
  const [missing] = notLoaded(rows);
  const example = missing?.id ?? misread(rows)[0]?.[0] ?? rows.find(({ status }) => status === "name-only")?.id;
  const command = example === void 0 ? "upskill why <skill or plugin>" : commandFor("upskill why", example);
  return wrap(`Next: ${screen.colors.cyan(printable(command))}`, screen);
}
function whereSkillsGo({ setup: { locations } }, screen) {
  const skillIn = (folder) => prose(path.join(folder, "skills", "<name>", "SKILL.md"), screen);
  return [
    "No skills found. They go in:",
    ...wrap(`${skillIn(locations.config)}, for all your projects`, screen, "  "),
    ...wrap(`${skillIn(".claude")}, for this project`, screen, "  "),
    ...wrap("a plugin: type /plugin in Claude Code to browse them", screen, "  ")
  ];
}
function renderList(view, screen) {
  const { library, rows, problems, isFiltered } = view;
  const missing = groupCauses(
    notLoaded(rows).flatMap(({ id, reason }) => reason ? [[id, reason]] : [])
  );
  const otherProblems = untold(problems, missing.slice(0, isFiltered ? void 0 : MAX_CAUSES));
  const problemSection = causeSection("Problems", otherProblems, screen);
  if (library.skills.length === 0) return page(whereSkillsGo(library, screen), problemSection);
  if (rows.length === 0)
    return page(
      wrap(`None of your ${count(library.skills.length, "skill")} match. See all: upskill list`, screen),
      problemSection
    );
  const seeAll = (statuses) => isFiltered ? void 0 : `upskill list --status ${statuses}`;
  const unmeasured = rows.some(({ source }) => source === "managed") ? wrap("Managed skills follow Claude Code's docs; they are not measured.", screen) : [];
  return page(
    skillTable(rows, screen),
    [...wrap(tally(view), screen), ...budgetLines(view, screen), ...unmeasured],
    causeSection("Not loaded", missing, screen, seeAll(WORST_FIRST.join())),
    causeSection("Loaded, but not as written", groupCauses(misread(rows)), screen, seeAll("listed,name-only,manual")),
    problemSection,
    nextStep(rows, screen)
  );
}

// src/cli/list.ts
function pluginsNamed(name, plugins) {
  const named = plugins.filter((plugin) => pluginNames(plugin).includes(name));
  if (named.length === 0) throw notFound("plugin", name, nearNames(name, pluginCandidates(plugins)));
  return named;
}
async function list(words, options, context) {
  const library = readLibrary(context, sessionOptions(options, context));
  const plugins = options.plugin === void 0 ? void 0 : pluginsNamed(options.plugin, library.plugins);
  const skills = filterSkills(library.skills, { words, sources: options.source, statuses: options.status, plugins });
  const problems = [...library.problems];
  const rows = await toRows(skills, context, problems);
  if (options.json) {
    const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
    context.stdout.write(
      jsonDocument({
        claudeCode: MEASURED_RELEASE,
        listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
        skills: rows.map(skillJson),
        plugins: (plugins ?? library.plugins).map(pluginJson),
        problems
      })
    );
    return;
  }
  const isFiltered = words.length > 0 || Boolean(options.source ?? options.status ?? plugins);
  context.stdout.write(renderList({ library, rows, problems, isFiltered }, screenFor(context, context.stdout)));
}
export {
  list
};
