import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  checkPlugins,
  standingAfter
} from "./chunk-VZD6VFVW.js";
import {
  Remotes
} from "./chunk-66VLB63C.js";
import {
  installsNamed,
  noSuchPlugin,
  warn,
  withinFlags
} from "./chunk-FIKXNO3F.js";
import {
  header,
  installJson,
  installName,
  nextLine,
  say,
  sharedCauses,
  shortVersion
} from "./chunk-77XVGQHV.js";
import {
  readInstalls
} from "./chunk-UA37YA3L.js";
import {
  stateKey
} from "./chunk-CLL6QUUV.js";
import {
  updateState
} from "./chunk-PFGMJLM7.js";
import {
  progressIn
} from "./chunk-YF36WVIO.js";
import {
  Scratch
} from "./chunk-RY7Y2O7C.js";
import {
  gitUrl
} from "./chunk-JRNVDJDK.js";
import {
  runGit
} from "./chunk-NDTHFLBU.js";
import {
  UPDATE_STATES
} from "./chunk-AO5SJSGI.js";
import {
  readTree
} from "./chunk-SCNHZIKQ.js";
import {
  page,
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  SKILLS_DIR_MARKETPLACE
} from "./chunk-PS4NGPFR.js";
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  asObject,
  asString,
  own,
  readJson
} from "./chunk-R3EWG3YX.js";
import {
  printable,
  prose
} from "./chunk-JJ6WXTKI.js";
import {
  skillFolder
} from "./chunk-FZ2V2LS7.js";
import {
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  groupBy,
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  exists,
  isFolder,
  isInside,
  modifiedAt,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";

// src/report/updates/outdated.ts
var MOST_ROWS = 20;
function pluginCheckJson(check, pinned) {
  const { install, installed, latest, state, isDowngrade = false, reason = null } = check;
  return { ...installJson(install), installed, latest, pinned, state, downgrade: isDowngrade, reason };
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
  const byCommand = groupBy(
    skills.filter(({ state }) => state === "outdated"),
    ({ command }) => command ?? ""
  );
  return [...byCommand].flatMap(([command, named]) => [
    ...say(`To update ${nameSome(named.map(({ id }) => id))}, which upskill does not do for you:`, screen),
    `  ${screen.colors.cyan(printable(command))}`
  ]);
}
function tally(checks, noun) {
  const byState = groupBy(checks, ({ state }) => state);
  const parts = UPDATE_STATES.flatMap(
    (state) => byState.has(state) ? `${byState.get(state)?.length} ${state.replace("-without-", " without a ")}` : []
  );
  return checks.length > 0 ? [`${count(checks.length, noun)}: ${parts.join(", ")}.`] : [];
}
function renderOutdated({ plugins, skills, problems, showsAll, isPinned }, screen) {
  const problemLines = problems.flatMap(({ message }) => say(message, screen));
  if (plugins.length + skills.length === 0)
    return page(
      say("There is nothing to check: no plugin is installed, and no skill comes from git or npx skills.", screen),
      problemLines
    );
  const isShown = ({ state }) => showsAll || state !== "current" || plugins.length + skills.length <= MOST_ROWS;
  const versions = ({ installed, latest }) => [installed, latest].map((version) => ({ text: shortVersion(version) }));
  const pluginRows = plugins.filter(isShown).map((check) => {
    const { install, state, isDowngrade } = check;
    const text = (isDowngrade ? "downgrade" : inWords(state)) + (isPinned(install.id) ? ", pinned" : "");
    return [{ text: prose(installName(install), screen) }, ...versions(check), stateCell(state, text, screen)];
  });
  const skillRows = skills.filter(isShown).map((check) => [
    { text: printable(check.id) },
    ...versions(check),
    stateCell(check.state, check.state, screen)
  ]);
  const tableOf = (noun, rows) => rows.length > 0 ? table([header([noun, "INSTALLED", "LATEST", "STATE"], screen), ...rows], screen) : [];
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
  return page(
    tableOf("PLUGIN", pluginRows),
    tableOf("SKILL", skillRows),
    summary.flatMap((line) => wrap(line, screen)),
    sharedCauses(causes, screen),
    problemLines,
    skillCommands(skills, screen),
    canUpdate ? nextLine("upskill update", screen) : []
  );
}

// src/manager/updates/remember.ts
function rememberChecks(state, { plugins, skills }, all, now) {
  const lastChecked = new Date(now).toISOString();
  const hasAnswered = ({ state: found }) => found !== "unreachable";
  const checks = [...plugins, ...skills];
  if (checks.length === 0 || checks.some(hasAnswered)) state.lastUpdateCheck = lastChecked;
  const installed = groupBy(all, ({ id }) => stateKey(id));
  for (const key of Object.keys(state.installedPlugins)) if (!installed.has(key)) delete state.installedPlugins[key];
  for (const [key, ofPlugin] of groupBy(plugins.filter(hasAnswered), ({ install }) => stateKey(install.id))) {
    const earlier = own(state.installedPlugins, key);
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
      results: Object.fromEntries([...Object.entries(asObject(earlier?.results)).filter(isInstalled), ...results])
    };
  }
  for (const folder of Object.keys(state.installedSkills)) if (!exists(folder)) delete state.installedSkills[folder];
  for (const { folder, state: found, latest, stampFile } of skills.filter(hasAnswered)) {
    state.installedSkills[folder] = {
      ...state.installedSkills[folder],
      state: found,
      lastChecked,
      latestKnownVersion: latest,
      stampFile,
      stamp: (stampFile && modifiedAt(stampFile)) ?? null
    };
  }
}

// src/manager/updates/skills.ts
import path3 from "node:path";

// src/manager/updates/skill-clones.ts
import path from "node:path";
function cloneAround(folder, { config, repositoryRoot, walk }) {
  const root = findRepositoryRoot(folder);
  if (!root || isInside(realPath(config), root)) return void 0;
  const isProject = root === repositoryRoot && walk.some((at) => isInside(folder, path.join(at, ".claude")));
  return isProject ? void 0 : root;
}
async function checkClone({ folder }, root, about, remotes) {
  const env = { ...remotes.context.env, GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1" };
  const ask = async (...args) => {
    const result = await runGit(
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
  about.stampFile = path.join(gitFolder ?? root, "logs", "HEAD");
  const [remote, ref] = await Promise.all(
    ["remote", "merge"].map((key) => ask("config", "--get", `branch.${branch}.${key}`))
  );
  const url = branch && remote && await ask("config", "--get", `remote.${remote}.url`);
  if (!url || !ref) throw new InputError("no-upstream", `Its clone ${root} is not on a branch that follows a remote.`);
  about.command = `${commandFor("git -C", root)} pull --ff-only`;
  const name = path.relative(root, folder).split(path.sep).join("/");
  const isRelative = !url.includes(":") && !path.isAbsolute(url);
  const clone = await remotes.clone({ url: isRelative ? path.resolve(root, url) : url, ref, subfolder: name || "." });
  const shared = await ask("merge-base", "HEAD", clone.commit) ?? await ask("merge-base", "HEAD", "@{upstream}");
  const theirs = await clone.idAt(clone.commit, name);
  const ours = await Promise.all(
    [head, shared ?? head].map((commit) => ask("rev-parse", "--verify", `${commit}:${name}`))
  );
  return ours.includes(theirs) ? { state: "current", latest: about.installed } : { state: "outdated", latest: clone.commit.slice(0, 7) };
}

// src/manager/updates/skill-locks.ts
import { createHash } from "node:crypto";
import path2 from "node:path";
var NOT_REPOSITORIES = ["local", "node_modules", "well-known"];
function lockedSkills({ locations, env }, problems) {
  const { home, config, walk, cwd } = locations;
  const stateFolder = env.XDG_STATE_HOME ? path2.join(env.XDG_STATE_HOME, "skills") : path2.join(home, ".agents");
  const locks = [
    {
      lockFile: path2.join(stateFolder, ".skill-lock.json"),
      base: home,
      claude: config,
      update: "npx skills update -g"
    },
    ...walk.map((base) => ({
      lockFile: path2.join(base, "skills-lock.json"),
      base,
      claude: path2.join(base, ".claude"),
      update: `${base === cwd ? "" : `${commandFor("cd", base)} && `}npx skills update -p`
    }))
  ];
  return locks.flatMap(({ lockFile, base, claude, update }) => {
    const json = readJson(lockFile, { marks: "utf8-or-utf16" });
    if (!json.ok && json.code !== "missing") {
      const message = `${lockFile} ${json.detail}. The skills in it were not checked.`;
      problems.push({ code: "skill-lock-unreadable", path: lockFile, message, fix: "Correct the file." });
    }
    return Object.entries(asObject(asObject(json.ok && json.value).skills)).flatMap(([name, entry]) => {
      const id = name.toLowerCase().replace(/[^a-z\d._]+/g, "-").replace(/^[.-]+/, "").replace(/[.-]$/, "");
      const folder = [claude, path2.join(base, ".agents")].map((parent) => path2.join(parent, "skills", id)).find(isFolder);
      const command = commandFor(update, name);
      return id && folder ? { id, folder: realPath(folder), entry: asObject(entry), lockFile, command } : [];
    });
  });
}
function folderHash(folder) {
  const tree = readTree(folder, { skips: (name) => /(^|\/)(\.git|node_modules)$/.test(name), link: () => "drop" });
  const hash = createHash("sha256");
  for (const file of tree.files.toSorted((a, b) => a.path.localeCompare(b.path)))
    hash.update(file.path).update(tree.content(file));
  return hash.digest("hex");
}
function recordedHash({ entry }) {
  return asString(entry.skillFolderHash) || asString(entry.computedHash) || void 0;
}
async function checkLocked(skill, remotes) {
  const { sourceUrl, source, sourceType, skillPath, ref } = skill.entry;
  const [address, recorded] = [asString(sourceUrl) || asString(source), recordedHash(skill)];
  if (NOT_REPOSITORIES.includes(String(sourceType)))
    throw new InputError("source-not-checked", `It does not come from a repository, but from a ${sourceType} source.`);
  if (!address || !recorded || typeof skillPath !== "string")
    throw new InputError(
      "lock-incomplete",
      `${skill.lockFile} does not say which files it was made from. Add it again with npx skills.`
    );
  const name = path2.posix.normalize(skillPath.replaceAll("\\", "/")).replace(/(^|\/)skill\.md$/i, "");
  const clone = await remotes.clone({ url: gitUrl(address), ref: asString(ref) || void 0, subfolder: name || "." });
  const treeId = name.startsWith("..") ? void 0 : await clone.idAt(clone.commit, name);
  if (!treeId) throw new InputError("source-missing", `Its repository no longer has ${skillPath}.`);
  const current = { state: "current", latest: recorded.slice(0, 7) };
  if (recorded === treeId || recorded === clone.commit) return current;
  const root = await clone.checkOut(name);
  const folder = realPath(path2.join(root, name));
  if (!isInside(folder, root)) throw new InputError("source-missing", `Its repository no longer has ${skillPath}.`);
  const hash = folderHash(folder);
  if (hash === recorded || hash === folderHash(skill.folder)) return current;
  return { state: "outdated", latest: (recorded.length === treeId.length ? treeId : hash).slice(0, 7) };
}

// src/manager/updates/skills.ts
function placeOf(skill) {
  const { id, plugin, source } = skill;
  if (plugin)
    return splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && plugin.root ? [{ id: plugin.id, folder: skillFolder(skill) }] : [];
  return source !== "managed" && isSkillFileName(path3.basename(skill.path)) ? [{ id, folder: skillFolder(skill) }] : [];
}
async function fromLock(skill, remotes) {
  const { id, folder, command, lockFile } = skill;
  const installed = recordedHash(skill)?.slice(0, 7) ?? null;
  const standing = await checkLocked(skill, remotes).catch(standingAfter);
  return [{ id, folder, source: "npx-skills", installed, command, stampFile: lockFile, ...standing }];
}
async function fromClone(place, root, remotes) {
  const about = {};
  const standing = await checkClone(place, root, about, remotes).catch(standingAfter);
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
  return uniqueBy([...locked, ...cloned], ({ folder }) => realPath(folder));
}

// src/cli/checking.ts
var INTERRUPTED = 130;
async function withRemotes({ timeout }, context, action) {
  const [scratch, progress] = [new Scratch(context), progressIn(context)];
  const cleanUp = () => {
    progress.clear();
    scratch.remove();
  };
  const onInterrupt = () => {
    progress.clear();
    warn("Interrupted.", context);
    process.exit(INTERRUPTED);
  };
  process.once("SIGINT", onInterrupt).once("exit", cleanUp);
  try {
    return await action(new Remotes(scratch, timeout * 1e3, (text) => progress.show(text, true), context), progress);
  } finally {
    process.off("SIGINT", onInterrupt).off("exit", cleanUp);
    cleanUp();
  }
}
async function runChecks(names, options, { library, folders }, remotes) {
  const all = readInstalls(folders);
  const problems = [];
  const checkable = options.scope || options.project !== void 0 ? [] : checkableSkills(library, problems);
  const skills = checkable.filter(({ id }) => names.length === 0 || names.includes(id));
  const named = new Set(
    names.flatMap((name) => {
      const installs2 = installsNamed(name, all);
      if (installs2.length === 0 && !skills.some(({ id }) => id === name)) throw noSuchPlugin(name, all, library);
      return installs2;
    })
  );
  const installs = withinFlags(names.length > 0 ? [...named] : all, options, remotes.context);
  const [plugins, ofSkills] = await Promise.all([
    checkPlugins(installs, library.setup, remotes),
    Promise.all(skills.map(({ check }) => check(remotes)))
  ]);
  return { plugins, skills: ofSkills.flat(), problems };
}
function remember(checks, { folders }, context) {
  try {
    const all = readInstalls(folders);
    warn(updateState(folders.config, (state) => rememberChecks(state, checks, all, context.now())).notice, context);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof StepError)) throw error;
    warn(`The result was not saved for list and the nudge. ${error.message}`, context);
  }
}

export {
  pluginCheckJson,
  skillCheckJson,
  skillCommands,
  renderOutdated,
  withRemotes,
  runChecks,
  remember
};
