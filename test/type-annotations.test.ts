import { expect, test } from "vitest";
import type { GeneratedModule, TypeAnnotation } from "../src/index.js";
import { loadSchema } from "./support/schemas.js";

const XSI = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const module = await loadSchema(`
  <xs:simpleType name="Count"><xs:restriction base="xs:int"/></xs:simpleType>
  <xs:simpleType name="Small"><xs:restriction><xs:simpleType><xs:union memberTypes="xs:int"/></xs:simpleType>
    <xs:pattern value="\\d"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Size"><xs:union memberTypes="Small Count xs:string"/></xs:simpleType>
  <xs:element name="r"><xs:complexType>
    <xs:choice maxOccurs="unbounded">
      <xs:element name="size" type="Size" nillable="true" default="12"/>
      <xs:element name="sizes"><xs:simpleType><xs:list itemType="Size"/></xs:simpleType></xs:element>
      <xs:element name="n" type="xs:decimal"/>
      <xs:element name="even"><xs:complexType><xs:simpleContent><xs:extension base="Size">
        <xs:assert test="$value mod 2 = 0"/></xs:extension></xs:simpleContent></xs:complexType></xs:element>
      <xs:any namespace="urn:lax" processContents="lax"/>
      <xs:any namespace="urn:skip" processContents="skip"/>
    </xs:choice>
    <xs:attribute name="unit" type="xs:token" default="cm"/>
    <xs:attribute name="at" type="Size"/>
    <xs:attribute name="ref" type="xs:IDREF"/>
    <xs:attribute name="n" type="xs:int"/>
  </xs:complexType></xs:element>`);

function annotate(xml: string, from: GeneratedModule = module) {
  const found: Record<string, TypeAnnotation> = {};
  const keep = (annotation: TypeAnnotation) => void (found[annotation.node.path] = annotation);
  const listeners = [from.typeAnnotations({ attribute: keep, endElement: keep })];
  expect(module.validate(xml, { listeners })).toEqual(module.validate(xml));
  return found;
}

test("gives the declaration, the governing type and the normalized value", () => {
  const found = annotate(`<r unit=" m  m" ${XSI} xmlns:xs="http://www.w3.org/2001/XMLSchema">
 <n> 1.0 </n><n xsi:type="xs:int">2</n></r>`);
  expect(found["/r/n[1]"]).toMatchObject({
    node: { name: "n", namespace: "", line: 2, column: 2 },
    declaration: { global: false, location: { document: "main.xsd", line: 10, column: 7 } },
    type: { kind: "simpleType", name: "decimal", location: undefined },
    value: "1.0",
    defaulted: false,
    validity: "valid",
  });
  expect(found["/r/n[2]"]!.type!.name).toBe("int");
  expect(found["/r/n[2]"]!.declaration).toBe(found["/r/n[1]"]!.declaration);
  expect(found["/r/@unit"]).toMatchObject({ value: "m m", type: { name: "token" } });
  expect(found["/r"]).toMatchObject({ value: undefined, type: { name: undefined } });
});

test("tells apart the members of a union that have equal checks", () => {
  const found = annotate(`<r at=" x "><size> 1 </size><even>10</even><sizes>1 10 x</sizes></r>`);
  const members = ["/r/size[1]", "/r/even[1]", "/r/@at"].map((path) => found[path]!);
  expect(members.map(({ memberType, value }) => [memberType!.name, value])).toEqual([
    ["int", "1"],
    ["Count", "10"],
    ["string", " x "],
  ]);
  const items = found["/r/sizes[1]"]!.itemTypes!;
  expect(items.map(({ name }) => name)).toEqual(["int", "Count", "string"]);
});

test("marks what is defaulted or nilled", () => {
  const found = annotate(`<r ${XSI}><size/><size xsi:nil="true"/></r>`);
  expect(found["/r/@unit"]).toMatchObject({ defaulted: true, value: "cm" });
  expect(found["/r/size[1]"]).toMatchObject({ defaulted: true, nilled: false, value: "12" });
  expect(found["/r/size[2]"]).toMatchObject({ defaulted: false, nilled: true, value: undefined });
});

test("a fault makes its node and the ancestors invalid, and no other", () => {
  const found = annotate(
    `<r n="x" other="" at="1"><even>3</even><n>1</n><n>x</n><a xmlns="urn:lax"/><b xmlns="urn:skip"/></r>`,
  );
  const paths = (validity: string) =>
    Object.keys(found).filter((path) => found[path]!.validity === validity);
  expect(paths("invalid")).toEqual(["/r/@n", "/r/@other", "/r/even[1]", "/r/n[2]", "/r"]);
  expect(paths("valid")).toEqual(["/r/@at", "/r/@unit", "/r/n[1]"]);
  expect(paths("notKnown")).toEqual(["/r/a", "/r/b"]);
  expect(annotate(`<r><even>3</even></r>`)["/r"]!.validity).toBe("invalid");
  expect(annotate(`<r ref="none"><n>1</n></r>`)["/r"]!.validity).toBe("invalid");
});

test("annotations arrive as the document streams, and while it is parsed", () => {
  const names: string[] = [];
  const listeners = [module.typeAnnotations({ endElement: ({ node }) => names.push(node.name) })];
  module.createValidator({ listeners }).write(`<r>${"<n>1</n>".repeat(50)}`);
  expect(names.splice(0).length).toBeGreaterThan(40);
  const xml = `<r><n>1</n><n>2</n><a xmlns="urn:skip">x<b/></a></r>`;
  expect(module.parse(xml, { listeners })).toEqual(module.parse(xml));
  expect(names).toEqual(["n", "n", "b", "a", "r"]);
});

test("refuses the listener of another module", async () => {
  const other = await loadSchema(`<xs:element name="r"/>`);
  expect(() => annotate("<r/>", other)).toThrow("same module");
});

test("a list's value has its items as saxon:preprocess rewrites them", async () => {
  const lists = await loadSchema(`<xs:element name="r"><xs:simpleType><xs:list><xs:simpleType>
    <xs:restriction base="xs:decimal"><preprocess xmlns="http://saxon.sf.net/" action="translate($value, ',', '.')"/>
    </xs:restriction></xs:simpleType></xs:list></xs:simpleType></xs:element>`);
  const values: unknown[] = [];
  const listeners = [lists.typeAnnotations({ endElement: ({ value }) => values.push(value) })];
  for (const xml of ["<r> 1,5  2 </r>", "<r/>"]) lists.validate(xml, { listeners });
  expect(values).toEqual(["1.5 2", ""]);
});
