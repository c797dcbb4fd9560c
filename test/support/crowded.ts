// Libraries that are over their listing budget.
import { CONFIG, skillText } from './plugins.js';
import type { Tree } from './tree.js';

export const SETTINGS = `${CONFIG}/settings.json`;

/** A description of exactly this length, whose words no other seed shares. */
export function filler(seed: string, length = 300): string {
  const word = (index: number) => `${seed.replace(/\W/g, '')}x${index}`;
  return `${Array.from({ length }, (_, index) => word(index))
    .join(' ')
    .slice(0, length - 1)}.`;
}

export function skillsIn(folder: string, names: string[], length?: number): Tree {
  return Object.fromEntries(names.map((name) => [`${folder}/${name}/SKILL.md`, skillText(filler(name, length))]));
}

export function numbered(prefix: string, amount: number): string[] {
  return Array.from({ length: amount }, (_, index) => `${prefix}-${String(index).padStart(2, '0')}`);
}

/** Claude Code's record that these skills were used yesterday. */
export function usageOf(ids: string[], others: object = {}): Tree {
  const record = { usageCount: 3, lastUsedAt: Date.now() - 86_400_000 };
  const skillUsage = Object.fromEntries(ids.map((id) => [id, record]));
  return { 'home/.claude.json': JSON.stringify({ skillUsage, ...others }) };
}

/** Its budget of 8,000 leaves about 1,550 characters beside Claude Code's own skills. */
export const SMALL_WINDOW = { env: { ANTHROPIC_MODEL: 'claude-sonnet-4-5' } };

/** On SMALL_WINDOW, the names of the unused leave no room for the descriptions of the used. */
export const CROWDED: Tree = {
  ...skillsIn(`${CONFIG}/skills`, [...numbered('never-wanted-by-anyone', 40), 'used-a', 'used-b', 'used-c']),
  ...usageOf(['used-a', 'used-b', 'used-c']),
};

export function sessionStartHooks(...commands: string[]) {
  return { hooks: { SessionStart: [{ hooks: commands.map((command) => ({ type: 'command', command })) }] } };
}
