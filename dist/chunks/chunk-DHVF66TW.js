import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findLosses
} from "./chunk-WRR6CPFJ.js";
import {
  cureFor,
  firstBodyLine,
  readFields
} from "./chunk-VHA6SCDL.js";
import {
  MAX_FRONTMATTER_LENGTH,
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  MAX_COMMAND_OR_PLUGIN_BYTES,
  MAX_LOCAL_SKILL_BYTES
} from "./chunk-4U2GZ5TU.js";
import {
  readBytes
} from "./chunk-VAZ7VPTL.js";

// src/skill/skill-file.ts
function parseSkillFile(bytes) {
  const frontmatter = parseFrontmatter(bytes.toString("utf8"));
  if (frontmatter.state === "too-large") {
    const limit = MAX_FRONTMATTER_LENGTH.toLocaleString("en");
    const detail = frontmatter.source.length > MAX_FRONTMATTER_LENGTH ? `has frontmatter of over ${limit} characters` : "has frontmatter whose YAML aliases expand too far";
    return { ok: false, code: "too-large", detail };
  }
  let fields;
  try {
    fields = readFields(frontmatter.fields);
  } catch {
    return { ok: false, code: "invalid-value", detail: "has a name or when_to_use that cannot be read as text" };
  }
  return {
    ok: true,
    value: {
      ...fields,
      frontmatter: frontmatter.state,
      firstBodyLine: firstBodyLine(frontmatter.body),
      version: frontmatter.version,
      losses: findLosses(bytes, frontmatter)
    }
  };
}
function readSkillFile(file, maxBytes) {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}

// src/claude/discovery/load.ts
var SKILL_FILE = "SKILL.md";
function unreadable(file, failure) {
  return { status: "ignored", code: failure.code, message: `${file} ${failure.detail}.`, fix: cureFor(failure) };
}
function maxBytesOf({ kind, plugin }) {
  return kind === "skill" && !plugin ? MAX_LOCAL_SKILL_BYTES : MAX_COMMAND_OR_PLUGIN_BYTES;
}
function load(found) {
  const read = readSkillFile(found.path, maxBytesOf(found));
  return read.ok ? { ...found, file: read.value } : { ...found, verdict: found.verdict ?? unreadable(found.path, read) };
}
function ruleOut(found, verdict) {
  return verdict ? found.map((item) => ({ ...item, verdict: item.verdict ?? verdict })) : found;
}

export {
  parseSkillFile,
  readSkillFile,
  SKILL_FILE,
  unreadable,
  maxBytesOf,
  load,
  ruleOut
};
