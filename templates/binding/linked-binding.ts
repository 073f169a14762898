import type {
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
} from "../engine/components.js";
import { type LinkedSchema, linkSchema } from "../engine/linked-schema.js";
import type { Wildcard } from "../engine/wildcard.js";
import type {
  BindingTables,
  Occurrence,
  PropertyRow,
  TypeBindingRow,
} from "./tables.js";
import { linkValue, type ValueBinding } from "./value-binding.js";

export interface AttributeProperty {
  readonly name: string;
  readonly use: AttributeUse;
  readonly value: ValueBinding;
  /** The default as `parse` gives it, once read, if it is the same in every document. */
  supplied: unknown;
}

export interface ChildProperty {
  readonly name: string;
  /** Its index among the children of its type. */
  readonly order: number;
  readonly required: boolean;
  readonly array: boolean;
  /** Whether its entries are nodes and wildcards' elements, rather than plain values. */
  readonly holdsNodes: boolean;
  readonly positions: readonly number[];
  /** The declarations that it takes, substitutes included, with their names in this type. */
  readonly elements: ReadonlyMap<ElementDeclaration, string>;
  readonly wildcards: readonly Wildcard[];
}

/** `xs:anyType` has no properties here: its value is an `AnyContent`. */
export interface TypeBinding {
  readonly definition: TypeDefinition;
  /** Its name in `$type` and `$xsi`. Empty for an anonymous type that is no alternative. */
  readonly tag: string;
  /** For a simple type, and for simple content. Without attributes it needs no object around it. */
  readonly value: ValueBinding | undefined;
  readonly allowsAttributes: boolean;
  /** In the order of the definition's uses. */
  readonly attributes: readonly AttributeProperty[];
  /** In the order in which they are written. Mixed content has just `$content`. */
  readonly children: readonly ChildProperty[];
  /** For each position of the content model, the property that takes its elements. */
  readonly positions: readonly ChildProperty[];
  /** For each position, the index of its element, or a negative number for a wildcard. */
  readonly terms: readonly number[];
}

/** The bindings of a schema's types. Each is made on first use. */
export class LinkedBinding {
  readonly tables: BindingTables;
  readonly schema: LinkedSchema;
  private readonly types: (TypeBinding | undefined)[];

  constructor(tables: BindingTables) {
    this.tables = tables;
    this.schema = linkSchema(tables.schema);
    this.types = tables.types.map(() => undefined);
  }

  type(index: number): TypeBinding {
    return (this.types[index] ??= this.linkType(index));
  }

  /** The binding of an element's declared type. */
  typeOf(declaration: ElementDeclaration): TypeBinding {
    return this.type(
      (declaration.type ?? this.schema.typeOf(declaration)).index,
    );
  }

  /** For an element with alternatives: the types that give it a typed value. */
  variantsOf({ index }: ElementDeclaration): readonly number[] | undefined {
    return this.tables.alternatives?.variants[index];
  }

  /** A type's name in `$type` and `$xsi`, without linking it. */
  tagOf(index: number): string {
    return this.tables.types[index]!.tag ?? this.tables.schema.types[index]![0];
  }

  private linkType(index: number): TypeBinding {
    const definition = this.schema.type(index);
    const row = this.tables.types[index]!;
    const content = this.schema.bodyOf(index)[4];
    const terms = content && !("check" in content) ? content[1] : [];
    const children = this.linkChildren(terms, row);
    const positions: ChildProperty[] = [];
    for (const child of children)
      for (const at of child.positions) positions[at] = child;
    const { simpleType, attributeUses, attributeWildcard } = definition;
    return {
      definition,
      tag: this.tagOf(index),
      value: simpleType && linkValue(row.value ?? "string", simpleType),
      allowsAttributes:
        attributeUses.length > 0 || attributeWildcard !== undefined,
      attributes: attributeUses.map((use) => ({
        name: row.attributeNames?.[use.index] ?? use.local.text,
        use,
        value: linkValue(this.tables.attributes[use.index]!, use.type),
        supplied: undefined,
      })),
      children,
      positions,
      terms,
    };
  }

  private linkChildren(
    terms: readonly number[],
    row: TypeBindingRow,
  ): ChildProperty[] {
    const { schema } = this;
    const nameOf = (element: number): string =>
      row.elementNames?.[element] ?? schema.tables.elements[element]![0];
    let next = 0;
    let order = 0;

    function link([
      name,
      occurrence,
      holds,
      positions,
    ]: PropertyRow): ChildProperty {
      const elements = new Map<ElementDeclaration, string>();
      const wildcards: Wildcard[] = [];
      for (const position of positions) {
        const term = schema.term(terms[position]!);
        if ("variety" in term) wildcards.push(term);
        else
          for (const element of term)
            elements.set(element, nameOf(element.index));
        next = Math.max(next, position + 1);
      }
      const required = occurrence === "1" || occurrence === "+";
      const array = occurrence === "*" || occurrence === "+";
      const holdsNodes = holds === "nodes";
      return {
        name,
        order: order++,
        required,
        array,
        holdsNodes,
        positions,
        elements,
        wildcards,
      };
    }

    return (row.children ?? []).flatMap((child) =>
      typeof child === "string"
        ? [...child].map((each) =>
            link([nameOf(terms[next]!), each as Occurrence, "values", [next]]),
          )
        : [link(child)],
    );
  }
}

const linkedBindings = /* @__PURE__ */ new WeakMap<
  BindingTables,
  LinkedBinding
>();

export function linkBinding(tables: BindingTables): LinkedBinding {
  let binding = linkedBindings.get(tables);
  if (binding === undefined)
    linkedBindings.set(tables, (binding = new LinkedBinding(tables)));
  return binding;
}
