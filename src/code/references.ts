// The files that a script refers to, and how.

export interface Reference {
  /** With known variables filled in. The script's own folder is `./`, and the home folder `~`. */
  path: string;
  /** `names`: it only stands in a comment or a string. */
  kind: 'runs' | 'imports' | 'reads' | 'names';
  line: number;
}

const FILE_NAME = /(?<![\w$/.{}~:-])(?:\$\{\w{1,40}\}\/|~\/)?[\w./-]{1,200}\.[a-z]\w{0,9}(?![\w(/-])/gi;
const MAX_NAMES = 50;

/** The words of a comment or a string that look like file names. */
export function namesIn(text: string, line: number): Reference[] {
  const paths = text.includes('.') ? (text.slice(0, 4000).match(FILE_NAME) ?? []) : [];
  return paths.slice(0, MAX_NAMES).map((path) => ({ path, kind: 'names', line }));
}
