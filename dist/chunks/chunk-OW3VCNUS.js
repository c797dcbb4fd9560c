import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/cli/errors.ts
var EXIT = { done: 0, failed: 1, wrongUse: 2 };
function notFound(what, name, suggestions, seeAll = "upskill list") {
  const next = suggestions.length > 0 ? `Did you mean ${suggestions.join(", ")}?` : `See what there is: ${seeAll}`;
  return new InputError("not-found", `No ${what} is named "${name}". ${next}`, { suggestions });
}

export {
  EXIT,
  notFound
};
