import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  invalidHooks
} from "./chunk-NICX5GFM.js";
import {
  declaredPaths
} from "./chunk-WRR6CPFJ.js";
import {
  readEventMap,
  readHooksFile,
  whatItRuns
} from "./chunk-Q2HKCPL2.js";
import {
  fileProblem,
  manifestPath
} from "./chunk-VHA6SCDL.js";
import {
  asArray,
  asObject,
  isObject,
  readJson
} from "./chunk-R3EWG3YX.js";

// src/claude/plugins/runtime.ts
import path from "node:path";
var STANDARD_HOOKS_FILE = path.join("hooks", "hooks.json");
function declaredFiles(root, declared) {
  const names = declared.filter((item) => typeof item === "string").filter((name) => name.endsWith(".json"));
  return [...new Set(declaredPaths(root, names))];
}
function hookSourcesIn(root, declared) {
  const fromFiles = declaredFiles(root, declared).flatMap((file) => {
    const read = readJson(file, { marks: "none" });
    if (read.ok) return [{ file, ...readHooksFile(read.value) }];
    const detail = `${read.detail}. Nothing in it runs`;
    return read.code === "missing" ? [] : [{ file, hooks: [], faults: [{ kind: "unreadable", detail, dropsPlugin: false }] }];
  });
  return [
    ...fromFiles,
    ...declared.filter(isObject).map((events) => ({ file: manifestPath(root), ...readEventMap(events) }))
  ];
}
function ownHookSources({ root, manifest }) {
  return root ? hookSourcesIn(root, [STANDARD_HOOKS_FILE, ...asArray(manifest?.hooks)]) : [];
}
function entryHookSources({ root, entry }) {
  return root ? hookSourcesIn(root, asArray(entry?.hooks)) : [];
}
function hooksVerdict(id, parts) {
  for (const { file, faults } of ownHookSources(parts)) {
    const fatal = faults.find(({ dropsPlugin }) => dropsPlugin);
    if (fatal) return { fault: invalidHooks(id, file, fatal.detail), faultPath: file };
  }
  return void 0;
}
var HOOK_PROBLEMS = {
  unreadable: { code: "plugin-part-unreadable", fix: "Its author must correct the file." },
  "not-wrapped": { code: "hooks-not-wrapped", fix: 'Its author must write { "hooks": { \u2026 } }.' },
  "unknown-event": { code: "hook-skipped", fix: "Its author must correct the event." },
  malformed: { code: "hook-skipped", fix: "Its author must correct the hook." }
};
function pluginHooks(plugin, problems) {
  const gather = (sources) => sources.flatMap(({ file, hooks, faults }) => {
    for (const { kind, detail } of faults.filter(({ dropsPlugin }) => !dropsPlugin))
      problems.push({ ...HOOK_PROBLEMS[kind], path: file, message: `${file} ${detail}.` });
    return hooks;
  });
  const fromEntry = gather(entryHookSources(plugin));
  const own = gather(ownHookSources(plugin));
  return [...own.filter(({ event }) => !fromEntry.some((hook) => hook.event === event)), ...fromEntry];
}
function serverConfigs(root, declared, problems) {
  const fromFiles = declaredFiles(root, declared).flatMap((file) => {
    const read = readJson(file);
    if (!read.ok && read.code !== "missing")
      problems.push(fileProblem("plugin-part-unreadable", file, read, "Nothing in it runs."));
    return read.ok ? [asObject(read.value)] : [];
  });
  return [...fromFiles, ...declared.filter(isObject)];
}
function pluginServers({ root, manifest, entry }, problems) {
  if (!root) return [];
  const declarations = manifest ?? entry;
  const ofKind = (kind, declared) => {
    const configs = serverConfigs(root, [`.${kind}.json`, ...declared], problems).flatMap(
      (config) => Object.entries(asObject(config.mcpServers ?? config))
    );
    const servers = [...new Map(configs)].flatMap(
      ([name, server]) => isObject(server) ? { kind, name, runs: whatItRuns(server) } : []
    );
    const bundles = declared.filter((item) => typeof item === "string").filter((name) => !name.endsWith(".json"));
    return [...servers, ...bundles.map((runs) => ({ kind, name: path.basename(runs), runs }))];
  };
  return [...ofKind("mcp", asArray(declarations?.mcpServers)), ...ofKind("lsp", asArray(declarations?.lspServers))];
}

export {
  STANDARD_HOOKS_FILE,
  ownHookSources,
  entryHookSources,
  hooksVerdict,
  pluginHooks,
  pluginServers
};
