import type { Naming } from "../../binding/names.js";
import type { BindingOptions } from "../../binding/plan.js";
import { Planner } from "../../binding/planner.js";
import type { Reachable } from "../../binding/reachable.js";
import type {
  ElementDeclaration,
  ModelGroup,
  ModelGroupDefinition,
} from "../../model/components.js";
import type { SchemaComponents } from "../../model/schema.js";
import type { Declaration } from "./declaration.js";
import { type DeclaredType, findDeclaredTypes } from "./declared-types.js";
import type { VALUE_TYPES } from "./reserved-names.js";
import { TypeNames } from "./type-names.js";

type ValueType = (typeof VALUE_TYPES)[number];

/** The types.ts in the making, and what all who write to it consult. */
export class TypesFile {
  readonly schema: SchemaComponents;
  readonly roots: readonly ElementDeclaration[];
  readonly naming: Naming;
  readonly planner: Planner;
  readonly namedGroups: ReadonlyMap<ModelGroup, ModelGroupDefinition>;
  readonly declaredTypes: readonly DeclaredType[];
  readonly names: TypeNames;
  readonly imports: Set<ValueType> = new Set();
  private readonly declarations: Declaration[] = [];

  constructor(
    schema: SchemaComponents,
    reachable: Reachable,
    naming: Naming,
    options: BindingOptions,
  ) {
    this.schema = schema;
    this.roots = reachable.roots.filter((root) => !root.abstract);
    this.naming = naming;
    this.planner = new Planner(schema, naming, options);
    this.namedGroups = new Map(schema.modelGroupDefinitions.map((one) => [one.modelGroup, one]));
    this.declaredTypes = findDeclaredTypes(reachable, this.planner, this.namedGroups);
    this.names = new TypeNames(this.declaredTypes, naming);
  }

  import(name: ValueType): string {
    this.imports.add(name);
    return name;
  }

  add(declaration: Declaration): void {
    this.declarations.push(declaration);
  }

  /** Adds a type that the mapping needs beside the schema's own, and returns the name that it got. */
  addHelper(declaration: Declaration): string {
    const name = this.names.claim(declaration.name);
    this.add({ ...declaration, name });
    return name;
  }

  /** In the order of the schema's text, so that a change to it makes a small change here. */
  sortedDeclarations(): Declaration[] {
    const ranks = new Map(this.schema.documents.map(({ uri }, rank) => [uri, rank]));
    const rankOf = (uri: string): number => ranks.get(uri) ?? this.schema.documents.length;
    return this.declarations.toSorted(
      ({ location: a }, { location: b }) =>
        rankOf(a.uri) - rankOf(b.uri) || a.line - b.line || a.column - b.column,
    );
  }
}

/** What `cache` holds for `key`, made now if it holds nothing. */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}
