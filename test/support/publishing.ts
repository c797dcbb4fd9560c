// An author with a git identity, at each stage of publishing.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { git } from './git.js';
import type { Place } from './scenario.js';
import { type Tree, writeTree } from './tree.js';
import { placeWith, upskill } from './upskill.js';

export const GITCONFIG = '[user]\nname = Test\nemail = test@example.com\n';
// In parts, so that no scanner takes this file for one that holds a key.
export const SECRET = ['ghp', 'r8Kq2LmZ7vXw4NbT9cYh3JdF6gPs1EaU5oWi'].join('_');

export function skill(name: string, body = 'Run the steps in order.', ...fields: string[]): string {
  const description = `description: Handles ${name} tasks. Use when the user asks for ${name}.`;
  return ['---', `name: ${name}`, description, ...fields, '---', '', body, ''].join('\n');
}

export interface Author {
  place: Place;
  /** `publish <args> --json`, with the exit code beside its fields. */
  // biome-ignore lint/suspicious/noExplicitAny: the tests say what is in it
  publish(...args: string[]): Promise<any>;
  /** With `--yes`, and it must succeed. */
  // biome-ignore lint/suspicious/noExplicitAny: the tests say what is in it
  must(...args: string[]): Promise<any>;
  git(...args: string[]): string;
  read(name: string): string;
  has(name: string): boolean;
  write(tree: Tree): void;
  commit(tree: Tree, message?: string): void;
}

/** Paths are relative to the working folder, which is `project`. */
export function authorIn(place: Place): Author {
  const author: Author = {
    place,
    async publish(...args) {
      const { code, stdout } = await upskill(place, ['publish', ...args, '--json']);
      return { code, ...JSON.parse(stdout) };
    },
    async must(...args) {
      const result = await author.publish(...args, '--yes');
      expect(result.error).toBeUndefined();
      return result;
    },
    git: (...args) => git(place, place.cwd, ...args),
    read: (name) => fs.readFileSync(path.resolve(place.cwd, name), 'utf8'),
    has: (name) => fs.existsSync(path.resolve(place.cwd, name)),
    write: (tree) =>
      writeTree(
        place.root,
        Object.fromEntries(Object.entries(tree).map(([name, file]) => [path.resolve(place.cwd, name), file])),
      ),
    commit(tree, message = 'Change') {
      author.write(tree);
      author.git('add', '--all');
      author.git('commit', '--message', message);
    },
  };
  return author;
}

export function newAuthor(files: Tree = {}): Author {
  const author = authorIn(placeWith({ 'home/.gitconfig': GITCONFIG }, { env: { GIT_CONFIG_NOSYSTEM: '1' } }));
  author.write(files);
  return author;
}

/** In a committed plugin named demo, with the skill deploy. */
export async function trackedAuthor(files: Tree = {}): Promise<Author> {
  const author = newAuthor({ 'skills/deploy/SKILL.md': skill('deploy'), ...files });
  await author.must('scaffold', '--name', 'demo');
  author.git('init');
  author.commit({});
  return author;
}

/** Gives it a bare repository as origin, and returns that. */
export function addBareRemote(author: Author): string {
  const bare = path.join(author.place.root, 'remote.git');
  author.git('init', '--bare', bare);
  author.git('remote', 'add', 'origin', bare);
  author.git('push', '--set-upstream', 'origin', 'main');
  return bare;
}

/** A commit on the remote's main from another clone. */
export function pushFromElsewhere({ place }: Author, bare: string, tree: Tree): void {
  const cwd = fs.mkdtempSync(path.join(place.root, 'other'));
  git(place, cwd, 'clone', bare, '.');
  const other = authorIn({ ...place, cwd });
  other.commit(tree);
  other.git('push');
}

export function addHook(gitFolder: string, name: string, script: string): string {
  const file = path.join(gitFolder, 'hooks', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return file;
}
