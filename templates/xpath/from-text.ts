// From lexical forms to atomic values.
import { quote } from "../datatypes/faults.js";
import type { ValueContext, ValueFault } from "../datatypes/simple-type.js";
import { normalize } from "../datatypes/white-space.js";
import { encodeUtf8, encodeUtf8Into } from "../xml/utf8.js";
import { atomicOf } from "./atomics.js";
import { XPathError } from "./error.js";
import type { Atomic, SchemaType } from "./items.js";

/** A cast to `xs:ENTITY` does not ask whether the entity is declared. */
export function prefixContext(
  resolvePrefix: ValueContext["resolvePrefix"],
): ValueContext {
  return { resolvePrefix, isUnparsedEntity: () => true };
}

export const NO_PREFIXES: ValueContext = /* @__PURE__ */ prefixContext(
  () => undefined,
);

const scratch = /* @__PURE__ */ new Uint8Array(384);

/** Checks text against a simple type. */
export function faultOfText(
  text: string,
  type: SchemaType,
  context: ValueContext,
): ValueFault | undefined {
  const { check } = type.simpleType!;
  if (text.length * 3 < scratch.length) {
    const length = encodeUtf8Into(text, scratch, 0);
    // Nothing of an earlier value may seem to continue this one.
    scratch[length] = 0;
    return check(scratch, 0, length, context);
  }
  const bytes = encodeUtf8(text);
  return check(bytes, 0, bytes.length, context);
}

export function requireValid(
  text: string,
  type: SchemaType,
  context: ValueContext,
): void {
  const fault = faultOfText(text, type, context);
  if (fault === undefined) return;
  const reason = fault.explain(normalize(text, type.simpleType!.whiteSpace));
  throw new XPathError(
    "FORG0001",
    `cannot cast ${quote(text)} to ${type.name}: it ${reason}`,
  );
}

/** For an atomic type, and valid text that is not yet normalized. */
export function parseAtomic(
  text: string,
  type: SchemaType,
  context: ValueContext,
): Atomic {
  return atomicOf(
    type,
    type.primitive!.parse(
      normalize(text, type.simpleType!.whiteSpace),
      context,
    ),
  );
}

export function hasPrefixes({ primitive }: SchemaType): boolean {
  return primitive?.kind === "QName" || primitive?.kind === "NOTATION";
}

/** Casts a string to an atomic type. Only a string literal has a context for its prefix. */
export function castText(
  text: string,
  type: SchemaType,
  context: ValueContext = NO_PREFIXES,
): Atomic {
  if (context === NO_PREFIXES && hasPrefixes(type)) {
    throw new XPathError(
      "XPTY0004",
      `only a string literal can be cast to ${type.name}`,
    );
  }
  const prefix = hasPrefixes(type)
    ? /^\s*([^\s:]+):[^\s:]+\s*$/.exec(text)?.[1]
    : undefined;
  if (prefix !== undefined && context.resolvePrefix(prefix) === undefined) {
    throw new XPathError(
      "FONS0004",
      `the prefix ${quote(prefix)} is not declared`,
    );
  }
  requireValid(text, type, context);
  return parseAtomic(text, type, context);
}
