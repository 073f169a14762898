import { describe, expect, test } from "vitest";
import { generate, type ValidationError, type ValidationOptions } from "../src/index.js";
import { runCli } from "./support/project.js";
import { compileSchema, loadSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";
import { userProgram } from "./support/user-program.js";

const body = `
  <xs:element name="count" type="xs:int"/>
  <xs:element name="pair" type="t:Pair"/>
  <xs:attribute name="size" type="xs:int"/>
  <xs:complexType name="Pair">
    <xs:sequence><xs:element name="n" type="t:Even" minOccurs="2" maxOccurs="2"/></xs:sequence>
  </xs:complexType>
  <xs:complexType name="Triple"><xs:complexContent><xs:extension base="t:Pair">
    <xs:sequence><xs:element name="last"  type="xs:int"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Shape" abstract="true"/>
  <xs:simpleType name="Even">
    <xs:restriction base="xs:int"><xs:assertion test="$value mod 2 = 0"/></xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="date">
    <xs:restriction base="xs:token"><xs:enumeration value="today"/></xs:restriction>
  </xs:simpleType>`;
const attributes = `targetNamespace="urn:t" xmlns:t="urn:t"`;
const module = await loadSchema(body, { attributes });
const BINDINGS = `xmlns:t="urn:t" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const TWO = "<n>2</n><n>4</n>";

function faults(xml: string, options?: ValidationOptions, target = module) {
  const { errors } = target.validate(xml.replace(/^<[\w:]+/, `$& ${BINDINGS}`), options);
  return errors.map(({ code, path }) => `${code} ${path}`);
}

describe("onError", () => {
  test("hears of a fault before the document ends, and of just the errors of the result", () => {
    const heard: ValidationError[] = [];
    const validator = module.createValidator({ maxErrors: 2, onError: (each) => heard.push(each) });
    validator.write(`<pair xmlns="urn:t"><n xmlns="">1</n>`);
    expect(heard).toMatchObject([{ path: "/pair/n[1]", line: 1, column: 21 }]);
    validator.write(`<a/><b/></pair>`);
    expect(validator.end()).toEqual({ valid: false, errors: heard, truncated: true });
  });

  test("hears of ill-formed text, and what it throws reaches the caller", () => {
    const onError = ({ code }: ValidationError) => {
      throw new Error(code);
    };
    expect(() => module.validate("<", { onError })).toThrow("xml-");
    expect(() => module.validateValue("int", "x", { onError })).toThrow("cvc-");
  });
});

describe("modes", () => {
  test.each<[string, ValidationOptions, string[]]>([
    ["<box/>", {}, ["cvc-elt /box"]],
    ["<box>text<other/></box>", { mode: "lax" }, []],
    [
      "<box><a><t:count>x</t:count></a></box>",
      { mode: "lax" },
      ["cvc-datatype-valid /box/a/count"],
    ],
    [`<box t:size="x"/>`, { mode: "lax" }, ["cvc-datatype-valid /box/@size"]],
    ["<t:pair/>", { mode: "lax" }, ["cvc-complex-type /pair"]],
    ["<box/>", { mode: "lax", root: "pair" }, ["cvc-elt /box"]],
    [`<box>${TWO}</box>`, { type: "Pair" }, []],
    [`<t:count>${TWO}</t:count>`, { type: "{urn:t}Pair" }, []],
    ["<box><n>2</n></box>", { type: "t:Pair" }, ["cvc-complex-type /box"]],
    ["<box>3</box>", { type: "Even" }, ["cvc-assertions-valid /box"]],
    [`<box xsi:type="t:Triple">${TWO}<last>1</last></box>`, { type: "Pair" }, []],
    [`<box xsi:type="t:Even">2</box>`, { type: "Pair" }, ["cvc-elt /box/@xsi:type"]],
    ["<box/>", { type: "Shape" }, ["cvc-type /box"]],
    [`<t:pair>${TWO}</t:pair>`, { type: "Triple", root: "pair" }, ["cvc-complex-type /pair"]],
    [`<box>${TWO}</box>`, { type: "Pair", root: "pair" }, ["cvc-elt /box"]],
  ])("%s with %j", (xml, options, expected) => {
    expect(faults(xml, options)).toEqual(expected);
  });

  test("a module with chosen roots passes nothing that it has dropped", async () => {
    const narrow = await loadSchema(body, { attributes, roots: ["pair"] });
    expect(faults("<t:count>x</t:count>", { mode: "lax" }, narrow)).toEqual(["cvc-elt /count"]);
    expect(faults(`<box>${TWO}</box>`, { type: "Pair" }, narrow)).toEqual([]);
    for (const type of ["Shape", "anyType"])
      expect(() => narrow.validate("<a/>", { type })).toThrow(RangeError);
  });

  test("wrong options throw", () => {
    expect(() => module.validate("", { type: "Pare" })).toThrow(/"Pare", but must be .*"Pair"/);
    expect(() => module.validate("", { mode: "skip" as "lax" })).toThrow('"strict" or "lax"');
    expect(() => module.parse("<a/>", { mode: "lax" })).toThrow("not for parsing");
    expect(() => module.parse("<a/>", { type: "Pair" })).toThrow("not for parsing");
  });

  test("a root or type that the schema lacks is wrong usage of the command line", async () => {
    const cwd = temporaryFolder({ "a.xsd": schemaDocument(body, attributes), "a.xml": "<a/>" });
    for (const flag of ["--root", "--type"]) {
      const args = ["validate", "a.xml", "--schema", "a.xsd", flag, "nope"];
      const { status, stderr } = await runCli(args, { cwd });
      expect([status, stderr]).toEqual([3, expect.stringContaining('"nope", but must be')]);
    }
  });
});

describe("validateValue", () => {
  test.each([
    ["Even", " 4 ", {}, undefined],
    ["Even", "3", {}, "cvc-assertions-valid"],
    ["t:date", "today", {}, undefined],
    ["xs:date", "today", {}, "cvc-datatype-valid"],
    ["string", "\u0001", {}, "xml-character"],
    ["string", "\ud800", {}, "xml-character"],
    ["QName", "p:a", { namespaces: { p: "urn:p" } }, undefined],
    ["QName", "constructor:a", {}, "cvc-datatype-valid"],
    ["ENTITY", "logo", { unparsedEntities: ["logo"] }, undefined],
    ["IDREF", "anywhere", {}, undefined],
  ])("%s %j", (type, text, options, code) => {
    const { valid, errors } = module.validateValue(type, text, options);
    expect([valid, errors[0]?.code]).toEqual([code === undefined, code]);
  });

  test("takes only a simple type that it can tell from others", () => {
    expect(() => module.validateValue("Pair", "")).toThrow('the simple type is "Pair", but must');
    expect(() => module.validateValue("None", "")).toThrow(/but must be (?!.*"Pair")/);
    expect(() => module.validateValue("date", "")).toThrow(RangeError);
  });

  test("has its names checked by the compiler", async () => {
    const files = await generate(await compileSchema(body, { attributes }));
    const source = `import { parse, validate, validateValue } from "./index.js";
      validateValue("Even", "2");
      validateValue("t:date", "today");
      validate("", { type: "Pair", mode: "lax" });
      validateValue("Pair", "");
      validate("", { type: "Pare" });
      parse("", { mode: "lax" });`;
    const lines = userProgram(files, source)
      .faults()
      .map((fault) => fault.split(";")[0]);
    expect(lines).toEqual([
      `validateValue("Pair", "")`,
      `validate("", { type: "Pare" })`,
      `parse("", { mode: "lax" })`,
    ]);
  });
});
