import type { TagAttribute } from "../engine/type-selection.js";

/** An element's own attributes, and then the inherited ones that have other names. */
export function withInherited(
  own: readonly TagAttribute[],
  inherited: readonly TagAttribute[] | undefined,
): readonly TagAttribute[] {
  if (inherited === undefined) return own;
  const isShadowed = ({ namespace, localName }: TagAttribute): boolean =>
    own.some(
      (each) => each.localName === localName && each.namespace === namespace,
    );
  return [...own, ...inherited.filter((attribute) => !isShadowed(attribute))];
}
