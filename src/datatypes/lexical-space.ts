import { literalContext } from "../../templates/datatypes/enumeration.js";
import * as datatypes from "../../templates/datatypes/index.js";
import type {
  SimpleType,
  ValueContext,
  ValueFault,
} from "../../templates/datatypes/simple-type.js";
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { encodeUtf8, encodeUtf8Into } from "../../templates/xml/utf8.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { XsdVersion } from "../model/schema.js";
import type { Literal } from "../model/source.js";
import { type ConstructorName, constructorOf } from "./constructors.js";

const primitives = new Map<string, SimpleType>();

/** Calls a constructor as generated code does, where the type checker holds it to its options. */
export function construct(name: ConstructorName, options: object): SimpleType {
  return (datatypes[name] as (options: object) => SimpleType)(options);
}

export function contextOf({ namespaces }: Literal): ValueContext {
  return literalContext((prefix) => (prefix === "xml" ? XML_NAMESPACE : namespaces.get(prefix)));
}

/** Making an array for a short literal would cost more than checking it. */
const scratch = new Uint8Array(1024);

export function faultOf(type: SimpleType, literal: Literal): ValueFault | undefined {
  const { lexicalForm } = literal;
  const fits = 3 * lexicalForm.length <= scratch.length;
  const bytes = fits ? scratch : encodeUtf8(lexicalForm);
  const end = fits ? encodeUtf8Into(lexicalForm, scratch, 0) : bytes.length;
  return type.check(bytes, 0, end, contextOf(literal));
}

/** Whether a literal spells a value of the type's primitive. True for a type that has none. */
export function spellsPrimitiveValue(
  { primitiveTypeDefinition: primitive }: SimpleTypeDefinition,
  literal: Literal,
  xsdVersion: XsdVersion,
): boolean {
  if (primitive === undefined || primitive.name === "string") return true;
  const key = `${primitive.name} ${xsdVersion}`;
  let type = primitives.get(key);
  if (type === undefined) {
    primitives.set(key, (type = construct(constructorOf(primitive).name, { xsdVersion })));
  }
  return faultOf(type, literal) === undefined;
}
