import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findRepositoryRoot,
  mainCheckoutOf
} from "./chunk-C2NXLBKZ.js";
import {
  ancestry,
  exists,
  isInside,
  realPath
} from "./chunk-NO2VF5RI.js";
import {
  InputError
} from "./chunk-RJIC6IVF.js";

// src/claude/locations.ts
import path from "node:path";
function defaultManagedFolder(platform) {
  if (platform === "darwin") return "/Library/Application Support/ClaudeCode";
  return platform === "win32" ? "C:\\Program Files\\ClaudeCode" : "/etc/claude-code";
}
function expandHome(target, home) {
  return /^~($|[\\/])/.test(target) ? path.join(home, target.slice(1)) : target;
}
function foldersBelowHome(cwd, home) {
  const folders = ancestry(cwd);
  const homeAt = folders.indexOf(realPath(home));
  return homeAt < 0 ? folders : folders.slice(0, homeAt);
}
function locate({ home, cwd, managedFolder }, env) {
  const movedConfig = env.CLAUDE_CONFIG_DIR ? path.resolve(cwd, env.CLAUDE_CONFIG_DIR) : void 0;
  const config = movedConfig ?? path.join(home, ".claude");
  const movedPlugins = env.CLAUDE_CODE_PLUGIN_CACHE_DIR;
  const repositoryRoot = findRepositoryRoot(cwd);
  const upward = foldersBelowHome(cwd, home);
  const isWalked = (folder) => !repositoryRoot || isInside(folder, repositoryRoot);
  return {
    home,
    cwd,
    config,
    userStateFile: path.join(movedConfig ?? home, ".claude.json"),
    pluginsRoot: movedPlugins ? path.resolve(cwd, expandHome(movedPlugins, home)) : path.join(config, "plugins"),
    managed: managedFolder,
    walk: upward.filter(isWalked),
    aboveRepository: upward.filter((folder) => !isWalked(folder)),
    repositoryRoot,
    mainCheckout: repositoryRoot && mainCheckoutOf(repositoryRoot)
  };
}
function projectFolders({ walk, repositoryRoot, mainCheckout }, name) {
  const within = (folder) => path.join(folder, ".claude", name);
  const borrows = repositoryRoot && mainCheckout && mainCheckout !== repositoryRoot && !exists(within(repositoryRoot));
  return [...new Set(borrows ? [...walk, mainCheckout] : walk)].map(within);
}
function isThisProject(folder, { cwd, mainCheckout }) {
  if (folder === cwd) return true;
  const root = mainCheckout && path.isAbsolute(folder) ? findRepositoryRoot(path.resolve(folder)) : void 0;
  return root !== void 0 && mainCheckoutOf(root) === mainCheckout;
}

// src/cli/errors.ts
var EXIT = { done: 0, failed: 1, wrongUse: 2 };
function notFound(what, name, suggestions, seeAll = "upskill list") {
  const next = suggestions.length > 0 ? `Did you mean ${suggestions.join(", ")}?` : `See what there is: ${seeAll}`;
  return new InputError("not-found", `No ${what} is named "${name}". ${next}`, { suggestions });
}

// src/claude/status.ts
var STATUSES = ["listed", "name-only", "manual", "conditional", "off", "shadowed", "ignored"];
function ignored(code, message, fix) {
  return { status: "ignored", code, message, fix };
}
function isLoaded({ status }) {
  return status === "listed" || status === "name-only" || status === "manual";
}

export {
  defaultManagedFolder,
  expandHome,
  locate,
  projectFolders,
  isThisProject,
  EXIT,
  notFound,
  STATUSES,
  ignored,
  isLoaded
};
