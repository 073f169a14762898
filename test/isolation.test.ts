// Validations share no state, and a document reaches nothing outside its own validation.
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { load, compile } from "../src/index.js";
import { exampleDocument } from "./support/example-modules.js";
import { examples } from "./support/examples.js";
import { loadSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

describe.each(examples)("the $name module", ({ name, folder }) => {
  const valid = exampleDocument(name, "valid");
  const documents = [valid, exampleDocument(name, "invalid"), valid.slice(0, -40), valid];
  const loading = async () => load(await compile({ schemas: [`${folder}/${name}.xsd`] }));

  test("keeps interleaved streams apart", async () => {
    const { validate, createValidator, validateStream } = await loading();
    const expected = documents.map((document) => validate(document));
    const validators = documents.map(() => createValidator());
    for (let at = 0; documents.some(({ length }) => at < length); at += 7) {
      validators.forEach((validator, index) =>
        validator.write(documents[index]!.slice(at, at + 7)),
      );
      validate("<other>");
    }
    expect(validators.map((validator) => validator.end())).toEqual(expected);

    async function* characters(text: string) {
      yield* text;
    }
    const results = documents.map((document) => validateStream(characters(document)));
    expect(await Promise.all(results)).toEqual(expected);
  });

  test("lets a callback validate, parse and serialize other documents", async () => {
    const { validate, parse, serialize, typeAnnotations } = await loading();
    const others = () => [validate(documents[1]!), serialize(parse(valid))];
    const [expected, value] = [others(), parse(valid)];
    const seen: unknown[] = [];
    const record = () => void seen.push(others());
    const listeners = [
      typeAnnotations({ startElement: record, attribute: record, endElement: record }),
    ];
    expect(parse(valid, { listeners })).toEqual(value);
    expect(validate(documents[1]!, { listeners })).toEqual(expected[0]);
    expect(seen.length).toBeGreaterThan(10);
    expect(seen).toEqual(seen.map(() => expected));
  });

  test("works after a call that failed at any element", async () => {
    const { validate, parse, serialize, typeAnnotations } = await loading();
    const all = () => [documents.map((document) => validate(document)), serialize(parse(valid))];
    const expected = all();
    for (let failAt = 0; failAt < 8; failAt++) {
      let count = 0;
      const endElement = () => {
        if (count++ === failAt) throw new Error("stop");
      };
      expect(() => parse(valid, { listeners: [typeAnnotations({ endElement })] })).toThrow("stop");
      expect(() => parse(documents[2]!)).toThrow();
      expect(() => serialize({ ...(parse(valid) as object), value: {} } as never)).toThrow();
      expect(all()).toEqual(expected);
    }
  });

  test("is not disturbed by a validator that is used after its end", async () => {
    const { createValidator } = await loading();
    const ended = createValidator();
    ended.write(valid);
    ended.end();
    const first = createValidator();
    first.write(valid.slice(0, 150));
    for (const misuse of [() => ended.write("<".repeat(500)), () => ended.end()]) {
      try {
        misuse();
      } catch {
        // It may refuse.
      }
    }
    const second = createValidator();
    second.write("<other a='".padEnd(500, "x"));
    first.write(valid.slice(150));
    expect(first.end().errors).toEqual([]);
  });
});

test("a document's DOCTYPE and location hints are not followed", async () => {
  const folder = pathToFileURL(
    temporaryFolder({
      "value.txt": "1",
      "a.dtd": '<!ENTITY e "1">',
      "b.xsd": schemaDocument('<xs:element name="b"/>'),
    }),
  );
  const { validate } = await loadSchema('<xs:element name="a" type="xs:int"/>');
  expect(validate('<!DOCTYPE a [<!ENTITY e "1">]><a>&e;</a>').valid).toBe(true);
  for (const document of [
    `<!DOCTYPE a [<!ENTITY e SYSTEM "${folder}/value.txt">]><a>&e;</a>`,
    `<!DOCTYPE a SYSTEM "${folder}/a.dtd"><a>&e;</a>`,
    `<!DOCTYPE a [<!ENTITY % p SYSTEM "${folder}/a.dtd">%p;]><a>&e;</a>`,
    `<b xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="${folder}/b.xsd"/>`,
  ])
    expect(validate(document).valid, document).toBe(false);
});

function expectPlain(value: unknown) {
  if (typeof value !== "object" || value === null) return;
  expect([Object.prototype, Array.prototype, null]).toContain(Object.getPrototypeOf(value));
  Object.values(value).forEach(expectPlain);
}

test.each(["__proto__", "constructor", "prototype", "toString"])(
  "a document full of %s changes no prototype",
  async (name) => {
    const { parse, serialize } =
      await loadSchema(`<xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="${name}" type="xs:QName" nillable="true" maxOccurs="2"/><xs:element name="a"/>
      <xs:any processContents="lax"/><xs:any processContents="skip"/></xs:sequence>
      <xs:anyAttribute processContents="lax"/></xs:complexType></xs:element>`);
    const shared = [Object.prototype, Object, Array.prototype, Object.prototype.toString];
    const keys = () => shared.map((object) => Reflect.ownKeys(object));
    const before = keys();
    const attributes = `${name}="x" ${name}:${name}="y"`;
    const any = `<${name}:${name} ${attributes}><${name} polluted="&${name};"/></${name}:${name}>`;
    const root = parse(`<!DOCTYPE r [<!ENTITY ${name} "1"><!ATTLIST ${name}:r ${name} CDATA "1">]>
      <r xmlns:${name}="${name}" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" ${attributes}>
      <${name}>${name}:${name}</${name}><${name} i:nil="true"/><a ${attributes}>${any}</a>${any}${any}</r>`);
    expectPlain(root);
    const written = serialize(root);
    expect(written.split(` ${name}="x"`)).toHaveLength(6);
    expect(keys()).toEqual(before);
  },
);
