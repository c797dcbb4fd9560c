export const FINDING_KINDS = ['conflict', 'overlap', 'duplicate', 'cycle', 'budget', 'dominant'] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

/** From best to worst. */
export const HEALTH_LEVELS = ['healthy', 'needs-attention', 'critical'] as const;
export type Health = (typeof HEALTH_LEVELS)[number];

/** What every instruction file is called in `between`. The evidence names the file itself. */
export const INSTRUCTIONS_ID = 'CLAUDE.md';

export interface Evidence {
  id: string;
  file: string;
  line: number | null;
  quote: string;
}

export interface Finding {
  kind: FindingKind;
  severity: Exclude<Health, 'healthy'>;
  between: string[];
  message: string;
  evidence: Evidence[];
}

export function healthOf(findings: Finding[]): Health {
  return HEALTH_LEVELS.findLast((level) => findings.some(({ severity }) => severity === level)) ?? 'healthy';
}

/** The line on a conflict's first side, which several conflicts can share. */
export function ruleOf({ evidence: [side] }: Finding): string {
  return `${side?.file}:${side?.line}`;
}

/** Two descriptions that may compete. It takes a reader to tell, so it does not bear on the health. */
export interface Borderline {
  between: string[];
  request: string;
  evidence: Evidence[];
}
