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
  check: () => check,
  requirePassing: () => requirePassing
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WW4NROX2 = require("./chunk-WW4NROX2.js");
var import_chunk_DMHBIZEP = require("./chunk-DMHBIZEP.js");
var import_chunk_FMGQ24ZI = require("./chunk-FMGQ24ZI.js");
var import_chunk_RRPXFKUR = require("./chunk-RRPXFKUR.js");
var import_chunk_HUP6XMWQ = require("./chunk-HUP6XMWQ.js");
var import_chunk_CR66WD3X = require("./chunk-CR66WD3X.js");
var import_chunk_W3ZERQFX = require("./chunk-W3ZERQFX.js");
var import_chunk_4JK2EURE = require("./chunk-4JK2EURE.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_AASQXKNU = require("./chunk-AASQXKNU.js");
var import_chunk_5VEUFRR6 = require("./chunk-5VEUFRR6.js");
var import_chunk_SAFVGB5C = require("./chunk-SAFVGB5C.js");
var import_chunk_O6TXTFYX = require("./chunk-O6TXTFYX.js");
var import_chunk_3G2XZ2WO = require("./chunk-3G2XZ2WO.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_T2UMGVWE = require("./chunk-T2UMGVWE.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_223GM66C = require("./chunk-223GM66C.js");
var import_chunk_4TE54XBZ = require("./chunk-4TE54XBZ.js");
var import_chunk_EGDK2MXR = require("./chunk-EGDK2MXR.js");
var import_chunk_5DUZOQ3D = require("./chunk-5DUZOQ3D.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_53NCBCK4 = require("./chunk-53NCBCK4.js");
var import_chunk_WKQ4J5BC = require("./chunk-WKQ4J5BC.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_TV6VQF4Y = require("./chunk-TV6VQF4Y.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_SUAIUBTR.require_semver)(), 1);
var REPORTED_HERE = ["secret-in-file", "version-drift", "entry-name-mismatch"];
async function untaggedChanges(repository, project, unit) {
  const commit = await (0, import_chunk_RRPXFKUR.commitOfVersion)(repository, project, unit);
  const isPushed = commit && await repository.run(["for-each-ref", "--count=1", "--contains", commit, "refs/remotes"]);
  if (!commit || !isPushed || (await (0, import_chunk_RRPXFKUR.changedSince)(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [(0, import_chunk_WW4NROX2.warning)("changed-since-version", (0, import_chunk_SAFVGB5C.versionPlaces)(project, unit)[0].file, message, "Run: upskill publish bump")];
}
async function releaseProblems(repository, project, unit, version) {
  const [{ file }] = (0, import_chunk_SAFVGB5C.versionPlaces)(project, unit);
  const pending = await repository.config((0, import_chunk_RRPXFKUR.pendingKey)(unit));
  const releases = await (0, import_chunk_RRPXFKUR.releasesOf)(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await (0, import_chunk_RRPXFKUR.changedSince)(repository, project, unit, own.commit);
    const names = (0, import_chunk_FAV5MW26.nameSome)(changed.map((one) => (0, import_chunk_3G2XZ2WO.relativePath)(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0 ? [(0, import_chunk_WW4NROX2.error)("changed-without-bump", file, message, "Run: upskill publish bump")] : [];
  }
  for (const { tag, commit } of releases.filter((release) => import_semver.default.gt(release.version, version))) {
    if (await repository.isAncestor(commit, "HEAD"))
      return [
        (0, import_chunk_WW4NROX2.error)(
          "version-behind",
          file,
          `${version} is lower than the release ${tag}, so users would be moved back.`,
          "Run: upskill publish bump"
        )
      ];
  }
  if (releases.length > 0 || await repository.run(["rev-parse", "--is-shallow-repository"]) !== "true")
    return untaggedChanges(repository, project, unit);
  const fix = 'Run git fetch --unshallow --tags. In GitHub Actions, give actions/checkout "fetch-depth: 0".';
  return [
    (0, import_chunk_WW4NROX2.error)(
      "shallow-clone",
      file,
      "This clone is shallow and has no release tag, so a missing bump would go unseen.",
      fix
    )
  ];
}
function unpublishedSkills(project, unit, isPublished) {
  return (0, import_chunk_3G2XZ2WO.skillsOf)(unit, project.root).filter(({ verdict, path: file }) => !verdict && !isPublished(file)).map(
    ({ id, path: file }) => (0, import_chunk_WW4NROX2.warning)(
      "not-published",
      file,
      `git does not have this file, so users will not get ${id}.`,
      "Check .gitignore, and whether it is a submodule."
    )
  );
}
async function unitProblems(repository, project, unit) {
  const { name, version } = unit;
  const problems = (0, import_chunk_WW4NROX2.manifestProblems)(project, unit);
  if (!(0, import_chunk_RRPXFKUR.isVersion)(version)) return problems;
  const { file, prefix } = (0, import_chunk_FMGQ24ZI.notesPlace)(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: upskill publish bump ${version}`;
  if (!(0, import_chunk_FMGQ24ZI.notesFor)(project, unit, version))
    problems.push((0, import_chunk_WW4NROX2.error)("no-notes", file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...await releaseProblems(repository, project, unit, version)] : problems;
}
async function checkProject(project, units, examiners, context) {
  const repository = await (0, import_chunk_O6TXTFYX.repositoryOf)(project, context);
  const withHistory = await repository?.commitOf("HEAD") ? repository : void 0;
  const files = await (0, import_chunk_O6TXTFYX.publishedFiles)(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file) => published.has(file) || published.has((0, import_chunk_UNNHQ764.realPath)(file));
  const problems = (0, import_chunk_WW4NROX2.marketplaceProblems)(project);
  const sound = [];
  for (const unit of units) {
    const invalid = (0, import_chunk_WW4NROX2.invalidManifests)(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own = invalid.length > 0 ? invalid : [...await unitProblems(withHistory, project, unit), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }
  const { scanner, examine } = examiners;
  problems.push(...withHistory ? await (0, import_chunk_5VEUFRR6.secretsToPush)(withHistory, files, scanner) : (0, import_chunk_5VEUFRR6.secretsInFiles)(files, scanner));
  const invalidFiles = problems.filter(({ code }) => code === "invalid-manifest").map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) => !REPORTED_HERE.includes(code) && !(invalidFiles.includes(file) && ["manifest-invalid", "reserved-name"].includes(code)) && (isPublished(file) || files.some((one) => (0, import_chunk_UNNHQ764.isInside)(one, file)))
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}
function passes(problems) {
  return !problems.some(({ severity }) => severity === "error");
}
function problemLines({ code, severity, file, line, message, fix }, root, screen) {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = (0, import_chunk_FAV5MW26.printable)((0, import_chunk_3G2XZ2WO.relativePath)(root, file) || ".") + (line ? `:${line}` : "");
  return [
    ...(0, import_chunk_FAV5MW26.wrap)(`${severity === "error" ? red("ERROR") : yellow("WARNING")}  ${code}  ${dim(place)}`, screen),
    ...(0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(message, screen), screen, "  "),
    ...(0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(fix.replace(/^Run: /, ""), screen), screen, `  ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
  ];
}
function renderCheck({ root }, units, problems, screen) {
  const [only] = units;
  const subject = only && units.length === 1 ? (0, import_chunk_FAV5MW26.printable)([only.name, only.version].filter(Boolean).join(" ")) : (0, import_chunk_FAV5MW26.count)(units.length, "plugin");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = [
    errors && (0, import_chunk_FAV5MW26.count)(errors, "error"),
    problems.length > errors && (0, import_chunk_FAV5MW26.count)(problems.length - errors, "warning")
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message)
  );
  const waiver = "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red("failed") : screen.colors.green("passed");
  return (0, import_chunk_FAV5MW26.page)(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? (0, import_chunk_FAV5MW26.wrap)(screen.colors.dim(waiver), screen) : [],
    (0, import_chunk_FAV5MW26.wrap)(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(" and ")}` : ""}.`, screen)
  );
}
function problemJson({ code, severity, plugin, file, line, message, fix }) {
  return { code, severity, plugin: plugin ?? null, file, line: line ?? null, message, fix };
}
function checkSarif(problems, { rules, ...run }) {
  const ruleFor = ({ code, severity }) => rules.find(({ id }) => id === code) ?? {
    id: code,
    examiner: /secret|env-file/.test(code) ? "guardian" : "curator",
    severity: severity === "error" ? "critical" : "high",
    summary: code.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase()),
    why: "upskill publish check found this before a release.",
    fix: "Each result says what to do."
  };
  const reports = problems.map(({ code, severity, plugin, file, line = 1, message, fix }) => {
    const finding = {
      rule: code,
      severity: severity === "error" ? "critical" : "high",
      file,
      line,
      message,
      fix,
      evidence: ""
    };
    return {
      id: plugin ?? "",
      kind: "plugin",
      path: file,
      plugin: plugin ?? null,
      findings: [finding],
      ignored: [],
      strengths: [],
      capabilities: [],
      unread: []
    };
  });
  return (0, import_chunk_HUP6XMWQ.renderSarif)({ ...run, reports, rules: (0, import_chunk_FAV5MW26.uniqueBy)(problems.map(ruleFor), ({ id }) => id) });
}
async function problemsIn(project, units, options, context) {
  const progress = (0, import_chunk_5DUZOQ3D.progressIn)(context);
  progress.show("Checking\u2026", true);
  return checkProject(project, units, (0, import_chunk_DMHBIZEP.examinersFor)(options, context), context).finally(progress.clear);
}
async function requirePassing(project, unit, options, context) {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${(0, import_chunk_3G2XZ2WO.relativePath)(project.root, file)}: ${message}`
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout)));
  throw new import_chunk_UNNHQ764.StepError("check-failed", "The check failed, so nothing was tagged or pushed.", {
    problems: problems.map(problemJson)
  });
}
async function check(_, options, context) {
  const { json, format } = options;
  if (json && format && format !== "json")
    throw new import_chunk_UNNHQ764.InputError("usage", `--json and --format ${format} ask for two formats. Give one.`);
  const project = (0, import_chunk_3G2XZ2WO.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_3G2XZ2WO.chooseUnits)(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === "sarif") {
    const { RULES } = await Promise.resolve().then(() => __toESM(require("./rules-C3UOJKUM.js")));
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: import_chunk_UNNHQ764.package_default.version,
        root: (0, import_chunk_UNNHQ764.findRepositoryRoot)(project.root) ?? project.root
      })
    );
  } else if (json || format === "json") {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write((0, import_chunk_FAV5MW26.jsonDocument)({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout)));
  }
  return ok ? import_chunk_UNNHQ764.EXIT.done : import_chunk_UNNHQ764.EXIT.failed;
}
