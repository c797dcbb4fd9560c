import type { Value } from '../../src/code/flow.js';
import type { Language } from '../../src/code/language.js';
import { traceScript } from '../../src/code/script.js';
import { purposeOf } from '../../src/doctor/guardian/purpose.js';
import type { Alarm, GuardianRule } from '../../src/doctor/guardian/rule.js';

export type Sample = [name: string, language: Language, text: string];

const PURPOSE = purposeOf('parcel-tracker', 'Tracks parcels with Shipwell.');

export function alarmsOf(
  rule: GuardianRule,
  language: Language,
  text: string,
  stdin?: Value,
): Extract<Alarm, object>[] {
  return traceScript(text, language, { stdin }).steps.flatMap((step) => {
    const alarm = rule.inAct?.({ ...step, file: 'script', exposure: 'instructed', context: '' }, PURPOSE);
    return alarm ? { severity: rule.severity, ...(typeof alarm === 'string' ? { message: alarm } : alarm) } : [];
  });
}

/** The gravest thing that a rule says of a script. */
export function gradeOf(rule: GuardianRule, language: Language, text: string, stdin?: Value): string {
  const severities = alarmsOf(rule, language, text, stdin).map(({ severity }) => severity);
  return (['red-flag', 'suspicious', 'lead'] as const).find((grade) => severities.includes(grade)) ?? 'nothing';
}
