import type { Tree } from './tree.js';

export const CONFIG = 'home/.claude';
export const PLUGINS = `${CONFIG}/plugins`;

export function skillText(description: string, ...fields: string[]): string {
  return ['---', `description: ${description}`, ...fields, '---', 'Body.', ''].join('\n');
}

/** `null` leaves a part out. */
export interface PluginSpec {
  files?: Tree;
  /** Keys to add, or the file's whole text. */
  manifest?: object | string | null;
  entry?: object;
  record?: object | null;
  enabled?: boolean | null;
}

export interface ShopOptions {
  settings?: { enabledPlugins?: object; [key: string]: unknown };
  catalogue?: object;
  /** A `directory` marketplace at `shop/`, in place of a cloned one. */
  inPlace?: boolean;
}

export function under(folder: string, tree: Tree): Tree {
  return Object.fromEntries(Object.entries(tree).map(([name, content]) => [`${folder}/${name}`, content]));
}

/** The files that Claude Code leaves after installing plugins from a marketplace named `shop`. */
export function shop(
  plugins: Record<string, PluginSpec>,
  { settings = {}, catalogue = {}, inPlace = false }: ShopOptions = {},
): Tree {
  const lastUpdated = '2026-01-05T10:00:00.000Z';
  const location = inPlace ? 'shop' : `${PLUGINS}/marketplaces/shop`;
  const tree: Tree = {};
  const records: Record<string, object[]> = {};
  const enabled: Record<string, boolean> = {};
  for (const [name, spec] of Object.entries(plugins)) {
    const {
      files = { 'skills/main/SKILL.md': skillText('Main') },
      manifest = {},
      record = {},
      enabled: isEnabled = true,
    } = spec;
    const cached = `${PLUGINS}/cache/shop/${name}/1.0.0`;
    const root = inPlace ? `shop/plugins/${name}` : cached;
    Object.assign(tree, under(root, files));
    if (manifest !== null) {
      tree[`${root}/.claude-plugin/plugin.json`] =
        typeof manifest === 'string' ? manifest : JSON.stringify({ name, version: '1.0.0', ...manifest });
    }
    if (record)
      records[`${name}@shop`] = [
        { scope: 'user', installPath: `{{root}}/${cached}`, version: '1.0.0', lastUpdated, ...record },
      ];
    if (isEnabled !== null) enabled[`${name}@shop`] = isEnabled;
  }
  const entries = Object.entries(plugins).map(([name, { entry }]) => ({ name, source: `./plugins/${name}`, ...entry }));
  const source = inPlace ? { source: 'directory', path: '{{root}}/shop' } : { source: 'github', repo: 'example/shop' };
  return {
    ...tree,
    [`${location}/.claude-plugin/marketplace.json`]: JSON.stringify({
      name: 'shop',
      owner: { name: 'Example' },
      plugins: entries,
      ...catalogue,
    }),
    [`${PLUGINS}/known_marketplaces.json`]: JSON.stringify({
      shop: { source, installLocation: `{{root}}/${location}`, lastUpdated },
    }),
    [`${PLUGINS}/installed_plugins.json`]: JSON.stringify({ version: 2, plugins: records }),
    [`${CONFIG}/settings.json`]: JSON.stringify({
      ...settings,
      enabledPlugins: { ...enabled, ...settings.enabledPlugins },
    }),
  };
}
