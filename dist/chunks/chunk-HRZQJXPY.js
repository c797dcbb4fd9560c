import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  invalidManifests,
  marketplaceProblems
} from "./chunk-2UCMWXAN.js";
import {
  LICENCE_FILE,
  hasFile
} from "./chunk-CWRSU5HP.js";
import {
  holdsSkills,
  isInClaudeFolder
} from "./chunk-FDQD4U2U.js";
import {
  notesFor,
  notesPlace
} from "./chunk-HRI6NY2B.js";
import {
  findSkills,
  pathOf
} from "./chunk-FHMXWELA.js";
import {
  changedSince,
  isVersion,
  pendingKey,
  releasesOf
} from "./chunk-CM3QKZV3.js";
import {
  isCommitted
} from "./chunk-YYIAP7A2.js";
import {
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  findRemote
} from "./chunk-CVYGO6XW.js";
import {
  repositoryOf
} from "./chunk-KFMHKIDM.js";
import {
  chooseUnits,
  declared,
  findProject
} from "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import {
  facts,
  page,
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import {
  locate
} from "./chunk-EJ46V6DQ.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  commandFor,
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entryExists,
  isFolder,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/cli/publish/status.ts
import path3 from "node:path";

// src/publisher/status.ts
import path from "node:path";
var STAGES = ["raw", "scaffolded", "git-tracked", "github-hosted", "versioned", "released"];
var gap = (code, message) => ({ code, message });
function rawStanding(place, isTeamSkill) {
  const instead = isTeamSkill ? ". To keep it in its repository instead, use upskill publish pr" : "";
  const missing = [gap("plugin", `A plugin around it: manifests, a README, notes and a licence${instead}`)];
  return {
    plugin: null,
    path: place,
    stage: "raw",
    version: null,
    lastRelease: null,
    remote: null,
    missing,
    move: "scaffold"
  };
}
function scaffoldGaps(project, unit) {
  const folders = [unit.root, project.root];
  return [
    !unit.entry && gap("marketplace", "A marketplace entry, so that the repository installs by itself"),
    !hasFile(folders, /^readme(\.|$)/i) && gap("readme", "A README"),
    !entryExists(notesPlace(project, unit).file) && gap("notes-file", "A file of release notes"),
    !hasFile(folders, LICENCE_FILE) && !declared(unit, "license") && gap("license", "A licence"),
    !entryExists(path.join(project.root, ".gitignore")) && gap("gitignore", "A .gitignore")
  ].flatMap((one) => one || []);
}
async function repositoryFacts(repository) {
  const remote = await findRemote(repository, serverOf(repository.context.env));
  const tracked = remote && await repository.run(["for-each-ref", "--count=1", `refs/remotes/${remote.name}/`]);
  return { remote, isPushed: Boolean(tracked) };
}
async function releaseProgress(repository, project, unit) {
  const { version } = unit;
  const releases = await releasesOf(repository, project, unit);
  const isPending = version !== void 0 && await repository.config(pendingKey(unit)) === version;
  const lastRelease = releases.find((release) => !isPending || release.version !== version)?.version ?? null;
  const needsBump = (message) => ({
    lastRelease,
    stage: "github-hosted",
    move: "bump",
    missing: [gap("version", message)]
  });
  if (!isVersion(version)) return needsBump("A version of the form 1.2.3");
  if (isPending)
    return {
      lastRelease,
      stage: "versioned",
      move: "release",
      missing: [gap("release", `The rest of the release of ${version}, which was cut short`)]
    };
  const own = releases.find((release) => release.version === version);
  const changed = own ? await changedSince(repository, project, unit, own.commit) : [];
  if (changed.length > 0)
    return needsBump(`A new version, for ${count(changed.length, "file")} changed since ${version}`);
  if (own) return { lastRelease, stage: "released", missing: [] };
  if (versionPlaces(project, unit).some((place) => place.version && place.version !== version))
    return needsBump("One version in all the manifests");
  if (!notesFor(project, unit, version)) return needsBump(`Notes for ${version}`);
  return { lastRelease, stage: "versioned", move: "release", missing: [gap("release", `The release of ${version}`)] };
}
async function standingsOf(project, units, context) {
  const repository = await repositoryOf(project, context);
  const facts2 = repository && await repositoryFacts(repository);
  const dirty = await repository?.uncommitted([project.root]) ?? [];
  async function progressOf(unit) {
    const [invalid] = [...marketplaceProblems(project), ...invalidManifests(project, unit)];
    if (invalid)
      return {
        stage: "raw",
        move: "check",
        missing: [gap("manifest", `A valid ${path.basename(invalid.file)}. ${invalid.message}`)]
      };
    const gaps = scaffoldGaps(project, unit);
    if (!repository || !facts2 || !await isCommitted(repository, project, unit))
      return gaps.length > 0 ? { stage: unit.entry ? "scaffolded" : "raw", move: "scaffold", missing: gaps } : {
        stage: "scaffolded",
        move: "init",
        missing: [gap("commit", repository ? "Its first commit" : "A git repository")]
      };
    const unhosted = gap("remote", facts2.remote ? `A push to ${facts2.remote.url}` : "A repository on GitHub");
    const progress = facts2.remote && (facts2.isPushed || !facts2.remote.slug) ? await releaseProgress(repository, project, unit) : { stage: "git-tracked", move: unit.entry ? "github" : "scaffold", missing: [unhosted] };
    const mustCommit = dirty.length > 0 && progress.move !== void 0 && progress.move !== "scaffold";
    const uncommitted = mustCommit ? [gap("uncommitted", `A commit of ${nameSome(dirty)}`)] : [];
    return {
      ...progress,
      move: mustCommit ? "commit" : progress.move,
      missing: [...uncommitted, ...progress.missing, ...gaps]
    };
  }
  const standings = [];
  for (const unit of units) {
    const known = {
      plugin: unit.name,
      path: unit.root,
      version: unit.version ?? null,
      lastRelease: null,
      remote: facts2?.remote?.url ?? null
    };
    standings.push({ ...known, ...await progressOf(unit) });
  }
  return standings;
}

// src/report/publish/status.ts
var label = (stage) => stage.replace("github", "GitHub");
function oneStatus(row, screen) {
  const { bold, dim, green } = screen.colors;
  const { plugin, version, stage, path: path4, remote, lastRelease, missing } = row;
  const reached = STAGES.indexOf(stage);
  const track = STAGES.map(
    (one, at) => at === reached ? bold(`[${label(one)}]`) : (at < reached ? green : dim)(label(one))
  );
  const name = plugin ? printable([plugin, version].filter(Boolean).join(" ")) : prose(path4, screen);
  return [
    [...wrap(`${bold(name)} is ${label(stage)}.`, screen), ...wrap(track.join(" > "), screen, "  ")],
    facts(
      [
        ["Folder", [plugin && prose(path4, screen)]],
        ["Remote", [remote && prose(remote, screen)]],
        ["Released", [lastRelease]],
        ["Missing", missing.map(({ message }) => prose(message, screen))]
      ],
      screen
    )
  ];
}
function manyStatuses(rows, screen) {
  const heading = ["NAME", "VERSION", "RELEASED", "STAGE"].map((text) => ({ text, paint: screen.colors.dim }));
  const cells = rows.map(
    ({ plugin, path: path4, version, lastRelease, stage }) => [plugin ?? path4, version ?? "-", lastRelease ?? "-", label(stage)].map((text) => ({ text: prose(text, screen) }))
  );
  const hint = rows[0]?.plugin ? `${count(rows.length, "plugin")}. To see what one is missing, add --plugin and its name.` : `${count(rows.length, "skill")}.`;
  return [table([heading, ...cells], screen), wrap(hint, screen)];
}
function renderStatus(rows, screen) {
  const [only] = rows;
  const next = rows.find((row) => row.next)?.next;
  return page(
    ...only && rows.length === 1 ? oneStatus(only, screen) : manyStatuses(rows, screen),
    next ? [`Next: ${printable(next)}`] : []
  );
}

// src/cli/publish/next-command.ts
import path2 from "node:path";
function typedIn({ C }, { cwd }) {
  return C === void 0 ? cwd : void 0;
}
function shown(target, from) {
  const relative = from && isInside(target, from) ? path2.relative(from, target) : target;
  return relative.startsWith("-") ? target : relative;
}
function startedAt(program, folder, from) {
  return from && isInside(from, folder) ? program : commandFor(`${program} -C`, shown(folder, from));
}
function nextCommand({ plugin, path: root, move }, isAmongOthers, from) {
  if (!move) return null;
  if (!plugin) {
    const operand = shown(root, from).replace(/^[^./\\][^/\\]*$/, "./$&");
    return root === from ? "upskill publish scaffold" : commandFor("upskill publish scaffold", operand);
  }
  const git = startedAt("git", root, from);
  if (move === "commit") return `${git} add --all && ${git} commit`;
  const command = `${startedAt("upskill", root, from)} publish ${move}`;
  if (move === "github") return `${command} --repo OWNER/NAME --private`;
  return isAmongOthers ? commandFor(`${command} ${move === "scaffold" ? "--name" : "--plugin"}`, plugin) : command;
}

// src/cli/publish/status.ts
async function rowsIn(folder, options, context) {
  const project = findProject(folder, context.home);
  if (!project) return [];
  const standings = await standingsOf(project, chooseUnits(project, folder, options.plugin), context);
  return standings.map((standing) => ({
    ...standing,
    next: nextCommand(standing, chooseUnits(project, standing.path).length > 1, typedIn(options, context))
  }));
}
async function rowsFor(query, options, context) {
  const { config } = locate(context, context.env);
  const raw = (place) => {
    const isTeamSkill = isInClaudeFolder(place, config) && !isInside(place, realPath(config)) && findRepositoryRoot(place) !== void 0;
    const standing = rawStanding(place, isTeamSkill);
    return { ...standing, next: nextCommand(standing, false, typedIn(options, context)) };
  };
  const folder = realPath(pathOf(query ?? ".", context));
  if (isFolder(folder)) {
    const rows2 = isInClaudeFolder(folder, config) ? [] : await rowsIn(folder, options, context);
    if (rows2.length > 0) return rows2;
    if (holdsSkills(folder)) return [raw(folder)];
  }
  const rows = [];
  for (const { file, folder: own } of query === void 0 ? [] : findSkills([query], context)) {
    const around = path3.dirname(realPath(file));
    const plugins = own && !isInClaudeFolder(around, config) ? await rowsIn(around, options, context) : [];
    rows.push(plugins.find((row) => isInside(around, row.path)) ?? raw(own ?? file));
  }
  return rows;
}
function printRows(rows, options, context) {
  const plugins = rows.map(({ move, ...row }) => row);
  context.stdout.write(
    options.json ? jsonDocument({ plugins }) : renderStatus(rows, screenFor(context, context.stdout))
  );
}
async function status([query], options, context) {
  const rows = await rowsFor(query, options, context);
  if (rows.length === 0)
    throw new InputError(
      "not-a-plugin",
      `${context.cwd} holds no plugin. Name a skill, by its path or as it is installed: upskill publish status <skill>`
    );
  printRows(rows, options, context);
  return EXIT.done;
}

export {
  typedIn,
  startedAt,
  rowsIn,
  rowsFor,
  printRows,
  status
};
