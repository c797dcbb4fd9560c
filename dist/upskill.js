#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  SEVERITIES,
  package_default
} from "./chunks/chunk-NXHEG67G.js";
import {
  REPAIR_KINDS
} from "./chunks/chunk-UPYGQ66C.js";
import {
  HEALTH_LEVELS
} from "./chunks/chunk-GEMYJPQV.js";
import {
  Command,
  CommanderError,
  InvalidArgumentError,
  Option,
  choicesOption,
  repeated,
  startedIn,
  withApprovalFlags,
  withSessionFlags
} from "./chunks/chunk-NG6ACDRP.js";
import {
  EXIT,
  STATUSES,
  defaultManagedFolder
} from "./chunks/chunk-ZDRO23OJ.js";
import {
  SOURCES
} from "./chunks/chunk-C2NXLBKZ.js";
import {
  realPath
} from "./chunks/chunk-NO2VF5RI.js";
import {
  InputError,
  StepError,
  errorCode,
  errorMessage
} from "./chunks/chunk-RJIC6IVF.js";
import "./chunks/chunk-UDFUGCBQ.js";

// src/cli/upskill.ts
import os from "node:os";

// src/cli/commands/auditor.ts
var OBSERVED = "add the listing and hook output recorded by this project's newest session";
var AUDIT_HELP = `
Health:
  healthy           no check found anything
  needs-attention   skills conflict, overlap, repeat or call each other in a
                    loop, descriptions are lost, or one skill dominates
  critical          a skill conflicts with CLAUDE.md

Examples:
  upskill audit                           cost, collisions, and what to do
  upskill audit --observed                count what SessionStart hooks add
  upskill audit --model claude-haiku-4-5  with the budget of a 200K window
  upskill audit --fail-on critical --max-tokens 5000     as a check in CI`;
var TRIM_HELP = `
It shows its plan and asks. It changes only your own settings, and no skill.

Examples:
  upskill trim                      bring back the descriptions of what you use
  upskill trim --all --keep deploy  bring back all, and leave deploy alone
  upskill trim --raise-budget       switch nothing off, and pay for the room
  upskill trim --drop kit@shop      disable one plugin
  upskill trim --undo               take back the last trim`;
var REPORT_HELP = `
Examples:
  upskill report                              write upskill-report.html here
  upskill report --observed -o ~/skills.html  with what hooks add`;
function wholeNumber(text) {
  if (!/^\d+([,_]\d{3})*$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 5000.");
  return Number(text.replace(/[,_]/g, ""));
}
var collect = (name, earlier = []) => [...earlier, name];
var declareAuditor = (program, run) => {
  withSessionFlags(
    program.command("audit").description("show what your skills cost each session, where they collide, and what to cut").option("--all", "show every row and finding").option("--observed", OBSERVED).addOption(
      new Option("--fail-on <health>", "exit with 1 at this health or worse").choices(HEALTH_LEVELS.slice(1))
    ).option("--max-tokens <n>", "exit with 1 if every session takes more tokens than this", wholeNumber)
  ).addHelpText("after", AUDIT_HELP).action(async (_, command) => {
    const { audit } = await import("./chunks/audit-XCZVLMEK.js");
    await run((context) => audit(command.optsWithGlobals(), context));
  });
  const trimCommand = program.command("trim").description("get the skills that you use back inside the listing budget").option("--all", "bring back the description of every skill that stays, used or not").option("--raise-budget", "switch nothing off: raise the budget until every description fits").option("--keep <name>", "count this skill or plugin as in use (repeatable)", collect).option("--drop <name>", "switch off this skill or plugin (repeatable)", collect).addOption(new Option("--undo", "take back the last trim").conflicts(["all", "raiseBudget", "keep", "drop"]));
  withApprovalFlags(withSessionFlags(trimCommand)).addHelpText("after", TRIM_HELP).action(async (_, command) => {
    const { trim } = await import("./chunks/trim-DXC6ZDDG.js");
    await run((context) => trim(command.optsWithGlobals(), context));
  });
  const reportCommand = program.command("report").description("write the audit as one HTML page").option("-o, --output <file>", "where to write it, or - for stdout", "upskill-report.html").option("--observed", OBSERVED);
  withApprovalFlags(withSessionFlags(reportCommand)).addHelpText("after", REPORT_HELP).action(async (_, command) => {
    const { report } = await import("./chunks/report-GI524TB4.js");
    await run((context) => report(command.optsWithGlobals(), context));
  });
};

// src/cli/commands/doctor.ts
var DOCTOR_HELP = `
A target is an installed skill or plugin, a file, a folder, a marketplace, a
.skill or .zip, or something not yet installed: owner/repo[#ref], a git URL or
name@marketplace. With none, all that is installed. Nothing in it is ever run.

Your own skills go to the Curator, and other people's to the Guardian.

Examples:
  upskill doctor deploy                   will my skill load, and is it good?
  upskill doctor acme/skills              can I trust it, before I install it?
  upskill doctor --guardian               the safety of all that is installed
  upskill doctor . --curator --guardian --fail-on critical   a check for CI`;
var EXPLAIN_HELP = `
Examples:
  upskill explain                  every rule
  upskill explain data-sent-out    what one rule finds, and what it spares`;
var FIX_HELP = `
Each repair is shown and asked for on its own. The original is kept. Installed
plugins are left alone.

Examples:
  upskill fix deploy                       repair one skill
  upskill fix --dry-run                    what could be repaired, in all of yours
  upskill fix deploy --only quoting --yes  one kind of repair, with no question
  upskill fix --undo                       take back the last run`;
var declareDoctor = (program, run) => {
  program.command("doctor").description("check a skill's quality (Curator) and safety (Guardian)").argument("[targets...]", "what to examine").option("--curator", "check whether it loads as meant, and is good").option("--guardian", "check whether it can be trusted").option("--strict", "make what breaks only the Agent Skills spec HIGH").option("--all", "show every report in full, however many there are").addOption(new Option("--format <format>", "how to print the result").choices(["text", "json", "sarif"])).addOption(
    new Option("--fail-on <level>", "exit with 1 on a finding of this level, or of one listed before it").choices(
      SEVERITIES
    )
  ).option("--ignore <rules>", "leave out the findings of these rules", repeated).option("--ignore-file <file>", "an ignore list to use beside your own").addHelpText("after", DOCTOR_HELP).action(async (targets, _, command) => {
    const { doctor } = await import("./chunks/doctor-SP3OCQFB.js");
    await run((context) => doctor(targets, command.optsWithGlobals(), context));
  });
  program.command("explain").description("explain one of the doctor's rules, or list them").argument("[rule]", "as a report names it").addHelpText("after", EXPLAIN_HELP).action(async (rule, _, command) => {
    const { explain } = await import("./chunks/explain-E6VDXNYQ.js");
    await run((context) => explain(rule, command.optsWithGlobals(), context));
  });
  withApprovalFlags(
    program.command("fix").description("repair quoting, encoding, file names and places").argument("[targets...]", "skills, plugins, files or folders (default: all of your own skills)").addOption(choicesOption("--only <kinds>", "make only these kinds of repair", REPAIR_KINDS)).option("--undo", "take back the last run of fix")
  ).addHelpText("after", FIX_HELP).action(async (targets, _, command) => {
    const { fix } = await import("./chunks/fix-Z6XKTXZX.js");
    await run((context) => fix(targets, command.optsWithGlobals(), context));
  });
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
    const { list } = await import("./chunks/list-MKTGNUXT.js");
    await run((context) => list(words, command.optsWithGlobals(), context));
  });
  withSessionFlags(program.command("why")).description("explain why a skill does or does not fire, or what a plugin brings").argument("<name>", "an id, alias, bare name, plugin or path").addHelpText("after", WHY_HELP).action(async (name, _, command) => {
    const { why } = await import("./chunks/why-KL4SQHSU.js");
    await run((context) => why(name, command.optsWithGlobals(), context));
  });
};

// src/cli/program.ts
var PROGRAM_HELP = `
With no command, upskill runs list.

Examples:
  upskill                     every skill, and whether Claude Code loads it
  upskill why deploy          why a skill does or does not fire
  upskill doctor acme/skills  whether a stranger's skills can be trusted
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
  for (const declare of [declareManager, declareDoctor, declareAuditor]) declare(program, run);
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
    import("./chunks/json-GENGBENR.js"),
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
