import { ComplexTypes } from "./complex-types.js";
import type { Declaration } from "./declaration.js";
import { documentationOf } from "./documentation.js";
import { ElementTypes } from "./element-types.js";
import { NodeTypes } from "./node-types.js";
import { PropertyTypes } from "./property-types.js";
import { unionOf } from "./syntax.js";
import type { TypesFile } from "./types-file.js";
import { valueDefinition, valueDocumentation } from "./value-types.js";

/** `Root` and the types that it needs, in the order in which they are printed. */
export function declareTypes(file: TypesFile): Omit<Declaration, "location">[] {
  const elements = new ElementTypes(file);
  const nodes = new NodeTypes(file, elements);
  const complexTypes = new ComplexTypes(file, new PropertyTypes(file, elements, nodes));

  const roots = file.roots.map((root) => nodes.of(root));
  for (const { type, element } of file.declaredTypes) {
    const common = { name: file.names.of(type)!, location: type.location };
    if (type.kind === "complexType") {
      const definition = complexTypes.define(type);
      file.add({ ...common, definition, documentation: documentationOf(type, element) });
    } else {
      const plan = file.planner.value(type);
      const definition = valueDefinition(plan, file);
      file.add({ ...common, definition, documentation: valueDocumentation(plan) });
    }
  }

  const root = {
    name: "Root",
    documentation: ["A whole document: the name and the value of its root element."],
    definition: unionOf(roots),
  };
  return [root, ...file.sortedDeclarations()];
}
