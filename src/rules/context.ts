import type { SimpleType } from "../../templates/datatypes/simple-type.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { SchemaComponents } from "../model/schema.js";

/** What every rule works with. */
export interface RuleContext {
  readonly schema: SchemaComponents;
  readonly diagnostics: Diagnostics;
  /**
   * The simple types against which no value can be judged, for a fault of their own or of a type
   * that they depend on. Rules pass over such values, so that one fault gives one diagnostic.
   */
  readonly brokenTypes: Set<SimpleTypeDefinition>;
  /** `type "Price"`, or `the type of element "price"` for an anonymous one. */
  readonly describeType: (type: TypeDefinition) => string;
  /** The type as a generated module has it, with its assertions. Only for a schema without errors. */
  readonly generatedType: (type: SimpleTypeDefinition) => SimpleType;
}

export function canJudgeValues(type: SimpleTypeDefinition, context: RuleContext): boolean {
  return type.missing === undefined && !context.brokenTypes.has(type);
}
