// The expression productions of XPath 2.0 (A.1), by recursive descent.
import { checkDepth, XPathFault } from "./fault.js";
import { binaryExpression, LEVELS } from "./operators.js";
import { FUNCTION_NAMESPACE, hasConstructor, type XPathSource } from "./static-context.js";
import { type Axis, type Expression, FORWARD_AXES, type ItemTest, REVERSE_AXES } from "./syntax.js";
import { KIND_TESTS, TestParser } from "./test-parser.js";
import { stringValueOf, syntaxFault, Tokens } from "./tokens.js";

/** Besides `if` and the kind tests. */
const RESERVED_FUNCTION_NAMES = ["empty-sequence", "item", "typeswitch"];
const STEP_SYMBOLS = ["*", "@", ".", "..", "$", "("];

class Parser {
  private readonly tokens: Tokens;
  private readonly tests: TestParser;
  private depth = 0;
  private readonly maxDepth: number;

  constructor(source: XPathSource, maxDepth: number) {
    this.maxDepth = maxDepth;
    this.tokens = new Tokens(source.expression);
    this.tests = new TestParser(this.tokens, source);
  }

  parse(): Expression {
    const expression = this.expression();
    if (this.tokens.peek().kind !== "end") throw this.tokens.expected("an operator or the end");
    return expression;
  }

  private list(): Expression[] {
    const items = [this.single()];
    while (this.tokens.accept(",")) items.push(this.single());
    return items;
  }

  private expression(): Expression {
    const { offset } = this.tokens.peek();
    const items = this.list();
    return items.length === 1 ? items[0]! : { kind: "sequence", items, offset };
  }

  private enclosed(open: string, close: string): Expression {
    this.tokens.expect(open);
    const expression = this.expression();
    this.tokens.expect(close);
    return expression;
  }

  private nested(parse: () => Expression): Expression {
    checkDepth(++this.depth, this.maxDepth, this.tokens.peek().offset);
    const expression = parse();
    this.depth--;
    return expression;
  }

  private single(): Expression {
    return this.nested(() => {
      const keyword = (["for", "some", "every"] as const).find((text) => this.tokens.at(text, "$"));
      if (keyword === undefined) return this.tokens.at("if", "(") ? this.if() : this.binary(0);
      this.tokens.next();
      return this.binding(keyword);
    });
  }

  private binding(keyword: "for" | "some" | "every"): Expression {
    const { tokens } = this;
    const { offset } = tokens.peek();
    tokens.expect("$");
    const variable = this.tests.name("the name of a variable", "");
    tokens.expect("in");
    const sequence = this.single();
    const hasMore = tokens.accept(",");
    if (!hasMore) tokens.expect(keyword === "for" ? "return" : "satisfies");
    const body = hasMore ? this.nested(() => this.binding(keyword)) : this.single();
    const parts = { variable, sequence, body, offset };
    if (keyword === "for") return { kind: "for", ...parts };
    return { kind: "quantified", quantifier: keyword, ...parts };
  }

  private if(): Expression {
    const { offset } = this.tokens.next();
    const condition = this.enclosed("(", ")");
    this.tokens.expect("then");
    const consequent = this.single();
    this.tokens.expect("else");
    return { kind: "if", condition, consequent, alternative: this.single(), offset };
  }

  private binary(level: number): Expression {
    if (level === LEVELS.length) return this.typeOperators();
    const { kind, operators } = LEVELS[level]!;
    const { tokens } = this;
    let left = this.binary(level + 1);
    if (kind === "logical") {
      const operator = operators[0] as "and" | "or";
      const operands = [left];
      while (tokens.accept(operator)) operands.push(this.binary(level + 1));
      return operands.length === 1 ? left : { kind, operator, operands, offset: left.offset };
    }
    while (operators.includes(tokens.peek().text)) {
      const { text, offset } = tokens.next();
      left = binaryExpression(kind, text, { left, right: this.binary(level + 1), offset });
      if (kind === "comparison" || kind === "range") break;
    }
    return left;
  }

  /** Each may follow once, in this order. */
  private typeOperators(): Expression {
    const { tokens, tests } = this;
    let operand = this.unary();
    for (const kind of ["cast", "castable", "treat", "instance"] as const) {
      const { offset } = tokens.peek();
      if (!tokens.accept(kind)) continue;
      tokens.expect(kind === "instance" ? "of" : "as");
      operand =
        kind === "cast" || kind === "castable"
          ? { kind, operand, type: tests.typeName(), optional: tokens.accept("?"), offset }
          : { kind, operand, type: tests.sequenceType(), offset };
    }
    return operand;
  }

  private unary(): Expression {
    const { tokens } = this;
    if (!tokens.at("-") && !tokens.at("+")) return this.path();
    const { offset } = tokens.peek();
    let negative = false;
    while (tokens.at("-") || tokens.at("+")) negative = negative !== (tokens.next().text === "-");
    return { kind: "unary", negative, operand: this.path(), offset };
  }

  private path(): Expression {
    const { tokens } = this;
    const atSlash = (): boolean => tokens.at("/") || tokens.at("//");
    let left: Expression = atSlash() ? { kind: "root", offset: tokens.peek().offset } : this.step();
    // A slash stands alone only if no step can start after it.
    if (left.kind === "root" && tokens.at("/") && tokens.peek().offset === left.offset) {
      const { kind, text } = tokens.peek(1);
      if (kind === "end" || (kind === "symbol" && !STEP_SYMBOLS.includes(text))) {
        tokens.next();
        return left;
      }
    }
    while (atSlash()) {
      const { text, offset } = tokens.next();
      if (text === "//") {
        const axis = "descendant-or-self";
        const test = { kind: "node" } as const;
        const right = { kind: "step", axis, test, predicates: [], offset } as const;
        left = { kind: "path", left, right, offset };
      }
      left = { kind: "path", left, right: this.step(), offset };
    }
    return left;
  }

  private step(): Expression {
    const { offset } = this.tokens.peek();
    const primary = this.primary();
    if (primary === undefined) {
      return { kind: "step", ...this.axisAndTest(), predicates: this.predicates(), offset };
    }
    return this.predicates().reduce(
      (operand, predicate) => ({ kind: "filter", operand, predicate, offset }),
      primary,
    );
  }

  private predicates(): Expression[] {
    const predicates = [];
    while (this.tokens.at("[")) predicates.push(this.enclosed("[", "]"));
    return predicates;
  }

  private axisAndTest(): { axis: Axis; test: ItemTest } {
    const { tokens, tests } = this;
    if (tokens.accept("..")) return { axis: "parent", test: { kind: "node" } };
    if (tokens.accept("@")) return { axis: "attribute", test: tests.nodeTest("attribute") };
    const { kind, text, offset } = tokens.peek();
    if (kind !== "name" && kind !== "wildcard" && text !== "*") {
      throw tokens.expected("an expression");
    }
    if (!tokens.at(text, "::")) {
      const test = tests.nodeTest("element");
      return { axis: test.kind.endsWith("attribute") ? "attribute" : "child", test };
    }
    if (text === "namespace") {
      const message = "xsdc has no namespace axis: use in-scope-prefixes() instead";
      throw new XPathFault("XPST0010", message, offset);
    }
    const axis = [...FORWARD_AXES, ...REVERSE_AXES].find((name) => name === text);
    if (axis === undefined) throw syntaxFault(`there is no axis "${text}"`, offset);
    tokens.next();
    tokens.next();
    return { axis, test: tests.nodeTest(axis === "attribute" ? axis : "element") };
  }

  private primary(): Expression | undefined {
    const { tokens } = this;
    const { kind, text, offset } = tokens.peek();
    if (kind === "string") {
      return { kind: "literal", type: "string", text: stringValueOf(tokens.next()), offset };
    }
    if (kind === "number") {
      const type = /e/i.test(text) ? "double" : text.includes(".") ? "decimal" : "integer";
      return { kind: "literal", type, text: tokens.next().text, offset };
    }
    if (tokens.accept(".")) return { kind: "contextItem", offset };
    if (tokens.accept("$")) {
      return { kind: "variable", name: this.tests.name("the name of a variable", ""), offset };
    }
    if (tokens.at("(", ")")) return { kind: "sequence", items: this.arguments(), offset };
    if (tokens.at("(")) return this.enclosed("(", ")");
    const isCall = kind === "name" && tokens.at(text, "(") && !KIND_TESTS.includes(text);
    return isCall ? this.call() : undefined;
  }

  private call(): Expression {
    const name = this.tests.name("the name of a function", FUNCTION_NAMESPACE);
    const { written, offset } = name;
    if (written === "if") throw syntaxFault(`an "if" expression needs parentheses here`, offset);
    if (RESERVED_FUNCTION_NAMES.includes(written)) {
      throw syntaxFault(`"${written}" cannot name a function`, offset);
    }
    const values = this.arguments();
    if (hasConstructor(name) && values.length === 1) {
      return { kind: "cast", operand: values[0]!, type: name, optional: true, offset };
    }
    return { kind: "call", name, arguments: values, offset };
  }

  private arguments(): Expression[] {
    this.tokens.expect("(");
    const values = this.tokens.at(")") ? [] : this.list();
    this.tokens.expect(")");
    return values;
  }
}

/** Throws an `XPathFault` at the first error. */
export function parseXPath(source: XPathSource, maxDepth: number = Infinity): Expression {
  return new Parser(source, maxDepth).parse();
}
