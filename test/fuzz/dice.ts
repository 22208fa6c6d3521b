import fc from "fast-check";

/** Random choices that one seed repeats. */
export class Dice {
  readonly #generate: fc.GeneratorValue;

  constructor(seed: number) {
    this.#generate = fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true })[0]!;
  }

  roll<T>(arbitrary: fc.Arbitrary<T>): T {
    return this.#generate(fc.noShrink, arbitrary);
  }

  upTo(max: number): number {
    return this.#generate(fc.nat, max);
  }

  chance(percent: number): boolean {
    return this.upTo(99) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.upTo(items.length - 1)]!;
  }

  /** Between `min` and `max` results of `make`. */
  several<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: min + this.upTo(max - min) }, make);
  }

  /** Gives a function that draws each name once, and often the neighbour of the last one. */
  drawing(names: readonly string[]): () => string {
    const left = [...names];
    let at = this.upTo(left.length - 1);
    let made = 0;
    return () => {
      if (left.length === 0) return `extra${++made}`;
      if (at >= left.length || this.chance(55)) at = this.upTo(left.length - 1);
      return left.splice(at, 1)[0]!;
    };
  }
}
