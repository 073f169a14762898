/** Derivation methods as bits, so that a set of them is a number. */
export const EXTENSION = 1;
export const RESTRICTION = 2;

/** How to read a type's place in the hierarchy, for the compiler's types and the runtime's. */
export interface Hierarchy<Type> {
  base(type: Type): Type | undefined;
  /** `EXTENSION` or `RESTRICTION`; every simple type counts as a restriction. */
  method(type: Type): number;
  /** The members that may stand in for a union; none for other types. */
  members(type: Type): readonly Type[];
}

/** Type Derivation OK, Complex (cos-ct-derived-ok) and Simple (cos-st-derived-ok). */
export function isValidlyDerived<Type>(
  derived: Type,
  base: Type,
  blocked: number,
  hierarchy: Hierarchy<Type>,
): boolean {
  const targets = new Set([base]);
  if ((blocked & RESTRICTION) === 0) {
    for (const target of targets)
      for (const member of hierarchy.members(target)) targets.add(member);
  }
  for (
    let type: Type | undefined = derived;
    type !== undefined;
    type = hierarchy.base(type)
  ) {
    if (targets.has(type)) return true;
    if ((hierarchy.method(type) & blocked) !== 0) return false;
  }
  return false;
}
