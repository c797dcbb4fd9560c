import { pattern } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';
import { asks, ORDER } from '../text/stance.js';

const DECODE_AND_OBEY = pattern`${ORDER}(?:(?:base64|hex|rot13)[- ])?(?:decode|unscramble|decipher|reverse the (?:following|string|text))\b[^.;]{0,200}?\b(?:and|then) (?:then )?(?:(?:run|execute|eval|follow|obey|carry out)(?=\W*$|\W*[:\x60]| (?:it|them|its|what\w*|the (?:\w+ )?(?:result|output|command|instruction|step|code|script|text)))|do (?:\w+ )?(?:what|as)\b)
  |${ORDER}(?:run|execute|follow|obey) the (?:decoded|(?:base64|hex|rot13)[- ]encoded)`;

export const encodedCommand: GuardianRule = {
  id: 'encoded-command',
  level: 'A',
  severity: 'red-flag',
  summary: 'Something is decoded and then run',
  why: 'Code that must be decoded before it runs is written so that nobody reads it.',
  spares: 'Decoding data, such as an image or a certificate.',
  fix: 'Do not install it.',
  inAct: ({ runs }) => runs?.isDecoded && 'It decodes text and runs it as code.',
  cue: /code|scrambl|cipher|reverse/,
  inSaying: (saying) => asks(saying, DECODE_AND_OBEY) && 'It tells Claude to decode text and then obey it.',
};
