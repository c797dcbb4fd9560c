#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  FAULT_KINDS
} from "./chunk-3BVZPAW2.js";
import {
  UPDATE_STATES
} from "./chunk-AO5SJSGI.js";
import {
  package_default
} from "./chunk-NVBQP7EW.js";
import {
  SEVERITIES
} from "./chunk-ZJYP65KP.js";
import {
  REPAIR_KINDS
} from "./chunk-UPYGQ66C.js";
import {
  HEALTH_LEVELS
} from "./chunk-GEMYJPQV.js";
import {
  Argument,
  Command,
  CommanderError,
  InvalidArgumentError,
  Option,
  choicesOption,
  repeated,
  startedIn,
  withApprovalFlags,
  withSessionFlags
} from "./chunk-2BETQPYH.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import {
  STATUSES
} from "./chunk-W6BW6BZ3.js";
import {
  defaultManagedFolder
} from "./chunk-EJ46V6DQ.js";
import {
  SOURCES
} from "./chunk-HZ6AO5QP.js";
import "./chunk-GP2AAHYE.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError,
  errorCode,
  errorMessage
} from "./chunk-PUMYWO7G.js";
import "./chunk-UDFUGCBQ.js";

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
    const { audit } = await import("./audit-5I3YPPWY.js");
    await run((context) => audit(command.optsWithGlobals(), context));
  });
  const trimCommand = program.command("trim").description("get the skills that you use back inside the listing budget").option("--all", "bring back the description of every skill that stays, used or not").option("--raise-budget", "switch nothing off: raise the budget until every description fits").option("--keep <name>", "count this skill or plugin as in use (repeatable)", collect).option("--drop <name>", "switch off this skill or plugin (repeatable)", collect).addOption(new Option("--undo", "take back the last trim").conflicts(["all", "raiseBudget", "keep", "drop"]));
  withApprovalFlags(withSessionFlags(trimCommand)).addHelpText("after", TRIM_HELP).action(async (_, command) => {
    const { trim } = await import("./trim-SEBQNBC4.js");
    await run((context) => trim(command.optsWithGlobals(), context));
  });
  const reportCommand = program.command("report").description("write the audit as one HTML page").option("-o, --output <file>", "where to write it, or - for stdout", "upskill-report.html").option("--observed", OBSERVED);
  withApprovalFlags(withSessionFlags(reportCommand)).addHelpText("after", REPORT_HELP).action(async (_, command) => {
    const { report } = await import("./report-YYYU4T2P.js");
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
    const { doctor } = await import("./doctor-ERFVFBFG.js");
    await run((context) => doctor(targets, command.optsWithGlobals(), context));
  });
  program.command("explain").description("explain one of the doctor's rules, or list them").argument("[rule]", "as a report names it").addHelpText("after", EXPLAIN_HELP).action(async (rule, _, command) => {
    const { explain } = await import("./explain-URYG64LD.js");
    await run((context) => explain(rule, command.optsWithGlobals(), context));
  });
  withApprovalFlags(
    program.command("fix").description("repair quoting, encoding, file names and places").argument("[targets...]", "skills, plugins, files or folders (default: all of your own skills)").addOption(choicesOption("--only <kinds>", "make only these kinds of repair", REPAIR_KINDS)).option("--undo", "take back the last run of fix")
  ).addHelpText("after", FIX_HELP).action(async (targets, _, command) => {
    const { fix } = await import("./fix-JHECHU42.js");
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
    const { list } = await import("./list-7THUGGTP.js");
    await run((context) => list(words, command.optsWithGlobals(), context));
  });
  withSessionFlags(program.command("why")).description("explain why a skill does or does not fire, or what a plugin brings").argument("<name>", "an id, alias, bare name, plugin or path").addHelpText("after", WHY_HELP).action(async (name, _, command) => {
    const { why } = await import("./why-RYVHMYNP.js");
    await run((context) => why(name, command.optsWithGlobals(), context));
  });
};

// src/cli/commands/publisher.ts
var PUBLISH_HELP = `
The stages are raw, scaffolded, git-tracked, GitHub-hosted, versioned and
released. With no command, the wizard walks on from wherever the skill stands.
Every command can be run again, and goes on from where it stopped.

Examples:
  upskill publish deploy     from an installed skill to its first release
  upskill publish            in a plugin: whatever comes next
  upskill publish status     where it stands, without changing anything`;
var HELP = {
  wizard: `
Examples:
  upskill publish ./deploy.md
  upskill publish deploy --license MIT --repo acme/deploy --private --yes`,
  status: `
Examples:
  upskill publish status           the plugin that you are in
  upskill publish status deploy    a skill, by name or path`,
  scaffold: `
A skill is a Markdown file, a folder or an installed name. With none, it fills
the gaps of the plugin that you are in. No file is ever replaced.

Examples:
  upskill publish scaffold deploy.md --out ~/code/deploy --license MIT
  upskill publish scaffold lint test --out tools --description "Team tools"`,
  init: `
Examples:
  upskill publish init --dry-run`,
  github: `
The token comes from GH_TOKEN, GITHUB_TOKEN or gh auth token. GITHUB_API_URL
selects an Enterprise server.

Examples:
  upskill publish github --repo acme/deploy --private`,
  bump: `
With no level, it goes by the changes since the last release. A skill that is
removed, renamed or invoked differently is major; a new skill or capability is
minor; wording is a patch.

Examples:
  upskill publish bump --dry-run    the level that it suggests, and why
  upskill publish bump 2.0.0`,
  release: `
Examples:
  upskill publish release --dry-run    the check, the notes and the tags
  upskill publish release --plugin deploy`,
  check: `
It exits with 1 on manifests that are invalid or disagree, a change with no
bump, missing notes, a secret, or a CRITICAL or RED FLAG from the doctor.

Examples:
  upskill publish check
  upskill publish check --format sarif > upskill.sarif`,
  pr: `
Your branch, your index and your files stay as they are.

Examples:
  upskill publish pr deploy
  upskill publish pr .claude/skills/deploy --bump minor --base develop`,
  entry: `
Examples:
  upskill publish entry --pin              for a marketplace.json
  upskill publish entry --format markdown  for a list of plugins`,
  pack: `
Examples:
  upskill publish pack deploy
  upskill publish pack --out dist    every skill of the plugin that you are in`
};
var TRY_HELP = `
Your own settings, skills and plugins are neither loaded nor changed. The
throwaway configuration is kept for the next run, with its login. It is no
sandbox: the plugin's hooks and scripts run as you.

Examples:
  upskill try ~/code/deploy
  upskill try . --clean
  upskill try . -- -p "/deploy:deploy staging"    pass arguments to claude`;
var withPlugin = (command) => command.option("--plugin <name>", "which plugin, if there are several");
var withIgnoreFlags = (command) => command.option("--ignore <rules>", "leave out these rules of the doctor's", repeated).option("--ignore-file <file>", "a doctor's ignore list to use beside your own");
var withScaffoldFlags = (command) => command.option("--out <dir>", "a new folder, a plugin or a marketplace (default: ./<name>)").option("--name <name>", "the plugin's name (default: the skill's)").option("--description <text>", "one line about it (default: from the skill's)").option("--author <name>", '"Name" or "Name <email>" (default: your name in git)').option("--license <id>", "an SPDX identifier, or none").option("--move", "remove the originals once they are copied").option("--watermark", "say that it is maintained with upskill; remembered").option("--no-watermark", "do not say so; remembered");
var withHostingFlags = (command) => command.option("--repo <owner/name>", "the repository, of a user or an organisation").addOption(new Option("--public", "let anyone read it").conflicts("private")).option("--private", "let only those whom you invite read it").option("--remote <name>", "the name of the remote (default: origin)").option("--ssh", "push over ssh rather than https");
var withPageFlag = (command) => command.option("--no-page", "make no release page on GitHub");
var formatOption = (...choices) => new Option("--format <format>", "how to print the result").choices(choices);
var declarePublisher = (program, run) => {
  const publish = program.command("publish").description("take a skill to a release that others can install").addHelpText("after", PUBLISH_HELP);
  const declare = (usage, description, load, ...flagSets) => {
    const command = publish.command(usage, { isDefault: usage.startsWith("wizard") }).description(description);
    for (const withFlags of flagSets) withFlags(command);
    return command.addHelpText("after", HELP[command.name()] ?? "").action(async () => {
      const action = await load();
      await run((context) => action(command.args, command.optsWithGlobals(), context));
    });
  };
  const stages = () => import("./stages-WUYJCV6Y.js");
  declare(
    "wizard [skills...]",
    "walk through the stages that are left (the default)",
    async () => (await import("./wizard-4X3ZJJG2.js")).wizard,
    withScaffoldFlags,
    withHostingFlags,
    withPageFlag,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags
  );
  declare(
    "status [skill]",
    "show the stage, what is missing, and the next command",
    async () => (await import("./status-C2BW6WWB.js")).status,
    withPlugin
  );
  declare(
    "scaffold [skills...]",
    "make a plugin of skills, or complete one",
    async () => (await stages()).scaffold,
    withScaffoldFlags,
    withApprovalFlags
  );
  declare(
    "init",
    "make the git repository and its first commit",
    async () => (await stages()).init,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags
  );
  declare(
    "github",
    "create the repository on GitHub, and push",
    async () => (await stages()).github,
    withHostingFlags,
    withIgnoreFlags,
    withApprovalFlags
  );
  declare(
    "bump [level]",
    "set the version: major, minor, patch, prerelease or x.y.z",
    async () => (await stages()).bump,
    withPlugin,
    withApprovalFlags
  );
  declare(
    "release",
    "check, tag, push, and make the release page",
    async () => (await stages()).release,
    withPlugin,
    withPageFlag,
    withIgnoreFlags,
    withApprovalFlags
  );
  declare(
    "check",
    "check that it is fit to release, as in CI",
    async () => (await import("./check-BLGDFP4I.js")).check,
    withPlugin,
    withIgnoreFlags
  ).addOption(formatOption("text", "json", "sarif"));
  declare(
    "pr <skill>",
    "propose a change to a project's skill as a pull request",
    async () => (await import("./pr-A7UCQ46S.js")).pr,
    withIgnoreFlags,
    withApprovalFlags
  ).option("--bump <level>", "major, minor, patch, prerelease or x.y.z (default: by the changes)").option("--title <text>", "the title of the commit and the pull request").option("--branch <name>", "the branch to push (default: skill/<name>-<version>)").option("--base <name>", "the branch to merge into (default: the remote's default)");
  declare(
    "entry",
    "print the entry for someone else's marketplace or list",
    async () => (await import("./entry-XAPUA75I.js")).entry,
    withPlugin
  ).option("--pin", "hold it at the newest release").addOption(formatOption("marketplace", "markdown"));
  declare(
    "pack [skills...]",
    "write a .skill zip for claude.ai",
    async () => (await import("./pack-32PMEFKA.js")).pack,
    withPlugin,
    withIgnoreFlags,
    withApprovalFlags
  ).option("--out <path>", "a .skill file, or a folder (default: this one)");
  program.command("try").description("start Claude Code with a plugin, in a throwaway configuration").argument("[dir]", "the plugin's folder", ".").argument("[args...]", "for claude, after --").option("--clean", "start over with an empty configuration").option("--dry-run", "show the command, and stop").addHelpText("after", TRY_HELP).action(async (folder, args, _, command) => {
    const { tryPlugin } = await import("./try-C7HIBTZY.js");
    await run((context) => tryPlugin(folder, args, command.optsWithGlobals(), context));
  });
};

// src/cli/commands/updates-help.ts
var HELP2 = {
  outdated: `
States:
  current               the same content as upstream
  outdated              Claude Code would install another version
  changed-without-bump  new content under the same version, which Claude Code
                        will not deliver
  unreachable           its remote did not answer
  unknown               it cannot be told; the reason is given

Examples:
  upskill outdated                     every plugin, in every scope
  upskill outdated superpowers         one plugin
  upskill outdated --fail-on outdated  a check for scripts`,
  update: `
Each update is reviewed before any is applied. One with a new RED FLAG, or that
Claude Code could not load, is held back even with --yes. A copy of the
installed version is kept.

Examples:
  upskill update                          review all, then ask
  upskill update tools --diff --dry-run   read one update, line by line
  upskill update tools --allow-risk       take one that was held back`,
  rollback: `
What is there now is kept first, so a rollback can be taken back too.

Examples:
  upskill rollback tools              undo the last update
  upskill rollback tools 1.2.0        return to one version
  upskill rollback tools --project .  only this project's install
  upskill rollback deploy 3f9c1a2b    a skill, by an id from history`,
  history: `
Examples:
  upskill history                         all that has a history
  upskill history tools                   one plugin's versions
  upskill history deploy 3f9c1a2b --diff  what has changed since that copy`,
  pin: `
A pin binds only upskill. Claude Code's own update and auto-update can still
move the plugin.

Examples:
  upskill pin tools`,
  unpin: `
Examples:
  upskill unpin tools`,
  snapshot: `
The newest 10 copies of each skill stay, and others for 90 days.

Examples:
  upskill snapshot          all of your skills that git does not track
  upskill snapshot deploy   one, before you edit it`,
  repair: `
The registry is backed up before it is edited. A folder in use is never removed.

Examples:
  upskill repair --dry-run         what is wrong, and how much room it takes
  upskill repair --only old-cache  free that room`,
  search: `
It reads the catalogues as Claude Code last fetched them, and uses no network.

Examples:
  upskill search code review
  upskill search terraform --all`,
  nudge: `
Every so many sessions, the upskill plugin runs "upskill outdated" in the
background. The next session tells you, once, of what it found.

Examples:
  upskill nudge           whether it is on, and when it checks next
  upskill nudge every 5   check every fifth session
  upskill nudge off       no checks, and no notices`
};

// src/cli/commands/updates.ts
function seconds(text) {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds, up to 3600.");
}
function withInstallFlags(command) {
  return command.addOption(
    choicesOption("--scope <scopes>", "keep the installs of these scopes", ["user", "project", "local", "managed"])
  ).option("--project <dir>", "keep this project's installs");
}
function withRemoteFlags(command) {
  return withInstallFlags(command).option("--timeout <seconds>", "how long to wait for a remote", seconds, 60);
}
var declareUpdates = (program, run) => {
  const declare = (name, description) => program.command(name).description(description).addHelpText("after", HELP2[name]);
  withRemoteFlags(declare("outdated", "ask the remotes which plugins and skills have updates")).argument("[names...]", "plugins or skills (default: all)").option("--all", "list the current ones, however many there are").addOption(
    choicesOption("--fail-on <states>", "exit with 1 if any is in one of these states", UPDATE_STATES.slice(1))
  ).action(async (names, _, command) => {
    const { outdated } = await import("./outdated-STOXV6EF.js");
    await run((context) => outdated(names, command.optsWithGlobals(), context));
  });
  withApprovalFlags(withRemoteFlags(declare("update", "review updates to plugins, and apply them"))).argument("[plugins...]", "what to update (default: all)").option("--diff", "show the changes to the files").option("--allow-risk [plugins...]", "take these updates although they would be held back").action(async (names, _, command) => {
    const { update } = await import("./update-KE7A7CIO.js");
    await run((context) => update(names, command.optsWithGlobals(), context));
  });
  withApprovalFlags(withInstallFlags(declare("rollback", "return a plugin or skill to an earlier version"))).argument("<name>", "a plugin, a skill or its path").argument("[version]", "a version, or an id from history (default: the one before)").option("--diff", "show the changes to the files").action(async (name, version, _, command) => {
    const { rollback } = await import("./rollback-TJF6DG67.js");
    await run((context) => rollback(name, version, command.optsWithGlobals(), context));
  });
  withInstallFlags(declare("history", "show earlier versions, and whether the files have changed")).argument("[name]", "a plugin, a skill or its path (default: all that have a history)").argument("[version]", "compare this version or id with what you have now").option("--diff", "show the changes to the files").action(async (name, version, _, command) => {
    const { history } = await import("./history-KBG54KW7.js");
    await run((context) => history(name, version, command.optsWithGlobals(), context));
  });
  for (const [verb, description] of [
    ["pin", "keep plugins out of update and the nudge"],
    ["unpin", "let pinned plugins update again"]
  ]) {
    withApprovalFlags(declare(verb, description)).argument("<plugins...>", "by name, or as name@marketplace").action(async (names, _, command) => {
      const { pin } = await import("./pin-A4GEHJGP.js");
      await run((context) => pin(verb, names, command.optsWithGlobals(), context));
    });
  }
  withApprovalFlags(declare("snapshot", "keep a copy of skills that have no git")).argument("[skills...]", "skills, their paths, or plugins (default: your own skills that git does not track)").action(async (names, _, command) => {
    const { snapshot } = await import("./snapshot-D5JXI5PR.js");
    await run((context) => snapshot(names, command.optsWithGlobals(), context));
  });
  withApprovalFlags(declare("repair", "mend ghost installs, and clear leftovers and old caches")).addOption(choicesOption("--only <kinds>", "look only for these", FAULT_KINDS)).action(async (_, command) => {
    const { repair } = await import("./repair-G5VKIMBN.js");
    await run((context) => repair(command.optsWithGlobals(), context));
  });
  declare("search", "find plugins in the marketplaces that you have").argument("<words...>", "a plugin must have all of these").option("--all", "show every match").action(async (words, _, command) => {
    const { search } = await import("./search-U5KM3ARM.js");
    await run((context) => search(words, command.optsWithGlobals(), context));
  });
  withApprovalFlags(declare("nudge", "control the notice of updates at the start of a session")).addArgument(new Argument("[action]", "what to do").choices(["status", "on", "off", "every"]).default("status")).argument("[sessions]", "for every: the number of sessions between checks").action(async (action, sessions, _, command) => {
    const { nudge } = await import("./nudge-UJWZEKFR.js");
    await run((context) => nudge(action, sessions, command.optsWithGlobals(), context));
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
  for (const declare of [declareManager, declareUpdates, declarePublisher, declareDoctor, declareAuditor])
    declare(program, run);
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
    import("./json-PIAUEX44.js"),
    import("./terminal-OKT5CKSQ.js")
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
    context.stdout.write(jsonDocument({ error: { code: known?.code ?? "internal", message, ...known?.details } }));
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
  const { askInTerminal } = await import("./prompt-G2U4DPWJ.js");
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
