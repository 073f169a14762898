import { expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { BARE, faultsOf, node, rootWith } from "./support/serialization.js";

const BODY = rootWith(`<xs:sequence>
  <xs:element name="q" type="xs:QName" minOccurs="0"/>
  <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
</xs:sequence><xs:anyAttribute processContents="skip"/>`);
const TARGET = 'targetNamespace="urn:t" xmlns:t="urn:t"';
const qualified = await loadSchema(BODY, {
  attributes: `${TARGET} elementFormDefault="qualified"`,
});
const unqualified = await loadSchema(BODY, { attributes: TARGET });

const write = (value: unknown, options = {}) =>
  qualified.serialize(node(value), { ...BARE, ...options });
const name = (namespace: string) => ({ namespace, localName: "n" });
const any = (text: string, namespaces: object) => ({
  ...name("urn:x"),
  attributes: [],
  content: [text],
  namespaces,
});

it("makes the root's namespace the default, unless some element has none", () => {
  expect(write({})).toBe('<r xmlns="urn:t"/>');
  expect(unqualified.serialize(node({ q: name("") }), BARE)).toBe(
    '<t:r xmlns:t="urn:t"><q>n</q></t:r>',
  );
});

it("follows the option prefixes, and declares only what is used", () => {
  expect(write({}, { prefixes: { p: "urn:t", unused: "urn:u" } })).toBe('<p:r xmlns:p="urn:t"/>');
  expect(unqualified.serialize(node({ q: name("") }), { ...BARE, prefixes: { "": "urn:t" } })).toBe(
    '<r xmlns="urn:t"><q xmlns="">n</q></r>',
  );
});

it("gives a QName its namespace", () => {
  expect(write({ q: name("urn:x") })).toBe('<r xmlns="urn:t" xmlns:ns1="urn:x"><q>ns1:n</q></r>');
  expect(write({ q: name("") })).toBe('<r xmlns="urn:t" xmlns:t="urn:t"><t:q xmlns="">n</t:q></r>');
});

it("keeps a wildcard's own bindings from capturing its name", () => {
  expect(write({ q: name("urn:x"), $any: [any("ns1:a", { "": "", ns1: "urn:y" })] })).toBe(
    '<r xmlns="urn:t" xmlns:ns1="urn:x"><q>ns1:n</q><ns12:n xmlns="" xmlns:ns1="urn:y" xmlns:ns12="urn:x">ns1:a</ns12:n></r>',
  );
});

it("keeps the root's prefixes from capturing a wildcard's text", () => {
  expect(write({ q: name("urn:t"), $any: [any("t:a", { "": "urn:x" })] })).toBe(
    '<r xmlns="urn:t" xmlns:ns1="urn:t"><q>ns1:n</q><n xmlns="urn:x">t:a</n></r>',
  );
});

it("refuses attributes that cannot stand together", () => {
  const attribute = (localName: string, uri: string) => ({
    namespace: "",
    localName,
    value: "p:a",
    namespaces: { p: uri },
  });
  const $anyAttributes = [
    attribute("a", "urn:1"),
    attribute("b", "urn:2"),
    attribute("a", "urn:1"),
    attribute("xmlns", "urn:1"),
  ];
  expect(faultsOf(() => write({ $anyAttributes }))).toEqual([
    "value-namespace at value/$anyAttributes/1/namespaces/p",
    "value-name at value/$anyAttributes/2",
    "value-name at value/$anyAttributes/3",
  ]);
});
