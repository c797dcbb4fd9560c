// The files that a text or a script refers to.
import path from 'node:path';
import { isFile, isInside, realPath } from '../../system/files.js';

const MAX_REFERENCES = 1000;
const OWN_FOLDER = /\$\{?(?:env:)?CLAUDE_(PLUGIN_ROOT|SKILL_DIR)(?::-[^}]{0,200})?\}?["']?/g;
const PATH_LIKE =
  /(?<![\w./@⌂§-])(?:[⌂§](?:\/[\w.@-]{1,100}){1,12}|(?:\/?[\w.@-]{1,100}\/){0,12}\/?[\w@-][\w.@-]{0,100}\.[a-z]\w{0,5}(?!\w)|\.{1,2}(?:\/[\w.@-]{1,100}){1,12})/g;
const PYTHON_IMPORT = /^[ \t]{0,40}(?:from \.{0,2}([\w.]{1,100}) )?import (\w[\w.]{0,100})/gm;
const ENDINGS = ['', '.js', '.mjs', '.ts', '/index.js', '/index.ts'];

export interface Bases {
  /** The folders that a relative path may start from, likeliest first. */
  folders: string[];
  skill?: string;
  plugin?: string;
}

function candidatesFor(mention: string, { folders, skill, plugin }: Bases): string[] {
  const own = mention.startsWith('⌂') ? plugin : mention.startsWith('§') ? skill : undefined;
  const relative = mention.replace(/^[⌂§]?\//, '');
  // The first part is often a variable that holds the script's own folder.
  const tails = [relative, relative.replace(/^[A-Z_]+\//, '')];
  const endings = mention.startsWith('.') ? ENDINGS : [''];
  return (own ? [own] : folders).flatMap((folder) =>
    [...new Set(tails)].flatMap((tail) => endings.map((ending) => path.resolve(folder, tail + ending))),
  );
}

/** Only files inside the boundary count, so a skill cannot have the doctor read a project or a home folder. */
export function filesReferredTo(text: string, bases: Bases, boundary: string): string[] {
  const marked = text
    .replace(OWN_FOLDER, (_, name) => (name === 'PLUGIN_ROOT' ? ' ⌂' : ' §'))
    .replace(/\\{1,2}(?=\w)/g, '/');
  const modules = [...text.matchAll(PYTHON_IMPORT)]
    .flatMap(([, from, name]) => (from ? [from, `${from}.${name}`] : [name ?? '']))
    .map((module) => `${module.replaceAll('.', '/')}.py`);
  const mentions = [...new Set([...modules, ...(marked.match(PATH_LIKE) ?? [])])].slice(0, MAX_REFERENCES);
  const realBoundary = realPath(boundary);
  const isOwnFile = (file: string): boolean =>
    isInside(file, boundary) && isFile(file) && isInside(realPath(file), realBoundary);
  return [...new Set(mentions.flatMap((mention) => candidatesFor(mention, bases).find(isOwnFile) ?? []))];
}
