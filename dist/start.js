"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/system/errors.ts
function errorCode(error) {
	return error?.code;
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
var InputError, StepError;
function init_errors() {
	return (init_errors = require_rolldown_runtime.__esmMin((() => {
		InputError = class extends Error {
			code;
			details;
			constructor(code, message, details = {}) {
				super(message);
				this.code = code;
				this.details = details;
			}
		};
		StepError = class extends Error {
			code;
			details;
			constructor(code, message, details = {}) {
				super(message);
				this.code = code;
				this.details = details;
			}
		};
	})))();
}
// src/system/sightings.ts
function look(aspect, target) {
	try {
		if (aspect === "target") return node_fs.default.realpathSync.native(target);
		const stats = node_fs.default.statSync(target, NO_THROW) ?? node_fs.default.lstatSync(target, NO_THROW);
		if (!stats) return "";
		if (current) current.changedAt = Math.max(current.changedAt, stats.ctimeMs);
		return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
	} catch {
		return "unreachable";
	}
}
function noteSighting(aspect, target) {
	if (!current || current.sightings.has(aspect + target)) return;
	current.sightings.set(aspect + target, [
		aspect,
		target,
		look(aspect, target)
	]);
}
function notePassingFailure() {
	if (current) current.changedAt = Number.POSITIVE_INFINITY;
}
function watching(work) {
	const watch = {
		sightings: new Map(),
		changedAt: 0
	};
	current = watch;
	try {
		return {
			value: work(),
			sightings: [...watch.sightings.values()],
			changedAt: watch.changedAt
		};
	} finally {
		current = void 0;
	}
}
function stillHolds(sighting) {
	return look(sighting[0], sighting[1]) === sighting[2];
}
var current, NO_THROW;
function init_sightings() {
	return (init_sightings = require_rolldown_runtime.__esmMin((() => {
		NO_THROW = { throwIfNoEntry: false };
	})))();
}
// src/system/files.ts
function attempt(action) {
	try {
		return action();
	} catch (error) {
		if (errorCode(error) === void 0) throw error;
		return;
	}
}
function describeFailure(target, error) {
	const code = errorCode(error);
	if (code !== "ENOENT" && code !== "ENOTDIR") notePassingFailure();
	if (code === "ELOOP") return {
		ok: false,
		code: "link-loop",
		detail: "is a link that leads back to itself"
	};
	if (code === "EACCES" || code === "EPERM") return {
		ok: false,
		code: "unreadable",
		detail: "cannot be read: permission denied"
	};
	if (code !== "ENOENT" && code !== "ENOTDIR") return {
		ok: false,
		code: "unreadable",
		detail: `cannot be read: ${code ?? errorMessage(error)}`
	};
	const linkTarget = attempt(() => node_fs.default.readlinkSync(target));
	return linkTarget === void 0 ? {
		ok: false,
		code: "missing",
		detail: "does not exist"
	} : {
		ok: false,
		code: "dangling-link",
		detail: `is a link to ${linkTarget}, which does not exist`
	};
}
function guarded(target, action) {
	noteSighting("state", target);
	try {
		return {
			ok: true,
			value: action()
		};
	} catch (error) {
		return describeFailure(target, error);
	}
}
function inspect(target) {
	return guarded(target, () => node_fs.default.statSync(target));
}
function statOf(target) {
	noteSighting("state", target);
	return attempt(() => node_fs.default.statSync(target, { throwIfNoEntry: false }));
}
function exists(target) {
	noteSighting("state", target);
	return node_fs.default.existsSync(target);
}
function entryExists(target) {
	noteSighting("state", target);
	return attempt(() => node_fs.default.lstatSync(target)) !== void 0;
}
function isFolder(target) {
	return statOf(target)?.isDirectory() ?? false;
}
function isFile(target) {
	return statOf(target)?.isFile() ?? false;
}
function modifiedAt(target) {
	return (statOf(target) ?? attempt(() => node_fs.default.lstatSync(target)))?.mtimeMs;
}
function realPath(target) {
	noteSighting("target", target);
	return attempt(() => node_fs.default.realpathSync.native(target)) ?? target;
}
function resolvedPath(target) {
	const existing = ancestry(target).find(exists) ?? target;
	return node_path.default.join(realPath(existing), node_path.default.relative(existing, target));
}
function isLink(target) {
	noteSighting("state", target);
	return attempt(() => node_fs.default.lstatSync(target))?.isSymbolicLink() ?? false;
}
function readBytes(file, maxBytes, stats = inspect(file)) {
	if (!stats.ok) return stats;
	if (!stats.value.isFile()) return {
		ok: false,
		code: "not-a-file",
		detail: `is ${stats.value.isDirectory() ? "a folder" : stats.value.isFIFO() ? "a named pipe (FIFO)" : "a device or socket"}, not a file`
	};
	const { size } = stats.value;
	if (size > maxBytes) return {
		ok: false,
		code: "too-large",
		detail: `is too large: ${size.toLocaleString("en")} bytes, and the limit is ${maxBytes.toLocaleString("en")}`
	};
	return guarded(file, () => size === 0 ? Buffer.alloc(0) : node_fs.default.readFileSync(file));
}
function readText(file, maxBytes) {
	const bytes = readBytes(file, maxBytes);
	return bytes.ok ? bytes.value.toString("utf8") : void 0;
}
function listFolder(folder) {
	return guarded(folder, () => {
		const handle = node_fs.default.opendirSync(folder, { bufferSize: 256 });
		try {
			const entries = [];
			for (let entry = handle.readSync(); entry; entry = handle.readSync()) entries.push(entry);
			return entries;
		} finally {
			handle.closeSync();
		}
	});
}
function listFolderSorted(folder) {
	return guarded(folder, () => node_fs.default.readdirSync(folder, { withFileTypes: true }));
}
function entriesOf(folder) {
	const listed = listFolder(folder);
	return listed.ok ? listed.value : [];
}
function isInside(target, folder) {
	return target === folder || target.startsWith(folder.endsWith(node_path.default.sep) ? folder : folder + node_path.default.sep);
}
function ancestry(folder) {
	const parent = node_path.default.dirname(folder);
	return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}
function init_files() {
	return (init_files = require_rolldown_runtime.__esmMin((() => {
		init_errors();
		init_sightings();
	})))();
}
// src/git/roots.ts
function repositoryFinder() {
	const roots = new Map();
	return function rootOf(folder) {
		if (roots.has(folder)) return roots.get(folder);
		const parent = node_path.default.dirname(folder);
		const root = exists(node_path.default.join(folder, ".git")) ? folder : parent === folder ? void 0 : rootOf(parent);
		roots.set(folder, root);
		return root;
	};
}
function findRepositoryRoot(folder) {
	return repositoryFinder()(folder);
}
function followPointer(file, prefix = "") {
	const text = readText(file, MAX_POINTER_BYTES)?.trim();
	if (!text?.startsWith(prefix)) return void 0;
	return node_path.default.resolve(node_path.default.dirname(file), text.slice(prefix.length).trim());
}
function mainCheckoutOf(root) {
	const gitFile = node_path.default.join(root, ".git");
	const gitFolder = followPointer(gitFile, "gitdir:");
	if (!gitFolder) return root;
	const commonFolder = followPointer(node_path.default.join(gitFolder, "commondir"));
	const backLink = followPointer(node_path.default.join(gitFolder, "gitdir"));
	if (!commonFolder || !backLink || realPath(backLink) !== realPath(gitFile)) return root;
	return node_path.default.basename(commonFolder) === ".git" ? node_path.default.dirname(commonFolder) : commonFolder;
}
function findMainCheckout(folder) {
	const root = findRepositoryRoot(folder);
	return root && mainCheckoutOf(root);
}
var MAX_POINTER_BYTES;
function init_roots() {
	return (init_roots = require_rolldown_runtime.__esmMin((() => {
		init_files();
		MAX_POINTER_BYTES = 8192;
	})))();
}
// src/claude/folders.ts
function expandHome(target, home) {
	return /^~($|[\\/])/.test(target) ? node_path.default.join(home, target.slice(1)) : target;
}
function ownFolders(home, cwd, env) {
	const config = env.CLAUDE_CONFIG_DIR ? node_path.default.resolve(cwd, env.CLAUDE_CONFIG_DIR) : node_path.default.join(home, ".claude");
	const moved = env.CLAUDE_CODE_PLUGIN_CACHE_DIR;
	return {
		config,
		pluginsRoot: moved ? node_path.default.resolve(cwd, expandHome(moved, home)) : node_path.default.join(config, "plugins")
	};
}
function withFoldersResolved(home, cwd, env) {
	const { config, pluginsRoot } = ownFolders(home, cwd, env);
	const resolved = Object.entries({
		CLAUDE_CONFIG_DIR: config,
		CLAUDE_CODE_PLUGIN_CACHE_DIR: pluginsRoot
	});
	return {
		...env,
		...Object.fromEntries(resolved.filter(([name]) => env[name]))
	};
}
function init_folders() {
	return (init_folders = require_rolldown_runtime.__esmMin((() => {})))();
}
// src/claude/locations.ts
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
		userStateFile: node_path.default.join(env.CLAUDE_CONFIG_DIR ? config : home, ".claude.json"),
		pluginsRoot,
		managed: managedFolder,
		walk: upward.filter(isWalked),
		aboveRepository: upward.filter((folder) => !isWalked(folder)),
		repositoryRoot,
		mainCheckout: repositoryRoot && mainCheckoutOf(repositoryRoot)
	};
}
function projectFolders({ walk, repositoryRoot, mainCheckout }, name) {
	const within = (folder) => node_path.default.join(folder, ".claude", name);
	const borrows = repositoryRoot && mainCheckout && mainCheckout !== repositoryRoot && !exists(within(repositoryRoot));
	return [...new Set(borrows ? [...walk, mainCheckout] : walk)].map(within);
}
function isThisProject(folder, { cwd, mainCheckout }) {
	if (folder === cwd) return true;
	return mainCheckout !== void 0 && node_path.default.isAbsolute(folder) && findMainCheckout(node_path.default.resolve(folder)) === mainCheckout;
}
function init_locations() {
	return (init_locations = require_rolldown_runtime.__esmMin((() => {
		init_roots();
		init_files();
		init_folders();
	})))();
}
// src/system/abort.ts
function onAbort(cleanup) {
	cleanups.add(cleanup);
	return () => void cleanups.delete(cleanup);
}
function killOnAbort(child) {
	const withdraw = onAbort(() => void child.kill());
	child.once("exit", withdraw).once("error", withdraw);
}
function runCleanups() {
	const due = [...cleanups].reverse();
	cleanups.clear();
	return due.flatMap((cleanup) => {
		try {
			cleanup();
			return [];
		} catch (error) {
			return [error];
		}
	});
}
async function unbroken(step) {
	unbrokenSteps++;
	try {
		return await step();
	} finally {
		if (--unbrokenSteps === 0) waitingAbort?.();
	}
}
function abortWhenSafe(abort) {
	if (unbrokenSteps === 0) abort();
	else waitingAbort ??= abort;
}
function heedSignals() {
	return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
var cleanups, unbrokenSteps, waitingAbort;
function init_abort() {
	return (init_abort = require_rolldown_runtime.__esmMin((() => {
		cleanups = new Set();
		unbrokenSteps = 0;
	})))();
}
// src/system/shell-command.ts
function shellOf({ env, platform }) {
	const name = /([^\\/]+?)(\.exe)?$/i.exec(env.SHELL ?? "")?.[1];
	if (name === "fish") return "fish";
	if (name === "pwsh" || name === "powershell") return "powershell";
	if (platform !== "win32" || name || env.MSYSTEM) return "posix";
	return env.PROMPT === void 0 ? "powershell" : "cmd";
}
function useShell(chosen) {
	shell = chosen;
}
function useWorkingFolder(folder) {
	workingFolder = folder;
}
function shellCommand(start, ...args) {
	if (workingFolder !== void 0 && /^upskill(?! -C)( |$)/.test(start)) return shellCommand(shellCommand("upskill -C", workingFolder) + start.slice(7), ...args);
	const plain = shell === "posix" || shell === "fish" ? PLAIN_IN_UNIX : PLAIN_IN_WINDOWS;
	return [start, ...args.map((word) => plain.test(word) && !ENDS_LIKE_PROSE.test(word) ? word : QUOTERS[shell](word))].join(" ");
}
function commandFor(start, name, ...flags) {
	return name.startsWith("-") ? shellCommand(start, ...flags, "--", name) : shellCommand(start, name, ...flags);
}
function commandsInTurn(first, second) {
	return shell === "powershell" ? `${first}; if ($?) { ${second} }` : `${first} && ${second}`;
}
var shell, workingFolder, shellInUse, PLAIN_IN_UNIX, PLAIN_IN_WINDOWS, ENDS_LIKE_PROSE, inDoubleQuotes, QUOTERS;
function init_shell_command() {
	return (init_shell_command = require_rolldown_runtime.__esmMin((() => {
		shell = "posix";
		shellInUse = () => shell;
		PLAIN_IN_UNIX = /^(?!=)[\p{L}\p{N}_@+:,./=-]+$/u;
		PLAIN_IN_WINDOWS = /^(?!@|-[^-].*[.:])[\p{L}\p{N}_@+:./\\-]+$/u;
		ENDS_LIKE_PROSE = /[,:]$|[^.]\.+$/;
		inDoubleQuotes = (word) => `"${word.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
		QUOTERS = {
			posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
			fish: (word) => `'${word.replace(/['\\]/g, "\\$&")}'`,
			powershell: (word) => /["“”„$`%]|\\$/.test(word) ? `'${word.replace(/['‘’‚‛]/g, "$&$&")}'` : `"${word}"`,
			cmd: (word) => word.split("%").map(inDoubleQuotes).join("^%")
		};
	})))();
}
// src/cli/errors.ts
function cancelled() {
	return new StepError("cancelled", "Cancelled. Only what you had approved was changed.");
}
function notFound(what, name, suggestions, seeAll = "upskill list") {
	const next = suggestions.length > 0 ? `Did you mean ${suggestions.join(", ")}?` : `See what there is: ${shellCommand(seeAll)}`;
	return new InputError("not-found", `No ${what} is named "${name}". ${next}`, { suggestions });
}
var EXIT;
function init_errors$1() {
	return (init_errors$1 = require_rolldown_runtime.__esmMin((() => {
		init_errors();
		init_shell_command();
		EXIT = {
			done: 0,
			failed: 1,
			wrongUse: 2,
			interrupted: 130
		};
	})))();
}
// src/cli/interrupt.ts
function exitCancelled(exitCode = EXIT.interrupted) {
	const lead = process.stderr.isTTY && process.env.TERM !== "dumb" ? CLEAR_LINE_AND_SHOW_CURSOR : "";
	process.stderr.write(`${lead}upskill: ${cancelled().message}\n`);
	process.exit(exitCode);
}
function onSignal(signal) {
	const stop = () => exitCancelled(EXIT_CODES[signal]);
	firstSignalAt ??= Date.now();
	if (Date.now() - firstSignalAt > ECHO_MS) stop();
	abortWhenSafe(stop);
}
function watchSignals() {
	process.on("SIGXFSZ", () => {});
	for (const signal of Object.keys(EXIT_CODES)) process.on(signal, onSignal);
}
function stopWatchingSignals() {
	for (const signal of Object.keys(EXIT_CODES)) process.off(signal, onSignal);
}
function releaseOtherSignals() {
	const signals = ["SIGHUP", "SIGTERM"].filter((signal) => process.listeners(signal).includes(onSignal));
	const held = signals.flatMap((signal) => process.rawListeners(signal).map((listener) => ({
		signal,
		listener
	})));
	for (const signal of signals) process.removeAllListeners(signal);
	return () => {
		for (const { signal, listener } of held) process.on(signal, listener);
	};
}
async function mapWithPauses(items, work) {
	const results = [];
	let pausedAt = Number.NEGATIVE_INFINITY;
	for (const [index, item] of items.entries()) {
		if (performance.now() - pausedAt > PAUSE_EVERY_MS) {
			await heedSignals();
			pausedAt = performance.now();
		}
		results.push(work(item, index));
	}
	await heedSignals();
	return results;
}
var EXIT_CODES, ECHO_MS, PAUSE_EVERY_MS, CLEAR_LINE_AND_SHOW_CURSOR, firstSignalAt;
function init_interrupt() {
	return (init_interrupt = require_rolldown_runtime.__esmMin((() => {
		init_abort();
		init_errors$1();
		EXIT_CODES = {
			SIGHUP: 129,
			SIGINT: EXIT.interrupted,
			SIGTERM: 143
		};
		ECHO_MS = 1e3;
		PAUSE_EVERY_MS = 20;
		CLEAR_LINE_AND_SHOW_CURSOR = "\r\x1B[K\x1B[?25h";
	})))();
}
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/error.js
var require_error = require_rolldown_runtime.__commonJSMin(((exports) => {
	var CommanderError = class extends Error {
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	var InvalidArgumentError = class extends CommanderError {
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/argument.js
var require_argument = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		name() {
			return this._name;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		argRequired() {
			this.required = true;
			return this;
		}
		argOptional() {
			this.required = false;
			return this;
		}
	};
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/help.js
var require_help = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		optionTerm(option) {
			return option.flags;
		}
		argumentTerm(argument) {
			return argument.name();
		}
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		commandDescription(cmd) {
			return cmd.description();
		}
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		displayWidth(str) {
			return stripColor(str).length;
		}
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/option.js
var require_option = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		env(name) {
			this.envVar = name;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	var DualOptions = class {
		constructor(options) {
			this.positiveOptions = new Map();
			this.negativeOptions = new Map();
			this.dualOptions = new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = require_rolldown_runtime.__commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/lib/command.js
var require_command = require_rolldown_runtime.__commonJSMin(((exports) => {
	const EventEmitter = require("node:events").EventEmitter;
	const childProcess = require("node:child_process");
	const path = require("node:path");
	const fs = require("node:fs");
	const process = require("node:process");
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = class Command extends EventEmitter {
		constructor(name) {
			super();
			this.commands = [];
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			this._helpGroupHeading = void 0;
			this._defaultCommandGroup = void 0;
			this._defaultOptionGroup = void 0;
		}
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		createCommand(name) {
			return new Command(name);
		}
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		createArgument(name, description) {
			return new Argument(name, description);
		}
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		createOption(flags, description) {
			return new Option(flags, description);
		}
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	exports.useColor = useColor;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/index.js
var require_commander = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
}));
// node_modules/.pnpm/commander@14.0.3/node_modules/commander/esm.mjs
var import_commander, program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help;
function init_esm() {
	return (init_esm = require_rolldown_runtime.__esmMin((() => {
		import_commander = require_rolldown_runtime.__toESM(require_commander(), 1);
		({program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help} = import_commander.default);
	})))();
}
// src/system/changing.ts
function whyNoFolder(folder) {
	try {
		node_fs.default.accessSync(ancestry(folder).find(exists) ?? folder, node_fs.default.constants.W_OK);
	} catch (error) {
		return causeOf(error);
	}
	return "its folder cannot be made";
}
function causeOf(error) {
	const { code = "", syscall, path } = error;
	if (code === "ENOENT" && syscall === "mkdir" && path) return whyNoFolder(path);
	return CAUSES[code] ?? errorMessage(error);
}
function changing(target, action) {
	try {
		return action();
	} catch (error) {
		if (errorCode(error) === void 0 || error instanceof InputError || error instanceof StepError) throw error;
		throw new StepError("write-failed", `${target} cannot be written: ${causeOf(error)}.`);
	}
}
function systemRefusal(error) {
	const { syscall, path = "A file" } = error ?? {};
	if (syscall === void 0) return void 0;
	return new StepError("system-refused", `${path} cannot be used: ${causeOf(error)}.`);
}
var CAUSES;
function init_changing() {
	return (init_changing = require_rolldown_runtime.__esmMin((() => {
		init_errors();
		init_files();
		CAUSES = {
			EACCES: "permission denied",
			EPERM: "permission denied",
			EROFS: "the file system is read-only",
			ENOSPC: "the disk is full",
			EFBIG: "the file is larger than the system allows",
			EMFILE: "too many files are open",
			EDQUOT: "the disk quota is used up"
		};
	})))();
}
// package.json
var version;
function init_package() {
	return (init_package = require_rolldown_runtime.__esmMin((() => {
		version = "0.2.0";
	})))();
}
// src/auditor/finding.ts
function healthOf$1(findings) {
	return HEALTH_LEVELS.findLast((level) => findings.some(({ severity }) => severity === level)) ?? "healthy";
}
function ruleOf({ evidence: [side] }) {
	return `${side?.file}:${side?.line}`;
}
var FINDING_KINDS, HEALTH_LEVELS, INSTRUCTIONS_ID;
function init_finding() {
	return (init_finding = require_rolldown_runtime.__esmMin((() => {
		FINDING_KINDS = [
			"conflict",
			"overlap",
			"duplicate",
			"cycle",
			"budget",
			"dominant"
		];
		HEALTH_LEVELS = [
			"healthy",
			"needs-attention",
			"critical"
		];
		INSTRUCTIONS_ID = "CLAUDE.md";
	})))();
}
// src/cli/options.ts
function withApprovalFlags(command) {
	return command.option("--dry-run", "show the changes, and stop").option("-y, --yes", "apply them without asking");
}
function repeated(value, earlier) {
	return [...earlier ?? [], value];
}
function choicesOption(flags, description, choices) {
	return new Option(flags, `${description}: ${choices.join(", ")}`).argParser((text, earlier) => {
		const values = text.split(",").map((value) => value.trim());
		if (!values.every((value) => choices.includes(value))) throw new InvalidArgumentError(`Choose from: ${choices.join(", ")}.`);
		return [...earlier ?? [], ...values];
	});
}
function withSessionFlags(command) {
	return command.option("--model <id>", "the model whose listing budget applies (default: as Claude Code would choose)").option("--add-dir <dir>", "a folder that you pass to Claude Code's --add-dir (repeatable)", repeated);
}
function existingFolder(flag, given, { cwd, home }) {
	const folder = node_path.default.resolve(cwd, expandHome(given, home));
	const found = inspect(folder);
	if (found.ok && found.value.isDirectory()) return realPath(folder);
	throw new InputError("bad-folder", `${folder} ${found.ok ? "is not a folder" : found.detail}. Give ${flag} a folder.`);
}
function startedIn(context, { C: folder }) {
	return folder === void 0 ? context : {
		...context,
		cwd: existingFolder("-C", folder, context)
	};
}
function sessionOptions({ model, addDir = [] }, context) {
	return {
		model,
		addedFolders: addDir.map((folder) => existingFolder("--add-dir", folder, context))
	};
}
function init_options() {
	return (init_options = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_locations();
		init_errors();
		init_files();
	})))();
}
// src/cli/auditor/commands.ts
function wholeNumber(text) {
	if (!/^\d+([,_]\d{3})*$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 5000.");
	return Number(text.replace(/[,_]/g, ""));
}
var OBSERVED, AUDIT_HELP, TRIM_HELP, REPORT_HELP, collect, declareAuditor;
function init_commands() {
	return (init_commands = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_finding();
		init_options();
		OBSERVED = "add the listing and hook output recorded by this project's newest session";
		AUDIT_HELP = `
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
		TRIM_HELP = `
It shows its plan and asks. It changes only your own settings, and no skill.

Examples:
  upskill trim                      bring back the descriptions of what you use
  upskill trim --all --keep deploy  bring back all, and leave deploy alone
  upskill trim --raise-budget       switch nothing off, and pay for the room
  upskill trim --drop kit@shop      disable one plugin
  upskill trim --undo               take back the last trim`;
		REPORT_HELP = `
Examples:
  upskill report                              write upskill-report.html here
  upskill report --observed -o ~/skills.html  with what hooks add`;
		collect = (name, earlier = []) => [...earlier, name];
		declareAuditor = (program, run) => {
			withSessionFlags(program.command("audit").description("show what your skills cost each session, where they collide, and what to cut").option("--all", "show every row and finding").option("--observed", OBSERVED).addOption(new Option("--fail-on <health>", "exit with 1 at this health or worse").choices(HEALTH_LEVELS.slice(1))).option("--max-tokens <n>", "exit with 1 if every session takes more tokens than this", wholeNumber)).addHelpText("after", AUDIT_HELP).action(async (_, command) => {
				const { audit } = await Promise.resolve().then(() => require("./auditor.js")).then((n) => (n.init_audit(), n.audit_exports));
				await run((context) => audit(command.optsWithGlobals(), context));
			});
			withApprovalFlags(withSessionFlags(program.command("trim").description("get the skills that you use back inside the listing budget").option("--all", "bring back the description of every skill that stays, used or not").option("--raise-budget", "switch nothing off: raise the budget until every description fits").option("--keep <name>", "count this skill or plugin as in use (repeatable)", collect).option("--drop <name>", "switch off this skill or plugin (repeatable)", collect).addOption(new Option("--undo", "take back the last trim").conflicts([
				"all",
				"raiseBudget",
				"keep",
				"drop"
			])))).addHelpText("after", TRIM_HELP).action(async (_, command) => {
				const { trim } = await Promise.resolve().then(() => require("./auditor.js")).then((n) => (n.init_trim(), n.trim_exports));
				await run((context) => trim(command.optsWithGlobals(), context));
			});
			withApprovalFlags(withSessionFlags(program.command("report").description("write the audit as one HTML page").option("-o, --output <file>", "where to write it, or - for stdout", "upskill-report.html").option("--observed", OBSERVED))).addHelpText("after", REPORT_HELP).action(async (_, command) => {
				const { report } = await Promise.resolve().then(() => require("./auditor.js")).then((n) => (n.init_report(), n.report_exports));
				await run((context) => report(command.optsWithGlobals(), context));
			});
		};
	})))();
}
// src/doctor/finding.ts
function rank(severity) {
	return SEVERITIES.indexOf(severity);
}
function examinerOf(severity) {
	return severity === "red-flag" || severity === "suspicious" ? "guardian" : "curator";
}
function has(findings, ...severities) {
	return findings.some(({ severity }) => severities.includes(severity));
}
function healthOf(findings) {
	if (has(findings, "critical")) return "critical";
	return has(findings, "high", "medium") ? "needs-attention" : "healthy";
}
function verdictOf(findings, unread) {
	if (has(findings, "red-flag")) return "red-flag";
	return has(findings, "suspicious") || unread.some(({ canRun }) => canRun) ? "suspicious" : "green";
}
var SEVERITIES;
function init_finding$1() {
	return (init_finding$1 = require_rolldown_runtime.__esmMin((() => {
		SEVERITIES = [
			"red-flag",
			"critical",
			"suspicious",
			"high",
			"medium",
			"low"
		];
	})))();
}
// src/doctor/fix/repair.ts
var REPAIR_KINDS;
function init_repair() {
	return (init_repair = require_rolldown_runtime.__esmMin((() => {
		REPAIR_KINDS = [
			"encoding",
			"frontmatter",
			"quoting",
			"file-name",
			"flat-file",
			"folder"
		];
	})))();
}
// src/cli/doctor/commands.ts
var DOCTOR_HELP, EXPLAIN_HELP, FIX_HELP, declareDoctor;
function init_commands$1() {
	return (init_commands$1 = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_finding$1();
		init_repair();
		init_options();
		DOCTOR_HELP = `
A target is an installed skill or plugin, a file, a folder, a marketplace, a
.skill or .zip, or something not yet installed: owner/repo[#ref], a git URL or
name@marketplace. With none, all that is installed. Nothing in it is ever run.

Your own skills go to the Curator, and other people's to the Guardian.

Examples:
  upskill doctor deploy                   will my skill load, and is it good?
  upskill doctor acme/skills              can I trust it, before I install it?
  upskill doctor --guardian               the safety of all that is installed
  upskill doctor . --curator --guardian --fail-on critical   a check for CI`;
		EXPLAIN_HELP = `
Examples:
  upskill explain                  every rule
  upskill explain data-sent-out    what one rule finds, and what it spares`;
		FIX_HELP = `
Each repair is shown and asked for on its own. The original is kept. Installed
plugins are left alone.

Examples:
  upskill fix deploy                       repair one skill
  upskill fix --dry-run                    what could be repaired, in all of yours
  upskill fix deploy --only quoting --yes  one kind of repair, with no question
  upskill fix --undo                       take back the last run`;
		declareDoctor = (program, run) => {
			program.command("doctor").description("check a skill's quality (Curator) and safety (Guardian)").argument("[targets...]", "what to examine").option("--curator", "check whether it loads as meant, and is good").option("--guardian", "check whether it can be trusted").option("--strict", "make what breaks only the Agent Skills spec HIGH").option("--all", "show every report in full, however many there are").addOption(new Option("--format <format>", "how to print the result").choices([
				"text",
				"json",
				"sarif"
			])).addOption(new Option("--fail-on <level>", "exit with 1 on a finding of this level, or of one listed before it").choices(SEVERITIES)).option("--ignore <rules>", "leave out the findings of these rules", repeated).option("--ignore-file <file>", "an ignore list to use beside ~/.claude/upskill/ignore.json").addHelpText("after", DOCTOR_HELP).action(async (targets, _, command) => {
				const { doctor } = await Promise.resolve().then(() => require("./doctor.js")).then((n) => (n.init_doctor(), n.doctor_exports));
				await run((context) => doctor(targets, command.optsWithGlobals(), context));
			});
			program.command("explain").description("explain one of the doctor's rules, or list them").argument("[rule]", "as a report names it").addHelpText("after", EXPLAIN_HELP).action(async (rule, _, command) => {
				const { explain } = await Promise.resolve().then(() => require("./doctor.js")).then((n) => (n.init_explain(), n.explain_exports));
				await run((context) => explain(rule, command.optsWithGlobals(), context));
			});
			withApprovalFlags(program.command("fix").description("repair quoting, encoding, file names and places").argument("[targets...]", "skills, plugins, files or folders (default: all of your own skills)").addOption(choicesOption("--only <kinds>", "make only these kinds of repair", REPAIR_KINDS)).option("--undo", "take back the last run of fix")).addHelpText("after", FIX_HELP).action(async (targets, _, command) => {
				const { fix } = await Promise.resolve().then(() => require("./doctor.js")).then((n) => (n.init_fix(), n.fix_exports));
				await run((context) => fix(targets, command.optsWithGlobals(), context));
			});
		};
	})))();
}
// src/claude/skill.ts
function isPlaceholder({ plugin }) {
	return plugin !== void 0 && !plugin.root;
}
var SOURCES;
function init_skill() {
	return (init_skill = require_rolldown_runtime.__esmMin((() => {
		SOURCES = [
			"plugin",
			"local",
			"project",
			"managed"
		];
	})))();
}
// src/claude/status.ts
function ignored(code, message, fix) {
	return {
		status: "ignored",
		code,
		message,
		fix
	};
}
function isLoaded({ status }) {
	return status === "listed" || status === "name-only" || status === "manual";
}
var STATUSES;
function init_status() {
	return (init_status = require_rolldown_runtime.__esmMin((() => {
		STATUSES = [
			"listed",
			"name-only",
			"manual",
			"conditional",
			"off",
			"shadowed",
			"ignored"
		];
	})))();
}
// src/cli/manager/commands.ts
var LIST_HELP, WHY_HELP, declareManager;
function init_commands$2() {
	return (init_commands$2 = require_rolldown_runtime.__esmMin((() => {
		init_skill();
		init_status();
		init_options();
		LIST_HELP = `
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
		WHY_HELP = `
Examples:
  upskill why deploy                   by id, alias or bare name
  upskill why superpowers              a plugin and all that it brings
  upskill why .claude/skills/deploy    by path`;
		declareManager = (program, run) => {
			withSessionFlags(program.command("list").description("list every skill, and what Claude Code does with it").argument("[words...]", "keep the skills that have all of these in their name or description").addOption(choicesOption("--source <sources>", "keep these sources", SOURCES)).addOption(choicesOption("--status <statuses>", "keep these statuses", STATUSES)).option("--plugin <name>", "keep this plugin's skills")).addHelpText("after", LIST_HELP).action(async (words, _, command) => {
				const { list } = await Promise.resolve().then(() => require("./core.js")).then((n) => (n.init_list(), n.list_exports));
				await run((context) => list(words, command.optsWithGlobals(), context));
			});
			withSessionFlags(program.command("why")).description("explain why a skill does or does not fire, or what a plugin brings").argument("<name>", "an id, alias, bare name, plugin or path").addHelpText("after", WHY_HELP).action(async (name, _, command) => {
				const { why } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_why(), n.why_exports));
				await run((context) => why(name, command.optsWithGlobals(), context));
			});
		};
	})))();
}
// src/manager/repair/kinds.ts
var FAULT_KINDS;
function init_kinds() {
	return (init_kinds = require_rolldown_runtime.__esmMin((() => {
		FAULT_KINDS = [
			"record-without-folder",
			"project-gone",
			"folder-without-record",
			"leftover",
			"old-cache"
		];
	})))();
}
// src/manager/updates/states.ts
var UPDATE_STATES;
function init_states() {
	return (init_states = require_rolldown_runtime.__esmMin((() => {
		UPDATE_STATES = [
			"current",
			"outdated",
			"changed-without-bump",
			"unreachable",
			"unknown"
		];
	})))();
}
// src/cli/manager/update-help.ts
var HELP$1;
function init_update_help() {
	return (init_update_help = require_rolldown_runtime.__esmMin((() => {
		HELP$1 = {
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
  upskill rollback deploy 3f9c1a2b    a skill, by an id from history
  upskill rollback ./notes.html       a file that upskill replaced or removed`,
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
A copy is kept of all that is edited or deleted. Nothing in use is removed, nor
the plugins of a project that may only have moved or be out of sight.

Examples:
  upskill repair --dry-run         what is wrong, and what would be done
  upskill repair --only old-cache  delete only the old versions of plugins`,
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
	})))();
}
// src/cli/manager/update-commands.ts
function seconds(text) {
	if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
	throw new InvalidArgumentError("Give a number of seconds, up to 3600.");
}
function withInstallFlags(command) {
	return command.addOption(choicesOption("--scope <scopes>", "keep the installs of these scopes", [
		"user",
		"project",
		"local",
		"managed"
	])).option("--project <dir>", "keep this project's installs");
}
function withRemoteFlags(command) {
	return withInstallFlags(command).option("--timeout <seconds>", "how long to wait for a remote", seconds, 60);
}
var declareUpdates;
function init_update_commands() {
	return (init_update_commands = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_kinds();
		init_states();
		init_options();
		init_update_help();
		declareUpdates = (program, run) => {
			const declare = (name, description) => program.command(name).description(description).addHelpText("after", HELP$1[name]);
			withRemoteFlags(declare("outdated", "ask the remotes which plugins and skills have updates")).argument("[names...]", "plugins or skills (default: all)").option("--all", "list the current ones, however many there are").addOption(choicesOption("--fail-on <states>", "exit with 1 if any is in one of these states", UPDATE_STATES.slice(1))).action(async (names, _, command) => {
				const { outdated } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_outdated(), n.outdated_exports));
				await run((context) => outdated(names, command.optsWithGlobals(), context));
			});
			withApprovalFlags(withRemoteFlags(declare("update", "review updates to plugins, and apply them"))).argument("[plugins...]", "what to update (default: all)").option("--diff", "show the changes to the files").option("--allow-risk [plugins...]", "take these updates although they would be held back").action(async (names, _, command) => {
				const { update } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_update(), n.update_exports));
				await run((context) => update(names, command.optsWithGlobals(), context));
			});
			withApprovalFlags(withInstallFlags(declare("rollback", "return a plugin or skill to an earlier version"))).argument("<name>", "a plugin, a skill, or a path").argument("[version]", "a version, or an id from history (default: the one before)").option("--diff", "show the changes to the files").action(async (name, version, _, command) => {
				const { rollback } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_rollback(), n.rollback_exports));
				await run((context) => rollback(name, version, command.optsWithGlobals(), context));
			});
			withInstallFlags(declare("history", "show earlier versions, and whether the files have changed")).argument("[name]", "a plugin, a skill or its path (default: all that have a history)").argument("[version]", "compare this version or id with what you have now").option("--diff", "show the changes to the files").action(async (name, version, _, command) => {
				const { history } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_history(), n.history_exports));
				await run((context) => history(name, version, command.optsWithGlobals(), context));
			});
			for (const [verb, description] of [["pin", "keep plugins out of update and the nudge"], ["unpin", "let pinned plugins update again"]]) withApprovalFlags(declare(verb, description)).argument("<plugins...>", "by name, or as name@marketplace").action(async (names, _, command) => {
				const { pin } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_pin(), n.pin_exports));
				await run((context) => pin(verb, names, command.optsWithGlobals(), context));
			});
			withApprovalFlags(declare("snapshot", "keep a copy of skills that have no git")).argument("[skills...]", "skills, their paths, or plugins (default: your own skills that git does not track)").action(async (names, _, command) => {
				const { snapshot } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_snapshot(), n.snapshot_exports));
				await run((context) => snapshot(names, command.optsWithGlobals(), context));
			});
			withApprovalFlags(declare("repair", "mend ghost installs, and clear leftovers and old caches")).addOption(choicesOption("--only <kinds>", "look only for these", FAULT_KINDS)).option("--gone <project>", "count this missing project as gone for good (repeatable)", repeated).action(async (_, command) => {
				const { repair } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_repair(), n.repair_exports));
				await run((context) => repair(command.optsWithGlobals(), context));
			});
			declare("search", "find plugins in the marketplaces that you have").argument("<words...>", "a plugin must have all of these").option("--all", "show every match").action(async (words, _, command) => {
				const { search } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_search(), n.search_exports));
				await run((context) => search(words, command.optsWithGlobals(), context));
			});
			withApprovalFlags(declare("nudge", "control the notice of updates at the start of a session")).addArgument(new Argument("[action]", "what to do").choices([
				"status",
				"on",
				"off",
				"every"
			]).default("status")).argument("[sessions]", "for every: the number of sessions between checks").action(async (action, sessions, _, command) => {
				const { nudge } = await Promise.resolve().then(() => require("./manager.js")).then((n) => (n.init_nudge(), n.nudge_exports));
				await run((context) => nudge(action, sessions, command.optsWithGlobals(), context));
			});
		};
	})))();
}
// src/cli/publisher/commands.ts
var PUBLISH_HELP, HELP, TRY_HELP, withPlugin, withIgnoreFlags, withScaffoldFlags, withHostingFlags, withPageFlag, formatOption, declarePublisher;
function init_commands$3() {
	return (init_commands$3 = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_options();
		PUBLISH_HELP = `
The stages are raw, scaffolded, git-tracked, GitHub-hosted, versioned and
released. With no command, the wizard walks on from wherever the skill stands.
Every command can be run again, and goes on from where it stopped.

Examples:
  upskill publish deploy     from an installed skill to its first release
  upskill publish            in a plugin: whatever comes next
  upskill publish status     where it stands, without changing anything`;
		HELP = {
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
		TRY_HELP = `
Your own settings, skills and plugins are neither loaded nor changed. The
throwaway configuration is kept for the next run, with its login. It is no
sandbox: the plugin's hooks and scripts run as you.

Examples:
  upskill try ~/code/deploy
  upskill try . --clean
  upskill try . -- -p "/deploy:deploy staging"    pass arguments to claude`;
		withPlugin = (command) => command.option("--plugin <name>", "which plugin, if there are several");
		withIgnoreFlags = (command) => command.option("--ignore <rules>", "leave out these rules of the doctor's", repeated).option("--ignore-file <file>", "a doctor's ignore list to use beside your own");
		withScaffoldFlags = (command) => command.option("--out <dir>", "a new folder, a plugin or a marketplace (default: ./<name>)").option("--name <name>", "the plugin's name (default: the skill's)").option("--description <text>", "one line about it (default: from the skill's)").option("--author <name>", "\"Name\" or \"Name <email>\" (default: your name in git)").option("--license <id>", "an SPDX identifier, or none").option("--move", "remove the originals once they are copied").option("--watermark", "say that it is maintained with upskill; remembered").option("--no-watermark", "do not say so; remembered");
		withHostingFlags = (command) => command.option("--repo <owner/name>", "the repository, of a user or an organisation").addOption(new Option("--public", "let anyone read it").conflicts("private")).option("--private", "let only those whom you invite read it").option("--remote <name>", "the name of the remote (default: origin)").option("--ssh", "push over ssh rather than https");
		withPageFlag = (command) => command.option("--no-page", "make no release page on GitHub");
		formatOption = (...choices) => new Option("--format <format>", "how to print the result").choices(choices);
		declarePublisher = (program, run) => {
			const publish = program.command("publish").description("take a skill to a release that others can install").addHelpText("after", PUBLISH_HELP);
			const declare = (usage, description, load, ...flagSets) => {
				const command = publish.command(usage, { isDefault: usage.startsWith("wizard") }).description(description);
				for (const withFlags of flagSets) withFlags(command);
				return command.addHelpText("after", HELP[command.name()] ?? "").action(async () => {
					const action = await load();
					await run((context) => action(command.args, command.optsWithGlobals(), context));
				});
			};
			const stages = () => Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_stages(), n.stages_exports));
			declare("wizard [skills...]", "walk through the stages that are left (the default)", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_wizard(), n.wizard_exports))).wizard, withScaffoldFlags, withHostingFlags, withPageFlag, withPlugin, withIgnoreFlags, withApprovalFlags);
			declare("status [skill]", "show the stage, what is missing, and the next command", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_status(), n.status_exports))).status, withPlugin);
			declare("scaffold [skills...]", "make a plugin of skills, or complete one", async () => (await stages()).scaffold, withScaffoldFlags, withApprovalFlags);
			declare("init", "make the git repository and its first commit", async () => (await stages()).init, withPlugin, withIgnoreFlags, withApprovalFlags);
			declare("github", "create the repository on GitHub, and push", async () => (await stages()).github, withHostingFlags, withIgnoreFlags, withApprovalFlags);
			declare("bump [level]", "set the version: major, minor, patch, prerelease or x.y.z", async () => (await stages()).bump, withPlugin, withApprovalFlags);
			declare("release", "check, tag, push, and make the release page", async () => (await stages()).release, withPlugin, withPageFlag, withIgnoreFlags, withApprovalFlags);
			declare("check", "check that it is fit to release, as in CI", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_check(), n.check_exports))).check, withPlugin, withIgnoreFlags).addOption(formatOption("text", "json", "sarif"));
			declare("pr <skill>", "propose a change to a project's skill as a pull request", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_pr(), n.pr_exports))).pr, withIgnoreFlags, withApprovalFlags).option("--bump <level>", "major, minor, patch, prerelease or x.y.z (default: by the changes)").option("--title <text>", "the title of the commit and the pull request").option("--branch <name>", "the branch to push (default: skill/<name>-<version>)").option("--base <name>", "the branch to merge into (default: the remote's default)");
			declare("entry", "print the entry for someone else's marketplace or list", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_entry(), n.entry_exports))).entry, withPlugin).option("--pin", "hold it at the newest release").addOption(formatOption("marketplace", "markdown"));
			declare("pack [skills...]", "write a .skill zip for claude.ai", async () => (await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_pack(), n.pack_exports))).pack, withPlugin, withIgnoreFlags, withApprovalFlags).option("--out <path>", "a .skill file, or a folder (default: this one)");
			program.command("try").description("start Claude Code with a plugin, in a throwaway configuration").argument("[dir]", "the plugin's folder", ".").argument("[args...]", "for claude, after --").option("--clean", "start over with an empty configuration").option("--dry-run", "show the command, and stop").option("-y, --yes", "with --clean, take back a run that was cut short without asking").addHelpText("after", TRY_HELP).action(async (folder, args, _, command) => {
				const { tryPlugin } = await Promise.resolve().then(() => require("./publisher.js")).then((n) => (n.init_try(), n.try_exports));
				await run((context) => tryPlugin(folder, args, command.optsWithGlobals(), context));
			});
		};
	})))();
}
// src/cli/program.ts
function buildProgram(context, onExit = () => {}) {
	const program = new Command("upskill").description("Looks after your Claude Code skills once they exist.").version(version).option("--json", "print one JSON object").option("-C <dir>", "run as if started in <dir>").option("--debug", "show the stack trace of an error").helpCommand(true).configureHelp({ showGlobalOptions: true }).configureOutput({
		writeOut: (text) => context.stdout.write(text),
		writeErr: (text) => context.stderr.write(text),
		outputError: () => {}
	}).exitOverride().addHelpText("after", PROGRAM_HELP);
	const run = async (action) => {
		const options = program.opts();
		const started = startedIn(context, options);
		useWorkingFolder(options.C === void 0 ? void 0 : started.cwd);
		onExit(await action(started) ?? EXIT.done);
	};
	for (const declare of [
		declareManager,
		declareUpdates,
		declarePublisher,
		declareDoctor,
		declareAuditor
	]) declare(program, run);
	return program;
}
var PROGRAM_HELP;
function init_program() {
	return (init_program = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_package();
		init_shell_command();
		init_commands();
		init_commands$1();
		init_errors$1();
		init_commands$2();
		init_update_commands();
		init_options();
		init_commands$3();
		PROGRAM_HELP = `
With no command, upskill runs list.

Examples:
  upskill                     every skill, and whether Claude Code loads it
  upskill why deploy          why a skill does or does not fire
  upskill doctor acme/skills  whether a stranger's skills can be trusted
  upskill -C ~/code/app       the same list, as seen from another project`;
	})))();
}
// src/cli/main.ts
function withCommandFirst(args, context) {
	if (/^([a-z]|(--version|-V)$)/.test(args[0] ?? "")) return args;
	const probe = buildProgram(context);
	const { operands, unknown } = probe.parseOptions(args.filter((arg) => arg !== "--version" && arg !== "-V"));
	if (operands.length > 0) return args;
	const isFlagValue = (index) => /^--[^=]+$/.test(unknown[index - 1] ?? "");
	const named = unknown.find((arg, index) => !isFlagValue(index) && probe.commands.some((command) => command.name() === arg));
	if (named) return [named, ...args.toSpliced(args.lastIndexOf(named), 1)];
	return unknown.includes("--help") || unknown.includes("-h") ? args : ["list", ...args];
}
function asInputError(error) {
	if (!(error instanceof CommanderError)) return error instanceof InputError ? error : void 0;
	const cause = error.message.replace(/^error: /, "").replace(/\n\((.*)\)$/, ". $1").replace(/(?<![.?])$/, ".");
	return new InputError("usage", `${cause} See: ${shellCommand("upskill --help")}`);
}
async function reportFailure(error, args, context) {
	const [{ jsonDocument }, { prose, screenFor }] = await Promise.all([Promise.resolve().then(() => require("./core.js")).then((n) => (n.init_json(), n.json_exports)), Promise.resolve().then(() => require("./core.js")).then((n) => (n.init_terminal(), n.terminal_exports))]);
	const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
	const inputError = asInputError(error);
	const known = inputError ?? (error instanceof StepError ? error : systemRefusal(error));
	const message = known?.message ?? `${errorMessage(error)}. This is a fault in upskill; --debug shows where.`;
	context.stderr.write(`upskill: ${prose(message, screenFor(context, context.stderr))}\n`);
	if (flags.includes("--debug") && error instanceof Error) for (const frame of error.stack?.match(/^ {4}at .*$/gm) ?? []) context.stderr.write(`${prose(frame, screenFor(context, context.stderr))}\n`);
	if (flags.includes("--json")) context.stdout.write(jsonDocument({ error: {
		code: known?.code ?? "internal",
		message,
		...known?.details
	} }));
	if (known?.code === "cancelled") return EXIT.interrupted;
	return inputError ? EXIT.wrongUse : EXIT.failed;
}
async function main(args, context) {
	useShell(shellOf(context));
	try {
		let exitCode = EXIT.done;
		await buildProgram({
			...context,
			args
		}, (code) => {
			exitCode = code;
		}).parseAsync(withCommandFirst(args, context), { from: "user" });
		return exitCode;
	} catch (error) {
		if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
		if (error instanceof CommanderError && error.code === "commander.help") return EXIT.wrongUse;
		return reportFailure(error, args, context);
	}
}
function init_main() {
	return (init_main = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_changing();
		init_errors();
		init_shell_command();
		init_errors$1();
		init_program();
	})))();
}
Object.defineProperty(exports, "EXIT", {
	enumerable: true,
	get: function() {
		return EXIT;
	}
});
Object.defineProperty(exports, "FAULT_KINDS", {
	enumerable: true,
	get: function() {
		return FAULT_KINDS;
	}
});
Object.defineProperty(exports, "FINDING_KINDS", {
	enumerable: true,
	get: function() {
		return FINDING_KINDS;
	}
});
Object.defineProperty(exports, "HEALTH_LEVELS", {
	enumerable: true,
	get: function() {
		return HEALTH_LEVELS;
	}
});
Object.defineProperty(exports, "INSTRUCTIONS_ID", {
	enumerable: true,
	get: function() {
		return INSTRUCTIONS_ID;
	}
});
Object.defineProperty(exports, "InputError", {
	enumerable: true,
	get: function() {
		return InputError;
	}
});
Object.defineProperty(exports, "REPAIR_KINDS", {
	enumerable: true,
	get: function() {
		return REPAIR_KINDS;
	}
});
Object.defineProperty(exports, "SEVERITIES", {
	enumerable: true,
	get: function() {
		return SEVERITIES;
	}
});
Object.defineProperty(exports, "SOURCES", {
	enumerable: true,
	get: function() {
		return SOURCES;
	}
});
Object.defineProperty(exports, "STATUSES", {
	enumerable: true,
	get: function() {
		return STATUSES;
	}
});
Object.defineProperty(exports, "StepError", {
	enumerable: true,
	get: function() {
		return StepError;
	}
});
Object.defineProperty(exports, "UPDATE_STATES", {
	enumerable: true,
	get: function() {
		return UPDATE_STATES;
	}
});
Object.defineProperty(exports, "abortWhenSafe", {
	enumerable: true,
	get: function() {
		return abortWhenSafe;
	}
});
Object.defineProperty(exports, "ancestry", {
	enumerable: true,
	get: function() {
		return ancestry;
	}
});
Object.defineProperty(exports, "cancelled", {
	enumerable: true,
	get: function() {
		return cancelled;
	}
});
Object.defineProperty(exports, "changing", {
	enumerable: true,
	get: function() {
		return changing;
	}
});
Object.defineProperty(exports, "commandFor", {
	enumerable: true,
	get: function() {
		return commandFor;
	}
});
Object.defineProperty(exports, "commandsInTurn", {
	enumerable: true,
	get: function() {
		return commandsInTurn;
	}
});
Object.defineProperty(exports, "defaultManagedFolder", {
	enumerable: true,
	get: function() {
		return defaultManagedFolder;
	}
});
Object.defineProperty(exports, "entriesOf", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "entryExists", {
	enumerable: true,
	get: function() {
		return entryExists;
	}
});
Object.defineProperty(exports, "errorCode", {
	enumerable: true,
	get: function() {
		return errorCode;
	}
});
Object.defineProperty(exports, "errorMessage", {
	enumerable: true,
	get: function() {
		return errorMessage;
	}
});
Object.defineProperty(exports, "examinerOf", {
	enumerable: true,
	get: function() {
		return examinerOf;
	}
});
Object.defineProperty(exports, "exists", {
	enumerable: true,
	get: function() {
		return exists;
	}
});
Object.defineProperty(exports, "exitCancelled", {
	enumerable: true,
	get: function() {
		return exitCancelled;
	}
});
Object.defineProperty(exports, "expandHome", {
	enumerable: true,
	get: function() {
		return expandHome;
	}
});
Object.defineProperty(exports, "findMainCheckout", {
	enumerable: true,
	get: function() {
		return findMainCheckout;
	}
});
Object.defineProperty(exports, "findRepositoryRoot", {
	enumerable: true,
	get: function() {
		return findRepositoryRoot;
	}
});
Object.defineProperty(exports, "healthOf", {
	enumerable: true,
	get: function() {
		return healthOf;
	}
});
Object.defineProperty(exports, "healthOf$1", {
	enumerable: true,
	get: function() {
		return healthOf$1;
	}
});
Object.defineProperty(exports, "heedSignals", {
	enumerable: true,
	get: function() {
		return heedSignals;
	}
});
Object.defineProperty(exports, "ignored", {
	enumerable: true,
	get: function() {
		return ignored;
	}
});
Object.defineProperty(exports, "init_abort", {
	enumerable: true,
	get: function() {
		return init_abort;
	}
});
Object.defineProperty(exports, "init_changing", {
	enumerable: true,
	get: function() {
		return init_changing;
	}
});
Object.defineProperty(exports, "init_errors", {
	enumerable: true,
	get: function() {
		return init_errors$1;
	}
});
Object.defineProperty(exports, "init_errors$1", {
	enumerable: true,
	get: function() {
		return init_errors;
	}
});
Object.defineProperty(exports, "init_files", {
	enumerable: true,
	get: function() {
		return init_files;
	}
});
Object.defineProperty(exports, "init_finding", {
	enumerable: true,
	get: function() {
		return init_finding$1;
	}
});
Object.defineProperty(exports, "init_finding$1", {
	enumerable: true,
	get: function() {
		return init_finding;
	}
});
Object.defineProperty(exports, "init_folders", {
	enumerable: true,
	get: function() {
		return init_folders;
	}
});
Object.defineProperty(exports, "init_interrupt", {
	enumerable: true,
	get: function() {
		return init_interrupt;
	}
});
Object.defineProperty(exports, "init_kinds", {
	enumerable: true,
	get: function() {
		return init_kinds;
	}
});
Object.defineProperty(exports, "init_locations", {
	enumerable: true,
	get: function() {
		return init_locations;
	}
});
Object.defineProperty(exports, "init_main", {
	enumerable: true,
	get: function() {
		return init_main;
	}
});
Object.defineProperty(exports, "init_options", {
	enumerable: true,
	get: function() {
		return init_options;
	}
});
Object.defineProperty(exports, "init_package", {
	enumerable: true,
	get: function() {
		return init_package;
	}
});
Object.defineProperty(exports, "init_repair", {
	enumerable: true,
	get: function() {
		return init_repair;
	}
});
Object.defineProperty(exports, "init_roots", {
	enumerable: true,
	get: function() {
		return init_roots;
	}
});
Object.defineProperty(exports, "init_shell_command", {
	enumerable: true,
	get: function() {
		return init_shell_command;
	}
});
Object.defineProperty(exports, "init_sightings", {
	enumerable: true,
	get: function() {
		return init_sightings;
	}
});
Object.defineProperty(exports, "init_skill", {
	enumerable: true,
	get: function() {
		return init_skill;
	}
});
Object.defineProperty(exports, "init_states", {
	enumerable: true,
	get: function() {
		return init_states;
	}
});
Object.defineProperty(exports, "init_status", {
	enumerable: true,
	get: function() {
		return init_status;
	}
});
Object.defineProperty(exports, "inspect", {
	enumerable: true,
	get: function() {
		return inspect;
	}
});
Object.defineProperty(exports, "isFile", {
	enumerable: true,
	get: function() {
		return isFile;
	}
});
Object.defineProperty(exports, "isFolder", {
	enumerable: true,
	get: function() {
		return isFolder;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "isLink", {
	enumerable: true,
	get: function() {
		return isLink;
	}
});
Object.defineProperty(exports, "isLoaded", {
	enumerable: true,
	get: function() {
		return isLoaded;
	}
});
Object.defineProperty(exports, "isPlaceholder", {
	enumerable: true,
	get: function() {
		return isPlaceholder;
	}
});
Object.defineProperty(exports, "isThisProject", {
	enumerable: true,
	get: function() {
		return isThisProject;
	}
});
Object.defineProperty(exports, "killOnAbort", {
	enumerable: true,
	get: function() {
		return killOnAbort;
	}
});
Object.defineProperty(exports, "listFolder", {
	enumerable: true,
	get: function() {
		return listFolder;
	}
});
Object.defineProperty(exports, "listFolderSorted", {
	enumerable: true,
	get: function() {
		return listFolderSorted;
	}
});
Object.defineProperty(exports, "locate", {
	enumerable: true,
	get: function() {
		return locate;
	}
});
Object.defineProperty(exports, "main", {
	enumerable: true,
	get: function() {
		return main;
	}
});
Object.defineProperty(exports, "mainCheckoutOf", {
	enumerable: true,
	get: function() {
		return mainCheckoutOf;
	}
});
Object.defineProperty(exports, "mapWithPauses", {
	enumerable: true,
	get: function() {
		return mapWithPauses;
	}
});
Object.defineProperty(exports, "modifiedAt", {
	enumerable: true,
	get: function() {
		return modifiedAt;
	}
});
Object.defineProperty(exports, "notFound", {
	enumerable: true,
	get: function() {
		return notFound;
	}
});
Object.defineProperty(exports, "onAbort", {
	enumerable: true,
	get: function() {
		return onAbort;
	}
});
Object.defineProperty(exports, "projectFolders", {
	enumerable: true,
	get: function() {
		return projectFolders;
	}
});
Object.defineProperty(exports, "rank", {
	enumerable: true,
	get: function() {
		return rank;
	}
});
Object.defineProperty(exports, "readBytes", {
	enumerable: true,
	get: function() {
		return readBytes;
	}
});
Object.defineProperty(exports, "readText", {
	enumerable: true,
	get: function() {
		return readText;
	}
});
Object.defineProperty(exports, "realPath", {
	enumerable: true,
	get: function() {
		return realPath;
	}
});
Object.defineProperty(exports, "releaseOtherSignals", {
	enumerable: true,
	get: function() {
		return releaseOtherSignals;
	}
});
Object.defineProperty(exports, "reportFailure", {
	enumerable: true,
	get: function() {
		return reportFailure;
	}
});
Object.defineProperty(exports, "repositoryFinder", {
	enumerable: true,
	get: function() {
		return repositoryFinder;
	}
});
Object.defineProperty(exports, "resolvedPath", {
	enumerable: true,
	get: function() {
		return resolvedPath;
	}
});
Object.defineProperty(exports, "ruleOf", {
	enumerable: true,
	get: function() {
		return ruleOf;
	}
});
Object.defineProperty(exports, "runCleanups", {
	enumerable: true,
	get: function() {
		return runCleanups;
	}
});
Object.defineProperty(exports, "sessionOptions", {
	enumerable: true,
	get: function() {
		return sessionOptions;
	}
});
Object.defineProperty(exports, "shellCommand", {
	enumerable: true,
	get: function() {
		return shellCommand;
	}
});
Object.defineProperty(exports, "shellInUse", {
	enumerable: true,
	get: function() {
		return shellInUse;
	}
});
Object.defineProperty(exports, "stillHolds", {
	enumerable: true,
	get: function() {
		return stillHolds;
	}
});
Object.defineProperty(exports, "stopWatchingSignals", {
	enumerable: true,
	get: function() {
		return stopWatchingSignals;
	}
});
Object.defineProperty(exports, "unbroken", {
	enumerable: true,
	get: function() {
		return unbroken;
	}
});
Object.defineProperty(exports, "verdictOf", {
	enumerable: true,
	get: function() {
		return verdictOf;
	}
});
Object.defineProperty(exports, "version", {
	enumerable: true,
	get: function() {
		return version;
	}
});
Object.defineProperty(exports, "watchSignals", {
	enumerable: true,
	get: function() {
		return watchSignals;
	}
});
Object.defineProperty(exports, "watching", {
	enumerable: true,
	get: function() {
		return watching;
	}
});
Object.defineProperty(exports, "withFoldersResolved", {
	enumerable: true,
	get: function() {
		return withFoldersResolved;
	}
});
