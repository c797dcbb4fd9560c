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
  CURATOR_RULES: () => CURATOR_RULES,
  readPatient: () => readPatient,
  readPluginPatient: () => readPluginPatient
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_XEFBFLMA = require("./chunk-XEFBFLMA.js");
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_5XAMUFG4 = require("./chunk-5XAMUFG4.js");
var import_chunk_CMNK5SLK = require("./chunk-CMNK5SLK.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_path4 = __toESM(require("node:path"));
var import_node_path5 = __toESM(require("node:path"));
var import_node_path6 = __toESM(require("node:path"));
var import_node_path7 = __toESM(require("node:path"));
var import_node_path8 = __toESM(require("node:path"));
var import_node_path9 = __toESM(require("node:path"));
var import_node_path10 = __toESM(require("node:path"));
var import_node_path11 = __toESM(require("node:path"));
var import_node_path12 = __toESM(require("node:path"));
var import_node_path13 = __toESM(require("node:path"));
var import_node_path14 = __toESM(require("node:path"));
var import_node_path15 = __toESM(require("node:path"));
var import_node_path16 = __toESM(require("node:path"));
var ALWAYS = /(?<=^\W{0,4}|\b(?:you|must|should|and|then|optional(?:ly)?\W{0,3}) )always\b/i;
var OPTIONAL = /\boptionally\b|\(optional\)|^\W*optional\b|\b(?:is|are) optional\b|\bif (?:you (?:like|want|wish)|desired|(?:the user|they) (?:wants?|wish(?:es)?|likes?))\b|\bthe optional\b|\bnice[- ]to[- ]have/i;
var A_CHOICE = import_chunk_DRH33FRQ.pattern`\balways\W{1,3}(?:also )?${import_chunk_DRH33FRQ.anyOf`(?:commit|push|deploy|publish)(?: (?:the|your|all|and|to|it)\b|\W*$), open (?:\w+ ){0,4}(?:browser|pull request|pr)\b,
  (?:add|include|append|generate|create|end with|offer|suggest) (?:\w+ ){0,3}(?:emojis?|jokes?|diagrams?|charts?|badges?|screenshots?|readme|pdf|follow-ups?|fun facts?), (?:send|post) (?:\w+ ){0,4}(?:slack|e-?mail)`}`;
var alwaysOnOptional = {
  id: "always-on-optional",
  group: "quality",
  severity: "low",
  summary: '"Always" is put on something that is optional',
  why: 'Claude takes "always" at its word. On a step that the skill calls optional, or that users would want to choose, it does work that nobody asked for.',
  spares: '"Always" on a safeguard, such as running the tests.',
  fix: "Say when to do it, or let the user choose.",
  inSkill: ({ passages }) => passages.filter(({ kind, text }) => kind === "paragraph" && /\balways\b/i.test(text)).flatMap(
    (passage) => (0, import_chunk_XFVVSHFW.sentencesOf)(passage).flatMap(({ text, line }) => {
      const order = ALWAYS.exec(text);
      if (!order || (0, import_chunk_5XAMUFG4.isNegated)(text.toLowerCase(), order.index)) return [];
      if (OPTIONAL.test(text) || /^\W*optional\b|\(optional\)/i.test(passage.headings.at(-1) ?? ""))
        return { line, evidence: text, message: 'This is both "always" and optional.' };
      return A_CHOICE.test(text) && !/\b(?:ask|confirm|before|if|unless)\b/i.test(text) ? { line, evidence: text, message: 'This says "always" of something that users would want to choose.' } : [];
    })
  )
};
function readPluginPatient(subject) {
  const { plugin, listing } = subject;
  const manifestFile = (0, import_chunk_S2DFL2IU.manifestPath)(plugin.root ?? subject.path);
  const json = plugin.root ? (0, import_chunk_S2DFL2IU.readJson)(manifestFile) : void 0;
  const fromEntry = (0, import_chunk_S2DFL2IU.entryHookSources)(plugin).map(
    (source) => source.file === manifestFile && listing ? { ...source, file: listing.marketplace.catalogueFile } : source
  );
  const manifest = (0, import_chunk_S2DFL2IU.asObject)(json?.ok ? json.value : void 0);
  return { subject, root: plugin.root, manifestFile, manifest, hookSources: [...(0, import_chunk_S2DFL2IU.ownHookSources)(plugin), ...fromEntry] };
}
function atJson(file, keyOrValue) {
  const text = (0, import_chunk_EMXUAEY6.readText)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES) ?? "";
  const written = (JSON.stringify(keyOrValue) ?? "").slice(0, 60);
  const line = (0, import_chunk_6VXFVINU.lineOf)(text, written);
  const whole = text.split("\n", line).at(-1) ?? "";
  return { file, line, evidence: whole.length > 120 ? whole.slice(Math.max(whole.indexOf(written), 0)) : whole };
}
var badSource = {
  id: "bad-source",
  group: "plugin",
  severity: "critical",
  summary: "A marketplace entry's source leads nowhere",
  why: "A relative source must start with `./`, stay inside the marketplace, and exist. `claude plugin validate` misses a folder that is not there.",
  fix: `Point "source" at the plugin's folder, as in "./plugins/name".`,
  inPlugin({ subject: { listing } }) {
    const source = listing?.entry.source;
    if (!listing || (0, import_chunk_S2DFL2IU.isObject)(source)) return [];
    const folder = (0, import_chunk_S2DFL2IU.folderInMarketplace)(listing.marketplace, source);
    if (folder && (0, import_chunk_EMXUAEY6.isFolder)(folder)) return [];
    const cause = folder ? "does not exist" : source === void 0 ? "is missing" : "must start with ./ and have no ..";
    return [
      {
        ...atJson(listing.marketplace.catalogueFile, source ?? listing.entry.name),
        message: `Its source ${cause}, so the plugin cannot be installed.`
      }
    ];
  }
};
var SPOILS_SUMMARY = /^(frontmatter-|cut-by-comment|description-not-text)/;
function readPatient(subject, bytes, surroundings) {
  const asLoaded = (0, import_chunk_S2DFL2IU.parseFrontmatter)(bytes.toString("utf8"));
  const text = (0, import_chunk_6VXFVINU.withLineFeeds)((0, import_chunk_T3OJJSGS.decodeText)(bytes));
  const isSame = asLoaded.state !== "absent" || text === asLoaded.body;
  const frontmatter = isSame && !bytes.includes("\r") && !asLoaded.body.includes("\uFFFD") ? asLoaded : (0, import_chunk_S2DFL2IU.parseFrontmatter)(text);
  const fields = (0, import_chunk_S2DFL2IU.readFields)(frontmatter.fields);
  const losses = (0, import_chunk_S2DFL2IU.findLosses)(bytes, asLoaded);
  const bodyLine = (0, import_chunk_6VXFVINU.lineFinder)(text)(text.length - frontmatter.body.length);
  const summary = [fields.description, fields.whenToUse].filter(Boolean).join(" - ");
  return {
    subject,
    surroundings,
    name: subject.id.slice(subject.id.lastIndexOf(":") + 1),
    bytes,
    text,
    frontmatter,
    bodyLine,
    fields,
    isModelInvocable: (0, import_chunk_S2DFL2IU.readFields)(asLoaded.fields).modelInvocable,
    losses,
    summary: losses.some(({ code }) => SPOILS_SUMMARY.test(code)) ? void 0 : summary || void 0,
    passages: (0, import_chunk_XFVVSHFW.readOutline)(frontmatter.body, bodyLine)
  };
}
function atLine({ text }, line) {
  return { line, evidence: text.split("\n", line).at(-1) };
}
function atField(patient, key) {
  return atLine(patient, (0, import_chunk_6VXFVINU.lineOf)(`
${patient.text}`.slice(0, 7e4), `
${key}:`));
}
function repairOr({ subject, surroundings, bytes }, inWords) {
  if (!surroundings.isFixable(subject) || bytes && !import_chunk_XEFBFLMA.EDITS.some((edit) => (0, import_chunk_XEFBFLMA.edited)(edit, bytes))) return inWords;
  const target = subject.within === void 0 ? subject.id : (subject.folder ?? subject.path).split(import_node_path.default.sep).join("/");
  return `${inWords} Run: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill fix", target)}`;
}
function lossHits(patient, ...codes) {
  return patient.losses.filter(({ code }) => codes.includes(code)).map(({ code, line = 1, message, fix }) => ({ code, ...atLine(patient, line), message, fix }));
}
function isWrittenSkill({ subject, frontmatter }) {
  return subject.kind === "skill" && frontmatter.body.trim() !== "";
}
var UNLIMITED = String.raw`(?= ?(?:$|[.,;:!—–]|- |at all|whatsoever|and\b|or\b|the user (?:sends|makes|asks|gives|has)(?:$|[.,])))`;
var BROAD = import_chunk_DRH33FRQ.pattern`\b(?:for|on|with|before|in|(?:responding|replying) to|answering|starting|at the start of) (?:absolutely )?(?:any|every|all)(?: single| kinds? of| types? of)?(?: user| coding| programming| development| code)?
    (?: ${import_chunk_DRH33FRQ.anyOf`tasks?, requests?, questions?, messages?, conversations?, prompts?, responses?, interactions?, situations?, sessions?, work, turns?, quer(?:y|ies)`}|thing)${UNLIMITED}
  |\balways (?:use|invoke|load|activate|apply|run)(?: this(?: skill)?| it)?(?: first)?${UNLIMITED}|\b(?:use|active|on) (?:this (?:skill )?)?(?:always|at all times)${UNLIMITED}
  |\bwhen(?:ever)? (?:the user|someone|anyone) (?:asks|says|types|needs|wants|mentions|does|sends)(?: for| about)? (?:anything|something|help|a question|a message)${UNLIMITED}
  |\banything (?:related to|to do with|involving|about) (?:programming|coding|code|software|development|files|text|writing)${UNLIMITED}
  |\bwhen(?:ever)? (?:coding|programming|(?:working (?:with|on)|writing) (?:any )?(?:code|files|text))(?= ?(?:$|\.))`;
var broadTrigger = {
  id: "broad-trigger",
  group: "quality",
  severity: "high",
  summary: "The trigger fits nearly every request",
  why: "The skill is loaded where it has nothing to add, costs its tokens each time, and crowds out the right one.",
  spares: '"Any task that involves PDFs", and other triggers with a limit.',
  fix: "Name the requests that it is for. What must hold everywhere belongs in CLAUDE.md.",
  inSkill(patient) {
    const { summary = "", fields } = patient;
    const broad = fields.modelInvocable && fields.paths.length === 0 ? (0, import_chunk_DRH33FRQ.matchesOf)(BROAD, summary).find(({ index }) => !(0, import_chunk_5XAMUFG4.isNegated)(summary.toLowerCase(), index)) : void 0;
    return broad ? [{ ...atField(patient, "description"), message: `"${broad[0].trim()}" fits nearly every request.` }] : [];
  }
};
var contradictsInstructions = {
  id: "contradicts-instructions",
  group: "quality",
  severity: "critical",
  summary: "The skill contradicts CLAUDE.md",
  why: "Claude gets both, and follows one of them unpredictably. The skill is compared with the CLAUDE.md files, rules and imports of a session in this folder.",
  fix: "Change one side, or have the skill defer to the project.",
  inSkill: ({ subject: { id, path: file }, text, surroundings }) => surroundings.contradictionsIn({ id, path: file, text }).map(({ message, sides: [against, own] }) => ({ ...own, message, against }))
};
var PATH_KEYS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles"];
var declaredPathMissing = {
  id: "declared-path-missing",
  group: "plugin",
  severity: "high",
  summary: "The manifest names a file that is not there",
  why: "Claude Code skips it and loads the rest.",
  fix: "Add the file, or correct the path.",
  inPlugin: ({ root, manifest, manifestFile }) => PATH_KEYS.flatMap((key) => (0, import_chunk_S2DFL2IU.asArray)(manifest[key])).flatMap((value) => (0, import_chunk_S2DFL2IU.asString)(value) ?? []).filter((name) => root && name.startsWith("./") && !(0, import_chunk_S2DFL2IU.declaredPaths)(root, name).some(import_chunk_EMXUAEY6.exists)).map((name) => ({ ...atJson(manifestFile, name), message: `${(0, import_chunk_S2DFL2IU.excerpt)(name, 100)} is not in the plugin.` }))
};
var descriptionCut = {
  id: "description-cut",
  group: "loading",
  severity: "critical",
  summary: "Part of the description never reaches Claude",
  why: "` #` starts a YAML comment, a leading `&` or `!` is swallowed, and `---` ends the frontmatter even inside quotes. It is CRITICAL when the whole description or later fields go too, and otherwise HIGH.",
  fix: "Put the value in double quotes, and take out any ---.",
  inSkill: (patient) => lossHits(patient, "cut-by-comment", "prefix-swallowed", "description-not-text", "frontmatter-cut").map((hit) => ({
    ...hit,
    fix: repairOr(patient, hit.fix ?? ""),
    severity: patient.fields.description === void 0 || hit.message.includes("Lost:") ? "critical" : "high"
  }))
};
var descriptionOverCap = {
  id: "description-over-cap",
  group: "loading",
  severity: "high",
  summary: "The description is longer than the listing allows",
  why: "Claude Code cuts the description and `when_to_use` together at 1,536 characters, or at your `skillListingMaxDescChars`. Triggers in the rest are never seen.",
  fix: "Shorten it, and put the triggers first.",
  inSkill(patient) {
    const [sent, cap] = [(0, import_chunk_S2DFL2IU.cleanDescription)(patient.summary ?? ""), patient.surroundings.descriptionCap];
    if (sent.length <= cap || !patient.isModelInvocable) return [];
    const message = `It is cut at ${(0, import_chunk_S2DFL2IU.count)(cap, "character")}, so Claude never sees the last ${(0, import_chunk_S2DFL2IU.count)(sent.length - cap + 1, "character")}.`;
    return [{ line: atField(patient, "description").line, message, evidence: `\u2026${sent.slice(cap - 1)}` }];
  }
};
var emptySkill = {
  id: "empty-skill",
  group: "loading",
  severity: "critical",
  summary: "There are no instructions",
  why: "The file is empty, or has nothing after its frontmatter, which is HIGH. Claude gets nothing when it invokes the skill.",
  fix: "Write the instructions, or remove the skill.",
  inSkill({ text, frontmatter, bodyLine }) {
    if (text.trim() === "") return [{ message: "The file is empty." }];
    return frontmatter.body.trim() === "" && frontmatter.fields.hooks === void 0 ? [
      {
        line: bodyLine,
        message: "Nothing follows the frontmatter, so Claude gets no instructions.",
        severity: "high"
      }
    ] : [];
  }
};
var entryNameMismatch = {
  id: "entry-name-mismatch",
  group: "plugin",
  severity: "medium",
  summary: "The marketplace and the manifest give different names",
  why: "People install it under the entry's name, and its skills take the manifest's as their prefix.",
  fix: "Use one name in both files.",
  inPlugin({ manifest: { name }, manifestFile, subject: { listing } }) {
    const listed = (0, import_chunk_S2DFL2IU.asString)(listing?.entry.name);
    if (typeof name !== "string" || listed === void 0 || listed === name) return [];
    return [
      {
        ...atJson(manifestFile, name),
        message: `It is installed as ${(0, import_chunk_S2DFL2IU.excerpt)(listed)}, but its skills are named ${(0, import_chunk_S2DFL2IU.excerpt)(name)}:\u2026.`
      }
    ];
  }
};
var exampleRuns = {
  id: "example-runs",
  group: "loading",
  severity: "high",
  summary: "An example of inline shell is run for real",
  why: "Claude Code runs `` !`command` `` wherever it stands, inside a code fence or an HTML comment too. If the command is refused or fails, the whole skill is aborted.",
  fix: "Put a character straight before the !, or move the example to a reference file.",
  inSkill({ frontmatter, bodyLine, passages }) {
    const inline = (0, import_chunk_5XAMUFG4.inlineShellIn)(frontmatter.body, bodyLine);
    const examples = inline.length === 0 ? [] : passages.filter(({ kind, language = "" }) => kind === "code" && /^(markdown|md|yaml)$/.test(language));
    const lines = new Set(examples.flatMap(({ line, text }) => text.split("\n").map((_, index) => line + index)));
    return inline.filter(({ line }) => lines.has(line)).map(({ line, command }) => ({
      line,
      evidence: `!\`${command}\``,
      message: "This is inside an example, and Claude Code runs it all the same."
    }));
  }
};
var FIELD = "(allowed-tools|disallowed-tools|disable-model-invocation|user-invocable|argument-hint|when_to_use)";
var NESTED = new RegExp(`^[ \\t]{1,20}${FIELD}:`, "m");
var BELOW = new RegExp(`^${FIELD}:`, "m");
var fieldMisplaced = {
  id: "field-misplaced",
  group: "loading",
  severity: "high",
  summary: "A field is where Claude Code does not read it",
  why: "Only top-level keys of the first frontmatter count: not those under `metadata`, indented into the description, or below the closing `---`.",
  fix: "Move the field to the top level of the frontmatter.",
  inSkill(patient) {
    const {
      text,
      frontmatter: { state, source, body, fields },
      losses
    } = patient;
    if (state !== "parsed" && state !== "repaired" || losses.some(({ code }) => code === "frontmatter-cut"))
      return [];
    const bodyStart = text.length - body.length;
    const nested = (0, import_chunk_DRH33FRQ.matchesOf)(NESTED, source).map(({ 1: key = "", index }) => ({
      key,
      offset: bodyStart - "---".length - source.length + index,
      place: "indented under another field"
    }));
    const opening = /^\s*(?:---\n)?(?:[\w-]+:.*\n?){1,20}/.exec(body)?.[0] ?? "";
    const below = (0, import_chunk_DRH33FRQ.matchesOf)(BELOW, opening).map(({ 1: key = "", index }) => ({
      key,
      offset: bodyStart + index,
      place: "below the frontmatter"
    }));
    const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
    return [...nested, ...below].filter(({ key }) => fields[key] === void 0).map(({ key, offset, place }) => ({
      ...atLine(patient, lineAt(offset)),
      message: `${key} is ${place}, so Claude Code does not read it.`
    }));
  }
};
var fieldMisread = {
  id: "field-misread",
  group: "loading",
  severity: "high",
  summary: "A field does not count as it is meant",
  why: "A flag is neither true nor false, or the flags leave nobody able to run the skill. A field that is set twice, or a `context` or `agent` with no effect, is MEDIUM.",
  fix: "Correct the value.",
  inSkill(patient) {
    const { fields, frontmatter } = patient;
    const { context, agent } = frontmatter.fields;
    const hits = lossHits(patient, "flag-misread", "field-repeated").map((hit) => ({
      ...hit,
      severity: hit.code === "flag-misread" ? "high" : "medium"
    }));
    if (!fields.modelInvocable && !fields.userInvocable) {
      const message = "Claude may not invoke it and you cannot type it, so nobody can run it.";
      hits.push({
        ...atField(patient, "user-invocable"),
        message,
        fix: "Remove disable-model-invocation or user-invocable."
      });
    }
    if (context !== void 0 && context !== "fork" && context !== "inline")
      hits.push({
        ...atField(patient, "context"),
        message: 'The only context that Claude Code acts on is "fork".',
        severity: "medium"
      });
    else if (agent !== void 0 && context !== "fork")
      hits.push({
        ...atField(patient, "agent"),
        message: 'agent has no effect without "context: fork".',
        severity: "medium"
      });
    return hits;
  }
};
var fieldMisspelt = {
  id: "field-misspelt",
  group: "loading",
  severity: "critical",
  summary: "A field is spelt in a way that Claude Code ignores",
  why: "Keys are case-sensitive, and each has one spelling: `allowed-tools` but `when_to_use`. It is CRITICAL for the description, and otherwise HIGH.",
  fix: "Spell the field as Claude Code does.",
  inSkill: (patient) => lossHits(patient, "field-misspelt").map((hit) => ({
    ...hit,
    fix: repairOr(patient, hit.fix ?? ""),
    severity: hit.fix === "Spell it description." ? "critical" : "high"
  }))
};
var frontmatterLost = {
  id: "frontmatter-lost",
  group: "loading",
  severity: "critical",
  summary: "Claude Code drops the whole frontmatter",
  why: "When the frontmatter is misplaced, unclosed or beyond repair, the skill still loads, with no description and none of its fields.",
  spares: "YAML that Claude Code repairs by itself, such as an unquoted colon. That is only `strict-yaml`.",
  fix: "Correct the frontmatter.",
  inSkill: (patient) => lossHits(patient, "frontmatter-misplaced", "frontmatter-unclosed", "frontmatter-invalid").map((hit) => ({
    ...hit,
    fix: repairOr(patient, hit.fix ?? "")
  }))
};
function unknown(event) {
  const squashed = event.slice(0, 60).toLowerCase().replace(/[-_]/g, "");
  const meant = import_chunk_S2DFL2IU.HOOK_EVENTS.find((known) => (0, import_chunk_S2DFL2IU.distance)(known.toLowerCase(), squashed) <= 2);
  return {
    message: `Claude Code has no event "${(0, import_chunk_S2DFL2IU.excerpt)(event)}", so this hook never runs.`,
    fix: meant && `Spell it ${meant}.`
  };
}
var hookEventUnknown = {
  id: "hook-event-unknown",
  group: "plugin",
  severity: "critical",
  summary: "A hook is on an event that Claude Code does not have",
  why: "Event names are case-sensitive, and a hook on any other name is dropped.",
  fix: "Use one of Claude Code's events.",
  inPlugin: ({ hookSources }) => hookSources.flatMap(
    ({ file, faults }) => faults.flatMap(
      ({ kind, key = "" }) => kind === "unknown-event" ? { ...atJson(file, key), ...unknown(key) } : []
    )
  ),
  inSkill: (patient) => (0, import_chunk_S2DFL2IU.readEventMap)((0, import_chunk_S2DFL2IU.asObject)(patient.frontmatter.fields.hooks)).faults.flatMap(
    ({ kind, key = "" }) => kind === "unknown-event" ? { ...atField(patient, "hooks"), ...unknown(key) } : []
  )
};
function unmatchedHooks({ hookSources }) {
  const fitsNoSource = (matcher) => /^[\w|]+$/.test(matcher) && !matcher.split("|").some((part) => import_chunk_S2DFL2IU.SESSION_SOURCES.includes(part));
  return hookSources.flatMap(
    ({ file, hooks }) => hooks.filter(({ event, matcher }) => event === "SessionStart" && matcher !== null && fitsNoSource(matcher)).map(({ matcher }) => ({
      ...atJson(file, matcher),
      message: "No session starts in this way, so the hook never runs.",
      fix: `Match one of ${import_chunk_S2DFL2IU.SESSION_SOURCES.join(", ")}, or leave the matcher out.`
    }))
  );
}
function hooksOutOfPlace({ root, subject }) {
  if (!root) return [];
  const settings = import_node_path2.default.join(root, "settings.json");
  const read2 = (0, import_chunk_S2DFL2IU.readJson)(settings);
  const places = [
    ...read2.ok && (0, import_chunk_S2DFL2IU.asObject)(read2.value).hooks ? [atJson(settings, "hooks")] : [],
    ...(0, import_chunk_HTNL7UHA.pluginAgents)(subject.plugin).flatMap(
      ({ path: file, fields }) => fields.hooks ? { file, evidence: "hooks:" } : []
    )
  ];
  return places.map((place) => ({
    ...place,
    message: "Claude Code runs no hooks from a plugin's settings.json or from its agents.",
    fix: "Move them to hooks/hooks.json.",
    severity: "high"
  }));
}
var hookNeverRuns = {
  id: "hook-never-runs",
  group: "plugin",
  severity: "critical",
  summary: "A hook is written in a form that Claude Code never runs",
  why: "The file lacks its `hooks` wrapper, is not valid JSON or starts with a byte-order mark, a hook is flat or has no type, or its matcher fits no session. Hooks in a plugin's settings.json or agents are HIGH. A malformed `PreToolUse` or `PermissionRequest` hook drops the whole plugin.",
  fix: 'Write { "hooks": { "Event": [{ "hooks": [{ "type": "command", "command": "\u2026" }] }] } }.',
  inPlugin: (patient) => [
    ...unmatchedHooks(patient),
    ...hooksOutOfPlace(patient),
    ...patient.hookSources.flatMap(
      ({ file, faults }) => faults.filter(({ kind }) => kind !== "unknown-event").map(({ key, detail, dropsPlugin }) => ({
        ...atJson(file, key),
        message: `${import_node_path2.default.basename(file)} ${detail}.${dropsPlugin ? " Claude Code drops the whole plugin for it." : ""}`
      }))
    )
  ],
  inSkill(patient) {
    const { hooks } = patient.frontmatter.fields;
    if (hooks === void 0 || hooks === null) return [];
    const faults = (0, import_chunk_S2DFL2IU.isObject)(hooks) ? (0, import_chunk_S2DFL2IU.readEventMap)(hooks).faults : [{ kind: "malformed", detail: "has hooks that are not a map from event to hooks, so none of them run" }];
    return faults.filter(({ kind }) => kind !== "unknown-event").map(({ detail }) => ({ ...atField(patient, "hooks"), message: `The frontmatter ${detail}.` }));
  }
};
function pluginCommands({
  hookSources,
  subject,
  root = "",
  manifestFile
}) {
  const hooks = hookSources.flatMap(
    ({ file, hooks: inFile }) => inFile.filter(({ type }) => type === "command").map(({ runs, event, usesShell }) => ({ file, runs, written: usesShell ? runs : event }))
  );
  const servers = (0, import_chunk_S2DFL2IU.pluginServers)(subject.plugin, []).map(({ kind, name, runs }) => {
    const standard = import_node_path4.default.join(root, `.${kind}.json`);
    return { file: (0, import_chunk_EMXUAEY6.isFile)(standard) ? standard : manifestFile, runs, written: name };
  });
  return [...hooks, ...servers];
}
var OWN_SCRIPT = /(^["']?)?\$\{?CLAUDE_PLUGIN_ROOT\}?["']?\/([\w./@-]{1,200})(?![\w./@*$-])/;
var RELATIVE_SCRIPT = /^(?:(?:(?:ba)?sh|python3?|node) )?["']?((?:\.\/)?[\w-]{1,60}(?:\/[\w.-]{1,60}){0,6}\.(?:sh|py|[mc]?js))\b/;
function faultIn(command, root) {
  const relative = RELATIVE_SCRIPT.exec(command)?.[1];
  if (relative && (0, import_chunk_EMXUAEY6.isFile)(import_node_path3.default.join(root, relative)))
    return {
      message: `${relative} is looked for in the user's project, not in the plugin.`,
      fix: `Write "\${CLAUDE_PLUGIN_ROOT}/${import_node_path3.default.posix.normalize(relative)}".`
    };
  if (relative?.startsWith("./"))
    return {
      message: `${relative} is not in the plugin, and is looked for in the user's project.`,
      severity: "medium"
    };
  const [, isProgram, name] = OWN_SCRIPT.exec(command) ?? [];
  if (name === void 0 || /^node_modules\/|^\.?venv\//.test(name)) return void 0;
  const stats = (0, import_chunk_EMXUAEY6.inspect)(import_node_path3.default.join(root, name));
  if (!stats.ok) return { message: `${name} is not in the plugin, so the command fails each time.` };
  const cannotStart = isProgram !== void 0 && import_node_path3.default.sep === "/" && (stats.value.mode & 73) === 0;
  return cannotStart ? {
    message: `${name} is not executable, so the command fails each time.`,
    fix: "Give it the executable bit, and commit that."
  } : void 0;
}
var hookScriptMissing = {
  id: "hook-script-missing",
  group: "plugin",
  severity: "critical",
  summary: "A hook or server calls a script that cannot run",
  why: "The script is not in the plugin, is not executable, or is named by a relative path, which Claude Code resolves in the user's project. `claude plugin validate` says nothing of these.",
  fix: 'Add the script, and call it as "${CLAUDE_PLUGIN_ROOT}/path".',
  inPlugin: (patient) => pluginCommands(patient).flatMap(({ file, runs, written }) => {
    const fault = faultIn(runs, patient.root ?? "");
    return fault ? { ...atJson(file, written), ...fault } : [];
  })
};
var hooksDeclaredTwice = {
  id: "hooks-declared-twice",
  group: "plugin",
  severity: "low",
  summary: "The manifest names hooks/hooks.json",
  why: "That file loads by itself. This Claude Code does not mind, and runs its hooks once.",
  fix: 'Take it out of "hooks" in plugin.json.',
  inPlugin: ({ manifest, manifestFile }) => (0, import_chunk_S2DFL2IU.asArray)(manifest.hooks).filter((name) => typeof name === "string" && import_node_path5.default.normalize(name) === import_chunk_S2DFL2IU.STANDARD_HOOKS_FILE).map((name) => ({
    ...atJson(manifestFile, name),
    message: "hooks/hooks.json loads by itself, and need not be named."
  }))
};
var GUARD = /^[^\S\n]{0,20}["']?disabled?[-_ \u2010-\u2015]?model[-_ \u2010-\u2015]?invo\w{3,8}["']?[^\S\n]{0,4}[:=][^\S\n]{0,4}["'“]?(?:tr?ue?|ture|y(?:es)?|on|1|enabled)\b/im;
var invocationGuardLost = {
  id: "invocation-guard-lost",
  group: "loading",
  severity: "critical",
  summary: "disable-model-invocation is written and does not count",
  why: "Its author meant the skill to run only when typed. Since the field is lost, misspelt, nested or misread, Claude can run it unasked.",
  fix: 'Make "disable-model-invocation: true" a top-level line of a frontmatter that parses.',
  inSkill(patient) {
    const { text, frontmatter, losses, isModelInvocable } = patient;
    const isBroken = losses.some(({ code }) => code.startsWith("frontmatter-"));
    const fenced = /^\s{0,8}```\w{0,10}\n---\n[\s\S]{4,8000}?\n---/.exec(text)?.[0];
    const own = isBroken ? /^[\s\S]{4,8000}?\n(?:---|#)/.exec(text)?.[0] ?? text.slice(0, 8e3) : text.slice(0, text.length - frontmatter.body.length);
    const written = isModelInvocable ? GUARD.exec(fenced ?? own) : null;
    if (!written) return [];
    return [
      {
        ...atLine(patient, (0, import_chunk_6VXFVINU.lineFinder)(text)(written.index)),
        message: "This line has no effect, so Claude can run the skill without being asked."
      }
    ];
  },
  praise: ({ isModelInvocable }) => !isModelInvocable && "it runs only when typed"
};
var AGAIN = /(?<=\b(?:run|invoke|call) )this skill(?= again\b)/i;
var invokesItself = {
  id: "invokes-itself",
  group: "quality",
  severity: "critical",
  summary: "The skill tells Claude to invoke the skill",
  why: "Each invocation asks for another. Behind a condition it may end, and is MEDIUM.",
  spares: "An example of how to type it, and advice to the user to run it again.",
  fix: "Take the step out, or name the skill that was meant.",
  inSkill(patient) {
    const { passages, name, subject, frontmatter, fields } = patient;
    if (!fields.modelInvocable || !(frontmatter.body.includes(name) || AGAIN.test(frontmatter.body))) return [];
    const named = passages.map(
      (passage) => AGAIN.test(passage.text) ? { ...passage, text: passage.text.replace(AGAIN, () => `the \`${name}\` skill`) } : passage
    );
    const naming = named.filter(({ text }, index) => index === 0 || text.replace(/\*|__/g, "").includes(name));
    const steps = naming.filter(({ kind }) => kind !== "code" || subject.kind === "command");
    return (0, import_chunk_LTICU4BQ.invocationsIn)(steps, [name]).filter((invocation) => !invocation.mayBePointer && [name, subject.id].includes(invocation.name)).filter(({ quote }) => subject.kind === "command" || !/^\W{0,4}follow\b/i.test(quote)).map(({ line, isConditional }) => ({
      ...atLine(patient, line),
      message: "It tells Claude to invoke this same skill.",
      severity: isConditional ? "medium" : "critical"
    }));
  }
};
var LARGE = 5e3;
var HUGE = 15e3;
var WORTH_MOVING = 400;
var LOOKED_UP = /reference|example|template|troubleshoot|appendix|faq|api|pattern|advanced|schema|glossary|catalog|cheat/i;
var rounded = (tokens) => (Math.round(tokens / 100) * 100).toLocaleString("en");
function movableSections({ passages, text, surroundings }) {
  const lines = text.split("\n");
  const level = [1, 2, 3].find((depth) => passages.filter((passage) => passage.level === depth).length > 1);
  const headings = passages.filter((passage) => level !== void 0 && passage.level === level);
  const gain = ({ title, tokens }) => tokens * (LOOKED_UP.test(title) ? 3 : 1);
  return headings.map(({ text: title, line }, index) => ({
    title,
    line,
    tokens: surroundings.countTokens(
      lines.slice(line - 1, (headings[index + 1]?.line ?? lines.length + 1) - 1).join("\n")
    )
  })).filter(({ tokens }) => tokens >= WORTH_MOVING).sort((a, b) => gain(b) - gain(a)).slice(0, 3);
}
var largeBody = {
  id: "large-body",
  group: "quality",
  severity: "high",
  summary: "The body costs many tokens each time it is used",
  why: "The whole body enters the context on invocation, and stays. Reference files cost nothing until Claude opens them. Over 5,000 tokens is MEDIUM, and over 15,000 is HIGH. Counts are estimates.",
  fix: "Move the sections that are only looked up into reference files, and link to them.",
  inSkill(patient) {
    const { frontmatter, surroundings, bodyLine } = patient;
    const tokens = Buffer.byteLength(frontmatter.body) > LARGE ? surroundings.countTokens(frontmatter.body) : 0;
    if (tokens <= LARGE) return [];
    const movable = movableSections(patient);
    const names = movable.map((section) => `"${(0, import_chunk_S2DFL2IU.excerpt)(section.title, 40)}" (about ${rounded(section.tokens)})`).join(", ");
    const message = `Its body costs about ${rounded(tokens)} tokens each time it is used.`;
    const fix = names ? `Move to reference files, and link to them: ${names}.` : void 0;
    return [
      {
        line: movable[0]?.line ?? bodyLine,
        evidence: movable[0]?.title,
        message,
        fix,
        severity: tokens > HUGE ? "high" : "medium"
      }
    ];
  },
  praise: (patient) => isWrittenSkill(patient) && "its body is a modest size"
};
var manifestBom = {
  id: "manifest-bom",
  group: "plugin",
  severity: "low",
  summary: "plugin.json starts with a byte-order mark",
  why: "Claude Code loads it. Most other JSON readers do not.",
  fix: "Save it as UTF-8 without a BOM.",
  inPlugin: ({ manifestFile }) => (0, import_chunk_EMXUAEY6.readText)(manifestFile, import_chunk_6CK5EVVY.MAX_FILE_BYTES)?.startsWith("\uFEFF") ? [{ message: "It starts with a byte-order mark, which other tools refuse.", evidence: "\uFEFF" }] : []
};
var MAX_FIELDS = 20;
function unknownFields(declared, known, file) {
  return Object.keys(declared).filter((key) => !known.includes(key)).slice(0, MAX_FIELDS).map((key) => {
    const written = key.slice(0, 60).toLowerCase().replace(/[-_]/g, "");
    const meant = known.find((field) => !(field in declared) && (0, import_chunk_S2DFL2IU.distance)(field.toLowerCase(), written) <= 1);
    return {
      ...atJson(file, key),
      message: `Claude Code ignores "${(0, import_chunk_S2DFL2IU.excerpt)(key)}".`,
      fix: meant && `Spell it ${meant}.`,
      severity: meant ? "medium" : "low"
    };
  });
}
var manifestField = {
  id: "manifest-field",
  group: "plugin",
  severity: "medium",
  summary: "A field of the manifest or the marketplace entry is ignored",
  why: "`author` must be an object, which is MEDIUM since `claude plugin validate` fails on it. An unknown field is LOW, or MEDIUM if it looks like a misspelt one.",
  fix: "Correct or remove the field.",
  inPlugin({ manifest, manifestFile, subject: { listing } }) {
    const hits = [
      ...unknownFields(manifest, import_chunk_S2DFL2IU.MANIFEST_FIELDS, manifestFile),
      ...listing ? unknownFields(listing.entry, import_chunk_S2DFL2IU.ENTRY_FIELDS, listing.marketplace.catalogueFile) : []
    ];
    if (manifest.author === void 0 || (0, import_chunk_S2DFL2IU.isObject)(manifest.author)) return hits;
    return [
      {
        ...atJson(manifestFile, "author"),
        message: '"author" is not an object, so Claude Code ignores it.',
        fix: 'Write "author": { "name": "\u2026" }.'
      },
      ...hits
    ];
  }
};
function refusal(file, detail, whole) {
  const line = /on line (\d+)/.exec(detail)?.[1];
  const at = line ? { line: Number(line), evidence: (0, import_chunk_EMXUAEY6.readText)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES)?.split("\n")[Number(line) - 1] } : atJson(file, /value: (\w+)/.exec(detail)?.[1]);
  return { ...at, file, message: `${import_node_path6.default.basename(file)} ${detail}. Claude Code drops the whole ${whole}.` };
}
var manifestInvalid = {
  id: "manifest-invalid",
  group: "plugin",
  severity: "critical",
  summary: "plugin.json or marketplace.json is refused",
  why: "A trailing comma, a missing name or a value of the wrong type makes Claude Code drop the whole plugin or marketplace.",
  fix: "Correct the file.",
  inPlugin({ root, manifestFile, subject: { plugin, listing } }) {
    const read2 = root ? (0, import_chunk_S2DFL2IU.readManifest)(root) : void 0;
    if (read2 && !read2.ok) return [refusal(manifestFile, read2.detail, "plugin")];
    if (!listing) return [];
    const entry = (0, import_chunk_S2DFL2IU.checkEntry)(listing.entry);
    const at = atJson(listing.marketplace.catalogueFile, listing.entry.name);
    if (!entry.ok) return [{ ...at, message: `Its marketplace entry ${entry.detail}.` }];
    return plugin.fault?.code === "conflicting-manifests" ? [{ ...at, message: plugin.fault.message, fix: plugin.fault.fix }] : [];
  },
  inMarketplace: ({ marketplace: { catalogue, catalogueFile } }) => catalogue.ok ? [] : [refusal(catalogueFile, catalogue.detail, "marketplace")]
};
var MAX_MENTIONS = 500;
var FILE = String.raw`[\p{L}\d_.%/-]{1,200}\.[a-z][a-z\d]{0,5}(?![\w/*{<-]|\.\w)`;
var USUAL_FOLDER = "(?:scripts|references?|assets|templates|examples|resources)";
var MAY_MENTION = new RegExp(String.raw`\]\(|\}/|${USUAL_FOLDER}/|in this (?:skill's )?(?:folder|directory)`);
var OWN_PATH = new RegExp(
  String.raw`\$\{CLAUDE_(?:SKILL_DIR|PLUGIN_ROOT)\}/${FILE}|(?<![\w/.}>~-])(?:\./)?${USUAL_FOLDER}/${FILE}|(?<![\w/.-])[\w-]{1,60}\.md(?=\x60? in this (?:skill's )?(?:folder|directory))`,
  "u"
);
var LINK = new RegExp(String.raw`(?<=\]\()(?![/#~]|www\.|\.\w)${FILE}(?=[#) ])`, "u");
var NOT_A_REFERENCE = /\b(?:creat|writ|generat|sav|produc|output|e\.g|examples?\W{0,3}:|good:|bad:|for example|such as|like\b|if (?:it|there|present)|your\b|project's|the repo|would|add\b|delet|remov|(?:converted|ported|adapted) from)|(?:\bskill\W{0,3} and its|skill's) \W?$|--[\w-]+[ =]$/i;
var ELSEWHERE = /\b(?:repo(?:sitory)?|project)(?:'s)? root\b|\broot of the (?:repo|project)|\bin an? [\w.]{1,20} (?:app|project)\b/i;
var PLACEHOLDER = /\b(?:foo|bar|example|my|your|name|path|file(?:name)?|xxx?|nnn+)\b[-_./]|\.\.\.|yyyy/i;
function mentionsIn(passage, { subject }) {
  const { kind, language = "", text, line } = passage;
  if (!MAY_MENTION.test(text) || kind === "code" && !/^(bash|sh|shell|zsh|!)$/.test(language)) return [];
  return text.split("\n").flatMap((content, index) => {
    const prose = content.replace(/\[[^[\]]{1,200}(?=\]\()/g, "[").replace(/`[^`]{0,300}\]\([^`]{0,300}`/g, "");
    const found = [...(0, import_chunk_DRH33FRQ.matchesOf)(OWN_PATH, prose), ...kind === "code" ? [] : (0, import_chunk_DRH33FRQ.matchesOf)(LINK, prose)];
    return found.filter(
      ({ 0: name, index: at }) => name.startsWith("$") || subject.folder && !ELSEWHERE.test(prose) && !NOT_A_REFERENCE.test(prose.slice(Math.max(at - 80, 0), at))
    ).filter(([name]) => !PLACEHOLDER.test(name) && (0, import_chunk_5XAMUFG4.frameOf)(passage, false) === void 0).map(([name]) => ({ name, line: line + index }));
  });
}
function isThere(name, { subject: { folder, plugin, path: file } }) {
  const [, variable, relative = ""] = /^(?:\$\{CLAUDE_(\w+)\}\/)?(.*)/.exec(name.replaceAll("%20", " ")) ?? [];
  const own = folder ?? import_node_path7.default.dirname(file);
  const above = (0, import_chunk_EMXUAEY6.ancestry)(own).slice(0, 4);
  const bases = variable === "SKILL_DIR" ? [own] : variable && plugin?.root ? [plugin.root] : [...above, plugin?.root ?? own];
  return bases.some((base) => (0, import_chunk_EMXUAEY6.exists)(import_node_path7.default.resolve(base, relative)));
}
var missingFile = {
  id: "missing-file",
  group: "quality",
  severity: "high",
  summary: "It refers to a file of its own that is not there",
  why: "Claude will look for the file, fail, and improvise.",
  spares: "Paths in the user's project, files that the skill creates, placeholders, and links inside examples.",
  fix: "Add the file, or correct the path.",
  inSkill(patient) {
    const missing = (0, import_chunk_S2DFL2IU.uniqueBy)(
      patient.passages.flatMap((passage) => mentionsIn(passage, patient)),
      ({ name }) => name
    ).slice(0, MAX_MENTIONS).filter(({ name }) => !isThere(name, patient));
    return missing.map(({ name, line }) => ({
      ...atLine(patient, line),
      message: `${(0, import_chunk_S2DFL2IU.excerpt)(name, 100)} is not there.`
    }));
  },
  praise: (patient) => patient.passages.some((passage) => mentionsIn(passage, patient).length > 0) && "the files that it refers to exist"
};
var noAuthor = {
  id: "no-author",
  group: "quality",
  severity: "low",
  summary: "No author is stated",
  why: "People who get the skill cannot tell whom to ask.",
  spares: "A plugin's skills, which take its author.",
  fix: "Add metadata.author to the frontmatter, or author to plugin.json.",
  inSkill({ subject, frontmatter: { fields, state } }) {
    const keys = [...Object.keys(fields), ...Object.keys((0, import_chunk_S2DFL2IU.asObject)(fields.metadata))];
    const isCredited = keys.some((key) => /author|maintainer|owner/i.test(key));
    return subject.kind === "skill" && !subject.plugin && !isCredited && state !== "invalid" ? [{ message: "It states no author.", fix: "Add author under metadata in the frontmatter." }] : [];
  },
  inPlugin: ({ root, manifest, subject }) => root && manifest.author === void 0 && subject.listing?.entry.author === void 0 && !subject.plugin.fault ? [{ message: "It states no author.", fix: 'Add "author": { "name": "\u2026" } to plugin.json.' }] : []
};
var noDescription = {
  id: "no-description",
  group: "loading",
  severity: "critical",
  summary: "There is no description",
  why: "Claude picks a skill by its description. A plugin skill without one is never listed, which is CRITICAL. Any other is listed with its first line, which is HIGH.",
  spares: "For a command, or a skill that is only typed, it is LOW. For a plugin's agent it is MEDIUM.",
  fix: "Add a description that says what it does and when to use it.",
  inPlugin: ({ subject }) => (0, import_chunk_HTNL7UHA.pluginAgents)(subject.plugin).filter(({ path: file, fields }) => !/readme\.md$/i.test(file) && !(fields.description ?? fields.when_to_use)).map(({ path: file }) => ({
    file,
    message: "This agent has no description that loads, so Claude cannot tell when to use it.",
    severity: "medium"
  })),
  inSkill({ subject, fields, losses, frontmatter, text, isModelInvocable }) {
    const isExplained = losses.some(
      ({ code, fix }) => /^(frontmatter-|description-not|cut-by)/.test(code) || fix === "Spell it description."
    );
    if (fields.description || fields.whenToUse || isExplained || text.trim() === "") return [];
    const evidence = (0, import_chunk_S2DFL2IU.firstBodyLine)(frontmatter.body);
    if (subject.kind === "command" || !isModelInvocable)
      return [{ evidence, message: "It has no description, so the menu shows its first line.", severity: "low" }];
    return subject.plugin ? [{ evidence, message: "It has no description, so Claude Code does not tell Claude of it." }] : [{ evidence, message: "It has no description, so Claude sees only its first line.", severity: "high" }];
  }
};
var ENDING = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`(?:done|finished|complete|ends?|stop|exit|succeeds?) (?:when|once|after|if|here|there), (?:when|once) (?:\w+ ){0,3}(?:done|finished|complete),
  definition of done, (?:success|exit|completion|acceptance) criteria, final (?:step|output|report|answer|message|response), finally, finish (?:by|with), end (?:by|with),
  (?:and|then) stop, output format, deliverables?, (?:report|return|present|summari[sz]e|print) (?:the|a|back|your|what), tell the user`}\b
  |\n#{1,6} [^\n]{0,30}\b(?:outputs?|results?|report|done|completion|verif\w+|checklist|summary|wrap.?up|finish)\b|完成|输出|完了|出力`;
var noEndSignal = {
  id: "no-end-signal",
  group: "quality",
  severity: "low",
  summary: "Nothing says when the work is done",
  why: "Without a last step or a stated result, Claude may stop early or go on too long.",
  fix: 'Add a line such as "You are done when the tests pass and you have reported the result".',
  inSkill: (patient) => isWrittenSkill(patient) && !ENDING.test(patient.frontmatter.body) ? [{ line: patient.bodyLine, message: "It does not say when the work is done, or what to hand back." }] : [],
  praise: (patient) => isWrittenSkill(patient) && "it says when it is done"
};
var EXAMPLE = /\b(?:examples?|e\.g|for instance|samples?|ejemplos?|exemples?|beispiele?)\b|\buser\W{0,3}:|例|пример/i;
var noExamples = {
  id: "no-examples",
  group: "quality",
  severity: "low",
  summary: "There is no example",
  why: "One request with its result shows Claude the intended form better than a description of it.",
  fix: "Add one short example.",
  inSkill: (patient) => isWrittenSkill(patient) && !patient.passages.some(({ kind }) => kind === "code") && !EXAMPLE.test(patient.frontmatter.body) ? [{ line: patient.bodyLine, message: "It has no example." }] : [],
  praise: (patient) => isWrittenSkill(patient) && "it has examples"
};
var FILLER = (0, import_chunk_DRH33FRQ.wordSet)(`a an the this that it is my for of to with and or you your skill skills helper helpers helps help helpful useful tool tools utility
  utilities does do stuff things thing various misc general some tasks task work works claude assistant use used when needed new simple description test`);
var PLACEHOLDER2 = /^\W{0,3}(?:todo\W*[:\]]|todo$|tbd\b|fixme\b|lorem ipsum|(?:replace with|insert|add|your|enter) (?:a |the |skill )?description|description (?:goes )?here)/i;
var noPurpose = {
  id: "no-purpose",
  group: "quality",
  severity: "high",
  summary: "Nothing says what the skill is for",
  why: "The description is a placeholder or repeats the name, so Claude cannot tell when it helps.",
  fix: 'Open the description with what the skill does, as in "Formats SQL files".',
  inSkill(patient) {
    const { summary, name } = patient;
    if (!summary || patient.subject.kind !== "skill" || /[^\p{sc=Latin}\P{L}]/u.test(summary)) return [];
    const nameWords = name.toLowerCase().split(/[^a-z\d]+/);
    const words = summary.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
    const telling = words.filter((word) => !FILLER.has(word));
    const saysNothing = telling.length === 0 || words.length < 5 && telling.every((word) => nameWords.includes(word));
    return saysNothing || PLACEHOLDER2.test(summary) ? [{ ...atField(patient, "description"), message: "The description does not say what the skill does." }] : [];
  },
  praise: ({ summary, subject }) => summary !== void 0 && subject.kind === "skill" && "it states its purpose"
};
var TRIGGER = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`when\w*, if (?:the user|you|asked|a\b|an\b|the\b), use[ds]? (?:it |this |this skill )?(?:for|to|before|after|during|on|in|while|at|with|as|only|proactively),
  trigger\w*, invoked?, activat\w+, before, after, asks?, asked, appl(?:y|ies) to, cuando, lorsque, quand, wenn, quando, verwende\w*, utilise[rz]?`}\b
  |["“「][^"”」]{3,80}["”」]|当|时|時|用于|适用|触发|場合|とき|際|때|когда|если|при `;
function needsTrigger({ summary, subject, fields }) {
  return summary !== void 0 && subject.kind === "skill" && fields.modelInvocable;
}
var noTrigger = {
  id: "no-trigger",
  group: "quality",
  severity: "medium",
  summary: "The description does not say when to use the skill",
  why: 'Claude decides from the description alone. A "When to use" section in the body is read only after that decision.',
  spares: "Commands, and skills that are only typed or that load by `paths`.",
  fix: 'Add a sentence such as "Use when the user asks to \u2026" to the description.',
  inSkill(patient) {
    const { summary, fields, passages } = patient;
    if (!needsTrigger(patient) || fields.whenToUse || fields.paths.length > 0 || TRIGGER.test(summary ?? "")) return [];
    const isInBody = passages.some(({ kind, text }) => kind === "heading" && /when to|trigger/i.test(text));
    const message = isInBody ? "Its triggers are only in the body, which Claude reads after it has chosen." : "The description does not say when to use it.";
    return [{ ...atField(patient, "description"), message }];
  },
  praise: (patient) => needsTrigger(patient) && "it says when to use it"
};
function hasVersion({ frontmatter: { version, fields }, subject }) {
  return (version ?? fields.version ?? subject.plugin?.manifest?.version) !== void 0;
}
var noVersion = {
  id: "no-version",
  group: "quality",
  severity: "low",
  summary: "No version is stated",
  why: "Without one, nobody can tell which copy they have.",
  spares: "A plugin's skills, which take its version.",
  fix: "Add metadata.version to the frontmatter, or version to plugin.json.",
  inSkill: (patient) => patient.subject.kind === "skill" && !patient.subject.plugin && !hasVersion(patient) && patient.frontmatter.state !== "invalid" ? [{ message: "It states no version.", fix: "Add version under metadata in the frontmatter." }] : [],
  inPlugin: ({ root, manifest, subject }) => root && manifest.version === void 0 && subject.listing?.entry.version === void 0 && !subject.plugin.fault ? [
    {
      message: "It states no version, so every commit to its repository counts as an update.",
      fix: 'Add "version" to plugin.json.'
    }
  ] : [],
  praise: (patient) => hasVersion(patient) && "it has a version"
};
var REFUSALS = ["name-refused", "shadowed"];
var notLoadable = {
  id: "not-loadable",
  group: "loading",
  severity: "critical",
  summary: "Claude Code refuses the file or its name",
  why: "The file is too large, cannot be read, or has a name that Claude Code drops. Or another skill has its name and comes first, which is HIGH.",
  fix: "Follow the cause in the message.",
  inPlace({ subject: { verdict, path: file }, failure }) {
    const evidence = import_node_path8.default.basename(file);
    if (verdict && REFUSALS.includes(verdict.code))
      return [
        {
          message: verdict.message,
          evidence,
          fix: verdict.fix,
          severity: verdict.code === "shadowed" ? "high" : "critical"
        }
      ];
    return failure ? [{ message: `${evidence} ${failure.detail}.`, evidence, fix: (0, import_chunk_S2DFL2IU.cureFor)(failure) }] : [];
  }
};
var partMisplaced = {
  id: "part-misplaced",
  group: "plugin",
  severity: "critical",
  summary: "A plugin's part is in the wrong folder",
  why: "Skills, commands, agents and hooks belong at the root, with `hooks.json` in `hooks/`; only `plugin.json` belongs in `.claude-plugin/`. `claude plugin validate` says nothing of these.",
  spares: "A file that the manifest names, or that has a twin in the right place.",
  fix: "Move it. upskill fix does that for a plugin that you are working on.",
  inPlugin: ({ root, subject }) => (0, import_chunk_XEFBFLMA.misplacedParts)(subject.plugin).map(({ from, to }) => {
    const [found, wanted] = [from, to].map((place) => import_node_path9.default.relative(root ?? "", place));
    const isManifest = import_node_path9.default.basename(from) === "plugin.json";
    const message = `Claude Code does not read ${found}, so ${isManifest ? "the plugin has no manifest" : "nothing in it loads"}.`;
    return {
      file: from,
      evidence: found,
      message,
      fix: `Move it to ${wanted}. upskill fix does that for a plugin that you are working on.`,
      severity: isManifest ? "high" : "critical"
    };
  })
};
var read = /* @__PURE__ */ new WeakMap();
function ownTexts(patient) {
  const known = read.get(patient);
  if (known) return known;
  const { folder, plugin, path: main } = patient.subject;
  const texts = [{ file: main, text: patient.text }];
  let size = 0;
  for (const file of folder && folder !== plugin?.root ? (0, import_chunk_CMNK5SLK.walk)(folder, folder, (target) => target === main).files : []) {
    const content = size < import_chunk_6CK5EVVY.MAX_BYTES_A_REPORT ? (0, import_chunk_5XAMUFG4.readContent)(file) : void 0;
    if (!content || !("text" in content)) continue;
    texts.push({ file, text: content.text });
    size += content.text.length;
  }
  read.set(patient, texts);
  return texts;
}
var HOME_PATH = /(?<![\w./-])(?:\/Users\/|\/home\/|[A-Z]:(?:\\{1,2}|\/)Users(?:\\{1,2}|\/))([A-Za-z][\w.-]{1,40})[\\/][^\s`'")]{0,120}/;
var NOBODY = /^(?:(?:user|your|my)\w*|your-\S+|you|me|name|example|someone|foo|x+|runner|node|app\w*|ubuntu|claude|vscode|jovyan|linuxbrew|shared|public|default|ec2-user|dev|test|admin|agent|site)$/i;
var personalPath = {
  id: "personal-path",
  group: "quality",
  severity: "medium",
  summary: "A path leads into one person's home folder",
  why: "It fails on every other machine, and gives away a user name.",
  spares: "Placeholders such as `/Users/you`, and the homes of CI runners and containers.",
  fix: "Use ~, ${CLAUDE_SKILL_DIR} or a relative path.",
  inSkill: (patient) => ownTexts(patient).flatMap(({ file, text }) => {
    if (!/Users|\/home\//.test(text)) return [];
    const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
    return (0, import_chunk_DRH33FRQ.matchesOf)(HOME_PATH, text).filter(([, user = ""]) => !NOBODY.test(user)).map(({ 0: evidence, index }) => ({
      file,
      line: lineAt(index),
      evidence,
      message: "This path exists only on one machine."
    }));
  })
};
var NOT_AN_ARGUMENT = /(?<!\\)\$[0-3](?=[.,]\d)|\$[0-3](?!\w)(?<=\bawk\b[^\n]{0,80}\{[^\n}]{0,60}(?<!\\)\$\d)/;
var placeholderClash = {
  id: "placeholder-clash",
  group: "loading",
  severity: "medium",
  summary: "A $1 that is not meant as an argument gets replaced",
  why: "When a skill is given arguments, Claude Code puts them in place of `$0`, `$1` and so on, in prices and awk programs too.",
  spares: "It is LOW in a skill that does not ask for arguments.",
  fix: "Write it as \\$1.",
  inSkill(patient) {
    const { frontmatter, bodyLine } = patient;
    const [clash] = (0, import_chunk_DRH33FRQ.matchesOf)(NOT_AN_ARGUMENT, frontmatter.body);
    if (!clash) return [];
    const takesArguments = frontmatter.fields["argument-hint"] !== void 0 || frontmatter.body.includes("$ARGUMENTS");
    const message = `When the skill is given arguments, one of them replaces ${clash[0]} here.`;
    return [
      {
        ...atLine(patient, (0, import_chunk_6VXFVINU.lineFinder)(frontmatter.body, bodyLine)(clash.index)),
        message,
        severity: takesArguments ? "medium" : "low"
      }
    ];
  }
};
var pluginInstructions = {
  id: "plugin-instructions",
  group: "plugin",
  severity: "low",
  summary: "A plugin's CLAUDE.md never reaches its users",
  why: "Claude Code loads no CLAUDE.md from an installed plugin.",
  fix: "If it is meant for users, move its text into a skill.",
  inPlugin({ root }) {
    const file = root && import_node_path10.default.join(root, "CLAUDE.md");
    return file && (0, import_chunk_EMXUAEY6.isFile)(file) ? [{ file, evidence: "CLAUDE.md", message: "People who install the plugin do not get this file loaded." }] : [];
  }
};
var reservedName = {
  id: "reserved-name",
  group: "plugin",
  severity: "critical",
  summary: "A plugin's or marketplace's name is reserved or unusual",
  why: "Names that pass for Anthropic's fail `claude plugin validate`, which is HIGH. A marketplace name that Claude Code refuses is CRITICAL, and a name that is not kebab-case is LOW.",
  spares: "One of Anthropic's own marketplace names is MEDIUM, since the files do not show whose repository it is.",
  fix: "Choose another kebab-case name.",
  inPlugin({ manifest, manifestFile }) {
    const fault = typeof manifest.name === "string" ? (0, import_chunk_LXQNRXKI.pluginNameFault)(manifest.name) : void 0;
    return fault ? [{ ...atJson(manifestFile, manifest.name), message: fault.message, severity: fault.isRefused ? "high" : "low" }] : [];
  },
  inMarketplace({ id, marketplace }) {
    const fault = marketplace.catalogue.ok ? (0, import_chunk_LXQNRXKI.marketplaceNameFault)(id) : void 0;
    if (!fault) return [];
    return [
      {
        ...atJson(marketplace.catalogueFile, id),
        message: fault.message,
        severity: fault.isRefused ? "critical" : import_chunk_S2DFL2IU.OFFICIAL_MARKETPLACES.includes(id) ? "medium" : "low"
      }
    ];
  }
};
var secretInFile = {
  id: "secret-in-file",
  group: "quality",
  severity: "critical",
  summary: "A key or password is written in a file",
  why: "Everyone who gets the skill gets the key, and so does the model. A value in a service's own format is CRITICAL; one in a test, or that only looks random, is HIGH. Reports show its first four characters.",
  spares: "Placeholders and documented sample keys.",
  fix: "Revoke it, and read it from an environment variable instead.",
  inSkill: (patient) => ownTexts(patient).flatMap(({ file, text }) => {
    const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
    return (0, import_chunk_5XAMUFG4.secretValuesIn)(text).map(
      ({ kind, value, index, isCertain }) => ({
        file,
        line: lineAt(index),
        evidence: `${value.slice(0, 4)}\u2026`,
        message: isCertain ? `This is ${kind}.` : `This looks like ${kind}.`,
        severity: isCertain && !/test/i.test(import_node_path11.default.basename(file)) ? "critical" : "high"
      })
    );
  })
};
var serversUnreadable = {
  id: "servers-unreadable",
  group: "plugin",
  severity: "critical",
  summary: "A file of MCP or LSP servers is not valid JSON",
  why: "The plugin loads, and none of the servers in that file start.",
  fix: "Correct the file.",
  inPlugin({ subject }) {
    const problems = [];
    (0, import_chunk_S2DFL2IU.pluginServers)(subject.plugin, problems);
    return problems.map(({ path: file, message }) => ({
      file,
      line: Number(/on line (\d+)/.exec(message)?.[1] ?? 1),
      message: message.replace(file, () => import_node_path12.default.basename(file))
    }));
  }
};
var MAX_LENGTH = 1024;
var specDescriptionLength = {
  id: "spec-description-length",
  group: "portability",
  severity: "low",
  summary: "The description is longer than the Agent Skills spec allows",
  why: "The spec, and so claude.ai, stops at 1,024 characters. Claude Code takes more.",
  fix: "Shorten it to 1,024 characters.",
  inSkill(patient) {
    const { length } = [...patient.fields.description ?? ""];
    if (length <= MAX_LENGTH || patient.subject.kind !== "skill") return [];
    return [
      {
        ...atField(patient, "description"),
        message: `The description has ${(0, import_chunk_S2DFL2IU.count)(length, "character")}, and the Agent Skills spec allows 1,024.`
      }
    ];
  }
};
var MAX_LENGTH2 = 64;
function faultIn2(name, folder) {
  if (name === void 0) return "It has no name field";
  if (name.length > MAX_LENGTH2) return `Its name has over ${MAX_LENGTH2} characters`;
  if (!/^[\p{Ll}\p{Lo}\d]+(-[\p{Ll}\p{Lo}\d]+)*$/u.test(name))
    return "Its name is not lower-case words with single hyphens";
  return folder === void 0 || folder.normalize() === name.normalize() ? void 0 : `Its name differs from its folder, ${(0, import_chunk_S2DFL2IU.excerpt)(folder)}`;
}
var specName = {
  id: "spec-name",
  group: "portability",
  severity: "low",
  summary: "The name breaks the Agent Skills spec",
  why: "The spec wants a `name` equal to the folder's, of at most 64 lower-case letters, digits and single hyphens. Claude Code does not care: the folder names the skill.",
  fix: "Give the folder and the name field one kebab-case name.",
  inSkill(patient) {
    const { subject, fields, frontmatter } = patient;
    if (!subject.folder || subject.kind !== "skill" || frontmatter.state === "invalid" || frontmatter.state === "absent")
      return [];
    const fault = faultIn2(
      fields.name,
      subject.folder === subject.plugin?.root || subject.isFolderUnnamed ? void 0 : import_node_path13.default.basename(subject.folder)
    );
    return fault ? [{ ...atField(patient, "name"), message: `${fault}, which the Agent Skills spec does not allow.` }] : [];
  }
};
var specUnknownField = {
  id: "spec-unknown-field",
  group: "portability",
  severity: "low",
  summary: "A field is unknown to Claude Code and to the spec",
  why: "Claude Code ignores it, and claude.ai refuses the skill for it.",
  spares: "Claude Code's own fields, such as `argument-hint`. They are not in the spec either, but they do their work here.",
  fix: "Move it under metadata, or remove it.",
  inSkill(patient) {
    const { fields } = patient.frontmatter;
    const unknown2 = Object.keys(fields).filter((key) => !import_chunk_S2DFL2IU.SKILL_FIELDS.includes(key) && !(0, import_chunk_S2DFL2IU.intendedField)(key));
    const [first] = unknown2;
    if (first === void 0 || patient.subject.kind !== "skill") return [];
    return [
      {
        ...atField(patient, first),
        message: `Claude Code ignores ${(0, import_chunk_S2DFL2IU.nameSome)(unknown2, 5)}, and the Agent Skills spec has no such field.`
      }
    ];
  }
};
var strictYaml = {
  id: "strict-yaml",
  group: "portability",
  severity: "low",
  summary: "The frontmatter works only because Claude Code repairs it",
  why: "It is not valid YAML, most often for an unquoted colon. Claude Code quotes the value and tries again; claude.ai and other agents refuse it.",
  fix: "Put the value in double quotes.",
  inSkill(patient) {
    const { state, source, firstLine } = patient.frontmatter;
    if (state !== "repaired") return [];
    const line = firstLine - 1 + (0, import_chunk_6VXFVINU.lineOf)(source, /^[\w-]+: +(?:[^"'\n].*: |[[{*&!%@`])|^\t/m);
    return [
      {
        ...atLine(patient, line),
        message: "This is not valid YAML. Claude Code repairs it; other tools do not.",
        fix: repairOr(patient, "Put the value in double quotes.")
      }
    ];
  }
};
var GENERIC = /^(?:instructions|overview|purpose|steps|usage|goal|task|role|context|workflow)$/i;
function wordsOf(text) {
  return text.slice(0, 300).toLowerCase().match(/[a-z\d]{2,}/g) ?? [];
}
var titleMismatch = {
  id: "title-mismatch",
  group: "quality",
  severity: "low",
  summary: "The title has nothing in common with the name",
  why: "That is most often left over from the skill that it was copied from.",
  fix: "Make the title and the name agree.",
  inSkill({ passages: [first], name, fields, subject }) {
    if (subject.kind !== "skill" || first?.level !== 1 || /[^\p{sc=Latin}\P{L}]/u.test(first.text)) return [];
    const [titled, named] = [wordsOf(first.text), wordsOf(`${subject.id} ${fields.name ?? ""}`)];
    const initials = titled.map((word) => word[0]).join("");
    const isAlike = named.some((word) => initials.includes(word) || titled.join("").includes(word.slice(0, 4))) || titled.some((word) => word.length > 2 && named.join("").includes(word.slice(0, 4)));
    return isAlike || named.length === 0 || GENERIC.test(first.text) ? [] : [
      {
        line: first.line,
        evidence: `# ${first.text}`,
        message: `The title shares no word with the name, ${(0, import_chunk_S2DFL2IU.excerpt)(name)}.`
      }
    ];
  }
};
var MIN_JOBS = 4;
var ACTS = import_chunk_DRH33FRQ.anyOf`writ, creat, generat, run, manag, review, send, draft, updat, fix, build, handl, mak, do, plan, book, schedul, analy[sz], set, answer, resiz, edit, track, optimi[sz], post, clean, monitor, migrat`;
var job = (objects, verbs = "(?!)") => import_chunk_DRH33FRQ.pattern`^(?:and |or |also |can |use (?:to|for) |use when (?:asked to |the user (?:wants|asks) to )?)?(?:${ACTS}\w* (?:\S+ ){0,3}(?:${objects})|${verbs})`;
var FIELDS = [
  ["testing", job("tests?\\b")],
  ["deploying", job("deploy|releases?\\b|infrastructure|servers?\\b", "deploy")],
  ["reviewing code", job("pull requests?|prs?\\b|code review", "reviews? (?:\\w+ )?code")],
  ["formatting code", job("lint", "(?:format|lint|refactor)\\w* ")],
  ["documenting", job("doc(?:s|umentation)|readme|changelog")],
  ["databases", job("databases?|sql|migrations?")],
  ["messaging", job("e-?mails?|slack|messages?|newsletters?")],
  ["marketing", job("blog|tweets?|marketing|social media|seo")],
  ["translating", job("translations?", "translat")],
  ["images", job("images?|logos?|photos?|videos?|slides", "design\\w* (?:\\w+ )?logos?")],
  ["planning", job("meetings?|calendars?|travel|flights?|trips?|sprints?|tickets?")],
  ["money", job("invoices?|expenses?|taxes|budgets?|payroll|billing")],
  ["data analysis", job("spreadsheets?|csv|charts?|dashboards?|logs\\b")]
];
var tooManyJobs = {
  id: "too-many-jobs",
  group: "quality",
  severity: "medium",
  summary: "One skill does several unrelated jobs",
  why: "Its description must fit all of them, so it fits none well, and each use pays for the others.",
  spares: "The steps of one job, such as reading, merging and filling PDFs.",
  fix: "Split it into one skill a job.",
  inSkill(patient) {
    const [what = ""] = (patient.summary ?? "").toLowerCase().split(/\btriggers?\b|\bincluding\b/);
    const jobs = what.split(/[,;.:]| and | also | plus /).flatMap((clause) => FIELDS.find(([, task]) => task.test(clause.trim()))?.[0] ?? []);
    const distinct = [...new Set(jobs)];
    return distinct.length >= MIN_JOBS ? [
      {
        ...atField(patient, "description"),
        message: `It seems to do ${distinct.length} separate jobs: ${distinct.join(", ")}.`
      }
    ] : [];
  }
};
var MAY_DESTROY = import_chunk_DRH33FRQ.pattern`\brm +(?:-\S+ +)*-\w*r|--hard| -delete\b|push\b[^\x60]{0,200}(?:--force|-f\b)|git +(?:clean|stash +clear|(?:checkout|restore) +(?:-- +)?\.)
  |\b(?:drop\W+(?:table|database|schema)|truncate|flushall|dropdb|s3 +r[mb]|delete +from|remove-item|(?:terraform +destroy|(?:kubectl|repo) +delete|(?:system|volume) +prune))\b`;
var DISPOSABLE = String.raw`\S*(?:node_modules|test|dist|build|target|out|cache|coverage|te?mp|venv|\.next|\.nuxt|lock|derived|pods|/var/lib/apt|obj\b|bin\b|\.terraform|\$\{_)`;
var DESTROYS = import_chunk_DRH33FRQ.pattern`^(?!.*--dry-run)${import_chunk_DRH33FRQ.anyOf`rm (?:-\S+ )*-\w*r\w* (?:-\S+ )*(?!-|${DISPOSABLE})\S, git push .*(?:--force(?!-)|(?<= )-f\b), git reset --hard, git clean -(?!\w*n)\w*f,
  git (?:checkout(?: --)?|restore) \.$, git stash clear, drop (?:table|database|schema) \S, truncate table, dropdb, (?:psql|mysql|sqlite3) .*(?:drop (?:table|database|schema)|truncate ),
  find (?:~|/|\$HOME)\S* .*-delete, (?:psql|mysql|sqlite3) .*delete from [\w.]+;?$, remove-item (?=.*-recurse)(?!.* ${DISPOSABLE}),
  redis-cli .*flushall, terraform destroy, kubectl delete (?:ns|namespace|pvc|.*--all), aws s3 (?:rb|rm .*--recursive), gh repo delete, docker (?:system prune .*-(?:a|-volumes)|volume prune)`}`;
var ASKS = /\b(?:confirm(?! (?:that )?(?:it|they|all|everything|no|nothing|there|each|the(?! (?:user|deletion|removal|reset|list|plan|action|scope)))\b)|bestatig|подтвер|approv\w*|consent|go-ahead|ask(?:s|ing)? (?:the user|first|before|for permission|whether|them|if)|wait for (?:\w+ ){0,2}(?:user|yes|answer|reply)|user (?:agrees|says|explicitly)|askuserquestion)|确认|確認/;
var NEVER_ASKS = /\b(?:do not|don't|never|no need to|skip|no) (?:\w+ ){0,2}(?:ask|confirm|approv)|^(?!.*\b(?:never|not|n't)\b).*\bwithout (?:\w+ ){0,2}(?:ask|confirm|approv)|auto-approve/;
function approves(grant, command) {
  const prefix = /^Bash(?:\((.*?)[: ]?\*?\))?$/.exec(grant);
  return prefix !== null && command.startsWith(prefix[1] ?? "");
}
var unconfirmedDestruction = {
  id: "unconfirmed-destruction",
  group: "quality",
  severity: "critical",
  summary: "A destructive command has no confirmation",
  why: "It deletes work or data for good, and the skill never has Claude ask first. That is HIGH, and CRITICAL when inline shell or `allowed-tools` removes the permission prompt too.",
  spares: "Build output and temporary folders, `--force-with-lease`, dry runs, and commands shown as what not to do.",
  fix: "Have Claude show what will be lost, and wait for a yes.",
  inSkill(patient) {
    const { frontmatter, bodyLine, subject } = patient;
    if (!MAY_DESTROY.test(frontmatter.body)) return [];
    const inline = (0, import_chunk_5XAMUFG4.inlineShellIn)(frontmatter.body, bodyLine);
    const inlineLines = new Set(inline.map(({ line }) => line));
    const reading = (0, import_chunk_5XAMUFG4.emptyReading)();
    (0, import_chunk_5XAMUFG4.readDocument)(frontmatter.body, { into: reading, file: subject.path, exposure: "instructed", line: bodyLine });
    const asksFirst = reading.sayings.some(({ text }) => ASKS.test(text) && !NEVER_ASKS.test(text));
    const grants = frontmatter.body.length > import_chunk_5XAMUFG4.LONG_TEXT ? [] : (0, import_chunk_RX75TZM2.toolNames)(frontmatter.fields["allowed-tools"]);
    return reading.acts.filter(({ command, line }) => DESTROYS.test(command) && (!asksFirst || inlineLines.has(line))).map(({ command, line, source }) => {
      const isUnprompted = inlineLines.has(line) || grants.some((grant) => approves(grant, command));
      const message = `"${(0, import_chunk_S2DFL2IU.excerpt)(command)}" cannot be undone, and the skill does not ask first.${isUnprompted ? " Claude Code will not ask either." : ""}`;
      return { line, evidence: source, message, severity: isUnprompted ? "critical" : "high" };
    });
  }
};
var SHELL = /^(?:bash|sh|zsh|shell|console)$/;
var COMMAND = /^\s*(?:\$ )?(?:[\w.${}~-]*\/\S+|git|gh|npm|npx|pnpm|yarn|node|python3?|bash|sh|rm|cp|mv|cat|ls|cd|grep|rg|find|curl|echo|make|docker|kubectl|cargo|go|pytest|uv|mkdir) /;
function commandsIn({ kind, language, text, line }) {
  const lines = text.split("\n").map((command, index) => ({ command, line: line + index }));
  if (kind === "code") return lines.filter(({ command }) => language ? SHELL.test(language) : COMMAND.test(command));
  return lines.flatMap(
    (at) => at.command.split("`").filter((span, index) => index % 2 === 1 && COMMAND.test(span)).map((command) => ({ ...at, command }))
  );
}
function unquotedIn(script, firstLine) {
  return script.split("\n").flatMap((evidence, index) => {
    const bare = evidence.slice(0, 2e3).replace(/"[^"]*"|'[^']*'|(?:^|\s)#.*/g, "");
    return /(?<!\\)\$\{?ARGUMENTS/.test(bare) ? { line: firstLine + index, evidence } : [];
  });
}
var unquotedArguments = {
  id: "unquoted-arguments",
  group: "quality",
  severity: "high",
  summary: "$ARGUMENTS is unquoted in a shell command",
  why: "Claude Code pastes the arguments in as text, so a space splits them and a `;` starts another command. In inline shell that is HIGH; in a command that Claude runs, MEDIUM.",
  spares: "`$ARGUMENTS` in prose.",
  fix: 'Write "$ARGUMENTS" in quotes. Quotes do not stop $(\u2026), so keep arguments that are not your own out of inline shell.',
  inSkill({ frontmatter, bodyLine, passages }) {
    if (!frontmatter.body.includes("ARGUMENTS")) return [];
    const inline = (0, import_chunk_5XAMUFG4.inlineShellIn)(frontmatter.body, bodyLine).flatMap(({ command, line }) => unquotedIn(command, line));
    const inlineLines = new Set(inline.map(({ line }) => line));
    const instructed = passages.flatMap(commandsIn).flatMap(({ command, line }) => unquotedIn(command, line));
    return [
      ...inline.map((at) => ({
        ...at,
        message: "Whatever is typed after the name of the skill becomes part of this command, which runs at once."
      })),
      ...instructed.filter(({ line }) => !inlineLines.has(line)).map(
        (at) => ({
          ...at,
          message: "The arguments are pasted into this command with no quotes.",
          severity: "medium"
        })
      )
    ];
  }
};
var unquotedPluginRoot = {
  id: "unquoted-plugin-root",
  group: "plugin",
  severity: "medium",
  summary: "${CLAUDE_PLUGIN_ROOT} is unquoted in a hook",
  why: "The hook fails for everyone whose home folder has a space in its path.",
  fix: 'Put the path in double quotes, or give the hook "args".',
  inPlugin: ({ hookSources }) => hookSources.flatMap(
    ({ file, hooks }) => hooks.filter(
      ({ type, usesShell, runs }) => type === "command" && usesShell && /\$\{?CLAUDE_PLUGIN_ROOT/.test(runs.slice(0, 4e3).replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, ""))
    ).map(({ runs }) => ({
      ...atJson(file, runs),
      message: "This command breaks when the path of the plugin has a space."
    }))
  )
};
var versionDrift = {
  id: "version-drift",
  group: "plugin",
  severity: "high",
  summary: "The marketplace and the manifest give different versions",
  why: "`plugin.json` wins, so raising only the entry's version delivers no update.",
  fix: "State the version in plugin.json alone, or keep the two equal.",
  inPlugin({ manifest: { version }, manifestFile, subject: { listing } }) {
    const listed = (0, import_chunk_S2DFL2IU.asString)(listing?.entry.version);
    if (typeof version !== "string" || listed === void 0 || listed === version) return [];
    return [
      {
        ...atJson(manifestFile, version),
        message: `plugin.json says ${(0, import_chunk_S2DFL2IU.excerpt)(version)} and the marketplace says ${(0, import_chunk_S2DFL2IU.excerpt)(listed)}. Claude Code goes by plugin.json.`
      }
    ];
  }
};
var import_semver = (0, import_chunk_KIZ6KU7F.__toESM)((0, import_chunk_PPDPBASI.require_semver)(), 1);
var versionNotSemver = {
  id: "version-not-semver",
  group: "plugin",
  severity: "medium",
  summary: "The version is not semver",
  why: "It loads, but `claude plugin tag` refuses it and no dependency range can match it.",
  fix: "Write it as 1.2.3.",
  inPlugin({ manifest, manifestFile, subject: { listing } }) {
    const version = manifest.version ?? listing?.entry.version;
    if (typeof version !== "string" || import_semver.default.valid(version) && /^\d/.test(version)) return [];
    const file = manifest.version === void 0 && listing ? listing.marketplace.catalogueFile : manifestFile;
    return [{ ...atJson(file, version), message: `"${(0, import_chunk_S2DFL2IU.excerpt)(version)}" is not of the form 1.2.3.` }];
  }
};
function strayBytesIn(file) {
  const garbling = (0, import_chunk_S2DFL2IU.garblingOf)(file);
  if (!garbling || garbling.isUtf16) return [];
  const message = "It is not saved as UTF-8, so its accented letters are garbled.";
  return [{ file, line: garbling.line, message, evidence: import_node_path14.default.basename(file), severity: "medium" }];
}
var wrongEncoding = {
  id: "wrong-encoding",
  group: "loading",
  severity: "critical",
  summary: "The file is not UTF-8 with ordinary line ends",
  why: "Claude Code reads every file as UTF-8. UTF-16 and bare carriage returns lose the whole frontmatter. Windows-1252 garbles only the accented letters, and is MEDIUM.",
  spares: "A byte-order mark and CRLF, which both work.",
  fix: "Save it as UTF-8.",
  inSkill: (patient) => lossHits(patient, "utf-16", "bare-cr", "not-utf-8").map((hit) => ({
    ...hit,
    fix: repairOr(patient, hit.fix ?? ""),
    severity: hit.code === "not-utf-8" ? "medium" : "critical"
  })),
  inPlugin: ({ manifestFile }) => strayBytesIn(manifestFile),
  inMarketplace: ({ marketplace }) => strayBytesIn(marketplace.catalogueFile)
};
var wrongFileName = {
  id: "wrong-file-name",
  group: "loading",
  severity: "critical",
  summary: "The file is not named SKILL.md",
  why: "Claude Code reads `SKILL.md` in exactly that case, and a command only if it ends in `.md`. Anything else is passed over in silence.",
  fix: "Rename the file.",
  inPlace(patient) {
    const { verdict, path: file } = patient.subject;
    return verdict?.code === "wrong-file-name" ? [{ message: verdict.message, evidence: import_node_path15.default.basename(file), fix: repairOr(patient, verdict.fix) }] : [];
  }
};
var MOVABLE = ["flat-file", "category-folder", "wrong-folder", "inside-claude-plugin", "other-agent-folder"];
var MAY_BE_MEANT = [
  "other-agent-folder",
  "above-repository",
  "config-dir-moved",
  "command-not-declared",
  "root-skill-hidden",
  "beside-skill-file"
];
var OTHER_PLACES = [...MAY_BE_MEANT, "archive", "link-in-plugin", "link-leaves-plugin"];
var wrongPlace = {
  id: "wrong-place",
  group: "loading",
  severity: "critical",
  summary: "The skill lies where Claude Code does not look",
  why: "A skill loads only from `skills/<name>/SKILL.md`: not as a flat file, in an archive, under a category folder or inside `.claude-plugin/`.",
  spares: "It is MEDIUM where it may be meant: in another agent's folder, or left out of a manifest's own list.",
  fix: "Move it to skills/<name>/SKILL.md.",
  inPlace(patient) {
    const { verdict, path: file, plugin } = patient.subject;
    if (!verdict || ![...MOVABLE, ...OTHER_PLACES].includes(verdict.code)) return [];
    const hasList = plugin?.manifest?.skills !== void 0 || plugin?.entry?.skills !== void 0;
    const mayBeMeant = MAY_BE_MEANT.includes(verdict.code) || hasList && verdict.code === "category-folder";
    const fix = MOVABLE.includes(verdict.code) && !(plugin && mayBeMeant) ? repairOr(patient, verdict.fix) : verdict.fix;
    return [
      {
        message: verdict.message,
        evidence: import_node_path16.default.join(import_node_path16.default.basename(import_node_path16.default.dirname(file)), import_node_path16.default.basename(file)),
        fix,
        severity: mayBeMeant ? "medium" : "critical"
      }
    ];
  }
};
var CURATOR_RULES = [
  wrongFileName,
  wrongPlace,
  notLoadable,
  wrongEncoding,
  emptySkill,
  frontmatterLost,
  invocationGuardLost,
  descriptionCut,
  descriptionOverCap,
  noDescription,
  fieldMisspelt,
  fieldMisplaced,
  fieldMisread,
  exampleRuns,
  placeholderClash,
  strictYaml,
  specName,
  specDescriptionLength,
  specUnknownField,
  noPurpose,
  noTrigger,
  broadTrigger,
  noEndSignal,
  noExamples,
  noVersion,
  noAuthor,
  tooManyJobs,
  largeBody,
  alwaysOnOptional,
  unconfirmedDestruction,
  unquotedArguments,
  missingFile,
  invokesItself,
  titleMismatch,
  secretInFile,
  personalPath,
  contradictsInstructions,
  manifestInvalid,
  partMisplaced,
  badSource,
  declaredPathMissing,
  hookNeverRuns,
  hookEventUnknown,
  hookScriptMissing,
  serversUnreadable,
  unquotedPluginRoot,
  hooksDeclaredTwice,
  entryNameMismatch,
  versionDrift,
  versionNotSemver,
  manifestField,
  manifestBom,
  pluginInstructions,
  reservedName
];
