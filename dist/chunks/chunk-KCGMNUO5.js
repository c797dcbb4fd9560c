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
  causeOf: () => causeOf,
  checkPlugins: () => checkPlugins,
  declaresTheSame: () => declaresTheSame,
  isLower: () => isLower,
  standingAfter: () => standingAfter
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
var MAX_CATALOGUE_BYTES = 64 * 1024 * 1024;
async function download(url, { headers }, { timeoutMs, scratch }) {
  const chunks = [];
  try {
    if (!/^https?:\/\//.test(url)) throw new Error("that is not a web address");
    const given = Object.entries((0, import_chunk_S2DFL2IU.asObject)(headers)).map(([name, value]) => [name, String(value)]);
    const redirect = given.length > 0 ? "error" : "follow";
    const response = await fetch(url, { headers: given, redirect, signal: AbortSignal.timeout(timeoutMs) });
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_CATALOGUE_BYTES) throw new Error("its answer is over 64 MB");
      chunks.push(chunk);
    }
  } catch (error) {
    const { name, cause } = error;
    throw (0, import_chunk_M6X4N3AL.unreachable)(
      url,
      name === "TimeoutError" ? "it took too long" : (0, import_chunk_EMXUAEY6.errorCode)(cause) ?? (0, import_chunk_EMXUAEY6.errorMessage)(cause ?? error)
    );
  }
  const file = import_node_path.default.join(scratch.folder(), "marketplace.json");
  import_node_fs.default.writeFileSync(file, Buffer.concat(chunks));
  return file;
}
async function freshMarketplace(local, earlier, remotes) {
  const { source } = local;
  const address = (0, import_chunk_S2DFL2IU.asString)(source.source === "github" ? source.repo : source.url);
  if (address && source.source === "url") {
    const open = async () => ({
      marketplace: (0, import_chunk_S2DFL2IU.openMarketplace)(source, await download(address, source, remotes))
    });
    return remotes.once(address, "catalogue", open);
  }
  if (!address || source.source !== "github" && source.source !== "git") return { marketplace: local };
  const clone = await remotes.clone({ url: (0, import_chunk_T6JHBZCK.gitUrl)(address), ref: (0, import_chunk_S2DFL2IU.asString)(source.ref), earlier });
  const folder = await clone.checkOut();
  const moved = typeof source.path === "string" ? import_node_path.default.join(folder, source.path) : void 0;
  const isMoved = moved !== void 0 && (0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(moved), folder);
  const opened = (0, import_chunk_S2DFL2IU.openMarketplace)(isMoved ? { source: "file", path: moved } : source, folder);
  return { marketplace: { ...opened, source, isReadInPlace: false }, clone };
}
var COMPONENTS = ["commands", "agents", "skills", "hooks", "outputStyles", "mcpServers", "lspServers", "monitors"];
var TELLING_KEYS = /^(\d+|command|url|prompt|matcher|headersHelper|source|content)$/;
function tellingTexts(value, trail) {
  if (trail.length > 12) return [];
  if (Array.isArray(value) || (0, import_chunk_S2DFL2IU.isObject)(value))
    return Object.entries(value).flatMap(([key, inner]) => tellingTexts(inner, [...trail, key]));
  const isTelling = trail.length === 1 || trail.at(-2) === "env" || TELLING_KEYS.test(trail.at(-1) ?? "");
  return typeof value === "string" && isTelling ? [JSON.stringify([trail, value])] : [];
}
function declaresTheSame(recorded, entry) {
  const texts = (declared) => COMPONENTS.flatMap((key) => tellingTexts((0, import_chunk_S2DFL2IU.asObject)(declared)[key], [key])).sort().join();
  return !(0, import_chunk_S2DFL2IU.isObject)(recorded) || texts(recorded) === texts(entry);
}
var UNFETCHED = {
  command: "It is made by a command that its marketplace names, and upskill runs no such command.",
  archive: "It comes as an archive, which upskill does not fetch."
};
function missingSource(where) {
  return new import_chunk_EMXUAEY6.InputError("source-missing", `Its marketplace names the folder ${where}, which is not there.`);
}
async function locate(source, { marketplace, clone }, earlier, remotes) {
  if (typeof source === "string") {
    const [folder2, within] = [(0, import_chunk_S2DFL2IU.folderInMarketplace)(marketplace, source), (0, import_chunk_EMXUAEY6.realPath)(marketplace.location)];
    if (!folder2 || !(0, import_chunk_EMXUAEY6.isFolder)(folder2) || !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(folder2), within)) throw missingSource(source);
    const repository = clone && { root: within, clone };
    return { folder: folder2, within, repository, fallbackVersion: clone?.commit.slice(0, 12) ?? "unknown" };
  }
  const { source: kind, path: subfolder } = (0, import_chunk_S2DFL2IU.asObject)(source);
  if (kind === "npm") {
    const { fetchPackage } = await Promise.resolve().then(() => __toESM(require("./npm-package-NMHRUNIB.js")));
    return { folder: await fetchPackage((0, import_chunk_S2DFL2IU.asObject)(source), remotes), fallbackVersion: "unknown" };
  }
  const remote = (0, import_chunk_T6JHBZCK.remoteOfSource)(source);
  if (!remote) {
    const cause = Object.hasOwn(UNFETCHED, String(kind)) ? UNFETCHED[String(kind)] : void 0;
    throw new import_chunk_EMXUAEY6.InputError(
      "source-not-checked",
      cause ?? `Its source is of a kind that upskill does not know: ${(0, import_chunk_S2DFL2IU.asString)(kind) ?? "none"}.`
    );
  }
  if (/(^|[\\/])\.\.([\\/]|$)|[\0\n]/.test(remote.subfolder ?? "")) throw missingSource(remote.subfolder ?? "");
  const own2 = await remotes.clone({ ...remote, earlier });
  const root = await own2.checkOut(remote.subfolder);
  const folder = import_node_path2.default.join(root, remote.subfolder ?? "");
  if (!(0, import_chunk_EMXUAEY6.isFolder)(folder) || !(0, import_chunk_EMXUAEY6.isInside)((0, import_chunk_EMXUAEY6.realPath)(folder), root)) throw missingSource(String(subfolder));
  const isPart = kind === "git-subdir";
  const suffix = isPart ? `-${(0, import_chunk_QOT3TZSO.sha256)(remote.subfolder ?? ".").slice(0, 8)}` : "";
  const fallbackVersion = own2.commit.slice(0, 12) + suffix;
  return { folder, lacksSubmodules: isPart, repository: { root, clone: own2 }, fallbackVersion };
}
async function fetchOffer(entry, fresh, earlier, remotes) {
  const located = await locate(entry.source, fresh, earlier, remotes);
  const { folder, repository, fallbackVersion } = located;
  const manifest = (0, import_chunk_S2DFL2IU.readManifest)(folder);
  if (!manifest.ok)
    throw new import_chunk_EMXUAEY6.InputError(
      "upstream-invalid",
      `Its newest plugin.json ${manifest.detail}. Claude Code would not load that.`
    );
  const declared = manifest.value?.version || (0, import_chunk_S2DFL2IU.asString)(entry.version);
  const { tree, borrowed } = (0, import_chunk_XJ4LZD37.treeToInstall)(located);
  async function isUnchangedSince(commit) {
    if (!repository || !commit) return false;
    const { root, clone } = repository;
    for (const place of [(0, import_chunk_EMXUAEY6.realPath)(folder), ...borrowed]) {
      const name = import_node_path2.default.relative(root, place).split(import_node_path2.default.sep).join("/");
      const before = await clone.idAt(commit, name);
      if (!before || before !== await clone.idAt(clone.commit, name)) return false;
    }
    return true;
  }
  return {
    version: declared || fallbackVersion,
    isDeclared: Boolean(declared),
    entry,
    marketplace: fresh.marketplace,
    tree,
    repository: repository?.root,
    dependencies: [manifest.value?.dependencies, entry.dependencies].flatMap(import_chunk_S2DFL2IU.asArray),
    async sibling(name) {
      const { catalogue } = fresh.marketplace;
      const other = catalogue.ok ? catalogue.value.entries.get(name) : void 0;
      return other && fetchOffer(other, fresh, [], remotes);
    },
    isUnchangedSince
  };
}
function causeOf(error) {
  if (error instanceof import_chunk_EMXUAEY6.InputError || error instanceof import_chunk_EMXUAEY6.StepError) return { code: error.code, message: error.message };
  throw error;
}
function standingAfter(error) {
  const reason = causeOf(error);
  return { state: reason.code === "unreachable" ? "unreachable" : "unknown", latest: null, reason };
}
function isLower(version, than) {
  const [a, b] = [version, than].map(
    (text) => /^v?\d{1,6}(\.|$)/.test(text) ? import_semver.default.parse(text, true) ?? import_semver.default.coerce(text, { loose: true }) : null
  );
  return Boolean(a && b && import_semver.default.lt(a, b));
}
function withoutBump({ version, entry }) {
  const listed = (0, import_chunk_S2DFL2IU.asString)(entry.version);
  const ignored = listed && listed !== version ? ` Its marketplace says ${listed}, but plugin.json counts.` : "";
  return {
    code: "not-bumped",
    message: `Its author changed it and left the version at ${version}.${ignored} Claude Code compares only versions, so it will not deliver the change until the author raises the version.`
  };
}
async function judge({ record, version, folder }, offer) {
  const latest = offer.version;
  if (offer.isDeclared && latest !== version)
    return { state: "outdated", latest, offer, isDowngrade: isLower(latest, version) };
  const contentOf = (tree) => (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(tree).filter(({ path: path3 }) => !offer.isDeclared || !(0, import_chunk_WA33EORQ.isPaperwork)(path3)));
  const hasSameFiles = contentOf((0, import_chunk_XJ4LZD37.installedTree)(folder)) === contentOf(offer.tree);
  const { relativeSource = offer.entry.source } = (0, import_chunk_S2DFL2IU.asObject)(record.entryDeclarations);
  const isSame = declaresTheSame(record.entryDeclarations, offer.entry) && (hasSameFiles || relativeSource === offer.entry.source && await offer.isUnchangedSince(record.gitCommitSha));
  if (isSame) return { state: "current", latest: version };
  if (latest !== version || latest === "unknown") return { state: "outdated", latest, offer };
  return { state: "changed-without-bump", latest, offer, reason: withoutBump(offer) };
}
function entryFor(id, { catalogue }) {
  if (!catalogue.ok)
    throw new import_chunk_EMXUAEY6.InputError("upstream-invalid", `The marketplace.json of its marketplace ${catalogue.detail}.`);
  const { name, marketplace } = (0, import_chunk_S2DFL2IU.splitPluginId)(id);
  const entry = catalogue.value.entries.get(name);
  if (entry) return entry;
  const renamed = (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_S2DFL2IU.own)(catalogue.value.renames, name));
  if (renamed)
    throw new import_chunk_EMXUAEY6.InputError(
      "renamed",
      `Its marketplace has renamed it. To follow, run: ${(0, import_chunk_S2DFL2IU.commandFor)("claude plugin install", `${renamed}@${marketplace}`)}`
    );
  throw new import_chunk_EMXUAEY6.InputError(
    "delisted",
    "Its marketplace no longer lists it. Claude Code stops loading it once it sees that."
  );
}
function readInPlace(marketplace, entry, recorded) {
  const folder = (0, import_chunk_S2DFL2IU.folderInMarketplace)(marketplace, entry.source);
  if (!folder || !(0, import_chunk_EMXUAEY6.isFolder)(folder))
    throw new import_chunk_EMXUAEY6.InputError("source-missing", `Its folder ${folder ?? entry.source} is not there.`);
  const manifest = (0, import_chunk_S2DFL2IU.readManifest)(folder);
  const version = manifest.ok && manifest.value?.version || (0, import_chunk_S2DFL2IU.asString)(entry.version) || recorded;
  const message = `Sessions read it straight from ${folder}, so it has no updates of its own.`;
  return { state: "current", installed: version, latest: version, reason: { code: "read-in-place", message } };
}
async function checkPlugin(installs, opening, remotes) {
  let offer;
  async function check(install) {
    const { id, record, folder, version } = install;
    const fresh = await opening;
    const entry = entryFor(id, fresh.marketplace);
    if (fresh.marketplace.isReadInPlace && typeof entry.source === "string")
      return readInPlace(fresh.marketplace, entry, version);
    if (record.projectPath !== void 0 && !(0, import_chunk_EMXUAEY6.isFolder)(record.projectPath))
      throw new import_chunk_EMXUAEY6.InputError("project-gone", `Its project ${record.projectPath} is gone. Run: upskill repair`);
    if (!(0, import_chunk_EMXUAEY6.isFolder)(folder)) throw new import_chunk_EMXUAEY6.InputError("copy-missing", "Its installed copy is gone. Run: upskill repair");
    if (record.resolvedVersion)
      throw new import_chunk_EMXUAEY6.InputError(
        "version-range",
        "Another plugin holds it to a range of versions, and upskill does not follow those."
      );
    offer ??= fetchOffer(
      entry,
      fresh,
      installs.map((other) => other.record.gitCommitSha),
      remotes
    );
    return judge(install, await offer);
  }
  return Promise.all(
    installs.map(async (install) => ({
      install,
      installed: install.version,
      ...await check(install).catch(standingAfter)
    }))
  );
}
async function checkPlugins(installs, setup, remotes) {
  const findMarketplace = (0, import_chunk_S2DFL2IU.marketplaceFinder)({ ...setup, problems: [] });
  async function open(name, members) {
    const { marketplace, verdict } = findMarketplace(name);
    if (verdict && (!marketplace || verdict.code === "blocked-by-policy"))
      throw new import_chunk_EMXUAEY6.InputError(verdict.code, `${verdict.message} ${verdict.fix}`);
    const fromItself = members.filter(({ record }) => (0, import_chunk_S2DFL2IU.asObject)(record.entryDeclarations).relativeSource !== void 0);
    return freshMarketplace(
      marketplace,
      fromItself.map(({ record }) => record.gitCommitSha),
      remotes
    );
  }
  const byMarketplace = [...(0, import_chunk_S2DFL2IU.groupBy)(installs, ({ id }) => (0, import_chunk_S2DFL2IU.splitPluginId)(id).marketplace)];
  const checks = await Promise.all(
    byMarketplace.flatMap(([name, members]) => {
      const opening = open(name, members);
      return [...(0, import_chunk_S2DFL2IU.groupBy)(members, ({ id }) => id).values()].map((ofPlugin) => checkPlugin(ofPlugin, opening, remotes));
    })
  );
  const byInstall = new Map(checks.flat().map((check) => [check.install, check]));
  return installs.flatMap((install) => byInstall.get(install) ?? []);
}
