import type { Comparison, Counterexample } from "../../automata/content/comparison.js";
import { modelInUse } from "../../automata/content/content-model.js";
import { compareModels } from "../../automata/content/subsumption.js";
import { howToRaise } from "../../model/limits.js";
import type { ComplexContent } from "../../model/particles.js";
import type { SourceLocation } from "../../model/source.js";
import type { RuleContext } from "../context.js";
import { particleRestrictionFault } from "./restriction-cases.js";
import { bindingRule } from "./term-restriction.js";
import { describeChildren } from "./wording.js";

export interface RestrictionFault {
  readonly code: string;
  readonly reason: string;
  /** Undefined when no one particle is at fault. */
  readonly location: SourceLocation | undefined;
}

export type RestrictionRule = (
  derived: ComplexContent,
  base: ComplexContent,
) => RestrictionFault | undefined;

function describeExcess({ children }: Counterexample): string {
  const content = children.length === 0 ? "no children" : describeChildren(children);
  return `it accepts content with ${content}, and the base does not`;
}

/** A clause to end a message with, if children are found that only `derived` accepts. */
export function exampleOfExcess(
  derived: ComplexContent,
  base: ComplexContent,
  context: RuleContext,
): string {
  const outcome = compare(derived, base, () => undefined, context);
  return typeof outcome === "string" ? "" : `; ${describeExcess(outcome)}`;
}

/** XSD 1.0 decides by the case rules. The automata only supply an example for the message. */
function byCases(context: RuleContext): RestrictionRule {
  return (derived, base) => {
    const fault = particleRestrictionFault(derived.particle, base.particle, context);
    if (fault === undefined) return undefined;
    return {
      code: fault.code,
      reason: fault.reason() + exampleOfExcess(derived, base, context),
      location: fault.particle.location,
    };
  };
}

/** Content type restricts (cos-content-act-restrict). */
function bySubsumption(context: RuleContext): RestrictionRule {
  const bindingFault = bindingRule(context);
  return (derived, base) => {
    const outcome = compare(derived, base, bindingFault, context);
    if (outcome === "subsumed") return undefined;
    if (outcome === "undecided") {
      const reason =
        `comparing their content takes more than ${context.diagnostics.limits.maxRestrictionStates} states; ` +
        "give it the same groups as the base, or smaller occurrence bounds" +
        howToRaise("maxRestrictionStates");
      return { code: "limit-restriction-states", reason, location: undefined };
    }
    const { binding } = outcome;
    const reason = binding?.reason ?? describeExcess(outcome);
    return { code: "cos-content-act-restrict", reason, location: binding?.particle.location };
  };
}

function compare(
  derived: ComplexContent,
  base: ComplexContent,
  bindingFault: Comparison["bindingFault"],
  { schema: { xsdVersion, elementDeclarations: globals }, diagnostics }: RuleContext,
): ReturnType<typeof compareModels> {
  const models = { derived: modelInUse(derived, globals), base: modelInUse(base, globals) };
  const maxStates = diagnostics.limits.maxRestrictionStates;
  return compareModels({ ...models, xsdVersion, maxStates, bindingFault });
}

export function restrictionRule(context: RuleContext): RestrictionRule {
  return context.schema.xsdVersion === "1.0" ? byCases(context) : bySubsumption(context);
}
