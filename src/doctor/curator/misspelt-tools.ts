import { FORMER_TOOLS, TOOLS } from '../../claude/release.js';
import { nearMiss } from './near-miss.js';

export interface Misspelling {
  written: string;
  meant: string;
}

const KNOWN = [...TOOLS, ...FORMER_TOOLS];

/** Such as `apply_patch` or `web_fetch`. Claude Code's own tools start with a capital, and a server's with `mcp__`. */
export function isForeignTool(name: string): boolean {
  return /^(?!mcp__)[a-z][\w/.-]{0,100}$/.test(name) && (name.includes('_') || !nearMiss(name, KNOWN));
}

/** None where the right name is there too, or where the lower case is that of another agent's tools. */
export function misspeltTools(names: string[]): Misspelling[] {
  const isForAnotherAgent = names.some(isForeignTool);
  return [...new Set(names)].flatMap((written) => {
    const meant = isForAnotherAgent && /^[a-z]/.test(written) ? undefined : nearMiss(written, KNOWN);
    return meant && TOOLS.includes(meant) && !names.includes(meant) ? { written, meant } : [];
  });
}
