import fc from "fast-check";
import { expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { node } from "./support/serialization.js";

const { parse, serialize } = await loadSchema(
  `<xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="text" type="xs:string" minOccurs="0" maxOccurs="9" nillable="true"/>
    <xs:element name="double" type="xs:double" minOccurs="0"/>
    <xs:element name="big" type="xs:integer" minOccurs="0" form="unqualified"/>
    <xs:element name="bytes" type="xs:base64Binary" minOccurs="0"/>
    <xs:element name="names" minOccurs="0"><xs:simpleType><xs:list itemType="xs:QName"/></xs:simpleType></xs:element>
    <xs:element name="p" minOccurs="0"><xs:complexType mixed="true">
      <xs:sequence><xs:element ref="t:r" minOccurs="0"/></xs:sequence>
    </xs:complexType></xs:element>
    <xs:element ref="t:r" minOccurs="0"/>
    <xs:any namespace="urn:x urn:y" processContents="skip" minOccurs="0" maxOccurs="9"/>
  </xs:sequence>
  <xs:attribute name="a" type="xs:string"/><xs:attribute name="q" type="xs:QName" form="qualified"/>
  </xs:complexType></xs:element>`,
  { attributes: 'targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"' },
);

const optional = { requiredKeys: [], noNullPrototype: true };
const some = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 1, maxLength: 3 });
const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'\t\n\r\x85\u2028\ufeff😀", "]]>") });
const namespace = fc.constantFrom("", "urn:t", "urn:x", "urn:y");
const name = namespace.map((uri) => ({ namespace: uri, localName: "n" }));

const anyElement = fc
  .tuple(
    fc.constantFrom("urn:x", "urn:y"),
    namespace,
    name,
    fc.constantFrom("t", "ns1", "ns2"),
    namespace,
    text,
  )
  .map(([own, byDefault, attribute, prefix, bound, value]) => ({
    namespace: own,
    localName: "any",
    attributes: [{ ...attribute, value }],
    content: [`${prefix}:x`],
    namespaces: { "": byDefault, ...(bound !== "" && { [prefix]: bound }) },
  }));

function values(depth: number): fc.Arbitrary<object> {
  const leaves = {
    a: text,
    q: name,
    text: some(fc.option(text)),
    double: fc.double(),
    big: fc.bigInt(),
    bytes: fc.uint8Array(),
    names: fc.array(name, { maxLength: 3 }),
    $any: some(anyElement),
  };
  if (depth === 0) return fc.record(leaves, optional);
  const inner = values(depth - 1);
  const p = fc
    .tuple(text, inner)
    .map(([before, value]) => ({ $content: [` ${before}`, node(value)] }));
  return fc.record({ ...leaves, p, r: inner }, optional);
}

const options = fc.record(
  {
    indent: fc.constantFrom(0, 2, "\t"),
    prefixes: fc.constantFrom<Record<string, string>>(
      { "": "urn:t" },
      { "": "urn:x" },
      { p: "urn:t", q: "urn:y" },
    ),
  },
  optional,
);

it("writes every value so that it reads back equal", () => {
  fc.assert(
    fc.property(values(2), options, (value, chosen) => {
      expect(parse(serialize(node(value), chosen))).toEqual(node(value));
    }),
    { seed: 4, numRuns: 400 },
  );
});
