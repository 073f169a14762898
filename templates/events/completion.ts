import type { Assessment } from "../engine/assessment.js";
import { nextEdges } from "../engine/children.js";
import { permittedRoots } from "../engine/roots.js";
import { describeWildcard, type Wildcard } from "../engine/wildcard.js";
import { type ExpandedName, nameKey } from "../xml/names.js";

export interface ExpectedElement {
  kind: "element";
  namespace: string;
  localName: string;
}

export interface AllowedAttribute {
  kind: "attribute";
  namespace: string;
  localName: string;
  required: boolean;
  default?: string;
  fixed?: string;
}

export interface AllowedWildcard {
  kind: "wildcard";
  /** Whether it takes any namespace, only `namespaces`, or all but those. */
  variety: "any" | "enumeration" | "not";
  namespaces: string[];
  processContents: "strict" | "lax" | "skip";
  /** Such as `any element in "urn:a"`, with the names that it rules out. */
  description: string;
}

const ANY_ROOT: Wildcard = {
  variety: "any",
  namespaces: [],
  processContents: "lax",
};

function wildcardOf(wildcard: Wildcard, noun: string): AllowedWildcard {
  const { variety, namespaces, processContents } = wildcard;
  const description = describeWildcard(wildcard, noun);
  return {
    kind: "wildcard",
    variety,
    namespaces: [...namespaces],
    processContents,
    description,
  };
}

function nextTerms(assessment: Assessment): [ExpandedName[], Wildcard[]] {
  const { frame } = assessment;
  if (frame.depth > 0) {
    const { elements, wildcards } = frame.state;
    return [
      nextEdges(frame, elements),
      nextEdges(frame, wildcards).map((edge) => edge.wildcard),
    ];
  }
  if (assessment.serial > 0) return [[], []];
  if (assessment.requiredRoot !== undefined)
    return [permittedRoots(assessment), []];
  if (assessment.rootType !== undefined) return [[], [ANY_ROOT]];
  const isOpen = assessment.lax && !assessment.schema.tables.closedRoots;
  return [permittedRoots(assessment), isOpen ? [ANY_ROOT] : []];
}

export function expectedElements(
  assessment: Assessment,
): (ExpectedElement | AllowedWildcard)[] {
  const [names, wildcards] = nextTerms(assessment);
  const elements = new Map<string, ExpectedElement>();
  for (const { namespace, local } of names) {
    const element = {
      kind: "element",
      namespace: namespace.uri,
      localName: local.text,
    } as const;
    elements.set(nameKey(namespace.uri, local.text), element);
  }
  const open = [...new Set(wildcards)].map((wildcard) =>
    wildcardOf(wildcard, "element"),
  );
  return [...elements.values(), ...open];
}

export function allowedAttributes({
  frame,
}: Assessment): (AllowedAttribute | AllowedWildcard)[] {
  if (frame.depth === 0) return [];
  const { attributeUses, attributeWildcard } = frame.type;
  const named = attributeUses.map(
    ({ namespace, local, required, valueConstraint: value }) => {
      const attribute: AllowedAttribute = {
        kind: "attribute",
        namespace: namespace.uri,
        localName: local.text,
        required,
      };
      if (value !== undefined)
        attribute[value.fixed ? "fixed" : "default"] = value.text;
      return attribute;
    },
  );
  return attributeWildcard
    ? [...named, wildcardOf(attributeWildcard, "attribute")]
    : named;
}
