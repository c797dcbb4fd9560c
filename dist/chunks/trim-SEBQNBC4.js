import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  withJsonValue
} from "./chunk-A2BUAC3G.js";
import {
  readSnapshots,
  snapshotStore,
  storedContent,
  takeSnapshot
} from "./chunk-ZEYRKJDP.js";
import {
  sha256
} from "./chunk-SCNHZIKQ.js";
import {
  isApproved
} from "./chunk-T7I2NVRB.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  lookUp,
  suggestNames
} from "./chunk-OJNXVQY6.js";
import {
  chooseTrim,
  commandLine,
  dependentsOf,
  editForCut,
  editForRaise,
  effectOf,
  effectWords,
  figures,
  forecast,
  hasLostDescription,
  hasUsageRecords,
  idOfCut,
  paragraph,
  readSession,
  shortPath,
  skillsInUse,
  tokensPerSession,
  upskillCommand,
  viewFor
} from "./chunk-5ADNS4R4.js";
import "./chunk-CRF54WPI.js";
import {
  causeSection
} from "./chunk-2UGJUJ4I.js";
import {
  ago,
  number
} from "./chunk-BEYJAMPZ.js";
import "./chunk-B5GX4AZA.js";
import "./chunk-YKXML3OZ.js";
import "./chunk-5QBYHHHP.js";
import "./chunk-IC7QGKAO.js";
import {
  page
} from "./chunk-4OAJDZHZ.js";
import {
  sessionOptions
} from "./chunk-2BETQPYH.js";
import {
  EXIT,
  notFound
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
import {
  settingsSchema
} from "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import {
  array,
  check,
  conform,
  cureFor,
  literal,
  objectWith,
  pipe,
  string,
  unknown
} from "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import {
  locate
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asObject,
  own,
  readJson
} from "./chunk-R3EWG3YX.js";
import "./chunk-JJ6WXTKI.js";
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
  groupBy,
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  readBytes
} from "./chunk-VAZ7VPTL.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/auditor/trim/history.ts
import path from "node:path";

// src/auditor/trim/apply.ts
import fs from "node:fs";

// src/claude/settings/edit.ts
import { isUtf8 } from "node:buffer";
var MAX_EDITED_BYTES = 16 * 1024 * 1024;
function refusal(file, detail, cure) {
  return new InputError("settings-unusable", `${file} ${detail}. Nothing was changed. ${cure}`);
}
function encodingOf(bytes) {
  return bytes[0] === 255 && bytes[1] === 254 ? "utf16le" : "utf8";
}
function openSettings(file) {
  const refuse = (failure) => refusal(file, failure.detail, cureFor(failure));
  const bytes = readBytes(file, MAX_EDITED_BYTES);
  if (!bytes.ok && bytes.code === "missing") return { path: file, content: {} };
  if (!bytes.ok) throw refuse(bytes);
  const json = readJson(file, { marks: "utf8-or-utf16", emptyIsObject: true });
  if (!json.ok) throw refuse(json);
  const checked = conform(settingsSchema, json.value);
  if (!checked.ok) throw refuse(checked);
  if (encodingOf(bytes.value) === "utf8" && !isUtf8(bytes.value)) {
    throw refusal(file, "is not valid UTF-8, so writing it would damage its text", "Save it as UTF-8.");
  }
  return { path: file, bytes: bytes.value, content: json.value };
}
function valueAt(content, key) {
  return key.reduce((outer, name) => own(asObject(outer), name), content);
}
function editSettings(file, edits) {
  const { path: path3, bytes = Buffer.alloc(0) } = file;
  const encoding = encodingOf(bytes);
  const whole = bytes.toString(encoding);
  const mark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
  const text = edits.reduce((edited, { key, value }) => withJsonValue(edited, key, value), whole.slice(mark.length));
  const content = JSON.parse(text.trim() || "{}");
  const checked = conform(settingsSchema, content);
  if (!checked.ok) throw refusal(path3, `would be void, since it then ${checked.detail}`, "Edit it by hand.");
  return { path: path3, bytes: Buffer.from(mark + text, encoding), content };
}

// src/auditor/trim/apply.ts
function put({ path: path3, bytes }) {
  if (bytes) writeAtomically(path3, bytes);
  else changing(path3, () => fs.rmSync(path3, { force: true }));
}
function checkWritable(rewrites) {
  for (const { path: path3, bytes } of rewrites.map(({ before }) => before)) {
    const current = openSettings(path3).bytes;
    if (bytes && current ? !bytes.equals(current) : bytes !== current) {
      const message = `${path3} has changed since the plan was made. Nothing was changed. Run the command again.`;
      throw new StepError("settings-changed", message);
    }
    if (bytes) changing(path3, () => fs.accessSync(path3, fs.constants.W_OK));
  }
}
function writeAll(rewrites) {
  const written = [];
  try {
    for (const rewrite of rewrites) {
      put(rewrite.after);
      written.push(rewrite);
    }
  } catch (error) {
    for (const { before } of written) put(before);
    throw error;
  }
}

// src/auditor/trim/history.ts
var FORMAT_VERSION = 1;
var REASONS = { trim: "trim", undo: "trim --undo" };
var settingsPath = pipe(
  string(),
  check((file) => path.isAbsolute(file) && /^settings(\.local)?\.json$/.test(path.basename(file)), "a settings file")
);
var detailsSchema = objectWith({
  version: literal(FORMAT_VERSION),
  changes: array(
    objectWith({ file: settingsPath, key: array(string()), before: unknown(), after: unknown() })
  ),
  written: array(objectWith({ file: settingsPath, sha256: string() }))
});
function markUndone(configFolder2, { id, root }, now) {
  const details = { version: FORMAT_VERSION, undoes: id };
  takeSnapshot(snapshotStore(configFolder2), { reason: REASONS.undo, root, files: [], details }, now);
}
function applyTrim(configFolder2, changes, rewrites, now) {
  checkWritable(rewrites);
  const written = rewrites.map(({ after }) => ({ file: after.path, sha256: sha256(after.bytes ?? "") }));
  const snapshot = takeSnapshot(
    snapshotStore(configFolder2),
    {
      reason: REASONS.trim,
      root: configFolder2,
      files: rewrites.flatMap(({ before }) => before.bytes ? before.path : []),
      details: { version: FORMAT_VERSION, changes, written }
    },
    now
  );
  try {
    writeAll(rewrites);
  } catch (error) {
    markUndone(configFolder2, snapshot, now);
    throw error;
  }
}
function lastTrim(configFolder2) {
  const { snapshots, skipped } = readSnapshots(snapshotStore(configFolder2));
  const undone = new Set(snapshots.map(({ reason, details: details2 }) => reason === REASONS.undo && details2.undoes));
  const snapshot = snapshots.findLast(({ reason, id }) => reason === REASONS.trim && !undone.has(id));
  if (!snapshot) return { skipped };
  const details = conform(detailsSchema, snapshot.details);
  if (details.ok) return { trim: { snapshot, ...details.value }, skipped };
  const isNewer = Number(snapshot.details.version) > FORMAT_VERSION;
  const cause = isNewer ? "was written by a newer upskill" : details.detail;
  const message = `The record of the last trim, ${snapshot.id} in ${snapshotStore(configFolder2)}, ${cause}. Nothing was changed.`;
  throw new InputError("snapshot-damaged", message);
}

// src/auditor/trim/plan.ts
function rewriteOf(before, edits) {
  return { before, after: editSettings(before, edits) };
}
function standingOf(session, { keep = [] }) {
  const { limit, used, lostDescriptions } = session.library.listing;
  const usedIds = new Set([...skillsInUse(session), ...keep].map(({ id }) => id));
  const lostInUse = session.skills.filter((skill) => hasLostDescription(skill) && usedIds.has(skill.id)).length;
  return { tokens: tokensPerSession(session), budget: limit, used, lostDescriptions, lostInUse };
}
function editsFor({ cuts, raise }, { library: { setup } }) {
  const edits = [...cuts.map((cut) => editForCut(cut, setup)), raise && editForRaise(raise, setup)];
  return edits.filter((edit) => edit !== void 0);
}
function alternativesTo(chosen, session, request) {
  const seen = /* @__PURE__ */ new Set(["[]", JSON.stringify(editsFor(chosen, session))]);
  const options = [
    [upskillCommand("trim --raise-budget", session), { raiseBudget: true }],
    [upskillCommand("trim --all", session), { all: true }]
  ];
  if (request.keep?.length || request.drop?.length) return [];
  return options.flatMap(([command, option]) => {
    const choice = chooseTrim(session, option);
    const edits = JSON.stringify(editsFor(choice, session));
    if (seen.has(edits)) return [];
    seen.add(edits);
    const effect = effectOf(session, forecast(session, choice.cuts, choice.raise));
    return { command, cuts: choice.cuts.length, raisesBudget: choice.raise !== void 0, ...effect };
  });
}
async function planTrim(session, request, context, options) {
  const choice = chooseTrim(session, request);
  const byFile = [...groupBy(editsFor(choice, session), ({ file }) => file)].map(([file, edits]) => ({
    edits,
    rewrite: rewriteOf(openSettings(file), edits)
  }));
  const rewrites = byFile.map(({ rewrite }) => rewrite);
  const proposed = new Map(rewrites.map(({ after: after2 }) => [after2.path, after2.content]));
  const next = rewrites.length === 0 ? session : await readSession(readLibrary(context, { ...options, proposed }), session.now);
  const after = standingOf(next, request);
  const plan = {
    model: session.library.listing.model,
    goal: choice.goal,
    meetsGoal: { none: 0, used: after.lostInUse, all: after.lostDescriptions }[choice.goal] === 0,
    hasUsageRecords: hasUsageRecords(session),
    changes: byFile.flatMap(
      ({ edits, rewrite }) => edits.map(({ file, key, value }) => ({
        file,
        key,
        before: valueAt(rewrite.before.content, key) ?? null,
        after: value
      }))
    ),
    before: standingOf(session, request),
    after,
    ...effectOf(session, next),
    listing: next.skills.flatMap(({ entry }) => entry ?? []),
    spared: choice.spared,
    alternatives: alternativesTo(choice, session, request)
  };
  return { plan, rewrites };
}

// src/auditor/trim/undo.ts
import path2 from "node:path";
import { isDeepStrictEqual } from "node:util";
function asItWas(current, { snapshot, written }, store) {
  const left = written.find(({ file }) => file === current.path);
  if (!current.bytes || left?.sha256 !== sha256(current.bytes)) return void 0;
  const stored = snapshot.files.find((file) => path2.resolve(snapshot.root, file.path) === current.path);
  try {
    return { ...current, bytes: stored && storedContent(store, stored) };
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
function withKeysSetBack(current, changes) {
  const edited = editSettings(
    current,
    changes.map(({ key, after }) => ({ key, value: after ?? void 0 }))
  );
  const emptied = changes.map(({ key }) => key.slice(0, -1)).filter((parent) => parent.length > 0 && isDeepStrictEqual(valueAt(edited.content, parent), {}));
  return editSettings(
    edited,
    emptied.map((key) => ({ key, value: void 0 }))
  );
}
function planUndo(configFolder2, trim2) {
  const plan = { trimmedAt: trim2.snapshot.takenAt, changes: [], kept: [] };
  const rewrites = trim2.written.flatMap(({ file }) => {
    const current = openSettings(file);
    const changes = [];
    for (const { key, before, after: after2 } of trim2.changes.filter((change) => change.file === file)) {
      const value = valueAt(current.content, key) ?? null;
      if (isDeepStrictEqual(value, after2)) changes.push({ file, key, before: after2, after: before });
      else if (!isDeepStrictEqual(value, before)) plan.kept.push({ file, key, value });
    }
    plan.changes.push(...changes);
    if (changes.length === 0) return [];
    const after = asItWas(current, trim2, snapshotStore(configFolder2)) ?? withKeysSetBack(current, changes);
    return { before: current, after };
  });
  return { plan, rewrites };
}
function applyUndo(configFolder2, { snapshot }, rewrites, now) {
  checkWritable(rewrites);
  writeAll(rewrites);
  markUndone(configFolder2, snapshot, now);
}

// src/report/trim.ts
var MAX_RESTORED_NAMES = 8;
var MEANINGS = {
  'skillOverrides "user-invocable-only"': "Hide from Claude; you can still type them",
  'skillOverrides "name-only"': "List by name alone",
  'skillOverrides "off"': "Switch off",
  "enabledPlugins false": "Disable, with all their commands",
  "enabledPlugins true": "Enable again"
};
var SPARED_WORDS = {
  hooks: "with hooks",
  servers: "with servers",
  agents: "with agents",
  "other-parts": "with programs, monitors or styles",
  dependency: "that others depend on",
  "recorded-use": "with a record of use",
  managed: "set by managed settings"
};
function shown(value) {
  return value === null ? "not set" : JSON.stringify(value);
}
function changeSections(changes, view) {
  return [...groupBy(changes, ({ file }) => file)].map(([file, inFile]) => {
    const alike = groupBy(inFile, ({ key, after }) => `${key[0]} ${shown(after)}`);
    const lines = [...alike].flatMap(([kind, group]) => {
      const [{ key, before, after }] = group;
      if (key.length === 1 || key[0] === "env") {
        return paragraph(`${key.join(".")}: ${shown(before)} \u2192 ${shown(after)}`, view, "  ");
      }
      const setting = `${key[0]} \u2192 ${shown(after)}`;
      const meaning = MEANINGS[kind] ? `${MEANINGS[kind]} (${setting})` : setting;
      const names = group.map((change) => change.key[1]).join(", ");
      return [
        ...paragraph(after === null ? `Remove from ${key[0]}:` : `${meaning}:`, view, "  "),
        ...paragraph(names, view, "    ")
      ];
    });
    return [...paragraph(`In ${shortPath(file, view)}`, view).map(view.colors.bold), ...lines];
  });
}
function opening({ changes, goal, meetsGoal, before, after, hasUsageRecords: hasUsageRecords2, model }) {
  const lost = `On ${model}, ${count(before.lostDescriptions, "skill")} lost ${before.lostDescriptions === 1 ? "its" : "their"} description to the listing budget`;
  const state = before.lostInUse > 0 ? `${lost}, ${number(before.lostInUse)} of them in use.` : `${lost}.`;
  if (goal === "none") return changes.length > 0 ? "This switches off what you named." : "Nothing to change.";
  if (before.lostDescriptions === 0) {
    return `${changes.length === 0 ? "Nothing to trim: every" : "Every"} description fits the listing budget on ${model}.`;
  }
  if (!meetsGoal)
    return `${state} ${changes.length > 0 ? "This plan cannot" : "No setting of yours can"} bring them all back.`;
  if (changes.length === 0)
    return `Nothing to trim for the skills that you use: Claude sees all their descriptions. ${lost}, none of them in use.`;
  const unknown2 = hasUsageRecords2 ? "" : " Claude Code has recorded no use of any skill, so none is known to be unused.";
  const isRaiseAlone = goal === "used" && after.budget > before.budget;
  const why = isRaiseAlone ? " Switching off all that is surely unused would not make enough room." : "";
  return `${state}${unknown2}${why} This plan brings back ${goal === "used" ? "those in use" : "the description of every skill that stays"}.`;
}
function comparison({ before, after, saves, restored }, view) {
  const rows = [
    ["Tokens a session (estimated)", "tokens"],
    ["Listing budget, in characters", "budget"],
    ["Listing, in characters", "used"],
    ["Descriptions lost", "lostDescriptions"],
    ["Descriptions lost by skills in use", "lostInUse"]
  ];
  const cells = rows.map(([label, key]) => [label, number(before[key]), number(after[key])]);
  const names = restored.length > 0 ? `: ${nameSome(restored, MAX_RESTORED_NAMES)}` : "";
  return [
    ...figures(["", "BEFORE", "AFTER"], cells, view),
    "",
    ...paragraph(`It ${effectWords(saves, restored.length)}${names}.`, view)
  ];
}
function sparedLines(spared, view) {
  if (spared.length === 0) return [];
  const kinds = [...groupBy(spared, ({ reason }) => reason)].map(
    ([reason, group]) => `${number(group.length)} ${SPARED_WORDS[reason]}`
  );
  const text = `Left on, since they may be in use though their skills are not: ${count(spared.length, "plugin")} (${kinds.join(", ")}). To disable one, add --drop <plugin>.`;
  return paragraph(text, view);
}
function alternativeLines(alternatives, view) {
  const lines = alternatives.flatMap(({ command, cuts, raisesBudget, saves, restored }) => {
    const steps = [cuts > 0 && `cuts ${number(cuts)} unused skills or plugins`, raisesBudget && "raises the budget"];
    const what = `${steps.filter(Boolean).join(" and ")}; ${effectWords(saves, restored.length)}`;
    return [commandLine(command, view, "  "), ...paragraph(what, view, "    ")];
  });
  return lines.length > 0 ? [view.colors.bold("Other plans"), ...lines] : [];
}
function renderTrimPlan(plan, problems, view) {
  return page(
    paragraph(opening(plan), view),
    ...changeSections(plan.changes, view),
    plan.changes.length > 0 ? comparison(plan, view) : [],
    sparedLines(plan.spared, view),
    alternativeLines(plan.alternatives, view),
    causeSection("Problems", problems, view)
  );
}
function renderUndoPlan({ trimmedAt, changes, kept }, view) {
  const trim2 = `the trim made ${ago(Date.parse(trimmedAt), view.now)}`;
  const keys = kept.map(({ key, value }) => `${key.join(".")} (${shown(value)})`).join(", ");
  return page(
    paragraph(changes.length > 0 ? `This undoes ${trim2}.` : `Nothing of ${trim2} is left in your settings.`, view),
    ...changeSections(changes, view),
    kept.length > 0 ? paragraph(`Changed since, and left as they are: ${keys}.`, view) : []
  );
}

// src/cli/trim-names.ts
function loadedAs(name, { library, skills, plugins }) {
  if (name.trim() === "") throw new InputError("usage", "A name is empty. Give --keep and --drop a skill or a plugin.");
  const loaded = lookUp(name, { ...library, skills, plugins });
  if (loaded.skills.length + loaded.plugins.length > 0) return loaded;
  const known = lookUp(name, library);
  if (known.skills.length + known.plugins.length === 0)
    throw notFound("skill or plugin", name, suggestNames(name, library));
  throw new InputError("not-loaded", `${name} does not load here anyway. See why: ${commandFor("upskill why", name)}`);
}
function skillsToKeep(names, session) {
  return names.flatMap((name) => {
    const { skills, plugins } = loadedAs(name, session);
    return [...skills, ...session.skills.filter(({ plugin }) => plugin && plugins.includes(plugin))];
  });
}
function cutNamed(name, session) {
  const { skills, plugins } = loadedAs(name, session);
  const own2 = skills.filter(({ plugin }) => !plugin).map((skill) => ({ skill, override: "off" }));
  const all = uniqueBy([...own2, ...plugins.map((plugin) => ({ plugin }))], idOfCut);
  const exact = all.filter((cut2) => idOfCut(cut2) === name);
  const [cut, ...others] = exact.length > 0 ? exact : all;
  if (!cut) {
    const { id, plugin } = skills[0] ?? {};
    const message = `${id} is part of a plugin, and Claude Code can only switch off a whole plugin. To do that: ${commandFor("upskill trim --drop", plugin?.id ?? name)}`;
    throw new InputError("plugin-skill", message);
  }
  if (others.length > 0) throw new InputError("ambiguous", `${name} could be ${nameSome(all.map(idOfCut))}. Name one.`);
  if (editForCut(cut, session.library.setup)) return cut;
  throw new InputError("managed", `${idOfCut(cut)} is managed. Ask the administrator of this machine.`);
}
function cutsToMake(names, keep, session) {
  const cuts = uniqueBy(
    names.map((name) => cutNamed(name, session)),
    idOfCut
  );
  const kept = cuts.find(
    (cut) => keep.some((skill) => "skill" in cut ? cut.skill === skill : cut.plugin === skill.plugin)
  );
  if (kept) throw new InputError("usage", `--drop ${idOfCut(kept)} would take away what --keep names. Choose one.`);
  const plugins = cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []);
  const broken = dependentsOf(plugins, session).map(({ id }) => id);
  if (broken.length === 0) return cuts;
  const message = `${nameSome(broken)} would stop loading without what you named. To go on, add --drop for each.`;
  throw new InputError("has-dependents", message, { dependents: broken });
}

// src/cli/trim.ts
async function showAndApply({ text, json, step }, options, context) {
  const willAsk = step && context.confirm && !options.yes && !options.dryRun;
  if (!options.json) context.stdout.write(text);
  else if (willAsk) context.stderr.write(text);
  const applied = step !== void 0 && await isApproved(step.question, options, context, json);
  if (applied) step.apply();
  if (options.json) context.stdout.write(jsonDocument({ applied, ...json }));
  else if (step) {
    const outcome = paragraph(applied ? step.done : "Nothing was changed.", viewFor(context));
    context.stdout.write(`
${outcome.join("\n")}
`);
  }
}
function configFolder(context) {
  return locate(context, context.env).config;
}
async function undo(options, context) {
  const config = configFolder(context);
  const { trim: past, skipped } = lastTrim(config);
  const view = viewFor(context);
  for (const note of skipped) context.stderr.write(`${paragraph(`Skipped: ${note}`, view, "upskill: ").join("\n")}
`);
  if (!past) throw new InputError("nothing-to-undo", "There is no trim to undo.");
  const { plan, rewrites } = planUndo(config, past);
  const isLeft = plan.changes.length > 0;
  const step = {
    question: isLeft ? "Undo it?" : "Mark it as undone?",
    apply: () => applyUndo(config, past, rewrites, context.now()),
    done: isLeft ? "Undone. It takes effect in your next Claude Code session." : "Marked as undone."
  };
  await showAndApply({ text: renderUndoPlan(plan, view), json: { ...plan }, step }, options, context);
  return EXIT.done;
}
async function trim(options, context) {
  if (options.undo) return undo(options, context);
  const flags = sessionOptions(options, context);
  const library = readLibrary(context, flags);
  const session = await readSession(library, context.now());
  const keep = skillsToKeep(options.keep ?? [], session);
  const drop = cutsToMake(options.drop ?? [], keep, session);
  const request = { all: options.all, raiseBudget: options.raiseBudget, keep, drop };
  const { plan, rewrites } = await planTrim(session, request, context, flags);
  const step = {
    question: "Apply these changes?",
    apply: () => applyTrim(configFolder(context), plan.changes, rewrites, context.now()),
    done: "Applied. It takes effect in your next Claude Code session. To take it back: upskill trim --undo"
  };
  const { problems } = library;
  const proposal = { text: renderTrimPlan(plan, problems, viewFor(context)), json: { ...plan, problems } };
  await showAndApply({ ...proposal, step: rewrites.length > 0 ? step : void 0 }, options, context);
  return plan.meetsGoal ? EXIT.done : EXIT.failed;
}
export {
  trim
};
