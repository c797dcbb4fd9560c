// The settings and the state file, which people also edit by hand.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editSettings, openSettings } from '../../src/claude/settings/edit.js';
import { readState, updateState } from '../../src/system/state.js';
import { seeded } from '../support/properties.js';
import { placeWith } from '../support/upskill.js';

const value = fc.jsonValue({ maxDepth: 2 });

test('an edit of settings changes one key, and taking it back restores every byte', () => {
  const file = path.join(placeWith({}).root, 'settings.json');
  const saving = fc.tuple(
    fc.constantFrom(['', 'utf8'], ['\uFEFF', 'utf8'], ['\uFEFF', 'utf16le']),
    fc.constantFrom('', '\t', '    '),
    fc.constantFrom('\n', '\r\n'),
  );
  fc.assert(
    fc.property(value, fc.string({ unit: 'grapheme' }), saving, (later, name, [[mark, encoding], indent, newline]) => {
      fc.pre(name !== 'kept');
      const text = JSON.stringify({ later, skillOverrides: { kept: 'on' }, model: 'opus' }, null, indent);
      const bytes = Buffer.from(mark + `${text}\n`.replaceAll('\n', newline), encoding);
      const key = ['skillOverrides', name];
      fs.writeFileSync(file, bytes);
      fs.writeFileSync(file, editSettings(openSettings(file), [{ key, value: 'off' }]).bytes ?? '');
      expect(openSettings(file).content).toEqual({
        ...JSON.parse(text),
        skillOverrides: { kept: 'on', [name]: 'off' },
      });
      expect(editSettings(openSettings(file), [{ key, value: undefined }]).bytes).toEqual(bytes);
    }),
    seeded(200),
  );
});

test('whatever the state file holds, a change succeeds or is refused, and nothing is lost', () => {
  const { root } = placeWith({});
  const keys = fc.constantFrom(
    'version',
    'sessionsUntilNextNudge',
    'nudgeConfig',
    'pinnedPlugins',
    'enabled',
    'intervalSessions',
    'toString',
    '__proto__',
  );
  const odd = fc.oneof(value, fc.constant({ toString: 1 }), fc.constant([{ toString: 1 }]));
  const contents = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .dictionary(keys, fc.oneof(odd, fc.dictionary(keys, odd)))
        .map((state) => Buffer.from(JSON.stringify({ ...state, later: 7 }))),
    },
    { weight: 1, arbitrary: fc.uint8Array().map((bytes) => Buffer.from(bytes)) },
  );
  fc.assert(
    fc.property(contents, (bytes) => {
      const config = fs.mkdtempSync(path.join(root, 'config'));
      const file = path.join(config, 'upskill-state.json');
      fs.writeFileSync(file, bytes);
      const change = () =>
        updateState(config, (state) => Object.assign(state.watermark, { enabled: true }), { isHurried: true });
      const { condition } = readState(config);
      if (condition === 'newer') expect(change).toThrow('left alone');
      else {
        change();
        expect(readState(config)).toMatchObject({ condition: 'sound', state: { watermark: { enabled: true } } });
      }
      if (condition === 'sound') expect(readState(config).state).toMatchObject({ later: 7 });
      else expect(fs.readdirSync(config).map((name) => fs.readFileSync(path.join(config, name)))).toContainEqual(bytes);
    }),
    seeded(300),
  );
});
