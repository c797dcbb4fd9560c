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
  entry: () => entry
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AT6D4E57 = require("./chunk-AT6D4E57.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_UGW26625 = require("./chunk-UGW26625.js");
var import_chunk_HYDK6UQX = require("./chunk-HYDK6UQX.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_CL6GD4BW = require("./chunk-CL6GD4BW.js");
var import_chunk_E2DUAXHF = require("./chunk-E2DUAXHF.js");
var import_chunk_5VEUFRR6 = require("./chunk-5VEUFRR6.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_E2DUAXHF.splitAddress)(url);
  if (!parts)
    throw new import_chunk_UNNHQ764.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_E2DUAXHF.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_O6TXTFYX.requireRepository)(project, context);
  const remote = await (0, import_chunk_CL6GD4BW.requireRemote)(repository, (0, import_chunk_E2DUAXHF.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_RRPXFKUR.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_UNNHQ764.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_E2DUAXHF.splitAddress)(url)?.host === import_chunk_E2DUAXHF.GITHUB_COM ? { source: "github", repo: (0, import_chunk_E2DUAXHF.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_3G2XZ2WO.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_FAV5MW26.asString)((0, import_chunk_3G2XZ2WO.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_3G2XZ2WO.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_HYDK6UQX.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_HYDK6UQX.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_AT6D4E57.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_FAV5MW26.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_FAV5MW26.jsonDocument)({ ...listing }) : text);
  return import_chunk_UNNHQ764.EXIT.done;
}
