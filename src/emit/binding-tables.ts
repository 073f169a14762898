import type { Occurrence } from "../../templates/binding/tables.js";
import type { Naming } from "../binding/names.js";
import type { ChildProperty, ObjectPlan } from "../binding/plan.js";
import type { Planner } from "../binding/planner.js";
import type { ElementDeclaration, TypeDefinition } from "../model/components.js";
import { type Code, js, type Printable, symbol } from "./code.js";
import type { Rows } from "./rows.js";
import { details, printTable } from "./table.js";
import { valueForm } from "./value-forms.js";

type Cells = Record<string, Printable>;

/** A `BindingTables` beside the validation tables `tables`, all of whose rows are written. */
export function emitBindingTables(rows: Rows, planner: Planner, naming: Naming): Code {
  const attributes = rows.attributes.items.map((source) => {
    const { name, typeDefinition } =
      source.kind === "attribute" ? source : source.attributeDeclaration;
    return { value: valueForm(planner.value(typeDefinition)), note: name };
  });
  const variants: Cells = {};
  const tags = new Map<TypeDefinition, string | undefined>();
  for (const [index, element] of rows.elements.items.entries()) {
    const plan = element.typeTable && planner.element(element);
    if (plan?.kind !== "complex") continue;
    variants[index] = plan.variants.map(({ type }) => rows.types.indexOf(type));
    for (const { type, tag } of plan.variants)
      if (type.name === undefined && tag) tags.set(type, tag);
  }
  const alternatives = details(variants)
    ? js`\n  alternatives: ${{ variants, settleType: symbol("settleType") }},`
    : js``;
  const types = rows.types.items.map((type) => {
    const tag = naming.typeName(type);
    const isOwnName = type.name === undefined || tag === type.name;
    const value = { ...typeCells(type, rows, planner), tag: isOwnName ? tags.get(type) : tag };
    return { value, note: type.name };
  });
  return js`{
  schema: tables,
  attributes: ${printTable(attributes)},
  // A string in children has a character for each element: 1, ? (optional), * or + (an array).
  types: ${printTable(types)},${alternatives}
}`;
}

function typeCells(type: TypeDefinition, rows: Rows, planner: Planner): Cells {
  if (type.baseTypeDefinition === undefined || type.missing !== undefined) return {};
  if (type.kind === "simpleType") return { value: valueForm(planner.value(type)) };
  const plan = planner.complexType(type);
  return plan.kind === "plain" ? { value: valueForm(plan.value) } : objectCells(plan, rows);
}

function objectCells(plan: ObjectPlan, rows: Rows): Cells {
  const children: ChildProperty[] = [];
  const elementNames: Cells = {};
  const attributeNames: Cells = {};
  let value: Printable;
  const nameElement = (declaration: ElementDeclaration, name: string): void => {
    if (name !== declaration.name) elementNames[rows.elements.indexOf(declaration)] = name;
  };
  for (const property of plan.properties) {
    if (property.kind === "text") {
      value = valueForm(property.value);
    } else if (property.kind === "attribute") {
      const { name, use } = property;
      if (name !== use.attributeDeclaration.name)
        attributeNames[rows.attributes.indexOf(use)] = name;
    } else if (property.kind === "element") {
      children.push(property);
      for (const declaration of property.declarations) nameElement(declaration, property.name);
    } else if (property.kind === "nodes") {
      children.push(property);
      for (const { declaration, name } of property.nodes) nameElement(declaration, name);
    }
  }
  return {
    value,
    children: children.length > 0 ? childRows(children, plan) : undefined,
    elementNames: details(elementNames),
    attributeNames: details(attributeNames),
  };
}

function occurrenceOf({ array, required }: ChildProperty): Occurrence {
  if (array) return required ? "+" : "*";
  return required ? "1" : "?";
}

function childRows(children: readonly ChildProperty[], plan: ObjectPlan): Printable[] {
  const positionsOf = new Map(children.map((child) => [child, [] as number[]]));
  plan.positions.forEach((child, position) => positionsOf.get(child)!.push(position));
  const rows: Printable[] = [];
  let next = 0;
  for (const [child, positions] of positionsOf) {
    const occurrence = occurrenceOf(child);
    const holdsValues = child.kind === "element";
    const last = rows.at(-1);
    if (!holdsValues || positions.length !== 1 || positions[0] !== next) {
      rows.push([child.name, occurrence, holdsValues ? "values" : "nodes", positions]);
    } else if (typeof last === "string") {
      rows[rows.length - 1] = last + occurrence;
    } else {
      rows.push(occurrence);
    }
    next = Math.max(next, (positions.at(-1) ?? -1) + 1);
  }
  return rows;
}
