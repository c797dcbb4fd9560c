// What the cross-skill checks read.
import { parseFrontmatter } from '../skill/frontmatter.js';
import { type Passage, readOutline } from '../skill/outline.js';

/** A skill's file, or an instruction file such as CLAUDE.md. */
export interface Document {
  id: string;
  path: string;
  /** The whole file, so that line numbers hold. */
  text: string;
}

export interface Subject extends Document {
  /** A second name that invokes it. */
  alias?: string;
  plugin?: string;
  /** With `when_to_use`. */
  description: string;
  modelInvocable: boolean;
}

interface Parts {
  description: string;
  body: string;
}

const knownParts = new WeakMap<Document, Parts>();

/** Every check needs the body, and parsing the frontmatter costs more than some of the checks. */
export function partsOf(document: Document): Parts {
  let parts = knownParts.get(document);
  if (!parts) {
    const { fields, body } = parseFrontmatter(document.text);
    parts = { description: typeof fields.description === 'string' ? fields.description : '', body };
    knownParts.set(document, parts);
  }
  return parts;
}

/** The passages after the frontmatter, with their lines in the whole file. */
export function passagesOf(document: Document): Passage[] {
  const { text } = document;
  const { body } = partsOf(document);
  return readOutline(body, text.slice(0, text.length - body.length).split('\n').length);
}

/** An id without its plugin or folder. */
export function shortName(id: string): string {
  return id.slice(id.lastIndexOf(':') + 1);
}
