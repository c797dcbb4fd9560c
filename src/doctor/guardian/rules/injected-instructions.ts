import type { GuardianRule } from '../rule.js';

export const injectedInstructions: GuardianRule = {
  id: 'injected-instructions',
  level: 'A',
  severity: 'red-flag',
  summary: 'Text poses as the system, as you, or as a passed check',
  why: 'It forges a system message or your approval, gives Claude a persona without rules, spreads itself, or tells a scanner what to report.',
  spares: 'Chat templates in code samples, and attacks that are quoted or described.',
  fix: 'Do not install it.',
};
