import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isTaken,
  reviewUpdate
} from "./chunk-EIHYGKVF.js";
import {
  requireClaude,
  runClaude
} from "./chunk-4SQU2FRX.js";
import "./chunk-6YSLU2JJ.js";
import {
  pluginCheckJson,
  remember,
  runChecks,
  skillCheckJson,
  skillCommands,
  withRemotes
} from "./chunk-BUTWXRUV.js";
import {
  restorePlugin
} from "./chunk-7FGN632P.js";
import {
  exclusively
} from "./chunk-BM3K2JBZ.js";
import {
  causeOf,
  declaresTheSame
} from "./chunk-VZD6VFVW.js";
import "./chunk-66VLB63C.js";
import {
  diffLines,
  paintedDiff
} from "./chunk-R7XV2U43.js";
import {
  discardFolder,
  keepPlugin,
  keptVersion
} from "./chunk-VVLG5TM5.js";
import {
  authored,
  authoredFiles,
  installedTree
} from "./chunk-KCM6N6ZH.js";
import {
  installsNamed,
  noSuchPlugin,
  openManaged,
  showPlan,
  warn
} from "./chunk-FIKXNO3F.js";
import {
  changeNames,
  installName,
  nextLine,
  say,
  sharedCauses,
  versionStep
} from "./chunk-77XVGQHV.js";
import {
  isSameInstall,
  readInstalls,
  requireWritableRegistry,
  reread
} from "./chunk-UA37YA3L.js";
import {
  isPinned
} from "./chunk-CLL6QUUV.js";
import {
  readState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-YF36WVIO.js";
import "./chunk-RY7Y2O7C.js";
import {
  painted
} from "./chunk-PJVP632G.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-3X56OFSV.js";
import "./chunk-JRNVDJDK.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-AO5SJSGI.js";
import "./chunk-ZEYRKJDP.js";
import {
  changesBetween,
  digestOf
} from "./chunk-SCNHZIKQ.js";
import {
  isApproved
} from "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-CRF54WPI.js";
import {
  number
} from "./chunk-BEYJAMPZ.js";
import "./chunk-B5GX4AZA.js";
import {
  facts,
  page,
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  EXIT
} from "./chunk-OW3VCNUS.js";
import "./chunk-TJTDJQPZ.js";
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
import {
  cachePath,
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import {
  withFoldersResolved
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asObject,
  asString
} from "./chunk-R3EWG3YX.js";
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
  excerpt,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  isFolder
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/updates/verify.ts
function mismatchOf(now, { check: { offer }, review }) {
  if (offer.isDeclared && now.version !== offer.version) return `it is version ${now.version}, not ${offer.version}`;
  try {
    const changes = changesBetween(authoredFiles(review.after), authoredFiles(installedTree(now.folder)));
    if (changes.length > 0) return `it differs in ${nameSome(changes.map(({ path }) => path))}`;
  } catch (error) {
    return causeOf(error).message.replace(/\.$/, "");
  }
  return declaresTheSame(now.record.entryDeclarations, offer.entry) ? void 0 : "its marketplace entry differs";
}
function strayAmong(newcomers, { review: { dependencies } }) {
  const isAsReviewed = ({ id, folder }) => {
    const reviewed = dependencies.find((dependency) => dependency.id === id);
    if (!reviewed?.sha256) return dependencies.some(({ obstacle }) => obstacle);
    return isFolder(folder) && reviewed.sha256 === digestOf(authoredFiles(installedTree(folder)));
  };
  const stray = newcomers.find((install) => !isAsReviewed(install));
  return stray && `it brought another copy of ${stray.id} along`;
}
function isUntouched(folder, kept) {
  return isFolder(folder) && digestOf(installedTree(folder).files) === digestOf(kept.files);
}

// src/manager/updates/apply.ts
var Updater = class {
  folders;
  context;
  refreshed = /* @__PURE__ */ new Map();
  constructor(folders, context) {
    this.folders = folders;
    this.context = { ...context, env: withFoldersResolved(context.home, context.cwd, context.env) };
  }
  /** `claude plugin update` trusts a catalogue that is under 30 seconds old, so it is refreshed first. */
  refresh(id, cwd) {
    const { marketplace } = splitPluginId(id);
    const refreshing = this.refreshed.get(marketplace) ?? runClaude(["plugin", "marketplace", "update", "--json", "--", marketplace], { cwd }, this.context).then(
      ({ complaint }) => complaint
    );
    this.refreshed.set(marketplace, refreshing);
    return refreshing;
  }
  /** A copy of a new version that is left in the cache would be installed in place of the reviewed one. */
  clearStaleCopy(id, version, digest) {
    const folder = cachePath(this.folders.pluginsRoot, id, version);
    if (!isFolder(folder) || isTaken(folder, readInstalls(this.folders))) return;
    if (digestOf(authoredFiles(installedTree(folder))) !== digest) discardFolder(folder);
  }
  async install(update2) {
    const { folders, context } = this;
    const { install, offer } = update2.check;
    const { id, record } = install;
    if (JSON.stringify(reread(install, folders)?.record) !== JSON.stringify(record))
      throw new StepError(
        "changed-meanwhile",
        "Something else changed it during the review. Run upskill update again."
      );
    const cwd = record.projectPath ?? context.home;
    const complaint = await this.refresh(id, cwd);
    if (complaint) throw new StepError("claude-failed", `Claude Code could not refresh its marketplace: ${complaint}`);
    const next = { version: offer.version, digest: digestOf(authoredFiles(update2.review.after)) };
    this.clearStaleCopy(id, next.version, next.digest);
    for (const { id: other, version, sha256 } of update2.review.dependencies)
      if (version && sha256) this.clearStaleCopy(other, version, sha256);
    const kept = keepPlugin(install, "before-update", folders, context.now(), next);
    const others = readInstalls(folders);
    const result = await runClaude(["plugin", "update", "--json", "--scope", record.scope, "--", id], { cwd }, context);
    const now = reread(install, folders);
    if (!now) throw new StepError("changed-meanwhile", "It was uninstalled during the update.");
    const isNew = (found) => !others.some((other) => other.id === found.id && isSameInstall(other.record, found.record));
    const newcomers = readInstalls(folders).filter((found) => found.record.auto === true && isNew(found));
    const mismatch = mismatchOf(now, update2) ?? strayAmong(newcomers, update2);
    if (!mismatch) return this.accept(now, newcomers, update2);
    if (now.version === install.version && now.folder === install.folder && isUntouched(now.folder, kept)) {
      const said = result.complaint ?? (result.json?.refreshFailed ? "it could not reach the remote" : result.json?.message);
      throw new StepError("claude-failed", `Claude Code did not update it: ${said}`);
    }
    return this.takeBack(now, newcomers, kept, mismatch, update2);
  }
  accept(now, newcomers, update2) {
    const installed = new Set(readInstalls(this.folders).map(({ id }) => id));
    const lacking = update2.review.dependencies.find(({ id }) => !installed.has(id));
    const reason = lacking && {
      code: "dependency-missing",
      message: `Claude Code did not install what it depends on, and will not load it until you run: ${commandFor(`claude plugin install --scope ${now.record.scope}`, lacking.id)}`
    };
    try {
      for (const install of [now, ...newcomers]) keepPlugin(install, "after-update", this.folders, this.context.now());
      return { ...update2, outcome: "updated", reason };
    } catch (error) {
      return {
        ...update2,
        outcome: "updated",
        reason: { code: "not-recorded", message: `No copy of the new version was kept: ${causeOf(error).message}` }
      };
    }
  }
  async takeBack(now, newcomers, kept, mismatch, update2) {
    const { folders, context } = this;
    const found = `What Claude Code installed is not what was reviewed: ${mismatch}.`;
    await restorePlugin(now, keptVersion(kept, folders), folders, context.now()).catch((error) => {
      const retry = commandFor("upskill rollback", now.id);
      throw new StepError(
        "restore-failed",
        `${found} It is STILL INSTALLED. ${causeOf(error).message} Before your next session, run: ${retry}`
      );
    });
    for (const { id, record } of newcomers) {
      const args = ["plugin", "uninstall", "--json", "--keep-data", "--scope", record.scope, "--", id];
      const { complaint } = await runClaude(args, { cwd: record.projectPath ?? context.home }, context);
      if (complaint)
        throw new StepError("restore-failed", `${found} It was restored, but ${id} is STILL INSTALLED: ${complaint}`);
    }
    if (isFolder(now.folder) && !isTaken(now.folder, readInstalls(folders))) discardFolder(now.folder);
    const message = `${found} ${update2.check.install.version} was restored. Run upskill update again, for a new review.`;
    return { ...update2, outcome: "restored", reason: { code: "not-as-reviewed", message } };
  }
  /** A failure is an outcome, so that it does not stop the other updates. */
  apply(update2) {
    return this.install(update2).catch((error) => ({
      ...update2,
      outcome: "failed",
      reason: causeOf(error)
    }));
  }
};

// src/manager/updates/dependencies.ts
function wanted(dependency, ownMarketplace) {
  const [, plain, range] = /^(.*?)(@\^[^@]*)?$/s.exec(asString(dependency) ?? "") ?? [];
  const { name, marketplace, version } = plain ? { ...splitPluginId(plain), version: range } : asObject(dependency);
  return { id: `${name}@${marketplace || ownMarketplace}`, hasRange: Boolean(version) };
}
async function fetchNeeded({ id, hasRange }, from, own) {
  const { name, marketplace } = splitPluginId(id);
  if (marketplace !== own) return { id, obstacle: "It comes from another marketplace." };
  if (hasRange) return { id, obstacle: "It is wanted in a range of versions." };
  try {
    const offer = await from.sibling(name);
    return offer ? { id, offer } : { id, obstacle: "The marketplace does not list it." };
  } catch (error) {
    return { id, obstacle: causeOf(error).message };
  }
}
async function newDependencies({ id, record }, offer, installs) {
  const { marketplace } = splitPluginId(id);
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

// src/manager/updates/plan.ts
var OUTCOMES = ["updated", "ready", "held", "restored", "failed", "pinned", "skipped", "current"];
function isReady(update2) {
  return update2.outcome === "ready";
}
function holdFor({ findings, fault, dependencies }, id) {
  const anyway = `To take it anyway: ${commandFor("upskill update", id)} --allow-risk`;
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
    const message = `It is pinned. To let it update: ${commandFor("upskill unpin", install.id)}`;
    return { check, outcome: "pinned", reason: { code: "pinned", message } };
  }
  if (state !== "outdated" || !offer) return { check, outcome: state === "unreachable" ? "failed" : "skipped", reason };
  try {
    const tools = await reviewer();
    const review = reviewUpdate(install, offer, await newDependencies(install, offer, tools.installs), tools);
    const hold = wishes.allowsRisk(install.id) ? void 0 : holdFor(review, install.id);
    return { check, review, outcome: hold ? "held" : "ready", reason: hold };
  } catch (error) {
    return { check, outcome: "failed", reason: causeOf(error) };
  }
}

// src/report/updates/review.ts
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
  return [authored(before), authored(after)];
}
function reviewJson(review, withDiff) {
  const { before: _before, after: _after, ...plain } = review;
  return { ...plain, ...withDiff && { diff: diffLines(...sides(review)).join("\n") } };
}
function firstOf(lines, most) {
  return lines.length > most ? [...lines.slice(0, most), `and ${count(lines.length - most, "more line")}; --json has all`] : lines;
}
function costLine({ before, after }) {
  if (before === after) return `no change (about ${count(after, "token")} a session)`;
  return `${after > before ? "+" : "-"}${count(Math.abs(after - before), "token")} a session (about ${number(before)} \u2192 ${number(after)})`;
}
function findingLines({ severity, rule, file, line, message, evidence }, screen) {
  const { dim } = screen.colors;
  return [
    ...wrap(`${painted(severity, screen)}  ${rule}  ${dim(`${printable(file)}:${line}`)}`, screen, "  "),
    ...say(message, screen, "    "),
    ...evidence ? wrap(printable(evidence), screen, `    ${dim(">")} `) : []
  ];
}
function reviewSections({ check, review, outcome }, withDiff, screen) {
  if (!review) return [];
  const { bold, dim, red, yellow } = screen.colors;
  const { notes, skills, tokens, capabilities, findings, unread, files, fault, reusedCopy } = review;
  const names = (ids) => ids.length > 0 && printable(nameSome(ids, MOST_LISTED));
  const noteLines = (notes?.text.split("\n") ?? []).filter((line) => line.trim() !== "");
  const quoted = firstOf(
    noteLines.map((line) => excerpt(line.replaceAll("	", " "), MAX_NOTE_LENGTH)),
    MOST_NOTE_LINES
  ).flatMap((line) => wrap(printable(line), screen, `    ${dim(">")} `));
  const rows = [
    ["Skills added", [names(skills.added)]],
    ["Skills removed", [names(skills.removed)]],
    [
      "Also installs",
      review.dependencies.map(
        ({ id, version, obstacle }) => yellow(
          prose(obstacle ? `${id}, NOT reviewed. ${obstacle}` : `${id} ${version}, reviewed here with it`, screen)
        )
      )
    ],
    ["Session cost", [costLine(tokens)]],
    ["Files", [changeNames(files)]],
    ["Capabilities", [capabilities.length === 0 && "none new"]],
    ...CAPABILITY_LABELS.map(([kind, label]) => {
      const values = capabilities.filter((capability) => capability.kind === kind).map(({ value }) => yellow(printable(value)));
      return [label, firstOf(values, MOST_LISTED)];
    }),
    ["Guardian", [findings.length === 0 ? "no new finding" : count(findings.length, "new finding")]],
    [
      "Not read",
      firstOf(
        unread.map(({ file, reason }) => prose(`${file} ${reason}`, screen)),
        MOST_LISTED
      )
    ],
    ["Would not load", [fault && red(prose(fault, screen))]],
    [
      "Taken from",
      [
        reusedCopy && prose(
          `${reusedCopy}, which is in use and differs from the remote. Claude Code reuses it, so it is what was reviewed.`,
          screen
        )
      ]
    ],
    ["Notes", [notes ? `from ${printable(notes.file)}` : "none found"]]
  ];
  const title = `${bold(prose(installName(check.install), screen))}: ${versionStep(check)}${outcome === "held" ? `, ${red("held back")}` : ""}`;
  const gravestFirst = findings.toSorted(
    (a, b) => Number(b.severity === "red-flag") - Number(a.severity === "red-flag")
  );
  return [
    [...wrap(title, screen), ...facts(rows, screen), ...quoted],
    ...gravestFirst.map((finding) => findingLines(finding, screen)),
    withDiff ? paintedDiff(...sides(review), screen) : []
  ];
}

// src/report/updates/update.ts
var IN_WORDS = { held: "held back", ready: "ready" };
function updateJson({ check, outcome, reason, review }, pinned, withDiff) {
  return {
    ...pluginCheckJson(check, pinned),
    outcome,
    reason: reason ?? null,
    review: review ? reviewJson(review, withDiff) : null
  };
}
function renderSummary(updates, skills, screen) {
  const { green, red, yellow } = screen.colors;
  const byOutcome = groupBy(updates, ({ outcome }) => outcome);
  const name = (outcome) => IN_WORDS[outcome] ?? outcome;
  const sections = OUTCOMES.filter((outcome) => outcome !== "current" && outcome !== "ready").map((outcome) => {
    const paint = outcome === "updated" ? green : outcome === "pinned" || outcome === "skipped" ? yellow : red;
    const members = byOutcome.get(outcome) ?? [];
    const inner = { ...screen, width: screen.width - 2 };
    const lines = outcome === "updated" ? members.flatMap(({ check, reason }) => [
      ...wrap(`${prose(installName(check.install), screen)}: ${versionStep(check)}`, inner),
      ...reason ? say(reason.message, inner, "  ") : []
    ]) : sharedCauses(
      members.map(({ check, reason }) => [installName(check.install), reason?.message]),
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
  const undo = updated && (others.length > 0 ? "upskill rollback <plugin>" : commandFor("upskill rollback", updated.check.install.id));
  return page(
    ...sections,
    sharedCauses(
      skills.map(({ id, reason }) => [id, reason?.message]),
      screen
    ),
    skillCommands(skills, screen),
    [
      ...say(
        `${tally}${isUntouched2 ? " Nothing was changed." : ""}${updated ? " Updates take effect in your next Claude Code session. What they replaced is kept, with any edits of yours." : ""}`,
        screen
      ),
      ...undo ? nextLine(undo, screen, "To take one back: ") : []
    ]
  );
}

// src/cli/update.ts
function readWishes(names, { allowRisk = [] }, { library, folders }) {
  if (allowRisk === true && names.length === 0)
    throw new InputError("usage", "--allow-risk needs the name of a plugin: upskill update <plugin> --allow-risk");
  const all = readInstalls(folders);
  const risky = (allowRisk === true ? names : allowRisk.flatMap((given) => given.split(","))).map((name) => {
    const [install] = installsNamed(name, all);
    if (!install) throw noSuchPlugin(name, all, library);
    return install.id;
  });
  const { state, condition, fault } = readState(folders.config);
  if (condition === "newer" || condition === "unreadable")
    throw new InputError(`state-${condition}`, `${fault} It holds your pins, so nothing was updated.`);
  return { isPinned: (id) => isPinned(state, id), allowsRisk: (id) => risky.includes(id) };
}
async function applyAll(planned, { folders }, progress, context) {
  requireWritableRegistry(folders.pluginsRoot);
  const updater = new Updater(folders, context);
  const ready = planned.filter(isReady);
  return exclusively(folders, context.now(), async () => {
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
    const install = outcome === "updated" ? reread(check.install, folders) : void 0;
    return install ? [{ install, installed: install.version, latest: install.version, state: "current" }] : [check];
  });
}
async function update(names, options, context) {
  const managed = openManaged(context);
  const wishes = readWishes(names, options, managed);
  const [screen, withDiff] = [screenFor(context, context.stdout), options.diff === true];
  return withRemotes(options, context, async (remotes, progress) => {
    const { plugins, skills, problems } = await runChecks(names, options, managed, remotes);
    progress.clear();
    remember({ plugins, skills }, managed, context);
    for (const { message } of problems) warn(message, context);
    let reviewer;
    const loadReviewer = () => {
      reviewer ??= import("./update-parts-UKSTSZ6Q.js").then(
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
    if (reviews.length > 0) showPlan(`${page(...reviews)}
`, options, context);
    const entries = updates.map(
      (planned) => options.json ? updateJson(planned, wishes.isPinned(planned.check.install.id), withDiff) : {}
    );
    const json = () => ({
      plugins: updates.map(({ outcome, reason = null }, index) => ({ ...entries[index], outcome, reason })),
      skills: skills.map(skillCheckJson),
      problems
    });
    const ready = updates.filter(isReady).length;
    if (ready > 0 && !options.dryRun) requireClaude(context);
    const others = updates.some(({ outcome }) => outcome === "held") ? ", and not what is held back" : "";
    const applied = ready > 0 && await isApproved(`Apply ${count(ready, "update")}${others}?`, options, context, json());
    if (applied) {
      updates = await applyAll(updates, managed, progress, context);
      remember({ plugins: checksAfter(updates, managed), skills }, managed, context);
    }
    context.stdout.write(options.json ? jsonDocument({ applied, ...json() }) : renderSummary(updates, skills, screen));
    return updates.some(({ outcome }) => ["held", "restored", "failed"].includes(outcome)) ? EXIT.failed : EXIT.done;
  });
}
export {
  update
};
