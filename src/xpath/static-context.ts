// The static context that XPath Valid (Structures 3.13.6.2) prescribes. Its schema definitions are
// the built-in ones alone: an expression cannot name a type or a declaration of its schema.
import { XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { XPathExpression } from "../model/assertions.js";
import { builtInType, builtInTypes } from "../model/built-in-types.js";
import { closestName } from "../../templates/xml/closest-name.js";
import { XSD_NAMESPACE } from "../model/names.js";
import { XPathFault } from "./fault.js";
import type { Signature } from "./signature.js";
import { SIGNATURES } from "./signatures.js";
import type { Expression, ItemTest, Name } from "./syntax.js";

export const FUNCTION_NAMESPACE = "http://www.w3.org/2005/xpath-functions";

/** XPath itself lets the base URI be absent. */
export interface XPathSource extends Omit<XPathExpression, "baseUri"> {
  readonly baseUri: string | undefined;
}

/** The variables that a host may put in scope. Each is a property of the `DynamicContext`. */
export type HostVariable = "value";

const ABSTRACT_TYPES = ["anyAtomicType", "NOTATION"];
const XPATH_TYPES = ["untyped", "untypedAtomic"];

/** The built-in attribute declarations, with the nearest built-in type of each. */
export const INSTANCE_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ["type", "QName"],
  ["nil", "boolean"],
  ["schemaLocation", "anySimpleType"],
  ["noNamespaceSchemaLocation", "anyURI"],
]);

function typeNames(): string[] {
  return [...builtInTypes("1.1").map(({ name }) => name!), ...XPATH_TYPES];
}

function isAtomicType({ namespace, localName }: Name): boolean {
  if (namespace !== XSD_NAMESPACE) return false;
  if (localName === "untypedAtomic" || localName === "anyAtomicType") return true;
  const type = builtInType(localName, "1.1");
  return type?.kind === "simpleType" && type.variety === "atomic";
}

export function hasConstructor(name: Name): boolean {
  return isAtomicType(name) && !ABSTRACT_TYPES.includes(name.localName);
}

function suggestion({ localName }: Name, candidates: readonly string[]): string {
  const closest = closestName(localName, candidates);
  return closest === undefined || closest === localName ? "" : ` (did you mean "${closest}"?)`;
}

function checkType(name: Name, code: string): void {
  const isSchemaName = name.namespace === XSD_NAMESPACE;
  if (isSchemaName && typeNames().includes(name.localName)) return;
  const message = isSchemaName
    ? `there is no built-in type "${name.written}"${suggestion(name, typeNames())}`
    : `"${name.written}" is not a built-in type, and XPath in a schema may name no other`;
  throw new XPathFault(code, message, name.offset);
}

function checkAtomicType(name: Name): void {
  if (isAtomicType(name)) return;
  checkType(name, "XPST0051");
  throw new XPathFault("XPST0051", `"${name.written}" is not an atomic type`, name.offset);
}

export function checkCastTarget(name: Name): void {
  checkAtomicType(name);
  if (hasConstructor(name)) return;
  throw new XPathFault("XPST0080", `nothing can be cast to "${name.written}"`, name.offset);
}

export function checkItemTest(test: ItemTest | undefined): void {
  switch (test?.kind) {
    case "atomic":
      return checkAtomicType(test.type);
    case "document-node":
      return checkItemTest(test.element);
    case "element":
    case "attribute":
      return test.type && checkType(test.type, "XPST0008");
    case "schema-element":
    case "schema-attribute": {
      const { namespace, localName, written, offset } = test.name;
      const isInstance = test.kind === "schema-attribute" && namespace === XSI_NAMESPACE;
      if (isInstance && INSTANCE_ATTRIBUTES.has(localName)) return;
      const message = `"${written}" is not a built-in declaration, and XPath in a schema may name no other`;
      throw new XPathFault("XPST0008", message, offset);
    }
  }
}

function unknownFunction(name: Name): string {
  const message = `there is no function "${name.written}"`;
  if (hasConstructor(name)) return `the function "${name.written}" takes 1 argument`;
  if (name.namespace === XSD_NAMESPACE) return message + suggestion(name, typeNames());
  if (name.namespace === FUNCTION_NAMESPACE) {
    return message + suggestion(name, Object.keys(SIGNATURES));
  }
  return `${message} (only built-in types have constructor functions)`;
}

/** The signature that a call matches by its name and the number of its arguments. */
export function signatureOf({ name, arguments: { length } }: Expression<"call">): Signature {
  if (name.namespace !== FUNCTION_NAMESPACE || !Object.hasOwn(SIGNATURES, name.localName)) {
    throw new XPathFault("XPST0017", unknownFunction(name), name.offset);
  }
  const signature = SIGNATURES[name.localName]!;
  const { parameters, required, implicit, variadic } = signature;
  const least = required ?? parameters.length - (implicit ? 1 : 0);
  const most = variadic ? Infinity : parameters.length;
  if (length >= least && length <= most) return signature;
  const range = least === most ? least : variadic ? `${least} or more` : `${least} to ${most}`;
  const message = `the function "${name.written}" takes ${range} argument${range === 1 ? "" : "s"}, not ${length}`;
  throw new XPathFault("XPST0017", message, name.offset);
}
