import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
import { ByteSet } from "./byte-set.js";
import { enumerationFault } from "./faults.js";
import type {
  Check,
  SimpleType,
  ValueContext,
  WhiteSpace,
} from "./simple-type.js";
import { normalizing } from "./white-space.js";

export interface EnumerationFacets {
  /** A long list is packed into one string, in which the first character starts each value. */
  readonly enumeration?: readonly string[] | string;
  /** For each enumerated value, its prefixes. Present if a value can depend on its context. */
  readonly namespaces?: readonly Readonly<Record<string, string>>[];
}

/** The context of a value in a schema, where no document's entities are known. */
export function literalContext(
  resolve: (prefix: string) => string | undefined,
): ValueContext {
  return {
    resolvePrefix: (prefix) =>
      resolve(prefix) ?? (prefix === "" ? "" : undefined),
    isUnparsedEntity: () => true,
  };
}

function unpack(values: readonly string[] | string): readonly string[] {
  return typeof values === "string"
    ? values.slice(1).split(values[0]!)
    : values;
}

/** The values that pass the other facets, which then need no check when a document spells one. */
function validSpellings(
  values: readonly string[],
  check: Check,
  context: ValueContext,
): ByteSet {
  return new ByteSet(
    values.filter((value) => {
      const bytes = encodeUtf8(value);
      return check(bytes, 0, bytes.length, context) === undefined;
    }),
  );
}

/** Refuses what is not equal to one of `values`, in the value space. */
function compareKeys(
  values: readonly string[],
  namespaces: EnumerationFacets["namespaces"],
  check: Check,
  key: SimpleType["key"],
): Check {
  const fault = enumerationFault(values);
  const keys = new Set(
    values.map((value, index) => {
      const bindings = new Map(Object.entries(namespaces?.[index] ?? {}));
      const context = literalContext((prefix) => bindings.get(prefix));
      return key(value, context);
    }),
  );
  return (bytes, start, end, context) =>
    check(bytes, start, end, context) ??
    (keys.has(key(decodeUtf8(bytes, start, end), context)) ? undefined : fault);
}

/** The same for strings, whose values have one normalized spelling: a miss allocates nothing. */
function compareSpellings(
  values: readonly string[],
  check: Check,
  whiteSpace: WhiteSpace,
): Check {
  const fault = enumerationFault(values);
  const spellings = new ByteSet(values);
  return normalizing(whiteSpace, (bytes, start, end, context) =>
    spellings.has(bytes, start, end)
      ? check(bytes, start, end, context)
      : fault,
  );
}

/** Adds the enumeration facet to `check`. `stringWhiteSpace` is given for string types alone. */
export function withEnumeration(
  { enumeration, namespaces }: EnumerationFacets,
  check: Check,
  key: SimpleType["key"],
  stringWhiteSpace: WhiteSpace | undefined,
): Check {
  if (enumeration === undefined) return check;
  let spellings: ByteSet | undefined;
  let general: Check | undefined;
  return (bytes, start, end, context) => {
    spellings ??= validSpellings(
      namespaces ? [] : unpack(enumeration),
      check,
      context,
    );
    if (spellings.has(bytes, start, end)) return undefined;
    general ??= stringWhiteSpace
      ? compareSpellings(unpack(enumeration), check, stringWhiteSpace)
      : compareKeys(unpack(enumeration), namespaces, check, key);
    return general(bytes, start, end, context);
  };
}
