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
    } else {
      this.shuffled = true;
      if (Object.hasOwn(object, name)) {
        (this.entries = object[name] as unknown[]).push(entry);
        return;
      }
    }
    setOwn(object, name, property.array ? (this.entries = [entry]) : entry);
  }

  finish(): Fields {
    const object = this.shuffled ? this.inSchemaOrder() : this.object;
    if (this.xsiTypes !== undefined) object["$xsi"] = this.xsiTypes;
    return object;
  }

  /** The children of `xs:all` come in any order, which would give each object a shape of its own. */
  private inSchemaOrder(): Fields {
    const { object } = this;
    const names = new Set(this.binding.children.map(({ name }) => name));
    const sorted: Fields = {};
    for (const name of Object.keys(object))
      if (!names.has(name)) setOwn(sorted, name, object[name]);
    for (const name of names)
      if (Object.hasOwn(object, name)) setOwn(sorted, name, object[name]);
    return sorted;
  }
}
