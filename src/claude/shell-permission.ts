// Which commands surely need a permission rule, and which rules may cover them. In doubt, a command is allowed.
import { wordSet } from '../system/pattern.js';

/** Claude Code runs many read-only commands unasked, and more with each release. None of these is among them. */
export const NEVER_READ_ONLY: ReadonlySet<string> = wordSet(`
  bash sh zsh pwsh node deno bun python python3 ruby perl php awk
  npm npx pnpm yarn pip pip3 uv uvx cargo go make mvn gradle dotnet pytest
  gh curl wget kubectl terraform aws gcloud
  touch mkdir rm cp mv ln chmod tee`);
export const GIT_WRITES: ReadonlySet<string> = wordSet(
  'add checkout clean clone commit fetch init merge pull push rebase reset restore switch',
);
const VERSION_FLAGS = wordSet('--version -v');
const PREFIX_MARK = /[: ]\*$/;

export function needsPermission([program = '', first = '']: string[]): boolean {
  if (program === 'git') return GIT_WRITES.has(first);
  return program.includes('/') || (NEVER_READ_ONLY.has(program) && !VERSION_FLAGS.has(first));
}

/** What stands in the brackets of each `Bash` rule. A rule with nothing there is `*`. */
export function shellPatterns(rules: string[]): string[] {
  return rules.flatMap((rule) =>
    /^Bash(\(|$)/.test(rule) ? rule.slice('Bash('.length).replace(/\)$/, '') || '*' : [],
  );
}

function fitsWildcards(pattern: string, text: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined || !text.startsWith(first)) return text === pattern;
  let at = first.length;
  for (const part of parts) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.slice(at).endsWith(last);
}

/** `git add:*` and `git add *` cover `git add` alone, and with any arguments. */
export function covers(pattern: string, command: string): boolean {
  const stem = pattern.replace(PREFIX_MARK, '');
  return fitsWildcards(stem, command) || (stem !== pattern && fitsWildcards(`${stem} *`, command));
}
