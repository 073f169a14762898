import { expect, test } from "vitest";
import { compileSchema, schemaFaults } from "./support/schemas.js";
import { assertionSchema, evaluate } from "./support/xpath.js";

/** The code, the expression with "^" before the place of the fault, and a part of the message. */
const FAULTS = [
  ["XPST0003", "^", "expected an expression, but found the end"],
  ["XPST0003", "1 + ^)", `expected an expression, but found ")"`],
  ["XPST0003", "(1^", `expected ")"`],
  ["XPST0003", "a[^]", "expected an expression"],
  ["XPST0003", "1 = 2 ^= 3", "expected an operator or the end"],
  ["XPST0003", "1 to 2 ^to 3", "expected an operator"],
  ["XPST0003", "1 instance of item() ^instance of item()", "expected an operator"],
  ["XPST0003", "4 treat as item() + ^5", "expected an operator"],
  ["XPST0003", "/ * ^5", "expected an operator"],
  ["XPST0003", "//^", "expected an expression"],
  ["XPST0003", "a- ^b", "expected an operator"],
  ["XPST0003", "10^div 3", "set apart"],
  ["XPST0003", "10 ^div3", "expected an operator"],
  ["XPST0003", "1.2^.3", "set apart"],
  ["XPST0003", "xs ^: int", `the character ":"`],
  ["XPST0003", "*^:*", `the character ":"`],
  ["XPST0003", "'\u{1f600}' ^# 1", `the character "#"`],
  ["XPST0003", "a = ^'b''", "the string is not closed"],
  ["XPST0003", "1 ^(: (: :)", "the comment is not closed"],
  ["XPST0003", "^sibling::a", `there is no axis "sibling"`],
  ["XPST0003", "@^6", `expected a name or "*"`],
  ["XPST0003", "if (1) then 2^", `expected "else"`],
  ["XPST0003", "1 + ^if (1) then 2 else 3", "needs parentheses"],
  ["XPST0003", "some $x in 1 ^return 2", `expected "satisfies"`],
  ["XPST0003", "^item()", "cannot name a function"],
  ["XPST0003", "attribute(a, xs:int^?)", `expected ")"`],
  ["XPST0003", "let ^$x := 1 return $x", "expected an operator"],
  ["XPST0081", "a/^p:b", `the prefix "p" is not declared`],
  ["XPST0081", "^p:*", `the prefix "p"`],
  ["XPST0008", "^$values", "there is no variable $values"],
  ["XPST0008", "for $x in ^$x return 1", "no variable"],
  ["XPST0008", "(for $x in 1 return $x), ^$x", "no variable"],
  ["XPST0008", "element(*, ^Size)", "not a built-in type"],
  ["XPST0008", "schema-element(^root)", "not a built-in declaration"],
  ["XPST0008", "schema-attribute(^a)", "not a built-in declaration"],
  ["XPST0010", "^namespace::*", "in-scope-prefixes"],
  ["XPST0017", "1 or ^start-with('a', 'b')", `did you mean "starts-with"?`],
  ["XPST0017", "^toString()", "there is no function"],
  ["XPST0017", "^not()", "takes 1 argument, not 0"],
  ["XPST0017", "^concat('a')", "takes 2 or more arguments"],
  ["XPST0017", "^substring('a')", "takes 2 to 3 arguments"],
  ["XPST0017", "^xs:int(1, 2)", "takes 1 argument"],
  ["XPST0017", "^xs:NOTATION('a')", "there is no function"],
  ["XPST0017", "^xs:NMTOKENS('a')", "there is no function"],
  ["XPST0051", "1 cast as ^Size", "not a built-in type"],
  ["XPST0051", "1 instance of ^xs:interger", `did you mean "integer"?`],
  ["XPST0051", "1 castable as ^xs:IDREFS", "not an atomic type"],
  ["XPST0051", "1 treat as ^xs:anyType", "not an atomic type"],
  ["XPST0080", "1 cast as ^xs:anyAtomicType", "nothing can be cast"],
  ["XPST0080", "1 castable as ^xs:NOTATION", "nothing can be cast"],
  ["XPTY0004", "processing-instruction(^'a b')", "must be a name"],
];

const SIZE = `<xs:simpleType name="Size"><xs:restriction base="xs:int"/></xs:simpleType>`;

test.each(FAULTS)("%s: %s", async (code, marked, reason) => {
  const expression = marked.replace("^", "");
  const faults = await schemaFaults(assertionSchema([expression]) + SIZE);
  expect(faults).toMatchObject([{ code, line: 2, message: expect.stringContaining(reason) }]);
  const character = Array.from(marked).indexOf("^") + 1;
  expect(faults[0]!.message).toContain(`at character ${character} of the XPath "${expression}"`);
});

test("of a long expression, only the part around the fault is quoted", async () => {
  const [fault] = await schemaFaults(
    assertionSchema([`${"a or ".repeat(99)}$b${" or c".repeat(99)}`]),
  );
  expect(fault!.message).toMatch(/character 496 of the XPath "\.\.\..{60}\$b.{58}\.\.\."$/);
});

test("a type error is left to the evaluation", async () => {
  expect(await schemaFaults(assertionSchema(["1 + 'a'"]))).toEqual([]);
  expect(evaluate("1 + 'a'")).toBe("XPTY0004");
});

test("a path from the root gets a warning, since it cannot succeed", async () => {
  const { warnings } = await compileSchema(assertionSchema(["count(//a) = 1", "count(.//a) = 1"]));
  expect(warnings).toMatchObject([{ code: "XPDY0050", line: 2 }]);
});

const NESTINGS: Record<string, (count: number) => string> = {
  parentheses: (count) => `${"(".repeat(count)}1${")".repeat(count)}`,
  calls: (count) => `${"abs(".repeat(count)}1${")".repeat(count)}`,
  predicates: (count) => `${"1[".repeat(count)}1${"]".repeat(count)}`,
  "predicates in a row": (count) => `count(.${"[1]".repeat(count)})`,
  "predicates of a step": (count) => `count(self::a${"[1]".repeat(count)})`,
  steps: (count) => `${"./".repeat(count)}1`,
  sums: (count) => `1${" + 0".repeat(count)}`,
  conditions: (count) => `${"if (0) then 0 else ".repeat(count)}1`,
  variables: (count) => `for ${"$x in 1, ".repeat(count)}$y in 1 return $x`,
};

test.each(Object.entries(NESTINGS))("%s nest up to a limit", (_, nest) => {
  expect(evaluate(nest(190), { xml: "<a/>" })).toBe("1");
  expect(evaluate(nest(20_000), { xml: "<a/>" })).toBe("limit-xpath-depth");
});
