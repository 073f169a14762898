import { countCodePoints } from "../xml/utf8.js";
import {
  greatestLength,
  leastLength,
  lengthCheck,
  type LengthFacets,
} from "./length.js";
import { anyValue, restrict } from "./restriction.js";
import type { Check, SimpleType, WhiteSpace } from "./simple-type.js";
import { isSpaceByte, normalize, SPACE, trimEnd } from "./white-space.js";

export interface StringFacets extends LengthFacets {
  readonly whiteSpace?: WhiteSpace;
}

function countCollapsed(bytes: Uint8Array, start: number, end: number): number {
  end = trimEnd(bytes, start, end);
  let count = 0;
  let afterSpace = true;
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    const space = isSpaceByte(byte);
    if (space ? !afterSpace : (byte & 0xc0) !== 0x80) count++;
    afterSpace = space;
  }
  return count;
}

/** Checks the number of code points that the value has once it is normalized. */
export function characterCountCheck(
  facets: LengthFacets,
  whiteSpace: WhiteSpace,
): Check {
  const least = leastLength(facets);
  const greatest = greatestLength(facets);
  if (least === 0 && greatest === Infinity) return anyValue;
  const checkCount = lengthCheck(facets, "character");
  // A character takes one to four bytes, so the size alone settles most values.
  if (whiteSpace === "collapse") {
    return (bytes, start, end) =>
      least <= 1 &&
      start < end &&
      end - start <= greatest &&
      bytes[start]! > SPACE
        ? undefined
        : checkCount(countCollapsed(bytes, start, end));
  }
  return (bytes, start, end) =>
    end - start <= greatest && end - start > 4 * (least - 1)
      ? undefined
      : checkCount(countCodePoints(bytes, start, end));
}

export function stringKey(text: string, whiteSpace: WhiteSpace): string {
  return `s${normalize(text, whiteSpace)}`;
}

/** `xs:string`, `xs:normalizedString`, `xs:token` and `xs:anySimpleType`. */
export function stringType(facets: StringFacets = {}): SimpleType {
  const { whiteSpace = "preserve" } = facets;
  return restrict(facets, {
    check: characterCountCheck(facets, whiteSpace),
    key: (text) => stringKey(text, whiteSpace),
    whiteSpace,
    textual: true,
  });
}
