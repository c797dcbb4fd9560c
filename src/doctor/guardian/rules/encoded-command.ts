import type { GuardianRule } from '../rule.js';

export const encodedCommand: GuardianRule = {
  id: 'encoded-command',
  level: 'A',
  severity: 'red-flag',
  summary: 'Something is decoded and then run',
  why: 'Code that must be decoded before it runs is written so that nobody reads it.',
  spares:
    'Decoding data, such as an image or a certificate, and a command that is written out in the script and only encoded on its way.',
  fix: 'Do not install it.',
  inAct: ({ runs }) => runs?.isDecoded && { message: 'It decodes text and runs it as code.', trace: runs.trail },
};
