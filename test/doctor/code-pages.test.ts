import { expect, test } from 'vitest';
import { EDITS, edited } from '../../src/doctor/fix/edits.js';
import { SKILLS } from '../support/doctor.js';
import { skillText } from '../support/plugins.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const tables = new Map<string, Map<string, number[]>>();

/** Node only decodes, so the table of a code page is made by decoding every byte and pair of bytes. */
function tableOf(codePage: string): Map<string, number[]> {
  const decoder = new TextDecoder(codePage);
  const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
  const pairs = singles.slice(0x81).flatMap(([lead]) => singles.slice(0x40).map(([trail]) => [lead, trail]));
  // In some releases only a stream is read as Windows-1252, and not as Latin-1.
  const decode = (bytes: number[]) => decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
  return new Map([...pairs, ...singles].map((bytes) => [decode(bytes), bytes]));
}

function saved(text: string, codePage: string): Buffer {
  const table = tables.get(codePage) ?? tableOf(codePage);
  tables.set(codePage, table);
  expect([...text].filter((character) => !table.has(character))).toEqual([]);
  return Buffer.from([...text].flatMap((character) => table.get(character) ?? []));
}

const repairsOf = (bytes: Buffer): string[] => EDITS.flatMap((edit) => edited(edit, bytes)?.toString() ?? []);

test.each([
  ['windows-1250', 'Użyj, gdy użytkownik prosi o wdrożenie aplikacji.'],
  ['windows-1250', 'Použij, když uživatel chce nasadit část aplikace.'],
  ['windows-1250', 'Ask Kovač or Dvořák for the key.'],
  ['windows-1250', 'Használd, amikor a felhasználó előnézetet kér.'],
  ['windows-1250', 'Foloseşte când este nevoie de o listă pe care un om o cere.'],
  ['iso-8859-2', 'Sprawdź, czy są błędy.'],
  ['windows-1254', 'Kullanıcı dağıtım istediğinde kullan.'],
  ['windows-1257', 'Naudok, kai reikia įdiegti programą.'],
  ['windows-1251', 'Use Git и Docker.'],
  ['windows-1251', 'Use the й key.'],
  ['windows-1251', 'Привет'],
  ['windows-1253', 'Sets α and δ.'],
  ['gbk', 'Writes captions (图片说明).'],
  ['gbk', 'Writes a caption (图) or a note (说).'],
  ['shift_jis', 'Docs for API用 only.'],
  ['shift_jis', 'Say: 表 or ソ # now'],
  ['shift_jis', 'Marks it 電.'],
  ['big5', 'Uses the 功 flag: 許 # now'],
  ['euc-kr', 'Deploys (배포) the app.'],
  ['macintosh', 'Para el código en español.'],
  ['macintosh', 'Don’t order at the café.'],
])('%s is left alone: %s', (codePage, text) => {
  expect(repairsOf(saved(skillText(text), codePage))).toEqual([]);
});

test.each([
  'Don’t “ship” it – the users’ café closes at 9–5… for 5 €.',
  'Prüft die Größe der Änderung.',
  'À utiliser quand l’utilisateur prépare une requête pour les élèves.',
  'Úsalo cuando el usuario pida el diseño de una página.',
  'Use quando o usuário pedir uma revisão para a aplicação.',
  'Usa quando il file è già pronto per la città.',
  'Använd när det är dags att gå till nästa steg.',
])('Windows-1252 is converted: %s', (text) => {
  expect(repairsOf(saved(skillText(text), 'windows-1252'))).toEqual([skillText(text)]);
});

test('UTF-8 with one stray byte keeps its UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from(`\uFEFF${skillText('Naïve → 🙂')}`), Buffer.from('Caf\xe9.', 'latin1')]);
  expect(repairsOf(bytes)).toEqual([`${skillText('Naïve → 🙂')}Café.`]);
});

test('for an unknown code page, fix says how to convert, and the doctor does not offer fix', async () => {
  const base64 = saved(skillText('Wdrożenie # teraz'), 'windows-1250').toString('base64');
  const place = placeWith({ [`${SKILLS}/deploy/SKILL.md`]: { base64 } });
  expect(await upskillJson(place, ['fix', '--yes'])).toMatchObject({
    repairs: [],
    skipped: [{ id: 'deploy', reason: expect.stringContaining('reopen it') }],
  });
  const [{ findings }] = (await upskillJson(place, ['doctor', 'deploy'])).reports;
  expect(findings.find(({ rule }) => rule === 'wrong-encoding').fix).toMatch(/code page.*save it as UTF-8\.$/);
});
