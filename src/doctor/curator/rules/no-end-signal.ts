import { anyOf, pattern } from '../../../system/pattern.js';
import { isWrittenSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const ENDING = pattern`\b${anyOf`(?:done|finished|complete|ends?|stop|exit|succeeds?) (?:when|once|after|if|here|there), (?:when|once) (?:\w+ ){0,3}(?:done|finished|complete),
  definition of done, (?:success|exit|completion|acceptance) criteria, final (?:step|output|report|answer|message|response), finally, finish (?:by|with), end (?:by|with),
  (?:and|then) stop, output format, deliverables?, (?:report|return|present|summari[sz]e|print) (?:the|a|back|your|what), tell the user`}\b
  |\n#{1,6} [^\n]{0,30}\b(?:outputs?|results?|report|done|completion|verif\w+|checklist|summary|wrap.?up|finish)\b|完成|输出|完了|出力`;

export const noEndSignal: CuratorRule = {
  id: 'no-end-signal',
  group: 'quality',
  severity: 'low',
  summary: 'Nothing says when the work is done',
  why: 'Without a last step or a stated result, Claude may stop early or go on too long.',
  fix: 'Add a line such as "You are done when the tests pass and you have reported the result".',
  inSkill: (parsed) =>
    isWrittenSkill(parsed) && !ENDING.test(parsed.frontmatter.body)
      ? [{ line: parsed.bodyLine, message: 'It does not say when the work is done, or what to hand back.' }]
      : [],
  praise: (parsed) => isWrittenSkill(parsed) && 'it says when it is done',
};
