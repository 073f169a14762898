import { describe, expect, test } from "vitest";
import { errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";

const zoned = (name: string, base: string, value: string, fixed = false) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">
    <xs:explicitTimezone value="${value}" fixed="${fixed}"/>
  </xs:restriction></xs:simpleType>`;
const codes = async (body: string) => (await schemaFaults(body)).map(({ code }) => code);

describe("values", () => {
  const types = zoned("Local", "xs:date", "prohibited") + zoned("Zoned", "xs:time", "required");
  test.each([
    [
      "xs:dateTimeStamp",
      ["2024-01-01T10:00:00Z", " 0000-01-01T10:00:00-05:00 "],
      ["2024-01-01T10:00:00"],
    ],
    ["xs:dayTimeDuration", ["-P1DT2M", "PT0.5S"], ["P1M", "P0Y1D", "P1DT"]],
    ["xs:yearMonthDuration", ["-P1Y2M", "P13M"], ["P1D", "PT1M", "P1YT0S", "-P"]],
    ["xs:anyAtomicType", ["", "a b"], []],
    ["xs:double", ["+INF"], ["+NaN"]],
    ["Local", ["2024-01-01"], ["2024-01-01Z", "2024-01-01-01:00"]],
    ["Zoned", ["10:00:00+01:00"], ["10:00:00", "10:00:00.5"]],
  ])("of %s", async (type, valid, invalid) => {
    const module = await loadSchema(`${types}<xs:element name="e" type="${type}"/>`);
    const accepted = [...valid, ...invalid].filter(
      (text) => module.validate(`<e>${text}</e>`).valid,
    );
    expect(accepted).toEqual(valid);
  });

  test("a missing timezone names its facet", async () => {
    const module = await loadSchema('<xs:element name="e" type="xs:dateTimeStamp"/>');
    expect(errorCodes(module, "<e>2024-01-01T10:00:00</e>")).toEqual([
      "cvc-explicitTimezone-valid",
    ]);
  });
});

describe("derivation", () => {
  test("only an optional timezone that is not fixed may change", async () => {
    const widening = ["explicitTimezone-valid-restriction"];
    const derived = zoned("B", "A", "required");
    expect(await codes(zoned("A", "xs:date", "optional") + derived)).toEqual([]);
    expect(await codes(zoned("A", "xs:date", "optional", true) + derived)).toEqual(widening);
    expect(await codes(zoned("A", "xs:date", "prohibited") + derived)).toEqual(widening);
    expect(await codes(zoned("A", "xs:dateTimeStamp", "optional"))).toEqual(widening);
    expect(await codes(zoned("A", "xs:duration", "optional"))).toEqual(["cos-applicable-facets"]);
  });

  test.each(["restriction base", "list itemType", "union memberTypes"])(
    "no %s is anyAtomicType",
    async (use) => {
      expect(
        await codes(`<xs:simpleType name="T"><xs:${use}="xs:anyAtomicType"/></xs:simpleType>`),
      ).toHaveLength(1);
    },
  );

  test("atomic types derive from anyAtomicType, and lists do not", async () => {
    const member = (type: string) => `<xs:element name="head" type="xs:anyAtomicType"/>
      <xs:element name="member" type="${type}" substitutionGroup="head"/>`;
    expect(await codes(member("xs:int"))).toEqual([]);
    expect(await codes(member("xs:NMTOKENS"))).toEqual(["e-props-correct"]);
  });
});

test.each([
  '<xs:element name="e" type="xs:dateTimeStamp"/>',
  zoned("A", "xs:date", "required"),
  '<xs:override schemaLocation="other.xsd"/>',
  '<xs:element name="e"><xs:key ref="k"/></xs:element>',
])("XSD 1.0 names the flag for %s", async (body) => {
  const faults = await schemaFaults(body, { xsdVersion: "1.0" });
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringContaining("--xsd-version 1.1"),
  ]);
});

test("conditional inclusion knows the types and facets of each version", async () => {
  const body = `<xs:element name="e" type="xs:int" vc:typeAvailable="xs:dateTimeStamp" vc:facetAvailable="xs:explicitTimezone"/>
    <xs:element name="e" type="xs:string" vc:typeUnavailable="xs:dateTimeStamp"/>`;
  const attributes = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
  expect((await loadSchema(body, { attributes })).validate("<e>x</e>").valid).toBe(false);
  expect(
    (await loadSchema(body, { attributes, xsdVersion: "1.0" })).validate("<e>x</e>").valid,
  ).toBe(true);
});
