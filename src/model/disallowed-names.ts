// What the keywords of `notQName` mean, which depends on where a wildcard is used.
import { describeWildcard } from "../../templates/engine/wildcard.js";
import type { AttributeDeclaration, ElementDeclaration, Particle } from "./components.js";
import { type ExpandedName, expandedNameKey } from "./names.js";
import { containedDeclarations } from "./particles.js";
import { excluding } from "./wildcard-algebra.js";
import type { DisallowedName, NamespaceConstraint } from "./wildcards.js";

type Declaration = ElementDeclaration | AttributeDeclaration;

export interface WildcardContext {
  /** The schema's global elements for an element wildcard, and else its global attributes. */
  readonly globals: readonly Declaration[];
  /** Of the type in which an element wildcard is used. */
  readonly particle?: Particle | undefined;
}

export function nameOf({ targetNamespace, name }: Declaration): ExpandedName {
  return { namespace: targetNamespace, localName: name };
}

export function keyOf({ targetNamespace, name }: Declaration): string {
  return expandedNameKey(targetNamespace, name);
}

function namesFor(name: DisallowedName, { globals, particle }: WildcardContext): ExpandedName[] {
  if (name === "defined") return globals.map(nameOf);
  if (name === "sibling") return particle ? containedDeclarations(particle).map(nameOf) : [];
  return [name];
}

/** Adds the names that the keywords stand for. The keywords stay, for messages. */
export function resolveKeywords(
  constraint: NamespaceConstraint,
  context: WildcardContext,
): NamespaceConstraint {
  const { disallowedNames } = constraint;
  if (disallowedNames.every((name) => typeof name !== "string")) return constraint;
  const meant = disallowedNames.flatMap((name) => namesFor(name, context));
  return excluding(constraint, [...disallowedNames, ...meant]);
}

export function listedNames({ disallowedNames }: NamespaceConstraint): ExpandedName[] {
  return disallowedNames.filter((name) => typeof name !== "string");
}

const KEYWORD_PHRASES = { defined: "the globally declared ones", sibling: "the declared siblings" };
const MOST_SHOWN = 6;

/** `"a" and the globally declared ones` */
export function describeDisallowed({ disallowedNames }: NamespaceConstraint): string {
  const phrases = disallowedNames.map((name) =>
    typeof name === "string" ? KEYWORD_PHRASES[name] : `"${name.localName}"`,
  );
  const hidden = phrases.length - MOST_SHOWN;
  if (hidden > 1) phrases.splice(MOST_SHOWN, hidden, `${hidden} more`);
  return [phrases.slice(0, -1).join(", "), phrases.at(-1)].filter(Boolean).join(" and ");
}

export function describeConstraint(constraint: NamespaceConstraint, noun: string): string {
  const description = describeDisallowed(constraint);
  return describeWildcard(
    { ...constraint, except: description ? { description } : undefined },
    noun,
  );
}
