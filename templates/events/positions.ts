import type { Locator, Place } from "../engine/place.js";

/**
 * The positions that events came with. An offset is the index of a line, which its column follows.
 * Only open elements and their attributes get a place, so the positions form a stack.
 */
export class EventPositions implements Locator {
  /** The first position is that of the document. */
  private readonly stack: number[] = [0, 0];

  /** Returns the offset. */
  push(line: number, column: number): number {
    return this.stack.push(line, column) - 2;
  }

  /** Forgets the position at `offset`, and all later ones. */
  drop(offset: number): void {
    this.stack.length = offset;
  }

  add(place: Place): void {
    place.line = this.stack[place.offset]!;
    place.column = this.stack[place.offset + 1]!;
  }

  flush(): void {
    // `add` leaves nothing to fill in.
  }
}
