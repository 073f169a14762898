import { describe, expect, test } from "vitest";
import { loadType, restriction } from "./support/values.js";

describe("strings", () => {
  test("are measured in code points", async () => {
    const type = await loadType(restriction("string", { minLength: 2, maxLength: 3 }));
    type.accepts("ab", "😀😀😀", "  ");
    type.refuses("cvc-minLength-valid", "", "😀");
    type.refuses("cvc-maxLength-valid", "abcd", " abc");
  });

  test("are normalized before facets apply", async () => {
    const token = await loadType(restriction("token", { length: 3, pattern: "a .|abc" }));
    token.accepts("\n a \t é ", "abc ");
    token.refuses("cvc-length-valid", "   ", "abc\u00a0");
    const line = await loadType(restriction("normalizedString", { enumeration: " a  b" }));
    line.accepts("\ta\n b");
    line.refuses("cvc-enumeration-valid", "a b");
  });

  test("must match a pattern of every derivation step", async () => {
    const base = `<xs:simpleType>${restriction("string", { pattern: ["a+", "b+"] })}</xs:simpleType>`;
    const type = await loadType(`<xs:restriction>${base}<xs:pattern value=".."/></xs:restriction>`);
    type.accepts("aa", "bb");
    type.refuses("cvc-pattern-valid", "ab", "aaa");
  });

  test("may come from a long enumeration of odd values", async () => {
    const enumeration = [
      "",
      " ",
      "a|b;~",
      "é",
      ...Array.from({ length: 300 }, (_, index) => `c${index}`),
    ];
    const type = await loadType(restriction("string", { enumeration }));
    type.accepts(...enumeration);
    type.refuses("cvc-enumeration-valid", "a", "c300", " c1", "  ");
    expect(type.errors("x")[0]?.message).toContain("or 294 others");
  });

  test.each([
    ["language", "en de-CH-1996 x-a", "en- -en 1a abcdefghi en--GB en_GB"],
    ["NMTOKEN", "1 a:b -.", "a,b"],
    ["Name", ":a é·", "1a -a"],
    ["NCName", "_a.1 名前", "a:b ·a"],
    ["boolean", "true false 1 0", "True 2 01 truer"],
  ])("%s has its lexical space", async (base, valid, invalid) => {
    const type = await loadType(restriction(base));
    type.accepts(...valid.split(" ").map((value) => ` ${value}\n`));
    type.refuses("cvc-datatype-valid", "", "a b", ...invalid.split(" "));
  });

  test("a URI has a syntax in XSD 1.0 alone", async () => {
    const malformed = ["a#b#c", "100%", "%zz", ":a", "1a:b", "a/[b]", "s://[host]/"];
    const old = await loadType(restriction("anyURI"), { xsdVersion: "1.0" });
    old.accepts("", "a b/é", "urn:a:b", "./a:b", "%2F#x", "s://[::1]:80/?a[]=1");
    old.accepts("file:///", "s://host//", "a//");
    old.refuses("cvc-datatype-valid", ...malformed, "ftp://", "//");
    (await loadType(restriction("anyURI"))).accepts(...malformed);
  });
});

describe("binary values", () => {
  test("base64 is measured in octets, and its padding is exact", async () => {
    const type = await loadType(restriction("base64Binary", { maxLength: 4 }));
    type.accepts("", "QQ==", "QUI=", " QUJD\nR A= = ");
    type.refuses("cvc-datatype-valid", "QQ", "QR==", "QUJ=", "Q===", "==", "QQ==QQ==", "QU-D");
    type.refuses("cvc-maxLength-valid", "QUJDREU=");
  });

  test("hexadecimal digits come in pairs of either case", async () => {
    const type = await loadType(restriction("hexBinary", { length: 2, enumeration: "0fB7" }));
    type.accepts("0Fb7");
    type.refuses("cvc-datatype-valid", "0FB", "0F B7", "0G");
    type.refuses("cvc-length-valid", "0F");
  });
});

describe("values that depend on their context", () => {
  test("a QName is compared by its namespace", async () => {
    const { module } = await loadType(restriction("QName", { enumeration: "p:a" }), {
      attributes: 'xmlns:p="urn:p"',
    });
    expect(module.validate('<v xmlns:q="urn:p">q:a</v>').errors).toEqual([]);
    expect(module.validate('<v xmlns:p="urn:other">p:a</v>').errors).toMatchObject([
      { code: "cvc-enumeration-valid" },
    ]);
    expect(module.validate("<v>p:a</v>").errors[0]?.message).toContain('prefix "p"');
  });

  test("an ENTITY names an unparsed entity of each document", async () => {
    const type = await loadType(restriction("ENTITY", { enumeration: "logo" }));
    const doctype = '<!DOCTYPE v [<!NOTATION n SYSTEM "n"><!ENTITY logo SYSTEM "l" NDATA n>]>';
    expect(type.module.validate(`${doctype}<v>logo</v>`).errors).toEqual([]);
    type.refuses("cvc-simple-type", "logo");
  });
});
