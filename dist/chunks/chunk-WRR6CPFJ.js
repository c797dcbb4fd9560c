import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  distance
} from "./chunk-NDNJ5UXY.js";
import {
  descriptionText,
  isPlainlyFalse,
  isTrue
} from "./chunk-VHA6SCDL.js";
import {
  ignored
} from "./chunk-W6BW6BZ3.js";
import {
  asArray
} from "./chunk-R3EWG3YX.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  excerpt,
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  exists,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  replaceInvisible
} from "./chunk-3HZFXYQQ.js";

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
  if (/[^\S ]|\uFFFC/.test(id) || replaceInvisible(id, () => "") !== id) {
    return refused("its name has an invisible or control character");
  }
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

// src/claude/plugins/containment.ts
import path from "node:path";
var LEAVES_PLUGIN = ignored(
  "link-leaves-plugin",
  "It is reached through a link that leaves the plugin, and Claude Code does not follow those.",
  "Replace the link with a copy."
);
function leavesPlugin(file, { root, linkBoundary = root }) {
  return exists(file) && !(linkBoundary && isInside(realPath(file), realPath(linkBoundary)));
}
function inPlugin(plugin, kind, id, { path: file, verdict }) {
  const refusal = verdict ?? malformedName(id) ?? (leavesPlugin(file, plugin) ? LEAVES_PLUGIN : void 0);
  return { id, kind, source: "plugin", plugin, path: file, verdict: refusal };
}
function declaredPaths(root, declared) {
  return asArray(declared).map((relative) => path.resolve(root, relative)).filter((target) => isInside(target, root));
}

// src/skill/losses.ts
import { isUtf8 } from "node:buffer";
var TEXT_FIELDS = ["description", "when_to_use"];
var FLAG_FIELDS = ["disable-model-invocation", "user-invocable"];
var DECIDING_FIELDS = [
  "name",
  "paths",
  "allowed-tools",
  "disallowed-tools",
  "argument-hint",
  ...TEXT_FIELDS,
  ...FLAG_FIELDS
];
function fieldLines(text, firstLine) {
  const fields = [];
  for (const [index, content] of text.split("\n").entries()) {
    const [, key, value = ""] = /^([\w-]+):(.*)$/s.exec(content) ?? [];
    const last = fields.at(-1);
    if (key) fields.push({ key, value: value.trim(), line: firstLine + index });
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
  if (/^(fffe|feff|00..00|..00..00)/.test(bytes.toString("hex", 0, 4))) {
    const message = "The file is saved as UTF-16. Claude Code reads it as UTF-8, so all of it is garbled.";
    return { code: "utf-16", message, fix: "Save it as UTF-8." };
  }
  if (/^---[ \t]*\r(?!\r*\n)/.test(body)) {
    const message = "Its lines end in a bare carriage return, so Claude Code sees no frontmatter.";
    return { code: "bare-cr", message, fix: "Save it with LF or CRLF line endings." };
  }
  return void 0;
}
function* garbledCharacters(bytes) {
  if (isUtf8(bytes)) return;
  const text = bytes.toString("utf8");
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  const message = "The file is not UTF-8, so its accented letters and symbols reach Claude as \uFFFD.";
  yield { code: "not-utf-8", line, message, fix: "Save it as UTF-8." };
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
  } else if (/^---[^\S\n]*\n/.test(body)) {
    const message = `The frontmatter is never closed, so none of it is read.${lostFields(body.split(/\n\s*\n/, 1)[0] ?? "")}`;
    yield { code: "frontmatter-unclosed", line: 1, message, fix: "Add a line of --- after the last field." };
  } else {
    const block = /^[^\S\n]*[-–—]{1,6}\w*[^\S\n]*\n((?:name|description):[\s\S]*?)(?:\n-{3}|$)/m.exec(
      body.slice(0, 2e3)
    );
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
  const oddSpaceAt = source.split("\n").findIndex((line2) => /^(\s*[\w-]+:| *)[\u00a0\u2000-\u200a\u202f\u3000]/.test(line2));
  const [line, cause, fix] = oddSpaceAt < 0 ? [
    error.line,
    excerpt(error.message, 90),
    'Write each field as key: "value", with \\" for a quote inside the value.'
  ] : [firstLine + oddSpaceAt, "a no-break or wide space stands for a plain one", "Retype the spaces on that line."];
  const message = `The frontmatter is not valid YAML (${cause}), so Claude Code drops all of it.${lostFields(source)}`;
  yield { code: "frontmatter-invalid", line, message, fix };
}
function intendedField(key) {
  if (DECIDING_FIELDS.includes(key)) return void 0;
  const squash = (name) => name.toLowerCase().replace(/[-_]/g, "");
  return DECIDING_FIELDS.find((field) => distance(squash(field), squash(key)) <= (field.length > 10 ? 2 : 0));
}
function* textLosses({ key, value, line }, read) {
  const fix = "Put the whole value in double quotes.";
  if (/^["'|>]/.test(value) || read === value) return;
  const comment = /(?:^|\s)(#.*)/.exec(value)?.[1];
  const prefix = /^[&!]\S*/.exec(value)?.[0];
  const isKept = (part) => typeof read === "string" && read.includes(part);
  if (comment && !isKept(comment)) {
    const message = `" #" starts a YAML comment, so ${key} loses "${excerpt(comment)}".`;
    yield { code: "cut-by-comment", line, message, fix };
  } else if (prefix && !isKept(prefix)) {
    const message = `YAML takes "${excerpt(prefix)}" for an anchor or tag, so ${key} loses it.`;
    yield { code: "prefix-swallowed", line, message, fix };
  } else if (key === "description" && typeof read === "object" && read !== null) {
    const message = "YAML reads the description as a list or map, and Claude Code ignores it.";
    yield { code: "description-not-text", line, message, fix };
  }
}
function* fieldLosses({ state, source, firstLine, fields }) {
  if (state !== "parsed" && state !== "repaired") return;
  const lines = fieldLines(source, firstLine);
  const lastLineOf = new Map(lines.map(({ key, line }) => [key, line]));
  const firstAndLast = /* @__PURE__ */ new Set([
    ...uniqueBy(lines, ({ key }) => key),
    ...lines.filter(({ key, line }) => lastLineOf.get(key) === line)
  ]);
  for (const field of lines.filter((candidate) => firstAndLast.has(candidate))) {
    const { key, line } = field;
    const read = fields[key];
    const intended = intendedField(key);
    if (intended && fields[intended] === void 0) {
      yield {
        code: "field-misspelt",
        line,
        message: `Claude Code ignores the field ${key}.`,
        fix: `Spell it ${intended}.`
      };
    } else if (DECIDING_FIELDS.includes(key) && lastLineOf.get(key) !== line) {
      const message = `${key} is set again on line ${lastLineOf.get(key)}, and only the last counts.`;
      yield { code: "field-repeated", line, message, fix: "Keep one of them." };
    } else if (TEXT_FIELDS.includes(key)) {
      yield* textLosses(field, read);
    } else if (FLAG_FIELDS.includes(key) && !isTrue(read) && !isPlainlyFalse(read)) {
      const message = `${key} is "${excerpt(descriptionText(read) ?? field.value)}", which Claude Code reads as false.`;
      yield { code: "flag-misread", line, message, fix: "Write true or false, with nothing after it." };
    }
  }
}
function findLosses(bytes, frontmatter) {
  if (bytes.length === 0)
    return [{ code: "empty-file", message: "The file is empty.", fix: "Restore its text, or remove it." }];
  const encoding = unreadableEncoding(bytes, frontmatter);
  if (encoding) return [encoding];
  return [
    ...fenceLosses(frontmatter),
    ...yamlLosses(frontmatter),
    ...fieldLosses(frontmatter),
    ...garbledCharacters(bytes)
  ];
}

export {
  malformedName,
  reservedName,
  reservedFolder,
  inPlugin,
  declaredPaths,
  intendedField,
  findLosses
};
