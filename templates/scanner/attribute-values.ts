import type { Attribute, Frame } from "../engine/frame.js";
import { checkAttributeCount } from "../engine/size-checks.js";
import { writtenName } from "../xml/names.js";
import { NO_PREFIX } from "../xml/spelling.js";
import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
import { NAMESPACES, UNCHECKED_NAMES } from "./attributes.js";
import {
  chargeExpansion,
  normalizeAttributeValue,
  normalizeLineEnds,
} from "./entities.js";
import type { Scanner } from "./scanner.js";

export function valueOf({ bytes, start, end }: Attribute): string {
  return decodeUtf8(bytes, start, end);
}

function setValue(attribute: Attribute, value: string): void {
  attribute.bytes = encodeUtf8(value);
  attribute.start = 0;
  attribute.end = attribute.bytes.length;
}

export function normalizeValues(scanner: Scanner): void {
  const { attributes, attributeCount } = scanner.assessment;
  for (let index = 0; index < attributeCount; index++) {
    const attribute = attributes[index]!;
    const raw = valueOf(attribute);
    if (!/[&\t\n\r]/.test(raw)) continue;
    const text = scanner.referenceOffset < 0 ? normalizeLineEnds(raw) : raw;
    setValue(
      attribute,
      normalizeAttributeValue(scanner, text, attribute.offset),
    );
  }
}

/** Applies what the DTD says of an element's attributes: their normalization and their defaults. */
export function applyAttributeList(scanner: Scanner, frame: Frame): void {
  const { assessment } = scanner;
  const definitions = scanner.documentType.attributeLists.get(
    writtenName(frame),
  );
  if (definitions === undefined) return;
  const present = new Map(
    assessment.attributes
      .slice(0, assessment.attributeCount)
      .map((each) => [writtenName(each), each]),
  );
  for (const [name, { tokenized, defaultValue }] of definitions) {
    let attribute = present.get(name);
    const value = attribute === undefined ? defaultValue : valueOf(attribute);
    if (attribute === undefined)
      chargeExpansion(
        scanner,
        value === undefined ? 1 : name.length + value.length,
        frame.offset,
      );
    if (value === undefined) continue;
    if (attribute === undefined) {
      const colon = name.indexOf(":");
      attribute = assessment.addAttribute();
      checkAttributeCount(assessment, assessment.attributeCount, frame.offset);
      attribute.prefix =
        colon < 0 ? NO_PREFIX : assessment.names.spelling(name.slice(0, colon));
      attribute.local = assessment.names.spelling(name.slice(colon + 1));
      attribute.namespace = assessment.schema.noNamespace;
      attribute.offset = frame.offset;
      scanner.findings |= UNCHECKED_NAMES | NAMESPACES;
    }
    setValue(
      attribute,
      tokenized ? value.replace(/ +/g, " ").replace(/^ | $/g, "") : value,
    );
  }
}
