// Which submodules of a marketplace Claude Code fetches. It leaves the others empty, so they need not be reachable.
import fs from 'node:fs';
import path from 'node:path';
import { isLink, isSubmodule, type TreeEntry } from '../../git/objects.js';
import { isInside, readText } from '../../system/files.js';
import type { JsonObject } from '../../system/json.js';
import { folderInMarketplace, type Marketplace } from './marketplace.js';

const MAX_SEARCHED_BYTES = 8 * 1024 * 1024;
/** The files that can name other folders of a plugin. */
const DECLARATIONS = [
  '.claude-plugin/plugin.json',
  '.mcp.json',
  '.lsp.json',
  'hooks/hooks.json',
  'monitors/monitors.json',
];
/** Where a plugin at the repository's root has its parts. */
const COMPONENTS = `.claude-plugin plugin.json .mcp.json .lsp.json hooks monitors commands skills agents themes
  output-styles workflows bin hljs`.split(/\s+/);
/** `scripts` in `"./scripts/a"` or in `${CLAUDE_PLUGIN_ROOT}/scripts/a.sh`. */
const DECLARED_FOLDER = /(?:"\.|CLAUDE_PLUGIN_ROOT\}?(?:\\")?)\/([^/"'\\\s]+)/g;

function textOf(root: string, name: string): string {
  return readText(path.join(root, name), MAX_SEARCHED_BYTES)?.toLowerCase() ?? '';
}

function componentsAtRoot(root: string, entries: JsonObject[]): string[] {
  const declarations = DECLARATIONS.map((name) => readText(path.join(root, name), MAX_SEARCHED_BYTES));
  const declared = [...[...declarations, JSON.stringify(entries)].join('\n').matchAll(DECLARED_FOLDER)];
  return [...COMPONENTS, ...declared.map(([, name = '']) => name.toLowerCase())];
}

/** `tree` is what the commit has, and `root` its checkout. */
export function neededSubmodules(marketplace: Marketplace, root: string, tree: TreeEntry[]): TreeEntry[] {
  const submodules = tree.filter(isSubmodule);
  if (submodules.length === 0 || !marketplace.catalogue.ok) return submodules;
  const entries = [...marketplace.catalogue.value.entries.values()];
  const folderOf = ({ source }: JsonObject): string | undefined => folderInMarketplace(marketplace, source);
  const atRoot = entries.filter((entry) => folderOf(entry) === root);
  const components = atRoot.length > 0 ? componentsAtRoot(root, atRoot) : [];
  const isComponent = ({ name }: TreeEntry): boolean => components.includes(name.toLowerCase().split('/')[0] ?? '');
  const links = tree.filter(isLink).map(({ name }) => path.join(root, name));
  const linkTargets = links
    .filter((link) => fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink())
    .map((link) => path.resolve(path.dirname(link), fs.readlinkSync(link)));
  const used = [
    ...entries.flatMap((entry) => folderOf(entry) ?? []).filter((folder) => folder !== root),
    ...linkTargets,
  ];
  const needed = submodules.filter((submodule) => {
    const folder = path.join(root, submodule.name);
    return isComponent(submodule) || used.some((other) => isInside(folder, other) || isInside(other, folder));
  });
  if (atRoot.length === 0) return needed;

  // A plugin at the root gets every submodule as soon as it may use one.
  const spellings = submodules.flatMap(({ name }) =>
    ['/', '\\', '\\\\'].map((separator) => name.toLowerCase().replaceAll('/', separator)),
  );
  const namesOne = (text: string): boolean => spellings.some((spelling) => text.includes(spelling));
  const mayUseOne =
    needed.length > 0 ||
    tree.some(({ name }) => name === 'SKILL.md') ||
    tree.some((entry) => isComponent(entry) && !isLink(entry) && namesOne(textOf(root, entry.name)));
  return mayUseOne ? submodules : [];
}
