import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findRepositoryRoot,
  mainCheckoutOf
} from "./chunk-GP2AAHYE.js";
import {
  ancestry,
  exists,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/claude/folders.ts
import path from "node:path";
function expandHome(target, home) {
  return /^~($|[\\/])/.test(target) ? path.join(home, target.slice(1)) : target;
}
function ownFolders(home, cwd, env) {
  const config = env.CLAUDE_CONFIG_DIR ? path.resolve(cwd, env.CLAUDE_CONFIG_DIR) : path.join(home, ".claude");
  const moved = env.CLAUDE_CODE_PLUGIN_CACHE_DIR;
  return { config, pluginsRoot: moved ? path.resolve(cwd, expandHome(moved, home)) : path.join(config, "plugins") };
}
function withFoldersResolved(home, cwd, env) {
  const { config, pluginsRoot } = ownFolders(home, cwd, env);
  const resolved = Object.entries({ CLAUDE_CONFIG_DIR: config, CLAUDE_CODE_PLUGIN_CACHE_DIR: pluginsRoot });
  return { ...env, ...Object.fromEntries(resolved.filter(([name]) => env[name])) };
}

// src/claude/locations.ts
import path2 from "node:path";
function defaultManagedFolder(platform) {
  if (platform === "darwin") return "/Library/Application Support/ClaudeCode";
  return platform === "win32" ? "C:\\Program Files\\ClaudeCode" : "/etc/claude-code";
}
function foldersBelowHome(cwd, home) {
  const folders = ancestry(cwd);
  const homeAt = folders.indexOf(realPath(home));
  return homeAt < 0 ? folders : folders.slice(0, homeAt);
}
function locate({ home, cwd, managedFolder }, env) {
  const { config, pluginsRoot } = ownFolders(home, cwd, env);
  const repositoryRoot = findRepositoryRoot(cwd);
  const upward = foldersBelowHome(cwd, home);
  const isWalked = (folder) => !repositoryRoot || isInside(folder, repositoryRoot);
  return {
    home,
    cwd,
    config,
    userStateFile: path2.join(env.CLAUDE_CONFIG_DIR ? config : home, ".claude.json"),
    pluginsRoot,
    managed: managedFolder,
    walk: upward.filter(isWalked),
    aboveRepository: upward.filter((folder) => !isWalked(folder)),
    repositoryRoot,
    mainCheckout: repositoryRoot && mainCheckoutOf(repositoryRoot)
  };
}
function projectFolders({ walk, repositoryRoot, mainCheckout }, name) {
  const within = (folder) => path2.join(folder, ".claude", name);
  const borrows = repositoryRoot && mainCheckout && mainCheckout !== repositoryRoot && !exists(within(repositoryRoot));
  return [...new Set(borrows ? [...walk, mainCheckout] : walk)].map(within);
}
function isThisProject(folder, { cwd, mainCheckout }) {
  if (folder === cwd) return true;
  const root = mainCheckout && path2.isAbsolute(folder) ? findRepositoryRoot(path2.resolve(folder)) : void 0;
  return root !== void 0 && mainCheckoutOf(root) === mainCheckout;
}

export {
  expandHome,
  withFoldersResolved,
  defaultManagedFolder,
  locate,
  projectFolders,
  isThisProject
};
