import { mayBeNumeric } from "../../xpath/static-type.js";
import { type Axis, type Expression, REVERSE_AXES } from "../../xpath/syntax.js";
import { type Code, js, type RuntimeSymbol } from "../code.js";
import { emitItemTest } from "./item-tests.js";
import { emitBoolean, emitSequence } from "./operands.js";
import { focused, type Scope } from "./scope.js";
import { call, operand, sequence, toSequence, type Value } from "./value.js";

const AXES: Readonly<Record<Axis, RuntimeSymbol>> = {
  child: "childAxis",
  descendant: "descendantAxis",
  attribute: "attributeAxis",
  self: "selfAxis",
  "descendant-or-self": "descendantOrSelfAxis",
  "following-sibling": "followingSiblingAxis",
  following: "followingAxis",
  parent: "parentAxis",
  ancestor: "ancestorAxis",
  "preceding-sibling": "precedingSiblingAxis",
  preceding: "precedingAxis",
  "ancestor-or-self": "ancestorOrSelfAxis",
};

export function emitPredicate(items: Code, predicate: Expression, outer: Scope): Code {
  if (predicate.kind === "literal" && predicate.type === "integer") {
    return call("itemAt", items, Number(predicate.text));
  }
  const test = focused(outer, (scope) => {
    if (!mayBeNumeric(scope.analysis.types.get(predicate)!))
      return emitBoolean(predicate, scope).code;
    const value = scope.emit(predicate, scope);
    const isNumber = value.form === "integer" || value.form === "double";
    return isNumber ? js`${scope.focus.position()} === ${operand(value)}` : toSequence(value);
  });
  return call("filterItems", items, test);
}

function emitAxis({ axis, test }: Expression<"step">, scope: Scope): Code {
  const item = scope.focus.item();
  if (test.kind === (axis === "child" ? "element" : axis) && "localName" in test) {
    const { namespace, localName, type } = test;
    if (namespace !== undefined && localName !== undefined && type === undefined) {
      return call(
        axis === "child" ? "childrenNamed" : "attributeNamed",
        item,
        namespace,
        localName,
      );
    }
  }
  return call(AXES[axis], item, emitItemTest(test, scope));
}

export function emitStep(step: Expression<"step">, scope: Scope): Value {
  const nodes = step.predicates.reduce(
    (items, predicate) => emitPredicate(items, predicate, scope),
    emitAxis(step, scope),
  );
  const isReversed = step.axis !== "parent" && REVERSE_AXES.some((axis) => axis === step.axis);
  return sequence(isReversed ? call("inDocumentOrder", nodes) : nodes);
}

export function emitPath(path: Expression<"path">, outer: Scope): Value {
  const left = outer.emit(path.left, outer);
  const isJoined = outer.analysis.joined.has(path);
  if (isJoined && left.form === "item" && path.right.kind === "step") {
    return emitStep(path.right, { ...outer, focus: { ...outer.focus, item: () => left.code } });
  }
  const step = focused(outer, (scope) => emitSequence(path.right, scope));
  return sequence(call(isJoined ? "forEachItem" : "pathStep", toSequence(left), step));
}
