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
var import_chunk_WTCVZHUW = require("./chunk-WTCVZHUW.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_XL6AKK6H = require("./chunk-XL6AKK6H.js");
var import_chunk_3AJM3VLB = require("./chunk-3AJM3VLB.js");
var import_chunk_ZPYEQBHV = require("./chunk-ZPYEQBHV.js");
var import_chunk_KEIVMDM4 = require("./chunk-KEIVMDM4.js");
var import_chunk_TGO3F3V4 = require("./chunk-TGO3F3V4.js");
var import_chunk_PCNBEEUV = require("./chunk-PCNBEEUV.js");
var import_chunk_RNOFYMDT = require("./chunk-RNOFYMDT.js");
var import_chunk_NNHDG2FJ = require("./chunk-NNHDG2FJ.js");
var import_chunk_X6ERCF4I = require("./chunk-X6ERCF4I.js");
var import_chunk_SFK7532E = require("./chunk-SFK7532E.js");
var import_chunk_5E5YAA7M = require("./chunk-5E5YAA7M.js");
var import_chunk_HQM7IOLQ = require("./chunk-HQM7IOLQ.js");
var import_chunk_MFOCGCRG = require("./chunk-MFOCGCRG.js");
var import_chunk_QYYCVHXG = require("./chunk-QYYCVHXG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_MVV5KARQ = require("./chunk-MVV5KARQ.js");
var import_chunk_QTTRDUU2 = require("./chunk-QTTRDUU2.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_TGO3F3V4.splitAddress)(url);
  if (!parts)
    throw new import_chunk_QTTRDUU2.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_TGO3F3V4.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_NNHDG2FJ.requireRepository)(project, context);
  const remote = await (0, import_chunk_KEIVMDM4.requireRemote)(repository, (0, import_chunk_TGO3F3V4.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_ZPYEQBHV.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_QTTRDUU2.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_TGO3F3V4.splitAddress)(url)?.host === import_chunk_TGO3F3V4.GITHUB_COM ? { source: "github", repo: (0, import_chunk_TGO3F3V4.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_X6ERCF4I.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_MVV5KARQ.asString)((0, import_chunk_X6ERCF4I.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_X6ERCF4I.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_3AJM3VLB.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_3AJM3VLB.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_WTCVZHUW.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_MVV5KARQ.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_MVV5KARQ.jsonDocument)({ ...listing }) : text);
  return import_chunk_QTTRDUU2.EXIT.done;
}
