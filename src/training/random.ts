/** Chance that comes out the same from the same seed, on every machine. */
import { createHash, randomInt } from 'node:crypto';

export class Random {
  #draws = 0;

  constructor(private readonly seed: string) {}

  /** Both ends included. */
  between(least: number, most: number): number {
    const bits = createHash('sha256')
      .update(`${this.#draws++} ${this.seed}`)
      .digest()
      .readUInt32BE();
    return least + (bits % (most - least + 1));
  }

  /** The list must not be empty. */
  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** Up to `count` of them, in any order. */
  some<T>(items: readonly T[], count: number = items.length): T[] {
    const rest = [...items];
    return items.slice(0, count).flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }
}

/** Short enough to write on a board. */
export function freshSeed(): string {
  return String(randomInt(10_000, 100_000));
}
