// What must hold of a content model before an automaton is built for it.
import { excessSize, sourceOfExcess } from "../../automata/content/size.js";
import type { ModelGroup, Particle } from "../../model/components.js";
import { howToRaise } from "../../model/limits.js";
import type { XsdVersion } from "../../model/schema.js";
import type { RuleContext } from "../context.js";

const ALL_LIMITED = "cos-all-limited";

function isAll({ term }: Particle): boolean {
  return term.kind === "modelGroup" && term.compositor === "all";
}

/** All Group Limited (cos-all-limited), for one particle of a group. */
function memberFault(group: ModelGroup, member: Particle, version: XsdVersion): string | undefined {
  if (group.compositor !== "all") {
    if (!isAll(member)) return undefined;
    return (
      "an xs:all group must be the whole content of a type: it cannot be part of an " +
      `xs:${group.compositor}, nor be joined to other content by extension`
    );
  }
  if (version === "1.0") {
    if (member.term.kind === "element" && member.maxOccurs === 1) return undefined;
    return "in XSD 1.0, an xs:all group holds only elements with a maxOccurs of 0 or 1";
  }
  if (member.term.kind !== "modelGroup") return undefined;
  if (isAll(member) && member.minOccurs === 1 && member.maxOccurs === 1) return undefined;
  return "a group inside an xs:all group must be another xs:all group that occurs exactly once";
}

/** Checks the size of content models and their use of `all`, visiting each shared group once. */
export class ModelScreen {
  private readonly context: RuleContext;
  private readonly verdicts = new Map<ModelGroup, boolean>();

  constructor(context: RuleContext) {
    this.context = context;
  }

  hasVisited(group: ModelGroup): boolean {
    return this.verdicts.has(group);
  }

  /** Reports the faults of a content model, and says whether it has none. */
  passes(particle: Particle): boolean {
    const { diagnostics } = this.context;
    const { term, maxOccurs, location } = particle;
    const { limits } = diagnostics;
    if (excessSize(particle, limits) !== undefined) {
      // Every type that uses the group gives this same diagnostic, so it stands once.
      const source = sourceOfExcess(particle, limits);
      const limit = excessSize(source, limits)!;
      const excess =
        limit === "maxTypeSize"
          ? `has more than ${limits[limit]} particles`
          : `nests groups more than ${limits[limit]} deep`;
      const message = `the content model ${excess} once its group references are expanded`;
      diagnostics.error("limit-content-model", message + howToRaise(limit), source.term.location);
      return false;
    }
    const repeatsAll = isAll(particle) && maxOccurs > 1;
    if (repeatsAll) {
      diagnostics.error(ALL_LIMITED, "an xs:all group must have a maxOccurs of 1", location);
    }
    return (term.kind !== "modelGroup" || this.groupPasses(term)) && !repeatsAll;
  }

  private groupPasses(group: ModelGroup): boolean {
    let passes = this.verdicts.get(group);
    if (passes !== undefined) return passes;
    passes = true;
    for (const member of group.particles) {
      const fault = memberFault(group, member, this.context.schema.xsdVersion);
      if (fault !== undefined) this.context.diagnostics.error(ALL_LIMITED, fault, member.location);
      const innerPasses = member.term.kind !== "modelGroup" || this.groupPasses(member.term);
      passes &&= innerPasses && fault === undefined;
    }
    this.verdicts.set(group, passes);
    return passes;
  }
}
