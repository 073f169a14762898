// The types of a schema as XPath sees them. An expression can name only the built-in ones, so each
// other type hangs right under the nearest of those.
import { isBuiltIn, nearestBuiltIn } from "../model/built-in-types.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import { type Code, pureCall, type RuntimeSymbol, symbol } from "./code.js";
import type { Constants } from "./constants.js";

export interface Annotating {
  readonly constants: Constants;
  /** A reference to the `SimpleType`. */
  readonly simpleType: (type: SimpleTypeDefinition) => Code;
}

export function builtInAnnotation(name: string): Code {
  return symbol(`xs${name[0]!.toUpperCase()}${name.slice(1)}` as RuntimeSymbol);
}

/** A `SchemaType` for a simple type that is not built in, whose values `check` accepts. */
export function emitSimpleAnnotation(
  type: SimpleTypeDefinition,
  check: Code,
  emitting: Annotating,
): Code {
  const { itemTypeDefinition: item, memberTypeDefinitions: members, variety } = type;
  const builtIn = nearestBuiltIn(type).name!;
  const name =
    type.name ??
    (variety === "atomic" ? `restricted ${builtIn}` : `anonymous ${variety ?? "type"}`);
  const annotate = (part: TypeDefinition): Code => emitAnnotation(part, emitting);
  let call = pureCall("restrictedType", name, builtInAnnotation(builtIn), check);
  if (builtIn === "anySimpleType" && item)
    call = pureCall("listOfType", name, annotate(item), check);
  if (variety === "union") call = pureCall("unionOfTypes", name, members.map(annotate), check);
  return emitting.constants.declare(`${name} annotation`, call);
}

/** A reference to the `SchemaType`. */
export function emitAnnotation(type: TypeDefinition, emitting: Annotating): Code {
  if (isBuiltIn(type)) return builtInAnnotation(type.name!);
  if (type.kind === "simpleType")
    return emitSimpleAnnotation(type, emitting.simpleType(type), emitting);
  const { contentType } = type;
  const content =
    contentType.variety === "simple"
      ? emitAnnotation(contentType.simpleTypeDefinition, emitting)
      : contentType.variety;
  const name = type.name ?? "anonymous type";
  const base = builtInAnnotation(nearestBuiltIn(type).name!);
  return emitting.constants.declare(
    `${name} annotation`,
    pureCall("complexSchemaType", name, base, content),
  );
}
