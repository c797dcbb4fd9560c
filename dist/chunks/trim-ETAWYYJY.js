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
  trim: () => trim
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_BXZKPLEQ = require("./chunk-BXZKPLEQ.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_buffer = require("node:buffer");
var import_node_path2 = __toESM(require("node:path"));
var import_node_util = require("node:util");
var MAX_EDITED_BYTES = 16 * 1024 * 1024;
function refusal(file, detail, cure) {
  return new import_chunk_EMXUAEY6.InputError("settings-unusable", `${file} ${detail}. Nothing was changed. ${cure}`);
}
function encodingOf(bytes) {
  return bytes[0] === 255 && bytes[1] === 254 ? "utf16le" : "utf8";
}
function openSettings(file) {
  const refuse = (failure) => refusal(file, failure.detail, (0, import_chunk_S2DFL2IU.cureFor)(failure));
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, MAX_EDITED_BYTES);
  if (!bytes.ok && bytes.code === "missing") return { path: file, content: {} };
  if (!bytes.ok) throw refuse(bytes);
  const json = (0, import_chunk_S2DFL2IU.readJson)(file, { marks: "utf8-or-utf16", emptyIsObject: true });
  if (!json.ok) throw refuse(json);
  const checked = (0, import_chunk_S2DFL2IU.conform)(import_chunk_S2DFL2IU.settingsSchema, json.value);
  if (!checked.ok) throw refuse(checked);
  if (encodingOf(bytes.value) === "utf8" && !(0, import_node_buffer.isUtf8)(bytes.value)) {
    throw refusal(file, "is not valid UTF-8, so writing it would damage its text", "Save it as UTF-8.");
  }
  return { path: file, bytes: bytes.value, content: json.value };
}
function valueAt(content, key) {
  return key.reduce((outer, name) => (0, import_chunk_S2DFL2IU.own)((0, import_chunk_S2DFL2IU.asObject)(outer), name), content);
}
function editSettings(file, edits) {
  const { path: path3, bytes = Buffer.alloc(0) } = file;
  const encoding = encodingOf(bytes);
  const whole = bytes.toString(encoding);
  const mark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
  const text = edits.reduce((edited, { key, value }) => (0, import_chunk_OUI52JEB.withJsonValue)(edited, key, value), whole.slice(mark.length));
  const content = JSON.parse(text.trim() || "{}");
  const checked = (0, import_chunk_S2DFL2IU.conform)(import_chunk_S2DFL2IU.settingsSchema, content);
  if (!checked.ok) throw refusal(path3, `would be void, since it then ${checked.detail}`, "Edit it by hand.");
  return { path: path3, bytes: Buffer.from(mark + text, encoding), content };
}
function put({ path: path3, bytes }) {
  if (bytes) (0, import_chunk_RCKGSLN3.writeAtomically)(path3, bytes);
  else (0, import_chunk_EMXUAEY6.changing)(path3, () => import_node_fs.default.rmSync(path3, { force: true }));
}
function checkWritable(rewrites) {
  for (const { path: path3, bytes } of rewrites.map(({ before }) => before)) {
    const current = openSettings(path3).bytes;
    if (bytes && current ? !bytes.equals(current) : bytes !== current) {
      const message = `${path3} has changed since the plan was made. Nothing was changed. Run the command again.`;
      throw new import_chunk_EMXUAEY6.StepError("settings-changed", message);
    }
    if (bytes) (0, import_chunk_EMXUAEY6.changing)(path3, () => import_node_fs.default.accessSync(path3, import_node_fs.default.constants.W_OK));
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
var FORMAT_VERSION = 1;
var REASONS = { trim: "trim", undo: "trim --undo" };
var settingsPath = (0, import_chunk_S2DFL2IU.pipe)(
  (0, import_chunk_S2DFL2IU.string)(),
  (0, import_chunk_S2DFL2IU.check)((file) => import_node_path.default.isAbsolute(file) && /^settings(\.local)?\.json$/.test(import_node_path.default.basename(file)), "a settings file")
);
var detailsSchema = (0, import_chunk_S2DFL2IU.objectWith)({
  version: (0, import_chunk_S2DFL2IU.literal)(FORMAT_VERSION),
  changes: (0, import_chunk_S2DFL2IU.array)(
    (0, import_chunk_S2DFL2IU.objectWith)({ file: settingsPath, key: (0, import_chunk_S2DFL2IU.array)((0, import_chunk_S2DFL2IU.string)()), before: (0, import_chunk_S2DFL2IU.unknown)(), after: (0, import_chunk_S2DFL2IU.unknown)() })
  ),
  written: (0, import_chunk_S2DFL2IU.array)((0, import_chunk_S2DFL2IU.objectWith)({ file: settingsPath, sha256: (0, import_chunk_S2DFL2IU.string)() }))
});
function markUndone(configFolder2, { id, root }, now) {
  const details = { version: FORMAT_VERSION, undoes: id };
  (0, import_chunk_YFJNKFFO.takeSnapshot)((0, import_chunk_YFJNKFFO.snapshotStore)(configFolder2), { reason: REASONS.undo, root, files: [], details }, now);
}
function applyTrim(configFolder2, changes, rewrites, now) {
  checkWritable(rewrites);
  const written = rewrites.map(({ after }) => ({ file: after.path, sha256: (0, import_chunk_QOT3TZSO.sha256)(after.bytes ?? "") }));
  const snapshot = (0, import_chunk_YFJNKFFO.takeSnapshot)(
    (0, import_chunk_YFJNKFFO.snapshotStore)(configFolder2),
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
  const { snapshots, skipped } = (0, import_chunk_YFJNKFFO.readSnapshots)((0, import_chunk_YFJNKFFO.snapshotStore)(configFolder2));
  const undone = new Set(snapshots.map(({ reason, details: details2 }) => reason === REASONS.undo && details2.undoes));
  const snapshot = snapshots.findLast(({ reason, id }) => reason === REASONS.trim && !undone.has(id));
  if (!snapshot) return { skipped };
  const details = (0, import_chunk_S2DFL2IU.conform)(detailsSchema, snapshot.details);
  if (details.ok) return { trim: { snapshot, ...details.value }, skipped };
  const isNewer = Number(snapshot.details.version) > FORMAT_VERSION;
  const cause = isNewer ? "was written by a newer upskill" : details.detail;
  const message = `The record of the last trim, ${snapshot.id} in ${(0, import_chunk_YFJNKFFO.snapshotStore)(configFolder2)}, ${cause}. Nothing was changed.`;
  throw new import_chunk_EMXUAEY6.InputError("snapshot-damaged", message);
}
function rewriteOf(before, edits) {
  return { before, after: editSettings(before, edits) };
}
function standingOf(session, { keep = [] }) {
  const { limit, used, lostDescriptions } = session.library.listing;
  const usedIds = new Set([...(0, import_chunk_BXZKPLEQ.skillsInUse)(session), ...keep].map(({ id }) => id));
  const lostInUse = session.skills.filter((skill) => (0, import_chunk_BXZKPLEQ.hasLostDescription)(skill) && usedIds.has(skill.id)).length;
  return { tokens: (0, import_chunk_BXZKPLEQ.tokensPerSession)(session), budget: limit, used, lostDescriptions, lostInUse };
}
function editsFor({ cuts, raise }, { library: { setup } }) {
  const edits = [...cuts.map((cut) => (0, import_chunk_BXZKPLEQ.editForCut)(cut, setup)), raise && (0, import_chunk_BXZKPLEQ.editForRaise)(raise, setup)];
  return edits.filter((edit) => edit !== void 0);
}
function alternativesTo(chosen, session, request) {
  const seen = /* @__PURE__ */ new Set(["[]", JSON.stringify(editsFor(chosen, session))]);
  const options = [
    [(0, import_chunk_BXZKPLEQ.upskillCommand)("trim --raise-budget", session), { raiseBudget: true }],
    [(0, import_chunk_BXZKPLEQ.upskillCommand)("trim --all", session), { all: true }]
  ];
  if (request.keep?.length || request.drop?.length) return [];
  return options.flatMap(([command, option]) => {
    const choice = (0, import_chunk_BXZKPLEQ.chooseTrim)(session, option);
    const edits = JSON.stringify(editsFor(choice, session));
    if (seen.has(edits)) return [];
    seen.add(edits);
    const effect = (0, import_chunk_BXZKPLEQ.forecastEffect)(session, choice.cuts, choice.raise);
    return { command, cuts: choice.cuts.length, raisesBudget: choice.raise !== void 0, ...effect };
  });
}
async function planTrim(session, request, context, options) {
  const choice = (0, import_chunk_BXZKPLEQ.chooseTrim)(session, request);
  const byFile = [...(0, import_chunk_S2DFL2IU.groupBy)(editsFor(choice, session), ({ file }) => file)].map(([file, edits]) => ({
    edits,
    rewrite: rewriteOf(openSettings(file), edits)
  }));
  const rewrites = byFile.map(({ rewrite }) => rewrite);
  const proposed = new Map(rewrites.map(({ after: after2 }) => [after2.path, after2.content]));
  const next = rewrites.length === 0 ? session : await (0, import_chunk_BXZKPLEQ.readSession)((0, import_chunk_S2DFL2IU.readLibrary)(context, { ...options, proposed }), session.now);
  const after = standingOf(next, request);
  const plan = {
    model: session.library.listing.model,
    goal: choice.goal,
    meetsGoal: { none: 0, used: after.lostInUse, all: after.lostDescriptions }[choice.goal] === 0,
    hasUsageRecords: (0, import_chunk_BXZKPLEQ.hasUsageRecords)(session),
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
    ...(0, import_chunk_BXZKPLEQ.effectOf)(session, next),
    listing: next.skills.flatMap(({ entry }) => entry ?? []),
    spared: choice.spared,
    alternatives: alternativesTo(choice, session, request)
  };
  return { plan, rewrites };
}
function asItWas(current, { snapshot, written }, store) {
  const left = written.find(({ file }) => file === current.path);
  if (!current.bytes || left?.sha256 !== (0, import_chunk_QOT3TZSO.sha256)(current.bytes)) return void 0;
  const stored = snapshot.files.find((file) => import_node_path2.default.resolve(snapshot.root, file.path) === current.path);
  try {
    return { ...current, bytes: stored && (0, import_chunk_YFJNKFFO.storedContent)(store, stored) };
  } catch (error) {
    if (error instanceof import_chunk_EMXUAEY6.InputError) return void 0;
    throw error;
  }
}
function withKeysSetBack(current, changes) {
  const edited = editSettings(
    current,
    changes.map(({ key, after }) => ({ key, value: after ?? void 0 }))
  );
  const emptied = changes.map(({ key }) => key.slice(0, -1)).filter((parent) => parent.length > 0 && (0, import_node_util.isDeepStrictEqual)(valueAt(edited.content, parent), {}));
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
      if ((0, import_node_util.isDeepStrictEqual)(value, after2)) changes.push({ file, key, before: after2, after: before });
      else if (!(0, import_node_util.isDeepStrictEqual)(value, before)) plan.kept.push({ file, key, value });
    }
    plan.changes.push(...changes);
    if (changes.length === 0) return [];
    const after = asItWas(current, trim2, (0, import_chunk_YFJNKFFO.snapshotStore)(configFolder2)) ?? withKeysSetBack(current, changes);
    return { before: current, after };
  });
  return { plan, rewrites };
}
function applyUndo(configFolder2, { snapshot }, rewrites, now) {
  checkWritable(rewrites);
  writeAll(rewrites);
  markUndone(configFolder2, snapshot, now);
}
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
  return [...(0, import_chunk_S2DFL2IU.groupBy)(changes, ({ file }) => file)].map(([file, inFile]) => {
    const alike = (0, import_chunk_S2DFL2IU.groupBy)(inFile, ({ key, after }) => `${key[0]} ${shown(after)}`);
    const lines = [...alike].flatMap(([kind, group]) => {
      const [{ key, before, after }] = group;
      if (key.length === 1 || key[0] === "env") {
        return (0, import_chunk_BXZKPLEQ.paragraph)(`${key.join(".")}: ${shown(before)} \u2192 ${shown(after)}`, view, "  ");
      }
      const setting = `${key[0]} \u2192 ${shown(after)}`;
      const meaning = MEANINGS[kind] ? `${MEANINGS[kind]} (${setting})` : setting;
      const names = group.map((change) => change.key[1]).join(", ");
      return [
        ...(0, import_chunk_BXZKPLEQ.paragraph)(after === null ? `Remove from ${key[0]}:` : `${meaning}:`, view, "  "),
        ...(0, import_chunk_BXZKPLEQ.paragraph)(names, view, "    ")
      ];
    });
    return [...(0, import_chunk_BXZKPLEQ.paragraph)(`In ${(0, import_chunk_BXZKPLEQ.shortPath)(file, view)}`, view).map(view.colors.bold), ...lines];
  });
}
function opening({ changes, goal, meetsGoal, before, after, hasUsageRecords: hasUsageRecords2, model }) {
  const lost = `On ${model}, ${(0, import_chunk_S2DFL2IU.count)(before.lostDescriptions, "skill")} lost ${before.lostDescriptions === 1 ? "its" : "their"} description to the listing budget`;
  const state = before.lostInUse > 0 ? `${lost}, ${(0, import_chunk_S2DFL2IU.number2)(before.lostInUse)} of them in use.` : `${lost}.`;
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
  const cells = rows.map(([label, key]) => [label, (0, import_chunk_S2DFL2IU.number2)(before[key]), (0, import_chunk_S2DFL2IU.number2)(after[key])]);
  const names = restored.length > 0 ? `: ${(0, import_chunk_S2DFL2IU.nameSome)(restored, MAX_RESTORED_NAMES)}` : "";
  return [
    ...(0, import_chunk_BXZKPLEQ.figures)(["", "BEFORE", "AFTER"], cells, view),
    "",
    ...(0, import_chunk_BXZKPLEQ.paragraph)(`It ${(0, import_chunk_BXZKPLEQ.effectWords)(saves, restored.length)}${names}.`, view)
  ];
}
function sparedLines(spared, view) {
  if (spared.length === 0) return [];
  const kinds = [...(0, import_chunk_S2DFL2IU.groupBy)(spared, ({ reason }) => reason)].map(
    ([reason, group]) => `${(0, import_chunk_S2DFL2IU.number2)(group.length)} ${SPARED_WORDS[reason]}`
  );
  const text = `Left on, since they may be in use though their skills are not: ${(0, import_chunk_S2DFL2IU.count)(spared.length, "plugin")} (${kinds.join(", ")}). To disable one, add --drop <plugin>.`;
  return (0, import_chunk_BXZKPLEQ.paragraph)(text, view);
}
function alternativeLines(alternatives, view) {
  const lines = alternatives.flatMap(({ command, cuts, raisesBudget, saves, restored }) => {
    const steps = [cuts > 0 && `cuts ${(0, import_chunk_S2DFL2IU.number2)(cuts)} unused skills or plugins`, raisesBudget && "raises the budget"];
    const what = `${steps.filter(Boolean).join(" and ")}; ${(0, import_chunk_BXZKPLEQ.effectWords)(saves, restored.length)}`;
    return [(0, import_chunk_BXZKPLEQ.commandLine)(command, view, "  "), ...(0, import_chunk_BXZKPLEQ.paragraph)(what, view, "    ")];
  });
  return lines.length > 0 ? [view.colors.bold("Other plans"), ...lines] : [];
}
function renderTrimPlan(plan, problems, view) {
  return (0, import_chunk_S2DFL2IU.page)(
    (0, import_chunk_BXZKPLEQ.paragraph)(opening(plan), view),
    ...changeSections(plan.changes, view),
    plan.changes.length > 0 ? comparison(plan, view) : [],
    sparedLines(plan.spared, view),
    alternativeLines(plan.alternatives, view),
    (0, import_chunk_S2DFL2IU.causeSection)("Problems", problems, view)
  );
}
function renderUndoPlan({ trimmedAt, changes, kept }, view) {
  const trim2 = `the trim made ${(0, import_chunk_S2DFL2IU.ago)(Date.parse(trimmedAt), view.now)}`;
  const keys = kept.map(({ key, value }) => `${key.join(".")} (${shown(value)})`).join(", ");
  return (0, import_chunk_S2DFL2IU.page)(
    (0, import_chunk_BXZKPLEQ.paragraph)(changes.length > 0 ? `This undoes ${trim2}.` : `Nothing of ${trim2} is left in your settings.`, view),
    ...changeSections(changes, view),
    kept.length > 0 ? (0, import_chunk_BXZKPLEQ.paragraph)(`Changed since, and left as they are: ${keys}.`, view) : []
  );
}
function loadedAs(name, { library, skills, plugins }) {
  if (name.trim() === "") throw new import_chunk_EMXUAEY6.InputError("usage", "A name is empty. Give --keep and --drop a skill or a plugin.");
  const loaded = (0, import_chunk_S2DFL2IU.lookUp)(name, { ...library, skills, plugins });
  if (loaded.skills.length + loaded.plugins.length > 0) return loaded;
  const known = (0, import_chunk_S2DFL2IU.lookUp)(name, library);
  if (known.skills.length + known.plugins.length === 0)
    throw (0, import_chunk_EMXUAEY6.notFound)("skill or plugin", name, (0, import_chunk_S2DFL2IU.suggestNames)(name, library));
  throw new import_chunk_EMXUAEY6.InputError("not-loaded", `${name} does not load here anyway. See why: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill why", name)}`);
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
  const all = (0, import_chunk_S2DFL2IU.uniqueBy)([...own2, ...plugins.map((plugin) => ({ plugin }))], import_chunk_BXZKPLEQ.idOfCut);
  const exact = all.filter((cut2) => (0, import_chunk_BXZKPLEQ.idOfCut)(cut2) === name);
  const [cut, ...others] = exact.length > 0 ? exact : all;
  if (!cut) {
    const { id, plugin } = skills[0] ?? {};
    const message = `${id} is part of a plugin, and Claude Code can only switch off a whole plugin. To do that: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill trim --drop", plugin?.id ?? name)}`;
    throw new import_chunk_EMXUAEY6.InputError("plugin-skill", message);
  }
  if (others.length > 0) throw new import_chunk_EMXUAEY6.InputError("ambiguous", `${name} could be ${(0, import_chunk_S2DFL2IU.nameSome)(all.map(import_chunk_BXZKPLEQ.idOfCut))}. Name one.`);
  if ((0, import_chunk_BXZKPLEQ.editForCut)(cut, session.library.setup)) return cut;
  throw new import_chunk_EMXUAEY6.InputError("managed", `${(0, import_chunk_BXZKPLEQ.idOfCut)(cut)} is managed. Ask the administrator of this machine.`);
}
function cutsToMake(names, keep, session) {
  const cuts = (0, import_chunk_S2DFL2IU.uniqueBy)(
    names.map((name) => cutNamed(name, session)),
    import_chunk_BXZKPLEQ.idOfCut
  );
  const kept = cuts.find(
    (cut) => keep.some((skill) => "skill" in cut ? cut.skill === skill : cut.plugin === skill.plugin)
  );
  if (kept) throw new import_chunk_EMXUAEY6.InputError("usage", `--drop ${(0, import_chunk_BXZKPLEQ.idOfCut)(kept)} would take away what --keep names. Choose one.`);
  const plugins = cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []);
  const broken = (0, import_chunk_BXZKPLEQ.dependentsOf)(plugins, session).map(({ id }) => id);
  if (broken.length === 0) return cuts;
  const message = `${(0, import_chunk_S2DFL2IU.nameSome)(broken)} would stop loading without what you named. To go on, add --drop for each.`;
  throw new import_chunk_EMXUAEY6.InputError("has-dependents", message, { dependents: broken });
}
async function showAndApply({ text, json, step }, options, context) {
  const willAsk = step && context.confirm && !options.yes && !options.dryRun;
  if (!options.json) context.stdout.write(text);
  else if (willAsk) context.stderr.write(text);
  const applied = step !== void 0 && await (0, import_chunk_BBPCULOD.isApproved)(step.question, options, context, json);
  if (applied) step.apply();
  if (options.json) context.stdout.write((0, import_chunk_S2DFL2IU.jsonDocument)({ applied, ...json }));
  else if (step) {
    const outcome = (0, import_chunk_BXZKPLEQ.paragraph)(applied ? step.done : "Nothing was changed.", (0, import_chunk_BXZKPLEQ.viewFor)(context));
    context.stdout.write(`
${outcome.join("\n")}
`);
  }
}
function configFolder(context) {
  return (0, import_chunk_EMXUAEY6.locate)(context, context.env).config;
}
async function undo(options, context) {
  const config = configFolder(context);
  const { trim: past, skipped } = lastTrim(config);
  const view = (0, import_chunk_BXZKPLEQ.viewFor)(context);
  for (const note of skipped) context.stderr.write(`${(0, import_chunk_BXZKPLEQ.paragraph)(`Skipped: ${note}`, view, "upskill: ").join("\n")}
`);
  if (!past) throw new import_chunk_EMXUAEY6.InputError("nothing-to-undo", "There is no trim to undo.");
  const { plan, rewrites } = planUndo(config, past);
  const isLeft = plan.changes.length > 0;
  const step = {
    question: isLeft ? "Undo it?" : "Mark it as undone?",
    apply: () => applyUndo(config, past, rewrites, context.now()),
    done: isLeft ? "Undone. It takes effect in your next Claude Code session." : "Marked as undone."
  };
  await showAndApply({ text: renderUndoPlan(plan, view), json: { ...plan }, step }, options, context);
  return import_chunk_EMXUAEY6.EXIT.done;
}
async function trim(options, context) {
  if (options.undo) return undo(options, context);
  const flags = (0, import_chunk_EMXUAEY6.sessionOptions)(options, context);
  const library = (0, import_chunk_S2DFL2IU.readLibrary)(context, flags);
  const session = await (0, import_chunk_BXZKPLEQ.readSession)(library, context.now());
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
  const proposal = { text: renderTrimPlan(plan, problems, (0, import_chunk_BXZKPLEQ.viewFor)(context)), json: { ...plan, problems } };
  await showAndApply({ ...proposal, step: rewrites.length > 0 ? step : void 0 }, options, context);
  return plan.meetsGoal ? import_chunk_EMXUAEY6.EXIT.done : import_chunk_EMXUAEY6.EXIT.failed;
}
