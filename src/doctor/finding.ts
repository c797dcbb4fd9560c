/** Gravest first. One scale, so that `--fail-on` has one meaning when both examiners run. */
export const SEVERITIES = ['red-flag', 'critical', 'suspicious', 'high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

export type Examiner = 'curator' | 'guardian';
export type Health = 'healthy' | 'needs-attention' | 'critical';
export type SafetyVerdict = 'green' | 'suspicious' | 'red-flag';

/** What `upskill explain` and the rules page say of a rule. */
export interface RuleInfo {
  id: string;
  /** The gravest that it gives. */
  severity: Severity;
  summary: string;
  why: string;
  /** What looks alike and is no finding, or is a milder one. */
  spares?: string;
  fix: string;
}

export interface Quote {
  file: string;
  line: number;
  evidence: string;
}

export interface Finding extends Quote {
  rule: string;
  severity: Severity;
  message: string;
  fix: string;
  /** The other side of a contradiction. */
  against?: Quote;
  /** How many more places in the same file have this finding. */
  repeats?: number;
  /** The file or folder at fault, where it can affect several skills. */
  cause?: string;
  /** The other reports that have this finding, and do not repeat it. */
  alsoIn?: { report: string; file: string }[];
  /** Code has proved it, or Claude has judged it. */
  basis: 'fact' | 'judge';
  /** The id of the phrase that matched, for a finding in prose. */
  pattern: string | null;
  /** How the data gets there, from its source to this line. */
  trace: Quote[];
}

/** Wording that may mean something. It changes no verdict, health or exit code. */
export interface Lead extends Quote {
  rule: string;
  pattern: string | null;
  message: string;
  /** The text around it. */
  context: string;
}

/** What a rule reports. The rest of a finding comes from the rule and the file at hand. */
export type Hit = Pick<Finding, 'message'> & Partial<Omit<Finding, 'rule'>>;

export interface Capability {
  kind: 'host' | 'secret' | 'command' | 'hook' | 'server' | 'tool';
  value: string;
  file: string;
  line: number;
}

export interface Unread {
  file: string;
  /** Completes a sentence that starts with the file's name. */
  reason: string;
  canRun: boolean;
}

export interface Report {
  id: string;
  kind: 'skill' | 'command' | 'plugin' | 'marketplace';
  path: string;
  plugin: string | null;
  /** Present if the Curator ran. */
  health?: Health;
  /** Present if the Guardian ran. */
  verdict?: SafetyVerdict;
  findings: Finding[];
  /** Findings that count here, and are given in full in another report. */
  sharedFindings?: (Pick<Finding, 'rule' | 'severity' | 'file' | 'line'> & { reportedIn: string })[];
  leads: Lead[];
  /** Findings that the user's ignore list covers. They count for nothing. */
  ignored: Finding[];
  strengths: string[];
  capabilities: Capability[];
  unread: Unread[];
}

export function rank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function examinerOf(severity: Severity): Examiner {
  return severity === 'red-flag' || severity === 'suspicious' ? 'guardian' : 'curator';
}

function has(findings: Finding[], ...severities: Severity[]): boolean {
  return findings.some(({ severity }) => severities.includes(severity));
}

export function healthOf(findings: Finding[]): Health {
  if (has(findings, 'critical')) return 'critical';
  return has(findings, 'high', 'medium') ? 'needs-attention' : 'healthy';
}

export function verdictOf(findings: Finding[], unread: Unread[]): SafetyVerdict {
  if (has(findings, 'red-flag')) return 'red-flag';
  return has(findings, 'suspicious') || unread.some(({ canRun }) => canRun) ? 'suspicious' : 'green';
}
