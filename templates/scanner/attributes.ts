import type { AttributeUse } from "../engine/components.js";
import type { Attribute } from "../engine/frame.js";
import type { NameIndex } from "../engine/name-index.js";
import { checkAttributeCount } from "../engine/size-checks.js";
import { NO_PREFIX } from "../xml/spelling.js";
import {
  AMPERSAND,
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  IN_ATTRIBUTE,
  QUOTATION_MARK,
  skipPlain,
  skipWhiteSpace,
  SLASH,
} from "./bytes.js";
import { isWhiteSpace } from "../xml/characters.js";
import { scanQualifiedName } from "./names.js";
import { predictAttribute } from "./prediction.js";
import type { Scanner } from "./scanner.js";
import { skipAscii } from "./words.js";

// Bits of `scanner.findings`: the work that is left once the whole tag is scanned.
/** Some name may repeat another. */
export const UNCHECKED_NAMES = 1;
/** Some name that was not predicted has a prefix, or is `xmlns`. */
export const NAMESPACES = 2;
/** Some value has references, tabs or line ends. */
export const RAW_VALUES = 4;

/**
 * Scans the attributes of a start tag into the assessment, and returns the position of the ">" or
 * "/" after them. `uses` are the likely ones.
 */
export function scanAttributes(
  scanner: Scanner,
  position: number,
  uses: NameIndex<AttributeUse> | undefined,
): number {
  const { assessment, bytes } = scanner;
  // A bit for each use. Past 32 they share bits, which only costs a closer look.
  let seen = 0;
  for (;;) {
    const start = skipWhiteSpace(bytes, position);
    if (bytes[start] === GREATER_THAN || bytes[start] === SLASH) return start;
    if (start === position) scanner.unexpected(start, 'a space, ">" or "/>"');
    const attribute = assessment.addAttribute();
    attribute.offset = scanner.offsetOf(start);

    const entry = uses && predictAttribute(scanner, uses, start);
    if (entry === undefined) {
      position = scanName(scanner, start, attribute);
    } else {
      position = scanner.nameEnd;
      if (seen & (1 << entry.order)) scanner.findings |= UNCHECKED_NAMES;
      seen |= 1 << entry.order;
      attribute.prefix =
        entry.prefixOf < 0
          ? NO_PREFIX
          : assessment.scope.prefixes[entry.prefixOf]!;
      attribute.local = entry.local;
      attribute.namespace = entry.item.namespace;
    }
    position = scanValue(
      scanner,
      skipWhiteSpace(bytes, position + 1),
      attribute,
    );
    checkAttributeCount(
      assessment,
      assessment.attributeCount,
      assessment.frame.child!.offset,
    );
  }
}

/** Returns the position of the "=" after the name. */
function scanName(
  scanner: Scanner,
  start: number,
  attribute: Attribute,
): number {
  const { bytes } = scanner;
  const end = skipWhiteSpace(
    bytes,
    scanQualifiedName(scanner, start, 'an attribute, ">" or "/>"'),
  );
  if (bytes[end] !== EQUALS)
    scanner.unexpected(end, '"=" and a value in quotes');
  attribute.prefix = scanner.prefix;
  attribute.local = scanner.local;
  attribute.namespace = scanner.assessment.schema.noNamespace;
  const namespaced =
    scanner.prefix.length > 0 ||
    (scanner.local.length === 5 && scanner.local.text === "xmlns");
  scanner.findings |= namespaced
    ? UNCHECKED_NAMES | NAMESPACES
    : UNCHECKED_NAMES;
  return end;
}

function scanValue(
  scanner: Scanner,
  start: number,
  attribute: Attribute,
): number {
  const { bytes } = scanner;
  const quote = bytes[start];
  if (quote !== QUOTATION_MARK && quote !== APOSTROPHE)
    scanner.unexpected(start, "a value in quotes");
  let end = skipAscii(scanner.view, start + 1, Math.imul(quote, 0x01010101));
  if (bytes[end] !== quote) end = skipPlain(bytes, end, IN_ATTRIBUTE);
  for (let byte = bytes[end]!; byte !== quote; byte = bytes[end]!) {
    if (byte === AMPERSAND || isWhiteSpace(byte))
      scanner.findings |= RAW_VALUES;
    else if (
      byte !== QUOTATION_MARK &&
      byte !== APOSTROPHE &&
      !scanner.atReferencedControl(end)
    )
      scanner.unexpected(end, 'the closing quote; write "<" as "&lt;"');
    end = skipPlain(bytes, end + 1, IN_ATTRIBUTE);
  }
  attribute.bytes = bytes;
  attribute.start = start + 1;
  attribute.end = end;
  return end + 1;
}
