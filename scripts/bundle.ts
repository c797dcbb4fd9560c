// Bundles the CLI into dist/. With --check, fails if dist/ differs from a fresh bundle.
import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, type BuildResult, build, type Metafile, type Plugin } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const DIST = path.join(ROOT, 'dist');

// CommonJS packages call `require` for Node's own modules, which an ES module does not have.
const REQUIRE_SHIM =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

function licenceNotices(metafile: Metafile): string {
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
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
    entryPoints: ['src/cli/session-start.ts'],
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [LEAN_IMPORTS],
  });
}

// Node takes a quarter longer to start an ES module, which is all the time that the hook has. So the two
// files at the top of dist/ are CommonJS, and the program's modules lie below.
const FRAME = {
  'package.json': '{ "type": "commonjs" }\n',
  'chunks/package.json': '{ "type": "module" }\n',
  'upskill.js': "#!/usr/bin/env node\nimport('./chunks/upskill.js');\n",
};

async function freshBundle(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: ['src/cli/upskill.ts'],
    entryNames: 'chunks/[name]',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    banner: { js: REQUIRE_SHIM },
  });
  const hook = await bundleHook();
  const files = new Map([...outputFiles, ...hook.outputFiles].map((file) => [file.path, file.text]));
  for (const [name, text] of Object.entries(FRAME)) files.set(path.join(DIST, name), text);
  return files.set(path.join(DIST, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(metafile));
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
