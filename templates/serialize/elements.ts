import { governedValue } from "../binding/governed-value.js";
import type { ElementDeclaration } from "../engine/components.js";
import { COMPLEX, NILLABLE } from "../engine/tables.js";
import { Refusal } from "../markup/refusal.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { escapedValue } from "./escaped.js";
import type { Layout } from "./layouts.js";
import { contentText, startTag, taggedLayout } from "./markup.js";
import { startObject } from "./objects.js";
import { isObject, objectWith, own, within, wrongType } from "./shapes.js";
import { anyAttributes, bindAll, bindForAttributes } from "./untyped.js";
import type { Writer } from "./writer.js";

const XSI_KEYS = ["type", "attributes", "namespaces"];

/** Writes an element, or starts it if it has children. `xsi` is the `$xsi` beside its value. */
export function startElement(
  writer: Writer,
  element: ElementDeclaration,
  value: unknown,
  xsi: unknown,
): void {
  const declared = writer.layouts.declared(element);
  if (
    declared.plain &&
    xsi === undefined &&
    writeLeaf(writer, element, declared, value)
  )
    return;
  const variants = writer.layouts.binding.variantsOf(element);
  const isComplex =
    (declared.type.definition.flags & COMPLEX) !== 0 || variants !== undefined;
  if (xsi !== undefined && isComplex) {
    throw new Refusal(
      "value-unknown-property",
      'has an "$xsi", but its type is named in "$type"',
    );
  }
  const object = isObject(value) ? value : undefined;
  const tag = isComplex && object ? own(object, "$type") : undefined;
  if (tag !== undefined) {
    const layout = within("$type", () =>
      taggedLayout(writer, declared, tag, variants),
    );
    // The content of `xs:anyType` stays untyped, unless an alternative gives it a type.
    const isAny =
      declared.type.definition.index === 0 &&
      !variants?.includes(layout.type.definition.index);
    startObject(writer, element, isAny ? declared : layout, object!, layout);
  } else if (
    declared.plain ||
    (value === null && !declared.type.allowsAttributes)
  ) {
    writePlain(writer, element, declared, value, xsi);
  } else if (object !== undefined) {
    startObject(writer, element, declared, object, undefined);
  } else {
    const nil =
      value === null && element.flags & NILLABLE
        ? ", such as { $nil: true }"
        : "";
    throw wrongType(`an object${nil}`, value);
  }
}

/** A shortcut for `<name>text</name>`. It declines on anything unusual, and changes nothing then. */
function writeLeaf(
  writer: Writer,
  element: ElementDeclaration,
  { type }: Layout,
  value: unknown,
): boolean {
  // Of all values, only an object can need a namespace.
  if (
    typeof value === "object" ||
    writer.report !== undefined ||
    writer.layouts.binding.tables.alternatives !== undefined
  )
    return false;
  const tags = writer.knownTagsOf(element);
  if (tags === undefined) return false;
  const binding = type.value!;
  const text = escapedValue(writer, binding, value, binding.type, false);
  if (text === "") return false;
  writer.leaf(tags, text);
  return true;
}

/** An element without attributes of its own: a simple value, or null. */
function writePlain(
  writer: Writer,
  element: ElementDeclaration,
  declared: Layout,
  value: unknown,
  xsi: unknown,
): void {
  const binding = declared.type.value;
  const nil =
    value === null &&
    (binding === undefined || (element.flags & NILLABLE) !== 0);
  writer.begin(element.namespace.uri);
  const added = xsi === undefined ? undefined : applyXsi(writer, declared, xsi);
  const governing = added?.layout.type.value && added.layout.type;
  const form = governing
    ? governedValue(writer.layouts.binding, binding!, governing)
    : binding!;
  const text = nil
    ? ""
    : contentText(
        writer,
        element,
        form,
        value,
        governing?.value?.type ?? form.type,
      );
  writer.finish(
    startTag(writer, element, added?.attributes ?? "", added?.layout, nil),
    text,
  );
}

function applyXsi(
  writer: Writer,
  declared: Layout,
  value: unknown,
): { layout: Layout; attributes: string } | undefined {
  const { origin } = writer;
  // `$xsi` stands beside the value, so its faults have an origin of their own.
  const beside = (writer.origin = origin?.besideXsi());
  try {
    const xsi = objectWith(XSI_KEYS, value);
    const layout = within("type", () =>
      taggedLayout(writer, declared, own(xsi, "type")),
    );
    const attributes = own(xsi, "attributes");
    bindAll(writer, own(xsi, "namespaces"), "namespaces");
    bindForAttributes(writer, attributes, "attributes");
    beside?.noteAttribute(XSI_NAMESPACE, "type", ["type"]);
    return {
      layout,
      attributes: anyAttributes(writer, attributes, undefined, "attributes"),
    };
  } catch (thrown) {
    writer.refuse(thrown, undefined);
    return undefined;
  } finally {
    if (origin && beside?.lacksAttribute) origin.lacksAttribute = true;
    writer.origin = origin;
  }
}
