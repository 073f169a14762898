import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import type { Listener } from "../src/index.js";
import { COLLECT_TEXT } from "../templates/engine/components.js";
import { declaration, latin1, split, utf16be, utf16le } from "./support/saved-files.js";
import { loadSchema } from "./support/schemas.js";

const RUNS = { seed: 8, numRuns: 800 };

const strict = await loadSchema(`
  <xs:element name="a"><xs:complexType>
    <xs:choice minOccurs="0" maxOccurs="3">
      <xs:element ref="a"/><xs:element name="ab" type="xs:int"/><xs:element name="é" type="xs:string"/>
    </xs:choice>
    <xs:attribute name="x" type="xs:int"/><xs:attribute name="é" type="xs:IDREF"/>
  </xs:complexType></xs:element>`);
/** Declares the same names, so that the scanner's predictions are tried, but lets all through. */
const open = await loadSchema(`
  <xs:element name="a"><xs:complexType mixed="true">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element ref="a"/><xs:element name="ab"/><xs:any processContents="lax"/>
    </xs:choice>
    <xs:attribute name="x"/><xs:anyAttribute processContents="lax"/>
  </xs:complexType></xs:element>`);

const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(""));
const CHARACTERS = [
  "1",
  "23",
  " ",
  "\n",
  "\r",
  "\r\n",
  "\t",
  "é",
  "表",
  "😀",
  "\ufffd",
  "\x85",
  "\u2028",
  ">",
  "]",
  "&amp;",
  "&lt;",
  "&#13;",
  "&#x1F600;",
];
const MARKUP = ["<!-- é -->", "<![CDATA[<&\r\n]]]>", "<?pi é?>"];
const DAMAGE = [
  "",
  "<",
  ">",
  "&",
  '"',
  "'",
  "/",
  "=",
  " ",
  "--",
  "]]>",
  "\0",
  "\x01",
  "\uffff",
  "&#0;",
  "&e;",
  "z:",
  "<a>",
  "</a>",
  "<?xml ?>",
  ' x="1"',
  "<html>",
  "{",
];

const attributes = fc
  .uniqueArray(
    fc.tuple(
      fc.constantFrom("x", "é", "p:x", "xml:lang", "xmlns", "xmlns:p"),
      joined(fc.constantFrom(...CHARACTERS), 3),
      fc.constantFrom('"', "'"),
      fc.constantFrom(" ", "\r\n"),
    ),
    { maxLength: 2, selector: ([name]) => name },
  )
  .map((list) =>
    list
      .map(
        ([name, value, quote, space]) =>
          `${space}${name}=${quote}${name.startsWith("xml") ? "en" : value}${quote}`,
      )
      .join(""),
  );

function content(depth: number): fc.Arbitrary<string> {
  const text = fc.constantFrom(...CHARACTERS, ...MARKUP);
  if (depth === 0) return joined(text, 3);
  const element = fc
    .tuple(fc.constantFrom("a", "ab", "abc", "é", "p:a"), attributes, content(depth - 1))
    .map(([name, written, inner]) =>
      inner ? `<${name}${written}>${inner}</${name}>` : `<${name}${written}/>`,
    );
  return joined(fc.oneof(text, element), 4);
}

/** About half are damaged, at a place between two code points. */
const bodies = fc
  .tuple(
    content(3),
    fc.option(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...DAMAGE)), { freq: 2 }),
  )
  .map(([inner, damage]) => {
    const characters = [...`<a xmlns:p="urn:p">${inner}</a>\n`];
    if (damage) characters.splice(damage[0] % characters.length, damage[1], damage[2]);
    return characters.join("");
  });

const inTable = (name: string, table: Record<string, string>) => (text: string) =>
  latin1(
    declaration(name) + text.replace(/[^\0-\x7f]/gu, (character) => table[character] ?? "\xff"),
  );
const versions = fc.constantFrom("", '<?xml version="1.0"?>', '<?xml version="1.1"?>');
const ENCODERS: ((text: string, version: string) => string | Uint8Array)[] = [
  (text, version) => version + text,
  (text, version) => `\ufeff${version}${text}`,
  (text, version) => Buffer.from(version + text),
  (text, version) => Buffer.from(`\ufeff${version}${text}`),
  (text, version) => utf16le(`\ufeff${version}${text}`),
  (text, version) => utf16be(version + text),
  (text, version) => latin1(version + text),
  inTable("windows-1252", { é: "\xe9", "\x85": "\x81" }),
  inTable("Shift_JIS", { é: "\x83\xbf", 表: "\x95\x5c", "😀": "\x95" }),
  inTable("GB18030", {
    é: "\xa8\xa6",
    "😀": "\x94\x39\xfc\x36",
    "\ufffd": "\x84\x31\xa4\x37",
    表: "\x94\x39",
  }),
];

test("any split into chunks gives the same errors at the same places", () => {
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(
      bodies,
      versions,
      fc.constantFrom(
        "",
        "",
        "\r\n",
        `<!DOCTYPE a [<!ENTITY e "<ab>é</ab>"><!ATTLIST é x CDATA "1">]>`,
      ),
      fc.constantFrom(...ENCODERS),
      fc.array(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 5 }),
      (body, version, prolog, encode, sizes) => {
        const input = encode(prolog + body, version);
        const whole = strict.validate(input);
        outcomes.add(whole.errors.at(-1)?.code.slice(0, 3) ?? "valid");
        for (const pattern of [sizes, [1]]) {
          const validator = strict.createValidator();
          for (const chunk of split(input, pattern)) validator.write(chunk);
          expect(validator.end()).toEqual(whole);
        }
      },
    ),
    RUNS,
  );
  expect([...outcomes].sort()).toEqual(["cvc", "valid", "xml"]);
});

/** Start tags, end tags and runs of text, one to a string. */
class Events {
  readonly list: string[] = [];
  private pending = "";
  text(text: string) {
    this.pending += text;
  }
  tag(...parts: string[]) {
    this.list.push(this.pending, parts.join("|"));
    this.pending = "";
  }
}

function readWithSaxes(xml: string) {
  const events = new Events();
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  parser.on("opentag", ({ uri, local, attributes }) => {
    depth++;
    const written = Object.values(attributes).filter(({ name }) => !/^xmlns(:|$)/.test(name));
    events.tag(uri, local, ...written.map(({ uri, local, value }) => `{${uri}}${local}=${value}`));
  });
  parser.on("closetag", () => (depth--, events.tag()));
  parser.on("text", (text) => depth > 0 && events.text(text));
  parser.on("cdata", (text) => events.text(text));
  try {
    parser.write(xml).close();
    return events.list;
  } catch {
    return "ill-formed";
  }
}

function readWithScanner(xml: string) {
  const events = new Events();
  const listener: Listener = {
    attach: (assessment) => ({
      start(frame) {
        const { namespace, local } = frame;
        frame.observesChildren = true;
        frame.textMode = COLLECT_TEXT;
        const written = assessment.attributes
          .slice(0, assessment.attributeCount)
          .map(
            ({ namespace, local, bytes, start, end }) =>
              `{${namespace.uri}}${local.text}=${Buffer.from(bytes.subarray(start, end)).toString()}`,
          );
        events.tag(namespace.uri, local.text, ...written);
      },
      text: (_, text) => events.text(text),
      end: () => events.tag(),
    }),
  };
  const { errors } = open.validate(xml, { mode: "lax", listeners: [listener] });
  expect(open.validate(xml, { mode: "lax" }).errors).toEqual(errors);
  return errors.some(({ code }) => code.startsWith("xml-")) ? "ill-formed" : events.list;
}

test("the scanner agrees with saxes on well-formedness, names, values and text", () => {
  let illFormed = 0;
  fc.assert(
    fc.property(versions, bodies, (version, body) => {
      // saxes trims namespace names, and does not check how a local name starts.
      fc.pre(!/xmlns(:\w*)?=["'](?!(en|urn:p)["'])|[a-z]:[-\d]/.test(body));
      const expected = readWithSaxes(version + body);
      if (expected === "ill-formed") illFormed++;
      expect(readWithScanner(version + body)).toEqual(expected);
    }),
    RUNS,
  );
  expect(illFormed / RUNS.numRuns).toBeGreaterThan(0.2);
  expect(illFormed / RUNS.numRuns).toBeLessThan(0.8);
});
