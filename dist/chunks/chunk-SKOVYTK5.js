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
  pluginCheckJson: () => pluginCheckJson,
  remember: () => remember,
  renderOutdated: () => renderOutdated,
  runChecks: () => runChecks,
  skillCheckJson: () => skillCheckJson,
  skillCommands: () => skillCommands,
  withRemotes: () => withRemotes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
var MOST_ROWS = 20;
function pluginCheckJson(check, pinned) {
  const { install, installed, latest, state, isDowngrade = false, reason = null } = check;
  return { ...(0, import_chunk_TE7SLXKE.installJson)(install), installed, latest, pinned, state, downgrade: isDowngrade, reason };
}
function skillCheckJson({
  id,
  folder,
  source,
  installed,
  latest,
  state,
  command,
  reason
}) {
  return { id, path: folder, source, installed, latest, state, command, reason: reason ?? null };
}
function inWords(state) {
  return state === "changed-without-bump" ? "changed, no bump" : state;
}
function stateCell(state, text, { colors }) {
  return {
    text,
    paint: state === "current" ? colors.green : state === "unreachable" ? colors.red : state === "unknown" ? colors.dim : colors.yellow
  };
}
function skillCommands(skills, screen) {
  const byCommand = (0, import_chunk_S2DFL2IU.groupBy)(
    skills.filter(({ state }) => state === "outdated"),
    ({ command }) => command ?? ""
  );
  return [...byCommand].flatMap(([command, named]) => [
    ...(0, import_chunk_TE7SLXKE.say)(`To update ${(0, import_chunk_S2DFL2IU.nameSome)(named.map(({ id }) => id))}, which upskill does not do for you:`, screen),
    `  ${screen.colors.cyan((0, import_chunk_S2DFL2IU.printable)(command))}`
  ]);
}
function tally(checks, noun) {
  const byState = (0, import_chunk_S2DFL2IU.groupBy)(checks, ({ state }) => state);
  const parts = import_chunk_EMXUAEY6.UPDATE_STATES.flatMap(
    (state) => byState.has(state) ? `${byState.get(state)?.length} ${state.replace("-without-", " without a ")}` : []
  );
  return checks.length > 0 ? [`${(0, import_chunk_S2DFL2IU.count)(checks.length, noun)}: ${parts.join(", ")}.`] : [];
}
function renderOutdated({ plugins, skills, problems, showsAll, isPinned }, screen) {
  const problemLines = problems.flatMap(({ message }) => (0, import_chunk_TE7SLXKE.say)(message, screen));
  if (plugins.length + skills.length === 0)
    return (0, import_chunk_S2DFL2IU.page)(
      (0, import_chunk_TE7SLXKE.say)("There is nothing to check: no plugin is installed, and no skill comes from git or npx skills.", screen),
      problemLines
    );
  const isShown = ({ state }) => showsAll || state !== "current" || plugins.length + skills.length <= MOST_ROWS;
  const versions = ({ installed, latest }) => [installed, latest].map((version) => ({ text: (0, import_chunk_TE7SLXKE.shortVersion)(version) }));
  const pluginRows = plugins.filter(isShown).map((check) => {
    const { install, state, isDowngrade } = check;
    const text = (isDowngrade ? "downgrade" : inWords(state)) + (isPinned(install.id) ? ", pinned" : "");
    return [{ text: (0, import_chunk_S2DFL2IU.prose)((0, import_chunk_TE7SLXKE.installName)(install), screen) }, ...versions(check), stateCell(state, text, screen)];
  });
  const skillRows = skills.filter(isShown).map((check) => [
    { text: (0, import_chunk_S2DFL2IU.printable)(check.id) },
    ...versions(check),
    stateCell(check.state, check.state, screen)
  ]);
  const tableOf = (noun, rows) => rows.length > 0 ? (0, import_chunk_S2DFL2IU.table)([(0, import_chunk_TE7SLXKE.header)([noun, "INSTALLED", "LATEST", "STATE"], screen), ...rows], screen) : [];
  const hidden = plugins.length + skills.length - pluginRows.length - skillRows.length;
  const summary = [
    ...tally(plugins, "plugin"),
    ...tally(skills, "skill"),
    ...hidden > 0 ? ["--all lists the current ones too."] : []
  ];
  const causes = [
    ...plugins.filter(isShown).map(({ install, reason }) => [install.id, reason?.message]),
    ...skills.map(({ id, reason }) => [id, reason?.message])
  ];
  const canUpdate = plugins.some(({ state, install }) => state === "outdated" && !isPinned(install.id));
  return (0, import_chunk_S2DFL2IU.page)(
    tableOf("PLUGIN", pluginRows),
    tableOf("SKILL", skillRows),
    summary.flatMap((line) => (0, import_chunk_S2DFL2IU.wrap)(line, screen)),
    (0, import_chunk_TE7SLXKE.sharedCauses)(causes, screen),
    problemLines,
    skillCommands(skills, screen),
    canUpdate ? (0, import_chunk_TE7SLXKE.nextLine)("upskill update", screen) : []
  );
}
function rememberChecks(state, { plugins, skills }, all, now) {
  const lastChecked = new Date(now).toISOString();
  const hasAnswered = ({ state: found }) => found !== "unreachable";
  const checks = [...plugins, ...skills];
  if (checks.length === 0 || checks.some(hasAnswered)) state.lastUpdateCheck = lastChecked;
  const installed = (0, import_chunk_S2DFL2IU.groupBy)(all, ({ id }) => (0, import_chunk_S2DFL2IU.stateKey)(id));
  for (const key of Object.keys(state.installedPlugins)) if (!installed.has(key)) delete state.installedPlugins[key];
  for (const [key, ofPlugin] of (0, import_chunk_S2DFL2IU.groupBy)(plugins.filter(hasAnswered), ({ install }) => (0, import_chunk_S2DFL2IU.stateKey)(install.id))) {
    const earlier = (0, import_chunk_S2DFL2IU.own)(state.installedPlugins, key);
    const isInstalled = ([version]) => installed.get(key)?.some((install) => install.version === version) ?? false;
    const results = ofPlugin.toSorted((a, b) => Number(a.latest !== null) - Number(b.latest !== null)).map(({ install, state: found, isDowngrade }) => [
      install.version,
      { state: found, ...isDowngrade && { downgrade: true } }
    ]);
    const telling = ofPlugin.find((check) => check.state === "outdated") ?? ofPlugin[0];
    state.installedPlugins[key] = {
      ...earlier,
      installedVersion: telling.installed,
      lastChecked,
      latestKnownVersion: telling.latest ?? telling.installed,
      results: Object.fromEntries([...Object.entries((0, import_chunk_S2DFL2IU.asObject)(earlier?.results)).filter(isInstalled), ...results])
    };
  }
  for (const folder of Object.keys(state.installedSkills)) if (!(0, import_chunk_EMXUAEY6.exists)(folder)) delete state.installedSkills[folder];
  for (const { folder, state: found, latest, stampFile } of skills.filter(hasAnswered)) {
    state.installedSkills[folder] = {
      ...state.installedSkills[folder],
      state: found,
      lastChecked,
      latestKnownVersion: latest,
      stampFile,
      stamp: (stampFile && (0, import_chunk_EMXUAEY6.modifiedAt)(stampFile)) ?? null
    };
  }
}
function cloneAround(folder, { config, repositoryRoot, walk }) {
  const root = (0, import_chunk_EMXUAEY6.findRepositoryRoot)(folder);
  if (!root || (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(config), root)) return void 0;
  const isProject = root === repositoryRoot && walk.some((at) => (0, import_chunk_EMXUAEY6.isInside)(folder, import_node_path2.default.join(at, ".claude")));
  return isProject ? void 0 : root;
}
async function checkClone({ folder }, root, about, remotes) {
  const env = { ...remotes.context.env, GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1" };
  const ask = async (...args) => {
    const result = await (0, import_chunk_4CZ7RTMU.runGit)(
      ["--no-optional-locks", ...args],
      { cwd: root, timeoutMs: 1e4 },
      { ...remotes.context, env }
    );
    return result.ok ? result.output.toString().trim() : void 0;
  };
  const [head, anyRemote, branch, gitFolder] = await Promise.all([
    ask("rev-parse", "--verify", "HEAD"),
    ask("remote"),
    ask("symbolic-ref", "--short", "HEAD"),
    ask("rev-parse", "--absolute-git-dir")
  ]);
  if (!head || !anyRemote) return void 0;
  about.installed = head.slice(0, 7);
  about.stampFile = import_node_path2.default.join(gitFolder ?? root, "logs", "HEAD");
  const [remote, ref] = await Promise.all(
    ["remote", "merge"].map((key) => ask("config", "--get", `branch.${branch}.${key}`))
  );
  const url = branch && remote && await ask("config", "--get", `remote.${remote}.url`);
  if (!url || !ref) throw new import_chunk_EMXUAEY6.InputError("no-upstream", `Its clone ${root} is not on a branch that follows a remote.`);
  about.command = `${(0, import_chunk_S2DFL2IU.commandFor)("git -C", root)} pull --ff-only`;
  const name = import_node_path2.default.relative(root, folder).split(import_node_path2.default.sep).join("/");
  const isRelative = !url.includes(":") && !import_node_path2.default.isAbsolute(url);
  const clone = await remotes.clone({ url: isRelative ? import_node_path2.default.resolve(root, url) : url, ref, subfolder: name || "." });
  const shared = await ask("merge-base", "HEAD", clone.commit) ?? await ask("merge-base", "HEAD", "@{upstream}");
  const theirs = await clone.idAt(clone.commit, name);
  const ours = await Promise.all(
    [head, shared ?? head].map((commit) => ask("rev-parse", "--verify", `${commit}:${name}`))
  );
  return ours.includes(theirs) ? { state: "current", latest: about.installed } : { state: "outdated", latest: clone.commit.slice(0, 7) };
}
var NOT_REPOSITORIES = ["local", "node_modules", "well-known"];
function lockedSkills({ locations, env }, problems) {
  const { home, config, walk, cwd } = locations;
  const stateFolder = env.XDG_STATE_HOME ? import_node_path3.default.join(env.XDG_STATE_HOME, "skills") : import_node_path3.default.join(home, ".agents");
  const locks = [
    {
      lockFile: import_node_path3.default.join(stateFolder, ".skill-lock.json"),
      base: home,
      claude: config,
      update: "npx skills update -g"
    },
    ...walk.map((base) => ({
      lockFile: import_node_path3.default.join(base, "skills-lock.json"),
      base,
      claude: import_node_path3.default.join(base, ".claude"),
      update: `${base === cwd ? "" : `${(0, import_chunk_S2DFL2IU.commandFor)("cd", base)} && `}npx skills update -p`
    }))
  ];
  return locks.flatMap(({ lockFile, base, claude, update }) => {
    const json = (0, import_chunk_S2DFL2IU.readJson)(lockFile, { marks: "utf8-or-utf16" });
    if (!json.ok && json.code !== "missing") {
      const message = `${lockFile} ${json.detail}. The skills in it were not checked.`;
      problems.push({ code: "skill-lock-unreadable", path: lockFile, message, fix: "Correct the file." });
    }
    return Object.entries((0, import_chunk_S2DFL2IU.asObject)((0, import_chunk_S2DFL2IU.asObject)(json.ok && json.value).skills)).flatMap(([name, entry]) => {
      const id = name.toLowerCase().replace(/[^a-z\d._]+/g, "-").replace(/^[.-]+/, "").replace(/[.-]$/, "");
      const folder = [claude, import_node_path3.default.join(base, ".agents")].map((parent) => import_node_path3.default.join(parent, "skills", id)).find(import_chunk_EMXUAEY6.isFolder);
      const command = (0, import_chunk_S2DFL2IU.commandFor)(update, name);
      return id && folder ? { id, folder: (0, import_chunk_EMXUAEY6.realPath)(folder), entry: (0, import_chunk_S2DFL2IU.asObject)(entry), lockFile, command } : [];
    });
  });
}
function folderHash(folder) {
  const tree = (0, import_chunk_QOT3TZSO.readTree)(folder, { skips: (name) => /(^|\/)(\.git|node_modules)$/.test(name), link: () => "drop" });
  const hash = (0, import_chunk_S2DFL2IU.createHash)("sha256");
  for (const file of tree.files.toSorted((a, b) => a.path.localeCompare(b.path)))
    hash.update(file.path).update(tree.content(file));
  return hash.digest("hex");
}
function recordedHash({ entry }) {
  return (0, import_chunk_S2DFL2IU.asString)(entry.skillFolderHash) || (0, import_chunk_S2DFL2IU.asString)(entry.computedHash) || void 0;
}
async function checkLocked(skill, remotes) {
  const { sourceUrl, source, sourceType, skillPath, ref } = skill.entry;
  const [address, recorded] = [(0, import_chunk_S2DFL2IU.asString)(sourceUrl) || (0, import_chunk_S2DFL2IU.asString)(source), recordedHash(skill)];
  if (NOT_REPOSITORIES.includes(String(sourceType)))
    throw new import_chunk_EMXUAEY6.InputError("source-not-checked", `It does not come from a repository, but from a ${sourceType} source.`);
  if (!address || !recorded || typeof skillPath !== "string")
    throw new import_chunk_EMXUAEY6.InputError(
      "lock-incomplete",
      `${skill.lockFile} does not say which files it was made from. Add it again with npx skills.`
    );
  const name = import_node_path3.default.posix.normalize(skillPath.replaceAll("\\", "/")).replace(/(^|\/)skill\.md$/i, "");
  const clone = await remotes.clone({ url: (0, import_chunk_T6JHBZCK.gitUrl)(address), ref: (0, import_chunk_S2DFL2IU.asString)(ref) || void 0, subfolder: name || "." });
  const treeId = name.startsWith("..") ? void 0 : await clone.idAt(clone.commit, name);
  if (!treeId) throw new import_chunk_EMXUAEY6.InputError("source-missing", `Its repository no longer has ${skillPath}.`);
  const current = { state: "current", latest: recorded.slice(0, 7) };
  if (recorded === treeId || recorded === clone.commit) return current;
  const root = await clone.checkOut(name);
  const folder = (0, import_chunk_EMXUAEY6.realPath)(import_node_path3.default.join(root, name));
  if (!(0, import_chunk_EMXUAEY6.isInside)(folder, root)) throw new import_chunk_EMXUAEY6.InputError("source-missing", `Its repository no longer has ${skillPath}.`);
  const hash = folderHash(folder);
  if (hash === recorded || hash === folderHash(skill.folder)) return current;
  return { state: "outdated", latest: (recorded.length === treeId.length ? treeId : hash).slice(0, 7) };
}
function placeOf(skill) {
  const { id, plugin, source } = skill;
  if (plugin)
    return (0, import_chunk_S2DFL2IU.splitPluginId)(plugin.id).marketplace === import_chunk_S2DFL2IU.SKILLS_DIR_MARKETPLACE && plugin.root ? [{ id: plugin.id, folder: (0, import_chunk_S2DFL2IU.skillFolder)(skill) }] : [];
  return source !== "managed" && (0, import_chunk_S2DFL2IU.isSkillFileName)(import_node_path.default.basename(skill.path)) ? [{ id, folder: (0, import_chunk_S2DFL2IU.skillFolder)(skill) }] : [];
}
async function fromLock(skill, remotes) {
  const { id, folder, command, lockFile } = skill;
  const installed = recordedHash(skill)?.slice(0, 7) ?? null;
  const standing = await checkLocked(skill, remotes).catch(import_chunk_KCGMNUO5.standingAfter);
  return [{ id, folder, source: "npx-skills", installed, command, stampFile: lockFile, ...standing }];
}
async function fromClone(place, root, remotes) {
  const about = {};
  const standing = await checkClone(place, root, about, remotes).catch(import_chunk_KCGMNUO5.standingAfter);
  return standing ? [{ ...place, source: "git", installed: null, command: null, ...about, ...standing }] : [];
}
function checkableSkills({ skills, setup }, problems) {
  const locked = lockedSkills(setup, problems).map((skill) => ({
    ...skill,
    check: (remotes) => fromLock(skill, remotes)
  }));
  const cloned = skills.flatMap(placeOf).flatMap((place) => {
    const root = cloneAround(place.folder, setup.locations);
    return root ? { ...place, check: (remotes) => fromClone(place, root, remotes) } : [];
  });
  return (0, import_chunk_S2DFL2IU.uniqueBy)([...locked, ...cloned], ({ folder }) => (0, import_chunk_EMXUAEY6.realPath)(folder));
}
async function withRemotes({ timeout }, context, action) {
  const [scratch, progress] = [new import_chunk_PFHWHIR5.Scratch(context), (0, import_chunk_QSZAS4ZZ.progressIn)(context)];
  try {
    return await action(new import_chunk_M6X4N3AL.Remotes(scratch, timeout * 1e3, (text) => progress.show(text, true), context), progress);
  } finally {
    progress.clear();
    scratch.remove();
  }
}
async function runChecks(names, options, { library, folders }, remotes) {
  const all = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
  const problems = [];
  const checkable = options.scope || options.project !== void 0 ? [] : checkableSkills(library, problems);
  const skills = checkable.filter(({ id }) => names.length === 0 || names.includes(id));
  const named = new Set(
    names.flatMap((name) => {
      const installs2 = (0, import_chunk_LMTEUF24.installsNamed)(name, all);
      if (installs2.length === 0 && !skills.some(({ id }) => id === name)) throw (0, import_chunk_LMTEUF24.noSuchPlugin)(name, all, library);
      return installs2;
    })
  );
  const installs = (0, import_chunk_LMTEUF24.withinFlags)(names.length > 0 ? [...named] : all, options, remotes.context);
  const [plugins, ofSkills] = await Promise.all([
    (0, import_chunk_KCGMNUO5.checkPlugins)(installs, library.setup, remotes),
    Promise.all(skills.map(({ check }) => check(remotes)))
  ]);
  return { plugins, skills: ofSkills.flat(), problems };
}
function remember(checks, { folders }, context) {
  try {
    const all = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
    (0, import_chunk_LMTEUF24.warn)((0, import_chunk_S2DFL2IU.updateState)(folders.config, (state) => rememberChecks(state, checks, all, context.now())).notice, context);
  } catch (error) {
    if (!(error instanceof import_chunk_EMXUAEY6.InputError || error instanceof import_chunk_EMXUAEY6.StepError)) throw error;
    (0, import_chunk_LMTEUF24.warn)(`The result was not saved for list and the nudge. ${error.message}`, context);
  }
}
