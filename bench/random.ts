/** Seeded choices, so that every run makes the same document. */
export class Random {
  private state: number;

  constructor(seed = 0) {
    this.state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b1) || 1;
  }

  /** From `min` to `max`, both included. The generator is Marsaglia's 32-bit xorshift. */
  integer(min: number, max: number) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return min + ((this.state >>> 0) % (max - min + 1));
  }

  chance(percent: number) {
    return this.integer(1, 100) <= percent;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.integer(0, choices.length - 1)]!;
  }
}
