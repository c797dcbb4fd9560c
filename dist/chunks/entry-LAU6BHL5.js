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
var import_chunk_6JI2V4BT = require("./chunk-6JI2V4BT.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GV3LMOB5 = require("./chunk-GV3LMOB5.js");
var import_chunk_BZIVPTWP = require("./chunk-BZIVPTWP.js");
var import_chunk_WFPOQUUY = require("./chunk-WFPOQUUY.js");
var import_chunk_NUKGTNUX = require("./chunk-NUKGTNUX.js");
var import_chunk_JH255I7V = require("./chunk-JH255I7V.js");
var import_chunk_IQTRYQY2 = require("./chunk-IQTRYQY2.js");
var import_chunk_RQPLRVOC = require("./chunk-RQPLRVOC.js");
var import_chunk_ZBOR2RRQ = require("./chunk-ZBOR2RRQ.js");
var import_chunk_HMGTEDGR = require("./chunk-HMGTEDGR.js");
var import_chunk_DGJ2J6AW = require("./chunk-DGJ2J6AW.js");
var import_chunk_SOX2I6W5 = require("./chunk-SOX2I6W5.js");
var import_chunk_SPCRRJSC = require("./chunk-SPCRRJSC.js");
var import_chunk_DI3Q7J5Q = require("./chunk-DI3Q7J5Q.js");
var import_chunk_IUCIYGL4 = require("./chunk-IUCIYGL4.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_G6AQYHBE = require("./chunk-G6AQYHBE.js");
var import_chunk_657ZTTER = require("./chunk-657ZTTER.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_JH255I7V.splitAddress)(url);
  if (!parts)
    throw new import_chunk_657ZTTER.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_JH255I7V.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_ZBOR2RRQ.requireRepository)(project, context);
  const remote = await (0, import_chunk_NUKGTNUX.requireRemote)(repository, (0, import_chunk_JH255I7V.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_WFPOQUUY.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_657ZTTER.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_JH255I7V.splitAddress)(url)?.host === import_chunk_JH255I7V.GITHUB_COM ? { source: "github", repo: (0, import_chunk_JH255I7V.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_HMGTEDGR.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_G6AQYHBE.asString)((0, import_chunk_HMGTEDGR.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_HMGTEDGR.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_BZIVPTWP.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_BZIVPTWP.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_6JI2V4BT.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_G6AQYHBE.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_G6AQYHBE.jsonDocument)({ ...listing }) : text);
  return import_chunk_657ZTTER.EXIT.done;
}
