import { Readable } from "node:stream";
import { expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";

const module = await loadSchema(`
  <xs:element name="list"><xs:complexType><xs:sequence>
    <xs:element name="née" maxOccurs="unbounded"><xs:complexType><xs:simpleContent>
      <xs:extension base="xs:int"><xs:attribute name="to" type="xs:IDREF"/></xs:extension>
    </xs:simpleContent></xs:complexType></xs:element>
    <xs:element name="end"/>
  </xs:sequence></xs:complexType></xs:element>`);

function inChunks(input: string | Uint8Array, size: number) {
  const validator = module.createValidator();
  for (let start = 0; start < input.length; start += size)
    validator.write(input.slice(start, start + size));
  return validator.end();
}

const SHORT = `<?xml version="1.0"?>\r\n<!DOCTYPE list [<!ENTITY one "1">]><list>\r\n<née to='x'>&one;<![CDATA[2]]></née><!--😀--> stray ] <née>😀</née></list>`;

it.each([
  ["a string", SHORT],
  ["UTF-8", Buffer.from(`\ufeff${SHORT}`)],
  ["UTF-16", Buffer.from(`\ufeff${SHORT}`, "utf16le")],
])("gives the same errors for %s in chunks of any size", (_, input) => {
  const whole = module.validate(SHORT);
  expect(whole.errors.map(({ code }) => code)).toEqual([
    "cvc-complex-type",
    "cvc-datatype-valid",
    "cvc-complex-type",
    "cvc-id",
  ]);
  for (const size of [1, 2, 3, 7, 1000]) expect(inChunks(input, size)).toEqual(whole);
});

it("places errors whose tags have long left the window", () => {
  const long = `\n <list><née to="x">1</née>${"\r\n<née>1</née>".repeat(60_000)}<née>${" ".repeat(600_000)}x</née></list>`;
  for (const result of [
    module.validate(long),
    module.validate(Buffer.from(long)),
    inChunks(Buffer.from(long), 4099),
  ]) {
    expect(result.errors.map(({ line, column, path }) => [line, column, path])).toEqual([
      [60_002, 13, "/list/née[60002]"],
      [2, 2, "/list"],
      [2, 13, "/list/née[1]/@to"],
    ]);
  }
});

it("reads Node streams and web streams", async () => {
  const chunks = () => Readable.from(["<list><née>1</n", Buffer.from("ée><end/></list>")]);
  expect((await module.validateStream(chunks())).valid).toBe(true);
  expect((await module.validateStream(Readable.toWeb(chunks()))).valid).toBe(true);
});

it("cancels the source once the verdict is in", async () => {
  let cancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue("<<>"),
    cancel: () => void (cancelled = true),
  });
  expect((await module.validateStream(endless)).valid).toBe(false);
  expect(cancelled).toBe(true);
});

it("needs no stack for a deep document", () => {
  const deep = `<list><née>1</née><end>${"<a>".repeat(9000)}${"</a>".repeat(9000)}</end></list>`;
  expect(module.validate(deep).valid).toBe(true);
});
