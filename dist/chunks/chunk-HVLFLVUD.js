'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  printRows: () => printRows,
  rowsFor: () => rowsFor,
  rowsIn: () => rowsIn,
  startedAt: () => startedAt,
  status: () => status,
  typedIn: () => typedIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ASEEUT3W = require("./chunk-ASEEUT3W.js");
var import_chunk_B7JM22NA = require("./chunk-B7JM22NA.js");
var import_chunk_73CG7CPT = require("./chunk-73CG7CPT.js");
var import_chunk_IIMLTE7G = require("./chunk-IIMLTE7G.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_CBHHOT2U = require("./chunk-CBHHOT2U.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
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
    !(0, import_chunk_B7JM22NA.hasFile)(folders, /^readme(\.|$)/i) && gap("readme", "A README"),
    !(0, import_chunk_EMXUAEY6.entryExists)((0, import_chunk_ZQNZWZ5M.notesPlace)(project, unit).file) && gap("notes-file", "A file of release notes"),
    !(0, import_chunk_B7JM22NA.hasFile)(folders, import_chunk_B7JM22NA.LICENCE_FILE) && !(0, import_chunk_XFVWG23Z.declared)(unit, "license") && gap("license", "A licence"),
    !(0, import_chunk_EMXUAEY6.entryExists)(import_node_path2.default.join(project.root, ".gitignore")) && gap("gitignore", "A .gitignore")
  ].flatMap((one) => one || []);
}
async function repositoryFacts(repository) {
  const remote = await (0, import_chunk_UDUHJ6OS.findRemote)(repository, (0, import_chunk_NSPZWASQ.serverOf)(repository.context.env));
  const tracked = remote && await repository.run(["for-each-ref", "--count=1", `refs/remotes/${remote.name}/`]);
  return { remote, isPushed: Boolean(tracked) };
}
async function releaseProgress(repository, project, unit) {
  const { version } = unit;
  const releases = await (0, import_chunk_3QRMIFDT.releasesOf)(repository, project, unit);
  const isPending = version !== void 0 && await repository.config((0, import_chunk_3QRMIFDT.pendingKey)(unit)) === version;
  const lastRelease = releases.find((release) => !isPending || release.version !== version)?.version ?? null;
  const needsBump = (message) => ({
    lastRelease,
    stage: "github-hosted",
    move: "bump",
    missing: [gap("version", message)]
  });
  if (!(0, import_chunk_3QRMIFDT.isVersion)(version)) return needsBump("A version of the form 1.2.3");
  if (isPending)
    return {
      lastRelease,
      stage: "versioned",
      move: "release",
      missing: [gap("release", `The rest of the release of ${version}, which was cut short`)]
    };
  const own = releases.find((release) => release.version === version);
  const changed = own ? await (0, import_chunk_3QRMIFDT.changedSince)(repository, project, unit, own.commit) : [];
  if (changed.length > 0)
    return needsBump(`A new version, for ${(0, import_chunk_S2DFL2IU.count)(changed.length, "file")} changed since ${version}`);
  if (own) return { lastRelease, stage: "released", missing: [] };
  if ((0, import_chunk_GHAUBBLW.versionPlaces)(project, unit).some((place) => place.version && place.version !== version))
    return needsBump("One version in all the manifests");
  if (!(0, import_chunk_ZQNZWZ5M.notesFor)(project, unit, version)) return needsBump(`Notes for ${version}`);
  return { lastRelease, stage: "versioned", move: "release", missing: [gap("release", `The release of ${version}`)] };
}
async function standingsOf(project, units, context) {
  const repository = await (0, import_chunk_4CIELPUT.repositoryOf)(project, context);
  const facts2 = repository && await repositoryFacts(repository);
  const dirty = await repository?.uncommitted([project.root]) ?? [];
  async function progressOf(unit) {
    const [invalid] = [...(0, import_chunk_ASEEUT3W.marketplaceProblems)(project), ...(0, import_chunk_ASEEUT3W.invalidManifests)(project, unit)];
    if (invalid)
      return {
        stage: "raw",
        move: "check",
        missing: [gap("manifest", `A valid ${import_node_path2.default.basename(invalid.file)}. ${invalid.message}`)]
      };
    const gaps = scaffoldGaps(project, unit);
    if (!repository || !facts2 || !await (0, import_chunk_CBHHOT2U.isCommitted)(repository, project, unit))
      return gaps.length > 0 ? { stage: unit.entry ? "scaffolded" : "raw", move: "scaffold", missing: gaps } : {
        stage: "scaffolded",
        move: "init",
        missing: [gap("commit", repository ? "Its first commit" : "A git repository")]
      };
    const unhosted = gap("remote", facts2.remote ? `A push to ${facts2.remote.url}` : "A repository on GitHub");
    const progress = facts2.remote && (facts2.isPushed || !facts2.remote.slug) ? await releaseProgress(repository, project, unit) : { stage: "git-tracked", move: unit.entry ? "github" : "scaffold", missing: [unhosted] };
    const mustCommit = dirty.length > 0 && progress.move !== void 0 && progress.move !== "scaffold";
    const uncommitted = mustCommit ? [gap("uncommitted", `A commit of ${(0, import_chunk_S2DFL2IU.nameSome)(dirty)}`)] : [];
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
var label = (stage) => stage.replace("github", "GitHub");
function oneStatus(row, screen) {
  const { bold, dim, green } = screen.colors;
  const { plugin, version, stage, path: path4, remote, lastRelease, missing } = row;
  const reached = STAGES.indexOf(stage);
  const track = STAGES.map(
    (one, at) => at === reached ? bold(`[${label(one)}]`) : (at < reached ? green : dim)(label(one))
  );
  const name = plugin ? (0, import_chunk_S2DFL2IU.printable)([plugin, version].filter(Boolean).join(" ")) : (0, import_chunk_S2DFL2IU.prose)(path4, screen);
  return [
    [...(0, import_chunk_S2DFL2IU.wrap)(`${bold(name)} is ${label(stage)}.`, screen), ...(0, import_chunk_S2DFL2IU.wrap)(track.join(" > "), screen, "  ")],
    (0, import_chunk_S2DFL2IU.facts)(
      [
        ["Folder", [plugin && (0, import_chunk_S2DFL2IU.prose)(path4, screen)]],
        ["Remote", [remote && (0, import_chunk_S2DFL2IU.prose)(remote, screen)]],
        ["Released", [lastRelease]],
        ["Missing", missing.map(({ message }) => (0, import_chunk_S2DFL2IU.prose)(message, screen))]
      ],
      screen
    )
  ];
}
function manyStatuses(rows, screen) {
  const heading = ["NAME", "VERSION", "RELEASED", "STAGE"].map((text) => ({ text, paint: screen.colors.dim }));
  const cells = rows.map(
    ({ plugin, path: path4, version, lastRelease, stage }) => [plugin ?? path4, version ?? "-", lastRelease ?? "-", label(stage)].map((text) => ({ text: (0, import_chunk_S2DFL2IU.prose)(text, screen) }))
  );
  const hint = rows[0]?.plugin ? `${(0, import_chunk_S2DFL2IU.count)(rows.length, "plugin")}. To see what one is missing, add --plugin and its name.` : `${(0, import_chunk_S2DFL2IU.count)(rows.length, "skill")}.`;
  return [(0, import_chunk_S2DFL2IU.table)([heading, ...cells], screen), (0, import_chunk_S2DFL2IU.wrap)(hint, screen)];
}
function renderStatus(rows, screen) {
  const [only] = rows;
  const next = rows.find((row) => row.next)?.next;
  return (0, import_chunk_S2DFL2IU.page)(
    ...only && rows.length === 1 ? oneStatus(only, screen) : manyStatuses(rows, screen),
    next ? [`Next: ${(0, import_chunk_S2DFL2IU.printable)(next)}`] : []
  );
}
function typedIn({ C }, { cwd }) {
  return C === void 0 ? cwd : void 0;
}
function shown(target, from) {
  const relative = from && (0, import_chunk_EMXUAEY6.isInside)(target, from) ? import_node_path3.default.relative(from, target) : target;
  return relative.startsWith("-") ? target : relative;
}
function startedAt(program, folder, from) {
  return from && (0, import_chunk_EMXUAEY6.isInside)(from, folder) ? program : (0, import_chunk_S2DFL2IU.commandFor)(`${program} -C`, shown(folder, from));
}
function nextCommand({ plugin, path: root, move }, isAmongOthers, from) {
  if (!move) return null;
  if (!plugin) {
    const operand = shown(root, from).replace(/^[^./\\][^/\\]*$/, "./$&");
    return root === from ? "upskill publish scaffold" : (0, import_chunk_S2DFL2IU.commandFor)("upskill publish scaffold", operand);
  }
  const git = startedAt("git", root, from);
  if (move === "commit") return `${git} add --all && ${git} commit`;
  const command = `${startedAt("upskill", root, from)} publish ${move}`;
  if (move === "github") return `${command} --repo OWNER/NAME --private`;
  return isAmongOthers ? (0, import_chunk_S2DFL2IU.commandFor)(`${command} ${move === "scaffold" ? "--name" : "--plugin"}`, plugin) : command;
}
async function rowsIn(folder, options, context) {
  const project = (0, import_chunk_XFVWG23Z.findProject)(folder, context.home);
  if (!project) return [];
  const standings = await standingsOf(project, (0, import_chunk_XFVWG23Z.chooseUnits)(project, folder, options.plugin), context);
  return standings.map((standing) => ({
    ...standing,
    next: nextCommand(standing, (0, import_chunk_XFVWG23Z.chooseUnits)(project, standing.path).length > 1, typedIn(options, context))
  }));
}
async function rowsFor(query, options, context) {
  const { config } = (0, import_chunk_EMXUAEY6.locate)(context, context.env);
  const raw = (place) => {
    const isTeamSkill = (0, import_chunk_73CG7CPT.isInClaudeFolder)(place, config) && !(0, import_chunk_EMXUAEY6.isInside)(place, (0, import_chunk_EMXUAEY6.realPath)(config)) && (0, import_chunk_EMXUAEY6.findRepositoryRoot)(place) !== void 0;
    const standing = rawStanding(place, isTeamSkill);
    return { ...standing, next: nextCommand(standing, false, typedIn(options, context)) };
  };
  const folder = (0, import_chunk_EMXUAEY6.realPath)((0, import_chunk_IIMLTE7G.pathOf)(query ?? ".", context));
  if ((0, import_chunk_EMXUAEY6.isFolder)(folder)) {
    const rows2 = (0, import_chunk_73CG7CPT.isInClaudeFolder)(folder, config) ? [] : await rowsIn(folder, options, context);
    if (rows2.length > 0) return rows2;
    if ((0, import_chunk_73CG7CPT.holdsSkills)(folder)) return [raw(folder)];
  }
  const rows = [];
  for (const { file, folder: own } of query === void 0 ? [] : (0, import_chunk_IIMLTE7G.findSkills)([query], context)) {
    const around = import_node_path.default.dirname((0, import_chunk_EMXUAEY6.realPath)(file));
    const plugins = own && !(0, import_chunk_73CG7CPT.isInClaudeFolder)(around, config) ? await rowsIn(around, options, context) : [];
    rows.push(plugins.find((row) => (0, import_chunk_EMXUAEY6.isInside)(around, row.path)) ?? raw(own ?? file));
  }
  return rows;
}
function printRows(rows, options, context) {
  const plugins = rows.map(({ move, ...row }) => row);
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ plugins }) : renderStatus(rows, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout))
  );
}
async function status([query], options, context) {
  const rows = await rowsFor(query, options, context);
  if (rows.length === 0)
    throw new import_chunk_EMXUAEY6.InputError(
      "not-a-plugin",
      `${context.cwd} holds no plugin. Name a skill, by its path or as it is installed: upskill publish status <skill>`
    );
  printRows(rows, options, context);
  return import_chunk_EMXUAEY6.EXIT.done;
}
