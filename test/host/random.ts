import fc from 'fast-check';

/** Seeded choices: one seed always gives the same ones. */
export interface Random {
  between(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<T>(options: readonly T[]): T;
  /** Calls `make` between `min` and `max` times. */
  several<T>(min: number, max: number, make: (index: number) => T): T[];
}

export function seededRandom(seed: number): Random {
  const [draws] = fc.sample(fc.infiniteStream(fc.nat(999_999), { noHistory: true }), {
    seed,
    numRuns: 1,
    unbiased: true,
  });
  const between = (min: number, max: number) => min + ((draws?.next().value ?? 0) % (max - min + 1));
  return {
    between,
    chance: (probability) => between(0, 999) < probability * 1000,
    pick: (options) => options[between(0, options.length - 1)] as never,
    several: (min, max, make) => Array.from({ length: between(min, max) }, (_, index) => make(index)),
  };
}
