import { expect, test } from "vitest";
import { compile, generate, load } from "../src/index.js";
import { outputOf, projectRoot, runNode } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";
import { SAME, userProgram } from "./support/user-program.js";

const content = schemaDocument(
  `<xs:element name="order" type="Order"/>
  <xs:element name="note" type="xs:string"/>
  <xs:element name="shape" abstract="true"/>
  <xs:element name="dot" type="xs:boolean" substitutionGroup="shape"/>
  <xs:element name="box" type="Part" substitutionGroup="shape"/>
  <xs:simpleType name="Sizes"><xs:list itemType="xs:int"/></xs:simpleType>
  <xs:simpleType name="Currency">
    <xs:restriction base="xs:token"><xs:enumeration value="EUR"/><xs:enumeration value="CHF"/></xs:restriction>
  </xs:simpleType>
  <xs:complexType name="Order">
    <xs:sequence>
      <xs:element name="item" type="Item" maxOccurs="unbounded"/>
      <xs:element ref="shape" minOccurs="0" maxOccurs="unbounded"/>
      <xs:element name="text" type="Prose" minOccurs="0"/>
      <xs:element name="pair" type="Pair" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="currency" type="Currency" use="required"/>
  </xs:complexType>
  <xs:complexType name="Item">
    <xs:sequence>
      <xs:element name="count" type="xs:int"/>
      <xs:element name="sizes" type="Sizes" minOccurs="0" maxOccurs="2"/>
      <xs:element name="part" type="Part" minOccurs="0" maxOccurs="unbounded"/>
    </xs:sequence>
  </xs:complexType>
  <xs:complexType name="Part">
    <xs:sequence><xs:element name="part" type="Part" minOccurs="0"/></xs:sequence>
  </xs:complexType>
  <xs:complexType name="Kit">
    <xs:complexContent><xs:extension base="Part">
      <xs:sequence><xs:element name="tool" type="xs:QName" maxOccurs="9"/></xs:sequence>
    </xs:extension></xs:complexContent>
  </xs:complexType>
  <xs:complexType name="Prose" mixed="true">
    <xs:choice maxOccurs="unbounded">
      <xs:element name="em" type="Prose"/><xs:element name="n" type="xs:double" nillable="true"/>
    </xs:choice>
  </xs:complexType>
  <xs:complexType name="Pair">
    <xs:sequence><xs:element name="name" type="Currency"/><xs:element name="value" type="Sizes"/></xs:sequence>
  </xs:complexType>`,
  `targetNamespace="http://example.org/o" xmlns="http://example.org/o" elementFormDefault="qualified"`,
);
const schema = await compile({ schemas: [{ uri: "file:///schemas/main.xsd", content }] });
const files = await generate(schema);

const order = (count: string) =>
  `<order xmlns="http://example.org/o" currency="EUR"><item><count>1</count></item><item><count>${count}</count></item></order>`;
const value = { currency: "EUR", item: [{ count: 1 }, { count: 2 }] };

test("the types follow the root and the path, and refuse what is wrong", () => {
  const program = userProgram(
    files,
    `import type { StandardSchemaV1 } from "@standard-schema/spec";
    import * as m from "./index.js";
    ${SAME}
    declare const source: ReadableStream<Uint8Array>;
    declare const element: m.AnyElement;

    const whole = m.parse(element);
    same<typeof whole, m.Root>(true);
    const { value } = m.parse("", { root: "order" });
    same<typeof value, m.Order>(true);
    const either = m.parse("", { root: Math.random() < 0.5 ? "order" : undefined });
    same<typeof either, m.Root>(true);
    const note = m.safeParse("", { root: "{http://example.org/o}note" });
    if (note.valid) same<typeof note.root.value, string>(true);
    else same<(typeof note.errors)[number], m.ValidationError>(true);
    // @ts-expect-error
    m.parse("", { root: "item" });
    // @ts-expect-error
    export const unchecked: m.RootNamed<"order"> = m.parse("");
    // @ts-expect-error
    m.serialize({ name: "note", value });

    for await (const item of m.parseEach(source, "/order/item")) same<typeof item, m.Item>(true);
    same<m.RecordAt<"/order">, m.Order>(true);
    same<m.RecordAt<"/order/item/sizes">, number[]>(true);
    same<m.RecordAt<"/order/item/part/part/part/tool">, m.QName>(true);
    same<m.RecordAt<"/order/dot">, boolean>(true);
    same<m.RecordAt<"/order/box/part">, m.AnyPart>(true);
    same<m.RecordAt<"/order/text/em/em/n">, number | null>(true);
    same<m.RecordAt<"/order/pair/name">, m.Currency>(true);
    same<m.RecordAt<"/{http://example.org/o}order/{http://example.org/o}item">, m.Item>(true);
    export const list: m.RecordAt<"/order/pair/value"> = [1];
    ${[
      "order/item",
      "/order/",
      "/order/currency",
      "/order/shape",
      "/order/pair/EUR",
      "/order/text/$content",
    ]
      .concat(["/order/item/sizes/length", "/order/box/tool/localName", "/note/length"])
      .map((path) => `// @ts-expect-error\nm.parseEach(source, "${path}");`)
      .join("\n")}

    const currency = "EUR";
    m.serializeEach({ name: "order", value: { currency } }, "/order/item", m.parseEach(source, "/order/item"));
    m.serializeEach({ name: "order", value: { currency, item: [{ count: 1 }] } }, "/order/item/part", [{}]);
    m.serializeEach({ name: "order", value: { currency, item: [], shape: [{ name: "box", value: {} }] } }, "/order/dot", [true]);
    // @ts-expect-error
    m.serializeEach({ name: "order", value }, "/order/item", []);
    // @ts-expect-error
    m.serializeEach({ name: "order", value: {} }, "/order/item", []);
    // @ts-expect-error
    m.serializeEach({ name: "order", value: { currency } }, "/order/item", [{ count: "1" }]);
    // @ts-expect-error
    m.serializeEach({ name: "order", value: { currency, item: [{ count: 1 }, { count: 2 }] } }, "/order/item/part", []);

    const adapter = m.standardSchema("order") satisfies StandardSchemaV1<string | Uint8Array, m.Order>;
    same<StandardSchemaV1.InferOutput<typeof adapter>, m.Order>(true);
    same<StandardSchemaV1.InferInput<typeof adapter>, string | Uint8Array>(true);
    same<typeof m.currencyValues, readonly ["EUR", "CHF"]>(true);`,
  );
  expect(program.faults()).toEqual([]);
});

test("a wrong path is told the right ones, and an editor offers the next step", () => {
  const program = userProgram(
    files,
    `import { parseEach } from "./index.js";
    parseEach(new ReadableStream(), "/order/item/");`,
  );
  const next = ["/order/item/count", "/order/item/part", "/order/item/sizes"];
  const offered = program.completions(`"/order/item/`);
  expect(offered?.filter((path) => path.startsWith("/order/"))).toEqual(next);
  const [fault, ...others] = program.faults();
  for (const path of next) expect(fault).toContain(`"${path}"`);
  expect(others).toEqual([]);
});

test("`load` has the exports of the generated index", async () => {
  const generated = await userProgram(files, `export * from "./index.js";`).run();
  const loaded = await load(schema);
  expect(Object.keys(loaded).sort()).toEqual(Object.keys(generated).sort());
  expect((await load(schema))["currencyValues"]).toEqual(generated["currencyValues"]);
  expect(() => loaded.parse(order("two"))).toThrow(loaded.XmlValidationError);
  expect(() => loaded.serialize({ name: "note", value: 1 })).toThrow(loaded.XmlSerializationError);
});

test("`load` imports neither ts-morph nor prettier", async () => {
  const hook = `export function resolve(name, context, next) {
    if (/^(ts-morph|prettier|typescript)/.test(name)) throw new Error("imports " + name);
    return next(name, context);
  }`;
  const script = `import { register } from "node:module";
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { compile, generate, load } = await import("xsdc");
    const schema = await compile({ schemas: [${JSON.stringify({ uri: "memory:main.xsd", content })}] });
    const { currencyValues, parse, serialize } = await load(schema);
    serialize(parse(${JSON.stringify(order("2"))}));
    console.log(currencyValues.join(), await generate(schema).catch(({ message }) => message));`;
  const run = await runNode(["--input-type=module", "--eval", script], { cwd: projectRoot });
  expect(outputOf(run)).toMatch(/^EUR,CHF imports (prettier|ts-morph)/);
});

test("the generated functions read and write", async () => {
  const { results } = await userProgram(
    files,
    `import * as m from "./index.js";
    const root = m.parse(${JSON.stringify(order("2"))}, { root: "order" });
    const chunks = m.serializeEach({ name: "order", value: { currency: "EUR" } }, "/order/item", root.value.item);
    const items = [];
    for await (const item of m.parseEach(chunks, "/order/item")) items.push(item);
    export const results = [m.safeParse(m.serialize(root)), items];`,
  ).run();
  expect(results).toEqual([{ valid: true, root: { name: "order", value } }, value.item]);
});

test("the Standard Schema adapter gives the root's value, or issues", async () => {
  const { validate, ...properties } = (await load(schema)).standardSchema("order")["~standard"];
  expect(properties).toEqual({ version: 1, vendor: "xsdc" });
  expect(validate(order("2"))).toEqual({ value });
  expect(validate(Buffer.from(order("2")))).toEqual({ value });
  expect(validate(order("two")).issues).toMatchObject([
    { message: expect.stringContaining("two") as string, path: ["order", "item[2]", "count"] },
  ]);
  expect(validate(`<note xmlns="http://example.org/o"/>`).issues).toHaveLength(1);
  for (const other of [undefined, null, 1, value]) {
    expect(validate(other).issues).toEqual([{ message: "expected XML as a string or bytes" }]);
  }
});

test("a bundle holds only what it imports", () => {
  function bundleOf(name: string) {
    const source = `export { ${name} } from "./index.js";`;
    const { outputFiles, metafile } = userProgram(files, source).bundle();
    const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
    const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
    return { text: outputFiles[0]!.text, files: used };
  }
  const among = (files: string[], pattern: RegExp) => files.filter((file) => pattern.test(file));
  const [validate, parse] = [bundleOf("validate"), bundleOf("parse")];
  expect(parse.text).toMatch(/\bbinding = /);
  expect(among(parse.files, /runtime\/binding\//)).not.toEqual([]);
  expect(among(parse.files, /\/serializ|\/standard-schema|\/enumerations\.ts/)).toEqual([]);
  expect(validate.text).not.toMatch(/\bbinding = /);
  expect(
    among(validate.files, /\/(binding\/|pars(e|ing)|serializ|standard-schema|enumerations\.ts)/),
  ).toEqual([]);
  expect(among([...validate.files, ...parse.files], /runtime\/listeners\//)).toEqual([]);
  expect(validate.text).not.toMatch(/\b(components|particles) = /);
  const annotations = bundleOf("typeAnnotations").text;
  expect(annotations).toMatch(/\bcomponents = \{/);
  expect(annotations).not.toMatch(/\bparticles = /);
  expect(bundleOf("trace").text).toMatch(/\bparticles = \{/);
  expect(among(validate.files, /\/(events\/|event-validator|validate-value)/)).toEqual([]);
  const [events, value] = [bundleOf("createEventValidator"), bundleOf("validateValue")];
  expect(among(events.files, /\/start-element/)).not.toEqual([]);
  expect(among(events.files, /\/(scanner|binding)\//)).toEqual([]);
  expect(among(value.files, /\/(scanner\/|binding\/|start-element)/)).toEqual([]);
  expect(bundleOf("currencyValues").text).not.toMatch(/\bfunction\b|\btables\b/);
});
