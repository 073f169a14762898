// The mappings from the members of a derived group to those of its base, in XSD 1.0.
import type { Particle } from "../../model/components.js";
import { isEmptiable } from "../../model/particles.js";
import type { Reduced } from "./reduced-particles.js";
import { describeTerm } from "./wording.js";

export interface CaseFault {
  readonly code: string;
  /** Most faults only rule out one mapping among many, and are never put into words. */
  readonly reason: () => string;
  /** The derived particle at fault. */
  readonly particle: Particle;
  /** Whether the two particles evidently correspond, so that this is the fault to report. */
  readonly telling: boolean;
}

export interface Mapping {
  readonly code: string;
  readonly source: Particle;
  readonly members: readonly Reduced[];
  readonly targets: readonly Reduced[];
  restricts(member: Reduced, target: Reduced): CaseFault | undefined;
}

export function describeReduced(particle: Reduced): string {
  return describeTerm(particle.kind === "element" ? particle.declaration : particle.source.term);
}

function unmapped({ code, members }: Mapping, member: Reduced, where: string): CaseFault {
  const reason = (): string =>
    `${describeReduced(member)} restricts no particle of the base${where}`;
  return { code, reason, particle: member.source, telling: member !== members[0] };
}

function leftOut({ code, source }: Mapping, target: Reduced, telling: boolean): CaseFault {
  const reason = (): string => `the base requires ${describeReduced(target)}, which is left out`;
  return { code, reason, particle: source, telling };
}

/** An order-preserving mapping that passes over emptiable targets only. */
export function mapInOrder(mapping: Mapping): CaseFault | undefined {
  const { members, targets } = mapping;
  // A member may restrict an emptiable target and yet be needed for a later one, so this backtracks.
  const pending = [{ mapped: 0, passed: 0 }];
  const seen = new Set<number>();
  let furthest = -1;
  let fault: CaseFault | undefined;
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    const { mapped, passed } = state;
    const [member, target] = [members[mapped], targets[passed]];
    if (member === undefined && target === undefined) return undefined;
    const key = mapped * (targets.length + 1) + passed;
    if (seen.has(key)) continue;
    seen.add(key);

    const mayPass = target !== undefined && isEmptiable(target.source);
    if (mayPass) pending.push({ mapped, passed: passed + 1 });
    const mismatch = member && target && mapping.restricts(member, target);
    if (member && target && !mismatch) {
      pending.push({ mapped: mapped + 1, passed: passed + 1 });
    } else if (mapped > furthest && (mismatch?.telling === true || !mayPass)) {
      furthest = mapped;
      if (mismatch?.telling === true) fault = mismatch;
      else if (member === undefined) fault = leftOut(mapping, target!, mapped > 0);
      else if (target === undefined) fault = unmapped(mapping, member, " in this order");
      else fault = unmapped(mapping, member, `, which requires ${describeReduced(target)} here`);
    }
  }
  return fault;
}

/** The index of the first target from `from` on that the member restricts, or else the fault. */
function findTarget(
  mapping: Mapping,
  member: Reduced,
  from: number,
  taken?: ReadonlySet<number>,
): number | CaseFault {
  let telling: CaseFault | undefined;
  for (let index = from; index < mapping.targets.length; index++) {
    if (taken?.has(index) === true) continue;
    const fault = mapping.restricts(member, mapping.targets[index]!);
    if (fault === undefined) return index;
    if (fault.telling) telling ??= fault;
  }
  return telling ?? unmapped(mapping, member, from > 0 ? " in this order" : "");
}

/** An order-preserving mapping. The members of a substitution group have no order of their own. */
export function mapInLaxOrder(mapping: Mapping): CaseFault | undefined {
  const { members, targets } = mapping;
  let from = 0;
  let last = -1;
  for (const [index, member] of members.entries()) {
    if (last >= 0 && member.source !== members[index - 1]!.source) {
      const { source } = targets[last]!;
      const shared = targets[last - 1]?.source === source || targets[last + 1]?.source === source;
      from = shared ? targets.findIndex((target) => target.source === source) : last + 1;
    }
    const found = findTarget(mapping, member, from);
    if (typeof found !== "number") return found;
    last = Math.max(last, found);
  }
  return undefined;
}

/** A mapping in any order, which uses a target at most once and leaves out only emptiable ones. */
export function mapOneToOne(mapping: Mapping): CaseFault | undefined {
  const taken = new Set<number>();
  for (const member of mapping.members) {
    const found = findTarget(mapping, member, 0, taken);
    if (typeof found !== "number") return found;
    taken.add(found);
  }
  const required = mapping.targets.find(
    (target, at) => !taken.has(at) && !isEmptiable(target.source),
  );
  return required && leftOut(mapping, required, true);
}

export function mapFreely(mapping: Mapping): CaseFault | undefined {
  for (const member of mapping.members) {
    const found = findTarget(mapping, member, 0);
    if (typeof found !== "number") return found;
  }
  return undefined;
}
