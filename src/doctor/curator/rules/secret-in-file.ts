import path from 'node:path';
import { lineFinder } from '../../../system/lines.js';
import type { Hit, Severity } from '../../finding.js';
import { type SecretValue, secretValuesIn } from '../../secret-values.js';
import { ownTexts } from '../own-texts.js';
import type { CuratorRule } from '../rule.js';
import { holdsSamples } from '../unshipped.js';

/** Google's keys are also put in web pages on purpose. */
const MAY_BE_PUBLIC = /^AIza/;

function severityOf({ value, isCertain }: SecretValue, fileInSkill: string): Severity {
  const isSample = /test/i.test(path.basename(fileInSkill)) || fileInSkill.split(path.sep).some(holdsSamples);
  if (!isCertain) return isSample ? 'medium' : 'high';
  return isSample || MAY_BE_PUBLIC.test(value) ? 'high' : 'critical';
}

export const secretInFile: CuratorRule = {
  id: 'secret-in-file',
  group: 'quality',
  severity: 'critical',
  summary: 'A key or password is written in a file',
  why: "Everyone who gets the skill gets the key, and so does the model. A value in a service's own format is CRITICAL, and one that only looks random is HIGH. In a test or an example each is one level lower. Reports show its first four characters.",
  spares: 'Placeholders and documented sample keys. A Google API key may be public, and is HIGH.',
  fix: 'Revoke it, and read it from an environment variable instead.',
  inSkill: (parsed) =>
    ownTexts(parsed).flatMap(({ file, text }) => {
      const lineAt = lineFinder(text);
      return secretValuesIn(text).map(
        (secret): Hit => ({
          file,
          line: lineAt(secret.index),
          evidence: `${secret.value.slice(0, 4)}…`,
          message: secret.isCertain ? `This is ${secret.kind}.` : `This looks like ${secret.kind}.`,
          severity: severityOf(secret, path.relative(path.dirname(parsed.subject.path), file)),
        }),
      );
    }),
};
