import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ignored
} from "./chunk-W6BW6BZ3.js";
import {
  commandFor,
  nameSome
} from "./chunk-XZBMLAFI.js";

// src/claude/plugins/verdicts.ts
var off = (code, message, fix) => ({ status: "off", code, message, fix });
var run = (command, name, lead = "Run") => `${lead}: ${commandFor(`claude plugin ${command}`, name)}`;
var inScope = (command, scope) => scope === "project" || scope === "local" ? `${command} --scope ${scope}` : command;
function causedBy({ code, message, fix }) {
  return ignored(code, message, fix);
}
function disabled(id, file, scope) {
  const fix = scope === "managed" ? "Ask the administrator of this machine." : run(inScope("enable", scope), id);
  return off("plugin-disabled", `The plugin ${id} is disabled in ${file}.`, fix);
}
function notEnabled(id) {
  return off("plugin-disabled", `The plugin ${id} is installed, but no settings file enables it.`, run("enable", id));
}
function enabledInVoidedFile(id, { code, message, fix }) {
  return off(code, `The plugin ${id} is enabled only in a file that does not count. ${message}`, fix);
}
function enabledAtRepositoryRoot(id, root) {
  const message = `The plugin ${id} is installed for the project at ${root}, whose shared settings Claude Code does not read from here.`;
  return off(
    "project-settings-not-read",
    message,
    run("install --scope local", id, "Start Claude Code in that folder, or run")
  );
}
function otherProject(id, records) {
  const projects = [...new Set(records.flatMap(({ projectPath }) => projectPath ?? []))];
  const message = `The plugin ${id} is installed only for another project: ${nameSome(projects)}.`;
  return off("other-project", message, run("install", id));
}
function untrustedProject(id) {
  const message = `The plugin ${id} is in a project that you have not yet trusted.`;
  return off("untrusted-project", message, "Start Claude Code here and accept the trust dialog.");
}
function notInWorkingFolder(id, project) {
  const message = `The plugin ${id} loads only in a session that starts in ${project}.`;
  return off("plugin-above-working-folder", message, "Start Claude Code there.");
}
function nameTaken(id, winnerId, winnerPath) {
  const message = `The plugin ${id} gives way to ${winnerId} at ${winnerPath}, which has the same name.`;
  return { status: "shadowed", code: "plugin-name-taken", message, fix: "Rename or remove one of the two." };
}
function unknownMarketplace(name) {
  const message = `Claude Code does not know the marketplace "${name}".`;
  return ignored(
    "unknown-marketplace",
    message,
    "Add it with: claude plugin marketplace add <owner/repo, URL or folder>"
  );
}
function unreadableCatalogue(name, file, { detail }) {
  const message = `${file} ${detail}. No plugin from the marketplace ${name} loads.`;
  return { code: "marketplace-unreadable", path: file, message, fix: run("marketplace update", name) };
}
function declaredDifferently(name, file) {
  const message = `${file} gives the marketplace ${name} another source than the one it was added from.`;
  return ignored(
    "marketplace-source-differs",
    message,
    "Add the marketplace again from that source, or undo the edit to extraKnownMarketplaces."
  );
}
function delisted(id) {
  return ignored(
    "plugin-delisted",
    `The plugin ${id} is not in its marketplace's catalogue.`,
    run("uninstall", id, "Look for its new name in /plugin, or run")
  );
}
function notInstalled(id) {
  return ignored("plugin-not-installed", `The plugin ${id} is enabled, but not installed.`, run("install", id));
}
function staleInstallPath(id, { installPath, scope }) {
  const message = `The plugin ${id} is recorded at ${installPath}, which does not exist.`;
  return ignored("stale-install-path", message, run(inScope("install", scope), id));
}
function missingSource(id, catalogueFile) {
  const message = `The source of ${id} in ${catalogueFile} does not lead to a folder inside the marketplace.`;
  return ignored(
    "plugin-source-missing",
    message,
    'Make the source the path of its folder, starting with ./ and without "..".'
  );
}
function invalidHooks(id, file, detail) {
  return ignored(
    "invalid-hooks",
    `${file} ${detail}. Since that could be a guard, Claude Code drops the whole plugin ${id}.`,
    "Correct that file. If the plugin is not yours, update it or tell its author."
  );
}
function invalidManifest(id, file, { detail }) {
  const message = `${file} ${detail}. Claude Code drops the whole plugin ${id}.`;
  return ignored(
    "invalid-manifest",
    message,
    "Correct that file. If the plugin is not yours, update it or tell its author."
  );
}
function conflictingManifests(id) {
  const message = `The plugin ${id} has a plugin.json, yet its marketplace entry has "strict": false and lists components.`;
  return ignored(
    "conflicting-manifests",
    message,
    'Its author must remove "strict": false, or the components, from the entry.'
  );
}
function missingDependency(id, dependency, isPresent) {
  const message = `The plugin ${id} depends on ${dependency}, which is not ${isPresent ? "loaded" : "installed"}.`;
  return off(
    "dependency-missing",
    message,
    isPresent ? `Run: ${commandFor("upskill why", dependency)}` : run("install", dependency)
  );
}
function dependencyVersion(id, dependency, range, version) {
  const message = `The plugin ${id} needs ${dependency} ${range}, and the installed version is ${version ?? "not stated"}.`;
  return off("dependency-version", message, run("update", dependency));
}

export {
  causedBy,
  disabled,
  notEnabled,
  enabledInVoidedFile,
  enabledAtRepositoryRoot,
  otherProject,
  untrustedProject,
  notInWorkingFolder,
  nameTaken,
  unknownMarketplace,
  unreadableCatalogue,
  declaredDifferently,
  delisted,
  notInstalled,
  staleInstallPath,
  missingSource,
  invalidHooks,
  invalidManifest,
  conflictingManifests,
  missingDependency,
  dependencyVersion
};
