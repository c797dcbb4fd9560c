// Packages that are slow to load, and that only unusual input needs. Their callers cannot wait for an `import()`.
// "imports" in package.json says what each #name is; in dist it is a file of its own.
import { createRequire } from 'node:module';

function lazily<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as T;
    return loaded;
  };
}

export const loadYaml = lazily<typeof import('yaml')>('#yaml');
export const loadJsoncParser = lazily<typeof import('jsonc-parser')>('#jsonc-parser');
export const loadStringWidth = lazily<typeof import('string-width')>('#string-width');
export const loadWrapAnsi = lazily<typeof import('wrap-ansi')>('#wrap-ansi');
export const loadJavaScriptParsers = lazily<{
  Parser: typeof import('acorn').Parser;
  LooseParser: typeof import('acorn').Parser;
  tsPlugin: typeof import('@sveltejs/acorn-typescript').tsPlugin;
}>('#javascript-parsers');
export const loadPythonParser = lazily<typeof import('@lezer/python')>('#python-parser');
