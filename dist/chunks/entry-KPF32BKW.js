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
var import_chunk_VLUWDCA4 = require("./chunk-VLUWDCA4.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_5YE5RKK2 = require("./chunk-5YE5RKK2.js");
var import_chunk_P3XVE4IF = require("./chunk-P3XVE4IF.js");
var import_chunk_3T4YRGGL = require("./chunk-3T4YRGGL.js");
var import_chunk_DLGOJWH4 = require("./chunk-DLGOJWH4.js");
var import_chunk_QC2RATII = require("./chunk-QC2RATII.js");
var import_chunk_NHZFTG5Z = require("./chunk-NHZFTG5Z.js");
var import_chunk_O5KH6BWT = require("./chunk-O5KH6BWT.js");
var import_chunk_RCODFXSR = require("./chunk-RCODFXSR.js");
var import_chunk_7ADN6GF6 = require("./chunk-7ADN6GF6.js");
var import_chunk_DBU2FJXX = require("./chunk-DBU2FJXX.js");
var import_chunk_Z5TFW77E = require("./chunk-Z5TFW77E.js");
var import_chunk_ABQFQZJ6 = require("./chunk-ABQFQZJ6.js");
var import_chunk_L67ERGJT = require("./chunk-L67ERGJT.js");
var import_chunk_KJKQRJOF = require("./chunk-KJKQRJOF.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_IXMATSFF = require("./chunk-IXMATSFF.js");
var import_chunk_H7EDMKE7 = require("./chunk-H7EDMKE7.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_QC2RATII.splitAddress)(url);
  if (!parts)
    throw new import_chunk_H7EDMKE7.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_QC2RATII.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_RCODFXSR.requireRepository)(project, context);
  const remote = await (0, import_chunk_DLGOJWH4.requireRemote)(repository, (0, import_chunk_QC2RATII.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_3T4YRGGL.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_H7EDMKE7.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_QC2RATII.splitAddress)(url)?.host === import_chunk_QC2RATII.GITHUB_COM ? { source: "github", repo: (0, import_chunk_QC2RATII.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_7ADN6GF6.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_IXMATSFF.asString)((0, import_chunk_7ADN6GF6.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_7ADN6GF6.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_P3XVE4IF.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_P3XVE4IF.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_VLUWDCA4.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_IXMATSFF.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_IXMATSFF.jsonDocument)({ ...listing }) : text);
  return import_chunk_H7EDMKE7.EXIT.done;
}
