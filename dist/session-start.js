"use strict";
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
let node_module = require("node:module");
let node_process = require("node:process");
node_fs = __toESM(node_fs, 1);
node_path = __toESM(node_path, 1);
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
// src/system/errors.ts
var InputError = class extends Error {
	code;
	details;
	constructor(code, message, details = {}) {
		super(message);
		this.code = code;
		this.details = details;
	}
};
function errorCode(error) {
	return error?.code;
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
var StepError = class extends Error {
	code;
	details;
	constructor(code, message, details = {}) {
		super(message);
		this.code = code;
		this.details = details;
	}
};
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
	return attempt(() => node_fs.default.statSync(target, { throwIfNoEntry: false }));
}
function exists(target) {
	return node_fs.default.existsSync(target);
}
function modifiedAt(target) {
	return (statOf(target) ?? attempt(() => node_fs.default.lstatSync(target)))?.mtimeMs;
}
function realPath(target) {
	return attempt(() => node_fs.default.realpathSync.native(target)) ?? target;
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
function ancestry(folder) {
	const parent = node_path.default.dirname(folder);
	return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}
// src/system/garbling.ts
function garblingIn(bytes) {
	if (/^(fffe|feff)/.test(bytes.toString("hex", 0, 2))) return {
		detail: "is saved as UTF-16",
		line: 1,
		isUtf16: true
	};
	if ((0, node_buffer.isUtf8)(bytes)) return void 0;
	const text = bytes.toString();
	const line = text.slice(0, text.indexOf("�")).split("\n").length;
	return {
		detail: `is not saved as UTF-8, as line ${line} shows`,
		line,
		isUtf16: false
	};
}
// src/system/lazy-packages.ts
function lazily(name) {
	let loaded;
	return () => {
		loaded ??= (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)(name);
		return loaded;
	};
}
const loadJsoncParser = lazily("#jsonc-parser");
// src/system/json.ts
const MAX_JSON_BYTES = 67108864;
const MAX_JSON_VALUES = 2e6;
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function asObject(value) {
	return isObject(value) ? value : {};
}
function asArray(value) {
	return value === void 0 || value === null ? [] : Array.isArray(value) ? value : [value];
}
function asString(value) {
	return typeof value === "string" ? value : void 0;
}
function scalarText(value) {
	return typeof value === "object" || value === void 0 ? "" : String(value);
}
function own(record, key) {
	return record && Object.hasOwn(record, key) ? record[key] : void 0;
}
function describeSyntaxError(text, thrown) {
	if (text.trim() === "") return "it is empty";
	if (text.startsWith("﻿")) return "it starts with a byte-order mark";
	if (text.slice(0, 8).includes("\0")) return "it is saved as UTF-16, not UTF-8";
	const { printParseErrorCode, visit } = loadJsoncParser();
	const errors = [];
	try {
		const onError = (error, offset, length) => {
			errors[0] ??= {
				error,
				offset,
				length
			};
		};
		visit(text, { onError }, { disallowComments: true });
	} catch {
		return "it is nested too deeply";
	}
	const [first] = errors;
	if (!first) return errorMessage(thrown);
	const before = text.slice(0, first.offset);
	const next = text.charAt(first.offset);
	const isTrailingComma = before.trimEnd().endsWith(",") && (next === "}" || next === "]");
	const line = (isTrailingComma ? before.trimEnd() : before).split("\n").length;
	if (isTrailingComma) return `a trailing comma on line ${line}`;
	if (next === "/") return `a comment on line ${line}`;
	if (/[“”‘’]/.test(next)) return `a curly quote on line ${line}`;
	return `${printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&").toLowerCase()} on line ${line}`;
}
function hasTooManyValues(text) {
	if (text.length <= MAX_JSON_VALUES) return false;
	const starts = /[,[{]/g;
	let values = 0;
	while (values <= MAX_JSON_VALUES && starts.test(text)) values++;
	return values > MAX_JSON_VALUES;
}
function readJson(file, { marks = "utf8", emptyIsObject = false, refusesStrayBytes = false } = {}) {
	const bytes = readBytes(file, MAX_JSON_BYTES);
	if (!bytes.ok) return bytes;
	const isUtf16 = marks === "utf8-or-utf16" && bytes.value[0] === 255 && bytes.value[1] === 254;
	const garbling = refusesStrayBytes && !isUtf16 ? garblingIn(bytes.value) : void 0;
	if (garbling) return {
		ok: false,
		code: "invalid-json",
		detail: garbling.detail
	};
	const decoded = bytes.value.toString(isUtf16 ? "utf16le" : "utf8");
	const text = marks === "none" ? decoded : decoded.replace(/^\uFEFF/, "");
	if (hasTooManyValues(text)) return {
		ok: false,
		code: "too-large",
		detail: `is too large: it has over ${MAX_JSON_VALUES.toLocaleString("en")} values`
	};
	if (emptyIsObject && text.trim() === "") return {
		ok: true,
		value: {}
	};
	try {
		return {
			ok: true,
			value: JSON.parse(text)
		};
	} catch (error) {
		return {
			ok: false,
			code: "invalid-json",
			detail: `is not valid JSON: ${describeSyntaxError(text, error)}`
		};
	}
}
// src/manager/updates/states.ts
const UPDATE_STATES = [
	"current",
	"outdated",
	"changed-without-bump",
	"unreachable",
	"unknown"
];
// src/manager/known-updates.ts
function stateKey(id) {
	const [name, marketplace] = id.split("@");
	return `${marketplace}/${name}`;
}
function asState(value) {
	return UPDATE_STATES.find((state) => state === value);
}
function knownUpdate(state, key, version) {
	const { installedVersion, latestKnownVersion, lastChecked, results } = own(state.installedPlugins, key) ?? {};
	const latest = asString(latestKnownVersion) ?? null;
	const result = asObject(own(asObject(results), version));
	const found = results === void 0 && installedVersion === version && latest !== null ? latest === version ? "current" : "outdated" : asState(result.state);
	const pinned = Object.hasOwn(state.pinnedPlugins, key);
	return found && {
		state: found,
		latest,
		downgrade: result.downgrade === true,
		pinned,
		checkedAt: asString(lastChecked) ?? null
	};
}
// src/manager/nudge.ts
const CI_VARIABLES = [
	"CI",
	"CONTINUOUS_INTEGRATION",
	"GITHUB_ACTIONS",
	"GITLAB_CI",
	"TF_BUILD",
	"JENKINS_URL",
	"TEAMCITY_VERSION"
];
const MOST_NAMED = 3;
function isUnattended(env) {
	const isSet = (name) => ![
		"",
		"0",
		"false"
	].includes(env[name]?.toLowerCase() ?? "");
	const attended = env.CLAUDE_CODE_SESSION_ATTENDED;
	return (attended === void 0 ? env.CLAUDE_CODE_ENTRYPOINT?.startsWith("sdk") : attended === "0") || CI_VARIABLES.some(isSet);
}
function installedVersions(registry) {
	const versionsIn = (records) => asArray(records).map((record) => asString(asObject(record).version) ?? "unknown");
	const all = Object.entries(asObject(asObject(registry).plugins)).map(([id, records]) => [id, versionsIn(records)]);
	return new Map(all.filter(([, versions]) => versions.length > 0));
}
function waitingUpdates(state, installed) {
	const plugins = installed ? [...installed].map(([id, versions]) => [stateKey(id), versions]) : Object.entries(state.installedPlugins).map(([key, { installedVersion }]) => [key, [String(installedVersion)]]);
	return new Map(plugins.flatMap(([key, versions]) => {
		const update = versions.map((version) => knownUpdate(state, key, version)).find((known) => known?.state === "outdated");
		return update && !update.pinned ? [[key, update.latest ?? "unknown"]] : [];
	}));
}
function newsOfUpdates(state, installed) {
	const waiting = waitingUpdates(state, installed);
	const told = asObject(state.nudged.updates);
	if ([...waiting].every(([key, latest]) => own(told, key) === latest)) return [];
	state.nudged.updates = {
		...told,
		...Object.fromEntries(waiting)
	};
	const [amount, them] = waiting.size === 1 ? ["1 update", "it"] : [`${waiting.size} updates`, "them"];
	return [`${amount} available. Ask /upskill:manager to review ${them}.`];
}
function newsOfPlugins(state, installed) {
	if (!installed) return [];
	const { plugins: seen } = state.nudged;
	const ids = [...installed.keys()];
	state.nudged.plugins = ids;
	const known = new Set(Array.isArray(seen) ? seen : ids);
	const fresh = ids.filter((id) => !known.has(id));
	if (fresh.length === 0) return [];
	const names = fresh.slice(0, MOST_NAMED).map((id) => id.replace(/[^\w@.-]/g, "?").slice(0, 80));
	const more = fresh.length > MOST_NAMED ? ` and ${fresh.length - MOST_NAMED} more` : "";
	const [noun, them] = fresh.length === 1 ? ["plugin", "it"] : ["plugins", "them"];
	return [`New ${noun}: ${names.join(", ")}${more}. Ask /upskill:doctor to check ${them}.`];
}
function mayHaveNews({ nudged, installedPlugins }, { modifiedAt }) {
	if (nudged.registryModifiedAt !== modifiedAt || !nudged.plugins) return true;
	const told = asObject(nudged.updates);
	return Object.keys(installedPlugins).some((key) => {
		const { installedVersion, latestKnownVersion: latest } = installedPlugins[key] ?? {};
		return (latest !== installedVersion || latest === "unknown") && told[key] !== latest;
	});
}
function countSession(state, registry) {
	const { enabled, intervalSessions } = state.nudgeConfig;
	if (!enabled) return {
		news: [],
		isCheckDue: false
	};
	const isCheckDue = state.sessionsUntilNextNudge <= 1;
	state.sessionsUntilNextNudge = isCheckDue ? intervalSessions : state.sessionsUntilNextNudge - 1;
	if (!mayHaveNews(state, registry)) return {
		news: [],
		isCheckDue
	};
	const installed = registry.read();
	state.nudged.registryModifiedAt = registry.modifiedAt;
	return {
		news: [...newsOfUpdates(state, installed), ...newsOfPlugins(state, installed)],
		isCheckDue
	};
}
// src/system/changing.ts
const CAUSES = {
	EACCES: "permission denied",
	EPERM: "permission denied",
	EROFS: "the file system is read-only",
	ENOSPC: "the disk is full",
	EFBIG: "the file is larger than the system allows",
	EMFILE: "too many files are open",
	EDQUOT: "the disk quota is used up"
};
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
// src/system/processes.ts
const OWN_PID = node_process.pid;
const CLOCK_SLACK_MS = 3e3;
const TICKS_A_SECOND = 100;
function isRunning(id) {
	if (!Number.isSafeInteger(id) || id <= 0) return false;
	try {
		return (0, node_process.kill)(id, 0);
	} catch (error) {
		return errorCode(error) === "EPERM";
	}
}
function secondsRunning(id) {
	if (id === node_process.pid) return (0, node_process.uptime)();
	try {
		if (node_process.platform === "linux") {
			const fields = node_fs.default.readFileSync(`/proc/${id}/stat`, "utf8").replace(/^.*\) /s, "").split(" ");
			if (fields[0] === "Z") return Number.NEGATIVE_INFINITY;
			return Number.parseFloat(node_fs.default.readFileSync("/proc/uptime", "utf8")) - Number(fields[19]) / TICKS_A_SECOND;
		}
		const { execFileSync } = (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)("node:child_process");
		const [seconds = NaN, minutes = 0, hours = 0, days = 0] = execFileSync("/bin/ps", [
			"-o",
			"etime=",
			"-p",
			String(id)
		], {
			encoding: "utf8",
			stdio: "pipe"
		}).match(/\d+/g)?.map(Number).reverse() ?? [];
		return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
	} catch {
		return NaN;
	}
}
function isRunningSince(id, time) {
	return isRunning(id) && !(Date.now() - secondsRunning(id) * 1e3 > time + CLOCK_SLACK_MS);
}
// src/system/lock.ts
const GRACE_MS = 1e3;
const heldHere = new Set();
const MAX_PAUSE_MS = 15;
function tryToCreate(file) {
	try {
		node_fs.default.writeFileSync(file, String(OWN_PID), { flag: "wx" });
		return true;
	} catch (error) {
		if (errorCode(error) === "EEXIST") return false;
		if (error.syscall === "write") node_fs.default.rmSync(file, { force: true });
		if (errorCode(error) !== "ENOENT") throw error;
		node_fs.default.mkdirSync(node_path.default.dirname(file), { recursive: true });
		return false;
	}
}
function holderOf(file) {
	return Number(readText(file, 64));
}
function removeIfAbandoned(file, longestHoldMs) {
	const since = modifiedAt(file);
	if (since === void 0) return;
	const age = Math.abs(Date.now() - since);
	const holder = holderOf(file);
	const isAlive = () => holder === OWN_PID ? heldHere.has(file) : isRunningSince(holder, since);
	if ((age > longestHoldMs || age > GRACE_MS && !isAlive()) && modifiedAt(file) === since) node_fs.default.rmSync(file, {
		force: true,
		recursive: true
	});
}
function takeLock(file, { waitMs, longestHoldMs }) {
	const deadline = Date.now() + waitMs;
	changing(file, () => {
		while (!tryToCreate(file)) {
			if (Date.now() > deadline) throw new StepError("locked", `Another run of upskill (process ${holderOf(file)}) holds ${file}. Try again when it has finished. If none is running, delete that file.`);
			removeIfAbandoned(file, longestHoldMs);
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * MAX_PAUSE_MS);
		}
	});
	heldHere.add(file);
	return () => {
		heldHere.delete(file);
		if (holderOf(file) === OWN_PID) changing(file, () => node_fs.default.unlinkSync(file));
	};
}
const DEFAULT_INTERVAL = 10;
const SWITCHES = new Map([...[
	"true",
	"on",
	"yes",
	"1"
].map((word) => [word, true]), ...[
	"false",
	"off",
	"no",
	"0"
].map((word) => [word, false])]);
const asSwitch = (value) => SWITCHES.get(scalarText(value).trim().toLowerCase());
const asSection = (value) => isObject(value) ? value : void 0;
function wholeNumberFrom(least) {
	return (value) => {
		const amount = /^\s*-?\d{1,9}(\.0+)?\s*$/.test(scalarText(value)) ? Number(value) : NaN;
		return amount >= least ? amount : void 0;
	};
}
function completeState(file) {
	const faults = [];
	function settle(holder, key, read, fallback) {
		const given = holder[key] ?? void 0;
		const value = given === void 0 ? void 0 : read(given);
		if (given !== void 0 && value === void 0) faults.push(key);
		holder[key] = value ?? fallback;
		return value ?? fallback;
	}
	const version = String(1);
	settle(file, "version", (value) => Number.parseFloat(scalarText(value)) <= 1 ? version : void 0, version);
	const nudge = settle(file, "nudgeConfig", asSection, {});
	const interval = settle(nudge, "intervalSessions", wholeNumberFrom(1), DEFAULT_INTERVAL);
	settle(nudge, "enabled", asSwitch, true);
	settle(file, "sessionsUntilNextNudge", wholeNumberFrom(Number.NEGATIVE_INFINITY), interval);
	settle(settle(file, "watermark", asSection, {}), "enabled", asSwitch, false);
	settle(file, "nudged", asSection, {});
	for (const name of [
		"installedPlugins",
		"installedSkills",
		"pinnedPlugins"
	]) {
		const section = settle(file, name, asSection, {});
		for (const key of Object.keys(section)) settle(section, key, asSection, {});
	}
	return {
		state: file,
		faults
	};
}
// src/system/write.ts
function ifPermitted(action) {
	try {
		action();
	} catch (error) {
		if (![
			"EPERM",
			"ENOSYS",
			"ENOTSUP",
			"EINVAL"
		].includes(errorCode(error) ?? "")) throw error;
	}
}
function writeAtomically(file, content, options) {
	const { draft, flush = true, beforeReplacing } = options;
	const old = inspect(file);
	const mode = options.mode ?? (old.ok ? old.value.mode & 511 : void 0);
	changing(file, () => {
		node_fs.default.rmSync(draft, {
			force: true,
			recursive: true
		});
		try {
			node_fs.default.writeFileSync(draft, content, {
				flag: "wx",
				flush,
				mode
			});
			if (old.ok) ifPermitted(() => node_fs.default.chownSync(draft, old.value.uid, old.value.gid));
			if (mode !== void 0) ifPermitted(() => node_fs.default.chmodSync(draft, mode));
			beforeReplacing?.();
			node_fs.default.renameSync(draft, file);
		} catch (error) {
			node_fs.default.rmSync(draft, { force: true });
			throw error;
		}
	});
}
// src/system/state.ts
const LONGEST_HOLD_MS = 1e4;
const MAX_SALVAGE_BYTES = 262144;
function salvage(file) {
	const without = (text, extra) => text.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${extra}`, "g"), "$1");
	try {
		const bare = without(readText(file, MAX_SALVAGE_BYTES) ?? "", String.raw`//.*|/\*[^]*?\*/`);
		return JSON.parse(without(bare, String.raw`,(?=\s*[}\]])`).trim());
	} catch {
		return;
	}
}
function stateFile(configFolder) {
	return node_path.default.join(configFolder, "upskill-state.json");
}
function readState(configFolder) {
	const file = stateFile(configFolder);
	const without = (condition, detail) => ({
		file,
		state: completeState({}).state,
		condition,
		fault: detail && `${file} ${detail}.`
	});
	const json = readJson(file, {
		marks: "utf8-or-utf16",
		refusesStrayBytes: true
	});
	if (!json.ok && json.code === "missing") return without("missing");
	if (!json.ok && json.code !== "invalid-json") return without("unreadable", json.detail);
	const value = json.ok ? json.value : salvage(file);
	if (!json.ok && !isObject(value)) return without("damaged", json.detail);
	if (!isObject(value)) return without("damaged", "does not hold a JSON object");
	if (Number.parseFloat(scalarText(value.version)) > 1) return without("newer", "was written by a newer upskill");
	const { state, faults } = completeState(value);
	if (!json.ok) return {
		file,
		state,
		condition: "damaged",
		fault: `${file} ${json.detail}.`
	};
	if (faults.length === 0) return {
		file,
		state,
		condition: "sound"
	};
	return {
		file,
		state,
		condition: "damaged",
		fault: `${file} has an invalid value for ${faults.join(", ")}.`
	};
}
function replace(file, text, flush) {
	const target = realPath(file);
	const draft = `${target}.tmp`;
	if (readText(target, Buffer.byteLength(text)) === text) node_fs.default.rmSync(draft, { force: true });
	else writeAtomically(target, text, {
		draft,
		flush
	});
}
function updateState(configFolder, change, { isHurried = false } = {}) {
	const patience = {
		waitMs: isHurried ? 2500 : 12e3,
		longestHoldMs: LONGEST_HOLD_MS
	};
	const release = takeLock(node_path.default.join(configFolder, "upskill-state.lock"), patience);
	try {
		const { file, state, condition, fault } = readState(configFolder);
		if (condition === "newer") throw new InputError("state-newer", `${fault} It was left alone. Update upskill.`);
		if (condition === "unreadable") throw new InputError("state-unreadable", `${fault} It was left alone.`);
		const result = change(state);
		const aside = condition === "damaged" ? `${file}.damaged-${Date.now()}` : void 0;
		changing(file, () => {
			if (aside) node_fs.default.copyFileSync(file, aside, node_fs.default.constants.COPYFILE_EXCL);
			replace(file, `${JSON.stringify(state, null, 2)}\n`, !isHurried);
		});
		return {
			result,
			state,
			notice: aside && `${fault} It is kept as ${aside}, and defaults stand for what could not be read.`
		};
	} finally {
		release();
	}
}
// src/cli/manager/session-start.ts
async function startCheck(home) {
	const { spawn } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
	const program = node_path.default.join(node_path.default.dirname(process.argv[1] ?? ""), "upskill.js");
	const env = withFoldersResolved(home, process.cwd(), process.env);
	spawn(process.execPath, [
		program,
		"outdated",
		"--json"
	], {
		cwd: home,
		env,
		detached: true,
		stdio: "ignore",
		windowsHide: true
	}).on("error", () => {}).unref();
}
function registryAt(file) {
	return {
		modifiedAt: modifiedAt(file),
		read() {
			const json = readJson(file);
			return json.ok ? installedVersions(json.value) : void 0;
		}
	};
}
async function startSession() {
	const { env } = process;
	if (isUnattended(env)) return;
	const home = (process.platform === "win32" ? env.USERPROFILE : env.HOME) || (await Promise.resolve().then(() => __toESM(require("node:os"), 1))).homedir();
	const { config, pluginsRoot } = ownFolders(home, process.cwd(), env);
	const registry = registryAt(node_path.default.join(pluginsRoot, "installed_plugins.json"));
	const { result, notice } = updateState(config, (state) => countSession(state, registry), { isHurried: true });
	const news = notice ? [...result.news, "upskill-state.json was damaged, and is set aside. Check your pins and nudge settings."] : result.news;
	if (news.length > 0) node_fs.default.writeSync(1, `${JSON.stringify({ systemMessage: news.map((line) => `[upskill] ${line}`).join("\n") })}\n`);
	if (result.isCheckDue) await startCheck(home);
}
startSession().catch(() => {});
