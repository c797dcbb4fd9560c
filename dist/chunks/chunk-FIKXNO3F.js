import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  say
} from "./chunk-77XVGQHV.js";
import {
  isNamed,
  readInstalls
} from "./chunk-UA37YA3L.js";
import {
  readSnapshots,
  snapshotStore,
  storedTree,
  takeTreeSnapshot
} from "./chunk-ZEYRKJDP.js";
import {
  NO_FILES,
  digestOf,
  readTree
} from "./chunk-SCNHZIKQ.js";
import {
  isApproved
} from "./chunk-T7I2NVRB.js";
import {
  lookUp,
  nearNames,
  suggestNames
} from "./chunk-OJNXVQY6.js";
import {
  page
} from "./chunk-4OAJDZHZ.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
import {
  SKILLS_DIR_MARKETPLACE
} from "./chunk-PS4NGPFR.js";
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  expandHome,
  locate
} from "./chunk-EJ46V6DQ.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  entryExists,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/manager/history/skill-copies.ts
import path from "node:path";
var FORMAT_VERSION = 1;
function localSkill({ id, path: file }) {
  const isFile = !isSkillFileName(path.basename(file));
  return { id, path: realPath(isFile ? file : path.dirname(file)), isFile };
}
function skillsInStore(snapshots) {
  return snapshots.flatMap(
    ({ details: { version, skill, path: at, isFile } }) => version === FORMAT_VERSION && typeof skill === "string" && typeof at === "string" && path.isAbsolute(at) ? { id: skill, path: at, isFile: isFile === true } : []
  );
}
function rootOf(skill) {
  return skill.isFile ? path.dirname(skill.path) : skill.path;
}
function isRepository(skill) {
  return !skill.isFile && entryExists(path.join(skill.path, ".git"));
}
function presentTree(skill) {
  if (!entryExists(skill.path)) return NO_FILES;
  return readTree(rootOf(skill), {
    skips: (name) => skill.isFile ? name !== path.basename(skill.path) : name === ".git"
  });
}
function keepSkill(skill, tree, reason, store, now) {
  const { id, path: at, isFile } = skill;
  const details = { version: FORMAT_VERSION, series: `skill ${at}`, skill: id, path: at, isFile };
  return takeTreeSnapshot(store, { reason, root: rootOf(skill), details }, tree, now);
}
function skillVersions(skill, snapshots, store) {
  return snapshots.flatMap((snapshot) => {
    const { reason, details, takenAt } = snapshot;
    const edited = reason === "fix" && details.action === "edit" ? realPath(asString(details.path) ?? "") : void 0;
    const isPartial = edited !== void 0 && isInside(edited, skill.path);
    if (!isPartial && !(details.series === `skill ${skill.path}` && details.version === FORMAT_VERSION)) return [];
    const tree = storedTree(store, snapshot);
    if (isPartial)
      tree.files = tree.files.map((file) => ({
        ...file,
        path: path.relative(rootOf(skill), edited).split(path.sep).join("/")
      }));
    return { digest: digestOf(tree.files), takenAt: Date.parse(takenAt), reason, tree, isPartial };
  });
}
function treeAfter({ tree, isPartial }, present) {
  if (!isPartial) return tree;
  const isStored = (name) => tree.files.some((file) => file.path === name);
  return {
    files: [...present.files.filter((file) => !isStored(file.path)), ...tree.files],
    emptyFolders: present.emptyFolders,
    content: (file) => (isStored(file.path) ? tree : present).content(file)
  };
}

// src/cli/proposal.ts
function showPlan(text, options, context) {
  if (!options.json) context.stdout.write(text);
  else if (context.confirm && !options.yes && !options.dryRun) context.stderr.write(text);
}
async function propose({ text, json, step }, options, context) {
  showPlan(text, options, context);
  const applied = step !== void 0 && await isApproved(step.question, options, context, json());
  const closing = applied ? await step.apply() : "Nothing was changed.";
  const screen = screenFor(context, context.stdout);
  if (options.json) context.stdout.write(jsonDocument({ applied, ...json() }));
  else if (step) context.stdout.write(`
${page(closing.split("\n").flatMap((line) => say(line, screen)))}`);
}
function warn(text, context) {
  if (text) context.stderr.write(page(say(text, screenFor(context, context.stderr), "upskill: ")));
}

// src/cli/managed.ts
import path2 from "node:path";
function openManaged(context) {
  const library = readLibrary(context);
  return {
    library,
    folders: { pluginsRoot: library.setup.locations.pluginsRoot, config: locate(context, context.env).config }
  };
}
function openSnapshots({ config }, context) {
  const { snapshots, skipped } = readSnapshots(snapshotStore(config));
  for (const note of skipped) warn(`Skipped: ${note}`, context);
  return snapshots;
}
function withinFlags(installs, { scope, project }, { cwd, home }) {
  const wanted = project === void 0 ? void 0 : realPath(path2.resolve(cwd, expandHome(project, home)));
  const kept = installs.filter(
    ({ record }) => (scope?.includes(record.scope) ?? true) && (!wanted || record.projectPath !== void 0 && realPath(record.projectPath) === wanted)
  );
  if (kept.length > 0 || installs.length === 0) return kept;
  const places = [
    ...new Set(installs.map(({ record }) => [record.scope, record.projectPath].filter(Boolean).join(" ")))
  ];
  throw new InputError("not-found", `No install is in that scope or project. They are in: ${places.join(", ")}.`);
}
function ambiguous(name, choices) {
  return new InputError("ambiguous", `"${name}" could mean ${choices.join(" or ")}. Give one of those.`, { choices });
}
function installsNamed(name, installs) {
  const named = installs.filter((install) => isNamed(install, name));
  const ids = [...new Set(named.map(({ id }) => id))];
  if (ids.length <= 1) return named;
  if (ids.includes(name)) return named.filter(({ id }) => id === name);
  throw ambiguous(name, ids);
}
function noSuchPlugin(name, installs, library) {
  const { skills, plugins } = lookUp(name, library);
  const owner = [...plugins, ...skills.map(({ plugin }) => plugin)].find(
    (plugin) => installs.some(({ id }) => id === plugin?.id)
  );
  if (owner)
    return new InputError(
      "not-found",
      `"${name}" is part of the plugin ${owner.id}, which is handled as a whole. Give that name.`,
      { suggestions: [owner.id] }
    );
  if (skills.length + plugins.length > 0)
    return new InputError(
      "not-found",
      `"${name}" was not installed from a marketplace, so this does not apply to it.`,
      { suggestions: [] }
    );
  const candidates = installs.map(({ id }) => ({ label: id, names: [id, splitPluginId(id).name] }));
  return notFound("installed plugin", name, nearNames(name, candidates));
}
function skillsNamed(name, { library }, snapshots, context) {
  const { skills, plugins } = lookUp(name, library);
  const inSkillsFolder = plugins.flatMap(
    ({ id, root }) => root && splitPluginId(id).marketplace === SKILLS_DIR_MARKETPLACE ? { id, path: realPath(root), isFile: false } : []
  );
  const found = [
    ...skills.filter(({ plugin, source }) => !plugin && source !== "managed").map(localSkill),
    ...inSkillsFolder
  ];
  const asPath = path2.resolve(context.cwd, expandHome(name, context.home));
  const asRealPath = path2.join(realPath(path2.dirname(asPath)), path2.basename(asPath));
  const stored = () => skillsInStore(snapshots).filter((skill) => skill.id === name || skill.path === asRealPath);
  return uniqueBy(found.length > 0 ? found : stored(), (skill) => skill.path);
}
function findManaged(name, managed, snapshots, context) {
  const skills = skillsNamed(name, managed, snapshots, context);
  const isBlind = skills.length > 0 && managed.library.problems.some(({ code }) => code === "registry-unreadable");
  const all = isBlind ? [] : readInstalls(managed.folders);
  const installs = installsNamed(name, all);
  const choices = [...new Set(installs.map(({ id }) => id)), ...skills.map((skill) => skill.path)];
  if (choices.length > 1) throw ambiguous(name, choices);
  if (choices.length === 1) return { installs, skill: skills[0] };
  const { skills: others, plugins } = lookUp(name, managed.library);
  if (others.length + plugins.length > 0) throw noSuchPlugin(name, all, managed.library);
  throw notFound("plugin or skill", name, suggestNames(name, managed.library));
}

export {
  localSkill,
  skillsInStore,
  rootOf,
  isRepository,
  presentTree,
  keepSkill,
  skillVersions,
  treeAfter,
  showPlan,
  propose,
  warn,
  openManaged,
  openSnapshots,
  withinFlags,
  installsNamed,
  noSuchPlugin,
  findManaged
};
