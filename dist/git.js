"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_shared = require("./shared.js");
const require_core = require("./core.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/git/filters.ts
function repositoryFilters(configListing) {
	const records = [...configListing.matchAll(/([^\0]*)\0([^\0\n]*)\n?([^\0]*)\0/g)];
	const usersValues = new Map(records.filter(([, scope = ""]) => USERS_SCOPES.includes(scope)).map(([, , key, value]) => [key, value]));
	const names = records.filter(([, scope = "", key, value]) => !USERS_SCOPES.includes(scope) && usersValues.get(key) !== value).flatMap(([, , key = ""]) => key.startsWith("lfs.extension.") ? "lfs" : FILTER_KEY.exec(key)?.[1] ?? []);
	return new Set(names);
}
function switchOff(filter) {
	return [
		"clean",
		"smudge",
		"process",
		"required"
	].flatMap((key) => filter.includes("=") ? `--config-env=filter.${filter}.${key}=${EMPTY_VARIABLE}` : ["-c", `filter.${filter}.${key}=`]);
}
async function isPointerTo(file, object, size) {
	const content = (0, node_crypto.createHash)("sha256");
	for await (const chunk of node_fs.default.createReadStream(file)) content.update(chunk);
	const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${content.digest("hex")}\nsize ${size}\n`;
	return (0, node_crypto.createHash)(object.length === 64 ? "sha256" : "sha1").update(`blob ${pointer.length}\0${pointer}`).digest("hex") === object;
}
async function falselyModified(root, filters, run) {
	const text = async (args, input) => {
		const result = await run(args, { input });
		return result.ok ? result.output.toString() : "";
	};
	const modified = await text([
		"diff-files",
		"-z",
		"--name-only"
	]);
	if (!modified) return [];
	const attributes = await text([
		"check-attr",
		"-z",
		"--stdin",
		"filter"
	], modified);
	const filterOf = new Map([...attributes.matchAll(/([^\0]*)\0filter\0([^\0]*)\0/g)].map(([, name, is]) => [name, is]));
	const index = await text([
		"ls-files",
		"-z",
		"--stage",
		"--debug"
	]);
	const names = [];
	for (const [record, object = "", name = "", seconds = 0, nanoseconds = 0, size = 0] of index.matchAll(INDEX_ENTRY)) {
		const [filter, file] = [filterOf.get(name), node_path.default.join(root, name)];
		if (filter === void 0 || !filters.has(filter) || !require_start.isFile(file)) continue;
		const stats = node_fs.default.lstatSync(file, { bigint: true });
		const hasSameMode = node_path.default.sep !== "/" || record.startsWith(stats.mode & 64n ? "100755" : "100644");
		if (!stats.isFile() || !hasSameMode || stats.size !== BigInt(size)) continue;
		if (stats.mtimeNs === BigInt(seconds) * 1000000000n + BigInt(nanoseconds) || filter === "lfs" && await isPointerTo(file, object, stats.size).catch(() => false)) names.push(name);
	}
	return names;
}
async function indexTrusting(names, root, scratch, run) {
	const found = await run([
		"rev-parse",
		"--git-path",
		"index"
	]);
	if (!found.ok) return {};
	const [index, copy] = [node_path.default.resolve(root, found.output.toString().trimEnd()), node_path.default.join(scratch.folder(), "index")];
	node_fs.default.cpSync(index, copy, {
		preserveTimestamps: true,
		dereference: true
	});
	const extraEnv = { GIT_INDEX_FILE: copy };
	await run([
		"-c",
		"core.splitIndex=false",
		"update-index",
		"--assume-unchanged",
		"-z",
		"--stdin"
	], {
		input: names.join("\0"),
		extraEnv
	});
	return extraEnv;
}
async function runWithoutRepositoryFilters(args, root, context, run) {
	const config = await run([
		"config",
		"--list",
		"--show-scope",
		"-z"
	]);
	if (!config.ok) return config;
	const filters = repositoryFilters(config.output.toString());
	if (filters.size === 0) return run(args);
	if ([...filters].some((name) => name.includes("�"))) return {
		ok: false,
		complaint: "its git config has a filter whose name is not UTF-8"
	};
	const unfiltered = (command, call) => run([...[...filters].flatMap(switchOff), ...command], {
		...call,
		extraEnv: {
			...call?.extraEnv,
			[EMPTY_VARIABLE]: ""
		}
	});
	const unchanged = await falselyModified(root, filters, unfiltered);
	if (unchanged.length === 0) return unfiltered(args);
	const scratch = new require_shared.Scratch(context);
	try {
		return await unfiltered(args, { extraEnv: await indexTrusting(unchanged, root, scratch, unfiltered) });
	} finally {
		scratch.remove();
	}
}
var USERS_SCOPES, FILTER_KEY, EMPTY_VARIABLE, INDEX_ENTRY;
function init_filters() {
	return (init_filters = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_shared.init_scratch();
		USERS_SCOPES = [
			"system",
			"global",
			"command"
		];
		FILTER_KEY = /^filter\.(.*)\.(?:clean|smudge|process)$/s;
		EMPTY_VARIABLE = "UPSKILL_EMPTY";
		INDEX_ENTRY = /\d+ (\w+) \d\t([^\0]*)\0.*\n +mtime: (\d+):(\d+)\n.*\n.*\n +size: (\d+)\t.*\n/g;
	})))();
}
// src/git/client.ts
async function loadSilenced() {
	const { env } = process;
	const { DEBUG } = env;
	delete env.DEBUG;
	try {
		return (await Promise.resolve().then(() => require("./simple-git.js"))).simpleGit;
	} finally {
		if (DEBUG !== void 0) env.DEBUG = DEBUG;
	}
}
async function createClient(args, environment, options) {
	loading ??= loadSilenced();
	const simpleGit = await loading;
	const env = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== void 0));
	const usersKeys = Object.entries(env).flatMap(([name, key = ""]) => /^GIT_CONFIG_KEY_/i.test(name) ? key : []);
	return simpleGit({
		...options,
		allowEnvironment: Object.keys(env),
		allowConfig: [...CONFIG_KEYS, ...usersKeys],
		unsafe: {
			allowAbbreviatedOptions: true,
			allowUnsafeCustomBinary: true,
			allowUnsafeConfigEnvCount: "GIT_CONFIG_PARAMETERS" in env,
			allowUnsafeTemplateDir: args.includes("--template=")
		}
	}).env(env);
}
var CONFIG_KEYS, loading;
function init_client() {
	return (init_client = require_rolldown_runtime.__esmMin((() => {
		CONFIG_KEYS = [
			"core.fsmonitor",
			"core.hooksPath",
			"core.longpaths",
			"core.splitIndex",
			"credential.*.helper",
			"diff.submodule",
			"filter.*",
			"format.pretty",
			"hook.*.enabled",
			"log.showSignature",
			"maintenance.auto",
			"remote.origin.url",
			"status.submoduleSummary",
			"submodule.recurse",
			"upskill.*",
			"user.useConfigOnly"
		];
	})))();
}
// src/git/run.ts
function withoutLogin(text) {
	return text.replace(/(?<=:\/\/)(?!git@)[^\s/@]{1,500}@/g, "");
}
function failure(stderr, stdout) {
	return {
		ok: false,
		complaint: withoutLogin(/^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split("\n")[0] ?? ""),
		stderr: withoutLogin(stderr),
		stdout: withoutLogin(stdout)
	};
}
async function runGit(args, { cwd, input = "", timeoutMs = DEFAULT_TIMEOUT_MS, outputLimit, isOwn = false, extraEnv }, { env, platform, confirm }) {
	const binary = require_core.findGit(env, platform);
	if (!binary) throw new require_start.InputError("git-missing", "This needs git, and there is none on the PATH. Install git.");
	const stopper = new AbortController();
	const chunks = [];
	let [bytes, records, errors] = [
		0,
		0,
		""
	];
	let exitCode = null;
	function collect(stdout, stderr) {
		for (const pipe of [stdout, stderr]) pipe.removeAllListeners("data");
		stdout.on("data", (chunk) => {
			chunks.push(chunk);
			if (!outputLimit) return;
			bytes += chunk.length;
			records += chunk.toString("latin1").split("\0").length - 1;
			if (bytes > outputLimit.bytes || records > outputLimit.records) stopper.abort(outputLimit.complaint);
		});
		stderr.setEncoding("utf8").on("data", (text) => {
			errors = (errors + text).slice(0, MAX_STDERR_LENGTH);
		});
		stdout.once("end", () => {
			stderr.emit("data", "");
			setTimeout(() => stderr.destroy(), STDERR_GRACE_MS).unref();
		});
		stopper.signal.addEventListener("abort", () => {
			for (const pipe of [stdout, stderr]) pipe.destroy();
		});
	}
	const timer = setTimeout(() => stopper.abort(TOO_LONG), timeoutMs);
	const withdraw = require_start.onAbort(() => stopper.abort("it was cancelled"));
	try {
		await (await createClient(args, {
			...require_core.gitEnvironment(env),
			...!(isOwn && confirm) && NO_PROMPTS,
			...extraEnv
		}, {
			baseDir: cwd,
			binary,
			abort: stopper.signal,
			completion: {
				onClose: true,
				onExit: false
			},
			input: () => Buffer.from(input),
			errors(error, result) {
				exitCode = result.exitCode;
				return error;
			}
		})).outputHandler((_, stdout, stderr) => collect(stdout, stderr)).raw(isOwn ? args : [...require_core.NO_HOOKS, ...args]);
	} catch (error) {
		return {
			ok: false,
			complaint: stopper.signal.reason ?? withoutLogin(require_start.errorMessage(error).split("\n")[0] ?? "")
		};
	} finally {
		clearTimeout(timer);
		withdraw();
	}
	if (stopper.signal.aborted) return {
		ok: false,
		complaint: stopper.signal.reason
	};
	if (exitCode === 0) return {
		ok: true,
		output: Buffer.concat(chunks)
	};
	if (exitCode !== null) return failure(errors, Buffer.concat(chunks).subarray(-600).toString());
	await (0, node_timers_promises.setTimeout)(SIGNAL_GRACE_MS);
	const complaint = "git was stopped by a signal";
	return {
		ok: false,
		complaint,
		stderr: withoutLogin(`${errors}\n${complaint}`)
	};
}
var DEFAULT_TIMEOUT_MS, TOO_LONG, SIGNAL_GRACE_MS, STDERR_GRACE_MS, MAX_STDERR_LENGTH, NO_PROMPTS;
function init_run() {
	return (init_run = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_errors$1();
		require_core.init_arguments();
		init_client();
		require_core.init_program();
		DEFAULT_TIMEOUT_MS = 3e5;
		TOO_LONG = "it took too long";
		SIGNAL_GRACE_MS = 500;
		STDERR_GRACE_MS = 1e3;
		MAX_STDERR_LENGTH = 1e4;
		NO_PROMPTS = {
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never"
		};
	})))();
}
// src/git/repository.ts
function gitWords({ stderr, complaint }) {
	const words = (stderr ?? "").split("\n").filter((line) => !/^(hint:|To |\s*$)/.test(line)).map((line) => line.replace(/^(fatal|error|remote): |\.\s*$/g, "").replace(/\s+/g, " ").trim());
	return require_core.excerpt(words.filter(Boolean).join("; ") || complaint || "it gave no reason", 600);
}
var WRITES, READS_NO_FILES, OBJECT_IS_MISSING, HOW_TO_COMPLETE_CLONE, Repository;
function init_repository() {
	return (init_repository = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_core.init_text$1();
		require_core.init_arguments();
		init_filters();
		require_core.init_read_only();
		init_run();
		WRITES = new Set(`add am apply branch checkout cherry-pick clone commit commit-tree fetch hash-object init ls-remote merge mv pull push
  read-tree rebase reset restore revert rm stash switch tag update-index update-ref worktree write-tree`.split(/\s+/));
		READS_NO_FILES = new Set("cat-file check-ref-format config for-each-ref log ls-tree merge-base remote rev-list rev-parse symbolic-ref var".split(" "));
		OBJECT_IS_MISSING = /promisor remote|lazy fetch|transport '.*' not allowed|unable to read|bad (object|file|tree)|could not get object info/i;
		HOW_TO_COMPLETE_CLONE = "Use a clone that was made without --filter.";
		Repository = class {
			root;
			context;
			hasMissedObjects = false;
			hasFetched = false;
			constructor(root, context) {
				this.root = root;
				this.context = context;
			}
			async attempt(args, call = {}) {
				const command = require_core.commandOf(args);
				const asOwner = {
					...call,
					cwd: this.root,
					isOwn: true
				};
				this.hasFetched ||= command === "fetch";
				if (WRITES.has(command)) return runGit(["--no-optional-locks", ...args], asOwner, this.context);
				if (call.mayFetch || this.hasFetched) return runGit(require_core.readOnlyArgs(args), asOwner, this.context);
				const read = (someArgs, more = {}) => {
					const extraEnv = {
						...call.extraEnv,
						...more.extraEnv,
						...require_core.OFFLINE
					};
					return runGit(require_core.readOnlyArgs(someArgs), {
						...call,
						...more,
						cwd: this.root,
						extraEnv
					}, this.context);
				};
				const result = await (READS_NO_FILES.has(command) ? read(args) : runWithoutRepositoryFilters(args, this.root, this.context, read));
				if (result.ok || command === "config" || !OBJECT_IS_MISSING.test(result.stderr ?? "") || !await this.isPartial()) return result;
				this.hasMissedObjects = true;
				return {
					ok: false,
					complaint: `this partial clone lacks files of earlier commits, and a read does not fetch. ${HOW_TO_COMPLETE_CLONE}`.replace(/\.$/, "")
				};
			}
			async bytes(args, call) {
				const result = await this.attempt(args, call);
				if (result.ok) return result.output;
				throw new require_start.StepError("git-failed", `git ${require_core.commandOf(args)} failed in ${this.root}: ${gitWords(result)}.`);
			}
			async run(args, call) {
				return (await this.bytes(args, call)).toString().trimEnd();
			}
			async ask(args, call) {
				const result = await this.attempt(args, call);
				return result.ok ? result.output.toString().trimEnd() : void 0;
			}
			async fields(args, call) {
				return (await this.bytes(args, call)).toString().split("\0").filter(Boolean);
			}
			nameOf(file) {
				return node_path.default.relative(this.root, file).replaceAll(node_path.default.sep, "/");
			}
			pathspec(file) {
				return require_core.literal(this.nameOf(file));
			}
			commitOf(ref) {
				return this.ask([
					"rev-parse",
					"--quiet",
					"--verify",
					"--end-of-options",
					`${ref}^{commit}`
				]);
			}
			async branch() {
				return (await this.ask([
					"symbolic-ref",
					"--quiet",
					"HEAD"
				]))?.replace(/^refs\/heads\//, "");
			}
			config(key) {
				return this.ask([
					"config",
					"--get",
					key
				]);
			}
			async isPartial() {
				return Boolean(await this.ask([
					"config",
					"--get-regexp",
					"^(remote\\..*\\.promisor|extensions\\.partialclone)$"
				]));
			}
			async isAncestor(commit, of) {
				return await this.ask([
					"merge-base",
					"--is-ancestor",
					commit,
					of
				]) !== void 0;
			}
			textAt(commit, file) {
				return this.ask([
					"cat-file",
					"blob",
					`${commit}:${this.nameOf(file)}`
				]);
			}
			async uncommitted(targets = [this.root]) {
				return (await this.fields([...[
					"status",
					"--porcelain",
					"-z",
					"--no-renames",
					"--untracked-files=all",
					"--"
				], ...targets.map((target) => this.pathspec(target))])).map((record) => record.slice(3));
			}
			async commit(targets, message, reflogAction = "commit") {
				const names = targets.map((target) => this.pathspec(target));
				await this.run([
					"add",
					"--all",
					"--",
					...names
				]);
				await this.run([
					"commit",
					"--quiet",
					"--only",
					"--file=-",
					"--",
					...names
				], {
					input: message,
					extraEnv: { GIT_REFLOG_ACTION: reflogAction }
				});
			}
		};
	})))();
}
// src/git/remote.ts
function checkRemote({ url, ref = "HEAD" }) {
	if (url.startsWith("-") || url.includes("\0") || NAMES_A_HELPER.test(url)) throw new UnreachableError(url, "that is not the address of a repository");
	if (!REF.test(ref)) throw new UnreachableError(url, `"${ref}" is not a branch, tag or commit`);
}
var UnreachableError, NAMES_A_HELPER, REF;
function init_remote() {
	return (init_remote = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		init_run();
		UnreachableError = class extends require_start.StepError {
			address;
			reason;
			constructor(address, cause) {
				const [shown, reason] = [withoutLogin(address), cause.replace(/\.$/, "")];
				super("unreachable", `${shown} cannot be reached: ${reason}.`);
				this.address = shown;
				this.reason = reason;
			}
		};
		NAMES_A_HELPER = /^[\w+.-]*::|^(?!(https?|ssh|git|file|git\+ssh|ssh\+git):)[\w+.-]+:\/\//;
		REF = /^[^\s\0:*?[\\^~+-][^\s\0:*?[\\^~]*$/;
	})))();
}
// src/git/github-server.ts
function serverOf({ GITHUB_API_URL: given }) {
	const address = given?.trim() || `https://api.github.com`;
	const api = URL.canParse(address) ? new URL(address) : void 0;
	const isEncrypted = api?.protocol === "https:" || api?.protocol === "http:" && LOOPBACK.includes(api.hostname);
	if (!api || !isEncrypted || api.username || api.password) throw new require_start.InputError("bad-api-url", "GITHUB_API_URL must be an https address with no login in it, such as https://github.example.com/api/v3.");
	const web = new URL(api.origin);
	if (api.pathname === "/") web.hostname = api.hostname.replace(/^api\./, "");
	return {
		apiUrl: api.origin + api.pathname.replace(/\/+$/, ""),
		web
	};
}
function parseSlug(text) {
	const [, owner, repo] = /^\/?([a-z\d][\w-]{0,38})\/([\w.-]{1,100}?)(?:\.git)?\/?$/i.exec(text) ?? [];
	return owner && repo && !/^\.+$/.test(repo) ? {
		owner,
		repo
	} : void 0;
}
function slugText({ owner, repo }) {
	return `${owner}/${repo}`;
}
function splitAddress(address) {
	const url = address.includes("://") ? address : address.replace(/^([^/:]{2,}):\/?/, "ssh://$1/");
	if (!URL.canParse(url) || !url.includes("://")) return void 0;
	const { hostname, pathname, protocol } = new URL(url);
	const host = protocol === "ssh:" && /^github(\.com)?([-_]\w+)?$/i.test(hostname) ? GITHUB_COM : hostname.toLowerCase().replace(/^(www|ssh)\.(?=github\.com$)/, "");
	return host ? {
		host,
		pathname
	} : void 0;
}
function slugOfAddress(address, { web }) {
	const parts = splitAddress(address);
	return parts && ["github.com", web.hostname].includes(parts.host) ? parseSlug(parts.pathname) : void 0;
}
function askGh({ web }, { env, platform, home }) {
	const program = (env.PATH ?? env.Path ?? "").split(node_path.default.delimiter).filter((folder) => node_path.default.isAbsolute(folder)).map((folder) => node_path.default.join(folder, platform === "win32" ? "gh.exe" : "gh")).find(require_start.isFile);
	return new Promise((resolve) => {
		if (!program) return resolve(void 0);
		const options = {
			env,
			cwd: home,
			timeout: GH_TIMEOUT_MS,
			windowsHide: true
		};
		(0, node_child_process.execFile)(program, [
			"auth",
			"token",
			"--hostname",
			web.host
		], options, (error, stdout) => resolve(error ? void 0 : stdout));
	});
}
async function findToken(server, context) {
	const variable = ["GH_TOKEN", "GITHUB_TOKEN"].find((name) => context.env[name]?.trim());
	const value = (variable ? context.env[variable] : await askGh(server, context))?.trim();
	const origin = variable ?? "gh auth token";
	if (value && /[^!-~]/.test(value)) throw new require_start.InputError("bad-token", `The token from ${origin} has a space or another stray character in it.`);
	return value ? {
		value,
		origin
	} : void 0;
}
var GITHUB_COM, LOOPBACK, GH_TIMEOUT_MS;
function init_github_server() {
	return (init_github_server = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_files();
		GITHUB_COM = "github.com";
		LOOPBACK = [
			"localhost",
			"127.0.0.1",
			"[::1]"
		];
		GH_TIMEOUT_MS = 15e3;
	})))();
}
// node_modules/.pnpm/yocto-queue@1.2.2/node_modules/yocto-queue/index.js
var Node, Queue;
function init_yocto_queue() {
	return (init_yocto_queue = require_rolldown_runtime.__esmMin((() => {
		Node = class {
			value;
			next;
			constructor(value) {
				this.value = value;
			}
		};
		Queue = class {
			#head;
			#tail;
			#size;
			constructor() {
				this.clear();
			}
			enqueue(value) {
				const node = new Node(value);
				if (this.#head) {
					this.#tail.next = node;
					this.#tail = node;
				} else {
					this.#head = node;
					this.#tail = node;
				}
				this.#size++;
			}
			dequeue() {
				const current = this.#head;
				if (!current) return;
				this.#head = this.#head.next;
				this.#size--;
				if (!this.#head) this.#tail = void 0;
				return current.value;
			}
			peek() {
				if (!this.#head) return;
				return this.#head.value;
			}
			clear() {
				this.#head = void 0;
				this.#tail = void 0;
				this.#size = 0;
			}
			get size() {
				return this.#size;
			}
			*[Symbol.iterator]() {
				let current = this.#head;
				while (current) {
					yield current.value;
					current = current.next;
				}
			}
			*drain() {
				while (this.#head) yield this.dequeue();
			}
		};
	})))();
}
// node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js
function pLimit(concurrency) {
	let rejectOnClear = false;
	if (typeof concurrency === "object") ({concurrency, rejectOnClear = false} = concurrency);
	validateConcurrency(concurrency);
	if (typeof rejectOnClear !== "boolean") throw new TypeError("Expected `rejectOnClear` to be a boolean");
	const queue = new Queue();
	let activeCount = 0;
	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};
	const next = () => {
		activeCount--;
		resumeNext();
	};
	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();
		resolve(result);
		try {
			await result;
		} catch {}
		next();
	};
	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = { reject };
		new Promise((internalResolve) => {
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(void 0, function_, resolve, arguments_));
		if (activeCount < concurrency) resumeNext();
	};
	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});
	Object.defineProperties(generator, {
		activeCount: { get: () => activeCount },
		pendingCount: { get: () => queue.size },
		clearQueue: { value() {
			if (!rejectOnClear) {
				queue.clear();
				return;
			}
			const abortError = AbortSignal.abort().reason;
			while (queue.size > 0) queue.dequeue().reject(abortError);
		} },
		concurrency: {
			get: () => concurrency,
			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;
				queueMicrotask(() => {
					while (activeCount < concurrency && queue.size > 0) resumeNext();
				});
			}
		},
		map: { async value(iterable, function_) {
			const promises = [];
			try {
				Array.from(iterable, (value, index) => {
					const promise = generator(function_, value, index);
					promises.push(promise);
					return promise;
				});
			} catch (error) {
				for (const promise of promises) promise.catch(() => {});
				throw error;
			}
			return Promise.all(promises);
		} }
	});
	return generator;
}
function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) throw new TypeError("Expected `concurrency` to be a number from 1 and up");
}
function init_p_limit() {
	return (init_p_limit = require_rolldown_runtime.__esmMin((() => {
		init_yocto_queue();
	})))();
}
// src/git/limits.ts
var MAX_REMOTE_FILES, MAX_REMOTE_BYTES, TOO_MANY_FILES, TOO_MANY_BYTES, LISTING_LIMIT;
function init_limits() {
	return (init_limits = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		MAX_REMOTE_FILES = 2e5;
		MAX_REMOTE_BYTES = 0x40000000;
		TOO_MANY_FILES = `it has over ${require_core.count(MAX_REMOTE_FILES, "file")}`;
		TOO_MANY_BYTES = "its files come to over 1 GB";
		LISTING_LIMIT = {
			bytes: MAX_REMOTE_FILES * 500,
			records: MAX_REMOTE_FILES,
			complaint: TOO_MANY_FILES
		};
	})))();
}
// src/git/objects.ts
async function listTree(store, commit, subfolder, withSizes = true) {
	const args = [
		"ls-tree",
		"-r",
		"-z",
		...withSizes ? ["--long"] : [],
		commit,
		"--",
		require_core.literal(subfolder)
	];
	const entries = (await store.bytes(args, { outputLimit: LISTING_LIMIT })).toString().split("\0").flatMap((record) => {
		const [, mode, hash = "", size, name = ""] = /^(\d+) \w+ (\w+) *(\S*)\t(.*)$/s.exec(record) ?? [];
		return mode ? {
			mode,
			hash,
			size: Number(size) || 0,
			name
		} : [];
	});
	if (entries.reduce((sum, { size }) => sum + size, 0) > 0x40000000) throw store.refuse(TOO_MANY_BYTES);
	return entries;
}
function inBatches(entries) {
	const batches = [];
	let room = 0;
	for (const entry of entries) {
		if (room <= 0) {
			batches.push([]);
			room = BATCH_BYTES;
		}
		batches.at(-1)?.push(entry);
		room -= entry.size;
	}
	return batches;
}
async function unpackTree(store, entries, folder) {
	const unpacker = new require_shared.Unpacker(folder, (cause) => store.refuse(cause));
	for (const batch of inBatches(entries.filter((entry) => !isSubmodule(entry)))) {
		const blobs = await store.bytes(["cat-file", "--batch"], { input: batch.map(({ hash }) => `${hash}\n`).join("") });
		let at = 0;
		for (const entry of batch) {
			const { name, mode, size } = entry;
			const start = blobs.indexOf("\n", at) + 1;
			const content = blobs.subarray(start, start + size);
			unpacker.add({
				name,
				content,
				isLink: isLink(entry),
				isExecutable: mode === "100755"
			});
			at = start + size + 1;
		}
	}
	unpacker.finish();
}
var BATCH_BYTES, isSubmodule, isLink;
function init_objects() {
	return (init_objects = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_unpack();
		require_core.init_arguments();
		init_limits();
		BATCH_BYTES = 33554432;
		isSubmodule = ({ mode }) => mode === "160000";
		isLink = ({ mode }) => mode === "120000";
	})))();
}
// src/git/unattended.ts
function unattended({ context, timeoutMs, mayAskForLogin }, configuredSsh) {
	const { env } = context;
	const seconds = Math.ceil(timeoutMs / 1e3) + 1;
	const ssh = env.GIT_SSH_COMMAND || configuredSsh || (env.GIT_SSH ? void 0 : "ssh");
	return {
		GIT_SSH_COMMAND: ssh && OPENSSH.test(ssh) ? `${ssh} -o BatchMode=yes -o ConnectTimeout=${seconds}` : ssh,
		SSH_ASKPASS: "false",
		SSH_ASKPASS_REQUIRE: "force",
		...mayAskForLogin ? {} : { GIT_ASKPASS: "" },
		GIT_HTTP_LOW_SPEED_LIMIT: "1",
		GIT_HTTP_LOW_SPEED_TIME: String(seconds)
	};
}
var OPENSSH;
function init_unattended() {
	return (init_unattended = require_rolldown_runtime.__esmMin((() => {
		OPENSSH = /^(?:(?:\S*[\\/])?ssh(?:\.exe)?|(["'])(?:[^"']*[\\/])?ssh(?:\.exe)?\1)(?: |$)/i;
	})))();
}
// src/git/clone.ts
var TIP, HASH, HASH_LENGTHS, NEEDS_LOGIN, HTTP_FAILED, NO_SUCH_REF, OTHER_HASH, SETTINGS, Clone;
function init_clone() {
	return (init_clone = require_rolldown_runtime.__esmMin((() => {
		init_p_limit();
		require_core.init_arguments();
		init_objects();
		init_remote();
		init_run();
		init_unattended();
		TIP = "refs/upskill/tip";
		HASH = /^[\da-f]{7,64}$/;
		HASH_LENGTHS = {
			sha1: 40,
			sha256: 64
		};
		NEEDS_LOGIN = /could not read (Username|Password)|unable to read askpass|Authentication failed|repository .* not found/i;
		HTTP_FAILED = /unable to access/i;
		NO_SUCH_REF = /couldn't find remote ref|not our ref|unadvertised object/i;
		OTHER_HASH = /mismatched algorithms|support this repository's object format/i;
		SETTINGS = require_core.configArgs([
			...[
				"clean",
				"smudge",
				"process",
				"required"
			].map((key) => `filter.lfs.${key}=`),
			"submodule.recurse=false",
			"core.longpaths=true"
		]);
		Clone = class Clone {
			commit = "";
			request;
			settings;
			inTurn = pLimit(1);
			requestedCommits = new Set();
			checkedOut = new Set();
			format;
			root = "";
			env = {};
			constructor(request, settings) {
				this.request = request;
				this.settings = settings;
				const commits = [request.ref, ...request.earlier ?? []];
				this.format = commits.some((commit) => /^[\da-f]{64}$/.test(commit ?? "")) ? "sha256" : "sha1";
			}
			static async fetch(request, settings) {
				checkRemote(request);
				const clone = new Clone(request, settings);
				clone.commit = await clone.fetchByAnyProtocol();
				return clone;
			}
			refuse(cause) {
				return new UnreachableError(this.request.url, cause);
			}
			attempt(args, call = {}) {
				const { timeoutMs, context } = this.settings;
				const extraEnv = {
					...this.env,
					GIT_LFS_SKIP_SMUDGE: "1",
					...call.extraEnv
				};
				return runGit([...SETTINGS, ...args], {
					...call,
					cwd: this.root,
					timeoutMs,
					extraEnv
				}, context);
			}
			async bytes(args, call) {
				const result = await this.attempt(args, call);
				if (result.ok) return result.output;
				throw this.refuse(result.complaint);
			}
			async ask(args) {
				const result = await this.attempt(args);
				return result.ok ? result.output.toString().trim() : void 0;
			}
			isFullHash(text) {
				return text?.length === HASH_LENGTHS[this.format] && HASH.test(text);
			}
			async initialize(address) {
				this.root = this.settings.scratch.folder();
				await this.bytes([
					"init",
					"--quiet",
					"--template="
				], { extraEnv: { GIT_DEFAULT_HASH: this.format } });
				await this.bytes([
					"config",
					"--",
					"remote.origin.url",
					address
				]);
				this.env = unattended(this.settings, await this.ask([
					"config",
					"--get",
					"core.sshCommand"
				]));
			}
			fetchRefs(refspecs, depth = ["--depth=1"]) {
				const filter = this.request.subfolder ? ["--filter=blob:none"] : [];
				const flags = [
					"--quiet",
					"--no-tags",
					"--no-recurse-submodules",
					...depth,
					...filter
				];
				return this.attempt([
					"fetch",
					...flags,
					"--",
					"origin",
					...refspecs
				]);
			}
			async fetchTip() {
				const { ref = "HEAD", earlier = [] } = this.request;
				const lacksRef = (result) => !result.ok && NO_SUCH_REF.test(result.complaint);
				const commits = new Set(earlier.filter((commit) => this.isFullHash(commit)));
				const tip = `+${ref}:${TIP}`;
				let result = await this.fetchRefs([tip, ...commits]);
				if (result.ok) for (const commit of commits) this.requestedCommits.add(commit);
				if (lacksRef(result) && commits.size > 0) result = await this.fetchRefs([tip]);
				if (!lacksRef(result) || !HASH.test(ref)) return result;
				const history = await this.fetchRefs(["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"], []);
				if (!history.ok) return history;
				const found = await this.attempt([
					"update-ref",
					TIP,
					`${ref}^{commit}`
				]);
				return found.ok ? found : result;
			}
			async fetchFrom(address) {
				await this.initialize(address);
				const result = await this.fetchTip();
				if (result.ok || !OTHER_HASH.test(result.stderr ?? "")) return result;
				this.format = this.format === "sha1" ? "sha256" : "sha1";
				await this.initialize(address);
				return this.fetchTip();
			}
			async fetchByAnyProtocol() {
				const { url } = this.request;
				const bySsh = url.replace(/^https:\/\/github\.com\//, "git@github.com:");
				let result = await this.fetchFrom(url);
				if (!result.ok && bySsh !== url && (NEEDS_LOGIN.test(result.complaint) || HTTP_FAILED.test(result.complaint))) {
					const second = await this.fetchFrom(bySsh);
					if (second.ok || NO_SUCH_REF.test(second.complaint)) result = second;
				}
				if (result.ok) return (await this.bytes([
					"rev-parse",
					"--verify",
					`${TIP}^{commit}`
				])).toString().trim();
				const { complaint } = result;
				throw this.refuse(NEEDS_LOGIN.test(complaint) ? "it does not exist, or needs a login that git does not have" : complaint);
			}
			entries(subfolder = "") {
				return listTree(this, this.commit, subfolder, !this.request.subfolder);
			}
			async unpack(subfolder = "") {
				const entries = await this.entries(subfolder);
				if (subfolder && entries.length === 0) throw this.refuse(`it has nothing at ${subfolder}`);
				const folder = this.settings.scratch.folder();
				await unpackTree(this, entries, folder);
				const submodules = entries.filter(isSubmodule).map(({ name }) => node_path.default.join(folder, name));
				return {
					folder,
					commit: this.commit,
					submodules
				};
			}
			checkOut(subfolder = "") {
				return this.inTurn(async () => {
					const { checkedOut, root } = this;
					if (checkedOut.has("") || checkedOut.has(subfolder)) return root;
					await this.entries(subfolder);
					if (subfolder) {
						await this.bytes([
							"sparse-checkout",
							"init",
							"--cone"
						]);
						await this.bytes([
							"sparse-checkout",
							"set",
							"--stdin"
						], { input: [...checkedOut, subfolder].join("\n") });
					} else if (checkedOut.size > 0) await this.bytes(["sparse-checkout", "disable"]);
					await this.bytes([
						"checkout",
						"--quiet",
						"--force",
						"--detach",
						this.commit
					]);
					checkedOut.add(subfolder);
					return root;
				});
			}
			async checkOutSubmodules(entries) {
				if (entries.length === 0) return;
				const listed = await this.ask([
					"config",
					"-z",
					"--file=.gitmodules",
					"--get-regexp",
					"^submodule\\..*\\.path$"
				]);
				const paths = new Set(listed?.split("\0").map((record) => record.slice(record.indexOf("\n") + 1)));
				const names = entries.flatMap(({ name }) => paths.has(name) ? require_core.literal(name) : []);
				const update = [
					"submodule",
					"--quiet",
					"update",
					"--init",
					"--recursive",
					"--depth=1",
					"--",
					...names
				];
				if (names.length === 0) return;
				const result = await this.inTurn(() => this.attempt(update));
				if (!result.ok) throw this.refuse(`a submodule that Claude Code needs cannot be fetched: ${result.complaint}`);
			}
			idAt(commit, name) {
				return this.inTurn(async () => {
					if (!this.isFullHash(commit)) return void 0;
					if (commit !== this.commit && !this.requestedCommits.has(commit)) await this.fetchRefs([commit]);
					this.requestedCommits.add(commit);
					return this.ask([
						"rev-parse",
						"--quiet",
						"--verify",
						`${commit}:${name}`
					]);
				});
			}
		};
	})))();
}
// src/git/fetcher.ts
var PARALLEL_REMOTES, Fetcher;
function init_fetcher() {
	return (init_fetcher = require_rolldown_runtime.__esmMin((() => {
		init_p_limit();
		init_clone();
		init_run();
		PARALLEL_REMOTES = 6;
		Fetcher = class {
			scratch;
			timeoutMs;
			context;
			mayAskForLogin;
			limit = pLimit(PARALLEL_REMOTES);
			asked = new Map();
			waiting = new Set();
			onProgress;
			constructor(scratch, context, options = {}) {
				this.scratch = scratch;
				this.context = context;
				this.timeoutMs = options.timeoutMs ?? 3e5;
				this.mayAskForLogin = options.mayAskForLogin ?? false;
				this.onProgress = options.onProgress;
			}
			once(address, variant, ask) {
				const key = `${address.replace(/(\.git)?\/?$/, "")}\0${variant}`;
				const report = () => {
					const [first] = this.waiting;
					const done = `${this.asked.size - this.waiting.size} of ${this.asked.size} have answered`;
					if (first) this.onProgress?.(`Asking remotes: ${done}. Waiting for ${withoutLogin(first.split("\0")[0] ?? "")}`);
				};
				if (!this.asked.has(key)) {
					this.waiting.add(key);
					const answer = this.limit(ask).finally(() => {
						this.waiting.delete(key);
						report();
					});
					this.asked.set(key, answer);
					report();
				}
				return this.asked.get(key);
			}
			clone(request) {
				return this.once(request.url, request.ref ?? "HEAD", () => Clone.fetch(request, this));
			}
		};
	})))();
}
// src/git/github-failure.ts
function statusOf(error) {
	const { status } = require_core.asObject(require_core.asObject(error).response);
	return typeof status === "number" ? status : void 0;
}
function serverWords(data) {
	const { message, errors } = require_core.asObject(data);
	const details = require_core.asArray(errors).map((item) => {
		const { message: text, field, code } = require_core.asObject(item);
		return require_core.asString(item) ?? require_core.asString(text) ?? [field, code].filter(Boolean).join(" ");
	});
	return [require_core.asString(message), ...details].flatMap((part) => part?.replace(/\.$/, "") || []).join(": ") || "no reason given";
}
function waitInWords(headers, now) {
	const untilReset = headers["x-ratelimit-remaining"] === "0" ? Number(headers["x-ratelimit-reset"]) - now / 1e3 : 0;
	const seconds = Number(headers["retry-after"]) || untilReset || 60;
	return `${Math.max(Math.ceil(seconds / 60), 1)} min`;
}
function describeFailure(error, { doing, ifMissing = "It does not exist, or the token cannot see it." }, { server, token, now }) {
	const status = statusOf(error);
	const response = require_core.asObject(require_core.asObject(error).response);
	const headers = require_core.asObject(response.headers);
	const hidden = (text) => require_core.excerpt(text.replaceAll(token.value, "…"), 400);
	const said = hidden(serverWords(response.data));
	const failure = (code, cause) => new require_start.StepError(code, `Could not ${doing}. ${cause} The same command resumes from here.`);
	if (status === void 0) return failure("github-unreachable", `The connection to ${server.apiUrl} failed: ${hidden(require_start.errorMessage(error))}.`);
	if (status === 429 || status === 403 && (headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(said))) return failure("github-rate-limit", `GitHub's rate limit is reached. Wait ${waitInWords(headers, now)}.`);
	if (status === 401) return failure("github-unauthorized", `GitHub refused the token from ${token.origin} (401: ${said}). Renew it.`);
	if (status === 403) return failure("github-forbidden", `The token from ${token.origin} may not do this (403: ${said}). Give it write access to the repository.`);
	if (status === 404) return failure("github-not-found", `GitHub answered 404. ${ifMissing}`);
	if (status === 422) return failure("github-refused", `GitHub refused it (422: ${said}).`);
	return failure("github-failed", `GitHub answered ${status}: ${said}.`);
}
function init_github_failure() {
	return (init_github_failure = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_core.init_json$1();
		require_core.init_text$1();
	})))();
}
Object.defineProperty(exports, "Fetcher", {
	enumerable: true,
	get: function() {
		return Fetcher;
	}
});
Object.defineProperty(exports, "GITHUB_COM", {
	enumerable: true,
	get: function() {
		return GITHUB_COM;
	}
});
Object.defineProperty(exports, "HOW_TO_COMPLETE_CLONE", {
	enumerable: true,
	get: function() {
		return HOW_TO_COMPLETE_CLONE;
	}
});
Object.defineProperty(exports, "MAX_REMOTE_BYTES", {
	enumerable: true,
	get: function() {
		return MAX_REMOTE_BYTES;
	}
});
Object.defineProperty(exports, "MAX_REMOTE_FILES", {
	enumerable: true,
	get: function() {
		return MAX_REMOTE_FILES;
	}
});
Object.defineProperty(exports, "Repository", {
	enumerable: true,
	get: function() {
		return Repository;
	}
});
Object.defineProperty(exports, "TOO_LONG", {
	enumerable: true,
	get: function() {
		return TOO_LONG;
	}
});
Object.defineProperty(exports, "TOO_MANY_BYTES", {
	enumerable: true,
	get: function() {
		return TOO_MANY_BYTES;
	}
});
Object.defineProperty(exports, "TOO_MANY_FILES", {
	enumerable: true,
	get: function() {
		return TOO_MANY_FILES;
	}
});
Object.defineProperty(exports, "UnreachableError", {
	enumerable: true,
	get: function() {
		return UnreachableError;
	}
});
Object.defineProperty(exports, "describeFailure", {
	enumerable: true,
	get: function() {
		return describeFailure;
	}
});
Object.defineProperty(exports, "findToken", {
	enumerable: true,
	get: function() {
		return findToken;
	}
});
Object.defineProperty(exports, "gitWords", {
	enumerable: true,
	get: function() {
		return gitWords;
	}
});
Object.defineProperty(exports, "init_fetcher", {
	enumerable: true,
	get: function() {
		return init_fetcher;
	}
});
Object.defineProperty(exports, "init_github_failure", {
	enumerable: true,
	get: function() {
		return init_github_failure;
	}
});
Object.defineProperty(exports, "init_github_server", {
	enumerable: true,
	get: function() {
		return init_github_server;
	}
});
Object.defineProperty(exports, "init_limits", {
	enumerable: true,
	get: function() {
		return init_limits;
	}
});
Object.defineProperty(exports, "init_objects", {
	enumerable: true,
	get: function() {
		return init_objects;
	}
});
Object.defineProperty(exports, "init_remote", {
	enumerable: true,
	get: function() {
		return init_remote;
	}
});
Object.defineProperty(exports, "init_repository", {
	enumerable: true,
	get: function() {
		return init_repository;
	}
});
Object.defineProperty(exports, "init_run", {
	enumerable: true,
	get: function() {
		return init_run;
	}
});
Object.defineProperty(exports, "isLink", {
	enumerable: true,
	get: function() {
		return isLink;
	}
});
Object.defineProperty(exports, "isSubmodule", {
	enumerable: true,
	get: function() {
		return isSubmodule;
	}
});
Object.defineProperty(exports, "listTree", {
	enumerable: true,
	get: function() {
		return listTree;
	}
});
Object.defineProperty(exports, "parseSlug", {
	enumerable: true,
	get: function() {
		return parseSlug;
	}
});
Object.defineProperty(exports, "serverOf", {
	enumerable: true,
	get: function() {
		return serverOf;
	}
});
Object.defineProperty(exports, "slugOfAddress", {
	enumerable: true,
	get: function() {
		return slugOfAddress;
	}
});
Object.defineProperty(exports, "slugText", {
	enumerable: true,
	get: function() {
		return slugText;
	}
});
Object.defineProperty(exports, "splitAddress", {
	enumerable: true,
	get: function() {
		return splitAddress;
	}
});
Object.defineProperty(exports, "statusOf", {
	enumerable: true,
	get: function() {
		return statusOf;
	}
});
Object.defineProperty(exports, "unpackTree", {
	enumerable: true,
	get: function() {
		return unpackTree;
	}
});
Object.defineProperty(exports, "withoutLogin", {
	enumerable: true,
	get: function() {
		return withoutLogin;
	}
});
