import { MODEL_ALIASES } from '../../../claude/release.js';
import { asString } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { nearMiss } from '../near-miss.js';
import { atAgentField } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const FAMILIES = ['opus', 'sonnet', 'haiku', 'fable'];
const ALIASES = [...Object.keys(MODEL_ALIASES), 'inherit'];
/** `claude-sonnet-4-5`, and what people write for it: `sonnet-4-5`, `Claude Sonnet 4.5`, `opus4`, `claude-opus`. */
const MODEL_NAME = /^(?:(?<maker>[a-z]{5,7})[- ])?(?<family>[a-z]{3,8})[- ]?(?<version>\d[\d.-]{0,20})?$/;

/** The name that is surely meant, which is the same one if it is right. */
function meantBy(name: string): string | undefined {
  if (name === 'default') return 'inherit';
  const alias = ALIASES.includes(name) ? name : nearMiss(name, [...FAMILIES, 'opusplan', 'inherit']);
  if (alias && !/\d/.test(name)) return alias;
  const { maker = 'claude', family = '', version } = MODEL_NAME.exec(name)?.groups ?? {};
  const known = FAMILIES.includes(family) ? family : nearMiss(family, FAMILIES);
  if (!known || (maker !== 'claude' && !nearMiss(maker, ['claude']))) return undefined;
  if (version === undefined) return known;
  // Before Claude 4 the version came first, so only the alias is sure to be right.
  return Number.parseInt(version, 10) < 4 ? known : `claude-${known}-${version.replaceAll('.', '-')}`;
}

function faultIn(model: unknown): Hit | undefined {
  const written = (asString(model) ?? '').trim().replace(/\[1m\]$/i, '');
  const name = written.toLowerCase();
  const meant = meantBy(name);
  // An alias is read in any case, and an id is not.
  if (meant === undefined || meant === written || ALIASES.includes(name)) return undefined;
  const sent = `Claude Code does not know the model "${excerpt(written)}", and sends that name to the API as written.`;
  const fix = `Write ${meant}.`;
  const isSpeltForOthers = /[. ]|^[a-z]{4,6}-\d$/.test(name) && FAMILIES.some((family) => name.includes(family));
  return isSpeltForOthers
    ? { message: `${sent} Only another agent or a gateway may know it.`, fix, severity: 'low' }
    : { message: sent, fix };
}

export const unknownModel: CuratorRule = {
  id: 'unknown-model',
  group: 'loading',
  severity: 'high',
  summary: 'The model is misspelt',
  why: "Claude Code sends a `model` that is not one of its aliases to the API as written. This covers skills, commands and a plugin's agents.",
  spares:
    "An alias in any case, a version that upskill does not know, and a provider's or another maker's id. Another agent's spelling, such as `claude-sonnet-4.5`, is LOW.",
  fix: 'Write an alias such as sonnet, a full model id, or inherit.',
  inSkill(parsed) {
    const fault = faultIn(parsed.frontmatter.fields.model);
    return fault ? [{ ...atField(parsed, 'model'), ...fault }] : [];
  },
  inPlugin: ({ agents }) =>
    agents.flatMap((agent) => {
      const fault = faultIn(agent.fields.model);
      return fault ? { ...atAgentField(agent, 'model'), ...fault } : [];
    }),
};
