'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  error: () => error,
  invalidManifests: () => invalidManifests,
  manifestProblems: () => manifestProblems,
  marketplaceProblems: () => marketplaceProblems,
  warning: () => warning
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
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
  if (!catalogue.ok) return [invalid((0, import_chunk_XFVWG23Z.cataloguePath)(root), `It ${catalogue.detail}.`)];
  const fault = (0, import_chunk_LXQNRXKI.marketplaceNameFault)(catalogue.value.name);
  return fault?.isRefused ? [invalid((0, import_chunk_XFVWG23Z.cataloguePath)(root), fault.message)] : [];
}
function invalidManifests(project, { name, root, entry }) {
  const [manifest, listed] = [(0, import_chunk_S2DFL2IU.readManifest)(root), (0, import_chunk_S2DFL2IU.checkEntry)(entry ?? {})];
  return [
    ...manifest.ok ? [] : [invalid((0, import_chunk_S2DFL2IU.manifestPath)(root), `It ${manifest.detail}.`)],
    ...listed.ok ? [] : [invalid((0, import_chunk_XFVWG23Z.cataloguePath)(project.root), `The entry of ${name} ${listed.detail}.`)]
  ];
}
function manifestProblems(project, unit) {
  const [main, ...others] = (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit);
  const { name, version, manifest, entry } = unit;
  const [catalogue, ownName, nameFault] = [
    (0, import_chunk_XFVWG23Z.cataloguePath)(project.root),
    (0, import_chunk_S2DFL2IU.asString)(manifest?.name),
    (0, import_chunk_LXQNRXKI.pluginNameFault)(name)
  ];
  const mainName = (0, import_chunk_XFVWG23Z.relativePath)(project.root, main.file);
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
    version !== void 0 && !(0, import_chunk_3QRMIFDT.isVersion)(version) && error(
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
