import type { SimpleType } from "../templates/datatypes/simple-type.js";
import { js } from "./emit/code.js";
import { Constants } from "./emit/constants.js";
import { emitSimpleType } from "./emit/simple-types.js";
import { evaluate } from "./evaluate.js";
import type { SimpleTypeDefinition } from "./model/components.js";
import type { SchemaComponents } from "./model/schema.js";

/**
 * Makes simple types by running the code that a module would have for them. That is how the rules
 * hold a schema's own values to its assertions, which exist only as generated code.
 */
export function generatedTypes(
  schema: SchemaComponents,
): (type: SimpleTypeDefinition) => SimpleType {
  const types = new Map<SimpleTypeDefinition, SimpleType>();
  return (definition) => {
    if (!types.has(definition)) {
      const constants = new Constants();
      const reference = emitSimpleType(definition, schema, constants);
      types.set(
        definition,
        evaluate([...constants.declarations, js`return ${reference};`]) as SimpleType,
      );
    }
    return types.get(definition)!;
  };
}
