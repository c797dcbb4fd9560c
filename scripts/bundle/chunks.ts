// Which file of dist/ a module goes into. Names follow folders and packages, so they stay when the code changes.
import path from 'node:path';

const SOURCE = path.join(import.meta.dirname, '..', '..', 'src');
const FEATURES = ['manager', 'publisher', 'doctor', 'auditor'];

/** Large packages that several features share. Any other goes with the code that imports it. */
const PACKAGE_CHUNKS: Record<string, string> = {
  tiktoken: 'tokenizer',
  'markdown-it': 'markdown',
  '@clack/prompts': 'prompts',
  'simple-git': 'simple-git',
  diff: 'diff',
  semver: 'semver',
};

/** Modules that need a large file. In their folder's own, they would make every command there load it. */
const MODULE_CHUNKS: Record<string, string> = {
  'cli/prompt.ts': 'prompts',
  'cli/proposal.ts': 'changes',
  'cli/manager/update-parts.ts': 'doctor',
  'views/doctor/words.ts': 'shared',
  'git/github.ts': 'github',
  'manager/updates/npm-package.ts': 'npm',
};

export interface ModuleGraph {
  getModuleInfo(id: string): { importedIds: readonly string[]; dynamicallyImportedIds: readonly string[] } | null;
}

export function packageOf(id: string): { name: string; folder: string } | undefined {
  const [folder, name] = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id) ?? [];
  return folder && name ? { name: name.replace('\\', '/'), folder } : undefined;
}

/** `cli/doctor/fix.ts` and `doctor/rules.ts` are both the doctor's. */
function chunkOf(id: string): string {
  const parts = path.relative(SOURCE, id).split(path.sep);
  const [top = '', inner = ''] = parts;
  const named = MODULE_CHUNKS[parts.join('/')];
  if (named) return named;
  if (top === 'cli' || top === 'views') return FEATURES.includes(inner) ? inner : 'shared';
  if (top === 'code') return 'doctor';
  return [...FEATURES, 'changes', 'git'].includes(top) ? top : 'shared';
}

/** `start` is what every run loads, and `core` what `list` adds to that. Nearly every command needs both. */
export function assignChunks(graph: ModuleGraph): Map<string, string> {
  const chunks = new Map<string, string>();
  const importsOf = (id: string): readonly string[] => graph.getModuleInfo(id)?.importedIds ?? [];
  function claim(id: string, chunk: string): void {
    if (chunks.has(id)) return;
    chunks.set(id, chunk);
    for (const imported of importsOf(id)) claim(imported, chunk);
  }
  const [entry, list] = [path.join(SOURCE, 'cli', 'upskill.ts'), path.join(SOURCE, 'cli', 'manager', 'list.ts')];
  for (const id of importsOf(entry)) claim(id, 'start');
  claim(list, 'core');

  const all = new Set([entry]);
  for (const id of all)
    for (const other of [...importsOf(id), ...(graph.getModuleInfo(id)?.dynamicallyImportedIds ?? [])]) all.add(other);
  all.delete(entry);
  const own = [...all].filter((id) => id.startsWith(SOURCE) && !chunks.has(id)).sort();
  for (const id of own) chunks.set(id, chunkOf(id));
  for (const id of all) {
    const chunk = PACKAGE_CHUNKS[packageOf(id)?.name ?? ''];
    if (chunk) claim(id, chunk);
  }
  for (const id of own) for (const imported of importsOf(id)) claim(imported, chunkOf(id));
  return chunks;
}
