// The LOW findings that most skills have, as one line. The JSON keeps each in full.
import type { Finding } from '../../doctor/finding.js';
import { wrap } from '../layout.js';
import type { Screen } from '../terminal.js';
import { painted } from './words.js';

const COMMON_RULES = ['no-end-signal', 'no-examples', 'no-version', 'no-author', 'spec-unknown-field'];

/** `--strict` raises one of these rules, and then its finding is shown in full. */
export function isFolded({ rule, severity }: Finding): boolean {
  return severity === 'low' && COMMON_RULES.includes(rule);
}

export function foldedLines(findings: Finding[], screen: Screen): string[] {
  const rules = COMMON_RULES.filter((rule) => findings.some((finding) => finding.rule === rule && isFolded(finding)));
  if (rules.length === 0) return [];
  return wrap(`${painted('low', screen)}  ${rules.join(', ')}`, screen, '  ');
}
