import path from 'node:path';
import { pluginAgents } from '../../../claude/agents.js';
import { readEventMap } from '../../../claude/hook-config.js';
import type { HookSource } from '../../../claude/plugins/runtime.js';
import { SESSION_SOURCES } from '../../../claude/release.js';
import { uniqueBy } from '../../../system/collections.js';
import { readText } from '../../../system/files.js';
import { asArray, asObject, isObject, readJson } from '../../../system/json.js';
import type { Hit } from '../../finding.js';
import { MAX_FILE_BYTES } from '../../limits.js';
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

function hooksOutOfPlace({ root, subject, hookSources }: ParsedPlugin): Hit[] {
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
    // Beside hooks that load, a settings.json is the same hooks for an install by hand.
    severity: place.file === settings && hookSources.some(({ hooks }) => hooks.length > 0) ? 'low' : 'high',
  }));
}

function isEmpty(file: string): boolean {
  return /^(?:\[\s{0,20}\]|null)?$/.test(readText(file, MAX_FILE_BYTES)?.trim() ?? 'unread');
}

/** The same mistake under several events is one finding. */
function malformedHooks({ file, faults }: HookSource): Hit[] {
  const name = path.basename(file);
  const malformed = faults.filter(({ kind }) => kind !== 'unknown-event');
  if (malformed.length > 0 && isEmpty(file))
    return [{ file, message: `${name} is empty, and is not a valid hooks file.`, fix: 'Remove it.', severity: 'low' }];
  const worstFirst = malformed.toSorted((a, b) => Number(b.dropsPlugin) - Number(a.dropsPlugin));
  return uniqueBy(worstFirst, ({ key = '', detail }) => detail.replace(key, '')).map(
    ({ key, detail, dropsPlugin }) => ({
      ...atJson(file, key),
      message: `${name} ${detail}.${dropsPlugin ? ' Claude Code drops the whole plugin for it.' : ''}`,
    }),
  );
}

export const hookNeverRuns: CuratorRule = {
  id: 'hook-never-runs',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook is written in a form that Claude Code never runs',
  why: "The file lacks its `hooks` wrapper, is not valid JSON or starts with a byte-order mark, a hook is flat or has no type, or its matcher fits no session. Hooks in a plugin's settings.json or agents are HIGH. A malformed `PreToolUse` or `PermissionRequest` hook drops the whole plugin.",
  spares: 'An empty hooks file loses no hook, and is LOW.',
  fix: 'Write { "hooks": { "Event": [{ "hooks": [{ "type": "command", "command": "…" }] }] } }.',
  inPlugin: (parsed) => [
    ...unmatchedHooks(parsed),
    ...hooksOutOfPlace(parsed),
    ...parsed.hookSources.flatMap(malformedHooks),
  ],
  inSkill(parsed) {
    const { hooks } = parsed.frontmatter.fields;
    if (hooks === undefined || hooks === null) return [];
    const faults = isObject(hooks)
      ? readEventMap(hooks).faults
      : [{ kind: 'malformed', detail: 'has hooks that are not a map from event to hooks, so none of them run' }];
    // A list of names, or a word, is a note for some other tool.
    const severity = isObject(hooks) || asArray(hooks).some(isObject) ? 'critical' : 'medium';
    return faults
      .filter(({ kind }) => kind !== 'unknown-event')
      .map(({ detail }) => ({ ...atField(parsed, 'hooks'), message: `The frontmatter ${detail}.`, severity }));
  },
};
