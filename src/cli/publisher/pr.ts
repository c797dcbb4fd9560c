import { planPullRequest } from '../../publisher/pull-request.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { withRun } from '../proposal.js';
import { runPlan } from './carry-out.js';
import { secretScanner } from './examiners.js';
import type { PublishOptions } from './options.js';
import { findSkills } from './targets.js';

export async function pr(queries: string[], options: PublishOptions, context: Context): Promise<number> {
  const [place, ...others] = findSkills(queries, context, 'project');
  if (!place || others.length > 0) throw new InputError('ambiguous', `${queries[0]} holds several skills. Name one.`);
  const { bump, title, branch, base, dryRun: isDryRun } = options;
  const request = { bump, title, branch, base, isDryRun, scanner: secretScanner(options, context) };
  return withRun(options, context, async (run) => runPlan(await planPullRequest(place, request, context), run));
}
