// A stage's plan, and what came of it.
import path from 'node:path';
import type { ShownStep, StagePlan } from '../../publisher/plan.js';
import type { Trial } from '../../publisher/trial.js';
import { isInside } from '../../system/files.js';
import type { JsonObject } from '../../system/json.js';
import { shellCommand } from '../../system/shell-command.js';
import { facts, page, wrap } from '../layout.js';
import { padEnd, printable, prose, type Screen } from '../terminal.js';

const MAX_REASONS = 8;

const VERBS: Partial<Record<ShownStep['action'], string>> = {
  'create-repository': 'create',
  'add-remote': 'remote',
  'create-release': 'release',
  'open-pull-request': 'propose',
};

function stepLines({ action, target, detail }: ShownStep, root: string, screen: Screen): string[] {
  const { dim, cyan, red } = screen.colors;
  const isPath = path.isAbsolute(target) && target !== root && isInside(target, root);
  const name =
    action === 'commit' || action === 'open-pull-request'
      ? `"${target}"`
      : isPath
        ? path.relative(root, target)
        : target;
  const verb = (action === 'remove' ? red : cyan)(padEnd(VERBS[action] ?? action, 8));
  return wrap(prose(name, screen) + (detail ? ` ${dim(`(${prose(detail, screen)})`)}` : ''), screen, `  ${verb}`);
}

function warningLines({ warnings }: StagePlan, screen: Screen): string[] {
  return warnings.flatMap(({ message }) => wrap(prose(message, screen), screen, screen.colors.yellow('Warning: ')));
}

export function renderPlan(plan: StagePlan, screen: Screen): string {
  const { title, root, steps, reasons = [], notes } = plan;
  const warnings = warningLines(plan, screen);
  if (steps.length === 0) return warnings.length > 0 ? `${page(warnings)}\n` : '';
  const rest = reasons.length - MAX_REASONS;
  const why = [...reasons.slice(0, MAX_REASONS), ...(rest > 0 ? [`and ${rest} more`] : [])];
  const margin = `  ${screen.colors.dim('|')} `;
  return `${page(
    [
      ...wrap(screen.colors.bold(prose(title, screen)), screen),
      ...why.flatMap((line) => wrap(printable(line), screen, '  - ')),
    ],
    notes
      ?.split('\n')
      .flatMap((line) => wrap(printable(line.replaceAll('\t', '  ')), screen, margin).map((part) => part.trimEnd())) ??
      [],
    steps.flatMap((step) => stepLines(step, root, screen)),
    warnings,
  )}\n`;
}

/** An address stays on one line, so that it can be copied. */
export function renderOutcome(lines: string[], screen: Screen): string {
  return page(
    lines.flatMap((line) => (/^(Next: |https?:)/.test(line) ? printable(line) : wrap(prose(line, screen), screen))),
  );
}

export function planJson({ fields, steps, warnings, notes }: StagePlan): JsonObject {
  return {
    ...fields,
    ...(notes !== undefined && { notes }),
    steps: steps.map(({ action, target, detail = null }) => ({ action, target, detail })),
    warnings,
  };
}

export function renderTrial({ plugins, configFolder, args }: Trial, screen: Screen, showsCommand: boolean): string {
  const command = shellCommand('claude', ...args);
  return page(
    facts(
      [
        ['Plugin', plugins.map((plugin) => prose(plugin, screen))],
        ['Config ', [`${prose(configFolder, screen)} (--clean empties it)`]],
      ],
      screen,
    ).concat(showsCommand ? `  ${screen.colors.dim('Command')}  ${printable(command)}` : []),
  );
}
