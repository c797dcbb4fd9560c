import { expect, test } from 'vitest';
import { searchEveryShape, secretValuesIn } from '../../src/doctor/secret-values.js';
import { seededRandom } from '../host/random.js';

const STARTS = [
  ...'ghp_ ghs_ github_pat_ AKIA ASIA sk- sk-ant- xoxb-918273645- sk_live_ rk_live_ AIza glpat- npm_ pypi-AgE hf_'.split(
    ' ',
  ),
  ...['hooks.slack.com/services/T81726354/B81726354/', `-----BEGIN RSA PRIVATE ${'KEY'}-----\n`, 'postgres://ada:'],
  ...['API_KEY=', 'secret: "', "'token' = '", 'Passwd   :   ', 'secret_access_key=', 'password=', 'note: '],
];
const ALPHABETS = ['QWERTYUP7593', 'qwrtzuQWRTZU', 'qwrtzuQWR7593', 'qwrtQWR7593_-+/'];

test('looking for clues first misses no secret', () => {
  const random = seededRandom(7);
  const kinds = new Set<string>();
  for (let round = 0; round < 6000; round++) {
    const [alphabet, length] = [[...random.pick(ALPHABETS)], random.pick([8, 16, 23, 24, 34, 35, 36, 60, 80])];
    const value = random.several(length, length, () => random.pick(alphabet)).join('');
    const text = random.pick(['', 'a ', 'x']) + random.pick(STARTS) + value + random.pick(['', '"', '@db.internal']);
    const found = searchEveryShape(text);
    expect(secretValuesIn(text), text).toEqual(found);
    for (const { kind } of found) kinds.add(kind);
  }
  expect(kinds.size).toBe(12);
});
