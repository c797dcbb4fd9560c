import type { Library } from '../../claude/library.js';
import type { Problem } from '../../claude/status.js';
import type { PluginExplanation, SkillExplanation } from '../../manager/explain.js';
import { count } from '../../system/text.js';
import { causeSection, untold } from '../causes.js';
import { page, wrap } from '../layout.js';
import { printable, type Screen } from '../terminal.js';
import { renderPlugin } from './why-plugin.js';
import { renderSkill } from './why-skill.js';

const MAX_EXPLAINED = 6;

export interface WhyView {
  library: Library;
  skills: SkillExplanation[];
  plugins: PluginExplanation[];
  problems: Problem[];
}

function tooMany(skills: SkillExplanation[], screen: Screen): string[] {
  return [
    ...wrap(`${count(skills.length, 'skill')} match. Give upskill why one of:`, screen),
    ...skills.flatMap(({ row }) => wrap(`${printable(row.id)} (${row.status})`, screen, '  ')),
  ];
}

export function renderWhy({ library, skills, plugins, problems }: WhyView, screen: Screen): string {
  const isAmbiguous = new Set(skills.map(({ row }) => row.id)).size > MAX_EXPLAINED;
  const causes = [...skills.map(({ row }) => row.reason), ...plugins.map(({ plugin }) => plugin.verdict)];
  return page(
    ...(isAmbiguous ? [tooMany(skills, screen)] : skills.map((skill) => renderSkill(skill, library, screen))),
    ...plugins.map((plugin) => renderPlugin(plugin, screen)),
    causeSection('Problems that may bear on this', untold(problems, causes), screen),
  );
}
