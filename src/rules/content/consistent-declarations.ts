import type { ContentModel } from "../../automata/content/content-model.js";
import { declarationsByName, keyOf } from "../../automata/content/terms.js";
import type { ElementDeclaration } from "../../model/components.js";
import { abstractDeclarations } from "../../model/particles.js";
import type { RuleContext } from "../context.js";
import { describeDeclaration } from "../descriptions.js";
import { describePlace } from "./wording.js";

/** Element Declarations Consistent (cos-element-consistent). */
export function checkConsistentDeclarations(
  { particles }: ContentModel,
  { diagnostics, describeType }: RuleContext,
): void {
  const firsts = new Map<string, ElementDeclaration>();
  for (const { term, location } of particles) {
    if (term.kind !== "element") continue;
    const compare = (declaration: ElementDeclaration, key: string): void => {
      const type = declaration.typeDefinition;
      if (type.missing !== undefined) return;
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, declaration);
      if (first === undefined || first.typeDefinition === type) return;
      const [own, other] = [type, first.typeDefinition].map((each) =>
        each.name === undefined ? "an anonymous type" : describeType(each),
      );
      const role = declaration === term ? "" : `, which may stand in for "${term.name}",`;
      diagnostics.error(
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
