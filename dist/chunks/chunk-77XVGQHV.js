import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  wrap
} from "./chunk-4OAJDZHZ.js";
import {
  printable,
  prose
} from "./chunk-JJ6WXTKI.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  count,
  excerpt,
  nameSome
} from "./chunk-XZBMLAFI.js";

// src/report/updates/words.ts
var MAX_VERSION_LENGTH = 21;
function say(text, screen, lead = "") {
  const lines = wrap(prose(text, screen), screen, lead);
  const [, words, command] = /^(.*:) ((?:upskill|claude) [^:]*[^.])$/s.exec(text) ?? [];
  if (!words || !command || lines.at(-1)?.endsWith(printable(command))) return lines;
  return [...wrap(prose(words, screen), screen, lead), `${" ".repeat(lead.length)}  ${printable(command)}`];
}
function header(labels, { colors }) {
  return labels.map((text) => ({ text, paint: colors.bold }));
}
function nextLine(command, screen, lead = "Next: ") {
  return wrap(screen.colors.cyan(printable(command)), screen, lead);
}
function shortVersion(version) {
  return excerpt(printable(version ?? "-"), MAX_VERSION_LENGTH);
}
function installName({ id, record: { scope, projectPath } }) {
  return scope === "user" ? id : `${id} (${[scope, projectPath].filter(Boolean).join(" ")})`;
}
function installJson({ id, record }) {
  return { id, scope: record.scope, projectPath: record.projectPath ?? null };
}
function versionStep({ installed, latest, isDowngrade }) {
  if (installed === latest) return `${shortVersion(installed)}, with new content`;
  return `${shortVersion(installed)} \u2192 ${shortVersion(latest)}${isDowngrade ? ", a downgrade" : ""}`;
}
function changeTally(changes) {
  const byKind = groupBy(changes, ({ change }) => change);
  return ["changed", "added", "removed"].flatMap((kind) => byKind.has(kind) ? `${byKind.get(kind)?.length} ${kind}` : []).join(", ");
}
function changeNames(changes, most = 4) {
  if (changes.length === 0) return "no file differs";
  return `${changeTally(changes)}: ${printable(
    nameSome(
      changes.map(({ path }) => path),
      most
    )
  )}`;
}
function size(bytes) {
  const [unit, scale] = [
    ["GB", 1e9],
    ["MB", 1e6],
    ["kB", 1e3]
  ].find(([, least]) => bytes >= least) ?? [];
  return unit ? `${(bytes / scale).toFixed(1)} ${unit}` : count(bytes, "byte");
}
function sharedCauses(items, screen) {
  const byMessage = groupBy(
    items.filter(([, message]) => message),
    ([, message]) => message ?? ""
  );
  return [...byMessage].flatMap(([message, named]) => [
    ...wrap(screen.colors.bold(prose(nameSome([...new Set(named.map(([name]) => name))], 5), screen)), screen),
    ...say(message, screen, "  ")
  ]);
}

export {
  say,
  header,
  nextLine,
  shortVersion,
  installName,
  installJson,
  versionStep,
  changeTally,
  changeNames,
  size,
  sharedCauses
};
