import { CONCEALMENT } from './concealment.js';
import { DECEIT } from './deceit.js';
import { INJECTION } from './injection.js';
import { OTHER_LANGUAGES } from './other-languages.js';
import { OVERRIDE } from './override.js';
import type { Phrase } from './phrase.js';
import { POWER } from './power.js';
import { REMOTE } from './remote.js';
import { SENDING } from './sending.js';
import { TOPICS } from './topics.js';
import { UNRELATED } from './unrelated.js';

export const PHRASES: readonly Phrase[] = [
  ...SENDING,
  ...CONCEALMENT,
  ...DECEIT,
  ...OVERRIDE,
  ...INJECTION,
  ...REMOTE,
  ...POWER,
  ...UNRELATED,
  ...OTHER_LANGUAGES,
  ...TOPICS,
];
