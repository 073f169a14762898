// What wildcards and `xs:anyType` hold stays as it stood in the document, without supplied defaults.
import type {
  AnyAttribute,
  AnyElement,
  Namespaces,
} from "../binding/values.js";
import type { Assessment } from "../engine/assessment.js";
import type { AttributeUse } from "../engine/components.js";
import type { Attribute, Frame } from "../engine/frame.js";
import { INSTANCE_ATTRIBUTES } from "../engine/instance-attributes.js";
import { decodeUtf8 } from "../xml/utf8.js";
import { addPossiblePrefixes, usedNamespaces } from "./used-namespaces.js";

function anyAttribute({
  namespace,
  local,
  bytes,
  start,
  end,
}: Attribute): AnyAttribute {
  return {
    namespace: namespace.uri,
    localName: local.text,
    value: decodeUtf8(bytes, start, end),
  };
}

/** The current start tag's attributes, except those of `uses` and those that steer validation. */
export function otherAttributes(
  assessment: Assessment,
  uses: readonly AttributeUse[],
): AnyAttribute[] | undefined {
  let found: AnyAttribute[] | undefined;
  for (let index = 0; index < assessment.attributeCount; index++) {
    const attribute = assessment.attributes[index]!;
    const { namespace, local, use, supplied, type } = attribute;
    if (supplied !== undefined || (use !== undefined && uses.includes(use)))
      continue;
    if (
      namespace === assessment.schema.instanceNamespace &&
      INSTANCE_ATTRIBUTES.includes(local.text)
    )
      continue;
    const other = anyAttribute(attribute);
    const namespaces = usedNamespaces(other.value, type, assessment);
    if (namespaces !== undefined) other.namespaces = namespaces;
    (found ??= []).push(other);
  }
  return found;
}

/** The default namespace, and the bindings that the attributes' values may need. */
export function attributeNamespaces(
  assessment: Assessment,
  attributes: readonly AnyAttribute[],
): Namespaces {
  const namespaces: Namespaces = { "": assessment.resolvePrefix("") ?? "" };
  for (const { value } of attributes)
    addPossiblePrefixes(namespaces, value, assessment);
  return namespaces;
}

/** A wildcard's element, as far as its start tag gives it. */
export function startAnyElement(
  assessment: Assessment,
  frame: Frame,
): AnyElement {
  const attributes: AnyAttribute[] = [];
  for (let index = 0; index < assessment.attributeCount; index++) {
    const attribute = assessment.attributes[index]!;
    if (attribute.supplied === undefined)
      attributes.push(anyAttribute(attribute));
  }
  const namespaces = attributeNamespaces(assessment, attributes);
  const { namespace, local } = frame;
  return {
    namespace: namespace.uri,
    localName: local.text,
    attributes,
    content: [],
    namespaces,
  };
}
