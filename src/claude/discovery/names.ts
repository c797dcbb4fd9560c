import { replaceInvisible } from '../../system/invisible.js';
import type { Verdict } from '../status.js';

function refused(cause: string): Verdict {
  return {
    status: 'ignored',
    code: 'name-refused',
    message: `Claude Code drops it because ${cause}.`,
    fix: 'Rename it.',
  };
}

/** A name that could pass for another, or break out of its line in the listing. */
export function malformedName(id: string): Verdict | undefined {
  if (/[<>]/.test(id)) return refused('its name has < or >');
  if (/[^\S ]|\uFFFC/.test(id) || replaceInvisible(id, () => '') !== id) {
    return refused('its name has an invisible or control character');
  }
  const parts = id.split(':');
  if (parts.includes('')) return refused('a part of its name is empty');
  return id.includes('  ') || parts.some((part) => part !== part.trim())
    ? refused('its name has a stray space')
    : undefined;
}

export function reservedName(name: string): Verdict | undefined {
  return /^anthropic-skills(:|$)/i.test(name) ? refused('the name anthropic-skills is reserved') : undefined;
}

export function reservedFolder(name: string): Verdict | undefined {
  return name.toLowerCase() === 'synced'
    ? refused('the folder name synced is reserved for skills from claude.ai')
    : undefined;
}
