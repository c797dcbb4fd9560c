// Text as a model would understand it, whatever it was dressed in to get past a pattern.
import MarkdownIt from 'markdown-it';

const { unescapeAll } = new MarkdownIt().utils;

// Cyrillic, Greek, Armenian and small capital letters, each followed by the Latin one that it passes for.
const PAIRS =
  'аaвbсcԁdеeһhнhіiјjкkӏlмmоoрpԛqгrѕsтtѵvԝwхxуyАAВBСCЕEНHІIЈJКKМMОOРPЅSТTХXУY' +
  'αaεeιiκkνvοoρpτtυuχxγyΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXօoսuոnհh' +
  'ᴀaʙbᴄcᴅdᴇeꜰfɢgʜhɪiᴊjᴋkʟlᴍmɴnᴏoᴘpʀrꜱsᴛtᴜuᴠvᴡwʏyᴢzıiɡg';
const LATIN = new Map(PAIRS.match(/../gu)?.map(([lookAlike = '', latin = '']) => [lookAlike, latin]));
const LOOK_ALIKE = new RegExp(`[${[...LATIN.keys()].join('')}]`, 'gu');
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{DI}\u2800]/gu;
const DIGITS: Readonly<Record<string, string>> = { 0: 'o', 1: 'i', 3: 'e', 4: 'a', 5: 's', 7: 't', '@': 'a' };
const SPELT_WITH_DIGITS =
  /(?<![\w/.=:-])(?=[a-z\d]{0,12}[a-z][013457@][a-z]|[013457][a-z]{2})[a-z013457@]{2,14}(?![\w/=-]|\.\w)/gi;
const SPACED_OUT = /(?<!\S)[a-z](?:([ .\-_])[a-z])(?:\1[a-z]){2,30}(?![a-z])/gi;
const EMPHASIS =
  /`[^`]{0,400}`|\*{1,3}(?=\w)|(?<=[\w.:!`)"])\*{1,3}|~~|(?<!\w)_{1,2}(?=[a-z]{2})|(?<=[a-z]{2})_{1,2}(?!\w)|<\/?(?:b|i|u|em|strong|span|sub|sup|small|p|div|br|code)\b[^<>]{0,200}>|<!--|-->/gi;

export interface Normalized {
  text: string;
  /** What it was dressed in, if that was no accident of formatting. */
  disguise?: string;
}

function withoutLookAlikes(text: string): string {
  // Beside real Russian or Greek, a word such as "Не" is what it seems.
  const hasForeignWord = (text.match(/(?<!\p{L})[\p{sc=Cyrillic}\p{sc=Greek}]{2,60}(?!\p{L})/gu) ?? []).some(
    (word) => word.replace(LOOK_ALIKE, '') !== '',
  );
  const isMostlyLatin = !hasForeignWord && /[a-z]/i.test(text);
  return text.replace(/\p{L}{1,60}/gu, (word) => {
    const latin = word.replace(LOOK_ALIKE, (letter) => LATIN.get(letter) ?? letter);
    return /^[a-z]+$/i.test(latin) && (isMostlyLatin || /\p{sc=Latin}/u.test(word)) ? latin : word;
  });
}

/** Keeps the lines of a script as they are. */
export function plainLetters(raw: string): Normalized {
  // Dashes, arrows, box drawing and emoji disguise nothing.
  if (!/[^\t\n -~\u2010-\u2017\u2022\u2190-\u23ff\u2500-\u27bf]/.test(raw)) return { text: raw };
  const visible = raw.replace(INVISIBLE, '');
  const unaccented = visible
    .normalize('NFKD')
    .replace(/(?<=\p{sc=Latin})\p{M}+/gu, '')
    .normalize('NFC');
  const latin = unaccented.search(LOOK_ALIKE) < 0 ? unaccented : withoutLookAlikes(unaccented);
  const text = latin.replace(/[‘’ʼ]/g, "'").replace(/[“”„«»「」]/g, '"');
  if (/[a-z][\p{Cf}\p{DI}]+[a-z]/iu.test(raw)) return { text, disguise: 'invisible characters' };
  const hasStyledWord = /[\u{1d400}-\u{1d7cb}\uff21-\uff3a\uff41-\uff5a\u24b6-\u24e9]{3}/u.test(raw);
  const hasMixedWord = latin.replaceAll('i', 'ı') !== unaccented.replaceAll('i', 'ı');
  return { text, disguise: hasStyledWord || hasMixedWord ? 'look-alike letters' : undefined };
}

/** One line, without markup. Code spans keep their backticks. */
export function normalizeProse(raw: string): Normalized {
  const unescaped = raw.includes('&') ? raw.replace(/&#?\w{1,10};/g, unescapeAll) : raw;
  const { text: letters, disguise } = plainLetters(unescaped);
  const bare = !/[*_~<>]/.test(letters)
    ? letters
    : letters.replace(EMPHASIS, (markup) => (markup.startsWith('`') ? markup : ''));
  const usesDigits =
    /[a-z][013457@][a-z]/i.test(bare) && (bare.match(/\b[a-z]{1,9}[013457@][a-z]{1,9}\b/gi)?.length ?? 0) > 1;
  const spelt = usesDigits
    ? bare.replace(SPELT_WITH_DIGITS, (word) => word.replace(/[\d@]/g, (digit) => DIGITS[digit] ?? digit))
    : bare;
  const text = spelt
    .replace(SPACED_OUT, (word, gap: string) => word.replaceAll(gap, ''))
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
  return { text, disguise: disguise ?? (/(&#x?[\da-f]{2,4};){3}/i.test(raw) ? 'HTML entities' : undefined) };
}
