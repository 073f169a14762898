// Two `all` groups have exponentially many states, but most of their members never affect each other.
import type { Classes, Comparison, NameClass } from "./comparison.js";
import type { ContentModel } from "./content-model.js";
import { searchProduct } from "./product-search.js";

/** The positions among those given whose counts matter. */
function counted({ particles }: ContentModel, positions: readonly number[]): number[] {
  return positions.filter(
    (at) => particles[at]!.minOccurs > 0 || particles[at]!.maxOccurs < Infinity,
  );
}

/** Divides the classes into parts, no two of which share a position that counts. */
function partition({ derived, base }: Comparison, classes: Classes): Set<NameClass>[] {
  const inBase = base.particles.map((): NameClass[] => []);
  const left = new Set(classes.flat());
  for (const each of left) for (const at of each.base) inBase[at]!.push(each);
  const parts: Set<NameClass>[] = [];
  for (const first of left) {
    const part = new Set([first]);
    for (const each of part) {
      left.delete(each);
      for (const at of counted(derived, each.derived))
        for (const other of classes[at]!) part.add(other);
      for (const at of counted(base, each.base)) for (const other of inBase[at]!) part.add(other);
    }
    parts.push(part);
  }
  return parts;
}

/** The group with no demands beyond `positions`. A suffix is taken for interleaved, which is wider. */
function project(
  model: ContentModel,
  positions: ReadonlySet<number>,
  optional: boolean,
): ContentModel {
  const particles = model.particles.map((particle, at) =>
    positions.has(at) ? particle : { ...particle, minOccurs: 0 },
  );
  const emptiable = optional || particles.every(({ minOccurs }) => minOccurs === 0);
  const expression = { ...model.expression, emptiable };
  return { ...model, particles, expression, openMode: model.openMode && "interleave" };
}

/** Whether both are `all` groups, and each part is subsumed by itself. Failing proves nothing. */
export function fitsPartByPart(comparison: Comparison, classes: Classes): boolean {
  const { derived, base } = comparison;
  if (derived.automaton !== undefined || base.automaton !== undefined) return false;
  if (base.openMode === "suffix") return false;
  // Within a suffix, a member's name would no longer go to the member.
  if (derived.openMode === "suffix" && classes.at(-1)!.some((each) => each.derived.length > 1))
    return false;
  if (derived.expression.emptiable && !base.expression.emptiable) return false;
  const reached = new Set(classes.flat().flatMap((each) => each.base));
  if (base.particles.some(({ minOccurs }, at) => minOccurs > 0 && !reached.has(at))) return false;
  // An optional group may be absent while its open content is not.
  const optional = derived.expression.emptiable && derived.openMode !== undefined;
  return partition(comparison, classes).every((part) => {
    const members = [...part];
    const projected = {
      ...comparison,
      derived: project(derived, new Set(members.flatMap((each) => each.derived)), optional),
      base: project(base, new Set(members.flatMap((each) => each.base)), false),
    };
    const own = classes.map((options) => options.filter((each) => part.has(each)));
    return searchProduct(projected, own) === "subsumed";
  });
}
