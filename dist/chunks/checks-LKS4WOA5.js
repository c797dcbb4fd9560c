'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runChecks: () => runChecks
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LTICU4BQ = require("./chunk-LTICU4BQ.js");
var import_chunk_6BCUJX67 = require("./chunk-6BCUJX67.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_DRH33FRQ = require("./chunk-DRH33FRQ.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var require_scc = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/strongly-connected-components@1.0.1/node_modules/strongly-connected-components/scc.js"(exports, module2) {
    "use strict";
    module2.exports = stronglyConnectedComponents2;
    function stronglyConnectedComponents2(adjList) {
      var numVertices = adjList.length;
      var index = new Array(numVertices);
      var lowValue = new Array(numVertices);
      var active = new Array(numVertices);
      var child = new Array(numVertices);
      var scc = new Array(numVertices);
      var sccLinks = new Array(numVertices);
      for (var i = 0; i < numVertices; ++i) {
        index[i] = -1;
        lowValue[i] = 0;
        active[i] = false;
        child[i] = 0;
        scc[i] = -1;
        sccLinks[i] = [];
      }
      var count = 0;
      var components = [];
      var sccAdjList = [];
      function strongConnect(v) {
        var S = [v], T = [v];
        index[v] = lowValue[v] = count;
        active[v] = true;
        count += 1;
        while (T.length > 0) {
          v = T[T.length - 1];
          var e2 = adjList[v];
          if (child[v] < e2.length) {
            for (var i2 = child[v]; i2 < e2.length; ++i2) {
              var u = e2[i2];
              if (index[u] < 0) {
                index[u] = lowValue[u] = count;
                active[u] = true;
                count += 1;
                S.push(u);
                T.push(u);
                break;
              } else if (active[u]) {
                lowValue[v] = Math.min(lowValue[v], lowValue[u]) | 0;
              }
              if (scc[u] >= 0) {
                sccLinks[v].push(scc[u]);
              }
            }
            child[v] = i2;
          } else {
            if (lowValue[v] === index[v]) {
              var component = [];
              var links = [], linkCount = 0;
              for (var i2 = S.length - 1; i2 >= 0; --i2) {
                var w = S[i2];
                active[w] = false;
                component.push(w);
                links.push(sccLinks[w]);
                linkCount += sccLinks[w].length;
                scc[w] = components.length;
                if (w === v) {
                  S.length = i2;
                  break;
                }
              }
              components.push(component);
              var allLinks = new Array(linkCount);
              for (var i2 = 0; i2 < links.length; i2++) {
                for (var j2 = 0; j2 < links[i2].length; j2++) {
                  allLinks[--linkCount] = links[i2][j2];
                }
              }
              sccAdjList.push(allLinks);
            }
            T.pop();
          }
        }
      }
      for (var i = 0; i < numVertices; ++i) {
        if (index[i] < 0) {
          strongConnect(i);
        }
      }
      var newE;
      for (var i = 0; i < sccAdjList.length; i++) {
        var e = sccAdjList[i];
        if (e.length === 0) continue;
        e.sort(function(a, b) {
          return a - b;
        });
        newE = [e[0]];
        for (var j = 1; j < e.length; j++) {
          if (e[j] !== e[j - 1]) {
            newE.push(e[j]);
          }
        }
        sccAdjList[i] = newE;
      }
      return { components, adjacencyList: sccAdjList };
    }
  }
});
var import_strongly_connected_components = (0, import_chunk_KIZ6KU7F.__toESM)(require_scc(), 1);
function ringsAmong(items, targetsOf) {
  const positions = new Map(items.map((item, position) => [item, position]));
  const edges = items.map((item) => [...targetsOf(item)].flatMap((target) => positions.get(target) ?? []));
  return (0, import_strongly_connected_components.default)(edges).components.filter((members) => members.length > 1).map((members) => members.sort((a, b) => a - b)).sort(([a = 0], [b = 0]) => a - b).map((members) => members.map((position) => items[position]));
}
function linkedGroups(items, links) {
  const neighbours = new Map(items.map((item) => [item, []]));
  for (const [a, b] of links) {
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  }
  return ringsAmong(items, (item) => neighbours.get(item) ?? []);
}
var MAX_NAMED_STEPS = 8;
var MAX_QUOTE_LENGTH = 240;
function resolverOf(skills) {
  const names = skills.flatMap(
    (skill) => [skill.id, skill.alias ?? skill.id].map((name) => ({ name: name.toLowerCase(), skill }))
  );
  const exact = (0, import_chunk_S2DFL2IU.groupBy)(names, ({ name }) => name);
  const short = new Map(
    [...(0, import_chunk_S2DFL2IU.groupBy)(names, ({ name }) => (0, import_chunk_6BCUJX67.shortName)(name))].map(([name, all]) => [
      name,
      new Set(all.map(({ skill }) => skill))
    ])
  );
  return (written, caller) => {
    const name = written.toLowerCase();
    const prefix = caller.id.slice(0, caller.id.lastIndexOf(":") + 1).toLowerCase();
    const named = exact.get(prefix + name) ?? exact.get(name);
    const candidates = short.get(name);
    const target = named?.[0].skill ?? (candidates?.size === 1 ? [...candidates][0] : void 0);
    return target?.modelInvocable && target !== caller ? target : void 0;
  };
}
function mentionedBy(skill, resolve, shortNames) {
  const written = skill.text.match(/[\p{L}\p{N}]+(?:[_:-]+[\p{L}\p{N}]+){0,20}/gu) ?? [];
  const names = new Set(written.filter((name) => shortNames.has((0, import_chunk_6BCUJX67.shortName)(name.toLowerCase()))));
  return [...names].flatMap((name) => resolve(name, skill) ?? []);
}
function callsOf(skill, resolve) {
  const calls = /* @__PURE__ */ new Map();
  for (const invocation of (0, import_chunk_LTICU4BQ.invocationsIn)((0, import_chunk_6BCUJX67.passagesOf)(skill))) {
    const target = resolve(invocation.name, skill);
    const known = target && calls.get(target);
    const isFirmer = !known || known.mayBePointer || known.isConditional && !invocation.mayBePointer;
    if (target && isFirmer) calls.set(target, invocation);
  }
  return calls;
}
function shortestRing(start, members, calls) {
  const reachedBy = /* @__PURE__ */ new Map();
  const queue = [start];
  for (const caller of queue) {
    for (const [target2, invocation] of calls.get(caller) ?? []) {
      if (!members.has(target2) || reachedBy.has(target2)) continue;
      reachedBy.set(target2, { caller, invocation });
      queue.push(target2);
    }
  }
  const steps = [];
  let target = start;
  for (let link = reachedBy.get(target); link; link = target === start ? void 0 : reachedBy.get(target)) {
    const {
      caller,
      invocation: { line, quote, isConditional }
    } = link;
    steps.push({
      id: caller.id,
      file: caller.path,
      line,
      quote: (0, import_chunk_S2DFL2IU.excerpt)(quote, MAX_QUOTE_LENGTH),
      invokes: target.id,
      isConditional
    });
    target = caller;
  }
  return steps.reverse();
}
function cycleOf(steps, members) {
  const ring = steps.map(({ id }) => id);
  const shown = ring.length > MAX_NAMED_STEPS ? [...ring.slice(0, MAX_NAMED_STEPS), "\u2026"] : ring;
  const isConditional = steps.some((step) => step.isConditional);
  const outcome = isConditional ? "Only a condition ends the loop." : "Nothing ends the loop.";
  return {
    ids: [.../* @__PURE__ */ new Set([...ring, ...members.map(({ id }) => id)])],
    message: `Each invokes the next: ${[...shown, ring[0]].join(" \u2192 ")}. ${outcome}`,
    steps,
    isConditional
  };
}
function findCycles(skills) {
  const resolve = resolverOf(skills);
  const shortNames = new Set(
    skills.flatMap(({ id, alias = id }) => [id, alias].map((name) => (0, import_chunk_6BCUJX67.shortName)(name.toLowerCase())))
  );
  const suspects = ringsAmong(skills, (skill) => mentionedBy(skill, resolve, shortNames)).flat();
  const calls = new Map(suspects.map((skill) => [skill, callsOf(skill, resolve)]));
  return ringsAmong(suspects, (skill) => calls.get(skill)?.keys() ?? []).flatMap((ring) => {
    const members = new Set(ring);
    const start = ring.find(
      (skill) => [...calls.get(skill) ?? []].some(([target, { mayBePointer }]) => members.has(target) && !mayBePointer)
    );
    return start ? cycleOf(shortestRing(start, members, calls), ring) : [];
  });
}
var MIN_TELLING_BODY_LENGTH = 200;
var MIN_SHARED_TEXT = 0.7;
var MAX_VERSIONS_COMPARED = 8;
var SHINGLE_LENGTH = 3;
function squeezed(text) {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
function shinglesOf({ description, skill }) {
  const words = `${description} ${squeezed((0, import_chunk_ZNUDO5QB.bodyOf)(skill.text))}`.toLowerCase().split(" ");
  return new Set(words.map((_, at) => words.slice(at, at + SHINGLE_LENGTH).join(" ")));
}
function sharedPart(a, b) {
  let shared = 0;
  for (const shingle of a) if (b.has(shingle)) shared++;
  return shared / Math.max(a.size, b.size);
}
function namesOwnPluginAlone(copy, other) {
  const plugin = copy.skill.id.slice(0, Math.max(0, copy.skill.id.indexOf(":"))).toLowerCase();
  return plugin !== "" && copy.description.toLowerCase().includes(plugin) && !other.description.toLowerCase().includes(plugin);
}
function versionLinks(namesakes) {
  if (namesakes.length < 2) return [];
  const originals = [];
  return namesakes.flatMap((copy) => {
    const shingles = shinglesOf(copy);
    const original = originals.find(
      (other) => sharedPart(shingles, other.shingles) >= MIN_SHARED_TEXT && !(namesOwnPluginAlone(copy, other.copy) && namesOwnPluginAlone(other.copy, copy))
    );
    if (!original && originals.length < MAX_VERSIONS_COMPARED) originals.push({ copy, shingles });
    return original ? [[original.copy, copy]] : [];
  });
}
function linksBy(copies, keyOf) {
  return [...(0, import_chunk_S2DFL2IU.groupBy)(copies, keyOf).values()].flatMap(
    ([first, ...rest]) => rest.map((copy) => [first, copy])
  );
}
function duplicateOf(copies) {
  const ids = copies.map(({ skill }) => skill.id);
  const isIdentical = copies.every(
    ({ body, description }) => body === copies[0]?.body && description === copies[0].description
  );
  const relation = isIdentical ? "are copies of one skill" : "are versions of one skill, with different text";
  return { ids, paths: copies.map(({ skill }) => skill.path), isIdentical, message: `${(0, import_chunk_S2DFL2IU.nameSome)(ids)} ${relation}.` };
}
function findDuplicates(skills) {
  const copies = skills.map((skill) => {
    const body = squeezed((0, import_chunk_ZNUDO5QB.bodyOf)(skill.text));
    const name = (0, import_chunk_6BCUJX67.shortName)(skill.id).toLowerCase();
    return { skill, name, description: squeezed(skill.description), body: (0, import_chunk_S2DFL2IU.digestOf)(body), bodyLength: body.length };
  });
  const described = copies.filter(({ description }) => description !== "");
  const links = [
    ...linksBy(
      copies.filter(({ bodyLength }) => bodyLength >= MIN_TELLING_BODY_LENGTH),
      ({ body }) => body
    ),
    ...linksBy(described, ({ description, body }) => (0, import_chunk_S2DFL2IU.digestOf)(`${description}
${body}`)),
    ...linksBy(described, ({ name, description }) => (0, import_chunk_S2DFL2IU.digestOf)(`${name}
${description}`)),
    ...[...(0, import_chunk_S2DFL2IU.groupBy)(copies, ({ name }) => name).values()].flatMap(versionLinks)
  ];
  return linkedGroups(copies, links).map(duplicateOf);
}
var ACTIONS = {
  creation: `create|creation|creator|write|writer|written|generate|generator|build|builder|make|maker|draft|produce|compose|craft, =author|authors|authoring|dockerize|containerize,
    scaffold|bootstrap|add|implement|develop|design|designer|draw|sketch|derive|prepare|assemble|stub, put together, spin up, come up with,
    turn \u2026 into, fill in, ^ open|file a|an, ^ package|document|fill|populate|seed|capture|define|specify|outline`,
  review: `review|reviewer|audit|auditor|check|checker|inspect|assess|assessment|evaluate|critique|scan|scanner|vet|grade|verify|validate|lint|examine|spot|detect|proofread, ^ flag, and|to flag,
    look over|through|for, go over, point out, give feedback, second opinion|pair, sanity check, find \u2026 bug|problem|issue|weakness|vulnerability|mistake|flaw`,
  debugging: `debug|debugger|diagnose|diagnosis|troubleshoot|fix|fixer|repair|investigate|resolve|patch|unbreak|stabilize|stabilise|deflake|untangle, track down, root cause,
    work|figure|find out why|what, =broken|failing|fails|misbehaves|crashes|red, not working`,
  optimisation: `optimize|optimise|optimizer|optimization|optimisation|tune|accelerate|faster|speedup|slow|slowly|sluggish|laggy|bottleneck|profiler|shrink|slim|compress|minify|smaller|reduce|lower, cut \u2026 cost|time|size|bill, make \u2026 fast|faster|smaller,
    speed up, =profile|profiling, too long|big|large|high, takes forever`,
  refactoring: "refactor|simplify|simplifier|restructure|tidy|declutter|reorganize|reorganise|neaten, make \u2026 simpler|cleaner|readable, improve \u2026 structure|readability, clean up, cleanup, ^ clean",
  editing: "edit|editor|rewrite|polish|revise|refine|reword|rephrase|tighten|proofread|tailor|improve",
  upgrade: "upgrade|bump|update|refresh|outdated|migrate, =modernize|modernise|modernization, up to date, out of date, latest|newer|newest version",
  conversion: "convert|converter|export|transform|transcode, =conversion",
  extraction: "^ =read, extract|extraction|extractor|parse|scrape|scraper|crawl|ocr|harvest|transcribe, pull out|data|text|the|structured",
  summary: "summarize|summarise|summary|summarizer|recap|digest|condense|tldr|distill|gist, boil down, key point|takeaway",
  explanation: "describe|explain|explainer|explanation|teach|understand|walkthrough|tour|orient, walk \u2026 through, plain english|words|language",
  planning: "plan|planner|roadmap|estimate|prioritize|prioritise|decompose|breakdown|brainstorm, break \u2026 down|into, split \u2026 work|task|step",
  search: "search|lookup|research|discover|locate, look up|into, ^ collect",
  setup: "setup|configure|configuration|install|initialize|provision|wire, =integrate|integrating, set up",
  deployment: "deploy|ship|publish|rollout|promote, roll out, go live",
  removal: "delete|remove|prune|purge|uninstall|strip|eliminate, free up, get rid",
  running: "^ run|execute|start, execute \u2026 plan|task, carry out",
  reply: "reply|respond|address",
  translation: "translate|translator, =localize|localise|localizes|localises|localizer",
  analysis: "analyze|analyse|analysis|analyzer|explore|measure|compare|reconcile|insight, dig through|into",
  monitoring: "monitor|watch|track|alert",
  triage: "triage|label|categorize|categorise|classify|sort, =organize|organise|organizes|organizer|organizing, assign \u2026 severity|priority|owner",
  backup: "backup, back up, ^ dump",
  rollback: "rollback|revert|undo|restore|recover, roll back"
};
var NEIGHBOURS = [
  "creation setup",
  "review search",
  "creation summary",
  "debugging refactoring",
  "creation planning",
  "creation conversion",
  "debugging analysis",
  "review analysis",
  "review editing",
  "explanation analysis",
  "explanation summary",
  "refactoring editing",
  "refactoring removal",
  "extraction conversion",
  "search analysis",
  "summary analysis",
  "upgrade editing",
  "optimisation editing",
  "debugging optimisation"
].map((pair) => pair.split(" "));
var PAIRS_BY_ACTION = (0, import_chunk_S2DFL2IU.groupBy)(
  NEIGHBOURS.flatMap((pair) => [pair, pair.toReversed()]),
  ([action]) => action
);
function neighboursOf(action) {
  return PAIRS_BY_ACTION.get(action)?.map(([, other = ""]) => other) ?? [];
}
var OWN_VERBS = (0, import_chunk_6BCUJX67.stemSet)(`merge split join combine sign rotate screen resize crop rename move copy sync upload download send
  post schedule book encrypt decrypt redact archive import mock count calculate compute
  forecast format sort filter rank score stamp watermark coordinate assign approve close cancel refund pay order bisect
  cherry rebase squash tag label link notify share print render play list fetch bundle cache
  trim cut fill complete renew benchmark train quantize index embed anonymize obfuscate transfer clone fork reset restart stop scale negotiate unsubscribe`);
function isOwnVerb({ stem }) {
  return OWN_VERBS.has(stem);
}
var CUES = {
  commits: "commit message staged stage diff git conventional subject save",
  "code review": "review diff branch merge correctness readability nit blocker critique reviewer approve pr risk",
  "pull request descriptions": "pr pull template title description summary body open describe why reviewer",
  "review comments": "receive reviewer comment thread reply address feedback unresolved requested respond",
  "merge conflicts": "conflict merge rebase marker ours theirs side resolve cherry",
  "release notes": "changelog release note tag version history shipped entry since highlight",
  releases: "release version bump tag publish semver registry cut",
  issues: "issue ticket report reproduce label severity backlog tracker file duplicate",
  bugs: "bug error crash broken cause reproduce hypothesis wrong fail trace unexpected why isolate symptom",
  "unit tests": "test unit coverage edge case assertion suite function cover untested mock",
  "browser tests": "browser test click flow e2e playwright cypress page journey",
  "flaky tests": "test flaky intermittent random sometimes retry timing pass fail race",
  "test data": "fake sample seed realistic dummy populate fixture record row table",
  "code quality": "refactor rename duplication duplicate nesting messy mess readable simplify smell complexity unclear long function extract behaviour behavior",
  "dead code": "unused dead unreachable unreferenced export delete remove orphan obsolete",
  linting: "lint linter format formatter warning eslint prettier style violation autofix",
  types: "type typescript tsc compiler annotation mypy error strict hint",
  dependencies: "dependency package library version outdated bump upgrade latest newest lockfile",
  "vulnerable dependencies": "dependency package cve vulnerable vulnerability advisory audit known patched",
  "doc comments": "docstring comment function method class parameter undocumented document jsdoc public",
  READMEs: "readme installation usage badge introduction quick contributing overview",
  "API documentation": "endpoint route api document documentation reference parameter response openapi swagger",
  "the codebase": "codebase repository unfamiliar tour overview structure entry onboard newcomer orient map architecture",
  "code explanations": "explain code plain understand walk line snippet beginner",
  performance: "slow fast profile bottleneck latency hot cpu speed time optimize benchmark",
  "page speed": "page site load lighthouse vital speed slow fast lcp render",
  "bundle size": "bundle size import split heavy webpack download shake kb javascript",
  "memory leaks": "memory leak heap grow retain snapshot garbage oom",
  queries: "query sql index plan slow explain database statement select join",
  schemas: "schema table key relationship entity normalize relational column database model",
  security: "security vulnerability injection xss exploit owasp attack attacker weakness secure unsafe",
  secrets: "secret credential key token password leak hardcoded committed exposed",
  accessibility: "accessibility keyboard contrast reader aria wcag disability disabled focus alt",
  localisation: "translate translation language locale string french german spanish japanese multilingual",
  "container images": "docker dockerfile image container stage base package",
  CI: "ci pipeline workflow job check action red green push build",
  deployments: "deploy production ship live staging rollout environment prod server",
  postmortems: "incident outage timeline blameless cause lesson retrospective follow impact",
  logs: "log anomaly exception error line grep spike entry",
  "project scaffolding": "scaffold scratch boilerplate starter bootstrap layout fresh template project tooling",
  "development setup": "machine local environment install prerequisite clone tool setup env",
  diagrams: "diagram draw flowchart mermaid sequence box arrow connect visualize architecture",
  charts: "chart plot graph bar line scatter axis visualize histogram",
  "data analysis": "dataset csv statistic trend outlier distribution column insight correlation analyze analyse data",
  "data cleaning": "clean csv missing duplicate inconsistent messy value normalize dataset trim",
  "web scraping": "scrape crawl website page listing extract url html pagination",
  "web research": "research source web online cite citation synthesize synthesise topic finding search",
  slides: "slide deck presentation talk pitch speaker powerpoint audience",
  meetings: "meeting transcript call decision action item attendee recap agreed minutes",
  "status updates": "status standup weekly week daily yesterday progress blocker blocked stakeholder update shipped accomplished",
  articles: "blog post article draft outline topic headline reader",
  prose: "grammar spelling typo punctuation proofread phrasing clarity tone sentence wording",
  "landing pages": "landing hero marketing page cta signup site pricing",
  SEO: "seo search ranking google keyword meta sitemap organic visibility",
  specifications: "requirement spec prd story acceptance criteria scope feature goal",
  "implementation plans": "plan implementation task step break split ordered milestone approach breakdown",
  ideas: "brainstorm idea option alternative creative possibility explore suggest",
  "decision records": "decision adr choice option consequence rationale record tradeoff considered"
};
var JOBS = Object.entries(CUES).map(([job, cues]) => ({ term: `#${job}`, cues: (0, import_chunk_6BCUJX67.stemSet)(cues) }));
var JOBS_BY_CUE = /* @__PURE__ */ new Map();
for (const { term, cues } of JOBS)
  for (const cue of cues) JOBS_BY_CUE.set(cue, [...JOBS_BY_CUE.get(cue) ?? [], term]);
var MIN_CUES = 3;
var SHORT_DESCRIPTION = 24;
var MAX_WORDS_A_CUE = 8;
function impliedJobs(stems, namesJob) {
  const counts = /* @__PURE__ */ new Map();
  for (const stem of new Set(stems)) {
    for (const term of JOBS_BY_CUE.get(stem) ?? []) counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  const needed = Math.max(
    namesJob || stems.length > SHORT_DESCRIPTION ? MIN_CUES : MIN_CUES - 1,
    stems.length / MAX_WORDS_A_CUE,
    ...counts.values()
  );
  const likeliest = [...counts].filter(([, count]) => count >= needed).map(([term]) => term);
  return needed < MIN_CUES && likeliest.length > 1 ? [] : likeliest;
}
var NARROW_JOBS = {
  // Code
  "finding a regression": "bisect|bisector, commit|change that? introduce|broke|cause, which commit|change",
  "cherry-picks": "backport, cherry pick, port \u2026 fix \u2026 branch",
  "ignore files": "gitignore|dockerignore, ignore file|rule|pattern",
  renaming: "rename \u2026 function|variable|symbol|identifier|class|method, identifier|symbol name",
  "TODO comments": "=todos|fixme|fixmes, todo comment|marker|note",
  concurrency: "deadlock|concurrency, race condition, data race, thread safe|safety, thread \u2026 hang, shared state",
  "generated types": "typegen, type|interface from \u2026 json|schema|response|payload|openapi, json|response|payload \u2026 =types|interfaces",
  "duplicated code": "duplicate|duplicated|repeated code|logic, copy paste|pasted, code clone|duplication",
  "import order": "sort|organize|organise|order|tidy \u2026 =imports, import order, circular import|dependency",
  "input validation": "validate|sanitize|sanitise \u2026 input|payload, input|request|form validation",
  benchmarks: "microbenchmark, write|run|add a? benchmark, benchmark suite|harness",
  stories: "storybook, stories file",
  "component conversion": "class component \u2026 hook|function",
  // Services
  "rate limiting": "throttle|throttling, rate limit|limiter, too many request, request|client quota",
  "mock servers": "mock|fake|stub server|api|endpoint|backend|service, wiremock|msw",
  pagination: "pagination|paginate, infinite scroll",
  retries: "backoff, retry logic|policy|failed, circuit breaker",
  CORS: "cors, cross origin",
  payments: "checkout flow|page|session, subscription billing, accept|take|process payment, payment integration|flow|processing",
  "push notifications": "push notification, apns|fcm",
  "file uploads": "file|image upload, presigned",
  "full-text search": "full text search, search index|box|feature",
  // Operations
  certificates: "tls|ssl|certbot|letsencrypt, =cert|certs, https certificate",
  backups: "backup, back up, dump \u2026 database, database dump|snapshot, disaster recovery",
  "disk space": "disk space|usage, disk|drive is? full, free \u2026 space, large file \u2026 delete",
  DNS: "dns|nameserver|cname, domain record",
  "reverse proxies": "nginx|caddy|traefik|haproxy, reverse proxy",
  rollbacks: "rollback, roll back, revert|undo \u2026 deploy|deployment|release, previous|last good? release|deployment",
  runbooks: "runbook, operational procedure|playbook, on call guide|playbook",
  dashboards: "grafana dashboard, metric|monitoring dashboard",
  "busy ports": "eaddrinuse, port \u2026 in use, free|kill \u2026 port, listen on a? port",
  "image size": "compress|shrink|resize|optimize|optimise \u2026 image|picture|photo|png|jpeg, image|picture|photo smaller, image compression|optimization|optimisation, webp|avif",
  // Content
  "alt text": "alt text|attribute|tag, description for|of image|picture, describe image|picture",
  "broken links": "broken|dead link|url, link check|checker|rot, url|link \u2026 404",
  icons: "favicon, app icon, icon set",
  "form filling": "fill|complete \u2026 form, form field|filler|filling, fillable",
  "text recognition": "ocr, text from \u2026 image|scan|photo|screenshot, scanned document|page",
  "speech synthesis": "tts|voiceover|narration, text to speech, read aloud",
  "press releases": "press release, media announcement|statement, journalist",
  "privacy policies": "privacy policy|notice|statement",
  FAQs: "faq|faqs, frequently asked, help center|centre article, knowledge base article",
  tutorials: "tutorial, how to guide|article, getting started guide",
  "product descriptions": "product description|listing|copy",
  citations: "bibliography|bibtex, reference list, format \u2026 citation|reference, citation style",
  lessons: "syllabus|curriculum, lesson plan, course outline",
  speeches: "toast|eulogy, write|draft a? speech, wedding|keynote speech",
  summaries: "tldr, summarize|summarise|condense \u2026 text|article|document|report|page, short|shorter version, wall of text",
  "simple explanations": "eli5|analogy|tutor|layperson, explain|teach \u2026 concept|topic",
  // Work
  goals: "okr|okrs, key result, quarterly goal|objective",
  retrospectives: "retro, sprint|team|agile retrospective|review, went well",
  "sprint planning": "sprint plan|planning|capacity|goal, plan \u2026 sprint|iteration",
  roadmaps: "product|quarterly|feature roadmap, prioritize|prioritise|rank \u2026 feature|initiative",
  appraisals: "appraisal, =performance =review|reviews for|cycle, employee|annual|self evaluation|review|assessment, direct report",
  agendas: "agenda, prepare|prep \u2026 meeting, talking point",
  personas: "=persona|personas, target customer|audience, customer segment, ideal customer",
  naming: "name for \u2026 product|company|startup|app|project, what to call, brand|company|domain name, suggest|brainstorm \u2026 =names",
  pricing: "pricing strategy|tier|plan|model, what to charge, set \u2026 price",
  "market size": "tam, market size|sizing|opportunity, addressable market",
  experiments: "a b test|experiment, split test, statistical significance",
  surveys: "questionnaire, survey question|design, design|write|create a? survey",
  proposals: "rfp, grant|client|project|sales proposal, grant application, statement of work",
  "candidate screening": "screen|rank|shortlist \u2026 candidate|applicant",
  timesheets: "timesheet, time tracking|entry, log \u2026 hour, billable",
  taxes: "tax return|filing|deduction|form, =taxes"
};
function terms(labels) {
  return new Set(labels.split(/,\s+/).map((label) => `#${label}`));
}
var FIELDS = terms(`tests, performance, security, documentation, APIs, databases, containers, Kubernetes, monitoring, user interfaces,
  components, language models, machine learning, MCP servers, code changes, images, email, deployments, handoffs, git hooks`);
var TASKS = terms(`code review, pull request descriptions, review comments, merge conflicts, worktrees, bugs,
  test-driven development, flaky tests, load tests, test data, code quality, dead code, linting, doc comments,
  the codebase, page speed, bundle size, memory leaks, threat models, accessibility, localisation, schema migrations,
  data cleaning, data analysis, web scraping, cloud costs, postmortems, development setup, code explanations,
  stale branches, git recovery, build errors, vulnerable dependencies, responsive layout, transcription, status updates,
  prose, machine-sounding prose, competitors, web research, flashcards, travel, meals, workouts, cover letters,
  decision records, regular expressions, expenses, release notes, charts`);
function isJob(term) {
  return term.startsWith("#") && !FIELDS.has(term);
}
function isTask(term) {
  return TASKS.has(term) || Object.hasOwn(NARROW_JOBS, term.slice(1));
}
var OBJECTS = {
  // Version control
  commits: "=commit|committing, commit message, git commit, conventional commit, staged change|diff|file|work, check this|it in, work|change in|to git",
  "code changes": "pr|mr|diff|patchset|changeset, pull|merge request, code change, my|your branch|changes",
  "code review": "code review|reviewer, review a|the|my|this|your? code|pr|diff|branch|change, review a|the|my? pull|merge request, pr review|reviewer, feedback on code, look over my branch|code|change, critique \u2026 diff|code, critique \u2026 change, review \u2026 my|your code|change",
  "pull request descriptions": "pr|mr description|body|summary|title|writer, pull|merge request description|body|summary|title, title and description|body, open|create|raise|submit a|the? new? pr, open|create|raise|submit a|the? new? pull|merge request, describe \u2026 pr",
  "review comments": "review|reviewer|pr comment|feedback|thread, requested change, receive|receiving code? review|feedback",
  "merge conflicts": "merge|rebase|git conflict, conflict marker, conflicted, conflicting file|change|hunk|edit, resolve \u2026 conflict",
  "release notes": "changelog, change log, release note, what is? new, what changed",
  releases: "release|semver, version bump|number, bump the? version, new version, semantic version, cut a? release, git tag, tag and publish",
  "git hooks": "pre commit hook?, git hook, husky",
  worktrees: "worktree, isolated workspace",
  issues: "=ticket|tickets|backlog, github|new|incoming|open|jira|linear issue, issue tracker, bug report, file an? issue, triage \u2026 issue",
  // Code
  bugs: "bug|debug|debugger|crash|traceback|stacktrace|defect|misbehave|exception, stack trace, root cause, unexpected behavior|behaviour, error message, =errors|broken, not working",
  tests: "test|tester|testgen, test suite|case, =specs",
  "unit tests": "unit test, test coverage, =coverage|untested, write|add|generate missing? test",
  "test-driven development": "tdd, test driven development?, test first, red green refactor?, failing test first",
  "browser tests": "e2e|playwright|cypress|selenium, end to end test|browser, browser test, user flow|journey",
  "flaky tests": "flaky|flake|flakiness|deflake|intermittent|intermittently|nondeterministic, fail randomly|sometimes, at random, pass \u2026 retry|rerun, unreliable|unstable test",
  "load tests": "load|stress test, k6|locust|jmeter, under load|traffic, concurrent user",
  "test data": "seed|fake|mock|sample|dummy|test|synthetic data|record|row, fixture|faker, seed \u2026 database, seeder, sample user|order|customer, fake user|customer, populate \u2026 database|table",
  "code quality": "refactor|readability|maintainability|readable|messy|tangled|convoluted|simpler, simplify code, code smell|quality, clean up? code, technical|tech debt, easier to read, duplication|complexity, clean this up",
  "dead code": "dead|unused|unreachable|unreferenced code|export|function|import|file, nothing import|call|use|reference, never called|used",
  linting: "lint|linter|eslint|prettier|formatter|ruff, code style|format, style violation",
  types: "type error|hint|annotation|check|safety, mypy|pyright|tsc|typecheck, typescript|compiler|compile|typing error, type checker",
  dependencies: "dependency|deps, outdated|npm|stale package|library, third party package|library, package version, =packages|libraries, latest|newer version",
  "doc comments": "docstring|jsdoc|tsdoc|javadoc|rustdoc, doc|documentation|inline|code comment, document \u2026 function|method|class",
  documentation: "=documentation|docs, =document|documents the|a|this? module|project|code",
  READMEs: "readme, quick start",
  "the codebase": "unfamiliar|new|existing codebase|repo|repository|code, codebase tour|overview|onboarding|structure, new to the|a|this, how \u2026 codebase|repo|project is|works, newcomer, understand|explain|map this|the|a repository|repo|codebase",
  "regular expressions": "regex|regexp, regular expression",
  "shell scripts": "shell|bash script",
  performance: "performance|perf|latency|slow|slowly|sluggish|faster|speedup|bottleneck, speed up, too long, hot spot|path, hotspot|profiler|profiling, make it? fast",
  "page speed": "core web vital, lighthouse|lcp|pagespeed, page|site speed|load, load time|faster|slowly, web performance",
  "bundle size": "bundle size|analysis|analyzer, javascript|js|webpack bundle, tree shake, code split",
  "memory leaks": "memory leak|usage|growth, heap|oom|ram, out of memory, leak memory, more|much memory, memory \u2026 grow|climb|rise",
  security: "security|secure|vulnerability|vuln|owasp|exploit|exploitable|cve|insecure|appsec|harden, xss|csrf, sql? injection",
  "penetration tests": "pentest, penetration test, ethical hack, red team",
  "threat models": "threat model, stride, attack tree|surface",
  secrets: "secret|credential, api key, leaked token|key|password",
  authentication: "auth|authentication|authn|login|oauth|oauth2|sso|jwt|oidc, sign|log in",
  accessibility: "=accessibility|accessible|a11y|wcag|aria, screen reader, assistive technology",
  localisation: "i18n|l10n|translation|multilingual, =localization|localisation|localize|localise|localizer|internationalization|locale|locales, other|another language, translate",
  // Services and data
  APIs: "api|endpoint|rest|restful, http route|handler, route handler",
  "API documentation": "openapi|swagger, api doc|docs|documentation|reference|spec, document \u2026 endpoint|api",
  databases: "database|db|sql|postgres|postgresql|mysql|sqlite",
  queries: "query, sql|select statement, execution|explain|query plan",
  schemas: "schema|erd, data model, table and column|relationship, entity relationship",
  "schema migrations": "schema|database|db|sql migration|change, migration file|script, alter table, add|rename|drop a? column, generate|write|create a? migration",
  "data pipelines": "etl|elt, data pipeline|engineering|engineer|warehouse",
  "data cleaning": "clean|messy|dirty|tidy \u2026 data|csv|dataset|spreadsheet, dedupe|deduplicate, missing value, duplicate|repeated row|record, blank|empty cell, csv|data|dataset is? clean|cleaner|tidy|dirty|messy",
  "data analysis": "eda, data analysis|exploration, exploratory, analyze|analyse|explore \u2026 data|dataset|csv, summary statistic",
  charts: "chart|plot|histogram, =graphs, kind|type of graph, bar|line graph, data visualization|visualisation, visualize|visualise \u2026 data|number|result",
  spreadsheets: "spreadsheet|excel|xlsx|xls|workbook, google sheet",
  "web scraping": "scrape|scraper|crawl|crawler, data|price|listing|content \u2026 from|off \u2026 website|site|page",
  "code explanations": "explain \u2026 code|function|snippet, code walkthrough|explanation|explainer, line by line, how does this work, what \u2026 code does",
  "stale branches": "stale|merged|old|dead branch, prune|delete|clean \u2026 branch, branch cleanup",
  "git recovery": "reflog, undo \u2026 commit|git|rebase|merge, lost commit|work",
  "git history": "squash|fixup, interactive rebase, rewrite|clean|tidy \u2026 history, commit history",
  "build errors": "build|compile|compiler|compilation error|failure, build|compilation fail|break, not compile|build",
  "error handling": "error|exception handling, try catch",
  logging: "=logging|logger, structured log",
  caching: "cache|caching|memoize",
  "feature flags": "feature flag|toggle|switch, kill switch",
  licences: "license|licence|copyleft|gpl",
  "vulnerable dependencies": "vulnerable dependency|package, dependency|npm audit, supply chain, known vulnerability|cve, advisory",
  "environment variables": "dotenv, env var|variable|file, environment variable",
  "scheduled jobs": "cron|crontab, scheduled job|task",
  "command-line tools": "command line tool|app|interface|program, cli tool|app",
  "API clients": "api client|wrapper, client library|sdk",
  "responsive layout": "breakpoint, =responsive, mobile friendly|layout, small screen, media query",
  "design systems": "design system|token, component library, style guide",
  "designs as code": "figma|mockup|wireframe, screenshot \u2026 code|html|component, design to|into code",
  "colour schemes": "palette, color|colour scheme|theme, dark mode|theme",
  estimates: "story point, effort estimate, how long \u2026 take, estimate \u2026 effort|work|task",
  webhooks: "webhook",
  // Operations
  containers: "docker|dockerfile|dockerize|dockerise|containerize|containerise, =container|containers",
  "container images": "dockerfile, =dockerize|dockerise|containerize|containerise, container|docker image",
  Kubernetes: "kubernetes|k8s|kubectl|pod|crashloopbackoff",
  CI: "ci, ci cd, continuous integration, github action, pr|failing|failed check, build|deployment pipeline, pipeline is, red build|pipeline, job log, workflow run, failing|broken|red pipeline|job|workflow",
  deployments: "deploy|deployment|rollout, ship|push|release \u2026 production|prod|staging|live, go live",
  "infrastructure as code": "terraform|opentofu|iac|pulumi, infrastructure as code",
  "cloud costs": "cloud|aws|azure|gcp cost|bill|spend, finops, idle resource, cost optimization|saving",
  monitoring: "monitoring|observability|telemetry|alerting",
  logs: "=logs|logfile, log file|line|output|analysis",
  incidents: "incident|outage|downtime, on call",
  postmortems: "postmortem|rca, post mortem|incident, incident|outage report|review|retrospective|writeup, after an? outage|incident, blameless",
  "project scaffolding": "boilerplate|skeleton, starter kit|template|project, new project|repo|repository|app, project template|scaffold",
  "development setup": "dev|development|local environment|setup|machine, fresh clone|checkout, run locally, start|run on this|my|your machine, after cloning, prerequisite",
  // Interfaces
  "browser automation": "browser automation|test|interaction, playwright|puppeteer|devtools, headless browser",
  "user interfaces": "ui|frontend, front end, user|web interface",
  components: "component|widget",
  "landing pages": "landing|marketing|sales|home page, homepage|landingpage, marketing site|website, one page site|website",
  animation: "animation|animate|motion",
  diagrams: "diagram|flowchart|mermaid|uml|plantuml, flow chart, boxes and arrows",
  images: "image|picture|photo|illustration|artwork|png|jpeg|jpg",
  video: "video|clip|footage|mp4",
  transcription: "transcribe, =transcription, speech to text, audio|recording to|into text, speech \u2026 to text",
  // Documents
  PDFs: "pdf",
  "Word documents": "docx, word document|doc|file",
  slides: "slide|deck|powerpoint|pptx|keynote, =presentation|presentations, slide deck",
  meetings: "meeting|minutes, call recording|transcript|note, action item, sales|customer|zoom|team call",
  "status updates": "standup, stand up, daily scrum|check, morning checkin|check, status|daily|weekly|progress update|report, yesterday, daily|weekly summary|recap",
  email: "email|inbox|gmail|mail|mailbox, e mail",
  articles: "blog|article|essay, blog post, long form",
  "social posts": "tweet|linkedin|twitter|instagram, social media|post|content|network",
  prose: "prose|grammar|spelling|typo|proofread|copyedit|punctuation|wording|concision|conciseness|wordy, copy edit",
  "machine-sounding prose": "humanize|humanizer, ai ism|tell|writing|sounding|slop, machine generated, sound \u2026 human|robotic",
  "marketing copy": "copywriting|tagline, marketing|ad|sales copy",
  SEO: "seo|serp, search engine|ranking, meta tag|description, rank \u2026 google, organic traffic",
  r\u00E9sum\u00E9s: "cv|r\xE9sum\xE9, =resumes, a|my|your|their|the|tailor =resume, curriculum vitae",
  invoices: "invoice, bill a|the? client|customer",
  expenses: "expense|reimbursement|reimburse",
  contracts: "nda, legal contract|agreement|document, contract review|clause, clause, msa|agreement, review a|the? contract, terms of service",
  competitors: "competitor|rival, competitive analysis|landscape|intelligence|research",
  "web research": "web search|research, search the? web|internet|online, deep research, cited|citation, multiple source",
  flashcards: "flashcard|anki, flash card, spaced repetition",
  travel: "trip|itinerary|travel|vacation|holiday",
  meals: "meal|dinner|grocery|cook|ingredient|fridge|pantry",
  calendars: "calendar|availability, time|free slot, schedule a? meeting|call",
  "cover letters": "cover|motivation|application letter",
  "job interviews": "interview question|prep|preparation|practice, mock|job interview",
  "job postings": "job posting|ad|advert|listing, write \u2026 job description",
  logos: "logo|wordmark|logotype, brand mark",
  workouts: "workout|gym, =fitness, strength training, training programme|program|plan, exercise plan|routine",
  "personal budgets": "monthly|household|personal budget|finance|spending, bank statement",
  "financial models": "financial model|projection|forecast, runway, revenue forecast|projection, cash flow",
  "support replies": "support ticket|request|reply|email, customer complaint|question|inquiry|support, helpdesk",
  "customer feedback": "customer|user feedback|review|interview, survey response|result, nps",
  "research papers": "arxiv, research|academic|scientific paper|article|literature, literature review",
  "cold outreach": "outreach|prospect, cold email|message, sales email",
  newsletters: "newsletter",
  quizzes: "quiz, practice question|exam, multiple choice",
  "chat threads": "slack|chat|discord thread|conversation|discussion|channel",
  subtitles: "subtitle|srt|vtt, closed|video caption",
  "file tidying": "download folder, organize|organise|sort|tidy \u2026 file|folder, duplicate file",
  // Planning and agents
  specifications: "prd|spec|specification, product requirement document?, =requirements, acceptance criteria, user story",
  "implementation plans": "implementation plan|step, task breakdown|list, break \u2026 task|step, step by step plan, ordered step|task",
  ideas: "brainstorm|ideate|ideation|idea",
  "decision records": "adr|adrs, architecture|architectural? decision record, architecture|architectural|design|technical decision, decision log|record, technical|design choice, document \u2026 decision",
  handoffs: "handoff|handover, hand off|over",
  prompts: "=prompt|prompts|prompting, prompt engineering|engineer, system prompt",
  RAG: "rag, retrieval augmented generation?",
  "language models": "llm, large? language model",
  "machine learning": "ml|mlops, machine|deep learning",
  "skill authoring": "create|write|author|build|edit|improve a|an? new|existing? agent|claude? code? skill, skill creator|creation|development|writer|authoring, skill md, new skill",
  "instruction files": "claude|agents md",
  "MCP servers": "mcp server?, model context protocol server?"
};
function each(names) {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, `=${name.toLowerCase().replaceAll("-", " ")}`]));
}
var PLATFORMS = {
  language: {
    Python: "python|py|django|flask|fastapi|pytest|pandas",
    JavaScript: "javascript|typescript|js|ts|nodejs|jest|vitest|npm|vue|angular|svelte|nextjs|nestjs, =react|node",
    Go: "golang|goroutine, go code|module|service|project|package|test|application|program|concurrency|mcp|sdk|function|file|error|binary, in|for|idiomatic go, ^ go",
    Rust: "rust|cargo|tokio",
    Ruby: "ruby|rspec, =rails",
    Java: "java|junit|quarkus|maven",
    Kotlin: "kotlin|ktor",
    Swift: "=swift|swiftui",
    PHP: "php|laravel|symfony",
    "C#": "c#|csharp|mstest|dotnet, .net",
    "F#": "f#|fsharp",
    "C++": "c++|cpp",
    Dart: "dart|flutter",
    shell: "bash|zsh",
    ...each("Scala Elixir Haskell Perl Lua Julia Clojure Zig Solidity PowerShell")
  },
  "web framework": {
    ...each("Django Flask FastAPI Rails Laravel Symfony Quarkus NestJS Phoenix Fastify"),
    Spring: "=spring|springboot",
    Express: "=express"
  },
  "UI framework": {
    React: "=react|nextjs, next js",
    Vue: "vue|nuxt",
    Svelte: "svelte|sveltekit",
    ...each("Angular Flutter SwiftUI Blazor Astro")
  },
  host: {
    AWS: "aws|cloudwatch|ec2|s3, amazon web",
    "Google Cloud": "gcp|gke, google cloud",
    "Fly.io": "fly io",
    Render: "to|on =render",
    ...each("Azure Cloudflare Vercel Netlify Heroku Railway DigitalOcean Firebase Supabase")
  },
  database: {
    PostgreSQL: "postgres|postgresql",
    MongoDB: "mongo|mongodb",
    "SQL Server": "mssql, sql server",
    ...each(
      "MySQL SQLite Redis Oracle DynamoDB Cassandra Snowflake BigQuery ClickHouse Elasticsearch Pinecone Qdrant Weaviate Chroma Milvus FAISS"
    )
  },
  forge: each("GitHub GitLab Bitbucket Jenkins CircleCI Buildkite Gitea"),
  tracker: each("Jira Linear Asana Trello ClickUp Notion Confluence Obsidian"),
  messenger: { ...each("Slack Discord Telegram iMessage WhatsApp WeChat Gmail Outlook"), Teams: "microsoft|ms teams" },
  network: { X: "twitter|tweet", ...each("LinkedIn Instagram TikTok YouTube Reddit Facebook Weibo Bluesky Mastodon") },
  system: {
    iOS: "ios|iphone|xcode",
    macOS: "macos|mac",
    ...each("Android Windows Ubuntu Debian CentOS Fedora"),
    Arch: "arch linux"
  },
  payments: each("Stripe PayPal Braintree Adyen Paddle"),
  shop: each("Shopify WooCommerce Magento WordPress Drupal"),
  CRM: each("Salesforce HubSpot Zendesk Intercom Pipedrive"),
  "game engine": each("Unity Unreal Godot"),
  "infrastructure tool": each("Terraform Pulumi Bicep CloudFormation Ansible Helm"),
  monitor: each("Datadog Grafana Prometheus Splunk Honeycomb"),
  "file format": {
    PDF: "pdf",
    Word: "docx, word document|doc|file",
    Excel: "xlsx|excel|spreadsheet",
    PowerPoint: "pptx|powerpoint",
    ...each("EPUB")
  },
  "data language": each("GraphQL SQL Protobuf Avro"),
  protocol: { REST: "=rest|restful", ...each("GraphQL gRPC SOAP") },
  "test level": {
    unit: "unit test",
    "end-to-end": "e2e, end to end test|browser",
    load: "load|stress test",
    integration: "integration test"
  },
  regulation: { ...each("GDPR HIPAA PCI CCPA"), "SOC 2": "soc2, soc 2" },
  "human language": each("Spanish French German Japanese Chinese Korean Portuguese Italian")
};
var EXCLUSION = /\b(?:not (?:for|when|to be used|intended|meant|a\b)|(?:do not|don['’]t|never) (?:use|trigger|invoke)|does not|doesn['’]t|skip (?:when|for|if)|rather than|instead of|excludes?|that is not)\b/i;
var REFERRAL = /^(?:for|if|once|while|when)\b[^.]{1,200}\b(?:use|see|prefer|try)\b|\b(?:use|see|prefer)\b[^.]{1,80}\binstead\b/i;
var NAME_LIKE = /\b(?:use|see|prefer|try|via|is|after|before|to|with|by|from|than) (?:the )?[`/]{0,2}([a-z\d][a-z\d:_-]{1,80})(`| skill| instead)?|([a-z\d]{1,40}(?:[-:][a-z\d]{1,40}){1,6})/gi;
var COMPOUND = /\b[a-z\d]{1,40}(?:-[a-z\d]{1,40}){1,6}/g;
function claimedAndExcluded(description) {
  const parts = { claimed: [], excluded: [] };
  for (const { text } of (0, import_chunk_XFVVSHFW.sentencesOf)({ text: description, line: 1 })) {
    const cut = parts.claimed.length > 0 && REFERRAL.test(text) && !/\buse (?:this|it|when)\b/i.test(text) ? 0 : text.search(EXCLUSION);
    if (cut !== 0) parts.claimed.push(cut < 0 ? text : text.slice(0, cut));
    if (cut >= 0) parts.excluded.push(text.slice(cut));
  }
  return parts;
}
function referralsIn(description, excluded) {
  const names = (text, isMarkNeeded) => [...text.matchAll(NAME_LIKE)].flatMap(([, led, mark, compound]) => {
    if (!isMarkNeeded) return led ?? compound ?? [];
    return led && (mark || /[-:]/.test(led)) ? led : [];
  });
  return new Set([...names(description, true), ...names(excluded, false)].map((name) => (0, import_chunk_6BCUJX67.shortName)(name.toLowerCase())));
}
var SALIENCE = { name: 1.5, core: 1.3, head: 0.8, rest: 0.5, aside: 0.2 };
var HEAD_LENGTH = 14;
var QUALIFYING = (0, import_chunk_6BCUJX67.wordSet)("with using by from that so such including without based like which and");
var FILLER = (0, import_chunk_6BCUJX67.stemSet)(`use user skill ask want need help say mention request trigger invoke include cover provide support guide guidance
  expert expertise specialist specialize master comprehensive complete best practice pattern principle advanced modern senior pro
  production ready professional toolkit tool assistant helper work task based new existing current specific proactively
  automatically claude get give take let thing something anything someone way like well good great clear high quality
  effective robust proper simple quick full real world class fundamental strategy technique approach methodology wizard
  engineer reach phrase keyword example step end multiple various given relevant related follow ensure enable handle involve require
  suggest recommend tell pick right kind paste keep return propose whole entire bot finder`);
function isFiller({ text, stem }) {
  return import_chunk_6BCUJX67.FUNCTION_WORDS.has(text) || FILLER.has(stem);
}
function saliencesOf(words, isOpening) {
  const first = Math.max(
    0,
    words.findIndex((word) => !isFiller(word))
  );
  let isCore = isOpening;
  let isAside = false;
  return words.map(({ text, gap }, at) => {
    const followsBreak = /[,;:(—–]|- /.test(gap);
    isAside = text === "before" || text === "after" || isAside && !followsBreak && text !== "when";
    if (at > first + 2 && (followsBreak || QUALIFYING.has(text))) isCore = false;
    if (isAside) return SALIENCE.aside;
    if (!isOpening || at >= first + HEAD_LENGTH) return SALIENCE.rest;
    return isCore ? SALIENCE.core : SALIENCE.head;
  });
}
var SAME_WORD = (0, import_chunk_6BCUJX67.synonyms)([
  "repository repo codebase",
  "folder directory",
  "website site webpage",
  "application app",
  "company business startup firm",
  "customer client buyer",
  "employee staff worker",
  "cost spend expense bill",
  "goal objective target",
  "link url hyperlink",
  "function method",
  "option alternative",
  "mistake flaw",
  "old stale obsolete",
  "large big huge oversized",
  "urgent urgency priority",
  "audio recording podcast",
  "permission privilege",
  "settings config",
  "notification reminder",
  "beginner novice newcomer",
  "money cash",
  "phone smartphone",
  "house home apartment",
  "film movie",
  "gift present",
  "song music"
]);
var MAX_DESCRIPTION_LENGTH = 1536;
var OPENING_VERB_BONUS = 1.5;
var MAX_SALIENCE = 3;
var findActions = (0, import_chunk_6BCUJX67.phraseFinder)(Object.entries(ACTIONS), { splitsCompounds: true });
var findObjects = (0, import_chunk_6BCUJX67.phraseFinder)(Object.entries({ ...OBJECTS, ...NARROW_JOBS }), { splitsCompounds: true });
var findPlatforms = (0, import_chunk_6BCUJX67.phraseFinder)(
  Object.entries(PLATFORMS).flatMap(
    ([family, members]) => Object.entries(members).map(([member, phrases]) => [{ family, member }, phrases])
  ),
  { splitsCompounds: true }
);
function addTo(weights, key, amount) {
  weights.set(key, Math.min(MAX_SALIENCE, (weights.get(key) ?? 0) + amount));
}
function covers(matches, at) {
  return matches.some(({ start, end }) => at === start || at > start && at < end && end - start <= 3);
}
function termsIn(words, spellings) {
  const named = findObjects(words).filter(({ start }) => !/^(pre|receiving|helm)$/.test(words[start - 1]?.text ?? ""));
  const narrow = named.filter(({ meaning, start, end }) => Object.hasOwn(NARROW_JOBS, meaning) && end - start === 2);
  const objects = named.filter(
    (match) => match.end - match.start > 1 || !narrow.some(({ start, end }) => match.start >= start && match.start < end)
  );
  const actions = findActions(words).filter(({ start, end }) => end - start <= 2);
  const known = new Map(
    objects.map(({ meaning, start }) => [`${meaning}
${start}`, [`#${meaning}`, start]])
  );
  const others = words.flatMap((word, at) => {
    const isEmpty = isFiller(word) || /^[\d.]+$|^.$/.test(word.text);
    if (isEmpty || covers(objects, at) || covers(actions, at)) return [];
    const term = SAME_WORD.get(word.stem) ?? word.stem;
    if (!spellings.has(term)) spellings.set(term, word.text);
    return [[term, at]];
  });
  return [...known.values(), ...others];
}
function profileOf(skill) {
  const description = skill.description.slice(0, MAX_DESCRIPTION_LENGTH);
  const { claimed, excluded } = claimedAndExcluded(description);
  const name = (0, import_chunk_6BCUJX67.shortName)(skill.id).slice(0, MAX_DESCRIPTION_LENGTH).toLowerCase();
  const profile = {
    skill,
    terms: /* @__PURE__ */ new Map(),
    headTerms: /* @__PURE__ */ new Map(),
    nameTerms: /* @__PURE__ */ new Map(),
    coreTerms: /* @__PURE__ */ new Set(),
    actions: /* @__PURE__ */ new Map(),
    limitedTo: /* @__PURE__ */ new Map(),
    platforms: /* @__PURE__ */ new Set(),
    stems: [],
    spellings: /* @__PURE__ */ new Map(),
    compounds: new Set(description.match(COMPOUND)),
    referrals: referralsIn(description, excluded.join(" ")),
    excluded: new Map(termsIn((0, import_chunk_6BCUJX67.wordsOf)(excluded.join(" ")), /* @__PURE__ */ new Map()).map(([term]) => [term, 1]))
  };
  function readOwnVerb(words) {
    const [verb, next] = words;
    if (!verb || !next || next.isJoined || !isOwnVerb(verb) || findActions(words)[0]?.start === 0) return;
    profile.leadAction = verb.stem;
    addTo(profile.actions, verb.stem, OPENING_VERB_BONUS);
  }
  function read(words, salienceAt) {
    for (const [term, at] of termsIn(words, profile.spellings)) {
      const isFanciful = salienceAt(at) === SALIENCE.name && !term.startsWith("#") && !profile.terms.has(term);
      const salience = isFanciful ? SALIENCE.rest : salienceAt(at);
      addTo(profile.terms, term, salience);
      if (salience >= SALIENCE.head) addTo(profile.headTerms, term, salience);
      if (salience >= SALIENCE.core) profile.coreTerms.add(term);
      if (salience === SALIENCE.name) profile.nameTerms.set(term, 1);
    }
    for (const { meaning, start } of findActions(words)) {
      profile.leadAction ??= salienceAt(start) >= SALIENCE.head ? meaning : void 0;
      const isFanciful = salienceAt(start) === SALIENCE.name && profile.leadAction !== meaning && !profile.actions.has(meaning);
      addTo(
        profile.actions,
        meaning,
        isFanciful ? SALIENCE.aside : salienceAt(start) * (start === 0 ? OPENING_VERB_BONUS : 1)
      );
    }
    for (const {
      meaning: { family, member },
      start
    } of findPlatforms(words)) {
      profile.platforms.add(member);
      if (salienceAt(start) >= SALIENCE.head)
        profile.limitedTo.set(family, (profile.limitedTo.get(family) ?? /* @__PURE__ */ new Set()).add(member));
    }
  }
  for (const [index, sentence] of claimed.entries()) {
    const words = (0, import_chunk_6BCUJX67.wordsOf)(sentence);
    const saliences = saliencesOf(words, index === 0);
    if (index === 0) readOwnVerb(words);
    read(words, (at) => saliences[at] ?? 0);
    profile.stems.push(...words.map(({ stem }) => stem));
  }
  const namesJob = [...profile.headTerms.keys()].some(isJob);
  for (const term of impliedJobs([...profile.stems, ...(0, import_chunk_6BCUJX67.wordsOf)(name).map(({ stem }) => stem)], namesJob)) {
    addTo(profile.terms, term, SALIENCE.core);
    addTo(profile.headTerms, term, SALIENCE.core);
  }
  read((0, import_chunk_6BCUJX67.wordsOf)(name), () => SALIENCE.name);
  return profile;
}
function runsOf(words, length) {
  return words.slice(length - 1).map(
    (_, at) => words.slice(at, at + length).join(" ").toLowerCase()
  );
}
function outsideSharedRuns(words, others, length) {
  const shared = new Set(runsOf(others, length));
  const isShared = new Uint8Array(words.length);
  for (const [at, run] of runsOf(words, length).entries()) if (shared.has(run)) isShared.fill(1, at, at + length);
  return words.filter((_, at) => !isShared[at]);
}
var RUN_LENGTH = 7;
var MIN_OWN_WORDS = 2;
function withoutBoilerplate(a, b) {
  if ((0, import_chunk_6BCUJX67.shortName)(a.id) === (0, import_chunk_6BCUJX67.shortName)(b.id)) return void 0;
  const [first = [], second = []] = [a, b].map(
    ({ description }) => description.slice(0, MAX_DESCRIPTION_LENGTH).split(/\s+/)
  );
  const [ownFirst, ownSecond] = [
    outsideSharedRuns(first, second, RUN_LENGTH),
    outsideSharedRuns(second, first, RUN_LENGTH)
  ];
  if (ownFirst.length === first.length || Math.min(ownFirst.length, ownSecond.length) < MIN_OWN_WORDS) return void 0;
  return [
    { ...a, description: ownFirst.join(" ") },
    { ...b, description: ownSecond.join(" ") }
  ];
}
var INDEXED_TERMS = 6;
var MAX_MET_ON_A_TERM = 40;
var MAX_CANDIDATES = 12;
var MIN_CANDIDATES = 3;
var PAIR_BUDGET = 24e3;
var MIN_LIKENESS = 0.05;
function strongestTerms({ all }) {
  return [...all].sort(([, a], [, b]) => b - a).slice(0, INDEXED_TERMS);
}
function* candidatePairs(skills) {
  const index = /* @__PURE__ */ new Map();
  const most = Math.max(MIN_CANDIDATES, Math.min(MAX_CANDIDATES, Math.floor(PAIR_BUDGET / skills.length)));
  for (const skill of skills) {
    const likeness = /* @__PURE__ */ new Map();
    for (const [term, weight] of strongestTerms(skill)) {
      const earlier = index.get(term) ?? [];
      for (const other of earlier.slice(-MAX_MET_ON_A_TERM)) {
        likeness.set(other.skill, (likeness.get(other.skill) ?? 0) + weight * other.weight);
      }
      earlier.push({ skill, weight });
      index.set(term, earlier);
    }
    const likeliest = [...likeness].filter(([, amount]) => amount >= MIN_LIKENESS).sort(([, a], [, b]) => b - a);
    for (const [other] of likeliest.slice(0, most)) yield [other, skill];
  }
}
var RUN_LENGTH2 = 4;
var MIN_TEMPLATE_SHARE = 0.45;
var DIRECTIONS = (0, import_chunk_6BCUJX67.stemSet)("to into");
var CONVERTING = ["conversion", "translation", "upgrade"];
function defersTo(one, other) {
  const name = (0, import_chunk_6BCUJX67.shortName)(other.skill.id).toLowerCase();
  const own = (0, import_chunk_6BCUJX67.shortName)(one.skill.id).toLowerCase();
  const isSibling = one.compounds.has(name) && name.split("-")[0] === own.split("-")[0];
  if (name !== own && (isSibling || one.referrals.has(name))) return true;
  const distinctive = [...other.nameTerms.keys()].filter((term) => !one.terms.has(term));
  return distinctive.length > 0 && distinctive.every((term) => one.excluded.has(term));
}
function differsInPlatform(a, b) {
  return [...a.limitedTo].some(([family, own]) => {
    const others = b.limitedTo.get(family);
    return others && ![...own].some((member) => b.platforms.has(member)) && ![...others].some((member) => a.platforms.has(member));
  });
}
function fillsOneTemplate(a, b) {
  const fills = (one, other) => {
    const isNamedApart = [...one.nameTerms.keys()].some(
      (term) => !other.terms.has(term) && (one.terms.get(term) ?? 0) > SALIENCE.name
    );
    return isNamedApart && outsideSharedRuns(one.stems, other.stems, RUN_LENGTH2).length <= one.stems.length * (1 - MIN_TEMPLATE_SHARE);
  };
  return fills(a, b) && fills(b, a);
}
function endsOf({ stems, actions, skill }) {
  const converts = CONVERTING.some((action) => actions.has(action)) || /-to-|2[a-z]/.test(skill.id);
  const at = stems.findIndex((stem, index) => index > 1 && DIRECTIONS.has(stem));
  if (!converts || at < 0) return void 0;
  const content = (part) => new Set(part.filter((stem) => !/^(a|an|the|file|document|and|or|use|when|from)$/.test(stem)));
  return { from: content(stems.slice(Math.max(1, at - 4), at)), to: content(stems.slice(at + 1, at + 4)) };
}
function convertsTheOtherWay(a, b) {
  const [one, other] = [endsOf(a), endsOf(b)];
  if (!one || !other) return false;
  const meets = (from, to, own) => [...from].some((stem) => to.has(stem) && !own.has(stem));
  return meets(one.from, other.to, one.to) && meets(other.from, one.to, other.to);
}
function distinctionOf(a, b) {
  if (defersTo(a, b) || defersTo(b, a)) return "defers";
  if (differsInPlatform(a, b)) return "platform";
  if (convertsTheOtherWay(a, b)) return "direction";
  return fillsOneTemplate(a, b) ? "template" : void 0;
}
var fitted_default = {
  weights: {
    bias: -5.43,
    terms: 2.21,
    focus: 1.76,
    task: 1,
    leastName: 0.75,
    sameName: 0.96,
    otherLeadAtLength: 1.12,
    mostHead: 2.56,
    sameJob: 1.97,
    length: -1.25,
    otherAction: 0.06,
    otherLead: -2.13,
    oneOtherLead: -1.63,
    namedApart: -1.55,
    sharedRarity: 1.91,
    onePlatform: -0.89
  },
  termsByRarity: {
    "1.5": "afterward,alireza,alirezarezvani,alphanumer,among,anyway,behav,benefici,besid,briefli,caution,chase,clearer,condens,don,easiest,eng,forev,freeli,gg,heavili,includesubdomain,januari,jeffallan,lens,malform,mere,orchestra,patel,primarili,prone,rezvani,sacrif,slowest,somewher,spawner,sweet,threadpoolexecutor,understood,unintend,unnecessarili,unpredict,upcom,varieti,versa,viabl,vibeship,vice,zebbern",
    "2.0": "#APIs,#performance,#tests,abl,accident,accord,acronym,adequaci,adjac,ahead,alongsid,anticip,anyon,anytim,apolog,appeal,application,appreci,artifici,backpressur,battl,beyond,biggest,breadth,brittl,broke,burden,came,centric,chanc,cheaper,chose,circleci,code,collid,complement,conflat,contextu,convey,creep,decoupl,decreas,defeat,descend,disappear,domin,easier,elsewher,ephemer,especi,european,ever,everywher,explanatori,fight,footprint,forget,foster,francisco,friday,geographi,glanc,gone,googleapi,guardian,happi,harder,heap,heard,held,hesit,huge,ide,imposs,incompat,indefinit,insuffici,intact,interoper,irrelev,jenkin,kept,lighter,lightweight,liner,littl,longer,loud,manag,meant,menus,millisecond,minus,misus,mit,newest,newli,newlin,nor,nuanc,obfusc,obscur,occasion,onchang,outperform,overkil,overwhelm,particular,pollin,pollut,proprietari,queu,rapid,realiti,realiz,realli,recreat,relentless,reli,reorgan,resort,rto,rush,ruthless,safer,saw,seamless,sens,sensibl,shorten,shorter,simpler,simplest,simultan,sit,slas,sole,solo,sometim,soon,spare,spell,stick,straight,stronger,stuff,subdir,suffic,suitabl,surround,suspect,temporarili,ten,tend,themselv,though,thousand,took,truli,typo,ultra,unauthent,unfamiliar,unreach,unread,unrel,unreli,unsur,untest,upfront,useless,versus,warrant,weaker,wherev,wild",
    "2.5": "#bugs,#code quality,#databases,#security,#specifications,absent,accomplish,accur,affaan,again,agent,agnost,ai,almost,alon,along,aloud,ambigu,amend,antigrav,anywher,apm,approxim,arbitrari,architectur,around,arriv,autom,avoid,away,backdoor,backoff,ban,bang,behalf,behind,belong,better,big,brew,bring,broad,built,buri,catastroph,certain,cheat,choos,chosen,chronolog,clarif,clarifi,clever,closest,clutter,cohes,comfort,complic,conclud,conserv,consider,contamin,conveni,corp,crucial,cwd,data,decid,decompos,dedic,deeper,deepli,defend,denial,despit,destruct,dirti,disclaim,distinct,distinguish,doubt,drawn,driven,dropdown,earlier,easi,encourag,enemi,eras,eslint,establish,even,eventu,exceed,excess,experienc,extrem,eye,face,failov,fall,familiar,far,fast,fastest,fatal,favor,fenc,fewer,file,fli,forbidden,forgot,forum,foundat,framework,frequent,friend,frustrat,fulli,further,gain,garbag,geograph,giant,glob,goal,goe,grace,greater,grow,habit,hardest,hide,hoc,honesti,honor,hope,hous,hundr,hurt,hygien,ideal,imageri,impli,improvis,incorpor,insensit,inspector,instanti,integr,intend,interact,introduc,intuit,involv,iron,issuer,judgment,justifi,kebab,lack,larger,licens,lifecycl,loos,lose,lost,love,lowest,makefil,massiv,maxim,maximum,meaning,middl,model,modular,monday,moq,much,multi,narrow,near,necessari,neither,newer,night,noisi,notabl,offici,often,opposit,oss,outag,outer,overload,paradigm,park,penal,percept,perman,pictur,pillow,plus,pom,popular,posix,possibl,preambl,preced,prematur,prepend,prerequisit,preserv,pressur,proactiv,probabilist,problemat,profit,project,promin,proofread,proposit,pwd,rebuilt,recenc,recogn,recognit,recogniz,reconnect,recover,redesign,rememb,reopen,respect,restructur,reusabl,revisit,rigid,riski,rough,routin,rpo,said,sarah,scalabl,school,scratch,seem,seen,segreg,semi,semicolon,sharp,shield,shrink,shut,simpli,simplic,sk,slight,slower,smaller,snap,someon,sophist,spent,stay,streamlin,stricter,structur,struggl,stuck,subsect,subsequ,suffici,suffix,swallow,system,tablet,takeaway,taken,tens,tension,thin,thorough,throughout,togeth,told,tomorrow,tostr,tradeoff,trip,trivial,twice,unabl,unambigu,unavail,uncertain,uncommit,unexpect,unhandl,unlik,unnecessari,unstabl,unsupport,unusu,usual,valuabl,various,verbal,veri,wast,weigh,went,whenev,whichev,wide,widen,wipe,workflow,worri,wors,worst,york",
    "3.0": "#MCP servers,#components,#dependencies,#deployments,#documentation,#language models,#monitoring,#prompts,#queries,#schemas,aaa,abil,abov,absorb,addit,advisori,aggress,agre,air,aliv,am,anoth,anti,apach,appli,asc,asid,assum,attend,authz,awar,back,bake,basenam,basic,bear,becom,been,beginn,behavior,believ,bidirect,blame,blank,bleed,bloat,bookmark,bore,broader,brows,burst,camelcas,capabl,caught,caveat,characterist,checklist,chines,chmod,clean,coher,collaps,colleagu,combin,come,comma,commerc,committe,compat,compel,complementari,compli,compliant,concat,concept,concern,concis,concret,conduct,confus,consensus,consist,constrain,construct,content,context,conting,contributor,convent,copywrit,core,corner,correct,correspond,coupl,cpus,cross,crystal,cue,customer,defin,degrad,deliber,deliver,desir,detach,determin,deviat,diagnos,direct,disagr,disagre,disclos,disconnect,discover,discoveri,dispos,divis,dollar,downgrad,dramat,dri,dual,durabl,earli,earliest,easili,east,effici,egress,either,elasticsearch,elev,elimin,encount,enforc,enough,entir,entrypoint,equival,erp,evas,everyon,everyth,evolv,exact,exchang,excit,exhaust,expertis,explicit,explod,exploratori,extern,extra,fair,fan,fatigu,featur,fidel,financ,finish,first,firstnam,flask,flatten,flexibl,focus,formatt,former,four,fragil,function,fundament,fuzzi,gcs,gemfil,gemma,general,generic,getlogg,grab,grain,granular,great,gte,guarante,guess,halt,harm,healthi,heart,heavi,heurist,hex,hierarchi,highest,histor,homepag,hop,howev,hsts,hypothet,identifi,idiom,idiomat,ignor,implic,implicit,inadequ,inbox,inclus,incomplet,inconsist,incorrect,independ,indirect,infrastructur,inherit,inspir,intel,intermedi,interop,invis,irrevers,isol,issu,itself,jargon,jump,kafka,knowledg,known,kpis,languag,laptop,largest,late,later,ldap,leak,least,leav,less,leverag,librari,lie,live,logic,long,made,man,mandat,masteri,matter,mayb,met,might,million,mime,mimetyp,mind,minim,misalign,misconfigur,mislead,mismatch,mkdir,modif,modifi,motiv,multipli,mute,mv,naiv,nativ,natur,necess,next,nice,nlp,notic,novelti,obtain,obvious,occur,occurr,okay,old,older,onto,opaqu,oper,opinion,ordinari,orient,otherwis,outsid,overal,overfit,overhead,overs,overview,overwrit,pagerduti,paraphras,parenthes,pascalcas,pathlib,perceiv,perf,perfect,permit,persist,perspect,ping,pipelin,pitfal,plane,platform,plausibl,plug,polish,poor,potenti,power,predefin,premis,prevent,println,programmat,proven,pure,purpl,pyramid,python,qualifi,qualit,quiet,quirk,quit,quotat,ran,rare,reachabl,readthedoc,realist,rebuild,reciproc,recur,redund,referenc,regardless,regular,reliabl,reload,report,repository,repres,represent,reput,reshap,restrict,retir,reus,reveal,revok,rewritten,rise,robust,roll,run,safe,saniti,satur,scannabl,scipi,seek,sent,sequenti,settimeout,sharpen,shown,silenc,singl,sink,situat,six,skeptic,smallest,snippet,specialti,spin,spoof,spread,squash,stabil,stall,stand,standard,start,startswith,stateless,stdin,still,storytel,straightforward,strengthen,stretch,strongest,subdirectori,substant,substitut,succeed,sunset,supplement,sure,surpris,suspici,switch,systemat,systemd,tail,temporari,textcont,theoret,theori,third,those,thumb,tie,tighten,tini,today,touch,toward,tradit,transmit,travel,treat,troubleshoot,truncat,truth,turn,two,typic,unblock,unbound,unclear,uncov,underperform,underscor,undocu,unifi,unknown,unless,unlimit,unresolv,upon,uppercas,upsid,uptim,urgenc,urgent,usag,utf,vaniti,vari,vibe,visit,vs,vscode,wall,water,way,web,were,whatev,whose,wise,won,worthi,wrote,wsl,yagni,yet,yourself",
    "3.5": "#CI,#authentication,#code changes,#images,#user interfaces,ab,abandon,abbrevi,absolut,abus,access,acknowledg,act,action,activ,actual,adequ,adher,adjust,advantag,advic,ae,affect,ago,aim,alias,also,altern,amplitud,anyth,appear,appropri,arch,architect,arrang,articul,aspect,assur,asymmetr,asynchron,atmospher,auto,balanc,bar,beauti,becaus,begin,behaviour,below,bet,between,black,blind,blur,boilerpl,boost,bootstrap,bottleneck,bottom,boundari,bracket,break,brief,broken,call,callabl,cap,captur,car,cardin,care,casual,catch,categor,cdn,celebr,central,certainti,chang,charset,cheap,checkbox,checksum,choic,circular,cleaner,cli,cloud,coach,coeffici,cognit,collabor,command,commerci,common,communic,companion,company,comparison,complianc,composio,comput,concaten,conscious,consequ,consid,constraint,consult,consum,consumpt,continu,control,cool,corpor,cosmet,could,countdown,cover,cqrs,craft,cred,credibl,crm,crud,csproj,ctas,cumul,currenc,cutoff,danger,datadog,deadlock,debian,debounc,decis,decomposit,deep,definit,delimit,deliv,deliveri,demonstr,depart,descript,determinist,devop,differ,differenti,difficult,digit,dilig,dilut,disabl,disast,disciplin,discret,disrupt,distribut,document,dot,doubl,down,downsid,downstream,dr,drill,drive,dure,dynam,ecc,editor,els,emerg,empir,en,enhanc,enter,envelop,environment,equal,essenti,etl,evolut,exclud,exclus,execut,expens,experi,expir,expiri,exponenti,expos,facilit,factual,failur,faith,famili,faster,fear,feed,feel,few,ffffff,find,findal,fine,fire,firefox,five,flaw,flow,fluent,flush,fold,footnot,forc,foreach,foreground,format,fresh,front,fulfil,fullstack,gap,gather,genuin,ghost,gist,github,give,given,glossari,go,gradual,grpc,gt,guidanc,guidelin,gzip,hack,half,hand,hang,hard,hardcod,hatch,hear,hi,hierarch,higher,highlight,hold,horizon,hostnam,hr,httpon,hybrid,identif,idl,illeg,immedi,immut,imper,impress,inact,inbound,inc,incom,individu,ineffici,inflat,influenc,inform,infra,innerhtml,innov,insid,insight,instant,instead,intellig,inter,intermitt,intern,interrupt,invent,invoc,isinst,isvalid,jane,jitter,journey,js,kb,know,kts,lag,landscap,last,lastnam,le,leader,lean,legaci,legibl,legitim,level,life,link,listen,liter,llamaindex,local,lodash,loop,lower,lowercas,ls,machin,magic,magnitud,maintain,mainten,major,mandatori,mani,manipul,manual,map,march,materi,matric,matur,mb,memo,memoiz,memor,memori,mental,mention,metric,mid,mindset,minimalist,minimum,miss,mix,money,monolith,morn,move,multimod,mutabl,navig,negat,network,nobodi,nodej,non,note,noth,novel,numer,obsolet,omit,onc,ongo,onlin,open,optimist,option,orchestr,orderbi,organiz,origin,outlook,output,over,overflow,overus,pace,page,paint,parallel,parti,partial,passiv,paus,pitch,place,plain,plural,pms,polit,pop,prais,pre,precis,prefer,previous,probabl,proceed,process,prod,produc,program,progress,prohibit,propag,prospect,prototyp,puppet,purpos,put,pyplot,quantif,quantit,quick,quickstart,race,raster,rather,rational,react,read,readabl,receiv,recent,recomput,reconcil,recov,recurs,redirect,reduct,refus,relat,relationship,remain,remind,renam,repeat,repetit,replac,reproduc,reserv,resili,resist,resolut,reson,respond,restart,restat,restor,retain,retro,rich,rm,runnabl,runtim,safeguard,safeti,samesit,satisfi,scale,searchabl,secondari,select,semant,separ,serializ,servic,session,settings,shallow,share,side,sidebar,silent,similar,simpl,slow,small,smart,smooth,softwar,solv,some,sourc,special,specialist,specifi,speed,spinner,sqlite,sre,stabl,stack,stake,standalon,state,statement,stdlib,street,strict,stringifi,strip,strong,stuf,substanti,substr,subtl,such,suppress,surfac,sustain,swap,syntax,synthes,take,tamper,tap,team,teardown,templat,tenanc,testimoni,text,there,thesi,thought,three,tight,time,timefram,tip,toler,tolist,too,topolog,trail,train,trajectori,transient,transpar,trap,trim,tsconfig,type,unauthor,uncertainti,unchang,undefin,uniform,unsign,unstructur,until,untrust,unus,unverifi,upper,upsel,usabl,utc,ux,vagu,verb,verbatim,verbos,verif,vibrant,view,visibl,visual,volatil,vram,walkthrough,watch,wc,webapp,website,well,west,while,whole,wildcard,within,workaround,worth,wrap,writabl,written,wrong,xgboost,xyz,zero,zip",
    "4.0": "#SEO,#browser automation,#browser tests,#caching,#charts,#code review,#commits,#diagrams,#issues,#machine learning,#machine-sounding prose,#meetings,#secrets,#slides,#social posts,#unit tests,#video,#web research,abc,absenc,accumul,achiev,acid,acm,acquir,across,adapt,adopt,advanc,advertis,advisor,advoc,against,aggreg,agil,agreement,al,align,alloc,allow,alreadi,alway,analyt,announc,anonym,apikey,approach,apt,arithmet,arm,assign,assist,async,attempt,audio,augment,author,automat,autonom,autonomi,autosc,averag,avg,awk,azur,backend,badg,banner,bare,batch,beat,benefit,binari,blob,block,blocker,bob,both,bound,brain,breakdown,breaker,breath,bulk,bundl,bundler,ca,cadenc,canari,carri,case,cast,cat,cc,cd,ce,ceil,certifi,challeng,char,chatbot,chatgpt,chore,clariti,classic,clone,close,codex,cold,collect,collis,commiss,communiti,compet,composit,compromis,concentr,conceptu,connect,consecut,consolid,constant,container,convers,coordin,copi,copilot,cor,corrupt,cost,crash,createus,creation,creator,crisi,critic,crypto,cursor,curv,cut,cycl,dashboard,dataset,deadlin,debugg,declar,declin,delay,delta,demand,deni,deprec,deriv,deseri,detail,devtool,di,did,director,discov,discrimin,discuss,dismiss,dive,docstr,dog,domain,done,drift,dtos,due,dump,duplic,eager,earn,ecosystem,edg,effort,ek,elaps,eleg,elif,emphas,empti,enddat,english,ensur,enterpris,environ,etc,ethic,event,evid,examin,exec,executor,expand,explan,exposur,express,extens,fabric,fake,fallback,faq,fault,feedback,filesystem,final,fit,flat,flip,floor,foo,foreign,forest,formal,found,fraction,free,freez,frequenc,friction,fs,futur,gamma,gate,gc,gcp,gestur,git,gitignor,golang,googl,got,gotcha,grade,graphic,had,happen,headcount,health,help,here,hijack,hint,histori,hit,honest,hook,horizont,hot,hyphen,idempot,ident,inconclus,increas,increment,indent,infer,infinit,initi,inject,inlin,inner,instruct,intak,intens,intent,interest,interfac,interpret,intersect,introduct,invalid,invit,invok,iter,jdbc,job,jpeg,json,just,justif,keep,lab,larg,large,latest,law,layer,layout,leakag,learn,left,liabil,lifetim,like,likelihood,limit,linux,list,load,localstorag,lockfil,logo,logout,look,lookup,low,maco,magnet,malwar,mapper,markdown,market,marketplac,master,match,may,mcpserver,md,mean,mechan,metadata,metaphor,microservic,mine,minor,mobil,mode,moder,modul,monet,most,movement,mvp,myproject,nearest,negoti,net,neural,neutral,nextj,nginx,node,notat,now,nps,nullabl,off,ollama,oom,op,opportun,organ,orm,other,outbound,outdat,overdu,overlay,overrid,ownership,pair,pairwis,panic,parameter,pariti,particip,pass,past,percent,percentag,person,personnel,phish,phrase,physic,pick,pii,placement,play,pleas,plugin,point,polici,poll,popul,portabl,portal,portrait,posit,post,posttoolus,precondit,presenc,pretti,principl,priorit,problem,proper,proport,protocol,prove,ps,pth,pull,pyproject,quarantin,question,qwen,raw,re,reach,readi,reason,reboot,reconstruct,recoveri,recurr,redact,reddit,refer,reflect,refresh,registr,regul,reinforc,relev,remedi,renew,reorder,repair,replica,reproduct,rerun,resid,resourc,respons,result,retrain,retriev,rev,revers,revert,rework,right,rigor,risk,roadmap,role,rout,rube,rule,saa,san,satisfact,save,schemaref,scheme,scope,score,script,sdk,sec,second,send,senior,sensit,sensor,serv,server,serverless,shadow,shareabl,short,shortcut,show,sibl,sign,simplifi,sinc,singleton,skeleton,skip,sla,slash,slop,slot,smell,smith,snake,solid,solut,someth,spam,speak,split,spot,staff,stagger,stakehold,stale,standup,stanford,startup,static,statuscod,stderr,stdout,stop,store,strateg,strategist,strength,stub,style,stylesheet,submit,subscrib,subset,subtract,success,suit,summar,super,supervis,supplementari,surviv,svc,symlink,synchron,synthesi,systemctl,tablenam,tabular,tactic,talk,tar,tax,technic,technolog,tee,telemetri,tell,tempor,term,termin,testcontain,textur,than,theft,these,thing,think,throttl,through,throwaway,tiff,todo,toggl,token,tone,top,topic,transfer,transmiss,tree,trend,tri,trpc,trust,tsc,typecheck,typescript,ubuntu,udp,unaccept,under,understand,undo,uniqu,univers,unlock,unset,upstream,usememo,util,validationerror,vanilla,variat,vector,version,vertic,vocabulari,walk,warn,was,weak,webpack,websocket,welcom,wget,whether,who,whys,will,without,workload,world,xl,xlabel,yellow",
    "4.5": "#API documentation,#PDFs,#RAG,#accessibility,#animation,#articles,#calendars,#concurrency,#containers,#data analysis,#design systems,#email,#error handling,#ideas,#implementation plans,#incidents,#localisation,#logs,#penetration tests,#prose,#releases,#speech synthesis,#test-driven development,#web scraping,aa,abort,about,accept,account,accuraci,acquisit,addr,adject,administr,algorithm,alt,analyst,anchor,annual,answer,appl,approv,arc,area,arial,artifact,ascii,askuserquest,assembl,attract,authorit,aw,axi,background,backlog,backward,banana,bandwidth,baselin,baseurl,batteri,bcrypt,bearer,beforeeach,bench,benchmark,best,bias,bind,blend,board,bool,bounc,branch,breakpoint,browser,budget,bus,but,buy,bypass,calcul,caller,canon,capit,catalog,categori,caus,cert,chain,champion,channel,charact,chat,checkout,chief,chro,chromium,classif,classifi,claus,cleanup,clear,cloudform,cluster,co,colorblind,comment,compar,compil,complaint,complex,conclus,condit,confidenti,confirm,conflict,contain,contenttyp,contract,contribut,coo,cosin,cp,createdat,cryptograph,cs,cto,current,daili,damag,datasourc,dbt,ddl,ddos,dead,debt,debug,decay,decor,decrypt,dedup,dedupl,default,defens,defer,demograph,densiti,depth,describ,desktop,destroy,dev,devic,diagnosi,diagnost,dialogu,digest,dimension,discard,disclosur,display,diverg,divers,divid,dms,dom,downtim,drag,drop,drug,editori,educ,electr,elig,embed,emit,emot,emphasi,employe,enabl,engag,entra,ep,equip,escal,et,eval,exfiltr,expans,experiment,expert,explain,explor,ext,extend,fact,fee,fetch,filenam,filler,filter,firewal,flaki,folder,follow,food,footer,form,fr,frame,franc,full,fusion,galleri,gemini,gentl,getenv,getus,githubusercont,gitlab,global,gold,govern,gpu,graduat,grammar,graphql,ground,guard,guardrail,harden,hardwar,has,hat,have,headless,healthcheck,hello,helper,hidden,host,hover,html,icp,id,ideat,impact,improp,index,indic,industri,info,ingress,ini,inp,input,inspect,intercept,internet,interv,into,introspect,invari,invers,io,ital,java,javascript,joint,jsdoc,junior,key,kill,lake,lazi,lead,leadership,legal,letter,libreoffic,line,linter,localhost,logist,lt,make,mark,marker,mass,math,me,medicin,member,mentor,menu,merg,messag,meter,methodolog,micro,microsoft,middlewar,minut,mirror,mlop,mm,mockup,mod,moment,momentum,mood,more,mous,multilingu,multipl,name,nano,nest,news,newslett,nich,nois,norm,normal,nosql,notif,notifi,nuget,numpi,oauth,offer,offic,offlin,ok,onboard,openai,openclaw,opt,orang,orphan,our,out,outcom,overlap,own,packag,pain,pari,pars,parser,part,path,pay,peopl,pep,percentil,period,philosophi,phone,placehold,playbook,poetri,pointer,poison,postur,practic,predict,prefetch,preflight,prep,press,prettier,price,primari,prior,procedur,promis,propos,pros,protect,public,purchas,push,pytorch,qdrant,quantifi,quantiti,quot,quota,rang,rank,rate,rbac,reactiv,real,reduc,redux,refram,regener,regist,regress,regulatori,reject,remov,resum,retent,retrospect,rewrit,rhythm,room,router,rsa,sale,same,say,scenario,schedul,scientif,scorecard,screen,screenshot,seat,sed,self,sell,semver,sequenc,setstat,settl,sever,shift,ship,shop,shot,showcas,shutdown,signal,signatur,signific,size,skew,sleep,slim,smoke,snapshot,soft,sort,sound,sqrt,squar,stage,starter,status,steer,storag,stream,streamabl,stress,subdomain,subhead,subscript,suggest,superpow,supersed,suppli,swagger,sync,synthet,tabl,tag,tailor,tailwind,teach,techniqu,temp,terminolog,testabl,thank,their,them,then,thermal,throughput,timer,timezon,tls,tooltip,trace,trade,traffic,transit,tupl,typeof,unicod,union,unit,unix,up,useeffect,usr,valu,valueerror,variabl,via,violat,virtual,vision,vm,voic,vp,vuln,waf,wait,want,war,warm,warmup,wave,webp,websearch,whi,which,white,whitespac,whoami,win,window,wizard,worksheet,workspac,would,wrapper,xs,yyyi,zoom",
    "5.0": "#Kubernetes,#cloud costs,#competitors,#data pipelines,#decision records,#experiments,#handoffs,#infrastructure as code,#landing pages,#linting,#logging,#merge conflicts,#personas,#postmortems,#project scaffolding,#pull request descriptions,#rate limiting,#release notes,#r\xE9sum\xE9s,#schema migrations,#skill authoring,#spreadsheets,#test data,#the codebase,#threat models,#types,#webhooks,3d,abstract,academ,accent,ad,addeventlisten,admin,aesthet,affin,after,agenc,agenda,airflow,alia,allowlist,alter,analys,angl,ani,annot,anomali,anthrop,append,appendix,archiv,argument,art,asp,asset,assigne,associ,assumpt,attach,attack,attende,attent,attribut,audienc,avail,await,award,band,baoyu,basi,bean,bi,billion,bioinformat,biolog,blog,blue,blueprint,bonus,book,boolean,boot,border,brand,bridg,btn,busi,byte,c#,calendar,calibr,camera,campaign,card,cascad,center,certif,character,charg,checker,child,chrome,churn,cidr,cinemat,ciso,click,clinic,clipboard,clock,cls,cmo,codebas,color,competit,complet,compound,comprehens,con,concurr,conf,confid,constructor,contact,contradict,correl,cot,count,counter,cours,cpc,cpo,cpu,creativ,credit,criterion,cron,cryptographi,csrf,css,csv,date,decim,decod,deepseek,defineconfig,deleg,denorm,desc,dictionari,difficulti,dimens,discount,disk,django,doe,dos,dotnet,download,driver,dropout,dss,econom,effect,elast,emb,emoji,employee,encod,end,endpoint,entiti,entri,enumer,eof,error,errormessag,escap,estim,evict,excel,excerpt,exit,exp,expect,factor,factori,fade,fail,fals,feat,feder,fetchus,fi,field,fill,financi,flag,float,fmt,fork,forward,freemium,frontend,frozen,fullnam,fund,game,gdpr,gene,genom,golden,gradl,grafana,grant,graph,grep,gross,group,groupbi,growth,gtm,guid,hallucin,handl,handleclick,handler,har,hashicorp,hashtag,head,headlin,histogram,hour,how,http,huggingfac,impl,import,inch,includ,insecur,insert,instanc,interpol,interview,intro,inventori,invest,investig,isact,isload,iso,join,jpg,jsx,jupyt,keyboard,kickoff,kit,kms,kotlin,kpi,kwarg,land,latenc,launch,legend,len,length,lesson,let,light,lint,locat,lock,maker,malici,manifest,mathemat,maven,measur,media,median,medic,medium,membership,mileston,mistak,mistake,mitig,mlp,mock,modern,mongodb,monorepo,mortem,ms,must,mutual,nav,neighbor,none,noun,number,opentelemetri,oracl,order,org,outlier,oversight,pad,paid,panda,paramet,parent,payment,pc,pci,pend,penetr,permiss,permission,phase,photo,piec,pile,pilot,pin,pip,pipe,pivot,plaintext,pool,poppler,portfolio,prefix,prepar,present,prev,preview,primit,princip,prioriti,privaci,privileg,prob,probe,profession,prometheus,proof,properti,prose,provid,provis,pypi,qa,qualif,quantiz,quarter,queue,rabbitmq,radius,rais,ram,ramp,ratio,ration,reactnod,realtim,recal,recap,recommend,reconnaiss,recruit,rectangl,red,refactor,refin,regex,remot,render,replay,replic,repurpos,reset,resiz,resolv,rest,retri,revenu,rgba,robot,rotat,round,runner,rust,salt,scala,scalar,scienc,scikit,section,see,segment,sentenc,sentiment,seri,serif,serious,setup,shake,should,simul,sketch,slack,slos,smi,sms,so,social,spa,space,spatial,spawn,specul,spike,spring,sqlalchemi,sse,sso,ssr,stat,statist,sticki,sub,subgraph,submiss,subtitl,sum,summari,supervisor,support,surveil,symbol,synonym,sys,tech,territori,theme,thread,threshold,throw,tier,tiktok,timelin,timeout,timestamp,tl,toast,tobe,toolchain,traceabl,transact,travers,tutori,unsaf,upgrad,upload,us,usd,usecallback,userprofil,v2,varianc,variant,veloc,vercel,viewport,visitor,vitest,volum,warehous,waterfal,websit,where,whitelist,wire,workshop,www,yesterday,yield,ylabel,za,zod,zustand"
  }
};
function raritiesFrom(tiers) {
  return new Map(
    Object.entries(tiers).flatMap(([rarity, terms2]) => terms2.split(",").map((term) => [term, Number(rarity)]))
  );
}
var RARITIES = raritiesFrom(fitted_default.termsByRarity);
var UNSEEN_RARITY = 6;
var OBJECT_BONUS = 1.5;
var LONG_DESCRIPTION = 20;
var NEIGHBOUR_SHARE = 0.3;
function unit(weights, scaleOf) {
  const scaled = [...weights].map(([key, weight]) => [key, weight * scaleOf(key)]);
  const length = Math.hypot(...scaled.map(([, weight]) => weight));
  return new Map(scaled.map(([key, weight]) => [key, weight / length]));
}
function withNeighbours(actions) {
  const spread = new Map(actions);
  for (const [action, weight] of actions) {
    for (const other of neighboursOf(action))
      spread.set(other, Math.max(spread.get(other) ?? 0, weight * NEIGHBOUR_SHARE));
  }
  return spread;
}
function vectorsOf(profile, rarities = RARITIES) {
  const rarityOf = (term) => (rarities.get(term) ?? UNSEEN_RARITY) * (isJob(term) ? OBJECT_BONUS : 1);
  return {
    profile,
    rarityOf,
    all: unit(profile.terms, rarityOf),
    head: unit(profile.headTerms, rarityOf),
    name: unit(profile.nameTerms, rarityOf),
    objects: unit(new Map([...profile.terms].filter(([term]) => term.startsWith("#"))), rarityOf),
    actions: unit(withNeighbours(profile.actions), () => 1)
  };
}
function cosine(a, b) {
  let sum = 0;
  for (const [key, weight] of a) sum += weight * (b.get(key) ?? 0);
  return sum;
}
function coverage(part, { terms: terms2 }) {
  let sum = 0;
  for (const [term, weight] of part) sum += weight ** 2 * Math.min(1, 1.5 * (terms2.get(term) ?? 0));
  return sum;
}
function leadsApart({ profile: { leadAction } }, other) {
  const { actions } = other.profile;
  if (!leadAction || !other.profile.leadAction) return 0;
  const isNear = neighboursOf(leadAction).includes(other.profile.leadAction);
  return 1 - Math.min(1, Math.max(2 * (actions.get(leadAction) ?? 0), isNear ? 0.5 : 0));
}
function sharedFocus(a, b, isOfKind) {
  let most = 0;
  for (const term of a.objects.keys()) {
    if (isOfKind(term)) most = Math.max(most, Math.min(a.all.get(term) ?? 0, b.all.get(term) ?? 0));
  }
  return most;
}
function namedApart({ name }, other) {
  return Math.hypot(...[...name].map(([term, weight]) => other.all.has(term) ? 0 : weight));
}
function sharedRarity(a, b) {
  let sum = 0;
  for (const term of a.all.keys()) if (b.all.has(term)) sum += a.rarityOf(term);
  return sum;
}
function isLimitedBeyond({ limitedTo }, { platforms }) {
  return [...limitedTo.values()].some((members) => ![...members].some((member) => platforms.has(member)));
}
function measuresOf(a, b) {
  const names = [a, b].map((one) => coverage(one.name.size > 0 ? one.name : one.head, (one === a ? b : a).profile));
  const heads = [coverage(a.head, b.profile), coverage(b.head, a.profile)];
  const task = sharedFocus(a, b, isTask);
  const leads = [leadsApart(a, b), leadsApart(b, a)].map((amount) => amount * (1 - task));
  const hasActions = a.actions.size > 0 && b.actions.size > 0;
  return {
    terms: Math.sqrt(cosine(a.all, b.all)),
    focus: sharedFocus(a, b, isJob),
    task,
    leastName: Math.min(...names),
    sameName: Number((0, import_chunk_6BCUJX67.shortName)(a.profile.skill.id) === (0, import_chunk_6BCUJX67.shortName)(b.profile.skill.id)),
    /** Broad descriptions list many verbs, and the first of them says little. */
    otherLeadAtLength: Math.max(...leads) * Math.min(1, Math.min(a.all.size, b.all.size) / LONG_DESCRIPTION),
    mostHead: Math.max(...heads),
    sameJob: cosine(a.objects, b.objects) * cosine(a.actions, b.actions),
    /** Short descriptions cannot share much, and are not to be blamed for it. */
    length: Math.log1p(a.all.size * b.all.size) / 8,
    otherAction: hasActions ? 1 - cosine(a.actions, b.actions) : 0.5,
    otherLead: Math.min(...leads),
    oneOtherLead: Math.max(...leads),
    namedApart: Math.min(namedApart(a, b), namedApart(b, a)),
    sharedRarity: Math.log1p(sharedRarity(a, b)) / 4,
    onePlatform: Number(isLimitedBeyond(a.profile, b.profile) || isLimitedBeyond(b.profile, a.profile))
  };
}
function scoreOf(measures, weights = fitted_default.weights) {
  const sum = Object.entries(measures).reduce(
    (total, [name, value]) => total + value * (weights[name] ?? 0),
    weights.bias ?? 0
  );
  return 1 / (1 + Math.exp(-sum));
}
var LIST = new Intl.ListFormat("en-GB");
var MAX_TERMS = 2;
var MIN_SHARE = 0.45;
function common(all) {
  const found = /* @__PURE__ */ new Map();
  for (const weights of all) {
    for (const [key, weight] of weights) (found.get(key) ?? found.set(key, []).get(key))?.push(weight);
  }
  const majority = Math.floor(all.length / 2);
  return [...found].filter(([, weights]) => weights.length > majority).map(([key, weights]) => [key, weights.sort((a, b) => b - a)[majority] ?? 0]).sort(([, a], [, b]) => b - a);
}
function mainTermOf(skills) {
  return common(skills.map(({ all }) => all))[0]?.[0];
}
function termsOf(skills) {
  const terms2 = common(skills.map(({ all }) => all));
  const isKnown = terms2[0]?.[0].startsWith("#");
  return terms2.filter(([term]) => !isKnown || term.startsWith("#")).filter(([, weight]) => weight >= MIN_SHARE * (terms2[0]?.[1] ?? 0)).slice(0, MAX_TERMS).map(([term]) => term);
}
function requestOf(skills) {
  const labels = termsOf(skills).map(
    (term) => term.startsWith("#") ? term.slice(1) : `"${skills.map(({ profile }) => profile.spellings.get(term)).find(Boolean) ?? term}"`
  );
  const [action] = common(skills.map(({ profile }) => /* @__PURE__ */ new Map([[profile.leadAction ?? "", 1]])))[0] ?? [];
  const isTelling = action && action in ACTIONS && action !== "creation" && !labels.some((label) => label.includes(action));
  const kind = isTelling ? `${action} requests` : "requests";
  return labels.length > 0 ? `${kind} about ${LIST.format(labels)}` : `the same ${kind}`;
}
var MIN_LENGTH_FOR_A_SIDELINE = 22;
var MAX_BRIEF_LENGTH = 32;
var MAIN_SHARE = 0.45;
var MIN_LIKE_NAMES = 0.3;
var SURE = { field: 0.6, sideline: 0.72 };
function hasOwnSubject({ profile: { nameTerms, terms: terms2 } }, other) {
  return [...nameTerms.keys()].some((term) => (terms2.get(term) ?? 0) > SALIENCE.name && !other.all.has(term));
}
function haveOneName(a, b) {
  return cosine(a.name, b.name) >= MIN_LIKE_NAMES;
}
var isLong = ({ profile }) => profile.stems.length >= MIN_LENGTH_FOR_A_SIDELINE;
function haveOneTask(a, b) {
  const isBrief = ({ profile }) => profile.stems.length <= MAX_BRIEF_LENGTH;
  const isMain = (term) => [a, b].every(({ all }) => (all.get(term) ?? 0) >= MAIN_SHARE);
  return isBrief(a) && isBrief(b) && [...a.objects.keys()].some((term) => isTask(term) && isMain(term));
}
function meetsOnTheSide(a, b, score) {
  if (haveOneTask(a, b)) return false;
  const shared = [...a.objects.keys()].filter((term) => b.objects.has(term));
  const isClaimed = (term) => [a, b].every((one) => !isLong(one) || (one.profile.terms.get(term) ?? 0) > SALIENCE.rest);
  const jobs = shared.filter(isJob).filter(isClaimed);
  if (jobs.length === 0) {
    const sharesPlatform = [...a.profile.platforms].some((platform) => b.profile.platforms.has(platform));
    if (shared.length === 0 && !sharesPlatform) return false;
    if (hasOwnSubject(a, b) || hasOwnSubject(b, a)) return score < SURE.sideline;
    return (isLong(a) || isLong(b)) && score < SURE.field && !haveOneName(a, b);
  }
  const isSideline = (one, other) => isLong(one) && !jobs.some((job) => one.profile.coreTerms.has(job)) && hasOwnSubject(one, other);
  return score < SURE.sideline && (isSideline(a, b) || isSideline(b, a));
}
var OVERLAP_SCORE = 0.42;
var BORDERLINE_SCORE = 0.3;
var SIBLING_OVERLAP_SCORE = 0.85;
var MAX_BORDERLINE_PAIRS = 20;
var idOf = ({ profile }) => profile.skill.id;
function judge(a, b) {
  const score = Math.max(scoreOf(measuresOf(a, b)), haveOneTask(a, b) ? OVERLAP_SCORE : 0);
  if (score < BORDERLINE_SCORE) return score;
  if (distinctionOf(a.profile, b.profile)) return 0;
  const [ownA, ownB] = withoutBoilerplate(a.profile.skill, b.profile.skill)?.map((skill) => vectorsOf(profileOf(skill))) ?? [];
  return ownA && ownB ? Math.min(score, scoreOf(measuresOf(ownA, ownB))) : score;
}
function pairOf({ skills, score }) {
  return { ids: [idOf(skills[0]), idOf(skills[1])], score: Math.round(score * 100) / 100 };
}
function isOverlap({ skills: [a, b], score }) {
  const { plugin } = a.profile.skill;
  if (meetsOnTheSide(a, b, score)) return false;
  return score >= (plugin !== void 0 && plugin === b.profile.skill.plugin ? SIBLING_OVERLAP_SCORE : OVERLAP_SCORE);
}
function membersOf(pairs) {
  return [...new Set(pairs.flatMap(({ skills }) => skills))];
}
function chains(pairs) {
  const groups = linkedGroups(
    membersOf(pairs),
    pairs.map(({ skills }) => skills)
  );
  const groupOf2 = new Map(groups.flatMap((group) => group.map((skill) => [skill, group])));
  return [...(0, import_chunk_S2DFL2IU.groupBy)(pairs, ({ skills }) => groupOf2.get(skills[0])).values()];
}
function byRequest(chain) {
  const { length } = membersOf(chain);
  if (chain.length === length * (length - 1) / 2) return [chain];
  return [...(0, import_chunk_S2DFL2IU.groupBy)(chain, ({ skills }) => mainTermOf(skills)).values()].flatMap(chains);
}
function withoutRepeats(groups) {
  const byWording = (0, import_chunk_S2DFL2IU.groupBy)(groups, (pairs) => termsOf(membersOf(pairs)).toSorted().join());
  const merged = [...byWording.values()].flatMap((alike) => chains(alike.flat().sort((a, b) => b.score - a.score)));
  const sets = merged.map((pairs) => new Set(membersOf(pairs)));
  const places = (0, import_chunk_S2DFL2IU.groupBy)(
    sets.flatMap((set) => [...set].map((skill) => ({ skill, set }))),
    ({ skill }) => skill
  );
  return merged.filter((pairs) => {
    const members = membersOf(pairs);
    const around = members.slice(0, 1).flatMap((first) => places.get(first) ?? []);
    return !around.some(({ set }) => set.size > members.length && members.every((skill) => set.has(skill)));
  });
}
function groupOf(pairs) {
  const members = membersOf(pairs);
  const [ids, request] = [members.map(idOf), requestOf(members)];
  const names = ids.length === 2 ? ids.map((id) => (0, import_chunk_S2DFL2IU.nameSome)([id])).join(" and ") : (0, import_chunk_S2DFL2IU.nameSome)(ids, 4);
  return { ids, request, message: `${names} compete for ${request}.`, pairs: pairs.map(pairOf) };
}
function findOverlaps(skills, duplicates = findDuplicates(skills)) {
  const offered = new Set(skills.filter(({ modelInvocable }) => modelInvocable).map(({ id }) => id));
  const copies = new Set(duplicates.flatMap(({ ids }) => ids.filter((id) => offered.has(id)).slice(1)));
  const vectors = skills.filter(({ id }) => offered.has(id) && !copies.has(id)).map((skill) => vectorsOf(profileOf(skill)));
  const scored = [];
  for (const [a, b] of candidatePairs(vectors)) {
    const score = judge(a, b);
    if (score >= BORDERLINE_SCORE) scored.push({ skills: [a, b], score });
  }
  scored.sort((a, b) => b.score - a.score);
  return {
    groups: withoutRepeats(chains(scored.filter(isOverlap)).flatMap(byRequest)).map(groupOf),
    borderline: scored.filter((pair) => !isOverlap(pair)).slice(0, MAX_BORDERLINE_PAIRS).map((pair) => ({ ...pairOf(pair), request: requestOf(pair.skills) }))
  };
}
var MAX_DESCRIPTION_QUOTED = 600;
function descriptionOf({ id, path, text, description }) {
  const index = text.split("\n").findIndex((line) => line.startsWith("description:"));
  return { id, file: path, line: index < 0 ? null : index + 1, quote: (0, import_chunk_S2DFL2IU.excerpt)(description, MAX_DESCRIPTION_QUOTED) };
}
function finding(kind, between, message, sides) {
  const evidence = sides.map(({ id, file, line, quote }) => ({ id, file, line, quote }));
  return {
    kind,
    severity: "needs-attention",
    between,
    message,
    evidence: (0, import_chunk_S2DFL2IU.uniqueBy)(evidence, (side) => JSON.stringify(side))
  };
}
function criticalFinding({ message, sides }) {
  return { ...finding("conflict", [import_chunk_EMXUAEY6.INSTRUCTIONS_ID, sides[1].id], message, sides), severity: "critical" };
}
function runChecks(subjects, described, instructions, onProgress) {
  const offered = (0, import_chunk_S2DFL2IU.groupBy)(
    described.filter(({ modelInvocable }) => modelInvocable),
    ({ id }) => id
  );
  const descriptionsOf = (ids) => ids.flatMap((id) => offered.get(id)?.map(descriptionOf) ?? []);
  const conflicts = (0, import_chunk_6BCUJX67.findConflicts)(
    subjects,
    instructions,
    (done) => onProgress?.("Looking for conflicts", done, subjects.length)
  );
  onProgress?.("Looking for overlaps and cycles", subjects.length, subjects.length);
  const duplicates = findDuplicates(subjects);
  const overlaps = findOverlaps(described, duplicates);
  const amongSkills = [
    conflicts.amongSkills.map(
      ({ ids, message, pairs }) => finding(
        "conflict",
        ids,
        message,
        pairs.flatMap(({ sides }) => sides)
      )
    ),
    findCycles(subjects).map(({ ids, message, steps }) => finding("cycle", ids, message, steps)),
    duplicates.map(
      ({ ids, paths, message }) => finding(
        "duplicate",
        ids,
        message,
        ids.map((id, index) => ({ id, file: paths[index] ?? "", line: null, quote: "" }))
      )
    ),
    overlaps.groups.map(({ ids, message }) => finding("overlap", ids, message, descriptionsOf(ids)))
  ];
  return {
    withInstructions: conflicts.withInstructions.map(criticalFinding),
    amongSkills,
    borderline: overlaps.borderline.map(({ ids, request }) => ({
      between: ids,
      request,
      evidence: descriptionsOf(ids)
    }))
  };
}
