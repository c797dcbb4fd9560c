// Why a script that is there does not start.
import path from 'node:path';
import { inspect, readBytes } from '../../system/files.js';
import { MAX_FILE_BYTES } from '../limits.js';

/** `shell`: by its path, from a shell. `direct`: by its path, with no shell. `sourced`: as the argument of a shell. */
export type Start = 'shell' | 'direct' | 'sourced';

export interface StartFailure {
  kind: 'not-executable' | 'crlf' | 'no-shebang';
  /** Completes a sentence that starts with the script's name. */
  cause: string;
  fix: string;
}

const NOT_SHELL = /\.(?:py|[mc]?[jt]s|rb|pl|php)$/;
const WINDOWS_SCRIPT = /\.(?:cmd|bat|ps1)$/i;
/** A shell takes the carriage return for part of the word, and then misses the keyword. */
const KEYWORD_BEFORE_CR = /(?:^|[ ;\t])(?:then|do|fi|done|esac|\{)\r\n/m;

const CRLF: StartFailure = {
  kind: 'crlf',
  cause: 'has CRLF line endings, which break it on macOS and Linux',
  fix: 'Save it with LF line endings, and keep them with "eol=lf" in .gitattributes.',
};

export function startFailure(file: string, start: Start): StartFailure | undefined {
  const stats = inspect(file);
  // Windows has no executable bit, and git writes CRLF there whatever was committed.
  if (path.sep !== '/' || !stats.ok || !stats.value.isFile()) return undefined;
  const bytes = readBytes(file, MAX_FILE_BYTES, stats);
  const text = bytes.ok && !bytes.value.includes(0) ? bytes.value.toString('utf8') : undefined;
  if (start === 'sourced') return text && KEYWORD_BEFORE_CR.test(text) && !WINDOWS_SCRIPT.test(file) ? CRLF : undefined;
  if ((stats.value.mode & 0o111) === 0)
    return { kind: 'not-executable', cause: 'is not executable', fix: 'Give it the executable bit, and commit that.' };
  if (text === undefined || WINDOWS_SCRIPT.test(file)) return undefined;
  if (text.startsWith('#!')) return /^#!(?:\S{1,200}|\S{0,200}env +\S{1,200})\r\n/.test(text) ? CRLF : undefined;
  // A shell runs a file with no #! line as a script of its own.
  if (start === 'shell' && !NOT_SHELL.test(file)) return startFailure(file, 'sourced');
  return text.startsWith('\uFEFF#!')
    ? {
        kind: 'no-shebang',
        cause: 'has a byte-order mark before its #! line',
        fix: 'Save it as UTF-8 without the mark.',
      }
    : { kind: 'no-shebang', cause: 'does not start with a #! line', fix: 'Name its interpreter after #! on line 1.' };
}
