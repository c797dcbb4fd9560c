import type { Failure } from '../../system/files.js';
import type { Hit, RuleInfo } from '../finding.js';
import type { MarketplaceSubject } from '../subject.js';
import type { ParsedPlugin } from './parsed-plugin.js';
import type { ParsedSkill } from './parsed-skill.js';

export interface CuratorRule extends RuleInfo {
  group: 'loading' | 'portability' | 'quality' | 'plugin';
  /** For a skill whose file may not even be readable. */
  inPlace?(parsed: Pick<ParsedSkill, 'subject' | 'surroundings'> & { failure?: Failure }): Hit[];
  inSkill?(parsed: ParsedSkill): Hit[];
  inPlugin?(parsed: ParsedPlugin): Hit[];
  inMarketplace?(subject: MarketplaceSubject): Hit[];
  /** What is done well, said when the rule finds nothing. */
  praise?(parsed: ParsedSkill): string | undefined | false;
}
