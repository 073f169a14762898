import type { ElementDeclaration } from "../model/components.js";
import {
  acceptedDeclarations,
  basicParticles,
  type ComplexContent,
  withOpenContent,
} from "../model/particles.js";
import { type Choice, keysOf } from "./branches.js";
import { layOutAsItems, layOutContent, type Slot } from "./content-layout.js";
import type { Naming } from "./names.js";
import type { ChildProperty, ChoicePlan, NodesProperty } from "./plan.js";

export interface ChildProperties {
  readonly properties: readonly ChildProperty[];
  readonly positions: readonly ChildProperty[];
  readonly choices: readonly ChoicePlan[];
}

/** The properties that hold the children of element-only or mixed content. */
export function planChildren(
  content: ComplexContent,
  mixed: boolean,
  naming: Naming,
): ChildProperties {
  const particle = withOpenContent(content);
  const terms = basicParticles(particle).map(({ term }) => term);
  const heads = terms.filter((term) => term.kind === "element");
  const interleaves = content.openContent?.mode === "interleave" && heads.length > 0;
  const { slots, choices = [] } =
    mixed || interleaves ? layOutAsItems(particle) : layOutContent(particle);
  const nameOf = naming.among(heads.flatMap((head) => [head, ...head.substitutionGroup]));
  let itemArrays = 0;

  function planSlot({ kind, particles, positions, repeats: array, required }: Slot): ChildProperty {
    const own = positions.toSorted((a, b) => a - b).map((position) => terms[position]!);
    const declarations = [...new Set(own.filter((term) => term.kind === "element"))];
    const nodes = (name: string, role: NodesProperty["role"]): NodesProperty => ({
      kind: "nodes",
      name,
      role,
      required,
      array,
      particles,
      nodes: [...new Set(declarations.flatMap(acceptedDeclarations))].map((declaration) => ({
        name: nameOf(declaration),
        declaration,
      })),
      hasWildcard: own.some((term) => term.kind === "wildcard"),
    });
    if (mixed) return nodes("$content", "content");
    if (kind === "any") return nodes("$any", "any");
    if (kind === "items") return nodes(`$items${++itemArrays === 1 ? "" : itemArrays}`, "items");
    const name = nameOf(declarations[0]!);
    return declarations.some(isHead)
      ? nodes(name, "substitution")
      : { kind: "element", name, required, array, particles, declarations };
  }

  const byKey = new Map<string, ChildProperty>();
  const positions = new Array<ChildProperty>(terms.length);
  for (const slot of slots) {
    const property = planSlot(slot);
    byKey.set(slot.key, property);
    for (const position of slot.positions) positions[position] = property;
  }
  return {
    properties: [...byKey.values()],
    positions,
    choices: choices.map((choice) => planChoice(choice, byKey)),
  };
}

/** Whether a particle with this term takes anything other than just the term. */
function isHead(term: ElementDeclaration): boolean {
  return term.abstract || term.substitutionGroup.length > 0;
}

/** A property on which all branches agree is no part of the choice. */
function planChoice(choice: Choice, byKey: ReadonlyMap<string, ChildProperty>): ChoicePlan {
  const keys = [...keysOf(choice)].filter((key) =>
    choice.some((branch) => branch.get(key) !== choice[0]!.get(key)),
  );
  return {
    properties: keys.map((key) => byKey.get(key)!),
    branches: choice.map((branch) =>
      keys.map((key) => (branch.has(key) ? (branch.get(key) ? "required" : "optional") : "absent")),
    ),
  };
}
