// Each link of a chain inherits from all before it, so later passes recurse or take quadratic time.
// That is why a chain past a limit ends the compilation at once.
import type { Definition } from "../documents/schema-document.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import { type Diagnostics, SchemaError } from "../model/diagnostics.js";
import { howToRaise } from "../model/limits.js";
import type { SourceLocation } from "../model/source.js";
import { nameOf, symbolSpaceOf } from "./symbols.js";

function checkLength(
  length: number,
  subject: string,
  location: SourceLocation,
  diagnostics: Diagnostics,
): void {
  const { maxSchemaDepth } = diagnostics.limits;
  if (length <= maxSchemaDepth) return;
  const message = `${subject} ends a chain of more than ${maxSchemaDepth} definitions that each build on the next`;
  diagnostics.error("limit-depth", message + howToRaise("maxSchemaDepth"), location);
  throw new SchemaError(diagnostics.sorted());
}

/** `definitions` are in dependency order. */
export function checkChains(
  definitions: readonly Definition[],
  dependencies: (definition: Definition) => readonly Definition[],
  diagnostics: Diagnostics,
): void {
  const lengths = new Map<Definition, number>();
  for (const definition of definitions) {
    let length = 1;
    for (const other of dependencies(definition))
      length = Math.max(length, 1 + (lengths.get(other) ?? 0));
    const subject = `${symbolSpaceOf(definition)} "${nameOf(definition)}"`;
    checkLength(length, subject, definition.node.location, diagnostics);
    lengths.set(definition, length);
  }
}

/** Counts anonymous types too. Each of `types` comes after those that it is made from. */
export function checkUnionSizes(
  types: readonly SimpleTypeDefinition[],
  diagnostics: Diagnostics,
): void {
  const { maxTypeSize } = diagnostics.limits;
  const sizes = new Map<TypeDefinition, { depth: number; members: number }>();
  for (const type of types) {
    if (type.variety !== "union") continue;
    const size = { depth: 1, members: 0 };
    for (const member of type.memberTypeDefinitions) {
      const inner = sizes.get(member.itemTypeDefinition ?? member) ?? { depth: 0, members: 1 };
      size.depth = Math.max(size.depth, inner.depth + 1);
      size.members += inner.members;
    }
    checkLength(size.depth, "the union", type.location, diagnostics);
    if (size.members > maxTypeSize) {
      const message = `the union has more than ${maxTypeSize} members once the unions in it are expanded`;
      diagnostics.error("limit-union-size", message + howToRaise("maxTypeSize"), type.location);
      throw new SchemaError(diagnostics.sorted());
    }
    sizes.set(type, size);
  }
}
