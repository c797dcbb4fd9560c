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
var import_chunk_CCR2GXLS = require("./chunk-CCR2GXLS.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_Y7ZZ3WIF = require("./chunk-Y7ZZ3WIF.js");
var import_chunk_DHJ6EOGS = require("./chunk-DHJ6EOGS.js");
var import_chunk_3P52XGJB = require("./chunk-3P52XGJB.js");
var import_chunk_GNMR3TUF = require("./chunk-GNMR3TUF.js");
var import_chunk_7ZKQHIDK = require("./chunk-7ZKQHIDK.js");
var import_chunk_CXKZHOOB = require("./chunk-CXKZHOOB.js");
var import_chunk_H2G6GFXU = require("./chunk-H2G6GFXU.js");
var import_chunk_F3OUYO55 = require("./chunk-F3OUYO55.js");
var import_chunk_ZXVMFLXF = require("./chunk-ZXVMFLXF.js");
var import_chunk_6EF3ITI3 = require("./chunk-6EF3ITI3.js");
var import_chunk_OW6RBHSF = require("./chunk-OW6RBHSF.js");
var import_chunk_IPCYIMGM = require("./chunk-IPCYIMGM.js");
var import_chunk_VK6DPZKM = require("./chunk-VK6DPZKM.js");
var import_chunk_DPICSN64 = require("./chunk-DPICSN64.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_BNAKASA5 = require("./chunk-BNAKASA5.js");
var import_chunk_TB4SZHLY = require("./chunk-TB4SZHLY.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_GNMR3TUF.splitAddress)(url);
  if (!parts)
    throw new import_chunk_TB4SZHLY.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_GNMR3TUF.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_F3OUYO55.requireRepository)(project, context);
  const remote = await (0, import_chunk_3P52XGJB.requireRemote)(repository, (0, import_chunk_GNMR3TUF.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_7ZKQHIDK.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_TB4SZHLY.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_GNMR3TUF.splitAddress)(url)?.host === import_chunk_GNMR3TUF.GITHUB_COM ? { source: "github", repo: (0, import_chunk_GNMR3TUF.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_ZXVMFLXF.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_BNAKASA5.asString)((0, import_chunk_ZXVMFLXF.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_ZXVMFLXF.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_DHJ6EOGS.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_DHJ6EOGS.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_CCR2GXLS.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_BNAKASA5.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_BNAKASA5.jsonDocument)({ ...listing }) : text);
  return import_chunk_TB4SZHLY.EXIT.done;
}
