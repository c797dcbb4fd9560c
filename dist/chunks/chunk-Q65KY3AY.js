import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ignoreListPath,
  readIgnoreList
} from "./chunk-DTRJVMNI.js";
import {
  knownRule
} from "./chunk-YVS7UC4G.js";
import {
  expandHome,
  locate
} from "./chunk-EJ46V6DQ.js";

// src/cli/ignore-list.ts
import path from "node:path";
function ignoreList({ ignore = [], ignoreFile }, context) {
  const own = ignoreListPath(locate(context, context.env).config);
  const list = [
    ...readIgnoreList(own, false),
    ...ignoreFile === void 0 ? [] : readIgnoreList(path.resolve(context.cwd, expandHome(ignoreFile, context.home)), true),
    ...ignore.flatMap((rules) => rules.split(",")).map((rule) => ({ rule: rule.trim() }))
  ];
  for (const { rule } of list) knownRule(rule);
  return list;
}

export {
  ignoreList
};
