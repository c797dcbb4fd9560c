// What the real Claude Code does with a scenario.
import fs from 'node:fs';
import { materialize, type Outcome, type Scenario, sessionFlags } from '../support/scenario.js';
import { makeScratchFolder } from '../support/tree.js';
import { runSession, type Session } from './claude-code.js';

export async function observe(scenario: Scenario, program?: string): Promise<Session> {
  const root = makeScratchFolder();
  try {
    return await runSession(materialize(scenario, root), { flags: sessionFlags(scenario, root), program });
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/** What a session has beyond `stock`, a session with no files at all. */
export function beyondStock(seen: Session, stock: Session, { files = {} }: Scenario): Outcome {
  const stockEntries = new Map(stock.listing);
  const seenEntries = new Map(seen.listing);
  const hasOwnFile = (id: string) =>
    Object.keys(files).some(
      (file) => file.endsWith(`/.claude/skills/${id}/SKILL.md`) || file.endsWith(`/.claude/commands/${id}.md`),
    );
  const isOwn = (id: string) =>
    (!stockEntries.has(id) && !stock.commands.includes(id)) ||
    (hasOwnFile(id) && seenEntries.get(id) !== stockEntries.get(id));
  return {
    listing: Object.fromEntries(seen.listing.filter(([id]) => isOwn(id))),
    invocable: [...new Set(seen.commands.filter(isOwn))].sort(),
  };
}
