export function share(part: number, whole: number): string {
  return whole === 0 ? '-' : `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;
}

/** In Markdown, as the docs have it. The first row is the header. */
export function printTable(title: string, [header = [], ...rows]: (string | number)[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}
