// Random untyped documents, and random expressions that are mostly free of type errors.
import fc from "fast-check";

const oneOf = fc.constantFrom;

type Text = fc.Arbitrary<string>;

/** A template whose holes are filled at random. */
function text(parts: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((values) => String.raw(parts, ...values));
}

const name = oneOf("a", "b", "c");
const digit = oneOf("0", "1", "2", "3", "7");
const attributes = oneOf("", ' n="1"', ' n="2"', ' n="3"');

function content(depth: number): Text {
  if (depth === 0) return digit;
  const element = fc.tuple(name, attributes, content(depth - 1));
  const child = fc.oneof(
    {
      weight: 4,
      arbitrary: element.map(([tag, rest, inner]) => `<${tag}${rest}>${inner}</${tag}>`),
    },
    { weight: 1, arbitrary: digit },
  );
  return fc
    .array(child, { minLength: depth === 3 ? 2 : 1, maxLength: 3 })
    .map((parts) => parts.join(""));
}

export const randomDocument = text`<r n="2">${content(3)}</r>`;

const axis = oneOf(
  ...[
    "",
    "",
    "child::",
    "descendant::",
    "descendant-or-self::",
    "self::",
    "parent::",
    "ancestor::",
  ],
  ...[
    "ancestor-or-self::",
    "following-sibling::",
    "preceding-sibling::",
    "following::",
    "preceding::",
  ],
);
const nodeTest = fc.oneof(name, oneOf("*", "*", "node()", "text()", "element()"));
const comparison = oneOf("=", "!=", "<", "<=", ">", ">=");
const valueComparison = oneOf("eq", "ne", "lt", "le", "gt", "ge");

interface Expressions {
  nodes: Text;
  /** Exactly one. */
  integer: Text;
  integers: Text;
  /** Exactly one. */
  string: Text;
  boolean: Text;
}

const LEAVES: Expressions = {
  nodes: fc.oneof(text`${axis}${nodeTest}`, oneOf(".", "*", ".//*", ".//a", "..", "$n")),
  integer: fc.oneof(digit, oneOf("position()", "last()", "$i")),
  integers: fc.oneof(digit, oneOf("()", "(1 to 4)", "(3, 1, 3)")),
  string: oneOf("''", "'a'", "'1'", "'12'", "' a  b '", "name()", "string()", "string(@n)"),
  boolean: oneOf("true()", "false()", "(@n = 1)", "(@n > 1)"),
};

function deeper({ nodes, integer, integers, string, boolean }: Expressions): Expressions {
  const predicate = fc.oneof(boolean, integer, nodes, oneOf("1", "2", "last()"));
  const step = fc.oneof(text`${axis}${nodeTest}`, text`${axis}${nodeTest}[${predicate}]`);
  const choice = (branch: Text) =>
    text`(if (${fc.oneof(boolean, nodes, string, integer)}) then ${branch} else ${branch})`;
  return {
    nodes: fc.oneof(
      step,
      text`${nodes}/${step}`,
      text`${nodes}//${step}`,
      text`${nodes}/(${nodes})`,
      text`(${nodes})[${predicate}]`,
      text`(${nodes} ${oneOf("|", "intersect", "except", ",")} ${nodes})`,
      text`(for $n in ${nodes} return ${nodes})`,
      text`reverse(${nodes})`,
      choice(nodes),
    ),
    integer: fc.oneof(
      integer,
      text`(${integer} ${oneOf("+", "-", "*")} ${integer})`,
      text`(${integer} ${oneOf("idiv", "mod")} 2)`,
      text`count(${fc.oneof(nodes, integers)})`,
      text`sum(${integers})`,
      text`string-length(${string})`,
      choice(integer),
    ),
    integers: fc.oneof(
      text`(${integers}, ${integer})`,
      text`(${digit} to count(${nodes}))`,
      text`(for $i in ${integers} return ${fc.oneof(integers, integer)})`,
      text`(${integers})[. ${comparison} ${digit}]`,
      // fontoxpath reorders the left side of such a path, so it is put in order here.
      text`(${nodes} | ())/${oneOf("position()", "last()", "count(*)", "xs:integer(@n)")}`,
      text`subsequence(${integers}, ${digit})`,
      text`remove(${integers}, ${integer})`,
    ),
    string: fc.oneof(
      string,
      text`concat(${string}, ${fc.oneof(string, boolean)})`,
      text`${oneOf("substring-before", "substring-after")}(${string}, ${string})`,
      text`${oneOf("upper-case", "normalize-space")}(${string})`,
      text`${oneOf("string", "local-name")}((${nodes})[1])`,
      text`string-join(${nodes}, '-')`,
      choice(string),
    ),
    boolean: fc.oneof(
      text`(${boolean} ${oneOf("and", "or")} ${fc.oneof(boolean, nodes)})`,
      text`${oneOf("not", "boolean", "empty", "exists")}(${fc.oneof(nodes, string, integer)})`,
      text`(${integer} ${fc.oneof(comparison, valueComparison)} ${integer})`,
      text`(${string} ${fc.oneof(comparison, valueComparison)} ${string})`,
      text`(${nodes} ${comparison} ${fc.oneof(nodes, integers, string)})`,
      text`boolean((${nodes})[1] ${oneOf("is", "<<", ">>")} (${nodes})[last()])`,
      text`(${oneOf("some", "every")} $n in ${nodes} satisfies ${boolean})`,
      text`(${oneOf("some", "every")} $i in ${integers} satisfies ${boolean})`,
      text`${oneOf("contains", "starts-with", "ends-with")}(${string}, ${string})`,
      text`(${nodes} instance of ${oneOf("element()", "text()", "node()")}${oneOf("", "?", "+", "*")})`,
      text`(${string} castable as xs:integer)`,
    ),
  };
}

const levels = [deeper(LEAVES), deeper(deeper(LEAVES)), deeper(deeper(deeper(LEAVES)))];
const { nodes } = levels[1]!;
const body = fc.oneof(...levels.flatMap(Object.values), nodes, text`${nodes}/@n`);

export const randomExpression = text`for $n in ., $i in 2 return ${body}`;
