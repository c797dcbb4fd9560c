// Sets the prediction beside what a real session was sent.
import { listingWidth } from '../../claude/listing/width.js';
import { pluginHooks } from '../../claude/plugins/runtime.js';
import { BUNDLED_SKILLS } from '../../claude/release.js';
import type { Skill } from '../../claude/skill.js';
import type { RecordedSession } from '../../claude/transcript.js';
import { sumOf } from '../../system/collections.js';
import { modifiedAt } from '../../system/files.js';
import { excerpt, isoTime } from '../../system/text.js';
import type { Session } from '../session.js';

const MAX_COMMAND_LENGTH = 200;

export interface ObservedHook {
  command: string | null;
  /** The loaded plugins that have a hook with this command. The transcript does not say whose it was. */
  plugins: string[];
  tokens: number;
}

export interface Difference {
  id: string;
  kind: 'not-sent' | 'not-predicted' | 'description-lost' | 'description-kept' | 'text' | 'order';
  predicted: string | null;
  sent: string | null;
}

export interface Observed {
  transcript: string;
  startedAt: string | null;
  claudeCode: string | null;
  hooks: ObservedHook[];
  differences: Difference[];
  /** The width of Claude Code's own entries, which decides how much room is left. */
  bundled: { predicted: number; sent: number };
  matches: boolean;
  /** What has changed since the session started, and so may explain a difference. */
  changedSince: ('settings' | 'skills' | 'usage')[];
}

function differenceOf({ id, entry: predicted }: Skill, sent: string | undefined): Difference | [] {
  if (sent === predicted) return [];
  if (sent === undefined || predicted === null) return { id, kind: 'not-sent', predicted, sent: null };
  const isLost = predicted.startsWith(`${sent}: `);
  const kind = isLost ? 'description-lost' : sent.startsWith(`${predicted}: `) ? 'description-kept' : 'text';
  return { id, kind, predicted, sent };
}

/** The first entry that was sent out of its predicted place. Order decides who keeps a description among equals. */
function misplaced(predicted: Skill[], sent: Map<string, string>): Difference[] {
  const shared = new Map(predicted.filter(({ id }) => sent.has(id)).map(({ id, entry }) => [id, entry]));
  const expected = [...shared.keys()];
  const id = [...sent.keys()].filter((other) => shared.has(other)).find((other, index) => other !== expected[index]);
  return id === undefined ? [] : [{ id, kind: 'order', predicted: shared.get(id) ?? null, sent: sent.get(id) ?? null }];
}

function changesSince(start: number, { skills, library: { setup } }: Session): Observed['changedSince'] {
  const isNewer = (file: string): boolean => (modifiedAt(file) ?? 0) > start;
  return [
    ...(setup.settings.layers.some(({ file }) => isNewer(file)) ? (['settings'] as const) : []),
    ...(skills.some(({ path }) => isNewer(path)) ? (['skills'] as const) : []),
    ...(skills.some(({ usage }) => usage && usage.lastUsedAt > start) ? (['usage'] as const) : []),
  ];
}

function pricedHooks({ hookOutputs }: RecordedSession, { plugins, counter }: Session): ObservedHook[] {
  const declared = plugins.flatMap((plugin) =>
    pluginHooks(plugin, []).flatMap(({ event, runs }) => (event === 'SessionStart' ? { id: plugin.id, runs } : [])),
  );
  return hookOutputs
    .map(({ command, text }) => ({
      command: command === undefined ? null : excerpt(command, MAX_COMMAND_LENGTH),
      plugins: [...new Set(declared.flatMap(({ id, runs }) => (runs === command ? id : [])))],
      tokens: counter.body(text),
    }))
    .sort((a, b) => b.tokens - a.tokens);
}

export function compareWithSession(recorded: RecordedSession, session: Session): Observed {
  const predicted = session.skills.filter(({ entry }) => entry !== null);
  const predictedIds = new Set(predicted.map(({ id }) => id));
  const sent = new Map(recorded.listing.map(({ id, entry }) => [id, entry]));
  const others = recorded.listing.filter(({ id }) => !predictedIds.has(id));
  const isBundled = ({ id }: { id: string }): boolean => BUNDLED_SKILLS.some((skill) => skill.id === id);
  const differences = [
    ...others
      .filter((other) => !isBundled(other))
      .map(({ id, entry }): Difference => ({ id, kind: 'not-predicted', predicted: null, sent: entry })),
    ...predicted.flatMap((skill) => differenceOf(skill, sent.get(skill.id))),
    ...misplaced(predicted, sent),
  ];
  const bundled = {
    predicted: session.library.listing.bundled,
    sent: Math.max(sumOf(others.filter(isBundled), ({ entry }) => listingWidth(entry) + 1) - 1, 0),
  };
  return {
    transcript: recorded.path,
    startedAt: isoTime(recorded.startedAt),
    claudeCode: recorded.release ?? null,
    hooks: pricedHooks(recorded, session),
    differences,
    bundled,
    matches: differences.length === 0 && bundled.predicted === bundled.sent,
    changedSince: recorded.startedAt ? changesSince(recorded.startedAt, session) : [],
  };
}

/** A command that several plugins have counts for none of them. */
export function hookTokensOf(pluginId: string, hooks: ObservedHook[] = []): number {
  return sumOf(hooks, ({ plugins, tokens }) => (plugins.join() === pluginId ? tokens : 0));
}
