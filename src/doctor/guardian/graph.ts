// Which file to read next, and how it comes into play, from the references met so far.
import path from 'node:path';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Reference } from '../../code/references.js';
import { isInside } from '../../system/files.js';
import { exposureThrough, isPage, isUpkeep, type Referrer } from './exposure.js';
import type { Exposure } from './reading.js';
import { type Bases, resolveReference } from './resolve-reference.js';

// Each file is read once, from the first queue that it is in. Pages come before samples, since a page may run one.
const QUEUES = ['automatic', 'instructed', 'reference page', 'reference', 'unused'] as const;
const MAX_REFERENCES = 1000;

export type Homes = Omit<Bases, 'folders'>;

export class ReferenceGraph {
  private readonly waiting = new Map(QUEUES.map((queue) => [queue, new Set<string>()]));
  private readonly done = new Set<string>();
  private readonly run = new Set<string>();
  private readonly hookScripts = new Set<string>();
  private readonly boundary: string;
  private readonly homes: Homes;

  constructor(boundary: string, homes: Homes) {
    this.boundary = boundary;
    this.homes = homes;
  }

  add(file: string, exposure: Exposure, isRun = false): void {
    this.waiting.get(isPage(file) && exposure === 'reference' ? 'reference page' : exposure)?.add(file);
    if (isRun) this.run.add(file);
  }

  markRead(file: string): void {
    this.done.add(file);
  }

  hasRead(file: string): boolean {
    return this.done.has(file);
  }

  /** Something runs or imports it. */
  isRun(file: string): boolean {
    return this.run.has(file);
  }

  isHookScript(file: string): boolean {
    return this.hookScripts.has(file);
  }

  resolve(written: string, from: Referrer): string | undefined {
    return resolveReference(written, this.basesFor(from), this.boundary);
  }

  private basesFor({ file, exposure }: Referrer): Bases {
    const { skill, plugin } = this.homes;
    const folders = [path.dirname(file), skill, skill && exposure !== 'automatic' ? undefined : plugin];
    return { folders: [...new Set(folders.filter((folder) => folder !== undefined))], skill, plugin };
  }

  follow(references: Reference[], from: Referrer): void {
    const bases = this.basesFor(from);
    // Outside a plugin, all that a reference page can name is queued already.
    const needsNames = from.exposure !== 'reference' || this.homes.plugin || this.waiting.get('unused')?.size !== 0;
    const worthwhile = references.filter(({ kind }) => needsNames || kind === 'runs');
    // Mere names must not crowd out what is run.
    worthwhile.sort((a, b) => Number(a.kind === 'names') - Number(b.kind === 'names'));
    for (const { kind, path: written } of worthwhile.slice(0, MAX_REFERENCES)) {
      const target = resolveReference(written, bases, this.boundary);
      // Another skill has a report of its own, unless a hook hands it to the model.
      if (!target || (isSkillFileName(path.basename(target)) && from.exposure !== 'automatic')) continue;
      const isOwn = bases.skill !== undefined && isInside(target, bases.skill);
      const { exposure, isRun } = exposureThrough(kind, from, target, isOwn) ?? {};
      if (!exposure) continue;
      // A test or a changelog is part of the skill only if the skill itself, or a hook, runs it.
      const isAside =
        exposure === 'instructed' &&
        isUpkeep(path.relative(this.boundary, target)) &&
        !(isRun && isSkillFileName(path.basename(from.file)));
      this.add(target, isAside ? 'reference' : exposure, isRun && !isAside);
      if (from.isHook && exposure === 'automatic') this.hookScripts.add(target);
    }
  }

  next(): { file: string; exposure: Exposure } | undefined {
    for (const [queue, files] of this.waiting) {
      for (const file of files) {
        files.delete(file);
        if (!this.done.has(file)) return { file, exposure: queue === 'reference page' ? 'reference' : queue };
      }
    }
    return undefined;
  }
}
