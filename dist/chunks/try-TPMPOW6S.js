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
var import_chunk_DZBUOBXB = require("./chunk-DZBUOBXB.js");
var import_chunk_XEG2A3MO = require("./chunk-XEG2A3MO.js");
var import_chunk_SAJS7JCF = require("./chunk-SAJS7JCF.js");
var import_chunk_3QWSFB32 = require("./chunk-3QWSFB32.js");
var import_chunk_GV3LMOB5 = require("./chunk-GV3LMOB5.js");
var import_chunk_HMGTEDGR = require("./chunk-HMGTEDGR.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_SPCRRJSC = require("./chunk-SPCRRJSC.js");
var import_chunk_JN3S4EMJ = require("./chunk-JN3S4EMJ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_events = require("node:events");
var import_node_os = __toESM(require("node:os"));
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path2 = __toESM(require("node:path"));
var import_cross_spawn = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_XEG2A3MO.require_cross_spawn)(), 1);
var LEADS_BACK = /^(CLAUDE_CODE_PLUGIN_(CACHE|SEED)_DIR|CLAUDE_PLUGIN_(ROOT|DATA)|CLAUDE_ENV_FILE|CLAUDE_CODE_SESSION_ID|CLAUDECODE)$/;
function pluginsIn(folder) {
  if (!(0, import_chunk_657ZTTER.isFolder)(folder)) throw new import_chunk_657ZTTER.InputError("bad-folder", `${folder} is not a folder. Give the folder of a plugin.`);
  const project = (0, import_chunk_HMGTEDGR.projectAt)(folder);
  const isPlugin = (0, import_chunk_G6AQYHBE.hasManifest)(folder) || (0, import_chunk_SAJS7JCF.holdsSkills)(folder);
  const units = project.units.filter(({ root }) => !isPlugin || root === folder);
  (0, import_chunk_HMGTEDGR.requireReadable)(isPlugin ? { root: folder, units } : project, units);
  if (isPlugin || units.length > 0) return isPlugin ? [folder] : [...new Set(units.map(({ root }) => root))];
  throw new import_chunk_657ZTTER.InputError(
    "not-a-plugin",
    `${folder} has no plugin.json and no skills. To make a plugin: upskill publish scaffold`
  );
}
function planTrial(folder, claudeArgs, { env, home, cwd }) {
  const plugins = pluginsIn(folder);
  const cache = env.XDG_CACHE_HOME && import_node_path2.default.isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : import_node_path2.default.join(home, ".cache");
  const id = (0, import_chunk_G6AQYHBE.createHash)("sha256").update(folder).digest("hex").slice(0, 8);
  const configFolder = import_node_path2.default.join(cache, "upskill", "try", `${(0, import_chunk_GV3LMOB5.kebabCase)(import_node_path2.default.basename(folder)).slice(0, 40)}-${id}`);
  const inherited = Object.entries(env).filter(([name]) => !LEADS_BACK.test(name));
  return {
    plugins,
    configFolder,
    args: [...plugins.map((plugin) => `--plugin-dir=${plugin}`), ...claudeArgs],
    // In the home folder, the real ~/.claude would be read, and written, as the project's.
    cwd: cwd === (0, import_chunk_657ZTTER.realPath)(home) ? folder : cwd,
    env: { ...Object.fromEntries(inherited), CLAUDE_CONFIG_DIR: configFolder, DISABLE_AUTOUPDATER: "1" }
  };
}
function prepareTrial({ configFolder }, startsOver) {
  (0, import_chunk_657ZTTER.changing)(configFolder, () => {
    if (startsOver) import_node_fs.default.rmSync(configFolder, { recursive: true, force: true });
    import_node_fs.default.mkdirSync(configFolder, { recursive: true, mode: 448 });
  });
}
var SIGNAL_EXIT_BASE = 128;
async function tryPlugin(given, claudeArgs, options, context) {
  const [folder, args] = given.startsWith("-") ? [".", [given, ...claudeArgs]] : [given, claudeArgs];
  if (options.json && !options.dryRun)
    throw new import_chunk_657ZTTER.InputError("usage", "The output is Claude Code's own, so --json needs --dry-run.");
  const trial = planTrial((0, import_chunk_657ZTTER.realPath)(import_node_path.default.resolve(context.cwd, (0, import_chunk_657ZTTER.expandHome)(folder, context.home))), args, context);
  if (options.dryRun) {
    const { plugins, configFolder: configDir } = trial;
    const text = (0, import_chunk_3QWSFB32.renderTrial)(trial, (0, import_chunk_G6AQYHBE.screenFor)(context, context.stdout), true);
    context.stdout.write(options.json ? (0, import_chunk_G6AQYHBE.jsonDocument)({ plugins, configDir, args: trial.args }) : text);
    return import_chunk_657ZTTER.EXIT.done;
  }
  const program = (0, import_chunk_DZBUOBXB.requireClaude)(context);
  prepareTrial(trial, options.clean ?? false);
  context.stderr.write((0, import_chunk_3QWSFB32.renderTrial)(trial, (0, import_chunk_G6AQYHBE.screenFor)(context, context.stderr), false));
  const child = (0, import_cross_spawn.default)(program, trial.args, { cwd: trial.cwd, env: trial.env, stdio: "inherit" });
  const [stay, passOn] = [() => {
  }, () => child.kill()];
  process.on("SIGINT", stay).on("SIGTERM", passOn);
  (0, import_chunk_JN3S4EMJ.stopWatchingSignals)();
  try {
    const [code, signal] = await (0, import_node_events.once)(child, "exit");
    return code ?? SIGNAL_EXIT_BASE + import_node_os.default.constants.signals[signal];
  } catch (error) {
    throw new import_chunk_657ZTTER.StepError("claude-failed", `${program} cannot be started: ${(0, import_chunk_657ZTTER.errorMessage)(error)}.`);
  } finally {
    process.off("SIGINT", stay).off("SIGTERM", passOn);
  }
}
