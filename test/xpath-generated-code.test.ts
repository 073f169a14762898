import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../src/index.js";
import { builtInTypes } from "../src/model/built-in-types.js";
import { SIGNATURES } from "../src/xpath/signatures.js";
import { randomExpression } from "./support/random-xpath.js";
import { compileSchema } from "./support/schemas.js";
import { userProgram } from "./support/user-program.js";
import { assertionSchema } from "./support/xpath.js";

async function generateFor(tests: string[]) {
  return generate(await compileSchema(assertionSchema(tests)));
}

async function tablesFor(...tests: string[]) {
  return (await generateFor(tests)).find(({ path }) => path === "tables.ts")!.text;
}

/** Each function at each arity, with arguments of each form. */
function* calls() {
  for (const [name, { parameters, required = parameters.length }] of Object.entries(SIGNATURES)) {
    for (let count = required; count <= parameters.length; count++) {
      for (const argument of ["a", ".", "'i'", "1"])
        yield `${name}(${Array(count).fill(argument)})`;
    }
  }
}

const CORNERS = [
  "1 = 2 or 'a' ne 'b' or '' or 0 or 1e999 or 1.5 or 99999999999999999999 or ()",
  "a[position() = 1 and position() = 2][last()][if (b) then 1 else 2][1e0][()]",
  "count($value) = 1 and count($value) = 2 and empty($value) and exists($value)",
  "(if (a) then 1 else 2) = 3, (if (a) then 'a' else 'b') = 'c', count(if (a) then $value else b)",
  "every $x in (if (a) then $value else b), $class in (), $é in 1 satisfies $class",
  "for $x in a, $x in $x/b return (1, ., true(), 'a')",
  "//a, /, a << b, -a, +a, a * b, a div b, 1 to 2, xs:QName('xs:a'), xs:date('2020-01-01')",
  "a treat as document-node(element(*, xs:untyped?))+, . instance of empty-sequence()",
  "schema-attribute(xsi:type), @*:a, xs:*, comment(), 1 instance of xs:untypedAtomic",
  "'*/ ` ${a} \u2028 \n // \\' (: */ \n :)",
];

test("emitted XPath passes strict TypeScript", async () => {
  const tests = [
    ...calls(),
    ...CORNERS,
    ...builtInTypes("1.1").map(({ name }) => `element(*, xs:${name})`),
    ...fc.sample(randomExpression, { seed: 5, numRuns: 100 }),
  ];
  const attributes = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
  const files = await generate(await compileSchema(assertionSchema(tests), { attributes }));
  const options = {
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedIndexedAccess: true,
  };
  expect(userProgram(files, `export * from "./index.js";`, options).faults()).toEqual([]);
}, 120_000);

test("deep nesting is generated", async () => {
  const tables = await tablesFor(`${"a[b and ".repeat(90)}c${"]".repeat(90)}`);
  expect(tables).toContain("item90");
}, 60_000);

test("needless work is left out", async () => {
  const tables = await tablesFor(
    "count(./a/b[@c]) le 3 and not(.//d) and starts-with(name(), 'x')",
  );
  expect(tables).toContain(".length <= 3");
  expect(tables).not.toMatch(
    /pathStep|inDocumentOrder|effectiveBoolean|compareValues|atomize|Sequence\(/,
  );
});

test("the output does not depend on the folder of the schema", async () => {
  const tables = await tablesFor("static-base-uri()");
  expect(tables).toContain("main.xsd");
  expect(tables).not.toContain("schemas/");
});
