import type { ElementDeclaration } from "../engine/components.js";
import { Refusal } from "../markup/refusal.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { escapedValue } from "./escaped.js";
import type { AttributeSlot, Layout, Slot } from "./layouts.js";
import { contentText, startTag } from "./markup.js";
import type { Origin } from "./origin.js";
import {
  isArray,
  isObject,
  type Members,
  own,
  unknownProperty,
  wrongType,
} from "./shapes.js";
import { anyAttributes, bindAll, bindForAttributes } from "./untyped.js";
import { textOf } from "./values.js";
import type { Property, Writer } from "./writer.js";

/**
 * Adds a property to a ring, which is known by its last member. Keys mostly come in schema order
 * already, and are few beside those of a wide type.
 */
function insertInOrder<Kind extends { readonly order: number }>(
  last: Property<Kind> | undefined,
  slot: Kind,
  value: unknown,
): Property<Kind> {
  const property: Property<Kind> = { slot, value, next: undefined };
  if (last === undefined) return (property.next = property);
  const isLast = last.slot.order < slot.order;
  let before = last;
  while (!isLast && before.next!.slot.order < slot.order) before = before.next!;
  property.next = before.next;
  before.next = property;
  return isLast ? property : last;
}

/** Cuts a ring after its last member, and returns the first. */
function cutRing<Kind>(
  last: Property<Kind> | undefined,
): Property<Kind> | undefined {
  if (last === undefined) return undefined;
  const first = last.next;
  last.next = undefined;
  return first;
}

/** Starts an element whose value is an object. `named` is the type for `xsi:type`, if any. */
export function startObject(
  writer: Writer,
  element: ElementDeclaration,
  layout: Layout,
  object: Members,
  named: Layout | undefined,
): void {
  writer.checkNesting(object);
  let attributes: Property<AttributeSlot> | undefined;
  let children: Property<Slot> | undefined;
  let content: unknown;
  let hasExtras = false;
  for (const key of Object.keys(object)) {
    const value = object[key];
    if (value === undefined) continue;
    const slot = layout.keys.get(key);
    if (slot === undefined)
      writer.refuse(unknownProperty(key, usualKeys(layout)), undefined);
    else if (slot === null && key === "$value") content = value;
    else if (slot === null) hasExtras = true;
    else if ("use" in slot) attributes = insertInOrder(attributes, slot, value);
    else children = insertInOrder(children, slot, value);
  }
  attributes = cutRing(attributes);
  children = cutRing(children);
  const nil = hasExtras && isNil(writer, object, layout.slots);
  if (writer.origin !== undefined)
    trace(writer, writer.origin, layout, object, nil);

  writer.begin(element.namespace.uri);
  let markup = hasExtras ? applyExtras(writer, layout, object) : "";
  if (attributes !== undefined)
    markup = declaredAttributes(writer, attributes, named, nil) + markup;
  const binding = layout.type.value;
  let text = "";
  if (!nil && binding !== undefined) {
    text = contentText(
      writer,
      element,
      binding,
      content,
      binding.type,
      "$value",
    );
  }
  const tags = startTag(writer, element, markup, named, nil);
  if (nil || children === undefined) writer.finish(tags, text);
  else
    writer.open(
      tags,
      object,
      children,
      hasExtras ? own(object, "$xsi") : undefined,
    );
}

function usualKeys({ keys }: Layout): string[] {
  return [...keys.keys()].filter(
    (key) => !["$type", "$nil", "$xsi"].includes(key),
  );
}

/** A type may declare `xsi:type` or `xsi:nil`, whose property then repeats `$type` or `$nil`. */
function isImplied(
  writer: Writer,
  localName: string,
  value: unknown,
  named: Layout | undefined,
  nil: boolean,
): boolean {
  if (localName === "nil") return nil && value === true;
  if (localName !== "type" || named === undefined || !isObject(value))
    return false;
  const { types, namespaces } = writer.layouts.binding.schema.tables;
  const [typeName, namespace] = types[named.type.definition.index]!;
  return (
    own(value, "localName") === typeName &&
    own(value, "namespace") === namespaces[namespace]![0]
  );
}

function declaredAttributes(
  writer: Writer,
  first: Property<AttributeSlot>,
  named: Layout | undefined,
  nil: boolean,
): string {
  let markup = "";
  const { scope } = writer;
  for (
    let each: typeof first.next = first;
    each !== undefined;
    each = each.next
  ) {
    const { name, use, value: binding, opening } = each.slot;
    if (
      opening === undefined &&
      use.namespace.uri === XSI_NAMESPACE &&
      isImplied(writer, use.local.text, each.value, named, nil)
    )
      continue;
    try {
      if (opening === undefined || writer.written !== undefined) {
        const text = textOf(binding, each.value, scope, use.type);
        markup += writer.attribute(use.namespace.uri, use.local.text, text);
      } else {
        const text = escapedValue(writer, binding, each.value, use.type, true);
        markup = markup + opening + text + '"';
      }
    } catch (thrown) {
      writer.refuse(thrown, "lacksAttribute", name);
    }
  }
  return markup;
}

function isNil(
  writer: Writer,
  object: Members,
  slots: readonly Slot[],
): boolean {
  const nil = own(object, "$nil");
  if (nil !== true) {
    if (nil !== undefined)
      writer.refuse(wrongType("true or absent", nil), undefined, "$nil");
    return false;
  }
  for (const key of ["$value", ...slots.map((slot) => slot.key)]) {
    if (own(object, key) === undefined) continue;
    writer.refuse(
      new Refusal("cvc-elt", 'must be absent beside "$nil"'),
      undefined,
      key,
    );
  }
  return true;
}

/** Sees to the keys that xsdc adds. Returns the attributes that a wildcard takes. */
function applyExtras(writer: Writer, layout: Layout, object: Members): string {
  const extra = (key: string): unknown =>
    layout.keys.has(key) ? own(object, key) : undefined;
  checkXsi(writer, layout, extra("$xsi"));
  const attributes = extra("$anyAttributes");
  bindAll(writer, extra("$namespaces"), "$namespaces");
  bindForAttributes(writer, attributes, "$anyAttributes");
  return anyAttributes(writer, attributes, layout, "$anyAttributes");
}

function checkXsi(writer: Writer, { slots }: Layout, xsi: unknown): void {
  if (xsi === undefined) return;
  if (!isObject(xsi)) {
    writer.refuse(wrongType("an object", xsi), undefined, "$xsi");
    return;
  }
  const keys = slots
    .filter(({ element }) => element !== undefined)
    .map(({ key }) => key);
  for (const [key, types] of Object.entries(xsi)) {
    if (types === undefined) continue;
    if (!keys.includes(key))
      writer.refuse(unknownProperty(key, keys), undefined, "$xsi");
    else if (
      !(isArray(types) || isObject(types)) ||
      Object.keys(types).some((index) => !/^\d+$/.test(index))
    ) {
      writer.refuse(
        wrongType("an object whose keys are indexes", types),
        undefined,
        "$xsi",
        key,
      );
    }
  }
}

/** Also names what is missing, which the engine knows only by what came in its place. */
function trace(
  writer: Writer,
  origin: Origin,
  layout: Layout,
  object: Members,
  nil: boolean,
): void {
  origin.layout = layout;
  if (layout.type.value !== undefined) origin.toText = ["$value"];
  origin.noteAttribute(XSI_NAMESPACE, "type", [...origin.toValue, "$type"]);
  const missing = (predicate: string): Refusal =>
    new Refusal("cvc-complex-type", predicate);
  for (const { name, use } of layout.attributes) {
    if (use.required && own(object, name) === undefined) {
      writer.refuse(
        missing("is required, but missing"),
        "lacksAttribute",
        name,
      );
    }
  }
  for (const { key, required, array } of nil ? [] : layout.slots) {
    const value = own(object, key);
    if (!required) continue;
    if (value === undefined)
      writer.refuse(missing("is required, but missing"), "lacksChild", key);
    else if (array && isArray(value) && value.length === 0) {
      writer.refuse(missing("must have at least one item"), "lacksChild", key);
    }
  }
}
