import { expect, test } from 'vitest';
import { placeWith } from '../support/upskill.js';
import { unpackRelease } from './releases.js';

test('a checkout that lacks a released commit fails, and says how to get it', () => {
  const absent = { version: '0.0.0', commit: '1'.repeat(40) };
  expect(() => unpackRelease(absent, placeWith({}).root)).toThrow('git fetch --unshallow');
});
