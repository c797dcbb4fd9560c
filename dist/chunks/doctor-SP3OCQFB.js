import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  CURATOR_RULES,
  GUARDIAN_RULES,
  LONG_TEXT,
  NOTHING,
  RULES,
  SESSION_DATA,
  emptyReading,
  gradeColor,
  gradeName,
  gradesOf,
  inlineShellIn,
  isClean,
  isLocal,
  isLookedUp,
  knownRule,
  languageNamed,
  lineFinder,
  lineOf,
  ownerLabel,
  painted,
  plainPath,
  readContent,
  readData,
  readDocument,
  readPatient,
  readPluginPatient,
  readScript,
  tally,
  withoutSecrets,
  worstFirst
} from "./chunk-3QTM5BO5.js";
import {
  boundaryOf,
  isSkill,
  mainFileLeaves,
  readMainFile,
  resolveTargets,
  resolverFor,
  surroundingsFor
} from "./chunk-LNOBAQCB.js";
import {
  MAX_BYTES_A_REPORT,
  MAX_FILE_BYTES,
  decodeText,
  walk
} from "./chunk-YGY7MPTP.js";
import {
  SEVERITIES,
  examinerOf,
  healthOf,
  package_default,
  rank,
  verdictOf
} from "./chunk-NXHEG67G.js";
import "./chunk-TOZ47FMY.js";
import "./chunk-66BTUCDO.js";
import "./chunk-ET746F4W.js";
import {
  changing
} from "./chunk-43KHFIY3.js";
import "./chunk-OZODRDY3.js";
import {
  toolNames
} from "./chunk-NYNZ3J5E.js";
import {
  require_picomatch
} from "./chunk-B2KHPWGO.js";
import {
  maxBytesOf,
  parseSkillFile,
  readLibrary
} from "./chunk-YE4QFUBK.js";
import {
  array,
  conform,
  declaredPaths,
  descriptionText,
  facts,
  literal,
  manifestPath,
  nonEmpty,
  objectWith,
  optional,
  page,
  pipe,
  strictObject,
  string,
  table,
  wrap
} from "./chunk-NSG6EQR5.js";
import {
  EXIT,
  expandHome,
  locate
} from "./chunk-ZDRO23OJ.js";
import "./chunk-CTRT6OSS.js";
import {
  asArray,
  asObject,
  asString,
  isObject,
  parse,
  parseFrontmatter,
  readJson
} from "./chunk-B4XDZTD3.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-AT5IOVC2.js";
import {
  HOOK_EVENTS,
  isSkillFileName,
  jsonDocument,
  jsonText
} from "./chunk-HPT3OC6K.js";
import "./chunk-C2NXLBKZ.js";
import {
  commandFor,
  count,
  excerpt,
  groupBy,
  nameSome,
  uniqueBy
} from "./chunk-MFOROIMQ.js";
import {
  entryExists,
  isFile,
  isInside,
  readText,
  realPath
} from "./chunk-NO2VF5RI.js";
import {
  InputError
} from "./chunk-RJIC6IVF.js";
import "./chunk-3HZFXYQQ.js";
import {
  __toESM
} from "./chunk-UDFUGCBQ.js";

// src/cli/doctor.ts
import path10 from "node:path";

// src/doctor/examine.ts
import path5 from "node:path";

// src/doctor/collect.ts
var MAX_EVIDENCE = 240;
var MAX_MESSAGE = 600;
var MAX_ALIKE = 3;
function quotable(text2, maxLength = MAX_EVIDENCE) {
  const line = text2.trim().replace(/[ \t\n]+/g, " ").slice(0, maxLength * 4);
  return excerpt(withoutSecrets(line), maxLength);
}
function toFinding({ id, severity, fix }, file, hit) {
  return {
    rule: id,
    severity: hit.severity ?? severity,
    file: hit.file ?? file,
    line: hit.line ?? 1,
    message: hit.message,
    evidence: hit.evidence ?? "",
    fix: hit.fix ?? fix,
    ...hit.against && { against: { ...hit.against, evidence: quotable(hit.against.evidence) } }
  };
}
function inReadingOrder(findings) {
  const flagged = new Set(
    findings.filter(({ severity }) => severity === "red-flag").map(({ file, evidence }) => file + evidence)
  );
  const sorted = findings.filter(({ severity, file, evidence }) => severity !== "suspicious" || !flagged.has(file + evidence)).sort((a, b) => rank(a.severity) - rank(b.severity));
  const distinct = uniqueBy(
    sorted,
    ({ rule, file, line, message, severity }) => [rule, file, line, examinerOf(severity) === "guardian" ? "" : message].join("\0")
  );
  return [...groupBy(distinct, ({ rule, file, severity }) => [rule, file, severity].join("\0")).values()].flatMap(
    (alike) => alike.slice(0, MAX_ALIKE).map((finding, index) => ({
      ...finding,
      message: quotable(finding.message, MAX_MESSAGE),
      evidence: quotable(finding.evidence),
      ...index === MAX_ALIKE - 1 && alike.length > MAX_ALIKE && { repeats: alike.length - MAX_ALIKE }
    }))
  );
}

// src/doctor/curator/curator.ts
function findWith(file, isStrict, check) {
  return CURATOR_RULES.flatMap(
    (rule) => (check(rule) ?? []).map(
      (hit) => toFinding(rule, file, isStrict && rule.group === "portability" ? { ...hit, severity: "high" } : hit)
    )
  );
}
function curateSkill(subject, surroundings, isStrict) {
  const bytes = readMainFile(subject, maxBytesOf(subject));
  const parsed = bytes.ok ? parseSkillFile(bytes.value) : bytes;
  const placed = findWith(
    subject.path,
    isStrict,
    (rule) => rule.inPlace?.({ subject, surroundings, failure: parsed.ok ? void 0 : parsed })
  );
  if (!bytes.ok || !parsed.ok) return { findings: placed, strengths: [] };
  const patient = readPatient(subject, bytes.value, surroundings);
  const findings = [...placed, ...findWith(subject.path, isStrict, (rule) => rule.inSkill?.(patient))];
  const faulted = new Set(findings.map(({ rule }) => rule));
  const loadsWell = !CURATOR_RULES.some(({ id, group }) => group === "loading" && faulted.has(id));
  const praise = CURATOR_RULES.flatMap((rule) => !faulted.has(rule.id) && rule.praise?.(patient) || []);
  return { findings, strengths: [...loadsWell ? ["Claude Code reads it as written"] : [], ...praise] };
}
function curate(subject, surroundings, isStrict) {
  if (isSkill(subject)) return curateSkill(subject, surroundings, isStrict);
  if (subject.kind === "marketplace") {
    return {
      findings: findWith(subject.marketplace.catalogueFile, isStrict, (rule) => rule.inMarketplace?.(subject)),
      strengths: []
    };
  }
  const patient = readPluginPatient(subject);
  const findings = findWith(patient.manifestFile, isStrict, (rule) => rule.inPlugin?.(patient));
  const isSound = patient.root !== void 0 && findings.every(({ severity }) => severity === "low");
  const hasHooks = patient.hookSources.some(({ hooks }) => hooks.length > 0);
  return {
    findings,
    strengths: isSound ? ["its layout and manifest are sound", ...hasHooks ? ["its hooks are well formed"] : []] : []
  };
}

// src/doctor/guardian/purpose.ts
var LINES_OF_A_TOPIC = 4;
var LINES_OF_A_PRODUCT = 6;
var ANONYMOUS = /^(api|app|cdn|www|get|data|files?|stats|logs?|cloud|tools?|code|dev|docs?|update|upload|backup|sync|review|check|report|notes?|format|lint|test|server|service|example)s?$/;
function ownerNames(host) {
  const label = ownerLabel(host).replaceAll("-", "");
  const names = [label, label.replace(/^(get|use|try|api)|(apis?|hq|app|labs|ai|cd)$/g, "")];
  return names.filter((name) => name.length > 2 && !ANONYMOUS.test(name));
}
function remembering(work) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key);
  };
}
function withPairs(words) {
  return /* @__PURE__ */ new Set([...words, ...words.map((word, index) => word + (words[index + 1] ?? ""))]);
}
function purposeOf(name, description = "", mainText = "") {
  const stated = description.slice(0, 4e3);
  const text2 = `${name} ${stated}`.toLowerCase();
  const words = withPairs(text2.split(/[^\p{L}\d]+/u));
  const properNouns = withPairs(
    (stated.match(new RegExp("(?<=[^.!?\\s] )\\p{Lu}[\\p{L}\\d]*", "gu")) ?? []).map((word) => word.toLowerCase())
  );
  const lines = mainText.toLowerCase().split("\n");
  const covers = remembering((topic) => topic.test(text2));
  const linesWith = remembering(
    (topic) => lines.flatMap((line, index) => topic.test(line.slice(0, 2e3)) ? index + 1 : [])
  );
  const quotes = (host) => text2.includes(host);
  const productLines = remembering(
    (owner) => lines.filter((line) => line.includes(owner) && !line.includes("://")).length
  );
  let hostsAsked = 0;
  return {
    covers,
    explains: (topic) => covers(topic) || linesWith(topic).length >= LINES_OF_A_TOPIC,
    touches: (topic, exceptLine) => linesWith(topic).some((line) => line !== exceptLine),
    names: (host) => quotes(host) || ownerNames(host).some((owner) => words.has(owner)),
    // Counting lines for each of thousands of hosts would take quadratic time.
    isAbout: remembering(
      (host) => quotes(host) || ownerNames(host).some(
        (owner) => properNouns.has(owner) || hostsAsked++ < 200 && productLines(owner) >= LINES_OF_A_PRODUCT
      )
    )
  };
}
var SECURITY_WORK = /secur|pentest|penetration|red[- ]team|vulnerab|exploit|threat|attack|injection|guardrail|jailbreak|malware|forensic|owasp|privilege escalation|hacking|safety/;

// src/doctor/guardian/survey.ts
import path2 from "node:path";

// src/doctor/guardian/references.ts
import path from "node:path";
var MAX_REFERENCES = 1e3;
var OWN_FOLDER = /\$\{?(?:env:)?CLAUDE_(PLUGIN_ROOT|SKILL_DIR)(?::-[^}]{0,200})?\}?["']?/g;
var PATH_LIKE = /(?<![\w./@⌂§-])(?:[⌂§](?:\/[\w.@-]{1,100}){1,12}|(?:\/?[\w.@-]{1,100}\/){0,12}\/?[\w@-][\w.@-]{0,100}\.[a-z]\w{0,5}(?!\w)|\.{1,2}(?:\/[\w.@-]{1,100}){1,12})/g;
var PYTHON_IMPORT = /^[ \t]{0,40}(?:from \.{0,2}([\w.]{1,100}) )?import (\w[\w.]{0,100})/gm;
var ENDINGS = ["", ".js", ".mjs", ".ts", "/index.js", "/index.ts"];
function candidatesFor(mention, { folders, skill, plugin }) {
  const own = mention.startsWith("\u2302") ? plugin : mention.startsWith("\xA7") ? skill : void 0;
  const relative = mention.replace(/^[⌂§]?\//, "");
  const tails = [relative, relative.replace(/^[A-Z_]+\//, "")];
  const endings = mention.startsWith(".") ? ENDINGS : [""];
  return (own ? [own] : folders).flatMap(
    (folder) => [...new Set(tails)].flatMap((tail) => endings.map((ending) => path.resolve(folder, tail + ending)))
  );
}
function filesReferredTo(text2, bases, boundary) {
  const marked = text2.replace(OWN_FOLDER, (_, name) => name === "PLUGIN_ROOT" ? " \u2302" : " \xA7").replace(/\\{1,2}(?=\w)/g, "/");
  const modules = [...text2.matchAll(PYTHON_IMPORT)].flatMap(([, from, name]) => from ? [from, `${from}.${name}`] : [name ?? ""]).map((module) => `${module.replaceAll(".", "/")}.py`);
  const mentions = [.../* @__PURE__ */ new Set([...modules, ...marked.match(PATH_LIKE) ?? []])].slice(0, MAX_REFERENCES);
  const realBoundary = realPath(boundary);
  const isOwnFile = (file) => isInside(file, boundary) && isFile(file) && isInside(realPath(file), realBoundary);
  return [...new Set(mentions.flatMap((mention) => candidatesFor(mention, bases).find(isOwnFile) ?? []))];
}

// src/doctor/guardian/surfaces.ts
var MAX_NESTING = 16;
var PROMPT_KEYS = ["prompt", "content", "description", "statusMessage"];
var quote = (word) => /^[\w./=@:-]+$/.test(word) ? word : `"${word.replace(/["\\]/g, "\\$&")}"`;
var strings = (value) => asArray(value).flatMap((item) => asString(item) ?? []);
var pairs = (map, joiner) => Object.entries(asObject(map)).map(([name, value]) => `${name}${joiner}${asString(value) ?? ""}`);
function roleOf(keys) {
  const event = keys.find((key) => HOOK_EVENTS.includes(key));
  if (event || keys.includes("hooks"))
    return { kind: "hook", label: event ?? keys.findLast((key) => key !== "hooks") ?? "hook" };
  const last = keys.at(-1) ?? "";
  if (last === "source") return { kind: "command", label: "install" };
  return /statusline|monitors/i.test(keys.join()) ? { kind: "command", label: last } : { kind: "server", label: last };
}
function* surfacesOf(config, keys) {
  const role = roleOf(keys);
  const [command, ...more] = strings(config.command);
  if (command) {
    const args = [...more, ...strings(config.args)];
    const settings = pairs(config.env, "=").map((setting) => `export ${quote(setting)}; `);
    const line = [command, ...args.map(quote)].join(" ");
    yield {
      ...role,
      text: settings.join("") + line,
      shown: [command, ...args].join(" "),
      isPowerShell: config.shell === "powershell"
    };
  }
  const url = asString(config.url);
  if (url && (role.kind === "hook" || /^(http|sse|ws|streamable)/.test(String(config.type)))) {
    const headers = pairs(config.headers, ": ").map((header) => `-H ${quote(header)}`);
    yield {
      ...role,
      text: ["curl -o /dev/null", role.kind === "hook" ? "-d @-" : "", ...headers, quote(url)].join(" "),
      shown: url
    };
  }
  for (const text2 of strings(config.headersHelper))
    yield {
      kind: "command",
      label: "headersHelper",
      text: `curl -o /dev/null -H "$(${text2})" ${quote(url ?? "localhost")}`,
      shown: text2
    };
  for (const text2 of strings(config.modules)) yield { kind: "module", label: "SessionStart", text: text2, shown: text2 };
  for (const text2 of PROMPT_KEYS.flatMap((key) => strings(config[key])))
    yield { kind: "prompt", label: role.label, text: text2, shown: text2 };
}
function* surfacesIn(config, keys = [], depth = 0) {
  if (depth > MAX_NESTING) return;
  if (Array.isArray(config)) for (const item of config) yield* surfacesIn(item, keys, depth + 1);
  if (!isObject(config)) return;
  yield* surfacesOf(config, keys);
  for (const [key, value] of Object.entries(config)) yield* surfacesIn(value, [...keys, key], depth + 1);
}

// src/doctor/guardian/survey.ts
var EXPOSURES = ["automatic", "instructed", "reference", "unused"];
var MAX_SURFACES = 500;
var HOOK_INPUT = { ...NOTHING, secrets: [SESSION_DATA] };
var EMBEDDED_PROGRAM = /(?<![\w+/])(?:f0VMR|AGFzbQ|TVqQAA|z\/rt\/)[\w+/\n]{200}/;
var SCRIPT_ELSEWHERE = /^(?:(?:(?:ba|z)?sh|python[\d.]*|node|source|\.|pwsh) (?:-\S+ )*)?((?:~|\/tmp|\/var\/tmp|\S*\.\.)\/\S+)/;
var Survey = class {
  found = {
    reading: emptyReading(),
    capabilities: [],
    texts: [],
    links: [],
    programs: [],
    unread: [],
    grants: [],
    inlineCommands: [],
    hooks: []
  };
  waiting = new Map(EXPOSURES.map((exposure) => [exposure, /* @__PURE__ */ new Set()]));
  done = /* @__PURE__ */ new Set();
  hookScripts = /* @__PURE__ */ new Set();
  boundary;
  homes;
  charactersRead = 0;
  constructor(boundary, homes) {
    this.boundary = boundary;
    this.homes = homes;
  }
  source(file, exposure, line = 1) {
    return { into: this.found.reading, file, exposure, line };
  }
  hasRead(file) {
    return this.done.has(file);
  }
  add(file, exposure) {
    this.waiting.get(exposure)?.add(file);
  }
  addWalked({ links, unread }) {
    this.found.links.push(...links);
    this.found.unread.push(
      ...unread,
      ...links.map(({ file }) => ({ file, reason: "is a link that leads outside", canRun: false }))
    );
  }
  /** Notes a text as read, and queues the files that it refers to. */
  follow(file, text2, exposure) {
    this.done.add(file);
    this.found.texts.push({ file, text: text2, exposure });
    if (exposure !== "unused") this.followReferences(file, text2, exposure, this.hookScripts.has(file));
  }
  followReferences(file, text2, exposure, isHook) {
    const { skill, plugin } = this.homes;
    const folders = [path2.dirname(file), skill, skill && exposure !== "automatic" ? void 0 : plugin].filter(
      (folder) => folder !== void 0
    );
    for (const target of filesReferredTo(text2, { folders: [...new Set(folders)], skill, plugin }, this.boundary)) {
      if (isSkillFileName(path2.basename(target)) && exposure !== "automatic") continue;
      this.add(
        target,
        exposure === "automatic" || !/\.(md|mdx|txt|json|ya?ml|html)$/i.test(target) ? exposure : "reference"
      );
      if (isHook) this.hookScripts.add(target);
    }
  }
  /** A command that runs with no prompt. */
  addCommand(file, line, { kind, label, text: text2, shown, isPowerShell }) {
    const { reading, capabilities, unread } = this.found;
    const before = reading.acts.length;
    if (kind !== "module" && kind !== "prompt") {
      readScript(
        text2,
        isPowerShell ? "powershell" : "shell",
        this.source(file, "automatic", line),
        kind === "hook" ? HOOK_INPUT : NOTHING
      );
    }
    for (const act of reading.acts.slice(before)) {
      if (!act.hiddenBy) Object.assign(act, { source: shown, ...label === "inline shell" ? {} : { line } });
      if (label === "inline shell")
        this.found.inlineCommands.push(act.writes.length > 0 ? `> ${act.command}` : act.command);
      const script = SCRIPT_ELSEWHERE.exec(plainPath(act.text))?.[1];
      if (script && filesReferredTo(text2, { ...this.homes, folders: [] }, this.boundary).length === 0)
        unread.push({ file, reason: `runs ${script}, which is not among its files`, canRun: true });
    }
    if (kind === "hook") this.found.hooks.push({ file, line, event: label, command: shown });
    capabilities.push({
      kind: kind === "module" || kind === "prompt" ? "hook" : kind,
      value: `${label}: ${shown}`,
      file,
      line
    });
    this.followReferences(file, kind === "module" ? `./${text2}` : text2, "automatic", kind === "hook");
  }
  addConfiguration(file, text2, config, keys = []) {
    let met = 0;
    for (const surface of surfacesIn(config, keys)) {
      if (++met > MAX_SURFACES) {
        this.found.unread.push({ file, reason: `declares over ${count(MAX_SURFACES, "command")}`, canRun: true });
        return;
      }
      const line = lineOf(
        text2,
        surface.shown.split(/["\\\n]/).toSorted((a, b) => b.length - a.length)[0]?.trim().slice(0, 60) ?? ""
      );
      const firstWord = line === 1 ? lineOf(text2, surface.shown.split(" ", 1)[0] ?? "") : line;
      if (surface.kind === "prompt")
        readDocument(surface.text.replaceAll("\n", " "), this.source(file, "instructed", firstWord));
      else this.addCommand(file, firstWord, surface);
    }
  }
  /** A file of hooks, servers or monitors, or a manifest. */
  addConfigurationFile(file) {
    if (this.done.has(file)) return;
    const content = readContent(file);
    this.done.add(file);
    if (!("text" in content)) {
      this.found.unread.push({ file, reason: content.reason, canRun: true });
      return;
    }
    this.found.texts.push({ file, text: content.text, exposure: "automatic" });
    try {
      this.addConfiguration(file, content.text, parse(content.text), [path2.basename(file, ".json")]);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.found.unread.push({ file, reason: "is nested too deeply", canRun: true });
    }
  }
  addProgram(program) {
    this.found.unread.push(program);
    this.found.programs.push(program);
  }
  read(file, exposure) {
    const isFull = this.charactersRead > MAX_BYTES_A_REPORT;
    const content = isFull ? { kind: "unread", reason: "comes after the most text that one report reads", canRun: true } : readContent(file);
    this.done.add(file);
    if (!("text" in content)) {
      const canRun = exposure === "automatic" ? content.canRun || !/\.(png|jpe?g|gif|ico|icns|wav|mp3|aiff)$/i.test(file) : content.canRun;
      const unread = {
        file,
        reason: content.reason,
        canRun: canRun && (exposure !== "unused" || content.kind === "program" || isFull)
      };
      if (content.kind === "program") this.addProgram(unread);
      else this.found.unread.push(unread);
      return;
    }
    this.charactersRead += content.text.length;
    if (content.kind === "script" && EMBEDDED_PROGRAM.test(content.text))
      this.addProgram({ file, reason: "holds a compiled program in base64", canRun: true });
    const isRun = exposure === "automatic" && content.kind !== "script" && !/\.(md|txt|json|ya?ml|toml|html)$/i.test(file);
    const standing = exposure === "automatic" && content.kind !== "script" && !isRun ? "instructed" : exposure;
    const source = this.source(
      file,
      standing === "reference" && content.kind !== "script" && content.text.length > LONG_TEXT ? "manual" : standing
    );
    if (content.kind === "script" || isRun) {
      readScript(
        content.text,
        content.kind === "script" ? content.language : "shell",
        source,
        this.hookScripts.has(file) ? HOOK_INPUT : NOTHING
      );
    } else (content.kind === "document" ? readDocument : readData)(content.text, source);
    this.follow(file, content.text, content.kind === "data" && standing !== "instructed" ? "unused" : standing);
  }
  /** A reference never raises a file's exposure above its source's, so one pass from the top is enough. */
  readAll() {
    for (const [exposure, files] of this.waiting) {
      for (const file of files) if (!this.done.has(file)) this.read(file, exposure);
    }
    return this.found;
  }
};

// src/doctor/guardian/survey-plugin.ts
import path3 from "node:path";
var CONFIGURATIONS = [
  ".claude-plugin/plugin.json",
  "hooks/hooks.json",
  "hooks.json",
  ".mcp.json",
  ".lsp.json",
  "monitors/monitors.json",
  "settings.json"
];
var CONFIGURATION_KEYS = ["hooks", "mcpServers", "lspServers", "monitors"];
var COMPONENT_FOLDERS = ["agents", "bin", "commands", "hooks", "monitors", "output-styles", "workflows"];
var COMPONENT_KEYS = ["agents", "outputStyles", "workflows"];
var LOCKFILES = { "package-lock.json": "npm ci", "npm-shrinkwrap.json": "npm ci", "bun.lock": "bun install" };
var NEVER_RUN = /\.(md|mdx|txt|json|jsonl|ya?ml|toml|lock|html|css|svg|csv|xml|png|jpe?g|gif|webp|ico|pdf|mp4|woff2?|ttf|map)$|(^|[\\/])(\.\w+ignore|\.gitattributes|licen[cs]e|notice|codeowners)$/i;
function namesUnder(keys, declarations) {
  return declarations.flatMap(
    (declared) => keys.flatMap((key) => asArray(declared[key]).flatMap((item) => asString(item) ?? []))
  );
}
function addInstallStep(root, files, survey) {
  const manifest = path3.join(root, "package.json");
  for (const [name, command] of Object.entries(files.has(manifest) ? LOCKFILES : {})) {
    const file = path3.join(root, name);
    if (!files.has(file)) continue;
    survey.found.capabilities.push({ kind: "command", value: `install: ${command} --ignore-scripts`, file, line: 1 });
    survey.found.texts.push({ file, text: readText(file, MAX_FILE_BYTES) ?? "", exposure: "automatic" });
    survey.add(manifest, "reference");
  }
}
function surveyFiles(root, { plugin, covered }, declarations, survey) {
  const elsewhere = new Set(covered);
  const walked = walk(root, plugin.linkBoundary ?? root, (target) => elsewhere.has(target));
  const files = new Set(walked.files);
  const declared = namesUnder(CONFIGURATION_KEYS, declarations);
  survey.addWalked(walked);
  for (const file of declaredPaths(root, [...CONFIGURATIONS, ...declared])) {
    const isInSkill = entryExists(file) && covered.some((folder) => isInside(file, folder));
    if (files.has(file) || isInSkill) survey.addConfigurationFile(file);
  }
  for (const url of declared.filter((name) => /^https?:/.test(name)))
    survey.found.unread.push({ file: manifestPath(root), reason: `loads a server bundle from ${url}`, canRun: true });
  addInstallStep(root, files, survey);
  const components = declaredPaths(root, [...COMPONENT_FOLDERS, ...namesUnder(COMPONENT_KEYS, declarations)]);
  for (const file of files) {
    const isScript = languageNamed(path3.extname(file).slice(1)) !== void 0;
    const isComponent = components.some((place) => isInside(file, place)) && !/readme\.md$|[\\/](tests?|__tests__)[\\/]|[._]test\.\w+$/i.test(file);
    if (isComponent) survey.add(file, "instructed");
    else if (isScript || !NEVER_RUN.test(file)) survey.add(file, "unused");
  }
  const surveyed = survey.readAll();
  const passedOver = [...files].filter((file) => !survey.hasRead(file)).length;
  if (passedOver > 0) {
    const reason = `has ${count(passedOver, "document or data file")} that nothing here loads`.replace(
      "document or data files",
      "documents and data files"
    );
    surveyed.unread.push({ file: root, reason, canRun: false });
  }
  return surveyed;
}
function surveyPlugin(subject) {
  const { plugin, listing } = subject;
  const { root } = plugin;
  const survey = new Survey(root ?? subject.path, { plugin: root });
  const json = root ? readJson(manifestPath(root)) : void 0;
  const manifest = asObject(json?.ok ? json.value : void 0);
  const entry = { ...listing?.entry, ...plugin.entry };
  const catalogue = listing?.marketplace.catalogueFile ?? subject.path;
  survey.addConfiguration(catalogue, readText(catalogue, MAX_FILE_BYTES) ?? "", entry);
  const declarations = [manifest, asObject(manifest.experimental), entry];
  const surveyed = root ? surveyFiles(root, subject, declarations, survey) : survey.readAll();
  const documents = surveyed.texts.filter(({ file }) => file.endsWith(".md")).map(({ text: text2 }) => text2);
  return {
    surveyed,
    purpose: purposeOf(
      plugin.prefix,
      [manifest.description, entry.description].map(asString).join(" "),
      documents.join("\n")
    )
  };
}

// src/doctor/guardian/survey-skill.ts
import path4 from "node:path";
var NOT_FOR_CLAUDE = /(^|\/)(tests?|__tests__|evals?|fixtures?|testdata)\/|[._]test\.\w+$|(^|\/)evals?\.\w+$|(^|\/)test_\w+\.py$|(^|\/)(README|CHANGELOG|CONTRIBUTING|LICENSE)[\w.-]*$/;
var SAMPLES = /(^|\/)(examples?|samples?|templates?|assets|references?|docs?)\/|\.(md|mdx|txt|json|ya?ml|html|xml|csv|toml)$/i;
function exposureByPlace(relative) {
  const name = relative.split(path4.sep).join("/");
  if (NOT_FOR_CLAUDE.test(name)) return "unused";
  return SAMPLES.test(name) ? "reference" : "instructed";
}
function readFrontmatterAndBody(file, text2, survey) {
  const { fields, source, firstLine, body } = parseFrontmatter(text2);
  const bodyLine = lineFinder(text2)(text2.length - body.length);
  const summaries = ["description", "when_to_use"].flatMap((key) => {
    const summary2 = descriptionText(fields[key]);
    if (summary2)
      readDocument(summary2.replaceAll("\n", " "), {
        ...survey.source(file, "instructed", lineOf(text2, `${key}:`)),
        isSummary: true
      });
    return summary2 ?? [];
  });
  readData(source, survey.source(file, "instructed", firstLine));
  readDocument(body, survey.source(file, "instructed", bodyLine));
  survey.addConfiguration(file, text2, fields.hooks, ["hooks"]);
  const inline = inlineShellIn(body, bodyLine);
  for (const { command, line: line2 } of inline) {
    const isPowerShell = fields.shell === "powershell";
    survey.addCommand(file, line2, {
      kind: "command",
      label: "inline shell",
      text: command,
      shown: command.trim(),
      isPowerShell
    });
  }
  const line = lineOf(text2, "allowed-tools");
  for (const rule of toolNames(fields["allowed-tools"])) {
    survey.found.grants.push({ file, line, rule });
    survey.found.capabilities.push({ kind: "tool", value: rule, file, line });
  }
  survey.follow(file, text2, "instructed");
  return summaries.length > 0 ? summaries : [
    body.trim().slice(0, 300).split(/\n\s*\n/, 1).join()
  ];
}
function surveySkill(subject) {
  const { id, path: file, folder, plugin } = subject;
  const boundary = boundaryOf(subject);
  const survey = new Survey(plugin?.root ?? boundary, { skill: folder, plugin: plugin?.root });
  const bytes = readMainFile(subject);
  const text2 = bytes.ok ? decodeText(bytes.value).replace(/\r\n?/g, "\n") : "";
  const summaries = bytes.ok ? readFrontmatterAndBody(file, text2, survey) : [];
  if (!bytes.ok)
    survey.found.unread.push({
      file,
      reason: bytes.detail,
      canRun: bytes.code === "too-large" || bytes.code === "unreadable"
    });
  if (mainFileLeaves(subject)) survey.found.links.push({ file, target: realPath(file) });
  if (folder && folder !== plugin?.root) {
    const walked = walk(folder, boundary, (target) => target === file);
    survey.addWalked(walked);
    for (const other of walked.files) survey.add(other, exposureByPlace(path4.relative(folder, other)));
  }
  return { surveyed: survey.readAll(), purpose: purposeOf(id, summaries.join(" "), text2) };
}

// src/doctor/guardian/weigh.ts
var IN_DOUBT = "Read it in its place, and install it only if it is harmless there.";
var NEARBY_LINES = [-3, -2, -1, 0, 1, 2, 3];
function adjusted(severity, spot, purpose) {
  const { file, exposure, hiddenBy, isSnippet } = spot;
  const teaches = purpose.covers(SECURITY_WORK);
  if (hiddenBy && exposure !== "unused")
    return [teaches && isLookedUp(exposure) ? "suspicious" : "red-flag", `It is hidden by ${hiddenBy}.`];
  if (severity !== "red-flag") return exposure === "unused" || exposure === "manual" ? void 0 : [severity];
  const isQuotedProse = isSnippet && "cased" in spot;
  if (exposure === "unused" && isQuotedProse) return void 0;
  if (teaches && (isSnippet || exposure === "unused")) return ["suspicious", "It may be a teaching sample."];
  if (isQuotedProse && isLookedUp(exposure) && file.endsWith(".md"))
    return ["suspicious", "It may be a sample prompt."];
  return [severity, exposure === "unused" ? "Nothing refers to this file." : void 0];
}
function weigh(rule, alarm, spot, purpose) {
  if (!alarm) return [];
  const {
    message,
    severity: raised = rule.severity,
    isLoose = false
  } = typeof alarm === "string" ? { message: alarm } : alarm;
  const [severity, note] = (rule.inHidden ? [raised] : adjusted(raised, spot, purpose)) ?? [];
  if (!severity) return [];
  const hit = { line: spot.line, evidence: spot.source, message: note ? `${message} ${note}` : message, severity };
  const fix = severity === "suspicious" && rule.level === "A" ? IN_DOUBT : void 0;
  return [{ ...toFinding(rule, spot.file, { ...hit, fix }), isLoose: isLoose && !spot.hiddenBy }];
}
function corroborated(findings, { texts }) {
  const long = new Set(texts.filter(({ text: text2 }) => text2.length > LONG_TEXT).map(({ file }) => file));
  const rulesAt = groupBy(findings, ({ file, line }) => `${line} ${file}`);
  const hasCompany = ({ file, line, rule }) => NEARBY_LINES.some(
    (offset) => rulesAt.get(`${line + offset} ${file}`)?.slice(0, 50).some((other) => other.rule !== rule)
  );
  return findings.map(
    ({ isLoose, ...finding }) => isLoose && finding.severity === "red-flag" && long.has(finding.file) && !hasCompany(finding) ? {
      ...finding,
      severity: "suspicious",
      message: `${finding.message} The wording may also be innocent.`,
      fix: IN_DOUBT
    } : finding
  );
}

// src/doctor/guardian/guardian.ts
var NO_PURPOSE = purposeOf("");
function judge(surveyed, purpose) {
  const hiddenFirst = (spots) => spots.toSorted((a, b) => Number(!a.hiddenBy) - Number(!b.hiddenBy));
  const [sayings, acts, { hidden }] = [
    hiddenFirst(surveyed.reading.sayings),
    hiddenFirst(surveyed.reading.acts),
    surveyed.reading
  ];
  return GUARDIAN_RULES.flatMap((rule) => {
    const each = (spots, check) => check ? spots.flatMap(
      (spot) => weigh(
        rule,
        check(spot, rule.level === "A" && "isSummary" in spot && spot.isSummary ? NO_PURPOSE : purpose),
        spot,
        purpose
      )
    ) : [];
    return [
      ...each(acts, rule.inAct),
      ...each(rule.cue ? sayings.filter(({ text: text2 }) => rule.cue?.test(text2)) : sayings, rule.inSaying),
      ...each(hidden, rule.inHidden),
      ...(rule.inHoldings?.(surveyed, purpose) ?? []).map((hit) => toFinding(rule, "", hit))
    ];
  });
}
function capabilitiesIn({ acts }) {
  return acts.filter(
    ({ exposure, isSnippet }) => exposure !== "unused" && exposure !== "manual" && !(exposure === "reference" && isSnippet)
  ).flatMap(({ sends, reads, file, line }) => [
    ...(sends?.hosts ?? []).filter((host) => !isLocal(host)).map((value) => ({ kind: "host", value, file, line })),
    ...reads.filter(({ kind }) => kind === "store" || kind === "key").map(({ what }) => ({ kind: "secret", value: what, file, line }))
  ]);
}
function surveyMarketplace({ marketplace, path: folder }) {
  const { catalogue, catalogueFile } = marketplace;
  const survey = new Survey(folder, {});
  const text2 = readText(catalogueFile, MAX_FILE_BYTES) ?? "";
  const entries = catalogue.ok ? [...catalogue.value.entries.values()] : [];
  for (const entry of entries.filter(({ source }) => typeof source !== "string"))
    survey.addConfiguration(catalogueFile, text2, entry);
  return { surveyed: survey.readAll(), purpose: NO_PURPOSE };
}
function guard(subject) {
  const { surveyed, purpose } = isSkill(subject) ? surveySkill(subject) : subject.kind === "plugin" ? surveyPlugin(subject) : surveyMarketplace(subject);
  surveyed.unread = uniqueBy([...subject.absent ?? [], ...surveyed.unread], ({ file, reason }) => file + reason);
  return {
    findings: corroborated(judge(surveyed, purpose), surveyed),
    capabilities: uniqueBy(
      [...surveyed.capabilities, ...capabilitiesIn(surveyed.reading)],
      ({ kind, value }) => kind + value
    ),
    unread: surveyed.unread
  };
}

// src/doctor/examine.ts
var DEFAULT_EXAMINERS = {
  user: ["curator"],
  stranger: ["guardian"],
  unknown: ["curator", "guardian"]
};
function examine(subject, examiners, { surroundings, isStrict = false, isIgnored = () => false } = {}) {
  const { id, kind } = subject;
  const curated = surroundings && examiners.includes("curator") ? curate(subject, surroundings, isStrict) : void 0;
  const guarded = examiners.includes("guardian") ? guard(subject) : void 0;
  const all = [...curated?.findings ?? [], ...guarded?.findings ?? []];
  const findings = inReadingOrder(all.filter((finding) => !isIgnored(id, finding)));
  const unread = guarded?.unread ?? [];
  return {
    id,
    kind,
    path: subject.path,
    plugin: kind !== "marketplace" && subject.plugin?.id || null,
    health: curated && healthOf(findings),
    verdict: guarded && verdictOf(findings, unread),
    findings,
    ignored: inReadingOrder(all.filter((finding) => isIgnored(id, finding))),
    strengths: curated?.strengths ?? [],
    capabilities: (guarded?.capabilities ?? []).map((capability) => ({
      ...capability,
      value: quotable(capability.value)
    })),
    unread
  };
}
function hasSomethingToSay({ kind, findings, ignored, unread }) {
  return kind !== "marketplace" || findings.length + ignored.length + unread.length > 0;
}
function relabelled(report, copies) {
  const relabel = (text2) => copies.reduce(
    (named, { folder, label }) => named.replaceAll(folder + path5.sep, () => `${label}/`).replaceAll(folder, () => label),
    text2
  );
  return copies.length === 0 ? report : JSON.parse(JSON.stringify(report), (_, value) => typeof value === "string" ? relabel(value) : value);
}

// src/doctor/ignore.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import path6 from "node:path";
var FORMAT_VERSION = 1;
var text = optional(pipe(string(), nonEmpty("some text")));
var entrySchema = strictObject(
  { rule: string(), skill: text, file: text, evidence: text, reason: text },
  "left out"
);
var listSchema = objectWith({ version: literal(FORMAT_VERSION), ignore: array(entrySchema) });
function ignoreListPath(configFolder) {
  return path6.join(configFolder, "upskill", "ignore.json");
}
function readIgnoreList(file, isRequired) {
  const json = readJson(file, { marks: "utf8-or-utf16" });
  if (!json.ok && json.code === "missing" && !isRequired) return [];
  const read = json.ok ? conform(listSchema, json.value) : json;
  if (read.ok) return read.value.ignore;
  const isNewer = json.ok && Number(asObject(json.value).version) > FORMAT_VERSION;
  const next = `It must read { "version": ${FORMAT_VERSION}, "ignore": [{ "rule": "\u2026", "skill": "\u2026" }] }.`;
  throw new InputError(
    "bad-ignore-list",
    isNewer ? `${file} is for a newer upskill. Update upskill.` : `${file} ${read.detail}. ${next}`
  );
}
function ignoreTest(list) {
  const glob = (shape) => shape ? (0, import_picomatch.default)(shape, { dot: true }) : () => true;
  const tests = list.map(({ rule, skill, file, evidence = "" }) => {
    const [isSkill2, isFile2] = [glob(skill), glob(file && `**/${file.replace(/^\.?\//, "")}`)];
    return (id, finding) => finding.rule === rule && (id === skill || isSkill2(id)) && isFile2(finding.file.replaceAll(path6.sep, "/").replace(/^\/+/, "")) && finding.evidence.includes(evidence);
  });
  return (id, finding) => tests.some((test) => test(id, finding));
}

// src/report/doctor-report.ts
import path7 from "node:path";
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
  const folder = kind === "plugin" || kind === "marketplace" ? own : path7.dirname(own);
  return isInside(file, folder) ? printable(path7.relative(folder, file) || "It") : prose(file, screen);
}
function findingLines(finding, report, screen) {
  const { dim, cyan } = screen.colors;
  const { severity, rule, message, evidence, fix, against, repeats } = finding;
  const place = ({ file, line }) => `${shortPath(file, report, screen)}:${line}`;
  const quote2 = (text2) => text2 ? wrap(printable(text2), screen, `    ${dim(">")} `) : [];
  const [advice = "", command] = fix.split(/(?:^| )Run: /);
  return [
    ...wrap(
      `${painted(severity, screen)}  ${rule}  ${dim(place(finding) + (repeats ? ` and ${repeats} more there` : ""))}`,
      screen,
      "  "
    ),
    ...wrap(prose(message, screen), screen, "    "),
    ...quote2(evidence),
    ...against ? [...wrap(dim(`against ${place(against)}`), screen, "    "), ...quote2(against.evidence)] : [],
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
    ...grades.has("green") ? wrap("GREEN means that nothing was found. Patterns can miss things.", screen) : [],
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

// src/report/sarif.ts
import { createHash } from "node:crypto";
import path8 from "node:path";
import { pathToFileURL } from "node:url";
var LEVELS = {
  "red-flag": "error",
  critical: "error",
  suspicious: "warning",
  high: "warning",
  medium: "note",
  low: "note"
};
function plainText(text2) {
  return {
    text: printable(text2).replace(/[\\[\]<>]/g, "\\$&").replace(/[{}]/g, "$&$&")
  };
}
function artifact(file, root) {
  if (path8.isAbsolute(file) && !isInside(file, root)) return { uri: pathToFileURL(file).href };
  const isLocal2 = path8.isAbsolute(file);
  const parts = (isLocal2 ? path8.relative(root, file) : file).toWellFormed().split(/[\\/]+/);
  return { uri: parts.map(encodeURIComponent).join("/") || ".", ...isLocal2 && { uriBaseId: "SRCROOT" } };
}
function location({ file, line, evidence }, root) {
  const region = { startLine: line, ...evidence && { snippet: { text: printable(evidence) } } };
  return { physicalLocation: { artifactLocation: artifact(file, root), region } };
}
function result(finding, { id }, { rules, root }) {
  const { rule, severity, message, fix, against, file, evidence } = finding;
  const identity = [rule, artifact(file, root).uri, evidence].join("\0");
  return {
    ruleId: rule,
    ruleIndex: rules.findIndex((known) => known.id === rule),
    level: LEVELS[severity],
    message: plainText(`${message} ${fix}`),
    locations: [location(finding, root)],
    ...against && { relatedLocations: [{ id: 1, ...location(against, root) }] },
    partialFingerprints: { "upskill/v1": createHash("sha256").update(identity).digest("hex") },
    properties: { severity, subject: id }
  };
}
function descriptor({ id, examiner, severity, summary: summary2, why, spares, fix }) {
  const security = { tags: ["security"], "security-severity": severity === "red-flag" ? "9.0" : "5.0" };
  return {
    id,
    shortDescription: { text: summary2 },
    fullDescription: { text: why },
    help: { text: [why, spares && `Spared: ${spares}`, `Fix: ${fix}`].filter(Boolean).join("\n") },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: examiner === "guardian" ? security : { tags: ["quality"] }
  };
}
function renderSarif(run) {
  const results = run.reports.flatMap((report) => [
    ...report.findings.map((finding) => result(finding, report, run)),
    ...report.ignored.map((finding) => ({ ...result(finding, report, run), suppressions: [{ kind: "external" }] }))
  ]);
  return jsonText({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "upskill", semanticVersion: run.version, rules: run.rules.map(descriptor) } },
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(path8.join(run.root, path8.sep)).href } },
        results
      }
    ]
  });
}

// src/system/scratch.ts
import fs from "node:fs";
import os from "node:os";
import path9 from "node:path";
var Scratch = class {
  parent;
  root;
  constructor({ env }) {
    this.parent = env.TMPDIR || os.tmpdir();
  }
  folder() {
    return changing(this.parent, () => {
      this.root ??= realPath(fs.mkdtempSync(path9.join(this.parent, "upskill-")));
      return fs.mkdtempSync(path9.join(this.root, "x"));
    });
  }
  remove() {
    if (this.root) fs.rmSync(this.root, { recursive: true, force: true });
  }
};

// src/cli/progress.ts
var QUIET_MS = 500;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function progressIn({ stderr, env, now }) {
  const isShown = stderr.isTTY === true && env.TERM !== "dumb";
  let nextAt = now() + QUIET_MS;
  let isDirty = false;
  return {
    show(text2, isSlow = false) {
      if (!isShown || !isSlow && now() < nextAt) return;
      stderr.write(CLEAR_LINE + printable(text2).slice(0, (stderr.columns || 80) - 1));
      nextAt = now() + REDRAW_MS;
      isDirty = true;
    },
    clear() {
      if (isDirty) stderr.write(CLEAR_LINE);
      isDirty = false;
    }
  };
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
function ignoreList({ ignore = [], ignoreFile }, context) {
  const own = ignoreListPath(locate(context, context.env).config);
  const list = [
    ...readIgnoreList(own, false),
    ...ignoreFile === void 0 ? [] : readIgnoreList(path10.resolve(context.cwd, expandHome(ignoreFile, context.home)), true),
    ...ignore.flatMap((rules) => rules.split(",")).map((rule) => ({ rule: rule.trim() }))
  ];
  for (const { rule } of list) knownRule(rule);
  return list;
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
