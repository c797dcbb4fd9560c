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
var import_chunk_U4EWSWQY = require("./chunk-U4EWSWQY.js");
var import_chunk_EQGBMTEN = require("./chunk-EQGBMTEN.js");
var import_chunk_2ZJK4W3C = require("./chunk-2ZJK4W3C.js");
var import_chunk_56XP2OOK = require("./chunk-56XP2OOK.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_BX52GNWD = require("./chunk-BX52GNWD.js");
var import_chunk_BHN3FVBN = require("./chunk-BHN3FVBN.js");
var import_chunk_HZGEC3BP = require("./chunk-HZGEC3BP.js");
var import_chunk_QDSUXOFU = require("./chunk-QDSUXOFU.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_X4EHLFAS = require("./chunk-X4EHLFAS.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_BXB4I4X5 = require("./chunk-BXB4I4X5.js");
var import_chunk_AAE6IHLQ = require("./chunk-AAE6IHLQ.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_GXKFWBUE = require("./chunk-GXKFWBUE.js");
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_4FOQLJXY = require("./chunk-4FOQLJXY.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_EJ4S237J = require("./chunk-EJ4S237J.js");
var import_chunk_PGD5BLWC = require("./chunk-PGD5BLWC.js");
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
  return (0, import_chunk_EMXUAEY6.isInside)(file, folder) ? (0, import_chunk_S2DFL2IU.printable)(import_node_path.default.relative(folder, file) || import_node_path.default.basename(file)) : (0, import_chunk_S2DFL2IU.prose)(file, screen);
}
function findingLines(finding, report, screen) {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats } = finding;
  const place = ({ file, line }) => `${shortPath(file, report, screen)}:${line}`;
  const quote = (text) => text ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(text), screen, `    ${dim(">")} `) : [];
  const [advice = "", command] = fix.split(/(?:^| )Run: /);
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(
      `${(0, import_chunk_MZFJCWJL.painted)(severity, screen)}  ${rule}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ""))}`,
      screen,
      "  "
    ),
    ...(0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(message, screen), screen, "    "),
    ...quote(evidence),
    ...against ? [...(0, import_chunk_S2DFL2IU.wrap)(dim(`against ${place(against)}`), screen, "    "), ...quote(against.evidence)] : [],
    ...advice ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(advice, screen), screen, `    ${cyan("Fix:")} `) : [],
    ...command ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(command, screen), screen, `    ${cyan("Run:")} `) : []
  ];
}
function some(values) {
  const rest = values.length - MAX_LISTED;
  return rest > 0 ? [...values.slice(0, MAX_LISTED), `and ${rest} more; --json has all`] : values;
}
function unreadLines(report, screen) {
  const byReason = [...(0, import_chunk_S2DFL2IU.groupBy)(report.unread, ({ reason }) => reason).values()];
  const line = ([first, ...others]) => `${shortPath(first.file, report, screen)} ${(0, import_chunk_S2DFL2IU.prose)(first.reason, screen)}${others.length > 0 ? `, like ${(0, import_chunk_S2DFL2IU.count)(others.length, "other")}` : ""}`;
  return some(byReason.toSorted((a, b) => Number(b[0].canRun) - Number(a[0].canRun)).map(line));
}
function guardianFacts(report, screen) {
  const rows = CAPABILITY_LABELS.map(([kind, label]) => {
    const values = report.capabilities.filter((capability) => capability.kind === kind).map(({ value }) => (0, import_chunk_S2DFL2IU.printable)(value));
    return [
      label,
      ["host", "secret", "tool"].includes(kind) && values.length > 0 ? [(0, import_chunk_S2DFL2IU.nameSome)(values, 2 * MAX_LISTED)] : some(values)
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
  const title = `${bold((0, import_chunk_S2DFL2IU.printable)(id))}${kind === "skill" ? "" : ` (${kind})`}: ${grades.join(", ")}`;
  const rows = [
    ["Done well", [strengths.length > 0 && verdict !== "red-flag" && strengths.join("; ")]],
    ...verdict ? guardianFacts(report, screen) : [],
    [
      "Ignored",
      [ignored.length > 0 && `${[...new Set(ignored.map(({ rule }) => rule))].join(", ")}, by your ignore list`]
    ]
  ];
  return [
    [...(0, import_chunk_S2DFL2IU.wrap)(title, screen), ...(0, import_chunk_S2DFL2IU.wrap)(dim((0, import_chunk_S2DFL2IU.prose)(report.path, screen)), screen, "  ")],
    ...findings.map((finding) => findingLines(finding, report, screen)),
    (0, import_chunk_S2DFL2IU.facts)(
      rows.filter(([, values]) => values.some(Boolean)),
      screen
    )
  ];
}
var MAX_WITHOUT_SUMMARY = 3;
var MAX_ROWS = 30;
var MAX_IN_FULL = 8;
function examined(reports) {
  return [...(0, import_chunk_S2DFL2IU.groupBy)(reports, ({ kind }) => kind)].map(([kind, alike]) => (0, import_chunk_S2DFL2IU.count)(alike.length, kind)).join(", ");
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
      { text: (0, import_chunk_S2DFL2IU.printable)(report.id) },
      { text: (0, import_chunk_MZFJCWJL.gradeName)(grade), paint: (0, import_chunk_MZFJCWJL.gradeColor)(grade, screen) },
      { text: rules.length > 1 ? `${rules[0]} +${rules.length - 1}` : rules[0] ?? "" }
    ];
  });
  const rest = troubled.length - rows.length;
  return [
    [
      ...(0, import_chunk_S2DFL2IU.wrap)(screen.colors.bold(`Examined ${examined(reports)}.`), screen),
      ...verdicts ? (0, import_chunk_S2DFL2IU.wrap)(verdicts, screen, "  Guardian  ") : [],
      ...healths ? (0, import_chunk_S2DFL2IU.wrap)(healths, screen, "  Curator   ") : []
    ],
    [...(0, import_chunk_S2DFL2IU.table)(rows, screen), ...rest > 0 ? [`and ${rest.toLocaleString("en")} more`] : []]
  ];
}
function unprompted(unshown, screen) {
  const ids = unshown.filter(
    ({ capabilities }) => capabilities.some(({ kind }) => kind === "hook" || kind === "server" || kind === "command")
  ).map(({ id }) => id);
  return ids.length > 0 ? (0, import_chunk_S2DFL2IU.wrap)(`These also run hooks, servers or commands with no prompt: ${(0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.nameSome)(ids, 6))}.`, screen) : [];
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
    return `its plugin may bring hooks and servers too. Run: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill doctor", unexaminedPlugins[0])}`;
  if (ordered.some(({ verdict }) => !verdict)) return "nothing needs correcting. To check safety too, add --guardian.";
  return "check that the capabilities are ones that you would grant.";
}
function closing(ordered, view, screen) {
  const findings = ordered.flatMap((report) => report.findings);
  const ignored = ordered.reduce((sum, report) => sum + report.ignored.length, 0);
  const counted = findings.length > 0 ? `${(0, import_chunk_S2DFL2IU.count)(findings.length, "finding")}: ${(0, import_chunk_MZFJCWJL.tally)(
    findings.map(({ severity }) => severity),
    import_chunk_EMXUAEY6.SEVERITIES,
    screen
  )}.` : "No findings.";
  const grades = new Set(ordered.flatMap(import_chunk_MZFJCWJL.gradesOf));
  const health = ["critical", "needs-attention", "healthy"].find((grade) => grades.has(grade));
  const verdict = ["red-flag", "suspicious", "green"].find((grade) => grades.has(grade));
  const overall = [health && `Health: ${(0, import_chunk_MZFJCWJL.painted)(health, screen)}.`, verdict && `Verdict: ${(0, import_chunk_MZFJCWJL.painted)(verdict, screen)}.`];
  return [
    ...view.fetched.flatMap((source) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(`Read ${source}.`), screen)),
    ...(0, import_chunk_S2DFL2IU.wrap)([counted, ignored > 0 && `${ignored} ignored.`, ...overall].filter(Boolean).join(" "), screen),
    ...verdict === "green" ? (0, import_chunk_S2DFL2IU.wrap)("GREEN means that nothing was found. Patterns can miss things.", screen) : [],
    ...(0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.prose)(nextStep(ordered, view), screen), screen, `${screen.colors.cyan("Next:")} `)
  ];
}
function renderDoctor(view, screen) {
  const { reports, showsAll } = view;
  if (reports.length === 0)
    return (0, import_chunk_S2DFL2IU.page)((0, import_chunk_S2DFL2IU.wrap)("No skills are installed. To vet one first, run: upskill doctor owner/repo", screen));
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
  const others = unshown.length > 0 ? `${(0, import_chunk_S2DFL2IU.count)(unshown.length, "report")} and all ` : "";
  const leftOut = `${others}LOW findings are not shown. Name one skill, or add --all.`;
  return (0, import_chunk_S2DFL2IU.page)(
    ...isMany ? summary(reports, troubled, screen) : [],
    ...shown.flatMap((report) => reportSections(report, screen)),
    isMany && !showsAll ? [...(0, import_chunk_S2DFL2IU.wrap)(leftOut, screen), ...unprompted(unshown, screen)] : [],
    closing(ordered, view, screen)
  );
}
function keptReports(subjects, library, choices, context) {
  if (subjects.length === 0) return { known: /* @__PURE__ */ new Map(), reportOn: (_, examine2) => examine2(), save: () => {
  } };
  const { setup, listing } = library;
  const { pluginsRoot, managed } = setup.locations;
  const session = (0, import_chunk_S2DFL2IU.digestOf)(
    JSON.stringify([
      choices,
      (0, import_chunk_Y5NBXSIJ.readInstructions)(setup),
      (0, import_chunk_S2DFL2IU.descriptionCap)(setup),
      (0, import_chunk_MAFWCUIR.tokenFamilyOf)(listing.model),
      pluginsRoot,
      managed
    ])
  );
  const keys = new Map(subjects.map((subject) => [subject, (0, import_chunk_S2DFL2IU.digestOf)(session, JSON.stringify(subject))]));
  const cache = new import_chunk_S2DFL2IU.ResultCache((0, import_chunk_EMXUAEY6.locate)(context, context.env).config, "curator-reports", context);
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
  const implied = [...failOn ? [(0, import_chunk_EMXUAEY6.examinerOf)(failOn)] : [], ...strict ? ["curator"] : []];
  if (failOn === "red-flag" && curator && !guardian)
    throw new import_chunk_EMXUAEY6.InputError(
      "usage",
      "Only the Guardian gives red flags, so this could never fail. Add --guardian, or use --fail-on critical."
    );
  return ({ owner }) => chosen.length > 0 ? chosen : [...import_chunk_BXB4I4X5.DEFAULT_EXAMINERS[owner], ...implied];
}
function print(reports, copies, library, options, context) {
  const fetched = copies.flatMap(({ label, commit }) => commit ? { source: label, commit } : []);
  if (options.format === "sarif")
    return (0, import_chunk_U4EWSWQY.renderSarif)({
      reports,
      rules: import_chunk_BX52GNWD.RULES,
      version: import_chunk_EMXUAEY6.package_default.version,
      root: library.setup.locations.repositoryRoot ?? context.cwd
    });
  if (options.json || options.format === "json") return (0, import_chunk_S2DFL2IU.jsonDocument)({ reports, fetched });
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
  return renderDoctor(view, (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout));
}
async function guardAhead(subjects, progress, { build }) {
  if (!build || subjects.length < 2) return /* @__PURE__ */ new Map();
  const { guardInParallel } = await Promise.resolve().then(() => __toESM(require("./guard-pool-ICXSTSEE.js")));
  return guardInParallel(subjects, (done, { id }) => progress.show(`Vetting ${done} of ${subjects.length}: ${id}`));
}
async function doctor(targets, options, context) {
  if (options.json && options.format && options.format !== "json")
    throw new import_chunk_EMXUAEY6.InputError("usage", `--json and --format ${options.format} ask for two formats. Give one.`);
  const examinersFor = examinerChoice(options);
  const ignored = (0, import_chunk_EQGBMTEN.ignoreList)(options, context);
  const isIgnored = (0, import_chunk_2ZJK4W3C.ignoreTest)(ignored);
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context);
  const [scratch, progress] = [new import_chunk_PFHWHIR5.Scratch(context), (0, import_chunk_QSZAS4ZZ.progressIn)(context)];
  try {
    const onFetch = (label) => progress.show(`Fetching ${label}\u2026`, true);
    const { subjects, copies } = await (0, import_chunk_BHN3FVBN.resolveTargets)(targets, { ...(0, import_chunk_GXKFWBUE.resolverFor)(library, context), scratch, onFetch });
    await keepHeapSmall(subjects.length);
    const isKept = (subject) => targets.length === 0 && (0, import_chunk_PGD5BLWC.isSkill)(subject) && !examinersFor(subject).includes("guardian");
    const kept = keptReports(subjects.filter(isKept), library, [options.strict, ignored], context);
    const surroundings = subjects.some(
      (subject) => !kept.known.has(subject) && examinersFor(subject).includes("curator")
    ) ? await (0, import_chunk_GXKFWBUE.surroundingsFor)(library) : void 0;
    const guarded = await guardAhead(
      subjects.filter((subject) => examinersFor(subject).includes("guardian")),
      progress,
      context
    );
    const reports = await (0, import_chunk_HRORCLLU.interruptible)(
      () => subjects.map((subject, index) => {
        progress.show(`Examining ${index + 1} of ${subjects.length}: ${subject.id}`);
        return (0, import_chunk_BXB4I4X5.relabelled)(
          kept.reportOn(
            subject,
            () => (0, import_chunk_BXB4I4X5.examine)(subject, examinersFor(subject), {
              surroundings,
              isStrict: options.strict,
              isIgnored,
              guarded: guarded.get(subject)
            })
          ),
          copies
        );
      }).filter(import_chunk_BXB4I4X5.hasSomethingToSay)
    );
    progress.clear();
    kept.save();
    context.stdout.write(print(reports, copies, library, options, context));
    const { failOn } = options;
    return failOn && reports.some(({ findings }) => findings.some(({ severity }) => (0, import_chunk_EMXUAEY6.rank)(severity) <= (0, import_chunk_EMXUAEY6.rank)(failOn))) ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
  } finally {
    progress.clear();
    scratch.remove();
  }
}
