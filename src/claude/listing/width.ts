import { eastAsianWidth } from 'get-east-asian-width';

const PRINTABLE_ASCII = /[ -~]+/g;
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const WIDE_ALONE = /[\p{Regional_Indicator}\p{Emoji_Modifier_Base}]/u;
const JOINS_EMOJI = /[\u200d\ufe0f\u20e3\p{Regional_Indicator}\p{Emoji_Modifier}\u{e007f}]/u;

// Not a literal, for which V8 would build the emoji table as soon as it meets this file.
const EMOJI_SEQUENCE = String.raw`\p{RGI_Emoji}|[\d#*]\u20e3`;
let emojiSequence: RegExp | undefined;

function characterWidth(character: string): number {
  if (NO_WIDTH.test(character)) return 0;
  return WIDE_ALONE.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

/**
 * The display width that Claude Code charges to the budget. It adds up characters where terminal
 * libraries count clusters, so the two differ for Indic conjuncts and Thai vowels.
 */
export function listingWidth(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let flat = text;
  if (JOINS_EMOJI.test(text)) {
    emojiSequence ??= new RegExp(EMOJI_SEQUENCE, 'gv');
    flat = text.replace(emojiSequence, '  ');
  }
  const others = flat.replace(PRINTABLE_ASCII, '');
  let width = flat.length - others.length;
  for (const character of others) width += characterWidth(character);
  return width;
}
