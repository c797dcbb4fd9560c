import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  say,
  shortVersion
} from "./chunk-77XVGQHV.js";
import {
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  marketplaceFinder
} from "./chunk-XPFLA67H.js";
import "./chunk-A3DTQTDI.js";
import {
  readSetup
} from "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-NICX5GFM.js";
import {
  folderInMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  readRegistry
} from "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import {
  readManifest
} from "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import {
  asArray,
  asObject,
  asString,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  printable,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  compareNames,
  count,
  excerpt,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf
} from "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/search.ts
import path from "node:path";
function fold(text) {
  return text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().replace(/[-_]/g, " ");
}
function marketplaceNames({ locations, settings }) {
  const known = readJson(path.join(locations.pluginsRoot, "known_marketplaces.json"), { marks: "none" });
  const declared = settings.layers.flatMap(({ values }) => Object.keys(asObject(values.extraKnownMarketplaces)));
  return [.../* @__PURE__ */ new Set([...Object.keys(asObject(known.ok && known.value)), ...declared])];
}
function match(name, entry, marketplace, words) {
  const folder = folderInMarketplace(marketplace, entry.source);
  const read = folder ? readManifest(folder) : void 0;
  const manifest = asObject(read?.ok && read.value);
  const declared = asArray(entry.skills).flatMap((at) => typeof at === "string" ? path.basename(at) : []);
  const skills = declared.length > 0 || !folder ? declared : entriesOf(path.join(folder, "skills")).filter((item) => !item.isFile()).map((item) => item.name);
  const description = asString(entry.description) ?? asString(manifest.description) ?? "";
  const labels = [entry.displayName, entry.category, entry.tags, entry.keywords, manifest.keywords].flat().flatMap((label) => asString(label) ?? []);
  const places = [name, labels.join("\n"), description, skills.join("\n")].map(fold);
  const worth = words.map((word) => {
    const at = places.findIndex((text) => text.includes(word));
    const startsWord = places.some((text) => ` ${text}`.replace(/[^\p{L}\p{N}]/gu, " ").includes(` ${word}`));
    return at < 0 ? 0 : (places.length - at) * (startsWord ? 4 : 1);
  });
  if (worth.includes(0)) return void 0;
  return {
    score: worth.reduce((sum, part) => sum + part, places[0] === words.join(" ") ? 100 : 0),
    version: asString(manifest.version) ?? asString(entry.version) ?? null,
    description,
    skills: skills.filter((skill) => words.some((word) => fold(skill).includes(word))).sort()
  };
}
function searchMarketplaces(query, setup) {
  const words = query.flatMap((text) => fold(text).split(/\s+/)).filter(Boolean);
  const findMarketplace = marketplaceFinder(setup);
  const registry = readRegistry(setup.locations.pluginsRoot);
  const usable = marketplaceNames(setup).flatMap((name) => {
    const { marketplace, verdict } = findMarketplace(name);
    return marketplace?.catalogue.ok && !verdict ? { name, marketplace, entries: marketplace.catalogue.value.entries } : [];
  });
  const plugins = usable.flatMap(
    ({ name: marketplaceName, marketplace, entries }) => [...entries].flatMap(([name, entry]) => {
      const found = name ? match(name, entry, marketplace, words) : void 0;
      return found ? { id: `${name}@${marketplaceName}`, ...found } : [];
    })
  ).sort((a, b) => b.score - a.score || compareNames(a.id, b.id)).map(({ score: _, ...plugin }) => ({
    ...plugin,
    installed: registry.ok && (registry.value.get(plugin.id)?.length ?? 0) > 0,
    vet: commandFor("upskill doctor", plugin.id),
    install: commandFor("claude plugin install", plugin.id)
  }));
  return { plugins, marketplaces: usable.map(({ name }) => name) };
}

// src/report/search.ts
var MOST_SHOWN = 10;
var MAX_DESCRIPTION_LENGTH = 240;
function listedLines({ id, version, description, installed, skills, vet, install }, screen) {
  const { bold, cyan, dim, green } = screen.colors;
  const title = [bold(printable(id)), version && shortVersion(version), installed && green("(installed)")];
  const command = (label, text) => `  ${dim(label)} ${cyan(printable(text))}`;
  return [
    ...wrap(title.filter(Boolean).join(" "), screen),
    ...description ? wrap(printable(excerpt(description.replace(/\s+/g, " "), MAX_DESCRIPTION_LENGTH)), screen, "  ") : [],
    ...skills.length > 0 ? wrap(printable(nameSome(skills, 5)), screen, `  ${dim("Skills: ")} `) : [],
    command("Vet:    ", vet),
    ...installed ? [] : [command("Install:", install)]
  ];
}
function renderSearch({ plugins, marketplaces, problems, showsAll }, screen) {
  const shown = showsAll ? plugins : plugins.slice(0, MOST_SHOWN);
  const rest = shown.length < plugins.length ? ` These are the best ${shown.length}; --all shows the rest.` : "";
  const found = plugins.length === 0 ? "No plugin has all of those words" : `Found ${count(plugins.length, "plugin")}`;
  const summary = marketplaces.length === 0 ? "You have no marketplace to search. To add one: claude plugin marketplace add <owner/repo>" : `${found} in ${count(marketplaces.length, "marketplace")}, as Claude Code last fetched ${marketplaces.length === 1 ? "it" : "them"}.${rest}`;
  return page(
    ...shown.map((plugin) => listedLines(plugin, screen)),
    say(summary, screen),
    problems.flatMap(({ message, fix }) => say(`${message} ${fix}`, screen))
  );
}

// src/cli/search.ts
async function search(words, options, context) {
  const setup = readSetup(context);
  const found = { ...searchMarketplaces(words, setup), problems: setup.problems };
  const screen = screenFor(context, context.stdout);
  context.stdout.write(
    options.json ? jsonDocument(found) : renderSearch({ ...found, showsAll: options.all === true }, screen)
  );
}
export {
  search
};
