// From a path as a text or a script writes it, to the file that it means.
import path from 'node:path';
import { languageNamed, unreadLanguageNamed } from '../../code/language.js';
import { plainPath } from '../../code/secrets.js';
import { isFile, isInside, realPath } from '../../system/files.js';

export interface Bases {
  /** The folders that a relative path may start from, likeliest first. */
  folders: string[];
  skill?: string;
  plugin?: string;
}

const OWN_FOLDER = /^.{0,200}CLAUDE_(PLUGIN_ROOT|SKILL_DIR)[^/]{0,200}\//;
// Any other variable at the start most often holds the script's own folder: $DIR/, ${here}/, <skill>/ or SKILL_DIR/.
const OTHER_FOLDER = /^(?:.{0,200}[$%{}<>][^/]{0,100}|[A-Z_]{1,60})?\//;
const MODULE_ENDINGS = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.py', '/index.js', '/index.ts', '/__init__.py'];
const OUTSIDE_PROJECT = /^(?:~|\/tmp|\/var\/tmp|\S{0,200}\.\.)\//;
// What a package manager has installed is examined no more than the programs on the machine are.
const INSTALLED = /(?:^|\/)(?:node_modules|\.?venv)\//;

/** An import may leave out the ending, name a package's folder, or name the .js that a .ts compiles to. */
function spellingsOf(name: string, isRelative: boolean): string[] {
  if (!isRelative) return [name];
  const other = name.replace(/\.([cm]?)js$/, '.$1ts').replace(/\.py$/, '/__init__.py');
  return other === name ? [name, ...MODULE_ENDINGS.map((ending) => name + ending)] : [name, other];
}

/** A skill may call its own script by the place where it will be installed: ~/.claude/skills/kit/bin/a.sh. */
function installedTails(plain: string): string[] {
  const parts = /^~\/\.claude\/(.{1,300})/.exec(plain)?.[1]?.split('/') ?? [];
  return parts.slice(0, -1).map((_, index) => parts.slice(index).join('/'));
}

/** Only files inside the boundary count, so a skill cannot have the doctor read a project or a home folder. */
export function resolveReference(
  written: string,
  { folders, skill, plugin }: Bases,
  boundary: string,
): string | undefined {
  const plain = written.replace(/\\{1,2}/g, '/');
  const variable = OWN_FOLDER.exec(plain)?.[1];
  const own = variable && (variable === 'PLUGIN_ROOT' ? plugin : skill);
  const tails = variable
    ? [plain.replace(OWN_FOLDER, '')]
    : [plain.replace(/^\//, ''), plain.replace(OTHER_FOLDER, ''), ...installedTails(plainPath(plain))];
  const names = [...new Set(tails)].flatMap((tail) => spellingsOf(tail, plain.startsWith('.')));
  return (own ? [own] : folders)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => isInside(file, boundary) && isFile(file) && isInside(realPath(file), realPath(boundary)));
}

/**
 * Whether a path that a command runs is a script, rather than one of the machine's programs. Inline shell often runs
 * the user's own project, or is a sample of how to write it.
 */
export function isOutsideScript(written: string, isInline: boolean): boolean {
  const plain = plainPath(written);
  if (INSTALLED.test(plain)) return false;
  if (OUTSIDE_PROJECT.test(plain)) return true;
  const extension = path.extname(plain).slice(1);
  return !isInline && (OWN_FOLDER.test(plain) || Boolean(languageNamed(extension) ?? unreadLanguageNamed(extension)));
}
