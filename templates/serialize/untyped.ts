// What wildcards matched: names and text as they stand, with the bindings that the text needs.
import { quote } from "../engine/errors.js";
import { checkBinding } from "../markup/names.js";
import { Refusal, type ValuePath } from "../markup/refusal.js";
import { nameKey } from "../xml/names.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { type Layout, type Slot, untypedSlot } from "./layouts.js";
import {
  asString,
  isArray,
  isObject,
  type Members,
  objectWith,
  own,
  within,
  wrongType,
} from "./shapes.js";
import { checkName } from "./spellings.js";
import { tagsFor } from "./tags.js";
import type { Writer } from "./writer.js";

const ELEMENT_KEYS = [
  "namespace",
  "localName",
  "attributes",
  "content",
  "namespaces",
];
const ATTRIBUTE_KEYS = ["namespace", "localName", "value", "namespaces"];
const CONTENT: Slot = /* @__PURE__ */ untypedSlot("content");

/** Puts a value's own bindings in scope. `steps` lead to them from the element's value. */
export function bindAll(
  writer: Writer,
  namespaces: unknown,
  ...steps: ValuePath
): void {
  if (namespaces === undefined) return;
  if (!isObject(namespaces)) {
    writer.refuse(wrongType("an object", namespaces), undefined, ...steps);
    return;
  }
  for (const prefix of Object.keys(namespaces)) {
    const uri = namespaces[prefix];
    try {
      if (uri === undefined) continue;
      if (typeof uri !== "string") throw wrongType("a string", uri);
      if (writer.scope.resolvePrefix(prefix) !== uri) checkBinding(prefix, uri);
      writer.scope.bind(prefix, uri);
    } catch (thrown) {
      writer.refuse(thrown, undefined, ...steps, prefix);
    }
  }
}

/** The first half of `anyAttributes`, which must come before any prefix is chosen for the element. */
export function bindForAttributes(
  writer: Writer,
  attributes: unknown,
  ...steps: ValuePath
): void {
  for (const [index, attribute] of isArray(attributes)
    ? attributes.entries()
    : []) {
    if (isObject(attribute))
      bindAll(
        writer,
        own(attribute, "namespaces"),
        ...steps,
        index,
        "namespaces",
      );
  }
}

/** Refuses a name that a reader would not hand back in this place. */
function checkAttributeName(
  namespace: string,
  localName: string,
  layout: Layout | undefined,
): void {
  checkName(namespace, localName);
  if (namespace === "" && localName === "xmlns") {
    throw new Refusal(
      "value-name",
      'declares a namespace, which belongs in "namespaces"',
    );
  }
  if (layout === undefined) return;
  const key =
    namespace === XSI_NAMESPACE && (localName === "type" || localName === "nil")
      ? `$${localName}`
      : layout.attributes.find(
          ({ use }) =>
            use.namespace.uri === namespace && use.local.text === localName,
        )?.name;
  if (key !== undefined)
    throw new Refusal(
      "value-read-back",
      `belongs in the property ${quote(key)}`,
    );
}

/** Writes an array of `AnyAttribute`. `layout` has the attributes that are properties instead. */
export function anyAttributes(
  writer: Writer,
  attributes: unknown,
  layout: Layout | undefined,
  ...steps: ValuePath
): string {
  if (attributes === undefined) return "";
  if (!isArray(attributes)) {
    writer.refuse(
      wrongType("an array", attributes),
      "lacksAttribute",
      ...steps,
    );
    return "";
  }
  const { origin, scope } = writer;
  const names = attributes.length > 1 ? new Set<string>() : undefined;
  let text = "";
  for (const [index, entry] of attributes.entries()) {
    try {
      const attribute = objectWith(ATTRIBUTE_KEYS, entry);
      const namespace = asString(attribute["namespace"], "namespace");
      const localName = asString(attribute["localName"], "localName");
      const value = asString(attribute["value"], "value");
      checkAttributeName(namespace, localName, layout);
      const name = nameKey(namespace, localName);
      if (names?.has(name))
        throw new Refusal("value-name", `repeats the attribute ${quote(name)}`);
      names?.add(name);
      scope.notePrefixesIn(value);
      text += within("value", () =>
        writer.attribute(namespace, localName, value),
      );
      origin?.noteAttribute(namespace, localName, [
        ...origin.toValue,
        ...steps,
        index,
      ]);
    } catch (thrown) {
      writer.refuse(thrown, "lacksAttribute", ...steps, index);
    }
  }
  return text;
}

export function startAnyElement(writer: Writer, entry: Members): void {
  const { scope, origin } = writer;
  const element = objectWith(ELEMENT_KEYS, entry);
  const namespace = asString(element["namespace"], "namespace");
  const localName = asString(element["localName"], "localName");
  const { attributes, content, namespaces } = element;
  // The namespace that is the default already has been checked.
  checkName(scope.resolvePrefix("") === namespace ? "" : namespace, localName);
  writer.checkNesting(entry);
  if (origin !== undefined) {
    origin.toText = ["content"];
    origin.untyped = true;
  }

  const isBare = isArray(attributes) && attributes.length === 0;
  writer.begin(namespace);
  bindAll(writer, namespaces, "namespaces");
  if (!isBare) bindForAttributes(writer, attributes, "attributes");
  scope.isolateDefault();
  const text = isBare
    ? ""
    : anyAttributes(writer, attributes, undefined, "attributes");
  const tags = tagsFor(scope.qualify(namespace, localName));
  writer.startTag(namespace, localName, tags, text);
  if (content === undefined) writer.finish(tags, "");
  else
    writer.open(
      tags,
      entry,
      { slot: CONTENT, value: content, next: undefined },
      undefined,
    );
}
