// Clause 1.5 of cos-ct-extends, for content: every type must be derivable from its first ancestor by
// one extension and then one restriction, so what a restriction removed cannot come back changed.
import { excessSize } from "../../automata/content/size.js";
import { keyOf } from "../../model/disallowed-names.js";
import type { ComplexTypeDefinition, ElementDeclaration } from "../../model/components.js";
import { isDerivedFrom } from "../../model/derivation.js";
import { basicParticles, containedDeclarations } from "../../model/particles.js";
import type { RuleContext } from "../context.js";
import { describeDeclaration } from "../descriptions.js";

const CODE = "cos-ct-extends";

/** The complex ancestors below `xs:anyType`, nearest first. */
function ancestorsOf(type: ComplexTypeDefinition): ComplexTypeDefinition[] {
  const ancestors: ComplexTypeDefinition[] = [];
  let base = type.baseTypeDefinition;
  for (; base?.kind === "complexType" && base.baseTypeDefinition; base = base.baseTypeDefinition)
    ancestors.push(base);
  return ancestors;
}

/** XSD 1.1 counts the members of substitution groups too (clause 1.6). */
function declarationsIn(
  { contentType }: ComplexTypeDefinition,
  { schema: { xsdVersion }, diagnostics }: RuleContext,
): ElementDeclaration[] {
  if (
    !("particle" in contentType) ||
    excessSize(contentType.particle, diagnostics.limits) !== undefined
  )
    return [];
  const declarations =
    xsdVersion === "1.1"
      ? containedDeclarations(contentType.particle)
      : basicParticles(contentType.particle).flatMap(({ term }) =>
          term.kind === "element" ? term : [],
        );
  return declarations.filter(({ typeDefinition }) => typeDefinition.missing === undefined);
}

export function checkRestoredContent(type: ComplexTypeDefinition, context: RuleContext): void {
  const {
    schema: { xsdVersion },
    diagnostics,
    describeType,
  } = context;
  const ancestors = ancestorsOf(type);
  if (!ancestors.slice(0, -1).some((each) => each.derivationMethod === "restriction")) return;
  const [base, first] = [ancestors[0]!, ancestors.at(-1)!];
  const becomesMixed = type.contentType.variety === "mixed" && base.contentType.variety === "empty";
  if (becomesMixed && first.contentType.variety === "element-only") {
    const message = `${describeType(type)} cannot be mixed: it derives from ${describeType(first)}, whose content is element-only`;
    diagnostics.tolerable(CODE, message, type.location);
  }

  const added = new Map(declarationsIn(type, context).map((element) => [keyOf(element), element]));
  for (const element of declarationsIn(base, context)) added.delete(keyOf(element));
  for (const ancestor of ancestors.slice(1)) {
    for (const removed of declarationsIn(ancestor, context)) {
      const restored = added.get(keyOf(removed));
      if (restored === undefined) continue;
      added.delete(keyOf(removed));
      if (isDerivedFrom(restored.typeDefinition, removed.typeDefinition, [], xsdVersion)) continue;
      diagnostics.tolerable(
        CODE,
        `${describeType(type)} brings back ${describeDeclaration(removed)} of ${describeType(ancestor)}, ` +
          `which a restriction removed: its type must be derived from ${describeType(removed.typeDefinition)}`,
        restored.location,
      );
    }
  }
}
