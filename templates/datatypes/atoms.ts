import { encodeUtf8 } from "../xml/utf8.js";
import type { SimpleType, ValueContext } from "./simple-type.js";
import { normalize, splitItems } from "./white-space.js";

/** The member, itself no union, that takes a valid value. Any other type is its own member. */
export function matchingMember(
  type: SimpleType,
  bytes: Uint8Array,
  start: number,
  end: number,
  context: ValueContext,
): SimpleType {
  for (
    let members = type.memberTypes;
    members !== undefined;
    members = type.memberTypes
  ) {
    // The value is valid, so the last member takes it if no other does.
    let index = 0;
    while (
      index < members.length - 1 &&
      members[index]!.check(bytes, start, end, context)
    )
      index++;
    type = members[index]!;
  }
  return type;
}

/** `matchingMember` for text. */
export function memberForText(
  type: SimpleType,
  text: string,
  context: ValueContext,
): SimpleType {
  if (type.memberTypes === undefined) return type;
  const bytes = encodeUtf8(text);
  return matchingMember(type, bytes, 0, bytes.length, context);
}

/** Visits the atomic values that valid text stands for: one, or each item of a list. */
export function forEachAtom(
  type: SimpleType,
  text: string,
  context: ValueContext,
  visit: (atomicType: SimpleType, normalizedText: string) => void,
): void {
  const member = memberForText(type, text, context);
  const { preprocess } = member;
  if (preprocess)
    forEachAtom(
      preprocess.type,
      preprocess.read(text, context),
      context,
      visit,
    );
  else if (member.itemType === undefined)
    visit(member, normalize(text, member.whiteSpace));
  else
    for (const item of splitItems(text))
      forEachAtom(member.itemType, item, context, visit);
}
