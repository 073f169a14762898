import { type ContentModel, modelInUse } from "../../automata/content/content-model.js";
import { declarationsByName, globalElement, matches } from "../../automata/content/terms.js";
import { keyOf, nameOf } from "../../model/disallowed-names.js";
import type { ElementDeclaration } from "../../model/components.js";
import {
  abstractDeclarations,
  type ComplexContent,
  containedDeclarations,
} from "../../model/particles.js";
import { areEquivalentTypeTables } from "../../model/type-tables.js";
import type { RuleContext } from "../context.js";
import { describeDeclaration } from "../descriptions.js";
import { describePlace } from "./wording.js";

/** Element Declarations Consistent (cos-element-consistent). */
export function checkConsistentDeclarations(
  { particles, hasNamesakes }: ContentModel,
  { diagnostics, describeType }: RuleContext,
): void {
  if (!hasNamesakes) return;
  const firsts = new Map<string, ElementDeclaration>();
  for (const { term, location } of particles) {
    if (term.kind !== "element") continue;
    const compare = (declaration: ElementDeclaration, key: string): void => {
      const type = declaration.typeDefinition;
      if (type.missing !== undefined) return;
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, declaration);
      if (first === undefined) return;
      if (first.typeDefinition === type) {
        if (areEquivalentTypeTables(first.typeTable, declaration.typeTable)) return;
        const message =
          `${describeDeclaration(declaration)} must have the same type alternatives as at ` +
          `${describePlace(first.location, location)}, in the same content model`;
        diagnostics.forbidden("cos-element-consistent", message, location);
        return;
      }
      const [own, other] = [type, first.typeDefinition].map((each) =>
        each.name === undefined ? "an anonymous type" : describeType(each),
      );
      const role = declaration === term ? "" : `, which may stand in for "${term.name}",`;
      diagnostics.forbidden(
        "cos-element-consistent",
        `${describeDeclaration(declaration)}${role} has ${own}, but ${other} at ` +
          `${describePlace(first.location, location)}: elements of one name in a content model ` +
          "must have the same named type",
        location,
      );
    };
    for (const declaration of abstractDeclarations(term)) compare(declaration, keyOf(declaration));
    declarationsByName(term).forEach(compare);
  }
}

/** Its second half, in XSD 1.1: a wildcard must not bring in a namesake with other alternatives. */
export function checkConsistentWildcards(
  content: ComplexContent,
  { schema, diagnostics }: RuleContext,
): void {
  if (schema.xsdVersion === "1.0") return;
  const wildcards = modelInUse(content, schema.elementDeclarations)
    .particles.map(({ term }) => term)
    .filter((term) => term.kind === "wildcard" && term.processContents !== "skip");
  if (wildcards.length === 0) return;
  for (const local of containedDeclarations(content.particle)) {
    if (local.scope === "global" || !wildcards.some((term) => matches(term, nameOf(local))))
      continue;
    const global = globalElement(schema, keyOf(local));
    if (global === undefined || areEquivalentTypeTables(local.typeTable, global.typeTable))
      continue;
    diagnostics.forbidden(
      "cos-element-consistent",
      `${describeDeclaration(local)} must have the same type alternatives as the global declaration at ` +
        `${describePlace(global.location, local.location)}, which a wildcard in the same content matches`,
      local.location,
    );
  }
}
