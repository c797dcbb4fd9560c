// The same skill, loaded under more than one id.

import { groupBy } from '../system/collections.js';
import { digestOf } from '../system/result-cache.js';
import { nameSome } from '../system/text.js';
import { bodyOf } from './body.js';
import { linkedGroups } from './linked.js';
import { type Subject, shortName } from './subject.js';

/** Two skills can share a shorter body, such as "Follow $ARGUMENTS", and still be two. */
const MIN_TELLING_BODY_LENGTH = 200;
const MIN_SHARED_TEXT = 0.7;
const MAX_VERSIONS_COMPARED = 8;
const SHINGLE_LENGTH = 3;

export interface Duplicate {
  ids: string[];
  paths: string[];
  /** Otherwise they are versions of one skill, and have drifted apart. */
  isIdentical: boolean;
  message: string;
}

interface Copy {
  skill: Subject;
  name: string;
  description: string;
  /** V8 hashes a very long string by its length alone, so a body is known by its digest. */
  body: string;
  bodyLength: number;
}

function squeezed(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

function shinglesOf({ description, skill }: Copy): Set<string> {
  const words = `${description} ${squeezed(bodyOf(skill.text))}`.toLowerCase().split(' ');
  return new Set(words.map((_, at) => words.slice(at, at + SHINGLE_LENGTH).join(' ')));
}

function sharedPart(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const shingle of a) if (b.has(shingle)) shared++;
  return shared / Math.max(a.size, b.size);
}

/** `discord:access` and `telegram:access` share a name and most of a template, and are not one skill. */
function namesOwnPluginAlone(copy: Copy, other: Copy): boolean {
  const plugin = copy.skill.id.slice(0, Math.max(0, copy.skill.id.indexOf(':'))).toLowerCase();
  return (
    plugin !== '' &&
    copy.description.toLowerCase().includes(plugin) &&
    !other.description.toLowerCase().includes(plugin)
  );
}

function versionLinks(namesakes: Copy[]): [Copy, Copy][] {
  if (namesakes.length < 2) return [];
  const originals: { copy: Copy; shingles: Set<string> }[] = [];
  return namesakes.flatMap((copy): [Copy, Copy][] => {
    const shingles = shinglesOf(copy);
    const original = originals.find(
      (other) =>
        sharedPart(shingles, other.shingles) >= MIN_SHARED_TEXT &&
        !(namesOwnPluginAlone(copy, other.copy) && namesOwnPluginAlone(other.copy, copy)),
    );
    if (!original && originals.length < MAX_VERSIONS_COMPARED) originals.push({ copy, shingles });
    return original ? [[original.copy, copy]] : [];
  });
}

function linksBy(copies: Copy[], keyOf: (copy: Copy) => string): [Copy, Copy][] {
  return [...groupBy(copies, keyOf).values()].flatMap(([first, ...rest]) =>
    rest.map((copy): [Copy, Copy] => [first, copy]),
  );
}

function duplicateOf(copies: Copy[]): Duplicate {
  const ids = copies.map(({ skill }) => skill.id);
  const isIdentical = copies.every(
    ({ body, description }) => body === copies[0]?.body && description === copies[0].description,
  );
  const relation = isIdentical ? 'are copies of one skill' : 'are versions of one skill, with different text';
  return { ids, paths: copies.map(({ skill }) => skill.path), isIdentical, message: `${nameSome(ids)} ${relation}.` };
}

export function findDuplicates(skills: Subject[]): Duplicate[] {
  const copies = skills.map((skill): Copy => {
    const body = squeezed(bodyOf(skill.text));
    const name = shortName(skill.id).toLowerCase();
    return { skill, name, description: squeezed(skill.description), body: digestOf(body), bodyLength: body.length };
  });
  const described = copies.filter(({ description }) => description !== '');
  const links = [
    ...linksBy(
      copies.filter(({ bodyLength }) => bodyLength >= MIN_TELLING_BODY_LENGTH),
      ({ body }) => body,
    ),
    ...linksBy(described, ({ description, body }) => digestOf(`${description}\n${body}`)),
    ...linksBy(described, ({ name, description }) => digestOf(`${name}\n${description}`)),
    ...[...groupBy(copies, ({ name }) => name).values()].flatMap(versionLinks),
  ];
  return linkedGroups(copies, links).map(duplicateOf);
}
