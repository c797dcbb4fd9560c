import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-IC7QGKAO.js";
import {
  MarkdownItCallable
} from "./chunk-CTRT6OSS.js";
import {
  disablingMode
} from "./chunk-UXY46KUK.js";
import {
  readPaths
} from "./chunk-VHA6SCDL.js";
import {
  expandHome
} from "./chunk-EJ46V6DQ.js";
import {
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  findMarkdownFiles
} from "./chunk-75OSSQB7.js";
import {
  MAX_IMPORT_HOPS
} from "./chunk-4U2GZ5TU.js";
import {
  ancestry,
  isFile,
  isInside,
  readText,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/claude/instructions.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import path from "node:path";

// src/skill/markdown.ts
var parser = new MarkdownItCallable({ html: true });
function withoutBlockComments(markdown) {
  if (!markdown.includes("<!--")) return markdown;
  const lines = markdown.split(/\r\n?|\n/);
  for (const { type, map, level, content } of parser.parse(markdown, {})) {
    if (type !== "html_block" || !map || level > 0 || !content.trimStart().startsWith("<!--")) continue;
    const kept = lines.slice(...map).join("\n").replace(/<!--.*?(-->|$)/gs, (comment, end) => end ? comment.replace(/[^\n]/g, "") : comment);
    for (const [index, line] of kept.split("\n").entries()) lines[map[0] + index] = line;
  }
  return lines.join("\n");
}
function importsIn(markdown) {
  if (!markdown.includes("@")) return [];
  const prose = parser.parse(markdown, {}).flatMap(({ children }) => children ?? []).filter(({ type }) => type === "text");
  return prose.flatMap(
    ({ content }) => [...content.matchAll(/(?<!\S)@((?:\\ |[^\s#\\])+)/g)].map(([, target = ""]) => target.replaceAll("\\ ", " "))
  );
}

// src/claude/instructions.ts
var MAX_INSTRUCTION_BYTES = 4 * 1024 * 1024;
function candidates({ managed, config, cwd }) {
  const rulesIn = (folder, scope) => findMarkdownFiles(path.join(folder, "rules"), /\.md$/).map((file) => ({ path: file, scope, isRule: true }));
  const inBoth = (folder, name) => [folder, path.join(folder, ".claude")].map((place) => ({ path: path.join(place, name), scope: "project" }));
  const folders = ancestry(cwd).reverse();
  const localIn = (folder) => ({ path: path.join(folder, "CLAUDE.local.md"), scope: "local" });
  const userFile = path.join(config, "CLAUDE.md");
  const hasClaudeFile = folders.flatMap((folder) => [...inBoth(folder, "CLAUDE.md"), localIn(folder)]).some((file) => isFile(file.path) && realPath(file.path) !== realPath(userFile));
  const alongPath = folders.flatMap((folder) => [
    ...inBoth(folder, "CLAUDE.md"),
    ...rulesIn(path.join(folder, ".claude"), "project"),
    ...hasClaudeFile ? [localIn(folder)] : inBoth(folder, "AGENTS.md")
  ]);
  return [
    { path: path.join(managed, "CLAUDE.md"), scope: "managed" },
    ...rulesIn(path.join(managed, ".claude"), "managed"),
    { path: userFile, scope: "user" },
    ...rulesIn(config, "user"),
    ...alongPath.filter((file) => file.path !== path.join(config, "AGENTS.md"))
  ];
}
function readInstructions(setup) {
  if (disablingMode(setup)) return [];
  const { locations, settings } = setup;
  const isExcluded = (0, import_picomatch.default)(settings.layers.flatMap(({ values }) => values.claudeMdExcludes ?? []).filter(Boolean), {
    dot: true
  });
  const seen = /* @__PURE__ */ new Set();
  function read({ path: file, scope, isRule }, hops) {
    const identity = realPath(file);
    if (seen.has(identity) || scope !== "managed" && isExcluded(file)) return [];
    const whole = readText(file, MAX_INSTRUCTION_BYTES);
    if (whole === void 0) return [];
    const { fields, body } = parseFrontmatter(whole);
    if (isRule && readPaths(fields.paths).length > 0) return [];
    seen.add(identity);
    const text = whole.slice(0, whole.length - body.length).replace(/[^\n]/g, "") + withoutBlockComments(body);
    const imported = (hops < MAX_IMPORT_HOPS ? importsIn(text) : []).map((target) => path.resolve(path.dirname(identity), expandHome(target, locations.home))).filter((target) => scope === "user" || scope === "managed" || isInside(realPath(target), locations.cwd));
    return [
      ...text.trim() ? [{ path: file, scope, text }] : [],
      ...imported.flatMap((target) => read({ path: target, scope }, hops + 1))
    ];
  }
  return candidates(locations).flatMap((candidate) => read(candidate, 0));
}
function namesSkill(line, name) {
  if (!line.includes(name)) return false;
  const words = line.split(/[^\p{L}\p{N}_:/`-]+/u).map((word) => word.replace(/:$/, ""));
  const isDistinct = /[-_:]/.test(name) || /skill/i.test(line);
  return words.some(
    (word) => word.replaceAll("`", "") === `/${name}` || word === `\`${name}\`` || isDistinct && word === name
  );
}

export {
  readInstructions,
  namesSkill
};
