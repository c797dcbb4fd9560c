// Bundles the CLI into dist/. With --check, fails if dist/ differs from a fresh bundle.
import fs from 'node:fs';
import path from 'node:path';
import { build, type Metafile } from 'esbuild';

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

async function freshBundle(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['src/cli/upskill.ts'],
    outdir: DIST,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // jsonc-parser's main file is UMD, whose inner requires a bundler cannot follow.
    mainFields: ['module', 'main'],
    banner: { js: REQUIRE_SHIM },
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const files = new Map(outputFiles.map((file) => [file.path, file.text]));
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
