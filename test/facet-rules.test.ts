import { describe, expect, test } from "vitest";
import { compileSchema, schemaFaults } from "./support/schemas.js";

/** Facets are written `maxLength=3`, with a `!` after the value to fix it. */
function restriction(name: string, base: string, facets: string) {
  const elements = [...facets.matchAll(/(\w+)=([^\s!]*)(!?)/g)].map(
    ([, kind, value, fixed]) => `<xs:${kind} value="${value}" ${fixed && 'fixed="true"'}/>`,
  );
  return `<xs:simpleType name="${name}"><xs:restriction base="${base}">${elements.join("\n")}</xs:restriction></xs:simpleType>`;
}

/** Types `T1`, `T2`, ..., each restricting the one before. */
function chain(builtIn: string, ...steps: string[]) {
  return steps
    .map((facets, index) =>
      restriction(`T${index + 1}`, index ? `T${index}` : `xs:${builtIn}`, facets),
    )
    .join("\n");
}

async function codes(body: string) {
  return (await schemaFaults(body)).map(({ code }) => code);
}

describe("facets of one step", () => {
  test.each([
    ["string", "maxInclusive=a", "cos-applicable-facets"],
    ["boolean", "enumeration=true", "cos-applicable-facets"],
    ["double", "totalDigits=3", "cos-applicable-facets"],
    ["date", "length=10", "cos-applicable-facets"],
    ["NMTOKENS", "minInclusive=1", "cos-applicable-facets"],
    ["int", "enumeration=1 enumeration=one", "enumeration-valid-restriction"],
    ["NOTATION", "enumeration=undeclared", "enumeration-valid-restriction"],
    ["date", "minInclusive=soon maxInclusive=2001-01-01", "minInclusive-valid-restriction"],
    ["byte", "maxExclusive=128", "maxExclusive-valid-restriction"],
    ["integer", "fractionDigits=1", "fractionDigits-valid-restriction"],
    ["token", "whiteSpace=replace", "whiteSpace-valid-restriction"],
    ["int", "whiteSpace=preserve", "whiteSpace-valid-restriction"],
    ["string", "minLength=3 maxLength=2", "minLength-less-than-equal-to-maxLength"],
    ["string", "length=3 maxLength=4", "length-minLength-maxLength"],
    ["NMTOKENS", "length=0", "length-minLength-maxLength"],
    ["decimal", "totalDigits=2 fractionDigits=3", "fractionDigits-totalDigits"],
    ["int", "minInclusive=1 minExclusive=0", "minInclusive-minExclusive"],
    ["int", "maxInclusive=1 maxExclusive=2", "maxInclusive-maxExclusive"],
    ["int", "minInclusive=10 maxInclusive=9", "minInclusive-less-than-equal-to-maxInclusive"],
    ["int", "minExclusive=10 maxExclusive=9", "minExclusive-less-than-equal-to-maxExclusive"],
    [
      "positiveInteger",
      "minExclusive=7 maxExclusive=1",
      "minExclusive-less-than-equal-to-maxExclusive",
    ],
    ["int", "minInclusive=9 maxExclusive=09", "minInclusive-less-than-maxExclusive"],
    ["int", "minExclusive=9 maxInclusive=+9", "minExclusive-less-than-maxInclusive"],
  ])("%s with %s breaks %s", async (base, facets, code) => {
    expect(await codes(chain(base, facets))).toEqual([code]);
  });

  test.each([
    ["int", "minInclusive=9 maxInclusive=09"],
    ["int", "minExclusive=9 maxExclusive=9"],
    ["duration", "minInclusive=P30D maxExclusive=P1M"],
    ["NMTOKENS", "length=2"],
    ["integer", "fractionDigits=0 whiteSpace=collapse"],
    ["string", "enumeration=long maxLength=1"],
  ])("%s may have %s", async (base, facets) => {
    expect(await codes(chain(base, facets))).toEqual([]);
  });
});

describe("facets against those of the base", () => {
  test.each([
    ["string", "length=3", "length=2", "length-valid-restriction"],
    ["string", "minLength=3", "minLength=2", "minLength-valid-restriction"],
    ["string", "maxLength=3", "maxLength=4", "maxLength-valid-restriction"],
    ["string", "maxLength=3!", "maxLength=2", "maxLength-valid-restriction"],
    ["string", "whiteSpace=replace!", "whiteSpace=collapse", "whiteSpace-valid-restriction"],
    ["string", "maxLength=3", "length=4", "length-minLength-maxLength"],
    ["string", "length=3", "minLength=1", "length-minLength-maxLength"],
    ["string", "pattern=a+", "enumeration=b", "enumeration-valid-restriction"],
    ["decimal", "totalDigits=3", "totalDigits=4", "totalDigits-valid-restriction"],
    ["decimal", "totalDigits=3", "fractionDigits=4", "fractionDigits-totalDigits"],
    ["int", "maxExclusive=5", "maxInclusive=5", "maxInclusive-valid-restriction"],
    ["int", "minExclusive=5", "minExclusive=4", "minExclusive-valid-restriction"],
    ["int", "minInclusive=5!", "minInclusive=6", "minInclusive-valid-restriction"],
    ["int", "minInclusive=5", "maxExclusive=5", "minInclusive-less-than-maxExclusive"],
  ])("%s with %s, then %s, breaks %s", async (base, first, second, code) => {
    expect(await codes(chain(base, first, second))).toEqual([code]);
  });

  test.each([
    ["int", "maxExclusive=5!", "maxExclusive=05"],
    ["int", "minInclusive=5", "minExclusive=5"],
    ["decimal", "maxInclusive=5!", "maxInclusive=5.0"],
    ["string", "minLength=1 maxLength=5", "length=3 minLength=1"],
  ])("%s with %s may then have %s", async (base, first, second) => {
    expect(await codes(chain(base, first, second))).toEqual([]);
  });

  test("an exclusive bound cannot come back once a tighter one is set", async () => {
    const body = chain("int", "maxExclusive=9", "maxInclusive=5", "maxExclusive=9");
    expect(await codes(body)).toEqual(["maxExclusive-valid-restriction"]);
  });
});

describe("reports", () => {
  test("point at each faulty value and say what would be right", async () => {
    const faults = await schemaFaults(
      chain("int", "maxInclusive=5", "enumeration=6 enumeration=5 enumeration=7"),
    );
    expect(faults.map(({ line }) => line)).toEqual([2, 4]);
    expect(faults[0]?.message).toMatch(/enumeration "6" of type "T2" .* type "T1": .*5/);
  });

  test.each(["pattern=[", "maxInclusive=x", "length=1"])(
    "%s is not blamed on the types and values that depend on it",
    async (facet) => {
      const body = `${chain("int", facet, "enumeration=1")}<xs:element name="e" type="T2" default="1"/>`;
      expect((await schemaFaults(body)).map(({ line }) => line)).toEqual([1]);
    },
  );

  test("lenient lifts a widening, but not a value without meaning", async () => {
    const widening = chain("int", "maxInclusive=5", "maxInclusive=6");
    const { warnings } = await compileSchema(widening, { lenient: true });
    expect(warnings.map(({ code }) => code)).toEqual(["maxInclusive-valid-restriction"]);
    expect(await schemaFaults(chain("int", "maxInclusive=x"), { lenient: true })).toHaveLength(1);
  });
});
