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
var import_chunk_HUP6XMWQ = require("./chunk-HUP6XMWQ.js");
var import_chunk_CR66WD3X = require("./chunk-CR66WD3X.js");
var import_chunk_W3ZERQFX = require("./chunk-W3ZERQFX.js");
var import_chunk_4JK2EURE = require("./chunk-4JK2EURE.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_AASQXKNU = require("./chunk-AASQXKNU.js");
var import_chunk_BMZBEV4Q = require("./chunk-BMZBEV4Q.js");
var import_chunk_GFQRZCGC = require("./chunk-GFQRZCGC.js");
var import_chunk_YNDYDPQC = require("./chunk-YNDYDPQC.js");
var import_chunk_PULOHWPM = require("./chunk-PULOHWPM.js");
var import_chunk_HHBM7MML = require("./chunk-HHBM7MML.js");
var import_chunk_4ITFDGSL = require("./chunk-4ITFDGSL.js");
var import_chunk_MZ3RN6GA = require("./chunk-MZ3RN6GA.js");
var import_chunk_CPTMM4XC = require("./chunk-CPTMM4XC.js");
var import_chunk_TJHUH4OL = require("./chunk-TJHUH4OL.js");
var import_chunk_T2UMGVWE = require("./chunk-T2UMGVWE.js");
var import_chunk_DGHKGXYU = require("./chunk-DGHKGXYU.js");
var import_chunk_SUAIUBTR = require("./chunk-SUAIUBTR.js");
var import_chunk_223GM66C = require("./chunk-223GM66C.js");
var import_chunk_6SH3BN46 = require("./chunk-6SH3BN46.js");
var import_chunk_4TE54XBZ = require("./chunk-4TE54XBZ.js");
var import_chunk_5DUZOQ3D = require("./chunk-5DUZOQ3D.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_H7YOM4YF = require("./chunk-H7YOM4YF.js");
var import_chunk_6VDSWB3W = require("./chunk-6VDSWB3W.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_YQNHOLDU = require("./chunk-YQNHOLDU.js");
var import_chunk_53NCBCK4 = require("./chunk-53NCBCK4.js");
var import_chunk_WKQ4J5BC = require("./chunk-WKQ4J5BC.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_5M3JVIOG = require("./chunk-5M3JVIOG.js");
var import_chunk_CTZ5SJSM = require("./chunk-CTZ5SJSM.js");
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
  return (0, import_chunk_UNNHQ764.isInside)(file, folder) ? (0, import_chunk_FAV5MW26.printable)(import_node_path.default.relative(folder, file) || `The ${kind}`) : (0, import_chunk_FAV5MW26.prose)(file, screen);
}
function findingLines(finding, report, screen) {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats } = finding;
  const place = ({ file, line }) => `${shortPath(file, report, screen)}:${line}`;
  const quote = (text) => text ? (0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.printable)(text), screen, `    ${dim(">")} `) : [];
  const [advice = "", command] = fix.split(/(?:^| )Run: /);
  return [
    ...(0, import_chunk_FAV5MW26.wrap)(
      `${(0, import_chunk_MZFJCWJL.painted)(severity, screen)}  ${rule}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ""))}`,
      screen,
      "  "
    ),
    ...(0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(message, screen), screen, "    "),
    ...quote(evidence),
    ...against ? [...(0, import_chunk_FAV5MW26.wrap)(dim(`against ${place(against)}`), screen, "    "), ...quote(against.evidence)] : [],
    ...advice ? (0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(advice, screen), screen, `    ${cyan("Fix:")} `) : [],
    ...command ? (0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(command, screen), screen, `    ${cyan("Run:")} `) : []
  ];
}
function some(values) {
  const rest = values.length - MAX_LISTED;
  return rest > 0 ? [...values.slice(0, MAX_LISTED), `and ${rest} more; --json has all`] : values;
}
function unreadLines(report, screen) {
  const byReason = [...(0, import_chunk_FAV5MW26.groupBy)(report.unread, ({ reason }) => reason).values()];
  const line = ([first, ...others]) => `${shortPath(first.file, report, screen)} ${(0, import_chunk_FAV5MW26.prose)(first.reason, screen)}${others.length > 0 ? `, like ${(0, import_chunk_FAV5MW26.count)(others.length, "other")}` : ""}`;
  return some(byReason.toSorted((a, b) => Number(b[0].canRun) - Number(a[0].canRun)).map(line));
}
function guardianFacts(report, screen) {
  const rows = CAPABILITY_LABELS.map(([kind, label]) => {
    const values = report.capabilities.filter((capability) => capability.kind === kind).map(({ value }) => (0, import_chunk_FAV5MW26.printable)(value));
    return [
      label,
      ["host", "secret", "tool"].includes(kind) && values.length > 0 ? [(0, import_chunk_FAV5MW26.nameSome)(values, 2 * MAX_LISTED)] : some(values)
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
  const title = `${bold((0, import_chunk_FAV5MW26.printable)(id))}${kind === "skill" ? "" : ` (${kind})`}: ${grades.join(", ")}`;
  const rows = [
    ["Done well", [strengths.length > 0 && verdict !== "red-flag" && strengths.join("; ")]],
    ...verdict ? guardianFacts(report, screen) : [],
    [
      "Ignored",
      [ignored.length > 0 && `${[...new Set(ignored.map(({ rule }) => rule))].join(", ")}, by your ignore list`]
    ]
  ];
  return [
    [...(0, import_chunk_FAV5MW26.wrap)(title, screen), ...(0, import_chunk_FAV5MW26.wrap)(dim((0, import_chunk_FAV5MW26.prose)(report.path, screen)), screen, "  ")],
    ...findings.map((finding) => findingLines(finding, report, screen)),
    (0, import_chunk_FAV5MW26.facts)(
      rows.filter(([, values]) => values.some(Boolean)),
      screen
    )
  ];
}
var MAX_WITHOUT_SUMMARY = 3;
var MAX_ROWS = 30;
var MAX_IN_FULL = 8;
function examined(reports) {
  return [...(0, import_chunk_FAV5MW26.groupBy)(reports, ({ kind }) => kind)].map(([kind, alike]) => (0, import_chunk_FAV5MW26.count)(alike.length, kind)).join(", ");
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
      { text: (0, import_chunk_FAV5MW26.printable)(report.id) },
      { text: (0, import_chunk_MZFJCWJL.gradeName)(grade), paint: (0, import_chunk_MZFJCWJL.gradeColor)(grade, screen) },
      { text: rules.length > 1 ? `${rules[0]} +${rules.length - 1}` : rules[0] ?? "" }
    ];
  });
  const rest = troubled.length - rows.length;
  return [
    [
      ...(0, import_chunk_FAV5MW26.wrap)(screen.colors.bold(`Examined ${examined(reports)}.`), screen),
      ...verdicts ? (0, import_chunk_FAV5MW26.wrap)(verdicts, screen, "  Guardian  ") : [],
      ...healths ? (0, import_chunk_FAV5MW26.wrap)(healths, screen, "  Curator   ") : []
    ],
    [...(0, import_chunk_FAV5MW26.table)(rows, screen), ...rest > 0 ? [`and ${rest.toLocaleString("en")} more`] : []]
  ];
}
function unprompted(unshown, screen) {
  const ids = unshown.filter(
    ({ capabilities }) => capabilities.some(({ kind }) => kind === "hook" || kind === "server" || kind === "command")
  ).map(({ id }) => id);
  return ids.length > 0 ? (0, import_chunk_FAV5MW26.wrap)(`These also run hooks, servers or commands with no prompt: ${(0, import_chunk_FAV5MW26.printable)((0, import_chunk_FAV5MW26.nameSome)(ids, 6))}.`, screen) : [];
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
    return `its plugin may bring hooks and servers too. Run: ${(0, import_chunk_FAV5MW26.commandFor)("upskill doctor", unexaminedPlugins[0])}`;
  if (ordered.some(({ verdict }) => !verdict)) return "nothing needs correcting. To check safety too, add --guardian.";
  return "check that the capabilities are ones that you would grant.";
}
function closing(ordered, view, screen) {
  const findings = ordered.flatMap((report) => report.findings);
  const ignored = ordered.reduce((sum, report) => sum + report.ignored.length, 0);
  const counted = findings.length > 0 ? `${(0, import_chunk_FAV5MW26.count)(findings.length, "finding")}: ${(0, import_chunk_MZFJCWJL.tally)(
    findings.map(({ severity }) => severity),
    import_chunk_UNNHQ764.SEVERITIES,
    screen
  )}.` : "No findings.";
  const grades = new Set(ordered.flatMap(import_chunk_MZFJCWJL.gradesOf));
  const health = ["critical", "needs-attention", "healthy"].find((grade) => grades.has(grade));
  const verdict = ["red-flag", "suspicious", "green"].find((grade) => grades.has(grade));
  const overall = [health && `Health: ${(0, import_chunk_MZFJCWJL.painted)(health, screen)}.`, verdict && `Verdict: ${(0, import_chunk_MZFJCWJL.painted)(verdict, screen)}.`];
  return [
    ...view.fetched.flatMap((source) => (0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.printable)(`Read ${source}.`), screen)),
    ...(0, import_chunk_FAV5MW26.wrap)([counted, ignored > 0 && `${ignored} ignored.`, ...overall].filter(Boolean).join(" "), screen),
    ...verdict === "green" ? (0, import_chunk_FAV5MW26.wrap)("GREEN means that nothing was found. Patterns can miss things.", screen) : [],
    ...(0, import_chunk_FAV5MW26.wrap)((0, import_chunk_FAV5MW26.prose)(nextStep(ordered, view), screen), screen, `${screen.colors.cyan("Next:")} `)
  ];
}
function renderDoctor(view, screen) {
  const { reports, showsAll } = view;
  if (reports.length === 0)
    return (0, import_chunk_FAV5MW26.page)((0, import_chunk_FAV5MW26.wrap)("No skills are installed. To vet one first, run: upskill doctor owner/repo", screen));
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
  const leftOut = `${(0, import_chunk_FAV5MW26.count)(unshown.length, "report")} and all LOW findings are not shown. Name a skill, or add --all.`;
  return (0, import_chunk_FAV5MW26.page)(
    ...isMany ? summary(reports, troubled, screen) : [],
    ...shown.flatMap((report) => reportSections(report, screen)),
    isMany && !showsAll ? [...(0, import_chunk_FAV5MW26.wrap)(leftOut, screen), ...unprompted(unshown, screen)] : [],
    closing(ordered, view, screen)
  );
}
function keptReports(subjects, library, choices, context) {
  if (subjects.length === 0) return { known: /* @__PURE__ */ new Map(), reportOn: (_, examine2) => examine2(), save: () => {
  } };
  const { setup, listing } = library;
  const { pluginsRoot, managed } = setup.locations;
  const session = (0, import_chunk_FAV5MW26.digestOf)(
    JSON.stringify([
      choices,
      (0, import_chunk_6VDSWB3W.readInstructions)(setup),
      (0, import_chunk_FAV5MW26.descriptionCap)(setup),
      (0, import_chunk_H7YOM4YF.tokenFamilyOf)(listing.model),
      pluginsRoot,
      managed
    ])
  );
  const keys = new Map(subjects.map((subject) => [subject, (0, import_chunk_FAV5MW26.digestOf)(session, JSON.stringify(subject))]));
  const cache = new import_chunk_FAV5MW26.ResultCache((0, import_chunk_UNNHQ764.locate)(context, context.env).config, "curator-reports", context);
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
var MANY_SKILLS = 2e3;
async function keepHeapSmall(skills) {
  if (skills < MANY_SKILLS) return;
  const { setFlagsFromString } = await Promise.resolve().then(() => __toESM(require("node:v8")));
  setFlagsFromString("--heap-growing-percent=40");
}
function examinerChoice({ curator, guardian, failOn, strict }) {
  const chosen = ["curator", "guardian"].filter((examiner) => examiner === "curator" ? curator : guardian);
  const implied = [...failOn ? [(0, import_chunk_UNNHQ764.examinerOf)(failOn)] : [], ...strict ? ["curator"] : []];
  if (failOn === "red-flag" && curator && !guardian)
    throw new import_chunk_UNNHQ764.InputError(
      "usage",
      "Only the Guardian gives red flags, so this could never fail. Add --guardian, or use --fail-on critical."
    );
  return ({ owner }) => chosen.length > 0 ? chosen : [...import_chunk_TJHUH4OL.DEFAULT_EXAMINERS[owner], ...implied];
}
function print(reports, copies, library, options, context) {
  const fetched = copies.flatMap(({ label, commit }) => commit ? { source: label, commit } : []);
  if (options.format === "sarif")
    return (0, import_chunk_HUP6XMWQ.renderSarif)({
      reports,
      rules: import_chunk_AASQXKNU.RULES,
      version: import_chunk_UNNHQ764.package_default.version,
      root: library.setup.locations.repositoryRoot ?? context.cwd
    });
  if (options.json || options.format === "json") return (0, import_chunk_FAV5MW26.jsonDocument)({ reports, fetched });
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
  return renderDoctor(view, (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout));
}
async function guardAhead(subjects, progress, { build }) {
  if (!build || subjects.length < 2) return /* @__PURE__ */ new Map();
  const { guardInParallel } = await Promise.resolve().then(() => __toESM(require("./guard-pool-U3B47YNG.js")));
  return guardInParallel(subjects, (done, { id }) => progress.show(`Vetting ${done} of ${subjects.length}: ${id}`));
}
async function doctor(targets, options, context) {
  if (options.json && options.format && options.format !== "json")
    throw new import_chunk_UNNHQ764.InputError("usage", `--json and --format ${options.format} ask for two formats. Give one.`);
  const examinersFor = examinerChoice(options);
  const ignored = (0, import_chunk_CR66WD3X.ignoreList)(options, context);
  const isIgnored = (0, import_chunk_W3ZERQFX.ignoreTest)(ignored);
  const library = (0, import_chunk_FAV5MW26.readLibrary)(context);
  const [scratch, progress] = [new import_chunk_MZ3RN6GA.Scratch(context), (0, import_chunk_5DUZOQ3D.progressIn)(context)];
  try {
    const onFetch = (label) => progress.show(`Fetching ${label}\u2026`, true);
    const { subjects, copies } = await (0, import_chunk_BMZBEV4Q.resolveTargets)(targets, { ...(0, import_chunk_6SH3BN46.resolverFor)(library, context), scratch, onFetch });
    await keepHeapSmall(subjects.length);
    const isKept = (subject) => targets.length === 0 && (0, import_chunk_CTZ5SJSM.isSkill)(subject) && !examinersFor(subject).includes("guardian");
    const kept = keptReports(subjects.filter(isKept), library, [options.strict, ignored], context);
    const surroundings = subjects.some(
      (subject) => !kept.known.has(subject) && examinersFor(subject).includes("curator")
    ) ? await (0, import_chunk_6SH3BN46.surroundingsFor)(library) : void 0;
    const guarded = await guardAhead(
      subjects.filter((subject) => examinersFor(subject).includes("guardian")),
      progress,
      context
    );
    const reports = await (0, import_chunk_LZ25G7GI.interruptible)(
      () => subjects.map((subject, index) => {
        progress.show(`Examining ${index + 1} of ${subjects.length}: ${subject.id}`);
        return (0, import_chunk_TJHUH4OL.relabelled)(
          kept.reportOn(
            subject,
            () => (0, import_chunk_TJHUH4OL.examine)(subject, examinersFor(subject), {
              surroundings,
              isStrict: options.strict,
              isIgnored,
              guarded: guarded.get(subject)
            })
          ),
          copies
        );
      }).filter(import_chunk_TJHUH4OL.hasSomethingToSay)
    );
    progress.clear();
    kept.save();
    context.stdout.write(print(reports, copies, library, options, context));
    const { failOn } = options;
    return failOn && reports.some(({ findings }) => findings.some(({ severity }) => (0, import_chunk_UNNHQ764.rank)(severity) <= (0, import_chunk_UNNHQ764.rank)(failOn))) ? import_chunk_UNNHQ764.EXIT.failed : import_chunk_UNNHQ764.EXIT.done;
  } finally {
    progress.clear();
    scratch.remove();
  }
}
