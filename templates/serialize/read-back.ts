import type { ValueBinding } from "../binding/value-binding.js";
import { memberForText } from "../datatypes/atoms.js";
import type {
  SimpleType,
  ValueContext,
  ValueFault,
} from "../datatypes/simple-type.js";
import { normalize, splitItems } from "../datatypes/white-space.js";
import type { Scope } from "../markup/scope.js";
import { encodeUtf8 } from "../xml/utf8.js";
import { isArray } from "./shapes.js";
import { usualSpelling } from "./spellings.js";

const scratch = /* @__PURE__ */ new Uint8Array(128);

/** Asks a type about a spelling. The verdict on the document is still the engine's. */
export function faultIn(
  type: SimpleType,
  text: string,
  context: ValueContext,
): ValueFault | undefined {
  let length = 0;
  for (; length < text.length && length < scratch.length - 1; length++) {
    const unit = text.charCodeAt(length);
    if (unit >= 0x80) break;
    scratch[length] = unit;
  }
  if (length === text.length) return type.check(scratch, 0, length, context);
  const bytes = encodeUtf8(text);
  return type.check(bytes, 0, bytes.length, context);
}

/** What a string reads back as. In a union, the member that takes it does the normalizing. */
export function normalized(
  type: SimpleType,
  text: string,
  context: ValueContext,
): string {
  return normalize(text, memberForText(type, text, context).whiteSpace);
}

/** Whether valid text reads as this very value, whichever members of unions take it. */
export function readsAs(
  binding: ValueBinding,
  text: string,
  value: unknown,
  scope: Scope,
): boolean {
  const { kind, type, members, item, literals, rewritten } = binding;
  if (rewritten)
    return readsAs(rewritten, type.preprocess!.read(text, scope), value, scope);
  if (members !== undefined) {
    const member = members.find(
      (candidate) => !faultIn(candidate.type, text, scope),
    );
    return member !== undefined && readsAs(member, text, value, scope);
  }
  if (item !== undefined) {
    const texts = splitItems(text);
    if (!isArray(value) || value.length !== texts.length) return false;
    return texts.every((each, index) =>
      readsAs(item, each, value[index], scope),
    );
  }
  const usual = usualSpelling(binding, value, scope);
  if (usual === undefined) return false;
  if (kind === "string" || kind === "code") {
    return literals?.includes(usual) ?? normalized(type, text, scope) === usual;
  }
  return usual === text || type.key(usual, scope) === type.key(text, scope);
}
