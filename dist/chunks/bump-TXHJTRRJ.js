import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changesSince,
  reasonsFor
} from "./chunk-IJAG4FKY.js";
import {
  FIRST_VERSION,
  checkRequest,
  draftNotes,
  fullVersion,
  highest,
  nextVersion,
  notesFor,
  notesPlace,
  openingNotes,
  sectionOf,
  withSection
} from "./chunk-HRI6NY2B.js";
import {
  commitOfVersion,
  foldersOf,
  lastRelease,
  releasesOf
} from "./chunk-CM3QKZV3.js";
import {
  followingPlaces,
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  prepareCommit
} from "./chunk-BJ2N6ITV.js";
import "./chunk-XM5BNE7D.js";
import {
  findRemote
} from "./chunk-CVYGO6XW.js";
import {
  dirtyTree,
  requireBranch,
  requireIdentity,
  requireNotBehind
} from "./chunk-3HRV3NF4.js";
import {
  editableText,
  requireRepository,
  textAt,
  withKey
} from "./chunk-KFMHKIDM.js";
import "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import "./chunk-RY7Y2O7C.js";
import {
  require_semver
} from "./chunk-NHWU2VTO.js";
import "./chunk-7XI5METJ.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  exists
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/publisher/versions/choice.ts
var import_semver = __toESM(require_semver(), 1);
function suggestedVersion(base, stated, [gravest]) {
  if (!base) return stated ?? FIRST_VERSION;
  if (stated && !gravest && import_semver.default.gte(stated, base)) return stated;
  return highest(nextVersion(base, gravest?.level ?? "patch"), stated);
}
async function chooseVersion(repository, project, unit, request) {
  const [main] = versionPlaces(project, unit);
  const from = textAt(await repository.textAt("HEAD", main.file) ?? "", [...main.parent, "version"]);
  const current = fullVersion(from ?? (main.version ? void 0 : unit.version));
  const releases = await releasesOf(repository, project, unit);
  const last = await lastRelease(repository, releases);
  const since = last?.commit ?? await commitOfVersion(repository, project, { ...unit, version: from });
  const changes = since ? await changesSince(repository, project, unit, since) : [];
  const version = request ? nextVersion(current ? highest(current, last?.version) : last?.version, request, changes[0]?.level) : suggestedVersion(last?.version ?? current, fullVersion(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new InputError("tag-exists", `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? FIRST_VERSION);
  return { from, version, last, changes, draft: isOpening ? openingNotes(version) : draftNotes(changes) };
}

// src/publisher/versions/bump.ts
function withVersion(text, places, version) {
  return places.reduce((edited, { parent }) => withKey(edited, parent, "version", version), text);
}
async function requireOnlyVersionsChanged(repository, files) {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [await repository.textAt("HEAD", file) ?? "", editableText(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, "").replaceAll("\r", "").trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw dirtyTree(edited);
}
async function requireUpToDate(repository, branch) {
  const remote = await findRemote(repository, serverOf(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await requireNotBehind(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}
async function planBump(project, unit, request, context) {
  checkRequest(request);
  const repository = await requireRepository(project, context);
  await requireUpToDate(repository, await requireBranch(repository));
  const files = groupBy([...versionPlaces(project, unit), ...followingPlaces(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);
  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;
  const edits = [...files].map(([file, places]) => ({
    file,
    text: withVersion(editableText(file), places, version)
  }));
  const { file: notesFile, prefix } = notesPlace(project, unit);
  let notes = notesFor(project, unit, version);
  if (notes === void 0) {
    const text = withSection(exists(notesFile) ? editableText(notesFile) : void 0, {
      version,
      prefix,
      draft,
      now: context.now()
    });
    edits.push({ file: notesFile, text });
    notes = sectionOf(text, version, prefix);
  } else if (exists(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: editableText(notesFile) });
  }
  const dirty = await repository.uncommitted([...foldersOf(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !exists(file) || editableText(file) !== text || dirty.includes(repository.nameOf(file))
  );
  if (due.length > 0) await requireIdentity(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }) => ({
      action: exists(file) ? "edit" : "create",
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`
    })
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings = left.length > 0 ? [{ code: "uncommitted", message: `Not in this commit: ${nameSome(left, 5)}. Commit them before you release.` }] : [];
  const sinceText = last ? `since ${last.version}` : "since its version was set";
  const reasons = reasonsFor(changes);
  const why = suggested ? ` The changes ${sinceText} call for a ${suggested} release:` : "";
  return {
    title: version === from ? `${unit.name} stays at ${version}.${why}` : `Bump ${unit.name} from ${from ?? "no version"} to ${version}.${why}`,
    root: project.root,
    steps: due.length > 0 ? [...steps, { action: "commit", target: message, detail: "only these files" }] : [],
    warnings,
    reasons,
    notes,
    fields: {
      plugin: unit.name,
      from: from ?? null,
      version,
      suggested: suggested ?? null,
      reasons,
      lastRelease: last?.version ?? null
    },
    outcome: due.length > 0 ? `${unit.name} is at ${version}. To change the notes, edit ${repository.nameOf(notesFile)} and commit it.` : last?.version === version ? `Nothing in ${unit.name} has changed ${sinceText}.` : `${unit.name} is at ${version}, which is not released yet.`,
    apply: prepareCommit(repository, due, message)
  };
}
export {
  planBump
};
