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
  resolverFor: () => resolverFor,
  surroundingsFor: () => surroundingsFor,
  whyNotFixable: () => whyNotFixable
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
function whyNotFixable(subject, { pluginsRoot, managed }) {
  const real = (0, import_chunk_EMXUAEY6.realPath)(subject.path);
  const plugin = subject.kind === "marketplace" ? void 0 : subject.plugin;
  if ((0, import_chunk_EMXUAEY6.isInside)(real, (0, import_chunk_EMXUAEY6.realPath)(pluginsRoot)))
    return "It is an installed plugin's copy, which the next update replaces. Tell its author, or fix it in a clone.";
  if ((0, import_chunk_EMXUAEY6.isInside)(real, (0, import_chunk_EMXUAEY6.realPath)(managed))) return "It belongs to this machine's administrator.";
  if ((0, import_chunk_PGD5BLWC.isSkill)(subject) && (0, import_chunk_EJ4S237J.mainFileLeaves)(subject)) return "Its file is a link that leads out of the target.";
  if (subject.owner !== "stranger" || !plugin && (0, import_chunk_PGD5BLWC.isSkill)(subject) && subject.within === void 0) return void 0;
  return `It is not one of your own skills. If these are your files, name them by path: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill fix", plugin?.root ?? subject.path)}`;
}
function resolverFor(library, context) {
  return {
    context,
    library,
    lookUpName: (query) => (0, import_chunk_S2DFL2IU.lookUpName)(query, library),
    notFound: (query) => (0, import_chunk_EMXUAEY6.notFound)("skill, plugin, marketplace or file", query, (0, import_chunk_S2DFL2IU.suggestNames)(query, library))
  };
}
async function surroundingsFor(library) {
  const instructions = (0, import_chunk_Y5NBXSIJ.readInstructions)(library.setup).map(({ path, text }) => ({ id: "CLAUDE.md", path, text }));
  const findConflicts = instructions.length > 0 ? (await Promise.resolve().then(() => __toESM(require("./conflicts-NGD6HOYU.js")))).conflictFinder(instructions) : () => [];
  const counter = await (0, import_chunk_MAFWCUIR.loadTokenCounter)((0, import_chunk_MAFWCUIR.tokenFamilyOf)(library.listing.model));
  const quote = ({ file, line, quote: evidence }) => ({ file, line, evidence });
  return {
    descriptionCap: (0, import_chunk_S2DFL2IU.descriptionCap)(library.setup),
    countTokens: counter.body,
    contradictionsIn: (skill) => findConflicts(skill).map(({ message, sides: [rule, own] }) => ({ message, sides: [quote(rule), quote(own)] })),
    isFixable: (subject) => whyNotFixable(subject, library.setup.locations) === void 0
  };
}
