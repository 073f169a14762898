import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile as compileWithXspattern } from "xspattern";
import { UNICODE_DATA_FILE, unicodeDataSource } from "../scripts/unicode-data.js";
import { compilePattern } from "../src/automata/patterns/compile.js";
import { compileSchema, errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";

const escapeXml = (text: string) =>
  text.replace(/[&<"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

const restriction = (...patterns: string[]) =>
  `<xs:element name="v"><xs:simpleType><xs:restriction base="xs:string">${patterns
    .map((pattern) => `<xs:pattern value="${escapeXml(pattern)}"/>`)
    .join("")}</xs:restriction></xs:simpleType></xs:element>`;

async function matcher(pattern: string, options = {}) {
  const module = await loadSchema(restriction(pattern), options);
  return (value: string) => module.validate(`<v>${escapeXml(value)}</v>`).valid;
}

describe("matching", () => {
  test.each([
    ["", [""], ["a"]],
    ["a|", ["a", ""], ["aa"]],
    ["^a$", ["^a$"], ["a"]],
    [".", ["a", "\t", "😀", "\u2028"], ["", "\n", "\r", "ab"]],
    ["a{0}b{2}c{1,2}d{2,}", ["bbcdd", "bbccdddd"], ["abbcdd", "bcdd", "bbcccdd", "bbcd"]],
    ["[a-z-[aeiou-[e]]]+", ["bez"], ["ba"]],
    ["[^a-c-[x]]", ["d"], ["a", "x"]],
    ["[a-[a]]", [], ["", "a"]],
    ["[-a][a-][^^][a^]", ["--a^", "aa-a"], ["--^^"]],
    ["[😀-😎]{2}", ["😀😎"], ["😀", "😀😏"]],
    ["\\s\\S", [" \u00a0", "\ra"], ["\u00a0a", "  "]],
    ["\\d\\D", ["٣x", "𝟗-"], ["²x", "11"]],
    ["\\w+", ["aé5+$"], ["_", "-", " ", "\u0378"]],
    ["\\i\\c*", [":a-1", "é·"], ["1a", "-", "a b"]],
    ["\\p{Lu}\\P{Lu}\\p{N}", ["Éé½"], ["éé1", "ÉÉ1"]],
    ["\\p{IsLatin-1Supplement}\\P{IsBasicLatin}", ["éж"], ["eж", "ée"]],
    ["\\p{IsGreek}\\p{IsGreekandCoptic}", ["αω"], ["aω"]],
    ["\\p{IsPrivateUse}+", ["\ue000\u{f0000}\u{10fffd}"], ["a"]],
    ["\\p{IsCombiningMarksforSymbols}", ["\u20d0"], ["\u0300"]],
  ])("%s", async (pattern, matching, others) => {
    const matches = await matcher(pattern);
    expect([...matching, ...others].filter(matches)).toEqual(matching);
  });

  test("a value must match one pattern of each step", async () => {
    const module = await loadSchema(`
      <xs:simpleType name="base"><xs:restriction base="xs:token">
        <xs:pattern value="a+"/><xs:pattern value="b+"/>
      </xs:restriction></xs:simpleType>
      <xs:element name="v"><xs:simpleType><xs:restriction base="base">
        <xs:pattern value=".."/>
      </xs:restriction></xs:simpleType></xs:element>`);
    expect(errorCodes(module, "<v> aa </v>")).toEqual([]);
    expect(errorCodes(module, "<v>bb</v>")).toEqual([]);
    expect(errorCodes(module, "<v>ab</v>")).toEqual(["cvc-pattern-valid"]);
    expect(errorCodes(module, "<v>aaa</v>")).toEqual(["cvc-pattern-valid"]);
  });
});

describe("large patterns", () => {
  test.each([
    [".{1,100000}", "é", "", 1, 100_000],
    ["\\d{0,2000}x", "7", "x", 0, 2000],
    ["(a|b){700,900}c", "b", "c", 700, 900],
    ["(ab){3,5000}", "ab", "", 3, 5000],
    ["(a{2,3}){400,500}", "a", "", 800, 1500],
  ])("%s has exact bounds and a small table", async (pattern, unit, tail, min, max) => {
    const matches = await matcher(pattern);
    for (const count of [min - 1, min, max, max + 1].filter((count) => count >= 0)) {
      expect(matches(unit.repeat(count) + tail), `${count}`).toBe(count >= min && count <= max);
    }
    expect(compilePattern([pattern], "1.1")!.table.length).toBeLessThan(400);
  });

  test.each([
    "(a+)+b",
    "(a+){1,9999}b",
    "(a?){5000}a*b",
    ".*a.{5000}b",
    "a{1,99999999999999999999}b",
  ])("%s neither backtracks nor multiplies threads", async (pattern) => {
    const matches = await matcher(pattern);
    expect(matches("a".repeat(200_000))).toBe(false);
    expect(matches(`${"a".repeat(200_000)}b`)).toBe(true);
  });

  test("equivalent patterns have the same minimal table", () => {
    expect(compilePattern(["(a*b*)*", "ab"], "1.1")).toEqual(compilePattern(["[ab]*"], "1.1"));
  });

  test.each([
    ["((ab){2000}){2000}", "limit-pattern-size"],
    ["(".repeat(5000) + ")".repeat(5000), "limit-pattern-nesting"],
    ["[a-".repeat(5000) + "]".repeat(5000), "limit-pattern-nesting"],
  ])("past a limit, %#", async (pattern, code) => {
    expect(await schemaFaults(restriction(pattern))).toMatchObject([{ code }]);
  });
});

describe("syntax", () => {
  test.each([
    ["a**", 3],
    ["a+?", 3],
    ["(?:a)", 2],
    ["(a", 3],
    ["a)", 2],
    ["a]", 2],
    ["a{,2}", 3],
    ["a{3,2}", 2],
    ["[]", 2],
    ["[^]", 3],
    ["[a", 3],
    ["[a[]", 3],
    ["[b-a]", 2],
    ["[--z]", 2],
    ["[a-\\d]", 2],
    ["[a-[b]c]", 7],
    ["😀\\b", 2],
    ["(a)\\1", 4],
    ["a\\", 3],
    ["\\p{Cs}", 1],
    ["\\pL", 3],
  ])("%s is refused at character %i", async (pattern, position) => {
    expect(await schemaFaults(restriction(pattern), { lenient: true })).toMatchObject([
      { code: "src-pattern-value", message: expect.stringContaining(`character ${position}:`) },
    ]);
  });

  test("a needless escape needs --lenient", async () => {
    expect(await schemaFaults(restriction("a\\/b"))).toMatchObject([
      { message: expect.stringContaining("--lenient") },
    ]);
    expect(["a/b", "a\\/b"].map(await matcher("a\\/b", { lenient: true }))).toEqual([true, false]);
  });

  test("a hyphen in the middle of a class is new in XSD 1.1", async () => {
    expect(await schemaFaults(restriction("[a-c-x]"), { xsdVersion: "1.0" })).toHaveLength(1);
    expect(["-", "x", "d"].map(await matcher("[a-c-x]"))).toEqual([true, true, false]);
  });

  test("an unknown block is an error in XSD 1.0, and matches anything in XSD 1.1", async () => {
    const pattern = "\\p{IsElvish}\\P{IsElvish}";
    expect(await schemaFaults(restriction(pattern), { xsdVersion: "1.0" })).toHaveLength(1);
    expect((await compileSchema(restriction(pattern))).warnings).toHaveLength(2);
    expect((await matcher(pattern))("a\n")).toBe(true);
  });
});

describe("random patterns agree with xspattern", () => {
  const atom = fc.constantFrom(
    ...["a", "b", "é", ".", "[ab]", "[^a]", "\\d", "\\w", "\\P{Ll}", "[\\w-[b]]", "()"],
  );
  const quantifier = fc.constantFrom("?", "*", "+", "{2}", "{0,2}", "{2,4}", "{2,}", "{0}");
  const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tie("pattern"), tie("pattern")).map(([a, b]) => a + b),
      fc.tuple(tie("pattern"), tie("pattern")).map(([a, b]) => `(${a}|${b})`),
      fc.tuple(tie("pattern"), quantifier).map(([a, times]) => `(${a})${times}`),
    ),
  }));
  const value = fc.string({ unit: fc.constantFrom("a", "a", "b", "é", "1", "😀"), maxLength: 6 });
  const values = fc.array(value, { minLength: 30, maxLength: 30 });

  // No value has a "z": the branch only makes the pattern too large for a deterministic table.
  test.each([
    ["deterministicPattern", ""],
    ["nondeterministicPattern", "|z{5000}"],
  ])("as a %s", async (constructor, branch) => {
    expect(compilePattern([`a${branch}`], "1.1")).toMatchObject({ constructor });
    await fc.assert(
      fc.asyncProperty(pattern, values, async (text, samples) => {
        const expected = compileWithXspattern(text);
        expect(samples.map(await matcher(text + branch))).toEqual(samples.map((s) => expected(s)));
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test("the Unicode tables are those of the pinned package", async () => {
  expect(readFileSync(UNICODE_DATA_FILE, "utf8")).toBe(await unicodeDataSource());
});
