// The listing and the SessionStart output that a session recorded. No other line of a transcript is parsed.
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { errorCode } from '../system/errors.js';
import { entriesOf, isFile, modifiedAt } from '../system/files.js';
import { asArray, asObject, asString, type JsonObject } from '../system/json.js';
import type { Locations } from './locations.js';

const MAX_SLUG_LENGTH = 200;
const MAX_TRANSCRIPTS_TRIED = 20;
// In a message's text these quotes would be escaped.
const WANTED_RECORD = /"type":\s*"(skill_listing|hook_success|hook_additional_context)"/;

export interface HookOutput {
  /** The hook's command line, or its `statusMessage`. */
  command?: string;
  /** As the model got it: Claude Code cuts long output to a preview. */
  text: string;
}

export interface RecordedSession {
  path: string;
  startedAt?: number;
  release?: string;
  /** Entries in the order sent, bundled ones included. */
  listing: { id: string; entry: string }[];
  hookOutputs: HookOutput[];
}

/** Newest first. A long folder name is cut and given a hash, and unlike paths can share a name. */
function transcriptsOf({ config, cwd }: Locations): string[] {
  const projects = path.join(config, 'projects');
  const slug = cwd.replace(/[^a-zA-Z0-9]/g, '-');
  const isOurs = (name: string): boolean =>
    name === slug || (slug.length > MAX_SLUG_LENGTH && name.startsWith(`${slug.slice(0, MAX_SLUG_LENGTH)}-`));
  return entriesOf(projects)
    .filter(({ name }) => isOurs(name))
    .map(({ name }) => path.join(projects, name))
    .flatMap((folder) => entriesOf(folder).map(({ name }) => path.join(folder, name)))
    .filter((file) => file.endsWith('.jsonl') && isFile(file))
    .map((file) => ({ file, time: modifiedAt(file) ?? 0 }))
    .sort((a, b) => b.time - a.time)
    .map(({ file }) => file);
}

/** A running session's last line may be half written. */
function objectIn(json: string | undefined): JsonObject {
  try {
    return asObject(JSON.parse(json ?? ''));
  } catch {
    return {};
  }
}

function texts(value: unknown): string[] {
  return asArray(value).flatMap((item) => asString(item) || []);
}

/** A bundled entry can span lines, and an id can hold ": ", so the recorded names are tried first. */
function splitListing({ content, names }: JsonObject): RecordedSession['listing'] {
  const longestFirst = texts(names).sort((a, b) => b.length - a.length);
  const entries: RecordedSession['listing'] = [];
  for (const line of asString(content)?.split('\n') ?? []) {
    const isNamed = (name: string): boolean =>
      line.startsWith(name, 2) && /^(: | \(|$)/.test(line.slice(2 + name.length));
    const id = line.startsWith('- ') && (longestFirst.find(isNamed) ?? /^- (.+?)(?: \(\S+\))?(?:: |$)/.exec(line)?.[1]);
    const last = entries.at(-1);
    if (id) entries.push({ id, entry: line });
    else if (last) last.entry += `\n${line}`;
  }
  return entries;
}

/** Plain output is recorded with its hook. `additionalContext` is gathered in one record, in the hooks' order. */
function hookOutputsIn(attachments: JsonObject[]): HookOutput[] {
  const atStart = attachments.filter(({ hookEvent }) => hookEvent === 'SessionStart');
  const runs = atStart.filter(({ type }) => type === 'hook_success');
  const added = atStart.flatMap(({ type, content }) => (type === 'hook_additional_context' ? texts(content) : []));
  const adders = runs.filter(({ stdout }) => asObject(objectIn(asString(stdout)).hookSpecificOutput).additionalContext);
  return [
    ...runs.flatMap(({ command, content }) => texts(content).map((text) => ({ command: asString(command), text }))),
    ...added.map((text, index) => ({
      command: adders.length === added.length ? asString(adders[index]?.command) : undefined,
      text,
    })),
  ];
}

/** Stops at the first listing, which comes before the model's first answer. */
async function readStart(file: string, cwd: string): Promise<RecordedSession | undefined> {
  const input = fs.createReadStream(file);
  const attachments: JsonObject[] = [];
  try {
    for await (const line of readline.createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
      const record = WANTED_RECORD.test(line) ? objectIn(line) : {};
      if (record.type !== 'attachment' || record.isSidechain) continue;
      const attachment = asObject(record.attachment);
      attachments.push(attachment);
      if (attachment.type !== 'skill_listing' || attachment.isInitial === false) continue;
      if ((asString(record.cwd) ?? cwd) !== cwd) return undefined;
      return {
        path: file,
        startedAt: Date.parse(asString(record.timestamp) ?? '') || undefined,
        release: asString(record.version),
        listing: splitListing(attachment),
        hookOutputs: hookOutputsIn(attachments),
      };
    }
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
  } finally {
    input.destroy();
  }
  return undefined;
}

/** The start of the newest session in this folder that was sent a listing. */
export async function readNewestSession(locations: Locations): Promise<RecordedSession | undefined> {
  for (const file of transcriptsOf(locations).slice(0, MAX_TRANSCRIPTS_TRIED)) {
    const session = await readStart(file, locations.cwd);
    if (session) return session;
  }
  return undefined;
}
