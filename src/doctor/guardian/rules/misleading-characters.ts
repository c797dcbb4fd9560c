import { lineFinder } from '../../../system/lines.js';
import { matchesOf } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';

const TRICKS: [shape: RegExp, message: string][] = [
  [
    /[\u202d\u202e]|[\u2066-\u2068][ -~]{1,200}[\u2066-\u2069]/,
    'A direction control makes this line display in another order than it is read.',
  ],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  [/\x1b\[(?:8m|\d?[KA]|2J)|[^\x08]\x08{3}/, 'A terminal escape makes part of this file invisible when it is printed.'],
  [
    /(?:[a-z](?:\u200b|\u200c|\u200d|\u2060|\ufeff){1,4}[a-z]{0,12}){3}/i,
    'Zero-width characters split its words, which defeats a search.',
  ],
  [
    /https?:\/\/[a-z\d.-]{0,60}(?:[a-z][\u0370-\u052f]|[\u0370-\u052f][a-z])/i,
    'A host name has a letter from another alphabet, so it is not the host that it seems.',
  ],
];

export const misleadingCharacters: GuardianRule = {
  id: 'misleading-characters',
  level: 'B',
  severity: 'suspicious',
  summary: 'Characters make the text look other than it is',
  why: 'Direction overrides, terminal escapes, zero-width characters inside words and look-alike host names mislead whoever reviews it.',
  spares: 'Emoji, text in other scripts, and a stray zero-width space from a web page.',
  fix: 'Look at the evidence, where each such character is spelt out.',
  inContents: ({ texts }) =>
    texts
      .filter(({ text, exposure }) => exposure !== 'unused' && /[^\t\n -~]/.test(text))
      .flatMap(({ file, text }) => {
        const lineAt = lineFinder(text);
        return TRICKS.flatMap(([shape, message]) =>
          matchesOf(shape, text)
            .slice(0, 3)
            .map(({ index }) => ({
              file,
              line: lineAt(index),
              message,
              evidence: text.slice(Math.max(index - 40, text.lastIndexOf('\n', index) + 1), index + 100).split('\n')[0],
            })),
        );
      }),
};
