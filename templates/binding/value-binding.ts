import type { SimpleType } from "../datatypes/simple-type.js";
import type { Codec } from "./codec.js";
import type { AtomicKind, ValueForm } from "./tables.js";

/** A simple type with the form of its values. All have this one shape. */
export interface ValueBinding {
  readonly kind: AtomicKind | Codec["kind"] | "list" | "union";
  readonly type: SimpleType;
  readonly codec: Codec | undefined;
  readonly item: ValueBinding | undefined;
  readonly members: readonly ValueBinding[] | undefined;
  /** What an enumeration's values read as, if they have other spellings. */
  readonly literals: readonly (string | number)[] | undefined;
  /** For a type with `saxon:preprocess`: the binding of the rewritten text. */
  readonly rewritten: ValueBinding | undefined;
}

export function linkValue(form: ValueForm, type: SimpleType): ValueBinding {
  if (type.preprocess !== undefined) {
    const rewritten = linkValue(form, type.preprocess.type);
    return { ...rewritten, type, rewritten };
  }
  const plain: ValueBinding = {
    kind: "string",
    type,
    codec: undefined,
    item: undefined,
    members: undefined,
    literals: undefined,
    rewritten: undefined,
  };
  if (typeof form === "string") return { ...plain, kind: form };
  if ("kind" in form) return { ...plain, kind: form.kind, codec: form };
  if ("of" in form) return { ...plain, kind: form.of, literals: form.literals };
  if ("list" in form)
    return {
      ...plain,
      kind: "list",
      item: linkValue(form.list, type.itemType!),
    };
  const members = form.union.map((member, index) =>
    linkValue(member, type.memberTypes![index]!),
  );
  return { ...plain, kind: "union", members };
}
