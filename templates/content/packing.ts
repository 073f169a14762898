// Each number is written in base 44, most significant digit first. Its last digit comes from the
// first half of the alphabet and the others from the second, so small numbers take one character.
// The alphabet runs from "#" to "{" without the backslash: a string literal needs no escapes.
const BASE = 44;
const FIRST = 0x23;
const BACKSLASH = 0x5c;

function digitCharacter(digit: number): string {
  const code = FIRST + digit;
  return String.fromCharCode(code < BACKSLASH ? code : code + 1);
}

/** Writes integers from 0 to `Number.MAX_SAFE_INTEGER` as printable ASCII. */
export function packNumbers(numbers: Iterable<number>): string {
  let packed = "";
  for (const value of numbers) {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new RangeError(`cannot pack ${value}`);
    let digits = digitCharacter(value % BASE);
    for (
      let rest = Math.floor(value / BASE);
      rest > 0;
      rest = Math.floor(rest / BASE)
    ) {
      digits = digitCharacter(BASE + (rest % BASE)) + digits;
    }
    packed += digits;
  }
  return packed;
}

export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  for (let index = 0; index < packed.length; index++) {
    const code = packed.charCodeAt(index);
    const digit = code - FIRST - (code > BACKSLASH ? 1 : 0);
    value = value * BASE + (digit % BASE);
    if (digit < BASE) {
      numbers.push(value);
      value = 0;
    }
  }
  return numbers;
}
