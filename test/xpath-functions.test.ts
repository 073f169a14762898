import { describe, expect, test } from "vitest";
import { Constants } from "../src/emit/constants.js";
import { collectRuntime, locateSymbols } from "../src/emit/runtime-files.js";
import { emitXPath } from "../src/emit/xpath/emit-xpath.js";
import { SIGNATURES } from "../src/xpath/signatures.js";
import { XPathError } from "../templates/xpath/error.js";
import { isNode } from "../templates/xpath/items.js";
import { stringValue } from "../templates/xpath/nodes.js";
import { evaluate, evaluateItems, showItem, untypedTree } from "./support/xpath.js";
import { DOCUMENT } from "./xpath-functions/cases.js";
import { DATES } from "./xpath-functions/dates.js";
import { NODES } from "./xpath-functions/nodes.js";
import { NUMBERS } from "./xpath-functions/numbers.js";
import { PATTERNS } from "./xpath-functions/patterns.js";
import { SEQUENCES } from "./xpath-functions/sequences.js";
import { STRINGS } from "./xpath-functions/strings.js";

const CASES = { DATES, NODES, NUMBERS, PATTERNS, SEQUENCES, STRINGS };
const options = {
  xml: untypedTree(DOCUMENT),
  baseUri: "urn://schemas/v1/main.xsd",
  now: Date.UTC(2031, 3, 5, 6, 7, 8, 90),
};

function outcome(expression: string) {
  try {
    const items = evaluateItems(expression, options);
    const strings = items.map((item) => (isNode(item) ? stringValue(item) : showItem(item)));
    return items.length === 0 ? "()" : strings.join("|");
  } catch (error) {
    if (error instanceof XPathError) return `err:${error.code}`;
    throw error;
  }
}

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%s", (expression, expected) => {
    expect(outcome(expression)).toBe(expected);
  });
});

test("every function has a case", () => {
  const expressions = Object.values(CASES).flatMap((cases) =>
    cases.map(([expression]) => expression),
  );
  const called = new Set(expressions.join(" ").match(/(?<![\w:-])[\w-]+(?=\()/g));
  expect(Object.keys(SIGNATURES).filter((name) => !called.has(name))).toEqual([]);
});

test("computed patterns do what literal ones do", () => {
  for (const [expression, expected] of PATTERNS) {
    const computed = expression.replace(
      /((?:matches|replace|tokenize)\('[^']*', )('[^']*')/g,
      "$1string($2)",
    );
    expect(outcome(computed), computed).toBe(expected);
  }
});

test("without a base URI, a relative reference cannot be resolved", () => {
  expect(evaluate("static-base-uri()")).toBe("");
  expect(evaluate("resolve-uri('a')")).toBe("FONS0005");
  expect(evaluate("base-uri()", { xml: "<a/>" })).toBe("");
});

test.each([
  ["matches(., '\\p{Lu}\\w+', 'i')", false],
  ["matches(., @pattern)", true],
])("whether %s ships the parser and the Unicode tables: %s", async (expression, expected) => {
  const location = { uri: "file:///main.xsd", line: 1, column: 1 };
  const source = {
    expression,
    namespaces: new Map(),
    defaultNamespace: "",
    baseUri: undefined,
    location,
  };
  const constants = new Constants();
  const codes = [emitXPath(source, [], constants), ...constants.declarations];
  const files = await locateSymbols();
  const entries = codes.flatMap(({ symbols }) => [...symbols].map((name) => files.get(name)!));
  const paths = (await collectRuntime(entries)).map(({ path }) => path);
  expect(paths.includes("patterns/parser.ts")).toBe(expected);
  expect(paths.includes("patterns/unicode-data.ts")).toBe(expected);
});
