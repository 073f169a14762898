const MOST_VALUES = 10_000;
const LONGEST_VALUE = 100;

/** What the errors so far explain, so that one fault gives one error. Empty in a valid document. */
export class Causes {
  /** The number of IDs that were missing or malformed. Each may be what some references are for. */
  lostIds = 0;
  private reported: Set<string> | undefined = undefined;
  private overlooked: Set<string> | undefined = undefined;

  /** Whether an error has had this cause. If not, the caller must report one. */
  repeats(cause: string): boolean {
    const reported = (this.reported ??= new Set());
    return reported.size === reported.add(cause).size;
  }

  /** Notes a value that an error kept from being assessed: it may have been an ID or a key. */
  overlook(value: string): void {
    const overlooked = (this.overlooked ??= new Set());
    if (overlooked.size < MOST_VALUES) overlooked.add(gist(value));
  }

  wasOverlooked(value: string): boolean {
    return this.overlooked?.has(gist(value)) === true;
  }
}

function gist(value: string): string {
  return value.slice(0, LONGEST_VALUE).trim();
}
