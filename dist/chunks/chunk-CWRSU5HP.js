import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  whyNotName
} from "./chunk-E6TNBXTT.js";
import {
  LICENCES,
  licenceId
} from "./chunk-RIGC4IYW.js";
import {
  gist,
  oneLine
} from "./chunk-XM5BNE7D.js";
import {
  Repository
} from "./chunk-KFMHKIDM.js";
import {
  declared,
  skillsOf
} from "./chunk-NCZD4K7Y.js";
import {
  asObject,
  asString
} from "./chunk-R3EWG3YX.js";
import {
  entriesOf
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/scaffold/details.ts
import path from "node:path";
var DEFAULT_LICENCE = "MIT";
function checkName(name) {
  const fault = whyNotName(name);
  if (!fault) return name;
  throw new InputError("bad-name", `A plugin cannot be called "${name}". ${fault} Give another with --name.`);
}
function checkLicence(given) {
  const id = licenceId(given);
  if (id) return id;
  throw new InputError("bad-license", `"${given}" is not an SPDX licence identifier. Try: ${LICENCES.join(", ")}.`);
}
function parseAuthor(text) {
  const [, name = "", email] = /^(.*?)\s*(?:<([^<>\s]+@[^<>\s]+)>)?$/.exec(oneLine(text)) ?? [];
  return { name: name || (email ?? ""), email };
}
function hasFile(folders, shape) {
  return folders.some((folder) => entriesOf(folder).some(({ name }) => shape.test(name)));
}
var LICENCE_FILE = /^(licen[cs]e|copying|unlicense)\b/i;
function statedDetails({ unit }) {
  if (!unit) return {};
  const author = declared(unit, "author");
  return {
    name: unit.entry || unit.manifest?.name ? unit.name : void 0,
    description: asString(declared(unit, "description")) || void 0,
    author: asString(asObject(author).name) ?? asString(author),
    license: asString(declared(unit, "license"))
  };
}
function suggestedLicence(skills) {
  const stated = new Set(skills.map(({ frontmatter }) => asString(frontmatter.fields.license)));
  const [only] = stated;
  if (stated.size === 1 && only) return licenceId(only);
  const hasTerms = skills.some(({ plugin, folder }) => plugin || folder && hasFile([folder], LICENCE_FILE));
  return stated.size > 1 || hasTerms ? void 0 : DEFAULT_LICENCE;
}
async function suggestedDetails(site, skills, context) {
  const present = skillsOf(site.unit ?? { name: "plugin", root: site.root }).filter(({ verdict }) => !verdict);
  const all = new Map([
    ...present.map(({ id, file }) => [id.slice(id.indexOf(":") + 1), file?.description]),
    ...skills.map(({ name, frontmatter }) => [name, asString(frontmatter.fields.description)])
  ]);
  const [only] = all.values();
  const gitName = await new Repository(context.cwd, context).config("user.name").catch(() => void 0);
  const skillAuthor = asString(asObject(skills[0]?.frontmatter.fields.metadata).author);
  return {
    description: all.size === 1 ? only && gist(only) : all.size > 1 ? oneLine(`Skills for Claude Code: ${[...all.keys()].join(", ")}`) : void 0,
    author: context.env.GIT_AUTHOR_NAME || gitName || skillAuthor,
    license: suggestedLicence(skills)
  };
}
function suggestedName(skills, out) {
  return skills.length === 1 ? skills[0]?.name : out && path.basename(out);
}

export {
  checkName,
  checkLicence,
  parseAuthor,
  hasFile,
  LICENCE_FILE,
  statedDetails,
  suggestedDetails,
  suggestedName
};
