import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../../src/system/context.js';
import type { Place } from './scenario.js';

/** A context for a place, with its managed folder at `<root>/managed`. */
export function contextFor(place: Place, overrides: Partial<Context> = {}): Context {
  const discard = { write: () => true };
  return {
    home: place.home,
    cwd: fs.realpathSync(place.cwd),
    env: place.env,
    platform: process.platform,
    managedFolder: path.join(place.root, 'managed'),
    now: Date.now,
    stdout: discard,
    stderr: discard,
    ...overrides,
  };
}
