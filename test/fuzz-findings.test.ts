// Inputs on which `npm run fuzz` once found a crash or a hang.
import { expect, test } from "vitest";
import { runCli } from "./support/project.js";
import { errorCodes, loadSchema, schemaDocument, schemaFaults } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

test("a particle behind an empty choice leaves the other names usable", async () => {
  const module = await loadSchema(`<xs:element name="r"><xs:complexType><xs:choice>
    <xs:sequence><xs:choice/><xs:element name="a"/></xs:sequence><xs:element name="b"/>
    </xs:choice></xs:complexType></xs:element>`);
  expect(errorCodes(module, "<r><b/></r>")).toEqual([]);
  for (const name of ["a", "c"])
    expect(errorCodes(module, `<r><${name}/></r>`)).toEqual([
      expect.stringMatching(/^cvc-complex/),
    ]);
});

test("a pattern with many faults is parsed once for the hint of XSD 1.1, not once for each", async () => {
  const faults = await schemaFaults(
    `<xs:simpleType name="t"><xs:restriction base="xs:string">
    <xs:pattern value="[${"a-b-".repeat(20_000)}a-b]"/></xs:restriction></xs:simpleType>`,
    { xsdVersion: "1.0" },
  );
  expect(faults).toHaveLength(20_000);
});

test.each(["Shift_JIS", "EUC-JP", "ISO-2022-JP", "windows-1253"])(
  "the byte 0xFF is refused in %s, in a Buffer as in a plain array",
  async (encoding) => {
    const { validate } = await loadSchema(`<xs:element name="r" type="xs:string"/>`);
    const text = `<?xml version="1.0" encoding="${encoding}"?><r>a\xffb</r>`;
    const buffer = Buffer.from(text, "latin1");
    for (const bytes of [buffer, new Uint8Array(buffer)])
      expect(validate(bytes).errors).toMatchObject([{ code: "xml-encoding" }]);
  },
);

const MANY_WILDCARDS = `<xs:complexType name="t">
  <xs:choice>${"<xs:any/>".repeat(2000)}</xs:choice></xs:complexType>`;
const GROWING_COUNTS = `<xs:complexType name="b">
  <xs:choice maxOccurs="3"><xs:any maxOccurs="unbounded"/><xs:element name="h"/></xs:choice></xs:complexType>
  <xs:complexType name="t"><xs:complexContent><xs:restriction base="b">
  <xs:sequence minOccurs="1000000" maxOccurs="unbounded"><xs:any/>
    <xs:choice><xs:element name="h"/><xs:element name="h" minOccurs="1000000" maxOccurs="unbounded"/></xs:choice>
  </xs:sequence></xs:restriction></xs:complexContent></xs:complexType>`;

test.each([
  ["thousands of wildcards", MANY_WILDCARDS, "cos-nonambig"],
  ["a restriction whose counts grow with each child", GROWING_COUNTS, "rcase-MapAndSum"],
])("checking %s fits in a small heap", async (_name, body, code) => {
  const cwd = temporaryFolder({ "a.xsd": schemaDocument(body) });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=100" };
  const args = ["check", "a.xsd", "--xsd-version", "1.0", "--format", "json"];
  const { status, stdout } = await runCli(args, { cwd, env });
  expect(status).toBe(2);
  expect(stdout).toContain(code);
});
