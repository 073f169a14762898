import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Model, models, NaiveMatcher, parseModel, toXsd } from "./support/content-models.js";
import { loadSchema, type SchemaOptions } from "./support/schemas.js";

async function validator(model: Model, options: SchemaOptions = {}) {
  const body = `<xs:element name="r"><xs:complexType>${toXsd(model)}</xs:complexType></xs:element>`;
  const module = await loadSchema(body, { lenient: true, ...options });
  return (children: string) => module.validate(`<r>${children.replace(/./g, "<$&/>")}</r>`);
}

const a = (count: number) => "a".repeat(count);

describe("content models", () => {
  test.each([
    // model, valid children, invalid children
    ["(a{2,3}, b?)", ["aa", "aaab"], ["", "ab", "aaaa"]],
    ["(a{2})*", ["", "aa", "aaaa"], ["a", "aaa"]],
    ["(a{1,2}, b?){2}", ["aa", "aaab", "abaa"], ["a", "aaaaa", "aaaba"]],
    ["(a{3,4}){1,3}", [a(3), a(4), a(6), a(12)], [a(2), a(5), a(13)]],
    ["(a?, b?){2,3}", ["", "ba", "ababab"], ["aaaa", "bbba"]],
    ["((a | b)*, a, (a | b){2})", ["abb", "bbaab"], ["ab", "abab"]],
    ["(a & b? & c)", ["ac", "cba"], ["", "ab", "aca"]],
    ["(a & b)?", ["", "ba"], ["a"]],
    ["(a{100000,100001})", [a(100000), a(100001)], [a(99999), a(100002)]],
    ["(a{1,1000}, b?){1000}", [a(1000), a(50000)], [a(999)]],
    ["(a{500,1000}, b?){2,50}", [a(1000), a(50000)], [a(999), a(50001)]],
  ])("%s", async (model, valid, invalid) => {
    const validate = await validator(parseModel(model));
    expect(valid.map((children) => validate(children).valid)).not.toContain(false);
    expect(invalid.map((children) => validate(children).valid)).not.toContain(true);
  });

  test("an empty choice matches nothing", async () => {
    const model = parseModel("(a, b)");
    model.items![1] = { term: "choice", items: [], min: 1, max: 1 };
    const validate = await validator(model);
    expect([validate("").valid, validate("a").valid]).toEqual([false, false]);
  });

  test("what is expected depends on the counts", async () => {
    const validate = await validator(parseModel("((a, b){2,3}, c)"));
    const expected = (children: string) => validate(children).errors[0]?.expected;
    expect(["abx", "ababx", "abababx"].map(expected)).toEqual([["a"], ["a", "c"], ["c"]]);
  });

  test.each(["1.0", "1.1"] as const)("agree with a naive matcher in XSD %s", async (xsdVersion) => {
    const names = ["a", "b", "c"];
    const walks = fc.array(fc.array(fc.nat(), { maxLength: 16, size: "max" }), { minLength: 4 });
    const property = fc.asyncProperty(models([...names, "*"], 3), walks, async (model, choices) => {
      const validate = await validator(model, { xsdVersion });
      const naive = new NaiveMatcher(model);
      // Each walk stays within the model, and tries every name at every step.
      for (const walk of choices) {
        let [children, states] = ["", naive.start];
        expect(validate(children).valid).toBe(naive.accepts(states));
        for (const choice of walk) {
          const steps = names.map(
            (name) => [children + name, naive.step(states, name, xsdVersion)] as const,
          );
          for (const [longer, after] of steps) {
            expect(validate(longer).valid, longer).toBe(naive.accepts(after));
          }
          const open = steps.filter(([, after]) => after.length > 0);
          if (open.length === 0) break;
          [children, states] = open[choice % open.length]!;
        }
      }
    });
    await fc.assert(property, { seed: 20, numRuns: 150 });
  });
});
