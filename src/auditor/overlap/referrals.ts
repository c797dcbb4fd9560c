// What a description leaves to other skills.
import { sentencesOf } from '../../text/outline.js';
import { shortName } from '../subject.js';

const EXCLUSION =
  /\b(?:not (?:for|when|to be used|intended|meant|a\b)|(?:do not|don['’]t|never) (?:use|trigger|invoke)|does not|doesn['’]t|skip (?:when|for|if)|rather than|instead of|excludes?|that is not)\b/i;
const REFERRAL =
  /^(?:for|if|once|while|when)\b[^.]{1,200}\b(?:use|see|prefer|try)\b|\b(?:use|see|prefer)\b[^.]{1,80}\binstead\b/i;
const NAME_LIKE =
  /\b(?:use|see|prefer|try|via|is|after|before|to|with|by|from|than) (?:the )?[`/]{0,2}([a-z\d][a-z\d:_-]{1,80})(`| skill| instead)?|([a-z\d]{1,40}(?:[-:][a-z\d]{1,40}){1,6})/gi;

export const COMPOUND = /\b[a-z\d]{1,40}(?:-[a-z\d]{1,40}){1,6}/g;

/** Splits what it claims from what it leaves to others. */
export function claimedAndExcluded(description: string): { claimed: string[]; excluded: string[] } {
  const parts = { claimed: [] as string[], excluded: [] as string[] };
  for (const { text } of sentencesOf({ text: description, line: 1 })) {
    const cut =
      parts.claimed.length > 0 && REFERRAL.test(text) && !/\buse (?:this|it|when)\b/i.test(text)
        ? 0
        : text.search(EXCLUSION);
    if (cut !== 0) parts.claimed.push(cut < 0 ? text : text.slice(0, cut));
    if (cut >= 0) parts.excluded.push(text.slice(cut));
  }
  return parts;
}

export function referralsIn(description: string, excluded: string): Set<string> {
  const names = (text: string, isMarkNeeded: boolean): string[] =>
    [...text.matchAll(NAME_LIKE)].flatMap(([, led, mark, compound]) => {
      if (!isMarkNeeded) return led ?? compound ?? [];
      return led && (mark || /[-:]/.test(led)) ? led : [];
    });
  return new Set([...names(description, true), ...names(excluded, false)].map((name) => shortName(name.toLowerCase())));
}
