import { distance } from 'fastest-levenshtein';
import { readEventMap } from '../../../claude/hook-config.js';
import { HOOK_EVENTS } from '../../../claude/release.js';
import { asObject } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { atJson } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

function unknown(event: string): Hit {
  const squashed = event.slice(0, 60).toLowerCase().replace(/[-_]/g, '');
  const meant = HOOK_EVENTS.find((known) => distance(known.toLowerCase(), squashed) <= 2);
  return {
    message: `Claude Code has no event "${excerpt(event)}", so this hook never runs.`,
    fix: meant && `Spell it ${meant}.`,
  };
}

export const hookEventUnknown: CuratorRule = {
  id: 'hook-event-unknown',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook is on an event that Claude Code does not have',
  why: 'Event names are case-sensitive, and a hook on any other name is dropped.',
  fix: "Use one of Claude Code's events.",
  inPlugin: ({ hookSources }) =>
    hookSources.flatMap(({ file, faults }) =>
      faults.flatMap(({ kind, key = '' }) =>
        kind === 'unknown-event' ? { ...atJson(file, key), ...unknown(key) } : [],
      ),
    ),
  inSkill: (parsed) =>
    readEventMap(asObject(parsed.frontmatter.fields.hooks)).faults.flatMap(({ kind, key = '' }) =>
      kind === 'unknown-event' ? { ...atField(parsed, 'hooks'), ...unknown(key) } : [],
    ),
};
