import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  marketplaceFinder
} from "./chunk-XPFLA67H.js";
import {
  findLocal,
  localRoots,
  skillsIn
} from "./chunk-H3RDRUZQ.js";
import {
  pluginSwitch,
  resolvePlugin,
  switchedIds
} from "./chunk-WUODKI54.js";
import {
  marketplacePolicy,
  pluginOnlyPolicy
} from "./chunk-A3DTQTDI.js";
import {
  SKILLS_DIR_MARKETPLACE,
  pluginCommands,
  pluginSkills
} from "./chunk-PS4NGPFR.js";
import {
  SKILL_FILE,
  load,
  ruleOut
} from "./chunk-DHVF66TW.js";
import {
  resolvePrecedence,
  skillToolDenial,
  writeListing
} from "./chunk-YDGTM2NF.js";
import {
  SIMPLE_MODE,
  disablingMode,
  readSetup
} from "./chunk-UXY46KUK.js";
import {
  switchedOffByMode
} from "./chunk-NB7MTP3R.js";
import {
  require_coerce,
  require_satisfies,
  require_valid
} from "./chunk-AE7DAGBN.js";
import {
  hooksVerdict
} from "./chunk-TGESBHEZ.js";
import {
  causedBy,
  dependencyVersion,
  disabled,
  invalidManifest,
  missingDependency,
  nameTaken,
  notInWorkingFolder,
  untrustedProject
} from "./chunk-NICX5GFM.js";
import {
  reservedFolder
} from "./chunk-WRR6CPFJ.js";
import {
  readRegistry,
  registryPath,
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  fileProblem,
  hasManifest,
  manifestPath,
  readManifest
} from "./chunk-VHA6SCDL.js";
import {
  ignored
} from "./chunk-W6BW6BZ3.js";
import {
  asObject,
  asString,
  own
} from "./chunk-R3EWG3YX.js";
import {
  findSkillFiles,
  searchFolders
} from "./chunk-75OSSQB7.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  entriesOf,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/claude/discovery/elsewhere.ts
import path from "node:path";

// src/claude/discovery/linked.ts
var CURED_BY_A_LINK = /* @__PURE__ */ new Set([
  "above-repository",
  "below-working-folder",
  "category-folder",
  "config-dir-moved",
  "flat-file",
  "inside-claude-plugin",
  "other-agent-folder",
  "wrong-file-name",
  "wrong-folder"
]);
function withoutLinkedNearMisses(found) {
  const isMisplaced = ({ verdict }) => verdict !== void 0 && CURED_BY_A_LINK.has(verdict.code);
  if (!found.some(isMisplaced)) return found;
  const shown = new Set(found.filter((item) => !isMisplaced(item)).map((item) => realPath(item.path)));
  return found.filter((item) => {
    if (!isMisplaced(item)) return true;
    const file = realPath(item.path);
    const isNew = !shown.has(file);
    shown.add(file);
    return isNew;
  });
}

// src/claude/discovery/elsewhere.ts
var OTHER_AGENTS_FOLDERS = `
  .agents .agent .augment .cline .codex .codeium/windsurf .config/agents .config/amp .config/goose .config/opencode
  .continue .copilot .cursor .factory .gemini .gemini/antigravity .github .goose .junie .kilocode .kiro .opencode
  .openhands .pi .pi/agent .qwen .roo .trae .windsurf`.trim().split(/\s+/);
var MISSPELT_FOLDERS = ["skill", "Skills"];
function straysBeside(base, claudeFolder, source) {
  const fix = `Move or link its folder into ${path.join(claudeFolder, "skills")}.`;
  const stray = (folder, code) => ({
    folder,
    source,
    verdict: ignored(code, `It is in ${folder}, which Claude Code does not read.`, fix)
  });
  return [
    ...OTHER_AGENTS_FOLDERS.map((name) => stray(path.join(base, name, "skills"), "other-agent-folder")),
    ...MISSPELT_FOLDERS.map((name) => stray(path.join(claudeFolder, name), "wrong-folder")),
    stray(path.join(base, ".claude-plugin", "skills"), "inside-claude-plugin")
  ];
}
function strayFolders({ locations }) {
  const { home, config, walk, repositoryRoot } = locations;
  const movedAway = ignored(
    "config-dir-moved",
    `CLAUDE_CONFIG_DIR makes Claude Code read ${config} in place of ${path.join(home, ".claude")}.`,
    `Move or link its folder into ${path.join(config, "skills")}.`
  );
  const aboveRepository = ignored(
    "above-repository",
    `It is above the repository at ${repositoryRoot}, where Claude Code stops looking.`,
    `Move or link its folder into the repository's .claude/skills, or into ${path.join(config, "skills")}.`
  );
  const skillsOf = (folder) => path.join(folder, ".claude", "skills");
  const unread = [
    { folder: skillsOf(home), source: "local", verdict: movedAway },
    ...locations.aboveRepository.map(
      (folder) => ({ folder: skillsOf(folder), source: "project", verdict: aboveRepository })
    )
  ];
  return [
    ...straysBeside(home, config, "local"),
    ...walk.flatMap((folder) => straysBeside(folder, path.join(folder, ".claude"), "project")),
    ...unread.filter(({ folder }) => realPath(folder) !== realPath(path.join(config, "skills")))
  ];
}
function belowWorkingFolder({ locations: { cwd, home } }) {
  if (isInside(realPath(home), cwd)) return [];
  const found = [];
  const visit = (folder, entries) => {
    if (folder === cwd || !entries.some(({ name }) => name === ".claude")) return true;
    const verdict = {
      status: "conditional",
      code: "below-working-folder",
      message: `It loads only after Claude reads a file in ${folder}.`,
      fix: `Start Claude Code there, or move its folder into ${path.join(cwd, ".claude", "skills")}.`
    };
    found.push(...ruleOut(skillsIn(path.join(folder, ".claude", "skills"), { source: "project" }, []), verdict));
    return true;
  };
  searchFolders(cwd, { depth: 4, folders: 1e3 }, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
  return found;
}
function withNearMissesElsewhere(found, setup) {
  const strays = new Set(
    strayFolders(setup).flatMap(
      ({ folder, source, verdict }) => findSkillFiles(folder).map(
        (file) => ({ id: path.basename(path.dirname(file)), kind: "skill", source, path: file, verdict })
      )
    )
  );
  const all = withoutLinkedNearMisses([...found, ...belowWorkingFolder(setup), ...strays]);
  return all.map((item) => strays.has(item) ? load(item) : item);
}

// src/claude/plugins/advice.ts
import path2 from "node:path";
function adviseOnPluginFault(found, { config }) {
  const { verdict, plugin } = found;
  if (!verdict || !plugin) return found;
  if (verdict.code !== "category-folder") {
    const fix2 = `Tell the author of ${plugin.id}, since an update undoes your edits. In the plugin's source: ${verdict.fix.replace(`${plugin.root}${path2.sep}`, "")}`;
    return plugin.record ? { ...found, verdict: { ...verdict, fix: fix2 } } : found;
  }
  const message = `It is in a nested folder, which the plugin ${plugin.id} does not declare.`;
  const fix = plugin.record ? `Its author may have left it out on purpose. To use it, copy its folder into ${path2.join(config, "skills")}.` : 'Add its folder to "skills" in plugin.json.';
  return { ...found, verdict: { ...verdict, message, fix } };
}

// src/claude/plugins/dependencies.ts
var import_coerce = __toESM(require_coerce(), 1);
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid = __toESM(require_valid(), 1);
function unmetDependency(plugin, plugins) {
  const ownMarketplace = splitPluginId(plugin.id).marketplace;
  for (const dependency of (plugin.manifest ?? plugin.entry)?.dependencies ?? []) {
    const {
      name,
      marketplace,
      version: range
    } = typeof dependency === "string" ? { ...splitPluginId(dependency.replace(/@\^[^@]*$/, "")), version: void 0 } : dependency;
    const from = marketplace || (ownMarketplace === SKILLS_DIR_MARKETPLACE ? void 0 : ownMarketplace);
    const id = from ? `${name}@${from}` : name;
    const candidates = plugins.filter((other) => (from ? other.id : splitPluginId(other.id).name) === id);
    const provider = candidates.find((other) => !other.verdict);
    if (!provider) return missingDependency(plugin.id, id, candidates.length > 0);
    const version = provider.record?.resolvedVersion ?? provider.manifest?.version;
    const comparable = (0, import_valid.default)(version) ?? (0, import_coerce.default)(version);
    if (range && !(comparable && (0, import_satisfies.default)(comparable, range)))
      return dependencyVersion(plugin.id, id, range, version);
  }
  return void 0;
}
function enforceDependencies(plugins) {
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const plugin of plugins.filter(({ verdict }) => !verdict)) {
      plugin.verdict = unmetDependency(plugin, plugins);
      if (plugin.verdict) hasChanged = true;
    }
  }
}

// src/claude/plugins/installed.ts
var NOT_MARKETPLACES = [SKILLS_DIR_MARKETPLACE, "builtin", "inline", "synced", ""];
function currentName(oldName, { entries, renames }) {
  const passed = /* @__PURE__ */ new Set();
  let name = oldName;
  while (name !== void 0 && !passed.has(name)) {
    if (entries.has(name)) return name;
    passed.add(name);
    name = asString(own(renames, name));
  }
  return void 0;
}
function openRegistry({ locations, problems }) {
  const registry = readRegistry(locations.pluginsRoot);
  if (registry.ok) return { recordsById: registry.value };
  const problem = fileProblem(
    "registry-unreadable",
    registryPath(locations.pluginsRoot),
    registry,
    "No installed plugin loads."
  );
  problems.push(problem);
  return { recordsById: /* @__PURE__ */ new Map(), registryFault: causedBy(problem) };
}
function findInstalledPlugins(setup) {
  const { settings } = setup;
  const { recordsById, registryFault } = openRegistry(setup);
  const findMarketplace = marketplaceFinder(setup);
  const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));
  function gatherFacts(switchKey) {
    const { name: oldName, marketplace: marketplaceName } = splitPluginId(switchKey);
    const { marketplace, verdict: marketplaceFault } = findMarketplace(marketplaceName);
    const catalogue = marketplace?.catalogue.ok ? marketplace.catalogue.value : void 0;
    const name = (catalogue && currentName(oldName, catalogue)) ?? oldName;
    const id = `${name}@${marketplaceName}`;
    const records = recordsById.get(id) ?? recordsById.get(switchKey) ?? [];
    return {
      id,
      switchKey,
      records,
      marketplace,
      marketplaceFault,
      registryFault,
      listed: catalogue?.entries.get(name)
    };
  }
  const isReal = ({ switchKey, records, listed, marketplace }) => records.length > 0 || pluginSwitch(settings, switchKey)?.value === true || listed !== void 0 && (marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey));
  const mentioned = [.../* @__PURE__ */ new Set([...switchedIds(settings), ...recordsById.keys(), ...inVoidedFiles])];
  const facts = mentioned.filter((key) => !NOT_MARKETPLACES.includes(splitPluginId(key).marketplace)).map(gatherFacts);
  return uniqueBy(facts.filter(isReal), ({ id }) => id).map((item) => resolvePlugin(item, setup));
}

// src/claude/plugins/skills-dir.ts
import path3 from "node:path";
function placeVerdict(id, skillsFolder, source, { locations, userState }) {
  if (source === "local") return void 0;
  const project = path3.dirname(path3.dirname(skillsFolder));
  if (project !== locations.cwd) return notInWorkingFolder(id, project);
  return userState.isTrusted ? void 0 : untrustedProject(id);
}
function open(root, source, setup) {
  const { settings } = setup;
  const read = readManifest(root);
  const manifest = read.ok ? read.value : void 0;
  const prefix = manifest?.name ?? path3.basename(root);
  const id = `${prefix}@${SKILLS_DIR_MARKETPLACE}`;
  const switched = pluginSwitch(settings, id);
  const isOn = switched ? switched.value === true : manifest?.defaultEnabled !== false;
  const unseen = (read.ok ? void 0 : invalidManifest(id, manifestPath(root), read)) ?? hooksVerdict(id, { root, manifest })?.fault ?? reservedFolder(path3.basename(root)) ?? pluginOnlyPolicy(settings) ?? marketplacePolicy(settings, { source: SKILLS_DIR_MARKETPLACE }) ?? placeVerdict(id, path3.dirname(root), source, setup);
  const disabled2 = isOn ? void 0 : disabled(id, switched?.file ?? manifestPath(root), switched?.scope ?? "user");
  const plugin = {
    id,
    prefix,
    root,
    path: read.ok ? root : manifestPath(root),
    manifest,
    version: manifest?.version,
    records: [],
    switchedIn: switched?.file,
    verdict: unseen ?? disabled2
  };
  return { plugin, claimsName: !unseen };
}
function dropRootSkills(found, plugins, { settings }) {
  const dropped = /* @__PURE__ */ new Map();
  for (const { id, root } of plugins) {
    const switched = pluginSwitch(settings, id);
    if (root && switched?.value === false)
      dropped.set(path3.join(root, SKILL_FILE), disabled(id, switched.file, switched.scope));
  }
  return found.map((item) => ({ ...item, verdict: item.verdict ?? dropped.get(item.path) }));
}
function findSkillsDirPlugins(setup, installed) {
  const holdsName = ({ switchedIn, fault }) => switchedIn !== void 0 && !fault;
  const nameOwners = new Map(installed.filter(holdsName).map((plugin) => [plugin.prefix, plugin]));
  const plugins = [];
  for (const { folder, origin } of localRoots(setup, "skills")) {
    if (origin.source === "managed" || origin.addedFolder) continue;
    for (const { name } of entriesOf(folder)) {
      const root = path3.join(folder, name);
      if (name.startsWith(".") || !hasManifest(root)) continue;
      const { plugin, claimsName } = open(root, origin.source, setup);
      const owner = nameOwners.get(plugin.prefix);
      if (claimsName && owner) plugin.verdict = nameTaken(plugin.id, owner.id, owner.path);
      else if (claimsName) nameOwners.set(plugin.prefix, plugin);
      plugins.push(plugin);
    }
  }
  return plugins;
}

// src/claude/library.ts
function placeholderFor(plugin) {
  return plugin.root ? [] : [{ id: plugin.prefix, kind: "skill", source: "plugin", plugin, path: plugin.path }];
}
function findInPlugins(plugins, { problems, locations }) {
  const gather = (read) => plugins.flatMap(
    (plugin) => ruleOut(
      read(plugin, problems).map((found) => adviseOnPluginFault(found, locations)),
      plugin.verdict
    )
  );
  return [...gather(pluginCommands), ...gather(pluginSkills), ...gather(placeholderFor)];
}
function pluginProblems(plugins) {
  return plugins.flatMap(
    ({ verdict, path: path4 }) => verdict?.status === "ignored" ? { code: verdict.code, path: path4, message: verdict.message, fix: verdict.fix } : []
  );
}
function readLibrary(context, options) {
  const setup = readSetup(context, options);
  const mode = disablingMode(setup);
  const switchedOff = mode ? switchedOffByMode(mode) : void 0;
  const installed = findInstalledPlugins(setup);
  const inSkillsFolders = findSkillsDirPlugins(setup, installed);
  const plugins = [...installed, ...inSkillsFolders];
  enforceDependencies(plugins);
  for (const plugin of plugins) plugin.verdict ??= switchedOff;
  const local = findLocal(setup);
  const found = [
    ...dropRootSkills(local.beforePlugins, inSkillsFolders, setup),
    ...findInPlugins(plugins, setup),
    ...local.afterPlugins
  ];
  const all = withNearMissesElsewhere(ruleOut(found, switchedOff), setup);
  const skills = resolvePrecedence(all, setup);
  const listing = writeListing(skills, setup, context.now());
  const isSent = mode !== SIMPLE_MODE && !skillToolDenial(setup.settings);
  return {
    setup,
    skills,
    plugins,
    listing: isSent ? listing : { ...listing, used: 0, wanted: 0, bundled: 0 },
    problems: uniqueBy([...setup.problems, ...pluginProblems(plugins)], ({ message }) => message)
  };
}

export {
  enforceDependencies,
  readLibrary
};
