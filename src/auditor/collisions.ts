// What the cross-skill checks find in a session, most pressing first.
import type { Skill } from '../claude/skill.js';
import { groupBy } from '../system/collections.js';
import { digestOf } from '../system/result-cache.js';
import type { Checked } from './checks.js';
import { fileTextOf } from './cost/inventory.js';
import { type Borderline, type Finding, INSTRUCTIONS_ID, ruleOf } from './finding.js';
import { type Aids, hasLostDescription, type Session } from './session.js';
import type { Subject } from './subject.js';

/** All that the checks are told of a skill, besides the text of its file. */
function factsOf(skill: Skill): Omit<Subject, 'text'> {
  const { id, alias, path, plugin, file, status } = skill;
  return {
    id,
    alias,
    path,
    plugin: plugin?.id,
    description: [file?.description ?? file?.firstBodyLine, file?.whenToUse].filter(Boolean).join(' - '),
    summary: skill.inlineText === undefined && skill.kind === 'skill' ? (file?.description ?? '') : undefined,
    modelInvocable: status !== 'manual' && file?.modelInvocable === true,
  };
}

/** Its text is read when asked for, so that a large library is never in memory at once. */
function subjectOf(skill: Skill): Subject {
  return {
    ...factsOf(skill),
    get text() {
      return fileTextOf(skill);
    },
  };
}

/** A description that an override hides competes with nothing. One lost to the budget can come back any day. */
function isDescribed(skill: Skill): boolean {
  return skill.status !== 'name-only' || hasLostDescription(skill);
}

/** A folder has one result, so that those of earlier states do not pile up. */
interface Kept {
  digest: string;
  checked: Checked;
}

async function check(session: Session, { onProgress, runBusy = async (work) => work() }: Aids): Promise<Checked> {
  const { skills, instructions, cache, library } = session;
  const documents = instructions.map(({ path, text }) => ({ id: INSTRUCTIONS_ID, path, text }));
  const given = skills.map((skill) => [factsOf(skill), isDescribed(skill), skill.inlineText]);
  const digest = digestOf(JSON.stringify([given, documents]));
  const key = `collisions ${library.setup.locations.cwd}`;
  const known = cache.recall(key) as Kept | undefined;
  if (known?.digest === digest) return known.checked;

  const { runChecks } = await import('./checks.js');
  const subjects = skills.map(subjectOf);
  const described = skills.flatMap((skill, index) => (isDescribed(skill) ? (subjects[index] ?? []) : []));
  const work = (): Kept => ({ digest, checked: runChecks(subjects, described, documents, onProgress) });
  return ((await runBusy(() => cache.workOut(key, work))) as Kept).checked;
}

/** Each broken rule once, and then the repeats, so that a short list shows as many rules as it can. */
function rulesFirst(findings: Finding[]): Finding[] {
  const byRule = [...groupBy(findings, ruleOf).values()];
  return [...byRule.map(([first]) => first), ...byRule.flatMap(([, ...repeats]) => repeats)];
}

/** Within a kind, findings about skills that have been used come first. */
export async function findCollisions(
  session: Session,
  aids: Aids = {},
): Promise<{ findings: Finding[]; borderline: Borderline[] }> {
  const { withInstructions, amongSkills, borderline } = await check(session, aids);
  const used = new Set(session.skills.flatMap(({ id, usage }) => (usage ? id : [])));
  const isUsed = ({ between }: Pick<Finding, 'between'>): number => Number(between.some((id) => used.has(id)));
  const usedFirst = <T extends Pick<Finding, 'between'>>(items: T[]): T[] =>
    items.toSorted((a, b) => isUsed(b) - isUsed(a));
  return {
    findings: [...rulesFirst(usedFirst(withInstructions)), ...amongSkills.flatMap(usedFirst)],
    borderline: usedFirst(borderline),
  };
}
