import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  unreachable
} from "./chunk-66VLB63C.js";
import {
  authoredFiles,
  installedTree,
  treeToInstall
} from "./chunk-KCM6N6ZH.js";
import {
  require_semver
} from "./chunk-NHWU2VTO.js";
import {
  gitUrl,
  remoteOfSource
} from "./chunk-JRNVDJDK.js";
import {
  digestOf,
  sha256
} from "./chunk-SCNHZIKQ.js";
import {
  marketplaceFinder
} from "./chunk-XPFLA67H.js";
import {
  folderInMarketplace,
  openMarketplace
} from "./chunk-VTCBWQJ2.js";
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  readManifest
} from "./chunk-VHA6SCDL.js";
import {
  asArray,
  asObject,
  asString,
  isObject,
  own
} from "./chunk-R3EWG3YX.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor
} from "./chunk-XZBMLAFI.js";
import {
  isFolder,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError,
  errorCode,
  errorMessage
} from "./chunk-PUMYWO7G.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/manager/updates/check.ts
var import_semver = __toESM(require_semver(), 1);

// src/manager/updates/catalogues.ts
import fs from "node:fs";
import path from "node:path";
var MAX_CATALOGUE_BYTES = 64 * 1024 * 1024;
async function download(url, { headers }, { timeoutMs, scratch }) {
  const chunks = [];
  try {
    if (!/^https?:\/\//.test(url)) throw new Error("that is not a web address");
    const given = Object.entries(asObject(headers)).map(([name, value]) => [name, String(value)]);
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
    throw unreachable(
      url,
      name === "TimeoutError" ? "it took too long" : errorCode(cause) ?? errorMessage(cause ?? error)
    );
  }
  const file = path.join(scratch.folder(), "marketplace.json");
  fs.writeFileSync(file, Buffer.concat(chunks));
  return file;
}
async function freshMarketplace(local, earlier, remotes) {
  const { source } = local;
  const address = asString(source.source === "github" ? source.repo : source.url);
  if (address && source.source === "url") {
    const open = async () => ({
      marketplace: openMarketplace(source, await download(address, source, remotes))
    });
    return remotes.once(address, "catalogue", open);
  }
  if (!address || source.source !== "github" && source.source !== "git") return { marketplace: local };
  const clone = await remotes.clone({ url: gitUrl(address), ref: asString(source.ref), earlier });
  const folder = await clone.checkOut();
  const moved = typeof source.path === "string" ? path.join(folder, source.path) : void 0;
  const isMoved = moved !== void 0 && isInside(realPath(moved), folder);
  const opened = openMarketplace(isMoved ? { source: "file", path: moved } : source, folder);
  return { marketplace: { ...opened, source, isReadInPlace: false }, clone };
}

// src/manager/updates/declarations.ts
var COMPONENTS = ["commands", "agents", "skills", "hooks", "outputStyles", "mcpServers", "lspServers", "monitors"];
var TELLING_KEYS = /^(\d+|command|url|prompt|matcher|headersHelper|source|content)$/;
function tellingTexts(value, trail) {
  if (trail.length > 12) return [];
  if (Array.isArray(value) || isObject(value))
    return Object.entries(value).flatMap(([key, inner]) => tellingTexts(inner, [...trail, key]));
  const isTelling = trail.length === 1 || trail.at(-2) === "env" || TELLING_KEYS.test(trail.at(-1) ?? "");
  return typeof value === "string" && isTelling ? [JSON.stringify([trail, value])] : [];
}
function declaresTheSame(recorded, entry) {
  const texts = (declared) => COMPONENTS.flatMap((key) => tellingTexts(asObject(declared)[key], [key])).sort().join();
  return !isObject(recorded) || texts(recorded) === texts(entry);
}

// src/manager/updates/offer.ts
import path2 from "node:path";
var UNFETCHED = {
  command: "It is made by a command that its marketplace names, and upskill runs no such command.",
  archive: "It comes as an archive, which upskill does not fetch."
};
function missingSource(where) {
  return new InputError("source-missing", `Its marketplace names the folder ${where}, which is not there.`);
}
async function locate(source, { marketplace, clone }, earlier, remotes) {
  if (typeof source === "string") {
    const [folder2, within] = [folderInMarketplace(marketplace, source), realPath(marketplace.location)];
    if (!folder2 || !isFolder(folder2) || !isInside(realPath(folder2), within)) throw missingSource(source);
    const repository = clone && { root: within, clone };
    return { folder: folder2, within, repository, fallbackVersion: clone?.commit.slice(0, 12) ?? "unknown" };
  }
  const { source: kind, path: subfolder } = asObject(source);
  if (kind === "npm") {
    const { fetchPackage } = await import("./npm-package-E5G4B7K5.js");
    return { folder: await fetchPackage(asObject(source), remotes), fallbackVersion: "unknown" };
  }
  const remote = remoteOfSource(source);
  if (!remote) {
    const cause = Object.hasOwn(UNFETCHED, String(kind)) ? UNFETCHED[String(kind)] : void 0;
    throw new InputError(
      "source-not-checked",
      cause ?? `Its source is of a kind that upskill does not know: ${asString(kind) ?? "none"}.`
    );
  }
  if (/(^|[\\/])\.\.([\\/]|$)|[\0\n]/.test(remote.subfolder ?? "")) throw missingSource(remote.subfolder ?? "");
  const own2 = await remotes.clone({ ...remote, earlier });
  const root = await own2.checkOut(remote.subfolder);
  const folder = path2.join(root, remote.subfolder ?? "");
  if (!isFolder(folder) || !isInside(realPath(folder), root)) throw missingSource(String(subfolder));
  const isPart = kind === "git-subdir";
  const suffix = isPart ? `-${sha256(remote.subfolder ?? ".").slice(0, 8)}` : "";
  const fallbackVersion = own2.commit.slice(0, 12) + suffix;
  return { folder, lacksSubmodules: isPart, repository: { root, clone: own2 }, fallbackVersion };
}
async function fetchOffer(entry, fresh, earlier, remotes) {
  const located = await locate(entry.source, fresh, earlier, remotes);
  const { folder, repository, fallbackVersion } = located;
  const manifest = readManifest(folder);
  if (!manifest.ok)
    throw new InputError(
      "upstream-invalid",
      `Its newest plugin.json ${manifest.detail}. Claude Code would not load that.`
    );
  const declared = manifest.value?.version || asString(entry.version);
  const { tree, borrowed } = treeToInstall(located);
  async function isUnchangedSince(commit) {
    if (!repository || !commit) return false;
    const { root, clone } = repository;
    for (const place of [realPath(folder), ...borrowed]) {
      const name = path2.relative(root, place).split(path2.sep).join("/");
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
    dependencies: [manifest.value?.dependencies, entry.dependencies].flatMap(asArray),
    async sibling(name) {
      const { catalogue } = fresh.marketplace;
      const other = catalogue.ok ? catalogue.value.entries.get(name) : void 0;
      return other && fetchOffer(other, fresh, [], remotes);
    },
    isUnchangedSince
  };
}

// src/manager/updates/check.ts
function causeOf(error) {
  if (error instanceof InputError || error instanceof StepError) return { code: error.code, message: error.message };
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
  const listed = asString(entry.version);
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
  const hasSameFiles = digestOf(authoredFiles(installedTree(folder))) === digestOf(authoredFiles(offer.tree));
  const { relativeSource = offer.entry.source } = asObject(record.entryDeclarations);
  const isSame = declaresTheSame(record.entryDeclarations, offer.entry) && (hasSameFiles || relativeSource === offer.entry.source && await offer.isUnchangedSince(record.gitCommitSha));
  if (isSame) return { state: "current", latest: version };
  if (latest !== version || latest === "unknown") return { state: "outdated", latest, offer };
  return { state: "changed-without-bump", latest, offer, reason: withoutBump(offer) };
}
function entryFor(id, { catalogue }) {
  if (!catalogue.ok)
    throw new InputError("upstream-invalid", `The marketplace.json of its marketplace ${catalogue.detail}.`);
  const { name, marketplace } = splitPluginId(id);
  const entry = catalogue.value.entries.get(name);
  if (entry) return entry;
  const renamed = asString(own(catalogue.value.renames, name));
  if (renamed)
    throw new InputError(
      "renamed",
      `Its marketplace has renamed it. To follow, run: ${commandFor("claude plugin install", `${renamed}@${marketplace}`)}`
    );
  throw new InputError(
    "delisted",
    "Its marketplace no longer lists it. Claude Code stops loading it once it sees that."
  );
}
function readInPlace(marketplace, entry, recorded) {
  const folder = folderInMarketplace(marketplace, entry.source);
  if (!folder || !isFolder(folder))
    throw new InputError("source-missing", `Its folder ${folder ?? entry.source} is not there.`);
  const manifest = readManifest(folder);
  const version = manifest.ok && manifest.value?.version || asString(entry.version) || recorded;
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
    if (record.projectPath !== void 0 && !isFolder(record.projectPath))
      throw new InputError("project-gone", `Its project ${record.projectPath} is gone. Run: upskill repair`);
    if (!isFolder(folder)) throw new InputError("copy-missing", "Its installed copy is gone. Run: upskill repair");
    if (record.resolvedVersion)
      throw new InputError(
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
  const findMarketplace = marketplaceFinder({ ...setup, problems: [] });
  async function open(name, members) {
    const { marketplace, verdict } = findMarketplace(name);
    if (verdict && (!marketplace || verdict.code === "blocked-by-policy"))
      throw new InputError(verdict.code, `${verdict.message} ${verdict.fix}`);
    const fromItself = members.filter(({ record }) => asObject(record.entryDeclarations).relativeSource !== void 0);
    return freshMarketplace(
      marketplace,
      fromItself.map(({ record }) => record.gitCommitSha),
      remotes
    );
  }
  const byMarketplace = [...groupBy(installs, ({ id }) => splitPluginId(id).marketplace)];
  const checks = await Promise.all(
    byMarketplace.flatMap(([name, members]) => {
      const opening = open(name, members);
      return [...groupBy(members, ({ id }) => id).values()].map((ofPlugin) => checkPlugin(ofPlugin, opening, remotes));
    })
  );
  const byInstall = new Map(checks.flat().map((check) => [check.install, check]));
  return installs.flatMap((install) => byInstall.get(install) ?? []);
}

export {
  declaresTheSame,
  causeOf,
  standingAfter,
  isLower,
  checkPlugins
};
