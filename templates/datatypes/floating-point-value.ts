import { compareScalars, type Order } from "./bounds.js";
import { stripLeadingZeros, stripTrailingZeros } from "./digits.js";

/** For valid, normalized text. */
export function parseDouble(text: string): number {
  return Number(text.replace("INF", "Infinity"));
}

export function significantDigits(numeral: string): string {
  return stripTrailingZeros(stripLeadingZeros(numeral.replace(/e.*|\D/gi, "")));
}

/** The float nearest to valid, normalized text. */
export function parseSingle(text: string): number {
  const double = parseDouble(text);
  const size = Math.abs(double);
  const rounded = Math.min(Math.fround(size), 2 ** 128);
  const other = 2 * size - rounded;
  if (size >= 2 ** 128 || other === rounded || Math.fround(other) !== other) {
    return Math.fround(double);
  }
  // The double lies halfway between two floats, but the text may not: its digits decide. Every
  // such double is a multiple of 2^-150, and none is close to a power of ten.
  const halfway = String(BigInt(size * 2 ** 150) * 5n ** 150n);
  const order = compareScalars(
    significantDigits(text),
    significantDigits(halfway),
  );
  const nearest = order === compareScalars(other, size) ? other : rounded;
  return Math.fround(Math.sign(double) * nearest);
}

/** The canonical form, with the fewest digits from which `parse` gives the value back. */
export function formatScientific(
  value: number,
  parse: (text: string) => number,
): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "INF");
  let digits = 0;
  while (parse(value.toExponential(digits)) !== value) digits++;
  const [mantissa, exponent] = value.toExponential(digits).split("e");
  return `${mantissa!}${digits === 0 ? ".0" : ""}E${Number(exponent)}`;
}

/** The zeros are equal. NaN equals itself in XSD 1.0, and compares with nothing else. */
export function compareFloats(
  a: number,
  b: number,
  xsdVersion: string | undefined,
): Order {
  if (!Number.isNaN(a) && !Number.isNaN(b)) return compareScalars(a, b);
  return xsdVersion === "1.0" && Object.is(a, b) ? 0 : undefined;
}
