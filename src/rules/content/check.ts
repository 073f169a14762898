import { contentModel } from "../../automata/content/content-model.js";
import { excessSize } from "../../automata/content/size.js";
import type { BuiltSchema } from "../../build/built-schema.js";
import type { ModelGroupDefinition, Particle, TypeDefinition } from "../../model/components.js";
import type { ComplexContent } from "../../model/particles.js";
import type { RuleContext } from "../context.js";
import {
  checkConsistentDeclarations,
  checkConsistentWildcards,
} from "./consistent-declarations.js";
import { localTypeFault } from "./local-types.js";
import { checkRestoredContent } from "./restored-content.js";
import { restrictionRule } from "./restriction.js";
import { checkUniqueAttribution } from "./unique-attribution.js";
import { varietyFault } from "./varieties.js";
import { ModelScreen } from "./well-formed-models.js";

function contentOf(type: TypeDefinition | undefined): ComplexContent | undefined {
  if (type?.kind !== "complexType" || type.missing !== undefined) return undefined;
  return "particle" in type.contentType ? type.contentType : undefined;
}

function asParticle({ modelGroup: term, location }: ModelGroupDefinition): Particle {
  return { kind: "particle", minOccurs: 1, maxOccurs: 1, term, location, annotations: [] };
}

/** The constraints on model groups and particles, and the restriction of one by another. */
export function checkContentModels(built: BuiltSchema, context: RuleContext): void {
  const screen = new ModelScreen(context);
  const ambiguous = new Set<Particle>();
  for (const type of built.all.complexTypes) {
    const content = contentOf(type);
    if (content === undefined || !screen.passes(content.particle)) continue;
    const model = contentModel(content.particle);
    checkConsistentDeclarations(model, context);
    checkConsistentWildcards(content, context);
    checkUniqueAttribution(model, type, ambiguous, context);
    if (type.derivationMethod === "extension") checkRestoredContent(type, context);
  }
  // A group that no type uses is no content model: it can be neither ambiguous nor too large.
  for (const group of built.components.modelGroupDefinitions) {
    const particle = asParticle(group);
    if (
      screen.hasVisited(group.modelGroup) ||
      excessSize(particle, context.diagnostics.limits) !== undefined
    )
      continue;
    if (screen.passes(particle)) checkConsistentDeclarations(contentModel(particle), context);
  }
  checkRestrictions(built, screen, context);
}

function checkRestrictions(built: BuiltSchema, screen: ModelScreen, context: RuleContext): void {
  const { diagnostics, describeType } = context;
  const rule = restrictionRule(context);
  const areSound = (...contents: (ComplexContent | undefined)[]): boolean =>
    contents.every((content) => content === undefined || screen.passes(content.particle));
  const findFault = (own?: ComplexContent, base?: ComplexContent): ReturnType<typeof rule> =>
    own && base && areSound(own, base) ? rule(own, base) : undefined;

  for (const type of built.all.complexTypes) {
    const base = type.baseTypeDefinition;
    // Any content restricts that of xs:anyType, which alone has no base.
    if (type.derivationMethod !== "restriction" || base?.baseTypeDefinition === undefined) continue;
    if (base.kind === "simpleType" || type.missing !== undefined) continue;
    const contents = [contentOf(type), contentOf(base)];
    if (!areSound(...contents)) continue;
    const fault =
      varietyFault(type.contentType, base.contentType, context) ??
      findFault(...contents) ??
      localTypeFault(type, base, context);
    if (fault === undefined) continue;
    const verdict = fault.code.startsWith("limit-") ? "cannot be shown to be" : "is not";
    diagnostics.tolerable(
      fault.code,
      `${describeType(type)} ${verdict} a valid restriction of ${describeType(base)}: ${fault.reason}`,
      fault.location ?? type.location,
    );
  }

  for (const { derived, base } of built.restrictingRedefinitions.groups) {
    const fault = findFault({ particle: asParticle(derived) }, { particle: asParticle(base) });
    if (fault === undefined) continue;
    diagnostics.tolerable(
      fault.code.startsWith("limit-") ? fault.code : "src-redefine",
      `group "${derived.name}" must refer to the group that it redefines, or else restrict it ` +
        `as its base: ${fault.reason}`,
      fault.location ?? derived.location,
    );
  }
}
