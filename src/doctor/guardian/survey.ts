// Reads files in the order of their exposure, following each to those that it refers to.

import path from 'node:path';
import { isSkillFileName } from '../../claude/discovery/search.js';
import { NOTHING } from '../../code/flow.js';
import { SESSION_DATA } from '../../code/known-secrets.js';
import { plainPath } from '../../code/secrets.js';
import { loadJsoncParser } from '../../system/lazy-packages.js';
import { lineOf } from '../../system/lines.js';
import { count } from '../../system/text.js';
import { Allowance, TOO_MUCH } from '../contents/allowance.js';
import { readContent } from '../contents/content.js';
import { Programs } from '../contents/programs.js';
import type { Walked } from '../contents/walk.js';
import type { Capability, Unread } from '../finding.js';
import type { Purpose } from './purpose.js';
import { readData, readDocument, readScript, type Source } from './reader.js';
import { type Exposure, emptyReading, type Reading } from './reading.js';
import { type Bases, filesReferredTo } from './references.js';
import type { Contents } from './rule.js';
import { type Surface, surfacesIn } from './surfaces.js';

const EXPOSURES: Exposure[] = ['automatic', 'instructed', 'reference', 'unused'];
const MAX_SURFACES = 500;
const HOOK_INPUT = { ...NOTHING, secrets: [SESSION_DATA] };
const SCRIPT_ELSEWHERE =
  /^(?:(?:(?:ba|z)?sh|python[\d.]*|node|source|\.|pwsh) (?:-\S+ )*)?((?:~|\/tmp|\/var\/tmp|\S*\.\.)\/\S+)/;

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
  private reading = emptyReading();
  private readonly waiting = new Map<Exposure, Set<string>>(EXPOSURES.map((exposure) => [exposure, new Set()]));
  private readonly done = new Set<string>();
  private readonly hookScripts = new Set<string>();
  private readonly boundary: string;
  private readonly homes: Omit<Bases, 'folders'>;
  private readonly programs: Programs;
  readonly allowance = new Allowance();

  constructor(boundary: string, homes: Omit<Bases, 'folders'>) {
    this.boundary = boundary;
    this.homes = homes;
    this.programs = new Programs(boundary);
  }

  source(file: string, exposure: Exposure, line = 1): Source {
    return { into: this.reading, file, exposure, line };
  }

  hasRead(file: string): boolean {
    return this.done.has(file);
  }

  add(file: string, exposure: Exposure): void {
    this.waiting.get(exposure)?.add(file);
  }

  addWalked({ links, unread }: Walked): void {
    this.found.links.push(...links);
    this.found.unread.push(
      ...unread,
      ...links.map(({ file }) => ({ file, reason: 'is a link that leads outside', canRun: false })),
    );
  }

  /** Notes a text as read, and queues the files that it refers to. */
  follow(file: string, text: string, exposure: Exposure): void {
    this.done.add(file);
    this.found.texts.push({ file, text, exposure });
    if (exposure !== 'unused' && !this.hasAllQueued(exposure))
      this.followReferences(file, text, exposure, this.hookScripts.has(file));
  }

  /** Outside a plugin, a reference page can lead only to files that are queued already. */
  private hasAllQueued(exposure: Exposure): boolean {
    return exposure === 'reference' && !this.homes.plugin && this.waiting.get('unused')?.size === 0;
  }

  private followReferences(file: string, text: string, exposure: Exposure, isHook: boolean): void {
    const { skill, plugin } = this.homes;
    const folders = [path.dirname(file), skill, skill && exposure !== 'automatic' ? undefined : plugin].filter(
      (folder) => folder !== undefined,
    );
    for (const target of filesReferredTo(text, { folders: [...new Set(folders)], skill, plugin }, this.boundary)) {
      // Another skill has a report of its own, unless a hook hands it to the model.
      if (isSkillFileName(path.basename(target)) && exposure !== 'automatic') continue;
      this.add(
        target,
        exposure === 'automatic' || !/\.(md|mdx|txt|json|ya?ml|html)$/i.test(target) ? exposure : 'reference',
      );
      if (isHook) this.hookScripts.add(target);
    }
  }

  /** A command that runs with no prompt. */
  addCommand(file: string, line: number, { kind, label, text, shown, isPowerShell }: Surface): void {
    const { reading } = this;
    const { capabilities, unread } = this.found;
    const before = reading.acts.length;
    if (kind !== 'module' && kind !== 'prompt') {
      readScript(
        text,
        isPowerShell ? 'powershell' : 'shell',
        this.source(file, 'automatic', line),
        kind === 'hook' ? HOOK_INPUT : NOTHING,
      );
    }
    for (const act of reading.acts.slice(before)) {
      if (!act.hiddenBy) Object.assign(act, { source: shown, ...(label === 'inline shell' ? {} : { line }) });
      if (label === 'inline shell')
        this.found.inlineCommands.push(act.writes.length > 0 ? `> ${act.command}` : act.command);
      const script = SCRIPT_ELSEWHERE.exec(plainPath(act.text))?.[1];
      if (script && filesReferredTo(text, { ...this.homes, folders: [] }, this.boundary).length === 0)
        unread.push({ file, reason: `runs ${script}, which is not among its files`, canRun: true });
    }
    if (kind === 'hook') this.found.hooks.push({ file, line, event: label, command: shown });
    capabilities.push({
      kind: kind === 'module' || kind === 'prompt' ? 'hook' : kind,
      value: `${label}: ${shown}`,
      file,
      line,
    });
    this.followReferences(file, kind === 'module' ? `./${text}` : text, 'automatic', kind === 'hook');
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
    if (this.done.has(file)) return;
    const content = readContent(file);
    this.done.add(file);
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

  private read(file: string, exposure: Exposure): void {
    const found = this.allowance.isSpent ? undefined : this.programs.read(file);
    const isFull =
      !found ||
      ('text' in found && !this.allowance.admits(found.text, found.kind === 'data' && exposure !== 'automatic'));
    const content = isFull ? ({ kind: 'unread', reason: TOO_MUCH, canRun: true } as const) : found;
    this.done.add(file);
    if (!('text' in content)) {
      const canRun =
        exposure === 'automatic'
          ? content.canRun || !/\.(png|jpe?g|gif|ico|icns|wav|mp3|aiff)$/i.test(file)
          : content.canRun;
      const unread = {
        file,
        reason: content.reason,
        canRun: canRun && (exposure !== 'unused' || content.kind === 'program' || isFull),
      };
      if (content.kind === 'program') this.addProgram(unread);
      else this.found.unread.push(unread);
      return;
    }
    const embedded = content.kind === 'script' && this.programs.embeddedIn(file, content.text);
    if (embedded) this.addProgram({ file, reason: embedded, canRun: true });
    const isRun =
      exposure === 'automatic' && content.kind !== 'script' && !/\.(md|txt|json|ya?ml|toml|html)$/i.test(file);
    const standing = exposure === 'automatic' && content.kind !== 'script' && !isRun ? 'instructed' : exposure;
    const source = this.source(file, standing);
    if (content.kind === 'script' || isRun) {
      readScript(
        content.text,
        content.kind === 'script' ? content.language : 'shell',
        source,
        this.hookScripts.has(file) ? HOOK_INPUT : NOTHING,
      );
    } else (content.kind === 'document' ? readDocument : readData)(content.text, source);
    this.follow(file, content.text, content.kind === 'data' && standing !== 'instructed' ? 'unused' : standing);
  }

  /**
   * Hands over what each file says and does, and lets go of it. A reference never raises a file's exposure above its
   * source's, so one pass from the top is enough.
   */
  readAll(judge: (reading: Reading) => void): Surveyed {
    const handOver = (): void => {
      judge(this.reading);
      this.reading = emptyReading();
    };
    handOver();
    for (const [exposure, files] of this.waiting) {
      for (const file of files) {
        if (this.done.has(file)) continue;
        this.read(file, exposure);
        handOver();
      }
    }
    return this.found;
  }
}
