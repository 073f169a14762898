import type { Assessment } from "../engine/assessment.js";
import type { Frame } from "../engine/frame.js";
import { COMPLEX, GLOBAL } from "../engine/tables.js";
import type { ComponentTables, LocationCells } from "./tables.js";

/** A place in a schema document. */
export interface SchemaLocation {
  /** A URI reference, from the folder of the first schema document. */
  readonly document: string;
  readonly line: number;
  readonly column: number;
}

/** A declaration or a type. A module has one object for each, so it can be the key of a map. */
export interface SchemaComponent {
  readonly kind: "element" | "attribute" | "simpleType" | "complexType";
  /** Undefined for an anonymous type. */
  readonly name: string | undefined;
  readonly namespace: string;
  readonly global: boolean;
  /** Undefined for a built-in type. */
  readonly location: SchemaLocation | undefined;
}

export function locationOf(
  { documents }: ComponentTables,
  [document, line, column]: readonly [
    ...location: LocationCells,
    ...rest: unknown[],
  ],
): SchemaLocation | undefined {
  return document < 0
    ? undefined
    : { document: documents[document]!, line, column };
}

/** Describes the rows of the tables, each on first use. */
export class Components {
  readonly tables: ComponentTables;
  private readonly known = new Map<object, SchemaComponent>();

  constructor(tables: ComponentTables) {
    this.tables = tables;
  }

  /** Another schema's rows would be described wrongly, without any sign of it. */
  checkOwner({ schema }: Assessment): void {
    if (schema.tables !== this.tables.schema)
      throw new TypeError(
        "a listener must come from the same module as the validator",
      );
  }

  declarationOf({ declaration }: Frame): SchemaComponent | undefined {
    if (declaration === undefined) return undefined;
    const { schema, elements } = this.tables;
    const { index, flags } = declaration;
    return this.describe(
      "element",
      schema.elements[index]!,
      elements[index]!,
      flags & GLOBAL,
    );
  }

  attribute(index: number): SchemaComponent {
    const cells = this.tables.attributes[index]!;
    return this.describe(
      "attribute",
      this.tables.schema.attributes[cells[3]]!,
      cells,
      cells[5],
    );
  }

  /** Skipped content has no type. */
  typeOf({ type }: Frame): SchemaComponent | undefined {
    return type.index < 0 ? undefined : this.type(type.index);
  }

  type(index: number): SchemaComponent {
    const row = this.tables.schema.types[index]!;
    const kind = row[3] & COMPLEX ? "complexType" : "simpleType";
    return this.describe(kind, row, this.tables.types[index]!, row[3] & GLOBAL);
  }

  private describe(
    kind: SchemaComponent["kind"],
    row: readonly [localName: string, namespace: number, ...rest: unknown[]],
    cells: readonly [...location: LocationCells, ...rest: unknown[]],
    global: number,
  ): SchemaComponent {
    let component = this.known.get(row);
    if (component === undefined) {
      component = {
        kind,
        name: row[0] || undefined,
        namespace: this.tables.schema.namespaces[row[1]]![0],
        global: global !== 0,
        location: locationOf(this.tables, cells),
      };
      this.known.set(row, component);
    }
    return component;
  }
}

const linked = /* @__PURE__ */ new WeakMap<ComponentTables, Components>();

export function linkComponents(tables: ComponentTables): Components {
  let components = linked.get(tables);
  if (components === undefined)
    linked.set(tables, (components = new Components(tables)));
  return components;
}
