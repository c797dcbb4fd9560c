import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  toolNames
} from "./chunk-B5GX4AZA.js";
import {
  disablingMode
} from "./chunk-UXY46KUK.js";
import {
  declaredPaths
} from "./chunk-WRR6CPFJ.js";
import {
  descriptionText
} from "./chunk-VHA6SCDL.js";
import {
  projectFolders
} from "./chunk-EJ46V6DQ.js";
import {
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  findMarkdownFiles
} from "./chunk-75OSSQB7.js";
import {
  MAX_COMMAND_OR_PLUGIN_BYTES
} from "./chunk-4U2GZ5TU.js";
import {
  compareNames
} from "./chunk-XZBMLAFI.js";
import {
  isFile,
  readText
} from "./chunk-VAZ7VPTL.js";

// src/claude/agents.ts
import path from "node:path";
var ESCAPED_BRACKET = /<(?!\/?(example|commentary)>|\d)/g;
function fieldsOf(file) {
  const text = readText(file, MAX_COMMAND_OR_PLUGIN_BYTES);
  return text === void 0 ? void 0 : parseFrontmatter(text).fields;
}
function entryFor(id, description, { tools, disallowedTools }) {
  const [allowed, denied] = [toolNames(tools), toolNames(disallowedTools)];
  const allButDenied = denied.length > 0 ? `All tools except ${denied.join(", ")}` : "All tools";
  const only = allowed.filter((tool) => !denied.includes(tool)).join(", ") || "None";
  return `- ${id}: ${description} (Tools: ${allowed.length === 0 || allowed.includes("*") ? allButDenied : only})`;
}
function pluginAgents({ root, prefix, manifest, entry }) {
  if (!root) return [];
  const folder = path.join(root, "agents");
  const standard = (manifest?.agents === void 0 ? findMarkdownFiles(folder, /\.md$/i) : []).map((file) => ({
    file,
    groups: path.relative(folder, file).split(path.sep).slice(0, -1)
  }));
  const declared = [manifest?.agents, entry?.agents].flatMap((paths) => declaredPaths(root, paths)).filter(isFile);
  const others = [...new Set(declared)].filter((file) => !standard.some((known) => known.file === file));
  return [...standard, ...others.map((file) => ({ file, groups: [] }))].flatMap(({ file, groups }) => {
    const fields = fieldsOf(file);
    if (!fields) return [];
    const id = [prefix, ...groups, descriptionText(fields.name) ?? path.basename(file, ".md")].join(":");
    const description = descriptionText(fields.description) ?? descriptionText(fields.when_to_use ?? fields["when-to-use"]);
    return {
      id,
      path: file,
      entry: entryFor(id, description?.replace(ESCAPED_BRACKET, "&lt;") ?? `Agent from ${prefix} plugin`, fields)
    };
  });
}
function ownAgents(folder) {
  return findMarkdownFiles(folder, /\.md$/).flatMap((file) => {
    const fields = fieldsOf(file);
    const [id, description] = [asString(fields?.name), asString(fields?.description)];
    return fields && id && description ? { id, path: file, entry: entryFor(id, description.replaceAll("\\n", "\n"), fields) } : [];
  });
}
function readAgents({ setup, plugins }) {
  if (disablingMode(setup)) return [];
  const { locations } = setup;
  const folders = [
    path.join(locations.config, "agents"),
    ...projectFolders(locations, "agents").reverse(),
    path.join(locations.managed, ".claude", "agents")
  ];
  const weakestFirst = [
    ...plugins.filter(({ verdict }) => !verdict).flatMap(pluginAgents),
    ...folders.flatMap(ownAgents)
  ];
  return [...new Map(weakestFirst.map((agent) => [agent.id, agent])).values()].sort((a, b) => compareNames(a.id, b.id));
}

export {
  pluginAgents,
  readAgents
};
