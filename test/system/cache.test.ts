import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCache } from '../../src/system/cache.js';
import { placeWith } from '../support/upskill.js';

const later = () => Date.now() + 60_000;

function saved(startedAt = later()) {
  const { root } = placeWith({ 'source.txt': 'one' });
  const [file, source] = [path.join(root, 'cache', 'test'), path.join(root, 'source.txt')];
  const cache = openCache(file, 'v1', startedAt);
  cache.set('key', { count: 12 }, [source]);
  cache.save();
  return { file, source, read: (version = 'v1') => openCache(file, version, later()).get('key') };
}

test('a value lasts until its file or the code changes', () => {
  const { source, read } = saved();
  expect([read(), read('v2')]).toEqual([{ count: 12 }, undefined]);
  fs.writeFileSync(source, 'other');
  expect(read()).toBeUndefined();
});

test('nothing is kept of a file that has only just changed', () => {
  expect(saved(Date.now()).read()).toBeUndefined();
});

test('a damaged file gives the right value or none', () => {
  const { file, read } = saved();
  const whole = fs.readFileSync(file);
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.uint8Array({ maxLength: 4 }), fc.boolean(), (at, bytes, isCut) => {
      const damaged = Buffer.concat([whole.subarray(0, at), bytes, whole.subarray(isCut ? whole.length : at + 1)]);
      fs.writeFileSync(file, damaged);
      expect(read()).toEqual(damaged.equals(whole) ? { count: 12 } : undefined);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("it is private, keeps another run's entries, and writes through no link", () => {
  const { file, source, read } = saved();
  const addOther = () => {
    const cache = openCache(file, 'v1', later());
    cache.set('other', 1);
    cache.save();
  };
  addOther();
  expect([read(), fs.statSync(file).mode & 0o777]).toEqual([{ count: 12 }, 0o600]);
  fs.rmSync(file);
  fs.symlinkSync(source, file);
  addOther();
  expect(fs.readFileSync(source, 'utf8')).toBe('one');
});
