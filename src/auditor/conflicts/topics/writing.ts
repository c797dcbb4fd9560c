// How Claude writes to people.
import type { Topic } from './topic.js';

const LANGUAGES =
  `English German French Spanish Portuguese Italian Dutch Polish Russian Ukrainian Turkish Swedish Norwegian
  Danish Finnish Czech Greek Hebrew Arabic Hindi Chinese Mandarin Japanese Korean Vietnamese Thai Indonesian`.split(
    /\s+/,
  );
const REPLIES = 'answer|response|reply|explanation';

export const WRITING_TOPICS: Topic[] = [
  {
    name: 'human language',
    options: Object.fromEntries(
      LANGUAGES.map((name) => {
        const word = `=${name.toLowerCase()}`;
        return [name, `in|use|speak simplified|traditional|brazilian|british|american? ${word}, ${word} only`];
      }),
    ),
    about:
      'reply|respond|answer|response|write|written|speak|communicate|talk|explain|output|comment|message|only|language',
    varies: ['medium'],
  },
  {
    name: 'spelling',
    options: {
      'British spelling': 'british|uk english|spelling, en gb',
      'American spelling': 'american|us english|spelling',
    },
    varies: ['medium'],
  },
  { name: 'emoji', options: { emoji: 'emoji|emojis|gitmoji|emoticon' }, varies: ['medium'] },
  { name: 'em dashes', options: { 'em dashes': 'em dash, emdash' }, varies: ['medium'] },
  { name: 'the Oxford comma', options: { 'the Oxford comma': 'oxford|serial comma' }, varies: ['medium'] },
  {
    name: 'exclamation marks',
    options: { 'exclamation marks': 'exclamation mark|point' },
    varies: ['medium'],
    isLocal: true,
  },
  {
    name: 'heading case',
    options: { 'sentence case': 'sentence case', 'title case': 'title case' },
    varies: ['medium'],
  },
  {
    name: 'bullet points',
    options: { 'bullet points': 'bullet point|list, =bullets' },
    varies: ['medium'],
    isLocal: true,
  },
  {
    name: 'length of replies',
    options: {
      'short replies': `${REPLIES} … short|brief|concise|terse, short|brief|concise|terse ${REPLIES}, be brief|concise|terse, ${REPLIES} briefly|concisely`,
      'long replies': `long|lengthy|verbose|exhaustive … ${REPLIES}, be … verbose, explain … in great|exhaustive detail, in great|exhaustive detail, ${REPLIES} … at length`,
    },
    varies: ['medium'],
    usualMedia: ['replies'],
    isLocal: true,
  },
  { name: 'units', options: { 'metric units': 'metric|si unit|system', 'imperial units': 'imperial, us customary' } },
  {
    name: 'date format',
    isLocal: true,
    options: { 'ISO dates': 'iso 8601, yyyy mm dd', 'month first': 'mm dd yyyy', 'day first': 'dd mm yyyy' },
    varies: ['medium'],
  },
  {
    name: 'diagram format',
    options: { Mermaid: '=mermaid', PlantUML: '=plantuml', Graphviz: '=graphviz', 'ASCII art': 'ascii art|diagram' },
    isLocal: true,
  },
];
