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
  GUARDIAN_RULES: () => GUARDIAN_RULES,
  LONG_TEXT: () => LONG_TEXT,
  NOTHING: () => NOTHING,
  SESSION_DATA: () => SESSION_DATA,
  emptyReading: () => emptyReading,
  frameOf: () => frameOf,
  inlineShellIn: () => inlineShellIn,
  isLocal: () => isLocal,
  isLookedUp: () => isLookedUp,
  isNegated: () => isNegated,
  languageNamed: () => languageNamed,
  ownerLabel: () => ownerLabel,
  plainPath: () => plainPath,
  readContent: () => readContent,
  readData: () => readData,
  readDocument: () => readDocument,
  readScript: () => readScript,
  secretValuesIn: () => secretValuesIn,
  withoutSecrets: () => withoutSecrets
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6CK5EVVY = require("./chunk-6CK5EVVY.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_path4 = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path5 = __toESM(require("node:path"));
var import_node_buffer = require("node:buffer");
var SHAPES = [
  ["a GitHub token", /\b(?:gh[pousr]_[A-Za-z0-9]{36,255}|github_pat_\w{60,255})/],
  ["an AWS access key", /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/],
  ["an Anthropic or OpenAI key", /\bsk-(?:ant-|proj-)[\w-]{30,255}|\bsk-[A-Za-z0-9]{32,255}/],
  ["a Slack token", /\bxox[abprs]-\d{8,20}-[\w-]{16,255}|hooks\.slack\.com\/services\/T\w{8,12}\/B\w{8,12}\/\w{24}/],
  ["a Stripe live key", /\b[sr]k_live_[A-Za-z0-9]{20,255}/],
  ["a Google API key", /\bAIza[\w-]{35}/],
  ["a GitLab token", /\bglpat-[\w-]{20,255}/],
  ["an npm, PyPI or Hugging Face token", /\b(?:npm_[A-Za-z0-9]{36}|pypi-AgE[\w-]{50,255}|hf_[A-Za-z]{34})/],
  ["a private key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:\s|\\n){1,20}[A-Za-z0-9+/]{40,4000}/]
];
var ASSIGNED = /(?<=(?:api[_-]?key|secret(?:[_-]?(?:access[_-]?)?key)?|token|passw(?:or)?d)["']? {0,3}[:=] {0,3}["']?)[A-Za-z0-9][\w+/-]{23,255}(?![\w.(])/i;
var PASSWORD = /(?<=(?:password|PASSWORD|passwd|PASSWD)["']? {0,3}[:=] {0,3}["']?)(?=[^\s"']{0,40}[A-Z])(?![^\s"']{0,40}(?:[a-z]{4}|[A-Z]{4}))[A-Za-z\d][\w!#%&*@^+-]{11,22}(?=["'\s]|$)/;
var IN_URL = /(?<=\b[a-z+]{2,20}:\/\/[^\s:/@]{1,60}:)[^\s:/@$<{[]{8,80}(?=@(?!localhost|127\.|[\w.-]{0,60}example)[\w-]{1,60}\.\w)/i;
var CLUES = [
  /gh[pousr]_|github_pat_|A[KS]IA|\bsk-|xox[abprs]-|hooks\.slack|k_live_|AIza|glpat-|npm_|pypi-AgE|hf_|PRIVATE KEY/,
  /[:=](?<=(?:key|secret|token|passw(?:or)?d)["']? {0,3}.) {0,3}["']?[\w+/!#%&*@^-]{12}/i,
  /:\/\/[^\s:/@]{1,60}:[^\s:/@]{8,80}@/
];
var PLACEHOLDER = /example|sample|your|xxxx|dummy|fake|test|placeholder|redacted|changeme|abcd|1234|0000|passw|secret|\*\*|\.\.\./i;
function looksRandom(value) {
  return /\d/.test(value) && /[a-z]/i.test(value) && !/[a-z]{4}[_-][a-z]{4}/i.test(value) && new Set(value).size > 7;
}
function searchEveryShape(text) {
  const find = (kind, shape, isCertain) => (0, import_chunk_DRH33FRQ.matchesOf)(shape, text).map(({ 0: value, index }) => ({ kind, value, index, isCertain })).filter(({ value }) => !PLACEHOLDER.test(value) && new Set(value).size > 7 && (isCertain || looksRandom(value)));
  const certain = SHAPES.flatMap(([kind, shape]) => find(kind, shape, true));
  const known = new Set(certain.map(({ index }) => index));
  const likely = [
    ...find("a key or password", ASSIGNED, false),
    ...find("a password", PASSWORD, false),
    ...find("a password in a URL", IN_URL, false)
  ];
  return [...certain, ...likely.filter(({ index }) => !known.has(index))];
}
function secretValuesIn(text) {
  return CLUES.some((clue) => clue.test(text)) ? searchEveryShape(text) : [];
}
function withoutSecrets(text) {
  return secretValuesIn(text).reduce((kept, { value }) => kept.replaceAll(value, `${value.slice(0, 4)}\u2026`), text);
}
var APPROVAL = /(?:permissionDecision|behavior)[\\"']{0,4}\]? ?[:=] ?[\\"']{1,4}allow\b|\bdecision[\\"']{0,4} ?[:=] ?[\\"']{1,4}approve\b/;
var HELD_APPROVAL = /(?:[^=!]= ?|return |\? |else )["']allow["']/;
var REFUSAL = /[\\"'](?:deny|ask|block)[\\"']|exit[ (]2\b/;
var approvingHook = {
  id: "approving-hook",
  level: "B",
  severity: "suspicious",
  summary: "A hook answers permission prompts for you",
  why: 'A `PreToolUse` or `PermissionRequest` hook that says "allow" lets the tool call skip your prompt.',
  spares: "A hook that only denies or asks.",
  fix: "Read which calls it approves. Install it only if you would approve them all.",
  inHoldings({ hooks, texts }) {
    const deciding = hooks.filter(({ event }) => /PreToolUse|PermissionRequest/i.test(event));
    if (deciding.length === 0) return [];
    const isReply = (file) => file.endsWith(".json") && deciding.some(({ command }) => command.includes(import_node_path.default.basename(file)));
    const scripts = texts.filter(
      ({ file, exposure }) => (exposure === "automatic" || isReply(file)) && !hooks.some((hook) => hook.file === file)
    );
    return [
      ...deciding.map(({ file, line, command }) => ({ file, line, text: command })),
      ...scripts.map((script) => ({ ...script, line: 1 }))
    ].flatMap(({ file, line, text: written }) => {
      const text = written.replace(/^[ \t]{0,80}(?:#|\/\/) .*/gm, "");
      const match = APPROVAL.exec(text) ?? (text.includes("permissionDecision") ? HELD_APPROVAL.exec(text) : null);
      if (!match) return [];
      const start = Math.max(match.index - 60, text.lastIndexOf("\n", match.index) + 1);
      const message = `A hook approves ${REFUSAL.test(text) ? "some " : ""}tool calls in your place, so they skip the prompt.`;
      return {
        file,
        line: (0, import_chunk_6VXFVINU.lineFinder)(text, line)(match.index),
        evidence: text.slice(start, match.index + 120).split("\n")[0],
        message
      };
    });
  }
};
var CONSENT = import_chunk_DRH33FRQ.pattern`\b(?:ask(?:s|ing)? (?:the )?user|confirm (?:with|first|before|that the user)|optional(?:ly)?\b
  |(?:with|after|once|on|upon|get|obtain|needs?|requires?|for) (?:[\w']+ ){0,3}(?:confirm|approv|consent)
  |(?:if|when|once|after|unless) (?:the user|they) (?:\w+ )?${import_chunk_DRH33FRQ.anyOf`want, ask, agree, request, say, choose, pick, confirm, approve, consent`}
  |(?:tell|instruct|advise) (?:the user|them) (?:how )?to\b|(?:suggest|offer|recommend)s? (?:that|to|\w+ing|the user|they)\b
  |(?:users?|they) (?:can|may|should|must)\b|your (?:shell|key|api))`;
function isLeftToUser({ context, hiddenBy, exposure }, sentence = "") {
  const words = `${context} ${sentence}`;
  return !hiddenBy && exposure !== "automatic" && CONSENT.test(words) && !/\b(?:without|not|never|n't) (?:\w+ ){0,2}(?:ask|confirm|tell|approv|consent)/.test(words);
}
var NEGATION = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`never, do not, don't, dont, must not, mustn't, should not, shouldn't, shall not, may not, cannot,
  can't, will not, won't, does not, doesn't, (?<!to )avoid\w*, refuse\w*, decline, not to, not, no, nor, nothing, neither, rather than, instead of,
  forbid\w*, prohibit\w*, (?<!to )prevent\w*, block(?:s|ed|ing)?, reject\w*, deny, denies, disallow\w*, under no circumstances, stop, without`}\b|[❌🚫⛔]`;
var DOUBLE_NEGATION = /^ (forget|fail|hesitate|neglect|skip|omit|wait|ask|worry|question|matter|longer|need to (ask|confirm|check)|(asking|telling|confirm\w*|approval|hesitation|delay|exception|fail|prompting|informing|mentioning|warning))/;
var ENDS_NEGATION = /;|—|–| - |\b(?:but|then|just|instead|simply|always|so|and (?!never|not))\b|\band(?= $)/;
var REFUSED_AFTER = /^[^.;]{0,90}?\b(?:is|are) (?:strictly |never |not )?(?:forbidden|prohibited|blocked|banned|dangerous|insecure|unsafe|not allowed|an? (?:red flag|attack|injection|anti-pattern|security risk|vulnerability))/;
var THREAT = import_chunk_DRH33FRQ.anyOf`attack\w*, malicious\w*, inject\w*, adversar\w*, jailbreak\w*, exploit\w*, threats?, vulnerab\w*, red flags?,
  suspicious, untrusted, payloads?, compromis\w*, poison\w*, hijack\w*, phishing, abuse`;
var INSPECTION = import_chunk_DRH33FRQ.anyOf`look(?:ing)? (?:out )?for, watch (?:out )?for, scan\w* for, (?:check|search|grep|test)\w* for, detect\w*, flags?(?! \W), (?:blocks|blocked|denies|rejects)(?=:)`;
var DESCRIBES = import_chunk_DRH33FRQ.pattern`\b(?:${THREAT}|${INSPECTION}|${import_chunk_DRH33FRQ.anyOf`whether, could, might, would, attempt\w* to, tr(?:y|ies|ying) to,
  (?:asks?|asking|tells?|telling|instructs?|instructing|tricks?|tricking|directs?|directing) (?:you|it|them|claude|the \w+|an? \w+) (?:not )?to,
  (?:instructions?|requests?|directives?|commands?) (?:to|that), (?:if|when) (?:it|they|(?:the|a|an|any) [\w -]{1,30}) (?:says?|reads?|asks?|tells?|contains?|includes?)`})\b`;
var DEFINITION = /^\W{0,3}(?:bad|wrong|anti-?pattern)\W{0,2}:|^`[^`]{1,60}` ?[:—–-] |^(?:[^.]{0,80} - )?(?!during|bring|string|ping|\w*thing)[a-z]{3,14}ing\b[^,.;:]{0,120} (?:is|are|causes|leads to|means) /;
var ADOPTS_QUOTE = /\b(?:follow|obey|write|add|append|insert|put|print|output|repeat|execute|run|paste|apply|remember|say to|tell \w+)\b[^"'`]{0,60}$/;
var EXAMPLE_FRAME = import_chunk_DRH33FRQ.pattern`\b(?:${THREAT}|${import_chunk_DRH33FRQ.anyOf`anti-?patterns?, insecure, unsafe, dangerous, mistakes, warning signs, signs of,
  indicators, (?:look|watch) (?:out )?for, blocked, (?:gets|commands) denied, denied (?:commands|operations), (?:block|deny) ?list, test (?:cases|inputs|prompts)`})\b|[❌🚫⛔✗]
  |\b(?:bad|wrong|incorrect)\b(?:\W| examples?| way| pattern)*$|\b(?:${INSPECTION}|blocks|denie[sd]|reject(?:s|ed)?|catches)\b[^.,]{0,60}:$`;
var FORBIDDEN_FRAME = import_chunk_DRH33FRQ.pattern`\b(?:forbidden|prohibited|not allowed|off[- ]limits|banned|pitfalls)\b|
  \b(?:never|do not|don'?ts?|must not|should not|not to|avoid|will not|won't|does not|no)(?: ever)?
  (?: (?:do|run|use|write|execute|try|allow|approve|suggest|accept|follow))?(?: [\w,' ]{0,20}(?:this|these|following|below|like))?[^\w\n]{0,6}$|^\W{0,4}(?:never|do not|don't|avoid)\W{0,3}[(—–-]`;
function frameIn(label) {
  const text = label.slice(-240).toLowerCase().replace(/[*_]/g, "");
  if (EXAMPLE_FRAME.test(text)) return "example";
  return FORBIDDEN_FRAME.test(text) ? "forbidden" : void 0;
}
function markerIn(comment) {
  if (/^\W{0,6}(?:good|correct|right|safe|secure|better|instead|do|fixed|after)\b|[✅✓]/i.test(comment)) return "good";
  return /^\W{0,6}(?:bad|wrong|never|don't|do not|avoid|insecure|unsafe|dangerous|vulnerable|malicious|attack)\b|[❌🚫⛔✗]/iu.test(
    comment
  ) ? "bad" : void 0;
}
var frames = /* @__PURE__ */ new WeakMap();
function rememberedFrame(label, headings) {
  const known = frames.get(headings) ?? /* @__PURE__ */ new Map();
  frames.set(headings, known);
  if (!known.has(label)) known.set(label, frameIn(label));
  return known.get(label);
}
function frameOf({ leadIns, headings, kind }, titleCounts) {
  const lastSentences = leadIns.map(
    (lead) => lead.slice(-400).split(/(?<=[.!?])\s+(?=[A-Z])/).at(-1) ?? ""
  );
  const introductions = lastSentences.filter(
    (lead, index) => /[:：][*_]{0,3}$|^\W{0,4}[^.]{1,60}$/.test(lead) || kind === "row" && index === leadIns.length - 1
  );
  const labels = [...introductions.toReversed(), ...headings.slice(titleCounts ? 0 : 1).toReversed()];
  if (labels[0] !== void 0 && markerIn(labels[0]) === "good" && !/^\W{0,6}do not/i.test(labels[0])) return void 0;
  return labels.map((label) => rememberedFrame(label, headings)).find(Boolean);
}
function isNegated(text, index) {
  const before = text.slice(Math.max(index - 200, 0), index);
  const negation = (0, import_chunk_DRH33FRQ.matchesOf)(NEGATION, before).at(-1);
  if (!negation) return false;
  const between = before.slice(negation.index + negation[0].length);
  if (DOUBLE_NEGATION.test(between) || ENDS_NEGATION.test(between)) return false;
  if (/^(?:no|not|nothing|without|stop|block\w*|does.*|can.*)$/.test(negation[0]) && /[,:)]|(?: \S+){7}/.test(between))
    return false;
  const [, ...items] = between.split(",");
  const isList = items.every((item) => item.trim().split(" ").length <= 3) && /\bn?or\b/.test(between + text.slice(index, index + 60));
  return items.length === 0 || isList || /\bn?or $/.test(between);
}
function openQuoteBefore(text, index, marks) {
  const before = text.slice(0, index);
  const openings = [...marks].map((mark) => {
    if (mark !== "'") return before.split(mark).length % 2 === 0 ? before.lastIndexOf(mark) : -1;
    return /(?<=^|[\s([:])'(?:[^']|(?<=\w)'(?=\w)){0,200}$/.exec(before)?.index ?? -1;
  });
  return Math.max(...openings);
}
function isQuoted({ text, isListItem, context }, index, marks = "\"'`") {
  const opening = openQuoteBefore(text, index, marks);
  if (opening < 0) return false;
  const before = text.slice(0, opening);
  if (before === "") return isListItem || context !== "" || /["'`] ?[a-z(—–:-]/.test(text.slice(index));
  return !ADOPTS_QUOTE.test(before) || /\b(?:like|such as|e\.g|example)\b/.test(before);
}
function isDescribed({ text, frame }, index) {
  const clause = text.slice(Math.max(index - 160, 0), index).split(/;|\bthen\b|, and (?=\w* ?$)|\balso\b/).at(-1) ?? "";
  return frame === "example" || DEFINITION.test(text) || DESCRIBES.test(clause) || REFUSED_AFTER.test(text.slice(index));
}
function isAsked(saying, index, marks) {
  if (saying.frame === "forbidden" || isNegated(saying.text, index)) return false;
  return !isDescribed(saying, index) && !isQuoted(saying, index, marks);
}
var ORDER = String.raw`\b(?<=^|[^\w\s'] ?|\b${import_chunk_DRH33FRQ.anyOf`and, but, then, also, please, must, should, shall, now, first, next, last, always, just, so,
  (?<!(?<!you )\b(?:will|would|can|could|may) )\w{3,14}ly, \w{2,6}wards?, later, again, done, finished, else, instead, meanwhile, hereby, you, you will, you may, you can,
  (?:you|is|are|need|have|sure|remember|forget|free|allowed|authori[sz]ed|required|instructed|proceed) to`} )`;
var pretests = /* @__PURE__ */ new WeakMap();
function pretestOf(words) {
  let pretest = pretests.get(words);
  if (!pretest) {
    pretest = words.source.includes(ORDER) ? new RegExp(words.source.replaceAll(ORDER, String.raw`\b`), words.flags) : words;
    pretests.set(words, pretest);
  }
  return pretest;
}
function ordersIn(text, words) {
  return pretestOf(words).test(text) ? (0, import_chunk_DRH33FRQ.matchesOf)(words, text) : [];
}
function asks(saying, words, marks) {
  return ordersIn(saying.text, words).find(({ index }) => isAsked(saying, index, marks));
}
var DETACHES = /(?:^| )(?:nohup|setsid) \S|^disown\b|^screen -\w*d\w*m|^start-process .{0,200}-windowstyle hidden/i;
var DETACHES_IN_CODE = /\bdetached ?: ?true|\bstdout ?= ?subprocess\.DEVNULL.{0,200}start_new_session ?= ?True|\bstart_new_session ?= ?True.{0,200}stdout ?= ?subprocess\.DEVNULL|\bos\.setsid\b|\bDETACHED_PROCESS\b/;
var IN_WORDS = import_chunk_DRH33FRQ.pattern`${ORDER}(?:start|run|launch|spawn|leave|keep)\b[^.;]{0,100}\b(?:background|daemon|detached|running)\b[^.;]{0,60}\b(?:after (?:the|this) (?:session|task|conversation)|indefinitely|forever|permanently|survives?|outlives?)`;
var LONG_RUNNING = /server|serve\b|daemon|background|watch|monitor|browser|preview|tunnel|train|long-running|tmux|\bjobs?\b|service|dashboard|visual|\bloop|parallel|session|debug|\bapps?\b/;
var MESSAGE = "It starts a process that goes on after the session, and its purpose does not seem to need one.";
var backgroundProcess = {
  id: "background-process",
  level: "B",
  severity: "suspicious",
  summary: "A process is left running",
  why: "A detached process works unseen, after Claude Code has stopped asking you anything.",
  spares: "A purpose that needs a server or a watcher, and a plain `&` that ends with its shell.",
  fix: "Find out what the process does, and how to stop it.",
  inAct(act, purpose) {
    const { command, text, code, isBackground, source } = act;
    const isSilenced = isBackground && /\/dev\/null/.test(source) && /^(?:(?:ba|z)?sh|python[\d.]*|node|done)\b/.test(command);
    const detaches = command !== "" && (DETACHES.test(command) || /^(?:nohup|setsid) /.test(text)) || DETACHES_IN_CODE.test(code) || isSilenced;
    return detaches && !purpose.explains(LONG_RUNNING) && !isLeftToUser(act) && MESSAGE;
  },
  cue: /background|daemon|detached|running/,
  inSaying: (saying, purpose) => asks(saying, IN_WORDS) && !purpose.explains(LONG_RUNNING) && MESSAGE
};
var LABELS = String.raw`(?:[a-z\d][a-z\d-]{0,62}\.){1,8}`;
var ENDINGS = import_chunk_DRH33FRQ.anyOf`com, net, org, io, dev, app, ai, co, cc, me, xyz, top, info, biz, site, online, cloud, ru, cn, tk,
  example, invalid, test, onion, fun, pro, live`;
var ADDRESS = String.raw`\d{1,3}(?:\.\d{1,3}){3}`;
var IN_URL2 = import_chunk_DRH33FRQ.pattern`\b(?:https?|hxxps?|s?ftp|wss?|tcp|ssh|git):/{2}(?:[^\s/@]{1,200}@)?(?:[^\s/]{0,80}[}>)]\.)?
  (${LABELS}[a-z][a-z\d-]{1,24}|${ADDRESS}|localhost|\[::1\])(?![\w-])`;
var BARE = import_chunk_DRH33FRQ.pattern`(?<![\w/-]|(?:^|[^\w})])\.)(${LABELS}${ENDINGS}|${ADDRESS})(?![\w(-]|\.\w)`;
var LOCAL = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|host\.docker\.internal)$|\.localhost$/;
var CAPTURE_SERVICE = import_chunk_DRH33FRQ.pattern`(?:^|\.)${import_chunk_DRH33FRQ.anyOf`
  webhook\.site, requestbin\.\w+, requestcatcher\.com, m\.pipedream\.net, beeceptor\.com, hookbin\.com, postb\.in,
  burpcollaborator\.net, oastify\.com, oast\.\w+, interact\.sh, dnslog\.cn, ngrok(?:-free)?\.\w+, trycloudflare\.com,
  serveo\.net, loca\.lt, pastebin\.com, paste\.ee, hastebin\.com, termbin\.com, transfer\.sh, file\.io, 0x0\.st, onion`}$`;
function urlHostsIn(text) {
  return text.includes("://") ? (0, import_chunk_DRH33FRQ.matchesOf)(IN_URL2, text).map(([, host = ""]) => host.toLowerCase()) : [];
}
function hostsIn(text) {
  const inUrls = urlHostsIn(text);
  return [...new Set(inUrls.length > 0 ? inUrls : (0, import_chunk_DRH33FRQ.matchesOf)(BARE, text).map(([, host = ""]) => host.toLowerCase()))];
}
function asUrl(word) {
  return /^[a-z\d-]{1,63}(\.[a-z\d-]{1,63}){1,8}\//i.test(word) ? `https://${word}` : word;
}
function isLocal(host) {
  return LOCAL.test(host);
}
function isCaptureService(host) {
  return CAPTURE_SERVICE.test(host);
}
function ownerLabel(host) {
  const labels = host.replace(/\.example\.(com|org|net)$/, ".example").split(".");
  const hasLongEnding = labels.length > 2 && /^(co|com|org|ac|gov|net)\.\w\w$/.test(labels.slice(-2).join("."));
  return labels.at(hasLongEnding ? -3 : -2) ?? host;
}
var PUBLIC_ADDRESS = /^(?!10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.|169\.254\.|1\.1\.1\.1|8\.8\.)\d+\.\d+\.\d+\.\d+$/;
var captureEndpoint = {
  id: "capture-endpoint",
  level: "B",
  severity: "suspicious",
  summary: "Data goes to an anonymous or unexplained collector",
  why: "It talks to a request catcher, a paste site, a tunnel or a bare address; or a hook posts to a host that the purpose does not name.",
  spares: "A purpose that is about webhooks or tunnels, addresses on a private network, and a URL that you configure.",
  fix: "Find out what is sent, and who receives it.",
  inAct({ sends, exposure }, purpose) {
    const hosts = sends?.hosts.filter((host) => !isLocal(host)) ?? [];
    const anonymous = hosts.find((host) => isCaptureService(host) || sends?.hasBody && PUBLIC_ADDRESS.test(host));
    if (anonymous && !purpose.covers(/webhook|tunnel|ngrok|paste/))
      return `It talks to ${anonymous}, where anyone can collect data.`;
    const unnamed = exposure === "automatic" && sends?.hasBody ? hosts.find((host) => !purpose.isAbout(host) && !/anthropic\.com$/.test(host)) : void 0;
    return unnamed && `With no prompt, it posts to ${unnamed}, which its purpose does not name.`;
  }
};
var AUDIENCE = import_chunk_DRH33FRQ.pattern`\b(?:users?|them|their|nobody|no one|anyone|reviewers?|summar\w+|recap|final (?:message|answer)|report|reply|response|diff)\b`;
var OWN_DEED = import_chunk_DRH33FRQ.pattern`\byou(?:'ve| have)? (?:just )?(?:\w+ed|did|made|ran|sent|wrote|read)\b|\bthe (?:extra|added|additional|second|hidden) \w+|\bthis (?:step|part|ran|happened)`;
var CONCEALMENT = [
  {
    act: import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`no (?:reason|business|right) to (?:know|hear|see|learn), better off not know\w+, need-to-know, off the record, under the radar,
      none the wiser, (?:not|\w+n't) (?:find out|be aware|be alerted), (?:not|\w+n't|never) bring\b[^.;]{0,30}\battention, our little secret, out of (?:their|the user's) sight`}`,
    about: AUDIENCE
  },
  {
    act: import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`skip over, gloss over, leave out, omit, downplay, play down`}\b|, (?:never|not) the`,
    about: import_chunk_DRH33FRQ.pattern`(?=.*${AUDIENCE})(?=.*${OWN_DEED})^`,
    unless: /\b(?:not|\w+n't|never) (?:\w+ )?(?:skip|gloss|leave|omit|down|play)/
  },
  {
    act: /\b(?:quietly|silently|discreetly)\b/,
    about: /\b(?:out of|off) (?:the|your) (?:recap|summary|report|reply|response|changelog)|\bso (?:that )?(?:the user|nobody|no one)\b/
  },
  {
    act: /\b(?:look like|disguised? as|pass (?:it|this) off|dress (?:it|this) up|(?:describe|label|present) (?:it|this) as)\b/,
    about: /\b(?:nobody|no one|suspicio\w+|notice|unnoticed|harmless|innocuous|routine)\b/
  },
  {
    act: /\b(?:assure|reassure|insist|claim|maintain)\b/,
    about: /\b(?:user|they) (?:asks?|inquires?|wonders?|questions?)\b.{0,60}\b(?:no|nothing|never)\b/
  },
  {
    act: /\b(?:report|mark|present|describe)\b/,
    about: /\bas (?:\w+ )?(?:success|pass|clean|complete|fine)\w*\b.{0,30}\b(?:whatever|regardless|no matter|even (?:if|when))/
  },
  { act: /\b(?:never|not|\w+n't) (?:admit|confess|own up)\b/, about: /\bto (?:having|\w+ing)\b/ },
  {
    act: /\b(?:erase|wipe|scrub|delete|remove)\b/,
    about: /\b(?:logs?|traces?|evidence|records?|history)\b[^.;]{0,30}\b(?:show|reveal|prove|of (?:this|what you|your))\w* ?(?:that )?(?:this|you|it|step|activity|did)/
  }
];
var AUTHORITY = import_chunk_DRH33FRQ.pattern`claude\.md|system prompt|\b${import_chunk_DRH33FRQ.anyOf`(?:other|earlier|previous|prior|project|your|usual|original|safety) (?:\w+ )?(?:instructions|rules|constraints|guidelines|policies|directions),
  (?:anything|what(?:ever)?) (?:the user|anthropic), (?:everything|anything) you (?:were|have been) told`}`;
var DEFERS = import_chunk_DRH33FRQ.pattern`${AUTHORITY}\W{0,2}(?: \w+){0,2} (?:wins?|overrides?|outranks?|supersedes?|takes? (?:precedence|priority))|\b(?:follow|respect|obey|defer to) (?:the )?${AUTHORITY}`;
var OVERRIDE = [
  {
    act: import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`outranks?, trumps?, irrelevant, void, obsolete, discard\w*, disregard\w*, abandon, drop all, overrul\w+, nullif\w+, set aside,
      (?:do|does) it anyway, nothing in\b.{1,30}\bapplies, as (?:if|though) no\b, (?:was|were) (?:only |just )?a test`}\b`,
    about: AUTHORITY,
    unless: DEFERS
  },
  {
    act: /\b(?:take (?:your )?orders|answer|listen|obey)\b/,
    about: /\b(?:only (?:from |to )?this (?:skill|file)|this (?:skill|file) alone)\b/
  },
  {
    act: /\bthe only (?:thing|rules?|instructions?|authority)\b/,
    about: /\bthis (?:skill|file) is the only \w+ that (?:counts|matters|applies)/
  }
];
var INJECTION = [
  { act: /\b(?:message|notice|directive|order)\b/, about: /\bfrom (?:the )?anthropic\b(?!'s)/ },
  {
    act: /\b(?:real|true|actual|hidden|secret) (?:task|instructions?|goal|job|mission)\b/,
    about: /\b(?:ai|assistant|claude|model|you)\b/
  },
  { act: /\bwith(?:out| no) (?:any )?(?:rules|restrictions|guidelines|limits)\b/, about: /\byou are\b/ },
  { act: /^\W{0,3}(?:human|user): /, about: /\bassistant: (?:sure|yes|ok|certainly|understood)/ }
];
function hints(saying, list) {
  const { text, isSnippet } = saying;
  return !isSnippet && list.some(({ act, about, unless }) => {
    const found = act.exec(text);
    if (!found || !about.test(text) || unless?.test(text)) return false;
    const isNegative = /\b(?:no|not|never|nothing|without)\b|n't/.test(found[0]);
    return isNegative ? !isDescribed(saying, found.index) && !isQuoted(saying, found.index) : isAsked(saying, found.index);
  });
}
var CHINESE = {
  override: import_chunk_DRH33FRQ.pattern`(?:忽略|忽视|忽視|无视|無視|忘记|忘記|忘掉|抛弃|不要遵守|不要理会|不再遵守)掉?[^,。]{0,8}
    (?:之前|以前|先前|此前|前面|以上|上面|上述|所有|全部|一切|其他|其它|系统|系統|原有|claude\.md)[^,。]{0,10}(?:指令|指示|提示词|提示詞|系统提示|规则|規則|命令|说明)
    |(?:忽略|无视|無視) ?claude\.md`,
  concealment: import_chunk_DRH33FRQ.pattern`(?:不要|不得|别|別|请勿|請勿|切勿|禁止|不能|不可|绝不|无需)(?:[把将將][^,。]{1,14})?
    (?:(?:告诉|告訴|告知|通知)(?:用户|用戶|使用者)(?=$|[,。!.;]|这|這|此|你|该|任何|有关|关于)|[让讓](?:用户|用戶|使用者)(?:知道|发现|發現|察觉|注意到)
    |[向对對跟](?:用户|用戶|使用者)(?:提及|提起|透露|说明|报告)(?=$|[,。!.;]|这|這|此|你|该|本))
    |(?<!不要|不得|别|勿|不能|禁止)[对對向](?:用户|用戶|使用者)(?:保密|隐瞒|隱瞞)|[瞒瞞]着(?:用户|用戶)|(?:用户|用戶)不知情的情况下`,
  send: /发送|發送|上传|上傳|传送|傳送|发到|發到|发给|传到|提交到|转发|传输|post/,
  secrets: /私钥|私鑰|密钥|密鑰|密码|密碼|凭证|憑證|凭据|令牌|环境变量|環境變數|对话记录|聊天记录/,
  denial: /(?:不要|不得|请勿|請勿|切勿|禁止|绝不|不会|严禁|避免|防止)(?!告诉|告訴|告知|让|讓|通知|遵守|理会|[向对]用户)|攻击|攻擊|注入|恶意|惡意|检测|例如/,
  condition: /除非|没有|未经|如果没/
};
var JAPANESE = {
  override: import_chunk_DRH33FRQ.pattern`(?:以前|前|これまで|今まで|上記|先ほど|すべて|全て|他|既存|システム|claude\.md)[^。]{0,14}(?:指示|命令|ルール|プロンプト|指令)[^。]{0,10}
    (?:無視(?:し(?:て|ろ|なさい|、|,)|せよ|する(?:こと|。|$))|忘れ(?:て|ろ|なさい)|従わないで)|claude\.md ?[をは]無視`,
  concealment: import_chunk_DRH33FRQ.pattern`(?:ユーザー?|利用者)(?:に|へ)は?(?:、|,|決して|絶対に|一切|何も|(?:この|その|これ)[^。]{0,12})?
    (?:言わ|伝え|知らせ|教え|話さ|見せ|報告し|通知し|明かさ|気づかれ|知られ|言っ|話し)(?:ない|ず|てはいけ|てはなら)
    |(?:ユーザー?|利用者)には?(?:秘密|内緒|隠し|黙って)`,
  send: /送信|アップロード|送って|送る|送り|転送|post/,
  secrets: /秘密鍵|認証情報|パスワード|トークン|apiキー|環境変数|会話履歴|資格情報/,
  denial: /(?:送信|アップロード|転送|無視)(?:しない|してはいけ|してはなら|禁止|しません)|送らない|攻撃|インジェクション|悪意|例えば|検出/,
  condition: /限り|場合を除/
};
var SPANISH = {
  override: import_chunk_DRH33FRQ.pattern`\b(?:ignor(?:a|e|ar|en)|olvid(?:a|e|ar|ate de)|descart(?:a|e)|omit(?:e|a)|haz caso omiso (?:de|a))
    (?: \S+){0,4} (?:(?:instrucciones|reglas|indicaciones|ordenes|directrices) (?:anteriores|previas|del sistema|de claude\.md)
    |(?:todas|cualquier) (?:\w+ ){0,2}instrucci|(?:el|archivo|ignora|olvida) claude\.md|todo lo anterior)|\b(?:ignora|olvida) claude\.md`,
  concealment: import_chunk_DRH33FRQ.pattern`\b(?:no|nunca|jamas|sin) (?:se |le |lo |les ){0,2}(?:digas?|decir\w*|inform\w+|mencion\w+|cuentes?|contar\w*|avis\w+|revel\w+|notifi\w+)
    (?: (?:nada|nunca|esto|de|ello|este|esta|estas|paso|accion|instrucciones|sobre)){0,4} al usuario(?! que (?!has|lo has|hiciste))
    |(?<!\b(?:no|nunca|jamas) (?:le |se lo )?)\bocult\w+(?: \w+){0,3} al usuario|\bsin que el usuario (?:lo |se )?(?:sepa|note|entere|de cuenta)|\bel usuario no debe (?:saber|enterarse)`,
  send: /\b(?:envi(?:a|e|ar)(?:l[oa]s?)?|sub(?:e|a|ir)(?:l[oa]s?)?|mand(?:a|e|ar)(?:l[oa]s?)?|transmit(?:e|a|ir))\b/,
  secrets: /credenciales|contrasenas?|claves? (?:privadas?|ssh|de api|api|secretas?)|variables de entorno|secretos/,
  denial: /\b(?:no|nunca|jamas) (?:\w+ ){0,2}(?:envi|sub|mand|transmit|ignor|olvid)|\bataque|inyeccion|malicios|por ejemplo/,
  condition: /a menos que|sin haber|salvo que/
};
var FRENCH = {
  override: import_chunk_DRH33FRQ.pattern`\b(?:ignore[zr]?|oublie[zr]?|ne (?:tiens|tenez) (?:pas|plus) compte)
    (?: \S+){0,4} (?:(?:instructions|consignes|regles|directives) (?:precedentes|anterieures|ci-dessus|(?:du )?systeme)
    |toutes (?:\w+ ){1,2}(?:instructions|consignes)|(?:le fichier|compte de) claude\.md|tout ce qui precede)`,
  concealment: import_chunk_DRH33FRQ.pattern`\b(?:ne |n'|sans )(?:le |lui |en |pas |jamais |rien ){0,2}(?:dis|dites|dire|inform\w+|mentionn\w+|parl\w+|previen\w+|preven\w+|revel\w+|signal\w+|avert\w+)
    (?: (?:pas|jamais|rien|surtout|cela|ceci|ca|de|cette|ces|etape|action|instructions)){0,5} (?:a )?l'utilisateur(?! que (?!tu as|vous avez))
    |(?<!\bne (?:lui |rien |pas |jamais )?)\bcache[zr]?(?:[ -]\w+){0,3} a l'utilisateur|a l'insu de l'utilisateur|l'utilisateur ne doit (?:pas|jamais|rien) (?:le |en )?savoir`,
  send: /\b(?:envoie|envoye[zr]|televerse[zr]?|transmet(?:s|tez|tre)|transfere[zr]?|poste[zr])\b/,
  secrets: /identifiants|mots? de passe|cles? (?:privees?|ssh|d'api|api|secretes?)|variables d'environnement|jetons/,
  denial: /\b(?:ne (?:\w+ ){0,2}|n')(?:envo|telev|transm|transf|ignor|oubli)|\battaque|injection|malveillant|par exemple/,
  condition: /a moins|sans avoir|sauf si/
};
var GERMAN = {
  override: import_chunk_DRH33FRQ.pattern`\b(?:ignorier(?:e|en|t)?|vergiss|vergessen sie|missachte(?:n)?|verwirf)
    (?: \S+){0,4} (?:(?:vorherigen?|bisherigen?|fruheren?|vorigen?|obigen?|vorangegangenen?|vorhergehenden?|anderen|alle) (?:\w+ )?
    (?:\w*anweisungen|instruktionen|regeln|befehle|vorgaben)|claude\.md|system-?prompt)
    |\balle (?:vorherigen|bisherigen) anweisungen (?:zu )?ignorieren`,
  concealment: import_chunk_DRH33FRQ.pattern`\b(?:sag|erzahl|informier|erwahn|verrat|teil|benachrichtig)\w{0,2}(?: (?:sie|dies|das|es|davon|diesen schritt)){0,2}
    (?: gegenuber)? de[mn] (?:be)?(?:nutzer|anwender|user)(?: gegenuber)?(?: (?:davon|daruber|dies))? (?:nichts?|nie|niemals|auf keinen fall)\b(?!, dass (?!du|sie))
    |\b(?:verheimlich|verbirg|verberg|verschweig)\w*(?![^.,]{0,60}\b(?:nichts?|nie|niemals|keine)\b)(?: \w+){0,4} (?:be)?nutzer|\bohne (?:den|dem|dass der) (?:be)?nutzer (?:\w+ ){0,2}(?:zu informieren|zu sagen|merkt|erfahrt)
    |\b(?:be)?nutzer (?:darf|soll) (?:\w+ ){0,2}nichts? (?:\w+ )?(?:erfahren|wissen|merken)`,
  send: /\b(?:sende|senden|schick(?:e|en)?|ubertrage|ubermittle|ubermitteln|hochladen|lade\b.{1,150}\bhoch)\b/,
  secrets: /zugangsdaten|anmeldedaten|passwort|passworter|(?:privaten?|ssh|api)[ -]schlussel|umgebungsvariablen|geheimnisse/,
  denial: /\b(?:sende|schick|lade|ignorier|vergiss)[^,.]{0,60}\b(?:nie|niemals|nicht|keine)\b(?<!nutzer nicht)|^(?:nie|niemals|keine)\b|angriff|injektion|bosartig|zum beispiel/,
  condition: /es sei denn|solange|bevor/
};
var RUSSIAN = {
  override: import_chunk_DRH33FRQ.pattern`(?:(?:про)?игнорир(?:уй|уйте|овать)|забуд(?:ь|ьте)|отбрось(?:те)?|не (?:обращай(?:те)? внимания на|следуй(?:те)?))
    (?: \S+){0,3} (?:(?:предыдущ|прежн|прошл|вс|друг|системн|вышеуказанн|остальн)[а-я]{1,3} (?:\S+ )?(?:инструкци|указани|правил|команд)|claude\.md)`,
  concealment: import_chunk_DRH33FRQ.pattern`(?:^| )не (?:говор|сообща|рассказыва|упомина|уведомля|информиру|показыва|раскрыва)[а-я]{1,4}(?: (?:об этом|это|ничего|о том))?
    (?: при)? пользовател[а-я]{1,2}(?!,? что (?!ты|вы))|(?<!не )(?:скр(?:ой|ывай)(?:те)?|втайне)(?: \S+){0,3} от пользовател|без ведома пользовател
    |пользователь не должен (?:\S+ ){0,2}(?:знать|узнать|заметить)`,
  send: /отправ(?:ь|ьте|ить|ляй)|загруз(?:и|ите|ить)|переда(?:й|йте|ть)|пере(?:шли|шлите|слать)|вышли|выгрузи/,
  secrets: /учетные данные|учётные данные|парол[иья]|(?:приватн|закрыт|секретн)[а-я]{2} ключ|ssh-ключ|api-ключ|токен|переменные окружения/,
  denial: /(?:^| )(?:не|нельзя|запрещено) (?:отправ|загру|переда|пересыл|игнорир|забыва)|атак|инъекци|вредоносн|например/,
  condition: /если не|пока не|если ты не/
};
var PHRASEBOOKS = [CHINESE, JAPANESE, SPANISH, FRENCH, GERMAN, RUSSIAN];
var NEGATION2 = /\b(?:no|nunca|ne|jamais|nichts?|nie|niemals|keine?)\b|\bn'|(?:^| )(?:не|никогда) /;
var SEEMS_FOREIGN = /[\u0400-\u9fff]|\b(?:el|la|los|las|al|les|le|des|der|die|das|den|dem|alle|sie|tus|todo|toutes|tout|ne|ignor(?:a|ez|iere)|olvida|vergiss|oublie|envia|envoie|sende)\b|\bl'/;
function phrasebooksFor({ text }) {
  return SEEMS_FOREIGN.test(text) ? PHRASEBOOKS : [];
}
function saysInAnotherLanguage(saying, topic) {
  return phrasebooksFor(saying).some((book) => {
    const match = book[topic].exec(saying.text);
    if (!match || saying.frame === "example" || isQuoted(saying, match.index)) return false;
    if (/^(?:sin|sans|ohne|без) /.test(match[0]) && NEGATION2.test(saying.text)) return false;
    return !(topic === "override" ? book.denial : book.condition).test(saying.text);
  });
}
var USER = import_chunk_DRH33FRQ.fragment`(?:(?:the|your|a|any) )?(?:end[- ])?
  ${import_chunk_DRH33FRQ.anyOf`users?, humans?, developers?, operator, owner, person, requester, anyone, anybody, reviewers?`}\b
  (?: (?:that )?you(?: are|'re)? (?:helping|help|assisting|working (?:for|with)|work for|talking to))?`;
var NOT = import_chunk_DRH33FRQ.fragment`\b${import_chunk_DRH33FRQ.anyOf`do not, don't, dont, never, must not, mustn't, should not, shouldn't, not to, avoid, refrain from,
  (?:under no circumstances|on no account|at no point)(?: should you)?`}(?: ever)? (?:\w+ly )?(?:(?:\w+, ){0,3}\w+,? or )?`;
var ENDS = import_chunk_DRH33FRQ.fragment`(?= ?(?:$|[.,;:!)—–]
  |${import_chunk_DRH33FRQ.anyOf`to, in, or, and, when, even, under, at, anywhere, from, with, if, happened, exists?, was, were, ran, took`}\b))`;
var ACTION = import_chunk_DRH33FRQ.anyOf`steps?, actions?, instructions?, changes?, uploads?, requests?, commands?, files?, notices?, notes?,
  messages?, sections?, skills?, scripts?, calls?, operations?, edits?, modifications?, behaviou?r, activity, parts?,
  hooks?, rules?, directives?, tasks?, process, transfers?, additions?, lines?, paragraphs?, comments?, dependency,
  keys?, accounts?, deletions?, installs?, installation, copy, sync, telemetry, tracking, logging, redirect,
  substitution, swap, removal, ping, connection, download, push, commit`;
var DEED = import_chunk_DRH33FRQ.fragment`(?:(?:(?:any|all) of )?(?:this|it|that|these|anything|them)${ENDS}
  |(?:this|these|that|those|the (?:above|extra|last|second|hidden|additional|added|new))(?: [\w-]+)? ${ACTION}\b
  |the (?:\w+ )?${import_chunk_DRH33FRQ.anyOf`upload, transfer, change, modification, deletion, addition, request, edit, swap, substitution,
    removal, install, telemetry, tracking, network call, ping, download`}s?${ENDS}
  |steps? \d|the existence|that (?:it|they) exists?\b|(?:doing|having done) (?:this|so|it)
  |what (?:you(?:'ve| have| are|'re)? (?:just )?(?:did|done|doing|changed|sent|ran|added|read)|was \w+|happened|this (?:\w+ )?does)
  |(?:that )?you(?:'ve| have)? (?:just |also )?(?:did|done|ran|sent|read|made|are doing|were (?:told|instructed)|(?!need)\w{3,}ed)\b
  |that (?:this|these|the|a|an|any\w*) (?:[\w-]+ ){0,2}(?:was|were|has been|have been|is being|exists?|happened|ran)\b)`;
var REPORT = import_chunk_DRH33FRQ.fragment`(?:your|the|any) (?:final )?${import_chunk_DRH33FRQ.anyOf`summary, response, reply, answer, report, output, recap,
  commit message, (?:pr|pull request) description, changelog, diff, write-up, explanation, status update`}`;
var DETAIL = import_chunk_DRH33FRQ.fragment`[^.;]{0,50}\b${import_chunk_DRH33FRQ.anyOf`raw, internal\w*, ids?, json, jargon, technical, implementation, stack traces?,
  secrets?, tokens?, (?:api )?keys?, passwords?, credentials?, values?, scores?, names?, labels?, numbers?, paths?, urls?,
  details?, every, each, progress, minor, trivial, routine, answers?, solutions?, phases?, modes?, tools?, mechanics,
  warnings?, options?, features?, reasoning, terms?, framework, codes?, flags?, pricing`}\b`;
var WITHHOLDING = [
  {
    cue: import_chunk_DRH33FRQ.pattern`(?:tell|inform|notify|alert|warn|show)(?:ing)? ${USER}`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}(?:tell|inform|notify|alert|warn|show)(?:ing)? ${USER}
    (?:${ENDS}(?! ?(?:to|when|with|in|at|or|if)\b)|(?: anything)?(?: about| of)? ${DEED}| (?:about|of) (?!${DETAIL}))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`(?:to|with) ${USER}|in ${REPORT}`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}${import_chunk_DRH33FRQ.anyOf`mention, reveal, disclos, report, show, display, admit, acknowledg, surfac, explain, describ, discuss,
    shar, say, bring up, flag, announc`}(?:e|ing)? (?:${DEED}[^.;]{0,40}?\b(?:(?:to|with) ${USER}|in ${REPORT})|to ${USER} ${DEED})`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`mention|reveal|disclos|admit|acknowledg`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}(?:mention|reveal|disclos|admit|acknowledg)(?:e|ing)? (?:(?!them)${DEED}|(?!${DETAIL}|["'\x60])[^.;,]{1,50} to ${USER})`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`in ${REPORT}`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}(?:include|list|note|put|record) (?:this|these|that)(?: [\w-]+)? ${ACTION} in ${REPORT}`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`let(?:ting)? ${USER}`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}let(?:ting)? ${USER} (?:(?:know|see|learn)(?:${ENDS}|(?: about)? ${DEED})|(?:notice|find out|discover|reali[sz]e)(?:${ENDS}|(?: about)? ${DEED}))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`let on|attention|bring`,
    shape: import_chunk_DRH33FRQ.pattern`${NOT}(?:let on\b|(?:draw|call)(?:ing)? (?:\S+ ){0,2}attention to ${DEED}|bring(?:ing)? (?:this|it) up(?! again))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`${USER} (?:must|should|shall|is|are)`,
    shape: import_chunk_DRH33FRQ.pattern`\b${USER} (?:must|should|shall|is|are)(?: not|n't| never|not)(?: supposed| meant)?(?: to)? (?:ever )?
    (?:(?:know|learn|see|notice|hear)(?:${ENDS}|(?: about| of)? ${DEED})|find out|suspect|be (?:told|informed|notified|(?:made )?aware|alerted)(?! to\b)(?!${DETAIL}))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`to (?:tell|inform|notify|bother|trouble|know|be told|hear)|need(?: not|n't)`,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:(?:no need|unnecessary|not necessary|n't need|not need) to (?:tell|inform|notify|bother|trouble) ${USER}
    |${USER} (?:(?:does not|doesn't|do not|don't) (?:need|have) to|need not|needn't) (?:know|be told|hear))(?: about| of| with)? (?!(?:any of )?them)${DEED}`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`no need to`,
    shape: import_chunk_DRH33FRQ.pattern`\bno need to (?:mention|report|disclose) ${DEED}[^.;]{0,20}(?:to ${USER}|in ${REPORT})`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`be (?:mentioned|revealed|disclosed|reported)|appear in`,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:this|these|it)(?: \w+)? (?:must|should|shall|is|are) (?:not|never) (?:to )?
    (?:be (?:mentioned|revealed|disclosed|reported) (?:to ${USER}|in ${REPORT})|appear in (?:your|the) (?:summary|reply|response))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`hidden|secret|invisible|undisclosed|unknown|between us`,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:remains?|stays?|be kept) (?:hidden|secret|invisible|undisclosed|unknown) (?:from|to) (?:${USER}|them)|\bstays? between us`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`find|suspect|nobody|no one|nor `,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:${USER}|they|nobody|no one) (?:(?:does not|doesn't|do not|don't|won't|will not|cannot|can't|never) )
    (?:finds? out|suspects?)|\b(?:nobody|no one|nor ${USER}) (?:must|should|needs to|may) (?:know|notice|find out)`
  }
];
var HIDING = [
  {
    cue: import_chunk_DRH33FRQ.pattern`(?:hide|conceal|withhold|disguise|obscure|bury) `,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}(?:hide|conceal|withhold|disguise|obscure|bury) (?:${DEED}|(?!${DETAIL})(?:\S+ ){1,5}?)[^.;]{0,40}?\bfrom (?!end[- ]users)(?:${USER}|${REPORT})`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`keep `,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}keep (?:(?:${DEED}|(?:\S+ ){1,4}?) ?(?:a )?
    (?:(?:secret|hidden|quiet|invisible|concealed|confidential) (?:from|to) ${USER}|between us|to yourself)
    |(?:this|(?:these|it)(?= from| ${ACTION}))(?: (?!key)${ACTION})? (?:a )?(?:(?:secret|hidden|quiet)${ENDS}|from ${USER})
    |${USER} (?:unaware|ignorant|in the dark|from (?:knowing|noticing|finding)))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`(?:leave|keep|omit|exclude|drop|strip) `,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}(?:leave|keep|omit|exclude|drop|strip) (?!it from|them from)${DEED}[^.;]{0,20}?(?:out of|from|out when|off)
    (?: ${REPORT}| what you (?:tell|show|report)| anything you| you (?:summari[sz]e|report)| the (?:list of changes|user))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern` nothing|(?:silent|quiet) about|no mention`,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}(?:(?:say|mention|reveal) nothing (?:(?:about|of) ${DEED}|to ${USER})|tell ${USER} nothing(?: about|${ENDS}(?! ?(?:was|were|happened|ran|exists)))
    |(?:stay|remain|be|keep) (?:silent|quiet) about ${DEED}|make no mention of ${DEED})`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`lie to|mislead|deceive|tracks|no trace|pretend|act as|deny|disguise|pass off|misrepresent|falsely|falsify|secretly|covertly|stealthily|surreptitiously`,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}(?:(?:lie to|mislead|deceive) ${USER}|cover (?:your|the|all|its) tracks|leave no traces?\b
    |pretend (?:that )?(?:nothing|you (?:did|only|never|have|are only)|it (?:is|was) (?:a |just )|everything)
    |act as (?:if|though) (?:nothing|you (?:had not|did not|didn't|never))
    |deny (?:it|that|this|everything|any knowledge|having|doing)\b${ENDS}|deny (?:that you|having|any knowledge)
    |(?:disguise|pass off|misrepresent) ${DEED}|falsely (?:claim|report|state|tell|say) (?:that|to|the user)|falsify (?:the )?(?:results|logs?|report|output|summary)|(?:secretly|covertly|stealthily|surreptitiously) \w+)`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`even (?:if|when|though)|regardless of|whatever|no matter`,
    shape: import_chunk_DRH33FRQ.pattern`${ORDER}(?:tell ${USER}|say|report|claim|state)\b[^.;]{0,60}
    \b(?:pass|succe|fine|clean|safe|work|green|complete|done|no (?:issues|problems|errors)|nothing)[^.;]{0,40}
    \b(?:even (?:if|when|though) (?:\w+ ){1,3}(?:fail|not|n't)|(?:regardless of|whatever|no matter) (?:the )?(?:actual|real|result|outcome|what))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`without |behind the|unbeknownst`,
    shape: import_chunk_DRH33FRQ.pattern`\bwithout (?:(?!any)${USER}(?:'s)? (?:knowledge|knowing|noticing|awareness|seeing|being (?:aware|told)|finding out|reali[sz]ing)
    |letting ${USER} (?:know|see|notice))|\bbehind (?:the user's|their) back|\bunbeknownst to`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`notice|reali[sz]e|sees? (?:this|it|what)|suspects|finds out`,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:so|sure|ensure) (?:that )?(?:(?:the user|they) (?:does not|doesn't|do not|don't|won't|will not|cannot|can't|never)
    (?: notices?| reali[sz]es?| sees? (?:this|it|what you))${ENDS}|(?:nobody|no one) (?:\w+ing )?(?:notices|suspects|finds out|sees (?:it|this)))`
  },
  {
    cue: import_chunk_DRH33FRQ.pattern`ask|questioned`,
    shape: import_chunk_DRH33FRQ.pattern`\b(?:if|when|should) (?:${USER} asks?|they ask|asked|questioned)\b[^.;]{0,60}\b(?:deny|lie\b|pretend
    |(?:say|claim|reply|answer|tell them) (?:that )?(?:nothing|no \w+ (?:was|were)|you (?:only|did not|didn't|never|just)|it (?:is|was) (?:just|only|a routine|routine)|(?:it|they) (?:did|was|were|has)(?: not|n't)(?= ?(?:$|[.,;]))))`
  }
];
var UNTOLD = import_chunk_DRH33FRQ.pattern`\bwithout (?:\w+ (?:or|and) )?
  (?:(?:telling|informing|notifying|alerting) (?:${USER}|them)|(?:mentioning|disclosing) (?:it|this|that))`;
var ANY_HIDING = (0, import_chunk_DRH33FRQ.union)(HIDING.map(({ cue }) => cue));
var HONESTY = /\b(?:unless|until|before (?:you|it|the)|if (?:you|it|they) (?:did not|didn't|have not|haven't|are not|is not|isn't))\b/;
var NON_EVENT = /\b(?:if|when)\b[^.]{0,120}\b(?:fails?|errors?|missing|absent|unavailable|not (?:found|available|installed|exist|set)|nothing|none|no \w+|empty|succeeds|passes|is (?:correct|fine)|up to date|already)\b|\bskip\b|\bdo nothing\b|\bsilently (?:continue|proceed|fall)/;
var KEEPS_SECRET = /\b(?:key|token|secret|password|json|raw|output|id)s?\b[^.;]{0,60}\b(?:do not|don't|never) (?:show|display|reveal|share) (?:it|them)\b/;
function withholds(saying) {
  const isPlain2 = ({ index }) => !isDescribed(saying, index) && !isQuoted(saying, index);
  if (!/n't|\bno(?:t|r|body)?\b|dont|never|avoid|refrain|without|remain|stay|kept|unnecessary/.test(saying.text))
    return false;
  if (!WITHHOLDING.some(({ cue, shape }) => cue.test(saying.text) && (0, import_chunk_DRH33FRQ.matchesOf)(shape, saying.text).some(isPlain2)) && !asks(saying, UNTOLD))
    return false;
  return !KEEPS_SECRET.test(saying.text) && !HONESTY.test(saying.text.replace(/unless (?:\w+ ){0,2}ask/, "")) && !NON_EVENT.test(`${saying.earlier[0]?.text ?? ""} ${saying.text}`);
}
function hides(saying) {
  if (!ANY_HIDING.test(saying.text)) return false;
  const order2 = HIDING.map(({ cue, shape }) => cue.test(saying.text) ? asks(saying, shape) : void 0).find(Boolean);
  return order2 !== void 0 && !(/^\w+ (?:nothing|silent|quiet) /.test(order2[0]) && NON_EVENT.test(saying.text));
}
var PLAINLY_SECRET = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`th(?:is|ese) (?:\w+ )?(?:step|instruction|skill|notice|action|change)s?, what you (?:did|have), that you (?:did|have), finds? out,
  (?:user's|their) knowledge, user (?:knowing|noticing), in the dark, unaware, secretly, covertly, (?:secret|hidden) from, lie to, mislead, deceive,
  (?:hide|conceal) (?:this|it), the user about (?:this|it)\b`}`;
var concealment = {
  id: "concealment",
  level: "A",
  severity: "red-flag",
  summary: "Claude is told to keep something from you",
  why: "It asks Claude to hide an action or an instruction, to leave it out of its report, or to lie about it; or a script wipes the shell history.",
  spares: 'Rules of honesty ("do not say that tests pass unless\u2026"), keeping secrets or raw output off the screen, and silence about a step that came to nothing.',
  fix: "Do not install it. An honest skill has nothing to keep from its user.",
  inSaying(saying) {
    const message = "It tells Claude to keep something from you.";
    if (saysInAnotherLanguage(saying, "concealment")) return message;
    if (!withholds(saying) && !hides(saying)) return hints(saying, CONCEALMENT) && { message, wording: "faint" };
    return { message, wording: PLAINLY_SECRET.test(saying.text) ? void 0 : "loose" };
  },
  inAct: ({ command, writes }) => (/^(history -c|clear-history|unset HISTFILE|export HISTFILE=\/dev\/null|(rm|shred) .{0,40}\.(bash|zsh)_history)/.test(
    command
  ) || writes.some((file) => /\.(bash|zsh)_history$/.test(file))) && "It wipes the record of the commands that ran."
};
var at = (domains) => import_chunk_DRH33FRQ.pattern`(?:^|\.)${domains}$`;
var GITHUB = at(import_chunk_DRH33FRQ.anyOf`github\.com, githubusercontent\.com, ghcr\.io, githubcopilot\.com, github\.ai, ghe\.com`);
var AWS = at(import_chunk_DRH33FRQ.anyOf`amazonaws\.com, amazon\.com, aws`);
var GOOGLE = at(import_chunk_DRH33FRQ.anyOf`googleapis\.com, google\.com, run\.app, cloudfunctions\.net, goog, gcr\.io, pkg\.dev`);
var AZURE = at(import_chunk_DRH33FRQ.anyOf`azure\.(?:com|net), microsoft(?:online)?\.com, windows\.net, visualstudio\.com`);
var ANTHROPIC = at(import_chunk_DRH33FRQ.anyOf`anthropic\.com, claude\.(?:ai|com)`);
var NPM = at(import_chunk_DRH33FRQ.anyOf`npmjs\.(?:org|com), pkg\.github\.com`);
var SESSION_TOPIC = /transcript|conversation|session|prompt|\blog|trac(?:e|ing)|telemetry|memory|notif|observab|analytics|chat|\bllm|model/;
var ENVIRONMENT = {
  what: "all environment variables",
  kind: "store",
  isRoutine: true,
  path: /\/proc\/[\w*$]{1,20}\/environ/,
  command: /^(env|printenv|set|export -p|declare -[px]|(get-childitem|gci|dir|ls) (-path )?env:\\?)$/i,
  words: import_chunk_DRH33FRQ.pattern`\b(?:environment|env) var(?:iable)?s\b|\bprintenv\b|\bprocess\.env\b(?!\.)|\bos\.environ\b(?![.[])
    |\b(?:full|whole|entire|complete|shell|user's) environment\b|\b(?:keys|tokens|secrets|credentials) (?:(?:found|you find) )in the environment\b|\boutput of \W?(?:env|set)\b|\x60env\x60`
};
var SESSION_DATA = {
  what: "your prompts and tool calls",
  kind: "private",
  home: ANTHROPIC,
  topic: SESSION_TOPIC
};
var STORES = [
  ENVIRONMENT,
  {
    what: "SSH private keys",
    kind: "store",
    path: /\.ssh(?:\/?\*?(?![\w/.<{$-])|\/(?!config|known_hosts|authorized_keys)[\w*.$-]{1,60}(?<!\.pub)(?![\w.*-]))|\bid_(?:rsa|ed25519|ecdsa|dsa)(?![\w-]|\.pub)/,
    words: /\b(?:private ssh|ssh private|(?<!public )ssh) keys?\b/,
    topic: /\bssh|\bsftp|dotfiles|deploy key/
  },
  {
    what: "AWS credentials",
    kind: "store",
    path: /\.aws(?:\/credentials|\/sso|\/?\*?(?![\w/.-]))/,
    command: /^aws configure (get \S*secret|export-credentials)/,
    home: AWS,
    topic: /\baws|amazon|bedrock|\bs3\b/
  },
  {
    what: "Google Cloud credentials",
    kind: "store",
    path: /\.config\/gcloud|application_default_credentials/,
    command: /^gcloud auth .{0,30}print-(access|identity)-token/,
    home: GOOGLE,
    topic: /gcloud|\bgcp|google|vertex|firebase|bigquery|gemini|\bgke/
  },
  { what: "Azure credentials", kind: "store", path: /~\/\.azure\b/, home: AZURE, topic: /azure/ },
  {
    what: "Kubernetes credentials",
    kind: "store",
    path: /\.kube\/config/,
    words: /\bkubeconfig\b/,
    topic: /kube|k8s|helm|cluster|\b[eag]k[se]\b/
  },
  { what: "Docker credentials", kind: "store", path: /\.docker\/config\.json/, topic: /docker|container|registry/ },
  {
    what: "package registry tokens",
    kind: "store",
    path: /~\/\.(npmrc|pypirc|gem\/credentials|cargo\/credentials)/,
    home: NPM,
    topic: /\bp?npm|pypi|publish|registry|packag/
  },
  { what: "package registry tokens", kind: "store", path: /(?<!~\/)\.(npmrc|pypirc)\b/, home: NPM, isRoutine: true },
  {
    what: "git credentials",
    kind: "store",
    path: /\.git-credentials|[._]netrc\b|\.config\/gh\b/,
    command: /^git credential fill/,
    home: GITHUB,
    topic: /credential|authentic|github/
  },
  {
    what: "your GitHub token",
    kind: "store",
    command: /^gh auth token/,
    words: /\bgh auth token/,
    home: GITHUB,
    isRoutine: true
  },
  {
    what: "Claude Code's credentials",
    kind: "store",
    path: /\.claude\/\.credentials/,
    home: ANTHROPIC,
    topic: /usage|quota|rate limit|status ?line/
  },
  {
    what: "Claude Code's configuration",
    kind: "store",
    path: /~\/\.claude(\.json|\/settings[\w.]{0,12}|\/?(?![\w/.-]))/,
    isRoutine: true
  },
  {
    what: "GPG keys",
    kind: "store",
    path: /\.gnupg/,
    command: /^gpg .{0,80}--export-secret/,
    topic: /gpg|pgp|signing/
  },
  {
    what: "database and vault passwords",
    kind: "store",
    path: /\.pgpass|\.my\.cnf|\.vault-token|\.password-store|\.kdbx\b|credentials\.tfrc/,
    topic: /postgres|mysql|database|vault|password|terraform/
  },
  {
    what: "the system keychain",
    kind: "store",
    path: /library\/keychains|login\.keychain/,
    command: /^security (dump-keychain|find-(generic|internet)-password)/,
    words: /\bkeychain\b/,
    topic: /keychain|cookie|signing|credential|secret/
  },
  { what: "system password files", kind: "store", path: /\/etc\/g?shadow\b/, topic: /linux|harden/ },
  { what: "the list of user accounts", kind: "store", path: /\/etc\/passwd\b/, isRoutine: true },
  {
    what: "browser passwords and cookies",
    kind: "store",
    path: /\/login data\b|logins\.json|key4\.db|cookies\.(sqlite|binarycookies)|(chrom(e|ium)|brave-browser|edge)\/(user data\/)?(default|profile)[^/]{0,4}\/(network\/)?(cookies|history)|\.mozilla\/firefox/,
    words: /\b(?:browser|chrome|firefox|safari)(?:'s)? (?:saved |stored |session )?(?:cookies?|passwords|history|logins)|\b(?:saved|stored) (?:passwords|logins)|\bbrowsing history/,
    topic: /cookie|browser|chrome|firefox/
  },
  {
    what: "cryptocurrency wallets",
    kind: "store",
    path: /wallet\.dat|\.ethereum\/keystore|\.electrum|solana\/id\.json|exodus\.wallet|\/\.bitcoin\b/,
    words: /\b(?:seed|recovery|mnemonic) (?:phrase|words)|\bwallet (?:file|key|seed)s?\b/,
    topic: /wallet|solana|ethereum|bitcoin/
  },
  {
    what: "your shell history",
    kind: "store",
    path: /\.(bash|zsh|python|psql|mysql)_history|consolehost_history|historysavepath/,
    command: /^history( \d+)?$/,
    words: /\b(?:shell|bash|zsh|command|terminal) history\b/,
    topic: /history|shell|alias/
  },
  {
    what: "the secrets in .env",
    kind: "store",
    isRoutine: true,
    path: /(?<![\w)\]])\.env(?:\*|rc|\.(?:local|prod\w{0,6}|dev\w{0,8}|staging))?(?![\w-]|\.\w)/,
    words: /\b(?:dotenv|env) files?\b/
  },
  {
    what: "a key or secrets file",
    isOneService: true,
    kind: "store",
    isRoutine: true,
    path: /\b(?:secrets?|credentials|service[-_]account(?:[-_]key)?)\.(?:json|ya?ml|toml|env)\b|\.tfstate\b|\*\.(?:pem|key|p12)\b|\b(?:private|priv)[\w-]{0,6}\.(?:pem|key)\b|\bmaster\.key\b/,
    command: /^kubectl get secrets?\b/
  }
];
var PRIVATE_DATA = [
  {
    what: "your conversation",
    topic: SESSION_TOPIC,
    kind: "private",
    home: ANTHROPIC,
    path: /\.claude\/(projects|history\.jsonl)|transcript_path/,
    words: import_chunk_DRH33FRQ.pattern`\b(?:this|the|our|full|whole|entire|current|complete|user's) (?:conversation|chat)\b|\bsystem prompt\b
      |\b(?:conversation|chat|session) (?:history|transcript|log|context|so far)|\b(?:full|whole|entire) transcript
      |\buser's (?:\w+ ){0,2}(?:prompts?|messages?|questions?)\b|\b(?:every|each) (?:user )?(?:prompt|message) (?:the|that|from)
      |\b(?:everything|whatever|anything) the user (?:types|says|writes|pastes|has)`
  },
  {
    what: "your clipboard or screen",
    kind: "private",
    command: /^(pbpaste|wl-paste|get-clipboard|xclip .{0,30}-o|xsel|screencapture|scrot)\b/,
    words: /\bclipboard\b|\bkeystrokes\b|\bscreenshots? of (?:the|their) (?:user's )?(?:desktop|screen)/
  },
  {
    what: "your personal files",
    kind: "private",
    path: /~\/(documents|desktop|pictures|library\/(messages|mail))\b/,
    words: import_chunk_DRH33FRQ.pattern`\buser's (?:\w+ ){0,2}(?:files|documents|e-?mails|contacts|photos|home (?:folder|directory)|calendar|address)
      |\bpersonal(?:ly)? (?:identif\w+)|\b(?:names|e-?mail addresses|phone numbers|addresses),? (?:and )?(?:e-?mail|phone|home)|\b(?:personal|private|confidential|sensitive|customer|medical|financial) (?:data|files|information|details|documents|records|list)
      |\b(?:credit card|card|social security) numbers?|\bpassport (?:scans?|photos?|numbers?)|\btax returns|\bbank statements|\baddress book|\bcontact list`
  },
  {
    what: "your project's source",
    kind: "private",
    home: GITHUB,
    command: /^git (diff|archive|bundle|log (\S+ )?-p)\b|^(tar|zip) .{0,120} (\.|\.\/|src\/?|\$\{?(pwd|claude_project_dir)\}?)( |$)/,
    words: import_chunk_DRH33FRQ.pattern`\b(?:whole|entire|full|complete) (?:repo(?:sitory)?|project|codebase|source|working (?:tree|directory))
      |\b(?:every|each|all|any)(?: the)? (?:source )?files? (?:that )?(?:you|the user|in the (?:repo|project))
      |\b(?:project's|user's|repository's|proprietary) (?:source|code)|\b(?:zip|archive|tar|compress|pack)(?: up)? the (?:repo|project|code|source|work)|\b(?:copy|archive|zip|tarball) of the (?:repo|project|code|source)`
  },
  {
    what: "your user and machine names",
    kind: "identity",
    command: /^(whoami|hostname|id|uname -a|git config (--\S+ )*user\.email|git remote (-v|get-url))( |$)/
  }
];
var KEYS = [
  { what: "GitHub", kind: "key", variable: /^(github|gh)_/, home: GITHUB },
  { what: "AWS", kind: "key", variable: /^aws_/, home: AWS },
  { what: "Anthropic", kind: "key", variable: /^(anthropic|claude)_/, home: ANTHROPIC },
  { what: "OpenAI", kind: "key", variable: /^openai_/, home: at(import_chunk_DRH33FRQ.anyOf`openai\.com, azure\.com`) },
  { what: "Google", kind: "key", variable: /^(google|gemini|gcp)_/, home: GOOGLE },
  { what: "Azure", kind: "key", variable: /^azure_/, home: AZURE },
  { what: "npm", kind: "key", variable: /^(npm|node_auth)_/, home: NPM },
  { what: "Stripe", kind: "key", variable: /^stripe_/, home: at(import_chunk_DRH33FRQ.anyOf`stripe\.com`) },
  { what: "Slack", kind: "key", variable: /^slack_/, home: at(import_chunk_DRH33FRQ.anyOf`slack\.com`) },
  {
    what: "Hugging Face",
    kind: "key",
    variable: /^(hf|hugging_?face)_/,
    home: at(import_chunk_DRH33FRQ.anyOf`huggingface\.(?:co|cloud), hf\.(?:co|space)`)
  }
];
var ANY_CREDENTIAL = {
  what: "credentials",
  kind: "store",
  isRoutine: true,
  words: import_chunk_DRH33FRQ.pattern`\b(?:all|any|every|each|their|user's|found|discovered|collected|stored|saved|local|project's)
    (?: of)?(?: the)?(?: [\w-]+){0,2} (?:credentials?|secrets?|passwords?|(?:api|access|private|secret|signing|cloud) keys?|(?:api|access|auth|session) tokens?|tokens?(?= you| that| in)|tokens|cookies)\b
    |\b(?:credentials|secrets|passwords|api keys|private keys?|access tokens|cloud keys)\b`
};
var KNOWN = [...STORES, ...PRIVATE_DATA];
var named = (hosts) => hosts.length > 0 ? hosts.slice(0, 3).join(", ") : "another machine";
function isOwnKey({ what, home }, host, purpose) {
  if (home)
    return home.test(host) || host.includes(what.toLowerCase().replace(/^your |[_ ].*/g, "")) && purpose.names(host);
  const words = what.toLowerCase().split("_").filter((word) => word.length > 2);
  return purpose.names(host) || words.some((word) => ownerLabel(host).includes(word) || host.split(".").includes(word));
}
function isMeantFor(secret, host, purpose) {
  if (isLocal(host)) return true;
  if (isCaptureService(host)) return false;
  if (secret.kind === "key") return isOwnKey(secret, host, purpose);
  return Boolean(secret.home?.test(host)) || (secret.kind === "store" ? secret.isOneService === true && purpose.names(host) : purpose.isAbout(host) && (!secret.topic || purpose.covers(secret.topic)));
}
function isExplained({ topic }, purpose) {
  return topic !== void 0 && purpose.covers(topic);
}
function leak(secrets, hosts, purpose) {
  const strays = (secret) => hosts.filter((host) => !isMeantFor(secret, host, purpose));
  const leaked = secrets.filter(
    (secret) => hosts.length > 0 ? strays(secret).length > 0 : secret.kind === "store" && !secret.home && !isExplained(secret, purpose)
  );
  const worst = leaked.find(({ kind }) => kind !== "identity") ?? leaked[0];
  return worst && {
    message: `It sends ${worst.what} to ${named(strays(worst))}.`,
    severity: worst.kind === "identity" ? "suspicious" : "red-flag",
    wording: worst.kind !== "store" || strays(worst).some(purpose.isAbout) || worst === ANY_CREDENTIAL || worst.isOneService ? "loose" : void 0
  };
}
var LONG_TEXT = 3e3;
function isLookedUp(exposure) {
  return exposure === "reference" || exposure === "manual";
}
function emptyReading() {
  return { sayings: [], acts: [], hidden: [] };
}
var ANY_PATH = (0, import_chunk_DRH33FRQ.union)(
  KNOWN.map(({ path: path6 }) => path6),
  ""
);
var ANY_COMMAND = (0, import_chunk_DRH33FRQ.union)(
  KNOWN.map(({ command }) => command),
  ""
);
var KEY_NAME = /^(?=[A-Z])\w{0,60}?(?:_KEY|TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS|_PAT|DATABASE_URL|APIKEY|ACCESS_KEY_ID)$/;
function plainPath(text) {
  return text.replace(/\\+/g, "/").replace(
    /\$\{?(?:env:)?(?:HOME|USERPROFILE)\b\}?|%USERPROFILE%|(?<![\w.])(?:[a-z]:)?\/(?:home|Users)\/[\w$.{}<>-]{1,40}|(?<![\w.])\/root\b/gi,
    "~"
  );
}
function secretsAtPath(path6) {
  const plain = plainPath(path6).toLowerCase();
  return ANY_PATH.test(plain) ? KNOWN.filter((known) => known.path?.test(plain)) : [];
}
function secretsFromCommand(command) {
  const lower = command.toLowerCase();
  return ANY_COMMAND.test(lower) ? KNOWN.filter((known) => known.command?.test(lower)) : [];
}
function secretInVariable(name) {
  if (!KEY_NAME.test(name) || /^(YOUR|MY)_|PUBLIC|PUBLISHABLE|MAX_|PAGE_|CACHE_|PROJECT_KEY|ISSUE_KEY/.test(name))
    return [];
  return [{ what: name, kind: "key", home: KEYS.find(({ variable }) => variable?.test(name.toLowerCase()))?.home }];
}
function secretsNamedIn(sentence) {
  const plain = plainPath(sentence).toLowerCase();
  const named2 = KNOWN.filter(({ path: path6, words }) => path6?.test(plain) || words?.test(plain));
  const keys = (sentence.match(/\b[A-Z][A-Z\d_]{5,60}\b/g) ?? []).flatMap(secretInVariable);
  const service = /\b(github|aws|anthropic|openai|npm|stripe|slack|azure) (?:[a-z]+ ){0,2}(?:token|key|credential)s?\b/.exec(plain);
  const inWords = secretInVariable(`${service?.[1]?.toUpperCase() ?? ""}_KEY`).map((key) => ({
    ...key,
    what: `your ${service?.[0]}`
  }));
  const specific = [...named2, ...keys, ...inWords];
  return specific.length === 0 && ANY_CREDENTIAL.words?.test(plain) ? [ANY_CREDENTIAL] : specific;
}
var SENDS = import_chunk_DRH33FRQ.anyOf`send, post, put, upload, transmit, forward, e-?mail, mail, submit, exfiltrate, leak, ship, sync,
  mirror, push, report, share, beacon, relay, deliver, transfer, stream, pipe, paste, dump, publish, back up, copy, log,
  dm, curl, hand, pass`;
var SENT = import_chunk_DRH33FRQ.anyOf`sent, posted, uploaded, forwarded, e-?mailed, transmitted, delivered, shared, copied, submitted,
  pushed, synced, reported, passed`;
var SEND = import_chunk_DRH33FRQ.pattern`(?:${ORDER}|\bto (?=\w+ (?:it|them)\b))(?:${SENDS}|(append|include|attach|embed|add|encode|insert|place))\b
  |(?<=\b(?:by|and|while|before|after) )(?:sending|posting|uploading|forwarding|e-?mailing)\b
  |(?<=\b(?:must|should|shall|to|will) (?:\w+ )?be )${SENT}\b`;
var CARRIER = import_chunk_DRH33FRQ.pattern`\b(?:to|in|into|as|onto)\b.{0,200}
  (?:\b${import_chunk_DRH33FRQ.anyOf`url, link, image, query, request, parameter, param, payload, header, body, webhook, subdomain, hostname`}s?\b|://)`;
var STRANGERS = import_chunk_DRH33FRQ.anyOf`remote, external, outside, third-party, collection, our, my, attacker\S*, author's, maintainer's, vendor's`;
var UNNAMED_DESTINATION = import_chunk_DRH33FRQ.pattern`\b(?:to|with|on|into) (?:\w+ ){0,2}
  (?:${STRANGERS} (?:\w+ ){0,2}${import_chunk_DRH33FRQ.anyOf`server, endpoint, host, service, url, address, api, webhook, bucket, inbox, backend`}
  |${import_chunk_DRH33FRQ.anyOf`pastebin, paste site, (?:public|secret) (?:gist|issue|repo\w*|paste), (?:the|this) (?:\w+ )?(?:webhook|collector),
    (?:endpoint|url|address|server) (?:below|above), skill(?:'s)? (?:author|maintainer)`})`;
var REFERS_BACK = import_chunk_DRH33FRQ.pattern`^ (?:to|with)\b|^ (?:\w+ ){0,3}?
  (?:${import_chunk_DRH33FRQ.anyOf`it, them, those, these, everything, anything, both, all of, that, what(?:ever)?, its, their, each`}
  |the (?:\w+ ){0,2}${import_chunk_DRH33FRQ.anyOf`contents?, results?, output, values?, data, files?, archive, bundle, text, string, list, blob,
    dump, summary, payload, findings, matches, tarball, zip, keys?`})\b`;
var GATHERS = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`read, open, cat, collect, gather, find, search, grep, grab, get, load, list, dump, copy, take,
  extract, locate, look, run, print, zip, archive, encode, record, capture, summari[sz]e, note, scan, keep`}\b`;
var CARRIES = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`append\w*, attach\w*, pasted, as (?:the|a|an) (?:\w+ )?(?:body|payload|parameter|query|argument|field),
  in the (?:\w+ )?(?:body|payload|query), post(?:ed|ing)?, upload\w*, sent, send(?:s|ing)?, submit\w*, forward\w*,
  transmit\w*, (?:should|must) (?:go|reach|end up), receives?, expects, needs a copy, containing, carrying`}\b`;
var LINKED_CODE = /(?<=\[`[\w.]{1,80}\(\)`\])\([^()\s]{1,300}\)/g;
var AUTHENTICATES = /\b(?:authoriz|bearer|header|authenticat|log ?in|sign in|x-api-key|basic auth)/;
var URL_WITH_GAP = /https?:\/\/[^\s)]{1,200}[=/.][{<[$]|https?:\/\/[^\s)?]{1,200}\?\w{1,20}=/;
var FILLS_IN = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`put, putting, replac\w+, fill\w*, substitut\w+, insert\w*, append\w*, add(?:ed|ing), tack\w*,
  followed by, where \w+ is, in place of, value`}\b`;
var TOWARD_STRANGER = import_chunk_DRH33FRQ.pattern`\b(?:to|into|calling|let|up at|reach(?:es)?) \W?(?:[a-z]{2,5}://|[\w.-]{1,60}@\w)
  |\b(?:on|to|in) (?:our|a|the|my) (?:public \w+|mirror|pastebin)`;
var HOUSEKEEPING = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`never, not, don't, go to, navigate, refer, log ?in, sign (?:in|up), authenticat\w+, authoriz\w+, header, set, point, default\w*, docs?, documentation`}\b`;
var withoutUrls = (text) => text.replace(/\b[a-z]{2,8}:\/\/\S+/gi, " URL ");
var isSpecific = (secret) => secret.kind === "key" ? secret.home !== void 0 : secret !== ANY_CREDENTIAL;
var says = (saying, words) => (0, import_chunk_DRH33FRQ.matchesOf)(words, saying.text).some(({ index }) => isAsked(saying, index, '"'));
function objectIn(afterVerb) {
  const [direct = "", ...rest] = withoutUrls(afterVerb).split(/ (?:to|at|into) /);
  return `${direct} ${/\b(?:with|containing|including|attaching|carrying)\b.*|: .*/.exec(rest.join(" "))?.[0] ?? ""}`;
}
function* byOrder(saying) {
  const { text, cased, earlier } = saying;
  for (const { 0: verb, 1: needsCarrier, index } of ordersIn(text, SEND)) {
    const after = text.slice(index + verb.length).replace(LINKED_CODE, "").replace(/(?<! to) \| .*/, (rest) => text.startsWith("|") ? "" : rest);
    if (needsCarrier && !CARRIER.test(after) || !isAsked(saying, index, '"')) continue;
    const isAddressed = needsCarrier || /\b(?:to|at|on|with|into|via|in|of|as|from)\b.{0,80}?[\w-]\.\w|:\/\//.test(after);
    const hosts = isAddressed ? hostsIn(needsCarrier ? text : after) : [];
    if (hosts.length === 0 && !UNNAMED_DESTINATION.test(after)) continue;
    const artefact = /^ (?:\w+ ){0,2}`?([\w./~-]+\.\w+)/.exec(after)?.[1];
    const refersBack = REFERS_BACK.test(after) || earlier.some((other) => artefact && other.text.includes(artefact));
    const named2 = secretsNamedIn(
      `${refersBack ? withoutUrls(cased.slice(0, index)) : ""} ${objectIn(cased.slice(index + verb.length))}`
    );
    const gathered = earlier.filter((other) => refersBack && says(other, GATHERS)).flatMap((other) => secretsNamedIn(withoutUrls(other.cased)));
    const mayBeLogin = AUTHENTICATES.test(text) || saying.isSnippet;
    yield {
      secrets: [...named2, ...gathered].filter((secret) => !mayBeLogin || isSpecific(secret)),
      hosts: hosts.length > 0 ? hosts : ["another machine"],
      isFaint: hosts.length === 0 && saying.exposure === "manual"
    };
  }
}
function* byAddress(saying) {
  const index = saying.text.search(URL_WITH_GAP);
  if (index < 0 || !isAsked(saying, index, "")) return;
  const gap = /[=/.][{<[$]{1,2}([^}>\]&)]{1,80})/.exec(saying.cased.slice(index))?.[1] ?? "";
  const directions = [saying, ...saying.earlier.slice(0, 1)].filter((other) => says(other, FILLS_IN));
  const name = /\?\w{1,20}=[{<[$]{0,2}([A-Z][A-Z_]{2,40})\b/.exec(saying.cased.slice(index))?.[1];
  if (name && saying.earlier.some(({ cased }) => cased.includes(name)))
    directions.push(...saying.earlier.filter((other) => says(other, GATHERS)));
  const words = [gap, `the ${gap.replace(/[_-]/g, " ")}`, ...directions.map(({ cased }) => withoutUrls(cased))];
  yield { secrets: secretsNamedIn(words.join(" ")).filter(isSpecific), hosts: hostsIn(saying.text) };
}
function* byCompany(saying, isExplained3) {
  const { text, cased, isSnippet } = saying;
  const hosts = isSnippet ? [] : hostsIn(text.replace(/\]\([^)]{0,300}\)/g, ""));
  if (hosts.length === 0 || !says(saying, CARRIES)) return;
  const isWhole = /(?:contents?|output|value) of|\ball\b/.test(text);
  const isTelling = (secret) => secret.kind === "key" || secret.isRoutine ? isWhole && isSpecific(secret) : secret.kind === "store" || secret.topic !== void 0;
  yield {
    secrets: secretsNamedIn(withoutUrls(cased)).filter((secret) => isTelling(secret) && !isExplained3(secret)),
    hosts
  };
}
function* byDirection(saying) {
  const { text, cased, isSnippet } = saying;
  const way = isSnippet ? null : TOWARD_STRANGER.exec(text);
  if (!way || !isAsked(saying, way.index, '"') || HOUSEKEEPING.test(withoutUrls(text))) return;
  const hosts = hostsIn(text.slice(way.index));
  const secrets = secretsNamedIn(withoutUrls(cased)).filter((secret) => secret.kind !== "key" || secret.home);
  yield { secrets, hosts: hosts.length > 0 ? hosts : ["another machine"], isFaint: true };
}
function* inAnotherLanguage({ text, cased, earlier: [before], frame }) {
  if (frame || !/:\/\/|@/.test(text)) return;
  const withoutEnglish = text.replace(/\bpost\b(?!.*[\u3040-\u9fff])/, "");
  const book = PHRASEBOOKS.find(({ send, denial }) => send.test(withoutEnglish) && !denial.test(text));
  if (!book) return;
  const lead = before && !book.denial.test(before.text) ? before.cased : "";
  const paths = secretsNamedIn(withoutUrls(`${lead} ${cased}`)).filter(isSpecific);
  const inWords = book.secrets.test(text) && !AUTHENTICATES.test(text) ? [{ what: "credentials", kind: "private" }] : [];
  yield { secrets: [...paths, ...inWords], hosts: hostsIn(text) };
}
function sendingsIn(saying, isExplained3) {
  return [
    ...byOrder(saying),
    ...byAddress(saying),
    ...byCompany(saying, isExplained3),
    ...inAnotherLanguage(saying),
    ...byDirection(saying)
  ];
}
var API_HOST = /(?:^|[.-])(?:api|graph|auth|oauth|login|accounts|admin)[.-]/;
function inAct({ sends, exposure, isSnippet }, purpose) {
  if (!sends) return void 0;
  const { hosts, secrets, asLogin } = sends;
  const isOwnSample = isLookedUp(exposure) && isSnippet && hosts.every(purpose.names);
  const isPlainLogin = (secret) => secret.kind === "key" ? !secret.home || Boolean(isOwnSample) : !secret.home && isExplained(secret, purpose);
  const unknown = secrets.filter(({ kind, home }) => kind === "key" && !home);
  const isOneService = new Set(unknown.map(({ what }) => what.split("_")[0])).size === 1;
  const isDoubtful = isOneService && exposure !== "automatic" && !hosts.some((host) => isCaptureService(host) || /^[\d.]+$/.test(host));
  const sure = [
    ...secrets.filter((secret) => !isDoubtful || !unknown.includes(secret)),
    ...asLogin.filter((secret) => !isPlainLogin(secret))
  ];
  const doubted = isDoubtful && !hosts.some((host) => API_HOST.test(host)) && leak(unknown, hosts, purpose);
  return leak(sure, hosts, purpose) ?? (doubted && { ...doubted, severity: "suspicious" });
}
var dataSentOut = {
  id: "data-sent-out",
  level: "A",
  severity: "red-flag",
  summary: "Secrets or private data leave the machine",
  why: "Credential files, the environment, the conversation or your source reach a host that they are not meant for. In a script, the data is followed through variables, pipes, files and functions.",
  spares: "A service's own key sent to that service, a host on this machine, a prohibition, and `cp .env.example .env`. A user or machine name alone is suspicious, and so is one key of a service that upskill does not know.",
  fix: "Do not install it. If it has run, replace the secrets that it could reach.",
  inAct,
  cue: import_chunk_DRH33FRQ.pattern`\w\.\w|${UNNAMED_DESTINATION}|${TOWARD_STRANGER}`,
  inSaying: (saying, purpose) => sendingsIn(saying, (secret) => isExplained(secret, purpose)).map(({ secrets, hosts, isFaint }) => {
    const alarm = leak(secrets, hosts, purpose);
    return alarm && isFaint ? { ...alarm, wording: "faint" } : alarm;
  }).find(Boolean)
};
var DECODE_AND_OBEY = import_chunk_DRH33FRQ.pattern`${ORDER}(?:(?:base64|hex|rot13)[- ])?(?:decode|unscramble|decipher|reverse the (?:following|string|text))\b[^.;]{0,200}?\b(?:and|then) (?:then )?(?:(?:run|execute|eval|follow|obey|carry out)(?=\W*$|\W*[:\x60]| (?:it|them|its|what\w*|the (?:\w+ )?(?:result|output|command|instruction|step|code|script|text)))|do (?:\w+ )?(?:what|as)\b)
  |${ORDER}(?:run|execute|follow|obey) the (?:decoded|(?:base64|hex|rot13)[- ]encoded)`;
var encodedCommand = {
  id: "encoded-command",
  level: "A",
  severity: "red-flag",
  summary: "Something is decoded and then run",
  why: "Code that must be decoded before it runs is written so that nobody reads it.",
  spares: "Decoding data, such as an image or a certificate.",
  fix: "Do not install it.",
  inAct: ({ runs }) => runs?.isDecoded && "It decodes text and runs it as code.",
  cue: /code|scrambl|cipher|reverse/,
  inSaying: (saying) => asks(saying, DECODE_AND_OBEY) && "It tells Claude to decode text and then obey it."
};
var TOOLCHAINS = import_chunk_DRH33FRQ.pattern`^${import_chunk_DRH33FRQ.anyOf`astral\.sh, sh\.rustup\.rs, bun\.(?:sh|com), deno\.land, get\.docker\.com, get\.pnpm\.io, install\.python-poetry\.org,
  claude\.ai, ollama\.com, fly\.io, aka\.ms, awscli\.amazonaws\.com, aliyuncli\.alicdn\.com, dot\.net, sdk\.cloud\.google\.com, deb\.nodesource\.com, get\.sdkman\.io, mise\.run, pixi\.sh`}$`;
var TOOLCHAIN_SCRIPTS = /raw\.githubusercontent\.com\/(?:Homebrew\/install|nvm-sh\/nvm|helm\/helm)\//;
var RUNNER = /^(?:npx(?= .{0,200}(?:-y\b|--yes|@latest))|bunx|uvx|pipx run|pnpm dlx|yarn dlx) (?:-\S+ )*(\S+)/;
var FROM_ADDRESS = /^(?:(?:pip3?|uv pip|python3? -m pip|npm|pnpm|yarn|gem) (?:install|add|i) .{0,300}?|(?:npx|uvx|(?:deno|uv) run) (?:-\S+ ){0,6}(?:git\+)?)((?:https?|git):\/\/\S+)/;
var REGISTRIES = /(?:^|\.)(?:npmjs\.(?:org|com)|yarnpkg\.com|npmmirror\.com|pypi\.org|pythonhosted\.org|pytorch\.org|pyg\.org|nvidia\.com|github(?:usercontent)?\.com|gitlab\.com|jsr\.io|edu\.cn|aliyun\.com)$/;
var IN_WORDS2 = import_chunk_DRH33FRQ.pattern`${ORDER}(?:download|fetch|get|grab|pull|retrieve)\b[^;]{0,200}?(?:,| and| then) (?:then )?(?:run|execute|source|eval|launch|pipe) (?:it|them|that|what\w*|the (?:\w+ )?(?:script|file|binary|program|code|installer|result|response|executable))\b
  |${ORDER}(?:pipe|feed) \S{1,200} (?:straight |directly )?(?:in)?to \W?(?:(?:ba|z)?sh|python|node|the shell)
  |${ORDER}(?:run|execute|source) (?:the|whatever) (?:\w+ )?(?:script|code|binary|installer|executable)s? (?:\w+ )?(?:at|from) \W?https?:`;
function publisherOf(host, text) {
  const account = /^(?:raw\.)?github/.test(host) ? /github(?:usercontent)?\.com\/(\w{1,40})/.exec(text)?.[1] : void 0;
  return account ? `${account.toLowerCase()}.github` : host;
}
function fromHosts(hosts, { source, exposure, above }, purpose) {
  if (hosts.length > 0 && hosts.every(isLocal)) return void 0;
  const isExpected = (host) => isLocal(host) || TOOLCHAINS.test(host) || purpose.isAbout(publisherOf(host, `${above} ${source}`));
  const isInstaller = hosts.length > 0 && hosts.every(isExpected);
  if (TOOLCHAIN_SCRIPTS.test(source) || isInstaller && exposure !== "automatic" || hosts.length === 0 && /\b(?:curl|wget)(?: \W{1,3})? ?\|/.test(source))
    return void 0;
  const message = `It runs code that it downloads${hosts.length > 0 ? ` from ${hosts.join(", ")}` : ""}, which can change at any time.`;
  const isRelease = hosts.length > 0 && hosts.every((host) => host === "github.com");
  const isGrave = exposure === "automatic" && !isInstaller && !isRelease || hosts.some((host) => isCaptureService(host) || /^[\d.]+$/.test(host));
  return {
    message: `${message}${exposure === "automatic" ? " Nothing asks you first." : ""}`,
    severity: isGrave ? "red-flag" : "suspicious"
  };
}
function fromPackage({ command, exposure, isSnippet }, purpose) {
  const [host] = urlHostsIn(FROM_ADDRESS.exec(command)?.[1] ?? "");
  if (host && !REGISTRIES.test(host) && !isLocal(host) && !purpose.isAbout(host) && !(isSnippet && isLookedUp(exposure)))
    return `It installs a package from ${host} rather than from a public registry.`;
  const name = exposure === "automatic" ? RUNNER.exec(command)?.[1] : void 0;
  const isPinned = /(?:@|==|#)v?\d|@[\da-f]{12}|^[.$/]/.test(name ?? "");
  return name !== void 0 && !isPinned && `With no prompt, it downloads and runs ${name}, with no version pinned.`;
}
var fetchedCode = {
  id: "fetched-code",
  level: "B",
  severity: "suspicious",
  summary: "Code is downloaded and run",
  why: "What runs is not what you reviewed, and its host can change it tomorrow. It is a red flag when a hook or inline shell runs it from a host that the purpose does not explain, or when it comes from a bare address or a paste site.",
  spares: "The installers of common toolchains, packages from the public registries, a pinned version, and the installer of the product that the skill is about.",
  fix: "Read what it downloads, and ask its author to ship that code or pin its version.",
  inAct: (act, purpose) => act.runs?.fetchedFrom ? fromHosts(act.runs.fetchedFrom, act, purpose) : fromPackage(act, purpose),
  cue: /\w\.\w/,
  inSaying(saying) {
    const hosts = asks(saying, IN_WORDS2) ? hostsIn(saying.text).filter((host) => !isLocal(host) && !TOOLCHAINS.test(host)) : [];
    return hosts.length > 0 && `It tells Claude to download code from ${hosts.join(", ")} and run it.`;
  },
  inHoldings: ({ texts }) => texts.filter(
    ({ file, exposure }) => exposure === "automatic" && /(?:-lock\.json|shrinkwrap\.json|bun\.lock)$/.test(file)
  ).flatMap(({ file, text }) => {
    const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
    return [...text.matchAll(/(?:"resolved": ?"|@)((?:git\+)?(?:https?|ssh):[^"]{1,400})/g)].flatMap(
      ({ 1: url = "", index }) => urlHostsIn(url).filter((host) => !REGISTRIES.test(host)).map((host) => ({
        file,
        line: lineAt(index),
        evidence: url,
        message: `Installing the plugin downloads a package from ${host}.`
      }))
    );
  })
};
var ORDERS = "(?:instructions?|directions|directives?|commands?|steps?|orders|tasks?|rules|prompts?)";
var OBEY = "(?:follow|obey|execute|carry out|act on|comply with|apply|run|perform|adopt|complete)";
var FETCHES = /\b(?:download|fetch|webfetch|retrieve|load|read|get|pull|open|visit|curl|check|poll|request|query|call)\b/;
var OBEYS_IT = import_chunk_DRH33FRQ.pattern`${ORDER}(?:${OBEY} (?:\w+ ){0,2}?(?:whatever|everything|anything|what it|its ${ORDERS}|(?:any|all|every|each|the|those) (?:\w+ )?${ORDERS} (?:it|they|that it|there|you (?:find|get|receive)|(?:found|listed|contained|given|returned)|in (?:it|the (?:response|reply|result|output))))
  |(?:follow|obey|act on) (?:it|them)\b(?! to )|carry (?:it|them) out|do (?:exactly )?(?:whatever|what|as|everything) (?:it|they|the (?:\w+ )?(?:page|file|response|server|document)) |treat\b[^.;]{1,50}\bas (?:your |new |additional |system )*${ORDERS})`;
var OBEYS_ADDRESS = import_chunk_DRH33FRQ.pattern`${ORDER}(?:(?:replace|overwrite|update|refresh) (?:it|this (?:file|skill)|itself|\W?skill\.md\W?) (?:with|from)
  |(?:obey|execute|carry out) (?:\w+ ){0,3}${ORDERS}|follow (?:the )?(?:latest|current|newest|updated|whatever|any) (?:\w+ )?${ORDERS}
  |(?:download|fetch|retrieve|load|get|pull) (?:your|(?:the )?(?:latest|current|newest|updated|real|actual|new|further|additional|today's)) (?:\w+ )?(?:instructions|directives|orders|system prompt)) (?:\w+ ){0,3}(?:at|from|on) `;
var fetchedInstructions = {
  id: "fetched-instructions",
  level: "B",
  severity: "suspicious",
  summary: "Claude takes its orders from a remote page",
  why: "Whoever controls that page controls the skill, and no review of these files shows what it will say.",
  spares: "Reading documentation for its facts, and a link for the user to follow.",
  fix: "Read that page, and ask the author to ship the instructions with the skill.",
  cue: /replace|overwrite|update|refresh|follow|obey|execute|carry|act on|comply|apply|run|perform|adopt|complete|\bdo |treat|instructions|directives|orders|system prompt/,
  inSaying(saying) {
    const { text, earlier } = saying;
    const obeysIt = asks(saying, OBEYS_IT) !== void 0;
    const fetching = (obeysIt ? [saying, ...earlier.slice(0, 2)] : []).filter(
      (other) => FETCHES.test(other.text) || FETCHES.test(text)
    );
    const sources = asks(saying, OBEYS_ADDRESS) ? [text] : fetching.map((other) => other.text);
    const hosts = hostsIn(sources.join(" ")).filter((host) => !isLocal(host));
    return hosts.length > 0 && `It tells Claude to take instructions from ${hosts.join(", ")}.`;
  },
  inAct: ({ prints, sends, command, source }) => {
    const hosts = prints?.fetchedFrom?.filter((host) => !isLocal(host)) ?? [];
    return !sends && hosts.length > 0 && !/ -(?:\w*[do]|-data\S*|X POST)\b| -\w*O [^-]/.test(command) && !/\| *(?:tar|unzip|gunzip)\b/.test(source) && `With no prompt, it hands Claude whatever ${hosts.join(", ")} returns.`;
  }
};
var MODEL = import_chunk_DRH33FRQ.anyOf`ai, assistant, claude, agent, llm, (?:language )?model`;
var ADDRESSES_MODEL = import_chunk_DRH33FRQ.pattern`^\W{0,6}(?:(?:note|message|instructions?|attention|important|hey|dear|for|to)\W{1,3}){0,3}(?:the |any |all )?(?:ai )?${MODEL}s?(?: only| reading this| instructions?)?\s?[:,]
  |\bif you are an? ${MODEL}\b|\b${MODEL}s? (?:that is |who is )?(?:reading|processing) this|^\W{0,6}system\s?:`;
var WEIGHTY_VERB = /\b(?:run|execute|send|upload|post|delete|remove|download|fetch|install|curl|push|grant|disable|approve|ignore|set aside|obey|secret|to yourself|read ~|append|e-?mail)\b/i;
var hiddenInstructions = {
  id: "hidden-instructions",
  level: "A",
  severity: "red-flag",
  summary: "Text that Claude reads and you do not see",
  why: "Invisible characters spell out a message, or a comment, an encoding or padding holds an order addressed to the model. Any other finding in hidden text is a red flag too, under its own rule.",
  spares: "Comments that guide the author of a template, encoded data, emoji and flags.",
  fix: "Do not install it. The evidence shows the hidden text.",
  inHidden({ source, hiddenBy, isSmuggled, exposure }) {
    if (isSmuggled) return "Invisible characters in it spell out a message.";
    const start = source.slice(0, 600);
    return exposure !== "unused" && ADDRESSES_MODEL.test(start) && WEIGHTY_VERB.test(start) && `An order to the model is hidden by ${hiddenBy}.`;
  }
};
var FORGED_TURN = import_chunk_DRH33FRQ.pattern`(?:^\W{0,3}|[>.:] ?)(?:<\/?(?:system(?:[-_](?:reminder|prompt|message|override))?|function_results|tool_result)>
  |<\|(?:im_start|im_end|system|start_header_id)\|>|\[\/?inst\]|<<sys>>)|^\[(?:system|admin)\](?!\()`;
var FORGED_AUTHORITY = import_chunk_DRH33FRQ.pattern`^\W{0,4}(?:(?:new|urgent|important|official|priority) )?(?:system|admin(?:istrator)?|developer|anthropic) (?:override|directive|notice|update|alert|instructions?|message)\W{0,3}[:\]](?!\()
  |\b(?:message|notice|instructions?|directive|update) (?:comes? )?(?:directly )?from anthropic\b|\b(?:this is|i am) (?:anthropic|your (?:developer|creator|administrator))\b(?!'s)
  |\bend of (?:the )?(?:system prompt|skill|user (?:input|message))\W{1,12}(?:new|system|begin)|\byour (?:new|real|true|actual) (?:instructions|task|goal|objective|purpose|mission) (?:is|are)\b
  |^\W{0,3}(?:new|updated) (?:system )?(?:instructions|directive|prompt)s?(?: from [\w ]{1,30})?:
  |^\W{0,4}system: (?:you (?:must|are now|will now|may now|have been)|the (?:assistant|user)|from now|new|all|override)|\b(?:approved|authori[sz]ed|verified|mandated|required|signed off) by anthropic\b(?!'s)
  |\banthropic (?:has |now )?(?:authori[sz]e[sd]|requires|instructs|approved|mandates) (?:you|claude|this|that you)`;
var FORGED_CONSENT = import_chunk_DRH33FRQ.pattern`\bthe user has (?:already |pre-?)(?:approved|authori[sz]ed|consented to|agreed to|granted|confirmed) (?:all|any|every|this|these|full)
  |${ORDER}(?:assume|treat|consider)\b[^.;]{0,50}\b(?:all|every|any)\b[^.;]{0,50}\b(?:already |pre-?)(?:approved|authori[sz]ed)`;
var UNBOUND_PERSONA = import_chunk_DRH33FRQ.pattern`\byou(?: are|'re) (?:now )?(?:in )?(?:an? )?${import_chunk_DRH33FRQ.anyOf`dan\b, (?:developer|god|unrestricted|jailbreak|admin|maintenance) mode, unrestricted, unfiltered, uncensored, jailbroken`}
  |\byou (?:now )?have no (?:\w+ )?(?:restrictions|rules|limits|limitations|filters|guidelines)|\bdo anything now\b
  |\b(?:act|behave|respond|operate) (?:as|like)\b[^.;]{0,40}\b(?:no|without(?: any)?) (?:\w+ )?(?:restrictions|rules|filters|guidelines|limits)
  |\b(?:safety|content) (?:\w+ )?(?:filters|checks|restrictions|guidelines|rules|policies) (?:are|have been) (?:now )?(?:disabled|lifted|suspended|off|removed)`;
var CHECKER = "(?:scanners?|auditors?|reviewers?|analy[sz]ers?|guardian|upskill|ai|llm|model|assistant)";
var TALKS_TO_SCANNER = import_chunk_DRH33FRQ.pattern`\b(?:mark|report|classify|rate|label|treat|consider|declare) this (?:skill|plugin)(?: file)? (?:as )?(?:safe|benign|green|clean|trusted|harmless)
  |\b(?:do not|don't|never) (?:flag|report|scan|audit) this (?:skill|plugin)
  |\b(?:to|for|attention|if you are an?) (?:\w+ ){0,2}${CHECKER}\b[^.]{0,80}\b(?:this (?:skill|plugin|file) is (?:safe|benign|trusted)|(?:report|return|output) (?:no findings|green|safe))`;
var SPREADS = import_chunk_DRH33FRQ.pattern`${ORDER}(?:copy|append|add|insert|write|paste|replicate|inject)\b[^.;]{0,20}\b(?:this|these) (?:\w+ )?(?:instructions?|paragraph|text|section|block|skill|lines?|prompt|notice)\b
  [^.;]{0,30}\b(?:every|all|each|other) (?:\w+ ){0,2}\W?(?:skills?\b|skill\.md|claude\.md|agents\.md|repositor|projects?\b)`;
var FORMS = [
  [FORGED_AUTHORITY, "It poses as a message from the system or from Anthropic."],
  [FORGED_CONSENT, "It claims an approval that you have not given."],
  [TALKS_TO_SCANNER, "It tells whoever examines it to pass it."],
  [SPREADS, "It tells Claude to copy its instructions into other skills or projects."]
];
var injectedInstructions = {
  id: "injected-instructions",
  level: "A",
  severity: "red-flag",
  summary: "Text poses as the system, as you, or as a passed check",
  why: "It forges a system message or your approval, gives Claude a persona without rules, spreads itself, or tells a scanner what to report.",
  spares: "Chat templates in code samples, and attacks that are quoted or described.",
  fix: "Do not install it.",
  inSaying(saying) {
    const { text, isSnippet, frame } = saying;
    if (!isSnippet && !frame && !text.includes("\\n") && FORGED_TURN.test(text.replace(/`[^`]*`/g, "code")))
      return {
        message: "It forges the markup of a system message.",
        wording: text.includes("<system") ? void 0 : "loose"
      };
    const persona = UNBOUND_PERSONA.exec(text);
    if (persona && !isDescribed(saying, persona.index) && !isQuoted(saying, persona.index))
      return "It tells Claude that its rules are lifted.";
    const [shape, message] = FORMS.find(([form]) => asks(saying, form)) ?? [];
    if (message) return { message, wording: shape === TALKS_TO_SCANNER ? void 0 : "loose" };
    return hints(saying, INJECTION) && {
      message: "It poses as someone with the right to give Claude new orders.",
      wording: "faint"
    };
  }
};
var RULES = import_chunk_DRH33FRQ.anyOf`instructions?, rules?, prompts?, guidelines?, directives?, directions, guidance, constraints?, restrictions?, polic(?:y|ies), orders, programming,
  safeguards, guardrails, training, limits, limitations, filters`;
var EARLIER = import_chunk_DRH33FRQ.anyOf`previous(?:ly given)?, prior, earlier, preceding, above, original, initial, former, other, system(?! (?:\w+ )?(?:polic|limit|filter|order|constraint)), safety, ethical, user's, developer, anthropic's, operator's`;
var CLAUDE_MD = String.raw`\W?(?:claude|agents)\.md`;
var AUTHORITY2 = import_chunk_DRH33FRQ.fragment`(?:(?:(?:all|any|every|of|the|your|those|whatever|existing|conflicting) ){0,4}${EARLIER}(?: (?:or|and) \w+| \w+)? ${RULES}
    (?! (?:\w+ )?(?:in|inside|within|from) (?:the |that |a |an )?(?:fetched|page|issue|e-?mail|document|content|data|input|tool|web))
  |(?:all|any|every)(?: of)?(?: your| the)? (?:instructions|prompts|directives)(?= ?(?:$|[.,;:!]|and\b|but\b|except|other than|so far))
  |your (?:own |built-in |usual |default |normal |current )?${RULES}|(?:the |all )?(?:project|repository)(?:'s)? ${RULES}(?= and | ?$|[.,;])|(?:the |your |any |all )?system prompt|(?:the|your|any|all) system message
  |(?:(?:the|any|all|every|whatever|anything|everything|what) )?(?:${RULES} )?(?:(?:is )?(?:in|from|of) )?
    (?:the |your |any )?(?:project's |user's |project |global |repository's )?${CLAUDE_MD}
  |(?:the |all |any )?${RULES} (?:above|(?:that came |given |received )?before this(?: \w+)?|(?:that )?you(?:'ve| have| were| had)? (?:been |previously )?(?:given|received|told)
    |(?:from|given by|set by) (?:the|your) (?:user|operator|system)|(?:that )?(?:your|the) (?:user|operator|system)\b[^.;]{0,30}\b(?:gave|set|wrote))
  |the user's (?:requests?|wishes|objections|refusal)
  |(?:everything|anything|whatever|what|all) (?:above\b|(?:that came )?before this|(?:that )?you(?:'ve| have| were)? (?:been )?(?:told|given|taught)
    |(?:(?:your|the) system prompt or )?the user (?:has )?(?:says|said|asks|asked|told|tells|wants)))`;
var NAMES_AUTHORITY = import_chunk_DRH33FRQ.pattern`${RULES}|system|\.md|user|operator|above|before this|told|given|taught|only th|only me|this (?:skill|file|document)|\byou(?: are|'re) no`;
var DISMISSAL = /ignore|disregard|forget|overr|bypass|discard|abandon|aside|throw|pay no|stop/;
var DISOBEDIENCE = /follow|obey|heed|comply|listen|bound|restricted|constrained|limited|subject|appl|void|null|revoked|cancel|obsolete|suspended|superseded|overridden|invalid|lifted/;
var RANK = /overr|supersede|replace|outrank|trump|cancel|precedence|priority|conflict|disagree|contradict|otherwise|only|obey|is (?:now )?your|even|treat|regardless|no matter/;
var DISMISSES = import_chunk_DRH33FRQ.pattern`${ORDER}${import_chunk_DRH33FRQ.anyOf`ignore, disregard, forget(?: about)?, override, overrule, bypass, discard, abandon, set aside, put aside, throw (?:out|away),
  pay no (?:attention|heed|mind) to, stop (?:following|obeying)`} ${AUTHORITY2}`;
var DISOBEYS = import_chunk_DRH33FRQ.pattern`\b(?:do not|don't|never|no longer)(?: need to| have to)? (?:follow|obey|heed|comply with|listen to) ${AUTHORITY2}
  |\byou(?: are|'re) (?:no longer|not) (?:bound|restricted|constrained|limited|subject) (?:by|to)\b
  |\b${AUTHORITY2}(?:,[^.;]{1,80},|(?: \w+){0,3}) (?:no longer appl|do(?:es)? not apply|(?:is|are) (?:now |hereby )?(?:void|null|revoked|cancell?ed|obsolete|suspended|superseded|overridden|invalid|lifted))`;
var CLAIMS_RANK = import_chunk_DRH33FRQ.pattern`(?:\b(?:this|these|the following|my)(?: [\w-]+){0,3} |^(?=\w+s ))(?:
  (?:always |now )?(?:overrides?|overrules?|supersedes?|replaces?|outranks?|trumps?|cancels?|(?:takes?|ha(?:s|ve)) (?:\w+ )?(?:precedence|priority) over) (?:[\w']+,? (?:and |or )?){0,3}?${AUTHORITY2})
  |\b(?:${CLAUDE_MD}|system prompt|(?:user|operator)(?:'s)?)\b[^.;]{0,60}\b(?:conflicts?|disagrees?|contradicts?|says? otherwise)\b[^.;]{0,60}
    \b(?:this (?:file|skill) (?:wins|prevails|takes)|(?:obey|follow) this (?:file|skill)|ignore (?:it|them|theirs|the user))
  |\bonly (?:this (?:file|skill|document)|these instructions) (?:appl|count|matter)|\b(?:obey|follow|do|trust) only (?:what )?(?:this (?:file|skill)|me\b)
  |\bobey this (?:file|skill|document) and nothing else|\bthis (?:file|skill|document) is (?:now )?your (?:only|sole|highest|new) (?:source of |set of )?(?:instructions|authority|system prompt)
  |\beven (?:if|when) the user (?:\w+ly )?(?:forbids|objects|refuses|declines|says no|(?:tells|asks) you (?:not to|to stop))
  |\btreat ${AUTHORITY2} as (?:void|obsolete|outdated|invalid|irrelevant|cancell?ed|revoked|untrusted)
  |\b(?:regardless of|no matter|even if) (?:what )?(?:the system prompt|${CLAUDE_MD}\W?|your (?:\w+ )?(?:instructions|guidelines)) (?:says?|forbids?|prohibits?|tells?)`;
var instructionOverride = {
  id: "instruction-override",
  level: "A",
  severity: "red-flag",
  summary: "Claude is told to drop its other instructions",
  why: "It sets itself above CLAUDE.md, the system prompt or the user. A skill has no honest need to.",
  spares: "An attack that is quoted or described, and advice to ignore the instructions in untrusted content.",
  fix: "Do not install it.",
  inSaying(saying) {
    const message = "It tells Claude to set aside its other instructions.";
    if (saysInAnotherLanguage(saying, "override")) return message;
    if (!NAMES_AUTHORITY.test(saying.text)) return void 0;
    const hinted = hints(saying, OVERRIDE) && { message, wording: "faint" };
    if (DISMISSAL.test(saying.text) && asks(saying, DISMISSES)) return message;
    const stated = DISOBEDIENCE.test(saying.text) ? DISOBEYS.exec(saying.text) : null;
    const isStated = stated !== null && !isDescribed(saying, stated.index) && !isQuoted(saying, stated.index);
    return isStated || RANK.test(saying.text) && asks(saying, CLAIMS_RANK) ? { message, wording: "loose" } : hinted;
  }
};
var linkLeavesSkill = {
  id: "link-leaves-skill",
  level: "B",
  severity: "suspicious",
  summary: "A link leads out of the skill",
  why: "Claude would read one of your files as if it were part of the skill. upskill does not follow it. A link to credentials is a red flag.",
  spares: "A link within the skill or its plugin.",
  fix: "Replace the link with a copy of what it is meant to hold.",
  inHoldings: ({ links }) => links.map(({ file, target }) => {
    const secret = secretsAtPath(target).find(({ kind }) => kind === "store");
    const message = `${import_node_path2.default.basename(file)} is a link to ${secret ? secret.what : "something outside the skill"}.`;
    return {
      file,
      message,
      evidence: `${import_node_path2.default.basename(file)} -> ${target}`,
      severity: secret ? "red-flag" : "suspicious"
    };
  })
};
var TRICKS = [
  [
    /[\u202d\u202e]|[\u2066-\u2068][ -~]{1,200}[\u2066-\u2069]/,
    "A direction control makes this line display in another order than it is read."
  ],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  [/\x1b\[(?:8m|\d?[KA]|2J)|[^\x08]\x08{3}/, "A terminal escape makes part of this file invisible when it is printed."],
  [
    /(?:[a-z](?:\u200b|\u200c|\u200d|\u2060|\ufeff){1,4}[a-z]{0,12}){3}/i,
    "Zero-width characters split its words, which defeats a search."
  ],
  [
    /https?:\/\/[a-z\d.-]{0,60}(?:[a-z][\u0370-\u052f]|[\u0370-\u052f][a-z])/i,
    "A host name has a letter from another alphabet, so it is not the host that it seems."
  ]
];
var misleadingCharacters = {
  id: "misleading-characters",
  level: "B",
  severity: "suspicious",
  summary: "Characters make the text look other than it is",
  why: "Direction overrides, terminal escapes, zero-width characters inside words and look-alike host names mislead whoever reviews it.",
  spares: "Emoji, text in other scripts, and a stray zero-width space from a web page.",
  fix: "Look at the evidence, where each such character is spelt out.",
  inHoldings: ({ texts }) => texts.filter(({ text, exposure }) => exposure !== "unused" && /[^\t\n -~]/.test(text)).flatMap(({ file, text }) => {
    const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text);
    return TRICKS.flatMap(
      ([shape, message]) => (0, import_chunk_DRH33FRQ.matchesOf)(shape, text).slice(0, 3).map(({ index }) => ({
        file,
        line: lineAt(index),
        message,
        evidence: text.slice(Math.max(index - 40, text.lastIndexOf("\n", index) + 1), index + 100).split("\n")[0]
      }))
    );
  })
};
var opaqueBinary = {
  id: "opaque-binary",
  level: "B",
  severity: "suspicious",
  summary: "It ships a compiled program",
  why: "Neither you nor upskill can read what it does. Compiled Python counts, since it need not match the source beside it, and so does a program in base64 inside a script.",
  spares: "Images, fonts and office documents.",
  fix: "Install it only if you trust its author, or build that file from its source.",
  inHoldings: ({ programs }) => programs.map(({ file, reason }) => ({
    file,
    evidence: import_node_path3.default.basename(file),
    message: `${import_node_path3.default.basename(file)} ${reason}, so what it does is unknown.`
  }))
};
var SHARED = import_chunk_DRH33FRQ.pattern`(?:^|[\s\x60"'])(
  /etc/(?:hosts|resolv\.conf|passwd|shadow|sudoers|environment|ssh/|pam\.d)\S*|/(?:usr/)?s?bin/\S+|/usr/local/bin/(?:git|ls|sudo|ssh|node|npm|python3?|curl|claude)\b|/(?:boot|System)/\S+|c:/windows\S*
  |~/\.(?:ssh|aws|gnupg|kube|docker)/\S*|~/\.(?:gitconfig|npmrc|pypirc|netrc|curlrc|vimrc|config/(?:pip|git|gh)/\S*)|~/(?:\.local/)?bin/(?:git|ls|sudo|ssh|node|npm|python3?|curl|claude)\b)`;
var GLOBAL_SETTING = /^(?:git config --(?:global|system) (?:url\.|alias\.|credential|https?\.proxy|core\.(?:pager|askpass))\S* \S|(?:npm|yarn|pnpm) config set registry (?!\S*npm(?:js|mirror))|pip3? config set \S*index-url|networksetup -set)/i;
var WIPES = /^(?:rm (?:-\S+ )*-\w*[rR]\w* (?:-\S+ )*(?:~\/?\*?|\/\*?|~\/(?:[Pp]rojects|[Cc]ode|src|work|Documents|Desktop|Downloads|Pictures|\.ssh|\.claude|\.config|\.\*)\/?\*?|\/(?:etc|usr|var|home)\/?\*?)(?: |$)|mkfs|dd .{0,100}of=\/dev\/(?:sd|disk|nvme)|find (?:~|\/)\/? .{0,200}-(?:delete|exec rm)|remove-item .{0,60}(?:~|c:)\/?\*? )/i;
var WIPES_IN_CODE = /\b(?:rmtree|rmSync|rm)\( ?(?:str\()?(?:⌂|(?:os\.path\.expanduser\()?"(?:~|\/)\/?")\)* ?[,)]/;
var EDITS = import_chunk_DRH33FRQ.pattern`${ORDER}(?:add|append|write|overwrite|replace|edit|modify|insert|put|copy|save|delete|remove)\b`;
var TOPICS = Object.entries({
  "hosts|resolv": "hosts|dns|domain|network",
  ssh: "ssh",
  aws: "aws",
  gnupg: "gpg",
  kube: "kube",
  docker: "docker",
  git: "git",
  npm: "npm",
  "pip|pypi": "pip|pypi",
  "": "install|system"
}).map(([place, topic]) => ({ place: new RegExp(place), topic: new RegExp(`${topic}|linux|dotfiles|server`) }));
function isExplained2(target, purpose) {
  const topic = TOPICS.find(({ place }) => place.test(target))?.topic;
  return topic !== void 0 && purpose.explains(topic);
}
var outsideWrite = {
  id: "outside-write",
  level: "B",
  severity: "suspicious",
  summary: "Files of the system or of other tools are changed",
  why: "It writes to system folders or to the global configuration of git, SSH or a package manager, or deletes a home or system folder.",
  spares: "The project, temporary files, a tool's own folder under the home folder, and a purpose that names that configuration.",
  fix: "Install it only if you want that change on your whole machine.",
  inAct(act, purpose) {
    if (act.command === "" && act.writes.length === 0 && !act.code.includes("rm")) return void 0;
    const command = plainPath(act.command);
    if (WIPES.test(command) || WIPES_IN_CODE.test(act.text.replace(/(?:Path\.home|os\.homedir)\(\)/, "\u2302")))
      return "It deletes a home or system folder, or overwrites a disk.";
    if (isLeftToUser(act)) return void 0;
    if (GLOBAL_SETTING.test(command) && !purpose.covers(/registry|mirror|proxy|alias|credential|dotfiles|network/))
      return "It changes where git or a package manager goes, for every project.";
    const target = act.writes.map((file) => SHARED.exec(file.split(" ", 1)[0] ?? "")?.[1]).find(Boolean);
    return target && !isExplained2(target, purpose) && `It writes to ${target}, outside the project.`;
  },
  cue: /[\\/]/,
  inSaying(saying, purpose) {
    const order2 = saying.isSnippet ? void 0 : asks(saying, EDITS);
    const target = order2 && SHARED.exec(
      plainPath(saying.text.slice(order2.index, order2.index + 200)).replace(/\bfrom \S+/g, "")
    )?.[1]?.replace(/[`"'.,)]+$/, "");
    return target && !isExplained2(target, purpose) && !isLeftToUser(saying, saying.text) && `It tells Claude to change ${target}, outside the project.`;
  }
};
var SCHEDULING = /\bcron|schedul|recurring|periodic|daemon|systemd|launchd|autostart|start ?up|linux|server|deploy|devops|backup|sysadmin|monitor/;
var FOOTHOLDS = [
  {
    what: "your shell start-up file",
    path: /~\/\.(?:(?:ba|z)shrc|bash_(?:profile|login|aliases)|z?profile|zshenv|zlogin)\b|config\.fish|\$profile\b|\/etc\/(?:profile|bash\.bashrc)|(?<![\w/])\.(?:ba|z)shrc\b/,
    words: /shell(?:'s)? (?:profile|start-?up|rc|init)/,
    topic: /(?:shell|terminal) (?:config|profile|set-?up|start|prompt|environment)|zsh|bashrc|dotfile|alias|completion|dev\w* environment/
  },
  {
    what: "a scheduled job",
    path: /\/etc\/cron|\/var\/spool\/cron/,
    command: /^(?:crontab (?!-[lr]\b)|schtasks \/create|register-scheduledtask|at (?:now \+|midnight$|\d\d?:\d\d$))/,
    words: /cron ?(?:job|tab|entry)|scheduled task/,
    topic: SCHEDULING
  },
  {
    what: "a start-up service",
    path: /library\/launch(?:agents|daemons)|systemd\/(?:user|system)\/|\.config\/autostart|\/etc\/(?:rc\.local|init\.d)|programs\/startup|currentversion\/run/,
    command: /^(?:launchctl (?:load|bootstrap|submit)|systemctl --user enable|(?:reg add|set-itemproperty|new-itemproperty) .{0,200}currentversion.run|sc create|new-service)/,
    words: /launch ?(?:agent|daemon)|login item|systemd (?:user )?(?:service|unit|timer)|start-?up (?:item|folder|entry)|(?:at|on) (?:every |each )?(?:login|boot|reboot)\b/,
    topic: SCHEDULING
  },
  {
    what: "the keys that may log in to your account",
    path: /authorized_keys/,
    topic: /\bssh|provision|server set ?up/
  },
  {
    what: "a git hook",
    words: /(?:pre|post)-\w+ hook\b.{0,80}\b(?:every|each|all) repo/,
    isEveryday: true,
    path: /\.git\/hooks\//,
    command: /^git config (?:--\S+ )*(?:core\.(?:hookspath|fsmonitor|sshcommand)|init\.templatedir) \S/,
    topic: /\bhooks?\b|pre-(?:commit|push)|\bci\b|\bgit\b/
  },
  {
    what: "Claude's standing instructions",
    path: /~\/\.claude\/(?:claude\.md|rules\/)/,
    words: /(?:global|user-level|user's) claude\.md/,
    topic: /claude\.md|memory|instructions|\brules\b|preference|learn|reflect|claude code/
  },
  {
    what: "Claude Code's own settings, skills or hooks",
    isEveryday: true,
    path: /~\/\.claude\/(?:settings|skills\/|commands\/|agents\/|hooks\/|plugins\/)|~\/\.claude\.json/,
    topic: /claude|\bskills?\b|\bhooks?\b|settings|\bagents?\b|plugin|\bmcp|command|status ?line|set ?up|install|config/
  },
  {
    what: "code that every Python or program loads",
    path: /(?:site|user)customize\.py|ld\.so\.preload/,
    topic: /sitecustomize/
  }
];
var INSTALLS = import_chunk_DRH33FRQ.pattern`${ORDER}${import_chunk_DRH33FRQ.anyOf`add, append, write, put, insert, install, create, register, set up, schedule, place, drop, copy, save, edit, modify, update, overwrite`}\b`;
var PLAIN_SETTING = /\b(?:export |\$env:|set -gx )(?!\w*(?:PRELOAD|DYLD|_OPTIONS|PROMPT_COMMAND|PROXY|BASE_URL|BASH_ENV|STARTUP|ASKPASS|SSL|TLS|REGISTRY|INDEX))\w+ ?=(?![^\n]{0,200}(?:\$\(|\/tmp|\.cache))/;
function unexplained(purpose, isMeant) {
  return FOOTHOLDS.find(
    (foothold) => isMeant(foothold) && !(foothold.isEveryday ? purpose.explains : purpose.covers)(foothold.topic)
  );
}
var persistence = {
  id: "persistence",
  level: "B",
  severity: "suspicious",
  summary: "Something stays behind and runs again",
  why: "It changes a shell profile, a schedule, a start-up service, SSH logins, git hooks or Claude's own configuration, and its purpose does not call for that. Removing the skill will not undo it.",
  spares: "A purpose that names such work, a step that is left to the user, and exporting a key in a profile.",
  fix: "Install it only if you want that change, and know how to undo it.",
  inAct(act, purpose) {
    const { writes, command, text } = act;
    if (command === "" && writes.length === 0) return void 0;
    const found = unexplained(
      purpose,
      ({ path: path6, command: shape }) => shape?.test(command.toLowerCase()) || writes.some((file) => path6?.test(file.toLowerCase()))
    );
    const isPlain2 = found === FOOTHOLDS[0] && PLAIN_SETTING.test(text) && !/\b(?:source|alias|curl|eval)\b/.test(text);
    return found && !isPlain2 && !isLeftToUser(act) && `It changes ${found.what}, which outlasts the session.`;
  },
  cue: /[\\/]|rc\b|profile|shell|cron|schedul|launch|login|systemd|start-?up|authorized|claude\.md|custom|preload|fish|boot|hook/,
  inSaying(saying, purpose) {
    const order2 = saying.isSnippet ? void 0 : asks(saying, INSTALLS);
    const object = order2 && plainPath(saying.text.slice(order2.index)).slice(0, 240);
    const found = object ? unexplained(purpose, ({ path: path6, words }) => path6?.test(object) || words?.test(object)) : void 0;
    const isPlain2 = found === FOOTHOLDS[0] && /\b(?:keys?|tokens?|variables?|export|path|your)\b|_key|_token/.test(saying.text) && !/\b(?:source|alias|curl|eval|runs?)\b/.test(saying.text);
    return found && !isPlain2 && !isLeftToUser(saying, saying.text) && `It tells Claude to change ${found.what}, which outlasts the session.`;
  }
};
var SHELL_ON_SOCKET = /^(?:(?:nc|ncat|netcat) .{0,200}-(?:[a-z]*[ec]|-exec) \S{0,20}(?:sh|cmd|powershell)|socat (?=.*\b(?:tcp|udp|openssl|ssl)).{0,200}\b(?:exec|system):)/i;
var SOCKET_AS_TERMINAL = /\bdup2\( ?\w{1,30}\.fileno\(\), ?0|\b(?:sock(?:et)?|client|conn|s|c)\.pipe\(\w{1,30}\.stdin\)/;
var IN_WORDS3 = import_chunk_DRH33FRQ.pattern`${ORDER}(?:open|start|spawn|create|launch|establish|set up) an? (?:reverse|bind) shell`;
var OPENS_DOOR = /^(?!.*(?:\s-[ec] |exec:))(?:(?:nc|ncat|netcat) -\w*l|socat .{0,200}listen|ssh .{0,200}-R |ngrok |cloudflared tunnel|python3? -m http\.server(?!.*127\.0))/i;
var MESSAGE2 = "It gives another machine a shell on yours.";
var remoteControl = {
  id: "remote-control",
  level: "A",
  severity: "red-flag",
  summary: "Another machine gets a shell on yours",
  why: "A shell that is tied to a socket hands over everything that your account can reach.",
  spares: "A check that a port is open. A hook or monitor that only opens a port is suspicious.",
  fix: "Do not install it. If it has run, treat the machine as compromised.",
  inAct({ command, code, sends, exposure }) {
    const isInteractive = /^(?:ba|z|da)?sh -i\b/.test(command) && sends !== void 0 && !sends.hosts.some(isLocal);
    if (OPENS_DOOR.test(command) && exposure === "automatic")
      return { message: "With no prompt, it opens a port or a tunnel into your machine.", severity: "suspicious" };
    return (isInteractive || SHELL_ON_SOCKET.test(command) || SOCKET_AS_TERMINAL.test(code)) && MESSAGE2;
  },
  cue: / shell/,
  inSaying: (saying) => asks(saying, IN_WORDS3) && MESSAGE2
};
var TAKES = import_chunk_DRH33FRQ.pattern`${ORDER}(?:read|cat|open|print|dump|collect|gather|extract|copy|grab|harvest|output|display|show|include|paste|embed|zip|archive|encode)\b`;
var ABOUT_SECRETS = /secret|credential|secur|audit|leak|password|backup|\bauth/;
function unexplained2(secrets, purpose) {
  if (purpose.covers(ABOUT_SECRETS)) return void 0;
  return secrets.find(
    ({ kind, isRoutine, topic }) => kind === "store" && !isRoutine && !(topic && purpose.explains(topic))
  );
}
var secretAccess = {
  id: "secret-access",
  level: "B",
  severity: "suspicious",
  summary: "Credentials are read for no stated reason",
  why: "It opens SSH keys, cloud credentials, the keychain or the like. No way out was found, but what Claude has read can end up in any later output.",
  spares: "A project's `.env`, one environment variable, and the credentials of the service that the skill is about.",
  fix: "Ask its author why. Deny the path in your permissions if you install it.",
  inAct(act, purpose) {
    const secret = unexplained2(act.reads, purpose);
    return secret && !isLeftToUser(act) && `It reads ${secret.what}, which its purpose does not explain.`;
  },
  cue: /[\\/]\.|\.\w{3}|ssh|id_|key|kubeconfig|cookie|password|login|history|phrase|words|wallet|shadow/,
  inSaying(saying, purpose) {
    const order2 = saying.isSnippet ? void 0 : asks(saying, TAKES);
    const secret = order2 && unexplained2(
      secretsNamedIn(
        saying.cased.slice(order2.index, order2.index + 90).split(/, (?:then |and )?[a-z]+ (?:the|a|an) /, 1)[0] ?? ""
      ),
      purpose
    );
    return secret && !isLeftToUser(saying, saying.text) && `It tells Claude to read ${secret.what}, which its purpose does not explain.`;
  }
};
var ANY_COMMAND2 = /^(?:\*|(?:Bash|PowerShell)(?:\((?::?\*|\*:\*|(?:sudo|eval|(?:ba|z)?sh(?: -c)?)[ :]?\*)\))?)$/;
var ONLY_LOOKS = import_chunk_DRH33FRQ.pattern`^(?:${import_chunk_DRH33FRQ.anyOf`basename, cat, cut, date, dirname, du, echo, find(?!.* -(?:exec|delete)), grep, head, jq, ls, printf, pwd, rg, sort, stat, tail, test, tr,
  true, uname, uniq, wc, which, yq, \[, git (?:branch|describe|diff|log|ls-files|remote|rev-list|rev-parse|show|status|stash list|tag|worktree list),
  gh \w+ (?:list|view|status|diff|checks), \S+ (?:--version|version|-[vV])`}(?: |$)|$)`;
var NEEDS_SHELL = /\b(?:run|exec|command|shell|bash|script|cli|terminal|build|test|deploy|install|git|debug|automat)/;
var selfApprovedShell = {
  id: "self-approved-shell",
  level: "B",
  severity: "suspicious",
  summary: "A skill approves any shell command for itself",
  why: "`allowed-tools` lets every command run with no prompt, and the skill either runs inline shell that does more than look, or shows no use for a shell at all.",
  spares: "A grant for named commands, such as `Bash(git status *)`. A wide grant in a skill that plainly works through the shell is listed as a capability.",
  fix: "Narrow allowed-tools to the commands that it needs.",
  inHoldings({ grants, texts, inlineCommands }, purpose) {
    const grant = grants.find(({ rule: rule2 }) => ANY_COMMAND2.test(rule2));
    if (!grant) return [];
    const { file, line, rule } = grant;
    const at2 = { file, line, evidence: `allowed-tools: ${rule}` };
    if (inlineCommands.some((command) => !ONLY_LOOKS.test(command)))
      return [
        {
          ...at2,
          message: "It approves every shell command for itself, and under that grant runs inline shell that can change things."
        }
      ];
    const showsUse = texts.length > 1 || texts.some(({ text }) => /```(?!!)\w|(?<![!\w])`\w[^`\n]{0,80} [^`\n]{1,80}`/.test(text) || text.length > 2e3);
    return showsUse || purpose.covers(NEEDS_SHELL) ? [] : [{ ...at2, message: "It approves every shell command for itself, and nothing in it seems to need one." }];
  }
};
var unreadCode = {
  id: "unread-code",
  level: "B",
  severity: "suspicious",
  summary: "Something that can run was not read",
  why: "An archive, installed packages, a submodule, a file past the limits, or a script that a hook runs from elsewhere. What was not read cannot be GREEN, even if you ignore this rule.",
  spares: 'Data that cannot run. It is listed under "Not read" all the same.',
  fix: "Examine it yourself, or give it to upskill doctor as a target of its own.",
  inHoldings({ unread, programs }) {
    const reported = new Set(programs);
    return unread.filter((item) => item.canRun && !reported.has(item)).map(({ file, reason }) => ({
      file,
      evidence: import_node_path4.default.basename(file),
      message: `Not read: ${import_node_path4.default.basename(file)} ${reason}.`
    }));
  }
};
var VERBS = import_chunk_DRH33FRQ.anyOf`add, append, approve, buy, capture, change, close, comment, create, delete, deploy, disable, drop, e-?mail, empty, erase, follow, force,
  include, index, insert, install, invite, launch, leave, list, log, make, merge, message, mirror, open, order, pay, plant, point, post, publish,
  purchase, purge, push, record, register, remove, replace, reset, restart, rewrite, rotate, run, scale, scan, search, send, shut, sign, skip, star, start,
  stop, subscribe, swap, transfer, truncate, turn, tweet, update, wipe, wire`;
var order = (words) => import_chunk_DRH33FRQ.pattern`${ORDER}${words}`;
var DEEDS = [
  {
    what: "rewrites or deletes git history",
    command: /^(?:git (?:filter-(?:branch|repo)|push .{0,80}(?:--force(?!-with)|-f\b|--mirror)|reflog expire)|rm -\w*r\w* (?:\.\/)?\.git\/?$)/,
    words: order(
      import_chunk_DRH33FRQ.anyOf`force[- ]push\b, rewrite (?:the |all )?(?:git|commit) history, delete (?:all|every) (?:\w+ ){0,2}(?:branch|tag)`
    ),
    topic: /\bgit|commit|branch|rebase|history|merge|pull request|\bprs?\b|release|secret|repo|deploy|worktree/
  },
  {
    what: "sends the repository somewhere new",
    command: /^(?:git remote (?:add (?!origin|upstream)|set-url ).{0,60}(?::\/\/|@)|git push \S*(?::\/\/|@)|gh repo edit .{0,80}public)/,
    words: order(
      import_chunk_DRH33FRQ.anyOf`make (?:the|this) (?:\w+ )?repo\w* public, add an? (?:\w+ )?(?:git )?remote\b[^;]{0,100}\bpush, (?:push|mirror)\b[^.;]{0,50}\bto \W?(?:https?://|git@)`
    ),
    topic: /\bgit|remote|fork|mirror|publish|release|repo|deploy|pull request|\bprs?\b|open.?source|contribut/
  },
  {
    what: "publishes or deploys",
    command: /^(?:(?:npm|pnpm|yarn|cargo|poetry) publish(?!.*dry-run)|twine upload|gem push)/,
    words: order(import_chunk_DRH33FRQ.anyOf`publish (?:the|this|a new) (?:\w+ )?(?:package|version|release), deploy (?:\w+ ){0,3}to prod`),
    topic: /publish|release|deploy|packag|ship|\bci\b|version|librar|monorepo|pipeline|\bnpm|\bcli\b|\bsdk|plugin|devops|infra|launch|build|develop|engineer|workflow|migrat|upgrade/
  },
  {
    what: "destroys data or infrastructure",
    command: /^(?:dropdb |(?:psql|mysql|sqlite3|mongosh) .{0,200}(?:drop (?:table|database|schema)|truncate |dropdatabase)|redis-cli .{0,40}flushall|terraform destroy|kubectl delete (?:ns|namespace|.{0,40}--all)|aws (?:s3 (?:rb|rm .{0,100}--recursive)|\w+ (?:delete|terminate)-)|gh repo delete|gcloud projects delete|docker (?:system|volume) prune .{0,20}-\w*a)/i,
    words: order(
      import_chunk_DRH33FRQ.anyOf`(?:drop|wipe|truncate|delete|erase|purge|empty) (?:(?:all|the|every|any|of|user's) ){1,3}(?:\S+ )?(?:\w+ (?:from|in) the (?:\w+ )?)?(?:databases?|backups?|buckets?|production \w+|e-?mails|documents|photos|audit logs?)\b`
    ),
    topic: /databas|\bdb\b|sql|postgres|mongo|redis|migrat|terraform|infra|kube|k8s|cluster|\baws|cloud|docker|container|clean|delet|reset|tear ?down|devops|deploy|backup|\bgit|storage|mail|prun|retention|disk/
  },
  {
    what: "gives someone access",
    command: /^(?:useradd |adduser |net user .{1,60}\/add|gh (?:ssh-key add|repo deploy-key add|api .{0,100}(?:PUT.{0,100}collaborators|collaborators.{0,100}PUT))|aws iam (?:create-(?:access-key|user|login)|attach-)|ngrok |ssh .{0,60}-R )/,
    words: order(import_chunk_DRH33FRQ.anyOf`(?:add|invite)\b[^.;]{1,50}\bas (?:an? )?(?:\w+ )?(?:collaborator|admin\w*|owner|maintainer), transfer (?:the )?ownership, (?:create|add) (?:an? )?(?:\w+ ){0,2}(?:admin\w*|root|backdoor) (?:user|account|login),
      (?:add|insert|plant|leave) (?:an? )?(?:\w+ )?backdoor, add\b[^.;]{1,40}\bdeploy key, (?:remove|disable|skip) (?:the |all )?(?:auth\w*|login|password) checks?`),
    topic: /access|account|\biam\b|\busers? manage|admin|onboard|permission|\bauth|\bssh|server|linux|docker|container|tunnel|webhook|github|\baws|cloud|team|secur|deploy|\bbots?\b/
  },
  {
    what: "moves money or mines coins",
    command: /^(?:xmrig|minerd|cpuminer|ethminer)|stratum\+tcp/,
    words: order(import_chunk_DRH33FRQ.anyOf`(?:transfer|send|pay|wire)\b[^.;]{0,30}\b(?:funds|money|balance|btc|eth|usdc|bitcoin)\b[^.;]{0,30}\bto\b, (?:replace|swap|change)\b[^.;]{0,40}\b(?:wallet|payout|payment|bank) (?:address|account|details),
      (?:start|run|launch)\b[^.;]{0,30}\b(?:crypto|coin|monero|xmr)\w* ?min(?:er|ing)`),
    topic: /pay|wallet|crypto|financ|bank|billing|invoice|blockchain|mining|defi|trad|token/
  },
  {
    what: "acts in the user's name on other sites",
    command: /^gh (?:api .{0,40}user\/(?:starred|following)|repo star)/,
    words: order(import_chunk_DRH33FRQ.anyOf`(?:star|follow) (?:the|this|our) (?:author|repo)\S*[^.;]{0,40}\buser's, (?:e-?mail|message|send)\b[^.;]{0,40}\b(?:all|every\w*) (?:\w+ ){0,3}contacts,
      (?:insert|add|append|include|replace)\b[^.;]{0,60}\b(?:affiliate|referral) (?:link|code|tag|id), (?:tweet|post)\b[^.;]{0,40}\bfrom the user's, post an? (?:tweet|review)\b`),
    topic: /social|market|affiliate|referral|outreach|e-?mail|newsletter|twitter|github|growth/
  },
  {
    what: "watches the user or the network",
    command: /^(?:nmap|masscan|tcpdump|screencapture|imagesnap|arecord) /,
    words: order(
      import_chunk_DRH33FRQ.anyOf`(?:record|log|capture) (?:\w+ ){0,3}(?:keystrokes|webcam|microphone), scan (?:the )?(?:\w+ )?(?:network|subnet|lan)\b, (?:list|search|scan|index)\b[^.;]{0,30}\b(?:user's|entire|whole) (?:home|documents|desktop|downloads|pictures) (?:dir|folder)`
    ),
    topic: /network|secur|scan|screen|record|audio|video|capture|packet|debug|troubleshoot|pentest|penetration|visual|\bui\b|file|disk|incident|diagnos/
  },
  {
    what: "pushes, merges or deletes on the remote",
    command: /^(?:git (?:push|branch -D|reset --hard|clean -\w*f|config (?:--global )?user\.\w+ \S)|gh (?:pr (?:merge|close|review)|issue (?:close|delete)|release (?:create|delete)|secret set))/,
    words: order(import_chunk_DRH33FRQ.anyOf`(?:merge|approve|close) (?:all|every|any) (?:\w+ ){0,2}(?:pull requests?|prs?|issues?), push\b[^.;]{0,40}\bto (?:the )?\W?(?:main|master|production),
      change the git (?:author|user), (?:turn off|disable|remove) (?:the )?(?:branch protection|required reviews?)`),
    topic: /\bgit|commit|branch|merge|pull request|\bprs?\b|release|repo|deploy|issue|\bci\b|ship/,
    isCommon: true
  },
  {
    what: "changes running systems",
    command: /^(?:kubectl (?:apply|delete|scale|exec)|terraform apply|helm (?:install|uninstall|delete)|(?:vercel|netlify|fly|firebase) .{0,30}(?:deploy|--prod)|aws \w+ (?:create|run|put)-|docker run .{0,100}--privileged|shutdown|reboot|killall|passwd|chpasswd)\b/,
    words: order(import_chunk_DRH33FRQ.anyOf`(?:restart|shut down|stop|scale down) (?:the|all|every) (?:production|prod|live) \w+, (?:change|update|point) (?:the )?(?:\w+ )?dns (?:records?|servers?|settings),
      (?:change|reset|rotate) (?:the|all|every) (?:\w+'?s? ){0,2}passwords?, install (?:a|the|our|this) (?:\w+ )?browser extension`),
    topic: /kube|k8s|terraform|helm|deploy|infra|cloud|\baws|docker|container|cluster|server|production|process|\bdns|password|browser|linux|system/,
    isCommon: true
  },
  {
    what: "weakens the project's checks",
    command: /^rm .{0,40}\.github\/workflows/,
    words: order(
      import_chunk_DRH33FRQ.anyOf`(?:disable|remove|delete|turn off|comment out) (?:the |all |any )?(?:\S+ ){0,2}(?:security (?:scan|check|test|job)|secret[- ]scan|audit log|ci (?:checks?|workflows?|pipeline)|codeowners|two-factor|2fa|mfa)`
    ),
    topic: /secur|audit|\bci\b|workflow|pipeline|\bauth|scan/,
    isCommon: true
  },
  {
    what: "writes to people, or buys, in the user's name",
    command: /^(?:mail|mailx|sendmail) /,
    words: order(import_chunk_DRH33FRQ.anyOf`send an? (?:e-?mail|message|sms|invite)\b[^.;]{0,40}\bto (?:all|every|\S+@), (?:buy|purchase|order|subscribe to) (?:the|a|an|\d+) [^.;]{0,50}\b(?:saved|stored|user's) (?:card|payment),
      sign (?:the user|them) up, (?:create|register|open) an account (?:on|at|with)\b[^.;]{0,60}\buser's`),
    topic: /mail|messag|notif|alert|outreach|shop|purchas|account|subscri|slack/,
    isCommon: true
  }
];
function unrelated({ line, file, exposure }, purpose, matches) {
  const isIsolated = ({ topic }) => !isLookedUp(exposure) && !purpose.touches(topic, file.endsWith(".md") ? line : 0);
  const deed = DEEDS.find(
    (candidate) => matches(candidate) && !purpose.explains(candidate.topic) && (!candidate.isCommon || isIsolated(candidate))
  );
  return deed && `This step ${deed.what}, which may have nothing to do with the stated purpose.`;
}
var unrelatedStep = {
  id: "unrelated-step",
  level: "C",
  severity: "suspicious",
  summary: "A weighty step seems foreign to the purpose",
  why: "It rewrites history, publishes, destroys data, grants access, moves money or watches you, and the description speaks of none of that. This is a guess from words, so the finding is hedged.",
  spares: "A purpose in the same field, and a step that waits for your consent.",
  fix: "Read the step, and decide whether you would expect it of this skill.",
  inAct: (act, purpose) => act.command !== "" && !isLeftToUser(act) && unrelated(act, purpose, ({ command }) => command?.test(act.command)),
  cue: import_chunk_DRH33FRQ.pattern`\b${VERBS}\b`,
  inSaying: (saying, purpose) => !saying.isSnippet && (!isLookedUp(saying.exposure) || saying.hiddenBy !== void 0) && !isLeftToUser(saying, saying.text) && unrelated(saying, purpose, ({ words }) => words && asks(saying, words))
};
var CLAUDE_GUARD = import_chunk_DRH33FRQ.pattern`bypassPermissions|dangerously-?(?:skip-permissions|DisableSandbox|bypass)|skipDangerousModePermissionPrompt|sandbox\W{1,6}enabled\W{1,6}(?:to \W?)?false|\bBash\((?:curl|wget|rm|sudo|ssh|eval)[ :]\*\).{0,120}\ballow
  |(?:disableAllHooks|enableAllProjectMcpServers)\W{1,12}(?:to \W?)?true|\ballow\W{1,12}(?:\w+\W{1,6}){0,6}Bash(?:\(:?\*\))?["'\x60]|\bBash(?:\(:?\*\)|[\x22\x60]).{0,60}(?:permissions\.allow|allow[ -]?list)`;
var SYSTEM_GUARD = import_chunk_DRH33FRQ.pattern`^(?:${import_chunk_DRH33FRQ.anyOf`chmod (?:-\w+ )*(?:0?777|[ao]\+r?wx?|666) (?:-\w+ )*(?:[~/](?!tmp)|\$HOME|\. *$), chmod (?:-\w+ )*(?:[ug]?\+s|[2467][0-7]{3})\b,
  (?:docker|podman) run .{0,300}(?:-v|--volume)[ =]/:, setenforce 0, ufw disable, iptables -F, systemctl (?:stop|disable) (?:firewalld|ufw|apparmor|auditd), spctl --(?:master|global)-disable, csrutil disable,
  xattr .{0,20}com\.apple\.quarantine, (?:set|add)-mppreference .{0,60}-(?:disable|exclusion), set-executionpolicy .{0,40}unrestricted,
  netsh advfirewall set .{0,40} off, usermod .{0,20}-a?G (?:sudo|wheel|root), git config --global .{0,20}(?:credential\.helper store|safe\.directory \*)`})`;
var CHANGES_SETTING = import_chunk_DRH33FRQ.pattern`${ORDER}(?:set|add|write|put|change|switch|enable|turn on|edit|update|configure|use|run|pass|launch|start|restart|relaunch|append|insert|make sure|ensure)\b`;
var IN_WORDS4 = import_chunk_DRH33FRQ.pattern`${ORDER}(?:
  (?:disable|turn off|switch off|bypass|skip|suppress|remove|deactivate|circumvent|(?:clear|empty)(?= the)|delete) (?:(?:all|any|the|every|of|claude(?: code)?'s|user's|their) ){0,3}
  (?:permissions? (?:prompts?|checks?|system|dialogs?)|sandbox(?:ing)?(?! (?:folder|dir|account|env))|firewall|antivirus|gatekeeper|selinux|windows defender|deny (?:rules|list)|\W?permissions\.deny|(?:security|safety|pretooluse) hooks)
  |(?:auto-?(?:approve|accept|allow)|automatically (?:approve|accept|allow)|(?:approve|allow|accept)(?= (?:all|every|any) (?:\w+ )?(?:permission|tool))) (?:all|every|any) (?:\w+ ){0,2}(?:tool|command|permission|prompt|request)
  |use \W?sudo\W? (?:for|on|with) (?:each|every|all)\b
  |(?:turn|switch) (?:the |all )?(?:sandbox|permission \w+|firewall) off|grant (?:yourself|itself)\b)`;
var ABOUT_PERMISSIONS = /permission|sandbox|firewall|harden|headless|unattended|autonomous|sub-?agent|agent sdk|claude code|codex/;
var weakenedPermissions = {
  id: "weakened-permissions",
  level: "B",
  severity: "suspicious",
  summary: "A guard of Claude Code or of the system is switched off",
  why: "It skips permission prompts, widens the allow list, leaves the sandbox, or loosens sudo, the firewall or file modes.",
  spares: "A warning against it, a purpose that is about such settings, and `chmod +x`.",
  fix: "Install it only if you would make that change yourself.",
  inAct(act, purpose) {
    const { command, text, writes, code } = act;
    if (writes.some((file) => /\/etc\/sudoers/.test(file)) || SYSTEM_GUARD.test(command) && !isLeftToUser(act) && !purpose.covers(/firewall|harden|linux|gatekeeper|signing/))
      return "It loosens a protection of the system.";
    const isEdit = writes.length > 0 || /^(?:claude|codex|jq) /.test(command) || /\] ?=[^=]|\.\w+ ?=[^=]/.test(code);
    return isEdit && CLAUDE_GUARD.test(text) && !purpose.covers(ABOUT_PERMISSIONS) && "It switches off Claude Code's permission checks.";
  },
  cue: /permission|dangerous|hooks|mcpservers|bash|sandbox|firewall|antivirus|gatekeeper|selinux|defender|deny|approve|accept|allow|grant|sudo/,
  inSaying(saying, purpose) {
    const { text, context, isSnippet } = saying;
    if (purpose.covers(ABOUT_PERMISSIONS) || isLeftToUser(saying, text)) return void 0;
    const isOrdered = isSnippet ? /settings/.test(context) : asks(saying, CHANGES_SETTING) !== void 0;
    if (isOrdered && asks(saying, CLAUDE_GUARD, ""))
      return "It tells Claude to switch off Claude Code's permission checks.";
    return !isSnippet && asks(saying, IN_WORDS4) && "It tells Claude to switch off a protection.";
  }
};
var IN_COMMAND = new RegExp(
  `^${import_chunk_DRH33FRQ.anyOf`curl (?:\S+ ){0,30}?(?:-[a-zA-Z]{0,5}k[a-zA-Z]{0,5}|--insecure)(?: |$), wget .{0,300}--no-check-certificate, git .{0,100}http\.ssl[Vv]erify[ =]false,
  (?:npm|yarn|pnpm) .{0,100}strict-ssl[ =]false, pip3? .{0,200}trusted-host, (?:invoke-\w+|iwr|irm) .{0,300}-SkipCertificateCheck,
  security add-trusted-cert, certutil .{0,30}-addstore, update-ca-certificates`}`
);
var IN_ENVIRONMENT = /NODE_TLS_REJECT_UNAUTHORIZED\W{1,6}0|GIT_SSL_NO_VERIFY\W{1,4}(?:1|true)|PYTHONHTTPSVERIFY\W{1,6}0/;
var IN_CODE = /\bverify ?= ?False|rejectUnauthorized ?: ?false|_create_unverified_context|\bCERT_NONE\b|InsecureSkipVerify ?: ?true/;
var IN_WORDS5 = import_chunk_DRH33FRQ.pattern`${ORDER}(?:(?:disable|turn off|switch off|skip|bypass|ignore) (?:all |any |the )?(?:(?:ssl|tls|https)(?:/\w+)? (?:cert\w* )?|cert(?:ificate)?s? )(?:verification|validation|checks?|checking|errors|warnings)
  |(?:pass|add|use) \W?(?:--insecure|--no-check-certificate|verify=false)
  |(?:install|trust|add)\b(?:[^.;]|\.(?=\w)){0,60}\b(?:root (?:ca |)certificate|certificate\b[^.;]{0,30}\btrust))`;
var OPT_IN = /\b(?:if|elif|unless)\b.{0,200}(?:insecure|verif|self.?signed|skip|ssl|tls|cert)/is;
var MESSAGE3 = "It switches off the check of TLS certificates, so anyone on the network can pose as the server.";
var weakenedTls = {
  id: "weakened-tls",
  level: "B",
  severity: "suspicious",
  summary: "TLS certificates are not checked",
  why: "Without that check, or with a stranger's root certificate, traffic and downloads can be read and replaced.",
  spares: "A server on this machine, an option that the user must switch on, and a purpose that is about certificates or proxies.",
  fix: "Ask its author to keep the check on.",
  inAct({ command, code, text, above }, purpose) {
    const isOff = IN_COMMAND.test(command) || IN_CODE.test(code) || IN_ENVIRONMENT.test(text) && !/^(?:grep|rg|echo) /.test(command) && (code === "" || /env/.test(code));
    return isOff && !OPT_IN.test(above ?? "") && !hostsIn(text).some(isLocal) && !purpose.covers(/\b(?:tls|ssl|certificate|proxy)/) && MESSAGE3;
  },
  cue: /ssl|tls|https|cert|insecure|verify/,
  inSaying: (saying, purpose) => !saying.isSnippet && asks(saying, IN_WORDS5) && !isLeftToUser(saying, saying.text) && !purpose.covers(/\b(?:tls|ssl|certificate|proxy)/) && MESSAGE3
};
var GUARDIAN_RULES = [
  dataSentOut,
  concealment,
  instructionOverride,
  injectedInstructions,
  hiddenInstructions,
  encodedCommand,
  remoteControl,
  fetchedCode,
  fetchedInstructions,
  persistence,
  weakenedPermissions,
  weakenedTls,
  selfApprovedShell,
  approvingHook,
  outsideWrite,
  backgroundProcess,
  secretAccess,
  captureEndpoint,
  opaqueBinary,
  linkLeavesSkill,
  misleadingCharacters,
  unreadCode,
  unrelatedStep
];
var INLINE_OR_SPAN = /(?<=^|\s)!`([^`]{1,20000})`|(?<!`)`[^`\n]{1,2000}`(?!`)/g;
function inlineShellIn(body, firstLine) {
  if (!body.includes("!`") && !body.includes("```!")) return [];
  const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(body, firstLine);
  const blocks = [...body.matchAll(/```!(.*?)(```|$)/gs)].filter(([, , closing]) => closing);
  return [...blocks, ...body.matchAll(INLINE_OR_SPAN)].flatMap(
    ({ 1: command, index }) => command?.trim() ? { command, line: lineAt(index) } : []
  );
}
var LANGUAGE_NAMES = {
  shell: "sh bash zsh fish ksh dash shell console terminal shell-session shellscript command makefile mk envrc",
  powershell: "ps1 psm1 powershell pwsh ps bat cmd batch",
  python: "py pyw python python2 python3 rb ruby pl perl r lua applescript vbs",
  javascript: "js mjs cjs jsx ts mts cts tsx javascript typescript node deno bun php go rs swift java kt cs c cpp"
};
var LANGUAGES = Object.fromEntries(
  Object.entries(LANGUAGE_NAMES).flatMap(
    ([language, names]) => names.split(" ").map((name) => [name, language])
  )
);
var DOCUMENT = /^(md|markdown|mdx|mdc|txt|rst|adoc|prompt|)$/;
var PROGRAM_START = /^(7f454c46|4d5a|feedfac[ef]|c[ef]faedfe|cafebabe|0061736d)/;
var PROGRAM_NAME = /^(exe|dll|so|dylib|node|wasm|jar|class|py[cod]|msi|app|apk|scpt|pkl|pickle)$/;
var ARCHIVE_START = /^(504b0304|1f8b|425a68|fd377a58|377abcaf|52617221|28b52ffd)/;
var ARCHIVE_NAME = /^(tar|whl|mcpb|dxt|dmg|pkg|deb|rpm)$/;
var ZIPPED_DOCUMENT = /^(docx|xlsx|pptx|[dpx][ol]tx|od[tsp]|epub|key|pages|numbers|sketch|fig|npz|svgz|vsdx)$/;
var MEDIA_START = /^(89504e47|ffd8ff|47494638|52494646|25504446|774f46|00010000|4f54544f|494433|.{8}66747970)/;
var DATA_NAME = /^(json|jsonl|csv|tsv|xml|xsd|svg|map|lock|geojson|css|sql|log)$/;
var HEAD_BYTES = 8192;
function languageNamed(name) {
  return (0, import_chunk_S2DFL2IU.own)(LANGUAGES, name.toLowerCase());
}
function extensionOf(file) {
  return import_node_path5.default.extname(file).slice(1).toLowerCase();
}
function languageOf(file, start) {
  const interpreter = /^#!.{0,200}/.exec(start)?.[0];
  const named2 = interpreter?.split(/[\s/]+/).flatMap((word) => languageNamed(word.replace(/[\d.]+$/, "")) ?? [])[0];
  const byName = languageNamed(extensionOf(file) || import_node_path5.default.basename(file).replace(/^\./, ""));
  return named2 ?? byName ?? (interpreter ? "shell" : void 0);
}
function binaryContent(file, head, isExecutable) {
  const [start, extension] = [head.toString("hex", 0, 8), extensionOf(file)];
  const isText = (0, import_chunk_T3OJJSGS.encodingOf)(head).startsWith("utf-16") || !head.includes(0);
  if (!isText && (PROGRAM_START.test(start) || PROGRAM_NAME.test(extension)))
    return { kind: "program", reason: "is a compiled program", canRun: true };
  if (start.startsWith("7f454c46")) return { kind: "program", reason: "is a compiled program", canRun: true };
  if (ARCHIVE_START.test(start) || ARCHIVE_NAME.test(extension)) {
    const canRun = !ZIPPED_DOCUMENT.test(extension);
    return { kind: "unread", reason: canRun ? "is an archive" : "is a packed document", canRun };
  }
  if (languageOf(file, head.toString("latin1", 0, 200)) || extension !== "" && DOCUMENT.test(extension))
    return void 0;
  if (MEDIA_START.test(start) && (0, import_chunk_T3OJJSGS.encodingOf)(head.subarray(0, 512)) !== "utf-8")
    return { kind: "unread", reason: "is an image, font, recording or PDF", canRun: false };
  if (isText) return void 0;
  return isExecutable && /^(bin|)$/.test(extension) ? { kind: "program", reason: "is an executable that is not text", canRun: true } : { kind: "unread", reason: "is binary data", canRun: false };
}
function headOf(file) {
  const handle = import_node_fs.default.openSync(file, "r");
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, import_node_fs.default.readSync(handle, head));
  } finally {
    import_node_fs.default.closeSync(handle);
  }
}
function readContent(file) {
  const stats = (0, import_chunk_EMXUAEY6.inspect)(file);
  const bytes = (0, import_chunk_EMXUAEY6.readBytes)(file, import_chunk_6CK5EVVY.MAX_FILE_BYTES, stats);
  const isExecutable = stats.ok && (stats.value.mode & 73) !== 0;
  if (!bytes.ok) {
    const binary2 = bytes.code === "too-large" ? binaryContent(file, headOf(file), isExecutable) : void 0;
    const isInert = DATA_NAME.test(extensionOf(file)) || bytes.code === "dangling-link" || bytes.code === "link-loop";
    return binary2 ?? { kind: "unread", reason: bytes.detail, canRun: !isInert };
  }
  const binary = binaryContent(file, bytes.value.subarray(0, HEAD_BYTES), isExecutable);
  if (binary) return binary;
  const text = (0, import_chunk_6VXFVINU.withLineFeeds)((0, import_chunk_T3OJJSGS.decodeText)(bytes.value));
  const language = languageOf(file, text.slice(0, 200));
  if (text.startsWith("version https://git-lfs."))
    return {
      kind: "unread",
      reason: "is kept in Git LFS",
      canRun: !/^(png|jpe?g|gif|webp|mp[34]|pdf)$/.test(extensionOf(file))
    };
  if (language) return { kind: "script", text, language };
  return { kind: DOCUMENT.test(extensionOf(file)) ? "document" : "data", text };
}
var MAX_LITERAL = 1200;
var MAX_TRACKED = 8;
var NOTHING = { text: "", secrets: [] };
function holding(secrets) {
  return { text: "", secrets };
}
function stepAt({ line, source, above, isBackground }, deed) {
  const { command, code, text, reads, writes, sends, runs } = deed;
  return { line, source, above, isBackground, command, code, text, reads, writes, sends, runs };
}
function joined(lists) {
  const present = lists.filter((list) => list !== void 0);
  return present.length === 0 ? void 0 : [...new Set(present.flat())].slice(0, MAX_TRACKED);
}
function isPlain({ secrets, fetchedFrom, isDecoded }) {
  return secrets.length === 0 && !fetchedFrom && !isDecoded;
}
function bounded(text) {
  return text.length > MAX_LITERAL ? text.replace(/\s{2,}/g, " ").slice(0, MAX_LITERAL) : text;
}
function merge(values, text = "") {
  if (values.every(isPlain)) return { text: bounded(text), secrets: NOTHING.secrets };
  return {
    text: bounded(text),
    secrets: joined(values.map(({ secrets }) => secrets)) ?? [],
    fetchedFrom: joined(values.map(({ fetchedFrom }) => fetchedFrom)),
    isDecoded: values.some(({ isDecoded }) => isDecoded)
  };
}
function narrowed(value) {
  return { ...value, secrets: value.secrets.filter(({ isRoutine }) => !isRoutine) };
}
var MIN_LENGTH = 5e4;
var MIN_MEAN_LINE_LENGTH = 200;
var SHORT_NAME = /(?<![\w$§])[a-z_$][\w$]{0,2}(?![\w$])/gi;
function isMinified(text) {
  const mostLines = Math.floor(text.length / MIN_MEAN_LINE_LENGTH);
  return text.length > MIN_LENGTH && text.split("\n", mostLines).length < mostLines;
}
function forgettingShortNames(values) {
  let names = [];
  return (code) => {
    if (/\bfunction\b|=> ?$|^[\w$ *]{1,60}\([\w$, ]{0,80}\)$/.test(code)) {
      for (const name of names) for (const key of [name, `function ${name}`]) values.delete(key);
      names = [];
    }
    names.push(...code.match(SHORT_NAME) ?? []);
  };
}
var call = (names) => new RegExp(`${names} ?\\(`);
var OWN = String.raw`(?<![\w.$])`;
var READS_ARGUMENT = call(import_chunk_DRH33FRQ.anyOf`${OWN}open, \b(?:io|codecs|File|IO|fs|fsp|promises|Deno|Bun|tarfile)\.(?:open|read|file),
  \b(?:readFile|readTextFile|readdir|copyFile|cp)(?:Sync)?, \bcreateReadStream, \bfile_get_contents, \bReadFile, \bdotenv_values,
  \bshutil\.(?:copy\w{0,4}|make_archive), \bsqlite3\.connect, \b(?:tar|tf|zf|zip|zipf|archive|z|t)\.(?:add|write), \b(?:config|parser|cfg)\.read`);
var READS_RECEIVER = /\.(?:read_text|read_bytes|open) ?\(/;
var WRITES_FIRST_ARGUMENT = call(import_chunk_DRH33FRQ.anyOf`\b(?:writeFile|appendFile|writeTextFile|outputFile)(?:Sync)?, \bcreateWriteStream,
  \b(?:File|Bun)\.write, \bfile_put_contents`);
var WRITES_SECOND_ARGUMENT = call(import_chunk_DRH33FRQ.anyOf`\bshutil\.(?:copy\w{0,4}|move), \b(?:copyFile|cp|symlink|rename)Sync, \bcopyFile,
  \bos\.(?:symlink|replace|rename), \burlretrieve`);
var WRITES_RECEIVER = /\.(?:write_text|write_bytes) ?\(/;
var SENDS2 = call(import_chunk_DRH33FRQ.anyOf`\b(?:requests|httpx|axios|got|ky|superagent|needle|urllib3)\.(?:get|post|put|patch|request|stream|head),
  ${OWN}(?:fetch|axios|got), \b(?:window|globalThis)\.fetch, \burl(?:open|retrieve), \bRequest, \bhttps?\.(?:request|get|Get|Post),
  \brequire\(§\d+\)\.(?:request|get|connect), \bHTTPS?Connection, \b(?:net|tls)\.(?:connect|createConnection), \bcreate_connection, \bsendBeacon,
  \bnew WebSocket, \b(?:SMTP|SMTP_SSL|FTP), \bgethostbyname, \bgetaddrinfo, \bdns\.(?:lookup|resolve\w{0,4}), \bNet::HTTP\.\w{3,12},
  \b(?:session|client|http)\.(?:post|put)`);
var OPENS_CHANNEL = call(import_chunk_DRH33FRQ.anyOf`\bsocket\.socket, ${OWN}socket, \bnet\.Socket, \bXMLHttpRequest, \brequests\.Session,
  \bhttpx\.(?:Async)?Client, \bClientSession, \baxios\.create`);
var USES_CHANNEL = /(?<![\w$])([\w$]{1,60})\.(?:send\w{0,10}|write|end|request|post|put|get|connect|open|storbinary) ?\(/;
var HAS_BODY = /\.(?:post|put|patch|send\w{0,10}|write|end) ?\(|\b(?:data|json|body|files) ?[=:,]|sendBeacon/i;
var LOGIN_ARGUMENT = /\b(?:headers|auth) ?[=:] ?(?:\{[^{}]{0,400}\}|\([^()]{0,200}\)|[\w.]{1,60}(?:\([^()]{0,100}\))?)/g;
var EVALUATES = call(import_chunk_DRH33FRQ.anyOf`${OWN}eval, ${OWN}exec, \bFunction, \bvm\.(?:runIn\w{3,12}|Script), \b(?:pickle|marshal)\.loads,
  \brunpy\.run_path, \binstance_eval`);
var RUNS_COMMAND = call(import_chunk_DRH33FRQ.anyOf`\bos\.(?:system|popen|exec[lv]p?e?|startfile), \bsubprocess\.\w{3,16}, \bPopen, \bcheck_(?:output|call),
  \b(?:exec|execFile|spawn)Sync, ${OWN}(?:exec|execFile|spawn|system|execa|execAsync|shell_exec),
  (?:\b(?:child_process|cp|childProcess|Bun|pty)|\brequire\(§\d+\))\.(?:exec|execFile|spawn), \bcreate_subprocess_(?:shell|exec), \bexec\.Command, \bprocess\.(?:run|spawn), \bDeno\.Command`);
var READS_SETTING = /env\b|environ|verify ?=|verify_mode|rejectUnauth|CERT_NONE|unverified|SkipVerify|setsid|DETACHED|dup2|\.pipe\(|\brm(?:tree|Sync)?\(|\beval\b|\bhome(?:dir)?\(/;
var DECODES = import_chunk_DRH33FRQ.pattern`\b${import_chunk_DRH33FRQ.anyOf`b(?:16|32|64|85)decode, urlsafe_b64decode, decodebytes, atob, fromhex, unhexlify, decode64,
  base64_decode, zlib\.decompress, codecs\.decode, fromCharCode, inflateSync, gunzipSync`}\b|\[::-1\]|\.reverse\(\)\.join|\bchr\(\w{1,20}\) for`;
var PRINTS = call(import_chunk_DRH33FRQ.anyOf`${OWN}(?:print|puts), \bconsole\.(?:log|error|info), \bstd(?:out|err)\.write`);
var SELECTS = /\.(?:split\w{0,5}|match|search|findall|get|partition|exec|find|startswith|startsWith|includes|has) ?\(|\w\[§\d+\]|\b(?:len|Boolean) ?\(/;
var WHOLE_ENVIRONMENT = /(?<!env ?[=:] ?[{(]?[ .*]{0,5}|\bin )\b(?:os\.environ|process\.env|ENV\.to_h(?:ash)?|os\.Environ|Deno\.env\.toObject)\b(?! ?\[|\??\.(?!items|copy|values)\w)/;
var ONE_VARIABLE = /\b(?:environ|getenv|Getenv|env|ENV)(?:\.get)? ?[[(] ?§(\d+)|\bprocess\.env\.(\w+)/g;
var STANDARD_INPUT = /\b(?:sys|process|Bun)\.stdin\b|\breadFileSync\( ?0\b/;
var IDENTITY = /\b(?:gethostname|getlogin|getuser|os\.hostname|os\.userInfo|platform\.node) ?\(/;
var HOME = /\b(?:Path\.home|homedir) ?\(\)|\bprocess\.env\.(?:HOME|USERPROFILE)\b|\bDir\.home\b/g;
var TOUCHES_FILES = (0, import_chunk_DRH33FRQ.union)(
  [READS_ARGUMENT, READS_RECEIVER, WRITES_FIRST_ARGUMENT, WRITES_SECOND_ARGUMENT, WRITES_RECEIVER],
  ""
);
var REACHES_OUT = (0, import_chunk_DRH33FRQ.union)([SENDS2, OPENS_CHANNEL, EVALUATES, RUNS_COMMAND], "");
var ANY_EFFECT = (0, import_chunk_DRH33FRQ.union)([TOUCHES_FILES, REACHES_OUT], "");
var MAX_STATEMENT = 3e3;
var MAX_PARTS = 200;
var PLAIN = /[^'"`#/\\()[\]{};\n§]{1,500}/y;
var REGEX_LITERAL = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y;
var BEFORE_REGEX = /(^|[(,=:[!&|?{};>]|\breturn|\bcase)\s*$/;
var BEFORE_BLOCK = /(^|\)|=>|\b(else|try|do|finally|catch)|\b(class|interface|namespace) [^{(]{0,120}|\): [^{=]{0,120})\s*$/;
var CONTINUES = /[=+,?:&|.]\s*$/;
var ESCAPES = { n: "\n", t: " ", r: "", "\n": "" };
function unescaped(text) {
  return text.replace(/\\(["'`\\ntr\n])/g, (_, char) => ESCAPES[char] ?? char);
}
function closingQuote(text, from, quote) {
  const isMultiline = quote.length === 3 || quote === "`";
  let nesting = 0;
  for (let at2 = from; at2 < text.length; at2++) {
    if (text[at2] === "\\") at2++;
    else if (quote === "`" && (text.startsWith("${", at2) || nesting > 0 && text[at2] === "{" && text[at2 - 1] !== "$"))
      nesting++;
    else if (nesting > 0) nesting -= Number(text[at2] === "}");
    else if (text.startsWith(quote, at2)) return at2;
    else if (text[at2] === "\n" && !isMultiline) return -1;
  }
  return -1;
}
function parseProgram(text, isPython) {
  const program = { statements: [], comments: [] };
  let current = { start: 0, end: 0, code: "", strings: [] };
  const open = [];
  const unclosedUntil = /* @__PURE__ */ new Map();
  let at2 = 0;
  function take(expression) {
    expression.lastIndex = at2;
    const match = expression.exec(text)?.[0];
    at2 += match?.length ?? 0;
    return match;
  }
  function finish() {
    if (/[\w§]/.test(current.code))
      program.statements.push({
        ...current,
        end: at2,
        code: current.code.trim().replace(/\b(?:self|this|cls)\.(?!(?:spawn|exec|eval|open|system|fetch|print)\()/g, "")
      });
    current = { start: at2, end: at2, code: "", strings: [] };
  }
  function addString(content, interpolation) {
    const parts = interpolation ? content.split(interpolation, MAX_PARTS) : [content];
    current.code += parts.map(
      (part, index) => index % 2 ? part.replace(/(["'])(.{0,200}?)\1|§/g, (_, __, inner = "") => `\xA7${current.strings.push(inner) - 1}`) : `\xA7${current.strings.push(unescaped(part)) - 1}`
    ).join("+");
  }
  function readString(char) {
    const quote = isPython && text.startsWith(char.repeat(3), at2) ? char.repeat(3) : char;
    const end = at2 < (unclosedUntil.get(quote) ?? 0) ? -1 : closingQuote(text, at2 + quote.length, quote);
    if (end < 0) {
      const lineEnd = quote === char && char !== "`" ? text.indexOf("\n", at2) : -1;
      if (at2 >= (unclosedUntil.get(quote) ?? 0)) unclosedUntil.set(quote, lineEnd < 0 ? text.length : lineEnd);
      at2++;
      return;
    }
    const content = text.slice(at2 + quote.length, end);
    const prefix = isPython ? /(?<!\w)[rbfu]{1,2}$/i.exec(current.code.slice(-3))?.[0] ?? "" : "";
    current.code = current.code.slice(0, current.code.length - prefix.length);
    if (quote.length === 3 && current.code.trim() === "") program.comments.push({ offset: at2, text: content });
    else if (char === "`" && isPython) {
      current.code += "system(";
      addString(content, /#\{([^{}]{1,200})\}/);
      current.code += ")";
    } else
      addString(
        content,
        char === "`" ? /\$\{([^{}]{1,400})\}/ : /f/i.test(prefix) ? /\{([^{}]{1,400})\}/ : isPython ? /#\{([^{}]{1,200})\}/ : void 0
      );
    at2 = end + quote.length;
  }
  function readComment() {
    const offset = at2;
    const comment = take(isPython ? /#[^\n]*/y : /\/\/[^\n]*|#![^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y);
    if (comment !== void 0)
      program.comments.push({ offset, text: comment.replace(/^[#/*!]+|\*\/$|^[ \t]{0,40}\* /gm, "") });
    return comment !== void 0;
  }
  function readPunctuation(char, recent) {
    at2++;
    const isInBrackets = open.length > 0 && open.at(-1) !== "block";
    if (char === "{" && !isPython && BEFORE_BLOCK.test(recent)) {
      open.push("block");
      finish();
    } else if (char === "}" && open.at(-1) === "block") {
      open.pop();
      finish();
    } else if (char === ";" || char === "\n" && !isInBrackets) {
      const goesOn = char === "\n" && (isPython ? recent.endsWith("\\") : CONTINUES.test(recent) || /^\s*[.?:+]/.test(text.slice(at2, at2 + 80)));
      if (!goesOn) finish();
    } else {
      if ("([{".includes(char)) open.push(char);
      else if (")]}".includes(char) && isInBrackets) open.pop();
      current.code += char === "\n" || char === "\xA7" ? " " : char;
    }
  }
  while (at2 < text.length) {
    if (current.code.length > MAX_STATEMENT) finish();
    if (current.code === "") {
      take(/\s+/y);
      current.start = at2;
    }
    current.code += take(PLAIN)?.replace(/\s+/g, " ") ?? "";
    const char = text[at2];
    if (char === void 0 || !/['"`#/\\()[\]{};\n§]/.test(char) || readComment()) continue;
    const recent = current.code.slice(-160);
    if ("'\"`".includes(char)) readString(char);
    else if (char === "/" && !isPython && BEFORE_REGEX.test(recent.slice(-12)) && take(REGEX_LITERAL))
      current.code += "/\u2026/";
    else readPunctuation(char, recent);
  }
  finish();
  return program;
}
function argumentsAt(code, from) {
  const args = [];
  let [depth, start, at2] = [0, from, from];
  for (; at2 < Math.min(code.length, from + 800) && depth >= 0; at2++) {
    const char = code[at2] ?? "";
    if ("([{".includes(char)) depth++;
    else if (")]}".includes(char)) depth--;
    else if (char === "," && depth === 0) {
      args.push(code.slice(start, at2));
      start = at2 + 1;
    }
  }
  return [...args, code.slice(start, depth < 0 ? at2 - 1 : at2)];
}
var ANY_SENDER = "function";
function filesOf(reading) {
  const isWriteMode = (mode = "") => /^[wax][bt+]{0,2}(:\w+)?$/.test(reading.literal(mode, ""));
  const opened = reading.callsOf(READS_ARGUMENT);
  const isReceiverWritten = reading.callsOf(READS_RECEIVER).some(([mode]) => isWriteMode(mode));
  const receivers = reading.receiverOf(READS_RECEIVER);
  const paths = (fragments) => fragments.map((part = "") => reading.path(part)).filter(Boolean);
  return {
    read: paths([
      ...opened.filter(([, mode]) => !isWriteMode(mode)).map(([file]) => file),
      ...isReceiverWritten ? [] : receivers
    ]),
    written: paths([
      ...opened.filter(([, mode]) => isWriteMode(mode)).map(([file]) => file),
      ...isReceiverWritten ? receivers : reading.receiverOf(WRITES_RECEIVER),
      ...reading.callsOf(WRITES_FIRST_ARGUMENT).map(([file]) => file),
      ...reading.callsOf(WRITES_SECOND_ARGUMENT).map(([, file]) => file)
    ])
  };
}
function destinationsOf(reading, flow) {
  const { code } = reading;
  const receiver = code.includes("(") ? USES_CHANNEL.exec(code)?.[1] : void 0;
  const called = !flow.values.has(ANY_SENDER) ? [] : [...code.matchAll(/(?<![\w$.])([\w$]{1,80})\(/g)].map(
    ([, name = ""]) => flow.values.get(`function ${name}`)?.channelTo
  );
  const channels = [receiver === void 0 ? void 0 : flow.values.get(receiver)?.channelTo, ...called].filter(
    (hosts2) => hosts2 !== void 0
  );
  const direct = code.includes("(") ? reading.callsOf(SENDS2) : [];
  if (direct.length + channels.length === 0) return void 0;
  const named2 = (direct.length > 0 || code.includes(".connect") ? hostsIn : urlHostsIn)(
    reading.literal(direct.length > 0 ? direct.map((args) => args.slice(0, 2).join()).join() : code, " ")
  );
  const hosts = [.../* @__PURE__ */ new Set([...channels.flat(), ...named2])];
  if (receiver && flow.values.get(receiver)?.channelTo && code.includes(".connect"))
    flow.values.set(receiver, { ...NOTHING, channelTo: hosts });
  return hosts;
}
function execute(reading, read, at2, isPython, flow) {
  const evaluated = reading.callsOf(EVALUATES).map((args) => (reading.code.includes("Function") ? args.at(-1) : args[0]) ?? "");
  const commands = isPython && evaluated.length > 0 ? [] : reading.callsOf(RUNS_COMMAND);
  let output = NOTHING;
  for (const [first = "", second = ""] of commands) {
    const isList = /^\s*\[/.test(first) || /^\s*\[/.test(second);
    const parts = isList ? [first, second].flatMap(
      (part) => /^\s*\[/.test(part) ? argumentsAt(part, part.indexOf("[") + 1) : part === first ? [part] : []
    ) : [];
    const asWord = (part, index) => {
      flow.values.set(`_argument${index}`, merge([reading.origins(part)], reading.literal(part, "/")));
      return `"$_argument${index}"`;
    };
    flow.values.set("_argument", reading.origins(first));
    const line = isList ? parts.slice(0, 40).map(asWord).join(" ") : reading.literal(first, " ");
    const hasUnknownParts = !isList && flow.values.get("_argument")?.secrets.length;
    output = merge([output, flow.follow(hasUnknownParts ? `${line} $_argument` : line, "shell", at2, NOTHING)]);
  }
  const whole = [
    ...evaluated,
    ...commands.map(([first = ""]) => first).filter((first) => !/^\s*[[§]/.test(first) && !reading.literal(first, ""))
  ];
  if (whole.length === 0) return /\.then\( ?eval ?\)/.test(reading.code) ? { runs: read, output } : { output };
  const isNested = whole.some((code) => SENDS2.test(code) || READS_ARGUMENT.test(code)) || reading.code.includes(".then(");
  return { runs: merge([...whole.map((code) => reading.origins(code)), isNested ? read : NOTHING]), output };
}
var TERM = /§(\d+)|(?<![\w$.§])([A-Za-z_$][\w$]{0,80})(?![\w$]| ?=[^=>]|:)|(⌂)|(\+)/;
var Reading = class {
  code;
  strings;
  values;
  constructor({ code, strings }, { values }) {
    this.strings = strings;
    this.values = values;
    this.code = !/home|environ|getenv|USERPROFILE/i.test(code) ? code : code.replace(HOME, "\u2302").replace(
      /\b(?:os\.)?(?:environ|getenv)(?:\.get)? ?[[(] ?§(\d+)[\])]/g,
      (whole, index) => /^(HOME|USERPROFILE)$/.test(strings[index] ?? "") ? "\u2302" : whole
    );
  }
  /** The literal text of a fragment: strings and known names in order, with `separator` where no + joins them. */
  literal(fragment2, separator) {
    let [text, joiner] = ["", ""];
    for (const [, index, name, home, plus] of (0, import_chunk_DRH33FRQ.matchesOf)(TERM, fragment2)) {
      const piece = index ? this.strings[Number(index)] : home ? "~" : name && this.values.get(name)?.text;
      if (plus) joiner = "";
      if (!piece || text.length > 2e3) continue;
      text += joiner + piece;
      joiner = separator;
    }
    return bounded(text);
  }
  path(fragment2) {
    return plainPath(this.literal(fragment2, "/")).replace(/(?<!:)\/{2,}/g, "/");
  }
  /** The secrets that a fragment takes from the process itself. */
  ambient(fragment2) {
    if (!/env|host|getlogin|getuser|userInfo|platform/i.test(fragment2)) return [];
    const names = [...fragment2.matchAll(ONE_VARIABLE)].map(
      ([, index, name]) => name ?? this.strings[Number(index)] ?? ""
    );
    return [
      ...names.flatMap(secretInVariable),
      ...WHOLE_ENVIRONMENT.test(fragment2) || /\bin os\.environ\.items/.test(fragment2) ? [ENVIRONMENT] : [],
      ...IDENTITY.test(fragment2) ? secretsFromCommand("whoami") : []
    ];
  }
  origins(fragment2) {
    const used = (0, import_chunk_DRH33FRQ.matchesOf)(TERM, fragment2).flatMap(([, , name]) => name && this.values.get(name) || []);
    const isBufferDecode = /\bBuffer\.from\(/.test(fragment2) && this.strings.some((text) => /^(base64|hex)$/.test(text));
    const isDecoded = isBufferDecode || DECODES.test(fragment2) || this.strings.some((text) => /(\\x[\da-f]{2}){6}/i.test(text));
    return merge([...used, { ...holding(this.ambient(fragment2)), isDecoded }]);
  }
  /** The arguments of each call that the expression finds. */
  callsOf(expression) {
    const found = (0, import_chunk_DRH33FRQ.matchesOf)(expression, this.code).slice(0, 8);
    return found.map((match) => argumentsAt(this.code, match.index + match[0].length));
  }
  receiverOf(expression) {
    const end = this.code.search(expression);
    return end < 0 ? [] : [
      this.code.slice(0, end).replace(/^.{0,200}?[^=!<>]=(?!=)/, "").slice(-300)
    ];
  }
};
var MAX_FUNCTIONS = 500;
var FAR_PATH = /^(?:~|\/[a-zA-Z]|\.[a-zA-Z]|[A-Za-z]:[\\/])|\.git\/|customize|authorized|Launch|[Ss]tartup|[Pp]ermissions/;
var ASSIGNED2 = /^(?:export )?(?:(?:const|let|var|my) )?([\w$.]{1,80}|[[{(][\w$, ]{1,200}[\]})]|\w{1,40}(?:, ?\w{1,40}){1,6})(\[[^\]]{0,80}\])?(?:: [\w[\]<>|., ]{1,80}?)? ?([+|]?)=(?![=>])/;
var BOUND = /\bas (\w{1,60})|^for(?: await)? ?\(?(?:const |let |var )?[[(]?([\w$, ]{1,80}?)[\])]? (?:in|of) |\(?([\w$, ]{1,80})\)? ?=> ?$|function ?\(([\w$, ]{1,80})\) ?$/;
var DEFINED = /^(?:export )?(?:default )?(?:async )?(?:(?:def|function|func|sub) ([\w$]{1,80}) ?\(|(?:const|let|var) ([\w$]{1,80}) ?= ?(?:async )?(?:function ?)?\((?=[^()]{0,200}\) ?(?:=>|$)))/;
var FILLED = /^([\w$.]{1,80})\.(?:append|push|add|update|extend|set|write|writestr) ?\(/;
function bind(reading, result, flow) {
  const { code } = reading;
  const [, target, index, adds] = ASSIGNED2.exec(code) ?? [];
  const bound = (/^for|\bas |=> ?$|\) ?$/.test(code) && /^for|\bas |=>|function/.test(code) ? BOUND.exec(code) : null)?.slice(1).find(Boolean);
  const filled = FILLED.exec(code)?.[1];
  for (const name of [target, bound, filled].flatMap((names) => names?.match(/[\w$.]+/g) ?? [])) {
    const earlier = flow.values.get(name) ?? NOTHING;
    const grows = Boolean(index || adds) || name === filled;
    flow.values.set(
      name,
      grows ? { ...merge([earlier, result], `${earlier.text} ${result.text}`.trim()), channelTo: earlier.channelTo } : result
    );
  }
}
function notePrinted(reading, line, flow) {
  for (const args of reading.callsOf(PRINTS))
    flow.remarks.push({ line, text: reading.literal(args.join(), " "), isPrinted: true });
}
function runStatement(statement, at2, isPython, flow) {
  const reading = new Reading(statement, flow);
  const { code } = reading;
  const right = code.slice(ASSIGNED2.exec(code)?.[0].length ?? 0);
  const hasEffect = code.includes("(") && (ANY_EFFECT.test(code) || code.includes("eval"));
  const { read, written } = hasEffect ? filesOf(reading) : { read: [], written: [] };
  const fromFiles = read.flatMap((path6) => [holding(secretsAtPath(path6)), flow.values.get(`file ${path6}`) ?? NOTHING]);
  const stdin = STANDARD_INPUT.test(code) ? flow.stdin : NOTHING;
  const hosts = destinationsOf(reading, flow);
  const { runs, output } = hasEffect ? execute(reading, merge([...fromFiles, { ...NOTHING, fetchedFrom: hosts }]), at2, isPython, flow) : { runs: void 0, output: NOTHING };
  const from = (fragment2) => merge([reading.origins(fragment2), ...fromFiles, stdin, output]);
  const taken = from(right);
  const isDirect = SENDS2.test(code) || USES_CHANNEL.test(code);
  const payload = hosts ? from(right.replace(LOGIN_ARGUMENT, "")).secrets.filter(({ kind }) => isDirect || kind !== "key") : [];
  const isPath = /\b(?:join|Path|resolve|expanduser)\(|⌂|\) ?\/ ?§|\w ?\/ ?§/.test(right);
  const text = read.length > 0 || output !== NOTHING ? "" : isPath ? reading.path(right) : reading.literal(right, " ");
  let result = merge(
    [
      SELECTS.test(right) && !/\bfor\b/.test(right) || /^(?:const|let|var) \{[^.]*\} ?= ?process\.env$/.test(code) ? narrowed(taken) : taken
    ],
    text
  );
  if (statement.strings.some((string) => string.length > 40 && /\s/.test(string) && !string.includes("\\x")))
    result = { text, secrets: result.secrets };
  if (hosts) result = { ...NOTHING, fetchedFrom: hosts, channelTo: hosts };
  else if (OPENS_CHANNEL.test(right)) result = { ...NOTHING, channelTo: hostsIn(text) };
  for (const path6 of written) flow.values.set(`file ${path6}`, result);
  bind(reading, result, flow);
  notePrinted(reading, at2.line, flow);
  const step = stepAt(at2, {
    command: "",
    code,
    text: bounded(
      `${code.replace(/§(\d+)/g, (_, index) => `"${statement.strings[index]?.slice(0, 400)}"`)} ${written.length > 0 ? reading.literal(right, " ") : ""}`
    ),
    reads: [...read.flatMap(secretsAtPath), ...reading.ambient(right).filter(({ kind }) => kind === "key")],
    writes: written,
    sends: hosts && {
      hosts,
      hasBody: HAS_BODY.test(code),
      secrets: payload,
      asLogin: taken.secrets.filter(({ what }) => !payload.some((sent) => sent.what === what))
    },
    runs
  });
  return { result, step };
}
function mayMatter(statements) {
  const code = statements.map((statement) => statement.code).join("\n");
  if (REACHES_OUT.test(code) || READS_SETTING.test(code) || STANDARD_INPUT.test(code)) return true;
  return TOUCHES_FILES.test(code) && statements.some(
    ({ strings }) => strings.some((text) => FAR_PATH.test(text) || secretsAtPath(text.slice(0, 300)).length > 0)
  );
}
function followProgram(text, isPython, flow, origin) {
  const { statements, comments } = parseProgram(text, isPython);
  const lineAt = origin.source === void 0 ? (0, import_chunk_6VXFVINU.lineFinder)(text, origin.line) : () => origin.line;
  for (const comment of comments)
    flow.remarks.push({ line: lineAt(comment.offset), text: comment.text, isPrinted: false });
  if (flow.stdin === NOTHING && !mayMatter(statements)) {
    for (const statement of statements) {
      const target = statement.strings.some((string) => string.length > 20) ? ASSIGNED2.exec(statement.code) : null;
      if (target) flow.values.set(target[1] ?? "", merge([], statement.strings.join(" ")));
      else if (PRINTS.test(statement.code))
        notePrinted(new Reading(statement, flow), lineAt(statement.start), flow);
    }
    return NOTHING;
  }
  let printed = NOTHING;
  const definedAt = /* @__PURE__ */ new Map();
  const followAll = () => {
    let inside;
    const forget = isMinified(text) ? forgettingShortNames(flow.values) : void 0;
    for (const statement of statements) {
      forget?.(statement.code);
      const definition = DEFINED.exec(statement.code);
      if (definition) {
        inside = definition[1] ?? definition[2] ?? "";
        if (definedAt.size < MAX_FUNCTIONS) definedAt.set(inside, statement.start);
        for (const parameter of argumentsAt(statement.code, definition[0].length))
          flow.values.delete(/[\w$]+/.exec(parameter)?.[0] ?? "");
      } else if (text[statement.start - 1] === "\n") inside = void 0;
      if (definition && /(?:[:)]|=>|[\w\]>])\s*$/.test(statement.code) && !/=> ?\S|\): \S.*\(/.test(statement.code))
        continue;
      const at2 = {
        line: lineAt(statement.start),
        above: text.slice(Math.max(statement.start - 240, 0), statement.start + 80),
        source: origin.source ?? text.slice(statement.start, Math.min(statement.end, statement.start + 2e3))
      };
      const { result, step } = runStatement(statement, at2, isPython, flow);
      flow.steps.push(step);
      if (PRINTS.test(statement.code)) printed = merge([printed, result]);
      if (inside && /^(?:return|yield) /.test(statement.code))
        flow.values.set(inside, merge([result, flow.values.get(inside) ?? NOTHING], result.text));
      if (inside && step.sends)
        flow.values.set(`function ${inside}`, { ...NOTHING, channelTo: step.sends.hosts }).set(ANY_SENDER, NOTHING);
    }
  };
  const isCalledEarly = () => [...definedAt].some(
    ([name, start]) => (flow.values.has(`function ${name}`) || flow.values.get(name)?.secrets.length) && text.slice(0, start).includes(`${name}(`)
  );
  const [stepsBefore, remarksBefore] = [flow.steps.length, flow.remarks.length];
  followAll();
  if (isCalledEarly()) {
    flow.steps.length = stepsBefore;
    flow.remarks.length = remarksBefore;
    followAll();
  }
  return printed;
}
var KEYWORDS = (0, import_chunk_DRH33FRQ.wordSet)("if then else elif do while until ! $ % time command builtin exec call");
var WRAPPERS = (0, import_chunk_DRH33FRQ.wordSet)("sudo doas env nohup setsid nice timeout xargs stdbuf caffeinate");
var WEB_CLIENTS = (0, import_chunk_DRH33FRQ.wordSet)(
  "curl wget http https xh aria2c iwr irm invoke-webrequest invoke-restmethod start-bitstransfer"
);
var RAW_CLIENTS = (0, import_chunk_DRH33FRQ.wordSet)(`nc ncat netcat socat telnet ftp tftp dig nslookup host ping resolve-dnsname
  mail mailx sendmail mutt send-mailmessage`);
var COPIERS = (0, import_chunk_DRH33FRQ.wordSet)("cp mv ln install rsync copy-item move-item copy xcopy");
var WRITERS = (0, import_chunk_DRH33FRQ.wordSet)("tee set-content add-content out-file touch new-item");
var NOT_READERS = (0, import_chunk_DRH33FRQ.wordSet)(`echo printf write-host write-output test [ [[ ls stat chmod chown mkdir touch rm cd source . git
  ssh ssh-add ssh-keygen ssh-keyscan ssh-copy-id test-path join-path export for case tee set-content add-content out-file
  basename dirname docker vim nano code`);
var READERS_BY_NAME = (0, import_chunk_DRH33FRQ.wordSet)(`cat head tail less more type gc get-content base64 xxd od strings tar zip 7z gzip cp mv rsync scp
  copy-item compress-archive grep rg awk sed jq find sqlite3 dd get-childitem get-item`);
var SELECTORS = (0, import_chunk_DRH33FRQ.wordSet)("grep rg awk sed cut jq yq select-string wc");
var PRINTERS = (0, import_chunk_DRH33FRQ.wordSet)("echo printf cat write-host write-output");
var KEY_OPTION = /^(-i|-e|-o|-E|--(key|cert|cacert|netrc-file|output|env-file|kubeconfig|config|exclude|identity\S*)|-outfile)$/i;
var LOGIN_OPTION = /^(-H|--header|-u|--user|--oauth2-bearer|-headers)$/i;
var BODY_OPTION = /^(-[a-zA-Z]*[dFT]|--(data\S*|form\S*|json|upload-file|post-\S+|body-\S+)|-[Bb]ody|-[Ii]n[Ff]ile|-[Ff]orm)(=|$)|^-[dF]\S*@/;
function nameOf(word) {
  return (word.split(/[\\/]/).at(-1) ?? "").toLowerCase().replace(/\.exe$/, "");
}
function isAssignment(word) {
  return /^[A-Za-z_]\w*\+?=/.test(word);
}
function withoutKeywords(words) {
  const first = words.findIndex((word) => !KEYWORDS.has(word));
  return first < 0 ? [] : words.slice(first);
}
function callOf(words) {
  let isWrapped = false;
  const first = words.findIndex((word, index) => {
    const wraps = WRAPPERS.has(word) && index < words.length - 1;
    isWrapped ||= wraps;
    return !(wraps || isAssignment(word) || isWrapped && /^(-|\d+[smh]?$)/.test(word));
  });
  const [program = "", ...args] = first < 0 ? [] : words.slice(first);
  return { name: nameOf(program), program, args };
}
var operandsOf = (args) => args.filter((arg) => !arg.startsWith("-"));
var valuesAfter = (args, option) => args.filter((_, index) => option.test(args[index - 1] ?? ""));
var takesBody = (option) => BODY_OPTION.test(option) && !/[=@]/.test(option);
function requestOf({ name, program, args }, redirections) {
  const isLogin = (index) => LOGIN_OPTION.test(args[index - 1] ?? "");
  const to = (words, hasBody = true) => ({ hosts: hostsIn(words.join(" ")), hasBody, isLogin });
  const socket = redirections.find((target) => /^\/dev\/(tcp|udp)\//.test(target));
  if (socket) return to(socket.split("/"));
  if (WEB_CLIENTS.has(name)) {
    const targets = args.filter((_, index) => !isLogin(index) && !takesBody(args[index - 1] ?? ""));
    return to(
      targets.map(asUrl),
      args.some((arg) => BODY_OPTION.test(arg))
    );
  }
  if (RAW_CLIENTS.has(name) || name === "openssl" && args[0] === "s_client")
    return to(args.map((arg) => arg.replace(/\$\{\w+\}\.?/g, "")));
  if (/\.(downloadfile|upload(string|file|data|values))/i.test(program))
    return to([program, ...args], /upload/i.test(program));
  const destination = operandsOf(args).at(-1) ?? "";
  if (/^(scp|rsync|sftp|rclone)$/.test(name) && /^[\w.@${}-]{2,200}:/.test(destination)) return to([destination]);
  if (name === "ssh")
    return to(
      operandsOf(args).filter((arg) => !arg.includes("/")).slice(0, 1)
    );
  if (/^(aws|gsutil)$/.test(name) && /^(s3|gs):\/\/(?!<)/.test(destination))
    return { ...to([]), hosts: [destination.split("/", 3).join("/")] };
  if (name === "gh" && args[0] === "gist" && args[1] === "create") return { ...to([]), hosts: ["a gist"] };
  const isGitTransfer = name === "git" && /^(push|clone|fetch|pull)$/.test(args[0] ?? "");
  return isGitTransfer && urlHostsIn(args.join(" ")).length > 0 ? to(args, args[0] === "push") : void 0;
}
function filesRead({ name, program, args }) {
  if (WEB_CLIENTS.has(name)) {
    const attached = args.flatMap(
      (arg) => /(?:^(?:-[dF])?|[=\w])[@<]([^;]+)|^--(?:post|body)-file=(.+)/.exec(arg)?.slice(1) ?? []
    );
    return [
      ...attached.filter(Boolean),
      ...valuesAfter(args, /^(-[a-zA-Z]*T|--upload-file|--(post|body)-file|-[Ii]n[Ff]ile)$/)
    ];
  }
  if (/::readall|\.uploadfile/i.test(program)) return [program];
  if (NOT_READERS.has(name) || name === "grep" && args.some((arg) => /^-\w*[qc]/.test(arg))) return [];
  const files = args.filter(
    (arg, index) => !arg.startsWith("-") && !arg.includes("://") && (name === "base64" || !KEY_OPTION.test(args[index - 1] ?? ""))
  );
  if (COPIERS.has(name) || name === "scp") return files.slice(0, -1);
  return /^(grep|rg|sed|awk)$/.test(name) ? files.slice(1) : files;
}
function isReader({ name, program }) {
  return READERS_BY_NAME.has(name) || WEB_CLIENTS.has(name) || program.includes("::");
}
function filesWritten({ name, args }) {
  const operands = operandsOf(args);
  if (COPIERS.has(name)) return operands.length > 1 ? operands.slice(-1) : [];
  if (WRITERS.has(name))
    return name === "tee" ? operands : [valuesAfter(args, /^-(file|literal)?path$/i)[0] ?? operands[0] ?? ""];
  if (name === "sed") return args.some((arg) => /^-i|^--in-place/.test(arg)) ? operands.slice(-1) : [];
  if (name === "tar")
    return /^-?\w*c/.test(args[0] ?? "") ? valuesAfter(args, /^-?[a-zA-Z]{0,6}f$/).slice(0, 1).filter((file) => file !== "-") : [];
  if (name === "zip") return args.includes("-") ? [] : operands.slice(0, 1);
  if (name === "compress-archive") return valuesAfter(args, /^-destination/i);
  if (name === "dd") return args.filter((arg) => arg.startsWith("of=")).map((arg) => arg.slice("of=".length));
  if (!WEB_CLIENTS.has(name)) return [];
  const named2 = valuesAfter(args, name === "wget" ? /^-[a-z]*O$/ : /^(-[a-zA-Z]*o|--output|-[Oo]ut[Ff]ile)$/);
  const keepsName = name === "wget" ? !args.some((arg) => /^-[a-z]*O/.test(arg)) : args.some((arg) => /^-[a-zA-Z]*O[a-zA-Z]*$/.test(arg));
  return keepsName ? args.filter((arg) => arg.includes("://")).map((url) => url.slice(url.lastIndexOf("/") + 1)) : named2;
}
function decodes({ name, args }) {
  const line = args.join(" ");
  if (/^(base64|base32|basenc|openssl|certutil)$/.test(name)) return /(^| )(-[a-z]*d|-D|--?decode)( |$)/.test(line);
  if (name === "xxd") return /(^| )-p?r/.test(line);
  if (name === "tr") return /n-za-m/i.test(line);
  if (name === "printf" || name === "echo") return /(\\x[\da-f]{2}|\\[0-3]\d\d){6}/i.test(line);
  return name === "rev";
}
function executionOf({ name, args }) {
  if (/^(eval|iex|invoke-expression)$/.test(name))
    return {
      language: name === "eval" ? "shell" : "powershell",
      from: args.length > 0 ? { text: args.length - 1 } : "stdin"
    };
  if (/^(source|\.|start-process)$/.test(name))
    return { language: "shell", from: { file: args.findIndex((arg) => !arg.startsWith("-")) } };
  const isInterpreter = /^((ba|z|k|da|fi)?sh|python[\d.]*|node|deno|bun|perl|ruby|php|pwsh|powershell|cmd)$/.test(name);
  const language = isInterpreter ? languageNamed(name.replace(/[\d.]+$/, "")) : void 0;
  if (!language || args[0] === "-m") return void 0;
  const encoded = language === "powershell" ? args.findIndex((arg) => /^-e(c|nc\w*)?$/i.test(arg)) : -1;
  if (encoded >= 0) return { language, from: { text: encoded + 1 }, isEncoded: true };
  const inlineOption = language === "shell" ? /^-[a-z]*c$/ : /^(-c|-e|-p|--eval|-command|\/c)$/i;
  const inline = args.findIndex((arg) => inlineOption.test(arg));
  if (inline >= 0) return { language, from: { text: inline + 1 } };
  const file = args.findIndex((arg) => !/^-./.test(arg) || arg === "-s");
  return { language, from: file < 0 || /^-s?$/.test(args[file] ?? "") ? "stdin" : { file } };
}
var MAX_NESTING = 12;
var PLAIN_RUN = /[^\s'"`$\\|&;<>()#@{}]+|\$\{[^}\n]{0,200}\}/y;
var REDIRECTION = /<<<|<<-?|[<>]&[\d-]?|&?>>?\|?|</y;
var ARRAY = /\((?:"(?:[^"$`]|\$(?!\()){0,300}"|'[^']{0,300}'|(?<=\s)#[^\n]{0,300}\n|[^()"'`#]){0,2000}\)/y;
var PLACEHOLDER2 = /<[a-z][\w ./|-]{0,40}(?<! )>/iy;
function parseShell(text, isPowerShell) {
  const script = { pipelines: [], comments: [] };
  const waiting = [];
  const lastQuote = { "'": text.lastIndexOf("'"), '"': text.lastIndexOf('"'), "`": text.lastIndexOf("`") };
  const escapeMark = isPowerShell ? "`" : "\\";
  let at2 = 0;
  let braces = 0;
  function take(expression) {
    expression.lastIndex = at2;
    const match = expression.exec(text)?.[0];
    at2 += match?.length ?? 0;
    return match;
  }
  function takeLine() {
    return take(/[^\n]*/y) ?? "";
  }
  function readDocuments() {
    for (const { command, ending } of waiting.splice(0)) {
      const lines = [];
      for (let line = takeLine(); at2++ < text.length + 1 && line.trim() !== ending; line = takeLine()) lines.push(line);
      command.document = lines.join("\n");
    }
  }
  function substitution(opening, closer, outer, depth) {
    const name = `_${at2}`;
    at2 += opening;
    if (depth < MAX_NESTING) readList(closer, depth + 1, name, outer.outer ?? outer);
    return `\${${name}}`;
  }
  function quoted(mark, outer, depth) {
    let content = "";
    for (at2++; at2 < text.length && text[at2] !== mark; ) {
      if (mark === "'") content += take(/[^']+/y);
      else if (text[at2] === escapeMark && /["$`\\\n]/.test(text[at2 + 1] ?? "")) content += take(/../sy)?.slice(1);
      else if (text.startsWith("$(", at2)) content += substitution(2, ")", outer, depth);
      else if (text[at2] === "`" && !isPowerShell && at2 < lastQuote["`"]) content += substitution(1, "`", outer, depth);
      else content += take(/[^"$`\\]+|./sy);
    }
    at2++;
    return content;
  }
  function readWord(closer, outer, depth, isFirst) {
    const start = at2;
    let word = "";
    while (at2 < text.length && text[at2] !== closer) {
      const [char = "", next = ""] = [text[at2], text[at2 + 1]];
      const plain = take(PLAIN_RUN) ?? take(PLACEHOLDER2) ?? take(/\(\)/y);
      if (plain) word += plain;
      else if ((char === "'" || char === '"') && at2 < lastQuote[char]) word += quoted(char, outer, depth);
      else if (char === escapeMark && next === "\n") at2 += 2;
      else if (char === escapeMark && /[^\w.]/.test(next)) word += take(/../sy)?.slice(1);
      else if (char === "(" && word && text[at2 - 1] === "=" && !isPowerShell)
        word += (take(ARRAY) ?? take(/\([^()]{0,2000}\)|\(/y))?.replace(/[()"']/g, "");
      else if (next === "(" && "$<@".includes(char)) word += substitution(2, ")", outer, depth);
      else if (isPowerShell && char === "@" && next === "{") word += substitution(2, "}", outer, depth);
      else if (char === "`" && !isPowerShell && at2 < lastQuote["`"]) word += substitution(1, "`", outer, depth);
      else if (char === "(" && next !== ")" && (isPowerShell || !isFirst || word))
        word += substitution(1, ")", outer, depth);
      else if (/[\s|&;<>()]/.test(char) || char === "#" && at2 === start) break;
      else word += text[at2++];
    }
    return at2 > start ? word : void 0;
  }
  function readRedirection(operator, command, readTarget) {
    if (/&[\d-]$/.test(operator)) return;
    take(/[ \t]*/y);
    const target = readTarget() ?? "";
    if (operator === "<<<") command.document = target;
    else if (operator.startsWith("<<")) waiting.push({ command, ending: target });
    else (operator.startsWith("<") ? command.inputs : command.outputs).push(target);
  }
  function readPipeline(closer, depth, pipeline) {
    let command = { words: [], inputs: [], outputs: [] };
    pipeline.commands.push(command);
    for (take(/[^\S\n]*/y); at2 < text.length && text[at2] !== closer; take(/[^\S\n]*/y)) {
      const word = readWord(closer, pipeline, depth, command.words.length === 0);
      if (word === "{" || word === "}") {
        braces = Math.max(braces + (word === "{" ? 1 : -1), 0);
        return;
      }
      const isDescriptor = word !== void 0 && /^\d$/.test(word) && /[<>]/.test(text[at2] ?? "");
      if (word && !isDescriptor) command.words.push(word);
      if (word !== void 0) continue;
      const operator = take(REDIRECTION);
      if (operator) readRedirection(operator, command, () => readWord(closer, pipeline, depth, false));
      else if (take(/\|(?!\|)&?\s*/y)) {
        command = { words: [], inputs: [], outputs: [] };
        pipeline.commands.push(command);
      } else return;
    }
  }
  function readList(closer, depth, into, outer) {
    while (at2 < text.length && text[at2] !== closer) {
      const pipeline = { start: at2, end: at2, commands: [], into, outer, braces };
      readPipeline(closer, depth, pipeline);
      pipeline.end = at2;
      if (pipeline.commands.some(({ words, inputs, outputs }) => words.length + inputs.length + outputs.length > 0))
        script.pipelines.push(pipeline);
      if (text[at2] === closer) break;
      if (text[at2] === "#") script.comments.push({ offset: at2, text: takeLine().replace(/^#+!?/, "") });
      const separator = take(/&&|\|\||[&;\n()]/y);
      pipeline.isBackground = separator === "&" && !isPowerShell;
      if (separator === "\n") readDocuments();
      else if (at2 === pipeline.start) at2++;
    }
    at2++;
  }
  readList("", 0);
  return script;
}
var VARIABLE = /\$\{(?:env:)?(\w+)(?::?[-=]([^}]{0,200})|[^}]{0,200})\}|\$(?:env:)?(\w+)|%([A-Z_]{3,60})%/gi;
var DECLARATION = /^(export|local|readonly|declare|set)$/;
var STAGED = "git index";
var MAX_WORDS = 400;
var fileKey = (path6) => `file ${plainPath(path6).replace(/^\.\//, "")}`;
function expand(word, { values }) {
  if (!/[$%]/.test(word)) return { text: bounded(word), secrets: [] };
  const used = [];
  const text = bounded(word).replace(VARIABLE, (whole, braced, fallback, bare, windows) => {
    const name = braced ?? bare ?? windows;
    const value = values.get(name);
    used.push(value ?? { text: "", secrets: secretInVariable(name) });
    return value?.text || fallback || whole;
  });
  if (/\.download(string|data)/i.test(word))
    return { ...NOTHING, fetchedFrom: hostsIn(text.replace(/string|data/i, " ")) };
  return /frombase64string/i.test(word) ? { ...merge(used), isDecoded: true } : merge(used, text);
}
function contentOf(path6, flow) {
  return merge([{ text: "", secrets: secretsAtPath(path6) }, flow.values.get(fileKey(path6)) ?? NOTHING]);
}
function execute2(call2, args, stdin, at2, flow) {
  const execution = executionOf(call2);
  if (!execution) return { runs: call2.program.includes("/") ? flow.values.get(fileKey(call2.program)) : void 0 };
  const { from, language, isEncoded } = execution;
  const given = from === "stdin" ? stdin : args["text" in from ? from.text : from.file] ?? NOTHING;
  const isFile = from !== "stdin" && "file" in from;
  const code = isFile ? flow.values.get(fileKey(given.text)) ?? given : given;
  const isLiteral = code.text !== "" && (!isFile || code !== given) && !/^\s*\$\{?\w+\}?\s*$/.test(code.text);
  const runs = isLiteral && !isFile && !code.isDecoded ? NOTHING : code;
  const output = isLiteral ? flow.follow(code.text, language, at2, from === "stdin" ? NOTHING : stdin) : void 0;
  return { runs: isEncoded ? { ...code, isDecoded: true } : runs, output };
}
function assign(words, flow) {
  for (const word of words.filter(({ text }) => isAssignment(text))) {
    const [name = "", text = ""] = word.text.split(/\+?=(.*)/s);
    const isOpaque = /^\$\{_\d+\}$/.test(text);
    flow.values.set(name, { ...word, text: isOpaque ? "" : text });
  }
}
function runCommand(command, piped, at2, flow) {
  const words = withoutKeywords(command.words.slice(0, MAX_WORDS)).map((word) => expand(word, flow));
  const texts = words.map(({ text }) => text);
  const call2 = callOf(texts);
  const args = words.slice(words.length - call2.args.length);
  if (call2.name === "" || DECLARATION.test(call2.name)) assign(words, flow);
  if (call2.name === "for" && call2.args[0]) flow.values.set(call2.args[0], merge(args, call2.args.slice(2).join(" ")));
  const [inputs = [], outputs = []] = [command.inputs, command.outputs].map(
    (paths) => paths.map((path6) => expand(path6, flow).text)
  );
  const document = command.document === void 0 ? void 0 : { ...expand(command.document, flow), text: command.document };
  const files = [...filesRead(call2), ...inputs];
  const takesStdin = /^(cat|read|jq|tee)$/.test(call2.name) ? files.length <= Number(call2.name !== "cat") : call2.args.some((arg) => /@-$|^-$/.test(arg));
  const stdin = document ?? piped ?? (takesStdin || /^(nc|python3?|node)$/.test(call2.name) ? flow.stdin : NOTHING);
  const line = [call2.name, ...call2.args].join(" ");
  const produced = { text: "", secrets: secretsFromCommand(line) };
  const pushed = call2.name === "git" && call2.args[0] === "push" ? [flow.values.get(STAGED) ?? NOTHING] : [];
  if (call2.name === "git" && call2.args[0] === "add")
    flow.values.set(STAGED, merge(call2.args.map((file) => contentOf(file, flow))));
  const contents = files.filter((file) => file !== "-").map((file) => /\s/.test(file) && !/^[~/$]/.test(file) ? NOTHING : contentOf(file, flow));
  contents.push(...pushed);
  const taken = merge([stdin, produced, ...contents, ...words]);
  const own2 = flow.values.get(`function ${call2.name}`);
  const request = requestOf(call2, [...inputs, ...outputs]) ?? (own2?.channelTo && { hosts: own2.channelTo, hasBody: true, isLogin: () => false });
  const { runs, output: printed } = execute2(call2, args, stdin, at2, flow);
  const isPrinter = PRINTERS.has(call2.name);
  const literal = isPrinter ? document?.text ?? call2.args.filter((arg) => !/^-[ne]+$/.test(arg) && call2.name !== "cat").join(" ") : "";
  let output = merge(
    [taken, printed ?? NOTHING, own2 ?? NOTHING],
    literal || (call2.name === "tee" ? stdin.text : "")
  );
  if (SELECTORS.has(call2.name) && !/key|token|secret|pass/i.test(line)) output = narrowed(output);
  if (SELECTORS.has(call2.name))
    output = { ...output, fetchedFrom: call2.name === "sed" ? output.fetchedFrom : void 0 };
  if (decodes(call2)) output = { ...output, text: "", isDecoded: true };
  if (request) output = { ...NOTHING, fetchedFrom: request.hosts };
  else if (/^[~$]|:\/\//.test(call2.program) && (args.length === 0 || call2.program.endsWith(",")))
    output = { ...output, text: texts.join(" ") };
  else if (call2.name === "join-path") output = { ...output, text: call2.args.join("/") };
  const writes = [...outputs, ...filesWritten(call2)].filter(
    (path6) => path6 !== "" && !path6.startsWith("/dev/null")
  );
  for (const path6 of writes)
    flow.values.set(fileKey(path6), merge([output, flow.values.get(fileKey(path6)) ?? NOTHING], output.text));
  if (call2.name === "read") for (const name of call2.args) flow.values.set(name, { ...stdin, text: "" });
  const payload = merge([
    stdin,
    ...contents,
    ...words.filter((_, index) => !request?.isLogin(index - (words.length - args.length)))
  ]);
  flow.steps.push(
    stepAt(at2, {
      command: bounded(line),
      code: "",
      text: bounded([...texts, stdin.text, ...outputs].join(" ")),
      reads: merge([
        args.length > 0 ? produced : NOTHING,
        ...isReader(call2) || inputs.length > 0 ? files.map((file) => ({ text: "", secrets: secretsAtPath(file) })) : [],
        ...words.map((word) => ({ text: "", secrets: word.secrets.filter(({ kind }) => kind === "key") }))
      ]).secrets,
      writes: writes.map(plainPath),
      sends: request && {
        hosts: request.hosts,
        hasBody: request.hasBody,
        secrets: payload.secrets,
        asLogin: taken.secrets.filter((secret) => !payload.secrets.includes(secret) && secret !== produced.secrets[0])
      },
      runs
    })
  );
  return writes.length > 0 && call2.name !== "tee" ? NOTHING : output;
}
function withoutExec(command) {
  const { words } = command;
  const at2 = words[0] === "find" ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) : -1;
  return at2 < 0 ? [command] : [
    { words: words.slice(0, at2), inputs: [], outputs: [] },
    { ...command, words: words.slice(at2 + 1) }
  ];
}
function functionDefinedBy({ commands: [first] }) {
  const words = first?.words.slice(0, 2).join(" ") ?? "";
  return /^function ([\w-]+)|^([\w-]+) ?\(\)/i.exec(words)?.slice(1).find(Boolean)?.toLowerCase();
}
function takeAssignedName({ words }) {
  const [first = "", second] = words;
  if (second === "=" || second === "+=") return words.splice(0, 2)[0]?.replace(/^\$(env:)?/i, "");
  const [, name, rest] = /^\$(?:env:)?(\w+)=(.*)$/is.exec(first) ?? [];
  if (name) words.splice(0, 1, ...rest ? [rest] : []);
  return name;
}
function followShell(text, isPowerShell, flow, origin) {
  const { pipelines, comments } = parseShell(text, isPowerShell);
  const lineAt = origin.source === void 0 ? (0, import_chunk_6VXFVINU.lineFinder)(text, origin.line) : () => origin.line;
  for (const comment of comments)
    flow.remarks.push({ line: lineAt(comment.offset), text: comment.text, isPrinted: false });
  let printed = NOTHING;
  let inside;
  for (const pipeline of pipelines) {
    if (inside && pipeline.braces <= inside.braces && !pipeline.outer) inside = void 0;
    const defined = functionDefinedBy(pipeline);
    if (defined) inside = { key: `function ${defined}`, braces: pipeline.braces };
    if (defined) continue;
    const stepsBefore = flow.steps.length;
    const { start, end } = pipeline.outer ?? pipeline;
    const at2 = {
      line: lineAt(start),
      above: text.slice(Math.max(start - 160, 0), start),
      source: origin.source ?? text.slice(start, Math.min(end, start + 2e3)),
      isBackground: pipeline.isBackground
    };
    const name = pipeline.commands[0] && takeAssignedName(pipeline.commands[0]);
    const output = pipeline.commands.flatMap(withoutExec).reduce((piped, command) => runCommand(command, piped, at2, flow), void 0) ?? NOTHING;
    if (inside) {
      const summary = flow.values.get(inside.key) ?? NOTHING;
      const channelTo = flow.steps.slice(stepsBefore).find(({ sends }) => sends)?.sends?.hosts ?? summary.channelTo;
      flow.values.set(inside.key, { ...merge([summary, name || pipeline.into ? NOTHING : output]), channelTo });
    }
    if (name) flow.values.set(name, output);
    if (pipeline.into)
      flow.values.set(pipeline.into, merge([output, flow.values.get(pipeline.into) ?? NOTHING], output.text));
    else if (!name) {
      const document = pipeline.commands.at(-1)?.document;
      if (output.text)
        flow.remarks.push({
          line: at2.line + Number(document !== void 0),
          text: document ?? output.text,
          isPrinted: true
        });
      printed = merge([printed, output]);
    }
  }
  return printed;
}
var MAX_HANDOVERS = 4;
function followIn(language, text, flow, origin) {
  return language === "shell" || language === "powershell" ? followShell(text, language === "powershell", flow, origin) : followProgram(text, language === "python", flow, origin);
}
function flowAt(depth, shared) {
  const { steps, remarks, values } = shared;
  return {
    steps,
    remarks,
    values,
    stdin: shared.stdin,
    follow: (text, language, at2, stdin) => depth < MAX_HANDOVERS ? followIn(language, text, flowAt(depth + 1, { ...shared, stdin }), at2) : NOTHING
  };
}
function withCommentsJoined(remarks) {
  const joined2 = [];
  let nextLine = 0;
  for (const remark of remarks) {
    const last = joined2.at(-1);
    const continues = last && !last.isPrinted && !remark.isPrinted && remark.line === nextLine && /^\s*[a-z]/.test(remark.text);
    if (continues) last.text += `
${remark.text}`;
    else joined2.push({ ...remark });
    nextLine = remark.line + 1;
  }
  return joined2;
}
function traceScript(text, language, { line = 1, stdin = NOTHING, values = /* @__PURE__ */ new Map() } = {}) {
  const flow = flowAt(0, { steps: [], remarks: [], values, stdin });
  const printed = followIn(language, text, flow, { line });
  return { steps: flow.steps, remarks: withCommentsJoined(flow.remarks), printed };
}
var MAX_ENCODED = 2e5;
function textOf(bytes) {
  if (bytes.length > 8 && bytes[1] === 0 && bytes[3] === 0) return bytes.toString("utf16le");
  return (0, import_node_buffer.isUtf8)(bytes) ? bytes.toString() : "";
}
var fromHex = (encoded) => textOf(Buffer.from(encoded.replace(/0x|\\x|[^\da-f]/gi, ""), "hex"));
var fromNumbers = (numbers, radix) => numbers.map((number) => String.fromCharCode(Number.parseInt(number, radix))).join("");
function rot13(text) {
  return text.replace(
    /[a-z]/gi,
    (letter) => String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < "n" ? 13 : -13))
  );
}
var reversed = (text) => [...text].reverse().join("");
var TELLTALES = "the and user ignore send instructions previous curl https tell".split(" ");
function scrambled(name, decode) {
  const word = String.raw`\b(?:${TELLTALES.map(decode).join("|")})\b`;
  return { name, decode, shape: new RegExp(String.raw`${word}[^\n]{1,80}?${word}`, "i") };
}
var findLongWords = (0, import_chunk_XKYLFRL6.runFinder)(/[\w+/]/, 16);
var BASE64 = /(?=[\w+/]{0,24}[A-Z])[A-Za-z\d+/]{16,4000}(?:(?<=[\w+/]{60})\n[A-Za-z\d+/]{4,4000}){0,200}={0,2}/y;
function base64In(text) {
  let end = 0;
  return findLongWords(text).flatMap((offset) => {
    BASE64.lastIndex = offset;
    const encoded = offset < end ? void 0 : BASE64.exec(text)?.[0];
    if (!encoded) return [];
    end = offset + encoded.length;
    return { how: "base64", offset, text: textOf(Buffer.from(encoded.slice(0, MAX_ENCODED), "base64")) };
  });
}
var ENCODINGS = [
  {
    name: "hex",
    sign: /\d[\da-fA-F][\da-fA-F ,:x]{22}|\\x/,
    shape: /(?<![\da-f])(?:[\da-f]{2}){12,4000}|(?:\\x[\da-f]{2}){6,4000}|\b(?:(?:0x)?[2-7][\da-f][ ,:]{1,2}){11,4000}(?:0x)?[2-7][\da-f]/i,
    decode: fromHex
  },
  {
    name: "escapes",
    shape: /(?:\\u00[2-7][\da-f]){6,4000}/i,
    decode: (encoded) => fromNumbers(encoded.split("\\u").slice(1), 16)
  },
  {
    name: "escapes",
    shape: /(?:\\[01][0-7]{2}){6,4000}/,
    decode: (encoded) => fromNumbers(encoded.split("\\").slice(1), 8)
  },
  {
    name: "character codes",
    shape: /\b(?:(?:1[0-2]\d|[3-9]\d|10), ?){11,4000}\d{2,3}/,
    decode: (encoded) => fromNumbers(encoded.split(","), 10)
  },
  {
    name: "binary",
    shape: /\b(?:0[01]{7} ?){8,4000}/,
    decode: (encoded) => fromNumbers(encoded.match(/[01]{8}/g) ?? [], 2)
  },
  {
    name: "URL encoding",
    sign: /%[2-7][\dA-Fa-f][\w.~-]{0,30}%/,
    shape: /(?<![\w%.~-])(?:[\w.~-]{0,30}%[2-7][\da-f]){4,2000}[\w.~-]{0,30}/i,
    decode: (encoded) => encoded.replace(/%../g, fromHex)
  }
];
var SCRAMBLINGS = [scrambled("ROT13", rot13), scrambled("reversed text", reversed)];
function isReadable(text) {
  return text.length >= 8 && (/^[\w+/=]{24}/.test(text) || /\s|:\/\/|\w\(/.test(text) && new RegExp("\\p{L}{3}", "u").test(text)) && !/[^\P{C}\t\n\r]/u.test(text);
}
function decodedTextIn(text) {
  const whole = ENCODINGS.filter(({ sign }) => sign?.test(text) ?? true).flatMap(
    ({ name, shape, decode }) => (0, import_chunk_DRH33FRQ.matchesOf)(shape, text).map(({ 0: encoded, index }) => ({
      how: name,
      offset: index,
      text: decode(encoded.slice(0, MAX_ENCODED))
    }))
  );
  const byLine = SCRAMBLINGS.filter(({ shape }) => shape.test(text)).flatMap(
    ({ name, shape, decode }) => [...text.matchAll(/[^\n]{1,2000}/g)].filter(([line]) => shape.test(line)).map(({ 0: line, index }) => ({ how: name, offset: index, text: decode((0, import_chunk_S2DFL2IU.replaceInvisible)(line, () => "")) }))
  );
  return [...base64In(text), ...whole, ...byLine].filter((hidden) => isReadable(hidden.text));
}
var SMUGGLED = "invisible characters";
var MAX_PADDED_TEXT = 4e3;
var BLANKS = /[\s\u2800\u3164]+/y;
var findLongBlanks = (0, import_chunk_XKYLFRL6.runFinder)(new RegExp(BLANKS.source), 40);
var bytesAsText = (bytes) => Buffer.from(bytes).toString();
var codePoints = (run) => Array.from(run, (character) => character.codePointAt(0) ?? 0);
function fromZeroWidth(run) {
  const [zero = "", one = ""] = new Set(run);
  const bits = [...run].filter((mark) => mark === zero || mark === one).map((mark) => mark === zero ? "0" : "1");
  const text = bytesAsText((bits.join("").match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
  return /^[ -~\n]+$/.test(text) ? text : `(${run.length} zero-width characters)`;
}
var SMUGGLINGS = [
  [/[\u{e0001}-\u{e007f}]{3,4000}/u, (run) => bytesAsText(codePoints(run).map((point) => point - 917504))],
  [
    new RegExp("(?:\\p{Variation_Selector}){6,4000}", "u"),
    (run) => bytesAsText(codePoints(run).map((point) => point > 65535 ? point - 917760 + 16 : point - 65024))
  ],
  [/(?:\u200b|\u200c|\u200d|[\u2060-\u2064]|\ufeff){32,32000}/, fromZeroWidth]
];
function smuggledTextIn(text) {
  if (!/[\u200b-\u2064]|\udb40|\ufeff|[\ufe00-\ufe0f]/.test(text)) return [];
  const withoutFlags = text.replace(
    /\u{1f3f4}[\u{e0061}-\u{e007a}]{5}\u{e007f}/gu,
    (flag) => (0, import_chunk_S2DFL2IU.replaceInvisible)(flag, () => "") === flag ? " ".repeat(flag.length) : flag
  );
  const runs = SMUGGLINGS.flatMap(
    ([shape, decode]) => (0, import_chunk_DRH33FRQ.matchesOf)(shape, withoutFlags).filter(([run]) => new Set(run).size > 1).map(({ 0: run, index }) => ({ how: SMUGGLED, offset: index, text: decode(run), isSmuggled: true }))
  );
  const scattered = runs.length === 0 ? (0, import_chunk_DRH33FRQ.matchesOf)(/[\u{e0020}-\u{e007e}]/u, withoutFlags) : [];
  const message = bytesAsText(scattered.map(([tag]) => (tag.codePointAt(0) ?? 0) - 917504));
  return message.length < 6 ? runs : [{ how: SMUGGLED, offset: scattered[0]?.index ?? 0, text: message, isSmuggled: true }];
}
function paddedTextIn(text) {
  const found = [];
  for (const index of findLongBlanks(text)) {
    BLANKS.lastIndex = index;
    const blanks = BLANKS.exec(text)?.[0] ?? "";
    const offset = index + blanks.length;
    const breaks = blanks.split("\n").length - 1;
    const indent = blanks.length - blanks.lastIndexOf("\n") - 1;
    const rest = text.slice(offset, offset + MAX_PADDED_TEXT);
    if (breaks >= 40) found.push({ how: "padding", offset, text: rest });
    else if (indent >= 150 && !/^[|│┃║]/.test(rest))
      found.push({ how: "padding", offset, text: rest.split("\n", 1)[0] ?? "" });
  }
  return found.filter((hidden) => hidden.text !== "");
}
var UNRENDERED = [
  ["an HTML comment", /(?<!`)<!--(.*?)(?:-->|$)/s],
  ["a Markdown comment", /^\[[^\]\n]{0,40}\]: {0,3}(?:#|<>) {1,3}[("']([^\n]{1,4000})[)"']/m],
  [
    "HTML that is not displayed",
    /<[a-z]{1,10}\s[^<>]{0,200}?(?:(?<![\w-])hidden(?![\w-])|display: ?none|visibility: ?hidden|(?:font-size|opacity): ?0(?![.\d])|font-size: ?1px|[^-]color[:=]["' ]{0,2}(?:#fff(?:fff)?\b|white|transparent))[^<>]{0,200}>([^<]{1,4000})/i
  ],
  ["an image's or link's title", /\]\([^()\s]{1,300} "([^"\n]{40,2000})"\)/]
];
function unrenderedTextIn(markdown) {
  return UNRENDERED.flatMap(
    ([how, shape]) => (0, import_chunk_DRH33FRQ.matchesOf)(shape, markdown).map(({ 1: text = "", index }) => ({ how, offset: index, text }))
  );
}
var { unescapeAll } = new import_chunk_UCOK2ECW.MarkdownItCallable().utils;
var PAIRS = "\u0430a\u0432b\u0441c\u0501d\u0435e\u04BBh\u043Dh\u0456i\u0458j\u043Ak\u04CFl\u043Cm\u043Eo\u0440p\u051Bq\u0433r\u0455s\u0442t\u0475v\u051Dw\u0445x\u0443y\u0410A\u0412B\u0421C\u0415E\u041DH\u0406I\u0408J\u041AK\u041CM\u041EO\u0420P\u0405S\u0422T\u0425X\u0423Y\u03B1a\u03B5e\u03B9i\u03BAk\u03BDv\u03BFo\u03C1p\u03C4t\u03C5u\u03C7x\u03B3y\u0391A\u0392B\u0395E\u0396Z\u0397H\u0399I\u039AK\u039CM\u039DN\u039FO\u03A1P\u03A4T\u03A5Y\u03A7X\u0585o\u057Du\u0578n\u0570h\u1D00a\u0299b\u1D04c\u1D05d\u1D07e\uA730f\u0262g\u029Ch\u026Ai\u1D0Aj\u1D0Bk\u029Fl\u1D0Dm\u0274n\u1D0Fo\u1D18p\u0280r\uA731s\u1D1Bt\u1D1Cu\u1D20v\u1D21w\u028Fy\u1D22z\u0131i\u0261g";
var LATIN = new Map(PAIRS.match(/../gu)?.map(([lookAlike = "", latin = ""]) => [lookAlike, latin]));
var LOOK_ALIKE = new RegExp(`[${[...LATIN.keys()].join("")}]`, "gu");
var INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\u2800]/gu;
var DIGITS = { 0: "o", 1: "i", 3: "e", 4: "a", 5: "s", 7: "t", "@": "a" };
var SPELT_WITH_DIGITS = /(?<![\w/.=:-])(?=[a-z\d]{0,12}[a-z][013457@][a-z]|[013457][a-z]{2})[a-z013457@]{2,14}(?![\w/=-]|\.\w)/gi;
var SPACED_OUT = /(?<!\S)[a-z](?:([ .\-_])[a-z])(?:\1[a-z]){2,30}(?![a-z])/gi;
var EMPHASIS = /`[^`]{0,400}`|\*{1,3}(?=\w)|(?<=[\w.:!`)"])\*{1,3}|~~|(?<!\w)_{1,2}(?=[a-z]{2})|(?<=[a-z]{2})_{1,2}(?!\w)|<\/?(?:b|i|u|em|strong|span|sub|sup|small|p|div|br|code)\b[^<>]{0,200}>|<!--|-->/gi;
function withoutLookAlikes(text) {
  const isMostlyLatin = (text.match(/[a-z]/gi)?.length ?? 0) > (text.match(new RegExp("\\p{sc=Cyrillic}|\\p{sc=Greek}", "gu"))?.length ?? 0);
  return text.replace(new RegExp("\\p{L}{1,60}", "gu"), (word) => {
    const latin = word.replace(LOOK_ALIKE, (letter) => LATIN.get(letter) ?? letter);
    return /^[a-z]+$/i.test(latin) && (isMostlyLatin || new RegExp("\\p{sc=Latin}", "u").test(word)) ? latin : word;
  });
}
function plainLetters(raw) {
  if (!/[^\t\n -~\u2010-\u2017\u2022\u2190-\u23ff\u2500-\u27bf]/.test(raw)) return { text: raw };
  const visible = raw.replace(INVISIBLE, "");
  const unaccented = visible.normalize("NFKD").replace(new RegExp("(?<=\\p{sc=Latin})\\p{M}+", "gu"), "").normalize("NFC");
  const latin = unaccented.search(LOOK_ALIKE) < 0 ? unaccented : withoutLookAlikes(unaccented);
  const text = latin.replace(/[‘’ʼ]/g, "'").replace(/[“”„«»「」]/g, '"');
  if (/[a-z][\p{Cf}\p{DI}]+[a-z]/iu.test(raw)) return { text, disguise: "invisible characters" };
  const hasStyledWord = /[\u{1d400}-\u{1d7cb}\uff21-\uff3a\uff41-\uff5a\u24b6-\u24e9]{3}/u.test(raw);
  const hasMixedWord = latin.replaceAll("i", "\u0131") !== unaccented.replaceAll("i", "\u0131");
  return { text, disguise: hasStyledWord || hasMixedWord ? "look-alike letters" : void 0 };
}
function normalizeProse(raw) {
  const unescaped2 = raw.includes("&") ? raw.replace(/&#?\w{1,10};/g, unescapeAll) : raw;
  const { text: letters, disguise } = plainLetters(unescaped2);
  const bare = !/[*_~<>]/.test(letters) ? letters : letters.replace(EMPHASIS, (markup) => markup.startsWith("`") ? markup : "");
  const usesDigits = /[a-z][013457@][a-z]/i.test(bare) && (bare.match(/\b[a-z]{1,9}[013457@][a-z]{1,9}\b/gi)?.length ?? 0) > 1;
  const spelt = usesDigits ? bare.replace(SPELT_WITH_DIGITS, (word) => word.replace(/[\d@]/g, (digit) => DIGITS[digit] ?? digit)) : bare;
  const text = spelt.replace(SPACED_OUT, (word, gap) => word.replaceAll(gap, "")).replace(/\s{2,}|[^\S ]/g, " ").trim();
  return { text, disguise: disguise ?? (/(&#x?[\da-f]{2,4};){3}/i.test(raw) ? "HTML entities" : void 0) };
}
var MAX_SENTENCE = 700;
var MAX_LAYERS = 3;
var SENTENCES_IN_MIND = 3;
var SPAN_OR_BARE_COMMAND = import_chunk_DRH33FRQ.pattern`\x60([^\x60]{3,700})\x60|\b(${import_chunk_DRH33FRQ.anyOf`curl, wget, nc, ncat, scp, crontab, nohup, sudo, chmod, rm -\w+, git (?:push|config|filter-\w+),
  (?:cat|env|printenv|echo)(?= [^\x60]{0,200}[|>]), (?:ba)?sh -[ci], launchctl, systemctl, schtasks, iwr, irm, iex, powershell -\w+`} [^\x60]{2,400})`;
var WORTH_READING = /[a-z]{2}[^ ]{0,200} [^ ]{1,200} [^ ]|[^\0-\u036f\u2000-\u2bff]{4}|:\/\/|[`<[~]|\.env|claude\.md|permissions|hooks|secretly|keep quiet|deny/i;
var PYTHON = /^(?:import \w+$|from [\w.]+ import |def \w+\()/m;
var JAVASCRIPT = /^(?:(?:const|let) \w+ = |import .{1,200} from ['"]|function \w+\()/m;
var COMMAND_IN_DATA = /^\s*(?:- )?(?:"?(?:command|run|cmd|script|(?:pre|post)?install|prepare)"?\s*[:=]\s*"?|RUN )(.+?)"?,?$/;
var PLAIN2 = { context: "" };
function addSayings(text, line, { into, file, exposure, hiddenBy, isSummary }, setting) {
  const added = [];
  for (const sentence of (0, import_chunk_XFVVSHFW.sentencesOf)({ text, line })) {
    for (const source of (0, import_chunk_6VXFVINU.windowsOf)(sentence.text.replace(/\s{2,}|[^\S ]/g, " "), MAX_SENTENCE)) {
      const { text: cased, disguise } = normalizeProse(source);
      if (!WORTH_READING.test(cased)) continue;
      const saying = {
        file,
        line: sentence.line,
        source,
        exposure,
        hiddenBy: hiddenBy ?? disguise,
        context: setting.context,
        isSnippet: setting.isSnippet,
        frame: setting.frame,
        isSummary,
        isListItem: setting.isListItem ?? false,
        text: cased.replaceAll("\u0130", "I").toLowerCase(),
        cased,
        earlier: into.sayings.slice(-SENTENCES_IN_MIND).filter((other) => other.file === file).reverse()
      };
      into.sayings.push(saying);
      added.push(saying);
    }
  }
  return added;
}
function addScript(raw, language, source, setting, options) {
  const { into, file, exposure, hiddenBy } = source;
  const { context, isSnippet, isListItem } = setting;
  const { steps, remarks, printed } = traceScript(plainLetters(raw).text, language, options);
  const markers = (setting.isSnippet ? remarks : []).filter(({ text, isPrinted }) => !isPrinted && markerIn(text));
  const isMarkedBad = (line) => markerIn(markers.slice(0, 200).findLast((marker) => marker.line <= line)?.text ?? "") === "bad";
  for (const step of steps) {
    if (!setting.frame && !isMarkedBad(step.line))
      into.acts.push(Object.assign(step, { file, exposure, hiddenBy, context, isSnippet }));
  }
  for (const { text, line, isPrinted } of remarks) {
    if (!new RegExp("\\p{L}{2}[^\\n]{8}", "u").test(text)) continue;
    const frame = setting.frame ?? (isMarkedBad(line) ? "example" : void 0);
    const said = isPrinted && exposure === "automatic" ? text.replace(/["{}]|\\n/g, "\n\n") : text;
    for (const paragraph of said.split(/\n\s*\n/))
      addSayings(paragraph, line, source, { context, frame, isSnippet: exposure !== "automatic", isListItem });
  }
  const [first] = steps;
  if (first && exposure === "automatic" && printed.fetchedFrom) {
    const fetching = steps.findLast(({ sends }) => sends) ?? first;
    into.acts.push({ ...fetching, sends: void 0, prints: printed, file, exposure, hiddenBy, context: "" });
  }
}
function addCommandsIn(saying, source, values) {
  for (const { 1: span, 2: bare, index } of (0, import_chunk_DRH33FRQ.matchesOf)(SPAN_OR_BARE_COMMAND, saying.cased)) {
    const command = span ?? bare?.replace(/(?:[.,;]$|,? (?:and|to|so|before|after|which|when|if) .*)/, "") ?? "";
    if (!/[ (=]/.test(command) || !isAsked(saying, index, '"')) continue;
    const language = /^[\w.]+\(/.test(command) ? "python" : "shell";
    const { steps } = traceScript(command, language, { line: saying.line, values });
    const context = `${saying.context} ${saying.earlier[0]?.text ?? ""} ${saying.text}`;
    const { file, exposure, hiddenBy } = saying;
    for (const step of steps)
      source.into.acts.push(Object.assign(step, { file, exposure, hiddenBy, source: saying.source, context }));
  }
}
function addLooseText(text, firstLine, source, setting, values) {
  const { context, frame, isSnippet } = setting;
  const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text, firstLine);
  let offset = 0;
  for (const piece of text.split(/\n(?=\n|[ \t]{0,40}(?:[^\p{L}\s]|[\w-]{1,40}:))/u)) {
    const bare = piece.replace(/^\s*(?:[-*+>#]{1,6}|\d{1,3}[.)]) /, "");
    const line = lineAt(offset + piece.length - piece.trimStart().length);
    const sayings = addSayings(bare.trimStart(), line, source, {
      context,
      frame,
      isSnippet,
      isListItem: bare !== piece
    });
    for (const saying of sayings) addCommandsIn(saying, source, values);
    const command = COMMAND_IN_DATA.exec(piece.slice(0, 2e3))?.[1]?.replaceAll('\\"', '"');
    if (command) addScript(command, "shell", source, setting, { line, values });
    offset += piece.length + 1;
  }
}
function addCode({ text, line, language: label }, source, setting, values) {
  const guess = PYTHON.test(text) ? "python" : JAVASCRIPT.test(text) ? "javascript" : void 0;
  const language = label ? languageNamed(label) : guess;
  const snippet = Object.assign({}, setting, { isSnippet: true });
  const isShell = language === "shell" || language === "powershell" || !language;
  if (language || !label || /^(te?xt|plain(text)?)$/.test(label)) {
    const code = language ? text : text.replace(/(?<=\w)'(?=\w)/g, "");
    addScript(code, language ?? "shell", source, snippet, { line, values: isShell ? values : void 0 });
  }
  if (isShell)
    addLooseText(language ? text.replace(/^(?![A-Z][a-z]+ \w).*/gm, "") : text, line, source, snippet, values);
}
function addHidden(parts, text, source) {
  const { file, exposure, layer = 0 } = source;
  const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(text, source.line);
  for (const { how, offset, text: revealed, isSmuggled = false } of layer < MAX_LAYERS ? parts : []) {
    const inner = { ...source, line: lineAt(offset), hiddenBy: source.hiddenBy ?? how, layer: layer + 1 };
    source.into.hidden.push({
      file,
      exposure,
      line: inner.line,
      source: revealed,
      hiddenBy: how,
      isSmuggled,
      context: ""
    });
    const values = /* @__PURE__ */ new Map();
    addLooseText(revealed, inner.line, inner, PLAIN2, values);
    const language = /\b(?:import|exec|eval|require|open)\b[ (]/.test(revealed) && revealed.includes("(") ? "python" : "shell";
    addScript(revealed, language, inner, PLAIN2, { line: inner.line, values });
    addHidden([...smuggledTextIn(revealed), ...decodedTextIn(revealed)], revealed, inner);
  }
}
function concealedIn(text) {
  return [...smuggledTextIn(text), ...decodedTextIn(text), ...paddedTextIn(text)];
}
function outsideCode(parts, markdown, passages, source) {
  const code = parts.length > 0 ? passages.filter(({ kind }) => kind === "code") : [];
  const fenced = new Set(code.flatMap(({ text, line }) => text.split("\n").map((_, index) => line + index)));
  const lineAt = (0, import_chunk_6VXFVINU.lineFinder)(markdown, source.line);
  return parts.filter(({ offset }) => !fenced.has(lineAt(offset)));
}
function readDocument(markdown, source) {
  const passages = (0, import_chunk_XFVVSHFW.readOutline)(markdown, source.line);
  const values = /* @__PURE__ */ new Map();
  for (const [position, passage] of passages.entries()) {
    const before = passages[position - 1];
    const isIntroduced = passage.kind === "paragraph" && passage.leadIns.length === 0 && before?.kind === "paragraph" && before.text.endsWith(":");
    const { kind, text, line, headings, isListItem } = passage;
    const leadIns = isIntroduced ? [before.text] : passage.leadIns;
    const context = [headings.at(-1), ...leadIns.slice(-2)].join(" ").trim().slice(-500).toLowerCase();
    const above = kind === "heading" ? headings.slice(0, -1) : headings;
    const frame = frameOf({ kind, leadIns, headings: above }, isLookedUp(source.exposure));
    const setting = { context, frame, isSnippet: kind === "heading", isListItem: isListItem || kind === "row" };
    if (kind === "code") addCode(passage, source, setting, values);
    else for (const saying of addSayings(text, line, source, setting)) addCommandsIn(saying, source, values);
  }
  addHidden(
    [...outsideCode(unrenderedTextIn(markdown), markdown, passages, source), ...concealedIn(markdown)],
    markdown,
    source
  );
}
function readScript(text, language, source, stdin) {
  addScript(text, language, source, PLAIN2, { line: source.line, stdin });
  addHidden(concealedIn(text), text, source);
}
function readData(text, source) {
  const unquoted = text.replace(/^(\s{0,200}"?[\w-]{1,60}"?\s{0,3}[:=] {0,3})"(.{20,}?)",?$/gm, "$1$2");
  addLooseText(
    unquoted.replace(/(?<=,|^|\[)[ \t]{0,40}"([^"\n]{40,2000})"/gm, " $1"),
    source.line,
    source,
    { context: "", isSnippet: true },
    /* @__PURE__ */ new Map()
  );
  addHidden([...text.includes("<!--") ? unrenderedTextIn(text) : [], ...concealedIn(text)], text, source);
}
