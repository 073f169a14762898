// Particle Valid (Restriction) of XSD 1.0 (cos-particle-restrict), and its cases.
import { matches } from "../../automata/content/terms.js";
import { nameOf } from "../../model/disallowed-names.js";
import { builtInType } from "../../model/built-in-types.js";
import type { Particle } from "../../model/components.js";
import { isEmptiable } from "../../model/particles.js";
import { isWildcardSubset } from "../../model/wildcard-algebra.js";
import type { RuleContext } from "../context.js";
import {
  type CaseFault,
  describeReduced,
  mapFreely,
  mapInLaxOrder,
  mapInOrder,
  mapOneToOne,
  type Mapping,
} from "./member-mappings.js";
import {
  effectiveTotalRange,
  type Range,
  reduce,
  type Reduced,
  type ReducedElement,
  type ReducedGroup,
  type ReducedWildcard,
} from "./reduced-particles.js";
import { declarationFault, processContentsFault } from "./term-restriction.js";

const GENERAL_RULE = "cos-particle-restrict";

/** By the compositors of the derived group and of the base. Other pairs are forbidden. */
const GROUP_CASES: Record<string, [code: string, (mapping: Mapping) => CaseFault | undefined]> = {
  "all:all": ["rcase-Recurse", mapInOrder],
  "sequence:sequence": ["rcase-Recurse", mapInOrder],
  "choice:choice": ["rcase-RecurseLax", mapInLaxOrder],
  "sequence:all": ["rcase-RecurseUnordered", mapOneToOne],
  "sequence:choice": ["rcase-MapAndSum", mapFreely],
};

function mismatch(code: string, own: Reduced, base: Reduced): CaseFault {
  const reason = (): string => `${describeReduced(own)} cannot restrict ${describeReduced(base)}`;
  return { code, reason, particle: own.source, telling: false };
}

function telling(code: string, own: Reduced, reason: string | undefined): CaseFault | undefined {
  if (reason === undefined) return undefined;
  return { code, reason: () => reason, particle: own.source, telling: true };
}

function describeRange({ min, max }: Range): string {
  if (max === Infinity) return `${min} or more times`;
  if (min !== max) return `${min} to ${max} times`;
  return min === 1 ? "once" : `${min} times`;
}

/** Occurrence Range OK (range-ok). */
function rangeFault(
  code: string,
  own: Reduced,
  range: Range,
  base: Reduced,
): CaseFault | undefined {
  if (range.min >= base.min && range.max <= base.max) return undefined;
  const reason =
    `${describeReduced(own)} occurs ${describeRange(range)}, ` +
    `but ${describeReduced(base)} of the base occurs ${describeRange(base)}`;
  return telling(code, own, reason);
}

function nameAndTypeFault(
  own: ReducedElement,
  base: ReducedElement,
  context: RuleContext,
): CaseFault | undefined {
  const code = "rcase-NameAndTypeOK";
  const [a, b] = [own.declaration, base.declaration];
  if (a.name !== b.name) return mismatch(code, own, base);
  if (a.targetNamespace !== b.targetNamespace) {
    return telling(code, own, `${describeReduced(own)} is in another namespace than in the base`);
  }
  return rangeFault(code, own, own, base) ?? telling(code, own, declarationFault(a, b, context));
}

function isUrTypeWildcard({ source }: ReducedWildcard): boolean {
  const { contentType } = builtInType("anyType", "1.0");
  return "particle" in contentType && reduce(contentType.particle)?.source === source;
}

/** The cases with a wildcard for a base, apart from their occurrence ranges. */
function namespaceFault(own: Reduced, base: ReducedWildcard): CaseFault | undefined {
  const { wildcard } = base;
  if (own.kind === "element") {
    const allowed = matches(wildcard, nameOf(own.declaration));
    return allowed ? undefined : mismatch("rcase-NSCompat", own, base);
  }
  if (own.kind === "wildcard") {
    if (!isWildcardSubset(own.wildcard.namespaceConstraint, wildcard.namespaceConstraint)) {
      return mismatch("rcase-NSSubset", own, base);
    }
    if (isUrTypeWildcard(base)) return undefined;
    return telling("rcase-NSSubset", own, processContentsFault(own.wildcard, wildcard));
  }
  for (const member of own.members) {
    const fault = namespaceFault(member, base);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

function wildcardFault(own: Reduced, base: ReducedWildcard): CaseFault | undefined {
  let code = "rcase-NSRecurseCheckCardinality";
  if (own.kind === "element") code = "rcase-NSCompat";
  if (own.kind === "wildcard") code = "rcase-NSSubset";
  return namespaceFault(own, base) ?? rangeFault(code, own, effectiveTotalRange(own), base);
}

function groupFault(
  own: ReducedGroup,
  base: ReducedGroup,
  context: RuleContext,
): CaseFault | undefined {
  const groupCase = GROUP_CASES[`${own.kind}:${base.kind}`];
  if (groupCase === undefined) return mismatch(GENERAL_RULE, own, base);
  const [code, map] = groupCase;
  const { source, members } = own;
  const factor = map === mapFreely ? members.length : 1;
  const restricts: Mapping["restricts"] = (member, target) => caseFault(member, target, context);
  const sameMembers = source.term === base.source.term && members.length === base.members.length;
  return (
    (sameMembers ? undefined : map({ code, source, members, targets: base.members, restricts })) ??
    rangeFault(code, own, { min: own.min * factor, max: own.max * factor }, base)
  );
}

function caseFault(own: Reduced, base: Reduced, context: RuleContext): CaseFault | undefined {
  if (own === base) return undefined;
  // An xs:all of one particle is pointless even if it is optional, which its particle then is.
  if (own.kind === "all" && own.members.length === 1 && base.kind !== "all")
    return caseFault({ ...own.members[0]!, min: 0 }, base, context);
  if (base.kind === "wildcard") return wildcardFault(own, base);
  if (own.kind === "wildcard") return mismatch(GENERAL_RULE, own, base);
  if (base.kind === "element") {
    if (own.kind === "element") return nameAndTypeFault(own, base, context);
    return mismatch(GENERAL_RULE, own, base);
  }
  if (own.kind !== "element") return groupFault(own, base, context);
  // rcase-RecurseAsIfGroup
  const group = { kind: base.kind, members: [own], min: 1, max: 1, source: own.source };
  return groupFault(group, base, context);
}

export function particleRestrictionFault(
  particle: Particle,
  baseParticle: Particle,
  context: RuleContext,
): CaseFault | undefined {
  const [own, base] = [reduce(particle), reduce(baseParticle)];
  if (own !== undefined && base !== undefined) return caseFault(own, base, context);
  if (own !== undefined) return telling(GENERAL_RULE, own, "the base allows no child elements");
  if (base === undefined || isEmptiable(baseParticle)) return undefined;
  const reason = (): string => "the base requires child elements";
  return { code: GENERAL_RULE, reason, particle, telling: true };
}
