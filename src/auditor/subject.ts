// What the cross-skill checks read.
import { parseFrontmatter } from '../skill/frontmatter.js';
import { type Passage, readOutline } from '../text/outline.js';
import { bodyOf } from './body.js';

/** A skill's file, or an instruction file such as CLAUDE.md. */
export interface Document {
  id: string;
  path: string;
  /** The whole file, so that line numbers hold. */
  text: string;
  /** The description in its frontmatter, if that has been read already. */
  summary?: string;
}

export interface Subject extends Document {
  /** A second name that invokes it. */
  alias?: string;
  plugin?: string;
  /** With `when_to_use`. */
  description: string;
  modelInvocable: boolean;
}

export function summaryOf({ summary, text }: Document): string {
  const description = summary ?? parseFrontmatter(text).fields.description;
  return typeof description === 'string' ? description : '';
}

/** The passages after the frontmatter, with their lines in the whole file. */
export function passagesOf({ text }: Pick<Document, 'text'>): Passage[] {
  const body = bodyOf(text);
  return readOutline(body, text.slice(0, text.length - body.length).split('\n').length);
}

/** An id without its plugin or folder. */
export function shortName(id: string): string {
  return id.slice(id.lastIndexOf(':') + 1);
}
