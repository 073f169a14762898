import type { AttributeUse } from "../engine/components.js";
import type { Attribute } from "../engine/frame.js";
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

// Bits of `scanner.findings`: the work that is left once the whole tag is scanned.
/** Some name was not predicted, so it may repeat another. */
export const UNCHECKED_NAMES = 1;
/** Some name that was not predicted has a prefix, or is `xmlns`. */
export const NAMESPACES = 2;
/** Some value has references, tabs or line ends. */
export const RAW_VALUES = 4;

const MOST_GUESSES = 8;

/**
 * Scans the attributes of a start tag into the assessment, and returns the position of the ">" or
 * "/" after them. `uses` are the likely ones, in their likely order.
 */
export function scanAttributes(
  scanner: Scanner,
  position: number,
  uses: readonly AttributeUse[],
): number {
  const { assessment, bytes } = scanner;
  let nextUse = 0;
  for (;;) {
    const start = skipWhiteSpace(bytes, position);
    if (bytes[start] === GREATER_THAN || bytes[start] === SLASH) return start;
    if (start === position) scanner.unexpected(start, 'a space, ">" or "/>"');
    const attribute = assessment.addAttribute();
    attribute.offset = scanner.offsetOf(start);

    position = -1;
    const lastGuess = Math.min(uses.length, nextUse + MOST_GUESSES);
    for (let index = nextUse; index < lastGuess && position < 0; index++) {
      position = predictName(scanner, start, uses[index]!, attribute);
      if (position >= 0) nextUse = index + 1;
    }
    if (position < 0) position = scanName(scanner, start, attribute);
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

/** Returns the position of the "=" after the name, or -1 if it is another name. */
function predictName(
  scanner: Scanner,
  start: number,
  use: AttributeUse,
  attribute: Attribute,
): number {
  const end = predictAttribute(scanner, start, use);
  if (end < 0) return -1;
  const { index } = (attribute.namespace = use.namespace);
  attribute.prefix =
    index === 0 ? NO_PREFIX : scanner.assessment.scope.prefixes[index]!;
  attribute.local = use.local;
  return end;
}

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
  let end = skipPlain(bytes, start + 1, IN_ATTRIBUTE);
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
