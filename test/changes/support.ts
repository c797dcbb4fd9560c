import fs from 'node:fs';
import path from 'node:path';
import { readTree } from '../../src/system/tree.js';
import { SKILLS } from '../support/doctor.js';
import { GITCONFIG } from '../support/publishing.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

export const MINE = `${SKILLS}/mine`;
export const MOVE = 'publish scaffold mine --out kit --license MIT --move';

export function setUp(files: Tree) {
  const place = placeWith({ 'home/.gitconfig': GITCONFIG, ...files });
  const at = (name: string) => path.join(place.root, name);
  return {
    place,
    at,
    apply: (command: string, ...more: string[]) => upskillJson(place, [...command.split(' '), ...more, '--yes']),
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    listing(name: string) {
      const { content: _, ...listing } = readTree(at(name));
      return listing;
    },
  };
}
