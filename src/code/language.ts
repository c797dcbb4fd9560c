import { own } from '../system/json.js';

/** The languages that are read. `javascript` includes TypeScript and JSX, and `powershell` includes batch files. */
export type Language = 'shell' | 'powershell' | 'python' | 'javascript';

const READ: Record<Language, string> = {
  shell: 'sh bash zsh fish ksh dash shell console terminal shell-session shellscript command makefile mk envrc',
  powershell: 'ps1 psm1 powershell pwsh ps bat cmd batch',
  python: 'py pyw python python2 python3',
  javascript: 'js mjs cjs jsx ts mts cts tsx javascript typescript node deno bun',
};

const UNREAD: Record<string, string> = {
  AppleScript: 'applescript scpt osascript',
  C: 'c',
  'C#': 'cs csx csharp',
  'C++': 'cpp cc cxx',
  Dart: 'dart',
  Elixir: 'ex exs elixir',
  Go: 'go golang',
  Groovy: 'groovy',
  Java: 'java',
  Julia: 'jl julia',
  Kotlin: 'kt kts kotlin',
  Lua: 'lua luajit',
  Perl: 'pl pm perl',
  PHP: 'php',
  R: 'r rscript',
  Ruby: 'rb ruby',
  Rust: 'rs rust',
  Swift: 'swift',
  Tcl: 'tcl tclsh expect',
  VBScript: 'vbs',
};

function byName<T extends string>(table: Record<T, string>): Record<string, T> {
  return Object.fromEntries(
    Object.entries<string>(table).flatMap(([language, names]) => names.split(' ').map((name) => [name, language as T])),
  );
}

const [READ_BY_NAME, UNREAD_BY_NAME] = [byName(READ), byName(UNREAD)];

/** From a file's extension, a fence's label or an interpreter's name. */
export function languageNamed(name: string): Language | undefined {
  return own(READ_BY_NAME, name.toLowerCase());
}

/** The same for a language that is not read: `Ruby` for `rb`. */
export function unreadLanguageNamed(name: string): string | undefined {
  return own(UNREAD_BY_NAME, name.toLowerCase());
}

/** The language of a file that is code and cannot be read, by its `#!` line or else its extension. */
export function unreadLanguageOf(file: string, text: string): string | undefined {
  const words = (/^#!.{0,200}/.exec(text)?.[0].split(/[\s/]+/) ?? []).map((word) => word.replace(/[\d.]+$/, ''));
  const interpreter = words.find((word) => languageNamed(word) ?? unreadLanguageNamed(word));
  return unreadLanguageNamed(interpreter ?? /\.(\w{1,12})$/.exec(file)?.[1] ?? '');
}
