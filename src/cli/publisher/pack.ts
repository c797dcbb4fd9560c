import path from 'node:path';
import { planPack } from '../../publisher/pack.js';
import type { StagePlan } from '../../publisher/plan.js';
import { chooseUnits, findProject, skillsOf } from '../../publisher/project.js';
import { placeOfFile, readSkill, type SkillPlace } from '../../publisher/scaffold/skill-files.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { withRun } from '../proposal.js';
import { runPlan } from './carry-out.js';
import { secretScanner, specChecker } from './examiners.js';
import type { PublishOptions } from './options.js';
import { findSkills, pathOf } from './targets.js';

/** Those of the plugin that the user is in, by name or all. */
function pluginSkills(options: PublishOptions, { cwd, home }: Context): SkillPlace[] {
  const project = findProject(cwd, home);
  const found = project
    ? chooseUnits(project, cwd, options.plugin).flatMap((unit) => skillsOf(unit, project.root))
    : [];
  const files = found.filter(({ kind, verdict }) => kind === 'skill' && !verdict).map((skill) => skill.path);
  return [...new Set(files)].map(placeOfFile);
}

async function packPlan(queries: string[], options: PublishOptions, context: Context): Promise<StagePlan> {
  const own = pluginSkills(options, context);
  const here = own.filter(({ folder }) => folder === context.cwd);
  const named = queries.flatMap(
    (query) => own.find(({ folder }) => folder && path.basename(folder) === query) ?? findSkills([query], context),
  );
  const places = [named, here, own].find((some) => some.length > 0) ?? findSkills(['.'], context);
  const skills = uniqueBy(places, ({ file }) => file).map(readSkill);
  const request = {
    out: pathOf(options.out ?? '.', context),
    scanner: secretScanner(options, context),
    specFaults: await specChecker(options, context),
  };
  return planPack(skills, request, context.cwd);
}

export function pack(queries: string[], options: PublishOptions, context: Context): Promise<number> {
  return withRun(options, context, async (run) => runPlan(await packPlan(queries, options, context), run));
}
