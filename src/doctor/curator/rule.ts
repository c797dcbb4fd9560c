import type { Failure } from '../../system/files.js';
import type { Hit, RuleInfo } from '../finding.js';
import type { MarketplaceSubject } from '../subject.js';
import type { Patient } from './patient.js';
import type { PluginPatient } from './plugin-patient.js';

export interface CuratorRule extends RuleInfo {
  group: 'loading' | 'portability' | 'quality' | 'plugin';
  /** For a skill whose file may not even be readable. */
  inPlace?(patient: Pick<Patient, 'subject' | 'surroundings'> & { failure?: Failure }): Hit[];
  inSkill?(patient: Patient): Hit[];
  inPlugin?(patient: PluginPatient): Hit[];
  inMarketplace?(subject: MarketplaceSubject): Hit[];
  /** What is done well, said when the rule finds nothing. */
  praise?(patient: Patient): string | undefined | false;
}
