/** The same as `parseFrontmatter` gives, without the cost of parsing. */
export function bodyOf(fileText: string): string {
  const text = fileText.startsWith('\uFEFF') ? fileText.slice(1) : fileText;
  const start = /^---\s*\n/.exec(text)?.[0].length;
  const end = start === undefined ? -1 : text.indexOf('---', start);
  return end < 0 ? text : text.slice(end + '---'.length);
}
