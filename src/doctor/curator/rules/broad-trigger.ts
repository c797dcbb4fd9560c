import { sentencesOf } from '../../../text/outline.js';
import { phraseFinder, phraseTest } from '../../../text/phrases.js';
import { roleAt } from '../../../text/roles.js';
import { MAX_SENTENCE_LENGTH, wordsOf } from '../../../text/words.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const TERMS = {
  on: 'for|on|with|before|in|answering|starting, responding|replying to, at the start of',
  every: 'absolutely? any|every|all single? user|coding|programming|development|code?, any|every|all kind|type of',
  request: 'task|request|question|message|conversation|prompt|response|interaction|situation|session|work|turn|query',
  /** Nothing follows that would narrow it. */
  end: ';, at all, whatsoever, and|or, the user sends|makes|asks|gives|has ;',
};

const findBroad = phraseFinder(
  [
    [
      true,
      `{on} {every} {request} {end}, {on} absolutely? anything|everything {end},
      always use|invoke|load|activate|apply|run this|it? skill? first? {end},
      use|active|on this? skill? always {end}, use|active|on this? skill? at all times {end},
      when|whenever the? user|someone|anyone asks|says|types|needs|wants|mentions|does|sends for|about? a? anything|something|help|question|message {end},
      anything related|involving|about to? programming|coding|code|software|development|files|text|writing {end},
      when|whenever =coding|programming $, when|whenever working|writing with|on? any? code|files|text $`,
    ],
  ],
  { terms: TERMS },
);
/** "Summarises any conversation" tells what it does, and not when. */
const isAboutWhen = phraseTest('use|trigger|invoke|activate|active|load|apply|when|whenever|always|must|before, ^ for');

function broadPhraseIn(sentence: string): string | undefined {
  const words = wordsOf(sentence.slice(0, MAX_SENTENCE_LENGTH));
  const found = findBroad(words).find(
    ({ start }) => isAboutWhen(words.slice(0, start + 1)) && !['ban', 'sample'].includes(roleAt(words, start)),
  );
  const last = found && words[found.end - 1];
  return last && sentence.slice(words[found.start]?.offset, last.offset + last.text.length).replace(/ (?:and|or)$/, '');
}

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
    if (!fields.modelInvocable || fields.paths.length > 0) return [];
    const [broad] = sentencesOf({ text: summary, line: 1 }).flatMap(({ text }) => broadPhraseIn(text) ?? []);
    return broad ? [{ ...atField(parsed, 'description'), message: `"${broad}" fits nearly every request.` }] : [];
  },
};
