import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-CBL7XCCB.js";
import {
  progressIn
} from "./chunk-YF36WVIO.js";
import {
  ignoreList
} from "./chunk-Q65KY3AY.js";
import {
  ignoreTest
} from "./chunk-DTRJVMNI.js";
import {
  Scratch
} from "./chunk-RY7Y2O7C.js";
import {
  DEFAULT_EXAMINERS,
  examine,
  hasSomethingToSay,
  relabelled
} from "./chunk-2MR6LMPQ.js";
import "./chunk-YVS7UC4G.js";
import {
  gradeColor,
  gradeName,
  gradesOf,
  isClean,
  painted,
  tally,
  worstFirst
} from "./chunk-PJVP632G.js";
import {
  RULES
} from "./chunk-W2MXJLXI.js";
import "./chunk-PUXZ2S3F.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import {
  resolveTargets
} from "./chunk-LNBPJCQD.js";
import "./chunk-7XI5METJ.js";
import "./chunk-3AAN7DP2.js";
import "./chunk-USQGBBN7.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import {
  resolverFor,
  surroundingsFor
} from "./chunk-Q7B2LTZU.js";
import "./chunk-JEY3KXZG.js";
import "./chunk-BYPYJU35.js";
import "./chunk-VMOVJXM4.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-DZB6L5IK.js";
import {
  package_default
} from "./chunk-NVBQP7EW.js";
import {
  SEVERITIES,
  examinerOf,
  rank
} from "./chunk-ZJYP65KP.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-YKXML3OZ.js";
import "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import {
  facts,
  page,
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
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
import "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  isInside
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/report/doctor-report.ts
import path from "node:path";
var MAX_LISTED = 12;
var CAPABILITY_LABELS = [
  ["host", "Contacts"],
  ["secret", "Reads"],
  ["hook", "Hooks"],
  ["server", "Starts"],
  ["command", "Runs unasked"],
  ["tool", "Pre-approves"]
];
function shortPath(file, { kind, path: own }, screen) {
  const folder = kind === "plugin" || kind === "marketplace" ? own : path.dirname(own);
  return isInside(file, folder) ? printable(path.relative(folder, file) || `The ${kind}`) : prose(file, screen);
}
function findingLines(finding, report, screen) {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats } = finding;
  const place = ({ file, line }) => `${shortPath(file, report, screen)}:${line}`;
  const quote = (text) => text ? wrap(printable(text), screen, `    ${dim(">")} `) : [];
  const [advice = "", command] = fix.split(/(?:^| )Run: /);
  return [
    ...wrap(
      `${painted(severity, screen)}  ${rule}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ""))}`,
      screen,
      "  "
    ),
    ...wrap(prose(message, screen), screen, "    "),
    ...quote(evidence),
    ...against ? [...wrap(dim(`against ${place(against)}`), screen, "    "), ...quote(against.evidence)] : [],
    ...advice ? wrap(prose(advice, screen), screen, `    ${cyan("Fix:")} `) : [],
    ...command ? wrap(prose(command, screen), screen, `    ${cyan("Run:")} `) : []
  ];
}
function some(values) {
  const rest = values.length - MAX_LISTED;
  return rest > 0 ? [...values.slice(0, MAX_LISTED), `and ${rest} more; --json has all`] : values;
}
function unreadLines(report, screen) {
  const byReason = [...groupBy(report.unread, ({ reason }) => reason).values()];
  const line = ([first, ...others]) => `${shortPath(first.file, report, screen)} ${prose(first.reason, screen)}${others.length > 0 ? `, like ${count(others.length, "other")}` : ""}`;
  return some(byReason.toSorted((a, b) => Number(b[0].canRun) - Number(a[0].canRun)).map(line));
}
function guardianFacts(report, screen) {
  const rows = CAPABILITY_LABELS.map(([kind, label]) => {
    const values = report.capabilities.filter((capability) => capability.kind === kind).map(({ value }) => printable(value));
    return [
      label,
      ["host", "secret", "tool"].includes(kind) && values.length > 0 ? [nameSome(values, 2 * MAX_LISTED)] : some(values)
    ];
  });
  const none = [
    "Capabilities",
    [report.capabilities.length === 0 && "none found: no host, secret, hook or unprompted command"]
  ];
  return [none, ...rows, ["Not read", report.unread.length > 0 ? unreadLines(report, screen) : ["nothing"]]];
}
function reportSections(report, screen) {
  const { bold, dim } = screen.colors;
  const { id, kind, verdict, findings, ignored, strengths } = report;
  const grades = gradesOf(report).map(
    (grade) => painted(grade, screen) + (grade === "green" ? " (nothing found)" : "")
  );
  const title = `${bold(printable(id))}${kind === "skill" ? "" : ` (${kind})`}: ${grades.join(", ")}`;
  const rows = [
    ["Done well", [strengths.length > 0 && verdict !== "red-flag" && strengths.join("; ")]],
    ...verdict ? guardianFacts(report, screen) : [],
    [
      "Ignored",
      [ignored.length > 0 && `${[...new Set(ignored.map(({ rule }) => rule))].join(", ")}, by your ignore list`]
    ]
  ];
  return [
    [...wrap(title, screen), ...wrap(dim(prose(report.path, screen)), screen, "  ")],
    ...findings.map((finding) => findingLines(finding, report, screen)),
    facts(
      rows.filter(([, values]) => values.some(Boolean)),
      screen
    )
  ];
}

// src/report/doctor.ts
var MAX_WITHOUT_SUMMARY = 3;
var MAX_ROWS = 30;
var MAX_IN_FULL = 8;
function examined(reports) {
  return [...groupBy(reports, ({ kind }) => kind)].map(([kind, alike]) => count(alike.length, kind)).join(", ");
}
function summary(reports, troubled, screen) {
  const verdicts = tally(
    reports.map(({ verdict }) => verdict),
    ["red-flag", "suspicious", "green"],
    screen
  );
  const healths = tally(
    reports.map(({ health }) => health),
    ["critical", "needs-attention", "healthy"],
    screen
  );
  const rows = troubled.slice(0, MAX_ROWS).map((report) => {
    const [grade = "healthy"] = gradesOf(report);
    const rules = [...new Set(report.findings.filter(({ severity }) => severity !== "low").map(({ rule }) => rule))];
    return [
      { text: printable(report.id) },
      { text: gradeName(grade), paint: gradeColor(grade, screen) },
      { text: rules.length > 1 ? `${rules[0]} +${rules.length - 1}` : rules[0] ?? "" }
    ];
  });
  const rest = troubled.length - rows.length;
  return [
    [
      ...wrap(screen.colors.bold(`Examined ${examined(reports)}.`), screen),
      ...verdicts ? wrap(verdicts, screen, "  Guardian  ") : [],
      ...healths ? wrap(healths, screen, "  Curator   ") : []
    ],
    [...table(rows, screen), ...rest > 0 ? [`and ${rest.toLocaleString("en")} more`] : []]
  ];
}
function unprompted(unshown, screen) {
  const ids = unshown.filter(
    ({ capabilities }) => capabilities.some(({ kind }) => kind === "hook" || kind === "server" || kind === "command")
  ).map(({ id }) => id);
  return ids.length > 0 ? wrap(`These also run hooks, servers or commands with no prompt: ${printable(nameSome(ids, 6))}.`, screen) : [];
}
function nextStep(ordered, { unexaminedPlugins }) {
  const [worst] = ordered;
  const first = worst?.findings[0];
  const whose = ordered.length > 1 && worst ? ` of ${worst.id}` : "";
  if (first && worst && !isClean(worst)) {
    const command = first.fix.split(/(?:^| )Run: /)[1];
    if (first.severity === "red-flag")
      return `do not install or use ${worst.id} until you have read its red flags. See: upskill explain ${first.rule}`;
    if (first.severity === "suspicious")
      return `read the evidence${whose}, and decide whether it needs that power. See: upskill explain ${first.rule}`;
    return command ?? `correct ${first.rule}${whose}, and run upskill doctor again.`;
  }
  if (unexaminedPlugins[0])
    return `its plugin may bring hooks and servers too. Run: ${commandFor("upskill doctor", unexaminedPlugins[0])}`;
  if (ordered.some(({ verdict }) => !verdict)) return "nothing needs correcting. To check safety too, add --guardian.";
  return "check that the capabilities are ones that you would grant.";
}
function closing(ordered, view, screen) {
  const findings = ordered.flatMap((report) => report.findings);
  const ignored = ordered.reduce((sum, report) => sum + report.ignored.length, 0);
  const counted = findings.length > 0 ? `${count(findings.length, "finding")}: ${tally(
    findings.map(({ severity }) => severity),
    SEVERITIES,
    screen
  )}.` : "No findings.";
  const grades = new Set(ordered.flatMap(gradesOf));
  const health = ["critical", "needs-attention", "healthy"].find((grade) => grades.has(grade));
  const verdict = ["red-flag", "suspicious", "green"].find((grade) => grades.has(grade));
  const overall = [health && `Health: ${painted(health, screen)}.`, verdict && `Verdict: ${painted(verdict, screen)}.`];
  return [
    ...view.fetched.flatMap((source) => wrap(printable(`Read ${source}.`), screen)),
    ...wrap([counted, ignored > 0 && `${ignored} ignored.`, ...overall].filter(Boolean).join(" "), screen),
    ...verdict === "green" ? wrap("GREEN means that nothing was found. Patterns can miss things.", screen) : [],
    ...wrap(prose(nextStep(ordered, view), screen), screen, `${screen.colors.cyan("Next:")} `)
  ];
}
function renderDoctor(view, screen) {
  const { reports, showsAll } = view;
  if (reports.length === 0)
    return page(wrap("No skills are installed. To vet one first, run: upskill doctor owner/repo", screen));
  const ordered = reports.toSorted(worstFirst);
  const isMany = reports.length > MAX_WITHOUT_SUMMARY;
  const troubled = ordered.filter((report) => !isClean(report));
  const plugins = ordered.filter((report) => report.kind === "plugin");
  const worthShowing = [.../* @__PURE__ */ new Set([...troubled.slice(0, MAX_IN_FULL), ...plugins.length === 1 ? plugins : []])];
  const shown = isMany && !showsAll ? worthShowing.map((report) => ({
    ...report,
    findings: report.findings.filter(({ severity }) => severity !== "low")
  })) : ordered;
  const unshown = isMany && !showsAll ? ordered.filter((report) => !worthShowing.includes(report)) : [];
  const leftOut = `${count(unshown.length, "report")} and all LOW findings are not shown. Name a skill, or add --all.`;
  return page(
    ...isMany ? summary(reports, troubled, screen) : [],
    ...shown.flatMap((report) => reportSections(report, screen)),
    isMany && !showsAll ? [...wrap(leftOut, screen), ...unprompted(unshown, screen)] : [],
    closing(ordered, view, screen)
  );
}

// src/cli/doctor.ts
function examinerChoice({ curator, guardian, failOn, strict }) {
  const chosen = ["curator", "guardian"].filter((examiner) => examiner === "curator" ? curator : guardian);
  const implied = [...failOn ? [examinerOf(failOn)] : [], ...strict ? ["curator"] : []];
  if (failOn === "red-flag" && curator && !guardian)
    throw new InputError(
      "usage",
      "Only the Guardian gives red flags, so this could never fail. Add --guardian, or use --fail-on critical."
    );
  return ({ owner }) => chosen.length > 0 ? chosen : [...DEFAULT_EXAMINERS[owner], ...implied];
}
function print(reports, copies, library, options, context) {
  const fetched = copies.flatMap(({ label, commit }) => commit ? { source: label, commit } : []);
  if (options.format === "sarif")
    return renderSarif({
      reports,
      rules: RULES,
      version: package_default.version,
      root: library.setup.locations.repositoryRoot ?? context.cwd
    });
  if (options.json || options.format === "json") return jsonDocument({ reports, fetched });
  const whole = new Set(reports.filter(({ kind }) => kind === "plugin").map(({ id }) => id));
  const installed = new Set(library.plugins.map(({ id }) => id));
  const view = {
    reports,
    showsAll: options.all ?? false,
    fetched: fetched.map(({ source, commit }) => `${source} at commit ${commit.slice(0, 12)}`),
    unexaminedPlugins: reports.flatMap(
      ({ plugin, verdict }) => plugin && verdict && installed.has(plugin) && !whole.has(plugin) ? plugin : []
    )
  };
  return renderDoctor(view, screenFor(context, context.stdout));
}
async function doctor(targets, options, context) {
  if (options.json && options.format && options.format !== "json")
    throw new InputError("usage", `--json and --format ${options.format} ask for two formats. Give one.`);
  const examinersFor = examinerChoice(options);
  const isIgnored = ignoreTest(ignoreList(options, context));
  const library = readLibrary(context);
  const [scratch, progress] = [new Scratch(context), progressIn(context)];
  try {
    const onFetch = (label) => progress.show(`Fetching ${label}\u2026`, true);
    const { subjects, copies } = await resolveTargets(targets, { ...resolverFor(library, context), scratch, onFetch });
    const surroundings = subjects.some((subject) => examinersFor(subject).includes("curator")) ? await surroundingsFor(library) : void 0;
    const reports = subjects.map((subject, index) => {
      progress.show(`Examining ${index + 1} of ${subjects.length}: ${subject.id}`);
      return relabelled(
        examine(subject, examinersFor(subject), { surroundings, isStrict: options.strict, isIgnored }),
        copies
      );
    }).filter(hasSomethingToSay);
    progress.clear();
    context.stdout.write(print(reports, copies, library, options, context));
    const { failOn } = options;
    return failOn && reports.some(({ findings }) => findings.some(({ severity }) => rank(severity) <= rank(failOn))) ? EXIT.failed : EXIT.done;
  } finally {
    progress.clear();
    scratch.remove();
  }
}
export {
  doctor
};
