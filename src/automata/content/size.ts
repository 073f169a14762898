import type { ModelGroup, Particle } from "../../model/components.js";
import type { Limits } from "../../model/limits.js";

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
export function sourceOfExcess(particle: Particle, limits: Limits): Particle {
  let source = particle;
  while (source.term.kind === "modelGroup") {
    const inner = source.term.particles.find((member) => excessSize(member, limits) !== undefined);
    if (inner === undefined) break;
    source = inner;
  }
  return source;
}

/** The limit that the content model passes, if any. Groups that each refer twice to the next grow exponentially. */
export function excessSize(
  particle: Particle,
  limits: Limits,
): "maxSchemaDepth" | "maxTypeSize" | undefined {
  const { particles, depth } = sizeOf(particle);
  if (depth > limits.maxSchemaDepth) return "maxSchemaDepth";
  return particles > limits.maxTypeSize ? "maxTypeSize" : undefined;
}
