import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  mainFileLeaves
} from "./chunk-JEY3KXZG.js";
import {
  isSkill
} from "./chunk-BYPYJU35.js";
import {
  lookUpName,
  suggestNames
} from "./chunk-OJNXVQY6.js";
import {
  loadTokenCounter,
  tokenFamilyOf
} from "./chunk-YKXML3OZ.js";
import {
  readInstructions
} from "./chunk-5QBYHHHP.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import {
  descriptionCap
} from "./chunk-YDGTM2NF.js";
import {
  commandFor
} from "./chunk-XZBMLAFI.js";
import {
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/doctor/fix/fixable.ts
function whyNotFixable(subject, { pluginsRoot, managed }) {
  const real = realPath(subject.path);
  const plugin = subject.kind === "marketplace" ? void 0 : subject.plugin;
  if (isInside(real, realPath(pluginsRoot)))
    return "It is an installed plugin's copy, which the next update replaces. Tell its author, or fix it in a clone.";
  if (isInside(real, realPath(managed))) return "It belongs to this machine's administrator.";
  if (isSkill(subject) && mainFileLeaves(subject)) return "Its file is a link that leads out of the target.";
  if (subject.owner !== "stranger" || !plugin && isSkill(subject) && subject.within === void 0) return void 0;
  return `It is not one of your own skills. If these are your files, name them by path: ${commandFor("upskill fix", plugin?.root ?? subject.path)}`;
}

// src/cli/doctor-parts.ts
function resolverFor(library, context) {
  return {
    context,
    library,
    lookUpName: (query) => lookUpName(query, library),
    notFound: (query) => notFound("skill, plugin, marketplace or file", query, suggestNames(query, library))
  };
}
async function surroundingsFor(library) {
  const instructions = readInstructions(library.setup).map(({ path, text }) => ({ id: "CLAUDE.md", path, text }));
  const findConflicts = instructions.length > 0 ? (await import("./conflicts-LFNUGHO6.js")).conflictFinder(instructions) : () => [];
  const counter = await loadTokenCounter(tokenFamilyOf(library.listing.model));
  const quote = ({ file, line, quote: evidence }) => ({ file, line, evidence });
  return {
    descriptionCap: descriptionCap(library.setup),
    countTokens: counter.body,
    contradictionsIn: (skill) => findConflicts(skill).map(({ message, sides: [rule, own] }) => ({ message, sides: [quote(rule), quote(own)] })),
    isFixable: (subject) => whyNotFixable(subject, library.setup.locations) === void 0
  };
}

export {
  whyNotFixable,
  resolverFor,
  surroundingsFor
};
