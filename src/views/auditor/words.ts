// Wording that the terminal and the HTML page share.
import type { Action } from '../../auditor/actions.js';
import type { Audit } from '../../auditor/audit.js';
import type { Cost } from '../../auditor/cost/inventory.js';
import type { Difference, Observed, ObservedHook } from '../../auditor/cost/observed.js';
import type { Unmeasured } from '../../auditor/cost/unmeasured.js';
import type { Finding, FindingKind, Health } from '../../auditor/finding.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import { MEASURED_RELEASE } from '../../claude/release.js';
import { groupBy, sumOf } from '../../system/collections.js';
import { count, nameSome } from '../../system/text.js';
import { ago, number } from '../words.js';

export const HEALTH_WORDS: Record<Health, string> = {
  healthy: 'HEALTHY',
  'needs-attention': 'NEEDS ATTENTION',
  critical: 'CRITICAL',
};

export const BORDERLINE_WORDS = 'Borderline: these may overlap, and do not count against the health.';

const KIND_NOUNS: Record<FindingKind, string> = {
  conflict: 'conflict',
  overlap: 'overlap',
  duplicate: 'duplicate',
  cycle: 'cycle',
  budget: 'lost description',
  dominant: 'dominant skill',
};

const DIFFERENCE_WORDS: Record<Difference['kind'], string> = {
  'not-predicted': 'Sent, but not predicted',
  'not-sent': 'Predicted, but not sent',
  'description-lost': 'Sent as a name, but predicted in full',
  'description-kept': 'Sent in full, but predicted as a name',
  text: 'Sent with other text',
  order: 'Sent in another order, starting at',
};

export function percent(share: number): string {
  return share > 0 && share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`;
}

/** A plugin's marketplace is named only where two plugins share a name. Any other id stays as it is. */
export function pluginNamer({ plugins }: Audit): (id: string) => string {
  const byName = groupBy(plugins, ({ id }) => splitPluginId(id).name);
  const names = new Map([...byName].flatMap(([name, [{ id }, rival]]) => (rival ? [] : [[id, name]])));
  return (id) => names.get(id) ?? id;
}

export function lastUse({ lastUsedAt }: Cost, now: number): string {
  return lastUsedAt ? ago(Date.parse(lastUsedAt), now) : 'never';
}

/** Critical conflicts are a group of their own, and come first. */
export function findingGroups(findings: Finding[]): { noun: string; findings: [Finding, ...Finding[]] }[] {
  const groups = groupBy(findings, ({ kind, severity }) => `${kind} ${severity}`);
  return [...groups.values()].map((group) => ({ noun: KIND_NOUNS[group[0].kind], findings: group }));
}

export function healthReason({ findings, listing }: Audit): string {
  const parts = findingGroups(findings).map(({ noun, findings: [{ kind, severity }, ...rest] }) => {
    const amount = count(kind === 'budget' ? listing.lostDescriptions : rest.length + 1, noun);
    if (kind !== 'conflict') return amount;
    return `${amount} ${severity === 'critical' ? 'with CLAUDE.md' : 'between skills'}`;
  });
  return parts.length === 0 ? 'No check found anything.' : `${parts.join(', ')}.`;
}

export function cleanChecks({ clean }: Audit): string | undefined {
  return clean.length === 0 ? undefined : `Clean: ${clean.map((kind) => `no ${KIND_NOUNS[kind]}s`).join(', ')}.`;
}

export function effectWords(saves: number, restores: number): string {
  const tokens = `about ${count(Math.abs(saves), 'token')}`;
  const price =
    saves === 0 ? 'saves no tokens' : saves > 0 ? `saves ${tokens} a session` : `costs ${tokens} more a session`;
  return restores > 0 ? `${price}, and brings back ${count(restores, 'description')}` : price;
}

/** A cut frees room. Over budget that goes to other descriptions, and what is left of the saving is only rounding. */
export function actionEffectWords({ kind, saves, restores }: Action): string | undefined {
  if (saves > 0) return effectWords(saves, restores);
  if (kind === 'budget')
    return `brings back ${count(restores, 'description')}, at a price of about ${count(Math.abs(saves), 'token')} a session`;
  return restores > 0 ? `frees room for ${count(restores, 'lost description')}` : undefined;
}

export function budgetWords({ listing: { used, wanted, budget, bundled, model } }: Audit): string {
  if (wanted === 0) return 'Not used, as Claude is sent no list of skills.';
  const fill = budget > 0 ? `${Math.floor((used / budget) * 100)}% full, ` : '';
  return `${fill}${number(used)} of ${number(budget)} characters on ${model}. Claude Code's own skills take ${number(bundled)}.`;
}

export interface SessionPart {
  label: string;
  /** The label is a file's path. */
  isFile?: boolean;
  always: number;
  onInvoke?: number;
  onDemand?: number;
}

/** The rows that add up to what every session pays. */
export function sessionParts({ sources, agents, instructions, totals, observed }: Audit): SessionPart[] {
  const agentsRow = (noun: string, rows: Audit['agents']): SessionPart[] =>
    rows.length > 0 ? [{ label: count(rows.length, noun), always: sumOf(rows, ({ tokens }) => tokens.always) }] : [];
  const [fromPlugins, own] = [agents.filter(({ plugin }) => plugin), agents.filter(({ plugin }) => !plugin)];
  return [
    ...sources.map(({ id, skills, tokens }) => ({ label: count(skills, `${id} skill`), ...tokens })),
    ...agentsRow('plugin agent', fromPlugins),
    ...agentsRow('other agent', own),
    ...(observed ? [{ label: 'SessionStart hooks', always: totals.hooks ?? 0 }] : []),
    ...instructions.map(({ path, tokens }) => ({ label: path, isFile: true, ...tokens })),
  ];
}

export function unmeasuredWords(audit: Audit, most: number): string[] {
  const { unmeasured, observed } = audit;
  const ofKind = (kind: Unmeasured['kind']): Unmeasured[] => unmeasured.filter((item) => item.kind === kind);
  const atStart = ofKind('hooks').filter(({ names }) => names.includes('SessionStart'));
  const owners = [...new Set([...atStart, ...ofKind('hooks')])].map(({ owner }) => owner).map(pluginNamer(audit));
  const servers = [...new Set(ofKind('mcp').flatMap(({ names }) => names))];
  return [
    ...(owners.length > 0 ? [`${observed ? 'Later hooks' : 'Hooks'} of ${nameSome(owners, most)}.`] : []),
    ...(servers.length > 0 ? [`${count(servers.length, 'MCP server')}: ${nameSome(servers, most)}.`] : []),
    ...(atStart.length > 0 && !observed ? ['To count what SessionStart hooks add, pass --observed.'] : []),
  ];
}

export function hookOwner({ plugins, command }: ObservedHook, audit: Audit): string {
  return plugins.map(pluginNamer(audit)).join(' or ') || (command ?? 'an unknown hook');
}

function likelyCause({ changedSince, claudeCode }: Observed): string {
  const causes = [
    ...(changedSince.length > 0 ? [`Your ${changedSince.join(' and ')} changed after it started.`] : []),
    'If it ran with another model or with --add-dir, pass the same here.',
    ...(claudeCode === MEASURED_RELEASE
      ? []
      : [`upskill is measured on Claude Code ${MEASURED_RELEASE}, and another release may list skills differently.`]),
  ];
  return `${causes.join(' ')} If a new session differs too, trust what was sent.`;
}

export function observedWords(observed: Observed, now: number, most: number): string[] {
  const { startedAt, claudeCode, differences, bundled, matches } = observed;
  const when = startedAt ? ` that started ${ago(Date.parse(startedAt), now)}` : '';
  const session = `The session${when}${claudeCode ? ` on Claude Code ${claudeCode}` : ''}`;
  if (matches) return [`${session} was sent the listing that upskill predicts.`];
  const byKind = [...groupBy(differences, ({ kind }) => kind)].map(([kind, group]) => {
    const ids = group.map(({ id }) => id);
    return `${DIFFERENCE_WORDS[kind]}: ${nameSome(ids, most)}.`;
  });
  const own = `Claude Code's own skills took ${count(bundled.sent, 'character')}, not ${number(bundled.predicted)}.`;
  return [
    `${session} was sent another listing than upskill predicts.`,
    ...byKind,
    ...(bundled.sent === bundled.predicted ? [] : [own]),
    likelyCause(observed),
  ];
}
