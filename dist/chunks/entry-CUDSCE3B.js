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
var import_chunk_6TCEHYBH = require("./chunk-6TCEHYBH.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_K7PRO3WF = require("./chunk-K7PRO3WF.js");
var import_chunk_4S6G66RQ = require("./chunk-4S6G66RQ.js");
var import_chunk_LYWE7YYR = require("./chunk-LYWE7YYR.js");
var import_chunk_7BJPGZSM = require("./chunk-7BJPGZSM.js");
var import_chunk_3TX3GPLR = require("./chunk-3TX3GPLR.js");
var import_chunk_LPBTOFT6 = require("./chunk-LPBTOFT6.js");
var import_chunk_W4Y7TK6Y = require("./chunk-W4Y7TK6Y.js");
var import_chunk_ZUSUFZXN = require("./chunk-ZUSUFZXN.js");
var import_chunk_7VTY2ZNS = require("./chunk-7VTY2ZNS.js");
var import_chunk_P7USZ4K3 = require("./chunk-P7USZ4K3.js");
var import_chunk_JFEMSBI5 = require("./chunk-JFEMSBI5.js");
var import_chunk_QHV7AJ4T = require("./chunk-QHV7AJ4T.js");
var import_chunk_G3TACRZP = require("./chunk-G3TACRZP.js");
var import_chunk_E3UA3NPP = require("./chunk-E3UA3NPP.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_3TX3GPLR.splitAddress)(url);
  if (!parts)
    throw new import_chunk_6ESACSHP.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_3TX3GPLR.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_ZUSUFZXN.requireRepository)(project, context);
  const remote = await (0, import_chunk_7BJPGZSM.requireRemote)(repository, (0, import_chunk_3TX3GPLR.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_LYWE7YYR.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_6ESACSHP.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_3TX3GPLR.splitAddress)(url)?.host === import_chunk_3TX3GPLR.GITHUB_COM ? { source: "github", repo: (0, import_chunk_3TX3GPLR.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_7VTY2ZNS.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_GS5XFENW.asString)((0, import_chunk_7VTY2ZNS.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_7VTY2ZNS.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_4S6G66RQ.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_4S6G66RQ.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_6TCEHYBH.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_GS5XFENW.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_GS5XFENW.jsonDocument)({ ...listing }) : text);
  return import_chunk_6ESACSHP.EXIT.done;
}
