import type { ValueBinding } from "../binding/value-binding.js";
import { checkBinding, checkLocalName } from "../markup/names.js";
import type { Scope } from "../markup/scope.js";
import { XML_NAMESPACE } from "../xml/namespace-names.js";
import {
  decimalNumeral,
  decimalSpellings,
  floatNumeral,
  floatSpellings,
  integerSpellings,
} from "./numerals.js";
import { objectWith, within } from "./shapes.js";

const DESCRIPTIONS: Readonly<Record<ValueBinding["kind"], string>> = {
  string: "a string",
  code: "a string",
  boolean: "a boolean",
  bigint: "a bigint",
  integer: "a safe integer",
  decimal: "a finite number",
  float: "a number",
  hexBinary: "a Uint8Array",
  base64Binary: "a Uint8Array",
  qname: "an object { namespace, localName }",
  list: "an array",
  union: "",
};

/** The JavaScript types that a binding takes. */
export function descriptionsOf({ kind, members }: ValueBinding): string[] {
  return members
    ? [...new Set(members.flatMap(descriptionsOf))]
    : [DESCRIPTIONS[kind]];
}

export function checkName(namespace: string, localName: string): void {
  within("localName", () => checkLocalName(localName));
  if (namespace !== "" && namespace !== XML_NAMESPACE)
    within("namespace", () => checkBinding("", namespace));
}

/** The usual text for an atomic value; undefined if it has the wrong JavaScript type. */
export function usualSpelling(
  { kind, codec }: ValueBinding,
  value: unknown,
  scope: Scope,
): string | undefined {
  switch (kind) {
    case "string":
    case "code":
      return typeof value === "string" ? value : undefined;
    case "boolean":
      return typeof value === "boolean" ? String(value) : undefined;
    case "bigint":
      return typeof value === "bigint" ? String(value) : undefined;
    case "integer":
      return Number.isSafeInteger(value) ? String(value) : undefined;
    case "decimal":
      return Number.isFinite(value)
        ? decimalNumeral((value as number) + 0)
        : undefined;
    case "float":
      return typeof value === "number" ? floatNumeral(value) : undefined;
    default:
      return codec?.write(value, (namespace, localName) => {
        objectWith(["namespace", "localName"], value);
        checkName(namespace, localName);
        // A later value of the same element may need the default namespace to be none.
        return namespace === ""
          ? scope.qualify("", localName)
          : `${scope.prefixFor(namespace)}:${localName}`;
      });
  }
}

/** The other texts for an atomic value, among which a pattern may accept one. */
export function otherSpellings(
  { kind }: ValueBinding,
  value: unknown,
  usual: string,
): Iterable<string> {
  switch (kind) {
    case "boolean":
      return [value ? "1" : "0"];
    case "hexBinary":
      return [usual.toLowerCase()];
    case "integer":
    case "bigint":
      return integerSpellings(usual);
    case "decimal":
      return decimalSpellings(usual);
    case "float":
      return floatSpellings(value as number);
    default:
      return [];
  }
}
