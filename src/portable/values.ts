// The parts of components that have no identity, and so are written in place.
import { isQName } from "../../templates/datatypes/qualified-name.js";
import type { SchemaParameter, XPathExpression } from "../model/assertions.js";
import { BUILT_IN } from "../model/built-in-types.js";
import type { ContentType, TypeTable, ValueConstraint } from "../model/components.js";
import type { IdentityExpression, IdentityPath, NameTest } from "../model/identity-constraints.js";
import type { ExpandedName } from "../model/names.js";
import type {
  Annotation,
  Component,
  Literal,
  NamespaceBindings,
  SourceLocation,
} from "../model/source.js";
import type { DisallowedName, NamespaceConstraint, OpenContent } from "../model/wildcards.js";
import {
  asObject,
  type Codec,
  count,
  entryOf,
  flag,
  list,
  mismatch,
  oneOf,
  optional,
  plain,
  type Properties,
  record,
  reference,
  text,
} from "./codecs.js";

export const ncName: Codec<string> = plain(
  "an XML name without a colon",
  (json) => typeof json === "string" && !json.includes(":") && isQName(json),
);

export const source: Codec<string> = {
  write: (uri, writer) => writer.source(uri),
  read: (json, path, { sources }) => entryOf(sources, "sources", json, path),
};

export const namespaces: Codec<NamespaceBindings> = {
  write: (bindings, writer) => writer.bindings(bindings),
  read: (json, path, { bindings }) => entryOf(bindings, "bindings", json, path),
};

/** `[prefix, namespace]`. Their order decides among prefixes, and an object's keys may get sorted. */
export const binding: Codec<readonly [string, string]> = {
  write: (pair) => pair,
  read(json, path, reader) {
    if (!Array.isArray(json) || json.length !== 2) mismatch(json, path, "[prefix, namespace]");
    const prefix = json[0] === "" ? "" : ncName.read(json[0], `${path}[0]`, reader);
    return [prefix, text.read(json[1], `${path}[1]`, reader)];
  },
};

const position = count(1);

export const location: Codec<SourceLocation> = {
  write: (place, writer) =>
    place === BUILT_IN.location ? "built-in" : [writer.source(place.uri), place.line, place.column],
  read(json, path, reader) {
    if (json === "built-in") return BUILT_IN.location;
    if (!Array.isArray(json) || json.length !== 3) mismatch(json, path, "[source, line, column]");
    return {
      uri: source.read(json[0], `${path}[0]`, reader),
      line: position.read(json[1], `${path}[1]`, reader),
      column: position.read(json[2], `${path}[2]`, reader),
    };
  },
};

export const annotations: Codec<readonly Annotation[]> = list(
  record<Annotation>({
    documentation: list(
      record<Annotation["documentation"][number]>({ text, language: text, source: optional(text) }),
    ),
  }),
);

export const COMPONENT: Properties<Component> = { location, annotations };
export const LITERAL: Properties<Literal> = { lexicalForm: text, namespaces, location };

export const valueConstraint: Codec<ValueConstraint | undefined> = optional(
  record<ValueConstraint>({ variety: oneOf("default", "fixed"), ...LITERAL }),
);

export const maxOccurs: Codec<number> = {
  write: (value) => (value === Infinity ? "unbounded" : value),
  read: (json, path, reader) =>
    json === "unbounded" ? Infinity : position.read(json, path, reader),
};

export const parameters: Codec<readonly SchemaParameter[] | undefined> = optional(
  list(reference("parameter"), { nonEmpty: true }),
);

export const xpath: Codec<XPathExpression> = record<XPathExpression>({
  expression: text,
  namespaces,
  defaultNamespace: text,
  baseUri: text,
  parameters,
  location,
});

export const typeTable: Codec<TypeTable> = record<TypeTable>({
  alternatives: list(reference("typeAlternative")),
  defaultTypeDefinition: reference("typeAlternative"),
});

const nameTest = record<NameTest>({ namespace: optional(text), localName: optional(ncName) });

export const identityExpression: Codec<IdentityExpression> = record<IdentityExpression>({
  expression: text,
  paths: list(
    record<IdentityPath>({
      descendants: flag,
      steps: list(nameTest),
      attribute: optional(nameTest),
    }),
    { nonEmpty: true },
  ),
  location,
});

const keyword = oneOf("defined", "sibling");
const expandedName = record<ExpandedName>({ namespace: text, localName: ncName });
const disallowedName: Codec<DisallowedName> = {
  write: (name, writer) => (typeof name === "string" ? name : expandedName.write(name, writer)),
  read: (json, path, reader) =>
    (typeof json === "string" ? keyword : expandedName).read(json, path, reader),
};

export const namespaceConstraint: Codec<NamespaceConstraint> = record<NamespaceConstraint>({
  variety: oneOf("any", "enumeration", "not"),
  namespaces: list(text),
  disallowedNames: list(disallowedName),
});

const complexContent = record<Extract<ContentType, { particle: unknown }>>({
  variety: oneOf("element-only", "mixed"),
  particle: reference("particle"),
  openContent: optional(
    record<OpenContent>({ mode: oneOf("interleave", "suffix"), wildcard: reference("wildcard") }),
  ),
});

const CONTENT_TYPES = {
  empty: record<Extract<ContentType, { variety: "empty" }>>({ variety: oneOf("empty") }),
  simple: record<Extract<ContentType, { variety: "simple" }>>({
    variety: oneOf("simple"),
    simpleTypeDefinition: reference("simpleType"),
  }),
  "element-only": complexContent,
  mixed: complexContent,
} as Record<ContentType["variety"], Codec<ContentType>>;

const contentVariety = oneOf("empty", "simple", "element-only", "mixed");

export const contentType: Codec<ContentType> = {
  write: (content, writer) => CONTENT_TYPES[content.variety].write(content, writer),
  read(json, path, reader) {
    const variety = contentVariety.read(asObject(json, path)["variety"], `${path}.variety`, reader);
    return CONTENT_TYPES[variety].read(json, path, reader);
  },
};
