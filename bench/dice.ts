/** A value for each share of a population, rising from share 0 to share 1. */
export type Quantiles = [share: number, value: number][];

/** Seeded choices, quick enough to write a hundred megabytes of text. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** From 0 up to 1, by xorshift. */
  fraction(): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)] as T;
  }

  several<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(min, max) }, (_, index) => make(index));
  }

  draw(quantiles: Quantiles): number {
    const share = this.fraction();
    const above = quantiles.findIndex(([upTo]) => upTo > share);
    const [[lowShare, low] = [0, 0], [highShare, high] = [1, 0]] = quantiles.slice(above - 1);
    return Math.round(low + ((high - low) * (share - lowShare)) / (highShare - lowShare));
  }
}
