import { USAGE_DECAY_FLOOR, USAGE_HALF_LIFE_DAYS } from '../release.js';
import type { Usage } from '../skill.js';

const DAY_MS = 86_400_000;

/** One entry's claim on the budget. An entry that cannot shrink has two equal widths. */
export interface Claim {
  fullWidth: number;
  shortWidth: number;
  score: number;
}

export interface Fit<T> {
  /** The claims that lose their description. */
  shortened: Set<T>;
  used: number;
  /** What every description would need. */
  wanted: number;
}

export function usageScore(usage: Usage | undefined, now: number): number {
  if (!usage) return 0;
  const days = (now - usage.lastUsedAt) / DAY_MS;
  return usage.count * Math.max(0.5 ** (days / USAGE_HALF_LIFE_DAYS), USAGE_DECAY_FLOOR);
}

/** Starts from names alone, then restores each description that still fits, most used first. */
export function fitToBudget<T extends Claim>(claims: T[], limit: number): Fit<T> {
  const separators = Math.max(claims.length - 1, 0);
  const wanted = claims.reduce((sum, claim) => sum + claim.fullWidth, separators);
  const shortened = new Set<T>();
  if (wanted <= limit) return { shortened, used: wanted, wanted };

  let used = claims.reduce((sum, claim) => sum + claim.shortWidth, separators);
  for (const claim of claims.toSorted((a, b) => b.score - a.score)) {
    const extra = claim.fullWidth - claim.shortWidth;
    if (extra === 0 || used + extra <= limit) used += extra;
    else shortened.add(claim);
  }
  return { shortened, used, wanted };
}
