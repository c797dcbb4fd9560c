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
var import_chunk_4AAUHZKN = require("./chunk-4AAUHZKN.js");
var import_chunk_CKPHXPST = require("./chunk-CKPHXPST.js");
var import_chunk_VE2HFZB3 = require("./chunk-VE2HFZB3.js");
var import_chunk_2DZ73B5A = require("./chunk-2DZ73B5A.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
function whyNotFixable(subject, { pluginsRoot, managed }) {
  const real = (0, import_chunk_JT2CHCWP.realPath)(subject.path);
  const plugin = subject.kind === "marketplace" ? void 0 : subject.plugin;
  if ((0, import_chunk_JT2CHCWP.isInside)(real, (0, import_chunk_JT2CHCWP.realPath)(pluginsRoot)))
    return "It is an installed plugin's copy, which the next update replaces. Tell its author, or fix it in a clone.";
  if ((0, import_chunk_JT2CHCWP.isInside)(real, (0, import_chunk_JT2CHCWP.realPath)(managed))) return "It belongs to this machine's administrator.";
  if ((0, import_chunk_2DZ73B5A.isSkill)(subject) && (0, import_chunk_VE2HFZB3.mainFileLeaves)(subject)) return "Its file is a link that leads out of the target.";
  if (subject.owner !== "stranger" || !plugin && (0, import_chunk_2DZ73B5A.isSkill)(subject) && subject.within === void 0) return void 0;
  return `It is not one of your own skills. If these are your files, name them by path: ${(0, import_chunk_NQNAUEYA.commandFor)("upskill fix", plugin?.root ?? subject.path)}`;
}
function resolverFor(library, context) {
  return {
    context,
    library,
    lookUpName: (query) => (0, import_chunk_NQNAUEYA.lookUpName)(query, library),
    notFound: (query) => (0, import_chunk_JT2CHCWP.notFound)("skill, plugin, marketplace or file", query, (0, import_chunk_NQNAUEYA.suggestNames)(query, library))
  };
}
async function surroundingsFor(library) {
  const instructions = (0, import_chunk_CKPHXPST.readInstructions)(library.setup).map(({ path, text }) => ({ id: "CLAUDE.md", path, text }));
  const findConflicts = instructions.length > 0 ? (await Promise.resolve().then(() => __toESM(require("./conflicts-L7R6SLCE.js")))).conflictFinder(instructions) : () => [];
  const counter = await (0, import_chunk_4AAUHZKN.loadTokenCounter)((0, import_chunk_4AAUHZKN.tokenFamilyOf)(library.listing.model));
  const quote = ({ file, line, quote: evidence }) => ({ file, line, evidence });
  return {
    descriptionCap: (0, import_chunk_NQNAUEYA.descriptionCap)(library.setup),
    countTokens: counter.body,
    contradictionsIn: (skill) => findConflicts(skill).map(({ message, sides: [rule, own] }) => ({ message, sides: [quote(rule), quote(own)] })),
    isFixable: (subject) => whyNotFixable(subject, library.setup.locations) === void 0
  };
}
