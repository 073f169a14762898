// The values of the primitive types, but for dates, times and durations.
import { parseBoolean } from "../datatypes/boolean.js";
import { compareScalars } from "../datatypes/bounds.js";
import {
  compareFloats,
  formatScientific,
  parseDouble,
  parseSingle,
} from "../datatypes/floating-point-value.js";
import { compareExact, type Exact, formatExact, parseExact } from "./exact.js";
import type {
  Primitive,
  QNameAtomic,
  QualifiedName,
  StringAtomic,
} from "./items.js";

/** The codepoint collation. JavaScript's own order differs from it beyond U+D7FF. */
export function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return compareScalars(a.codePointAt(index) ?? -1, b.codePointAt(index) ?? -1);
}

export function compareNumbers(a: number, b: number): number {
  return compareFloats(a, b, "1.1") ?? NaN;
}

function same(text: string): string {
  return text;
}

function compareBinary(a: string, b: string): number {
  return a === b ? 0 : NaN;
}

export function textPrimitive(kind: StringAtomic["kind"]): Primitive<string> {
  return {
    kind,
    ordered: true,
    parse: same,
    format: same,
    compare: compareCodePoints,
  };
}

export const BOOLEAN: Primitive<boolean> = {
  kind: "boolean",
  ordered: true,
  parse: (text) => parseBoolean(text)!,
  format: (value) => String(value),
  compare: (a, b) => Number(a) - Number(b),
};

export const DECIMAL: Primitive<Exact> = {
  kind: "decimal",
  ordered: true,
  parse: parseExact,
  format: formatExact,
  compare: compareExact,
};

function floatingPrimitive(
  kind: "float" | "double",
  parse: (text: string) => number,
): Primitive<number> {
  const format = (value: number): string => {
    if (value === 0) return Object.is(value, 0) ? "0" : "-0";
    const scientific = formatScientific(value, parse);
    const shortest = Number(scientific);
    return Math.abs(shortest) >= 1e-6 && Math.abs(shortest) < 1e6
      ? String(shortest)
      : scientific;
  };
  return { kind, ordered: true, parse, format, compare: compareNumbers };
}

export const FLOAT: Primitive<number> = /* @__PURE__ */ floatingPrimitive(
  "float",
  parseSingle,
);
export const DOUBLE: Primitive<number> = /* @__PURE__ */ floatingPrimitive(
  "double",
  parseDouble,
);

export const HEX_BINARY: Primitive<string> = {
  kind: "hexBinary",
  ordered: false,
  parse: (text) => text.toUpperCase(),
  format: same,
  compare: compareBinary,
};

export const BASE64_BINARY: Primitive<string> = {
  kind: "base64Binary",
  ordered: false,
  parse: (text) => text.replaceAll(" ", ""),
  format: same,
  compare: compareBinary,
};

export function formatName({ prefix, localName }: QualifiedName): string {
  return prefix === "" ? localName : `${prefix}:${localName}`;
}

export function namePrimitive(
  kind: QNameAtomic["kind"],
): Primitive<QualifiedName> {
  return {
    kind,
    ordered: false,
    parse: (text, context) => {
      const colon = text.indexOf(":");
      const prefix = text.slice(0, Math.max(colon, 0));
      return {
        namespace: context.resolvePrefix(prefix) ?? "",
        localName: text.slice(colon + 1),
        prefix,
      };
    },
    format: formatName,
    compare: (a, b) =>
      a.localName === b.localName && a.namespace === b.namespace ? 0 : NaN,
  };
}
