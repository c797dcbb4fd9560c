import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withJsonValue } from '../../src/system/json-edit.js';

test.each([
  ['nothing', '', '{\n  "a": {\n    "b": 1\n  }\n}\n'],
  ['one line', '{"x":[1,2]}', '{"x":[1,2],"a": {"b":1}}'],
  ['tabs and CRLF', '{\r\n\t"x": [1, 2]\r\n}', '{\r\n\t"x": [1, 2],\r\n\t"a": {\r\n\t\t"b": 1\r\n\t}\r\n}'],
  ['an empty parent', '{\n    "a": {}\n}', '{\n    "a": {\n        "b": 1\n    }\n}'],
  ['an inline parent', '{\n  "a": { "c": 1.50 }\n}', '{\n  "a": { "c": 1.50, "b": 1 }\n}'],
  ['an old value', '{"a":  {"b" :  [0]}}', '{"a":  {"b" :  1}}'],
  ['a repeated key', '{"a":{"b":0},"a":{"b":0}}', '{"a":{"b":0},"a":{"b":1}}'],
])('a key is set in the layout of %s', (_, before, after) => {
  expect(withJsonValue(before, ['a', 'b'], 1)).toBe(after);
});

test.each([
  ['a', '{\n  "b": 2,\n  "c": 3\n}'],
  ['b', '{\n  "a": 1,\n  "c": 3\n}'],
  ['c', '{\n  "a": 1,\n  "b": 2\n}'],
])('removing %s takes only its line', (key, after) => {
  expect(withJsonValue('{\n  "a": 1,\n  "b": 2,\n  "c": 3\n}', [key], undefined)).toBe(after);
});

test('any key can be added to any object, and removing it gives back the same text', () => {
  const objects = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }));
  const layouts = fc.constantFrom('', '\t', '  ', '    ');
  fc.assert(
    fc.property(objects, fc.string({ unit: 'binary' }), layouts, (inner, key, indent) => {
      fc.pre(!Object.hasOwn(inner, key));
      const text = JSON.stringify({ first: 1, inner, last: [] }, null, indent);
      const edited = withJsonValue(text, ['inner', key], 'off');
      const original = JSON.parse(text);
      expect(JSON.parse(edited)).toEqual({ ...original, inner: { ...original.inner, [key]: 'off' } });
      expect(withJsonValue(edited, ['inner', key], undefined)).toBe(text);
    }),
  );
});
