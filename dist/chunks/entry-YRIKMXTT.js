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
var import_chunk_QJ5F6OGA = require("./chunk-QJ5F6OGA.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_TWOHC3RY = require("./chunk-TWOHC3RY.js");
var import_chunk_MUAN3E23 = require("./chunk-MUAN3E23.js");
var import_chunk_RZ6COYAI = require("./chunk-RZ6COYAI.js");
var import_chunk_LRPW4EUH = require("./chunk-LRPW4EUH.js");
var import_chunk_3UOGZF3B = require("./chunk-3UOGZF3B.js");
var import_chunk_BMYN5ZNQ = require("./chunk-BMYN5ZNQ.js");
var import_chunk_ZB63H72R = require("./chunk-ZB63H72R.js");
var import_chunk_I7CSGYEZ = require("./chunk-I7CSGYEZ.js");
var import_chunk_XBFKV6U7 = require("./chunk-XBFKV6U7.js");
var import_chunk_SGG5RGAF = require("./chunk-SGG5RGAF.js");
var import_chunk_2SGHNIRH = require("./chunk-2SGHNIRH.js");
var import_chunk_3JU4Z4IK = require("./chunk-3JU4Z4IK.js");
var import_chunk_JJWBKPT2 = require("./chunk-JJWBKPT2.js");
var import_chunk_EIC6E7OY = require("./chunk-EIC6E7OY.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_5RVXRVMS = require("./chunk-5RVXRVMS.js");
var import_chunk_VKQLNBDN = require("./chunk-VKQLNBDN.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_3UOGZF3B.splitAddress)(url);
  if (!parts)
    throw new import_chunk_VKQLNBDN.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_3UOGZF3B.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_I7CSGYEZ.requireRepository)(project, context);
  const remote = await (0, import_chunk_LRPW4EUH.requireRemote)(repository, (0, import_chunk_3UOGZF3B.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_RZ6COYAI.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_VKQLNBDN.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_3UOGZF3B.splitAddress)(url)?.host === import_chunk_3UOGZF3B.GITHUB_COM ? { source: "github", repo: (0, import_chunk_3UOGZF3B.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_XBFKV6U7.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_5RVXRVMS.asString)((0, import_chunk_XBFKV6U7.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_XBFKV6U7.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_MUAN3E23.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_MUAN3E23.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_QJ5F6OGA.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_5RVXRVMS.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_5RVXRVMS.jsonDocument)({ ...listing }) : text);
  return import_chunk_VKQLNBDN.EXIT.done;
}
