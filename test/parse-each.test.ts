import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { loadSchema } from "./support/schemas.js";

const { parseEach } = await loadSchema(
  `<xs:element name="catalog" type="Catalog">
    <xs:unique name="once"><xs:selector xpath="t:item"/><xs:field xpath="t:id"/></xs:unique>
  </xs:element>
  <xs:complexType name="Catalog"><xs:sequence>
    <xs:element name="title" type="xs:string" minOccurs="0"/>
    <xs:element name="item" type="Item" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType>
  <xs:complexType name="Sale"><xs:complexContent><xs:extension base="Catalog"><xs:sequence>
    <xs:element name="until" type="xs:date"/>
  </xs:sequence></xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Item"><xs:sequence>
    <xs:element name="id" type="xs:int"/>
    <xs:element name="item" type="Item" minOccurs="0"/>
  </xs:sequence></xs:complexType>`,
  {
    attributes:
      'targetNamespace="http://example.com/t" xmlns="http://example.com/t" xmlns:t="http://example.com/t" elementFormDefault="qualified"',
  },
);

const item = (id, inner = "") => `<item><id>${id}</id>${inner}</item>`;
const catalog = (content, more = "") =>
  `<catalog xmlns="http://example.com/t" ${more}><title>😀</title>${content}</catalog>`;

async function read(chunks, path = "/catalog/item") {
  const records: unknown[] = [];
  try {
    for await (const record of parseEach(Readable.from(chunks), path)) records.push(record);
  } catch (error) {
    return { records, error };
  }
  return { records };
}

test.each([
  ["/catalog/item", [{ id: 1, item: { id: 2 } }, { id: 3 }]],
  ["/catalog/item/id", [1, 3]],
  ["/catalog/item/item", [{ id: 2 }]],
  ["/t:catalog/{http://example.com/t}title", ["😀"]],
  ["/catalog", [{ title: "😀", item: [{ id: 1, item: { id: 2 } }, { id: 3 }] }]],
])("%s yields its elements' values, however the input is cut", async (path, records) => {
  const xml = catalog(item(1, item(2)) + item(3));
  expect(await read([xml], path)).toStrictEqual({ records });
  expect(await read(xml.split(""), path)).toStrictEqual({ records });
});

test("a step may name a child that only xsi:type brings", async () => {
  const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Sale"';
  expect(await read([catalog("<until>2030-01-01</until>", xsi)], "/catalog/until")).toStrictEqual({
    records: ["2030-01-01"],
  });
});

test.each([
  [item("x"), "cvc-datatype-valid"],
  [item(1), "cvc-identity-constraint"],
  ["<item></id>", "xml-element-type-match"],
])("the records before %s come, and then the error", async (faulty, code) => {
  expect(await read([catalog(item(1) + item(2) + faulty + item(3) + item("y"))])).toMatchObject({
    records: [{ id: 1 }, { id: 2 }],
    error: { name: "XmlValidationError", errors: [{ code }] },
  });
});

test("a document that ends too soon is an error", async () => {
  expect(await read([catalog(item(1)).slice(0, -1)])).toMatchObject({
    records: [{ id: 1 }],
    error: { errors: [{ code: "xml-unexpected-end" }] },
  });
});

test("it reads little ahead in a huge chunk, and cancels the source when left", async () => {
  const items = Array.from({ length: 20_000 }, (_, id) => item(id));
  const bytes = Buffer.from(catalog(items.join("")));
  let cancelled = false;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue(bytes),
    cancel: () => void (cancelled = true),
  });
  let last;
  for await (const { id } of parseEach(source, "/catalog/item")) {
    // Only a reader that has not come this far yet can see the change.
    if (id === 0) bytes.write("99999", bytes.indexOf("10000"));
    last = id;
    if (id >= 10_000) break;
  }
  expect({ last, cancelled, locked: source.locked }).toStrictEqual({
    last: 99_999,
    cancelled: true,
    locked: false,
  });
});

test.each([
  ["catalog/item", 'each after a "/"'],
  ["/catalog//item", 'each after a "/"'],
  ["/item", '"item" is no root element; expected "catalog"'],
  ["/catalog/itme", '"itme" is no child of "catalog"; expected "title", "item" or "until"'],
])("the path %s is refused at once", (path, message) => {
  expect(() => parseEach(Readable.from([]), path)).toThrow(message);
});
