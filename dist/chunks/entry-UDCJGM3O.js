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
var import_chunk_WZRRI72O = require("./chunk-WZRRI72O.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_KDWOLWHL = require("./chunk-KDWOLWHL.js");
var import_chunk_CGMKWIJB = require("./chunk-CGMKWIJB.js");
var import_chunk_T73H6SKC = require("./chunk-T73H6SKC.js");
var import_chunk_N3HR3MZA = require("./chunk-N3HR3MZA.js");
var import_chunk_FSW3J7SV = require("./chunk-FSW3J7SV.js");
var import_chunk_5FOC57A5 = require("./chunk-5FOC57A5.js");
var import_chunk_7CYZCH26 = require("./chunk-7CYZCH26.js");
var import_chunk_XDKZ7ONX = require("./chunk-XDKZ7ONX.js");
var import_chunk_5WS6ZMG2 = require("./chunk-5WS6ZMG2.js");
var import_chunk_HEAZISVQ = require("./chunk-HEAZISVQ.js");
var import_chunk_IN3PECC7 = require("./chunk-IN3PECC7.js");
var import_chunk_NSVPXNFD = require("./chunk-NSVPXNFD.js");
var import_chunk_QRQGK7XY = require("./chunk-QRQGK7XY.js");
var import_chunk_JJKAMRVC = require("./chunk-JJKAMRVC.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_TRSBODAH = require("./chunk-TRSBODAH.js");
var import_chunk_ABBRZUSI = require("./chunk-ABBRZUSI.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_FSW3J7SV.splitAddress)(url);
  if (!parts)
    throw new import_chunk_ABBRZUSI.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_FSW3J7SV.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_XDKZ7ONX.requireRepository)(project, context);
  const remote = await (0, import_chunk_N3HR3MZA.requireRemote)(repository, (0, import_chunk_FSW3J7SV.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_T73H6SKC.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_ABBRZUSI.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_FSW3J7SV.splitAddress)(url)?.host === import_chunk_FSW3J7SV.GITHUB_COM ? { source: "github", repo: (0, import_chunk_FSW3J7SV.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_5WS6ZMG2.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_TRSBODAH.asString)((0, import_chunk_5WS6ZMG2.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_5WS6ZMG2.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_CGMKWIJB.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_CGMKWIJB.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_WZRRI72O.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_TRSBODAH.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_TRSBODAH.jsonDocument)({ ...listing }) : text);
  return import_chunk_ABBRZUSI.EXIT.done;
}
