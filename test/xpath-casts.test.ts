import { describe, expect, test } from "vitest";
import { builtInTypes } from "../src/model/built-in-types.js";
import type { SimpleTypeDefinition } from "../src/model/components.js";
import { evaluate } from "./support/xpath.js";

test.each([
  [
    "xs:decimal(' +01.500 '), xs:decimal('-0.0'), xs:decimal('.05'), xs:decimal('100.')",
    "1.5, 0, 0.05, 100",
  ],
  ["xs:decimal('-0.000000000000000000012300')", "-0.0000000000000000000123"],
  [
    "999999e0, 1e6, 0.000001e0, 0.00000099e0, -1.25e100",
    "999999, 1.0E6, 0.000001, 9.9E-7, -1.25E100",
  ],
  ["xs:float('0.1'), xs:float('1e39'), xs:float('1e-46'), xs:double('+INF')", "0.1, INF, 0, INF"],
  ["xs:boolean('1'), xs:hexBinary('0fb7'), xs:base64Binary('QQ = =')", "true, 0FB7, QQ=="],
  [
    "xs:duration('P13M'), xs:duration('-P0Y1MT90061.50S'), xs:duration('-P0M'), xs:yearMonthDuration('P0Y')",
    "P1Y1M, -P1M1DT1H1M1.5S, PT0S, P0M",
  ],
  [
    "xs:dateTime('1999-12-31T24:00:00-00:00'), xs:time('09:05:01.500-00:30')",
    "2000-01-01T00:00:00Z, 09:05:01.5-00:30",
  ],
  [
    "xs:gYear('-0044'), xs:gYearMonth('2000-02Z'), xs:gMonthDay('--02-29'), xs:gMonth('--02'), xs:gDay('---09')",
    "-0044, 2000-02Z, --02-29, --02, ---09",
  ],
  ["xs:token(' a  b '), xs:QName('xs:int'), xs:anyURI(' a ')", "a b, xs:int, a"],
  ["xs:integer('1.0')", "FORG0001"],
  ["xs:decimal('1e1')", "FORG0001"],
  ["xs:date('2001-02-29')", "FORG0001"],
  ["xs:dayTimeDuration('P1M')", "FORG0001"],
])("canonical strings: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  [
    "xs:integer(3.9), xs:integer(-17.89), xs:integer(3.124E1), xs:integer(1e21)",
    "3, -17, 31, 1000000000000000000000",
  ],
  [
    "xs:decimal(0.25e0), xs:decimal(xs:float('0.1')), xs:decimal(true())",
    "0.25, 0.100000001490116119384765625, 1",
  ],
  [
    "xs:float(1.000000059604644775390625000001), xs:double(xs:float('0.1'))",
    "1.0000001, 0.10000000149011612",
  ],
  ["xs:boolean(0.0), xs:boolean(xs:float('NaN')), xs:boolean(-2)", "false, false, true"],
  [
    "xs:yearMonthDuration(xs:duration('P1Y2DT3H')), xs:dayTimeDuration(xs:duration('P1Y2DT3H')), xs:duration(xs:yearMonthDuration('P0M'))",
    "P1Y, P2DT3H, PT0S",
  ],
  [
    "for $v in xs:dateTime('2002-03-04T05:06:07+01:00') return (xs:date($v), xs:time($v), xs:gDay($v))",
    "2002-03-04+01:00, 05:06:07+01:00, ---04+01:00",
  ],
  [
    "xs:gYear(xs:date('2002-03-04')) eq xs:gYear('2002'), xs:dateTime(xs:date('2002-03-04Z'))",
    "true, 2002-03-04T00:00:00Z",
  ],
  ["xs:base64Binary(xs:hexBinary('4869')), xs:hexBinary(xs:base64Binary('/w=='))", "SGk=, FF"],
  ["() cast as xs:integer?", ""],
  ["() cast as xs:integer", "XPTY0004"],
  ["xs:integer(xs:double('INF'))", "FOCA0002"],
  ["xs:time(xs:date('2000-01-01'))", "XPTY0004"],
  ["xs:QName(xs:untypedAtomic('a'))", "XPTY0004"],
])("casts between primitive types: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

describe("the casting table", () => {
  const NUMBERS = ["float", "double", "decimal", "integer", "boolean"];
  const DURATIONS = ["duration", "yearMonthDuration", "dayTimeDuration"];
  const PARTS = ["gYearMonth", "gYear", "gMonthDay", "gDay", "gMonth"];
  const BINARIES = ["base64Binary", "hexBinary"];
  const rows: [string, string, string[]][] = [
    ...NUMBERS.map((type): [string, string, string[]] => [type, "1", NUMBERS]),
    ["duration", "P1Y1D", DURATIONS],
    ["yearMonthDuration", "P1Y", DURATIONS],
    ["dayTimeDuration", "P1D", DURATIONS],
    ["dateTime", "2000-01-02T03:04:05", ["dateTime", "time", "date", ...PARTS]],
    ["time", "03:04:05", ["time"]],
    ["date", "2000-01-02", ["dateTime", "date", ...PARTS]],
    ["gYearMonth", "2000-01", ["gYearMonth"]],
    ["gYear", "2000", ["gYear"]],
    ["gMonthDay", "--01-02", ["gMonthDay"]],
    ["gDay", "---02", ["gDay"]],
    ["gMonth", "--01", ["gMonth"]],
    ["base64Binary", "1234", BINARIES],
    ["hexBinary", "1234", BINARIES],
    ["anyURI", "1", ["anyURI"]],
    ["QName", "a", ["QName"]],
  ];

  test.each(rows)("from xs:%s", (source, text, permitted) => {
    const targets = ["string", "untypedAtomic", ...rows.map(([type]) => type)];
    const probes = targets.map((type) => `'${type}'[$v castable as xs:${type}]`);
    expect(evaluate(`for $v in xs:${source}('${text}') return (${probes.join(", ")})`)).toBe(
      ["string", "untypedAtomic", ...permitted].join(", "),
    );
  });
});

test.each([
  [
    "xs:byte(127.9), xs:unsignedLong('18446744073709551615'), xs:NCName(true())",
    "127, 18446744073709551615, true",
  ],
  [
    "128 castable as xs:byte, '0' castable as xs:positiveInteger, 1 castable as xs:NCName",
    "false, false, false",
  ],
  [
    "(1, 2) castable as xs:integer, () castable as xs:integer, () castable as xs:integer?",
    "false, false, true",
  ],
  [
    "xs:date('2000-01-01Z') castable as xs:dateTimeStamp, xs:date('2000-01-01') castable as xs:dateTimeStamp",
    "true, false",
  ],
  [
    "xs:byte(1) instance of xs:long, xs:long(xs:byte(1)) instance of xs:byte, 1 instance of xs:anyAtomicType",
    "true, false, true",
  ],
  [
    "(1, 2) instance of xs:integer+, () instance of xs:integer+, (1, 'a') instance of xs:integer*",
    "true, false, false",
  ],
  ["(1, 2) treat as xs:decimal*", "1, 2"],
  ["xs:byte(128)", "FORG0001"],
  ["1.5 treat as xs:integer", "XPDY0050"],
  ["() treat as item()", "XPDY0050"],
])("derived types: %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

// XPath has its own constants for these types, so that a bundle holds only those that it names.
test.each(
  builtInTypes("1.1").filter(
    (type): type is SimpleTypeDefinition =>
      type.kind === "simpleType" && type.primitiveTypeDefinition?.name === "decimal",
  ),
)(
  "xs:$name has the base and the bounds that schemas know",
  ({ name, baseTypeDefinition, facets }) => {
    for (const facet of facets) {
      if (facet.kind !== "minInclusive" && facet.kind !== "maxInclusive") continue;
      const bound = facet.value.lexicalForm;
      const beyond = `(${bound} ${facet.kind === "minInclusive" ? "-" : "+"} 1)`;
      expect(evaluate(`${bound} castable as xs:${name}, ${beyond} castable as xs:${name}`)).toBe(
        "true, false",
      );
    }
    const member = `xs:${name}((1, -1)[. castable as xs:${name}][1])`;
    expect(evaluate(`${member} instance of xs:${baseTypeDefinition!.name}`)).toBe("true");
  },
);
