import { excerpt } from '../system/text.js';
import { MAX_ALIAS_LENGTH } from './release.js';
import type { Skill } from './skill.js';

const ALIAS_CHARACTERS = /^[\p{L}\p{M}\p{N}_.:-]+$/u;

function wantedAlias({ id, file, kind, plugin }: Skill): string | undefined {
  const name = file?.name;
  if (name === undefined) return undefined;
  if (!plugin) return kind === 'skill' ? name : undefined;
  const namespace = id.slice(0, id.lastIndexOf(':') + 1);
  return name.startsWith(namespace) ? name : namespace + name;
}

function objectionTo(alias: string, isTaken: boolean, builtIn: Set<string>): string | undefined {
  if (!ALIAS_CHARACTERS.test(alias)) return 'may hold only letters, digits and _ . : -';
  if (alias.length > MAX_ALIAS_LENGTH) return `is over ${MAX_ALIAS_LENGTH} characters`;
  if (builtIn.has(alias)) return 'is a built-in command';
  return isTaken ? 'is taken by another skill' : undefined;
}

/** A `name` that differs from the id is a second way to call the skill, if it is free. */
export function assignAliases(skills: Skill[], builtIn: Set<string>): void {
  const idByName = new Map(skills.map(({ id }) => [id, id]));
  for (const skill of skills) {
    const alias = wantedAlias(skill);
    if (alias === undefined || alias === skill.id) continue;
    const objection = objectionTo(alias, (idByName.get(alias) ?? skill.id) !== skill.id, builtIn);
    if (objection) {
      skill.losses.push({
        code: 'name-ignored',
        message: `Its name "${excerpt(skill.file?.name ?? alias)}" ${objection}, so it goes by ${skill.id} alone.`,
        fix: 'Make the name equal to that of its folder or file.',
      });
    } else {
      // The last part of its own id is claimed, but not shown.
      if (!skill.id.endsWith(`:${alias}`)) skill.alias = alias;
      idByName.set(alias, skill.id);
    }
  }
}
