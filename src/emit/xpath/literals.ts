// Values that are known now. Each is made once, when the module loads.
import * as runtime from "../../../templates/index.js";
import { stringOf } from "../../../templates/xpath/atomics.js";
import { castableAs } from "../../../templates/xpath/cast.js";
import type { SchemaType } from "../../../templates/xpath/items.js";
import { XML_NAMESPACE } from "../../../templates/xml/namespace-names.js";
import { type Expression, stringLiteralOf } from "../../xpath/syntax.js";
import { type Code, js, pureCall, symbol } from "../code.js";
import { emitSequence } from "./operands.js";
import type { Scope } from "./scope.js";
import { boolean, call, sequence, typeSymbol, type Value } from "./value.js";

const MAX_NAME_LENGTH = 32;

export function constant(name: string, items: readonly Code[], { constants }: Scope): Value {
  return {
    ...sequence(js`${items}`),
    constant: { name, items },
    hoist: () => constants.declare(name.slice(0, MAX_NAME_LENGTH), js`${items}`),
  };
}

export function emitLiteral({ type, text }: Expression<"literal">, scope: Scope): Value {
  const known = (item: Code): Value => constant(`${type} ${text}`, [item], scope);
  if (type === "string")
    return { ...known(pureCall("stringOf", text)), form: type, code: js`${text}` };
  const number = Number(text);
  if (type === "double" || (type === "integer" && Number.isSafeInteger(number))) {
    return { ...known(pureCall(`${type}Of`, number)), form: type, code: js`${number}` };
  }
  return known(pureCall(`${type}Literal`, text));
}

/** The one binding that a literal QName needs. */
function bindingOf(text: string, { source }: Scope): Record<string, string> {
  const prefix = text.slice(0, Math.max(text.indexOf(":"), 0)).trim();
  if (prefix === "") return { "": source.defaultNamespace };
  const namespace = prefix === "xml" ? XML_NAMESPACE : source.namespaces.get(prefix);
  return namespace ? { [prefix]: namespace } : {};
}

export function emitCast(expression: Expression<"cast" | "castable">, scope: Scope): Value {
  const { kind, operand, type, optional } = expression;
  const name = typeSymbol(type.localName);
  const text = stringLiteralOf(operand);
  const isQName = text !== undefined && type.localName === "QName";
  const namespaces = isQName ? bindingOf(text, scope) : undefined;
  const rest = [symbol(name), optional, ...(namespaces ? [namespaces] : [])];
  if (kind === "castable")
    return boolean(call("castableAs", emitSequence(operand, scope), ...rest));
  // A cast that fails must do so when it is evaluated, not when the module loads.
  if (
    text === undefined ||
    !castableAs([stringOf(text)], runtime[name] as SchemaType, false, namespaces)
  ) {
    return sequence(call("castAs", emitSequence(operand, scope), ...rest));
  }
  const hint = `${type.localName} ${text}`.slice(0, MAX_NAME_LENGTH);
  const cast = pureCall("castAs", [pureCall("stringOf", text)], ...rest);
  return sequence(scope.constants.declare(hint, cast));
}
