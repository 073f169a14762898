import { encodeUtf8 } from "../xml/utf8.js";

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hash(bytes: Uint8Array, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let index = start; index < end; index++)
    value = Math.imul(value ^ bytes[index]!, 0x1000193);
  return value ^ (value >>> 15);
}

/** A fixed set of strings that is asked about ranges of UTF-8. */
export class ByteSet {
  /** The members, each followed by a zero byte, which XML cannot hold. */
  private readonly members: Uint8Array;
  /** Open addressing. A slot is two numbers, a member's start and its end plus one, or zeros. */
  private readonly slots: Int32Array;
  private readonly mask: number;

  constructor(texts: readonly string[]) {
    const members = encodeUtf8([...new Set(texts), ""].join("\0"));
    const slots = new Int32Array(8 << (32 - Math.clz32(texts.length)));
    const mask = slots.length - 2;
    for (let start = 0; start < members.length;) {
      const end = members.indexOf(0, start);
      let slot = hash(members, start, end) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = start;
      slots[slot + 1] = start = end + 1;
    }
    this.members = members;
    this.slots = slots;
    this.mask = mask;
  }

  has(bytes: Uint8Array, start: number, end: number): boolean {
    const { members, slots, mask } = this;
    for (
      let slot = hash(bytes, start, end) & mask;
      slots[slot + 1] !== 0;
      slot = (slot + 2) & mask
    ) {
      const shift = slots[slot]! - start;
      if (slots[slot + 1]! - 1 !== end + shift) continue;
      let index = start;
      while (index < end && bytes[index] === members[index + shift]) index++;
      if (index === end) return true;
    }
    return false;
  }
}
