// The bindings, arranged for going from a key to the markup that it stands for.
import type {
  AttributeProperty,
  LinkedBinding,
  TypeBinding,
} from "../binding/linked-binding.js";
import type { ElementDeclaration } from "../engine/components.js";
import { rootIndexes, rootName } from "../engine/roots.js";
import { ABSTRACT, MIXED, NILLABLE } from "../engine/tables.js";
import { SchemaTags } from "./tags.js";

/** A property that holds children. */
export interface Slot {
  readonly key: string;
  /** Its place among the attributes and slots of its type. */
  readonly order: number;
  readonly required: boolean;
  readonly array: boolean;
  /** Set if it holds the plain values of this element, rather than nodes. */
  readonly element: ElementDeclaration | undefined;
  /** The elements that it holds, by name. */
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  readonly takesText: boolean;
  readonly takesAny: boolean;
}

export interface AttributeSlot extends Omit<AttributeProperty, "supplied"> {
  readonly order: number;
  /** Its markup up to the value, if it needs no prefix. */
  readonly opening: string | undefined;
}

export interface Layout {
  readonly type: TypeBinding;
  /** Whether its value needs no object around it, unless it has a `$type`. */
  readonly plain: boolean;
  readonly attributes: readonly AttributeSlot[];
  readonly slots: readonly Slot[];
  /** Every key that its object may have. Null for those that xsdc adds, other than slots. */
  readonly keys: ReadonlyMap<string, AttributeSlot | Slot | null>;
}

/** Text and wildcards' elements, which no schema describes. */
export function untypedSlot(key: string): Slot {
  const elements = new Map<string, ElementDeclaration>();
  return {
    key,
    order: 0,
    required: false,
    array: true,
    element: undefined,
    elements,
    takesText: true,
    takesAny: true,
  };
}

/** Declarations that share a name become one that any of them may be. The engine tells them apart. */
function byName(
  elements: Iterable<readonly [ElementDeclaration, string]>,
): Map<string, ElementDeclaration> {
  const names = new Map<string, ElementDeclaration>();
  for (const [element, name] of elements) {
    const earlier = names.get(name);
    if (earlier === undefined) {
      names.set(name, element);
    } else {
      const flags = earlier.flags | (element.flags & NILLABLE);
      const { valueConstraint } = earlier.valueConstraint?.text
        ? earlier
        : element;
      names.set(name, { ...earlier, flags, valueConstraint });
    }
  }
  return names;
}

/** Finds an element by its own name, by `prefix:name` or by `{uri}name`. */
export function findElement(
  { elements }: Slot,
  name: string,
): ElementDeclaration | undefined {
  return (
    elements.get(name) ??
    [...elements.values()].find(
      ({ namespace, local }) =>
        name === `{${namespace.uri}}${local.text}` ||
        name === `${namespace.prefix}:${local.text}`,
    )
  );
}

export class Layouts {
  readonly binding: LinkedBinding;
  /** Holds the root node. */
  readonly document: Slot;
  /** Whether an element in no namespace would be at odds with a default namespace. */
  readonly hasUnqualified: boolean;
  readonly elementTags: SchemaTags;
  private readonly layouts: (Layout | undefined)[];
  private tags: Map<string, number> | undefined;

  constructor(binding: LinkedBinding) {
    const { schema } = binding;
    const { elements, types } = schema.tables;
    const roots = rootIndexes(schema).map(
      (index) =>
        [schema.element(index), rootName(schema, elements[index]!)] as const,
    );
    this.binding = binding;
    this.document = {
      ...untypedSlot(""),
      array: false,
      elements: byName(roots),
      takesText: false,
      takesAny: false,
    };
    this.hasUnqualified = elements.some((row) => row[1] === 0);
    this.elementTags = new SchemaTags(elements.length);
    this.layouts = types.map(() => undefined);
  }

  of(index: number): Layout {
    return (this.layouts[index] ??= arrange(this.binding.type(index)));
  }

  declared(element: ElementDeclaration): Layout {
    return this.of((element.type ?? this.binding.schema.typeOf(element)).index);
  }

  /** The type that a `$type` names. `variants` are those of an element with alternatives. */
  tagged(tag: string, variants?: readonly number[]): Layout | undefined {
    const variant = variants?.find(
      (each) => tag !== "" && this.binding.tagOf(each) === tag,
    );
    if (variant !== undefined) return this.of(variant);
    if (this.tags === undefined) {
      const { types, namespaces } = this.binding.schema.tables;
      const tags = (this.tags = new Map<string, number>());
      for (const [index, [localName, namespace]] of types.entries()) {
        if (localName === "") continue;
        const [uri, prefix] = namespaces[namespace]!;
        tags
          .set(`{${uri}}${localName}`, index)
          .set(`${prefix}:${localName}`, index);
        tags.set(this.binding.tagOf(index), index);
      }
    }
    const index = this.tags.get(tag);
    return index === undefined ? undefined : this.of(index);
  }

  /** For messages: the tags of the types that are derived from a type. */
  tagsBelow(base: number): string[] {
    const { types } = this.binding.schema.tables;
    return types.flatMap(([localName, , parent, flags], index) => {
      while (parent !== base && parent > 0) parent = types[parent]![2];
      const fits = parent === base && localName !== "" && !(flags & ABSTRACT);
      return fits ? [this.binding.tagOf(index)] : [];
    });
  }
}

function arrange(type: TypeBinding): Layout {
  const { index, flags, attributeWildcard } = type.definition;
  const attributes = type.attributes.map(({ name, use, value }, order) => ({
    name,
    use,
    value,
    order,
    opening:
      use.namespace.uri === ""
        ? [" ", use.local.text, '="'].join("")
        : undefined,
  }));
  const slots = type.children.map((child, at): Slot => {
    const elements = byName(child.elements);
    return {
      key: child.name,
      order: attributes.length + at,
      required: child.required,
      array: child.array,
      element: child.holdsNodes ? undefined : [...elements.values()][0],
      elements,
      takesText: (flags & MIXED) !== 0,
      takesAny: child.wildcards.length > 0,
    };
  });
  if (index === 0) slots.push(untypedSlot("$content"));
  const keys = new Map<string, AttributeSlot | Slot | null>();
  for (const attribute of attributes) keys.set(attribute.name, attribute);
  if (attributeWildcard !== undefined) keys.set("$anyAttributes", null);
  if (type.value !== undefined) keys.set("$value", null);
  for (const slot of slots) keys.set(slot.key, slot);
  if (slots.some(({ element }) => element !== undefined))
    keys.set("$xsi", null);
  if (index === 0) keys.set("$namespaces", null);
  keys.set("$type", null).set("$nil", null);
  const plain = type.value !== undefined && !type.allowsAttributes;
  return { type, plain, attributes, slots, keys };
}

const cache = /* @__PURE__ */ new WeakMap<LinkedBinding, Layouts>();

export function layoutsOf(binding: LinkedBinding): Layouts {
  let layouts = cache.get(binding);
  if (layouts === undefined)
    cache.set(binding, (layouts = new Layouts(binding)));
  return layouts;
}
