import { TABLE_FORMAT } from "../../templates/engine/tables.js";
import type { Naming } from "../binding/names.js";
import type { BindingOptions } from "../binding/plan.js";
import { Planner } from "../binding/planner.js";
import type { Reachable } from "../binding/reachable.js";
import type { SchemaComponents } from "../model/schema.js";
import { emitAssertions, emitTypeTables } from "./assertions.js";
import { emitBindingTables } from "./binding-tables.js";
import { type Code, js, pureCall, symbol } from "./code.js";
import { emitIdentityConstraints } from "./identity-constraints.js";
import { omitImpliedNames } from "./implied-type-names.js";
import { ListenerTables } from "./listener-tables.js";
import { Rows } from "./rows.js";
import { printTable } from "./table.js";
import { emitParameter } from "./xpath/emit-xpath.js";

/** Plain JavaScript: `tables.ts` gives it types, and `load` evaluates it as it is. */
export interface EmittedTables {
  readonly declarations: readonly Code[];
  /** A `SchemaTables`. */
  readonly tables: Code;
  /** Makes a `BindingTables`, which names `tables` and runtime symbols, but no declaration. */
  readonly emitBinding: () => Code;
  /** Makes the tables that only listeners read. */
  readonly listeners: () => ListenerTables;
}

export function emitTables(
  schema: SchemaComponents,
  reachable: Reachable,
  naming: Naming,
  options: BindingOptions,
): EmittedTables {
  const rows = new Rows(schema, reachable, naming);
  const types = reachable.types.map((type) => rows.type(type));
  const elements = reachable.elements.map((element) => rows.element(element));
  const attributes = rows.attributes.items.map((attribute) => rows.attribute(attribute));
  const namespaces = rows.namespaces.items.map((uri) => ({ value: [uri, naming.prefixOf(uri)] }));
  const { identityConstraints } = reachable;
  const extensions = [
    identityConstraints.length > 0
      ? emitIdentityConstraints(identityConstraints, rows.constants)
      : undefined,
    emitAssertions(rows, schema),
  ].filter((extension) => extension !== undefined);
  const typeTables = emitTypeTables(rows);
  const alternatives = typeTables ? js`\n  typeTables: ${typeTables},` : js``;
  const declared = schema.parameters?.map((parameter) => emitParameter(parameter, rows.constants));
  const parameters = declared
    ? js`\n  parameters: ${pureCall("parameterBinder", declared)},`
    : js``;
  const hints =
    schema.xsdVersion === "1.0" ? js`\n  locationHints: ${symbol("LocationHints")},` : js``;
  const { rows: typeRows, suffix } = omitImpliedNames(reachable.types, types, elements);
  const literal = js`{
  format: ${TABLE_FORMAT},
  xsdVersion: ${schema.xsdVersion},
  closedRoots: ${reachable.restricted},
  // [uri, prefix]
  namespaces: ${printTable(namespaces)},
  // [name, namespace, type, flags, details]
  elements: ${printTable(elements)},
  // [name, namespace, check, flags, value]
  attributes: ${printTable(attributes)},
  wildcards: ${printTable(rows.wildcardRows)},
  // [name, namespace, base, flags, check or [automaton, terms], attributes, details]
  types: ${printTable(typeRows)},
  extensions: ${extensions},${alternatives}${parameters}${hints}
}`;
  const tables = suffix === undefined ? literal : pureCall("withTypeNames", suffix, literal);
  const emitBinding = (): Code =>
    emitBindingTables(rows, new Planner(schema, naming, options), naming);
  const listeners = (): ListenerTables => new ListenerTables(rows, schema);
  return { declarations: rows.constants.declarations, tables, emitBinding, listeners };
}

/** The runtime symbols that the tables name. */
export function symbolsOf({ declarations, tables }: EmittedTables): string[] {
  return [...new Set([...declarations, tables].flatMap(({ symbols }) => symbols))];
}
