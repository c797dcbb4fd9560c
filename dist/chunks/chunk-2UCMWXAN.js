import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isVersion
} from "./chunk-CM3QKZV3.js";
import {
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  cataloguePath,
  relativePath
} from "./chunk-NCZD4K7Y.js";
import {
  marketplaceNameFault,
  pluginNameFault
} from "./chunk-TOGLSKQO.js";
import {
  checkEntry
} from "./chunk-VTCBWQJ2.js";
import {
  manifestPath,
  readManifest
} from "./chunk-VHA6SCDL.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";

// src/publisher/manifest-problems.ts
function error(code, file, message, fix) {
  return { code, severity: "error", file, message, fix };
}
function warning(code, file, message, fix) {
  return { code, severity: "warning", file, message, fix };
}
var invalid = (file, message) => error("invalid-manifest", file, message, "Mend the file.");
function marketplaceProblems({ root, marketplace }) {
  if (!marketplace) return [];
  const { catalogue } = marketplace;
  if (!catalogue.ok) return [invalid(cataloguePath(root), `It ${catalogue.detail}.`)];
  const fault = marketplaceNameFault(catalogue.value.name);
  return fault?.isRefused ? [invalid(cataloguePath(root), fault.message)] : [];
}
function invalidManifests(project, { name, root, entry }) {
  const [manifest, listed] = [readManifest(root), checkEntry(entry ?? {})];
  return [
    ...manifest.ok ? [] : [invalid(manifestPath(root), `It ${manifest.detail}.`)],
    ...listed.ok ? [] : [invalid(cataloguePath(project.root), `The entry of ${name} ${listed.detail}.`)]
  ];
}
function manifestProblems(project, unit) {
  const [main, ...others] = versionPlaces(project, unit);
  const { name, version, manifest, entry } = unit;
  const [catalogue, ownName, nameFault] = [
    cataloguePath(project.root),
    asString(manifest?.name),
    pluginNameFault(name)
  ];
  const mainName = relativePath(project.root, main.file);
  const problems = [
    nameFault?.isRefused && error("invalid-manifest", main.file, nameFault.message, "Rename the plugin."),
    entry && ownName !== void 0 && ownName !== name && error(
      "manifests-disagree",
      catalogue,
      `The entry is named ${name}, and plugin.json says ${ownName}.`,
      "Give both one name."
    ),
    !entry && warning(
      "not-listed",
      catalogue,
      `No marketplace here lists ${name}, so it cannot be installed from this repository alone.`,
      "Run: upskill publish scaffold"
    ),
    version === void 0 && warning(
      "no-version",
      main.file,
      `${name} has no version, so every commit is an update to its users.`,
      "Run: upskill publish bump"
    ),
    version !== void 0 && !isVersion(version) && error(
      "invalid-manifest",
      main.file,
      `The version "${version}" is not of the form 1.2.3.`,
      "Run: upskill publish bump"
    ),
    ...others.map(
      (place) => version !== void 0 && place.version !== version && error(
        "manifests-disagree",
        place.file,
        `It says ${place.version}, and ${mainName} says ${version}.`,
        "Run: upskill publish bump"
      )
    )
  ];
  return problems.flatMap((problem) => problem || []);
}

export {
  error,
  warning,
  marketplaceProblems,
  invalidManifests,
  manifestProblems
};
