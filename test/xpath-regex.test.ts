import fc from "fast-check";
import { expect, test } from "vitest";
import { PikeMachine } from "../templates/patterns/pike-machine.js";
import { SearchParser } from "../templates/patterns/search-parser.js";
import { buildSearchProgram } from "../templates/patterns/search-program.js";
import { Backtracker } from "../templates/xpath/functions/backtracker.js";

const programOf = (pattern: string) => buildSearchProgram(new SearchParser(pattern, "").parse());

const quantifier = fc.constantFrom(
  "",
  "",
  "?",
  "*",
  "+",
  "??",
  "*?",
  "+?",
  "{2}",
  "{0,2}?",
  "{2,}",
);
const character = fc.constantFrom("a", "a", "b", ".", "[^a]", "😀");
// Every branch takes a character: dialects disagree on turns of a loop that take none.
const { branch } = fc.letrec<{ branch: string; piece: string; group: string }>((tie) => ({
  branch: fc
    .tuple(
      fc.array(tie("piece"), { maxLength: 1 }),
      character,
      fc.array(tie("piece"), { maxLength: 1 }),
    )
    .map((parts) => parts.flat().join("")),
  group: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((all) => `(${all.join("|")})`),
  piece: fc.oneof(
    { arbitrary: fc.constantFrom("^", "$"), weight: 1 },
    {
      arbitrary: fc
        .tuple(fc.oneof({ maxDepth: 2 }, character, tie("group")), quantifier)
        .map((parts) => parts.join("")),
      weight: 9,
    },
  ),
}));
const pattern = fc.array(branch, { minLength: 1, maxLength: 3 }).map((all) => all.join("|"));
const text = fc.string({ unit: fc.constantFrom("a", "a", "b", "😀"), maxLength: 10 });

test("both machines find the matches that RegExp finds, and agree on the groups", () => {
  fc.assert(
    fc.property(pattern, fc.array(text, { minLength: 4, maxLength: 4 }), (source, texts) => {
      const pike = new PikeMachine(programOf(source));
      const backtracker = new Backtracker(programOf(source));
      for (const input of texts) {
        const expected = [...input.matchAll(new RegExp(source, "gu"))];
        const found = [...pike.findAll(input)];
        expect(found.map((slots) => slots.slice(0, 2))).toEqual(
          expected.map((match) => [match.index, match.index + match[0].length]),
        );
        expect([...backtracker.findAll(input)]).toEqual(found);
        expect(pike.test(input)).toBe(expected.length > 0);
      }
    }),
    { seed: 76, numRuns: 1000 },
  );
});

test.each(["a+b|a", "(a|aa)+b", "(aa)+b|(aaa)+b|a"])(
  "all matches of %s take linear time",
  (source) => {
    const characterTests = (length: number) => {
      const program = programOf(source);
      let count = 0;
      const sets = new Proxy(program.sets, { get: (all, key) => (count++, Reflect.get(all, key)) });
      Array.from(new PikeMachine({ ...program, sets }).findAll("a".repeat(length)));
      return count;
    };
    expect(characterTests(2000) / characterTests(1000)).toBeLessThan(2.1);
  },
);
