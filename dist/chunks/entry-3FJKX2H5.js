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
var import_chunk_UBAAIZEH = require("./chunk-UBAAIZEH.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_EFVTZMKI = require("./chunk-EFVTZMKI.js");
var import_chunk_GWZWATWS = require("./chunk-GWZWATWS.js");
var import_chunk_65PKIBGO = require("./chunk-65PKIBGO.js");
var import_chunk_3LK5NKFS = require("./chunk-3LK5NKFS.js");
var import_chunk_7VOXTUGS = require("./chunk-7VOXTUGS.js");
var import_chunk_RQFECVZC = require("./chunk-RQFECVZC.js");
var import_chunk_574TVXEM = require("./chunk-574TVXEM.js");
var import_chunk_O6JIWKCE = require("./chunk-O6JIWKCE.js");
var import_chunk_SHEAQGZ4 = require("./chunk-SHEAQGZ4.js");
var import_chunk_S6NXROYV = require("./chunk-S6NXROYV.js");
var import_chunk_6VRDXD6I = require("./chunk-6VRDXD6I.js");
var import_chunk_DJYQNQUZ = require("./chunk-DJYQNQUZ.js");
var import_chunk_IJR4F3PL = require("./chunk-IJR4F3PL.js");
var import_chunk_PCFUHMXK = require("./chunk-PCFUHMXK.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_RTWEV2HO = require("./chunk-RTWEV2HO.js");
var import_chunk_7KIVZ55G = require("./chunk-7KIVZ55G.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_7VOXTUGS.splitAddress)(url);
  if (!parts)
    throw new import_chunk_7KIVZ55G.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_7VOXTUGS.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_O6JIWKCE.requireRepository)(project, context);
  const remote = await (0, import_chunk_3LK5NKFS.requireRemote)(repository, (0, import_chunk_7VOXTUGS.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_65PKIBGO.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_7KIVZ55G.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_7VOXTUGS.splitAddress)(url)?.host === import_chunk_7VOXTUGS.GITHUB_COM ? { source: "github", repo: (0, import_chunk_7VOXTUGS.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_SHEAQGZ4.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_RTWEV2HO.asString)((0, import_chunk_SHEAQGZ4.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_SHEAQGZ4.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_GWZWATWS.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_GWZWATWS.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_UBAAIZEH.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_RTWEV2HO.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_RTWEV2HO.jsonDocument)({ ...listing }) : text);
  return import_chunk_7KIVZ55G.EXIT.done;
}
