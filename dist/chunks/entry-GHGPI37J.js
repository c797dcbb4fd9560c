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
var import_chunk_5RNLGIGC = require("./chunk-5RNLGIGC.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_M6ZMT4EH = require("./chunk-M6ZMT4EH.js");
var import_chunk_46IW27KC = require("./chunk-46IW27KC.js");
var import_chunk_WXOMVRWF = require("./chunk-WXOMVRWF.js");
var import_chunk_VAUV6UJU = require("./chunk-VAUV6UJU.js");
var import_chunk_PYZKHCYH = require("./chunk-PYZKHCYH.js");
var import_chunk_42IN6VFN = require("./chunk-42IN6VFN.js");
var import_chunk_KYFXTIM5 = require("./chunk-KYFXTIM5.js");
var import_chunk_CZSK4XW2 = require("./chunk-CZSK4XW2.js");
var import_chunk_RX7N2LRC = require("./chunk-RX7N2LRC.js");
var import_chunk_ROEKTKVX = require("./chunk-ROEKTKVX.js");
var import_chunk_GPCM5VED = require("./chunk-GPCM5VED.js");
var import_chunk_J6JGP5GM = require("./chunk-J6JGP5GM.js");
var import_chunk_NRYL7QCM = require("./chunk-NRYL7QCM.js");
var import_chunk_4FWKMD6B = require("./chunk-4FWKMD6B.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_SQQNO45D = require("./chunk-SQQNO45D.js");
var import_chunk_NBSYMFQJ = require("./chunk-NBSYMFQJ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = (0, import_chunk_VAUV6UJU.splitAddress)(url);
  if (!parts)
    throw new import_chunk_NBSYMFQJ.InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${(0, import_chunk_VAUV6UJU.slugText)(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await (0, import_chunk_CZSK4XW2.requireRepository)(project, context);
  const remote = await (0, import_chunk_WXOMVRWF.requireRemote)(repository, (0, import_chunk_VAUV6UJU.serverOf)(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await (0, import_chunk_PYZKHCYH.releasesOf)(repository, project, unit) : [];
  if (isPinned && !release)
    throw new import_chunk_NBSYMFQJ.InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && (0, import_chunk_VAUV6UJU.splitAddress)(url)?.host === import_chunk_VAUV6UJU.GITHUB_COM ? { source: "github", repo: (0, import_chunk_VAUV6UJU.slugText)(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...import_chunk_RX7N2LRC.ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = (0, import_chunk_SQQNO45D.asString)((0, import_chunk_RX7N2LRC.declared)(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, (0, import_chunk_RX7N2LRC.declared)(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${(0, import_chunk_46IW27KC.plain)(unit.name)}](${link})${description ? ` - ${(0, import_chunk_46IW27KC.plain)(description)}` : ""}`
  };
}
async function entry(_, options, context) {
  const listing = await listingOf(...await (0, import_chunk_5RNLGIGC.findUnit)(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : (0, import_chunk_SQQNO45D.jsonText)(listing.entry);
  context.stdout.write(options.json ? (0, import_chunk_SQQNO45D.jsonDocument)({ ...listing }) : text);
  return import_chunk_NBSYMFQJ.EXIT.done;
}
