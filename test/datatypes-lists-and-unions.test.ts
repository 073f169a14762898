import { describe, expect, test } from "vitest";
import { loadType, restriction } from "./support/values.js";

function restricted(body: string, facets: string) {
  return `<xs:restriction><xs:simpleType>${body}</xs:simpleType>${facets}</xs:restriction>`;
}

describe("lists", () => {
  const integers = '<xs:list itemType="xs:byte"/>';

  test("count their items, and name the one at fault", async () => {
    const type = await loadType(restricted(integers, '<xs:maxLength value="2"/>'));
    type.accepts("", " ", "100\n\t-100 ");
    type.refuses("cvc-maxLength-valid", "1 2 3");
    expect(type.errors("1 128")[0]?.message).toContain('the item "128", which must be at most 127');
  });

  test("are enumerated by the values of their items", async () => {
    const type = await loadType(restricted(integers, '<xs:enumeration value="1 2"/>'));
    type.accepts(" 01  +2");
    type.refuses("cvc-enumeration-valid", "2 1", "12", "1", "");
  });

  test("match a pattern as a whole", async () => {
    const type = await loadType(restricted(integers, '<xs:pattern value="\\d \\d"/>'));
    type.accepts(" 1 \n 2 ");
    type.refuses("cvc-pattern-valid", "1");
  });
});

describe("unions", () => {
  const integerOrString = '<xs:union memberTypes="xs:integer xs:string"/>';

  test("take the value of the first member that fits", async () => {
    const facets = '<xs:enumeration value="1"/><xs:enumeration value="a"/>';
    const type = await loadType(restricted(integerOrString, facets));
    type.accepts(" +01", "a");
    type.refuses("cvc-enumeration-valid", " a", "1.0");
  });

  test("match a pattern as that member normalizes the value", async () => {
    const type = await loadType(restricted(integerOrString, '<xs:pattern value="\\w"/>'));
    type.accepts(" 1 ", "a");
    type.refuses("cvc-pattern-valid", " a ");
  });

  test("say what each member expected", async () => {
    const word = `<xs:simpleType>${restriction("token", { enumeration: "unbounded" })}</xs:simpleType>`;
    const type = await loadType(`<xs:union memberTypes="xs:integer">${word}</xs:union>`);
    const [error] = type.errors("many");
    expect(error).toMatchObject({ code: "cvc-datatype-valid", expected: ["unbounded"] });
    expect(error?.message).toContain('an integer, such as "42", or must be "unbounded"');
  });
});

test("a type that lacks a component fails every value, and names it", async () => {
  const type = await loadType('<xs:list itemType="Absent"/>', { lenient: true });
  expect(type.errors("")[0]?.message).toMatch(/lacks .*"Absent"/);
});
