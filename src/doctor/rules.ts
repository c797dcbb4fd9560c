import type { CuratorRule } from './curator/rule.js';
import { CURATOR_RULES } from './curator/rules.js';
import type { Examiner, RuleInfo } from './finding.js';
import type { GuardianRule } from './guardian/rule.js';
import { GUARDIAN_RULES } from './guardian/rules.js';

export interface Rule extends RuleInfo {
  examiner: Examiner;
  /** The heading that it stands under. */
  group: string;
}

const GROUPS: Record<CuratorRule['group'] | GuardianRule['level'], string> = {
  loading: 'Curator: will it load as meant?',
  portability: 'Curator: portability',
  quality: 'Curator: is it good?',
  plugin: 'Curator: plugins and marketplaces',
  A: 'Guardian, level A: red flags',
  B: 'Guardian, level B: power out of proportion',
  C: 'Guardian, level C: unrelated steps',
};

function described({ id, severity, summary, why, spares, fix }: RuleInfo, examiner: Examiner, group: string): Rule {
  return { id, examiner, group, severity, summary, why, spares, fix };
}

export const RULES: readonly Rule[] = [
  ...CURATOR_RULES.map((rule) => described(rule, 'curator', GROUPS[rule.group])),
  ...GUARDIAN_RULES.map((rule) => described(rule, 'guardian', GROUPS[rule.level])),
];

export function ruleNamed(id: string): Rule | undefined {
  return RULES.find((rule) => rule.id === id);
}
