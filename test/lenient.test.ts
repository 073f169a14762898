import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileSchema, loadSchema, schemaFaults } from "./support/schemas.js";

const root = (content: string) =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const restriction = (base: string, derived: string) =>
  `<xs:complexType name="B">${base}</xs:complexType>` +
  root(
    `<xs:complexContent><xs:restriction base="B">${derived}</xs:restriction></xs:complexContent>`,
  );
const simple = (derivation: string) =>
  `<xs:element name="r"><xs:simpleType>${derivation}</xs:simpleType></xs:element>`;
const a = '<xs:element name="a"/>';
const optionalA = '<xs:element name="a" minOccurs="0"/>';

describe.each(["1.0", "1.1"] as const)("--lenient in XSD %s", (xsdVersion) => {
  const lenient = { xsdVersion, lenient: true };

  async function expectLifted(body: string, code: string) {
    const faults = await schemaFaults(body, { xsdVersion });
    expect(faults).toMatchObject([
      { severity: "error", code, message: expect.stringContaining("--lenient") },
    ]);
    const { warnings } = await compileSchema(body, lenient);
    expect(warnings).toMatchObject([
      { severity: "warning", code, message: expect.not.stringContaining("--lenient") },
    ]);
  }

  // fault, schema, code, a valid document, an invalid one
  test.each([
    ["an ambiguous sequence", root(sequence(optionalA + a)), "cos-nonambig", "<r><a/></r>", "<r/>"],
    [
      "an ambiguous xs:all",
      root(`<xs:all>${optionalA}${a}</xs:all>`),
      "cos-nonambig",
      "<r><a/></r>",
      "<r><a/><a/><a/></r>",
    ],
    [
      "a restriction that widens a particle",
      restriction(sequence(a), sequence(optionalA)),
      xsdVersion === "1.0" ? "rcase-NameAndTypeOK" : "cos-content-act-restrict",
      "<r/>",
      "<r><a/><a/></r>",
    ],
    [
      "a restriction that adds content",
      restriction("", sequence(a)),
      "derivation-ok-restriction",
      "<r><a/></r>",
      "<r/>",
    ],
    [
      "a restriction that adds an attribute",
      restriction("", '<xs:attribute name="n" type="xs:int"/>'),
      "derivation-ok-restriction",
      '<r n="1"/>',
      '<r n="x"/>',
    ],
    [
      "a restriction that widens a facet",
      simple(
        '<xs:restriction><xs:simpleType><xs:restriction base="xs:string"><xs:maxLength value="1"/></xs:restriction></xs:simpleType><xs:maxLength value="2"/></xs:restriction>',
      ),
      "maxLength-valid-restriction",
      "<r>x</r>",
      "<r>xyz</r>",
    ],
    [
      "a needless escape",
      simple('<xs:restriction base="xs:string"><xs:pattern value="a\\/b"/></xs:restriction>'),
      "src-pattern-value",
      "<r>a/b</r>",
      "<r>a\\/b</r>",
    ],
    [
      "a missing element",
      root(sequence('<xs:element ref="gone" minOccurs="0"/>')),
      "src-resolve",
      "<r/>",
      "<r><gone/></r>",
    ],
    [
      "a missing attribute",
      root('<xs:attribute ref="gone"/>'),
      "src-resolve",
      "<r/>",
      '<r gone=""/>',
    ],
    [
      "a missing attribute type",
      root('<xs:attribute name="n" type="gone"/>'),
      "src-resolve",
      "<r/>",
      '<r n=""/>',
    ],
    [
      "a missing notation",
      '<xs:notation name="png" system="png"/>' +
        simple(
          '<xs:restriction base="xs:NOTATION"><xs:enumeration value="png"/><xs:enumeration value="gone"/></xs:restriction>',
        ),
      "enumeration-valid-restriction",
      "<r>png</r>",
      "<r>gone</r>",
    ],
  ])("lifts %s", async (_, body, code, valid, invalid) => {
    await expectLifted(body, code);
    const { validate } = await loadSchema(body, lenient);
    expect([validate(valid).valid, validate(invalid).valid]).toEqual([true, false]);
  });

  test.each([
    ["type", '<xs:element name="r" type="gone"/>'],
    [
      "type in a namespace that is not imported",
      '<xs:element name="r" type="o:gone" xmlns:o="urn:o"/>',
    ],
    ["head", '<xs:element name="r" substitutionGroup="gone"/>'],
    ["simple base", simple('<xs:restriction base="gone"><xs:length value="0"/></xs:restriction>')],
    ["item type", simple('<xs:list itemType="gone"/>')],
    ["member type", simple('<xs:union memberTypes="xs:int gone"/>')],
    ["complex base", root('<xs:complexContent><xs:extension base="gone"/></xs:complexContent>')],
    ["group", root('<xs:group ref="gone"/>')],
    ["attribute group", root('<xs:attributeGroup ref="gone"/>')],
    [
      "key",
      '<xs:element name="r"><xs:keyref name="k" refer="gone"><xs:selector xpath="."/><xs:field xpath="@n"/></xs:keyref></xs:element>',
    ],
  ])("a missing %s fails only the documents that need it", async (_, declaration) => {
    const body = `${declaration}<xs:element name="top"><xs:complexType>${sequence('<xs:element ref="r" minOccurs="0"/>')}</xs:complexType></xs:element>`;
    await expectLifted(body, "src-resolve");
    const { validate } = await loadSchema(body, lenient);
    expect(validate("<top/>").errors).toEqual([]);
    expect(validate("<top><r/></top>").errors).toMatchObject([
      { path: "/top/r", message: expect.stringContaining("gone") },
    ]);
  });

  test("leaves other faults errors, which do not mention it", async () => {
    const body = root(sequence('<xs:element name="a" minOccurs="2"/>'));
    const fault = { code: "p-props-correct", message: expect.not.stringContaining("--lenient") };
    expect(await schemaFaults(body, { xsdVersion })).toMatchObject([fault]);
    expect(await schemaFaults(body, lenient)).toMatchObject([fault]);
  });

  test("an ambiguous xs:all accepts exactly the children that some assignment fits", async () => {
    // What a reference to each element accepts, by way of substitution groups.
    const accepts: Record<string, string> = { a: "abcd", b: "bc", c: "c", d: "d" };
    const globals = `${a}<xs:element name="b" substitutionGroup="a"/><xs:element name="c" substitutionGroup="b"/><xs:element name="d" substitutionGroup="a"/>`;
    const name = fc.constantFrom(..."abcd");
    const groups = fc.array(fc.record({ name, min: fc.nat(1) }), { minLength: 2, maxLength: 5 });
    const documents = fc.array(fc.array(name, { maxLength: 5 }), { minLength: 25, maxLength: 25 });
    const fits = ([child, ...rest]: string[], free: { name: string; min: number }[]): boolean =>
      child === undefined
        ? free.every(({ min }) => min === 0)
        : free.some(
            (particle, at) =>
              accepts[particle.name]!.includes(child) && fits(rest, free.toSpliced(at, 1)),
          );

    const property = fc.asyncProperty(groups, documents, async (group, samples) => {
      const particles = group.map(
        ({ name, min }) => `<xs:element ref="${name}" minOccurs="${min}"/>`,
      );
      const { validate } = await loadSchema(
        globals + root(`<xs:all>${particles.join("")}</xs:all>`),
        lenient,
      );
      for (const children of samples) {
        const xml = `<r>${children.map((child) => `<${child}/>`).join("")}</r>`;
        expect(validate(xml).valid, xml).toBe(fits(children, group));
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });
});
