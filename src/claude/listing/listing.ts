import { basename } from 'node:path';
import { count } from '../../system/text.js';
import { cappedWidth, listableBundledSkills } from '../bundled.js';
import { isSkillFileName } from '../discovery/search.js';
import { applyVerdict, overrideOf } from '../precedence.js';
import { DEFAULT_DESCRIPTION_CAP } from '../release.js';
import { setting } from '../settings/layers.js';
import type { Setup } from '../setup.js';
import type { Skill } from '../skill.js';
import { overBudget } from '../verdicts.js';
import { type Budget, listingBudget } from './budget.js';
import { type Claim, fitToBudget, usageScore } from './fit.js';
import { capDescription, cleanDescription } from './text.js';
import { listingWidth } from './width.js';

/** Widths are display columns, as Claude Code counts them. */
export interface Listing extends Budget {
  used: number;
  /** What every description would need. */
  wanted: number;
  /** The part of `used` that Claude Code's own skills take. */
  bundled: number;
  /** How many of the user's skills the budget cut to a name. */
  lostDescriptions: number;
}

interface Entry extends Claim {
  skill?: Skill;
}

export function nameOf({ id, alias }: Skill): string {
  return alias ? `- ${id} (${alias})` : `- ${id}`;
}

function placeholderFor({ kind, source, path }: Skill): string {
  if (source === 'plugin') return isSkillFileName(basename(path)) ? 'Plugin skill' : 'Plugin command';
  return kind === 'skill' ? 'Skill' : 'Custom command';
}

export function descriptionCap({ settings }: Setup): number {
  return setting(settings, (values) => values.skillListingMaxDescChars)?.value ?? DEFAULT_DESCRIPTION_CAP;
}

function describe(skill: Skill, cap: number): string {
  const { file, source, losses } = skill;
  const description = file?.description ?? file?.firstBodyLine ?? placeholderFor(skill);
  const text = cleanDescription(file?.whenToUse ? `${description} - ${file.whenToUse}` : description);
  if (text.length > cap) {
    losses.push({
      code: 'description-capped',
      message: `Its description is cut at ${count(cap, 'character')}, and the last ${count(text.length - cap + 1, 'character')} never reach Claude.`,
      fix:
        source === 'plugin'
          ? 'Raise skillListingMaxDescChars in your settings.'
          : 'Shorten it, and put the words that should trigger it first.',
    });
  }
  return capDescription(text, cap);
}

export function bundledEntries(setup: Setup, takenIds: Set<string>, cap: number, now: number): Entry[] {
  return listableBundledSkills(setup).flatMap((bundled) => {
    const override = overrideOf(setup, bundled.id)?.value;
    if (takenIds.has(bundled.id) || override === 'off' || override === 'user-invocable-only') return [];
    const nameWidth = `- ${bundled.id}`.length;
    const fullWidth = override === 'name-only' ? nameWidth : cappedWidth(bundled, cap);
    const score = usageScore(setup.userState.skillUsage.get(bundled.id), now);
    return [{ fullWidth, shortWidth: bundled.competes ? nameWidth : fullWidth, score }];
  });
}

function ownEntry(skill: Skill, cap: number, now: number): Entry {
  const isNameOnly = skill.status === 'name-only';
  skill.fullEntry = `${nameOf(skill)}: ${describe(skill, cap)}`;
  skill.entry = isNameOnly ? `- ${skill.id}` : skill.fullEntry;
  const fullWidth = listingWidth(skill.entry);
  return {
    skill,
    fullWidth,
    shortWidth: isNameOnly ? fullWidth : listingWidth(nameOf(skill)),
    score: usageScore(skill.usage, now),
  };
}

/** Gives each listed skill its entry, within the budget. */
export function writeListing(skills: Skill[], setup: Setup, now: number): Listing {
  const budget = listingBudget(setup);
  const cap = descriptionCap(setup);
  const listed = skills.filter(({ status }) => status === 'listed' || status === 'name-only');
  const bundled = bundledEntries(setup, new Set(listed.map(({ id }) => id)), cap, now);
  const { shortened, used, wanted } = fitToBudget(
    [...listed.map((skill) => ownEntry(skill, cap, now)), ...bundled],
    budget.limit,
  );

  const verdict = overBudget(budget, wanted);
  const cut = [...shortened].flatMap(({ skill }) => skill ?? []);
  for (const skill of cut) {
    skill.entry = nameOf(skill);
    applyVerdict(skill, verdict);
  }
  const bundledWidth = bundled.reduce(
    (sum, entry) => sum + (shortened.has(entry) ? entry.shortWidth : entry.fullWidth) + 1,
    0,
  );
  return { ...budget, used, wanted, bundled: Math.max(bundledWidth - 1, 0), lostDescriptions: cut.length };
}
