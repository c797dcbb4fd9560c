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
  LICENCE_FILE: () => LICENCE_FILE,
  checkLicence: () => checkLicence,
  checkName: () => checkName,
  hasFile: () => hasFile,
  parseAuthor: () => parseAuthor,
  statedDetails: () => statedDetails,
  suggestedDetails: () => suggestedDetails,
  suggestedName: () => suggestedName
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var DEFAULT_LICENCE = "MIT";
function checkName(name) {
  const fault = (0, import_chunk_GF4IW6MM.whyNotName)(name);
  if (!fault) return name;
  throw new import_chunk_EMXUAEY6.InputError("bad-name", `A plugin cannot be called "${name}". ${fault} Give another with --name.`);
}
function checkLicence(given) {
  const id = (0, import_chunk_XSQXWMYL.licenceId)(given);
  if (id) return id;
  throw new import_chunk_EMXUAEY6.InputError("bad-license", `"${given}" is not an SPDX licence identifier. Try: ${import_chunk_XSQXWMYL.LICENCES.join(", ")}.`);
}
function parseAuthor(text) {
  const [, name = "", email] = /^(.*?)\s*(?:<([^<>\s]+@[^<>\s]+)>)?$/.exec((0, import_chunk_YEA4ZS3K.oneLine)(text)) ?? [];
  return { name: name || (email ?? ""), email };
}
function hasFile(folders, shape) {
  return folders.some((folder) => (0, import_chunk_EMXUAEY6.entriesOf)(folder).some(({ name }) => shape.test(name)));
}
var LICENCE_FILE = /^(licen[cs]e|copying|unlicense)\b/i;
function statedDetails({ unit }) {
  if (!unit) return {};
  const author = (0, import_chunk_XFVWG23Z.declared)(unit, "author");
  return {
    name: unit.entry || unit.manifest?.name ? unit.name : void 0,
    description: (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_XFVWG23Z.declared)(unit, "description")) || void 0,
    author: (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_S2DFL2IU.asObject)(author).name) ?? (0, import_chunk_S2DFL2IU.asString)(author),
    license: (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_XFVWG23Z.declared)(unit, "license"))
  };
}
function suggestedLicence(skills) {
  const stated = new Set(skills.map(({ frontmatter }) => (0, import_chunk_S2DFL2IU.asString)(frontmatter.fields.license)));
  const [only] = stated;
  if (stated.size === 1 && only) return (0, import_chunk_XSQXWMYL.licenceId)(only);
  const hasTerms = skills.some(({ plugin, folder }) => plugin || folder && hasFile([folder], LICENCE_FILE));
  return stated.size > 1 || hasTerms ? void 0 : DEFAULT_LICENCE;
}
async function suggestedDetails(site, skills, context) {
  const present = (0, import_chunk_XFVWG23Z.skillsOf)(site.unit ?? { name: "plugin", root: site.root }).filter(({ verdict }) => !verdict);
  const all = new Map([
    ...present.map(({ id, file }) => [id.slice(id.indexOf(":") + 1), file?.description]),
    ...skills.map(({ name, frontmatter }) => [name, (0, import_chunk_S2DFL2IU.asString)(frontmatter.fields.description)])
  ]);
  const [only] = all.values();
  const gitName = await new import_chunk_4CIELPUT.Repository(context.cwd, context).config("user.name").catch(() => void 0);
  const skillAuthor = (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_S2DFL2IU.asObject)(skills[0]?.frontmatter.fields.metadata).author);
  return {
    description: all.size === 1 ? only && (0, import_chunk_YEA4ZS3K.gist)(only) : all.size > 1 ? (0, import_chunk_YEA4ZS3K.oneLine)(`Skills for Claude Code: ${[...all.keys()].join(", ")}`) : void 0,
    author: context.env.GIT_AUTHOR_NAME || gitName || skillAuthor,
    license: suggestedLicence(skills)
  };
}
function suggestedName(skills, out) {
  return skills.length === 1 ? skills[0]?.name : out && import_node_path.default.basename(out);
}
