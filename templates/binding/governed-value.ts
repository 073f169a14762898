import type { LinkedBinding, TypeBinding } from "./linked-binding.js";
import type { ValueBinding } from "./value-binding.js";

function membersOf(binding: ValueBinding): ValueBinding[] {
  return [binding, ...(binding.members ?? []).flatMap(membersOf)];
}

/** The form of a `declared` type's value under `xsi:type`, which may single out a union's member. */
export function governedValue(
  { schema }: LinkedBinding,
  declared: ValueBinding,
  governing: TypeBinding,
): ValueBinding {
  const members = membersOf(declared);
  for (
    let index = governing.definition.index;
    index > 0;
    index = schema.tables.types[index]![2]
  ) {
    const { simpleType } = schema.type(index);
    const member = members.find(({ type }) => type === simpleType);
    if (member !== undefined) return member;
  }
  return declared;
}
