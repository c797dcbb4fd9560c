import manifest from '../../../package.json' with { type: 'json' };
import { findRepositoryRoot } from '../../git/roots.js';
import { checkProject, passes } from '../../publisher/check.js';
import type { Warning } from '../../publisher/plan.js';
import { chooseUnits, type Project, relativePath, requireProject, type Unit } from '../../publisher/project.js';
import type { Problem } from '../../publisher/secrets.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { jsonDocument } from '../../views/json.js';
import { checkSarif, problemJson, renderCheck } from '../../views/publisher/check.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { progressIn } from '../progress.js';
import { examinersFor } from './examiners.js';
import type { PublishOptions } from './options.js';

async function problemsIn(
  project: Project,
  units: Unit[],
  options: PublishOptions,
  context: Context,
): Promise<Problem[]> {
  const progress = progressIn(context);
  progress.show('Checking…', true);
  return checkProject(project, units, examinersFor(options, context), context).finally(progress.clear);
}

/** The check before a release. Returns its warnings. */
export async function requirePassing(
  project: Project,
  unit: Unit,
  options: PublishOptions,
  context: Context,
): Promise<Warning[]> {
  const problems = await problemsIn(project, [unit], options, context);
  if (passes(problems))
    return problems.map(({ code, file, message }) => ({
      code,
      message: `${relativePath(project.root, file)}: ${message}`,
    }));
  if (!options.json) context.stdout.write(renderCheck(project, [unit], problems, screenFor(context, context.stdout)));
  throw new StepError('check-failed', 'The check failed, so nothing was tagged or pushed.', {
    problems: problems.map(problemJson),
  });
}

export async function check(_: string[], options: PublishOptions, context: Context): Promise<number> {
  const { json, format } = options;
  if (json && format && format !== 'json')
    throw new InputError('usage', `--json and --format ${format} ask for two formats. Give one.`);
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  const problems = await problemsIn(project, units, options, context);
  const ok = passes(problems);
  if (format === 'sarif') {
    const { RULES } = await import('../../doctor/rules.js');
    context.stdout.write(
      checkSarif(problems, {
        rules: RULES,
        version: manifest.version,
        root: findRepositoryRoot(project.root) ?? project.root,
      }),
    );
  } else if (json || format === 'json') {
    const plugins = units.map(({ name, root, version = null }) => ({ plugin: name, path: root, version }));
    context.stdout.write(jsonDocument({ ok, plugins, problems: problems.map(problemJson) }));
  } else {
    context.stdout.write(renderCheck(project, units, problems, screenFor(context, context.stdout)));
  }
  return ok ? EXIT.done : EXIT.failed;
}
