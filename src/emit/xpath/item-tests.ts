import { XSI_NAMESPACE } from "../../../templates/xml/namespace-names.js";
import { INSTANCE_ATTRIBUTES } from "../../xpath/static-context.js";
import type { Expression, ItemTest } from "../../xpath/syntax.js";
import { type Code, js, type Printable, symbol } from "../code.js";
import { emitSequence } from "./operands.js";
import type { Scope } from "./scope.js";
import { boolean, call, sequence, typeSymbol, type Value } from "./value.js";

/** A predicate on items. Undefined stands for `empty-sequence()`. */
export function emitItemTest(test: ItemTest | undefined, scope: Scope): Code {
  const declare = (
    name: "elementTest" | "attributeTest" | "documentTest" | "atomicTest",
    hint: string,
    ...values: Printable[]
  ): Code =>
    scope.constants.declare(`${hint} ${name}`, js`/* @__PURE__ */ ${call(name, ...values)}`);
  switch (test?.kind) {
    case "item":
      return symbol("anyItem");
    case "node":
      return symbol("anyNode");
    case "text":
      return symbol("textTest");
    case "element":
    case "attribute": {
      const { kind, namespace, localName, type, nillable } = test;
      const annotation = type && symbol(typeSymbol(type.localName));
      const parts = [namespace, localName, annotation, nillable || undefined];
      return declare(`${kind}Test`, localName ?? "any", ...parts);
    }
    case "schema-attribute": {
      const { localName } = test.name;
      const type = symbol(typeSymbol(INSTANCE_ATTRIBUTES.get(localName)!));
      return declare("attributeTest", localName, XSI_NAMESPACE, localName, type);
    }
    case "document-node":
      return declare("documentTest", "a", test.element && emitItemTest(test.element, scope));
    case "atomic":
      return declare("atomicTest", test.type.localName, symbol(typeSymbol(test.type.localName)));
    default:
      // No tree holds comments or processing instructions, and no element declaration is in scope.
      return symbol("noItem");
  }
}

export function emitTypeTest(
  { kind, operand, type }: Expression<"instance" | "treat">,
  scope: Scope,
): Value {
  const occurrence = type.test === undefined ? "*" : type.occurrence;
  const parts = [emitSequence(operand, scope), emitItemTest(type.test, scope), occurrence];
  return kind === "instance"
    ? boolean(call("instanceOf", ...parts))
    : sequence(call("treatAs", ...parts));
}
