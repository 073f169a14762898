import { expect, test } from "vitest";
import { evaluate } from "./support/xpath.js";

const TREE = { xml: '<r><a p="1" q="2"><b/>x<c><d/></c></a><e>y<f/>z</e><g/></r>' };

test.each([
  ["*/name(), a/@*/name()", "a, e, g, p, q"],
  ["descendant::*/name()", "a, b, c, d, e, f, g"],
  ["a/descendant-or-self::*/name()", "a, b, c, d"],
  [
    ".//d/ancestor::*/name(), .//d/ancestor::*[1]/name(), (.//d/ancestor::*)[1]/name()",
    "r, a, c, c, r",
  ],
  [".//d/ancestor-or-self::*[1]/name(), a/@p/../name(), count(..)", "d, a, 0"],
  ["a/following-sibling::*/name(), g/preceding-sibling::*[1]/name()", "e, g, e"],
  ["a/b/following::*/name()", "c, d, e, f, g"],
  ["a/@p/following::*/name()", "b, c, d, e, f, g"],
  ["e/f/preceding::*/name(), e/f/preceding::*[1]/name()", "a, b, c, d, d"],
  [
    "count(a/@q/preceding::node()), count(a/@p/following-sibling::node()), count(a/@q/preceding-sibling::node())",
    "0, 0, 0",
  ],
  [
    "e/text(), string(.), count(a/@p/self::*), count(a/@p/self::attribute(p))",
    "text(y), text(z), xyz, 0, 1",
  ],
  ["1[child::a]", "XPTY0020"],
  ["/r", "XPDY0050"],
])("axes: %s", (expression, expected) => {
  expect(evaluate(expression, TREE)).toBe(expected);
});

test.each([
  ["(g, a, g)/name(), (g, a, g)/./name()", "g, a, g, a, g"],
  [".//*/../name()", "r, a, c, e"],
  ["boolean((., 0))", "true"],
  ["*[2]/name(), *[last()]/name(), *[1.0]/name(), *[1e0]/name(), *[1.5], *[0]", "e, g, a, a"],
  [".//*[1]/name(), (.//*)[1]/name()", "a, b, d, f, a"],
  [
    "(g | a | a/@q)/name(), (* intersect (g, a))/name(), (* except e)/name()",
    "a, q, g, a, g, a, g",
  ],
  ["a is *[1], a << a/@p, a/@q << a/b, g >> e/f, a is e, a is ()", "true, true, true, true, false"],
  ["(a, 1)/b", "XPTY0019"],
  ["a/(b, 1)", "XPTY0018"],
  ["a | 1", "XPTY0004"],
  ["* is a", "XPTY0004"],
])("paths and predicates: %s", (expression, expected) => {
  expect(evaluate(expression, TREE)).toBe(expected);
});
