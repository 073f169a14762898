import type { PatternFacet } from "../../templates/datatypes/restriction.js";
import type { SimpleType } from "../../templates/datatypes/simple-type.js";
import * as patterns from "../../templates/patterns/index.js";
import type { Pattern } from "../../templates/patterns/pattern.js";
import { compilePattern } from "../automata/patterns/compile.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { SchemaComponents, XsdVersion } from "../model/schema.js";
import { construct } from "./lexical-space.js";
import { typeCall } from "./type-call.js";

/** By schema too: all schemas share the built-in `xs:NOTATION`, but not its values. */
const cache = new WeakMap<SchemaComponents, Map<SimpleTypeDefinition, SimpleType>>();

/** Compiled on first use. An invalid pattern, which the rules report, lets every value pass. */
function patternFacet(source: readonly string[], xsdVersion: XsdVersion): PatternFacet {
  const compile = (): Pattern => {
    const compiled = compilePattern(source, xsdVersion);
    return compiled === undefined ? () => true : patterns[compiled.constructor](compiled.table);
  };
  let pattern: Pattern | undefined;
  return { source, matches: (bytes, start, end) => (pattern ??= compile())(bytes, start, end) };
}

/** The simple type that generated code has for this definition. */
export function runtimeType(
  definition: SimpleTypeDefinition,
  schema: SchemaComponents,
): SimpleType {
  let types = cache.get(schema);
  if (types === undefined) cache.set(schema, (types = new Map<SimpleTypeDefinition, SimpleType>()));
  let type = types.get(definition);
  if (type === undefined) {
    const call = typeCall(definition, schema);
    type = construct(call.name, {
      itemType: call.itemType && runtimeType(call.itemType, schema),
      memberTypes: call.memberTypes?.map((member) => runtimeType(member, schema)),
      ...call.options,
      patterns: call.patterns?.map((source) => patternFacet(source, schema.xsdVersion)),
      ...call.enumeration,
    });
    types.set(definition, type);
  }
  return type;
}
