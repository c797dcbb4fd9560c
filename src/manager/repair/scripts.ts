// The files that a command line names, found without running or fully parsing it. A wrong guess only costs a read.
import path from 'node:path';
import { expandHome, type Locations } from '../../claude/locations.js';
import { isFile, isFolder } from '../../system/files.js';

const MAX_WORDS = 2000;
const MAX_FOLDERS = 10;
const WORD = /(?:\\ |[^\s"'`;|&()<>=,])+/g;
/** It has a slash, or ends like `line.sh`. */
const LIKE_A_PATH = /[\\/]|\w\.[a-z]\w{0,3}$/;

function withVariables(text: string, project: string, { home, config }: Pick<Locations, 'home' | 'config'>): string {
  const values: Record<string, string> = { HOME: home, CLAUDE_PROJECT_DIR: project, CLAUDE_CONFIG_DIR: config };
  // "${DIR:-~/.claude}" stands for its default, unless the variable is known.
  return text.replace(
    /\$(?:(\w+)|\{(\w+)(?::?-((?:\$\{\w+\}|[^{}\n]){0,200}))?\})"?/g,
    (whole, bare?: string, braced?: string, fallback?: string) => {
      const name = bare ?? braced ?? '';
      if (Object.hasOwn(values, name)) return values[name] ?? whole;
      return fallback === undefined ? whole : withVariables(fallback, project, { home, config });
    },
  );
}

/** `source` is the file that has the text. A path may be relative to it, to the project, or to a folder after `cd`. */
export function filesNamedIn(text: string, source: string, project: string, locations: Locations): string[] {
  const expanded = withVariables(text, project, locations);
  const words = [...(expanded.match(WORD) ?? []).map((word) => word.replaceAll('\\ ', ' ')), ...expanded.split(/["']/)];
  const paths = [...new Set(words)]
    .filter((word) => LIKE_A_PATH.test(word) && !/[\n\0]/.test(word))
    .slice(0, MAX_WORDS)
    .map((word) => expandHome(word, locations.home));
  const named = paths.map((word) => path.resolve(project, word));
  const folders = [path.dirname(source), ...named.filter(isFolder).slice(0, MAX_FOLDERS)];
  // What follows an unknown variable, as in "$(dirname "$0")/line.sh", is tried in each of those folders.
  const tails = paths.map((word) => word.replace(/^\$\{?\w+\}?/, ''));
  const guessed = folders.flatMap((folder) => tails.map((tail) => path.join(folder, tail)));
  return [...new Set([...named, ...guessed])].filter(isFile);
}
