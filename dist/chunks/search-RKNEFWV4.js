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
  search: () => search
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
function fold(text) {
  return text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().replace(/[-_]/g, " ");
}
function marketplaceNames({ locations, settings }) {
  const known = (0, import_chunk_S2DFL2IU.readJson)(import_node_path.default.join(locations.pluginsRoot, "known_marketplaces.json"), { marks: "none" });
  const declared = settings.layers.flatMap(({ values }) => Object.keys((0, import_chunk_S2DFL2IU.asObject)(values.extraKnownMarketplaces)));
  return [.../* @__PURE__ */ new Set([...Object.keys((0, import_chunk_S2DFL2IU.asObject)(known.ok && known.value)), ...declared])];
}
function match(name, entry, marketplace, words) {
  const folder = (0, import_chunk_S2DFL2IU.folderInMarketplace)(marketplace, entry.source);
  const read = folder ? (0, import_chunk_S2DFL2IU.readManifest)(folder) : void 0;
  const manifest = (0, import_chunk_S2DFL2IU.asObject)(read?.ok && read.value);
  const declared = (0, import_chunk_S2DFL2IU.asArray)(entry.skills).flatMap((at) => typeof at === "string" ? import_node_path.default.basename(at) : []);
  const skills = declared.length > 0 || !folder ? declared : (0, import_chunk_EMXUAEY6.entriesOf)(import_node_path.default.join(folder, "skills")).filter((item) => !item.isFile()).map((item) => item.name);
  const description = (0, import_chunk_S2DFL2IU.asString)(entry.description) ?? (0, import_chunk_S2DFL2IU.asString)(manifest.description) ?? "";
  const labels = [entry.displayName, entry.category, entry.tags, entry.keywords, manifest.keywords].flat().flatMap((label) => (0, import_chunk_S2DFL2IU.asString)(label) ?? []);
  const places = [name, labels.join("\n"), description, skills.join("\n")].map(fold);
  const worth = words.map((word) => {
    const at = places.findIndex((text) => text.includes(word));
    const startsWord = places.some((text) => ` ${text}`.replace(/[^\p{L}\p{N}]/gu, " ").includes(` ${word}`));
    return at < 0 ? 0 : (places.length - at) * (startsWord ? 4 : 1);
  });
  if (worth.includes(0)) return void 0;
  return {
    score: worth.reduce((sum, part) => sum + part, places[0] === words.join(" ") ? 100 : 0),
    version: (0, import_chunk_S2DFL2IU.asString)(manifest.version) ?? (0, import_chunk_S2DFL2IU.asString)(entry.version) ?? null,
    description,
    skills: skills.filter((skill) => words.some((word) => fold(skill).includes(word))).sort()
  };
}
function searchMarketplaces(query, setup) {
  const words = query.flatMap((text) => fold(text).split(/\s+/)).filter(Boolean);
  const findMarketplace = (0, import_chunk_S2DFL2IU.marketplaceFinder)(setup);
  const registry = (0, import_chunk_S2DFL2IU.readRegistry)(setup.locations.pluginsRoot);
  const usable = marketplaceNames(setup).flatMap((name) => {
    const { marketplace, verdict } = findMarketplace(name);
    return marketplace?.catalogue.ok && !verdict ? { name, marketplace, entries: marketplace.catalogue.value.entries } : [];
  });
  const plugins = usable.flatMap(
    ({ name: marketplaceName, marketplace, entries }) => [...entries].flatMap(([name, entry]) => {
      const found = name ? match(name, entry, marketplace, words) : void 0;
      return found ? { id: `${name}@${marketplaceName}`, ...found } : [];
    })
  ).sort((a, b) => b.score - a.score || (0, import_chunk_S2DFL2IU.compareNames)(a.id, b.id)).map(({ score: _, ...plugin }) => ({
    ...plugin,
    installed: registry.ok && (registry.value.get(plugin.id)?.length ?? 0) > 0,
    vet: (0, import_chunk_S2DFL2IU.commandFor)("upskill doctor", plugin.id),
    install: (0, import_chunk_S2DFL2IU.commandFor)("claude plugin install", plugin.id)
  }));
  return { plugins, marketplaces: usable.map(({ name }) => name) };
}
var MOST_SHOWN = 10;
var MAX_DESCRIPTION_LENGTH = 240;
function listedLines({ id, version, description, installed, skills, vet, install }, screen) {
  const { bold, cyan, dim, green } = screen.colors;
  const title = [bold((0, import_chunk_S2DFL2IU.printable)(id)), version && (0, import_chunk_TE7SLXKE.shortVersion)(version), installed && green("(installed)")];
  const command = (label, text) => `  ${dim(label)} ${cyan((0, import_chunk_S2DFL2IU.printable)(text))}`;
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(title.filter(Boolean).join(" "), screen),
    ...description ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.excerpt)(description.replace(/\s+/g, " "), MAX_DESCRIPTION_LENGTH)), screen, "  ") : [],
    ...skills.length > 0 ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.nameSome)(skills, 5)), screen, `  ${dim("Skills: ")} `) : [],
    command("Vet:    ", vet),
    ...installed ? [] : [command("Install:", install)]
  ];
}
function renderSearch({ plugins, marketplaces, problems, showsAll }, screen) {
  const shown = showsAll ? plugins : plugins.slice(0, MOST_SHOWN);
  const rest = shown.length < plugins.length ? ` These are the best ${shown.length}; --all shows the rest.` : "";
  const found = plugins.length === 0 ? "No plugin has all of those words" : `Found ${(0, import_chunk_S2DFL2IU.count)(plugins.length, "plugin")}`;
  const summary = marketplaces.length === 0 ? "You have no marketplace to search. To add one: claude plugin marketplace add <owner/repo>" : `${found} in ${(0, import_chunk_S2DFL2IU.count)(marketplaces.length, "marketplace")}, as Claude Code last fetched ${marketplaces.length === 1 ? "it" : "them"}.${rest}`;
  return (0, import_chunk_S2DFL2IU.page)(
    ...shown.map((plugin) => listedLines(plugin, screen)),
    (0, import_chunk_TE7SLXKE.say)(summary, screen),
    problems.flatMap(({ message, fix }) => (0, import_chunk_TE7SLXKE.say)(`${message} ${fix}`, screen))
  );
}
async function search(words, options, context) {
  const setup = (0, import_chunk_S2DFL2IU.readSetup)(context);
  const found = { ...searchMarketplaces(words, setup), problems: setup.problems };
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)(found) : renderSearch({ ...found, showsAll: options.all === true }, screen)
  );
}
