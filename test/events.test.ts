import { DOMParser, type Element } from "@xmldom/xmldom";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import type { EventValidator, ValidationError, ValidationOptions } from "../src/index.js";
import { loadSchema } from "./support/schemas.js";

const XSI = "http://www.w3.org/2001/XMLSchema-instance";
const module = await loadSchema(
  `<xs:element name="list" type="List">
    <xs:unique name="codes"><xs:selector xpath="t:item"/><xs:field xpath="@code"/></xs:unique>
  </xs:element>
  <xs:element name="count" type="xs:int" nillable="true"/>
  <xs:element name="logo" type="xs:ENTITY"/>
  <xs:element name="shape" abstract="true"/>
  <xs:element name="sign" substitutionGroup="shape">
    <xs:simpleType><xs:restriction base="xs:string"><xs:length value="1"/></xs:restriction></xs:simpleType>
  </xs:element>
  <xs:complexType name="List">
    <xs:sequence>
      <xs:element name="item" type="Item" maxOccurs="2"/>
      <xs:element ref="shape" minOccurs="0"/>
      <xs:any namespace="urn:x" processContents="lax" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="unit" default="kg"/>
    <xs:attribute name="ref" type="xs:IDREF"/>
  </xs:complexType>
  <xs:complexType name="Item">
    <xs:all><xs:element ref="count"/><xs:element name="name" type="xs:QName" minOccurs="0"/></xs:all>
    <xs:attribute name="code" type="xs:int" use="required"/>
    <xs:attribute name="id" type="xs:ID"/>
    <xs:anyAttribute namespace="urn:x" processContents="skip"/>
    <xs:assert test="not(t:count = 7)"/>
  </xs:complexType>`,
  {
    attributes: `targetNamespace="urn:t" xmlns="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"`,
  },
);

const named = (localName: string) => ({ namespace: "urn:t", localName });
const plain = (localName: string, value: string) => ({ namespace: null, localName, value });

/** For documents on one line of ASCII, whose attribute values hold no "<" or "=". */
function fromSaxes(xml: string, options: ValidationOptions) {
  const validator = module.createEventValidator(options);
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ uri, local, prefix, attributes, ns }) => {
    const start = xml.lastIndexOf("<", parser.position - 1);
    validator.startElement({
      ...{ namespace: uri, localName: local, prefix, namespaces: ns, line: 1, column: start + 1 },
      attributes: Object.values(attributes).map(({ uri, local, prefix, name, value }) => ({
        ...{ namespace: uri, localName: local, prefix, value },
        column: xml.indexOf(` ${name}=`, start) + 2,
      })),
    });
  });
  parser.on("text", (text) => text.split("").forEach((unit) => validator.text(unit)));
  parser.on("closetag", () => validator.endElement());
  parser.write(xml).close();
  return validator.end();
}

function walk(validator: EventValidator, element: Element) {
  const { namespaceURI: namespace, localName, prefix } = element;
  const attributes = [...element.attributes].map(({ namespaceURI, localName, prefix, value }) => ({
    ...{ namespace: namespaceURI, localName: localName!, prefix, value },
  }));
  validator.startElement({ namespace, localName: localName!, prefix, attributes });
  for (const child of element.childNodes) {
    if (child.nodeType === child.ELEMENT_NODE) walk(validator, child as Element);
    else validator.text(child.nodeValue!);
  }
  validator.endElement();
}

test("events and text give the same errors", () => {
  const attributes = fc.uniqueArray(
    fc.constantFrom(
      ...[`code="1"`, `code="x"`, `id="a"`, `ref="a"`, `x:any="1"`, `xmlns:q="urn:q"`, `xmlns=""`],
      ...[`xsi:nil="true"`, `xsi:type="t:Item"`, `xsi:type="q:Item"`],
    ),
    { maxLength: 2, selector: (text) => text.split("=")[0] },
  );
  const { node } = fc.letrec<{ element: string; node: string }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("1", " ", "q:a", `<item code="1"><count>7</count></item>`),
      tie("element"),
      tie("element"),
    ),
    element: fc
      .tuple(
        fc.constantFrom("list", "item", "t:item", "count", "name", "sign", "shape", "x:other"),
        attributes,
        fc.array(tie("node"), { maxLength: 3 }),
      )
      .map(([name, list, nodes]) => `<${[name, ...list].join(" ")}>${nodes.join("")}</${name}>`),
  }));
  const options = fc.constantFrom<ValidationOptions[]>(
    {},
    { mode: "lax" },
    { type: "List" },
    { maxErrors: 2 },
  );
  const codes = new Set<string>();
  const withoutPlace = (error: ValidationError) => ({ ...error, line: 0, column: 0 });
  const property = fc.property(fc.array(node, { maxLength: 3 }), options, (children, chosen) => {
    const bindings = `xmlns="urn:t" xmlns:t="urn:t" xmlns:x="urn:x" xmlns:xsi="${XSI}"`;
    const root = chosen.mode ? "x:box" : "list";
    const xml = `<${root} ${bindings}><item code="1"><count>1</count></item>${children.join("")}</${root}>`;
    const result = module.validate(xml, chosen);
    expect(fromSaxes(xml, chosen)).toEqual(result);
    const validator = module.createEventValidator(chosen);
    walk(validator, new DOMParser().parseFromString(xml, "text/xml").documentElement!);
    expect(validator.end()).toEqual({ ...result, errors: result.errors.map(withoutPlace) });
    for (const { code } of result.errors) codes.add(code);
    if (result.valid) codes.add("valid");
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
  const kinds = [
    "valid",
    "cvc-assertion",
    "cvc-complex-type",
    "cvc-elt",
    "cvc-identity-constraint",
  ];
  expect([...codes]).toEqual(expect.arrayContaining(kinds));
});

test("listeners hear from events what they hear from text", () => {
  const xml = `<list xmlns="urn:t"><item code=" 1"><count>x</count></item><sign>a</sign></list>`;
  const [fromText, fromEvents] = [module.validate, fromSaxes].map((run) => {
    const heard: unknown[] = [];
    const hear = (each: unknown) => void heard.push(each);
    const annotations = module.typeAnnotations({ attribute: hear, endElement: hear });
    run(xml, { listeners: [module.trace({ step: hear }), annotations] });
    return heard;
  });
  expect(fromText!.length).toBeGreaterThan(10);
  expect(fromEvents).toEqual(fromText);
});

function codesOf(localName: string, pieces: string[], entity?: string) {
  const validator = module.createEventValidator();
  if (entity) validator.unparsedEntity(entity);
  validator.startElement(named(localName));
  for (const piece of pieces) validator.text(piece);
  validator.endElement();
  return validator.end().errors.map(({ code }) => code);
}

test("a surrogate pair may be split, but half of one is no character", () => {
  expect(codesOf("sign", ["\ud83d", "", "\ude00"])).toEqual([]);
  for (const text of ["\ud83d", "\ude00", "\0", "\uffff"])
    expect(codesOf("sign", [text])).toEqual(["xml-character"]);
});

test("an ENTITY must be declared", () => {
  expect(codesOf("logo", ["picture"], "picture")).toEqual([]);
  expect(codesOf("logo", ["picture"], "other")).toHaveLength(1);
});

test("a name binds its prefix, and without one takes a prefix in scope", () => {
  const validator = module.createEventValidator({ type: "QName" });
  validator.startElement({ namespace: "urn:q", localName: "a", prefix: "q" });
  validator.text("q:b");
  validator.endElement();
  expect(validator.end().valid).toBe(true);

  const other = module.createEventValidator();
  other.startElement({ ...named("count"), namespaces: { p: "urn:t" }, line: 3, column: 4 });
  other.endElement();
  expect(other.end().errors).toMatchObject([
    { message: expect.stringContaining('"p:count"') as string, line: 3, column: 4 },
  ]);
});

describe("misuse", () => {
  const open = (validator: EventValidator) => validator.startElement(named("count"));
  const close = (validator: EventValidator) => validator.endElement();
  const end = (validator: EventValidator) => void validator.end();
  const twice = { ...named("list"), attributes: [plain("a", "1"), plain("a", "2")] };
  test.each<[string, ((validator: EventValidator) => void)[]]>([
    ["no element is open", [open, close, close]],
    ['"count" is still open', [open, end]],
    ["there was no element", [end]],
    ['"count" would be a second document element', [open, close, open]],
    ["the document has ended", [open, close, end, open]],
    ["outside the document element", [(each) => each.text("\n"), (each) => each.text("x")]],
    ["must come before", [open, (each) => each.unparsedEntity("a")]],
    ['"t:list" cannot be a local name', [(each) => each.startElement(named("t:list"))]],
    ['"a" is given twice', [(each) => each.startElement(twice)]],
    ["text must be a string", [open, (each) => each.text(1 as unknown as string)]],
  ])("%s", (message, steps) => {
    const validator = module.createEventValidator();
    for (const step of steps.slice(0, -1)) step(validator);
    expect(() => steps.at(-1)!(validator)).toThrow(message);
  });

  test("there is no verdict after a throw", () => {
    const validator = module.createEventValidator();
    open(validator);
    close(validator);
    expect(() => open(validator)).toThrow("second");
    expect(() => validator.end()).toThrow("an earlier event threw");
  });
});

describe("completion", () => {
  const next = (validator: EventValidator) =>
    validator
      .expectedElements()
      .map((each) => (each.kind === "element" ? each.localName : each.description));

  test("follows counts, all groups, substitution groups and wildcards, past maxErrors too", () => {
    const validator = module.createEventValidator({ maxErrors: 0 });
    expect(next(validator)).toEqual(["list", "count", "logo", "sign"]);
    validator.startElement(named("list"));
    expect(validator.expectedElements()).toEqual([{ kind: "element", ...named("item") }]);
    validator.startElement(named("item"));
    expect(next(validator)).toEqual(["count", "name"]);
    validator.startElement(named("count"));
    expect(next(validator)).toEqual([]);
    validator.endElement();
    expect(next(validator)).toEqual(["name"]);
    validator.endElement();
    expect(next(validator)).toEqual(["item", "sign", 'any element in "urn:x"']);
    validator.startElement(named("item"));
    validator.endElement();
    expect(next(validator)).toEqual(["sign", 'any element in "urn:x"']);
    validator.endElement();
    expect(next(validator)).toEqual([]);
    expect(validator.end()).toEqual({ valid: false, errors: [], truncated: true });
  });

  test("knows the modes", () => {
    expect(next(module.createEventValidator({ root: "count" }))).toEqual(["count"]);
    expect(next(module.createEventValidator({ type: "Item" }))).toEqual(["any element"]);
    expect(next(module.createEventValidator({ type: "Item", root: "list" }))).toEqual(["list"]);
    expect(next(module.createEventValidator({ mode: "lax" })).at(-1)).toBe("any element");
  });

  test("lists the attributes of the governing type", () => {
    const validator = module.createEventValidator();
    expect(validator.allowedAttributes()).toEqual([]);
    validator.startElement(named("list"));
    expect(validator.allowedAttributes()).toEqual([
      { kind: "attribute", namespace: "", localName: "unit", required: false, default: "kg" },
      { kind: "attribute", namespace: "", localName: "ref", required: false },
    ]);
    validator.startElement(named("item"));
    expect(validator.allowedAttributes()).toMatchObject([
      { localName: "code", required: true },
      { localName: "id" },
      { kind: "wildcard", variety: "enumeration", namespaces: ["urn:x"], processContents: "skip" },
    ]);
  });
});
