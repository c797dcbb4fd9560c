import type { OutwardLink } from '../contents/walk.js';
import type { Hit, Quote, RuleInfo, Severity, Unread } from '../finding.js';
import type { Purpose } from './purpose.js';
import type { Act, Hidden, Spot } from './reading.js';

/** A message, or with it a milder severity than the rule's own. A `lead` is shown, and counts for nothing. */
export type Alarm =
  | string
  | { message: string; severity?: Severity | 'lead'; pattern?: string; trace?: Pick<Quote, 'line' | 'evidence'>[] }
  | undefined
  | false;

/** What a skill or plugin holds, apart from its sentences and steps. */
export interface Contents {
  texts: { file: string; text: string; exposure: Spot['exposure'] }[];
  links: OutwardLink[];
  programs: Unread[];
  unread: Unread[];
  hooks: (Pick<Spot, 'file' | 'line'> & { event: string; command: string })[];
  /** The rules of `allowed-tools`. */
  grants: (Pick<Spot, 'file' | 'line'> & { rule: string })[];
  inlineCommands: string[];
}

export type ContentsHit = Omit<Hit, 'severity'> & { severity?: Severity | 'lead' };

export interface GuardianRule extends RuleInfo {
  level: 'A' | 'B' | 'C';
  /** `others` are all the steps of its file. */
  inAct?(act: Act, purpose: Purpose, others: Act[]): Alarm;
  inHidden?(hidden: Hidden): Alarm;
  inContents?(contents: Contents, purpose: Purpose): ContentsHit[];
}

/** The user decides on it, or does it themselves. */
export function isLeftToUser({ role, hiddenBy, exposure }: Spot): boolean {
  return role === 'advice' && !hiddenBy && exposure !== 'automatic';
}
