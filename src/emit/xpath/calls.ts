import { literalRegexOf } from "../../xpath/literal-regex.js";
import type { SequenceTypeName, Signature } from "../../xpath/signature.js";
import { signatureOf } from "../../xpath/static-context.js";
import { isAtomic, splitSequenceType } from "../../xpath/static-type.js";
import type { Expression } from "../../xpath/syntax.js";
import { type Code, join, js, type Printable, type RuntimeSymbol, symbol } from "../code.js";
import { emitBoolean, emitSequence } from "./operands.js";
import { literalRegex } from "./regex.js";
import type { Scope } from "./scope.js";
import {
  boolean,
  call,
  ITEM_MAKERS,
  lengthOf,
  type NativeForm,
  operand,
  sequence,
  toItem,
  toSequence,
  typeSymbol,
  type Value,
} from "./value.js";

/** What converts a sequence to at most one value of an item type. */
const CONVERTERS: Readonly<Record<string, RuntimeSymbol>> = {
  "item()": "itemArgument",
  "node()": "nodeArgument",
  "element()": "elementArgument",
  numeric: "numericArgument",
  "xs:anyAtomicType": "atomizeOptional",
  "xs:string": "stringArgument",
  "xs:double": "doubleArgument",
  "xs:integer": "integerArgument",
};

function nativeForm(itemType: string): NativeForm | undefined {
  return (Object.keys(ITEM_MAKERS) as NativeForm[]).find((form) => itemType === `xs:${form}`);
}

/** The function conversion rules. Those that the form of the value makes needless are left out. */
function convert(value: Value, parameter: SequenceTypeName): Code {
  const [itemType, occurrence] = splitSequenceType(parameter);
  const type = (): Code => symbol(typeSymbol(itemType.slice(3)));
  if (occurrence === "*") {
    const items = toSequence(value);
    if (itemType === "item()") return items;
    return itemType === "xs:anyAtomicType"
      ? call("atomize", items)
      : call("atomicsArgument", items, type());
  }
  const form = nativeForm(itemType);
  if (value.form === form || (value.form === "integer" && form === "double")) return value.code;
  if (itemType === "item()" && value.form !== "sequence") return toItem(value)!;
  const converter = CONVERTERS[itemType];
  const code = converter
    ? call(converter, toSequence(value))
    : call("atomicArgument", toSequence(value), type());
  return occurrence === "?" ? code : call("requiredArgument", code);
}

function resultOf(code: Code, result: SequenceTypeName): Value {
  const [itemType, occurrence] = splitSequenceType(result);
  const form = nativeForm(itemType);
  if (occurrence === "") return { form: form ?? "item", code };
  if (occurrence !== "?") return sequence(code);
  return sequence(
    form ? call("optionalValue", code, symbol(ITEM_MAKERS[form])) : call("optionalItem", code),
  );
}

function emitInPlace({ name, arguments: [argument] }: Expression<"call">, scope: Scope): Value {
  const length = (): Code => lengthOf(scope.emit(argument!, scope));
  switch (name.localName) {
    case "true":
    case "false":
      return boolean(js`${name.localName === "true"}`);
    case "boolean":
      return emitBoolean(argument!, scope);
    case "not":
      return boolean(js`!${operand(emitBoolean(argument!, scope))}`);
    case "empty":
      return boolean(js`${length()} < 1`, true);
    case "exists":
      return boolean(js`${length()} > 0`, true);
    case "count":
      return { form: "integer", code: length() };
    case "data":
      if (isAtomic(scope.analysis.types.get(argument!)!)) return scope.emit(argument!, scope);
      return sequence(call("atomize", emitSequence(argument!, scope)));
    case "position":
      return { form: "integer", code: scope.focus.position() };
    case "last":
      return { form: "integer", code: scope.focus.size() };
    default:
      throw new Error(`the function ${name.localName} has no implementation`);
  }
}

function emitArguments(expression: Expression<"call">, signature: Signature, scope: Scope): Code[] {
  const { parameters, implicit, takesRegex } = signature;
  const values = expression.arguments.map((argument) => scope.emit(argument, scope));
  if (implicit && values.length < parameters.length) {
    const item = scope.focus.item();
    values.push(
      implicit === "."
        ? { form: "item", code: item }
        : { form: "string", code: call("itemToString", item) },
    );
  }
  const codes = values.map((value, index) =>
    convert(value, parameters[index] ?? parameters.at(-1)!),
  );
  if (!takesRegex) return codes;
  const hasFlags = codes.length === parameters.length;
  const flagsCode = hasFlags ? codes.pop() : undefined;
  const regex = literalRegexOf(expression);
  const literal = regex && literalRegex(regex.pattern, regex.flags, scope.constants);
  return codes.with(1, literal ?? call("computedRegex", codes[1], flagsCode));
}

export function emitCall(expression: Expression<"call">, scope: Scope): Value {
  const signature = signatureOf(expression);
  if (signature.symbol === undefined) return emitInPlace(expression, scope);
  const values: Printable[] = emitArguments(expression, signature, scope);
  if (signature.needs === "context") values.unshift(scope.context.use());
  if (signature.needs === "baseUri") values.unshift(scope.source.baseUri);
  return resultOf(js`${symbol(signature.symbol)}(${join(values, ", ")})`, signature.result);
}
