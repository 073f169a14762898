// The forms that a value takes in emitted code. It is boxed in a sequence only where it must be.
import { type Code, join, js, type Printable, type RuntimeSymbol, symbol } from "../code.js";

/** The atomic types that travel as JavaScript's own values, with what makes an item of each. */
export const ITEM_MAKERS = {
  boolean: "booleanOf",
  string: "stringOf",
  integer: "integerOf",
  double: "doubleOf",
} as const;

export type NativeForm = keyof typeof ITEM_MAKERS;

export interface Value {
  readonly form: "sequence" | "item" | NativeForm;
  readonly code: Code;
  /** The code has an operator at its top, and needs parentheses inside another. */
  readonly compound?: boolean;
  /** For a value that is known now: its items, as code without effects. */
  readonly constant?: { readonly name: string; readonly items: readonly Code[] };
  /** Declares a constant when a sequence is first asked for. */
  readonly hoist?: () => Code;
}

export function call(name: RuntimeSymbol, ...values: readonly Printable[]): Code {
  const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  return js`${symbol(name)}(${join(given, ", ")})`;
}

export function sequence(code: Code): Value {
  return { form: "sequence", code };
}

export function boolean(code: Code, compound: boolean = false): Value {
  return { form: "boolean", code, compound };
}

export function operand({ code, compound }: Value): Code {
  return compound ? js`(${code})` : code;
}

/** For a value that is exactly one item. */
export function toItem({ form, code }: Value): Code | undefined {
  if (form === "sequence") return undefined;
  return form === "item" ? code : call(ITEM_MAKERS[form], code);
}

export function toSequence(value: Value): Code {
  if (value.hoist) return value.hoist();
  if (value.form === "boolean") return call("booleanSequence", value.code);
  return value.form === "sequence" ? value.code : js`[${toItem(value)}]`;
}

export function lengthOf(value: Value): Code {
  return js`${value.form === "sequence" && value.compound ? operand(value) : toSequence(value)}.length`;
}

/** The effective boolean value. */
export function toBoolean(value: Value, isNodes: boolean): Value {
  if (value.form === "boolean") return value;
  if (isNodes) return boolean(js`${lengthOf(value)} > 0`, true);
  const isNative = value.form !== "sequence" && value.form !== "item";
  return boolean(
    isNative ? js`Boolean(${value.code})` : call("effectiveBoolean", toSequence(value)),
  );
}

/** The name of the runtime's constant for a built-in type. */
export function typeSymbol(localName: string): RuntimeSymbol {
  return `xs${localName[0]!.toUpperCase()}${localName.slice(1)}` as RuntimeSymbol;
}
