import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  error,
  invalidManifests,
  manifestProblems,
  marketplaceProblems,
  warning
} from "./chunk-2UCMWXAN.js";
import {
  notesFor,
  notesPlace
} from "./chunk-HRI6NY2B.js";
import {
  changedSince,
  commitOfVersion,
  isVersion,
  pendingKey,
  releasesOf
} from "./chunk-CM3QKZV3.js";
import {
  versionPlaces
} from "./chunk-GMMU3CL6.js";
import {
  examinersFor
} from "./chunk-BQ7MJWYE.js";
import {
  secretsInFiles,
  secretsToPush
} from "./chunk-OGSFCFFK.js";
import {
  publishedFiles,
  repositoryOf
} from "./chunk-KFMHKIDM.js";
import {
  chooseUnits,
  relativePath,
  requireProject,
  skillsOf
} from "./chunk-NCZD4K7Y.js";
import {
  renderSarif
} from "./chunk-CBL7XCCB.js";
import {
  progressIn
} from "./chunk-YF36WVIO.js";
import "./chunk-Q65KY3AY.js";
import "./chunk-DTRJVMNI.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-YVS7UC4G.js";
import "./chunk-PJVP632G.js";
import "./chunk-W2MXJLXI.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import {
  require_semver
} from "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-VMOVJXM4.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import {
  package_default
} from "./chunk-NVBQP7EW.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-A2BUAC3G.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-IC7QGKAO.js";
import {
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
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
import "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import {
  findRepositoryRoot
} from "./chunk-GP2AAHYE.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/publisher/check.ts
var import_semver = __toESM(require_semver(), 1);
var REPORTED_HERE = ["secret-in-file", "version-drift", "entry-name-mismatch"];
async function untaggedChanges(repository, project, unit) {
  const commit = await commitOfVersion(repository, project, unit);
  const isPushed = commit && await repository.run(["for-each-ref", "--count=1", "--contains", commit, "refs/remotes"]);
  if (!commit || !isPushed || (await changedSince(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [warning("changed-since-version", versionPlaces(project, unit)[0].file, message, "Run: upskill publish bump")];
}
async function releaseProblems(repository, project, unit, version) {
  const [{ file }] = versionPlaces(project, unit);
  const pending = await repository.config(pendingKey(unit));
  const releases = await releasesOf(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await changedSince(repository, project, unit, own.commit);
    const names = nameSome(changed.map((one) => relativePath(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0 ? [error("changed-without-bump", file, message, "Run: upskill publish bump")] : [];
  }
  for (const { tag, commit } of releases.filter((release) => import_semver.default.gt(release.version, version))) {
    if (await repository.isAncestor(commit, "HEAD"))
      return [
        error(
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
    error(
      "shallow-clone",
      file,
      "This clone is shallow and has no release tag, so a missing bump would go unseen.",
      fix
    )
  ];
}
function unpublishedSkills(project, unit, isPublished) {
  return skillsOf(unit, project.root).filter(({ verdict, path: file }) => !verdict && !isPublished(file)).map(
    ({ id, path: file }) => warning(
      "not-published",
      file,
      `git does not have this file, so users will not get ${id}.`,
      "Check .gitignore, and whether it is a submodule."
    )
  );
}
async function unitProblems(repository, project, unit) {
  const { name, version } = unit;
  const problems = manifestProblems(project, unit);
  if (!isVersion(version)) return problems;
  const { file, prefix } = notesPlace(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: upskill publish bump ${version}`;
  if (!notesFor(project, unit, version))
    problems.push(error("no-notes", file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...await releaseProblems(repository, project, unit, version)] : problems;
}
async function checkProject(project, units, examiners, context) {
  const repository = await repositoryOf(project, context);
  const withHistory = await repository?.commitOf("HEAD") ? repository : void 0;
  const files = await publishedFiles(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file) => published.has(file) || published.has(realPath(file));
  const problems = marketplaceProblems(project);
  const sound = [];
  for (const unit of units) {
    const invalid = invalidManifests(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own = invalid.length > 0 ? invalid : [...await unitProblems(withHistory, project, unit), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }
  const { scanner, examine } = examiners;
  problems.push(...withHistory ? await secretsToPush(withHistory, files, scanner) : secretsInFiles(files, scanner));
  const invalidFiles = problems.filter(({ code }) => code === "invalid-manifest").map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) => !REPORTED_HERE.includes(code) && !(invalidFiles.includes(file) && ["manifest-invalid", "reserved-name"].includes(code)) && (isPublished(file) || files.some((one) => isInside(one, file)))
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}
function passes(problems) {
  return !problems.some(({ severity }) => severity === "error");
}

// src/report/publish/check.ts
function problemLines({ code, severity, file, line, message, fix }, root, screen) {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = printable(relativePath(root, file) || ".") + (line ? `:${line}` : "");
  return [
    ...wrap(`${severity === "error" ? red("ERROR") : yellow("WARNING")}  ${code}  ${dim(place)}`, screen),
    ...wrap(prose(message, screen), screen, "  "),
    ...wrap(prose(fix.replace(/^Run: /, ""), screen), screen, `  ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
  ];
}
function renderCheck({ root }, units, problems, screen) {
  const [only] = units;
  const subject = only && units.length === 1 ? printable([only.name, only.version].filter(Boolean).join(" ")) : count(units.length, "plugin");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const tally = [
    errors && count(errors, "error"),
    problems.length > errors && count(problems.length - errors, "warning")
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message)
  );
  const waiver = "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red("failed") : screen.colors.green("passed");
  return page(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? wrap(screen.colors.dim(waiver), screen) : [],
    wrap(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(" and ")}` : ""}.`, screen)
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
  return renderSarif({ ...run, reports, rules: uniqueBy(problems.map(ruleFor), ({ id }) => id) });
}

// src/cli/publish/check.ts
async function problemsIn(project, units, options, context) {
  const progress = progressIn(context);
  progress.show("Checking\u2026", true);
  return checkProject(project, units, examinersFor(options, context), context).finally(progress.clear);
}
async function requirePassing(project, unit, options, context) {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${relativePath(project.root, file)}: ${message}`
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, screenFor(context, context.stdout)));
  throw new StepError("check-failed", "The check failed, so nothing was tagged or pushed.", {
    problems: problems.map(problemJson)
  });
}
async function check(_, options, context) {
  const { json, format } = options;
  if (json && format && format !== "json")
    throw new InputError("usage", `--json and --format ${format} ask for two formats. Give one.`);
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === "sarif") {
    const { RULES } = await import("./rules-P6VJ2IGT.js");
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: package_default.version,
        root: findRepositoryRoot(project.root) ?? project.root
      })
    );
  } else if (json || format === "json") {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write(jsonDocument({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, screenFor(context, context.stdout)));
  }
  return ok ? EXIT.done : EXIT.failed;
}
export {
  check,
  requirePassing
};
