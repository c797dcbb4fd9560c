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
  pluginAgents: () => pluginAgents,
  readAgents: () => readAgents
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var ESCAPED_BRACKET = /<(?!\/?(example|commentary)>|\d)/g;
function fieldsOf(file) {
  const text = (0, import_chunk_EMXUAEY6.readText)(file, import_chunk_S2DFL2IU.MAX_COMMAND_OR_PLUGIN_BYTES);
  return text === void 0 ? void 0 : (0, import_chunk_S2DFL2IU.parseFrontmatter)(text).fields;
}
function entryFor(id, description, { tools, disallowedTools }) {
  const [allowed, denied] = [(0, import_chunk_RX75TZM2.toolNames)(tools), (0, import_chunk_RX75TZM2.toolNames)(disallowedTools)];
  const allButDenied = denied.length > 0 ? `All tools except ${denied.join(", ")}` : "All tools";
  const only = allowed.filter((tool) => !denied.includes(tool)).join(", ") || "None";
  return `- ${id}: ${description} (Tools: ${allowed.length === 0 || allowed.includes("*") ? allButDenied : only})`;
}
function pluginAgents({ root, prefix, manifest, entry }) {
  if (!root) return [];
  const folder = import_node_path.default.join(root, "agents");
  const standard = (manifest?.agents === void 0 ? (0, import_chunk_S2DFL2IU.findMarkdownFiles)(folder, /\.md$/i) : []).map((file) => ({
    file,
    groups: import_node_path.default.relative(folder, file).split(import_node_path.default.sep).slice(0, -1)
  }));
  const declared = [manifest?.agents, entry?.agents].flatMap((paths) => (0, import_chunk_S2DFL2IU.declaredPaths)(root, paths)).filter(import_chunk_EMXUAEY6.isFile);
  const others = [...new Set(declared)].filter((file) => !standard.some((known) => known.file === file));
  return [...standard, ...others.map((file) => ({ file, groups: [] }))].flatMap(({ file, groups }) => {
    const fields = fieldsOf(file);
    if (!fields) return [];
    const id = [prefix, ...groups, (0, import_chunk_S2DFL2IU.descriptionText)(fields.name) ?? import_node_path.default.basename(file, ".md")].join(":");
    const description = (0, import_chunk_S2DFL2IU.descriptionText)(fields.description) ?? (0, import_chunk_S2DFL2IU.descriptionText)(fields.when_to_use ?? fields["when-to-use"]);
    return {
      id,
      path: file,
      fields,
      entry: entryFor(id, description?.replace(ESCAPED_BRACKET, "&lt;") ?? `Agent from ${prefix} plugin`, fields)
    };
  });
}
function ownAgents(folder) {
  return (0, import_chunk_S2DFL2IU.findMarkdownFiles)(folder, /\.md$/).flatMap((file) => {
    const fields = fieldsOf(file);
    const [id, description] = [(0, import_chunk_S2DFL2IU.asString)(fields?.name), (0, import_chunk_S2DFL2IU.asString)(fields?.description)];
    return fields && id && description ? { id, path: file, fields, entry: entryFor(id, description.replaceAll("\\n", "\n"), fields) } : [];
  });
}
function readAgents({ setup, plugins }) {
  if ((0, import_chunk_S2DFL2IU.disablingMode)(setup)) return [];
  const { locations } = setup;
  const folders = [
    import_node_path.default.join(locations.config, "agents"),
    ...(0, import_chunk_EMXUAEY6.projectFolders)(locations, "agents").reverse(),
    import_node_path.default.join(locations.managed, ".claude", "agents")
  ];
  const weakestFirst = [
    ...plugins.filter(({ verdict }) => !verdict).flatMap(pluginAgents),
    ...folders.flatMap(ownAgents)
  ];
  return [...new Map(weakestFirst.map((agent) => [agent.id, agent])).values()].sort((a, b) => (0, import_chunk_S2DFL2IU.compareNames)(a.id, b.id));
}
