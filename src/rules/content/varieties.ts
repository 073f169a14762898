// Which variety of content may restrict which: clause 5 of derivation-ok-restriction.
import type { ContentType, Particle } from "../../model/components.js";
import { isDerivedFrom } from "../../model/derivation.js";
import { basicParticles, type ComplexContent, isEmptiable } from "../../model/particles.js";
import type { RuleContext } from "../context.js";
import { exampleOfExcess, type RestrictionFault } from "./restriction.js";

/** The particles of both must be within the size limits, and satisfy All Group Limited. */
export function varietyFault(
  content: ContentType,
  base: ContentType,
  context: RuleContext,
): RestrictionFault | undefined {
  const reason = explain(content, base, context);
  if (reason === undefined) return undefined;
  return { code: "derivation-ok-restriction", reason, location: undefined };
}

function withoutChildren(particle: Particle): Particle {
  const { location } = particle;
  return {
    ...particle,
    term: { kind: "modelGroup", compositor: "sequence", particles: [], location, annotations: [] },
  };
}

function explain(
  content: ContentType,
  base: ContentType,
  context: RuleContext,
): string | undefined {
  const { xsdVersion } = context.schema;
  const mismatch = `its content is ${content.variety}, but that of the base is ${base.variety}`;
  const needsChildren = "particle" in base && !isEmptiable(base.particle);
  const childless = `its content is ${content.variety}, but the base requires child elements`;
  const withText = `${mismatch}; it accepts text, and the base does not`;
  const withChildren = (own: ComplexContent): string =>
    mismatch + exampleOfExcess(own, { particle: withoutChildren(own.particle) }, context);
  switch (content.variety) {
    case "simple": {
      if (base.variety === "mixed") return needsChildren ? childless : undefined;
      if (base.variety !== "simple") return withText;
      const allowed = base.simpleTypeDefinition;
      if (isDerivedFrom(content.simpleTypeDefinition, allowed, [], xsdVersion)) return undefined;
      return `its content must be derived from ${context.describeType(allowed)}`;
    }
    case "empty":
      if (base.variety === "simple") return mismatch;
      return needsChildren ? childless : undefined;
    case "mixed":
      if (base.variety === "mixed") return undefined;
      return base.variety === "simple" ? withChildren(content) : withText;
    case "element-only": {
      if ("particle" in base) return undefined;
      // XSD 1.0 lets a pointless particle restrict empty content.
      const isPointless = xsdVersion === "1.0" && basicParticles(content.particle).length === 0;
      return base.variety === "empty" && isPointless ? undefined : withChildren(content);
    }
  }
}
