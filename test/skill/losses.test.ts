import { expect, test } from 'vitest';
import { parseSkillFile } from '../../src/skill/skill-file.js';

function read(content: string | Buffer) {
  const result = parseSkillFile(Buffer.from(content));
  if (!result.ok) throw new Error(result.detail);
  return result.value;
}

const fenced = (...lines: string[]) => `---\n${lines.join('\n')}\n---\nBody.\n`;
const codesOf = (content: string | Buffer) =>
  read(content).losses.map(({ code, line }) => (line ? `${code}:${line}` : code));

test.each([
  [fenced('name: a', 'description: Fix issue #12'), ['cut-by-comment:3']],
  [fenced('description: #1 linter'), ['cut-by-comment:2']],
  [fenced('description: Fix', '  issue #12 fast'), ['cut-by-comment:2']],
  [fenced('description: !important note'), ['prefix-swallowed:2']],
  [fenced('description: [a, b]'), ['description-not-text:2']],
  [fenced('description:', '  Use when: asked'), ['description-not-text:2']],
  [fenced('description: A --- B'), ['frontmatter-cut:2']],
  [fenced('name: a', 'description: "a" b'), ['frontmatter-invalid:3']],
  [fenced('hint: a: b', 'description: ends with:'), ['frontmatter-invalid:3']],
  ['', ['empty-file']],
  [fenced('description:tight'), ['frontmatter-invalid:2']],
  ['---\ndescription: A\n\nBody', ['frontmatter-unclosed:1']],
  [`\n${fenced('description: A')}`, ['frontmatter-misplaced:2']],
  [`<!-- generated -->\n${fenced('name: a')}`, ['frontmatter-misplaced:2']],
  [
    fenced('Description: A', 'when-to-use: B', 'disable_model_invocation: true'),
    ['field-misspelt:2', 'field-misspelt:3', 'field-misspelt:4'],
  ],
  [fenced('description: A', 'user-invokable: false'), ['field-misspelt:3']],
  [fenced('description: A', 'description: B'), ['field-repeated:2']],
  [fenced('description: a: b', 'disable-model-invocation: true # never'), ['flag-misread:3']],
  [fenced('description: A').replaceAll('\n', '\r'), ['bare-cr']],
  [Buffer.from(`\uFEFF${fenced('description: A')}`, 'utf16le'), ['utf-16']],
  [Buffer.from(fenced('description: A'), 'utf16le').swap16(), ['utf-16']],
  [Buffer.from(fenced('description: Café'), 'latin1'), ['not-utf-8:2']],
])('%j loses %j', (content, codes) => {
  expect(codesOf(content)).toEqual(codes);
});

test.each([
  fenced('description: C# and F#'),
  fenced('description: "Issue #12" # a real comment'),
  fenced('description: Use when: issue #12'),
  fenced('description: |', '  Issue #12'),
  fenced('description: A', '# a comment', 'disable-model-invocation: true # on purpose', 'user-invocable: "false"'),
  fenced('description: A', 'descriptions: other', 'license: MIT', 'path: x'),
  `\uFEFF${fenced('description: A')}`.replaceAll('\n', '\r\n'),
  `# How to write one\n\n\`\`\`\n${fenced('name: example')}\`\`\`\n`,
  'Plain text\n\n---\n\nMore',
])('%j loses nothing', (content) => {
  expect(codesOf(content)).toEqual([]);
});

test.each([
  fenced('description: "a" b', 'disable-model-invocation: true'),
  fenced('description: a --- b', 'disable-model-invocation: true'),
  `\n${fenced('description: a', 'disable-model-invocation: true')}`,
])('a lost disable-model-invocation is called out: %j', (content) => {
  const { modelInvocable, losses } = read(content);
  expect(modelInvocable).toBe(true);
  expect(losses[0]?.message).toContain('Nothing now stops Claude from running it unasked.');
});

test('a no-break space is named as the cause', () => {
  const [loss] = read(fenced('name: a', 'description:\u00a0Text', 'license: MIT')).losses;
  expect(loss).toMatchObject({ line: 3, message: expect.stringContaining('no-break') });
});
