import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readState, updateState } from '../../src/system/state.js';
import { CONFIG } from '../support/plugins.js';
import type { TreeFile } from '../support/tree.js';
import { placeWith } from '../support/upskill.js';

const SAMPLE = {
  version: '1',
  sessionsUntilNextNudge: 4,
  lastUpdateCheck: '2026-01-15T10:30:00Z',
  installedPlugins: { 'shop/tool': { installedVersion: '1.2.0', latestKnownVersion: '1.2.0', later: 1 } },
  nudgeConfig: { intervalSessions: 7, enabled: false, later: 2 },
  watermark: { enabled: false, later: 3 },
  later: [4],
};

function configWith(content?: TreeFile) {
  const place = placeWith(content === undefined ? {} : { [`${CONFIG}/upskill-state.json`]: content });
  const config = path.join(place.root, CONFIG);
  return { config, file: path.join(config, 'upskill-state.json') };
}

const switchOn = (config: string) =>
  updateState(config, (state) => {
    state.watermark.enabled = true;
  });

test('reading makes no file, and the first change does', () => {
  const { config } = configWith();
  expect(readState(config)).toMatchObject({ condition: 'missing', state: { sessionsUntilNextNudge: 10 } });
  expect(fs.existsSync(config)).toBe(false);
  switchOn(config);
  expect(fs.readdirSync(config)).toEqual(['upskill-state.json']);
  expect(readState(config).state).toMatchObject({ version: '1', watermark: { enabled: true } });
});

const text = JSON.stringify(SAMPLE, null, 2);

test.each<[string, TreeFile]>([
  ['UTF-8', text],
  ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', { base64: Buffer.from(`\uFEFF${text}`, 'utf16le').toString('base64') }],
  ['quoted values', text.replace('"enabled": false', '"enabled": "false"').replace(': 7', ': "7"')],
])('unknown keys survive, in a file saved with %s', (_, content) => {
  const { config, file } = configWith(content);
  expect(switchOn(config).notice).toBeUndefined();
  expect(JSON.parse(fs.readFileSync(file, 'utf8'))).toMatchObject({
    ...SAMPLE,
    watermark: { enabled: true, later: 3 },
  });
});

test.each(['', '{"version": "1", ', '[]', '{"nudgeConfig": 3}'])('the damaged file %j is set aside', (content) => {
  const { config } = configWith(content);
  const { notice } = switchOn(config);
  const aside = path.join(config, fs.readdirSync(config).find((name) => name.includes('.damaged-')) ?? '');
  expect(fs.readFileSync(aside, 'utf8')).toBe(content);
  expect(notice).toContain(aside);
  expect(readState(config).condition).toBe('sound');
});

test('one bad value costs no other setting', () => {
  const { config } = configWith(JSON.stringify({ ...SAMPLE, sessionsUntilNextNudge: 'soon' }));
  expect(switchOn(config).state).toMatchObject({ sessionsUntilNextNudge: 7, nudgeConfig: { enabled: false } });
});

test('a comment or a trailing comma costs no setting', () => {
  const { config } = configWith('// mine\n{"url": "a://b,}", "nudgeConfig": {"enabled": false, /* for now */ },}');
  expect(switchOn(config)).toMatchObject({
    notice: expect.stringContaining('.damaged-'),
    state: { url: 'a://b,}', nudgeConfig: { enabled: false } },
  });
});

test('a file from a newer upskill is left alone', () => {
  const { config, file } = configWith('{"version": "2"}');
  expect(() => switchOn(config)).toThrow('newer upskill');
  expect(fs.readFileSync(file, 'utf8')).toBe('{"version": "2"}');
  expect(fs.readdirSync(config)).toEqual(['upskill-state.json']);
});

test('a link is written through', () => {
  const { config, file } = configWith({ symlink: '../dotfiles.json' });
  fs.writeFileSync(path.join(config, '..', 'dotfiles.json'), text);
  switchOn(config);
  expect(fs.lstatSync(file).isSymbolicLink()).toBe(true);
  expect(readState(config).state.watermark.enabled).toBe(true);
});

test('the lock of a process that died is taken over', () => {
  const { config } = configWith(text);
  const lock = path.join(config, 'upskill-state.lock');
  fs.writeFileSync(lock, '2147483646');
  fs.utimesSync(lock, new Date(Date.now() - 3000), new Date(Date.now() - 3000));
  expect(switchOn(config).state.watermark.enabled).toBe(true);
  expect(fs.existsSync(lock)).toBe(false);
});
