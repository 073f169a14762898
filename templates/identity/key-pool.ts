import { type ByteRange, KEY_END, KeyBytes } from "./key-bytes.js";

/** A slot holds a hash, and its sequence's number plus one. */
const SLOT = 2;
const INITIAL_LENGTH = 8 * SLOT;

/**
 * Numbers the key-sequences of a key and the keyrefs that refer to it, from 0, so that everything
 * else can work on numbers. It is a hash table with linear probing.
 */
export class KeyPool {
  // By number.
  /** The serial of the outermost scope, if it has the key as its own. */
  readonly ownSerials: number[] = [];
  /** The serial of the innermost scope that shares the key. */
  readonly sharedSerials: number[] = [];
  /** Where each sequence starts in `sequences`, and the one before it ends. */
  private readonly offsets: number[] = [0];

  private readonly sequences = new KeyBytes();
  private count = 0;
  private slots = new Int32Array(INITIAL_LENGTH);
  /** No document can be prepared so that its keys collide. */
  private readonly seed = (Math.random() * 0x40000000) | 0;

  /** The number of the sequence whose keys lie at `starts` in `keys`. */
  intern(
    keys: KeyBytes,
    starts: readonly number[],
    fieldCount: number,
  ): number {
    // The sequence is written where it will stay if it proves new.
    const bytes = this.sequences.reserve(keys.length);
    const source = keys.bytes;
    const start = this.sequences.length;
    let end = start;
    let hash = this.seed;
    for (let field = 0; field < fieldCount; field++) {
      for (let index = starts[field]!, byte = 0; byte !== KEY_END; index++) {
        bytes[end++] = byte = source[index]!;
        hash = Math.imul(hash ^ (hash >>> 15) ^ byte, 0x5bd1e995);
      }
    }
    hash ^= hash >>> 15;
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + SLOT) & mask) {
      const number = slots[slot + 1]! - 1;
      if (slots[slot] === hash && this.isAt(this.offsets[number]!, start, end))
        return number;
    }
    const number = this.count++;
    slots[slot] = hash;
    slots[slot + 1] = number + 1;
    this.offsets[number + 1] = this.sequences.length = end;
    this.ownSerials[number] = this.sharedSerials[number] = 0;
    if (this.count * 2 * SLOT > slots.length) this.grow();
    return number;
  }

  sequence(number: number): ByteRange {
    const { offsets } = this;
    return {
      bytes: this.sequences.bytes,
      start: offsets[number]!,
      end: offsets[number + 1]!,
    };
  }

  clear(): void {
    if (this.count === 0) return;
    // Wiping a table costs its size, so one that has become too large is replaced.
    if (this.slots.length > 32 * SLOT * this.count)
      this.slots = new Int32Array(INITIAL_LENGTH);
    else
      for (let slot = 0; slot < this.slots.length; slot += SLOT)
        this.slots[slot + 1] = 0;
    this.count = this.sequences.length = 0;
  }

  /** No sequence is the start of another, so their lengths need no comparing. */
  private isAt(other: number, start: number, end: number): boolean {
    const { bytes } = this.sequences;
    for (let index = start; index < end; index++)
      if (bytes[index] !== bytes[other++]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - SLOT;
    for (let index = 0; index < old.length; index += SLOT) {
      if (old[index + 1] === 0) continue;
      let slot = old[index]! & mask;
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & mask;
      for (let part = 0; part < SLOT; part++)
        slots[slot + part] = old[index + part]!;
    }
  }
}
