import { isErrorType } from "../model/built-in-types.js";
import type { ElementDeclaration, TypeAlternative, TypeDefinition } from "../model/components.js";
import { alternativesOf } from "../model/type-tables.js";
import { blockedDerivations, type DerivationIndex } from "../model/derivation-index.js";
import type { Naming } from "./names.js";
import type { ElementPlan, TypeVariant } from "./plan.js";

function wordsOf(text: string): string {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

/** From the most concise to the most exact: the strings in the test, and then all its words. */
function candidateLabels({ test }: TypeAlternative): [string, string] {
  if (test === undefined) return ["default", "default"];
  const strings = wordsOf((test.expression.match(/"[^"]*"|'[^']*'/g) ?? []).join(" "));
  const words = wordsOf(test.expression) || "alternative";
  return [strings || words, words];
}

/** Names the anonymous types of an element's alternatives after their tests, so that order plays no part. */
export function alternativeLabels(element: ElementDeclaration): Map<TypeDefinition, string> {
  const anonymous = alternativesOf(element).filter(
    ({ typeDefinition: type }) => type.name === undefined && type !== element.typeDefinition,
  );
  const candidates = anonymous.map(candidateLabels);
  const taken = new Set<string>();
  return new Map(
    candidates.map(([concise, exact], index) => {
      const isShared = candidates.some(([other], at) => at !== index && other === concise);
      const wanted = isShared ? exact : concise;
      let label = wanted;
      for (let number = 2; taken.has(label); number++) label = `${wanted}-${number}`;
      taken.add(label);
      return [anonymous[index]!.typeDefinition, label];
    }),
  );
}

/** The types that the alternatives may select, and those that `xsi:type` may put in their place. */
export function planAlternatives(
  element: ElementDeclaration,
  derivations: DerivationIndex,
  naming: Naming,
): ElementPlan {
  const selectable = alternativesOf(element).map(({ typeDefinition }) => typeDefinition);
  const typed = selectable.filter((type) => type.baseTypeDefinition !== undefined);
  const derived = typed.flatMap((type) =>
    derivations.derivedFrom(type, blockedDerivations(element, type)),
  );
  const labels = alternativeLabels(element);
  const variants = [...new Set([...typed, ...derived])]
    .filter((type) => !isErrorType(type) && type.missing === undefined)
    .filter((type) => type.kind === "simpleType" || !type.abstract)
    .map((type): TypeVariant => {
      if (type === element.typeDefinition) return { type, tag: undefined };
      const label = labels.get(type);
      return {
        type,
        tag: label === undefined ? naming.typeName(type) : `${element.name}#${label}`,
      };
    });
  return { kind: "complex", variants, mayBeUntyped: typed.length < selectable.length };
}
