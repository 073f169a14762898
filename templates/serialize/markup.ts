// What elements with plain values and those with objects have in common.
import type { ValueBinding } from "../binding/value-binding.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { ElementDeclaration } from "../engine/components.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { escapedValue } from "./escaped.js";
import type { Layout } from "./layouts.js";
import { normalized, readsAs } from "./read-back.js";
import { oneOf, wrongType } from "./shapes.js";
import type { Tags } from "./tags.js";
import type { Writer } from "./writer.js";

/** `variants` are those of an element with alternatives, whose anonymous types have tags too. */
export function taggedLayout(
  { layouts }: Writer,
  declared: Layout,
  tag: unknown,
  variants?: readonly number[],
): Layout {
  const { binding } = layouts;
  const { index } = declared.type.definition;
  const layout =
    typeof tag === "string" ? layouts.tagged(tag, variants) : undefined;
  if (layout !== undefined) return layout;
  const tags =
    variants
      ?.filter((each) => each !== index)
      .map((each) => binding.tagOf(each)) ?? layouts.tagsBelow(index);
  throw wrongType(tags.length === 0 ? "absent" : oneOf(tags), tag);
}

/** Writes the start tag, with the attributes that all elements may have. Returns its tags. */
export function startTag(
  writer: Writer,
  element: ElementDeclaration,
  attributes: string,
  type: Layout | undefined,
  nil: boolean,
): Tags {
  const { scope } = writer;
  const { namespace, local } = element;
  const { alternatives } = writer.layouts.binding.tables;
  if (alternatives)
    [type, attributes] = alternatives.settleType(
      writer,
      element,
      type,
      attributes,
      nil,
    );
  const { tables } = writer.layouts.binding.schema;
  const row = type && tables.types[type.type.definition.index]!;
  if (row?.[1] === 0) scope.bind("", "");
  let instance = writer.settle(namespace.uri);
  if (row)
    instance += scope.attribute(
      XSI_NAMESPACE,
      "type",
      scope.qualify(tables.namespaces[row[1]]![0], row[0]),
    );
  if (nil) instance += scope.attribute(XSI_NAMESPACE, "nil", "true");
  const tags = writer.tagsOf(element);
  writer.startTag(namespace.uri, local.text, tags, instance + attributes);
  return tags;
}

/** The escaped text of simple content. */
export function contentText(
  writer: Writer,
  { valueConstraint }: ElementDeclaration,
  binding: ValueBinding,
  value: unknown,
  type: SimpleType,
  key?: string,
): string {
  const { scope } = writer;
  try {
    const text = escapedValue(writer, binding, value, type, false);
    if (text !== "" || !valueConstraint?.text) return text;
    // Only an empty element takes the default. Where `parse` gives this value for a space, write
    // that. Otherwise the engine will tell whether the default applies here.
    const collapses = [type, binding.type].some(
      (each) => normalized(each, " ", scope) === "",
    );
    return collapses &&
      (!binding.members || readsAs(binding, " ", value, scope))
      ? " "
      : "";
  } catch (thrown) {
    writer.refuse(thrown, "lacksText", ...(key === undefined ? [] : [key]));
    return "";
  }
}
