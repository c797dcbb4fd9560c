// Reads files in the order of their exposure, following each to those that it refers to.

import path from 'node:path';
import { NOTHING } from '../../code/flow.js';
import { SESSION_DATA } from '../../code/known-secrets.js';
import { unreadLanguageOf } from '../../code/language.js';
import type { Reference } from '../../code/references.js';
import { plainPath } from '../../code/secrets.js';
import { readText } from '../../system/files.js';
import { loadJsoncParser } from '../../system/lazy-packages.js';
import { lineOf } from '../../system/lines.js';
import { count } from '../../system/text.js';
import { Allowance, TOO_MUCH } from '../contents/allowance.js';
import { type Content, readContent } from '../contents/content.js';
import { Programs } from '../contents/programs.js';
import type { Walked } from '../contents/walk.js';
import type { Capability, Unread } from '../finding.js';
import type { Referrer } from './exposure.js';
import { type Homes, ReferenceGraph } from './graph.js';
import { harmlessOneLiners } from './one-liners.js';
import type { Purpose } from './purpose.js';
import { readData, readDocument, readScript, type Source, type Trace } from './reader.js';
import { type Exposure, emptyReading, type Reading } from './reading.js';
import { referencesInCommand, referencesInDocument, referencesInScript } from './references.js';
import { isOutsideScript } from './resolve-reference.js';
import type { Contents } from './rule.js';
import { type Surface, surfacesIn } from './surfaces.js';

// A player or a converter is given these. They are not run.
const MEDIA = /\.(?:png|jpe?g|gif|webp|ico|icns|wav|mp[34]|mov|webm|aiff)$/i;
const MAX_SURFACES = 500;
/** How much is read again for the scripts that import it: of one file, and in all. */
const MAX_NEIGHBOR_BYTES = 256_000;
const MAX_NEIGHBOR_CHARACTERS = 2_000_000;
const HOOK_INPUT = { ...NOTHING, secrets: [SESSION_DATA] };

export interface Surveyed extends Contents {
  capabilities: Capability[];
}

export type Judge = (purpose: Purpose) => (reading: Reading) => void;

export class Survey {
  readonly found: Surveyed = {
    capabilities: [],
    texts: [],
    links: [],
    programs: [],
    unread: [],
    grants: [],
    inlineCommands: [],
    hooks: [],
  };
  private neighborCharacters = 0;
  private reading = emptyReading();
  readonly graph: ReferenceGraph;
  private readonly programs: Programs;
  readonly allowance = new Allowance();

  constructor(boundary: string, homes: Homes) {
    this.graph = new ReferenceGraph(boundary, homes);
    this.programs = new Programs(boundary);
  }

  source(file: string, exposure: Exposure, line = 1): Source {
    return { into: this.reading, file, exposure, line };
  }

  addWalked({ links, unread }: Walked): void {
    this.found.links.push(...links);
    this.found.unread.push(
      ...unread,
      ...links.map(({ file }) => ({ file, reason: 'is a link that leads outside', canRun: false })),
    );
  }

  /** Notes a document as read, and queues the files that it refers to. */
  addDocument(file: string, text: string, exposure: Exposure): void {
    this.graph.markRead(file);
    this.found.texts.push({ file, text, exposure });
    if (exposure !== 'unused') this.graph.follow(referencesInDocument(text), { file, exposure, isDocument: true });
  }

  private addTrace(trace: Trace, from: Referrer, isRun: boolean): void {
    const harmless = trace.unread.length > 0 ? harmlessOneLiners(trace.steps) : new Set();
    for (const { line, reason } of trace.unread) {
      const canRun = isRun && !(reason.startsWith('runs code in') && harmless.has(line));
      this.found.unread.push({ file: from.file, reason, canRun });
    }
    if (from.exposure !== 'unused') this.graph.follow(referencesInScript(trace), from);
  }

  private addMissingScripts(references: Reference[], from: Referrer, isInline: boolean): void {
    for (const script of references.filter(({ kind }) => kind === 'runs').map((reference) => reference.path)) {
      if (isOutsideScript(script, isInline) && !this.graph.resolve(script, from))
        this.found.unread.push({
          file: from.file,
          reason: `runs ${script}, which is not among its files`,
          canRun: true,
        });
    }
  }

  private readCommand(file: string, line: number, { kind, label, text, shown, isPowerShell }: Surface): void {
    const { acts } = this.reading;
    const [before, isInline, isHook] = [acts.length, label === 'inline shell', kind === 'hook'];
    const source = this.source(file, 'automatic', line);
    const trace = readScript(text, isPowerShell ? 'powershell' : 'shell', source, isHook ? HOOK_INPUT : NOTHING);
    const steps = acts.slice(before);
    for (const act of steps) {
      if (!act.hiddenBy) Object.assign(act, { source: shown, ...(isInline ? {} : { line }) });
      if (isInline) this.found.inlineCommands.push(act.writes.length > 0 ? `> ${act.command}` : act.command);
    }
    const from: Referrer = { file, exposure: 'automatic', isHook };
    this.addTrace(trace, from, true);
    this.graph.follow(referencesInCommand(text), from);
    // What the command itself writes or downloads has been followed as data.
    const written = new Set(steps.flatMap(({ writes }) => writes));
    const expected = trace.references.filter((reference) => !written.has(plainPath(reference.path)));
    this.addMissingScripts(expected, from, isInline);
  }

  /** A command that runs with no prompt. */
  addCommand(file: string, line: number, surface: Surface): void {
    const { kind, label, text, shown } = surface;
    if (kind === 'module') {
      const from: Referrer = { file, exposure: 'automatic' };
      const references: Reference[] = [{ path: text, kind: 'runs', line }];
      this.graph.follow(references, from);
      this.addMissingScripts(references, from, false);
    } else this.readCommand(file, line, surface);
    if (kind === 'hook') this.found.hooks.push({ file, line, event: label, command: shown });
    this.found.capabilities.push({
      kind: kind === 'module' || kind === 'prompt' ? 'hook' : kind,
      value: `${label}: ${shown}`,
      file,
      line,
    });
  }

  addConfiguration(file: string, text: string, config: unknown, keys: string[] = []): void {
    let met = 0;
    for (const surface of surfacesIn(config, keys)) {
      if (++met > MAX_SURFACES) {
        this.found.unread.push({ file, reason: `declares over ${count(MAX_SURFACES, 'command')}`, canRun: true });
        return;
      }
      const line = lineOf(
        text,
        surface.shown
          .split(/["\\\n]/)
          .toSorted((a, b) => b.length - a.length)[0]
          ?.trim()
          .slice(0, 60) ?? '',
      );
      const firstWord = line === 1 ? lineOf(text, surface.shown.split(' ', 1)[0] ?? '') : line;
      if (surface.kind === 'prompt')
        readDocument(surface.text.replaceAll('\n', ' '), this.source(file, 'instructed', firstWord));
      else this.addCommand(file, firstWord, surface);
    }
  }

  /** A file of hooks, servers or monitors, or a manifest. */
  addConfigurationFile(file: string): void {
    if (this.graph.hasRead(file)) return;
    const content = readContent(file);
    this.graph.markRead(file);
    if (!('text' in content)) {
      this.found.unread.push({ file, reason: content.reason, canRun: true });
      return;
    }
    if (!this.allowance.admits(content.text)) {
      this.found.unread.push({ file, reason: TOO_MUCH, canRun: true });
      return;
    }
    this.found.texts.push({ file, text: content.text, exposure: 'automatic' });
    try {
      this.addConfiguration(file, content.text, loadJsoncParser().parse(content.text), [path.basename(file, '.json')]);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.found.unread.push({ file, reason: 'is nested too deeply', canRun: true });
    }
  }

  private addProgram(program: Unread): void {
    this.found.unread.push(program);
    this.found.programs.push(program);
  }

  private addUnreadable(file: string, exposure: Exposure, content: Extract<Content, { reason: string }>): void {
    const canRun =
      (this.graph.isRun(file) && !MEDIA.test(file)) ||
      (content.canRun && (exposure !== 'unused' || content.kind === 'program'));
    const unread = { file, reason: content.reason, canRun };
    if (content.kind === 'program') this.addProgram(unread);
    else this.found.unread.push(unread);
  }

  private textAt(written: string, from: Referrer): string | undefined {
    const file = this.graph.resolve(written, from);
    if (!file || file === from.file || this.neighborCharacters > MAX_NEIGHBOR_CHARACTERS) return undefined;
    const text = readText(file, MAX_NEIGHBOR_BYTES);
    this.neighborCharacters += text?.length ?? 0;
    return text;
  }

  private readText(file: string, exposure: Exposure, content: Extract<Content, { text: string }>): void {
    const { text } = content;
    const isRun = this.graph.isRun(file);
    const unreadLanguage = unreadLanguageOf(file, text);
    if (unreadLanguage)
      this.found.unread.push({ file, reason: `is in ${unreadLanguage}, which upskill cannot read`, canRun: isRun });
    // A shell runs any text that it is given, whatever the file is called.
    const language = content.kind === 'script' ? content.language : isRun ? 'shell' : undefined;
    if (language && !unreadLanguage) {
      const embedded = this.programs.embeddedIn(file, text);
      if (embedded) this.addProgram({ file, reason: embedded, canRun: true });
      const isHook = this.graph.isHookScript(file);
      const neighbor = (written: string): string | undefined => this.textAt(written, { file, exposure });
      const trace = readScript(text, language, this.source(file, exposure), isHook ? HOOK_INPUT : NOTHING, neighbor);
      this.found.texts.push({ file, text, exposure });
      this.addTrace(trace, { file, exposure, isHook }, isRun);
    } else if (content.kind === 'document' && !unreadLanguage) {
      readDocument(text, this.source(file, exposure));
      this.addDocument(file, text, exposure);
    } else {
      const standing = unreadLanguage && !isRun && exposure === 'instructed' ? 'reference' : exposure;
      readData(text, this.source(file, standing));
      this.found.texts.push({ file, text, exposure: standing });
      if (standing === 'instructed' && !unreadLanguage)
        this.graph.follow(referencesInDocument(text), { file, exposure: standing, isDocument: true });
    }
  }

  private read(file: string, exposure: Exposure): void {
    this.graph.markRead(file);
    const content = this.allowance.isSpent ? undefined : this.programs.read(file);
    if (content && !('text' in content)) this.addUnreadable(file, exposure, content);
    else if (content && this.allowance.admits(content.text, content.kind === 'data' && !this.graph.isRun(file)))
      this.readText(file, exposure, content);
    else
      this.found.unread.push({
        file,
        reason: TOO_MUCH,
        canRun: this.graph.isRun(file) || !/\.(?:jsonl?|csv|tsv)$/.test(file),
      });
  }

  /** Hands over what each file says and does, and lets go of it. */
  readAll(judge: (reading: Reading) => void): Surveyed {
    const handOver = (): void => {
      judge(this.reading);
      this.reading = emptyReading();
    };
    handOver();
    for (let next = this.graph.next(); next; next = this.graph.next()) {
      this.read(next.file, next.exposure);
      handOver();
    }
    // Of two entries that say the same, a report keeps the first.
    this.found.unread.sort((a, b) => Number(b.canRun) - Number(a.canRun));
    return this.found;
  }
}
