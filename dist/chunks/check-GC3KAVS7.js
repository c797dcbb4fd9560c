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
var import_chunk_WRJL2EVJ = require("./chunk-WRJL2EVJ.js");
var import_chunk_IF2OSZLN = require("./chunk-IF2OSZLN.js");
var import_chunk_KIXRXSQ6 = require("./chunk-KIXRXSQ6.js");
var import_chunk_W7JU7GGX = require("./chunk-W7JU7GGX.js");
var import_chunk_PQPTHTGP = require("./chunk-PQPTHTGP.js");
var import_chunk_JO7OOLYZ = require("./chunk-JO7OOLYZ.js");
var import_chunk_ZIXUT3ZL = require("./chunk-ZIXUT3ZL.js");
var import_chunk_JG37EZZG = require("./chunk-JG37EZZG.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_27EFZZWK = require("./chunk-27EFZZWK.js");
var import_chunk_QIFMZI5W = require("./chunk-QIFMZI5W.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_M2XEXGRK = require("./chunk-M2XEXGRK.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_Y6IMTYTL = require("./chunk-Y6IMTYTL.js");
var import_chunk_QNJRZBJE = require("./chunk-QNJRZBJE.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_YVXJBYBH = require("./chunk-YVXJBYBH.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_YG3DCWDR = require("./chunk-YG3DCWDR.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_3EVA2IEQ = require("./chunk-3EVA2IEQ.js");
var import_chunk_EIWQSNU4 = require("./chunk-EIWQSNU4.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_PGIG3PVP = require("./chunk-PGIG3PVP.js");
var import_chunk_BDVDS3LK = require("./chunk-BDVDS3LK.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_MZB7UMRG.require_semver)(), 1);
var REPORTED_HERE = ["secret-in-file", "version-drift", "entry-name-mismatch"];
async function untaggedChanges(repository, project, unit) {
  const commit = await (0, import_chunk_W7JU7GGX.commitOfVersion)(repository, project, unit);
  const isPushed = commit && await repository.run(["for-each-ref", "--count=1", "--contains", commit, "refs/remotes"]);
  if (!commit || !isPushed || (await (0, import_chunk_W7JU7GGX.changedSince)(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [(0, import_chunk_WRJL2EVJ.warning)("changed-since-version", (0, import_chunk_RO3WBNEO.versionPlaces)(project, unit)[0].file, message, "Run: upskill publish bump")];
}
async function releaseProblems(repository, project, unit, version) {
  const [{ file }] = (0, import_chunk_RO3WBNEO.versionPlaces)(project, unit);
  const pending = await repository.config((0, import_chunk_W7JU7GGX.pendingKey)(unit));
  const releases = await (0, import_chunk_W7JU7GGX.releasesOf)(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await (0, import_chunk_W7JU7GGX.changedSince)(repository, project, unit, own.commit);
    const names = (0, import_chunk_NINLXZZB.nameSome)(changed.map((one) => (0, import_chunk_WLB7TDVV.relativePath)(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0 ? [(0, import_chunk_WRJL2EVJ.error)("changed-without-bump", file, message, "Run: upskill publish bump")] : [];
  }
  for (const { tag, commit } of releases.filter((release) => import_semver.default.gt(release.version, version))) {
    if (await repository.isAncestor(commit, "HEAD"))
      return [
        (0, import_chunk_WRJL2EVJ.error)(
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
    (0, import_chunk_WRJL2EVJ.error)(
      "shallow-clone",
      file,
      "This clone is shallow and has no release tag, so a missing bump would go unseen.",
      fix
    )
  ];
}
function unpublishedSkills(project, unit, isPublished) {
  return (0, import_chunk_WLB7TDVV.skillsOf)(unit, project.root).filter(({ verdict, path: file }) => !verdict && !isPublished(file)).map(
    ({ id, path: file }) => (0, import_chunk_WRJL2EVJ.warning)(
      "not-published",
      file,
      `git does not have this file, so users will not get ${id}.`,
      "Check .gitignore, and whether it is a submodule."
    )
  );
}
async function unitProblems(repository, project, unit) {
  const { name, version } = unit;
  const problems = (0, import_chunk_WRJL2EVJ.manifestProblems)(project, unit);
  if (!(0, import_chunk_W7JU7GGX.isVersion)(version)) return problems;
  const { file, prefix } = (0, import_chunk_KIXRXSQ6.notesPlace)(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: upskill publish bump ${version}`;
  if (!(0, import_chunk_KIXRXSQ6.notesFor)(project, unit, version))
    problems.push((0, import_chunk_WRJL2EVJ.error)("no-notes", file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...await releaseProblems(repository, project, unit, version)] : problems;
}
async function checkProject(project, units, examiners, context) {
  const repository = await (0, import_chunk_EKVH55VE.repositoryOf)(project, context);
  const withHistory = await repository?.commitOf("HEAD") ? repository : void 0;
  const files = await (0, import_chunk_EKVH55VE.publishedFiles)(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file) => published.has(file) || published.has((0, import_chunk_ORCQ7OLQ.realPath)(file));
  const problems = (0, import_chunk_WRJL2EVJ.marketplaceProblems)(project);
  const sound = [];
  for (const unit of units) {
    const invalid = (0, import_chunk_WRJL2EVJ.invalidManifests)(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own = invalid.length > 0 ? invalid : [...await unitProblems(withHistory, project, unit), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }
  const { scanner, examine } = examiners;
  problems.push(...withHistory ? await (0, import_chunk_QIFMZI5W.secretsToPush)(withHistory, files, scanner) : (0, import_chunk_QIFMZI5W.secretsInFiles)(files, scanner));
  const invalidFiles = problems.filter(({ code }) => code === "invalid-manifest").map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) => !REPORTED_HERE.includes(code) && !(invalidFiles.includes(file) && ["manifest-invalid", "reserved-name"].includes(code)) && (isPublished(file) || files.some((one) => (0, import_chunk_ORCQ7OLQ.isInside)(one, file)))
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}
function passes(problems) {
  return !problems.some(({ severity }) => severity === "error");
}
function problemLines({ code, severity, file, line, message, fix }, root, screen) {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = (0, import_chunk_NINLXZZB.printable)((0, import_chunk_WLB7TDVV.relativePath)(root, file) || ".") + (line ? `:${line}` : "");
  return [
    ...(0, import_chunk_NINLXZZB.wrap)(`${severity === "error" ? red("ERROR") : yellow("WARNING")}  ${code}  ${dim(place)}`, screen),
    ...(0, import_chunk_NINLXZZB.wrap)((0, import_chunk_NINLXZZB.prose)(message, screen), screen, "  "),
    ...(0, import_chunk_NINLXZZB.wrap)((0, import_chunk_NINLXZZB.prose)(fix.replace(/^Run: /, ""), screen), screen, `  ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
  ];
}
function renderCheck({ root }, units, problems, screen) {
  const [only] = units;
  const subject = only && units.length === 1 ? (0, import_chunk_NINLXZZB.printable)([only.name, only.version].filter(Boolean).join(" ")) : (0, import_chunk_NINLXZZB.count)(units.length, "plugin");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = [
    errors && (0, import_chunk_NINLXZZB.count)(errors, "error"),
    problems.length > errors && (0, import_chunk_NINLXZZB.count)(problems.length - errors, "warning")
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message)
  );
  const waiver = "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red("failed") : screen.colors.green("passed");
  return (0, import_chunk_NINLXZZB.page)(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? (0, import_chunk_NINLXZZB.wrap)(screen.colors.dim(waiver), screen) : [],
    (0, import_chunk_NINLXZZB.wrap)(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(" and ")}` : ""}.`, screen)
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
  return (0, import_chunk_PQPTHTGP.renderSarif)({ ...run, reports, rules: (0, import_chunk_NINLXZZB.uniqueBy)(problems.map(ruleFor), ({ id }) => id) });
}
async function problemsIn(project, units, options, context) {
  const progress = (0, import_chunk_YVXJBYBH.progressIn)(context);
  progress.show("Checking\u2026", true);
  return checkProject(project, units, (0, import_chunk_IF2OSZLN.examinersFor)(options, context), context).finally(progress.clear);
}
async function requirePassing(project, unit, options, context) {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${(0, import_chunk_WLB7TDVV.relativePath)(project.root, file)}: ${message}`
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, (0, import_chunk_NINLXZZB.screenFor)(context, context.stdout)));
  throw new import_chunk_ORCQ7OLQ.StepError("check-failed", "The check failed, so nothing was tagged or pushed.", {
    problems: problems.map(problemJson)
  });
}
async function check(_, options, context) {
  const { json, format } = options;
  if (json && format && format !== "json")
    throw new import_chunk_ORCQ7OLQ.InputError("usage", `--json and --format ${format} ask for two formats. Give one.`);
  const project = (0, import_chunk_WLB7TDVV.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_WLB7TDVV.chooseUnits)(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === "sarif") {
    const { RULES } = await Promise.resolve().then(() => __toESM(require("./rules-T6OFYKOY.js")));
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: import_chunk_ORCQ7OLQ.package_default.version,
        root: (0, import_chunk_ORCQ7OLQ.findRepositoryRoot)(project.root) ?? project.root
      })
    );
  } else if (json || format === "json") {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write((0, import_chunk_NINLXZZB.jsonDocument)({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, (0, import_chunk_NINLXZZB.screenFor)(context, context.stdout)));
  }
  return ok ? import_chunk_ORCQ7OLQ.EXIT.done : import_chunk_ORCQ7OLQ.EXIT.failed;
}
