// Checks the names in an expression, and works out a static type for each of its parts.
import { parameterKey } from "../model/assertions.js";
import { expandedNameKey } from "../model/names.js";
import { checkDepth, XPathFault } from "./fault.js";
import { parseXPath } from "./parser.js";
import {
  checkCastTarget,
  checkItemTest,
  type HostVariable,
  signatureOf,
  type XPathSource,
} from "./static-context.js";
import {
  classOfAtomicType,
  declaredType,
  either,
  isAtomic,
  leadsInward,
  mayBeNumeric,
  shapeOfAxis,
  single,
  type StaticType,
} from "./static-type.js";
import type { Expression, Name } from "./syntax.js";

export interface Analysis {
  readonly root: Expression;
  readonly types: ReadonlyMap<Expression, StaticType>;
  /** For `a//b`, where positions do not matter: `a/descendant::b`, which walks the tree once. */
  readonly rewritten: ReadonlyMap<Expression, Expression>;
  /** The paths that need no check and no sorting: their steps' results are simply joined. */
  readonly joined: ReadonlySet<Expression>;
}

interface Scope {
  readonly variables: ReadonlyMap<string, StaticType>;
  readonly focus: { readonly item: StaticType; usesPosition: boolean };
  readonly depth: number;
}

const BOOLEAN = single("other");

export function variableKey({ namespace, localName }: Name): string {
  return expandedNameKey(namespace, localName);
}

function focusOn({ items }: StaticType, scope: Scope): Scope {
  return { ...scope, focus: { item: single(items), usesPosition: false } };
}

class Analyzer {
  readonly types = new Map<Expression, StaticType>();
  readonly joined = new Set<Expression>();
  readonly rewritten = new Map<Expression, Expression>();
  /** The predicates whose outcome may depend on the position or the size. */
  private readonly positional = new Set<Expression>();
  private readonly maxDepth: number;

  constructor(maxDepth: number) {
    this.maxDepth = maxDepth;
  }

  visit(expression: Expression, scope: Scope): StaticType {
    checkDepth(scope.depth, this.maxDepth, expression.offset);
    const type = this.infer(expression, { ...scope, depth: scope.depth + 1 });
    this.types.set(expression, type);
    return type;
  }

  private infer(expression: Expression, scope: Scope): StaticType {
    const visit = (part: Expression): StaticType => this.visit(part, scope);
    switch (expression.kind) {
      case "literal":
        return single(classOfAtomicType(expression.type));
      case "variable": {
        const type = scope.variables.get(variableKey(expression.name));
        if (type !== undefined) return type;
        const message = `there is no variable $${expression.name.written} here`;
        throw new XPathFault("XPST0008", message, expression.offset);
      }
      case "contextItem":
        return scope.focus.item;
      case "root":
        return single("node");
      case "sequence":
        if (expression.items.length === 0) return single("item");
        return { ...expression.items.map(visit).reduce(either), shape: "any" };
      case "for":
      case "quantified": {
        const variables = new Map(scope.variables);
        variables.set(variableKey(expression.variable), single(visit(expression.sequence).items));
        const { items } = this.visit(expression.body, { ...scope, variables });
        return expression.kind === "for" ? { items, shape: "any" } : BOOLEAN;
      }
      case "if":
        visit(expression.condition);
        return either(visit(expression.consequent), visit(expression.alternative));
      case "logical":
        expression.operands.forEach(visit);
        return BOOLEAN;
      case "comparison":
      case "nodeComparison":
        [expression.left, expression.right].forEach(visit);
        return BOOLEAN;
      case "range":
        [expression.left, expression.right].forEach(visit);
        return { items: "numeric", shape: "any" };
      case "combination":
        [expression.left, expression.right].forEach(visit);
        return { items: "node", shape: "ordered" };
      case "arithmetic":
        return arithmeticType(expression, visit(expression.left), visit(expression.right));
      case "unary":
        visit(expression.operand);
        return single("numeric");
      case "instance":
      case "treat": {
        const type = visit(expression.operand);
        checkItemTest(expression.type.test);
        return expression.kind === "treat" ? type : BOOLEAN;
      }
      case "castable":
      case "cast":
        visit(expression.operand);
        checkCastTarget(expression.type);
        if (expression.kind === "castable") return BOOLEAN;
        return single(classOfAtomicType(expression.type.localName));
      case "path":
        return this.path(expression, scope);
      case "step":
        checkItemTest(expression.test);
        for (const [index, predicate] of expression.predicates.entries()) {
          this.predicate(predicate, single("node"), { ...scope, depth: scope.depth + index });
        }
        return { items: "node", shape: shapeOfAxis(expression.axis) };
      case "filter": {
        const type = visit(expression.operand);
        this.predicate(expression.predicate, type, scope);
        return type;
      }
      case "call": {
        const { result } = signatureOf(expression);
        expression.arguments.forEach(visit);
        if (["position", "last"].includes(expression.name.localName)) {
          scope.focus.usesPosition = true;
        }
        return declaredType(result);
      }
    }
  }

  private predicate(predicate: Expression, operand: StaticType, outer: Scope): void {
    const scope = focusOn(operand, outer);
    if (mayBeNumeric(this.visit(predicate, scope)) || scope.focus.usesPosition) {
      this.positional.add(predicate);
    }
  }

  private path(path: Expression<"path">, outer: Scope): StaticType {
    this.visit(path.left, outer);
    const scope = focusOn(single("node"), outer);
    this.visit(path.right, scope);
    const shorter = this.descendantPath(path);
    if (shorter !== undefined) this.rewritten.set(path, shorter);
    return this.pathType(shorter ?? path, scope.focus.usesPosition);
  }

  private descendantPath({ left, right }: Expression<"path">): Expression<"path"> | undefined {
    if (left.kind !== "path" || left.right.kind !== "step" || right.kind !== "step")
      return undefined;
    const { axis, test, predicates } = left.right;
    const isAllNodes =
      axis === "descendant-or-self" && test.kind === "node" && predicates.length === 0;
    const isPositional = right.predicates.some((predicate) => this.positional.has(predicate));
    if (!isAllNodes || right.axis !== "child" || isPositional) return undefined;
    const step = { ...right, axis: "descendant" } as const;
    this.types.set(step, { items: "node", shape: shapeOfAxis(step.axis) });
    return { ...left, right: step };
  }

  private pathType(path: Expression<"path">, usesPosition: boolean): StaticType {
    const left = this.types.get(path.left)!;
    const right = this.types.get(path.right)!;
    const keepsOrder =
      left.shape === "single" ||
      (left.shape === "disjoint" && path.right.kind === "step" && leadsInward(path.right.axis));
    const isOrdered = keepsOrder && right.items === "node" && right.shape !== "any";
    if (left.items === "node" && !usesPosition && (isOrdered || isAtomic(right))) {
      this.joined.add(path);
    }
    if (isOrdered) return either({ ...left, items: "node" }, right);
    return { items: right.items, shape: right.items === "node" ? "ordered" : "any" };
  }
}

/** The result is "numeric" only where the operator allows nothing but numbers on both sides. */
function arithmeticType(
  { operator }: Expression<"arithmetic">,
  left: StaticType,
  right: StaticType,
): StaticType {
  const isLeftNumeric = left.items === "numeric";
  const isRightNumeric = right.items === "numeric";
  const isNumeric = {
    "+": isLeftNumeric || isRightNumeric,
    "-": isLeftNumeric || isRightNumeric,
    "*": isLeftNumeric && isRightNumeric,
    div: isLeftNumeric,
    idiv: true,
    mod: true,
  }[operator];
  return single(isNumeric ? "numeric" : "atomic");
}

/** Throws an `XPathFault` at the first static error. The context item is a node, or absent. */
export function analyzeXPath(
  source: XPathSource,
  variables: readonly HostVariable[],
  maxDepth: number = Infinity,
): Analysis {
  const root = parseXPath(source, maxDepth);
  const analyzer = new Analyzer(maxDepth);
  const names = [...variables, ...(source.parameters ?? []).map(parameterKey)];
  analyzer.visit(root, {
    variables: new Map(names.map((name) => [name, declaredType("xs:anyAtomicType*")])),
    focus: { item: single("node"), usesPosition: false },
    depth: 1,
  });
  const { types, joined, rewritten } = analyzer;
  return { root, types, joined, rewritten };
}
