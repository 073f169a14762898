import { decodeUtf8 } from "../xml/utf8.js";
import { type BoundFacets, boundsCheck, hasBounds } from "./bounds.js";
import { lexicalFault } from "./faults.js";
import {
  compareFloats,
  parseDouble,
  parseSingle,
} from "./floating-point-value.js";
import { COMMA, numeralCheck, skipNumeral } from "./numeral.js";
import { restrict, type VersionOption } from "./restriction.js";
import type { Check, SimpleType } from "./simple-type.js";
import { normalize } from "./white-space.js";

export interface FloatingPointFacets extends BoundFacets, VersionOption {}

const LOWER_E = 0x65;
const MALFORMED = /* @__PURE__ */ lexicalFault(
  '"INF", "-INF", "NaN" or a number',
  "-1.5E3",
  COMMA,
);

function isFiniteNumeral(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  const stop = skipNumeral(bytes, start, end, true);
  if (stop < 0 || stop === end) return stop === end;
  return (
    (bytes[stop]! | 0x20) === LOWER_E &&
    skipNumeral(bytes, stop + 1, end, false) === end
  );
}

function floatingPointType(
  facets: FloatingPointFacets,
  keyPrefix: string,
  parse: (text: string) => number,
): SimpleType {
  const { xsdVersion } = facets;
  const special = xsdVersion === "1.0" ? /^(-?INF|NaN)$/ : /^([+-]?INF|NaN)$/;
  const bounded = hasBounds(facets);
  const checkBounds = boundsCheck(facets, parse, (a, b) =>
    compareFloats(a, b, xsdVersion),
  );
  const exact: Check = (bytes, start, end) => {
    if (
      !isFiniteNumeral(bytes, start, end) &&
      !special.test(decodeUtf8(bytes, start, end))
    ) {
      return MALFORMED;
    }
    return bounded
      ? checkBounds(parse(decodeUtf8(bytes, start, end)))
      : undefined;
  };
  return restrict(facets, {
    check: numeralCheck(facets, Infinity, Infinity, exact),
    // Both zeros print as "0": one value in XSD 1.0, two equal ones in XSD 1.1.
    key: (text) => `${keyPrefix}${parse(normalize(text, "collapse"))}`,
  });
}

export function floatType(facets: FloatingPointFacets = {}): SimpleType {
  return floatingPointType(facets, "f", parseSingle);
}

export function doubleType(facets: FloatingPointFacets = {}): SimpleType {
  return floatingPointType(facets, "F", parseDouble);
}
