import type { SimpleType } from "../datatypes/simple-type.js";
import type { Frame } from "../engine/frame.js";
import type { NameTable } from "../xml/names.js";
import type { Spelling } from "../xml/spelling.js";
import { isLocal, linkPaths, type Path, reachOf } from "./paths.js";

/**
 * Selectors and fields are XPath without whitespace or axes, in which each prefix is an index
 * into the list of namespaces that comes with the rows: `.//0:item|0:group/*`.
 */
export type ConstraintRow = readonly [
  category: "key" | "keyref" | "unique",
  name: string,
  selector: string,
  fields: readonly string[],
  /** The row that a keyref refers to, unless the schema lacks it. */
  referencedKey?: number,
];

export interface Constraint {
  readonly index: number;
  readonly category: "key" | "keyref" | "unique";
  readonly name: string;
  /** As in the row. */
  readonly fields: readonly string[];
  /** By field: the type of its latest value, and what `primitiveOf` gives for that. */
  readonly latestTypes: { type: SimpleType | undefined; primitive: number }[];
  referencedKey: Constraint | undefined;
  readonly selectsSelf: boolean;
  /** Whether some paths of the selector start with `.//` and some do not. */
  readonly hasMixedSelector: boolean;
  readonly selectorReach: number;
  readonly fieldReach: number;
  /** The paths of fields that stay on the selected element. */
  readonly localFields: readonly FieldPath[];
}

export interface SelectorPath {
  readonly constraint: Constraint;
  readonly path: Path;
}

export interface FieldPath extends SelectorPath {
  readonly field: number;
}

/** The paths that may end at an element, other than those that stay on their context. */
export interface Candidates {
  readonly selectors: SelectorPath[];
  readonly fields: FieldPath[];
}

/** The identity constraints of one schema. */
export class ConstraintIndex {
  readonly constraints: readonly Constraint[];
  private readonly byLocalName: Map<Spelling, Candidates> = new Map();
  private readonly forAnyName: Candidates = { selectors: [], fields: [] };
  /** Both of these together, by the index of each declaration that has been met. */
  private readonly byDeclaration: (Candidates | undefined)[] = [];
  private readonly prefixes: readonly string[];

  constructor(
    uris: readonly string[],
    rows: readonly ConstraintRow[],
    names: NameTable,
  ) {
    this.prefixes = uris.map((uri) => names.namespace(uri).prefix);
    this.constraints = rows.map(([category, name, selector, fields], index) => {
      const selectorPaths = linkPaths(selector, uris, names);
      const fieldPaths = fields.map((field) => linkPaths(field, uris, names));
      const localFields: FieldPath[] = [];
      const constraint: Constraint = {
        index,
        category,
        name,
        fields,
        latestTypes: fields.map(() => ({ type: undefined, primitive: 0 })),
        referencedKey: undefined,
        selectsSelf: selectorPaths.some(isLocal),
        hasMixedSelector:
          new Set(selectorPaths.map((path) => path.descendants)).size > 1,
        selectorReach: reachOf(selectorPaths),
        fieldReach: reachOf(fieldPaths.flat()),
        localFields,
      };
      for (const path of selectorPaths) {
        if (!isLocal(path))
          this.candidatesFor(path).selectors.push({ constraint, path });
      }
      fieldPaths.forEach((paths, field) => {
        for (const path of paths) {
          const list = isLocal(path)
            ? localFields
            : this.candidatesFor(path).fields;
          list.push({ constraint, path, field });
        }
      });
      return constraint;
    });
    for (const constraint of this.constraints) {
      const key = rows[constraint.index]![4];
      if (key !== undefined) constraint.referencedKey = this.constraints[key];
    }
  }

  candidatesAt({ declaration, local }: Frame): Candidates {
    if (declaration === undefined) return this.collect(local);
    const { byDeclaration } = this;
    while (byDeclaration.length <= declaration.index)
      byDeclaration.push(undefined);
    return (byDeclaration[declaration.index] ??= this.collect(local));
  }

  /** A field for a message, with the schema's prefixes. */
  fieldName({ fields }: Constraint, field: number): string {
    return fields[field]!.replace(/(\d+):/g, (_, index: string) => {
      const prefix = this.prefixes[Number(index)];
      return prefix ? `${prefix}:` : "";
    });
  }

  private collect(local: Spelling): Candidates {
    const { forAnyName } = this;
    const named = this.byLocalName.get(local);
    if (named === undefined) return forAnyName;
    return {
      selectors: [...named.selectors, ...forAnyName.selectors],
      fields: [...named.fields, ...forAnyName.fields],
    };
  }

  private candidatesFor(path: Path): Candidates {
    const local = path.steps[0]?.local;
    if (local === undefined) return this.forAnyName;
    let candidates = this.byLocalName.get(local);
    if (candidates === undefined) {
      this.byLocalName.set(local, (candidates = { selectors: [], fields: [] }));
    }
    return candidates;
  }
}
