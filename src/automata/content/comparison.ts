import { type ExpandedName, expandedNameKey } from "../../model/names.js";
import type { BasicParticle } from "../../model/particles.js";
import type { XsdVersion } from "../../model/schema.js";
import type { ContentModel } from "./content-model.js";
import { declarationsByName, distinguishingNames, matches } from "./terms.js";
import type { Word } from "./words.js";

/** The question whether `base` accepts all that `derived` accepts. */
export interface Comparison {
  readonly derived: ContentModel;
  readonly base: ContentModel;
  readonly xsdVersion: XsdVersion;
  /** How many states a search may visit before it gives up. */
  readonly maxStates: number;
  /** Why a child that both particles match is not bound as strictly by the derived one, if so. */
  bindingFault(name: ExpandedName, derived: BasicParticle, base: BasicParticle): string | undefined;
}

/** Children that the derived model accepts, and that the base rejects or binds more strictly. */
export interface Counterexample {
  readonly children: Word<ExpandedName>;
  readonly binding?: { readonly reason: string; readonly particle: BasicParticle } | undefined;
}

/** Names that both models treat alike, with the positions in each that match them. */
export interface NameClass {
  readonly name: ExpandedName;
  readonly derived: readonly number[];
  readonly base: readonly number[];
}

/** By position of the derived model. */
export type Classes = readonly (readonly NameClass[])[];

/** Element positions come before wildcard positions. */
function positionFinder({ particles }: ContentModel): (name: ExpandedName) => number[] {
  const byName = new Map<string, number[]>();
  const wildcards: number[] = [];
  particles.forEach(({ term }, position) => {
    if (term.kind === "wildcard") wildcards.push(position);
    else {
      for (const key of declarationsByName(term).keys()) {
        byName.set(key, [...(byName.get(key) ?? []), position]);
      }
    }
  });
  return (name) => [
    ...(byName.get(expandedNameKey(name.namespace, name.localName)) ?? []),
    ...wildcards.filter((position) => matches(particles[position]!.term, name)),
  ];
}

/** By position of the derived model, the classes of the names that it matches. */
export function nameClasses(comparison: Comparison): NameClass[][] {
  const { derived, base } = comparison;
  const inDerived = positionFinder(derived);
  const inBase = positionFinder(base);
  const classes = derived.particles.map((): NameClass[] => []);
  const signatures = new Set<string>();
  const terms = [...derived.particles, ...base.particles].map(({ term }) => term);
  for (const name of distinguishingNames(terms)) {
    const nameClass = { name, derived: inDerived(name), base: inBase(name) };
    const faults = nameClass.derived.flatMap((own) =>
      nameClass.base.map((other) =>
        Number(!comparison.bindingFault(name, derived.particles[own]!, base.particles[other]!)),
      ),
    );
    const signature = [nameClass.derived, nameClass.base, faults].join(";");
    if (signatures.has(signature)) continue;
    signatures.add(signature);
    for (const position of nameClass.derived) classes[position]!.push(nameClass);
  }
  return classes;
}
