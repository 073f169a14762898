import { expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { BARE, errorsIn, node, rootWith } from "./support/serialization.js";

const { serialize, serializeEach, validate } = await loadSchema(
  rootWith(`<xs:sequence>
    <xs:element name="batch" maxOccurs="9"><xs:complexType><xs:sequence>
      <xs:element name="item" maxOccurs="unbounded"><xs:complexType>
        <xs:sequence><xs:element name="ref" type="xs:IDREF" minOccurs="0" maxOccurs="9"/></xs:sequence>
        <xs:attribute name="n" type="xs:nonNegativeInteger" use="required"/>
        <xs:attribute name="q" type="xs:QName"/><xs:attribute name="code" type="xs:NMTOKEN"/>
      </xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>
    <xs:choice minOccurs="0" maxOccurs="9"><xs:element name="a" type="xs:byte"/><xs:element name="b" type="xs:byte"/></xs:choice>
    <xs:element name="total" type="xs:byte"/>
  </xs:sequence>`),
);

const PATH = "/r/batch/item";
const ROOT = node({ batch: [{}], total: 1 });
const items = (count: number) => Array.from({ length: count }, (_, n) => ({ n: BigInt(n) }));

async function run(chunks: AsyncIterable<string>) {
  const taken: string[] = [];
  try {
    for await (const chunk of chunks) taken.push(chunk);
    return { taken, text: taken.join(""), paths: [] };
  } catch (thrown) {
    return {
      taken,
      text: taken.join(""),
      paths: errorsIn(thrown).map(({ path }) => path.join("/")),
    };
  }
}

function endless() {
  const state = { made: 0, closed: false };
  async function* records() {
    try {
      for (;;) yield await Promise.resolve({ n: BigInt(state.made++) });
    } finally {
      state.closed = true;
    }
  }
  return { state, records: records() };
}

it("writes what serialize does, in chunks, and leaves the root alone", async () => {
  const item = items(20_000);
  const { taken, text } = await run(serializeEach(ROOT, PATH, item, { indent: 1 }));
  expect(text.replace(/ xmlns:xsi="[^"]+"/, "")).toBe(
    serialize(node({ batch: [{ item }], total: 1 }), { indent: 1 }),
  );
  expect(Math.max(...taken.map(({ length }) => length))).toBeLessThan(65_536);
  expect(ROOT.value).toEqual({ batch: [{}], total: 1 });
});

it("declares a namespace that a record brings on that record", async () => {
  const record = { n: 1n, q: { namespace: "urn:x", localName: "n" } };
  const { text } = await run(serializeEach(ROOT, PATH, [record, record]));
  expect(text).toContain('<item xmlns:ns="urn:x" n="1" q="ns:n"/>'.repeat(2));
  expect(validate(text).errors).toEqual([]);
});

it("puts records after the other nodes of their array", async () => {
  const root = node({ batch: [{ item: items(1) }], $items: [{ name: "a", value: 1 }], total: 1 });
  expect((await run(serializeEach(root, "/r/b", [2, 3], BARE))).text).toContain(
    "<a>1</a><b>2</b><b>3</b><total>",
  );
  expect((await run(serializeEach(root, "/r/b", [2, 300]))).paths).toEqual([
    "value/$items/1/value",
  ]);
});

it.each<[string, object, string[]]>([
  ["the engine", { n: -1n }, ["n"]],
  ["both", { n: 1, ref: ["a b"] }, ["n", "ref/0"]],
  ["the engine, in a long tag", { n: 1n, code: `${"x".repeat(70_000)}!` }, ["code"]],
])("never yields a record that is refused by %s", async (_, record, steps) => {
  const { text, paths } = await run(
    serializeEach(ROOT, PATH, [...items(5000), record, ...items(5000)]),
  );
  expect(paths).toEqual(steps.map((step) => `value/batch/0/item/5000/${step}`));
  expect(text).toMatch(/^[^>]+><r [^>]+><batch>(<item n="\d+"\/>)+$/);
});

it("finds a dangling reference in a record that is long gone", async () => {
  const records = [{ n: 0n }, { n: 1n, ref: ["x"] }, ...items(3)];
  expect((await run(serializeEach(ROOT, PATH, records))).paths).toEqual([
    "value/batch/0/item/1/ref/0",
  ]);
});

it.each<[string, object, number, string]>([
  ["two ancestors", { batch: [{}, {}] }, 1, "value/batch"],
  ["records of its own", { batch: [{ item: items(1) }] }, 1, "value/batch/0/item"],
  ["a fault after the records", { total: 300 }, 1, "value/total"],
  ["a missing property", { total: undefined }, 1, "value/total"],
  ["too few records", {}, 0, "value/batch/0"],
])("refuses a root with %s", async (_, changes, count, path) => {
  const root = node({ batch: [{}], total: 1, ...changes });
  expect(await run(serializeEach(root, PATH, items(count)))).toMatchObject({
    text: "",
    paths: [path],
  });
});

it.each(["r/batch", "/r", "/r/nope", "/r/total"])("refuses the path %s", async (path) => {
  await expect(run(serializeEach(ROOT, path, []))).rejects.toThrow(RangeError);
});

it("takes records only as chunks are taken, and closes them when left early", async () => {
  const { state, records } = endless();
  for await (const chunk of serializeEach(ROOT, PATH, records)) {
    expect(chunk.split("<item").length - 1).toBe(state.made);
    break;
  }
  expect(state.closed).toBe(true);
});

it("closes the records when the root is refused", async () => {
  const { state, records } = endless();
  await records.next();
  await run(serializeEach(node({}), PATH, records));
  expect(state.closed).toBe(true);
});
