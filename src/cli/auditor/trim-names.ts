// From the names given to --keep and --drop to skills and plugins.

import type { Session } from '../../auditor/session.js';
import { type Cut, editForCut, idOfCut } from '../../auditor/trim/cuts.js';
import { dependentsOf } from '../../auditor/trim/use.js';
import type { Skill } from '../../claude/skill.js';
import { lookUp, type Matches, suggestNames } from '../../manager/lookup.js';
import { uniqueBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { nameSome } from '../../system/text.js';
import { notFound } from '../errors.js';

function loadedAs(name: string, { library, skills, plugins }: Session): Matches {
  if (name.trim() === '') throw new InputError('usage', 'A name is empty. Give --keep and --drop a skill or a plugin.');
  const loaded = lookUp(name, { ...library, skills, plugins });
  if (loaded.skills.length + loaded.plugins.length > 0) return loaded;
  const known = lookUp(name, library);
  if (known.skills.length + known.plugins.length === 0)
    throw notFound('skill or plugin', name, suggestNames(name, library));
  throw new InputError('not-loaded', `${name} does not load here anyway. See why: ${commandFor('upskill why', name)}`);
}

export function skillsToKeep(names: string[], session: Session): Skill[] {
  return names.flatMap((name) => {
    const { skills, plugins } = loadedAs(name, session);
    return [...skills, ...session.skills.filter(({ plugin }) => plugin && plugins.includes(plugin))];
  });
}

function cutNamed(name: string, session: Session): Cut {
  const { skills, plugins } = loadedAs(name, session);
  const own = skills.filter(({ plugin }) => !plugin).map((skill): Cut => ({ skill, override: 'off' }));
  const all = uniqueBy([...own, ...plugins.map((plugin) => ({ plugin }))], idOfCut);
  const exact = all.filter((cut) => idOfCut(cut) === name);
  const [cut, ...others] = exact.length > 0 ? exact : all;
  if (!cut) {
    const { id, plugin } = skills[0] ?? {};
    const message = `${id} is part of a plugin, and Claude Code can only switch off a whole plugin. To do that: ${shellCommand('upskill trim --drop', plugin?.id ?? name)}`;
    throw new InputError('plugin-skill', message);
  }
  if (others.length > 0) throw new InputError('ambiguous', `${name} could be ${nameSome(all.map(idOfCut))}. Name one.`);
  if (editForCut(cut, session.library.setup)) return cut;
  throw new InputError('managed', `${idOfCut(cut)} is managed. Ask the administrator of this machine.`);
}

export function cutsToMake(names: string[], keep: Skill[], session: Session): Cut[] {
  const cuts = uniqueBy(
    names.map((name) => cutNamed(name, session)),
    idOfCut,
  );
  const kept = cuts.find((cut) =>
    keep.some((skill) => ('skill' in cut ? cut.skill === skill : cut.plugin === skill.plugin)),
  );
  if (kept) throw new InputError('usage', `--drop ${idOfCut(kept)} would take away what --keep names. Choose one.`);
  const plugins = cuts.flatMap((cut) => ('plugin' in cut ? cut.plugin : []));
  const broken = dependentsOf(plugins, session).map(({ id }) => id);
  if (broken.length === 0) return cuts;
  const message = `${nameSome(broken)} would stop loading without what you named. To go on, add --drop for each.`;
  throw new InputError('has-dependents', message, { dependents: broken });
}
