import type { Matcher } from "./automaton.js";

type Mode = "interleave" | "suffix";

/** Element Sequence Locally Valid (cvc-complex-content): the particle has first pick of a child. */
class OpenContentMatcher implements Matcher {
  private readonly particle: Matcher;
  private readonly isSuffix: boolean;
  private readonly position: number;
  private inSuffix = false;

  constructor(particle: Matcher, mode: Mode, position: number) {
    this.particle = particle;
    this.isSuffix = mode === "suffix";
    this.position = position;
  }

  get unordered(): boolean {
    return this.particle.unordered === true;
  }

  step(positions: readonly number[]): number {
    const taken = this.inSuffix ? -1 : this.particle.step(positions);
    if (taken >= 0 || !positions.includes(this.position) || !this.isOpen())
      return taken;
    this.inSuffix = this.isSuffix;
    return this.position;
  }

  expected(): number[] {
    const positions = this.inSuffix ? [] : this.particle.expected();
    return this.isOpen() ? [...positions, this.position] : positions;
  }

  complete(): boolean {
    return this.particle.complete();
  }

  repeats(position: number): boolean {
    return position === this.position || this.particle.repeats(position);
  }

  reset(): void {
    this.particle.reset();
    this.inSuffix = false;
  }

  private isOpen(): boolean {
    return !this.isSuffix || this.particle.complete();
  }
}

/** Adds open content to a particle. Its wildcard has `position`, the one after the particle's own. */
export function openContent(
  particle: () => Matcher,
  mode: Mode,
  position: number,
): () => Matcher {
  return () => new OpenContentMatcher(particle(), mode, position);
}
