import { ambiguities } from "../../automata/content/ambiguity.js";
import type { ContentModel } from "../../automata/content/content-model.js";
import { type BasicTerm, commonName, UNMENTIONED } from "../../automata/content/terms.js";
import { ALLOWED_IN_1_1 } from "../../model/diagnostics.js";
import { nameOf } from "../../model/disallowed-names.js";
import { mapWord } from "../../automata/content/words.js";
import type { Particle, TypeDefinition } from "../../model/components.js";
import type { ExpandedName } from "../../model/names.js";
import { abstractDeclarations } from "../../model/particles.js";
import type { RuleContext } from "../context.js";
import { describeChildren, describeName, describePlace, describeTerm } from "./wording.js";

/**
 * Unique Particle Attribution (cos-nonambig). Content models share particles, so `reported` holds
 * those that already have a diagnostic.
 */
export function checkUniqueAttribution(
  model: ContentModel,
  owner: TypeDefinition,
  reported: Set<Particle>,
  { schema, diagnostics, describeType }: RuleContext,
): void {
  const exampleAt = (position: number): ExpandedName => {
    const { term } = model.particles[position]!;
    const fallback = { namespace: UNMENTIONED, localName: UNMENTIONED };
    return commonName(term) ?? (term.kind === "element" ? nameOf(term) : fallback);
  };

  for (const { positions, before } of ambiguities(model, schema.xsdVersion)) {
    const first = model.particles[positions[0]]!;
    const second = model.particles[positions[1]]!;
    if (reported.has(second)) continue;
    reported.add(second);

    const word = before();
    let when = "";
    if (word?.length === 0) when = "as the first child, ";
    else if (word !== undefined) when = `after ${describeChildren(mapWord(word, exampleAt))}, `;
    const rivals =
      first === second
        ? `${describeTerm(second.term)} through either of two references to its group`
        : `either ${describeTerm(second.term)} here or ${describeTerm(first.term)} at ` +
          describePlace(first.location, second.location);
    const child = describeName(contestedName(first.term, second.term));
    // XSD 1.1 lets an element win over a wildcard.
    const advice = first.term.kind === second.term.kind ? "" : ALLOWED_IN_1_1;
    diagnostics.tolerable(
      "cos-nonambig",
      `the content of ${describeType(owner)} is ambiguous: ${when}${child} can match ${rivals}${advice}`,
      second.location,
    );
  }
}

/** In XSD 1.1, two terms may compete for the name of an abstract declaration alone. */
function contestedName(...terms: [BasicTerm, BasicTerm]): ExpandedName {
  const [first, second] = terms.map((term) =>
    term.kind === "element" ? abstractDeclarations(term) : [],
  );
  return (
    commonName(...terms) ??
    nameOf(first!.find((each) => second!.includes(each)) ?? first![0] ?? second![0]!)
  );
}
