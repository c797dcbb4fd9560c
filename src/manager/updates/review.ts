// What an update would change, worked out before anything is installed.
import path from 'node:path';
import { pluginAgents } from '../../claude/agents.js';
import { writeListing } from '../../claude/listing/listing.js';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import { pluginCommands } from '../../claude/plugins/commands.js';
import { type Install, isTaken } from '../../claude/plugins/installs.js';
import type { Marketplace } from '../../claude/plugins/marketplace.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { cachePath } from '../../claude/plugins/registry.js';
import { pluginSkills } from '../../claude/plugins/skills.js';
import { resolvePrecedence } from '../../claude/precedence.js';
import type { Setup } from '../../claude/setup.js';
import type { TokenCounter } from '../../skill/tokens.js';
import { groupBy, sumOf, uniqueBy } from '../../system/collections.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { asObject, type JsonObject } from '../../system/json.js';
import type { Scratch } from '../../system/scratch.js';
import { changesBetween, digestOf, type FileChange, type Tree, writeTree } from '../../system/tree.js';
import type { Needed } from './dependencies.js';
import type { Offer } from './offer.js';
import { type ReleaseNotes, releaseNotes } from './release-notes.js';

export interface Alert {
  rule: string;
  severity: string;
  file: string;
  line: number;
  message: string;
  evidence: string;
  repeats?: number;
}

/** Wording that may mean something. It never holds an update back. */
export interface Lead extends Omit<Alert, 'severity' | 'repeats'> {
  pattern: string | null;
  context: string;
}

/** What the Guardian says of one copy of a plugin. */
export interface Inspection {
  plugin: Plugin;
  findings: Alert[];
  leads: Lead[];
  capabilities: { kind: string; value: string; file: string; line: number }[];
  unread: { file: string; reason: string; canRun: boolean }[];
}

export interface Reviewer {
  inspect(root: string, entry: JsonObject, marketplace: Marketplace): Inspection;
  counter: TokenCounter;
  setup: Setup;
  scratch: Scratch;
  /** Every install, since another may share the folder that the update goes to. */
  installs: Install[];
  now: number;
}

export interface Review {
  notes: ReleaseNotes | null;
  skills: { added: string[]; removed: string[] };
  /** The plugins that Claude Code would install with it. Their skills, cost and findings count as its own. */
  dependencies: { id: string; version: string | null; sha256: string | null; obstacle: string | null }[];
  /** What its skills and agents add to every session. */
  tokens: { before: number; after: number };
  capabilities: Inspection['capabilities'];
  findings: Alert[];
  leads: Lead[];
  unread: Inspection['unread'];
  files: FileChange[];
  /** Why Claude Code would not load the new version. */
  fault: string | null;
  /** Set when Claude Code will take a copy that it already has, which differs from the remote's. */
  reusedCopy: string | null;
  before: Tree;
  after: Tree;
}

function sessionShare(plugin: Plugin, { setup, counter, now }: Reviewer): { ids: string[]; tokens: number } {
  const found = [...pluginCommands(plugin, []), ...pluginSkills(plugin, [])];
  const skills = resolvePrecedence(found, setup).filter(({ status }) => status !== 'ignored' && status !== 'shadowed');
  writeListing(skills, setup, now);
  const entries = [
    ...skills.flatMap(({ fullEntry }) => fullEntry ?? []),
    ...pluginAgents(plugin).map(({ entry }) => entry),
  ];
  return { ids: skills.map(({ id }) => id), tokens: Math.round(sumOf(entries, counter.entry)) };
}

/** With paths relative to the plugin, so that two copies can be compared. */
function inspectCopy(
  folder: string,
  entry: JsonObject,
  { marketplace }: Offer,
  reviewer: Reviewer,
  lead = '',
): Inspection {
  const root = realPath(folder);
  const { plugin, findings, leads, capabilities, unread } = reviewer.inspect(root, entry, marketplace);
  const relative = <T extends { file: string }>(item: T): T => ({
    ...item,
    file:
      lead +
      (isInside(item.file, root)
        ? path.relative(root, item.file).split(path.sep).join('/') || '.'
        : 'marketplace.json'),
  });
  return {
    plugin,
    findings: findings.map(relative),
    leads: leads.map(relative),
    capabilities: capabilities.map(relative),
    unread: unread.map(relative),
  };
}

function added<T>(before: T[], after: T[], keyOf: (item: T) => string): T[] {
  const known = new Set(before.map(keyOf));
  return uniqueBy(after, keyOf).filter((item) => !known.has(keyOf(item)));
}

/** A report quotes only the first few findings of a rule in a file, so one more of them shows only in their number. */
function newFindings(before: Alert[], after: Alert[]): Alert[] {
  const kindOf = ({ rule, severity, file }: Alert): string => [rule, severity, file].join('\0');
  const amountOf = (alike: Alert[] = []): number => sumOf(alike, ({ repeats = 0 }) => 1 + repeats);
  const old = groupBy(before, kindOf);
  return [...groupBy(after, kindOf)].flatMap(([kind, alike]) => {
    const fresh = added(old.get(kind) ?? [], alike, ({ evidence }) => evidence);
    return fresh.length === 0 && amountOf(alike) > amountOf(old.get(kind)) ? alike.slice(-1) : fresh;
  });
}

/** Claude Code installs a version that it has in its cache from there, whatever the remote holds now. */
function reusedCopy({ id }: Install, { version, tree }: Offer, { setup, installs }: Reviewer): string | undefined {
  const folder = cachePath(setup.locations.pluginsRoot, id, version);
  if (version === 'unknown' || !isFolder(folder) || !isTaken(folder, installs)) return undefined;
  return digestOf(authoredFiles(installedTree(folder))) === digestOf(authoredFiles(tree)) ? undefined : folder;
}

/** Written out as Claude Code would copy it, so that the Guardian sees what a link brings in. */
function inspectOffer(tree: Tree, offer: Offer, reviewer: Reviewer, lead = ''): Inspection {
  const staged = reviewer.scratch.folder();
  writeTree(tree, staged);
  return inspectCopy(staged, offer.entry, offer, reviewer, lead);
}

export function reviewUpdate(install: Install, offer: Offer, needed: Needed[], reviewer: Reviewer): Review {
  const reused = reusedCopy(install, offer, reviewer);
  const [before, after] = [installedTree(install.folder), reused ? installedTree(reused) : offer.tree];
  const { name, description, source } = offer.entry;
  const oldEntry = { name, description, source, ...asObject(install.record.entryDeclarations) };
  const old = inspectCopy(install.folder, oldEntry, offer, reviewer);
  const own = inspectOffer(after, offer, reviewer);
  const fresh = [
    own,
    ...needed.flatMap((other) =>
      other.offer ? inspectOffer(other.offer.tree, other.offer, reviewer, `${other.id}/`) : [],
    ),
  ];
  const oldShare = sessionShare(old.plugin, reviewer);
  const shares = fresh.map(({ plugin }) => sessionShare(plugin, reviewer));
  const ids = shares.flatMap((share) => share.ids);
  const all = <Key extends 'capabilities' | 'findings' | 'leads' | 'unread'>(key: Key): Inspection[Key][number][] =>
    fresh.flatMap((inspection): Inspection[Key][number][] => inspection[key]);
  return {
    notes: releaseNotes(before, install.version, offer),
    skills: { added: added(oldShare.ids, ids, String), removed: added(ids, oldShare.ids, String) },
    dependencies: needed.map(({ id, offer: theirs, obstacle = null }) => ({
      id,
      version: theirs?.version ?? null,
      sha256: theirs ? digestOf(authoredFiles(theirs.tree)) : null,
      obstacle,
    })),
    tokens: { before: oldShare.tokens, after: sumOf(shares, ({ tokens }) => tokens) },
    capabilities: added(old.capabilities, all('capabilities'), ({ kind, value }) => `${kind} ${value}`),
    findings: newFindings(old.findings, all('findings')),
    leads: added(old.leads, all('leads'), ({ rule, file, evidence }) => [rule, file, evidence].join('\0')),
    unread: added(old.unread, all('unread'), ({ file, reason }) => file + reason).filter(({ canRun }) => canRun),
    files: changesBetween(authoredFiles(before), authoredFiles(after)),
    fault: own.plugin.fault?.message.replaceAll(`${own.plugin.root}${path.sep}`, '') ?? null,
    reusedCopy: reused ?? null,
    before,
    after,
  };
}
