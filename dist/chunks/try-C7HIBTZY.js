import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  requireClaude
} from "./chunk-4SQU2FRX.js";
import {
  require_cross_spawn
} from "./chunk-6YSLU2JJ.js";
import {
  renderTrial
} from "./chunk-XJIAW4IY.js";
import {
  holdsSkills
} from "./chunk-FDQD4U2U.js";
import {
  kebabCase
} from "./chunk-E6TNBXTT.js";
import {
  projectAt,
  requireReadable
} from "./chunk-NCZD4K7Y.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NDTHFLBU.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-NDNJ5UXY.js";
import {
  hasManifest
} from "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import {
  expandHome
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import {
  isFolder,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError,
  errorMessage
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/cli/try.ts
var import_cross_spawn = __toESM(require_cross_spawn(), 1);
import { once } from "node:events";
import os from "node:os";
import path2 from "node:path";

// src/publisher/trial.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var LEADS_BACK = /^(CLAUDE_CODE_PLUGIN_(CACHE|SEED)_DIR|CLAUDE_PLUGIN_(ROOT|DATA)|CLAUDE_ENV_FILE|CLAUDE_CODE_SESSION_ID|CLAUDECODE)$/;
function pluginsIn(folder) {
  if (!isFolder(folder)) throw new InputError("bad-folder", `${folder} is not a folder. Give the folder of a plugin.`);
  const project = projectAt(folder);
  const isPlugin = hasManifest(folder) || holdsSkills(folder);
  const units = project.units.filter(({ root }) => !isPlugin || root === folder);
  requireReadable(isPlugin ? { root: folder, units } : project, units);
  if (isPlugin || units.length > 0) return isPlugin ? [folder] : [...new Set(units.map(({ root }) => root))];
  throw new InputError(
    "not-a-plugin",
    `${folder} has no plugin.json and no skills. To make a plugin: upskill publish scaffold`
  );
}
function planTrial(folder, claudeArgs, { env, home, cwd }) {
  const plugins = pluginsIn(folder);
  const cache = env.XDG_CACHE_HOME && path.isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : path.join(home, ".cache");
  const id = createHash("sha256").update(folder).digest("hex").slice(0, 8);
  const configFolder = path.join(cache, "upskill", "try", `${kebabCase(path.basename(folder)).slice(0, 40)}-${id}`);
  const inherited = Object.entries(env).filter(([name]) => !LEADS_BACK.test(name));
  return {
    plugins,
    configFolder,
    args: [...plugins.map((plugin) => `--plugin-dir=${plugin}`), ...claudeArgs],
    // In the home folder, the real ~/.claude would be read, and written, as the project's.
    cwd: cwd === realPath(home) ? folder : cwd,
    env: { ...Object.fromEntries(inherited), CLAUDE_CONFIG_DIR: configFolder, DISABLE_AUTOUPDATER: "1" }
  };
}
function prepareTrial({ configFolder }, startsOver) {
  changing(configFolder, () => {
    if (startsOver) fs.rmSync(configFolder, { recursive: true, force: true });
    fs.mkdirSync(configFolder, { recursive: true, mode: 448 });
  });
}

// src/cli/try.ts
var SIGNAL_EXIT_BASE = 128;
async function tryPlugin(given, claudeArgs, options, context) {
  const [folder, args] = given.startsWith("-") ? [".", [given, ...claudeArgs]] : [given, claudeArgs];
  if (options.json && !options.dryRun)
    throw new InputError("usage", "The output is Claude Code's own, so --json needs --dry-run.");
  const trial = planTrial(realPath(path2.resolve(context.cwd, expandHome(folder, context.home))), args, context);
  if (options.dryRun) {
    const { plugins, configFolder: configDir } = trial;
    const text = renderTrial(trial, screenFor(context, context.stdout), true);
    context.stdout.write(options.json ? jsonDocument({ plugins, configDir, args: trial.args }) : text);
    return EXIT.done;
  }
  const program = requireClaude(context);
  prepareTrial(trial, options.clean ?? false);
  context.stderr.write(renderTrial(trial, screenFor(context, context.stderr), false));
  const child = (0, import_cross_spawn.default)(program, trial.args, { cwd: trial.cwd, env: trial.env, stdio: "inherit" });
  const [stay, passOn] = [() => {
  }, () => child.kill()];
  process.on("SIGINT", stay).on("SIGTERM", passOn);
  try {
    const [code, signal] = await once(child, "exit");
    return code ?? SIGNAL_EXIT_BASE + os.constants.signals[signal];
  } catch (error) {
    throw new StepError("claude-failed", `${program} cannot be started: ${errorMessage(error)}.`);
  } finally {
    process.off("SIGINT", stay).off("SIGTERM", passOn);
  }
}
export {
  tryPlugin
};
