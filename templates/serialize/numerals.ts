// The ways to spell one number, the usual one first. A pattern may accept only some of them.

/** The most zeros that are tried before an integer, and after a fraction. */
const MOST_ZEROS = 40;
const MOST_ZEROS_WITH_FRACTION = 20;

/** V8 puts what `String` makes of a number in its old generation, where a stream's would pile up. */
function numeralOf(value: number): string {
  return Number.isFinite(value) ? JSON.stringify(value) : String(value);
}

/** The shortest digits that read back as `value`, without the exponent that `xs:decimal` lacks. */
export function decimalNumeral(value: number): string {
  const text = numeralOf(value);
  if (Object.is(value, -0)) return "-0";
  if (Number.isSafeInteger(value) || !text.includes("e")) return text;
  const [mantissa, exponent] = text.split("e");
  const sign = value < 0 ? "-" : "";
  const digits = mantissa!.replace(/\D/g, "");
  const power = Number(exponent);
  return (
    sign +
    (power > 0
      ? digits.padEnd(power + 1, "0")
      : `0.${"0".repeat(-power - 1)}${digits}`)
  );
}

export function floatNumeral(value: number): string {
  return Object.is(value, -0)
    ? "-0"
    : numeralOf(value).replace("Infinity", "INF");
}

function signsOf(numeral: string): string[] {
  if (numeral.startsWith("-")) return ["-"];
  return numeral === "0" ? ["", "+", "-"] : ["", "+"];
}

export function* integerSpellings(
  numeral: string,
): Generator<string, void, undefined> {
  const digits = numeral.replace("-", "");
  for (let zeros = 0; zeros <= MOST_ZEROS; zeros++) {
    for (const sign of signsOf(numeral))
      yield sign + "0".repeat(zeros) + digits;
  }
}

export function* decimalSpellings(
  numeral: string,
): Generator<string, void, undefined> {
  const [whole = "", fraction = ""] = numeral.replace("-", "").split(".");
  const wholes = Array.from(
    { length: MOST_ZEROS_WITH_FRACTION + 1 },
    (_, zeros) => "0".repeat(zeros) + whole,
  );
  if (whole === "0") wholes.splice(1, 0, "");
  for (const before of wholes) {
    for (let zeros = 0; zeros <= MOST_ZEROS_WITH_FRACTION; zeros++) {
      const after = fraction + "0".repeat(zeros);
      for (const sign of signsOf(numeral)) {
        if (after !== "") yield `${sign}${before}.${after}`;
        else if (before !== "") yield* [sign + before, `${sign}${before}.`];
      }
    }
  }
}

/** Only the pattern of a type that `xsi:type` names can ask for these. */
export function* floatSpellings(
  value: number,
): Generator<string, void, undefined> {
  yield floatNumeral(value);
  if (value === Infinity) yield "+INF";
  if (!Number.isFinite(value)) return;
  const sameSign = (text: string): boolean => Object.is(Number(text), value);
  const [mantissa = "", exponent = ""] = value.toExponential().split("e");
  const power = String(Number(exponent));
  yield* [...decimalSpellings(decimalNumeral(value))].filter(sameSign);
  for (const digits of decimalSpellings(mantissa)) {
    const suffixes = [`E${power}`, `e${power}`, `E${exponent}`, `e${exponent}`];
    yield* suffixes.map((suffix) => digits + suffix).filter(sameSign);
  }
}
