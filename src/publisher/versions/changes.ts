// What a difference between two states of a plugin means to its users.
import path from 'node:path';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Found } from '../../claude/skill.js';
import { type Frontmatter, parseFrontmatter } from '../../skill/frontmatter.js';
import { toolNames } from '../../skill/tools.js';
import { entryExists, isInside, readText } from '../../system/files.js';
import { asObject, readJson } from '../../system/json.js';
import { nameSome } from '../../system/text.js';
import { code, gist, plain } from '../markdown.js';
import { relativePath } from '../project.js';

const MAX_BYTES = 4 * 1024 * 1024;
const LIKENESS_OF_A_RENAME = 0.6;
const RUNS = /(^|\/)(scripts|bin)\/|\.(sh|bash|py|[cm]?[jt]s|rb|ps1)$/;

const PART_FOLDERS = { agents: 'agent', 'output-styles': 'output style', bin: 'program' };

export const LEVELS = ['major', 'minor', 'patch'] as const;
export type Level = (typeof LEVELS)[number];

export interface Change {
  level: Level;
  section: 'Added' | 'Changed' | 'Fixed' | 'Removed';
  /** One line of Markdown. */
  text: string;
  /** For a change of wording: where to look for the commits that explain it. */
  paths?: string[];
}

/** A plugin, or one project skill, at one time. */
export interface State {
  root: string;
  skills: Found[];
  /** What plugin.json or the entry declares. */
  declarations?: Record<string, unknown>;
}

const change = (level: Level, section: Change['section'], text: string): Change => ({ level, section, text });
const label = ({ id }: Found): string => code(`/${id}`);

function read({ path: file, inlineText }: Found): Frontmatter {
  return parseFrontmatter((inlineText ?? readText(file, MAX_BYTES) ?? '').replaceAll('\r\n', '\n'));
}

function placeOf({ path: file }: Found): string {
  return isSkillFileName(path.basename(file)) ? path.dirname(file) : file;
}

function isRenamed(old: Found, now: Found): boolean {
  const [before = [], after = []] = [old, now].map((skill) =>
    read(skill)
      .body.split('\n')
      .filter((line) => line.trim()),
  );
  const kept = new Set(after);
  return before.filter((line) => kept.has(line)).length > LIKENESS_OF_A_RENAME * Math.max(before.length, after.length);
}

/** A call that worked still works if all that follows the old arguments is optional. */
function argumentChanges(name: string, before: unknown, after: unknown): Change[] {
  const [old = '', now = ''] = [before, after].map((hint) =>
    Array.isArray(hint) ? `[${hint.join(' ')}]` : String(hint ?? ''),
  );
  if (old === now) return [];
  const isExtended = old === '' || (now.startsWith(old) && /^(\s*\[[^\]]*\])*$/.test(now.slice(old.length)));
  return [change(isExtended ? 'minor' : 'major', 'Changed', `${name} now takes ${now ? code(now) : 'no arguments'}.`)];
}

function invocationChanges(old: Found, now: Found): Change[] {
  const [name, before, after] = [label(now), read(old).fields, read(now).fields];
  const ability = (was: boolean | undefined, is: boolean | undefined, what: string): Change[] =>
    was === is
      ? []
      : [change(is ? 'minor' : 'major', 'Changed', `${name} can ${is ? 'now' : 'no longer'} be ${what}.`)];
  const aliasOf = ({ file, id }: Found): string => file?.name ?? id.slice(id.lastIndexOf(':') + 1);
  const [oldPaths, newPaths] = [old.file?.paths ?? [], now.file?.paths ?? []];
  const isNarrower =
    newPaths.length > 0 && (oldPaths.length === 0 || oldPaths.some((glob) => !newPaths.includes(glob)));
  const tools = toolNames(after['allowed-tools']).filter((tool) => !toolNames(before['allowed-tools']).includes(tool));
  const [oldNames, newNames] = [toolNames(before.arguments), toolNames(after.arguments)];
  const differs = (key: string): boolean => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return [
    ...ability(old.file?.userInvocable, now.file?.userInvocable, 'typed as a command'),
    ...ability(old.file?.modelInvocable, now.file?.modelInvocable, 'invoked by Claude'),
    ...(aliasOf(old) === aliasOf(now)
      ? []
      : [change('major', 'Changed', `${name} is now named ${code(aliasOf(now))}.`)]),
    ...argumentChanges(name, before['argument-hint'], after['argument-hint']),
    ...(oldNames.join() === newNames.join()
      ? []
      : [
          change(
            oldNames.every((one, at) => newNames[at] === one) ? 'minor' : 'major',
            'Changed',
            `${name} has other named arguments.`,
          ),
        ]),
    ...(oldPaths.join() === newPaths.join()
      ? []
      : [
          change(
            isNarrower ? 'major' : 'minor',
            'Changed',
            `${name} now applies to ${nameSome(newPaths.map(code)) || 'all files'}.`,
          ),
        ]),
    ...(tools.length > 0
      ? [change('minor', 'Added', `${name} may now use ${nameSome(tools.map(code))} unasked.`)]
      : []),
    ...['hooks', 'context', 'agent']
      .filter(differs)
      .map((key) => change('minor', 'Changed', `${name} has a new ${code(key)} setting.`)),
  ];
}

/** `files` are those that changed in the skill. */
function skillChanges(old: Found, now: Found, files: string[]): Change[] {
  const place = placeOf(now);
  const scripts = files
    .map((file) => relativePath(place, file))
    .filter((name) => RUNS.test(name) && !entryExists(path.join(placeOf(old), name)));
  const changes = [
    ...invocationChanges(old, now),
    ...(scripts.length > 0
      ? [change('minor', 'Added', `${label(now)} has new scripts: ${nameSome(scripts.map(code))}.`)]
      : []),
  ];
  const [before, after] = [read(old), read(now)];
  const others = files.filter((file) => file !== now.path).map((file) => relativePath(place, file));
  const parts = [
    ...(before.fields.description === after.fields.description ? [] : ['description']),
    ...(before.body === after.body ? [] : ['instructions']),
    ...others.filter((name) => !scripts.includes(name)).map(code),
  ];
  if (files.length === 0 || (parts.length === 0 && changes.length > 0)) return changes;
  const text = `${label(now)}: updated ${nameSome(parts, 4) || 'frontmatter'}.`;
  return [...changes, { ...change('patch', 'Changed', text), paths: [place] }];
}

/** Agents, hooks and servers, each by a name that a note can use. */
function partsOf({ root, declarations = {} }: State, files: string[]): string[] {
  const keysIn = (file: string, key: string): string[] => {
    const json = readJson(path.join(root, file));
    const whole = json.ok ? asObject(json.value) : {};
    const inline = asObject(declarations[key]);
    return [...Object.keys(asObject(whole[key] ?? whole)), ...Object.keys(asObject(inline[key] ?? inline))];
  };
  const filesIn = (folder: string, noun: string): string[] =>
    files
      .filter((name) => name.startsWith(`${folder}/`) && entryExists(path.join(root, name)))
      .map((name) => `The ${code(path.basename(name, '.md'))} ${noun}`);
  return [
    ...Object.entries(PART_FOLDERS).flatMap(([folder, noun]) => filesIn(folder, noun)),
    ...keysIn('hooks/hooks.json', 'hooks').map((event) => `The ${code(event)} hook`),
    ...keysIn('.mcp.json', 'mcpServers').map((name) => `The ${code(name)} MCP server`),
    ...keysIn('.lsp.json', 'lspServers').map((name) => `The ${code(name)} language server`),
  ];
}

/** `files` are the paths under `now.root` that differ. Gravest first. */
export function changesBetween(old: State, now: State, files: string[]): Change[] {
  const [before = [], after = []] = [old, now].map(({ skills }) => skills.filter(({ verdict }) => !verdict));
  const added = after.filter(({ id }) => !before.some((skill) => skill.id === id));
  const changes: Change[] = [];
  for (const skill of before) {
    const kept = after.find(({ id }) => id === skill.id);
    const at = kept ? -1 : added.findIndex((candidate) => isRenamed(skill, candidate));
    const [renamed] = at < 0 ? [] : added.splice(at, 1);
    if (kept)
      changes.push(
        ...skillChanges(
          skill,
          kept,
          files.filter((file) => isInside(file, placeOf(kept))),
        ),
      );
    else if (renamed) changes.push(change('major', 'Changed', `${label(skill)} is renamed to ${label(renamed)}.`));
    else changes.push(change('major', 'Removed', `${label(skill)} is removed.`));
  }
  for (const skill of added) {
    const about = skill.file?.description ? `: ${plain(gist(skill.file.description))}` : '.';
    changes.push(change('minor', 'Added', `${label(skill)} is new${about}`));
  }

  const places = [
    ...after.map(placeOf),
    ...before.map((skill) => path.join(now.root, path.relative(old.root, placeOf(skill)))),
  ];
  const rest = files.filter((file) => !places.some((place) => isInside(file, place)));
  const names = rest.map((file) => relativePath(now.root, file));
  const [had, has] = [new Set(partsOf(old, names)), new Set(partsOf(now, names))];
  for (const part of had) if (!has.has(part)) changes.push(change('major', 'Removed', `${part} is removed.`));
  for (const part of has) if (!had.has(part)) changes.push(change('minor', 'Added', `${part} is new.`));
  // A file that is a part in itself, and has come or gone, has its line already.
  const updated = names.filter(
    (name) =>
      !Object.hasOwn(PART_FOLDERS, name.split('/')[0] ?? '') ||
      [old, now].every(({ root }) => entryExists(path.join(root, name))),
  );
  const paths = updated.map((name) => path.join(now.root, name));
  if (paths.length > 0)
    changes.push({ ...change('patch', 'Changed', `Updated ${nameSome(updated.map(code), 4)}.`), paths });
  return changes.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}

/** The changes that decide the level, without their Markdown. */
export function reasonsFor(changes: Change[]): string[] {
  return changes.filter(({ level }) => level === changes[0]?.level).map(({ text }) => text.replace(/\\(.)|`/g, '$1'));
}
