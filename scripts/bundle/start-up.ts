// What the bundler does so that a command starts quickly.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

const SOURCE = path.join(import.meta.dirname, '..', '..', 'src');

/** Slow to load, and needed only for unusual input. Each has a file of its own in dist/packages. */
export const LAZY_PACKAGES = ['yaml', 'jsonc-parser', 'string-width', 'wrap-ansi'];
const LAZY_BUILT_INS = ['node:child_process', 'node:crypto'];

/** Gives the source a stand-in for each function and class of those, which loads the real one when called. */
export const lazyPackages: Plugin = {
  name: 'lazy-packages',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./, namespace: 'lazy' }, ({ path: file }) => ({ path: file, external: true }));
    onResolve(
      { filter: new RegExp(`^(${[...LAZY_PACKAGES, ...LAZY_BUILT_INS].join('|')})$`) },
      ({ path: name, importer }) =>
        importer.startsWith(SOURCE) || importer.includes(`${path.sep}commander${path.sep}`)
          ? { path: name, namespace: 'lazy' }
          : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, async ({ path: name }) => {
      const file = LAZY_BUILT_INS.includes(name) ? name : `../packages/${name}.js`;
      const standIns = Object.entries(await import(name))
        .filter(([, value]) => typeof value === 'function')
        .map(
          ([key]) => `export ${key === 'default' ? 'default function' : `function ${key}`}(...args) {
            const real = (loaded ??= require('${file}')).${key};
            return new.target ? new real(...args) : real(...args);
          }`,
        );
      return { contents: ['let loaded;', ...standIns].join('\n') };
    });
  },
};

/**
 * esbuild makes a chunk for each set of commands that share a module, and Node pays for each file. Nearly every
 * command needs what `list` needs, so all are made to import it. That leaves one chunk for it, and one for start-up.
 */
export const oneCoreChunk: Plugin = {
  name: 'one-core-chunk',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\..*\.js$/, namespace: 'file' }, ({ path: file, kind, importer, resolveDir }) => {
      if (kind !== 'dynamic-import' || !importer.startsWith(SOURCE)) return undefined;
      const module = path.relative(SOURCE, path.resolve(resolveDir, file));
      return { path: module.replaceAll(path.sep, '/'), namespace: 'on-demand' };
    });
    onLoad({ filter: /./, namespace: 'on-demand' }, ({ path: module }) => ({
      contents: `import './cli/main.js'; import './cli/manager/list.js'; export * from './${module}';`,
      resolveDir: SOURCE,
    }));
  },
};

/** The tokenizer's vocabulary is an array of 100,000 lines. As one JSON text it is smaller, and quicker to parse. */
export const packedVocabulary: Plugin = {
  name: 'packed-vocabulary',
  setup({ onLoad }) {
    onLoad({ filter: /bpeRanks[\\/]cl100k_base\.js$/ }, async ({ path: file }) => {
      const { default: ranks } = await import(pathToFileURL(file).href);
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(ranks))});` };
    });
  },
};
