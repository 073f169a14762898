import { expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { errorsOf, faultsOf, node } from "./support/serialization.js";

const { serialize } = await loadSchema(
  `<xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="title" type="xs:string"/>
    <xs:element name="line" type="t:Line" minOccurs="0" maxOccurs="3"/>
    <xs:choice><xs:element name="card" type="xs:int"/><xs:element name="cash" type="xs:int"/></xs:choice>
    <xs:sequence minOccurs="0" maxOccurs="9"><xs:element name="k" type="xs:byte"/><xs:element name="v" type="xs:byte"/></xs:sequence>
  </xs:sequence></xs:complexType>
    <xs:key name="sku"><xs:selector xpath="t:line"/><xs:field xpath="@sku"/></xs:key>
  </xs:element>
  <xs:complexType name="Line"><xs:simpleContent><xs:extension base="xs:byte">
    <xs:attribute name="sku" type="xs:byte" use="required"/><xs:attribute name="ref" type="xs:IDREF"/>
  </xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="Other"/>`,
  { attributes: 'targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"' },
);

const write =
  (changes: object, options = {}) =>
  () =>
    serialize(node({ title: "t", card: 1, ...changes }), options);
const line = (sku: unknown, more = {}) => ({ sku, $value: 1, ...more });
const item = (name: string, value: unknown = 1) => ({ name, value });

it.each<[object, string, string]>([
  [{ title: undefined }, "title", 'property "title" is required, but missing'],
  [{ Title: "t" }, "Title", 'property "Title" is unknown; expected "title"'],
  [{ card: "1" }, "card", 'property "card" must be a safe integer, not the string "1"'],
  [{ card: undefined }, "", 'property "value" is incomplete; expected "line", "card" or "cash"'],
  [{ cash: 1 }, "cash", 'property "cash" cannot stand together with "card"'],
  [{ line: line(1) }, "line", 'property "line" must be an array, not an object'],
  [
    { line: [1, 2, 3, 4].map((sku) => line(sku)) },
    "line/3",
    'item 3 of "line" is more than the array may hold',
  ],
  [{ line: [line(undefined)] }, "line/0/sku", 'property "sku" is required, but missing'],
  [
    { line: [line(1), line(200)] },
    "line/1/sku",
    'the value "200" of property "sku" must be at most 127',
  ],
  [
    { line: [line(1, { $value: 200 })] },
    "line/0/$value",
    'the value "200" of property "$value" must be at most 127',
  ],
  [{ line: [line(1, { ref: "x" })] }, "line/0/ref", 'no element has the ID "x"'],
  [
    { line: [line(1), line(1)] },
    "line/1",
    'the value "1" is already taken: key "sku" allows each value once',
  ],
  [
    { line: [line(1, { $type: "Nope" })] },
    "line/0/$type",
    'property "$type" must be absent, not the string "Nope"',
  ],
  [
    { $items: [item("k"), item("v", 200)] },
    "$items/1/value",
    'the value "200" of property "value" must be at most 127',
  ],
  [
    { $items: [item("x")] },
    "$items/0/name",
    'property "name" must be "k" or "v", not the string "x"',
  ],
  [
    { $items: [item("v")] },
    "$items/0",
    'item 0 of "$items" is not allowed here; expected a node named "k" in "$items"',
  ],
])("explains %j", (changes, path, message) => {
  const errors = errorsOf(write(changes, { prefixes: { t: "urn:t" } }));
  expect(errors.map((error) => [error.path.slice(1).join("/"), error.message])).toEqual([
    [path, message],
  ]);
});

it("reports the writer's and the engine's faults together, up to maxErrors", () => {
  const changes = { title: 5, line: [line(200), line("2")], card: 2 ** 40 };
  const faults = [
    "value-type at value/title",
    "cvc-maxInclusive-valid at value/line/0/sku",
    "value-type at value/line/1/sku",
    "cvc-maxInclusive-valid at value/card",
  ];
  expect(faultsOf(write(changes))).toEqual(faults);
  expect(faultsOf(write(changes, { maxErrors: 2 }))).toEqual(faults.slice(0, 2));
});

it("puts the first fault in the error's own message", () => {
  expect(write({ line: [line("1")], card: null })).toThrow(
    'at value.line[0].sku: property "sku" must be a safe integer, not the string "1" (and 1 more)',
  );
});

it.each([
  [undefined, "value-type at "],
  [{ name: "s", value: {} }, "value-type at name"],
  [{ title: "t" }, "value-unknown-property at title"],
  [{ name: "r" }, "value-type at value"],
])("refuses the root %j", (root, fault) => {
  expect(faultsOf(() => serialize(root as never))).toEqual([fault]);
});
