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
  update: () => update
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SBHTSUIR = require("./chunk-SBHTSUIR.js");
var import_chunk_NB6LDSFL = require("./chunk-NB6LDSFL.js");
var import_chunk_XEG2A3MO = require("./chunk-XEG2A3MO.js");
var import_chunk_SKOVYTK5 = require("./chunk-SKOVYTK5.js");
var import_chunk_SJAEVZQ7 = require("./chunk-SJAEVZQ7.js");
var import_chunk_T6ZBESKY = require("./chunk-T6ZBESKY.js");
var import_chunk_KCGMNUO5 = require("./chunk-KCGMNUO5.js");
var import_chunk_M6X4N3AL = require("./chunk-M6X4N3AL.js");
var import_chunk_QWNCCV2Q = require("./chunk-QWNCCV2Q.js");
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_MZFJCWJL = require("./chunk-MZFJCWJL.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_T6JHBZCK = require("./chunk-T6JHBZCK.js");
var import_chunk_3L24UING = require("./chunk-3L24UING.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function mismatchOf(now, { check: { offer }, review }) {
  if (offer.isDeclared && now.version !== offer.version) return `it is version ${now.version}, not ${offer.version}`;
  try {
    const changes = (0, import_chunk_QOT3TZSO.changesBetween)((0, import_chunk_XJ4LZD37.authoredFiles)(review.after), (0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(now.folder)));
    if (changes.length > 0) return `it differs in ${(0, import_chunk_S2DFL2IU.nameSome)(changes.map(({ path }) => path))}`;
  } catch (error) {
    return (0, import_chunk_KCGMNUO5.causeOf)(error).message.replace(/\.$/, "");
  }
  return (0, import_chunk_KCGMNUO5.declaresTheSame)(now.record.entryDeclarations, offer.entry) ? void 0 : "its marketplace entry differs";
}
function strayAmong(newcomers, { review: { dependencies } }) {
  const isAsReviewed = ({ id, folder }) => {
    const reviewed = dependencies.find((dependency) => dependency.id === id);
    if (!reviewed?.sha256) return dependencies.some(({ obstacle }) => obstacle);
    return (0, import_chunk_EMXUAEY6.isFolder)(folder) && reviewed.sha256 === (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(folder)));
  };
  const stray = newcomers.find((install) => !isAsReviewed(install));
  return stray && `it brought another copy of ${stray.id} along`;
}
function isUntouched(folder, kept) {
  return (0, import_chunk_EMXUAEY6.isFolder)(folder) && (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.installedTree)(folder).files) === (0, import_chunk_QOT3TZSO.digestOf)(kept.files);
}
var Updater = class {
  folders;
  context;
  refreshed = /* @__PURE__ */ new Map();
  constructor(folders, context) {
    this.folders = folders;
    this.context = { ...context, env: (0, import_chunk_EMXUAEY6.withFoldersResolved)(context.home, context.cwd, context.env) };
  }
  /** `claude plugin update` trusts a catalogue that is under 30 seconds old, so it is refreshed first. */
  refresh(id, cwd) {
    const { marketplace } = (0, import_chunk_S2DFL2IU.splitPluginId)(id);
    const refreshing = this.refreshed.get(marketplace) ?? (0, import_chunk_NB6LDSFL.runClaude)(["plugin", "marketplace", "update", "--json", "--", marketplace], { cwd }, this.context).then(
      ({ complaint }) => complaint
    );
    this.refreshed.set(marketplace, refreshing);
    return refreshing;
  }
  /** A copy of a new version that is left in the cache would be installed in place of the reviewed one. */
  clearStaleCopy(id, version, digest) {
    const folder = (0, import_chunk_S2DFL2IU.cachePath)(this.folders.pluginsRoot, id, version);
    if (!(0, import_chunk_EMXUAEY6.isFolder)(folder) || (0, import_chunk_SBHTSUIR.isTaken)(folder, (0, import_chunk_QMR2UZEG.readInstalls)(this.folders))) return;
    if ((0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)((0, import_chunk_XJ4LZD37.installedTree)(folder))) !== digest) (0, import_chunk_YPQIQIJY.discardFolder)(folder);
  }
  async install(update2) {
    const { folders, context } = this;
    const { install, offer } = update2.check;
    const { id, record } = install;
    if (JSON.stringify((0, import_chunk_QMR2UZEG.reread)(install, folders)?.record) !== JSON.stringify(record))
      throw new import_chunk_EMXUAEY6.StepError(
        "changed-meanwhile",
        "Something else changed it during the review. Run upskill update again."
      );
    const cwd = record.projectPath ?? context.home;
    const complaint = await this.refresh(id, cwd);
    if (complaint) throw new import_chunk_EMXUAEY6.StepError("claude-failed", `Claude Code could not refresh its marketplace: ${complaint}`);
    const next = { version: offer.version, digest: (0, import_chunk_QOT3TZSO.digestOf)((0, import_chunk_XJ4LZD37.authoredFiles)(update2.review.after)) };
    this.clearStaleCopy(id, next.version, next.digest);
    for (const { id: other, version, sha256 } of update2.review.dependencies)
      if (version && sha256) this.clearStaleCopy(other, version, sha256);
    const kept = (0, import_chunk_YPQIQIJY.keepPlugin)(install, "before-update", folders, context.now(), next);
    const others = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
    const result = await (0, import_chunk_NB6LDSFL.runClaude)(["plugin", "update", "--json", "--scope", record.scope, "--", id], { cwd }, context);
    const now = (0, import_chunk_QMR2UZEG.reread)(install, folders);
    if (!now) throw new import_chunk_EMXUAEY6.StepError("changed-meanwhile", "It was uninstalled during the update.");
    const isNew = (found) => !others.some((other) => other.id === found.id && (0, import_chunk_QMR2UZEG.isSameInstall)(other.record, found.record));
    const newcomers = (0, import_chunk_QMR2UZEG.readInstalls)(folders).filter((found) => found.record.auto === true && isNew(found));
    const mismatch = mismatchOf(now, update2) ?? strayAmong(newcomers, update2);
    if (!mismatch) return this.accept(now, newcomers, update2);
    if (now.version === install.version && now.folder === install.folder && isUntouched(now.folder, kept)) {
      const said = result.complaint ?? (result.json?.refreshFailed ? "it could not reach the remote" : result.json?.message);
      throw new import_chunk_EMXUAEY6.StepError("claude-failed", `Claude Code did not update it: ${said}`);
    }
    return this.takeBack(now, newcomers, kept, mismatch, update2);
  }
  accept(now, newcomers, update2) {
    const installed = new Set((0, import_chunk_QMR2UZEG.readInstalls)(this.folders).map(({ id }) => id));
    const lacking = update2.review.dependencies.find(({ id }) => !installed.has(id));
    const reason = lacking && {
      code: "dependency-missing",
      message: `Claude Code did not install what it depends on, and will not load it until you run: ${(0, import_chunk_S2DFL2IU.commandFor)(`claude plugin install --scope ${now.record.scope}`, lacking.id)}`
    };
    try {
      for (const install of [now, ...newcomers]) (0, import_chunk_YPQIQIJY.keepPlugin)(install, "after-update", this.folders, this.context.now());
      return { ...update2, outcome: "updated", reason };
    } catch (error) {
      return {
        ...update2,
        outcome: "updated",
        reason: { code: "not-recorded", message: `No copy of the new version was kept: ${(0, import_chunk_KCGMNUO5.causeOf)(error).message}` }
      };
    }
  }
  async takeBack(now, newcomers, kept, mismatch, update2) {
    const { folders, context } = this;
    const found = `What Claude Code installed is not what was reviewed: ${mismatch}.`;
    await (0, import_chunk_SJAEVZQ7.restorePlugin)(now, (0, import_chunk_YPQIQIJY.keptVersion)(kept, folders), folders, context.now()).catch((error) => {
      const retry = (0, import_chunk_S2DFL2IU.commandFor)("upskill rollback", now.id);
      throw new import_chunk_EMXUAEY6.StepError(
        "restore-failed",
        `${found} It is STILL INSTALLED. ${(0, import_chunk_KCGMNUO5.causeOf)(error).message} Before your next session, run: ${retry}`
      );
    });
    for (const { id, record } of newcomers) {
      const args = ["plugin", "uninstall", "--json", "--keep-data", "--scope", record.scope, "--", id];
      const { complaint } = await (0, import_chunk_NB6LDSFL.runClaude)(args, { cwd: record.projectPath ?? context.home }, context);
      if (complaint)
        throw new import_chunk_EMXUAEY6.StepError("restore-failed", `${found} It was restored, but ${id} is STILL INSTALLED: ${complaint}`);
    }
    if ((0, import_chunk_EMXUAEY6.isFolder)(now.folder) && !(0, import_chunk_SBHTSUIR.isTaken)(now.folder, (0, import_chunk_QMR2UZEG.readInstalls)(folders))) (0, import_chunk_YPQIQIJY.discardFolder)(now.folder);
    const message = `${found} ${update2.check.install.version} was restored. Run upskill update again, for a new review.`;
    return { ...update2, outcome: "restored", reason: { code: "not-as-reviewed", message } };
  }
  /** A failure is an outcome, so that it does not stop the other updates. */
  apply(update2) {
    return (0, import_chunk_D6NZT77M.unbroken)(() => this.install(update2)).catch((error) => ({
      ...update2,
      outcome: "failed",
      reason: (0, import_chunk_KCGMNUO5.causeOf)(error)
    }));
  }
};
function wanted(dependency, ownMarketplace) {
  const [, plain, range] = /^(.*?)(@\^[^@]*)?$/s.exec((0, import_chunk_S2DFL2IU.asString)(dependency) ?? "") ?? [];
  const { name, marketplace, version } = plain ? { ...(0, import_chunk_S2DFL2IU.splitPluginId)(plain), version: range } : (0, import_chunk_S2DFL2IU.asObject)(dependency);
  return { id: `${name}@${marketplace || ownMarketplace}`, hasRange: Boolean(version) };
}
async function fetchNeeded({ id, hasRange }, from, own) {
  const { name, marketplace } = (0, import_chunk_S2DFL2IU.splitPluginId)(id);
  if (marketplace !== own) return { id, obstacle: "It comes from another marketplace." };
  if (hasRange) return { id, obstacle: "It is wanted in a range of versions." };
  try {
    const offer = await from.sibling(name);
    return offer ? { id, offer } : { id, obstacle: "The marketplace does not list it." };
  } catch (error) {
    return { id, obstacle: (0, import_chunk_KCGMNUO5.causeOf)(error).message };
  }
}
async function newDependencies({ id, record }, offer, installs) {
  const { marketplace } = (0, import_chunk_S2DFL2IU.splitPluginId)(id);
  const applies = ({ record: other }) => other.projectPath === void 0 || other.projectPath === record.projectPath;
  const met = new Set(installs.filter(applies).map((install) => install.id));
  const needed = [];
  const pending = [offer];
  for (const from of pending) {
    for (const wish of from.dependencies.map((dependency) => wanted(dependency, marketplace))) {
      if (met.has(wish.id)) continue;
      met.add(wish.id);
      const found = await fetchNeeded(wish, from, marketplace);
      needed.push(found);
      if (found.offer) pending.push(found.offer);
    }
  }
  return needed;
}
var OUTCOMES = ["updated", "ready", "held", "restored", "failed", "pinned", "skipped", "current"];
function isReady(update2) {
  return update2.outcome === "ready";
}
function holdFor({ findings, fault, dependencies }, id) {
  const anyway = `To take it anyway: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill update", id)} --allow-risk`;
  if (findings.some(({ severity }) => severity === "red-flag"))
    return { code: "red-flag", message: `It has a new RED FLAG. ${anyway}` };
  if (dependencies.some(({ obstacle }) => obstacle))
    return {
      code: "unreviewed-dependency",
      message: `It would install a plugin that could not be reviewed. ${anyway}`
    };
  return fault ? { code: "would-not-load", message: `Claude Code would not load the new version. ${anyway}` } : void 0;
}
async function planUpdate(check, wishes, reviewer) {
  const { install, state, offer, reason } = check;
  if (state === "current") return { check, outcome: "current", reason };
  if (wishes.isPinned(install.id)) {
    const message = `It is pinned. To let it update: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill unpin", install.id)}`;
    return { check, outcome: "pinned", reason: { code: "pinned", message } };
  }
  if (state !== "outdated" || !offer) return { check, outcome: state === "unreachable" ? "failed" : "skipped", reason };
  try {
    const tools = await reviewer();
    const review = (0, import_chunk_SBHTSUIR.reviewUpdate)(install, offer, await newDependencies(install, offer, tools.installs), tools);
    const hold = wishes.allowsRisk(install.id) ? void 0 : holdFor(review, install.id);
    return { check, review, outcome: hold ? "held" : "ready", reason: hold };
  } catch (error) {
    return { check, outcome: "failed", reason: (0, import_chunk_KCGMNUO5.causeOf)(error) };
  }
}
var MOST_NOTE_LINES = 15;
var MAX_NOTE_LENGTH = 140;
var MOST_LISTED = 12;
var CAPABILITY_LABELS = [
  ["hook", "New hooks"],
  ["server", "New servers"],
  ["host", "New hosts"],
  ["tool", "Pre-approves"],
  ["command", "Runs unasked"],
  ["secret", "Reads"]
];
function sides({ before, after }) {
  return [(0, import_chunk_XJ4LZD37.authored)(before), (0, import_chunk_XJ4LZD37.authored)(after)];
}
function reviewJson(review, withDiff) {
  const { before: _before, after: _after, ...plain } = review;
  return { ...plain, ...withDiff && { diff: (0, import_chunk_QWNCCV2Q.diffLines)(...sides(review)).join("\n") } };
}
function firstOf(lines, most) {
  return lines.length > most ? [...lines.slice(0, most), `and ${(0, import_chunk_S2DFL2IU.count)(lines.length - most, "more line")}; --json has all`] : lines;
}
function costLine({ before, after }) {
  if (before === after) return `no change (about ${(0, import_chunk_S2DFL2IU.count)(after, "token")} a session)`;
  return `${after > before ? "+" : "-"}${(0, import_chunk_S2DFL2IU.count)(Math.abs(after - before), "token")} a session (about ${(0, import_chunk_S2DFL2IU.number2)(before)} \u2192 ${(0, import_chunk_S2DFL2IU.number2)(after)})`;
}
function findingLines({ severity, rule, file, line, message, evidence }, screen) {
  const { dim } = screen.colors;
  return [
    ...(0, import_chunk_S2DFL2IU.wrap)(`${(0, import_chunk_MZFJCWJL.painted)(severity, screen)}  ${rule}  ${dim(`${(0, import_chunk_S2DFL2IU.printable)(file)}:${line}`)}`, screen, "  "),
    ...(0, import_chunk_TE7SLXKE.say)(message, screen, "    "),
    ...evidence ? (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(evidence), screen, `    ${dim(">")} `) : []
  ];
}
function reviewSections({ check, review, outcome }, withDiff, screen) {
  if (!review) return [];
  const { bold, dim, red, yellow } = screen.colors;
  const { notes, skills, tokens, capabilities, findings, unread, files, fault, reusedCopy } = review;
  const names = (ids) => ids.length > 0 && (0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.nameSome)(ids, MOST_LISTED));
  const noteLines = (notes?.text.split("\n") ?? []).filter((line) => line.trim() !== "");
  const quoted = firstOf(
    noteLines.map((line) => (0, import_chunk_S2DFL2IU.excerpt)(line.replaceAll("	", " "), MAX_NOTE_LENGTH)),
    MOST_NOTE_LINES
  ).flatMap((line) => (0, import_chunk_S2DFL2IU.wrap)((0, import_chunk_S2DFL2IU.printable)(line), screen, `    ${dim(">")} `));
  const rows = [
    ["Skills added", [names(skills.added)]],
    ["Skills removed", [names(skills.removed)]],
    [
      "Also installs",
      review.dependencies.map(
        ({ id, version, obstacle }) => yellow(
          (0, import_chunk_S2DFL2IU.prose)(obstacle ? `${id}, NOT reviewed. ${obstacle}` : `${id} ${version}, reviewed here with it`, screen)
        )
      )
    ],
    ["Session cost", [costLine(tokens)]],
    ["Files", [(0, import_chunk_TE7SLXKE.changeNames)(files)]],
    ["Capabilities", [capabilities.length === 0 && "none new"]],
    ...CAPABILITY_LABELS.map(([kind, label]) => {
      const values = capabilities.filter((capability) => capability.kind === kind).map(({ value }) => yellow((0, import_chunk_S2DFL2IU.printable)(value)));
      return [label, firstOf(values, MOST_LISTED)];
    }),
    ["Guardian", [findings.length === 0 ? "no new finding" : (0, import_chunk_S2DFL2IU.count)(findings.length, "new finding")]],
    [
      "Not read",
      firstOf(
        unread.map(({ file, reason }) => (0, import_chunk_S2DFL2IU.prose)(`${file} ${reason}`, screen)),
        MOST_LISTED
      )
    ],
    ["Would not load", [fault && red((0, import_chunk_S2DFL2IU.prose)(fault, screen))]],
    [
      "Taken from",
      [
        reusedCopy && (0, import_chunk_S2DFL2IU.prose)(
          `${reusedCopy}, which is in use and differs from the remote. Claude Code reuses it, so it is what was reviewed.`,
          screen
        )
      ]
    ],
    ["Notes", [notes ? `from ${(0, import_chunk_S2DFL2IU.printable)(notes.file)}` : "none found"]]
  ];
  const title = `${bold((0, import_chunk_S2DFL2IU.prose)((0, import_chunk_TE7SLXKE.installName)(check.install), screen))}: ${(0, import_chunk_TE7SLXKE.versionStep)(check)}${outcome === "held" ? `, ${red("held back")}` : ""}`;
  const gravestFirst = findings.toSorted(
    (a, b) => Number(b.severity === "red-flag") - Number(a.severity === "red-flag")
  );
  return [
    [...(0, import_chunk_S2DFL2IU.wrap)(title, screen), ...(0, import_chunk_S2DFL2IU.facts)(rows, screen), ...quoted],
    ...gravestFirst.map((finding) => findingLines(finding, screen)),
    withDiff ? (0, import_chunk_QWNCCV2Q.paintedDiff)(...sides(review), screen) : []
  ];
}
var IN_WORDS = { held: "held back", ready: "ready" };
function updateJson({ check, outcome, reason, review }, pinned, withDiff) {
  return {
    ...(0, import_chunk_SKOVYTK5.pluginCheckJson)(check, pinned),
    outcome,
    reason: reason ?? null,
    review: review ? reviewJson(review, withDiff) : null
  };
}
function renderSummary(updates, skills, screen) {
  const { green, red, yellow } = screen.colors;
  const byOutcome = (0, import_chunk_S2DFL2IU.groupBy)(updates, ({ outcome }) => outcome);
  const name = (outcome) => IN_WORDS[outcome] ?? outcome;
  const sections = OUTCOMES.filter((outcome) => outcome !== "current" && outcome !== "ready").map((outcome) => {
    const paint = outcome === "updated" ? green : outcome === "pinned" || outcome === "skipped" ? yellow : red;
    const members = byOutcome.get(outcome) ?? [];
    const inner = { ...screen, width: screen.width - 2 };
    const lines = outcome === "updated" ? members.flatMap(({ check, reason }) => [
      ...(0, import_chunk_S2DFL2IU.wrap)(`${(0, import_chunk_S2DFL2IU.prose)((0, import_chunk_TE7SLXKE.installName)(check.install), screen)}: ${(0, import_chunk_TE7SLXKE.versionStep)(check)}`, inner),
      ...reason ? (0, import_chunk_TE7SLXKE.say)(reason.message, inner, "  ") : []
    ]) : (0, import_chunk_TE7SLXKE.sharedCauses)(
      members.map(({ check, reason }) => [(0, import_chunk_TE7SLXKE.installName)(check.install), reason?.message]),
      inner
    );
    return lines.length > 0 ? [paint(name(outcome).replace(/^./, (first) => first.toUpperCase())), ...lines.map((line) => `  ${line}`)] : [];
  });
  const parts = OUTCOMES.flatMap(
    (outcome) => byOutcome.has(outcome) ? `${byOutcome.get(outcome)?.length} ${name(outcome)}` : []
  );
  const [updated, ...others] = byOutcome.get("updated") ?? [];
  const isUntouched2 = !updated && !byOutcome.has("restored") && byOutcome.has("ready");
  const tally = parts.length > 0 ? `Plugins: ${parts.join(", ")}.` : "There is no plugin to update.";
  const undo = updated && (others.length > 0 ? "upskill rollback <plugin>" : (0, import_chunk_S2DFL2IU.commandFor)("upskill rollback", updated.check.install.id));
  return (0, import_chunk_S2DFL2IU.page)(
    ...sections,
    (0, import_chunk_TE7SLXKE.sharedCauses)(
      skills.map(({ id, reason }) => [id, reason?.message]),
      screen
    ),
    (0, import_chunk_SKOVYTK5.skillCommands)(skills, screen),
    [
      ...(0, import_chunk_TE7SLXKE.say)(
        `${tally}${isUntouched2 ? " Nothing was changed." : ""}${updated ? " Updates take effect in your next Claude Code session. What they replaced is kept, with any edits of yours." : ""}`,
        screen
      ),
      ...undo ? (0, import_chunk_TE7SLXKE.nextLine)(undo, screen, "To take one back: ") : []
    ]
  );
}
function readWishes(names, { allowRisk = [] }, { library, folders }) {
  if (allowRisk === true && names.length === 0)
    throw new import_chunk_EMXUAEY6.InputError("usage", "--allow-risk needs the name of a plugin: upskill update <plugin> --allow-risk");
  const all = (0, import_chunk_QMR2UZEG.readInstalls)(folders);
  const risky = (allowRisk === true ? names : allowRisk.flatMap((given) => given.split(","))).map((name) => {
    const [install] = (0, import_chunk_LMTEUF24.installsNamed)(name, all);
    if (!install) throw (0, import_chunk_LMTEUF24.noSuchPlugin)(name, all, library);
    return install.id;
  });
  const { state, condition, fault } = (0, import_chunk_S2DFL2IU.readState)(folders.config);
  if (condition === "newer" || condition === "unreadable")
    throw new import_chunk_EMXUAEY6.InputError(`state-${condition}`, `${fault} It holds your pins, so nothing was updated.`);
  return { isPinned: (id) => (0, import_chunk_S2DFL2IU.isPinned)(state, id), allowsRisk: (id) => risky.includes(id) };
}
async function applyAll(planned, { folders }, progress, context) {
  (0, import_chunk_QMR2UZEG.requireWritableRegistry)(folders.pluginsRoot);
  const updater = new Updater(folders, context);
  const ready = planned.filter(isReady);
  return (0, import_chunk_T6ZBESKY.exclusively)(folders, context.now(), async () => {
    const done = [];
    for (const update2 of planned) {
      if (isReady(update2))
        progress.show(`Updating ${ready.indexOf(update2) + 1} of ${ready.length}: ${update2.check.install.id}`, true);
      done.push(isReady(update2) ? await updater.apply(update2) : update2);
    }
    progress.clear();
    return done;
  });
}
function checksAfter(updates, { folders }) {
  return updates.flatMap(({ check, outcome }) => {
    const install = outcome === "updated" ? (0, import_chunk_QMR2UZEG.reread)(check.install, folders) : void 0;
    return install ? [{ install, installed: install.version, latest: install.version, state: "current" }] : [check];
  });
}
async function update(names, options, context) {
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const wishes = readWishes(names, options, managed);
  const [screen, withDiff] = [(0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout), options.diff === true];
  return (0, import_chunk_SKOVYTK5.withRemotes)(options, context, async (remotes, progress) => {
    const { plugins, skills, problems } = await (0, import_chunk_SKOVYTK5.runChecks)(names, options, managed, remotes);
    progress.clear();
    (0, import_chunk_SKOVYTK5.remember)({ plugins, skills }, managed, context);
    for (const { message } of problems) (0, import_chunk_LMTEUF24.warn)(message, context);
    let reviewer;
    const loadReviewer = () => {
      reviewer ??= Promise.resolve().then(() => __toESM(require("./update-parts-GWCCHYCN.js"))).then(
        ({ reviewerFor }) => reviewerFor(managed, remotes.scratch, context.now())
      );
      return reviewer;
    };
    let updates = [];
    for (const check of plugins) {
      if (check.state === "outdated") progress.show(`Reviewing ${check.install.id}`, true);
      updates.push(await planUpdate(check, wishes, loadReviewer));
    }
    progress.clear();
    const reviews = updates.flatMap((planned) => reviewSections(planned, withDiff, screen));
    if (reviews.length > 0) (0, import_chunk_LMTEUF24.showPlan)(`${(0, import_chunk_S2DFL2IU.page)(...reviews)}
`, options, context);
    const entries = updates.map(
      (planned) => options.json ? updateJson(planned, wishes.isPinned(planned.check.install.id), withDiff) : {}
    );
    const json = () => ({
      plugins: updates.map(({ outcome, reason = null }, index) => ({ ...entries[index], outcome, reason })),
      skills: skills.map(import_chunk_SKOVYTK5.skillCheckJson),
      problems
    });
    const ready = updates.filter(isReady).length;
    if (ready > 0 && !options.dryRun) (0, import_chunk_NB6LDSFL.requireClaude)(context);
    const others = updates.some(({ outcome }) => outcome === "held") ? ", and not what is held back" : "";
    const applied = ready > 0 && await (0, import_chunk_BBPCULOD.isApproved)(`Apply ${(0, import_chunk_S2DFL2IU.count)(ready, "update")}${others}?`, options, context, json());
    if (applied) {
      updates = await applyAll(updates, managed, progress, context);
      (0, import_chunk_SKOVYTK5.remember)({ plugins: checksAfter(updates, managed), skills }, managed, context);
    }
    context.stdout.write(options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ applied, ...json() }) : renderSummary(updates, skills, screen));
    return updates.some(({ outcome }) => ["held", "restored", "failed"].includes(outcome)) ? import_chunk_EMXUAEY6.EXIT.failed : import_chunk_EMXUAEY6.EXIT.done;
  });
}
