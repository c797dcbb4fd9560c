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
var import_chunk_LSHMOA5N = require("./chunk-LSHMOA5N.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_NRJRR462 = require("./chunk-NRJRR462.js");
var import_chunk_URFNXHOH = require("./chunk-URFNXHOH.js");
var import_chunk_GLLZ2BEK = require("./chunk-GLLZ2BEK.js");
var import_chunk_AMQ3DQOX = require("./chunk-AMQ3DQOX.js");
var import_chunk_WPIZD2WJ = require("./chunk-WPIZD2WJ.js");
var import_chunk_SF5SOBCE = require("./chunk-SF5SOBCE.js");
var import_chunk_3YBZSUXQ = require("./chunk-3YBZSUXQ.js");
var import_chunk_4LOCDF3R = require("./chunk-4LOCDF3R.js");
var import_chunk_L4ZDZ2S7 = require("./chunk-L4ZDZ2S7.js");
var import_chunk_EZQPGWIP = require("./chunk-EZQPGWIP.js");
var import_chunk_TECTVRSR = require("./chunk-TECTVRSR.js");
var import_chunk_YR5KLDCP = require("./chunk-YR5KLDCP.js");
var import_chunk_I6S3KECK = require("./chunk-I6S3KECK.js");
var import_chunk_BFS7ZUYY = require("./chunk-BFS7ZUYY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_BXUVTD3N = require("./chunk-BXUVTD3N.js");
var import_chunk_DBTADEZL = require("./chunk-DBTADEZL.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_WPIZD2WJ.splitAddress)(url);
  if (!parts)
    throw new import_chunk_DBTADEZL.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_WPIZD2WJ.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_4LOCDF3R.requireRepository)(project, context);
  const remote = await (0, import_chunk_AMQ3DQOX.requireRemote)(repository, (0, import_chunk_WPIZD2WJ.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_GLLZ2BEK.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_DBTADEZL.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_WPIZD2WJ.splitAddress)(url)?.host === import_chunk_WPIZD2WJ.GITHUB_COM ? { source: "github", repo: (0, import_chunk_WPIZD2WJ.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_L4ZDZ2S7.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_BXUVTD3N.asString)((0, import_chunk_L4ZDZ2S7.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_L4ZDZ2S7.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_URFNXHOH.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_URFNXHOH.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_LSHMOA5N.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_BXUVTD3N.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_BXUVTD3N.jsonDocument)({ ...listing }) : text);
  return import_chunk_DBTADEZL.EXIT.done;
}
