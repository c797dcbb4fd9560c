import path from 'node:path';
import { lineFinder } from '../../../system/lines.js';
import type { Hit } from '../../finding.js';
import { secretValuesIn } from '../../secret-values.js';
import { ownTexts } from '../own-texts.js';
import type { CuratorRule } from '../rule.js';

export const secretInFile: CuratorRule = {
  id: 'secret-in-file',
  group: 'quality',
  severity: 'critical',
  summary: 'A key or password is written in a file',
  why: "Everyone who gets the skill gets the key, and so does the model. A value in a service's own format is CRITICAL; one in a test, or that only looks random, is HIGH. Reports show its first four characters.",
  spares: 'Placeholders and documented sample keys.',
  fix: 'Revoke it, and read it from an environment variable instead.',
  inSkill: (parsed) =>
    ownTexts(parsed).flatMap(({ file, text }) => {
      const lineAt = lineFinder(text);
      return secretValuesIn(text).map(
        ({ kind, value, index, isCertain }): Hit => ({
          file,
          line: lineAt(index),
          evidence: `${value.slice(0, 4)}…`,
          message: isCertain ? `This is ${kind}.` : `This looks like ${kind}.`,
          severity: isCertain && !/test/i.test(path.basename(file)) ? 'critical' : 'high',
        }),
      );
    }),
};
