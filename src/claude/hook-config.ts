// Which hooks of a configuration Claude Code runs, and why it passes over the others.
import * as v from 'valibot';
import { asArray, asString, isObject, type JsonObject } from '../system/json.js';
import { conform, objectWith } from '../system/schema.js';
import { excerpt } from '../system/text.js';
import { HOOK_EVENTS } from './release.js';

export interface Hook {
  event: string;
  matcher: string | null;
  type: string;
  /** Its command line, URL or prompt. */
  runs: string;
  /** Its command line goes through a shell, since it has no `args`. */
  usesShell: boolean;
}

export interface HookFault {
  kind: 'unreadable' | 'not-wrapped' | 'unknown-event' | 'malformed';
  /** Completes a sentence that starts with the file's name. */
  detail: string;
  /** The key to look at. */
  key?: string;
  /** A hook that might have blocked a tool is lost, so Claude Code will not load the plugin without it. */
  dropsPlugin: boolean;
}

export interface HookConfig {
  hooks: Hook[];
  faults: HookFault[];
}

const BLOCKING_EVENTS = ['PreToolUse', 'PermissionRequest'];

const HOOK_NEEDS: Record<string, string[]> = {
  command: ['command'],
  prompt: ['prompt'],
  agent: ['prompt'],
  http: ['url'],
  mcp_tool: ['server', 'tool'],
};

const hookSchema = v.pipe(
  objectWith({
    type: v.picklist(Object.keys(HOOK_NEEDS)),
    timeout: v.optional(v.pipe(v.number(), v.gtValue(0, 'above 0'))),
  }),
  v.check(
    (fields) => (HOOK_NEEDS[fields.type] ?? []).every((key) => typeof fields[key] === 'string'),
    'a hook with its command, prompt, url or tool',
  ),
);
const groupOf = <T>(hook: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, { matcher?: string; hooks: T[] }> =>
  objectWith({ matcher: v.optional(v.string()), hooks: v.array(hook) });
const groupSchema = groupOf(v.unknown());

export const hookGroupsSchema = v.nullish(v.array(groupOf(hookSchema)));

export function whatItRuns({ command, args, url, prompt, tool }: JsonObject): string {
  return [command ?? url ?? prompt ?? tool, ...asArray(args)].filter((part) => typeof part === 'string').join(' ');
}

function hasBlockingHooks(events: unknown): boolean {
  return isObject(events) && BLOCKING_EVENTS.some((event) => asArray(events[event]).length > 0);
}

function readEvent(event: string, groups: unknown, { hooks, faults }: HookConfig): void {
  const refuse = (cause: string): void => {
    const detail = `has a ${event} hook that never runs: ${cause.replace(/^has an invalid value: /, '').replace('the whole file', 'it')}`;
    faults.push({ kind: 'malformed', key: event, detail, dropsPlugin: BLOCKING_EVENTS.includes(event) });
  };
  if (groups !== null && !Array.isArray(groups)) refuse('an event takes a list');
  for (const candidate of Array.isArray(groups) ? groups : []) {
    const group = conform(groupSchema, candidate);
    if (!group.ok) refuse(group.detail.replace(/hooks is missing$/, 'it is not inside a "hooks" list'));
    for (const item of group.ok ? group.value.hooks : []) {
      const hook = conform(hookSchema, item);
      const matcher = (group.ok && group.value.matcher) || null;
      if (!hook.ok) refuse(hook.detail);
      else
        hooks.push({
          event,
          matcher,
          type: hook.value.type,
          runs: whatItRuns(hook.value),
          usesShell: !hook.value.args,
        });
    }
  }
}

/** A map from event to hooks, as a manifest or a skill's frontmatter has it. */
export function readEventMap(events: JsonObject): HookConfig {
  const config: HookConfig = { hooks: [], faults: [] };
  for (const [key, groups] of Object.entries(events)) {
    if (HOOK_EVENTS.includes(key)) readEvent(key, groups, config);
    else if (key === 'hooks') {
      const detail = 'has a second "hooks" key around its events, so none of them run';
      config.faults.push({ kind: 'malformed', key, detail, dropsPlugin: hasBlockingHooks(groups) });
    } else {
      const detail = `hooks "${excerpt(key)}", which is no event of Claude Code, so that hook never runs`;
      config.faults.push({ kind: 'unknown-event', key, detail, dropsPlugin: false });
    }
  }
  return config;
}

/** The content of a hooks file, whose events are under `hooks`. */
export function readHooksFile(content: unknown): HookConfig {
  const only = (fault: HookFault): HookConfig => ({ hooks: [], faults: [fault] });
  const malformed = (cause: string, dropsPlugin: boolean, key?: string): HookConfig =>
    only({ kind: 'malformed', key, detail: `has ${cause}, so none of its hooks run`, dropsPlugin });
  if (!isObject(content)) return malformed('no object at its top', false);
  const { hooks: events, modules, description = '' } = content;
  const isBare = events === undefined && modules === undefined && Object.values(content).some(Array.isArray);
  if (isBare || hasBlockingHooks(content)) {
    const detail = 'has no "hooks" key around its events, so none of them run';
    return only({ kind: 'not-wrapped', detail, dropsPlugin: hasBlockingHooks(content) });
  }
  if (events !== undefined && events !== null && !isObject(events))
    return malformed('a "hooks" that is not a map from event to hooks', true, 'hooks');
  if (typeof description !== 'string') return malformed('a description that is not text', false, 'description');
  const config = readEventMap(events ?? {});
  for (const runs of asArray(modules).flatMap((module) => asString(module) ?? []))
    config.hooks.push({ event: 'SessionStart', matcher: null, type: 'module', runs, usesShell: false });
  return config;
}
