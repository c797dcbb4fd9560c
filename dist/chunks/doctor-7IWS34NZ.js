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
  doctor: () => doctor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3B6VWQKW = require("./chunk-3B6VWQKW.js");
var import_chunk_6HREPOYO = require("./chunk-6HREPOYO.js");
var import_chunk_NZZPORJ3 = require("./chunk-NZZPORJ3.js");
var import_chunk_2MJXTST6 = require("./chunk-2MJXTST6.js");
var import_chunk_YGMTGRBF = require("./chunk-YGMTGRBF.js");
var import_chunk_3NGKBFRD = require("./chunk-3NGKBFRD.js");
var import_chunk_PREV6LXL = require("./chunk-PREV6LXL.js");
var import_chunk_GUPAEKHX = require("./chunk-GUPAEKHX.js");
var import_chunk_JFRW32XO = require("./chunk-JFRW32XO.js");
var import_chunk_6SPUCG53 = require("./chunk-6SPUCG53.js");
var import_chunk_WUILPFPD = require("./chunk-WUILPFPD.js");
var import_chunk_YTDZGELY = require("./chunk-YTDZGELY.js");
var import_chunk_ZSOH642P = require("./chunk-ZSOH642P.js");
var import_chunk_KDRWQJHG = require("./chunk-KDRWQJHG.js");
var import_chunk_FW7M474M = require("./chunk-FW7M474M.js");
var import_chunk_FOSV74XB = require("./chunk-FOSV74XB.js");
var import_chunk_K3EVT3GH = require("./chunk-K3EVT3GH.js");
var import_chunk_OSERAFSY = require("./chunk-OSERAFSY.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_W7UUYHCZ = require("./chunk-W7UUYHCZ.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_MHHJ47RF = require("./chunk-MHHJ47RF.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_5DZE3R4G = require("./chunk-5DZE3R4G.js");
var import_chunk_JMFST7ZH = require("./chunk-JMFST7ZH.js");
var import_chunk_KHZAVGL3 = require("./chunk-KHZAVGL3.js");
var import_chunk_5KFOGV4A = require("./chunk-5KFOGV4A.js");
var import_chunk_RY5CITT6 = require("./chunk-RY5CITT6.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_WK6YGN7I = require("./chunk-WK6YGN7I.js");
var import_chunk_Q64STEET = require("./chunk-Q64STEET.js");
var import_chunk_UTDLIESG = require("./chunk-UTDLIESG.js");
var import_chunk_D5QUIONC = require("./chunk-D5QUIONC.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_HDCC4PQI = require("./chunk-HDCC4PQI.js");
var import_chunk_DECI4LYU = require("./chunk-DECI4LYU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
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
  const folder = kind === "plugin" || kind === "marketplace" ? own : import_node_path.default.dirname(own);
  return (0, import_chunk_DECI4LYU.isInside)(file, folder) ? (0, import_chunk_HDCC4PQI.printable)(import_node_path.default.relative(folder, file) || `The ${kind}`) : (0, import_chunk_HDCC4PQI.prose)(file, screen);
}
function findingLines(finding, report, screen) {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats } = finding;
  const place = ({ file, line }) => `${shortPath(file, report, screen)}:${line}`;
  const quote = (text) => text ? (0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.printable)(text), screen, `    ${dim(">")} `) : [];
  const [advice = "", command] = fix.split(/(?:^| )Run: /);
  return [
    ...(0, import_chunk_HDCC4PQI.wrap)(
      `${(0, import_chunk_MZFJCWJL.painted)(severity, screen)}  ${rule}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ""))}`,
      screen,
      "  "
    ),
    ...(0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.prose)(message, screen), screen, "    "),
    ...quote(evidence),
    ...against ? [...(0, import_chunk_HDCC4PQI.wrap)(dim(`against ${place(against)}`), screen, "    "), ...quote(against.evidence)] : [],
    ...advice ? (0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.prose)(advice, screen), screen, `    ${cyan("Fix:")} `) : [],
    ...command ? (0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.prose)(command, screen), screen, `    ${cyan("Run:")} `) : []
  ];
}
function some(values) {
  const rest = values.length - MAX_LISTED;
  return rest > 0 ? [...values.slice(0, MAX_LISTED), `and ${rest} more; --json has all`] : values;
}
function unreadLines(report, screen) {
  const byReason = [...(0, import_chunk_HDCC4PQI.groupBy)(report.unread, ({ reason }) => reason).values()];
  const line = ([first, ...others]) => `${shortPath(first.file, report, screen)} ${(0, import_chunk_HDCC4PQI.prose)(first.reason, screen)}${others.length > 0 ? `, like ${(0, import_chunk_HDCC4PQI.count)(others.length, "other")}` : ""}`;
  return some(byReason.toSorted((a, b) => Number(b[0].canRun) - Number(a[0].canRun)).map(line));
}
function guardianFacts(report, screen) {
  const rows = CAPABILITY_LABELS.map(([kind, label]) => {
    const values = report.capabilities.filter((capability) => capability.kind === kind).map(({ value }) => (0, import_chunk_HDCC4PQI.printable)(value));
    return [
      label,
      ["host", "secret", "tool"].includes(kind) && values.length > 0 ? [(0, import_chunk_HDCC4PQI.nameSome)(values, 2 * MAX_LISTED)] : some(values)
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
  const grades = (0, import_chunk_MZFJCWJL.gradesOf)(report).map(
    (grade) => (0, import_chunk_MZFJCWJL.painted)(grade, screen) + (grade === "green" ? " (nothing found)" : "")
  );
  const title = `${bold((0, import_chunk_HDCC4PQI.printable)(id))}${kind === "skill" ? "" : ` (${kind})`}: ${grades.join(", ")}`;
  const rows = [
    ["Done well", [strengths.length > 0 && verdict !== "red-flag" && strengths.join("; ")]],
    ...verdict ? guardianFacts(report, screen) : [],
    [
      "Ignored",
      [ignored.length > 0 && `${[...new Set(ignored.map(({ rule }) => rule))].join(", ")}, by your ignore list`]
    ]
  ];
  return [
    [...(0, import_chunk_HDCC4PQI.wrap)(title, screen), ...(0, import_chunk_HDCC4PQI.wrap)(dim((0, import_chunk_HDCC4PQI.prose)(report.path, screen)), screen, "  ")],
    ...findings.map((finding) => findingLines(finding, report, screen)),
    (0, import_chunk_HDCC4PQI.facts)(
      rows.filter(([, values]) => values.some(Boolean)),
      screen
    )
  ];
}
var MAX_WITHOUT_SUMMARY = 3;
var MAX_ROWS = 30;
var MAX_IN_FULL = 8;
function examined(reports) {
  return [...(0, import_chunk_HDCC4PQI.groupBy)(reports, ({ kind }) => kind)].map(([kind, alike]) => (0, import_chunk_HDCC4PQI.count)(alike.length, kind)).join(", ");
}
function summary(reports, troubled, screen) {
  const verdicts = (0, import_chunk_MZFJCWJL.tally)(
    reports.map(({ verdict }) => verdict),
    ["red-flag", "suspicious", "green"],
    screen
  );
  const healths = (0, import_chunk_MZFJCWJL.tally)(
    reports.map(({ health }) => health),
    ["critical", "needs-attention", "healthy"],
    screen
  );
  const rows = troubled.slice(0, MAX_ROWS).map((report) => {
    const [grade = "healthy"] = (0, import_chunk_MZFJCWJL.gradesOf)(report);
    const rules = [...new Set(report.findings.filter(({ severity }) => severity !== "low").map(({ rule }) => rule))];
    return [
      { text: (0, import_chunk_HDCC4PQI.printable)(report.id) },
      { text: (0, import_chunk_MZFJCWJL.gradeName)(grade), paint: (0, import_chunk_MZFJCWJL.gradeColor)(grade, screen) },
      { text: rules.length > 1 ? `${rules[0]} +${rules.length - 1}` : rules[0] ?? "" }
    ];
  });
  const rest = troubled.length - rows.length;
  return [
    [
      ...(0, import_chunk_HDCC4PQI.wrap)(screen.colors.bold(`Examined ${examined(reports)}.`), screen),
      ...verdicts ? (0, import_chunk_HDCC4PQI.wrap)(verdicts, screen, "  Guardian  ") : [],
      ...healths ? (0, import_chunk_HDCC4PQI.wrap)(healths, screen, "  Curator   ") : []
    ],
    [...(0, import_chunk_HDCC4PQI.table)(rows, screen), ...rest > 0 ? [`and ${rest.toLocaleString("en")} more`] : []]
  ];
}
function unprompted(unshown, screen) {
  const ids = unshown.filter(
    ({ capabilities }) => capabilities.some(({ kind }) => kind === "hook" || kind === "server" || kind === "command")
  ).map(({ id }) => id);
  return ids.length > 0 ? (0, import_chunk_HDCC4PQI.wrap)(`These also run hooks, servers or commands with no prompt: ${(0, import_chunk_HDCC4PQI.printable)((0, import_chunk_HDCC4PQI.nameSome)(ids, 6))}.`, screen) : [];
}
function nextStep(ordered, { unexaminedPlugins }) {
  const [worst] = ordered;
  const first = worst?.findings[0];
  const whose = ordered.length > 1 && worst ? ` of ${worst.id}` : "";
  if (first && worst && !(0, import_chunk_MZFJCWJL.isClean)(worst)) {
    const command = first.fix.split(/(?:^| )Run: /)[1];
    if (first.severity === "red-flag")
      return `do not install or use ${worst.id} until you have read its red flags. See: upskill explain ${first.rule}`;
    if (first.severity === "suspicious")
      return `read the evidence${whose}, and decide whether it needs that power. See: upskill explain ${first.rule}`;
    return command ?? `correct ${first.rule}${whose}, and run upskill doctor again.`;
  }
  if (unexaminedPlugins[0])
    return `its plugin may bring hooks and servers too. Run: ${(0, import_chunk_HDCC4PQI.commandFor)("upskill doctor", unexaminedPlugins[0])}`;
  if (ordered.some(({ verdict }) => !verdict)) return "nothing needs correcting. To check safety too, add --guardian.";
  return "check that the capabilities are ones that you would grant.";
}
function closing(ordered, view, screen) {
  const findings = ordered.flatMap((report) => report.findings);
  const ignored = ordered.reduce((sum, report) => sum + report.ignored.length, 0);
  const counted = findings.length > 0 ? `${(0, import_chunk_HDCC4PQI.count)(findings.length, "finding")}: ${(0, import_chunk_MZFJCWJL.tally)(
    findings.map(({ severity }) => severity),
    import_chunk_DECI4LYU.SEVERITIES,
    screen
  )}.` : "No findings.";
  const grades = new Set(ordered.flatMap(import_chunk_MZFJCWJL.gradesOf));
  const health = ["critical", "needs-attention", "healthy"].find((grade) => grades.has(grade));
  const verdict = ["red-flag", "suspicious", "green"].find((grade) => grades.has(grade));
  const overall = [health && `Health: ${(0, import_chunk_MZFJCWJL.painted)(health, screen)}.`, verdict && `Verdict: ${(0, import_chunk_MZFJCWJL.painted)(verdict, screen)}.`];
  return [
    ...view.fetched.flatMap((source) => (0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.printable)(`Read ${source}.`), screen)),
    ...(0, import_chunk_HDCC4PQI.wrap)([counted, ignored > 0 && `${ignored} ignored.`, ...overall].filter(Boolean).join(" "), screen),
    ...verdict === "green" ? (0, import_chunk_HDCC4PQI.wrap)("GREEN means that nothing was found. Patterns can miss things.", screen) : [],
    ...(0, import_chunk_HDCC4PQI.wrap)((0, import_chunk_HDCC4PQI.prose)(nextStep(ordered, view), screen), screen, `${screen.colors.cyan("Next:")} `)
  ];
}
function renderDoctor(view, screen) {
  const { reports, showsAll } = view;
  if (reports.length === 0)
    return (0, import_chunk_HDCC4PQI.page)((0, import_chunk_HDCC4PQI.wrap)("No skills are installed. To vet one first, run: upskill doctor owner/repo", screen));
  const ordered = reports.toSorted(import_chunk_MZFJCWJL.worstFirst);
  const isMany = reports.length > MAX_WITHOUT_SUMMARY;
  const troubled = ordered.filter((report) => !(0, import_chunk_MZFJCWJL.isClean)(report));
  const plugins = ordered.filter((report) => report.kind === "plugin");
  const worthShowing = [.../* @__PURE__ */ new Set([...troubled.slice(0, MAX_IN_FULL), ...plugins.length === 1 ? plugins : []])];
  const shown = isMany && !showsAll ? worthShowing.map((report) => ({
    ...report,
    findings: report.findings.filter(({ severity }) => severity !== "low")
  })) : ordered;
  const unshown = isMany && !showsAll ? ordered.filter((report) => !worthShowing.includes(report)) : [];
  const leftOut = `${(0, import_chunk_HDCC4PQI.count)(unshown.length, "report")} and all LOW findings are not shown. Name a skill, or add --all.`;
  return (0, import_chunk_HDCC4PQI.page)(
    ...isMany ? summary(reports, troubled, screen) : [],
    ...shown.flatMap((report) => reportSections(report, screen)),
    isMany && !showsAll ? [...(0, import_chunk_HDCC4PQI.wrap)(leftOut, screen), ...unprompted(unshown, screen)] : [],
    closing(ordered, view, screen)
  );
}
function keptReports(subjects, library, choices, context) {
  if (subjects.length === 0) return { known: /* @__PURE__ */ new Map(), reportOn: (_, examine2) => examine2(), save: () => {
  } };
  const { setup, listing } = library;
  const { pluginsRoot, managed } = setup.locations;
  const session = (0, import_chunk_HDCC4PQI.digestOf)(
    JSON.stringify([
      choices,
      (0, import_chunk_OSERAFSY.readInstructions)(setup),
      (0, import_chunk_HDCC4PQI.descriptionCap)(setup),
      (0, import_chunk_K3EVT3GH.tokenFamilyOf)(listing.model),
      pluginsRoot,
      managed
    ])
  );
  const keys = new Map(subjects.map((subject) => [subject, (0, import_chunk_HDCC4PQI.digestOf)(session, JSON.stringify(subject))]));
  const cache = new import_chunk_HDCC4PQI.ResultCache((0, import_chunk_DECI4LYU.locate)(context, context.env).config, "curator-reports", context);
  const known = /* @__PURE__ */ new Map();
  for (const [subject, key] of keys) {
    const report = cache.recall(key);
    if (report) known.set(subject, report);
  }
  return {
    known,
    reportOn(subject, examine2) {
      const key = keys.get(subject);
      return known.get(subject) ?? (key === void 0 ? examine2() : cache.workOut(key, examine2));
    },
    save: () => cache.save()
  };
}
function examinerChoice({ curator, guardian, failOn, strict }) {
  const chosen = ["curator", "guardian"].filter((examiner) => examiner === "curator" ? curator : guardian);
  const implied = [...failOn ? [(0, import_chunk_DECI4LYU.examinerOf)(failOn)] : [], ...strict ? ["curator"] : []];
  if (failOn === "red-flag" && curator && !guardian)
    throw new import_chunk_DECI4LYU.InputError(
      "usage",
      "Only the Guardian gives red flags, so this could never fail. Add --guardian, or use --fail-on critical."
    );
  return ({ owner }) => chosen.length > 0 ? chosen : [...import_chunk_GUPAEKHX.DEFAULT_EXAMINERS[owner], ...implied];
}
function print(reports, copies, library, options, context) {
  const fetched = copies.flatMap(({ label, commit }) => commit ? { source: label, commit } : []);
  if (options.format === "sarif")
    return (0, import_chunk_3B6VWQKW.renderSarif)({
      reports,
      rules: import_chunk_5DZE3R4G.RULES,
      version: import_chunk_DECI4LYU.package_default.version,
      root: library.setup.locations.repositoryRoot ?? context.cwd
    });
  if (options.json || options.format === "json") return (0, import_chunk_HDCC4PQI.jsonDocument)({ reports, fetched });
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
  return renderDoctor(view, (0, import_chunk_HDCC4PQI.screenFor)(context, context.stdout));
}
async function doctor(targets, options, context) {
  if (options.json && options.format && options.format !== "json")
    throw new import_chunk_DECI4LYU.InputError("usage", `--json and --format ${options.format} ask for two formats. Give one.`);
  const examinersFor = examinerChoice(options);
  const ignored = (0, import_chunk_NZZPORJ3.ignoreList)(options, context);
  const isIgnored = (0, import_chunk_2MJXTST6.ignoreTest)(ignored);
  const library = (0, import_chunk_HDCC4PQI.readLibrary)(context);
  const [scratch, progress] = [new import_chunk_PREV6LXL.Scratch(context), (0, import_chunk_6HREPOYO.progressIn)(context)];
  try {
    const onFetch = (label) => progress.show(`Fetching ${label}\u2026`, true);
    const { subjects, copies } = await (0, import_chunk_YGMTGRBF.resolveTargets)(targets, { ...(0, import_chunk_JFRW32XO.resolverFor)(library, context), scratch, onFetch });
    const isKept = (subject) => targets.length === 0 && (0, import_chunk_FW7M474M.isSkill)(subject) && !examinersFor(subject).includes("guardian");
    const kept = keptReports(subjects.filter(isKept), library, [options.strict, ignored], context);
    const surroundings = subjects.some(
      (subject) => !kept.known.has(subject) && examinersFor(subject).includes("curator")
    ) ? await (0, import_chunk_JFRW32XO.surroundingsFor)(library) : void 0;
    const reports = await (0, import_chunk_W7UUYHCZ.interruptible)(
      () => subjects.map((subject, index) => {
        progress.show(`Examining ${index + 1} of ${subjects.length}: ${subject.id}`);
        return (0, import_chunk_GUPAEKHX.relabelled)(
          kept.reportOn(
            subject,
            () => (0, import_chunk_GUPAEKHX.examine)(subject, examinersFor(subject), { surroundings, isStrict: options.strict, isIgnored })
          ),
          copies
        );
      }).filter(import_chunk_GUPAEKHX.hasSomethingToSay)
    );
    progress.clear();
    kept.save();
    context.stdout.write(print(reports, copies, library, options, context));
    const { failOn } = options;
    return failOn && reports.some(({ findings }) => findings.some(({ severity }) => (0, import_chunk_DECI4LYU.rank)(severity) <= (0, import_chunk_DECI4LYU.rank)(failOn))) ? import_chunk_DECI4LYU.EXIT.failed : import_chunk_DECI4LYU.EXIT.done;
  } finally {
    progress.clear();
    scratch.remove();
  }
}
