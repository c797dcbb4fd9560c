import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  asArray,
  asString
} from "./chunk-R3EWG3YX.js";

// src/skill/tools.ts
function toolNames(value) {
  return asArray(value).flatMap((item) => asString(item)?.match(/(?:\([^()]{0,1000}\)|[^\s,])+/g) ?? []);
}

export {
  toolNames
};
