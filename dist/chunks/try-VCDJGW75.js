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
  tryPlugin: () => tryPlugin
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NB6LDSFL = require("./chunk-NB6LDSFL.js");
var import_chunk_XEG2A3MO = require("./chunk-XEG2A3MO.js");
var import_chunk_73CG7CPT = require("./chunk-73CG7CPT.js");
var import_chunk_TFHZRXUH = require("./chunk-TFHZRXUH.js");
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_events = require("node:events");
var import_node_os = __toESM(require("node:os"));
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var import_cross_spawn = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_XEG2A3MO.require_cross_spawn)(), 1);
var LEADS_BACK = /^(CLAUDE_CODE_PLUGIN_(CACHE|SEED)_DIR|CLAUDE_PLUGIN_(ROOT|DATA)|CLAUDE_ENV_FILE|CLAUDE_CODE_SESSION_ID|CLAUDECODE)$/;
function pluginsIn(folder) {
  if (!(0, import_chunk_EMXUAEY6.isFolder)(folder)) throw new import_chunk_EMXUAEY6.InputError("bad-folder", `${folder} is not a folder. Give the folder of a plugin.`);
  const project = (0, import_chunk_XFVWG23Z.projectAt)(folder);
  const isPlugin = (0, import_chunk_S2DFL2IU.hasManifest)(folder) || (0, import_chunk_73CG7CPT.holdsSkills)(folder);
  const units = project.units.filter(({ root }) => !isPlugin || root === folder);
  (0, import_chunk_XFVWG23Z.requireReadable)(isPlugin ? { root: folder, units } : project, units);
  if (isPlugin || units.length > 0) return isPlugin ? [folder] : [...new Set(units.map(({ root }) => root))];
  throw new import_chunk_EMXUAEY6.InputError(
    "not-a-plugin",
    `${folder} has no plugin.json and no skills. To make a plugin: upskill publish scaffold`
  );
}
function planTrial(folder, claudeArgs, { env, home, cwd }) {
  const plugins = pluginsIn(folder);
  const cache = env.XDG_CACHE_HOME && import_node_path2.default.isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : import_node_path2.default.join(home, ".cache");
  const id = (0, import_chunk_S2DFL2IU.createHash)("sha256").update(folder).digest("hex").slice(0, 8);
  const configFolder = import_node_path2.default.join(cache, "upskill", "try", `${(0, import_chunk_GF4IW6MM.kebabCase)(import_node_path2.default.basename(folder)).slice(0, 40)}-${id}`);
  const inherited = Object.entries(env).filter(([name]) => !LEADS_BACK.test(name));
  return {
    plugins,
    configFolder,
    args: [...plugins.map((plugin) => `--plugin-dir=${plugin}`), ...claudeArgs],
    // In the home folder, the real ~/.claude would be read, and written, as the project's.
    cwd: cwd === (0, import_chunk_EMXUAEY6.realPath)(home) ? folder : cwd,
    env: { ...Object.fromEntries(inherited), CLAUDE_CONFIG_DIR: configFolder, DISABLE_AUTOUPDATER: "1" }
  };
}
function prepareTrial({ configFolder }, startsOver) {
  (0, import_chunk_EMXUAEY6.changing)(configFolder, () => {
    if (startsOver) import_node_fs.default.rmSync(configFolder, { recursive: true, force: true });
    import_node_fs.default.mkdirSync(configFolder, { recursive: true, mode: 448 });
  });
}
var SIGNAL_EXIT_BASE = 128;
async function tryPlugin(given, claudeArgs, options, context) {
  const [folder, args] = given.startsWith("-") ? [".", [given, ...claudeArgs]] : [given, claudeArgs];
  if (options.json && !options.dryRun)
    throw new import_chunk_EMXUAEY6.InputError("usage", "The output is Claude Code's own, so --json needs --dry-run.");
  const trial = planTrial((0, import_chunk_EMXUAEY6.realPath)(import_node_path.default.resolve(context.cwd, (0, import_chunk_EMXUAEY6.expandHome)(folder, context.home))), args, context);
  if (options.dryRun) {
    const { plugins, configFolder: configDir } = trial;
    const text = (0, import_chunk_TFHZRXUH.renderTrial)(trial, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout), true);
    context.stdout.write(options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ plugins, configDir, args: trial.args }) : text);
    return import_chunk_EMXUAEY6.EXIT.done;
  }
  const program = (0, import_chunk_NB6LDSFL.requireClaude)(context);
  prepareTrial(trial, options.clean ?? false);
  context.stderr.write((0, import_chunk_TFHZRXUH.renderTrial)(trial, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stderr), false));
  const child = (0, import_cross_spawn.default)(program, trial.args, { cwd: trial.cwd, env: trial.env, stdio: "inherit" });
  const [stay, passOn] = [() => {
  }, () => child.kill()];
  process.on("SIGINT", stay).on("SIGTERM", passOn);
  (0, import_chunk_HRORCLLU.stopWatchingSignals)();
  try {
    const [code, signal] = await (0, import_node_events.once)(child, "exit");
    return code ?? SIGNAL_EXIT_BASE + import_node_os.default.constants.signals[signal];
  } catch (error) {
    throw new import_chunk_EMXUAEY6.StepError("claude-failed", `${program} cannot be started: ${(0, import_chunk_EMXUAEY6.errorMessage)(error)}.`);
  } finally {
    process.off("SIGINT", stay).off("SIGTERM", passOn);
  }
}
