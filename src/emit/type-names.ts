import type { Naming } from "../binding/names.js";
import type { Reachable } from "../binding/reachable.js";
import type { TypeDefinition } from "../model/components.js";
import { stringLiteral } from "./code.js";
import { unionOf } from "./types/syntax.js";

/** Declares the names that `findType` in templates/engine/roots.ts knows. */
export function emitTypeNames({ types }: Reachable, naming: Naming): string {
  const named = types.filter(({ name, baseTypeDefinition: base }) => name !== undefined && base);
  const namesOf = (kind: TypeDefinition["kind"]): string[] =>
    named
      .filter((type) => type.kind === kind)
      .map((type) => stringLiteral(naming.typeName(type)))
      .sort();
  return `\
    /** The types that \`validateValue\` takes. */
    export type SimpleTypeName = ${unionOf(namesOf("simpleType"))};

    /** The types that the option \`type\` takes. */
    export type GlobalTypeName = ${unionOf(["SimpleTypeName", ...namesOf("complexType")])};`;
}
