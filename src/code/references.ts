// The files that a script refers to, and how.

export interface Reference {
  /** With known variables filled in. The script's own folder is `./`, and the home folder `~`. */
  path: string;
  /** `names`: it only stands in a comment or a string. */
  kind: 'runs' | 'imports' | 'reads' | 'names';
  line: number;
}

/** Stands for the script's own path, so that its folder comes out as `.`. */
export const OWN_FILE = './__file__';

/** `./a` for `./a/b`, and `./..` for `.`. */
export function folderOf(path: string): string {
  const whole = path.replace(/\/$/, '');
  return /(?:^|\/)(?:\.\.?|~|\$\{\w{1,60}\})$/.test(whole)
    ? `${whole}/..`
    : whole.slice(0, Math.max(whole.lastIndexOf('/'), 0));
}

const FILE_NAME = /(?<![\w$/.{}~:-])(?:\$\{\w{1,40}\}\/|~\/)?[\w./-]{1,200}\.[a-z]\w{0,9}(?![\w(/-])/gi;
const MAX_NAMES = 50;

/** The words of a comment or a string that look like file names. */
export function namesIn(text: string, line: number): Reference[] {
  const paths = text.includes('.') ? (text.slice(0, 4000).match(FILE_NAME) ?? []) : [];
  return paths.slice(0, MAX_NAMES).map((path) => ({ path, kind: 'names', line }));
}
