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
var import_chunk_ASEEUT3W = require("./chunk-ASEEUT3W.js");
var import_chunk_JB67ZJES = require("./chunk-JB67ZJES.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_U4EWSWQY = require("./chunk-U4EWSWQY.js");
var import_chunk_EQGBMTEN = require("./chunk-EQGBMTEN.js");
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_56XP2OOK = require("./chunk-56XP2OOK.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_BX52GNWD = require("./chunk-BX52GNWD.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
var REPORTED_HERE = ["secret-in-file", "version-drift", "entry-name-mismatch"];
async function untaggedChanges(repository, project, unit) {
  const commit = await (0, import_chunk_3QRMIFDT.commitOfVersion)(repository, project, unit);
  const isPushed = commit && await repository.run(["for-each-ref", "--count=1", "--contains", commit, "refs/remotes"]);
  if (!commit || !isPushed || (await (0, import_chunk_3QRMIFDT.changedSince)(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [(0, import_chunk_ASEEUT3W.warning)("changed-since-version", (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit)[0].file, message, "Run: upskill publish bump")];
}
async function releaseProblems(repository, project, unit, version) {
  const [{ file }] = (0, import_chunk_GHAUBBLW.versionPlaces)(project, unit);
  const pending = await repository.config((0, import_chunk_3QRMIFDT.pendingKey)(unit));
  const releases = await (0, import_chunk_3QRMIFDT.releasesOf)(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await (0, import_chunk_3QRMIFDT.changedSince)(repository, project, unit, own.commit);
    const names = (0, import_chunk_S2DFL2IU.nameSome)(changed.map((one) => (0, import_chunk_XFVWG23Z.relativePath)(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0 ? [(0, import_chunk_ASEEUT3W.error)("changed-without-bump", file, message, "Run: upskill publish bump")] : [];
  }
  for (const { tag, commit } of releases.filter((release) => import_semver.default.gt(release.version, version))) {
    if (await repository.isAncestor(commit, "HEAD"))
      return [
        (0, import_chunk_ASEEUT3W.error)(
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
    (0, import_chunk_ASEEUT3W.error)(
      "shallow-clone",
      file,
      "This clone is shallow and has no release tag, so a missing bump would go unseen.",
      fix
    )
  ];
}
function unpublishedSkills(project, unit, isPublished) {
  return (0, import_chunk_XFVWG23Z.skillsOf)(unit, project.root).filter(({ verdict, path: file }) => !verdict && !isPublished(file)).map(
    ({ id, path: file }) => (0, import_chunk_ASEEUT3W.warning)(
      "not-published",
      file,
      `git does not have this file, so users will not get ${id}.`,
      "Check .gitignore, and whether it is a submodule."
    )
  );
}
async function unitProblems(repository, project, unit) {
  const { name, version } = unit;
  const problems = (0, import_chunk_ASEEUT3W.manifestProblems)(project, unit);
  if (!(0, import_chunk_3QRMIFDT.isVersion)(version)) return problems;
  const { file, prefix } = (0, import_chunk_ZQNZWZ5M.notesPlace)(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: upskill publish bump ${version}`;
  if (!(0, import_chunk_ZQNZWZ5M.notesFor)(project, unit, version))
    problems.push((0, import_chunk_ASEEUT3W.error)("no-notes", file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...await releaseProblems(repository, project, unit, version)] : problems;
}
function buriedMarketplace({ root, marketplace }, repository) {
  if (!marketplace || !repository || repository.root === root) return [];
  const message = "Claude Code looks for a marketplace only at the root of a repository, so nobody can add this one from git.";
  const fix = `Move it to .claude-plugin/ at the root, and start each source with ./${(0, import_chunk_XFVWG23Z.relativePath)(repository.root, root)}`;
  return [(0, import_chunk_ASEEUT3W.warning)("marketplace-not-at-root", marketplace.catalogueFile, message, fix)];
}
async function checkProject(project, units, examiners, context) {
  const repository = await (0, import_chunk_4CIELPUT.repositoryOf)(project, context);
  const withHistory = await repository?.commitOf("HEAD") ? repository : void 0;
  const files = await (0, import_chunk_4CIELPUT.publishedFiles)(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file) => published.has(file) || published.has((0, import_chunk_EMXUAEY6.realPath)(file));
  const problems = [...(0, import_chunk_ASEEUT3W.marketplaceProblems)(project), ...buriedMarketplace(project, repository)];
  const sound = [];
  for (const unit of units) {
    const invalid = (0, import_chunk_ASEEUT3W.invalidManifests)(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own = invalid.length > 0 ? invalid : [...await unitProblems(withHistory, project, unit), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }
  const { scanner, examine } = examiners;
  problems.push(...withHistory ? await (0, import_chunk_4TJZGPC5.secretsToPush)(withHistory, files, scanner) : (0, import_chunk_4TJZGPC5.secretsInFiles)(files, scanner));
  const invalidFiles = problems.filter(({ code }) => code === "invalid-manifest").map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) => !REPORTED_HERE.includes(code) && !(invalidFiles.includes(file) && ["manifest-invalid", "reserved-name"].includes(code)) && (isPublished(file) || files.some((one) => (0, import_chunk_EMXUAEY6.isInside)(one, file)))
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}
function passes(problems) {
  return !problems.some(({ severity }) => severity === "error");
}
function problemLines({ code, severity, file, line, message, fix }, root, screen) {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = (0, import_chunk_S2DFL2IU.printable)((0, import_chunk_XFVWG23Z.relativePath)(root, file) || ".") + (line ? `:${line}` : "");
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(`${severity === "error" ? red("ERROR") : yellow("WARNING")}  ${code}  ${dim(place)}`, screen),
    ...(0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(message, screen), screen, "  "),
    ...(0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(fix.replace(/^Run: /, ""), screen), screen, `  ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
  ];
}
function renderCheck({ root }, units, problems, screen) {
  const [only] = units;
  const subject = only && units.length === 1 ? (0, import_chunk_S2DFL2IU.printable)([only.name, only.version].filter(Boolean).join(" ")) : (0, import_chunk_S2DFL2IU.count)(units.length, "plugin");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = [
    errors && (0, import_chunk_S2DFL2IU.count)(errors, "error"),
    problems.length > errors && (0, import_chunk_S2DFL2IU.count)(problems.length - errors, "warning")
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message)
  );
  const waiver = "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red("failed") : screen.colors.green("passed");
  return (0, import_chunk_S2DFL2IU.page)(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? (0, import_chunk_S2DFL2IU.wrap)(screen.colors.dim(waiver), screen) : [],
    (0, import_chunk_S2DFL2IU.wrap)(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(" and ")}` : ""}.`, screen)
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
  return (0, import_chunk_U4EWSWQY.renderSarif)({ ...run, reports, rules: (0, import_chunk_S2DFL2IU.uniqueBy)(problems.map(ruleFor), ({ id }) => id) });
}
async function problemsIn(project, units, options, context) {
  const progress = (0, import_chunk_QSZAS4ZZ.progressIn)(context);
  progress.show("Checking\u2026", true);
  return checkProject(project, units, (0, import_chunk_JB67ZJES.examinersFor)(options, context), context).finally(progress.clear);
}
async function requirePassing(project, unit, options, context) {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${(0, import_chunk_XFVWG23Z.relativePath)(project.root, file)}: ${message}`
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout)));
  throw new import_chunk_EMXUAEY6.StepError("check-failed", "The check failed, so nothing was tagged or pushed.", {
    problems: problems.map(problemJson)
  });
}
async function check(_, options, context) {
  const { json, format } = options;
  if (json && format && format !== "json")
    throw new import_chunk_EMXUAEY6.InputError("usage", `--json and --format ${format} ask for two formats. Give one.`);
  const project = (0, import_chunk_XFVWG23Z.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_XFVWG23Z.chooseUnits)(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === "sarif") {
    const { RULES } = await Promise.resolve().then(() => __toESM(require("./rules-KDMX3IJT.js")));
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: import_chunk_EMXUAEY6.package_default.version,
        root: (0, import_chunk_EMXUAEY6.findRepositoryRoot)(project.root) ?? project.root
      })
    );
  } else if (json || format === "json") {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write((0, import_chunk_S2DFL2IU.jsonDocument)({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout)));
  }
  return ok ? import_chunk_EMXUAEY6.EXIT.done : import_chunk_EMXUAEY6.EXIT.failed;
}
