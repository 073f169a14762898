import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import type { ValidationOptions } from "../src/index.js";
import { limitSchema } from "./support/limit-schema.js";
import { runCli } from "./support/project.js";
import { loadSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const body = limitSchema("every $i in i satisfies $i != 'no'");
const module = await loadSchema(body);

async function* chunks(xml: string, size: number) {
  for (let start = 0; start < xml.length; start += size) yield xml.slice(start, start + size);
}

async function thrownErrors(action: () => unknown) {
  try {
    await action();
    return [];
  } catch (error) {
    return (error as { errors: unknown[] }).errors;
  }
}

function fromEvents(xml: string, options: ValidationOptions) {
  const validator = module.createEventValidator(options);
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ uri, local, ns, attributes }) =>
    validator.startElement({
      namespace: uri,
      localName: local,
      namespaces: ns,
      attributes: Object.values(attributes).map((each) => ({
        namespace: each.uri,
        localName: each.local,
        value: each.value,
      })),
    }),
  );
  parser.on("text", (text) => validator.text(text));
  parser.on("closetag", () => validator.endElement());
  parser.write(xml).close();
  return validator.end().errors;
}

const dtd = (subset: string, element: string) => `<!DOCTYPE any [${subset}]>${element}`;
const filler = "a".repeat(70_000);

// Each with the least value of the option that lets it pass.
describe.each<[string, string, number, string, string]>([
  ["elements", "maxDepth", 3, "limit-depth", "<n><n><n/></n></n>"],
  ["a leaf", "maxDepth", 3, "limit-depth", "<n><n><v>1</v></n></n>"],
  ["attributes", "maxAttributes", 3, "limit-attributes", `<any a="" xmlns:p="urn:p" p:b="" />`],
  [
    "DTD defaults",
    "maxAttributes",
    2,
    "limit-attributes",
    dtd(`<!ATTLIST any b CDATA "">`, `<any a=""/>`),
  ],
  [
    "an element's name",
    "maxNameLength",
    60,
    "limit-name-length",
    `<any><${"é".repeat(30)}/></any>`,
  ],
  ["an attribute's name", "maxNameLength", 60, "limit-name-length", `<any ${"a".repeat(60)}=""/>`],
  ["text", "maxValueLength", 5, "limit-value-length", "<n>\n<v>12345</v></n>"],
  ["an attribute", "maxValueLength", 5, "limit-value-length", `<any a="12&amp;45"/>`],
  [
    "a tag",
    "maxValueLength",
    140_016 - 65_536,
    "limit-value-length",
    `<any a="${filler}" b="${filler}"/>`,
  ],
  ["a tree's text", "maxValueLength", 6, "limit-value-length", "<x><i>abc</i><i>def</i></x>"],
  ["a DOCTYPE", "maxDoctypeLength", 32, "limit-doctype-length", dtd(`<!ENTITY e "a">`, "<any/>")],
  [
    "empty entities",
    "maxEntityExpansion",
    54,
    "limit-entity-expansion",
    dtd(`<!ENTITY e ""><!ENTITY f "&e;&e;">`, "<any>&f;</any>"),
  ],
  [
    "entities in attributes",
    "maxEntityExpansion",
    54,
    "limit-entity-expansion",
    dtd(`<!ENTITY e ""><!ENTITY f "&e;&e;">`, `<any a="&f;"/>`),
  ],
  [
    "parameter entities",
    "maxEntityExpansion",
    54,
    "limit-entity-expansion",
    dtd(`<!ENTITY % e ""><!ENTITY % f "&#37;e;&#37;e;">%f;`, "<any/>"),
  ],
  [
    "defaults",
    "maxEntityExpansion",
    8,
    "limit-entity-expansion",
    dtd(`<!ATTLIST any b CDATA "123">`, "<any><any/></any>"),
  ],
  ["a tree", "maxAssertionNodes", 7, "limit-assertion-nodes", "<x><i>a</i><i>b</i><i>c</i></x>"],
  ["an assertion", "maxXPathSteps", 0, "limit-xpath", "<x><i>a</i></x>"],
])("%s, by %s", (_, option, least, code, xml) => {
  const [enough, tight] = least === 0 ? [100, 1] : [least, least - 1];
  const options = { [option]: tight };
  const expected = [{ code, message: expect.stringContaining(option) }];

  test("passes at the limit, and fails past it", () => {
    expect(module.validate(xml, { [option]: enough }).errors).toEqual([]);
    expect(module.validate(xml, { [option]: Infinity }).errors).toEqual([]);
    expect(module.validate(xml, options)).toMatchObject({ errors: expected, truncated: false });
  });

  test("fails alike in every function and for any chunks", async () => {
    const { errors } = module.validate(xml, options);
    for (const size of xml.length > 1000 ? [999, 70_001] : [1, 2, 3, 7])
      expect((await module.validateStream(chunks(xml, size), options)).errors).toEqual(errors);
    expect(await thrownErrors(() => module.parse(xml, options))).toEqual(errors);
    const root = module.parse(xml);
    const first = () => module.parseEach(chunks(xml, 97), `/${root.name}`, options).next();
    expect(await thrownErrors(first)).toEqual(errors);
    if (xml.startsWith("<!")) return;
    expect(await thrownErrors(() => module.serialize(root, options))).toMatchObject(expected);
    if (xml.length < 1000) expect(fromEvents(xml, options)).toMatchObject(expected);
  });
});

test("serializeEach stops at a limit", async () => {
  const chunks = module.serializeEach({ name: "x", value: { i: [] } }, "/x/i", ["a", "b", "c"], {
    maxAssertionNodes: 4,
  });
  expect(await thrownErrors(() => chunks.next())).toMatchObject([
    { code: "limit-assertion-nodes" },
  ]);
});

test.each([
  "<!--",
  "<?pi ",
  "<any a='",
  "<any ",
  "<any></any ",
  "<any>&",
  "<blob><![CDATA[",
  "<blob>",
  "<!DOCTYPE any [<!--",
])("an endless stream after %s stops", async (start) => {
  async function* endless() {
    yield start;
    for (;;) yield (start.endsWith(" ") ? " " : "a").repeat(4096);
  }
  const { errors } = await module.validateStream(endless(), { maxValueLength: 1000 });
  expect(errors).toMatchObject([{ code: "limit-value-length" }]);
});

test("a cyclic value is an error, whatever the limit on depth", async () => {
  const value: { n?: unknown } = {};
  value.n = value;
  for (const maxDepth of [undefined, Infinity])
    expect(
      await thrownErrors(() => module.serialize({ name: "n", value }, { maxDepth })),
    ).toMatchObject([{ code: "value-cycle" }]);
});

test.each(["(string(.) castable as xs:int) or true()", "number(.) or true()"])(
  "%s does not hide a limit",
  async (expression) => {
    const { errors } = (await loadSchema(limitSchema(expression))).validate(
      `<x><i>${filler}</i></x>`,
      { maxXPathSteps: 100 },
    );
    expect(errors).toMatchObject([{ code: "limit-xpath" }]);
  },
);

test.each([-1, 1.5, NaN, "5", null])("%s is no value for a limit", (value) => {
  for (const option of ["maxDepth", "maxXPathSteps", "maxErrors"]) {
    const message = `the option ${option} must be a whole number from 0, or Infinity`;
    expect(() => module.validate("<n/>", { [option]: value })).toThrow(message);
    expect(() => module.createEventValidator({ [option]: value })).toThrow(message);
    expect(() => module.serialize({ name: "n", value: {} }, { [option]: value })).toThrow(message);
  }
});

test("xsdc validate has the limits as flags", async () => {
  const cwd = temporaryFolder({ "s.xsd": schemaDocument(body), "d.xml": "<n><n/></n>" });
  const run = (...flags: string[]) =>
    runCli(["validate", "d.xml", "--schema", "s.xsd", ...flags], { cwd });
  expect(await run("--max-depth", "1", "--max-xpath-steps", "Infinity")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("limit-depth"),
  });
  expect(await run("--max-depth", "deep")).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("--max-depth must be"),
  });
});

test.each([
  ["nesting", `${"(".repeat(260)}a${")".repeat(260)}`],
  ["size", "a|(b{1100}){1000}"],
])("maxXPathSteps raises the bound on a computed pattern's %s", async (_, pattern) => {
  const matching = await loadSchema(limitSchema("matches('a', string(.))"));
  const xml = `<x><i>${pattern}</i></x>`;
  expect(matching.validate(xml).errors).toMatchObject([
    { code: "limit-xpath", message: expect.stringContaining("maxXPathSteps") as string },
  ]);
  expect(matching.validate(xml, { maxXPathSteps: 100_000_000 }).errors).toEqual([]);
  expect(matching.validate(xml).valid).toBe(false);
});
