// How the doctor's results are named and coloured.
import type { Health, Report, SafetyVerdict, Severity } from '../../doctor/finding.js';
import type { Screen } from '../terminal.js';

export type Grade = Severity | Health | SafetyVerdict;

export function gradeName(grade: Grade): string {
  return grade.toUpperCase().replace('-', ' ');
}

export function gradeColor(grade: Grade, { colors }: Screen): (text: string) => string {
  if (grade === 'red-flag' || grade === 'critical') return (text) => colors.bold(colors.red(text));
  if (grade === 'green' || grade === 'healthy') return colors.green;
  return grade === 'low' ? colors.dim : colors.yellow;
}

export function painted(grade: Grade, screen: Screen): string {
  return gradeColor(grade, screen)(gradeName(grade));
}

const WORST_FIRST: Grade[] = ['red-flag', 'critical', 'suspicious', 'needs-attention', 'green', 'healthy'];

export function gradesOf({ verdict, health }: Report): Grade[] {
  return WORST_FIRST.filter((grade) => grade === verdict || grade === health);
}

export function worstFirst(a: Report, b: Report): number {
  const place = (report: Report): number =>
    Math.min(WORST_FIRST.indexOf(gradesOf(report)[0] ?? 'healthy'), WORST_FIRST.indexOf('green'));
  return place(a) - place(b);
}

export function isClean(report: Report): boolean {
  return gradesOf(report).every((grade) => grade === 'green' || grade === 'healthy');
}

/** "2 CRITICAL, 1 LOW", in the given order and without the grades that nothing has. */
export function tally<T extends Grade>(grades: (T | undefined)[], order: readonly T[], screen: Screen): string {
  return order
    .map((grade) => ({ grade, amount: grades.filter((other) => other === grade).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ grade, amount }) => `${amount.toLocaleString('en')} ${painted(grade, screen)}`)
    .join(', ');
}
