// Bundles the CLI into dist/. With --check, fails if dist/ differs from a fresh bundle.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {
  type BuildOptions,
  type BuildResult,
  build,
  type Metafile,
  type OutputFile,
  type Plugin,
  transform,
} from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { LAZY_PACKAGES, lazyPackages, oneCoreChunk, packedVocabulary } from './bundle/start-up.js';

const ROOT = path.join(import.meta.dirname, '..');
const DIST = path.join(ROOT, 'dist');

function licenceNotices(metafiles: Metafile[]): string {
  const folders = new Set(
    metafiles
      .flatMap(({ inputs }) => Object.keys(inputs))
      .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  const notices = [...folders].map((relative) => {
    const folder = path.join(ROOT, relative);
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file to carry into the bundle.`);
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return ['The bundle contains these packages.\n', ...notices.sort()].join(`\n${'-'.repeat(80)}\n\n`);
}

const SHARED = {
  absWorkingDir: ROOT,
  outdir: DIST,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // jsonc-parser's main file is UMD, whose inner requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  legalComments: 'none',
  metafile: true,
  write: false,
} satisfies BuildOptions;

// Spares the hook two costs at each start: a parser that json.ts imports and it never calls, and
// the copy of a module's exports that esbuild makes for each default import.
const LEAN_IMPORTS: Plugin = {
  name: 'lean-imports',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^jsonc-parser$/ }, ({ path: name }) => ({ path: name, external: true, sideEffects: false }));
    onResolve({ filter: /^node:(fs|path)$/, namespace: 'file' }, ({ path: name }) => ({
      path: name,
      namespace: 'whole',
    }));
    onLoad({ filter: /./, namespace: 'whole' }, ({ path: name }) => ({
      contents: `export default require('${name}');`,
    }));
  },
};

function bundleHook(): Promise<BuildResult<typeof SHARED>> {
  return build({
    ...SHARED,
    entryPoints: ['src/cli/manager/session-start.ts'],
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [LEAN_IMPORTS],
  });
}

function bundleLazyPackages(): Promise<BuildResult<typeof SHARED>> {
  const entryPoints = Object.fromEntries(LAZY_PACKAGES.map((name) => [`packages/${name}`, name]));
  return build({ ...SHARED, entryPoints, format: 'cjs' });
}

function bundleProgram(): Promise<BuildResult<typeof SHARED>> {
  return build({
    ...SHARED,
    entryPoints: ['src/cli/upskill.ts'],
    entryNames: 'chunks/[name]',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    plugins: [lazyPackages, oneCoreChunk, packedVocabulary],
  });
}

/** Node takes a quarter longer to start an ES module, but esbuild splits no other kind. So each chunk is converted. */
async function asCommonJs({ path: file, text }: OutputFile, digest: string): Promise<[string, string]> {
  const { code } = await transform(text, {
    format: 'cjs',
    target: SHARED.target,
    supported: { 'dynamic-import': false },
    define: { BUILD_DIGEST: JSON.stringify(digest) },
    logOverride: { 'empty-import-meta': 'error' },
    banner: "'use strict';",
  });
  return [file, code];
}

// A bare --version is answered with nothing loaded. If that cannot be written, the program says why.
const LAUNCHER = `#!/usr/bin/env node
function printVersion() {
  try {
    return require('node:fs').writeSync(1, '${manifest.version}\\n') > 0;
  } catch {
    return false;
  }
}
const asksForVersion = process.argv.length === 3 && process.argv[2] === '--version';
if (!(asksForVersion && printVersion())) require('./chunks/upskill.js');
`;

const FRAME = {
  'package.json': '{ "type": "commonjs" }\n',
  'upskill.js': LAUNCHER,
};

async function freshBundle(): Promise<Map<string, string>> {
  const [program, packages, hook] = await Promise.all([bundleProgram(), bundleLazyPackages(), bundleHook()]);
  const code = [...program.outputFiles, ...packages.outputFiles].map(({ text }) => text);
  const digest = createHash('sha256').update(code.sort().join('')).digest('hex').slice(0, 16);
  const files = new Map(await Promise.all(program.outputFiles.map((file) => asCommonJs(file, digest))));
  for (const { path: file, text } of [...packages.outputFiles, ...hook.outputFiles]) files.set(file, text);
  for (const [name, text] of Object.entries(FRAME)) files.set(path.join(DIST, name), text);
  return files.set(path.join(DIST, 'THIRD-PARTY-NOTICES.txt'), licenceNotices([program.metafile, packages.metafile]));
}

function staleFiles(fresh: Map<string, string>): string[] {
  const names = fs.existsSync(DIST) ? fs.readdirSync(DIST, { recursive: true, encoding: 'utf8' }) : [];
  const present = names.map((name) => path.join(DIST, name)).filter((file) => fs.statSync(file).isFile());
  return [...new Set([...present, ...fresh.keys()])].filter(
    (file) => !present.includes(file) || fs.readFileSync(file, 'utf8') !== fresh.get(file),
  );
}

const fresh = await freshBundle();
if (process.argv.includes('--check')) {
  const stale = staleFiles(fresh).map((file) => path.relative(ROOT, file));
  console.log(
    stale.length === 0
      ? 'dist/ is up to date.'
      : `dist/ differs from a fresh bundle: ${stale.join(', ')}\nRun: npm run bundle`,
  );
  process.exitCode = stale.length === 0 ? 0 : 1;
} else {
  fs.rmSync(DIST, { recursive: true, force: true });
  for (const [file, text] of fresh) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
