// XSD 1.1 takes any string. XSD 1.0 wants a reference by RFC 2396 and RFC 2732 once spaces,
// characters beyond ASCII and the like are escaped, so only the delimiters can be out of place.
import { decodeUtf8 } from "../xml/utf8.js";
import {
  COLON,
  isDigit,
  isHexDigit,
  isLetter,
  MINUS,
  PERIOD,
  PLUS,
} from "./ascii.js";
import { lexicalFault } from "./faults.js";
import type { LengthFacets } from "./length.js";
import { anyValue, both, restrict, type VersionOption } from "./restriction.js";
import type { Check, SimpleType } from "./simple-type.js";
import { characterCountCheck } from "./string.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

export interface AnyUriFacets extends LengthFacets, VersionOption {}

const HASH = 0x23;
const PERCENT = 0x25;
const SLASH = 0x2f;
const QUESTION_MARK = 0x3f;
const LEFT_BRACKET = 0x5b;
const RIGHT_BRACKET = 0x5d;

/** A reference whose bytes weigh at most 1 in all has no fault in its "#", "%" and brackets. */
const WEIGHTS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  byte === HASH ? 1 : 2 * Number("%[]".includes(String.fromCharCode(byte))),
);

const MALFORMED = /* @__PURE__ */ lexicalFault(
  "a URI reference",
  "urn:example:a%20b#part",
);

/** Brackets may enclose an IPv6 host, and stand in an opaque part, a query or a fragment. */
const PERMITTED_BRACKETS =
  /^(?:[^:/?#]+:[^/[\]]|(?:(?:[^:/?#]+:)?\/\/(?:[^/?#@[\]]*@)?\[[\d.a-f]*:[\d.:a-f]+\](?::\d*)?(?=[/?#]|$))?[^?#[\]]*(?:[?#]|$))/i;

function isSchemeCharacter(byte: number): boolean {
  return (
    isLetter(byte) ||
    isDigit(byte) ||
    byte === PLUS ||
    byte === MINUS ||
    byte === PERIOD
  );
}

/** A colon in the first segment ends a scheme, and something must follow it. */
function hasValidScheme(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  let valid = start < end && isLetter(bytes[start]!);
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte === COLON)
      return valid && index + 1 < end && bytes[index + 1] !== HASH;
    if (byte === SLASH || byte === QUESTION_MARK || byte === HASH) break;
    valid &&= isSchemeCharacter(byte);
  }
  return true;
}

/**
 * Whether the reference stops at the slashes that announce an authority, as "http://" does. The
 * grammar of RFC 2396 can derive that, but Xerces and the W3C suite refuse it.
 */
function lacksAuthority(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  const slashes = end - 2;
  if (
    slashes < start ||
    bytes[slashes] !== SLASH ||
    bytes[slashes + 1] !== SLASH
  )
    return false;
  let index = start;
  while (isSchemeCharacter(bytes[index]!)) index++;
  return slashes === start || (bytes[index] === COLON && index + 1 === slashes);
}

function hasValidDelimiters(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  let hashes = 0;
  let hasBrackets = false;
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte === HASH) hashes++;
    else if (byte === LEFT_BRACKET || byte === RIGHT_BRACKET)
      hasBrackets = true;
    else if (
      byte === PERCENT &&
      (index + 2 >= end ||
        !isHexDigit(bytes[++index]!) ||
        !isHexDigit(bytes[++index]!))
    )
      return false;
  }
  return (
    hashes <= 1 &&
    (!hasBrackets || PERMITTED_BRACKETS.test(decodeUtf8(bytes, start, end)))
  );
}

const checkUriReference: Check = (bytes, start, end) => {
  start = trimStart(bytes, start, end);
  end = trimEnd(bytes, start, end);
  let weight = 0;
  let index = start;
  for (; index + 3 < end; index += 4)
    weight +=
      WEIGHTS[bytes[index]!]! +
      WEIGHTS[bytes[index + 1]!]! +
      WEIGHTS[bytes[index + 2]!]! +
      WEIGHTS[bytes[index + 3]!]!;
  for (; index < end; index++) weight += WEIGHTS[bytes[index]!]!;
  return hasValidScheme(bytes, start, end) &&
    !lacksAuthority(bytes, start, end) &&
    (weight <= 1 || hasValidDelimiters(bytes, start, end))
    ? undefined
    : MALFORMED;
};

export function anyUriType(facets: AnyUriFacets = {}): SimpleType {
  const checkSyntax =
    facets.xsdVersion === "1.0" ? checkUriReference : anyValue;
  return restrict(facets, {
    check: both(checkSyntax, characterCountCheck(facets, "collapse")),
    key: (text) => `u${normalize(text, "collapse")}`,
    textual: true,
  });
}
