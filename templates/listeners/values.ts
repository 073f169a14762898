import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import { normalize, splitItems } from "../datatypes/white-space.js";
import type { LinkedSchema } from "../engine/linked-schema.js";
import { COMPLEX } from "../engine/tables.js";
import { encodeUtf8 } from "../xml/utf8.js";
import type { Components, SchemaComponent } from "./components.js";

/** What is known of a simple value. All is undefined unless the value is valid. */
export interface ValueAnnotation {
  /** With its white space normalized as its type, or the union's member, says, and preprocessed. */
  readonly value: string | undefined;
  /** For a union: the member, itself no union, that took the value. */
  readonly memberType: SchemaComponent | undefined;
  /** For a list: the type of each item, which is the member that took it if that is a union. */
  readonly itemTypes: readonly SchemaComponent[] | undefined;
}

export const NO_VALUE: ValueAnnotation = {
  value: undefined,
  memberType: undefined,
  itemTypes: undefined,
};

/** Equal types share one check, so only their indexes can tell a union's members apart. */
export function annotateValue(
  components: Components,
  schema: LinkedSchema,
  governing: number,
  text: string,
  context: ValueContext,
): ValueAnnotation {
  const partsOf = (type: number): number[] =>
    components.tables.types[type]!.slice(3);

  /** Also gives the member's check and text as they are after any `saxon:preprocess`. */
  function memberFor(
    type: number,
    valid: string,
  ): [number, SimpleType, string] {
    for (;;) {
      const written = schema.type(type).simpleType!;
      const check = written.preprocess?.type ?? written;
      valid = written.preprocess?.read(valid, context) ?? valid;
      if (check.memberTypes === undefined) return [type, check, valid];
      const bytes = encodeUtf8(valid);
      const member = partsOf(type).find(
        (part) =>
          !schema.type(part).simpleType!.check(bytes, 0, bytes.length, context),
      );
      if (member === undefined) return [type, check, valid];
      type = member;
    }
  }

  const simple =
    schema.type(governing).flags & COMPLEX ? partsOf(governing)[0]! : governing;
  const [member, { whiteSpace, itemType }, value] = memberFor(simple, text);
  const item = itemType && partsOf(member)[0];
  const items =
    item === undefined
      ? undefined
      : splitItems(value).map((each) => memberFor(item, each));
  return {
    value:
      items
        ?.map(([, check, read]) => normalize(read, check.whiteSpace))
        .join(" ") ?? normalize(value, whiteSpace),
    memberType: member === simple ? undefined : components.type(member),
    itemTypes: items?.map(([type]) => components.type(type)),
  };
}
