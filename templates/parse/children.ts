import type { ChildProperty, TypeBinding } from "../binding/linked-binding.js";
import type { XsiType, XsiTypes } from "../binding/values.js";
import type { ElementDeclaration } from "../engine/components.js";
import { setOwn } from "../binding/own-property.js";

export type Fields = Record<string, unknown>;

/** An element as `{ name, value }`. */
export interface ElementNode {
  name: string;
  value: unknown;
  $xsi?: XsiType;
}

export function createNode(
  name: string,
  value: unknown,
  xsi: XsiType | undefined,
): ElementNode {
  return xsi === undefined ? { name, value } : { name, value, $xsi: xsi };
}

/** Puts children into the object of an open element. Each depth has one, used again and again. */
export class Children {
  binding: TypeBinding;
  object: Fields = {};
  /** The property that took the last child, and its array if it is one. */
  private property: ChildProperty | undefined = undefined;
  private entries: unknown[] = [];
  /** The highest `order` of a property so far, and whether a lower one came after it. */
  private highest = -1;
  private shuffled = false;
  /** The first `count` are the properties that the object has, in the order of its keys. */
  private readonly added: ChildProperty[] = [];
  private count = 0;
  private xsiTypes: XsiTypes | undefined = undefined;

  constructor(binding: TypeBinding) {
    this.binding = binding;
  }

  reset(binding: TypeBinding, object: Fields): void {
    this.binding = binding;
    this.object = object;
    this.property = undefined;
    this.highest = -1;
    this.shuffled = false;
    this.count = 0;
    this.xsiTypes = undefined;
  }

  addElement(
    position: number,
    declaration: ElementDeclaration,
    value: unknown,
    xsi: XsiType | undefined,
  ): void {
    const property = this.binding.positions[position]!;
    if (property.holdsNodes) {
      this.add(
        property,
        createNode(property.elements.get(declaration)!, value, xsi),
      );
      return;
    }
    this.add(property, value);
    if (xsi === undefined) return;
    const { name, array } = property;
    const types = (this.xsiTypes ??= {});
    if (!Object.hasOwn(types, name)) setOwn(types, name, {});
    types[name]![array ? this.entries.length - 1 : 0] = xsi;
  }

  add(property: ChildProperty, entry: unknown): void {
    if (property === this.property) {
      this.entries.push(entry);
      return;
    }
    const { object } = this;
    const { name, order } = property;
    this.property = property;
    if (order > this.highest) {
      this.highest = order;
    } else if (property.array && Object.hasOwn(object, name)) {
      (this.entries = object[name] as unknown[]).push(entry);
      return;
    } else {
      this.shuffled = true;
    }
    this.added[this.count++] = property;
    setOwn(object, name, property.array ? (this.entries = [entry]) : entry);
  }

  finish(): Fields {
    const object = this.shuffled ? this.inSchemaOrder() : this.object;
    if (this.xsiTypes !== undefined) object["$xsi"] = this.xsiTypes;
    return object;
  }

  /** The children of `xs:all` come in any order, which would give each object a shape of its own. */
  private inSchemaOrder(): Fields {
    const { object, added, count } = this;
    for (let next = 1; next < count; next++) {
      const property = added[next]!;
      let at = next;
      for (; at > 0 && added[at - 1]!.order > property.order; at--)
        added[at] = added[at - 1]!;
      added[at] = property;
    }
    const keys = Object.keys(object);
    const others = keys.length - count;
    const sorted: Fields = {};
    for (let at = 0; at < keys.length; at++) {
      const name = at < others ? keys[at]! : added[at - others]!.name;
      setOwn(sorted, name, object[name]);
    }
    return sorted;
  }
}
