import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import {
  closest,
  distance
} from "./chunk-NDNJ5UXY.js";
import {
  expandHome
} from "./chunk-EJ46V6DQ.js";
import {
  isPlaceholder
} from "./chunk-HZ6AO5QP.js";
import {
  entryExists,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/manager/lookup.ts
import path from "node:path";
var MAX_SUGGESTIONS = 5;
function bareName(name) {
  return name.slice(name.lastIndexOf(":") + 1);
}
function pluginNames({ id, prefix }) {
  return [id, prefix, splitPluginId(id).name];
}
function callableNames({ id, alias }) {
  return alias ? [id, alias] : [id];
}
function allNames(skill) {
  const callable = callableNames(skill);
  return [...callable, ...callable.map(bareName), ...skill.file?.name ? [skill.file.name] : []];
}
function existingPath(query, { setup: { locations } }) {
  const target = path.resolve(locations.cwd, expandHome(query, locations.home));
  return entryExists(target) ? target : void 0;
}
function atPath(target, { skills, plugins }) {
  const real = realPath(target);
  const skillsWhere = (test) => skills.filter((skill) => test(skill.path, target) || test(realPath(skill.path), real));
  const roots = plugins.filter(({ root }) => root && realPath(root) === real);
  const below = skillsWhere(isInside).filter(({ plugin }) => !plugin || !roots.includes(plugin));
  const around = () => skillsWhere((file, inner) => path.basename(file) === "SKILL.md" && isInside(inner, path.dirname(file)));
  return { skills: below.length + roots.length > 0 ? below : around(), plugins: roots };
}
function lookUpName(query, library) {
  const name = query.replace(/^\//, "");
  const fold = (text) => text.normalize().toLowerCase().replace(/[\s_]/g, "-");
  const byName = (namesOf, matches) => ({
    skills: library.skills.filter((skill) => namesOf(skill).some(matches) && !isPlaceholder(skill)),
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
  return target ? atPath(target, library) : { skills: [], plugins: [] };
}
function nearNames(query, candidates) {
  const wanted = query.replace(/^\//, "").toLowerCase();
  const tolerance = wanted.length < 4 ? 1 : wanted.length < 10 ? 2 : 3;
  const ranked = candidates.map(({ label, names }) => {
    const lower = names.map((name) => name.toLowerCase());
    const edits = distance(wanted, closest(wanted, lower));
    const contains = wanted.length > 2 && lower.some((name) => name.includes(wanted));
    return { label, edits, isNear: edits <= tolerance || contains };
  }).filter(({ isNear }) => isNear).sort((a, b) => a.edits - b.edits);
  return [...new Set(ranked.map(({ label }) => label))].slice(0, MAX_SUGGESTIONS);
}
function pluginCandidates(plugins) {
  return plugins.map((plugin) => ({ label: plugin.id, names: pluginNames(plugin) }));
}
function suggestNames(query, { skills, plugins }) {
  return nearNames(query, [
    ...skills.map((skill) => ({ label: skill.id, names: allNames(skill) })),
    ...pluginCandidates(plugins)
  ]);
}

export {
  pluginNames,
  existingPath,
  lookUpName,
  lookUp,
  nearNames,
  pluginCandidates,
  suggestNames
};
