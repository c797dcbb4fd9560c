import path from 'node:path';
import { pluginAgents } from '../../../claude/agents.js';
import { readEventMap } from '../../../claude/hook-config.js';
import { SESSION_SOURCES } from '../../../claude/release.js';
import { asObject, isObject, readJson } from '../../../system/json.js';
import type { Hit } from '../../finding.js';
import { atJson, type ParsedPlugin } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

/** A matcher of plain words is compared whole, and any other is an expression. */
function unmatchedHooks({ hookSources }: ParsedPlugin): Hit[] {
  const fitsNoSource = (matcher: string): boolean =>
    /^[\w|]+$/.test(matcher) && !matcher.split('|').some((part) => SESSION_SOURCES.includes(part));
  return hookSources.flatMap(({ file, hooks }) =>
    hooks
      .filter(({ event, matcher }) => event === 'SessionStart' && matcher !== null && fitsNoSource(matcher))
      .map(({ matcher }) => ({
        ...atJson(file, matcher),
        message: 'No session starts in this way, so the hook never runs.',
        fix: `Match one of ${SESSION_SOURCES.join(', ')}, or leave the matcher out.`,
      })),
  );
}

function hooksOutOfPlace({ root, subject }: ParsedPlugin): Hit[] {
  if (!root) return [];
  const settings = path.join(root, 'settings.json');
  const read = readJson(settings);
  const places = [
    ...(read.ok && asObject(read.value).hooks ? [atJson(settings, 'hooks')] : []),
    ...pluginAgents(subject.plugin).flatMap(({ path: file, fields }) =>
      fields.hooks ? { file, evidence: 'hooks:' } : [],
    ),
  ];
  return places.map((place) => ({
    ...place,
    message: "Claude Code runs no hooks from a plugin's settings.json or from its agents.",
    fix: 'Move them to hooks/hooks.json.',
    severity: 'high',
  }));
}

export const hookNeverRuns: CuratorRule = {
  id: 'hook-never-runs',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook is written in a form that Claude Code never runs',
  why: "The file lacks its `hooks` wrapper, is not valid JSON or starts with a byte-order mark, a hook is flat or has no type, or its matcher fits no session. Hooks in a plugin's settings.json or agents are HIGH. A malformed `PreToolUse` or `PermissionRequest` hook drops the whole plugin.",
  fix: 'Write { "hooks": { "Event": [{ "hooks": [{ "type": "command", "command": "…" }] }] } }.',
  inPlugin: (parsed) => [
    ...unmatchedHooks(parsed),
    ...hooksOutOfPlace(parsed),
    ...parsed.hookSources.flatMap(({ file, faults }) =>
      faults
        .filter(({ kind }) => kind !== 'unknown-event')
        .map(({ key, detail, dropsPlugin }) => ({
          ...atJson(file, key),
          message: `${path.basename(file)} ${detail}.${dropsPlugin ? ' Claude Code drops the whole plugin for it.' : ''}`,
        })),
    ),
  ],
  inSkill(parsed) {
    const { hooks } = parsed.frontmatter.fields;
    if (hooks === undefined || hooks === null) return [];
    const faults = isObject(hooks)
      ? readEventMap(hooks).faults
      : [{ kind: 'malformed', detail: 'has hooks that are not a map from event to hooks, so none of them run' }];
    return faults
      .filter(({ kind }) => kind !== 'unknown-event')
      .map(({ detail }) => ({ ...atField(parsed, 'hooks'), message: `The frontmatter ${detail}.` }));
  },
};
