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
var import_chunk_GWA7ZXDB = require("./chunk-GWA7ZXDB.js");
var import_chunk_ZVNWAUSL = require("./chunk-ZVNWAUSL.js");
var import_chunk_YRFGKDYG = require("./chunk-YRFGKDYG.js");
var import_chunk_GI6BZ53G = require("./chunk-GI6BZ53G.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_2QMAO3FQ = require("./chunk-2QMAO3FQ.js");
var import_chunk_O2JS7CUZ = require("./chunk-O2JS7CUZ.js");
var import_chunk_2PSF7DQA = require("./chunk-2PSF7DQA.js");
var import_chunk_IEJOPYC5 = require("./chunk-IEJOPYC5.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_J6LMLC37 = require("./chunk-J6LMLC37.js");
var import_chunk_IEV4VOYI = require("./chunk-IEV4VOYI.js");
var import_chunk_4Y3FCKP7 = require("./chunk-4Y3FCKP7.js");
var import_chunk_U52PRHGX = require("./chunk-U52PRHGX.js");
var import_chunk_ZIIJPOFT = require("./chunk-ZIIJPOFT.js");
var import_chunk_S77LVBGP = require("./chunk-S77LVBGP.js");
var import_chunk_7657AM53 = require("./chunk-7657AM53.js");
var import_chunk_FSXUNW2E = require("./chunk-FSXUNW2E.js");
var import_chunk_STMZ5ESK = require("./chunk-STMZ5ESK.js");
var import_chunk_CIV2P3GJ = require("./chunk-CIV2P3GJ.js");
var import_chunk_BYNPLTPH = require("./chunk-BYNPLTPH.js");
var import_chunk_EWAJBYVC = require("./chunk-EWAJBYVC.js");
var import_chunk_T477W2SE = require("./chunk-T477W2SE.js");
var import_chunk_BRZWZFLJ = require("./chunk-BRZWZFLJ.js");
var import_chunk_7NNC53DF = require("./chunk-7NNC53DF.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_P5VDSOCD = require("./chunk-P5VDSOCD.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_JZOJHGYS = require("./chunk-JZOJHGYS.js");
var import_chunk_6ENO36PR = require("./chunk-6ENO36PR.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_4NRGP22G = require("./chunk-4NRGP22G.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NQNAUEYA = require("./chunk-NQNAUEYA.js");
var import_chunk_JT2CHCWP = require("./chunk-JT2CHCWP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_CIV2P3GJ.require_semver)(), 1);
var REPORTED_HERE = ["secret-in-file", "version-drift", "entry-name-mismatch"];
async function untaggedChanges(repository, project, unit) {
  const commit = await (0, import_chunk_GI6BZ53G.commitOfVersion)(repository, project, unit);
  const isPushed = commit && await repository.run(["for-each-ref", "--count=1", "--contains", commit, "refs/remotes"]);
  if (!commit || !isPushed || (await (0, import_chunk_GI6BZ53G.changedSince)(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [(0, import_chunk_GWA7ZXDB.warning)("changed-since-version", (0, import_chunk_4Y3FCKP7.versionPlaces)(project, unit)[0].file, message, "Run: upskill publish bump")];
}
async function releaseProblems(repository, project, unit, version) {
  const [{ file }] = (0, import_chunk_4Y3FCKP7.versionPlaces)(project, unit);
  const pending = await repository.config((0, import_chunk_GI6BZ53G.pendingKey)(unit));
  const releases = await (0, import_chunk_GI6BZ53G.releasesOf)(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await (0, import_chunk_GI6BZ53G.changedSince)(repository, project, unit, own.commit);
    const names = (0, import_chunk_NQNAUEYA.nameSome)(changed.map((one) => (0, import_chunk_ZIIJPOFT.relativePath)(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0 ? [(0, import_chunk_GWA7ZXDB.error)("changed-without-bump", file, message, "Run: upskill publish bump")] : [];
  }
  for (const { tag, commit } of releases.filter((release) => import_semver.default.gt(release.version, version))) {
    if (await repository.isAncestor(commit, "HEAD"))
      return [
        (0, import_chunk_GWA7ZXDB.error)(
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
    (0, import_chunk_GWA7ZXDB.error)(
      "shallow-clone",
      file,
      "This clone is shallow and has no release tag, so a missing bump would go unseen.",
      fix
    )
  ];
}
function unpublishedSkills(project, unit, isPublished) {
  return (0, import_chunk_ZIIJPOFT.skillsOf)(unit, project.root).filter(({ verdict, path: file }) => !verdict && !isPublished(file)).map(
    ({ id, path: file }) => (0, import_chunk_GWA7ZXDB.warning)(
      "not-published",
      file,
      `git does not have this file, so users will not get ${id}.`,
      "Check .gitignore, and whether it is a submodule."
    )
  );
}
async function unitProblems(repository, project, unit) {
  const { name, version } = unit;
  const problems = (0, import_chunk_GWA7ZXDB.manifestProblems)(project, unit);
  if (!(0, import_chunk_GI6BZ53G.isVersion)(version)) return problems;
  const { file, prefix } = (0, import_chunk_YRFGKDYG.notesPlace)(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: upskill publish bump ${version}`;
  if (!(0, import_chunk_YRFGKDYG.notesFor)(project, unit, version))
    problems.push((0, import_chunk_GWA7ZXDB.error)("no-notes", file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...await releaseProblems(repository, project, unit, version)] : problems;
}
function buriedMarketplace({ root, marketplace }, repository) {
  if (!marketplace || !repository || repository.root === root) return [];
  const message = "Claude Code looks for a marketplace only at the root of a repository, so nobody can add this one from git.";
  const fix = `Move it to .claude-plugin/ at the root, and start each source with ./${(0, import_chunk_ZIIJPOFT.relativePath)(repository.root, root)}`;
  return [(0, import_chunk_GWA7ZXDB.warning)("marketplace-not-at-root", marketplace.catalogueFile, message, fix)];
}
async function checkProject(project, units, examiners, context) {
  const repository = await (0, import_chunk_U52PRHGX.repositoryOf)(project, context);
  const withHistory = await repository?.commitOf("HEAD") ? repository : void 0;
  const files = await (0, import_chunk_U52PRHGX.publishedFiles)(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file) => published.has(file) || published.has((0, import_chunk_JT2CHCWP.realPath)(file));
  const problems = [...(0, import_chunk_GWA7ZXDB.marketplaceProblems)(project), ...buriedMarketplace(project, repository)];
  const sound = [];
  for (const unit of units) {
    const invalid = (0, import_chunk_GWA7ZXDB.invalidManifests)(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own = invalid.length > 0 ? invalid : [...await unitProblems(withHistory, project, unit), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }
  const { scanner, examine } = examiners;
  problems.push(...withHistory ? await (0, import_chunk_IEV4VOYI.secretsToPush)(withHistory, files, scanner) : (0, import_chunk_IEV4VOYI.secretsInFiles)(files, scanner));
  const invalidFiles = problems.filter(({ code }) => code === "invalid-manifest").map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) => !REPORTED_HERE.includes(code) && !(invalidFiles.includes(file) && ["manifest-invalid", "reserved-name"].includes(code)) && (isPublished(file) || files.some((one) => (0, import_chunk_JT2CHCWP.isInside)(one, file)))
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}
function passes(problems) {
  return !problems.some(({ severity }) => severity === "error");
}
function problemLines({ code, severity, file, line, message, fix }, root, screen) {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = (0, import_chunk_NQNAUEYA.printable)((0, import_chunk_ZIIJPOFT.relativePath)(root, file) || ".") + (line ? `:${line}` : "");
  return [
    ...(0, import_chunk_NQNAUEYA.wrap)(`${severity === "error" ? red("ERROR") : yellow("WARNING")}  ${code}  ${dim(place)}`, screen),
    ...(0, import_chunk_NQNAUEYA.wrap)((0, import_chunk_NQNAUEYA.prose)(message, screen), screen, "  "),
    ...(0, import_chunk_NQNAUEYA.wrap)((0, import_chunk_NQNAUEYA.prose)(fix.replace(/^Run: /, ""), screen), screen, `  ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
  ];
}
function renderCheck({ root }, units, problems, screen) {
  const [only] = units;
  const subject = only && units.length === 1 ? (0, import_chunk_NQNAUEYA.printable)([only.name, only.version].filter(Boolean).join(" ")) : (0, import_chunk_NQNAUEYA.count)(units.length, "plugin");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = [
    errors && (0, import_chunk_NQNAUEYA.count)(errors, "error"),
    problems.length > errors && (0, import_chunk_NQNAUEYA.count)(problems.length - errors, "warning")
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message)
  );
  const waiver = "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red("failed") : screen.colors.green("passed");
  return (0, import_chunk_NQNAUEYA.page)(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? (0, import_chunk_NQNAUEYA.wrap)(screen.colors.dim(waiver), screen) : [],
    (0, import_chunk_NQNAUEYA.wrap)(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(" and ")}` : ""}.`, screen)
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
  return (0, import_chunk_2QMAO3FQ.renderSarif)({ ...run, reports, rules: (0, import_chunk_NQNAUEYA.uniqueBy)(problems.map(ruleFor), ({ id }) => id) });
}
async function problemsIn(project, units, options, context) {
  const progress = (0, import_chunk_BRZWZFLJ.progressIn)(context);
  progress.show("Checking\u2026", true);
  return checkProject(project, units, (0, import_chunk_ZVNWAUSL.examinersFor)(options, context), context).finally(progress.clear);
}
async function requirePassing(project, unit, options, context) {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${(0, import_chunk_ZIIJPOFT.relativePath)(project.root, file)}: ${message}`
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout)));
  throw new import_chunk_JT2CHCWP.StepError("check-failed", "The check failed, so nothing was tagged or pushed.", {
    problems: problems.map(problemJson)
  });
}
async function check(_, options, context) {
  const { json, format } = options;
  if (json && format && format !== "json")
    throw new import_chunk_JT2CHCWP.InputError("usage", `--json and --format ${format} ask for two formats. Give one.`);
  const project = (0, import_chunk_ZIIJPOFT.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_ZIIJPOFT.chooseUnits)(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === "sarif") {
    const { RULES } = await Promise.resolve().then(() => __toESM(require("./rules-D45HSEJD.js")));
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: import_chunk_JT2CHCWP.package_default.version,
        root: (0, import_chunk_JT2CHCWP.findRepositoryRoot)(project.root) ?? project.root
      })
    );
  } else if (json || format === "json") {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write((0, import_chunk_NQNAUEYA.jsonDocument)({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, (0, import_chunk_NQNAUEYA.screenFor)(context, context.stdout)));
  }
  return ok ? import_chunk_JT2CHCWP.EXIT.done : import_chunk_JT2CHCWP.EXIT.failed;
}
