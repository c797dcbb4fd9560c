// What tells two similar descriptions apart, however many words they share.

import { stemSet } from '../../text/words.js';
import { shortName } from '../subject.js';
import type { Profile } from './profile.js';
import { outsideSharedRuns } from './runs.js';
import { SALIENCE } from './salience.js';

const RUN_LENGTH = 4;
const MIN_TEMPLATE_SHARE = 0.45;
const DIRECTIONS = stemSet('to into');
const CONVERTING = ['conversion', 'translation', 'upgrade'];

export type Distinction = 'defers' | 'platform' | 'template' | 'direction';

function defersTo(one: Profile, other: Profile): boolean {
  const name = shortName(other.skill.id).toLowerCase();
  const own = shortName(one.skill.id).toLowerCase();
  // `ce-plan` in the description of `ce-work` is surely that skill; `code-review` elsewhere may be just words.
  const isSibling = one.compounds.has(name) && name.split('-')[0] === own.split('-')[0];
  if (name !== own && (isSibling || one.referrals.has(name))) return true;
  // "Not for browser tests" leaves them to a skill that is named after them.
  const distinctive = [...other.nameTerms.keys()].filter((term) => !one.terms.has(term));
  return distinctive.length > 0 && distinctive.every((term) => one.excluded.has(term));
}

function differsInPlatform(a: Profile, b: Profile): boolean {
  return [...a.limitedTo].some(([family, own]) => {
    const others = b.limitedTo.get(family);
    return (
      others &&
      ![...own].some((member) => b.platforms.has(member)) &&
      ![...others].some((member) => a.platforms.has(member))
    );
  });
}

/** One text with the blanks filled in differently, and each named after its own filling. */
function fillsOneTemplate(a: Profile, b: Profile): boolean {
  const fills = (one: Profile, other: Profile): boolean => {
    const isNamedApart = [...one.nameTerms.keys()].some(
      (term) => !other.terms.has(term) && (one.terms.get(term) ?? 0) > SALIENCE.name,
    );
    return (
      isNamedApart &&
      outsideSharedRuns(one.stems, other.stems, RUN_LENGTH).length <= one.stems.length * (1 - MIN_TEMPLATE_SHARE)
    );
  };
  return fills(a, b) && fills(b, a);
}

function endsOf({ stems, actions, skill }: Profile): { from: Set<string>; to: Set<string> } | undefined {
  const converts = CONVERTING.some((action) => actions.has(action)) || /-to-|2[a-z]/.test(skill.id);
  const at = stems.findIndex((stem, index) => index > 1 && DIRECTIONS.has(stem));
  if (!converts || at < 0) return undefined;
  const content = (part: string[]): Set<string> =>
    new Set(part.filter((stem) => !/^(a|an|the|file|document|and|or|use|when|from)$/.test(stem)));
  return { from: content(stems.slice(Math.max(1, at - 4), at)), to: content(stems.slice(at + 1, at + 4)) };
}

function convertsTheOtherWay(a: Profile, b: Profile): boolean {
  const [one, other] = [endsOf(a), endsOf(b)];
  if (!one || !other) return false;
  const meets = (from: Set<string>, to: Set<string>, own: Set<string>): boolean =>
    [...from].some((stem) => to.has(stem) && !own.has(stem));
  return meets(one.from, other.to, one.to) && meets(other.from, one.to, other.to);
}

export function distinctionOf(a: Profile, b: Profile): Distinction | undefined {
  if (defersTo(a, b) || defersTo(b, a)) return 'defers';
  if (differsInPlatform(a, b)) return 'platform';
  if (convertsTheOtherWay(a, b)) return 'direction';
  return fillsOneTemplate(a, b) ? 'template' : undefined;
}
