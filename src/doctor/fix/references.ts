// What a move would break: the paths and links that lead to a file or folder, and those that lead out of it.
import fs from 'node:fs';
import path from 'node:path';
import { isSkillFileName, searchFolders } from '../../claude/discovery/search.js';
import type { Locations } from '../../claude/locations.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { ancestry, entryExists, isFolder, isInside, readText, realPath } from '../../system/files.js';
import { lineFinder } from '../../system/lines.js';
import { MAX_DEPTH, MAX_FILE_BYTES } from '../limits.js';

const SEARCH = { depth: MAX_DEPTH, folders: 20_000 };
const MAX_CHARACTERS = 128 * 1024 * 1024;
const MAX_PATH = 300;
/** The rest of Claude Code's own folder is transcripts, caches and copies, which name files and use none. */
const USED_IN_CONFIG =
  /^(skills?|commands|agents|hooks|rules|scripts|bin|output-styles|CLAUDE\.md|settings.{0,8}\.json)$/i;
const NOT_READ =
  /^(change(log|s)|history|release-notes)\b|\.(png|jpe?g|gif|webp|ico|pdf|mp[34]|woff2?|ttf|zip|gz|jsonl|log)$/i;
const PROSE = /\.(md|mdx|markdown|txt|rst)$/i;
const PATH = /[\p{L}\d_./\\@+-]{1,300}/gu;
const END_OF_PATH = /(?<![\p{L}\d_./\\@+-])[\p{L}\d_./\\@+-]{0,300}$/u;
const NAME_GOES_ON = /^(?:[\p{L}\d_-]|\.[\p{L}\d])/u;
/** After a folder, as in `extra/*` and `extra/$name`. */
const ANY_CHILD = /^[/\\][*$<{%]/;

interface Contents {
  texts: { file: string; text: string }[];
  links: { file: string; target: string }[];
}

interface Mention {
  file: string;
  index: number;
  /** The path as it is written, up to and with the name. */
  written: string;
  /** What stands just before that path, and just after it. */
  before: string;
  after: string;
}

function contentsOf(root: string, config: string): Contents {
  const contents: Contents = { texts: [], links: [] };
  const isUsed = (name: string, folder: string): boolean => folder !== config || USED_IN_CONFIG.test(name);
  let characters = 0;
  const visit = (folder: string, entries: fs.Dirent[]): boolean => {
    // A worktree or a clone has its own copy of what it refers to.
    if (folder !== root && path.basename(folder).endsWith('worktrees')) return false;
    for (const entry of entries.filter(({ name }) => isUsed(name, folder))) {
      const file = path.join(folder, entry.name);
      if (entry.isSymbolicLink()) contents.links.push({ file, target: path.resolve(folder, fs.readlinkSync(file)) });
      const text = NOT_READ.test(entry.name) || entry.isDirectory() ? undefined : readText(file, MAX_FILE_BYTES);
      if (text === undefined || text.includes('\0')) continue;
      contents.texts.push({ file, text });
      characters += text.length;
    }
    return characters < MAX_CHARACTERS;
  };
  const enters = (entry: fs.Dirent, parent: string): boolean =>
    characters < MAX_CHARACTERS && isUsed(entry.name, parent) && (entry.isDirectory() || parent === config);
  searchFolders(root, SEARCH, visit, enters);
  return contents;
}

function* mentionsOf(name: string, file: string, text: string): Generator<Mention> {
  for (let index = text.indexOf(name); index >= 0; index = text.indexOf(name, index + name.length)) {
    const after = text.slice(index + name.length, index + name.length + 2);
    if (NAME_GOES_ON.test(after)) continue;
    const lead = END_OF_PATH.exec(text.slice(Math.max(index - MAX_PATH, 0), index))?.[0] ?? '';
    const before = text.slice(Math.max(index - lead.length - 2, 0), index - lead.length);
    if (/(^|[/\\])$/.test(lead)) yield { file, index, written: (lead + name).replace(/\\{1,2}/g, '/'), before, after };
  }
}

/** A path may start at a variable or at any folder, so its last two names decide. */
function leadsTo(target: string, { file, written }: Mention, home: string): boolean {
  if (`/${written}`.endsWith(`/${path.basename(path.dirname(target))}/${path.basename(target)}`)) return true;
  return !isInside(file, target) && [path.dirname(file), home].some((base) => path.join(base, written) === target);
}

function breaksWith(from: string, to: string, mention: Mention, home: string): boolean {
  const { file, written, before, after } = mention;
  // `/name` runs a skill, wherever it lies.
  if (written === `/${path.basename(from)}` && isFolder(from) && !after.startsWith('/')) return false;
  if (written.includes('/')) return leadsTo(from, mention, home);
  if (isFolder(from)) return after.startsWith('/') && leadsTo(from, mention, home);
  // A sentence that gives only a file's name stays true as long as the name does.
  if (PROSE.test(file)) return (before === '](' || path.basename(to) !== written) && leadsTo(from, mention, home);
  // Code joins a name to a folder that it works out. Another skill's code means its own main file, or anyone's.
  const isAnothers = isSkillFileName(written) && file.split(path.sep).includes('skills');
  return file !== from && (!isAnothers || leadsTo(from, mention, home));
}

/** Each folder is read once in a run, and only if something in it is to be moved. */
export class References {
  private readonly locations: Locations;
  private readonly known = new Map<string, Contents>();

  constructor(locations: Locations) {
    this.locations = locations;
  }

  /** The first thing that the move would break, as a clause. `home` is the root of its plugin, or of the target. */
  brokenBy(from: string, to: string, home = path.dirname(from)): string | undefined {
    const { texts, links } = this.around(from, home);
    const link = links.find(({ file, target }) => isInside(target, from) && !isInside(file, from));
    if (link) return `${link.file} is a link to it`;
    const [parent, isRename] = [path.dirname(from), path.dirname(from) === path.dirname(to)];
    const leavesCategory = isFolder(from) && !isRename;
    for (const { file, text } of texts) {
      const mention =
        [...mentionsOf(path.basename(from), file, text)].find((one) => breaksWith(from, to, one, home)) ??
        (leavesCategory ? [...mentionsOf(path.basename(parent), file, text)] : []).find(
          (one) => ANY_CHILD.test(one.after) && leadsTo(parent, one, home),
        );
      if (mention) return `${file}:${lineFinder(text)(mention.index)} refers to it`;
      const left = !isRename && isInside(file, from) ? pathLeftBehind(from, to, file, text) : undefined;
      if (left) return `${file} refers to ${left}, which would stay behind`;
    }
    return undefined;
  }

  private around(from: string, home: string): Contents {
    const { config, home: userHome } = this.locations;
    const claudeFolder = ancestry(from).find((folder) => path.basename(folder) === '.claude');
    const project = [findRepositoryRoot(home), claudeFolder && path.dirname(claudeFolder), home].find(
      (folder) => folder && !isInside(realPath(userHome), realPath(folder)),
    );
    const root = isInside(from, config) ? config : (project ?? path.dirname(from));
    const contents = this.known.get(root) ?? contentsOf(root, config);
    this.known.set(root, contents);
    return contents;
  }
}

/** A relative path, in a file that moves, to something that does not. */
function pathLeftBehind(from: string, to: string, file: string, text: string): string | undefined {
  const bases = file === from ? [path.dirname(file)] : [path.dirname(file), from];
  const paths = new Set(text.match(PATH)?.map((written) => written.replace(/(?<=\w)\.$/, '')));
  return [...paths]
    .filter((written) => (file === from ? /\w\.\w|\w\/\w/ : /\.\.\/\w/).test(written))
    .find((written) =>
      bases.some((base) => {
        const target = path.join(base, written);
        const movedBase = file === from ? path.dirname(to) : path.join(to, path.relative(from, base));
        return !isInside(target, from) && entryExists(target) && path.join(movedBase, written) !== target;
      }),
    );
}
