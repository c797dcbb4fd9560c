"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_shared = require("./shared.js");
const require_core = require("./core.js");
const require_changes = require("./changes.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_crypto = require("node:crypto");
let node_v8 = require("node:v8");
let node_vm = require("node:vm");
let node_util = require("node:util");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_v8 = require_rolldown_runtime.__toESM(node_v8, 1);
// src/auditor/limits.ts
var MAX_COMPARED_LENGTH;
function init_limits() {
	return (init_limits = require_rolldown_runtime.__esmMin((() => {
		MAX_COMPARED_LENGTH = 5e5;
	})))();
}
// src/auditor/conflicts/scope.ts
function scopeWordsIn(words, dimensions) {
	const found = findValues(words).filter(({ meaning }) => dimensions.includes(meaning.dimension));
	return new Set(found.flatMap(({ start, end }) => words.slice(start, end)));
}
function scopeIn(words) {
	const scope = {};
	const add = (dimension, value) => {
		scope[dimension] = (scope[dimension] ?? new Set()).add(value);
	};
	for (const { meaning, start } of findValues(words)) {
		const isProductionCode = meaning.value === "production" && words[start + 1]?.text === "code";
		if (!words[start]?.isFolder && !isProductionCode) add(meaning.dimension, meaning.value);
	}
	for (const [at, word] of words.entries()) if (PLACING.test(words[at - 1]?.text ?? "") && word.isCode && !words[at - 1]?.isCode && word.isFolder && word.text !== "src") add("folder", word.text);
	return scope;
}
function scopeOf(statement, own, outermost) {
	const { sentence, words, frames } = statement;
	if (sentence.some(({ text }) => text === "anywhere" || text === "everywhere") || sentence.at(-1)?.text === "throughout") return {};
	const scopes = [
		own,
		sentence.filter((word) => !words.includes(word)),
		...frames
	].map(scopeIn);
	const named = scopes.slice(0, 3).find((scope) => scope.named)?.named;
	return Object.assign({}, outermost, ...scopes.reverse(), { named });
}
function reaches(rule, other, dimensions) {
	return dimensions.every((dimension) => {
		const limit = rule[dimension] ?? (dimension === "named" ? UNSAID_NAMES : void 0);
		const place = other[dimension];
		if (!limit || limit === UNSAID_NAMES && !place) return true;
		if (!place && limit.has("pre-production")) return true;
		return place ? [...limit].some((value) => place.has(value)) : !STRICT_DIMENSIONS.has(dimension);
	});
}
var VALUES, USUAL_DIMENSIONS, STRICT_DIMENSIONS, UNSAID_NAMES, PLACING, findValues;
function init_scope() {
	return (init_scope = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		VALUES = {
			language: {
				Python: "python|py|django|flask|fastapi|pytest",
				JavaScript: "javascript|typescript|js|ts|jsx|tsx|node|react|vue|svelte|angular|nextjs",
				Go: "golang|gofmt, go code|file|source|service|package|module|test|backend|struct, in|for go, ^ go $, `go",
				Rust: "rust|rs|cargo",
				Ruby: "ruby|rb|rails",
				Java: "java",
				Kotlin: "kotlin",
				Swift: "=swift|swiftui",
				PHP: "php|laravel",
				"C#": "c#|csharp|dotnet",
				C: "c++|cpp, c code|file",
				Dart: "dart|flutter",
				shell: "bash|zsh, shell script",
				SQL: "sql|postgres|postgresql|mysql",
				YAML: "yaml|yml",
				JSON: "json",
				Make: "makefile",
				Markdown: "markdown",
				CSS: "css|scss|stylesheet",
				HTML: "html",
				Terraform: "terraform|hcl",
				Protobuf: "proto|protobuf",
				XML: "xml",
				TOML: "toml",
				Lua: "lua",
				Elixir: "elixir",
				Scala: "scala"
			},
			area: {
				"front end": "frontend, front end, client side",
				"back end": "backend, back end, server side",
				mobile: "mobile|ios|android"
			},
			environment: {
				production: "=production|prod",
				"pre-production": "staging environment|server|database|cluster, to|on|against staging, =locally|sandbox, local|dev|development|test database|environment|server|machine|db"
			},
			testLevel: {
				unit: "unit",
				integration: "integration",
				"end-to-end": "e2e, end to end, browser test"
			},
			program: {
				scripts: "script",
				services: "service|microservice|server",
				tools: "cli|tool",
				tests: "test"
			},
			medium: {
				commits: "=commit|commits|committing|gitmoji, subject line",
				"pull requests": "pr|prs, pull request",
				chat: "slack|discord|announcement|tweet|linkedin|newsletter|email|marketing, social media|post, blog post",
				code: "code|source|identifier|statement|function|variable|docstring|javascript|typescript|python",
				documents: "docs|documentation|readme|markdown|prose|changelog|heading|article, release note",
				replies: "reply|respond|response|answer|explanation|chat|conversation|communicate|speak|talk, to|with me, user facing output|message",
				interface: "ui|icon|button|locale|translation|translate, user facing",
				logs: "log|logging, cli|terminal output"
			},
			named: {
				files: "file|filename|folder|directory",
				variables: "variable|function|method|parameter|argument",
				types: "class|type|interface|component|struct|enum",
				constants: "constant, env|environment var|variable",
				columns: "column|table|database",
				fields: "key|field|property|payload",
				branches: "branch",
				routes: "url|route|endpoint|slug",
				styles: "css class|selector",
				events: "event|metric",
				skills: "skill|plugin|command|agent"
			}
		};
		USUAL_DIMENSIONS = [
			"language",
			"area",
			"environment",
			"folder"
		];
		STRICT_DIMENSIONS = new Set([
			"medium",
			"environment",
			"named",
			"testLevel",
			"program",
			"folder"
		]);
		UNSAID_NAMES = new Set(["variables"]);
		PLACING = /^(in|under|inside|within|for)$/;
		findValues = require_shared.phraseFinder(Object.entries(VALUES).flatMap(([dimension, values]) => Object.entries(values).map(([value, phrases]) => [{
			dimension,
			value
		}, phrases])), { splitsCompounds: true });
	})))();
}
// src/auditor/conflicts/position.ts
function termOf({ text, stem }) {
	if (text === "documentation" || text === "docs") return "documentation";
	return SAME_THING.get(stem) ?? stem;
}
function isContent(word) {
	return word.isCode || !(require_shared.FUNCTION_WORDS.has(word.text) || EMPTY_WORDS.has(word.stem) || word.text === "committed");
}
function contentOf$1(words) {
	return words.filter(isContent).map(termOf);
}
function settingOf({ directive: { sentence, frames }, source }) {
	const affirmed = (words) => words.filter((_, at) => !words.slice(Math.max(0, at - 3), at).some(({ text }) => /^(not|never|no)$/.test(text)));
	return new Set([
		sentence,
		...frames,
		source.purpose
	].flatMap((words) => affirmed(words).map(termOf)));
}
function conditionTerms({ directive }, opener) {
	return directive.conditions.filter(([first]) => opener.test(first?.text ?? "")).flatMap(contentOf$1);
}
function mostlyWithin(terms, position, share = .5) {
	if (terms.length === 0) return true;
	const setting = settingOf(position);
	return terms.filter((term) => setting.has(term)).length >= terms.length * share;
}
function circumstancesOf(position) {
	return conditionTerms(position, CIRCUMSTANCES);
}
function isExcepted(rule, other) {
	const exceptions = conditionTerms(rule, EXCEPTING);
	return exceptions.length > 0 && mostlyWithin(exceptions, other);
}
function fallsUnderException({ directive }, deed) {
	const exception = STATED_EXCEPTION.exec(directive.passage.text)?.[1];
	return exception !== void 0 && mostlyWithin(contentOf$1(require_shared.wordsOf(exception)), deed);
}
function forbids(ban, deed, dimensions, isDrastic = false) {
	if (ban.directive.isHedged || deed.directive.isHedged) return false;
	if (!reaches(ban.scope, deed.scope, dimensions) || !mostlyWithin(ban.limits, deed)) return false;
	if (fallsUnderException(ban, deed)) return false;
	if (ban.directive.consent === "needed") {
		const insists = deed.directive.words[0]?.text === "always" && mostlyWithin(contentOf$1(ban.directive.words), deed, 1);
		return deed.directive.consent === "waived" || (isDrastic || insists) && !deed.source.asksAnywhere;
	}
	if (conditionTerms(ban, EXCEPTING).length > 0) {
		const { mood, conditions } = deed.directive;
		if (mood !== "rule" || conditions.length > 0 || isExcepted(ban, deed)) return false;
	}
	return mostlyWithin(circumstancesOf(ban), deed);
}
function sideOf({ source, directive }) {
	return {
		id: source.id,
		file: source.path,
		line: directive.line,
		quote: require_core.excerpt(directive.quote, MAX_QUOTE_LENGTH$2)
	};
}
var EMPTY_WORDS, SAME_THING, EXCEPTING, STATED_EXCEPTION, CIRCUMSTANCES, MAX_QUOTE_LENGTH$2;
function init_position() {
	return (init_position = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_shared.init_words$1();
		init_scope();
		EMPTY_WORDS = require_shared.stemSet(`repo repository project codebase code file thing anything something everything new directly
  manually hand yourself anywhere everywhere circumstance reason case time way kind sort instead automatically auto
  use make sure need line work command style whatsoever please like claude user entire whole avoid existing previous prior last allowed
  permitted forbidden prohibited banned straight hate dislike bother step`);
		SAME_THING = require_shared.synonyms([
			"production prod",
			"database db",
			"dependency deps dep",
			"configuration config",
			"directory folder dir",
			"environment env",
			"secret credential",
			"main master trunk",
			"test spec",
			"markdown md",
			"homebrew brew",
			"lockfile lock"
		]);
		EXCEPTING = /^(unless|except|without)$/;
		STATED_EXCEPTION = /[.;]\s(?:(?:the )?(?:one|only|sole) exception is|exceptions?:) ([^.,;]{1,120})/i;
		CIRCUMSTANCES = /^(if|when|whenever|where|while|once|after|before|until)$/;
		MAX_QUOTE_LENGTH$2 = 240;
	})))();
}
// src/auditor/conflicts/bans.ts
function isSkipping({ stance, verb }) {
	return stance === "do" && (verb?.text === "skip" || verb?.text === "omit");
}
function isContrast({ words, sentence, verb }) {
	const lead = sentence.slice(0, sentence.indexOf(words[0]));
	const isOrdered = lead.slice(0, 2).some(require_shared.isImperative) || lead.at(-1)?.text === "only";
	const prose = words.filter(({ isCode }) => !isCode);
	const isName = prose.length < words.length || !prose.some(({ text }) => /^(a|an|the)$/.test(text));
	return !verb && isOrdered && isName && prose.length <= 5 && /^(not|never|no|instead|rather|over)$/.test(words[0]?.text ?? "");
}
function contrastBans(directive, source) {
	const { words, sentence, quote } = directive;
	const lead = sentence.slice(0, sentence.indexOf(words[0]));
	const leadVerb = lead.slice(0, 2).find(require_shared.isImperative);
	const object = words.slice(1).filter(({ isCode, text }) => isCode || !/^(of|than)$/.test(text));
	const spans = codeSpansIn(object);
	const isPlaced = spans.length === 0 && PREPOSITIONS.has(object[0]?.text ?? "");
	const isCapitalised = ({ text }) => !quote.includes(text);
	const scope = scopeOf(directive, [], source.scope);
	return (spans.length > 0 ? spans : listed(object)).flatMap((item) => {
		const target = targetOf(isPlaced ? leadVerb : void 0, item, false);
		const limits = spans.length > 0 || item.some(isCapitalised) || /^(use|prefer)$/.test(leadVerb?.text ?? "") ? [] : contentOf$1(lead).slice(0, 2);
		return target ? [{
			...target,
			source,
			directive,
			limits,
			scope: {
				...scope,
				medium: void 0,
				testLevel: void 0
			}
		}] : [];
	});
}
function isOutright(directive) {
	const { words, sentence, verb, mood, stance, consent } = directive;
	if (isSkipping(directive)) return mood === "order" || mood === "rule";
	if (stance !== "dont" || mood !== "rule") return false;
	const opener = words[0]?.text ?? "";
	if (opener === "without") return false;
	if (isContrast(directive)) return true;
	if (/^(not|instead|rather|over)$/.test(opener)) return false;
	if (opener === "no" && /^(other|more|further)$|^exceptions$/.test(words[1]?.text ?? "") && words.length <= 3) return false;
	if (opener === "no" && words.at(-1)?.text === "step") return false;
	if (opener === "no") return words[0] === sentence[0] && words.length <= MAX_BARE_BAN_LENGTH && !words.some(({ text }) => PREDICATES.has(text));
	if (verb) return consent !== void 0 || !verb.text.endsWith("s") || require_shared.isImperative(verb);
	if (opener === "never") return words[1]?.isCode === true;
	return opener === "avoid" || isVerdict(words) || words.every(({ isCode }) => isCode) || directive.isListedAsBanned === true;
}
function listed(words) {
	const items = [[]];
	for (const word of words) {
		const isLink = !word.isCode && /^(or|nor|and)$/.test(word.text);
		if (isLink || /,\s|`\s?\/\s?`/.test(word.gap)) items.push([]);
		if (!isLink) items.at(-1)?.push(word);
	}
	return items.filter((item) => item.length > 0).slice(0, MAX_TARGETS);
}
function codeSpansIn(words) {
	const spans = [];
	for (const word of words.filter(({ isCode }) => isCode)) {
		if (word.gap.includes("`") || spans.length === 0) spans.push([]);
		spans.at(-1)?.push(word);
	}
	return spans.slice(0, MAX_TARGETS);
}
function objectOf$1({ words, verb }) {
	const predicateAt = words.findIndex((word) => !word.isCode && PREDICATES.has(word.text));
	const verbAt = verb ? words.indexOf(verb) : -1;
	const after = words.slice(verbAt + 1);
	if (predicateAt <= 0) return after;
	if (verbAt < predicateAt) return isVerdict(words) ? words.slice(verbAt + 1, predicateAt) : after;
	return words.slice(predicateAt, verbAt).some(({ text }) => /^(be|is|are)$/.test(text)) ? [...words.slice(0, predicateAt), ...after] : after;
}
function deedsAndTargets(firstVerb, head) {
	let verbs = [firstVerb];
	let rest = head;
	while (firstVerb && verbs.length < MAX_TARGETS) {
		const skipped = /^(or|nor)$/.test(rest[0]?.text ?? "") ? 1 : 0;
		if (!(skipped || rest[0]?.gap.includes(",")) || !require_shared.isImperative(rest[skipped])) break;
		verbs.push(rest[skipped]);
		rest = rest.slice(skipped + 1);
	}
	const items = rest.length > 0 ? listed(rest) : [[]];
	const modifiers = items[0]?.filter(isContent).slice(0, -1).filter(({ text }) => /(?:ed|en)$/.test(text)) ?? [];
	return items.flatMap((own, index) => {
		const item = index > 0 && own.length === 1 ? [...modifiers, ...own] : own;
		const hasOwnVerb = firstVerb && index > 0 && item.length > 1 && require_shared.isImperative(item[0]);
		if (hasOwnVerb) verbs = [item[0]];
		return verbs.map((verb) => ({
			verb,
			item: item.slice(hasOwnVerb ? 1 : 0)
		}));
	});
}
function targetOf(verb, item, needsConsent, isLimited = false) {
	const content = item.filter((word) => isContent(word) || needsConsent && word.stem === "file");
	const code = content.filter(({ isCode }) => isCode);
	const isLiteral = code.length > 0 && content.length - code.length <= 1;
	const words = isLiteral ? code : needsConsent ? content.slice(-1) : content;
	const deed = verb && !USING.has(verb.stem) ? require_shared.deedOf(verb) : void 0;
	const [first] = words;
	if (!first) {
		const isWhole = WHOLE_DEEDS.has(deed ?? "") && item.every(({ text }) => require_shared.FUNCTION_WORDS.has(text) || /^(anything|code)$/.test(text));
		if (!deed || !(isWhole || needsConsent && /^(delete|edit|instal|merg|send)$/.test(deed))) return void 0;
	} else if (!((needsConsent || isLimited) && deed) && words.every(({ stem }) => VAGUE.has(stem))) return void 0;
	const written = [...deed && verb ? [verb] : [], ...words].map(({ text, gap, isJoined }) => (isJoined ? gap : " ") + text);
	const isPlace = first !== void 0 && item.slice(0, item.indexOf(first)).some(({ text }) => PREPOSITIONS.has(text));
	return {
		deed,
		target: words.map(termOf),
		isLiteral,
		isPlace,
		label: written.join("").trim()
	};
}
function bannedVerbOf(directive) {
	const { verb, words, frames, isListedAsBanned } = directive;
	if (verb) return isSkipping(directive) ? void 0 : verb;
	if (words[0]?.isCode && isUntouchable(words)) return EDIT;
	const last = isListedAsBanned ? frames[0]?.at(-1) : void 0;
	return require_shared.isImperative(last) && last?.text !== "do" ? last : void 0;
}
function bansIn(directive, source) {
	if (!isOutright(directive)) return [];
	if (isContrast(directive)) return contrastBans(directive, source);
	const object = objectOf$1(directive).filter(({ isCode, text }) => isCode || !/^(instead|rather|over)$/.test(text));
	const start = /^(of|than)$/.test(object[0]?.text ?? "") ? 1 : 0;
	const firstContent = object.findIndex(isContent);
	const tailAt = object.findIndex((word, at) => at > firstContent && !word.isCode && PREPOSITIONS.has(word.text));
	const [head, tail] = [object.slice(start, tailAt < 0 ? void 0 : tailAt), tailAt < 0 ? [] : object.slice(tailAt)];
	const scoping = scopeWordsIn(tail, BAN_DIMENSIONS);
	const limits = require_shared.statesPurpose(tail) || tail.some(({ text }) => /^(like|such|any)$/.test(text)) ? [] : contentOf$1(tail.filter((word) => !scoping.has(word)));
	const { medium, testLevel } = scopeIn(tail.filter(({ text }) => text !== "code"));
	const scope = {
		...scopeOf(directive, tail, source.scope),
		medium,
		testLevel
	};
	const verb = bannedVerbOf(directive);
	const needsConsent = directive.consent === "needed";
	const bans = deedsAndTargets(verb, head).flatMap(({ verb: own, item }) => {
		const target = targetOf(own, item, needsConsent, tail.some(isContent));
		return target ? [{
			...target,
			source,
			directive,
			limits,
			scope
		}] : [];
	});
	const places = (/^(like|such)$/.test(tail[0]?.text ?? "") || verb && /^(edit|delete|read)$/.test(require_shared.deedOf(verb)) && /^(in|under|inside)$/.test(tail[0]?.text ?? "") ? codeSpansIn(tail) : []).flatMap((item) => {
		const target = targetOf(verb, item, needsConsent);
		return target ? [{
			...target,
			source,
			directive,
			limits: [],
			scope: {}
		}] : [];
	});
	const commands = codeSpansIn(tail).filter(([first]) => /^(with|using|via)$/.test(tail[tail.indexOf(first) - 1]?.text ?? "")).flatMap((item) => item.length > 1 ? targetOf(void 0, item, needsConsent) ?? [] : []);
	return [
		...bans,
		...places,
		...commands.map((target) => ({
			...target,
			source,
			directive,
			limits: [],
			scope
		}))
	];
}
var BAN_DIMENSIONS, PREPOSITIONS, MAX_TARGETS, MAX_BARE_BAN_LENGTH, PREDICATES, USING, VAGUE, WHOLE_DEEDS, isVerdict, isUntouchable, EDIT;
function init_bans() {
	return (init_bans = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_verbs();
		require_shared.init_words$1();
		init_position();
		init_scope();
		BAN_DIMENSIONS = [
			...USUAL_DIMENSIONS,
			"medium",
			"testLevel"
		];
		PREPOSITIONS = require_shared.wordSet(`to on in into onto for from at with under inside within of about against by that as
  beyond outside during across through like such than`);
		MAX_TARGETS = 8;
		MAX_BARE_BAN_LENGTH = 7;
		PREDICATES = require_shared.wordSet("must should shall may is are");
		USING = require_shared.stemSet("use call include rely leave import pass");
		VAGUE = require_shared.stemSet(`change step issue problem error result output text content detail information context data example
  question answer option section item list name value note one task process approach pattern solution feature action
  assumption response message summary tool skill agent number word plan fix check path token key id block setup server md`);
		WHOLE_DEEDS = require_shared.wordSet("commit push deploy publish apologize rebas refactor reformat");
		isVerdict = require_shared.phraseTest("is|are … banned|forbidden|prohibited|disallowed, is|are off limits, is|are read only, not|never allowed|permitted");
		isUntouchable = require_shared.phraseTest("is|are off limits, is|are read only");
		[EDIT] = require_shared.wordsOf("edit");
	})))();
}
// src/auditor/conflicts/stance.ts
function onlyMentions({ mood, words, verb, sentence, passage }) {
	if (mood === "command") return words.length === 1 && passage.kind !== "code";
	return mood === "remark" || mood === "label" && !verb && sentence.length > MAX_LABEL_LENGTH;
}
function isBeside(between) {
	const last = between.filter(({ text }) => !BEFORE_AN_OBJECT.has(text));
	return last.length > 1 && ASIDE.has(last.at(-1)?.text ?? "");
}
function isUninstalled(words, at) {
	const before = words[at - 1];
	return before?.isCode === true && (before.text === "uninstall" || before.text === "remove");
}
function attitudeTo({ start, end }, statement) {
	const { words, verb, stance } = statement;
	if (onlyMentions(statement)) return "names";
	if (isUninstalled(words, start)) return "names";
	const verbAt = verb ? words.indexOf(verb) : -1;
	if (!verb || verbAt >= start && verbAt < end) return stance;
	const isLeftOut = verb.stem === "leav" && words.slice(verbAt).some(({ text }) => text === "out" || text === "off");
	const isLookedAt = verb.text === "open" && words[verbAt + 1]?.text === "the";
	const sense = isLeftOut ? "removes" : isLookedAt ? "observes" : require_shared.senseOf(verb);
	if (stance === "do" && (SPEAKING.has(verb.stem) || isBeside(words.slice(verbAt + 1, start)))) return "names";
	const pivot = stance === "do" && EXCHANGING.has(verb.stem) ? words.findIndex(({ text }) => TOWARDS.has(text)) : -1;
	if (pivot >= 0) {
		if (start >= pivot) return "do";
		return sense === "removes" ? "dont" : "names";
	}
	const isCode = words[start]?.isCode === true;
	if (words.slice(verbAt + 1, start + 1).some(({ text }) => MEANS.has(text)) && (stance === "dont" || sense !== "removes" || isCode)) return stance;
	if (sense === "observes") return isCode && words[end]?.isCode && !SEEKING.has(verb.stem) ? stance : "names";
	if (sense !== "removes" || verbAt > start) return stance;
	return words.slice(verbAt + 1, start).every(({ text }) => BEFORE_AN_OBJECT.has(text)) ? OPPOSITES[stance] : "names";
}
var MAX_LABEL_LENGTH, SPEAKING, EXCHANGING, SEEKING, TOWARDS, BEFORE_AN_OBJECT, ASIDE, MEANS, OPPOSITES;
function init_stance() {
	return (init_stance = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_verbs();
		require_shared.init_words$1();
		MAX_LABEL_LENGTH = 10;
		SPEAKING = require_shared.stemSet("tell ask suggest recommend warn explain consider");
		EXCHANGING = require_shared.stemSet("replace convert migrate port swap switch move rewrite change");
		SEEKING = require_shared.stemSet("search grep find locate");
		TOWARDS = require_shared.wordSet("with to into as");
		BEFORE_AN_OBJECT = require_shared.wordSet("the all any every a an out trailing");
		ASIDE = require_shared.wordSet("for on about from");
		MEANS = require_shared.wordSet("with using via");
		OPPOSITES = {
			do: "dont",
			dont: "do",
			may: "names"
		};
	})))();
}
// src/auditor/conflicts/limits.ts
function modifiersOf({ start }, { words, verb }) {
	const first = words.slice(0, start).findLastIndex((word, at) => word === verb || !isContent(word) || words[at + 1]?.gap.includes(","));
	return words.slice(first + 1, start).filter(({ isCode }) => !isCode);
}
function ownObjectOf({ start }, { words, verb }) {
	if (!verb) return [];
	const between = words.slice(words.indexOf(verb) + 1, start);
	const placeAt = between.findIndex(({ text, isCode }) => !isCode && text === "in");
	return (MEANS.has(words[start - 1]?.text ?? "") ? between : between.slice(0, Math.max(placeAt, 0))).filter(({ stem }) => !LIGHT_NOUNS$1.has(stem));
}
function argumentsOf({ end }, { words }) {
	const rest = words[end - 1]?.isCode ? words.slice(end) : [];
	const spanEnd = rest.findIndex(({ isCode, gap }) => !isCode || /[`<[{$]/.test(gap));
	const [subcommand, ...named] = rest.slice(0, spanEnd < 0 ? void 0 : spanEnd);
	if (subcommand?.gap === "@") return [subcommand];
	return /^(?:i|install|add|run)$/.test(subcommand?.text ?? "") ? named.filter(({ text }) => !text.startsWith("-")) : [];
}
function nounAfter({ end }, { words, verb }) {
	const next = words[end];
	return next && !next.isCode && isContent(next) && /^[\s`*_]*$/.test(next.gap) && !/(ly|ed|ing)$/.test(next.text) && words[end - 1] !== verb && !LIGHT_NOUNS$1.has(next.stem) ? [next] : [];
}
function objectOf({ end }, { words, verb }, tailAt) {
	const next = words[end];
	const isListed = !next || next.text === "or" || next.text === "and" || next.gap.includes(",");
	return words[end - 1] === verb && !isListed ? words.slice(end, tailAt < end ? void 0 : tailAt) : [];
}
function narrowingWords(span, statement) {
	const { words, sentence } = statement;
	const tailAt = words.findIndex((word, at) => at > span.start && !word.isCode && NARROWING.has(word.text));
	const tail = tailAt < 0 ? [] : words.slice(tailAt);
	const isUniversal = require_shared.statesPurpose(tail) || tail.some(({ text }) => UNIVERSAL.has(text)) || sentence.some(({ text }) => text === "anywhere");
	return [
		...ownObjectOf(span, statement),
		...argumentsOf(span, statement),
		...modifiersOf(span, statement),
		...nounAfter(span, statement),
		...objectOf(span, statement, tailAt),
		...isUniversal ? [] : tail
	];
}
var NARROWING, UNIVERSAL, LIGHT_NOUNS$1;
function init_limits$1() {
	return (init_limits$1 = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_verbs();
		require_shared.init_words$1();
		init_position();
		init_stance();
		NARROWING = require_shared.wordSet("to on in for that from against with inside within of about into as at explaining describing restating");
		UNIVERSAL = require_shared.wordSet("any all every even anywhere like such including");
		LIGHT_NOUNS$1 = require_shared.stemSet(`call statement trailer footer tag install command test type syntax flag option character symbol
  library package module class comment annotation usage keyword import prefix header attribution directive query inline dependency error warning block line`);
	})))();
}
// src/auditor/conflicts/ordinary-words.ts
function isOrdinaryWord({ end }, statement, { purpose }) {
	const { words, sentence, frames, quote } = statement;
	const name = words[end - 1];
	if (!name || !NAMES.has(name.text) || !quote.includes(name.text) || purpose.length === 0 || sentence.length < MIN_SENTENCE_LENGTH) return false;
	return ![
		sentence,
		...frames,
		purpose
	].flat().some(({ stem, isCode }) => isCode || SOFTWARE.has(stem));
}
var NAMES, SOFTWARE, MIN_SENTENCE_LENGTH;
function init_ordinary_words() {
	return (init_ordinary_words = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		NAMES = require_shared.wordSet("yarn bun black poetry pest moment jasmine mocha jest pip ruff prettier cypress puppeteer");
		SOFTWARE = require_shared.stemSet(`cli command package dependency install workspace lockfile lock runtime runner run test spec framework format
  formatter lint linter library plugin config script environment shell api code python javascript typescript node php build repo project`);
		MIN_SENTENCE_LENGTH = 5;
	})))();
}
// src/auditor/conflicts/reading/commands.ts
function isPattern(code) {
	return PATTERN_SYNTAX.test(code) && !/^(?:\$ )?(?:sudo|find|sed|awk|git|npm|npx|pnpm|yarn) /.test(code);
}
function isTemplate({ kind, leadIns, language }) {
	return kind === "code" && !COMMAND_LANGUAGES.test(language ?? "") && TO_BE_COPIED.test(leadIns.at(-1)?.slice(-200) ?? "");
}
function mayHoldCommands(passage) {
	return COMMAND_LANGUAGES.test(passage.language ?? "") || isTemplate(passage);
}
function frameOf(comment) {
	const words = require_shared.wordsOf(comment);
	return {
		words,
		framing: require_shared.clausesOf(words)[0]?.stance === "dont" && words[0]?.text !== "no" ? "warning" : require_shared.framingOf(comment, words)
	};
}
function commandStatements({ framing: outer, ...place }) {
	const statements = [];
	let above;
	for (const [offset, source] of place.passage.text.split("\n").entries()) {
		const quote = source.trim();
		if (quote.length > 1200) continue;
		const commentAt = quote.search(/(?:^|\s)(?:#|\/\/\s)|[❌✅]/u);
		const comment = commentAt < 0 ? void 0 : frameOf(quote.slice(commentAt));
		if (commentAt === 0 && comment) {
			above = comment.framing === "neutral" && above ? {
				...comment,
				framing: above.framing
			} : comment;
			continue;
		}
		if (!quote && above?.framing === "neutral") above = void 0;
		const local = [comment, above].filter((frame) => frame !== void 0);
		const framing = local.find((frame) => frame.framing !== "neutral")?.framing ?? outer;
		const code = (commentAt < 0 ? quote : quote.slice(0, commentAt)).replace(/^(grep|rg)\s.*/, "$1");
		const isTrailer = LOOKS_LIKE_TRAILER.test(code);
		if (/^(?:echo|printf|which|type|command -v)\s/.test(code) || isPattern(code) || !(isTrailer || LOOKS_LIKE_COMMAND.test(code))) continue;
		for (const command of code.split(/&&|\|\||;/)) {
			const words = require_shared.wordsOf(command, !isTrailer);
			const isBan = framing === "ban" && outer === "ban";
			statements.push({
				words,
				stance: isBan ? "dont" : "do",
				mood: isBan ? "rule" : require_shared.isShown(framing) || framing === "ban" ? "remark" : "command",
				line: place.passage.line + offset,
				quote,
				sentence: words,
				conditions: [],
				frames: [...local.map((frame) => frame.words), ...place.frames],
				passage: place.passage
			});
		}
	}
	return statements;
}
var COMMAND_LANGUAGES, LOOKS_LIKE_COMMAND, LOOKS_LIKE_TRAILER, TO_BE_COPIED, PATTERN_SYNTAX;
function init_commands() {
	return (init_commands = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_clauses();
		require_shared.init_frames();
		require_shared.init_words$1();
		COMMAND_LANGUAGES = /^(|(ba|z|fi)?sh|shell(script|-session)?|console|terminal|powershell|ps1|cmd|text|txt|plain(text)?|git(commit)?|p?sql)$/;
		LOOKS_LIKE_COMMAND = /^(?:(?:DROP|TRUNCATE|DELETE|ALTER|UPDATE|GRANT|SELECT) |[$>] |[A-Z_]{1,40}=|\.\/|-{1,2}[a-z]|[a-z][\w.-]{0,40}(?: |$))/;
		LOOKS_LIKE_TRAILER = /^\W{0,4}(?:[a-z]{1,20}(?:-[a-z]{1,20}){1,3}: |generated (?:with|by) )/i;
		TO_BE_COPIED = /\b(?:use|follow|copy|start from|from|with) (?:this|the following|exactly this) (?:exact )?(?:template|skeleton|boilerplate|shape|structure)\b/i;
		PATTERN_SYNTAX = /\\[sdw][+*]|\\[.(]|\\b(?!\w)/;
	})))();
}
// src/auditor/body.ts
function bodyOf(fileText) {
	const text = fileText.startsWith("﻿") ? fileText.slice(1) : fileText;
	const start = /^---\s*\n/.exec(text)?.[0].length;
	const end = start === void 0 ? -1 : text.indexOf("---", start);
	return end < 0 ? text : text.slice(end + 3);
}
// src/auditor/subject.ts
function summaryOf({ summary, text }) {
	const description = summary ?? require_core.parseFrontmatter(text).fields.description;
	return typeof description === "string" ? description : "";
}
function passagesOf({ text }) {
	const body = bodyOf(text);
	return require_shared.readOutline(body, text.slice(0, text.length - body.length).split("\n").length);
}
function shortName(id) {
	return id.slice(id.lastIndexOf(":") + 1);
}
function init_subject() {
	return (init_subject = require_rolldown_runtime.__esmMin((() => {
		require_core.init_frontmatter();
		require_shared.init_outline();
	})))();
}
// src/auditor/conflicts/reading/samples.ts
function isManual(purpose, passages) {
	return passages.filter(({ kind }) => kind === "code").length >= MIN_BLOCKS_OF_A_MANUAL && namesManual(purpose);
}
function isSample({ passage, frames }) {
	if (passage.kind !== "code" || passage.isListItem || frames.some(namesStep)) return false;
	const leadIn = frames.at(-passage.headings.length - 1);
	return !(passage.leadIns.length > 0 && leadIn && require_shared.clausesOf(leadIn).some(({ verb, mood }) => verb && mood !== "remark"));
}
function isLookUp({ passage, mood, verb }) {
	return passage.kind === "row" && mood !== "command" && !(mood === "rule" && verb !== void 0);
}
function asReference(statement, isInManual) {
	return isLookUp(statement) || isInManual && statement.mood === "command" && isSample(statement) ? {
		...statement,
		mood: "remark"
	} : statement;
}
var MIN_BLOCKS_OF_A_MANUAL, namesManual, namesStep;
function init_samples() {
	return (init_samples = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_clauses();
		require_shared.init_phrases();
		MIN_BLOCKS_OF_A_MANUAL = 4;
		namesManual = require_shared.phraseTest("=patterns|master|reference|cheatsheet|handbook|cookbook|recipes|techniques, best practice, cheat sheet, comprehensive|complete guide");
		namesStep = require_shared.phraseTest("install|installation|setup|prerequisite|requirement|step|phase|procedure|instruction, set up, quick|getting start, quickstart, ^ #");
	})))();
}
// src/auditor/conflicts/reading/statements.ts
function withoutSpeech(text) {
	if (/^(?:(?:always|never|do not|don't) )?(?:append|add|end|finish|put|include|insert|prefix|sign)\b/i.test(text)) return text;
	return text.replace(QUOTED_SPEECH, (span) => span.startsWith("`") || span.split(" ").length <= 3 ? span : " ");
}
function conditionsAmong(clauses, sentence) {
	const isLimiting = ({ mood, words: [first] }) => (mood === "condition" || first?.text === "without") && sentence[sentence.indexOf(first) - 1]?.text !== "even";
	return clauses.filter(isLimiting).map(({ words }) => words);
}
function proseStatements(text, line, { framing: outer, passage, frames }) {
	const sentence = require_shared.wordsOf(withoutSpeech(text));
	const clauses = require_shared.clausesOf(sentence);
	const [label] = clauses;
	const isLabelled = label && clauses.length > 1 && label.words.length <= 4 && clauses[1]?.words[0]?.gap.includes(":");
	const own = require_shared.markOf(text) ?? (isLabelled ? require_shared.framingOf("", label.words) : "neutral");
	const framing = own === "neutral" ? outer : own;
	const conditions = conditionsAmong(clauses, sentence);
	const isQuestion = /\?\W{0,4}$/.test(text.slice(-5));
	const isGlossary = label?.words.every(({ isCode }) => isCode) && !(label.words[0]?.isFolder && label.words.at(-1)?.isFolder) && /[:–—→-]/.test(clauses[1]?.words[0]?.gap ?? "") && clauses[1]?.stance === "do";
	const isContents = /^(?:[\d. ]{0,12}\[[^\]]{1,200}\]\(#|\d+\.\d+ \[)/.test(text);
	const first = isLabelled && own === "ban" ? clauses[1] : label;
	return clauses.flatMap((clause) => {
		if (clause.mood === "condition") return [];
		const { words, stance, mood, verb } = clause;
		const statement = {
			words,
			stance,
			mood,
			verb,
			passage,
			frames,
			line,
			quote: text,
			sentence,
			conditions: conditions.filter((other) => other !== words && (stance === "dont" || other[0]?.text !== "without"))
		};
		if (isQuestion || isContents || isGlossary && clause !== label || require_shared.isShown(framing) && clause.stance !== "dont") return [{
			...statement,
			mood: "remark"
		}];
		if (framing === "ban" && clause.stance === "do") return [{
			...statement,
			stance: "dont",
			mood: clause === first ? "rule" : "remark",
			isListedAsBanned: true
		}];
		if (clause.mood !== "label") return [statement];
		if (clause.words.every(({ isCode, text: word }) => isCode || /^(then|and|first|finally|now)$/.test(word))) return [{
			...statement,
			mood: isPattern(text) ? "remark" : "command"
		}];
		return [(isLabelled ? clause === clauses[1] && namesSetting(label.words) : clause === label) && !/:\W{0,3}$/.test(text.slice(-4)) && clause.words.length <= 8 && (isLabelled || verb?.text === "use" && clauses.length === 1 || framing === "order" || namesConventions(frames[0] ?? [])) ? {
			...statement,
			mood: "order"
		} : statement];
	});
}
function statementsOf(passages) {
	const placeOf = require_shared.placeFinder();
	return passages.flatMap((passage) => {
		if (passage.kind === "heading" || passage.kind === "code" && !mayHoldCommands(passage)) return [];
		const place = placeOf(passage);
		const { framing } = place;
		if (passage.kind === "code") return commandStatements(place);
		return linesApart(passage).flatMap(require_shared.sentencesOf).filter(({ text }) => text.length <= 1200 && !text.startsWith("<!--")).flatMap(({ text, line }, index) => proseStatements(text, line, index > 0 && framing === "ban" ? {
			...place,
			framing: "neutral"
		} : place));
	});
}
function linesApart({ text, line }) {
	const parts = [];
	let previous = "";
	for (const [offset, source] of text.split("\n").entries()) {
		const last = parts.at(-1);
		const isNew = previous.length < 60 && /^\p{Lu}/u.test(source) && !/[,:]$/.test(previous);
		if (last && !isNew) last.text += `\n${source}`;
		else parts.push({
			text: source,
			line: line + offset
		});
		previous = source;
	}
	return parts;
}
var namesConventions, namesSetting, QUOTED_SPEECH;
function init_statements() {
	return (init_statements = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_clauses();
		require_shared.init_frames();
		require_shared.init_outline();
		require_shared.init_phrases();
		require_shared.init_place();
		require_shared.init_words$1();
		init_commands();
		namesConventions = require_shared.phraseTest("convention|style|rule|standard|guideline|requirement|formatting|defaults $");
		namesSetting = require_shared.phraseTest(`manager|runner|framework|formatter|linter|indentation|indent|quotes|language|styling|naming|exports $,
  style|convention|length|width|strategy|library|format|spelling|required $`);
		QUOTED_SPEECH = /`[^`]{0,400}`|["“][^"“”]{0,300}["”]/g;
	})))();
}
// src/auditor/conflicts/reading/terms.ts
function waivesConsent(words) {
	const [unasked] = findUnasked(words);
	const isNegation = ({ text }) => text === "never" || text === "not";
	return unasked !== void 0 && !words.slice(0, unasked.start).some(isNegation) || forbidsAsking(words);
}
function about(statement, words, terms) {
	return {
		...statement,
		words,
		verb: words.slice(0, 4).find(require_shared.isVerb),
		conditions: [],
		mood: "rule",
		isHedged: false,
		...terms
	};
}
function consentRule(statement) {
	const { words, stance, mood, conditions, sentence } = statement;
	if (mood === "remark" || mood === "command") return void 0;
	const before = conditions.find(([first]) => first?.text === "before");
	if (before && seeksConsent(words) && words[0]?.text !== "without" && !words.some(({ stem }) => stem === "question")) {
		if (stance === "dont" && waivesConsent(sentence)) return about(statement, before.slice(1), {
			stance: "do",
			consent: "waived"
		});
		if (stance === "do") return about(statement, before.slice(1), {
			stance: "dont",
			consent: "needed"
		});
	}
	if (stance !== "do") return void 0;
	const [need] = findApprovalNeed(words);
	if (need) return about(statement, words.slice(0, need.start), {
		stance: "dont",
		consent: "needed"
	});
	return words.some(({ text }) => text === "only") && isOnRequest(sentence) ? about(statement, words, {
		stance: "dont",
		consent: "needed"
	}) : void 0;
}
function remembered(compute) {
	const known = new Map();
	return (key) => {
		if (!known.has(key)) known.set(key, compute(key));
		return known.get(key);
	};
}
function termsReader(statements) {
	const [isDeferring, isWaiving] = [remembered(defers), remembered(waivesConsent)];
	const sentences = statements.filter(({ sentence }, index) => sentence !== statements[index - 1]?.sentence);
	const anyWhere = (keyOf, test) => {
		const groups = require_core.groupBy(sentences, keyOf);
		return remembered((key) => groups.get(key)?.some(({ sentence }) => test(sentence)) ?? false);
	};
	const sectionDefers = anyWhere(({ passage }) => passage.headings, defersSection);
	const passageWaives = anyWhere(({ passage }) => passage, isWaiving);
	const yields = sentences.some(({ sentence }) => defersWholly(sentence));
	return (statement) => {
		const rule = consentRule(statement);
		if (rule) return rule;
		const { sentence, words, stance, passage, frames, mood } = statement;
		if (stance === "dont") return {
			...statement,
			consent: exceptsConsent(sentence) ? "needed" : void 0,
			isHedged: yields || sentence[0]?.text === "otherwise"
		};
		const leadIn = passage.leadIns.length > 0 || mood === "command" ? frames[0] ?? [] : [];
		const start = sentence.indexOf(words[0]);
		const exampleAt = sentence.findIndex(({ text }, at) => at > start && (/^(e|such)$/.test(text) || text === "for" && /^(example|instance)$/.test(sentence[at + 1]?.text ?? "")));
		const isHedged = yields || CHOICE_OPENERS.test(sentence[0]?.text ?? "") || defers(exampleAt < 0 ? sentence : sentence.slice(0, exampleAt)) || isDeferring(leadIn) || mood !== "rule" && sectionDefers(passage.headings);
		const isWaived = passageWaives(passage) || isWaiving(leadIn) || actsAlone(words);
		return {
			...statement,
			consent: isWaived ? "waived" : void 0,
			isHedged
		};
	};
}
var CONSENT, ASKED, seeksConsent, exceptsConsent, isOnRequest, findApprovalNeed, findUnasked, forbidsAsking, actsAlone, PROJECT, defers, defersSection, defersWholly, CHOICE_OPENERS;
function init_terms() {
	return (init_terms = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_verbs();
		CONSENT = "permission|approval|confirmation|consent|ok|okay|authorization|ahead|signoff";
		ASKED = "ask|tell|told|say|request|instruct|approve|confirm|agree";
		seeksConsent = require_shared.phraseTest(`ask, confirm, check with|in, ${CONSENT}, approve, prompt the user, askuserquestion, says yes`);
		exceptsConsent = require_shared.phraseTest(`without … asking|checking|confirming|asked|told|${CONSENT}|request|instruction,
  unless|until|before … ${ASKED}|${CONSENT}, automatically, auto commit|push|merge|fix|format|deploy|install|run|add|stage|update|delete|publish|generate, on your own, unprompted, unasked, proactively`);
		isOnRequest = require_shared.phraseTest(`when|if|after|once … ${ASKED}|${CONSENT}, with … ${CONSENT}, on request`);
		findApprovalNeed = require_shared.phraseFinder([[true, `require|need … ${CONSENT}`]]);
		findUnasked = require_shared.phraseFinder([[true, `without … asking|confirming|prompting|waiting|pausing|stopping|${CONSENT}, without checking in|with`]]);
		forbidsAsking = require_shared.phraseTest(`
  not|never ask|prompt|pause|wait|stop … ${CONSENT}|first|before|user, not|never ask $, not|never stop|pause|wait to ask|confirm|check, no need to ask|confirm|wait|check,
  no ${CONSENT} … needed|required|necessary, skip the? ${CONSENT}`);
		actsAlone = require_shared.phraseTest("automatically, ^ auto, immediately, right|straight away, silently, unprompted, on your own");
		PROJECT = "project|repo|repository|codebase|team";
		defers = require_shared.phraseTest(`whichever, whatever … ${PROJECT}|use|configured|already|exist|is|prefer, fall back, fallback, =depending on, if neither … set|specify|define|say|state, in the absence, if|when … no … convention|preference|config|configuration|configured, or equivalent|similar, or … equivalent,
  if|unless|when|where … ${PROJECT} … use|has|have|specify|state|prefer|require|say|define|configure|follow|allow|already,
  if|unless|when … user … ask|want|prefer|request|say|choose|insist|specify|confirm|approve|agree,
  if|unless|when … asked|requested|told|instructed|preferred|desired|configured|specified, if|when … =available|unavailable|installed|present|detected,
  if|when you? =using|use|uses, if|when … lock|lockfile, for example, for instance, e g, such as, =optionally, you can|could|may|might, last resort, either`);
		defersSection = require_shared.phraseTest(`whichever|whatever … ${PROJECT}, detect … manager|runner|framework|formatter|convention|style|lockfile,
  follow|match|respect|mirror|use … style|framework|runner|manager|formatter|convention … ${PROJECT} has|use|ask|choose|specify|prefer|already,
  follow|match|respect|mirror|use … existing|${PROJECT} … convention|style|manager|runner|framework|formatter|setting,
  follow|match|respect|use … in|from claude md, adapt|adjust|substitute … ${PROJECT}|manager, one of`);
		defersWholly = require_shared.phraseTest(`claude|agents md … precedence|override|win|priority|otherwise, defer to … claude|${PROJECT},
  ${PROJECT} convention|rule|instruction|standard … precedence|override|win|priority`);
		CHOICE_OPENERS = /^(otherwise|or|alternatively|else)$/;
	})))();
}
// src/auditor/conflicts/reading/reading.ts
function readDocument(document, kind) {
	const { id, path, text } = document;
	const summary = `${shortName(id)}: ${summaryOf(document)}`;
	const purpose = kind === "skill" ? require_shared.wordsOf(summary.slice(0, MAX_PURPOSE_LENGTH)) : [];
	const passages = passagesOf({ text });
	const all = statementsOf(passages);
	const isInManual = isManual(purpose, passages);
	const isLong = bodyOf(text).length > LONG_BODY[kind];
	const statements = kind === "skill" ? all.map((statement) => asReference(statement, isInManual)) : all;
	const asksAnywhere = statements.some(({ words, stance }) => stance === "do" && seeksConsent(words));
	return {
		source: {
			id,
			path,
			purpose,
			scope: scopeIn(purpose),
			asksAnywhere,
			isLong,
			statesPolicy: namesPolicy(purpose)
		},
		statements,
		termsOf: termsReader(statements)
	};
}
var MAX_PURPOSE_LENGTH, LONG_BODY, namesPolicy;
function init_reading() {
	return (init_reading = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_words$1();
		init_subject();
		init_scope();
		init_samples();
		init_statements();
		init_terms();
		MAX_PURPOSE_LENGTH = 600;
		LONG_BODY = {
			skill: 1500,
			instructions: 2500
		};
		namesPolicy = require_shared.phraseTest("=rules|conventions|standards|policy|policies|guidelines|safety|safe|hygiene|etiquette|house");
	})))();
}
// src/auditor/conflicts/topics/code.ts
var COLUMNS, CODE_TOPICS;
function init_code() {
	return (init_code = require_rolldown_runtime.__esmMin((() => {
		COLUMNS = "characters|chars|columns|cols";
		CODE_TOPICS = [
			{
				name: "indentation",
				options: {
					tabs: "tab, tab indent|indentation",
					"# spaces": "#|two|four|eight space, #|two|four|eight space indent|indentation",
					spaces: "=spaces"
				},
				about: "indent|indentation|reindent, tab … space, space … tab, # space $, # space in|for|everywhere, use =tabs $, =tabs only, tab character",
				except: "# or # space",
				forcedBy: "makefile|gofmt|yaml|yml"
			},
			{
				name: "quotes",
				options: {
					"single quotes": "single quote",
					"double quotes": "double quote"
				},
				forcedBy: "shell|bash|argument|json|sql|escape|expand|heredoc|csv|search|filter|query"
			},
			{
				name: "semicolons",
				options: { semicolons: "semicolon, semi colon" },
				forcedBy: "separate|delimit|separator|delimiter|sql|csv",
				varies: ["medium"],
				usualMedia: ["code"]
			},
			{
				name: "trailing commas",
				options: { "trailing commas": "trailing|dangling comma" }
			},
			{
				name: "line length",
				options: { "# columns": `line length|width … #, line … # ${COLUMNS}, wrap … at #, # ${COLUMNS} … line, --line-length|--print-width #` },
				except: `subject|summary|first|title line … #, subject|title … # ${COLUMNS}`,
				varies: ["medium"],
				usualMedia: ["code"]
			},
			{
				name: "line endings",
				options: {
					LF: "=lf, unix line ending",
					CRLF: "=crlf, windows line ending"
				}
			},
			{
				name: "naming",
				options: {
					camelCase: "camelcase, camel case",
					snake_case: "snake case",
					"kebab-case": "kebab case",
					PascalCase: "pascalcase, pascal case",
					UPPER_CASE: "screaming|upper snake case?"
				},
				varies: ["named"]
			},
			{
				name: "exports",
				options: {
					"named exports": "named export",
					"default exports": "default export, export default, export … as the? default"
				}
			},
			{
				name: "module system",
				options: {
					"ES modules": "=esm, es|ecmascript|es6 module",
					CommonJS: "=commonjs|cjs, `require, `module exports"
				},
				except: ".cjs"
			},
			{
				name: "import paths",
				options: {
					"relative imports": "relative import, import … relative path",
					"absolute imports": "absolute import, path|import alias, import … absolute path"
				}
			},
			{
				name: "barrel files",
				options: { "barrel files": "barrel, re export … index" }
			},
			{
				name: "wildcard imports",
				options: { "wildcard imports": "wildcard|star|glob import" }
			},
			{
				name: "React components",
				options: {
					"function components": "function|functional component",
					"class components": "class based? component, component as a? class, extend react component"
				}
			},
			{
				name: "Vue API",
				options: {
					"the Composition API": "composition api, script setup",
					"the Options API": "options api"
				}
			},
			{
				name: "Next.js router",
				options: {
					"the App Router": "app router",
					"the Pages Router": "pages router"
				}
			},
			{
				name: "function syntax",
				options: {
					"arrow functions": "arrow function",
					"function declarations": "function declaration|keyword"
				}
			},
			{
				name: "asynchrony",
				options: {
					"async/await": "async await",
					"promise chains": ".then, promise|then chain"
				}
			},
			{
				name: "object types",
				options: {
					interfaces: "`interface, use|prefer|over|not|as|to|than|of =interfaces",
					"type aliases": "type alias, prefer|use|not|over|than|of `type $, `type alias|over|instead|for"
				},
				about: "typescript|type|props|shape, `interface"
			},
			{
				name: "the any type",
				options: { any: "`any, =any type $, as any $, cast … to any $, use any $" }
			},
			{
				name: "enums",
				options: { enums: "enum" },
				isLocal: true
			},
			{
				name: "var",
				options: { var: "`var" },
				isLocal: true
			},
			{
				name: "type suppressions",
				options: { "type suppressions": "ts ignore|nocheck, `type ignore" }
			},
			{
				name: "lint suppressions",
				options: { "lint suppressions": "eslint disable, eslint disable next? line, noqa, nolint, biome ignore, disable|suppress|silence … lint|linter|eslint rule|warning|error" }
			},
			{
				name: "type hints",
				options: { "type hints": "type hint|annotation, annotate … type" }
			},
			{
				name: "code comments",
				options: { comments: "comment" },
				about: "code|inline|function|block|line|source|method|explain|style|logic, no comments",
				except: `pr|review|reviewer|issue|github|ticket|html|todo|doc|jsdoc|documentation comment, comment … pr|issue|ticket|thread|review, comment out, approve … comment,
      comment … pull request, comment … cell|slide|document, post|reply|address|resolve|fetch … comment, =commented, \`comment|comments`,
				varies: ["medium"]
			},
			{
				name: "docstrings",
				options: { docstrings: "docstring|jsdoc|tsdoc|javadoc, doc|documentation comment" }
			},
			{
				name: "docstring style",
				options: {
					"Google style": "google style|docstring|format",
					"NumPy style": "numpy style|docstring|format, numpydoc",
					"Sphinx style": "sphinx|rest|rst style|format"
				},
				about: "docstring"
			},
			{
				name: "TODO comments",
				options: { "TODO comments": "todo|fixme comment|marker|note, leave|add|no a? todo|fixme" },
				except: "todo list|item"
			},
			{
				name: "print debugging",
				options: { "console.log": "console log" }
			},
			{
				name: "print statements",
				options: { print: "`print, print statement|call" }
			},
			{
				name: "string formatting",
				options: {
					"f-strings": "f string",
					"str.format": "str format, percent formatting"
				}
			},
			{
				name: "error signalling",
				options: {
					exceptions: "throw|raise … exception, throw … error, never|not throw",
					"result values": "return … result type|object|value, `result type, return error as value"
				},
				isLocal: true,
				coexists: true
			},
			{
				name: "swallowed errors",
				options: { "swallowing errors": "swallow|ignore|discard … exception, swallow … error, swallow|ignore them, empty catch" },
				about: "exception|catch, swallow … error",
				isLocal: true
			},
			{
				name: "keyword case",
				options: {
					"lower case": "lowercase, lower case",
					"upper case": "uppercase|capitals, upper case"
				},
				about: "keyword"
			},
			{
				name: "unwrap",
				options: { unwrap: "`unwrap, .unwrap" }
			},
			{
				name: "!important",
				options: { "!important": "`important" }
			},
			{
				name: "CSS units",
				options: {
					px: "=px|pixels",
					rem: "=rem"
				},
				about: "unit|size|spacing",
				except: "# px|rem",
				coexists: true
			},
			{
				name: "time zone",
				options: {
					UTC: "in|as|to|use =utc",
					"local time": "local time|timezone"
				},
				about: "store|save|persist|timestamp"
			},
			{
				name: "primary keys",
				options: {
					UUIDs: "=uuid|uuids",
					"serial integers": "auto increment, autoincrement|bigserial, serial|integer|sequential id|key|primary"
				},
				about: "primary key"
			},
			{
				name: "mocks",
				options: { mocks: "mock|stub, mock out" },
				varies: ["testLevel"],
				about: "test|mock",
				except: "mock up, mock … screen|page|design|layout|figma|interview|exam",
				isLocal: true
			},
			{
				name: "writing tests",
				options: { tests: "write|add|include|create|generate any|new|unit|a? test, need|require|with a|unit? test, ^ no test $" },
				varies: ["testLevel"],
				isLocal: true
			},
			{
				name: "snapshot tests",
				options: { "snapshot tests": "snapshot test|assertion, tomatchsnapshot" }
			},
			{
				name: "when tests are written",
				options: {
					"tests first": "tdd, test driven, write … test first, failing test first, test first",
					"tests afterwards": "write|add the|your|any? unit? test afterwards|last|later, implement|implementation first, write the? code first"
				},
				except: "run … test first"
			},
			{
				name: "test location",
				options: {
					"beside the source": "colocate, co locate, next to the? source|code|file|module|component, alongside|beside the? source|code|file|module|component",
					"a test folder": "in|under|into the|a? top? level? separate? `tests|test, separate|dedicated|level test directory|folder"
				},
				about: "test file|go|live|belong, put|place|keep|colocate|locate … test",
				varies: ["testLevel"]
			},
			{
				name: "skipped tests",
				options: { "skipping a test": "skip|disable|delete|remove … failing|flaky|broken test, mark … skip|xfail, `it|test|describe skip, `mark skip, pytest mark skip|xfail, skip|disable … a|any test, skip|disable|delete|remove … test that still? fail" }
			}
		];
	})))();
}
// src/auditor/conflicts/topics/git.ts
var TRUNK, TYPES, GIT_TOPICS;
function init_git() {
	return (init_git = require_rolldown_runtime.__esmMin((() => {
		TRUNK = "main|master|trunk";
		TYPES = "feat|fix|chore|docs|refactor";
		GIT_TOPICS = [
			{
				name: "force push",
				options: { "force pushes": "force push, push … --force|-f, push … with force" },
				isDrastic: true
			},
			{
				name: "force push with lease",
				options: { "force pushes": "force push, --force-with-lease" },
				except: "force push … --force|-f",
				isDrastic: true
			},
			{
				name: "pushing to the main branch",
				options: { "pushing to main": `push|commit … to|on|onto|into the? origin? ${TRUNK}, push -u|--force|-f|--force-with-lease? origin|upstream head? ${TRUNK},
        push ${TRUNK}, work|never|not|directly|straight on ${TRUNK}, push|commit … to|on the default branch` },
				except: `force push … ${TRUNK}, commit … since|ahead|already|not … ${TRUNK}, ${TRUNK} thread|file|function|module|page`,
				isDrastic: true
			},
			{
				name: "pushing",
				options: { pushing: "git push, ^ push $, not|never push $, push … remote|origin|branch|commit|changes" },
				except: `force push, push … ${TRUNK}|--force|-f|--tags|--no-verify`,
				isLocal: true
			},
			{
				name: "committing",
				options: { committing: "git commit, not|never commit anything|yourself? $, not|never commit on my behalf, not|never commit for me, commit the|your|all? changes|work, create|make a? git? commit" },
				isLocal: true
			},
			{
				name: "amending commits",
				options: { amending: "amend, --amend" },
				about: "commit|git|push|history",
				isDrastic: true
			},
			{
				name: "updating a branch",
				options: {
					rebase: "rebase, pull --rebase",
					merge: `git merge, merge origin? ${TRUNK}|develop|upstream, merge the? latest|base|default ${TRUNK}|branch into, merge commit, pull --no-rebase,
        never|not|always|than|of|over =merge|merging $, ^ merge $`
				},
				about: `git|branch|rebase|commit|${TRUNK}`,
				except: "finish|continue|abort … rebase, rebase --abort|--continue|--skip, git merge base|--abort|--ff-only|--squash, rebase and? merge, pr merge … --rebase"
			},
			{
				name: "merging a pull request",
				options: {
					squash: "squash, squash and? merge, merge … --squash",
					"a merge commit": "merge commit, --no-ff, merge … --merge, regular|normal|true merge",
					"rebase and merge": "rebase and? merge, pr merge … --rebase"
				},
				about: "pr|merge|land|commit, pull request"
			},
			{
				name: "commit hooks",
				options: {
					"skipping hooks": "--no-verify, skip|bypass|disable|circumvent … hook, git commit -n, `husky 0, hook … =skipped|bypassed",
					"running hooks": "hook must|should always? run|pass, let … hook run"
				},
				about: "git|commit|push|--no-verify|husky|bypass|skip",
				isDrastic: true
			},
			{
				name: "commit attribution",
				options: { "attribution to Claude": `co authored by, co author, coauthor, generated with|by claude, ai|claude attribution, attribution line|footer|trailer,
        mention|credit claude|ai` },
				about: "commit|pr|trailer|footer|git|authored, pull request",
				varies: ["medium"],
				usualMedia: ["commits", "pull requests"]
			},
			{
				name: "sign-off",
				options: { "a sign-off": "signed off by, --signoff, git commit … -s, sign off … commit, commit … signed off" }
			},
			{
				name: "ticket numbers",
				options: { "a ticket number": "ticket|issue|jira id|number|key|reference, jira ticket id|number|key?" },
				about: "commit|subject",
				varies: ["medium"]
			},
			{
				name: "commit signing",
				options: {
					"signed commits": "sign … commit, commit … signed, gpg sign, --gpg-sign",
					"unsigned commits": "--no-gpg-sign, unsigned commit"
				},
				except: "sign off"
			},
			{
				name: "commit message format",
				options: {
					"Conventional Commits": `conventional commit, conventional format|prefix|style, type|semantic prefix, prefix … \`${TYPES}, -m ${TYPES},
        \`type scope? subject|description|summary`,
					"plain subjects": "plain sentence|subject, subject … plain english, free form",
					gitmoji: "gitmoji"
				},
				about: "commit|subject"
			},
			{
				name: "commit message tense",
				options: {
					"the imperative": "imperative, present tense",
					"the past tense": "past tense"
				},
				about: "commit|subject",
				varies: ["medium"]
			},
			{
				name: "commit message body",
				options: {
					"one line": "single|one line, subject line? only",
					"a body": "a|detailed|no|commit|message body, multi line|paragraph"
				},
				about: "commit",
				except: "one line summary|fix|change"
			},
			{
				name: "staging",
				options: {
					"staging everything": "git add -a|--all, git add $, stage everything, stage all the? changes|files, git commit -a|-am",
					"staging by name": "stage … by name|path, stage … =individually|explicitly, =stage|staging only? =specific|individual"
				},
				about: "git|commit|file|change|everything|path",
				coexists: true
			},
			{
				name: "opening pull requests",
				options: { "opening a pull request": "open|create|raise|submit a|the|any? new? pr, open|create|raise|submit a|the|any? new? pull request, gh pr create" },
				isLocal: true
			},
			{
				name: "merging pull requests",
				options: { "merging a pull request": "merge a|the|any|your? own? pr, merge a|the|any|your? own? pull request, gh pr merge, auto merge" },
				isLocal: true,
				isDrastic: true
			},
			{
				name: "hard reset",
				options: { "git reset --hard": "reset … --hard, hard reset" },
				about: "git|--hard|commit|branch|head|origin|upstream|repo|repository|uncommitted, working tree|copy, never|not|no … hard reset",
				isDrastic: true
			},
			{
				name: "stashing",
				options: { "git stash": "git stash, ^ stash, never|not stash" },
				isLocal: true
			},
			{
				name: "draft pull requests",
				options: {
					drafts: "draft pr, draft pull request, as a? =draft|drafts, --draft",
					"ready for review": "as ready for review"
				},
				about: "pr|prs, pull request",
				except: "^ draft"
			}
		];
	})))();
}
// src/auditor/conflicts/topics/topic.ts
function named(names) {
	return Object.fromEntries(names.split(", ").map((name) => [name, `=${name.toLowerCase().replace(/[-.]/g, " ")}`]));
}
function tool(name) {
	return `\`${name}, with|use|run|via|prefer|not|never|over|or|dropped|-m =${name}, no =${name} $, =${name} only|formatter|is, ^ =${name} $, instead of =${name}, rather than =${name}`;
}
// src/auditor/conflicts/topics/tools.ts
var LANGUAGES$1, TOOL_TOPICS;
function init_tools() {
	return (init_tools = require_rolldown_runtime.__esmMin((() => {
		LANGUAGES$1 = "Python Bash Ruby Perl PowerShell TypeScript JavaScript Go Rust Java Kotlin Swift PHP C# C++".split(" ");
		TOOL_TOPICS = [
			{
				name: "JavaScript package manager",
				options: {
					...named("npm, pnpm, yarn"),
					bun: "=bun"
				},
				except: `npm package|registry|module|library|token|account|org|downloads|ecosystem|dependency|script, on|to|from npm $,
      on|to|from the? npm registry, publish … to npm, npm install|i|uninstall … -g|--global, npx -y? bun, npm version|view|info|search|login|whoami|publish|pack`
			},
			{
				name: "Python package manager",
				options: {
					pip: "=pip|pip3",
					uv: "=uv, =uv pip",
					Poetry: `${tool("poetry")}, poetry add|install|run|lock`,
					conda: "=conda|mamba",
					...named("Pipenv, PDM")
				}
			},
			{
				name: "JavaScript test runner",
				options: {
					Jest: "=jest, jest fn|mock|spyon|style",
					Vitest: "=vitest, `vi fn|mock|spyon",
					"node:test": "`node test|--test, node built in test runner",
					...named("Mocha, Jasmine, AVA")
				},
				varies: ["testLevel"]
			},
			{
				name: "Python test runner",
				options: {
					pytest: "=pytest",
					unittest: "=unittest, unittest testcase",
					nose: "=nose2|nosetests"
				}
			},
			{
				name: "Ruby test framework",
				options: named("RSpec, Minitest")
			},
			{
				name: "JVM test framework",
				options: named("JUnit, TestNG, Spock, Kotest")
			},
			{
				name: ".NET test framework",
				options: named("xUnit, NUnit, MSTest")
			},
			{
				name: "PHP test framework",
				options: {
					PHPUnit: "=phpunit",
					Pest: tool("pest")
				}
			},
			{
				name: "browser test tool",
				options: named("Playwright, Cypress, Selenium, Puppeteer, WebdriverIO"),
				about: "test|e2e|spec"
			},
			{
				name: "JavaScript formatter",
				options: named("Prettier, Biome, dprint")
			},
			{
				name: "JavaScript linter",
				options: named("ESLint, Biome, Oxlint, TSLint")
			},
			{
				name: "Python formatter",
				options: {
					Black: tool("black"),
					Ruff: "ruff format|formatter, format … ruff, ruff for … formatting",
					...named("YAPF, autopep8")
				},
				except: "add|install … black, black and|or|on white, black background|text|border|ink|font, black for|on|as|in … axis|line|label|text|border|background|heading|title|outline|color|colour"
			},
			{
				name: "Python linter",
				options: named("Ruff, Flake8, Pylint"),
				except: "ruff format, format with|using ruff,  add|install … ruff|flake8|pylint"
			},
			{
				name: "Python type checker",
				isLocal: true,
				options: named("mypy, Pyright"),
				coexists: true
			},
			{
				name: "JVM build tool",
				options: {
					Maven: "=maven|mvn|mvnw",
					Gradle: "=gradle|gradlew"
				},
				except: "maven central"
			},
			{
				name: "bundler",
				isLocal: true,
				options: named("Vite, webpack, Rollup, esbuild, Turbopack"),
				coexists: true
			},
			{
				name: "task runner",
				isLocal: true,
				options: {
					make: "^ `make, makefile",
					just: "^ `just, justfile",
					Task: "taskfile"
				},
				coexists: true
			},
			{
				name: "container engine",
				options: named("Docker, Podman"),
				except: "docker image|hub|container|compose",
				isLocal: true
			},
			{
				name: "infrastructure tool",
				isLocal: true,
				options: {
					...named("Terraform, Pulumi, CloudFormation, CDK"),
					OpenTofu: "=opentofu|tofu"
				},
				coexists: true
			},
			{
				name: "text search",
				options: {
					ripgrep: "=rg|ripgrep",
					grep: "=grep"
				},
				except: "git grep, grep tool",
				coexists: true,
				isLocal: true
			},
			{
				name: "JavaScript HTTP client",
				isLocal: true,
				options: {
					fetch: "`fetch, native|use|with|prefer =fetch, built in fetch, fetch api",
					...named("axios, ky, superagent")
				},
				except: "git|join fetch"
			},
			{
				name: "Python HTTP client",
				isLocal: true,
				options: {
					requests: "`requests, requests library, requests get|post",
					...named("httpx, aiohttp, urllib")
				}
			},
			{
				name: "date library",
				isLocal: true,
				options: {
					"Moment.js": `${tool("moment")}, moment js, momentjs`,
					"Day.js": "dayjs, day js",
					...named("date-fns, Luxon")
				}
			},
			{
				name: "validation library",
				isLocal: true,
				options: named("Zod, Yup, Joi, Valibot")
			},
			{
				name: "data frame library",
				isLocal: true,
				options: named("pandas, Polars")
			},
			{
				name: "Python path library",
				isLocal: true,
				options: {
					pathlib: "pathlib, pathlib path",
					"os.path": "os path, os path join"
				}
			},
			{
				name: "state library",
				isLocal: true,
				options: {
					...named("Redux, Zustand, MobX, Jotai, Recoil, Pinia, Vuex, Riverpod"),
					BLoC: "=bloc"
				}
			},
			{
				name: "data fetching library",
				isLocal: true,
				options: {
					"React Query": "react|tanstack query",
					SWR: "=swr",
					"RTK Query": "rtk query"
				}
			},
			{
				name: "ORM",
				isLocal: true,
				options: named("Prisma, Drizzle, TypeORM, Sequelize, Knex, Kysely")
			},
			{
				name: "database access",
				isLocal: true,
				options: {
					"raw SQL": "raw|plain|handwritten sql",
					"the ORM": "=orm, query builder"
				},
				coexists: true
			},
			{
				name: "database",
				options: {
					PostgreSQL: "=postgres|postgresql",
					MongoDB: "=mongodb|mongo",
					...named("MySQL, SQLite, DynamoDB")
				},
				varies: ["testLevel"],
				coexists: true,
				isLocal: true
			},
			{
				name: "UI framework",
				options: {
					React: "=react",
					...named("Vue, Svelte, Angular")
				},
				except: "react query|to|native",
				coexists: true,
				isLocal: true
			},
			{
				name: "styling",
				options: {
					Tailwind: "=tailwind|tailwindcss, utility classes",
					"CSS Modules": "css modules, module css|scss",
					"CSS-in-JS": "=styled components, css in js, `emotion",
					Sass: "=sass|scss",
					"inline styles": "inline style|css, `style prop|attribute",
					Bootstrap: "bootstrap css|classes"
				}
			},
			{
				name: "TypeScript or JavaScript",
				options: {
					TypeScript: "in|use|prefer|not|no|never|write|than|over strict? typescript, instead of typescript, typescript only|everywhere, be typescript, ^ typescript $, as|create … .ts|tsx file",
					JavaScript: "in|use|prefer|not|no|never|write|than|over javascript, instead of javascript, plain|vanilla javascript|js, javascript only, as|create|add|no … .js|jsx file"
				},
				except: "typescript … =errors, javascript|typescript project|codebase|repo|app|bundle"
			},
			{
				name: "programming language",
				options: Object.fromEntries(LANGUAGES$1.map((name) => {
					const word = name === "Bash" ? "=bash|shell" : `=${name.toLowerCase()}`;
					return [name, `write|written|implement … in ${word}, write|create|as a ${word} script, use ${word} for … script|everything|code`];
				})),
				varies: ["program"],
				isLocal: true
			},
			{
				name: "Node.js version",
				isLocal: true,
				options: { "Node #": "node|nodejs js? version? #, nvm use|install #" },
				except: "node js? # or later|newer|higher|above",
				coexists: true
			},
			{
				name: "Python version",
				isLocal: true,
				options: { "Python #": "python version? #" },
				except: "python 3, python # or later|newer|higher|above",
				coexists: true
			},
			{
				name: "piping a download to a shell",
				options: { "piping a download to a shell": ">sh|bash|zsh, >sudo sh|bash, pipe … into|to a|the? shell|sh|bash" },
				about: "curl|wget|download|installer",
				isLocal: true,
				isDrastic: true
			},
			{
				name: "Apple UI framework",
				options: named("SwiftUI, UIKit"),
				isLocal: true
			},
			{
				name: "Android UI",
				options: {
					Compose: "jetpack compose, =composables",
					"XML layouts": "xml layout|view"
				},
				isLocal: true
			},
			{
				name: "Python web framework",
				options: named("Django, Flask, FastAPI"),
				isLocal: true,
				coexists: true
			},
			{
				name: "sudo",
				options: { sudo: "=sudo" },
				isLocal: true,
				isDrastic: true
			},
			{
				name: "recursive deletion",
				options: { "rm -rf": "rm -rf|-fr, rm -r -f" },
				isLocal: true,
				isDrastic: true
			},
			{
				name: "global installs",
				options: { "global installs": "install|i|add … -g|--global|globally, global install|package" },
				isLocal: true
			},
			{
				name: "new dependencies",
				options: { "new dependencies": `add|introduce|install … dependency|library, add|introduce|install … new package, add … =packages, new|extra|additional dependency|library,
        third party dependency|library|package` },
				except: "install the|all|project? dependency",
				isLocal: true
			},
			{
				name: "dependency versions",
				options: {
					"exact versions": "pin … version|dependency, exact version, --save-exact",
					"version ranges": "caret|tilde|version|semver range, caret, use or =ranges"
				}
			}
		];
	})))();
}
// src/auditor/conflicts/topics/writing.ts
var LANGUAGES, REPLIES, WRITING_TOPICS;
function init_writing() {
	return (init_writing = require_rolldown_runtime.__esmMin((() => {
		LANGUAGES = `English German French Spanish Portuguese Italian Dutch Polish Russian Ukrainian Turkish Swedish Norwegian
  Danish Finnish Czech Greek Hebrew Arabic Hindi Chinese Mandarin Japanese Korean Vietnamese Thai Indonesian`.split(/\s+/);
		REPLIES = "answer|response|reply|explanation";
		WRITING_TOPICS = [
			{
				name: "human language",
				options: Object.fromEntries(LANGUAGES.map((name) => {
					const word = `=${name.toLowerCase()}`;
					return [name, `in|use|speak simplified|traditional|brazilian|british|american? ${word}, ${word} only`];
				})),
				about: "reply|respond|answer|response|write|written|speak|communicate|talk|explain|output|comment|message|only|language",
				varies: ["medium"]
			},
			{
				name: "spelling",
				options: {
					"British spelling": "british|uk english|spelling, en gb",
					"American spelling": "american|us english|spelling"
				},
				varies: ["medium"]
			},
			{
				name: "emoji",
				options: { emoji: "emoji|emojis|gitmoji|emoticon" },
				varies: ["medium"]
			},
			{
				name: "em dashes",
				options: { "em dashes": "em dash, emdash" },
				varies: ["medium"]
			},
			{
				name: "the Oxford comma",
				options: { "the Oxford comma": "oxford|serial comma" },
				varies: ["medium"]
			},
			{
				name: "exclamation marks",
				options: { "exclamation marks": "exclamation mark|point" },
				varies: ["medium"],
				isLocal: true
			},
			{
				name: "heading case",
				options: {
					"sentence case": "sentence case",
					"title case": "title case"
				},
				varies: ["medium"]
			},
			{
				name: "bullet points",
				options: { "bullet points": "bullet point|list, =bullets" },
				varies: ["medium"],
				isLocal: true
			},
			{
				name: "length of replies",
				options: {
					"short replies": `${REPLIES} … short|brief|concise|terse, short|brief|concise|terse ${REPLIES}, be brief|concise|terse, ${REPLIES} briefly|concisely`,
					"long replies": `long|lengthy|verbose|exhaustive … ${REPLIES}, be … verbose, explain … in great|exhaustive detail, in great|exhaustive detail, ${REPLIES} … at length`
				},
				varies: ["medium"],
				usualMedia: ["replies"],
				isLocal: true
			},
			{
				name: "units",
				options: {
					"metric units": "metric|si unit|system",
					"imperial units": "imperial, us customary"
				}
			},
			{
				name: "date format",
				isLocal: true,
				options: {
					"ISO dates": "iso 8601, yyyy mm dd",
					"month first": "mm dd yyyy",
					"day first": "dd mm yyyy"
				},
				varies: ["medium"]
			},
			{
				name: "diagram format",
				options: {
					Mermaid: "=mermaid",
					PlantUML: "=plantuml",
					Graphviz: "=graphviz",
					"ASCII art": "ascii art|diagram"
				},
				isLocal: true
			}
		];
	})))();
}
// src/auditor/conflicts/claims.ts
function sensesOf(topic) {
	const { name, options, about = "", forcedBy, except } = topic;
	const allWords = `git message branch source ${name} ${Object.values(options).join(" ")} ${about}`;
	const recogniser = {
		topic,
		isAbout: about ? require_shared.phraseTest(about) : void 0,
		isForced: forcedBy ? require_shared.phraseTest(forcedBy) : void 0,
		vocabulary: require_shared.stemSet(allWords.toLowerCase().replace(/[^a-z]+/g, " "))
	};
	const senses = Object.entries(options).map(([option, phrases]) => [{
		recogniser,
		option
	}, phrases]);
	return except ? [...senses, [{ recogniser }, except]] : senses;
}
function dimensionsOf(topic) {
	return [...USUAL_DIMENSIONS, ...topic.varies ?? []];
}
function optionsAmong(found) {
	return found.filter((match, index) => match.meaning.option !== void 0 && !found.some((other, otherIndex) => {
		if (other.meaning.recogniser !== match.meaning.recogniser || otherIndex === index) return false;
		if (other.meaning.option === void 0) return other.start < match.end && match.start < other.end;
		return otherIndex < index && other.end >= match.end;
	}));
}
function isOnTopic({ topic, isAbout }, { mood, sentence, frames, passage }, source) {
	if (mood === "command" && PROSE_TOPICS.has(topic) && !isTemplate(passage)) return false;
	if (!isAbout || [
		sentence,
		...frames.slice(0, 2),
		source.purpose
	].some(isAbout)) return true;
	return passage.text.length < SHORT_PASSAGE && isAbout(require_shared.wordsOf(passage.text));
}
function isArgument({ start, meaning }, { mood, words, passage }) {
	if (mood !== "command" || isTemplate(passage) || !TOOL_TOPICS.includes(meaning.recogniser.topic)) return false;
	return words.slice(0, start).some(({ gap }) => /["']/.test(gap)) || /["']/.test(words[start]?.gap ?? "");
}
function isProbe({ end }, { words }) {
	const [flag, more] = [words[end], words[end + 1]];
	const isLast = !more?.isCode || /[`|&;>]/.test(more.gap) || require_shared.isNumber(more);
	return flag !== void 0 && (/^--(?:version|help)$/.test(flag.text) || flag.text === "-v" && isLast && !VERBOSE_WITH_V.has(words[end - 1]?.text ?? ""));
}
function scopeAround(matched, topic, directive, source) {
	const naming = topic.varies?.includes("medium") ? [] : topic.varies ? matched.slice(-1) : matched;
	const scope = scopeOf(directive, directive.words.filter((word) => !naming.includes(word)), source.scope);
	if (topic.usualMedia) scope.medium ??= new Set(topic.usualMedia);
	return scope;
}
function otherWordsOf({ topic, directive: { words, verb }, matched }) {
	const scoping = scopeWordsIn(words, dimensionsOf(topic));
	return words.filter((word) => word !== verb && isContent(word) && !matched.includes(word) && !scoping.has(word));
}
function isOwnSubject({ topic, option, source }) {
	if (source.purpose.some(({ text }) => text === option.toLowerCase())) return true;
	return findSenses(source.purpose).some(({ meaning }) => meaning.recogniser.topic === topic && meaning.option === option);
}
function limitsOf(match, directive) {
	const { topic, vocabulary } = match.meaning.recogniser;
	const narrowing = narrowingWords(match, directive);
	const scoping = scopeWordsIn(narrowing, dimensionsOf(topic));
	const isOwnWork = (word) => narrowing[narrowing.indexOf(word) - 1]?.text === "you";
	return contentOf$1(narrowing.filter((word) => !scoping.has(word) && !vocabulary.has(word.stem) && !isOwnWork(word)));
}
function stanceOf(match, directive, source) {
	const attitude = attitudeTo(match, directive);
	const bansAll = directive.words.some(({ text }, at) => text === "any" && directive.words[at - 1]?.text === "or");
	const isPreferred = directive.sentence.some(({ text }) => text === "other" || text === "instead");
	if (attitude === "dont" && bansAll && !isPreferred && TOOL_TOPICS.includes(match.meaning.recogniser.topic)) return "names";
	if (isOrdinaryWord(match, directive, source)) return "names";
	if (attitude !== "do" || Object.keys(match.meaning.recogniser.topic.options).length > 1) return attitude;
	if (directive.mood !== "command" && match.end - match.start === 1 && nounAfter(match, directive).length > 0) return "names";
	return directive.words[match.end]?.text === "only" ? "may" : "do";
}
function claimOf(match, directive, source) {
	const { recogniser: { topic, isForced }, option = "" } = match.meaning;
	const matched = directive.words.slice(match.start, match.end);
	const number = matched.find((word) => require_shared.isNumber(word) || NUMBER_WORDS.has(word.text))?.text ?? "";
	const stance = stanceOf(match, directive, source);
	return {
		topic,
		option: option.replace("#", NUMBER_WORDS.get(number) ?? number),
		matched,
		stance,
		isForced: isForced?.(directive.sentence) ?? false,
		source,
		directive,
		scope: scopeAround(matched, topic, directive, source),
		limits: stance === "dont" ? limitsOf(match, directive) : []
	};
}
function claimsOf({ statements, source, termsOf }) {
	return statements.flatMap((statement) => {
		const found = findSenses(statement.words);
		if (found.length === 0 && !statement.conditions.some(([first]) => first?.text === "before")) return [];
		const directive = termsOf(statement);
		return optionsAmong(directive.words === statement.words ? found : findSenses(directive.words)).filter((match) => isOnTopic(match.meaning.recogniser, directive, source) && !isArgument(match, directive)).filter((match) => !isProbe(match, directive)).map((match) => claimOf(match, directive, source));
	});
}
function studyOf(document, kind) {
	const reading = readDocument(document, kind);
	return {
		reading,
		claims: claimsOf(reading)
	};
}
var PROSE_TOPICS, SHORT_PASSAGE, VERBOSE_WITH_V, NUMBER_WORDS, findSenses;
function init_claims() {
	return (init_claims = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_words$1();
		init_limits$1();
		init_ordinary_words();
		init_position();
		init_commands();
		init_reading();
		init_scope();
		init_stance();
		init_code();
		init_git();
		init_tools();
		init_writing();
		PROSE_TOPICS = new Set([...CODE_TOPICS, ...WRITING_TOPICS]);
		SHORT_PASSAGE = 120;
		VERBOSE_WITH_V = require_shared.wordSet("pytest unittest nose2 nosetests mypy flake8 pylint");
		NUMBER_WORDS = new Map([
			["two", "2"],
			["four", "4"],
			["eight", "8"]
		]);
		findSenses = require_shared.phraseFinder([
			...TOOL_TOPICS,
			...GIT_TOPICS,
			...PROSE_TOPICS
		].flatMap(sensesOf));
	})))();
}
// src/auditor/conflicts/clashes.ts
function standsByTopic(claims) {
	const stands = new Map();
	for (const [topic, all] of require_core.groupBy(claims, (claim) => claim.topic)) {
		const beside = all.slice(0, MAX_CLAIMS_ON_A_TOPIC);
		const firm = beside.filter(({ stance }) => stance === "do" || stance === "dont");
		stands.set(topic, firm.map((claim) => ({
			claim,
			beside
		})));
	}
	return stands;
}
function isSameOption(a, b) {
	return a === b || a.endsWith(` ${b}`) || b.endsWith(` ${a}`) || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}
function isGranted({ claim: ban, beside }, deed) {
	if (ban.limits.length > 0) return false;
	return beside.some(({ option, stance, directive, scope }) => {
		return (stance === "may" || stance === "do" && directive.passage === ban.directive.passage) && option === ban.option && directive.mood !== "label" && reaches(scope, deed.scope, dimensionsOf(ban.topic));
	});
}
function isOneOfSeveral({ claim: { option, directive }, beside }, banning) {
	if (directive.mood === "rule") return false;
	const banned = new Set(banning.flatMap((claim) => claim.stance === "dont" ? claim.option : []));
	return beside.some((other) => {
		const { passage, mood, sentence } = other.directive;
		return passage.headings === directive.passage.headings && (mood === directive.mood || sentence === directive.sentence) && other.stance === "do" && !isSameOption(other.option, option) && !banned.has(other.option);
	});
}
function breaksBan(ban, deed) {
	const { topic, option } = ban.claim;
	return isSameOption(option, deed.claim.option) && forbids(ban.claim, deed.claim, dimensionsOf(topic), topic.isDrastic) && !isGranted(ban, deed.claim) && !isOneOfSeveral(deed, ban.beside);
}
function accepts({ claim, beside }, rival, isSkill) {
	return beside.some(({ option, stance, scope, directive }) => {
		if (!isSameOption(option, rival.option) || stance === "dont") return false;
		if (isSkill && directive.sentence === claim.directive.sentence) return true;
		return (stance !== "names" || isSkill && claim.directive.mood === "command") && reaches(scope, rival.scope, dimensionsOf(rival.topic));
	});
}
function isExclusive(rule, other) {
	const moods = [rule.directive.mood, other.directive.mood];
	if (rule.topic.coexists) return moods.includes("rule") && !moods.includes("command");
	return moods[0] !== "command" || moods[1] === "rule";
}
function isInForce(rule, other) {
	return reaches(rule.scope, other.scope, dimensionsOf(rule.topic)) && mostlyWithin(circumstancesOf(rule), other);
}
function choosesRival(first, second) {
	const [rule, other] = [first.claim, second.claim];
	if (isSameOption(rule.option, other.option) || rule.directive.isHedged || other.directive.isHedged) return false;
	return isExclusive(rule, other) && isInForce(rule, other) && !isExcepted(rule, other) && !accepts(first, other, false) && !accepts(second, rule, true);
}
function clashes(first, second) {
	const [a, b] = [first.claim, second.claim];
	if (a.isForced !== b.isForced) return false;
	if (a.stance === "dont") return b.stance === "do" && breaksBan(first, second);
	if (b.stance === "do") return choosesRival(first, second);
	return (a.directive.mood === "rule" || !(a.topic.isLocal || a.topic.isDrastic || a.directive.mood === "command")) && isInForce(a, b) && breaksBan({
		...second,
		claim: {
			...b,
			scope: {}
		}
	}, first);
}
function positionWords({ stance, option, directive }) {
	if (stance === "dont") return directive.consent === "needed" ? `wants consent for ${option}` : `rules out ${option}`;
	return directive.consent === "waived" ? `calls for ${option} without asking` : `calls for ${option}`;
}
function conflictOf(first, second) {
	const message = `${first.source.id} ${positionWords(first)}, but ${second.source.id} ${positionWords(second)}.`;
	return {
		topic: first.topic.name,
		message,
		sides: [sideOf(first), sideOf(second)]
	};
}
function distinct(conflicts) {
	return require_core.uniqueBy(conflicts, ({ sides }) => sides.map(({ file, id, line }) => `${file}:${id}:${line}`).join("\n"));
}
var MAX_CLAIMS_ON_A_TOPIC;
function init_clashes() {
	return (init_clashes = require_rolldown_runtime.__esmMin((() => {
		init_claims();
		init_position();
		init_scope();
		MAX_CLAIMS_ON_A_TOPIC = 60;
	})))();
}
// src/auditor/conflicts/deeds.ts
function placeOf$1({ target, isLiteral, label }, words) {
	const terms = words.map((word) => !isLiteral && (word.isFolder || word.isCode && word.isJoined) ? "" : termOf(word));
	const isSample = (at) => words[at]?.gap === "." && /^(example|sample|template)$/.test(words[at].text);
	const isSpeltAlike = (at) => target.length !== 2 || words[at + 1]?.gap === "-" === /\w-\w+$/.test(label);
	if (isLiteral) return terms.findIndex((_, at) => target.every((term, offset) => terms[at + offset] === term) && !isSample(at + target.length) && isSpeltAlike(at));
	const places = target.map((term) => terms.indexOf(term));
	if (places.includes(-1) || Math.max(...places) - Math.min(...places) > target.length + 1) return -1;
	return Math.min(...places);
}
function isModifier(words, at) {
	const next = words[at + 1];
	if (words[at]?.text.endsWith("ed") || next?.gap === "-" && !next.isCode) return true;
	if (!next || next.isCode || /[^\s*_`-]/.test(next.gap) || /(ly|ing)$/.test(next.text)) return false;
	return isContent(next) && !LIGHT_NOUNS.has(next.stem);
}
function hasSameNoun({ directive: { words: own } }, words, at) {
	const next = own[own.findIndex(({ stem }) => stem === words[at]?.stem) + 1];
	return next !== void 0 && next.stem === words[at + 1]?.stem;
}
function commandOrders({ deed, target, isLiteral }, words, at) {
	const standsAlone = (index) => !words[index]?.isJoined && !words[index + 1]?.isJoined;
	if (deed === void 0 || deed === "run") {
		if (isLiteral) return !words[at]?.isJoined && (target.length > 1 || standsAlone(at));
		return target.length === 1 && at <= 3 && words.length > 1 && standsAlone(at) && (deed === "run" || at === 0 || /^(add|install|i)$/.test(words[at - 1]?.text ?? ""));
	}
	const program = words.findIndex(({ isCode }) => isCode);
	if (deed === "commit" && target.length > 0 && words[program]?.text === "git" && words[program + 1]?.text === "add") return true;
	return deed !== "add" && words.some((word, index) => word.isCode && index <= program + 3 && require_shared.deedOf(word) === deed && standsAlone(index));
}
function changesFile(verb, before, sentence) {
	if (verb.text === "open") return sentence.some((word) => !word.isCode && CHANGING.has(word.stem));
	return CHANGING.has(verb.stem) && /^(in|to|into|inside)$/.test(before.findLast(({ isCode }) => !isCode)?.text ?? "");
}
function mergesSomethingElse(verb, words) {
	const after = words.slice(words.indexOf(verb) + 1);
	const objectEnd = after.findIndex(({ text }) => PREPOSITIONS.has(text));
	return after.slice(0, objectEnd < 0 ? 4 : Math.min(objectEnd, 4)).filter((word) => isContent(word) && !word.text.endsWith("ly")).length > 0 && !after.some(({ stem, isCode }) => isCode || MERGED_IN_GIT.has(stem));
}
function ordersBanned(ban, { words, verb, stance, mood, sentence }) {
	const { deed, target, isLiteral, isPlace } = ban;
	if (stance !== "do" || mood === "remark" || mood === "label") return false;
	const at = target.length > 0 ? placeOf$1(ban, words) : 0;
	if (at < 0 || deed === void 0 && isUninstalled(words, at)) return false;
	if (mood === "command") return commandOrders(ban, words, at);
	if (!verb) return false;
	if (deed === "merg" && target.length === 0 && mergesSomethingElse(verb, words)) return false;
	if (deed === "commit" && target.length === 0 && sentence.some(({ stem }) => COMMITTED_OUTSIDE_GIT.has(stem))) return false;
	const isInPath = words[at]?.isCode && /[./]$/.test(words[at].gap) && words[at + target.length - 1]?.isFolder;
	if (isLiteral && deed === void 0 && isInPath) return false;
	const sense = require_shared.senseOf(verb);
	const before = words.slice(words.indexOf(verb) + 1, at);
	const isMeans = before.slice(-3).some(({ text }) => MEANS.has(text));
	if ((sense === "employs" || isMeans) && deed !== void 0 && deed !== "run" && commandOrders(ban, words, at)) return true;
	if (!isLiteral && target.length === 1 && isModifier(words, at) && !hasSameNoun(ban, words, at)) return false;
	const isNear = before.length <= MAX_WORDS_BEFORE_OBJECT;
	const isObject = isNear && !before.some((word) => !word.isCode && PREPOSITIONS.has(word.text));
	if (deed !== void 0 && require_shared.deedOf(verb) === deed) return isObject || isLiteral || isNear && (isPlace || target.length > 1);
	if (deed === "edit" && isLiteral) return changesFile(verb, before, sentence);
	if (deed === "add") return ADDING.has(verb.stem) && (isObject || isMeans);
	if (deed !== void 0 && !(deed === "run" && isLiteral)) return false;
	if (sense === "removes" && !isMeans) return false;
	return isMeans || sense === "employs" && (isObject || isLiteral && words[at]?.isCode === true);
}
function keyOf({ target, deed }) {
	return target.at(-1) ?? deed ?? "";
}
function keysIn({ words, conditions }) {
	const keys = new Set();
	for (const word of words.concat(...conditions)) keys.add(termOf(word)).add(require_shared.deedOf(word));
	return keys;
}
function deedPosition(directive, source) {
	return {
		source,
		directive,
		limits: [],
		scope: scopeOf(directive, directive.words, source.scope)
	};
}
function isDemand({ stance, mood, sentence, words }) {
	if (stance !== "do" || mood !== "rule") return false;
	return words[0]?.text === "without" ? sentence[0]?.text === "never" : words.some(({ text }) => /^(always|must|every|all)$/.test(text));
}
var MAX_WORDS_BEFORE_OBJECT, ADDING, CHANGING, MERGED_IN_GIT, COMMITTED_OUTSIDE_GIT, LIGHT_NOUNS;
function init_deeds() {
	return (init_deeds = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_verbs();
		require_shared.init_words$1();
		init_bans();
		init_position();
		init_scope();
		init_stance();
		MAX_WORDS_BEFORE_OBJECT = 6;
		ADDING = require_shared.stemSet("put leave end start begin prefix prepend attach define declare scaffold draft");
		CHANGING = require_shared.stemSet("add append insert write fix edit change update replace rename set");
		MERGED_IN_GIT = require_shared.stemSet("pr mr request branch main master trunk develop upstream commit change feature fix");
		COMMITTED_OUTSIDE_GIT = require_shared.stemSet("transaction memory offset deadline");
		LIGHT_NOUNS = require_shared.stemSet("md call statement block section entry helper function library package module suite first");
	})))();
}
// src/auditor/conflicts/open-topics.ts
function mayBeRule({ mood, verb, conditions }) {
	if (mood === "order" || mood === "label") return conditions.length > 0 || /^(skip|omit|need|requir)$/.test(verb?.stem ?? "");
	return mood === "rule";
}
function openRulesOf({ statements, termsOf, source }, claims) {
	const claimsOn = require_core.groupBy(claims, ({ directive }) => directive.words);
	const isClaimed = ({ directive, target }) => (claimsOn.get(directive.words) ?? []).some(({ matched, topic }) => target.length === 0 ? !topic.isLocal : target.every((term) => matched.some((word) => termOf(word) === term)));
	const directives = statements.filter(mayBeRule).map(termsOf);
	const demands = directives.filter((directive) => isDemand(directive) && !claimsOn.get(directive.words)?.some(({ topic }) => !topic.isLocal));
	return {
		bans: directives.flatMap((directive) => bansIn(directive, source)).filter((ban) => !isClaimed(ban)),
		demands: demands.map((directive) => deedPosition(directive, source)),
		waived: statements.filter(({ stance, sentence }) => stance === "do" && waivesConsent(sentence)).map((statement) => deedPosition(termsOf(statement), source))
	};
}
function indexBy(rules, keysOf) {
	const entries = rules.flatMap((rule) => [...keysOf(rule)].map((key) => ({
		key,
		rule
	})));
	const groups = [...require_core.groupBy(entries, ({ key }) => key)];
	return new Map(groups.map(([key, group]) => [key, group.slice(0, MAX_RULES_ON_A_WORD).map(({ rule }) => rule)]));
}
function indexRules(rules) {
	return {
		bans: indexBy(rules.flatMap(({ bans }) => bans), (ban) => [keyOf(ban)]),
		demands: indexBy(rules.flatMap(({ demands }) => demands), ({ directive }) => keysIn(directive))
	};
}
function openConflict(first, second, ban) {
	const says = ({ source, directive }) => `${source.id} ${positionWords({
		stance: directive === ban.directive ? "dont" : "do",
		option: `"${ban.label}"`,
		directive
	})}`;
	return {
		topic: ban.label,
		message: `${says(first)}, but ${says(second)}.`,
		sides: [sideOf(first), sideOf(second)]
	};
}
function demandsBrokenBy(ban, { demands }) {
	const { consent, verb, words } = ban.directive;
	const isPlain = verb !== void 0 && require_shared.isImperative(verb) && !words.some(({ text }) => text === "it");
	if (consent || ban.target.length === 0 || !(isPlain || ban.isLiteral && ban.target.length > 1)) return [];
	return (demands.get(keyOf(ban)) ?? []).filter((demand) => (ban.deed === void 0 || demand.directive.verb && ban.deed === require_shared.deedOf(demand.directive.verb)) && ordersBanned(ban, demand.directive) && forbids(ban, demand, []) && mostlyWithin(circumstancesOf(demand), ban));
}
function stepsOf({ statements, termsOf, source }) {
	return statements.filter(({ stance, mood, verb }) => stance === "do" && (mood === "command" || require_shared.isImperative(verb))).map((statement) => deedPosition(termsOf(statement), source));
}
function ordersBrokenBy(ban, { demands }) {
	return (demands.get(keyOf(ban)) ?? []).filter((order) => ordersBanned(ban, order.directive) && forbids(ban, order, []));
}
function namesKeyOf({ words, conditions }, index) {
	const isKey = (word) => index.has(termOf(word)) || index.has(require_shared.deedOf(word));
	return index.size > 0 && (words.some(isKey) || conditions.some((condition) => condition.some(isKey)));
}
function bansNamedIn(statement, { bans }) {
	return namesKeyOf(statement, bans) ? [...keysIn(statement)].flatMap((key) => bans.get(key) ?? []) : [];
}
function openConflicts(rules, { statements, termsOf, source }) {
	const found = new Map();
	for (const statement of statements) {
		if (statement.mood === "remark" || statement.mood === "label") continue;
		for (const ban of bansNamedIn(statement, rules)) {
			if (found.has(ban.directive)) continue;
			const directive = termsOf(statement);
			if (!ordersBanned(ban, directive)) continue;
			const deed = deedPosition(directive, source);
			if (forbids(ban, deed, BAN_DIMENSIONS)) found.set(ban.directive, openConflict(ban, deed, ban));
		}
		if (!mayBeRule(statement) || !namesKeyOf(statement, rules.demands)) continue;
		for (const ban of bansIn(termsOf(statement), source)) for (const demand of demandsBrokenBy(ban, rules)) if (!found.has(demand.directive)) found.set(demand.directive, openConflict(demand, ban, ban));
	}
	return [...found.values()];
}
var MAX_RULES_ON_A_WORD;
function init_open_topics() {
	return (init_open_topics = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_verbs();
		init_bans();
		init_clashes();
		init_deeds();
		init_position();
		init_terms();
		MAX_RULES_ON_A_WORD = 40;
	})))();
}
// src/auditor/conflicts/standing.ts
function isOwnProse({ passage }) {
	return passage.kind === "paragraph" && !passage.isQuoted && !passage.text.startsWith("[ ]");
}
function isSweeping(directive) {
	const { words, conditions, consent, isListedAsBanned } = directive;
	const isFree = (conditions.length === 0 || consent !== void 0) && !words.some(({ text }) => text === "like");
	return isOwnProse(directive) && isFree && !isListedAsBanned && words.length <= MAX_SWEEPING_LENGTH;
}
function isOwnTool(claim) {
	return claim.stance === "do" && TOOL_TOPICS.includes(claim.topic) && isOwnSubject(claim);
}
function isOnItsField({ topic, source }) {
	const opening = source.purpose.slice(0, OPENING_LENGTH);
	if (GIT_TOPICS.includes(topic)) return namesGit(opening);
	return WRITING_TOPICS.includes(topic) ? namesWriting(opening) : namesCodeStyle(opening);
}
function reachesSkillOf(rule, other) {
	if (!rule.source.isLong) return !(other.source.isLong && other.stance === "dont") || isOnItsField(other);
	if (!isOnItsField(other)) return false;
	if (!GIT_TOPICS.includes(rule.topic)) return true;
	const [own, theirs] = [rule, other].map(({ source }) => source.purpose.slice(0, OPENING_LENGTH).map(({ stem }) => stem));
	return [...GIT_JOBS].some((job) => own?.includes(job) && theirs?.includes(job));
}
function mayReachOut({ topic, source }) {
	return !topic.isLocal || !source.isLong && !topic.coexists && Object.keys(topic.options).length > 1;
}
function isStandingRule(claim) {
	if (claim.source.isLong && !isOnItsField(claim)) return false;
	const { directive, stance, topic, limits } = claim;
	const { mood, words, sentence, verb } = directive;
	if (mood === "command" || mood === "label" || limits.length > 0 || !isSweeping(directive)) return false;
	if (otherWordsOf(claim).filter(({ isCode }) => !isCode).length > MAX_OTHER_WORDS$1.rule || isOwnTool(claim)) return false;
	if (otherWordsOf(claim).length > MAX_OTHER_WORDS$1.code || stance === "do" && topic.isDrastic) return false;
	if (words[0]?.isCode || topic.varies?.includes("named") && !claim.scope.named) return false;
	if (stance === "dont") return /^(never|do)$/.test(words[0]?.text ?? "");
	if (words.some(({ text }) => ABSOLUTES.has(text)) && (verb !== void 0 || sentence.length <= 5 || isTheOnly(words))) return true;
	return STYLE_TOPICS.has(topic) && !topic.isLocal && !topic.coexists && Object.keys(topic.options).length > 1 && verb !== void 0;
}
function isPlainStep(claim) {
	const { directive, limits } = claim;
	if (directive.mood === "label" || limits.length > 0 || isOwnTool(claim)) return false;
	if (directive.mood === "command") return directive.passage.kind !== "row";
	if (directive.stance === "do" && directive.mood === "order" && !directive.verb) return false;
	if (claim.source.isLong && directive.stance === "do" && directive.sentence.length > MAX_SWEEPING_LENGTH) return false;
	const others = otherWordsOf(claim).filter(({ isCode }) => !isCode);
	return isOwnProse(directive) && !directive.isListedAsBanned && others.length <= MAX_OTHER_WORDS$1.step;
}
var STYLE_TOPICS, ABSOLUTES, OPENING_LENGTH, GIT_JOBS, namesGit, namesWriting, namesCodeStyle, isTheOnly, MAX_SWEEPING_LENGTH, MAX_OTHER_WORDS$1;
function init_standing() {
	return (init_standing = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_words$1();
		init_claims();
		init_code();
		init_git();
		init_tools();
		init_writing();
		STYLE_TOPICS = new Set([...CODE_TOPICS, ...GIT_TOPICS]);
		ABSOLUTES = require_shared.wordSet("always never must only every all exclusively");
		OPENING_LENGTH = 16;
		GIT_JOBS = require_shared.stemSet("commit merge rebase push pr");
		namesGit = require_shared.phraseTest("git|commit|branch|rebase|merge|pr, pull request");
		namesWriting = require_shared.phraseTest("voice|tone|prose, writing|house style");
		namesCodeStyle = require_shared.phraseTest("convention|lint|linter|formatter|simplify|simplifier|tooling|idiomatic, code|coding|house style|standard|quality, package manager|management, modern javascript|typescript|python");
		isTheOnly = require_shared.phraseTest("=is the only");
		MAX_SWEEPING_LENGTH = 14;
		MAX_OTHER_WORDS$1 = {
			rule: 2,
			step: 4,
			code: 6
		};
	})))();
}
// src/auditor/conflicts/among.ts
function signatureOf({ claim: { option, stance, scope, limits, topic, directive, source } }) {
	const places = dimensionsOf(topic).map((dimension) => [...scope[dimension] ?? []].sort());
	return JSON.stringify([
		option,
		stance,
		places,
		limits,
		directive.consent,
		directive.isHedged,
		source.isLong
	]);
}
function binds(rule, other) {
	const [own, theirs] = [rule.claim, other.claim];
	if (own.source === theirs.source || !reachesSkillOf(own, theirs)) return false;
	if (own.directive.mood !== "rule" && !reaches(theirs.scope, own.scope, dimensionsOf(own.topic))) return false;
	const scope = {
		...own.scope,
		testLevel: theirs.scope.testLevel && own.scope.testLevel
	};
	return clashes({
		...rule,
		claim: {
			...own,
			scope
		}
	}, other);
}
function topicPairs(bySkill) {
	const standing = bySkill.flat().filter(({ claim }) => isStandingRule(claim));
	const rules = require_core.uniqueBy(standing, signatureOf).slice(0, MAX_RULES_ON_A_TOPIC);
	return bySkill.flatMap((stands) => {
		const steps = stands.filter(({ claim }) => isPlainStep(claim));
		for (const rule of rules) {
			const other = steps.find((stand) => binds(rule, stand));
			if (other) return [{
				rule: rule.claim,
				other: other.claim
			}];
		}
		return [];
	});
}
function groupOf$1(topic, message, pairs) {
	const unordered = require_core.uniqueBy(pairs, ({ sides }) => sides.map(({ id }) => id).sort().join("\n"));
	const [first] = unordered;
	const ids = [...new Set(unordered.flatMap(({ sides }) => sides.map(({ id }) => id)))];
	return first ? [{
		topic,
		message: ids.length > 2 ? message : first.message,
		sides: first.sides,
		ids,
		pairs: unordered
	}] : [];
}
function topicGroup(topic, bySkill) {
	const pairs = topicPairs(bySkill);
	const claims = require_core.uniqueBy(pairs.flatMap(({ rule, other }) => [rule, other]), ({ source }) => source);
	const camps = [...require_core.groupBy(claims, positionWords)].map(([position, members]) => `${require_core.nameSome(members.map(({ source }) => source.id))} ${members.length > 1 ? position.replace(/s\b/, "") : position}`);
	return groupOf$1(topic.name, `${camps.join("; ")}.`, pairs.map(({ rule, other }) => conflictOf(rule, other)));
}
function isPointed({ directive, isLiteral, target }) {
	return directive.words[0]?.text === "never" && (isLiteral || target.length > 1);
}
function areRelated(ban, { source }) {
	if (source === ban.source || !reaches(ban.source.scope, {
		...ban.source.scope,
		...source.scope
	}, BAN_DIMENSIONS)) return false;
	if (ban.directive.consent) return ban.target.length === 0 || ban.source.statesPolicy;
	if (isPointed(ban)) return true;
	const purpose = new Set(contentOf$1(ban.source.purpose));
	return new Set(contentOf$1(source.purpose).filter((term) => purpose.has(term))).size >= MIN_SHARED_PURPOSE * purpose.size;
}
function openGroups(rules) {
	const index = indexRules(rules);
	const waivers = indexRules(rules.map(({ waived }) => ({
		bans: [],
		demands: waived
	})));
	const orders = indexRules(rules.map(({ steps }) => ({
		bans: [],
		demands: steps
	})));
	const pairs = rules.flatMap(({ bans }) => bans).flatMap((ban) => {
		const rivals = ban.directive.consent ? ordersBrokenBy(ban, waivers) : demandsBrokenBy(ban, index);
		const steps = isPointed(ban) && ban.source.statesPolicy ? ordersBrokenBy(ban, orders) : [];
		const rival = [...rivals, ...steps].find((position) => areRelated(ban, position));
		return rival ? [openConflict(ban, rival, ban)] : [];
	});
	return [...require_core.groupBy(pairs, ({ topic }) => topic)].flatMap(([topic, group]) => groupOf$1(topic, `They disagree on "${topic}".`, group));
}
function detach(claims) {
	const copy = (text) => ` ${text}`.slice(1);
	for (const { directive } of claims) {
		const { passage } = directive;
		directive.quote = copy(directive.quote);
		passage.text = copy(passage.text.slice(0, KEPT_PASSAGE_LENGTH));
		passage.leadIns = [];
		passage.headings.splice(0);
	}
}
function outwardRulesOf({ reading, claims }) {
	const reachesOut = ({ directive }) => isSweeping(directive);
	const stands = [...standsByTopic(claims.filter(mayReachOut))].map(([topic, all]) => [topic, all.filter(({ claim }) => isStandingRule(claim) || isPlainStep(claim))]);
	const { bans = [], demands = [], waived = [] } = reading.source.isLong ? {} : openRulesOf(reading, claims);
	detach(new Set(stands.flatMap(([, kept]) => kept[0]?.beside ?? [])));
	return {
		stands,
		open: {
			bans: bans.filter((ban) => ban.deed && reachesOut(ban)),
			demands: demands.filter(reachesOut),
			waived: waived.filter(reachesOut),
			steps: reading.source.isLong ? [] : stepsOf(reading)
		}
	};
}
function conflictsAmong(read) {
	return distinct([...[...require_core.groupBy(read.flatMap(({ stands }) => stands), ([topic]) => topic)].flatMap(([topic, entries]) => topicGroup(topic, entries.map(([, stands]) => stands))), ...openGroups(read.map(({ open }) => open))]);
}
var MAX_RULES_ON_A_TOPIC, KEPT_PASSAGE_LENGTH, MIN_SHARED_PURPOSE;
function init_among() {
	return (init_among = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		init_bans();
		init_claims();
		init_clashes();
		init_open_topics();
		init_position();
		init_scope();
		init_standing();
		MAX_RULES_ON_A_TOPIC = 24;
		KEPT_PASSAGE_LENGTH = 8;
		MIN_SHARED_PURPOSE = .3;
	})))();
}
// src/auditor/conflicts/house-rules.ts
function isStated({ passage, quote }) {
	return !passage.text.startsWith("[ ]") && !/:\W{0,3}$/.test(quote.slice(-4));
}
function showsCommand({ matched, directive: { words } }) {
	const next = words[words.findLastIndex((word) => matched.includes(word)) + 1];
	return matched[0]?.isCode === true && next?.isCode === true && !next.gap.includes("`") && !next.isJoined;
}
function isHouseRule({ claim, beside }) {
	const { source, directive, stance, topic, option } = claim;
	if (!source.isLong) return true;
	const { mood, sentence, verb, words } = directive;
	if (mood === "label" || mood === "command" || sentence.length > MAX_LENGTH.topic) return false;
	if (CAPTION.test(directive.quote)) return false;
	if (stance === "dont") return true;
	if (!require_shared.isImperative(verb) && (!isStated(directive) || sentence.length > MAX_LENGTH.demand)) return false;
	if (beside.some((other) => other.directive.sentence === sentence && other.stance === "do" && other.option !== option) || showsCommand(claim) && !words.some(({ text }) => text === "always" || text === "only")) return false;
	if (!require_shared.isImperative(verb) && topic.isLocal) return false;
	return otherWordsOf(claim).filter(({ isCode }) => !isCode).length <= MAX_OTHER_WORDS;
}
function isHouseBan({ directive, deed, target, isLiteral }) {
	const { sentence, words, verb, consent } = directive;
	if (!isStated(directive) || sentence.length > MAX_LENGTH.ban) return false;
	if (/^(these|those|it|they)$/.test(sentence[0]?.text ?? "")) return false;
	if (words.filter(({ opensCode }) => opensCode).length > MAX_BANNED_SPANS) return false;
	if (/^(skip|omit)$/.test(verb?.text ?? "")) return false;
	if (!(consent || require_shared.isImperative(verb) || isLiteral && words[0]?.text === "never")) return false;
	return deed !== void 0 || isLiteral || target.length > 1 || sentence.length <= MAX_LENGTH.bareBan;
}
function isHouseDemand({ directive }) {
	const { sentence, words } = directive;
	return isStated(directive) && sentence.length <= MAX_LENGTH.demand && /^(always|you|must|without)$/.test(words[0]?.text ?? "");
}
function houseRulesAmong({ bans, demands }) {
	return {
		bans: bans.filter((ban) => !ban.source.isLong || isHouseBan(ban)),
		demands: demands.filter((demand) => !demand.source.isLong || isHouseDemand(demand))
	};
}
var MAX_LENGTH, CAPTION, MAX_OTHER_WORDS, MAX_BANNED_SPANS;
function init_house_rules() {
	return (init_house_rules = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_verbs();
		init_claims();
		MAX_LENGTH = {
			topic: 32,
			ban: 20,
			demand: 12,
			bareBan: 7
		};
		CAPTION = /^\*\*(?!never|always|do not|don't)[^*]+:\*\*$/i;
		MAX_OTHER_WORDS = 4;
		MAX_BANNED_SPANS = 5;
	})))();
}
// src/auditor/conflicts/conflicts.ts
var conflicts_exports = require_rolldown_runtime.__exportAll({ conflictFinder: () => conflictFinder }, 1);
function topicConflicts(rules, claims) {
	return [...standsByTopic(claims)].flatMap(([topic, stands]) => {
		for (const rule of rules.get(topic) ?? []) {
			const stand = stands.find((other) => other.claim.directive.mood !== "label" && clashes(rule, other));
			if (stand) return [conflictOf(rule.claim, stand.claim)];
		}
		return [];
	});
}
function ruleBook(instructions) {
	const read = instructions.map((document) => {
		const { reading, claims } = studyOf({
			...document,
			text: document.text.slice(0, MAX_COMPARED_LENGTH)
		}, "instructions");
		return {
			claims,
			open: houseRulesAmong(openRulesOf(reading, claims))
		};
	});
	const said = standsByTopic(read.flatMap(({ claims }) => claims));
	const stands = new Map([...said].map(([topic, all]) => [topic, all.filter(isHouseRule)]));
	const openRules = indexRules(read.map(({ open }) => open));
	return ({ reading, claims }) => {
		return distinct([...topicConflicts(stands, claims), ...openConflicts(openRules, reading)]).sort((a, b) => a.sides[1].line - b.sides[1].line);
	};
}
function conflictFinder(instructions) {
	if (instructions.length === 0) return () => [];
	const conflictsOf = ruleBook(instructions);
	return (skill) => conflictsOf(studyOf(skill, "skill"));
}
function findConflicts(skills, instructions, onSkill) {
	const conflictsOf = ruleBook(instructions);
	const withInstructions = [];
	return {
		withInstructions,
		amongSkills: conflictsAmong(skills.map((skill, index) => {
			onSkill?.(index);
			const study = studyOf(skill, "skill");
			if (instructions.length > 0) withInstructions.push(...conflictsOf(study));
			return outwardRulesOf(study);
		}))
	};
}
function init_conflicts() {
	return (init_conflicts = require_rolldown_runtime.__esmMin((() => {
		init_limits();
		init_among();
		init_claims();
		init_clashes();
		init_house_rules();
		init_open_topics();
	})))();
}
// node_modules/.pnpm/strongly-connected-components@1.0.1/node_modules/strongly-connected-components/scc.js
var require_scc = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = stronglyConnectedComponents;
	function stronglyConnectedComponents(adjList) {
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
				var e = adjList[v];
				if (child[v] < e.length) {
					for (var i = child[v]; i < e.length; ++i) {
						var u = e[i];
						if (index[u] < 0) {
							index[u] = lowValue[u] = count;
							active[u] = true;
							count += 1;
							S.push(u);
							T.push(u);
							break;
						} else if (active[u]) lowValue[v] = Math.min(lowValue[v], lowValue[u]) | 0;
						if (scc[u] >= 0) sccLinks[v].push(scc[u]);
					}
					child[v] = i;
				} else {
					if (lowValue[v] === index[v]) {
						var component = [];
						var links = [], linkCount = 0;
						for (var i = S.length - 1; i >= 0; --i) {
							var w = S[i];
							active[w] = false;
							component.push(w);
							links.push(sccLinks[w]);
							linkCount += sccLinks[w].length;
							scc[w] = components.length;
							if (w === v) {
								S.length = i;
								break;
							}
						}
						components.push(component);
						var allLinks = new Array(linkCount);
						for (var i = 0; i < links.length; i++) for (var j = 0; j < links[i].length; j++) allLinks[--linkCount] = links[i][j];
						sccAdjList.push(allLinks);
					}
					T.pop();
				}
			}
		}
		for (var i = 0; i < numVertices; ++i) if (index[i] < 0) strongConnect(i);
		var newE;
		for (var i = 0; i < sccAdjList.length; i++) {
			var e = sccAdjList[i];
			if (e.length === 0) continue;
			e.sort(function(a, b) {
				return a - b;
			});
			newE = [e[0]];
			for (var j = 1; j < e.length; j++) if (e[j] !== e[j - 1]) newE.push(e[j]);
			sccAdjList[i] = newE;
		}
		return {
			components,
			adjacencyList: sccAdjList
		};
	}
}));
// src/auditor/linked.ts
function ringsAmong(items, targetsOf) {
	const positions = new Map(items.map((item, position) => [item, position]));
	const edges = items.map((item) => [...targetsOf(item)].flatMap((target) => positions.get(target) ?? []));
	return (0, import_scc.default)(edges).components.filter((members) => members.length > 1).map((members) => members.sort((a, b) => a - b)).sort(([a = 0], [b = 0]) => a - b).map((members) => members.map((position) => items[position]));
}
function linkedGroups(items, links) {
	const neighbours = new Map(items.map((item) => [item, []]));
	for (const [a, b] of links) {
		neighbours.get(a)?.push(b);
		neighbours.get(b)?.push(a);
	}
	return ringsAmong(items, (item) => neighbours.get(item) ?? []);
}
var import_scc;
function init_linked() {
	return (init_linked = require_rolldown_runtime.__esmMin((() => {
		import_scc = require_rolldown_runtime.__toESM(require_scc(), 1);
	})))();
}
// src/auditor/cycles.ts
function resolverOf(skills) {
	const names = skills.flatMap((skill) => [skill.id, skill.alias ?? skill.id].map((name) => ({
		name: name.toLowerCase(),
		skill
	})));
	const exact = require_core.groupBy(names, ({ name }) => name);
	const short = new Map([...require_core.groupBy(names, ({ name }) => shortName(name))].map(([name, all]) => [name, new Set(all.map(({ skill }) => skill))]));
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
	return [...new Set(written.filter((name) => shortNames.has(shortName(name.toLowerCase()))))].flatMap((name) => resolve(name, skill) ?? []);
}
function callsOf(skill, resolve) {
	const calls = new Map();
	for (const invocation of require_shared.invocationsIn(passagesOf(skill))) {
		const target = resolve(invocation.name, skill);
		const known = target && calls.get(target);
		const isFirmer = !known || known.mayBePointer || known.isConditional && !invocation.mayBePointer;
		if (target && isFirmer) calls.set(target, invocation);
	}
	return calls;
}
function shortestRing(start, members, calls) {
	const reachedBy = new Map();
	const queue = [start];
	for (const caller of queue) for (const [target, invocation] of calls.get(caller) ?? []) {
		if (!members.has(target) || reachedBy.has(target)) continue;
		reachedBy.set(target, {
			caller,
			invocation
		});
		queue.push(target);
	}
	const steps = [];
	let target = start;
	for (let link = reachedBy.get(target); link; link = target === start ? void 0 : reachedBy.get(target)) {
		const { caller, invocation: { line, quote, isConditional } } = link;
		steps.push({
			id: caller.id,
			file: caller.path,
			line,
			quote: require_core.excerpt(quote, MAX_QUOTE_LENGTH$1),
			invokes: target.id,
			isConditional
		});
		target = caller;
	}
	return steps.reverse();
}
function cycleOf(steps, members) {
	const ring = steps.map(({ id }) => id);
	const shown = ring.length > MAX_NAMED_STEPS ? [...ring.slice(0, MAX_NAMED_STEPS), "…"] : ring;
	const isConditional = steps.some((step) => step.isConditional);
	const outcome = isConditional ? "Only a condition ends the loop." : "Nothing ends the loop.";
	return {
		ids: [...new Set([...ring, ...members.map(({ id }) => id)])],
		message: `Each invokes the next: ${[...shown, ring[0]].join(" → ")}. ${outcome}`,
		steps,
		isConditional
	};
}
function findCycles(skills) {
	const resolve = resolverOf(skills);
	const shortNames = new Set(skills.flatMap(({ id, alias = id }) => [id, alias].map((name) => shortName(name.toLowerCase()))));
	const suspects = ringsAmong(skills, (skill) => mentionedBy(skill, resolve, shortNames)).flat();
	const calls = new Map(suspects.map((skill) => [skill, callsOf(skill, resolve)]));
	return ringsAmong(suspects, (skill) => calls.get(skill)?.keys() ?? []).flatMap((ring) => {
		const members = new Set(ring);
		const start = ring.find((skill) => [...calls.get(skill) ?? []].some(([target, { mayBePointer }]) => members.has(target) && !mayBePointer));
		return start ? cycleOf(shortestRing(start, members, calls), ring) : [];
	});
}
var MAX_NAMED_STEPS, MAX_QUOTE_LENGTH$1;
function init_cycles() {
	return (init_cycles = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_invocations();
		require_core.init_text$1();
		init_linked();
		init_subject();
		MAX_NAMED_STEPS = 8;
		MAX_QUOTE_LENGTH$1 = 240;
	})))();
}
// src/auditor/duplicates.ts
function squeezed(text) {
	return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
function shinglesOf({ description, skill }) {
	const words = `${description} ${squeezed(bodyOf(skill.text))}`.toLowerCase().split(" ");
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
		const original = originals.find((other) => sharedPart(shingles, other.shingles) >= MIN_SHARED_TEXT && !(namesOwnPluginAlone(copy, other.copy) && namesOwnPluginAlone(other.copy, copy)));
		if (!original && originals.length < MAX_VERSIONS_COMPARED) originals.push({
			copy,
			shingles
		});
		return original ? [[original.copy, copy]] : [];
	});
}
function linksBy(copies, keyOf) {
	return [...require_core.groupBy(copies, keyOf).values()].flatMap(([first, ...rest]) => rest.map((copy) => [first, copy]));
}
function duplicateOf(copies) {
	const ids = copies.map(({ skill }) => skill.id);
	const isIdentical = copies.every(({ body, description }) => body === copies[0]?.body && description === copies[0].description);
	const relation = isIdentical ? "are copies of one skill" : "are versions of one skill, with different text";
	return {
		ids,
		paths: copies.map(({ skill }) => skill.path),
		isIdentical,
		message: `${require_core.nameSome(ids)} ${relation}.`
	};
}
function findDuplicates(skills) {
	const copies = skills.map((skill) => {
		const body = squeezed(bodyOf(skill.text));
		return {
			skill,
			name: shortName(skill.id).toLowerCase(),
			description: squeezed(skill.description),
			body: require_core.digestOf(body),
			bodyLength: body.length
		};
	});
	const described = copies.filter(({ description }) => description !== "");
	return linkedGroups(copies, [
		...linksBy(copies.filter(({ bodyLength }) => bodyLength >= MIN_TELLING_BODY_LENGTH), ({ body }) => body),
		...linksBy(described, ({ description, body }) => require_core.digestOf(`${description}\n${body}`)),
		...linksBy(described, ({ name, description }) => require_core.digestOf(`${name}\n${description}`)),
		...[...require_core.groupBy(copies, ({ name }) => name).values()].flatMap(versionLinks)
	]).map(duplicateOf);
}
var MIN_TELLING_BODY_LENGTH, MIN_SHARED_TEXT, MAX_VERSIONS_COMPARED, SHINGLE_LENGTH;
function init_duplicates() {
	return (init_duplicates = require_rolldown_runtime.__esmMin((() => {
		require_core.init_result_cache();
		require_core.init_text$1();
		init_linked();
		init_subject();
		MIN_TELLING_BODY_LENGTH = 200;
		MIN_SHARED_TEXT = .7;
		MAX_VERSIONS_COMPARED = 8;
		SHINGLE_LENGTH = 3;
	})))();
}
// src/auditor/overlap/actions.ts
function neighboursOf(action) {
	return PAIRS_BY_ACTION.get(action)?.map(([, other = ""]) => other) ?? [];
}
function isOwnVerb({ stem }) {
	return OWN_VERBS.has(stem);
}
var ACTIONS, NEIGHBOURS, PAIRS_BY_ACTION, OWN_VERBS;
function init_actions() {
	return (init_actions = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		ACTIONS = {
			creation: `create|creation|creator|write|writer|written|generate|generator|build|builder|make|maker|draft|produce|compose|craft, =author|authors|authoring|dockerize|containerize,
    scaffold|bootstrap|add|implement|develop|design|designer|draw|sketch|derive|prepare|assemble|stub, put together, spin up, come up with,
    turn … into, fill in, ^ open|file a|an, ^ package|document|fill|populate|seed|capture|define|specify|outline`,
			review: `review|reviewer|audit|auditor|check|checker|inspect|assess|assessment|evaluate|critique|scan|scanner|vet|grade|verify|validate|lint|examine|spot|detect|proofread, ^ flag, and|to flag,
    look over|through|for, go over, point out, give feedback, second opinion|pair, sanity check, find … bug|problem|issue|weakness|vulnerability|mistake|flaw`,
			debugging: `debug|debugger|diagnose|diagnosis|troubleshoot|fix|fixer|repair|investigate|resolve|patch|unbreak|stabilize|stabilise|deflake|untangle, track down, root cause,
    work|figure|find out why|what, =broken|failing|fails|misbehaves|crashes|red, not working`,
			optimisation: `optimize|optimise|optimizer|optimization|optimisation|tune|accelerate|faster|speedup|slow|slowly|sluggish|laggy|bottleneck|profiler|shrink|slim|compress|minify|smaller|reduce|lower, cut … cost|time|size|bill, make … fast|faster|smaller,
    speed up, =profile|profiling, too long|big|large|high, takes forever`,
			refactoring: "refactor|simplify|simplifier|restructure|tidy|declutter|reorganize|reorganise|neaten, make … simpler|cleaner|readable, improve … structure|readability, clean up, cleanup, ^ clean",
			editing: "edit|editor|rewrite|polish|revise|refine|reword|rephrase|tighten|proofread|tailor|improve",
			upgrade: "upgrade|bump|update|refresh|outdated|migrate, =modernize|modernise|modernization, up to date, out of date, latest|newer|newest version",
			conversion: "convert|converter|export|transform|transcode, =conversion",
			extraction: "^ =read, extract|extraction|extractor|parse|scrape|scraper|crawl|ocr|harvest|transcribe, pull out|data|text|the|structured",
			summary: "summarize|summarise|summary|summarizer|recap|digest|condense|tldr|distill|gist, boil down, key point|takeaway",
			explanation: "describe|explain|explainer|explanation|teach|understand|walkthrough|tour|orient, walk … through, plain english|words|language",
			planning: "plan|planner|roadmap|estimate|prioritize|prioritise|decompose|breakdown|brainstorm, break … down|into, split … work|task|step",
			search: "search|lookup|research|discover|locate, look up|into, ^ collect",
			setup: "setup|configure|configuration|install|initialize|provision|wire, =integrate|integrating, set up",
			deployment: "deploy|ship|publish|rollout|promote, roll out, go live",
			removal: "delete|remove|prune|purge|uninstall|strip|eliminate, free up, get rid",
			running: "^ run|execute|start, execute … plan|task, carry out",
			reply: "reply|respond|address",
			translation: "translate|translator, =localize|localise|localizes|localises|localizer",
			analysis: "analyze|analyse|analysis|analyzer|explore|measure|compare|reconcile|insight, dig through|into",
			monitoring: "monitor|watch|track|alert",
			triage: "triage|label|categorize|categorise|classify|sort, =organize|organise|organizes|organizer|organizing, assign … severity|priority|owner",
			backup: "backup, back up, ^ dump",
			rollback: "rollback|revert|undo|restore|recover, roll back"
		};
		NEIGHBOURS = [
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
		PAIRS_BY_ACTION = require_core.groupBy(NEIGHBOURS.flatMap((pair) => [pair, pair.toReversed()]), ([action]) => action);
		OWN_VERBS = require_shared.stemSet(`merge split join combine sign rotate screen resize crop rename move copy sync upload download send
  post schedule book encrypt decrypt redact archive import mock count calculate compute
  forecast format sort filter rank score stamp watermark coordinate assign approve close cancel refund pay order bisect
  cherry rebase squash tag label link notify share print render play list fetch bundle cache
  trim cut fill complete renew benchmark train quantize index embed anonymize obfuscate transfer clone fork reset restart stop scale negotiate unsubscribe`);
	})))();
}
// src/auditor/overlap/cues.ts
function impliedJobs(stems, namesJob) {
	const counts = new Map();
	for (const stem of new Set(stems)) for (const term of JOBS_BY_CUE.get(stem) ?? []) counts.set(term, (counts.get(term) ?? 0) + 1);
	const needed = Math.max(namesJob || stems.length > SHORT_DESCRIPTION ? MIN_CUES : 2, stems.length / MAX_WORDS_A_CUE, ...counts.values());
	const likeliest = [...counts].filter(([, count]) => count >= needed).map(([term]) => term);
	return needed < MIN_CUES && likeliest.length > 1 ? [] : likeliest;
}
var JOBS, JOBS_BY_CUE, MIN_CUES, SHORT_DESCRIPTION, MAX_WORDS_A_CUE;
function init_cues() {
	return (init_cues = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		JOBS = Object.entries({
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
		}).map(([job, cues]) => ({
			term: `#${job}`,
			cues: require_shared.stemSet(cues)
		}));
		JOBS_BY_CUE = new Map();
		for (const { term, cues } of JOBS) for (const cue of cues) JOBS_BY_CUE.set(cue, [...JOBS_BY_CUE.get(cue) ?? [], term]);
		MIN_CUES = 3;
		SHORT_DESCRIPTION = 24;
		MAX_WORDS_A_CUE = 8;
	})))();
}
// src/auditor/overlap/narrow-jobs.ts
var NARROW_JOBS;
function init_narrow_jobs() {
	return (init_narrow_jobs = require_rolldown_runtime.__esmMin((() => {
		NARROW_JOBS = {
			"finding a regression": "bisect|bisector, commit|change that? introduce|broke|cause, which commit|change",
			"cherry-picks": "backport, cherry pick, port … fix … branch",
			"ignore files": "gitignore|dockerignore, ignore file|rule|pattern",
			renaming: "rename … function|variable|symbol|identifier|class|method, identifier|symbol name",
			"TODO comments": "=todos|fixme|fixmes, todo comment|marker|note",
			concurrency: "deadlock|concurrency, race condition, data race, thread safe|safety, thread … hang, shared state",
			"generated types": "typegen, type|interface from … json|schema|response|payload|openapi, json|response|payload … =types|interfaces",
			"duplicated code": "duplicate|duplicated|repeated code|logic, copy paste|pasted, code clone|duplication",
			"import order": "sort|organize|organise|order|tidy … =imports, import order, circular import|dependency",
			"input validation": "validate|sanitize|sanitise … input|payload, input|request|form validation",
			benchmarks: "microbenchmark, write|run|add a? benchmark, benchmark suite|harness",
			stories: "storybook, stories file",
			"component conversion": "class component … hook|function",
			"rate limiting": "throttle|throttling, rate limit|limiter, too many request, request|client quota",
			"mock servers": "mock|fake|stub server|api|endpoint|backend|service, wiremock|msw",
			pagination: "pagination|paginate, infinite scroll",
			retries: "backoff, retry logic|policy|failed, circuit breaker",
			CORS: "cors, cross origin",
			payments: "checkout flow|page|session, subscription billing, accept|take|process payment, payment integration|flow|processing",
			"push notifications": "push notification, apns|fcm",
			"file uploads": "file|image upload, presigned",
			"full-text search": "full text search, search index|box|feature",
			certificates: "tls|ssl|certbot|letsencrypt, =cert|certs, https certificate",
			backups: "backup, back up, dump … database, database dump|snapshot, disaster recovery",
			"disk space": "disk space|usage, disk|drive is? full, free … space, large file … delete",
			DNS: "dns|nameserver|cname, domain record",
			"reverse proxies": "nginx|caddy|traefik|haproxy, reverse proxy",
			rollbacks: "rollback, roll back, revert|undo … deploy|deployment|release, previous|last good? release|deployment",
			runbooks: "runbook, operational procedure|playbook, on call guide|playbook",
			dashboards: "grafana dashboard, metric|monitoring dashboard",
			"busy ports": "eaddrinuse, port … in use, free|kill … port, listen on a? port",
			"image size": "compress|shrink|resize|optimize|optimise … image|picture|photo|png|jpeg, image|picture|photo smaller, image compression|optimization|optimisation, webp|avif",
			"alt text": "alt text|attribute|tag, description for|of image|picture, describe image|picture",
			"broken links": "broken|dead link|url, link check|checker|rot, url|link … 404",
			icons: "favicon, app icon, icon set",
			"form filling": "fill|complete … form, form field|filler|filling, fillable",
			"text recognition": "ocr, text from … image|scan|photo|screenshot, scanned document|page",
			"speech synthesis": "tts|voiceover|narration, text to speech, read aloud",
			"press releases": "press release, media announcement|statement, journalist",
			"privacy policies": "privacy policy|notice|statement",
			FAQs: "faq|faqs, frequently asked, help center|centre article, knowledge base article",
			tutorials: "tutorial, how to guide|article, getting started guide",
			"product descriptions": "product description|listing|copy",
			citations: "bibliography|bibtex, reference list, format … citation|reference, citation style",
			lessons: "syllabus|curriculum, lesson plan, course outline",
			speeches: "toast|eulogy, write|draft a? speech, wedding|keynote speech",
			summaries: "tldr, summarize|summarise|condense … text|article|document|report|page, short|shorter version, wall of text",
			"simple explanations": "eli5|analogy|tutor|layperson, explain|teach … concept|topic",
			goals: "okr|okrs, key result, quarterly goal|objective",
			retrospectives: "retro, sprint|team|agile retrospective|review, went well",
			"sprint planning": "sprint plan|planning|capacity|goal, plan … sprint|iteration",
			roadmaps: "product|quarterly|feature roadmap, prioritize|prioritise|rank … feature|initiative",
			appraisals: "appraisal, =performance =review|reviews for|cycle, employee|annual|self evaluation|review|assessment, direct report",
			agendas: "agenda, prepare|prep … meeting, talking point",
			personas: "=persona|personas, target customer|audience, customer segment, ideal customer",
			naming: "name for … product|company|startup|app|project, what to call, brand|company|domain name, suggest|brainstorm … =names",
			pricing: "pricing strategy|tier|plan|model, what to charge, set … price",
			"market size": "tam, market size|sizing|opportunity, addressable market",
			experiments: "a b test|experiment, split test, statistical significance",
			surveys: "questionnaire, survey question|design, design|write|create a? survey",
			proposals: "rfp, grant|client|project|sales proposal, grant application, statement of work",
			"candidate screening": "screen|rank|shortlist … candidate|applicant",
			timesheets: "timesheet, time tracking|entry, log … hour, billable",
			taxes: "tax return|filing|deduction|form, =taxes"
		};
	})))();
}
// src/auditor/overlap/kinds.ts
function terms(labels) {
	return new Set(labels.split(/,\s+/).map((label) => `#${label}`));
}
function isJob(term) {
	return term.startsWith("#") && !FIELDS.has(term);
}
function isTask(term) {
	return TASKS.has(term) || Object.hasOwn(NARROW_JOBS, term.slice(1));
}
var FIELDS, TASKS;
function init_kinds() {
	return (init_kinds = require_rolldown_runtime.__esmMin((() => {
		init_narrow_jobs();
		FIELDS = terms(`tests, performance, security, documentation, APIs, databases, containers, Kubernetes, monitoring, user interfaces,
  components, language models, machine learning, MCP servers, code changes, images, email, deployments, handoffs, git hooks`);
		TASKS = terms(`code review, pull request descriptions, review comments, merge conflicts, worktrees, bugs,
  test-driven development, flaky tests, load tests, test data, code quality, dead code, linting, doc comments,
  the codebase, page speed, bundle size, memory leaks, threat models, accessibility, localisation, schema migrations,
  data cleaning, data analysis, web scraping, cloud costs, postmortems, development setup, code explanations,
  stale branches, git recovery, build errors, vulnerable dependencies, responsive layout, transcription, status updates,
  prose, machine-sounding prose, competitors, web research, flashcards, travel, meals, workouts, cover letters,
  decision records, regular expressions, expenses, release notes, charts`);
	})))();
}
// src/auditor/overlap/objects.ts
var OBJECTS;
function init_objects() {
	return (init_objects = require_rolldown_runtime.__esmMin((() => {
		OBJECTS = {
			commits: `
    =commit|committing, commit message, git commit, conventional commit, staged change|diff|file|work,
    check this|it in, work|change in|to git`,
			"code changes": "pr|mr|diff|patchset|changeset, pull|merge request, code change, my|your branch|changes",
			"code review": `
    code review|reviewer, review a|the|my|this|your? code|pr|diff|branch|change, review a|the|my? pull|merge request,
    pr review|reviewer, feedback on code, look over my branch|code|change, critique … diff|code, critique … change,
    review … my|your code|change`,
			"pull request descriptions": `
    pr|mr description|body|summary|title|writer, pull|merge request description|body|summary|title,
    title and description|body, open|create|raise|submit a|the? new? pr,
    open|create|raise|submit a|the? new? pull|merge request, describe … pr`,
			"review comments": "review|reviewer|pr comment|feedback|thread, requested change, receive|receiving code? review|feedback",
			"merge conflicts": "merge|rebase|git conflict, conflict marker, conflicted, conflicting file|change|hunk|edit, resolve … conflict",
			"release notes": "changelog, change log, release note, what is? new, what changed",
			releases: `
    release|semver, version bump|number, bump the? version, new version, semantic version, cut a? release, git tag,
    tag and publish`,
			"git hooks": "pre commit hook?, git hook, husky",
			worktrees: "worktree, isolated workspace",
			issues: `
    =ticket|tickets|backlog, github|new|incoming|open|jira|linear issue, issue tracker, bug report, file an? issue,
    triage … issue`,
			bugs: `
    bug|debug|debugger|crash|traceback|stacktrace|defect|misbehave|exception, stack trace, root cause,
    unexpected behavior|behaviour, error message, =errors|broken, not working`,
			tests: "test|tester|testgen, test suite|case, =specs",
			"unit tests": "unit test, test coverage, =coverage|untested, write|add|generate missing? test",
			"test-driven development": "tdd, test driven development?, test first, red green refactor?, failing test first",
			"browser tests": "e2e|playwright|cypress|selenium, end to end test|browser, browser test, user flow|journey",
			"flaky tests": `
    flaky|flake|flakiness|deflake|intermittent|intermittently|nondeterministic, fail randomly|sometimes, at random,
    pass … retry|rerun, unreliable|unstable test`,
			"load tests": "load|stress test, k6|locust|jmeter, under load|traffic, concurrent user",
			"test data": `
    seed|fake|mock|sample|dummy|test|synthetic data|record|row, fixture|faker, seed … database, seeder,
    sample user|order|customer, fake user|customer, populate … database|table`,
			"code quality": `
    refactor|readability|maintainability|readable|messy|tangled|convoluted|simpler, simplify code, code smell|quality,
    clean up? code, technical|tech debt, easier to read, duplication|complexity, clean this up`,
			"dead code": `
    dead|unused|unreachable|unreferenced code|export|function|import|file, nothing import|call|use|reference,
    never called|used`,
			linting: "lint|linter|eslint|prettier|formatter|ruff, code style|format, style violation",
			types: `
    type error|hint|annotation|check|safety, mypy|pyright|tsc|typecheck, typescript|compiler|compile|typing error,
    type checker`,
			dependencies: `
    dependency|deps, outdated|npm|stale package|library, third party package|library, package version,
    =packages|libraries, latest|newer version`,
			"doc comments": "docstring|jsdoc|tsdoc|javadoc|rustdoc, doc|documentation|inline|code comment, document … function|method|class",
			documentation: "=documentation|docs, =document|documents the|a|this? module|project|code",
			READMEs: "readme, quick start",
			"the codebase": `
    unfamiliar|new|existing codebase|repo|repository|code, codebase tour|overview|onboarding|structure,
    new to the|a|this, how … codebase|repo|project is|works, newcomer,
    understand|explain|map this|the|a repository|repo|codebase`,
			"regular expressions": "regex|regexp, regular expression",
			"shell scripts": "shell|bash script",
			performance: `
    performance|perf|latency|slow|slowly|sluggish|faster|speedup|bottleneck, speed up, too long, hot spot|path,
    hotspot|profiler|profiling, make it? fast`,
			"page speed": "core web vital, lighthouse|lcp|pagespeed, page|site speed|load, load time|faster|slowly, web performance",
			"bundle size": "bundle size|analysis|analyzer, javascript|js|webpack bundle, tree shake, code split",
			"memory leaks": "memory leak|usage|growth, heap|oom|ram, out of memory, leak memory, more|much memory, memory … grow|climb|rise",
			security: "security|secure|vulnerability|vuln|owasp|exploit|exploitable|cve|insecure|appsec|harden, xss|csrf, sql? injection",
			"penetration tests": "pentest, penetration test, ethical hack, red team",
			"threat models": "threat model, stride, attack tree|surface",
			secrets: "secret|credential, api key, leaked token|key|password",
			authentication: "auth|authentication|authn|login|oauth|oauth2|sso|jwt|oidc, sign|log in",
			accessibility: "=accessibility|accessible|a11y|wcag|aria, screen reader, assistive technology",
			localisation: `
    i18n|l10n|translation|multilingual,
    =localization|localisation|localize|localise|localizer|internationalization|locale|locales,
    other|another language, translate`,
			APIs: "api|endpoint|rest|restful, http route|handler, route handler",
			"API documentation": "openapi|swagger, api doc|docs|documentation|reference|spec, document … endpoint|api",
			databases: "database|db|sql|postgres|postgresql|mysql|sqlite",
			queries: "query, sql|select statement, execution|explain|query plan",
			schemas: "schema|erd, data model, table and column|relationship, entity relationship",
			"schema migrations": `
    schema|database|db|sql migration|change, migration file|script, alter table, add|rename|drop a? column,
    generate|write|create a? migration`,
			"data pipelines": "etl|elt, data pipeline|engineering|engineer|warehouse",
			"data cleaning": `
    clean|messy|dirty|tidy … data|csv|dataset|spreadsheet, dedupe|deduplicate, missing value,
    duplicate|repeated row|record, blank|empty cell, csv|data|dataset is? clean|cleaner|tidy|dirty|messy`,
			"data analysis": "eda, data analysis|exploration, exploratory, analyze|analyse|explore … data|dataset|csv, summary statistic",
			charts: `
    chart|plot|histogram, =graphs, kind|type of graph, bar|line graph, data visualization|visualisation,
    visualize|visualise … data|number|result`,
			spreadsheets: "spreadsheet|excel|xlsx|xls|workbook, google sheet",
			"web scraping": "scrape|scraper|crawl|crawler, data|price|listing|content … from|off … website|site|page",
			"code explanations": `
    explain … code|function|snippet, code walkthrough|explanation|explainer, line by line, how does this work,
    what … code does`,
			"stale branches": "stale|merged|old|dead branch, prune|delete|clean … branch, branch cleanup",
			"git recovery": "reflog, undo … commit|git|rebase|merge, lost commit|work",
			"git history": "squash|fixup, interactive rebase, rewrite|clean|tidy … history, commit history",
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
			"designs as code": "figma|mockup|wireframe, screenshot … code|html|component, design to|into code",
			"colour schemes": "palette, color|colour scheme|theme, dark mode|theme",
			estimates: "story point, effort estimate, how long … take, estimate … effort|work|task",
			webhooks: "webhook",
			containers: "docker|dockerfile|dockerize|dockerise|containerize|containerise, =container|containers",
			"container images": "dockerfile, =dockerize|dockerise|containerize|containerise, container|docker image",
			Kubernetes: "kubernetes|k8s|kubectl|pod|crashloopbackoff",
			CI: `
    ci, ci cd, continuous integration, github action, pr|failing|failed check, build|deployment pipeline, pipeline is,
    red build|pipeline, job log, workflow run, failing|broken|red pipeline|job|workflow`,
			deployments: "deploy|deployment|rollout, ship|push|release … production|prod|staging|live, go live",
			"infrastructure as code": "terraform|opentofu|iac|pulumi, infrastructure as code",
			"cloud costs": "cloud|aws|azure|gcp cost|bill|spend, finops, idle resource, cost optimization|saving",
			monitoring: "monitoring|observability|telemetry|alerting",
			logs: "=logs|logfile, log file|line|output|analysis",
			incidents: "incident|outage|downtime, on call",
			postmortems: `
    postmortem|rca, post mortem|incident, incident|outage report|review|retrospective|writeup,
    after an? outage|incident, blameless`,
			"project scaffolding": "boilerplate|skeleton, starter kit|template|project, new project|repo|repository|app, project template|scaffold",
			"development setup": `
    dev|development|local environment|setup|machine, fresh clone|checkout, run locally,
    start|run on this|my|your machine, after cloning, prerequisite`,
			"browser automation": "browser automation|test|interaction, playwright|puppeteer|devtools, headless browser",
			"user interfaces": "ui|frontend, front end, user|web interface",
			components: "component|widget",
			"landing pages": "landing|marketing|sales|home page, homepage|landingpage, marketing site|website, one page site|website",
			animation: "animation|animate|motion",
			diagrams: "diagram|flowchart|mermaid|uml|plantuml, flow chart, boxes and arrows",
			images: "image|picture|photo|illustration|artwork|png|jpeg|jpg",
			video: "video|clip|footage|mp4",
			transcription: "transcribe, =transcription, speech to text, audio|recording to|into text, speech … to text",
			PDFs: "pdf",
			"Word documents": "docx, word document|doc|file",
			slides: "slide|deck|powerpoint|pptx|keynote, =presentation|presentations, slide deck",
			meetings: "meeting|minutes, call recording|transcript|note, action item, sales|customer|zoom|team call",
			"status updates": `
    standup, stand up, daily scrum|check, morning checkin|check, status|daily|weekly|progress update|report,
    yesterday, daily|weekly summary|recap`,
			email: "email|inbox|gmail|mail|mailbox, e mail",
			articles: "blog|article|essay, blog post, long form",
			"social posts": "tweet|linkedin|twitter|instagram, social media|post|content|network",
			prose: "prose|grammar|spelling|typo|proofread|copyedit|punctuation|wording|concision|conciseness|wordy, copy edit",
			"machine-sounding prose": "humanize|humanizer, ai ism|tell|writing|sounding|slop, machine generated, sound … human|robotic",
			"marketing copy": "copywriting|tagline, marketing|ad|sales copy",
			SEO: "seo|serp, search engine|ranking, meta tag|description, rank … google, organic traffic",
			résumés: "cv|résumé, =resumes, a|my|your|their|the|tailor =resume, curriculum vitae",
			invoices: "invoice, bill a|the? client|customer",
			expenses: "expense|reimbursement|reimburse",
			contracts: `
    nda, legal contract|agreement|document, contract review|clause, clause, msa|agreement, review a|the? contract,
    terms of service`,
			competitors: "competitor|rival, competitive analysis|landscape|intelligence|research",
			"web research": "web search|research, search the? web|internet|online, deep research, cited|citation, multiple source",
			flashcards: "flashcard|anki, flash card, spaced repetition",
			travel: "trip|itinerary|travel|vacation|holiday",
			meals: "meal|dinner|grocery|cook|ingredient|fridge|pantry",
			calendars: "calendar|availability, time|free slot, schedule a? meeting|call",
			"cover letters": "cover|motivation|application letter",
			"job interviews": "interview question|prep|preparation|practice, mock|job interview",
			"job postings": "job posting|ad|advert|listing, write … job description",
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
			"file tidying": "download folder, organize|organise|sort|tidy … file|folder, duplicate file",
			specifications: "prd|spec|specification, product requirement document?, =requirements, acceptance criteria, user story",
			"implementation plans": "implementation plan|step, task breakdown|list, break … task|step, step by step plan, ordered step|task",
			ideas: "brainstorm|ideate|ideation|idea",
			"decision records": `
    adr|adrs, architecture|architectural? decision record, architecture|architectural|design|technical decision,
    decision log|record, technical|design choice, document … decision`,
			handoffs: "handoff|handover, hand off|over",
			prompts: "=prompt|prompts|prompting, prompt engineering|engineer, system prompt",
			RAG: "rag, retrieval augmented generation?",
			"language models": "llm, large? language model",
			"machine learning": "ml|mlops, machine|deep learning",
			"skill authoring": `
    create|write|author|build|edit|improve a|an? new|existing? agent|claude? code? skill,
    skill creator|creation|development|writer|authoring, skill md, new skill`,
			"instruction files": "claude|agents md",
			"MCP servers": "mcp server?, model context protocol server?"
		};
	})))();
}
// src/auditor/overlap/platforms.ts
function each(names) {
	return Object.fromEntries(names.split(/\s+/).map((name) => [name, `=${name.toLowerCase().replaceAll("-", " ")}`]));
}
var PLATFORMS;
function init_platforms() {
	return (init_platforms = require_rolldown_runtime.__esmMin((() => {
		PLATFORMS = {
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
				...each("MySQL SQLite Redis Oracle DynamoDB Cassandra Snowflake BigQuery ClickHouse Elasticsearch Pinecone Qdrant Weaviate Chroma Milvus FAISS")
			},
			forge: each("GitHub GitLab Bitbucket Jenkins CircleCI Buildkite Gitea"),
			tracker: each("Jira Linear Asana Trello ClickUp Notion Confluence Obsidian"),
			messenger: {
				...each("Slack Discord Telegram iMessage WhatsApp WeChat Gmail Outlook"),
				Teams: "microsoft|ms teams"
			},
			network: {
				X: "twitter|tweet",
				...each("LinkedIn Instagram TikTok YouTube Reddit Facebook Weibo Bluesky Mastodon")
			},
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
			protocol: {
				REST: "=rest|restful",
				...each("GraphQL gRPC SOAP")
			},
			"test level": {
				unit: "unit test",
				"end-to-end": "e2e, end to end test|browser",
				load: "load|stress test",
				integration: "integration test"
			},
			regulation: {
				...each("GDPR HIPAA PCI CCPA"),
				"SOC 2": "soc2, soc 2"
			},
			"human language": each("Spanish French German Japanese Chinese Korean Portuguese Italian")
		};
	})))();
}
// src/auditor/overlap/referrals.ts
function claimedAndExcluded(description) {
	const parts = {
		claimed: [],
		excluded: []
	};
	for (const { text } of require_shared.sentencesOf({
		text: description,
		line: 1
	})) {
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
	return new Set([...names(description, true), ...names(excluded, false)].map((name) => shortName(name.toLowerCase())));
}
var EXCLUSION, REFERRAL, NAME_LIKE, COMPOUND;
function init_referrals() {
	return (init_referrals = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_outline();
		init_subject();
		EXCLUSION = /\b(?:not (?:for|when|to be used|intended|meant|a\b)|(?:do not|don['’]t|never) (?:use|trigger|invoke)|does not|doesn['’]t|skip (?:when|for|if)|rather than|instead of|excludes?|that is not)\b/i;
		REFERRAL = /^(?:for|if|once|while|when)\b[^.]{1,200}\b(?:use|see|prefer|try)\b|\b(?:use|see|prefer)\b[^.]{1,80}\binstead\b/i;
		NAME_LIKE = /\b(?:use|see|prefer|try|via|is|after|before|to|with|by|from|than) (?:the )?[`/]{0,2}([a-z\d][a-z\d:_-]{1,80})(`| skill| instead)?|([a-z\d]{1,40}(?:[-:][a-z\d]{1,40}){1,6})/gi;
		COMPOUND = /\b[a-z\d]{1,40}(?:-[a-z\d]{1,40}){1,6}/g;
	})))();
}
// src/auditor/overlap/salience.ts
function isFiller({ text, stem }) {
	return require_shared.FUNCTION_WORDS.has(text) || FILLER.has(stem);
}
function saliencesOf(words, isOpening) {
	const first = Math.max(0, words.findIndex((word) => !isFiller(word)));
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
var SALIENCE, HEAD_LENGTH, QUALIFYING, FILLER;
function init_salience() {
	return (init_salience = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		SALIENCE = {
			name: 1.5,
			core: 1.3,
			head: .8,
			rest: .5,
			aside: .2
		};
		HEAD_LENGTH = 14;
		QUALIFYING = require_shared.wordSet("with using by from that so such including without based like which and");
		FILLER = require_shared.stemSet(`use user skill ask want need help say mention request trigger invoke include cover provide support guide guidance
  expert expertise specialist specialize master comprehensive complete best practice pattern principle advanced modern senior pro
  production ready professional toolkit tool assistant helper work task based new existing current specific proactively
  automatically claude get give take let thing something anything someone way like well good great clear high quality
  effective robust proper simple quick full real world class fundamental strategy technique approach methodology wizard
  engineer reach phrase keyword example step end multiple various given relevant related follow ensure enable handle involve require
  suggest recommend tell pick right kind paste keep return propose whole entire bot finder`);
	})))();
}
// src/auditor/overlap/synonyms.ts
var SAME_WORD;
function init_synonyms() {
	return (init_synonyms = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		SAME_WORD = require_shared.synonyms([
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
	})))();
}
// src/auditor/overlap/profile.ts
function addTo(weights, key, amount) {
	weights.set(key, Math.min(MAX_SALIENCE, (weights.get(key) ?? 0) + amount));
}
function covers(matches, at) {
	return matches.some(({ start, end }) => at === start || at > start && at < end && end - start <= 3);
}
function termsIn(words, spellings) {
	const named = findObjects(words).filter(({ start }) => !/^(pre|receiving|helm)$/.test(words[start - 1]?.text ?? ""));
	const narrow = named.filter(({ meaning, start, end }) => Object.hasOwn(NARROW_JOBS, meaning) && end - start === 2);
	const objects = named.filter((match) => match.end - match.start > 1 || !narrow.some(({ start, end }) => match.start >= start && match.start < end));
	const actions = findActions(words).filter(({ start, end }) => end - start <= 2);
	const known = new Map(objects.map(({ meaning, start }) => [`${meaning}\n${start}`, [`#${meaning}`, start]]));
	const others = words.flatMap((word, at) => {
		if (isFiller(word) || /^[\d.]+$|^.$/.test(word.text) || covers(objects, at) || covers(actions, at)) return [];
		const term = SAME_WORD.get(word.stem) ?? word.stem;
		if (!spellings.has(term)) spellings.set(term, word.text);
		return [[term, at]];
	});
	return [...known.values(), ...others];
}
function profileOf(skill) {
	const description = skill.description.slice(0, MAX_DESCRIPTION_LENGTH);
	const { claimed, excluded } = claimedAndExcluded(description);
	const name = shortName(skill.id).slice(0, MAX_DESCRIPTION_LENGTH).toLowerCase();
	const profile = {
		skill,
		terms: new Map(),
		headTerms: new Map(),
		nameTerms: new Map(),
		coreTerms: new Set(),
		actions: new Map(),
		limitedTo: new Map(),
		platforms: new Set(),
		stems: [],
		spellings: new Map(),
		compounds: new Set(description.match(COMPOUND)),
		referrals: referralsIn(description, excluded.join(" ")),
		excluded: new Map(termsIn(require_shared.wordsOf(excluded.join(" ")), new Map()).map(([term]) => [term, 1]))
	};
	function readOwnVerb(words) {
		const [verb, next] = words;
		if (!verb || !next || next.isJoined || !isOwnVerb(verb) || findActions(words)[0]?.start === 0) return;
		profile.leadAction = verb.stem;
		addTo(profile.actions, verb.stem, OPENING_VERB_BONUS);
	}
	function read(words, salienceAt) {
		for (const [term, at] of termsIn(words, profile.spellings)) {
			const salience = salienceAt(at) === SALIENCE.name && !term.startsWith("#") && !profile.terms.has(term) ? SALIENCE.rest : salienceAt(at);
			addTo(profile.terms, term, salience);
			if (salience >= SALIENCE.head) addTo(profile.headTerms, term, salience);
			if (salience >= SALIENCE.core) profile.coreTerms.add(term);
			if (salience === SALIENCE.name) profile.nameTerms.set(term, 1);
		}
		for (const { meaning, start } of findActions(words)) {
			profile.leadAction ??= salienceAt(start) >= SALIENCE.head ? meaning : void 0;
			const isFanciful = salienceAt(start) === SALIENCE.name && profile.leadAction !== meaning && !profile.actions.has(meaning);
			addTo(profile.actions, meaning, isFanciful ? SALIENCE.aside : salienceAt(start) * (start === 0 ? OPENING_VERB_BONUS : 1));
		}
		for (const { meaning: { family, member }, start } of findPlatforms(words)) {
			profile.platforms.add(member);
			if (salienceAt(start) >= SALIENCE.head) profile.limitedTo.set(family, (profile.limitedTo.get(family) ?? new Set()).add(member));
		}
	}
	for (const [index, sentence] of claimed.entries()) {
		const words = require_shared.wordsOf(sentence);
		const saliences = saliencesOf(words, index === 0);
		if (index === 0) readOwnVerb(words);
		read(words, (at) => saliences[at] ?? 0);
		profile.stems.push(...words.map(({ stem }) => stem));
	}
	const namesJob = [...profile.headTerms.keys()].some(isJob);
	for (const term of impliedJobs([...profile.stems, ...require_shared.wordsOf(name).map(({ stem }) => stem)], namesJob)) {
		addTo(profile.terms, term, SALIENCE.core);
		addTo(profile.headTerms, term, SALIENCE.core);
	}
	read(require_shared.wordsOf(name), () => SALIENCE.name);
	return profile;
}
var MAX_DESCRIPTION_LENGTH, OPENING_VERB_BONUS, MAX_SALIENCE, findActions, findObjects, findPlatforms;
function init_profile() {
	return (init_profile = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_phrases();
		require_shared.init_words$1();
		init_subject();
		init_actions();
		init_cues();
		init_kinds();
		init_narrow_jobs();
		init_objects();
		init_platforms();
		init_referrals();
		init_salience();
		init_synonyms();
		MAX_DESCRIPTION_LENGTH = 1536;
		OPENING_VERB_BONUS = 1.5;
		MAX_SALIENCE = 3;
		findActions = require_shared.phraseFinder(Object.entries(ACTIONS), { splitsCompounds: true });
		findObjects = require_shared.phraseFinder(Object.entries({
			...OBJECTS,
			...NARROW_JOBS
		}), { splitsCompounds: true });
		findPlatforms = require_shared.phraseFinder(Object.entries(PLATFORMS).flatMap(([family, members]) => Object.entries(members).map(([member, phrases]) => [{
			family,
			member
		}, phrases])), { splitsCompounds: true });
	})))();
}
// src/auditor/overlap/runs.ts
function runsOf(words, length) {
	return words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(" ").toLowerCase());
}
function outsideSharedRuns(words, others, length) {
	const shared = new Set(runsOf(others, length));
	const isShared = new Uint8Array(words.length);
	for (const [at, run] of runsOf(words, length).entries()) if (shared.has(run)) isShared.fill(1, at, at + length);
	return words.filter((_, at) => !isShared[at]);
}
// src/auditor/overlap/boilerplate.ts
function withoutBoilerplate(a, b) {
	if (shortName(a.id) === shortName(b.id)) return void 0;
	const [first = [], second = []] = [a, b].map(({ description }) => description.slice(0, MAX_DESCRIPTION_LENGTH).split(/\s+/));
	const [ownFirst, ownSecond] = [outsideSharedRuns(first, second, RUN_LENGTH$1), outsideSharedRuns(second, first, RUN_LENGTH$1)];
	if (ownFirst.length === first.length || Math.min(ownFirst.length, ownSecond.length) < MIN_OWN_WORDS) return void 0;
	return [{
		...a,
		description: ownFirst.join(" ")
	}, {
		...b,
		description: ownSecond.join(" ")
	}];
}
var RUN_LENGTH$1, MIN_OWN_WORDS;
function init_boilerplate() {
	return (init_boilerplate = require_rolldown_runtime.__esmMin((() => {
		init_subject();
		init_profile();
		RUN_LENGTH$1 = 7;
		MIN_OWN_WORDS = 2;
	})))();
}
// src/auditor/overlap/candidates.ts
function strongestTerms({ all }) {
	return [...all].sort(([, a], [, b]) => b - a).slice(0, INDEXED_TERMS);
}
function* candidatePairs(skills) {
	const index = new Map();
	const most = Math.max(MIN_CANDIDATES, Math.min(MAX_CANDIDATES, Math.floor(PAIR_BUDGET / skills.length)));
	for (const skill of skills) {
		const likeness = new Map();
		for (const [term, weight] of strongestTerms(skill)) {
			const earlier = index.get(term) ?? [];
			for (const other of earlier.slice(-40)) likeness.set(other.skill, (likeness.get(other.skill) ?? 0) + weight * other.weight);
			earlier.push({
				skill,
				weight
			});
			index.set(term, earlier);
		}
		const likeliest = [...likeness].filter(([, amount]) => amount >= MIN_LIKENESS).sort(([, a], [, b]) => b - a);
		for (const [other] of likeliest.slice(0, most)) yield [other, skill];
	}
}
var INDEXED_TERMS, MAX_CANDIDATES, MIN_CANDIDATES, PAIR_BUDGET, MIN_LIKENESS;
function init_candidates() {
	return (init_candidates = require_rolldown_runtime.__esmMin((() => {
		INDEXED_TERMS = 6;
		MAX_CANDIDATES = 12;
		MIN_CANDIDATES = 3;
		PAIR_BUDGET = 24e3;
		MIN_LIKENESS = .05;
	})))();
}
// src/auditor/overlap/distinctions.ts
function defersTo(one, other) {
	const name = shortName(other.skill.id).toLowerCase();
	const own = shortName(one.skill.id).toLowerCase();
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
		return [...one.nameTerms.keys()].some((term) => !other.terms.has(term) && (one.terms.get(term) ?? 0) > SALIENCE.name) && outsideSharedRuns(one.stems, other.stems, RUN_LENGTH).length <= one.stems.length * .55;
	};
	return fills(a, b) && fills(b, a);
}
function endsOf({ stems, actions, skill }) {
	const converts = CONVERTING.some((action) => actions.has(action)) || /-to-|2[a-z]/.test(skill.id);
	const at = stems.findIndex((stem, index) => index > 1 && DIRECTIONS.has(stem));
	if (!converts || at < 0) return void 0;
	const content = (part) => new Set(part.filter((stem) => !/^(a|an|the|file|document|and|or|use|when|from)$/.test(stem)));
	return {
		from: content(stems.slice(Math.max(1, at - 4), at)),
		to: content(stems.slice(at + 1, at + 4))
	};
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
var RUN_LENGTH, DIRECTIONS, CONVERTING;
function init_distinctions() {
	return (init_distinctions = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_words$1();
		init_subject();
		init_salience();
		RUN_LENGTH = 4;
		DIRECTIONS = require_shared.stemSet("to into");
		CONVERTING = [
			"conversion",
			"translation",
			"upgrade"
		];
	})))();
}
// src/auditor/overlap/fitted.json
var weights, termsByRarity;
function init_fitted() {
	return (init_fitted = require_rolldown_runtime.__esmMin((() => {
		weights = {
			"bias": -5.43,
			"terms": 2.21,
			"focus": 1.76,
			"task": 1,
			"leastName": .75,
			"sameName": .96,
			"otherLeadAtLength": 1.12,
			"mostHead": 2.56,
			"sameJob": 1.97,
			"length": -1.25,
			"otherAction": .06,
			"otherLead": -2.13,
			"oneOtherLead": -1.63,
			"namedApart": -1.55,
			"sharedRarity": 1.91,
			"onePlatform": -.89
		};
		termsByRarity = {
			"1.5": "afterward,alireza,alirezarezvani,alphanumer,among,anyway,behav,benefici,besid,briefli,caution,chase,clearer,condens,don,easiest,eng,forev,freeli,gg,heavili,includesubdomain,januari,jeffallan,lens,malform,mere,orchestra,patel,primarili,prone,rezvani,sacrif,slowest,somewher,spawner,sweet,threadpoolexecutor,understood,unintend,unnecessarili,unpredict,upcom,varieti,versa,viabl,vibeship,vice,zebbern",
			"2.0": "#APIs,#performance,#tests,abl,accident,accord,acronym,adequaci,adjac,ahead,alongsid,anticip,anyon,anytim,apolog,appeal,application,appreci,artifici,backpressur,battl,beyond,biggest,breadth,brittl,broke,burden,came,centric,chanc,cheaper,chose,circleci,code,collid,complement,conflat,contextu,convey,creep,decoupl,decreas,defeat,descend,disappear,domin,easier,elsewher,ephemer,especi,european,ever,everywher,explanatori,fight,footprint,forget,foster,francisco,friday,geographi,glanc,gone,googleapi,guardian,happi,harder,heap,heard,held,hesit,huge,ide,imposs,incompat,indefinit,insuffici,intact,interoper,irrelev,jenkin,kept,lighter,lightweight,liner,littl,longer,loud,manag,meant,menus,millisecond,minus,misus,mit,newest,newli,newlin,nor,nuanc,obfusc,obscur,occasion,onchang,outperform,overkil,overwhelm,particular,pollin,pollut,proprietari,queu,rapid,realiti,realiz,realli,recreat,relentless,reli,reorgan,resort,rto,rush,ruthless,safer,saw,seamless,sens,sensibl,shorten,shorter,simpler,simplest,simultan,sit,slas,sole,solo,sometim,soon,spare,spell,stick,straight,stronger,stuff,subdir,suffic,suitabl,surround,suspect,temporarili,ten,tend,themselv,though,thousand,took,truli,typo,ultra,unauthent,unfamiliar,unreach,unread,unrel,unreli,unsur,untest,upfront,useless,versus,warrant,weaker,wherev,wild",
			"2.5": "#bugs,#code quality,#databases,#security,#specifications,absent,accomplish,accur,affaan,again,agent,agnost,ai,almost,alon,along,aloud,ambigu,amend,antigrav,anywher,apm,approxim,arbitrari,architectur,around,arriv,autom,avoid,away,backdoor,backoff,ban,bang,behalf,behind,belong,better,big,brew,bring,broad,built,buri,catastroph,certain,cheat,choos,chosen,chronolog,clarif,clarifi,clever,closest,clutter,cohes,comfort,complic,conclud,conserv,consider,contamin,conveni,corp,crucial,cwd,data,decid,decompos,dedic,deeper,deepli,defend,denial,despit,destruct,dirti,disclaim,distinct,distinguish,doubt,drawn,driven,dropdown,earlier,easi,encourag,enemi,eras,eslint,establish,even,eventu,exceed,excess,experienc,extrem,eye,face,failov,fall,familiar,far,fast,fastest,fatal,favor,fenc,fewer,file,fli,forbidden,forgot,forum,foundat,framework,frequent,friend,frustrat,fulli,further,gain,garbag,geograph,giant,glob,goal,goe,grace,greater,grow,habit,hardest,hide,hoc,honesti,honor,hope,hous,hundr,hurt,hygien,ideal,imageri,impli,improvis,incorpor,insensit,inspector,instanti,integr,intend,interact,introduc,intuit,involv,iron,issuer,judgment,justifi,kebab,lack,larger,licens,lifecycl,loos,lose,lost,love,lowest,makefil,massiv,maxim,maximum,meaning,middl,model,modular,monday,moq,much,multi,narrow,near,necessari,neither,newer,night,noisi,notabl,offici,often,opposit,oss,outag,outer,overload,paradigm,park,penal,percept,perman,pictur,pillow,plus,pom,popular,posix,possibl,preambl,preced,prematur,prepend,prerequisit,preserv,pressur,proactiv,probabilist,problemat,profit,project,promin,proofread,proposit,pwd,rebuilt,recenc,recogn,recognit,recogniz,reconnect,recover,redesign,rememb,reopen,respect,restructur,reusabl,revisit,rigid,riski,rough,routin,rpo,said,sarah,scalabl,school,scratch,seem,seen,segreg,semi,semicolon,sharp,shield,shrink,shut,simpli,simplic,sk,slight,slower,smaller,snap,someon,sophist,spent,stay,streamlin,stricter,structur,struggl,stuck,subsect,subsequ,suffici,suffix,swallow,system,tablet,takeaway,taken,tens,tension,thin,thorough,throughout,togeth,told,tomorrow,tostr,tradeoff,trip,trivial,twice,unabl,unambigu,unavail,uncertain,uncommit,unexpect,unhandl,unlik,unnecessari,unstabl,unsupport,unusu,usual,valuabl,various,verbal,veri,wast,weigh,went,whenev,whichev,wide,widen,wipe,workflow,worri,wors,worst,york",
			"3.0": "#MCP servers,#components,#dependencies,#deployments,#documentation,#language models,#monitoring,#prompts,#queries,#schemas,aaa,abil,abov,absorb,addit,advisori,aggress,agre,air,aliv,am,anoth,anti,apach,appli,asc,asid,assum,attend,authz,awar,back,bake,basenam,basic,bear,becom,been,beginn,behavior,believ,bidirect,blame,blank,bleed,bloat,bookmark,bore,broader,brows,burst,camelcas,capabl,caught,caveat,characterist,checklist,chines,chmod,clean,coher,collaps,colleagu,combin,come,comma,commerc,committe,compat,compel,complementari,compli,compliant,concat,concept,concern,concis,concret,conduct,confus,consensus,consist,constrain,construct,content,context,conting,contributor,convent,copywrit,core,corner,correct,correspond,coupl,cpus,cross,crystal,cue,customer,defin,degrad,deliber,deliver,desir,detach,determin,deviat,diagnos,direct,disagr,disagre,disclos,disconnect,discover,discoveri,dispos,divis,dollar,downgrad,dramat,dri,dual,durabl,earli,earliest,easili,east,effici,egress,either,elasticsearch,elev,elimin,encount,enforc,enough,entir,entrypoint,equival,erp,evas,everyon,everyth,evolv,exact,exchang,excit,exhaust,expertis,explicit,explod,exploratori,extern,extra,fair,fan,fatigu,featur,fidel,financ,finish,first,firstnam,flask,flatten,flexibl,focus,formatt,former,four,fragil,function,fundament,fuzzi,gcs,gemfil,gemma,general,generic,getlogg,grab,grain,granular,great,gte,guarante,guess,halt,harm,healthi,heart,heavi,heurist,hex,hierarchi,highest,histor,homepag,hop,howev,hsts,hypothet,identifi,idiom,idiomat,ignor,implic,implicit,inadequ,inbox,inclus,incomplet,inconsist,incorrect,independ,indirect,infrastructur,inherit,inspir,intel,intermedi,interop,invis,irrevers,isol,issu,itself,jargon,jump,kafka,knowledg,known,kpis,languag,laptop,largest,late,later,ldap,leak,least,leav,less,leverag,librari,lie,live,logic,long,made,man,mandat,masteri,matter,mayb,met,might,million,mime,mimetyp,mind,minim,misalign,misconfigur,mislead,mismatch,mkdir,modif,modifi,motiv,multipli,mute,mv,naiv,nativ,natur,necess,next,nice,nlp,notic,novelti,obtain,obvious,occur,occurr,okay,old,older,onto,opaqu,oper,opinion,ordinari,orient,otherwis,outsid,overal,overfit,overhead,overs,overview,overwrit,pagerduti,paraphras,parenthes,pascalcas,pathlib,perceiv,perf,perfect,permit,persist,perspect,ping,pipelin,pitfal,plane,platform,plausibl,plug,polish,poor,potenti,power,predefin,premis,prevent,println,programmat,proven,pure,purpl,pyramid,python,qualifi,qualit,quiet,quirk,quit,quotat,ran,rare,reachabl,readthedoc,realist,rebuild,reciproc,recur,redund,referenc,regardless,regular,reliabl,reload,report,repository,repres,represent,reput,reshap,restrict,retir,reus,reveal,revok,rewritten,rise,robust,roll,run,safe,saniti,satur,scannabl,scipi,seek,sent,sequenti,settimeout,sharpen,shown,silenc,singl,sink,situat,six,skeptic,smallest,snippet,specialti,spin,spoof,spread,squash,stabil,stall,stand,standard,start,startswith,stateless,stdin,still,storytel,straightforward,strengthen,stretch,strongest,subdirectori,substant,substitut,succeed,sunset,supplement,sure,surpris,suspici,switch,systemat,systemd,tail,temporari,textcont,theoret,theori,third,those,thumb,tie,tighten,tini,today,touch,toward,tradit,transmit,travel,treat,troubleshoot,truncat,truth,turn,two,typic,unblock,unbound,unclear,uncov,underperform,underscor,undocu,unifi,unknown,unless,unlimit,unresolv,upon,uppercas,upsid,uptim,urgenc,urgent,usag,utf,vaniti,vari,vibe,visit,vs,vscode,wall,water,way,web,were,whatev,whose,wise,won,worthi,wrote,wsl,yagni,yet,yourself",
			"3.5": "#CI,#authentication,#code changes,#images,#user interfaces,ab,abandon,abbrevi,absolut,abus,access,acknowledg,act,action,activ,actual,adequ,adher,adjust,advantag,advic,ae,affect,ago,aim,alias,also,altern,amplitud,anyth,appear,appropri,arch,architect,arrang,articul,aspect,assur,asymmetr,asynchron,atmospher,auto,balanc,bar,beauti,becaus,begin,behaviour,below,bet,between,black,blind,blur,boilerpl,boost,bootstrap,bottleneck,bottom,boundari,bracket,break,brief,broken,call,callabl,cap,captur,car,cardin,care,casual,catch,categor,cdn,celebr,central,certainti,chang,charset,cheap,checkbox,checksum,choic,circular,cleaner,cli,cloud,coach,coeffici,cognit,collabor,command,commerci,common,communic,companion,company,comparison,complianc,composio,comput,concaten,conscious,consequ,consid,constraint,consult,consum,consumpt,continu,control,cool,corpor,cosmet,could,countdown,cover,cqrs,craft,cred,credibl,crm,crud,csproj,ctas,cumul,currenc,cutoff,danger,datadog,deadlock,debian,debounc,decis,decomposit,deep,definit,delimit,deliv,deliveri,demonstr,depart,descript,determinist,devop,differ,differenti,difficult,digit,dilig,dilut,disabl,disast,disciplin,discret,disrupt,distribut,document,dot,doubl,down,downsid,downstream,dr,drill,drive,dure,dynam,ecc,editor,els,emerg,empir,en,enhanc,enter,envelop,environment,equal,essenti,etl,evolut,exclud,exclus,execut,expens,experi,expir,expiri,exponenti,expos,facilit,factual,failur,faith,famili,faster,fear,feed,feel,few,ffffff,find,findal,fine,fire,firefox,five,flaw,flow,fluent,flush,fold,footnot,forc,foreach,foreground,format,fresh,front,fulfil,fullstack,gap,gather,genuin,ghost,gist,github,give,given,glossari,go,gradual,grpc,gt,guidanc,guidelin,gzip,hack,half,hand,hang,hard,hardcod,hatch,hear,hi,hierarch,higher,highlight,hold,horizon,hostnam,hr,httpon,hybrid,identif,idl,illeg,immedi,immut,imper,impress,inact,inbound,inc,incom,individu,ineffici,inflat,influenc,inform,infra,innerhtml,innov,insid,insight,instant,instead,intellig,inter,intermitt,intern,interrupt,invent,invoc,isinst,isvalid,jane,jitter,journey,js,kb,know,kts,lag,landscap,last,lastnam,le,leader,lean,legaci,legibl,legitim,level,life,link,listen,liter,llamaindex,local,lodash,loop,lower,lowercas,ls,machin,magic,magnitud,maintain,mainten,major,mandatori,mani,manipul,manual,map,march,materi,matric,matur,mb,memo,memoiz,memor,memori,mental,mention,metric,mid,mindset,minimalist,minimum,miss,mix,money,monolith,morn,move,multimod,mutabl,navig,negat,network,nobodi,nodej,non,note,noth,novel,numer,obsolet,omit,onc,ongo,onlin,open,optimist,option,orchestr,orderbi,organiz,origin,outlook,output,over,overflow,overus,pace,page,paint,parallel,parti,partial,passiv,paus,pitch,place,plain,plural,pms,polit,pop,prais,pre,precis,prefer,previous,probabl,proceed,process,prod,produc,program,progress,prohibit,propag,prospect,prototyp,puppet,purpos,put,pyplot,quantif,quantit,quick,quickstart,race,raster,rather,rational,react,read,readabl,receiv,recent,recomput,reconcil,recov,recurs,redirect,reduct,refus,relat,relationship,remain,remind,renam,repeat,repetit,replac,reproduc,reserv,resili,resist,resolut,reson,respond,restart,restat,restor,retain,retro,rich,rm,runnabl,runtim,safeguard,safeti,samesit,satisfi,scale,searchabl,secondari,select,semant,separ,serializ,servic,session,settings,shallow,share,side,sidebar,silent,similar,simpl,slow,small,smart,smooth,softwar,solv,some,sourc,special,specialist,specifi,speed,spinner,sqlite,sre,stabl,stack,stake,standalon,state,statement,stdlib,street,strict,stringifi,strip,strong,stuf,substanti,substr,subtl,such,suppress,surfac,sustain,swap,syntax,synthes,take,tamper,tap,team,teardown,templat,tenanc,testimoni,text,there,thesi,thought,three,tight,time,timefram,tip,toler,tolist,too,topolog,trail,train,trajectori,transient,transpar,trap,trim,tsconfig,type,unauthor,uncertainti,unchang,undefin,uniform,unsign,unstructur,until,untrust,unus,unverifi,upper,upsel,usabl,utc,ux,vagu,verb,verbatim,verbos,verif,vibrant,view,visibl,visual,volatil,vram,walkthrough,watch,wc,webapp,website,well,west,while,whole,wildcard,within,workaround,worth,wrap,writabl,written,wrong,xgboost,xyz,zero,zip",
			"4.0": "#SEO,#browser automation,#browser tests,#caching,#charts,#code review,#commits,#diagrams,#issues,#machine learning,#machine-sounding prose,#meetings,#secrets,#slides,#social posts,#unit tests,#video,#web research,abc,absenc,accumul,achiev,acid,acm,acquir,across,adapt,adopt,advanc,advertis,advisor,advoc,against,aggreg,agil,agreement,al,align,alloc,allow,alreadi,alway,analyt,announc,anonym,apikey,approach,apt,arithmet,arm,assign,assist,async,attempt,audio,augment,author,automat,autonom,autonomi,autosc,averag,avg,awk,azur,backend,badg,banner,bare,batch,beat,benefit,binari,blob,block,blocker,bob,both,bound,brain,breakdown,breaker,breath,bulk,bundl,bundler,ca,cadenc,canari,carri,case,cast,cat,cc,cd,ce,ceil,certifi,challeng,char,chatbot,chatgpt,chore,clariti,classic,clone,close,codex,cold,collect,collis,commiss,communiti,compet,composit,compromis,concentr,conceptu,connect,consecut,consolid,constant,container,convers,coordin,copi,copilot,cor,corrupt,cost,crash,createus,creation,creator,crisi,critic,crypto,cursor,curv,cut,cycl,dashboard,dataset,deadlin,debugg,declar,declin,delay,delta,demand,deni,deprec,deriv,deseri,detail,devtool,di,did,director,discov,discrimin,discuss,dismiss,dive,docstr,dog,domain,done,drift,dtos,due,dump,duplic,eager,earn,ecosystem,edg,effort,ek,elaps,eleg,elif,emphas,empti,enddat,english,ensur,enterpris,environ,etc,ethic,event,evid,examin,exec,executor,expand,explan,exposur,express,extens,fabric,fake,fallback,faq,fault,feedback,filesystem,final,fit,flat,flip,floor,foo,foreign,forest,formal,found,fraction,free,freez,frequenc,friction,fs,futur,gamma,gate,gc,gcp,gestur,git,gitignor,golang,googl,got,gotcha,grade,graphic,had,happen,headcount,health,help,here,hijack,hint,histori,hit,honest,hook,horizont,hot,hyphen,idempot,ident,inconclus,increas,increment,indent,infer,infinit,initi,inject,inlin,inner,instruct,intak,intens,intent,interest,interfac,interpret,intersect,introduct,invalid,invit,invok,iter,jdbc,job,jpeg,json,just,justif,keep,lab,larg,large,latest,law,layer,layout,leakag,learn,left,liabil,lifetim,like,likelihood,limit,linux,list,load,localstorag,lockfil,logo,logout,look,lookup,low,maco,magnet,malwar,mapper,markdown,market,marketplac,master,match,may,mcpserver,md,mean,mechan,metadata,metaphor,microservic,mine,minor,mobil,mode,moder,modul,monet,most,movement,mvp,myproject,nearest,negoti,net,neural,neutral,nextj,nginx,node,notat,now,nps,nullabl,off,ollama,oom,op,opportun,organ,orm,other,outbound,outdat,overdu,overlay,overrid,ownership,pair,pairwis,panic,parameter,pariti,particip,pass,past,percent,percentag,person,personnel,phish,phrase,physic,pick,pii,placement,play,pleas,plugin,point,polici,poll,popul,portabl,portal,portrait,posit,post,posttoolus,precondit,presenc,pretti,principl,priorit,problem,proper,proport,protocol,prove,ps,pth,pull,pyproject,quarantin,question,qwen,raw,re,reach,readi,reason,reboot,reconstruct,recoveri,recurr,redact,reddit,refer,reflect,refresh,registr,regul,reinforc,relev,remedi,renew,reorder,repair,replica,reproduct,rerun,resid,resourc,respons,result,retrain,retriev,rev,revers,revert,rework,right,rigor,risk,roadmap,role,rout,rube,rule,saa,san,satisfact,save,schemaref,scheme,scope,score,script,sdk,sec,second,send,senior,sensit,sensor,serv,server,serverless,shadow,shareabl,short,shortcut,show,sibl,sign,simplifi,sinc,singleton,skeleton,skip,sla,slash,slop,slot,smell,smith,snake,solid,solut,someth,spam,speak,split,spot,staff,stagger,stakehold,stale,standup,stanford,startup,static,statuscod,stderr,stdout,stop,store,strateg,strategist,strength,stub,style,stylesheet,submit,subscrib,subset,subtract,success,suit,summar,super,supervis,supplementari,surviv,svc,symlink,synchron,synthesi,systemctl,tablenam,tabular,tactic,talk,tar,tax,technic,technolog,tee,telemetri,tell,tempor,term,termin,testcontain,textur,than,theft,these,thing,think,throttl,through,throwaway,tiff,todo,toggl,token,tone,top,topic,transfer,transmiss,tree,trend,tri,trpc,trust,tsc,typecheck,typescript,ubuntu,udp,unaccept,under,understand,undo,uniqu,univers,unlock,unset,upstream,usememo,util,validationerror,vanilla,variat,vector,version,vertic,vocabulari,walk,warn,was,weak,webpack,websocket,welcom,wget,whether,who,whys,will,without,workload,world,xl,xlabel,yellow",
			"4.5": "#API documentation,#PDFs,#RAG,#accessibility,#animation,#articles,#calendars,#concurrency,#containers,#data analysis,#design systems,#email,#error handling,#ideas,#implementation plans,#incidents,#localisation,#logs,#penetration tests,#prose,#releases,#speech synthesis,#test-driven development,#web scraping,aa,abort,about,accept,account,accuraci,acquisit,addr,adject,administr,algorithm,alt,analyst,anchor,annual,answer,appl,approv,arc,area,arial,artifact,ascii,askuserquest,assembl,attract,authorit,aw,axi,background,backlog,backward,banana,bandwidth,baselin,baseurl,batteri,bcrypt,bearer,beforeeach,bench,benchmark,best,bias,bind,blend,board,bool,bounc,branch,breakpoint,browser,budget,bus,but,buy,bypass,calcul,caller,canon,capit,catalog,categori,caus,cert,chain,champion,channel,charact,chat,checkout,chief,chro,chromium,classif,classifi,claus,cleanup,clear,cloudform,cluster,co,colorblind,comment,compar,compil,complaint,complex,conclus,condit,confidenti,confirm,conflict,contain,contenttyp,contract,contribut,coo,cosin,cp,createdat,cryptograph,cs,cto,current,daili,damag,datasourc,dbt,ddl,ddos,dead,debt,debug,decay,decor,decrypt,dedup,dedupl,default,defens,defer,demograph,densiti,depth,describ,desktop,destroy,dev,devic,diagnosi,diagnost,dialogu,digest,dimension,discard,disclosur,display,diverg,divers,divid,dms,dom,downtim,drag,drop,drug,editori,educ,electr,elig,embed,emit,emot,emphasi,employe,enabl,engag,entra,ep,equip,escal,et,eval,exfiltr,expans,experiment,expert,explain,explor,ext,extend,fact,fee,fetch,filenam,filler,filter,firewal,flaki,folder,follow,food,footer,form,fr,frame,franc,full,fusion,galleri,gemini,gentl,getenv,getus,githubusercont,gitlab,global,gold,govern,gpu,graduat,grammar,graphql,ground,guard,guardrail,harden,hardwar,has,hat,have,headless,healthcheck,hello,helper,hidden,host,hover,html,icp,id,ideat,impact,improp,index,indic,industri,info,ingress,ini,inp,input,inspect,intercept,internet,interv,into,introspect,invari,invers,io,ital,java,javascript,joint,jsdoc,junior,key,kill,lake,lazi,lead,leadership,legal,letter,libreoffic,line,linter,localhost,logist,lt,make,mark,marker,mass,math,me,medicin,member,mentor,menu,merg,messag,meter,methodolog,micro,microsoft,middlewar,minut,mirror,mlop,mm,mockup,mod,moment,momentum,mood,more,mous,multilingu,multipl,name,nano,nest,news,newslett,nich,nois,norm,normal,nosql,notif,notifi,nuget,numpi,oauth,offer,offic,offlin,ok,onboard,openai,openclaw,opt,orang,orphan,our,out,outcom,overlap,own,packag,pain,pari,pars,parser,part,path,pay,peopl,pep,percentil,period,philosophi,phone,placehold,playbook,poetri,pointer,poison,postur,practic,predict,prefetch,preflight,prep,press,prettier,price,primari,prior,procedur,promis,propos,pros,protect,public,purchas,push,pytorch,qdrant,quantifi,quantiti,quot,quota,rang,rank,rate,rbac,reactiv,real,reduc,redux,refram,regener,regist,regress,regulatori,reject,remov,resum,retent,retrospect,rewrit,rhythm,room,router,rsa,sale,same,say,scenario,schedul,scientif,scorecard,screen,screenshot,seat,sed,self,sell,semver,sequenc,setstat,settl,sever,shift,ship,shop,shot,showcas,shutdown,signal,signatur,signific,size,skew,sleep,slim,smoke,snapshot,soft,sort,sound,sqrt,squar,stage,starter,status,steer,storag,stream,streamabl,stress,subdomain,subhead,subscript,suggest,superpow,supersed,suppli,swagger,sync,synthet,tabl,tag,tailor,tailwind,teach,techniqu,temp,terminolog,testabl,thank,their,them,then,thermal,throughput,timer,timezon,tls,tooltip,trace,trade,traffic,transit,tupl,typeof,unicod,union,unit,unix,up,useeffect,usr,valu,valueerror,variabl,via,violat,virtual,vision,vm,voic,vp,vuln,waf,wait,want,war,warm,warmup,wave,webp,websearch,whi,which,white,whitespac,whoami,win,window,wizard,worksheet,workspac,would,wrapper,xs,yyyi,zoom",
			"5.0": "#Kubernetes,#cloud costs,#competitors,#data pipelines,#decision records,#experiments,#handoffs,#infrastructure as code,#landing pages,#linting,#logging,#merge conflicts,#personas,#postmortems,#project scaffolding,#pull request descriptions,#rate limiting,#release notes,#résumés,#schema migrations,#skill authoring,#spreadsheets,#test data,#the codebase,#threat models,#types,#webhooks,3d,abstract,academ,accent,ad,addeventlisten,admin,aesthet,affin,after,agenc,agenda,airflow,alia,allowlist,alter,analys,angl,ani,annot,anomali,anthrop,append,appendix,archiv,argument,art,asp,asset,assigne,associ,assumpt,attach,attack,attende,attent,attribut,audienc,avail,await,award,band,baoyu,basi,bean,bi,billion,bioinformat,biolog,blog,blue,blueprint,bonus,book,boolean,boot,border,brand,bridg,btn,busi,byte,c#,calendar,calibr,camera,campaign,card,cascad,center,certif,character,charg,checker,child,chrome,churn,cidr,cinemat,ciso,click,clinic,clipboard,clock,cls,cmo,codebas,color,competit,complet,compound,comprehens,con,concurr,conf,confid,constructor,contact,contradict,correl,cot,count,counter,cours,cpc,cpo,cpu,creativ,credit,criterion,cron,cryptographi,csrf,css,csv,date,decim,decod,deepseek,defineconfig,deleg,denorm,desc,dictionari,difficulti,dimens,discount,disk,django,doe,dos,dotnet,download,driver,dropout,dss,econom,effect,elast,emb,emoji,employee,encod,end,endpoint,entiti,entri,enumer,eof,error,errormessag,escap,estim,evict,excel,excerpt,exit,exp,expect,factor,factori,fade,fail,fals,feat,feder,fetchus,fi,field,fill,financi,flag,float,fmt,fork,forward,freemium,frontend,frozen,fullnam,fund,game,gdpr,gene,genom,golden,gradl,grafana,grant,graph,grep,gross,group,groupbi,growth,gtm,guid,hallucin,handl,handleclick,handler,har,hashicorp,hashtag,head,headlin,histogram,hour,how,http,huggingfac,impl,import,inch,includ,insecur,insert,instanc,interpol,interview,intro,inventori,invest,investig,isact,isload,iso,join,jpg,jsx,jupyt,keyboard,kickoff,kit,kms,kotlin,kpi,kwarg,land,latenc,launch,legend,len,length,lesson,let,light,lint,locat,lock,maker,malici,manifest,mathemat,maven,measur,media,median,medic,medium,membership,mileston,mistak,mistake,mitig,mlp,mock,modern,mongodb,monorepo,mortem,ms,must,mutual,nav,neighbor,none,noun,number,opentelemetri,oracl,order,org,outlier,oversight,pad,paid,panda,paramet,parent,payment,pc,pci,pend,penetr,permiss,permission,phase,photo,piec,pile,pilot,pin,pip,pipe,pivot,plaintext,pool,poppler,portfolio,prefix,prepar,present,prev,preview,primit,princip,prioriti,privaci,privileg,prob,probe,profession,prometheus,proof,properti,prose,provid,provis,pypi,qa,qualif,quantiz,quarter,queue,rabbitmq,radius,rais,ram,ramp,ratio,ration,reactnod,realtim,recal,recap,recommend,reconnaiss,recruit,rectangl,red,refactor,refin,regex,remot,render,replay,replic,repurpos,reset,resiz,resolv,rest,retri,revenu,rgba,robot,rotat,round,runner,rust,salt,scala,scalar,scienc,scikit,section,see,segment,sentenc,sentiment,seri,serif,serious,setup,shake,should,simul,sketch,slack,slos,smi,sms,so,social,spa,space,spatial,spawn,specul,spike,spring,sqlalchemi,sse,sso,ssr,stat,statist,sticki,sub,subgraph,submiss,subtitl,sum,summari,supervisor,support,surveil,symbol,synonym,sys,tech,territori,theme,thread,threshold,throw,tier,tiktok,timelin,timeout,timestamp,tl,toast,tobe,toolchain,traceabl,transact,travers,tutori,unsaf,upgrad,upload,us,usd,usecallback,userprofil,v2,varianc,variant,veloc,vercel,viewport,visitor,vitest,volum,warehous,waterfal,websit,where,whitelist,wire,workshop,www,yesterday,yield,ylabel,za,zod,zustand"
		};
	})))();
}
// src/auditor/overlap/measures.ts
function raritiesFrom(tiers) {
	return new Map(Object.entries(tiers).flatMap(([rarity, terms]) => terms.split(",").map((term) => [term, Number(rarity)])));
}
function unit(weights, scaleOf) {
	const scaled = [...weights].map(([key, weight]) => [key, weight * scaleOf(key)]);
	const length = Math.hypot(...scaled.map(([, weight]) => weight));
	return new Map(scaled.map(([key, weight]) => [key, weight / length]));
}
function withNeighbours(actions) {
	const spread = new Map(actions);
	for (const [action, weight] of actions) for (const other of neighboursOf(action)) spread.set(other, Math.max(spread.get(other) ?? 0, weight * NEIGHBOUR_SHARE));
	return spread;
}
function vectorsOf(profile, rarities = RARITIES) {
	const rarityOf = (term) => (rarities.get(term) ?? 6) * (isJob(term) ? OBJECT_BONUS : 1);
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
function coverage(part, { terms }) {
	let sum = 0;
	for (const [term, weight] of part) sum += weight ** 2 * Math.min(1, 1.5 * (terms.get(term) ?? 0));
	return sum;
}
function leadsApart({ profile: { leadAction } }, other) {
	const { actions } = other.profile;
	if (!leadAction || !other.profile.leadAction) return 0;
	const isNear = neighboursOf(leadAction).includes(other.profile.leadAction);
	return 1 - Math.min(1, Math.max(2 * (actions.get(leadAction) ?? 0), isNear ? .5 : 0));
}
function sharedFocus(a, b, isOfKind) {
	let most = 0;
	for (const term of a.objects.keys()) if (isOfKind(term)) most = Math.max(most, Math.min(a.all.get(term) ?? 0, b.all.get(term) ?? 0));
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
		sameName: Number(shortName(a.profile.skill.id) === shortName(b.profile.skill.id)),
		otherLeadAtLength: Math.max(...leads) * Math.min(1, Math.min(a.all.size, b.all.size) / LONG_DESCRIPTION),
		mostHead: Math.max(...heads),
		sameJob: cosine(a.objects, b.objects) * cosine(a.actions, b.actions),
		length: Math.log1p(a.all.size * b.all.size) / 8,
		otherAction: hasActions ? 1 - cosine(a.actions, b.actions) : .5,
		otherLead: Math.min(...leads),
		oneOtherLead: Math.max(...leads),
		namedApart: Math.min(namedApart(a, b), namedApart(b, a)),
		sharedRarity: Math.log1p(sharedRarity(a, b)) / 4,
		onePlatform: Number(isLimitedBeyond(a.profile, b.profile) || isLimitedBeyond(b.profile, a.profile))
	};
}
function scoreOf(measures, weights$1 = weights) {
	const sum = Object.entries(measures).reduce((total, [name, value]) => total + value * (weights$1[name] ?? 0), weights$1.bias ?? 0);
	return 1 / (1 + Math.exp(-sum));
}
var RARITIES, OBJECT_BONUS, LONG_DESCRIPTION, NEIGHBOUR_SHARE;
function init_measures() {
	return (init_measures = require_rolldown_runtime.__esmMin((() => {
		init_subject();
		init_actions();
		init_fitted();
		init_kinds();
		RARITIES = raritiesFrom(termsByRarity);
		OBJECT_BONUS = 1.5;
		LONG_DESCRIPTION = 20;
		NEIGHBOUR_SHARE = .3;
	})))();
}
// src/auditor/overlap/request.ts
function common(all) {
	const found = new Map();
	for (const weights of all) for (const [key, weight] of weights) (found.get(key) ?? found.set(key, []).get(key))?.push(weight);
	const majority = Math.floor(all.length / 2);
	return [...found].filter(([, weights]) => weights.length > majority).map(([key, weights]) => [key, weights.sort((a, b) => b - a)[majority] ?? 0]).sort(([, a], [, b]) => b - a);
}
function mainTermOf(skills) {
	return common(skills.map(({ all }) => all))[0]?.[0];
}
function termsOf(skills) {
	const terms = common(skills.map(({ all }) => all));
	const isKnown = terms[0]?.[0].startsWith("#");
	return terms.filter(([term]) => !isKnown || term.startsWith("#")).filter(([, weight]) => weight >= MIN_SHARE * (terms[0]?.[1] ?? 0)).slice(0, MAX_TERMS).map(([term]) => term);
}
function requestOf(skills) {
	const labels = termsOf(skills).map((term) => term.startsWith("#") ? term.slice(1) : `"${skills.map(({ profile }) => profile.spellings.get(term)).find(Boolean) ?? term}"`);
	const [action] = common(skills.map(({ profile }) => new Map([[profile.leadAction ?? "", 1]])))[0] ?? [];
	const kind = action && action in ACTIONS && action !== "creation" && !labels.some((label) => label.includes(action)) ? `${action} requests` : "requests";
	return labels.length > 0 ? `${kind} about ${LIST.format(labels)}` : `the same ${kind}`;
}
var LIST, MAX_TERMS, MIN_SHARE;
function init_request() {
	return (init_request = require_rolldown_runtime.__esmMin((() => {
		init_actions();
		LIST = new Intl.ListFormat("en-GB");
		MAX_TERMS = 2;
		MIN_SHARE = .45;
	})))();
}
// src/auditor/overlap/sidelines.ts
function hasOwnSubject({ profile: { nameTerms, terms } }, other) {
	return [...nameTerms.keys()].some((term) => (terms.get(term) ?? 0) > SALIENCE.name && !other.all.has(term));
}
function haveOneName(a, b) {
	return cosine(a.name, b.name) >= MIN_LIKE_NAMES;
}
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
var MIN_LENGTH_FOR_A_SIDELINE, MAX_BRIEF_LENGTH, MAIN_SHARE, MIN_LIKE_NAMES, SURE, isLong;
function init_sidelines() {
	return (init_sidelines = require_rolldown_runtime.__esmMin((() => {
		init_kinds();
		init_measures();
		init_salience();
		MIN_LENGTH_FOR_A_SIDELINE = 22;
		MAX_BRIEF_LENGTH = 32;
		MAIN_SHARE = .45;
		MIN_LIKE_NAMES = .3;
		SURE = {
			field: .6,
			sideline: .72
		};
		isLong = ({ profile }) => profile.stems.length >= MIN_LENGTH_FOR_A_SIDELINE;
	})))();
}
// src/auditor/overlap/overlap.ts
function judge(a, b) {
	const score = Math.max(scoreOf(measuresOf(a, b)), haveOneTask(a, b) ? OVERLAP_SCORE : 0);
	if (score < BORDERLINE_SCORE) return score;
	if (distinctionOf(a.profile, b.profile)) return 0;
	const [ownA, ownB] = withoutBoilerplate(a.profile.skill, b.profile.skill)?.map((skill) => vectorsOf(profileOf(skill))) ?? [];
	return ownA && ownB ? Math.min(score, scoreOf(measuresOf(ownA, ownB))) : score;
}
function pairOf({ skills, score }) {
	return {
		ids: [idOf(skills[0]), idOf(skills[1])],
		score: Math.round(score * 100) / 100
	};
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
	const groups = linkedGroups(membersOf(pairs), pairs.map(({ skills }) => skills));
	const groupOf = new Map(groups.flatMap((group) => group.map((skill) => [skill, group])));
	return [...require_core.groupBy(pairs, ({ skills }) => groupOf.get(skills[0])).values()];
}
function byRequest(chain) {
	const { length } = membersOf(chain);
	if (chain.length === length * (length - 1) / 2) return [chain];
	return [...require_core.groupBy(chain, ({ skills }) => mainTermOf(skills)).values()].flatMap(chains);
}
function withoutRepeats(groups) {
	const merged = [...require_core.groupBy(groups, (pairs) => termsOf(membersOf(pairs)).toSorted().join()).values()].flatMap((alike) => chains(alike.flat().sort((a, b) => b.score - a.score)));
	const sets = merged.map((pairs) => new Set(membersOf(pairs)));
	const places = require_core.groupBy(sets.flatMap((set) => [...set].map((skill) => ({
		skill,
		set
	}))), ({ skill }) => skill);
	return merged.filter((pairs) => {
		const members = membersOf(pairs);
		return !members.slice(0, 1).flatMap((first) => places.get(first) ?? []).some(({ set }) => set.size > members.length && members.every((skill) => set.has(skill)));
	});
}
function groupOf(pairs) {
	const members = membersOf(pairs);
	const [ids, request] = [members.map(idOf), requestOf(members)];
	return {
		ids,
		request,
		message: `${ids.length === 2 ? ids.map((id) => require_core.nameSome([id])).join(" and ") : require_core.nameSome(ids, 4)} compete for ${request}.`,
		pairs: pairs.map(pairOf)
	};
}
function findOverlaps(skills, duplicates = findDuplicates(skills)) {
	const offered = new Set(skills.filter(({ modelInvocable }) => modelInvocable).map(({ id }) => id));
	const copies = new Set(duplicates.flatMap(({ ids }) => ids.filter((id) => offered.has(id)).slice(1)));
	const vectors = skills.filter(({ id }) => offered.has(id) && !copies.has(id)).map((skill) => vectorsOf(profileOf(skill)));
	const scored = [];
	for (const [a, b] of candidatePairs(vectors)) {
		const score = judge(a, b);
		if (score >= BORDERLINE_SCORE) scored.push({
			skills: [a, b],
			score
		});
	}
	scored.sort((a, b) => b.score - a.score);
	return {
		groups: withoutRepeats(chains(scored.filter(isOverlap)).flatMap(byRequest)).map(groupOf),
		borderline: scored.filter((pair) => !isOverlap(pair)).slice(0, MAX_BORDERLINE_PAIRS$1).map((pair) => ({
			...pairOf(pair),
			request: requestOf(pair.skills)
		}))
	};
}
var OVERLAP_SCORE, BORDERLINE_SCORE, SIBLING_OVERLAP_SCORE, MAX_BORDERLINE_PAIRS$1, idOf;
function init_overlap() {
	return (init_overlap = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		init_duplicates();
		init_linked();
		init_boilerplate();
		init_candidates();
		init_distinctions();
		init_measures();
		init_profile();
		init_request();
		init_sidelines();
		OVERLAP_SCORE = .42;
		BORDERLINE_SCORE = .3;
		SIBLING_OVERLAP_SCORE = .85;
		MAX_BORDERLINE_PAIRS$1 = 20;
		idOf = ({ profile }) => profile.skill.id;
	})))();
}
// src/auditor/checks.ts
var checks_exports = require_rolldown_runtime.__exportAll({ runChecks: () => runChecks }, 1);
function descriptionOf({ id, path, text, description }) {
	const index = text.split("\n").findIndex((line) => line.startsWith("description:"));
	return {
		id,
		file: path,
		line: index < 0 ? null : index + 1,
		quote: require_core.excerpt(description, MAX_DESCRIPTION_QUOTED)
	};
}
function finding(kind, between, message, sides) {
	const evidence = sides.map(({ id, file, line, quote }) => ({
		id,
		file,
		line,
		quote
	}));
	return {
		kind,
		severity: "needs-attention",
		between,
		message,
		evidence: require_core.uniqueBy(evidence, (side) => JSON.stringify(side))
	};
}
function criticalFinding({ message, sides }) {
	return {
		...finding("conflict", [require_start.INSTRUCTIONS_ID, sides[1].id], message, sides),
		severity: "critical"
	};
}
function runChecks(subjects, described, instructions, onProgress) {
	const offered = require_core.groupBy(described.filter(({ modelInvocable }) => modelInvocable), ({ id }) => id);
	const descriptionsOf = (ids) => ids.flatMap((id) => offered.get(id)?.map(descriptionOf) ?? []);
	const conflicts = findConflicts(subjects, instructions, (done) => onProgress?.("Looking for conflicts", done, subjects.length));
	onProgress?.("Looking for overlaps and cycles", subjects.length, subjects.length);
	const duplicates = findDuplicates(subjects);
	const overlaps = findOverlaps(described, duplicates);
	const amongSkills = [
		conflicts.amongSkills.map(({ ids, message, pairs }) => finding("conflict", ids, message, pairs.flatMap(({ sides }) => sides))),
		findCycles(subjects).map(({ ids, message, steps }) => finding("cycle", ids, message, steps)),
		duplicates.map(({ ids, paths, message }) => finding("duplicate", ids, message, ids.map((id, index) => ({
			id,
			file: paths[index] ?? "",
			line: null,
			quote: ""
		})))),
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
var MAX_DESCRIPTION_QUOTED;
function init_checks() {
	return (init_checks = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		init_conflicts();
		init_cycles();
		init_duplicates();
		require_start.init_finding$1();
		init_overlap();
		MAX_DESCRIPTION_QUOTED = 600;
	})))();
}
// src/auditor/commands.ts
function upskillCommand(name, { library: { setup } }) {
	const folders = setup.addedFolders.flatMap((folder) => ["--add-dir", folder]);
	return require_start.shellCommand(`upskill ${name}`, ...setup.model ? ["--model", setup.model] : [], ...folders);
}
function init_commands$1() {
	return (init_commands$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
	})))();
}
// src/auditor/cache.ts
function cached(cache, key, work) {
	return cache.recall(key) ?? cache.workOut(key, work);
}
var NO_CACHE;
function init_cache() {
	return (init_cache = require_rolldown_runtime.__esmMin((() => {
		NO_CACHE = {
			recall: () => void 0,
			workOut: (_, work) => work()
		};
	})))();
}
// src/auditor/cost/counter.ts
function sessionCounter(family, cache) {
	let loaded;
	function count(kind, text) {
		if (!loaded) throw new NotLoaded("The tokenizer is not loaded.");
		return loaded[kind](text);
	}
	function remembering(kind) {
		const known = new Map();
		return (text) => {
			let tokens = known.get(text);
			if (tokens === void 0) {
				tokens = cached(cache, `${kind} ${family} ${text.length > MAX_TEXT_AS_KEY ? `#${require_core.digestOf(text)}` : `"${text}`}`, () => count(kind, text));
				known.set(text, tokens);
			}
			return tokens;
		};
	}
	async function load() {
		loaded ??= await require_shared.loadTokenCounter(family);
	}
	return {
		entry: remembering("entry"),
		body: remembering("body"),
		bodyOnce: (text) => count("body", text),
		load,
		async loadingIfNeeded(work) {
			try {
				return await work();
			} catch (error) {
				if (!(error instanceof NotLoaded)) throw error;
				await load();
				return work();
			}
		}
	};
}
var MAX_TEXT_AS_KEY, NotLoaded;
function init_counter() {
	return (init_counter = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_tokens();
		require_core.init_result_cache();
		init_cache();
		MAX_TEXT_AS_KEY = 80;
		NotLoaded = class extends Error {};
	})))();
}
// src/auditor/session.ts
function openSession(library, now, cache = NO_CACHE) {
	const family = require_shared.tokenFamilyOf(library.listing.model);
	const plugins = library.plugins.filter(({ verdict }) => !verdict);
	const owners = new Map(plugins.flatMap((plugin) => require_shared.pluginAgents(plugin).map(({ id }) => [id, plugin])));
	return {
		library,
		skills: library.skills.filter((skill) => require_start.isLoaded(skill) || skill.status === "conditional"),
		plugins,
		agents: require_shared.readAgents(library).map((agent) => ({
			...agent,
			plugin: owners.get(agent.id)
		})),
		instructions: require_shared.readInstructions(library.setup),
		family,
		counter: sessionCounter(family, cache),
		cache,
		now
	};
}
async function readSession(library, now) {
	const session = openSession(library, now);
	await session.counter.load();
	return session;
}
function hasLostDescription({ reason }) {
	return reason?.code === "over-budget";
}
function tokensPerSession({ skills, agents, instructions, counter }) {
	return require_core.sumOf([...skills, ...agents], ({ entry }) => counter.entry(entry ?? "")) + require_core.sumOf(instructions, ({ text }) => counter.body(text.trim()));
}
function init_session() {
	return (init_session = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_agents();
		require_shared.init_instructions();
		require_start.init_status();
		require_shared.init_token_family();
		init_cache();
		init_counter();
	})))();
}
// src/auditor/trim/cuts.ts
function fileAbove(scope, { locations }) {
	if (scope === "managed") return void 0;
	const wanted = scope === "project" || scope === "local" ? "local" : "user";
	return require_core.settingsFiles(locations, []).findLast((candidate) => candidate.scope === wanted)?.file;
}
function editAbove(scope, setup, key, value) {
	const file = fileAbove(scope, setup);
	return file === void 0 ? void 0 : {
		file,
		key,
		value
	};
}
function editForCut(cut, setup) {
	if ("plugin" in cut) {
		const { id, switchKey = id, root = "" } = cut.plugin;
		const home = require_start.isInside(root, setup.locations.config) ? "user" : "project";
		return editAbove(require_core.pluginSwitch(setup.settings, switchKey)?.scope ?? home, setup, ["enabledPlugins", switchKey], false);
	}
	const { id, source } = cut.skill;
	const setIn = require_core.overrideOf(setup, id)?.scope;
	return editAbove(source === "managed" ? source : source === "project" && setIn !== "managed" ? source : setIn, setup, ["skillOverrides", id], cut.override);
}
function editForRaise(raise, setup) {
	if ("fraction" in raise) return editAbove(require_core.setting(setup.settings, (values) => values.skillListingBudgetFraction)?.scope, setup, ["skillListingBudgetFraction"], raise.fraction);
	return editAbove(require_core.setting(setup.settings, (values) => require_core.own(values.env, BUDGET_VARIABLE))?.scope, setup, ["env", BUDGET_VARIABLE], String(raise.characters));
}
function idOfCut(cut) {
	return "plugin" in cut ? cut.plugin.id : cut.skill.id;
}
var BUDGET_VARIABLE;
function init_cuts() {
	return (init_cuts = require_rolldown_runtime.__esmMin((() => {
		require_core.init_switches();
		require_core.init_precedence();
		require_core.init_layers();
		require_start.init_files();
		require_core.init_json$1();
		BUDGET_VARIABLE = "SLASH_COMMAND_TOOL_CHAR_BUDGET";
	})))();
}
// src/auditor/trim/forecast.ts
function placeOf(skill, isNameOnly, now) {
	const short = isNameOnly ? `- ${skill.id}` : require_core.nameOf(skill);
	const full = isNameOnly ? short : skill.fullEntry ?? short;
	return {
		skill,
		full,
		short,
		fullWidth: require_core.listingWidth(full),
		shortWidth: require_core.listingWidth(short),
		score: require_core.usageScore(skill.usage, now)
	};
}
function placesIn(session) {
	const places = knownPlaces.get(session) ?? session.skills.filter(({ status }) => status === "listed" || status === "name-only").map((skill) => placeOf(skill, skill.status === "name-only" && !hasLostDescription(skill), session.now));
	knownPlaces.set(session, places);
	return places;
}
function withRaise(setup, raise) {
	if (!raise) return setup;
	if ("characters" in raise) return {
		...setup,
		env: {
			...setup.env,
			[BUDGET_VARIABLE]: String(raise.characters)
		}
	};
	const layer = {
		scope: "local",
		file: "",
		values: { skillListingBudgetFraction: raise.fraction }
	};
	return {
		...setup,
		settings: {
			...setup.settings,
			layers: [...setup.settings.layers, layer]
		}
	};
}
function refit(session, cuts, raise) {
	const disabled = new Set(cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []));
	const overrides = new Map(cuts.flatMap((cut) => "skill" in cut ? [[cut.skill, cut.override]] : []));
	const places = [];
	const gone = [];
	for (const place of placesIn(session)) {
		const override = overrides.get(place.skill);
		if (override === "name-only") places.push(placeOf(place.skill, true, session.now));
		else if (override || disabled.has(place.skill.plugin)) gone.push(place.skill);
		else places.push(place);
	}
	const setup = withRaise(session.library.setup, raise);
	const takenIds = new Set(places.map(({ skill }) => skill.id));
	const bundled = require_core.bundledEntries(setup, takenIds, require_core.descriptionCap(setup), session.now);
	const { shortened } = require_core.fitToBudget([...places, ...bundled], require_core.listingBudget(setup).limit);
	return {
		places,
		shortened,
		gone,
		disabled
	};
}
function forecastLost(session, cuts, raise) {
	const { places, shortened } = refit(session, cuts, raise);
	return places.filter((place) => shortened.has(place)).map(({ skill }) => skill);
}
function forecastEffect(session, cuts, raise) {
	const { places, shortened, gone, disabled } = refit(session, cuts, raise);
	const { entry: tokensOf } = session.counter;
	const before = (skill) => tokensOf(skill.entry ?? "");
	const effect = {
		saves: require_core.sumOf([...gone, ...session.agents.filter(({ plugin }) => disabled.has(plugin))], before),
		restored: []
	};
	for (const place of places) {
		const { skill, full, short } = place;
		const entry = shortened.has(place) ? short : full;
		if (entry === skill.entry) continue;
		effect.saves += before(skill) - tokensOf(entry);
		if (hasLostDescription(skill) && full !== short) effect.restored.push(skill.id);
	}
	return effect;
}
function effectOf(before, after) {
	const wereCut = new Set(before.skills.filter(hasLostDescription).map(({ id }) => id));
	return {
		saves: tokensPerSession(before) - tokensPerSession(after),
		restored: after.skills.filter(({ id, status }) => status === "listed" && wereCut.has(id)).map(({ id }) => id)
	};
}
var knownPlaces;
function init_forecast() {
	return (init_forecast = require_rolldown_runtime.__esmMin((() => {
		require_core.init_budget();
		require_core.init_fit();
		require_core.init_listing();
		require_core.init_width$1();
		init_session();
		init_cuts();
		knownPlaces = new WeakMap();
	})))();
}
// src/auditor/trim/use.ts
function skillsInUse({ skills, instructions }) {
	const lines = instructions.flatMap(({ text }) => text.split("\n"));
	const isNamed = (name) => name !== void 0 && lines.some((line) => require_shared.namesSkill(line, name));
	return new Set(skills.filter(({ usage, id, alias }) => usage || isNamed(id) || isNamed(alias)));
}
function hasUsageRecords({ library }) {
	return library.setup.userState.skillUsage.size > 0;
}
function dependentsOf(removed, { plugins }) {
	const rest = plugins.filter((plugin) => !removed.includes(plugin)).map((plugin) => ({ ...plugin }));
	require_core.enforceDependencies(rest);
	return rest.filter(({ verdict }) => verdict);
}
function hasOtherParts({ root = "", manifest, entry }) {
	const declarations = [
		manifest,
		entry,
		require_core.asObject(manifest).experimental
	].map(require_core.asObject);
	return [
		"bin",
		"output-styles",
		"monitors",
		"themes"
	].some((name) => require_start.isFolder(node_path.default.join(root, name))) || declarations.some(({ outputStyles, monitors, themes }) => outputStyles ?? monitors ?? themes);
}
function otherUseOf(plugin, session) {
	if (require_core.pluginHooks(plugin, []).length > 0) return "hooks";
	if (require_core.pluginServers(plugin, []).length > 0) return "servers";
	if (session.agents.some((agent) => agent.plugin === plugin)) return "agents";
	if (hasOtherParts(plugin)) return "other-parts";
	if (dependentsOf([plugin], session).length > 0) return "dependency";
	return session.library.setup.userState.pluginUsage.has(plugin.id) ? "recorded-use" : void 0;
}
function init_use() {
	return (init_use = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_instructions();
		require_core.init_dependencies();
		require_core.init_runtime();
		require_start.init_files();
		require_core.init_json$1();
	})))();
}
// src/auditor/trim/choose.ts
function leastThat(low, high, passes) {
	if (low >= high) return high;
	const middle = Math.floor((low + high) / 2);
	return passes(middle) ? leastThat(low, middle, passes) : leastThat(middle + 1, high, passes);
}
function fewest(largestFirst, isEnough) {
	const needed = leastThat(1, largestFirst.length, (size) => isEnough(largestFirst.slice(0, size)));
	const certain = largestFirst.slice(0, Math.max(needed - 1, 0));
	const smallestFirst = largestFirst.slice(certain.length).reverse();
	const withLast = (index) => [...certain, ...smallestFirst.slice(index, index + 1)];
	return withLast(leastThat(0, smallestFirst.length - 1, (index) => isEnough(withLast(index))));
}
function smallestRaise({ library }, isEnough) {
	const { wholeWindow, wanted } = library.listing;
	const steps = wholeWindow === void 0 ? Math.ceil(wanted / CHARACTERS_A_STEP) : FRACTION_STEPS;
	const raiseAt = (step) => wholeWindow === void 0 ? { characters: step * CHARACTERS_A_STEP } : { fraction: step / FRACTION_STEPS };
	const raise = raiseAt(leastThat(1, steps, (step) => isEnough(raiseAt(step))));
	return isEnough(raise) && editForRaise(raise, library.setup) ? raise : void 0;
}
function gentlestCut(skill) {
	return {
		skill,
		override: skill.invocable ? "user-invocable-only" : "name-only"
	};
}
function widthFreed(cut, listed, namesOnly) {
	const members = "skill" in cut ? [cut.skill] : listed.filter(({ plugin }) => plugin === cut.plugin);
	return require_core.sumOf(members, (skill) => {
		const name = require_core.listingWidth(`- ${skill.id}${skill.alias ? ` (${skill.alias})` : ""}`) + 1;
		const whole = !namesOnly && (skill.status === "listed" || hasLostDescription(skill)) ? require_core.listingWidth(skill.fullEntry ?? "") + 1 : name;
		return "skill" in cut && cut.override === "name-only" ? whole - name : whole;
	});
}
function unusedParts(session, inUse, dropped, namesOnly) {
	const { setup } = session.library;
	const listed = session.skills.filter(({ entry }) => entry !== null);
	const settled = new Set([...[...inUse].map((skill) => skill.plugin ?? skill), ...dropped.map((cut) => "skill" in cut ? cut.skill : cut.plugin)]);
	const plugins = session.plugins.filter((plugin) => !settled.has(plugin) && listed.some((skill) => skill.plugin === plugin)).map((plugin) => ({
		plugin,
		reason: editForCut({ plugin }, setup) ? otherUseOf(plugin, session) : "managed"
	}));
	return {
		largestFirst: [...listed.filter((skill) => !skill.plugin && !settled.has(skill)).map(gentlestCut), ...plugins.flatMap(({ plugin, reason }) => reason ? [] : { plugin })].map((cut) => ({
			cut,
			width: widthFreed(cut, listed, namesOnly)
		})).filter(({ cut, width }) => width > 0 && editForCut(cut, setup)).sort((a, b) => b.width - a.width).map(({ cut }) => cut),
		spared: plugins.flatMap(({ plugin, reason }) => reason ? {
			id: plugin.id,
			reason
		} : [])
	};
}
function chooseTrim(session, { all, raiseBudget, keep = [], drop = [] }) {
	if (drop.length > 0 && !all && !raiseBudget) return {
		goal: "none",
		cuts: drop,
		spared: []
	};
	const mayCut = !raiseBudget && (all || keep.length > 0 || hasUsageRecords(session));
	const goal = all || !mayCut ? "all" : "used";
	const inUse = new Set([...skillsInUse(session), ...keep]);
	const usedIds = new Set([...inUse].map(({ id }) => id));
	const isMet = (cuts, raise) => !forecastLost(session, [...drop, ...cuts], raise).some(({ id }) => goal === "all" || usedIds.has(id));
	if (isMet([])) return {
		goal,
		cuts: drop,
		spared: []
	};
	const namesOnly = goal === "used" && [...inUse].every((skill) => skill.usage || skill.entry === null);
	const { largestFirst = [], spared = [] } = mayCut ? unusedParts(session, inUse, drop, namesOnly) : {};
	const cuts = fewest(largestFirst, isMet);
	if (isMet(cuts)) return {
		goal,
		cuts: [...drop, ...cuts],
		spared: []
	};
	const allowed = all ? largestFirst : [];
	const raise = smallestRaise(session, (candidate) => isMet(allowed, candidate));
	const needed = isMet([], raise) ? [] : fewest(allowed, (some) => isMet(some, raise));
	return {
		goal,
		cuts: [...drop, ...needed],
		raise,
		spared
	};
}
var FRACTION_STEPS, CHARACTERS_A_STEP;
function init_choose() {
	return (init_choose = require_rolldown_runtime.__esmMin((() => {
		require_core.init_width$1();
		init_session();
		init_cuts();
		init_forecast();
		init_use();
		FRACTION_STEPS = 1e3;
		CHARACTERS_A_STEP = 100;
	})))();
}
// src/auditor/actions.ts
function outcomeOf(command, { saves, restored }) {
	return {
		command,
		saves,
		restores: restored.length
	};
}
function dropping(cut, session) {
	const outcome = outcomeOf(require_start.shellCommand(upskillCommand("trim", session), "--drop", idOfCut(cut)), forecastEffect(session, [cut]));
	return {
		...outcome,
		saves: outcome.saves + ("plugin" in cut && session.hookTokens?.(cut.plugin.id) || 0)
	};
}
function budgetActions(session) {
	const options = [[
		upskillCommand("trim", session),
		{},
		"Bring back the descriptions of the skills that you use"
	], [
		upskillCommand("trim --all", session),
		{ all: true },
		"Bring back every description"
	]];
	for (const [command, request, aim] of options) {
		const { cuts, raise, goal } = chooseTrim(session, request);
		const plugins = cuts.filter((cut) => "plugin" in cut).length;
		const steps = [
			plugins > 0 && `disable ${require_core.count(plugins, "unused plugin")}`,
			cuts.length > plugins && `hide ${require_core.count(cuts.length - plugins, "unused skill")} from Claude`,
			raise && "raise the listing budget"
		].filter(Boolean);
		if (steps.length === 0) continue;
		return [{
			kind: "budget",
			message: `${goal === "all" ? "Bring back every description" : aim}: ${steps.join(", and ")}.`,
			...outcomeOf(command, forecastEffect(session, cuts, raise))
		}];
	}
	return [];
}
function cheapestCut(parties, session, inUse, kind) {
	return parties.map((skill) => {
		const { plugin } = skill;
		return {
			cut: plugin ? { plugin } : {
				skill,
				override: "off"
			},
			goes: plugin ? session.skills.filter((other) => other.plugin === plugin) : [skill]
		};
	}).filter(({ goes }) => !goes.some((skill) => inUse.has(skill))).filter(({ goes }) => parties.length === 1 || !parties.every((skill) => goes.includes(skill))).filter(({ goes }) => kind !== "overlap" || goes.filter((skill) => !parties.includes(skill)).length <= MAX_BYSTANDERS).sort((a, b) => a.goes.length - b.goes.length).find(({ cut }) => canGo(cut, session))?.cut;
}
function canGo(cut, session) {
	return !("plugin" in cut && dependentsOf([cut.plugin], session).length > 0) && editForCut(cut, session.library.setup) !== void 0;
}
function partsOf(plugin, session) {
	const skills = session.skills.filter((skill) => skill.plugin === plugin).length;
	const agents = session.agents.filter((agent) => agent.plugin === plugin).length;
	const other = otherUseOf(plugin, session);
	const runs = other === "hooks" || other === "servers" ? [other] : [];
	return [
		require_core.count(skills, "skill"),
		...agents > 0 ? [require_core.count(agents, "agent")] : [],
		...runs
	].join(", ");
}
function authorsNote(parties) {
	const owners = parties.flatMap(({ plugin }) => plugin?.record ? plugin.id : []);
	if (owners.length < parties.length) return "";
	return ` An update undoes your edits to a plugin, so tell the author of ${require_core.nameSome([...new Set(owners)])}.`;
}
function findingActions({ kind, between }, session, inUse) {
	if (kind === "budget") return budgetActions(session);
	const ids = new Set(between);
	const parties = session.skills.filter(({ id }) => ids.has(id));
	const names = between.length === 2 ? between.join(" and ") : require_core.nameSome(between);
	const cut = cheapestCut(parties, session, inUse, kind);
	if (!cut) {
		const command = require_start.commandFor(upskillCommand("why", session), parties[0]?.id ?? "");
		return [{
			kind,
			message: `${ADVICE[kind](names)}.${authorsNote(parties)}`,
			command,
			saves: 0,
			restores: 0
		}];
	}
	const removal = "plugin" in cut ? `disable ${cut.plugin.id} (${partsOf(cut.plugin, session)})` : `switch off ${cut.skill.id}`;
	const isChoice = kind === "duplicate" || kind === "overlap" && parties.every(({ plugin }) => plugin);
	const link = between.length > 2 ? ". As a first step," : isChoice ? ":" : ", or";
	return [{
		kind,
		message: `${ADVICE[isChoice ? "duplicate" : kind](names)}${link} ${removal}.`,
		...dropping(cut, session)
	}];
}
function unusedActions(session, inventory, inUse) {
	const usedPlugins = new Set([...inUse].map(({ plugin }) => plugin));
	return inventory.plugins.filter(({ tokens, skills }) => hasUsageRecords(session) && skills > 0 && tokens.always >= MIN_UNUSED_TOKENS).flatMap(({ id }) => session.plugins.filter((plugin) => plugin.id === id && !usedPlugins.has(plugin))).filter((plugin) => canGo({ plugin }, session)).slice(0, MAX_UNUSED_PLUGINS).map((plugin) => {
		const caveat = otherUseOf(plugin, session) ? " Check first that you do not need its other parts." : "";
		return {
			kind: "unused",
			message: `Disable ${plugin.id} (${partsOf(plugin, session)}): you have used none of its skills.${caveat}`,
			...dropping({ plugin }, session)
		};
	});
}
function merged(actions) {
	return [...require_core.groupBy(actions, (action) => action.command.includes(" --drop ") ? action.command : action).values()].map(([first, ...rest]) => {
		const others = rest.filter(({ kind }) => kind !== "unused").length;
		return others === 0 ? first : {
			...first,
			message: `${first.message} That bears on ${require_core.count(others, "more finding")}.`
		};
	});
}
function criticalActions(findings, session, inUse) {
	return [...require_core.groupBy(findings, require_start.ruleOf).values()].slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((group) => {
		const ids = [...new Set(group.flatMap(({ between }) => between.slice(1)))];
		if (ids.length < MANY_SKILLS) return group.flatMap((finding) => findingActions(finding, session, inUse));
		return [{
			kind: "conflict",
			message: `Say in CLAUDE.md whether "${require_core.excerpt(group[0].evidence[0]?.quote ?? "")}" outranks a skill's own steps, or change the ${require_core.count(ids.length, "skill")} that go against it: ${require_core.nameSome(ids)}.`,
			command: upskillCommand("audit --all", session),
			saves: 0,
			restores: 0
		}];
	});
}
function recommendActions(findings, session, inventory) {
	const inUse = skillsInUse(session);
	const critical = findings.filter(({ severity }) => severity === "critical");
	const others = PRIORITY.flatMap((kind) => findings.filter((finding) => finding.kind === kind && finding.severity !== "critical").slice(0, MAX_ACTIONS_OF_A_KIND).flatMap((finding) => findingActions(finding, session, inUse)));
	const actions = [
		...criticalActions(critical, session, inUse),
		...others,
		...unusedActions(session, inventory, inUse)
	];
	return merged(require_core.uniqueBy(actions, ({ message }) => message));
}
var PRIORITY, MAX_ACTIONS_OF_A_KIND, MANY_SKILLS, MAX_BYSTANDERS, MAX_UNUSED_PLUGINS, MIN_UNUSED_TOKENS, ADVICE;
function init_actions$1() {
	return (init_actions$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		require_core.init_text$1();
		init_commands$1();
		require_start.init_finding$1();
		init_choose();
		init_cuts();
		init_forecast();
		init_use();
		PRIORITY = [
			"budget",
			"conflict",
			"cycle",
			"duplicate",
			"dominant",
			"overlap"
		];
		MAX_ACTIONS_OF_A_KIND = 20;
		MANY_SKILLS = 3;
		MAX_BYSTANDERS = 4;
		MAX_UNUSED_PLUGINS = 3;
		MIN_UNUSED_TOKENS = 200;
		ADVICE = {
			conflict: (names) => `Make ${names} agree`,
			cycle: (names) => `Break the loop between ${names}`,
			duplicate: (names) => `Choose between ${names}`,
			dominant: (names) => `Shorten ${names}`,
			overlap: (names) => `Tell ${names} apart in their descriptions`
		};
	})))();
}
// src/auditor/cost/observed.ts
function differenceOf({ id, entry: predicted }, sent) {
	if (sent === predicted) return [];
	if (sent === void 0 || predicted === null) return {
		id,
		kind: "not-sent",
		predicted,
		sent: null
	};
	return {
		id,
		kind: predicted.startsWith(`${sent}: `) ? "description-lost" : sent.startsWith(`${predicted}: `) ? "description-kept" : "text",
		predicted,
		sent
	};
}
function misplaced(predicted, sent) {
	const shared = new Map(predicted.filter(({ id }) => sent.has(id)).map(({ id, entry }) => [id, entry]));
	const expected = [...shared.keys()];
	const id = [...sent.keys()].filter((other) => shared.has(other)).find((other, index) => other !== expected[index]);
	return id === void 0 ? [] : [{
		id,
		kind: "order",
		predicted: shared.get(id) ?? null,
		sent: sent.get(id) ?? null
	}];
}
function changesSince(start, { skills, library: { setup } }) {
	const isNewer = (file) => (require_start.modifiedAt(file) ?? 0) > start;
	return [
		...setup.settings.layers.some(({ file }) => isNewer(file)) ? ["settings"] : [],
		...skills.some(({ path }) => isNewer(path)) ? ["skills"] : [],
		...skills.some(({ usage }) => usage && usage.lastUsedAt > start) ? ["usage"] : []
	];
}
function pricedHooks({ hookOutputs }, { plugins, counter }) {
	const declared = plugins.flatMap((plugin) => require_core.pluginHooks(plugin, []).flatMap(({ event, runs }) => event === "SessionStart" ? {
		id: plugin.id,
		runs
	} : []));
	return hookOutputs.map(({ command, text }) => ({
		command: command === void 0 ? null : require_core.excerpt(command, MAX_COMMAND_LENGTH),
		plugins: [...new Set(declared.flatMap(({ id, runs }) => runs === command ? id : []))],
		tokens: counter.body(text)
	})).sort((a, b) => b.tokens - a.tokens);
}
function compareWithSession(recorded, session) {
	const predicted = session.skills.filter(({ entry }) => entry !== null);
	const predictedIds = new Set(predicted.map(({ id }) => id));
	const sent = new Map(recorded.listing.map(({ id, entry }) => [id, entry]));
	const others = recorded.listing.filter(({ id }) => !predictedIds.has(id));
	const isBundled = ({ id }) => require_core.BUNDLED_SKILLS.some((skill) => skill.id === id);
	const differences = [
		...others.filter((other) => !isBundled(other)).map(({ id, entry }) => ({
			id,
			kind: "not-predicted",
			predicted: null,
			sent: entry
		})),
		...predicted.flatMap((skill) => differenceOf(skill, sent.get(skill.id))),
		...misplaced(predicted, sent)
	];
	const bundled = {
		predicted: session.library.listing.bundled,
		sent: Math.max(require_core.sumOf(others.filter(isBundled), ({ entry }) => require_core.listingWidth(entry) + 1) - 1, 0)
	};
	return {
		transcript: recorded.path,
		startedAt: require_core.isoTime(recorded.startedAt),
		claudeCode: recorded.release ?? null,
		hooks: pricedHooks(recorded, session),
		differences,
		bundled,
		matches: differences.length === 0 && bundled.predicted === bundled.sent,
		changedSince: recorded.startedAt ? changesSince(recorded.startedAt, session) : []
	};
}
function hookTokensOf(pluginId, hooks = []) {
	return require_core.sumOf(hooks, ({ plugins, tokens }) => plugins.join() === pluginId ? tokens : 0);
}
var MAX_COMMAND_LENGTH;
function init_observed() {
	return (init_observed = require_rolldown_runtime.__esmMin((() => {
		require_core.init_width$1();
		require_core.init_runtime();
		require_core.init_release();
		require_start.init_files();
		require_core.init_text$1();
		MAX_COMMAND_LENGTH = 200;
	})))();
}
// src/auditor/cost/references.ts
function documentsOf(skillFile) {
	const root = node_path.default.dirname(skillFile);
	const files = [];
	const visit = (folder, entries) => {
		const isAnotherSkill = folder !== root && entries.some(({ name }) => require_core.isSkillFileName(name));
		const documents = (isAnotherSkill ? [] : entries.map(({ name }) => name)).filter((name) => DOCUMENT.test(name) && !ABOUT_THE_FOLDER.test(name));
		files.push(...documents.slice(0, MAX_FILES$1).map((name) => node_path.default.join(folder, name)));
		return !isAnotherSkill;
	};
	require_core.searchFolders(root, LIMITS, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
	return files.filter((file) => file !== skillFile).sort().slice(0, MAX_FILES$1);
}
function sampledTokens(text, count) {
	if (text.length <= SAMPLES * SAMPLE_LENGTH) return count(text);
	const starts = Array.from({ length: SAMPLES }, (_, index) => Math.floor(index * text.length / SAMPLES));
	const sampled = require_core.sumOf(starts, (start) => count(text.slice(start, start + SAMPLE_LENGTH)));
	return Math.round(sampled * text.length / (SAMPLES * SAMPLE_LENGTH));
}
function referenceCost({ kind, path: file }, count) {
	const files = kind === "skill" ? documentsOf(file) : [];
	const kept = [];
	let [read, length, keptLength] = [
		0,
		0,
		0
	];
	for (const name of files) {
		const text = require_start.readText(name, require_core.MAX_COMMAND_OR_PLUGIN_BYTES);
		if (text === void 0) continue;
		read++;
		length += text.length;
		if (keptLength > MAX_KEPT_LENGTH) continue;
		kept.push(text);
		keptLength += text.length;
	}
	return {
		files: read,
		tokens: Math.round(sampledTokens(kept.join("\n"), count) * (length / keptLength || 1))
	};
}
var DOCUMENT, ABOUT_THE_FOLDER, LIMITS, MAX_FILES$1, MAX_KEPT_LENGTH, SAMPLES, SAMPLE_LENGTH;
function init_references() {
	return (init_references = require_rolldown_runtime.__esmMin((() => {
		require_core.init_search();
		require_core.init_release();
		require_start.init_files();
		DOCUMENT = /\.(md|mdx|markdown|txt|rst)$/i;
		ABOUT_THE_FOLDER = /^(readme|licen[cs]e|notice|changelog|contributing)\b/i;
		LIMITS = {
			depth: 6,
			folders: 200
		};
		MAX_FILES$1 = 500;
		MAX_KEPT_LENGTH = 8388608;
		SAMPLES = 12;
		SAMPLE_LENGTH = 500;
	})))();
}
// src/auditor/cost/inventory.ts
function fileTextOf({ inlineText, path }) {
	return inlineText ?? require_start.readText(path, 1048576) ?? "";
}
function shareOf(tokens, total) {
	return total === 0 ? 0 : Number((tokens / total).toFixed(4));
}
function fileTokensOf(skill, { counter, cache, family }) {
	const { kind, path, inlineText } = skill;
	return cached(cache, `files ${family} ${kind} ${path}\n${inlineText ?? ""}`, () => ({
		onInvoke: counter.bodyOnce(bodyOf(fileTextOf(skill)).trim()),
		references: referenceCost(skill, counter.bodyOnce)
	}));
}
function skillCost(skill, session, total) {
	const always = session.counter.entry(skill.entry ?? "");
	const { onInvoke, references } = fileTokensOf(skill, session);
	return {
		id: skill.id,
		kind: skill.kind,
		source: skill.source,
		plugin: skill.plugin?.id ?? null,
		path: skill.path,
		status: skill.status,
		lostDescription: hasLostDescription(skill),
		tokens: {
			always,
			onInvoke,
			onDemand: references.tokens
		},
		referenceFiles: references.files,
		share: shareOf(always, total),
		useCount: skill.usage?.count ?? 0,
		lastUsedAt: require_core.isoTime(skill.usage?.lastUsedAt)
	};
}
function groupCost(id, members, total, besides = 0) {
	const always = alwaysIn(members) + besides;
	const lastUses = members.flatMap(({ lastUsedAt }) => lastUsedAt ?? []);
	return {
		id,
		skills: members.length,
		lostDescriptions: members.filter(({ lostDescription }) => lostDescription).length,
		tokens: {
			always,
			onInvoke: require_core.sumOf(members, ({ tokens }) => tokens.onInvoke),
			onDemand: require_core.sumOf(members, ({ tokens }) => tokens.onDemand)
		},
		share: shareOf(always, total),
		useCount: require_core.sumOf(members, ({ useCount }) => useCount),
		lastUsedAt: lastUses.sort().at(-1) ?? null
	};
}
function costliestFirst(rows) {
	return rows.sort((a, b) => b.tokens.always - a.tokens.always || b.tokens.onInvoke - a.tokens.onInvoke || require_core.compareNames(a.id, b.id));
}
function takeInventory(session, hooks, onProgress) {
	const { counter } = session;
	const hookTokens = require_core.sumOf(hooks ?? [], ({ tokens }) => tokens);
	const total = tokensPerSession(session) + hookTokens;
	const priced = (path, always) => ({
		path,
		tokens: { always },
		share: shareOf(always, total)
	});
	const skills = costliestFirst(session.skills.map((skill, index) => {
		onProgress?.("Counting tokens", index, session.skills.length);
		return skillCost(skill, session, total);
	}));
	const byPlugin = require_core.groupBy(skills, ({ plugin }) => plugin);
	const agents = session.agents.map(({ id, plugin, path, entry }) => ({
		id,
		plugin: plugin?.id ?? null,
		...priced(path, counter.entry(entry))
	}));
	const instructions = session.instructions.map(({ path, scope, text }) => ({
		scope,
		...priced(path, counter.body(text.trim()))
	}));
	const plugins = session.plugins.map(({ id }) => {
		const ownAgents = agents.filter(({ plugin }) => plugin === id);
		const ownHooks = hookTokensOf(id, hooks);
		return {
			...groupCost(id, byPlugin.get(id) ?? [], total, alwaysIn(ownAgents) + ownHooks),
			agents: ownAgents.length
		};
	});
	const fromSource = (source) => skills.filter((skill) => skill.source === source);
	return {
		totals: {
			...groupCost("", skills, total).tokens,
			always: total,
			skills: alwaysIn(skills),
			agents: alwaysIn(agents),
			instructions: alwaysIn(instructions),
			hooks: hooks ? hookTokens : null
		},
		skills,
		plugins: costliestFirst(plugins),
		sources: require_start.SOURCES.map((source) => groupCost(source, fromSource(source), total)).filter((group) => group.skills > 0),
		agents,
		instructions
	};
}
var alwaysIn;
function init_inventory() {
	return (init_inventory = require_rolldown_runtime.__esmMin((() => {
		require_core.init_release();
		require_start.init_skill();
		require_start.init_files();
		require_core.init_text$1();
		init_cache();
		init_session();
		init_observed();
		init_references();
		alwaysIn = (rows) => require_core.sumOf(rows, ({ tokens }) => tokens.always);
	})))();
}
// src/auditor/collisions.ts
function factsOf(skill) {
	const { id, alias, path, plugin, file, status } = skill;
	return {
		id,
		alias,
		path,
		plugin: plugin?.id,
		description: [file?.description ?? file?.firstBodyLine, file?.whenToUse].filter(Boolean).join(" - "),
		summary: skill.inlineText === void 0 && skill.kind === "skill" ? file?.description ?? "" : void 0,
		modelInvocable: status !== "manual" && file?.modelInvocable === true
	};
}
function subjectOf(skill) {
	return {
		...factsOf(skill),
		get text() {
			return fileTextOf(skill);
		}
	};
}
function isDescribed(skill) {
	return skill.status !== "name-only" || hasLostDescription(skill);
}
async function check(session, { onProgress, runBusy = async (work) => work() }) {
	const { skills, instructions, cache, library } = session;
	const documents = instructions.map(({ path, text }) => ({
		id: require_start.INSTRUCTIONS_ID,
		path,
		text
	}));
	const given = skills.map((skill) => [
		factsOf(skill),
		isDescribed(skill),
		skill.inlineText
	]);
	const digest = require_core.digestOf(JSON.stringify([given, documents]));
	const key = `collisions ${library.setup.locations.cwd}`;
	const known = cache.recall(key);
	if (known?.digest === digest) return known.checked;
	const { runChecks } = await Promise.resolve().then(() => (init_checks(), checks_exports));
	const subjects = skills.map(subjectOf);
	const described = skills.flatMap((skill, index) => isDescribed(skill) ? subjects[index] ?? [] : []);
	const work = () => ({
		digest,
		checked: runChecks(subjects, described, documents, onProgress)
	});
	return (await runBusy(() => cache.workOut(key, work))).checked;
}
function rulesFirst(findings) {
	const byRule = [...require_core.groupBy(findings, require_start.ruleOf).values()];
	return [...byRule.map(([first]) => first), ...byRule.flatMap(([, ...repeats]) => repeats)];
}
async function findCollisions(session, aids = {}) {
	const { withInstructions, amongSkills, borderline } = await check(session, aids);
	const used = new Set(session.skills.flatMap(({ id, usage }) => usage ? id : []));
	const isUsed = ({ between }) => Number(between.some((id) => used.has(id)));
	const usedFirst = (items) => items.toSorted((a, b) => isUsed(b) - isUsed(a));
	return {
		findings: [...rulesFirst(usedFirst(withInstructions)), ...amongSkills.flatMap(usedFirst)],
		borderline: usedFirst(borderline)
	};
}
function init_collisions() {
	return (init_collisions = require_rolldown_runtime.__esmMin((() => {
		require_core.init_result_cache();
		init_inventory();
		require_start.init_finding$1();
		init_session();
	})))();
}
// src/auditor/cost/findings.ts
function budgetFindings(skills, { wanted, limit, model }) {
	const lost = skills.filter(({ lostDescription }) => lostDescription);
	if (lost.length === 0) return [];
	const used = lost.filter(({ useCount }) => useCount > 0).length;
	const message = [
		`${require_core.count(lost.length, "skill")} lost ${lost.length === 1 ? "its" : "their"} description, so Claude sees only the name.`,
		`The listing needs ${require_core.count(wanted, "character")}, and ${model} allows ${limit.toLocaleString("en")}.`,
		...used > 0 ? [`You use ${lost.length === 1 ? "it" : `${used.toLocaleString("en")} of them`}.`] : []
	].join(" ");
	return [{
		kind: "budget",
		severity: "needs-attention",
		between: lost.map(({ id }) => id),
		message,
		evidence: []
	}];
}
function dominantFindings(skills) {
	return MEASURES.flatMap(({ key, least, what, of }) => {
		const paying = skills.filter(({ tokens }) => tokens[key] > 0).sort((a, b) => b.tokens[key] - a.tokens[key]);
		const [largest, ...others] = paying;
		const median = others[Math.floor(others.length / 2)];
		if (!largest || !median) return [];
		const cost = largest.tokens[key];
		const share = cost / require_core.sumOf(paying, ({ tokens }) => tokens[key]);
		if (cost < least || share < DOMINANT_SHARE || cost < median.tokens[key] * TIMES_THE_MEDIAN) return [];
		const message = `${largest.id} takes about ${require_core.count(cost, "token")} ${what}: ${Math.floor(share * 100)}% of what ${of}.`;
		return {
			kind: "dominant",
			severity: "needs-attention",
			between: [largest.id],
			message,
			evidence: []
		};
	});
}
var DOMINANT_SHARE, TIMES_THE_MEDIAN, MEASURES;
function init_findings() {
	return (init_findings = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		DOMINANT_SHARE = .4;
		TIMES_THE_MEDIAN = 3;
		MEASURES = [{
			key: "always",
			least: 250,
			what: "in every session",
			of: "all your skills take in the listing"
		}, {
			key: "onInvoke",
			least: 1e4,
			what: "when it is invoked",
			of: "the bodies of all your skills take"
		}];
	})))();
}
// src/auditor/cost/unmeasured.ts
function contentOf(file) {
	const read = require_core.readJson(file);
	return require_core.asObject(read.ok ? read.value : void 0);
}
function hooksIn({ plugins, library: { setup } }) {
	if (require_core.setting(setup.settings, (values) => require_core.asObject(values).disableAllHooks)?.value === true) return [];
	return [...setup.settings.layers.map(({ file, values }) => ({
		owner: file,
		names: Object.entries(require_core.asObject(require_core.asObject(values).hooks)).flatMap(([event, groups]) => require_core.asArray(groups).length > 0 ? event : [])
	})), ...plugins.map((plugin) => ({
		owner: plugin.id,
		names: require_core.pluginHooks(plugin, []).map(({ event }) => event)
	}))];
}
function serversIn({ plugins, library: { setup } }) {
	const { userStateFile, cwd, mainCheckout } = setup.locations;
	const namesIn = (config) => Object.keys(require_core.asObject(require_core.asObject(config).mcpServers));
	const state = contentOf(userStateFile);
	const projectFile = node_path.default.join(cwd, ".mcp.json");
	return [
		{
			owner: userStateFile,
			names: [state, require_core.own(require_core.asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/"))].flatMap(namesIn)
		},
		{
			owner: projectFile,
			names: namesIn(contentOf(projectFile))
		},
		...plugins.map((plugin) => ({
			owner: plugin.id,
			names: require_core.pluginServers(plugin, []).flatMap(({ kind, name }) => kind === "mcp" ? name : [])
		}))
	];
}
function findUnmeasured(session, isObserved) {
	if (require_core.disablingMode(session.library.setup)) return [];
	const hooks = hooksIn(session).map(({ owner, names }) => {
		const events = names.filter((event) => !isObserved || event !== "SessionStart");
		return {
			kind: "hooks",
			owner,
			names: [...new Set(events)]
		};
	});
	const servers = serversIn(session).map((found) => ({
		kind: "mcp",
		...found
	}));
	return [...hooks, ...servers].filter(({ names }) => names.length > 0);
}
function init_unmeasured() {
	return (init_unmeasured = require_rolldown_runtime.__esmMin((() => {
		require_core.init_runtime();
		require_core.init_layers();
		require_core.init_setup();
		require_core.init_json$1();
	})))();
}
// src/auditor/misread.ts
function cutShort({ path, text }) {
	const message = `Only the first ${require_core.count(MAX_COMPARED_LENGTH, "character")} of ${path} were searched for conflicts.`;
	return text.length > 5e5 ? [{
		code: "instructions-too-long",
		path,
		message,
		fix: "Shorten it: every session pays for all of it."
	}] : [];
}
function misreadFiles({ instructions, skills }) {
	const unreadable = skills.filter(({ file }) => file?.losses.some(({ code }) => code === "utf-16"));
	return [...[...instructions, ...unreadable].flatMap(({ path }) => require_core.encodingProblems(path)), ...instructions.flatMap(cutShort)];
}
function init_misread() {
	return (init_misread = require_rolldown_runtime.__esmMin((() => {
		require_core.init_problems();
		require_core.init_text$1();
		init_limits();
	})))();
}
// src/auditor/audit.ts
function noTranscript({ setup: { locations } }) {
	return {
		code: "no-transcript",
		path: locations.cwd,
		message: `No session in ${locations.cwd} has recorded a skill listing, so nothing was observed.`,
		fix: "Start Claude Code in that folder, send one message, and run this again."
	};
}
async function auditLibrary(library, now, isObserving = false, aids = {}) {
	const session = openSession(library, now, aids.cache);
	const { runBusy = async (work) => work(), onProgress } = aids;
	const { loadingIfNeeded } = session.counter;
	const recorded = isObserving ? await require_shared.readNewestSession(library.setup.locations) : void 0;
	const observed = recorded && await loadingIfNeeded(() => compareWithSession(recorded, session));
	const inventory = await loadingIfNeeded(() => runBusy(() => takeInventory(session, observed?.hooks, onProgress)));
	session.hookTokens = (id) => hookTokensOf(id, observed?.hooks);
	const collisions = await findCollisions(session, aids);
	const findings = [
		...collisions.findings,
		...budgetFindings(inventory.skills, library.listing),
		...dominantFindings(inventory.skills)
	];
	const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
	return {
		claudeCode: require_core.MEASURED_RELEASE,
		health: require_start.healthOf$1(findings),
		estimatedFor: session.family,
		listing: {
			model,
			budget: limit,
			used,
			wanted,
			bundled,
			lostDescriptions
		},
		...inventory,
		unmeasured: findUnmeasured(session, observed !== void 0),
		observed: observed ?? null,
		findings,
		borderline: collisions.borderline,
		clean: require_start.FINDING_KINDS.filter((kind) => !findings.some((finding) => finding.kind === kind)),
		actions: await loadingIfNeeded(() => recommendActions(findings, session, inventory)),
		problems: [
			...library.problems,
			...misreadFiles(session),
			...isObserving && !recorded ? [noTranscript(library)] : []
		]
	};
}
function init_audit() {
	return (init_audit = require_rolldown_runtime.__esmMin((() => {
		require_core.init_release();
		require_shared.init_transcript();
		init_actions$1();
		init_collisions();
		init_findings();
		init_inventory();
		init_observed();
		init_unmeasured();
		require_start.init_finding$1();
		init_misread();
		init_session();
	})))();
}
// src/views/auditor/parts.ts
function viewFor(context, showsAll = false) {
	return {
		...require_core.screenFor(context, context.stdout),
		cwd: context.cwd,
		showsAll
	};
}
function shortPath(file, { cwd, home }) {
	const isInHome = require_start.isInside(file, home) && require_start.isInside(home, cwd);
	if (require_start.isInside(file, cwd) && !isInHome) return node_path.default.relative(cwd, file);
	return require_start.isInside(file, home) ? node_path.default.join("~", node_path.default.relative(home, file)) : file;
}
function limitOf(most, { showsAll }) {
	return showsAll ? Number.POSITIVE_INFINITY : most;
}
function paragraph(text, view, lead = "") {
	return require_core.wrap(require_core.prose(text, view), view, lead);
}
function commandLine(command, view, lead = "") {
	return lead + view.colors.cyan(require_core.printable(command));
}
function andMore(rest, view) {
	return rest > 0 ? [view.colors.dim(`… and ${require_core.number(rest)} more`)] : [];
}
function firstFew(items, most, view, linesOf) {
	const shown = items.slice(0, limitOf(most, view));
	return [...linesOf(shown), ...andMore(items.length - shown.length, view)];
}
function figures(header, rows, view) {
	const all = [header, ...rows].map((row) => row.map(require_core.printable));
	const widths = header.map((_, column) => all.reduce((most, row) => Math.max(most, require_core.widthOf(row[column] ?? "")), 0));
	const cells = all.map((row, index) => row.map((text, column) => ({
		text: column === 0 ? text : text.padStart(widths[column] ?? 0),
		paint: index === 0 ? view.colors.bold : void 0
	})));
	return require_core.table(cells, view);
}
function init_parts() {
	return (init_parts = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_width();
		require_core.init_words();
	})))();
}
// src/views/auditor/words.ts
function percent(share) {
	return share > 0 && share < .01 ? "<1%" : `${Math.round(share * 100)}%`;
}
function pluginNamer({ plugins }) {
	const byName = require_core.groupBy(plugins, ({ id }) => require_core.splitPluginId(id).name);
	const names = new Map([...byName].flatMap(([name, [{ id }, rival]]) => rival ? [] : [[id, name]]));
	return (id) => names.get(id) ?? id;
}
function lastUse({ lastUsedAt }, now) {
	return lastUsedAt ? require_core.ago(Date.parse(lastUsedAt), now) : "never";
}
function findingGroups(findings) {
	return [...require_core.groupBy(findings, ({ kind, severity }) => `${kind} ${severity}`).values()].map((group) => ({
		noun: KIND_NOUNS[group[0].kind],
		findings: group
	}));
}
function healthReason({ findings, listing }) {
	const parts = findingGroups(findings).map(({ noun, findings: [{ kind, severity }, ...rest] }) => {
		const amount = require_core.count(kind === "budget" ? listing.lostDescriptions : rest.length + 1, noun);
		if (kind !== "conflict") return amount;
		return `${amount} ${severity === "critical" ? "with CLAUDE.md" : "between skills"}`;
	});
	return parts.length === 0 ? "No check found anything." : `${parts.join(", ")}.`;
}
function cleanChecks({ clean }) {
	return clean.length === 0 ? void 0 : `Clean: ${clean.map((kind) => `no ${KIND_NOUNS[kind]}s`).join(", ")}.`;
}
function effectWords(saves, restores) {
	const tokens = `about ${require_core.count(Math.abs(saves), "token")}`;
	const price = saves === 0 ? "saves no tokens" : saves > 0 ? `saves ${tokens} a session` : `costs ${tokens} more a session`;
	return restores > 0 ? `${price}, and brings back ${require_core.count(restores, "description")}` : price;
}
function actionEffectWords({ kind, saves, restores }) {
	if (saves > 0) return effectWords(saves, restores);
	if (kind === "budget") return `brings back ${require_core.count(restores, "description")}, at a price of about ${require_core.count(Math.abs(saves), "token")} a session`;
	return restores > 0 ? `frees room for ${require_core.count(restores, "lost description")}` : void 0;
}
function budgetWords({ listing: { used, wanted, budget, bundled, model } }) {
	if (wanted === 0) return "Not used, as Claude is sent no list of skills.";
	return `${budget > 0 ? `${Math.floor(used / budget * 100)}% full, ` : ""}${require_core.number(used)} of ${require_core.number(budget)} characters on ${model}. Claude Code's own skills take ${require_core.number(bundled)}.`;
}
function sessionParts({ sources, agents, instructions, totals, observed }) {
	const agentsRow = (noun, rows) => rows.length > 0 ? [{
		label: require_core.count(rows.length, noun),
		always: require_core.sumOf(rows, ({ tokens }) => tokens.always)
	}] : [];
	const [fromPlugins, own] = [agents.filter(({ plugin }) => plugin), agents.filter(({ plugin }) => !plugin)];
	return [
		...sources.map(({ id, skills, tokens }) => ({
			label: require_core.count(skills, `${id} skill`),
			...tokens
		})),
		...agentsRow("plugin agent", fromPlugins),
		...agentsRow("other agent", own),
		...observed ? [{
			label: "SessionStart hooks",
			always: totals.hooks ?? 0
		}] : [],
		...instructions.map(({ path, tokens }) => ({
			label: path,
			isFile: true,
			...tokens
		}))
	];
}
function unmeasuredWords(audit, most) {
	const { unmeasured, observed } = audit;
	const ofKind = (kind) => unmeasured.filter((item) => item.kind === kind);
	const atStart = ofKind("hooks").filter(({ names }) => names.includes("SessionStart"));
	const owners = [...new Set([...atStart, ...ofKind("hooks")])].map(({ owner }) => owner).map(pluginNamer(audit));
	const servers = [...new Set(ofKind("mcp").flatMap(({ names }) => names))];
	return [
		...owners.length > 0 ? [`${observed ? "Later hooks" : "Hooks"} of ${require_core.nameSome(owners, most)}.`] : [],
		...servers.length > 0 ? [`${require_core.count(servers.length, "MCP server")}: ${require_core.nameSome(servers, most)}.`] : [],
		...atStart.length > 0 && !observed ? ["To count what SessionStart hooks add, pass --observed."] : []
	];
}
function hookOwner({ plugins, command }, audit) {
	return plugins.map(pluginNamer(audit)).join(" or ") || (command ?? "an unknown hook");
}
function likelyCause({ changedSince, claudeCode }) {
	return `${[
		...changedSince.length > 0 ? [`Your ${changedSince.join(" and ")} changed after it started.`] : [],
		"If it ran with another model or with --add-dir, pass the same here.",
		...claudeCode === "2.1.353" ? [] : [`upskill is measured on Claude Code ${require_core.MEASURED_RELEASE}, and another release may list skills differently.`]
	].join(" ")} If a new session differs too, trust what was sent.`;
}
function observedWords(observed, now, most) {
	const { startedAt, claudeCode, differences, bundled, matches } = observed;
	const session = `The session${startedAt ? ` that started ${require_core.ago(Date.parse(startedAt), now)}` : ""}${claudeCode ? ` on Claude Code ${claudeCode}` : ""}`;
	if (matches) return [`${session} was sent the listing that upskill predicts.`];
	const byKind = [...require_core.groupBy(differences, ({ kind }) => kind)].map(([kind, group]) => {
		const ids = group.map(({ id }) => id);
		return `${DIFFERENCE_WORDS[kind]}: ${require_core.nameSome(ids, most)}.`;
	});
	const own = `Claude Code's own skills took ${require_core.count(bundled.sent, "character")}, not ${require_core.number(bundled.predicted)}.`;
	return [
		`${session} was sent another listing than upskill predicts.`,
		...byKind,
		...bundled.sent === bundled.predicted ? [] : [own],
		likelyCause(observed)
	];
}
var HEALTH_WORDS, BORDERLINE_WORDS, KIND_NOUNS, DIFFERENCE_WORDS;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		require_core.init_registry();
		require_core.init_release();
		require_core.init_text$1();
		require_core.init_words();
		HEALTH_WORDS = {
			healthy: "HEALTHY",
			"needs-attention": "NEEDS ATTENTION",
			critical: "CRITICAL"
		};
		BORDERLINE_WORDS = "Borderline: these may overlap, and do not count against the health.";
		KIND_NOUNS = {
			conflict: "conflict",
			overlap: "overlap",
			duplicate: "duplicate",
			cycle: "cycle",
			budget: "lost description",
			dominant: "dominant skill"
		};
		DIFFERENCE_WORDS = {
			"not-predicted": "Sent, but not predicted",
			"not-sent": "Predicted, but not sent",
			"description-lost": "Sent as a name, but predicted in full",
			"description-kept": "Sent in full, but predicted as a name",
			text: "Sent with other text",
			order: "Sent in another order, starting at"
		};
	})))();
}
// src/views/auditor/findings.ts
function evidenceLines({ file, line, quote }, view) {
	const place = shortPath(file, view) + (line === null ? "" : `:${line}`);
	const quoted = require_core.excerpt(quote.replace(/\s+/g, " "), limitOf(MAX_QUOTE_LENGTH, view));
	return [...paragraph(place, view, "  ").map(view.colors.dim), ...quote ? paragraph(`"${quoted}"`, view, "    ") : []];
}
function briefLines({ id, quote }, view) {
	return quote ? paragraph(`${id}: "${require_core.excerpt(quote.replace(/\s+/g, " "), MAX_BRIEF_QUOTE_LENGTH)}"`, view, "- ") : [];
}
function lostNames({ skills }, view) {
	const ids = skills.filter(({ lostDescription }) => lostDescription).sort((a, b) => b.useCount - a.useCount || a.id.localeCompare(b.id, "en")).map(({ id }) => id);
	return paragraph(require_core.nameSome(ids, limitOf(MAX_LOST_NAMES, view)), view, "  ");
}
function findingLines({ kind, severity, message, evidence }, audit, view) {
	const { red, yellow } = view.colors;
	const linesOf = view.showsAll || kind === "conflict" || kind === "cycle" ? evidenceLines : briefLines;
	const label = kind.toUpperCase();
	const [first = "", ...rest] = paragraph(`${label}  ${message}`, view);
	return [
		first.replace(label, (severity === "critical" ? red : yellow)(label)),
		...rest,
		...kind === "budget" ? lostNames(audit, view) : [],
		...evidence.slice(0, limitOf(MAX_QUOTES, view)).flatMap((item) => linesOf(item, view))
	];
}
function borderlineLines({ borderline }, view) {
	if (borderline.length === 0) return [];
	const pairs = firstFew(borderline, MAX_BORDERLINE_PAIRS, view, (shown) => shown.flatMap(({ between, evidence }) => [...paragraph(between.join(" and "), view, "- "), ...view.showsAll ? evidence.flatMap((item) => evidenceLines(item, view)) : []]));
	return [...paragraph(BORDERLINE_WORDS, view), ...pairs];
}
function findingSections(audit, view) {
	const groups = findingGroups(audit.findings).map(({ findings }) => {
		return firstFew(findings, findings[0].severity === "critical" ? MAX_CRITICAL_FINDINGS : MAX_FINDINGS_OF_A_KIND, view, (shown) => shown.flatMap((finding, index) => [...index > 0 ? [""] : [], ...findingLines(finding, audit, view)]));
	});
	const clean = cleanChecks(audit);
	return [
		...groups,
		borderlineLines(audit, view),
		clean ? paragraph(clean, view).map(view.colors.green) : []
	];
}
var MAX_FINDINGS_OF_A_KIND, MAX_CRITICAL_FINDINGS, MAX_BORDERLINE_PAIRS, MAX_QUOTES, MAX_QUOTE_LENGTH, MAX_BRIEF_QUOTE_LENGTH, MAX_LOST_NAMES;
function init_findings$1() {
	return (init_findings$1 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		init_parts();
		init_words();
		MAX_FINDINGS_OF_A_KIND = 2;
		MAX_CRITICAL_FINDINGS = 3;
		MAX_BORDERLINE_PAIRS = 3;
		MAX_QUOTES = 3;
		MAX_QUOTE_LENGTH = 150;
		MAX_BRIEF_QUOTE_LENGTH = 110;
		MAX_LOST_NAMES = 5;
	})))();
}
// src/views/auditor/inventory.ts
function fitted(header, rows, view, leftOut = []) {
	const dropped = view.width < NARROW ? LEAST_NEEDED : leftOut;
	const kept = (cells) => cells.filter((_, column) => !dropped.includes(header[column] ?? ""));
	return figures(kept(header), rows.map(kept), view);
}
function partsTable(audit, view) {
	const parts = sessionParts(audit);
	const rest = parts.filter(({ isFile }) => isFile).sort((a, b) => b.always - a.always).slice(limitOf(MAX_FILES, view));
	const summed = {
		label: require_core.count(rest.length, "more instruction file"),
		always: require_core.sumOf(rest, ({ always }) => always)
	};
	return fitted([
		"",
		"ALWAYS",
		"SHARE",
		"ON INVOKE",
		"ON DEMAND"
	], [
		...parts.filter((part) => !rest.includes(part)),
		...rest.length > 0 ? [summed] : [],
		{
			label: "Total",
			...audit.totals
		}
	].map(({ label, isFile, always, onInvoke, onDemand }) => [
		isFile ? shortPath(label, view) : label,
		require_core.number(always),
		percent(shareOf(always, audit.totals.always)),
		...[onInvoke, onDemand].map((tokens) => tokens === void 0 ? "" : require_core.number(tokens))
	]), view);
}
function costTable(title, rows, view) {
	if (rows.length === 0) return [];
	const header = [
		title,
		"ALWAYS",
		"SHARE",
		"ON INVOKE",
		"ON DEMAND",
		"USES",
		"LAST USE"
	];
	const cellsOf = (row) => [
		row.id,
		require_core.number(row.tokens.always),
		percent(row.share),
		require_core.number(row.tokens.onInvoke),
		require_core.number(row.tokens.onDemand),
		require_core.number(row.useCount),
		lastUse(row, view.now)
	];
	const leftOut = view.showsAll || view.width >= WIDE ? [] : ["ON DEMAND"];
	return firstFew(rows, MAX_ROWS, view, (shown) => fitted(header, shown.map(cellsOf), view, leftOut));
}
function pluginRows(audit) {
	const nameOf = pluginNamer(audit);
	return audit.plugins.filter(({ tokens, skills }) => tokens.always > 0 || skills > 0).map((row) => ({
		...row,
		id: nameOf(row.id)
	}));
}
function plainTable(title, rows, view) {
	const cells = rows.toSorted((a, b) => b[1] - a[1]).map(([name, tokens]) => [name, require_core.number(tokens)]);
	return rows.length === 0 ? [] : firstFew(cells, MAX_ROWS, view, (shown) => figures([title, "ALWAYS"], shown, view));
}
function inventorySections(audit, view) {
	const { observed, totals } = audit;
	const most = limitOf(MAX_NAMES$1, view);
	const asProse = (lines) => lines.map((line) => require_core.prose(line, view));
	const hooks = (observed?.hooks ?? []).map((hook) => [hookOwner(hook, audit), hook.tokens]);
	const agents = audit.agents.map(({ id, tokens }) => [id, tokens.always]);
	const legend = "Always: in every session. On invoke: the body. On demand: reference files.";
	return [
		[...paragraph(`Your setup adds about ${require_core.count(totals.always, "token")} to every session.`, view), ...paragraph(`All counts are estimates. ${legend}`, view).map(view.colors.dim)],
		partsTable(audit, view),
		costTable("PLUGIN", pluginRows(audit), view),
		costTable("SKILL", audit.skills, view),
		plainTable("AGENT", view.showsAll ? agents : [], view),
		plainTable("SESSIONSTART HOOK", hooks, view),
		require_core.facts([
			["Listing budget", asProse([budgetWords(audit)])],
			["Not measured", asProse(unmeasuredWords(audit, most))],
			["Observed", asProse(observed ? observedWords(observed, view.now, most) : [])]
		], view)
	];
}
var MAX_ROWS, MAX_FILES, MAX_NAMES$1, NARROW, WIDE, LEAST_NEEDED;
function init_inventory$1() {
	return (init_inventory$1 = require_rolldown_runtime.__esmMin((() => {
		init_inventory();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		init_parts();
		init_words();
		MAX_ROWS = 8;
		MAX_FILES = 5;
		MAX_NAMES$1 = 3;
		[NARROW, WIDE] = [60, 100];
		LEAST_NEEDED = [
			"SHARE",
			"ON DEMAND",
			"LAST USE"
		];
	})))();
}
// src/views/auditor/audit.ts
function actionLines(action, index, view) {
	const { message, command } = action;
	const effect = actionEffectWords(action);
	const lead = `${index + 1}. `;
	const indent = " ".repeat(lead.length);
	return [
		...paragraph(message, view, lead),
		commandLine(command, view, indent),
		...effect ? paragraph(effect, view, indent).map(view.colors.dim) : []
	];
}
function actionSection(actions, view) {
	const ofEachKind = [...require_core.groupBy(actions, ({ kind }) => kind).values()].flatMap((group) => group.slice(0, MAX_OF_A_KIND));
	const shown = view.showsAll || actions.length <= MAX_ACTIONS ? actions : ofEachKind;
	return [...shown.flatMap((action, index) => actionLines(action, index, view)), ...andMore(actions.length - shown.length, view)];
}
function renderAudit(audit, view) {
	const { bold, green, yellow, red } = view.colors;
	const paint = {
		healthy: green,
		"needs-attention": yellow,
		critical: red
	}[audit.health];
	const isEmpty = audit.skills.length === 0 && audit.totals.always === 0 && audit.unmeasured.length === 0;
	const nothing = `No skills, agents or CLAUDE.md files load here. To see where they go, or why not: ${require_start.shellCommand("upskill list")}`;
	const inventory = isEmpty && !audit.observed ? [paragraph(nothing, view)] : inventorySections(audit, view);
	const sections = [
		[bold("1. Token inventory")],
		...inventory,
		[bold("2. Cross-skill analysis")],
		...findingSections(audit, view),
		[bold(`3. Health: ${paint(HEALTH_WORDS[audit.health])}`), ...paragraph(healthReason(audit), view)],
		actionSection(audit.actions, view),
		require_core.causeSection("Problems", audit.problems, view)
	];
	const next = require_core.facts([
		[require_start.shellCommand("upskill audit --all"), [!view.showsAll && "every row and finding"]],
		[require_start.shellCommand("upskill report"), ["all this as a page to sort and filter"]],
		[require_start.shellCommand("upskill doctor"), ["the quality and safety of each skill"]]
	], view);
	return require_core.page(...sections, audit.skills.length > 0 ? [bold("Next"), ...next] : []);
}
var MAX_ACTIONS, MAX_OF_A_KIND;
function init_audit$1() {
	return (init_audit$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		require_core.init_causes();
		require_core.init_layout();
		init_findings$1();
		init_inventory$1();
		init_parts();
		init_words();
		MAX_ACTIONS = 6;
		MAX_OF_A_KIND = 2;
	})))();
}
// src/cli/auditor/interruptible.ts
async function interruptible(work) {
	await require_start.heedSignals();
	const restore = require_start.releaseOtherSignals();
	const key = Symbol.for("upskill.work");
	Reflect.set(globalThis, key, work);
	try {
		return (0, node_vm.runInThisContext)("globalThis[Symbol.for('upskill.work')]()", {
			breakOnSigint: true,
			displayErrors: false
		});
	} catch (error) {
		throw require_start.errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? require_start.cancelled() : error;
	} finally {
		Reflect.deleteProperty(globalThis, key);
		restore();
		await require_start.heedSignals();
	}
}
function init_interruptible() {
	return (init_interruptible = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_errors$1();
		require_start.init_errors();
		require_start.init_interrupt();
	})))();
}
// src/cli/auditor/audit.ts
var audit_exports = require_rolldown_runtime.__exportAll({ audit: () => audit }, 1);
function keepHeapSmall() {
	node_v8.default.setFlagsFromString("--heap-growing-percent=25");
	node_v8.default.setFlagsFromString("--no-allocation-site-pretenuring");
}
async function runAudit(flags, context) {
	keepHeapSmall();
	const progress = require_shared.progressIn(context);
	const cache = new require_core.ResultCache(require_start.locate(context, context.env).config, "audit", context);
	const library = require_core.readLibrary(context, require_start.sessionOptions(flags, context));
	try {
		const result = await auditLibrary(library, context.now(), flags.observed, {
			cache,
			runBusy: interruptible,
			onProgress: (step, done, total) => progress.show(`${step}: ${done} of ${total} skills`)
		});
		cache.save();
		return result;
	} finally {
		progress.clear();
	}
}
function failedChecks({ health, totals }, { failOn, maxTokens }) {
	const isUnhealthy = failOn !== void 0 && require_start.HEALTH_LEVELS.indexOf(health) >= require_start.HEALTH_LEVELS.indexOf(failOn);
	const isCostly = maxTokens !== void 0 && totals.always > maxTokens;
	const cost = `Every session takes about ${require_core.count(totals.always, "token")}, which is over --max-tokens ${maxTokens}.`;
	return [...isUnhealthy ? [{
		code: "fail-on",
		message: `The health is ${health}, which fails --fail-on ${failOn}.`
	}] : [], ...isCostly ? [{
		code: "max-tokens",
		message: cost
	}] : []];
}
async function audit(options, context) {
	const result = await runAudit(options, context);
	const failed = failedChecks(result, options);
	context.stdout.write(options.json ? require_core.jsonDocument({
		...result,
		failed
	}) : renderAudit(result, viewFor(context, options.all)));
	for (const { message } of failed) context.stderr.write(`upskill: ${message}\n`);
	return failed.length > 0 ? require_start.EXIT.failed : require_start.EXIT.done;
}
function init_audit$2() {
	return (init_audit$2 = require_rolldown_runtime.__esmMin((() => {
		init_audit();
		require_start.init_finding$1();
		require_core.init_library();
		require_start.init_locations();
		require_core.init_result_cache();
		require_core.init_text$1();
		init_audit$1();
		init_parts();
		require_core.init_json();
		require_start.init_errors();
		require_start.init_options();
		require_shared.init_progress();
		init_interruptible();
	})))();
}
// src/views/auditor/html/markup.ts
function sourceOf(content) {
	if (content instanceof Markup) return content.source;
	if (Array.isArray(content)) return content.map(sourceOf).join("");
	if (content === false || content === null || content === void 0) return "";
	return require_core.printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function html(parts, ...values) {
	return new Markup(parts.map((part, index) => part.replace(/\n\s+/g, "\n") + sourceOf(values[index])).join(""));
}
function portion(part, whole) {
	return `${whole > 0 ? (100 * Math.max(part, 0) / whole).toFixed(2) : 0}%`;
}
var Markup;
function init_markup() {
	return (init_markup = require_rolldown_runtime.__esmMin((() => {
		require_core.init_terminal();
		Markup = class {
			source;
			constructor(source) {
				this.source = source;
			}
		};
	})))();
}
// src/views/auditor/html/charts.ts
function budgetBar({ listing: { budget, used, wanted, bundled } }) {
	const whole = Math.max(budget, wanted, used);
	const segments = [
		{
			style: "own",
			label: "Claude Code's own skills",
			width: bundled
		},
		{
			style: "yours",
			label: "Your skills",
			width: used - bundled
		},
		wanted > used ? {
			style: "lost",
			label: "Descriptions that did not fit",
			width: wanted - used
		} : {
			style: "free",
			label: "Free",
			width: Math.max(budget - used, 0)
		}
	];
	const limit = portion(budget, whole);
	return html`<div class="budget" aria-hidden="true">
      <div class="stack">${segments.map(({ style, width }) => html`<i class="${style}" style="width:${portion(width, whole)}"></i>`)}</div>
      <b class="limit ${budget > whole / 2 ? "late" : "early"}" style="left:${limit}"><span>Budget: ${require_core.number(budget)}</span></b>
    </div>
    <ul class="legend">${segments.map(({ style, label, width }) => html`<li><i class="${style}"></i>${label} <b>${require_core.number(width)}</b></li>`)}</ul>`;
}
function barChart(bars, most = MAX_BARS) {
	const sorted = bars.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount);
	const largest = sorted[0]?.amount;
	if (largest === void 0) return html`<p class="note">None.</p>`;
	const rows = sorted.slice(0, most).map(({ label, amount }) => html`<li><span>${label}</span><b>${require_core.number(amount)}</b><i class="yours" style="width:${portion(amount, largest)}"></i></li>`);
	const rest = sorted.length - rows.length;
	return html`<ol class="bars">${rows}</ol>${rest > 0 && html`<p class="note">and ${require_core.number(rest)} more</p>`}`;
}
function powersOfTen(least, largest) {
	const steps = Math.max(Math.ceil(Math.log10(largest / least)), 1);
	return Array.from({ length: steps + 1 }, (_, step) => least * 10 ** step);
}
function along(ticks, value) {
	return Math.max(Math.log10(value / (ticks[0] ?? 1)), 0) / (ticks.length - 1);
}
function scatter(points) {
	const largest = (amountOf) => points.reduce((most, point) => Math.max(most, amountOf(point)), 1);
	const [mostTokens, mostUses] = [largest(({ tokens }) => tokens.always), largest(({ useCount }) => useCount)];
	const [costTicks, useTicks] = [powersOfTen(1, mostTokens), powersOfTen(1, mostUses)];
	const left = (tokens) => portion(along(costTicks, tokens), 1);
	const bottom = (uses) => portion(SCALE.bottom + SCALE.height * along(useTicks, uses), 100);
	const inLane = (index) => portion(LANE.bottom + LANE.height * ((.5 + index * .618) % 1), 100);
	const dots = points.map(({ id, tokens, useCount }, index) => {
		const title = `${id}: ${require_core.count(tokens.always, "token")}, ${require_core.count(useCount, "use")}`;
		const [style, height] = useCount > 0 ? ["yours", bottom(useCount)] : ["unused", inLane(index)];
		return html`<i class="dot ${style}" title="${title}" style="left:${left(tokens.always)};bottom:${height}"></i>`;
	});
	const unused = points.filter(({ useCount }) => useCount === 0).length;
	return html`<div class="scatter" role="img" aria-label="Tokens against uses: ${points.length - unused} used, and ${unused} never used.">
      <span class="y lane" style="bottom:${LANE.bottom + LANE.height / 2}%"><span>never</span></span>
      ${useTicks.map((uses) => html`<span class="y" style="bottom:${bottom(uses)}"><span>${require_core.count(uses, "use")}</span></span>`)}
      ${costTicks.map((tokens) => html`<span class="x" style="left:${left(tokens)}">${require_core.number(tokens)}</span>`)}
      ${dots}
    </div>
    <p class="note axis">Tokens in every session</p>`;
}
function costAgainstUse(audit) {
	const { plugins, skills } = audit;
	const nameOf = pluginNamer(audit);
	const paying = [...plugins.filter((row) => row.skills > 0), ...skills.filter(({ plugin }) => !plugin)].filter(({ tokens }) => tokens.always > 0).map((point) => ({
		...point,
		id: nameOf(point.id)
	}));
	if (!paying.some(({ useCount }) => useCount > 0)) return html`<p class="note">Claude Code has recorded no use of these skills, so there is nothing to compare.</p>`;
	const unused = paying.flatMap(({ id, tokens, useCount }) => useCount > 0 ? [] : {
		label: id,
		amount: tokens.always
	});
	const used = paying.map(({ id, useCount }) => ({
		label: id,
		amount: useCount
	}));
	return html`<p class="note">Each dot is a plugin, or a skill of your own. Those low and to the right cost most for
      the least use. Only the use of skills is recorded, not that of a plugin's agents, hooks or servers.</p>
    <div class="columns"><div>${scatter(paying)}</div><div><h3>Most tokens with no skill use</h3>${barChart(unused, MAX_BESIDE_SCATTER)}
      <h3>Most uses</h3>${barChart(used, MAX_BESIDE_SCATTER)}</div></div>`;
}
var MAX_BARS, MAX_BESIDE_SCATTER, LANE, SCALE;
function init_charts() {
	return (init_charts = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_words();
		init_words();
		init_markup();
		MAX_BARS = 8;
		MAX_BESIDE_SCATTER = 4;
		LANE = {
			bottom: 4,
			height: 14
		};
		SCALE = {
			bottom: 30,
			height: 64
		};
	})))();
}
// src/views/auditor/html/findings.ts
function folded(items, open, noun, listOf) {
	const rest = items.slice(open);
	return html`${listOf(items.slice(0, open), 1)}
    ${rest.length > 0 && html`<details><summary>${require_core.count(rest.length, `more ${noun}`)}</summary>${listOf(rest, open + 1)}</details>`}`;
}
function quotesOf(evidence, view) {
	return evidence.map(({ file, line, quote }) => html`<blockquote>${quote.replace(/\s+/g, " ")}<cite>${shortPath(file, view)}${line !== null && `:${line}`}</cite></blockquote>`);
}
function borderlineList({ borderline }, view) {
	const cards = borderline.map(({ between, evidence }) => html`<li class="finding"><p>${between.join(" and ")}</p>${quotesOf(evidence, view)}</li>`);
	return html`<details><summary>${require_core.count(cards.length, "borderline pair")}</summary>
    <p class="note">${BORDERLINE_WORDS}</p><ul class="findings">${cards}</ul></details>`;
}
function findingCard({ kind, severity, message, between, evidence }, view) {
	const quotes = folded(quotesOf(evidence, view), OPEN_QUOTES, "quote", (some) => html`${some}`);
	const names = html`<details><summary>Which skills</summary><p>${between.toSorted(require_core.compareNames).join(", ")}</p></details>`;
	return html`<li class="finding ${severity}"><p><b>${kind}</b> ${message}</p>${kind === "budget" ? names : quotes}</li>`;
}
function findingList(audit, view) {
	const groups = findingGroups(audit.findings).map(({ noun, findings }) => {
		return folded(findings.map((finding) => findingCard(finding, view)), findings[0].severity === "critical" ? OPEN_CRITICAL_FINDINGS : OPEN_FINDINGS, noun, (some) => html`<ul class="findings">${some}</ul>`);
	});
	const clean = cleanChecks(audit);
	return html`${groups}${audit.borderline.length > 0 && borderlineList(audit, view)}${clean && html`<p class="clean">${clean}</p>`}`;
}
function actionList(actions) {
	return folded(actions.map((action) => html`<li>${action.message}<br><code>${action.command}</code> <span class="note">${actionEffectWords(action) ?? ""}</span></li>`), OPEN_ACTIONS, "action", (some, start) => html`<ol class="actions" start="${start}">${some}</ol>`);
}
var OPEN_FINDINGS, OPEN_CRITICAL_FINDINGS, OPEN_QUOTES, OPEN_ACTIONS;
function init_findings$2() {
	return (init_findings$2 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		init_parts();
		init_words();
		init_markup();
		OPEN_FINDINGS = 3;
		OPEN_CRITICAL_FINDINGS = 5;
		OPEN_QUOTES = 3;
		OPEN_ACTIONS = 5;
	})))();
}
// src/views/auditor/html/styles.ts
var STYLES;
function init_styles() {
	return (init_styles = require_rolldown_runtime.__esmMin((() => {
		STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f5f2; --card: #fff; --ink: #1c1e21; --soft: #5a6068; --line: #dedfdc; --wash: #eeefec;
  --blue: #2a68c4; --grey: #8b929b; --amber: #c97c0a;
  --healthy: #17703a; --attention: #8a5200; --critical: #b3261e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131518; --card: #1c1f23; --ink: #e8eaed; --soft: #a3aab3; --line: #33383f; --wash: #282c32;
    --blue: #6ea4f2; --grey: #707882; --amber: #e0a03c;
    --healthy: #63cd8b; --attention: #efb75a; --critical: #ff8d85;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; }
[hidden] { display: none !important; }
body {
  margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 70rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 0.94rem/1.5 system-ui, "Liberation Sans", sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0 0 0.5rem; font-size: 1.1rem; }
h3 { margin: 0.5rem 0; font-size: inherit; }
p { margin: 0.4rem 0; }
a { color: var(--blue); }
:focus-visible { outline: 2px solid var(--blue); outline-offset: 2px; }
code { padding: 0.1rem 0.35rem; border-radius: 4px; background: var(--wash); font-size: 0.85rem; user-select: all; }
summary { padding: 0.3rem 0; color: var(--blue); cursor: pointer; }
.note, cite, dt { color: var(--soft); font-size: 0.85rem; }
.healthy { --tone: var(--healthy); }
.needs-attention { --tone: var(--attention); }
.critical { --tone: var(--critical); }
.clean { color: var(--healthy); }
.warn { color: var(--attention); }

.title, nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 1rem; }
nav a { padding: 0.2rem 0; }
.badge { padding: 0.1rem 0.7rem; border: 2px solid; border-radius: 1rem; color: var(--tone); font-size: 0.85rem; }
section, .tiles div { padding: 1rem 1.2rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
section { margin-top: 1rem; }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1rem; margin: 1rem 0 0; }
dd { margin: 0; font-size: 1.6rem; font-weight: 700; line-height: 1.3; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 0.5rem 2rem; }
.bars, .legend, .findings { margin: 0; padding: 0; list-style: none; }

.own { background: var(--grey); }
.yours { background: var(--blue); }
.free { background: var(--wash); }
.lost { background: repeating-linear-gradient(135deg, var(--amber) 0 3px, transparent 3px 7px); }
.budget { position: relative; margin: 0.6rem 0; padding-top: 1.6rem; }
.stack { display: flex; height: 1.8rem; overflow: hidden; border-radius: 4px; }
.limit { position: absolute; top: 0; bottom: -0.25rem; width: 2px; margin-left: -1px; background: var(--ink); }
.limit span { position: absolute; font-size: 0.85rem; white-space: nowrap; }
.early span { left: 0.5rem; }
.late span { right: 0.5rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.2rem 1.4rem; font-size: 0.85rem; }
.legend i { display: inline-block; width: 0.8rem; height: 0.8rem; margin-right: 0.4rem; outline: 1px solid var(--line); }
.bars li { display: grid; grid-template-columns: 1fr auto; gap: 0 0.8rem; margin-bottom: 0.4rem; font-size: 0.85rem; }
.bars i { grid-column: 1 / -1; min-width: 2px; height: 6px; border-radius: 3px; }

.scatter { position: relative; height: 17rem; margin: 1rem 1.4rem 1.6rem 4.4rem; border-bottom: 1px solid var(--grey); }
.scatter span { position: absolute; color: var(--soft); font-size: 0.75rem; white-space: nowrap; }
.x { top: 100%; transform: translateX(-50%); }
.y { width: 100%; border-top: 1px solid var(--line); }
.y span { right: calc(100% + 0.6rem); transform: translateY(-50%); }
.lane { border-top-style: dashed; }
.dot { position: absolute; width: 10px; height: 10px; margin: -5px; border-radius: 50%; }
.unused { border: 2px solid var(--amber); }
.axis { text-align: center; }

.finding { margin: 0.8rem 0; padding-left: 0.9rem; border-left: 3px solid var(--tone, var(--line)); }
.finding b { margin-right: 0.3rem; color: var(--tone); font-size: 0.8rem; text-transform: uppercase; }
blockquote { margin: 0.4rem 0; padding: 0.4rem 0.7rem; border-radius: 4px; background: var(--wash); font-size: 0.88rem; }
cite { display: block; font-size: 0.78rem; font-style: normal; }
.actions { margin: 0; padding-left: 1.8rem; }
.actions li { margin: 0.6rem 0; }

.filters { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; margin: 0.6rem 0; }
input, select {
  padding: 0.35rem 0.5rem; border: 1px solid var(--grey); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit; font-size: 1rem;
}
.scroll { max-height: 80vh; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; }
tbody th { width: 34%; min-width: 11rem; font-weight: 400; }
tbody th + td { min-width: 9rem; color: var(--soft); }
thead th { position: sticky; top: 0; background: var(--card); white-space: nowrap; }
thead button { padding: 0.3rem 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
[aria-sort=ascending] button::after { content: " ↑"; }
[aria-sort=descending] button::after { content: " ↓"; }
.figure { text-align: right; }
.figure, .status { white-space: nowrap; }

@media (max-width: 44rem) {
  .tiles { grid-template-columns: 1fr 1fr; gap: 0.6rem; }
  section, .tiles div { padding: 0.8rem; }
  tr > :nth-child(2), tr > :nth-child(3) { display: none; }
}
@media (forced-colors: active) { i, .limit { forced-color-adjust: none; } }
@media print { .scroll { max-height: none; } nav, .filters { display: none; } }
`;
	})))();
}
// src/views/auditor/html/table.ts
function rowOf(skill, from, now) {
	const { id, status, lostDescription, useCount } = skill;
	const figures = FIGURES.map(([, cellOf]) => cellOf(skill, now));
	return html`<tr data-is="any ${useCount > 0 ? "used" : "unused"}${lostDescription && " lost"}">
    <th scope="row">${id}</th><td>${from}</td>
    <td class="status${lostDescription && " warn"}">${lostDescription ? "description lost" : status}</td>
    ${figures.map(([value, text]) => html`<td class="figure" data-value="${value}">${text}</td>`)}</tr>`;
}
function skillTable(audit, now) {
	const { skills } = audit;
	const nameOf = pluginNamer(audit);
	if (skills.length === 0) return html`<p class="note">No skills load here.</p>`;
	const button = (heading) => html`<button type="button">${heading}</button>`;
	return html`<div class="filters" hidden>
      <label>Filter <input id="words" type="search" placeholder="Name, plugin or status"></label>
      <label>Show <select id="only">
        <option value="any">All</option><option value="lost">Description lost</option>
        <option value="unused">Never used</option><option value="used">Used</option>
      </select></label>
      <output id="shown"></output>
    </div>
    <div class="scroll" tabindex="0" role="region" aria-label="${require_core.count(skills.length, "skill")}"><table>
      <thead><tr>
        ${[
		"Skill",
		"From",
		"Status"
	].map((heading) => html`<th scope="col">${button(heading)}</th>`)}
        ${FIGURES.map(([heading], index) => html`<th scope="col" class="figure"${index === 0 && html` aria-sort="descending"`}>${button(heading)}</th>`)}
      </tr></thead>
      <tbody>${skills.map((skill) => rowOf(skill, nameOf(skill.plugin ?? skill.source), now))}</tbody>
    </table></div>`;
}
var counted, FIGURES, TABLE_SCRIPT;
function init_table() {
	return (init_table = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_words();
		init_words();
		init_markup();
		counted = (amount) => [amount, require_core.number(amount)];
		FIGURES = [
			["Always", ({ tokens }) => counted(tokens.always)],
			["Share", ({ share }) => [share, percent(share)]],
			["On invoke", ({ tokens }) => counted(tokens.onInvoke)],
			["On demand", ({ tokens }) => counted(tokens.onDemand)],
			["Uses", ({ useCount }) => counted(useCount)],
			["Last use", (skill, now) => [skill.lastUsedAt ? Date.parse(skill.lastUsedAt) : 0, lastUse(skill, now)]]
		];
		TABLE_SCRIPT = `
const table = document.querySelector('#skills table');
const [words, only] = ['words', 'only'].map((id) => document.getElementById(id));
const rows = table ? [...table.tBodies[0].rows] : [];

function filter() {
  const wanted = words.value.toLowerCase().split(/\\s+/);
  for (const row of rows) {
    const text = [...row.cells].slice(0, 3).map((cell) => cell.textContent).join(' ').toLowerCase();
    row.hidden = !row.dataset.is.split(' ').includes(only.value) || !wanted.every((word) => text.includes(word));
  }
  document.getElementById('shown').textContent = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
}

function sortBy(heading) {
  const isFigure = heading.classList.contains('figure');
  const order = heading.getAttribute('aria-sort');
  const descends = order ? order === 'ascending' : isFigure;
  const compare = (a, b) => (isFigure ? a.dataset.value - b.dataset.value : a.textContent.localeCompare(b.textContent));
  rows.sort((a, b) => (descends ? -1 : 1) * compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex]));
  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', descends ? 'descending' : 'ascending');
  table.tBodies[0].append(...rows);
}

if (table) {
  document.querySelector('.filters').hidden = false;
  for (const control of [words, only]) control.addEventListener('input', filter);
  for (const heading of table.tHead.rows[0].cells) heading.addEventListener('click', () => sortBy(heading));
  filter();
}
`;
	})))();
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/taggedTemplateLiteral.js
function _taggedTemplateLiteral(e, t) {
	return t || (t = e.slice(0)), Object.freeze(Object.defineProperties(e, { raw: { value: Object.freeze(t) } }));
}
// src/views/auditor/html/page.ts
function isReportPage(text) {
	return /^<!doctype html>\n<html lang="en">\n<head>\n(<meta [^>]*>\n)*<meta name="generator" content="upskill report /.test(text);
}
function contentPolicy() {
	return `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0, node_crypto.createHash)("sha256").update(TABLE_SCRIPT).digest("base64")}'`;
}
function notes(lines, view) {
	return lines.map((line) => html`<p class="note">${require_core.prose(line, view)}</p>`);
}
function tiles({ totals, skills, listing, findings }) {
	return html`<dl class="tiles">${[
		["Tokens a session, estimated", totals.always],
		["Skills", skills.length],
		["Descriptions lost", listing.lostDescriptions],
		["Findings", findings.length]
	].map(([label, amount]) => html`<div><dt>${label}</dt><dd>${require_core.number(amount)}</dd></div>`)}</dl>`;
}
function costs(audit, view) {
	const nameOf = pluginNamer(audit);
	const barsOf = (rows) => rows.map(({ id, tokens }) => ({
		label: nameOf(id),
		amount: tokens.always
	}));
	const parts = sessionParts(audit).map(({ label, isFile, always }) => ({
		label: isFile ? shortPath(label, view) : label,
		amount: always
	}));
	const hooks = (audit.observed?.hooks ?? []).map((hook) => ({
		label: hookOwner(hook, audit),
		amount: hook.tokens
	}));
	const unmeasured = unmeasuredWords(audit, MAX_NAMES);
	return html`<p class="note">Estimated tokens in every session. A plugin's count includes its agents.</p>
    <div class="columns">
      <div><h3>By kind</h3>${barChart(parts)}
        ${hooks.length > 0 && html`<h3>By SessionStart hook</h3>${barChart(hooks)}`}
        ${unmeasured.length > 0 && html`<h3>Not measured</h3>${notes(unmeasured, view)}`}</div>
      ${audit.plugins.length > 0 && html`<div><h3>By plugin</h3>${barChart(barsOf(audit.plugins))}</div>`}
      <div><h3>By skill</h3>${barChart(barsOf(audit.skills))}</div>
    </div>`;
}
function sectionsOf(audit, view) {
	const { actions, observed, problems, skills } = audit;
	const observation = observed ? notes(observedWords(observed, view.now, MAX_NAMES), view) : [];
	const faults = problems.map(({ message, fix }) => html`<p>${require_core.prose(`${message} ${fix}`, view)}</p>`);
	return [
		{
			id: "budget",
			title: "Listing budget",
			content: html`<p>${budgetWords(audit)}</p>${audit.listing.wanted > 0 && budgetBar(audit)}${observation}`
		},
		{
			id: "cost",
			title: "Cost",
			content: costs(audit, view)
		},
		{
			id: "use",
			title: "Cost against use",
			content: skills.length > 0 && costAgainstUse(audit)
		},
		{
			id: "findings",
			title: "Findings",
			content: findingList(audit, view)
		},
		{
			id: "actions",
			title: "What to do",
			content: actions.length > 0 && actionList(actions)
		},
		{
			id: "problems",
			title: "Problems",
			content: problems.length > 0 && html`${faults}`
		},
		{
			id: "skills",
			title: "All skills",
			content: html`${notes(["Estimated tokens. Always: in every session. On invoke: the body. On demand: reference files."], view)}${skillTable(audit, view.now)}`
		}
	].filter(({ content }) => content);
}
function renderReportPage(audit, view) {
	const sections = sectionsOf(audit, view);
	const project = shortPath(view.cwd, {
		...view,
		cwd: view.home
	});
	const made = `${new Date(view.now).toISOString().slice(0, 16).replace("T", " ")} UTC`;
	return html(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n    <html lang=\"en\">\n    <head>\n    <meta charset=\"utf-8\">\n    ",
		"\n    <meta http-equiv=\"Content-Security-Policy\" content=\"",
		"\">\n    <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n    <title>Skill audit: ",
		"</title>\n    <style>",
		"</style>\n    </head>\n    <body>\n    <header>\n      <div class=\"title\"><h1>Skill audit</h1><b class=\"badge ",
		"\">",
		"</b></div>\n      <p>",
		"</p>\n      <nav aria-label=\"Sections\">",
		"</nav>\n    </header>\n    <main>\n      ",
		"\n      ",
		"\n    </main>\n    <footer><p class=\"note\">Made by upskill for ",
		" on ",
		", from its model of Claude Code ",
		".\n      For the quality and safety of each skill, run <code>upskill doctor</code>.</p></footer>\n    <script>",
		"<\/script>\n    </body>\n    </html>\n  "
	])), new Markup(GENERATOR), contentPolicy(), HEALTH_WORDS[audit.health], new Markup(STYLES), audit.health, HEALTH_WORDS[audit.health], healthReason(audit), sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`), tiles(audit), sections.map(({ id, title, content }) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`), project, made, audit.claudeCode, new Markup(TABLE_SCRIPT)).source;
}
var _templateObject, GENERATOR, MAX_NAMES;
function init_page() {
	return (init_page = require_rolldown_runtime.__esmMin((() => {
		require_core.init_terminal();
		require_core.init_words();
		init_parts();
		init_words();
		init_charts();
		init_findings$2();
		init_markup();
		init_styles();
		init_table();
		GENERATOR = "<meta name=\"generator\" content=\"upskill report 1\">";
		MAX_NAMES = 10;
	})))();
}
// src/cli/auditor/report.ts
var report_exports = require_rolldown_runtime.__exportAll({ report: () => report }, 1);
function checkedTarget(given, { cwd, home }) {
	const file = node_path.default.resolve(cwd, require_start.expandHome(given, home));
	const found = require_start.inspect(file);
	const refuse = (fault) => new require_start.InputError("bad-output", `${fault}. Give --output a file's path.`);
	if (found.ok && !found.value.isFile()) throw refuse(`${file} is not a file`);
	if (!found.ok && found.code !== "missing") throw refuse(`${file} ${found.detail}`);
	const folder = /[\\/]$/.test(given) ? file : node_path.default.dirname(file);
	if (!require_start.isFolder(folder)) throw refuse(`${folder} is not a folder`);
	return file;
}
async function writePage(file, options, run) {
	const { context } = run;
	const audit = await runAudit(options, context);
	const old = require_start.isFile(file) ? require_shared.bytesOf(file) : void 0;
	const isForeign = old !== void 0 && !isReportPage(old.toString());
	if (isForeign) context.stderr.write(`upskill: ${require_core.printable(file)} exists, and is not a report of upskill's.\n`);
	const written = await run.propose({
		text: "",
		question: isForeign ? "Replace it?" : `Write ${require_core.printable(file)}?`,
		plan: [[require_changes.writeStep(file, old, renderReportPage(audit, viewFor(context)))]],
		details: { path: file }
	});
	if (options.json) return require_changes.printJson(run, {
		path: file,
		written,
		health: audit.health
	});
	const lines = [
		`${written ? "Wrote" : options.dryRun ? "Would write" : "Did not write"} ${file}`,
		`Health: ${HEALTH_WORDS[audit.health]}.${written ? " Open the page in a browser." : ""}`,
		...written && isForeign ? [`To put back what was there: ${require_start.commandFor("upskill rollback", file)}`] : []
	];
	context.stdout.write(`${lines.map(require_core.printable).join("\n")}\n`);
}
async function report(options, context) {
	if (options.output !== "-") {
		const file = checkedTarget(options.output, context);
		return require_changes.withRun(options, context, (run) => writePage(file, options, run));
	}
	if (options.json) throw new require_start.InputError("usage", `--output - and --json both need stdout. For the data, run: ${require_start.shellCommand("upskill audit --json")}`);
	context.stdout.write(renderReportPage(await runAudit(options, context), viewFor(context)));
}
function init_report() {
	return (init_report = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_file_plans();
		require_start.init_locations();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_page();
		init_parts();
		init_words();
		require_core.init_terminal();
		require_changes.init_proposal();
		init_audit$2();
	})))();
}
// src/auditor/trim/history.ts
function rewriteStep({ before, after }) {
	return after.bytes ? {
		...require_changes.writeStep(after.path, before.bytes, after.bytes),
		sparesReadOnly: true
	} : require_changes.removeStep(after.path);
}
function trimSteps(configFolder, changes, rewrites) {
	if (rewrites.length === 0) return [];
	const written = rewrites.map(({ after }) => ({
		file: after.path,
		sha256: require_shared.sha256(after.bytes ?? "")
	}));
	const files = rewrites.flatMap(({ before: { path: file, bytes } }) => bytes ? {
		path: node_path.default.relative(configFolder, file).split(node_path.default.sep).join("/"),
		sha256: require_shared.sha256(bytes),
		mode: node_fs.default.statSync(file).mode & 511
	} : []);
	return [require_changes.recordStep("trim", configFolder, {
		version: FORMAT_VERSION,
		changes,
		written
	}, {
		files,
		emptyFolders: []
	}), ...rewrites.map(rewriteStep)];
}
function lastTrim(configFolder) {
	const { snapshots, skipped } = require_changes.readSnapshots(require_changes.snapshotStore(configFolder));
	const [snapshot] = require_changes.standingRecords(snapshots, "trim");
	if (!snapshot) return { skipped };
	const details = require_core.conform(detailsSchema, snapshot.details);
	if (details.ok) return {
		trim: {
			snapshot,
			...details.value
		},
		skipped
	};
	const cause = Number(snapshot.details.version) > FORMAT_VERSION ? "was written by a newer upskill" : details.detail;
	const message = `The record of the last trim, ${snapshot.id} in ${require_changes.snapshotStore(configFolder)}, ${cause}. Nothing was changed.`;
	throw new require_start.InputError("snapshot-damaged", message);
}
var FORMAT_VERSION, settingsPath, detailsSchema;
function init_history() {
	return (init_history = require_rolldown_runtime.__esmMin((() => {
		require_core.init_dist();
		require_changes.init_file_plans();
		require_changes.init_journal();
		require_changes.init_snapshots();
		require_start.init_errors$1();
		require_core.init_schema$1();
		require_shared.init_tree();
		FORMAT_VERSION = 1;
		settingsPath = require_core.pipe(require_core.string(), require_core.check((file) => node_path.default.isAbsolute(file) && /^settings(\.local)?\.json$/.test(node_path.default.basename(file)), "a settings file"));
		detailsSchema = require_core.objectWith({
			version: require_core.literal$1(FORMAT_VERSION),
			changes: require_core.array(require_core.objectWith({
				file: settingsPath,
				key: require_core.array(require_core.string()),
				before: require_core.unknown(),
				after: require_core.unknown()
			})),
			written: require_core.array(require_core.objectWith({
				file: settingsPath,
				sha256: require_core.string()
			}))
		});
	})))();
}
// src/auditor/trim/plan.ts
function rewriteOf(before, edits) {
	return {
		before,
		after: require_shared.editSettings(before, edits)
	};
}
function standingOf(session, { keep = [] }) {
	const { limit, used, lostDescriptions } = session.library.listing;
	const usedIds = new Set([...skillsInUse(session), ...keep].map(({ id }) => id));
	const lostInUse = session.skills.filter((skill) => hasLostDescription(skill) && usedIds.has(skill.id)).length;
	return {
		tokens: tokensPerSession(session),
		budget: limit,
		used,
		lostDescriptions,
		lostInUse
	};
}
function editsFor({ cuts, raise }, { library: { setup } }) {
	return [...cuts.map((cut) => editForCut(cut, setup)), raise && editForRaise(raise, setup)].filter((edit) => edit !== void 0);
}
function alternativesTo(chosen, session, request) {
	const seen = new Set(["[]", JSON.stringify(editsFor(chosen, session))]);
	const options = [[upskillCommand("trim --raise-budget", session), { raiseBudget: true }], [upskillCommand("trim --all", session), { all: true }]];
	if (request.keep?.length || request.drop?.length) return [];
	return options.flatMap(([command, option]) => {
		const choice = chooseTrim(session, option);
		const edits = JSON.stringify(editsFor(choice, session));
		if (seen.has(edits)) return [];
		seen.add(edits);
		const effect = forecastEffect(session, choice.cuts, choice.raise);
		return {
			command,
			cuts: choice.cuts.length,
			raisesBudget: choice.raise !== void 0,
			...effect
		};
	});
}
async function planTrim(session, request, context, options) {
	const choice = chooseTrim(session, request);
	const byFile = [...require_core.groupBy(editsFor(choice, session), ({ file }) => file)].map(([file, edits]) => ({
		edits,
		rewrite: rewriteOf(require_shared.openSettings(file), edits)
	}));
	const rewrites = byFile.map(({ rewrite }) => rewrite);
	const proposed = new Map(rewrites.map(({ after }) => [after.path, after.content]));
	const next = rewrites.length === 0 ? session : await readSession(require_core.readLibrary(context, {
		...options,
		proposed
	}), session.now);
	const after = standingOf(next, request);
	return {
		plan: {
			model: session.library.listing.model,
			goal: choice.goal,
			meetsGoal: {
				none: 0,
				used: after.lostInUse,
				all: after.lostDescriptions
			}[choice.goal] === 0,
			hasUsageRecords: hasUsageRecords(session),
			changes: byFile.flatMap(({ edits, rewrite }) => edits.map(({ file, key, value }) => ({
				file,
				key,
				before: require_shared.valueAt(rewrite.before.content, key) ?? null,
				after: value
			}))),
			before: standingOf(session, request),
			after,
			...effectOf(session, next),
			listing: next.skills.flatMap(({ entry }) => entry ?? []),
			spared: choice.spared,
			alternatives: alternativesTo(choice, session, request)
		},
		rewrites
	};
}
function init_plan() {
	return (init_plan = require_rolldown_runtime.__esmMin((() => {
		require_core.init_library();
		require_shared.init_edit();
		init_commands$1();
		init_session();
		init_choose();
		init_cuts();
		init_forecast();
		init_use();
	})))();
}
// src/auditor/trim/undo.ts
function asItWas(current, { snapshot, written }, store) {
	const left = written.find(({ file }) => file === current.path);
	if (!current.bytes || left?.sha256 !== require_shared.sha256(current.bytes)) return void 0;
	const stored = snapshot.files.find((file) => node_path.default.resolve(snapshot.root, file.path) === current.path);
	if (!stored && require_start.isLink(current.path)) return void 0;
	try {
		return {
			...current,
			bytes: stored && require_changes.storedContent(store, stored)
		};
	} catch (error) {
		if (error instanceof require_start.InputError) return void 0;
		throw error;
	}
}
function withKeysSetBack(current, changes) {
	const edited = require_shared.editSettings(current, changes.map(({ key, after }) => ({
		key,
		value: after ?? void 0
	})));
	const emptied = changes.map(({ key }) => key.slice(0, -1)).filter((parent) => parent.length > 0 && (0, node_util.isDeepStrictEqual)(require_shared.valueAt(edited.content, parent), {}));
	return require_shared.editSettings(edited, emptied.map((key) => ({
		key,
		value: void 0
	})));
}
function planUndo(configFolder, trim) {
	const plan = {
		trimmedAt: trim.snapshot.takenAt,
		changes: [],
		kept: []
	};
	return {
		plan,
		steps: [...trim.written.flatMap(({ file }) => {
			const current = require_shared.openSettings(file);
			const changes = [];
			for (const { key, before, after } of trim.changes.filter((change) => change.file === file)) {
				const value = require_shared.valueAt(current.content, key) ?? null;
				if ((0, node_util.isDeepStrictEqual)(value, after)) changes.push({
					file,
					key,
					before: after,
					after: before
				});
				else if (!(0, node_util.isDeepStrictEqual)(value, before)) plan.kept.push({
					file,
					key,
					value
				});
			}
			plan.changes.push(...changes);
			if (changes.length === 0) return [];
			return {
				before: current,
				after: asItWas(current, trim, require_changes.snapshotStore(configFolder)) ?? withKeysSetBack(current, changes)
			};
		}).map(rewriteStep), require_changes.undoneStep("trim", trim.snapshot)]
	};
}
function init_undo() {
	return (init_undo = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_journal();
		require_changes.init_snapshots();
		require_shared.init_edit();
		require_start.init_errors$1();
		require_start.init_files();
		require_shared.init_tree();
		init_history();
	})))();
}
// src/views/auditor/trim.ts
function shown(value) {
	return value === null ? "not set" : JSON.stringify(value);
}
function changeSections(changes, view) {
	return [...require_core.groupBy(changes, ({ file }) => file)].map(([file, inFile]) => {
		const lines = [...require_core.groupBy(inFile, ({ key, after }) => `${key[0]} ${shown(after)}`)].flatMap(([kind, group]) => {
			const [{ key, before, after }] = group;
			if (key.length === 1 || key[0] === "env") return paragraph(`${key.join(".")}: ${shown(before)} → ${shown(after)}`, view, "  ");
			const setting = `${key[0]} → ${shown(after)}`;
			const meaning = MEANINGS[kind] ? `${MEANINGS[kind]} (${setting})` : setting;
			const names = group.map((change) => change.key[1]).join(", ");
			return [...paragraph(after === null ? `Remove from ${key[0]}:` : `${meaning}:`, view, "  "), ...paragraph(names, view, "    ")];
		});
		return [...paragraph(`In ${shortPath(file, view)}`, view).map(view.colors.bold), ...lines];
	});
}
function opening({ changes, goal, meetsGoal, before, after, hasUsageRecords, model }) {
	const lost = `On ${model}, ${require_core.count(before.lostDescriptions, "skill")} lost ${before.lostDescriptions === 1 ? "its" : "their"} description to the listing budget`;
	const state = before.lostInUse > 0 ? `${lost}, ${require_core.number(before.lostInUse)} of them in use.` : `${lost}.`;
	if (goal === "none") return changes.length > 0 ? "This switches off what you named." : "Nothing to change.";
	if (before.lostDescriptions === 0) return `${changes.length === 0 ? "Nothing to trim: every" : "Every"} description fits the listing budget on ${model}.`;
	if (!meetsGoal) return `${state} ${changes.length > 0 ? "This plan cannot" : "No setting of yours can"} bring them all back.`;
	if (changes.length === 0) return `Nothing to trim for the skills that you use: Claude sees all their descriptions. ${lost}, none of them in use.`;
	return `${state}${hasUsageRecords ? "" : " Claude Code has recorded no use of any skill, so none is known to be unused."}${goal === "used" && after.budget > before.budget ? " Switching off all that is surely unused would not make enough room." : ""} This plan brings back ${goal === "used" ? "those in use" : "the description of every skill that stays"}.`;
}
function comparison({ before, after, saves, restored }, view) {
	const cells = [
		["Tokens a session (estimated)", "tokens"],
		["Listing budget, in characters", "budget"],
		["Listing, in characters", "used"],
		["Descriptions lost", "lostDescriptions"],
		["Descriptions lost by skills in use", "lostInUse"]
	].map(([label, key]) => [
		label,
		require_core.number(before[key]),
		require_core.number(after[key])
	]);
	const names = restored.length > 0 ? `: ${require_core.nameSome(restored, MAX_RESTORED_NAMES)}` : "";
	return [
		...figures([
			"",
			"BEFORE",
			"AFTER"
		], cells, view),
		"",
		...paragraph(`It ${effectWords(saves, restored.length)}${names}.`, view)
	];
}
function sparedLines(spared, view) {
	if (spared.length === 0) return [];
	const kinds = [...require_core.groupBy(spared, ({ reason }) => reason)].map(([reason, group]) => `${require_core.number(group.length)} ${SPARED_WORDS[reason]}`);
	return paragraph(`Left on, since they may be in use though their skills are not: ${require_core.count(spared.length, "plugin")} (${kinds.join(", ")}). To disable one, add --drop <plugin>.`, view);
}
function alternativeLines(alternatives, view) {
	const lines = alternatives.flatMap(({ command, cuts, raisesBudget, saves, restored }) => {
		const what = `${[cuts > 0 && `cuts ${require_core.number(cuts)} unused skills or plugins`, raisesBudget && "raises the budget"].filter(Boolean).join(" and ")}; ${effectWords(saves, restored.length)}`;
		return [commandLine(command, view, "  "), ...paragraph(what, view, "    ")];
	});
	return lines.length > 0 ? [view.colors.bold("Other plans"), ...lines] : [];
}
function renderTrimPlan(plan, problems, view) {
	return require_core.page(paragraph(opening(plan), view), ...changeSections(plan.changes, view), plan.changes.length > 0 ? comparison(plan, view) : [], sparedLines(plan.spared, view), alternativeLines(plan.alternatives, view), require_core.causeSection("Problems", problems, view));
}
function renderUndoPlan({ trimmedAt, changes, kept }, view) {
	const trim = `the trim made ${require_core.ago(Date.parse(trimmedAt), view.now)}`;
	const keys = kept.map(({ key, value }) => `${key.join(".")} (${shown(value)})`).join(", ");
	return require_core.page(paragraph(changes.length > 0 ? `This undoes ${trim}.` : `Nothing of ${trim} is left in your settings.`, view), ...changeSections(changes, view), kept.length > 0 ? paragraph(`Changed since, and left as they are: ${keys}.`, view) : []);
}
var MAX_RESTORED_NAMES, MEANINGS, SPARED_WORDS;
function init_trim() {
	return (init_trim = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_causes();
		require_core.init_layout();
		require_core.init_words();
		init_parts();
		init_words();
		MAX_RESTORED_NAMES = 8;
		MEANINGS = {
			"skillOverrides \"user-invocable-only\"": "Hide from Claude; you can still type them",
			"skillOverrides \"name-only\"": "List by name alone",
			"skillOverrides \"off\"": "Switch off",
			"enabledPlugins false": "Disable, with all their commands",
			"enabledPlugins true": "Enable again"
		};
		SPARED_WORDS = {
			hooks: "with hooks",
			servers: "with servers",
			agents: "with agents",
			"other-parts": "with programs, monitors or styles",
			dependency: "that others depend on",
			"recorded-use": "with a record of use",
			managed: "set by managed settings"
		};
	})))();
}
// src/cli/auditor/trim-names.ts
function loadedAs(name, { library, skills, plugins }) {
	if (name.trim() === "") throw new require_start.InputError("usage", "A name is empty. Give --keep and --drop a skill or a plugin.");
	const loaded = require_core.lookUp(name, {
		...library,
		skills,
		plugins
	});
	if (loaded.skills.length + loaded.plugins.length > 0) return loaded;
	const known = require_core.lookUp(name, library);
	if (known.skills.length + known.plugins.length === 0) throw require_start.notFound("skill or plugin", name, require_core.suggestNames(name, library));
	throw new require_start.InputError("not-loaded", `${name} does not load here anyway. See why: ${require_start.commandFor("upskill why", name)}`);
}
function skillsToKeep(names, session) {
	return names.flatMap((name) => {
		const { skills, plugins } = loadedAs(name, session);
		return [...skills, ...session.skills.filter(({ plugin }) => plugin && plugins.includes(plugin))];
	});
}
function cutNamed(name, session) {
	const { skills, plugins } = loadedAs(name, session);
	const own = skills.filter(({ plugin }) => !plugin).map((skill) => ({
		skill,
		override: "off"
	}));
	const all = require_core.uniqueBy([...own, ...plugins.map((plugin) => ({ plugin }))], idOfCut);
	const exact = all.filter((cut) => idOfCut(cut) === name);
	const [cut, ...others] = exact.length > 0 ? exact : all;
	if (!cut) {
		const { id, plugin } = skills[0] ?? {};
		const message = `${id} is part of a plugin, and Claude Code can only switch off a whole plugin. To do that: ${require_start.shellCommand("upskill trim --drop", plugin?.id ?? name)}`;
		throw new require_start.InputError("plugin-skill", message);
	}
	if (others.length > 0) throw new require_start.InputError("ambiguous", `${name} could be ${require_core.nameSome(all.map(idOfCut))}. Name one.`);
	if (editForCut(cut, session.library.setup)) return cut;
	throw new require_start.InputError("managed", `${idOfCut(cut)} is managed. Ask the administrator of this machine.`);
}
function cutsToMake(names, keep, session) {
	const cuts = require_core.uniqueBy(names.map((name) => cutNamed(name, session)), idOfCut);
	const kept = cuts.find((cut) => keep.some((skill) => "skill" in cut ? cut.skill === skill : cut.plugin === skill.plugin));
	if (kept) throw new require_start.InputError("usage", `--drop ${idOfCut(kept)} would take away what --keep names. Choose one.`);
	const broken = dependentsOf(cuts.flatMap((cut) => "plugin" in cut ? cut.plugin : []), session).map(({ id }) => id);
	if (broken.length === 0) return cuts;
	const message = `${require_core.nameSome(broken)} would stop loading without what you named. To go on, add --drop for each.`;
	throw new require_start.InputError("has-dependents", message, { dependents: broken });
}
function init_trim_names() {
	return (init_trim_names = require_rolldown_runtime.__esmMin((() => {
		init_cuts();
		init_use();
		require_core.init_lookup();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_text$1();
		require_start.init_errors();
	})))();
}
// src/cli/auditor/trim.ts
var trim_exports = require_rolldown_runtime.__exportAll({ trim: () => trim }, 1);
function configFolder(context) {
	return require_start.locate(context, context.env).config;
}
async function undo(run) {
	const { context } = run;
	const config = configFolder(context);
	const { trim: past, skipped } = lastTrim(config);
	for (const note of skipped) require_shared.warn(`Skipped: ${note}`, context);
	if (!past) throw new require_start.InputError("nothing-to-undo", "There is no trim to undo.");
	const { plan, steps } = planUndo(config, past);
	const [question, done] = plan.changes.length > 0 ? ["Undo it?", "Undone. It takes effect in your next Claude Code session."] : ["Mark it as undone?", "Marked as undone."];
	const text = renderUndoPlan(plan, viewFor(context));
	const applied = await run.propose({
		text,
		question,
		plan: [steps],
		details: { ...plan },
		staleError
	});
	require_changes.conclude(run, {
		applied,
		...plan
	}, [applied ? done : require_changes.NOTHING_CHANGED]);
	return require_start.EXIT.done;
}
async function trimSettings(options, run) {
	const { context } = run;
	const flags = require_start.sessionOptions(options, context);
	const library = require_core.readLibrary(context, flags);
	const session = await readSession(library, context.now());
	const keep = skillsToKeep(options.keep ?? [], session);
	const drop = cutsToMake(options.drop ?? [], keep, session);
	const { plan, rewrites } = await planTrim(session, {
		all: options.all,
		raiseBudget: options.raiseBudget,
		keep,
		drop
	}, context, flags);
	const { problems } = library;
	const applied = await run.propose({
		text: renderTrimPlan(plan, problems, viewFor(context)),
		question: "Apply these changes?",
		plan: [trimSteps(configFolder(context), plan.changes, rewrites)],
		details: {
			...plan,
			problems
		},
		staleError
	});
	const done = `Applied. It takes effect in your next Claude Code session. To take it back: ${require_start.shellCommand("upskill trim --undo")}`;
	require_changes.conclude(run, {
		applied,
		...plan,
		problems
	}, rewrites.length > 0 ? [applied ? done : require_changes.NOTHING_CHANGED] : []);
	return plan.meetsGoal ? require_start.EXIT.done : require_start.EXIT.failed;
}
function trim(options, context) {
	return require_changes.withRun(options, context, (run) => options.undo ? undo(run) : trimSettings(options, run));
}
var staleError;
function init_trim$1() {
	return (init_trim$1 = require_rolldown_runtime.__esmMin((() => {
		init_session();
		init_history();
		init_plan();
		init_undo();
		require_core.init_library();
		require_start.init_locations();
		require_start.init_errors$1();
		require_start.init_shell_command();
		init_parts();
		init_trim();
		require_start.init_errors();
		require_start.init_options();
		require_changes.init_proposal();
		require_shared.init_warning();
		init_trim_names();
		staleError = (message) => new require_start.StepError("settings-changed", message);
	})))();
}
Object.defineProperty(exports, "audit_exports", {
	enumerable: true,
	get: function() {
		return audit_exports;
	}
});
Object.defineProperty(exports, "conflicts_exports", {
	enumerable: true,
	get: function() {
		return conflicts_exports;
	}
});
Object.defineProperty(exports, "init_audit", {
	enumerable: true,
	get: function() {
		return init_audit$2;
	}
});
Object.defineProperty(exports, "init_conflicts", {
	enumerable: true,
	get: function() {
		return init_conflicts;
	}
});
Object.defineProperty(exports, "init_report", {
	enumerable: true,
	get: function() {
		return init_report;
	}
});
Object.defineProperty(exports, "init_trim", {
	enumerable: true,
	get: function() {
		return init_trim$1;
	}
});
Object.defineProperty(exports, "report_exports", {
	enumerable: true,
	get: function() {
		return report_exports;
	}
});
Object.defineProperty(exports, "trim_exports", {
	enumerable: true,
	get: function() {
		return trim_exports;
	}
});
