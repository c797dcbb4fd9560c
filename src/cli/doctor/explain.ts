import { RULES, type Rule, ruleNamed } from '../../doctor/rules.js';
import { nearNames } from '../../manager/lookup.js';
import type { Context } from '../../system/context.js';
import { renderRule, renderRules } from '../../views/doctor/rules.js';
import { jsonDocument } from '../../views/json.js';
import { screenFor } from '../../views/terminal.js';
import { notFound } from '../errors.js';
import type { GlobalOptions } from '../options.js';

export function knownRule(id: string): Rule {
  const rule = ruleNamed(id);
  if (rule) return rule;
  throw notFound(
    'rule',
    id,
    nearNames(
      id,
      RULES.map((known) => ({ label: known.id, names: [known.id] })),
    ),
    'upskill explain',
  );
}

export async function explain(id: string | undefined, { json }: GlobalOptions, context: Context): Promise<void> {
  const rule = id === undefined ? undefined : knownRule(id.toLowerCase());
  const screen = screenFor(context, context.stdout);
  context.stdout.write(
    json
      ? jsonDocument({ rules: rule ? [rule] : RULES })
      : rule
        ? renderRule(rule, screen)
        : renderRules(RULES, screen),
  );
}
