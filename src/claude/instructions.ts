// The CLAUDE.md files, rules and imports that a session starts with.
import path from 'node:path';
import picomatch from 'picomatch';
import { readPaths } from '../skill/fields.js';
import { parseFrontmatter } from '../skill/frontmatter.js';
import { importsIn, withoutBlockComments } from '../skill/markdown.js';
import { ancestry, isFile, isInside, readText, realPath } from '../system/files.js';
import { findMarkdownFiles } from './discovery/search.js';
import { expandHome, type Locations } from './locations.js';
import { MAX_IMPORT_HOPS } from './release.js';
import { disablingMode, type Setup } from './setup.js';

const MAX_INSTRUCTION_BYTES = 4 * 1024 * 1024;

export interface Instructions {
  path: string;
  scope: 'managed' | 'user' | 'project' | 'local';
  /** Without frontmatter and block comments, which are blanked so that line numbers hold. */
  text: string;
}

interface Candidate extends Omit<Instructions, 'text'> {
  isRule?: boolean;
}

function candidates({ managed, config, cwd }: Locations): Candidate[] {
  const rulesIn = (folder: string, scope: Candidate['scope']): Candidate[] =>
    findMarkdownFiles(path.join(folder, 'rules'), /\.md$/).map((file) => ({ path: file, scope, isRule: true }));
  const inBoth = (folder: string, name: string): Candidate[] =>
    [folder, path.join(folder, '.claude')].map((place) => ({ path: path.join(place, name), scope: 'project' }));
  const folders = ancestry(cwd).reverse();
  const localIn = (folder: string): Candidate => ({ path: path.join(folder, 'CLAUDE.local.md'), scope: 'local' });
  const userFile = path.join(config, 'CLAUDE.md');
  const hasClaudeFile = folders
    .flatMap((folder) => [...inBoth(folder, 'CLAUDE.md'), localIn(folder)])
    .some((file) => isFile(file.path) && realPath(file.path) !== realPath(userFile));
  const alongPath = folders.flatMap((folder) => [
    ...inBoth(folder, 'CLAUDE.md'),
    ...rulesIn(path.join(folder, '.claude'), 'project'),
    ...(hasClaudeFile ? [localIn(folder)] : inBoth(folder, 'AGENTS.md')),
  ]);
  return [
    { path: path.join(managed, 'CLAUDE.md'), scope: 'managed' },
    ...rulesIn(path.join(managed, '.claude'), 'managed'),
    { path: userFile, scope: 'user' },
    ...rulesIn(config, 'user'),
    ...alongPath.filter((file) => file.path !== path.join(config, 'AGENTS.md')),
  ];
}

/** In the order that they are sent. A project's imports from outside cwd need approval, and are left out. */
export function readInstructions(setup: Setup): Instructions[] {
  if (disablingMode(setup)) return [];
  const { locations, settings } = setup;
  const isExcluded = picomatch(settings.layers.flatMap(({ values }) => values.claudeMdExcludes ?? []).filter(Boolean), {
    dot: true,
  });
  const seen = new Set<string>();

  function read({ path: file, scope, isRule }: Candidate, hops: number): Instructions[] {
    const identity = realPath(file);
    if (seen.has(identity) || (scope !== 'managed' && isExcluded(file))) return [];
    const whole = readText(file, MAX_INSTRUCTION_BYTES);
    if (whole === undefined) return [];
    const { fields, body } = parseFrontmatter(whole);
    if (isRule && readPaths(fields.paths).length > 0) return [];
    seen.add(identity);
    const text = whole.slice(0, whole.length - body.length).replace(/[^\n]/g, '') + withoutBlockComments(body);
    const imported = (hops < MAX_IMPORT_HOPS ? importsIn(text) : [])
      .map((target) => path.resolve(path.dirname(identity), expandHome(target, locations.home)))
      .filter((target) => scope === 'user' || scope === 'managed' || isInside(realPath(target), locations.cwd));
    return [
      ...(text.trim() ? [{ path: file, scope, text }] : []),
      ...imported.flatMap((target) => read({ path: target, scope }, hops + 1)),
    ];
  }

  return candidates(locations).flatMap((candidate) => read(candidate, 0));
}

/** A name that is also a plain word counts only as /name, in backticks, or on a line about skills. */
export function namesSkill(line: string, name: string): boolean {
  if (!line.includes(name)) return false;
  const words = line.split(/[^\p{L}\p{N}_:/`-]+/u).map((word) => word.replace(/:$/, ''));
  const isDistinct = /[-_:]/.test(name) || /skill/i.test(line);
  return words.some(
    (word) => word.replaceAll('`', '') === `/${name}` || word === `\`${name}\`` || (isDistinct && word === name),
  );
}
