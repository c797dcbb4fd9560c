import type { Document, YAMLError } from 'yaml';
import { errorMessage } from '../system/errors.js';
import { loadYaml } from '../system/lazy-packages.js';
import { readPlainYaml } from './plain-yaml.js';
import { expandsTooFar, nestsTooDeep } from './yaml-limits.js';

export type YamlResult =
  | { ok: true; value: unknown; sourceOf(keys: string[]): string | undefined }
  | { ok: false; message: string; line: number; isTooLarge?: true };

/** Errors by the YAML specification that Claude Code's parser lets pass. */
function isTolerated(error: YAMLError, text: string): boolean {
  return error.code === 'KEY_OVER_1024_CHARS' || (error.code === 'BAD_SCALAR_START' && text[error.pos[0]] === ',');
}

function scalarSource(document: Document, keys: string[]): string | undefined {
  const node = document.getIn(keys, true);
  return loadYaml().isScalar(node) ? node.source : undefined;
}

export function parseWithLibrary(source: string): YamlResult {
  // Without a line break after it, the library takes an escaped quote at the very end for a closing one.
  const text = source.replace(/\r\n?|(?<=["'])$/g, '\n');
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  if (text.includes('\0')) return { ok: false, message: 'a NUL character', line: lineAt(text.indexOf('\0')) };
  if (nestsTooDeep(text)) return { ok: false, message: 'it is nested too deeply', line: 1 };
  try {
    const document = loadYaml().parseDocument(text, {
      schema: 'core',
      merge: true,
      uniqueKeys: false,
      resolveKnownTags: false,
      prettyErrors: false,
      logLevel: 'error',
    });
    const error = document.errors.find((candidate) => !isTolerated(candidate, text));
    if (error) return { ok: false, message: error.message, line: lineAt(error.pos[0]) };
    if (expandsTooFar(document)) return { ok: false, message: 'its aliases expand too far', line: 1, isTooLarge: true };
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    return { ok: true, value, sourceOf: (keys) => scalarSource(document, keys) };
  } catch (error) {
    return { ok: false, message: errorMessage(error), line: 1 };
  }
}

/** Parses as Claude Code does: YAML 1.2 core with merge keys, where the last duplicate key wins. */
export function parseYaml(source: string): YamlResult {
  const value = readPlainYaml(source.replaceAll('\r\n', '\n'));
  if (!value) return parseWithLibrary(source);
  return {
    ok: true,
    value,
    sourceOf(keys) {
      const full = parseWithLibrary(source);
      return full.ok ? full.sourceOf(keys) : undefined;
    },
  };
}
