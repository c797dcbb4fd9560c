import path from 'node:path';
import { readEventMap } from '../../../claude/hook-config.js';
import { isObject } from '../../../system/json.js';
import { atField } from '../patient.js';
import { atJson } from '../plugin-patient.js';
import type { CuratorRule } from '../rule.js';

export const hookNeverRuns: CuratorRule = {
  id: 'hook-never-runs',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook is written in a form that Claude Code never runs',
  why: 'The file lacks its `hooks` wrapper, is not valid JSON or starts with a byte-order mark, or a hook is flat or has no type. A malformed `PreToolUse` or `PermissionRequest` hook drops the whole plugin.',
  fix: 'Write { "hooks": { "Event": [{ "hooks": [{ "type": "command", "command": "…" }] }] } }.',
  inPlugin: ({ hookSources }) =>
    hookSources.flatMap(({ file, faults }) =>
      faults
        .filter(({ kind }) => kind !== 'unknown-event')
        .map(({ key, detail, dropsPlugin }) => ({
          ...atJson(file, key),
          message: `${path.basename(file)} ${detail}.${dropsPlugin ? ' Claude Code drops the whole plugin for it.' : ''}`,
        })),
    ),
  inSkill(patient) {
    const { hooks } = patient.frontmatter.fields;
    if (hooks === undefined || hooks === null) return [];
    const faults = isObject(hooks)
      ? readEventMap(hooks).faults
      : [{ kind: 'malformed', detail: 'has hooks that are not a map from event to hooks, so none of them run' }];
    return faults
      .filter(({ kind }) => kind !== 'unknown-event')
      .map(({ detail }) => ({ ...atField(patient, 'hooks'), message: `The frontmatter ${detail}.` }));
  },
};
