import { printable } from '../../terminal.js';

/** Text that is known to be HTML. Only `html` and constants make it. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Markup | string | number | false | null | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes every value, so that a skill's text stays text in an element or a quoted attribute. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s+/g, '\n') + sourceOf(values[index])).join(''));
}

/** A CSS length for a part of a whole. */
export function portion(part: number, whole: number): string {
  return `${whole > 0 ? ((100 * Math.max(part, 0)) / whole).toFixed(2) : 0}%`;
}
