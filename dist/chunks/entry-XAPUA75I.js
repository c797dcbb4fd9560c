import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findUnit
} from "./chunk-FHMXWELA.js";
import "./chunk-E6TNBXTT.js";
import {
  releasesOf
} from "./chunk-CM3QKZV3.js";
import "./chunk-YS7ZBBTQ.js";
import "./chunk-GMMU3CL6.js";
import {
  plain
} from "./chunk-XM5BNE7D.js";
import {
  requireRemote
} from "./chunk-CVYGO6XW.js";
import "./chunk-OGSFCFFK.js";
import {
  requireRepository
} from "./chunk-KFMHKIDM.js";
import {
  ENTRY_COMPONENTS,
  declared
} from "./chunk-NCZD4K7Y.js";
import {
  GITHUB_COM,
  serverOf,
  slugText,
  splitAddress
} from "./chunk-BLJTNCXU.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument,
  jsonText
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/publisher/entry.ts
var COPIED = ["description", "author", "homepage", "license", "keywords", "category"];
function publicAddress({ url, slug }) {
  const parts = splitAddress(url);
  if (!parts)
    throw new InputError("no-remote", `The remote is ${url}, which others cannot reach. Run: upskill publish github`);
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${slugText(slug)}.git` : parts.pathname}`;
}
async function listingOf(project, unit, isPinned, context) {
  const repository = await requireRepository(project, context);
  const remote = await requireRemote(repository, serverOf(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await releasesOf(repository, project, unit) : [];
  if (isPinned && !release)
    throw new InputError("not-released", `${unit.name} has no release to pin. Run: upskill publish release`);
  const place = folder ? { source: "git-subdir", url, path: folder } : remote.slug && splitAddress(url)?.host === GITHUB_COM ? { source: "github", repo: slugText(remote.slug) } : { source: "url", url };
  const keys = [...COPIED, ...unit.manifest ? [] : ["version", ...ENTRY_COMPONENTS]];
  const page = url.replace(/\.git$/, "") + (folder && remote.slug ? `/tree/HEAD/${folder}` : "");
  const description = asString(declared(unit, "description"));
  const link = encodeURI(page).replaceAll("(", "%28").replaceAll(")", "%29");
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...release && { ref: release.tag, sha: release.commit } },
      ...Object.fromEntries(keys.map((key) => [key, declared(unit, key)]).filter(([, value]) => value !== void 0))
    },
    markdown: `- [${plain(unit.name)}](${link})${description ? ` - ${plain(description)}` : ""}`
  };
}

// src/cli/publish/entry.ts
async function entry(_, options, context) {
  const listing = await listingOf(...await findUnit(options, context), options.pin ?? false, context);
  const text = options.format === "markdown" ? `${listing.markdown}
` : jsonText(listing.entry);
  context.stdout.write(options.json ? jsonDocument({ ...listing }) : text);
  return EXIT.done;
}
export {
  entry
};
