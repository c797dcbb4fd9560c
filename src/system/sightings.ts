// What a piece of work saw of the file system, so that its result can be kept for as long as all that is unchanged.
import fs from 'node:fs';

/** `state`: all that a path holds, or that it is missing. `target`: where its links lead. */
export type Aspect = 'state' | 'target';
export type Sighting = [aspect: Aspect, path: string, seen: string];

export interface Watched<T> {
  value: T;
  sightings: Sighting[];
  /** When anything seen last changed. It is infinite after a failure that may pass by itself. */
  changedAt: number;
}

let current: { sightings: Map<string, Sighting>; changedAt: number } | undefined;

const NO_THROW = { throwIfNoEntry: false } as const;

function look(aspect: Aspect, target: string): string {
  try {
    if (aspect === 'target') return fs.realpathSync.native(target);
    const stats = fs.statSync(target, NO_THROW) ?? fs.lstatSync(target, NO_THROW);
    if (!stats) return '';
    if (current) current.changedAt = Math.max(current.changedAt, stats.ctimeMs);
    // No program can set ctime, and every write, rename or change of mode moves it.
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'unreachable';
  }
}

/** files.ts calls this before each look at a path. */
export function noteSighting(aspect: Aspect, target: string): void {
  if (!current || current.sightings.has(aspect + target)) return;
  current.sightings.set(aspect + target, [aspect, target, look(aspect, target)]);
}

export function notePassingFailure(): void {
  if (current) current.changedAt = Number.POSITIVE_INFINITY;
}

/** Watches do not nest. */
export function watching<T>(work: () => T): Watched<T> {
  const watch = { sightings: new Map<string, Sighting>(), changedAt: 0 };
  current = watch;
  try {
    return { value: work(), sightings: [...watch.sightings.values()], changedAt: watch.changedAt };
  } finally {
    current = undefined;
  }
}

export function stillHolds(sighting: Sighting): boolean {
  return look(sighting[0], sighting[1]) === sighting[2];
}
