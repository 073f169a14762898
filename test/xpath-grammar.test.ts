import { describe, expect, test } from "vitest";
import { evaluate } from "./support/xpath.js";

const options = {
  xml: `<r xmlns:p="urn:p" id="1" p:id="2"><a>1<b>2</b></a><a>3<a><b>4</b></a></a><p:a>5</p:a><div>6</div><if>7</if><a-b>8</a-b><for>9</for></r>`,
  namespaces: { q: "urn:p" },
  value: "(1, 2.5, 'x')",
};

const CASES = {
  literals: [
    [`"a""b", 'a''b', '', "(: c :)"`, `a"b, a'b, , (: c :)`],
    ["007, 1., .5, 1e2, 1.E-1, 1e999", "7, 1, 0.5, 100, 0.1, INF"],
    ["12345678901234567890123 + 1", "12345678901234567890124"],
    ["1. instance of xs:integer, 1e0 instance of xs:double", "false, true"],
    ["'*/ ${x} `\\'", "*/ ${x} `\\"],
  ],
  "comments and delimiters": [
    ["1 (: a (: nested :) one :)+(::)2", "3"],
    ["for (: c :) $ (: c :) x in 3 return$x", "3"],
    ["div (: not a call :)", "<div>"],
    ["a-b, a-b -div, a-b(: :)- div", "<a-b>, 2, 2"],
    ["child :: div / text ( )", "text(6)"],
  ],
  "keywords as names": [
    ["div div div, if * if, for", "1, 49, <for>"],
    ["if (if) then for else if", "<for>"],
    ["self::* * 0", "0"],
    ["for $for in 1, $in in 2 return $for + $in", "3"],
  ],
  precedence: [
    ["1 + 2 * 3, 7 - 2 - 1, 8 idiv 2 mod 3", "7, 4, 1"],
    ["1 or 0 and 0, 1 to 1 + 1", "true, 1, 2"],
    ["- - + 1, -1 cast as xs:string, -2 - -2", "1, -1, 0"],
    ["div | if intersect if, a except a[1] | div", "<div>, <if>, <a>, <div>"],
    ["4 treat as item() + - 5", "-1"],
    ["'1' cast as xs:integer castable as xs:byte treat as item() instance of xs:boolean", "true"],
  ],
  paths: [
    [".//b/string(), a/a/b/../../text()", "2, 4, text(3)"],
    [".//a[1]/string(), (.//a)[1]/string()", "12, 4, 12"],
    [".//a[b]/string(), .//a[last()]/string()", "12, 4, 34, 4"],
    [".//a/descendant::b/string()", "2, 4"],
    ["*:a/string(), q:*/string(), @*/string(), @q:id/string()", "12, 34, 5, 5, 1, 2, 2"],
    ["div/preceding-sibling::*[1]/string(), (div/preceding-sibling::*)[1]/string()", "5, 12"],
    ["(if, div)/., (if, div)/string(), a/position(), a/last()", "<div>, <if>, 7, 6, 1, 2, 2, 2"],
    ["attribute(id), attribute::attribute(), child::attribute(), @element(id)", "@id, @id, @id"],
    ["element(div), element(div, xs:untyped?), element(div, xs:integer)", "<div>, <div>"],
    ["comment(), processing-instruction(a), processing-instruction(' a ')", ""],
    [". instance of document-node(element(r)), schema-attribute(xsi:nil)", "false"],
    ["5 * /", "XPDY0050"],
    ["(/)/a", "XPDY0050"],
    ["1/a", "XPTY0019"],
    ["for $x in 1 return $x/a", "XPTY0019"],
    ["1[a]", "XPTY0020"],
    ["a/(., 1)", "XPTY0018"],
  ],
  "focus and variables": [
    ["(5 to 9)[. mod 2 = 1][2], (5 to 9)[last() - 1], (5 to 9)[1.5], (5 to 9)[2e0]", "7, 8, 6"],
    ["(3, 2, 1)[.], (4, 5)[(1, 2)[last()]], (4, 5)[0]", "2, 5"],
    ["position(), last(), $value[2], count($value)", "1, 1, 2.5, 3"],
    ["for $x in (1, 2), $x in ($x, $x * 10) return $x", "1, 10, 2, 20"],
    [
      "for $a-b in 1, $a_b in 2, $q:a_b in 3, $value in 4 return ($a-b, $a_b, $q:a_b, $value)",
      "1, 2, 3, 4",
    ],
    ["for $context in a return $context/b[$context = 12]/string()", "2"],
    ["some $x in (1, 2), $y in (2, 3) satisfies $x = $y, every $x in () satisfies 0", "true, true"],
  ],
  "what is not evaluated": [
    ["0 and error(), 1 or error(), if (1) then 2 else xs:date('x')", "false, true, 2"],
    ["if (0) then matches('a', '(') else 1 = 1", "true"],
    ["xs:date('x')", "FORG0001"],
  ],
  "function conversion": [
    ["substring('abcdefgh', div), string-length(xs:anyURI('ab')), abs(div)", "fgh, 2, 6"],
    ["remove((7, 8), @id), fn:count(if (1) then a else ())", "8, 2"],
    ["string-length(1)", "XPTY0004"],
    ["string-length(a)", "XPTY0004"],
    ["substring('a', ())", "XPTY0004"],
    ["remove(1, 1.0)", "XPTY0004"],
    ["name(1)", "XPTY0004"],
    ["year-from-date(div)", "FORG0001"],
  ],
  "literal QNames": [
    ["xs:QName(' q:a ') eq node-name(q:a), 'z:a' castable as xs:QName", "true, false"],
    ["xs:QName('z:a')", "FONS0004"],
    ["xs:QName(concat('a', ''))", "XPTY0004"],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%s", (expression, expected) => {
    expect(evaluate(expression, options)).toBe(expected);
  });
});

test("the default namespace applies to elements and types, not to attributes or functions", () => {
  expect(evaluate("string(a), string(@id)", { ...options, defaultNamespace: "urn:p" })).toBe(
    "5, 1",
  );
  const defaultNamespace = "http://www.w3.org/2001/XMLSchema";
  expect(evaluate("'01' cast as int", { defaultNamespace })).toBe("1");
  expect(evaluate("int('01')", { defaultNamespace })).toBe("XPST0017");
});

test.each([".", "a", "position()", "last()", "string-length()", "./1"])(
  "%s needs a focus",
  (expression) => {
    expect(evaluate(expression)).toBe("XPDY0002");
  },
);

test("long lists of operands are no nesting", () => {
  const numbers = Array.from({ length: 5000 }, (_, index) => index);
  expect(evaluate(numbers.map((number) => `${number} = 4999`).join(" or "))).toBe("true");
  expect(evaluate(`count((${numbers.map((number) => `-${number}`)}))`)).toBe("5000");
});
