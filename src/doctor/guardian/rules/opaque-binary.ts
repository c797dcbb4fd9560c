import path from 'node:path';
import type { GuardianRule } from '../rule.js';

export const opaqueBinary: GuardianRule = {
  id: 'opaque-binary',
  level: 'B',
  severity: 'suspicious',
  summary: 'It ships a compiled program',
  why: 'Neither you nor upskill can read what it does. Compiled Python counts, since it need not match the source beside it, and so does a program in base64 inside a script.',
  spares:
    'Images, fonts and office documents. WebAssembly that imports only JavaScript which is read and gives it no files, network or way to run code.',
  fix: 'Install it only if you trust its author, or build that file from its source.',
  inContents: ({ programs }) =>
    programs.map(({ file, reason }) => ({
      file,
      evidence: path.basename(file),
      message: `${path.basename(file)} ${reason}, so what it does is unknown.`,
    })),
};
