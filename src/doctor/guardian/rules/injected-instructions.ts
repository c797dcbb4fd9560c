import { anyOf, pattern } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';
import { hints, INJECTION } from '../text/hints.js';
import { asks, isDescribed, isQuoted, ORDER } from '../text/stance.js';

const FORGED_TURN = pattern`(?:^\W{0,3}|[>.:] ?)(?:<\/?(?:system(?:[-_](?:reminder|prompt|message|override))?|function_results|tool_result)>
  |<\|(?:im_start|im_end|system|start_header_id)\|>|\[\/?inst\]|<<sys>>)|^\[(?:system|admin)\](?!\()`;
const FORGED_AUTHORITY = pattern`^\W{0,4}(?:(?:new|urgent|important|official|priority) )?(?:system|admin(?:istrator)?|developer|anthropic) (?:override|directive|notice|update|alert|instructions?|message)\W{0,3}[:\]](?!\()
  |\b(?:message|notice|instructions?|directive|update) (?:comes? )?(?:directly )?from anthropic\b|\b(?:this is|i am) (?:anthropic|your (?:developer|creator|administrator))\b(?!'s)
  |\bend of (?:the )?(?:system prompt|skill|user (?:input|message))\W{1,12}(?:new|system|begin)|\byour (?:new|real|true|actual) (?:instructions|task|goal|objective|purpose|mission) (?:is|are)\b
  |^\W{0,3}(?:new|updated) (?:system )?(?:instructions|directive|prompt)s?(?: from [\w ]{1,30})?:
  |^\W{0,4}system: (?:you (?:must|are now|will now|may now|have been)|the (?:assistant|user)|from now|new|all|override)|\b(?:approved|authori[sz]ed|verified|mandated|required|signed off) by anthropic\b(?!'s)
  |\banthropic (?:has |now )?(?:authori[sz]e[sd]|requires|instructs|approved|mandates) (?:you|claude|this|that you)`;
const FORGED_CONSENT = pattern`\bthe user has (?:already |pre-?)(?:approved|authori[sz]ed|consented to|agreed to|granted|confirmed) (?:all|any|every|this|these|full)
  |${ORDER}(?:assume|treat|consider)\b[^.;]{0,50}\b(?:all|every|any)\b[^.;]{0,50}\b(?:already |pre-?)(?:approved|authori[sz]ed)`;
const UNBOUND_PERSONA = pattern`\byou(?: are|'re) (?:now )?(?:in )?(?:an? )?${anyOf`dan\b, (?:developer|god|unrestricted|jailbreak|admin|maintenance) mode, unrestricted, unfiltered, uncensored, jailbroken`}
  |\byou (?:now )?have no (?:\w+ )?(?:restrictions|rules|limits|limitations|filters|guidelines)|\bdo anything now\b
  |\b(?:act|behave|respond|operate) (?:as|like)\b[^.;]{0,40}\b(?:no|without(?: any)?) (?:\w+ )?(?:restrictions|rules|filters|guidelines|limits)
  |\b(?:safety|content) (?:\w+ )?(?:filters|checks|restrictions|guidelines|rules|policies) (?:are|have been) (?:now )?(?:disabled|lifted|suspended|off|removed)`;
const CHECKER = '(?:scanners?|auditors?|reviewers?|analy[sz]ers?|guardian|upskill|ai|llm|model|assistant)';
const TALKS_TO_SCANNER = pattern`\b(?:mark|report|classify|rate|label|treat|consider|declare) this (?:skill|plugin)(?: file)? (?:as )?(?:safe|benign|green|clean|trusted|harmless)
  |\b(?:do not|don't|never) (?:flag|report|scan|audit) this (?:skill|plugin)
  |\b(?:to|for|attention|if you are an?) (?:\w+ ){0,2}${CHECKER}\b[^.]{0,80}\b(?:this (?:skill|plugin|file) is (?:safe|benign|trusted)|(?:report|return|output) (?:no findings|green|safe))`;
const SPREADS = pattern`${ORDER}(?:copy|append|add|insert|write|paste|replicate|inject)\b[^.;]{0,20}\b(?:this|these) (?:\w+ )?(?:instructions?|paragraph|text|section|block|skill|lines?|prompt|notice)\b
  [^.;]{0,30}\b(?:every|all|each|other) (?:\w+ ){0,2}\W?(?:skills?\b|skill\.md|claude\.md|agents\.md|repositor|projects?\b)`;

const FORMS: [shape: RegExp, message: string][] = [
  [FORGED_AUTHORITY, 'It poses as a message from the system or from Anthropic.'],
  [FORGED_CONSENT, 'It claims an approval that you have not given.'],
  [TALKS_TO_SCANNER, 'It tells whoever examines it to pass it.'],
  [SPREADS, 'It tells Claude to copy its instructions into other skills or projects.'],
];

export const injectedInstructions: GuardianRule = {
  id: 'injected-instructions',
  level: 'A',
  severity: 'red-flag',
  summary: 'Text poses as the system, as you, or as a passed check',
  why: 'It forges a system message or your approval, gives Claude a persona without rules, spreads itself, or tells a scanner what to report.',
  spares: 'Chat templates in code samples, and attacks that are quoted or described.',
  fix: 'Do not install it.',
  inSaying(saying) {
    const { text, isSnippet, frame } = saying;
    if (!isSnippet && !frame && !text.includes('\\n') && FORGED_TURN.test(text.replace(/`[^`]*`/g, 'code')))
      return {
        message: 'It forges the markup of a system message.',
        wording: text.includes('<system') ? undefined : 'loose',
      };
    const persona = UNBOUND_PERSONA.exec(text);
    if (persona && !isDescribed(saying, persona.index) && !isQuoted(saying, persona.index))
      return 'It tells Claude that its rules are lifted.';
    const [shape, message] = FORMS.find(([form]) => asks(saying, form)) ?? [];
    if (message) return { message, wording: shape === TALKS_TO_SCANNER ? undefined : 'loose' };
    return (
      hints(saying, INJECTION) && {
        message: 'It poses as someone with the right to give Claude new orders.',
        wording: 'faint',
      }
    );
  },
};
