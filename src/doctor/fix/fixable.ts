import type { Locations } from '../../claude/locations.js';
import { isInside, realPath } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import { mainFileLeaves } from '../contents/main-file.js';
import { isSkill, type Subject } from '../subject.js';

export function whyNotFixable(subject: Subject, { pluginsRoot, managed }: Locations): string | undefined {
  const real = realPath(subject.path);
  const plugin = subject.kind === 'marketplace' ? undefined : subject.plugin;
  if (isInside(real, realPath(pluginsRoot)))
    return "It is an installed plugin's copy, which the next update replaces. Tell its author, or fix it in a clone.";
  if (isInside(real, realPath(managed))) return "It belongs to this machine's administrator.";
  if (isSkill(subject) && mainFileLeaves(subject)) return 'Its file is a link that leads out of the target.';
  if (subject.owner !== 'stranger' || (!plugin && isSkill(subject) && subject.within === undefined)) return undefined;
  return `It is not one of your own skills. If these are your files, name them by path: ${commandFor('upskill fix', plugin?.root ?? subject.path)}`;
}
