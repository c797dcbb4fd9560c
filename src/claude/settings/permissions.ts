import type { Settings } from './layers.js';

export interface DenyRule {
  rule: string;
  file: string;
}

/** `*` stands for any text. Written out, as a pattern built from a settings file could backtrack without end. */
function matchesWildcards(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return pattern === text;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(last);
}

function findDenyRule({ layers }: Settings, matches: (rule: string) => boolean): DenyRule | undefined {
  for (const { file, values } of layers) {
    const rule = values.permissions?.deny?.find((item) => typeof item === 'string' && matches(item));
    if (typeof rule === 'string') return { rule, file };
  }
  return undefined;
}

/** The rule that takes away the Skill tool, and the listing with it. */
export function skillToolDenial(settings: Settings): DenyRule | undefined {
  return findDenyRule(settings, (rule) => rule === 'Skill(*)' || matchesWildcards(rule, 'Skill'));
}

/** The rule that refuses calls to one skill, which stays listed. */
export function skillDenial(settings: Settings, id: string): DenyRule | undefined {
  return findDenyRule(settings, (rule) => [`Skill(${id})`, `Skill(${id} *)`, `Skill(${id}:*)`].includes(rule));
}
