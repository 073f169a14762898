// What the types rule out, but a caller in JavaScript can pass.
import { expect, it } from "vitest";
import { compile, load } from "../src/index.js";
import { compileSchema, loadSchema, schemaDocument, schemaFaults } from "./support/schemas.js";

const ELEMENT = `<xs:element name="a" type="xs:int"/>`;
const module = await loadSchema(ELEMENT);

it.each([null, {}, 5, new ArrayBuffer(1)])("finds the input %o invalid", (input) => {
  expect(module.validate(input as never).errors).toMatchObject([
    { code: "xml-encoding", message: expect.stringContaining("a string or a Uint8Array") },
  ]);
});

it("finds a proxy of an array invalid", () => {
  const { errors } = module.validate(new Proxy(Buffer.from("<a>1</a>"), {}));
  expect(errors).toMatchObject([{ code: "xml-encoding" }]);
});

it.each(["<a>1</a>", Buffer.from("<a>1</a>")])("streams a whole document", async (input) => {
  expect((await module.validateStream(input as never)).valid).toBe(true);
});

const text = schemaDocument(ELEMENT);

it.each([text, Buffer.from(text), { content: text }, { uri: "a.xsd" }])(
  "names the forms of a schema source (%#)",
  async (source) => {
    const message = expect.stringContaining("a path, a URL or { uri, content }");
    await expect(compile({ schemas: [source as never] })).rejects.toMatchObject({
      name: "OptionError",
      message,
    });
    const include = `<xs:include schemaLocation="a.xsd"/>`;
    const faults = await schemaFaults(include, { resolve: () => source as never });
    expect(faults).toMatchObject([{ severity: "error", message }]);
  },
);

it("refuses one root in place of a list", async () => {
  const schema = await compileSchema(ELEMENT);
  await expect(load(schema, { roots: "a" as never })).rejects.toThrow('"roots" must be an array');
});
