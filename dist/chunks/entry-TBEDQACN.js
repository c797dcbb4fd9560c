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
var import_chunk_GBDPZ5ZN = require("./chunk-GBDPZ5ZN.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_G4T7YGDZ = require("./chunk-G4T7YGDZ.js");
var import_chunk_XDR6L36L = require("./chunk-XDR6L36L.js");
var import_chunk_M7TQ62SN = require("./chunk-M7TQ62SN.js");
var import_chunk_HHTMFGVD = require("./chunk-HHTMFGVD.js");
var import_chunk_J3AWME3Z = require("./chunk-J3AWME3Z.js");
var import_chunk_PB26DTJP = require("./chunk-PB26DTJP.js");
var import_chunk_42MAXYDB = require("./chunk-42MAXYDB.js");
var import_chunk_CQ5BYAK6 = require("./chunk-CQ5BYAK6.js");
var import_chunk_PBB3EYTW = require("./chunk-PBB3EYTW.js");
var import_chunk_WM54VZSB = require("./chunk-WM54VZSB.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_HHTMFGVD.splitAddress)(url);
  if (!parts)
    throw new import_chunk_DECI4LYU.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_HHTMFGVD.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_CQ5BYAK6.requireRepository)(project, context);
  const remote = await (0, import_chunk_M7TQ62SN.requireRemote)(repository, (0, import_chunk_HHTMFGVD.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_J3AWME3Z.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_DECI4LYU.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_HHTMFGVD.splitAddress)(url)?.host === import_chunk_HHTMFGVD.GITHUB_COM ? { source: "github", repo: (0, import_chunk_HHTMFGVD.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_PBB3EYTW.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_HDCC4PQI.asString)((0, import_chunk_PBB3EYTW.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_PBB3EYTW.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_XDR6L36L.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_XDR6L36L.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_GBDPZ5ZN.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_HDCC4PQI.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_HDCC4PQI.jsonDocument)({ ...listing }) : text);
  return import_chunk_DECI4LYU.EXIT.done;
}
