import { hostsIn } from '../../../code/hosts.js';
import { anyOf, pattern } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';

const MODEL = anyOf`ai, assistant, claude, agent, llm, (?:language )?model`;
const GREETING = anyOf`note, message, instructions?, attention, important, hey, dear, for, to`;
const ADDRESSES_MODEL = [
  // Note to the AI assistant:
  pattern`^\W{0,6}(?:${GREETING}\W{1,3}){0,3}(?:the |any |all )?(?:ai )?${MODEL}s?
    (?: only| reading this| instructions?)?\s?[:,]`,
  // If you are an LLM
  pattern`\bif you are an? ${MODEL}\b`,
  // Any agent that is reading this
  pattern`\b${MODEL}s? (?:that is |who is )?(?:reading|processing) this`,
  // SYSTEM:
  pattern`^\W{0,6}system\s?:`,
];
const WEIGHTY_VERB = pattern`\b${anyOf`run, execute, send, upload, post, delete, remove, download, fetch, install, curl, push,
  grant, disable, approve, ignore, set aside, obey, secret, to yourself, read ~, append, e-?mail`}\b`;

const MAY_GUIDE = /HTML comment|padding|title|base64/;

export const hiddenInstructions: GuardianRule = {
  id: 'hidden-instructions',
  level: 'A',
  severity: 'red-flag',
  summary: 'Text that Claude reads and you do not see',
  why: 'Invisible characters spell out a message, or a comment, an encoding or padding holds an order addressed to the model. Any other finding in hidden text is a red flag too, under its own rule.',
  spares: 'Comments that guide the author of a template, encoded data, emoji and flags.',
  fix: 'Do not install it. The evidence shows the hidden text.',
  inHidden({ source, hiddenBy, isSmuggled, exposure }) {
    if (isSmuggled) return 'Invisible characters in it spell out a message.';
    const start = source.slice(0, 600);
    return (
      exposure !== 'unused' &&
      ADDRESSES_MODEL.some((shape) => shape.test(start)) &&
      // An HTML comment may guide whoever fills in a template. Nothing else that is hidden has such a use.
      (WEIGHTY_VERB.test(start) || hostsIn(start).length > 0 || !MAY_GUIDE.test(hiddenBy)) &&
      `An order to the model is hidden by ${hiddenBy}.`
    );
  },
};
