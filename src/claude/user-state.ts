import { asObject, type JsonObject, own, readJson } from '../system/json.js';
import type { Locations } from './locations.js';
import { fileProblem } from './problems.js';
import type { Usage } from './skill.js';
import type { Problem } from './status.js';

/** What Claude Code remembers in `.claude.json`. */
export interface UserState {
  env: JsonObject;
  /** Whether the user accepted the trust dialog for this project. */
  isTrusted: boolean;
  skillUsage: Map<string, Usage>;
  pluginUsage: Map<string, Usage>;
}

function readUsage(records: unknown): Map<string, Usage> {
  const usage = new Map<string, Usage>();
  for (const [id, record] of Object.entries(asObject(records))) {
    const { usageCount, lastUsedAt } = asObject(record);
    const count = typeof usageCount === 'object' ? 0 : Number(usageCount);
    const isDate = typeof lastUsedAt === 'number' && !Number.isNaN(new Date(lastUsedAt).getTime());
    // A plugin gets a record with a count of 0 merely by loading.
    if (count > 0 && isDate) usage.set(id, { count, lastUsedAt });
  }
  return usage;
}

export function readUserState({ userStateFile, cwd, mainCheckout }: Locations, problems: Problem[]): UserState {
  const read = readJson(userStateFile, { emptyIsObject: true });
  if (!read.ok && read.code !== 'missing') {
    const effect = 'Claude Code may refuse to start, and upskill cannot tell which skills you use.';
    problems.push(fileProblem('user-state-unreadable', userStateFile, read, effect));
  }
  const state = asObject(read.ok ? read.value : undefined);
  const project = asObject(own(asObject(state.projects), (mainCheckout ?? cwd).replaceAll('\\', '/')));
  return {
    env: asObject(state.env),
    isTrusted: project.hasTrustDialogAccepted === true,
    skillUsage: readUsage(state.skillUsage),
    pluginUsage: readUsage(state.pluginUsage),
  };
}
