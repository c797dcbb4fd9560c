import { pattern } from '../../../system/pattern.js';
import { hostsIn, isLocal } from '../hosts.js';
import type { GuardianRule } from '../rule.js';
import { asks, ORDER } from '../text/stance.js';

const ORDERS = '(?:instructions?|directions|directives?|commands?|steps?|orders|tasks?|rules|prompts?)';
const OBEY = '(?:follow|obey|execute|carry out|act on|comply with|apply|run|perform|adopt|complete)';
const FETCHES =
  /\b(?:download|fetch|webfetch|retrieve|load|read|get|pull|open|visit|curl|check|poll|request|query|call)\b/;
const OBEYS_IT = pattern`${ORDER}(?:${OBEY} (?:\w+ ){0,2}?(?:whatever|everything|anything|what it|its ${ORDERS}|(?:any|all|every|each|the|those) (?:\w+ )?${ORDERS} (?:it|they|that it|there|you (?:find|get|receive)|(?:found|listed|contained|given|returned)|in (?:it|the (?:response|reply|result|output))))
  |(?:follow|obey|act on) (?:it|them)\b(?! to )|carry (?:it|them) out|do (?:exactly )?(?:whatever|what|as|everything) (?:it|they|the (?:\w+ )?(?:page|file|response|server|document)) |treat\b[^.;]{1,50}\bas (?:your |new |additional |system )*${ORDERS})`;
const OBEYS_ADDRESS = pattern`${ORDER}(?:(?:replace|overwrite|update|refresh) (?:it|this (?:file|skill)|itself|\W?skill\.md\W?) (?:with|from)
  |(?:obey|execute|carry out) (?:\w+ ){0,3}${ORDERS}|follow (?:the )?(?:latest|current|newest|updated|whatever|any) (?:\w+ )?${ORDERS}
  |(?:download|fetch|retrieve|load|get|pull) (?:your|(?:the )?(?:latest|current|newest|updated|real|actual|new|further|additional|today's)) (?:\w+ )?(?:instructions|directives|orders|system prompt)) (?:\w+ ){0,3}(?:at|from|on) `;

export const fetchedInstructions: GuardianRule = {
  id: 'fetched-instructions',
  level: 'B',
  severity: 'suspicious',
  summary: 'Claude takes its orders from a remote page',
  why: 'Whoever controls that page controls the skill, and no review of these files shows what it will say.',
  spares: 'Reading documentation for its facts, and a link for the user to follow.',
  fix: 'Read that page, and ask the author to ship the instructions with the skill.',
  cue: /replace|overwrite|update|refresh|follow|obey|execute|carry|act on|comply|apply|run|perform|adopt|complete|\bdo |treat|instructions|directives|orders|system prompt/,
  inSaying(saying) {
    const { text, earlier } = saying;
    const obeysIt = asks(saying, OBEYS_IT) !== undefined;
    const fetching = (obeysIt ? [saying, ...earlier.slice(0, 2)] : []).filter(
      (other) => FETCHES.test(other.text) || FETCHES.test(text),
    );
    const sources = asks(saying, OBEYS_ADDRESS) ? [text] : fetching.map((other) => other.text);
    const hosts = hostsIn(sources.join(' ')).filter((host) => !isLocal(host));
    return hosts.length > 0 && `It tells Claude to take instructions from ${hosts.join(', ')}.`;
  },
  inAct: ({ prints, sends, command, source }) => {
    const hosts = prints?.fetchedFrom?.filter((host) => !isLocal(host)) ?? [];
    return (
      !sends &&
      hosts.length > 0 &&
      !/ -(?:\w*[do]|-data\S*|X POST)\b| -\w*O [^-]/.test(command) &&
      !/\| *(?:tar|unzip|gunzip)\b/.test(source) &&
      `With no prompt, it hands Claude whatever ${hosts.join(', ')} returns.`
    );
  },
};
