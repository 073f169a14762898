import type { ElementDeclaration, TypeDefinition } from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import type { XsdVersion } from "../model/schema.js";
import type { Writable } from "./scope.js";

/** Fills in each head's `substitutionGroup`, in the order of `globals`. */
export function gatherSubstitutionGroups(
  globals: readonly ElementDeclaration[],
  xsdVersion: XsdVersion,
): void {
  const groups = new Map<Writable<ElementDeclaration>, ElementDeclaration[]>();
  for (const member of globals) {
    if (member.abstract && xsdVersion === "1.0") continue;
    const heads = new Set(member.substitutionGroupAffiliations);
    for (const head of heads) {
      for (const higher of head.substitutionGroupAffiliations) heads.add(higher);
      if (!isSubstitutable(member, head, xsdVersion)) continue;
      const group = groups.get(head);
      if (group === undefined) groups.set(head, [member]);
      else group.push(member);
    }
  }
  for (const [head, members] of groups) {
    head.substitutionGroup = members.filter((member) => !member.abstract);
    head.abstractSubstitutes = members.filter((member) => member.abstract);
  }
}

/** Substitution Group OK (Transitive) (cos-equiv-derived-ok-rec), for an affiliated member. */
function isSubstitutable(
  member: ElementDeclaration,
  head: ElementDeclaration,
  xsdVersion: XsdVersion,
): boolean {
  if (head.disallowedSubstitutions.includes("substitution")) return false;
  const target = head.typeDefinition;
  // How such types are related is unknown. A document that uses a missing one is told so.
  if (member.typeDefinition.missing !== undefined) return true;
  if (target.missing !== undefined) return false;

  const blocked = [...head.disallowedSubstitutions];
  let type: TypeDefinition | undefined = member.typeDefinition;
  while (type !== undefined && type !== target) {
    type = type.baseTypeDefinition;
    if (type?.kind === "complexType") blocked.push(...type.prohibitedSubstitutions);
  }
  return isDerivedFrom(member.typeDefinition, target, blocked, xsdVersion);
}
