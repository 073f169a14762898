import type { Assessment } from "../engine/assessment.js";
import { quote } from "../engine/errors.js";
import type { Attribute, Frame } from "../engine/frame.js";
import { quoteName } from "../engine/wording.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../xml/namespace-names.js";
import { writtenName } from "../xml/names.js";
import { NO_PREFIX } from "../xml/spelling.js";
import { FatalError } from "./faults.js";

/** Up to this many attributes are compared in pairs. */
const FEW = 12;

function duplicate(attribute: Attribute): FatalError {
  return new FatalError(
    "xml-unique-attribute",
    `attribute ${quoteName(attribute)} is given twice`,
    attribute.offset,
  );
}

/** Moves the namespace declarations out of the current attributes, and into scope. */
export function declareNamespaces(
  assessment: Assessment,
  isXml11: boolean,
): void {
  const { attributes, attributeCount, names, scope } = assessment;
  let declared: Set<string> | undefined;
  let kept = 0;
  for (let index = 0; index < attributeCount; index++) {
    const attribute = attributes[index]!;
    const isDefault = attribute.prefix.length === 0;
    if ((isDefault ? attribute.local : attribute.prefix).text !== "xmlns") {
      attributes[index] = attributes[kept]!;
      attributes[kept++] = attribute;
      continue;
    }
    const prefix = isDefault ? NO_PREFIX : attribute.local;
    const namespace = names.namespaceAt(
      attribute.bytes,
      attribute.start,
      attribute.end,
    );
    const { uri } = namespace;
    if ((declared ??= new Set()).has(prefix.text)) throw duplicate(attribute);
    declared.add(prefix.text);
    const reserved =
      prefix.text === "xmlns" ||
      uri === XMLNS_NAMESPACE ||
      (prefix.text === "xml") !== (uri === XML_NAMESPACE);
    const undeclares = uri === "" && !isDefault;
    if (reserved || (undeclares && !isXml11)) {
      const reason = reserved
        ? "the prefixes xml and xmlns and their namespaces are reserved"
        : "a prefix needs a namespace";
      throw new FatalError(
        "xml-namespace",
        `${writtenName(attribute)} cannot be ${quote(uri)}: ${reason}`,
        attribute.offset,
      );
    }
    scope.declare(prefix, undeclares ? undefined : namespace);
  }
  assessment.attributeCount = kept;
}

export function resolveName(
  { scope }: Assessment,
  name: Frame | Attribute,
): void {
  const namespace = scope.resolve(name.prefix);
  if (namespace === undefined) {
    const message = `the prefix of ${quoteName(name)} is not declared; add xmlns:${name.prefix.text}="..."`;
    throw new FatalError("xml-prefix-declared", message, name.offset);
  }
  name.namespace = namespace;
}

export function resolveAttributeNames(assessment: Assessment): void {
  for (let index = 0; index < assessment.attributeCount; index++) {
    const attribute = assessment.attributes[index]!;
    if (attribute.prefix.length > 0) resolveName(assessment, attribute);
  }
}

export function checkUniqueNames({
  attributes,
  attributeCount,
  keys,
}: Assessment): void {
  const seen = attributeCount > FEW ? new Set<string>() : undefined;
  for (let index = 0; index < attributeCount; index++) {
    const attribute = attributes[index]!;
    const { namespace, local } = attribute;
    if (seen !== undefined) {
      if (seen.add(keys.ofName(attribute)).size <= index)
        throw duplicate(attribute);
      continue;
    }
    for (let earlier = 0; earlier < index; earlier++) {
      const other = attributes[earlier]!;
      const sameLocal =
        other.local.head === local.head && other.local.text === local.text;
      if (
        sameLocal &&
        keys.ofNamespace(other.namespace) === keys.ofNamespace(namespace)
      )
        throw duplicate(attribute);
    }
  }
}
