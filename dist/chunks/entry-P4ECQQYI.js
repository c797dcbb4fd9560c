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
var import_chunk_WBW2DRDF = require("./chunk-WBW2DRDF.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_G72VMK4I = require("./chunk-G72VMK4I.js");
var import_chunk_XSAAJVYB = require("./chunk-XSAAJVYB.js");
var import_chunk_W7JU7GGX = require("./chunk-W7JU7GGX.js");
var import_chunk_W4JE5UDF = require("./chunk-W4JE5UDF.js");
var import_chunk_TTHNLH3T = require("./chunk-TTHNLH3T.js");
var import_chunk_QIFMZI5W = require("./chunk-QIFMZI5W.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_TTHNLH3T.splitAddress)(url);
  if (!parts)
    throw new import_chunk_ORCQ7OLQ.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_TTHNLH3T.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_EKVH55VE.requireRepository)(project, context);
  const remote = await (0, import_chunk_W4JE5UDF.requireRemote)(repository, (0, import_chunk_TTHNLH3T.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_W7JU7GGX.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_ORCQ7OLQ.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_TTHNLH3T.splitAddress)(url)?.host === import_chunk_TTHNLH3T.GITHUB_COM ? { source: "github", repo: (0, import_chunk_TTHNLH3T.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_WLB7TDVV.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_NINLXZZB.asString)((0, import_chunk_WLB7TDVV.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_WLB7TDVV.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_XSAAJVYB.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_XSAAJVYB.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_WBW2DRDF.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_NINLXZZB.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_NINLXZZB.jsonDocument)({ ...listing }) : text);
  return import_chunk_ORCQ7OLQ.EXIT.done;
}
