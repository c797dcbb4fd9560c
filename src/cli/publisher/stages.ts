// The stages as commands. Each gathers its plan, which the wizard can use as well.

import { serverOf } from '../../git/github-server.js';
import type { StagePlan } from '../../publisher/plan.js';
import { chooseUnits, requireProject, requireReadable } from '../../publisher/project.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { asString } from '../../system/json.js';
import { withRun } from '../proposal.js';
import { runPlan } from './carry-out.js';
import type { PublishOptions } from './options.js';
import { askChoice, askText, canAsk } from './questions.js';
import { rowsIn } from './status.js';
import { findUnit } from './targets.js';

type Planner = (operands: string[], options: PublishOptions, context: Context) => Promise<StagePlan>;

const initPlan: Planner = async (_, options, context) => {
  const [{ planInit }, { secretScanner }] = await Promise.all([
    import('../../publisher/init.js'),
    import('./examiners.js'),
  ]);
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  requireReadable(project, units);
  return planInit(project, units, secretScanner(options, context), context);
};

const githubPlan: Planner = async (_, options, context) => {
  const [{ planHosting, readSlug }, { secretScanner }] = await Promise.all([
    import('../../publisher/hosting.js'),
    import('./examiners.js'),
  ]);
  const project = requireProject(context.cwd, context.home);
  requireReadable(project, project.units);
  const requireTerminal = (flag: string, message: string): void => {
    if (!canAsk(options, context)) throw new InputError('missing-flag', message, { flag });
  };
  return planHosting(
    project,
    {
      repo: options.repo,
      visibility: options.public ? 'public' : options.private ? 'private' : undefined,
      remote: options.remote,
      usesSsh: options.ssh,
      isDryRun: options.dryRun,
      scanner: secretScanner(options, context),
      async askRepo(login) {
        requireTerminal('repo', 'Name the repository with --repo owner/name.');
        const catalogue = project.marketplace?.catalogue;
        const [owner, name] = [await login(), catalogue?.ok ? catalogue.value.name : project.units[0]?.name];
        const whyNot = (answer: string): string | undefined =>
          readSlug(answer, serverOf(context.env)) ? undefined : 'Write it as owner/name.';
        return askText('The repository on GitHub, as owner/name', owner && `${owner}/${name}`, whyNot);
      },
      async askVisibility() {
        requireTerminal('private', 'Say who may read the repository, with --public or --private.');
        const choices: [string, string][] = [
          ['private', 'Private: only those whom you invite'],
          ['public', 'Public: anyone'],
        ];
        return (await askChoice('Who may read it?', choices)) === 'public' ? 'public' : 'private';
      },
    },
    context,
  );
};

const bumpPlan: Planner = async ([level], options, context) => {
  const { planBump } = await import('../../publisher/versions/bump.js');
  return planBump(...(await findUnit(options, context)), level, context);
};

const releasePlan: Planner = async (_, options, context) => {
  const [{ planRelease }, { requirePassing }] = await Promise.all([
    import('../../publisher/release.js'),
    import('./check.js'),
  ]);
  const [project, unit] = await findUnit(options, context);
  const check = () => requirePassing(project, unit, options, context);
  return planRelease(project, unit, { wantsPage: options.page !== false, isDryRun: options.dryRun, check }, context);
};

export const PLANNERS = {
  scaffold: async (...args) => (await import('./scaffold.js')).scaffoldPlan(...args),
  init: initPlan,
  github: githubPlan,
  bump: bumpPlan,
  release: releasePlan,
} satisfies Record<string, Planner>;

function command(planner: Planner): (...args: Parameters<Planner>) => Promise<number> {
  return (operands, options, context) =>
    withRun(options, context, async (run) => {
      const plan = await planner(operands, options, context);
      const folder = asString(plan.fields.path) ?? context.cwd;
      return runPlan(plan, run, async () => {
        const rows = await rowsIn(
          folder,
          { ...options, plugin: asString(plan.fields.plugin) ?? options.plugin },
          context,
        );
        return rows.find(({ next }) => next)?.next ?? null;
      });
    });
}

export const scaffold = command(PLANNERS.scaffold);
export const init = command(initPlan);
export const github = command(githubPlan);
export const bump = command(bumpPlan);
export const release = command(releasePlan);
