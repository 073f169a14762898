// V8 reads an exported name from its module at every use, even in that module. So the loops
// that run for each byte of an ordinary value spell their bytes as numbers.

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const PERIOD = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;

export function isDigit(byte: number): boolean {
  return (byte - 0x30) >>> 0 < 10;
}

export function isLetter(byte: number): boolean {
  return ((byte | 0x20) - 0x61) >>> 0 < 26;
}

export function isHexDigit(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) - 0x61) >>> 0 < 6;
}

export function skipDigits(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  while (start < end && (bytes[start]! - 0x30) >>> 0 < 10) start++;
  return start;
}
