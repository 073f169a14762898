import { anyUriType } from "../../../templates/datatypes/any-uri.js";
import { parseBoolean } from "../../../templates/datatypes/boolean.js";
import { isQName } from "../../../templates/datatypes/qualified-name.js";
import type { ValueContext } from "../../../templates/datatypes/simple-type.js";
import { splitItems } from "../../../templates/datatypes/white-space.js";
import { encodeUtf8 } from "../../../templates/xml/utf8.js";
import type { XsdVersion } from "../../model/schema.js";

/** The values that an attribute of a schema document may have. */
export interface LexicalForm {
  /** Completes "expected ...". */
  readonly expected: string;
  readonly accepts: (value: string, xsdVersion: XsdVersion) => boolean;
  /** Whitespace is collapsed unless this is set. */
  readonly verbatim?: true;
  /** Its items are QNames, whose prefixes must be bound. */
  readonly qualified?: true;
  /** What XSD 1.1 accepts in its place. */
  readonly widened?: LexicalForm;
}

const URI_TYPE = anyUriType({ xsdVersion: "1.0" });
const NO_CONTEXT: ValueContext = { resolvePrefix: () => undefined, isUnparsedEntity: () => false };
const NON_NEGATIVE_INTEGER = /^(\+?\d+|-0+)$/;

const ASCII_QNAME = /^[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?$/;

/** The general check works on bytes, and encoding every name of a schema is slow. */
function isQualifiedName(value: string): boolean {
  return ASCII_QNAME.test(value) || isQName(value);
}

function isUri(value: string, xsdVersion: XsdVersion): boolean {
  if (xsdVersion !== "1.0") return true;
  const bytes = encodeUtf8(value);
  return URI_TYPE.check(bytes, 0, bytes.length, NO_CONTEXT) === undefined;
}

function matching(pattern: RegExp, expected: string): LexicalForm {
  return { expected, accepts: (value) => pattern.test(value) };
}

/** `"a", "b" or "c"`. */
export function alternatives(names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" or ");
}

export function oneOf(...values: string[]): LexicalForm {
  return { expected: alternatives(values), accepts: (value) => values.includes(value) };
}

export function derivationSet(...methods: string[]): LexicalForm {
  return {
    expected: `"#all" or a list of ${alternatives(methods)}`,
    accepts: (value) =>
      value === "#all" || splitItems(value).every((item) => methods.includes(item)),
  };
}

export function widened(form: LexicalForm, wider: LexicalForm): LexicalForm {
  return { ...form, widened: wider };
}

export const string: LexicalForm = { expected: "a string", accepts: () => true, verbatim: true };
export const token: LexicalForm = { expected: "a token", accepts: () => true };
export const anyUri: LexicalForm = { expected: "a URI reference", accepts: isUri };
export const namespaceName: LexicalForm = {
  expected: "a URI reference that is not empty; leave the attribute out for no namespace",
  accepts: (value, xsdVersion) => value !== "" && isUri(value, xsdVersion),
};
export const boolean: LexicalForm = {
  expected: '"true" or "false"',
  accepts: (value) => parseBoolean(value) !== undefined,
};
export const language: LexicalForm = matching(
  /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i,
  'a language tag such as "en"',
);

export const languageOrEmpty: LexicalForm = {
  ...language,
  accepts: (value, xsdVersion) => value === "" || language.accepts(value, xsdVersion),
};

export const ncName: LexicalForm = {
  expected: 'a name without a colon or a space, that starts with a letter or "_"',
  accepts: (value) => !value.includes(":") && isQualifiedName(value),
};
export const qName: LexicalForm = {
  expected: "a qualified name",
  accepts: isQualifiedName,
  qualified: true,
};
export const qNames: LexicalForm = {
  expected: "a list of qualified names",
  accepts: (value) => splitItems(value).every(isQualifiedName),
  qualified: true,
};

export function qNamesOr(...keywords: string[]): LexicalForm {
  return {
    expected: `a list of qualified names, ${alternatives(keywords)}`,
    accepts: (value) =>
      splitItems(value).every((item) => keywords.includes(item) || isQualifiedName(item)),
    qualified: true,
  };
}

export const nonNegativeInteger: LexicalForm = matching(NON_NEGATIVE_INTEGER, "an integer from 0");
export const positiveInteger: LexicalForm = matching(/^\+?0*[1-9]\d*$/, "an integer from 1");
export const zeroOrOne: LexicalForm = matching(/^(\+?0*[01]|-0+)$/, '"0" or "1"');
export const one: LexicalForm = matching(/^\+?0*1$/, '"1"');
export const integerOrUnbounded: LexicalForm = {
  expected: 'an integer from 0, or "unbounded"',
  accepts: (value) => value === "unbounded" || NON_NEGATIVE_INTEGER.test(value),
};

const namespaceList: LexicalForm = {
  expected: 'a list of namespace names, "##targetNamespace" and "##local"',
  accepts: (value, xsdVersion) =>
    splitItems(value).every((item) =>
      item.startsWith("##")
        ? item === "##targetNamespace" || item === "##local"
        : isUri(item, xsdVersion),
    ),
};
export const excludedNamespaces: LexicalForm = {
  expected: `${namespaceList.expected} that is not empty`,
  accepts: (value, xsdVersion) => value !== "" && namespaceList.accepts(value, xsdVersion),
};
export const namespaceConstraint: LexicalForm = {
  expected: `"##any", "##other" or ${namespaceList.expected}`,
  accepts: (value, xsdVersion) =>
    value === "##any" || value === "##other" || namespaceList.accepts(value, xsdVersion),
};
