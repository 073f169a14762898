import { expect, test } from "vitest";
import { compile, load } from "../src/index.js";
import { compileFiles, diagnosticsOf, elementNames } from "./support/schema-files.js";
import { schemaDocument as schema } from "./support/schemas.js";

const element = (type: string, name = "e") => `<xs:element name="${name}" type="xs:${type}"/>`;
const link = (kind: string, file: string, body = "") =>
  `<xs:${kind} schemaLocation="${file}.xsd">${body}</xs:${kind}>`;
const bounded = (base: string, facet: string) =>
  `<xs:simpleType name="T"><xs:restriction base="${base}"><xs:${facet}/></xs:restriction></xs:simpleType>`;

function compileBodies(bodies: Record<string, string>) {
  const files = Object.entries(bodies).map(
    ([name, body]) => [`${name}.xsd`, schema(body)] as const,
  );
  return compileFiles(Object.fromEntries(files));
}

async function accepted(bodies: Record<string, string>, ...texts: string[]) {
  const module = await load(await compileBodies(bodies));
  return texts.filter((text) => module.validate(`<e>${text}</e>`).valid);
}

const codes = async (bodies: Record<string, string>) =>
  (await diagnosticsOf(compileBodies(bodies))).map(({ code }) => code);

test("the outermost override wins, through includes and overrides", async () => {
  const bodies = {
    main: link("override", "a", element("boolean")),
    a: link("include", "b"),
    b: link("override", "c", element("int")),
    c: element("date"),
  };
  expect(await accepted(bodies, "true", "5", "2024-01-01")).toEqual(["true"]);
});

test("a child that matches nothing is ignored", async () => {
  const bodies = { main: link("override", "a", element("int", "other")), a: element("int") };
  expect(await elementNames(compileBodies(bodies))).toEqual(["{}e"]);
});

test("a cycle that changes nothing more ends", async () => {
  const bodies = {
    main: link("override", "a", element("int")),
    a: link("include", "main") + element("date"),
  };
  expect(await accepted(bodies, "5", "2024-01-01")).toEqual(["5"]);
});

test("a document that is brought in two ways clashes with itself, unless they agree", async () => {
  const first = link("override", "a", element("int"));
  const a = element("date") + element("date", "kept");
  expect(await codes({ main: first + link("include", "a"), a })).toEqual(["sch-props-correct"]);
  expect(await codes({ main: first + link("override", "a", element("long")), a })).toEqual([
    "sch-props-correct",
  ]);
  expect(await codes({ main: first + link("include", "b"), b: first, a })).toEqual([]);
});

test("an override replaces a redefinition, but does not reach through one", async () => {
  const bodies = {
    main: link("override", "a", bounded("T", 'minInclusive value="2"') + element("date")),
    a: link("redefine", "b", bounded("T", 'minInclusive value="5"')),
    b: `${bounded("xs:int", 'maxInclusive value="9"')}<xs:element name="e" type="T"/>`,
  };
  expect(await accepted(bodies, "1", "2", "10")).toEqual(["2"]);
});

test("a redefinition builds on an override", async () => {
  const bodies = {
    main: link("redefine", "a", bounded("T", 'minInclusive value="2"')),
    a: link("override", "b", bounded("xs:int", 'maxInclusive value="3"')),
    b: `${bounded("xs:string", 'length value="9"')}<xs:element name="e" type="T"/>`,
  };
  expect(await accepted(bodies, "1", "2", "4")).toEqual(["2"]);
});

test("an overriding definition takes the defaults of the chameleon that it lands in", async () => {
  const type = `<xs:complexType name="T"><xs:sequence>${element("int", "child")}</xs:sequence></xs:complexType>`;
  const module = await load(
    await compileFiles({
      "main.xsd": schema(link("override", "a", type), 'targetNamespace="urn:a"'),
      "a.xsd": schema(
        `<xs:element name="e" type="T"/><xs:complexType name="T"/>
        <xs:attributeGroup name="common"><xs:attribute name="id"/></xs:attributeGroup>`,
        'elementFormDefault="qualified" defaultAttributes="common"',
      ),
    }),
  );
  expect(module.validate('<e xmlns="urn:a" id="x"><child>1</child></e>').errors).toEqual([]);
});

test("naming the overridden document as an entry too changes nothing", async () => {
  const schemas = [
    { uri: "a.xsd", content: schema(element("date")) },
    { uri: "main.xsd", content: schema(link("override", "a", element("int"))) },
  ];
  const { elementDeclarations } = await compile({ schemas });
  expect(elementDeclarations.map(({ typeDefinition }) => typeDefinition.name)).toEqual(["int"]);
});
