import { expect, test } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const module = await loadSchema(`
  <xs:element name="id" type="xs:ID"/>
  <xs:element name="ref" type="xs:IDREF"/>
  <xs:element name="q" type="xs:QName"/>
  <xs:element name="r"/>`);
const long = "x".repeat(3072);

test("long IDs are equal only if all of them is", () => {
  const ids = [long, `${long}a`, `${long}b`, `a${long}`, long.slice(1024)];
  const elements = (name: string) => ids.map((id) => `<${name}>${id}</${name}>`).join("");
  expect(
    errorCodes(module, `<r>${elements("ref")}${elements("id")}${elements("ref")}</r>`),
  ).toEqual([]);
  expect(errorCodes(module, `<r>${elements("id")}<x><id>${long}a</id></x></r>`)).toEqual([
    "cvc-id",
  ]);
  expect(module.validate(`<r><ref>${long}c</ref>${elements("id")}</r>`).errors).toMatchObject([
    { code: "cvc-id", found: `${long.slice(0, 80)}…` },
  ]);
});

test.each([0, 20])("long namespaces tell attributes apart, beside %i others", (count) => {
  const others = Array.from({ length: count }, (_, index) => `b${index}=""`).join(" ");
  const tag = (end: string) =>
    `<r xmlns:p="${long}a" xmlns:q="${long}${end}" p:a="" q:a="" ${others}/>`;
  expect(errorCodes(module, tag("b"))).toEqual([]);
  expect(errorCodes(module, tag("a"))).toEqual(["xml-unique-attribute"]);
});

test("prefixes that come and go leave the outer ones, and none of their own", () => {
  const passing = Array.from({ length: 100 }, (_, index) => `<x xmlns:p${index}="urn:x"/>`).join(
    "",
  );
  const document = (name: string) => `<r xmlns:p7="urn:r">${passing}<q>${name}</q></r>`;
  expect(module.validate(document("p7:a")).valid).toBe(true);
  for (const name of ["p0:a", "p99:a"]) expect(module.validate(document(name)).valid).toBe(false);
});
