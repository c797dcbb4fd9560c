#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  Command,
  CommanderError,
  EXIT,
  STATUSES,
  choicesOption,
  defaultManagedFolder,
  startedIn,
  withSessionFlags
} from "./chunks/chunk-4CGHDYRV.js";
import {
  SOURCES,
  realPath
} from "./chunks/chunk-REANS7JI.js";
import {
  InputError,
  StepError,
  errorCode,
  errorMessage
} from "./chunks/chunk-RJIC6IVF.js";
import "./chunks/chunk-UDFUGCBQ.js";

// src/cli/upskill.ts
import os from "node:os";

// package.json
var package_default = {
  name: "upskill",
  version: "0.1.0",
  description: "The lifecycle manager for Claude Code skills",
  license: "MIT",
  type: "module",
  engines: {
    node: ">=20"
  },
  keywords: [
    "claude-code",
    "skills",
    "plugins"
  ],
  bin: {
    upskill: "dist/upskill.js"
  },
  files: [
    "dist",
    "skills",
    ".claude-plugin",
    "docs"
  ],
  scripts: {
    pretest: "npx --yes pnpm@10.34.10 install --frozen-lockfile --config.confirmModulesPurge=false",
    test: "vitest run",
    bundle: "tsx scripts/bundle.ts",
    lint: "biome ci --error-on-warnings && tsc",
    format: "biome check --write",
    scenarios: "tsx test/host/check-scenarios.ts"
  },
  devDependencies: {
    "@anthropic-ai/claude-code": "2.1.353",
    "@biomejs/biome": "2.6.11",
    "@clack/prompts": "1.9.0",
    "@types/node": "^20.19.43",
    "@types/picomatch": "4.0.3",
    "@types/semver": "7.8.0",
    "@types/yauzl": "3.4.0",
    ajv: "8.20.0",
    "ajv-formats": "3.0.1",
    atomically: "2.1.1",
    commander: "^14.0.3",
    diff: "9.0.0",
    esbuild: "0.28.2",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "1.0.16",
    fflate: "0.8.4",
    "get-east-asian-width": "1.7.0",
    "jsonc-parser": "3.3.1",
    "markdown-it": "15.0.3",
    picocolors: "1.1.1",
    picomatch: "4.0.7",
    semver: "7.8.6",
    "string-width": "^8.3.0",
    tsx: "4.23.16",
    typescript: "7.1.2",
    valibot: "1.6.0",
    vitest: "^4.1.12",
    "wrap-ansi": "^10.0.2",
    yaml: "2.9.1",
    yauzl: "3.4.0"
  }
};

// src/cli/commands/manager.ts
var LIST_HELP = `
Statuses:
  listed        Claude sees its name and description
  name-only     Claude sees only its name
  manual        you can type it, but Claude is not told of it
  conditional   loads after Claude reads a matching file
  off           switched off, or not for this project
  shadowed      another skill has taken its name or its file
  ignored       in the wrong place, or broken

Examples:
  upskill list review                     names and descriptions with "review"
  upskill list --status ignored,shadowed  what Claude Code passes over
  upskill list --plugin superpowers       one plugin's skills
  upskill list --model claude-sonnet-4-5  what fits a 200K window`;
var WHY_HELP = `
Examples:
  upskill why deploy                   by id, alias or bare name
  upskill why superpowers              a plugin and all that it brings
  upskill why .claude/skills/deploy    by path`;
var declareManager = (program, run) => {
  withSessionFlags(
    program.command("list").description("list every skill, and what Claude Code does with it").argument("[words...]", "keep the skills that have all of these in their name or description").addOption(choicesOption("--source <sources>", "keep these sources", SOURCES)).addOption(choicesOption("--status <statuses>", "keep these statuses", STATUSES)).option("--plugin <name>", "keep this plugin's skills")
  ).addHelpText("after", LIST_HELP).action(async (words, _, command) => {
    const { list } = await import("./chunks/list-XHAPXHTR.js");
    await run((context) => list(words, command.optsWithGlobals(), context));
  });
  withSessionFlags(program.command("why")).description("explain why a skill does or does not fire, or what a plugin brings").argument("<name>", "an id, alias, bare name, plugin or path").addHelpText("after", WHY_HELP).action(async (name, _, command) => {
    const { why } = await import("./chunks/why-X4242T2C.js");
    await run((context) => why(name, command.optsWithGlobals(), context));
  });
};

// src/cli/program.ts
var PROGRAM_HELP = `
With no command, upskill runs list.

Examples:
  upskill                     every skill, and whether Claude Code loads it
  upskill why deploy          why a skill does or does not fire
  upskill -C ~/code/app       the same list, as seen from another project`;
function buildProgram(context, onExit = () => {
}) {
  const program = new Command("upskill").description("Looks after your Claude Code skills once they exist.").version(package_default.version).option("--json", "print one JSON object").option("-C <dir>", "run as if started in <dir>").option("--debug", "show the stack trace of an error").helpCommand(true).configureHelp({ showGlobalOptions: true }).configureOutput({
    writeOut: (text) => context.stdout.write(text),
    writeErr: (text) => context.stderr.write(text),
    outputError: () => {
    }
  }).exitOverride().addHelpText("after", PROGRAM_HELP);
  const run = async (action) => onExit(await action(startedIn(context, program.opts())) ?? EXIT.done);
  for (const declare of [declareManager]) declare(program, run);
  return program;
}

// src/cli/main.ts
function withCommandFirst(args, probe) {
  const { operands, unknown } = probe.parseOptions(args.filter((arg) => arg !== "--version" && arg !== "-V"));
  if (operands.length > 0) return args;
  const isFlagValue = (index) => /^--[^=]+$/.test(unknown[index - 1] ?? "");
  const named = unknown.find(
    (arg, index) => !isFlagValue(index) && probe.commands.some((command) => command.name() === arg)
  );
  if (named) return [named, ...args.toSpliced(args.lastIndexOf(named), 1)];
  return unknown.includes("--help") || unknown.includes("-h") ? args : ["list", ...args];
}
function asInputError(error) {
  if (!(error instanceof CommanderError)) return error instanceof InputError ? error : void 0;
  const cause = error.message.replace(/^error: /, "").replace(/\n\((.*)\)$/, ". $1").replace(/(?<![.?])$/, ".");
  return new InputError("usage", `${cause} See: upskill --help`);
}
async function reportFailure(error, args, context) {
  const [{ jsonDocument }, { prose, screenFor }] = await Promise.all([
    import("./chunks/json-H532SUU4.js"),
    import("./chunks/terminal-RU3XH6HJ.js")
  ]);
  const inputError = asInputError(error);
  const known = inputError ?? (error instanceof StepError ? error : void 0);
  const message = known?.message ?? `${errorMessage(error)}. This is a fault in upskill; --debug shows where.`;
  context.stderr.write(`upskill: ${prose(message, screenFor(context, context.stderr))}
`);
  if (args.includes("--debug") && error instanceof Error) {
    for (const frame of error.stack?.match(/^ {4}at .*$/gm) ?? [])
      context.stderr.write(`${prose(frame, screenFor(context, context.stderr))}
`);
  }
  if (args.includes("--json")) {
    context.stdout.write(jsonDocument({ error: { code: known?.code ?? "internal", message, ...inputError?.details } }));
  }
  return inputError ? EXIT.wrongUse : EXIT.failed;
}
async function main(args, context) {
  try {
    let exitCode = EXIT.done;
    const program = buildProgram(context, (code) => {
      exitCode = code;
    });
    await program.parseAsync(withCommandFirst(args, buildProgram(context)), { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    if (error instanceof CommanderError && error.code === "commander.help") return EXIT.wrongUse;
    return reportFailure(error, args, context);
  }
}

// src/cli/upskill.ts
function fail(message, exitCode) {
  process.stderr.write(`upskill: ${message}
`);
  process.exit(exitCode);
}
async function confirm(question) {
  const { askInTerminal } = await import("./chunks/prompt-LMQRKFL2.js");
  return askInTerminal(question);
}
function processContext() {
  try {
    return {
      home: os.homedir(),
      cwd: realPath(process.cwd()),
      env: process.env,
      platform: process.platform,
      managedFolder: defaultManagedFolder(process.platform),
      now: Date.now,
      stdout: process.stdout,
      stderr: process.stderr,
      confirm: process.stderr.isTTY && process.stdin.isTTY ? confirm : void 0
    };
  } catch (error) {
    return fail(
      `The working folder or the home folder is gone (${errorCode(error)}). Change to one that exists.`,
      EXIT.wrongUse
    );
  }
}
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE") process.exit(EXIT.done);
  fail(`The output cannot be written: ${errorMessage(error)}`, EXIT.failed);
});
process.exitCode = await main(process.argv.slice(2), processContext());
