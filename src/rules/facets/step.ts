import type { SimpleTypeDefinition } from "../../model/components.js";
import type { Facet } from "../../model/facets.js";
import type { RuleContext } from "../context.js";

/** One restriction of a simple type. */
export interface RestrictionStep {
  readonly type: SimpleTypeDefinition;
  readonly base: SimpleTypeDefinition;
  /** The facets that this step gives. One that is found faulty leaves, to be reported once. */
  readonly given: Set<Facet>;
  readonly context: RuleContext;
}

export function findFacet<Kind extends Facet["kind"]>(
  facets: Iterable<Facet>,
  kind: Kind,
): (Facet & { readonly kind: Kind }) | undefined {
  for (const facet of facets) if (facet.kind === kind) return facet as Facet & { kind: Kind };
  return undefined;
}

/** The facet of this kind that is in effect, unless the step gave it and it is faulty. */
export function soundFacet<Kind extends Facet["kind"]>(
  { type, base, given }: RestrictionStep,
  kind: Kind,
): (Facet & { readonly kind: Kind }) | undefined {
  const facet = findFacet(type.facets, kind);
  return facet && (given.has(facet) || base.facets.includes(facet)) ? facet : undefined;
}

/** Reports a fault that leaves the type without a meaning. */
export function rejectFacet(
  { type, given, context }: RestrictionStep,
  facet: Facet,
  code: string,
  message: string,
): void {
  context.diagnostics.error(code, message, facet.location);
  context.brokenTypes.add(type);
  given.delete(facet);
}

/** Reports a facet that allows more than the base does. */
export function reportWidening(
  { type, given, context }: RestrictionStep,
  facet: Facet,
  value: string | number,
  explanation: string,
): void {
  context.diagnostics.tolerable(
    `${facet.kind}-valid-restriction`,
    `${facet.kind} "${value}" of ${context.describeType(type)} ${explanation}`,
    facet.location,
  );
  given.delete(facet);
}
