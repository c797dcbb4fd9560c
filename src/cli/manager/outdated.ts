import { isPinned } from '../../manager/known-updates.js';
import type { UpdateState } from '../../manager/updates/states.js';
import type { Context } from '../../system/context.js';
import { readState } from '../../system/state.js';
import { jsonDocument } from '../../views/json.js';
import { pluginCheckJson, renderOutdated, skillCheckJson } from '../../views/manager/outdated.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { type CheckOptions, remember, runChecks, withRemotes } from './checking.js';
import { openManaged } from './managed.js';

export interface OutdatedOptions extends CheckOptions {
  all?: boolean;
  failOn?: UpdateState[];
}

export async function outdated(names: string[], options: OutdatedOptions, context: Context): Promise<number> {
  const managed = openManaged(context);
  const checks = await withRemotes(options, context, (remotes) => runChecks(names, options, managed, remotes));
  remember(checks, managed, context);
  const { state } = readState(managed.folders.config);
  const { plugins, skills, problems } = checks;
  const view = {
    ...checks,
    showsAll: options.all === true || names.length > 0,
    isPinned: (id: string) => isPinned(state, id),
  };
  context.stdout.write(
    options.json
      ? jsonDocument({
          plugins: plugins.map((check) => pluginCheckJson(check, view.isPinned(check.install.id))),
          skills: skills.map(skillCheckJson),
          problems,
        })
      : renderOutdated(view, screenFor(context, context.stdout)),
  );
  const counted = [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills];
  return counted.some((check) => options.failOn?.includes(check.state)) ? EXIT.failed : EXIT.done;
}
