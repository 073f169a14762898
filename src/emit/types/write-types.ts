import { stringLiteral } from "../code.js";
import { ComplexTypes } from "./complex-types.js";
import { documentationOf } from "./documentation.js";
import { ElementTypes } from "./element-types.js";
import { NodeTypes } from "./node-types.js";
import { printFile } from "./print.js";
import { PropertyTypes } from "./property-types.js";
import { VALUE_TYPES } from "./reserved-names.js";
import { unionOf } from "./syntax.js";
import type { TypesFile } from "./types-file.js";
import { valueDefinition, valueDocumentation } from "./value-types.js";

/** Declares the types that the roots need, and prints them. */
export function writeTypes(file: TypesFile, valuesSpecifier: string): Promise<string> {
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

  const from = stringLiteral(valuesSpecifier);
  const imports = VALUE_TYPES.filter((name) => file.imports.has(name));
  const head = [
    ...(imports.length > 0 ? [`import type { ${imports.join(", ")} } from ${from};`] : []),
    `export type { ${VALUE_TYPES.join(", ")} } from ${from};`,
  ];
  const root = {
    name: "Root",
    documentation: ["A whole document: the name and the value of its root element."],
    definition: unionOf(roots),
  };
  return printFile(head, [root, ...file.sortedDeclarations()]);
}
