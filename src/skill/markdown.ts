import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt({ html: true });

/** Blanks the HTML comments that stand as blocks, keeping their line breaks. Inline comments stay. */
export function withoutBlockComments(markdown: string): string {
  if (!markdown.includes('<!--')) return markdown;
  const lines = markdown.split(/\r\n?|\n/);
  for (const { type, map, level, content } of parser.parse(markdown, {})) {
    if (type !== 'html_block' || !map || level > 0 || !content.trimStart().startsWith('<!--')) continue;
    const kept = lines
      .slice(...map)
      .join('\n')
      .replace(/<!--.*?(-->|$)/gs, (comment, end) => (end ? comment.replace(/[^\n]/g, '') : comment));
    for (const [index, line] of kept.split('\n').entries()) lines[map[0] + index] = line;
  }
  return lines.join('\n');
}

/** The `@path` references in prose. Code spans and fences import nothing. */
export function importsIn(markdown: string): string[] {
  if (!markdown.includes('@')) return [];
  const prose = parser
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'text');
  return prose.flatMap(({ content }) =>
    [...content.matchAll(/(?<!\S)@((?:\\ |[^\s#\\])+)/g)].map(([, target = '']) => target.replaceAll('\\ ', ' ')),
  );
}
