// Bundles the CLI into dist/. With --check, fails if dist/ differs from a fresh bundle.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type OutputChunk, type OutputOptions } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { assignChunks, type ModuleGraph, packageOf } from './bundle/chunks.js';

const ROOT = path.join(import.meta.dirname, '..');
const DIST = path.join(ROOT, 'dist');
/** tiktoken looks for it beside its own code, by this name. */
const TIKTOKEN_WASM = createRequire(import.meta.url).resolve('tiktoken/lite/tiktoken_bg.wasm');
/** For the packages that are published without their licence. */
const LICENCES = path.join(import.meta.dirname, 'bundle', 'licences');

function licenceNotices(chunks: OutputChunk[]): string {
  const folders = new Set(chunks.flatMap(({ moduleIds }) => moduleIds).flatMap((id) => packageOf(id)?.folder ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const licence = file ? path.join(folder, file) : path.join(LICENCES, `${name}.txt`);
    if (!fs.existsSync(licence)) throw new Error(`${name} has no licence file to carry into the bundle.`);
    const text = fs.readFileSync(licence, 'utf8').replaceAll('\r\n', '\n').trim();
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return ['The bundle contains these packages.\n', ...notices.sort()].join(`\n${'-'.repeat(80)}\n\n`);
}

/** CommonJS, since Node takes a quarter longer to start an ES module. */
async function bundle(input: Record<string, string>, options: OutputOptions): Promise<OutputChunk[]> {
  const { output } = await build({
    input,
    cwd: ROOT,
    platform: 'node',
    transform: { target: 'node20' },
    // jsonc-parser's main file is UMD, whose inner requires a bundler cannot follow.
    resolve: { mainFields: ['module', 'main'] },
    preserveEntrySignatures: 'allow-extension',
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    write: false,
    output: {
      format: 'cjs',
      exports: 'named',
      strict: true,
      comments: false,
      generatedCode: { symbols: false },
      dynamicImportInCjs: false,
      minifyInternalExports: false,
      chunkFileNames: '[name].js',
      ...options,
    },
  });
  return output.filter((file) => file.type === 'chunk');
}

function bundleProgram(): Promise<OutputChunk[]> {
  let chunks: Map<string, string> | undefined;
  const chunkName = (id: string, graph: ModuleGraph): string | undefined => {
    chunks ??= assignChunks(graph);
    return chunks.get(id);
  };
  return bundle(
    { upskill: 'src/cli/upskill.ts', 'guardian-worker': 'src/cli/doctor/guardian-worker.ts' },
    {
      // Each module runs when it is first imported, as in the source, whatever else its file holds.
      strictExecutionOrder: true,
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: 'chunks', name: chunkName }],
      },
    },
  );
}

async function freshBundle(): Promise<Map<string, Buffer>> {
  const lazyPackages = Object.entries(manifest.imports).map(([name, input]) => [name.slice(1), input]);
  // Every session waits for the hook, so it has its own copy of the little that it needs.
  const alone = [['session-start', 'src/cli/manager/session-start.ts'], ...lazyPackages];
  const built = await Promise.all([
    bundleProgram(),
    ...alone.map(([name = '', input = '']) => bundle({ [name]: input }, { codeSplitting: false })),
  ]);
  const chunks = built.flat().sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const digest = chunks.reduce((hash, { code }) => hash.update(code), createHash('sha256')).digest('hex');
  const imports = Object.fromEntries(lazyPackages.map(([name]) => [`#${name}`, `./${name}.js`]));
  const files: [name: string, content: string | Buffer][] = [
    ...chunks.map(({ fileName, code }): [string, string] => [
      fileName,
      code.replaceAll('BUILD_DIGEST', JSON.stringify(digest.slice(0, 16))),
    ]),
    ['package.json', `${JSON.stringify({ type: 'commonjs', imports }, null, 2)}\n`],
    [path.basename(TIKTOKEN_WASM), fs.readFileSync(TIKTOKEN_WASM)],
    ['THIRD-PARTY-NOTICES.txt', licenceNotices(chunks)],
  ];
  return new Map(files.map(([name, content]) => [path.join(DIST, name), Buffer.from(content)]));
}

function staleFiles(fresh: Map<string, Buffer>): string[] {
  const names = fs.existsSync(DIST) ? fs.readdirSync(DIST, { recursive: true, encoding: 'utf8' }) : [];
  const present = names.map((name) => path.join(DIST, name)).filter((file) => fs.statSync(file).isFile());
  return [...new Set([...present, ...fresh.keys()])].filter(
    (file) => !present.includes(file) || !fresh.get(file)?.equals(fs.readFileSync(file)),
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
  for (const [file, bytes] of fresh) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes, { mode: bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644 });
  }
}
