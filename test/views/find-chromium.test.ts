import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { placeWith } from '../support/upskill.js';

const WORKS = '#!/bin/sh\n';
const FAILS = '#!/bin/sh\nexit 1\n';
const MAC = 'home/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const WINDOWS = 'programs/Microsoft/Edge/Application/msedge.exe';

test.each<[string, NodeJS.Platform, Record<string, string>, string | undefined]>([
  ['nothing', 'linux', {}, undefined],
  ['one on the PATH first', 'darwin', { 'bin/google-chrome': WORKS, [MAC]: WORKS }, 'bin/google-chrome'],
  ['one that starts', 'linux', { 'bin/chromium-browser': FAILS, 'bin/chrome': WORKS }, 'bin/chrome'],
  ['an app on macOS', 'darwin', { [MAC]: WORKS }, MAC],
  ['a program on Windows, without starting it', 'win32', { [WINDOWS]: FAILS }, WINDOWS],
])('the search for a browser finds %s', (_, platform, programs, expected) => {
  const { root, home } = placeWith(programs);
  const at = (name: string) => path.join(root, name);
  for (const name of Object.keys(programs)) fs.chmodSync(at(name), 0o755);
  const env = { HOME: home, PATH: at('bin'), PROGRAMFILES: at('programs') };
  expect(findChromium(env, platform)).toBe(expected && at(expected));
  expect(findChromium({ ...env, CHROMIUM: at('named') }, platform)).toBe(at('named'));
});
