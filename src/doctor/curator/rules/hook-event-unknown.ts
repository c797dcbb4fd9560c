import { distance } from 'fastest-levenshtein';
import { type HookFault, readEventMap } from '../../../claude/hook-config.js';
import type { HookSource } from '../../../claude/plugins/runtime.js';
import { HOOK_EVENTS } from '../../../claude/release.js';
import { asObject } from '../../../system/json.js';
import { excerpt, nameSome } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { otherManifestIn } from '../other-agents.js';
import { atJson, type ParsedPlugin } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

/** JSON has no comments, so people write them as keys. */
const NOTE = /^[_$#/]|^(?:comment|description|note|version)s?$/i;

function unknownEvents(faults: HookFault[]): string[] {
  return faults.flatMap(({ kind, key = '' }) => (kind === 'unknown-event' && !NOTE.test(key) ? key : []));
}

function intendedEvent(event: string): string | undefined {
  const squashed = event.slice(0, 60).toLowerCase().replace(/[-_]/g, '');
  return HOOK_EVENTS.find((known) => distance(known.toLowerCase(), squashed) <= (squashed.length > 4 ? 2 : 0));
}

function unknown(event: string): Hit {
  const meant = intendedEvent(event);
  return {
    message: `Claude Code has no event "${excerpt(event)}", so this hook never runs.`,
    fix: meant && `Spell it ${meant}.`,
  };
}

function inFile({ file, faults }: HookSource, { root, manifestFile, hookSources }: ParsedPlugin): Hit[] {
  const events = unknownEvents(faults);
  const other = root && events.length > 0 && file !== manifestFile ? otherManifestIn(root) : undefined;
  if (other) {
    const message = `Claude Code has no event ${nameSome(events)}. That is harmless if the hook is for the agent that reads ${other}.`;
    return [{ ...atJson(file, events[0]), message, severity: 'medium' }];
  }
  const hooked = hookSources.flatMap(({ hooks }) => hooks.map(({ event }) => event));
  return events.map((event) => ({
    ...atJson(file, event),
    ...unknown(event),
    // The same event in both spellings serves two agents.
    severity: hooked.includes(intendedEvent(event) ?? '') ? 'medium' : 'critical',
  }));
}

export const hookEventUnknown: CuratorRule = {
  id: 'hook-event-unknown',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook is on an event that Claude Code does not have',
  why: 'Event names are case-sensitive, and a hook on any other name is dropped.',
  spares: 'A key that is a comment. It is MEDIUM where the hook may be for another agent or runner.',
  fix: "Use one of Claude Code's events.",
  inPlugin: (parsed) => parsed.hookSources.flatMap((source) => inFile(source, parsed)),
  inSkill(parsed) {
    const events = asObject(parsed.frontmatter.fields.hooks);
    return unknownEvents(readEventMap(events).faults).map((event) => ({
      ...atField(parsed, 'hooks'),
      ...unknown(event),
      // `pre: echo` has neither the name nor the shape of a hook of Claude Code.
      severity: Array.isArray(events[event]) || intendedEvent(event) ? 'critical' : 'medium',
    }));
  },
};
