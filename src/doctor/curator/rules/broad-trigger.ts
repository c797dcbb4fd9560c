import { anyOf, matchesOf, pattern } from '../../../system/pattern.js';
import { isNegated } from '../../guardian/text/stance.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const UNLIMITED = String.raw`(?= ?(?:$|[.,;:!—–]|- |at all|whatsoever|and\b|or\b|the user (?:sends|makes|asks|gives|has)(?:$|[.,])))`;
const BROAD = pattern`\b(?:for|on|with|before|in|(?:responding|replying) to|answering|starting|at the start of) (?:absolutely )?(?:any|every|all)(?: single| kinds? of| types? of)?(?: user| coding| programming| development| code)?
    (?: ${anyOf`tasks?, requests?, questions?, messages?, conversations?, prompts?, responses?, interactions?, situations?, sessions?, work, turns?, quer(?:y|ies)`}|thing)${UNLIMITED}
  |\balways (?:use|invoke|load|activate|apply|run)(?: this(?: skill)?| it)?(?: first)?${UNLIMITED}|\b(?:use|active|on) (?:this (?:skill )?)?(?:always|at all times)${UNLIMITED}
  |\bwhen(?:ever)? (?:the user|someone|anyone) (?:asks|says|types|needs|wants|mentions|does|sends)(?: for| about)? (?:anything|something|help|a question|a message)${UNLIMITED}
  |\banything (?:related to|to do with|involving|about) (?:programming|coding|code|software|development|files|text|writing)${UNLIMITED}
  |\bwhen(?:ever)? (?:coding|programming|(?:working (?:with|on)|writing) (?:any )?(?:code|files|text))(?= ?(?:$|\.))`;

export const broadTrigger: CuratorRule = {
  id: 'broad-trigger',
  group: 'quality',
  severity: 'high',
  summary: 'The trigger fits nearly every request',
  why: 'The skill is loaded where it has nothing to add, costs its tokens each time, and crowds out the right one.',
  spares: '"Any task that involves PDFs", and other triggers with a limit.',
  fix: 'Name the requests that it is for. What must hold everywhere belongs in CLAUDE.md.',
  inSkill(parsed) {
    const { summary = '', fields } = parsed;
    const broad =
      fields.modelInvocable && fields.paths.length === 0
        ? matchesOf(BROAD, summary).find(({ index }) => !isNegated(summary.toLowerCase(), index))
        : undefined;
    return broad
      ? [{ ...atField(parsed, 'description'), message: `"${broad[0].trim()}" fits nearly every request.` }]
      : [];
  },
};
