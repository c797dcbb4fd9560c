import type { Random } from './random.js';

const PROSE = 'check the release notes for gaps and use when a user asks to deploy review or test code'.split(' ');
const SCRIPTS = [
  '漢字かな',
  '한국어',
  'é',
  'e\u0301',
  'привет',
  'مرحبا',
  'می\u200cخواهم',
  'हिन्दी',
  'क्षि',
  'ภาษาไทย',
  'น้ำ',
  'தமிழ்',
  'ｱｲ',
  'ﾊﾟ',
  '—',
  '→',
  '“q”',
  '…',
  '©',
];
const EMOJI = ['😀', '✅', '⚠️', '⚠', '👨‍👩‍👧', '🇯🇵', '👍🏽', '1️⃣', '❤️', '™'];
const INVISIBLE = ['\u200b', '\u00ad', '\t', '\u00a0', '\u3000', '\ufe0f', '\u200d'];
const YAML_TRAPS = [
  'a:',
  'a:b',
  '#12',
  'C#',
  '"x"',
  "it's",
  '[y]',
  '{z}',
  '<b>',
  '*',
  '&',
  '!',
  '|',
  '>',
  '%',
  '@me',
  '`c`',
  '\\n',
  '---',
  '-',
  '?',
  ',',
];

export const NAMES = [
  ...'deploy review test-runner a b c d e f g h Alpha v9 v10 _x .dot a.b ok-b ok_a école 漢字 kit simplify init clear'.split(
    ' ',
  ),
  'two words',
  'kit:a',
];

function sentence(random: Random, maxWords: number, trapRate: number): string {
  const word = () => {
    if (random.chance(trapRate)) return random.pick(YAML_TRAPS);
    return random.chance(0.1) ? random.pick(random.pick([SCRIPTS, SCRIPTS, EMOJI, INVISIBLE])) : random.pick(PROSE);
  };
  return random.several(1, maxWords, word).join(' ');
}

function textValue(random: Random, trapRate: number): string {
  const text = () => sentence(random, random.pick([4, 12, 60, 400]), trapRate);
  const styles = [
    text,
    text,
    text,
    () => JSON.stringify(text()),
    () => `"${text()}"`,
    () => `'${text()}'`,
    () => `${random.pick(['|', '>', '>-', '|+'])}\n  ${text()}\n${random.pick(['', '\n'])}  ${text()}`,
    () => `${text()}\n${random.pick(['  ', '  ', '\t'])}${text()}`,
  ];
  return random.chance(0.04) ? random.pick(['', '42', '1.50', 'null', '[a, b]', 'true']) : random.pick(styles)();
}

/** A skill file as people write them, mistakes included. */
export function randomSkillFile(random: Random): string {
  const body = random.pick([
    'Body.\n',
    `# ${sentence(random, 30, 0.05)}\n`,
    `\n${sentence(random, 5, 0.05)}\nMore\n`,
    '',
  ]);
  if (random.chance(0.04)) return body;
  const trapRate = random.pick([0, 0, 0.03, 0.3]);
  const flag = () => random.pick(['true', 'true', 'false', 'yes', '"true"', 'no', 'true # why', '1']);
  const optional: [number, () => string][] = [
    [0.4, () => `name: ${random.pick(NAMES)}${random.pick(['', '', '-x'])}`],
    [0.93, () => `description: ${textValue(random, trapRate)}`],
    [0.15, () => `when_to_use: ${textValue(random, trapRate)}`],
    [0.1, () => `disable-model-invocation: ${flag()}`],
    [0.1, () => `user-invocable: ${flag()}`],
    [0.06, () => `paths: ${random.pick(['src/**', '"**"', '**/*.ts', '[]', '\n  - "*.md"'])}`],
    [0.1, () => `argument-hint: ${random.pick(['[file]', '[a] [b]', '<path>', '[a] b', '"[x]"'])}`],
    [0.1, () => `allowed-tools: ${random.pick(['Read, Grep', 'Bash(git add:*)', '[Read]', '\n- Read'])}`],
    [0.1, () => `metadata:\n${random.pick(['  ', '\t'])}note: ${sentence(random, 3, trapRate)}`],
  ];
  const lines = optional.filter(([probability]) => random.chance(probability)).map(([, line]) => `${line()}\n`);
  const text = `${random.chance(0.03) ? '\uFEFF' : ''}---\n${lines.join('')}---\n${body}`;
  return random.chance(0.15) ? text.replaceAll('\n', '\r\n') : text;
}
