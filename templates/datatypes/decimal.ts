import { decodeUtf8 } from "../xml/utf8.js";
import { type BoundFacets, boundsCheck } from "./bounds.js";
import {
  compareDecimals,
  formatDecimal,
  parseDecimal,
} from "./decimal-value.js";
import { countOf, lexicalFault } from "./faults.js";
import { COMMA, numeralCheck, skipNumeral } from "./numeral.js";
import { restrict } from "./restriction.js";
import type { Check, SimpleType, ValueFault } from "./simple-type.js";
import { normalize } from "./white-space.js";

export interface DecimalFacets extends BoundFacets {
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
}

const NOT_INTEGER = /* @__PURE__ */ lexicalFault("an integer", "42", COMMA);
const NOT_DECIMAL = /* @__PURE__ */ lexicalFault(
  "a decimal number",
  "1234.56",
  COMMA,
);

function digitsFault(
  facet: string,
  limit: number,
  unit: string,
  count: number,
): ValueFault {
  return {
    code: `cvc-${facet}-valid`,
    explain: () =>
      `must have at most ${countOf(limit, unit)}, but has ${count}`,
  };
}

function decimalKey(text: string): string {
  return `d${formatDecimal(parseDecimal(normalize(text, "collapse")))}`;
}

function numberType(facets: DecimalFacets, point: boolean): SimpleType {
  const { totalDigits = Infinity, fractionDigits = Infinity } = facets;
  const checkBounds = boundsCheck(facets, parseDecimal, compareDecimals);
  const exact: Check = (bytes, start, end) => {
    if (skipNumeral(bytes, start, end, point) !== end)
      return point ? NOT_DECIMAL : NOT_INTEGER;
    const value = parseDecimal(decodeUtf8(bytes, start, end));
    const scale = value.fraction.length;
    if (scale > fractionDigits) {
      return digitsFault(
        "fractionDigits",
        fractionDigits,
        "fraction digit",
        scale,
      );
    }
    const digits = value.integer.length + scale;
    if (digits > totalDigits)
      return digitsFault("totalDigits", totalDigits, "digit", digits);
    return checkBounds(value);
  };
  return restrict(facets, {
    check: numeralCheck(
      facets,
      totalDigits,
      point ? fractionDigits : -1,
      exact,
    ),
    key: decimalKey,
  });
}

export function decimalType(facets: DecimalFacets = {}): SimpleType {
  return numberType(facets, true);
}

export function integerType(facets: DecimalFacets = {}): SimpleType {
  return numberType(facets, false);
}
