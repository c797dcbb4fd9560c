import { own } from '../system/json.js';

/** `python` and `javascript` also stand for the languages that quote and comment as they do. */
export type Language = 'shell' | 'powershell' | 'python' | 'javascript';

const LANGUAGE_NAMES: Record<Language, string> = {
  shell: 'sh bash zsh fish ksh dash shell console terminal shell-session shellscript command makefile mk envrc',
  powershell: 'ps1 psm1 powershell pwsh ps bat cmd batch',
  python: 'py pyw python python2 python3 rb ruby pl perl r lua applescript vbs',
  javascript: 'js mjs cjs jsx ts mts cts tsx javascript typescript node deno bun php go rs swift java kt cs c cpp',
};
const LANGUAGES: Record<string, Language> = Object.fromEntries(
  Object.entries(LANGUAGE_NAMES).flatMap(([language, names]) =>
    names.split(' ').map((name) => [name, language as Language]),
  ),
);

/** From a file's extension, a fence's label or an interpreter's name. */
export function languageNamed(name: string): Language | undefined {
  return own(LANGUAGES, name.toLowerCase());
}
