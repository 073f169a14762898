import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadType, restriction } from "./support/values.js";

describe("decimals and integers", () => {
  test("have their lexical spaces", async () => {
    const decimal = await loadType(restriction("decimal"));
    decimal.accepts("0", "-0", "+1.", ".5", " 1.50\n", "9".repeat(400));
    decimal.refuses("cvc-datatype-valid", "", ".", "-", "1,5", "1.2.3", "1e3", "1 2", "--1", "١");
    const integer = await loadType(restriction("integer"));
    integer.accepts("-007", "+12");
    integer.refuses("cvc-datatype-valid", "1.", "1.0", "+");
  });

  test("are compared exactly beyond 2^53", async () => {
    const long = await loadType(restriction("long"));
    long.accepts("9223372036854775807", "-9223372036854775808", `${"0".repeat(40)}1`);
    long.refuses("cvc-maxInclusive-valid", "9223372036854775808", "1".repeat(400));
    long.refuses("cvc-minInclusive-valid", "-9223372036854775809");
  });

  test("count only the digits of the value", async () => {
    const type = await loadType(restriction("decimal", { totalDigits: 4, fractionDigits: 2 }));
    type.accepts("12.34", "0012.3400", "1234", "0.01");
    type.refuses("cvc-totalDigits-valid", "123.45", "10000");
    type.refuses("cvc-fractionDigits-valid", "0.001");
    expect(type.errors("123.45")[0]?.message).toContain("at most 4 digits, but has 5");
  });

  test("are enumerated by value, and matched against patterns by spelling", async () => {
    const type = await loadType(
      restriction("decimal", { enumeration: ["1.0", "0"], pattern: "-?\\d+" }),
    );
    type.accepts("1", " 01 ", "-0");
    type.refuses("cvc-pattern-valid", "1.0");
    type.refuses("cvc-enumeration-valid", "-1");
  });

  test("agree with bigint arithmetic next to any bound", async () => {
    const spell = (value: bigint, scale: number) => {
      const digits = String(value < 0n ? -value : value).padStart(scale + 1, "0");
      const point = digits.length - scale;
      return `${value < 0n ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`;
    };
    const permits = {
      minInclusive: [false, true, true],
      minExclusive: [false, false, true],
      maxInclusive: [true, true, false],
      maxExclusive: [true, false, false],
    };
    const bounds = fc
      .nat(22)
      .chain((size) => fc.bigInt(-(10n ** BigInt(size)), 10n ** BigInt(size)));
    const facets = fc.constantFrom(...Object.entries(permits));
    const property = fc.asyncProperty(
      bounds,
      fc.nat(12),
      facets,
      async (bound, scale, [facet, verdicts]) => {
        const type = await loadType(restriction("decimal", { [facet]: spell(bound, scale) }));
        for (let extra = 0; extra < 20; extra++) {
          const near = [-1n, 0n, 1n].map((step) =>
            spell(bound * 10n ** BigInt(extra) + step, scale + extra),
          );
          expect(near.map((value) => type.errors(value).length === 0)).toEqual(verdicts);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe("floats and doubles", () => {
  test("have their lexical space, with +INF in XSD 1.1 alone", async () => {
    const type = await loadType(restriction("double"));
    type.accepts("1", "-1.5E-3", ".5e+10", "1.e0", "INF", "+INF", "-INF", "NaN", "1e999");
    type.refuses("cvc-datatype-valid", "", "e1", "1e", "1e1.5", "inf", "-NaN", "Infinity", "0x10");
    const old = await loadType(restriction("double"), { xsdVersion: "1.0" });
    old.refuses("cvc-datatype-valid", "+INF");
  });

  test("are rounded before they are compared", async () => {
    const type = await loadType(restriction("float", { minExclusive: 0, maxInclusive: 1 }));
    type.accepts("1.00000001", "1e-45");
    type.refuses("cvc-minExclusive-valid", "1e-46", "-0", "NaN");
    type.refuses("cvc-maxInclusive-valid", "1.0000001", "INF");
  });

  test("are rounded once, even where the nearest double lies between two floats", async () => {
    const halfway = "1.000000059604644775390625";
    const one = await loadType(restriction("float", { enumeration: "1" }));
    one.accepts(halfway, "1.000000059604644775390624999");
    one.refuses("cvc-enumeration-valid", `${halfway}001`);
    const finite = await loadType(restriction("float", { maxExclusive: "INF" }));
    finite.accepts(String(2n ** 128n - 2n ** 103n - 1n));
    finite.refuses("cvc-maxExclusive-valid", String(2n ** 128n - 2n ** 103n));
  });

  test("have equal zeros, and a NaN that an enumeration can name", async () => {
    const type = await loadType(restriction("double", { enumeration: ["0", "NaN"] }));
    type.accepts("-0.0", "0e5", " NaN ");
    type.refuses("cvc-enumeration-valid", "INF");
  });

  test("admit NaN under a bound of NaN in XSD 1.0 alone", async () => {
    const body = restriction("double", { minInclusive: "NaN" });
    (await loadType(body, { xsdVersion: "1.0" })).accepts("NaN");
    (await loadType(body)).refuses("cvc-minInclusive-valid", "NaN", "1");
  });
});
