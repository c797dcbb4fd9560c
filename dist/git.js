"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_core = require("./core.js");
const require_shared = require("./shared.js");
let node_os = require("node:os");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
node_os = require_rolldown_runtime.__toESM(node_os, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/git/run.ts
function withoutLogin(text) {
	return text.replace(/(?<=:\/\/)(?!git@)[^\s/@]{1,500}@/g, "");
}
function runGit(args, { cwd, input = "", timeoutMs = DEFAULT_TIMEOUT_MS, outputLimit, isOwn = false, extraEnv }, { env, platform, confirm }) {
	const program = require_core.findGit(env, platform);
	if (!program) throw new require_start.InputError("git-missing", "This needs git, and there is none on the PATH. Install git.");
	const child = (0, node_child_process.spawn)(program, isOwn ? args : [...NO_HOOKS, ...args], {
		cwd,
		env: {
			...!isOwn && {
				GIT_SSH_COMMAND: "ssh -o BatchMode=yes",
				GIT_ALLOW_PROTOCOL: "file:git:http:https:ssh"
			},
			...require_core.gitEnvironment(env),
			...!(isOwn && confirm) && {
				GIT_TERMINAL_PROMPT: "0",
				GCM_INTERACTIVE: "never"
			},
			...extraEnv
		},
		timeout: timeoutMs,
		windowsHide: true
	});
	require_start.killOnAbort(child);
	const chunks = [];
	let errors = "";
	child.stdin.on("error", () => {}).end(input);
	let [bytes, records] = [0, 0];
	const isOver = () => outputLimit !== void 0 && (bytes > outputLimit.bytes || records > outputLimit.records);
	child.stdout.on("data", (chunk) => {
		bytes += chunk.length;
		if (outputLimit) records += chunk.toString("latin1").split("\0").length - 1;
		if (isOver()) child.kill();
		else chunks.push(chunk);
	});
	child.stderr.setEncoding("utf8").on("data", (text) => {
		errors = (errors + text).slice(0, 1e4);
	});
	return new Promise((settle) => {
		const resolve = (result) => settle(outputLimit && isOver() ? {
			ok: false,
			complaint: outputLimit.complaint
		} : result);
		child.on("error", (error) => resolve({
			ok: false,
			complaint: error.message
		}));
		child.on("exit", (_, signal) => {
			if (!signal) return;
			for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
			const complaint = child.killed ? "it took too long" : `git was stopped by ${signal}`;
			setTimeout(() => resolve({
				ok: false,
				complaint
			}), child.killed ? 0 : SIGNAL_GRACE_MS);
		});
		child.on("close", (code, signal) => {
			if (signal) return;
			const complaint = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.trim().split("\n")[0] ?? "";
			resolve(code === 0 ? {
				ok: true,
				output: Buffer.concat(chunks)
			} : {
				ok: false,
				complaint: withoutLogin(complaint),
				stderr: withoutLogin(errors)
			});
		});
	});
}
var DEFAULT_TIMEOUT_MS, SIGNAL_GRACE_MS, NO_HOOKS;
function init_run() {
	return (init_run = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_errors$1();
		require_core.init_query();
		DEFAULT_TIMEOUT_MS = 3e5;
		SIGNAL_GRACE_MS = 500;
		NO_HOOKS = [
			"-c",
			`core.hooksPath=${node_os.default.devNull}`,
			"-c",
			"core.fsmonitor=false",
			"-c",
			"gc.auto=0",
			"-c",
			"maintenance.auto=false"
		];
	})))();
}
// src/git/repository.ts
function gitWords({ stderr, complaint }) {
	const words = (stderr ?? "").split("\n").filter((line) => !/^(hint:|To |\s*$)/.test(line)).map((line) => line.replace(/^(fatal|error|remote): |\.\s*$/g, "").replace(/\s+/g, " ").trim());
	return require_core.excerpt(words.filter(Boolean).join("; ") || complaint || "it gave no reason", 600);
}
function literal(name) {
	return `:(literal)${name || "."}`;
}
var Repository;
function init_repository() {
	return (init_repository = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_core.init_text$1();
		init_run();
		Repository = class {
			root;
			context;
			constructor(root, context) {
				this.root = root;
				this.context = context;
			}
			attempt(args, call = {}) {
				return runGit(["--no-optional-locks", ...args], {
					...call,
					cwd: this.root,
					isOwn: true
				}, this.context);
			}
			async bytes(args, call) {
				const result = await this.attempt(args, call);
				if (result.ok) return result.output;
				const command = args.find((arg) => !arg.startsWith("-"));
				throw new require_start.StepError("git-failed", `git ${command} failed in ${this.root}: ${gitWords(result)}.`);
			}
			async run(args, call) {
				return (await this.bytes(args, call)).toString().trimEnd();
			}
			async ask(args) {
				const result = await this.attempt(args);
				return result.ok ? result.output.toString().trimEnd() : void 0;
			}
			async fields(args, call) {
				return (await this.bytes(args, call)).toString().split("\0").filter(Boolean);
			}
			nameOf(file) {
				return node_path.default.relative(this.root, file).replaceAll(node_path.default.sep, "/");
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
				], ...targets.map((target) => literal(this.nameOf(target)))])).map((record) => record.slice(3));
			}
			async commit(targets, message) {
				const names = targets.map((target) => literal(this.nameOf(target)));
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
				], { input: message });
			}
		};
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
// src/git/checkout.ts
function parseTree(listing) {
	return listing.toString().split("\0").flatMap((record) => {
		const [, mode, hash = "", size, name = ""] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(record) ?? [];
		return mode ? {
			mode,
			hash,
			size: Number(size) || 0,
			name
		} : [];
	});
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
async function fetchCheckout({ url, ref = "HEAD", subfolder }, scratch, context) {
	const refuse = (cause) => new require_start.InputError("fetch-failed", `${withoutLogin(url)} cannot be fetched: ${cause.replace(/\.$/, "")}.`);
	if (url.startsWith("-") || /^\w+::/.test(url)) throw refuse("that is not the address of a repository");
	if (!/^[\w@][\w@./+-]*$/.test(ref)) throw refuse(`"${ref}" is not a branch, tag or commit`);
	const [cwd, folder] = [scratch.folder(), scratch.folder()];
	const git = async (args, input) => {
		const result = await runGit([
			"--git-dir=.",
			"--literal-pathspecs",
			...args
		], {
			cwd,
			input,
			outputLimit: args[0] === "ls-tree" ? LISTING_LIMIT : void 0
		}, context);
		if (result.ok) return result.output;
		throw refuse(/could not read (Username|Password)/.test(result.complaint) ? "it does not exist, or needs a login that git does not have" : result.complaint);
	};
	await git([
		"init",
		"--quiet",
		"--bare",
		"--template="
	]);
	const fetch = [
		"fetch",
		"--quiet",
		"--no-tags",
		"--no-recurse-submodules"
	];
	const commit = (await git([
		"rev-parse",
		"--verify",
		`${await git([
			...fetch,
			"--depth=1",
			"--",
			url,
			ref
		]).then(() => true, (error) => /^[\da-f]{7,40}$/.test(ref) ? git([
			...fetch,
			"--",
			url,
			"+refs/heads/*:refs/heads/*"
		]).then(() => false) : Promise.reject(error)) ? "FETCH_HEAD" : ref}^{commit}`
	])).toString().trim();
	const entries = parseTree(await git([
		"ls-tree",
		"-r",
		"-z",
		"--long",
		commit,
		...subfolder ? ["--", subfolder] : []
	]));
	if (subfolder && entries.length === 0) throw refuse(`it has nothing at ${subfolder}`);
	if (entries.reduce((sum, { size }) => sum + size, 0) > 0x40000000) throw refuse(TOO_MANY_BYTES);
	const isSubmodule = ({ mode }) => mode === "160000";
	const unpacker = new require_shared.Unpacker(folder, refuse);
	for (const batch of inBatches(entries.filter((entry) => !isSubmodule(entry)))) {
		const blobs = await git(["cat-file", "--batch"], batch.map(({ hash }) => `${hash}\n`).join(""));
		let at = 0;
		for (const { name, mode, size } of batch) {
			const start = blobs.indexOf("\n", at) + 1;
			unpacker.add({
				name,
				content: blobs.subarray(start, start + size),
				isLink: mode === "120000",
				isExecutable: mode === "100755"
			});
			at = start + size + 1;
		}
	}
	unpacker.finish();
	return {
		folder,
		commit,
		submodules: entries.filter(isSubmodule).map(({ name }) => node_path.default.join(folder, name))
	};
}
var BATCH_BYTES;
function init_checkout() {
	return (init_checkout = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_shared.init_unpack();
		init_limits();
		init_run();
		BATCH_BYTES = 33554432;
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
// src/git/remotes.ts
function unreachable(address, cause) {
	return new require_start.StepError("unreachable", `${withoutLogin(address)} cannot be reached: ${cause.replace(/\.$/, "")}.`);
}
function unattended(env, timeoutMs) {
	const seconds = Math.ceil(timeoutMs / 1e3) + 1;
	const ssh = env.GIT_SSH_COMMAND ?? (env.GIT_SSH ? void 0 : "ssh");
	return {
		GIT_ALLOW_PROTOCOL: void 0,
		...env,
		GIT_SSH_COMMAND: /^ssh( |$)/.test(ssh ?? "") ? `${ssh} -o BatchMode=yes -o ConnectTimeout=${seconds}` : ssh,
		GIT_HTTP_LOW_SPEED_LIMIT: "1",
		GIT_HTTP_LOW_SPEED_TIME: String(seconds),
		GIT_ASKPASS: "",
		SSH_ASKPASS_REQUIRE: "never"
	};
}
var PARALLEL_REMOTES, FULL_HASH, NEEDS_LOGIN, COMMIT_IS_GONE, TIP, FETCH, Remotes;
function init_remotes() {
	return (init_remotes = require_rolldown_runtime.__esmMin((() => {
		init_p_limit();
		require_start.init_errors$1();
		require_start.init_files();
		init_limits();
		init_run();
		PARALLEL_REMOTES = 6;
		FULL_HASH = /^[\da-f]{40}$/;
		NEEDS_LOGIN = /could not read (Username|Password)|Authentication failed|repository .* not found/i;
		COMMIT_IS_GONE = /not our ref|unadvertised object/i;
		TIP = "refs/upskill/tip";
		FETCH = [
			"fetch",
			"--quiet",
			"--no-tags",
			"--no-recurse-submodules",
			"--depth=1"
		];
		Remotes = class {
			scratch;
			timeoutMs;
			context;
			limit = pLimit(PARALLEL_REMOTES);
			asked = new Map();
			waiting = new Set();
			onProgress;
			constructor(scratch, timeoutMs, onProgress, context) {
				this.scratch = scratch;
				this.timeoutMs = timeoutMs;
				this.onProgress = onProgress;
				this.context = {
					...context,
					env: unattended(context.env, timeoutMs)
				};
			}
			once(address, variant, ask) {
				const key = `${address.replace(/(\.git)?\/?$/, "")}\0${variant}`;
				const report = () => {
					const [first] = this.waiting;
					const done = `${this.asked.size - this.waiting.size} of ${this.asked.size} have answered`;
					if (first) this.onProgress(`Asking remotes: ${done}. Waiting for ${withoutLogin(first.split("\0")[0] ?? "")}`);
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
			clone(wish) {
				return this.once(wish.url, wish.ref ?? "HEAD", () => this.fetch(wish));
			}
			async fetch({ url, ref = "HEAD", subfolder, earlier = [] }) {
				if (url.startsWith("-") || /^\w+::/.test(url)) throw unreachable(url, "that is not the address of a repository");
				if (!/^[^\s\0:*?[\\^~+-][^\s\0:*?[\\^~]*$/.test(ref)) throw unreachable(url, `"${ref}" is not a branch, tag or commit`);
				const cwd = this.scratch.folder();
				const attempt = (args, input) => runGit(args, {
					cwd,
					input,
					timeoutMs: this.timeoutMs,
					outputLimit: LISTING_LIMIT
				}, this.context);
				const git = async (args, input) => {
					const result = await attempt(args, input);
					if (result.ok) return result.output.toString().trim();
					throw unreachable(url, result.complaint);
				};
				const fetch = [
					...FETCH,
					...subfolder ? ["--filter=blob:none"] : [],
					"origin"
				];
				const fetchFrom = async (address, commits) => {
					await git([
						"config",
						"--",
						"remote.origin.url",
						address
					]);
					const result = await attempt([
						...fetch,
						`+${ref}:${TIP}`,
						...commits
					]);
					if (result.ok) return void 0;
					return commits.length > 0 && COMMIT_IS_GONE.test(result.complaint) ? fetchFrom(address, []) : result.complaint;
				};
				await git([
					"init",
					"--quiet",
					"--template="
				]);
				const tried = new Set(earlier.filter((commit) => FULL_HASH.test(commit ?? "")));
				const complaint = await fetchFrom(url, [...tried]);
				if (complaint !== void 0) {
					if (!NEEDS_LOGIN.test(complaint)) throw unreachable(url, complaint);
					const bySsh = url.replace(/^https:\/\/github\.com\//, "git@github.com:");
					if (bySsh === url || await fetchFrom(bySsh, [...tried]) !== void 0) throw unreachable(url, "it does not exist, or needs a login that git does not have");
				}
				const commit = await git([
					"rev-parse",
					"--verify",
					`${TIP}^{commit}`
				]);
				const inTurn = pLimit(1);
				const written = new Set();
				async function checkOut(wanted) {
					if (written.has("") || written.has(wanted)) return cwd;
					await git([
						"--literal-pathspecs",
						"ls-tree",
						"-r",
						"-z",
						commit,
						...wanted ? ["--", wanted] : []
					]);
					if (wanted) await git([
						"sparse-checkout",
						"init",
						"--cone"
					]);
					if (wanted) await git([
						"sparse-checkout",
						"set",
						"--stdin"
					], [...written, wanted].join("\n"));
					else if (written.size > 0) await git(["sparse-checkout", "disable"]);
					await git([
						"checkout",
						"--quiet",
						"--force",
						"--detach",
						commit
					]);
					if (!wanted && require_start.exists(node_path.default.join(cwd, ".gitmodules"))) await git([
						"submodule",
						"--quiet",
						"update",
						"--init",
						"--recursive",
						"--depth=1"
					]);
					written.add(wanted);
					return cwd;
				}
				async function idAt(at, name) {
					if (!FULL_HASH.test(at)) return void 0;
					if (at !== commit && !tried.has(at)) await attempt([...fetch, at]);
					tried.add(at);
					const result = await attempt([
						"rev-parse",
						"--quiet",
						"--verify",
						`${at}:${name}`
					]);
					return result.ok ? result.output.toString().trim() : void 0;
				}
				return {
					commit,
					checkOut: (wanted = "") => inTurn(checkOut, wanted),
					idAt: (at, name) => inTurn(idAt, at, name)
				};
			}
		};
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
Object.defineProperty(exports, "GITHUB_COM", {
	enumerable: true,
	get: function() {
		return GITHUB_COM;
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
Object.defineProperty(exports, "Remotes", {
	enumerable: true,
	get: function() {
		return Remotes;
	}
});
Object.defineProperty(exports, "Repository", {
	enumerable: true,
	get: function() {
		return Repository;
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
Object.defineProperty(exports, "describeFailure", {
	enumerable: true,
	get: function() {
		return describeFailure;
	}
});
Object.defineProperty(exports, "fetchCheckout", {
	enumerable: true,
	get: function() {
		return fetchCheckout;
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
Object.defineProperty(exports, "init_checkout", {
	enumerable: true,
	get: function() {
		return init_checkout;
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
Object.defineProperty(exports, "init_remotes", {
	enumerable: true,
	get: function() {
		return init_remotes;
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
Object.defineProperty(exports, "literal", {
	enumerable: true,
	get: function() {
		return literal;
	}
});
Object.defineProperty(exports, "parseSlug", {
	enumerable: true,
	get: function() {
		return parseSlug;
	}
});
Object.defineProperty(exports, "runGit", {
	enumerable: true,
	get: function() {
		return runGit;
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
Object.defineProperty(exports, "unreachable", {
	enumerable: true,
	get: function() {
		return unreachable;
	}
});
Object.defineProperty(exports, "withoutLogin", {
	enumerable: true,
	get: function() {
		return withoutLogin;
	}
});
