import { replaceInvisible } from '../system/invisible.js';
import { excerpt } from '../system/text.js';

export function oneLine(text: string, maxLength = 300): string {
  return excerpt(replaceInvisible(text.replace(/\s+/g, ' '), () => '').trim(), maxLength);
}

/** The first sentence, which is what a description says the skill does. */
export function gist(description: string): string {
  return oneLine(description.split(/(?<=\p{Ll}{2}[.!?])\s+(?=\p{Lu})|(?<=。)/u)[0] ?? '');
}

/** A code span that no text can break out of. */
export function code(text: string): string {
  return `\`${oneLine(text).replaceAll('`', "'")}\``;
}

/** Text from a skill as plain Markdown: no link, image, HTML, heading or mention. */
export function plain(text: string): string {
  return oneLine(text)
    .split(/((?<!\w)@[\w/-]+|\b(?:https?:\/\/|www\.)[^\s<>()]*[\w/])/)
    .map((part, index) => (index % 2 === 1 ? code(part) : part.replace(/[\\`*_[\]<>|~&]/g, '\\$&')))
    .join('')
    .replace(/^[#+=-]|(?<=^\d+)[.)](?= )/, '\\$&');
}
