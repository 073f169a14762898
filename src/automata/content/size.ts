import type { ModelGroup, Particle } from "../../model/components.js";

/** Groups that each refer twice to the next expand exponentially. */
const MAX_PARTICLES = 100_000;
const MAX_GROUP_DEPTH = 500;

interface Size {
  /** With every group reference expanded. */
  readonly particles: number;
  readonly depth: number;
}

const BASIC: Size = { particles: 1, depth: 0 };
const sizes = new WeakMap<ModelGroup, Size>();

/** Measures a content model without expanding it, and without recursion. */
function sizeOf({ term: root }: Particle): Size {
  if (root.kind !== "modelGroup") return BASIC;
  const pending = [root];
  for (let group = pending.at(-1); group !== undefined; group = pending.at(-1)) {
    const waiting = pending.length;
    let particles = 1;
    let depth = 1;
    for (const { term } of sizes.has(group) ? [] : group.particles) {
      const size = term.kind === "modelGroup" ? sizes.get(term) : BASIC;
      if (size === undefined) {
        pending.push(term as ModelGroup);
      } else {
        particles += size.particles;
        depth = Math.max(depth, size.depth + 1);
      }
    }
    if (pending.length > waiting) continue;
    if (!sizes.has(group)) sizes.set(group, { particles, depth });
    pending.pop();
  }
  return sizes.get(root)!;
}

/** The innermost particle that is too large by itself, in a content model that is too large. */
export function sourceOfExcess(particle: Particle): Particle {
  let source = particle;
  while (source.term.kind === "modelGroup") {
    const inner = source.term.particles.find((member) => excessSize(member) !== undefined);
    if (inner === undefined) break;
    source = inner;
  }
  return source;
}

/** How the content model is too large to expand, if it is. */
export function excessSize(particle: Particle): string | undefined {
  const { particles, depth } = sizeOf(particle);
  if (depth > MAX_GROUP_DEPTH) return `nests groups more than ${MAX_GROUP_DEPTH} deep`;
  return particles > MAX_PARTICLES ? `has more than ${MAX_PARTICLES} particles` : undefined;
}
