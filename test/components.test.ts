import { describe, expect, test } from "vitest";
import { compile, type Schema } from "../src/index.js";
import { complexType, element, notation, simpleType } from "./support/components.js";
import { compileSchema, schemaDocument } from "./support/schemas.js";

const inNamespace = { attributes: 'targetNamespace="urn:a" xmlns="urn:a"' };

function attributeNames(schema: Schema, type: string) {
  return complexType(schema, type).attributeUses.map((use) => use.attributeDeclaration.name);
}

describe("declarations", () => {
  test("globals keep the schema's order, whatever they refer to", async () => {
    const schema = await compileSchema(`
      <xs:element name="b" substitutionGroup="a"/>
      <xs:element name="a" type="Derived"/>
      <xs:simpleType name="Derived"><xs:restriction base="Base"/></xs:simpleType>
      <xs:simpleType name="Base"><xs:restriction base="xs:int"/></xs:simpleType>`);
    expect(schema.elementDeclarations.map(({ name }) => name)).toEqual(["b", "a"]);
    expect(schema.typeDefinitions.slice(-2).map(({ name }) => name)).toEqual(["Derived", "Base"]);
    expect(element(schema, "b").typeDefinition).toBe(simpleType(schema, "Derived"));
    expect(element(schema, "a").location).toMatchObject({ line: 3, column: 7 });
  });

  test("form and its defaults give local declarations their namespace", async () => {
    const schema = await compileSchema(
      `<xs:complexType name="T">
        <xs:sequence><xs:element name="a"/><xs:element name="b" form="unqualified"/></xs:sequence>
        <xs:attribute name="c"/><xs:attribute name="d" form="qualified"/>
      </xs:complexType>`,
      { attributes: 'targetNamespace="urn:a" elementFormDefault="qualified"' },
    );
    const terms = [{ term: { targetNamespace: "urn:a" } }, { term: { targetNamespace: "" } }];
    expect(complexType(schema, "T")).toMatchObject({
      contentType: { particle: { term: { particles: terms } } },
      attributeUses: [
        { attributeDeclaration: { targetNamespace: "", scope: "local" } },
        { attributeDeclaration: { targetNamespace: "urn:a" } },
      ],
    });
  });

  test("block and final fall back on the schema's defaults, less what does not apply", async () => {
    const schema = await compileSchema(
      `<xs:element name="a"/><xs:element name="b" block="" final="#all"/><xs:complexType name="T"/>`,
      { attributes: 'blockDefault="substitution extension" finalDefault="list restriction"' },
    );
    expect(element(schema, "a").disallowedSubstitutions).toEqual(["extension", "substitution"]);
    expect(element(schema, "b").disallowedSubstitutions).toEqual([]);
    expect(element(schema, "b").substitutionGroupExclusions).toEqual(["extension", "restriction"]);
    expect(complexType(schema, "T").prohibitedSubstitutions).toEqual(["extension"]);
    expect(complexType(schema, "T").final).toEqual(["restriction"]);
  });

  test("a substitution group is transitive, without abstract or blocked members", async () => {
    const extension = (name: string, base: string, more = "") =>
      `<xs:complexType name="${name}" ${more}>
        <xs:complexContent><xs:extension base="${base}"/></xs:complexContent>
      </xs:complexType>`;
    const schema = await compileSchema(`
      <xs:complexType name="A"/>
      ${extension("B", "A", 'block="extension"')} ${extension("C", "B")}
      <xs:element name="head" type="A"/>
      <xs:element name="middle" substitutionGroup="head" abstract="true" block="substitution"/>
      <xs:element name="b" type="B" substitutionGroup="middle"/>
      <xs:element name="c" type="C" substitutionGroup="head"/>`);
    expect(element(schema, "head").substitutionGroup.map(({ name }) => name)).toEqual(["b"]);
    expect(element(schema, "middle").substitutionGroup).toEqual([]);
  });

  test("a keyref finds a key that is declared later, inside another element", async () => {
    const paths = '<xs:selector xpath="*"/><xs:field xpath="@id"/>';
    const schema = await compileSchema(
      `<xs:element name="a"><xs:keyref name="r" refer="k">${paths}</xs:keyref></xs:element>
      <xs:group name="g"><xs:sequence>
        <xs:element name="b"><xs:key name="k">${paths}</xs:key></xs:element>
      </xs:sequence></xs:group>`,
      inNamespace,
    );
    const [keyref, key] = schema.identityConstraintDefinitions;
    expect(key).toMatchObject({ name: "k", targetNamespace: "urn:a", category: "key" });
    expect(keyref.referencedKey).toBe(key);
  });

  test("notations and documentation are kept", async () => {
    const schema = await compileSchema(
      `<xs:notation name="png" public="image/png"><xs:annotation>
        <xs:documentation>Image</xs:documentation>
        <xs:documentation xml:lang="de">Bild</xs:documentation>
      </xs:annotation></xs:notation>`,
      { attributes: 'xml:lang="en"' },
    );
    const [png] = schema.notationDeclarations;
    expect(png.publicIdentifier).toBe("image/png");
    expect(png.annotations[0].documentation).toEqual([
      { text: "Image", language: "en" },
      { text: "Bild", language: "de" },
    ]);
  });
});

describe("simple types", () => {
  test("a facet replaces its own kind, but patterns add up", async () => {
    const schema = await compileSchema(`
      <xs:simpleType name="A"><xs:restriction base="xs:token">
        <xs:minLength value="1"/><xs:maxLength value="9"/>
        <xs:pattern value="a*"/><xs:pattern value="b*"/>
      </xs:restriction></xs:simpleType>
      <xs:simpleType name="B"><xs:restriction base="A">
        <xs:maxLength value="+05"/><xs:pattern value=".."/>
      </xs:restriction></xs:simpleType>`);
    const { facets, primitiveTypeDefinition } = simpleType(schema, "B");
    expect(primitiveTypeDefinition).toBe(simpleType(schema, "string"));
    expect(facets).toMatchObject([
      { kind: "whiteSpace", value: "collapse" },
      { kind: "minLength", value: 1 },
      { kind: "pattern", value: [{ lexicalForm: "a*" }, { lexicalForm: "b*" }] },
      { kind: "maxLength", value: 5 },
      { kind: "pattern", value: [{ lexicalForm: ".." }] },
    ]);
    expect(facets[1]).toBe(simpleType(schema, "A").facets[1]);
  });

  test("a union has its named members first, and a restriction keeps them", async () => {
    const schema = await compileSchema(`
      <xs:simpleType name="R"><xs:restriction base="U"/></xs:simpleType>
      <xs:simpleType name="U"><xs:union memberTypes="xs:int xs:date">
        <xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType>
      </xs:union></xs:simpleType>`);
    expect(simpleType(schema, "R").memberTypeDefinitions).toMatchObject([
      { name: "int" },
      { name: "date" },
      { name: undefined, variety: "list", itemTypeDefinition: { name: "int" } },
    ]);
  });

  test("a document that spells out the built-in types does not replace them", async () => {
    const schema = await compileSchema(
      `<xs:simpleType name="string"><xs:restriction base="xs:anySimpleType"/></xs:simpleType>
      <xs:element name="a" type="xs:string"/>`,
      { attributes: 'targetNamespace="http://www.w3.org/2001/XMLSchema"' },
    );
    expect(schema.typeDefinitions.filter(({ name }) => name === "string")).toHaveLength(1);
    expect(element(schema, "a").typeDefinition).toMatchObject({ variety: "atomic" });
  });
});

describe("complex types", () => {
  const sequence = (name: string) => `<xs:sequence><xs:element name="${name}"/></xs:sequence>`;
  const derive = (method: string, base: string, own: string, content = "complexContent") =>
    `<xs:complexType name="B">${base}</xs:complexType>
    <xs:complexType name="T">
      <xs:${content}><xs:${method} base="B">${own}</xs:${method}></xs:${content}>
    </xs:complexType>`;

  test.each([
    ["", "", "empty"],
    ["", "<xs:sequence/>", "empty"],
    ["", '<xs:choice minOccurs="0"/>', "empty"],
    ["", "<xs:choice/>", "(choice)"],
    ["", '<xs:sequence minOccurs="0" maxOccurs="0"><xs:any/></xs:sequence>', "empty"],
    ['mixed="true"', "", "mixed (sequence)"],
    [
      "",
      `<xs:choice maxOccurs="unbounded">
        <xs:element name="a" minOccurs="0" maxOccurs="0"/><xs:element name="b" maxOccurs="3"/>
      </xs:choice>`,
      "(choice b{1,3}){1,Infinity}",
    ],
  ])("the content of %s %s is %s", async (attributes, content, expected) => {
    const body = `<xs:complexType name="T" ${attributes}>${content}</xs:complexType>`;
    expect(notation(complexType(await compileSchema(body), "T"))).toBe(expected);
  });

  test.each([
    [sequence("a"), sequence("b"), "(sequence (sequence a) (sequence b))"],
    [sequence("a"), "", "(sequence a)"],
    ["", sequence("b"), "(sequence b)"],
    [
      '<xs:all><xs:element name="a"/></xs:all>',
      '<xs:all><xs:element name="b"/></xs:all>',
      "(all a b)",
    ],
  ])("%s extended by %s is %s", async (base, own, expected) => {
    const schema = await compileSchema(derive("extension", base, own));
    expect(notation(complexType(schema, "T"))).toBe(expected);
  });

  test("simple content is restricted by an anonymous type", async () => {
    const base = '<xs:simpleContent><xs:extension base="xs:token"/></xs:simpleContent>';
    const body = derive("restriction", base, '<xs:length value="2"/>', "simpleContent");
    expect(complexType(await compileSchema(body), "T").contentType).toMatchObject({
      simpleTypeDefinition: {
        baseTypeDefinition: { name: "token" },
        facets: [{ kind: "whiteSpace" }, { kind: "length", value: 2 }],
      },
    });
  });

  test("a restriction inherits the attributes that it neither gives nor prohibits", async () => {
    const base = ["a", "b", "c"].map((name) => `<xs:attribute name="${name}"/>`).join("");
    const own = '<xs:attribute name="a" use="required"/><xs:attribute name="b" use="prohibited"/>';
    const schema = await compileSchema(derive("restriction", `${base}<xs:anyAttribute/>`, own));
    expect(attributeNames(schema, "T")).toEqual(["c", "a"]);
    expect(complexType(schema, "T").attributeWildcard).toBeUndefined();
  });

  test("attribute groups add each use once, and in XSD 1.1 may form a cycle", async () => {
    const schema = await compileSchema(`
      <xs:attributeGroup name="g"><xs:attribute name="a"/><xs:attributeGroup ref="h"/></xs:attributeGroup>
      <xs:attributeGroup name="h"><xs:attribute name="b"/><xs:attributeGroup ref="g"/></xs:attributeGroup>
      <xs:complexType name="T"><xs:attributeGroup ref="g"/><xs:attributeGroup ref="h"/></xs:complexType>
      <xs:complexType name="U"><xs:attributeGroup ref="h"/><xs:attribute name="c"/></xs:complexType>`);
    expect(attributeNames(schema, "T")).toEqual(["a", "b"]);
    expect(attributeNames(schema, "U")).toEqual(["b", "a", "c"]);
  });

  test("wildcards intersect within a type, and unite with that of its base", async () => {
    const schema = await compileSchema(
      `<xs:attributeGroup name="g"><xs:anyAttribute namespace="##other"/></xs:attributeGroup>` +
        derive(
          "extension",
          '<xs:anyAttribute namespace="urn:base" processContents="skip"/>',
          `<xs:attributeGroup ref="g"/>
          <xs:anyAttribute namespace="##local ##targetNamespace urn:own" processContents="lax"/>`,
        ),
      inNamespace,
    );
    expect(complexType(schema, "T").attributeWildcard).toMatchObject({
      namespaceConstraint: { variety: "enumeration", namespaces: ["urn:own", "urn:base"] },
      processContents: "lax",
    });
  });

  test("a redefinition in a chameleon means the original only where it derives from it", async () => {
    const original = `
      <xs:group name="g">${sequence("a")}</xs:group>
      <xs:complexType name="T"><xs:group ref="g"/></xs:complexType>`;
    const main = `<xs:redefine schemaLocation="original.xsd">
      <xs:group name="g"><xs:choice><xs:group ref="g"/><xs:element name="b"/></xs:choice></xs:group>
      <xs:complexType name="T"><xs:complexContent><xs:extension base="T">
        <xs:sequence><xs:element name="c" type="T" minOccurs="0"/></xs:sequence>
      </xs:extension></xs:complexContent></xs:complexType>
    </xs:redefine>`;
    const schema = await compile({
      schemas: [
        { uri: "file:///s/main.xsd", content: schemaDocument(main, inNamespace.attributes) },
      ],
      resolve: () => ({ uri: "file:///s/original.xsd", content: schemaDocument(original) }),
    });
    const type = complexType(schema, "T");
    expect(notation(type)).toBe("(sequence (choice (sequence a) b) (sequence c{0,1}))");
    expect(type.baseTypeDefinition).toMatchObject({ name: undefined, targetNamespace: "urn:a" });
    const inner = { term: { particles: [{ term: { typeDefinition: { name: "T" } } }] } };
    expect(type.contentType).toMatchObject({ particle: { term: { particles: [{}, inner] } } });
  });
});

describe("long chains of references", () => {
  const length = 6000;
  const chain = (link: (index: number) => string) =>
    Array.from({ length }, (_, index) => link(index)).join("");

  test("between elements", async () => {
    const schema = await compileSchema(
      chain(
        (index) => `<xs:element name="e${index}"><xs:complexType><xs:sequence>
          <xs:element ref="e${(index + 1) % length}" minOccurs="0"/>
        </xs:sequence></xs:complexType></xs:element>`,
      ),
    );
    expect(schema.elementDeclarations).toHaveLength(length);
  });

  test("between attribute groups, with the limit lifted", async () => {
    const schema = await compileSchema(
      chain(
        (index) =>
          `<xs:attributeGroup name="g${index}"><xs:attributeGroup ref="g${index + 1}"/></xs:attributeGroup>`,
      ) + `<xs:attributeGroup name="g${length}"><xs:attribute name="a"/></xs:attributeGroup>`,
      { maxSchemaDepth: Infinity },
    );
    expect(schema.attributeGroupDefinitions[0].attributeUses).toHaveLength(1);
  });
});
