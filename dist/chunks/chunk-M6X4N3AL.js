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
  Remotes: () => Remotes,
  unreachable: () => unreachable
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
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
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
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
    while (this.#head) {
      yield this.dequeue();
    }
  }
};
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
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
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
    enqueue(function_, resolve, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}
var PARALLEL_REMOTES = 6;
var FULL_HASH = /^[\da-f]{40}$/;
var NEEDS_LOGIN = /could not read (Username|Password)|Authentication failed|repository .* not found/i;
var COMMIT_IS_GONE = /not our ref|unadvertised object/i;
var TIP = "refs/upskill/tip";
var FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--depth=1"];
function unreachable(address, cause) {
  return new import_chunk_EMXUAEY6.StepError("unreachable", `${(0, import_chunk_4CZ7RTMU.withoutLogin)(address)} cannot be reached: ${cause.replace(/\.$/, "")}.`);
}
function unattended(env, timeoutMs) {
  const seconds = Math.ceil(timeoutMs / 1e3) + 1;
  const ssh = env.GIT_SSH_COMMAND ?? (env.GIT_SSH ? void 0 : "ssh");
  return {
    // git's own rule for protocols applies, under which a submodule may not name a folder on this machine.
    GIT_ALLOW_PROTOCOL: void 0,
    ...env,
    GIT_SSH_COMMAND: /^ssh( |$)/.test(ssh ?? "") ? `${ssh} -o BatchMode=yes -o ConnectTimeout=${seconds}` : ssh,
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: String(seconds),
    // An empty askpass program stops an editor's login window as well.
    GIT_ASKPASS: "",
    SSH_ASKPASS_REQUIRE: "never"
  };
}
var Remotes = class {
  scratch;
  timeoutMs;
  context;
  limit = pLimit(PARALLEL_REMOTES);
  asked = /* @__PURE__ */ new Map();
  waiting = /* @__PURE__ */ new Set();
  onProgress;
  constructor(scratch, timeoutMs, onProgress, context) {
    this.scratch = scratch;
    this.timeoutMs = timeoutMs;
    this.onProgress = onProgress;
    this.context = { ...context, env: unattended(context.env, timeoutMs) };
  }
  /** Runs `ask` for the first caller with this address and variant. Later ones share its answer. */
  once(address, variant, ask) {
    const key = `${address.replace(/(\.git)?\/?$/, "")}\0${variant}`;
    const report = () => {
      const [first] = this.waiting;
      const done = `${this.asked.size - this.waiting.size} of ${this.asked.size} have answered`;
      if (first) this.onProgress(`Asking remotes: ${done}. Waiting for ${(0, import_chunk_4CZ7RTMU.withoutLogin)(first.split("\0")[0] ?? "")}`);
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
    if (!/^[^\s\0:*?[\\^~+-][^\s\0:*?[\\^~]*$/.test(ref))
      throw unreachable(url, `"${ref}" is not a branch, tag or commit`);
    const cwd = this.scratch.folder();
    const attempt = (args, input) => (0, import_chunk_4CZ7RTMU.runGit)(args, { cwd, input, timeoutMs: this.timeoutMs, outputLimit: import_chunk_3L24UING.LISTING_LIMIT }, this.context);
    const git = async (args, input) => {
      const result = await attempt(args, input);
      if (result.ok) return result.output.toString().trim();
      throw unreachable(url, result.complaint);
    };
    const fetch = [...FETCH, ...subfolder ? ["--filter=blob:none"] : [], "origin"];
    const fetchFrom = async (address, commits) => {
      await git(["config", "--", "remote.origin.url", address]);
      const result = await attempt([...fetch, `+${ref}:${TIP}`, ...commits]);
      if (result.ok) return void 0;
      return commits.length > 0 && COMMIT_IS_GONE.test(result.complaint) ? fetchFrom(address, []) : result.complaint;
    };
    await git(["init", "--quiet", "--template="]);
    const tried = new Set(earlier.filter((commit2) => FULL_HASH.test(commit2 ?? "")));
    const complaint = await fetchFrom(url, [...tried]);
    if (complaint !== void 0) {
      if (!NEEDS_LOGIN.test(complaint)) throw unreachable(url, complaint);
      const bySsh = url.replace(/^https:\/\/github\.com\//, "git@github.com:");
      if (bySsh === url || await fetchFrom(bySsh, [...tried]) !== void 0)
        throw unreachable(url, "it does not exist, or needs a login that git does not have");
    }
    const commit = await git(["rev-parse", "--verify", `${TIP}^{commit}`]);
    const inTurn = pLimit(1);
    const written = /* @__PURE__ */ new Set();
    async function checkOut(wanted) {
      if (written.has("") || written.has(wanted)) return cwd;
      await git(["--literal-pathspecs", "ls-tree", "-r", "-z", commit, ...wanted ? ["--", wanted] : []]);
      if (wanted) await git(["sparse-checkout", "init", "--cone"]);
      if (wanted) await git(["sparse-checkout", "set", "--stdin"], [...written, wanted].join("\n"));
      else if (written.size > 0) await git(["sparse-checkout", "disable"]);
      await git(["checkout", "--quiet", "--force", "--detach", commit]);
      if (!wanted && (0, import_chunk_EMXUAEY6.exists)(import_node_path.default.join(cwd, ".gitmodules")))
        await git(["submodule", "--quiet", "update", "--init", "--recursive", "--depth=1"]);
      written.add(wanted);
      return cwd;
    }
    async function idAt(at, name) {
      if (!FULL_HASH.test(at)) return void 0;
      if (at !== commit && !tried.has(at)) await attempt([...fetch, at]);
      tried.add(at);
      const result = await attempt(["rev-parse", "--quiet", "--verify", `${at}:${name}`]);
      return result.ok ? result.output.toString().trim() : void 0;
    }
    return {
      commit,
      checkOut: (wanted = "") => inTurn(checkOut, wanted),
      idAt: (at, name) => inTurn(idAt, at, name)
    };
  }
};
