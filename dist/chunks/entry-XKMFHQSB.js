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
var import_chunk_TC26AMPV = require("./chunk-TC26AMPV.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_LR7N4R4D = require("./chunk-LR7N4R4D.js");
var import_chunk_FOORBFB3 = require("./chunk-FOORBFB3.js");
var import_chunk_HXYV2XV7 = require("./chunk-HXYV2XV7.js");
var import_chunk_ML3JDPDO = require("./chunk-ML3JDPDO.js");
var import_chunk_W37LVNJR = require("./chunk-W37LVNJR.js");
var import_chunk_CUQXSKIU = require("./chunk-CUQXSKIU.js");
var import_chunk_DAYSWFGV = require("./chunk-DAYSWFGV.js");
var import_chunk_MNANM4RS = require("./chunk-MNANM4RS.js");
var import_chunk_HSU56CQD = require("./chunk-HSU56CQD.js");
var import_chunk_6KBEPAKA = require("./chunk-6KBEPAKA.js");
var import_chunk_WV4MUT6O = require("./chunk-WV4MUT6O.js");
var import_chunk_5OLS52W5 = require("./chunk-5OLS52W5.js");
var import_chunk_KRDDEKN4 = require("./chunk-KRDDEKN4.js");
var import_chunk_6XOFQVGE = require("./chunk-6XOFQVGE.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_VOJOXUF5 = require("./chunk-VOJOXUF5.js");
var import_chunk_5XTSWG67 = require("./chunk-5XTSWG67.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_W37LVNJR.splitAddress)(url);
  if (!parts)
    throw new import_chunk_5XTSWG67.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_W37LVNJR.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_MNANM4RS.requireRepository)(project, context);
  const remote = await (0, import_chunk_ML3JDPDO.requireRemote)(repository, (0, import_chunk_W37LVNJR.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_HXYV2XV7.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_5XTSWG67.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_W37LVNJR.splitAddress)(url)?.host === import_chunk_W37LVNJR.GITHUB_COM ? { source: "github", repo: (0, import_chunk_W37LVNJR.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_HSU56CQD.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_VOJOXUF5.asString)((0, import_chunk_HSU56CQD.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_HSU56CQD.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_FOORBFB3.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_FOORBFB3.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_TC26AMPV.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_VOJOXUF5.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_VOJOXUF5.jsonDocument)({ ...listing }) : text);
  return import_chunk_5XTSWG67.EXIT.done;
}
