import { decodeUtf8 } from "../xml/utf8.js";
import { lexicalFault, quote } from "./faults.js";
import { prefixEnd } from "./qualified-name.js";
import { anyValue, both, type Facets, restrict } from "./restriction.js";
import type {
  Check,
  SimpleType,
  ValueContext,
  ValueFault,
} from "./simple-type.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

export interface NotationFacets extends Facets {
  /** The schema's notations, as `{namespace}name`. A lenient enumeration may name others. */
  readonly notations?: readonly string[];
}

const MALFORMED = /* @__PURE__ */ lexicalFault(
  "a name with an optional prefix",
  "xs:string",
);

const UNBOUND: ValueFault = {
  code: "cvc-datatype-valid",
  explain: (value) =>
    `has the prefix ${quote(value.split(":")[0]!)}, which is not declared`,
};

const UNDECLARED: ValueFault = {
  code: "cvc-datatype-valid",
  explain: () => "must name a notation that the schema declares",
};

const checkQName: Check = (bytes, start, end, context) => {
  start = trimStart(bytes, start, end);
  const stop = prefixEnd(bytes, start, trimEnd(bytes, start, end));
  if (stop < 0) return MALFORMED;
  return stop === start || context.resolvePrefix(decodeUtf8(bytes, start, stop))
    ? undefined
    : UNBOUND;
};

function expand(text: string, context: ValueContext): string {
  const name = normalize(text, "collapse");
  const colon = name.indexOf(":");
  const namespace = context.resolvePrefix(
    colon < 0 ? "" : name.slice(0, colon),
  );
  return `{${namespace ?? ""}}${name.slice(colon + 1)}`;
}

export function qNameType(facets: Facets = {}): SimpleType {
  return restrict(facets, {
    check: checkQName,
    key: (text, context) => `q${expand(text, context)}`,
  });
}

export function notationType(facets: NotationFacets = {}): SimpleType {
  const { notations } = facets;
  const isDeclared: Check =
    notations === undefined
      ? anyValue
      : (bytes, start, end, context) =>
          notations.includes(expand(decodeUtf8(bytes, start, end), context))
            ? undefined
            : UNDECLARED;
  return restrict(facets, {
    check: both(checkQName, isDeclared),
    key: (text, context) => `n${expand(text, context)}`,
  });
}
