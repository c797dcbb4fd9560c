"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_crypto = require("node:crypto");
let node_path = require("node:path");
const require_start = require("./start.js");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_module = require("node:module");
let node_child_process = require("node:child_process");
let node_os = require("node:os");
let node_process = require("node:process");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/system/collections.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
function uniqueBy(items, keyOf) {
	return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function sumOf(items, amountOf) {
	return items.reduce((sum, item) => sum + amountOf(item), 0);
}
function init_collections() {
	return (init_collections = require_rolldown_runtime.__esmMin((() => {})))();
}
// src/system/text.ts
function compareNames(a, b) {
	if (SORTS_BY_CODE.test(a) && SORTS_BY_CODE.test(b)) return Number(a > b) - Number(a < b);
	collator ??= new Intl.Collator("en");
	return collator.compare(a, b);
}
function withCommas(amount) {
	return Number.isSafeInteger(amount) && (amount > 0 || Object.is(amount, 0)) ? String(amount).replace(/\B(?=(\d{3})+$)/g, ",") : amount.toLocaleString("en");
}
function excerpt(text, maxLength = 60) {
	return text.length > maxLength ? `${text.slice(0, maxLength - 1).toWellFormed()}…` : text;
}
function count(amount, noun) {
	return `${withCommas(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}
function nameSome(names, most = 3) {
	const rest = names.length - most;
	const shown = names.slice(0, most).map((name) => excerpt(name, MAX_NAME_LENGTH)).join(", ");
	return rest > 0 ? `${shown} and ${withCommas(rest)} more` : shown;
}
function isoTime(time) {
	return typeof time === "number" ? new Date(time).toISOString() : null;
}
var MAX_NAME_LENGTH, SORTS_BY_CODE, collator;
function init_text() {
	return (init_text = require_rolldown_runtime.__esmMin((() => {
		MAX_NAME_LENGTH = 300;
		SORTS_BY_CODE = /^[-0-9a-z]*$/;
	})))();
}
// src/claude/discovery/search.ts
function leadsToFolder(entry, parent) {
	return entry.isDirectory() || entry.isSymbolicLink() && require_start.isFolder(node_path.default.join(parent, entry.name));
}
function searchFolders(root, limits, visit, enters = leadsToFolder) {
	if (!require_start.exists(root)) return;
	const queue = [{
		folder: root,
		depth: 0
	}];
	const seen = new Set([require_start.realPath(root)]);
	for (const { folder, depth } of queue) {
		const entries = require_start.entriesOf(folder);
		if (!visit(folder, entries) || depth === limits.depth || queue.length >= limits.folders) continue;
		const children = entries.filter((entry) => !NEVER_SEARCHED.includes(entry.name) && enters(entry, folder));
		for (const entry of children.sort((a, b) => compareNames(a.name, b.name)).slice(0, limits.folders - queue.length)) {
			const child = node_path.default.join(folder, entry.name);
			const identity = entry.isSymbolicLink() ? require_start.realPath(child) : child;
			if (!seen.has(identity)) queue.push({
				folder: child,
				depth: depth + 1
			});
			seen.add(identity);
		}
	}
}
function isSkillFileName(name) {
	return name.toLowerCase() === "skill.md";
}
function findSkillFiles(root) {
	const files = [];
	searchFolders(root, {
		depth: 4,
		folders: 5e3
	}, (folder, entries) => {
		const skillFile = entries.find((entry) => isSkillFileName(entry.name));
		if (skillFile) files.push(node_path.default.join(folder, skillFile.name));
		return !skillFile;
	});
	return files;
}
function findMarkdownFiles(root, ending) {
	const files = [];
	searchFolders(root, {
		depth: 16,
		folders: 5e3
	}, (folder, entries) => {
		const names = entries.filter((entry) => ending.test(entry.name) && !leadsToFolder(entry, folder)).map(({ name }) => name);
		files.push(...names.map((name) => node_path.default.join(folder, name)));
		return true;
	});
	return files.sort(compareNames);
}
var NEVER_SEARCHED;
function init_search() {
	return (init_search = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_text();
		NEVER_SEARCHED = ["node_modules", ".git"];
	})))();
}
// node_modules/.pnpm/valibot@1.6.0_typescript@7.1.2/node_modules/valibot/dist/index.mjs
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? getSchemaMessage(issue.lang) : null) ?? config$1.message ?? getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}
function literal$1(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal$1,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (_isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number$1(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number$1,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, HEXADECIMAL_REGEX;
function init_dist() {
	return (init_dist = require_rolldown_runtime.__esmMin((() => {
		DEFAULT_CONFIG = {
			lang: void 0,
			message: void 0,
			abortEarly: void 0,
			abortPipeEarly: void 0
		};
		HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
	})))();
}
// src/system/garbling.ts
function garblingIn(bytes) {
	if (/^(fffe|feff)/.test(bytes.toString("hex", 0, 2))) return {
		detail: "is saved as UTF-16",
		line: 1,
		isUtf16: true
	};
	if ((0, node_buffer.isUtf8)(bytes)) return void 0;
	const text = bytes.toString();
	const line = text.slice(0, text.indexOf("�")).split("\n").length;
	return {
		detail: `is not saved as UTF-8, as line ${line} shows`,
		line,
		isUtf16: false
	};
}
function garblingOf(file) {
	const bytes = require_start.readBytes(file, MAX_BYTES);
	return bytes.ok ? garblingIn(bytes.value) : void 0;
}
var MAX_BYTES;
function init_garbling() {
	return (init_garbling = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		MAX_BYTES = 67108864;
	})))();
}
// src/system/lazy-packages.ts
function lazily(name) {
	let loaded;
	return () => {
		loaded ??= (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)(name);
		return loaded;
	};
}
var loadYaml, loadJsoncParser, loadStringWidth, loadWrapAnsi, loadJavaScriptParsers, loadPythonParser;
function init_lazy_packages() {
	return (init_lazy_packages = require_rolldown_runtime.__esmMin((() => {
		loadYaml = lazily("#yaml");
		loadJsoncParser = lazily("#jsonc-parser");
		loadStringWidth = lazily("#string-width");
		loadWrapAnsi = lazily("#wrap-ansi");
		loadJavaScriptParsers = lazily("#javascript-parsers");
		loadPythonParser = lazily("#python-parser");
	})))();
}
// src/system/json.ts
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function asObject(value) {
	return isObject(value) ? value : {};
}
function asArray(value) {
	return value === void 0 || value === null ? [] : Array.isArray(value) ? value : [value];
}
function asString(value) {
	return typeof value === "string" ? value : void 0;
}
function scalarText(value) {
	return typeof value === "object" || value === void 0 ? "" : String(value);
}
function own(record, key) {
	return record && Object.hasOwn(record, key) ? record[key] : void 0;
}
function describeSyntaxError(text, thrown) {
	if (text.trim() === "") return "it is empty";
	if (text.startsWith("﻿")) return "it starts with a byte-order mark";
	if (text.slice(0, 8).includes("\0")) return "it is saved as UTF-16, not UTF-8";
	const { printParseErrorCode, visit } = loadJsoncParser();
	const errors = [];
	try {
		const onError = (error, offset, length) => {
			errors[0] ??= {
				error,
				offset,
				length
			};
		};
		visit(text, { onError }, { disallowComments: true });
	} catch {
		return "it is nested too deeply";
	}
	const [first] = errors;
	if (!first) return require_start.errorMessage(thrown);
	const before = text.slice(0, first.offset);
	const next = text.charAt(first.offset);
	const isTrailingComma = before.trimEnd().endsWith(",") && (next === "}" || next === "]");
	const line = (isTrailingComma ? before.trimEnd() : before).split("\n").length;
	if (isTrailingComma) return `a trailing comma on line ${line}`;
	if (next === "/") return `a comment on line ${line}`;
	if (/[“”‘’]/.test(next)) return `a curly quote on line ${line}`;
	return `${printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&").toLowerCase()} on line ${line}`;
}
function hasTooManyValues(text) {
	if (text.length <= MAX_JSON_VALUES) return false;
	const starts = /[,[{]/g;
	let values = 0;
	while (values <= MAX_JSON_VALUES && starts.test(text)) values++;
	return values > MAX_JSON_VALUES;
}
function readJson(file, { marks = "utf8", emptyIsObject = false, refusesStrayBytes = false } = {}) {
	const bytes = require_start.readBytes(file, MAX_JSON_BYTES);
	if (!bytes.ok) return bytes;
	const isUtf16 = marks === "utf8-or-utf16" && bytes.value[0] === 255 && bytes.value[1] === 254;
	const garbling = refusesStrayBytes && !isUtf16 ? garblingIn(bytes.value) : void 0;
	if (garbling) return {
		ok: false,
		code: "invalid-json",
		detail: garbling.detail
	};
	const decoded = bytes.value.toString(isUtf16 ? "utf16le" : "utf8");
	const text = marks === "none" ? decoded : decoded.replace(/^\uFEFF/, "");
	if (hasTooManyValues(text)) return {
		ok: false,
		code: "too-large",
		detail: `is too large: it has over ${MAX_JSON_VALUES.toLocaleString("en")} values`
	};
	if (emptyIsObject && text.trim() === "") return {
		ok: true,
		value: {}
	};
	try {
		return {
			ok: true,
			value: JSON.parse(text)
		};
	} catch (error) {
		return {
			ok: false,
			code: "invalid-json",
			detail: `is not valid JSON: ${describeSyntaxError(text, error)}`
		};
	}
}
var MAX_JSON_BYTES, MAX_JSON_VALUES;
function init_json() {
	return (init_json = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_files();
		init_garbling();
		init_lazy_packages();
		MAX_JSON_BYTES = 67108864;
		MAX_JSON_VALUES = 2e6;
	})))();
}
// src/system/schema.ts
function objectWith(entries) {
	return pipe(plainObject, looseObject(entries));
}
function recordOf(value) {
	return pipe(plainObject, record(string(), value));
}
function optionalKeys(names, schema) {
	const optional$1 = optional(schema);
	return Object.fromEntries(names.trim().split(/\s+/).map((name) => [name, optional$1]));
}
function describeIssue(issue) {
	const key = getDotPath(issue) ?? "the whole file";
	if (issue.input === void 0) return `${excerpt(key)} is missing`;
	const found = Array.isArray(issue.input) ? "a list" : isObject(issue.input) ? "an object" : JSON.stringify(issue.input);
	const expected = issue.message.startsWith("Invalid") ? issue.expected ?? "something else" : issue.message;
	const inWords = EXPECTED_IN_WORDS[expected] ?? expected.replace(/^\((.*)\)$/, "$1").replaceAll(" | ", " or ");
	return `${excerpt(key)} is ${excerpt(found)}, but must be ${inWords}`;
}
function conform(schema, value) {
	const result = safeParse(schema, value, { abortEarly: true });
	if (result.success) return {
		ok: true,
		value: result.output
	};
	return {
		ok: false,
		code: "invalid-value",
		detail: `has an invalid value: ${describeIssue(result.issues[0])}`
	};
}
var plainObject, EXPECTED_IN_WORDS;
function init_schema() {
	return (init_schema = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		init_json();
		init_text();
		plainObject = custom(isObject, "an object");
		EXPECTED_IN_WORDS = {
			string: "text",
			number: "a number",
			boolean: "true or false",
			Array: "a list"
		};
	})))();
}
// src/claude/mcp-config.ts
var REMOTE_SERVER_TYPES, timeout, localServer, remoteServer, mcpServerSchema;
function init_mcp_config() {
	return (init_mcp_config = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		init_json();
		init_schema();
		REMOTE_SERVER_TYPES = [
			"http",
			"sse",
			"ws",
			"streamable-http"
		];
		timeout = optional(number$1());
		localServer = objectWith({
			type: optional(literal$1("stdio")),
			command: pipe(string(), nonEmpty("the name of a program")),
			args: optional(array(string())),
			env: optional(recordOf(string())),
			timeout
		});
		remoteServer = objectWith({
			url: string(),
			headers: optional(recordOf(string())),
			timeout
		});
		mcpServerSchema = lazy((server) => (asObject(server).type ?? "stdio") === "stdio" ? localServer : remoteServer);
	})))();
}
// src/claude/plugins/manifest.ts
function oneOrMany(item) {
	return lazy((value) => Array.isArray(value) ? array(item) : item);
}
function objectOr(ifObject, otherwise) {
	return lazy((value) => isObject(value) ? ifObject : otherwise);
}
function manifestPath(root) {
	return node_path.default.join(root, ".claude-plugin", "plugin.json");
}
function hasManifest(root) {
	return require_start.exists(manifestPath(root));
}
function readManifest(root) {
	const json = readJson(manifestPath(root));
	if (json.ok) return conform(manifestSchema, json.value);
	return json.code === "missing" ? {
		ok: true,
		value: void 0
	} : json;
}
var anyObject$1, pathEndingIn, relativePath, jsonPath, mappedCommand, mcpFile, lspServer, userOption, dependency, declarationKeys, pluginName, manifestSchema;
function init_manifest() {
	return (init_manifest = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		require_start.init_files();
		init_json();
		init_schema();
		init_mcp_config();
		anyObject$1 = objectWith({});
		pathEndingIn = (ending, expected) => pipe(string(), startsWith("./", "a path that starts with ./"), regex(ending, expected));
		relativePath = pathEndingIn(/^/, "a path");
		jsonPath = pathEndingIn(/\.json$/, "the path of a .json file");
		mappedCommand = pipe(objectWith({
			source: optional(relativePath),
			content: optional(string()),
			description: optional(string())
		}), check(({ source, content }) => Boolean(source) !== Boolean(content), "given either a source or content"));
		mcpFile = pipe(string(), regex(/^\.\/.*\.json$|^(\.\/|https?:).*\.(mcpb|dxt)$/, "the path of a .json or .mcpb file, starting with ./"));
		lspServer = objectWith({
			command: string(),
			extensionToLanguage: recordOf(string())
		});
		userOption = strictObject({
			type: string(),
			title: string(),
			description: string(),
			...optionalKeys("required default multiple sensitive min max options", unknown())
		}, "left out");
		dependency = objectOr(objectWith({
			name: string(),
			marketplace: optional(string()),
			version: optional(string())
		}), pipe(string(), regex(/^[a-z\d][\w.-]*(@[a-z\d][\w.-]*)?(@\^[^@]*)?$/i, "name or name@marketplace")));
		declarationKeys = {
			version: optional(string()),
			defaultEnabled: optional(boolean()),
			dependencies: optional(array(dependency)),
			skills: optional(oneOrMany(union([literal$1("."), relativePath], "a path that starts with ./"))),
			commands: optional(objectOr(recordOf(mappedCommand), oneOrMany(relativePath))),
			agents: optional(oneOrMany(pathEndingIn(/\.md$/, "the path of a .md file"))),
			hooks: optional(oneOrMany(objectOr(anyObject$1, jsonPath))),
			mcpServers: optional(oneOrMany(objectOr(recordOf(mcpServerSchema), mcpFile))),
			lspServers: optional(oneOrMany(objectOr(recordOf(lspServer), jsonPath))),
			outputStyles: optional(oneOrMany(relativePath)),
			themes: optional(oneOrMany(relativePath)),
			workflows: optional(oneOrMany(relativePath)),
			monitors: optional(union([jsonPath, array(anyObject$1)], "a list, or the path of a .json file")),
			channels: optional(array(objectWith({ server: string() }))),
			settings: optional(anyObject$1),
			userConfig: optional(pipe(anyObject$1, record(pipe(string(), regex(/^[A-Za-z_]\w*$/, "a name of letters, digits and _")), userOption)))
		};
		pluginName = pipe(string(), regex(/^[^ ]+$/, "a name without spaces"));
		manifestSchema = objectWith({
			name: pluginName,
			...declarationKeys,
			experimental: optional(objectOr(objectWith({ monitors: declarationKeys.monitors }), unknown()))
		});
	})))();
}
// src/skill/plain-yaml.ts
function withoutEndSpaces(text) {
	let end = text.length;
	while (text[end - 1] === " ") end--;
	return text.slice(0, end);
}
function readScalar(text) {
	if (text.startsWith("\"")) return DOUBLE_QUOTED.test(text) ? JSON.parse(text) : void 0;
	if (text.startsWith("'")) return SINGLE_QUOTED.test(text) ? text.slice(1, -1).replaceAll("''", "'") : void 0;
	if (text === "" || SYNTAX_IN_PLAIN_TEXT.test(text)) return void 0;
	if (text.length <= 5 && KEYWORDS.has(text)) return KEYWORDS.get(text);
	if (DECIMAL.test(text)) return Number(text);
	return OTHER_NUMBER.test(text) ? void 0 : text;
}
function readInline(text) {
	if (!text.startsWith("[") || !text.endsWith("]")) return readScalar(text);
	const [inside, items] = [text.slice(1, -1), []];
	if (inside.includes("   ")) return void 0;
	for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < inside.length;) {
		const item = LIST_ITEM.exec(inside)?.[1];
		const value = item === void 0 ? void 0 : readScalar(withoutEndSpaces(item));
		if (value === void 0) return void 0;
		items.push(value);
	}
	return items;
}
function readBlockText(header, lines) {
	const indent = indentOf(lines[0] ?? "");
	const isEven = lines.every((line) => isBlank(line) || indentOf(line) === indent);
	if (indent < 1 || !isEven) return void 0;
	const text = lines.map((line) => line.slice(indent)).join("\n");
	const joined = header.startsWith(">") ? text.replace(/\n(\n*)/g, (_, blanks) => blanks || " ") : text;
	return header.endsWith("-") ? joined : `${joined}\n`;
}
function readList(lines, indent) {
	const marker = `${" ".repeat(indent)}- `;
	const items = lines.map((line) => line.startsWith(marker) ? readInline(withoutEndSpaces(line.slice(marker.length)).replace(/^ +/, "")) : void 0);
	return items.includes(void 0) ? void 0 : items;
}
function readValue(text, below, indent, depth) {
	const [first] = below;
	if (first === void 0) return text === "" ? null : readInline(text);
	const inner = indentOf(first);
	if (text === "" && inner >= indent && first.startsWith("- ", inner)) return readList(below, inner);
	if (below.some((line) => !isBlank(line) && indentOf(line) <= indent)) return void 0;
	if (/^[|>]-?$/.test(text)) return readBlockText(text, below);
	if (text === "" && FIELD.test(first.slice(inner))) return readMap(below, inner, depth + 1);
	if (below.some(isBlank)) return void 0;
	const parts = below.map((line) => withoutEndSpaces(line).slice(indentOf(line)));
	if ([text, ...parts].some((part) => part.endsWith("\\"))) return void 0;
	return readScalar((text === "" ? parts : [text, ...parts]).join(" "));
}
function readMap(lines, indent, depth) {
	if (depth > MAX_DEPTH$2) return void 0;
	const continues = (line) => isBlank(line) || line[indent] === " " || line[indent] === "-";
	const map = {};
	for (let at = 0; at < lines.length;) {
		const line = lines[at] ?? "";
		const field = indentOf(line) === indent ? FIELD.exec(line.slice(indent)) : null;
		const key = field?.[1];
		if (!field || key === void 0 || KEYWORDS.has(key)) return void 0;
		const start = ++at;
		while (at < lines.length && continues(lines[at] ?? "")) at++;
		let end = at;
		while (end > start && isBlank(lines[end - 1] ?? "")) end--;
		const value = readValue(withoutEndSpaces(line.slice(indent + field[0].length)), lines.slice(start, end), indent, depth);
		if (value === void 0) return void 0;
		map[key] = value;
	}
	return map;
}
function readPlainYaml(text) {
	return text.endsWith("\n") && !UNUSUAL_CHARACTER.test(text) ? readMap(text.split("\n"), 0, 0) : void 0;
}
var UNUSUAL_CHARACTER, FIELD, DOUBLE_QUOTED, SINGLE_QUOTED, SYNTAX_IN_PLAIN_TEXT, LIST_ITEM, DECIMAL, OTHER_NUMBER, KEYWORDS, MAX_DEPTH$2, indentOf, isBlank;
function init_plain_yaml() {
	return (init_plain_yaml = require_rolldown_runtime.__esmMin((() => {
		UNUSUAL_CHARACTER = /[^\n -~\xa0-\ufefe\uff00-\ufffd]/;
		FIELD = /^([A-Za-z][\w-]{0,99}):(?: +|$)/;
		DOUBLE_QUOTED = /^"[^"\\]*(?:\\["\\nt/][^"\\]*)*"$/;
		SINGLE_QUOTED = /^'[^']*(?:''[^']*)*'$/;
		SYNTAX_IN_PLAIN_TEXT = /^[-?:,[\]{}#&*!|>'"%@`]|: | #|:$/;
		LIST_ITEM = / *("[^"]*"|'[^']*'|[^"',:#[\]{}]+) *(?:,(?!$)|$)/y;
		DECIMAL = /^\d{1,15}(?:\.\d{1,15})?$/;
		OTHER_NUMBER = /^[+.\d][\d_]*(?:\.\d*)?(?:e[-+]?\d+)?$|^0[ox]|^[+.]/i;
		KEYWORDS = new Map([
			...[
				"true",
				"True",
				"TRUE"
			].map((word) => [word, true]),
			...[
				"false",
				"False",
				"FALSE"
			].map((word) => [word, false]),
			...[
				"null",
				"Null",
				"NULL",
				"~"
			].map((word) => [word, null])
		]);
		MAX_DEPTH$2 = 8;
		indentOf = (line) => line.search(/[^ ]/);
		isBlank = (line) => line === "";
	})))();
}
// src/skill/yaml-limits.ts
function nestsTooDeep(text) {
	if ((text.match(/[[{?:-]/g)?.length ?? 0) <= MAX_DEPTH$1) return false;
	const { Lexer } = loadYaml();
	let brackets = 0;
	let onThisLine = 0;
	for (const token of new Lexer().lex(text)) {
		if (token === "[" || token === "{") brackets += 1;
		else if (token === "]" || token === "}") brackets = Math.max(brackets - 1, 0);
		else if (token === "\n") onThisLine = 0;
		else if (brackets === 0 && (token === "-" || token === "?" || token === ":")) onThisLine += 1;
		if (brackets + onThisLine > MAX_DEPTH$1) return true;
	}
	return false;
}
function expandsTooFar(document) {
	const { isAlias, isCollection, isPair, isScalar } = loadYaml();
	const nothing = {
		values: 0,
		characters: 0
	};
	const sizeByAnchor = new Map();
	let copied = nothing;
	let uses = 0;
	function measure(node) {
		if (isPair(node)) return sum(measure(node.key), measure(node.value));
		if (isAlias(node)) {
			const size = sizeByAnchor.get(node.source) ?? nothing;
			copied = sum(copied, size);
			uses += 1;
			return size;
		}
		if (!isScalar(node) && !isCollection(node)) return nothing;
		if (node.anchor) sizeByAnchor.set(node.anchor, {
			...nothing,
			values: Number.POSITIVE_INFINITY
		});
		const size = isScalar(node) ? {
			values: 1,
			characters: node.source?.length ?? 0
		} : node.items.map(measure).reduce(sum, {
			...nothing,
			values: 1
		});
		if (node.anchor) sizeByAnchor.set(node.anchor, size);
		return size;
	}
	measure(document.contents);
	return uses > MAX_ALIAS_USES || copied.values > MAX_COPIED.values || copied.characters > MAX_COPIED.characters;
}
var MAX_DEPTH$1, MAX_ALIAS_USES, MAX_COPIED, sum;
function init_yaml_limits() {
	return (init_yaml_limits = require_rolldown_runtime.__esmMin((() => {
		init_lazy_packages();
		MAX_DEPTH$1 = 400;
		MAX_ALIAS_USES = 1e3;
		MAX_COPIED = {
			values: 4096,
			characters: 65536
		};
		sum = (a, b) => ({
			values: a.values + b.values,
			characters: a.characters + b.characters
		});
	})))();
}
// src/skill/yaml.ts
function isTolerated(error, text) {
	return error.code === "KEY_OVER_1024_CHARS" || error.code === "BAD_SCALAR_START" && text[error.pos[0]] === ",";
}
function scalarSource(document, keys) {
	const node = document.getIn(keys, true);
	return loadYaml().isScalar(node) ? node.source : void 0;
}
function parseWithLibrary(source) {
	const text = source.replace(/\r\n?|(?<=["'])$/g, "\n");
	const lineAt = (offset) => text.slice(0, offset).split("\n").length;
	if (text.includes("\0")) return {
		ok: false,
		message: "a NUL character",
		line: lineAt(text.indexOf("\0"))
	};
	if (nestsTooDeep(text)) return {
		ok: false,
		message: "it is nested too deeply",
		line: 1
	};
	try {
		const document = loadYaml().parseDocument(text, {
			schema: "core",
			merge: true,
			uniqueKeys: false,
			resolveKnownTags: false,
			prettyErrors: false,
			logLevel: "error"
		});
		const error = document.errors.find((candidate) => !isTolerated(candidate, text));
		if (error) return {
			ok: false,
			message: error.message,
			line: lineAt(error.pos[0])
		};
		if (expandsTooFar(document)) return {
			ok: false,
			message: "its aliases expand too far",
			line: 1,
			isTooLarge: true
		};
		return {
			ok: true,
			value: document.toJS({ maxAliasCount: -1 }),
			sourceOf: (keys) => scalarSource(document, keys)
		};
	} catch (error) {
		return {
			ok: false,
			message: require_start.errorMessage(error),
			line: 1
		};
	}
}
function parseYaml(source) {
	const value = readPlainYaml(source.replaceAll("\r\n", "\n"));
	if (!value) return parseWithLibrary(source);
	return {
		ok: true,
		value,
		sourceOf(keys) {
			const full = parseWithLibrary(source);
			return full.ok ? full.sourceOf(keys) : void 0;
		}
	};
}
function init_yaml() {
	return (init_yaml = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		init_lazy_packages();
		init_plain_yaml();
		init_yaml_limits();
	})))();
}
// src/skill/repair.ts
function needsQuotes(value) {
	if (/^(["']).*\1$/.test(value) || !SPECIAL_IN_YAML.test(value)) return false;
	return !(/^["'[]/.test(value) && parseYaml(`key: ${value}`).ok);
}
function repairLine(line, fieldText) {
	const [, key, value] = TOP_LEVEL_FIELD.exec(fieldText) ?? [];
	if (value === void 0 || !needsQuotes(value)) return line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
	return `${key}: "${value.replace(/["\\]/g, "\\$&")}"`;
}
function isAmbiguous$1(line) {
	const value = TOP_LEVEL_FIELD.exec(line)?.[2];
	return value !== void 0 && needsQuotes(value) && /^["'|>&!#]|\s#|^\[.*[^\]]$|^\{.*\}$/.test(value);
}
function repairsOf(source) {
	const lines = source.split("\n");
	const first = lines.map((line) => repairLine(line, line)).join("\n");
	if (!source.includes("\r\n") || lines.some((line) => isAmbiguous$1(line.trimEnd()))) return [first];
	return [first, lines.map((line) => repairLine(line, line.trimEnd())).join("\n")];
}
var TOP_LEVEL_FIELD, SPECIAL_IN_YAML;
function init_repair() {
	return (init_repair = require_rolldown_runtime.__esmMin((() => {
		init_yaml();
		TOP_LEVEL_FIELD = /^([a-zA-Z_-]+):\s+(\S.*)$/;
		SPECIAL_IN_YAML = /[{}[\]*&#!|>%@`]|: /;
	})))();
}
// src/skill/frontmatter.ts
function parseWithRepairs(source) {
	let result = parseYaml(source);
	if (result.ok || result.isTooLarge) return {
		result,
		isRepaired: false
	};
	for (const repaired of repairsOf(source)) {
		result = parseYaml(repaired);
		if (result.ok) break;
	}
	return {
		result,
		isRepaired: true
	};
}
function versionOf$1(result) {
	const { version } = asObject(asObject(result.value).metadata);
	if (typeof version === "number") return result.sourceOf(["metadata", "version"]) ?? String(version);
	return typeof version === "string" ? version.trim() || void 0 : void 0;
}
function parseFrontmatter(fileText) {
	const text = fileText.replace(/^\uFEFF/, "");
	const opening = /^---\s*\n/.exec(text)?.[0];
	const end = opening ? text.indexOf("---", opening.length) : -1;
	if (!opening || end < 0) return {
		state: "absent",
		fields: {},
		source: "",
		firstLine: 1,
		body: text
	};
	const source = text.slice(opening.length, end);
	const firstLine = opening.split("\n").length;
	const parts = {
		fields: {},
		source,
		firstLine,
		body: text.slice(end + 3)
	};
	if (source.length > 65536) return {
		...parts,
		state: "too-large"
	};
	const { result, isRepaired } = parseWithRepairs(source);
	if (!result.ok) {
		if (result.isTooLarge) return {
			...parts,
			state: "too-large"
		};
		return {
			...parts,
			state: "invalid",
			error: {
				message: result.message,
				line: firstLine + result.line - 1
			}
		};
	}
	if (result.value !== null && !isObject(result.value)) return {
		...parts,
		state: "invalid",
		error: {
			message: "It is not made of \"key: value\" lines",
			line: firstLine
		}
	};
	return {
		state: isRepaired ? "repaired" : "parsed",
		fields: asObject(result.value),
		source,
		firstLine,
		body: parts.body,
		version: versionOf$1(result)
	};
}
var MAX_FRONTMATTER_LENGTH;
function init_frontmatter() {
	return (init_frontmatter = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_repair();
		init_yaml();
		MAX_FRONTMATTER_LENGTH = 65536;
	})))();
}
// src/system/invisible.ts
function replaceInvisible(text, replace) {
	if (!HAS_INVISIBLE.test(text)) return text;
	if (!/\u200c|\u200d|\ufe0f|\u{e007f}/u.test(text)) return text.replace(new RegExp(`${INVISIBLE}+`, "gv"), replace);
	meaningfulOrInvisible ??= new RegExp(String.raw`(\p{RGI_Emoji}|${MEANINGFUL_JOINER})|${INVISIBLE}+`, "gv");
	return text.replace(meaningfulOrInvisible, (match, meaningful) => meaningful ?? replace(match));
}
var INVISIBLE, HAS_INVISIBLE, ARABIC_LETTER, VIRAMA, MEANINGFUL_JOINER, meaningfulOrInvisible;
function init_invisible() {
	return (init_invisible = require_rolldown_runtime.__esmMin((() => {
		INVISIBLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\p{NChar}\u2800[\p{Cn}&&[\0-\uffff]]]`;
		HAS_INVISIBLE = new RegExp(INVISIBLE, "v");
		ARABIC_LETTER = String.raw`[\p{sc=Arabic}&&\p{L}]`;
		VIRAMA = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca]`;
		MEANINGFUL_JOINER = String.raw`(?<=${ARABIC_LETTER}\p{M}{0,3})\u200c(?=${ARABIC_LETTER})|(?<=${VIRAMA})[\u200c\u200d](?=[\p{L}&&[\u0900-\u0dff]])`;
	})))();
}
// src/claude/release.ts
var MEASURED_RELEASE, MAX_LOCAL_SKILL_BYTES, MAX_COMMAND_OR_PLUGIN_BYTES, USAGE_DECAY_FLOOR, DEFAULT_MODEL, MODEL_ALIASES, RETIRED_MODELS, OLDER_MODELS, CURRENT_MODELS, WINDOW_TOKENS, CHARACTERS_PER_TOKEN, BUNDLED_SKILLS, AUTHORING_SKILL, words, REMOVABLE_NAMES, WORKFLOW_NAMES, BUILT_IN_COMMANDS, HOOK_EVENTS, TOOL_EVENTS, TOOLS, FORMER_TOOLS, BUILT_IN_AGENTS, SPEC_FIELDS, SKILL_FIELDS, MANIFEST_FIELDS, ENTRY_FIELDS, SESSION_SOURCES, OFFICIAL_MARKETPLACES;
function init_release() {
	return (init_release = require_rolldown_runtime.__esmMin((() => {
		MEASURED_RELEASE = "2.1.353";
		MAX_LOCAL_SKILL_BYTES = 1e6;
		MAX_COMMAND_OR_PLUGIN_BYTES = 1048576;
		USAGE_DECAY_FLOOR = .1;
		DEFAULT_MODEL = "claude-opus-5-5";
		MODEL_ALIASES = {
			opus: {
				id: DEFAULT_MODEL,
				variable: "ANTHROPIC_DEFAULT_OPUS_MODEL"
			},
			best: {
				id: DEFAULT_MODEL,
				variable: "ANTHROPIC_DEFAULT_OPUS_MODEL"
			},
			sonnet: {
				id: "claude-sonnet-5-5",
				variable: "ANTHROPIC_DEFAULT_SONNET_MODEL"
			},
			opusplan: {
				id: "claude-sonnet-5-5",
				variable: "ANTHROPIC_DEFAULT_SONNET_MODEL"
			},
			haiku: {
				id: "claude-haiku-5-5",
				variable: "ANTHROPIC_DEFAULT_HAIKU_MODEL"
			},
			fable: {
				id: "claude-fable-5-2",
				variable: "ANTHROPIC_DEFAULT_FABLE_MODEL"
			}
		};
		RETIRED_MODELS = /^claude-opus-4-(0|1|20250514|1-20250805)$/;
		OLDER_MODELS = /claude-(3-|(opus|sonnet|haiku)-4(?!-[7-9](?!\d)))/;
		CURRENT_MODELS = /claude-(opus-4-[78]|(opus|sonnet|fable)-5|haiku-5-5)/;
		WINDOW_TOKENS = {
			small: 2e5,
			large: 1e6
		};
		CHARACTERS_PER_TOKEN = {
			older: 4,
			current: 3
		};
		BUNDLED_SKILLS = [
			{
				id: "dataviz",
				width: 1447
			},
			{
				id: "update-config",
				width: 707
			},
			{
				id: "keybindings-help",
				width: 248
			},
			{
				id: "code-review",
				width: 1075
			},
			{
				id: "simplify",
				width: 188
			},
			{
				id: "fewer-permission-prompts",
				width: 191
			},
			{
				id: "loop",
				width: 344
			},
			{
				id: "claude-api",
				width: 1184,
				lineBreaks: [104, 817]
			},
			{
				id: "workflow-authoring",
				width: 252
			},
			{
				id: "run",
				width: 368
			},
			{
				id: "plugin-authoring",
				width: 275
			},
			{
				id: "init",
				width: 67,
				competes: true
			},
			{
				id: "security-review",
				width: 90,
				competes: true
			}
		];
		AUTHORING_SKILL = {
			id: "plugin-authoring",
			plugin: "cc-plugin-plugin-authoring@builtin"
		};
		words = (text) => text.trim().split(/\s+/);
		REMOVABLE_NAMES = words(`
  batch claude-api code-review dataviz debug deep-research fewer-permission-prompts keybindings-help loop run
  run-skill-generator simplify update-config verify workflow-authoring`);
		WORKFLOW_NAMES = words("deep-research workflow-authoring");
		BUILT_IN_COMMANDS = words(`
  __remote-workflow add-dir agents auto-mode-setup autocompact background branch btw bug cd clear color compact
  config context copy diff doctor effort exit export fast feedback focus fork goal heapdump help hooks ide init
  insights keybindings list-agents login logout mcp memory mobile model output-style passes permissions plan plugin
  powerup radio recap release-notes reload-plugins reload-skills rename resume rewind sandbox scroll-speed
  security-review setup-bedrock setup-vertex skills status statusline stickers subtask tasks team-onboarding
  terminal-setup theme tui usage workflow-launch-exec workflows`);
		HOOK_EVENTS = words(`
  ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded MessageDisplay
  Notification PermissionDenied PermissionRequest PostCompact PostModelSwitch PostToolBatch PostToolUse
  PostToolUseFailure PreCompact PreModelSwitch PreToolUse SessionEnd SessionStart Setup Stop StopFailure SubagentStart
  SubagentStop TaskCompleted TaskCreated TeammateIdle UserPromptExpansion UserPromptSubmit WorktreeCreate WorktreeRemove`);
		TOOL_EVENTS = words("PermissionDenied PermissionRequest PostToolUse PostToolUseFailure PreToolUse");
		TOOLS = words(`
  Agent AskUserQuestion Bash CronCreate CronDelete CronList Edit EnterPlanMode EnterWorktree ExitPlanMode ExitWorktree
  Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit PowerShell Read ReadMcpResourceTool ReportFindings
  ScheduleWakeup SendMessage Skill Task TaskCreate TaskGet TaskList TaskOutput TaskStop TaskUpdate TodoWrite ToolSearch
  WebFetch WebSearch Workflow Write`);
		FORMER_TOOLS = words("BashOutput KillShell LS MultiEdit NotebookRead SlashCommand TodoRead");
		BUILT_IN_AGENTS = words("claude Explore general-purpose Plan statusline-setup");
		SPEC_FIELDS = words("name description license compatibility metadata allowed-tools");
		SKILL_FIELDS = [...SPEC_FIELDS, ...words(`
    agent argument-hint arguments background context disable-model-invocation disallowed-tools effort hooks model paths
    shell user-invocable when_to_use`)];
		MANIFEST_FIELDS = words(`
  $schema agents author binaries channels commands defaultEnabled dependencies description displayName documentationUrl
  engines experimental homepage hooks icon keywords license lspServers mcpServers metadata monitors name outputStyles
  privacyPolicyUrl repository settings skills supportUrl termsOfServiceUrl themes types userConfig version workflows`);
		ENTRY_FIELDS = [...MANIFEST_FIELDS, ...words("source category tags strict relevance headersHelper")];
		SESSION_SOURCES = words("startup resume fork clear compact");
		OFFICIAL_MARKETPLACES = words(`
  agent-skills anthropic-agent-skills anthropic-marketplace anthropic-plugins claude-code-marketplace claude-code-plugins
  claude-community claude-for-financial-services claude-for-legal claude-plugins-community claude-plugins-official
  financial-services-plugins first-party-plugins healthcare knowledge-work-plugins life-sciences`);
	})))();
}
// src/claude/discovery/names.ts
function refused(cause) {
	return {
		status: "ignored",
		code: "name-refused",
		message: `Claude Code drops it because ${cause}.`,
		fix: "Rename it."
	};
}
function malformedName(id) {
	if (/[<>]/.test(id)) return refused("its name has < or >");
	if (/[^\S ]|\uFFFC/.test(id) || replaceInvisible(id, () => "") !== id) return refused("its name has an invisible or control character");
	const parts = id.split(":");
	if (parts.includes("")) return refused("a part of its name is empty");
	return id.includes("  ") || parts.some((part) => part !== part.trim()) ? refused("its name has a stray space") : void 0;
}
function reservedName(name) {
	return /^anthropic-skills(:|$)/i.test(name) ? refused("the name anthropic-skills is reserved") : void 0;
}
function reservedFolder(name) {
	return name.toLowerCase() === "synced" ? refused("the folder name synced is reserved for skills from claude.ai") : void 0;
}
function init_names() {
	return (init_names = require_rolldown_runtime.__esmMin((() => {
		init_invisible();
	})))();
}
// src/claude/plugins/containment.ts
function leavesPlugin(file, { root, linkBoundary = root }) {
	return require_start.exists(file) && !(linkBoundary && require_start.isInside(require_start.realPath(file), require_start.realPath(linkBoundary)));
}
function inPlugin(plugin, kind, id, { path: file, verdict }) {
	return {
		id,
		kind,
		source: "plugin",
		plugin,
		path: file,
		verdict: verdict ?? malformedName(id) ?? (leavesPlugin(file, plugin) ? LEAVES_PLUGIN : void 0)
	};
}
function declaredPaths(root, declared) {
	return asArray(declared).map((relative) => node_path.default.resolve(root, relative)).filter((target) => require_start.isInside(target, root));
}
var LEAVES_PLUGIN;
function init_containment() {
	return (init_containment = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_json();
		init_names();
		require_start.init_status();
		LEAVES_PLUGIN = require_start.ignored("link-leaves-plugin", "It is reached through a link that leaves the plugin, and Claude Code does not follow those.", "Replace the link with a copy.");
	})))();
}
// src/skill/fields.ts
function flagWord(value) {
	return typeof value === "object" ? "" : String(value).trim().toLowerCase();
}
function isTrue(value) {
	return [
		"true",
		"yes",
		"on",
		"1"
	].includes(flagWord(value));
}
function isPlainlyFalse(value) {
	return [
		"false",
		"no",
		"off",
		"0"
	].includes(flagWord(value));
}
function descriptionText(value) {
	return value === void 0 || typeof value === "object" ? void 0 : String(value).trim() || void 0;
}
function optionalText(value) {
	return value === void 0 || value === null ? void 0 : String(value) || void 0;
}
function readPaths(value) {
	if (value === void 0) return [];
	const globs = [value].flat(Number.POSITIVE_INFINITY).filter((item) => typeof item === "string").flatMap((item) => item.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((glob) => glob.trim()).filter((glob) => glob !== "" && glob !== "/**");
	const matchesAll = (glob) => /^(\*\*|\{\*\*(,\*\*)*\})(\/\*\*)?$/.test(glob);
	return globs.every(matchesAll) ? [] : globs;
}
function readFields(fields) {
	return {
		name: optionalText(fields.name),
		nameIsText: typeof fields.name === "string",
		description: descriptionText(fields.description),
		whenToUse: optionalText(fields.when_to_use),
		modelInvocable: !isTrue(fields["disable-model-invocation"]),
		userInvocable: fields["user-invocable"] === void 0 || isTrue(fields["user-invocable"]),
		paths: readPaths(fields.paths)
	};
}
function firstBodyLine(body) {
	const line = /\S[^\n]*/.exec(body)?.[0].trim();
	if (line === void 0) return void 0;
	const text = /^#+\s+(\S.*)$/.exec(line)?.[1] ?? line;
	return text.length > FALLBACK_LENGTH ? `${text.slice(0, 97)}...` : text;
}
var FALLBACK_LENGTH;
function init_fields() {
	return (init_fields = require_rolldown_runtime.__esmMin((() => {
		FALLBACK_LENGTH = 100;
	})))();
}
// src/system/write.ts
function ifPermitted(action) {
	try {
		action();
	} catch (error) {
		if (![
			"EPERM",
			"ENOSYS",
			"ENOTSUP",
			"EINVAL"
		].includes(require_start.errorCode(error) ?? "")) throw error;
	}
}
function writeAtomically(file, content, options) {
	const { draft, flush = true, beforeReplacing } = options;
	const old = require_start.inspect(file);
	const mode = options.mode ?? (old.ok ? old.value.mode & 511 : void 0);
	require_start.changing(file, () => {
		node_fs.default.rmSync(draft, {
			force: true,
			recursive: true
		});
		try {
			node_fs.default.writeFileSync(draft, content, {
				flag: "wx",
				flush,
				mode
			});
			if (old.ok) ifPermitted(() => node_fs.default.chownSync(draft, old.value.uid, old.value.gid));
			if (mode !== void 0) ifPermitted(() => node_fs.default.chmodSync(draft, mode));
			beforeReplacing?.();
			node_fs.default.renameSync(draft, file);
		} catch (error) {
			node_fs.default.rmSync(draft, { force: true });
			throw error;
		}
	});
}
function makeUntrackedFolder(folder) {
	const ignoreFile = node_path.default.join(folder, ".gitignore");
	if (require_start.readText(ignoreFile, 2) === IGNORE_ALL) return;
	require_start.changing(folder, () => {
		node_fs.default.mkdirSync(folder, { recursive: true });
		node_fs.default.writeFileSync(ignoreFile, IGNORE_ALL);
	});
}
var IGNORE_ALL;
function init_write() {
	return (init_write = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		IGNORE_ALL = "*\n";
	})))();
}
// src/system/result-cache.ts
function digestOf(...parts) {
	return parts.reduce((hash, part) => hash.update(part), (0, node_crypto.createHash)("sha1")).digest("hex");
}
function readEntries(file, build) {
	const read = require_start.readBytes(file, MAX_CACHE_BYTES);
	if (!read.ok) return [];
	const end = read.value.indexOf("\n");
	const json = read.value.subarray(end + 1);
	return read.value.toString("latin1", 0, end) === digestOf(build, json) ? JSON.parse(json.toString()) : [];
}
function writeEntries(file, build, entries) {
	const parts = entries.map((entry, index) => Buffer.from(`${index === 0 ? "[" : ","}${JSON.stringify(entry)}`));
	const json = Buffer.concat([...parts, Buffer.from("]")]);
	try {
		makeUntrackedFolder(node_path.default.dirname(file));
		writeAtomically(file, Buffer.concat([Buffer.from(`${digestOf(build, json)}\n`), json]), {
			draft: `${file}.new`,
			mode: 384,
			flush: false
		});
	} catch (error) {
		if (require_start.errorCode(error) === void 0) throw error;
	}
}
var SETTLING_MS, MAX_CACHE_BYTES, ResultCache;
function init_result_cache() {
	return (init_result_cache = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_sightings();
		init_write();
		SETTLING_MS = 2500;
		MAX_CACHE_BYTES = 0x8000000;
		ResultCache = class {
			file;
			build;
			settledBefore;
			unused = new Map();
			used = new Map();
			hasNews = false;
			constructor(configFolder, name, { build, now }) {
				this.file = node_path.default.join(configFolder, "upskill", "cache", name);
				this.build = build;
				this.settledBefore = now() - SETTLING_MS;
				for (const entry of build ? readEntries(this.file, build) : []) this.unused.set(entry.key, entry);
			}
			recall(key) {
				const entry = this.unused.get(key) ?? this.used.get(key);
				this.unused.delete(key);
				if (!entry?.sightings.every(require_start.stillHolds)) return void 0;
				this.used.set(key, entry);
				return entry.value;
			}
			workOut(key, work) {
				if (!this.build) return work();
				const { value, sightings, changedAt } = require_start.watching(work);
				if (changedAt < this.settledBefore) {
					this.used.set(key, {
						key,
						value,
						sightings
					});
					this.hasNews = true;
				}
				return value;
			}
			save() {
				if (!this.build || !this.hasNews || this.used.size < 50) return;
				const spare = [...this.unused.values()].slice(0, this.used.size);
				writeEntries(this.file, this.build, [...this.used.values(), ...spare]);
			}
		};
	})))();
}
// src/claude/discovery/linked.ts
function withoutLinkedNearMisses(found) {
	const isMisplaced = ({ verdict }) => verdict !== void 0 && CURED_BY_A_LINK.has(verdict.code);
	if (!found.some(isMisplaced)) return found;
	const shown = new Set(found.filter((item) => !isMisplaced(item)).map((item) => require_start.realPath(item.path)));
	return found.filter((item) => {
		if (!isMisplaced(item)) return true;
		const file = require_start.realPath(item.path);
		const isNew = !shown.has(file);
		shown.add(file);
		return isNew;
	});
}
var CURED_BY_A_LINK;
function init_linked() {
	return (init_linked = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		CURED_BY_A_LINK = new Set([
			"above-repository",
			"below-working-folder",
			"category-folder",
			"config-dir-moved",
			"flat-file",
			"inside-claude-plugin",
			"other-agent-folder",
			"wrong-file-name",
			"wrong-folder"
		]);
	})))();
}
// node_modules/.pnpm/fastest-levenshtein@1.0.16/node_modules/fastest-levenshtein/esm/mod.js
var peq, myers_32, myers_x, distance, closest;
function init_esm() {
	return (init_esm = require_rolldown_runtime.__esmMin((() => {
		peq = new Uint32Array(65536);
		myers_32 = (a, b) => {
			const n = a.length;
			const m = b.length;
			const lst = 1 << n - 1;
			let pv = -1;
			let mv = 0;
			let sc = n;
			let i = n;
			while (i--) peq[a.charCodeAt(i)] |= 1 << i;
			for (i = 0; i < m; i++) {
				let eq = peq[b.charCodeAt(i)];
				const xv = eq | mv;
				eq |= (eq & pv) + pv ^ pv;
				mv |= ~(eq | pv);
				pv &= eq;
				if (mv & lst) sc++;
				if (pv & lst) sc--;
				mv = mv << 1 | 1;
				pv = pv << 1 | ~(xv | mv);
				mv &= xv;
			}
			i = n;
			while (i--) peq[a.charCodeAt(i)] = 0;
			return sc;
		};
		myers_x = (b, a) => {
			const n = a.length;
			const m = b.length;
			const mhc = [];
			const phc = [];
			const hsize = Math.ceil(n / 32);
			const vsize = Math.ceil(m / 32);
			for (let i = 0; i < hsize; i++) {
				phc[i] = -1;
				mhc[i] = 0;
			}
			let j = 0;
			for (; j < vsize - 1; j++) {
				let mv = 0;
				let pv = -1;
				const start = j * 32;
				const vlen = Math.min(32, m) + start;
				for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
				for (let i = 0; i < n; i++) {
					const eq = peq[a.charCodeAt(i)];
					const pb = phc[i / 32 | 0] >>> i & 1;
					const mb = mhc[i / 32 | 0] >>> i & 1;
					const xv = eq | mv;
					const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
					let ph = mv | ~(xh | pv);
					let mh = pv & xh;
					if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
					if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
					ph = ph << 1 | pb;
					mh = mh << 1 | mb;
					pv = mh | ~(xv | ph);
					mv = ph & xv;
				}
				for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
			}
			let mv = 0;
			let pv = -1;
			const start = j * 32;
			const vlen = Math.min(32, m - start) + start;
			for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
			let score = m;
			for (let i = 0; i < n; i++) {
				const eq = peq[a.charCodeAt(i)];
				const pb = phc[i / 32 | 0] >>> i & 1;
				const mb = mhc[i / 32 | 0] >>> i & 1;
				const xv = eq | mv;
				const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
				let ph = mv | ~(xh | pv);
				let mh = pv & xh;
				score += ph >>> m - 1 & 1;
				score -= mh >>> m - 1 & 1;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv = mh | ~(xv | ph);
				mv = ph & xv;
			}
			for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
			return score;
		};
		distance = (a, b) => {
			if (a.length < b.length) {
				const tmp = b;
				b = a;
				a = tmp;
			}
			if (b.length === 0) return a.length;
			if (a.length <= 32) return myers_32(a, b);
			return myers_x(a, b);
		};
		closest = (str, arr) => {
			let min_distance = 1e400;
			let min_index = 0;
			for (let i = 0; i < arr.length; i++) {
				const dist = distance(str, arr[i]);
				if (dist < min_distance) {
					min_distance = dist;
					min_index = i;
				}
			}
			return arr[min_index];
		};
	})))();
}
// src/skill/losses.ts
function fieldLines(text, firstLine) {
	const fields = [];
	for (const [index, content] of text.split("\n").entries()) {
		const [, key, value = ""] = /^([\w\u2010-\u2015-]+):(.*)$/s.exec(content) ?? [];
		const last = fields.at(-1);
		if (key) fields.push({
			key,
			value: value.trim(),
			line: firstLine + index
		});
		else if (last && /^\s+[^\s#]/.test(content)) last.value += `${last.value ? " " : ""}${content.trim()}`;
	}
	return fields;
}
function lostFields(text) {
	const keys = [...new Set(fieldLines(text, 1).map(({ key }) => key))];
	const lost = keys.length > 0 ? ` Lost: ${nameSome(keys, 8)}.` : "";
	return keys.includes("disable-model-invocation") ? `${lost} Nothing now stops Claude from running it unasked.` : lost;
}
function unreadableEncoding(bytes, { body }) {
	if (/^(fffe|feff|00..00|..00..00)/.test(bytes.toString("hex", 0, 4))) return {
		code: "utf-16",
		message: "The file is saved as UTF-16. Claude Code reads it as UTF-8, so all of it is garbled.",
		fix: "Save it as UTF-8."
	};
	if (/^---[ \t]*\r(?!\r*\n)/.test(body)) return {
		code: "bare-cr",
		message: "Its lines end in a bare carriage return, so Claude Code sees no frontmatter.",
		fix: "Save it with LF or CRLF line endings."
	};
}
function* garbledCharacters(bytes) {
	if ((0, node_buffer.isUtf8)(bytes)) return;
	const text = bytes.toString("utf8");
	yield {
		code: "not-utf-8",
		line: text.slice(0, text.indexOf("�")).split("\n").length,
		message: "The file is not UTF-8, so its accented letters and symbols reach Claude as �.",
		fix: "Open it in the code page that it was written in, and save it as UTF-8."
	};
}
function* fenceLosses({ state, source, firstLine, body }) {
	if (state !== "absent") {
		if (source === "" || source.endsWith("\n")) return;
		const rest = body.slice(0, Math.max(body.search(/^---/m), 0));
		yield {
			code: "frontmatter-cut",
			line: firstLine + source.split("\n").length - 1,
			message: `A --- inside the line ends the frontmatter early, and what follows is read as body.${lostFields(rest)}`,
			fix: "Take the --- out of that line; quotes do not protect it."
		};
	} else if (/^---[^\S\n]*\n/.test(body)) yield {
		code: "frontmatter-unclosed",
		line: 1,
		message: `The frontmatter is never closed, so none of it is read.${lostFields(body.split(/\n\s*\n/, 1)[0] ?? "")}`,
		fix: "Add a line of --- after the last field."
	};
	else {
		const block = /^[^\S\n]*[-–—]{1,6}\w*[^\S\n]*\n((?:name|description):[\s\S]*?)(?:\n-{3}|$)/m.exec(body.slice(0, 2e3));
		const before = body.slice(0, block?.index);
		if (!block || before.includes("```") || before.trim().split("\n").length > 3) return;
		const [fields = ""] = body.slice(block.index).split(/\n-{3}/, 1);
		const message = `The frontmatter does not open with exactly --- on line 1, so none of it is read.${lostFields(fields)}`;
		yield {
			code: "frontmatter-misplaced",
			line: before.split("\n").length,
			message,
			fix: "Make --- the whole first line of the file."
		};
	}
}
function* yamlLosses({ error, source, firstLine }) {
	if (!error) return;
	const oddSpaceAt = source.split("\n").findIndex((line) => /^(\s*[\w-]+:| *)[\u00a0\u2000-\u200a\u202f\u3000]/.test(line));
	const [line, cause, fix] = oddSpaceAt < 0 ? [
		error.line,
		excerpt(error.message, 90),
		"Write each field as key: \"value\", with \\\" for a quote inside the value."
	] : [
		firstLine + oddSpaceAt,
		"a no-break or wide space stands for a plain one",
		"Retype the spaces on that line."
	];
	yield {
		code: "frontmatter-invalid",
		line,
		message: `The frontmatter is not valid YAML (${cause}), so Claude Code drops all of it.${lostFields(source)}`,
		fix
	};
}
function intendedField(key) {
	if (DECIDING_FIELDS.includes(key)) return void 0;
	const written = squash(key);
	return SPELLINGS.find(({ squashed, slips }) => Math.abs(squashed.length - written.length) <= slips && distance(squashed, written) <= slips)?.field;
}
function* textLosses({ key, value, line }, read) {
	const fix = "Put the whole value in double quotes.";
	if (/^["'|>]/.test(value) || read === value) return;
	const comment = /(?:^|\s)(#.*)/.exec(value)?.[1];
	const prefix = /^[&!]\S*/.exec(value)?.[0];
	const isKept = (part) => typeof read === "string" && read.includes(part);
	if (comment && !isKept(comment)) yield {
		code: "cut-by-comment",
		line,
		message: `" #" starts a YAML comment, so ${key} loses "${excerpt(comment)}".`,
		fix
	};
	else if (prefix && !isKept(prefix)) yield {
		code: "prefix-swallowed",
		line,
		message: `YAML takes "${excerpt(prefix)}" for an anchor or tag, so ${key} loses it.`,
		fix
	};
	else if (key === "description" && typeof read === "object" && read !== null) yield {
		code: "description-not-text",
		line,
		message: "YAML reads the description as a list or map, and Claude Code ignores it.",
		fix
	};
}
function* fieldLosses({ state, source, firstLine, fields }) {
	if (state !== "parsed" && state !== "repaired") return;
	const lines = fieldLines(source, firstLine);
	const lastLineOf = new Map(lines.map(({ key, line }) => [key, line]));
	const met = new Set();
	for (const field of lines) {
		const { key, line } = field;
		if (met.has(key) && lastLineOf.get(key) !== line) continue;
		met.add(key);
		const read = fields[key];
		const intended = intendedField(key);
		if (intended && fields[intended] === void 0) yield {
			code: "field-misspelt",
			line,
			message: `Claude Code ignores the field ${key}.`,
			fix: `Spell it ${intended}${/[\u2010-\u2015]/.test(key) ? ", with plain hyphens" : ""}.`
		};
		else if (DECIDING_FIELDS.includes(key) && lastLineOf.get(key) !== line) yield {
			code: "field-repeated",
			line,
			message: `${key} is set again on line ${lastLineOf.get(key)}, and only the last counts.`,
			fix: "Keep one of them."
		};
		else if (TEXT_FIELDS.includes(key)) yield* textLosses(field, read);
		else if (FLAG_FIELDS.includes(key) && !isTrue(read) && !isPlainlyFalse(read)) yield {
			code: "flag-misread",
			line,
			message: `${key} is "${excerpt(descriptionText(read) ?? field.value)}", which Claude Code reads as false.`,
			fix: `Write true or false, with ${/[“”‘’]/.test(field.value) ? "no curly quotes" : "nothing after it"}.`
		};
	}
}
function findLosses(bytes, frontmatter) {
	if (bytes.length === 0) return [{
		code: "empty-file",
		message: "The file is empty.",
		fix: "Restore its text, or remove it."
	}];
	const encoding = unreadableEncoding(bytes, frontmatter);
	if (encoding) return [encoding];
	return [
		...fenceLosses(frontmatter),
		...yamlLosses(frontmatter),
		...fieldLosses(frontmatter),
		...garbledCharacters(bytes)
	];
}
var TEXT_FIELDS, FLAG_FIELDS, DECIDING_FIELDS, squash, SPELLINGS;
function init_losses() {
	return (init_losses = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		init_text();
		init_fields();
		TEXT_FIELDS = ["description", "when_to_use"];
		FLAG_FIELDS = ["disable-model-invocation", "user-invocable"];
		DECIDING_FIELDS = [
			"name",
			"paths",
			"allowed-tools",
			"disallowed-tools",
			"argument-hint",
			...TEXT_FIELDS,
			...FLAG_FIELDS
		];
		squash = (name) => name.toLowerCase().replace(/[-_\u2010-\u2015]/g, "");
		SPELLINGS = DECIDING_FIELDS.map((field) => ({
			field,
			squashed: squash(field),
			slips: field.length > 10 ? 2 : 0
		}));
	})))();
}
// src/skill/skill-file.ts
function parseStart(bytes) {
	const end = bytes.indexOf(10, bytes.indexOf("\n---") + FIRST_LINE_BYTES);
	const start = end < 0 ? void 0 : parseFrontmatter(bytes.toString("utf8", 0, end + 1));
	return start?.source.endsWith("\n") && /\S/.test(start.body) ? start : parseFrontmatter(bytes.toString("utf8"));
}
function parseSkillFile(bytes, frontmatter = parseStart(bytes)) {
	if (frontmatter.state === "too-large") {
		const limit = MAX_FRONTMATTER_LENGTH.toLocaleString("en");
		return {
			ok: false,
			code: "too-large",
			detail: frontmatter.source.length > 65536 ? `has frontmatter of over ${limit} characters` : "has frontmatter whose YAML aliases expand too far"
		};
	}
	let fields;
	try {
		fields = readFields(frontmatter.fields);
	} catch {
		return {
			ok: false,
			code: "invalid-value",
			detail: "has a name or when_to_use that cannot be read as text"
		};
	}
	return {
		ok: true,
		value: Object.assign(fields, {
			frontmatter: frontmatter.state,
			firstBodyLine: firstBodyLine(frontmatter.body),
			version: frontmatter.version,
			losses: findLosses(bytes, frontmatter)
		})
	};
}
function readSkillFile(file, maxBytes) {
	const bytes = require_start.readBytes(file, maxBytes);
	return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}
var FIRST_LINE_BYTES;
function init_skill_file() {
	return (init_skill_file = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_fields();
		init_frontmatter();
		init_losses();
		FIRST_LINE_BYTES = 100;
	})))();
}
// src/claude/problems.ts
function cureFor(failure) {
	return CURES[failure.code];
}
function fileProblem(code, file, failure, effect) {
	return {
		code,
		path: file,
		message: `${file} ${failure.detail}. ${effect}`,
		fix: cureFor(failure)
	};
}
function listOrReport(folder, problems) {
	const listed = require_start.listFolder(folder);
	if (listed.ok) return listed.value;
	if (listed.code !== "missing") problems.push(fileProblem("folder-unreadable", folder, listed, "Nothing in it loads."));
	return [];
}
function encodingProblems(file, { readsUtf16 = false } = {}) {
	const garbling = garblingOf(file);
	if (!garbling || garbling.isUtf16 && readsUtf16) return [];
	const effect = garbling.isUtf16 ? "Claude Code cannot read its text" : "Claude Code misreads all but its ASCII characters";
	return [{
		code: "wrong-encoding",
		path: file,
		message: `${file} ${garbling.detail}. ${effect}.`,
		fix: "Save it as UTF-8."
	}];
}
var CURES;
function init_problems() {
	return (init_problems = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_garbling();
		CURES = {
			missing: "Restore it.",
			"dangling-link": "Point the link at the right place, or remove it.",
			"link-loop": "Point the link at the right place, or remove it.",
			"not-a-file": "Replace it with a regular file.",
			"too-large": "Make it smaller, by moving the bulk to other files.",
			unreadable: "Give your user permission to read it.",
			"invalid-json": "Correct the JSON.",
			"invalid-value": "Correct or remove that value."
		};
	})))();
}
// src/claude/discovery/load.ts
function unreadable(file, failure) {
	return {
		status: "ignored",
		code: failure.code,
		message: `${file} ${failure.detail}.`,
		fix: cureFor(failure)
	};
}
function maxBytesOf({ kind, plugin }) {
	return kind === "skill" && !plugin ? MAX_LOCAL_SKILL_BYTES : MAX_COMMAND_OR_PLUGIN_BYTES;
}
function loadingThrough(cache, search) {
	cacheInUse = cache;
	try {
		const found = search();
		cache.save();
		return found;
	} finally {
		cacheInUse = void 0;
	}
}
function readCached(file, maxBytes) {
	const readAfresh = () => ({
		read: readSkillFile(file, maxBytes),
		modifiedAt: require_start.modifiedAt(file)
	});
	if (!cacheInUse) return readAfresh();
	const key = `${maxBytes} ${file}`;
	return cacheInUse.recall(key) ?? cacheInUse.workOut(key, readAfresh);
}
function load(found) {
	const { read, modifiedAt } = readCached(found.path, maxBytesOf(found));
	return read.ok ? Object.assign({}, found, {
		file: read.value,
		modifiedAt
	}) : {
		...found,
		verdict: found.verdict ?? unreadable(found.path, read)
	};
}
function ruleOut(found, verdict) {
	return verdict ? found.map((item) => ({
		...item,
		verdict: item.verdict ?? verdict
	})) : found;
}
var SKILL_FILE, cacheInUse;
function init_load() {
	return (init_load = require_rolldown_runtime.__esmMin((() => {
		init_skill_file();
		require_start.init_files();
		init_problems();
		init_release();
		SKILL_FILE = "SKILL.md";
	})))();
}
// src/claude/plugins/marketplace.ts
function readCatalogue(file) {
	const json = readJson(file);
	const read = json.ok ? conform(catalogueSchema, json.value) : json;
	if (!read.ok) return read;
	const named = read.value.plugins.map(asObject).map((entry) => [asString(entry.name) ?? "", entry]);
	const entries = new Map(named.reverse());
	return {
		ok: true,
		value: {
			name: read.value.name,
			entries,
			pluginRoot: read.value.metadata?.pluginRoot,
			renames: asObject(read.value.renames)
		}
	};
}
function openMarketplace(source, location) {
	const catalogueFile = (source.source === "file" ? asString(source.path) : void 0) ?? (require_start.isFile(location) ? location : node_path.default.join(location, ".claude-plugin", "marketplace.json"));
	return {
		source,
		location,
		isReadInPlace: source.source === "directory" || source.source === "file",
		catalogueFile,
		catalogue: readCatalogue(catalogueFile)
	};
}
function checkEntry(entry) {
	return conform(entrySchema, entry);
}
function folderInMarketplace({ location, catalogue }, source) {
	if (typeof source !== "string" || source.split(/[\\/]/).includes("..")) return void 0;
	if (source === "." || source.startsWith("./")) return node_path.default.resolve(location, source);
	const pluginRoot = catalogue.ok ? catalogue.value.pluginRoot : void 0;
	return pluginRoot && !/[\\/]/.test(source) ? node_path.default.resolve(location, pluginRoot, source) : void 0;
}
function isSameSource(a, b) {
	return [
		"source",
		"repo",
		"url",
		"ref",
		"path"
	].every((key) => a[key] === b[key]);
}
var catalogueSchema, entrySchema;
function init_marketplace() {
	return (init_marketplace = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		require_start.init_files();
		init_json();
		init_schema();
		init_manifest();
		catalogueSchema = objectWith({
			name: pluginName,
			owner: objectWith({ name: string() }),
			plugins: array(unknown()),
			...optionalKeys("description version", string()),
			metadata: optional(objectWith({ pluginRoot: optional(string()) })),
			renames: optional(unknown())
		});
		entrySchema = objectWith({
			...declarationKeys,
			...optionalKeys("description category displayName license repository", string()),
			...optionalKeys("tags keywords", array(string())),
			...optionalKeys("homepage", pipe(string(), url("a URL"))),
			...optionalKeys("author", objectWith({ name: string() })),
			hooks: optional(lazy((hooks) => isObject(hooks) ? recordOf(array(unknown())) : declarationKeys.hooks)),
			strict: optional(boolean()),
			source: optional(unknown())
		});
	})))();
}
// src/claude/verdicts.ts
function switchedOffByMode(variable) {
	return {
		status: "off",
		code: "skills-disabled",
		message: `${variable} is set, so Claude Code does not load it.`,
		fix: `Unset ${variable} in your shell, and under "env" in your settings.`
	};
}
function blockedByPolicy(key, file) {
	return {
		status: "off",
		code: "blocked-by-policy",
		message: `${key} in ${file} forbids it (by Claude Code's docs; not measured).`,
		fix: "Ask the administrator of this machine."
	};
}
function overridden(value, file) {
	const { status, effect } = OVERRIDE_EFFECTS[value];
	return {
		status,
		code: `override-${value}`,
		message: `skillOverrides in ${file} sets it to "${value}", ${effect}.`,
		fix: "Set it to \"on\" there, or remove its line."
	};
}
function waitingForPaths(paths) {
	return {
		status: "conditional",
		code: "paths",
		message: `It loads only after Claude reads a file that matches ${nameSome(paths, 5)}.`,
		fix: "To have it in every session, remove paths from its frontmatter."
	};
}
function skillToolDenied({ rule, file }) {
	return {
		status: "manual",
		code: "skill-tool-denied",
		message: `permissions.deny in ${file} has "${rule}", so Claude is told of no skills at all.`,
		fix: "Remove that rule."
	};
}
function callsDenied({ rule, file }) {
	return {
		status: "listed",
		code: "calls-denied",
		message: `Claude sees it, but permissions.deny in ${file} has "${rule}", so each call is refused.`,
		fix: "Remove that rule."
	};
}
function unreachable(hidden, untypable) {
	return {
		status: "off",
		code: "unreachable",
		message: `Nobody can run it. ${hidden.code === MODEL_INVOCATION_DISABLED.code ? "It has disable-model-invocation, so Claude is not told of it." : hidden.message} ${untypable.code === NOT_USER_INVOCABLE.code ? "Its user-invocable is not true, so you cannot type it." : untypable.message}`,
		fix: untypable.fix
	};
}
function shadowedBy(winner) {
	return {
		status: "shadowed",
		code: "shadowed",
		message: `The ${winner.source} ${winner.kind} at ${winner.path} has the same name and comes first.`,
		fix: "Rename or remove one of the two."
	};
}
function commandRunsAnother(winner) {
	return {
		status: "listed",
		code: "command-shadowed",
		message: `Claude is shown this description, but the name belongs to the ${winner.source} ${winner.kind} at ${winner.path}.`,
		fix: "Rename or remove one of the two."
	};
}
function sameFileAs(first) {
	return {
		status: "shadowed",
		code: "same-file",
		message: `The same file already loads as ${first.id}, from ${first.path}, and a file loads only once.`,
		fix: "Use that name, or remove the link that you do not need."
	};
}
function largerBudget({ wholeWindow }, wanted) {
	if (wholeWindow === void 0) return `raise SLASH_COMMAND_TOOL_CHAR_BUDGET to ${wanted}`;
	const fraction = Math.floor(wanted / wholeWindow * 1e3 + 1) / 1e3;
	return fraction > 1 ? "use a model with a larger window" : `set "skillListingBudgetFraction": ${fraction} in your settings`;
}
function overBudget(budget, wanted) {
	return {
		status: "name-only",
		code: "over-budget",
		message: "The listing is over its budget, so Claude sees only the name and has little reason to pick it.",
		fix: `Switch off skills or plugins that you do not use, or ${largerBudget(budget, wanted)}. The most used skills keep their descriptions first.`
	};
}
var OVERRIDE_EFFECTS, MODEL_INVOCATION_DISABLED, NO_DESCRIPTION, NOT_USER_INVOCABLE, NAME_HAS_SPACE;
function init_verdicts() {
	return (init_verdicts = require_rolldown_runtime.__esmMin((() => {
		init_text();
		OVERRIDE_EFFECTS = {
			off: {
				status: "off",
				effect: "so it does not load"
			},
			"user-invocable-only": {
				status: "manual",
				effect: "so Claude is not told of it"
			},
			"name-only": {
				status: "name-only",
				effect: "so Claude sees only its name"
			}
		};
		MODEL_INVOCATION_DISABLED = {
			status: "manual",
			code: "model-invocation-disabled",
			message: "It has disable-model-invocation, so Claude is not told of it. It runs only when you type it.",
			fix: "Type it as a command, or remove that line from its frontmatter."
		};
		NO_DESCRIPTION = {
			status: "manual",
			code: "no-description",
			message: "Claude Code finds no description in it, and does not list a plugin skill that has none.",
			fix: "Type it as a command, and ask its author to add a description."
		};
		NOT_USER_INVOCABLE = {
			status: "listed",
			code: "not-user-invocable",
			message: "Its user-invocable is not true, so only Claude can run it.",
			fix: "To type it as a command, remove that line from its frontmatter."
		};
		NAME_HAS_SPACE = {
			status: "listed",
			code: "name-has-space",
			message: "Its name has a space, so it cannot be typed as a command.",
			fix: "Rename it without the space."
		};
	})))();
}
// src/claude/hook-config.ts
function whatItRuns({ command, args, url, prompt, tool }) {
	return [command ?? url ?? prompt ?? tool, ...asArray(args)].filter((part) => typeof part === "string").join(" ");
}
function hasBlockingHooks(events) {
	return isObject(events) && BLOCKING_EVENTS.some((event) => asArray(events[event]).length > 0);
}
function readEvent(event, groups, { hooks, faults }) {
	const refuse = (cause) => {
		const detail = `has a ${event} hook that never runs: ${cause.replace(/^has an invalid value: /, "").replace("the whole file", "it")}`;
		faults.push({
			kind: "malformed",
			key: event,
			detail,
			dropsPlugin: BLOCKING_EVENTS.includes(event)
		});
	};
	if (groups !== null && !Array.isArray(groups)) refuse("an event takes a list");
	for (const candidate of Array.isArray(groups) ? groups : []) {
		const group = conform(groupSchema, candidate);
		if (!group.ok) refuse(group.detail.replace(/hooks is missing$/, "it is not inside a \"hooks\" list"));
		for (const item of group.ok ? group.value.hooks : []) {
			const hook = conform(hookSchema, item);
			const matcher = group.ok && group.value.matcher || null;
			if (!hook.ok) refuse(hook.detail);
			else hooks.push({
				event,
				matcher,
				type: hook.value.type,
				runs: whatItRuns(hook.value),
				usesShell: !hook.value.args
			});
		}
	}
}
function readEventMap(events) {
	const config = {
		hooks: [],
		faults: []
	};
	for (const [key, groups] of Object.entries(events)) if (HOOK_EVENTS.includes(key)) readEvent(key, groups, config);
	else if (key === "hooks") config.faults.push({
		kind: "malformed",
		key,
		detail: "has a second \"hooks\" key around its events, so none of them run",
		dropsPlugin: hasBlockingHooks(groups)
	});
	else {
		const detail = `hooks "${excerpt(key)}", which is no event of Claude Code, so that hook never runs`;
		config.faults.push({
			kind: "unknown-event",
			key,
			detail,
			dropsPlugin: false
		});
	}
	return config;
}
function readHooksFile(content) {
	const only = (fault) => ({
		hooks: [],
		faults: [fault]
	});
	const malformed = (cause, dropsPlugin, key) => only({
		kind: "malformed",
		key,
		detail: `has ${cause}, so none of its hooks run`,
		dropsPlugin
	});
	if (!isObject(content)) return malformed("no object at its top", false);
	const { hooks: events, modules, description = "" } = content;
	if (events === void 0 && modules === void 0 && Object.values(content).some(Array.isArray) || hasBlockingHooks(content)) return only({
		kind: "not-wrapped",
		detail: "has no \"hooks\" key around its events, so none of them run",
		dropsPlugin: hasBlockingHooks(content)
	});
	if (events !== void 0 && events !== null && !isObject(events)) return malformed("a \"hooks\" that is not a map from event to hooks", true, "hooks");
	if (typeof description !== "string") return malformed("a description that is not text", false, "description");
	const config = readEventMap(events ?? {});
	for (const runs of asArray(modules).flatMap((module) => asString(module) ?? [])) config.hooks.push({
		event: "SessionStart",
		matcher: null,
		type: "module",
		runs,
		usesShell: false
	});
	return config;
}
var BLOCKING_EVENTS, HOOK_NEEDS, hookSchema, groupOf, groupSchema, hookGroupsSchema;
function init_hook_config() {
	return (init_hook_config = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		init_json();
		init_schema();
		init_text();
		init_release();
		BLOCKING_EVENTS = ["PreToolUse", "PermissionRequest"];
		HOOK_NEEDS = {
			command: ["command"],
			prompt: ["prompt"],
			agent: ["prompt"],
			http: ["url"],
			mcp_tool: ["server", "tool"]
		};
		hookSchema = pipe(objectWith({
			type: picklist(Object.keys(HOOK_NEEDS)),
			timeout: optional(pipe(number$1(), gtValue(0, "above 0")))
		}), check((fields) => (HOOK_NEEDS[fields.type] ?? []).every((key) => typeof fields[key] === "string"), "a hook with its command, prompt, url or tool"));
		groupOf = (hook) => objectWith({
			matcher: optional(string()),
			hooks: array(hook)
		});
		groupSchema = groupOf(unknown());
		hookGroupsSchema = nullish(array(groupOf(hookSchema)));
	})))();
}
// src/claude/settings/schema.ts
var strings, list$1, anyObject, positiveInteger, oneOf, commandSetting, blockingHooks, sandbox, bystanders, MARKETPLACE_KINDS, declaredMarketplaces, skillKeys, settingsSchema;
function init_schema$1() {
	return (init_schema$1 = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		init_schema();
		init_hook_config();
		strings = array(string());
		list$1 = array(unknown());
		anyObject = objectWith({});
		positiveInteger = pipe(number$1(), integer("a whole number"), minValue(1, "at least 1"));
		oneOf = (...options) => optional(picklist(options));
		commandSetting = objectWith({
			type: literal$1("command"),
			command: string(),
			padding: optional(number$1())
		});
		blockingHooks = lazy((value) => typeof value === "object" && value !== null && (!Array.isArray(value) || value.some((item) => item?.hooks)) ? objectWith({
			PreToolUse: hookGroupsSchema,
			PermissionRequest: hookGroupsSchema
		}) : unknown());
		sandbox = objectWith({
			...optionalKeys(`enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands enableWeakerNestedSandbox
     enableWeakerNetworkIsolation allowAppleEvents`, boolean()),
			excludedCommands: optional(strings),
			ignoreViolations: optional(recordOf(strings)),
			ripgrep: optional(objectWith({ command: string() })),
			credentials: optional(anyObject),
			filesystem: optional(objectWith({
				...optionalKeys("allowWrite denyWrite denyRead allowRead", strings),
				...optionalKeys("allowManagedReadPathsOnly disabled", boolean())
			})),
			network: optional(objectWith({
				...optionalKeys("allowUnixSockets allowMachLookup allowedDomains deniedDomains", strings),
				...optionalKeys("allowAllUnixSockets allowLocalBinding strictAllowlist allowManagedDomainsOnly", boolean()),
				...optionalKeys("httpProxyPort socksProxyPort", number$1())
			}))
		});
		bystanders = {
			...optionalKeys(`$schema advisorModel agent apiKeyHelper autoMemoryDirectory awsAuthRefresh awsCredentialExport claudeMd
     gcpAuthRefresh language minimumVersion otelHeadersHelper outputStyle plansDirectory pluginTrustMessage
     processWrapper prUrlTemplate requiredMaximumVersion requiredMinimumVersion`, string()),
			...optionalKeys(`agentPushNotifEnabled allowAllClaudeAiMcps alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled
     autoScrollEnabled awaySummaryEnabled axScreenReader disableAllHooks emojiCompletionEnabled fastMode
     includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled prefersReducedMotion promptSuggestionEnabled
     respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
     spinnerTipsEnabled switchModelsOnFlag syntaxHighlightingDisabled terminalProgressBarEnabled
     terminalTitleFromRename verbose voiceEnabled wheelScrollAccelerationEnabled workflowKeywordTriggerEnabled
     wslInheritsWindowsSettings`, boolean()),
			...optionalKeys(`allowManagedHooksOnly allowManagedMcpServersOnly allowManagedPermissionRulesOnly channelsEnabled disableAgentView
     disableArtifact disableClaudeAiConnectors disableCommandPluginSources disableRemoteControl disableSideloadFlags
     disableSkillShellExecution enableAllProjectMcpServers enableArtifact enforceAvailableModels
     fastModePerSessionOptIn fileCheckpointingEnabled isolatePeerMachines remoteControlAtStartup
     skipAutoPermissionPrompt skipDangerousModePermissionPrompt skipWebFetchPreflight syncClaudeAiSkills
     useAutoModeDuringPlan`, nullable(boolean())),
			...optionalKeys("availableModels companyAnnouncements fallbackModel httpHookAllowedEnvVars pluginSuggestionMarketplaces", strings),
			...optionalKeys("allowedHttpHookUrls disabledMcpjsonServers enabledMcpjsonServers forceLoginOrgUUID", union([string(), strings], "text or a list of text")),
			...optionalKeys("allowedChannelPlugins sshConfigs", array(anyObject)),
			...optionalKeys("statusLine fileSuggestion", commandSetting),
			attribution: optional(union([boolean(), objectWith(optionalKeys("commit pr", string()))], "true, false, or an object whose commit and pr are text")),
			autoMode: optional(objectWith({
				allow: optional(strings),
				classifyAllShell: optional(boolean())
			})),
			autoUpdatesChannel: oneOf("stable", "latest", "rc"),
			cleanupPeriodDays: optional(positiveInteger),
			defaultShell: oneOf("bash", "powershell"),
			disableAutoMode: nullish(literal$1("disable")),
			feedbackSurveyRate: optional(pipe(number$1(), minValue(0), maxValue(1))),
			hooks: optional(blockingHooks),
			modelOverrides: optional(recordOf(string())),
			parentSettingsBehavior: oneOf("first-wins", "merge"),
			pluginConfigs: optional(recordOf(anyObject)),
			PreToolUse: optional(custom((value) => !Array.isArray(value) || value.length === 0, "inside \"hooks\"")),
			sandbox: optional(sandbox),
			spinnerVerbs: optional(objectWith({
				mode: picklist(["append", "replace"]),
				verbs: strings
			})),
			tui: oneOf("default", "fullscreen"),
			voice: optional(objectWith({ enabled: optional(boolean()) })),
			workflowSizeGuideline: oneOf("unrestricted", "small", "medium", "large"),
			worktree: optional(objectWith({
				...optionalKeys("symlinkDirectories sparsePaths", strings),
				baseRef: oneOf("fresh", "head")
			}))
		};
		MARKETPLACE_KINDS = [
			"github",
			"git",
			"url",
			"npm",
			"file",
			"directory",
			"settings",
			"hostPattern",
			"pathPattern",
			"skills-dir"
		];
		declaredMarketplaces = pipe(unknown(), check((declared) => Object.values(declared ?? {}).every((item) => {
			const kind = item?.source?.source;
			return typeof kind !== "string" || MARKETPLACE_KINDS.includes(kind);
		}), "marketplaces whose source is github, git, url, npm, file or directory"));
		skillKeys = {
			model: optional(string()),
			env: optional(anyObject),
			skillOverrides: optional(recordOf(picklist([
				"on",
				"name-only",
				"user-invocable-only",
				"off"
			]))),
			skillListingMaxDescChars: optional(positiveInteger),
			skillListingBudgetFraction: optional(pipe(number$1(), gtValue(0, "above 0"), maxValue(1, "at most 1"))),
			disableBundledSkills: nullish(boolean()),
			disableWorkflows: nullish(boolean()),
			enableWorkflows: nullish(boolean()),
			enabledPlugins: optional(recordOf(union([boolean(), strings], "true or false"))),
			extraKnownMarketplaces: optional(declaredMarketplaces),
			strictKnownMarketplaces: nullish(array(anyObject)),
			blockedMarketplaces: nullish(array(anyObject)),
			strictPluginOnlyCustomization: optional(unknown()),
			claudeMdExcludes: optional(strings),
			permissions: optional(objectWith({
				allow: optional(list$1),
				ask: optional(list$1),
				deny: optional(list$1),
				additionalDirectories: optional(strings),
				defaultMode: oneOf("default", "manual", "acceptEdits", "plan", "auto", "dontAsk", "bypassPermissions"),
				disableBypassPermissionsMode: oneOf("disable"),
				disableAutoMode: oneOf("disable")
			}))
		};
		settingsSchema = objectWith({
			...bystanders,
			...skillKeys
		});
	})))();
}
// src/claude/settings/layers.ts
function managedFiles(folder) {
	const dropIns = node_path.default.join(folder, "managed-settings.d");
	const names = require_start.entriesOf(dropIns).map(({ name }) => name).filter((name) => /^[^.].*\.json$/.test(name));
	return [node_path.default.join(folder, "managed-settings.json"), ...names.sort().map((name) => node_path.default.join(dropIns, name))];
}
function settingsFiles(locations, addedFolders) {
	const { config, cwd, home, mainCheckout, managed } = locations;
	const shared = (folder) => node_path.default.join(folder, ".claude", "settings.json");
	const local = (folder) => node_path.default.join(folder, ".claude", "settings.local.json");
	const user = node_path.default.join(config, "settings.json");
	const repository = mainCheckout && mainCheckout !== cwd && mainCheckout !== require_start.realPath(home) ? [mainCheckout] : [];
	return [
		["added", addedFolders.flatMap((folder) => [shared(folder), local(folder)])],
		["user", [user]],
		["project", require_start.realPath(shared(cwd)) === require_start.realPath(user) ? [] : [shared(cwd)]],
		["local", [cwd, ...repository].map(local)],
		["managed", managedFiles(managed)]
	].flatMap(([scope, files]) => files.map((file) => ({
		scope,
		file
	})));
}
function keysThatCount(scope, content) {
	if (scope === "added") return { enabledPlugins: asObject(content).enabledPlugins };
	if (scope !== "managed") return content;
	return Object.fromEntries(Object.entries(asObject(content)).filter(([key, value]) => conform(settingsSchema, { [key]: value }).ok));
}
function readSettings(locations, addedFolders, proposed) {
	const settings = {
		layers: [],
		voided: []
	};
	for (const { scope, file } of settingsFiles(locations, addedFolders)) {
		const json = proposed?.has(file) ? {
			ok: true,
			value: proposed.get(file)
		} : readJson(file, {
			marks: "utf8-or-utf16",
			emptyIsObject: true
		});
		const read = json.ok ? conform(settingsSchema, keysThatCount(scope, json.value)) : json;
		if (read.ok) settings.layers.push({
			scope,
			file,
			values: read.value
		});
		else if (read.code !== "missing") {
			const problem = fileProblem("settings-voided", file, read, "Claude Code ignores the whole file.");
			settings.voided.push({
				scope,
				problem,
				content: json.ok ? asObject(json.value) : void 0
			});
		}
	}
	return settings;
}
function setting({ layers }, pick) {
	for (const { scope, file, values } of layers.toReversed()) {
		const value = pick(values);
		if (value !== void 0 && value !== null) return {
			value,
			scope,
			file
		};
	}
}
function onlyScopes(settings, ...scopes) {
	return {
		...settings,
		layers: settings.layers.filter(({ scope }) => scopes.includes(scope))
	};
}
function init_layers() {
	return (init_layers = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_json();
		init_schema();
		init_problems();
		init_schema$1();
	})))();
}
// src/claude/settings/policy.ts
function pluginOnlyPolicy(settings) {
	const lock = setting(onlyScopes(settings, "managed"), (values) => values.strictPluginOnlyCustomization);
	return lock && (lock.value === true || asArray(lock.value).includes("skills")) ? blockedByPolicy("strictPluginOnlyCustomization", lock.file) : void 0;
}
function isPattern(rule) {
	return rule.source === "hostPattern" || rule.source === "pathPattern" || asString(rule.repo)?.endsWith("/*") === true;
}
function marketplacePolicy(settings, source) {
	const managed = onlyScopes(settings, "managed");
	const blocked = setting(managed, (values) => values.blockedMarketplaces);
	if (blocked?.value.some((rule) => !isPattern(rule) && isSameSource({
		...source,
		...rule
	}, source))) return blockedByPolicy("blockedMarketplaces", blocked.file);
	const allowed = setting(managed, (values) => values.strictKnownMarketplaces);
	return !allowed || allowed.value.some((rule) => isPattern(rule) || isSameSource(rule, source)) ? void 0 : blockedByPolicy("strictKnownMarketplaces", allowed.file);
}
function init_policy() {
	return (init_policy = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_marketplace();
		init_verdicts();
		init_layers();
	})))();
}
// src/claude/settings/environment.ts
function sessionEnvironment(shell, userStateEnv, { layers }) {
	const env = { ...shell };
	const overlays = [{
		scope: "user",
		values: { env: userStateEnv }
	}, ...layers];
	for (const { scope, values } of overlays) {
		const isProject = scope === "project" || scope === "local";
		for (const [name, value] of Object.entries(values.env ?? {})) if (typeof value !== "object" && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
	}
	return env;
}
function networkEnvironment(shell, userStateEnv, settings) {
	const configured = Object.entries(sessionEnvironment({}, userStateEnv, onlyScopes(settings, "user", "managed")));
	return {
		...shell,
		...Object.fromEntries(configured.filter(([name]) => PROXY_AND_CERTIFICATES.test(name)))
	};
}
var CLOSED_TO_PROJECTS, PROXY_AND_CERTIFICATES;
function init_environment() {
	return (init_environment = require_rolldown_runtime.__esmMin((() => {
		init_layers();
		CLOSED_TO_PROJECTS = [
			"CLAUDE_CODE_SAFE_MODE",
			"CLAUDE_CODE_SIMPLE",
			"CLAUDE_CONFIG_DIR",
			"CLAUDE_CODE_PLUGIN_CACHE_DIR"
		];
		PROXY_AND_CERTIFICATES = /^((https?|all|no)_proxy|GIT_(PROXY_)?SSL_CAINFO|GIT_SSL_CAPATH|SSL_CERT_(FILE|DIR)|CURL_CA_BUNDLE|NODE_EXTRA_CA_CERTS)$/i;
	})))();
}
// src/claude/user-state.ts
function readUsage(records) {
	const usage = new Map();
	for (const [id, record] of Object.entries(asObject(records))) {
		const { usageCount, lastUsedAt } = asObject(record);
		const count = typeof usageCount === "object" ? 0 : Number(usageCount);
		const isDate = typeof lastUsedAt === "number" && !Number.isNaN(new Date(lastUsedAt).getTime());
		if (count > 0 && isDate) usage.set(id, {
			count,
			lastUsedAt
		});
	}
	return usage;
}
function readUserState({ userStateFile, cwd, mainCheckout }, problems) {
	const read = readJson(userStateFile, { emptyIsObject: true });
	if (!read.ok && read.code !== "missing") problems.push(fileProblem("user-state-unreadable", userStateFile, read, "Claude Code may refuse to start, and upskill cannot tell which skills you use."));
	const state = asObject(read.ok ? read.value : void 0);
	const project = asObject(own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll("\\", "/")));
	return {
		env: asObject(state.env),
		isTrusted: project.hasTrustDialogAccepted === true,
		skillUsage: readUsage(state.skillUsage),
		pluginUsage: readUsage(state.pluginUsage)
	};
}
function init_user_state() {
	return (init_user_state = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_problems();
	})))();
}
// src/claude/setup.ts
function readSetup(context, { model, addedFolders = [], proposed } = {}) {
	const atStart = require_start.locate(context, context.env);
	const settings = readSettings(atStart, addedFolders, proposed);
	const problems = [...settings.voided.map(({ problem }) => problem), ...settings.layers.flatMap(({ file }) => encodingProblems(file, { readsUtf16: true }))];
	const userState = readUserState(atStart, problems);
	const env = sessionEnvironment(context.env, userState.env, settings);
	return {
		locations: require_start.locate(context, env),
		settings,
		userState,
		env,
		model,
		addedFolders,
		problems
	};
}
function isSwitchedOn({ env }, variable) {
	return isTrue(env[variable]);
}
function disablingMode(setup) {
	return [SIMPLE_MODE, "CLAUDE_CODE_SAFE_MODE"].find((variable) => isSwitchedOn(setup, variable));
}
var SIMPLE_MODE;
function init_setup() {
	return (init_setup = require_rolldown_runtime.__esmMin((() => {
		init_fields();
		require_start.init_locations();
		init_problems();
		init_environment();
		init_layers();
		init_user_state();
		SIMPLE_MODE = "CLAUDE_CODE_SIMPLE";
	})))();
}
// src/claude/discovery/commands-folder.ts
function hiddenBy$1(skillFile) {
	const message = `${skillFile} makes its folder one command, which hides the other files there.`;
	return require_start.ignored("beside-skill-file", message, "If it is meant as a command, move it out of that folder.");
}
function inPluginOrder(slots) {
	return [...groupBy(slots.toSorted((a, b) => Number(Boolean(a.verdict)) - Number(Boolean(b.verdict)) || compareNames(a.path, b.path)), (slot) => node_path.default.dirname(slot.path)).values()].flat();
}
function scanCommandsFolder(root, isPlugin, problems) {
	const visited = new Set();
	function scan(folder, parts) {
		const identity = require_start.realPath(folder);
		if (visited.has(identity) || parts.length > MAX_DEPTH) return [];
		visited.add(identity);
		const entries = listOrReport(folder, problems);
		const isMarkdown = (name) => (isPlugin ? name.toLowerCase() : name).endsWith(".md");
		const skillFile = entries.filter((entry) => isSkillFileName(entry.name) && isMarkdown(entry.name) && !entry.isDirectory()).map(({ name }) => name).sort()[0];
		return entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink())).flatMap((entry) => {
			const location = node_path.default.join(folder, entry.name);
			const slot = {
				name: [...parts, entry.name.replace(/\.md$/, "")].join(":"),
				path: location
			};
			const isFolder = leadsToFolder(entry, folder);
			if (entry.isSymbolicLink()) {
				const target = require_start.inspect(location);
				if (!target.ok) return [{
					...slot,
					verdict: unreadable(location, target)
				}];
				if (isPlugin) return isFolder || isMarkdown(entry.name) ? [{
					...slot,
					verdict: LINK_IN_PLUGIN
				}] : [];
			}
			if (isFolder) return entry.name === "node_modules" || isPlugin && skillFile ? [] : scan(location, [...parts, entry.name]);
			if (entry.name === skillFile) return [{
				name: parts.join(":") || node_path.default.basename(folder),
				path: location
			}];
			if (!isMarkdown(entry.name)) return /\.md$/i.test(entry.name) ? [{
				...slot,
				verdict: UPPER_CASE_EXTENSION
			}] : [];
			return [skillFile ? {
				...slot,
				verdict: hiddenBy$1(node_path.default.join(folder, skillFile))
			} : slot];
		});
	}
	const slots = scan(root, []);
	return isPlugin ? inPluginOrder(slots) : slots.sort((a, b) => a.path < b.path ? -1 : 1);
}
var MAX_DEPTH, UPPER_CASE_EXTENSION, LINK_IN_PLUGIN;
function init_commands_folder() {
	return (init_commands_folder = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_text();
		init_problems();
		require_start.init_status();
		init_load();
		init_search();
		MAX_DEPTH = 64;
		UPPER_CASE_EXTENSION = require_start.ignored("wrong-file-name", "Claude Code reads a command only if its file ends in a lower-case .md.", "Rename the file.");
		LINK_IN_PLUGIN = require_start.ignored("link-in-plugin", "Claude Code does not follow links among a plugin's commands.", "Replace the link with a copy.");
	})))();
}
// src/claude/discovery/layout.ts
function looseFile(file) {
	const { dir, base, name, ext } = node_path.default.parse(file);
	if (/^\.(skill|zip)$/i.test(ext)) {
		const fix = `Unpack it, so that there is a ${node_path.default.join(dir, name, SKILL_FILE)}.`;
		return [{
			name,
			path: file,
			verdict: require_start.ignored("archive", "Claude Code does not unpack archives.", fix)
		}];
	}
	if (ext.toLowerCase() !== ".md" || base.startsWith(".") || NOT_MEANT_AS_SKILLS.test(base)) return [];
	const folder = isSkillFileName(base) ? "<name>" : name;
	return [{
		name,
		path: file,
		verdict: require_start.ignored("flat-file", "It is a flat file, and Claude Code loads only folders that hold a SKILL.md.", `Move it to ${node_path.default.join(dir, folder, SKILL_FILE)}.`)
	}];
}
function misnamedFile(folder) {
	const names = require_start.entriesOf(folder).map(({ name }) => name);
	const namesake = `${node_path.default.basename(folder)}.md`.toLowerCase();
	return names.find(isSkillFileName) ?? names.find((name) => /^skills?(\.(md|markdown|mdx|txt)){0,2}$/i.test(name.trim()) && require_start.isFile(node_path.default.join(folder, name))) ?? names.find((name) => name.toLowerCase() === namesake);
}
function folderWithoutSkillFile(folder) {
	const name = node_path.default.basename(folder);
	const misnamed = misnamedFile(folder);
	if (misnamed) {
		const message = `Its file is ${misnamed}, and Claude Code reads only SKILL.md.`;
		return [{
			name,
			path: node_path.default.join(folder, misnamed),
			verdict: require_start.ignored("wrong-file-name", message, "Rename the file to SKILL.md.")
		}];
	}
	if (name.startsWith(".") || name === "node_modules") return [];
	const skillsFolder = node_path.default.dirname(folder);
	const tooDeep = require_start.ignored("category-folder", `It is nested in ${folder}, and Claude Code looks only one folder deep.`, `Move or link its folder directly into ${skillsFolder}.`);
	return findSkillFiles(folder).map((file) => ({
		name: node_path.default.basename(node_path.default.dirname(file)),
		path: file,
		verdict: tooDeep
	}));
}
var NOT_MEANT_AS_SKILLS;
function init_layout() {
	return (init_layout = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_start.init_status();
		init_load();
		init_search();
		NOT_MEANT_AS_SKILLS = /^(readme|claude|agents|changelog|contributing|licen[cs]es?|notices?|index)([._-][\w-]{2,5})?\.md$/i;
	})))();
}
// src/claude/discovery/skills-folder.ts
function slotsAt(entry, parent, isPlugin) {
	const { name } = entry;
	const location = node_path.default.join(parent, name);
	if (!entry.isDirectory()) {
		const target = require_start.inspect(location);
		if (!target.ok) return [{
			name,
			path: location,
			verdict: unreadable(location, target)
		}];
		if (!target.value.isDirectory()) return looseFile(location);
	}
	const file = node_path.default.join(location, SKILL_FILE);
	if (require_start.exists(file)) return [{
		name,
		path: file
	}];
	const found = require_start.inspect(file);
	if (found.ok || found.code !== "missing") return [{
		name,
		path: file
	}];
	return isPlugin(location) ? [] : folderWithoutSkillFile(location);
}
function scanSkillsFolder(folder, problems, isPlugin = () => false) {
	return listOrReport(folder, problems).flatMap((entry) => slotsAt(entry, folder, isPlugin));
}
function init_skills_folder() {
	return (init_skills_folder = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_problems();
		init_layout();
		init_load();
	})))();
}
// src/claude/discovery/local.ts
function localRoots({ locations, addedFolders }, name) {
	return uniqueBy([
		{
			folder: node_path.default.join(locations.managed, ".claude", name),
			origin: { source: "managed" }
		},
		{
			folder: node_path.default.join(locations.config, name),
			origin: { source: "local" }
		},
		...require_start.projectFolders(locations, name).map((folder) => ({
			folder,
			origin: { source: "project" }
		})),
		...addedFolders.map((addedFolder) => ({
			folder: node_path.default.join(addedFolder, ".claude", name),
			origin: {
				source: "project",
				addedFolder
			}
		}))
	], ({ folder }) => require_start.realPath(folder));
}
function skillsIn(folder, origin, problems) {
	const isNotSkills = (location) => hasManifest(location) || reservedFolder(node_path.default.basename(location)) !== void 0;
	return scanSkillsFolder(folder, problems, isNotSkills).map(({ name, path: file, verdict }) => {
		const found = load({
			id: name,
			kind: "skill",
			path: file,
			verdict: verdict ?? malformedName(name) ?? reservedFolder(name) ?? reservedName(name),
			...origin
		});
		found.verdict ??= reservedName(found.file?.name ?? "");
		return found;
	}).sort(byId);
}
function commandsIn(folder, origin, problems) {
	return scanCommandsFolder(folder, false, problems).map(({ name, path: file, verdict }) => load({
		...origin,
		id: name,
		kind: "command",
		path: file,
		verdict: verdict ?? malformedName(name) ?? reservedName(name)
	}));
}
function scopeToAddedFolder(found) {
	const { id, file, addedFolder = "" } = found;
	const scope = node_path.default.basename(addedFolder);
	const hint = `(scoped to ${scope}/ — use this instead of the unscoped "${id}" skill when the files being changed are under ${scope}/)`;
	const description = `${file?.description ?? file?.firstBodyLine} ${hint}`;
	return {
		...found,
		id: `${scope}:${id}`,
		file: file && {
			...file,
			name: void 0,
			description
		}
	};
}
function findLocal(setup) {
	const policy = pluginOnlyPolicy(setup.settings);
	const noManagedSkills = "CLAUDE_CODE_DISABLE_POLICY_SKILLS";
	const barred = (source, name) => {
		if (source !== "managed") return policy;
		return name === "skills" && isSwitchedOn(setup, noManagedSkills) ? switchedOffByMode(noManagedSkills) : void 0;
	};
	const gather = (name, read) => localRoots(setup, name).flatMap(({ folder, origin }) => ruleOut(read(folder, origin, setup.problems), barred(origin.source, name)));
	const skills = gather("skills", skillsIn);
	const ownIds = new Set(skills.filter((skill) => !skill.addedFolder && !skill.verdict).map(({ id }) => id));
	const clashes = (skill) => skill.addedFolder !== void 0 && !skill.verdict && ownIds.has(skill.id);
	return {
		beforePlugins: [...skills.filter((skill) => !clashes(skill)), ...gather("commands", commandsIn).sort(byId)],
		afterPlugins: skills.filter(clashes).map(scopeToAddedFolder)
	};
}
var byId;
function init_local() {
	return (init_local = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_text();
		require_start.init_locations();
		init_manifest();
		init_policy();
		init_setup();
		init_verdicts();
		init_commands_folder();
		init_load();
		init_names();
		init_skills_folder();
		byId = (a, b) => compareNames(a.id, b.id);
	})))();
}
// src/claude/discovery/elsewhere.ts
function straysBeside(base, claudeFolder, source) {
	const fix = `Move or link its folder into ${node_path.default.join(claudeFolder, "skills")}.`;
	const stray = (folder, code) => ({
		folder,
		source,
		verdict: require_start.ignored(code, `It is in ${folder}, which Claude Code does not read.`, fix)
	});
	return [
		...OTHER_AGENTS_FOLDERS.map((name) => stray(node_path.default.join(base, name, "skills"), "other-agent-folder")),
		...MISSPELT_FOLDERS.map((name) => stray(node_path.default.join(claudeFolder, name), "wrong-folder")),
		stray(node_path.default.join(base, ".claude-plugin", "skills"), "inside-claude-plugin")
	];
}
function strayFolders({ locations }) {
	const { home, config, walk, repositoryRoot } = locations;
	const movedAway = require_start.ignored("config-dir-moved", `CLAUDE_CONFIG_DIR makes Claude Code read ${config} in place of ${node_path.default.join(home, ".claude")}.`, `Move or link its folder into ${node_path.default.join(config, "skills")}.`);
	const aboveRepository = require_start.ignored("above-repository", `It is above the repository at ${repositoryRoot}, where Claude Code stops looking.`, `Move or link its folder into the repository's .claude/skills, or into ${node_path.default.join(config, "skills")}.`);
	const skillsOf = (folder) => node_path.default.join(folder, ".claude", "skills");
	const unread = [{
		folder: skillsOf(home),
		source: "local",
		verdict: movedAway
	}, ...locations.aboveRepository.map((folder) => ({
		folder: skillsOf(folder),
		source: "project",
		verdict: aboveRepository
	}))];
	return [
		...straysBeside(home, config, "local"),
		...walk.flatMap((folder) => straysBeside(folder, node_path.default.join(folder, ".claude"), "project")),
		...unread.filter(({ folder }) => require_start.realPath(folder) !== require_start.realPath(node_path.default.join(config, "skills")))
	];
}
function belowWorkingFolder({ locations: { cwd, home } }) {
	if (require_start.isInside(require_start.realPath(home), cwd)) return [];
	const found = [];
	const visit = (folder, entries) => {
		if (folder === cwd || !entries.some(({ name }) => name === ".claude")) return true;
		const verdict = {
			status: "conditional",
			code: "below-working-folder",
			message: `It loads only after Claude reads a file in ${folder}.`,
			fix: `Start Claude Code there, or move its folder into ${node_path.default.join(cwd, ".claude", "skills")}.`
		};
		found.push(...ruleOut(skillsIn(node_path.default.join(folder, ".claude", "skills"), { source: "project" }, []), verdict));
		return true;
	};
	searchFolders(cwd, {
		depth: 4,
		folders: 1e3
	}, visit, (entry) => entry.isDirectory() && !entry.name.startsWith("."));
	return found;
}
function withNearMissesElsewhere(found, setup) {
	const strays = new Set(strayFolders(setup).flatMap(({ folder, source, verdict }) => findSkillFiles(folder).map((file) => ({
		id: node_path.default.basename(node_path.default.dirname(file)),
		kind: "skill",
		source,
		path: file,
		verdict
	}))));
	return withoutLinkedNearMisses([
		...found,
		...belowWorkingFolder(setup),
		...strays
	]).map((item) => strays.has(item) ? load(item) : item);
}
var OTHER_AGENTS_FOLDERS, MISSPELT_FOLDERS;
function init_elsewhere() {
	return (init_elsewhere = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_start.init_status();
		init_linked();
		init_load();
		init_local();
		init_search();
		OTHER_AGENTS_FOLDERS = `
  .agents .agent .augment .cline .codex .codeium/windsurf .config/agents .config/amp .config/goose .config/opencode
  .continue .copilot .cursor .factory .gemini .gemini/antigravity .github .goose .junie .kilocode .kiro .opencode
  .openhands .pi .pi/agent .qwen .roo .trae .windsurf`.trim().split(/\s+/);
		MISSPELT_FOLDERS = ["skill", "Skills"];
	})))();
}
// src/claude/bundled.ts
function bundledAreDisabled(setup) {
	return isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_BUNDLED_SKILLS") || setting(setup.settings, (values) => values.disableBundledSkills)?.value === true;
}
function builtInNames(setup) {
	const { settings } = setup;
	const workflowsAreOff = isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_WORKFLOWS") || setting(settings, (values) => values.disableWorkflows)?.value === true || setting(settings, (values) => values.enableWorkflows)?.value === false;
	const removed = [
		...bundledAreDisabled(setup) ? REMOVABLE_NAMES : [],
		...workflowsAreOff ? WORKFLOW_NAMES : [],
		...isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_CRON") ? ["loop"] : [],
		...setting(settings, (values) => own(values.enabledPlugins, AUTHORING_SKILL.plugin))?.value === false ? [AUTHORING_SKILL.id] : []
	];
	return new Set([
		...BUILT_IN_COMMANDS,
		...REMOVABLE_NAMES,
		AUTHORING_SKILL.id
	].filter((name) => !removed.includes(name)));
}
function listableBundledSkills(setup) {
	const names = builtInNames(setup);
	const hidesCommands = bundledAreDisabled(setup);
	return BUNDLED_SKILLS.filter(({ id, competes }) => names.has(id) && !(competes && hidesCommands));
}
function cappedWidth({ id, width, lineBreaks = [] }, cap) {
	const prefix = `- ${id}: `.length;
	if (width - prefix + lineBreaks.length <= cap) return width;
	return prefix + cap - lineBreaks.filter((offset) => offset < cap - 1).length;
}
function init_bundled() {
	return (init_bundled = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_release();
		init_layers();
		init_setup();
	})))();
}
// src/claude/aliases.ts
function wantedAlias({ id, file, kind, plugin }) {
	const name = file?.name;
	if (name === void 0) return void 0;
	if (!plugin) return kind === "skill" ? name : void 0;
	const namespace = id.slice(0, id.lastIndexOf(":") + 1);
	return name.startsWith(namespace) ? name : namespace + name;
}
function objectionTo(alias, isTaken, builtIn) {
	if (!ALIAS_CHARACTERS.test(alias)) return "may hold only letters, digits and _ . : -";
	if (alias.length > 256) return `is over 256 characters`;
	if (builtIn.has(alias)) return "is a built-in command";
	return isTaken ? "is taken by another skill" : void 0;
}
function assignAliases(skills, builtIn) {
	const idByName = new Map(skills.map(({ id }) => [id, id]));
	for (const skill of skills) {
		const alias = wantedAlias(skill);
		if (alias === void 0 || alias === skill.id) continue;
		const objection = objectionTo(alias, (idByName.get(alias) ?? skill.id) !== skill.id, builtIn);
		if (objection) skill.losses.push({
			code: "name-ignored",
			message: `Its name "${excerpt(skill.file?.name ?? alias)}" ${objection}, so it goes by ${skill.id} alone.`,
			fix: "Make the name equal to that of its folder or file."
		});
		else {
			if (!skill.id.endsWith(`:${alias}`)) skill.alias = alias;
			idByName.set(alias, skill.id);
		}
	}
}
var ALIAS_CHARACTERS;
function init_aliases() {
	return (init_aliases = require_rolldown_runtime.__esmMin((() => {
		init_text();
		init_release();
		ALIAS_CHARACTERS = /^[\p{L}\p{M}\p{N}_.:-]+$/u;
	})))();
}
// src/claude/settings/permissions.ts
function matchesWildcards(pattern, text) {
	const [first = "", ...rest] = pattern.split("*");
	const last = rest.pop();
	if (last === void 0) return pattern === text;
	if (!text.startsWith(first)) return false;
	let position = first.length;
	for (const part of rest) {
		const found = text.indexOf(part, position);
		if (found < 0) return false;
		position = found + part.length;
	}
	return text.slice(position).endsWith(last);
}
function findDenyRule({ layers }, matches) {
	for (const { file, values } of layers) {
		const rule = values.permissions?.deny?.find((item) => typeof item === "string" && matches(item));
		if (typeof rule === "string") return {
			rule,
			file
		};
	}
}
function skillToolDenial(settings) {
	return findDenyRule(settings, (rule) => rule === "Skill(*)" || matchesWildcards(rule, "Skill"));
}
function skillDenial(settings, id) {
	return findDenyRule(settings, (rule) => [
		`Skill(${id})`,
		`Skill(${id} *)`,
		`Skill(${id}:*)`
	].includes(rule));
}
// src/claude/precedence.ts
function overrideOf({ settings }, id) {
	return setting(settings, (values) => own(values.skillOverrides, id));
}
function applyVerdict(skill, { status, ...reason }, rival) {
	skill.status = status;
	skill.reason = reason;
	if (rival) skill.shadowedBy = rival;
}
function toSkill(found, { userState }) {
	const { id, kind, source, path, plugin, file, modifiedAt, inlineText, addedFolder, verdict } = found;
	const skill = {
		id,
		kind,
		source,
		path,
		realPath: require_start.realPath(path),
		plugin,
		file,
		modifiedAt,
		inlineText,
		addedFolder,
		status: "listed",
		reason: null,
		entry: null,
		invocable: false,
		usage: userState.skillUsage.get(id),
		losses: [...file?.losses ?? []]
	};
	if (verdict) applyVerdict(skill, verdict);
	return skill;
}
function dropRepeatedFiles(skills) {
	const firstByFile = new Map();
	for (const skill of skills) {
		if (skill.plugin && skill.kind === "command") continue;
		const first = firstByFile.get(skill.realPath);
		if (first) applyVerdict(skill, sameFileAs(first), first);
		else firstByFile.set(skill.realPath, skill);
	}
}
function holdBackConditional(skills) {
	for (const skill of skills) if (skill.kind === "skill" && skill.source !== "plugin" && skill.file?.paths.length) applyVerdict(skill, waitingForPaths(skill.file.paths));
}
function hiddenFromModel({ file, source }, toolDenial) {
	if (!file?.modelInvocable) return MODEL_INVOCATION_DISABLED;
	if (source === "plugin" && !file.description && !file.whenToUse) return NO_DESCRIPTION;
	return toolDenial && skillToolDenied(toolDenial);
}
function hiddenFromUser({ id, file }) {
	if (!file?.userInvocable) return NOT_USER_INVOCABLE;
	return /\s/.test(id) ? NAME_HAS_SPACE : void 0;
}
function settleIds(skills, setup) {
	const toolDenial = skillToolDenial(setup.settings);
	const commandOwners = new Map();
	const listedIds = new Set();
	for (const skill of skills) {
		const owner = commandOwners.get(skill.id);
		if (!owner) commandOwners.set(skill.id, skill);
		const override = skill.source === "plugin" ? void 0 : overrideOf(setup, skill.id);
		const overridden$1 = override && override.value !== "on" ? overridden(override.value, override.file) : void 0;
		if (overridden$1?.status === "off") {
			applyVerdict(skill, overridden$1);
			continue;
		}
		const unlisted = hiddenFromModel(skill, toolDenial) ?? (overridden$1?.status === "manual" ? overridden$1 : void 0);
		const untypable = hiddenFromUser(skill);
		skill.invocable = !owner && !untypable;
		if (owner && (unlisted || listedIds.has(skill.id))) applyVerdict(skill, shadowedBy(owner), owner);
		else if (unlisted) applyVerdict(skill, untypable ? unreachable(unlisted, untypable) : unlisted);
		else {
			listedIds.add(skill.id);
			const denial = skillDenial(setup.settings, skill.id);
			const caveat = overridden$1 ?? (owner && commandRunsAnother(owner)) ?? (denial && callsDenied(denial)) ?? untypable;
			if (caveat) applyVerdict(skill, caveat, owner);
		}
	}
}
function noteIdleOverride(skill, setup) {
	const { id, alias, plugin } = skill;
	const override = [...plugin ? [id] : [], ...alias ? [alias] : []].map((key) => overrideOf(setup, key)).find((found) => found && found.value !== "on");
	if (!override) return;
	skill.losses.push({
		code: "override-ignored",
		message: `skillOverrides in ${override.file} has no effect on ${plugin ? "plugin skills" : "an alias"}.`,
		fix: plugin ? `Only a whole plugin can be switched off: ${require_start.commandFor("claude plugin disable", plugin.id)}` : `Use the id ${id} as the key.`
	});
}
function resolvePrecedence(found, setup) {
	const skills = found.map((item) => toSkill(item, setup));
	dropRepeatedFiles(skills.filter(isUndecided));
	holdBackConditional(skills.filter(isUndecided));
	const contenders = skills.filter(isUndecided);
	assignAliases(contenders, builtInNames(setup));
	settleIds(contenders, setup);
	for (const skill of contenders) noteIdleOverride(skill, setup);
	return skills;
}
var isUndecided;
function init_precedence() {
	return (init_precedence = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_json();
		require_start.init_shell_command();
		init_aliases();
		init_bundled();
		init_layers();
		init_verdicts();
		isUndecided = (skill) => skill.reason === null;
	})))();
}
// src/claude/listing/budget.ts
function resolveModel({ model, env, settings }) {
	const chosen = (model || env.ANTHROPIC_MODEL || setting(settings, (values) => values.model)?.value || "default").trim();
	const [suffix = ""] = LARGE_WINDOW_SUFFIX.exec(chosen) ?? [];
	const name = chosen.slice(0, chosen.length - suffix.length);
	if (name.toLowerCase() === "default") {
		const opus = env.ANTHROPIC_DEFAULT_OPUS_MODEL;
		return env.ANTHROPIC_DEFAULT_MODEL || (opus ? `${opus.replace(LARGE_WINDOW_SUFFIX, "")}[1m]` : "claude-opus-5-5");
	}
	const alias = own(MODEL_ALIASES, name.toLowerCase());
	if (alias) return (env[alias.variable] || alias.id) + suffix;
	return RETIRED_MODELS.test(name) ? DEFAULT_MODEL : chosen;
}
function numberIn(text) {
	return Number(text?.replace(/(?<=\d)[,_](?=\d{3})/g, "")) || void 0;
}
function windowCharacters(model, setup) {
	const isOlder = OLDER_MODELS.test(model.toLowerCase());
	const isKnown = isOlder || CURRENT_MODELS.test(model.toLowerCase());
	const allowsLarge = !isSwitchedOn(setup, "CLAUDE_CODE_DISABLE_1M_CONTEXT");
	const asksForLarge = allowsLarge && LARGE_WINDOW_SUFFIX.test(model);
	const custom = isSwitchedOn(setup, "DISABLE_COMPACT") || !isKnown && !asksForLarge ? numberIn(setup.env.CLAUDE_CODE_MAX_CONTEXT_TOKENS) : void 0;
	const standard = asksForLarge || allowsLarge && !isOlder ? WINDOW_TOKENS.large : WINDOW_TOKENS.small;
	return (custom && custom > 0 ? custom : standard) * (isOlder ? CHARACTERS_PER_TOKEN.older : CHARACTERS_PER_TOKEN.current);
}
function listingBudget(setup) {
	const model = resolveModel(setup);
	const fixed = numberIn(setup.env.SLASH_COMMAND_TOOL_CHAR_BUDGET);
	if (fixed !== void 0) return {
		model,
		limit: fixed
	};
	const fraction = setting(setup.settings, (values) => values.skillListingBudgetFraction)?.value ?? .01;
	const wholeWindow = windowCharacters(model, setup);
	return {
		model,
		limit: Math.max(1, Math.floor(wholeWindow * fraction)),
		wholeWindow
	};
}
var LARGE_WINDOW_SUFFIX;
function init_budget() {
	return (init_budget = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_release();
		init_layers();
		init_setup();
		LARGE_WINDOW_SUFFIX = /\[1m\]$/i;
	})))();
}
// src/claude/listing/fit.ts
function usageScore(usage, now) {
	if (!usage) return 0;
	const days = (now - usage.lastUsedAt) / DAY_MS;
	return usage.count * Math.max(.5 ** (days / 7), USAGE_DECAY_FLOOR);
}
function fitToBudget(claims, limit) {
	const separators = Math.max(claims.length - 1, 0);
	const wanted = claims.reduce((sum, claim) => sum + claim.fullWidth, separators);
	const shortened = new Set();
	if (wanted <= limit) return {
		shortened,
		used: wanted,
		wanted
	};
	let used = claims.reduce((sum, claim) => sum + claim.shortWidth, separators);
	for (const claim of claims.toSorted((a, b) => b.score - a.score)) {
		const extra = claim.fullWidth - claim.shortWidth;
		if (extra === 0 || used + extra <= limit) used += extra;
		else shortened.add(claim);
	}
	return {
		shortened,
		used,
		wanted
	};
}
var DAY_MS;
function init_fit() {
	return (init_fit = require_rolldown_runtime.__esmMin((() => {
		init_release();
		DAY_MS = 864e5;
	})))();
}
// src/claude/listing/text.ts
function cleanDescription(text) {
	return replaceInvisible(text.replace(TERMINAL_ESCAPE, ""), () => " ").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function capDescription(text, cap) {
	return text.length > cap ? `${text.slice(0, cap - 1).toWellFormed()}…` : text;
}
var TERMINAL_ESCAPE;
function init_text$1() {
	return (init_text$1 = require_rolldown_runtime.__esmMin((() => {
		init_invisible();
		TERMINAL_ESCAPE = new RegExp([
			String.raw`(?:\x1b+\[|\x9b)[^@-~]*[@-~]?`,
			String.raw`(?:\x1b+\]|\x9d).*?(?:\x07|\x1b\\|\x9c|$)`,
			String.raw`(?:\x1b+[PX^_]|[\x90\x98\x9e\x9f]).*?(?:\x1b\\|\x9c|$)`,
			String.raw`\x1b+(?:[ -/].?|[\0-\x7f])?`
		].join("|"), "gs");
	})))();
}
// node_modules/.pnpm/get-east-asian-width@1.7.0/node_modules/get-east-asian-width/lookup-data.js
var ambiguousRanges, fullwidthRanges, wideRanges;
function init_lookup_data() {
	return (init_lookup_data = require_rolldown_runtime.__esmMin((() => {
		ambiguousRanges = [
			161,
			161,
			164,
			164,
			167,
			168,
			170,
			170,
			173,
			174,
			176,
			180,
			182,
			186,
			188,
			191,
			198,
			198,
			208,
			208,
			215,
			216,
			222,
			225,
			230,
			230,
			232,
			234,
			236,
			237,
			240,
			240,
			242,
			243,
			247,
			250,
			252,
			252,
			254,
			254,
			257,
			257,
			273,
			273,
			275,
			275,
			283,
			283,
			294,
			295,
			299,
			299,
			305,
			307,
			312,
			312,
			319,
			322,
			324,
			324,
			328,
			331,
			333,
			333,
			338,
			339,
			358,
			359,
			363,
			363,
			462,
			462,
			464,
			464,
			466,
			466,
			468,
			468,
			470,
			470,
			472,
			472,
			474,
			474,
			476,
			476,
			593,
			593,
			609,
			609,
			708,
			708,
			711,
			711,
			713,
			715,
			717,
			717,
			720,
			720,
			728,
			731,
			733,
			733,
			735,
			735,
			768,
			879,
			913,
			929,
			931,
			937,
			945,
			961,
			963,
			969,
			1025,
			1025,
			1040,
			1103,
			1105,
			1105,
			8208,
			8208,
			8211,
			8214,
			8216,
			8217,
			8220,
			8221,
			8224,
			8226,
			8228,
			8231,
			8240,
			8240,
			8242,
			8243,
			8245,
			8245,
			8251,
			8251,
			8254,
			8254,
			8308,
			8308,
			8319,
			8319,
			8321,
			8324,
			8364,
			8364,
			8451,
			8451,
			8453,
			8453,
			8457,
			8457,
			8467,
			8467,
			8470,
			8470,
			8481,
			8482,
			8486,
			8486,
			8491,
			8491,
			8531,
			8532,
			8539,
			8542,
			8544,
			8555,
			8560,
			8569,
			8585,
			8585,
			8592,
			8601,
			8632,
			8633,
			8658,
			8658,
			8660,
			8660,
			8679,
			8679,
			8704,
			8704,
			8706,
			8707,
			8711,
			8712,
			8715,
			8715,
			8719,
			8719,
			8721,
			8721,
			8725,
			8725,
			8730,
			8730,
			8733,
			8736,
			8739,
			8739,
			8741,
			8741,
			8743,
			8748,
			8750,
			8750,
			8756,
			8759,
			8764,
			8765,
			8776,
			8776,
			8780,
			8780,
			8786,
			8786,
			8800,
			8801,
			8804,
			8807,
			8810,
			8811,
			8814,
			8815,
			8834,
			8835,
			8838,
			8839,
			8853,
			8853,
			8857,
			8857,
			8869,
			8869,
			8895,
			8895,
			8978,
			8978,
			9312,
			9449,
			9451,
			9547,
			9552,
			9587,
			9600,
			9615,
			9618,
			9621,
			9632,
			9633,
			9635,
			9641,
			9650,
			9651,
			9654,
			9655,
			9660,
			9661,
			9664,
			9665,
			9670,
			9672,
			9675,
			9675,
			9678,
			9681,
			9698,
			9701,
			9711,
			9711,
			9733,
			9734,
			9737,
			9737,
			9742,
			9743,
			9756,
			9756,
			9758,
			9758,
			9792,
			9792,
			9794,
			9794,
			9824,
			9825,
			9827,
			9829,
			9831,
			9834,
			9836,
			9837,
			9839,
			9839,
			9886,
			9887,
			9919,
			9919,
			9926,
			9933,
			9935,
			9939,
			9941,
			9953,
			9955,
			9955,
			9960,
			9961,
			9963,
			9969,
			9972,
			9972,
			9974,
			9977,
			9979,
			9980,
			9982,
			9983,
			10045,
			10045,
			10102,
			10111,
			11094,
			11097,
			12872,
			12879,
			57344,
			63743,
			65024,
			65039,
			65533,
			65533,
			127232,
			127242,
			127248,
			127277,
			127280,
			127337,
			127344,
			127373,
			127375,
			127376,
			127387,
			127404,
			917760,
			917999,
			983040,
			0xffffd,
			1048576,
			1114109
		];
		fullwidthRanges = [
			12288,
			12288,
			65281,
			65376,
			65504,
			65510
		];
		wideRanges = [
			4352,
			4447,
			8986,
			8987,
			9001,
			9002,
			9193,
			9196,
			9200,
			9200,
			9203,
			9203,
			9725,
			9726,
			9748,
			9749,
			9776,
			9783,
			9800,
			9811,
			9855,
			9855,
			9866,
			9871,
			9875,
			9875,
			9889,
			9889,
			9898,
			9899,
			9917,
			9918,
			9924,
			9925,
			9934,
			9934,
			9940,
			9940,
			9962,
			9962,
			9970,
			9971,
			9973,
			9973,
			9978,
			9978,
			9981,
			9981,
			9989,
			9989,
			9994,
			9995,
			10024,
			10024,
			10060,
			10060,
			10062,
			10062,
			10067,
			10069,
			10071,
			10071,
			10133,
			10135,
			10160,
			10160,
			10175,
			10175,
			11035,
			11036,
			11088,
			11088,
			11093,
			11093,
			11904,
			11929,
			11931,
			12019,
			12032,
			12245,
			12272,
			12287,
			12289,
			12350,
			12353,
			12438,
			12441,
			12543,
			12549,
			12591,
			12593,
			12686,
			12688,
			12773,
			12783,
			12830,
			12832,
			12871,
			12880,
			42124,
			42128,
			42182,
			43360,
			43388,
			44032,
			55203,
			63744,
			64255,
			65040,
			65049,
			65072,
			65106,
			65108,
			65126,
			65128,
			65131,
			94176,
			94180,
			94192,
			94198,
			94208,
			101594,
			101631,
			101664,
			101760,
			101874,
			101888,
			102801,
			102816,
			102866,
			110576,
			110579,
			110581,
			110587,
			110589,
			110590,
			110592,
			110888,
			110898,
			110898,
			110928,
			110930,
			110933,
			110933,
			110948,
			110952,
			110960,
			111355,
			119552,
			119638,
			119648,
			119670,
			126980,
			126980,
			127183,
			127183,
			127374,
			127374,
			127377,
			127386,
			127406,
			127406,
			127488,
			127490,
			127504,
			127547,
			127552,
			127560,
			127568,
			127569,
			127584,
			127589,
			127744,
			127776,
			127789,
			127797,
			127799,
			127868,
			127870,
			127891,
			127904,
			127946,
			127951,
			127955,
			127968,
			127984,
			127988,
			127988,
			127992,
			128062,
			128064,
			128064,
			128066,
			128252,
			128255,
			128317,
			128331,
			128334,
			128336,
			128359,
			128378,
			128378,
			128405,
			128406,
			128420,
			128420,
			128507,
			128591,
			128640,
			128709,
			128716,
			128716,
			128720,
			128722,
			128725,
			128729,
			128732,
			128735,
			128747,
			128748,
			128756,
			128764,
			128986,
			128986,
			128992,
			129003,
			129008,
			129008,
			129292,
			129338,
			129340,
			129349,
			129351,
			129535,
			129648,
			129660,
			129664,
			129734,
			129736,
			129736,
			129740,
			129757,
			129759,
			129771,
			129775,
			129786,
			131072,
			196605,
			196608,
			262141
		];
	})))();
}
// node_modules/.pnpm/get-east-asian-width@1.7.0/node_modules/get-east-asian-width/utilities.js
var isInRange;
function init_utilities() {
	return (init_utilities = require_rolldown_runtime.__esmMin((() => {
		isInRange = (ranges, codePoint) => {
			let low = 0;
			let high = Math.floor(ranges.length / 2) - 1;
			while (low <= high) {
				const mid = Math.floor((low + high) / 2);
				const i = mid * 2;
				if (codePoint < ranges[i]) high = mid - 1;
				else if (codePoint > ranges[i + 1]) low = mid + 1;
				else return true;
			}
			return false;
		};
	})))();
}
// node_modules/.pnpm/get-east-asian-width@1.7.0/node_modules/get-east-asian-width/lookup.js
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];
	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];
		if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) return [start, end];
		if (end - start > fastPathEnd - fastPathStart) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}
	return [fastPathStart, fastPathEnd];
}
var commonCjkCodePoint, wideFastPathStart, wideFastPathEnd, isAmbiguous, isFullwidth, isWide;
function init_lookup() {
	return (init_lookup = require_rolldown_runtime.__esmMin((() => {
		init_lookup_data();
		init_utilities();
		commonCjkCodePoint = 19968;
		[wideFastPathStart, wideFastPathEnd] = findWideFastPathRange(wideRanges);
		isAmbiguous = (codePoint) => {
			if (codePoint < 161 || codePoint > 1114109) return false;
			return isInRange(ambiguousRanges, codePoint);
		};
		isFullwidth = (codePoint) => {
			if (codePoint < 12288 || codePoint > 65510) return false;
			return isInRange(fullwidthRanges, codePoint);
		};
		isWide = (codePoint) => {
			if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) return true;
			if (codePoint < 4352 || codePoint > 262141) return false;
			return isInRange(wideRanges, codePoint);
		};
	})))();
}
// node_modules/.pnpm/get-east-asian-width@1.7.0/node_modules/get-east-asian-width/index.js
function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
	validate(codePoint);
	if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) return 2;
	return 1;
}
function init_get_east_asian_width() {
	return (init_get_east_asian_width = require_rolldown_runtime.__esmMin((() => {
		init_lookup();
	})))();
}
// src/claude/listing/width.ts
function characterWidth(character) {
	if (NO_WIDTH.test(character)) return 0;
	return WIDE_ALONE.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0);
}
function listingWidth(text) {
	if (!/[^ -~]/.test(text)) return text.length;
	let flat = text;
	if (JOINS_EMOJI.test(text)) {
		emojiSequence ??= new RegExp(EMOJI_SEQUENCE, "gv");
		flat = text.replace(emojiSequence, "  ");
	}
	const others = flat.replace(PRINTABLE_ASCII, "");
	let width = flat.length - others.length;
	for (const character of others) width += characterWidth(character);
	return width;
}
var PRINTABLE_ASCII, NO_WIDTH, WIDE_ALONE, JOINS_EMOJI, EMOJI_SEQUENCE, emojiSequence;
function init_width() {
	return (init_width = require_rolldown_runtime.__esmMin((() => {
		init_get_east_asian_width();
		PRINTABLE_ASCII = /[ -~]+/g;
		NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff\ud7b0-\ud7ff]/u;
		WIDE_ALONE = /[\p{Regional_Indicator}\p{Emoji_Modifier_Base}]/u;
		JOINS_EMOJI = /[\u200d\ufe0f\u20e3\p{Regional_Indicator}\p{Emoji_Modifier}\u{e007f}]/u;
		EMOJI_SEQUENCE = String.raw`\p{RGI_Emoji}|[\d#*]\u20e3`;
	})))();
}
// src/claude/listing/listing.ts
function nameOf({ id, alias }) {
	return alias ? `- ${id} (${alias})` : `- ${id}`;
}
function placeholderFor$1({ kind, source, path }) {
	if (source === "plugin") return isSkillFileName((0, node_path.basename)(path)) ? "Plugin skill" : "Plugin command";
	return kind === "skill" ? "Skill" : "Custom command";
}
function descriptionCap({ settings }) {
	return setting(settings, (values) => values.skillListingMaxDescChars)?.value ?? 1536;
}
function describe(skill, cap) {
	const { file, source, losses } = skill;
	const description = file?.description ?? file?.firstBodyLine ?? placeholderFor$1(skill);
	const text = cleanDescription(file?.whenToUse ? `${description} - ${file.whenToUse}` : description);
	if (text.length > cap) losses.push({
		code: "description-capped",
		message: `Its description is cut at ${count(cap, "character")}, and the last ${count(text.length - cap + 1, "character")} never reach Claude.`,
		fix: source === "plugin" ? "Raise skillListingMaxDescChars in your settings." : "Shorten it, and put the words that should trigger it first."
	});
	return capDescription(text, cap);
}
function bundledEntries(setup, takenIds, cap, now) {
	return listableBundledSkills(setup).flatMap((bundled) => {
		const override = overrideOf(setup, bundled.id)?.value;
		if (takenIds.has(bundled.id) || override === "off" || override === "user-invocable-only") return [];
		const nameWidth = `- ${bundled.id}`.length;
		const fullWidth = override === "name-only" ? nameWidth : cappedWidth(bundled, cap);
		const score = usageScore(setup.userState.skillUsage.get(bundled.id), now);
		return [{
			fullWidth,
			shortWidth: bundled.competes ? nameWidth : fullWidth,
			score
		}];
	});
}
function ownEntry(skill, cap, now) {
	const isNameOnly = skill.status === "name-only";
	skill.fullEntry = `${nameOf(skill)}: ${describe(skill, cap)}`;
	skill.entry = isNameOnly ? `- ${skill.id}` : skill.fullEntry;
	const fullWidth = listingWidth(skill.entry);
	return {
		skill,
		fullWidth,
		shortWidth: isNameOnly ? fullWidth : listingWidth(nameOf(skill)),
		score: usageScore(skill.usage, now)
	};
}
function writeListing(skills, setup, now) {
	const budget = listingBudget(setup);
	const cap = descriptionCap(setup);
	const listed = skills.filter(({ status }) => status === "listed" || status === "name-only");
	const bundled = bundledEntries(setup, new Set(listed.map(({ id }) => id)), cap, now);
	const { shortened, used, wanted } = fitToBudget([...listed.map((skill) => ownEntry(skill, cap, now)), ...bundled], budget.limit);
	const verdict = overBudget(budget, wanted);
	const cut = [...shortened].flatMap(({ skill }) => skill ?? []);
	for (const skill of cut) {
		skill.entry = nameOf(skill);
		applyVerdict(skill, verdict);
	}
	const bundledWidth = bundled.reduce((sum, entry) => sum + (shortened.has(entry) ? entry.shortWidth : entry.fullWidth) + 1, 0);
	return {
		...budget,
		used,
		wanted,
		bundled: Math.max(bundledWidth - 1, 0),
		lostDescriptions: cut.length
	};
}
function init_listing() {
	return (init_listing = require_rolldown_runtime.__esmMin((() => {
		init_text();
		init_bundled();
		init_search();
		init_precedence();
		init_release();
		init_layers();
		init_verdicts();
		init_budget();
		init_fit();
		init_text$1();
		init_width();
	})))();
}
// src/claude/plugins/advice.ts
function adviseOnPluginFault(found, { config }) {
	const { verdict, plugin } = found;
	if (!verdict || !plugin) return found;
	if (verdict.code !== "category-folder") {
		const fix = `Tell the author of ${plugin.id}, since an update undoes your edits. In the plugin's source: ${verdict.fix.replace(`${plugin.root}${node_path.default.sep}`, "")}`;
		return plugin.record ? {
			...found,
			verdict: {
				...verdict,
				fix
			}
		} : found;
	}
	const message = `It is in a nested folder, which the plugin ${plugin.id} does not declare.`;
	const fix = plugin.record ? `Its author may have left it out on purpose. To use it, copy its folder into ${node_path.default.join(config, "skills")}.` : "Add its folder to \"skills\" in plugin.json.";
	return {
		...found,
		verdict: {
			...verdict,
			message,
			fix
		}
	};
}
function init_advice() {
	return (init_advice = require_rolldown_runtime.__esmMin((() => {})))();
}
// src/claude/plugins/commands.ts
function isMap(declared) {
	return isObject(declared);
}
function unread(slot, plugin) {
	return inPlugin(plugin, "command", `${plugin.prefix}:${slot.name}`, slot);
}
function describedAs(found, description) {
	return description && found.file ? {
		...found,
		file: {
			...found.file,
			description
		}
	} : found;
}
function commandsAt(target, plugin, problems) {
	if (require_start.isFolder(target)) return scanCommandsFolder(target, true, problems).map((slot) => load(unread(slot, plugin)));
	return require_start.isFile(target) && target.endsWith(".md") ? [load(unread({
		name: node_path.default.basename(target, ".md"),
		path: target
	}, plugin))] : [];
}
function fileCommands(declared, root, plugin, problems) {
	if (!isMap(declared)) return declaredPaths(root, declared).flatMap((target) => commandsAt(target, plugin, problems));
	return Object.entries(declared).flatMap(([name, { source, description }]) => declaredPaths(root, source).flatMap((target) => require_start.isFolder(target) ? commandsAt(target, plugin, problems) : describedAs(load(unread({
		name,
		path: target
	}, plugin)), description)));
}
function inlineCommands(declared, root, plugin) {
	return Object.entries(isMap(declared) ? declared : {}).flatMap(([name, { content, description }]) => {
		if (!content) return [];
		const found = unread({
			name,
			path: manifestPath(root)
		}, plugin);
		const read = parseSkillFile(Buffer.from(content));
		return read.ok ? describedAs({
			...found,
			file: read.value,
			inlineText: content
		}, description) : {
			...found,
			verdict: unreadable(found.path, read)
		};
	});
}
function replacesFolder(declared, root) {
	return isMap(declared) || Boolean(declared) && !declaredPaths(root, declared).includes(node_path.default.join(root, "commands"));
}
function pluginCommands(plugin, problems) {
	const { root, manifest, entry } = plugin;
	if (!root) return [];
	const read = (declared) => fileCommands(declared, root, plugin, problems);
	const replaced = replacesFolder(manifest?.commands, root) ? ruleOut(read("./commands"), NOT_DECLARED) : [];
	return [...uniqueBy([
		...read(manifest?.commands ?? "./commands"),
		...read(entry?.commands),
		...replaced
	], (found) => found.path), ...inlineCommands(manifest?.commands, root, plugin)];
}
var NOT_DECLARED;
function init_commands() {
	return (init_commands = require_rolldown_runtime.__esmMin((() => {
		init_skill_file();
		require_start.init_files();
		init_json();
		init_commands_folder();
		init_load();
		require_start.init_status();
		init_containment();
		init_manifest();
		NOT_DECLARED = require_start.ignored("command-not-declared", "\"commands\" in plugin.json replaces the commands/ folder, and does not name it.", "Add \"./commands\" to \"commands\" in plugin.json.");
	})))();
}
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/debug.js
var require_debug = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/constants.js
var require_constants = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = {
		MAX_LENGTH: 256,
		MAX_SAFE_COMPONENT_LENGTH: 16,
		MAX_SAFE_BUILD_LENGTH: 250,
		MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER || 0x1fffffffffffff,
		WHITESPACE_CHARACTERS: [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			"\u2028",
			"\u2029",
			" ",
			" ",
			"　",
			"﻿"
		],
		RELEASE_TYPES: [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		],
		SEMVER_SPEC_VERSION: "2.0.0",
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/re.js
var require_re = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/parse-options.js
var require_parse_options = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/identifiers.js
var require_identifiers = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/semver.js
var require_semver = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	module.exports = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/coerce.js
var require_coerce = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = require_parse();
	const { safeRe: re, t } = require_re();
	const coerce = (version, options) => {
		if (version instanceof SemVer) return version;
		if (typeof version === "number") version = String(version);
		if (typeof version !== "string") return null;
		options = options || {};
		let match = null;
		if (!options.rtl) match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
		else {
			const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
			let next;
			while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
				if (!match || next.index + next[0].length !== match.index + match[0].length) match = next;
				coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
			}
			coerceRtlRegex.lastIndex = -1;
		}
		if (match === null) return null;
		const major = match[2];
		const minor = match[3] || "0";
		const patch = match[4] || "0";
		const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
		const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
		return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
	};
	module.exports = coerce;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/lrucache.js
var require_lrucache = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var LRUCache = class {
		constructor() {
			this.max = 1e3;
			this.map = new Map();
		}
		get(key) {
			const value = this.map.get(key);
			if (value === void 0) return;
			else {
				this.map.delete(key);
				this.map.set(key, value);
				return value;
			}
		}
		delete(key) {
			return this.map.delete(key);
		}
		set(key, value) {
			if (!this.delete(key) && value !== void 0) {
				if (this.map.size >= this.max) {
					const firstKey = this.map.keys().next().value;
					this.delete(firstKey);
				}
				this.map.set(key, value);
			}
			return this;
		}
	};
	module.exports = LRUCache;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/compare.js
var require_compare = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
	module.exports = compare;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/eq.js
var require_eq = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const eq = (a, b, loose) => compare(a, b, loose) === 0;
	module.exports = eq;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/neq.js
var require_neq = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const neq = (a, b, loose) => compare(a, b, loose) !== 0;
	module.exports = neq;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gt.js
var require_gt = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gt = (a, b, loose) => compare(a, b, loose) > 0;
	module.exports = gt;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/gte.js
var require_gte = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gte = (a, b, loose) => compare(a, b, loose) >= 0;
	module.exports = gte;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lt.js
var require_lt = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lt = (a, b, loose) => compare(a, b, loose) < 0;
	module.exports = lt;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/lte.js
var require_lte = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lte = (a, b, loose) => compare(a, b, loose) <= 0;
	module.exports = lte;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/cmp.js
var require_cmp = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const eq = require_eq();
	const neq = require_neq();
	const gt = require_gt();
	const gte = require_gte();
	const lt = require_lt();
	const lte = require_lte();
	const cmp = (a, op, b, loose) => {
		switch (op) {
			case "===":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a === b;
			case "!==":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a !== b;
			case "":
			case "=":
			case "==": return eq(a, b, loose);
			case "!=": return neq(a, b, loose);
			case ">": return gt(a, b, loose);
			case ">=": return gte(a, b, loose);
			case "<": return lt(a, b, loose);
			case "<=": return lte(a, b, loose);
			default: throw new TypeError(`Invalid operator: ${op}`);
		}
	};
	module.exports = cmp;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/comparator.js
var require_comparator = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const ANY = Symbol("SemVer ANY");
	module.exports = class Comparator {
		static get ANY() {
			return ANY;
		}
		constructor(comp, options) {
			options = parseOptions(options);
			if (comp instanceof Comparator) {
				if (comp.loose === !!options.loose) return comp;
				else comp = comp.value;
			}
			comp = comp.trim().split(/\s+/).join(" ");
			debug("comparator", comp, options);
			this.options = options;
			this.loose = !!options.loose;
			this.parse(comp);
			if (this.semver === ANY) this.value = "";
			else this.value = this.operator + this.semver.version;
			debug("comp", this);
		}
		parse(comp) {
			const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
			const m = comp.match(r);
			if (!m) throw new TypeError(`Invalid comparator: ${comp}`);
			this.operator = m[1] !== void 0 ? m[1] : "";
			if (this.operator === "=") this.operator = "";
			if (!m[2]) this.semver = ANY;
			else this.semver = new SemVer(m[2], this.options.loose);
		}
		toString() {
			return this.value;
		}
		test(version) {
			debug("Comparator.test", version, this.options.loose);
			if (this.semver === ANY || version === ANY) return true;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			return cmp(version, this.operator, this.semver, this.options);
		}
		intersects(comp, options) {
			if (!(comp instanceof Comparator)) throw new TypeError("a Comparator is required");
			if (this.operator === "") {
				if (this.value === "") return true;
				return new Range(comp.value, options).test(this.value);
			} else if (comp.operator === "") {
				if (comp.value === "") return true;
				return new Range(this.value, options).test(comp.semver);
			}
			options = parseOptions(options);
			if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) return false;
			if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) return false;
			if (this.operator.startsWith(">") && comp.operator.startsWith(">")) return true;
			if (this.operator.startsWith("<") && comp.operator.startsWith("<")) return true;
			if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) return true;
			if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) return true;
			if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) return true;
			return false;
		}
	};
	const parseOptions = require_parse_options();
	const { safeRe: re, t } = require_re();
	const cmp = require_cmp();
	const debug = require_debug();
	const SemVer = require_semver();
	const Range = require_range();
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { MAX_LENGTH, MAX_SAFE_BUILD_LENGTH, WHITESPACE_CHARACTERS } = require_constants();
	const whitespace = new Uint8Array(65536);
	for (const char of WHITESPACE_CHARACTERS) whitespace[char.charCodeAt(0)] = 1;
	const isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
	const isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
	const isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
	const isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
	const isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
	const isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
	const findDigitsEndIndex = (range, start, limit, digitRuns) => {
		if (!isDigit(range[start])) return start;
		if (start >= digitRuns.start && start < digitRuns.end) return Math.min(start + limit, digitRuns.end);
		if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) return Math.min(start + limit, digitRuns.previousEnd);
		let end = start + 1;
		while (isDigit(range[end])) end++;
		digitRuns.previousStart = digitRuns.start;
		digitRuns.previousEnd = digitRuns.end;
		digitRuns.start = start;
		digitRuns.end = end;
		return Math.min(start + limit, end);
	};
	const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
		if (!loose && range[start] === "0") return start + 1;
		return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
	};
	const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
		const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
		if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
			let end = digitsEnd + 1;
			const limit = end + MAX_SAFE_BUILD_LENGTH;
			while (end < limit && isIdentifierCharacter(range[end])) end++;
			return end;
		}
		return findVersionNumberEndIndex(range, start, loose, digitRuns);
	};
	const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
		const hyphen = range[start] === "-";
		if (!loose && !hyphen) return start;
		const identifierStart = start + (hyphen ? 1 : 0);
		let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
		if (end === identifierStart) {
			if (!loose || !hyphen) return start;
			end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
		}
		while (range[end] === ".") {
			const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findBuildIdentifierEndIndex = (range, start) => {
		let end = start;
		while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) end++;
		return end;
	};
	const findBuildEndIndex = (range, start) => {
		if (range[start] !== "+") return start;
		let end = findBuildIdentifierEndIndex(range, start + 1);
		if (end === start + 1) return start;
		while (range[end] === ".") {
			const next = findBuildIdentifierEndIndex(range, end + 1);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
		let end = start;
		for (let component = 0; component < 3; component++) {
			const next = findVersionNumberEndIndex(range, end, true, digitRuns);
			if (next === end) return start;
			end = next;
			if (component < 2) {
				if (range[end] !== ".") return start;
				end++;
			}
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
		if (isDigit(range[start])) return findVersionNumberEndIndex(range, start, false, digitRuns);
		return isVersionStart(range[start]) ? start + 1 : start;
	};
	const findPartialVersionEndIndex = (range, start, digitRuns) => {
		let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
		for (let component = 0; component < 2; component++) {
			if (range[end] !== ".") return end;
			const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
			if (next === end + 1) return end;
			end = next;
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findVersionEndIndex = (range, start, digitRuns) => {
		const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
		return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
	};
	const findRemovableWhitespaceIndex = (range, matchStart) => {
		let position = matchStart;
		if (isWhitespace(range[position])) position++;
		if (range[position] === "<" || range[position] === ">") position++;
		if (range[position] === "=") position++;
		return isWhitespace(range[position]) ? position : -1;
	};
	const trimComparatorWhitespace = (range) => {
		let result = "";
		let copyFrom = 0;
		let cursor = 0;
		const digitRuns = {
			start: -1,
			end: -1,
			previousStart: -1,
			previousEnd: -1
		};
		while (cursor < range.length) {
			const matchStart = cursor;
			if (range[cursor] === "<" || range[cursor] === ">") cursor++;
			else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
				cursor++;
				continue;
			}
			while (cursor < range.length && isVersionPrefix(range[cursor])) cursor++;
			if (!isVersionStart(range[cursor])) continue;
			const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
			if (whitespacePosition !== -1) {
				result += range.slice(copyFrom, whitespacePosition);
				copyFrom = whitespacePosition + 1;
			}
			cursor = findVersionEndIndex(range, cursor, digitRuns);
		}
		return result + range.slice(copyFrom);
	};
	module.exports = trimComparatorWhitespace;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/classes/range.js
var require_range = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SPACE_CHARACTERS = /\s+/g;
	module.exports = class Range {
		constructor(range, options) {
			options = parseOptions(options);
			if (range instanceof Range) {
				if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) return range;
				else return new Range(range.raw, options);
			}
			if (range instanceof Comparator) {
				this.raw = range.value;
				this.set = [[range]];
				this.formatted = void 0;
				return this;
			}
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
			this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
			if (!this.set.length) throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
			if (this.set.length > 1) {
				const first = this.set[0];
				this.set = this.set.filter((c) => !isNullSet(c[0]));
				if (this.set.length === 0) this.set = [first];
				else if (this.set.length > 1) {
					for (const c of this.set) if (c.length === 1 && isAny(c[0])) {
						this.set = [c];
						break;
					}
				}
			}
			this.formatted = void 0;
		}
		get range() {
			if (this.formatted === void 0) {
				this.formatted = "";
				for (let i = 0; i < this.set.length; i++) {
					if (i > 0) this.formatted += "||";
					const comps = this.set[i];
					for (let k = 0; k < comps.length; k++) {
						if (k > 0) this.formatted += " ";
						this.formatted += comps[k].toString().trim();
					}
				}
			}
			return this.formatted;
		}
		format() {
			return this.range;
		}
		toString() {
			return this.range;
		}
		parseRange(range) {
			range = range.replace(BUILDSTRIPRE, "");
			const memoKey = ((this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE)) + ":" + range;
			const cached = cache.get(memoKey);
			if (cached) return cached;
			const loose = this.options.loose;
			const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
			range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
			debug("hyphen replace", range);
			range = trimComparatorWhitespace(range);
			debug("comparator trim", range);
			range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
			debug("tilde trim", range);
			range = range.replace(re[t.CARETTRIM], caretTrimReplace);
			debug("caret trim", range);
			let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
			if (loose) rangeList = rangeList.filter((comp) => {
				debug("loose invalid filter", comp, this.options);
				return !!comp.match(re[t.COMPARATORLOOSE]);
			});
			debug("range list", rangeList);
			const rangeMap = new Map();
			const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
			for (const comp of comparators) {
				if (isNullSet(comp)) return [comp];
				rangeMap.set(comp.value, comp);
			}
			if (rangeMap.size > 1 && rangeMap.has("")) rangeMap.delete("");
			const result = [...rangeMap.values()];
			cache.set(memoKey, result);
			return result;
		}
		intersects(range, options) {
			if (!(range instanceof Range)) throw new TypeError("a Range is required");
			return this.set.some((thisComparators) => {
				return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
					return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
						return rangeComparators.every((rangeComparator) => {
							return thisComparator.intersects(rangeComparator, options);
						});
					});
				});
			});
		}
		test(version) {
			if (!version) return false;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			for (let i = 0; i < this.set.length; i++) if (testSet(this.set[i], version, this.options)) return true;
			return false;
		}
	};
	const cache = new (require_lrucache())();
	const parseOptions = require_parse_options();
	const Comparator = require_comparator();
	const debug = require_debug();
	const SemVer = require_semver();
	const trimComparatorWhitespace = require_trim_comparator_whitespace();
	const { safeRe: re, src, t, tildeTrimReplace, caretTrimReplace } = require_re();
	const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
	const BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
	const isNullSet = (c) => c.value === "<0.0.0-0";
	const isAny = (c) => c.value === "";
	const isSatisfiable = (comparators, options) => {
		let result = true;
		const remainingComparators = comparators.slice();
		let testComparator = remainingComparators.pop();
		while (result && remainingComparators.length) {
			result = remainingComparators.every((otherComparator) => {
				return testComparator.intersects(otherComparator, options);
			});
			testComparator = remainingComparators.pop();
		}
		return result;
	};
	const parseComparator = (comp, options) => {
		comp = comp.replace(re[t.BUILD], "");
		debug("comp", comp, options);
		comp = replaceCarets(comp, options);
		debug("caret", comp);
		comp = replaceTildes(comp, options);
		debug("tildes", comp);
		comp = replaceXRanges(comp, options);
		debug("xrange", comp);
		comp = replaceStars(comp, options);
		debug("stars", comp);
		return comp;
	};
	const isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
	const invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
	const replaceTildes = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
	};
	const replaceTilde = (comp, options) => {
		const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("tilde", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
			else if (pr) {
				debug("replaceTilde pr", pr);
				ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
			} else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
			debug("tilde return", ret);
			return ret;
		});
	};
	const replaceCarets = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
	};
	const replaceCaret = (comp, options) => {
		debug("caret", comp, options);
		const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("caret", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) {
				if (M === "0") ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
				else ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
			} else if (pr) {
				debug("replaceCaret pr", pr);
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
			} else {
				debug("no pr");
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
			}
			debug("caret return", ret);
			return ret;
		});
	};
	const replaceXRanges = (comp, options) => {
		debug("replaceXRanges", comp, options);
		return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
	};
	const replaceXRange = (comp, options) => {
		comp = comp.trim();
		const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
		return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
			debug("xRange", comp, ret, gtlt, M, m, p, pr);
			if (invalidXRangeOrder(M, m, p)) return comp;
			const xM = isX(M);
			const xm = xM || isX(m);
			const xp = xm || isX(p);
			const anyX = xp;
			if (gtlt === "=" && anyX) gtlt = "";
			pr = options.includePrerelease ? "-0" : "";
			if (xM) {
				if (gtlt === ">" || gtlt === "<") ret = "<0.0.0-0";
				else ret = "*";
			} else if (gtlt && anyX) {
				if (xm) m = 0;
				p = 0;
				if (gtlt === ">") {
					gtlt = ">=";
					if (xm) {
						M = +M + 1;
						m = 0;
						p = 0;
					} else {
						m = +m + 1;
						p = 0;
					}
				} else if (gtlt === "<=") {
					gtlt = "<";
					if (xm) M = +M + 1;
					else m = +m + 1;
				}
				if (gtlt === "<") pr = "-0";
				ret = `${gtlt + M}.${m}.${p}${pr}`;
			} else if (xm) ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
			else if (xp) ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
			debug("xRange return", ret);
			return ret;
		});
	};
	const replaceStars = (comp, options) => {
		debug("replaceStars", comp, options);
		return comp.trim().replace(re[t.STAR], "");
	};
	const replaceGTE0 = (comp, options) => {
		debug("replaceGTE0", comp, options);
		return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
	};
	const hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
		if (isX(fM)) from = "";
		else if (isX(fm)) from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
		else if (isX(fp)) from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
		else if (fpr) from = `>=${from}`;
		else from = `>=${from}${incPr ? "-0" : ""}`;
		if (isX(tM)) to = "";
		else if (isX(tm)) to = `<${+tM + 1}.0.0-0`;
		else if (isX(tp)) to = `<${tM}.${+tm + 1}.0-0`;
		else if (tpr) to = `<=${tM}.${tm}.${tp}-${tpr}`;
		else if (incPr) to = `<${tM}.${tm}.${+tp + 1}-0`;
		else to = `<=${to}`;
		return `${from} ${to}`.trim();
	};
	const testSet = (set, version, options) => {
		for (let i = 0; i < set.length; i++) if (!set[i].test(version)) return false;
		if (version.prerelease.length && !options.includePrerelease) {
			for (let i = 0; i < set.length; i++) {
				debug(set[i].semver);
				if (set[i].semver === Comparator.ANY) continue;
				if (set[i].semver.prerelease.length > 0) {
					const allowed = set[i].semver;
					if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) return true;
				}
			}
			return false;
		}
		return true;
	};
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/satisfies.js
var require_satisfies = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const Range = require_range();
	const satisfies = (version, range, options) => {
		try {
			range = new Range(range, options);
		} catch (er) {
			return false;
		}
		return range.test(version);
	};
	module.exports = satisfies;
}));
// node_modules/.pnpm/semver@7.8.6/node_modules/semver/functions/valid.js
var require_valid = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const parse = require_parse();
	const valid = (version, options) => {
		const v = parse(version, options);
		return v ? v.version : null;
	};
	module.exports = valid;
}));
// src/claude/plugins/plugin.ts
var SKILLS_DIR_MARKETPLACE;
function init_plugin() {
	return (init_plugin = require_rolldown_runtime.__esmMin((() => {
		SKILLS_DIR_MARKETPLACE = "skills-dir";
	})))();
}
// src/claude/plugins/registry.ts
function splitPluginId(id) {
	const [name = "", marketplace = ""] = id.split("@");
	return {
		name,
		marketplace
	};
}
function registryPath(pluginsRoot) {
	return node_path.default.join(pluginsRoot, "installed_plugins.json");
}
function cachePath(pluginsRoot, id, version) {
	const { name, marketplace } = splitPluginId(id);
	const safe = (part) => part.replace(/[^\w-]/g, "-");
	return node_path.default.join(pluginsRoot, "cache", safe(marketplace), safe(name), version.replace(/[^\w.-]|^\.+$/g, "-"));
}
function relocate(recorded, pluginsRoot) {
	if (require_start.exists(recorded) || !node_path.default.win32.isAbsolute(recorded)) return recorded;
	const tail = /[\\/]plugins[\\/]((?:cache|marketplaces)[\\/].+)$/.exec(recorded)?.[1];
	const moved = tail && node_path.default.join(pluginsRoot, ...tail.split(/[\\/]/));
	return moved && require_start.exists(moved) ? moved : recorded;
}
function readRegistry(pluginsRoot) {
	const json = readJson(registryPath(pluginsRoot), { marks: "none" });
	if (!json.ok) return json.code === "missing" ? {
		ok: true,
		value: new Map()
	} : json;
	if (asObject(json.value).version !== 1) {
		const read = conform(registrySchema, json.value);
		return read.ok ? {
			ok: true,
			value: new Map(Object.entries(read.value.plugins))
		} : read;
	}
	const read = conform(firstFormatSchema, json.value);
	if (!read.ok) return read;
	const migrated = Object.entries(read.value.plugins).map(([id, record]) => {
		const upgraded = conform(recordSchema, {
			...record,
			scope: "user",
			installPath: cachePath(pluginsRoot, id, record.version)
		});
		return [id, upgraded.ok ? [upgraded.value] : []];
	});
	return {
		ok: true,
		value: new Map(migrated)
	};
}
var recordSchema, registrySchema, firstFormatSchema;
function init_registry() {
	return (init_registry = require_rolldown_runtime.__esmMin((() => {
		init_dist();
		require_start.init_files();
		init_json();
		init_schema();
		recordSchema = objectWith({
			scope: picklist([
				"user",
				"project",
				"local",
				"managed"
			]),
			installPath: string(),
			projectPath: optional(string()),
			version: optional(string()),
			resolvedVersion: optional(string()),
			installedAt: optional(string()),
			lastUpdated: optional(string()),
			gitCommitSha: optional(string()),
			...optionalKeys("entryDeclarations", unknown())
		});
		registrySchema = objectWith({
			version: literal$1(2),
			plugins: recordOf(array(recordSchema))
		});
		firstFormatSchema = objectWith({ plugins: recordOf(objectWith({ version: string() })) });
	})))();
}
// src/claude/plugins/verdicts.ts
function causedBy({ code, message, fix }) {
	return require_start.ignored(code, message, fix);
}
function disabled(id, file, scope) {
	const fix = scope === "managed" ? "Ask the administrator of this machine." : run(inScope("enable", scope), id);
	return off("plugin-disabled", `The plugin ${id} is disabled in ${file}.`, fix);
}
function notEnabled(id) {
	return off("plugin-disabled", `The plugin ${id} is installed, but no settings file enables it.`, run("enable", id));
}
function enabledInVoidedFile(id, { code, message, fix }) {
	return off(code, `The plugin ${id} is enabled only in a file that does not count. ${message}`, fix);
}
function enabledAtRepositoryRoot(id, root) {
	const message = `The plugin ${id} is installed for the project at ${root}, whose shared settings Claude Code does not read from here.`;
	return off("project-settings-not-read", message, run("install --scope local", id, "Start Claude Code in that folder, or run"));
}
function otherProject(id, records) {
	const message = `The plugin ${id} is installed only for another project: ${nameSome([...new Set(records.flatMap(({ projectPath }) => projectPath ?? []))])}.`;
	return off("other-project", message, run("install", id));
}
function untrustedProject(id) {
	const message = `The plugin ${id} is in a project that you have not yet trusted.`;
	return off("untrusted-project", message, "Start Claude Code here and accept the trust dialog.");
}
function notInWorkingFolder(id, project) {
	const message = `The plugin ${id} loads only in a session that starts in ${project}.`;
	return off("plugin-above-working-folder", message, "Start Claude Code there.");
}
function nameTaken(id, winnerId, winnerPath) {
	return {
		status: "shadowed",
		code: "plugin-name-taken",
		message: `The plugin ${id} gives way to ${winnerId} at ${winnerPath}, which has the same name.`,
		fix: "Rename or remove one of the two."
	};
}
function unknownMarketplace(name) {
	const message = `Claude Code does not know the marketplace "${name}".`;
	return require_start.ignored("unknown-marketplace", message, "Add it with: claude plugin marketplace add <owner/repo, URL or folder>");
}
function unreadableCatalogue(name, file, { detail }) {
	return {
		code: "marketplace-unreadable",
		path: file,
		message: `${file} ${detail}. No plugin from the marketplace ${name} loads.`,
		fix: run("marketplace update", name)
	};
}
function declaredDifferently(name, file) {
	const message = `${file} gives the marketplace ${name} another source than the one it was added from.`;
	return require_start.ignored("marketplace-source-differs", message, "Add the marketplace again from that source, or undo the edit to extraKnownMarketplaces.");
}
function delisted(id) {
	return require_start.ignored("plugin-delisted", `The plugin ${id} is not in its marketplace's catalogue.`, run("uninstall", id, "Look for its new name in /plugin, or run"));
}
function notInstalled(id) {
	return require_start.ignored("plugin-not-installed", `The plugin ${id} is enabled, but not installed.`, run("install", id));
}
function staleInstallPath(id, { installPath, scope }) {
	const message = `The plugin ${id} is recorded at ${installPath}, which does not exist.`;
	return require_start.ignored("stale-install-path", message, run(inScope("install", scope), id));
}
function missingSource(id, catalogueFile) {
	const message = `The source of ${id} in ${catalogueFile} does not lead to a folder inside the marketplace.`;
	return require_start.ignored("plugin-source-missing", message, "Make the source the path of its folder, starting with ./ and without \"..\".");
}
function invalidHooks(id, file, detail) {
	return require_start.ignored("invalid-hooks", `${file} ${detail}. Since that could be a guard, Claude Code drops the whole plugin ${id}.`, "Correct that file. If the plugin is not yours, update it or tell its author.");
}
function invalidManifest(id, file, { detail }) {
	const message = `${file} ${detail}. Claude Code drops the whole plugin ${id}.`;
	return require_start.ignored("invalid-manifest", message, "Correct that file. If the plugin is not yours, update it or tell its author.");
}
function conflictingManifests(id) {
	const message = `The plugin ${id} has a plugin.json, yet its marketplace entry has "strict": false and lists components.`;
	return require_start.ignored("conflicting-manifests", message, "Its author must remove \"strict\": false, or the components, from the entry.");
}
function missingDependency(id, dependency, isPresent) {
	const message = `The plugin ${id} depends on ${dependency}, which is not ${isPresent ? "loaded" : "installed"}.`;
	return off("dependency-missing", message, isPresent ? `Run: ${require_start.commandFor("upskill why", dependency)}` : run("install", dependency));
}
function dependencyVersion(id, dependency, range, version) {
	const message = `The plugin ${id} needs ${dependency} ${range}, and the installed version is ${version ?? "not stated"}.`;
	return off("dependency-version", message, run("update", dependency));
}
var off, run, inScope;
function init_verdicts$1() {
	return (init_verdicts$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		init_text();
		require_start.init_status();
		off = (code, message, fix) => ({
			status: "off",
			code,
			message,
			fix
		});
		run = (command, name, lead = "Run") => `${lead}: ${require_start.commandFor(`claude plugin ${command}`, name)}`;
		inScope = (command, scope) => scope === "project" || scope === "local" ? `${command} --scope ${scope}` : command;
	})))();
}
// src/claude/plugins/dependencies.ts
function unmetDependency(plugin, plugins) {
	const ownMarketplace = splitPluginId(plugin.id).marketplace;
	for (const dependency of (plugin.manifest ?? plugin.entry)?.dependencies ?? []) {
		const { name, marketplace, version: range } = typeof dependency === "string" ? {
			...splitPluginId(dependency.replace(/@\^[^@]*$/, "")),
			version: void 0
		} : dependency;
		const from = marketplace || (ownMarketplace === "skills-dir" ? void 0 : ownMarketplace);
		const id = from ? `${name}@${from}` : name;
		const candidates = plugins.filter((other) => (from ? other.id : splitPluginId(other.id).name) === id);
		const provider = candidates.find((other) => !other.verdict);
		if (!provider) return missingDependency(plugin.id, id, candidates.length > 0);
		const version = provider.record?.resolvedVersion ?? provider.manifest?.version;
		const comparable = (0, import_valid.default)(version) ?? (0, import_coerce.default)(version);
		if (range && !(comparable && (0, import_satisfies.default)(comparable, range))) return dependencyVersion(plugin.id, id, range, version);
	}
}
function enforceDependencies(plugins) {
	let hasChanged = true;
	while (hasChanged) {
		hasChanged = false;
		for (const plugin of plugins.filter(({ verdict }) => !verdict)) {
			plugin.verdict = unmetDependency(plugin, plugins);
			if (plugin.verdict) hasChanged = true;
		}
	}
}
var import_coerce, import_satisfies, import_valid;
function init_dependencies() {
	return (init_dependencies = require_rolldown_runtime.__esmMin((() => {
		import_coerce = require_rolldown_runtime.__toESM(require_coerce(), 1);
		import_satisfies = require_rolldown_runtime.__toESM(require_satisfies(), 1);
		import_valid = require_rolldown_runtime.__toESM(require_valid(), 1);
		init_plugin();
		init_registry();
		init_verdicts$1();
	})))();
}
// src/claude/plugins/marketplaces.ts
function marketplaceFinder({ locations, settings, problems }) {
	const file = node_path.default.join(locations.pluginsRoot, "known_marketplaces.json");
	const known = readJson(file, { marks: "none" });
	const damage = known.ok || known.code === "missing" ? void 0 : fileProblem("marketplaces-unreadable", file, known, "No plugin from a marketplace loads.");
	if (damage) problems.push(damage);
	function open(name) {
		if (damage) return { verdict: causedBy(damage) };
		const record = asObject(own(asObject(known.ok ? known.value : void 0), name));
		const declared = setting(onlyScopes(settings, "user", "managed"), (values) => {
			const { source } = asObject(own(asObject(values.extraKnownMarketplaces), name));
			return isObject(source) ? source : void 0;
		});
		const recordedAt = asString(record.installLocation);
		const declaredAt = declared?.value.source === "directory" ? asString(declared.value.path) : void 0;
		const location = recordedAt ? relocate(recordedAt, locations.pluginsRoot) : declaredAt && node_path.default.resolve(locations.cwd, require_start.expandHome(declaredAt, locations.home));
		if (!location) return { verdict: unknownMarketplace(name) };
		const marketplace = openMarketplace(recordedAt ? asObject(record.source) : asObject(declared?.value), location);
		const { catalogue, catalogueFile, source, isReadInPlace } = marketplace;
		if (!catalogue.ok) {
			const problem = unreadableCatalogue(name, catalogueFile, catalogue);
			problems.push(problem);
			return {
				marketplace,
				verdict: causedBy(problem)
			};
		}
		if (declared && !isReadInPlace && !isSameSource(declared.value, source)) return {
			marketplace,
			verdict: declaredDifferently(name, declared.file)
		};
		return {
			marketplace,
			verdict: marketplacePolicy(settings, source)
		};
	}
	const opened = new Map();
	return (name) => {
		const lookup = opened.get(name) ?? open(name);
		opened.set(name, lookup);
		return lookup;
	};
}
function init_marketplaces() {
	return (init_marketplaces = require_rolldown_runtime.__esmMin((() => {
		init_json();
		require_start.init_locations();
		init_problems();
		init_layers();
		init_policy();
		init_marketplace();
		init_registry();
		init_verdicts$1();
	})))();
}
// src/claude/plugins/switches.ts
function pluginSwitch(settings, id) {
	return setting(settings, (values) => own(values.enabledPlugins, id));
}
function switchedIds({ layers }) {
	return [...new Set(layers.flatMap(({ values }) => Object.keys(values.enabledPlugins ?? {})))];
}
function lostWithVoidedFile({ voided }, id, records) {
	const file = voided.find(({ content, scope }) => content ? own(asObject(content.enabledPlugins), id) !== void 0 : records.some((record) => record.scope === scope));
	return file && enabledInVoidedFile(id, file.problem);
}
function init_switches() {
	return (init_switches = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_layers();
		init_verdicts$1();
	})))();
}
// src/claude/plugins/copy.ts
function recordsForHere({ records }, { locations }) {
	return records.filter(({ scope, projectPath }) => scope === "user" || scope === "managed" || projectPath !== void 0 && require_start.isThisProject(projectPath, locations));
}
function upstreamFolder({ marketplace, listed }) {
	const folder = marketplace && folderInMarketplace(marketplace, listed?.source);
	return folder && require_start.isFolder(folder) ? folder : void 0;
}
function offeredVersion(facts) {
	const upstream = upstreamFolder(facts);
	const manifest = upstream ? readManifest(upstream) : void 0;
	return (manifest?.ok ? manifest.value?.version : void 0) ?? asString(facts.listed?.version);
}
function copyInMarketplace(facts, { catalogueFile, location }) {
	const root = upstreamFolder(facts);
	if (!root) return {
		fault: missingSource(facts.id, catalogueFile),
		faultPath: catalogueFile
	};
	const entry = checkEntry(facts.listed);
	if (entry.ok) return {
		root,
		linkBoundary: location
	};
	return {
		root,
		fault: invalidManifest(facts.id, catalogueFile, entry),
		faultPath: catalogueFile
	};
}
function unrecordedCopy(facts, { settings, locations }) {
	const root = cachePath(locations.pluginsRoot, facts.id, offeredVersion(facts) ?? "unknown");
	return require_start.isFolder(root) && pluginSwitch(onlyScopes(settings, "user", "managed"), facts.id)?.value === true ? { root } : {
		root: upstreamFolder(facts),
		fault: notInstalled(facts.id)
	};
}
function copyInCache(facts, setup) {
	const { id, records } = facts;
	if (records.length === 0) return unrecordedCopy(facts, setup);
	const firstOnDisk = (candidates) => candidates.map((record) => ({
		record,
		root: relocate(record.installPath, setup.locations.pluginsRoot)
	})).find(({ root }) => require_start.isFolder(root));
	const fitting = recordsForHere(facts, setup);
	const [record] = fitting;
	if (!record) return {
		root: upstreamFolder(facts),
		...firstOnDisk(records),
		fault: otherProject(id, records)
	};
	const installed = firstOnDisk(fitting);
	if (installed) return installed;
	return {
		root: upstreamFolder(facts),
		record,
		fault: staleInstallPath(id, record),
		faultPath: record.installPath
	};
}
function findCopy(facts, setup) {
	const { marketplace, listed, registryFault } = facts;
	if (marketplace?.isReadInPlace && typeof listed?.source === "string") return copyInMarketplace(facts, marketplace);
	const copy = copyInCache(facts, setup);
	return {
		...copy,
		fault: registryFault ?? copy.fault
	};
}
function init_copy() {
	return (init_copy = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_json();
		require_start.init_locations();
		init_layers();
		init_manifest();
		init_marketplace();
		init_registry();
		init_switches();
		init_verdicts$1();
	})))();
}
// src/claude/plugins/runtime.ts
function declaredFiles(root, declared) {
	const names = declared.filter((item) => typeof item === "string").filter((name) => name.endsWith(".json"));
	return [...new Set(declaredPaths(root, names))];
}
function hookSourcesIn(root, declared) {
	return [...declaredFiles(root, declared).flatMap((file) => {
		const read = readJson(file, { marks: "none" });
		if (read.ok) return [{
			file,
			...readHooksFile(read.value)
		}];
		const detail = `${read.detail}. Nothing in it runs`;
		return read.code === "missing" ? [] : [{
			file,
			hooks: [],
			faults: [{
				kind: "unreadable",
				detail,
				dropsPlugin: false
			}]
		}];
	}), ...declared.filter(isObject).map((events) => ({
		file: manifestPath(root),
		...readEventMap(events)
	}))];
}
function ownHookSources({ root, manifest }) {
	return root ? hookSourcesIn(root, [STANDARD_HOOKS_FILE, ...asArray(manifest?.hooks)]) : [];
}
function entryHookSources({ root, entry }) {
	return root ? hookSourcesIn(root, asArray(entry?.hooks)) : [];
}
function hooksVerdict(id, parts) {
	for (const { file, faults } of ownHookSources(parts)) {
		const fatal = faults.find(({ dropsPlugin }) => dropsPlugin);
		if (fatal) return {
			fault: invalidHooks(id, file, fatal.detail),
			faultPath: file
		};
	}
}
function pluginHooks(plugin, problems) {
	const gather = (sources) => sources.flatMap(({ file, hooks, faults }) => {
		for (const { kind, detail } of faults.filter(({ dropsPlugin }) => !dropsPlugin)) problems.push({
			...HOOK_PROBLEMS[kind],
			path: file,
			message: `${file} ${detail}.`
		});
		return hooks;
	});
	const fromEntry = gather(entryHookSources(plugin));
	return [...gather(ownHookSources(plugin)).filter(({ event }) => !fromEntry.some((hook) => hook.event === event)), ...fromEntry];
}
function declaredServers({ manifest, entry }, kind) {
	return asArray((manifest ?? entry)?.[`${kind}Servers`]);
}
function serverEntries(plugin, kind, problems) {
	const { root } = plugin;
	if (!root) return [];
	const declared = declaredServers(plugin, kind);
	const entriesIn = (file, content) => {
		const servers = content.mcpServers ?? content;
		return Object.entries(typeof servers === "object" ? servers : {}).map(([name, config]) => ({
			name,
			config,
			file
		}));
	};
	const fromFiles = declaredFiles(root, [`.${kind}.json`, ...declared]).flatMap((file) => {
		const read = readJson(file, { marks: kind === "mcp" ? "none" : "utf8" });
		if (!read.ok && read.code !== "missing") problems.push(fileProblem("plugin-part-unreadable", file, read, "Nothing in it runs."));
		return read.ok ? entriesIn(file, asObject(read.value)) : [];
	});
	const inline = declared.filter(isObject).flatMap((content) => entriesIn(manifestPath(root), content));
	return [...new Map([...fromFiles, ...inline].map((server) => [server.name, server])).values()];
}
function pluginServers(plugin, problems) {
	if (!plugin.root) return [];
	const ofKind = (kind) => {
		const servers = serverEntries(plugin, kind, problems).flatMap(({ name, config }) => isObject(config) ? {
			kind,
			name,
			runs: whatItRuns(config)
		} : []);
		const bundles = declaredServers(plugin, kind).filter((item) => typeof item === "string").filter((name) => !name.endsWith(".json"));
		return [...servers, ...bundles.map((runs) => ({
			kind,
			name: node_path.default.basename(runs),
			runs
		}))];
	};
	return [...ofKind("mcp"), ...ofKind("lsp")];
}
var STANDARD_HOOKS_FILE, HOOK_PROBLEMS;
function init_runtime() {
	return (init_runtime = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_hook_config();
		init_problems();
		init_containment();
		init_manifest();
		init_verdicts$1();
		STANDARD_HOOKS_FILE = node_path.default.join("hooks", "hooks.json");
		HOOK_PROBLEMS = {
			unreadable: {
				code: "plugin-part-unreadable",
				fix: "Its author must correct the file."
			},
			"not-wrapped": {
				code: "hooks-not-wrapped",
				fix: "Its author must write { \"hooks\": { … } }."
			},
			"unknown-event": {
				code: "hook-skipped",
				fix: "Its author must correct the event."
			},
			malformed: {
				code: "hook-skipped",
				fix: "Its author must correct the hook."
			}
		};
	})))();
}
// src/claude/plugins/resolve.ts
function switchVerdict(facts, setup) {
	const { id, switchKey, records } = facts;
	const switched = pluginSwitch(setup.settings, switchKey);
	if (switched) return switched.value === true ? void 0 : disabled(id, switched.file, switched.scope);
	const fitting = recordsForHere(facts, setup);
	const lost = lostWithVoidedFile(setup.settings, switchKey, fitting);
	if (lost) return lost;
	if (fitting.length === 0) return otherProject(id, records);
	const shared = fitting.find(({ scope, projectPath }) => scope === "project" && projectPath !== setup.locations.cwd);
	return shared?.projectPath ? enabledAtRepositoryRoot(id, shared.projectPath) : notEnabled(id);
}
function entryInForce({ listed }, { record }) {
	const recorded = record?.entryDeclarations;
	const entry = checkEntry(isObject(recorded) ? {
		...recorded,
		source: recorded.relativeSource
	} : listed);
	return entry.ok ? entry.value : {};
}
function openManifest(id, { root }, entry) {
	if (!root) return {};
	const read = readManifest(root);
	const faultPath = manifestPath(root);
	if (!read.ok) return {
		fault: invalidManifest(id, faultPath, read),
		faultPath
	};
	const manifest = read.value;
	if (manifest && entry.strict === false && COMPONENT_KEYS.some((key) => entry[key] !== void 0)) return {
		manifest,
		fault: conflictingManifests(id),
		faultPath
	};
	return {
		manifest,
		...hooksVerdict(id, {
			root,
			manifest
		})
	};
}
function versionOf({ record, fault }, manifest, facts) {
	if (!record) return manifest?.version || offeredVersion(facts);
	const recorded = record.version === "unknown" ? void 0 : record.version;
	return (fault ? recorded : manifest?.version) || recorded || void 0;
}
function resolvePlugin(facts, setup) {
	const { id, switchKey, records, listed, marketplaceFault } = facts;
	const copy = findCopy(facts, setup);
	const entry = entryInForce(facts, copy);
	const { manifest, ...opened } = openManifest(id, copy, entry);
	const fault = marketplaceFault ?? (listed ? void 0 : delisted(id)) ?? copy.fault ?? opened.fault;
	const switchedIn = pluginSwitch(setup.settings, switchKey)?.file;
	return {
		id,
		prefix: manifest?.name ?? splitPluginId(id).name,
		root: copy.root,
		linkBoundary: copy.linkBoundary,
		path: copy.faultPath ?? opened.faultPath ?? copy.root ?? switchedIn ?? registryPath(setup.locations.pluginsRoot),
		manifest,
		entry,
		version: versionOf(copy, manifest, facts),
		get offeredVersion() {
			return offeredVersion(facts);
		},
		record: copy.record,
		records,
		switchedIn,
		switchKey,
		fault,
		verdict: switchVerdict(facts, setup) ?? fault
	};
}
var COMPONENT_KEYS;
function init_resolve() {
	return (init_resolve = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_copy();
		init_manifest();
		init_marketplace();
		init_registry();
		init_runtime();
		init_switches();
		init_verdicts$1();
		COMPONENT_KEYS = [
			"commands",
			"agents",
			"skills",
			"hooks",
			"outputStyles",
			"themes"
		];
	})))();
}
// src/claude/plugins/installed.ts
function currentName(oldName, { entries, renames }) {
	const passed = new Set();
	let name = oldName;
	while (name !== void 0 && !passed.has(name)) {
		if (entries.has(name)) return name;
		passed.add(name);
		name = asString(own(renames, name));
	}
}
function openRegistry({ locations, problems }) {
	const registry = readRegistry(locations.pluginsRoot);
	if (registry.ok) return { recordsById: registry.value };
	const problem = fileProblem("registry-unreadable", registryPath(locations.pluginsRoot), registry, "No installed plugin loads.");
	problems.push(problem);
	return {
		recordsById: new Map(),
		registryFault: causedBy(problem)
	};
}
function findInstalledPlugins(setup) {
	const { settings } = setup;
	const { recordsById, registryFault } = openRegistry(setup);
	const findMarketplace = marketplaceFinder(setup);
	const inVoidedFiles = settings.voided.flatMap(({ content }) => Object.keys(asObject(content?.enabledPlugins)));
	function gatherFacts(switchKey) {
		const { name: oldName, marketplace: marketplaceName } = splitPluginId(switchKey);
		const { marketplace, verdict: marketplaceFault } = findMarketplace(marketplaceName);
		const catalogue = marketplace?.catalogue.ok ? marketplace.catalogue.value : void 0;
		const name = (catalogue && currentName(oldName, catalogue)) ?? oldName;
		const id = `${name}@${marketplaceName}`;
		return {
			id,
			switchKey,
			records: recordsById.get(id) ?? recordsById.get(switchKey) ?? [],
			marketplace,
			marketplaceFault,
			registryFault,
			listed: catalogue?.entries.get(name)
		};
	}
	const isReal = ({ switchKey, records, listed, marketplace }) => records.length > 0 || pluginSwitch(settings, switchKey)?.value === true || listed !== void 0 && (marketplace?.isReadInPlace || inVoidedFiles.includes(switchKey));
	return uniqueBy([...new Set([
		...switchedIds(settings),
		...recordsById.keys(),
		...inVoidedFiles
	])].filter((key) => !NOT_MARKETPLACES.includes(splitPluginId(key).marketplace)).map(gatherFacts).filter(isReal), ({ id }) => id).map((item) => resolvePlugin(item, setup));
}
var NOT_MARKETPLACES;
function init_installed() {
	return (init_installed = require_rolldown_runtime.__esmMin((() => {
		init_json();
		init_problems();
		init_marketplaces();
		init_plugin();
		init_registry();
		init_resolve();
		init_switches();
		init_verdicts$1();
		NOT_MARKETPLACES = [
			SKILLS_DIR_MARKETPLACE,
			"builtin",
			"inline",
			"synced",
			""
		];
	})))();
}
// src/claude/plugins/skills.ts
function hiddenBy(skillFile) {
	const message = `${skillFile} makes its whole folder one skill, which hides the skills beside it.`;
	return require_start.ignored("beside-skill-file", message, "Move that file into a folder of its own.");
}
function skillPlaces(root, { manifest, entry }) {
	const standard = node_path.default.join(root, "skills");
	const fromEntry = declaredPaths(root, entry?.skills).filter(require_start.isFolder);
	if ((entry?.source === "./" || entry?.source === ".") && fromEntry.length > 0) return fromEntry.includes(root) ? [standard, ...fromEntry] : fromEntry;
	const declared = manifest ?? entry;
	return [
		!require_start.exists(standard) && declared?.skills === void 0 && require_start.exists(node_path.default.join(root, "SKILL.md")) ? root : standard,
		...declaredPaths(root, manifest?.skills),
		...fromEntry
	].filter(require_start.isFolder);
}
function idFor(name, { prefix }) {
	return `${prefix}:${name.replace(/[^\w-]/g, "-")}`;
}
function toFound(slot, plugin) {
	return load(inPlugin(plugin, "skill", idFor(slot.name, plugin), slot));
}
function directSkill(folder, plugin, verdict) {
	const found = toFound({
		name: node_path.default.basename(folder),
		path: node_path.default.join(folder, SKILL_FILE),
		verdict
	}, plugin);
	const name = found.file?.nameIsText ? found.file.name?.trim() : void 0;
	const prefix = `${plugin.prefix}:`;
	return name ? {
		...found,
		id: idFor(name.startsWith(prefix) ? name.slice(prefix.length) : name, plugin)
	} : found;
}
function skillsAt(place, root, plugin, problems) {
	const skillFile = node_path.default.join(place, SKILL_FILE);
	const isOneSkill = require_start.exists(skillFile);
	if (isOneSkill && place !== node_path.default.join(root, "skills")) return [directSkill(place, plugin)];
	const found = scanSkillsFolder(place, problems).filter((slot) => slot.path !== skillFile && !(place === root && slot.verdict)).map((slot) => toFound(isOneSkill ? {
		...slot,
		verdict: hiddenBy(skillFile)
	} : slot, plugin)).sort((a, b) => compareNames(a.id, b.id));
	return isOneSkill ? [directSkill(place, plugin), ...found] : found;
}
function nearMisses(root, plugin) {
	const misfiled = findSkillFiles(node_path.default.join(root, ".claude-plugin", "skills")).map((file) => toFound({
		name: node_path.default.basename(node_path.default.dirname(file)),
		path: file,
		verdict: INSIDE_MANIFEST_FOLDER
	}, plugin));
	return asArray(plugin.entry?.skills).length === 0 && require_start.exists(node_path.default.join(root, "SKILL.md")) ? [...misfiled, directSkill(root, plugin, ROOT_SKILL_HIDDEN)] : misfiled;
}
function pluginSkills(plugin, problems) {
	const { root } = plugin;
	if (!root) return [];
	const inPlaces = [...new Set(skillPlaces(root, plugin))].flatMap((place) => skillsAt(place, root, plugin, problems));
	const loadable = new Set(inPlaces.filter(({ verdict }) => !verdict).map((found) => found.path));
	const plainSkill = splitPluginId(plugin.id).marketplace === "skills-dir" && node_path.default.join(root, "SKILL.md");
	return uniqueBy([...inPlaces, ...nearMisses(root, plugin)].filter((found) => found.path !== plainSkill && !(found.verdict && loadable.has(found.path))), (found) => found.path);
}
var INSIDE_MANIFEST_FOLDER, ROOT_SKILL_HIDDEN;
function init_skills() {
	return (init_skills = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_json();
		init_text();
		init_load();
		init_search();
		init_skills_folder();
		require_start.init_status();
		init_containment();
		init_plugin();
		init_registry();
		INSIDE_MANIFEST_FOLDER = require_start.ignored("inside-claude-plugin", "It is inside .claude-plugin/, where Claude Code reads only the manifest.", "Move skills/ up to the plugin's root.");
		ROOT_SKILL_HIDDEN = require_start.ignored("root-skill-hidden", "A SKILL.md at a plugin's root loads only if the plugin has no other place for skills.", "Add \"./\" to \"skills\" in plugin.json.");
	})))();
}
// src/claude/plugins/skills-dir.ts
function placeVerdict(id, skillsFolder, source, { locations, userState }) {
	if (source === "local") return void 0;
	const project = node_path.default.dirname(node_path.default.dirname(skillsFolder));
	if (project !== locations.cwd) return notInWorkingFolder(id, project);
	return userState.isTrusted ? void 0 : untrustedProject(id);
}
function open(root, source, setup) {
	const { settings } = setup;
	const read = readManifest(root);
	const manifest = read.ok ? read.value : void 0;
	const prefix = manifest?.name ?? node_path.default.basename(root);
	const id = `${prefix}@${SKILLS_DIR_MARKETPLACE}`;
	const switched = pluginSwitch(settings, id);
	const isOn = switched ? switched.value === true : manifest?.defaultEnabled !== false;
	const unseen = (read.ok ? void 0 : invalidManifest(id, manifestPath(root), read)) ?? hooksVerdict(id, {
		root,
		manifest
	})?.fault ?? reservedFolder(node_path.default.basename(root)) ?? pluginOnlyPolicy(settings) ?? marketplacePolicy(settings, { source: "skills-dir" }) ?? placeVerdict(id, node_path.default.dirname(root), source, setup);
	const disabled$1 = isOn ? void 0 : disabled(id, switched?.file ?? manifestPath(root), switched?.scope ?? "user");
	return {
		plugin: {
			id,
			prefix,
			root,
			path: read.ok ? root : manifestPath(root),
			manifest,
			version: manifest?.version,
			records: [],
			switchedIn: switched?.file,
			verdict: unseen ?? disabled$1
		},
		claimsName: !unseen
	};
}
function dropRootSkills(found, plugins, { settings }) {
	const dropped = new Map();
	for (const { id, root } of plugins) {
		const switched = pluginSwitch(settings, id);
		if (root && switched?.value === false) dropped.set(node_path.default.join(root, SKILL_FILE), disabled(id, switched.file, switched.scope));
	}
	if (dropped.size === 0) return found;
	return found.map((item) => ({
		...item,
		verdict: item.verdict ?? dropped.get(item.path)
	}));
}
function findSkillsDirPlugins(setup, installed) {
	const holdsName = ({ switchedIn, fault }) => switchedIn !== void 0 && !fault;
	const nameOwners = new Map(installed.filter(holdsName).map((plugin) => [plugin.prefix, plugin]));
	const plugins = [];
	for (const { folder, origin } of localRoots(setup, "skills")) {
		if (origin.source === "managed" || origin.addedFolder) continue;
		for (const { name } of require_start.entriesOf(folder)) {
			const root = node_path.default.join(folder, name);
			if (name.startsWith(".") || !hasManifest(root)) continue;
			const { plugin, claimsName } = open(root, origin.source, setup);
			const owner = nameOwners.get(plugin.prefix);
			if (claimsName && owner) plugin.verdict = nameTaken(plugin.id, owner.id, owner.path);
			else if (claimsName) nameOwners.set(plugin.prefix, plugin);
			plugins.push(plugin);
		}
	}
	return plugins;
}
function init_skills_dir() {
	return (init_skills_dir = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_load();
		init_local();
		init_names();
		init_policy();
		init_manifest();
		init_plugin();
		init_runtime();
		init_switches();
		init_verdicts$1();
	})))();
}
// src/claude/library.ts
var library_exports = require_rolldown_runtime.__exportAll({ readLibrary: () => readLibrary }, 1);
function placeholderFor(plugin) {
	return plugin.root ? [] : [{
		id: plugin.prefix,
		kind: "skill",
		source: "plugin",
		plugin,
		path: plugin.path
	}];
}
function findInPlugins(plugins, { problems, locations }) {
	const gather = (read) => plugins.flatMap((plugin) => ruleOut(read(plugin, problems).map((found) => adviseOnPluginFault(found, locations)), plugin.verdict));
	return [
		...gather(pluginCommands),
		...gather(pluginSkills),
		...gather(placeholderFor)
	];
}
function pluginProblems(plugins) {
	return plugins.flatMap(({ verdict, path }) => verdict?.status === "ignored" ? {
		code: verdict.code,
		path,
		message: verdict.message,
		fix: verdict.fix
	} : []);
}
function readLibrary(context, options) {
	const setup = readSetup(context, options);
	const mode = disablingMode(setup);
	const switchedOff = mode ? switchedOffByMode(mode) : void 0;
	const installed = findInstalledPlugins(setup);
	const inSkillsFolders = findSkillsDirPlugins(setup, installed);
	const plugins = [...installed, ...inSkillsFolders];
	enforceDependencies(plugins);
	for (const plugin of plugins) plugin.verdict ??= switchedOff;
	const skills = resolvePrecedence(loadingThrough(new ResultCache(require_start.locate(context, context.env).config, "skill-files", context), () => {
		const local = findLocal(setup);
		return withNearMissesElsewhere(ruleOut([
			...dropRootSkills(local.beforePlugins, inSkillsFolders, setup),
			...findInPlugins(plugins, setup),
			...local.afterPlugins
		], switchedOff), setup);
	}), setup);
	const listing = writeListing(skills, setup, context.now());
	return {
		setup,
		skills,
		plugins,
		listing: mode !== "CLAUDE_CODE_SIMPLE" && !skillToolDenial(setup.settings) ? listing : {
			...listing,
			used: 0,
			wanted: 0,
			bundled: 0
		},
		problems: uniqueBy([...setup.problems, ...pluginProblems(plugins)], ({ message }) => message)
	};
}
function init_library() {
	return (init_library = require_rolldown_runtime.__esmMin((() => {
		init_result_cache();
		init_elsewhere();
		init_load();
		init_local();
		init_listing();
		require_start.init_locations();
		init_advice();
		init_commands();
		init_dependencies();
		init_installed();
		init_skills();
		init_skills_dir();
		init_precedence();
		init_setup();
		init_verdicts();
	})))();
}
// src/views/commands.ts
function wholeCommand(quoted) {
	const word = String.raw`(?:${quoted}|<[^<>]*>|[^\s'"<>;&|$\x60]*[^\s'"<>;&|$\x60.,:]|\.\.?)`;
	const command = `${START}(?: ${word}){1,100}`;
	return new RegExp(String.raw`^${command}(?: && ${command}|; if \(\$\?\) \{ ${command} \})?$`);
}
function splitOffCommand(text) {
	if (text.length > MAX_COMMAND_LENGTH) return void 0;
	const whole = require_start.shellInUse() === "fish" ? WHOLE_IN_FISH : WHOLE;
	for (const { index } of text.matchAll(/^|(?<=: )/g)) {
		const command = text.slice(index);
		if (whole.test(command.replace(COLOR, ""))) return {
			words: text.slice(0, index).trimEnd(),
			command
		};
	}
}
function glueCommands(text) {
	return text.replace(/(?<=\b[Rr]un )(?:upskill(?: publish)?|claude plugin|git) [a-z][\w-]*(?: --?[a-z][\w-]*)*/g, (command) => command.replaceAll(" ", ""));
}
var START, WHOLE_IN_FISH, WHOLE, MAX_COMMAND_LENGTH, COLOR;
function init_commands$1() {
	return (init_commands$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		START = String.raw`(?:upskill|claude plugin|gh auth|npx skills|cd|git(?= (?:-C|add|commit|config|fetch|pull|switch|tag)\b))`;
		WHOLE_IN_FISH = wholeCommand(String.raw`(?:'(?:[^'\\]|\\.)*'|"[^"]*")`);
		WHOLE = wholeCommand(String.raw`(?=['"])(?:'[^']*'|"[^"]*"|\\'|\^%)+`);
		MAX_COMMAND_LENGTH = 1e4;
		COLOR = /\x1b\[\d{1,2}m/g;
	})))();
}
// node_modules/.pnpm/picocolors@1.1.1/node_modules/picocolors/picocolors.js
var require_picocolors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/views/width.ts
function widthOf(text) {
	if (ONE_COLUMN_EACH.test(text)) return text.length;
	const uncolored = text.replace(COLOR, "");
	return ONE_COLUMN_EACH.test(uncolored) ? uncolored.length : loadStringWidth().default(text);
}
function breakLines(text, room) {
	const words = text.split(" ");
	if (!ONE_COLUMN_EACH.test(text) || words.some(({ length }) => length === 0 || length > room)) return loadWrapAnsi().default(text, room, { hard: true }).split("\n");
	const lines = [];
	for (const word of words) {
		const last = lines.at(-1);
		if (last !== void 0 && last.length + 1 + word.length <= room) lines[lines.length - 1] = `${last} ${word}`;
		else lines.push(word);
	}
	return lines;
}
var ONE_COLUMN_EACH;
function init_width$1() {
	return (init_width$1 = require_rolldown_runtime.__esmMin((() => {
		init_lazy_packages();
		init_commands$1();
		ONE_COLUMN_EACH = /^[ -~…\ue000]*$/;
	})))();
}
// src/views/terminal.ts
var terminal_exports = require_rolldown_runtime.__exportAll({
	padEnd: () => padEnd,
	printable: () => printable,
	prose: () => prose,
	screenFor: () => screenFor
}, 1);
function screenFor({ env, home, now }, output) {
	const isForced = env.FORCE_COLOR !== void 0 && !["0", "false"].includes(env.FORCE_COLOR);
	const hasColor = !env.NO_COLOR && (isForced || output.isTTY === true && env.TERM !== "dumb");
	const width = Math.floor(output.columns || Number(env.COLUMNS) || DEFAULT_WIDTH);
	return {
		width: Math.max(width, MIN_WIDTH),
		colors: import_picocolors.default.createColors(hasColor),
		home,
		now: now()
	};
}
function printable(text) {
	return replaceInvisible(text, (run) => Array.from(run, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join(""));
}
function prose(text, { home }) {
	return printable(` ${text}`.replaceAll(` ${home}${node_path.default.sep}`, ` ~${node_path.default.sep}`).slice(1));
}
function padEnd(text, width) {
	return text + " ".repeat(Math.max(width - widthOf(text), 0));
}
var import_picocolors, DEFAULT_WIDTH, MIN_WIDTH;
function init_terminal() {
	return (init_terminal = require_rolldown_runtime.__esmMin((() => {
		import_picocolors = require_rolldown_runtime.__toESM(require_picocolors(), 1);
		init_invisible();
		init_width$1();
		DEFAULT_WIDTH = 80;
		MIN_WIDTH = 30;
	})))();
}
// src/views/layout.ts
function breakLongWord(word, room) {
	if (widthOf(word) <= room) return word;
	const lines = [""];
	for (const part of word.split(/(?<=[\\/])/)) {
		const line = lines.pop() ?? "";
		lines.push(...line && widthOf(line + part) > room ? [line, part] : [line + part]);
	}
	return lines.length > 1 ? `\n${lines.join("\n")}` : word;
}
function wrapWords(text, room) {
	return breakLines(glueCommands(text).replace(/\S+/g, (word) => breakLongWord(word, room)).replace(/^\n/, ""), room).map((line) => line.replaceAll("", " "));
}
function linesOf(text, room) {
	const { words, command } = splitOffCommand(text) ?? { words: text };
	if (command === void 0) return wrapWords(text, room);
	if (words === "") return [command];
	const lines = wrapWords(words, room);
	const joined = `${lines.at(-1)} ${command}`;
	return widthOf(joined) <= room ? [...lines.slice(0, -1), joined] : [...lines, `  ${command}`];
}
function wrap(text, { width }, lead = "") {
	const indent = widthOf(lead);
	const room = Math.max(width - indent, 10);
	if (widthOf(text) <= room) return [lead + text];
	return linesOf(text, room).map((line, index) => (index === 0 ? lead : " ".repeat(indent)) + line);
}
function say(text, screen, lead = "") {
	return wrap(prose(text, screen), screen, lead);
}
function facts(rows, screen) {
	const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
	return rows.flatMap(([label, values]) => values.filter((value) => typeof value === "string").flatMap((value, index) => wrap(value, screen, `  ${screen.colors.dim(padEnd(index === 0 ? label : "", labelWidth))}`)));
}
function table(rows, screen) {
	const [widestName = 0, ...others] = (rows[0] ?? []).map((_, column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column]?.text ?? "")), 0));
	const room = screen.width - others.reduce((sum, width) => sum + width + 2, 0);
	const nameWidth = Math.min(widestName, room);
	const painted = ({ text, paint }) => paint ? paint(text) : text;
	return rows.flatMap(([name = { text: "" }, ...cells]) => {
		if (nameWidth < Math.min(widestName, MIN_NAME_WIDTH)) return [...wrap(painted(name), screen), ...wrap(cells.map(painted).join(GAP), screen, GAP)];
		const rest = cells.map((cell, column) => GAP + painted(cell) + " ".repeat((others[column] ?? 0) - widthOf(cell.text))).join("").trimEnd();
		const spare = nameWidth - widthOf(name.text);
		return spare >= 0 ? painted(name) + " ".repeat(spare) + rest : [...wrap(painted(name), screen), " ".repeat(nameWidth) + rest];
	});
}
function page(...sections) {
	return `${sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
var GAP, MIN_NAME_WIDTH;
function init_layout$1() {
	return (init_layout$1 = require_rolldown_runtime.__esmMin((() => {
		init_commands$1();
		init_terminal();
		init_width$1();
		GAP = "  ";
		MIN_NAME_WIDTH = 12;
	})))();
}
// src/views/causes.ts
function groupCauses(pairs) {
	return [...groupBy(pairs, ([, { message, fix }]) => message + fix).values()].map((group) => ({
		...group[0][1],
		ids: group.map(([id]) => id)
	}));
}
function untold(problems, shown) {
	return problems.filter(({ message }) => !shown.some((cause) => cause?.message.includes(message)));
}
function causeSection(title, causes, screen, seeAll) {
	if (causes.length === 0) return [];
	const { bold, cyan } = screen.colors;
	const shown = seeAll ? causes.slice(0, 20) : causes;
	const lines = shown.flatMap(({ ids, message, fix }) => [
		...ids ? wrap(bold(printable(nameSome(ids))), screen, "  ") : [],
		...wrap(prose(message, screen), screen, ids ? "    " : "  "),
		...wrap(prose(fix.replace(/^Run: /, ""), screen), screen, `    ${cyan(fix.startsWith("Run: ") ? "Run:" : "Fix:")} `)
	]);
	const rest = causes.length - shown.length;
	return [
		bold(title),
		...lines,
		...rest > 0 ? wrap(`${count(rest, "more cause")}. See all: ${seeAll}`, screen, "  ") : []
	];
}
function init_causes() {
	return (init_causes = require_rolldown_runtime.__esmMin((() => {
		init_text();
		init_layout$1();
		init_terminal();
	})))();
}
// src/views/words.ts
function ago(time, now) {
	if (time - now > DAY) return "in the future";
	const [unit, length] = UNITS.find(([, size]) => now - time >= size) ?? [];
	if (!unit) return "just now";
	const amount = Math.floor((now - time) / length);
	return `${unit === "min" ? `${amount} min` : count(amount, unit)} ago`;
}
function number(amount) {
	return withCommas(amount);
}
function statusColor(status, { colors }) {
	if (status === "listed") return colors.green;
	if (status === "ignored") return colors.red;
	return status === "name-only" || status === "shadowed" ? colors.yellow : colors.dim;
}
var MINUTE, DAY, UNITS;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		init_text();
		MINUTE = 6e4;
		DAY = 1440 * MINUTE;
		UNITS = [
			["year", 365 * DAY],
			["month", 30.42 * DAY],
			["day", DAY],
			["hour", 60 * MINUTE],
			["min", MINUTE]
		];
	})))();
}
// src/git/program.ts
function findGit(env, platform) {
	return (env.PATH ?? env.Path ?? "").split(node_path.default.delimiter).filter((folder) => node_path.default.isAbsolute(folder)).map((folder) => node_path.default.join(folder, platform === "win32" ? "git.exe" : "git")).find(require_start.isFile);
}
function gitEnvironment(env) {
	const inherited = Object.entries(env).filter(([name]) => !POINTS_AT_ANOTHER_REPOSITORY.test(name));
	return {
		...Object.fromEntries(inherited),
		LC_ALL: "C"
	};
}
var POINTS_AT_ANOTHER_REPOSITORY;
function init_program() {
	return (init_program = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		POINTS_AT_ANOTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|CONFIG|\w+_PATHSPECS)$/;
	})))();
}
// src/git/arguments.ts
function configArgs(settings) {
	return settings.flatMap((setting) => ["-c", setting]);
}
function commandIndex(args) {
	return args.findIndex((arg, index) => !arg.startsWith("-") && args[index - 1] !== "-c");
}
function commandOf(args) {
	return args[commandIndex(args)] ?? "";
}
function literal(name) {
	return `:(literal)${name || "."}`;
}
var NO_HOOKS;
function init_arguments() {
	return (init_arguments = require_rolldown_runtime.__esmMin((() => {
		NO_HOOKS = configArgs([
			`core.hooksPath=${node_os.default.devNull}`,
			"core.fsmonitor=false",
			"gc.auto=0",
			"maintenance.auto=false"
		]);
	})))();
}
// src/git/read-only.ts
function readOnlyArgs(args) {
	const end = commandIndex(args) + 1;
	return [
		...NO_PROGRAMS,
		...args.slice(0, end),
		...FLAGS[commandOf(args)] ?? [],
		...args.slice(end)
	];
}
var NO_PROGRAMS, NO_DIFF_DRIVERS, NO_SUBMODULE_FILES, FLAGS, OFFLINE;
function init_read_only() {
	return (init_read_only = require_rolldown_runtime.__esmMin((() => {
		init_arguments();
		NO_PROGRAMS = [
			"--no-pager",
			"--no-optional-locks",
			...configArgs([
				"log.showSignature=false",
				"format.pretty=medium",
				"diff.submodule=short",
				"status.submoduleSummary=false",
				"submodule.recurse=false",
				"hook.post-index-change.enabled=false"
			])
		];
		NO_DIFF_DRIVERS = ["--no-ext-diff", "--no-textconv"];
		NO_SUBMODULE_FILES = "--ignore-submodules=dirty";
		FLAGS = {
			status: [NO_SUBMODULE_FILES],
			diff: [...NO_DIFF_DRIVERS, NO_SUBMODULE_FILES],
			"diff-files": [NO_SUBMODULE_FILES],
			"diff-index": [NO_SUBMODULE_FILES],
			log: NO_DIFF_DRIVERS,
			show: NO_DIFF_DRIVERS,
			blame: ["--no-textconv"]
		};
		OFFLINE = {
			GIT_NO_LAZY_FETCH: "1",
			GIT_ALLOW_PROTOCOL: (0, node_crypto.randomUUID)()
		};
	})))();
}
// src/git/query.ts
function queryGit({ program, repository, args, input, env }, onField) {
	const child = (0, node_child_process.spawn)(program, [
		...NO_HOOKS,
		"--literal-pathspecs",
		...readOnlyArgs(args)
	], {
		cwd: repository,
		env: {
			...gitEnvironment(env),
			...OFFLINE
		},
		timeout: TIMEOUT_MS,
		windowsHide: true
	});
	let unfinished = "";
	let complaint = "";
	let hasEnough = false;
	child.stdin.on("error", () => {}).end(input);
	child.stderr.setEncoding("utf8").on("data", (text) => {
		complaint ||= text;
	});
	child.stdout.setEncoding("utf8").on("data", (text) => {
		const fields = (unfinished + text).split("\0");
		unfinished = fields.pop() ?? "";
		hasEnough ||= !fields.every(onField);
		if (hasEnough) child.kill();
	});
	return new Promise((resolve) => {
		child.on("error", (error) => resolve(error.message));
		child.on("close", (code) => resolve(hasEnough || code === 0 ? void 0 : complaint.split("\n")[0] || "git took too long"));
	});
}
var TIMEOUT_MS;
function init_query() {
	return (init_query = require_rolldown_runtime.__esmMin((() => {
		init_arguments();
		init_program();
		init_read_only();
		TIMEOUT_MS = 1e4;
	})))();
}
// src/manager/commits.ts
async function lastCommitsIn(repository, items, program, { env }, problems) {
	const extents = new Set(items.map(({ extent }) => extent));
	const awaited = new Set(items.map(({ file }) => file));
	const newest = new Map();
	const blobs = new Map();
	let commit = {
		sha: "",
		time: 0
	};
	let change;
	function onField(field) {
		if (change === void 0) {
			const text = field.trim();
			const [sha = "", seconds] = text.split(" ");
			if (text.startsWith(":")) change = text;
			else if (text) commit = {
				sha,
				time: Number(seconds) * 1e3
			};
			return true;
		}
		const file = node_path.default.join(repository, field);
		for (const part of require_start.ancestry(file)) if (extents.has(part) && !newest.has(part)) newest.set(part, commit);
		const blob = change.split(" ").at(-2) ?? "";
		const isDeleted = /^0*$/.test(blob);
		if (awaited.delete(file) && !isDeleted) blobs.set(file, blob);
		change = void 0;
		return awaited.size > 0;
	}
	const folders = items.map(({ extent }) => (extent === repository ? "" : node_path.default.relative(repository, node_path.default.dirname(extent))) || ".");
	const pathspecs = [...new Set(folders)].filter((folder) => !/[\r\n]/.test(folder)).map((folder) => folder.replaceAll(node_path.default.sep, "/"));
	const complaint = await queryGit({
		program,
		repository,
		args: LOG,
		input: [
			"HEAD",
			"--",
			...pathspecs,
			""
		].join("\n"),
		env
	}, onField);
	if (complaint && !/not a git repository|does not have any commits/.test(complaint)) {
		const message = `The history of ${repository} cannot be read (${complaint}), so its skills may show as untracked.`;
		problems.push({
			code: "history-unreadable",
			path: repository,
			message,
			fix: "Run git log there to see what is wrong."
		});
	}
	return items.flatMap(({ file, extent }) => {
		const [last, blob] = [newest.get(extent), blobs.get(file)];
		return last && blob ? [[file, {
			...last,
			blob
		}]] : [];
	});
}
async function lastCommits(items, context, problems) {
	const repositoryOf = require_start.repositoryFinder();
	const queue = [...groupBy(items, ({ file }) => repositoryOf(node_path.default.dirname(file)))].flatMap(([repository, members]) => repository ? {
		repository,
		members
	} : []);
	const commits = new Map();
	const [first] = queue;
	if (!first) return commits;
	const program = findGit(context.env, context.platform);
	if (!program) {
		problems.push({
			code: "git-missing",
			path: first.repository,
			message: "git is not on the PATH, so skills in repositories show as untracked.",
			fix: "Install git."
		});
		return commits;
	}
	const work = async () => {
		for (let next = queue.shift(); next; next = queue.shift()) for (const [file, commit] of await lastCommitsIn(next.repository, next.members, program, context, problems)) commits.set(file, commit);
	};
	await Promise.all(Array.from({ length: PARALLEL_QUERIES }, work));
	return commits;
}
function differsFromCommit(file, { blob }) {
	const read = require_start.readBytes(file, MAX_COMMAND_OR_PLUGIN_BYTES);
	if (!read.ok) return false;
	const withUnixLineEnds = Buffer.from(read.value.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
	const isCommitted = (content) => ["sha1", "sha256"].some((hash) => (0, node_crypto.createHash)(hash).update(`blob ${content.length}\0`).update(content).digest("hex").startsWith(blob));
	return !isCommitted(read.value) && !isCommitted(withUnixLineEnds);
}
var PARALLEL_QUERIES, LOG;
function init_commits() {
	return (init_commits = require_rolldown_runtime.__esmMin((() => {
		init_release();
		init_program();
		init_query();
		require_start.init_roots();
		require_start.init_files();
		PARALLEL_QUERIES = 8;
		LOG = [
			"log",
			"--format=%h %ct",
			"--abbrev=7",
			"--raw",
			"-c",
			"--root",
			"-z",
			"--no-renames",
			"--no-color",
			"--no-follow",
			"--ignore-missing",
			"--stdin"
		];
	})))();
}
// src/manager/inventory.ts
function filterSkills(skills, { words, sources, statuses, plugins }) {
	const fold = (text) => text.normalize().toLowerCase();
	const hasWords = ({ id, alias, plugin, file }) => {
		const text = fold([
			id,
			alias,
			plugin?.id,
			file?.description ?? file?.firstBodyLine,
			file?.whenToUse
		].join("\n"));
		return words.every((word) => text.includes(fold(word)));
	};
	return skills.filter((skill) => (sources?.includes(skill.source) ?? true) && (statuses?.includes(skill.status) ?? true) && (plugins?.some((plugin) => plugin === skill.plugin) ?? true) && (words.length === 0 || hasWords(skill)));
}
function installedAt(plugin) {
	return Date.parse(plugin?.record?.lastUpdated ?? plugin?.record?.installedAt ?? "") || void 0;
}
function skillFolder(skill) {
	return require_start.realPath(skill.plugin?.root ?? node_path.default.dirname(skill.path));
}
function trackedPart(skill) {
	if (!skill.file || skill.plugin?.record) return void 0;
	const file = skill.realPath;
	return {
		file,
		extent: isSkillFileName(node_path.default.basename(file)) ? node_path.default.dirname(file) : file
	};
}
function changedAt(skill, commit) {
	if (require_start.isPlaceholder(skill)) return void 0;
	const modified = skill.modifiedAt ?? require_start.modifiedAt(skill.path);
	if (!commit) return modified;
	return modified !== void 0 && modified > commit.time && differsFromCommit(skill.path, commit) ? modified : commit.time;
}
function toRow(skill, commit) {
	const [versionSource = null, version = null] = [
		["plugin", skill.plugin?.version],
		["metadata", skill.file?.version],
		["commit", commit?.sha ?? skill.plugin?.record?.gitCommitSha?.slice(0, 7)]
	].find(([, candidate]) => candidate) ?? [];
	const updatedAt = installedAt(skill.plugin) ?? changedAt(skill, commit) ?? null;
	return Object.assign({}, skill, {
		version,
		versionSource,
		updatedAt
	});
}
async function toRows(skills, context, problems) {
	const parts = skills.map(trackedPart);
	const commits = await lastCommits(parts.filter((part) => part !== void 0), context, problems);
	return skills.map((skill, index) => toRow(skill, commits.get(parts[index]?.file ?? "")));
}
function init_inventory() {
	return (init_inventory = require_rolldown_runtime.__esmMin((() => {
		init_search();
		require_start.init_skill();
		require_start.init_files();
		init_commits();
	})))();
}
// src/views/json.ts
var json_exports = require_rolldown_runtime.__exportAll({
	jsonDocument: () => jsonDocument,
	jsonText: () => jsonText,
	pluginExplanationJson: () => pluginExplanationJson,
	pluginJson: () => pluginJson,
	skillExplanationJson: () => skillExplanationJson,
	skillJson: () => skillJson
}, 1);
function jsonDocument(fields) {
	return jsonText({
		schemaVersion: SCHEMA_VERSION,
		...fields
	});
}
function jsonText(value) {
	const escapeUnits = (run) => run.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
	return `${JSON.stringify(value, null, 2).replace(/[^\n -~][^\n"]*/g, (stretch) => replaceInvisible(stretch, escapeUnits))}\n`;
}
function reasonJson(reason) {
	return reason ? {
		code: reason.code,
		message: reason.message,
		fix: reason.fix
	} : null;
}
function referenceTo({ id, source, path }) {
	return {
		id,
		source,
		path
	};
}
function skillJson(row) {
	return {
		id: row.id,
		alias: row.alias ?? null,
		kind: row.kind,
		source: row.source,
		plugin: row.plugin?.id ?? null,
		path: row.path,
		version: row.version,
		versionSource: row.versionSource,
		updatedAt: isoTime(row.updatedAt),
		status: row.status,
		entry: row.entry,
		invocable: row.invocable,
		reason: reasonJson(row.reason),
		shadowedBy: row.shadowedBy ? referenceTo(row.shadowedBy) : null,
		losses: row.losses.map(({ code, line = null, message, fix }) => ({
			code,
			line,
			message,
			fix
		})),
		useCount: row.usage?.count ?? 0,
		lastUsedAt: isoTime(row.usage?.lastUsedAt),
		measured: row.source !== "managed" && row.reason?.code !== "blocked-by-policy"
	};
}
function pluginJson(plugin) {
	return {
		id: plugin.id,
		loaded: !plugin.verdict,
		version: plugin.version ?? null,
		updatedAt: isoTime(installedAt(plugin)),
		path: plugin.root ?? null,
		reason: reasonJson(plugin.verdict),
		installs: plugin.records.map((record) => ({
			scope: record.scope,
			projectPath: record.projectPath ?? null,
			version: record.version ?? null,
			installPath: record.installPath,
			inUse: record === plugin.record && !plugin.verdict
		}))
	};
}
function skillExplanationJson({ row, shadows, replacesBuiltIn, budget, mentions }) {
	return {
		...skillJson(row),
		fullEntry: row.fullEntry ?? null,
		frontmatter: row.file?.frontmatter ?? null,
		shadows: shadows.map(referenceTo),
		replacesBuiltIn,
		budget: budget ?? null,
		mentions
	};
}
function pluginExplanationJson({ plugin, skills, usage, ...parts }) {
	return {
		...pluginJson(plugin),
		marketplaceVersion: plugin.offeredVersion ?? null,
		useCount: usage?.count ?? 0,
		lastUsedAt: isoTime(usage?.lastUsedAt),
		skills: skills.map(({ id, kind, status, path, reason }) => ({
			id,
			kind,
			status,
			path,
			reason
		})),
		...parts
	};
}
var SCHEMA_VERSION;
function init_json$1() {
	return (init_json$1 = require_rolldown_runtime.__esmMin((() => {
		init_inventory();
		init_invisible();
		init_text();
		SCHEMA_VERSION = 1;
	})))();
}
// src/system/processes.ts
function isRunning(id) {
	if (!Number.isSafeInteger(id) || id <= 0) return false;
	try {
		return (0, node_process.kill)(id, 0);
	} catch (error) {
		return require_start.errorCode(error) === "EPERM";
	}
}
function secondsRunning(id) {
	if (id === node_process.pid) return (0, node_process.uptime)();
	try {
		if (node_process.platform === "linux") {
			const fields = node_fs.default.readFileSync(`/proc/${id}/stat`, "utf8").replace(/^.*\) /s, "").split(" ");
			if (fields[0] === "Z") return Number.NEGATIVE_INFINITY;
			return Number.parseFloat(node_fs.default.readFileSync("/proc/uptime", "utf8")) - Number(fields[19]) / TICKS_A_SECOND;
		}
		const { execFileSync } = (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)("node:child_process");
		const [seconds = NaN, minutes = 0, hours = 0, days = 0] = execFileSync("/bin/ps", [
			"-o",
			"etime=",
			"-p",
			String(id)
		], {
			encoding: "utf8",
			stdio: "pipe"
		}).match(/\d+/g)?.map(Number).reverse() ?? [];
		return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
	} catch {
		return NaN;
	}
}
function isRunningSince(id, time) {
	return isRunning(id) && !(Date.now() - secondsRunning(id) * 1e3 > time + CLOCK_SLACK_MS);
}
var OWN_PID, CLOCK_SLACK_MS, TICKS_A_SECOND;
function init_processes() {
	return (init_processes = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		OWN_PID = node_process.pid;
		CLOCK_SLACK_MS = 3e3;
		TICKS_A_SECOND = 100;
	})))();
}
// src/system/lock.ts
function tryToCreate(file) {
	try {
		node_fs.default.writeFileSync(file, String(OWN_PID), { flag: "wx" });
		return true;
	} catch (error) {
		if (require_start.errorCode(error) === "EEXIST") return false;
		if (error.syscall === "write") node_fs.default.rmSync(file, { force: true });
		if (require_start.errorCode(error) !== "ENOENT") throw error;
		node_fs.default.mkdirSync(node_path.default.dirname(file), { recursive: true });
		return false;
	}
}
function holderOf(file) {
	return Number(require_start.readText(file, 64));
}
function removeIfAbandoned(file, longestHoldMs) {
	const since = require_start.modifiedAt(file);
	if (since === void 0) return;
	const age = Math.abs(Date.now() - since);
	const holder = holderOf(file);
	const isAlive = () => holder === OWN_PID ? heldHere.has(file) : isRunningSince(holder, since);
	if ((age > longestHoldMs || age > GRACE_MS && !isAlive()) && require_start.modifiedAt(file) === since) node_fs.default.rmSync(file, {
		force: true,
		recursive: true
	});
}
function takeLock(file, { waitMs, longestHoldMs }) {
	const deadline = Date.now() + waitMs;
	require_start.changing(file, () => {
		while (!tryToCreate(file)) {
			if (Date.now() > deadline) throw new require_start.StepError("locked", `Another run of upskill (process ${holderOf(file)}) holds ${file}. Try again when it has finished. If none is running, delete that file.`);
			removeIfAbandoned(file, longestHoldMs);
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * MAX_PAUSE_MS);
		}
	});
	heldHere.add(file);
	return () => {
		heldHere.delete(file);
		if (holderOf(file) === OWN_PID) require_start.changing(file, () => node_fs.default.unlinkSync(file));
	};
}
var GRACE_MS, heldHere, MAX_PAUSE_MS;
function init_lock() {
	return (init_lock = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		init_processes();
		GRACE_MS = 1e3;
		heldHere = new Set();
		MAX_PAUSE_MS = 15;
	})))();
}
// src/system/state-format.ts
function wholeNumberFrom(least) {
	return (value) => {
		const amount = /^\s*-?\d{1,9}(\.0+)?\s*$/.test(scalarText(value)) ? Number(value) : NaN;
		return amount >= least ? amount : void 0;
	};
}
function completeState(file) {
	const faults = [];
	function settle(holder, key, read, fallback) {
		const given = holder[key] ?? void 0;
		const value = given === void 0 ? void 0 : read(given);
		if (given !== void 0 && value === void 0) faults.push(key);
		holder[key] = value ?? fallback;
		return value ?? fallback;
	}
	const version = String(1);
	settle(file, "version", (value) => Number.parseFloat(scalarText(value)) <= 1 ? version : void 0, version);
	const nudge = settle(file, "nudgeConfig", asSection, {});
	const interval = settle(nudge, "intervalSessions", wholeNumberFrom(1), DEFAULT_INTERVAL);
	settle(nudge, "enabled", asSwitch, true);
	settle(file, "sessionsUntilNextNudge", wholeNumberFrom(Number.NEGATIVE_INFINITY), interval);
	settle(settle(file, "watermark", asSection, {}), "enabled", asSwitch, false);
	settle(file, "nudged", asSection, {});
	for (const name of [
		"installedPlugins",
		"installedSkills",
		"pinnedPlugins"
	]) {
		const section = settle(file, name, asSection, {});
		for (const key of Object.keys(section)) settle(section, key, asSection, {});
	}
	return {
		state: file,
		faults
	};
}
var DEFAULT_INTERVAL, SWITCHES, asSwitch, asSection;
function init_state_format() {
	return (init_state_format = require_rolldown_runtime.__esmMin((() => {
		init_json();
		DEFAULT_INTERVAL = 10;
		SWITCHES = new Map([...[
			"true",
			"on",
			"yes",
			"1"
		].map((word) => [word, true]), ...[
			"false",
			"off",
			"no",
			"0"
		].map((word) => [word, false])]);
		asSwitch = (value) => SWITCHES.get(scalarText(value).trim().toLowerCase());
		asSection = (value) => isObject(value) ? value : void 0;
	})))();
}
// src/system/state.ts
function salvage(file) {
	const without = (text, extra) => text.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${extra}`, "g"), "$1");
	try {
		const bare = without(require_start.readText(file, MAX_SALVAGE_BYTES) ?? "", String.raw`//.*|/\*[^]*?\*/`);
		return JSON.parse(without(bare, String.raw`,(?=\s*[}\]])`).trim());
	} catch {
		return;
	}
}
function stateFile(configFolder) {
	return node_path.default.join(configFolder, "upskill-state.json");
}
function readState(configFolder) {
	const file = stateFile(configFolder);
	const without = (condition, detail) => ({
		file,
		state: completeState({}).state,
		condition,
		fault: detail && `${file} ${detail}.`
	});
	const json = readJson(file, {
		marks: "utf8-or-utf16",
		refusesStrayBytes: true
	});
	if (!json.ok && json.code === "missing") return without("missing");
	if (!json.ok && json.code !== "invalid-json") return without("unreadable", json.detail);
	const value = json.ok ? json.value : salvage(file);
	if (!json.ok && !isObject(value)) return without("damaged", json.detail);
	if (!isObject(value)) return without("damaged", "does not hold a JSON object");
	if (Number.parseFloat(scalarText(value.version)) > 1) return without("newer", "was written by a newer upskill");
	const { state, faults } = completeState(value);
	if (!json.ok) return {
		file,
		state,
		condition: "damaged",
		fault: `${file} ${json.detail}.`
	};
	if (faults.length === 0) return {
		file,
		state,
		condition: "sound"
	};
	return {
		file,
		state,
		condition: "damaged",
		fault: `${file} has an invalid value for ${faults.join(", ")}.`
	};
}
function replace(file, text, flush) {
	const target = require_start.realPath(file);
	const draft = `${target}.tmp`;
	if (require_start.readText(target, Buffer.byteLength(text)) === text) node_fs.default.rmSync(draft, { force: true });
	else writeAtomically(target, text, {
		draft,
		flush
	});
}
function updateState(configFolder, change, { isHurried = false } = {}) {
	const patience = {
		waitMs: isHurried ? 2500 : 12e3,
		longestHoldMs: LONGEST_HOLD_MS
	};
	const release = takeLock(node_path.default.join(configFolder, "upskill-state.lock"), patience);
	try {
		const { file, state, condition, fault } = readState(configFolder);
		if (condition === "newer") throw new require_start.InputError("state-newer", `${fault} It was left alone. Update upskill.`);
		if (condition === "unreadable") throw new require_start.InputError("state-unreadable", `${fault} It was left alone.`);
		const result = change(state);
		const aside = condition === "damaged" ? `${file}.damaged-${Date.now()}` : void 0;
		require_start.changing(file, () => {
			if (aside) node_fs.default.copyFileSync(file, aside, node_fs.default.constants.COPYFILE_EXCL);
			replace(file, `${JSON.stringify(state, null, 2)}\n`, !isHurried);
		});
		return {
			result,
			state,
			notice: aside && `${fault} It is kept as ${aside}, and defaults stand for what could not be read.`
		};
	} finally {
		release();
	}
}
var LONGEST_HOLD_MS, MAX_SALVAGE_BYTES;
function init_state() {
	return (init_state = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		init_json();
		init_lock();
		init_state_format();
		init_write();
		LONGEST_HOLD_MS = 1e4;
		MAX_SALVAGE_BYTES = 262144;
	})))();
}
// src/manager/lookup.ts
function bareName(name) {
	return name.slice(name.lastIndexOf(":") + 1);
}
function pluginNames({ id, prefix }) {
	return [
		id,
		prefix,
		splitPluginId(id).name
	];
}
function callableNames({ id, alias }) {
	return alias ? [id, alias] : [id];
}
function allNames(skill) {
	const callable = callableNames(skill);
	return [
		...callable,
		...callable.map(bareName),
		...skill.file?.name ? [skill.file.name] : []
	];
}
function existingPath(query, { setup: { locations } }) {
	const target = node_path.default.resolve(locations.cwd, require_start.expandHome(query, locations.home));
	return require_start.entryExists(target) ? target : void 0;
}
function atPath(target, { skills, plugins }) {
	const real = require_start.realPath(target);
	const skillsWhere = (test) => skills.filter((skill) => test(skill.path, target) || test(require_start.realPath(skill.path), real));
	const roots = plugins.filter(({ root }) => root && require_start.realPath(root) === real);
	const below = skillsWhere(require_start.isInside).filter(({ plugin }) => !plugin || !roots.includes(plugin));
	const around = () => skillsWhere((file, inner) => node_path.default.basename(file) === "SKILL.md" && require_start.isInside(inner, node_path.default.dirname(file)));
	return {
		skills: below.length + roots.length > 0 ? below : around(),
		plugins: roots
	};
}
function lookUpName(query, library) {
	const name = query.replace(/^\//, "");
	const fold = (text) => text.normalize().toLowerCase().replace(/[\s_]/g, "-");
	const byName = (namesOf, matches) => ({
		skills: library.skills.filter((skill) => namesOf(skill).some(matches) && !require_start.isPlaceholder(skill)),
		plugins: library.plugins.filter((plugin) => pluginNames(plugin).some(matches))
	});
	return [
		byName(callableNames, (candidate) => candidate === name),
		byName(allNames, (candidate) => candidate === name),
		byName(allNames, (candidate) => fold(candidate) === fold(name))
	].find(({ skills, plugins }) => skills.length + plugins.length > 0);
}
function lookUp(query, library) {
	const found = lookUpName(query, library);
	if (found) return found;
	const target = existingPath(query, library);
	return target ? atPath(target, library) : {
		skills: [],
		plugins: []
	};
}
function nearNames(query, candidates) {
	const wanted = query.replace(/^\//, "").toLowerCase();
	const tolerance = wanted.length < 4 ? 1 : wanted.length < 10 ? 2 : 3;
	const ranked = candidates.map(({ label, names }) => {
		const lower = names.map((name) => name.toLowerCase());
		const edits = distance(wanted, closest(wanted, lower));
		const contains = wanted.length > 2 && lower.some((name) => name.includes(wanted));
		return {
			label,
			edits,
			isNear: edits <= tolerance || contains
		};
	}).filter(({ isNear }) => isNear).sort((a, b) => a.edits - b.edits);
	return [...new Set(ranked.map(({ label }) => label))].slice(0, MAX_SUGGESTIONS);
}
function pluginCandidates(plugins) {
	return plugins.map((plugin) => ({
		label: plugin.id,
		names: pluginNames(plugin)
	}));
}
function suggestNames(query, { skills, plugins }) {
	return nearNames(query, [...skills.map((skill) => ({
		label: skill.id,
		names: allNames(skill)
	})), ...pluginCandidates(plugins)]);
}
var MAX_SUGGESTIONS;
function init_lookup$1() {
	return (init_lookup$1 = require_rolldown_runtime.__esmMin((() => {
		init_esm();
		require_start.init_locations();
		init_registry();
		require_start.init_skill();
		require_start.init_files();
		MAX_SUGGESTIONS = 5;
	})))();
}
// src/manager/known-updates.ts
function stateKey(id) {
	const [name, marketplace] = id.split("@");
	return `${marketplace}/${name}`;
}
function isPinned(state, id) {
	return Object.hasOwn(state.pinnedPlugins, stateKey(id));
}
function asState(value) {
	return require_start.UPDATE_STATES.find((state) => state === value);
}
function knownUpdate(state, key, version) {
	const { installedVersion, latestKnownVersion, lastChecked, results } = own(state.installedPlugins, key) ?? {};
	const latest = asString(latestKnownVersion) ?? null;
	const result = asObject(own(asObject(results), version));
	const found = results === void 0 && installedVersion === version && latest !== null ? latest === version ? "current" : "outdated" : asState(result.state);
	const pinned = Object.hasOwn(state.pinnedPlugins, key);
	return found && {
		state: found,
		latest,
		downgrade: result.downgrade === true,
		pinned,
		checkedAt: asString(lastChecked) ?? null
	};
}
function knownSkillUpdate(state, folder, stampOf) {
	const { state: found, latestKnownVersion, lastChecked, stampFile, stamp } = own(state.installedSkills, folder) ?? {};
	const known = asState(found);
	if (!known || typeof stampFile !== "string" || (stampOf(stampFile) ?? null) !== stamp) return void 0;
	const [latest = null, checkedAt = null] = [latestKnownVersion, lastChecked].map(asString);
	return {
		state: known,
		latest,
		downgrade: false,
		pinned: false,
		checkedAt
	};
}
function init_known_updates() {
	return (init_known_updates = require_rolldown_runtime.__esmMin((() => {
		init_json();
		require_start.init_states();
	})))();
}
// src/manager/badges.ts
function badgesFrom(state) {
	const hasSkills = Object.keys(state.installedSkills).length > 0;
	const ofPlugin = ({ id, record }) => record && knownUpdate(state, stateKey(id), record.version ?? "unknown");
	return {
		ofPlugin,
		ofSkill(skill) {
			if (skill.plugin?.record) return ofPlugin(skill.plugin);
			return hasSkills ? knownSkillUpdate(state, skillFolder(skill), require_start.modifiedAt) : void 0;
		}
	};
}
function init_badges() {
	return (init_badges = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		init_inventory();
		init_known_updates();
	})))();
}
// src/views/manager/badge.ts
function hasNews(update) {
	return update?.state === "outdated" || update?.state === "changed-without-bump";
}
function badge(update, { colors }) {
	if (!hasNews(update)) return { text: "" };
	if (update.pinned) return {
		text: "pinned",
		paint: colors.dim
	};
	if (update.state === "changed-without-bump") return {
		text: "no bump",
		paint: colors.dim
	};
	const latest = excerpt(printable(update.latest ?? ""), MAX_VERSION_LENGTH$1);
	return {
		text: `${update.downgrade ? "↓" : "↑"} ${latest}`,
		paint: colors.yellow
	};
}
function badgeNote(updates, screen) {
	const times = updates.filter(hasNews).map(({ checkedAt }) => Date.parse(checkedAt ?? "") || 0);
	if (times.length === 0) return [];
	const oldest = times.reduce((a, b) => Math.min(a, b));
	return wrap(`Updates are as of the last check${oldest > 0 ? `, ${ago(oldest, screen.now)}` : ""}. To review them: ${require_start.shellCommand("upskill update")}`, screen);
}
var MAX_VERSION_LENGTH$1;
function init_badge() {
	return (init_badge = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		init_text();
		init_layout$1();
		init_terminal();
		init_words();
		MAX_VERSION_LENGTH$1 = 12;
	})))();
}
// src/views/manager/repairable.ts
function isRepairable({ source, reason, losses }) {
	return (source === "local" || source === "project") && (MOVES.includes(reason?.code ?? "") || losses.some(({ code }) => EDITS.includes(code)));
}
var MOVES, EDITS;
function init_repairable() {
	return (init_repairable = require_rolldown_runtime.__esmMin((() => {
		MOVES = [
			"wrong-file-name",
			"flat-file",
			"category-folder",
			"wrong-folder",
			"other-agent-folder"
		];
		EDITS = [
			"utf-16",
			"bare-cr",
			"cut-by-comment",
			"prefix-swallowed",
			"description-not-text",
			"frontmatter-cut",
			"frontmatter-invalid",
			"field-misspelt"
		];
	})))();
}
// src/views/manager/list.ts
function skillTable({ rows, updateOf }, screen) {
	const badges = new Map(rows.map((row) => [row, badge(updateOf(row), screen)]));
	const hasBadges = [...badges.values()].some(({ text }) => text !== "");
	const header = [
		"SKILL",
		"SOURCE",
		"VERSION",
		"UPDATED",
		"STATUS",
		...hasBadges ? ["UPDATE"] : []
	].map((text) => ({
		text,
		paint: screen.colors.bold
	}));
	const sorted = rows.toSorted((a, b) => require_start.SOURCES.indexOf(a.source) - require_start.SOURCES.indexOf(b.source) || compareNames(a.id, b.id));
	const cells = sorted.map(({ id, source, version, updatedAt, status }) => [
		{ text: printable(id) },
		{ text: source },
		version ? { text: excerpt(printable(version), MAX_VERSION_LENGTH) } : {
			text: "(untracked)",
			paint: screen.colors.dim
		},
		{ text: updatedAt === null ? "-" : ago(updatedAt, screen.now) },
		{
			text: status,
			paint: statusColor(status, screen)
		}
	]);
	if (hasBadges) for (const [index, row] of sorted.entries()) cells[index]?.push(badges.get(row) ?? { text: "" });
	return table([header, ...cells], screen);
}
function tally({ rows, library, isFiltered }) {
	const byStatus = groupBy(rows, ({ status }) => status);
	const parts = require_start.STATUSES.filter((status) => byStatus.has(status)).map((status) => `${number(byStatus.get(status)?.length ?? 0)} ${status}`);
	const total = count(library.skills.length, "skill");
	return `${isFiltered ? `${number(rows.length)} of ${total}` : total}: ${parts.join(", ")}.`;
}
function budgetLines({ library: { listing }, isFiltered }, screen) {
	const { used, wanted, limit, bundled, model } = listing;
	if (wanted === 0) return wrap("Listing budget: not used, as Claude is sent no list of skills.", screen);
	const fill = `Listing budget: ${limit > 0 ? `${Math.floor(used / limit * 100)}% full, ` : ""}${number(used)} of ${number(limit)} characters on ${printable(model)}.`;
	const lost = listing.lostDescriptions;
	const outcome = lost === 0 ? "No skill lost its description." : screen.colors.yellow(`${isFiltered ? "In all, " : ""}${count(lost, "skill")} lost ${lost === 1 ? "its" : "their"} description, so Claude sees only the name.`);
	const remedy = `All would take ${number(wanted)}. Switch off what you do not use, or ${largerBudget(listing, wanted)}.`;
	return [...wrap(`${fill} Claude Code's own skills take ${number(bundled)}.`, screen), ...wrap(lost === 0 ? outcome : `${outcome} ${remedy}`, screen)];
}
function notLoaded(rows) {
	const ownFirst = rows.toSorted((a, b) => Number(a.source === "plugin") - Number(b.source === "plugin"));
	return WORST_FIRST.flatMap((status) => ownFirst.filter((row) => row.status === status));
}
function misread(rows) {
	return rows.filter(require_start.isLoaded).flatMap(({ id, losses }) => losses.filter(({ code }) => code !== "name-ignored").map((loss) => [id, loss]));
}
function nextStep(rows, screen) {
	const [missing] = notLoaded(rows);
	const example = missing?.id ?? misread(rows)[0]?.[0] ?? rows.find(({ status }) => status === "name-only")?.id;
	const verb = rows.some((row) => row.id === example && isRepairable(row)) ? "upskill fix" : "upskill why";
	const command = example === void 0 ? require_start.shellCommand("upskill why <skill or plugin>") : require_start.commandFor(verb, example);
	return wrap(`Next: ${screen.colors.cyan(printable(command))}`, screen);
}
function whereSkillsGo({ setup: { locations } }, screen) {
	const skillIn = (folder) => prose(node_path.default.join(folder, "skills", "<name>", "SKILL.md"), screen);
	return [
		"No skills found. They go in:",
		...wrap(`${skillIn(locations.config)}, for all your projects`, screen, "  "),
		...wrap(`${skillIn(".claude")}, for this project`, screen, "  "),
		...wrap("a plugin: type /plugin in Claude Code to browse them", screen, "  ")
	];
}
function renderList(view, screen) {
	const { library, rows, problems, isFiltered } = view;
	const missing = groupCauses(notLoaded(rows).flatMap(({ id, reason }) => reason ? [[id, reason]] : []));
	const problemSection = causeSection("Problems", untold(problems, missing.slice(0, isFiltered ? void 0 : 20)), screen);
	if (library.skills.length === 0) return page(whereSkillsGo(library, screen), problemSection);
	if (rows.length === 0) return page(wrap(`None of your ${count(library.skills.length, "skill")} match. See all: ${require_start.shellCommand("upskill list")}`, screen), problemSection);
	const seeAll = (statuses) => isFiltered ? void 0 : require_start.shellCommand("upskill list --status", statuses);
	const unmeasured = rows.some(({ source }) => source === "managed") ? wrap("Managed skills follow Claude Code's docs; they are not measured.", screen) : [];
	return page(skillTable(view, screen), [
		...wrap(tally(view), screen),
		...budgetLines(view, screen),
		...unmeasured,
		...badgeNote(rows.map(view.updateOf), screen)
	], causeSection("Not loaded", missing, screen, seeAll(WORST_FIRST.join())), causeSection("Loaded, but not as written", groupCauses(misread(rows)), screen, seeAll("listed,name-only,manual")), problemSection, nextStep(rows, screen));
}
var MAX_VERSION_LENGTH, WORST_FIRST;
function init_list() {
	return (init_list = require_rolldown_runtime.__esmMin((() => {
		require_start.init_skill();
		require_start.init_status();
		init_verdicts();
		require_start.init_shell_command();
		init_text();
		init_causes();
		init_layout$1();
		init_terminal();
		init_words();
		init_badge();
		init_repairable();
		MAX_VERSION_LENGTH = 12;
		WORST_FIRST = [
			"ignored",
			"shadowed",
			"off",
			"conditional"
		];
	})))();
}
// src/cli/manager/list.ts
var list_exports = require_rolldown_runtime.__exportAll({ list: () => list }, 1);
function pluginsNamed(name, plugins) {
	const named = plugins.filter((plugin) => pluginNames(plugin).includes(name));
	if (named.length === 0) throw require_start.notFound("plugin", name, nearNames(name, pluginCandidates(plugins)));
	return named;
}
async function list(words, options, context) {
	const library = readLibrary(context, require_start.sessionOptions(options, context));
	const plugins = options.plugin === void 0 ? void 0 : pluginsNamed(options.plugin, library.plugins);
	const skills = filterSkills(library.skills, {
		words,
		sources: options.source,
		statuses: options.status,
		plugins
	});
	const problems = [...library.problems];
	const rows = await toRows(skills, context, problems);
	const updates = badgesFrom(readState(require_start.locate(context, context.env).config).state);
	if (options.json) {
		const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
		context.stdout.write(jsonDocument({
			claudeCode: MEASURED_RELEASE,
			listing: {
				model,
				budget: limit,
				used,
				wanted,
				bundled,
				lostDescriptions
			},
			skills: rows.map((row) => ({
				...skillJson(row),
				update: updates.ofSkill(row) ?? null
			})),
			plugins: (plugins ?? library.plugins).map((plugin) => ({
				...pluginJson(plugin),
				update: updates.ofPlugin(plugin) ?? null
			})),
			problems
		}));
		return;
	}
	const isFiltered = words.length > 0 || Boolean(options.source ?? options.status ?? plugins);
	context.stdout.write(renderList({
		library,
		rows,
		problems,
		isFiltered,
		updateOf: updates.ofSkill
	}, screenFor(context, context.stdout)));
}
function init_list$1() {
	return (init_list$1 = require_rolldown_runtime.__esmMin((() => {
		init_library();
		require_start.init_locations();
		init_release();
		init_badges();
		init_inventory();
		init_lookup$1();
		init_state();
		init_json$1();
		init_list();
		init_terminal();
		require_start.init_errors();
		require_start.init_options();
	})))();
}
Object.defineProperty(exports, "BUILT_IN_AGENTS", {
	enumerable: true,
	get: function() {
		return BUILT_IN_AGENTS;
	}
});
Object.defineProperty(exports, "BUNDLED_SKILLS", {
	enumerable: true,
	get: function() {
		return BUNDLED_SKILLS;
	}
});
Object.defineProperty(exports, "ENTRY_FIELDS", {
	enumerable: true,
	get: function() {
		return ENTRY_FIELDS;
	}
});
Object.defineProperty(exports, "FORMER_TOOLS", {
	enumerable: true,
	get: function() {
		return FORMER_TOOLS;
	}
});
Object.defineProperty(exports, "HOOK_EVENTS", {
	enumerable: true,
	get: function() {
		return HOOK_EVENTS;
	}
});
Object.defineProperty(exports, "MANIFEST_FIELDS", {
	enumerable: true,
	get: function() {
		return MANIFEST_FIELDS;
	}
});
Object.defineProperty(exports, "MAX_COMMAND_OR_PLUGIN_BYTES", {
	enumerable: true,
	get: function() {
		return MAX_COMMAND_OR_PLUGIN_BYTES;
	}
});
Object.defineProperty(exports, "MEASURED_RELEASE", {
	enumerable: true,
	get: function() {
		return MEASURED_RELEASE;
	}
});
Object.defineProperty(exports, "MODEL_ALIASES", {
	enumerable: true,
	get: function() {
		return MODEL_ALIASES;
	}
});
Object.defineProperty(exports, "NO_HOOKS", {
	enumerable: true,
	get: function() {
		return NO_HOOKS;
	}
});
Object.defineProperty(exports, "OFFICIAL_MARKETPLACES", {
	enumerable: true,
	get: function() {
		return OFFICIAL_MARKETPLACES;
	}
});
Object.defineProperty(exports, "OFFLINE", {
	enumerable: true,
	get: function() {
		return OFFLINE;
	}
});
Object.defineProperty(exports, "OLDER_MODELS", {
	enumerable: true,
	get: function() {
		return OLDER_MODELS;
	}
});
Object.defineProperty(exports, "OWN_PID", {
	enumerable: true,
	get: function() {
		return OWN_PID;
	}
});
Object.defineProperty(exports, "REMOTE_SERVER_TYPES", {
	enumerable: true,
	get: function() {
		return REMOTE_SERVER_TYPES;
	}
});
Object.defineProperty(exports, "ResultCache", {
	enumerable: true,
	get: function() {
		return ResultCache;
	}
});
Object.defineProperty(exports, "SESSION_SOURCES", {
	enumerable: true,
	get: function() {
		return SESSION_SOURCES;
	}
});
Object.defineProperty(exports, "SKILLS_DIR_MARKETPLACE", {
	enumerable: true,
	get: function() {
		return SKILLS_DIR_MARKETPLACE;
	}
});
Object.defineProperty(exports, "SKILL_FIELDS", {
	enumerable: true,
	get: function() {
		return SKILL_FIELDS;
	}
});
Object.defineProperty(exports, "SKILL_FILE", {
	enumerable: true,
	get: function() {
		return SKILL_FILE;
	}
});
Object.defineProperty(exports, "STANDARD_HOOKS_FILE", {
	enumerable: true,
	get: function() {
		return STANDARD_HOOKS_FILE;
	}
});
Object.defineProperty(exports, "TOOLS", {
	enumerable: true,
	get: function() {
		return TOOLS;
	}
});
Object.defineProperty(exports, "TOOL_EVENTS", {
	enumerable: true,
	get: function() {
		return TOOL_EVENTS;
	}
});
Object.defineProperty(exports, "ago", {
	enumerable: true,
	get: function() {
		return ago;
	}
});
Object.defineProperty(exports, "array", {
	enumerable: true,
	get: function() {
		return array;
	}
});
Object.defineProperty(exports, "asArray", {
	enumerable: true,
	get: function() {
		return asArray;
	}
});
Object.defineProperty(exports, "asObject", {
	enumerable: true,
	get: function() {
		return asObject;
	}
});
Object.defineProperty(exports, "asString", {
	enumerable: true,
	get: function() {
		return asString;
	}
});
Object.defineProperty(exports, "builtInNames", {
	enumerable: true,
	get: function() {
		return builtInNames;
	}
});
Object.defineProperty(exports, "bundledEntries", {
	enumerable: true,
	get: function() {
		return bundledEntries;
	}
});
Object.defineProperty(exports, "cachePath", {
	enumerable: true,
	get: function() {
		return cachePath;
	}
});
Object.defineProperty(exports, "causeSection", {
	enumerable: true,
	get: function() {
		return causeSection;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "checkEntry", {
	enumerable: true,
	get: function() {
		return checkEntry;
	}
});
Object.defineProperty(exports, "cleanDescription", {
	enumerable: true,
	get: function() {
		return cleanDescription;
	}
});
Object.defineProperty(exports, "commandOf", {
	enumerable: true,
	get: function() {
		return commandOf;
	}
});
Object.defineProperty(exports, "compareNames", {
	enumerable: true,
	get: function() {
		return compareNames;
	}
});
Object.defineProperty(exports, "configArgs", {
	enumerable: true,
	get: function() {
		return configArgs;
	}
});
Object.defineProperty(exports, "conform", {
	enumerable: true,
	get: function() {
		return conform;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "cureFor", {
	enumerable: true,
	get: function() {
		return cureFor;
	}
});
Object.defineProperty(exports, "declaredPaths", {
	enumerable: true,
	get: function() {
		return declaredPaths;
	}
});
Object.defineProperty(exports, "descriptionCap", {
	enumerable: true,
	get: function() {
		return descriptionCap;
	}
});
Object.defineProperty(exports, "descriptionText", {
	enumerable: true,
	get: function() {
		return descriptionText;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "disablingMode", {
	enumerable: true,
	get: function() {
		return disablingMode;
	}
});
Object.defineProperty(exports, "distance", {
	enumerable: true,
	get: function() {
		return distance;
	}
});
Object.defineProperty(exports, "encodingProblems", {
	enumerable: true,
	get: function() {
		return encodingProblems;
	}
});
Object.defineProperty(exports, "enforceDependencies", {
	enumerable: true,
	get: function() {
		return enforceDependencies;
	}
});
Object.defineProperty(exports, "entryHookSources", {
	enumerable: true,
	get: function() {
		return entryHookSources;
	}
});
Object.defineProperty(exports, "excerpt", {
	enumerable: true,
	get: function() {
		return excerpt;
	}
});
Object.defineProperty(exports, "existingPath", {
	enumerable: true,
	get: function() {
		return existingPath;
	}
});
Object.defineProperty(exports, "facts", {
	enumerable: true,
	get: function() {
		return facts;
	}
});
Object.defineProperty(exports, "findGit", {
	enumerable: true,
	get: function() {
		return findGit;
	}
});
Object.defineProperty(exports, "findLosses", {
	enumerable: true,
	get: function() {
		return findLosses;
	}
});
Object.defineProperty(exports, "findMarkdownFiles", {
	enumerable: true,
	get: function() {
		return findMarkdownFiles;
	}
});
Object.defineProperty(exports, "findSkillFiles", {
	enumerable: true,
	get: function() {
		return findSkillFiles;
	}
});
Object.defineProperty(exports, "firstBodyLine", {
	enumerable: true,
	get: function() {
		return firstBodyLine;
	}
});
Object.defineProperty(exports, "fitToBudget", {
	enumerable: true,
	get: function() {
		return fitToBudget;
	}
});
Object.defineProperty(exports, "folderInMarketplace", {
	enumerable: true,
	get: function() {
		return folderInMarketplace;
	}
});
Object.defineProperty(exports, "folderWithoutSkillFile", {
	enumerable: true,
	get: function() {
		return folderWithoutSkillFile;
	}
});
Object.defineProperty(exports, "garblingOf", {
	enumerable: true,
	get: function() {
		return garblingOf;
	}
});
Object.defineProperty(exports, "gitEnvironment", {
	enumerable: true,
	get: function() {
		return gitEnvironment;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "hasManifest", {
	enumerable: true,
	get: function() {
		return hasManifest;
	}
});
Object.defineProperty(exports, "hexadecimal", {
	enumerable: true,
	get: function() {
		return hexadecimal;
	}
});
Object.defineProperty(exports, "ifPermitted", {
	enumerable: true,
	get: function() {
		return ifPermitted;
	}
});
Object.defineProperty(exports, "init_arguments", {
	enumerable: true,
	get: function() {
		return init_arguments;
	}
});
Object.defineProperty(exports, "init_budget", {
	enumerable: true,
	get: function() {
		return init_budget;
	}
});
Object.defineProperty(exports, "init_bundled", {
	enumerable: true,
	get: function() {
		return init_bundled;
	}
});
Object.defineProperty(exports, "init_causes", {
	enumerable: true,
	get: function() {
		return init_causes;
	}
});
Object.defineProperty(exports, "init_collections", {
	enumerable: true,
	get: function() {
		return init_collections;
	}
});
Object.defineProperty(exports, "init_commands", {
	enumerable: true,
	get: function() {
		return init_commands$1;
	}
});
Object.defineProperty(exports, "init_commands$1", {
	enumerable: true,
	get: function() {
		return init_commands;
	}
});
Object.defineProperty(exports, "init_commands_folder", {
	enumerable: true,
	get: function() {
		return init_commands_folder;
	}
});
Object.defineProperty(exports, "init_commits", {
	enumerable: true,
	get: function() {
		return init_commits;
	}
});
Object.defineProperty(exports, "init_containment", {
	enumerable: true,
	get: function() {
		return init_containment;
	}
});
Object.defineProperty(exports, "init_dependencies", {
	enumerable: true,
	get: function() {
		return init_dependencies;
	}
});
Object.defineProperty(exports, "init_dist", {
	enumerable: true,
	get: function() {
		return init_dist;
	}
});
Object.defineProperty(exports, "init_environment", {
	enumerable: true,
	get: function() {
		return init_environment;
	}
});
Object.defineProperty(exports, "init_esm", {
	enumerable: true,
	get: function() {
		return init_esm;
	}
});
Object.defineProperty(exports, "init_fields", {
	enumerable: true,
	get: function() {
		return init_fields;
	}
});
Object.defineProperty(exports, "init_fit", {
	enumerable: true,
	get: function() {
		return init_fit;
	}
});
Object.defineProperty(exports, "init_frontmatter", {
	enumerable: true,
	get: function() {
		return init_frontmatter;
	}
});
Object.defineProperty(exports, "init_garbling", {
	enumerable: true,
	get: function() {
		return init_garbling;
	}
});
Object.defineProperty(exports, "init_hook_config", {
	enumerable: true,
	get: function() {
		return init_hook_config;
	}
});
Object.defineProperty(exports, "init_inventory", {
	enumerable: true,
	get: function() {
		return init_inventory;
	}
});
Object.defineProperty(exports, "init_invisible", {
	enumerable: true,
	get: function() {
		return init_invisible;
	}
});
Object.defineProperty(exports, "init_json", {
	enumerable: true,
	get: function() {
		return init_json$1;
	}
});
Object.defineProperty(exports, "init_json$1", {
	enumerable: true,
	get: function() {
		return init_json;
	}
});
Object.defineProperty(exports, "init_known_updates", {
	enumerable: true,
	get: function() {
		return init_known_updates;
	}
});
Object.defineProperty(exports, "init_layers", {
	enumerable: true,
	get: function() {
		return init_layers;
	}
});
Object.defineProperty(exports, "init_layout", {
	enumerable: true,
	get: function() {
		return init_layout$1;
	}
});
Object.defineProperty(exports, "init_layout$1", {
	enumerable: true,
	get: function() {
		return init_layout;
	}
});
Object.defineProperty(exports, "init_lazy_packages", {
	enumerable: true,
	get: function() {
		return init_lazy_packages;
	}
});
Object.defineProperty(exports, "init_library", {
	enumerable: true,
	get: function() {
		return init_library;
	}
});
Object.defineProperty(exports, "init_list", {
	enumerable: true,
	get: function() {
		return init_list$1;
	}
});
Object.defineProperty(exports, "init_listing", {
	enumerable: true,
	get: function() {
		return init_listing;
	}
});
Object.defineProperty(exports, "init_load", {
	enumerable: true,
	get: function() {
		return init_load;
	}
});
Object.defineProperty(exports, "init_local", {
	enumerable: true,
	get: function() {
		return init_local;
	}
});
Object.defineProperty(exports, "init_lock", {
	enumerable: true,
	get: function() {
		return init_lock;
	}
});
Object.defineProperty(exports, "init_lookup", {
	enumerable: true,
	get: function() {
		return init_lookup$1;
	}
});
Object.defineProperty(exports, "init_losses", {
	enumerable: true,
	get: function() {
		return init_losses;
	}
});
Object.defineProperty(exports, "init_manifest", {
	enumerable: true,
	get: function() {
		return init_manifest;
	}
});
Object.defineProperty(exports, "init_marketplace", {
	enumerable: true,
	get: function() {
		return init_marketplace;
	}
});
Object.defineProperty(exports, "init_marketplaces", {
	enumerable: true,
	get: function() {
		return init_marketplaces;
	}
});
Object.defineProperty(exports, "init_mcp_config", {
	enumerable: true,
	get: function() {
		return init_mcp_config;
	}
});
Object.defineProperty(exports, "init_names", {
	enumerable: true,
	get: function() {
		return init_names;
	}
});
Object.defineProperty(exports, "init_plugin", {
	enumerable: true,
	get: function() {
		return init_plugin;
	}
});
Object.defineProperty(exports, "init_precedence", {
	enumerable: true,
	get: function() {
		return init_precedence;
	}
});
Object.defineProperty(exports, "init_problems", {
	enumerable: true,
	get: function() {
		return init_problems;
	}
});
Object.defineProperty(exports, "init_processes", {
	enumerable: true,
	get: function() {
		return init_processes;
	}
});
Object.defineProperty(exports, "init_program", {
	enumerable: true,
	get: function() {
		return init_program;
	}
});
Object.defineProperty(exports, "init_read_only", {
	enumerable: true,
	get: function() {
		return init_read_only;
	}
});
Object.defineProperty(exports, "init_registry", {
	enumerable: true,
	get: function() {
		return init_registry;
	}
});
Object.defineProperty(exports, "init_release", {
	enumerable: true,
	get: function() {
		return init_release;
	}
});
Object.defineProperty(exports, "init_repairable", {
	enumerable: true,
	get: function() {
		return init_repairable;
	}
});
Object.defineProperty(exports, "init_resolve", {
	enumerable: true,
	get: function() {
		return init_resolve;
	}
});
Object.defineProperty(exports, "init_result_cache", {
	enumerable: true,
	get: function() {
		return init_result_cache;
	}
});
Object.defineProperty(exports, "init_runtime", {
	enumerable: true,
	get: function() {
		return init_runtime;
	}
});
Object.defineProperty(exports, "init_schema", {
	enumerable: true,
	get: function() {
		return init_schema$1;
	}
});
Object.defineProperty(exports, "init_schema$1", {
	enumerable: true,
	get: function() {
		return init_schema;
	}
});
Object.defineProperty(exports, "init_search", {
	enumerable: true,
	get: function() {
		return init_search;
	}
});
Object.defineProperty(exports, "init_setup", {
	enumerable: true,
	get: function() {
		return init_setup;
	}
});
Object.defineProperty(exports, "init_skill_file", {
	enumerable: true,
	get: function() {
		return init_skill_file;
	}
});
Object.defineProperty(exports, "init_skills", {
	enumerable: true,
	get: function() {
		return init_skills;
	}
});
Object.defineProperty(exports, "init_state", {
	enumerable: true,
	get: function() {
		return init_state;
	}
});
Object.defineProperty(exports, "init_switches", {
	enumerable: true,
	get: function() {
		return init_switches;
	}
});
Object.defineProperty(exports, "init_terminal", {
	enumerable: true,
	get: function() {
		return init_terminal;
	}
});
Object.defineProperty(exports, "init_text", {
	enumerable: true,
	get: function() {
		return init_text$1;
	}
});
Object.defineProperty(exports, "init_text$1", {
	enumerable: true,
	get: function() {
		return init_text;
	}
});
Object.defineProperty(exports, "init_width", {
	enumerable: true,
	get: function() {
		return init_width$1;
	}
});
Object.defineProperty(exports, "init_width$1", {
	enumerable: true,
	get: function() {
		return init_width;
	}
});
Object.defineProperty(exports, "init_words", {
	enumerable: true,
	get: function() {
		return init_words;
	}
});
Object.defineProperty(exports, "init_write", {
	enumerable: true,
	get: function() {
		return init_write;
	}
});
Object.defineProperty(exports, "init_yaml", {
	enumerable: true,
	get: function() {
		return init_yaml;
	}
});
Object.defineProperty(exports, "installedAt", {
	enumerable: true,
	get: function() {
		return installedAt;
	}
});
Object.defineProperty(exports, "intendedField", {
	enumerable: true,
	get: function() {
		return intendedField;
	}
});
Object.defineProperty(exports, "isObject", {
	enumerable: true,
	get: function() {
		return isObject;
	}
});
Object.defineProperty(exports, "isPinned", {
	enumerable: true,
	get: function() {
		return isPinned;
	}
});
Object.defineProperty(exports, "isRepairable", {
	enumerable: true,
	get: function() {
		return isRepairable;
	}
});
Object.defineProperty(exports, "isRunning", {
	enumerable: true,
	get: function() {
		return isRunning;
	}
});
Object.defineProperty(exports, "isRunningSince", {
	enumerable: true,
	get: function() {
		return isRunningSince;
	}
});
Object.defineProperty(exports, "isSkillFileName", {
	enumerable: true,
	get: function() {
		return isSkillFileName;
	}
});
Object.defineProperty(exports, "isoTime", {
	enumerable: true,
	get: function() {
		return isoTime;
	}
});
Object.defineProperty(exports, "jsonDocument", {
	enumerable: true,
	get: function() {
		return jsonDocument;
	}
});
Object.defineProperty(exports, "jsonText", {
	enumerable: true,
	get: function() {
		return jsonText;
	}
});
Object.defineProperty(exports, "json_exports", {
	enumerable: true,
	get: function() {
		return json_exports;
	}
});
Object.defineProperty(exports, "knownUpdate", {
	enumerable: true,
	get: function() {
		return knownUpdate;
	}
});
Object.defineProperty(exports, "lastCommits", {
	enumerable: true,
	get: function() {
		return lastCommits;
	}
});
Object.defineProperty(exports, "library_exports", {
	enumerable: true,
	get: function() {
		return library_exports;
	}
});
Object.defineProperty(exports, "list_exports", {
	enumerable: true,
	get: function() {
		return list_exports;
	}
});
Object.defineProperty(exports, "listingBudget", {
	enumerable: true,
	get: function() {
		return listingBudget;
	}
});
Object.defineProperty(exports, "listingWidth", {
	enumerable: true,
	get: function() {
		return listingWidth;
	}
});
Object.defineProperty(exports, "literal", {
	enumerable: true,
	get: function() {
		return literal;
	}
});
Object.defineProperty(exports, "literal$1", {
	enumerable: true,
	get: function() {
		return literal$1;
	}
});
Object.defineProperty(exports, "load", {
	enumerable: true,
	get: function() {
		return load;
	}
});
Object.defineProperty(exports, "loadJavaScriptParsers", {
	enumerable: true,
	get: function() {
		return loadJavaScriptParsers;
	}
});
Object.defineProperty(exports, "loadJsoncParser", {
	enumerable: true,
	get: function() {
		return loadJsoncParser;
	}
});
Object.defineProperty(exports, "loadPythonParser", {
	enumerable: true,
	get: function() {
		return loadPythonParser;
	}
});
Object.defineProperty(exports, "lookUp", {
	enumerable: true,
	get: function() {
		return lookUp;
	}
});
Object.defineProperty(exports, "lookUpName", {
	enumerable: true,
	get: function() {
		return lookUpName;
	}
});
Object.defineProperty(exports, "looseFile", {
	enumerable: true,
	get: function() {
		return looseFile;
	}
});
Object.defineProperty(exports, "makeUntrackedFolder", {
	enumerable: true,
	get: function() {
		return makeUntrackedFolder;
	}
});
Object.defineProperty(exports, "malformedName", {
	enumerable: true,
	get: function() {
		return malformedName;
	}
});
Object.defineProperty(exports, "manifestPath", {
	enumerable: true,
	get: function() {
		return manifestPath;
	}
});
Object.defineProperty(exports, "marketplaceFinder", {
	enumerable: true,
	get: function() {
		return marketplaceFinder;
	}
});
Object.defineProperty(exports, "maxBytesOf", {
	enumerable: true,
	get: function() {
		return maxBytesOf;
	}
});
Object.defineProperty(exports, "mcpServerSchema", {
	enumerable: true,
	get: function() {
		return mcpServerSchema;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "nameSome", {
	enumerable: true,
	get: function() {
		return nameSome;
	}
});
Object.defineProperty(exports, "nearNames", {
	enumerable: true,
	get: function() {
		return nearNames;
	}
});
Object.defineProperty(exports, "networkEnvironment", {
	enumerable: true,
	get: function() {
		return networkEnvironment;
	}
});
Object.defineProperty(exports, "nonEmpty", {
	enumerable: true,
	get: function() {
		return nonEmpty;
	}
});
Object.defineProperty(exports, "number", {
	enumerable: true,
	get: function() {
		return number;
	}
});
Object.defineProperty(exports, "number$1", {
	enumerable: true,
	get: function() {
		return number$1;
	}
});
Object.defineProperty(exports, "objectWith", {
	enumerable: true,
	get: function() {
		return objectWith;
	}
});
Object.defineProperty(exports, "openManifest", {
	enumerable: true,
	get: function() {
		return openManifest;
	}
});
Object.defineProperty(exports, "openMarketplace", {
	enumerable: true,
	get: function() {
		return openMarketplace;
	}
});
Object.defineProperty(exports, "optional", {
	enumerable: true,
	get: function() {
		return optional;
	}
});
Object.defineProperty(exports, "overrideOf", {
	enumerable: true,
	get: function() {
		return overrideOf;
	}
});
Object.defineProperty(exports, "own", {
	enumerable: true,
	get: function() {
		return own;
	}
});
Object.defineProperty(exports, "ownHookSources", {
	enumerable: true,
	get: function() {
		return ownHookSources;
	}
});
Object.defineProperty(exports, "padEnd", {
	enumerable: true,
	get: function() {
		return padEnd;
	}
});
Object.defineProperty(exports, "page", {
	enumerable: true,
	get: function() {
		return page;
	}
});
Object.defineProperty(exports, "parseFrontmatter", {
	enumerable: true,
	get: function() {
		return parseFrontmatter;
	}
});
Object.defineProperty(exports, "parseSkillFile", {
	enumerable: true,
	get: function() {
		return parseSkillFile;
	}
});
Object.defineProperty(exports, "parseYaml", {
	enumerable: true,
	get: function() {
		return parseYaml;
	}
});
Object.defineProperty(exports, "picklist", {
	enumerable: true,
	get: function() {
		return picklist;
	}
});
Object.defineProperty(exports, "pipe", {
	enumerable: true,
	get: function() {
		return pipe;
	}
});
Object.defineProperty(exports, "pluginCommands", {
	enumerable: true,
	get: function() {
		return pluginCommands;
	}
});
Object.defineProperty(exports, "pluginExplanationJson", {
	enumerable: true,
	get: function() {
		return pluginExplanationJson;
	}
});
Object.defineProperty(exports, "pluginHooks", {
	enumerable: true,
	get: function() {
		return pluginHooks;
	}
});
Object.defineProperty(exports, "pluginServers", {
	enumerable: true,
	get: function() {
		return pluginServers;
	}
});
Object.defineProperty(exports, "pluginSkills", {
	enumerable: true,
	get: function() {
		return pluginSkills;
	}
});
Object.defineProperty(exports, "pluginSwitch", {
	enumerable: true,
	get: function() {
		return pluginSwitch;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "prose", {
	enumerable: true,
	get: function() {
		return prose;
	}
});
Object.defineProperty(exports, "readEventMap", {
	enumerable: true,
	get: function() {
		return readEventMap;
	}
});
Object.defineProperty(exports, "readFields", {
	enumerable: true,
	get: function() {
		return readFields;
	}
});
Object.defineProperty(exports, "readJson", {
	enumerable: true,
	get: function() {
		return readJson;
	}
});
Object.defineProperty(exports, "readLibrary", {
	enumerable: true,
	get: function() {
		return readLibrary;
	}
});
Object.defineProperty(exports, "readManifest", {
	enumerable: true,
	get: function() {
		return readManifest;
	}
});
Object.defineProperty(exports, "readOnlyArgs", {
	enumerable: true,
	get: function() {
		return readOnlyArgs;
	}
});
Object.defineProperty(exports, "readPaths", {
	enumerable: true,
	get: function() {
		return readPaths;
	}
});
Object.defineProperty(exports, "readRegistry", {
	enumerable: true,
	get: function() {
		return readRegistry;
	}
});
Object.defineProperty(exports, "readSetup", {
	enumerable: true,
	get: function() {
		return readSetup;
	}
});
Object.defineProperty(exports, "readSkillFile", {
	enumerable: true,
	get: function() {
		return readSkillFile;
	}
});
Object.defineProperty(exports, "readState", {
	enumerable: true,
	get: function() {
		return readState;
	}
});
Object.defineProperty(exports, "registryPath", {
	enumerable: true,
	get: function() {
		return registryPath;
	}
});
Object.defineProperty(exports, "relocate", {
	enumerable: true,
	get: function() {
		return relocate;
	}
});
Object.defineProperty(exports, "replaceInvisible", {
	enumerable: true,
	get: function() {
		return replaceInvisible;
	}
});
Object.defineProperty(exports, "require_cmp", {
	enumerable: true,
	get: function() {
		return require_cmp;
	}
});
Object.defineProperty(exports, "require_coerce", {
	enumerable: true,
	get: function() {
		return require_coerce;
	}
});
Object.defineProperty(exports, "require_comparator", {
	enumerable: true,
	get: function() {
		return require_comparator;
	}
});
Object.defineProperty(exports, "require_compare", {
	enumerable: true,
	get: function() {
		return require_compare;
	}
});
Object.defineProperty(exports, "require_constants", {
	enumerable: true,
	get: function() {
		return require_constants;
	}
});
Object.defineProperty(exports, "require_eq", {
	enumerable: true,
	get: function() {
		return require_eq;
	}
});
Object.defineProperty(exports, "require_gt", {
	enumerable: true,
	get: function() {
		return require_gt;
	}
});
Object.defineProperty(exports, "require_gte", {
	enumerable: true,
	get: function() {
		return require_gte;
	}
});
Object.defineProperty(exports, "require_identifiers", {
	enumerable: true,
	get: function() {
		return require_identifiers;
	}
});
Object.defineProperty(exports, "require_lt", {
	enumerable: true,
	get: function() {
		return require_lt;
	}
});
Object.defineProperty(exports, "require_lte", {
	enumerable: true,
	get: function() {
		return require_lte;
	}
});
Object.defineProperty(exports, "require_neq", {
	enumerable: true,
	get: function() {
		return require_neq;
	}
});
Object.defineProperty(exports, "require_parse", {
	enumerable: true,
	get: function() {
		return require_parse;
	}
});
Object.defineProperty(exports, "require_range", {
	enumerable: true,
	get: function() {
		return require_range;
	}
});
Object.defineProperty(exports, "require_re", {
	enumerable: true,
	get: function() {
		return require_re;
	}
});
Object.defineProperty(exports, "require_satisfies", {
	enumerable: true,
	get: function() {
		return require_satisfies;
	}
});
Object.defineProperty(exports, "require_semver", {
	enumerable: true,
	get: function() {
		return require_semver;
	}
});
Object.defineProperty(exports, "require_valid", {
	enumerable: true,
	get: function() {
		return require_valid;
	}
});
Object.defineProperty(exports, "resolvePrecedence", {
	enumerable: true,
	get: function() {
		return resolvePrecedence;
	}
});
Object.defineProperty(exports, "say", {
	enumerable: true,
	get: function() {
		return say;
	}
});
Object.defineProperty(exports, "scalarText", {
	enumerable: true,
	get: function() {
		return scalarText;
	}
});
Object.defineProperty(exports, "scanCommandsFolder", {
	enumerable: true,
	get: function() {
		return scanCommandsFolder;
	}
});
Object.defineProperty(exports, "screenFor", {
	enumerable: true,
	get: function() {
		return screenFor;
	}
});
Object.defineProperty(exports, "searchFolders", {
	enumerable: true,
	get: function() {
		return searchFolders;
	}
});
Object.defineProperty(exports, "serverEntries", {
	enumerable: true,
	get: function() {
		return serverEntries;
	}
});
Object.defineProperty(exports, "setting", {
	enumerable: true,
	get: function() {
		return setting;
	}
});
Object.defineProperty(exports, "settingsFiles", {
	enumerable: true,
	get: function() {
		return settingsFiles;
	}
});
Object.defineProperty(exports, "settingsSchema", {
	enumerable: true,
	get: function() {
		return settingsSchema;
	}
});
Object.defineProperty(exports, "skillExplanationJson", {
	enumerable: true,
	get: function() {
		return skillExplanationJson;
	}
});
Object.defineProperty(exports, "skillFolder", {
	enumerable: true,
	get: function() {
		return skillFolder;
	}
});
Object.defineProperty(exports, "skillsIn", {
	enumerable: true,
	get: function() {
		return skillsIn;
	}
});
Object.defineProperty(exports, "splitOffCommand", {
	enumerable: true,
	get: function() {
		return splitOffCommand;
	}
});
Object.defineProperty(exports, "splitPluginId", {
	enumerable: true,
	get: function() {
		return splitPluginId;
	}
});
Object.defineProperty(exports, "stateFile", {
	enumerable: true,
	get: function() {
		return stateFile;
	}
});
Object.defineProperty(exports, "stateKey", {
	enumerable: true,
	get: function() {
		return stateKey;
	}
});
Object.defineProperty(exports, "statusColor", {
	enumerable: true,
	get: function() {
		return statusColor;
	}
});
Object.defineProperty(exports, "strictObject", {
	enumerable: true,
	get: function() {
		return strictObject;
	}
});
Object.defineProperty(exports, "string", {
	enumerable: true,
	get: function() {
		return string;
	}
});
Object.defineProperty(exports, "suggestNames", {
	enumerable: true,
	get: function() {
		return suggestNames;
	}
});
Object.defineProperty(exports, "sumOf", {
	enumerable: true,
	get: function() {
		return sumOf;
	}
});
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
Object.defineProperty(exports, "takeLock", {
	enumerable: true,
	get: function() {
		return takeLock;
	}
});
Object.defineProperty(exports, "terminal_exports", {
	enumerable: true,
	get: function() {
		return terminal_exports;
	}
});
Object.defineProperty(exports, "toRows", {
	enumerable: true,
	get: function() {
		return toRows;
	}
});
Object.defineProperty(exports, "uniqueBy", {
	enumerable: true,
	get: function() {
		return uniqueBy;
	}
});
Object.defineProperty(exports, "unknown", {
	enumerable: true,
	get: function() {
		return unknown;
	}
});
Object.defineProperty(exports, "untold", {
	enumerable: true,
	get: function() {
		return untold;
	}
});
Object.defineProperty(exports, "updateState", {
	enumerable: true,
	get: function() {
		return updateState;
	}
});
Object.defineProperty(exports, "usageScore", {
	enumerable: true,
	get: function() {
		return usageScore;
	}
});
Object.defineProperty(exports, "widthOf", {
	enumerable: true,
	get: function() {
		return widthOf;
	}
});
Object.defineProperty(exports, "wrap", {
	enumerable: true,
	get: function() {
		return wrap;
	}
});
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
Object.defineProperty(exports, "writeListing", {
	enumerable: true,
	get: function() {
		return writeListing;
	}
});
