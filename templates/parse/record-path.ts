import type { LinkedBinding } from "../binding/linked-binding.js";
import { pathSteps } from "../binding/path-steps.js";
import type { ElementDeclaration } from "../engine/components.js";
import { hasName } from "../engine/edges.js";
import { listAlternatives, quote } from "../engine/errors.js";
import { prefixedName } from "../engine/path.js";
import { findRoot, rootIndexes, rootName } from "../engine/roots.js";
import { ABSTRACT, COMPLEX } from "../engine/tables.js";

export interface RecordPath {
  /** The first step, as the option `root` takes it. */
  readonly root: string;
  /** For each step, the declarations that it names. */
  readonly steps: readonly ReadonlySet<ElementDeclaration>[];
}

type Candidate = readonly [declaration: ElementDeclaration, name: string];

/** The children of the elements' types, and of the types that may take their place. */
function childrenOf(
  binding: LinkedBinding,
  parents: Iterable<ElementDeclaration>,
): Candidate[] {
  const { elements, types } = binding.tables.schema;
  const declared = new Set(
    [...parents].map(({ index }) => elements[index]![2]),
  );
  const variants = new Set(
    [...parents].flatMap((parent) => binding.variantsOf(parent) ?? []),
  );
  return types.flatMap(([, , , flags], index) => {
    let base = index;
    while (base > 0 && !declared.has(base)) base = types[base]![2];
    // The content of xs:anyType stays untyped.
    if ((base <= 0 && !variants.has(index)) || (flags & COMPLEX) === 0)
      return [];
    return binding.type(index).children.flatMap((child) => [...child.elements]);
  });
}

/** The candidates that a step names. Another type may have another name for the same element. */
function select(
  candidates: readonly Candidate[],
  step: string,
): ElementDeclaration[] {
  const exact = candidates.filter(([, name]) => name === step);
  const named =
    exact.length > 0
      ? exact
      : candidates.filter(([element]) => {
          const { namespace, local } = element;
          return (
            step === prefixedName(element) ||
            step === `{${namespace.uri}}${local.text}`
          );
        });
  return candidates
    .map(([element]) => element)
    .filter((element) => named.some(([other]) => hasName(element, other)));
}

/** Resolves a path such as `/catalog/item`. A wrong one is the caller's mistake, so it throws. */
export function resolvePath(
  binding: LinkedBinding,
  path: string,
  root: string | undefined,
): RecordPath {
  const { schema } = binding;
  const names = pathSteps(path);
  const steps: Set<ElementDeclaration>[] = [];
  for (const name of names) {
    const parents = steps.at(-1);
    const candidates = parents
      ? childrenOf(binding, parents)
      : rootIndexes(schema)
          .map((index): Candidate => [
            schema.element(index),
            rootName(schema, schema.tables.elements[index]!),
          ])
          .filter(([{ flags }]) => (flags & ABSTRACT) === 0);
    const found = select(candidates, name);
    if (found.length === 0) {
      const place = parents
        ? `child of ${quote(names[steps.length - 1]!)}`
        : "root element";
      const expected = [...new Set(candidates.map(([, each]) => quote(each)))];
      throw new RangeError(
        `in the path ${quote(path)}, ${quote(name)} is no ${place}; expected ${listAlternatives(expected)}`,
      );
    }
    steps.push(new Set(found));
  }
  if (root !== undefined && !steps[0]!.has(findRoot(schema, root))) {
    throw new RangeError(
      `the path ${quote(path)} does not start at the option root, ${quote(root)}`,
    );
  }
  return { root: names[0]!, steps };
}
