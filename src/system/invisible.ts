// Unassigned code points count only in the basic plane: above it, they may be emoji newer than Node's tables.
const INVISIBLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\p{NChar}\u2800[\p{Cn}&&[\0-\uffff]]]`;
const HAS_INVISIBLE = new RegExp(INVISIBLE, 'v');

const ARABIC_LETTER = String.raw`[\p{sc=Arabic}&&\p{L}]`;
const VIRAMA = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca]`;
const MEANINGFUL_JOINER = String.raw`(?<=${ARABIC_LETTER}\p{M}{0,3})\u200c(?=${ARABIC_LETTER})|(?<=${VIRAMA})[\u200c\u200d](?=[\p{L}&&[\u0900-\u0dff]])`;

let meaningfulOrInvisible: RegExp | undefined;

/** Replaces each run of invisible characters, but not the joiners that emoji and some scripts are spelt with. */
export function replaceInvisible(text: string, replace: (run: string) => string): string {
  if (!HAS_INVISIBLE.test(text)) return text;
  // Compiling the emoji table is slow, and most text never needs it.
  if (!/\u200c|\u200d|\ufe0f|\u{e007f}/u.test(text)) return text.replace(new RegExp(`${INVISIBLE}+`, 'gv'), replace);
  meaningfulOrInvisible ??= new RegExp(String.raw`(\p{RGI_Emoji}|${MEANINGFUL_JOINER})|${INVISIBLE}+`, 'gv');
  return text.replace(meaningfulOrInvisible, (match, meaningful) => meaningful ?? replace(match));
}
