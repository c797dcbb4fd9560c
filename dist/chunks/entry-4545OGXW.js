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
var import_chunk_H4NVKX47 = require("./chunk-H4NVKX47.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_7LHIJ4AT = require("./chunk-7LHIJ4AT.js");
var import_chunk_L6VKBGZG = require("./chunk-L6VKBGZG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_ETG5RE7A = require("./chunk-ETG5RE7A.js");
var import_chunk_LXB2567T = require("./chunk-LXB2567T.js");
var import_chunk_IEV4VOYI = require("./chunk-IEV4VOYI.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_STMZ5ESK = require("./chunk-STMZ5ESK.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_LXB2567T.splitAddress)(url);
  if (!parts)
    throw new import_chunk_JT2CHCWP.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_LXB2567T.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_U52PRHGX.requireRepository)(project, context);
  const remote = await (0, import_chunk_ETG5RE7A.requireRemote)(repository, (0, import_chunk_LXB2567T.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_GI6BZ53G.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_JT2CHCWP.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_LXB2567T.splitAddress)(url)?.host === import_chunk_LXB2567T.GITHUB_COM ? { source: "github", repo: (0, import_chunk_LXB2567T.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_ZIIJPOFT.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_NQNAUEYA.asString)((0, import_chunk_ZIIJPOFT.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_ZIIJPOFT.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_L6VKBGZG.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_L6VKBGZG.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_H4NVKX47.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_NQNAUEYA.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_NQNAUEYA.jsonDocument)({ ...listing }) : text);
  return import_chunk_JT2CHCWP.EXIT.done;
}
