import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  knownSkillUpdate,
  knownUpdate,
  stateKey
} from "./chunk-CLL6QUUV.js";
import {
  readState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-AO5SJSGI.js";
import "./chunk-6ESNX2LE.js";
import {
  nearNames,
  pluginCandidates,
  pluginNames
} from "./chunk-OJNXVQY6.js";
import {
  MAX_CAUSES,
  causeSection,
  groupCauses,
  untold
} from "./chunk-2UGJUJ4I.js";
import {
  ago,
  number,
  statusColor
} from "./chunk-BEYJAMPZ.js";
import {
  page,
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  sessionOptions
} from "./chunk-2BETQPYH.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import {
  largerBudget
} from "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import {
  STATUSES,
  isLoaded
} from "./chunk-W6BW6BZ3.js";
import {
  locate
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  filterSkills,
  jsonDocument,
  pluginJson,
  skillFolder,
  skillJson,
  toRows
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import {
  SOURCES
} from "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import {
  MEASURED_RELEASE
} from "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  compareNames,
  count,
  excerpt
} from "./chunk-XZBMLAFI.js";
import {
  modifiedAt
} from "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/badges.ts
function badgesFrom(state) {
  const hasSkills = Object.keys(state.installedSkills).length > 0;
  const ofPlugin = ({ id, record }) => record && knownUpdate(state, stateKey(id), record.version ?? "unknown");
  return {
    ofPlugin,
    ofSkill(skill) {
      if (skill.plugin?.record) return ofPlugin(skill.plugin);
      return hasSkills ? knownSkillUpdate(state, skillFolder(skill), modifiedAt) : void 0;
    }
  };
}

// src/report/list.ts
import path from "node:path";

// src/report/updates/badge.ts
var MAX_VERSION_LENGTH = 12;
function hasNews(update) {
  return update?.state === "outdated" || update?.state === "changed-without-bump";
}
function badge(update, { colors }) {
  if (!hasNews(update)) return { text: "" };
  if (update.pinned) return { text: "pinned", paint: colors.dim };
  if (update.state === "changed-without-bump") return { text: "no bump", paint: colors.dim };
  const latest = excerpt(printable(update.latest ?? ""), MAX_VERSION_LENGTH);
  return { text: `${update.downgrade ? "\u2193" : "\u2191"} ${latest}`, paint: colors.yellow };
}
function badgeNote(updates, screen) {
  const times = updates.filter(hasNews).map(({ checkedAt }) => Date.parse(checkedAt ?? "") || 0);
  if (times.length === 0) return [];
  const oldest = times.reduce((a, b) => Math.min(a, b));
  const when = oldest > 0 ? `, ${ago(oldest, screen.now)}` : "";
  return wrap(`Updates are as of the last check${when}. To review them: upskill update`, screen);
}

// src/report/list.ts
var MAX_VERSION_LENGTH2 = 12;
function skillTable({ rows, updateOf }, screen) {
  const badges = new Map(rows.map((row) => [row, badge(updateOf(row), screen)]));
  const hasBadges = [...badges.values()].some(({ text }) => text !== "");
  const header = ["SKILL", "SOURCE", "VERSION", "UPDATED", "STATUS", ...hasBadges ? ["UPDATE"] : []].map((text) => ({
    text,
    paint: screen.colors.bold
  }));
  const sorted = rows.toSorted(
    (a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source) || compareNames(a.id, b.id)
  );
  const cells = sorted.map(({ id, source, version, updatedAt, status }) => [
    { text: printable(id) },
    { text: source },
    version ? { text: excerpt(printable(version), MAX_VERSION_LENGTH2) } : { text: "(untracked)", paint: screen.colors.dim },
    { text: updatedAt === null ? "-" : ago(updatedAt, screen.now) },
    { text: status, paint: statusColor(status, screen) }
  ]);
  if (hasBadges) for (const [index, row] of sorted.entries()) cells[index]?.push(badges.get(row) ?? { text: "" });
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
    skillTable(view, screen),
    [
      ...wrap(tally(view), screen),
      ...budgetLines(view, screen),
      ...unmeasured,
      ...badgeNote(rows.map(view.updateOf), screen)
    ],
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
  const updates = badgesFrom(readState(locate(context, context.env).config).state);
  if (options.json) {
    const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
    context.stdout.write(
      jsonDocument({
        claudeCode: MEASURED_RELEASE,
        listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
        skills: rows.map((row) => ({ ...skillJson(row), update: updates.ofSkill(row) ?? null })),
        plugins: (plugins ?? library.plugins).map((plugin) => ({
          ...pluginJson(plugin),
          update: updates.ofPlugin(plugin) ?? null
        })),
        problems
      })
    );
    return;
  }
  const isFiltered = words.length > 0 || Boolean(options.source ?? options.status ?? plugins);
  context.stdout.write(
    renderList({ library, rows, problems, isFiltered, updateOf: updates.ofSkill }, screenFor(context, context.stdout))
  );
}
export {
  list
};
